// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalReference` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExternalReference.htm).
    AnyIfcExternalReference "IfcExternalReference":
    0 IfcClassificationReference 1 IfcDocumentReference 2 IfcExternallyDefinedHatchStyle
    3 IfcExternallyDefinedSurfaceStyle 4 IfcExternallyDefinedTextFont 5 IfcLibraryReference
}

/// The entity `IfcClassificationReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcClassificationReference.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcClassificationReference.ReferencedSource`: an `IfcClassificationReferenceSelect`.
    #[serde(rename = "ReferencedSource", skip_serializing_if = "Option::is_none")]
    pub referenced_source: Option<IfcClassificationReferenceSelect>,
    /// `IfcClassificationReference.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcClassificationReference.Sort`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Sort", skip_serializing_if = "Option::is_none")]
    pub sort: Option<IfcIdentifier>,
}

entity!(IfcClassificationReference, |this| None, this.name.as_deref(); referenced_source);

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

/// The entity `IfcDocumentReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDocumentReference.htm).
///
/// Its rules: `IfcExternalReference.WR1`, `IfcDocumentReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcDocumentReference.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDocumentReference.ReferencedDocument`: an `IfcDocumentInformation`.
    #[serde(rename = "ReferencedDocument", skip_serializing_if = "Option::is_none")]
    pub referenced_document: Option<Link<IfcDocumentInformation>>,
}

entity!(IfcDocumentReference, |this| None, this.name.as_deref(); referenced_document);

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

/// The entity `IfcExternallyDefinedHatchStyle`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExternallyDefinedHatchStyle.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedHatchStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
            identification: None,
            name: None,
        }
    }
}

/// The entity `IfcExternallyDefinedSurfaceStyle`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExternallyDefinedSurfaceStyle.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
            identification: None,
            name: None,
        }
    }
}

/// The entity `IfcExternallyDefinedTextFont`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExternallyDefinedTextFont.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternallyDefinedTextFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
            identification: None,
            name: None,
        }
    }
}

/// The entity `IfcLibraryReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLibraryReference.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLibraryReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLibraryReference.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcLibraryReference.Language`: an `IfcLanguageId`, which is text of at most 255 characters.
    #[serde(rename = "Language", skip_serializing_if = "Option::is_none")]
    pub language: Option<IfcLanguageId>,
    /// `IfcLibraryReference.ReferencedLibrary`: an `IfcLibraryInformation`.
    #[serde(rename = "ReferencedLibrary", skip_serializing_if = "Option::is_none")]
    pub referenced_library: Option<Link<IfcLibraryInformation>>,
}

entity!(IfcLibraryReference, |this| None, this.name.as_deref(); referenced_library);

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
