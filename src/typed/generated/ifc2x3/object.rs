// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcObject "IfcObject":
    IfcActor IfcOccupant IfcActionRequest IfcConditionCriterion IfcCostItem IfcCostSchedule IfcEquipmentStandard
    IfcFurnitureStandard IfcPerformanceHistory IfcPermit IfcProjectOrder IfcProjectOrderRecord IfcScheduleTimeControl
    IfcServiceLife IfcSpaceProgram IfcTimeSeriesSchedule IfcWorkPlan IfcWorkSchedule IfcGroup IfcAsset IfcCondition
    IfcInventory IfcStructuralLoadGroup IfcStructuralResultGroup IfcSystem IfcElectricalCircuit
    IfcStructuralAnalysisModel IfcZone IfcProcedure IfcTask IfcMove IfcOrderAction IfcAnnotation IfcBeam
    IfcBuildingElementPart IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcBuildingElementProxy
    IfcColumn IfcCovering IfcCurtainWall IfcDoor IfcFooting IfcMember IfcPile IfcPlate IfcRailing IfcRamp
    IfcRampFlight IfcRoof IfcSlab IfcStair IfcStairFlight IfcWall IfcWallStandardCase IfcWindow IfcDistributionElement
    IfcDistributionControlElement IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice
    IfcFlowController IfcElectricDistributionPoint IfcFlowFitting IfcFlowMovingDevice IfcFlowSegment
    IfcFlowStorageDevice IfcFlowTerminal IfcFlowTreatmentDevice IfcElectricalElement IfcElementAssembly
    IfcDiscreteAccessory IfcFastener IfcMechanicalFastener IfcEquipmentElement IfcProjectionElement
    IfcChamferEdgeFeature IfcRoundedEdgeFeature IfcOpeningElement IfcFurnishingElement IfcTransportElement
    IfcVirtualElement IfcGrid IfcDistributionPort IfcProxy IfcBuilding IfcBuildingStorey IfcSite IfcSpace
    IfcStructuralLinearAction IfcStructuralLinearActionVarying IfcStructuralPlanarAction
    IfcStructuralPlanarActionVarying IfcStructuralPointAction IfcStructuralPointReaction IfcStructuralCurveConnection
    IfcStructuralPointConnection IfcStructuralSurfaceConnection IfcStructuralCurveMember
    IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember IfcStructuralSurfaceMemberVarying IfcProject
    IfcConstructionEquipmentResource IfcConstructionMaterialResource IfcConstructionProductResource IfcCrewResource
    IfcLaborResource IfcSubContractResource
}

group! {
    /// An `IfcActor` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcActor "IfcActor":
    IfcActor IfcOccupant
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
    IfcProcedure IfcTask IfcMove IfcOrderAction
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
    IfcTask IfcMove IfcOrderAction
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
