matrices-title = 用矩阵表示每一步
matrices-question = L 和 R 起什么作用？

matrices-idea = Stern–Brocot 树中，一个结点的上下界张成平行四边形，与原点相对的顶点就是这个结点。把上下界写成*矩阵* $M$ 的两列，上界在前。向左一步（0）就右乘 $L = { $left }$，向右一步（1）就右乘 $R = { $right }$。注意观察两条边的变化。
matrices-start = 从头开始
matrices-lower = { $lower } 是下界，即第二列。
matrices-upper = { $upper } 是上界，即第一列。
matrices-next-corner = 这是 { $product } 的平行四边形中与原点相对的顶点。
matrices-product = 对于 { $own }，M 是 *{ $word }*。它的两列是上界 { $upper } 和下界 { $lower }。
matrices-identity = 对于 1/1，M 是*单位矩阵*，乘上它什么也不改变。它的两列是上界 1/0 和下界 0/1。
matrices-rule = 计算 $M × L$，就是把 $M$ 的第二列加到第一列上，于是*对角线取代了上界*：这是向左一步。$M × R$ 则把第一列加到第二列上，对角线取代了下界：这是向右一步。所以，把路径中的字母依次相乘，就得到这个结点的矩阵。
matrices-on-the-left = 改为左乘，$L × M$ 和 $R × M$ 就是把一行加到另一行上。这使 $p/q$ 变成 $p/(p+q)$ 或 $(p+q)/q$，正是 Calkin–Wilf 树中的一步。这时新字母添在最前面，所以 Calkin–Wilf 树的路径就是把 Stern–Brocot 树的路径倒过来。

matrices-tree = 在 $M$ 下方，乘积构成的树继续生长：
matrices-vertices-heading = 一个矩阵，两个结点
matrices-by-rows = 每行求和，得到 Stern–Brocot 树的结点 { $vertex }：
matrices-by-columns = 每列求和，再从右往左读，得到 Calkin–Wilf 树中同一路径上的结点 { $vertex }：

matrices-factors-heading = 加法因子
matrices-factors-rule = 由路径的各个连续段，还能用 2 的幂写出位置。取一个位置 $j$，找出不小于它的最小的 2 的幂 $2^λ$，再对多出的部分重复这一过程，直到没有多余为止。
matrices-too-deep = 深度超过 4,096 时，位置太长，这里无法计算。
matrices-position = j（从 Stern–Brocot 树中的位置开始）
