### Findings that the chip cannot see by itself. An entry that ends in -fix says what to do about the one before it.

nothing-sent = Nothing has been sent in { $time }.
nothing-sent-fix =
    Check that reset is released, that every wait can end, and whether the design is waiting for an input.
nothing-sent-yet = Nothing has been sent yet.
nothing-sent-yet-fix = Initialization waits 15 ms or more, so run for longer.
all-blocks = Every cell is a solid block, which is the code 0xFF.
all-blocks-fix = Check that the data lines are driven, and that the text's index stays inside its table.
backpack-without-strobe =
    Bytes reach the backpack, but E never pulses. Send each nibble twice, with E's bit set and then clear.
check-the-i2c-bus = Check the address, that SDA and SCL are not swapped, and that reset is released.
check-the-i2c-bus-or-wait =
    If the bus moves, check the address, and that SDA and SCL are not swapped. If not, simulate for longer.
check-reset-and-clock =
    Check that reset is released, that the clock runs, and that the right signals were chosen as pins.
only-glyphs = Glyphs were loaded, but nothing was written to the screen.
only-glyphs-fix = After loading glyphs, send a display address such as 0x80, and then their codes.
no-text = Instructions were sent, but no text.
no-text-fix = If initialization is not finished, run for longer. Text is sent with RS high.
cleared-last = The text was wiped by a Clear, and nothing was written after it.
cleared-last-fix =
    Clear before the text, and not after. If the design is meant to end with a blank screen, nothing needs to
    change.
switched-off = The display was switched off, and not on again.
switched-off-fix = Send 0x0C.
shifted-away = The text has been shifted out of view.
shifted-away-fix = Send Home, 0x02, to undo the shift. If it is scrolling, nothing needs to change.
only-spaces = All that is on the screen is spaces, or codes with no dots.
only-spaces-fix = Check what the design sends as text, and which inputs choose it.
powered-down = The display is powered down.
powered-down-fix = Send 0x20, and then 0x0C.
all-on-mode = The display was told to turn all its dots on, 0x09, which hides what is in RAM.
blank-mode = The display is in its blank mode, which hides what is in RAM.
use-normal-mode = Send 0x0C for the normal mode.
vop-zero = Vop is 0, which leaves the screen blank whatever is in RAM.
vop-zero-fix = Set it during initialization: 0x21, 0xBC, 0x20.
no-data = Instructions were sent, but no data.
no-data-fix = Data is sent with D/C high.
uniform-ram = Every byte in RAM is the same, so there is no picture.
uniform-ram-fix =
    If this is the clearing during initialization, run for longer. Otherwise check what the design sends, and that it
    does not clear last.
late-reset =
    RES was pulsed after initialization. A reset switches the display off and sets Vop to 0, and the
    initialization was not sent again.
late-reset-fix = Pulse RES once, before the first instruction, and then hold it high.
no-lasting-harm = It did no lasting harm: the design has since corrected that, or it changed nothing.
din-on-wrong-edge =
    DIN changes as SCLK rises, which is when the display reads it, so every byte is garbled. Read at the other
    edge, the same signals initialize the display and draw on it.
din-on-wrong-edge-fix = Use SPI mode 0: change DIN as SCLK falls, and hold it while SCLK rises.
other-backpack-fix =
    Set the code's pin map for your board. If the board really is of that kind, choose the wiring { $meant }.
sclk-inverted = DIN is meant to be read as SCLK falls, and the display reads it as SCLK rises.
sclk-inverted-fix = Use SPI mode 0: change DIN as SCLK falls.
pin-inverted = { $pin } is inverted.
pins-swapped = { $a } and { $b } are swapped.
pins-swapped-fix = Swap { $a } and { $b }, in the wires or in the pin assignments.
bus-reversed = The data wires are in reverse order, with the top bit on DB{ $bit }.
bus-reversed-fix =
    Put the top bit on DB7. Check the order of the wires, and the direction of the port's range.
