// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalReference` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcExternalReference "IfcExternalReference":
    0 IfcClassificationReference 1 IfcDocumentReference 2 IfcExternallyDefinedHatchStyle
    3 IfcExternallyDefinedSurfaceStyle 4 IfcExternallyDefinedSymbol 5 IfcExternallyDefinedTextFont
    6 IfcLibraryReference
}

/// The entity `IfcClassificationReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcClassificationReference.ReferencedSource`: an `IfcClassification`.
    #[serde(rename = "ReferencedSource", skip_serializing_if = "Option::is_none")]
    pub referenced_source: Option<Link<IfcClassification>>,
}

entity!(IfcClassificationReference, |this| None, this.name.as_deref(); referenced_source);

impl IfcClassificationReference {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            item_reference: None,
            name: None,
            referenced_source: None,
        }
    }
}

/// The entity `IfcDocumentReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcExternalReference.WR1`, `IfcDocumentReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcDocumentReference, |this| None, this.name.as_deref(););

impl IfcDocumentReference {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            item_reference: None,
            name: None,
        }
    }
}

/// The entity `IfcExternallyDefinedHatchStyle`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedHatchStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcExternallyDefinedHatchStyle, |this| None, this.name.as_deref(););

impl IfcExternallyDefinedHatchStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            item_reference: None,
            name: None,
        }
    }
}

/// The entity `IfcExternallyDefinedSurfaceStyle`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcExternallyDefinedSurfaceStyle, |this| None, this.name.as_deref(););

impl IfcExternallyDefinedSurfaceStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            item_reference: None,
            name: None,
        }
    }
}

/// The entity `IfcExternallyDefinedSymbol`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcExternallyDefinedSymbol, |this| None, this.name.as_deref(););

impl IfcExternallyDefinedSymbol {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            item_reference: None,
            name: None,
        }
    }
}

/// The entity `IfcExternallyDefinedTextFont`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedTextFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcExternallyDefinedTextFont, |this| None, this.name.as_deref(););

impl IfcExternallyDefinedTextFont {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            item_reference: None,
            name: None,
        }
    }
}

/// The entity `IfcLibraryReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLibraryReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcLibraryReference, |this| None, this.name.as_deref(););

impl IfcLibraryReference {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            item_reference: None,
            name: None,
        }
    }
}
