//! Programs that come from the system's package manager.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::shell::{Run, say};

/// A program or file, the Debian packages that give it, and where to get it elsewhere.
pub struct Need(&'static str, &'static [&'static str], &'static str);

pub const NPM: Need = Need("npm", &["nodejs", "npm"], "Node.js 20 or later");
pub const VERILATOR: Need = Need("verilator", &["verilator"], "Verilator");
pub const CPP_COMPILER: Need = Need("c++", &["g++"], "a C++ compiler");
pub const MAKE: Need = Need("make", &["make"], "make");
pub const SHELLCHECK: Need = Need("shellcheck", &["shellcheck"], "ShellCheck");
pub const EXPORT_TOOLS: &[Need] = &[
    Need("iverilog", &["iverilog"], "Icarus Verilog"),
    Need("ghdl", &["ghdl"], "GHDL"),
    Need("yosys", &["yosys"], "Yosys"),
    Need("python3", &["python3"], "Python 3"),
    VERILATOR,
    CPP_COMPILER,
];
const CHROMIUM: Need =
    Need("chromium", &["chromium", "chromium-driver", "fonts-dejavu-core"], "Chrome or Chromium");

const FIREFOX: Need = Need("firefox-esr", &["firefox-esr"], "Firefox");

impl Need {
    fn is_met(&self) -> bool {
        which::which(self.0).is_ok() || Path::new(self.0).is_absolute() && Path::new(self.0).exists()
    }
}

pub fn is_root() -> bool {
    Command::new("id").arg("-u").read().is_some_and(|id| id == "0")
}

pub fn require(needs: &[Need]) -> Result<()> {
    let missing: Vec<&Need> = needs.iter().filter(|need| !need.is_met()).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let wanted = missing.iter().map(|need| need.2).collect::<Vec<_>>().join(", ");
    let packages: Vec<&str> = missing.iter().flat_map(|need| need.1).copied().collect();
    if which::which("apt-get").is_err() {
        bail!("install {wanted}, put it on PATH, and run this again (with Homebrew or winget, for example)");
    }
    say(&format!("Installing {} with apt-get", packages.join(" ")));
    let apt = |args: &[&str]| {
        let mut command = Command::new(if is_root() { "env" } else { "sudo" });
        command
            .args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"])
            .args(args)
            .stdout(std::process::Stdio::null())
            .run()
    };
    apt(&["update"])
        .and_then(|()| apt(&[&["install", "--yes", "--no-install-recommends"], &packages[..]].concat()))
        .with_context(|| format!("install {wanted}, and run this again"))
}

/// Chrome or Chromium: the one in LCDLAB_BROWSER, or one in a usual place, or Debian's.
pub fn browser() -> Result<PathBuf> {
    const PLACES: &[&str] = &[
        "google-chrome",
        "chromium",
        "chromium-browser",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ];
    installed("LCDLAB_BROWSER", PLACES, CHROMIUM)
}

/// The one in LCDLAB_FIREFOX, or one in a usual place, or Debian's.
pub fn firefox() -> Result<PathBuf> {
    const PLACES: &[&str] = &[
        "firefox-esr",
        "firefox",
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        r"C:\Program Files\Mozilla Firefox\firefox.exe",
    ];
    installed("LCDLAB_FIREFOX", PLACES, FIREFOX)
}

fn installed(variable: &str, places: &[&str], need: Need) -> Result<PathBuf> {
    let chosen = std::env::var_os(variable).map(PathBuf::from);
    let program = need.0;
    match chosen.or_else(|| places.iter().find_map(|place| which::which(place).ok())) {
        Some(path) => Ok(path),
        None => require(&[need]).and_then(|()| Ok(which::which(program)?)),
    }
}

/// The driver for `browser`. With none, wasm-pack downloads one.
pub fn chromedriver(browser: &Path) -> Result<Option<PathBuf>> {
    if browser == Path::new("/usr/bin/chromium") && which::which("apt-get").is_ok() {
        require(&[Need("chromedriver", CHROMIUM.1, "ChromeDriver")])?;
    }
    Ok(which::which("chromedriver").ok())
}
