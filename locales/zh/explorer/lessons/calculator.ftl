calculator-title = 坏掉的计算器
calculator-question = 怎样用六个键得到任意分数？

calculator-puzzle = 这台计算器显示着 0，而且只有六个键能用。你能让它显示 *{ $goal }* 吗？这道题出自 1995 年美国数学奥林匹克。
calculator-idea = 奥秘在于：*显示值的平方沿着 S 树走。*把显示值 $√(m/n)$ 看作直角三角形的*坡度*，即竖直的*直角边*除以水平的直角边。atan 由坡度求出坡角。这个角的 sin 和 cos，分别是竖直的、水平的直角边除以斜边。显示 0 时三角形是扁平的：先按 cos 起步。
calculator-try = 自己试试
calculator-watch = 观看解法
calculator-undo = 撤销
calculator-clear = 清零
calculator-path = 计算器的路径，通往平方值：{ $square }。
calculator-error = $'错误'$

calculator-shows-root = { $square } 的算术平方根
calculator-shows-right-angle = 直角
calculator-shows-angle = 一个角
calculator-shows-inexact = 一个无法简单地精确表示的数
calculator-shows-error = 错误（这个键在此处没有定义）

calculator-reached = *你得到了 { $goal }。*共按键 { $count } 次。
calculator-not-yet = 屏幕显示：{ $shown }。已按键 { $count } 次。
calculator-at-start = 屏幕显示：{ $shown }。
calculator-on-the-way = 按 *{ $keys }*。屏幕显示：{ $shown }。
calculator-at-goal = 按 *{ $keys }*。屏幕显示：{ $shown }。这就是目标 *{ $goal }*。
calculator-all-keys = 全部按键：{ $keys }。
calculator-first-groups = 这些按键共 { $count } 组，上面只演示了前 { $shown } 组。
calculator-square-too-large = 解法要沿路径走到这个分数的平方，而它超过了 100,000 位。

calculator-triangle-description = 一个直角三角形，两条直角边是根号 { $m } 和根号 { $n }，斜边是根号 { $sum }。
calculator-no-triangle = 这个显示值不是分数的算术平方根，所以没有对应的三角形。请撤销一次按键。
calculator-hint = 点击一条直角边，用它除以斜边。
calculator-angle = atan 由坡度求出这个角。坡度的平方是 { $square }。
calculator-opposite = sin 是这条直角边除以斜边，它的平方是 { $square }：向左一步。
calculator-beside = cos 是这条直角边除以斜边，它的平方是 { $square }：向右一步。

calculator-rule = 直角边是 $√m$ 和 $√n$ 时，斜边是 $√(m+n)$。所以在根号下，*atan、sin* 把 $m/n$ 变成 $m/(m+n)$，*atan、cos* 把它变成 $n/(m+n)$。这正是 S 树的两种走法，它们能到达每个不超过 1 的分数。
calculator-from = 从 $√(m/n)$ 出发：
calculator-keys = 按键
calculator-display = 显示值
calculator-its-square = 一个长得写不下的分数
calculator-recipe = 沿着树走的是平方。所以先按 cos 得到 1，再沿路径从 1/1 走到目标的平方（{ $square }）。
calculator-recipe-above-one = 沿着树走的是平方。所以先按 cos 得到 1，再沿路径从 1/1 走到目标的倒数的平方（{ $square }）。最后依次按 atan、sin、acos、tan，把结果变成它的倒数。
