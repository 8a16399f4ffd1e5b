matrices-title = Matrices and addition factors
matrices-summary = One product of two matrices gives a vertex of two trees.

matrices-rule = Follow a Stern–Brocot path, and multiply by $L = { $left }$ for each step left and by $R = { $right }$ for each step right.
matrices-start = Start again
matrices-multiply = Multiply by { $factor }
matrices-product = For { $own } the product is *{ $word }*. Below it, the tree of products goes on.
matrices-identity = For 1/1 the product is *empty: the identity*. Below it, the tree of products goes on.

matrices-vertices-heading = One matrix, two vertices
matrices-by-rows = Add along the rows for the Stern–Brocot vertex, { $vertex }:
matrices-by-columns = Add down the columns, and read from right to left, for the Calkin–Wilf vertex on the same path, { $vertex }:

matrices-factors-heading = Addition factors
matrices-factors-rule = Take a position $j$. Round it up to a power of two, $2^λ$, and repeat with what you overshot by, until nothing is left.
matrices-too-deep = Past depth 4,096 the position is too long to work with here.
matrices-position = j, from the position in Stern–Brocot
