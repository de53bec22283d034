//! Splits the page's wasm into a first module, and late ones that share its memory and its table.
//!
//! ```text
//! linker's output --> addresses --+
//!                                 +--> plan --> first module, late modules
//! wasm-bindgen's output --> module +
//! ```
//!
//! Whatever is reached only through a late module's doors goes into it: functions, slots of the table and constants.
//! A call to a door from outside goes through a stub, which has everything loaded at once if nobody has waited for it.

mod addresses;
mod first;
mod late;
mod links;
mod module;
mod plan;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use self::addresses::Addresses;
use self::links::Links;
use self::module::Module;
use self::plan::{Part, Plan};

/// What two of these reach goes to the earlier, which the later then needs. `crates/web/src/late.rs` waits for them.
const PARTS: &[Part] = &[
    Part { name: "en", doors: &["lcdlab_web::words::english"], crates: &[] },
    Part { name: "es", doors: &["lcdlab_web::words::spanish"], crates: &[] },
    Part { name: "pt-BR", doors: &["lcdlab_web::words::portuguese"], crates: &[] },
    Part { name: "details", doors: &["::door_to_details", "::door_to_replay"], crates: &[] },
    Part {
        name: "circuit",
        doors: &["::door_to_circuit", "::door_to_board"],
        crates: &["lcdlab_circuit", "lcdlab_engine", "lcdlab_jit", "lcdlab_parts"],
    },
];

/// How the files of the late modules start.
pub const PREFIX: &str = "late-";

/// A late module that has been written.
pub struct Late {
    pub name: &'static str,
    /// Those that must be loaded before it.
    pub needs: Vec<&'static str>,
}

impl Late {
    pub fn file(&self) -> String {
        format!("{PREFIX}{}.wasm", self.name)
    }
}

/// Replaces `page` with its first module, and writes the late ones beside it. `linked` is the same page before
/// wasm-bindgen, which still has its relocations. `report` is told where each function went, and why.
pub fn split(linked: &Path, page: &Path, report: &Path) -> Result<Vec<Late>> {
    let read = |path: &Path| fs::read(path).with_context(|| format!("cannot read {}", path.display()));
    let (linked, whole) = (read(linked)?, read(page)?);
    let module = Module::read(&whole)?;
    let addresses = Addresses::read(&Module::read(&linked)?)?;
    let plan = Plan::new(&module, &addresses, PARTS)?;
    let links = Links::new(&plan);
    fs::write(report, plan.report())?;

    fs::write(page, first::write(&plan, &links)?)?;
    let mut written = Vec::new();
    for (index, part) in PARTS.iter().enumerate() {
        let late =
            Late { name: part.name, needs: plan.needs[index].iter().map(|&it| PARTS[it].name).collect() };
        fs::write(page.with_file_name(late.file()), late::write(&plan, &links, index)?)?;
        written.push(late);
    }
    Ok(written)
}
