product-name = Rational Trees
footnote = Levels differ by one because Stern–Brocot and the SC-tree count 0/1 and 1/0 as level 0. A path's 0 or L is left, 1 or R right. a/b ⊕ c/d is (a+c)/(b+d). After { $authors }.
authors = Wang, Guo and Zhu
close = Close

## Texts side by side

comma-list = { $first }, { $next }
semicolon-list = { $first }; { $next }
sentences = { $first } { $next }

## The text box

fraction-box = Fraction
# Examples to click follow it.
invitation = Type a fraction or click a vertex, and see where it sits in four trees of fractions. Try
did-you-mean = Did you mean:
or-did-you-mean = Or did you mean:
quoted = “{ $text }”
reading-with-value = { $reading } = { $value }
working = Working…
still-showing = Still showing { $fraction }.
reduces-to = { $text } reduces to { $fraction }.
that-reduces-to = That reduces to { $fraction }.
read-as = Read “{ $text }” as { $fraction }.
read-as-with-forms = Read “{ $text }” as { $fraction } ({ $forms }).
path-needs-prefix = For a path, put its tree in front, as in sb:001110.

## The selection

lengths = ({ $top } over { $bottom } digits)
depth-below-root = depth { $depth } below 1/1
not-in-s-tree = not in it: it holds only (0, 1]
nothing-before-root = 1/1 is the first vertex: nothing comes before it.
spoken-selection = { $fraction }: { $places }.
spoken-place = { $tree } level { $level }, position { $position }
spoken-absence = not in the { $tree }

## An irrational number

endless-path = “{ $text }” = { $expansion } is irrational: it has no vertex, but an endless path.
unended-path = “{ $text }” = { $expansion } has a path that has not ended, as far as it was followed.
showing-convergent = The trees show convergent { $index }: the terms up to { $last }.
final-one = A final 1 joins the term before it.
previous-convergent = Previous convergent
next-convergent = Next convergent
convergent-number = Convergent number
show-convergent = Show
convergent-not-whole = A convergent's number is a whole number, such as 1000.

## The buttons that open the tools

tool-forms = What can I type?
tool-in-full = In full
tool-lessons = Lessons
tool-go-to = Go to
tool-approximate = Approximate
tool-between = Between
tool-view = View
tool-help = Help
tool-share = Share

## Loading the parts that come later

loading = Loading…
load-failed = Part of the explorer did not load. Check the connection.
load-outdated = Part of the explorer did not load: the site may have been updated. Reloading keeps your place.
try-again = Try again
reload = Reload the page

## Copying and saving

copied = Copied.
copy-refused = Copying is not allowed here. Select the text, and copy it by hand.
download-sent = Sent to your downloads.
download-unconfirmed = If no file arrives, the page around the explorer does not allow downloads.
download-forbidden = The page around the explorer does not allow downloads.
download-failed = The file could not be made here.
