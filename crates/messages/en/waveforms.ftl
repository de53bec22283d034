### Errors and notices from reading a waveform, and from finding the pins in it or among a design's ports.

csv-line-too-long = a line is longer than the limit of 64 KiB
csv-without-rows = the file has no rows of samples
csv-row-without-time = this row ends before its time
csv-row-length = { $found ->
    [one] this row has { $found } channel, and the heading has { $needed }
   *[other] this row has { $found } channels, and the heading has { $needed }
}
csv-level = { $text } is not 0 or 1
csv-without-times = the rows have no times: there is no Time column and no `; Samplerate:` comment
csv-without-rate =
    the first column counts samples, and their rate is not given; add a first line such as `; Samplerate: 1
    MHz`
csv-time = { $text } is not a time
csv-time-out-of-order = the time { $text } is earlier than the one before it, or past 213 days
waveform-cut-short = The file seems cut short; it was read up to { $end }.
other-i2c-addresses =
    Data went only to I2C address { $addresses }. A backpack is at 0x20 to 0x27 or 0x38 to 0x3F.
unusual-backpack =
    The bytes make most sense for a backpack wired as { $wiring }, and not the usual way. With the usual
    board, the display would not show this.
pin-found-by-behaviour = No signal is named like { $pin }, so it was identified by its behaviour.
unknown-role = `{ $role }` is not a role; the roles are { $roles }
incomplete-data-bus = give either data, or all of d4 to d7, or all of d0 to d7
no-such-signal = no signal is called `{ $name }`
ambiguous-signal = { $name } could be any of { $paths }; give more of its path
signal-too-wide = { $name } has several bits, and { $role } takes one; add an index such as [0]
signal-not-a-bus = { $width ->
    [one] { $name } has { $width } bit, and data takes 4 or 8; add a range such as [7:4]
   *[other] { $name } has { $width } bits, and data takes 4 or 8; add a range such as [7:4]
}
pins-of-different-buses =
    the pins given belong to different buses; use e, rs, rw and data, or sda and scl, or sclk, din, dc, sce
    and rst
waveform-without-signals = the trace has no signals
pins-found-by-behaviour =
    The signals' names give no hint, so the pins were identified by their behaviour alone.
dump-off-hides-transfers =
    $dumpoff hides what the display was sent after { $at }, so the trace was read only up to there.
dump-off = $dumpoff stops the dump at { $at }. Anything that was sent while it was off is missing.
empty-file = the file is empty
fst-or-ghw = FST and GHW are read by the command line, from a file; or convert this to VCD
not-a-waveform = this is not a waveform: expected VCD, a sigrok session, or sigrok or Saleae CSV
sigrok-damaged = this zip is damaged, cut short, or not a sigrok session: { $cause }
sigrok-too-large = the session is larger than the limit of 16 MiB; export it as VCD
sigrok-not-opened = it was not opened
sigrok-without-metadata = it has no metadata
sigrok-without-rate = it gives no sample rate
sigrok-analogue =
    this session has only analogue channels; in PulseView, convert them to logic and export that as VCD
sigrok-unit-size = its unit size is not 1 to 8
sigrok-too-many-samples = it unpacks to more than the limit of 2 GiB of samples; export it as VCD
gzip-damaged = the gzip data is damaged near byte { $offset }: { $error }
gzip-ratio = it unpacks to over { $limit } times its size, which is the limit; unpack it first
vcd-word = { $text } is not a time or a value
vcd-digit = a value has a digit other than 0, 1, X, Z, U, W, L, H and -
vcd-time-not-whole = the time { $text } is not a whole number
vcd-time-too-late = the time { $text } is past the limit of 213 days; is the `timescale missing?
vcd-time-out-of-order = the time { $text } is earlier than the one before it
vcd-unknown-code = no signal was declared with the code { $code }
vcd-timescale = { $text } is not a timescale, such as 1ns
vcd-extended = this is extended VCD, which $dumpports writes; use $dumpvars for plain VCD
vcd-incomplete-var = a $var needs a type, a width, a code and a name
vcd-scopes-too-deep = the scopes are nested past the limit of 8 KiB of path
vcd-width = { $text } is not a width
vcd-too-many-signals =
    there are more signals than the limit of { $limit }, or 12 MiB of names; dump fewer scopes
vcd-without-timescale = The file has no timescale, so 1 ns is assumed.
vcd-in-seconds =
    The time unit is 1 s, so no delay can be too short. Is `timescale 1ns/1ps missing from the test bench?
vcd-word-too-long = a word is longer than the limit of 1 MiB
vcd-ends-in-header = the file stops inside its header, before any value
waveform-damaged = the file is damaged or cut short
waveform-damaged-because = the file is damaged or cut short: { $error }
waveform-pins-not-found =
    the display's pins were not found among { $signals }. Name them: --pin e=SIGNAL with rs and data (or d4 to
    d7), or sda and scl, or sclk, din and dc
    .page =
        the display's pins were not found among { $signals }. Choose E, RS and the data lines; or SDA and SCL;
        or SCLK, DIN and D/C
several-displays = more than one set of signals could be the display; choose one:
other-ports-possible = Other ports could be the display too. To see those, add { $flags }
    .page = Other ports could be the display too. To see those, choose these pins: { $pins }.
better-named-signals = Other signals have better names, but make less sense. To check those, add { $flags }
    .page = Other signals have better names, but make less sense. To check those, choose these pins: { $pins }.
signal-left-out =
    { $signal } is named like { $pin }, but does not seem to be the display's, so it was ignored. To use it,
    add --pin { $role }={ $signal }
    .page =
        { $signal } is named like { $pin }, but does not seem to be the display's, so it was ignored. To use
        it, choose it for { $pin }.

## On the page.

trace-truncated = The page holds the first million changes, up to { $end }. The command line checks any length.
