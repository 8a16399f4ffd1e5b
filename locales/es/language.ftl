name = Español
offer = Leer en español
decimal-mark = ,

latex-packages = { "\\usepackage[T1]{fontenc}\\usepackage{lmodern}" }
latex-begin = { "" }
latex-end = { "" }
