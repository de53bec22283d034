excluded-by-guard = { $value ->
    [0]
        La condición `{ $condition }` de la línea { $line } nunca es verdadera. Solo se evalúa cuando `{ $test }`, en la
        línea { $other }, es falsa.
   *[other]
        La condición `{ $condition }` de la línea { $line } nunca es verdadera. Solo se evalúa cuando `{ $test }`, en la
        línea { $other }, es verdadera.
}
check-the-selector = Comprueba que `{ $selector }` sea la señal según la cual debe elegir este `case`.
check-both-conditions = Comprueba las señales y los valores de ambas condiciones.
same-code = `{ $name }` tiene el mismo valor que `{ $other }`, así que su código de la línea { $line } nunca se ejecuta.
give-each-its-own-code = Dale a cada estado un valor propio.
flag-never-changes =
    A `{ $name }` solo se le asigna { $value }, así que el código de la línea { $line }, que espera a esa señal, nunca
    se ejecuta.
set-the-flag = Pon `{ $name }` en { $value } donde deba empezar ese código.
always-overridden =
    La línea { $line } siempre sobrescribe el valor que la línea { $other } le da a `{ $name }`, porque en un proceso
    prevalece la última asignación.
put-the-default-first =
    Si la línea { $line } da un valor por defecto, ponla antes de las sentencias que deben sobrescribirlo.
state-never-entered =
    Nada le asigna { $value } a `{ $name }`, así que el código de ese estado, en la línea { $line }, nunca se ejecuta.
enter-the-state = Pasa a { $value } desde el estado que deba precederlo. Si no hace falta, elimínalo.
value-skipped =
    `{ $name }` se salta el valor { $value }, así que el código para ese valor, en la línea { $line }, nunca se ejecuta.
check-the-next-values = Comprueba cada sentencia que le da a `{ $name }` su siguiente valor.
value-too-large =
    `{ $name }` nunca pasa de { $largest }, así que la comparación con { $value } de la línea { $line } nunca es
    verdadera.
check-both-limits = Haz que esta comparación concuerde con la que detiene o reinicia `{ $name }`.
latch =
    `{ $name }` no se asigna en todos los caminos de su bloque, y ningún reloj almacena su valor, así que se convierte
    en un latch. En una placa, un glitch puede dejarlo con un valor incorrecto.
latch-fix = Dale un valor a `{ $name }` al principio del bloque, antes del primer `if` o `case`.
limit-never-reached =
    Por eso nunca llega a { $limit } en la línea { $comparison }, y el código que espera a que llegue nunca se ejecuta.
load-cut-short = { $width ->
    [one] `{ $name }` tiene 1 bit, así que la línea { $line } le carga { $kept } en vez de { $written }.
   *[other] `{ $name }` tiene { $width } bits, así que la línea { $line } le carga { $kept } en vez de { $written }.
}
refused-two-blocks = `{ $name }` se asigna en dos bloques con reloj. Aquí funciona, pero Quartus y Vivado lo rechazan.
refused-two-blocks-fix = Asigna `{ $name }` en un solo bloque.
refused-wire = `{ $name }` es un wire, y se asigna en un proceso. Aquí funciona, pero Quartus y Vivado lo rechazan.
refused-wire-fix = Declara `{ $name }` como `reg` o `logic`.
refused-undeclared =
    `{ $name }` no se ha declarado, y se asigna en un proceso. Aquí funciona, pero Quartus y Vivado lo rechazan.
refused-part =
    Los extremos de una selección de bits dependen de una señal. Aquí funciona, pero Quartus y Vivado lo rechazan.
refused-part-fix = Dale un inicio y un ancho fijo, como en `text[8 * i +: 8]`.
refused-to-integer =
    Se le pasa a `to_integer` un vector sin tipo numérico. Aquí funciona, pero Quartus y Vivado lo rechazan.
refused-to-integer-fix = Escribe `to_integer(unsigned(value))`.
refused-vector-kind =
    Se asigna un valor de tipo { $found } a un { $needed }. Aquí funciona, pero Quartus y Vivado lo rechazan.
refused-vector-kind-fix = Escribe `{ $needed }(value)`.

value-written-on = El { $code } está escrito en la línea { $line }.
value-shifted-from =
    El { $code } es una parte desplazada del valor de la línea { $line }. Comprueba ese valor y cuáles de sus bits se
    toman.
value-computed-on = El { $code } se calcula en la línea { $line }.
value-from-input-on = El { $code } viene de la entrada de la línea { $line }.
may-be-display-control =
    La instrucción { $code } no tiene efecto donde se envía, así que, aunque es una suposición, parece que se quería
    enviar 0x0C.
tied-on = La línea { $line } fija { $pin } a una constante.

not-as-expected = La pantalla no es la que se esperaba: { $difference }.
row-differs = la fila { $row } debería ser "{ $expected }", pero muestra "{ $shown }"
ram-differs = el byte en X = { $x }, Y = { $y } debería ser { $expected }, pero es { $shown }
too-many-rows = se esperan { $expected } filas, y la pantalla tiene { $shown }
row-too-long = la fila { $row } tiene más caracteres de los que caben en las { $columns } columnas de la pantalla
row-is-not-dots = la fila { $row } no es una serie de hasta { $width } puntos, escritos con # y .
not-as-expected-fix = Comprueba qué se envía a la primera celda que no coincide.
