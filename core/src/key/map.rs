//! Values by key and sets of keys, looked up in one step: reading a problem asks for some two hundred.

use super::list::Key;

const _: () = assert!(Key::ALL.len() <= u8::MAX as usize, "a place must fit in a byte");

#[derive(Clone, Debug)]
pub(crate) struct KeyMap<T> {
    /// In the order of [`Key::ALL`].
    entries: Vec<(Key, T)>,
    /// Where each key stands in `entries`.
    places: [Option<u8>; Key::ALL.len()],
}

impl<T> Default for KeyMap<T> {
    fn default() -> Self {
        KeyMap { entries: Vec::new(), places: [None; Key::ALL.len()] }
    }
}

impl<T> KeyMap<T> {
    pub fn get(&self, key: Key) -> Option<&T> {
        Some(&self.entries[usize::from(self.places[key as usize]?)].1)
    }

    pub fn keys(&self) -> impl Iterator<Item = Key> + Clone + '_ {
        self.entries.iter().map(|&(key, _)| key)
    }

    pub fn insert(&mut self, key: Key, value: T) {
        if let Some(place) = self.places[key as usize] {
            self.entries[usize::from(place)].1 = value;
            return;
        }
        self.entries.insert(self.entries.partition_point(|&(other, _)| other < key), (key, value));
        self.renumber();
    }

    pub fn remove(&mut self, key: Key) {
        if let Some(place) = self.places[key as usize].take() {
            self.entries.remove(usize::from(place));
            self.renumber();
        }
    }

    fn renumber(&mut self) {
        for (&(key, _), place) in self.entries.iter().zip(0..) {
            self.places[key as usize] = Some(place);
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct KeySet([u64; Key::ALL.len().div_ceil(64)]);

impl KeySet {
    pub fn with(mut self, key: Key) -> KeySet {
        self.insert(key);
        self
    }

    pub fn insert(&mut self, key: Key) {
        self.0[key as usize / 64] |= 1 << (key as usize % 64);
    }

    pub fn contains(&self, key: Key) -> bool {
        self.0[key as usize / 64] >> (key as usize % 64) & 1 == 1
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn it_behaves_as_the_standard_map() {
        let (mut random, mut ours, mut standard) = (fastrand::Rng::with_seed(1), KeyMap::default(), BTreeMap::new());
        for value in 0..2000 {
            let key = Key::ALL[random.usize(..Key::ALL.len())];
            if random.u8(..4) == 0 {
                ours.remove(key);
                standard.remove(&key);
            } else {
                ours.insert(key, value);
                standard.insert(key, value);
            }
            assert!(ours.keys().eq(standard.keys().copied()));
            assert!(Key::ALL.iter().all(|key| ours.get(*key) == standard.get(key)));
        }
    }
}