bus-halves-swapped = DB0 to DB3 carry the half of the bus that belongs on DB4 to DB7.
bus-halves-swapped-fix = Put the high nibble on DB4 to DB7. With four wires, those are the four to use.
low-nibble-first = The low nibble of each byte is sent first.
low-nibble-first-fix = Send the high half, bits 7 to 4, and then the low half.
least-bit-first = Each byte is sent with its least significant bit first.
least-bit-first-fix = Send bit 7 first: choose MSB first, or shift to the left.
invert-rs = It must be low for an instruction, and high for data. Invert it where it is driven.
invert-rw = It must be low to write. Invert it where it is driven.
invert-e = It must be low between writes, and pulse high. Invert it where it is driven.
invert-sce = It is active low: it must be low while a byte is sent. Invert it where it is driven.
invert-res = It is active low: it must pulse low, and then stay high. Invert it where it is driven.
invert-data = A high level is a 1. Invert it where it is driven.
stray-nibble =
    The text is garbled, and half a byte is left over at its end. One pulse of E too many or too few has
    paired each nibble with the wrong neighbour.
stray-nibble-fix = Look for a glitch on E, or a missing pulse, where the text first goes wrong.
nack-then-bytes =
    Nothing acknowledged I2C address { $address }, yet bytes followed, so they were taken as received.
nack-then-bytes-fix =
    In a simulation with no model of the backpack, nothing needs to change. On a board, check the address, the pull-ups
    and the supply.
nack = I2C address { $address } was called and never acknowledged, so nothing reached the display.
nack-fix =
    Most backpacks are at 0x27, and those with a PCF8574A at 0x3F. Check the solder pads A0 to A2, the
    pull-ups and the supply. A test bench must pull SDA low to acknowledge.
address-shifted =
    That is { $meant } shifted by one bit. Send the seven bits of the address, and then the R/W bit.
backpack-addresses = A backpack is at 0x20 to 0x27 or 0x38 to 0x3F, and most are at 0x27.
fix-the-cause-first = Fix that first.
code-into-cgram =
    The code { $code } came straight after a glyph's rows, so it went into CGRAM as one more row, and not on
    to the screen.
code-into-cgram-fix =
    After loading glyphs, send a display address such as 0x80. In a sketch, call setCursor after createChar.
tab-as-text = A tab, { $code }, was sent as text. The display shows it as custom glyph { $glyph }.
tab-as-text-fix = Send spaces, or set the address of the column.
line-end-as-text =
    A line ending, { $code }, was sent as text. The display shows it as custom glyph { $glyph }.
line-end-as-text-fix =
    The display has no new line. Use print and not println, and send 0xC0 for the second row.
entry-mode-decrements =
    Entry mode { $mode } moves the address to the left after each character, so the text leaves the screen as
    it is written.
entry-mode-shifts =
    Entry mode { $mode } shifts the whole display after each character, so the text leaves the screen as it is
    written.
entry-mode-fix = Send 0x06, which moves the address to the right and leaves the display still.
flicker = The screen is cleared and drawn again every { $period }, so a real one flickers or looks faint.
flicker-fix = Clear once, during initialization. To update, set the address with 0x80 and write over the old text.
frame-wraps =
    A whole frame of { $size } bytes began at X = { $x }, Y = { $y }, so the picture is shifted and wraps
    round.
frame-wraps-fix = Send 0x80 and 0x40 before each frame.
glyph-overwritten =
    There is room for eight glyphs, and a ninth was loaded over glyph { $slot } before that was ever shown.
    Codes 8 to 15 show the same eight.
glyph-overwritten-fix =
    Use at most eight on the screen at once. Take the others from the ROM, or load them when their screen
    comes up.
leftover-text =
    A shorter text was written over a longer one, and the old '{ $character }' was left after it, at address
    { $address }.
leftover-text-fix = Pad the text with spaces to the longest that it can be.
row-order =
    Text ran off the end of row { $row } and went on in row { $next }. In memory, the rows of this module are
    in the order 1, 3, 2, 4.
row-order-fix = Set the address for each row: 0x80, { $second }, { $third } and { $fourth }.
repeated-writes = Nearly every character was sent twice in a row.
repeated-writes-fix =
    Give one pulse of E for each character. Look for a state that is passed twice, or a start signal that lasts
    longer than one write.
