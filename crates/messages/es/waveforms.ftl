csv-line-too-long = una línea supera el límite de 64 KiB
csv-without-rows = el archivo no tiene filas de muestras
csv-row-without-time = esta fila termina antes de indicar su tiempo
csv-row-length = { $found ->
    [one] esta fila tiene 1 canal, y el encabezado tiene { $needed }
   *[other] esta fila tiene { $found } canales, y el encabezado tiene { $needed }
}
csv-level = { $text } no es 0 ni 1
csv-without-times = las filas no tienen tiempos: no hay una columna Time ni un comentario `; Samplerate:`
csv-without-rate =
    la primera columna cuenta muestras, y no se indica la frecuencia de muestreo; añade una primera línea como
    `; Samplerate: 1 MHz`
csv-time = { $text } no es un tiempo
csv-time-out-of-order = el tiempo { $text } es anterior al que lo precede, o pasa de 213 días
waveform-cut-short = El archivo parece estar truncado; se leyó hasta el instante { $end }.
other-i2c-addresses =
    En el bus I2C solo se enviaron datos a { $addresses }. La dirección de un adaptador I2C va de 0x20 a 0x27 o de 0x38
    a 0x3F.
unusual-backpack =
    Los bytes tienen más sentido para un adaptador I2C con el cableado { $wiring } que con el habitual. Con la placa
    habitual, el display no mostraría esto.
pin-found-by-behaviour =
    Ninguna señal tiene un nombre parecido a { $pin }, así que ese pin se identificó por su comportamiento.
unknown-role = `{ $role }` no es un rol; los roles son { $roles }
incomplete-data-bus = indica data, o bien todos los pines de d4 a d7, o bien todos los de d0 a d7
no-such-signal = ninguna señal se llama `{ $name }`
ambiguous-signal = { $name } podría ser cualquiera de estas señales: { $paths }; indica una parte mayor de su ruta
signal-too-wide = { $name } tiene varios bits, y { $role } necesita uno solo; añade un índice, como [0]
signal-not-a-bus = { $width ->
    [one] { $name } tiene 1 bit, y data necesita 4 u 8; añade un rango, como [7:4]
   *[other] { $name } tiene { $width } bits, y data necesita 4 u 8; añade un rango, como [7:4]
}
pins-of-different-buses =
    los pines indicados pertenecen a buses distintos; usa e, rs, rw y data; o sda y scl; o sclk, din, dc, sce y rst
waveform-without-signals = la forma de onda no tiene señales
pins-found-by-behaviour =
    Los nombres de las señales no dan ninguna pista, así que los pines se identificaron solo por su comportamiento.
dump-off-hides-transfers =
    $dumpoff oculta lo que se envió al display después del instante { $at }, así que la forma de onda solo se leyó hasta
    ahí.
dump-off =
    $dumpoff detiene el volcado en el instante { $at }. Falta todo lo que se haya enviado mientras estuvo detenido.
empty-file = el archivo está vacío
fst-or-ghw = FST y GHW se leen con la línea de comandos, desde un archivo; también puedes convertir esto a VCD
not-a-waveform = esto no es una forma de onda: se esperaba un VCD, una sesión de sigrok o un CSV de sigrok o de Saleae
sigrok-damaged = este zip está dañado, está truncado o no es una sesión de sigrok: { $cause }
sigrok-too-large = la sesión supera el límite de 16 MiB; expórtala como VCD
sigrok-not-opened = no se abrió
sigrok-without-metadata = no tiene metadatos
sigrok-without-rate = no indica la frecuencia de muestreo
sigrok-analogue =
    esta sesión solo tiene canales analógicos; en PulseView, conviértelos en canales lógicos y exporta el resultado como
    VCD
sigrok-unit-size = su tamaño de unidad no está entre 1 y 8
sigrok-too-many-samples = al descomprimirse supera el límite de 2 GiB de muestras; exporta la sesión como VCD
gzip-damaged = los datos gzip están dañados cerca del byte { $offset }: { $error }
gzip-ratio = al descomprimirse ocupa más de { $limit } veces su tamaño, que es el límite; descomprime antes el archivo
vcd-word = { $text } no es un tiempo ni un valor
vcd-digit = un valor tiene un dígito distinto de 0, 1, X, Z, U, W, L, H y -
vcd-time-not-whole = el tiempo { $text } no es un número entero
vcd-time-too-late = el tiempo { $text } supera el límite de 213 días; ¿falta el `timescale?
vcd-time-out-of-order = el tiempo { $text } es anterior al que lo precede
vcd-unknown-code = no se declaró ninguna señal con el código { $code }
vcd-timescale = { $text } no es una escala de tiempo, como 1ns
vcd-extended = esto es VCD extendido, el que escribe $dumpports; usa $dumpvars para obtener VCD normal
vcd-incomplete-var = un $var necesita un tipo, un ancho, un código y un nombre
vcd-scopes-too-deep = los ámbitos están tan anidados que la ruta supera el límite de 8 KiB
vcd-width = { $text } no es un ancho
vcd-too-many-signals =
    se supera el límite de { $limit } señales, o el de 12 MiB de nombres; incluye menos ámbitos en el volcado
vcd-without-timescale = El archivo no tiene escala de tiempo, así que se supone 1 ns.
vcd-in-seconds =
    La unidad de tiempo es 1 s, así que ningún retardo puede resultar demasiado corto. ¿Falta `timescale 1ns/1ps en el
    testbench?
vcd-word-too-long = una palabra supera el límite de 1 MiB
vcd-ends-in-header = el archivo termina dentro de su encabezado, antes de cualquier valor
waveform-damaged = el archivo está dañado o truncado
waveform-damaged-because = el archivo está dañado o truncado: { $error }
waveform-pins-not-found =
    no se encontraron los pines del display entre las señales ({ $signals }). Indícalos: --pin e=SIGNAL junto con rs y
    data (o de d4 a d7); o sda y scl; o sclk, din y dc
    .page =
        no se encontraron los pines del display entre las señales ({ $signals }). Elige E, RS y las líneas de datos; o
        SDA y SCL; o SCLK, DIN y D/C
several-displays = más de un conjunto de señales podría ser el display; elige uno:
other-ports-possible = Hay otros puertos que también podrían ser el display. Para verlos, añade { $flags }
    .page = Hay otros puertos que también podrían ser el display. Para verlos, elige estos pines: { $pins }.
better-named-signals =
    Hay otras señales con mejores nombres, pero tienen menos sentido. Para comprobarlas, añade { $flags }
    .page =
        Hay otras señales con mejores nombres, pero tienen menos sentido. Para comprobarlas, elige estos pines:
        { $pins }.
signal-left-out =
    La señal { $signal } tiene un nombre parecido a { $pin }, pero no parece ser del display, así que se ignoró. Para
    usarla, añade --pin { $role }={ $signal }
    .page =
        La señal { $signal } tiene un nombre parecido a { $pin }, pero no parece ser del display, así que se ignoró.
        Para usarla, elígela para { $pin }.
trace-truncated =
    La página conserva el primer millón de cambios, hasta el instante { $end }. La línea de comandos comprueba formas de
    onda de cualquier longitud.
