//! What each IFC release declares: its entities, their attributes, and the types of those.
//!
//! ```
//! use ifcxml::Release;
//!
//! let task = Release::Ifc4.entity("IfcTask").unwrap();
//! assert!(task.is_a("IfcProcess"));
//! assert!(task.attributes().any(|attribute| attribute.name() == "IsMilestone"));
//! ```

pub(crate) mod definition;
pub(crate) mod edition;
mod positions;
mod release;
pub(crate) mod si_units;
mod table;
mod view;

pub use release::Release;
pub(crate) use release::{Mention, OlderRelease};
pub use view::{AggregateType, AttributeInfo, EntityType, SelectType, ValueType};

use crate::text::{excerpt, suggestion};

pub(crate) fn no_such_attribute(entity: &definition::Entity, name: &str) -> String {
    format!("there is no attribute {}{}", excerpt(name), suggestion(name, entity.member_names()))
}
