// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcobject.htm).
    AnyIfcObject "IfcObject":
    0 IfcActor 1 IfcOccupant 2 IfcActionRequest 3 IfcCostItem 4 IfcCostSchedule 5 IfcPerformanceHistory 6 IfcPermit
    7 IfcProjectOrder 8 IfcWorkCalendar 9 IfcWorkPlan 10 IfcWorkSchedule 11 IfcGroup 12 IfcAsset 13 IfcInventory
    14 IfcStructuralLoadGroup 15 IfcStructuralLoadCase 16 IfcStructuralResultGroup 17 IfcSystem 18 IfcBuildingSystem
    19 IfcDistributionSystem 20 IfcDistributionCircuit 21 IfcStructuralAnalysisModel 22 IfcZone 23 IfcEvent
    24 IfcProcedure 25 IfcTask 26 IfcAnnotation 27 IfcBeam 28 IfcBeamStandardCase 29 IfcBuildingElementProxy
    30 IfcChimney 31 IfcColumn 32 IfcColumnStandardCase 33 IfcCovering 34 IfcCurtainWall 35 IfcDoor
    36 IfcDoorStandardCase 37 IfcFooting 38 IfcMember 39 IfcMemberStandardCase 40 IfcPile 41 IfcPlate
    42 IfcPlateStandardCase 43 IfcRailing 44 IfcRamp 45 IfcRampFlight 46 IfcRoof 47 IfcShadingDevice 48 IfcSlab
    49 IfcSlabElementedCase 50 IfcSlabStandardCase 51 IfcStair 52 IfcStairFlight 53 IfcWall 54 IfcWallElementedCase
    55 IfcWallStandardCase 56 IfcWindow 57 IfcWindowStandardCase 58 IfcCivilElement 59 IfcDistributionElement
    60 IfcDistributionControlElement 61 IfcActuator 62 IfcAlarm 63 IfcController 64 IfcFlowInstrument
    65 IfcProtectiveDeviceTrippingUnit 66 IfcSensor 67 IfcUnitaryControlElement 68 IfcDistributionFlowElement
    69 IfcDistributionChamberElement 70 IfcEnergyConversionDevice 71 IfcAirToAirHeatRecovery 72 IfcBoiler 73 IfcBurner
    74 IfcChiller 75 IfcCoil 76 IfcCondenser 77 IfcCooledBeam 78 IfcCoolingTower 79 IfcElectricGenerator
    80 IfcElectricMotor 81 IfcEngine 82 IfcEvaporativeCooler 83 IfcEvaporator 84 IfcHeatExchanger 85 IfcHumidifier
    86 IfcMotorConnection 87 IfcSolarDevice 88 IfcTransformer 89 IfcTubeBundle 90 IfcUnitaryEquipment
    91 IfcFlowController 92 IfcAirTerminalBox 93 IfcDamper 94 IfcElectricDistributionBoard 95 IfcElectricTimeControl
    96 IfcFlowMeter 97 IfcProtectiveDevice 98 IfcSwitchingDevice 99 IfcValve 100 IfcFlowFitting
    101 IfcCableCarrierFitting 102 IfcCableFitting 103 IfcDuctFitting 104 IfcJunctionBox 105 IfcPipeFitting
    106 IfcFlowMovingDevice 107 IfcCompressor 108 IfcFan 109 IfcPump 110 IfcFlowSegment 111 IfcCableCarrierSegment
    112 IfcCableSegment 113 IfcDuctSegment 114 IfcPipeSegment 115 IfcFlowStorageDevice
    116 IfcElectricFlowStorageDevice 117 IfcTank 118 IfcFlowTerminal 119 IfcAirTerminal 120 IfcAudioVisualAppliance
    121 IfcCommunicationsAppliance 122 IfcElectricAppliance 123 IfcFireSuppressionTerminal 124 IfcLamp
    125 IfcLightFixture 126 IfcMedicalDevice 127 IfcOutlet 128 IfcSanitaryTerminal 129 IfcSpaceHeater
    130 IfcStackTerminal 131 IfcWasteTerminal 132 IfcFlowTreatmentDevice 133 IfcDuctSilencer 134 IfcFilter
    135 IfcInterceptor 136 IfcElementAssembly 137 IfcBuildingElementPart 138 IfcDiscreteAccessory 139 IfcFastener
    140 IfcMechanicalFastener 141 IfcReinforcingBar 142 IfcReinforcingMesh 143 IfcTendon 144 IfcTendonAnchor
    145 IfcVibrationIsolator 146 IfcProjectionElement 147 IfcOpeningElement 148 IfcOpeningStandardCase
    149 IfcVoidingFeature 150 IfcSurfaceFeature 151 IfcFurnishingElement 152 IfcFurniture
    153 IfcSystemFurnitureElement 154 IfcGeographicElement 155 IfcTransportElement 156 IfcVirtualElement 157 IfcGrid
    158 IfcDistributionPort 159 IfcProxy 160 IfcExternalSpatialElement 161 IfcBuilding 162 IfcBuildingStorey
    163 IfcSite 164 IfcSpace 165 IfcSpatialZone 166 IfcStructuralCurveAction 167 IfcStructuralLinearAction
    168 IfcStructuralPointAction 169 IfcStructuralSurfaceAction 170 IfcStructuralPlanarAction
    171 IfcStructuralCurveReaction 172 IfcStructuralPointReaction 173 IfcStructuralSurfaceReaction
    174 IfcStructuralCurveConnection 175 IfcStructuralPointConnection 176 IfcStructuralSurfaceConnection
    177 IfcStructuralCurveMember 178 IfcStructuralCurveMemberVarying 179 IfcStructuralSurfaceMember
    180 IfcStructuralSurfaceMemberVarying 181 IfcConstructionEquipmentResource 182 IfcConstructionMaterialResource
    183 IfcConstructionProductResource 184 IfcCrewResource 185 IfcLaborResource 186 IfcSubContractResource
}

group! {
    /// An `IfcActor` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcactor.htm).
    AnyIfcActor "IfcActor":
    0 IfcActor 1 IfcOccupant
}

/// The entity `IfcActor`, a subtype of [`IfcObject`](AnyIfcObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcactor.htm).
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

/// The entity `IfcOccupant`, a subtype of [`IfcActor`](AnyIfcActor). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcoccupant.htm).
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
    /// An `IfcProcess` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcprocess.htm).
    AnyIfcProcess "IfcProcess":
    0 IfcEvent 1 IfcProcedure 2 IfcTask
}

/// The entity `IfcEvent`, a subtype of [`IfcProcess`](AnyIfcProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcevent.htm).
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

/// The entity `IfcProcedure`, a subtype of [`IfcProcess`](AnyIfcProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcprocedure.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProcedure.HasName`, `IfcProcedure.CorrectPredefinedType`.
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

/// The entity `IfcTask`, a subtype of [`IfcProcess`](AnyIfcProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctask.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcTask.HasName`, `IfcTask.CorrectPredefinedType`.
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
