locate-title = Encontrar una fracción
locate-question = ¿Dónde está mi fracción?

locate-idea = Dibuja { $own } como un rectángulo de { $height } de alto y { $width } de ancho. Corta el mayor cuadrado que quepa, una y otra vez, hasta que solo quede un cuadrado.
locate-cut = Cortar cuadrado
locate-start = Aún no hay ningún corte. Cada corte es un paso de cada camino. La cifra del árbol S depende también del corte siguiente.
locate-nothing-to-cut = 1/1 ya es un cuadrado. No hay nada que cortar, así que es la raíz de todos los árboles.
locate-leaves = Queda { $rest }.
locate-done = Queda el cuadrado 1/1, que nunca se corta. Cortes en total: { $count }. Esa es la *profundidad*: el número de pasos que se bajan desde 1/1 en cada árbol.
locate-stops-early = Queda { $rest }. El dibujo se detiene aquí, pero los cortes siguen de la misma manera.

locate-rows = Una racha de cuadrados iguales es una división con resto: esto es el *algoritmo de Euclides*. Las longitudes de las rachas son los *cocientes parciales* de la *fracción continua*, en la que [a; b, c] significa a + 1/(b + 1/c). El primer cociente cuenta los cuadrados que se cortan por arriba al principio, así que es 0 si el rectángulo es ancho. El último cuenta también el cuadrado que nunca se corta.
locate-euclid = Algoritmo de Euclides
locate-term = Cociente

locate-rule = *Cada corte es un paso en cada árbol.* Dos árboles registran la dirección de los cortes, y los otros dos, dónde *giran*, es decir, dónde se pasa de cortar por el costado a cortar por arriba, o viceversa.
locate-recipe-sb = *Stern–Brocot.* Del primer corte al último, escribe { $left } si el rectángulo era ancho y { $right } si era alto.
locate-recipe-cw = *Calkin–Wilf.* Del último corte al primero, escribe { $left } si el rectángulo era ancho y { $right } si era alto.
locate-recipe-sc = *Árbol SC.* Para el primer corte, escribe { $right } si el rectángulo era ancho y { $left } si era alto. Para cada uno de los siguientes, escribe { $right } si gira y { $left } si va en la misma dirección que el anterior.
locate-recipe-s = *Árbol S*, para una fracción menor que 1. Ordena los cortes del último al primero. Entre cada dos cortes seguidos, escribe { $right } si van en distinta dirección y { $left } si van en la misma. Sale un dígito menos, porque el paso de 1/1 a 1/2 no lleva ninguno.

locate-why-heading = ¿Por qué funciona?
locate-why-inside-out = En *Calkin–Wilf* y en el *árbol S*, un hijo es su padre con un cuadrado más. Así que cada corte sube un paso, y el camino desde la raíz es la lista de los cortes al revés. El árbol S mantiene anchos todos los rectángulos, de modo que lo único que puede registrar de un corte es si el siguiente gira.
locate-why-sb = En *Stern–Brocot*, una fracción de rectángulo ancho es menor que 1, así que está a la izquierda. Esa mitad izquierda es una copia del árbol entero en la que cada rectángulo tiene un cuadrado más a lo ancho. Cortar el cuadrado deshace ese cambio, así que lo que queda indica cómo sigue el camino. En la mitad derecha pasa lo mismo, con un cuadrado más a lo alto.
locate-why-sc = En el *árbol SC*, cada paso añade una fracción con una mediante. Un paso a la izquierda añade la misma que el paso anterior, y uno a la derecha la cambia. Stern–Brocot vuelve a añadir la misma justo cuando sigue sin girar. Así que izquierda significa seguir igual, y derecha, girar.

locate-blocks-heading = Cada cociente parcial es un bloque de pasos
locate-blocks = Cada cociente da tantos pasos como indica, y el último, uno menos. Un bloque sin dígitos se muestra como { $empty }.
locate-blocks-sb = *Stern–Brocot:* los bloques van alternativamente a la derecha y a la izquierda. El primero es el de la parte entera, y va a la derecha.
locate-blocks-sc = *Árbol SC:* en cada bloque, el primer paso va a la derecha, y los demás, a la izquierda. Si la fracción es mayor que 1, el primer paso de todos va a la izquierda.
locate-blocks-s = *Árbol S:* se empieza por el último cociente. En cada bloque, el primer paso va a la derecha, y los demás, a la izquierda. El primer paso de todos es el que lleva a 1/2, y no se escribe: por eso el primer bloque tiene 2 pasos menos que su cociente, todos a la izquierda.
locate-blocks-s-reciprocal = *Árbol S,* para la inversa: se empieza por el último cociente. En cada bloque, el primer paso va a la derecha, y los demás, a la izquierda. El primer paso de todos es el que lleva a 1/2, y no se escribe: por eso el primer bloque tiene 2 pasos menos que su cociente, todos a la izquierda.
locate-blocks-cw = *Calkin–Wilf:* los bloques de Stern–Brocot, del último al primero. Así que el primer bloque va a la derecha si el número de cocientes, contando la parte entera, es impar, y a la izquierda si es par.
locate-no-path = Sin camino

locate-levels-heading = Niveles
locate-depth = $'profundidad' = { $sum } − 1 = { $depth }$
locate-levels = Ese es el nivel en Calkin–Wilf y en el árbol S. En los otros dos es uno más: { $level }.
locate-positions-heading = Posiciones
locate-binary = Lee el camino como un número binario y suma 1. Una racha de $k$ unos seguida de $s$ dígitos vale $2^(s+k) − 2^s$.
locate-position = *En el { $tree }:* { $working }
locate-s-tree-position = En el *árbol S*, los cocientes la dan directamente: una potencia de dos por cada cociente, salvo el último.
