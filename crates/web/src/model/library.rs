//! Work saved in the browser. Each entry is `lcdlab.work.ID`, holding the time of saving in
//! milliseconds, a line end, and a project file. `lcdlab.name.ID` holds its name, if it has one,
//! `lcdlab.solved` the numbers of the lessons that are solved, and `lcdlab.language` that of a glyph's code.

use lcdlab_controllers::Settings;
use lcdlab_project::{read_file, write_file};

use super::sorting::sorted_by_key;

const PREFIX: &str = "lcdlab.work.";
const SOLVED: &str = "lcdlab.solved";
const LANGUAGE: &str = "lcdlab.language";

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
    /// The entry that this tab writes to, and the project file that it last saw there.
    current: Option<(String, String)>,
}

impl<S: Store> Library<S> {
    pub const fn new(store: S) -> Self {
        Self { store, current: None }
    }

    /// Newest first, each read only when it is reached. An entry that this release cannot read is left alone.
    pub fn list(&self) -> impl Iterator<Item = Saved> {
        let dated = self.keys().filter_map(|key| Some((self.entry(&key)?.0, key)));
        sorted_by_key(dated, |(at_ms, _)| std::cmp::Reverse(*at_ms))
            .into_iter()
            .filter_map(|(_, key)| self.read(&key))
    }

    pub fn read(&self, key: &str) -> Option<Saved> {
        let (at_ms, file) = self.entry(key)?;
        Some(Saved { key: key.into(), at_ms, settings: read_file(&file).ok()? })
    }

    /// The entry that holds exactly this work.
    pub fn key_of(&self, settings: &Settings) -> Option<String> {
        let file = write_file(settings);
        self.keys().find(|key| self.holds(key, &file))
    }

    fn keys(&self) -> impl Iterator<Item = String> {
        self.store.keys().into_iter().filter(|key| key.starts_with(PREFIX))
    }

    fn entry(&self, key: &str) -> Option<(u64, String)> {
        let entry = self.store.get(key)?;
        let (at_ms, file) = entry.split_once('\n')?;
        Some((at_ms.parse().ok()?, file.into()))
    }

    fn holds(&self, key: &str, file: &str) -> bool {
        self.entry(key).is_some_and(|entry| entry.1 == file)
    }

    pub fn current_key(&self) -> Option<&str> {
        self.current.as_ref().map(|(key, _)| key.as_str())
    }

    /// Later saves go to this entry, or with none to a new one.
    pub fn attach(&mut self, key: Option<&str>) {
        self.current = key.and_then(|key| Some((key.into(), self.entry(key)?.1)));
    }

    /// If another entry holds `settings`, later saves go there, and the present entry is dropped.
    pub fn return_to(&mut self, settings: &Settings) {
        let Some(key) = self.key_of(settings) else { return };
        if let Some((interim, _)) =
            self.current.take().filter(|(own, seen)| *own != key && self.holds(own, seen))
        {
            self.remove(&interim);
        }
        self.attach(Some(&key));
    }

    /// Says whether it was stored. If another tab has written to the entry, this work gets its own.
    pub fn save(&mut self, settings: &Settings, now_ms: u64, nonce: u32) -> bool {
        let own = self.current.as_ref().filter(|(key, seen)| self.holds(key, seen));
        let key = own.map_or_else(|| format!("{PREFIX}{now_ms}-{nonce}"), |(key, _)| key.clone());
        let file = write_file(settings);
        let is_stored = self.store.set(&key, &format!("{now_ms}\n{file}"));
        if is_stored {
            self.current = Some((key, file));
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

    pub fn language(&self) -> String {
        self.store.get(LANGUAGE).unwrap_or_default()
    }

    pub fn set_language(&self, name: &str) {
        self.store.set(LANGUAGE, name);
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
        assert!(first.list().map(|saved| saved.settings).eq([line("first again"), line("second")]));
    }

    #[test]
    fn a_tab_that_only_opens_an_entry_makes_it_the_latest_and_no_copy() {
        let memory = Memory::default();
        let (mut first, mut second) = (Library::new(&memory), Library::new(&memory));
        first.save(&line("start"), 1, 0);
        second.save(&line("other"), 2, 0);
        second.attach(second.key_of(&line("start")).as_deref());
        second.save(&line("start"), 3, 0);
        assert_eq!(first.list().next().unwrap().settings, line("start"));
        first.save(&line("edited"), 4, 0);
        assert!(first.list().map(|saved| saved.settings).eq([line("edited"), line("other")]));
    }

    #[test]
    fn a_version_1_entry_opens_and_a_newer_one_is_left_alone() {
        let memory = Memory::default();
        let sample = "1797811200000\n{\"design\":\"four-bit\",\"lcdlab\":1,\"preset\":\"safe\",\"settings\":{\"line1\":\"v1\"}}";
        (&memory).set("lcdlab.work.1797811200000-7", sample);
        (&memory).set("lcdlab.work.9", "9\n{\"lcdlab\":2}");
        assert!(Library::new(&memory).list().map(|saved| saved.settings).eq([line("v1")]));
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
