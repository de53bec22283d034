use lcdlab_messages::{Message, message};

const MAX_COMPARED: usize = 5000;

/// Adds "did you mean" if one of `known` is close to a misspelt `name`.
pub fn suggest<'a>(error: Message, name: &str, known: impl IntoIterator<Item = &'a str>) -> Message {
    let (name, tolerance) = (name.to_lowercase(), name.len().min(12).div_ceil(4));
    let similar =
        known.into_iter().filter(|known| known.len() < 80 && known.len().abs_diff(name.len()) <= tolerance);
    let distances =
        similar.take(MAX_COMPARED).map(|known| (strsim::osa_distance(&name, &known.to_lowercase()), known));
    match distances.min().filter(|&(distance, _)| distance <= tolerance && distance < name.len()) {
        Some((_, closest)) => error.with_help(message!(DidYouMean, name = closest)),
        None => error,
    }
}
