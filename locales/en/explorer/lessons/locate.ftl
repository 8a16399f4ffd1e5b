locate-title = Finding a fraction
locate-summary = From Euclid's algorithm to all four paths, levels and positions.

locate-solution = The worked solution
locate-divide = Divide, keep the remainder, and divide again. The quotients are the *terms* of the continued fraction.
locate-euclid = Euclid's algorithm
locate-term = Term
locate-first-terms = These are the first { $shown } of { $count } terms.

locate-blocks-heading = Each term is a block of steps
locate-blocks = A term gives that many steps, and the last term one fewer. Point at a term to find its digits and its edges.
locate-rule-sb = Stern–Brocot tree: the blocks go right and left in turn, starting with the whole part.
locate-rule-sc = SC-tree: a block is one step right, and the rest left. Above 1, the very first step goes left.
locate-rule-s = S-tree: as in the SC-tree, with the last term first. The path leaves out the step to 1/2.
locate-rule-s-reciprocal = S-tree, for the reciprocal: as in the SC-tree, with the last term first. The path leaves out the step to 1/2.
locate-rule-cw = Calkin–Wilf tree: as in Stern–Brocot, with the last term first.
locate-no-path = No path

locate-levels-heading = Levels
locate-depth = $'depth' = { $sum } − 1 = { $depth }$
locate-levels = That is the level in Calkin–Wilf and the S-tree. In the other two it is one more, { $level }.
locate-positions-heading = Positions
locate-binary = Read the path as a binary number, and add 1. A run of $k$ ones with $s$ digits after it is worth $2^(s+k) − 2^s$.
locate-position = *{ $tree }:* { $working }
locate-s-tree-position = In the *S-tree* the terms give it at once: a power of two for each term but the last.

locate-walk = Walk the paths
locate-walk-at = *Depth { $step }* of { $depth }. The four walks have the same length, so they end together.
locate-last-digit = Last digit
locate-now-at = Now at
locate-no-digit = none
locate-towards-reciprocal = { $tree }, towards the reciprocal
locate-first-steps = The walk shows the first { $count } steps.
