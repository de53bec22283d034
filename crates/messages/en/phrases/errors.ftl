### Errors that the released types hold as English text. An argument named `problem` is looked up here.
### The first entry that fits a text is taken, so the more general ones come last.

## Settings.

error-unknown-setting = { $design } has no setting called { $name }; it has { $known }
error-action-is-not-stored = this is an action, which happens during a run and is not stored
error-text-too-long = the text is { $length } bytes, and the limit is { $limit }
error-expected-number = expected a whole number from { $least } to { $most }
error-expected-clocks = expected a count of clocks from { $least } to { $most }, or a time such as 1.6ms
error-expected-frequency = expected a frequency with its unit, from { $least } to { $most }
error-expected-choice = expected one of { $choices }
error-expected-character = expected one digit, letter or space
error-expected-position = expected row,column with the row 0 or 1 and the column 0 to 15
error-expected-level = expected 0 or 1
error-not-a-time = expected a number and a unit, such as 40us, 15ms or 2.5s
error-not-a-frequency = expected a number and a unit, such as 270kHz or 50MHz
error-time-out-of-range = out of range: the limits are 1 ps and 213 days
error-frequency-out-of-range = out of range: the limits are 1 Hz and 10 GHz
error-too-many-entries = the limit is { $limit } entries
error-bad-entry = entry { $number }: expected hex from 000 to 1FF
error-too-many-changes = the limit is { $limit } changes
error-bad-change = change { $number }: expected WAIT:HIGHS
error-not-a-dot = row { $row }, column { $column }: expected # or . but found { $found }
error-outside-the-picture = row { $row }, column { $column } is outside the { $width }x{ $height } picture
error-too-many-files = there are { $count } files, and the limit is { $limit }
error-files-too-large = the files hold { $bytes } bytes, and the limit is { $limit } MiB
error-bad-file-name = a file's name must have from 1 to { $limit } bytes
error-expected-files = expected files, each with a name and its lines
error-repair-outdated = line { $line } has changed since the repair was found

## Scripts.

error-in-script = line { $line }, column { $column }: { $problem }
error-repeat-has-no-end = this repeat has no end
error-end-has-no-repeat = this end has no repeat
error-text-without-keyword = put `text` in front of this
error-bad-bus = the bus is 4 or 8
error-not-a-statement = `{ $word }` is not a statement; this chip has { $known } and chip
error-script-too-long = the script is longer than the limit of { $limit } steps
error-repeat-too-long = this repeat takes the script past the limit of { $limit } steps
error-needs-a-number = `{ $keyword }` needs at least one number
error-needs-a-value = `{ $keyword }` needs a value after it
error-extra-value = `{ $keyword }` does not take this
error-not-in-rom = this ROM has no { $character }; load it into CGRAM and send its code with `data`
error-other-chip = this script is for the { $wanted }, but the bench has the { $present }
error-bad-chip = the chip is hd44780 or pcd8544
error-text-not-quoted = put the text in double quotes
error-number-too-large = { $number } is too large; the most is { $most }
error-not-a-number = `{ $word }` is not a number; write 0x41, 0b01000001 or 65
error-time-too-long = the longest time is { $most }
error-bad-escape = a backslash is written \\, and a quote \"
error-no-closing-quote = this text has no closing quote

## Projects, links and zips.

error-link-damaged = the link is damaged or incomplete; ask for it again, and copy all of it
error-newer-format = it was made by a newer lcdlab (format { $format }; this one reads up to { $latest })
error-project-too-large = it holds more than the limit of { $limit } bytes, or { $larger } with source files
error-not-a-project = it is not an lcdlab project: { $problem }
error-unknown-design = there is no design called { $name }; the designs are { $known }
error-not-an-object = it must be a JSON object
error-no-format-number = it has no "lcdlab" format number
error-stray-key = "{ $key }" does not belong at the top; settings go in "settings"
error-no-design = it names no "design"
error-settings-not-an-object = "settings" must be an object
error-too-many-parts = it has more parts than any project has
error-bad-preset = the preset must be safe or published
error-files-not-a-list = { $name } must be a list, each with a "name" and a "text"
error-bad-value = { $name } must be a number, a text or lines
error-misnamed-source = its name ends in .txt, so it is not taken for Verilog or VHDL; rename it to { $name }
error-sources-too-large = with { $name }, the files pass the limit of { $limit } MiB
error-too-many-sources = the limit is { $limit } files
error-other-archive = { $path } must be unpacked first, since only a zip can be opened
error-no-hdl = there is no Verilog or VHDL in it
error-too-many-submissions = the limit is { $count } submissions, with { $limit } MiB of sources and zips
error-zip-damaged = { $name } is a damaged zip: { $problem }
error-zip-has-a-password = { $name } has a password; unpack it first, or zip it without one
error-zip-method = { $path } is packed by a method other than deflate

## Exports.

error-script-has-a-mistake = the script has a mistake on { $problem }
error-nokia-has-no-backpack = the Nokia 5110 has no I2C backpack; use the plain Arduino sketch
error-export-clock = the clock must be from 1 kHz to 1 GHz

## The command line's files.

error-cannot-open-the-link = cannot open the link
error-cannot-open = cannot open { $name }
error-cannot-read-the-folder = cannot read the folder { $name }
error-cannot-read = cannot read { $name }
error-file-is-empty = the file is empty
error-file-too-large = { $name } is larger than the limit of { $limit } MiB
error-no-pins = the display's pins were not found
error-no-such-input = { $top } has no such input or parameter; it has { $known }
error-not-a-source = { $name } is not a file, a link or a controller; the controllers are { $known }
error-nothing-to-grade = { $name } has no folder, zip or source file to grade

## Any of those, after the name of a setting.

error-in-setting = { $name }: { $problem }
