did-you-mean = ¿quisiste decir `{ $name }`?
number-size = el tamaño de un número debe estar entre 1 y { $most }
too-many-digits = este número tiene demasiados dígitos
array-without-size = un array necesita un tamaño fijo para implementarse en hardware
use-double-equals = para comparar, escribe `==`
not-a-number = esto no es un número
hex-as-in-c = en Verilog, este número se escribe 'h{ $digits }
strengths-ignored = las fuerzas de señal (drive strengths) se ignoran, igual que en la placa
end-without-begin = este `end` no tiene `begin`
assignment-outside-process = una asignación debe llevar `assign` delante, o ir dentro de un `always` con `begin` y `end`
unclosed-text = a este texto le faltan las comillas de cierre en su línea
unclosed-comment = este comentario no se cierra
macro-ends-in-semicolon = esta macro termina en `;`
define-takes-no-semicolon = una línea `define no lleva punto y coma
typographic-character = un procesador de textos ha cambiado esto; vuelve a escribirlo
not-a-keyword = `{ $word }` no es una palabra clave
still-open = el `{ $keyword }` de la línea { $opener } sigue abierto
stray-semicolon = este `;` termina el `{ $keyword }`, así que lo que sigue no forma parte de él
remove-it = elimínalo
delays-ignored = los retardos con `#` se ignoran, igual que en la placa; un simulador sí esperaría
if-needs-begin = un `if` con varias sentencias necesita `begin` y `end`
case-arm-needs-begin =
    una rama con varias sentencias necesita `begin` y `end`, y después de la última rama debe ir `endcase`
missing-endif = esta condición no tiene `endif
missing-translate-on = este `translate_off` no tiene `translate_on`
directive-needs-name = se esperaba un nombre después de { $directive }
missing-ifdef = este `{ $directive } no tiene `ifdef
include-needs-name = se esperaba un nombre de archivo entre comillas dobles
macro-undefined = la macro `{ $name } no está definida
macro-needs-arguments = { $name } necesita sus argumentos, entre paréntesis
use-slash-equals = en VHDL, `!=` se escribe `/=`
use-single-equals = en VHDL, `==` se escribe `=`
if-outside-process = una sentencia `if` debe ir dentro de un proceso
use-elsif = cada `else if` necesita su propio `end if`; escribe `elsif`
reserved-word = esta palabra está reservada, así que no puede usarse como nombre
specify-ignored = los bloques `specify` son para simuladores, y se ignoran
time-units-ignored = las unidades de tiempo son para simuladores, y se ignoran
assertions-ignored = las aserciones son para simuladores, y se ignoran
wrong-digit = { $radix ->
    [2] `{ $digit }` no es un dígito binario
    [8] `{ $digit }` no es un dígito octal
    [16] `{ $digit }` no es un dígito hexadecimal
   *[10] `{ $digit }` no es un dígito decimal
}
missing-digits = se esperaban dígitos después de `{ $base }`
vhdl-expected = se esperaba { $what }
vhdl-ends-early = el archivo termina antes de tiempo; puede que falte un `end` o un `)`
vhdl-ends-before = el archivo termina antes de tiempo; se esperaba { $what }
vhdl-stray-character = en VHDL, este carácter no se puede usar aquí
vhdl-semicolon-after-last-port = el último elemento de una lista de puertos o de genéricos no lleva `;`
vhdl-end-name-differs = el nombre que sigue a este `end` debería ser `{ $name }`
vhdl-end-has-no-label =
    puede que falte un `;` antes de `{ $name }`, ya que esta sentencia no tiene una etiqueta que repetir tras `end`
vhdl-syntax = error de sintaxis: { $detail }
expected = se esperaba { $what } y se encontró `{ $found }`
expected-at-end = se esperaba { $what }, pero el código termina aquí

symbol = `{ $text }`
either-symbol = `{ $first }` o `{ $second }`
a-name = un nombre
a-value = un valor
a-statement = una sentencia
a-module-item = una declaración, `assign`, `always` o una instancia
the-end = el final
either = { $others } o { $last }
