using-reciprocal = { $own } 大于 1，不在 S 树中。在 S 树中，我们改用它的倒数 { $reciprocal }。
the-rule = 规律
the-formula = 公式

previous-lesson = 上一课：{ $title }
next-lesson = 下一课：{ $title }
use-example = 使用本课的例子 { $example }

column-level = 层
column-path = 路径
column-tree = 树
column-vertex = 结点

play = 播放
pause = 暂停
previous-step = 上一步
next-step = 下一步
restart = 从头开始
to-the-end = 跳到最后
step-of-last = { $step } / { $last }

picture-role = 图
picture-keys = { $description }用方向键在图的各部分之间移动，按 Enter 键操作。
save-picture = 保存
save-picture-as = 保存为 { $format }
points-hint = 指向一个分数，可在树中找到它；点击可选中它。
point-is = { $vertex }：凡是显示了它的树，都已把它圈出。
gains-hint = 点击虚线正方形，把它添上。
squares-hint = 指向一个正方形，可看到它在各棵树中对应的那一步。
squares-hint-to-cut = 点击虚线正方形，把它切下；指向一个正方形，可看到它对应的那一步。
squares-show-digits = 从横长方形切下的正方形标 { $left }，从竖长方形切下的标 { $right }。
squares-show-sides = 正方形上的数是它的边长。
squares-description = 一个高 { $height }、宽 { $width } 的长方形。已切下 { $count } 个正方形，剩下 { $rest }。
square-not-cut = 正方形 { $letter } 还没有切下。
cut-from-wide =
    { $count ->
        [1] { $from } 是横长方形，所以从侧面切下边长为 { $side } 的正方形 { $letter }。
       *[other] { $from } 是横长方形。方框 { $letter } 代表 { $count } 个边长为 { $side } 的正方形，它们从侧面逐个切下。
    }
cut-from-tall =
    { $count ->
        [1] { $from } 是竖长方形，所以从顶部切下边长为 { $side } 的正方形 { $letter }。
       *[other] { $from } 是竖长方形。方框 { $letter } 代表 { $count } 个边长为 { $side } 的正方形，它们从顶部逐个切下。
    }
parallelogram-description = 点 { $first } 和 { $second } 张成的平行四边形，与原点相对的顶点是 { $corner }。
digit-to-come = 尚未写出

cut-here = 切
not-to-scale = 未按比例。
stretched = 太窄或太长，已拉伸以便看清。
zoomed-in = 已放大，图外还有 { $count } 个正方形。
many-points = 许多点
far-away = 远处 →
