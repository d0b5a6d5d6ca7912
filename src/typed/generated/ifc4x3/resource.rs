// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcResource.htm).
    AnyIfcResource "IfcResource":
    0 IfcConstructionEquipmentResource 1 IfcConstructionMaterialResource 2 IfcConstructionProductResource
    3 IfcCrewResource 4 IfcLaborResource 5 IfcSubContractResource
}

group! {
    /// An `IfcConstructionResource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConstructionResource.htm).
    AnyIfcConstructionResource "IfcConstructionResource":
    0 IfcConstructionEquipmentResource 1 IfcConstructionMaterialResource 2 IfcConstructionProductResource
    3 IfcCrewResource 4 IfcLaborResource 5 IfcSubContractResource
}

/// The entity `IfcConstructionEquipmentResource`, a subtype of [`IfcConstructionResource`](AnyIfcConstructionResource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConstructionEquipmentResource.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcConstructionEquipmentResource.CorrectPredefinedType`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionEquipmentResource.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionEquipmentResource.PredefinedType`: an `IfcConstructionEquipmentResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcConstructionEquipmentResourceTypeEnum>,
}

entity!(IfcConstructionEquipmentResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history usage base_costs base_quantity);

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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionMaterialResource.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionMaterialResource.PredefinedType`: an `IfcConstructionMaterialResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcConstructionMaterialResourceTypeEnum>,
}

entity!(IfcConstructionMaterialResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history usage base_costs base_quantity);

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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConstructionProductResource.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcConstructionProductResource.PredefinedType`: an `IfcConstructionProductResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcConstructionProductResourceTypeEnum>,
}

entity!(IfcConstructionProductResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history usage base_costs base_quantity);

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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcCrewResource.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcCrewResource.PredefinedType`: an `IfcCrewResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcCrewResourceTypeEnum>,
}

entity!(IfcCrewResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history usage base_costs base_quantity);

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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcLaborResource.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcLaborResource.PredefinedType`: an `IfcLaborResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcLaborResourceTypeEnum>,
}

entity!(IfcLaborResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history usage base_costs base_quantity);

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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSubContractResource.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcResource.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcResource.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcConstructionResource.Usage`: an `IfcResourceTime`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<Link<IfcResourceTime>>,
    /// `IfcConstructionResource.BaseCosts`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "BaseCosts", skip_serializing_if = "Option::is_none")]
    pub base_costs: Option<List<Link<AnyIfcAppliedValue>>>,
    /// `IfcConstructionResource.BaseQuantity`: an `IfcPhysicalQuantity`.
    #[serde(rename = "BaseQuantity", skip_serializing_if = "Option::is_none")]
    pub base_quantity: Option<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcSubContractResource.PredefinedType`: an `IfcSubContractResourceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcSubContractResourceTypeEnum>,
}

entity!(IfcSubContractResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history usage base_costs base_quantity);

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
