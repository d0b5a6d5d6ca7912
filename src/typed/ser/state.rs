//! Keeps track of the structs, lists and variants that are open, and turns what they hold into cells.

use crate::error::{Error, ErrorKind, Result};
use crate::id::Label;
use crate::model::cell::{Cell, View, close_list};
use crate::model::staging::{Entry, ErrorLocation, Fidelity, NewModel, Recorder, Staging};
use crate::model::{Binary, Header, Model};
use crate::schema::definition::{Attribute, Entity, Leaf, Width};
use crate::schema::{Release, no_such_attribute};
use crate::typed::link;
use crate::typed::names::{DOCUMENT, is_same_name};

/// Structs, enums and lists within one another. Serializing recurses, and this keeps it within a small stack.
const DEEPEST: usize = 160;

const TEXT: Expected = Expected::Value(Leaf::Text(Width::Any));

/// What the current value is, which tells a string from an enumeration item or an id.
#[derive(Clone, Copy)]
pub(super) enum Expected {
    Value(Leaf),
    /// That of an instance, or the one in a link.
    Id,
}

/// Where the instances go.
enum Output {
    /// The name of the document has yet to tell the release.
    Unknown,
    Document(Release, Box<NewModel>),
    Instance(Release, Staging),
}

/// A struct whose fields are being serialized.
#[derive(Clone, Copy)]
enum OpenStruct {
    Document,
    Header,
    Instance(OpenInstance),
}

#[derive(Clone, Copy)]
struct OpenInstance {
    /// What the recorder knows it by.
    number: usize,
    entity: &'static Entity,
    first_entry: usize,
    first_cell: usize,
    /// The index of the attribute that the next field is likeliest to be for.
    next_attribute: usize,
}

pub(super) struct OpenField {
    owner: OpenStruct,
    /// None for an id, and in a struct that is no instance.
    attribute: Option<&'static Attribute>,
    first_cell: usize,
    /// How many entries its owner and those around that have so far.
    entry_count: usize,
}

pub(super) enum OpenVariant {
    Reference { first_cell: usize },
    Other,
}

/// There is just one type of serializer, so that each derived impl is compiled only once.
pub(super) struct Serializer {
    output: Output,
    header: Header,
    /// The values of the open instances, innermost last.
    cells: Vec<Cell>,
    entries: Vec<Entry>,
    pub expected: Expected,
    /// That of the current field.
    pub fidelity: Fidelity,
    /// The id that is being serialized.
    id: String,
    structs: Vec<OpenStruct>,
    /// Where the head of each open list is, and what its items are.
    lists: Vec<(usize, Expected)>,
    depth: usize,
}

fn no_document() -> Error {
    Error::data("only a release's IfcXml is a document; push instances into one, or use Model::store")
}

impl Output {
    #[inline]
    fn release(&self) -> Result<Release> {
        match self {
            Self::Unknown => Err(no_document()),
            Self::Document(release, _) | Self::Instance(release, _) => Ok(*release),
        }
    }

    #[inline]
    fn recorder(&mut self) -> Result<&mut dyn Recorder> {
        match self {
            Self::Unknown => Err(no_document()),
            Self::Document(_, model) => Ok(&mut **model),
            Self::Instance(_, staging) => Ok(staging),
        }
    }
}

impl Serializer {
    pub fn of_document() -> Self {
        Self {
            output: Output::Unknown,
            header: Header::default(),
            cells: Vec::new(),
            entries: Vec::new(),
            expected: TEXT,
            fidelity: Fidelity::Exact,
            id: String::new(),
            structs: Vec::new(),
            lists: Vec::new(),
            depth: 0,
        }
    }

    pub fn of_instance(release: Release, entity: Option<&Entity>) -> Self {
        let expected = entity.map_or(TEXT, |entity| Expected::Value(Leaf::Entity(entity.id)));
        Self { output: Output::Instance(release, Staging::default()), expected, ..Self::of_document() }
    }

    pub fn into_model(self) -> Result<Model> {
        let Output::Document(_, model) = self.output else { return Err(no_document()) };
        let mut model = model.finish()?;
        *model.header_mut() = self.header;
        Ok(model)
    }

    pub fn into_staging(self) -> Result<Staging> {
        match (self.output, &self.cells[..]) {
            (Output::Instance(_, staging), [only]) if only.as_pending().is_some() && !staging.instances.is_empty() => {
                Ok(staging)
            }
            _ => Err(Error::data("only an instance can be stored")),
        }
    }

    #[inline]
    pub fn push(&mut self, cell: Cell) -> Result<()> {
        self.cells.push(cell);
        Ok(())
    }

    pub fn integer(&mut self, number: i64) -> Result<()> {
        if let Expected::Id = self.expected {
            self.id = format!("i{number}");
            return Ok(());
        }
        let cell = self.output.recorder()?.pool().integer(number);
        self.push(cell)
    }

