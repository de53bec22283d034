//! Reads the part of Fluent that the catalogue uses, and writes each message as the line that `Catalogue` reads.

use std::collections::BTreeSet;

use fluent_syntax::ast::{self, Expression, InlineExpression, Pattern, PatternElement, VariantKey};

pub struct Entry {
    pub id: String,
    /// In alphabetical order, so that their positions are the same in every language.
    pub arguments: Vec<String>,
    pub template: String,
}

/// One way of wording a message.
struct Variant<'p> {
    when: When<'p>,
    pattern: &'p Pattern<&'p str>,
}

enum When<'p> {
    OnThePage,
    ArgumentIs { argument: &'p str, key: &'p str },
    Otherwise,
}

pub fn read_all(text: &str) -> Result<Vec<Entry>, String> {
    let resource = fluent_syntax::parser::parse(text).map_err(|(_, errors)| {
        let line = text[..errors[0].pos.start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })?;
    let mut entries = Vec::new();
    for item in &resource.body {
        if let ast::Entry::Message(message) = item {
            entries.push(read(message).map_err(|problem| format!("{}: {problem}", message.id.name))?);
        }
    }
    Ok(entries)
}

fn read(message: &ast::Message<&str>) -> Result<Entry, &'static str> {
    let variants = variants_of(message)?;
    let mut arguments = BTreeSet::new();
    for variant in &variants {
        if let When::ArgumentIs { argument, .. } = variant.when {
            arguments.insert(argument);
        }
        for element in &variant.pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                arguments.insert(variable_in(expression)?);
            }
        }
    }
    let arguments: Vec<String> = arguments.into_iter().map(String::from).collect();
    let written: Vec<String> = variants.iter().map(|it| write(it, &arguments)).collect::<Result<_, _>>()?;
    Ok(Entry { id: message.id.name.into(), arguments, template: written.join("\t") })
}

/// In the order that they are tried.
fn variants_of<'p>(message: &'p ast::Message<&'p str>) -> Result<Vec<Variant<'p>>, &'static str> {
    let mut all = Vec::new();
    for attribute in &message.attributes {
        if attribute.id.name != "page" {
            return Err("the only attribute is `.page`");
        }
        all.push(Variant { when: When::OnThePage, pattern: &attribute.value });
    }
    let mut otherwise = message.value.as_ref().ok_or("it has no text")?;
    if let [PatternElement::Placeable { expression: Expression::Select { selector, variants } }] =
        &otherwise.elements[..]
    {
        let InlineExpression::VariableReference { id } = selector else {
            return Err("only an argument can choose between variants");
        };
        for variant in variants {
            let (VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key }) =
                variant.key;
            if variant.default {
                otherwise = &variant.value;
            } else {
                all.push(Variant {
                    when: When::ArgumentIs { argument: id.name, key },
                    pattern: &variant.value,
                });
            }
        }
    }
    all.push(Variant { when: When::Otherwise, pattern: otherwise });
    Ok(all)
}

fn variable_in<'p>(expression: &Expression<&'p str>) -> Result<&'p str, &'static str> {
    match expression {
        Expression::Inline(InlineExpression::VariableReference { id }) => Ok(id.name),
        _ => Err("only an argument can stand inside a sentence; variants must each be the whole message"),
    }
}

fn write(variant: &Variant, arguments: &[String]) -> Result<String, &'static str> {
    let position = |name: &str| arguments.iter().take_while(|argument| *argument != name).count();
    let mut text = match variant.when {
        When::OnThePage => "page|".into(),
        When::ArgumentIs { argument, key } => format!("{}={key}|", position(argument)),
        When::Otherwise => "|".into(),
    };
    for element in &variant.pattern.elements {
        match element {
            PatternElement::TextElement { value } => text += &value.replace(['\n', '\t'], " "),
            PatternElement::Placeable { expression } => {
                let name = variable_in(expression)?;
                let mark = match name {
                    "problem" => ":p",
                    "label" => ":l",
                    _ => "",
                };
                text += &format!("{{{}{mark}}}", position(name));
            }
        }
    }
    Ok(text)
}
