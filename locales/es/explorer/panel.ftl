rule-sb = cada vértice es la ⟦mediant|⊕⟧ de sus dos ⟦bounds|cotas⟧
rule-sc = v = l ⟦mediant|⊕⟧ r tiene por hijos l ⊕ v y r ⊕ v
rule-s = m/n → m/(m+n) y n/(m+n)
rule-cw = a/b → a/(a+b) y (a+b)/b
made-as-root = el árbol empieza en 1/1
made-nowhere = { $vertex } es mayor que 1: no está en este árbol
own-level-and-position = ⟦level|nivel⟧ ⟦value|{ $level }⟧, ⟦position|posición⟧ ⟦value|{ $position }⟧
its-level-and-position = su ⟦level|nivel⟧: ⟦value|{ $level }⟧, ⟦position|posición⟧: ⟦value|{ $position }⟧
own-path = ⟦path|camino⟧ ⟦prefix|{ $path }⟧
path-is-empty = ⟦path|camino⟧ ⟦prefix|{ $path }⟧ (vacío)
no-path = sin ⟦path|camino⟧: se parte de 1/2
show-answers = Ver respuestas
copy-path = Copiar el camino en el { $tree }
previous-vertex-in = Vértice anterior en el { $tree }
next-vertex-in = Vértice siguiente en el { $tree }
enlarge = Ampliar el { $tree }
close-enlarged = Cerrar el { $tree } ampliado

tree-role = árbol de fracciones
tree-description = El { $tree }. Las teclas de flecha mueven la selección.
fold-again = Plegar

column-of-levels = nivel
zoom-in = Acercar
zoom-out = Alejar
pan-left = Ir a la izquierda
pan-right = Ir a la derecha
back-to-selection = Volver a la selección
back-to-root = Volver a la raíz
roaming-hint = Arrastra para mover. Zoom: dos dedos o rueda.
roaming-hint-in-host = Arrastra para mover. Zoom: dos dedos o Ctrl+rueda.
number-line = Recta numérica
ford-circles = Círculos de Ford
number-line-description = La recta numérica, con los últimos intervalos encajados en torno a la selección
number-line-legend = Cada barra une las cotas de un vértice del camino. Paso a paso, se van cerrando sobre la selección.
ford-circles-legend = Sobre cada fracción p/q se apoya un círculo de diámetro 1/q². Es tangente a los círculos de sus dos cotas, y ningún círculo se superpone a otro.
number-line-too-long = La recta numérica se dibuja para números de hasta 3000 dígitos.