    pub fn numbered_instance(&mut self, number: u64) -> Result<()> {
        let cell = self.output.recorder()?.link(&Label::Number(number).to_xml_id());
        self.push(cell)
    }

    pub fn binary(&mut self, binary: &Binary) -> Result<()> {
        let cell = self.output.recorder()?.pool().binary(binary.digits());
        self.push(cell)
    }

    pub fn text(&mut self, text: &str) -> Result<()> {
        let Expected::Value(leaf) = self.expected else {
            text.clone_into(&mut self.id);
            return Ok(());
        };
        let schema = self.output.release()?.schema();
        let recorder = self.output.recorder()?;
        let cell = match (leaf, text) {
            (Leaf::Entity(_) | Leaf::Select(_), _) => recorder.bare_id(text, matches!(leaf, Leaf::Select(_))),
            (Leaf::Binary, _) => return self.binary(&text.parse()?),
            (Leaf::Enumeration(id), _) => {
                let found = schema.ty(id).items.iter().find(|&&item| is_same_name(schema.item(item).lower, text));
                found.map_or_else(|| recorder.pool().unknown_item(text), |&item| Cell::item(item))
            }
            (Leaf::Logical | Leaf::Boolean, "true" | "false" | "unknown") => Cell::logical(text.parse().ok()),
            _ => recorder.pool().text(text),
        };
        self.push(cell)
    }

    #[inline]
    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > DEEPEST {
            let message = format!("values are nested more than {DEEPEST} deep; refer to some by id");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        Ok(())
    }

    pub fn open_list(&mut self) -> Result<()> {
        self.descend()?;
        self.lists.push((self.cells.len(), self.expected));
        self.push(Cell::NULL)
    }

    #[inline]
    pub fn open_item(&mut self) {
        if let Some(&(_, expected)) = self.lists.last() {
            self.expected = expected;
        }
    }

    pub fn close_list(&mut self) {
        self.depth -= 1;
        if let Some((head, _)) = self.lists.pop() {
            close_list(&mut self.cells, head);
        }
    }

    /// Prepares for the content of a variant.
    pub fn open_variant(&mut self, name: &str, variant: &str) -> Result<OpenVariant> {
        self.descend()?;
        let schema = self.output.release()?.schema();
        if name == link::NAME {
            if variant == link::REF {
                self.expect_id();
                return Ok(OpenVariant::Reference { first_cell: self.cells.len() });
            }
        } else if let Some(entity) = schema.entity_named(variant) {
            self.expected = Expected::Value(Leaf::Entity(entity.id));
        } else if let Some(ty) = schema.type_named(variant) {
            self.expected = Expected::Value(ty.shape.leaf);
            self.cells.push(Cell::typed(ty.id));
        } else {
            return Err(Error::data(format!("the variant {variant} of {name} is named for no entity or type")));
        }
        Ok(OpenVariant::Other)
    }

    pub fn close_variant(&mut self, variant: OpenVariant) -> Result<()> {
        self.depth -= 1;
        let OpenVariant::Reference { first_cell } = variant else { return Ok(()) };
        self.cells.truncate(first_cell);
        let cell = self.output.recorder()?.link(&self.id);
        self.push(cell)
    }

    fn expect_id(&mut self) {
        self.expected = Expected::Id;
        self.id.clear();
    }

    pub fn open_struct(&mut self, name: &'static str) -> Result<()> {
        self.descend()?;
        let open = match (&self.output, self.structs.last()) {
            (Output::Unknown, _) => {
                let release = name.strip_prefix(DOCUMENT).ok_or_else(no_document)?.parse()?;
                self.output = Output::Document(release, Box::new(NewModel::new(release)));
                OpenStruct::Document
            }
            (_, Some(OpenStruct::Document)) if name == "Header" => OpenStruct::Header,
            _ => {
                let entity = self.entity_for(name)?;
                OpenStruct::Instance(OpenInstance {
                    number: self.output.recorder()?.open(entity),
                    entity,
                    first_entry: self.entries.len(),
                    first_cell: self.cells.len(),
                    next_attribute: 0,
                })
            }
        };
        self.structs.push(open);
        Ok(())
    }

