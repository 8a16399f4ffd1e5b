## Fields

field-tree = Tree
field-level = Level
field-position = Position
field-rank = Rank
field-path = Path
field-is-empty = Type a whole number here.
in-field = { $field }: { $reason }
in-place-of = For “{ $text }”, did you mean:
copy-field = Copy: { $field }

## What can I type?

forms-fractions = Fractions and ratios
forms-decimals = Decimals
forms-repeating = Repeating decimals
forms-percentages = Percentages
forms-mixed = Mixed numbers
forms-arithmetic = Arithmetic
forms-latex = LaTeX
forms-continued = Continued fractions
forms-paths = Paths, after sb:, sc:, s: or cw:
forms-letters = Stern–Brocot paths in L and R
forms-mediants = Mediants
forms-irrational = Irrational numbers
forms-functions = Roots, logarithms and trigonometry
forms-programs = What Python, Julia, Mathematica, SymPy and Sage print
forms-sentences = From a sentence, or pasted from a typeset formula
forms-chinese = Chinese

## In full

field-lowest-terms = In lowest terms
field-terms = Terms of the continued fraction
field-depth = Depth
field-powers = Position in powers of two
position-not-in-decimal = Past depth 4,096 the position is not written in decimal. It is the path read in binary, plus 1.

## Lessons

numbered-lesson = { $number }. { $title }

## Go to

go-to-position = Go to position
go-to-rank = Go to rank
follow-path = Follow path
go-to-hint = A position counts along its level, and a rank through the whole tree, row by row. Both start at 1, and may be sums such as 2^68+2^5+2. A path is written like 101001, LLR or 0^63 1^5 0.
previous-vertex = Previous vertex
next-vertex = Next vertex

## Approximate

brocots-problem = Brocot, a clockmaker, wanted gears with few teeth whose ratio comes closest to a given number. These are the best fractions on each side.
field-number = Number
field-max-denominator = Largest denominator
field-max-numerator = Largest numerator
optional-field = { $field } (optional)
find = Find
side-below = Below
side-above = Above
side-exactly = Exactly
no-difference = no difference: the number itself is within the bounds
none-on-this-side = no vertex on this side is within the bounds
error-is = error ≈ { $error }
error-of-nearest = error ≈ { $error }, the nearest
best-heading = The best fractions in turn
best-meaning = Each is nearer than every fraction with a smaller denominator. A filled dot is a convergent.
best-skipped = … and { $count } more, each a little nearer
best-cut-short = The list stops here, but there are more within the bounds.
no-error = no error
convergent-mark = convergent
axis-error = error
axis-denominator = denominator
error-plot-description = The error of each best fraction, against its denominator. The list has the same numbers.

## Between

simplest-heading = The simplest fraction between two numbers
simplest-meaning = It has the least numerator and the least denominator of all that lie strictly between them. An end may be 0, or irrational.
field-one-end = From
field-other-end = To
find-simplest = Find the simplest
side-simplest = Simplest
just-above = just above { $end }
just-below = just below { $end }
parting-at-root = In the Stern–Brocot tree, the ways to { $left } and to { $right } part at once, at 1/1.
parting-below-root = In the Stern–Brocot tree, the ways to { $left } and to { $right } both start { $path }, and part at { $vertex }.
parting-description = The two ways down the Stern–Brocot tree, and the vertex where they part.
neighbours-heading = Neighbours in a Farey sequence
neighbours-meaning = The Farey sequence of order n lists, by size, the fractions with denominators up to n. These come just before and just after the number.
field-order = Order
find-neighbours = Find the neighbours

## Help

help-picture-heading = Reading the picture
help-paths = Each tree lists fractions, and lists each just once. A path says how to walk down to one: 0 is a step left, and 1 a step right.
help-folds = The top of each tree is drawn in full. Below it, the shaded part follows only the path. The numbers at the side are the levels. A dashed edge such as “63 left” folds many steps into one: click it to open it.
help-symbols = Point at a vertex to see how each tree made it, and at a dotted word to see what it means. ⊕ is the mediant: a/b ⊕ c/d = (a+c)/(b+d). A position counts from the left of its level, from 1. Dots inside a number stand for digits left out: In full has them all.
help-keys-heading = Keys, when a tree has the focus
key-tab = Go to the next tree or control
key-child = Select the left or the right child
key-parent = Select the parent
key-back = Go back down the way you came
key-root = Select the root, 1/1
key-along = Select the previous or the next vertex, row by row
key-fold = Open the longest fold
key-enlarge = Enlarge the tree, or put it back
key-zoom = Zoom an enlarged tree; Shift with an arrow moves it
key-close = Close a side panel, or an enlarged tree
