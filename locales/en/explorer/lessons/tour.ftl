tour-title = A one-minute tour
tour-question = What am I looking at?

tour-stop = { $stop } of { $last }: { $heading }
tour-next = Next
tour-back = Back
tour-again = Start again

tour-rule-heading = a tree grows by a rule
tour-rule = Each fraction in a tree is a *vertex*. In the Stern–Brocot tree it is made from two higher up: add their tops, and add their bottoms. The ringed *{ $lower }* and *{ $upper }* make *{ $own }*. Click another vertex to see where it comes from.
tour-once-heading = every fraction comes once
tour-once = Each vertex has two *children* in the row below, and the rows never end. Look for a repeat, or for 2/4: there is none. Yet every positive fraction turns up somewhere, in lowest terms.
tour-path-heading = a path is an address
tour-path = So there is just one way down from 1/1 to { $own }: the thick line. Write { $left } for a step left and { $right } for a step right, and you have its *path*, *{ $path }*.
tour-empty-path = So there is just one way down from 1/1 to any fraction. Write { $left } for a step left and { $right } for a step right, and you have its *path*. Click a vertex under 1/1 to see one.
tour-own-heading = try your own
tour-own = Type any fraction in the box at the top, such as 5/13, or click a vertex. Its *level* is its row, and its *position* is its place in that row, from the left. { $own } is at *{ $address }*.
tour-four-heading = four trees, four addresses
tour-four = The other trees grow by other rules, so { $own } has its own path in each. In the S-tree, paths start at 1/2. There and in Calkin–Wilf, the levels count from 0. The next lessons show why each fraction comes once, and how one picture gives all four paths.
