s-to-sc-title = Del árbol S al árbol SC
s-to-sc-question = ¿De dónde sale el árbol SC?

s-to-sc-idea = Haz crecer un rectángulo como en el árbol S, pero partiendo de un lado corto $a$ y un lado largo $b$ cualesquiera. Un paso a la izquierda añade un cuadrado sobre el lado corto, y un paso a la derecha, sobre el largo. Así, cada lado mide tantas veces $a$ más tantas veces $b$.
s-to-sc-start = Reiniciar
s-to-sc-left = Izquierda
s-to-sc-right = Derecha
s-to-sc-gained = Este cuadrado, de lado { $side }, se añadió con un paso { $digit }.
s-to-sc-gain = Añade este cuadrado, de lado { $side }, para bajar a { $child }.
s-to-sc-at-root = Los lados son a y b. Sea cual sea el siguiente cuadrado, el lado largo será la suma de ambos, 1a+1b. Sus dos coeficientes dan *1/1*.
s-to-sc-at-path = Tras el camino { $path }, los lados son { $short } y { $long }. Sea cual sea el siguiente cuadrado, el lado largo será la suma de ambos, { $sum }. Sus dos coeficientes dan *{ $own }*.
s-to-sc-rule = En cada paso, escribe la suma de los lados, $ma + nb$, como la fracción $m/n$. *Ese es el árbol SC.* Al sumar dos lados se suman sus coeficientes, y por eso el árbol crece con mediantes.

s-to-sc-in-letters = El lado corto dividido por el largo es un vértice del árbol S que nace de $a/b$. Dos hermanos siempre tienen el mismo denominador.
s-to-sc-three-vertices = Ese par de hermanos y el par que hay debajo de cada uno dan tres vértices del árbol SC:

s-to-sc-triples = Ternas
s-to-sc-triples-rule = Escribe cada vértice entre las dos fracciones de las que es mediante. En el árbol SC, estas corresponden al numerador y al denominador del vértice con letras de arriba.
s-to-sc-equal = Aquí las dos ternas son iguales, así que los hijos van en el mismo orden en los dos árboles.
s-to-sc-mirrored = Aquí una terna es el reflejo de la otra, así que los hijos están intercambiados de un árbol a otro.
s-to-sc-moral = En ambos casos, los hijos son las mismas dos fracciones. Por eso cada nivel del árbol SC es ese mismo nivel de Stern–Brocot, en otro orden.
