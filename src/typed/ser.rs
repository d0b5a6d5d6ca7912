//! Serializes into a model: whole documents, and single instances.

use std::fmt::Display;

use serde::Serialize;
use serde::ser::{self, Impossible};

use super::link;
use super::names::{DOCUMENT, is_same_name};
use crate::error::{Error, ErrorKind, Result};
use crate::model::cell::{Cell, View, close_list};
use crate::model::staging::{Fidelity, Identity, Staged, StagedValue, Staging, Target};
use crate::model::{Binary, Header, Model};
use crate::schema::definition::{Attribute, Entity, Leaf, Width};
use crate::schema::{Release, no_such_attribute};

/// Structs, enums and lists within one another. Serializing recurses, and this keeps it within a small stack.
const DEEPEST: usize = 160;

pub(super) fn to_model<T: Serialize + ?Sized>(document: &T) -> Result<Model> {
    let mut serializer = Serializer::new(None);
    document.serialize(&mut serializer)?;
    let mut model = Model::new(serializer.release()?);
    *model.header_mut() = serializer.header;
    serializer.staging.commit(&mut model)?;
    Ok(model)
}

pub(super) fn stage_instance<T: Serialize + ?Sized>(release: Release, instance: &T) -> Result<Staging> {
    let mut serializer = Serializer::new(Some(release));
    instance.serialize(&mut serializer)?;
    match serializer.cells[..] {
        [only] if only.as_pending().is_some() && !serializer.staging.instances.is_empty() => Ok(serializer.staging),
        _ => Err(Error::data("only an instance can be stored")),
    }
}

/// A struct whose fields are being serialized.
#[derive(Clone, Copy)]
enum Open {
    Document,
    Header,
    /// An index into the staged instances.
    Instance(usize),
}

/// There is just one type of serializer, so that each derived impl is compiled only once.
struct Serializer {
    release: Option<Release>,
    header: Header,
    staging: Staging,
    /// The values that are being made, innermost last.
    cells: Vec<Cell>,
    /// What the current value is declared as, which tells a string from an enumeration item.
    leaf: Leaf,
    /// That of the current field.
    fidelity: Fidelity,
    structs: Vec<Open>,
    /// Where the head of each open list is, and what its items are declared as.
    lists: Vec<(usize, Leaf)>,
    depth: usize,
}

const TEXT: Leaf = Leaf::Text(Width::Any);

fn unsupported(what: &str) -> Error {
    Error::data(format!("IFC has no place for {what}"))
}

impl Serializer {
    fn new(release: Option<Release>) -> Self {
        Self {
            release,
            header: Header::default(),
            staging: Staging::default(),
            cells: Vec::new(),
            leaf: TEXT,
            fidelity: Fidelity::Exact,
            structs: Vec::new(),
            lists: Vec::new(),
            depth: 0,
        }
    }

    fn release(&self) -> Result<Release> {
        self.release.ok_or_else(|| {
            Error::data("only a release's IfcXml is a document; push instances into one, or use Model::store")
        })
    }

    fn push(&mut self, cell: Cell) -> Result<()> {
        self.cells.push(cell);
        Ok(())
    }

