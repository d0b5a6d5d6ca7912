// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalReference` or one of its subtypes.
    AnyIfcExternalReference "IfcExternalReference":
    IfcClassificationReference IfcDocumentReference IfcExternallyDefinedHatchStyle IfcExternallyDefinedSurfaceStyle
    IfcExternallyDefinedTextFont IfcLibraryReference
}

/// The entity `IfcClassificationReference`, a subtype of `IfcExternalReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: `IfcURIReference`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcClassificationReference.ReferencedSource`: `IfcClassificationReferenceSelect`.
    #[serde(rename = "ReferencedSource", skip_serializing_if = "Option::is_none")]
    pub referenced_source: Option<IfcClassificationReferenceSelect>,
    /// `IfcClassificationReference.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcClassificationReference.Sort`: `IfcIdentifier`.
    #[serde(rename = "Sort", skip_serializing_if = "Option::is_none")]
    pub sort: Option<IfcIdentifier>,
}

entity!(IfcClassificationReference: referenced_source);

impl IfcClassificationReference {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            identification: None,
            name: None,
            referenced_source: None,
            description: None,
            sort: None,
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
    /// `IfcExternalReference.Location`: `IfcURIReference`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcDocumentReference.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDocumentReference.ReferencedDocument`: `IfcDocumentInformation`.
    #[serde(rename = "ReferencedDocument", skip_serializing_if = "Option::is_none")]
    pub referenced_document: Option<Link<IfcDocumentInformation>>,
}

entity!(IfcDocumentReference: referenced_document);

impl IfcDocumentReference {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            identification: None,
            name: None,
            description: None,
            referenced_document: None,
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
    /// `IfcExternalReference.Location`: `IfcURIReference`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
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
            identification: None,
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
    /// `IfcExternalReference.Location`: `IfcURIReference`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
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
            identification: None,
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
    /// `IfcExternalReference.Location`: `IfcURIReference`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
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
            identification: None,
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
    /// `IfcExternalReference.Location`: `IfcURIReference`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLibraryReference.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcLibraryReference.Language`: `IfcLanguageId`.
    #[serde(rename = "Language", skip_serializing_if = "Option::is_none")]
    pub language: Option<IfcLanguageId>,
    /// `IfcLibraryReference.ReferencedLibrary`: `IfcLibraryInformation`.
    #[serde(rename = "ReferencedLibrary", skip_serializing_if = "Option::is_none")]
    pub referenced_library: Option<Link<IfcLibraryInformation>>,
}

entity!(IfcLibraryReference: referenced_library);

impl IfcLibraryReference {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            location: None,
            identification: None,
            name: None,
            description: None,
            language: None,
            referenced_library: None,
        }
    }
}
