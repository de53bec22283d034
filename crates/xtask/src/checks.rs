use std::process::Command;

use anyhow::Result;
use clap::ValueEnum;

use crate::setup::{self, Tool, Wasm};
use crate::shell::{Run, cargo, npm, root, say, target_dir};
use crate::site;

const HDL_TESTS: &str = "lcdlab-hdl-tests";

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Stage {
    /// rustfmt, clippy, rustdoc, ESLint, the type checker, Stylelint and ShellCheck
    Lint,
    /// Unit, property and documentation tests
    Native,
    /// Exports, through simulators and compilers
    Hdl,
    /// Components and canvas pixels, with wasm-pack
    Wasm,
    /// Playwright, on the built site
    Journeys,
}

pub fn run(chosen: &[Stage]) -> Result<()> {
    for stage in Stage::value_variants().iter().filter(|stage| chosen.is_empty() || chosen.contains(stage)) {
        match stage {
            Stage::Lint => lint(),
            Stage::Native => native(),
            Stage::Hdl => hdl(),
            Stage::Wasm => in_browser(),
            Stage::Journeys => journeys(),
        }?;
    }
    say("Everything passed");
    Ok(())
}

fn lint() -> Result<()> {
    let wasm = Wasm::with(&[])?;
    setup::node_modules()?;
    setup::require(&[setup::SHELLCHECK])?;
    say("Linting");
    let strictly = ["--all-targets", "--", "-D", "warnings"];
    cargo(&["fmt", "--check"]).run()?;
    cargo(&["clippy", "--quiet", "--locked", "--workspace"]).args(strictly).run()?;
    wasm.command("cargo")?
        .args(["clippy", "--quiet", "--package", "lcdlab-web", "--target", "wasm32-unknown-unknown"])
        .args(strictly)
        .run()?;
    cargo(&["doc", "--quiet", "--workspace", "--no-deps"]).env("RUSTDOCFLAGS", "-D warnings").run()?;
    npm(&["run", "--silent", "lint"])?.run()?;
    Command::new("shellcheck")
        .args([".ci/run", "crates/xtask/debian-wasm-toolchain.sh"])
        .current_dir(root())
        .run()
}

fn native() -> Result<()> {
    say("Running the native tests");
    // xtask is left out because Windows cannot replace a running program.
    cargo(&["test", "--quiet", "--workspace", "--exclude", HDL_TESTS, "--exclude", "xtask"]).run()
}

fn hdl() -> Result<()> {
    setup::require(setup::EXPORT_TOOLS)?;
    say("Simulating and compiling the exports");
    cargo(&["test", "--quiet", "--package", HDL_TESTS]).run()
}

fn in_browser() -> Result<()> {
    let (wasm, browser) = (Wasm::with(&[Tool::WasmBindgen, Tool::WasmPack])?, setup::browser()?);
    let flags =
        ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"];
    let flags: Vec<&str> = flags.into_iter().chain(setup::is_root().then_some("--no-sandbox")).collect();
    let capabilities = target_dir().join("webdriver.json");
    std::fs::write(
        &capabilities,
        serde_json::json!({ "goog:chromeOptions": { "binary": browser, "args": flags } }).to_string(),
    )?;

    let mut test = wasm.command("wasm-pack")?;
    test.args(["test", "--headless", "--chrome"])
        .env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", capabilities)
        .env("WASM_BINDGEN_TEST_TIMEOUT", "120");
    if let Some(driver) = setup::chromedriver(&browser)? {
        test.args(["--mode", "no-install", "--chromedriver"]).arg(driver);
    }
    say("Running the component tests in the browser");
    test.args(["crates/web", "--test", "page"]).run()
}

fn journeys() -> Result<()> {
    let browser = setup::browser()?;
    setup::node_modules()?;
    site::build()?;
    say("Running the browser journeys");
    npm(&["test", "--silent"])?.env("LCDLAB_BROWSER", browser).run()
}
