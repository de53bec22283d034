use std::borrow::Borrow;

use anyhow::{Context, Result, anyhow};
use lcdlab_content::Picture;
use lcdlab_formats::{Choices, Content, Import, Source, annotate};
use lcdlab_signal::Word;
use serde_json::{Value, json};

use crate::report::{half_blocks, hex};
use crate::words::words;
use crate::{args, files};

pub fn import(args: &args::Import) -> Result<()> {
    let name = files::name_of(&args.file);
    let source = Source::read(&files::read_small(&args.file)?).with_context(|| name.clone())?;
    let names: Vec<&str> = source.table_names().collect();
    let listed = abridged(&names);
    let index_of = |wanted: &String| {
        let index = names.iter().position(|name| name.eq_ignore_ascii_case(wanted));
        index.ok_or_else(|| anyhow!("{name} has no table called {wanted}; it has {listed}"))
    };

    let mut choices = Choices::default();
    choices.kind = args.kind;
    choices.rs = args.rs;
    choices.packing = args.packing;
    choices.size = args.size;
    choices.rom = args.rom;
    choices.table = args.table.as_ref().map(index_of).transpose()?;
    let import = source.import(&choices).with_context(|| name.clone())?;

    for guess in &import.messages {
        files::tell(&format!("note: {}", words().text(guess)));
    }
    if names.len() > 1 && args.table.is_none() {
        files::tell(&format!(
            "note: Read {}. To choose, give --table with one of: {listed}.",
            abridged(&import.tables)
        ));
    }
    files::print(&if args.json { as_json(&import).to_string() } else { preview(&import.content) })
}

fn abridged(names: &[impl Borrow<str>]) -> String {
    const MOST_NAMES: usize = 30;
    match names.split_at_checked(MOST_NAMES) {
        Some((first, rest @ [_, ..])) => format!("{} and {} more", first.join(", "), rest.len()),
        _ => names.join(", "),
    }
}

fn as_json(import: &Import) -> Value {
    let mut output = match &import.content {
        Content::Glyphs(glyphs) => json!({ "glyphs": glyphs }),
        Content::Message(words) => {
            json!({ "words": words.iter().map(|word| word.bits()).collect::<Vec<_>>() })
        }
        Content::Bitmap(picture) => {
            json!({ "width": picture.width(), "height": picture.height(), "ram_hex": hex(&picture.banks()) })
        }
    };
    output["kind"] = import.content.kind().name().into();
    output
}

fn preview(content: &Content) -> String {
    match content {
        Content::Glyphs(glyphs) => glyphs.chunks(8).map(side_by_side).collect::<Vec<_>>().join("\n"),
        Content::Message(words) => listing(words),
        Content::Bitmap(picture) => {
            let art: Vec<String> = picture.to_string().lines().map(String::from).collect();
            half_blocks(&art).join("\n")
        }
    }
}

/// Each glyph's dots, with the value of each row beside them.
fn side_by_side(glyphs: &[Vec<u8>]) -> String {
    let row = |&row: &u8| format!("{} {row:02X}", Picture::from_glyph(&[row]));
    let line = |y| {
        let rows: Vec<String> = glyphs.iter().map(|rows| rows.get(y).map_or(" ".repeat(8), row)).collect();
        rows.join("  ") + "\n"
    };
    (0..glyphs.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

fn listing(words: &[Word]) -> String {
    let mut text = String::from("entry  RS  byte  meaning\n");
    for ((number, word), meaning) in (1..).zip(words).zip(annotate(words)) {
        text += &format!("{number:>5}  {}   {:02X}    {meaning}\n", u8::from(word.is_data()), word.byte());
    }
    text
}
