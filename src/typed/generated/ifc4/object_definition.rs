// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcobjectdefinition.htm).
    AnyIfcObjectDefinition "IfcObjectDefinition":
    0 IfcProject 1 IfcProjectLibrary 2 IfcActor 3 IfcOccupant 4 IfcActionRequest 5 IfcCostItem 6 IfcCostSchedule
    7 IfcPerformanceHistory 8 IfcPermit 9 IfcProjectOrder 10 IfcWorkCalendar 11 IfcWorkPlan 12 IfcWorkSchedule
    13 IfcGroup 14 IfcAsset 15 IfcInventory 16 IfcStructuralLoadGroup 17 IfcStructuralLoadCase
    18 IfcStructuralResultGroup 19 IfcSystem 20 IfcBuildingSystem 21 IfcDistributionSystem 22 IfcDistributionCircuit
    23 IfcStructuralAnalysisModel 24 IfcZone 25 IfcEvent 26 IfcProcedure 27 IfcTask 28 IfcAnnotation 29 IfcBeam
    30 IfcBeamStandardCase 31 IfcBuildingElementProxy 32 IfcChimney 33 IfcColumn 34 IfcColumnStandardCase
    35 IfcCovering 36 IfcCurtainWall 37 IfcDoor 38 IfcDoorStandardCase 39 IfcFooting 40 IfcMember
    41 IfcMemberStandardCase 42 IfcPile 43 IfcPlate 44 IfcPlateStandardCase 45 IfcRailing 46 IfcRamp 47 IfcRampFlight
    48 IfcRoof 49 IfcShadingDevice 50 IfcSlab 51 IfcSlabElementedCase 52 IfcSlabStandardCase 53 IfcStair
    54 IfcStairFlight 55 IfcWall 56 IfcWallElementedCase 57 IfcWallStandardCase 58 IfcWindow 59 IfcWindowStandardCase
    60 IfcCivilElement 61 IfcDistributionElement 62 IfcDistributionControlElement 63 IfcActuator 64 IfcAlarm
    65 IfcController 66 IfcFlowInstrument 67 IfcProtectiveDeviceTrippingUnit 68 IfcSensor 69 IfcUnitaryControlElement
    70 IfcDistributionFlowElement 71 IfcDistributionChamberElement 72 IfcEnergyConversionDevice
    73 IfcAirToAirHeatRecovery 74 IfcBoiler 75 IfcBurner 76 IfcChiller 77 IfcCoil 78 IfcCondenser 79 IfcCooledBeam
    80 IfcCoolingTower 81 IfcElectricGenerator 82 IfcElectricMotor 83 IfcEngine 84 IfcEvaporativeCooler
    85 IfcEvaporator 86 IfcHeatExchanger 87 IfcHumidifier 88 IfcMotorConnection 89 IfcSolarDevice 90 IfcTransformer
    91 IfcTubeBundle 92 IfcUnitaryEquipment 93 IfcFlowController 94 IfcAirTerminalBox 95 IfcDamper
    96 IfcElectricDistributionBoard 97 IfcElectricTimeControl 98 IfcFlowMeter 99 IfcProtectiveDevice
    100 IfcSwitchingDevice 101 IfcValve 102 IfcFlowFitting 103 IfcCableCarrierFitting 104 IfcCableFitting
    105 IfcDuctFitting 106 IfcJunctionBox 107 IfcPipeFitting 108 IfcFlowMovingDevice 109 IfcCompressor 110 IfcFan
    111 IfcPump 112 IfcFlowSegment 113 IfcCableCarrierSegment 114 IfcCableSegment 115 IfcDuctSegment
    116 IfcPipeSegment 117 IfcFlowStorageDevice 118 IfcElectricFlowStorageDevice 119 IfcTank 120 IfcFlowTerminal
    121 IfcAirTerminal 122 IfcAudioVisualAppliance 123 IfcCommunicationsAppliance 124 IfcElectricAppliance
    125 IfcFireSuppressionTerminal 126 IfcLamp 127 IfcLightFixture 128 IfcMedicalDevice 129 IfcOutlet
    130 IfcSanitaryTerminal 131 IfcSpaceHeater 132 IfcStackTerminal 133 IfcWasteTerminal 134 IfcFlowTreatmentDevice
    135 IfcDuctSilencer 136 IfcFilter 137 IfcInterceptor 138 IfcElementAssembly 139 IfcBuildingElementPart
    140 IfcDiscreteAccessory 141 IfcFastener 142 IfcMechanicalFastener 143 IfcReinforcingBar 144 IfcReinforcingMesh
    145 IfcTendon 146 IfcTendonAnchor 147 IfcVibrationIsolator 148 IfcProjectionElement 149 IfcOpeningElement
    150 IfcOpeningStandardCase 151 IfcVoidingFeature 152 IfcSurfaceFeature 153 IfcFurnishingElement 154 IfcFurniture
    155 IfcSystemFurnitureElement 156 IfcGeographicElement 157 IfcTransportElement 158 IfcVirtualElement 159 IfcGrid
    160 IfcDistributionPort 161 IfcProxy 162 IfcExternalSpatialElement 163 IfcBuilding 164 IfcBuildingStorey
    165 IfcSite 166 IfcSpace 167 IfcSpatialZone 168 IfcStructuralCurveAction 169 IfcStructuralLinearAction
    170 IfcStructuralPointAction 171 IfcStructuralSurfaceAction 172 IfcStructuralPlanarAction
    173 IfcStructuralCurveReaction 174 IfcStructuralPointReaction 175 IfcStructuralSurfaceReaction
    176 IfcStructuralCurveConnection 177 IfcStructuralPointConnection 178 IfcStructuralSurfaceConnection
    179 IfcStructuralCurveMember 180 IfcStructuralCurveMemberVarying 181 IfcStructuralSurfaceMember
    182 IfcStructuralSurfaceMemberVarying 183 IfcConstructionEquipmentResource 184 IfcConstructionMaterialResource
    185 IfcConstructionProductResource 186 IfcCrewResource 187 IfcLaborResource 188 IfcSubContractResource
    189 IfcTypeObject 190 IfcEventType 191 IfcProcedureType 192 IfcTaskType 193 IfcTypeProduct 194 IfcDoorStyle
    195 IfcBeamType 196 IfcBuildingElementProxyType 197 IfcChimneyType 198 IfcColumnType 199 IfcCoveringType
    200 IfcCurtainWallType 201 IfcDoorType 202 IfcFootingType 203 IfcMemberType 204 IfcPileType 205 IfcPlateType
    206 IfcRailingType 207 IfcRampFlightType 208 IfcRampType 209 IfcRoofType 210 IfcShadingDeviceType 211 IfcSlabType
    212 IfcStairFlightType 213 IfcStairType 214 IfcWallType 215 IfcWindowType 216 IfcCivilElementType
    217 IfcDistributionElementType 218 IfcActuatorType 219 IfcAlarmType 220 IfcControllerType
    221 IfcFlowInstrumentType 222 IfcProtectiveDeviceTrippingUnitType 223 IfcSensorType
    224 IfcUnitaryControlElementType 225 IfcDistributionChamberElementType 226 IfcAirToAirHeatRecoveryType
    227 IfcBoilerType 228 IfcBurnerType 229 IfcChillerType 230 IfcCoilType 231 IfcCondenserType 232 IfcCooledBeamType
    233 IfcCoolingTowerType 234 IfcElectricGeneratorType 235 IfcElectricMotorType 236 IfcEngineType
    237 IfcEvaporativeCoolerType 238 IfcEvaporatorType 239 IfcHeatExchangerType 240 IfcHumidifierType
    241 IfcMotorConnectionType 242 IfcSolarDeviceType 243 IfcTransformerType 244 IfcTubeBundleType
    245 IfcUnitaryEquipmentType 246 IfcAirTerminalBoxType 247 IfcDamperType 248 IfcElectricDistributionBoardType
    249 IfcElectricTimeControlType 250 IfcFlowMeterType 251 IfcProtectiveDeviceType 252 IfcSwitchingDeviceType
    253 IfcValveType 254 IfcCableCarrierFittingType 255 IfcCableFittingType 256 IfcDuctFittingType
    257 IfcJunctionBoxType 258 IfcPipeFittingType 259 IfcCompressorType 260 IfcFanType 261 IfcPumpType
    262 IfcCableCarrierSegmentType 263 IfcCableSegmentType 264 IfcDuctSegmentType 265 IfcPipeSegmentType
    266 IfcElectricFlowStorageDeviceType 267 IfcTankType 268 IfcAirTerminalType 269 IfcAudioVisualApplianceType
    270 IfcCommunicationsApplianceType 271 IfcElectricApplianceType 272 IfcFireSuppressionTerminalType 273 IfcLampType
    274 IfcLightFixtureType 275 IfcMedicalDeviceType 276 IfcOutletType 277 IfcSanitaryTerminalType
    278 IfcSpaceHeaterType 279 IfcStackTerminalType 280 IfcWasteTerminalType 281 IfcDuctSilencerType 282 IfcFilterType
    283 IfcInterceptorType 284 IfcElementAssemblyType 285 IfcBuildingElementPartType 286 IfcDiscreteAccessoryType
    287 IfcFastenerType 288 IfcMechanicalFastenerType 289 IfcReinforcingBarType 290 IfcReinforcingMeshType
    291 IfcTendonAnchorType 292 IfcTendonType 293 IfcVibrationIsolatorType 294 IfcFurnishingElementType
    295 IfcFurnitureType 296 IfcSystemFurnitureElementType 297 IfcGeographicElementType 298 IfcTransportElementType
    299 IfcSpaceType 300 IfcSpatialZoneType 301 IfcWindowStyle 302 IfcConstructionEquipmentResourceType
    303 IfcConstructionMaterialResourceType 304 IfcConstructionProductResourceType 305 IfcCrewResourceType
    306 IfcLaborResourceType 307 IfcSubContractResourceType
}

