//! What a source may ask for. All are far above a course project, and keep any source quick to refuse.

use lcdlab_messages::{Message, Topic, message};
use lcdlab_source::SourceRange;

/// Tokens, after includes and macros.
pub const TOKENS: usize = 2_000_000;
/// Includes within includes, or macros within macros.
pub const EXPANSION_DEPTH: usize = 32;
/// Brackets and statements within each other.
pub const NESTING: u32 = 200;
/// The same in VHDL, whose parser needs more stack for each.
pub const VHDL_NESTING: u32 = 64;
/// Operators of one VHDL expression.
pub const VHDL_OPERATORS: usize = 2000;
/// Nesting, together with the instances, calls and parameters that lead there.
pub const ELABORATION_DEPTH: u32 = 256;
/// Turns of one loop.
pub const TURNS: u32 = 1 << 18;
/// Turns of a loop whose end depends on a signal.
pub const UNCERTAIN_TURNS: usize = 1024;
/// Bits of a vector.
pub const WIDTH: u32 = 1 << 16;
/// Bits of a product, a quotient or a power.
pub const ARITHMETIC_WIDTH: u32 = 1024;
/// Bits of a memory.
pub const MEMORY: u32 = 1 << 23;
/// Words of logic.
pub const NODES: usize = 1 << 20;
/// Signals, instances and calls.
pub const NAMES: usize = 1 << 18;
/// Steps of elaboration, of which a statement or an operator takes a few.
pub const EFFORT: u64 = 1 << 25;

/// Past a limit, whatever comes next would only fail too.
pub fn is_exceeded(error: &Message) -> bool {
    error.code.topic() == Topic::Limits
}

pub fn check_depth(depth: u32, place: SourceRange) -> Result<(), Message> {
    if depth >= ELABORATION_DEPTH {
        return Err(message!(ElaborationTooDeep, limit = ELABORATION_DEPTH).at(place));
    }
    Ok(())
}

/// Refuses a vector or a memory that is too large. A VHDL array of empty elements has more of those than bits.
pub fn check_size(is_vector: bool, bits: u64, elements: u64, place: SourceRange) -> Result<(), Message> {
    if is_vector && bits.max(elements) > WIDTH.into() {
        Err(message!(VectorTooWide, bits, limit = WIDTH).at(place))
    } else if bits.max(elements) > MEMORY.into() {
        Err(message!(MemoryTooLarge, bits, limit = MEMORY).at(place))
    } else {
        Ok(())
    }
}
