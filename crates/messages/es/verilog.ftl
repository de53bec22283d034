input-assigned = `{ $name }` es una entrada, así que no se le puede dar valor desde dentro
input-driven-by-instance =
    `{ $name }` es una entrada, así que se ignora el valor que le da esta instancia; quizá debería ser una salida
name-not-assignable = `{ $name }` no es una señal, así que no se le puede asignar un valor
value-not-assignable = a esto no se le puede asignar un valor, porque no es una señal
wire-in-process = `{ $name }` es un wire, y se asigna en un proceso
declare-it-reg-or-logic = aquí funciona, pero Quartus y Vivado exigen que se declare como `reg` o `logic`
text-cut-short = { $kept ->
    [one] este texto tiene { $length } caracteres, y solo cabe el último
   *[other] este texto tiene { $length } caracteres, y solo caben los últimos { $kept }
}
pattern-length = { $found ->
    [one] esto tiene 1 valor, pero debe tener { $needed }
   *[other] esto tiene { $found } valores, pero debe tener { $needed }
}
no-such-pattern-key = no existe ese miembro o índice
pattern-incomplete = esto deja algunos miembros sin valor; añade `default:`
task-has-no-value = `{ $name }` no devuelve ningún valor
expected-call = se esperaba una llamada
not-callable = `{ $name }` no es una función ni una tarea
narrow-connection = esto es de un bit, y el puerto que le da valor tiene { $bits }
not-a-signal = `{ $name }` no es una señal
declared-twice = `{ $name }` se declara dos veces; Quartus rechaza eso
already-declared-at = `{ $name }` ya se declaró, en la línea { $first }
already-declared = `{ $name }` ya se declaró
parameter-without-value = el parámetro `{ $name }` no tiene valor
parameter-not-constant = el parámetro `{ $name }` no puede depender de una señal
real-variable = una variable `real` no se puede implementar en hardware; solo los parámetros pueden ser reales
use-readmemh = carga la memoria con `$readmemh`, que Quartus también acepta
implicit-register = `{ $name }` no se ha declarado, así que es de un bit
declare-it-reg = Quartus y Vivado exigen que se declare como `reg`
implicit-wire = `{ $name }` no se ha declarado, así que es un wire de un bit
no-bits = esto no tiene bits
misplaced-pattern = un patrón solo se puede asignar a un array o a un struct
misplaced-value-range = un rango de valores se usa con `inside`
type-as-value = se esperaba un valor, pero se encontró un tipo
compared-with-x = en la placa no hay x ni z con que comparar, así que esta igualdad nunca se cumple
real-rounded = esto no es un número entero; un sintetizador lo redondea, y en un simulador la igualdad nunca se cumple
real-operator = `{ $operator }` no funciona con un número real
no-value = esto no tiene valor
negative-repeat = no se puede repetir algo { $count } veces
width-out-of-range = un ancho debe estar entre 1 y { $most }, y este es { $size }
array-of-entities = un array de instancias debe ser de un módulo Verilog
gate-terminals = `{ $name }` tiene un número incorrecto de terminales
port-without-direction = el puerto `{ $name }` no está declarado como input, output ni inout
expected-array = se esperaba un array
bad-parameter-value = el valor de { $name }: { $problem }
always-without-event =
    este `always` no tiene `@`, así que es lógica combinacional; un simulador entraría en un bucle infinito
use-always-star = escribe `always @*`
edges-mixed-with-levels =
    esta señal no tiene `posedge` ni `negedge`, aunque otra de la lista sí; un sintetizador rechaza eso
initial-waits = un bloque `initial` con esperas es para simuladores, y se ignora
circular-definition = la definición de `{ $name }` depende de sí misma
no-such-generated-block = `{ $name }` no tiene nada en este índice
genvar-outside-loop = el genvar `{ $name }` solo tiene valor dentro de un bucle `generate`
not-a-value = `{ $name }` no es un valor
part-reversed =
    la selección [{ $left }:{ $right }] va en sentido contrario al rango
    declarado, [{ $declared_left }:{ $declared_right }]
use-indexed-part = para una selección de posición variable, escribe [inicio +: ancho]
part-width-varies = el ancho de una selección de bits debe ser constante, pero este depende de una señal
part-bounds-vary = los extremos de esta selección dependen de una señal, algo que Quartus y Vivado rechazan
needs-struct = `.{ $name }` necesita un struct o una instancia
no-such-member = este struct no tiene ningún miembro `{ $name }`
wait-inside-process =
    un proceso solo puede esperar al principio; para esto, un sintetizador necesita una máquina de estados
simulation-statement = `{ $keyword }` dentro de un proceso es para simuladores, y no se puede implementar en hardware
only-initial-value = esto le da un valor a `{ $name }` solo en el encendido
make-it-a-wire = para que siga a una señal, decláralo como `wire`
expected-genvar = se esperaba el nombre de un genvar
loop-repeats = este bucle no termina: `{ $name }` vuelve a valer { $index }
widen-the-loop-counter = si no tiene bits suficientes para llegar al final, declara el contador como `integer`
readmem-arguments = `{ $name }` recibe un nombre de archivo y una memoria
system-task-ignored = `{ $name }` es para simuladores, y se ignora
expected-memory = se esperaba una memoria, como `reg [7:0] rom [0:31]`
memory-file-empty = { $name } no contiene ninguna palabra
memory-file-too-long = { $name } tiene más palabras de las que caben en la memoria
memory-word-too-wide = { $width ->
    [one]
        esta palabra de { $name } supera el ancho de 1 bit de la memoria, así que se pierden sus bits más significativos
   *[other]
        esta palabra de { $name } supera el ancho de { $width } bits de la memoria, así que se pierden sus bits más
        significativos
}
real-arithmetic-on-signal =
    el hardware no puede multiplicar ni dividir una señal por un número real; usa números enteros
string-variable = un `string` solo puede ser un parámetro; usa un vector con 8 bits por carácter
argument-count = { $count ->
    [one] `{ $name }` recibe 1 argumento
   *[other] `{ $name }` recibe { $count } argumentos
}
too-many-parameters = { $count ->
    [one] `{ $module }` solo tiene 1 parámetro
   *[other] `{ $module }` solo tiene { $count } parámetros
}
too-many-ports = { $count ->
    [one] `{ $module }` solo tiene 1 puerto
   *[other] `{ $module }` solo tiene { $count } puertos
}
no-such-parameter = `{ $module }` no tiene ningún parámetro llamado `{ $name }`
no-such-port = `{ $module }` no tiene ningún puerto llamado `{ $name }`
