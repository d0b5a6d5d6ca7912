//! The two ways in which a case goes through the typed structs.

use ifcxml::{Format, Layout, Model, Value, WriterBuilder};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A document, and the numbers of its instances under test.
pub struct Input {
    pub text: String,
    pub model: Model,
    pub subjects: Vec<u64>,
}

#[derive(Clone, Copy)]
pub struct Route {
    pub take: fn(&Input) -> ifcxml::Result<String>,
    pub nesting: Nesting,
}

/// Which of the instances that are an attribute's value come out in place.
#[derive(Clone, Copy, PartialEq)]
pub enum Nesting {
    AsInInput,
    /// When a single instance is read, what it alone refers to is in place, unless that has a GlobalId.
    WithoutGlobalId,
}

/// Reads the text as `Document`, a release's `IfcXml`, and writes that.
pub const fn as_document<Document: Serialize + DeserializeOwned>() -> Route {
    Route { take: read_and_write::<Document>, nesting: Nesting::AsInInput }
}

/// Reads each subject as `T`, empties it, stores `T` again, and writes the model.
pub const fn as_instance<T: Serialize + DeserializeOwned>() -> Route {
    Route { take: read_and_store::<T>, nesting: Nesting::WithoutGlobalId }
}

fn read_and_write<Document: Serialize + DeserializeOwned>(input: &Input) -> ifcxml::Result<String> {
    let document: Document = ifcxml::from_str(&input.text)?;
    ifcxml::to_string(&document)
}

fn read_and_store<T: Serialize + DeserializeOwned>(input: &Input) -> ifcxml::Result<String> {
    let mut emptied = input.model.clone();
    for &subject in &input.subjects {
        let instance = input.model.get(subject).unwrap();
        let typed: T = instance.deserialize()?;
        instance.attributes().try_for_each(|(name, _)| emptied.set(subject, name, Value::Null))?;
        emptied.store(&typed)?;
    }
    let mut bytes = Vec::new();
    WriterBuilder::new().format(Format::Xml).layout(Layout::AsBuilt).write(&emptied, &mut bytes)?;
    Ok(String::from_utf8(bytes).unwrap())
}
