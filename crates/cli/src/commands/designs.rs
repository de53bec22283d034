use anyhow::{Context, Result};
use lcdlab_controllers::{DESIGNS, Design, Field, Kind, Preset};
use lcdlab_messages::Topic;

use crate::files;
use crate::words::words;

pub fn designs(name: Option<&str>) -> Result<()> {
    let list: String =
        DESIGNS.iter().map(|design| format!("{:<14}{}\n", design.name, name_of(design.title))).collect();
    let Some(name) = name else { return files::print(&list) };
    let design = Design::named(name)
        .with_context(|| format!("there is no controller called {name}; there are:\n{list}"))?;
    let about = textwrap::fill(format!("{} {}", name_of(design.about), name_of(design.presets)).trim(), 100);
    let heading = format!("{:<20}{:<11}{:<22}{}", "name", "kind", "safe / published", "meaning");
    files::print(&format!("{about}\n\n{heading}\n{}", design.fields().map(describe).collect::<String>()))
}

fn name_of(english: &str) -> &str {
    words().phrase(Topic::Designs, english)
}

fn describe(field: &Field) -> String {
    let [safe, published] =
        [Preset::Safe, Preset::Published].map(|preset| field.kind.write(&field.default(preset)));
    let default = match field.kind {
        Kind::Choice(_) | Kind::Trigger if field.role == lcdlab_controllers::Role::Action => String::new(),
        _ if safe.contains('\n') => "...".into(),
        _ if safe == published => safe,
        _ => format!("{safe} / {published}"),
    };
    let choices =
        if let Kind::Choice(names) = field.kind { format!(": {}", names.join(", ")) } else { String::new() };
    format!(
        "{:<20}{:<11}{default:<21} {}{choices}\n",
        field.name,
        format!("{:?}", field.role).to_lowercase(),
        name_of(field.label)
    )
}
