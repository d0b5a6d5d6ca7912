// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcObjectDefinition "IfcObjectDefinition":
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
    110 IfcSubContractResource 111 IfcTypeObject 112 IfcTypeProduct 113 IfcDoorStyle 114 IfcBeamType
    115 IfcBuildingElementProxyType 116 IfcColumnType 117 IfcCoveringType 118 IfcCurtainWallType 119 IfcMemberType
    120 IfcPlateType 121 IfcRailingType 122 IfcRampFlightType 123 IfcSlabType 124 IfcStairFlightType 125 IfcWallType
    126 IfcDistributionElementType 127 IfcActuatorType 128 IfcAlarmType 129 IfcControllerType
    130 IfcFlowInstrumentType 131 IfcSensorType 132 IfcDistributionChamberElementType 133 IfcAirToAirHeatRecoveryType
    134 IfcBoilerType 135 IfcChillerType 136 IfcCoilType 137 IfcCondenserType 138 IfcCooledBeamType
    139 IfcCoolingTowerType 140 IfcElectricGeneratorType 141 IfcElectricMotorType 142 IfcEvaporativeCoolerType
    143 IfcEvaporatorType 144 IfcHeatExchangerType 145 IfcHumidifierType 146 IfcMotorConnectionType
    147 IfcSpaceHeaterType 148 IfcTransformerType 149 IfcTubeBundleType 150 IfcUnitaryEquipmentType
    151 IfcAirTerminalBoxType 152 IfcDamperType 153 IfcElectricTimeControlType 154 IfcFlowMeterType
    155 IfcProtectiveDeviceType 156 IfcSwitchingDeviceType 157 IfcValveType 158 IfcCableCarrierFittingType
    159 IfcDuctFittingType 160 IfcJunctionBoxType 161 IfcPipeFittingType 162 IfcCompressorType 163 IfcFanType
    164 IfcPumpType 165 IfcCableCarrierSegmentType 166 IfcCableSegmentType 167 IfcDuctSegmentType
    168 IfcPipeSegmentType 169 IfcElectricFlowStorageDeviceType 170 IfcTankType 171 IfcAirTerminalType
    172 IfcElectricApplianceType 173 IfcElectricHeaterType 174 IfcFireSuppressionTerminalType 175 IfcGasTerminalType
    176 IfcLampType 177 IfcLightFixtureType 178 IfcOutletType 179 IfcSanitaryTerminalType 180 IfcStackTerminalType
    181 IfcWasteTerminalType 182 IfcDuctSilencerType 183 IfcFilterType 184 IfcDiscreteAccessoryType
    185 IfcVibrationIsolatorType 186 IfcFastenerType 187 IfcMechanicalFastenerType 188 IfcFurnishingElementType
    189 IfcFurnitureType 190 IfcSystemFurnitureElementType 191 IfcSpaceType 192 IfcTransportElementType
    193 IfcWindowStyle
}
