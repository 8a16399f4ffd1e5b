s-to-sc-title = From the S-tree to the SC-tree
s-to-sc-summary = Grow the S-tree from a/b, and a second tree appears in its denominators.

s-to-sc-idea = Grow the S-tree by its usual rule, but from letters: $a/b$. Two siblings always share a denominator, of the form $ma + nb$. Write $m/n$ in their place, and you have the SC-tree.
s-to-sc-start = Start at a/b
s-to-sc-left = Go left
s-to-sc-right = Go right
s-to-sc-at-root = At the root a/b, the two children share the denominator { $denominator }. It gives *{ $own }*.
s-to-sc-at-path = At the end of the path { $path }, the two children share the denominator { $denominator }. It gives *{ $own }*.
s-to-sc-three-vertices = That pair of siblings, and the pair below each of them, give three vertices of the SC-tree:

s-to-sc-triples = Three terms
s-to-sc-triples-rule = Write each vertex between the two fractions whose mediant it is. In the SC-tree these are the numerator and the denominator of the symbolic vertex above.
s-to-sc-equal = Here the two triples are equal, so the children come in the same order in both trees.
s-to-sc-mirrored = Here the two triples are mirror images, so the two trees swap the children.
s-to-sc-moral = Either way the children are the same two fractions. So each level of the SC-tree is that level of Stern–Brocot, in another order.
