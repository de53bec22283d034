//! What has been dropped or chosen: files, and the files within folders.

use js_sys::{Array, Promise, Reflect};
use lcdlab_messages::text;
use lcdlab_project::Gathering;
use lcdlab_worker::ForTools;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DataTransfer, File, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};

use super::files::{self, unreadable};
use super::helper::Helper;
use crate::model::sorting::sorted_by_key;

const MAX_ENTRIES: usize = 50_000;
const MAX_FILE_BYTES: usize = 256 << 20;

#[derive(Clone, Default)]
pub struct Handed {
    pub files: Vec<File>,
    /// Those that were dropped.
    folders: Vec<FileSystemEntry>,
    /// All the files of a folder that was chosen, each with its path from that folder's name on.
    in_a_folder: Vec<(String, File)>,
}

impl Handed {
    pub fn chosen(list: &FileList) -> Self {
        let mut handed = Self::default();
        for file in (0..list.length()).filter_map(|index| list.get(index)) {
            let path =
                Reflect::get(&file, &"webkitRelativePath".into()).ok().and_then(|path| path.as_string());
            match path.filter(|path| !path.is_empty()) {
                Some(path) => handed.in_a_folder.push((path, file)),
                None => handed.files.push(file),
            }
        }
        handed
    }

    pub fn file(file: File) -> Self {
        Self { files: vec![file], ..Self::default() }
    }

    pub const fn has_folders(&self) -> bool {
        !self.folders.is_empty() || !self.in_a_folder.is_empty()
    }

    /// What to call it in a message, unless it is empty.
    pub fn name(&self) -> Option<String> {
        match (&self.files[..], &self.folders[..], self.in_a_folder.first()) {
            (.., Some((path, _))) => path.split('/').next().map(String::from),
            ([], [], _) => None,
            ([file], [], _) => Some(file.name()),
            ([], [folder], _) => Some(folder.name()),
            _ => Some(text!(TheFiles).into()),
        }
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
            let unzipped: Result<Vec<(String, Vec<u8>)>, String> =
                tools.use_tools(&ForTools::Unzip(name), &bytes).await?;
            for (path, bytes) in unzipped? {
                gathering.add_loose(&path, &bytes).map_err(|error| error.to_string())?;
            }
        }
        let mut unread = Vec::new();
        for (path, file) in self.files_in_folders().await? {
            let within = path.split_once('/').map_or(&*path, |(_, within)| within);
            unread.push((within.to_owned(), (path, file)));
        }
        loop {
            let wanted = gathering.take_wanted(&mut unread);
            if wanted.is_empty() {
                return Ok(gathering);
            }
            for (_, (path, file)) in wanted {
                let file = file.open().await.ok_or_else(unreadable)?;
                let bytes = files::read(&file, 0.0, Gathering::BYTES_TO_READ).await.ok_or_else(unreadable)?;
                gathering.add_found(&path, &bytes).map_err(|error| error.to_string())?;
            }
        }
    }

    /// Each with its path from its folder's name on.
    async fn files_in_folders(&self) -> Result<Vec<(String, Unread)>, String> {
        let chosen = self.in_a_folder.iter().map(|(path, file)| (path.clone(), Unread::Chosen(file.clone())));
        let mut found: Vec<_> = chosen.collect();
        let (mut pending, mut seen) = (self.folders.clone(), 0);
        while let Some(entry) = pending.pop() {
            seen += 1;
            if seen > MAX_ENTRIES {
                return Err(text!(FolderTooLarge, limit = MAX_ENTRIES));
            } else if entry.is_directory() {
                pending.extend(children(entry.unchecked_ref()).await.ok_or_else(unreadable)?);
                continue;
            }
            found.push((
                entry.full_path().trim_start_matches('/').into(),
                Unread::Dropped(entry.unchecked_into()),
            ));
        }
        Ok(found)
    }
}

pub async fn contents(file: &File) -> Result<Vec<u8>, String> {
    if file.size() > MAX_FILE_BYTES as f64 {
        return Err(text!(DroppedFileTooLarge, name = file.name(), limit = MAX_FILE_BYTES >> 20));
    }
    files::read(file, 0.0, MAX_FILE_BYTES).await.ok_or_else(unreadable)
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

enum Unread {
    Dropped(FileSystemFileEntry),
    Chosen(File),
}

impl Unread {
    async fn open(self) -> Option<File> {
        match self {
            Self::Chosen(file) => Some(file),
            Self::Dropped(entry) => {
                let file =
                    Promise::new(&mut |done, failed| entry.file_with_callback_and_callback(&done, &failed));
                JsFuture::from(file).await.ok().map(JsValue::unchecked_into)
            }
        }
    }
}
