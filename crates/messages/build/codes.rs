//! Writes the Rust that names each message and its arguments, so that the compiler checks every use.

use crate::entry::Entry;
use crate::topic::{Group, Topic};

pub fn rust_for(topics: &[Topic]) -> String {
    let mut topic_names = Vec::new();
    let mut names = Vec::new();
    let mut topic_arms = String::new();
    let mut position_arms = String::new();
    let mut signatures = String::new();
    let mut structs = String::new();
    for topic in topics {
        let codes: Vec<String> = topic.entries.iter().map(|entry| camel_case(&entry.id)).collect();
        topic_arms += &format!("Self::{} => Topic::{},\n", codes.join(" | Self::"), camel_case(&topic.name));
        let positions = names.len()..names.len() + codes.len();
        position_arms += &format!("Self::{} => {positions:?},\n", camel_case(&topic.name));
        topic_names.push(camel_case(&topic.name));
        names.extend(codes);
        for entry in &topic.entries {
            signatures += &format!("({:?}, &{:?}),\n", entry.id, entry.arguments);
            if topic.group != Group::Phrases {
                structs += &struct_for(entry);
            }
        }
    }
    format!(
        "#[derive(Clone, Copy, Debug, PartialEq, Eq)] #[non_exhaustive] pub enum Topic {{ {topics} }}
        #[derive(Clone, Copy, Debug, PartialEq, Eq)] #[non_exhaustive] pub enum Code {{ {codes} }}
        impl Code {{
            pub const ALL: &[Self] = &[Self::{all}];
            pub const fn topic(self) -> Topic {{ match self {{ {topic_arms} }} }}
        }}
        impl Topic {{
            pub(crate) const fn positions(self) -> core::ops::Range<usize> {{ match self {{ {position_arms} }} }}
        }}
        pub const COUNT: usize = {count};
        pub const SIGNATURES: &[(&str, &[&str])] = &[{signatures}];
        pub mod arguments {{ {structs} }}",
        count = names.len(),
        topics = topic_names.join(",\n"),
        codes = names.join(",\n"),
        all = names.join(",\nSelf::"),
    )
}

fn struct_for(entry: &Entry) -> String {
    let name = camel_case(&entry.id);
    let fields: String = entry.arguments.iter().map(|it| format!("pub {it}: crate::Argument, ")).collect();
    let values: String = entry.arguments.iter().map(|it| format!("self.{it}, ")).collect();
    format!(
        "pub struct {name} {{ {fields} }}
        impl {name} {{
            #[inline] pub fn code(self) -> crate::Code {{ crate::Code::{name} }}
            #[inline] pub fn into_message(self) -> crate::Message {{ crate::Message::new(crate::Code::{name}, [{values}]) }}
        }}\n"
    )
}

fn camel_case(id: &str) -> String {
    id.split('-').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}
