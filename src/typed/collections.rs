//! The aggregates of the generated types.

use serde::{Deserialize, Serialize};

use super::graph::{Content, ContentMut, HasLinks};

/// Items whose order has meaning: an EXPRESS `LIST` or `ARRAY`. It dereferences to a `Vec`.
///
/// The schema gives it its `itemType`, `cType` and `arraySize` when it is written.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct List<T>(Vec<T>);

/// Items whose order has no meaning: an EXPRESS `SET`. It dereferences to a `Vec`.
///
/// Sets with the same items are equal in any order; comparing them is quickest in the same order.
///
/// ```
/// use ifcxml::typed::Set;
///
/// let mut weekdays: Set<i64> = [1, 2].into();
/// assert!(weekdays.insert(5) && !weekdays.insert(2));
/// assert_eq!(weekdays, [5, 2, 1].into());
/// ```
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Set<T>(Vec<T>);

impl<T: PartialEq> Set<T> {
    /// Adds the item unless it is there already, and says whether it did.
    pub fn insert(&mut self, item: T) -> bool {
        let is_new = !self.0.contains(&item);
        self.0.extend(is_new.then_some(item));
        is_new
    }
}

impl<T: PartialEq> PartialEq for Set<T> {
    fn eq(&self, other: &Self) -> bool {
        let mut unmatched: std::collections::VecDeque<&T> = other.iter().collect();
        self.len() == other.len()
            && self.iter().all(|item| {
                unmatched.iter().position(|other| *other == item).and_then(|at| unmatched.remove(at)).is_some()
            })
    }
}

/// Implements for a newtype of `Vec<T>` what a collection is expected to.
macro_rules! collection {
    ($name:ident) => {
        impl<T> $name<T> {
            /// One without items.
            pub const fn new() -> Self {
                Self(Vec::new())
            }
        }

        impl<T: HasLinks> HasLinks for $name<T> {
            fn content(&self) -> Content<'_> {
                Content::Items(&self.0)
            }

            fn content_mut(&mut self) -> ContentMut<'_> {
                ContentMut::Items(&mut self.0)
            }
        }

        impl<T> Default for $name<T> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<T> std::ops::Deref for $name<T> {
            type Target = Vec<T>;

            fn deref(&self) -> &Vec<T> {
                &self.0
            }
        }

        impl<T> std::ops::DerefMut for $name<T> {
            fn deref_mut(&mut self) -> &mut Vec<T> {
                &mut self.0
            }
        }

        impl<T> From<Vec<T>> for $name<T> {
            fn from(items: Vec<T>) -> Self {
                Self(items)
            }
        }

        impl<T> From<$name<T>> for Vec<T> {
            fn from(items: $name<T>) -> Self {
                items.0
            }
        }

        impl<T, U: Into<T>, const N: usize> From<[U; N]> for $name<T> {
            fn from(items: [U; N]) -> Self {
                items.into_iter().map(Into::into).collect()
            }
        }

        impl<T> FromIterator<T> for $name<T> {
            fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
                Self(items.into_iter().collect())
            }
        }

        impl<T> Extend<T> for $name<T> {
            fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
                self.0.extend(items);
            }
        }

        impl<T> IntoIterator for $name<T> {
            type Item = T;
            type IntoIter = std::vec::IntoIter<T>;

            fn into_iter(self) -> Self::IntoIter {
                self.0.into_iter()
            }
        }

        impl<'a, T> IntoIterator for &'a $name<T> {
            type Item = &'a T;
            type IntoIter = std::slice::Iter<'a, T>;

            fn into_iter(self) -> Self::IntoIter {
                self.0.iter()
            }
        }

        impl<'a, T> IntoIterator for &'a mut $name<T> {
            type Item = &'a mut T;
            type IntoIter = std::slice::IterMut<'a, T>;

            fn into_iter(self) -> Self::IntoIter {
                self.0.iter_mut()
            }
        }
    };
}

collection!(List);
collection!(Set);
