// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcResourceLevelRelationship` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcResourceLevelRelationship.htm).
    AnyIfcResourceLevelRelationship "IfcResourceLevelRelationship" from 282:
    0 IfcApprovalRelationship 1 IfcCurrencyRelationship 2 IfcDocumentInformationRelationship
    3 IfcExternalReferenceRelationship 4 IfcMaterialRelationship 5 IfcOrganizationRelationship
    6 IfcPropertyDependencyRelationship 7 IfcResourceApprovalRelationship 8 IfcResourceConstraintRelationship
}

/// The entity `IfcApprovalRelationship`, a subtype of [`IfcResourceLevelRelationship`](AnyIfcResourceLevelRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcApprovalRelationship.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcApprovalRelationship.RelatingApproval`: an `IfcApproval`.
    pub relating_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.RelatedApprovals`: a set of 1 or more items, each an `IfcApproval`.
    pub related_approvals: Set<Link<IfcApproval>>,
}

entity! {
    IfcApprovalRelationship 282:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_approval "RelatingApproval"
    4 related_approvals "RelatedApprovals"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurrencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcCurrencyRelationship.RelatingMonetaryUnit`: an `IfcMonetaryUnit`.
    pub relating_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.RelatedMonetaryUnit`: an `IfcMonetaryUnit`.
    pub related_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.ExchangeRate`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub exchange_rate: IfcPositiveRatioMeasure,
    /// `IfcCurrencyRelationship.RateDateTime`: an `IfcDateTime`, which is text.
    pub rate_date_time: Option<IfcDateTime>,
    /// `IfcCurrencyRelationship.RateSource`: an `IfcLibraryInformation`.
    pub rate_source: Option<Link<IfcLibraryInformation>>,
}

entity! {
    IfcCurrencyRelationship 283:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_monetary_unit "RelatingMonetaryUnit"
    4 related_monetary_unit "RelatedMonetaryUnit" 5 exchange_rate "ExchangeRate" 6 rate_date_time "RateDateTime"
    7 rate_source "RateSource"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDocumentInformationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcDocumentInformationRelationship.RelatingDocument`: an `IfcDocumentInformation`.
    pub relating_document: Link<IfcDocumentInformation>,
    /// `IfcDocumentInformationRelationship.RelatedDocuments`: a set of 1 or more items, each an `IfcDocumentInformation`.
    pub related_documents: Set<Link<IfcDocumentInformation>>,
    /// `IfcDocumentInformationRelationship.RelationshipType`: an `IfcLabel`, which is text of at most 255 characters.
    pub relationship_type: Option<IfcLabel>,
}

entity! {
    IfcDocumentInformationRelationship 284:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_document "RelatingDocument"
    4 related_documents "RelatedDocuments" 5 relationship_type "RelationshipType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcExternalReferenceRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcExternalReferenceRelationship.RelatingReference`: an `IfcExternalReference`.
    pub relating_reference: Link<AnyIfcExternalReference>,
    /// `IfcExternalReferenceRelationship.RelatedResourceObjects`: a set of 1 or more items, each an `IfcResourceObjectSelect`.
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
}

entity! {
    IfcExternalReferenceRelationship 285:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_reference "RelatingReference"
    4 related_resource_objects "RelatedResourceObjects"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterialRelationship.RelatingMaterial`: an `IfcMaterial`.
    pub relating_material: Link<IfcMaterial>,
    /// `IfcMaterialRelationship.RelatedMaterials`: a set of 1 or more items, each an `IfcMaterial`.
    pub related_materials: Set<Link<IfcMaterial>>,
    /// `IfcMaterialRelationship.MaterialExpression`: an `IfcLabel`, which is text of at most 255 characters.
    pub material_expression: Option<IfcLabel>,
}

entity! {
    IfcMaterialRelationship 286:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_material "RelatingMaterial"
    4 related_materials "RelatedMaterials" 5 material_expression "MaterialExpression"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcOrganizationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcOrganizationRelationship.RelatingOrganization`: an `IfcOrganization`.
    pub relating_organization: Link<IfcOrganization>,
    /// `IfcOrganizationRelationship.RelatedOrganizations`: a set of 1 or more items, each an `IfcOrganization`.
    pub related_organizations: Set<Link<IfcOrganization>>,
}

entity! {
    IfcOrganizationRelationship 287:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_organization "RelatingOrganization"
    4 related_organizations "RelatedOrganizations"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyDependencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertyDependencyRelationship.DependingProperty`: an `IfcProperty`. It may share no instance with `DependantProperty` (`IfcPropertyDependencyRelationship.NoSelfReference`).
    pub depending_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.DependantProperty`: an `IfcProperty`. It may share no instance with `DependingProperty` (`IfcPropertyDependencyRelationship.NoSelfReference`).
    pub dependant_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.Expression`: an `IfcText`, which is text.
    pub expression: Option<IfcText>,
}

entity! {
    IfcPropertyDependencyRelationship 288:
    0 id "id" 1 name "Name" 2 description "Description" 3 depending_property "DependingProperty"
    4 dependant_property "DependantProperty" 5 expression "Expression"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcResourceApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcResourceApprovalRelationship.RelatedResourceObjects`: a set of 1 or more items, each an `IfcResourceObjectSelect`.
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
    /// `IfcResourceApprovalRelationship.RelatingApproval`: an `IfcApproval`.
    pub relating_approval: Link<IfcApproval>,
}

entity! {
    IfcResourceApprovalRelationship 289:
    0 id "id" 1 name "Name" 2 description "Description" 3 related_resource_objects "RelatedResourceObjects"
    4 relating_approval "RelatingApproval"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcResourceConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcResourceLevelRelationship.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcResourceLevelRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcResourceConstraintRelationship.RelatingConstraint`: an `IfcConstraint`.
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcResourceConstraintRelationship.RelatedResourceObjects`: a set of 1 or more items, each an `IfcResourceObjectSelect`.
    pub related_resource_objects: Set<IfcResourceObjectSelect>,
}

entity! {
    IfcResourceConstraintRelationship 290:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_constraint "RelatingConstraint"
    4 related_resource_objects "RelatedResourceObjects"
}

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
