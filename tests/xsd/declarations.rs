//! What an XSD in `xsd/` declares, read with xsd-parser.

use std::collections::HashMap;

use xsd_parser::Parser;
use xsd_parser::models::schema::QName;
use xsd_parser::models::schema::xs::*;

pub struct Xsd {
    pub namespace: String,
    entities: HashMap<String, ComplexBaseType>,
    simple_types: HashMap<String, SimpleBaseType>,
    groups: HashMap<String, GroupType>,
}

/// An attribute or an element of a complex type.
#[derive(Clone, Debug)]
pub struct Member {
    pub name: String,
    pub is_required: bool,
    pub is_nillable: bool,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    /// An XML attribute, with the values to try.
    Text(Vec<String>),
    /// An element that is an instance of this type.
    Instance(String),
    /// An element around one of these elements, with its fixed attributes.
    Container(Vec<String>, Vec<(String, String)>),
}

fn local(name: &QName) -> String {
    String::from_utf8_lossy(name.local_name()).into_owned()
}

fn elements(group: &GroupType) -> impl Iterator<Item = &ElementType> {
    group
        .content
        .iter()
        .filter_map(|content| if let GroupTypeContent::Element(element) = content { Some(element) } else { None })
}

impl Xsd {
    pub fn read(text: &str) -> Self {
        let schemas = Parser::new().add_schema_from_str(text).unwrap().finish();
        let schema = &schemas.schemas().next().unwrap().1.schema;
        let (entities, simple_types, groups) = Default::default();
        let mut xsd = Self { namespace: schema.target_namespace.clone().unwrap(), entities, simple_types, groups };
        for content in schema.content.iter().cloned() {
            match content {
                SchemaContent::ComplexType(ty) => xsd.entities.extend([(ty.name.clone().unwrap(), ty)]),
                SchemaContent::SimpleType(ty) => xsd.simple_types.extend([(ty.name.clone().unwrap(), ty)]),
                SchemaContent::Group(group) => xsd.groups.extend([(group.name.clone().unwrap(), group)]),
                _ => {}
            }
        }
        xsd
    }

    fn extension(&self, entity: &str) -> Option<&ExtensionType> {
        let ComplexBaseTypeContent::ComplexContent(content) = self.entities.get(entity)?.content.first()? else {
            return None;
        };
        if let ComplexContentContent::Extension(extension) = &content.content[0] { Some(extension) } else { None }
    }

    fn is_a(&self, entity: &str, supertype: &str) -> bool {
        entity == supertype
            || self.extension(entity).is_some_and(|extension| self.is_a(&local(&extension.base), supertype))
    }

    /// The concrete types that may stand for a type, itself first.
    pub fn substitutes(&self, entity: &str) -> Vec<&str> {
        let concrete = self.entities.iter().filter(|(name, ty)| !ty.abstract_ && self.is_a(name, entity));
        let mut names: Vec<&str> = concrete.map(|(name, _)| name.as_str()).collect();
        names.sort_by_key(|name| {
            (*name != entity, self.members(name).iter().filter(|member| member.is_required).count(), *name)
        });
        names
    }

    /// Inherited ones first, in the XSD's order.
    pub fn members(&self, entity: &str) -> Vec<Member> {
        let Some(extension) = self.extension(entity) else { return Vec::new() };
        let mut members = self.members(&local(&extension.base));
        for content in &extension.content {
            match content {
                ExtensionTypeContent::Sequence(sequence) => {
                    members.extend(elements(sequence).map(|element| self.element(element)))
                }
                ExtensionTypeContent::Attribute(attribute) => {
                    let values = match (&attribute.type_, &attribute.simple_type) {
                        (Some(name), _) => self.values_of(&local(name)),
                        (_, anonymous) => self.values(anonymous.as_ref().unwrap()),
                    };
                    let name = attribute.name.clone().unwrap();
                    members.push(Member {
                        name,
                        is_required: false,
                        is_nillable: false,
                        content: Content::Text(values),
                    });
                }
                _ => {}
            }
        }
        members
    }

    fn element(&self, element: &ElementType) -> Member {
        let content = match element.content.first() {
            Some(ElementTypeContent::ComplexType(container)) => {
                let (mut items, mut fixed) = (Vec::new(), Vec::new());
                for content in &container.content {
                    let group = match content {
                        ComplexBaseTypeContent::Attribute(attribute) => {
                            fixed.extend(
                                attribute.fixed.clone().map(|value| (local(attribute.ref_.as_ref().unwrap()), value)),
                            );
                            continue;
                        }
                        ComplexBaseTypeContent::Group(select) => {
                            match &self.groups[&local(select.ref_.as_ref().unwrap())].content[0] {
                                GroupTypeContent::Choice(choice) => choice,
                                other => panic!("{other:?}"),
                            }
                        }
                        ComplexBaseTypeContent::Sequence(sequence) => sequence,
                        other => panic!("{other:?}"),
                    };
                    items.extend(elements(group).filter_map(|item| item.ref_.as_ref()).map(local));
                }
                Content::Container(items, fixed)
            }
            _ => Content::Instance(local(element.type_.as_ref().unwrap())),
        };
        Member {
            name: element.name.clone().unwrap(),
            is_required: element.min_occurs > 0,
            is_nillable: element.nillable == Some(true),
            content,
        }
    }

    /// Every value of an enumeration, and samples of any other simple type.
    pub fn values_of(&self, name: &str) -> Vec<String> {
        let samples: &[&str] = match name {
            "boolean" => &["true", "false"],
            "long" => &["3"],
            "double" => &["0.5"],
            "normalizedString" => &["some text", ""],
            _ => return self.values(&self.simple_types[name]),
        };
        samples.iter().map(|sample| sample.to_string()).collect()
    }

    fn values(&self, ty: &SimpleBaseType) -> Vec<String> {
        let restriction = match &ty.content[0] {
            SimpleBaseTypeContent::Restriction(restriction) => restriction,
            SimpleBaseTypeContent::List(list) => {
                return vec![format!("{} 4", self.values_of(&local(list.item_type.as_ref().unwrap()))[0])];
            }
            other => panic!("{other:?}"),
        };
        let values = restriction.content.iter().flat_map(|content| match content {
            RestrictionContent::SimpleType(list) => self.values(list),
            RestrictionContent::Facet(Facet::Enumeration(item)) => vec![item.value.clone()],
            RestrictionContent::Facet(Facet::MinLength(length)) if restriction.base.is_some() => {
                vec!["1".repeat(length.value.parse().unwrap())]
            }
            _ => Vec::new(),
        });
        let values: Vec<_> = values.collect();
        if values.is_empty() { self.values_of(&local(restriction.base.as_ref().unwrap())) } else { values }
    }
}
