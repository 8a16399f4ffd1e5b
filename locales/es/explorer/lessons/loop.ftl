loop-title = El ciclo de conversiones
loop-question = ¿Cómo se convierte un camino en otro?

loop-idea = Los cuatro caminos registran los mismos cortes. Por eso cada flecha cambia una sola cosa: qué se registra o en qué orden. Elige una.
loop-arrow = Del { $from } al { $to }
loop-ways = ¿dirección?
loop-turns-or-not = ¿giró?
loop-outside-in = hacia dentro
loop-inside-out = hacia fuera

loop-why-from-sb = *¿Por qué?* Los cortes giran donde un dígito es distinto del anterior. Tras { $left }, el giro es { $right }, así que el dígito ya dice si hubo giro. Tras { $right }, el giro es { $left }, así que el dígito dice lo contrario. El primer corte no tiene ninguno antes: ahí el árbol SC es simplemente el reflejo de Stern–Brocot.
loop-why-from-sc = *¿Por qué?* Los dos árboles registran los mismos giros, pero el árbol S empieza por el cuadrado más pequeño. El primer dígito del árbol SC no es un giro: solo dice si la fracción es menor que 1. Por eso una fracción y su inversa difieren solo en ese dígito, y el árbol S, que contiene solo una de las dos, no lo necesita.
loop-why-from-s = *¿Por qué?* La fracción es menor que 1, así que su primer corte es de un rectángulo ancho: { $left }. Yendo hacia dentro, cada { $right } del árbol S es un giro, que cambia la dirección. Por tanto, un corte es de un rectángulo alto si y solo si se ha girado un número impar de veces hasta llegar a él.
loop-why-from-cw = *¿Por qué?* Los dos árboles registran la dirección de cada corte. Calkin–Wilf construye el rectángulo empezando por su cuadrado más pequeño, y Stern–Brocot lo desarma empezando por el más grande.
loop-rule-from-sb = Cambia por su contrario el primer dígito, y también cada dígito que en el original vaya justo después de { $right }.
loop-rule-from-sc = Quita el primer dígito y escribe los demás al revés.
loop-rule-from-s = Escribe { $left } como último dígito del camino nuevo. Luego lee el original desde el final y ve escribiendo el nuevo de derecha a izquierda: si lees { $left }, repite el dígito que acabas de escribir, y si lees { $right }, escribe su contrario.
loop-rule-from-cw = Escribe el camino al revés.
loop-no-path = 1/1 no tiene camino en el árbol S, donde los caminos empiezan en 1/2. Así que esta flecha no se aplica.
loop-too-long = Este camino es demasiado largo para recorrerlo dígito a dígito. La regla también funciona con rachas enteras.
loop-empty-path = { $path } (vacío)
loop-in-all = En resumen, { $before } se convierte en *{ $after }*. En ningún momento hizo falta la fracción.

loop-start = ¿Puedes predecir el segundo camino? Ve paso a paso.
loop-nothing-to-do = El camino está vacío, así que no hay nada que reescribir.
loop-first-flips = El primer dígito es { $read }. El árbol SC empieza por el lado contrario: escribe { $written }.
loop-goes-on = Otra vez { $read }: los cortes siguen sin girar. Escribe { $written }.
loop-turns = { $read } después de { $before }: los cortes giran. Escribe { $written }.
loop-outermost = El cuadrado más exterior se corta de un rectángulo ancho. Es el último paso de Calkin–Wilf: escribe { $written } al final.
loop-swaps-way = { $read } es un giro, así que el siguiente cuadrado hacia dentro va en la otra dirección. Escribe { $written }.
loop-keeps-way = { $read } no es un giro, así que el siguiente cuadrado hacia dentro va en la misma dirección. Escribe { $written }.
loop-moves = El dígito n.º { $from } es { $read }. Al leer al revés, pasa a ser el n.º { $to } del camino nuevo.
loop-drops = El primer dígito solo dice que la fracción es menor que 1. Quítalo.

loop-to-sc-rule = Pon un 1 delante de los dos caminos y léelos en binario. En el primero, cada racha de $k$ unos seguida de $s$ dígitos vale $2^s (2^k − 1)$. El segundo es la mitad de la suma de todos los $2^s (2^k + 1)$, redondeada hacia abajo.
loop-to-sc-result = Al quitar el 1 inicial y sumar 1 se obtiene la posición. Así, lo que en Stern–Brocot está en el { $before }, en el árbol SC está en el *{ $after }*.
loop-formula-too-long = Pasada la profundidad 4096, los números de esta fórmula son demasiado largos para escribirlos.
loop-to-cw-rule = Resta 1 a la posición y escribe el resultado como suma de potencias $2^r$ distintas, de mayor a menor. Duplica cada una. Si hay un número impar de ellas, pon delante $2^M$, donde $M$ es el nivel. Alterna los signos, empezando por el positivo, y suma 1.
loop-to-cw-not-root = No se aplica a 1/1.
loop-to-cw-result = Esa es la posición de { $own } en el nivel { $level } de Calkin–Wilf.
