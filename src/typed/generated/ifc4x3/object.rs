// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcObject.htm).
    AnyIfcObject "IfcObject":
    0 IfcActor 1 IfcOccupant 2 IfcActionRequest 3 IfcCostItem 4 IfcCostSchedule 5 IfcPerformanceHistory 6 IfcPermit
    7 IfcProjectOrder 8 IfcWorkCalendar 9 IfcWorkPlan 10 IfcWorkSchedule 11 IfcGroup 12 IfcAsset 13 IfcInventory
    14 IfcStructuralLoadGroup 15 IfcStructuralLoadCase 16 IfcStructuralResultGroup 17 IfcSystem 18 IfcBuildingSystem
    19 IfcBuiltSystem 20 IfcDistributionSystem 21 IfcDistributionCircuit 22 IfcStructuralAnalysisModel 23 IfcZone
    24 IfcEvent 25 IfcProcedure 26 IfcTask 27 IfcAnnotation 28 IfcBuiltElement 29 IfcBeam 30 IfcBearing
    31 IfcBuildingElementProxy 32 IfcChimney 33 IfcColumn 34 IfcCourse 35 IfcCovering 36 IfcCurtainWall
    37 IfcDeepFoundation 38 IfcCaissonFoundation 39 IfcPile 40 IfcDoor 41 IfcEarthworksElement 42 IfcEarthworksFill
    43 IfcReinforcedSoil 44 IfcFooting 45 IfcKerb 46 IfcMember 47 IfcMooringDevice 48 IfcNavigationElement
    49 IfcPavement 50 IfcPlate 51 IfcRail 52 IfcRailing 53 IfcRamp 54 IfcRampFlight 55 IfcRoof 56 IfcShadingDevice
    57 IfcSlab 58 IfcStair 59 IfcStairFlight 60 IfcTrackElement 61 IfcWall 62 IfcWallStandardCase 63 IfcWindow
    64 IfcCivilElement 65 IfcDistributionElement 66 IfcDistributionControlElement 67 IfcActuator 68 IfcAlarm
    69 IfcController 70 IfcFlowInstrument 71 IfcProtectiveDeviceTrippingUnit 72 IfcSensor 73 IfcUnitaryControlElement
    74 IfcDistributionFlowElement 75 IfcDistributionChamberElement 76 IfcEnergyConversionDevice
    77 IfcAirToAirHeatRecovery 78 IfcBoiler 79 IfcBurner 80 IfcChiller 81 IfcCoil 82 IfcCondenser 83 IfcCooledBeam
    84 IfcCoolingTower 85 IfcElectricGenerator 86 IfcElectricMotor 87 IfcEngine 88 IfcEvaporativeCooler
    89 IfcEvaporator 90 IfcHeatExchanger 91 IfcHumidifier 92 IfcMotorConnection 93 IfcSolarDevice 94 IfcTransformer
    95 IfcTubeBundle 96 IfcUnitaryEquipment 97 IfcFlowController 98 IfcAirTerminalBox 99 IfcDamper
    100 IfcDistributionBoard 101 IfcElectricDistributionBoard 102 IfcElectricTimeControl 103 IfcFlowMeter
    104 IfcProtectiveDevice 105 IfcSwitchingDevice 106 IfcValve 107 IfcFlowFitting 108 IfcCableCarrierFitting
    109 IfcCableFitting 110 IfcDuctFitting 111 IfcJunctionBox 112 IfcPipeFitting 113 IfcFlowMovingDevice
    114 IfcCompressor 115 IfcFan 116 IfcPump 117 IfcFlowSegment 118 IfcCableCarrierSegment 119 IfcCableSegment
    120 IfcConveyorSegment 121 IfcDuctSegment 122 IfcPipeSegment 123 IfcFlowStorageDevice
    124 IfcElectricFlowStorageDevice 125 IfcTank 126 IfcFlowTerminal 127 IfcAirTerminal 128 IfcAudioVisualAppliance
    129 IfcCommunicationsAppliance 130 IfcElectricAppliance 131 IfcFireSuppressionTerminal 132 IfcLamp
    133 IfcLightFixture 134 IfcLiquidTerminal 135 IfcMedicalDevice 136 IfcMobileTelecommunicationsAppliance
    137 IfcOutlet 138 IfcSanitaryTerminal 139 IfcSignal 140 IfcSpaceHeater 141 IfcStackTerminal 142 IfcWasteTerminal
    143 IfcFlowTreatmentDevice 144 IfcDuctSilencer 145 IfcElectricFlowTreatmentDevice 146 IfcFilter 147 IfcInterceptor
    148 IfcElementAssembly 149 IfcBuildingElementPart 150 IfcDiscreteAccessory 151 IfcFastener
    152 IfcImpactProtectionDevice 153 IfcMechanicalFastener 154 IfcReinforcingBar 155 IfcReinforcingMesh 156 IfcTendon
    157 IfcTendonAnchor 158 IfcTendonConduit 159 IfcSign 160 IfcVibrationDamper 161 IfcVibrationIsolator
    162 IfcProjectionElement 163 IfcEarthworksCut 164 IfcOpeningElement 165 IfcVoidingFeature 166 IfcSurfaceFeature
    167 IfcFurnishingElement 168 IfcFurniture 169 IfcSystemFurnitureElement 170 IfcGeographicElement 171 IfcBorehole
    172 IfcGeomodel 173 IfcGeoslice 174 IfcGeotechnicalStratum 175 IfcTransportElement 176 IfcVehicle
    177 IfcVirtualElement 178 IfcLinearElement 179 IfcAlignmentCant 180 IfcAlignmentHorizontal 181 IfcAlignmentSegment
    182 IfcAlignmentVertical 183 IfcDistributionPort 184 IfcGrid 185 IfcLinearPositioningElement 186 IfcAlignment
    187 IfcReferent 188 IfcExternalSpatialElement 189 IfcBuildingStorey 190 IfcFacility 191 IfcBridge 192 IfcBuilding
    193 IfcMarineFacility 194 IfcRailway 195 IfcRoad 196 IfcBridgePart 197 IfcFacilityPartCommon 198 IfcMarinePart
    199 IfcRailwayPart 200 IfcRoadPart 201 IfcSite 202 IfcSpace 203 IfcSpatialZone 204 IfcStructuralCurveAction
    205 IfcStructuralLinearAction 206 IfcStructuralPointAction 207 IfcStructuralSurfaceAction
    208 IfcStructuralPlanarAction 209 IfcStructuralCurveReaction 210 IfcStructuralPointReaction
    211 IfcStructuralSurfaceReaction 212 IfcStructuralCurveConnection 213 IfcStructuralPointConnection
    214 IfcStructuralSurfaceConnection 215 IfcStructuralCurveMember 216 IfcStructuralCurveMemberVarying
    217 IfcStructuralSurfaceMember 218 IfcStructuralSurfaceMemberVarying 219 IfcConstructionEquipmentResource
    220 IfcConstructionMaterialResource 221 IfcConstructionProductResource 222 IfcCrewResource 223 IfcLaborResource
    224 IfcSubContractResource
}

group! {
    /// An `IfcActor` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcActor.htm).
    AnyIfcActor "IfcActor":
    0 IfcActor 1 IfcOccupant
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
    0 IfcEvent 1 IfcProcedure 2 IfcTask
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
