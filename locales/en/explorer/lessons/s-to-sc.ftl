s-to-sc-title = From the S-tree to the SC-tree
s-to-sc-question = Where does the SC-tree come from?

s-to-sc-idea = Grow a rectangle as the S-tree does, but start from any short side $a$ and long side $b$. A step left adds a square on the short side, and a step right on the long side. Every side is then so many $a$ and so many $b$.
s-to-sc-start = Start again
s-to-sc-left = Go left
s-to-sc-right = Go right
s-to-sc-gained = This square, of side { $side }, was the step { $digit }.
s-to-sc-gain = Add this square, of side { $side }, to go down to { $child }.
s-to-sc-at-root = The sides are a and b. Whichever square comes next, the long side will be their sum, 1a+1b. Its two counts give *1/1*.
s-to-sc-at-path = After the path { $path }, the sides are { $short } and { $long }. Whichever square comes next, the long side will be their sum, { $sum }. Its two counts give *{ $own }*.
s-to-sc-rule = At each step, write the sum of the sides, $ma + nb$, as the fraction $m/n$. *That is the SC-tree.* Adding two sides adds their counts, which is why it grows by mediants.

## Behind "The formula"

s-to-sc-in-letters = The short side over the long side is a vertex of the S-tree, grown from $a/b$. Two siblings always share their denominator.
s-to-sc-three-vertices = That pair of siblings, and the pair below each of them, give three vertices of the SC-tree:

s-to-sc-triples = Triples
s-to-sc-triples-rule = Write each vertex between the two fractions whose mediant it is. In the SC-tree these are the numerator and the denominator of the symbolic vertex above.
s-to-sc-equal = Here the two triples are equal, so the children come in the same order in both trees.
s-to-sc-mirrored = Here the two triples are mirror images, so the two trees swap the children.
s-to-sc-moral = Either way the children are the same two fractions. So each level of the SC-tree is that level of Stern–Brocot, in another order.
