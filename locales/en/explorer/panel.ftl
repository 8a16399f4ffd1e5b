## A tree's heading

rule-sb = between a/b and c/d comes (a+c)/(b+d)
rule-sc = v = l ⊕ r has the children l ⊕ v and r ⊕ v
rule-s = m/n → m/(m+n) and n/(m+n)
rule-cw = a/b → a/(a+b) and (a+b)/b
# After a line that says which vertex is shown in place of the selection.
its-level-and-position = its level { $level }, position { $position }
path-is-empty = path { $path } (empty)
no-path = no path: paths start at 1/2
copy-path = Copy the path in the { $tree }
previous-vertex-in = Previous vertex in the { $tree }
next-vertex-in = Next vertex in the { $tree }
enlarge = Enlarge the { $tree }
close-enlarged = Close the enlarged { $tree }

## Its drawing

tree-role = tree of fractions
tree-description = { $tree }. The arrow keys move the selection.
fold-again = Fold again

## An enlarged tree

column-of-levels = level
zoom-in = Zoom in
zoom-out = Zoom out
pan-left = Pan left
pan-right = Pan right
back-to-selection = Back to the selection
back-to-root = Back to the root
roaming-hint = Drag to move. Pinch or scroll to zoom.
roaming-hint-in-host = Drag to move. Pinch or Ctrl+scroll to zoom.
number-line = Number line
ford-circles = Ford circles
number-line-description = The number line, with the last nested intervals around the selection
number-line-too-long = The number line is drawn for numbers of up to 3,000 digits.