group! {
    /// An `IfcContext` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccontext.htm).
    AnyIfcContext "IfcContext":
    0 IfcProject 1 IfcProjectLibrary
}

/// The entity `IfcProject`, a subtype of [`IfcContext`](AnyIfcContext). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcproject.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcProject.HasName`, `IfcProject.CorrectContext`, `IfcProject.NoDecomposition`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcProject.HasName`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcContext.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcContext.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcContext.Phase`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Phase", skip_serializing_if = "Option::is_none")]
    pub phase: Option<IfcLabel>,
    /// `IfcContext.RepresentationContexts`: a set of 1 or more items, each an `IfcRepresentationContext`.
    #[serde(rename = "RepresentationContexts", skip_serializing_if = "Option::is_none")]
    pub representation_contexts: Option<Set<Link<AnyIfcRepresentationContext>>>,
    /// `IfcContext.UnitsInContext`: an `IfcUnitAssignment`.
    #[serde(rename = "UnitsInContext", skip_serializing_if = "Option::is_none")]
    pub units_in_context: Option<Link<IfcUnitAssignment>>,
}

entity!(IfcProject, |this| Some(&this.global_id), this.name.as_deref(); owner_history representation_contexts units_in_context);

impl IfcProject {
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
            long_name: None,
            phase: None,
            representation_contexts: None,
            units_in_context: None,
        }
    }
}

/// The entity `IfcProjectLibrary`, a subtype of [`IfcContext`](AnyIfcContext). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcprojectlibrary.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectLibrary {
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
    /// `IfcContext.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcContext.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcContext.Phase`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Phase", skip_serializing_if = "Option::is_none")]
    pub phase: Option<IfcLabel>,
    /// `IfcContext.RepresentationContexts`: a set of 1 or more items, each an `IfcRepresentationContext`.
    #[serde(rename = "RepresentationContexts", skip_serializing_if = "Option::is_none")]
    pub representation_contexts: Option<Set<Link<AnyIfcRepresentationContext>>>,
    /// `IfcContext.UnitsInContext`: an `IfcUnitAssignment`.
    #[serde(rename = "UnitsInContext", skip_serializing_if = "Option::is_none")]
    pub units_in_context: Option<Link<IfcUnitAssignment>>,
}

entity!(IfcProjectLibrary, |this| Some(&this.global_id), this.name.as_deref(); owner_history representation_contexts units_in_context);

impl IfcProjectLibrary {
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
            long_name: None,
            phase: None,
            representation_contexts: None,
            units_in_context: None,
        }
    }
}
