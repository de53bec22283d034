//! A VCD of `message-rom` with its 50 MHz clock and its counter, read by `lcdlab check` and by wellen.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use lcdlab_bench::Run;
use lcdlab_signal::{Pin, Time};

use crate::{Cost, cost_of, lcdlab, published_message_rom, report};

const HEADER: &str = "$timescale 1ps $end\n$scope module tb $end\n$var wire 1 ! clk $end\n$var reg 14 i i [13:0] $end
$var wire 1 e lcd_e $end\n$var wire 1 r lcd_rs $end\n$var wire 8 d lcd_db [7:0] $end\n$upscope $end\n$enddefinitions $end\n";

pub fn compare(scratch: &Path) -> Result<()> {
    let file = scratch.join("trace.vcd");
    let shown = |cost: Cost| format!("{:.2} s, {:.1} MB", cost.seconds, cost.megabytes);
    write(&file, 240_000_000)?;
    let theirs = cost_of(Command::new(std::env::current_exe()?).arg(&file), 0)?;
    let ours = cost_of(lcdlab()?.arg("check").arg(&file), 1)?;
    report("240 MB VCD, wellen loading the pins on one thread", &shown(theirs));
    report(
        "240 MB VCD, lcdlab check",
        &format!("{}, {:.1}x wellen", shown(ours), theirs.seconds / ours.seconds),
    );

    write(&file, 2_400_000_000)?;
    let longer = cost_of(lcdlab()?.arg("check").arg(&file), 1)?;
    report(
        "2.4 GB VCD, lcdlab check",
        &format!("{}, {:.1} times as long", shown(longer), longer.seconds / ours.seconds),
    );
    Ok(())
}

pub fn load_with_wellen(file: &Path) -> Result<()> {
    let options = wellen::LoadOptions { multi_thread: false, ..Default::default() };
    let mut waves = wellen::simple::read_with_options(file, &options)?;
    let vars = waves.hierarchy().all_vars().map(|var| &waves.hierarchy()[var]);
    let pins: Vec<_> = vars
        .filter(|var| var.name(waves.hierarchy()).starts_with("lcd_"))
        .map(wellen::Var::signal_ref)
        .collect();
    waves.load_signals(&pins);
    ensure!(
        pins.len() == 3 && pins.iter().all(|&pin| waves.get_signal(pin).is_some()),
        "wellen did not find the pins"
    );
    Ok(())
}

fn write(path: &Path, bytes: usize) -> Result<()> {
    let (mut file, mut run) = (BufWriter::new(File::create(path)?), Run::new(&published_message_rom()));
    let (mut cycle, mut written) = (Vec::from(HEADER), 0);
    for count in 0u64.. {
        let edge = Time::ns(20) * count;
        writeln!(cycle, "#{}\n1!\nb{:b} i", edge.as_ps(), count % 10_001)?;
        run.run_watching(edge, |_, pins| {
            let [e, rs] = [Pin::E, Pin::Rs].map(|pin| u8::from(pins.is_high(pin)));
            cycle.extend(format!("{e}e\n{rs}r\nb{:b} d\n", pins.data()).bytes());
        });
        writeln!(cycle, "#{}\n0!", (edge + Time::ns(10)).as_ps())?;
        file.write_all(&cycle)?;
        written += cycle.len();
        if written >= bytes {
            break;
        }
        cycle.clear();
    }
    Ok(file.into_inner()?.sync_all()?)
}
