cell-written =
    La celda de la fila { $row }, columna { $column }, contiene { $code }, que se envió en el instante { $time }.
cell-cleared =
    La celda de la fila { $row }, columna { $column }, se borró en el instante { $time }, y no se ha escrito en ella
    desde entonces.
cell-never-written = Nunca se ha escrito en la celda de la fila { $row }, columna { $column }.
cell-shows-glyph =
    La celda de la fila { $row }, columna { $column }, muestra el carácter personalizado { $glyph }, que se puso ahí en
    el instante { $time }.
glyph-row-sent = Una de sus filas de puntos es { $code }, que se envió en el instante { $time }.
byte-sent = { $code } se envió en el instante { $time }.
signal-is = `{ $name }` vale { $value }.
nothing-stops-line = Ninguna condición impide ahora que se ejecute la línea { $line }.
line-is-stopped = { $value ->
    [0] La línea { $line } no se ejecuta porque la condición `{ $condition }` de la línea { $test } es falsa.
   *[other] La línea { $line } no se ejecuta porque la condición `{ $condition }` de la línea { $test } es verdadera.
}
line-is-left-out = { $value ->
    [0]
        La línea { $line } nunca puede ejecutarse porque la condición `{ $condition }` de la línea { $test } siempre es
        falsa.
   *[other]
        La línea { $line } nunca puede ejecutarse porque la condición `{ $condition }` de la línea { $test } siempre es
        verdadera.
}

from-literal = El valor está escrito aquí.
from-constant = El valor está escrito aquí, en `{ $name }`.
from-data-file = El valor es una palabra de este archivo de datos.
from-input = El valor viene de la entrada `{ $name }`.
from-counter = `{ $name }` se calcula aquí, una y otra vez, a partir de su propio valor anterior.
never-assigned = Nada le ha asignado un valor a esta parte de `{ $name }`, así que vale 0.
way-lost = No se pudo seguir rastreando el valor.
way-too-long = Seguir rastreando el valor llevaría demasiado tiempo.

why-needs-source = solo tu propio Verilog o VHDL tiene líneas de código fuente que rastrear
no-such-cell = las filas de la pantalla van de 1 a { $rows }, y las columnas, de 1 a { $columns }
signal-not-run = `{ $name }` no se simula, porque el display no depende de esa señal
no-assignment-on-line = la línea { $line } no tiene ninguna asignación
too-many-input-changes = las entradas han cambiado más de 1024 veces, demasiadas para volver a simular el diseño
replay-too-long = volver a simular el diseño hasta ese instante llevaría demasiado tiempo
