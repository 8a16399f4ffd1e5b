tour-title = Visita de un minuto
tour-question = ¿Qué estoy viendo?

tour-stop = { $stop } de { $last }: { $heading }
tour-next = Seguir
tour-back = Atrás
tour-again = Reiniciar

tour-rule-heading = un árbol crece según una regla
tour-rule = Cada fracción de un árbol es un *vértice*. En el árbol de Stern–Brocot se forma con dos que están más arriba: suma sus numeradores y suma sus denominadores. Las fracciones rodeadas, *{ $lower }* y *{ $upper }*, forman *{ $own }*. Haz clic en otro vértice para ver de dónde sale.
tour-once-heading = cada fracción aparece una vez
tour-once = Cada vértice tiene dos *hijos* en la fila de abajo, y las filas nunca se acaban. Busca una fracción repetida, o busca 2/4: no las encontrarás. Y, sin embargo, toda fracción positiva aparece en algún lugar, en su forma irreducible.
tour-path-heading = cada fracción tiene su camino
tour-path = Por eso solo hay una forma de bajar de 1/1 a { $own }: la línea gruesa. Escribe { $left } por cada paso a la izquierda y { $right } por cada paso a la derecha, y tendrás su *camino*, *{ $path }*.
tour-empty-path = Por eso solo hay una forma de bajar de 1/1 a cada fracción. Escribe { $left } por cada paso a la izquierda y { $right } por cada paso a la derecha, y tendrás su *camino*. Haz clic en un vértice debajo de 1/1 para ver uno.
tour-own-heading = prueba con la tuya
tour-own = Escribe arriba cualquier fracción, como 5/13, o haz clic en un vértice. Su *nivel* es su fila, y su *posición* es el lugar que ocupa en esa fila, desde la izquierda. La fracción { $own } está en el *{ $address }*.
tour-four-heading = cuatro árboles, cuatro caminos
tour-four = Los otros árboles crecen según otras reglas, así que { $own } tiene en cada uno su propio camino. En el árbol S, los caminos empiezan en 1/2. En él y en Calkin–Wilf, los niveles se cuentan desde 0. Las próximas lecciones muestran por qué cada fracción aparece una vez y cómo un solo dibujo da los cuatro caminos.
