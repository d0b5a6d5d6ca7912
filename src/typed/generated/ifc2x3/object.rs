// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcObject "IfcObject":
    0 IfcActor 1 IfcOccupant 2 IfcActionRequest 3 IfcConditionCriterion 4 IfcCostItem 5 IfcCostSchedule
    6 IfcEquipmentStandard 7 IfcFurnitureStandard 8 IfcPerformanceHistory 9 IfcPermit 10 IfcProjectOrder
    11 IfcProjectOrderRecord 12 IfcScheduleTimeControl 13 IfcServiceLife 14 IfcSpaceProgram 15 IfcTimeSeriesSchedule
    16 IfcWorkPlan 17 IfcWorkSchedule 18 IfcGroup 19 IfcAsset 20 IfcCondition 21 IfcInventory
    22 IfcStructuralLoadGroup 23 IfcStructuralResultGroup 24 IfcSystem 25 IfcElectricalCircuit
    26 IfcStructuralAnalysisModel 27 IfcZone 28 IfcProcedure 29 IfcTask 30 IfcMove 31 IfcOrderAction 32 IfcAnnotation
    33 IfcBeam 34 IfcBuildingElementPart 35 IfcReinforcingBar 36 IfcReinforcingMesh 37 IfcTendon 38 IfcTendonAnchor
    39 IfcBuildingElementProxy 40 IfcColumn 41 IfcCovering 42 IfcCurtainWall 43 IfcDoor 44 IfcFooting 45 IfcMember
    46 IfcPile 47 IfcPlate 48 IfcRailing 49 IfcRamp 50 IfcRampFlight 51 IfcRoof 52 IfcSlab 53 IfcStair
    54 IfcStairFlight 55 IfcWall 56 IfcWallStandardCase 57 IfcWindow 58 IfcDistributionElement
    59 IfcDistributionControlElement 60 IfcDistributionFlowElement 61 IfcDistributionChamberElement
    62 IfcEnergyConversionDevice 63 IfcFlowController 64 IfcElectricDistributionPoint 65 IfcFlowFitting
    66 IfcFlowMovingDevice 67 IfcFlowSegment 68 IfcFlowStorageDevice 69 IfcFlowTerminal 70 IfcFlowTreatmentDevice
    71 IfcElectricalElement 72 IfcElementAssembly 73 IfcDiscreteAccessory 74 IfcFastener 75 IfcMechanicalFastener
    76 IfcEquipmentElement 77 IfcProjectionElement 78 IfcChamferEdgeFeature 79 IfcRoundedEdgeFeature
    80 IfcOpeningElement 81 IfcFurnishingElement 82 IfcTransportElement 83 IfcVirtualElement 84 IfcGrid
    85 IfcDistributionPort 86 IfcProxy 87 IfcBuilding 88 IfcBuildingStorey 89 IfcSite 90 IfcSpace
    91 IfcStructuralLinearAction 92 IfcStructuralLinearActionVarying 93 IfcStructuralPlanarAction
    94 IfcStructuralPlanarActionVarying 95 IfcStructuralPointAction 96 IfcStructuralPointReaction
    97 IfcStructuralCurveConnection 98 IfcStructuralPointConnection 99 IfcStructuralSurfaceConnection
    100 IfcStructuralCurveMember 101 IfcStructuralCurveMemberVarying 102 IfcStructuralSurfaceMember
    103 IfcStructuralSurfaceMemberVarying 104 IfcProject 105 IfcConstructionEquipmentResource
    106 IfcConstructionMaterialResource 107 IfcConstructionProductResource 108 IfcCrewResource 109 IfcLaborResource
    110 IfcSubContractResource
}

group! {
    /// An `IfcActor` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcActor "IfcActor":
    0 IfcActor 1 IfcOccupant
}

/// The entity `IfcActor`, a subtype of [`IfcObject`](AnyIfcObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcActor {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcActor.TheActor`: an `IfcActorSelect`.
    #[serde(rename = "TheActor")]
    pub the_actor: IfcActorSelect,
}

