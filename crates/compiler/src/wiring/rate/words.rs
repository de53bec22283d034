//! Reads the words and the rates in a name or a comment.

/// Puts a point for what stands for one between digits: `3p3`, `24_576` or `12,5`. Groups of thousands lose theirs.
pub fn with_points(text: &str, marks: &[char]) -> String {
    let characters: Vec<char> = text.chars().take(400).collect();
    let is_digit = |at: usize| characters.get(at).is_some_and(char::is_ascii_digit);
    let rewritten = characters.iter().enumerate().filter_map(|(at, &character)| {
        let is_between = at > 0 && is_digit(at - 1) && is_digit(at + 1) && marks.contains(&character);
        let is_thousands = characters[at + 1..].starts_with(&['0'; 3]);
        if is_between { (!is_thousands).then_some('.') } else { Some(character) }
    });
    rewritten.collect()
}

/// Words and numbers in lower case: `CLK_2.5MHz` is `clk 2.5 mhz`.
pub fn words(text: &str) -> Vec<String> {
    let (mut words, mut previous) = (Vec::<String>::new(), ' ');
    for character in text.chars().take(400) {
        let is_number = |it: char| it.is_ascii_digit() || it == '.';
        let is_hump = previous.is_lowercase() && character.is_uppercase();
        let continues = is_number(previous) && is_number(character)
            || previous.is_alphabetic() && character.is_alphabetic() && !is_hump;
        match words.last_mut() {
            Some(word) if continues => word.extend(character.to_lowercase()),
            _ if character.is_alphanumeric() => words.push(character.to_lowercase().collect()),
            _ => {}
        }
        previous = if character == '.' && !continues { ' ' } else { character };
    }
    words
}

pub fn number(word: &str) -> Option<f64> {
    word.starts_with(|it: char| it.is_ascii_digit())
        .then(|| word.trim_end_matches('.').parse().ok())
        .flatten()
}

pub fn unit(word: &str) -> Option<f64> {
    match word {
        "mhz" => Some(1e6),
        "khz" => Some(1e3),
        "hz" => Some(1.0),
        _ => None,
    }
}

pub fn plausible(hertz: f64) -> Option<f64> {
    (1.0..=1e9).contains(&hertz).then_some(hertz)
}

/// The highest rate with a unit, since a text that names two is about dividing one down to the other.
pub fn with_unit(words: &[String]) -> Option<f64> {
    let rates = (0..words.len()).filter_map(|at| {
        let unit = unit(words.get(at + 1)?).or_else(|| unit(&words.get(at + 1..at + 3)?.concat()))?;
        plausible(number(&words[at])? * unit)
    });
    rates.reduce(f64::max)
}
