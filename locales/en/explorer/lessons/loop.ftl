loop-title = The linking loop
loop-question = How does one address become another?

loop-idea = All four paths record the same cuts. So each arrow changes just one thing: what is recorded, or in which order. Choose one.
loop-arrow = From the { $from } to the { $to }
loop-ways = which way?
loop-turns-or-not = did it turn?
loop-outside-in = outside in
loop-inside-out = inside out

loop-why-from-sb = *Why?* The cuts turn where a digit differs from the one before. After { $left }, a turn is { $right }, so the digit already says whether it turned. After { $right }, a turn is { $left }, so the digit says the opposite. The first cut has none before it: there the SC-tree is simply Stern–Brocot's mirror image.
loop-why-from-sc = *Why?* Both trees record the same turns, but the S-tree starts from the smallest square. The SC-tree's first digit is not a turn: it says only whether the fraction is less than 1. So a fraction and its reciprocal differ in that digit alone, and the S-tree, which holds just one of the two, has no need of it.
loop-why-from-s = *Why?* The fraction is less than 1, so its first cut is from a wide rectangle: { $left }. Going inwards, each { $right } in the S-tree is a turn, which swaps the way. So a cut is from a tall rectangle just when the turns up to it, its own included, are odd in number.
loop-why-from-cw = *Why?* Both trees record which way each cut goes. Calkin–Wilf builds the rectangle up from its smallest square, and Stern–Brocot takes it apart from its largest.
loop-rule-from-sb = Flip the first digit, and each digit that comes directly after { $right } in the original.
loop-rule-from-sc = Drop the first digit, and write the rest backwards.
loop-rule-from-s = Write { $left } as the new last digit. Then read the old path from its end, and write the new one towards its start: for { $left } repeat the digit that you last wrote, and for { $right } flip it.
loop-rule-from-cw = Write the path backwards.
loop-no-path = 1/1 has no path in the S-tree, where paths start at 1/2. So this arrow does not apply.
loop-too-long = This path is too long to go through digit by digit. The rule works on whole runs as well.
loop-empty-path = { $path } (empty)
loop-in-all = In all, { $before } becomes *{ $after }*. The fraction itself was never needed.

## One digit at a time. The old path has $read, and the new one gets $written.

loop-start = Can you predict the second path? Take it one step at a time.
loop-nothing-to-do = The path is empty, so there is nothing to rewrite.
loop-first-flips = The first digit is { $read }. The SC-tree starts the other way: write { $written }.
loop-goes-on = { $read } again: the cuts go straight on. Write { $written }.
loop-turns = { $read } after { $before }: the cuts turn. Write { $written }.
loop-outermost = The outermost square comes off a wide rectangle. It is Calkin–Wilf's last step: write { $written } at the end.
loop-swaps-way = { $read } is a turn, so the next square inwards goes the other way. Write { $written }.
loop-keeps-way = { $read } is no turn, so the next square inwards goes the same way. Write { $written }.
loop-moves = Digit { $from } is { $read }. Read backwards, it is digit { $to } of the new path.
loop-drops = The first digit says only that the fraction is less than 1. Drop it.

## Behind "The formula"

loop-to-sc-rule = Put a 1 in front of both paths, and read them in binary. Each run of $k$ ones with $s$ digits after it is worth $2^s (2^k − 1)$ in the first. The second is half the sum of all the $2^s (2^k + 1)$, rounded down.
loop-to-sc-result = Taking off the leading 1 and adding 1 gives the position. So { $before } of Stern–Brocot is *{ $after }* of the SC-tree.
loop-formula-too-long = Past depth 4,096 the numbers in this formula are too long to write out.
loop-to-cw-rule = Write the position less 1 as a sum of powers $2^r$, largest first, and double each. If their number is odd, put $2^M$ in front, where $M$ is the level. Alternate the signs, starting with +, and add 1.
loop-to-cw-not-root = It does not apply to 1/1.
loop-to-cw-result = That is the position of { $own } in level { $level } of Calkin–Wilf.
