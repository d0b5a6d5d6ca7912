// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalInformation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExternalInformation.htm).
    AnyIfcExternalInformation "IfcExternalInformation":
    0 IfcClassification 1 IfcDocumentInformation 2 IfcLibraryInformation
}

/// The entity `IfcClassification`, a subtype of [`IfcExternalInformation`](AnyIfcExternalInformation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcClassification.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassification {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassification.Source`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Source", skip_serializing_if = "Option::is_none")]
    pub source: Option<IfcLabel>,
    /// `IfcClassification.Edition`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Edition", skip_serializing_if = "Option::is_none")]
    pub edition: Option<IfcLabel>,
    /// `IfcClassification.EditionDate`: an `IfcDate`, which is text.
    #[serde(rename = "EditionDate", skip_serializing_if = "Option::is_none")]
    pub edition_date: Option<IfcDate>,
    /// `IfcClassification.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcClassification.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcClassification.Specification`: an `IfcURIReference`, which is text.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcURIReference>,
    /// `IfcClassification.ReferenceTokens`: a list of 1 or more items, each an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ReferenceTokens", skip_serializing_if = "Option::is_none")]
    pub reference_tokens: Option<List<IfcIdentifier>>,
}

entity!(IfcClassification, |this| None, Some(this.name.as_str()););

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentInformation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDocumentInformation.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification")]
    pub identification: IfcIdentifier,
    /// `IfcDocumentInformation.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcDocumentInformation.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDocumentInformation.Location`: an `IfcURIReference`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcDocumentInformation.Purpose`: an `IfcText`, which is text.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcText>,
    /// `IfcDocumentInformation.IntendedUse`: an `IfcText`, which is text.
    #[serde(rename = "IntendedUse", skip_serializing_if = "Option::is_none")]
    pub intended_use: Option<IfcText>,
    /// `IfcDocumentInformation.Scope`: an `IfcText`, which is text.
    #[serde(rename = "Scope", skip_serializing_if = "Option::is_none")]
    pub scope: Option<IfcText>,
    /// `IfcDocumentInformation.Revision`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Revision", skip_serializing_if = "Option::is_none")]
    pub revision: Option<IfcLabel>,
    /// `IfcDocumentInformation.DocumentOwner`: an `IfcActorSelect`.
    #[serde(rename = "DocumentOwner", skip_serializing_if = "Option::is_none")]
    pub document_owner: Option<IfcActorSelect>,
    /// `IfcDocumentInformation.Editors`: a set of 1 or more items, each an `IfcActorSelect`.
    #[serde(rename = "Editors", skip_serializing_if = "Option::is_none")]
    pub editors: Option<Set<IfcActorSelect>>,
    /// `IfcDocumentInformation.CreationTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<IfcDateTime>,
    /// `IfcDocumentInformation.LastRevisionTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "LastRevisionTime", skip_serializing_if = "Option::is_none")]
    pub last_revision_time: Option<IfcDateTime>,
    /// `IfcDocumentInformation.ElectronicFormat`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ElectronicFormat", skip_serializing_if = "Option::is_none")]
    pub electronic_format: Option<IfcIdentifier>,
    /// `IfcDocumentInformation.ValidFrom`: an `IfcDate`, which is text.
    #[serde(rename = "ValidFrom", skip_serializing_if = "Option::is_none")]
    pub valid_from: Option<IfcDate>,
    /// `IfcDocumentInformation.ValidUntil`: an `IfcDate`, which is text.
    #[serde(rename = "ValidUntil", skip_serializing_if = "Option::is_none")]
    pub valid_until: Option<IfcDate>,
    /// `IfcDocumentInformation.Confidentiality`: an `IfcDocumentConfidentialityEnum`.
    #[serde(rename = "Confidentiality", skip_serializing_if = "Option::is_none")]
    pub confidentiality: Option<IfcDocumentConfidentialityEnum>,
    /// `IfcDocumentInformation.Status`: an `IfcDocumentStatusEnum`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcDocumentStatusEnum>,
}

entity!(IfcDocumentInformation, |this| None, Some(this.name.as_str()); document_owner editors);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLibraryInformation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLibraryInformation.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcLibraryInformation.Version`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Version", skip_serializing_if = "Option::is_none")]
    pub version: Option<IfcLabel>,
    /// `IfcLibraryInformation.Publisher`: an `IfcActorSelect`.
    #[serde(rename = "Publisher", skip_serializing_if = "Option::is_none")]
    pub publisher: Option<IfcActorSelect>,
    /// `IfcLibraryInformation.VersionDate`: an `IfcDateTime`, which is text.
    #[serde(rename = "VersionDate", skip_serializing_if = "Option::is_none")]
    pub version_date: Option<IfcDateTime>,
    /// `IfcLibraryInformation.Location`: an `IfcURIReference`, which is text.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcLibraryInformation.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcLibraryInformation, |this| None, Some(this.name.as_str()); publisher);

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
