// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcResource "IfcResource":
    0 IfcConstructionEquipmentResource 1 IfcConstructionMaterialResource 2 IfcConstructionProductResource
    3 IfcCrewResource 4 IfcLaborResource 5 IfcSubContractResource
}

group! {
    /// An `IfcConstructionResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcConstructionResource "IfcConstructionResource":
    0 IfcConstructionEquipmentResource 1 IfcConstructionMaterialResource 2 IfcConstructionProductResource
    3 IfcCrewResource 4 IfcLaborResource 5 IfcSubContractResource
}

/// The entity `IfcConstructionEquipmentResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionEquipmentResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity!(IfcConstructionEquipmentResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history base_quantity);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionMaterialResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcConstructionMaterialResource.Suppliers`: a set of 1 or more items, each an `IfcActorSelect`.
    #[serde(rename = "Suppliers", skip_serializing_if = "Option::is_none")]
    pub suppliers: Option<Set<IfcActorSelect>>,
    /// `IfcConstructionMaterialResource.UsageRatio`: an `IfcRatioMeasure`, which is an `f64`.
    #[serde(rename = "UsageRatio", skip_serializing_if = "Option::is_none")]
    pub usage_ratio: Option<IfcRatioMeasure>,
}

entity!(IfcConstructionMaterialResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history base_quantity suppliers);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionProductResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity!(IfcConstructionProductResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history base_quantity);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCrewResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity!(IfcCrewResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history base_quantity);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLaborResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcLaborResource.SkillSet`: an `IfcText`, which is text.
    #[serde(rename = "SkillSet", skip_serializing_if = "Option::is_none")]
    pub skill_set: Option<IfcText>,
}

entity!(IfcLaborResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history base_quantity);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSubContractResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: an `IfcLabel`, which is text.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: an `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcSubContractResource.SubContractor`: an `IfcActorSelect`.
    #[serde(rename = "SubContractor", skip_serializing_if = "Option::is_none")]
    pub sub_contractor: Option<IfcActorSelect>,
    /// `IfcSubContractResource.JobDescription`: an `IfcText`, which is text.
    #[serde(rename = "JobDescription", skip_serializing_if = "Option::is_none")]
    pub job_description: Option<IfcText>,
}

entity!(IfcSubContractResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history base_quantity sub_contractor);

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
