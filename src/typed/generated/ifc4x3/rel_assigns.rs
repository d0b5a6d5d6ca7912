// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelAssigns` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssigns.htm).
    AnyIfcRelAssigns "IfcRelAssigns":
    0 IfcRelAssignsToActor 1 IfcRelAssignsToControl 2 IfcRelAssignsToGroup 3 IfcRelAssignsToGroupByFactor
    4 IfcRelAssignsToProcess 5 IfcRelAssignsToProduct 6 IfcRelAssignsToResource
}

/// The entity `IfcRelAssignsToActor`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToActor.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToActor.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToActor {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingActor` (`IfcRelAssignsToActor.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToActor.RelatingActor`: an `IfcActor`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToActor.NoSelfReference`).
    #[serde(rename = "RelatingActor")]
    pub relating_actor: Link<AnyIfcActor>,
    /// `IfcRelAssignsToActor.ActingRole`: an `IfcActorRole`.
    #[serde(rename = "ActingRole", skip_serializing_if = "Option::is_none")]
    pub acting_role: Option<Link<IfcActorRole>>,
}

entity!(IfcRelAssignsToActor, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_actor acting_role);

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

/// The entity `IfcRelAssignsToControl`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToControl.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToControl.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToControl {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingControl` (`IfcRelAssignsToControl.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToControl.RelatingControl`: an `IfcControl`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToControl.NoSelfReference`).
    #[serde(rename = "RelatingControl")]
    pub relating_control: Link<AnyIfcControl>,
}

entity!(IfcRelAssignsToControl, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_control);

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
    /// An `IfcRelAssignsToGroup` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToGroup.htm).
    AnyIfcRelAssignsToGroup "IfcRelAssignsToGroup":
    0 IfcRelAssignsToGroup 1 IfcRelAssignsToGroupByFactor
}

/// The entity `IfcRelAssignsToGroup`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToGroup.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToGroup.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToGroup {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingGroup` (`IfcRelAssignsToGroup.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToGroup.RelatingGroup`: an `IfcGroup`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToGroup.NoSelfReference`).
    #[serde(rename = "RelatingGroup")]
    pub relating_group: Link<AnyIfcGroup>,
}

entity!(IfcRelAssignsToGroup, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_group);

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

/// The entity `IfcRelAssignsToGroupByFactor`, a subtype of [`IfcRelAssignsToGroup`](AnyIfcRelAssignsToGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToGroupByFactor.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToGroup.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToGroupByFactor {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingGroup` (`IfcRelAssignsToGroup.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToGroup.RelatingGroup`: an `IfcGroup`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToGroup.NoSelfReference`).
    #[serde(rename = "RelatingGroup")]
    pub relating_group: Link<AnyIfcGroup>,
    /// `IfcRelAssignsToGroupByFactor.Factor`: an `IfcRatioMeasure`, which is an `f64`.
    #[serde(rename = "Factor")]
    pub factor: IfcRatioMeasure,
}

entity!(IfcRelAssignsToGroupByFactor, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_group);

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

/// The entity `IfcRelAssignsToProcess`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToProcess.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToProcess.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToProcess {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingProcess` (`IfcRelAssignsToProcess.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToProcess.RelatingProcess`: an `IfcProcessSelect`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToProcess.NoSelfReference`).
    #[serde(rename = "RelatingProcess")]
    pub relating_process: IfcProcessSelect,
    /// `IfcRelAssignsToProcess.QuantityInProcess`: an `IfcMeasureWithUnit`.
    #[serde(rename = "QuantityInProcess", skip_serializing_if = "Option::is_none")]
    pub quantity_in_process: Option<Link<IfcMeasureWithUnit>>,
}

entity!(IfcRelAssignsToProcess, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_process quantity_in_process);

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

/// The entity `IfcRelAssignsToProduct`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToProduct.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToProduct.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToProduct {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingProduct` (`IfcRelAssignsToProduct.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToProduct.RelatingProduct`: an `IfcProductSelect`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToProduct.NoSelfReference`).
    #[serde(rename = "RelatingProduct")]
    pub relating_product: IfcProductSelect,
}

entity!(IfcRelAssignsToProduct, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_product);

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

/// The entity `IfcRelAssignsToResource`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToResource.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToResource.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToResource {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingResource` (`IfcRelAssignsToResource.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToResource.RelatingResource`: an `IfcResourceSelect`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToResource.NoSelfReference`).
    #[serde(rename = "RelatingResource")]
    pub relating_resource: IfcResourceSelect,
}

entity!(IfcRelAssignsToResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_resource);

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
