using-reciprocal = { $own } es mayor que 1, así que no está en el árbol S. Allí usamos su inversa, { $reciprocal }.
the-rule = La regla
the-formula = La fórmula

previous-lesson = Anterior: { $title }
next-lesson = Siguiente: { $title }
use-example = Usar el ejemplo de la lección, { $example }

column-level = Nivel
column-path = Camino
column-tree = Árbol
column-vertex = Vértice

play = Animar
pause = Pausa
previous-step = Paso anterior
next-step = Paso siguiente
restart = Reiniciar
to-the-end = Al final
step-of-last = { $step } de { $last }

picture-role = dibujo
picture-keys = { $description } Las teclas de flecha recorren sus partes, y Enter activa una.
save-picture = Guardar
save-picture-as = Guardar como { $format }
points-hint = Señala una fracción para verla en los árboles. Haz clic para seleccionarla.
point-is = { $vertex }: aparece rodeada en cada árbol que la muestra.
gains-hint = Haz clic en un cuadrado de borde discontinuo para añadirlo.
squares-hint = Señala uno para ver su paso en cada árbol.
squares-hint-to-cut = Haz clic en el de borde discontinuo para cortarlo, o señala uno para ver sus pasos.
squares-show-digits = Un cuadrado lleva { $left } si se corta de un rectángulo ancho, y { $right } si se corta de uno alto.
squares-show-sides = El número de cada cuadrado es su lado.
squares-description = Un rectángulo de { $height } de alto y { $width } de ancho. Cuadrados cortados: { $count }. Queda { $rest }.
square-not-cut = El cuadrado { $letter } aún no se ha cortado.
cut-from-wide =
    { $count ->
        [one] El rectángulo { $from } es ancho, así que el cuadrado { $letter }, de lado { $side }, se corta por el costado.
       *[other] El rectángulo { $from } es ancho. El recuadro { $letter } representa { $count } cuadrados de lado { $side }, que se cortan uno a uno por el costado.
    }
cut-from-tall =
    { $count ->
        [one] El rectángulo { $from } es alto, así que el cuadrado { $letter }, de lado { $side }, se corta por arriba.
       *[other] El rectángulo { $from } es alto. El recuadro { $letter } representa { $count } cuadrados de lado { $side }, que se cortan uno a uno por arriba.
    }
parallelogram-description = El paralelogramo de los puntos { $first } y { $second }, cuya esquina opuesta al origen es { $corner }.
digit-to-come = aún sin escribir

cut-here = corta
not-to-scale = Sin escala.
stretched = Muy fino o muy largo: se dibuja estirado.
zoomed-in = Ampliado. Cuadrados que no se ven: { $count }.
many-points = muchos puntos
far-away = lejos →
