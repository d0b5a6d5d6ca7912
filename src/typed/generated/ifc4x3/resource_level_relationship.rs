// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcResourceLevelRelationship` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcResourceLevelRelationship.htm).
    AnyIfcResourceLevelRelationship "IfcResourceLevelRelationship":
    0 IfcApprovalRelationship 1 IfcCurrencyRelationship 2 IfcDocumentInformationRelationship
    3 IfcExternalReferenceRelationship 4 IfcMaterialRelationship 5 IfcOrganizationRelationship
    6 IfcPropertyDependencyRelationship 7 IfcResourceApprovalRelationship 8 IfcResourceConstraintRelationship
}

/// The entity `IfcApprovalRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcApprovalRelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcApprovalRelationship.RelatingApproval`: an `IfcApproval`.
    #[serde(rename = "RelatingApproval")]
    pub relating_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.RelatedApprovals`: a set of 1 or more items, each an `IfcApproval`.
    #[serde(rename = "RelatedApprovals")]
    pub related_approvals: Set<Link<IfcApproval>>,
}

entity!(IfcApprovalRelationship, |this| None, this.name.as_deref(); relating_approval related_approvals);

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

/// The entity `IfcCurrencyRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCurrencyRelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurrencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcCurrencyRelationship.RelatingMonetaryUnit`: an `IfcMonetaryUnit`.
    #[serde(rename = "RelatingMonetaryUnit")]
    pub relating_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.RelatedMonetaryUnit`: an `IfcMonetaryUnit`.
    #[serde(rename = "RelatedMonetaryUnit")]
    pub related_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.ExchangeRate`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ExchangeRate")]
    pub exchange_rate: IfcPositiveRatioMeasure,
    /// `IfcCurrencyRelationship.RateDateTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "RateDateTime", skip_serializing_if = "Option::is_none")]
    pub rate_date_time: Option<IfcDateTime>,
    /// `IfcCurrencyRelationship.RateSource`: an `IfcLibraryInformation`.
    #[serde(rename = "RateSource", skip_serializing_if = "Option::is_none")]
    pub rate_source: Option<Link<IfcLibraryInformation>>,
}

entity!(IfcCurrencyRelationship, |this| None, this.name.as_deref(); relating_monetary_unit related_monetary_unit rate_source);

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

/// The entity `IfcDocumentInformationRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDocumentInformationRelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentInformationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDocumentInformationRelationship.RelatingDocument`: an `IfcDocumentInformation`.
    #[serde(rename = "RelatingDocument")]
    pub relating_document: Link<IfcDocumentInformation>,
    /// `IfcDocumentInformationRelationship.RelatedDocuments`: a set of 1 or more items, each an `IfcDocumentInformation`.
    #[serde(rename = "RelatedDocuments")]
    pub related_documents: Set<Link<IfcDocumentInformation>>,
    /// `IfcDocumentInformationRelationship.RelationshipType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "RelationshipType", skip_serializing_if = "Option::is_none")]
    pub relationship_type: Option<IfcLabel>,
}

entity!(IfcDocumentInformationRelationship, |this| None, this.name.as_deref(); relating_document related_documents);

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

/// The entity `IfcExternalReferenceRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExternalReferenceRelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternalReferenceRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcExternalReferenceRelationship.RelatingReference`: an `IfcExternalReference`.
    #[serde(rename = "RelatingReference")]
    pub relating_reference: Link<AnyIfcExternalReference>,
    /// `IfcExternalReferenceRelationship.RelatedResourceObjects`: a set of 1 or more items, each an `IfcResourceObjectSelect`.
    #[serde(rename = "RelatedResourceObjects")]
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
}

entity!(IfcExternalReferenceRelationship, |this| None, this.name.as_deref(); relating_reference related_resource_objects);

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

/// The entity `IfcMaterialRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialRelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialRelationship.RelatingMaterial`: an `IfcMaterial`.
    #[serde(rename = "RelatingMaterial")]
    pub relating_material: Link<IfcMaterial>,
    /// `IfcMaterialRelationship.RelatedMaterials`: a set of 1 or more items, each an `IfcMaterial`.
    #[serde(rename = "RelatedMaterials")]
    pub related_materials: Set<Link<IfcMaterial>>,
    /// `IfcMaterialRelationship.MaterialExpression`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "MaterialExpression", skip_serializing_if = "Option::is_none")]
    pub material_expression: Option<IfcLabel>,
}

entity!(IfcMaterialRelationship, |this| None, this.name.as_deref(); relating_material related_materials);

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
            material_expression: None,
        }
    }
}

/// The entity `IfcOrganizationRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOrganizationRelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrganizationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcOrganizationRelationship.RelatingOrganization`: an `IfcOrganization`.
    #[serde(rename = "RelatingOrganization")]
    pub relating_organization: Link<IfcOrganization>,
    /// `IfcOrganizationRelationship.RelatedOrganizations`: a set of 1 or more items, each an `IfcOrganization`.
    #[serde(rename = "RelatedOrganizations")]
    pub related_organizations: Set<Link<IfcOrganization>>,
}

entity!(IfcOrganizationRelationship, |this| None, this.name.as_deref(); relating_organization related_organizations);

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

/// The entity `IfcPropertyDependencyRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyDependencyRelationship.htm).
///
/// Its rules: `IfcPropertyDependencyRelationship.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyDependencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyDependencyRelationship.DependingProperty`: an `IfcProperty`. It may share no instance with `DependantProperty` (`IfcPropertyDependencyRelationship.NoSelfReference`).
    #[serde(rename = "DependingProperty")]
    pub depending_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.DependantProperty`: an `IfcProperty`. It may share no instance with `DependingProperty` (`IfcPropertyDependencyRelationship.NoSelfReference`).
    #[serde(rename = "DependantProperty")]
    pub dependant_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.Expression`: an `IfcText`, which is text.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcText>,
}

entity!(IfcPropertyDependencyRelationship, |this| None, this.name.as_deref(); depending_property dependant_property);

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

/// The entity `IfcResourceApprovalRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcResourceApprovalRelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcResourceApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcResourceApprovalRelationship.RelatedResourceObjects`: a set of 1 or more items, each an `IfcResourceObjectSelect`.
    #[serde(rename = "RelatedResourceObjects")]
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
    /// `IfcResourceApprovalRelationship.RelatingApproval`: an `IfcApproval`.
    #[serde(rename = "RelatingApproval")]
    pub relating_approval: Link<IfcApproval>,
}

entity!(IfcResourceApprovalRelationship, |this| None, this.name.as_deref(); related_resource_objects relating_approval);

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

/// The entity `IfcResourceConstraintRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcResourceConstraintRelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcResourceConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcResourceConstraintRelationship.RelatingConstraint`: an `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcResourceConstraintRelationship.RelatedResourceObjects`: a set of 1 or more items, each an `IfcResourceObjectSelect`.
    #[serde(rename = "RelatedResourceObjects")]
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
}

entity!(IfcResourceConstraintRelationship, |this| None, this.name.as_deref(); relating_constraint related_resource_objects);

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
