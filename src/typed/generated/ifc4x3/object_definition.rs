// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcObjectDefinition.htm).
    AnyIfcObjectDefinition "IfcObjectDefinition":
    0 IfcProject 1 IfcProjectLibrary 2 IfcActor 3 IfcOccupant 4 IfcActionRequest 5 IfcCostItem 6 IfcCostSchedule
    7 IfcPerformanceHistory 8 IfcPermit 9 IfcProjectOrder 10 IfcWorkCalendar 11 IfcWorkPlan 12 IfcWorkSchedule
    13 IfcGroup 14 IfcAsset 15 IfcInventory 16 IfcStructuralLoadGroup 17 IfcStructuralLoadCase
    18 IfcStructuralResultGroup 19 IfcSystem 20 IfcBuildingSystem 21 IfcBuiltSystem 22 IfcDistributionSystem
    23 IfcDistributionCircuit 24 IfcStructuralAnalysisModel 25 IfcZone 26 IfcEvent 27 IfcProcedure 28 IfcTask
    29 IfcAnnotation 30 IfcBuiltElement 31 IfcBeam 32 IfcBearing 33 IfcBuildingElementProxy 34 IfcChimney 35 IfcColumn
    36 IfcCourse 37 IfcCovering 38 IfcCurtainWall 39 IfcDeepFoundation 40 IfcCaissonFoundation 41 IfcPile 42 IfcDoor
    43 IfcEarthworksElement 44 IfcEarthworksFill 45 IfcReinforcedSoil 46 IfcFooting 47 IfcKerb 48 IfcMember
    49 IfcMooringDevice 50 IfcNavigationElement 51 IfcPavement 52 IfcPlate 53 IfcRail 54 IfcRailing 55 IfcRamp
    56 IfcRampFlight 57 IfcRoof 58 IfcShadingDevice 59 IfcSlab 60 IfcStair 61 IfcStairFlight 62 IfcTrackElement
    63 IfcWall 64 IfcWallStandardCase 65 IfcWindow 66 IfcCivilElement 67 IfcDistributionElement
    68 IfcDistributionControlElement 69 IfcActuator 70 IfcAlarm 71 IfcController 72 IfcFlowInstrument
    73 IfcProtectiveDeviceTrippingUnit 74 IfcSensor 75 IfcUnitaryControlElement 76 IfcDistributionFlowElement
    77 IfcDistributionChamberElement 78 IfcEnergyConversionDevice 79 IfcAirToAirHeatRecovery 80 IfcBoiler 81 IfcBurner
    82 IfcChiller 83 IfcCoil 84 IfcCondenser 85 IfcCooledBeam 86 IfcCoolingTower 87 IfcElectricGenerator
    88 IfcElectricMotor 89 IfcEngine 90 IfcEvaporativeCooler 91 IfcEvaporator 92 IfcHeatExchanger 93 IfcHumidifier
    94 IfcMotorConnection 95 IfcSolarDevice 96 IfcTransformer 97 IfcTubeBundle 98 IfcUnitaryEquipment
    99 IfcFlowController 100 IfcAirTerminalBox 101 IfcDamper 102 IfcDistributionBoard 103 IfcElectricDistributionBoard
    104 IfcElectricTimeControl 105 IfcFlowMeter 106 IfcProtectiveDevice 107 IfcSwitchingDevice 108 IfcValve
    109 IfcFlowFitting 110 IfcCableCarrierFitting 111 IfcCableFitting 112 IfcDuctFitting 113 IfcJunctionBox
    114 IfcPipeFitting 115 IfcFlowMovingDevice 116 IfcCompressor 117 IfcFan 118 IfcPump 119 IfcFlowSegment
    120 IfcCableCarrierSegment 121 IfcCableSegment 122 IfcConveyorSegment 123 IfcDuctSegment 124 IfcPipeSegment
    125 IfcFlowStorageDevice 126 IfcElectricFlowStorageDevice 127 IfcTank 128 IfcFlowTerminal 129 IfcAirTerminal
    130 IfcAudioVisualAppliance 131 IfcCommunicationsAppliance 132 IfcElectricAppliance 133 IfcFireSuppressionTerminal
    134 IfcLamp 135 IfcLightFixture 136 IfcLiquidTerminal 137 IfcMedicalDevice
    138 IfcMobileTelecommunicationsAppliance 139 IfcOutlet 140 IfcSanitaryTerminal 141 IfcSignal 142 IfcSpaceHeater
    143 IfcStackTerminal 144 IfcWasteTerminal 145 IfcFlowTreatmentDevice 146 IfcDuctSilencer
    147 IfcElectricFlowTreatmentDevice 148 IfcFilter 149 IfcInterceptor 150 IfcElementAssembly
    151 IfcBuildingElementPart 152 IfcDiscreteAccessory 153 IfcFastener 154 IfcImpactProtectionDevice
    155 IfcMechanicalFastener 156 IfcReinforcingBar 157 IfcReinforcingMesh 158 IfcTendon 159 IfcTendonAnchor
    160 IfcTendonConduit 161 IfcSign 162 IfcVibrationDamper 163 IfcVibrationIsolator 164 IfcProjectionElement
    165 IfcEarthworksCut 166 IfcOpeningElement 167 IfcVoidingFeature 168 IfcSurfaceFeature 169 IfcFurnishingElement
    170 IfcFurniture 171 IfcSystemFurnitureElement 172 IfcGeographicElement 173 IfcBorehole 174 IfcGeomodel
    175 IfcGeoslice 176 IfcGeotechnicalStratum 177 IfcTransportElement 178 IfcVehicle 179 IfcVirtualElement
    180 IfcLinearElement 181 IfcAlignmentCant 182 IfcAlignmentHorizontal 183 IfcAlignmentSegment
    184 IfcAlignmentVertical 185 IfcDistributionPort 186 IfcGrid 187 IfcLinearPositioningElement 188 IfcAlignment
    189 IfcReferent 190 IfcExternalSpatialElement 191 IfcBuildingStorey 192 IfcFacility 193 IfcBridge 194 IfcBuilding
    195 IfcMarineFacility 196 IfcRailway 197 IfcRoad 198 IfcBridgePart 199 IfcFacilityPartCommon 200 IfcMarinePart
    201 IfcRailwayPart 202 IfcRoadPart 203 IfcSite 204 IfcSpace 205 IfcSpatialZone 206 IfcStructuralCurveAction
    207 IfcStructuralLinearAction 208 IfcStructuralPointAction 209 IfcStructuralSurfaceAction
    210 IfcStructuralPlanarAction 211 IfcStructuralCurveReaction 212 IfcStructuralPointReaction
    213 IfcStructuralSurfaceReaction 214 IfcStructuralCurveConnection 215 IfcStructuralPointConnection
    216 IfcStructuralSurfaceConnection 217 IfcStructuralCurveMember 218 IfcStructuralCurveMemberVarying
    219 IfcStructuralSurfaceMember 220 IfcStructuralSurfaceMemberVarying 221 IfcConstructionEquipmentResource
    222 IfcConstructionMaterialResource 223 IfcConstructionProductResource 224 IfcCrewResource 225 IfcLaborResource
    226 IfcSubContractResource 227 IfcTypeObject 228 IfcEventType 229 IfcProcedureType 230 IfcTaskType
    231 IfcTypeProduct 232 IfcBuiltElementType 233 IfcBeamType 234 IfcBearingType 235 IfcBuildingElementProxyType
    236 IfcChimneyType 237 IfcColumnType 238 IfcCourseType 239 IfcCoveringType 240 IfcCurtainWallType
    241 IfcDeepFoundationType 242 IfcCaissonFoundationType 243 IfcPileType 244 IfcDoorType 245 IfcFootingType
    246 IfcKerbType 247 IfcMemberType 248 IfcMooringDeviceType 249 IfcNavigationElementType 250 IfcPavementType
    251 IfcPlateType 252 IfcRailType 253 IfcRailingType 254 IfcRampFlightType 255 IfcRampType 256 IfcRoofType
    257 IfcShadingDeviceType 258 IfcSlabType 259 IfcStairFlightType 260 IfcStairType 261 IfcTrackElementType
    262 IfcWallType 263 IfcWindowType 264 IfcCivilElementType 265 IfcDistributionElementType 266 IfcActuatorType
    267 IfcAlarmType 268 IfcControllerType 269 IfcFlowInstrumentType 270 IfcProtectiveDeviceTrippingUnitType
    271 IfcSensorType 272 IfcUnitaryControlElementType 273 IfcDistributionChamberElementType
    274 IfcAirToAirHeatRecoveryType 275 IfcBoilerType 276 IfcBurnerType 277 IfcChillerType 278 IfcCoilType
    279 IfcCondenserType 280 IfcCooledBeamType 281 IfcCoolingTowerType 282 IfcElectricGeneratorType
    283 IfcElectricMotorType 284 IfcEngineType 285 IfcEvaporativeCoolerType 286 IfcEvaporatorType
    287 IfcHeatExchangerType 288 IfcHumidifierType 289 IfcMotorConnectionType 290 IfcSolarDeviceType
    291 IfcTransformerType 292 IfcTubeBundleType 293 IfcUnitaryEquipmentType 294 IfcAirTerminalBoxType
    295 IfcDamperType 296 IfcDistributionBoardType 297 IfcElectricDistributionBoardType 298 IfcElectricTimeControlType
    299 IfcFlowMeterType 300 IfcProtectiveDeviceType 301 IfcSwitchingDeviceType 302 IfcValveType
    303 IfcCableCarrierFittingType 304 IfcCableFittingType 305 IfcDuctFittingType 306 IfcJunctionBoxType
    307 IfcPipeFittingType 308 IfcCompressorType 309 IfcFanType 310 IfcPumpType 311 IfcCableCarrierSegmentType
    312 IfcCableSegmentType 313 IfcConveyorSegmentType 314 IfcDuctSegmentType 315 IfcPipeSegmentType
    316 IfcElectricFlowStorageDeviceType 317 IfcTankType 318 IfcAirTerminalType 319 IfcAudioVisualApplianceType
    320 IfcCommunicationsApplianceType 321 IfcElectricApplianceType 322 IfcFireSuppressionTerminalType 323 IfcLampType
    324 IfcLightFixtureType 325 IfcLiquidTerminalType 326 IfcMedicalDeviceType
    327 IfcMobileTelecommunicationsApplianceType 328 IfcOutletType 329 IfcSanitaryTerminalType 330 IfcSignalType
    331 IfcSpaceHeaterType 332 IfcStackTerminalType 333 IfcWasteTerminalType 334 IfcDuctSilencerType
    335 IfcElectricFlowTreatmentDeviceType 336 IfcFilterType 337 IfcInterceptorType 338 IfcElementAssemblyType
    339 IfcBuildingElementPartType 340 IfcDiscreteAccessoryType 341 IfcFastenerType 342 IfcImpactProtectionDeviceType
    343 IfcMechanicalFastenerType 344 IfcReinforcingBarType 345 IfcReinforcingMeshType 346 IfcTendonAnchorType
    347 IfcTendonConduitType 348 IfcTendonType 349 IfcSignType 350 IfcVibrationDamperType 351 IfcVibrationIsolatorType
    352 IfcFurnishingElementType 353 IfcFurnitureType 354 IfcSystemFurnitureElementType 355 IfcGeographicElementType
    356 IfcTransportElementType 357 IfcVehicleType 358 IfcSpaceType 359 IfcSpatialZoneType
    360 IfcConstructionEquipmentResourceType 361 IfcConstructionMaterialResourceType
    362 IfcConstructionProductResourceType 363 IfcCrewResourceType 364 IfcLaborResourceType
    365 IfcSubContractResourceType
}

group! {
    /// An `IfcContext` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcContext.htm).
    AnyIfcContext "IfcContext":
    0 IfcProject 1 IfcProjectLibrary
}

/// The entity `IfcProject`, a subtype of [`IfcContext`](AnyIfcContext). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProject.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcProject.CorrectContext`, `IfcProject.HasName`, `IfcProject.NoDecomposition`.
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

/// The entity `IfcProjectLibrary`, a subtype of [`IfcContext`](AnyIfcContext). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProjectLibrary.htm).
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
