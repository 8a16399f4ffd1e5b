families-title = Families in the S-tree
families-question = Why do 4/7, 7/10 and 10/13 have such similar paths?

families-idea = They are a *family*: each is $(n − d)/n$, with the same gap $d$. Cut the squares. One large square leaves a strip $d$ wide, and the strip loses squares of side $d$ until only a remainder is left.
families-set-n = Set n to { $value }
families-bad-numbers = n and d must be whole numbers, with d at least 1 and less than n.
families-root = 1/1 has the gap 0, and is in no family. Try n = 7 and d = 3.
families-reduced = Those share a factor. In lowest terms, n is { $n } and d is { $d }.
families-path =
    { $k ->
        [one] { $own } has d = { $d }. Its path is 1 step left, then one step right.
       *[other] { $own } has d = { $d }. Its path is { $k } steps left, then one step right.
    }
families-path-with-start =
    { $k ->
        [one] { $own } has d = { $d }. Its path is { $start }, then 1 step left, then one step right.
       *[other] { $own } has d = { $d }. Its path is { $start }, then { $k } steps left, then one step right.
    }
families-too-early = { $own } has d = { $d }, and comes just before its family settles into a pattern, which needs n > 2d. Set n to n + d to see it.
families-remainder = Remainder's digits
families-strip = Strip
families-large = Large square
families-rule = Adding $d$ to $n$ puts *one more square in the strip*, and changes nothing else. The S-tree reads the squares from the inside out, and writes { $left } between each two squares of the strip. So the path starts with the remainder's digits, gains one more { $left } along the strip, and ends with { $right }, the turn to the large square.

## Behind "The formula"

families-too-many = There is one pattern for each remainder of $n$, on division by $d$, that shares no factor with $d$. That makes $φ(d)$ patterns: too many to list here.
families-counted = There is one pattern for each remainder of $n$, on division by $d$, that shares no factor with $d$. Euler's function counts them: $φ({ $d }) = { $count }$. In each, $k$ counts the steps left along the strip.

families-named-heading = The paper's named cases
families-family = Family
families-first-two = So $1/m$ is the first vertex of level $m − 1$, and from $m = 3$ on, its sibling $(m−1)/m$ is the second.