glyph-address-unshifted =
    A whole glyph was loaded after { $command }. That is the address of row { $glyph } of glyph 0, so the rows went
    into glyphs 0 and 1.
glyph-address-unshifted-fix = Multiply the glyph's number by 8: glyph { $glyph } starts at { $command }.
wider-module =
    Rows 3 and 4 were addressed with 0x94 and 0xD4, as on a 20x4. On this 16x4, that is four cells from the left.
wider-module-fix = To start at the left, send 0x90 and 0xD0. If your display is a 20x4, choose that size.
four-bit-on-eight-wires =
    The function set { $sent } chose 4-bit mode, but the design sends whole bytes on eight wires. The display takes
    the top half of each, and joins two of them into one byte.
four-bit-on-eight-wires-fix = Send { $meant }, and not { $sent }, for an 8-bit bus.
left-high = E goes high and never falls, while the data goes on changing. A byte is latched only as E falls.
left-high-fix = Set E low again after each pulse, before the data changes.
left-reading = R/W is high whenever text is sent, so each character is a read, and nothing is written.
left-reading-fix = Drive R/W low again after each read of the busy flag.
for-mcp23017 =
    As a guess, these bytes are for an MCP23017: every other one chooses its port. A PCF8574 puts them all on the
    display's pins.
for-built-in-i2c =
    As a guess, these bytes are for a display with I2C built in, such as an ST7032 or an AiP31068: each instruction
    follows a control byte. A PCF8574 puts them all on the display's pins.
other-chip-fix = With a PCF8574 backpack, use a driver for that. If you do have the other chip, lcdlab cannot show it.
choose-the-register =
    This backpack is taken as an MCP23008, whose port must be chosen before each byte. If the driver is for a
    PCF8574, choose the usual wiring. Otherwise check the address, and that reset is released.
din-with-rising-edge = DIN changes with the rising edge of SCLK, as in SPI mode 1 or 2.
other-backpack = The bytes are for a backpack wired as { $meant }, and this one is taken as { $actual }.
other-expander = That backpack's expander is an MCP23008.
works-once-rewired = With that one thing put right, the same signals initialize the display and draw on it.

## A pin that never changes: one sentence for its level, and one for what follows from that.

stays-high = { $pin } stays high all the time.
stays-low = { $pin } stays low all the time.
stays-unknown = { $pin } stays unknown (X, U or Z) all the time.
so-nothing-latched = So nothing is ever latched.
so-input-unknown = So what the display receives is unknown.
so-data-as-instructions = So what is meant for the screen is executed as instructions.
so-instructions-as-data = So the initialization instructions are taken as data.
so-only-reads = So every strobe is a read, and nothing is written.
so-held-in-reset = So the display is held in reset, and ignores everything.
so-never-selected = So the display is never selected, and ignores everything.
so-bytes-change = So every byte that needs the other level arrives as a different one.
stuck-unknown-fix =
    Give { $pin } a value at reset, and check that it has exactly one driver and that the reset is applied.
stuck-strobe-fix =
    Check that reset is released, that the clock runs, that every wait can end, and that { $pin } is the right
    signal.
stuck-rw-fix = Drive R/W low to write, or tie it to ground.
stuck-res-fix = RES is active low: pulse it low at the start, and then hold it high.
stuck-pin-fix =
    Check that { $pin } is driven, that it is assigned to the right pin, and that its wire is not broken.

## A wait that never ends.

counter-wraps = { $width ->
    [one] `{ $name }` has 1 bit, so it goes back to 0 after 1.
   *[other] `{ $name }` has { $width } bits, so it goes back to 0 after { $largest }.
}
waits-for-constant =
    Line { $comparison } waits for it to pass or reach { $limit }, which never happens, and the display is
    left waiting.
waits-for-signal =
    Line { $comparison } waits for it to pass or reach a value of { $bits } bits, which never happens, and the
    display is left waiting.
widen-the-counter = Give `{ $name }` { $bits } bits or more.

## Added to the end of any finding.

sent-by-line = Sent by line { $line }.
sent-in-state = Sent in state { $state }.
follows-from = This follows from the { $rule } finding.
