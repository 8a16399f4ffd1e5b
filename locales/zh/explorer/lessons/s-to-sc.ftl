s-to-sc-title = 从 S 树到 SC 树
s-to-sc-question = SC 树是怎么来的？

s-to-sc-idea = 像 S 树那样让长方形生长，但从任意的短边 $a$ 和长边 $b$ 开始。向左一步，就在短边上添一个正方形；向右一步，就在长边上添一个。这样，每条边都是若干个 $a$ 加若干个 $b$。
s-to-sc-start = 从头开始
s-to-sc-left = 向左
s-to-sc-right = 向右
s-to-sc-gained = 这个正方形边长为 { $side }，对应的那一步是 { $digit }。
s-to-sc-gain = 添上这个边长为 { $side } 的正方形，往下走到 { $child }。
s-to-sc-at-root = 两边是 a 和 b。下一个正方形无论添在哪边，新的长边都是两边之和 1a+1b。它的两个系数给出 *1/1*。
s-to-sc-at-path = 走完路径 { $path }，两边是 { $short } 和 { $long }。下一个正方形无论添在哪边，新的长边都是两边之和 { $sum }。它的两个系数给出 *{ $own }*。
s-to-sc-rule = 每走一步，都把两边之和 $ma + nb$ 写成分数 $m/n$。*这就是 SC 树。*两边相加就是对应的系数相加，所以它按中位分数生长。

s-to-sc-in-letters = 短边比长边，就是从 $a/b$ 长出的 S 树的一个结点。两个兄弟结点的分母总是相同的。
s-to-sc-three-vertices = 这一对兄弟结点，连同它们各自下方的一对，给出 SC 树的三个结点：

s-to-sc-triples = 三元组
s-to-sc-triples-rule = 每个结点都是两个分数的中位分数，把它写在这两个分数中间。在 SC 树中，这两个分数对应于上面那个用字母表示的结点的分子和分母。
s-to-sc-equal = 这里两个三元组相同，所以两棵树中子结点的顺序相同。
s-to-sc-mirrored = 这里两个三元组互为镜像，所以两棵树中的子结点左右互换。
s-to-sc-moral = 无论哪种情形，子结点都是同样的两个分数。所以 SC 树的每一层就是 Stern–Brocot 树的同一层，只是顺序不同。
