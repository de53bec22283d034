//! Tries the likeliest tops in turn, taking each from source to circuit.

use lcdlab_circuit::Circuit;
use lcdlab_engine::Op;
use lcdlab_messages::{Message, message};

use super::notices;
use super::ranking::{self, Top};
use crate::choices::Choices;
use crate::elaborate::{Draft, Flat};
use crate::limits;
use crate::linking::{Linker, Order};
use crate::namesakes::Sources;
use crate::wiring::{self, Request, Unwired};

const MAX_TOPS_TRIED: usize = 4;

/// The errors, and the outputs to choose from if the trouble is with the pins.
type Refusal = (Vec<Message>, Vec<String>);

pub struct Attempts<'a> {
    pub linker: &'a Linker<'a>,
    pub sources: Sources<'a>,
    pub choices: &'a Choices,
    /// The likeliest first.
    pub tops: &'a [Top<'a>],
}

impl<'a> Attempts<'a> {
    pub fn compile_likeliest(&self) -> Result<Circuit, Refusal> {
        let top = match (&self.choices.top, self.tops.first()) {
            (Some(name), _) => ranking::named(self.tops, name, self.sources).map_err(refusal_for)?,
            (None, Some(likeliest)) => likeliest,
            (None, None) => {
                let fault = self.linker.0.iter().find_map(|front_end| front_end.first_fault());
                return Err(refusal_for(fault.unwrap_or_else(|| message!(NoModules))));
            }
        };
        match self.compile(top) {
            Ok(circuit) if has_only_constant_pins(&circuit) => {
                let mut rivals = self.rivals_of(top).filter(|rival| rival.is_outermost);
                match rivals.find_map(|rival| Some((rival, self.compile_if_alive(rival)?))) {
                    Some((rival, other)) => self.finish(other, rival, Some(notices::pins_tied(top, rival))),
                    None => self.finish(circuit, top, None),
                }
            }
            Ok(circuit) => self.finish(circuit, top, None),
            Err(Unwired::Broken(errors)) => self.in_place_of_a_broken_top(top, errors),
            Err(Unwired::NoDisplay(error, outputs)) => {
                self.in_place_of_a_top_without_display(top, error, outputs)
            }
        }
    }

    /// The others that may be tried, unless the user has chosen.
    fn rivals_of(&self, first: &'a Top) -> impl Iterator<Item = &'a Top<'a>> {
        let is_a_rival = |top: &&Top| {
            (top.is_likely || top.is_outermost && top.leads_to_a_display)
                && top.wanted_ports == first.wanted_ports
        };
        let count = if self.choices.top.is_some() { 0 } else { MAX_TOPS_TRIED - 1 };
        self.tops.iter().skip(1).filter(is_a_rival).take(count)
    }

    /// An error is passed over only in a top that nothing says is the real one, for a design that it has no part in.
    fn in_place_of_a_broken_top(
        &self,
        broken: &'a Top,
        mut errors: Vec<Message>,
    ) -> Result<Circuit, Refusal> {
        let is_the_real_one = broken.is_of_a_project && broken.leads_to_a_display || broken.wanted_ports > 0;
        let may_be_passed_over = !is_the_real_one && !errors.iter().any(limits::is_exceeded);
        for rival in
            self.rivals_of(broken).filter(|rival| may_be_passed_over && is_apart_from(rival, broken, &errors))
        {
            let Some(circuit) = self.compile_if_alive(rival) else { continue };
            let mut files =
                errors.iter().filter_map(|error| error.range).chain([broken.place]).map(|it| it.file);
            if !files.any(|file| circuit.source_map.sites.iter().any(|site| site.range.file == file)) {
                return self.finish(circuit, rival, Some(notices::broken_top(broken, rival, &errors[0])));
            }
        }
        if self.choices.top.is_none() {
            errors.extend(notices::about_the_choice(broken, self.tops, self.sources, self.linker));
        }
        Err((errors, Vec::new()))
    }

