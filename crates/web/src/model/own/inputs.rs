//! Which control each of a design's inputs gets.

use lcdlab_circuit::{Circuit, Input, InputBit, NamedValue};
use lcdlab_controllers::{Settings, own};

const MAX_CONTROLS: usize = 48;
const BUTTON_NAMES: &[&str] = &["key", "btn", "button", "push", "boton"];
const SWITCH_NAMES: &[&str] = &["sw", "dip", "io_in", "ui_in"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Look {
    Switch(bool),
    /// With its level while it is let go.
    Button(bool),
    Reset,
    /// With its width, and its value as text.
    Field(u32, String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Control {
    pub name: String,
    pub look: Look,
}

pub fn controls(circuit: &Circuit, settings: &Settings) -> Vec<Control> {
    let mut controls = Vec::new();
    for (index, (input, value)) in
        circuit.inputs.iter().zip(circuit.values_of_inputs(&NamedValue::inputs_in(settings))).enumerate()
    {
        let is_reset =
            |offset| circuit.reset.as_ref().is_some_and(|it| it.bit == InputBit { input: index, offset });
        let is_called = |parts: &[&str]| parts.iter().any(|part| input.name.to_lowercase().contains(part));
        let has_own_roles = value.width() <= 64 && input.free_bits.iter().any(|&offset| is_reset(offset));
        let most_bits =
            if is_called(SWITCH_NAMES) || is_called(BUTTON_NAMES) || has_own_roles { 18 } else { 3 };
        if input.free_bits.len() > most_bits || input.element_width() > 1 && !input.free_bits.is_empty() {
            controls.push(field(input, settings));
            continue;
        }
        for &offset in input.free_bits.iter().rev() {
            let look = match value.bit(offset) {
                _ if is_reset(offset) => Look::Reset,
                level if is_called(BUTTON_NAMES) => Look::Button(level),
                level => Look::Switch(level),
            };
            controls.push(Control { name: input.name_at(offset), look });
        }
    }
    controls.truncate(MAX_CONTROLS);
    controls
}

fn field(input: &Input, settings: &Settings) -> Control {
    let text = settings.entry(&own::INPUTS, &input.name).unwrap_or("0");
    Control { name: input.name.clone(), look: Look::Field(input.at_rest.width(), text.into()) }
}

/// Flips one bit, as a button does while it is down.
pub fn press(circuit: &Circuit, settings: &mut Settings, name: &str) {
    if let Some((bit, _)) = circuit.input_named(name) {
        let level = circuit.values_of_inputs(&NamedValue::inputs_in(settings))[bit.input].bit(bit.offset);
        _ = settings.set_entry(&own::INPUTS, name, Some(if level { "0" } else { "1" }));
    }
}

#[cfg(test)]
mod tests {
    use lcdlab_controllers::SourceFile;

    use super::*;
    use crate::model::own::files::design_of;

    #[test]
    fn only_what_can_reach_the_display_gets_a_control_and_its_name_says_which() {
        let source = "module top(input clk, rst_n, unused, input [3:0] KEY, input [9:0] SW, input [7:0] code,
            output reg e, rs, output reg [7:0] d);
            always @(posedge clk) if (!rst_n) {e, rs, d} <= 0; else {e, rs, d} <= {KEY[2], ^SW[1:0], code}; endmodule";
        let mut settings = design_of(vec![SourceFile::new("top.v", source)]).unwrap();
        let circuit = crate::model::compiled(&settings).unwrap().unwrap();
        press(&circuit, &mut settings, "SW[1]");
        let controls: Vec<_> = controls(&circuit, &settings)
            .into_iter()
            .map(|it| format!("{} {:?}", it.name, it.look))
            .collect();
        assert_eq!(
            controls,
            [
                "rst_n Reset",
                "KEY[2] Button(false)",
                "SW[1] Switch(true)",
                "SW[0] Switch(false)",
                "code Field(8, \"0\")"
            ]
        );
    }
}
