// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalReference` or one of its subtypes.
    AnyIfcExternalReference "IfcExternalReference":
    IfcClassificationReference IfcDocumentReference IfcExternallyDefinedHatchStyle IfcExternallyDefinedSurfaceStyle
    IfcExternallyDefinedSymbol IfcExternallyDefinedTextFont IfcLibraryReference
}

/// The entity `IfcClassificationReference`, a subtype of `IfcExternalReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: `IfcLabel`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: `IfcIdentifier`.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcClassificationReference.ReferencedSource`: `IfcClassification`.
    #[serde(rename = "ReferencedSource", skip_serializing_if = "Option::is_none")]
    pub referenced_source: Option<Link<IfcClassification>>,
}

entity!(IfcClassificationReference: referenced_source);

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

/// The entity `IfcDocumentReference`, a subtype of `IfcExternalReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: `IfcLabel`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: `IfcIdentifier`.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcDocumentReference:);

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

/// The entity `IfcExternallyDefinedHatchStyle`, a subtype of `IfcExternalReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedHatchStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: `IfcLabel`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: `IfcIdentifier`.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcExternallyDefinedHatchStyle:);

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

/// The entity `IfcExternallyDefinedSurfaceStyle`, a subtype of `IfcExternalReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: `IfcLabel`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: `IfcIdentifier`.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcExternallyDefinedSurfaceStyle:);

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

/// The entity `IfcExternallyDefinedSymbol`, a subtype of `IfcExternalReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: `IfcLabel`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: `IfcIdentifier`.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcExternallyDefinedSymbol:);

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

/// The entity `IfcExternallyDefinedTextFont`, a subtype of `IfcExternalReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedTextFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: `IfcLabel`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: `IfcIdentifier`.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcExternallyDefinedTextFont:);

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

/// The entity `IfcLibraryReference`, a subtype of `IfcExternalReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLibraryReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: `IfcLabel`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: `IfcIdentifier`.
    #[serde(rename = "ItemReference", skip_serializing_if = "Option::is_none")]
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcLibraryReference:);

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