    fn push_target(&mut self, target: Target) -> Result<()> {
        self.staging.targets.push(target);
        self.push(Cell::pending(self.staging.targets.len() - 1))
    }

    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(Error::new(
                ErrorKind::Limit,
                format!("values are nested more than {DEEPEST} deep; refer to some by id"),
            ));
        }
        Ok(())
    }

    /// Takes the strings that were serialized from `start` on.
    fn take_texts(&mut self, start: usize) -> Vec<String> {
        let cells = self.cells.split_off(start);
        let scalars = self.staging.pool.node(&cells).flattened();
        let text = |view| match view {
            View::Text(text) => Some(str::to_owned(text)),
            View::Integer(number) => Some(format!("i{number}")),
            _ => None,
        };
        scalars.filter_map(|scalar| text(scalar.view())).collect()
    }

    fn open_struct(&mut self, name: &'static str) -> Result<()> {
        self.descend()?;
        let open = match (name.strip_prefix(DOCUMENT), self.structs.last()) {
            (Some(release), None) if self.release.is_none() => {
                self.release = Some(release.parse()?);
                Open::Document
            }
            (_, Some(Open::Document)) if name == "Header" => Open::Header,
            _ => {
                let entity = self.entity_for(name)?;
                self.staging.instances.push(Staged { entity, identity: Identity::Unstated, values: Vec::new() });
                Open::Instance(self.staging.instances.len() - 1)
            }
        };
        self.structs.push(open);
        Ok(())
    }

    /// A struct that is not named for an entity is of the entity that is declared where it stands.
    fn entity_for(&self, name: &str) -> Result<&'static Entity> {
        let release = self.release()?;
        match (release.schema().entity_named(name), self.leaf) {
            (Some(entity), _) => Ok(entity),
            (None, Leaf::Entity(id)) => Ok(release.schema().entity(id)),
            (None, _) => Err(Error::data(release.no_such_entity(name, true))),
        }
    }

    /// Prepares for the value of a field, and returns the attribute that it is for.
    fn open_field(&mut self, key: &str) -> Result<Option<&'static Attribute>> {
        self.leaf = TEXT;
        let Some(&Open::Instance(index)) = self.structs.last().filter(|_| key != "id") else { return Ok(None) };
        let staged = &self.staging.instances[index];
        let loosely = || {
            staged.entity.fields.iter().map(|field| field.attribute).find(|attribute| is_same_name(attribute.name, key))
        };
        let Some(attribute) = staged.entity.attribute(key).or_else(loosely) else {
            let is_inverse = staged.entity.inverses.iter().any(|inverse| is_same_name(inverse.name, key));
            let message = if is_inverse {
                format!("{key} is an inverse; store the relationship instead")
            } else {
                no_such_attribute(staged.entity, key)
            };
            return Err(staged.blame(&self.staging.pool, Error::data(message), None));
        };
        self.leaf = attribute.shape.leaf;
        Ok(Some(attribute))
    }

    fn close_field(
        &mut self,
        key: &str,
        attribute: Option<&'static Attribute>,
        (level, start): (usize, usize),
        done: Result<()>,
    ) -> Result<()> {
        let fidelity = std::mem::take(&mut self.fidelity);
        match (self.structs[level - 1], done) {
            (Open::Instance(index), Err(error)) => {
                return Err(self.staging.instances[index].blame(
                    &self.staging.pool,
                    error,
                    attribute.map(|attribute| attribute.name),
                ));
            }
            (_, Err(error)) => return Err(error),
            (Open::Document, _) => self.cells.clear(),
            (Open::Header, _) => {
                let texts = self.take_texts(start);
                self.header.set_field(key, texts);
            }
            (Open::Instance(index), _) => match attribute {
                Some(attribute) => {
                    let cells = self.cells.split_off(start);
                    self.staging.instances[index].values.push(StagedValue { attribute, cells, fidelity });
                }
                None => {
                    let id = self.take_texts(start).pop().filter(|id| !id.is_empty());
                    self.staging.instances[index].identity = id.map_or(Identity::New, Identity::Id);
                }
            },
        }
        Ok(())
    }

    /// Prepares for the content of a variant.
    fn open_variant(&mut self, name: &str, variant: &str) -> Result<()> {
        self.descend()?;
        let schema = self.release()?.schema();
        if name == link::NAME {
            self.leaf = if variant == link::REF { TEXT } else { self.leaf };
        } else if let Some(entity) = schema.entity_named(variant) {
            self.leaf = Leaf::Entity(entity.id);
        } else if let Some(ty) = schema.type_named(variant) {
            self.leaf = ty.shape.leaf;
            self.cells.push(Cell::typed(ty.id));
        } else {
            return Err(Error::data(format!("the variant {variant} of {name} is named for no entity or type")));
        }
        Ok(())
    }

    fn close_variant(&mut self, name: &str, variant: &str, start: usize) -> Result<()> {
        self.depth -= 1;
        if name != link::NAME || variant != link::REF {
            return Ok(());
        }
        let id = self.take_texts(start).concat();
        self.push_target(if id.is_empty() { Target::Nil } else { Target::Id(id) })
    }
}

macro_rules! serialize_as {
    ($target:ident: $($method:ident($source:ty))*) => {$(
        fn $method(self, value: $source) -> Result<()> {
            self.$target(value.into())
        }
    )*};
}

impl ser::Serializer for &mut Serializer {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeStruct = Self;
    type SerializeTupleStruct = Impossible<(), Error>;
    type SerializeTupleVariant = Impossible<(), Error>;
    type SerializeMap = Impossible<(), Error>;
    type SerializeStructVariant = Impossible<(), Error>;

    serialize_as!(serialize_i64: serialize_i8(i8) serialize_i16(i16) serialize_i32(i32));
    serialize_as!(serialize_i64: serialize_u8(u8) serialize_u16(u16) serialize_u32(u32));

    /// By way of its shortest decimal, so that 0.1 stays 0.1.
    fn serialize_f32(self, value: f32) -> Result<()> {
        self.fidelity = Fidelity::Approximate;
        self.serialize_f64(value.to_string().parse().unwrap_or(value.into()))
    }

    fn collect_str<T: Display + ?Sized>(self, value: &T) -> Result<()> {
        self.fidelity = Fidelity::Approximate;
        self.serialize_str(&value.to_string())
    }

