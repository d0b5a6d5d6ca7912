//! Reads an XSD with xsd-parser. It panics at a construct that it does not know, since to pass over one would
//! leave a member, or a form of one, without cases.

use std::collections::HashMap;
use std::fmt::Debug;

use xsd_parser::Parser;
use xsd_parser::models::schema::xs::*;
use xsd_parser::models::schema::{MaxOccurs, QName};

use crate::declarations::{AggregateAttributes, Bounds, Container, Content, Entity, Item, Member, Simple, Xsd};

/// The root of all entities. Its attributes, such as `id` and `ref`, are no members.
const ROOT_ENTITY: &str = "Entity";

/// The document's element and its header, which hold entities but are none.
const DOCUMENT_TYPES: [&str; 2] = ["uos", "ifcXML"];

/// The XSD's top-level declarations, by name.
#[derive(Default)]
struct Globals<'a> {
    complex_types: HashMap<&'a str, &'a ComplexBaseType>,
    simple_types: HashMap<&'a str, &'a SimpleBaseType>,
    groups: HashMap<&'a str, &'a GroupType>,
    elements: HashMap<&'a str, &'a ElementType>,
}

pub fn read(text: &str) -> Xsd {
    let schemas = Parser::new().add_schema_from_str(text).unwrap().finish();
    let schemas: Vec<_> = schemas.schemas().map(|(_, info)| &info.schema).collect();
    let schema = only(&schemas);
    let globals = Globals::of(schema);
    let mut entities = std::collections::BTreeMap::new();
    for (&name, ty) in &globals.complex_types {
        if DOCUMENT_TYPES.contains(&name) || name == ROOT_ENTITY {
            continue;
        }
        if is_entity(ty) {
            entities.insert(name.to_owned(), globals.entity(name));
        } else {
            // Whatever else it is, it must be a known kind of value.
            globals.complex_content(ty);
        }
    }
    Xsd { namespace: schema.target_namespace.clone().unwrap(), entities }
}

#[track_caller]
fn unknown(construct: &dyn Debug) -> ! {
    panic!("unknown construct: {construct:?}")
}

#[track_caller]
fn require(is_known: bool, construct: &dyn Debug) {
    if !is_known {
        unknown(construct)
    }
}

#[track_caller]
fn only<T: Debug>(content: &[T]) -> &T {
    let [only] = content else { unknown(&content) };
    only
}

fn local(name: &QName) -> &str {
    str::from_utf8(name.local_name()).unwrap()
}

fn is_entity(ty: &ComplexBaseType) -> bool {
    matches!(ty.content[..], [ComplexBaseTypeContent::ComplexContent(_)])
}

fn bounds(min: usize, max: MaxOccurs) -> Bounds {
    match max {
        MaxOccurs::Bounded(max) => Bounds { min, max },
        MaxOccurs::Unbounded => Bounds { min, max: usize::MAX },
    }
}

/// The elements of a sequence or a choice that occurs once and holds nothing else.
fn elements(group: &GroupType) -> Vec<&ElementType> {
    require(group.min_occurs == 1 && group.max_occurs == MaxOccurs::Bounded(1), group);
    let mut elements = Vec::new();
    for content in &group.content {
        let GroupTypeContent::Element(element) = content else { unknown(content) };
        require(element.default.is_none() && element.fixed.is_none(), element);
        require(element.form.is_none() && element.block.is_none(), element);
        elements.push(element);
    }
    elements
}

fn require_optional(attribute: &AttributeType) {
    require(attribute.use_ == AttributeUseType::Optional, attribute);
    require(attribute.default.is_none() && attribute.form.is_none(), attribute);
}

fn add_aggregate_attribute(attribute: &AttributeType, attributes: &mut AggregateAttributes) {
    require_optional(attribute);
    match (attribute.ref_.as_ref().map(local), &attribute.fixed) {
        (Some(name @ ("itemType" | "cType")), Some(value)) => attributes.fixed.push((name.into(), value.clone())),
        (Some("arraySize"), None) => attributes.has_array_size = true,
        _ => unknown(attribute),
    }
}

impl<'a> Globals<'a> {
    fn of(schema: &'a Schema) -> Self {
        let mut globals = Self::default();
        let name = |name: &'a Option<String>| name.as_deref().unwrap();
        for content in &schema.content {
            match content {
                SchemaContent::ComplexType(ty) => globals.complex_types.extend([(name(&ty.name), ty)]),
                SchemaContent::SimpleType(ty) => globals.simple_types.extend([(name(&ty.name), ty)]),
                SchemaContent::Group(group) => globals.groups.extend([(name(&group.name), group)]),
                SchemaContent::Element(element) => globals.elements.extend([(name(&element.name), element)]),
                // These are known by name where they are used.
                SchemaContent::Attribute(attribute) => {
                    require(["itemType", "cType", "arraySize"].contains(&name(&attribute.name)), attribute)
                }
                SchemaContent::AttributeGroup(group) => require(name(&group.name) == "instanceAttributes", group),
                other => unknown(other),
            }
        }
        globals
    }

