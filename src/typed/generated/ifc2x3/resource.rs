// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcResource "IfcResource" from 372:
    0 IfcConstructionEquipmentResource 1 IfcConstructionMaterialResource 2 IfcConstructionProductResource
    3 IfcCrewResource 4 IfcLaborResource 5 IfcSubContractResource
}

group! {
    /// An `IfcConstructionResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcConstructionResource "IfcConstructionResource" from 372:
    0 IfcConstructionEquipmentResource 1 IfcConstructionMaterialResource 2 IfcConstructionProductResource
    3 IfcCrewResource 4 IfcLaborResource 5 IfcSubContractResource
}

/// The entity `IfcConstructionEquipmentResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionEquipmentResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity! {
    IfcConstructionEquipmentResource 372:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 resource_identifier "ResourceIdentifier" 7 resource_group "ResourceGroup"
    8 resource_consumption "ResourceConsumption" 9 base_quantity "BaseQuantity"
}

impl IfcConstructionEquipmentResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            resource_identifier: None,
            resource_group: None,
            resource_consumption: None,
            base_quantity: None,
        }
    }
}

/// The entity `IfcConstructionMaterialResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcConstructionMaterialResource.WR1`, `IfcConstructionMaterialResource.WR2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionMaterialResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcConstructionMaterialResource.Suppliers`: a set of 1 or more items, each an `IfcActorSelect`.
    pub suppliers: Option<Set<IfcActorSelect>>,
    /// `IfcConstructionMaterialResource.UsageRatio`: an `IfcRatioMeasure`, which is an `f64`.
    pub usage_ratio: Option<IfcRatioMeasure>,
}

entity! {
    IfcConstructionMaterialResource 373:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 resource_identifier "ResourceIdentifier" 7 resource_group "ResourceGroup"
    8 resource_consumption "ResourceConsumption" 9 base_quantity "BaseQuantity" 10 suppliers "Suppliers"
    11 usage_ratio "UsageRatio"
}

impl IfcConstructionMaterialResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            resource_identifier: None,
            resource_group: None,
            resource_consumption: None,
            base_quantity: None,
            suppliers: None,
            usage_ratio: None,
        }
    }
}

/// The entity `IfcConstructionProductResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcConstructionProductResource.WR1`, `IfcConstructionProductResource.WR2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionProductResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity! {
    IfcConstructionProductResource 374:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 resource_identifier "ResourceIdentifier" 7 resource_group "ResourceGroup"
    8 resource_consumption "ResourceConsumption" 9 base_quantity "BaseQuantity"
}

impl IfcConstructionProductResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            resource_identifier: None,
            resource_group: None,
            resource_consumption: None,
            base_quantity: None,
        }
    }
}

/// The entity `IfcCrewResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCrewResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity! {
    IfcCrewResource 375:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 resource_identifier "ResourceIdentifier" 7 resource_group "ResourceGroup"
    8 resource_consumption "ResourceConsumption" 9 base_quantity "BaseQuantity"
}

impl IfcCrewResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            resource_identifier: None,
            resource_group: None,
            resource_consumption: None,
            base_quantity: None,
        }
    }
}

/// The entity `IfcLaborResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLaborResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcLaborResource.SkillSet`: an `IfcText`, which is text.
    pub skill_set: Option<IfcText>,
}

entity! {
    IfcLaborResource 376:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 resource_identifier "ResourceIdentifier" 7 resource_group "ResourceGroup"
    8 resource_consumption "ResourceConsumption" 9 base_quantity "BaseQuantity" 10 skill_set "SkillSet"
}

impl IfcLaborResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            resource_identifier: None,
            resource_group: None,
            resource_consumption: None,
            base_quantity: None,
            skill_set: None,
        }
    }
}

/// The entity `IfcSubContractResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSubContractResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcSubContractResource.SubContractor`: an `IfcActorSelect`.
    pub sub_contractor: Option<IfcActorSelect>,
    /// `IfcSubContractResource.JobDescription`: an `IfcText`, which is text.
    pub job_description: Option<IfcText>,
}

entity! {
    IfcSubContractResource 377:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 resource_identifier "ResourceIdentifier" 7 resource_group "ResourceGroup"
    8 resource_consumption "ResourceConsumption" 9 base_quantity "BaseQuantity" 10 sub_contractor "SubContractor"
    11 job_description "JobDescription"
}

impl IfcSubContractResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            resource_identifier: None,
            resource_group: None,
            resource_consumption: None,
            base_quantity: None,
            sub_contractor: None,
            job_description: None,
        }
    }
}
