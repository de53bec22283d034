### Following a value back. First, what was asked about.

cell-written = Row { $row }, column { $column } holds { $code }, which was sent at { $time }.
cell-cleared = Row { $row }, column { $column } was cleared at { $time }, and has not been written since.
cell-never-written = Row { $row }, column { $column } has never been written.
cell-shows-glyph = Row { $row }, column { $column } shows custom glyph { $glyph }, which was put there at { $time }.
glyph-row-sent = One of its rows of dots is { $code }, which was sent at { $time }.
byte-sent = { $code } was sent at { $time }.
signal-is = `{ $name }` is { $value }.
nothing-stops-line = No condition stops line { $line } now.
line-is-stopped = { $value ->
    [0] Line { $line } does not run, because `{ $condition }` on line { $test } is false.
   *[other] Line { $line } does not run, because `{ $condition }` on line { $test } is true.
}
line-is-left-out = { $value ->
    [0] Line { $line } can never run, because `{ $condition }` on line { $test } is always false.
   *[other] Line { $line } can never run, because `{ $condition }` on line { $test } is always true.
}

## Where the way ends.

from-literal = The value is written here.
from-constant = The value is written here, in `{ $name }`.
from-data-file = The value is a word of this data file.
from-input = The value comes from the input `{ $name }`.
from-counter = `{ $name }` is worked out from its own earlier value here, again and again.
never-assigned = Nothing has assigned this part of `{ $name }`, so it is 0.
way-lost = The value could not be followed any further.
way-too-long = Following the value any further would take too long.

## Questions that have no answer.

why-needs-source = only your own Verilog or VHDL has source lines to follow
no-such-cell = the screen has rows 1 to { $rows }, and columns 1 to { $columns }
signal-not-run = `{ $name }` is not simulated, since the display does not depend on it
no-assignment-on-line = line { $line } has no assignment
too-many-input-changes = the inputs have changed more than 1,024 times, which is too often to run the design again
replay-too-long = running the design again as far as that would take too long
