use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use lcdlab_bench::{Glass, losses_in_settings};
use lcdlab_export::{Board, File, settled};
use lcdlab_project::write_file;

use crate::args::{self, Format};
use crate::source::Work;
use crate::words::words;
use crate::{files, outputs};

pub fn export(args: &args::Export) -> Result<()> {
    let Work { settings, circuit, .. } = Work::without_stimuli(&args.source)?;
    if circuit.is_some() && !matches!(args.format, Format::Project) {
        bail!("your own design exports only --as project; for a picture, use `lcdlab run --png`");
    }
    let mut board = Board::default();
    board.kit = args.board;
    board.clock = args.clock.unwrap_or(board.kit.clock());
    board.bus = args.bus;
    for notice in losses_in_settings(&settings) {
        files::tell(&format!("note: {}", words().text(&notice)));
    }

    let texts = match args.format {
        Format::Code(target) => {
            let texts = target.export(&settings, board)?;
            files::tell(&format!("note: {}", target.about(&settings)));
            let mut unchosen = board;
            unchosen.clock = args.clock.and(settings.clock()).unwrap_or(board.clock);
            if let Some(flags) = target.flags_to_follow(&settings, unchosen) {
                files::tell(&format!(
                    "note: the defaults differ from this design; to follow it, add {flags}"
                ));
            }
            texts
        }
        Format::Project => vec![File { name: "project.json".into(), text: write_file(&settings) }],
        Format::Png => {
            let (run, path) = (settled(&settings)?, prepare(args, "screen.png")?);
            files::write_png(&path, &Glass::snapshot(run.rig(), run.now(), &settings))?;
            return files::print(&path.display().to_string());
        }
    };
    texts.iter().try_for_each(|file| outputs::check_export(&args.out.join(&file.name), &file.text))?;
    texts.iter().try_for_each(|File { name, text }| {
        let path = prepare(args, name)?;
        files::write_with(&path, |file| file.write_all(text.as_bytes()))?;
        files::print(&path.display().to_string())
    })
}

fn prepare(args: &args::Export, name: &str) -> Result<PathBuf> {
    let path = args.out.join(name);
    let folder = path.parent().unwrap_or(&args.out);
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    Ok(path)
}
