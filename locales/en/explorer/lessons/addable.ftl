addable-title = Addable pairs
addable-question = Which two fractions make a vertex?

addable-idea = Two fractions are *addable* if the SC-tree adds just those two to make some vertex. Draw p/q as the point q across and p up, in the *lattice* of points with whole coordinates. With the origin, two points span a parallelogram, whose far corner is their mediant.
addable-second-fraction = The second fraction, for { $first } ⊕ …
addable-hint = Click a point of the lattice to make it the second fraction.
addable-first-side = { $first } is the selected fraction.
addable-second-side = { $second } is the second fraction.
addable-corner = The far corner is the mediant, { $mediant }.
addable-choose = Take { $point } as the second fraction.
addable-yes = The area is { $working }, and no point lies inside. { $first } and { $second } are *addable*: they make { $mediant }.
addable-no =
    { $count ->
        [one] The area is { $working }, and 1 point lies inside. { $first } and { $second } are *not addable*: the tree makes their mediant, { $mediant }, from another pair.
       *[other] The area is { $working }, and { $count } points lie inside. { $first } and { $second } are *not addable*: the tree makes their mediant, { $mediant }, from another pair.
    }
addable-same = The two are the same fraction, so the area is 0. They are *not addable*.
addable-rule = $a/b$ and $c/d$ are addable exactly when *the area is 1*: $bc − ad = ±1$. The tree starts from 1/0 and 0/1, which span a unit square. Each step swaps one side for the diagonal, and that keeps the area. The other way round, subtract the nearer point from the farther, again and again: any pair of area 1 climbs back to that square. With no point inside, no fraction between the two has smaller numbers than their mediant.
addable-circles = The same fact, in circles: on each fraction p/q of the number line stands its *Ford circle*, of diameter $1/q^2$. Two of them touch exactly when the area is 1. { $verdict }
addable-touch = The circles of { $first } and { $second } touch, and their mediant's fills the gap.
addable-apart = The circles of { $first } and { $second } do not touch.

## Behind "The formula"

addable-role = Role
addable-place = In the SC-tree
addable-selected = Selected
addable-second = Second
addable-mediant = Mediant
addable-ancestor = Common ancestor

addable-right-heading = A right child is parent ⊕ grandparent
addable-left-heading = A left branch keeps adding one fraction
addable-adds-grandparent = Here it is { $addend }, in level { $level }: the grandparent of the top of this left branch.
addable-adds-pseudo = Here it is { $addend }, one of the two pseudo-fractions of level 0.

addable-terms-heading = The children's continued fractions
addable-terms-rule = Going left adds 1 to the last term. Going right takes 1 from it, and appends a 2.
addable-terms = Terms
addable-left = Left
addable-right = Right

addable-halves-heading = Reciprocal halves
addable-halves-at-root = The right half of each level repeats the left half, upside down. 1/1 is alone in its level, and is its own reciprocal.
addable-halves = The right half of each level repeats the left half, upside down. So { $reciprocal } is $2^{ $exponent }$ places from { $own }, at { $address }.
