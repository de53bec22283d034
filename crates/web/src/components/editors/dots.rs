//! A grid of dots to draw on, by mouse, touch or keyboard.

use lcdlab_messages::{Code, text};
use std::fmt::Write;

use lcdlab_content::{Picture, Point};
use yew::prelude::*;

use crate::browser::dom;
use crate::components::parts::outline;
use crate::model::work::Merge;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Pencil,
    Eraser,
    Line,
    Rectangle,
    Fill,
    Text,
}

impl Tool {
    pub const ALL: [(Self, Code); 6] = [
        (Self::Pencil, Code::Pencil),
        (Self::Eraser, Code::Eraser),
        (Self::Line, Code::LineTool),
        (Self::Rectangle, Code::Rectangle),
        (Self::Fill, Code::FillTool),
        (Self::Text, Code::Text),
    ];
}

/// One use of a tool, from where it was put down.
#[derive(Clone, Debug)]
struct Stroke {
    tool: Tool,
    canvas: Picture,
    anchor: Point,
    ink: bool,
}

impl Stroke {
    /// The pencil swaps the first dot, and paints the rest like it.
    fn new(tool: Tool, picture: &Picture, at: Point) -> Self {
        let ink = if tool == Tool::Pencil { !picture.get(at.0, at.1) } else { tool != Tool::Eraser };
        Self { tool, canvas: picture.clone(), anchor: at, ink }
    }

    fn reach(&mut self, at: Point, text: &str) -> Picture {
        let mut picture = self.canvas.clone();
        match self.tool {
            Tool::Pencil | Tool::Eraser | Tool::Line => picture.line(self.anchor, at, self.ink),
            Tool::Rectangle => picture.rectangle(self.anchor, at, self.ink),
            Tool::Fill => picture.fill(self.anchor),
            Tool::Text => picture.text(text, at),
        }
        if matches!(self.tool, Tool::Pencil | Tool::Eraser) {
            (self.canvas, self.anchor) = (picture.clone(), at);
        }
        picture
    }
}

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub picture: Picture,
    pub tool: Tool,
    pub text: String,
    /// Whether it is made of characters, whose row values then show beside it.
    pub in_cells: bool,
    pub onchange: Callback<(Picture, Merge)>,
}

#[derive(Default)]
struct Hand {
    at: Point,
    stroke: Option<Stroke>,
}

impl Hand {
    fn put_down(&mut self, props: &Props) {
        let stroke = self.stroke.insert(Stroke::new(props.tool, &props.picture, self.at));
        props.onchange.emit((stroke.reach(self.at, &props.text), Merge::Never));
    }

    fn move_to(&mut self, at: Point, props: &Props) {
        self.at = (at.0.min(props.picture.width() - 1), at.1.min(props.picture.height() - 1));
        if let Some(stroke) = &mut self.stroke {
            props.onchange.emit((stroke.reach(self.at, &props.text), Merge::Always));
        }
    }

    /// A line or rectangle stays in hand from one press of Space to the next.
    fn press(&mut self, key: &str, shift: bool, props: &Props) -> bool {
        let ((x, y), takes_two) = (self.at, matches!(props.tool, Tool::Line | Tool::Rectangle));
        let target = match key {
            " " | "Enter" => {
                if self.stroke.take().is_none() || !takes_two {
                    self.put_down(props);
                    self.stroke.take_if(|_| !takes_two);
                }
                return true;
            }
            "ArrowLeft" => (x.saturating_sub(1), y),
            "ArrowRight" => (x + 1, y),
            "ArrowUp" => (x, y.saturating_sub(1)),
            "ArrowDown" => (x, y + 1),
            "Shift" => return false,
            // Escape, undo or anything else lets go of the shape.
            _ => {
                self.stroke = None;
                return false;
            }
        };
        if shift && !takes_two {
            let ink = props.tool != Tool::Eraser;
            self.stroke = Some(Stroke { ink, ..Stroke::new(Tool::Pencil, &props.picture, self.at) });
        }
        self.move_to(target, props);
        self.stroke.take_if(|_| !takes_two);
        true
    }
}

