// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelAssigns` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelAssigns "IfcRelAssigns":
    0 IfcRelAssignsToActor 1 IfcRelOccupiesSpaces 2 IfcRelAssignsToControl 3 IfcRelAssignsTasks
    4 IfcRelAssignsToProjectOrder 5 IfcRelSchedulesCostItems 6 IfcRelAssignsToGroup 7 IfcRelAssignsToProcess
    8 IfcRelAssignsToProduct 9 IfcRelAssignsToResource
}

group! {
    /// An `IfcRelAssignsToActor` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelAssignsToActor "IfcRelAssignsToActor":
    0 IfcRelAssignsToActor 1 IfcRelOccupiesSpaces
}

/// The entity `IfcRelAssignsToActor`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToActor.WR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingActor` (`IfcRelAssignsToActor.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToActor.RelatingActor`: an `IfcActor`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToActor.WR1`).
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_actor: impl Into<Link<AnyIfcActor>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_actor: relating_actor.into(),
            acting_role: None,
        }
    }
}

/// The entity `IfcRelOccupiesSpaces`, a subtype of [`IfcRelAssignsToActor`](AnyIfcRelAssignsToActor). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToActor.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelOccupiesSpaces {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingActor` (`IfcRelAssignsToActor.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToActor.RelatingActor`: an `IfcActor`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToActor.WR1`).
    #[serde(rename = "RelatingActor")]
    pub relating_actor: Link<AnyIfcActor>,
    /// `IfcRelAssignsToActor.ActingRole`: an `IfcActorRole`.
    #[serde(rename = "ActingRole", skip_serializing_if = "Option::is_none")]
    pub acting_role: Option<Link<IfcActorRole>>,
}

entity!(IfcRelOccupiesSpaces, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_actor acting_role);

impl IfcRelOccupiesSpaces {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_actor: impl Into<Link<AnyIfcActor>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_actor: relating_actor.into(),
            acting_role: None,
        }
    }
}

group! {
    /// An `IfcRelAssignsToControl` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelAssignsToControl "IfcRelAssignsToControl":
    0 IfcRelAssignsToControl 1 IfcRelAssignsTasks 2 IfcRelAssignsToProjectOrder 3 IfcRelSchedulesCostItems
}

/// The entity `IfcRelAssignsToControl`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToControl.WR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingControl` (`IfcRelAssignsToControl.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToControl.RelatingControl`: an `IfcControl`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToControl.WR1`).
    #[serde(rename = "RelatingControl")]
    pub relating_control: Link<AnyIfcControl>,
}

entity!(IfcRelAssignsToControl, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_control);

impl IfcRelAssignsToControl {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_control: impl Into<Link<AnyIfcControl>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_control: relating_control.into(),
        }
    }
}

/// The entity `IfcRelAssignsTasks`, a subtype of [`IfcRelAssignsToControl`](AnyIfcRelAssignsToControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToControl.WR1`, `IfcRelAssignsTasks.WR1`, `IfcRelAssignsTasks.WR2`, `IfcRelAssignsTasks.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsTasks {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingControl` (`IfcRelAssignsToControl.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToControl.RelatingControl`: an `IfcControl`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToControl.WR1`).
    #[serde(rename = "RelatingControl")]
    pub relating_control: Link<AnyIfcControl>,
    /// `IfcRelAssignsTasks.TimeForTask`: an `IfcScheduleTimeControl`.
    #[serde(rename = "TimeForTask", skip_serializing_if = "Option::is_none")]
    pub time_for_task: Option<Link<IfcScheduleTimeControl>>,
}

entity!(IfcRelAssignsTasks, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_control time_for_task);

impl IfcRelAssignsTasks {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_control: impl Into<Link<AnyIfcControl>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_control: relating_control.into(),
            time_for_task: None,
        }
    }
}

/// The entity `IfcRelAssignsToProjectOrder`, a subtype of [`IfcRelAssignsToControl`](AnyIfcRelAssignsToControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToControl.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssignsToProjectOrder {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingControl` (`IfcRelAssignsToControl.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToControl.RelatingControl`: an `IfcControl`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToControl.WR1`).
    #[serde(rename = "RelatingControl")]
    pub relating_control: Link<AnyIfcControl>,
}

entity!(IfcRelAssignsToProjectOrder, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_control);

impl IfcRelAssignsToProjectOrder {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_control: impl Into<Link<AnyIfcControl>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_control: relating_control.into(),
        }
    }
}

/// The entity `IfcRelSchedulesCostItems`, a subtype of [`IfcRelAssignsToControl`](AnyIfcRelAssignsToControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToControl.WR1`, `IfcRelSchedulesCostItems.WR11`, `IfcRelSchedulesCostItems.WR12`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSchedulesCostItems {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingControl` (`IfcRelAssignsToControl.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToControl.RelatingControl`: an `IfcControl`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToControl.WR1`).
    #[serde(rename = "RelatingControl")]
    pub relating_control: Link<AnyIfcControl>,
}

entity!(IfcRelSchedulesCostItems, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_control);

impl IfcRelSchedulesCostItems {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_control: impl Into<Link<AnyIfcControl>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_control: relating_control.into(),
        }
    }
}

/// The entity `IfcRelAssignsToGroup`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToGroup.WR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingGroup` (`IfcRelAssignsToGroup.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToGroup.RelatingGroup`: an `IfcGroup`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToGroup.WR1`).
    #[serde(rename = "RelatingGroup")]
    pub relating_group: Link<AnyIfcGroup>,
}

entity!(IfcRelAssignsToGroup, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_group);

impl IfcRelAssignsToGroup {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_group: impl Into<Link<AnyIfcGroup>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_group: relating_group.into(),
        }
    }
}

/// The entity `IfcRelAssignsToProcess`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToProcess.WR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingProcess` (`IfcRelAssignsToProcess.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToProcess.RelatingProcess`: an `IfcProcess`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToProcess.WR1`).
    #[serde(rename = "RelatingProcess")]
    pub relating_process: Link<AnyIfcProcess>,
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_process: impl Into<Link<AnyIfcProcess>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_process: relating_process.into(),
            quantity_in_process: None,
        }
    }
}

/// The entity `IfcRelAssignsToProduct`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToProduct.WR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingProduct` (`IfcRelAssignsToProduct.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToProduct.RelatingProduct`: an `IfcProduct`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToProduct.WR1`).
    #[serde(rename = "RelatingProduct")]
    pub relating_product: Link<AnyIfcProduct>,
}

entity!(IfcRelAssignsToProduct, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_product);

impl IfcRelAssignsToProduct {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_product: impl Into<Link<AnyIfcProduct>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_product: relating_product.into(),
        }
    }
}

/// The entity `IfcRelAssignsToResource`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssigns.WR1`, `IfcRelAssignsToResource.WR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingResource` (`IfcRelAssignsToResource.WR1`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "RelatedObjectsType", skip_serializing_if = "Option::is_none")]
    pub related_objects_type: Option<IfcObjectTypeEnum>,
    /// `IfcRelAssignsToResource.RelatingResource`: an `IfcResource`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToResource.WR1`).
    #[serde(rename = "RelatingResource")]
    pub relating_resource: Link<AnyIfcResource>,
}

entity!(IfcRelAssignsToResource, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_resource);

impl IfcRelAssignsToResource {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_resource: impl Into<Link<AnyIfcResource>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            related_objects_type: None,
            relating_resource: relating_resource.into(),
        }
    }
}
