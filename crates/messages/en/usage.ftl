### Findings about what was sent. An entry that ends in -fix says what to do about the one before it.

unknown-level = { $pin } was X, U or Z when the display latched it, so what it received is unknown.
unknown-level-fix =
    Give { $pin } a value at reset and in every state, and check that it has exactly one driver.
no-transfers = The trace ends without one complete transfer.
no-transfers-fix =
    Simulate for longer, since initialization waits 15 ms or more. Check that reset is released, that the
    clock runs, and that the right signals were chosen as pins.
short-simulation =
    Most writes came far sooner than any display could take them, as if the delays were shortened for
    simulation.
short-simulation-fix =
    If so, check the logic alone with --ignore-timing. Simulate once with the real delays before going to the
    board.
    .page =
        If so, switch on "Ignore timing" to check the logic alone. Simulate once with the real delays before
        going to the board.
rule-violated = The rule { $rule } was violated.
rule-violated-fix = See the rule reference.
nibbles-differ =
    { $pin } differed between the two halves of a byte. The display is pairing each nibble with the wrong
    neighbour, so every byte from there on is garbled.
half-byte = Half a byte arrived and its other half never did, so the next byte will be garbled.
nibbles-fix =
    Look for a missing or extra pulse of E. Start with the single nibbles 3, 3, 3, 2, which bring the display
    into step from any state.
still-eight-bit =
    Text came over four wires while the display was in 8-bit mode, so each nibble became a character.
still-eight-bit-fix =
    Start with the single nibbles 3, 3, 3, 2. If this capture began after initialization, use --start 4bit.
    .page =
        Start with the single nibbles 3, 3, 3, 2. If this is a capture that began after initialization, say so
        under "The trace starts".
characters-off = Data was written, but the display starts switched off and was never switched on.
characters-off-fix = Send 0x0C during initialization, and make sure that it is not lost.
one-line-mode =
    Text was sent to address { $address }, on the second line, but only one line is enabled (N = 0).
one-line-mode-fix = Set N in the function set: 0x38 on an 8-bit bus, or 0x28 on a 4-bit one.
text-into-cgram = '{ $character }' went into CGRAM, where it changes a custom glyph, and not onto the screen.
text-into-cgram-fix =
    After loading glyphs, send a display address such as 0x80. An address needs its top bit: the second row is
    0xC0, since 0x40 alone selects CGRAM.
undefined-glyph =
    Custom glyph { $code } is on the screen, but not all its rows were loaded, so it shows noise.
undefined-glyph-fix =
    Load every row first, starting with the command { $command }. If you meant the digit { $code }, send
    { $digit }.
utf8-text = { $character } arrived as { $bytes } UTF-8 bytes, and each showed as a character.
load-it-as-a-glyph = This ROM lacks it: load it as a custom glyph, and send that code.
use-the-rom-code = Send the ROM's own code for it, { $code }.
address-gap = The display has no address { $sent }. Here it acts as { $meant }; real chips may differ.
address-gap-fix =
    With two lines, use 0x00 to 0x27 and 0x40 to 0x67: the second starts at hex 40, not decimal 40. With one,
    use 0x00 to 0x4F.
off-screen-text =
    Text went to address { $sent }, which is not on the screen. Text does not wrap from one row to the next.
off-screen-text-fix =
    You probably meant address { $meant }: send { $command } first. If the text is to scroll into view, nothing needs to change.
zero-instruction = 0x00 was strobed as a command. It is not in the datasheet, and does nothing here.
zero-instruction-fix = Keep E low while there is nothing to send. If address 0 was meant, send 0x80.
graphics-off = Data was written, but the display starts powered down and blank, and was never switched on.
graphics-off-fix = Send 0x20 and then 0x0C during initialization.
extended-mode =
    { $byte } looks like "{ $instruction }", but the extended set was still selected (H = 1), so it did not do
    that.
extended-mode-fix = After setting Vop, bias and temperature, send 0x20 to return to the basic set.
address-range = "{ $instruction }" is outside the display. Here it wraps around; real chips may differ.
address-range-fix = X runs from 0 to 83. Y counts banks of eight rows, from 0 to 5: divide a row by 8.
partial-byte = SCE rose after { $bits } of a byte's 8 clocks, so that byte was dropped.
partial-byte-fix = Give exactly eight rising edges of SCLK for each byte, and raise SCE only after the last.
no-reset =
    RES was never pulsed. After power-on every register is arbitrary, so a real display may show nothing.
no-reset-fix = Hold RES low for at least 100 ns, within 30 ms of power-on and before the first byte.
unwritten-ram = { $bytes ->
    [one] { $bytes } of the { $size } bytes of RAM was never written, so it shows as noise. A reset does not clear RAM.
   *[other] { $bytes } of the { $size } bytes of RAM were never written, so they show as noise. A reset does not clear RAM.
}
unwritten-ram-fix = During initialization, write { $size } data bytes of 0.
vop-unusual =
    Vop is { $vop }, outside the rated range of 49 to 90. Modules differ, so it may still look right.
vop-never-set = Vop was never set. It starts at 0, which leaves the screen blank.
vop-fix = If the screen is pale or black, start from Vop 60 (0x21, 0xBC, 0x20) and adjust.
undefined-instruction = { $byte } means nothing in the instruction set that was selected.
undefined-instruction-fix =
    Bias and temperature need the extended set: send 0x21 before them and 0x20 after. If it was meant as dots,
    raise D/C.
