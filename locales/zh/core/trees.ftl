stern-brocot-tree = Stern–Brocot 树
sc-tree = SC 树
s-tree = S 树
calkin-wilf-tree = Calkin–Wilf 树

unknown-tree = 树必须是 { $ids } 之一。
above-one = S 树只含 (0, 1] 内的分数。
rank-zero = 总序号从 1 开始，1 号是 1/1。
level-zero = 这棵树从第 1 层开始。再往上只有 0/1 和 1/0，它们不是树中的分数。
position-out-of-range =
    { $last ->
        [1] { $tree }的第 { $level } 层只有位置 1。
       *[other] { $tree }的第 { $level } 层只有位置 1 到 { $last }。
    }
