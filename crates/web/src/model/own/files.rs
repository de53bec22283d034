//! Starting a design, and changing its list of files.

use lcdlab_controllers::{Design, Preset, Role, Settings, SourceFile, Value, own};
use lcdlab_worker::exporting::File;

/// A design as it starts. The example is not a default, so that it can change without changing stored work.
pub fn fresh(design: &'static Design) -> Settings {
    let mut settings = Settings::new(design, Preset::Safe);
    _ = settings.set(&own::FILES, &Value::Files(vec![SourceFile::new("hello.v", include_str!("example.v"))]));
    settings
}

pub fn design_of(files: Vec<SourceFile>) -> Result<Settings, String> {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    settings.set(&own::FILES, &Value::Files(files)).map_err(|error| error.to_string())?;
    Ok(settings)
}

/// A built-in design's export, on the same module and with its switches as they stand.
pub fn as_source(built_in: &Settings, exported: &[File]) -> Result<Settings, String> {
    let (design, others): (Vec<_>, Vec<_>) = exported.iter().partition(|file| file.name.starts_with("lcd.v"));
    let mut settings =
        design_of(design.iter().map(|file| SourceFile::new(&file.name, &file.text)).collect())?;
    for field in built_in.design().fields().filter(|field| matches!(field.role, Role::Module | Role::Look)) {
        _ = settings.set(field, &built_in.get(field));
    }
    let switches = others.iter().find_map(|bench| switches_in(&bench.text));
    _ = settings.set_entry(&own::INPUTS, "sw", switches.as_deref());
    Ok(settings)
}

fn switches_in(test_bench: &str) -> Option<String> {
    match test_bench.split_once(".sw(") {
        Some((_, verilog)) => Some(verilog.split_once(')')?.0.into()),
        None => Some(format!("0b{}", test_bench.split_once("sw => \"")?.1.split_once('"')?.0)),
    }
}

pub fn renamed(files: &[SourceFile], index: usize, name: &str) -> Value {
    changed(files, index, |file| Some(SourceFile::new(name, &file.text)))
}

pub fn without(files: &[SourceFile], index: usize) -> Value {
    changed(files, index, |_| None)
}

fn changed(files: &[SourceFile], index: usize, change: impl Fn(&SourceFile) -> Option<SourceFile>) -> Value {
    let each = |(position, file): (usize, &SourceFile)| {
        if position == index { change(file) } else { Some(file.clone()) }
    };
    Value::Files(files.iter().enumerate().filter_map(each).collect())
}

fn namesake(files: &[SourceFile], new: &SourceFile) -> Option<usize> {
    let is_loose_copy = |file: &SourceFile| SourceFile::base_name(&file.name) == &*new.name;
    files.iter().position(|file| file.name == new.name).or_else(|| files.iter().position(is_loose_copy))
}

/// A new file takes the place of the one with its name.
pub fn merged(files: &[SourceFile], more: &[SourceFile]) -> Value {
    let mut all = files.to_vec();
    for new in more {
        match namesake(&all, new) {
            Some(index) => all[index].text = new.text.clone(),
            None => all.push(new.clone()),
        }
    }
    Value::Files(all)
}

/// Whether loose files that are dropped on a design are more of it, and not another design.
pub fn belong_to(files: &[SourceFile], more: &[SourceFile], is_refused: bool) -> bool {
    let is_asked_for = |new: &SourceFile| files.iter().any(|file| file.text.contains(&*new.name));
    let has_hdl = more.iter().any(|file| lcdlab_project::is_hdl(&file.name));
    more.iter().any(|new| namesake(files, new).is_some() || is_asked_for(new)) || is_refused && has_hdl
}

/// Whether its test has a task.
pub fn is_an_assignment(settings: &Settings) -> bool {
    line_of_test(settings, "task").is_some()
}

/// What follows the first `keyword` that starts a line of its test.
pub fn line_of_test(settings: &Settings, keyword: &str) -> Option<String> {
    let text = settings.text(&own::TEST);
    let mut lines = text.lines().filter_map(|line| line.trim_start().split_once(' '));
    lines.find(|(first, _)| first.eq_ignore_ascii_case(keyword)).map(|(_, rest)| rest.into())
}

pub fn unused_name(files: &[SourceFile]) -> String {
    let extension = if files.last().is_some_and(lcdlab_compiler::is_vhdl) { "vhd" } else { "v" };
    let mut names = (files.len() + 1..).map(|number| format!("file{number}.{extension}"));
    names.find(|name| files.iter().all(|file| *file.name != **name)).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use lcdlab_bench::Run;
    use lcdlab_export::{Board, Target};
    use lcdlab_signal::Time;

    use super::*;
    use crate::model::settings;
    use lcdlab_core::Analysis;

    #[test]
    fn a_built_in_design_opens_in_either_language_with_the_same_screen() {
        let built_in =
            settings("message-rom", &[("size", "20x4"), ("sw1", "0"), ("sw3", "1"), ("message3", "Three")]);
        for language in [Target::Verilog, Target::Vhdl] {
            let exported = language.export(&built_in, Board::default()).unwrap();
            let files: Vec<File> =
                exported.into_iter().map(|file| File { name: file.name, text: file.text }).collect();
            let own = as_source(&built_in, &files).unwrap();
            let analysis = Analysis::compile(own.into(), &lcdlab_compiler::compile_sources).unwrap();
            let (mut ours, mut theirs) = (analysis.start_recording().unwrap(), Run::new(&built_in));
            ours.advance(Time::ms(300), usize::MAX);
            theirs.run_until(Time::ms(300));
            assert_eq!(ours.run().rig().device().rows(), theirs.rig().device().rows());
        }
    }

    #[test]
    fn dropped_files_join_the_design_only_if_it_has_or_wants_them() {
        let files = [SourceFile::new("rtl/top.v", "$readmemh(\"font.mem\", rom);")];
        let belongs = |name, is_refused| belong_to(&files, &[SourceFile::new(name, "new")], is_refused);
        assert!(belongs("top.v", false) && belongs("font.mem", false) && belongs("driver.v", true));
        assert!(!belongs("other.v", false) && !belongs("trace.vcd", true));
        assert_eq!(
            merged(&files, &[SourceFile::new("top.v", "new")]),
            Value::Files(vec![SourceFile::new("rtl/top.v", "new")])
        );
    }
}
