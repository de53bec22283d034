### Errors and notices about a design, in either language.

sensitivity-list-incomplete =
    this sensitivity list leaves out `{ $name }`; the board follows it anyway, and a simulator would not
edge-contradicts-if = this edge contradicts the `if` that tests the signal, and the `if` is followed
swap-the-edge = Quartus refuses this; swap posedge and negedge
loop-takes-no-time = a loop is unrolled into logic and takes no time; to wait, count clocks in a register
nothing-to-leave = there is nothing here for `{ $word }` to leave
index-out-of-range = this index is out of range, so there it reads 0 and writes nothing
index-wraps =
    this index has more bits than its range needs; the board drops the top bits, and a simulator would not
tristate-inside = `{ $name }` has several drivers that let go with `z`; inside the chip they become a multiplexer
two-drivers = `{ $name }` is driven both here and at line { $other }
use-one-driver = drive each signal from one assignment, one process or one instance
two-clocked-blocks = `{ $name }` is assigned in two clocked blocks, and the later assignment wins
use-one-block = a synthesiser refuses this; assign it in one block
blocking-race = `{ $name }` is assigned with `=` here and read in another clocked block
use-non-blocking = on the board that block sees the old value, and a simulator may see either; write `<=`
undriven = nothing drives `{ $name }`, so it is 0
file-missing = the file { $file } was not given
add-the-file = add it to the design's files; it is found by its name, whatever the path
duplicate-file = { $file } is read, and not the different { $other }
fences-ignored = the Markdown around the code is ignored; delete it before you synthesise
module-missing = there is no module or entity called `{ $name }`
add-the-module = add its file; a vendor block that is not built in needs a simple replacement module
absent-module-reads-zero = `{ $name }` was not given, so its outputs read 0, and the screen may differ from the board's
taken-as-primitive = no file has `{ $name }`, so it is Quartus's primitive of that name
unused-module-missing = `{ $name }` was not given, but the display does not depend on it
stale-port = `{ $module }` has no port called `{ $name }`; nothing is connected to it, so it is ignored
member-start-value = the start values of a struct's members are ignored; give the variable a start value instead
return-outside-function = only a function returns a value
not-declared = `{ $name }` is not declared
package-missing = there is no package called `{ $name }`
add-its-file = add its file
not-constant = this must be a constant, but it depends on a signal
not-a-type = `{ $name }` is not a type
duplicate-module = this `{ $name }` is used, and not the different one in { $file }
combinational-loop = `{ $name }` never settles: it depends on itself, with no clock between
assign-at-an-edge =
    to count or toggle, assign it at a clock edge: `always @(posedge clk)`, or `if rising_edge(clk)` in a
    process
run-is-slow = this run is slow, because `{ $name }` changes too irregularly to be jumped over
clock-loop = the design's clocks trigger each other forever
expected-memory-word = { $radix ->
    [2] expected a word in binary, or @ and an address, but found `{ $word }`
   *[16] expected a word in hex, or @ and an address, but found `{ $word }`
}
