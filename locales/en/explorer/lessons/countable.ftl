countable-title = Counting the fractions
countable-question = Can all the positive fractions be put in one list?

countable-two-ways = Here are two ways to try. One zigzags through a table of every p/q. The other reads a tree, here the SC-tree, row by row.
countable-zigzag-reaches = The zigzag reaches { $goal }
countable-tree-reaches = The tree reaches { $goal }
countable-at-new = *Step { $step }.* The zigzag is at { $cell }. The tree is at { $vertex }. Repeats so far: { $repeats } against 0.
countable-at-repeat = *Step { $step }.* The zigzag is at { $cell }, a repeat. The tree is at { $vertex }. Repeats so far: { $repeats } against 0.
countable-picture = The zigzag through the table of fractions, with its repeats struck out.
countable-read-so-far = The SC-tree, as read so far
countable-rule = Each row of a tree is finite, so reading row by row reaches any fraction in the end. The fractions can be listed: they are *countable*.

countable-race-heading = When does each reach { $goal }?
countable-list = List
countable-step = Step
countable-zigzag = The zigzag
countable-past = past $2^{ $exponent }$
countable-never = never: it is greater than 1
countable-moral = Neither way is always quicker. But the tree wastes no step, so its step number is an exact count: one fraction for each of 1, 2, 3, and so on.
