# Shown before the wasm starts. These take no arguments, but may use each other.

oldest-browsers = Safari 16.4, Firefox 115, or Chrome or Edge 117
could-not-start = Rational Trees could not start.

loading = Loading Rational Trees…
needs = It needs scripts to be allowed, and at least { oldest-browsers }.
if-stuck = If this message stays, reload the page. { needs }
no-scripts = Scripts are turned off here.

too-old = { could-not-start } This browser is too old: it must be at least { oldest-browsers }.
no-wasm = { could-not-start } It needs WebAssembly, which is turned off in this browser.
wasm-forbidden = { could-not-start } This site does not allow WebAssembly.
on-disk = { could-not-start } From a disk, open rational-trees.html instead.
not-loaded = { could-not-start } Its files did not load, or this site forbids WebAssembly. Try reloading.
