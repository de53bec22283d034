//! Gets what is missing. Tools are cached outside the checkout, so that a fresh clone reuses them.

mod packages;
mod wasm;

use std::path::PathBuf;

use anyhow::{Context, Result};

pub use self::packages::*;
pub use self::wasm::{Tool, Wasm};
use crate::shell::{Run, browser_tests, npm, say};

fn cache() -> Result<PathBuf> {
    let chosen = std::env::var_os("LCDLAB_CACHE").map(PathBuf::from);
    chosen
        .or_else(|| Some(dirs::cache_dir()?.join("lcdlab")))
        .context("there is no cache folder; set LCDLAB_CACHE to one")
}

/// The browsers' drivers, the linters and the optimisers, as the lock file has them.
pub fn node_modules() -> Result<()> {
    require(&[NPM])?;
    let (lock, stamp) = (
        std::fs::read(browser_tests().join("package-lock.json"))?,
        browser_tests().join("node_modules/.installed"),
    );
    if std::fs::read(&stamp).ok().as_ref() != Some(&lock) {
        say("Installing the npm packages");
        npm(&["ci", "--no-audit", "--no-fund"])?.run()?;
        std::fs::write(stamp, lock)?;
    }
    Ok(())
}