    fn in_place_of_a_top_without_display(
        &self,
        first: &'a Top,
        error: Message,
        outputs: Vec<String>,
    ) -> Result<Circuit, Refusal> {
        for rival in self.rivals_of(first) {
            match self.compile(rival) {
                Ok(circuit) => return self.finish(circuit, rival, None),
                Err(Unwired::Broken(_)) => break,
                Err(Unwired::NoDisplay(..)) => {}
            }
        }
        // A user who has begun to choose the display's pins needs to hear what is missing.
        if !self.choices.allows_no_display || !self.choices.display.pins.is_empty() {
            let causes = self.unreadable_user_of(first).into_iter().chain([error]);
            let schematic = notices::about_the_project(first, self.sources, self.linker);
            return Err((causes.chain(schematic.filter(|_| self.choices.top.is_none())).collect(), outputs));
        }
        let flat = self.elaborate(first).map_err(|errors| (errors, Vec::new()))?;
        let circuit = wiring::wire_without_display(flat, self.request(first)).map_err(refusal_for)?;
        self.finish(circuit, first, first.is_likely.then_some(error))
    }

    fn finish(&self, mut circuit: Circuit, top: &Top, notice: Option<Message>) -> Result<Circuit, Refusal> {
        if let Some(error) = self.unreadable_user_of(top) {
            return Err(refusal_for(error));
        }
        circuit.top = top.name.clone();
        circuit.top_place = top.place.start();
        if let Some(notice) = notice {
            circuit.messages.insert(0, notice);
        } else if self.choices.top.is_none() {
            circuit.messages.extend(notices::about_the_choice(top, self.tops, self.sources, self.linker));
        }
        Ok(circuit)
    }

    /// A slip in the real top's header leaves what it uses looking like the top.
    fn unreadable_user_of(&self, top: &Top) -> Option<Message> {
        if self.choices.top.is_some() || top.is_of_a_project {
            return None;
        }
        self.linker.0.iter().find_map(|front_end| front_end.unreadable_user_of(&top.name.to_lowercase()))
    }

    fn compile_if_alive(&self, top: &Top) -> Option<Circuit> {
        self.compile(top).ok().filter(|circuit| !has_only_constant_pins(circuit))
    }

    fn compile(&self, top: &Top) -> Result<Circuit, Unwired> {
        wiring::wire(self.elaborate(top).map_err(Unwired::Broken)?, self.request(top))
    }

    fn request(&self, top: &Top) -> Request<'a> {
        let Sources { files, projects } = self.sources;
        Request { files, projects, choices: self.choices, top: top.place }
    }

    /// Those that the user has set, and the others that its project sets.
    fn parameters_of(&self, top: &Top) -> Vec<(String, String)> {
        let mut parameters: Vec<(String, String)> =
            self.choices.parameters.iter().map(|it| (it.name.clone(), it.value.clone())).collect();
        let own = self
            .sources
            .projects
            .iter()
            .filter(|project| top.is_of_a_project && project.lists(top.place.file));
        for (name, value) in own.take(1).flat_map(|project| &project.parameters) {
            let is_mentioned = top.words.iter().any(|word| word.eq_ignore_ascii_case(name));
            if is_mentioned && !parameters.iter().any(|(set, _)| set.eq_ignore_ascii_case(name)) {
                parameters.push((name.clone(), value.clone()));
            }
        }
        parameters
    }

    fn elaborate(&self, top: &Top) -> Result<Flat, Vec<Message>> {
        let parameters = self.parameters_of(top);
        let order = Order {
            name: &top.name,
            place: top.place,
            path: Some(String::new()),
            parameters: &parameters,
            ports: &[],
            depth: 0,
        };
        let mut draft = Draft::new();
        for port in top.front_end.build(&order, &mut draft, self.linker).transpose()?.unwrap_or_default() {
            draft.add_port(&port.name, port.direction, port.read, port.written);
        }
        draft.resolve().map_err(|error| vec![error])
    }
}

fn refusal_for(error: Message) -> Refusal {
    (vec![error], Vec::new())
}

/// Whether `top` is neither a copy of `broken`, nor something that it uses or tries to use.
fn is_apart_from(top: &Top, broken: &Top, errors: &[Message]) -> bool {
    let suggestions = errors.iter().filter_map(|error| error.help.as_ref()?.text_argument("name"));
    let mut names = suggestions.chain(broken.words.iter().map(String::as_str));
    top.is_outermost && !names.any(|name| name.eq_ignore_ascii_case(&top.name))
}

fn has_only_constant_pins(circuit: &Circuit) -> bool {
    let is_constant =
        |output: usize| matches!(circuit.netlist[circuit.interest.outputs[output]].op, Op::Constant(_));
    circuit
        .connector
        .lines
        .iter()
        .all(|line| is_constant(line.value) && line.floating.is_none_or(is_constant))
}
