// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcExternalInformation` or one of its subtypes.
    AnyIfcExternalInformation "IfcExternalInformation":
    IfcClassification IfcDocumentInformation IfcLibraryInformation
}

/// The entity `IfcClassification`, a subtype of `IfcExternalInformation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassification {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassification.Source`: `IfcLabel`.
    #[serde(rename = "Source", skip_serializing_if = "Option::is_none")]
    pub source: Option<IfcLabel>,
    /// `IfcClassification.Edition`: `IfcLabel`.
    #[serde(rename = "Edition", skip_serializing_if = "Option::is_none")]
    pub edition: Option<IfcLabel>,
    /// `IfcClassification.EditionDate`: `IfcDate`.
    #[serde(rename = "EditionDate", skip_serializing_if = "Option::is_none")]
    pub edition_date: Option<IfcDate>,
    /// `IfcClassification.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcClassification.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcClassification.Specification`: `IfcURIReference`.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcURIReference>,
    /// `IfcClassification.ReferenceTokens`: `list [1:?] of IfcIdentifier`.
    #[serde(rename = "ReferenceTokens", skip_serializing_if = "Option::is_none")]
    pub reference_tokens: Option<List<IfcIdentifier>>,
}

entity!(IfcClassification:);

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

/// The entity `IfcDocumentInformation`, a subtype of `IfcExternalInformation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentInformation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDocumentInformation.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification")]
    pub identification: IfcIdentifier,
    /// `IfcDocumentInformation.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcDocumentInformation.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDocumentInformation.Location`: `IfcURIReference`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcDocumentInformation.Purpose`: `IfcText`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcText>,
    /// `IfcDocumentInformation.IntendedUse`: `IfcText`.
    #[serde(rename = "IntendedUse", skip_serializing_if = "Option::is_none")]
    pub intended_use: Option<IfcText>,
    /// `IfcDocumentInformation.Scope`: `IfcText`.
    #[serde(rename = "Scope", skip_serializing_if = "Option::is_none")]
    pub scope: Option<IfcText>,
    /// `IfcDocumentInformation.Revision`: `IfcLabel`.
    #[serde(rename = "Revision", skip_serializing_if = "Option::is_none")]
    pub revision: Option<IfcLabel>,
    /// `IfcDocumentInformation.DocumentOwner`: `IfcActorSelect`.
    #[serde(rename = "DocumentOwner", skip_serializing_if = "Option::is_none")]
    pub document_owner: Option<IfcActorSelect>,
    /// `IfcDocumentInformation.Editors`: `set [1:?] of IfcActorSelect`.
    #[serde(rename = "Editors", skip_serializing_if = "Option::is_none")]
    pub editors: Option<Set<IfcActorSelect>>,
    /// `IfcDocumentInformation.CreationTime`: `IfcDateTime`.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<IfcDateTime>,
    /// `IfcDocumentInformation.LastRevisionTime`: `IfcDateTime`.
    #[serde(rename = "LastRevisionTime", skip_serializing_if = "Option::is_none")]
    pub last_revision_time: Option<IfcDateTime>,
    /// `IfcDocumentInformation.ElectronicFormat`: `IfcIdentifier`.
    #[serde(rename = "ElectronicFormat", skip_serializing_if = "Option::is_none")]
    pub electronic_format: Option<IfcIdentifier>,
    /// `IfcDocumentInformation.ValidFrom`: `IfcDate`.
    #[serde(rename = "ValidFrom", skip_serializing_if = "Option::is_none")]
    pub valid_from: Option<IfcDate>,
    /// `IfcDocumentInformation.ValidUntil`: `IfcDate`.
    #[serde(rename = "ValidUntil", skip_serializing_if = "Option::is_none")]
    pub valid_until: Option<IfcDate>,
    /// `IfcDocumentInformation.Confidentiality`: `IfcDocumentConfidentialityEnum`.
    #[serde(rename = "Confidentiality", skip_serializing_if = "Option::is_none")]
    pub confidentiality: Option<IfcDocumentConfidentialityEnum>,
    /// `IfcDocumentInformation.Status`: `IfcDocumentStatusEnum`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcDocumentStatusEnum>,
}

entity!(IfcDocumentInformation: document_owner editors);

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

/// The entity `IfcLibraryInformation`, a subtype of `IfcExternalInformation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLibraryInformation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLibraryInformation.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcLibraryInformation.Version`: `IfcLabel`.
    #[serde(rename = "Version", skip_serializing_if = "Option::is_none")]
    pub version: Option<IfcLabel>,
    /// `IfcLibraryInformation.Publisher`: `IfcActorSelect`.
    #[serde(rename = "Publisher", skip_serializing_if = "Option::is_none")]
    pub publisher: Option<IfcActorSelect>,
    /// `IfcLibraryInformation.VersionDate`: `IfcDateTime`.
    #[serde(rename = "VersionDate", skip_serializing_if = "Option::is_none")]
    pub version_date: Option<IfcDateTime>,
    /// `IfcLibraryInformation.Location`: `IfcURIReference`.
    #[serde(rename = "Location", skip_serializing_if = "Option::is_none")]
    pub location: Option<IfcURIReference>,
    /// `IfcLibraryInformation.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcLibraryInformation: publisher);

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
