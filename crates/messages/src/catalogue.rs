//! Fills in the templates that the build makes of the Fluent files.
//!
//! There is one line for each code. It holds the variants of the message, with tabs between, and the first whose
//! condition holds is used. A variant is `CONDITION|TEXT`. The condition is `page`, or `N=KEY` for the argument at
//! position N, or empty. In the text, `{N}` stands for that argument.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use crate::{Argument, Code, Message, with_commas};

const ENGLISH: &str = include_str!(concat!(env!("OUT_DIR"), "/en.txt"));
const ENGLISH_OF_RUNS: &str = include_str!(concat!(env!("OUT_DIR"), "/en-runs.txt"));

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
    templates: &'static str,
    interface: Interface,
}

impl Catalogue {
    /// The English words.
    pub const fn english(interface: Interface) -> Self {
        Self { templates: ENGLISH, interface }
    }

    /// Only those about a run and its findings on the pins, which is less than half. The rest are empty.
    pub const fn english_of_runs(interface: Interface) -> Self {
        Self { templates: ENGLISH_OF_RUNS, interface }
    }

    /// The words that another part of the same release has handed over.
    pub const fn from_templates(templates: &'static str, interface: Interface) -> Self {
        Self { templates, interface }
    }

    /// Its words, to hand over.
    pub const fn templates(&self) -> &'static str {
        self.templates
    }

    /// What a message says, without its place or its help.
    pub fn text(&self, message: &Message) -> String {
        let mut text = String::new();
        let mut rest = self.template(message.code, &message.arguments);
        while let Some((before, placeholder)) = rest.split_once('{') {
            let (position, after) = placeholder.split_once('}').unwrap_or_default();
            text += before;
            if let Some(argument) = argument_at(position, &message.arguments) {
                text += &self.argument(argument);
            }
            rest = after;
        }
        text + rest
    }

    /// Sentences, one after another.
    pub fn paragraph(&self, sentences: &[Message]) -> String {
        sentences.iter().map(|sentence| self.text(sentence)).collect::<Vec<_>>().join(" ")
    }

    /// The words for a code that takes no arguments, such as a title.
    pub fn label(&self, code: Code) -> &'static str {
        self.template(code, &[])
    }

    fn template(&self, code: Code, arguments: &[Argument]) -> &'static str {
        let line = self.templates.split('\n').nth(code as usize).unwrap_or_default();
        let mut variants = line.split('\t').filter_map(|variant| variant.split_once('|'));
        variants.find(|(condition, _)| self.holds(condition, arguments)).map_or("", |(_, text)| text)
    }

    fn holds(&self, condition: &str, arguments: &[Argument]) -> bool {
        let Some((position, key)) = condition.split_once('=') else {
            return condition.is_empty() || self.interface == Interface::Page;
        };
        match argument_at(position, arguments) {
            Some(Argument::Number(1) | Argument::Count(1)) if key == "one" => true,
            Some(argument) => self.argument(argument) == key,
            None => false,
        }
    }

    fn argument(&self, argument: &Argument) -> String {
        match argument {
            Argument::Text(text) => text.clone(),
            Argument::Number(number) => number.to_string(),
            Argument::Count(count) => with_commas(*count),
            Argument::Line(range) => range.line.to_string(),
            Argument::List(list) => {
                list.iter().map(|item| self.argument(item)).collect::<Vec<_>>().join(", ")
            }
            Argument::Message(message) => self.text(message),
        }
    }
}

fn argument_at<'a>(position: &str, arguments: &'a [Argument]) -> Option<&'a Argument> {
    arguments.get(position.parse::<usize>().ok()?)
}

/// In English, as the command line says it.
impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&Catalogue::english(Interface::CommandLine).text(self))
    }
}

impl core::error::Error for Message {}
