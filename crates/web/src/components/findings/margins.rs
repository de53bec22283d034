use crate::words;
use lcdlab_messages::text;
use lcdlab_signal::{Limit, Span};
use yew::prelude::*;

use crate::components::parts::table;
use crate::hooks::use_engine;

#[component]
pub fn Margins() -> Html {
    let margins = use_engine(|engine| engine.latest().rig().device().margins());
    let row = |&(limit, span): &(Limit, Span)| {
        let verdict = if span.measured < span.required { text!(MarginShort) } else { "✓" };
        let meaning = format!("{} ({})", words::name(limit.meaning()), limit.symbol());
        [meaning, format!("{:.3}", span.measured), format!("{:.3}", span.required), verdict.into()]
            .map(Html::from)
            .into()
    };
    table(
        text!(TimingMargins),
        &[text!(Limit), text!(Worst), text!(Needed), text!(MarginMet)],
        margins.iter().map(row).collect(),
    )
}
