field-tree = Árbol
field-level = Nivel
field-position = Posición
field-rank = Índice
field-path = Camino
field-is-empty = Escribe aquí un número entero.
in-field = { $field }: { $reason }
in-place-of = En vez de «{ $text }», quizá quisiste decir:
copy-field = Copiar: { $field }

forms-fractions = Fracciones y razones
forms-decimals = Decimales
forms-repeating = Decimales periódicos
forms-percentages = Porcentajes
forms-mixed = Números mixtos
forms-arithmetic = Operaciones
forms-latex = LaTeX
forms-continued = Fracciones continuas
forms-paths = Caminos, tras sb:, sc:, s: o cw:
forms-letters = Caminos de Stern–Brocot con L y R
forms-mediants = Mediantes
forms-irrational = Números irracionales
forms-functions = Raíces, logaritmos y trigonometría
forms-programs = Resultados de Python, Julia, Mathematica, SymPy y Sage
forms-sentences = Tomado de una frase o pegado de una fórmula
forms-chinese = En chino

field-lowest-terms = Fracción irreducible
field-terms = Cocientes parciales
field-depth = Profundidad
field-powers = Posición en potencias de dos
position-not-in-decimal = Pasada la profundidad 4096, la posición no se escribe en base diez. Es el camino leído en binario, más 1.

numbered-lesson = { $number }. { $title }

go-to-position = Ir a la posición
go-to-rank = Ir al índice
follow-path = Seguir camino
go-to-hint = La posición se cuenta dentro de un nivel; el índice, en todo el árbol, fila por fila. Ambos empiezan en 1 y pueden ser sumas como 2^68+2^5+2. Un camino se escribe como 101001, LLR o 0^63 1^5 0.
previous-vertex = Vértice anterior
next-vertex = Vértice siguiente

brocots-problem = Brocot, que era relojero, buscaba engranajes de pocos dientes cuya razón se acercara lo más posible a un número dado. Estas son las mejores aproximaciones por cada lado.
field-number = Número
field-max-denominator = Denominador máximo
field-max-numerator = Numerador máximo
optional-field = { $field } (opcional)
find = Buscar
side-below = Menor
side-above = Mayor
side-exactly = Exacta
no-difference = sin diferencia: el propio número cumple los límites
none-on-this-side = por este lado ningún vértice cumple los límites
error-is = error ≈ { $error }
error-of-nearest = error ≈ { $error }, la más cercana
best-heading = Las mejores aproximaciones, en orden
best-meaning = Cada una se acerca más que cualquier fracción de menor denominador. Un punto relleno es un convergente.
best-skipped =
    { $count ->
        [one] … y 1 más, algo más cercana
       *[other] … y { $count } más, cada vez más cercanas
    }
best-cut-short = La lista se corta aquí, pero hay más que cumplen los límites.
no-error = sin error
convergent-mark = convergente
axis-error = error
axis-denominator = denominador
error-plot-description = El error de cada mejor aproximación en función de su denominador. La lista tiene los mismos datos.

simplest-heading = La fracción más sencilla entre dos números
simplest-meaning = Tiene el menor numerador y el menor denominador de todas las que están estrictamente entre ellos. Un extremo puede ser 0 o irracional.
field-one-end = Desde
field-other-end = Hasta
find-simplest = Buscar la más sencilla
side-simplest = Más sencilla
just-above = poco más de { $end }
just-below = poco menos de { $end }
parting-at-root = En el árbol de Stern–Brocot, los caminos hacia { $left } y hacia { $right } se separan ya en 1/1.
parting-below-root = En el árbol de Stern–Brocot, los caminos hacia { $left } y hacia { $right } empiezan ambos por { $path } y se separan en { $vertex }.
parting-description = Los dos caminos que bajan por el árbol de Stern–Brocot y el vértice donde se separan.
neighbours-heading = Vecinas en una sucesión de Farey
neighbours-meaning = La sucesión de Farey de orden n reúne, de menor a mayor, las fracciones de denominador hasta n. Estas van justo antes y justo después del número.
field-order = Orden
find-neighbours = Buscar las vecinas

help-picture-heading = Cómo leer el dibujo
help-paths = Cada árbol enumera fracciones, sin repetir ninguna. Un camino dice cómo bajar hasta una de ellas: 0 es un paso a la izquierda, y 1, un paso a la derecha.
help-folds = La parte superior de cada árbol se dibuja entera. Debajo, la zona sombreada sigue solo el camino. Los números del margen son los niveles. Una arista discontinua, como «63 izq.», es un pliegue que reúne muchos pasos en uno: haz clic para abrirlo.
help-symbols = Señala un vértice para ver cómo lo formó cada árbol, o una palabra subrayada con puntos para ver qué significa. ⊕ es la mediante: a/b ⊕ c/d = (a+c)/(b+d). La posición se cuenta desde la izquierda del nivel, a partir de 1. Los puntos suspensivos dentro de un número son dígitos omitidos: en «Detalle» están todos.
help-keys-heading = Teclas, cuando un árbol tiene el foco
key-tab = Ir al siguiente árbol o control
key-child = Seleccionar el hijo izquierdo o el derecho
key-parent = Seleccionar el padre
key-back = Volver a bajar por donde subiste
key-root = Seleccionar la raíz, 1/1
key-along = Seleccionar el vértice anterior o el siguiente, fila por fila
key-fold = Abrir el pliegue más largo
key-enlarge = Ampliar el árbol o devolverlo a su tamaño
key-zoom = Acercar o alejar un árbol ampliado; Mayús con una flecha lo desplaza
key-close = Cerrar un panel lateral o un árbol ampliado
