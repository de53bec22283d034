//! A panel that folds to one line.

use yew::prelude::*;

use super::splitter::{Divides, Splitter};

pub struct Strip {
    pub class: &'static str,
    pub name: &'static str,
    pub resizer: &'static str,
    /// What the folded line says.
    pub summary: Html,
    pub is_open: bool,
    pub ontoggle: Callback<bool>,
}

impl Strip {
    pub fn around(self, content: impl FnOnce() -> Html) -> Html {
        let Self { class, name, resizer, summary, is_open, ontoggle } = self;
        let splitter = if is_open {
            html! { <Splitter label={resizer} divides={Divides::Rows} /> }
        } else {
            Html::default()
        };
        html! {
            <>
                { splitter }
                <section class={classes!("card", "strip", class, is_open.then_some("open"))} aria-label={name}>
                    <h2>
                        <button type="button" aria-expanded={is_open.to_string()} onclick={ontoggle.reform(move |_| !is_open)}>{ name }{ " " }{ summary }</button>
                    </h2>
                    { if is_open { content() } else { Html::default() } }
                </section>
            </>
        }
    }
}
