#![doc = include_str!("../README.md")]

pub mod diff;
mod error;
mod format;
mod global_id;
mod id;
mod lexical;
mod limits;
mod literal;
mod model;
mod progress;
mod read;
pub mod schedule;
pub mod schema;
mod spf;
mod stream;
mod text;
pub mod typed;
pub mod validate;
mod warning;
mod write;
mod xml;

#[cfg(feature = "ifc2x3")]
pub use typed::generated::ifc2x3;
#[cfg(feature = "ifc4")]
pub use typed::generated::ifc4;
#[cfg(feature = "ifc4x3")]
pub use typed::generated::ifc4x3;
pub use {jiff, uuid};

pub use diff::{assert_roundtrip, assert_same};
pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use global_id::GlobalId;
pub use id::InstanceId;
pub use limits::Limits;
pub use model::{Binary, Header, Instance, Items, Model, TypedRef, Value, ValueRef};
pub use progress::Progress;
pub use read::ReaderBuilder;
pub use schema::Release;
pub use text::printable;
pub use typed::{from_model, from_reader, from_slice, from_str, to_model, to_string, to_writer};
pub use warning::{Warning, WarningKind, Warnings};
pub use write::WriterBuilder;
pub use xml::names::Namespace;
pub use xml::write::Layout;
