// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObject` or one of its subtypes.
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
    /// An `IfcActor` or one of its subtypes.
    AnyIfcActor "IfcActor":
    IfcActor IfcOccupant
}

/// The entity `IfcActor`, a subtype of `IfcObject`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcActor {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcActor.TheActor`: `IfcActorSelect`.
    #[serde(rename = "TheActor")]
    pub the_actor: IfcActorSelect,
}

entity!(IfcActor: owner_history the_actor);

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

/// The entity `IfcOccupant`, a subtype of `IfcActor`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOccupant {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcActor.TheActor`: `IfcActorSelect`.
    #[serde(rename = "TheActor")]
    pub the_actor: IfcActorSelect,
    /// `IfcOccupant.PredefinedType`: `IfcOccupantTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcOccupantTypeEnum,
}

entity!(IfcOccupant: owner_history the_actor);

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
    /// An `IfcProcess` or one of its subtypes.
    AnyIfcProcess "IfcProcess":
    IfcProcedure IfcTask IfcMove IfcOrderAction
}

/// The entity `IfcProcedure`, a subtype of `IfcProcess`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProcedure {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProcedure.ProcedureID`: `IfcIdentifier`.
    #[serde(rename = "ProcedureID")]
    pub procedure_id: IfcIdentifier,
    /// `IfcProcedure.ProcedureType`: `IfcProcedureTypeEnum`.
    #[serde(rename = "ProcedureType")]
    pub procedure_type: IfcProcedureTypeEnum,
    /// `IfcProcedure.UserDefinedProcedureType`: `IfcLabel`.
    #[serde(rename = "UserDefinedProcedureType", skip_serializing_if = "Option::is_none")]
    pub user_defined_procedure_type: Option<IfcLabel>,
}

entity!(IfcProcedure: owner_history);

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
    /// An `IfcTask` or one of its subtypes.
    AnyIfcTask "IfcTask":
    IfcTask IfcMove IfcOrderAction
}

/// The entity `IfcTask`, a subtype of `IfcProcess`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTask {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcTask.TaskId`: `IfcIdentifier`.
    #[serde(rename = "TaskId")]
    pub task_id: IfcIdentifier,
    /// `IfcTask.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcTask.WorkMethod`: `IfcLabel`.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
    /// `IfcTask.IsMilestone`: `BOOLEAN`.
    #[serde(rename = "IsMilestone")]
    pub is_milestone: bool,
    /// `IfcTask.Priority`: `INTEGER`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<i64>,
}

entity!(IfcTask: owner_history);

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

/// The entity `IfcMove`, a subtype of `IfcTask`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMove {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcTask.TaskId`: `IfcIdentifier`.
    #[serde(rename = "TaskId")]
    pub task_id: IfcIdentifier,
    /// `IfcTask.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcTask.WorkMethod`: `IfcLabel`.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
    /// `IfcTask.IsMilestone`: `BOOLEAN`.
    #[serde(rename = "IsMilestone")]
    pub is_milestone: bool,
    /// `IfcTask.Priority`: `INTEGER`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<i64>,
    /// `IfcMove.MoveFrom`: `IfcSpatialStructureElement`.
    #[serde(rename = "MoveFrom")]
    pub move_from: Link<AnyIfcSpatialStructureElement>,
    /// `IfcMove.MoveTo`: `IfcSpatialStructureElement`.
    #[serde(rename = "MoveTo")]
    pub move_to: Link<AnyIfcSpatialStructureElement>,
    /// `IfcMove.PunchList`: `list-unique [1:?] of IfcText`.
    #[serde(rename = "PunchList", skip_serializing_if = "Option::is_none")]
    pub punch_list: Option<List<IfcText>>,
}

entity!(IfcMove: owner_history move_from move_to);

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

/// The entity `IfcOrderAction`, a subtype of `IfcTask`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrderAction {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcTask.TaskId`: `IfcIdentifier`.
    #[serde(rename = "TaskId")]
    pub task_id: IfcIdentifier,
    /// `IfcTask.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcTask.WorkMethod`: `IfcLabel`.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
    /// `IfcTask.IsMilestone`: `BOOLEAN`.
    #[serde(rename = "IsMilestone")]
    pub is_milestone: bool,
    /// `IfcTask.Priority`: `INTEGER`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<i64>,
    /// `IfcOrderAction.ActionID`: `IfcIdentifier`.
    #[serde(rename = "ActionID")]
    pub action_id: IfcIdentifier,
}

entity!(IfcOrderAction: owner_history);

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

/// The entity `IfcProject`, a subtype of `IfcObject`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProject {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProject.LongName`: `IfcLabel`.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcProject.Phase`: `IfcLabel`.
    #[serde(rename = "Phase", skip_serializing_if = "Option::is_none")]
    pub phase: Option<IfcLabel>,
    /// `IfcProject.RepresentationContexts`: `set [1:?] of IfcRepresentationContext`.
    #[serde(rename = "RepresentationContexts")]
    pub representation_contexts: Set<Link<AnyIfcRepresentationContext>>,
    /// `IfcProject.UnitsInContext`: `IfcUnitAssignment`.
    #[serde(rename = "UnitsInContext")]
    pub units_in_context: Link<IfcUnitAssignment>,
}

entity!(IfcProject: owner_history representation_contexts units_in_context);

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
