// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcObjectDefinition.htm).
    AnyIfcObjectDefinition "IfcObjectDefinition":
    IfcProject IfcProjectLibrary IfcActor IfcOccupant IfcActionRequest IfcCostItem IfcCostSchedule
    IfcPerformanceHistory IfcPermit IfcProjectOrder IfcWorkCalendar IfcWorkPlan IfcWorkSchedule IfcGroup IfcAsset
    IfcInventory IfcStructuralLoadGroup IfcStructuralLoadCase IfcStructuralResultGroup IfcSystem IfcBuildingSystem
    IfcBuiltSystem IfcDistributionSystem IfcDistributionCircuit IfcStructuralAnalysisModel IfcZone IfcEvent
    IfcProcedure IfcTask IfcAnnotation IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn
    IfcCourse IfcCovering IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement
    IfcEarthworksFill IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice IfcNavigationElement IfcPavement
    IfcPlate IfcRail IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcStair IfcStairFlight
    IfcTrackElement IfcWall IfcWallStandardCase IfcWindow IfcCivilElement IfcDistributionElement
    IfcDistributionControlElement IfcActuator IfcAlarm IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit
    IfcSensor IfcUnitaryControlElement IfcDistributionFlowElement IfcDistributionChamberElement
    IfcEnergyConversionDevice IfcAirToAirHeatRecovery IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser
    IfcCooledBeam IfcCoolingTower IfcElectricGenerator IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator
    IfcHeatExchanger IfcHumidifier IfcMotorConnection IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment
    IfcFlowController IfcAirTerminalBox IfcDamper IfcDistributionBoard IfcElectricDistributionBoard
    IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve IfcFlowFitting
    IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting IfcFlowMovingDevice
    IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment IfcConveyorSegment
    IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal
    IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal
    IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice IfcMobileTelecommunicationsAppliance IfcOutlet
    IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal IfcWasteTerminal IfcFlowTreatmentDevice
    IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor IfcElementAssembly IfcBuildingElementPart
    IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice IfcMechanicalFastener IfcReinforcingBar
    IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign IfcVibrationDamper IfcVibrationIsolator
    IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature IfcSurfaceFeature IfcFurnishingElement
    IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole IfcGeomodel IfcGeoslice
    IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement IfcLinearElement IfcAlignmentCant
    IfcAlignmentHorizontal IfcAlignmentSegment IfcAlignmentVertical IfcDistributionPort IfcGrid
    IfcLinearPositioningElement IfcAlignment IfcReferent IfcExternalSpatialElement IfcBuildingStorey IfcFacility
    IfcBridge IfcBuilding IfcMarineFacility IfcRailway IfcRoad IfcBridgePart IfcFacilityPartCommon IfcMarinePart
    IfcRailwayPart IfcRoadPart IfcSite IfcSpace IfcSpatialZone IfcStructuralCurveAction IfcStructuralLinearAction
    IfcStructuralPointAction IfcStructuralSurfaceAction IfcStructuralPlanarAction IfcStructuralCurveReaction
    IfcStructuralPointReaction IfcStructuralSurfaceReaction IfcStructuralCurveConnection IfcStructuralPointConnection
    IfcStructuralSurfaceConnection IfcStructuralCurveMember IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember
    IfcStructuralSurfaceMemberVarying IfcConstructionEquipmentResource IfcConstructionMaterialResource
    IfcConstructionProductResource IfcCrewResource IfcLaborResource IfcSubContractResource IfcTypeObject IfcEventType
    IfcProcedureType IfcTaskType IfcTypeProduct IfcBuiltElementType IfcBeamType IfcBearingType
    IfcBuildingElementProxyType IfcChimneyType IfcColumnType IfcCourseType IfcCoveringType IfcCurtainWallType
    IfcDeepFoundationType IfcCaissonFoundationType IfcPileType IfcDoorType IfcFootingType IfcKerbType IfcMemberType
    IfcMooringDeviceType IfcNavigationElementType IfcPavementType IfcPlateType IfcRailType IfcRailingType
    IfcRampFlightType IfcRampType IfcRoofType IfcShadingDeviceType IfcSlabType IfcStairFlightType IfcStairType
    IfcTrackElementType IfcWallType IfcWindowType IfcCivilElementType IfcDistributionElementType IfcActuatorType
    IfcAlarmType IfcControllerType IfcFlowInstrumentType IfcProtectiveDeviceTrippingUnitType IfcSensorType
    IfcUnitaryControlElementType IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType
    IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType
    IfcElectricGeneratorType IfcElectricMotorType IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType
    IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType
    IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType IfcDamperType IfcDistributionBoardType
    IfcElectricDistributionBoardType IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType
    IfcSwitchingDeviceType IfcValveType IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType
    IfcJunctionBoxType IfcPipeFittingType IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType
    IfcCableSegmentType IfcConveyorSegmentType IfcDuctSegmentType IfcPipeSegmentType IfcElectricFlowStorageDeviceType
    IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType IfcCommunicationsApplianceType IfcElectricApplianceType
    IfcFireSuppressionTerminalType IfcLampType IfcLightFixtureType IfcLiquidTerminalType IfcMedicalDeviceType
    IfcMobileTelecommunicationsApplianceType IfcOutletType IfcSanitaryTerminalType IfcSignalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcElectricFlowTreatmentDeviceType IfcFilterType
    IfcInterceptorType IfcElementAssemblyType IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType
    IfcImpactProtectionDeviceType IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType
    IfcTendonAnchorType IfcTendonConduitType IfcTendonType IfcSignType IfcVibrationDamperType IfcVibrationIsolatorType
    IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType IfcGeographicElementType
    IfcTransportElementType IfcVehicleType IfcSpaceType IfcSpatialZoneType IfcConstructionEquipmentResourceType
    IfcConstructionMaterialResourceType IfcConstructionProductResourceType IfcCrewResourceType IfcLaborResourceType
    IfcSubContractResourceType
}

group! {
    /// An `IfcContext` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcContext.htm).
    AnyIfcContext "IfcContext":
    IfcProject IfcProjectLibrary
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
