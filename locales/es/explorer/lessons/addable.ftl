addable-title = Pares sumables
addable-question = ¿Qué dos fracciones forman un vértice?

addable-idea = Dos fracciones son *sumables* si el árbol SC forma algún vértice como mediante de esas dos precisamente. Dibuja p/q como el punto de abscisa q y ordenada p, en la *retícula* de los puntos de coordenadas enteras. Dos puntos determinan con el origen un paralelogramo, y la esquina opuesta al origen es su mediante.
addable-second-fraction = Segunda fracción, para { $first } ⊕ …
addable-hint = Haz clic en un punto de la retícula para que sea la segunda fracción.
addable-first-side = { $first } es la fracción seleccionada.
addable-second-side = { $second } es la segunda fracción.
addable-corner = La esquina opuesta es la mediante, { $mediant }.
addable-choose = Tomar { $point } como segunda fracción.
addable-yes = El área es { $working }, y no hay ningún punto en el interior. Las fracciones { $first } y { $second } son *sumables*: forman { $mediant }.
addable-no =
    { $count ->
        [one] El área es { $working }, y hay 1 punto en el interior. Las fracciones { $first } y { $second } *no son sumables*: el árbol forma su mediante, { $mediant }, con otro par.
       *[other] El área es { $working }, y hay { $count } puntos en el interior. Las fracciones { $first } y { $second } *no son sumables*: el árbol forma su mediante, { $mediant }, con otro par.
    }
addable-same = Las dos son la misma fracción, así que el área es 0. *No son sumables*.
addable-rule = $a/b$ y $c/d$ son sumables si y solo si *el área es 1*: $bc − ad = ±1$. El árbol parte de 1/0 y 0/1, que determinan un cuadrado de lado 1. Cada paso cambia un lado por la diagonal, y eso conserva el área. Recíprocamente, resta una y otra vez el lado corto del largo, como vectores: todo par de área 1 sube así hasta ese cuadrado. Como no hay puntos en el interior, ninguna fracción entre las dos tiene numerador o denominador menor que el de su mediante.
addable-circles = Lo mismo, con círculos: sobre cada fracción p/q de la recta numérica se apoya su *círculo de Ford*, de diámetro $1/q^2$. Dos de ellos son tangentes si y solo si el área es 1. { $verdict }
addable-touch = Los círculos de { $first } y { $second } son tangentes, y el de su mediante encaja en el hueco.
addable-apart = Los círculos de { $first } y { $second } no se tocan.

addable-role = Papel
addable-place = En el árbol SC
addable-selected = Selección
addable-second = Segunda
addable-mediant = Mediante
addable-ancestor = Ancestro común

addable-right-heading = Un hijo derecho es padre ⊕ abuelo
addable-left-heading = Una rama izquierda añade siempre la misma fracción
addable-adds-grandparent = Aquí es { $addend }, que está en el nivel { $level } y es el abuelo del primer vértice de esta rama izquierda.
addable-adds-pseudo = Aquí es { $addend }, una de las dos pseudofracciones del nivel 0.

addable-terms-heading = Las fracciones continuas de los hijos
addable-terms-rule = Ir a la izquierda suma 1 al último cociente parcial. Ir a la derecha le resta 1 y añade un 2 al final.
addable-terms = Cocientes
addable-left = Izquierdo
addable-right = Derecho

addable-halves-heading = Mitades inversas
addable-halves-at-root = La mitad derecha de cada nivel repite la izquierda, con cada fracción invertida. La fracción 1/1 está sola en su nivel y es su propia inversa.
addable-halves = La mitad derecha de cada nivel repite la izquierda, con cada fracción invertida. Por eso { $reciprocal } está a $2^{ $exponent }$ lugares de { $own }, en el { $address }.
