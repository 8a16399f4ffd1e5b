calculator-title = The broken calculator
calculator-summary = Reach any fraction with only sin, cos, tan and their inverses.

calculator-puzzle = This calculator shows 0, and only six keys work. Can you make it show *{ $goal }*? The puzzle is from the USA Mathematical Olympiad of 1995.
calculator-try = Try it yourself
calculator-watch = Watch the solution
calculator-undo = Undo
calculator-clear = Clear
calculator-path = The calculator's path, to { $square }.
calculator-error = $'Error'$

## What the display shows, as $shown below

calculator-shows-root = the square root of { $square }
calculator-shows-right-angle = a right angle
calculator-shows-angle = an angle
calculator-shows-inexact = a number with no simple exact form
calculator-shows-error = an error: that key has no value there

## Pressing keys

calculator-reached = *You reached { $goal }.* Keys pressed: { $count }.
calculator-not-yet = The display shows { $shown }. Keys pressed: { $count }.
calculator-at-start = The display shows { $shown }.
calculator-on-the-way = Press *{ $keys }*. The display shows { $shown }.
calculator-at-goal = Press *{ $keys }*. The display shows { $shown }. That is the goal, *{ $goal }*.
calculator-all-keys = All the keys: { $keys }.
calculator-first-groups = The steps above show the first { $shown } of these { $count } groups.
calculator-square-too-large = The solution follows the path to this fraction's square, which has more than 100,000 digits.

## The reason

calculator-why-heading = Why it can be done
calculator-triangle = In a right triangle with the legs $√m$ and $√n$, the long side is $√(m+n)$. So from $√(m/n)$:
calculator-keys = Keys
calculator-display = Display
# As $square below, where it is too long to write.
calculator-its-square = its square
calculator-recipe = Under the root, the first two are the S-tree's steps left and right. Press cos for 1, then follow the path from 1/1 to { $square }.
calculator-recipe-above-one = Under the root, the first two are the S-tree's steps left and right. Press cos for 1, then follow the path from 1/1 to { $square }, and turn the result upside down.
