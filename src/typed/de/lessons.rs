//! What a type turns out to want, where serde does not say so beforehand.
//!
//! serde names the fields of a plain struct, but not those of a `#[serde(flatten)]` one: it fills a buffer with all
//! that is offered, and the struct takes what has its exact spelling. So a first pass offers each spelling twice.
//! The struct then complains of a duplicate field, which names the field, and the last pass offers just that.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::sync::{LazyLock, Mutex, PoisonError};

use heck::{ToKebabCase, ToLowerCamelCase, ToSnakeCase};

use crate::schema::definition::EntityId;

/// What is offered to serde's buffer.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// Every spelling that is not known to be wanted, twice.
    Probe,
    /// The same values under a key that no struct has. If that fails too, no field made the probe fail.
    Control,
    /// The spellings that are wanted, and otherwise what a map gets.
    Final,
}

/// How a field's name came to light.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Want {
    Optional,
    Required,
}

thread_local! {
    /// The fields that serde has complained of. Errors cannot carry them, since an untagged enum swallows those.
    static COMPLAINTS: RefCell<Vec<(&'static str, Want)>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn note_complaint(field: &'static str, want: Want) {
    COMPLAINTS.with_borrow_mut(|complaints| complaints.push((field, want)));
}

#[derive(Default)]
pub(super) struct Lessons {
    wanted: RefCell<HashMap<&'static str, Want>>,
    /// Entities without an instance, of which a document's field wants one and not a list.
    absent: RefCell<HashSet<EntityId>>,
}

impl Lessons {
    pub fn want(&self, key: &str) -> Option<Want> {
        self.wanted.borrow().get(key).copied()
    }

    pub fn learn_absent(&self, entity: EntityId) {
        self.absent.borrow_mut().insert(entity);
    }

    pub fn is_absent(&self, entity: EntityId) -> bool {
        self.absent.borrow().contains(&entity)
    }

    pub fn absent_count(&self) -> usize {
        self.absent.borrow().len()
    }

    /// Takes in the complaints of the last pass, and says whether one was new.
    pub fn learn_from_complaints(&self) -> bool {
        let mut wanted = self.wanted.borrow_mut();
        let mut is_new = false;
        for (field, want) in COMPLAINTS.take() {
            if wanted.get(field).is_none_or(|&known| known < want) {
                wanted.insert(field, want);
                is_new = true;
            }
        }
        is_new
    }
}

/// A name of the schema as it is, and as each of serde's `rename_all` styles has it.
pub(super) fn spellings(name: &'static str) -> &'static [&'static str] {
    // The schemas have only so many names, so this stops growing.
    static KNOWN: LazyLock<Mutex<HashMap<&str, &[&str]>>> = LazyLock::new(Mutex::default);
    KNOWN.lock().unwrap_or_else(PoisonError::into_inner).entry(name).or_insert_with(|| {
        let (snake, kebab) = (name.to_snake_case(), name.to_kebab_case());
        let upper = [name, &snake, &kebab].map(str::to_ascii_uppercase);
        let lower = [name.to_ascii_lowercase(), name.to_lower_camel_case(), format!("{snake}_"), snake, kebab];
        let mut spellings = vec![name];
        // `id` is the instance's id, and never the attribute `Id`.
        for spelling in lower.into_iter().chain(upper).filter(|spelling| spelling != "id") {
            if !spellings.contains(&spelling.as_str()) {
                spellings.push(spelling.leak());
            }
        }
        spellings.leak()
    })
}
