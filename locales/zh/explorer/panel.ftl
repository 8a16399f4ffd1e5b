rule-sb = 每个结点都是其⟦bounds|上下界⟧的 ⟦mediant|⊕⟧
rule-sc = v = l ⟦mediant|⊕⟧ r 的子结点是 l ⊕ v 和 r ⊕ v
rule-s = m/n → m/(m+n) 和 n/(m+n)
rule-cw = a/b → a/(a+b) 和 (a+b)/b
made-as-root = 1/1 是树的起点
made-nowhere = { $vertex } 大于 1，不在这棵树中
own-level-and-position = 第 ⟦value|{ $level }⟧ ⟦level|层⟧，⟦position|位置⟧ ⟦value|{ $position }⟧
its-level-and-position = 它在第 ⟦value|{ $level }⟧ ⟦level|层⟧，⟦position|位置⟧ ⟦value|{ $position }⟧
own-path = ⟦path|路径⟧ ⟦prefix|{ $path }⟧
path-is-empty = ⟦path|路径⟧ ⟦prefix|{ $path }⟧（空）
no-path = 没有⟦path|路径⟧：路径从 1/2 开始
show-answers = 显示答案
copy-path = 复制 { $tree }中的路径
previous-vertex-in = { $tree }中的上一个结点
next-vertex-in = { $tree }中的下一个结点
enlarge = 最大化 { $tree }
close-enlarged = 还原 { $tree }

tree-role = 分数树
tree-description = { $tree }。用方向键选择结点。
fold-again = 重新折叠

column-of-levels = 层
zoom-in = 放大
zoom-out = 缩小
pan-left = 向左平移
pan-right = 向右平移
back-to-selection = 回到所选结点
back-to-root = 回到根结点
roaming-hint = 拖动可平移。双指捏合或滚动可缩放。
roaming-hint-in-host = 拖动可平移。双指捏合或按住 Ctrl 滚动可缩放。
number-line = 数轴
ford-circles = 福特圆
number-line-description = 数轴，以及包含所选分数的最后几个嵌套区间
number-line-legend = 每根横条的两端是路径上一个结点的上下界。它们一步步收拢，逼近所选分数。
ford-circles-legend = 每个分数 p/q 上立着一个直径为 1/q² 的圆。它与上界、下界的圆都相切，而且任何两个圆都不重叠。
number-line-too-long = 只有不超过 3,000 位的数才会画出数轴。
