use lcdlab_messages::text;
use yew::prelude::*;

use crate::browser::dom;
use crate::hooks::use_engine;
use crate::model::diagram::{
    BOX_WIDTH, Chart, Edge, Node, Route, STEP_SIZE, STEPS_PER_ROW, lay_out, shows_steps,
};
use crate::model::engine::Engine;

/// How many steps back the last transition is looked for.
const LOOK_BACK: usize = 600;

fn previous_phase(engine: &Engine) -> Option<&'static str> {
    let (states, present) = (engine.bench.history().states(), engine.run().built_in()?.state().name);
    states
        .range(0..states.count_until(engine.now()))
        .rev()
        .take(LOOK_BACK)
        .map(|entry| entry.1.name)
        .find(|&name| name != present)
}

#[component]
pub fn StateDiagram() -> Html {
    let seen = use_engine(|engine| {
        let machine = engine.run().built_in()?;
        Some((machine.diagram(), machine.state(), previous_phase(engine)))
    });
    let Some((diagram, state, previous)) = &*seen else { return Html::default() };
    chart(&Chart::of(diagram), Now { name: state.name, step: state.step }, *previous)
}

/// Where a machine is in its chart.
#[derive(Clone, Copy)]
pub struct Now<'a> {
    pub name: &'a str,
    pub step: Option<u32>,
}

impl std::fmt::Display for Now<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(self.name)?;
        self.step.map_or(Ok(()), |step| write!(out, " #{step}"))
    }
}

pub fn chart(diagram: &Chart, state: Now, previous: Option<&str>) -> Html {
    let layout = lay_out(diagram);
    let (width, height) = (layout.across.len(), layout.boxes.last().map_or(0, |last| last.end) + 4);
    let is_lit = |edge: &Edge| {
        Some(&*diagram.nodes[edge.from].name) == previous && diagram.nodes[edge.to].name == state.name
    };
    // The lit edge is drawn last, so that it is on top.
    let (mut edges, lit): (Vec<_>, Vec<_>) =
        diagram.edges.iter().zip(&layout.routes).partition(|(edge, _)| !is_lit(edge));
    edges.extend(lit);
    let label = match previous {
        Some(previous) => text!(StateDiagramHavingCome, state, previous),
        None => text!(StateDiagram, state),
    };
    let head = |id: &'static str| html! { <marker {id} viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0 8 4 0 8z" /></marker> };
    let drawing = html! {
        <svg class="diagram" role="img" aria-label={label} width={width.to_string()} viewBox={format!("{} -2 {width} {height}", layout.across.start)}>
            <defs>{ head("head") }{ head("lit-head") }</defs>
            { edges.into_iter().map(|(edge, route)| arrow(edge, route, is_lit(edge))).collect::<Html>() }
            { diagram.nodes.iter().zip(&layout.boxes).map(|(node, rows)| phase(node, rows, state)).collect::<Html>() }
        </svg>
    };
    html! { <Following place={state.to_string()} {drawing} /> }
}

#[derive(Properties, PartialEq)]
struct FollowingProps {
    place: String,
    drawing: Html,
}

/// Scrolls whenever the machine moves on, so that its state stays in view.
#[component]
fn Following(FollowingProps { place, drawing }: &FollowingProps) -> Html {
    let panel = use_node_ref();
    let node = panel.clone();
    use_effect_with(place.clone(), move |_| {
        let find = |selector| node.cast::<web_sys::Element>()?.query_selector(selector).ok()?;
        if let Some(lit) = find(".step.lit").or_else(|| find(".node.lit")) {
            dom::scroll_within_panel(&lit);
        }
    });
    html! { <div ref={panel} class="scroll chart" tabindex="0" role="group" aria-label={text!(States)}>{ drawing.clone() }</div> }
}

fn text(class: &'static str, (x, y): (i32, i32), content: String) -> Html {
    html! { <text {class} x={x.to_string()} y={y.to_string()}>{ content }</text> }
}

fn rectangle((x, y): (i32, i32), (width, height): (i32, i32)) -> Html {
    html! { <rect x={x.to_string()} y={y.to_string()} width={width.to_string()} height={height.to_string()} rx="5" /> }
}

fn styled(class: &'static str, is_lit: bool, parts: [Html; 2]) -> Html {
    html! { <g class={classes!(class, is_lit.then_some("lit"))}>{ for parts }</g> }
}

fn arrow(edge: &Edge, route: &Route, is_lit: bool) -> Html {
    let line = html! { <path d={route.path.clone()} marker-end={if is_lit { "url(#lit-head)" } else { "url(#head)" }} /> };
    styled(
        "edge",
        is_lit,
        [line, text(if route.label_ends_there { "end" } else { "" }, route.label_at, edge.when.clone())],
    )
}

fn phase(node: &Node, rows: &std::ops::Range<i32>, state: Now) -> Html {
    let (is_lit, top, has_steps) = (node.name == state.name, rows.start, shows_steps(node.steps.len()));
    let step = |(index, number): (usize, u32)| {
        let (x, y) = (
            10 + (index % STEPS_PER_ROW) as i32 * STEP_SIZE.0,
            top + 38 + (index / STEPS_PER_ROW) as i32 * STEP_SIZE.1,
        );
        let parts = [
            rectangle((x, y), (STEP_SIZE.0 - 2, STEP_SIZE.1 - 3)),
            text("middle", (x + STEP_SIZE.0 / 2 - 1, y + 11), number.to_string()),
        ];
        styled("step", is_lit && state.step == Some(number), parts)
    };
    let title = if is_lit && !has_steps {
        format!("▶ {state}")
    } else if is_lit {
        format!("▶ {}", node.name)
    } else {
        node.name.clone()
    };
    let labels = [text("name", (10, top + 17), title), text("", (10, top + 32), node.note.clone())];
    let inside =
        labels.into_iter().chain(node.steps.clone().enumerate().filter(|_| has_steps).map(step)).collect();
    styled("node", is_lit, [rectangle((0, top), (BOX_WIDTH, rows.end - top)), inside])
}
