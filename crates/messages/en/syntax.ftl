### Syntax errors, and notices from the preprocessor and the parsers.

did-you-mean = did you mean `{ $name }`?
number-size = a number's size must be from 1 to { $most }
too-many-digits = this number has too many digits
array-without-size = an array needs a fixed size to be built in hardware
use-double-equals = to compare, write `==`
not-a-number = this is not a number
hex-as-in-c = Verilog writes this number as 'h{ $digits }
strengths-ignored = drive strengths are ignored, as they are on the board
end-without-begin = this `end` has no `begin`
assignment-outside-process =
    an assignment needs `assign` before it, or `always` with `begin` and `end` around it
unclosed-text = this text has no closing quote on its line
unclosed-comment = this comment does not end
macro-ends-in-semicolon = this macro ends in `;`
define-takes-no-semicolon = a `define line takes no semicolon
typographic-character = a word processor has changed this; type it again
not-a-keyword = `{ $word }` is not a keyword
still-open = the `{ $keyword }` at line { $opener } is still open
stray-semicolon = this `;` ends the `{ $keyword }`, so what follows is not part of it
remove-it = remove it
delays-ignored = `#` delays are ignored, as they are on the board; a simulator would wait
if-needs-begin = an `if` with several statements needs `begin` and `end`
case-arm-needs-begin =
    an arm with several statements needs `begin` and `end`, and the last arm needs `endcase` after it
missing-endif = this condition has no `endif
missing-translate-on = this `translate_off` has no `translate_on`
directive-needs-name = expected a name after { $directive }
missing-ifdef = this `{ $directive } has no `ifdef
include-needs-name = expected a file's name in double quotes
macro-undefined = the macro `{ $name } is not defined
macro-needs-arguments = { $name } needs its arguments, in brackets
use-slash-equals = in VHDL, `!=` is written `/=`
use-single-equals = in VHDL, `==` is written `=`
if-outside-process = an `if` statement belongs inside a process
use-elsif = each `else if` needs an `end if` of its own; write `elsif`
reserved-word = this word is reserved, so it cannot be a name
specify-ignored = `specify` blocks are for simulators, and are ignored
time-units-ignored = time units are for simulators, and are ignored
assertions-ignored = assertions are for simulators, and are ignored
wrong-digit = { $radix ->
    [2] `{ $digit }` is not a binary digit
    [8] `{ $digit }` is not an octal digit
    [16] `{ $digit }` is not a hex digit
   *[10] `{ $digit }` is not a decimal digit
}
missing-digits = expected digits after `{ $base }`
vhdl-expected = expected { $what }
vhdl-ends-early = the file ends too soon; an `end` or a `)` may be missing
vhdl-ends-before = the file ends too soon; expected { $what }
vhdl-stray-character = this character cannot be used here in VHDL
vhdl-semicolon-after-last-port = the last entry of a port or generic list takes no `;`
vhdl-end-name-differs = the name after this `end` should be `{ $name }`
vhdl-end-has-no-label =
    a `;` may be missing before `{ $name }`, since this statement has no label to repeat after `end`
# $detail comes from the VHDL parser, and is always in English.
vhdl-syntax = syntax error: { $detail }
expected = expected { $what }, but found `{ $found }`
expected-at-end = expected { $what }, but the code ends here

## Each of these stands for $what.

symbol = `{ $text }`
either-symbol = `{ $first }` or `{ $second }`
a-name = a name
a-value = a value
a-statement = a statement
a-module-item = a declaration, `assign`, `always` or an instance
the-end = the end
# The end of a list of alternatives.
either = { $others } or { $last }
