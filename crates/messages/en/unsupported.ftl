### Legal code that cannot be run. The Verilog parser never blames a typo for a message of this file.

real-functions = functions that return a `real` are not supported
string-arrays = arrays of `string` are not supported; use vectors of 8 bits for each character
ram-init-file = filling a memory through `ram_init_file` is not supported
memory-options = a memory block with byte enables, or with ports of different widths, is not supported
defparam-form = a `defparam` is supported only as instance.parameter, through any number of instances
method = the method `{ $name }` is not supported in hardware
system-function = { $count ->
    [one] `{ $name }` with 1 argument is not supported in hardware
   *[other] `{ $name }` with { $count } arguments is not supported in hardware
}
real-arrays = arrays of `real` are not supported
port-expressions = expressions as ports are not supported
interfaces = interfaces are not supported
unions = unions are not supported
enum-ranges = ranges of names in an enum are not supported
streaming-operators = streaming operators are not supported
token-pasting = joining or quoting tokens with ` is not supported
attribute = the attribute '{ $name } is not supported in hardware
image-of-signal = 'image is supported only for integer constants
guarded-blocks = guarded blocks, and blocks with ports, are not supported
files = files are not supported; write the table as a constant
generic-packages = generic packages and subprograms, and views, are not supported
conditional-expressions = `when` within an expression is VHDL-2019, which is not supported
configuration-instances = instances of configurations are not supported
binding-with-maps = this instance's `for ... use` is supported only if it just names an entity
physical-units = `{ $name }` is not a unit of time; a `;` or an operator may be missing before it
access-types = access types and external names are not supported
named-aggregate-targets = an aggregate is supported as a target only if it lists names by position
type-definitions = files, access types, protected types and new units are not supported
type-generics = types, subprograms and packages as generics are not supported
classes = classes are not supported
programs = programs are not supported
user-defined-primitives = user-defined primitives are not supported
named-events = named events are not supported
switch-primitives = switch-level primitives are not supported
time-values = times as values are not supported
increment-in-expression = `{ $operator }` within an expression is not supported
keyword = `{ $keyword }` is not supported
