//! The parts around the display, and what they show.

use lcdlab_circuit::{Board, Circuit};
use lcdlab_messages::text;
use serde_json::{Value, json};

/// As `--part` takes them.
fn parts(circuit: &Circuit) -> Vec<String> {
    circuit.panel.placed.iter().map(|part| format!("{}={}", part.kind.name(), part.ports.join(","))).collect()
}

pub fn json(board: &Board) -> Value {
    let circuit = board.circuit();
    let rests = circuit
        .inputs
        .iter()
        .zip(&circuit.panel.rests)
        .filter(|(_, rest)| !rest.is_zero() && rest.width() <= 64);
    json!({
        "digits": board.digits_text(),
        "outputs": board.outputs().into_iter().collect::<Value>(),
        "parts": parts(circuit),
        "rests": rests.map(|(input, rest)| (input.name.as_str(), rest.low())).collect::<Value>(),
    })
}

/// A line for each kind of thing that there is.
pub fn lines(board: &Board) -> Vec<String> {
    let outputs: Vec<String> =
        board.outputs().iter().map(|(name, value)| format!("{name}={value}")).collect();
    let digits = board.digits_text().map_or(String::new(), |digits| format!("[{digits}]"));
    let all = [
        (text!(ReportParts), parts(board.circuit()).join(" ")),
        (text!(ReportDigits), digits),
        (text!(ReportOutputs), outputs.join(" ")),
    ];
    let line = |(label, text): &(&str, String)| format!("{label}: {}", text.replace(char::is_control, "?"));
    all.iter().filter(|(_, text)| !text.is_empty()).map(line).collect()
}
