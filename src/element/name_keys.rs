//! Compares and hashes names at a cost that does not grow with their length, since one may be met any number of times.

use std::sync::{Mutex, PoisonError};

use foldhash::HashMap;

/// The entries for a longer name take only a fraction of what it does itself.
const SHORT_BYTES: usize = 512;

/// Equal for equal names.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum NameKey<'a> {
    Short(&'a str),
    Long(usize),
}

#[derive(Default)]
pub(crate) struct NameKeys<'a>(Mutex<LongNames<'a>>);

/// The number of each.
#[derive(Default)]
struct LongNames<'a> {
    by_address_and_length: HashMap<(usize, usize), usize>,
    by_text: HashMap<&'a str, usize>,
}

impl<'a> NameKeys<'a> {
    #[inline]
    pub fn of(&self, name: &'a str) -> NameKey<'a> {
        if name.len() <= SHORT_BYTES { NameKey::Short(name) } else { NameKey::Long(self.number_of(name)) }
    }

    fn number_of(&self, name: &'a str) -> usize {
        let mut names = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let LongNames { by_address_and_length, by_text } = &mut *names;
        let unused = by_text.len();
        let entry = by_address_and_length.entry((name.as_ptr().addr(), name.len()));
        *entry.or_insert_with(|| *by_text.entry(name).or_insert(unused))
    }
}
