//! The top and the list of files in a project of Quartus (.qsf), Vivado (.xpr) or ISE (.xise).

use std::collections::BTreeSet;

use lcdlab_source::{Place, SourceFile, SourceKind, SourceRange};
use xmlparser::{ElementEnd, Token, Tokenizer};

use crate::files;

const MAX_PROJECTS: usize = 64;
const MAX_PATHS: usize = 2 * SourceFile::MAX_COUNT;
const MAX_SETTINGS: usize = 256;
const SCHEMATICS: &[&str] = &["bdf", "gdf", "sch", "bd"];

pub struct ToolProject {
    pub file: u32,
    pub top: Option<String>,
    /// The name of the top's file, if that is a schematic.
    pub schematic: Option<String>,
    /// Each name with its text.
    pub macros: Vec<(String, String)>,
    /// The top's, each with its value as a source would write it.
    pub parameters: Vec<(String, String)>,
    listed: BTreeSet<u32>,
}

#[derive(Debug, Default, PartialEq)]
struct Contents<'a> {
    top: Option<&'a str>,
    paths: Vec<&'a str>,
    macros: Vec<(&'a str, &'a str)>,
    parameters: Vec<(&'a str, &'a str)>,
}

impl ToolProject {
    pub fn all_in(files: &[SourceFile]) -> Vec<Self> {
        let projects = (0..).zip(files).filter(|(_, file)| file.kind() == SourceKind::ToolProject);
        projects.take(MAX_PROJECTS).map(|(position, file)| Self::read(files, position, file)).collect()
    }

    fn read(files: &[SourceFile], position: u32, file: &SourceFile) -> Self {
        let Contents { top, mut paths, macros, parameters } = match SourceFile::extension(&file.name).as_str()
        {
            "qsf" => quartus(&file.text),
            "xpr" => vivado(&file.text),
            _ => ise(&file.text),
        };
        paths.truncate(MAX_PATHS);
        let here = SourceRange::point(Place { file: position, ..Place::default() });
        let listed = paths.iter().filter_map(|path| Some(files::find(files, path, here).ok()? as u32));
        let draws_the_top = |name: &&str| {
            let stem = name.rsplit_once('.').map_or("", |(stem, _)| stem);
            SCHEMATICS.contains(&SourceFile::extension(name).as_str())
                && top.is_some_and(|top| top.eq_ignore_ascii_case(stem))
        };
        let schematic = paths.iter().map(|path| SourceFile::base_name(path)).find(draws_the_top);
        Self {
            file: position,
            top: top.map(String::from),
            schematic: schematic.map(String::from),
            macros: macros
                .iter()
                .take(MAX_SETTINGS)
                .map(|&(name, text)| (name.into(), text.into()))
                .collect(),
            parameters: parameters
                .iter()
                .take(MAX_SETTINGS)
                .map(|&(name, value)| (name.into(), as_literal(value)))
                .collect(),
            listed: listed.collect(),
        }
    }

    pub fn lists(&self, file: u32) -> bool {
        self.listed.contains(&file)
    }
}

/// The tools write a text as they write a number, without quotes of its own.
fn as_literal(value: &str) -> String {
    let is_a_number = value.starts_with(|it: char| it.is_ascii_digit() || it == '-' || it == '\'');
    let is_a_boolean = value.eq_ignore_ascii_case("true") || value.eq_ignore_ascii_case("false");
    if is_a_number || is_a_boolean {
        value.into()
    } else {
        format!("\"{}\"", value.trim_matches(['"', '\\']))
    }
}

/// `NAME=VALUE`, or a name alone.
fn definition(text: &str) -> (&str, &str) {
    text.split_once('=').map_or((text.trim(), ""), |(name, value)| (name.trim(), value.trim()))
}

fn quartus(text: &str) -> Contents<'_> {
    let mut contents = Contents::default();
    let of_the_top = text.lines().filter(|line| !line.contains(" -to ") && !line.contains(" -entity "));
    contents.parameters.extend(of_the_top.filter_map(|line| assignment("set_parameter", line)));
    for (name, value) in text.lines().filter_map(|line| assignment("set_global_assignment", line)) {
        let name = name.to_ascii_uppercase();
        if name == "TOP_LEVEL_ENTITY" {
            contents.top = Some(value.trim_start_matches('|'));
        } else if name == "VERILOG_MACRO" {
            contents.macros.push(definition(value));
        } else if name.ends_with("_FILE") && !name.starts_with("EDA_") {
            contents.paths.push(value);
        }
    }
    contents
}

/// The name and the value, if the line is `COMMAND -name NAME VALUE`.
fn assignment<'a>(wanted: &str, line: &'a str) -> Option<(&'a str, &'a str)> {
    let (command, rest) = first_word(line)?;
    let (flag, rest) = first_word(rest)?;
    let (name, rest) = first_word(rest)?;
    let is_wanted = command.eq_ignore_ascii_case(wanted) && flag.eq_ignore_ascii_case("-name");
    is_wanted.then_some((name, first_word(rest)?.0))
}

