//! Has the names of a struct's fields checked against the schema.

use std::ops::{Deref, DerefMut};

use serde::Deserialize;

/// The serde name of [`Checked`].
pub(super) const NAME: &str = "ifcxml::Checked";

/// Reads a `T`, but reports a field that is named for nothing, which would otherwise just stay `None`.
///
/// It can stand wherever a type is read. A field passes if the entity or a subtype has it in some release.
/// A nested struct is checked when a value is read into it.
///
/// ```
/// use ifcxml::typed::Checked;
///
/// #[derive(Debug, serde::Deserialize)]
/// struct IfcTask {
///     priorty: Option<i64>,
/// }
///
/// let model = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?;
/// let error = model.instances_as::<Checked<IfcTask>>().unwrap_err();
/// assert!(error.message().contains(r#""priorty" is named for no attribute (did you mean Priority?)"#));
/// # Ok::<(), ifcxml::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename = "ifcxml::Checked")]
pub struct Checked<T>(pub T);

impl<T> Deref for Checked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Checked<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}
