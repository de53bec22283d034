### Errors and notices about what VHDL means.

unexpected-aggregate = expected type { $needed }, but this is an aggregate
field-without-value = this gives no value for the field `{ $name }`
record-length = this has { $found } values, but the record has { $needed } fields
others-without-length = `others` needs a length, and nothing here gives one
length-mismatch = { $found ->
    [one] this has { $found } element, but { $needed } are needed
   *[other] this has { $found } elements, but { $needed } are needed
}
aggregate-index = the index { $index } is outside the array
aggregate-incomplete = this leaves some elements without a value; add `others`
clock-not-one-bit = only a single bit can be a clock
type-without-bounds = type { $name } has no bounds here
attribute-needs-discrete-type = this attribute needs an integer or enumeration type, and a value
to-integer-of-vector =
    `to_integer` does not take a plain vector; it runs here, but Quartus and Vivado refuse it
use-to-integer-of-unsigned = write `to_integer(unsigned(value))`
no-such-builtin = there is no `{ $name }` for ({ $types })
lengths-differ = these differ in length
length-out-of-range = a length must be from 0 to { $most }, and this is { $width }
expected-value = expected a value
procedure-has-no-value = this gives no value
not-a-procedure = this is not a procedure
no-such-overload = nothing of this name takes ({ $types })
argument-missing = `{ $name }` needs a value
generate-not-constant = a `generate` must choose by constants, but this depends on a signal
wait-without-clock = it is not clear which signal is the clock; write `wait until rising_edge(clk)`
process-taken-as-clocked = this process is taken as clocked, since its sensitivity list has only a clock
use-rising-edge = write `rising_edge(clk)`
use-process-all = write `process (all)`
needs-bounds = `{ $name }` needs its bounds, such as (7 downto 0)
allocator = `new` cannot be built in hardware
expected-operator = expected an operator
compared-with-metavalue = there is no 'U', 'X' or 'Z' to compare with on the board, so this is never equal
concatenation-types = `&` cannot join type { $left } to type { $right }
unconstrained-port-open = `{ $name }` takes its bounds from what it is connected to, and here that is nothing
output-needs-signal = an output can only be connected to a signal
decimal-too-wide = this is not a decimal of up to 64 bits
null-literal = `null` cannot be built in hardware
character-of-other-type = '{ $character }' is not a value of type { $needed }
not-in-package = this package has no `{ $name }`
needs-record = `.{ $name }` needs a record
no-such-field = type { $record } has no field `{ $name }`
expected-index = expected an index
not-indexable = this is of type { $found }, and has no elements to index
index-type = expected an index of type { $needed }, but this is of type { $found }
convert-to-integer = convert it, as with `to_integer(unsigned(value))`
slice-length-varies = the length of a slice must be constant, but this one depends on a signal
not-sliceable = this is of type { $found }, and cannot be sliced
slice-reversed = this slice runs the other way from its array, which is `{ $direction }`
input-port-assigned = this is an input, so it cannot be driven from inside
constant-assigned = this is not a signal or a variable, so it cannot be assigned
no-unary-operator = there is no `{ $operator }` for type { $operand }
no-binary-operator = there is no `{ $operator }` for type { $left } and type { $right }
use-numeric-std = make it `unsigned`, from ieee.numeric_std, or add `use ieee.std_logic_unsigned.all;`
division-by-zero = this divides by zero
add-use-clause = add `use ieee.{ $package }.all;` before the entity
misplaced-wait =
    a process can wait only once, at its start or its end, and not for a time; count clocks instead
force-or-release = `force` and `release` are for simulators, and cannot be built in hardware
assertions-and-reports-ignored = assertions and reports are for simulators, and are ignored
after-ignored = `after` delays are ignored, as they are on the board; a simulator would wait
width-mismatch = { $found ->
    [one] this has { $found } bit, but { $needed } are needed
   *[other] this has { $found } bits, but { $needed } are needed
}
vector-kinds-differ =
    this is of type { $found }, and is assigned to { $needed }; it runs here, but Quartus and Vivado refuse it
use-conversion = write `{ $needed }(value)`
signal-assigned-as-variable = this is a signal, so it is assigned with `<=`
variable-assigned-as-signal = this is a variable, so it is assigned with `:=`
choices-incomplete = the choices leave out some values of this; it runs here, but Quartus and Vivado refuse it
add-when-others = add `when others`
integer-overflows =
    this is { $value }, which does not fit in the 32 bits of an integer; a synthesiser makes it { $kept }, and a simulator stops
divide-first = divide before you multiply
bad-constraint = type { $name } cannot be constrained like this
type-takes-no-bounds = type { $name } takes no bounds
expected-range = expected a range
empty-record = a record needs fields, each with its bounds and at least one bit
package-uses-itself = the package `{ $name }` uses itself
generic-without-value = the generic `{ $name }` has no value
give-it-a-default = give it a default, or set it
expected-integer = expected a whole number, but this is of type { $found }
real-not-constant = real numbers work only on constants, and this depends on a signal
type-mismatch = expected type { $needed }, but this is of type { $found }
convert-to-unsigned = convert it, as with `{ $example }`
element-sizes-differ = the elements of this are not of the size that is needed
expected-condition = expected a condition, but this is of type { $found }
too-many-generics = { $count ->
    [one] the entity has only 1 generic
   *[other] the entity has only { $count } generics
}
too-many-entity-ports = { $count ->
    [one] the entity has only 1 port
   *[other] the entity has only { $count } ports
}
no-such-generic = the entity has no generic called `{ $name }`
no-such-entity-port = the entity has no port called `{ $name }`
bad-generic-value = `{ $text }` is not a value of type { $needed }
no-architecture = `{ $entity }` has no architecture
no-such-architecture = `{ $entity }` has no architecture called `{ $architecture }`
# It stands for a type in the list of no-such-overload.
type-of-literal = a literal