    fn entity(&self, name: &str) -> Entity {
        if name == ROOT_ENTITY {
            return Entity::default();
        }
        let ty = self.complex_types[name];
        let ComplexBaseTypeContent::ComplexContent(content) = only(&ty.content) else { unknown(ty) };
        require(ty.mixed.is_none() && content.mixed.is_none() && ty.block.is_none(), ty);
        let (base, mut entity) = match only(&content.content) {
            ComplexContentContent::Extension(extension) => (&extension.base, self.extended(extension)),
            ComplexContentContent::Restriction(restriction) => (&restriction.base, self.restricted(restriction)),
            other => unknown(other),
        };
        entity.is_abstract = ty.abstract_;
        entity.supertypes.push(local(base).to_owned());
        entity
    }

    fn extended(&self, extension: &ExtensionType) -> Entity {
        let mut entity = self.entity(local(&extension.base));
        for content in &extension.content {
            match content {
                ExtensionTypeContent::Sequence(sequence) => entity.members.extend(self.element_members(sequence)),
                ExtensionTypeContent::Attribute(attribute) => entity.members.push(self.attribute_member(attribute)),
                other => unknown(other),
            }
        }
        entity
    }

    /// A restriction keeps every attribute, but only the elements that it repeats.
    fn restricted(&self, restriction: &RestrictionType) -> Entity {
        let RestrictionTypeContent::Sequence(sequence) = only(&restriction.content) else { unknown(restriction) };
        let mut entity = self.entity(local(&restriction.base));
        entity.members.retain(|member| !member.is_element);
        entity.members.extend(self.element_members(sequence));
        entity
    }

    fn attribute_member(&self, attribute: &AttributeType) -> Member {
        require_optional(attribute);
        require(attribute.fixed.is_none(), attribute);
        let (name, simple) = match (&attribute.name, &attribute.type_, &attribute.simple_type) {
            (Some(name), Some(ty), None) => (name, self.named_simple(local(ty))),
            (Some(name), None, Some(anonymous)) => (name, self.simple(anonymous)),
            _ => unknown(attribute),
        };
        Member {
            name: name.clone(),
            is_element: false,
            is_nillable: false,
            occurs: Bounds { min: 0, max: 1 },
            content: Content::Text(simple, AggregateAttributes::default()),
        }
    }

    fn element_members(&self, sequence: &GroupType) -> Vec<Member> {
        let member = |element: &ElementType| Member {
            name: element.name.clone().unwrap_or_else(|| unknown(element)),
            is_element: true,
            is_nillable: element.nillable == Some(true),
            occurs: bounds(element.min_occurs, element.max_occurs),
            content: self.element_content(element),
        };
        elements(sequence).into_iter().map(member).collect()
    }

    fn element_content(&self, element: &ElementType) -> Content {
        match (&element.type_, &element.content[..]) {
            (Some(name), []) => self.named_content(local(name)),
            (None, [ElementTypeContent::ComplexType(ty)]) => self.complex_content(ty),
            _ => unknown(element),
        }
    }

    fn named_content(&self, name: &str) -> Content {
        match self.complex_types.get(name) {
            Some(ty) if is_entity(ty) => Content::Instance(name.to_owned()),
            // It adds `extraBits`, which the samples do without: they are whole bytes.
            Some(_) if name == "hexBinary" => Content::Text(Simple::Binary, AggregateAttributes::default()),
            Some(ty) => self.complex_content(ty),
            None => Content::Text(self.named_simple(name), AggregateAttributes::default()),
        }
    }

    fn complex_content(&self, ty: &ComplexBaseType) -> Content {
        require(ty.mixed.is_none(), ty);
        match &ty.content[..] {
            [ComplexBaseTypeContent::SimpleContent(content)] => match only(&content.content) {
                SimpleContentContent::Extension(extension) => self.extended_value(extension),
                other => unknown(other),
            },
            [ComplexBaseTypeContent::ComplexContent(content)] => match only(&content.content) {
                ComplexContentContent::Extension(extension) => self.extended_value(extension),
                other => unknown(other),
            },
            [particle, attributes @ ..] => Content::Container(self.container(particle, attributes)),
            [] => unknown(ty),
        }
    }

