use crate::words::{self, words};
use lcdlab_messages::{Message, Topic, text};
use std::rc::Rc;

use lcdlab_content::Picture;
use lcdlab_controllers::{Field, SourceFile};
use lcdlab_formats::{Content, Kind, Packing, RsRule, annotate};
use lcdlab_hd44780::Rom;
use lcdlab_worker::importing::{Answer, Chosen, Request};
use lcdlab_worker::{ForTools, encode};
use yew::prelude::*;

use crate::actions::documents::{self, Opening};
use crate::actions::opening;
use crate::browser::dom;
use crate::browser::helper::TOOLS;
use crate::components::parts::{
    boxed, button, file_button, labelled, paragraph, row, select, styled_button, table, thumbnail,
    while_working,
};
use crate::hooks::{Answered, use_answer, use_debounced, use_lab};
use crate::lab::Lab;
use crate::model::adopt::{adopt, destinations, home_for, likeliest, overwritten};
use crate::model::own::belonging::Outline;
use crate::model::own::files::{design_of, named_for_its_language};
use crate::model::pictures;
use crate::model::shell::{Show, Tab};
use crate::model::work::{Changes, Merge};

const PREVIEWED: usize = 200;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub code: Rc<str>,
}

#[component]
pub fn ImportDialog(props: &Props) -> Html {
    let (lab, code, choices, place) =
        (use_lab(), use_state(|| Rc::clone(&props.code)), use_state(Chosen::default), use_state(|| None));
    let (setter, reset) = (code.setter(), choices.setter());
    let replace = Callback::from(move |text: Rc<str>| {
        setter.set(text);
        reset.set(Chosen::default());
    });
    let opened = replace.clone();
    use_effect_with(Rc::clone(&props.code), move |code| opened.emit(Rc::clone(code)));
    let settled = use_debounced(Rc::clone(&code), 150);
    let is_rom_a02 = lab.settings().module().rom == Rom::A02;
    let Answered::<Answer> { answer, is_current, cancel, .. } =
        use_answer((Rc::clone(&*settled), *choices), move |(code, chosen)| {
            let request = Request { code: code.to_string(), chosen: *chosen, is_rom_a02 };
            (!code.trim().is_empty()).then(|| (TOOLS, encode(&ForTools::Import(request))))
        });
    let (form, outcome) = match answer.as_deref() {
        None => (None, paragraph("note", text!(ImportableLanguages))),
        Some(Err(problem)) => (None, paragraph("problem", &text!(NotRead, problem))),
        Some(Ok(Answer { tables, read: Err(problem) })) => (
            (!tables.is_empty()).then(|| options(tables, &choices, None)),
            paragraph("problem", &words().text(problem)),
        ),
        Some(Ok(Answer { tables, read: Ok((table, guesses)) })) => {
            let content = table.content();
            (Some(options(tables, &choices, Some(content.kind()))), result(&lab, content, guesses, &place))
        }
    };
    let outcome = [form.unwrap_or_default(), while_working(is_current && *settled == *code, cancel, outcome)];
    let pasted = SourceFile::new("top.v", &settled);
    let has_a_body = code.contains("endmodule") || code.to_ascii_lowercase().contains("architecture");
    let is_runnable =
        has_a_body && *settled == *code && *code != props.code && !Outline::of(&pasted).declared.is_empty();
    let run = lab.on(move |lab, _| match design_of(vec![named_for_its_language(pasted.clone(), &[])]) {
        Ok(settings) => documents::open_new(lab, settings),
        Err(problem) => lab.complain(text!(ThisCannotRun, problem)),
    });

    let run = is_runnable.then(|| button(text!(RunItAsADesign), run));
    let oninput = replace.reform(|event: InputEvent| dom::value_of(&event).into());
    html! {
        <>
            <textarea class="code" aria-label={text!(Code)} placeholder={text!(PasteYourCodeHere)} rows="8" wrap="off" spellcheck="false" value={AttrValue::from(Rc::clone(&code))} {oninput} />
            { row([file_button(text!(OpenAFile), lab.on(opening::open_file))].into_iter().chain(run)) }
            { for outcome }
        </>
    }
}

