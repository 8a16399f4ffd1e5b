matrices-title = Steps as matrices
matrices-question = What do L and R do?

matrices-idea = A vertex of Stern–Brocot is the far corner of the parallelogram of its bounds. Write those as the columns of a *matrix* $M$, the upper bound first. Now multiply by $L = { $left }$ for a step left (0), or by $R = { $right }$ for a step right (1), and watch the sides.
matrices-start = Start again
matrices-lower = { $lower } is the lower bound: the second column.
matrices-upper = { $upper } is the upper bound: the first column.
matrices-next-corner = This is the far corner of { $product }.
matrices-product = For { $own }, M is *{ $word }*. Its columns are the bounds { $upper } and { $lower }.
matrices-identity = For 1/1, M is *the identity*, the matrix that changes nothing. Its columns are the bounds 1/0 and 0/1.
matrices-rule = To multiply, $M × L$ just adds the second column of $M$ to the first, so *the diagonal replaces the upper bound*: a step left. $M × R$ adds the first to the second, which replaces the lower bound: a step right. So a vertex's matrix is the letters of its path, multiplied in order.
matrices-on-the-left = From the other side, $L × M$ and $R × M$ add one row to the other. That turns $p/q$ into $p/(p+q)$ or $(p+q)/q$, which is a step in Calkin–Wilf. New letters then come at the front, which is why that tree's path is Stern–Brocot's backwards.

## Behind "The formula"

matrices-tree = Under $M$, the tree of products goes on:
matrices-vertices-heading = One matrix, two vertices
matrices-by-rows = Add along the rows for the Stern–Brocot vertex, { $vertex }:
matrices-by-columns = Add down the columns, and read from right to left, for the Calkin–Wilf vertex on the same path, { $vertex }:

matrices-factors-heading = Addition factors
matrices-factors-rule = A path's runs also spell its position, in powers of two. Take a position $j$. Round it up to a power of two, $2^λ$, and repeat with what you overshot by, until nothing is left.
matrices-too-deep = Past depth 4,096 the position is too long to work with here.
matrices-position = j, from the position in Stern–Brocot
