use std::io::{Read, Write};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;
use lcdlab_controllers::{Field, Preset, Settings, own, recorded};
use serde_json::Value as Json;

use crate::json::{Written, check_size};
use crate::{MAX_BYTES, MAX_BYTES_WITH_SOURCES, ProjectError, VERSION, values};

/// What a URL's fragment holds: `design=NAME`, or `p1.` and then, in URL-safe base 64, the zlib of
/// the JSON `[design, preset, focus, settings]`. Other parts may be joined on with `&`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// The work.
    pub settings: Settings,
    /// The field to open on.
    pub focus: Option<&'static Field>,
    /// Whether the link only names a design, and so stands for the reader's own work on it.
    pub only_names_design: bool,
}

impl Link {
    /// A link to `settings` that opens on `focus`.
    pub fn to(settings: &Settings, focus: Option<&'static Field>) -> Self {
        Self { settings: settings.clone(), focus, only_names_design: false }
    }

    /// The text to put after the `#`.
    pub fn fragment(&self) -> String {
        let (settings, focus) = (&self.settings, self.focus.map_or("", |field| field.name));
        let parts = vec![
            settings.design().name.into(),
            settings.preset().name().into(),
            focus.into(),
            values::write(settings, false),
        ];
        let json = serde_json::to_vec(&Written::List(parts)).unwrap_or_default();
        let mut zlib = ZlibEncoder::new(Vec::new(), Compression::best());
        let packed = zlib.write_all(&json).and_then(|()| zlib.finish());
        format!("p{VERSION}.{}", URL_SAFE_NO_PAD.encode(packed.expect("writing to memory cannot fail")))
    }

    /// Opens a whole URL, or just its fragment.
    pub fn read(url: &str) -> Result<Self, ProjectError> {
        let fragment = url.trim().rsplit('#').next().unwrap_or_default();
        let part = fragment.split('&').next().unwrap_or_default();
        if let Some(name) = part.strip_prefix("design=") {
            let settings = Settings::new(values::design_named(name)?, Preset::Safe);
            return Ok(Self { settings, focus: None, only_names_design: true });
        }
        let (version, packed) =
            part.strip_prefix('p').and_then(|rest| rest.split_once('.')).ok_or(ProjectError::DamagedLink)?;
        match version.parse() {
            Ok(VERSION) => Self::unpack(packed),
            Ok(newer) if newer > VERSION => Err(ProjectError::Newer(newer)),
            _ => Err(ProjectError::DamagedLink),
        }
    }

    fn unpack(packed: &str) -> Result<Self, ProjectError> {
        // Chat programs and sentences leave punctuation on the end of a link.
        let packed = packed.trim_end_matches(['.', ',', ')', '>', '!', '=']);
        let zlib = URL_SAFE_NO_PAD.decode(packed).map_err(|_| ProjectError::DamagedLink)?;
        let mut json = Vec::new();
        let mut capped = ZlibDecoder::new(&zlib[..]).take(MAX_BYTES_WITH_SOURCES as u64 + 1);
        capped.read_to_end(&mut json).map_err(|_| ProjectError::DamagedLink)?;
        let has_sources = [own::DESIGN, recorded::HD44780, recorded::PCD8544]
            .iter()
            .any(|design| json.starts_with(format!("[\"{}\"", design.name).as_bytes()));
        if json.len() > if has_sources { MAX_BYTES_WITH_SOURCES } else { MAX_BYTES } {
            return Err(ProjectError::TooLarge);
        }
        check_size(&json)?;
        let json: Json = serde_json::from_slice(&json).map_err(|_| ProjectError::DamagedLink)?;
        let Some([Json::String(design), Json::String(preset), Json::String(focus), Json::Object(values)]) =
            json.as_array().map(Vec::as_slice)
        else {
            return Err(ProjectError::DamagedLink);
        };
        let settings = values::read(design, preset, values)?;
        Ok(Self::to(&settings, settings.design().field(focus)))
    }
}
