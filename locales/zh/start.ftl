oldest-browsers = Safari 16.4、Firefox 115、Chrome 117 或 Edge 117
could-not-start = Rational Trees 无法启动。

loading = 正在加载 Rational Trees…
needs = 需要允许运行脚本，且浏览器版本不低于 { oldest-browsers }。
if-stuck = 如果这条消息一直不消失，请刷新页面。{ needs }
no-scripts = 这里禁用了脚本。

too-old = { could-not-start }浏览器太旧：版本不能低于 { oldest-browsers }。
no-wasm = { could-not-start }它需要 WebAssembly，但这个浏览器禁用了该功能。
wasm-forbidden = { could-not-start }本网站不允许使用 WebAssembly。
on-disk = { could-not-start }从本地磁盘使用时，请改为打开 rational-trees.html。
not-loaded = { could-not-start }文件未能加载，或者本网站禁止使用 WebAssembly。请刷新重试。
