// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalReference` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcExternalReference "IfcExternalReference" from 47:
    0 IfcClassificationReference 1 IfcDocumentReference 2 IfcExternallyDefinedHatchStyle
    3 IfcExternallyDefinedSurfaceStyle 4 IfcExternallyDefinedSymbol 5 IfcExternallyDefinedTextFont
    6 IfcLibraryReference
}

/// The entity `IfcClassificationReference`, a subtype of [`IfcExternalReference`](AnyIfcExternalReference). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcExternalReference.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcClassificationReference {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcClassificationReference.ReferencedSource`: an `IfcClassification`.
    pub referenced_source: Option<Link<IfcClassification>>,
}

entity! {
    IfcClassificationReference 47:
    0 id "id" 1 location "Location" 2 item_reference "ItemReference" 3 name "Name"
    4 referenced_source "ReferencedSource"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcDocumentReference {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcDocumentReference 48:
    0 id "id" 1 location "Location" 2 item_reference "ItemReference" 3 name "Name"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcExternallyDefinedHatchStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcExternallyDefinedHatchStyle 49:
    0 id "id" 1 location "Location" 2 item_reference "ItemReference" 3 name "Name"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcExternallyDefinedSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcExternallyDefinedSurfaceStyle 50:
    0 id "id" 1 location "Location" 2 item_reference "ItemReference" 3 name "Name"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcExternallyDefinedSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcExternallyDefinedSymbol 51:
    0 id "id" 1 location "Location" 2 item_reference "ItemReference" 3 name "Name"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcExternallyDefinedTextFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcExternallyDefinedTextFont 52:
    0 id "id" 1 location "Location" 2 item_reference "ItemReference" 3 name "Name"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcLibraryReference {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExternalReference.Location`: an `IfcLabel`, which is text.
    pub location: Option<IfcLabel>,
    /// `IfcExternalReference.ItemReference`: an `IfcIdentifier`, which is text.
    pub item_reference: Option<IfcIdentifier>,
    /// `IfcExternalReference.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcLibraryReference 53:
    0 id "id" 1 location "Location" 2 item_reference "ItemReference" 3 name "Name"
}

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
