use std::process::Command;

use anyhow::Result;
use clap::ValueEnum;

use crate::setup::{self, Tool, Wasm};
use crate::shell::{Run, cargo, npm, root, say, target_dir};
use crate::timings::Timings;
use crate::{site, size};

/// Every native build names the same packages, so that Cargo gives each dependency the same features and compiles
/// it once. xtask is left out because Windows cannot replace a running program.
const PACKAGES: [&str; 3] = ["--workspace", "--exclude", "xtask"];

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Stage {
    /// rustfmt and the native tests, without those in the documentation. It runs only if it is named
    Quick,
    /// rustfmt, clippy, rustdoc, ESLint, the type checker, Stylelint and ShellCheck
    Lint,
    /// Unit, property and documentation tests
    Native,
    /// Exports, through simulators and compilers
    Hdl,
    /// Builds the site, and checks the size of its first load
    Site,
    /// Components and canvas pixels, with wasm-pack
    Wasm,
    /// Playwright, on the built site
    Journeys,
}

pub fn run(chosen: &[Stage]) -> Result<()> {
    let is_wanted = |stage: Stage| match stage {
        _ if chosen.contains(&stage) => true,
        Stage::Quick => false,
        Stage::Site if chosen.contains(&Stage::Journeys) => true,
        _ => chosen.is_empty(),
    };
    let timings = Timings::start();
    let run_all = |stages: &[Stage]| {
        stages
            .iter()
            .filter(|&&stage| is_wanted(stage))
            .try_for_each(|stage| timings.time(&stage.name(), || stage.run()))
    };
    let outcome = timings.time("set-up", || set_up(is_wanted)).and_then(|()| {
        // Much of each side uses one core: link-time optimisation on one, and linking and simulators on the other.
        std::thread::scope(|scope| {
            let site = scope.spawn(|| run_all(&[Stage::Site]));
            let native = run_all(&[Stage::Quick, Stage::Lint, Stage::Native, Stage::Hdl]);
            native.and(site.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })?;
        // The page runs in real time, so its tests have the machine to themselves.
        run_all(&[Stage::Wasm, Stage::Journeys])
    });
    timings.print();
    outcome.inspect(|()| say("Everything passed"))
}

impl Stage {
    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().into()).unwrap_or_default()
    }

    fn run(self) -> Result<()> {
        match self {
            Self::Quick => quick(),
            Self::Lint => lint(),
            Self::Native => native(),
            Self::Hdl => hdl(),
            Self::Site => site::build().and_then(|()| size::check(&site::dist())),
            Self::Wasm => in_browser(),
            Self::Journeys => journeys(),
        }
    }
}

/// Installs whatever two stages that run side by side would otherwise both install at once.
fn set_up(is_wanted: impl Fn(Stage) -> bool) -> Result<()> {
    if is_wanted(Stage::Lint) || is_wanted(Stage::Site) {
        Wasm::with(&[])?;
        setup::node_modules()?;
    }
    Ok(())
}

fn quick() -> Result<()> {
    say("Checking the format, and running the native tests");
    cargo(&["fmt", "--check"]).run()?;
    cargo(&["test", "--quiet", "--tests"]).args(PACKAGES).run()
}

fn lint() -> Result<()> {
    let wasm = Wasm::with(&[])?;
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
    cargo(&["test", "--quiet"]).args(PACKAGES).run()
}

fn hdl() -> Result<()> {
    setup::require(setup::EXPORT_TOOLS)?;
    say("Simulating and compiling the exports");
    // This builds the command, unless the native stage has.
    cargo(&["test", "--quiet", "--no-run", "--test", "commands"]).args(PACKAGES).run()?;
    let command = target_dir().join("debug").join(format!("lcdlab{}", std::env::consts::EXE_SUFFIX));
    cargo(&["test", "--quiet", "--test", "exports"]).args(PACKAGES).env("LCDLAB_COMMAND", command).run()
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
    let (browser, firefox) = (setup::browser()?, setup::firefox()?);
    say("Running the browser journeys");
    npm(&["test", "--silent"])?.env("LCDLAB_BROWSER", browser).env("LCDLAB_FIREFOX", firefox).run()
}
