use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::setup::{self, Tool, Wasm};
use crate::shell::{Run, npm, root, say, target_dir};
use crate::{ordering, split};

const PAGE: &str = "page_bg.wasm";
const WORKER_MODULES: [&str; 3] = ["verilog_bg.wasm", "vhdl_bg.wasm", "tools_bg.wasm"];
const LOADER_PARTS: [&str; 5] = ["focus.js", "language.js", "late.js", "storage.js", "welcome.js"];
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
        say("Splitting it, and optimising it with wasm-opt and esbuild");
        let mut modules = split_page(&dist)?;
        modules.extend(WORKER_MODULES.map(String::from));
        minify(&dist)?;
        // It uses one core, so the modules go side by side.
        std::thread::scope(|scope| {
            let paths = modules.iter().map(|name| dist.join(name));
            let runs: Vec<_> = paths.map(|module| scope.spawn(move || optimise(&module))).collect();
            runs.into_iter()
                .try_for_each(|run| run.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })?;
    } else {
        say("npm is not installed, so the page is not split or optimised, and is larger");
    }
    stamp_release(&dist)?;
    say(&format!("The site is in {}", dist.display()));
    Ok(())
}

/// Gives the files of the page's modules, and tells the loader which are late and what each needs.
fn split_page(dist: &Path) -> Result<Vec<String>> {
    let linked = target_dir().join("wasm/wasm32-unknown-unknown/site/page.wasm");
    let late = split::split(&linked, &dist.join(PAGE), &target_dir().join("page-split.tsv"))?;
    let needs: serde_json::Map<_, _> =
        late.iter().map(|it| (it.name.into(), it.needs.clone().into())).collect();
    let attribute = format!("data-late='{}'", serde_json::to_string(&needs)?);
    fill(&dist.join("index.html"), r#"data-late="{}""#, &attribute)?;
    Ok(late.iter().map(split::Late::file).chain([PAGE.into()]).collect())
}

fn optimise(module: &Path) -> Result<()> {
    let run = |script| npm(&["run", "--silent", script, "--"])?.arg(module).arg("-o").arg(module).run();
    run("optimise")?;
    let mut bytes = fs::read(module)?;
    ordering::name_by_likeness(&mut bytes)?;
    fs::write(module, bytes)?;
    run("reorder")
}

/// Joins the style sheets, and the loader with what it imports.
fn minify(dist: &Path) -> Result<()> {
    let entries = ["style.css", "loader.js", "page.js"].map(|name| dist.join(name));
    npm(&["run", "--silent", "minify", "--"])?
        .args(&entries)
        .arg(format!("--outdir={}", dist.display()))
        .run()?;
    for entry in fs::read_dir(dist)? {
        let path = entry?.path();
        let is_a_part = path.extension().is_some_and(|it| it == "css")
            || LOADER_PARTS.iter().any(|name| path.ends_with(name));
        if is_a_part && !entries.contains(&path) {
            fs::remove_file(path)?;
        }
    }
    Ok(())
}

/// Those of its files, as in a URL. Hidden folders are Trunk's own.
fn paths_within(folder: &Path) -> Result<Vec<String>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.path().is_file() {
            paths.push(name);
        } else if !name.starts_with('.') {
            paths.extend(paths_within(&entry.path())?.iter().map(|within| format!("{name}/{within}")));
        }
    }
    Ok(paths)
}

/// Tells the service worker what to cache, and the page and its workers which release they are of.
/// Any change to the site changes the worker, which makes
/// browsers replace their copy.
fn stamp_release(dist: &Path) -> Result<()> {
    let mut files = paths_within(dist)?;
    files.retain(|name| name != WORKER);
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
        fill(&dist.join(name), empty, &filled)?;
    }
    Ok(())
}

fn fill(file: &Path, empty: &str, filled: &str) -> Result<()> {
    let text = fs::read_to_string(file)?;
    ensure!(text.contains(empty), "{} has no `{empty}` to fill in", file.display());
    Ok(fs::write(file, text.replace(empty, filled))?)
}
