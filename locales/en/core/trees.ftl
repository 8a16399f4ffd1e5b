## The trees, within a sentence

stern-brocot-tree = Stern–Brocot tree
sc-tree = SC-tree
s-tree = S-tree
calkin-wilf-tree = Calkin–Wilf tree

## Why a tree has no answer

unknown-tree = A tree is one of { $ids }.
above-one = The S-tree holds only the fractions in (0, 1].
rank-zero = Ranks start at 1, which is 1/1.
level-zero = Levels here start at 1. Above it are only 0/1 and 1/0, which are not fractions of the tree.
position-out-of-range =
    { $last ->
        [one] Level { $level } of the { $tree } has only position 1.
       *[other] Level { $level } of the { $tree } has positions 1 to { $last }.
    }
