//! What a release consists of: entities, attributes, types, rules, and the XML form of each.
//!
//! The generator compiles this file too, so it depends on nothing else in the crate.

use std::ops::Bound;
use std::sync::LazyLock;

use foldhash::HashMap;

/// Entities are numbered depth first, so that an entity and its subtypes form a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct EntityId(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TypeId(pub u16);

/// An enumeration item. Enumerations share the items that they spell alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ItemId(pub u16);

/// What a type expression ends in, as declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Base {
    Primitive(Leaf),
    Type(TypeId),
    Entity(EntityId),
}

/// What a value is once aggregates and defined types are peeled off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Leaf {
    Integer,
    Real,
    Boolean,
    Logical,
    Text(Width),
    Binary,
    Enumeration(TypeId),
    Select(TypeId),
    Entity(EntityId),
}

impl Leaf {
    pub fn may_be_instance(self) -> bool {
        matches!(self, Leaf::Entity(_) | Leaf::Select(_))
    }
}

/// How many characters a string may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Width {
    Any,
    AtMost(u16),
    Exactly(u16),
}

impl Width {
    pub fn admits(self, text: &str) -> bool {
        match self {
            Width::Any => true,
            Width::AtMost(most) => text.len() <= most.into() || text.chars().count() <= most.into(),
            Width::Exactly(count) => text.chars().count() == usize::from(count),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    pub min: u32,
    pub max: Option<u32>,
}

impl Bounds {
    pub fn admit(self, count: usize) -> bool {
        count >= self.min as usize && self.max.is_none_or(|max| count <= max as usize)
    }

    pub fn fixed(self) -> Option<usize> {
        (self.max == Some(self.min)).then_some(self.min as usize)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Aggregate {
    /// The word for it in `cType`: `set`, `list`, `list-unique`, `array` or `bag`.
    pub kind: &'static str,
    pub bounds: Bounds,
    pub is_ordered: bool,
    pub is_unique: bool,
}

impl Aggregate {
    /// The one level of an inverse attribute.
    pub const ANY_SET: &[Aggregate] =
        &[Aggregate { kind: "set", bounds: Bounds { min: 0, max: None }, is_ordered: false, is_unique: true }];
}

/// The type of an attribute or of a defined type.
#[derive(Clone, Debug)]
pub(crate) struct Shape {
    pub base: Base,
    /// How many of `levels` are declared here rather than by `base`.
    pub declared_levels: usize,
    /// The aggregates around the leaf, outermost first.
    pub levels: &'static [Aggregate],
    pub leaf: Leaf,
}

impl Shape {
    /// Whether it is an aggregate that may not be empty.
    pub fn needs_an_item(&self) -> bool {
        self.levels.first().is_some_and(|level| level.bounds.min > 0)
    }
}

/// Where the XSD puts an explicit attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// An XML attribute; lists are separated by spaces.
    Attribute,
    /// An element that is the value or the instance.
    Element,
    /// An element that holds an element for each item.
    Container,
    /// An element that holds a `Seq-…-wrapper` for each row.
    Rows,
    /// Nowhere: it travels in an inverse element of its target, if there is one.
    Dropped,
}

#[derive(Debug)]
pub(crate) struct Attribute {
    pub name: &'static str,
    /// The spelling in an earlier edition of the release.
    pub former_name: Option<&'static str>,
    #[allow(dead_code, reason = "only the generator reads it")]
    pub owner: EntityId,
    /// The position in an SPF record, which is the same in every subtype.
    pub index: usize,
    /// The position among the owner's elements, inherited and inverse ones included.
    pub rank: usize,
    pub is_optional: bool,
    pub shape: Shape,
    pub form: Form,
    /// Whether the XSD demands the element.
    pub is_required_in_xml: bool,
    /// How many items the XSD allows, after flattening.
    pub xml_bounds: Option<Bounds>,
    /// Whether an earlier edition's XSD gives it another form.
    pub form_varies: bool,
}

impl Attribute {
    /// How many items the XSD allows. Where it names a defined type instead, that type's bounds hold.
    pub fn xml_items(&self) -> Bounds {
        let declared = self.shape.levels.first().map(|level| level.bounds);
        self.xml_bounds.or(declared).unwrap_or(Bounds { min: 1, max: Some(1) })
    }

    /// Whether it is an optional aggregate that needs an item, so that an empty one in XML means no value.
    pub fn is_unset_when_empty(&self) -> bool {
        self.is_optional && self.shape.needs_an_item()
    }

    /// Whether the XSD demands the element but lets it be nil, as it does wherever the element is an instance.
    pub fn is_nil_when_unset(&self) -> bool {
        self.is_required_in_xml && self.form == Form::Element && self.shape.leaf.may_be_instance()
    }
}

/// Where the XSD puts an inverse attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InverseForm {
    Absent,
    /// One element that is the instance, however many EXPRESS allows.
    Single,
    /// An element for each instance.
    Repeated,
    Container,
}

#[derive(Debug)]
pub(crate) struct Inverse {
    pub name: &'static str,
    #[allow(dead_code, reason = "only the generator reads it")]
    pub owner: EntityId,
    pub rank: usize,
    pub bounds: Bounds,
    /// The entity that refers to the owner.
    pub source: EntityId,
    /// The attribute of `source` that does.
    pub attribute: &'static Attribute,
    pub form: InverseForm,
    pub form_varies: bool,
}

/// An attribute as one entity has it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    pub attribute: &'static Attribute,
    /// Redeclared as derived, which SPF writes as `*`.
    pub is_derived: bool,
}

/// A WHERE or UNIQUE rule: its name, and its meaning if it follows a common pattern.
#[derive(Debug)]
pub(crate) struct Rule {
    pub name: &'static str,
    pub test: Test,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Test {
    Range(Bound<f64>, Bound<f64>),
    OneOf(Vec<&'static str>),
    Exists(&'static str),
    /// If `selector` is `USERDEFINED`, `needed` has a value.
    UserDefined {
        selector: &'static str,
        needed: &'static str,
    },
    /// The two attributes share no instance.
    Disjoint(&'static str, &'static str),
    /// The attribute does not hold its own instance.
    NotSelf(&'static str),
    /// The object's type, if it has one, is of this entity.
    TypedBy(&'static str),
    /// No two instances agree in all of these attributes.
    Unique(Vec<&'static str>),
    /// Known by name alone.
    Other,
}

#[derive(Debug)]
pub(crate) struct Entity {
    pub id: EntityId,
    pub name: &'static str,
    pub upper_name: &'static str,
    pub supertype: Option<EntityId>,
    pub last_subtype: EntityId,
    pub is_abstract: bool,
    /// Without a global element, it is written as its supertype with `xsi:type`.
    pub has_element: bool,
    /// Explicit attributes in SPF order, inherited ones included.
    pub fields: Vec<Field>,
    /// Inherited ones included.
    pub inverses: Vec<&'static Inverse>,
    /// Inverse elements that the XSD takes from this entity by restriction.
    pub lost_inverses: Vec<&'static str>,
    /// Without the inherited ones.
    pub rules: Vec<Rule>,
}

impl Entity {
    pub fn includes(&self, other: EntityId) -> bool {
        self.id <= other && other <= self.last_subtype
    }

    /// Finds an attribute by its name, in any letter case, or by its former name.
    pub fn attribute(&self, name: &str) -> Option<&'static Attribute> {
        let attributes = || self.fields.iter().map(|field| field.attribute);
        attributes().find(|attribute| attribute.name == name).or_else(|| {
            attributes().find(|attribute| {
                attribute.name.eq_ignore_ascii_case(name)
                    || attribute.former_name.is_some_and(|former| former.eq_ignore_ascii_case(name))
            })
        })
    }

    pub fn inverse(&self, name: &str) -> Option<&'static Inverse> {
        self.inverses.iter().copied().find(|inverse| inverse.name.eq_ignore_ascii_case(name))
    }

    pub fn has_inverse_element(&self, inverse: &Inverse) -> bool {
        inverse.form != InverseForm::Absent && !self.lost_inverses.contains(&inverse.name)
    }

    pub fn member_names(&self) -> impl Iterator<Item = &'static str> + '_ {
        self.fields.iter().map(|field| field.attribute.name).chain(self.inverses.iter().map(|inverse| inverse.name))
    }
}

/// A defined type, an enumeration or a select.
#[derive(Debug)]
pub(crate) struct Type {
    pub id: TypeId,
    pub name: &'static str,
    pub upper_name: &'static str,
    pub shape: Shape,
    /// Whether the XSD has a global element that wraps a value of it.
    #[allow(dead_code, reason = "only the generator reads it")]
    pub has_wrapper: bool,
    /// An enumeration's items.
    pub items: Vec<ItemId>,
    /// Items as an earlier edition spelt them.
    pub former_items: Vec<(&'static str, ItemId)>,
    /// A select's entities, those of nested selects included.
    pub entities: Vec<EntityId>,
    /// A select's defined types and enumerations, those of nested selects included.
    pub types: Vec<TypeId>,
    pub rules: Vec<Rule>,
}

#[derive(Debug)]
pub(crate) struct Item {
    pub upper: &'static str,
    pub lower: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Named {
    Entity(EntityId),
    Type(TypeId),
}

#[derive(Debug, Default)]
pub(crate) struct Schema {
    pub entities: Vec<Entity>,
    pub types: Vec<Type>,
    pub items: Vec<Item>,
    /// Each name as declared and in upper case. Input never adds a key, so a fast hash is safe.
    pub names: HashMap<&'static str, Named>,
    pub item_ids: HashMap<&'static str, ItemId>,
}

impl Schema {
    /// Stands in until a file has named its release.
    pub fn empty() -> &'static Schema {
        static EMPTY: LazyLock<Schema> = LazyLock::new(Schema::default);
        &EMPTY
    }

    pub fn entity(&self, id: EntityId) -> &Entity {
        &self.entities[usize::from(id.0)]
    }

    pub fn ty(&self, id: TypeId) -> &Type {
        &self.types[usize::from(id.0)]
    }

    pub fn item(&self, id: ItemId) -> &Item {
        &self.items[usize::from(id.0)]
    }

    /// Finds an entity or a type, in any letter case.
    pub fn named(&self, name: &str) -> Option<Named> {
        self.names.get(name).or_else(|| self.names.get(name.to_ascii_uppercase().as_str())).copied()
    }

    pub fn entity_named(&self, name: &str) -> Option<&Entity> {
        match self.named(name)? {
            Named::Entity(id) => Some(self.entity(id)),
            Named::Type(_) => None,
        }
    }

    pub fn type_named(&self, name: &str) -> Option<&Type> {
        match self.named(name)? {
            Named::Type(id) => Some(self.ty(id)),
            Named::Entity(_) => None,
        }
    }

    pub fn item_named(&self, name: &str) -> Option<ItemId> {
        self.item_ids.get(name).or_else(|| self.item_ids.get(name.to_ascii_uppercase().as_str())).copied()
    }

    /// The entity and its supertypes, nearest first.
    pub fn ancestry(&self, id: EntityId) -> impl Iterator<Item = &Entity> {
        std::iter::successors(Some(self.entity(id)), |entity| entity.supertype.map(|id| self.entity(id)))
    }

    /// The entity and all its subtypes.
    pub fn family(&self, id: EntityId) -> &[Entity] {
        &self.entities[usize::from(id.0)..=usize::from(self.entity(id).last_subtype.0)]
    }

    /// Whether an instance of `entity` may stand where `leaf` is declared.
    pub fn admits(&self, leaf: Leaf, entity: EntityId) -> bool {
        match leaf {
            Leaf::Entity(id) => self.entity(id).includes(entity),
            Leaf::Select(id) => self.ty(id).entities.iter().any(|&member| self.entity(member).includes(entity)),
            _ => false,
        }
    }

    /// The defined types that a value declared as `base` is of, nearest first.
    pub fn defined_types(&self, base: Base) -> impl Iterator<Item = &Type> {
        let resolve = |base| if let Base::Type(id) = base { Some(self.ty(id)) } else { None };
        std::iter::successors(resolve(base), move |ty| resolve(ty.shape.base))
    }

    /// The name of a type as EXPRESS has it.
    pub fn base_name(&self, base: Base) -> &'static str {
        match base {
            Base::Entity(id) | Base::Primitive(Leaf::Entity(id)) => self.entity(id).name,
            Base::Type(id) | Base::Primitive(Leaf::Enumeration(id) | Leaf::Select(id)) => self.ty(id).name,
            Base::Primitive(Leaf::Integer) => "INTEGER",
            Base::Primitive(Leaf::Real) => "REAL",
            Base::Primitive(Leaf::Boolean) => "BOOLEAN",
            Base::Primitive(Leaf::Logical) => "LOGICAL",
            Base::Primitive(Leaf::Text(_)) => "STRING",
            Base::Primitive(Leaf::Binary) => "BINARY",
        }
    }

    /// A type expression for a message, such as `set of IfcWorkTime`.
    pub fn describe(&self, shape: &Shape) -> String {
        let levels = shape.levels[..shape.declared_levels].iter();
        let mut text: String = levels.map(|level| if level.is_ordered { "list of " } else { "set of " }).collect();
        text.push_str(self.base_name(shape.base));
        text
    }
}
