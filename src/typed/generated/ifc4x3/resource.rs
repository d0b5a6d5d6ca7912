// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcResource.htm).
    AnyIfcResource "IfcResource" from 512:
    0 IfcConstructionEquipmentResource 1 IfcConstructionMaterialResource 2 IfcConstructionProductResource
    3 IfcCrewResource 4 IfcLaborResource 5 IfcSubContractResource
}

group! {
    /// An `IfcConstructionResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConstructionResource.htm).
    AnyIfcConstructionResource "IfcConstructionResource" from 512:
    0 IfcConstructionEquipmentResource 1 IfcConstructionMaterialResource 2 IfcConstructionProductResource
    3 IfcCrewResource 4 IfcLaborResource 5 IfcSubContractResource
}

/// The entity `IfcConstructionEquipmentResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConstructionEquipmentResource.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcConstructionEquipmentResource.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionEquipmentResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionEquipmentResource.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionEquipmentResource.PredefinedType`: an `IfcConstructionEquipmentResourceTypeEnum`.
    pub predefined_type: Option<IfcConstructionEquipmentResourceTypeEnum>,
}

entity! {
    IfcConstructionEquipmentResource 512:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 long_description "LongDescription" 8 usage "Usage"
    9 base_costs "BaseCosts" 10 base_quantity "BaseQuantity" 11 predefined_type "PredefinedType"
}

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

/// The entity `IfcConstructionMaterialResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConstructionMaterialResource.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcConstructionMaterialResource.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionMaterialResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionMaterialResource.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionMaterialResource.PredefinedType`: an `IfcConstructionMaterialResourceTypeEnum`.
    pub predefined_type: Option<IfcConstructionMaterialResourceTypeEnum>,
}

entity! {
    IfcConstructionMaterialResource 513:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 long_description "LongDescription" 8 usage "Usage"
    9 base_costs "BaseCosts" 10 base_quantity "BaseQuantity" 11 predefined_type "PredefinedType"
}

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

/// The entity `IfcConstructionProductResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConstructionProductResource.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcConstructionProductResource.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstructionProductResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionProductResource.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionProductResource.PredefinedType`: an `IfcConstructionProductResourceTypeEnum`.
    pub predefined_type: Option<IfcConstructionProductResourceTypeEnum>,
}

entity! {
    IfcConstructionProductResource 514:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 long_description "LongDescription" 8 usage "Usage"
    9 base_costs "BaseCosts" 10 base_quantity "BaseQuantity" 11 predefined_type "PredefinedType"
}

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

/// The entity `IfcCrewResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCrewResource.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcCrewResource.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCrewResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcCrewResource.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcCrewResource.PredefinedType`: an `IfcCrewResourceTypeEnum`.
    pub predefined_type: Option<IfcCrewResourceTypeEnum>,
}

entity! {
    IfcCrewResource 515:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 long_description "LongDescription" 8 usage "Usage"
    9 base_costs "BaseCosts" 10 base_quantity "BaseQuantity" 11 predefined_type "PredefinedType"
}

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

/// The entity `IfcLaborResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLaborResource.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcLaborResource.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLaborResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcLaborResource.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcLaborResource.PredefinedType`: an `IfcLaborResourceTypeEnum`.
    pub predefined_type: Option<IfcLaborResourceTypeEnum>,
}

entity! {
    IfcLaborResource 516:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 long_description "LongDescription" 8 usage "Usage"
    9 base_costs "BaseCosts" 10 base_quantity "BaseQuantity" 11 predefined_type "PredefinedType"
}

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

/// The entity `IfcSubContractResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSubContractResource.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcSubContractResource.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSubContractResource {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSubContractResource.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcSubContractResource.PredefinedType`: an `IfcSubContractResourceTypeEnum`.
    pub predefined_type: Option<IfcSubContractResourceTypeEnum>,
}

entity! {
    IfcSubContractResource 517:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 long_description "LongDescription" 8 usage "Usage"
    9 base_costs "BaseCosts" 10 base_quantity "BaseQuantity" 11 predefined_type "PredefinedType"
}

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
