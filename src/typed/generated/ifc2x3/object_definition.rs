// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcObjectDefinition "IfcObjectDefinition":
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
    IfcLaborResource IfcSubContractResource IfcTypeObject IfcTypeProduct IfcDoorStyle IfcBeamType
    IfcBuildingElementProxyType IfcColumnType IfcCoveringType IfcCurtainWallType IfcMemberType IfcPlateType
    IfcRailingType IfcRampFlightType IfcSlabType IfcStairFlightType IfcWallType IfcDistributionElementType
    IfcActuatorType IfcAlarmType IfcControllerType IfcFlowInstrumentType IfcSensorType
    IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType IfcChillerType IfcCoilType
    IfcCondenserType IfcCooledBeamType IfcCoolingTowerType IfcElectricGeneratorType IfcElectricMotorType
    IfcEvaporativeCoolerType IfcEvaporatorType IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType
    IfcSpaceHeaterType IfcTransformerType IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType
    IfcDamperType IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType
    IfcValveType IfcCableCarrierFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType IfcCompressorType
    IfcFanType IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType IfcPipeSegmentType
    IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcElectricApplianceType IfcElectricHeaterType
    IfcFireSuppressionTerminalType IfcGasTerminalType IfcLampType IfcLightFixtureType IfcOutletType
    IfcSanitaryTerminalType IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcFilterType
    IfcDiscreteAccessoryType IfcVibrationIsolatorType IfcFastenerType IfcMechanicalFastenerType
    IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType IfcSpaceType IfcTransportElementType
    IfcWindowStyle
}