entity!(IfcActor, |this| Some(&this.global_id), this.name.as_deref(); owner_history the_actor);

impl IfcActor {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        the_actor: IfcActorSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            the_actor,
        }
    }
}

/// The entity `IfcOccupant`, a subtype of [`IfcActor`](AnyIfcActor). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcOccupant.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOccupant {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcActor.TheActor`: an `IfcActorSelect`.
    #[serde(rename = "TheActor")]
    pub the_actor: IfcActorSelect,
    /// `IfcOccupant.PredefinedType`: an `IfcOccupantTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcOccupantTypeEnum,
}

entity!(IfcOccupant, |this| Some(&this.global_id), this.name.as_deref(); owner_history the_actor);

impl IfcOccupant {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        the_actor: IfcActorSelect,
        predefined_type: IfcOccupantTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            the_actor,
            predefined_type,
        }
    }
}

group! {
    /// An `IfcProcess` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProcess "IfcProcess":
    0 IfcProcedure 1 IfcTask 2 IfcMove 3 IfcOrderAction
}

/// The entity `IfcProcedure`, a subtype of [`IfcProcess`](AnyIfcProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProcedure.WR1`, `IfcProcedure.WR2`, `IfcProcedure.WR3`, `IfcProcedure.WR4`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProcedure {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcProcedure.WR3`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProcedure.ProcedureID`: an `IfcIdentifier`, which is text.
    #[serde(rename = "ProcedureID")]
    pub procedure_id: IfcIdentifier,
    /// `IfcProcedure.ProcedureType`: an `IfcProcedureTypeEnum`.
    #[serde(rename = "ProcedureType")]
    pub procedure_type: IfcProcedureTypeEnum,
    /// `IfcProcedure.UserDefinedProcedureType`: an `IfcLabel`, which is text. It must have a value if `ProcedureType` is `USERDEFINED` (`IfcProcedure.WR4`).
    #[serde(rename = "UserDefinedProcedureType", skip_serializing_if = "Option::is_none")]
    pub user_defined_procedure_type: Option<IfcLabel>,
}

entity!(IfcProcedure, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcProcedure {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        procedure_id: impl Into<IfcIdentifier>,
        procedure_type: IfcProcedureTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            procedure_id: procedure_id.into(),
            procedure_type,
            user_defined_procedure_type: None,
        }
    }
}

group! {
    /// An `IfcTask` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcTask "IfcTask":
    0 IfcTask 1 IfcMove 2 IfcOrderAction
}

/// The entity `IfcTask`, a subtype of [`IfcProcess`](AnyIfcProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcTask.WR1`, `IfcTask.WR2`, `IfcTask.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTask {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcTask.WR3`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcTask.TaskId`: an `IfcIdentifier`, which is text.
    #[serde(rename = "TaskId")]
    pub task_id: IfcIdentifier,
    /// `IfcTask.Status`: an `IfcLabel`, which is text.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcTask.WorkMethod`: an `IfcLabel`, which is text.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
    /// `IfcTask.IsMilestone`: a `bool`.
    #[serde(rename = "IsMilestone")]
    pub is_milestone: bool,
    /// `IfcTask.Priority`: an `i64`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<i64>,
}

entity!(IfcTask, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcTask {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        task_id: impl Into<IfcIdentifier>,
        is_milestone: bool,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            task_id: task_id.into(),
            status: None,
            work_method: None,
            is_milestone,
            priority: None,
        }
    }
}

