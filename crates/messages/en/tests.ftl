### Tests of the user's own design.

## Mistakes in a test.

test-too-long = a test is limited to { $kibibytes } KiB
test-too-many-checks = a test is limited to { $limit } checks
test-empty = the test has no steps
test-unknown-step = there is no step called `{ $word }`
test-bad-step = this step cannot be read from here on
test-nearest-step = the nearest step is `{ $form }`
test-bad-time = expected a time of up to an hour, with its unit, such as 200ms or 2.5s
test-bad-count = expected a whole number from { $least } to { $most }
test-bad-key = no keypad has the key `{ $key }`; the keys are 0 to 9, A to D, * and #
bad-distance = expected a distance from 2cm to 400cm
test-has-a-mistake = the test has a mistake: { $error }
test-needs-own-design = only your own Verilog or VHDL can have a test

## Why a check fails.

check-does-not-compile-at = it does not compile: { $file }:{ $line }: { $error }
check-does-not-run = it does not run: { $error }
check-too-slow = the design is too slow to simulate, so it was stopped at { $time }
check-no-input = { $count ->
    [0] the design has no inputs, and the test needs { $names }
   *[other] the design has no input { $names }; it has { $known }
}
check-no-signal = { $count ->
    [0] the design has no output or signal { $names } that can be run
   *[other] the design has no output or signal { $names } that can be run; it has { $known }
}
check-presses-a-bus = `{ $name }` has { $width } bits, and only one bit can be pressed
check-no-keypad = no keypad was found among the design's ports
check-no-such-key = the design's keypad has no key `{ $key }`
check-no-sonar = no sonar was found among the design's ports
check-trigger-too-short = the sonar does not answer a trigger of { $length }; it needs 10 µs
check-no-digits = no 7-segment digits were found among the design's ports
choose-the-part = name its ports (--part KIND=PORTS)
    .page = name its ports on the Wiring tab
check-no-display = no display was found among the design's ports
check-text-on-a-nokia = a Nokia has no text, so only its whole screen can be expected
check-no-such-row = the test looks at row { $row }, but the display's rows end at { $rows }
check-row-lacks = row { $row } should hold { $expected } but is { $shown }
check-screen-lacks = the screen should hold { $expected } but is { $shown }
check-digits-differ = the digits should be "{ $expected }" but are "{ $shown }"
check-value-differs = `{ $name }` should be { $expected } but is { $shown }
check-has-an-error = there is an error on the display's pins: { $rule }, first at { $time }
submission-unreadable = its files cannot be read: { $problem }
submission-crashed = lcdlab itself failed on it

## The finding, and its fix.

check-failed = The check "{ $name }" fails at line { $line } of the test: { $reason }.
check-failed-fix = Look at what the design does after the steps before that line.
fix-passes-the-check = { $others ->
    [0] With this change every check passes.
    [one] With this change the check passes. One other check still fails.
   *[other] With this change the check passes. { $others } other checks still fail.
}
fix-of-a-check-not-found = { $count ->
    [one] No fix was found: the one edit that was tried does not pass the check.
   *[other] No fix was found: none of the { $count } edits that were tried passes the check and those that pass now.
}
fix-of-a-check-out-of-reach =
    No fix was looked for: the check does not fail on what the design shows. For an error on the pins, open the check
    and look at the findings.

## Recording a check.

recording-too-long = the inputs have changed too often since power-on; restart the run, and do it again
recording-shows-nothing = the design has no display, digits or steady LEDs whose state a check could expect

## A blank screen that an input brings to life.

waits-for-a-press = The screen stays blank until `{ $name }` is pressed. That was tried, and it brings text.
waits-for-a-level = The screen stays blank until `{ $name }` is { $level }. That was tried, and it brings text.
waits-for-a-key = The screen stays blank until a key is pressed. The key `{ $key }` was tried, and it brings text.
press-it = Press it in a test (--test FILE), with the step `press { $name }`.
    .page = Press `{ $name }` on the board, under the display.
set-it = Set it, and run on for longer: --set '{ $name }={ $level }@{ $time }'.
    .page = Set `{ $name }` to { $level } on the board, under the display.
press-the-key = Press it in a test (--test FILE), with the step `keys { $key }`.
    .page = Press `{ $key }` on the keypad, under the display.