#[component]
pub fn DotEditor(props: &Props) -> Html {
    let (hand, render, sheet) = (use_mut_ref(Hand::default), use_force_update(), use_node_ref());
    let (width, height) = (props.picture.width(), props.picture.height());
    let on_pointer = |is_press: bool| {
        let (hand, render, sheet, props) = (hand.clone(), render.clone(), sheet.clone(), props.clone());
        move |event: PointerEvent| {
            let mut hand = hand.borrow_mut();
            let is_held = event.buttons() & 1 != 0 && (is_press || hand.stroke.is_some());
            let Some((across, down)) =
                dom::pointer_on(&sheet, &event).filter(|&(across, _)| is_held && (across < 1.0 || !is_press))
            else {
                return;
            };
            hand.stroke.take_if(|_| is_press);
            hand.move_to(((across * width as f64) as usize, (down * height as f64) as usize), &props);
            if is_press {
                _ = event.target_unchecked_into::<web_sys::Element>().set_pointer_capture(event.pointer_id());
                hand.put_down(&props);
            }
            drop(hand);
            render.force_update();
        }
    };
    let lifting = hand.clone();
    let lift = Callback::from(move |()| lifting.borrow_mut().stroke = None);
    let (typing, own, rerender) = (hand.clone(), props.clone(), render.clone());
    let onkeydown = move |event: KeyboardEvent| {
        let is_used = typing.borrow_mut().press(&event.key(), event.shift_key(), &own);
        is_used.then(|| event.prevent_default());
        rerender.force_update();
    };

    let (x, y) = hand.borrow().at;
    let spoken = if props.picture.get(x, y) {
        text!(DotIsOn, row = y + 1, column = x + 1)
    } else {
        text!(DotIsOff, row = y + 1, column = x + 1)
    };
    let aside = if props.in_cells { width / 5 * 3 / 2 + 2 } else { 0 };
    html! {
        <div class="dots">
            <svg
                viewBox={format!("-.1 -.1 {}.2 {height}.2", width + aside)} tabindex="0" role="application"
                aria-label={text!(DotEditorKeys, label = props.label, width, height)} {onkeydown} onblur={lift.reform(|_| ())}
                onpointerdown={on_pointer(true)} onpointermove={on_pointer(false)} onpointerup={lift.reform(|_| ())} onpointercancel={lift.reform(|_| ())}
            >
                <rect ref={&sheet} class="sheet" width={width.to_string()} height={height.to_string()} />
                <path class="ink" d={outline(&props.picture)} />
                <path class="rules" d={rules(width, height, (1, 1))} />
                <path class="borders" d={rules(width, height, if props.in_cells { (5, if height == 11 { 11 } else { 8 }) } else { (width, 8) })} />
                <path class="cursor" d={format!("M{x} {y}h1v1h-1z")} />
                if props.in_cells { { row_values(&props.picture) } }
            </svg>
            <span class="unseen" aria-live="polite">{ spoken }</span>
        </div>
    }
}

fn rules(width: usize, height: usize, (across, down): (usize, usize)) -> String {
    let mut path = String::new();
    (0..=width).step_by(across).for_each(|x| _ = write!(path, "M{x} 0v{height}"));
    (0..=height).step_by(down).for_each(|y| _ = write!(path, "M0 {y}h{width}"));
    path
}

fn row_values(picture: &Picture) -> Html {
    let line = |y: usize| {
        let values: Vec<String> = (0..picture.width())
            .step_by(5)
            .map(|left| format!("{:02X}", picture.glyph_at(left, y)[0]))
            .collect();
        let (prefix, size) = if values.len() == 1 { ("0x", ".5") } else { ("", ".8") };
        html! { <text x={format!("{}.5", picture.width())} y={format!("{y}.72")} font-size={size}>{ format!("{prefix}{}", values.join(" ")) }</text> }
    };
    (0..picture.height()).map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dragged(tool: Tool, art: &str, points: &[Point]) -> String {
        let mut stroke = Stroke::new(tool, &Picture::parse(3, 2, art).unwrap(), points[0]);
        points
            .iter()
            .map(|&at| stroke.reach(at, "").to_string().replace('\n', "/"))
            .collect::<Vec<_>>()
            .pop()
            .unwrap()
    }

    #[test]
    fn the_pencil_keeps_its_path_and_a_line_keeps_only_its_ends() {
        let path = [(0, 0), (0, 1), (2, 0)];
        assert_eq!(dragged(Tool::Pencil, "", &path), "#.#/##.");
        assert_eq!(dragged(Tool::Pencil, "###/###", &path), ".#./..#");
        assert_eq!(dragged(Tool::Line, "", &path), "###/...");
    }
}