/// The entity `IfcMove`, a subtype of [`IfcTask`](AnyIfcTask). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcTask.WR1`, `IfcTask.WR2`, `IfcTask.WR3`, `IfcMove.WR1`, `IfcMove.WR2`, `IfcMove.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMove {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcTask.WR3`). It must have a value (`IfcMove.WR3`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcTask.TaskId`: an `IfcIdentifier`, which is text.
    #[serde(rename = "TaskId")]
    pub task_id: IfcIdentifier,
    /// `IfcTask.Status`: an `IfcLabel`, which is text.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcTask.WorkMethod`: an `IfcLabel`, which is text.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
    /// `IfcTask.IsMilestone`: a `bool`.
    #[serde(rename = "IsMilestone")]
    pub is_milestone: bool,
    /// `IfcTask.Priority`: an `i64`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<i64>,
    /// `IfcMove.MoveFrom`: an `IfcSpatialStructureElement`.
    #[serde(rename = "MoveFrom")]
    pub move_from: Link<AnyIfcSpatialStructureElement>,
    /// `IfcMove.MoveTo`: an `IfcSpatialStructureElement`.
    #[serde(rename = "MoveTo")]
    pub move_to: Link<AnyIfcSpatialStructureElement>,
    /// `IfcMove.PunchList`: a list of 1 or more different items, each an `IfcText`, which is text.
    #[serde(rename = "PunchList", skip_serializing_if = "Option::is_none")]
    pub punch_list: Option<List<IfcText>>,
}

entity!(IfcMove, |this| Some(&this.global_id), this.name.as_deref(); owner_history move_from move_to);

impl IfcMove {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        task_id: impl Into<IfcIdentifier>,
        is_milestone: bool,
        move_from: impl Into<Link<AnyIfcSpatialStructureElement>>,
        move_to: impl Into<Link<AnyIfcSpatialStructureElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            task_id: task_id.into(),
            status: None,
            work_method: None,
            is_milestone,
            priority: None,
            move_from: move_from.into(),
            move_to: move_to.into(),
            punch_list: None,
        }
    }
}

/// The entity `IfcOrderAction`, a subtype of [`IfcTask`](AnyIfcTask). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcTask.WR1`, `IfcTask.WR2`, `IfcTask.WR3`, `IfcOrderAction.UR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrderAction {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcTask.WR3`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcTask.TaskId`: an `IfcIdentifier`, which is text.
    #[serde(rename = "TaskId")]
    pub task_id: IfcIdentifier,
    /// `IfcTask.Status`: an `IfcLabel`, which is text.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcTask.WorkMethod`: an `IfcLabel`, which is text.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
    /// `IfcTask.IsMilestone`: a `bool`.
    #[serde(rename = "IsMilestone")]
    pub is_milestone: bool,
    /// `IfcTask.Priority`: an `i64`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<i64>,
    /// `IfcOrderAction.ActionID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcOrderAction.UR2`).
    #[serde(rename = "ActionID")]
    pub action_id: IfcIdentifier,
}

entity!(IfcOrderAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcOrderAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        task_id: impl Into<IfcIdentifier>,
        is_milestone: bool,
        action_id: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            task_id: task_id.into(),
            status: None,
            work_method: None,
            is_milestone,
            priority: None,
            action_id: action_id.into(),
        }
    }
}

/// The entity `IfcProject`, a subtype of [`IfcObject`](AnyIfcObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProject.WR31`, `IfcProject.WR32`, `IfcProject.WR33`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProject {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcProject.WR31`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProject.LongName`: an `IfcLabel`, which is text.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcProject.Phase`: an `IfcLabel`, which is text.
    #[serde(rename = "Phase", skip_serializing_if = "Option::is_none")]
    pub phase: Option<IfcLabel>,
    /// `IfcProject.RepresentationContexts`: a set of 1 or more items, each an `IfcRepresentationContext`.
    #[serde(rename = "RepresentationContexts")]
    pub representation_contexts: Set<Link<AnyIfcRepresentationContext>>,
    /// `IfcProject.UnitsInContext`: an `IfcUnitAssignment`.
    #[serde(rename = "UnitsInContext")]
    pub units_in_context: Link<IfcUnitAssignment>,
}

entity!(IfcProject, |this| Some(&this.global_id), this.name.as_deref(); owner_history representation_contexts units_in_context);

impl IfcProject {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        representation_contexts: impl Into<Set<Link<AnyIfcRepresentationContext>>>,
        units_in_context: impl Into<Link<IfcUnitAssignment>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            long_name: None,
            phase: None,
            representation_contexts: representation_contexts.into(),
            units_in_context: units_in_context.into(),
        }
    }
}
