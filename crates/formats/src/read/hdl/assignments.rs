//! Gathers what is assigned to each name into a table, with the RS that is assigned beside it.

use std::collections::BTreeMap;

use lcdlab_messages::message;

use super::cases::{Case, Cases, Label, is_rs};
use crate::ImportError;
use crate::error::quoted;
use crate::read::expression::Scope;
use crate::read::table::{Entry, Table, Tables};
use crate::read::token::{Number, Token};

/// The values that one name takes in one case statement, or else by index.
#[derive(Clone)]
struct Assigned {
    name: String,
    case: Option<usize>,
    line: usize,
    entries: BTreeMap<u64, Entry>,
    otherwise: Option<Entry>,
}

#[derive(Default)]
pub(super) struct Assignments {
    all: Vec<Assigned>,
    latest: BTreeMap<(String, Option<usize>), usize>,
}

impl Assignments {
    pub fn add(
        &mut self,
        name: &str,
        case: Option<usize>,
        labels: &[Label],
        value: &[Token],
        scope: &Scope,
    ) -> Result<(), ImportError> {
        scope.spend_on_entries(labels.len() as u64, value)?;
        let (line, entry) = (value.first().map_or(1, |token| token.line), scope.evaluate(value));
        let assigned = self.record_for(name, case, labels, line);
        for label in labels {
            match *label {
                Label::Otherwise => assigned.otherwise = Some(entry.clone()),
                Label::Index(index) => {
                    let kept = assigned.entries.entry(index).or_insert_with(|| entry.clone());
                    if kept.is_ok() && *kept != entry {
                        *kept = Err(ImportError::at(line, message!(TwoValuesInArm, name = quoted(name))));
                    }
                }
            }
        }
        Ok(())
    }

    /// An array that is filled a second time starts another table.
    fn record_for(
        &mut self,
        name: &str,
        case: Option<usize>,
        labels: &[Label],
        line: usize,
    ) -> &mut Assigned {
        let key = (name.to_string(), case);
        let is_refilled = |&at: &usize| match (case, labels) {
            (None, [Label::Index(index)]) => self.all[at].entries.contains_key(index),
            _ => false,
        };
        let at = self.latest.get(&key).copied().filter(|at| !is_refilled(at)).unwrap_or(self.all.len());
        if at == self.all.len() {
            self.all.push(Assigned {
                name: name.into(),
                case,
                line,
                entries: BTreeMap::new(),
                otherwise: None,
            });
            self.latest.insert(key, at);
        }
        &mut self.all[at]
    }

    pub fn into_tables(self, cases: &Cases, tables: &mut Tables) -> Result<(), ImportError> {
        const MOST_RS_TABLES: usize = 256;
        let (mut levels, others): (Vec<_>, Vec<_>) =
            self.all.into_iter().partition(|assigned| is_rs(&assigned.name) && assigned.holds_bits());
        levels.truncate(MOST_RS_TABLES);
        for mut assigned in others.into_iter().filter(Assigned::is_rom) {
            assigned.join_rs(&levels, cases);
            tables.add(assigned.into_table(cases)?)?;
        }
        Ok(())
    }
}

impl Assigned {
    fn holds_bits(&self) -> bool {
        self.entries.values().flatten().all(|number| number.value <= 1 && number.width <= Some(1))
    }

    /// Single bits and mostly variable values are a state machine's own business.
    fn is_rom(&self) -> bool {
        !self.holds_bits() && 2 * self.entries.values().flatten().count() >= self.entries.len()
    }

    fn case<'c>(&self, cases: &'c Cases) -> Option<&'c Case> {
        self.case.map(|case| &cases.all[case])
    }

    /// Puts RS into bit 8 of each byte.
    fn join_rs(&mut self, levels: &[Self], cases: &Cases) {
        let selector = |assigned: &Self| assigned.case(cases).and_then(|case| case.selector.as_deref());
        let beside = levels.iter().find(|rs| rs.case == self.case);
        let elsewhere = || levels.iter().find(|rs| selector(rs).is_some() && selector(rs) == selector(self));
        let (rs, usual) = match (beside, self.case(cases).and_then(|case| case.usual_rs.as_ref())) {
            (None, None) => (elsewhere(), elsewhere().and_then(|rs| rs.otherwise.as_ref())),
            found => found,
        };
        for (index, entry) in &mut self.entries {
            let own = rs.and_then(|rs| rs.entries.get(index));
            let kept = || Some(rs?.entries.range(..index).next_back()?.1);
            if let (Ok(byte), Some(Ok(level))) = (entry, own.or(usual).or_else(kept))
                && byte.width == Some(8)
            {
                *byte = Number { value: (level.value & 1) << 8 | byte.value, width: Some(9) };
            }
        }
    }

    fn into_table(self, cases: &Cases) -> Result<Table, ImportError> {
        let mut table = Table::new(&self.name, self.line);
        if self.case(cases).is_some_and(|case| case.is_state_machine) {
            table.note(message!(EntriesInStateOrder));
            self.entries.into_values().for_each(|entry| table.push(entry));
        } else {
            table.push_addressed(&self.entries, self.otherwise.as_ref())?;
        }
        Ok(table)
    }
}
