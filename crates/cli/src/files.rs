//! Reading and writing, with errors that name the file.

use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, bail};
use lcdlab_bench::Image;

use crate::outputs;

/// The limit for tables and expected screens.
const MAX_BYTES: u64 = 2 << 20;

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn name_of(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if is_standard_input(path) {
        return Ok(Box::new(io::stdin().lock()));
    }
    outputs::note_input(path);
    Ok(Box::new(File::open(path).with_context(|| format!("cannot open {}", path.display()))?))
}

pub fn read_small(path: &Path) -> Result<Vec<u8>> {
    read_up_to(path, MAX_BYTES)
}

pub fn read_up_to(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let bytes = read_start(path, limit + 1)?;
    if bytes.len() as u64 > limit {
        bail!("{} is larger than the limit of {} MiB", name_of(path), limit >> 20);
    }
    Ok(bytes)
}

pub fn read_start(path: &Path, length: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    open(path)?
        .take(length)
        .read_to_end(&mut bytes)
        .with_context(|| format!("cannot read {}", name_of(path)))?;
    Ok(bytes)
}

pub fn write_with<T>(path: &Path, write: impl FnOnce(&mut BufWriter<File>) -> io::Result<T>) -> Result<T> {
    outputs::check_is_no_input(path)?;
    let written = File::create(path).map(BufWriter::new).and_then(|mut file| {
        let result = write(&mut file)?;
        file.flush().map(|()| result)
    });
    written.with_context(|| format!("cannot write {}", path.display()))
}

pub fn write_png(path: &Path, image: &Image) -> Result<()> {
    write_with(path, |file| {
        let mut encoder = png::Encoder::new(file, image.width as u32, image.height as u32);
        encoder.set_color(png::ColorType::Rgba);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&image.rgba)?;
        Ok(writer.finish()?)
    })
}

/// Prints a result. A reader that has left, such as `head`, is no error.
pub fn print(text: &str) -> Result<()> {
    match writeln!(io::stdout(), "{}", text.trim_end_matches('\n')) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(error).context("cannot write to standard output")
        }
        _ => Ok(()),
    }
}

/// Says something on standard error, without any control character that a file may have held.
pub fn tell(text: &str) {
    _ = writeln!(io::stderr(), "{}", text.replace(|c: char| c.is_control() && c != '\n', "?"));
}
