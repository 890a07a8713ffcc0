//! Places in a list, by key.

use std::collections::HashMap;

#[derive(Default)]
pub struct Index(HashMap<String, Vec<usize>>);

impl Index {
    /// Each of `items` under each of its `keys`, but for the empty one.
    pub fn of<'a, T, K: IntoIterator<Item = String>>(
        items: &'a [T],
        keys: impl Fn(&'a T) -> K,
    ) -> Self {
        let mut index = Self::default();
        for (place, item) in items.iter().enumerate() {
            for key in keys(item).into_iter().filter(|key| !key.is_empty()) {
                let places = index.0.entry(key).or_default();
                places.extend((places.last() != Some(&place)).then_some(place));
            }
        }
        index
    }

    /// In rising order.
    pub fn get(&self, key: &str) -> &[usize] {
        self.0.get(key).map_or(&[], Vec::as_slice)
    }
}
