// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalInformation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExternalInformation.htm).
    AnyIfcExternalInformation "IfcExternalInformation" from 29:
    0 IfcClassification 1 IfcDocumentInformation 2 IfcLibraryInformation
}

/// The entity `IfcClassification`, a subtype of [`IfcExternalInformation`](AnyIfcExternalInformation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcClassification.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcClassification {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcClassification.Source`: an `IfcLabel`, which is text of at most 255 characters.
    pub source: Option<IfcLabel>,
    /// `IfcClassification.Edition`: an `IfcLabel`, which is text of at most 255 characters.
    pub edition: Option<IfcLabel>,
    /// `IfcClassification.EditionDate`: an `IfcDate`, which is text.
    pub edition_date: Option<IfcDate>,
    /// `IfcClassification.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcClassification.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcClassification.Specification`: an `IfcURIReference`, which is text.
    pub specification: Option<IfcURIReference>,
    /// `IfcClassification.ReferenceTokens`: a list of 1 or more items, each an `IfcIdentifier`, which is text of at most 255 characters.
    pub reference_tokens: Option<List<IfcIdentifier>>,
}

entity! {
    IfcClassification 29:
    0 id "id" 1 source "Source" 2 edition "Edition" 3 edition_date "EditionDate" 4 name "Name"
    5 description "Description" 6 specification "Specification" 7 reference_tokens "ReferenceTokens"
}

impl IfcClassification {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            source: None,
            edition: None,
            edition_date: None,
            name: name.into(),
            description: None,
            specification: None,
            reference_tokens: None,
        }
    }
}

/// The entity `IfcDocumentInformation`, a subtype of [`IfcExternalInformation`](AnyIfcExternalInformation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDocumentInformation.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDocumentInformation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDocumentInformation.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: IfcIdentifier,
    /// `IfcDocumentInformation.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcDocumentInformation.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcDocumentInformation.Location`: an `IfcURIReference`, which is text.
    pub location: Option<IfcURIReference>,
    /// `IfcDocumentInformation.Purpose`: an `IfcText`, which is text.
    pub purpose: Option<IfcText>,
    /// `IfcDocumentInformation.IntendedUse`: an `IfcText`, which is text.
    pub intended_use: Option<IfcText>,
    /// `IfcDocumentInformation.Scope`: an `IfcText`, which is text.
    pub scope: Option<IfcText>,
    /// `IfcDocumentInformation.Revision`: an `IfcLabel`, which is text of at most 255 characters.
    pub revision: Option<IfcLabel>,
    /// `IfcDocumentInformation.DocumentOwner`: an `IfcActorSelect`.
    pub document_owner: Option<IfcActorSelect>,
    /// `IfcDocumentInformation.Editors`: a set of 1 or more items, each an `IfcActorSelect`.
    pub editors: Option<Set<IfcActorSelect>>,
    /// `IfcDocumentInformation.CreationTime`: an `IfcDateTime`, which is text.
    pub creation_time: Option<IfcDateTime>,
    /// `IfcDocumentInformation.LastRevisionTime`: an `IfcDateTime`, which is text.
    pub last_revision_time: Option<IfcDateTime>,
    /// `IfcDocumentInformation.ElectronicFormat`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub electronic_format: Option<IfcIdentifier>,
    /// `IfcDocumentInformation.ValidFrom`: an `IfcDate`, which is text.
    pub valid_from: Option<IfcDate>,
    /// `IfcDocumentInformation.ValidUntil`: an `IfcDate`, which is text.
    pub valid_until: Option<IfcDate>,
    /// `IfcDocumentInformation.Confidentiality`: an `IfcDocumentConfidentialityEnum`.
    pub confidentiality: Option<IfcDocumentConfidentialityEnum>,
    /// `IfcDocumentInformation.Status`: an `IfcDocumentStatusEnum`.
    pub status: Option<IfcDocumentStatusEnum>,
}

entity! {
    IfcDocumentInformation 30:
    0 id "id" 1 identification "Identification" 2 name "Name" 3 description "Description" 4 location "Location"
    5 purpose "Purpose" 6 intended_use "IntendedUse" 7 scope "Scope" 8 revision "Revision"
    9 document_owner "DocumentOwner" 10 editors "Editors" 11 creation_time "CreationTime"
    12 last_revision_time "LastRevisionTime" 13 electronic_format "ElectronicFormat" 14 valid_from "ValidFrom"
    15 valid_until "ValidUntil" 16 confidentiality "Confidentiality" 17 status "Status"
}

impl IfcDocumentInformation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        identification: impl Into<IfcIdentifier>,
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            identification: identification.into(),
            name: name.into(),
            description: None,
            location: None,
            purpose: None,
            intended_use: None,
            scope: None,
            revision: None,
            document_owner: None,
            editors: None,
            creation_time: None,
            last_revision_time: None,
            electronic_format: None,
            valid_from: None,
            valid_until: None,
            confidentiality: None,
            status: None,
        }
    }
}

/// The entity `IfcLibraryInformation`, a subtype of [`IfcExternalInformation`](AnyIfcExternalInformation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLibraryInformation.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLibraryInformation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcLibraryInformation.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcLibraryInformation.Version`: an `IfcLabel`, which is text of at most 255 characters.
    pub version: Option<IfcLabel>,
    /// `IfcLibraryInformation.Publisher`: an `IfcActorSelect`.
    pub publisher: Option<IfcActorSelect>,
    /// `IfcLibraryInformation.VersionDate`: an `IfcDateTime`, which is text.
    pub version_date: Option<IfcDateTime>,
    /// `IfcLibraryInformation.Location`: an `IfcURIReference`, which is text.
    pub location: Option<IfcURIReference>,
    /// `IfcLibraryInformation.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
}

entity! {
    IfcLibraryInformation 31:
    0 id "id" 1 name "Name" 2 version "Version" 3 publisher "Publisher" 4 version_date "VersionDate"
    5 location "Location" 6 description "Description"
}

impl IfcLibraryInformation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            version: None,
            publisher: None,
            version_date: None,
            location: None,
            description: None,
        }
    }
}
