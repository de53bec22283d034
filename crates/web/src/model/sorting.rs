//! Each use of the library's sort adds kilobytes to the page, and the lists here are short.

/// Equal items keep their order.
pub fn sorted_by_key<T, K: Ord>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<T> {
    let mut sorted: Vec<T> = Vec::new();
    for item in items {
        let own = key(&item);
        sorted.insert(sorted.partition_point(|other| key(other) <= own), item);
    }
    sorted
}

pub fn sorted_without_repeats<T: Ord + Copy>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut sorted: Vec<T> = Vec::new();
    for item in items {
        if let Err(position) = sorted.binary_search(&item) {
            sorted.insert(position, item);
        }
    }
    sorted
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_keep_their_order_or_go() {
        assert_eq!(sorted_by_key(["bb", "c", "aa"], |word| word.len()), ["c", "bb", "aa"]);
        assert_eq!(sorted_without_repeats([3, 1, 3, 2]), [1, 2, 3]);
    }
}
