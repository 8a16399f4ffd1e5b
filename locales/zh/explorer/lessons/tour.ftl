tour-title = 一分钟导览
tour-question = 这些图画的是什么？

tour-stop = { $stop } / { $last }：{ $heading }
tour-next = 继续
tour-back = 返回
tour-again = 从头开始

tour-rule-heading = 树按规则生长
tour-rule = 树中的每个分数叫作一个*结点*。在 Stern–Brocot 树中，每个结点都由上方的两个分数生成：分子加分子，分母加分母。圈出的 *{ $lower }* 和 *{ $upper }* 生成 *{ $own }*。点击别的结点，看看它是怎么来的。
tour-once-heading = 每个分数出现一次
tour-once = 每个结点在下一行都有两个*子结点*，这样一行接一行，永无止境。找找有没有重复的，有没有 2/4：都没有。然而每个正分数都会以最简分数的形式在某处出现。
tour-path-heading = 路径就是地址
tour-path = 所以从 1/1 往下走到 { $own } 只有一条路，就是那条粗线。向左一步记作 { $left }，向右一步记作 { $right }，就得到它的*路径*：*{ $path }*。
tour-empty-path = 所以从 1/1 往下走到任何一个分数都只有一条路。向左一步记作 { $left }，向右一步记作 { $right }，就得到它的*路径*。点击 1/1 下方的一个结点看看吧。
tour-own-heading = 自己试一试
tour-own = 在顶部的输入框里输入任意分数，如 5/13，或者点击一个结点。它所在的那一行叫作*层*，它在这一层从左数排第几，叫作它的*位置*。{ $own } 在*{ $address }*。
tour-four-heading = 四棵树，四个地址
tour-four = 其他几棵树按别的规则生长，所以 { $own } 在每棵树中各有各的路径。S 树的路径从 1/2 开始。在 S 树和 Calkin–Wilf 树中，层号从 0 算起。后面几课会说明为什么每个分数只出现一次，以及怎样从一幅图得出全部四条路径。
