calculator-title = La calculadora rota
calculator-question = ¿Cómo llegar a cualquier fracción con seis teclas?

calculator-puzzle = Esta calculadora muestra 0, y solo le funcionan seis teclas. ¿Puedes hacer que muestre *{ $goal }*? El problema es de la Olimpiada Matemática de Estados Unidos de 1995.
calculator-idea = El secreto: *el cuadrado del número en pantalla recorre el árbol S.* Piensa en ese número, $√(m/n)$, como la *pendiente* de un triángulo rectángulo: su *cateto* vertical dividido por el horizontal. La tecla atan da el ángulo de esa pendiente. Con ese ángulo, la tecla sin (seno) divide el cateto vertical por la hipotenusa, y la tecla cos hace lo mismo con el horizontal. En 0 el triángulo está aplastado: pulsa cos para empezar.
calculator-try = Inténtalo tú
calculator-watch = Ver la solución
calculator-undo = Deshacer
calculator-clear = Borrar
calculator-path = El camino de la calculadora hasta el cuadrado, { $square }.
calculator-error = $'Error'$

calculator-shows-root = la raíz cuadrada de { $square }
calculator-shows-right-angle = un ángulo recto
calculator-shows-angle = un ángulo
calculator-shows-inexact = un número sin forma exacta sencilla
calculator-shows-error = un error: esa función no está definida ahí

calculator-reached = *Llegaste a { $goal }.* Teclas pulsadas: { $count }.
calculator-not-yet = La pantalla muestra { $shown }. Teclas pulsadas: { $count }.
calculator-at-start = La pantalla muestra { $shown }.
calculator-on-the-way = Pulsa *{ $keys }*. La pantalla muestra { $shown }.
calculator-at-goal = Pulsa *{ $keys }*. La pantalla muestra { $shown }. Esa es la meta, *{ $goal }*.
calculator-all-keys = Todas las teclas: { $keys }.
calculator-first-groups = Los pasos de arriba muestran los primeros { $shown } de estos { $count } grupos.
calculator-square-too-large = La solución sigue el camino hasta el cuadrado de esta fracción, que tiene más de 100 000 dígitos.

calculator-triangle-description = Un triángulo rectángulo cuyos catetos son las raíces cuadradas de { $m } y de { $n }. Su hipotenusa es la raíz cuadrada de { $sum }.
calculator-no-triangle = Lo que hay en pantalla no es la raíz cuadrada de una fracción, así que no tiene triángulo. Deshaz la última tecla.
calculator-hint = Haz clic en un cateto para dividirlo por la hipotenusa.
calculator-angle = La tecla atan da este ángulo a partir de su pendiente. El cuadrado de la pendiente es { $square }.
calculator-opposite = La tecla sin divide este cateto por la hipotenusa. El cuadrado del resultado es { $square }: un paso a la izquierda.
calculator-beside = La tecla cos divide este cateto por la hipotenusa. El cuadrado del resultado es { $square }: un paso a la derecha.

calculator-rule = Con catetos $√m$ y $√n$, la hipotenusa es $√(m+n)$. Así que, dentro de la raíz, *atan, sin* convierte $m/n$ en $m/(m+n)$, y *atan, cos*, en $n/(m+n)$. Son los dos pasos del árbol S, y con ellos se llega a todas las fracciones hasta 1.
calculator-from = Desde $√(m/n)$:
calculator-keys = Teclas
calculator-display = Pantalla
calculator-its-square = una fracción demasiado larga para escribirla
calculator-recipe = Lo que recorre el árbol es el cuadrado. Así que pulsa cos para obtener 1, y luego sigue el camino desde 1/1 hasta el cuadrado de la meta, { $square }.
calculator-recipe-above-one = Lo que recorre el árbol es el cuadrado. Así que pulsa cos para obtener 1, y luego sigue el camino desde 1/1 hasta el cuadrado de la inversa de la meta, { $square }. Por último, la secuencia atan, sin, acos, tan invierte el resultado.
