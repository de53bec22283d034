### The top, the clock, the reset and the display's pins.

no-modules = there is no module or entity in the files
no-such-top = `{ $name }` cannot be the top: no module of that name has outputs
other-tops = `{ $top }` is taken as the top; it could also be { $others }
choose-the-top = to run another, choose it (--top NAME)
    .page = to run another, choose it on the Wiring tab
broken-top-ignored = `{ $name }` has an error here, so `{ $top }` runs in its place: { $problem }
top-ties-the-pins = `{ $name }` ties the display's pins to constants, so `{ $top }` runs in its place
top-is-a-schematic = the project's top is the schematic { $schematic }, which cannot be run, so `{ $top }` is taken in its place
project-top-missing =
    { $file } names `{ $name }` as the top, but no source has it, so `{ $top }` is taken in its place
convert-the-schematic = to run a schematic, have your tool write it as Verilog or VHDL, and add that file
project-top-has-no-display =
    { $file } names `{ $name }` as the top, but that drives no display, so `{ $top }` is taken in its place
no-outputs = `{ $name }` has no outputs, so it cannot drive a display
no-test-bench-needed = a test bench is not needed; give the design that it tests
second-reset = `{ $name }` is a second reset, so it starts at 1
rate-guessed = nothing says how fast `{ $name }` is, so it runs at { $rate }
rate-is-a-guess = `{ $name }` runs at { $rate }, as a guess from { $origin }
constraint-unreadable = this constraint on `{ $name }` could not be read, so it does not set the clock's rate
set-the-clock = if your board differs, set the clock
no-clock = the outputs do not depend on any clock
reset-level-guessed = it is not clear at which level `{ $name }` resets, so { $level } is a guess
set-the-reset-level = if it is wrong, set the reset's level
second-clock = only `{ $clock }` is given a clock, so `{ $other }` is an input that never changes
derive-the-second-clock = make it from the first, in a top of your own
bad-clock-rate = the clock's rate must have its unit, such as 50MHz, and be up to 1 GHz
bad-reset-level = the reset's level must be 0 or 1
bad-i2c-address = the backpack's address must be 7 bits in hex, such as 0x27
no-such-backpack = no backpack is wired as `{ $name }`
no-such-clock = the clock must be one bit of an input, and there is no `{ $name }`
no-such-reset = the reset must be one bit of an input, and there is no `{ $name }`
no-such-output = `{ $name }` was chosen for a pin, but the top has no such output
pins-not-found = the display's pins were not found among the outputs { $outputs }
choose-the-pins = choose them (--pin ROLE=PORT): e, rs and data; or sda and scl; or sclk, din and dc
    .page = choose them on the Wiring tab: e, rs and data; or sda and scl; or sclk, din and dc
expected-input-value = expected a number such as 1, 0x2A or 8'b101, or a text in double quotes
input-value-too-wide = { $width ->
    [one] { $text } does not fit in 1 bit
   *[other] { $text } does not fit in { $width } bits
}

## The parts around the display.

no-such-port-for-a-part = a part is connected to `{ $name }`, but the top has no such port
no-such-input-to-rest = a rest level is chosen for `{ $name }`, but the top has no such input
bad-part = a part is a keypad, digits, a sonar, a button, a switch, leds or none, with its ports
bad-keypad = a keypad needs its outputs and then its inputs, such as `rows,columns`: 4 bits and 4, or 4 and 3
bad-sonar = a sonar needs its trigger, which is an output of one bit, and then its echo, which is an input of one bit
bad-digits = digits need an output of 7 or 8 bits for the segments, and may then have one of up to 16 bits for the selects
bad-control = a button or a switch needs one input, of up to 64 bits
bad-leds = LEDs need one output, of up to 64 bits
active-low-by-name = { $count ->
    [one] { $names } is taken as active low, from its port's name, so it is 1 until it is pressed
   *[other] { $names } are taken as active low, from their ports' names, so they are 1 until they are pressed
}
active-low-by-use = { $count ->
    [one] { $names } is 1 until it is pressed, as a guess, since the design uses it as active low
   *[other] { $names } are 1 until they are pressed, as a guess, since the design uses them as active low
}
name-and-use-disagree =
    `{ $name }` is 1 until it is pressed, as its name says, but the design seems to use it as active high
choose-the-rest-level = if your board differs, choose its level (--rest NAME=0)
    .page = if your board differs, choose its level on the Wiring tab

## Where the clock's rate comes from. Each follows the word "from".

rate-from-choice = your choice
rate-from-default = the default, since nothing gives it
rate-from-name = the name `{ $name }`
rate-from-parameter = the parameter `{ $name }`
rate-from-oscillator = the settings of the oscillator or the PLL
rate-from-comment = a comment at { $file }:{ $line }
rate-from-constraints = { $file }
