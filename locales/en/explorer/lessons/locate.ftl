locate-title = Finding a fraction
locate-question = Where is my fraction?

locate-idea = Draw { $own } as a rectangle, { $height } high and { $width } wide. Cut off the largest square that fits, again and again, until only a square is left.
locate-cut = Cut a square
locate-start = Nothing is cut yet. Each cut is one step of each path. The S-tree's digit looks ahead to the next cut.
locate-nothing-to-cut = 1/1 is already a square. There is nothing to cut, so it is the top of every tree.
locate-leaves = That leaves { $rest }.
locate-done = That leaves the square 1/1, which is never cut. Cuts in all: { $count }. That is the *depth*, the number of steps down from 1/1 in every tree.
locate-stops-early = That leaves { $rest }. The picture stops here, but the cutting goes on in the same way.

locate-rows = A run of equal squares is one division with a remainder: this is *Euclid's algorithm*. The runs' lengths are the *terms* of the *continued fraction*, in which [a; b, c] means a + 1/(b + 1/c). The first term counts the squares that come off the top at the start, so it is 0 for a wide rectangle. The last also counts the square that is never cut.
locate-euclid = Euclid's algorithm
locate-term = Term

locate-rule = *Each cut is one step in every tree.* Two trees record which way the cuts go, and two record where they *turn*, from the side to the top or back.
locate-recipe-sb = *Stern–Brocot.* From the first cut to the last, write { $left } if the rectangle was wide, and { $right } if it was tall.
locate-recipe-cw = *Calkin–Wilf.* From the last cut back to the first, write { $left } if the rectangle was wide, and { $right } if it was tall.
locate-recipe-sc = *SC-tree.* For the first cut, write { $right } if the rectangle was wide, and { $left } if it was tall. For each later cut, write { $right } if it turns, and { $left } if it goes the same way as the one before.
locate-recipe-s = *S-tree*, for a fraction less than 1. List the cuts from the last to the first. Between each two neighbours, write { $right } if they go different ways, and { $left } if they go the same way. That is one digit fewer, since the step from 1/1 to 1/2 has none.

locate-why-heading = Why does that work?
locate-why-inside-out = In *Calkin–Wilf* and the *S-tree*, a child is its parent with one more square. So each cut climbs one step, and the path from the top is the cuts backwards. The S-tree keeps every rectangle wide, so all that it can record of a cut is whether the next one turns.
locate-why-sb = In *Stern–Brocot*, a wide fraction is less than 1, so it lies to the left. That left half is a copy of the whole tree, with each rectangle one square wider. Cutting the square off undoes that, so what is left shows the rest of the way. The right half is the same, one square taller.
locate-why-sc = In the *SC-tree*, every step adds a fraction by a mediant. A step left adds the same one as the step before, and a step right changes it. Stern–Brocot adds the same one again just when it goes straight on. So left means straight on, and right means a turn.

## Behind "The formula"

locate-blocks-heading = Each term is a block of steps
locate-blocks = A term gives that many steps, and the last term one fewer. A block with no digits is shown as { $empty }.
locate-blocks-sb = *Stern–Brocot:* the blocks go right and left in turn. The whole part comes first, and goes right.
locate-blocks-sc = *SC-tree:* a block is one step right, and the rest left. For a fraction greater than 1, the very first step goes left.
locate-blocks-s = *S-tree:* the last term comes first. A block is one step right, and the rest left. The very first step is the one to 1/2, and is not written: so the first block is its term less 2, all left.
locate-blocks-s-reciprocal = *S-tree,* for the reciprocal: the last term comes first. A block is one step right, and the rest left. The very first step is the one to 1/2, and is not written: so the first block is its term less 2, all left.
locate-blocks-cw = *Calkin–Wilf:* Stern–Brocot's blocks, last first. So the first block goes right if the number of terms is odd, counting the whole part, and left if it is even.
locate-no-path = No path

locate-levels-heading = Levels
locate-depth = $'depth' = { $sum } − 1 = { $depth }$
locate-levels = That is the level in Calkin–Wilf and the S-tree. In the other two it is one more, { $level }.
locate-positions-heading = Positions
locate-binary = Read the path as a binary number, and add 1. A run of $k$ ones with $s$ digits after it is worth $2^(s+k) − 2^s$.
locate-position = *{ $tree }:* { $working }
locate-s-tree-position = In the *S-tree* the terms give it at once: a power of two for each term but the last.
