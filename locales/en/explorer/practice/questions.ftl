# In all of practice, *…* is bold. $tree is a tree's name.

ask-children = What are the two children of *{ $fraction }* in the { $tree }?
ask-path = What is the path of *{ $fraction }* in the { $tree }?
ask-vertex = Which fraction has the path *{ $path }* in the { $tree }?
ask-vertex-at = Which fraction is at *{ $address }* of the { $tree }?
ask-position = What are the level and the position of *{ $fraction }* in the { $tree }?
ask-link = A fraction has the path *{ $path }* in the { $source }. What is its path in the { $tree }?
ask-between = What is the simplest fraction strictly between *{ $lower }* and *{ $upper }*?
ask-reach = Go down the { $tree } until you reach *{ $fraction }*.

## The form of an answer

give-two = Type the left child and then the right, with a comma between them.
give-fraction = Type a fraction in lowest terms, or click down the tree to it.
give-place = Type the level and then the position, with a comma between them.
give-path = Type { $left } for each step left and { $right } for each step right, or click down the tree.
give-path-from-half = From 1/2, type { $left } for each step left and { $right } for each step right, or click down the tree.
give-steps = Press Left or Right, click a blank, or type your next steps, such as { $left }{ $right }. A wrong turn costs a try.

## Answers that cost nothing

answer-is-empty = There is no answer yet.
answer-too-large = That is far larger than any answer here.
answer-needs-two = Give two fractions, with a comma between them.
answer-needs-place = Give two whole numbers, the level and the position, with a comma between them.
answer-is-a-path = That is a path. Give the fraction itself.
answer-is-no-fraction = That number is not a fraction.
answer-is-the-question = That is what the question gives. Work out the answer from it.
answer-in-other-tree = That prefix names another tree. Give the path in the { $tree }.
answer-unreduced = The trees hold fractions in lowest terms. Reduce it, and answer again.

## Verdicts

verdict-right = *Right.*
verdict-half = *Right,* for half a mark.
verdict-try-again = *Not yet.* { $account } Try once more, for half a mark.
verdict-failed = *No.* { $account } The answer is *{ $answer }*.
verdict-given-up = The answer is *{ $answer }*.
one-try-left = You have one try left, for half a mark.
now-at = You are at { $fraction }.

## Where a wrong answer leads, as $account above

wrong-path-leads-to = That path leads to { $fraction }.
wrong-place-holds = That place holds { $fraction }.
wrong-no-such-place = The { $tree } has no such place.
wrong-far-too-deep = That level is far too deep.
wrong-has-path = { $fraction } has the path { $path }.
wrong-is-at = { $fraction } is at { $address }.
wrong-not-in-tree = { $fraction } is greater than 1, so it is not in this tree.
wrong-not-simplest = { $fraction } is between them, but a simpler fraction is too.
wrong-not-between = { $fraction } is not between them.
wrong-left-child = The second is correct, but { $fraction } is not the left child.
wrong-right-child = The first is correct, but { $fraction } is not the right child.
wrong-both = Neither is in its place.
wrong-turn = That leads to { $fraction }, and { $goal } is not under it.

## The usual mistakes

slip-backwards = It is the right path, written backwards.
slip-read-backwards = That comes from following the path backwards.
slip-swapped = Left and right are swapped.
slip-one-too-long = The last run is one too long: the last square is never cut.
slip-stem = It has one digit too many: paths in the S-tree start at 1/2.
slip-other-tree = That would be right in the { $tree }.
slip-reciprocal = That would be right for the reciprocal.
slip-upside-down = It is upside down.
slip-depth-for-level = The level is not the depth here: in this tree 1/1 is in level 1.
slip-level-from-one = In this tree 1/1 is in level 0, not level 1.
slip-position-from-zero = Positions count from 1, not from 0.
slip-from-the-right = Positions count from the left.
slip-mediant = It is the mediant of the two, which is sure to be the simplest only if they are addable.
slip-midpoint = It is halfway between the two, which is seldom the simplest.
