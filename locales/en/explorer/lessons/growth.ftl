growth-title = How the trees grow
growth-summary = Each tree's rule with real numbers, and why no fraction appears twice.

growth-rules = The four rules
growth-rules-at = Every vertex makes its children by one rule. Here is each rule at { $own }.
growth-mediant = The *mediant* ⊕ adds the two numerators, and the two denominators.
growth-between-bounds = { $own } is the mediant of its bounds, { $lower } and { $upper }. Each child lies between it and one bound.
growth-from-addends = { $own } is { $first } ⊕ { $second }. The left child adds the first of these again, and the right child the second.
growth-left-child = Left child: ${ $working } =$ { $child }
growth-right-child = Right child: ${ $working } =$ { $child }
growth-only-child = Both give 1/2, which is why 1/1 has only one child here.
growth-siblings = These siblings sum to 1, as all do here, and the right one is the larger: ${ $left } + { $right } = 1$

growth-sequences = Stern–Brocot sequences
growth-sequences-rule = Start from 0/1 and 1/0, and put the mediant between each two neighbours. The new terms are the next level of the Stern–Brocot tree, and the list stays in order of size.
growth-sequence-length = The sequence of *level { $level }* has { $count } terms.
growth-sequence = Sequence
growth-first-appears = { $own } first appears in level { $level }, between { $lower } and { $upper }.

growth-climb = The climb to the root
growth-climb-rule = Only one vertex can be the parent of m/n. In the S-tree, take m and n − m, and put the smaller on top. In Calkin–Wilf, take the smaller of m and n from the larger.
growth-climb-start = start
growth-climb-up =
    { $count ->
        [one] up once
       *[other] up { $count } times
    }
growth-climb-rest =
    { $count ->
        [one] up once more
       *[other] up { $count } more times
    }
growth-climb-at = The climb is at { $in-s-tree } in the S-tree, and at { $in-calkin-wilf } in the Calkin–Wilf tree.
growth-climb-moral = The numbers shrink at each step, so the climb must end at 1/1: every fraction is in Calkin–Wilf, and every one up to 1 is in the S-tree. And it never has a choice, so there is only one way down: no fraction is there twice.
