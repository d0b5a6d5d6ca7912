//! Namespaces, and the names that the XSDs give to the items of containers.

use std::str::FromStr;

use crate::error::{Error, Result};
use crate::schema::Release;
use crate::schema::definition::{Aggregate, Base, Leaf, Schema, Shape};
use crate::text::excerpt;

pub(super) const ENVELOPE_NAMESPACE: &str = "urn:iso.org:standard:10303:part(28):version(2):xmlschema:common";
pub(super) const INSTANCE_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// The namespaces in which IFC4 has been published. The schema is the same in each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Namespace {
    /// `http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2`, which the most readers know.
    #[default]
    Add2,
    /// `http://www.buildingsmart-tech.org/ifc/IFC4/Add2TC1`, as TC1 was published in 2017.
    Tc1Of2017,
    /// `https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML`, as TC1 is published now.
    Tc1,
}

impl Namespace {
    pub(super) const ALL: [Self; 3] = [Self::Add2, Self::Tc1Of2017, Self::Tc1];

    /// The namespace name.
    pub fn uri(self) -> &'static str {
        match self {
            Self::Add2 => "http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2",
            Self::Tc1Of2017 => "http://www.buildingsmart-tech.org/ifc/IFC4/Add2TC1",
            Self::Tc1 => "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML",
        }
    }

    /// Where buildingSMART publishes the XSD.
    pub(super) fn location_for(self, release: Release) -> String {
        let path = match (release, self) {
            (Release::Ifc2x3, _) => "RELEASE/IFC2x3/TC1/XML/IFC2X3.xsd",
            (Release::Ifc4, Self::Add2) => "RELEASE/IFC4/ADD2/XML/IFC4_ADD2.xsd",
            (Release::Ifc4, _) => "RELEASE/IFC4/ADD2_TC1/XML/IFC4.xsd",
            (Release::Ifc4x1, _) => "RELEASE/IFC4_1/FINAL/XML/IFC4x1.xsd",
            (Release::Ifc4x2, _) => "DEV/IFC4_2/FINAL/XML/IFC4x2.xsd",
            (Release::Ifc4x3, _) => "RELEASE/IFC4_3/HTML/IFC4X3_ADD2.xsd",
        };
        format!("https://standards.buildingsmart.org/IFC/{path}")
    }

    pub(super) fn uri_for(self, release: Release) -> &'static str {
        match release {
            Release::Ifc2x3 => "http://www.iai-tech.org/ifcXML/IFC2x3/FINAL",
            Release::Ifc4 => self.uri(),
            Release::Ifc4x1 => "http://www.buildingsmart-tech.org/ifc/IFC4x1/final",
            Release::Ifc4x2 => "http://www.buildingsmart-tech.org/ifc/review/IFC4x2/unspecifiedrelease",
            Release::Ifc4x3 => "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2",
        }
    }
}

impl FromStr for Namespace {
    type Err = Error;

    /// Accepts `add2`, `tc1-2017` and `tc1` in any letter case, or the URI.
    fn from_str(name: &str) -> Result<Self> {
        let mut known = Self::ALL.into_iter().zip(["add2", "tc1-2017", "tc1"]);
        let found = known.find(|(namespace, short)| short.eq_ignore_ascii_case(name) || namespace.uri() == name);
        let unknown = || Error::unsupported(format!("{} is none of add2, tc1-2017 and tc1", excerpt(name)));
        found.map(|(namespace, _)| namespace).ok_or_else(unknown)
    }
}

pub(crate) fn uses_envelope(release: Release) -> bool {
    release == Release::Ifc2x3
}

/// The name of an element, in parts that are written one after the other.
#[derive(Clone, Copy)]
pub(super) struct ElementName {
    /// `ex:`, or nothing in the release's own namespace.
    pub prefix: &'static str,
    pub stem: &'static str,
    pub suffix: &'static str,
}

impl ElementName {
    pub fn plain(stem: &'static str) -> Self {
        Self { prefix: "", stem, suffix: "" }
    }

    /// The element that holds one value declared as `base`, which is also what `itemType` names.
    pub fn of(release: Release, schema: &Schema, base: Base) -> Self {
        let stem = match base {
            Base::Entity(id) => return Self::plain(schema.entity(id).name),
            Base::Type(id) => {
                let is_wrapped = !uses_envelope(release) && schema.ty(id).shape.leaf != Leaf::Select(id);
                return Self { prefix: "", stem: schema.ty(id).name, suffix: if is_wrapped { "-wrapper" } else { "" } };
            }
            Base::Primitive(Leaf::Integer) => "long",
            Base::Primitive(Leaf::Real) => "double",
            Base::Primitive(Leaf::Boolean) => "boolean",
            Base::Primitive(Leaf::Logical) => "logical",
            Base::Primitive(Leaf::Binary) => "hexBinary",
            Base::Primitive(_) => "string",
        };
        Self { prefix: "ex:", stem, suffix: "-wrapper" }
    }

    /// The element of each innermost item of an aggregate, which a defined type may hide.
    pub fn of_items(release: Release, schema: &Schema, shape: &Shape) -> Self {
        match shape.base {
            Base::Type(id) if shape.declared_levels < shape.levels.len() => {
                Self::of_items(release, schema, &schema.ty(id).shape)
            }
            base => Self::of(release, schema, base),
        }
    }

    pub fn has_local_name(self, name: &str) -> bool {
        name.strip_prefix(self.stem) == Some(self.suffix)
    }
}

/// The value of `cType`, word by word.
pub(super) fn container_kinds(levels: &[Aggregate]) -> impl Iterator<Item = &'static str> + '_ {
    levels.iter().map(|level| level.kind)
}

/// Whether the text can be an XML id. Beyond Latin letters it errs on the side of no.
pub(super) fn is_plain_id(text: &str) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic() || c == '_' || matches!(c, 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ı');
    text.starts_with(is_letter) && text.chars().all(|c| is_letter(c) || c.is_ascii_digit() || c == '-' || c == '.')
}
