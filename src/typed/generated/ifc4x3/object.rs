// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcObject.htm).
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
    /// An `IfcActor` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcActor.htm).
    AnyIfcActor "IfcActor":
    IfcActor IfcOccupant
}

/// The entity `IfcActor`, a subtype of [`IfcObject`](AnyIfcObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcActor.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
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

/// The entity `IfcOccupant`, a subtype of [`IfcActor`](AnyIfcActor). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOccupant.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcOccupant.WR31`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcActor.TheActor`: an `IfcActorSelect`.
    #[serde(rename = "TheActor")]
    pub the_actor: IfcActorSelect,
    /// `IfcOccupant.PredefinedType`: an `IfcOccupantTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcOccupantTypeEnum>,
}

entity!(IfcOccupant, |this| Some(&this.global_id), this.name.as_deref(); owner_history the_actor);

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
    /// An `IfcProcess` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProcess.htm).
    AnyIfcProcess "IfcProcess":
    IfcEvent IfcProcedure IfcTask
}

/// The entity `IfcEvent`, a subtype of [`IfcProcess`](AnyIfcProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcEvent.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcEvent.CorrectPredefinedType`, `IfcEvent.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEvent {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcEvent.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProcess.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcProcess.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcEvent.PredefinedType`: an `IfcEventTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcEventTypeEnum>,
    /// `IfcEvent.EventTriggerType`: an `IfcEventTriggerTypeEnum`.
    #[serde(rename = "EventTriggerType", skip_serializing_if = "Option::is_none")]
    pub event_trigger_type: Option<IfcEventTriggerTypeEnum>,
    /// `IfcEvent.UserDefinedEventTriggerType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `EventTriggerType` is `USERDEFINED` (`IfcEvent.CorrectTypeAssigned`).
    #[serde(rename = "UserDefinedEventTriggerType", skip_serializing_if = "Option::is_none")]
    pub user_defined_event_trigger_type: Option<IfcLabel>,
    /// `IfcEvent.EventOccurenceTime`: an `IfcEventTime`.
    #[serde(rename = "EventOccurenceTime", skip_serializing_if = "Option::is_none")]
    pub event_occurence_time: Option<Link<IfcEventTime>>,
}

entity!(IfcEvent, |this| Some(&this.global_id), this.name.as_deref(); owner_history event_occurence_time);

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

/// The entity `IfcProcedure`, a subtype of [`IfcProcess`](AnyIfcProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProcedure.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProcedure.CorrectPredefinedType`, `IfcProcedure.HasName`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcProcedure.HasName`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcProcedure.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProcess.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcProcess.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcProcedure.PredefinedType`: an `IfcProcedureTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcProcedureTypeEnum>,
}

entity!(IfcProcedure, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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

/// The entity `IfcTask`, a subtype of [`IfcProcess`](AnyIfcProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTask.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcTask.CorrectPredefinedType`, `IfcTask.HasName`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTask.HasName`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTask.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProcess.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcProcess.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTask.Status`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcTask.WorkMethod`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
    /// `IfcTask.IsMilestone`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "IsMilestone")]
    pub is_milestone: IfcBoolean,
    /// `IfcTask.Priority`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
    /// `IfcTask.TaskTime`: an `IfcTaskTime`.
    #[serde(rename = "TaskTime", skip_serializing_if = "Option::is_none")]
    pub task_time: Option<Link<AnyIfcTaskTime>>,
    /// `IfcTask.PredefinedType`: an `IfcTaskTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcTaskTypeEnum>,
}

entity!(IfcTask, |this| Some(&this.global_id), this.name.as_deref(); owner_history task_time);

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
