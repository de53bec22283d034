unexpected-aggregate = se esperaba el tipo { $needed }, pero esto es un agregado
field-without-value = esto no le da valor al campo `{ $name }`
record-length = { $found ->
    [one] esto tiene 1 valor, pero el número de campos del record es { $needed }
   *[other] esto tiene { $found } valores, pero el número de campos del record es { $needed }
}
others-without-length = `others` necesita una longitud, y aquí nada la indica
length-mismatch = { $found ->
    [one] esto tiene 1 elemento, pero debe tener { $needed }
   *[other] esto tiene { $found } elementos, pero debe tener { $needed }
}
aggregate-index = el índice { $index } queda fuera del array
aggregate-incomplete = esto deja algunos elementos sin valor; añade `others`
clock-not-one-bit = un reloj solo puede ser de un bit
type-without-bounds = el tipo { $name } no tiene límites aquí
attribute-needs-discrete-type = este atributo necesita un tipo entero o enumerado, y un valor
to-integer-of-vector =
    `to_integer` no acepta un vector sin tipo numérico; aquí funciona, pero Quartus y Vivado lo rechazan
use-to-integer-of-unsigned = escribe `to_integer(unsigned(value))`
no-such-builtin = no existe `{ $name }` para ({ $types })
lengths-differ = estos valores tienen longitudes distintas
length-out-of-range = una longitud debe estar entre 0 y { $most }, y esta es { $width }
expected-value = se esperaba un valor
procedure-has-no-value = esto no devuelve ningún valor
not-a-procedure = esto no es un procedimiento
no-such-overload = no hay nada con este nombre que acepte ({ $types })
argument-missing = `{ $name }` necesita un valor
generate-not-constant = un `generate` debe elegir según constantes, pero esto depende de una señal
wait-without-clock = no está claro qué señal es el reloj; escribe `wait until rising_edge(clk)`
process-taken-as-clocked =
    este proceso se toma como un proceso con reloj, porque su lista de sensibilidad solo tiene un reloj
use-rising-edge = escribe `rising_edge(clk)`
use-process-all = escribe `process (all)`
needs-bounds = `{ $name }` necesita sus límites, como (7 downto 0)
allocator = `new` no se puede implementar en hardware
expected-operator = se esperaba un operador
compared-with-metavalue = en la placa no hay 'U', 'X' ni 'Z' con que comparar, así que esta igualdad nunca se cumple
concatenation-types = `&` no puede unir el tipo { $left } con el tipo { $right }
unconstrained-port-open = `{ $name }` toma sus límites de aquello a lo que se conecta, y aquí no se conecta a nada
output-needs-signal = una salida solo se puede conectar a una señal
decimal-too-wide = esto no es un número decimal de hasta 64 bits
null-literal = `null` no se puede implementar en hardware
character-of-other-type = '{ $character }' no es un valor de tipo { $needed }
not-in-package = este paquete no contiene `{ $name }`
needs-record = `.{ $name }` necesita un record
no-such-field = el tipo { $record } no tiene ningún campo `{ $name }`
expected-index = se esperaba un índice
not-indexable = esto es de tipo { $found }, y no tiene elementos que indexar
index-type = se esperaba un índice de tipo { $needed }, pero este es de tipo { $found }
convert-to-integer = conviértelo, por ejemplo con `to_integer(unsigned(value))`
slice-length-varies = la longitud de una porción (slice) debe ser constante, pero esta depende de una señal
not-sliceable = esto es de tipo { $found }, y no se le puede extraer una porción (slice)
slice-reversed = esta porción (slice) va en sentido contrario al de su array, que es `{ $direction }`
input-port-assigned = esto es una entrada, así que no se le puede dar valor desde dentro
constant-assigned = esto no es una señal ni una variable, así que no se le puede asignar un valor
no-unary-operator = no existe `{ $operator }` para el tipo { $operand }
no-binary-operator = no existe `{ $operator }` para el tipo { $left } y el tipo { $right }
use-numeric-std = usa el tipo `unsigned`, de ieee.numeric_std, o añade `use ieee.std_logic_unsigned.all;`
division-by-zero = esto es una división por cero
add-use-clause = añade `use ieee.{ $package }.all;` antes de la entidad
misplaced-wait =
    un proceso solo puede esperar una vez, al principio o al final, y no durante un tiempo dado; en su lugar, cuenta
    ciclos de reloj
force-or-release = `force` y `release` son para simuladores, y no se pueden implementar en hardware
assertions-and-reports-ignored = las aserciones y las sentencias report son para simuladores, y se ignoran
after-ignored = los retardos con `after` se ignoran, igual que en la placa; un simulador sí esperaría
width-mismatch = { $found ->
    [one] esto tiene 1 bit, pero debe tener { $needed }
   *[other] esto tiene { $found } bits, pero debe tener { $needed }
}
vector-kinds-differ =
    esto es de tipo { $found }, y se asigna a un { $needed }; aquí funciona, pero Quartus y Vivado lo rechazan
use-conversion = escribe `{ $needed }(value)`
signal-assigned-as-variable = esto es una señal, así que se asigna con `<=`
variable-assigned-as-signal = esto es una variable, así que se asigna con `:=`
choices-incomplete =
    las opciones no cubren todos los valores de esta expresión; aquí funciona, pero Quartus y Vivado lo rechazan
add-when-others = añade `when others`
integer-overflows =
    esto vale { $value }, que no cabe en los 32 bits de un entero; un sintetizador lo convierte en { $kept }, y un
    simulador se detiene
divide-first = divide antes de multiplicar
bad-constraint = el tipo { $name } no se puede restringir así
type-takes-no-bounds = el tipo { $name } no lleva límites
expected-range = se esperaba un rango
empty-record = un record necesita campos, cada uno con sus límites y al menos un bit
package-uses-itself = el paquete `{ $name }` se usa a sí mismo
generic-without-value = el genérico `{ $name }` no tiene valor
give-it-a-default = dale un valor por defecto, o indica su valor
expected-integer = se esperaba un número entero, pero esto es de tipo { $found }
real-not-constant = los números reales solo funcionan con constantes, y esto depende de una señal
type-mismatch = se esperaba el tipo { $needed }, pero esto es de tipo { $found }
convert-to-unsigned = conviértelo, por ejemplo con `{ $example }`
element-sizes-differ = los elementos de este valor no tienen el tamaño necesario
expected-condition = se esperaba una condición, pero esto es de tipo { $found }
too-many-generics = { $count ->
    [one] la entidad solo tiene 1 genérico
   *[other] la entidad solo tiene { $count } genéricos
}
too-many-entity-ports = { $count ->
    [one] la entidad solo tiene 1 puerto
   *[other] la entidad solo tiene { $count } puertos
}
no-such-generic = la entidad no tiene ningún genérico llamado `{ $name }`
no-such-entity-port = la entidad no tiene ningún puerto llamado `{ $name }`
bad-generic-value = `{ $text }` no es un valor de tipo { $needed }
no-architecture = `{ $entity }` no tiene arquitectura
no-such-architecture = `{ $entity }` no tiene ninguna arquitectura llamada `{ $architecture }`
type-of-literal = un literal
