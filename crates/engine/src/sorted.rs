//! A small map in the order of its keys. Each kind of `BTreeMap`, and each sort, adds kilobytes to the page.

use alloc::vec::Vec;

#[derive(Clone, Debug)]
pub(crate) struct SortedMap<K, V>(Vec<(K, V)>);

impl<K, V> Default for SortedMap<K, V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: Copy + Ord, V: Default> SortedMap<K, V> {
    /// The value for `key`, which starts as the default.
    pub fn entry(&mut self, key: K) -> &mut V {
        let position = self.0.partition_point(|(known, _)| *known < key);
        if self.0.get(position).is_none_or(|(known, _)| *known != key) {
            self.0.insert(position, (key, V::default()));
        }
        &mut self.0[position].1
    }

    pub const fn len(&self) -> usize {
        self.0.len()
    }

    pub fn into_vec(self) -> Vec<(K, V)> {
        self.0
    }
}
