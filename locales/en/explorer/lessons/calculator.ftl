calculator-title = The broken calculator
calculator-question = How can six keys reach any fraction?

calculator-puzzle = This calculator shows 0, and only six keys work. Can you make it show *{ $goal }*? The puzzle is from the USA Mathematical Olympiad of 1995.
calculator-idea = The secret: *the square of the display walks the S-tree.* Read the display $√(m/n)$ as a right triangle's *slope*: its upright *leg* divided by its flat one. atan finds the angle of that slope. sin and cos of the angle divide the upright and the flat leg by the long side. At 0 the triangle is flat: press cos to get started.
calculator-try = Try it yourself
calculator-watch = Watch the solution
calculator-undo = Undo
calculator-clear = Clear
calculator-path = The calculator's path, to the square, { $square }.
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

## The triangle

calculator-triangle-description = A right triangle whose legs are the square roots of { $m } and { $n }. Its long side is the square root of { $sum }.
calculator-no-triangle = This display is no square root of a fraction, so it has no triangle. Undo a key.
calculator-hint = Click a leg to divide it by the long side.
calculator-angle = atan finds this angle, from its slope. The slope's square is { $square }.
calculator-opposite = sin divides this leg by the long side. The square of that is { $square }: a step left.
calculator-beside = cos divides this leg by the long side. The square of that is { $square }: a step right.

## The reason

calculator-rule = With legs $√m$ and $√n$, the long side is $√(m+n)$. So under the root, *atan, sin* turns $m/n$ into $m/(m+n)$, and *atan, cos* into $n/(m+n)$. Those are the S-tree's two steps, and they reach every fraction up to 1.
calculator-from = From $√(m/n)$:
calculator-keys = Keys
calculator-display = Display
# As $square below, where it is too long to write.
calculator-its-square = a fraction too long to write
calculator-recipe = It is the square that walks the tree. So press cos for 1, and then follow the path from 1/1 to the goal squared, { $square }.
calculator-recipe-above-one = It is the square that walks the tree. So press cos for 1, and then follow the path from 1/1 to the goal's reciprocal squared, { $square }. Last, atan, sin, acos, tan turns the result upside down.
