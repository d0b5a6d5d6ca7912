//! The serde data format, and what the generated types of every release are made of.
//!
//! The module of each release re-exports these types, so `use ifcxml::ifc4::*` is enough.

mod checked;
mod collections;
mod de;
mod document;
// The unit tests need no generated type, and would compile them all once more.
#[cfg(not(test))]
#[rustfmt::skip]
pub(crate) mod generated;
mod graph;
#[cfg(all(any(feature = "ifc2x3", feature = "ifc4", feature = "ifc4x3"), not(test)))]
mod groups;
mod handle;
mod in_place;
mod link;
mod logical;
mod lossy;
#[cfg(all(any(feature = "ifc2x3", feature = "ifc4", feature = "ifc4x3"), not(test)))]
mod macros;
mod names;
mod population;
mod ser;
mod store;
mod time;

use std::io::{Read, Write};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub use self::checked::Checked;
pub use self::collections::{List, Set};
use self::de::Reading;
pub use self::document::Entities;
pub use self::graph::{Concrete, Linkable};
pub use self::handle::Handle;
pub use self::in_place::InPlace;
pub use self::link::Link;
pub use self::logical::Logical;
use self::lossy::{Lossy, UnfitInstances};
pub use self::population::Population;
pub use self::time::{IfcDate, IfcDateTime, IfcDuration, IfcTime};
use crate::error::{Error, ErrorKind, Result};
use crate::model::Model;
use crate::read::ReaderBuilder;
use crate::warning::{Warning, Warnings};
use crate::write::WriterBuilder;

/// Reads a document from ifcXML, or from SPF.
///
/// `T` may be a release's `IfcXml`; a struct that is named for an entity, if the input has just one of those;
/// or a struct whose fields are named for entities, each of which gets all their instances.
///
/// There is no place for warnings here, so input of which something would be
/// [left out](Warning::is_loss) is refused. To take such input, read a [`Model`] and use [`from_model_lossy`].
///
/// ```
/// #[derive(serde::Deserialize)]
/// struct Plan {
///     #[serde(rename = "IfcTask")]
///     tasks: Vec<Task>,
/// }
///
/// #[derive(serde::Deserialize)]
/// struct Task {
///     name: String,
/// }
///
/// let plan: Plan = ifcxml::from_str(&std::fs::read_to_string("fixtures/work-calendar.ifcxml")?)?;
/// assert_eq!(plan.tasks[2].name, "Lift deck");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T> {
    from_model(&whole(text.parse()?)?)
}

/// As [`from_str`], from bytes in any encoding, zipped or not.
pub fn from_slice<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    from_reader(bytes)
}

/// As [`from_slice`], from a stream.
pub fn from_reader<T: DeserializeOwned>(reader: impl Read) -> Result<T> {
    ReaderBuilder::new().deserialize(reader)
}

impl ReaderBuilder {
    /// As [`from_reader`], with this reader's limits, threads and other options.
    ///
    /// # Errors
    ///
    /// As for [`read`](Self::read) and [`from_model`], and if something would be left out.
    pub fn deserialize<T: DeserializeOwned>(&self, input: impl Read) -> Result<T> {
        from_model(&whole(self.read(input)?)?)
    }
}

fn whole(mut model: Model) -> Result<Model> {
    if !model.warnings().has_loss() {
        return Ok(model);
    }
    let error = Error::strict(std::mem::take(model.warnings_mut()), Warning::is_loss);
    Err(error.context("not all of the input can be read (Model::read and from_model_lossy take the rest)"))
}

/// Makes a document of a model. [`from_str`] says what `T` may be.
///
/// # Errors
///
/// If the model is of another release, lacks a mandatory value or has one of the wrong type. Most real files do
/// the latter somewhere, and [`from_model_lossy`] takes those.
pub fn from_model<'a, T: Deserialize<'a>>(model: &'a Model) -> Result<T> {
    Reading::of(model).document().map_err(|error| {
        let is_gap = error.kind() == ErrorKind::Data && de::serde_name::<T>().starts_with(names::DOCUMENT);
        if is_gap { error.advise("from_model_lossy takes such a model, with a warning for each gap") } else { error }
    })
}

/// Makes a document of a model that need not be valid, with a warning for each thing that had to give.
///
/// - A missing mandatory value gets a neutral stand-in: empty text, an empty list, `NOTDEFINED`, false, unknown, a
///   [nil link](Link::is_nil), or a GlobalId that is the same on every run.
/// - No number is invented. An instance that lacks a mandatory one is left out, and what referred to it stays.
/// - No object is left out for that, or for being abstract. It becomes its nearest supertype that can do without,
///   or else a proxy or a group, with its entity as `ObjectType`.
/// - A value of the wrong type is left out. No item of a list changes its position for that.
///
/// The warnings of reading the file stay in [`Model::warnings`].
///
/// # Errors
///
/// If the model is of another release than the types.
pub fn from_model_lossy<T: DeserializeOwned>(model: &Model) -> Result<(T, Warnings)> {
    let lossy = Lossy::new(UnfitInstances::Replaced, model);
    lossy.report_all(model, &model.budget())?;
    let document = Reading::lossy(model, &lossy).document()?;
    Ok((document, lossy.into_warnings()))
}

/// Makes a model of a release's `IfcXml`. An id such as `i12` becomes the instance's number.
pub fn to_model<T: Serialize + ?Sized>(document: &T) -> Result<Model> {
    ser::to_model(document)
}

/// Writes a release's `IfcXml` as ifcXML, with each instance where it was built.
///
/// A document that would not be valid against the XSD, such as one with an empty `Set`, is refused. To write
/// it all the same, use [`to_model`].
///
/// What the XSD cannot carry, such as a name past 255 characters, goes into a processing instruction that other programs
/// skip. [`WriterBuilder::serialize`] returns the warnings about that, and has options.
pub fn to_string<T: Serialize + ?Sized>(document: &T) -> Result<String> {
    let mut bytes = Vec::new();
    to_writer(&mut bytes, document)?;
    String::from_utf8(bytes).map_err(Error::data)
}

/// As [`to_string`], to a stream, without holding the text. A document that is refused writes nothing.
pub fn to_writer<T: Serialize + ?Sized>(writer: impl Write, document: &T) -> Result<()> {
    WriterBuilder::new().serialize(document, writer).map(drop)
}

impl WriterBuilder {
    /// As [`to_writer`], with this writer's format, namespace, threads and other options, and with its warnings.
    /// Unless a [layout](Self::layout) was chosen, each instance is where it was built.
    ///
    /// # Errors
    ///
    /// As for [`to_model`] and [`write`](Self::write), and if ifcXML would not be valid against the XSD.
    pub fn serialize<T: Serialize + ?Sized>(&self, document: &T, mut output: impl Write) -> Result<Warnings> {
        self.write_document(&to_model(document)?, &mut output)
    }
}
