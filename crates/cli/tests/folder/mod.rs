use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;

/// A folder of its own for one test, in which lcdlab runs.
pub struct Folder(pub PathBuf);

impl Folder {
    pub fn new(name: &str) -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("commands").join(name);
        _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.join(name)).unwrap()
    }

    pub fn piped(&self, line: &str, input: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lcdlab"));
        command.args(line.split_whitespace()).current_dir(&self.0).env_remove("LCDLAB_URL");
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        child.wait_with_output().unwrap()
    }

    /// What it printed on standard output and standard error.
    pub fn exits(&self, status: i32, line: &str) -> (String, String) {
        let output = self.piped(line, "");
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "{line}\n{stdout}{stderr}");
        (stdout, stderr)
    }

    pub fn prints(&self, line: &str) -> String {
        self.exits(0, line).0
    }

    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.prints(&format!("{line} --json"))).unwrap()
    }

    pub fn rows(&self, line: &str) -> Vec<String> {
        let rows: Vec<String> = serde_json::from_value(self.json(line)["rows"].take()).unwrap();
        rows.iter().map(|row| row.trim_end().into()).collect()
    }

    pub fn refuses(&self, line: &str, cause: &str) {
        let (stdout, stderr) = self.exits(2, line);
        assert!(stdout.is_empty() && stderr.contains(cause), "{line}\n{stdout}{stderr}");
    }
}
