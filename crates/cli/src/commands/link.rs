use anyhow::Result;
use lcdlab_project::Link;

use crate::source::Work;
use crate::{args, files};

pub fn link(args: &args::Link) -> Result<()> {
    let work = Work::without_stimuli(&args.source)?;
    let page = args.base.split('#').next().unwrap_or_default();
    files::print(&format!("{page}#{}", Link::to(&work.settings, work.focus).fragment()))
}
