# In every lesson, *…* is bold and $…$ is mathematics. Within mathematics, '…' is words.

using-reciprocal = { $own } is greater than 1, so it is not in the S-tree. There we use its reciprocal, { $reciprocal }.
the-rule = The rule
the-formula = The formula

## The course

previous-lesson = Previous: { $title }
next-lesson = Next: { $title }
use-example = Use this lesson's example, { $example }

## Headings of columns

column-level = Level
column-path = Path
column-tree = Tree
column-vertex = Vertex

## The controls for steps

play = Play
pause = Pause
previous-step = Previous step
next-step = Next step
restart = Restart
to-the-end = To the end
step-of-last = { $step } of { $last }

## Pictures

picture-role = picture
picture-keys = { $description } The arrow keys go through its parts, and Enter acts on one.
save-picture = Save
save-picture-as = Save as { $format }
points-hint = Point at a fraction to find it in the trees. Click to select it.
point-is = { $vertex }: it is ringed in each tree that shows it.
gains-hint = Click a dashed square to add it.
squares-hint = Point at one to find its step in each tree.
squares-hint-to-cut = Click the dashed one to cut it, or point at one to find its steps.
squares-show-digits = A square has { $left } if cut from a wide rectangle, { $right } if from a tall one.
squares-show-sides = A square's number is its side.
squares-description = A rectangle { $height } high and { $width } wide. Squares cut off: { $count }. What is left is { $rest }.
square-not-cut = Square { $letter } is not cut yet.
cut-from-wide =
    { $count ->
        [one] { $from } is wide, so square { $letter }, of side { $side }, comes off its side.
       *[other] { $from } is wide. Box { $letter } stands for { $count } squares of side { $side }, which come off its side one by one.
    }
cut-from-tall =
    { $count ->
        [one] { $from } is tall, so square { $letter }, of side { $side }, comes off its top.
       *[other] { $from } is tall. Box { $letter } stands for { $count } squares of side { $side }, which come off its top one by one.
    }
parallelogram-description = The parallelogram of the points { $first } and { $second }, whose far corner is { $corner }.
digit-to-come = not written yet

## In a picture, where there is little room

cut-here = cut
not-to-scale = Not to scale.
stretched = Too thin or too long to see, so it is stretched.
zoomed-in = Zoomed in. Squares out of view: { $count }.
many-points = many points
far-away = far →
