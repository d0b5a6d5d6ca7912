// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctyperesource.htm).
    AnyIfcTypeResource "IfcTypeResource":
    0 IfcConstructionEquipmentResourceType 1 IfcConstructionMaterialResourceType 2 IfcConstructionProductResourceType
    3 IfcCrewResourceType 4 IfcLaborResourceType 5 IfcSubContractResourceType
}

group! {
    /// An `IfcConstructionResourceType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconstructionresourcetype.htm).
    AnyIfcConstructionResourceType "IfcConstructionResourceType":
    0 IfcConstructionEquipmentResourceType 1 IfcConstructionMaterialResourceType 2 IfcConstructionProductResourceType
    3 IfcCrewResourceType 4 IfcLaborResourceType 5 IfcSubContractResourceType
}

/// The entity `IfcConstructionEquipmentResourceType`, a subtype of [`IfcConstructionResourceType`](AnyIfcConstructionResourceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconstructionequipmentresourcetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcConstructionEquipmentResourceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionEquipmentResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionEquipmentResourceType.CorrectPredefinedType`).
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionEquipmentResourceType.PredefinedType`: an `IfcConstructionEquipmentResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcConstructionEquipmentResourceTypeEnum,
}

entity!(IfcConstructionEquipmentResourceType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets base_costs base_quantity);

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

/// The entity `IfcConstructionMaterialResourceType`, a subtype of [`IfcConstructionResourceType`](AnyIfcConstructionResourceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconstructionmaterialresourcetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcConstructionMaterialResourceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionMaterialResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionMaterialResourceType.CorrectPredefinedType`).
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionMaterialResourceType.PredefinedType`: an `IfcConstructionMaterialResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcConstructionMaterialResourceTypeEnum,
}

entity!(IfcConstructionMaterialResourceType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets base_costs base_quantity);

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

/// The entity `IfcConstructionProductResourceType`, a subtype of [`IfcConstructionResourceType`](AnyIfcConstructionResourceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconstructionproductresourcetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcConstructionProductResourceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstructionProductResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionProductResourceType.CorrectPredefinedType`).
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionProductResourceType.PredefinedType`: an `IfcConstructionProductResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcConstructionProductResourceTypeEnum,
}

entity!(IfcConstructionProductResourceType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets base_costs base_quantity);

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

/// The entity `IfcCrewResourceType`, a subtype of [`IfcConstructionResourceType`](AnyIfcConstructionResourceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccrewresourcetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcCrewResourceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCrewResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcCrewResourceType.CorrectPredefinedType`).
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcCrewResourceType.PredefinedType`: an `IfcCrewResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcCrewResourceTypeEnum,
}

entity!(IfcCrewResourceType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets base_costs base_quantity);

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

/// The entity `IfcLaborResourceType`, a subtype of [`IfcConstructionResourceType`](AnyIfcConstructionResourceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclaborresourcetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcLaborResourceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLaborResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcLaborResourceType.CorrectPredefinedType`).
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcLaborResourceType.PredefinedType`: an `IfcLaborResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcLaborResourceTypeEnum,
}

entity!(IfcLaborResourceType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets base_costs base_quantity);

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

/// The entity `IfcSubContractResourceType`, a subtype of [`IfcConstructionResourceType`](AnyIfcConstructionResourceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsubcontractresourcetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcSubContractResourceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSubContractResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSubContractResourceType.CorrectPredefinedType`).
    #[serde(rename = "ResourceType", skip_serializing_if = "Option::is_none")]
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcSubContractResourceType.PredefinedType`: an `IfcSubContractResourceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcSubContractResourceTypeEnum,
}

entity!(IfcSubContractResourceType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets base_costs base_quantity);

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
