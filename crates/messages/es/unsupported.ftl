real-functions = no se admiten funciones que devuelvan un `real`
string-arrays = no se admiten arrays de `string`; usa vectores con 8 bits por carácter
ram-init-file = no se admite llenar una memoria mediante `ram_init_file`
memory-options = no se admite un bloque de memoria con habilitación por byte, ni con puertos de anchos distintos
defparam-form =
    un `defparam` solo se admite con la forma instancia.parámetro, a través de cualquier número de instancias
method = el método `{ $name }` no se admite en hardware
system-function = { $count ->
    [one] `{ $name }` con 1 argumento no se admite en hardware
   *[other] `{ $name }` con { $count } argumentos no se admite en hardware
}
real-arrays = no se admiten arrays de `real`
port-expressions = no se admiten expresiones como puertos
interfaces = no se admiten interfaces
unions = no se admiten uniones
enum-ranges = no se admiten rangos de nombres en un enum
streaming-operators = no se admiten operadores de streaming
token-pasting = no se admite unir tokens ni ponerlos entre comillas con `
attribute = el atributo '{ $name } no se admite en hardware
image-of-signal = 'image solo se admite con constantes enteras
guarded-blocks = no se admiten bloques con guarda ni bloques con puertos
files = no se admiten archivos; escribe la tabla como una constante
generic-packages = no se admiten paquetes ni subprogramas genéricos, ni tampoco vistas
conditional-expressions = `when` dentro de una expresión es VHDL-2019, que no se admite
configuration-instances = no se admiten instancias de configuraciones
binding-with-maps = el `for ... use` de esta instancia solo se admite si se limita a nombrar una entidad
physical-units = `{ $name }` no es una unidad de tiempo; puede que antes falte un `;` o un operador
access-types = no se admiten tipos access ni nombres externos
named-aggregate-targets = un agregado solo se admite como destino si enumera nombres por posición
type-definitions = no se admiten archivos, tipos access, tipos protected ni unidades nuevas
type-generics = no se admiten tipos, subprogramas ni paquetes como genéricos
classes = no se admiten clases
programs = no se admiten bloques program
user-defined-primitives = no se admiten primitivas definidas por el usuario
named-events = no se admiten eventos con nombre
switch-primitives = no se admiten primitivas a nivel de transistor
time-values = no se admiten tiempos como valores
increment-in-expression = no se admite `{ $operator }` dentro de una expresión
keyword = no se admite `{ $keyword }`
