//! Shows what each bit of an instruction means.

use crate::words::words;
use lcdlab_messages::{Code, text};
use lcdlab_signal::Chip;
use yew::prelude::*;

use crate::browser::dom;
use crate::components::parts::{button, choice, group, labelled, paragraph, row, switch};

/// By the highest bit that is set, the names of the bits below it and what they do.
type Meanings = [(&'static [&'static str], Code); 8];

const ADDRESS: [&str; 7] = ["A6", "A5", "A4", "A3", "A2", "A1", "A0"];
const HD44780: Meanings = [
    (&[], Code::AboutClear),
    (&["–"], Code::AboutHome),
    (&["I/D", "S"], Code::AboutEntryMode),
    (&["D", "C", "B"], Code::AboutDisplayControl),
    (&["S/C", "R/L", "–", "–"], Code::AboutShift),
    (&["DL", "N", "F", "–", "–"], Code::AboutFunctionSet),
    (&["G2", "G1", "G0", "R2", "R1", "R0"], Code::AboutCgramAddress),
    (&ADDRESS, Code::AboutDdramAddress),
];
const NOTHING: (&[&str], Code) = (&[], Code::NotInThisInstructionSet);
const FUNCTION_SET: (&[&str], Code) = (&["0", "0", "PD", "V", "H"], Code::AboutNokiaFunctionSet);
const BASIC: Meanings = [
    NOTHING,
    NOTHING,
    NOTHING,
    (&["D", "0", "E"], Code::AboutNokiaDisplayControl),
    NOTHING,
    FUNCTION_SET,
    (&["0", "0", "0", "Y2", "Y1", "Y0"], Code::AboutSetY),
    (&["X6", "X5", "X4", "X3", "X2", "X1", "X0"], Code::AboutSetX),
];
const EXTENDED: Meanings = [
    NOTHING,
    NOTHING,
    (&["TC1", "TC0"], Code::AboutTemperature),
    NOTHING,
    (&["0", "BS2", "BS1", "BS0"], Code::AboutBias),
    FUNCTION_SET,
    NOTHING,
    (&["V6", "V5", "V4", "V3", "V2", "V1", "V0"], Code::AboutVop),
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
        byte.checked_ilog2().map_or((&[][..], Code::DoesNothing), |highest| meanings[highest as usize]);
    let bit = |bit: usize| {
        let (is_set, flag) = (byte >> bit & 1 != 0, flags.iter().rev().nth(bit).copied().unwrap_or("·"));
        let content = html! { <><b>{ u8::from(is_set) }</b><small>{ flag }</small></> };
        choice(&text!(BitNumber, bit), content, is_set, set.reform(move |_| (byte ^ 1 << bit, extended)))
    };
    let typed = set.clone();
    let onchange = move |event: Event| {
        let hex = dom::hex_byte_of(&event);
        typed.emit((hex.unwrap_or(byte), extended));
    };
    let line = format!("cmd {byte:#04X}        # {name}");
    let controls = [
        labelled(
            text!(InstructionInHex),
            html! { <input type="text" class="byte" value={format!("{byte:#04X}")} {onchange} /> },
        ),
        button(text!(AddToTheScript), props.onadd.reform(move |_| line.clone())),
    ];
    let set_switch = (props.chip == Chip::Pcd8544)
        .then(|| switch(text!(ExtendedSet), extended, set.reform(move |extended| (byte, extended))));
    html! {
        <div class="stack">
            { group("bits", text!(Bits), (0..8).rev().map(bit).collect()) }
            <div aria-live="polite"><strong>{ name }</strong>{ paragraph("note", words().label(explanation)) }</div>
            { row(controls.into_iter().chain(set_switch)) }
        </div>
    }
}
