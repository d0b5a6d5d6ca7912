// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalReference` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcexternalreference.htm).
    AnyIfcExternalReference "IfcExternalReference" from 26:
    0 IfcClassificationReference 1 IfcDocumentReference 2 IfcExternallyDefinedHatchStyle
    3 IfcExternallyDefinedSurfaceStyle 4 IfcExternallyDefinedTextFont 5 IfcLibraryReference
}

/// The entity `IfcClassificationReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcclassificationreference.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcClassificationReference {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcClassificationReference.ReferencedSource`: an `IfcClassificationReferenceSelect`.
    pub referenced_source: Option<IfcClassificationReferenceSelect>,
    /// `IfcClassificationReference.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcClassificationReference.Sort`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub sort: Option<IfcIdentifier>,
}

entity! {
    IfcClassificationReference 26:
    0 id "id" 1 location "Location" 2 identification "Identification" 3 name "Name"
    4 referenced_source "ReferencedSource" 5 description "Description" 6 sort "Sort"
}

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

/// The entity `IfcDocumentReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdocumentreference.htm).
///
/// Its rules: `IfcExternalReference.WR1`, `IfcDocumentReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcDocumentReference {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcDocumentReference.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcDocumentReference.ReferencedDocument`: an `IfcDocumentInformation`.
    pub referenced_document: Option<Link<IfcDocumentInformation>>,
}

entity! {
    IfcDocumentReference 27:
    0 id "id" 1 location "Location" 2 identification "Identification" 3 name "Name" 4 description "Description"
    5 referenced_document "ReferencedDocument"
}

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

/// The entity `IfcExternallyDefinedHatchStyle`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcexternallydefinedhatchstyle.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcExternallyDefinedHatchStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcExternallyDefinedHatchStyle 28:
    0 id "id" 1 location "Location" 2 identification "Identification" 3 name "Name"
}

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

/// The entity `IfcExternallyDefinedSurfaceStyle`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcexternallydefinedsurfacestyle.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcExternallyDefinedSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcExternallyDefinedSurfaceStyle 29:
    0 id "id" 1 location "Location" 2 identification "Identification" 3 name "Name"
}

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

/// The entity `IfcExternallyDefinedTextFont`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcexternallydefinedtextfont.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcExternallyDefinedTextFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcExternallyDefinedTextFont 30:
    0 id "id" 1 location "Location" 2 identification "Identification" 3 name "Name"
}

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

/// The entity `IfcLibraryReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclibraryreference.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcLibraryReference {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcURIReference`, which is text.
    pub location: Option<IfcURIReference>,
    /// `IfcExternalReference.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcLibraryReference.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcLibraryReference.Language`: an `IfcLanguageId`, which is text of at most 255 characters.
    pub language: Option<IfcLanguageId>,
    /// `IfcLibraryReference.ReferencedLibrary`: an `IfcLibraryInformation`.
    pub referenced_library: Option<Link<IfcLibraryInformation>>,
}

entity! {
    IfcLibraryReference 31:
    0 id "id" 1 location "Location" 2 identification "Identification" 3 name "Name" 4 description "Description"
    5 language "Language" 6 referenced_library "ReferencedLibrary"
}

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
