//! `always` and `initial`.

use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Edge, Process};
use crate::verilog::syntax::{Action, Event, LoopEnd, Statement};

const MAX_EDGES: usize = 16;

impl<'a> Elaborator<'a> {
    pub fn always(&mut self, keyword: &str, statement: &'a Statement<'a>) -> Outcome<()> {
        let (events, body) = match &statement.action {
            Action::Wait(events, body) => (Some(&events[..]), std::slice::from_ref(&**body)),
            Action::Block { declarations, body, .. } if declarations.is_empty() => match &body[..] {
                [Statement { action: Action::Wait(events, body), .. }] => {
                    (Some(&events[..]), std::slice::from_ref(&**body))
                }
                [Statement { action: Action::Wait(events, first), .. }, rest @ ..]
                    if matches!(first.action, Action::Nothing) =>
                {
                    (Some(&events[..]), rest)
                }
                _ => (None, std::slice::from_ref(statement)),
            },
            _ => (None, std::slice::from_ref(statement)),
        };
        let place = statement.place;
        let edges = self.edges(events.unwrap_or_default())?;
        self.sequence(body, place)?;
        let process = std::mem::take(&mut self.process);
        if !edges.is_empty() {
            self.draft.add_registers(&process, &edges, place);
            return Ok(());
        }
        match events {
            Some([]) => {}
            Some(events) => self.check_sensitivity(&process, events, place)?,
            None if keyword == "always" => {
                let message = message!(AlwaysWithoutEvent);
                self.draft.notice(message.at(place).with_help(message!(UseAlwaysStar)));
            }
            None => {}
        }
        self.draft.add_logic(&process, place);
        Ok(())
    }

    fn edges(&mut self, events: &'a [Event<'a>]) -> Outcome<Vec<Edge>> {
        let mut edges = Vec::new();
        for Event { is_rising, signal } in
            events.iter().filter(|_| events.iter().any(|it| it.is_rising.is_some()))
        {
            let Some(is_rising) = *is_rising else {
                return fail(signal.place, message!(EdgesMixedWithLevels));
            };
            let value = self.value(signal)?;
            edges.push(Edge { signal: self.draft.logic.slice(value, 0, 1), is_rising, place: signal.place });
        }
        match events.get(MAX_EDGES).filter(|_| !edges.is_empty()) {
            Some(event) => Err(message!(TooManyEdges, limit = MAX_EDGES).at(event.signal.place)),
            None => Ok(edges),
        }
    }

    fn check_sensitivity(
        &mut self,
        process: &Process,
        events: &'a [Event<'a>],
        place: SourceRange,
    ) -> Outcome<()> {
        let listed = events.iter().map(|event| self.value(&event.signal)).collect::<Outcome<Vec<_>>>()?;
        self.draft.check_sensitivity(process, listed, place, message!(UseAlwaysStar));
        Ok(())
    }

    pub fn initial(&mut self, statement: &'a Statement<'a>) -> Outcome<()> {
        if let Some(place) = first_wait(statement) {
            self.draft.notice(message!(InitialWaits).at(place));
            return Ok(());
        }
        self.process = Process::at_power_on();
        self.execute(statement)?;
        self.draft.add_initial_values(&self.process);
        Ok(())
    }
}

fn first_wait(statement: &Statement) -> Option<SourceRange> {
    match &statement.action {
        Action::Wait(..) | Action::Unsupported(_) => Some(statement.place),
        Action::Loop(body) if matches!(body.end, LoopEnd::Never) => Some(statement.place),
        Action::Loop(body) => first_wait(&body.body),
        Action::Block { body, .. } => body.iter().find_map(first_wait),
        _ => None,
    }
}
