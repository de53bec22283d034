//! Translates the comments in the sources and scripts that come with lcdlab.

use lcdlab_controllers::{Kind, Settings, SourceFile, Value};
use lcdlab_messages::{Catalogue, Topic};

const MARKS: [&str; 3] = ["// ", "-- ", "# "];

/// A lesson, an assignment or an example, as a reader of `words` is handed it.
pub fn translated(mut settings: Settings, words: &Catalogue) -> Settings {
    for field in settings.design().fields() {
        let value = match field.kind {
            Kind::Script => Value::Text(in_text(&settings.text(field), words)),
            Kind::Files => {
                let file = |file: &SourceFile| file.changed_to(&file.name, &in_text(&file.text, words));
                Value::Files(settings.files(field).iter().map(file).collect())
            }
            _ => continue,
        };
        _ = settings.set(field, &value);
    }
    settings
}

fn in_text(text: &str, words: &Catalogue) -> String {
    let line = |line: &str| {
        let start = MARKS.iter().find_map(|mark| Some(line.find(mark)? + mark.len()));
        let (code, comment) = line.split_at(start.unwrap_or(line.len()));
        [code, words.phrase(Topic::Comments, comment)].concat()
    };
    text.split('\n').map(line).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use lcdlab_bench::Lesson;
    use lcdlab_controllers::{DESIGNS, own};
    use lcdlab_core::Assignment;
    use lcdlab_messages::Interface;

    use super::*;
    use crate::model::own::files::fresh;

    /// Each line of each source or script, as its code and its comment.
    fn lines(settings: &Settings) -> Vec<(String, Option<String>)> {
        let fields = settings.design().fields().filter(|it| matches!(it.kind, Kind::Script | Kind::Files));
        let text: String = fields.map(|field| settings.text(field)).collect();
        let split = |line: &str| match MARKS.iter().find_map(|mark| line.split_once(mark)) {
            Some((code, comment)) => (code.into(), Some(comment.into())),
            None => (line.into(), None),
        };
        text.lines().map(split).collect()
    }

    #[test]
    fn every_comment_is_translated_and_no_code_changes() {
        let lessons = Lesson::of_every_kind().flat_map(|it| [it.broken(), it.solution()]);
        let all = lessons.chain(Assignment::all().map(Assignment::starter));
        let all = all.chain(DESIGNS.iter().copied().chain([&own::DESIGN]).map(fresh));
        let mut untranslated = Vec::new();
        for settings in all {
            let spanish = translated(settings.clone(), &Catalogue::spanish(Interface::Page));
            for (english, spanish) in lines(&settings).into_iter().zip(lines(&spanish)) {
                assert_eq!(english.0, spanish.0);
                untranslated.extend(english.1.filter(|comment| Some(comment) == spanish.1.as_ref()));
            }
        }
        untranslated.retain(|comment| comment != "function set");
        assert_eq!(untranslated, [""; 0]);
    }
}
