### Errors and guesses from reading a table of glyphs, text or dots out of source code.

size-from-first-bytes = The first two bytes are taken as the width and the height.
spare-row = There is one row more than the size needs, and it is ignored.
spare-words = The last eight words are taken as padding, after a screen of 504.
entries-as-dots = Each entry is taken as one dot, row by row, of a picture of { $width }x{ $height }.
lists-as-columns = Each inner list is taken as a column of dots.
picture-too-large = the picture has more than the limit of { $limit } dots on a side
damaged-bmp = this BMP is damaged, or of a kind that is not supported
dark-pixels = Pixels that are darker than mid-grey are taken as dots.
zeros-as-padding = The zeros after the text are taken as padding, not as glyph 0.
text-fills-the-rows = There are { $count } characters and no commands, so they are taken to fill the rows in turn.
no-usual-size = { $count ->
    [one] { $count } byte makes no picture of a usual size; give the size
   *[other] { $count } bytes make no picture of a usual size; give the size
}
size-in-call-does-not-fit = The size in the call does not fit: { $problem }.
size-guessed = The size was guessed to be { $width }x{ $height }.
packing-guessed = The packing was guessed to be { $packing }.
no-such-table = there is no such table
table-ignored = { $name } is left out: { $problem }.
text-in-glyphs = there is text, not rows of dots
wide-glyph-rows = Some rows have more than five dots; only the five on the right are kept.
short-glyph = Rows missing at the bottom of a glyph are taken as blank.
message-too-long = there are more entries than the limit of { $limit } for a message
commands-guessed = { $count ->
    [one] The table has no RS bit, so { $count } of its entries was guessed to be a command.
   *[other] The table has no RS bit, so { $count } of its entries were guessed to be commands.
}
pairs-of-rs-and-byte = Each pair is taken as RS and a byte.
text-terminator = The 0 after the text is taken as its end, not as glyph 0.
not-in-rom = the ROM has no { $character }
in-table = in { $table }, { $problem }
directive-not-followed = { $directive } is not followed
mpasm-radix = Numbers without a base are taken as hexadecimal, as MPASM does without `radix dec`.
undefined-condition =
    An #ifdef or `ifdef asks about a name that this file does not define, so that is taken as undefined.
entry-changed-later = The program goes on to change an entry, which is read as it was first given.
entry-empty-or-long = an entry is empty or too long to be a constant
entry-not-constant = { $text } is not a constant
two-values-in-arm = { $name } gets two values in one arm
entries-in-state-order = The entries are in the order of the states, whatever the transitions between them.
descending-array = The array's indices run downwards; its entries are taken in the order written.
byte-pairs = Each two bytes are taken as one word.
not-intel-hex = this is not an Intel HEX record
intel-hex-checksum = this record's length or checksum is wrong
intel-hex-cut-short = the file stops before its end record
too-many-words = more than the limit of { $limit } words and signs
lists-too-deep = lists are nested more than { $limit } deep
entries-beside-lists = Names and numbers that stand beside an inner list are ignored.
not-a-number-in-base = { $text } is not a number in base { $radix }
wide-words = Each wide word is taken as several bytes, with the leftmost first.
address-too-high = the address is too high
taken-as-hex = The numbers are taken as hexadecimal, as $readmemh does; commas would make them decimal.
coe-radix = the radix { $radix } is not 2, 8, 10 or 16
mif-radix = the radix { $radix } is not BIN, OCT, DEC, UNS or HEX
mif-entry = expected `address : value;`
mif-cut-short = the file stops before END
file-too-large = the file is larger than the limit of { $limit } MiB
binary-file = this is a binary file, not source code or a memory file
never-closed = this { $bracket } is never closed
strings-as-rows = Each string is taken as a row of dots.
missing-addresses = Addresses without an entry are taken as 0.
too-many-entries = more than the limit of { $limit } entries
too-many-tables = more than the limit of { $limit } tables
on-line = line { $line }: { $problem }
no-tables = no table of constants was found (read as { $language })
no-tables-because = no table of constants was found (read as { $language }); { $problem }
entry-too-large = { $kind ->
    [glyphs] entry { $entry } is { $value }, too large for a row of a glyph
    [bitmap] entry { $entry } is { $value }, too large for eight dots
   *[message] entry { $entry } is { $value }, too large for a command or a character
}
size-misfit = { $packing ->
    [banks]
        there are { $length } bytes, and { $width }x{ $height } takes { $in_banks } as { $banks } banks of
        { $width } columns
    [rows]
        there are { $length } bytes, and { $width }x{ $height } takes { $in_rows } as { $height } rows of
        { $row_length } whole bytes
   *[either]
        there are { $length } bytes, and { $width }x{ $height } takes { $in_rows } as { $height } rows of
        { $row_length } whole bytes, or { $in_banks } as { $banks } banks of { $width } columns
}
