### The lessons of `crates/bench/lessons`.

lesson-no-wait-after-clear-title = The missing beginning
lesson-no-wait-after-clear-symptom = The top row should read "Hello, world!", but most of it never arrives.
lesson-no-wait-after-clear-hint =
    Not every instruction takes the same time. Look at the busy lane on the timeline, just after 0x01.
lesson-no-wait-after-clear-moral =
    Clear and Home take 1.52 ms, forty times as long as anything else, and writes in that time are lost.

lesson-stray-nibble-title = One nibble too many
lesson-stray-nibble-symptom = The top row should read "Four wires", but the display never even sets itself up.
lesson-stray-nibble-hint = Count the single nibbles. Once the 2 has selected four bits, everything must come in pairs.
lesson-stray-nibble-moral =
    On four wires only the count of E pulses says which half is which, so one extra garbles all that follows.

lesson-command-bit-title = The second row that vanished
lesson-command-bit-symptom = The rows should read "First row" and "Second row", but the second is empty.
lesson-command-bit-hint =
    The second row starts at address 0x40. Type 0x40 into the instruction builder: what does it mean as a command?
lesson-command-bit-moral =
    An address is sent with its command bit, 0x80. So the second row is 0xC0, and 0x40 alone selects glyph memory.

lesson-left-in-cgram-title = Lost among the glyphs
lesson-left-in-cgram-symptom = The top row should read "I", a heart, "LCDs", with spaces between, but the screen is blank.
lesson-left-in-cgram-hint =
    Data goes wherever the address counter points. Look at it on the Memory tab after the heart is loaded.
lesson-left-in-cgram-moral = After loading glyphs, set a display address. Until then, all data goes on into glyph memory.

lesson-one-line-mode-title = Half a display
lesson-one-line-mode-symptom =
    The rows should read "Upstairs" and "Downstairs", but the top is too dark and the bottom is empty.
lesson-one-line-mode-hint = Type 0x30 into the instruction builder, and read what each bit says.
lesson-one-line-mode-moral = The chip starts with one line. The N bit of the function set turns on the second.

lesson-row-order-title = One, three, two, four
lesson-row-order-symptom = The four rows of this 20x4 should count from one to four, but they are out of order.
lesson-row-order-hint = Open the Memory tab. The chip has only two lines of 40, and the screen folds each of them in half.
lesson-row-order-moral = The rows of a 20x4 start at 0x00, 0x40, 0x14 and 0x54. Row 3 is the rest of row 1.

lesson-utf8-title = A degree in Japanese
lesson-utf8-symptom = The top row should read "21°C", but two strange characters stand in for the degree sign.
lesson-utf8-hint = `utf8` sends a string's bytes just as a C compiler stores them. Count them in the transfer list.
lesson-utf8-moral = The display takes one byte for each character, from its own ROM. In ROM A00 the degree sign is 0xDF.

lesson-one-clock-pulse-title = Too quick to see
lesson-one-clock-pulse-symptom = The top row should read "Slow down", but the display shows only its power-on blocks.
lesson-one-clock-pulse-hint = Every byte is right. Click the finding, and measure one pulse of E on the timeline.
lesson-one-clock-pulse-moral = E must stay high for 450 ns at 3.3 V. That is 23 cycles at 50 MHz, not one.

lesson-extended-mode-title = The Nokia that stays blank
lesson-extended-mode-symptom = The top left should read "Nokia", but the screen stays blank.
lesson-extended-mode-hint = This chip has two instruction sets. Which one is selected when 0x0C arrives?
lesson-extended-mode-moral =
    0x21 selects the extended set for Vop and bias. 0x20 must follow, or the basic instructions are lost.

lesson-uncleared-ram-title = Snow on the Nokia
lesson-uncleared-ram-symptom = The top left should read "Nokia" on a clear screen, but it is surrounded by noise.
lesson-uncleared-ram-hint =
    There is no Clear instruction, and a reset leaves RAM alone. How many bytes are 84 columns by 6 banks?
lesson-uncleared-ram-moral = RAM starts as noise. Clearing it means writing all 504 bytes yourself.

lesson-missing-letter-title = The missing letter, in Verilog
lesson-missing-letter-symptom = The first row should read "Hello, FPGA!", but its last character is missing.
lesson-missing-letter-hint =
    Every byte that is sent is legal, so there is no finding. Click "Not what you wanted?" under the display, type the
    missing character, and find the fix.
lesson-missing-letter-moral =
    When the pins are legal, say what the screen should show. Then read the fix before you apply it: counting from 0,
    the 16 words end at 15.

lesson-skipped-state-title = The row in the wrong place, in VHDL
lesson-skipped-state-symptom = The rows should read "UP" and "DOWN", but both words are on the first.
lesson-skipped-state-hint =
    Click "Not what you wanted?" under the display. Type spaces over "DOWN", type it on the second row, and find the
    fix.
lesson-skipped-state-moral =
    A state that nothing enters is a wrong next state somewhere else. The fix brings that code back to life, and leaves
    the text alone.
