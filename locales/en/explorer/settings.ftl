## A setting that cannot be used. $name is as it stands in the address.

bad-setting = The setting { $name } cannot be “{ $value }”: it must be { $wanted }. It is not used.
setting-unusable = The setting { $name } cannot be used, so the default is shown.
wanted-whole-number = a whole number
wanted-list = a comma list of { $values }
wanted-one-of = one of { $values }
wanted-fractions = a comma list of up to { $most } fractions, such as 2/5,3/4
wanted-range = from { $least } to { $most }

## The menus

menu-depth = Full depth
depth-that-fits = What fits
menu-notation = Paths
notation-digits = 0 and 1
notation-letters = L and R
menu-theme = Theme
theme-auto = Automatic
theme-light = Light
theme-dark = Dark
theme-print = Black on white
menu-ui = Controls
ui-full = Everything
ui-compact = Text box and trees
ui-figure = Trees alone
menu-lesson = Lesson
no-lesson = None

## Marks, blanks and hidden parts

depth-hint = Every vertex is drawn down to the full depth. The root is depth 0, so depth 4 is five rows. The screen shows fewer where they do not fit: hide some trees to make room.
teaching-heading = For teaching
teaching-hint = A marked fraction is drawn with its path. A blank is an empty box to fill in. Links, embeds and figures keep both.
click-on-vertex = A click on a vertex
click-in-figure = A click on a vertex of the figure
pen-selects = Selects
pen-marks = Marks
pen-blanks = Blanks
field-marks = Marked fractions
field-blanks = Blank fractions
hide-lead = Hide
hide-selection = The selection
hide-answers = The answers
hide-caption = The captions
list-is-full = That list is full: it holds { $most } fractions.
too-long-to-annotate = A fraction that long cannot be marked or blanked.
