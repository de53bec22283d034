sensitivity-list-incomplete =
    en esta lista de sensibilidad falta `{ $name }`; la placa responde a sus cambios de todos modos, pero un simulador
    no lo haría
edge-contradicts-if = este flanco contradice el `if` que evalúa la señal, y se sigue lo que dice el `if`
swap-the-edge = Quartus rechaza esto; intercambia posedge y negedge
loop-takes-no-time =
    un bucle se desenrolla en lógica y no consume tiempo; para esperar, cuenta ciclos de reloj en un registro
nothing-to-leave = aquí no hay nada de lo que `{ $word }` pueda salir
index-out-of-range = este índice está fuera de rango, así que ahí se lee 0 y no se escribe nada
index-wraps =
    este índice tiene más bits de los que necesita su rango; la placa descarta los bits más significativos, pero un
    simulador no lo haría
tristate-inside =
    `{ $name }` recibe su valor de varios lugares, que liberan la señal con `z`; dentro del chip se convierten en un
    multiplexor
two-drivers = `{ $name }` recibe un valor tanto aquí como en la línea { $other }
use-one-driver = dale valor a cada señal desde una sola asignación, un solo proceso o una sola instancia
two-clocked-blocks = `{ $name }` se asigna en dos bloques con reloj, y prevalece la última asignación
use-one-block = un sintetizador rechaza esto; asigna la señal en un solo bloque
blocking-race = `{ $name }` se asigna aquí con `=` y se lee en otro bloque con reloj
use-non-blocking =
    en la placa, ese bloque ve el valor anterior, y un simulador puede ver cualquiera de los dos; escribe `<=`
undriven = nada le da valor a `{ $name }`, así que vale 0
file-missing = no se proporcionó el archivo { $file }
add-the-file = añádelo a los archivos del diseño; se busca por su nombre, sin importar la ruta
duplicate-file = se lee { $file }, y no { $other }, que es distinto
fences-ignored = se ignora el Markdown que rodea el código; bórralo antes de sintetizar
module-missing = no hay ningún módulo ni entidad con el nombre `{ $name }`
add-the-module =
    añade su archivo; un bloque del fabricante que no venga incorporado necesita un módulo sencillo que lo sustituya
absent-module-reads-zero =
    no se proporcionó `{ $name }`, así que sus salidas valen 0, y la pantalla puede ser distinta de la de la placa
taken-as-primitive = ningún archivo contiene `{ $name }`, así que es la primitiva de Quartus con ese nombre
unused-module-missing = no se proporcionó `{ $name }`, pero el display no depende de ese módulo
stale-port = `{ $module }` no tiene ningún puerto llamado `{ $name }`; no hay nada conectado a él, así que se ignora
member-start-value =
    se ignoran los valores iniciales de los miembros de un struct; en su lugar, dale un valor inicial a la variable
return-outside-function = solo una función devuelve un valor
not-declared = `{ $name }` no se ha declarado
package-missing = no hay ningún paquete llamado `{ $name }`
add-its-file = añade su archivo
not-constant = esto debe ser una constante, pero depende de una señal
not-a-type = `{ $name }` no es un tipo
duplicate-module = se usa este `{ $name }`, y no el de { $file }, que es distinto
combinational-loop = `{ $name }` nunca se estabiliza: depende de su propio valor, sin un reloj de por medio
assign-at-an-edge =
    para contar o alternar, asigna la señal en un flanco de reloj: `always @(posedge clk)`, o `if rising_edge(clk)`
    dentro de un proceso
run-is-slow =
    esta simulación es lenta porque `{ $name }` cambia de forma demasiado irregular para poder avanzar a saltos
clock-loop = los relojes del diseño se disparan unos a otros sin fin
expected-memory-word = { $radix ->
    [2] se esperaba una palabra en binario, o @ y una dirección, pero se encontró `{ $word }`
   *[16] se esperaba una palabra en hexadecimal, o @ y una dirección, pero se encontró `{ $word }`
}
