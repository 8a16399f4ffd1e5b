name = 中文
offer = 用中文阅读
decimal-mark = .

latex-packages = { "\\usepackage{CJKutf8}" }
latex-begin = { "\\begin{CJK}{UTF8}{gbsn}" }
latex-end = { "\\end{CJK}" }
