### Errors and notices about what Verilog or SystemVerilog means.

input-assigned = `{ $name }` is an input, so it cannot be driven from inside
input-driven-by-instance = `{ $name }` is an input, so what this instance drives on it is ignored; perhaps it should be an output
name-not-assignable = `{ $name }` is not a signal, so it cannot be assigned
value-not-assignable = this cannot be assigned, since it is not a signal
wire-in-process = `{ $name }` is a wire, and a process assigns it
declare-it-reg-or-logic = it runs here, but Quartus and Vivado want it declared `reg` or `logic`
text-cut-short = this text has { $length } characters, and only its last { $kept } fit
pattern-length = this has { $found } values, but { $needed } are needed
no-such-pattern-key = there is no such member or index
pattern-incomplete = this leaves some members without a value; add `default:`
task-has-no-value = `{ $name }` gives no value
expected-call = expected a call
not-callable = `{ $name }` is not a function or a task
narrow-connection = this is one bit, and the port that drives it has { $bits }
not-a-signal = `{ $name }` is not a signal
declared-twice = `{ $name }` is declared twice; Quartus refuses that
already-declared-at = `{ $name }` is already declared, at line { $first }
already-declared = `{ $name }` is already declared
parameter-without-value = the parameter `{ $name }` has no value
parameter-not-constant = the parameter `{ $name }` cannot depend on a signal
real-variable = a `real` variable cannot be built in hardware; only parameters can be real
use-readmemh = load it with `$readmemh`, which Quartus also takes
implicit-register = `{ $name }` is not declared, so it is one bit
declare-it-reg = Quartus and Vivado want it declared `reg`
implicit-wire = `{ $name }` is not declared, so it is a wire of one bit
no-bits = this has no bits
misplaced-pattern = a pattern can only be assigned to an array or a struct
misplaced-value-range = a range of values belongs with `inside`
type-as-value = expected a value, but found a type
compared-with-x = there is no x or z to compare with on the board, so this is never equal
real-rounded = this is not a whole number; a synthesiser rounds it, and in a simulator it is never equal
real-operator = `{ $operator }` does not work on a real number
no-value = this has no value
negative-repeat = something cannot be repeated { $count } times
width-out-of-range = a width must be from 1 to { $most }, and this is { $size }
array-of-entities = an array of instances must be of a Verilog module
gate-terminals = `{ $name }` has the wrong number of terminals
port-without-direction = the port `{ $name }` is not declared as an input, an output or an inout
expected-array = expected an array
bad-parameter-value = the value of { $name }: { $problem }
always-without-event = this `always` has no `@`, so it is combinational logic; a simulator would loop forever
use-always-star = write `always @*`
edges-mixed-with-levels =
    this has no `posedge` or `negedge`, though another in the list has; a synthesiser refuses that
initial-waits = an `initial` block that waits is for simulators, and is ignored
circular-definition = `{ $name }` is defined in terms of itself
no-such-generated-block = `{ $name }` has nothing at this index
genvar-outside-loop = the genvar `{ $name }` has a value only within a `generate` loop
not-a-value = `{ $name }` is not a value
part-reversed =
    the part [{ $left }:{ $right }] runs the other way from the declared [{ $declared_left }:{ $declared_right }]
use-indexed-part = for a part that moves, write [start +: width]
part-width-varies = the width of a part must be constant, but this one depends on a signal
part-bounds-vary = the ends of this part depend on a signal, which Quartus and Vivado refuse
needs-struct = `.{ $name }` needs a struct or an instance
no-such-member = this struct has no member `{ $name }`
wait-inside-process = a process can wait only at its start; a synthesiser needs a state machine for this
simulation-statement = `{ $keyword }` in a process is for simulators, and cannot be built in hardware
only-initial-value = this gives `{ $name }` a value only at power-on
make-it-a-wire = to follow a signal, make it a `wire`
expected-genvar = expected the name of a genvar
loop-repeats = this loop does not end: `{ $name }` is { $index } again
widen-the-loop-counter = if it has too few bits to reach the end, declare it `integer`
readmem-arguments = `{ $name }` takes a file's name and a memory
system-task-ignored = `{ $name }` is for simulators, and is ignored
expected-memory = expected a memory, such as `reg [7:0] rom [0:31]`
memory-file-empty = { $name } has no words in it
memory-file-too-long = { $name } has more words than the memory takes
memory-word-too-wide = { $width ->
    [one] this word of { $name } has more than the memory's { $width } bit, so its top bits are lost
   *[other] this word of { $name } has more than the memory's { $width } bits, so its top bits are lost
}
real-arithmetic-on-signal = hardware cannot multiply or divide a signal by a real number; use whole numbers
string-variable = a `string` can only be a parameter; use a vector of 8 bits for each character
argument-count = { $count ->
    [one] `{ $name }` takes 1 argument
   *[other] `{ $name }` takes { $count } arguments
}
too-many-parameters = { $count ->
    [one] `{ $module }` has only 1 parameter
   *[other] `{ $module }` has only { $count } parameters
}
too-many-ports = { $count ->
    [one] `{ $module }` has only 1 port
   *[other] `{ $module }` has only { $count } ports
}
no-such-parameter = `{ $module }` has no parameter called `{ $name }`
no-such-port = `{ $module }` has no port called `{ $name }`
