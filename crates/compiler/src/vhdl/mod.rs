//! The VHDL front end. `vhdl_lang` parses; the standard packages are built in.
//!
//! ```text
//! text --> lexer (limits, pragmas) --> vhdl_lang --> library --> elaborator --> draft
//! ```

mod elaborator;
mod highlight;
mod library;
mod screening;
mod sites;
mod syntax_errors;

pub use self::highlight::{comments, highlight, is_vhdl};
pub use self::library::Library;

use lcdlab_messages::Message;

use crate::elaborate::Draft;
use crate::linking::{Built, Candidate, FrontEnd, Linker, Order};

impl FrontEnd for Library<'_> {
    fn candidates(&self) -> Box<dyn Iterator<Item = Candidate> + '_> {
        Box::new(self.entities())
    }

    fn names(&self) -> Vec<String> {
        self.outlines.iter().map(|outline| outline.name.clone()).collect()
    }

    fn build(&self, order: &Order, draft: &mut Draft, linker: &Linker) -> Option<Built> {
        self.has_entity(order.name).then(|| elaborator::build(self, order, draft, linker))
    }

    fn unreadable_user_of(&self, name: &str) -> Option<Message> {
        self.error_in_a_user_of(name)
    }

    fn first_fault(&self) -> Option<Message> {
        self.why_no_top()
    }
}
