locate-title = Finding a fraction
locate-question = Where is my fraction?

locate-idea = Draw { $own } as a rectangle, { $height } high and { $width } wide. Cut off the largest square that fits, again and again, until only a square is left.
locate-cut = Cut a square
locate-start = Nothing is cut yet. Each cut will fill in one digit of each path.
locate-nothing-to-cut = 1/1 is already a square. There is nothing to cut, so it is the top of every tree.
locate-leaves = That leaves { $rest }.
locate-done = That leaves the square 1/1, which is never cut. Cuts in all: { $count }. That is the *depth*, the number of steps down from 1/1 in every tree.
locate-stops-early = That leaves { $rest }. The picture stops here, but the cutting goes on in the same way.

locate-rows = A row of equal squares is one division with a remainder: this is *Euclid's algorithm*. The rows' lengths are the *terms* of the *continued fraction*. The last term counts the square that is never cut.
locate-euclid = Euclid's algorithm
locate-term = Term

locate-rule = *Each cut is one step in every tree.* Two trees record which way the cuts go, and two record where they *turn*, from the side to the top or back.
locate-recipe-sb = *Stern–Brocot.* From the first cut to the last, write { $left } if the rectangle was wide, and { $right } if it was tall.
locate-recipe-cw = *Calkin–Wilf.* Write the same digits, from the last cut to the first.
locate-recipe-sc = *SC-tree.* For the first cut, write { $right } if the rectangle was wide, and { $left } if it was tall. For each later cut, write { $right } if it turns, and { $left } if it goes the same way as the one before.
locate-recipe-s = *S-tree*, for a fraction less than 1. The last cut is the step from 1/1 to 1/2, and has no digit. Go back from there to the first cut: write { $right } if a cut turns from the one that you just left, and { $left } if not.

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
