use crate::words::words;
use lcdlab_bench::describe_transfer;
use lcdlab_core::Subject;
use lcdlab_messages::{Topic, text};
use lcdlab_signal::Transfer;
use yew::prelude::*;

use crate::actions::{asking, inputs};
use crate::hooks::{use_engine, use_lab};

/// The list shows this many, with the latest a little before the end.
const SHOWN: usize = 11;
const AHEAD: usize = 5;

#[component]
pub fn Transfers() -> Html {
    let lab = use_lab();
    let nearby = use_engine(|engine| {
        let (transfers, device) = (engine.bench.history().transfers(), engine.run().rig().device());
        let count = transfers.count_until(engine.now());
        let start = (count + AHEAD).min(transfers.len()).saturating_sub(SHOWN);
        let row = |(index, entry): (usize, &(_, Transfer))| {
            (
                entry.1,
                words().translate(Topic::Transfers, &describe_transfer(&entry.1, device)),
                index + 1 == count,
            )
        };
        (start..).zip(transfers.range(start..start + SHOWN)).map(row).collect::<Vec<_>>()
    });
    let row = |(transfer, meaning, is_current): &(Transfer, String, bool)| {
        let (at, word) = (transfer.at, transfer.word);
        let onclick = lab.on(move |lab, _| {
            lab.player.change(|engine| engine.seek(at));
            inputs::show_sender(lab, at);
            asking::ask(lab, Subject::Transfer, at);
        });
        html! {
            <li key={at.as_ps()}>
                <button type="button" class={transfer.fate.is_lost().then_some("lost")} aria-current={is_current.then_some("true")} {onclick}>
                    <span>{ format!("{at:.7}") }</span>
                    <span>{ format!("{} {:02X}", if word.is_data() { 'D' } else { 'C' }, word.byte()) }</span>
                    <span>{ meaning.clone() }</span>
                </button>
            </li>
        }
    };
    html! { <div class="transfers scroll"><ol aria-label={text!(Transfers)}>{ for nearby.iter().map(row) }</ol></div> }
}
