# In every lesson, *…* is bold and $…$ is mathematics. Within mathematics, '…' is words.

using-reciprocal = { $own } is above 1, so it is not in the S-tree. We use its reciprocal, { $reciprocal }.
second-number = Second number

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
