//! Opens what has been dropped or chosen, going by what is in it.

use std::rc::Rc;

use lcdlab_controllers::{DESIGNS, Field, Preset, Script, Settings, SourceFile, own};
use lcdlab_formats::{Source, decode_text};
use lcdlab_project::{is_hdl, read_file};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;

use crate::browser::files;
use crate::browser::folders::Handed;
use crate::lab::Lab;
use crate::model::own::files::{belong_to, design_of, merged};
use crate::model::shell::{Dialog, Show, Tab};
use crate::model::sniff::{FileKind, SNIFF_BYTES, sniff};

const MAX_IMAGE_BYTES: f64 = 40e6;
const MAX_PROJECT_BYTES: usize = 32 << 20;

impl Lab {
    pub fn open_files(&self, handed: Handed) {
        let name = match (&handed.files[..], &handed.folders[..]) {
            ([], []) => return,
            ([file], []) => file.name(),
            ([], [folder]) => folder.name(),
            _ => "The files".into(),
        };
        let lab = self.clone();
        spawn_local(async move {
            if let Err(problem) = lab.open_handed(&handed).await {
                lab.refuse(&name, &problem);
            }
        });
    }

    /// Opens one file for what it holds, and never as a design to run.
    pub fn open_file(&self, file: File) {
        let lab = self.clone();
        spawn_local(async move {
            if let Err(problem) = lab.open_by_content(&file).await {
                lab.refuse(&file.name(), &problem);
            }
        });
    }

    fn refuse(&self, name: &str, problem: &str) {
        self.show(Show::Dialog(None));
        self.complain(format!("{name} did not open: {problem}."));
    }

    /// Adds files to the open design, whatever they are.
    pub fn add_files(&self, handed: Handed) {
        let lab = self.clone();
        spawn_local(async move {
            match handed.gather().await {
                Ok(gathering) => lab.join(&gathering.finish()),
                Err(problem) => lab.complain(format!("Nothing was added: {problem}.")),
            }
        });
    }

    fn join(&self, more: &[SourceFile]) {
        let settings = self.player.engine().settings.clone();
        self.set_files(merged(settings.files(&own::FILES), more), None);
        self.show(Show::Dialog(None));
        self.tell(format!(
            "Added {} to the design.",
            more.iter().map(|file| &*file.name).take(6).collect::<Vec<_>>().join(", ")
        ));
    }

    async fn open_handed(&self, handed: &Handed) -> Result<(), String> {
        let single = handed.files.first().filter(|_| handed.files.len() == 1 && handed.folders.is_empty());
        let is_zip = |file: &File| SourceFile::extension(&file.name()) == "zip";
        let is_wanted = |file: &File| {
            let named = [SourceFile::new(&file.name(), "")];
            is_hdl(&file.name())
                || is_zip(file)
                || belong_to(self.settings().files(&own::FILES), &named, false)
        };
        if !handed.files.iter().any(is_wanted) && handed.folders.is_empty() {
            return self.open_by_content(&handed.files[0]).await;
        }
        let gathering = handed.gather().await?;
        let (has_hdl, sources) = (gathering.has_hdl(), gathering.finish());
        let is_loose = handed.folders.is_empty() && !handed.files.iter().any(is_zip);
        let is_refused = self.player.engine().build.refusal.is_some();
        match single {
            _ if is_loose && belong_to(self.settings().files(&own::FILES), &sources, is_refused) => {
                self.join(&sources)
            }
            Some(file) if !has_hdl => self.open_by_content(file).await?,
            None if !has_hdl => return Err("there is no Verilog or VHDL in it".into()),
            Some(_) if is_loose => self.run_or_import(design_of(sources)?),
            _ => self.open_unsaved(design_of(sources)?, None),
        }
        Ok(())
    }

    /// One file that has a table and drives no display is there to be imported.
    fn run_or_import(&self, settings: Settings) {
        let lab = self.clone();
        self.compiler.compile(&settings.clone(), move |outcome| {
            let text =
                settings.files(&own::FILES).first().map_or(String::new(), |file| file.text.to_string());
            let has_no_display =
                outcome.is_err_and(|refusal| refusal.tops.is_empty() || !refusal.outputs.is_empty());
            if has_no_display && Source::read(text.as_bytes()).is_ok() {
                lab.show(Show::Dialog(Some(Dialog::Import(text.into()))));
            } else {
                lab.open_unsaved(settings, None);
            }
        });
    }

    async fn open_by_content(&self, file: &File) -> Result<(), String> {
        let kind = sniff(&file.name(), &files::read(file, 0.0, SNIFF_BYTES).await.ok_or(files::UNREADABLE)?);
        let limit = if kind == FileKind::Project { MAX_PROJECT_BYTES } else { Source::MAX_BYTES };
        let text = async || {
            if file.size() > limit as f64 {
                return Err(format!(
                    "it is not a waveform or an image, and other files are limited to {} MiB",
                    limit >> 20
                ));
            }
            Ok(decode_text(&files::read(file, 0.0, limit).await.ok_or(files::UNREADABLE)?))
        };
        match kind {
            FileKind::Trace => self.open_trace(file.name(), file.clone().into()),
            FileKind::Code => self.show(Show::Dialog(Some(Dialog::Import(text().await?.into())))),
            FileKind::Project => {
                self.open_unsaved(read_file(&text().await?).map_err(|error| error.to_string())?, None)
            }
            FileKind::Script => {
                let script = text().await?;
                let mut settings = Settings::new(Script::bench_for(&script), Preset::Safe);
                settings.set_text("script", &script).map_err(|error| error.to_string())?;
                self.open_unsaved(settings, None);
            }
            FileKind::Image if file.size() > MAX_IMAGE_BYTES => {
                return Err("images are limited to 40 MB".into());
            }
            FileKind::Image => self.open_photo(files::read_photo(file).await.ok_or("the image is damaged")?),
        }
        Ok(())
    }

    /// An image goes to the sprite in hand, or else to the full picture of the design that has sprites.
    fn open_photo(&self, photo: lcdlab_content::Photo) {
        let is_sprite = |field: &&Field| Tab::of(field) == Some(Tab::Sprites);
        let Some((design, picture)) =
            DESIGNS.iter().find_map(|&design| Some((design, design.fields().filter(is_sprite).last()?)))
        else {
            return;
        };
        if self.settings().design() != design || self.shell.trace.is_some() {
            self.open_design(design);
        }
        self.focus(self.work.focus.filter(is_sprite).unwrap_or(picture));
        [Show::Dialog(None), Show::Tab(Some(Tab::Sprites)), Show::Photo(Some(Rc::new(photo)))]
            .into_iter()
            .for_each(|show| self.show(show));
    }
}
