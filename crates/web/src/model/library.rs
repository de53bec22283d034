//! Work saved in the browser. Each entry is `lcdlab.work.ID`, holding the time of saving in
//! milliseconds, a line end, and a project file. `lcdlab.name.ID` holds its name, if it has one,
//! and `lcdlab.solved` the numbers of the lessons that are solved.

use lcdlab_controllers::Settings;
use lcdlab_project::{read_file, write_file};

use super::sorting::sorted_by_key;

const PREFIX: &str = "lcdlab.work.";
const SOLVED: &str = "lcdlab.solved";

pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Says whether it was stored.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);
}

#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    pub key: String,
    pub at_ms: u64,
    pub settings: Settings,
}

pub struct Library<S> {
    store: S,
    /// The entry that this tab writes to, and what it last saw there.
    current: Option<(String, String)>,
}

impl<S: Store> Library<S> {
    pub const fn new(store: S) -> Self {
        Self { store, current: None }
    }

    /// Newest first. An entry that this release cannot read is left alone.
    pub fn list(&self) -> Vec<Saved> {
        let read = |key: String| {
            let entry = self.store.get(&key)?;
            let (at_ms, file) = entry.split_once('\n')?;
            Some(Saved { key, at_ms: at_ms.parse().ok()?, settings: read_file(file).ok()? })
        };
        let all = self.store.keys().into_iter().filter(|key| key.starts_with(PREFIX)).filter_map(read);
        sorted_by_key(all, |saved| std::cmp::Reverse(saved.at_ms))
    }

    pub fn current_key(&self) -> Option<&str> {
        self.current.as_ref().map(|(key, _)| key.as_str())
    }

    /// Later saves go to this entry, or with none to a new one.
    pub fn attach(&mut self, key: Option<&str>) {
        self.current = key.and_then(|key| Some((key.into(), self.store.get(key)?)));
    }

    /// Says whether it was stored. If another tab has written to the entry, this work gets its own.
    pub fn save(&mut self, settings: &Settings, now_ms: u64, nonce: u32) -> bool {
        let own = self.current.as_ref().filter(|(key, seen)| self.store.get(key).as_ref() == Some(seen));
        let key = own.map_or_else(|| format!("{PREFIX}{now_ms}-{nonce}"), |(key, _)| key.clone());
        let entry = format!("{now_ms}\n{}", write_file(settings));
        let is_stored = self.store.set(&key, &entry);
        if is_stored {
            self.current = Some((key, entry));
        }
        is_stored
    }

    pub fn remove(&self, key: &str) {
        self.store.remove(key);
        self.store.remove(&key_of_name(key));
    }

    pub fn name(&self, key: &str) -> String {
        self.store.get(&key_of_name(key)).unwrap_or_default()
    }

    /// Says whether it was stored.
    pub fn rename(&self, key: &str, name: &str) -> bool {
        self.store.set(&key_of_name(key), name)
    }

    pub fn is_solved(&self, lesson: usize) -> bool {
        self.store
            .get(SOLVED)
            .is_some_and(|solved| solved.split(' ').any(|number| number.parse() == Ok(lesson)))
    }

    pub fn mark_solved(&self, lesson: usize) {
        if !self.is_solved(lesson) {
            self.store.set(SOLVED, &format!("{}{lesson} ", self.store.get(SOLVED).unwrap_or_default()));
        }
    }
}

fn key_of_name(key: &str) -> String {
    key.replacen(PREFIX, "lcdlab.name.", 1)
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::collections::BTreeMap;

    use super::*;
    use crate::model::settings;

    type Memory = RefCell<BTreeMap<String, String>>;

    impl Store for &Memory {
        fn keys(&self) -> Vec<String> {
            self.borrow().keys().cloned().collect()
        }
        fn get(&self, key: &str) -> Option<String> {
            self.borrow().get(key).cloned()
        }
        fn set(&self, key: &str, value: &str) -> bool {
            self.borrow_mut().insert(key.into(), value.into());
            true
        }
        fn remove(&self, key: &str) {
            self.borrow_mut().remove(key);
        }
    }

    fn line(text: &str) -> Settings {
        settings("four-bit", &[("line1", text)])
    }

    #[test]
    fn two_tabs_on_one_entry_keep_both_their_work() {
        let memory = Memory::default();
        let (mut first, mut second) = (Library::new(&memory), Library::new(&memory));
        first.save(&line("start"), 1, 0);
        second.attach(first.current_key());
        first.save(&line("first"), 2, 0);
        second.save(&line("second"), 3, 0);
        first.save(&line("first again"), 4, 0);
        assert!(
            first.list().into_iter().map(|saved| saved.settings).eq([line("first again"), line("second")])
        );
    }

    #[test]
    fn a_version_1_entry_opens_and_a_newer_one_is_left_alone() {
        let memory = Memory::default();
        let sample = "1797811200000\n{\"design\":\"four-bit\",\"lcdlab\":1,\"preset\":\"safe\",\"settings\":{\"line1\":\"v1\"}}";
        (&memory).set("lcdlab.work.1797811200000-7", sample);
        (&memory).set("lcdlab.work.9", "9\n{\"lcdlab\":2}");
        assert!(Library::new(&memory).list().into_iter().map(|saved| saved.settings).eq([line("v1")]));
        assert_eq!(memory.borrow().len(), 2);
    }

    #[test]
    fn stored_names_and_ticks_are_read() {
        let memory = Memory::default();
        (&memory).set("lcdlab.name.7-7", "Lab 3");
        (&memory).set("lcdlab.solved", "10 ");
        let library = Library::new(&memory);
        library.mark_solved(2);
        assert_eq!(
            (library.name("lcdlab.work.7-7").as_str(), [1, 2, 10].map(|it| library.is_solved(it))),
            ("Lab 3", [false, true, true])
        );
    }
}
