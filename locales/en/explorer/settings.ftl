## A setting that cannot be used. $name is as it stands in the address.

bad-setting = The setting { $name } cannot be “{ $value }”: it must be { $wanted }. The default is used.
setting-unusable = The setting { $name } cannot be used, so the default is shown.
wanted-whole-number = a whole number
wanted-list = a comma list of { $values }
wanted-one-of = one of { $values }
wanted-range = from 0 to { $most }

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
menu-ui = Controls
ui-full = Everything
ui-compact = Text box and trees
ui-figure = Trees alone
menu-lesson = Lesson
no-lesson = None
