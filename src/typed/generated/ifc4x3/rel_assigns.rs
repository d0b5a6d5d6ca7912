// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelAssigns` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssigns.htm).
    AnyIfcRelAssigns "IfcRelAssigns" from 668:
    0 IfcRelAssignsToActor 1 IfcRelAssignsToControl 2 IfcRelAssignsToGroup 3 IfcRelAssignsToGroupByFactor
    4 IfcRelAssignsToProcess 5 IfcRelAssignsToProduct 6 IfcRelAssignsToResource
}

/// The entity `IfcRelAssignsToActor`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToActor.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToActor.NoSelfReference`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssignsToActor {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingActor` (`IfcRelAssignsToActor.NoSelfReference`).
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToActor.RelatingActor`: an `IfcActor`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToActor.NoSelfReference`).
    pub relating_actor: Link<AnyIfcActor>,
    /// `IfcRelAssignsToActor.ActingRole`: an `IfcActorRole`.
    pub acting_role: Option<Link<IfcActorRole>>,
}

entity! {
    IfcRelAssignsToActor 668:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 related_objects_type "RelatedObjectsType" 7 relating_actor "RelatingActor"
    8 acting_role "ActingRole"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssignsToControl {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingControl` (`IfcRelAssignsToControl.NoSelfReference`).
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToControl.RelatingControl`: an `IfcControl`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToControl.NoSelfReference`).
    pub relating_control: Link<AnyIfcControl>,
}

entity! {
    IfcRelAssignsToControl 669:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 related_objects_type "RelatedObjectsType"
    7 relating_control "RelatingControl"
}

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
    AnyIfcRelAssignsToGroup "IfcRelAssignsToGroup" from 670:
    0 IfcRelAssignsToGroup 1 IfcRelAssignsToGroupByFactor
}

/// The entity `IfcRelAssignsToGroup`, a subtype of [`IfcRelAssigns`](AnyIfcRelAssigns). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAssignsToGroup.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssignsToGroup.NoSelfReference`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssignsToGroup {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingGroup` (`IfcRelAssignsToGroup.NoSelfReference`).
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToGroup.RelatingGroup`: an `IfcGroup`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToGroup.NoSelfReference`).
    pub relating_group: Link<AnyIfcGroup>,
}

entity! {
    IfcRelAssignsToGroup 670:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 related_objects_type "RelatedObjectsType" 7 relating_group "RelatingGroup"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssignsToGroupByFactor {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingGroup` (`IfcRelAssignsToGroup.NoSelfReference`).
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToGroup.RelatingGroup`: an `IfcGroup`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToGroup.NoSelfReference`).
    pub relating_group: Link<AnyIfcGroup>,
    /// `IfcRelAssignsToGroupByFactor.Factor`: an `IfcRatioMeasure`, which is an `f64`.
    pub factor: IfcRatioMeasure,
}

entity! {
    IfcRelAssignsToGroupByFactor 671:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 related_objects_type "RelatedObjectsType" 7 relating_group "RelatingGroup"
    8 factor "Factor"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssignsToProcess {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingProcess` (`IfcRelAssignsToProcess.NoSelfReference`).
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToProcess.RelatingProcess`: an `IfcProcessSelect`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToProcess.NoSelfReference`).
    pub relating_process: IfcProcessSelect,
    /// `IfcRelAssignsToProcess.QuantityInProcess`: an `IfcMeasureWithUnit`.
    pub quantity_in_process: Option<Link<IfcMeasureWithUnit>>,
}

entity! {
    IfcRelAssignsToProcess 672:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 related_objects_type "RelatedObjectsType"
    7 relating_process "RelatingProcess" 8 quantity_in_process "QuantityInProcess"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssignsToProduct {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingProduct` (`IfcRelAssignsToProduct.NoSelfReference`).
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToProduct.RelatingProduct`: an `IfcProductSelect`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToProduct.NoSelfReference`).
    pub relating_product: IfcProductSelect,
}

entity! {
    IfcRelAssignsToProduct 673:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 related_objects_type "RelatedObjectsType"
    7 relating_product "RelatingProduct"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssignsToResource {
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
    /// `IfcRelAssigns.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingResource` (`IfcRelAssignsToResource.NoSelfReference`).
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelAssigns.RelatedObjectsType`: an `IfcStrippedOptional`, which is a `bool`.
    pub related_objects_type: Option<IfcStrippedOptional>,
    /// `IfcRelAssignsToResource.RelatingResource`: an `IfcResourceSelect`. It may share no instance with `RelatedObjects` (`IfcRelAssignsToResource.NoSelfReference`).
    pub relating_resource: IfcResourceSelect,
}

entity! {
    IfcRelAssignsToResource 674:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 related_objects_type "RelatedObjectsType"
    7 relating_resource "RelatingResource"
}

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
