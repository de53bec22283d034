use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::setup::{self, Tool, Wasm};
use crate::shell::{Run, npm, root, say};

const MODULES: [&str; 4] = ["page_bg.wasm", "verilog_bg.wasm", "vhdl_bg.wasm", "tools_bg.wasm"];
const WORKER: &str = "service-worker.js";

pub fn dist() -> PathBuf {
    root().join("dist")
}

pub fn build() -> Result<()> {
    let wasm = Wasm::with(&[Tool::WasmBindgen, Tool::Trunk])?;
    let dist = dist();
    say("Building the page");
    wasm.command("trunk")?.args(["build", "--log", "warn"]).run()?;
    if which::which("npm").is_ok() {
        setup::node_modules()?;
        say("Optimising it with wasm-opt");
        // It uses one core, so the modules go side by side.
        std::thread::scope(|scope| {
            let runs =
                MODULES.map(|name| dist.join(name)).map(|module| scope.spawn(move || optimise(&module)));
            runs.into_iter()
                .try_for_each(|run| run.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })?;
    } else {
        say("npm is not installed, so wasm-opt is left out and the page is a little larger");
    }
    stamp_release(&dist)?;
    say(&format!("The site is in {}", dist.display()));
    Ok(())
}

fn optimise(module: &Path) -> Result<()> {
    npm(&["run", "--silent", "optimise", "--"])?.arg(module).arg("-o").arg(module).run()
}

/// Tells the service worker what to cache, and the page and its workers which release they are of.
/// Any change to the site changes the worker, which makes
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

    let id = format!("{:016x}", hasher.finish());
    let release = serde_json::json!({ "id": id, "files": files });
    for (name, empty, filled) in [
        (WORKER, r#"{ id: "", files: [] }"#, release.to_string()),
        ("worker.js", r#"RELEASE = """#, format!(r#"RELEASE = "{id}""#)),
        ("index.html", r#"data-release="""#, format!(r#"data-release="{id}""#)),
    ] {
        let text = fs::read_to_string(dist.join(name))?;
        ensure!(text.contains(empty), "{name} has no place for the release");
        fs::write(dist.join(name), text.replace(empty, &filled))?;
    }
    Ok(())
}
