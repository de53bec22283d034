### The Machine, Memory and Trace tabs, and the timeline.

clock-and-delays = Clock and delays
tall-font-needs-one-line = The 5x10 font needs a one-line screen: choose the size 8x1 or 16x1-linear.
registers-and-delays = Registers and delays
address-holds = Address { $address } holds { $code }
about-ddram = Underlined cells are on the screen, and the boxed one is at the address counter. Click one to go to its write.
glyph-is-noise = { $address } noise
address-counter = Address counter
busy-for = Busy for
ready = ready
display-shift = Shift
shifted-left = { $count } left
next-strobe = Next strobe
low-nibble = low nibble
new-byte = new byte
two-lines = two lines
one-line = one line
display-on = display on
display-off = display off
cursor = cursor
no-cursor = no cursor
blink = blink
no-blink = no blink
counts-up = counts up
counts-down = counts down
mode-shifts = shifts
no-shift = no shift
modes = Modes
bits-received = Bits received
power-down = power-down
active = active
vertical = vertical
horizontal = horizontal
extended = extended
basic = basic
bank-number = Bank { $number }
about-nokia-ram = The marked byte is at X and Y. ?? was never written, and holds noise.
show-the-source = Show the source
no-state-register = No register looks like a state: one that a case statement chooses by.
state-register = State register
why-this-state = Why this state?
choose-a-state = Choose a state
stop-on-entering = Stop on entering
state-diagram-having-come = State diagram. Now in { $state }, having come from { $previous }.
state-diagram = State diagram. Now in { $state }.
states = States
reading-the-trace = Reading the trace
cancelled = Cancelled.
try-a-sample-trace = Try a sample trace
open-a-waveform = Open a waveform…
openable-waveforms =
    VCD, gzipped VCD, a sigrok session, or sigrok or Saleae CSV, of any size. You can also drop it on the page. The file
    stays on your machine; a link or a project file holds only the display's pins.
chip-on-these-pins = { $chip } on these pins, for { $time }.
change-the-pins = Change the pins
assume-initialized = Assume it was set up
capture-may-be-late = Data comes before any initialization, so the capture may have begun late.
found-by-itself = found by itself
backpack-wiring = Backpack wiring
how-to-name-pins = Name a signal for any role, or none to leave it open. The rest are found.
height-of-the-timeline = Height of the timeline
count-of-transfers = { $count ->
    [one] { $count } transfer
   *[other] { $count } transfers
}
timeline-keys = Waveforms. Left and right arrows go from edge to edge, plus and minus zoom, A and B place the cursors.
span-with-cycles = { $count ->
    [one] A to B: { $span }, { $count } cycle
   *[other] A to B: { $span }, { $count } cycles
}
span-between-cursors = A to B: { $span }
how-to-measure = Click to rewind, Shift+click to measure
zoom-out = Zoom out
zoom-in = Zoom in
zoom-to-all = All
follow-live = Follow live
follow = Follow
cursor-a = Cursor A
cursor-b = Cursor B
measurement = Measurement
transfers = Transfers
state-not-reached = { $name } = { $value }, not reached
lane-findings = findings
lane-decoded = decoded
lane-state = state
lane-busy = busy
lane-bus = bus
