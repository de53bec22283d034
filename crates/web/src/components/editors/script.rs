use lcdlab_controllers::{Field, Kind, Script, Value};
use lcdlab_signal::Chip;
use yew::prelude::*;

use super::builder::Builder;
use crate::browser::dom;
use crate::components::parts::{fold, paragraph, table};
use crate::hooks::{use_debounced, use_lab};
use crate::lab::Lab;

const STATEMENTS: &[(Option<Chip>, &str, &str)] = &[
    (None, "cmd 0x0C 0b1", "Commands, in hex, binary or decimal"),
    (None, "data 65 0x42", "Data bytes"),
    (None, "text \"Hello\"", "Text, in the display's own codes"),
    (Some(Chip::Hd44780), "utf8 \"21°C\"", "Text as raw UTF-8 bytes"),
    (Some(Chip::Hd44780), "bus 4", "Send each byte as two nibbles; bus 8 goes back"),
    (Some(Chip::Hd44780), "nibble 3", "One strobe of DB7 to DB4; nibble data 4 raises RS"),
    (Some(Chip::Hd44780), "status, read", "Read the busy flag, or a data byte"),
    (Some(Chip::Pcd8544), "reset", "Pulse RES"),
    (None, "wait 2ms", "Do nothing for a time"),
    (None, "pulse 500ns", "From here on, how long the strobe is high"),
    (None, "gap 60us", "From here on, the pause after each transfer"),
    (None, "repeat 3 … end", "Repeat the lines between"),
];

#[component]
pub fn ScriptEditor() -> Html {
    let lab = use_lab();
    let settled = use_debounced(lab.work.settings.clone(), 300);
    let mistake = use_memo(settled, |settings| Script::of(settings).err());
    let design = lab.settings().design();
    let Some(field) = design.fields().find(|field| field.kind == Kind::Script) else {
        return Html::default();
    };

    let chip = design.chip;
    let onadd = lab.on(move |lab, line: String| {
        lab.set(field, Value::Text(format!("{}\n{line}\n", lab.settings().text(field).trim_end())))
    });
    let reference = move |()| {
        let own = STATEMENTS.iter().filter(|statement| statement.0.is_none_or(|only| only == chip));
        table(
            "Statements",
            &["Statement", "Meaning"],
            own.map(|&(_, example, meaning)| vec![html! { <code>{ example }</code> }, meaning.into()])
                .collect(),
        )
    };
    html! {
        <>
            { numbered_text(&lab, field, mistake.is_some()) }
            { Option::as_ref(&mistake).map(|mistake| paragraph("problem", &format!("The script does not run: {mistake}."))).unwrap_or_default() }
            { fold("Instruction builder", Callback::from(move |()| html! { <Builder {chip} onadd={&onadd} /> })) }
            { fold("Statements", reference.into()) }
        </>
    }
}

/// The text of a script or a test, beside its line numbers.
pub fn numbered_text(lab: &Lab, field: &'static Field, has_a_mistake: bool) -> Html {
    let text = lab.settings().text(field);
    let lines = text.split('\n').count().max(8);
    let oninput = lab.on(move |lab, event: InputEvent| match field.kind.parse(&dom::value_of(&event)) {
        Ok(value) => lab.set(field, value),
        Err(problem) => lab.complain(format!("The {} was not changed: {problem}.", field.name)),
    });
    html! {
        <div class="script">
            <pre aria-hidden="true">{ (1..=lines).map(|line| format!("{line}\n")).collect::<String>() }</pre>
            <textarea
                aria-label={field.label} aria-invalid={has_a_mistake.to_string()} rows={lines.to_string()} wrap="off" spellcheck="false"
                autocapitalize="off" value={text} {oninput}
            />
        </div>
    }
}
