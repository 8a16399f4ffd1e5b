countable-title = 数一数分数
countable-question = 能把所有正分数排成一列吗？

countable-two-ways = 来试两种方法。一种是把所有 p/q 列成表，沿之字形走遍全表。另一种是逐层读一棵树，这里用 SC 树。
countable-zigzag-reaches = 之字形到达 { $goal }
countable-tree-reaches = 树到达 { $goal }
countable-at-new = *第 { $step } 步。*之字形走到 { $cell }。树读到 { $vertex }。至今的重复次数：之字形 { $repeats } 次，树 0 次。
countable-at-repeat = *第 { $step } 步。*之字形走到 { $cell }，重复了。树读到 { $vertex }。至今的重复次数：之字形 { $repeats } 次，树 0 次。
countable-picture = 穿过分数表的之字形路线，重复的分数已划去。
countable-read-so-far = SC 树中已读过的部分
countable-rule = 树的每一层都只有有限个结点，所以逐层读下去，任何一个分数迟早都会读到。分数可以排成一列，也就是说，它们是*可数*的。

countable-race-heading = 各在第几步到达 { $goal }？
countable-list = 排法
countable-step = 步数
countable-zigzag = 之字形
countable-past = 超过 $2^{ $exponent }$
countable-never = 到不了：它大于 1
countable-moral = 哪种方法都不总是更快。但树一步也不浪费，所以走了几步就恰好数了几个分数：1、2、3……与分数一一对应。
