//! What is known about an element through relationships: its container, type, material and properties.
//!
//! The methods are on [`Instance`](crate::Instance), and are the same in every release.
//!
//! ```
//! let model = ifcxml::Model::open("fixtures/kiosk.ifc")?;
//! let wall = model.by_type("IfcWall").next().unwrap();
//! assert_eq!(wall.property("Joinery", "Thickness").unwrap(), 0.12);
//!
//! let sets = wall.property_sets();
//! let thickness = sets.get("Joinery").unwrap().get("Thickness").unwrap();
//! assert_eq!(thickness.unit().unwrap().to_string(), "m");
//! assert_eq!(serde_json::to_string(&sets)?, r#"{"Joinery":{"Finish":"Lärche, geölt","Thickness":0.12}}"#);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod name_keys;
mod property;
mod property_set;
mod relations;
mod unit;

pub use self::property::{Property, PropertyValue};
pub use self::property_set::{PropertySet, PropertySets};
pub use self::unit::Unit;
