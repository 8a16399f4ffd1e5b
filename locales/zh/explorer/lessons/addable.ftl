addable-title = 可加的分数对
addable-question = 哪两个分数能生成一个结点？

addable-idea = 如果 SC 树的某个结点正是由某两个分数生成的，就说这两个分数*可加*。坐标都是整数的点叫作*格点*。把 p/q 画成横坐标为 q、纵坐标为 p 的格点。两个点与原点张成一个平行四边形，与原点相对的顶点就是它们的中位分数。
addable-second-fraction = 第二个分数：{ $first } ⊕ …
addable-hint = 点击一个格点，把它作为第二个分数。
addable-first-side = { $first } 是所选分数。
addable-second-side = { $second } 是第二个分数。
addable-corner = 与原点相对的顶点是中位分数 { $mediant }。
addable-choose = 取 { $point } 作为第二个分数。
addable-yes = 面积是 { $working }，内部没有格点。{ $first } 和 { $second } *可加*：它们生成 { $mediant }。
addable-no = 面积是 { $working }，内部有 { $count } 个格点。{ $first } 和 { $second } *不可加*：它们的中位分数 { $mediant } 在树中是由另一对分数生成的。
addable-same = 这两个分数相同，所以面积是 0。它们*不可加*。
addable-rule = $a/b$ 和 $c/d$ 可加，当且仅当*面积为 1*：$bc − ad = ±1$。树从 1/0 和 0/1 开始，它们张成单位正方形。每一步都把一条边换成对角线，面积不变。反过来，把两条边看作向量，反复用较长的减去较短的，任何面积为 1 的分数对都会回到这个正方形。由于内部没有格点，两者之间任何分数的分子、分母都不小于其中位分数的分子、分母。
addable-circles = 同一个事实也可以用圆来说：数轴上每个分数 p/q 处都立着它的*福特圆*，直径为 $1/q^2$。两个福特圆相切，当且仅当上面的面积为 1。{ $verdict }
addable-touch = { $first } 和 { $second } 的圆相切，它们的中位分数的圆正好嵌在空隙里。
addable-apart = { $first } 和 { $second } 的圆不相切。

addable-role = 角色
addable-place = 在 SC 树中
addable-selected = 所选
addable-second = 第二个
addable-mediant = 中位分数
addable-ancestor = 公共祖先

addable-right-heading = 右子结点 = 父结点 ⊕ 祖父结点
addable-left-heading = 向左的分支反复加同一个分数
addable-adds-grandparent = 这里加的是第 { $level } 层的 { $addend }，它是这条向左分支顶端结点的祖父结点。
addable-adds-pseudo = 这里加的是 { $addend }，它是第 0 层的两个“伪分数”之一。

addable-terms-heading = 子结点的连分数
addable-terms-rule = 向左走，末项加 1。向右走，末项减 1，再在后面添一项 2。
addable-terms = 各项
addable-left = 左
addable-right = 右

addable-halves-heading = 互为倒数的两半
addable-halves-at-root = 把每层左半边的分数依次取倒数，就是右半边。1/1 独占一层，它的倒数就是它自己。
addable-halves = 把每层左半边的分数依次取倒数，就是右半边。所以 { $reciprocal } 与 { $own } 的位置相差 $2^{ $exponent }$，前者在{ $address }。
