stern-brocot-tree = árbol de Stern–Brocot
sc-tree = árbol SC
s-tree = árbol S
calkin-wilf-tree = árbol de Calkin–Wilf

unknown-tree = El árbol debe ser uno de estos: { $ids }.
above-one = El árbol S solo contiene las fracciones de (0, 1].
rank-zero = Los índices empiezan en 1, que corresponde a 1/1.
level-zero = Aquí los niveles empiezan en 1. Más arriba solo están 0/1 y 1/0, que no son fracciones del árbol.
position-out-of-range =
    { $last ->
        [one] El nivel { $level } del { $tree } solo tiene la posición 1.
       *[other] El nivel { $level } del { $tree } tiene las posiciones de 1 a { $last }.
    }
