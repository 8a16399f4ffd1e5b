addable-title = Branches and addable pairs
addable-summary = How the SC-tree adds its own vertices, and which two fractions make a third.

addable-pairs-heading = Which pairs can be added?
addable-definition = Two fractions $a/b$ and $c/d$ are *addable* when they are the two that the tree adds to make some vertex. That is so exactly when $bc − ad = ±1$.
addable-yes = { $first } and { $second } are *addable*: they are the addends of { $mediant }.
addable-no = { $first } and { $second } are *not addable*. Their mediant { $mediant } is in the tree, but is made from another pair.
addable-role = Role
addable-place = In the SC-tree
addable-selected = Selected
addable-second = Second
addable-mediant = Mediant
addable-ancestor = Common ancestor

addable-right-heading = A right child is parent ⊕ grandparent
addable-left-heading = A left branch keeps adding one fraction
addable-adds-grandparent = Here it is { $addend }, the grandparent of the top of this left branch, in level { $level }.
addable-adds-pseudo = Here it is { $addend }, one of the two pseudo-fractions of level 0.

addable-terms-heading = The children's continued fractions
addable-terms-rule = Going left adds 1 to the last term. Going right takes 1 from it, and appends a 2.
addable-terms = Terms
addable-left = Left
addable-right = Right

addable-halves-heading = Reciprocal halves
addable-halves-at-root = The right half of each level repeats the left half, upside down. 1/1 is alone in its level, and is its own reciprocal.
addable-halves = The right half of each level repeats the left half, upside down. So { $reciprocal } is $2^{ $exponent }$ places from { $own }, at { $address }.
