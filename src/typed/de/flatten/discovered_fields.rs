//! What a type turns out to need, where serde does not say so beforehand.

use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::sync::{LazyLock, Mutex, PoisonError};

use heck::{ToKebabCase, ToLowerCamelCase, ToSnakeCase};

use crate::schema::definition::EntityId;

/// How a field's name came to light.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::typed::de) enum Need {
    Optional,
    Required,
}

thread_local! {
    /// The fields that serde has complained of. Errors cannot carry them, since an untagged enum swallows those.
    static COMPLAINTS: RefCell<Vec<(&'static str, Need)>> = const { RefCell::new(Vec::new()) };
}

pub(in crate::typed::de) fn note_complaint(field: &'static str, need: Need) {
    COMPLAINTS.with_borrow_mut(|complaints| complaints.push((field, need)));
}

#[derive(Default)]
pub(in crate::typed::de) struct DiscoveredFields {
    needed: RefCell<HashMap<&'static str, Need>>,
    /// Entities without an instance, of which a document's field needs one and not a list.
    absent: RefCell<HashSet<EntityId>>,
    /// Whether serde has put fields into its buffer in this pass.
    pub(super) has_buffered: Cell<bool>,
}

impl DiscoveredFields {
    pub fn need(&self, key: &str) -> Option<Need> {
        self.needed.borrow().get(key).copied()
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
        let mut needed = self.needed.borrow_mut();
        let mut is_new = false;
        for (field, need) in COMPLAINTS.take() {
            if needed.get(field).is_none_or(|&known| known < need) {
                needed.insert(field, need);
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
