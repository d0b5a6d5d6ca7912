//! What an XSD in `xsd/` declares, as far as the tests need it.

use std::collections::BTreeMap;

pub struct Xsd {
    pub namespace: String,
    pub entities: BTreeMap<String, Entity>,
}

#[derive(Clone, Debug, Default)]
pub struct Entity {
    pub is_abstract: bool,
    pub supertypes: Vec<String>,
    /// Inherited ones first, in the XSD's order.
    pub members: Vec<Member>,
}

/// An attribute or an element of an entity.
#[derive(Clone, Debug)]
pub struct Member {
    pub name: String,
    pub is_element: bool,
    pub is_nillable: bool,
    pub occurs: Bounds,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    Text(Simple, AggregateAttributes),
    /// An instance of this entity or of a subtype.
    Instance(String),
    Container(Container),
}

/// An element around the one item of a select, or the items of an aggregate.
#[derive(Clone, Debug)]
pub struct Container {
    pub choices: Vec<Item>,
    pub bounds: Bounds,
    pub attributes: AggregateAttributes,
}

#[derive(Clone, Debug)]
pub enum Item {
    Entity(String),
    Wrapper(String, Content),
}

#[derive(Clone, Debug, Default)]
pub struct AggregateAttributes {
    /// The names and values of `itemType` and `cType`.
    pub fixed: Vec<(String, String)>,
    pub has_array_size: bool,
}

#[derive(Clone, Debug)]
pub enum Simple {
    Enumeration(Vec<String>),
    Integer,
    Real,
    String,
    Binary,
    GlobalId,
    Date,
    Time,
    DateTime,
    Duration,
    List(Box<Simple>, Bounds),
}

#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub min: usize,
    pub max: usize,
}

impl Bounds {
    pub const ANY: Self = Self { min: 0, max: usize::MAX };
}

impl Xsd {
    pub fn members(&self, entity: &str) -> &[Member] {
        &self.entities[entity].members
    }

    pub fn is_a(&self, entity: &str, supertype: &str) -> bool {
        entity == supertype || self.entities[entity].supertypes.iter().any(|name| name == supertype)
    }

    pub fn concrete_entities(&self) -> impl Iterator<Item = &str> {
        let concrete = self.entities.iter().filter(|(_, entity)| !entity.is_abstract);
        concrete.map(|(name, _)| name.as_str())
    }
}
