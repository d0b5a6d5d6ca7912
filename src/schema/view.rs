//! The public, read-only view of the tables.

use std::fmt;

use super::Release;
use super::definition::{Aggregate, Entity, Field, Leaf, Type, Width};

/// An entity of one release, such as IFC4's `IfcWall`.
#[derive(Clone, Copy)]
pub struct EntityType {
    release: Release,
    entity: &'static Entity,
}

impl EntityType {
    pub(crate) fn new(release: Release, entity: &'static Entity) -> Self {
        Self { release, entity }
    }

    /// The name as the schema spells it.
    pub fn name(self) -> &'static str {
        self.entity.name
    }

    /// Whether only its subtypes may have instances.
    pub fn is_abstract(self) -> bool {
        self.entity.is_abstract
    }

    /// The entity that it is a direct subtype of.
    pub fn supertype(self) -> Option<EntityType> {
        self.entity.supertype.map(|id| Self::new(self.release, self.release.schema().entity(id)))
    }

    /// Whether it is the named entity or one of that entity's subtypes.
    pub fn is_a(self, name: &str) -> bool {
        self.release.schema().entity_named(name).is_some_and(|entity| entity.includes(self.entity.id))
    }

    /// The explicit attributes in SPF order, inherited ones included.
    pub fn attributes(self) -> impl Iterator<Item = AttributeInfo> {
        self.entity.fields.iter().map(move |&field| AttributeInfo { release: self.release, field })
    }

    /// The names of the inverse attributes, inherited ones included.
    pub fn inverses(self) -> impl Iterator<Item = &'static str> {
        self.entity.inverses.iter().map(|inverse| inverse.name)
    }
}

impl PartialEq for EntityType {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.entity, other.entity)
    }
}

impl Eq for EntityType {}

impl fmt::Debug for EntityType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// An explicit attribute of an entity.
#[derive(Clone, Copy, Debug)]
pub struct AttributeInfo {
    release: Release,
    field: Field,
}

impl AttributeInfo {
    /// The name as the schema spells it.
    pub fn name(self) -> &'static str {
        self.field.attribute.name
    }

    /// Whether it may be left unset.
    pub fn is_optional(self) -> bool {
        self.field.attribute.is_optional
    }

    /// Whether this entity computes it, so that it takes no value.
    pub fn is_derived(self) -> bool {
        self.field.is_derived
    }

    /// What it holds.
    pub fn value_type(self) -> ValueType {
        let shape = &self.field.attribute.shape;
        ValueType::new(self.release, shape.levels, shape.leaf)
    }
}

/// What a value may be, with defined types resolved.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ValueType {
    /// A whole number.
    Integer,
    /// A finite floating-point number.
    Real,
    /// True or false.
    Boolean,
    /// True, false or unknown.
    Logical,
    /// A string, with the number of characters that it may have at most.
    Text(Option<usize>),
    /// A string of bits.
    Binary,
    /// One of these items.
    Enumeration(Vec<&'static str>),
    /// An instance of this entity or of a subtype.
    Entity(EntityType),
    /// An instance, or a value that names its type.
    Select(SelectType),
    /// A list, set, bag or array.
    Aggregate(AggregateType),
}

impl ValueType {
    fn new(release: Release, levels: &'static [Aggregate], leaf: Leaf) -> Self {
        let schema = release.schema();
        if let [level, inner @ ..] = levels {
            return Self::Aggregate(AggregateType { release, level, inner, leaf });
        }
        match leaf {
            Leaf::Integer => Self::Integer,
            Leaf::Real => Self::Real,
            Leaf::Boolean => Self::Boolean,
            Leaf::Logical => Self::Logical,
            Leaf::Text(Width::Any) => Self::Text(None),
            Leaf::Text(Width::AtMost(most) | Width::Exactly(most)) => Self::Text(Some(most.into())),
            Leaf::Binary => Self::Binary,
            Leaf::Enumeration(id) => {
                Self::Enumeration(schema.ty(id).items.iter().map(|&item| schema.item(item).upper).collect())
            }
            Leaf::Entity(id) => Self::Entity(EntityType::new(release, schema.entity(id))),
            Leaf::Select(id) => Self::Select(SelectType { release, select: schema.ty(id) }),
        }
    }
}

/// A select type, with nested selects flattened.
#[derive(Clone, Copy, Debug)]
pub struct SelectType {
    release: Release,
    select: &'static Type,
}

impl SelectType {
    /// The entities whose instances it takes.
    pub fn entities(self) -> impl Iterator<Item = EntityType> {
        self.select.entities.iter().map(move |&id| EntityType::new(self.release, self.release.schema().entity(id)))
    }

    /// The named types whose values it takes.
    pub fn types(self) -> impl Iterator<Item = (&'static str, ValueType)> {
        let types = self.select.types.iter().map(move |&id| self.release.schema().ty(id));
        types.map(move |ty| (ty.name, ValueType::new(self.release, ty.shape.levels, ty.shape.leaf)))
    }
}

/// A list, set, bag or array type.
#[derive(Clone, Copy, Debug)]
pub struct AggregateType {
    release: Release,
    level: &'static Aggregate,
    inner: &'static [Aggregate],
    leaf: Leaf,
}

impl AggregateType {
    /// The fewest items that it may have.
    pub fn min(self) -> usize {
        self.level.bounds.min as usize
    }

    /// The most items that it may have.
    pub fn max(self) -> Option<usize> {
        self.level.bounds.max.map(|max| max as usize)
    }

    /// Whether the order of its items has meaning.
    pub fn is_ordered(self) -> bool {
        self.level.is_ordered
    }

    /// The type of its items.
    pub fn item(self) -> ValueType {
        ValueType::new(self.release, self.inner, self.leaf)
    }
}