/// A word of Tcl without its quotes, and what follows it.
fn first_word(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    match text.chars().next()? {
        '"' => text[1..].split_once('"'),
        '{' => text[1..].split_once('}'),
        _ => Some(text.split_once(char::is_whitespace).unwrap_or((text, ""))),
    }
}

fn vivado(text: &str) -> Contents<'_> {
    let mut contents = Contents::default();
    let mut file_set = "";
    for element in elements(text) {
        match (element.name, element.get("Name"), element.get("Val")) {
            ("FileSet", ..) => file_set = element.get("Type").unwrap_or_default(),
            _ if !matches!(file_set, "DesignSrcs" | "Constrs") => {}
            ("File", ..) => {
                contents.paths.extend(element.get("Path").map(|it| it.trim_start_matches("$PPRDIR/")))
            }
            ("Attr", Some("UserDisabled"), Some("1")) => _ = contents.paths.pop(),
            ("Define", Some(name), text) => contents.macros.push((name, text.unwrap_or_default())),
            ("Generic", Some(name), Some(value)) => contents
                .parameters
                .push((name, value.trim_start_matches("&quot;").trim_end_matches("&quot;"))),
            ("Option", Some("TopModule"), top) => contents.top = contents.top.or(top),
            _ => {}
        }
    }
    contents
}

fn ise(text: &str) -> Contents<'_> {
    let mut contents = Contents::default();
    for element in elements(text) {
        match (element.name, element.get("name")) {
            ("file", Some(path)) => contents.paths.push(path),
            // Such as `Module|top` or `Architecture|top|Behavioral`.
            ("property", Some("Implementation Top")) => {
                contents.top = element.get("value").and_then(|value| value.split('|').nth(1));
            }
            ("property", Some(list @ ("Verilog Macros" | "Generics, Parameters"))) => {
                let definitions = element.get("value").unwrap_or_default().split(['|', ' ']);
                let settings =
                    if list == "Verilog Macros" { &mut contents.macros } else { &mut contents.parameters };
                settings.extend(definitions.filter(|text| !text.is_empty()).map(definition));
            }
            _ => {}
        }
    }
    contents
}

#[derive(Default)]
struct Element<'a> {
    name: &'a str,
    attributes: Vec<(&'a str, &'a str)>,
}

impl<'a> Element<'a> {
    fn get(&self, name: &str) -> Option<&'a str> {
        self.attributes.iter().find(|attribute| attribute.0 == name).map(|attribute| attribute.1)
    }
}

/// The opening tags, as far as the text is XML.
fn elements(text: &str) -> impl Iterator<Item = Element<'_>> {
    let mut open = Element::default();
    Tokenizer::from(text.trim_start()).map_while(Result::ok).filter_map(move |token| {
        match token {
            Token::ElementStart { local, .. } => open.name = local.as_str(),
            Token::Attribute { local, value, .. } => open.attributes.push((local.as_str(), value.as_str())),
            Token::ElementEnd { end: ElementEnd::Open | ElementEnd::Empty, .. } => {
                return Some(std::mem::take(&mut open));
            }
            _ => {}
        }
        None
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_makers_project_gives_its_top_and_its_files() {
        let expected = Contents {
            top: Some("main"),
            paths: vec!["rtl/my top.v"],
            macros: vec![("BOARD", "2")],
            parameters: vec![("N", "3")],
        };
        let qsf = "# set_global_assignment -name TOP_LEVEL_ENTITY old
            set_global_assignment -name TOP_LEVEL_ENTITY main
            set_global_assignment -name VERILOG_MACRO \"BOARD=2\"
            set_parameter -name N 3
            set_parameter -name M 4 -to inner
            set_global_assignment -name EDA_TEST_BENCH_FILE tb.v -section_id tb
            set_global_assignment -name VERILOG_FILE \"rtl/my top.v\" -library work";
        let xpr = r#"<Project><FileSet Type="SimulationSrcs"><File Path="tb.v"/><Option Name="TopModule" Val="tb"/></FileSet>
            <FileSet Type="DesignSrcs"><File Path="$PPRDIR/rtl/my top.v"/>
            <Define Name="BOARD" Val="2"/><Generic Name="N" Val="3"/>
            <File Path="off.v"><Attr Name="UserDisabled" Val="1"/></File><Option Name="TopModule" Val="main"/></FileSet></Project>"#;
        let xise = r#"<project><file xil_pn:name="rtl/my top.v"/>
            <property xil_pn:name="Verilog Macros" xil_pn:value="BOARD=2"/>
            <property xil_pn:name="Generics, Parameters" xil_pn:value="N=3"/>
            <property xil_pn:name="Implementation Top" xil_pn:value="Architecture|main|Behavioral"/></project>"#;
        for contents in [quartus(qsf), vivado(xpr), ise(xise)] {
            assert_eq!(contents, expected);
        }
    }
}
