//! What the ports of each part are called, in English, Spanish and Portuguese.

/// A name matches if one of its words is among `words`, or if it holds one of `stems` anywhere.
pub struct Vocabulary {
    words: &'static [&'static str],
    stems: &'static [&'static str],
}

pub const ROWS: Vocabulary = Vocabulary {
    words: &["fil", "lin", "ren", "line", "lines", "kr"],
    stems: &["row", "fila", "linha", "linea", "renglon"],
};
pub const COLUMNS: Vocabulary =
    Vocabulary { words: &["col", "cols", "kc", "keycol", "kpcol"], stems: &["colum", "colun"] };
/// As printed on the keypad itself. They may as well be a colour and an operand.
pub const PERHAPS_ROWS: Vocabulary = Vocabulary { words: &["r", "f", "l"], stems: &[] };
pub const PERHAPS_COLUMNS: Vocabulary = Vocabulary { words: &["c"], stems: &[] };
pub const KEYPAD: Vocabulary =
    Vocabulary { words: &["kp", "kb", "key", "keys"], stems: &["keypad", "keyboard", "kypd", "teclado"] };
pub const TRIGGER: Vocabulary = Vocabulary { words: &[], stems: &["trig", "dispar", "gatil"] };
pub const ECHO: Vocabulary = Vocabulary { words: &["eco"], stems: &["echo"] };
pub const SEGMENTS: Vocabulary =
    Vocabulary { words: &["hex", "ssd", "ohex"], stems: &["seg", "cathod", "catod", "abcdefg"] };
/// These may also be the display's data, or a number.
pub const PERHAPS_SEGMENTS: Vocabulary = Vocabulary { words: &["dig"], stems: &["disp", "digit"] };
pub const SELECTS: Vocabulary = Vocabulary {
    words: &["an", "ans", "dig", "digs", "sel", "com", "cs", "en", "cat", "scan", "mux", "hab"],
    stems: &[
        "anod", "digit", "selec", "comun", "comum", "common", "cathod", "catod", "transis", "enable",
        "habilit", "disp",
    ],
};
pub const POINT: Vocabulary = Vocabulary { words: &["dp", "dot", "punto", "ponto"], stems: &[] };
pub const LEDS: Vocabulary = Vocabulary { words: &["led", "leds", "ledr", "ledg", "ld"], stems: &["lamp"] };
pub const BUTTONS: Vocabulary = Vocabulary {
    words: &["but", "pb", "bt"],
    stems: &["key", "btn", "bttn", "button", "push", "boton", "botao", "botoes", "pulsador", "tecla"],
};
/// What a button does, where its name says nothing more.
pub const ACTIONS: Vocabulary = Vocabulary {
    words: &[
        "start", "go", "enter", "next", "send", "inc", "dec", "clear", "clr", "step", "iniciar", "enviar",
        "sumar", "somar",
    ],
    stems: &[],
};
/// A design does its work while these are not pressed.
pub const INHIBITS: Vocabulary =
    Vocabulary { words: &[], stems: &["paus", "stop", "hold", "halt", "parar", "freeze"] };
pub const SWITCHES: Vocabulary =
    Vocabulary { words: &["sw", "sws", "dip"], stems: &["switch", "chave", "interruptor", "io_in", "ui_in"] };

/// The places of a number, from the right.
const PLACES: [Vocabulary; 4] = [
    Vocabulary { words: &["u", "lo", "low", "lsd", "right"], stems: &["one", "uni"] },
    Vocabulary { words: &["d", "hi", "high", "msd", "left"], stems: &["ten", "dec", "dez"] },
    Vocabulary { words: &["c"], stems: &["hund", "cent"] },
    Vocabulary { words: &["m"], stems: &["thou", "mil"] },
];

impl Vocabulary {
    pub fn matches(&self, name: &str) -> bool {
        let lower = name.to_lowercase();
        self.stems.iter().any(|stem| lower.contains(stem))
            || words(name).iter().any(|word| self.words.contains(&word.as_str()))
    }
}

/// The runs of letters in lower case. A capital after a small letter starts a new one.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut follows_a_small_letter = false;
    for character in name.chars() {
        if follows_a_small_letter && character.is_uppercase() {
            spaced.push(' ');
        }
        follows_a_small_letter = character.is_lowercase();
        spaced.push(character.to_ascii_lowercase());
    }
    spaced.split(|it: char| !it.is_alphabetic()).filter(|word| !word.is_empty()).map(String::from).collect()
}

/// Such as `sumar_n`, `btnN` or `nKEY`. A lone `n`, and the `n` of `n_items`, are numbers.
pub fn sounds_active_low(name: &str) -> bool {
    match &words(name)[..] {
        [_, .., last] if last == "n" || last == "ni" => true,
        [first, rest @ ..] if first == "n" => rest.iter().any(|word| BUTTONS.matches(word)),
        _ => false,
    }
}

/// What comes before the number that a name ends in, and that number.
pub fn numbered(name: &str) -> Option<(&str, u32)> {
    let stem = name.trim_end_matches(|it: char| it.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?))
}

/// Where a digit stands, counting from the right, if its name says.
pub fn place_of_digit(name: &str) -> Option<u32> {
    let by_word = PLACES.iter().position(|place| place.matches(name)).map(|place| place as u32);
    by_word.or_else(|| name.rsplit(|it: char| !it.is_ascii_digit()).find_map(|digits| digits.parse().ok()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_names_count_only_as_whole_words() {
        assert_eq!(
            ["iCOL", "kp_col0", "color", "protocol"].map(|name| COLUMNS.matches(name)),
            [true, true, false, false]
        );
        assert_eq!(
            ["sumar_n", "btnN", "nKEY", "btn", "n", "n_items"].map(sounds_active_low),
            [true, true, true, false, false, false]
        );
        assert_eq!(
            ["HEX3", "seg7_tens", "DISP_U", "seg"].map(place_of_digit),
            [Some(3), Some(1), Some(0), None]
        );
    }
}
