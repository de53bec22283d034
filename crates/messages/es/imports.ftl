size-from-first-bytes = Los dos primeros bytes se toman como el ancho y el alto.
spare-row = Hay una fila más de las que requiere el tamaño, y se ignora.
spare-words = Las últimas ocho palabras se toman como relleno, después de una pantalla de 504.
entries-as-dots = Cada elemento se toma como un punto, fila por fila, de una imagen de { $width }x{ $height }.
lists-as-columns = Cada lista interna se toma como una columna de puntos.
picture-too-large = la imagen supera el límite de { $limit } puntos por lado
damaged-bmp = este BMP está dañado o es de un tipo que no se admite
dark-pixels = Los píxeles más oscuros que el gris medio se toman como puntos.
zeros-as-padding = Los ceros que siguen al texto se toman como relleno, no como el glifo 0.
text-fills-the-rows =
    Hay { $count } caracteres y ningún comando, así que se entiende que llenan las filas una tras otra.
no-usual-size = { $count ->
    [one] 1 byte no forma una imagen de un tamaño habitual; indica el tamaño
   *[other] { $count } bytes no forman una imagen de un tamaño habitual; indica el tamaño
}
size-in-call-does-not-fit = El tamaño indicado en la llamada no encaja: { $problem }.
size-guessed = Se supuso que el tamaño es { $width }x{ $height }.
packing-guessed = Se supuso que el empaquetado es { $packing }.
no-such-table = esa tabla no existe
table-ignored = Se omite { $name }: { $problem }.
text-in-glyphs = hay texto, no filas de puntos
wide-glyph-rows = Algunas filas tienen más de cinco puntos; solo se conservan los cinco de la derecha.
short-glyph = Las filas que faltan en la parte inferior de un glifo se toman como filas en blanco.
message-too-long = se supera el límite de { $limit } elementos para un mensaje
commands-guessed = { $count ->
    [one] La tabla no tiene bit RS, así que se supuso que 1 de sus elementos es un comando.
   *[other] La tabla no tiene bit RS, así que se supuso que { $count } de sus elementos son comandos.
}
pairs-of-rs-and-byte = Cada par se toma como RS y un byte.
text-terminator = El 0 que sigue al texto se toma como su final, no como el glifo 0.
not-in-rom = la ROM no tiene el carácter { $character }
in-table = en { $table }, { $problem }
directive-not-followed = la directiva { $directive } no se procesa
mpasm-radix = Los números sin base se toman como hexadecimales, como hace MPASM sin `radix dec`.
undefined-condition =
    Un #ifdef o `ifdef pregunta por un nombre que este archivo no define, así que se toma como no definido.
entry-changed-later = Más adelante el programa cambia un elemento, que se lee con el valor que se le dio al principio.
entry-empty-or-long = un elemento está vacío o es demasiado largo para ser una constante
entry-not-constant = { $text } no es una constante
two-values-in-arm = { $name } recibe dos valores en una misma rama
entries-in-state-order = Los elementos siguen el orden de los estados, sin importar las transiciones entre ellos.
descending-array = Los índices del array son descendentes; sus elementos se toman en el orden en que están escritos.
byte-pairs = Cada par de bytes se toma como una palabra.
not-intel-hex = esto no es un registro Intel HEX
intel-hex-checksum = la longitud o la suma de verificación de este registro es incorrecta
intel-hex-cut-short = el archivo termina antes de su registro de fin
too-many-words = se supera el límite de { $limit } palabras y signos
lists-too-deep = las listas tienen más de { $limit } niveles de anidamiento
entries-beside-lists = Se ignoran los nombres y números que aparecen junto a una lista interna.
not-a-number-in-base = { $text } no es un número en base { $radix }
wide-words = Cada palabra ancha se toma como varios bytes, empezando por el de la izquierda.
address-too-high = la dirección es demasiado alta
taken-as-hex = Los números se toman como hexadecimales, como hace $readmemh; con comas se tomarían como decimales.
coe-radix = la base { $radix } no es 2, 8, 10 ni 16
mif-radix = la base { $radix } no es BIN, OCT, DEC, UNS ni HEX
mif-entry = se esperaba `address : value;`
mif-cut-short = el archivo termina antes de END
file-too-large = el archivo supera el límite de { $limit } MiB
binary-file = este es un archivo binario, no código fuente ni un archivo de memoria
never-closed = este { $bracket } nunca se cierra
strings-as-rows = Cada cadena se toma como una fila de puntos.
missing-addresses = Las direcciones que no tienen un elemento se toman con el valor 0.
too-many-entries = se supera el límite de { $limit } elementos
too-many-tables = se supera el límite de { $limit } tablas
on-line = línea { $line }: { $problem }
no-tables = no se encontró ninguna tabla de constantes (se leyó como { $language })
no-tables-because = no se encontró ninguna tabla de constantes (se leyó como { $language }); { $problem }
entry-too-large = { $kind ->
    [glyphs] el elemento { $entry } es { $value }, demasiado grande para una fila de un glifo
    [bitmap] el elemento { $entry } es { $value }, demasiado grande para ocho puntos
   *[message] el elemento { $entry } es { $value }, demasiado grande para un comando o un carácter
}
size-misfit = { $packing ->
    [banks]
        el número de bytes es { $length }, pero { $width }x{ $height } ocupa { $in_banks } si va por bancos (bancos:
        { $banks }; columnas por banco: { $width })
    [rows]
        el número de bytes es { $length }, pero { $width }x{ $height } ocupa { $in_rows } si va por filas (filas:
        { $height }; bytes completos por fila: { $row_length })
   *[either]
        el número de bytes es { $length }, pero { $width }x{ $height } ocupa { $in_rows } si va por filas (filas:
        { $height }; bytes completos por fila: { $row_length }), o { $in_banks } si va por bancos (bancos: { $banks };
        columnas por banco: { $width })
}
