### The command line's report, around its findings.

report-chip-at = { $chip } at { $time }
report-no-display = No display, at { $time }
report-pins = Pins: { $pins }
report-note = Note: { $notice }
report-no-findings = No findings.
report-fix = Fix: { $fix }
report-repair = Repair, tried and seen to end this finding: { $edits }.
report-after-the-fix = after the fix
report-in-the-source = { $count ->
    [one] in the source
   *[other] in { $count } places in the source
}
report-on-the-pins = { $count ->
    [one] once, at { $time }
   *[other] { $count } times, first at { $time }
}
report-see-also = see also { $others }
report-perhaps = perhaps { $others }
report-none = none
report-clock-rate = { $name } at { $rate }, from { $origin }
report-active-high = { $name }, active high
report-active-low = { $name }, active low
report-top = Top: { $top }
report-clock = Clock: { $clock }
report-reset = Reset: { $reset }
report-inputs = Inputs: { $inputs }
report-name = Name
report-score = Score
report-checks = Checks
report-where-links-are = A link that opens each submission with the test is in --csv FILE and in --json.
report-fix-gives-the-screen = This fix gives the screen you asked for:
report-fix-passes = This fix passes the check:
report-other-fix = So does this one:
report-guessed-places = As a guess, look at { $places }.
report-test-score = { $count ->
    [one] Test: { $score } of { $count } point
   *[other] Test: { $score } of { $count } points
}
report-failed-check = { $name }, at line { $line }: { $reason }
report-why = Why:
report-assignment-at = { $equation } at { $time }
report-times = { $assignment }, { $count } times
report-condition-is = `{ $condition }` is { $value }
report-as = as
report-with = with
report-parts = Parts
report-digits = Digits
report-outputs = Outputs
