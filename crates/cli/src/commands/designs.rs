use anyhow::{Context, Result};
use lcdlab_controllers::{DESIGNS, Design, Field, Kind, Preset};

use crate::files;

pub fn designs(name: Option<&str>) -> Result<()> {
    let list: String =
        DESIGNS.iter().map(|design| format!("{:<14}{}\n", design.name, design.title)).collect();
    let Some(name) = name else { return files::print(&list) };
    let design = Design::named(name)
        .with_context(|| format!("there is no controller called {name}; there are:\n{list}"))?;
    let about = textwrap::fill(format!("{} {}", design.about, design.presets).trim(), 100);
    let heading = format!("{:<20}{:<11}{:<22}{}", "name", "kind", "safe / published", "meaning");
    files::print(&format!("{about}\n\n{heading}\n{}", design.fields().map(describe).collect::<String>()))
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
        "{:<20}{:<11}{default:<22}{}{choices}\n",
        field.name,
        format!("{:?}", field.role).to_lowercase(),
        field.label
    )
}
