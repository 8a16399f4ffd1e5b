countable-title = Contar las fracciones
countable-question = ¿Se pueden poner todas las fracciones positivas en una lista?

countable-two-ways = Aquí tienes dos formas de intentarlo. Una recorre en zigzag la tabla de todas las fracciones p/q. La otra lee un árbol, en este caso el árbol SC, fila por fila.
countable-zigzag-reaches = El zigzag llega a { $goal }
countable-tree-reaches = El árbol llega a { $goal }
countable-at-new = *Paso { $step }.* El zigzag está en { $cell }. El árbol está en { $vertex }. Repeticiones hasta ahora: { $repeats } frente a 0.
countable-at-repeat = *Paso { $step }.* El zigzag está en { $cell }, una repetición. El árbol está en { $vertex }. Repeticiones hasta ahora: { $repeats } frente a 0.
countable-picture = El zigzag por la tabla de fracciones, con las repeticiones tachadas.
countable-read-so-far = Lo leído hasta ahora del árbol SC
countable-rule = Cada fila de un árbol es finita, así que, leyendo fila por fila, tarde o temprano se llega a cualquier fracción. Las fracciones se pueden poner en una lista: forman un conjunto *numerable*.

countable-race-heading = ¿Cuándo llega cada lista a { $goal }?
countable-list = Lista
countable-step = Paso
countable-zigzag = El zigzag
countable-past = después de $2^{ $exponent }$
countable-never = nunca: es mayor que 1
countable-moral = Ninguna de las dos formas es siempre más rápida. Pero el árbol no desperdicia ningún paso, así que sus pasos numeran las fracciones con exactitud: una para el 1, otra para el 2, otra para el 3, y así sucesivamente.