    /// A struct that is not named for an entity is of the entity that is declared where it stands.
    fn entity_for(&self, name: &str) -> Result<&'static Entity> {
        let release = self.output.release()?;
        let schema = release.schema();
        let declared =
            if let Expected::Value(Leaf::Entity(id)) = self.expected { Some(schema.entity(id)) } else { None };
        let named = declared.filter(|entity| entity.name == name).or_else(|| schema.entity_named(name));
        named.or(declared).ok_or_else(|| Error::data(release.no_such_entity(name, true)))
    }

    pub fn close_struct(&mut self) -> Result<()> {
        self.depth -= 1;
        let Some(OpenStruct::Instance(open)) = self.structs.pop() else { return Ok(()) };
        let closed = self.output.recorder()?.close(open.number, &self.entries[open.first_entry..], &self.cells);
        let cell = closed.map_err(|error| self.blame(open, error, None))?;
        self.entries.truncate(open.first_entry);
        self.cells.truncate(open.first_cell);
        self.push(cell)
    }

    /// Prepares for the value of a field.
    pub fn open_field(&mut self, key: &str) -> Result<OpenField> {
        self.expected = TEXT;
        let owner = self.structs.last_mut().ok_or_else(no_document)?;
        let attribute = match owner {
            OpenStruct::Instance(open) if key != "id" => open.attribute_for(key),
            _ => None,
        };
        let owner = *owner;
        match (owner, attribute) {
            (_, Some(attribute)) => self.expected = Expected::Value(attribute.shape.leaf),
            (OpenStruct::Instance(_), None) if key == "id" => self.expect_id(),
            (OpenStruct::Instance(open), None) => {
                return Err(self.blame(open, no_attribute_for(open.entity, key), None));
            }
            _ => {}
        }
        Ok(OpenField { owner, attribute, first_cell: self.cells.len(), entry_count: self.entries.len() })
    }

    pub fn close_field(&mut self, key: &str, field: OpenField, done: Result<()>) -> Result<()> {
        let fidelity = std::mem::take(&mut self.fidelity);
        match (field.owner, field.attribute, done) {
            (OpenStruct::Instance(open), attribute, Err(error)) => {
                self.entries.truncate(field.entry_count);
                return Err(self.blame(open, error, attribute.map(|attribute| attribute.name)));
            }
            (_, _, Err(error)) => return Err(error),
            (OpenStruct::Instance(_), Some(attribute), _) => {
                self.entries.push(Entry { attribute, cells: field.first_cell..self.cells.len(), fidelity });
                return Ok(());
            }
            (OpenStruct::Instance(open), None, _) => {
                let identified = self.output.recorder()?.identify(open.number, &self.id);
                identified.map_err(|error| self.blame(open, error, None))?;
            }
            (OpenStruct::Header, ..) => {
                let value = self.output.recorder()?.pool().node(&self.cells[field.first_cell..]);
                let text = |view| if let View::Text(text) = view { Some(str::to_owned(text)) } else { None };
                self.header.set_field(key, value.flattened().filter_map(|scalar| text(scalar.view())).collect());
            }
            (OpenStruct::Document, ..) => {}
        }
        self.cells.truncate(field.first_cell);
        Ok(())
    }

    /// A field that is skipped because it is `None` unsets its attribute, if the entity has that.
    pub fn skipped_field(&mut self, key: &str) -> Result<()> {
        // A new model has nothing to unset.
        if let Output::Document(..) = self.output {
            if let Some(OpenStruct::Instance(open)) = self.structs.last_mut() {
                open.next_attribute += usize::from(key != "id");
            }
            return Ok(());
        }
        let Ok(field) = self.open_field(key) else { return Ok(()) };
        self.fidelity = Fidelity::Skipped;
        self.cells.push(Cell::NULL);
        self.close_field(key, field, Ok(()))
    }

    #[cold]
    fn blame(&mut self, open: OpenInstance, error: Error, attribute: Option<&str>) -> Error {
        let Ok(recorder) = self.output.recorder() else { return error };
        let id = recorder.id_of(open.number);
        let name = self.entries[open.first_entry..].iter().find(|entry| entry.attribute.name == "Name");
        let name = match name.map(|entry| recorder.pool().node(&self.cells[entry.cells.clone()]).view()) {
            Some(View::Text(name)) => Some(name),
            _ => None,
        };
        ErrorLocation { entity: open.entity, id: id.as_deref(), name, attribute }.blame(error)
    }
}

impl OpenInstance {
    #[inline]
    fn attribute_for(&mut self, key: &str) -> Option<&'static Attribute> {
        let attributes = || self.entity.fields.iter().map(|field| field.attribute);
        let attribute = attributes()
            .nth(self.next_attribute)
            .filter(|likeliest| likeliest.name == key)
            .or_else(|| self.entity.attribute(key))
            .or_else(|| attributes().find(|attribute| is_same_name(attribute.name, key)))?;
        self.next_attribute = attribute.index + 1;
        Some(attribute)
    }
}

fn no_attribute_for(entity: &Entity, key: &str) -> Error {
    if entity.inverses.iter().any(|inverse| is_same_name(inverse.name, key)) {
        return Error::data(format!("{key} is an inverse; store the relationship instead"));
    }
    Error::data(no_such_attribute(entity, key))
}
