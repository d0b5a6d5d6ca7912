//! Links between typed instances.

use serde::{Deserialize, Serialize};

use super::{InPlace, Linkable};

/// The serde name of [`Link`], and of its variants.
pub(super) const NAME: &str = "ifcxml::Link";
pub(super) const INLINE: &str = "inline";
pub(super) const REF: &str = "ref";

/// An instance in place, or a reference to one by its id.
///
/// An instance that several others share is in place once at most, so that it stays one instance and cycles
/// end. [`Model::follow`](crate::Model::follow) and a document's `follow` get it either way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename = "ifcxml::Link", rename_all = "lowercase")]
pub enum Link<T: Send + Sync + 'static> {
    /// The instance itself.
    Inline(InPlace<T>),
    /// The `id` of an instance that is elsewhere.
    Ref(String),
}

impl<T: Send + Sync + 'static> Link<T> {
    /// An instance in place. It may be of any entity that `T` stands for.
    pub fn new(instance: impl Into<T>) -> Self {
        Self::Inline(InPlace::new(instance.into()))
    }

    /// A reference to the instance with this `id`.
    pub fn to(id: impl Into<String>) -> Self {
        Self::Ref(id.into())
    }

    /// A link that stands for a missing instance. It is a reference with an empty id, and is unset in a model.
    pub fn nil() -> Self {
        Self::Ref(String::new())
    }

    /// Whether it stands for a missing instance, as after [`from_model_lossy`](crate::from_model_lossy).
    pub fn is_nil(&self) -> bool {
        matches!(self, Self::Ref(id) if id.is_empty())
    }

    /// The instance, if it is in place.
    pub fn inline(&self) -> Option<&T> {
        if let Self::Inline(instance) = self { Some(instance) } else { None }
    }

    /// The instance, if it is in place, to change it.
    pub fn inline_mut(&mut self) -> Option<&mut T> {
        if let Self::Inline(instance) = self { Some(instance) } else { None }
    }
}

impl<T: Linkable> Link<T> {
    /// The id of the instance, wherever that is. A nil link has none.
    pub fn id(&self) -> Option<&str> {
        match self {
            Self::Inline(instance) => instance.id(),
            Self::Ref(id) => Some(id.as_str()).filter(|id| !id.is_empty()),
        }
    }
}

impl<T: Send + Sync + 'static> From<T> for Link<T> {
    fn from(instance: T) -> Self {
        Self::new(instance)
    }
}
