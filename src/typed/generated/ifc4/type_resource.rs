// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeResource` or one of its subtypes.
    AnyIfcTypeResource "IfcTypeResource":
    IfcConstructionEquipmentResourceType IfcConstructionMaterialResourceType IfcConstructionProductResourceType
    IfcCrewResourceType IfcLaborResourceType IfcSubContractResourceType
}

group! {
    /// An `IfcConstructionResourceType` or one of its subtypes.
    AnyIfcConstructionResourceType "IfcConstructionResourceType":
    IfcConstructionEquipmentResourceType IfcConstructionMaterialResourceType IfcConstructionProductResourceType
    IfcCrewResourceType IfcLaborResourceType IfcSubContractResourceType
}

/// The entity `IfcConstructionEquipmentResourceType`, a subtype of `IfcConstructionResourceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionEquipmentResourceType {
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
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: `IfcLabel`.
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionEquipmentResourceType.PredefinedType`: `IfcConstructionEquipmentResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcConstructionEquipmentResourceTypeEnum,
}

entity!(IfcConstructionEquipmentResourceType: owner_history has_property_sets base_costs base_quantity);

impl IfcConstructionEquipmentResourceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcConstructionEquipmentResourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            resource_type: None,
            base_costs: None,
            base_quantity: None,
            predefined_type,
        }
    }
}

/// The entity `IfcConstructionMaterialResourceType`, a subtype of `IfcConstructionResourceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionMaterialResourceType {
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
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: `IfcLabel`.
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionMaterialResourceType.PredefinedType`: `IfcConstructionMaterialResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcConstructionMaterialResourceTypeEnum,
}

entity!(IfcConstructionMaterialResourceType: owner_history has_property_sets base_costs base_quantity);

impl IfcConstructionMaterialResourceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcConstructionMaterialResourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            resource_type: None,
            base_costs: None,
            base_quantity: None,
            predefined_type,
        }
    }
}

/// The entity `IfcConstructionProductResourceType`, a subtype of `IfcConstructionResourceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionProductResourceType {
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
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: `IfcLabel`.
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionProductResourceType.PredefinedType`: `IfcConstructionProductResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcConstructionProductResourceTypeEnum,
}

entity!(IfcConstructionProductResourceType: owner_history has_property_sets base_costs base_quantity);

impl IfcConstructionProductResourceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcConstructionProductResourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            resource_type: None,
            base_costs: None,
            base_quantity: None,
            predefined_type,
        }
    }
}

/// The entity `IfcCrewResourceType`, a subtype of `IfcConstructionResourceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCrewResourceType {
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
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: `IfcLabel`.
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcCrewResourceType.PredefinedType`: `IfcCrewResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcCrewResourceTypeEnum,
}

entity!(IfcCrewResourceType: owner_history has_property_sets base_costs base_quantity);

impl IfcCrewResourceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcCrewResourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            resource_type: None,
            base_costs: None,
            base_quantity: None,
            predefined_type,
        }
    }
}

/// The entity `IfcLaborResourceType`, a subtype of `IfcConstructionResourceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLaborResourceType {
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
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: `IfcLabel`.
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcLaborResourceType.PredefinedType`: `IfcLaborResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcLaborResourceTypeEnum,
}

entity!(IfcLaborResourceType: owner_history has_property_sets base_costs base_quantity);

impl IfcLaborResourceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcLaborResourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            resource_type: None,
            base_costs: None,
            base_quantity: None,
            predefined_type,
        }
    }
}

/// The entity `IfcSubContractResourceType`, a subtype of `IfcConstructionResourceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSubContractResourceType {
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
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: `IfcLabel`.
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcSubContractResourceType.PredefinedType`: `IfcSubContractResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcSubContractResourceTypeEnum,
}

entity!(IfcSubContractResourceType: owner_history has_property_sets base_costs base_quantity);

impl IfcSubContractResourceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcSubContractResourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            resource_type: None,
            base_costs: None,
            base_quantity: None,
            predefined_type,
        }
    }
}
