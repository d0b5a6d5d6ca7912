//! Reads, writes, validates and compares IFC building models, as ifcXML and as SPF (`.ifc`).
//!
//! ```
//! let model = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?; // ifcXML, SPF or zip
//! for task in model.by_type("IfcTask") {
//!     println!("{task}");
//! }
//! let mut spf = Vec::new();
//! model.write(ifcxml::Format::Spf, &mut spf)?;
//! # Ok::<(), ifcxml::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read, query, edit and write any release | [`Model`], [`ReaderBuilder`], [`WriterBuilder`] |
//! | work with the schema's types through serde | [`from_str`], [`from_model_lossy`], [`to_string`], [`Model::instances_as`], [`Model::store`] |
//! | take a few fields into a struct of your own | [`Instance::deserialize`] |
//! | find an element's storey, type, material and properties | [`element`] |
//! | take uploads safely | [`Limits`], [`Warnings`] |
//! | check or compare models | [`validate`], [`diff`], [`assert_valid`], [`assert_approved`], [`assert_roundtrip`] |
//! | work out hours from calendars | [`schedule`] |
//!
//! # Features
//!
//! - `cli` (default): the `ifcxml` command.
//! - `ifc4` (default), `ifc2x3`, `ifc4x3`: the module of that name, with serde types for the whole release.
//!
//! [`Model`] reads and writes every release without any of them.
#![cfg_attr(docsrs, feature(doc_cfg))]

mod budget;
mod checks;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod diff;
pub mod element;
mod error;
mod format;
mod global_id;
mod id;
mod input;
mod lexical;
mod limits;
mod literal;
mod migrate;
mod model;
mod parallel;
mod progress;
mod read;
mod rules;
pub mod schedule;
pub mod schema;
mod shapes;
mod spf;
mod stream;
mod text;
pub mod typed;
pub mod validate;
mod warning;
mod write;
mod xml;

#[cfg(all(feature = "ifc2x3", not(test)))]
#[cfg_attr(docsrs, doc(cfg(feature = "ifc2x3")))]
pub use typed::generated::ifc2x3;
#[cfg(all(feature = "ifc4", not(test)))]
#[cfg_attr(docsrs, doc(cfg(feature = "ifc4")))]
pub use typed::generated::ifc4;
#[cfg(all(feature = "ifc4x3", not(test)))]
#[cfg_attr(docsrs, doc(cfg(feature = "ifc4x3")))]
pub use typed::generated::ifc4x3;
pub use {jiff, uuid};

pub use diff::{assert_approved, assert_roundtrip, assert_same};
pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use global_id::GlobalId;
pub use id::InstanceId;
pub use input::Input;
pub use limits::Limits;
pub use model::{Binary, Header, Instance, Items, Model, TypedRef, Value, ValueRef};
pub use progress::Progress;
pub use read::ReaderBuilder;
pub use schema::Release;
pub use text::printable;
pub use typed::{from_model, from_model_lossy, from_reader, from_slice, from_str, to_model, to_string, to_writer};
pub use validate::assert_valid;
pub use warning::{Warning, WarningKind, Warnings};
pub use write::WriterBuilder;
pub use xml::names::Namespace;
pub use xml::write::Layout;

/// Runs the Rust in the manual as tests.
#[cfg(all(doctest, feature = "ifc4"))]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/library.md")]
    mod library {}
    #[doc = include_str!("../docs/comparing.md")]
    mod comparing {}
    #[doc = include_str!("../docs/input.md")]
    mod input {}
    #[doc = include_str!("../docs/migrating.md")]
    mod migrating {}
    #[doc = include_str!("../docs/schedules.md")]
    mod schedules {}
}
