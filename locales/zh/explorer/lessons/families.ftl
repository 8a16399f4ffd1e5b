families-title = S 树中的分数族
families-question = 为什么 4/7、7/10 和 10/13 的路径如此相似？

families-idea = 它们属于同一个*分数族*：都形如 $(n − d)/n$，分母与分子的差 $d$ 相同。来切正方形：切下一个大正方形，剩下宽为 $d$ 的长条；再从长条上不断切下边长为 $d$ 的正方形，最后只剩一块余料。
families-set-n = 把 n 改为 { $value }
families-bad-numbers = n 和 d 必须是整数，且 d 至少为 1，并小于 n。
families-root = 1/1 的分母与分子之差是 0，它不属于任何分数族。试试 n = 7，d = 3。
families-reduced = 这两个数不互质。约分后，n 是 { $n }，d 是 { $d }。
families-path = 对于 { $own }，d = { $d }。它的路径是向左 { $k } 步，再向右一步。
families-path-with-start = 对于 { $own }，d = { $d }。它的路径是先走 { $start }，然后向左 { $k } 步，再向右一步。
families-too-early = 对于 { $own }，d = { $d }。这一族要到 n 大于 2d 时才呈现固定的模式，而它恰在此之前。把 n 改为 n + d 就能看到。
families-remainder = 余料的各位
families-strip = 长条
families-large = 大正方形
families-rule = 把 $n$ 加上 $d$，只会使*长条里多一个正方形*，其他都不变。S 树由内向外读这些正方形，在长条的每两个相邻正方形之间写 { $left }。所以路径以余料对应的各位开头，长条部分多出一个 { $left }，最后以 { $right } 结尾，即转向大正方形。

families-too-many = 看 $n$ 除以 $d$ 的余数：每个与除数互质的余数对应一种模式。共有 $φ(d)$ 种，太多了，这里不一一列出。
families-counted = 看 $n$ 除以 $d$ 的余数：每个与除数互质的余数对应一种模式。模式的种数由欧拉函数给出：$φ({ $d }) = { $count }$。在每种模式中，$k$ 是沿长条向左的步数。

families-named-heading = 论文中列出的特例
families-family = 分数族
families-first-two = 所以 $1/m$ 是第 $m − 1$ 层的第一个结点；从 $m = 3$ 起，它的兄弟结点 $(m−1)/m$ 是第二个。
