use lcdlab_signal::{Limit, Span};
use yew::prelude::*;

use crate::components::parts::table;
use crate::hooks::use_engine;

#[component]
pub fn Margins() -> Html {
    let margins = use_engine(|engine| engine.latest().rig().device().margins());
    let row = |&(limit, span): &(Limit, Span)| {
        let verdict = if span.measured < span.required { "✖ short" } else { "✓" };
        let meaning = format!("{} ({})", limit.meaning(), limit.symbol());
        [meaning, format!("{:.3}", span.measured), format!("{:.3}", span.required), verdict.into()]
            .map(Html::from)
            .into()
    };
    table("Timing margins", &["Limit", "Worst", "Needed", "Met"], margins.iter().map(row).collect())
}
