// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcResource` or one of its subtypes.
    AnyIfcResource "IfcResource":
    IfcConstructionEquipmentResource IfcConstructionMaterialResource IfcConstructionProductResource IfcCrewResource
    IfcLaborResource IfcSubContractResource
}

group! {
    /// An `IfcConstructionResource` or one of its subtypes.
    AnyIfcConstructionResource "IfcConstructionResource":
    IfcConstructionEquipmentResource IfcConstructionMaterialResource IfcConstructionProductResource IfcCrewResource
    IfcLaborResource IfcSubContractResource
}

/// The entity `IfcConstructionEquipmentResource`, a subtype of `IfcConstructionResource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionEquipmentResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: `IfcIdentifier`.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: `IfcLabel`.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity!(IfcConstructionEquipmentResource: owner_history base_quantity);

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

/// The entity `IfcConstructionMaterialResource`, a subtype of `IfcConstructionResource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionMaterialResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: `IfcIdentifier`.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: `IfcLabel`.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcConstructionMaterialResource.Suppliers`: `set [1:?] of IfcActorSelect`.
    #[serde(rename = "Suppliers", skip_serializing_if = "Option::is_none")]
    pub suppliers: Option<Set<IfcActorSelect>>,
    /// `IfcConstructionMaterialResource.UsageRatio`: `IfcRatioMeasure`.
    #[serde(rename = "UsageRatio", skip_serializing_if = "Option::is_none")]
    pub usage_ratio: Option<IfcRatioMeasure>,
}

entity!(IfcConstructionMaterialResource: owner_history base_quantity suppliers);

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

/// The entity `IfcConstructionProductResource`, a subtype of `IfcConstructionResource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionProductResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: `IfcIdentifier`.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: `IfcLabel`.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity!(IfcConstructionProductResource: owner_history base_quantity);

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

/// The entity `IfcCrewResource`, a subtype of `IfcConstructionResource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCrewResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: `IfcIdentifier`.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: `IfcLabel`.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
}

entity!(IfcCrewResource: owner_history base_quantity);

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

/// The entity `IfcLaborResource`, a subtype of `IfcConstructionResource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLaborResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: `IfcIdentifier`.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: `IfcLabel`.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcLaborResource.SkillSet`: `IfcText`.
    #[serde(rename = "SkillSet", skip_serializing_if = "Option::is_none")]
    pub skill_set: Option<IfcText>,
}

entity!(IfcLaborResource: owner_history base_quantity);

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

/// The entity `IfcSubContractResource`, a subtype of `IfcConstructionResource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSubContractResource {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceIdentifier`: `IfcIdentifier`.
    #[serde(rename = "ResourceIdentifier", skip_serializing_if = "Option::is_none")]
    pub resource_identifier: Option<IfcIdentifier>,
    /// `IfcConstructionResource.ResourceGroup`: `IfcLabel`.
    #[serde(rename = "ResourceGroup", skip_serializing_if = "Option::is_none")]
    pub resource_group: Option<IfcLabel>,
    /// `IfcConstructionResource.ResourceConsumption`: `IfcResourceConsumptionEnum`.
    #[serde(rename = "ResourceConsumption", skip_serializing_if = "Option::is_none")]
    pub resource_consumption: Option<IfcResourceConsumptionEnum>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcMeasureWithUnit`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcSubContractResource.SubContractor`: `IfcActorSelect`.
    #[serde(rename = "SubContractor", skip_serializing_if = "Option::is_none")]
    pub sub_contractor: Option<IfcActorSelect>,
    /// `IfcSubContractResource.JobDescription`: `IfcText`.
    #[serde(rename = "JobDescription", skip_serializing_if = "Option::is_none")]
    pub job_description: Option<IfcText>,
}

entity!(IfcSubContractResource: owner_history base_quantity sub_contractor);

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
