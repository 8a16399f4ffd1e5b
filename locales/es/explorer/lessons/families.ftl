families-title = Familias en el árbol S
families-question = ¿Por qué se parecen tanto los caminos de 4/7, 7/10 y 10/13?

families-idea = Son una *familia*: todas son de la forma $(n − d)/n$, con la misma diferencia $d$. Corta los cuadrados. Un cuadrado grande deja una franja de ancho $d$, y la franja va perdiendo cuadrados de lado $d$ hasta que solo queda un resto.
families-set-n = Cambiar n a { $value }
families-bad-numbers = Los números n y d deben ser enteros, con d mayor o igual que 1 y menor que n.
families-root = 1/1 tiene diferencia 0 y no es de ninguna familia. Prueba con n = 7 y d = 3.
families-reduced = Esos números tienen un factor común. Al simplificar, n es { $n } y d es { $d }.
families-path =
    { $k ->
        [one] { $own } tiene d = { $d }. Su camino consta de 1 paso a la izquierda y luego uno a la derecha.
       *[other] { $own } tiene d = { $d }. Su camino consta de { $k } pasos a la izquierda y luego uno a la derecha.
    }
families-path-with-start =
    { $k ->
        [one] { $own } tiene d = { $d }. Su camino es { $start }, luego 1 paso a la izquierda y, por último, uno a la derecha.
       *[other] { $own } tiene d = { $d }. Su camino es { $start }, luego { $k } pasos a la izquierda y, por último, uno a la derecha.
    }
families-too-early = { $own } tiene d = { $d } y va justo antes de que su familia empiece a seguir un patrón, para lo cual n debe ser mayor que 2d. Cambia n a n + d para verlo.
families-remainder = Dígitos del resto
families-strip = Franja
families-large = Cuadrado grande
families-rule = Sumar $d$ a $n$ pone *un cuadrado más en la franja* y no cambia nada más. El árbol S lee los cuadrados de dentro hacia fuera y escribe { $left } entre cada dos cuadrados seguidos de la franja. Por eso el camino empieza con los dígitos del resto, gana un { $left } más en la franja y termina en { $right }, el giro hacia el cuadrado grande.

families-too-many = Hay un patrón por cada resto de $n$ que sea coprimo con $d$. Son $φ(d)$ patrones: demasiados para mostrarlos aquí.
families-counted = Hay un patrón por cada resto de $n$ que sea coprimo con $d$. La función de Euler los cuenta: $φ({ $d }) = { $count }$. En cada uno, $k$ es el número de pasos a la izquierda a lo largo de la franja.

families-named-heading = Los casos que destaca el artículo
families-family = Familia
families-first-two = Así, $1/m$ es el primer vértice del nivel $m − 1$ y, a partir de $m = 3$, su hermano $(m−1)/m$ es el segundo.
