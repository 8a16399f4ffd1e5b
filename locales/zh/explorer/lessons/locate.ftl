locate-title = 寻找一个分数
locate-question = 我的分数在哪里？

locate-idea = 把 { $own } 画成高 { $height }、宽 { $width } 的长方形。每次切下一个尽可能大的正方形，直到剩下的也是正方形。
locate-cut = 切一刀
locate-start = 还没有开始切。每切一刀，就是每条路径上的一步。S 树的数字还要看下一刀怎么切。
locate-nothing-to-cut = 1/1 已经是正方形，不用再切，所以它在每棵树的顶端。
locate-leaves = 剩下 { $rest }。
locate-done = 剩下正方形 1/1，它不再切。一共切了 { $count } 刀。这个数就是*深度*，即在每棵树中从 1/1 往下走的步数。
locate-stops-early = 剩下 { $rest }。图只画到这里，后面的切法相同。

locate-rows = 连续切下一串同样大的正方形，就是做一次带余除法：这就是*辗转相除法*。每串正方形的个数就是*连分数*的各*项*，其中 [a; b, c] 表示 a + 1/(b + 1/c)。首项是一开始从顶部切下的正方形的个数，所以横长方形的首项是 0。末项还要算上最后不切的那个正方形。
locate-euclid = 辗转相除法
locate-term = 项

locate-rule = *每切一刀，就是每棵树中的一步。*两棵树记录每一刀的方向，另两棵树记录在哪里*转向*，即从切侧面变为切顶部，或者反过来。
locate-recipe-sb = *Stern–Brocot 树。*从第一刀到最后一刀，切的是横长方形就写 { $left }，是竖长方形就写 { $right }。
locate-recipe-cw = *Calkin–Wilf 树。*从最后一刀倒回第一刀，切的是横长方形就写 { $left }，是竖长方形就写 { $right }。
locate-recipe-sc = *SC 树。*第一刀切的是横长方形就写 { $right }，是竖长方形就写 { $left }。以后每一刀，转向就写 { $right }，与前一刀同向就写 { $left }。
locate-recipe-s = *S 树*（分数小于 1 时）。从最后一刀到第一刀依次列出。每相邻两刀，方向不同就写 { $right }，方向相同就写 { $left }。这样位数比刀数少 1，因为从 1/1 到 1/2 的那一步不写。

locate-why-heading = 为什么可以这样做？
locate-why-inside-out = 在 *Calkin–Wilf 树*和 *S 树*中，父结点添一个正方形就是子结点。所以每切一刀就往上走一步，而从树顶往下的路径，就是把各刀倒过来。S 树总把长方形横放，所以对于每一刀，它能记录的只是后一刀是否转向。
locate-why-sb = 在 *Stern–Brocot 树*中，横长方形对应的分数小于 1，所以在左半边。左半边是整棵树的翻版，只是每个长方形都在侧面多了一个正方形。切下这个正方形就还原了，所以剩下的部分指出了后面的路。右半边同理，只是正方形多在顶部。
locate-why-sc = 在 *SC 树*中，每一步都用中位分数加上一个分数。向左一步，加的还是上一步的那个分数；向右一步，就换一个。而 Stern–Brocot 树恰好在不转向时再加同一个分数。所以向左表示不转向，向右表示转向。

locate-blocks-heading = 每一项对应一组步
locate-blocks = 一项是几，这一组就有几步，但末项要少一步。没有数字的组记作 { $empty }。
locate-blocks-sb = *Stern–Brocot 树：*各组交替向右、向左。整数部分排在最前，向右走。
locate-blocks-sc = *SC 树：*每组先向右一步，其余各步向左。如果分数大于 1，整条路径的第一步改为向左。
locate-blocks-s = *S 树：*末项排在最前。每组先向右一步，其余各步向左。最开头的一步是走到 1/2 的那一步，不写出来，所以第一组的步数是该项减 2，全部向左。
locate-blocks-s-reciprocal = *S 树*（取倒数）：末项排在最前。每组先向右一步，其余各步向左。最开头的一步是走到 1/2 的那一步，不写出来，所以第一组的步数是该项减 2，全部向左。
locate-blocks-cw = *Calkin–Wilf 树：*把 Stern–Brocot 树的各组倒过来排。所以项数（含整数部分）为奇数时，第一组向右；为偶数时，第一组向左。
locate-no-path = 没有路径

locate-levels-heading = 层
locate-depth = $'深度' = { $sum } − 1 = { $depth }$
locate-levels = 这就是它在 Calkin–Wilf 树和 S 树中的层号。在另外两棵树中，层号要再加 1，即 { $level }。
locate-positions-heading = 位置
locate-binary = 把路径看作二进制数，再加 1。连续 $k$ 个 1，如果后面还有 $s$ 位，它们的值就是 $2^(s+k) − 2^s$。
locate-position = *{ $tree }：*{ $working }
locate-s-tree-position = 在 *S 树*中，由各项可以直接得出位置：除末项外，每一项对应一个 2 的幂。
