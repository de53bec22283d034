//! A compiler for WebAssembly, and the tools that go with it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use wait_timeout::ChildExt;

use super::{cache, is_root};
use crate::shell::{Run, cargo, root, say, target_dir};

const TARGET: &str = "wasm32-unknown-unknown";
/// Where rustup's server cannot be reached, it hangs.
const RUSTUP_PATIENCE: Duration = Duration::from_secs(90);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tool {
    WasmBindgen,
    Trunk,
    WasmPack,
}

pub struct Wasm {
    path: OsString,
}

impl Wasm {
    pub fn with(tools: &[Tool]) -> Result<Self> {
        let folders = fallback_compiler()?.into_iter().chain([cache()?.join("tools").join("bin")]);
        let inherited = std::env::var_os("PATH").unwrap_or_default();
        let wasm = Self { path: std::env::join_paths(folders.chain(std::env::split_paths(&inherited)))? };
        let scratch = cache()?.join("scratch");
        tools.iter().try_for_each(|&tool| wasm.install(tool, &scratch))?;
        _ = std::fs::remove_dir_all(scratch);
        Ok(wasm)
    }

    /// The compiler may not be the host's, so its output has a folder of its own.
    pub fn command(&self, program: &str) -> Result<Command> {
        let mut command = Command::new(
            which::which_in(program, Some(&self.path), root())
                .with_context(|| format!("{program} is missing"))?,
        );
        command
            .current_dir(root())
            .env("PATH", &self.path)
            .env("CARGO_TARGET_DIR", target_dir().join("wasm"));
        // Trunk takes only true or false here.
        command.env_remove("CARGO").env_remove("NO_COLOR");
        Ok(command)
    }

    fn install(&self, tool: Tool, scratch: &Path) -> Result<()> {
        let (program, package, version) = match tool {
            Tool::WasmBindgen => ("wasm-bindgen", "wasm-bindgen-cli", locked_version("wasm-bindgen")?),
            Tool::Trunk => ("trunk", "trunk", "0.21.14".into()),
            Tool::WasmPack => ("wasm-pack", "wasm-pack", "0.15.1".into()),
        };
        let installed = self.command(program).ok().and_then(|mut command| command.arg("--version").read());
        if installed.is_some_and(|text| text.split_whitespace().any(|word| word == version)) {
            return Ok(());
        }
        say(&format!("Compiling {package} {version}. This takes a few minutes, once"));
        let mut install =
            cargo(&["install", "--quiet", "--force", &format!("{package}@{version}"), "--root"]);
        // wasm-bindgen's own lock file names a dependency that some registries do not have.
        install.arg(cache()?.join("tools")).args((tool != Tool::WasmBindgen).then_some("--locked"));
        // These tools do little work, so compiling them quickly matters more than running them quickly.
        let profile = [
            ("LTO", "false"),
            ("CODEGEN_UNITS", "16"),
            ("OPT_LEVEL", if tool == Tool::WasmBindgen { "1" } else { "0" }),
        ];
        install
            .envs(profile.map(|(key, value)| (format!("CARGO_PROFILE_RELEASE_{key}"), value)))
            .env("CARGO_TARGET_DIR", scratch)
            .run()
    }
}

/// The folder of a compiler to use in place of the usual one, if that cannot have the target.
fn fallback_compiler() -> Result<Option<PathBuf>> {
    let fallback = cache()?.join("wasm-toolchain");
    let library = Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]).read();
    if library.is_some_and(|folder| Path::new(&folder).exists()) {
        return Ok(None);
    }
    if !fallback.join("ready").exists() {
        say(&format!("Adding the {TARGET} target with rustup"));
        if rustup_adds_target() {
            return Ok(None);
        }
        if !Path::new("/etc/debian_version").exists() || !is_root() {
            bail!(
                "run `rustup target add {TARGET}`, or on Debian 12 run this as root to build the target from Debian's packages"
            );
        }
        say("rustup could not get it, so it is being built from Debian's packages");
        Command::new("bash")
            .arg(root().join("crates/xtask/debian-wasm-toolchain.sh"))
            .arg(&fallback)
            .run()?;
    }
    Ok(Some(fallback.join("bin")))
}

fn rustup_adds_target() -> bool {
    let Ok(mut rustup) = Command::new("rustup").args(["target", "add", TARGET]).spawn() else { return false };
    let status = rustup.wait_timeout(RUSTUP_PATIENCE).ok().flatten();
    _ = rustup.kill().and_then(|()| rustup.wait());
    status.is_some_and(|status| status.success())
}

fn locked_version(package: &str) -> Result<String> {
    let lock = std::fs::read_to_string(root().join("Cargo.lock"))?;
    let after_name = lock.lines().skip_while(|line| *line != format!("name = \"{package}\"")).nth(1);
    after_name
        .and_then(|line| line.split('"').nth(1))
        .map(String::from)
        .with_context(|| format!("Cargo.lock has no {package}"))
}
