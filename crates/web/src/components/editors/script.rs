use crate::words::{self, words};
use lcdlab_controllers::{Field, Kind, Script, Value};
use lcdlab_messages::{Code, text};
use lcdlab_signal::Chip;
use yew::prelude::*;

use super::builder::Builder;
use crate::browser::dom;
use crate::components::parts::{fold, paragraph, table};
use crate::hooks::{use_debounced, use_lab};
use crate::lab::Lab;

const STATEMENTS: &[(Option<Chip>, &str, Code)] = &[
    (None, "cmd 0x0C 0b1", Code::AboutCmd),
    (None, "data 65 0x42", Code::AboutData),
    (None, "text \"Hello\"", Code::AboutText),
    (Some(Chip::Hd44780), "utf8 \"21°C\"", Code::AboutUtf8),
    (Some(Chip::Hd44780), "bus 4", Code::AboutBus),
    (Some(Chip::Hd44780), "nibble 3", Code::AboutNibble),
    (Some(Chip::Hd44780), "status, read", Code::AboutRead),
    (Some(Chip::Pcd8544), "reset", Code::AboutReset),
    (None, "wait 2ms", Code::AboutWait),
    (None, "pulse 500ns", Code::AboutPulse),
    (None, "gap 60us", Code::AboutGap),
    (None, "repeat 3 … end", Code::AboutRepeat),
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
            text!(Statements),
            &[text!(Statement), text!(Meaning)],
            own.map(|&(_, example, meaning)| {
                vec![html! { <code>{ example }</code> }, words().label(meaning).into()]
            })
            .collect(),
        )
    };
    html! {
        <>
            { numbered_text(&lab, field, mistake.is_some()) }
            { Option::as_ref(&mistake).map(|mistake| paragraph("problem", &text!(ScriptDoesNotRunBecause, problem = mistake))).unwrap_or_default() }
            { fold(text!(InstructionBuilder), Callback::from(move |()| html! { <Builder {chip} onadd={&onadd} /> })) }
            { fold(text!(Statements), reference.into()) }
        </>
    }
}

/// The text of a script or a test, beside its line numbers.
pub fn numbered_text(lab: &Lab, field: &'static Field, has_a_mistake: bool) -> Html {
    let text = lab.settings().text(field);
    let lines = text.split('\n').count().max(8);
    let oninput = lab.on(move |lab, event: InputEvent| match field.kind.parse(&dom::value_of(&event)) {
        Ok(value) => lab.set(field, value),
        Err(problem) => lab.complain(if field.kind == Kind::Script {
            text!(ScriptNotChanged, problem)
        } else {
            text!(TestNotChanged, problem)
        }),
    });
    html! {
        <div class="script">
            <pre aria-hidden="true">{ (1..=lines).map(|line| format!("{line}\n")).collect::<String>() }</pre>
            <textarea
                aria-label={words::name(field.label)} aria-invalid={has_a_mistake.to_string()} rows={lines.to_string()} wrap="off" spellcheck="false"
                autocapitalize="off" value={text} {oninput}
            />
        </div>
    }
}
