//! What has been dropped or chosen: files, and the files within folders.

use js_sys::{Array, Promise};
use lcdlab_project::Gathering;
use lcdlab_worker::ForTools;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DataTransfer, File, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};

use super::files::{self, UNREADABLE};
use super::helper::Helper;
use crate::model::sorting::sorted_by_key;

const MAX_ENTRIES: usize = 50_000;
const MAX_FILE_BYTES: usize = 256 << 20;
/// Enough to tell that a source or a data file is over the limit.
const MAX_SOURCE_BYTES: usize = 16 << 20;

#[derive(Clone, Default)]
pub struct Handed {
    pub files: Vec<File>,
    pub folders: Vec<FileSystemEntry>,
}

impl Handed {
    pub fn chosen(list: &FileList) -> Self {
        Self { files: (0..list.length()).filter_map(|index| list.get(index)).collect(), folders: Vec::new() }
    }

    /// The browser gives these up only while the event is being handled.
    pub fn dropped(transfer: &DataTransfer) -> Self {
        let (items, mut handed) = (transfer.items(), Self::default());
        for item in (0..items.length()).filter_map(|index| items.get(index)) {
            match item.webkit_get_as_entry().ok().flatten().filter(FileSystemEntry::is_directory) {
                Some(folder) => handed.folders.push(folder),
                None => handed.files.extend(item.get_as_file().ok().flatten()),
            }
        }
        handed
    }

    pub async fn gather(&self, tools: &Helper) -> Result<Gathering, String> {
        let mut gathering = Gathering::default();
        for file in &self.files {
            let (name, bytes) = (file.name(), contents(file).await?);
            if !Gathering::is_a_zip(&name, &bytes) {
                gathering.add_loose(&name, &bytes).map_err(|error| error.to_string())?;
                continue;
            }
            let unzipped: Result<Vec<(String, String)>, String> =
                tools.use_tools(&ForTools::Unzip(name), &bytes).await?;
            for (path, text) in unzipped? {
                gathering.add_loose(&path, text.as_bytes()).map_err(|error| error.to_string())?;
            }
        }
        let mut unread = self.files_in_folders().await?;
        loop {
            let wanted = gathering.take_wanted(&mut unread);
            if wanted.is_empty() {
                return Ok(gathering);
            }
            for (_, entry) in wanted {
                let file = file_of(entry.unchecked_ref()).await.ok_or(UNREADABLE)?;
                let bytes = files::read(&file, 0.0, MAX_SOURCE_BYTES).await.ok_or(UNREADABLE)?;
                gathering
                    .add_found(entry.full_path().trim_start_matches('/'), &bytes)
                    .map_err(|error| error.to_string())?;
            }
        }
    }

    /// Each with its path within its folder.
    async fn files_in_folders(&self) -> Result<Vec<(String, FileSystemEntry)>, String> {
        let (mut pending, mut found, mut seen) = (self.folders.clone(), Vec::new(), 0);
        while let Some(entry) = pending.pop() {
            seen += 1;
            if seen > MAX_ENTRIES {
                return Err(format!("the folder has more than the limit of {MAX_ENTRIES} entries"));
            } else if entry.is_directory() {
                pending.extend(children(entry.unchecked_ref()).await.ok_or(UNREADABLE)?);
                continue;
            }
            let full_path = entry.full_path();
            let path = full_path.trim_start_matches('/');
            found.push((path.split_once('/').map_or(path, |(_, within)| within).into(), entry));
        }
        Ok(found)
    }
}

pub async fn contents(file: &File) -> Result<Vec<u8>, String> {
    if file.size() > MAX_FILE_BYTES as f64 {
        return Err(format!("{} is larger than the limit of {} MiB", file.name(), MAX_FILE_BYTES >> 20));
    }
    files::read(file, 0.0, MAX_FILE_BYTES).await.ok_or_else(|| UNREADABLE.into())
}

/// Last first. A reader gives a folder's entries in batches.
async fn children(folder: &FileSystemDirectoryEntry) -> Option<Vec<FileSystemEntry>> {
    let (reader, mut entries) = (folder.create_reader(), Vec::<FileSystemEntry>::new());
    loop {
        let batch = Promise::new(&mut |done, failed| {
            _ = reader.read_entries_with_callback_and_callback(&done, &failed)
        });
        let batch: Array = JsFuture::from(batch).await.ok()?.unchecked_into();
        if batch.length() == 0 {
            return Some(sorted_by_key(entries, |entry| std::cmp::Reverse(entry.name())));
        }
        entries.extend(batch.iter().map(JsValue::unchecked_into));
    }
}

async fn file_of(entry: &FileSystemFileEntry) -> Option<File> {
    let file = Promise::new(&mut |done, failed| entry.file_with_callback_and_callback(&done, &failed));
    JsFuture::from(file).await.ok().map(JsValue::unchecked_into)
}