fn options(tables: &[String], choices: &UseStateHandle<Chosen>, kind: Option<Kind>) -> Html {
    // The first option of each is to leave it to be guessed.
    let menu = |label, names: Vec<&str>, chosen: Option<usize>, set: fn(&mut Chosen, Option<usize>)| {
        let choices = choices.clone();
        let onchange = move |index: usize| {
            let mut changed = *choices;
            set(&mut changed, index.checked_sub(1));
            choices.set(changed);
        };
        select(
            label,
            &[&[text!(AutomaticChoice)], &names[..]].concat(),
            chosen.map_or(0, |index| index + 1),
            onchange.into(),
        )
    };
    let tables: Vec<&str> = tables.iter().map(String::as_str).take(PREVIEWED).collect();
    let mut controls = vec![menu(
        text!(ReadAs),
        Kind::ALL.map(|kind| words::name(kind.name())).into(),
        choices.kind,
        |choices, index| choices.kind = index,
    )];
    controls.extend(
        (tables.len() > 1)
            .then(|| menu(text!(Table), tables, choices.table, |choices, index| choices.table = index)),
    );
    match kind.or(choices.kind.map(|index| Kind::ALL[index])) {
        Some(Kind::Message) => {
            let chosen = choices.rs;
            controls.push(menu(
                "RS",
                RsRule::ALL.iter().map(|rule| rule.0).collect(),
                chosen,
                |choices, index| choices.rs = index,
            ));
        }
        Some(Kind::Bitmap) => {
            let chosen = choices.packing;
            controls.push(menu(
                text!(Packing),
                Packing::ALL.iter().map(|packing| packing.0).collect(),
                chosen,
                |choices, index| choices.packing = index,
            ));
            controls.push(size_field(choices));
        }
        _ => controls.push(menu(
            text!(Font),
            vec!["5x8", "5x10"],
            choices.size.map(|size| usize::from(size.1 > 8)),
            |choices, index| choices.size = index.map(|tall| (5, 8 + 2 * tall)),
        )),
    }
    row(controls)
}

fn size_field(choices: &UseStateHandle<Chosen>) -> Html {
    let (value, choices) = (
        choices.size.map(|(width, height)| format!("{width}x{height}")).unwrap_or_default(),
        choices.clone(),
    );
    let onchange = move |event: Event| {
        let side = |text: &str| text.trim().parse().ok().filter(|side| (1..=1024).contains(side));
        let mut changed = *choices;
        changed.size = dom::value_of(&event)
            .split_once(['x', 'X'])
            .and_then(|(width, height)| side(width).zip(side(height)));
        choices.set(changed);
    };
    labelled(text!(Size), html! { <input type="text" placeholder="84x48" size="7" {value} {onchange} /> })
}

fn result(
    lab: &Lab,
    content: Content,
    guesses: &[Message],
    place: &UseStateHandle<Option<&'static Field>>,
) -> Html {
    let has_place = !destinations(lab.settings().design(), &content).is_empty();
    let home =
        home_for(&content).filter(|_| !has_place).map(|design| Opening::resuming(&lab.library, design));
    let settings = home.as_ref().map_or(lab.settings(), |home| &home.settings).clone();
    let fields = destinations(settings.design(), &content);
    let is_a_message = matches!(content, Content::Message(_));
    let in_hand =
        if is_a_message { lab.work.focus } else { pictures::in_hand(&settings, lab.work.focus, &fields) };
    let chosen = fields.iter().position(|&field| Some(field) == **place);
    let index = chosen.unwrap_or_else(|| likeliest(&settings, &fields, in_hand, &content));
    let (field, labels) =
        (fields[index], fields.iter().map(|field| words::name(field.label)).collect::<Vec<_>>());
    let (changes, loss) = adopt(&settings, field, &content);
    let replaced = overwritten(&settings, &changes);
    let replacing = (!replaced.is_empty()).then(|| text!(ImportReplaces, names = words::names(&replaced)));
    let moving = home.as_ref().map(|home| {
        let label = settings.design().title;
        if home.key.is_some() {
            text!(ImportIntoLatestWork, label)
        } else {
            text!(ImportIntoNewProject, label)
        }
    });

    let setter = place.setter();
    let into = select(
        text!(ImportInto),
        &labels,
        index,
        Callback::from(move |index: usize| setter.set(fields.get(index).copied())),
    );
    let shown = preview(&content);
    let apply = lab.on(move |lab, _| apply(lab, home.clone(), field, changes.clone()));
    let remarks = guesses
        .iter()
        .map(|guess| words().text(guess))
        .chain(loss)
        .chain(moving)
        .chain(replacing)
        .map(|remark| paragraph("caution", &remark));
    [shown]
        .into_iter()
        .chain(remarks)
        .chain([row([into, styled_button("primary", text!(Import), apply)])])
        .collect()
}

fn apply(lab: &Lab, home: Option<Opening>, field: &'static Field, changes: Changes) {
    if let Some(home) = home {
        documents::open(lab, home);
    }
    lab.edit(changes, Merge::Never);
    lab.focus(field);
    lab.show(Show::Tab(Tab::of(field)));
    lab.show(Show::Dialog(None));
}

fn preview(content: &Content) -> Html {
    let shown = match content {
        Content::Glyphs(glyphs) => boxed(
            "slots",
            glyphs.iter().take(PREVIEWED).map(|rows| thumbnail(&Picture::from_glyph(rows))).collect(),
        ),
        Content::Bitmap(picture) => thumbnail(picture),
        Content::Message(entries) => {
            let row = |(word, meaning): (&lcdlab_signal::Word, String)| {
                vec![
                    u8::from(word.is_data()).into(),
                    format!("{:02X}", word.byte()).into(),
                    words().translate(Topic::Transfers, &meaning).into(),
                ]
            };
            table(
                text!(Entries),
                &["RS", text!(Byte), text!(Meaning)],
                entries.iter().zip(annotate(entries)).take(PREVIEWED).map(row).collect(),
            )
        }
    };
    html! { <div class="preview" role="group" aria-label={text!(Preview)} tabindex="0">{ shown }</div> }
}
