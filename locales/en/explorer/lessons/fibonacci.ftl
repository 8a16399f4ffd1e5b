fibonacci-title = Fibonacci's branch
fibonacci-summary = Keep turning right in the S-tree, and the golden ratio appears.

fibonacci-rule = In the S-tree, the right child of $m/n$ is $n/(m+n)$. So down a right branch, each number is the sum of the two before it: Fibonacci's rule.
fibonacci-first-number = First number
fibonacci-next = Next term
fibonacci-from-ones = Start from 1, 1
fibonacci-bad-numbers = The two numbers must be whole, at least 1, and the first no larger than the second.
fibonacci-place = { $own } is pair { $index } of the sequence that starts { $first }, { $second }.
fibonacci-place-scaled = { $own } is pair { $index } of the sequence that starts { $first }, { $second }. Its numbers are { $factor } times those in the tree.
fibonacci-pair = Pair
fibonacci-vertex = Vertex and terms
fibonacci-gap = From the limit
fibonacci-limit = Each step puts one more 1 at the front of the terms. So from any start, the fractions close in from both sides on
fibonacci-ones = From 1, 1 the branch is $F_n/F_(n+1)$, which is $[0; 1, …, 1]$ with $n$ ones, since a final 2 is the same as 1, 1. It is the last vertex of level $n − 1$.
