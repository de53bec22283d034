//! A folder for one test, and the programs that are run in it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use serde_json::Value;

static LCDLAB: LazyLock<PathBuf> = LazyLock::new(|| {
    std::env::var_os("LCDLAB_COMMAND")
        .expect("run these with `cargo xtask test hdl`, which builds the command")
        .into()
});

pub struct Workshop {
    folder: PathBuf,
}

impl Workshop {
    /// The folder is emptied now and kept afterwards, so that a failure can be looked into.
    pub fn new(name: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("exports").join(name.replace("::", "-"));
        _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        Self { folder }
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.folder.join(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.join(name), text).unwrap();
    }

    /// Runs lcdlab with the words of `line` and then `more`, and returns what it printed.
    pub fn lcdlab(&self, line: &str, more: &[&str]) -> String {
        self.succeed(Command::new(&*LCDLAB).args(line.split_whitespace()).args(more)).0
    }

    pub fn json(&self, line: &str, more: &[&str]) -> Value {
        serde_json::from_str(&self.lcdlab(&format!("{line} --json"), more)).unwrap()
    }

    /// Runs a tool, which must succeed without a warning, and returns what it printed.
    pub fn tool(&self, line: &str) -> String {
        let mut words = line.split_whitespace();
        let program = words.next().unwrap();
        let program = program.strip_prefix("./").map_or(program.into(), |built| self.folder.join(built));
        let (output, warnings) = self.succeed(Command::new(program).args(words));
        assert_eq!(warnings, "", "`{line}` complained in {}", self.folder.display());
        output
    }

    fn succeed(&self, command: &mut Command) -> (String, String) {
        let program = command.get_program().display().to_string();
        let output = command.current_dir(&self.folder).output().unwrap_or_else(|error| {
            panic!("cannot run {program} ({error}); on Debian: apt-get install iverilog ghdl verilator yosys g++ python3")
        });
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into());
        assert!(output.status.success(), "{command:?} failed:\n{stdout}\n{stderr}");
        (stdout, stderr)
    }
}
