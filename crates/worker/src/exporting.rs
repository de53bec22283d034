//! Writes controllers, sketches and tables.

use std::io::Write;

use lcdlab_export::{Board, Kit, Target};
use lcdlab_hd44780::BusWidth;
use serde::{Deserialize, Serialize};

use crate::packed::Packed;

/// Whatever is left open follows the design.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hardware {
    /// By its position in [`Kit::ALL`].
    pub kit: Option<usize>,
    pub clock: Option<String>,
    pub has_four_wires: Option<bool>,
}

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub work: Packed,
    /// By name.
    pub target: String,
    pub hardware: Hardware,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub text: String,
}

#[derive(Serialize, Deserialize)]
pub struct Exported {
    pub files: Vec<File>,
    pub about: String,
    /// With nothing left open.
    pub hardware: Hardware,
}

pub type Answer = Result<Exported, String>;

impl Request {
    pub(crate) fn answer(&self) -> Answer {
        let settings = self.work.unpack()?;
        let target =
            Target::all().find(|target| target.name() == self.target).ok_or("there is no such format")?;
        let mut board = Board::like(&settings);
        if let Some(&kit) = self.hardware.kit.and_then(|index| Kit::ALL.get(index)) {
            board.kit = kit;
            board.clock = kit.clock();
        }
        if let Some(clock) = &self.hardware.clock {
            board.clock = clock.parse().map_err(|error| format!("the clock: {error}"))?;
        }
        // An Arduino is short of pins, whatever the design has.
        let has_four_wires = self
            .hardware
            .has_four_wires
            .unwrap_or(board.bus == Some(BusWidth::Four) || target == Target::Arduino);
        board.bus = Some(if has_four_wires { BusWidth::Four } else { BusWidth::Eight });
        let files = target.export(&settings, board).map_err(|error| error.to_string())?;
        Ok(Exported {
            files: files.into_iter().map(|file| File { name: file.name, text: file.text }).collect(),
            about: target.about(&settings),
            hardware: Hardware {
                kit: Kit::ALL.iter().position(|&kit| kit == board.kit),
                clock: Some(board.clock.to_string()),
                has_four_wires: Some(has_four_wires),
            },
        })
    }
}

pub(crate) fn zip(files: &[(String, Vec<u8>)]) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = rawzip::ZipArchiveWriter::new(Vec::new());
    for (name, bytes) in files {
        let (mut entry, config) = archive.new_file(name.as_str()).start()?;
        let mut writer = config.wrap(&mut entry);
        writer.write_all(bytes)?;
        let (_, descriptor) = writer.finish()?;
        entry.finish(descriptor)?;
    }
    archive.finish()
}

#[cfg(test)]
mod tests {
    use lcdlab_controllers::{Design, Preset, Settings};

    use super::*;

    #[test]
    fn what_is_left_open_follows_the_design() {
        let work = Packed::of(&Settings::new(Design::named("four-bit").unwrap(), Preset::Safe));
        let files =
            Request { work, target: "verilog".into(), hardware: Hardware::default() }.answer().unwrap().files;
        assert!(files[0].text.contains("CLK_HZ = 100000000") && files[0].text.contains("[7:4] lcd_db"));
        assert_eq!(files[2].name, "basys3.xdc");
    }
}
