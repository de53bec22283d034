//! The Verilog and SystemVerilog front end.
//!
//! ```text
//! text --> lexer --> preprocessor --> library --> parser --> elaborator --> draft
//! ```

mod elaborator;
mod highlight;
mod keywords;
mod library;
mod literal;
mod parser;
mod preprocessor;
mod syntax;
mod token;

pub use self::highlight::{comments, highlight};
pub use self::library::Library;

use lcdlab_messages::Message;

use self::library::UnitKind;
use crate::elaborate::Draft;
use crate::linking::{Built, Candidate, FrontEnd, Linker, Order};

impl FrontEnd for Library<'_> {
    fn candidates(&self) -> Box<dyn Iterator<Item = Candidate> + '_> {
        let modules = self.units.iter().filter(|unit| unit.kind == UnitKind::Module && !unit.is_primitive);
        Box::new(modules.filter_map(library::Unit::as_candidate))
    }

    fn names(&self) -> Vec<String> {
        self.names_of(UnitKind::Module).map(String::from).collect()
    }

    /// VHDL may ask in any letter case.
    fn build(&self, order: &Order, draft: &mut Draft, linker: &Linker) -> Option<Built> {
        draft.logic.effort += self.units.len() as u64;
        let alike = self.names_of(UnitKind::Module).filter(|name| name.eq_ignore_ascii_case(order.name));
        let unit = self.find(UnitKind::Module, alike.max_by_key(|name| *name == order.name)?, order.asker)?;
        Some(elaborator::build(self, unit, order, draft, linker))
    }

    fn first_fault(&self) -> Option<Message> {
        self.why_no_top()
    }
}
