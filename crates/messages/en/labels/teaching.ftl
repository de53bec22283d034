### Lessons, tests and grading.

nothing-was-graded = Nothing was graded: { $problem }.
grading = Grading
download-csv = Download CSV
open-as-one-design = Not a class? Open it as one design
graded-so-far = { $done } of { $count } graded
grades = Grades
name = Name
score = Score
checks = Checks
reasons-column = Why
work-column = Work
open-submission = Open { $name }
open = Open
solved = ✓ solved
about-lessons = Each lesson is a broken script on the free bench, or a broken design. Fix it, and the page will notice.
assignments = Assignments
about-assignments = Each is a design to finish on the board. Its checks turn green as you go.
show-a-solution = Show a solution
start-again = Start again
next-lesson = Next lesson
lesson-fixed = Fixed! { $moral }
lesson-hint = Hint
back-to-my-own-design = Back to my own design
back-to-my-own-script = Back to my own script
lesson-heading = Lesson { $number }: { $title }
check-running = running
check-passes = passes
check-fails = fails
points-scored = { $count ->
    [one] { $score } of { $count } point
   *[other] { $score } of { $count } points
}
assignment = Assignment
continue-my-saved-work = Continue my saved work
line-of-the-test = Line { $line } of the test: { $reason }.
go-to-the-failure = Go to the failure
play-it = Play it
every-check-passes = Every check passes: { $points }.
about-title-step = What a student is shown
about-name-step = add stands for the first of these ports that the design has
about-check-step = Starts from power-on, with the steps before the first check; worth 2 points
about-wait-step = Time, an input, and the sonar
about-press-step = Down for 100 ms unless it says, and then up for 100 ms
about-keys-step = Each key is a press
about-expect-text = The screen, or that row, holds the text
about-expect-number = The row holds that number
about-expect-screen = The whole screen
about-expect-digits = The digits; any output or signal
about-within = An expect passes as soon as it holds, and otherwise fails after 2 s
about-expect-no-errors = Runs for 200 ms more, with no error on the display's pins
this-passes-the-check = This passes the check
the-test-did-not-run = The test did not run: { $problem }.
about-tests =
    A test presses the buttons for you, and runs again after each edit. Play the board, and then record what you did.
running-the-test = Running the test…
grade-a-zip = Grade a zip of submissions…
recording-a-check = Recording… What you did is being played again, to check it.
record-a-check = Record what I did as a check
how-to-set-an-assignment =
    To set an assignment, open your solution and write or record its checks. Add a title line and a task line, take out
    of the source what students must write, and click Share. That link is the assignment. To grade, drop a zip of their
    folders, zips or files on it.
or-start-from-these = Or start from one of these:
for-teachers = For teachers
steps = Steps
test-step = Step
mistake-in-test-at-line = The test has a mistake at line { $line }: { $problem }.
mistake-in-test = The test has a mistake: { $problem }.
not-recorded-not-running = Nothing was recorded: the source as it stands is not running.
not-recorded-test-edited = Nothing was recorded: the test was edited meanwhile.
nothing-was-recorded = Nothing was recorded: { $problem }.
