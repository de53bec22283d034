//! Instances of what is not a VHDL entity: a Verilog module, or something that was not given.

use lcdlab_source::SourceRange;

use super::instances::Link;
use super::symbols::{Home, Object};
use super::{Elaborator, Outcome};
use crate::elaborate::{Direction, Part};
use crate::linking::{Order, Terminal};

impl<'a> Elaborator<'a> {
    pub fn instantiate_foreign(
        &mut self,
        name: &str,
        label: &str,
        generics: &[Link<'a>],
        ports: &[Link<'a>],
        place: SourceRange,
    ) -> Outcome<()> {
        let mut parameters = Vec::new();
        for (link, actual) in generics.iter().filter_map(|link| Some((link, link.actual?))) {
            let value = self.evaluate(actual, link.place, None)?;
            parameters.push((link.formal.clone(), self.written(&value)));
        }
        let path = self.here().path.as_ref().map(|path| format!("{path}{label:.64}."));
        let order = Order {
            name,
            place,
            ports: &ports
                .iter()
                .filter(|link| link.actual.is_some())
                .map(|link| &*link.formal)
                .collect::<Vec<_>>(),
            path,
            parameters: &parameters,
            depth: self.depth + Order::CROSSING,
        };
        match self.linker.build(&order, self.draft) {
            Some(Ok(terminals)) => self.connect_terminals(&terminals, ports),
            Some(Err(errors)) => errors.into_iter().next().map_or(Ok(()), Err),
            None => {
                self.stand_in_for(name, ports, place);
                Ok(())
            }
        }
    }

    /// With no component to say which ports are outputs, any signal that nothing else drives may be on one.
    fn stand_in_for(&mut self, name: &str, ports: &[Link<'a>], place: SourceRange) {
        let fault = self.linker.stand_in(name, place, self.draft);
        for link in ports.iter().filter(|link| link.direction != Some(Direction::Input)) {
            if let Some(Ok(target)) = link.actual.map(|actual| self.actual_target(actual, link.place))
                && let Home::Signal { written, direction, .. } = target.home
                && direction != Some(Direction::Input)
            {
                self.draft[written].undriven = Some(fault);
                if link.direction.is_some() {
                    self.draft[written].initial = None;
                }
            }
        }
    }

    fn connect_terminals(&mut self, terminals: &[Terminal], links: &[Link<'a>]) -> Outcome<()> {
        let is_for = |position: usize, link: &Link, index: usize| {
            if link.formal.is_empty() {
                position == index
            } else {
                link.formal.eq_ignore_ascii_case(&terminals[index].name)
            }
        };
        for (index, &Terminal { ref name, direction, read, written }) in terminals.iter().enumerate() {
            self.draft.logic.effort += links.len() as u64;
            let whole = self.draft.read(read);
            let of_type = if self.draft[read].range.is_some() {
                self.vector(whole, &self.standard.vector).of_type
            } else {
                self.standard.logic.clone()
            };
            let port = Object {
                home: Home::Signal { read, written, direction: Some(direction) },
                part: Part::whole(of_type.width()),
                of_type,
            };
            let own = links
                .iter()
                .enumerate()
                .filter(|(position, link)| is_for(*position, link, index) && link.actual.is_some());
            self.connect_all(&port, name, &own.map(|(_, link)| link).collect::<Vec<_>>(), true)?;
        }
        Ok(())
    }
}
