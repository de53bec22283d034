//! What passes between the page and the compiler's worker. Both are from one release, so the
//! encoding is not a format that anything else may rely on.

use lcdlab_circuit::{Circuit, Diagnostic};
use lcdlab_compiler::Refusal;
use lcdlab_controllers::{Preset, Settings, own};

/// What compiling comes to.
pub type Outcome = Result<Circuit, Refusal>;

/// On the page: asks for `settings` to be compiled.
pub fn request(settings: &Settings) -> Vec<u8> {
    let texts: Vec<(&str, String)> =
        settings.changes().map(|(field, value)| (field.name, field.kind.write(value))).collect();
    postcard::to_allocvec(&texts).unwrap_or_default()
}

/// In the worker: answers a request.
pub fn respond(request: &[u8], compile: fn(&Settings) -> Outcome) -> Vec<u8> {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    let texts: Vec<(&str, &str)> = postcard::from_bytes(request).unwrap_or_default();
    let outcome = match texts.iter().try_for_each(|(name, text)| settings.set_text(name, text)) {
        Ok(()) => compile(&settings),
        Err(error) => Err(Diagnostic::general(error.to_string()).into()),
    };
    postcard::to_allocvec(&outcome).unwrap_or_default()
}

/// On the page: reads an answer.
pub fn outcome(response: &[u8]) -> Outcome {
    let unreadable =
        |_| Err(Diagnostic::general("the compiler is of another release; reload the page").into());
    postcard::from_bytes(response).unwrap_or_else(unreadable)
}

#[cfg(test)]
mod tests {
    use lcdlab_controllers::{SourceFile, Value};

    use super::*;

    #[test]
    fn circuits_and_refusals_arrive_as_they_were_made() {
        for body in ["assign {e, rs, d} = {10{clk}};", "assign e = typo;"] {
            let source = format!("module top(input clk, output e, rs, output [7:0] d); {body} endmodule");
            let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
            settings.set(&own::FILES, &Value::Files(vec![SourceFile::new("top.v", &source)])).unwrap();
            settings.set_entry(&own::CHOICES, "rate", Some("1kHz")).unwrap();
            assert_eq!(
                outcome(&respond(&request(&settings), lcdlab_compiler::compile)),
                lcdlab_compiler::compile(&settings)
            );
        }
    }
}
