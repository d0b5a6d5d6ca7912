//! Reads from an official XSD the form that it gives each attribute.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use xsd_parser::Parser;
use xsd_parser::models::schema::MaxOccurs;
use xsd_parser::models::schema::xs::{
    AttributeInnerType, ComplexBaseType, ComplexBaseTypeContent, ComplexContentContent, ElementType,
    ElementTypeContent, ExtensionTypeContent, Facet, GroupType, GroupTypeContent, RestrictionContent,
    RestrictionTypeContent, SchemaContent, SimpleBaseTypeContent,
};

#[derive(Default)]
pub struct Xsd {
    pub global_elements: BTreeSet<String>,
    types: BTreeMap<String, Derivation>,
}

/// What a complex type adds to its base, or keeps of it.
#[derive(Default)]
struct Derivation {
    base: String,
    is_restriction: bool,
    members: BTreeMap<String, Member>,
}

#[derive(Clone, PartialEq)]
pub struct Member {
    pub form: Form,
    pub is_required: bool,
    /// The bounds of its items, as `[min:max]`.
    pub items: Option<String>,
    /// The fixed values of `itemType` and `cType`.
    fixed: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Attribute,
    Element,
    RepeatedElement,
    Container,
    Rows,
}

pub fn read(path: &Path) -> Result<Xsd> {
    let text = std::fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    let parser = Parser::new().resolve_includes(false).add_schema_from_str(text.trim_start_matches('\u{feff}'));
    let schemas = parser.map_err(|error| anyhow!("{}: {error}", path.display()))?.finish();
    let mut xsd = Xsd::default();
    for content in schemas.schemas().flat_map(|(_, info)| &info.schema.content) {
        match content {
            SchemaContent::Element(element) => xsd.global_elements.extend(element.name.clone()),
            SchemaContent::ComplexType(ty) => xsd.types.extend(ty.name.clone().zip(derivation(ty))),
            _ => {}
        }
    }
    Ok(xsd)
}

impl Xsd {
    /// The element or attribute that an entity has under this name, by inheritance or of its own.
    pub fn member(&self, entity: &str, name: &str) -> Option<&Member> {
        let ty = self.types.get(entity)?;
        // A restriction keeps its base's attributes, but only the elements that it repeats.
        let inherited =
            || self.member(&ty.base, name).filter(|member| !ty.is_restriction || member.form == Form::Attribute);
        ty.members.get(name).or_else(inherited)
    }
}

fn derivation(ty: &ComplexBaseType) -> Option<Derivation> {
    let content = ty.content.iter().find_map(|content| match content {
        ComplexBaseTypeContent::ComplexContent(complex) => complex.content.last(),
        _ => None,
    })?;
    let mut derivation = Derivation::default();
    let base = match content {
        ComplexContentContent::Extension(extension) => {
            for content in &extension.content {
                match content {
                    ExtensionTypeContent::Sequence(group) => derivation.members.extend(elements(group)),
                    ExtensionTypeContent::Attribute(declared) => derivation.members.extend(attribute(declared)),
                    _ => {}
                }
            }
            &extension.base
        }
        ComplexContentContent::Restriction(restriction) => {
            derivation.is_restriction = true;
            for content in &restriction.content {
                if let RestrictionTypeContent::Sequence(group) = content {
                    derivation.members.extend(elements(group));
                }
            }
            &restriction.base
        }
        ComplexContentContent::Annotation(_) => return None,
    };
    derivation.base = String::from_utf8_lossy(base.local_name()).into_owned();
    Some(derivation)
}

fn children(group: &GroupType) -> impl Iterator<Item = &ElementType> {
    group.content.iter().filter_map(|content| match content {
        GroupTypeContent::Element(element) => Some(element),
        _ => None,
    })
}

fn elements(group: &GroupType) -> impl Iterator<Item = (String, Member)> {
    children(group).filter_map(|element| Some((element.name.clone()?, self::element(element))))
}

fn element(element: &ElementType) -> Member {
    let form = if element.max_occurs == MaxOccurs::Unbounded { Form::RepeatedElement } else { Form::Element };
    let mut member = Member { form, is_required: element.min_occurs > 0, items: None, fixed: Vec::new() };
    let contents = element.content.iter().flat_map(|content| match content {
        ElementTypeContent::ComplexType(ty) => ty.content.as_slice(),
        _ => &[],
    });
    for content in contents {
        let (form, min, max) = match content {
            ComplexBaseTypeContent::Group(group) => (Form::Container, group.min_occurs, group.max_occurs),
            ComplexBaseTypeContent::Sequence(group) | ComplexBaseTypeContent::Choice(group) => {
                let Some(item) = children(group).next() else { continue };
                (if item.name.is_some() { Form::Rows } else { Form::Container }, item.min_occurs, item.max_occurs)
            }
            ComplexBaseTypeContent::Attribute(attribute) => {
                member.fixed.extend(attribute.fixed.clone());
                continue;
            }
            _ => continue,
        };
        let max = if let MaxOccurs::Bounded(max) = max { max.to_string() } else { "?".to_owned() };
        (member.form, member.items) = (form, Some(format!("[{min}:{max}]")));
    }
    member
}

fn attribute(attribute: &AttributeInnerType) -> Option<(String, Member)> {
    let items = attribute.simple_type.as_ref().map(|ty| {
        let (mut min, mut max) = ("0", "?");
        for content in &ty.content {
            let SimpleBaseTypeContent::Restriction(restriction) = content else { continue };
            for content in &restriction.content {
                match content {
                    RestrictionContent::Facet(Facet::MinLength(facet)) => min = &facet.value,
                    RestrictionContent::Facet(Facet::MaxLength(facet)) => max = &facet.value,
                    _ => {}
                }
            }
        }
        format!("[{min}:{max}]")
    });
    Some((attribute.name.clone()?, Member { form: Form::Attribute, is_required: false, items, fixed: Vec::new() }))
}
