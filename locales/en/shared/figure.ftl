## In a drawing, where there is little room

fold-of-steps =
    { $count ->
        [one] 1 step
       *[other] { $count } steps
    }
row-of-bounds = bounds
row-zero = level 0

## Above a drawing

level-and-position = level { $level }, position { $position }
fraction-at = { $fraction }: { $address }
path-is = path { $path }
showing-reciprocal = Holds only (0, 1]. Showing the reciprocal, { $fraction }.

## In a saved figure

figure-description = { $tree }, { $place }.
latex-preamble = Needs { $line } in the preamble.
