// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelAssigns` or one of its subtypes.
    AnyIfcRelAssigns "IfcRelAssigns":
    IfcRelAssignsToActor IfcRelAssignsToControl IfcRelAssignsToGroup IfcRelAssignsToGroupByFactor
    IfcRelAssignsToProcess IfcRelAssignsToProduct IfcRelAssignsToResource
}

/// The entity `IfcRelAssignsToActor`, a subtype of `IfcRelAssigns`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToActor {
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
    /// `IfcRelAssigns.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: `IfcStrippedOptional`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToActor.RelatingActor`: `IfcActor`.
    #[serde(rename = "RelatingActor")]
    pub relating_actor: Link<AnyIfcActor>,
    /// `IfcRelAssignsToActor.ActingRole`: `IfcActorRole`.
    #[serde(rename = "ActingRole", skip_serializing_if = "Option::is_none")]
    pub acting_role: Option<Link<IfcActorRole>>,
}

entity!(IfcRelAssignsToActor: owner_history related_objects relating_actor acting_role);

impl IfcRelAssignsToActor {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_actor: impl Into<Link<AnyIfcActor>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_actor: relating_actor.into(),
            acting_role: None,
        }
    }
}

/// The entity `IfcRelAssignsToControl`, a subtype of `IfcRelAssigns`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToControl {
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
    /// `IfcRelAssigns.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: `IfcStrippedOptional`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToControl.RelatingControl`: `IfcControl`.
    #[serde(rename = "RelatingControl")]
    pub relating_control: Link<AnyIfcControl>,
}

entity!(IfcRelAssignsToControl: owner_history related_objects relating_control);

impl IfcRelAssignsToControl {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_control: impl Into<Link<AnyIfcControl>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_control: relating_control.into(),
        }
    }
}

group! {
    /// An `IfcRelAssignsToGroup` or one of its subtypes.
    AnyIfcRelAssignsToGroup "IfcRelAssignsToGroup":
    IfcRelAssignsToGroup IfcRelAssignsToGroupByFactor
}

/// The entity `IfcRelAssignsToGroup`, a subtype of `IfcRelAssigns`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToGroup {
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
    /// `IfcRelAssigns.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: `IfcStrippedOptional`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToGroup.RelatingGroup`: `IfcGroup`.
    #[serde(rename = "RelatingGroup")]
    pub relating_group: Link<AnyIfcGroup>,
}

entity!(IfcRelAssignsToGroup: owner_history related_objects relating_group);

impl IfcRelAssignsToGroup {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_group: impl Into<Link<AnyIfcGroup>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_group: relating_group.into(),
        }
    }
}

/// The entity `IfcRelAssignsToGroupByFactor`, a subtype of `IfcRelAssignsToGroup`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToGroupByFactor {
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
    /// `IfcRelAssigns.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: `IfcStrippedOptional`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToGroup.RelatingGroup`: `IfcGroup`.
    #[serde(rename = "RelatingGroup")]
    pub relating_group: Link<AnyIfcGroup>,
    /// `IfcRelAssignsToGroupByFactor.Factor`: `IfcRatioMeasure`.
    #[serde(rename = "Factor")]
    pub factor: IfcRatioMeasure,
}

entity!(IfcRelAssignsToGroupByFactor: owner_history related_objects relating_group);

impl IfcRelAssignsToGroupByFactor {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_group: impl Into<Link<AnyIfcGroup>>,
        factor: IfcRatioMeasure,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_group: relating_group.into(),
            factor,
        }
    }
}

/// The entity `IfcRelAssignsToProcess`, a subtype of `IfcRelAssigns`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToProcess {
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
    /// `IfcRelAssigns.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: `IfcStrippedOptional`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToProcess.RelatingProcess`: `IfcProcessSelect`.
    #[serde(rename = "RelatingProcess")]
    pub relating_process: IfcProcessSelect,
    /// `IfcRelAssignsToProcess.QuantityInProcess`: `IfcMeasureWithUnit`.
    #[serde(rename = "QuantityInProcess", skip_serializing_if = "Option::is_none")]
    pub quantity_in_process: Option<Link<IfcMeasureWithUnit>>,
}

entity!(IfcRelAssignsToProcess: owner_history related_objects relating_process quantity_in_process);

impl IfcRelAssignsToProcess {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_process: IfcProcessSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_process,
            quantity_in_process: None,
        }
    }
}

/// The entity `IfcRelAssignsToProduct`, a subtype of `IfcRelAssigns`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToProduct {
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
    /// `IfcRelAssigns.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: `IfcStrippedOptional`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToProduct.RelatingProduct`: `IfcProductSelect`.
    #[serde(rename = "RelatingProduct")]
    pub relating_product: IfcProductSelect,
}

entity!(IfcRelAssignsToProduct: owner_history related_objects relating_product);

impl IfcRelAssignsToProduct {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_product: IfcProductSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_product,
        }
    }
}

/// The entity `IfcRelAssignsToResource`, a subtype of `IfcRelAssigns`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToResource {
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
    /// `IfcRelAssigns.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: `IfcStrippedOptional`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToResource.RelatingResource`: `IfcResourceSelect`.
    #[serde(rename = "RelatingResource")]
    pub relating_resource: IfcResourceSelect,
}

entity!(IfcRelAssignsToResource: owner_history related_objects relating_resource);

impl IfcRelAssignsToResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_resource: IfcResourceSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_resource,
        }
    }
}
