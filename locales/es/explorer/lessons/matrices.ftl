matrices-title = Los pasos como matrices
matrices-question = ¿Qué hacen L y R?

matrices-idea = Un vértice de Stern–Brocot es la esquina opuesta al origen en el paralelogramo de sus cotas. Escríbelas como columnas de una *matriz* $M$, con la cota superior primero. Ahora multiplica por $L = { $left }$ para dar un paso a la izquierda (0), o por $R = { $right }$ para darlo a la derecha (1), y fíjate en los lados.
matrices-start = Reiniciar
matrices-lower = { $lower } es la cota inferior: la segunda columna.
matrices-upper = { $upper } es la cota superior: la primera columna.
matrices-next-corner = Esta es la esquina opuesta para { $product }.
matrices-product = Para { $own }, M es *{ $word }*. Sus columnas son las cotas { $upper } y { $lower }.
matrices-identity = Para 1/1, M es *la identidad*, la matriz que no cambia nada. Sus columnas son las cotas 1/0 y 0/1.
matrices-rule = El producto $M × L$ solo suma la segunda columna de $M$ a la primera, así que *la diagonal sustituye a la cota superior*: un paso a la izquierda. $M × R$ suma la primera a la segunda, y así se sustituye la cota inferior: un paso a la derecha. Por tanto, la matriz de un vértice es el producto de las letras de su camino, en orden.
matrices-on-the-left = Multiplicando por el otro lado, $L × M$ y $R × M$ suman una fila a la otra. Eso convierte $p/q$ en $p/(p+q)$ o en $(p+q)/q$, que es un paso en Calkin–Wilf. Las letras nuevas quedan entonces delante, y por eso el camino en ese árbol es el de Stern–Brocot al revés.

matrices-tree = Debajo de $M$, el árbol de productos sigue así:
matrices-vertices-heading = Una matriz, dos vértices
matrices-by-rows = Suma cada fila para obtener el vértice de Stern–Brocot, { $vertex }:
matrices-by-columns = Suma cada columna y lee de derecha a izquierda para obtener el vértice de Calkin–Wilf con el mismo camino, { $vertex }:

matrices-factors-heading = Factores de adición
matrices-factors-rule = Las rachas de un camino también dan su posición, en potencias de dos. Toma una posición $j$. Redondéala hacia arriba a una potencia de dos, $2^λ$, y repite con el exceso, hasta que no sobre nada.
matrices-too-deep = Pasada la profundidad 4096, la posición es demasiado larga para trabajar aquí con ella.
matrices-position = j, desde la posición en Stern–Brocot
