//! The nine faces, each three characters wide and two tall.

use crate::pet::{Activity, Pet};
use crate::{Field, Kind, Role};

macro_rules! faces {
    ($($index:literal $name:literal $label:literal,)*) => {
        pub(super) const NAMES: &[&str] = &[$($name,)*];
        pub(super) const FACES: [Field; 9] = [$(
            Field::new(
                Role::Content,
                concat!("face", $index),
                $label,
                Kind::Cells { across: 3, down: 2 },
                include_str!(concat!("../../art/faces/", $name, ".txt")),
            )
            .shown_by(&[("pet", 0), ("face", $index)]),
        )*];
    };
}

faces! {
    0 "idle" "Idle face",
    1 "neutral" "Neutral face",
    2 "tired" "Tired face",
    3 "sleep" "Sleeping face",
    4 "hungry" "Hungry face",
    5 "sad" "Sad face",
    6 "playing" "Playing face",
    7 "bored" "Bored face",
    8 "dead" "Dead face",
}

/// The face that says what the pet needs most.
pub(super) fn of(pet: &Pet) -> usize {
    let name = match pet.activity {
        _ if pet.is_dead() => "dead",
        Activity::Sleeping => "sleep",
        Activity::Playing => "playing",
        Activity::Eating | Activity::Healing => "idle",
        Activity::Resting if pet.health <= 2 => "sad",
        Activity::Resting if pet.food <= 2 => "hungry",
        Activity::Resting if pet.rest <= 2 => "tired",
        Activity::Resting if pet.fun <= 2 => "bored",
        Activity::Resting if pet.mood() <= 4 => "neutral",
        Activity::Resting => "idle",
    };
    NAMES.iter().position(|&known| known == name).unwrap_or(0)
}
