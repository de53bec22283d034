//! Starting a design, and changing its list of files.

use crate::words::words;
use lcdlab_controllers::{Design, Preset, Role, Settings, SourceFile, Value, own};
use lcdlab_project::restore_exported_settings;
use lcdlab_source::SourceKind;
use lcdlab_worker::exporting::File;

use super::belonging::Outline;
use crate::model::comments;

/// A design as it starts. The example is not a default, so that it can change without changing stored work.
pub fn fresh(design: &'static Design) -> Settings {
    let mut settings = Settings::new(design, Preset::Safe);
    _ = settings.set(&own::FILES, &Value::Files(vec![SourceFile::new("hello.v", include_str!("example.v"))]));
    comments::translated(settings, &words())
}

pub fn design_of(files: Vec<SourceFile>) -> Result<Settings, String> {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    settings.set(&own::FILES, &Value::Files(files)).map_err(|error| error.to_string())?;
    restore_exported_settings(&mut settings);
    Ok(settings)
}

/// A built-in design's export, on the same module and with its switches as they stand.
pub fn as_source(built_in: &Settings, exported: &[File]) -> Result<Settings, String> {
    let design = exported.iter().filter(|file| file.name.starts_with("lcd.v"));
    let mut settings = design_of(design.map(|file| SourceFile::new(&file.name, &file.text)).collect())?;
    for field in built_in.design().fields().filter(|field| matches!(field.role, Role::Module | Role::Look)) {
        _ = settings.set(field, &built_in.get(field));
    }
    Ok(settings)
}

/// Takes out whatever was chosen for one design's ports and signals. Says whether that was more than its switches.
pub fn forget_choices(settings: &mut Settings) -> bool {
    let mut had_choices = false;
    for list in
        [&own::CHOICES, &own::PINS, &own::PARAMETERS, &own::PARTS, &own::RESTS, &own::INPUTS, &own::PROBES]
    {
        had_choices |= list.role == Role::Parameter && !settings.text(list).is_empty();
        _ = settings.set(list, &Value::Text(String::new()));
    }
    had_choices
}

/// A source whose name is of the other language takes that of its first module or entity, if no other file has it.
pub fn named_for_its_language(file: SourceFile, files: &[SourceFile]) -> SourceFile {
    let is_vhdl = lcdlab_compiler::is_vhdl(&file);
    let Some(unit) = Outline::of(&file).declared.into_iter().next() else { return file };
    let folder = &file.name[..file.name.len() - SourceFile::base_name(&file.name).len()];
    let name = format!("{folder}{unit:.60}.{}", if is_vhdl { "vhd" } else { "v" });
    let is_misnamed = is_vhdl != (file.kind() == SourceKind::Vhdl);
    if is_misnamed && files.iter().all(|other| *other.name != *name) {
        file.changed_to(&name, &file.text)
    } else {
        file
    }
}

/// With `new` in the place of the file that is called `name`, or else at the end.
pub fn replaced(files: &[SourceFile], name: &str, new: &SourceFile) -> Value {
    let mut all = files.to_vec();
    match all.iter_mut().find(|file| &*file.name == name) {
        Some(old) => *old = new.clone(),
        None => all.push(new.clone()),
    }
    Value::Files(all)
}

pub fn namesake(files: &[SourceFile], new: &SourceFile) -> Option<usize> {
    let is_loose_copy = |file: &SourceFile| SourceFile::base_name(&file.name) == &*new.name;
    files.iter().position(|file| file.name == new.name).or_else(|| files.iter().position(is_loose_copy))
}

/// A new file takes the place of the one with its name.
pub fn merged(files: &[SourceFile], more: &[SourceFile]) -> Value {
    let mut all = files.to_vec();
    for new in more {
        match namesake(&all, new) {
            Some(index) => all[index] = new.changed_to(&all[index].name, &new.text),
            None => all.push(new.clone()),
        }
    }
    Value::Files(all)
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
    fn pasted_vhdl_is_named_after_its_entity() {
        let name = |text| named_for_its_language(SourceFile::new("rtl/hello.v", text), &[]).name;
        assert_eq!(
            [&*name("-- module x\nENTITY Clock IS END;"), &*name("module a; endmodule")],
            ["rtl/clock.vhd", "rtl/hello.v"]
        );
    }

    #[test]
    fn a_loose_file_takes_the_place_of_its_namesake_in_a_folder() {
        let files = [SourceFile::new("rtl/top.v", "old")];
        assert_eq!(
            merged(&files, &[SourceFile::new("top.v", "new")]),
            Value::Files(vec![SourceFile::new("rtl/top.v", "new")])
        );
    }
}
