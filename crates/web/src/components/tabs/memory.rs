use crate::words;
use lcdlab_bench::Device;
use lcdlab_content::Picture;
use lcdlab_hd44780::{Hd44780, Ram};
use lcdlab_messages::text;
use lcdlab_pcd8544::{Pcd8544, WIDTH};
use lcdlab_signal::{Target, Time};
use yew::prelude::*;

use crate::browser::dom;
use crate::components::parts::{boxed, facts, heading, paragraph, thumbnail};
use crate::components::screen::go_to_write;
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;

#[component]
pub fn MemoryTab() -> Html {
    let (lab, grid) = (use_lab(), use_node_ref());
    let seen = use_engine(|engine| {
        let device = engine.run().rig().device().clone();
        let busy = if let Device::Hd44780(lcd) = &device { lcd.busy_for(engine.now()) } else { Time::ZERO };
        (device, busy)
    });
    match &seen.0 {
        Device::Hd44780(lcd) => {
            [ddram(&lab, lcd, &grid), cgram(lcd), character_modes(lcd, seen.1)].into_iter().collect()
        }
        Device::Pcd8544(lcd) => [graphic_modes(lcd), graphic_ram(lcd)].into_iter().collect(),
    }
}

fn either(flag: bool, set: &str, clear: &str) -> String {
    format!("{} {}", u8::from(flag), if flag { set } else { clear })
}

fn ddram(lab: &Lab, lcd: &Hd44780, grid: &NodeRef) -> Html {
    let (registers, layout) = (lcd.registers(), lcd.config().layout);
    let cells = (0..layout.rows()).flat_map(|row| (0..layout.columns()).map(move |column| (row, column)));
    let visible: Vec<u8> =
        cells.filter_map(|(row, column)| lcd.cell(row, column, Time::ZERO).address).collect();
    let cell = |address: u8| {
        let (code, is_counter) =
            (registers.ddram(address), registers.address_counter() == (Ram::Ddram, address));
        let text = if code < 0x10 {
            lcdlab_content::Typeface::slot_mark(code.into()).into()
        } else {
            String::from(lcd.config().rom.text(code))
        };
        html! {
            <button
                type="button" class={classes!(visible.contains(&address).then_some("visible"), is_counter.then_some("counter"))}
                title={text!(AddressHolds, address = format_args!("{address:#04X}"), code = format_args!("{code:#04X}"))} tabindex={if address == 0 { "0" } else { "-1" }}
                onclick={lab.on(move |lab, _| go_to_write(lab, Target::Ddram(address)))}
            >
                <small>{ format!("{address:02X}") }</small><span>{ text }</span>
            </button>
        }
    };
    let node = grid.clone();
    html! {
        <>
            { heading("DDRAM") }
            <div ref={grid} class="ddram" role="toolbar" aria-label="DDRAM" onkeydown={move |event| _ = dom::rove(&node, &event)}>
                { for registers.ddram_addresses().map(cell) }
            </div>
            { paragraph("note", text!(AboutDdram)) }
        </>
    }
}

fn cgram(lcd: &Hd44780) -> Html {
    let registers = lcd.registers();
    let (rows, stride) = if registers.font_rows() > 8 { (11, 16) } else { (8, 8) };
    let glyph = |start: u8| {
        let is_counter = matches!(registers.address_counter(), (Ram::Cgram, address) if address / stride == start / stride);
        let is_written = (start..start + rows).all(|address| registers.is_cgram_written(address));
        html! {
            <figure class={is_counter.then_some("counter")}>
                { thumbnail(&Picture::from_glyph(&registers.cgram()[start.into()..][..rows.into()])) }
                <figcaption>{ if is_written { format!("{start:02X}") } else { text!(GlyphIsNoise, address = format_args!("{start:02X}")) } }</figcaption>
            </figure>
        }
    };
    [heading("CGRAM"), boxed("cgram", (0..64).step_by(stride.into()).map(glyph).collect())]
        .into_iter()
        .collect()
}

fn character_modes(lcd: &Hd44780, busy: Time) -> Html {
    let (modes, (ram, address)) = (lcd.registers().modes(), lcd.registers().address_counter());
    let flags = [
        (
            text!(AddressCounter),
            format!("{} {address:#04X}", if ram == Ram::Ddram { "DDRAM" } else { "CGRAM" }),
        ),
        (text!(BusyFor), if busy == Time::ZERO { text!(Ready).into() } else { format!("{busy:.4}") }),
        (text!(DisplayShift), text!(ShiftedLeft, count = lcd.registers().shift())),
        (text!(NextStrobe), if lcd.is_between_nibbles() { text!(LowNibble) } else { text!(NewByte) }.into()),
        ("DL", either(modes.eight_bit, text!(EightBit), text!(FourBit))),
        ("N", either(modes.two_lines, text!(TwoLines), text!(OneLine))),
        ("F", either(modes.tall_font, "5x10", "5x8")),
        ("D", either(modes.display, text!(DisplayOn), text!(DisplayOff))),
        ("C", either(modes.cursor, text!(Cursor), text!(NoCursor))),
        ("B", either(modes.blink, text!(Blink), text!(NoBlink))),
        ("I/D", either(modes.increment, text!(CountsUp), text!(CountsDown))),
        ("S", either(modes.entry_shift, text!(ModeShifts), text!(NoShift))),
    ];
    [heading(text!(Modes)), facts(flags)].into_iter().collect()
}

fn graphic_modes(lcd: &Pcd8544) -> Html {
    let modes = lcd.registers().modes();
    let flags = [
        ("X", modes.x.to_string()),
        ("Y", modes.y.to_string()),
        (text!(BitsReceived), lcd.bits_received().to_string()),
        ("PD", either(modes.power_down, text!(PowerDown), text!(Active))),
        ("V", either(modes.vertical, text!(Vertical), text!(Horizontal))),
        ("H", either(modes.extended, text!(Extended), text!(Basic))),
        (text!(Display), words::name(&modes.display.to_string()).to_owned()),
        ("Vop", modes.vop.to_string()),
        ("Bias", modes.bias.to_string()),
        ("TC", modes.temperature.to_string()),
    ];
    [heading(text!(Modes)), facts(flags)].into_iter().collect()
}

fn graphic_ram(lcd: &Pcd8544) -> Html {
    let (registers, modes) = (lcd.registers(), lcd.registers().modes());
    let bank = |y: usize| {
        let hex = |columns: std::ops::Range<usize>| -> String {
            let byte = |index| {
                if registers.is_written(index) {
                    format!("{:02X} ", registers.ram()[index])
                } else {
                    "?? ".into()
                }
            };
            columns.map(|x| byte(y * WIDTH + x)).collect()
        };
        let (x, width) = if y == usize::from(modes.y) { (usize::from(modes.x), 1) } else { (WIDTH, 0) };
        html! { <p class="bank"><b>{ text!(BankNumber, number = y) }</b>{ hex(0..x) }<mark>{ hex(x..x + width) }</mark>{ hex(x + width..WIDTH) }</p> }
    };
    let note = paragraph("note", text!(AboutNokiaRam));
    [heading("RAM"), note].into_iter().chain((0..lcdlab_pcd8544::BANKS).map(bank)).collect()
}
