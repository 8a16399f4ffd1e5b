## Why a number cannot be used

is-zero = That is zero, and the trees hold only fractions greater than 0.
is-negative = That is negative, and the trees hold only fractions greater than 0.
first-term-is-negative = That is negative, or starts with a negative term, and the trees hold only fractions greater than 0.
divides-by-zero = That divides by zero: a denominator cannot be 0.
zero-to-the-zero = 0^0 has no agreed value.
root-of-negative = That takes a root of a negative number.
is-irrational = That number is irrational, so it is no vertex of any tree.
mixes-in-irrational = That mixes in an irrational number. Only π and e on their own, and numbers of the form (a + b√d)/c, can be followed exactly.
bound-is-zero = A bound must be a whole number, 1 or more.

## The limits

too-many-digits = That is too large: a numerator or a denominator may have at most 100,000 digits.
too-much-arithmetic = That is too much arithmetic: its results pass 1,000,000 digits in all.
too-long = That is too long: the text may have at most 2,000,000 characters.
too-deep = That is nested too deeply: brackets may go 100 deep.
too-far-in-pi = That is too far: π is computed to { $terms } terms, which reach denominators of 10,000 digits.