    fn extended_value(&self, extension: &ExtensionType) -> Content {
        let mut value = self.named_content(local(&extension.base));
        let attributes = match &mut value {
            Content::Text(_, attributes) => attributes,
            Content::Container(container) => &mut container.attributes,
            Content::Instance(_) => unknown(extension),
        };
        for content in &extension.content {
            match content {
                ExtensionTypeContent::Attribute(attribute) if attribute.name.as_deref() == Some("extraBits") => {
                    require(local(&extension.base) == "hexBinary", attribute)
                }
                ExtensionTypeContent::Attribute(attribute) => add_aggregate_attribute(attribute, attributes),
                // A wrapper may have an id, which is no part of its value.
                ExtensionTypeContent::AttributeGroup(group) => {
                    require(group.ref_.as_ref().map(local) == Some("instanceAttributes"), group)
                }
                other => unknown(other),
            }
        }
        value
    }

    fn container(&self, particle: &ComplexBaseTypeContent, rest: &[ComplexBaseTypeContent]) -> Container {
        let (choices, bounds) = match particle {
            ComplexBaseTypeContent::Sequence(sequence) => {
                let element = *only(&elements(sequence));
                (vec![self.item(element)], bounds(element.min_occurs, element.max_occurs))
            }
            ComplexBaseTypeContent::Group(select) => {
                (self.select_items(select), bounds(select.min_occurs, select.max_occurs))
            }
            other => unknown(other),
        };
        let mut attributes = AggregateAttributes::default();
        for content in rest {
            let ComplexBaseTypeContent::Attribute(attribute) = content else { unknown(content) };
            add_aggregate_attribute(attribute, &mut attributes);
        }
        Container { choices, bounds, attributes }
    }

    fn select_items(&self, select: &GroupType) -> Vec<Item> {
        let Some(name) = &select.ref_ else { unknown(select) };
        let group = self.groups[local(name)];
        let GroupTypeContent::Choice(choice) = only(&group.content) else { unknown(group) };
        let item = |element: &ElementType| {
            require(element.min_occurs == 1 && element.max_occurs == MaxOccurs::Bounded(1), element);
            self.item(element)
        };
        elements(choice).into_iter().map(item).collect()
    }

    fn item(&self, element: &ElementType) -> Item {
        let declaration = element.ref_.as_ref().map_or(element, |name| self.elements[local(name)]);
        let name = declaration.name.clone().unwrap();
        match self.element_content(declaration) {
            Content::Instance(entity) if entity == name => Item::Entity(entity),
            value @ (Content::Text(..) | Content::Container(_)) if name.ends_with("-wrapper") => {
                Item::Wrapper(name, value)
            }
            _ => unknown(declaration),
        }
    }

    fn named_simple(&self, name: &str) -> Simple {
        match name {
            "boolean" => Simple::Enumeration(vec!["true".into(), "false".into()]),
            "long" => Simple::Integer,
            "double" => Simple::Real,
            "string" | "normalizedString" => Simple::String,
            "hexBinary" => Simple::Binary,
            // The XSD takes any string for these, but their values have a syntax.
            "IfcGloballyUniqueId" => Simple::GlobalId,
            "IfcDate" => Simple::Date,
            "IfcTime" => Simple::Time,
            "IfcDateTime" => Simple::DateTime,
            "IfcDuration" => Simple::Duration,
            _ => self.simple(self.simple_types.get(name).unwrap_or_else(|| unknown(&name))),
        }
    }

    fn simple(&self, ty: &SimpleBaseType) -> Simple {
        match only(&ty.content) {
            SimpleBaseTypeContent::Restriction(restriction) => self.restricted_simple(restriction),
            SimpleBaseTypeContent::List(List { item_type: Some(item), simple_type: None, .. }) => {
                Simple::List(Box::new(self.named_simple(local(item))), Bounds::ANY)
            }
            other => unknown(other),
        }
    }

    fn restricted_simple(&self, restriction: &Restriction) -> Simple {
        let (mut simple, facets) = match (&restriction.base, &restriction.content[..]) {
            (Some(base), facets) => (self.named_simple(local(base)), facets),
            (None, [RestrictionContent::SimpleType(base), facets @ ..]) => (self.simple(base), facets),
            _ => unknown(restriction),
        };
        let mut items = Vec::new();
        for content in facets {
            let RestrictionContent::Facet(facet) = content else { unknown(content) };
            match (facet, &mut simple) {
                (Facet::Enumeration(item), Simple::String) => items.push(item.value.clone()),
                (Facet::MinLength(length), Simple::List(_, bounds)) => bounds.min = length.value.parse().unwrap(),
                (Facet::MaxLength(length), Simple::List(_, bounds)) => bounds.max = length.value.parse().unwrap(),
                // Every sample of a string is shorter.
                (Facet::MaxLength(length), Simple::String) => require(length.value == "255", facet),
                _ => unknown(facet),
            }
        }
        if items.is_empty() { simple } else { Simple::Enumeration(items) }
    }
}
