#![doc = include_str!("../README.md")]

mod error;
mod format;
mod id;
mod lexical;
mod limits;
mod literal;
mod model;
mod progress;
mod read;
pub mod schema;
mod spf;
mod stream;
mod text;
mod warning;
mod write;
mod xml;

pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use id::InstanceId;
pub use limits::Limits;
pub use model::{Binary, Header, Instance, Items, Model, TypedRef, Value, ValueRef};
pub use progress::Progress;
pub use read::ReaderBuilder;
pub use schema::Release;
pub use text::printable;
pub use warning::{Warning, WarningKind, Warnings};
pub use write::WriterBuilder;
pub use xml::names::Namespace;
pub use xml::write::Layout;
