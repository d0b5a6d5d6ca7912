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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionEquipmentResource.PredefinedType`: `IfcConstructionEquipmentResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcConstructionEquipmentResourceTypeEnum>,
}

entity!(IfcConstructionEquipmentResource: owner_history usage base_costs base_quantity);

impl IfcConstructionEquipmentResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            long_description: None,
            usage: None,
            base_costs: None,
            base_quantity: None,
            predefined_type: None,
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionMaterialResource.PredefinedType`: `IfcConstructionMaterialResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcConstructionMaterialResourceTypeEnum>,
}

entity!(IfcConstructionMaterialResource: owner_history usage base_costs base_quantity);

impl IfcConstructionMaterialResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            long_description: None,
            usage: None,
            base_costs: None,
            base_quantity: None,
            predefined_type: None,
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionProductResource.PredefinedType`: `IfcConstructionProductResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcConstructionProductResourceTypeEnum>,
}

entity!(IfcConstructionProductResource: owner_history usage base_costs base_quantity);

impl IfcConstructionProductResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            long_description: None,
            usage: None,
            base_costs: None,
            base_quantity: None,
            predefined_type: None,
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcCrewResource.PredefinedType`: `IfcCrewResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcCrewResourceTypeEnum>,
}

entity!(IfcCrewResource: owner_history usage base_costs base_quantity);

impl IfcCrewResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            long_description: None,
            usage: None,
            base_costs: None,
            base_quantity: None,
            predefined_type: None,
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcLaborResource.PredefinedType`: `IfcLaborResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcLaborResourceTypeEnum>,
}

entity!(IfcLaborResource: owner_history usage base_costs base_quantity);

impl IfcLaborResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            long_description: None,
            usage: None,
            base_costs: None,
            base_quantity: None,
            predefined_type: None,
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcSubContractResource.PredefinedType`: `IfcSubContractResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcSubContractResourceTypeEnum>,
}

entity!(IfcSubContractResource: owner_history usage base_costs base_quantity);

impl IfcSubContractResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            long_description: None,
            usage: None,
            base_costs: None,
            base_quantity: None,
            predefined_type: None,
        }
    }
}
