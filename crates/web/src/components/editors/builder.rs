//! Shows what each bit of an instruction means.

use lcdlab_signal::Chip;
use yew::prelude::*;

use crate::browser::dom;
use crate::components::parts::{button, choice, group, labelled, paragraph, row, switch};

/// By the highest bit that is set, the names of the bits below it and what they do.
type Meanings = [(&'static [&'static str], &'static str); 8];

const ADDRESS: [&str; 7] = ["A6", "A5", "A4", "A3", "A2", "A1", "A0"];
const HD44780: Meanings = [
    (&[], "Fills the display with spaces and goes home. Takes 1.52 ms."),
    (&["–"], "Goes to address 0 and undoes any shift. Takes 1.52 ms."),
    (&["I/D", "S"], "I/D: 1 counts up. S: 1 shifts the display on each write."),
    (&["D", "C", "B"], "D: display on. C: underline cursor. B: blinking block."),
    (&["S/C", "R/L", "–", "–"], "S/C: 1 shifts the display, 0 moves the cursor. R/L: 1 is right."),
    (&["DL", "N", "F", "–", "–"], "DL: 1 is an 8-bit bus. N: 1 is two lines. F: 1 is the 5x10 font."),
    (&["G2", "G1", "G0", "R2", "R1", "R0"], "Data now goes to glyph G, from row R."),
    (&ADDRESS, "Data now goes to the screen, from address A. The second row starts at 0x40."),
];
const NOTHING: (&[&str], &str) = (&[], "Not in this instruction set.");
const FUNCTION_SET: (&[&str], &str) =
    (&["0", "0", "PD", "V", "H"], "PD: power-down. V: Y steps first. H: the extended set.");
const BASIC: Meanings = [
    NOTHING,
    NOTHING,
    NOTHING,
    (&["D", "0", "E"], "D and E: 00 blank, 01 all on, 10 normal, 11 inverse."),
    NOTHING,
    FUNCTION_SET,
    (&["0", "0", "0", "Y2", "Y1", "Y0"], "The bank of eight rows, from 0 to 5."),
    (&["X6", "X5", "X4", "X3", "X2", "X1", "X0"], "The column, from 0 to 83."),
];
const EXTENDED: Meanings = [
    NOTHING,
    NOTHING,
    (&["TC1", "TC0"], "How much the voltage rises in the cold."),
    NOTHING,
    (&["0", "BS2", "BS1", "BS0"], "The bias; 3 suits this display."),
    FUNCTION_SET,
    NOTHING,
    (&["V6", "V5", "V4", "V3", "V2", "V1", "V0"], "The contrast; 49 to 90 is the rated range."),
];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub chip: Chip,
    pub onadd: Callback<String>,
}

#[component]
pub fn Builder(props: &Props) -> Html {
    let state = use_state(|| (0x0Cu8, false));
    let ((byte, extended), setter) = (*state, state.setter());
    let set = Callback::from(move |state| setter.set(state));
    let (meanings, name) = match props.chip {
        Chip::Hd44780 => (HD44780, lcdlab_hd44780::Instruction::decode(byte).to_string()),
        Chip::Pcd8544 => (
            if extended { EXTENDED } else { BASIC },
            lcdlab_pcd8544::Instruction::decode(byte, extended).to_string(),
        ),
    };
    let (flags, explanation) =
        byte.checked_ilog2().map_or((&[][..], "Does nothing."), |highest| meanings[highest as usize]);
    let bit = |bit: usize| {
        let (is_set, flag) = (byte >> bit & 1 != 0, flags.iter().rev().nth(bit).copied().unwrap_or("·"));
        let content = html! { <><b>{ u8::from(is_set) }</b><small>{ flag }</small></> };
        choice(&format!("Bit {bit}"), content, is_set, set.reform(move |_| (byte ^ 1 << bit, extended)))
    };
    let typed = set.clone();
    let onchange = move |event: Event| {
        let hex = dom::hex_byte_of(&event);
        typed.emit((hex.unwrap_or(byte), extended));
    };
    let line = format!("cmd {byte:#04X}        # {name}");
    let controls = [
        labelled(
            "Instruction, in hex",
            html! { <input type="text" class="byte" value={format!("{byte:#04X}")} {onchange} /> },
        ),
        button("Add to the script", props.onadd.reform(move |_| line.clone())),
    ];
    let set_switch = (props.chip == Chip::Pcd8544)
        .then(|| switch("Extended set (H = 1)", extended, set.reform(move |extended| (byte, extended))));
    html! {
        <div class="stack">
            { group("bits", "Bits", (0..8).rev().map(bit).collect()) }
            <div aria-live="polite"><strong>{ name }</strong>{ paragraph("note", explanation) }</div>
            { row(controls.into_iter().chain(set_switch)) }
        </div>
    }
}
