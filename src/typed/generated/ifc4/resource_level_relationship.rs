// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcResourceLevelRelationship` or one of its subtypes.
    AnyIfcResourceLevelRelationship "IfcResourceLevelRelationship":
    IfcApprovalRelationship IfcCurrencyRelationship IfcDocumentInformationRelationship
    IfcExternalReferenceRelationship IfcMaterialRelationship IfcOrganizationRelationship
    IfcPropertyDependencyRelationship IfcResourceApprovalRelationship IfcResourceConstraintRelationship
}

/// The entity `IfcApprovalRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcApprovalRelationship.RelatingApproval`: `IfcApproval`.
    #[serde(rename = "RelatingApproval")]
    pub relating_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.RelatedApprovals`: `set [1:?] of IfcApproval`.
    #[serde(rename = "RelatedApprovals")]
    pub related_approvals: Set<Link<IfcApproval>>,
}

entity!(IfcApprovalRelationship: relating_approval related_approvals);

impl IfcApprovalRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_approval: impl Into<Link<IfcApproval>>,
        related_approvals: impl Into<Set<Link<IfcApproval>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_approval: relating_approval.into(),
            related_approvals: related_approvals.into(),
        }
    }
}

/// The entity `IfcCurrencyRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurrencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcCurrencyRelationship.RelatingMonetaryUnit`: `IfcMonetaryUnit`.
    #[serde(rename = "RelatingMonetaryUnit")]
    pub relating_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.RelatedMonetaryUnit`: `IfcMonetaryUnit`.
    #[serde(rename = "RelatedMonetaryUnit")]
    pub related_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.ExchangeRate`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "ExchangeRate")]
    pub exchange_rate: IfcPositiveRatioMeasure,
    /// `IfcCurrencyRelationship.RateDateTime`: `IfcDateTime`.
    #[serde(rename = "RateDateTime", skip_serializing_if = "Option::is_none")]
    pub rate_date_time: Option<IfcDateTime>,
    /// `IfcCurrencyRelationship.RateSource`: `IfcLibraryInformation`.
    #[serde(rename = "RateSource", skip_serializing_if = "Option::is_none")]
    pub rate_source: Option<Link<IfcLibraryInformation>>,
}

entity!(IfcCurrencyRelationship: relating_monetary_unit related_monetary_unit rate_source);

impl IfcCurrencyRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_monetary_unit: impl Into<Link<IfcMonetaryUnit>>,
        related_monetary_unit: impl Into<Link<IfcMonetaryUnit>>,
        exchange_rate: IfcPositiveRatioMeasure,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_monetary_unit: relating_monetary_unit.into(),
            related_monetary_unit: related_monetary_unit.into(),
            exchange_rate,
            rate_date_time: None,
            rate_source: None,
        }
    }
}

/// The entity `IfcDocumentInformationRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentInformationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDocumentInformationRelationship.RelatingDocument`: `IfcDocumentInformation`.
    #[serde(rename = "RelatingDocument")]
    pub relating_document: Link<IfcDocumentInformation>,
    /// `IfcDocumentInformationRelationship.RelatedDocuments`: `set [1:?] of IfcDocumentInformation`.
    #[serde(rename = "RelatedDocuments")]
    pub related_documents: Set<Link<IfcDocumentInformation>>,
    /// `IfcDocumentInformationRelationship.RelationshipType`: `IfcLabel`.
    #[serde(rename = "RelationshipType", skip_serializing_if = "Option::is_none")]
    pub relationship_type: Option<IfcLabel>,
}

entity!(IfcDocumentInformationRelationship: relating_document related_documents);

impl IfcDocumentInformationRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_document: impl Into<Link<IfcDocumentInformation>>,
        related_documents: impl Into<Set<Link<IfcDocumentInformation>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_document: relating_document.into(),
            related_documents: related_documents.into(),
            relationship_type: None,
        }
    }
}

/// The entity `IfcExternalReferenceRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternalReferenceRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcExternalReferenceRelationship.RelatingReference`: `IfcExternalReference`.
    #[serde(rename = "RelatingReference")]
    pub relating_reference: Link<AnyIfcExternalReference>,
    /// `IfcExternalReferenceRelationship.RelatedResourceObjects`: `set [1:?] of IfcResourceObjectSelect`.
    #[serde(rename = "RelatedResourceObjects")]
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
}

entity!(IfcExternalReferenceRelationship: relating_reference related_resource_objects);

impl IfcExternalReferenceRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_reference: impl Into<Link<AnyIfcExternalReference>>,
        related_resource_objects: impl Into<Set<IfcResourceObjectSelect>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_reference: relating_reference.into(),
            related_resource_objects: related_resource_objects.into(),
        }
    }
}

/// The entity `IfcMaterialRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialRelationship.RelatingMaterial`: `IfcMaterial`.
    #[serde(rename = "RelatingMaterial")]
    pub relating_material: Link<IfcMaterial>,
    /// `IfcMaterialRelationship.RelatedMaterials`: `set [1:?] of IfcMaterial`.
    #[serde(rename = "RelatedMaterials")]
    pub related_materials: Set<Link<IfcMaterial>>,
    /// `IfcMaterialRelationship.Expression`: `IfcLabel`.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcLabel>,
}

entity!(IfcMaterialRelationship: relating_material related_materials);

impl IfcMaterialRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_material: impl Into<Link<IfcMaterial>>,
        related_materials: impl Into<Set<Link<IfcMaterial>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_material: relating_material.into(),
            related_materials: related_materials.into(),
            expression: None,
        }
    }
}

/// The entity `IfcOrganizationRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrganizationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcOrganizationRelationship.RelatingOrganization`: `IfcOrganization`.
    #[serde(rename = "RelatingOrganization")]
    pub relating_organization: Link<IfcOrganization>,
    /// `IfcOrganizationRelationship.RelatedOrganizations`: `set [1:?] of IfcOrganization`.
    #[serde(rename = "RelatedOrganizations")]
    pub related_organizations: Set<Link<IfcOrganization>>,
}

entity!(IfcOrganizationRelationship: relating_organization related_organizations);

impl IfcOrganizationRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_organization: impl Into<Link<IfcOrganization>>,
        related_organizations: impl Into<Set<Link<IfcOrganization>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_organization: relating_organization.into(),
            related_organizations: related_organizations.into(),
        }
    }
}

/// The entity `IfcPropertyDependencyRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyDependencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyDependencyRelationship.DependingProperty`: `IfcProperty`.
    #[serde(rename = "DependingProperty")]
    pub depending_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.DependantProperty`: `IfcProperty`.
    #[serde(rename = "DependantProperty")]
    pub dependant_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.Expression`: `IfcText`.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcText>,
}

entity!(IfcPropertyDependencyRelationship: depending_property dependant_property);

impl IfcPropertyDependencyRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        depending_property: impl Into<Link<AnyIfcProperty>>,
        dependant_property: impl Into<Link<AnyIfcProperty>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            depending_property: depending_property.into(),
            dependant_property: dependant_property.into(),
            expression: None,
        }
    }
}

/// The entity `IfcResourceApprovalRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcResourceApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcResourceApprovalRelationship.RelatedResourceObjects`: `set [1:?] of IfcResourceObjectSelect`.
    #[serde(rename = "RelatedResourceObjects")]
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
    /// `IfcResourceApprovalRelationship.RelatingApproval`: `IfcApproval`.
    #[serde(rename = "RelatingApproval")]
    pub relating_approval: Link<IfcApproval>,
}

entity!(IfcResourceApprovalRelationship: related_resource_objects relating_approval);

impl IfcResourceApprovalRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        related_resource_objects: impl Into<Set<IfcResourceObjectSelect>>,
        relating_approval: impl Into<Link<IfcApproval>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            related_resource_objects: related_resource_objects.into(),
            relating_approval: relating_approval.into(),
        }
    }
}

/// The entity `IfcResourceConstraintRelationship`, a subtype of `IfcResourceLevelRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcResourceConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcResourceConstraintRelationship.RelatingConstraint`: `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcResourceConstraintRelationship.RelatedResourceObjects`: `set [1:?] of IfcResourceObjectSelect`.
    #[serde(rename = "RelatedResourceObjects")]
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
}

entity!(IfcResourceConstraintRelationship: relating_constraint related_resource_objects);

impl IfcResourceConstraintRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_constraint: impl Into<Link<AnyIfcConstraint>>,
        related_resource_objects: impl Into<Set<IfcResourceObjectSelect>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_constraint: relating_constraint.into(),
            related_resource_objects: related_resource_objects.into(),
        }
    }
}
