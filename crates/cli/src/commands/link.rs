use anyhow::Result;
use lcdlab_controllers::{Field, Settings, own};
use lcdlab_project::Link;

use crate::source::Work;
use crate::{args, files};

pub fn link(args: &args::Link) -> Result<()> {
    let work = Work::without_stimuli(&args.source)?;
    let focus = if args.source.own.test.is_some() { Some(&own::TEST) } else { work.focus };
    files::print(&args.page.link_to(&work.settings, focus))
}

impl args::Page {
    pub fn link_to(&self, settings: &Settings, focus: Option<&'static Field>) -> String {
        let page = self.base.split('#').next().unwrap_or_default();
        format!("{page}#{}", Link::to(settings, focus).fragment())
    }
}
