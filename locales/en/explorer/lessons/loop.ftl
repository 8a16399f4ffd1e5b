loop-title = The linking loop
loop-summary = Turn a path in one tree into the path in the next, without knowing the fraction.

loop-choose = Choose an arrow. Each one rewrites a path as the same fraction's path in the next tree.
loop-arrow = From the { $from } to the { $to }
loop-rule-from-sb = *Stern–Brocot → SC.* Flip the first digit, and each digit that follows a 1 in the original.
loop-rule-from-sc = *SC → S.* Drop the first digit, and write the rest backwards.
loop-rule-from-s = *S → Calkin–Wilf.* From the end, count the ones so far: write 1 where that count is odd, and 0 where it is even. Then add a 0 at the end.
loop-rule-from-cw = *Calkin–Wilf → Stern–Brocot.* Write the path backwards.
loop-no-path = 1/1 has no path in the S-tree, where paths start at 1/2. So this arrow does not apply.
loop-too-long = This path is too long to go through digit by digit. The rule works on whole runs as well.
loop-empty-path = { $path } (empty)
loop-in-all = In all, { $before } becomes *{ $after }*. The fraction itself was never needed.

## One digit at a time. Digit number $from is $read, and $written goes in place $to.

loop-start = Press Play, or take one step at a time.
loop-nothing-to-do = The path is empty, so there is nothing to rewrite.
loop-first-flips = Digit { $from } is { $read }. It is the first, so it flips: write { $written } in place { $to }.
loop-flips = Digit { $from } is { $read }. It follows a right turn, so it flips: write { $written } in place { $to }.
loop-stays = Digit { $from } is { $read }. It follows a left turn, so it stays: write { $written } in place { $to }.
loop-odd = Digit { $from } is { $read }. From here to the end, the number of right turns is odd: write { $written } in place { $to }.
loop-even = Digit { $from } is { $read }. From here to the end, the number of right turns is even: write { $written } in place { $to }.
loop-moves = Digit { $from } is { $read }. It moves to the other end: write { $written } in place { $to }.
loop-drops = The first digit only says that the fraction is below 1. Drop it.
loop-appends = Add { $written } at the end.

## The closed forms

loop-to-sc-heading = Stern–Brocot → SC, as a formula
loop-to-sc-rule = Put a 1 in front of both paths. Each run of $k$ ones with $s$ digits after it is worth $2^s (2^k − 1)$ in the first. The second is half the sum of all the $2^s (2^k + 1)$, rounded down.
loop-to-sc-result = Taking off the leading 1 and adding 1 gives the position. So { $before } of Stern–Brocot is *{ $after }* of the SC-tree.
loop-formulas-too-long = Past depth 4,096 the numbers in this formula, and in the one for S → Calkin–Wilf, are too long to write out.
loop-to-cw-heading = S → Calkin–Wilf, as a formula
loop-to-cw-rule = Write the position less 1 as a sum of powers $2^r$. Double each, and alternate the signs. If their number is odd, start with $2^M$, where $M$ is the level. Add 1.
loop-to-cw-not-root = It does not apply to 1/1.
loop-to-cw-result = That is the position of { $own } in level { $level } of Calkin–Wilf.
