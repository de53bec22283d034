//! The Verilog and SystemVerilog front end.
//!
//! ```text
//! text --> lexer --> preprocessor --> library --> parser --> elaborator --> draft
//! ```

mod elaborator;
mod highlight;

mod library;
mod literal;
mod outline;
mod parser;
mod preprocessor;
mod primitives;
mod syntax;
mod token;

pub use self::highlight::{comments, highlight};
pub use self::library::Library;

use lcdlab_lexers::verilog_keywords as keywords;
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
        let unit = match alike.max_by_key(|name| *name == order.name) {
            Some(name) => self.find(UnitKind::Module, name, order.place.file)?,
            None => self.primitive(order.name, order.ports)?,
        };
        Some(elaborator::build(self, unit, order, draft, linker))
    }

    fn unreadable_user_of(&self, name: &str) -> Option<Message> {
        let is_a_user = |unit: &&library::Unit| unit.is_a_design_that_uses(name) || unit.hides_a_use_of(name);
        let users = self.units.iter().filter(|unit| !unit.is_primitive).filter(is_a_user);
        users.filter(|unit| unit.as_candidate().is_none()).find_map(|unit| self.parse(unit).err())
    }

    fn first_fault(&self) -> Option<Message> {
        self.why_no_top()
    }
}
