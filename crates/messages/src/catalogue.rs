//! Puts messages into the words of one language.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use crate::code::COUNT;
use crate::{Argument, Code, Language, Message, Topic, template, with_commas};

/// A longer text is not translated, which bounds how deeply causes nest.
const LONGEST_RECOGNISED: usize = 2048;

macro_rules! table {
    ($name:literal) => {
        include_str!(concat!(env!("OUT_DIR"), "/", $name, ".txt"))
    };
}

/// Where a message is read. Advice names a flag on the command line, and a control on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the two front ends")]
pub enum Interface {
    CommandLine,
    Page,
}

/// The words of every message, in one language.
#[derive(Clone, Copy)]
pub struct Catalogue {
    table: Table,
    language: Language,
    interface: Interface,
}

/// A line for each code. A translation then has them again in English, where [`Catalogue::translate`] needs that.
#[derive(Clone, Copy)]
enum Table {
    Text(&'static str),
    Lines(&'static [&'static str]),
}

impl Catalogue {
    /// The English words, without the page's labels.
    pub const fn english(interface: Interface) -> Self {
        Self { table: Table::Text(table!("en")), language: Language::English, interface }
    }

    /// The Spanish words.
    pub const fn spanish(interface: Interface) -> Self {
        Self { table: Table::Text(table!("es")), language: Language::Spanish, interface }
    }

    /// The Portuguese words.
    pub const fn portuguese(interface: Interface) -> Self {
        Self { table: Table::Text(table!("pt-BR")), language: Language::Portuguese, interface }
    }

    /// Any of those. A program that calls this holds them all.
    pub const fn of(language: Language, interface: Interface) -> Self {
        match language {
            Language::English => Self::english(interface),
            Language::Spanish => Self::spanish(interface),
            Language::Portuguese => Self::portuguese(interface),
        }
    }

    /// The page's labels in English, with whatever `loaded` has in their place or beside them. It is quick to look
    /// up, and its index is never freed.
    pub fn for_the_page(loaded: Option<Self>) -> Self {
        let mut lines: Vec<&str> = table!("en-labels").split('\n').collect();
        if let Some(Self { table: Table::Text(text), .. }) = loaded {
            for (position, line) in text.split('\n').enumerate().filter(|(_, line)| !line.is_empty()) {
                lines.resize(lines.len().max(position + 1), "");
                lines[position] = line;
            }
        }
        let language = loaded.map_or(Language::English, |loaded| loaded.language);
        Self { table: Table::Lines(lines.leak()), language, interface: Interface::Page }
    }

    /// What a message says, without its place or its help.
    pub fn text(&self, message: &Message) -> String {
        self.fill(message.code as usize, &message.arguments)
    }

    /// Sentences, one after another.
    pub fn paragraph(&self, sentences: &[Message]) -> String {
        sentences.iter().map(|sentence| self.text(sentence)).collect::<Vec<_>>().join(" ")
    }

    /// The words for a code that takes no arguments, such as a title.
    pub fn label(&self, code: Code) -> &'static str {
        self.variant(code as usize, &[])
    }

    /// A number of things, with its thousands set apart.
    pub fn count(&self, count: u64) -> String {
        with_commas(count).replace(',', self.language.thousands_separator())
    }

    /// Translates a fixed text that a crate holds in English, such as a setting's label. One that `topic` lacks stays
    /// as it is.
    pub fn phrase<'a>(&self, topic: Topic, english: &'a str) -> &'a str {
        let found = self.originals(topic).find(|(_, line)| line.strip_prefix('|') == Some(english));
        found.map_or(english, |(position, _)| self.variant(position, &[]))
    }

    /// The same for a text with arguments. Released error types and stored projects hold such text, and not its code.
    pub fn translate(&self, topic: Topic, english: &str) -> String {
        if english.len() > LONGEST_RECOGNISED {
            return english.into();
        }
        for (position, line) in self.originals(topic) {
            for (_, text) in template::variants(line) {
                if let Some(arguments) = template::arguments_in(text, english) {
                    return self.fill(position, &arguments);
                }
            }
        }
        english.into()
    }

    /// Each with the position of its code.
    fn originals(&self, topic: Topic) -> impl Iterator<Item = (usize, &'static str)> {
        let positions = if self.language == Language::English { 0..0 } else { topic.positions() };
        let first = COUNT + positions.start;
        let lines: Box<dyn Iterator<Item = &str>> = match self.table {
            Table::Text(text) => Box::new(text.split('\n').skip(first)),
            Table::Lines(lines) => Box::new(lines.iter().copied().skip(first)),
        };
        positions.zip(lines)
    }

    fn fill(&self, position: usize, arguments: &[Argument]) -> String {
        let mut text = String::new();
        let mut rest = self.variant(position, arguments);
        while let Some((before, placeholder, after)) = template::split(rest) {
            text += before;
            match (arguments.get(placeholder.position), placeholder.topic) {
                (Some(Argument::Text(english)), Some(topic)) => text += &self.translate(topic, english),
                (Some(argument), _) => text += &self.argument(argument),
                (None, _) => {}
            }
            rest = after;
        }
        text + rest
    }

    fn variant(&self, position: usize, arguments: &[Argument]) -> &'static str {
        let line = match self.table {
            Table::Text(text) => text.split('\n').nth(position),
            Table::Lines(lines) => lines.get(position).copied(),
        };
        let mut variants = template::variants(line.unwrap_or_default());
        variants.find(|(condition, _)| self.holds(condition, arguments)).map_or("", |(_, text)| text)
    }

    fn holds(&self, condition: &str, arguments: &[Argument]) -> bool {
        let Some((position, key)) = condition.split_once('=') else {
            return condition.is_empty() || self.interface == Interface::Page;
        };
        let argument = position.parse().ok().and_then(|position: usize| arguments.get(position));
        argument.is_some_and(|argument| self.argument(argument) == if key == "one" { "1" } else { key })
    }

    fn argument(&self, argument: &Argument) -> String {
        match argument {
            Argument::Text(text) => text.clone(),
            Argument::Number(number) => number.to_string(),
            Argument::Count(count) => self.count(*count),
            Argument::Line(range) => range.line.to_string(),
            Argument::List(list) => {
                list.iter().map(|item| self.argument(item)).collect::<Vec<_>>().join(", ")
            }
            Argument::Message(message) => self.text(message),
        }
    }
}

/// In English, as the command line says it.
impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&Catalogue::english(Interface::CommandLine).text(self))
    }
}

impl core::error::Error for Message {}
