### The list of findings, the expected screen, and its fixes.

cell-position = Row { $row }, column { $column }
how-to-type-cells = Type over the cells. Delete leaves a cell open, so that anything may show there.
fix-in-progress = Search
trying-small-edits = Trying small edits…
cancel = Cancel
find-the-fix = Find the fix
the-search-stopped = The search stopped: { $problem }.
so-does-this = So does this
other-fixes = Other edits that give it
guessed-places = As a guess, look at
apply = Apply
fix = Fix
fix-gives-the-screen = This gives the screen you asked for
not-what-you-wanted = Not what you wanted?
draw-the-expected-picture = Draw the picture, or drop an image, on the Expected tab
remove-button = Remove
it-should-show = It should show
expected-screen = Expected screen
correct-the-error-first = The source has an error. Correct that first.
waiting-for-the-screen = Waiting for the screen…
the-screen-shows-this-now = The screen shows this now.
made-for-another-display = This was made for another display: { $problem }.
start-from-this-screen = Start from this screen
differences-framed-press-again = What differs is framed. Inputs must be pressed again after each edit.
what-differs-is-framed = What differs is framed.
expected-picture = Expected picture
finding-in-the-source = { $count ->
    [one] { $name }, in the source
   *[other] { $name }, in { $count } places in the source
}
finding-on-the-pins = { $count ->
    [one] { $name }, once, first at { $time }
   *[other] { $name }, { $count } times, first at { $time }
}
show-it = Show it
fix-lead = Fix:
it-waits-at = It waits at
it-was-sent-at = It was sent at
look-at = Look at
see-also = See also
severity-error = error
severity-warning = warning
severity-hint = hint
repair-lead = Tried, and it ends this finding:
after-the-fix = After the fix. { $screen }
the-screen-after-the-fix = The screen after the fix
margin-short = ✖ short
timing-margins = Timing margins
limit = Limit
worst = Worst
needed = Needed
margin-met = Met
the-script-does-not-run = The script does not run
compiling = Compiling…
source-not-checked = The source has not been checked
the-source-has-an-error = The source has an error
waiting-for-the-first-text = Waiting for the first text
no-fault-in-source = No fault found in the source
no-fault-on-pins-or-in-source = No fault found on the pins or in the source
no-fault-on-pins = No fault found on the pins
findings = Findings
height-of-the-findings = Height of the findings
findings-are-outdated = These are from an earlier version of the source.
no-answer = There is no answer: { $problem }.
why-heading = Why?
why = Why
at-time = at { $time }
times-repeated = { $count } times
condition-is = { $condition } is { $value }
