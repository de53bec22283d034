use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use anyhow::{Result, ensure};

use crate::setup::{self, Tool, Wasm};
use crate::shell::{Run, npm, root, say};

const WORKER: &str = "service-worker.js";
const EMPTY_RELEASE: &str = r#"{ id: "", files: [] }"#;

pub fn build() -> Result<()> {
    let (wasm, dist) = (Wasm::with(&[Tool::WasmBindgen, Tool::Trunk])?, root().join("dist"));
    say("Building the page");
    wasm.command("trunk")?.args(["build", "--log", "warn"]).run()?;
    if which::which("npm").is_ok() {
        setup::node_modules()?;
        say("Optimising it with wasm-opt");
        for module in ["page_bg.wasm", "verilog_bg.wasm", "vhdl_bg.wasm"].map(|name| dist.join(name)) {
            npm(&["run", "--silent", "optimise", "--"])?.arg(&module).arg("-o").arg(&module).run()?;
        }
    } else {
        say("npm is not installed, so wasm-opt is left out and the page is a little larger");
    }
    stamp_release(&dist)?;
    say(&format!("The site is in {}", dist.display()));
    Ok(())
}

/// Tells the service worker what to cache. Any change to the site changes the worker, which makes
/// browsers replace their copy.
fn stamp_release(dist: &Path) -> Result<()> {
    let mut files: Vec<String> = fs::read_dir(dist)?
        .map(|entry| Ok(entry?.file_name().to_string_lossy().into()))
        .collect::<Result<_>>()?;
    files.retain(|name| name != WORKER && dist.join(name).is_file());
    files.sort();
    let mut hasher = DefaultHasher::new();
    for name in &files {
        (name, fs::read(dist.join(name))?).hash(&mut hasher);
    }
    files.push("./".into());

    let worker = fs::read_to_string(dist.join(WORKER))?;
    ensure!(worker.contains(EMPTY_RELEASE), "{WORKER} has no place for the release");
    let release = serde_json::json!({ "id": format!("{:016x}", hasher.finish()), "files": files });
    Ok(fs::write(dist.join(WORKER), worker.replace(EMPTY_RELEASE, &release.to_string()))?)
}
