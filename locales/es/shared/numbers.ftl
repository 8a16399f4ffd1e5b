not-whole = Debe ser un número entero no negativo.
