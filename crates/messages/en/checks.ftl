### Findings about the source itself. The entry after each says what to do.

excluded-by-guard = { $value ->
    [0] `{ $condition }` on line { $line } is never true. It is tested only when `{ $test }` on line { $other } is false.
   *[other] `{ $condition }` on line { $line } is never true. It is tested only when `{ $test }` on line { $other } is true.
}
check-the-selector = Check that `{ $selector }` is the signal that this `case` should choose by.
check-both-conditions = Check the signals and the values in both conditions.
same-code = `{ $name }` has the same value as `{ $other }`, so its code on line { $line } never runs.
give-each-its-own-code = Give each state a value of its own.
flag-never-changes =
    `{ $name }` is only ever set to { $value }, so the code that waits for it on line { $line } never runs.
set-the-flag = Set `{ $name }` to { $value } where that code should start.
always-overridden =
    Line { $line } always overrides what line { $other } gives `{ $name }`, since the last assignment in a process wins.
put-the-default-first = If line { $line } is a default, move it above the statements that should override it.
state-never-entered = Nothing sets `{ $name }` to { $value }, so the code for that state on line { $line } never runs.
enter-the-state = Go to { $value } from the state that should come before it. If it is not needed, remove it.
value-skipped = `{ $name }` skips the value { $value }, so the code for that value on line { $line } never runs.
check-the-next-values = Check each statement that gives `{ $name }` its next value.
value-too-large = `{ $name }` never goes above { $largest }, so the test for { $value } on line { $line } is never true.
check-both-limits = Make this test agree with the one that stops `{ $name }` or starts it again.
latch =
    `{ $name }` is not assigned on every path through its block, and no clock stores it, so it becomes a latch. On a
    board, a glitch can leave it with the wrong value.
latch-fix = Give `{ $name }` a value at the top of the block, before the first `if` or `case`.
limit-never-reached = So it never reaches { $limit } on line { $comparison }, and the code that waits for that never runs.
load-cut-short = { $width ->
    [one] `{ $name }` has { $width } bit, so line { $line } loads it with { $kept }, and not with { $written }.
   *[other] `{ $name }` has { $width } bits, so line { $line } loads it with { $kept }, and not with { $written }.
}
refused-two-blocks = `{ $name }` is assigned in two clocked blocks. It runs here, but Quartus and Vivado refuse it.
refused-two-blocks-fix = Assign `{ $name }` in one block only.
refused-wire = `{ $name }` is a wire, and a process assigns it. It runs here, but Quartus and Vivado refuse it.
refused-wire-fix = Declare `{ $name }` as `reg` or `logic`.
refused-undeclared = `{ $name }` is not declared, and a process assigns it. It runs here, but Quartus and Vivado refuse it.
refused-part = The ends of a part select depend on a signal. It runs here, but Quartus and Vivado refuse it.
refused-part-fix = Give it a start and a fixed width, as in `text[8 * i +: 8]`.
refused-to-integer = `to_integer` is given a plain vector. It runs here, but Quartus and Vivado refuse it.
refused-to-integer-fix = Write `to_integer(unsigned(value))`.
refused-vector-kind = A value of type { $found } is assigned to { $needed }. It runs here, but Quartus and Vivado refuse it.
refused-vector-kind-fix = Write `{ $needed }(value)`.

## Where a finding's value came from.

value-written-on = The { $code } is written on line { $line }.
value-shifted-from = The { $code } is a shifted part of the value on line { $line }. Check that value, and which of its bits are taken.
value-computed-on = The { $code } is worked out on line { $line }.
value-from-input-on = The { $code } comes from the input on line { $line }.
may-be-display-control = The instruction { $code } has no effect where it is sent, so as a guess it was meant to be 0x0C.
tied-on = Line { $line } ties { $pin } to a constant.

## An expected screen.

not-as-expected = The screen is not the one that was expected: { $difference }.
row-differs = row { $row } should be "{ $expected }" but is "{ $shown }"
ram-differs = the byte at X = { $x }, Y = { $y } should be { $expected } but is { $shown }
too-many-rows = { $expected } rows are expected, and the screen has { $shown }
row-too-long = row { $row } has more characters than the { $columns } columns of the screen
row-is-not-dots = row { $row } is not up to { $width } dots, written as # and .
not-as-expected-fix = Check what is sent to the first cell that differs.
