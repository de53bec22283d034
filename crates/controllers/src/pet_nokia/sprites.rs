//! Every drawing, and where it goes.

use alloc::vec::Vec;

use lcdlab_pcd8544::{HEIGHT, WIDTH};

use crate::{Field, Kind, Role, Settings};

/// Some columns of some banks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Patch {
    pub x: usize,
    pub bank: usize,
    pub width: usize,
    /// Bank by bank.
    pub bytes: Vec<u8>,
}

macro_rules! sprites {
    ($($variant:ident $name:literal $label:literal $width:literal x $height:literal at $x:literal $bank:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Sprite {
            $($variant,)*
        }

        const PLACES: &[(usize, usize)] = &[$(($x, $bank),)*];
        pub(super) const FIELDS: &[Field] = &[$(
            Field::new(
                Role::Content,
                concat!("sprite_", $name),
                $label,
                Kind::Sprite { width: $width, height: $height },
                include_str!(concat!("../../art/sprites/", $name, ".txt")),
            )
            .shown_by(&[("show_picture", 0)]),
        )*];
    };
}

sprites! {
    Rabbit "rabbit" "Rabbit" 22 x 16 at 34 3,
    Food "food" "Food icon" 8 x 8 at 0 0,
    Rest "rest" "Rest icon" 11 x 8 at 27 0,
    Health "health" "Health icon" 9 x 8 at 56 0,
    Fun "fun" "Fun icon" 7 x 8 at 13 1,
    Mood "mood" "Mood icon" 8 x 8 at 51 1,
    Feed "feed" "Feeding" 16 x 16 at 10 3,
    Heal "heal" "Healing" 10 x 8 at 26 2,
    Sleep "sleep" "Sleeping" 14 x 8 at 49 2,
    Play "play" "Playing" 16 x 16 at 60 3,
    TestMark "test" "Test mark" 8 x 8 at 3 2,
    Happy "happy" "Happy face" 12 x 8 at 39 4,
    Neutral "neutral" "Neutral face" 12 x 8 at 39 4,
    Sad "sad" "Sad face" 12 x 8 at 39 4,
    Dead "dead" "Dead face" 12 x 8 at 39 4,
}

pub(super) const PICTURE: Field = Field::new(
    Role::Content,
    "picture",
    "Full picture",
    Kind::Sprite { width: WIDTH, height: HEIGHT },
    include_str!("../../art/sprites/picture.txt"),
)
.shown_by(&[("show_picture", 1)]);

/// The column and bank of the bars for food, rest, health, fun and mood.
const BARS: [(usize, usize); 5] = [(9, 0), (39, 0), (66, 0), (21, 1), (60, 1)];
const BAR_STEP: [u8; 3] = [0x7E, 0x7E, 0x00];

pub(super) fn bar(index: usize, level: u8) -> Patch {
    let (x, bank) = BARS[index];
    let bytes: Vec<u8> = (0..5).flat_map(|step| if step < level { BAR_STEP } else { [0; 3] }).collect();
    Patch { x, bank, width: bytes.len(), bytes }
}

/// The sprites and the picture, as bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Art {
    sprites: Vec<Patch>,
    pub picture: Vec<u8>,
}

impl Art {
    pub fn new(settings: &Settings) -> Self {
        let patch = |(field, &(x, bank))| {
            let picture = settings.picture(field);
            Patch { x, bank, width: picture.width(), bytes: picture.banks() }
        };
        Self {
            sprites: FIELDS.iter().zip(PLACES).map(patch).collect(),
            picture: settings.picture(&PICTURE).banks(),
        }
    }

    pub fn patch(&self, sprite: Sprite) -> &Patch {
        &self.sprites[sprite as usize]
    }

    pub fn eraser(&self, sprite: Sprite) -> Patch {
        let mut patch = self.patch(sprite).clone();
        patch.bytes.fill(0);
        patch
    }
}
