// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObject` or one of its subtypes.
    AnyIfcObject "IfcObject":
    IfcActor IfcOccupant IfcActionRequest IfcCostItem IfcCostSchedule IfcPerformanceHistory IfcPermit IfcProjectOrder
    IfcWorkCalendar IfcWorkPlan IfcWorkSchedule IfcGroup IfcAsset IfcInventory IfcStructuralLoadGroup
    IfcStructuralLoadCase IfcStructuralResultGroup IfcSystem IfcBuildingSystem IfcBuiltSystem IfcDistributionSystem
    IfcDistributionCircuit IfcStructuralAnalysisModel IfcZone IfcEvent IfcProcedure IfcTask IfcAnnotation
    IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn IfcCourse IfcCovering
    IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement IfcEarthworksFill
    IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice IfcNavigationElement IfcPavement IfcPlate IfcRail
    IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcStair IfcStairFlight IfcTrackElement IfcWall
    IfcWallStandardCase IfcWindow IfcCivilElement IfcDistributionElement IfcDistributionControlElement IfcActuator
    IfcAlarm IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement
    IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery
    IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator
    IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection
    IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper
    IfcDistributionBoard IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice
    IfcSwitchingDevice IfcValve IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox
    IfcPipeFitting IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment
    IfcCableSegment IfcConveyorSegment IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice
    IfcTank IfcFlowTerminal IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance
    IfcFireSuppressionTerminal IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice
    IfcMobileTelecommunicationsAppliance IfcOutlet IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor
    IfcElementAssembly IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice
    IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign
    IfcVibrationDamper IfcVibrationIsolator IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature
    IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole
    IfcGeomodel IfcGeoslice IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement IfcLinearElement
    IfcAlignmentCant IfcAlignmentHorizontal IfcAlignmentSegment IfcAlignmentVertical IfcDistributionPort IfcGrid
    IfcLinearPositioningElement IfcAlignment IfcReferent IfcExternalSpatialElement IfcBuildingStorey IfcFacility
    IfcBridge IfcBuilding IfcMarineFacility IfcRailway IfcRoad IfcBridgePart IfcFacilityPartCommon IfcMarinePart
    IfcRailwayPart IfcRoadPart IfcSite IfcSpace IfcSpatialZone IfcStructuralCurveAction IfcStructuralLinearAction
    IfcStructuralPointAction IfcStructuralSurfaceAction IfcStructuralPlanarAction IfcStructuralCurveReaction
    IfcStructuralPointReaction IfcStructuralSurfaceReaction IfcStructuralCurveConnection IfcStructuralPointConnection
    IfcStructuralSurfaceConnection IfcStructuralCurveMember IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember
    IfcStructuralSurfaceMemberVarying IfcConstructionEquipmentResource IfcConstructionMaterialResource
    IfcConstructionProductResource IfcCrewResource IfcLaborResource IfcSubContractResource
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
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
        the_actor: IfcActorSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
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
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcOccupantTypeEnum>,
}

entity!(IfcOccupant: owner_history the_actor);

impl IfcOccupant {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        the_actor: IfcActorSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            the_actor,
            predefined_type: None,
        }
    }
}

group! {
    /// An `IfcProcess` or one of its subtypes.
    AnyIfcProcess "IfcProcess":
    IfcEvent IfcProcedure IfcTask
}

/// The entity `IfcEvent`, a subtype of `IfcProcess`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEvent {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProcess.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcProcess.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcEvent.PredefinedType`: `IfcEventTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcEventTypeEnum>,
    /// `IfcEvent.EventTriggerType`: `IfcEventTriggerTypeEnum`.
    #[serde(rename = "EventTriggerType", skip_serializing_if = "Option::is_none")]
    pub event_trigger_type: Option<IfcEventTriggerTypeEnum>,
    /// `IfcEvent.UserDefinedEventTriggerType`: `IfcLabel`.
    #[serde(rename = "UserDefinedEventTriggerType", skip_serializing_if = "Option::is_none")]
    pub user_defined_event_trigger_type: Option<IfcLabel>,
    /// `IfcEvent.EventOccurenceTime`: `IfcEventTime`.
    #[serde(rename = "EventOccurenceTime", skip_serializing_if = "Option::is_none")]
    pub event_occurence_time: Option<Link<IfcEventTime>>,
}

entity!(IfcEvent: owner_history event_occurence_time);

impl IfcEvent {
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
            predefined_type: None,
            event_trigger_type: None,
            user_defined_event_trigger_type: None,
            event_occurence_time: None,
        }
    }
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProcess.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcProcess.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcProcedure.PredefinedType`: `IfcProcedureTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcProcedureTypeEnum>,
}

entity!(IfcProcedure: owner_history);

impl IfcProcedure {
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
            predefined_type: None,
        }
    }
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProcess.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcProcess.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTask.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcTask.WorkMethod`: `IfcLabel`.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
    /// `IfcTask.IsMilestone`: `IfcBoolean`.
    #[serde(rename = "IsMilestone")]
    pub is_milestone: IfcBoolean,
    /// `IfcTask.Priority`: `IfcInteger`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
    /// `IfcTask.TaskTime`: `IfcTaskTime`.
    #[serde(rename = "TaskTime", skip_serializing_if = "Option::is_none")]
    pub task_time: Option<Link<AnyIfcTaskTime>>,
    /// `IfcTask.PredefinedType`: `IfcTaskTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcTaskTypeEnum>,
}

entity!(IfcTask: owner_history task_time);

impl IfcTask {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        is_milestone: IfcBoolean,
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
            status: None,
            work_method: None,
            is_milestone,
            priority: None,
            task_time: None,
            predefined_type: None,
        }
    }
}