    fn serialize_bool(self, value: bool) -> Result<()> {
        self.push(Cell::logical(Some(value)))
    }

    fn serialize_i64(self, value: i64) -> Result<()> {
        let cell = self.staging.pool.integer(value);
        self.push(cell)
    }

    fn serialize_u64(self, value: u64) -> Result<()> {
        if self.leaf.may_be_instance() {
            return self.push_target(Target::Id(format!("i{value}")));
        }
        self.serialize_i64(value.try_into().map_err(|_| unsupported("an integer of more than 63 bits"))?)
    }

    fn serialize_f64(self, value: f64) -> Result<()> {
        self.push(Cell::real(value).ok_or_else(|| unsupported(&format!("the number {value}")))?)
    }

    fn serialize_char(self, value: char) -> Result<()> {
        self.serialize_str(value.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, text: &str) -> Result<()> {
        let schema = self.release()?.schema();
        let cell = match (self.leaf, text) {
            (Leaf::Entity(_), _) => return self.push_target(Target::Id(text.to_owned())),
            (Leaf::Select(_), _) => return self.push_target(Target::IdOrText(text.to_owned())),
            (Leaf::Binary, _) => self.staging.pool.binary(text.parse::<Binary>()?.digits()),
            (Leaf::Enumeration(id), _) => {
                let found = schema.ty(id).items.iter().find(|&&item| is_same_name(schema.item(item).lower, text));
                found.map_or_else(|| self.staging.pool.unknown_item(text), |&item| Cell::item(item))
            }
            (Leaf::Logical | Leaf::Boolean, "true" | "false" | "unknown") => Cell::logical(text.parse().ok()),
            _ => self.staging.pool.text(text),
        };
        self.push(cell)
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Result<()> {
        let cell = self.staging.pool.binary(Binary::from_bytes(bytes).digits());
        self.push(cell)
    }

    fn serialize_none(self) -> Result<()> {
        self.push(Cell::NULL)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<()> {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Result<()> {
        self.serialize_none()
    }

    fn serialize_unit_struct(self, _: &'static str) -> Result<()> {
        self.serialize_none()
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Result<()> {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Result<()> {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Result<()> {
        let start = self.cells.len();
        self.open_variant(name, variant)?;
        value.serialize(&mut *self)?;
        self.close_variant(name, variant, start)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Self> {
        self.descend()?;
        self.lists.push((self.cells.len(), self.leaf));
        self.cells.push(Cell::NULL);
        Ok(self)
    }

    fn serialize_tuple(self, length: usize) -> Result<Self> {
        self.serialize_seq(Some(length))
    }

    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Self> {
        self.open_struct(name)?;
        Ok(self)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Self::SerializeTupleStruct> {
        Err(unsupported("a tuple struct"))
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        _: &'static str,
        _: usize,
    ) -> Result<Self::SerializeTupleVariant> {
        Err(unsupported("a tuple variant"))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Self::SerializeMap> {
        Err(unsupported("a map, which a struct with #[serde(flatten)] is to serde"))
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        _: &'static str,
        _: usize,
    ) -> Result<Self::SerializeStructVariant> {
        Err(unsupported("a struct variant"))
    }
}

impl ser::SerializeSeq for &mut Serializer {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        self.leaf = self.lists.last().map_or(self.leaf, |(_, leaf)| *leaf);
        value.serialize(&mut **self)
    }

    fn end(self) -> Result<()> {
        self.depth -= 1;
        self.lists.pop().into_iter().for_each(|(head, _)| close_list(&mut self.cells, head));
        Ok(())
    }
}

impl ser::SerializeTuple for &mut Serializer {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        ser::SerializeSeq::serialize_element(self, value)
    }

    fn end(self) -> Result<()> {
        ser::SerializeSeq::end(self)
    }
}

impl ser::SerializeStruct for &mut Serializer {
    type Ok = ();
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Result<()> {
        let (attribute, height) = (self.open_field(key)?, (self.structs.len(), self.cells.len()));
        let done = value.serialize(&mut **self);
        self.close_field(key, attribute, height, done)
    }

    /// A field that is skipped because it is `None` unsets its attribute, if the entity has that.
    fn skip_field(&mut self, key: &'static str) -> Result<()> {
        if self.open_field(key).is_err() {
            return Ok(());
        }
        self.fidelity = Fidelity::Skipped;
        self.serialize_field(key, &())
    }

    fn end(self) -> Result<()> {
        self.depth -= 1;
        match self.structs.pop() {
            Some(Open::Instance(index)) => self.push_target(Target::InPlace(index)),
            _ => Ok(()),
        }
    }
}

impl ser::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Error::data(message)
    }
}
