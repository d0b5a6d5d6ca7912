// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRoot` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcroot.htm).
    AnyIfcRoot "IfcRoot":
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
    306 IfcLaborResourceType 307 IfcSubContractResourceType 308 IfcDoorLiningProperties 309 IfcDoorPanelProperties
    310 IfcPermeableCoveringProperties 311 IfcReinforcementDefinitionProperties 312 IfcWindowLiningProperties
    313 IfcWindowPanelProperties 314 IfcPropertySet 315 IfcElementQuantity 316 IfcPropertySetTemplate
    317 IfcComplexPropertyTemplate 318 IfcSimplePropertyTemplate 319 IfcRelAssignsToActor 320 IfcRelAssignsToControl
    321 IfcRelAssignsToGroup 322 IfcRelAssignsToGroupByFactor 323 IfcRelAssignsToProcess 324 IfcRelAssignsToProduct
    325 IfcRelAssignsToResource 326 IfcRelAssociatesApproval 327 IfcRelAssociatesClassification
    328 IfcRelAssociatesConstraint 329 IfcRelAssociatesDocument 330 IfcRelAssociatesLibrary
    331 IfcRelAssociatesMaterial 332 IfcRelConnectsElements 333 IfcRelConnectsPathElements
    334 IfcRelConnectsWithRealizingElements 335 IfcRelConnectsPortToElement 336 IfcRelConnectsPorts
    337 IfcRelConnectsStructuralActivity 338 IfcRelConnectsStructuralMember 339 IfcRelConnectsWithEccentricity
    340 IfcRelContainedInSpatialStructure 341 IfcRelCoversBldgElements 342 IfcRelCoversSpaces 343 IfcRelFillsElement
    344 IfcRelFlowControlElements 345 IfcRelInterferesElements 346 IfcRelReferencedInSpatialStructure
    347 IfcRelSequence 348 IfcRelServicesBuildings 349 IfcRelSpaceBoundary 350 IfcRelSpaceBoundary1stLevel
    351 IfcRelSpaceBoundary2ndLevel 352 IfcRelDeclares 353 IfcRelAggregates 354 IfcRelNests 355 IfcRelProjectsElement
    356 IfcRelVoidsElement 357 IfcRelDefinesByObject 358 IfcRelDefinesByProperties 359 IfcRelDefinesByTemplate
    360 IfcRelDefinesByType
}
