// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctyperesource.htm).
    AnyIfcTypeResource "IfcTypeResource" from 567:
    0 IfcConstructionEquipmentResourceType 1 IfcConstructionMaterialResourceType 2 IfcConstructionProductResourceType
    3 IfcCrewResourceType 4 IfcLaborResourceType 5 IfcSubContractResourceType
}

group! {
    /// An `IfcConstructionResourceType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconstructionresourcetype.htm).
    AnyIfcConstructionResourceType "IfcConstructionResourceType" from 567:
    0 IfcConstructionEquipmentResourceType 1 IfcConstructionMaterialResourceType 2 IfcConstructionProductResourceType
    3 IfcCrewResourceType 4 IfcLaborResourceType 5 IfcSubContractResourceType
}

/// The entity `IfcConstructionEquipmentResourceType`, a subtype of [`IfcConstructionResourceType`](AnyIfcConstructionResourceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconstructionequipmentresourcetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcConstructionEquipmentResourceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionEquipmentResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionEquipmentResourceType.CorrectPredefinedType`).
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionEquipmentResourceType.PredefinedType`: an `IfcConstructionEquipmentResourceTypeEnum`.
    pub predefined_type: IfcConstructionEquipmentResourceTypeEnum,
}

entity! {
    IfcConstructionEquipmentResourceType 567:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 identification "Identification" 8 long_description "LongDescription" 9 resource_type "ResourceType"
    10 base_costs "BaseCosts" 11 base_quantity "BaseQuantity" 12 predefined_type "PredefinedType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionMaterialResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionMaterialResourceType.CorrectPredefinedType`).
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionMaterialResourceType.PredefinedType`: an `IfcConstructionMaterialResourceTypeEnum`.
    pub predefined_type: IfcConstructionMaterialResourceTypeEnum,
}

entity! {
    IfcConstructionMaterialResourceType 568:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 identification "Identification" 8 long_description "LongDescription" 9 resource_type "ResourceType"
    10 base_costs "BaseCosts" 11 base_quantity "BaseQuantity" 12 predefined_type "PredefinedType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionProductResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionProductResourceType.CorrectPredefinedType`).
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionProductResourceType.PredefinedType`: an `IfcConstructionProductResourceTypeEnum`.
    pub predefined_type: IfcConstructionProductResourceTypeEnum,
}

entity! {
    IfcConstructionProductResourceType 569:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 identification "Identification" 8 long_description "LongDescription" 9 resource_type "ResourceType"
    10 base_costs "BaseCosts" 11 base_quantity "BaseQuantity" 12 predefined_type "PredefinedType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCrewResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcCrewResourceType.CorrectPredefinedType`).
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcCrewResourceType.PredefinedType`: an `IfcCrewResourceTypeEnum`.
    pub predefined_type: IfcCrewResourceTypeEnum,
}

entity! {
    IfcCrewResourceType 570:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 identification "Identification" 8 long_description "LongDescription" 9 resource_type "ResourceType"
    10 base_costs "BaseCosts" 11 base_quantity "BaseQuantity" 12 predefined_type "PredefinedType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLaborResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcLaborResourceType.CorrectPredefinedType`).
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcLaborResourceType.PredefinedType`: an `IfcLaborResourceTypeEnum`.
    pub predefined_type: IfcLaborResourceTypeEnum,
}

entity! {
    IfcLaborResourceType 571:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 identification "Identification" 8 long_description "LongDescription" 9 resource_type "ResourceType"
    10 base_costs "BaseCosts" 11 base_quantity "BaseQuantity" 12 predefined_type "PredefinedType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSubContractResourceType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcTypeResource.ResourceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSubContractResourceType.CorrectPredefinedType`).
    pub resource_type: Option<IfcLabel>,
    /// `IfcConstructionResourceType.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResourceType.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcSubContractResourceType.PredefinedType`: an `IfcSubContractResourceTypeEnum`.
    pub predefined_type: IfcSubContractResourceTypeEnum,
}

entity! {
    IfcSubContractResourceType 572:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 identification "Identification" 8 long_description "LongDescription" 9 resource_type "ResourceType"
    10 base_costs "BaseCosts" 11 base_quantity "BaseQuantity" 12 predefined_type "PredefinedType"
}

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
