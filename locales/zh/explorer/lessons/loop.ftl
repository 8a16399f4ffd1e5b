loop-title = 路径转换环
loop-question = 一个地址怎样变成另一个？

loop-idea = 四条路径记录的是同样的几刀。所以每个箭头只改变一件事：记录什么，或者按什么顺序记录。请选一个箭头。
loop-arrow = 从 { $from }到 { $to }
loop-ways = 哪个方向？
loop-turns-or-not = 是否转向？
loop-outside-in = 由外向内
loop-inside-out = 由内向外

loop-why-from-sb = *为什么？*某一位与前一位不同，就说明这一刀转向了。在 { $left } 之后，{ $right } 就是转向，所以这一位本身已经表明了是否转向。在 { $right } 之后，{ $left } 才是转向，所以这一位的意思正好相反。第一刀前面没有别的刀：在这一步，SC 树就是 Stern–Brocot 树的镜像。
loop-why-from-sc = *为什么？*两棵树记录的是同样的转向，但 S 树从最小的正方形记起。SC 树的第一位不表示转向，只表明分数是否小于 1。所以一个分数和它的倒数只有这一位不同，而 S 树只含两者中的一个，用不着这一位。
loop-why-from-s = *为什么？*分数小于 1，所以第一刀切的是横长方形，记作 { $left }。由外向内，S 树路径中的每个 { $right } 都是一次转向，使方向改变。所以，某一刀切的是竖长方形，当且仅当到这一刀为止共转向了奇数次。
loop-why-from-cw = *为什么？*两棵树记录的都是每一刀的方向。Calkin–Wilf 树从最小的正方形开始把长方形拼起来，Stern–Brocot 树则从最大的正方形开始把它拆开。
loop-rule-from-sb = 把第一位取反，再把原路径中紧跟在 { $right } 后面的每一位取反。
loop-rule-from-sc = 去掉第一位，把其余各位倒过来写。
loop-rule-from-s = 先写下 { $left }，作为新路径的最后一位。然后从后往前读原路径，新路径也从后往前写：读到 { $left }，就照抄刚写下的那一位；读到 { $right }，就写与它相反的。
loop-rule-from-cw = 把路径倒过来写。
loop-no-path = S 树的路径从 1/2 开始，1/1 在其中没有路径，所以这个箭头不适用。
loop-too-long = 这条路径太长，无法逐位演示。这条规则也可以对整个连续段使用。
loop-empty-path = { $path }（空）
loop-in-all = 这样，{ $before } 就变成了 *{ $after }*。整个过程都没有用到分数本身。

loop-start = 你能猜出第二条路径吗？一步一步来。
loop-nothing-to-do = 路径是空的，不需要改写。
loop-first-flips = 第一位是 { $read }。SC 树的第一步与它相反：写 { $written }。
loop-goes-on = 又是 { $read }：没有转向。写 { $written }。
loop-turns = { $before } 之后是 { $read }：转向了。写 { $written }。
loop-outermost = 最外面的正方形是从横长方形切下的。这是 Calkin–Wilf 树的最后一步：在末尾写 { $written }。
loop-swaps-way = { $read } 表示转向，所以往里的下一个正方形方向改变。写 { $written }。
loop-keeps-way = { $read } 表示不转向，所以往里的下一个正方形方向不变。写 { $written }。
loop-moves = 第 { $from } 位是 { $read }。倒过来读，它是新路径的第 { $to } 位。
loop-drops = 第一位只表明分数小于 1，把它去掉。

loop-to-sc-rule = 在两条路径前面各添一个 1，看作二进制数。在第一个数中，每段连续的 $k$ 个 1，如果后面还有 $s$ 位，值就是 $2^s (2^k − 1)$。把各段的 $2^s (2^k + 1)$ 相加，除以 2 后向下取整，就是第二个数。
loop-to-sc-result = 去掉开头的 1，再加 1，就得到位置。所以 Stern–Brocot 树的“{ $before }”就是 SC 树的“*{ $after }*”。
loop-formula-too-long = 深度超过 4,096 时，这个公式中的数太长，无法写出。
loop-to-cw-rule = 把位置减 1，写成若干个不同的幂 $2^r$ 之和，从大到小排列，再把每个幂乘 2。如果幂的个数是奇数，就在最前面添上 $2^M$，其中 $M$ 是层号。然后从正号开始，正负交替地求和，最后加 1。
loop-to-cw-not-root = 这个公式不适用于 1/1。
loop-to-cw-result = 这就是 { $own } 在 Calkin–Wilf 树第 { $level } 层中的位置。
