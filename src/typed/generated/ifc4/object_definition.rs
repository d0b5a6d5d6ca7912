// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcobjectdefinition.htm).
    AnyIfcObjectDefinition "IfcObjectDefinition":
    IfcProject IfcProjectLibrary IfcActor IfcOccupant IfcActionRequest IfcCostItem IfcCostSchedule
    IfcPerformanceHistory IfcPermit IfcProjectOrder IfcWorkCalendar IfcWorkPlan IfcWorkSchedule IfcGroup IfcAsset
    IfcInventory IfcStructuralLoadGroup IfcStructuralLoadCase IfcStructuralResultGroup IfcSystem IfcBuildingSystem
    IfcDistributionSystem IfcDistributionCircuit IfcStructuralAnalysisModel IfcZone IfcEvent IfcProcedure IfcTask
    IfcAnnotation IfcBeam IfcBeamStandardCase IfcBuildingElementProxy IfcChimney IfcColumn IfcColumnStandardCase
    IfcCovering IfcCurtainWall IfcDoor IfcDoorStandardCase IfcFooting IfcMember IfcMemberStandardCase IfcPile IfcPlate
    IfcPlateStandardCase IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcSlabElementedCase
    IfcSlabStandardCase IfcStair IfcStairFlight IfcWall IfcWallElementedCase IfcWallStandardCase IfcWindow
    IfcWindowStandardCase IfcCivilElement IfcDistributionElement IfcDistributionControlElement IfcActuator IfcAlarm
    IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement
    IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery
    IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator
    IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection
    IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper
    IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve
    IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting
    IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment
    IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal
    IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal
    IfcLamp IfcLightFixture IfcMedicalDevice IfcOutlet IfcSanitaryTerminal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcFilter IfcInterceptor IfcElementAssembly
    IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh
    IfcTendon IfcTendonAnchor IfcVibrationIsolator IfcProjectionElement IfcOpeningElement IfcOpeningStandardCase
    IfcVoidingFeature IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement
    IfcGeographicElement IfcTransportElement IfcVirtualElement IfcGrid IfcDistributionPort IfcProxy
    IfcExternalSpatialElement IfcBuilding IfcBuildingStorey IfcSite IfcSpace IfcSpatialZone IfcStructuralCurveAction
    IfcStructuralLinearAction IfcStructuralPointAction IfcStructuralSurfaceAction IfcStructuralPlanarAction
    IfcStructuralCurveReaction IfcStructuralPointReaction IfcStructuralSurfaceReaction IfcStructuralCurveConnection
    IfcStructuralPointConnection IfcStructuralSurfaceConnection IfcStructuralCurveMember
    IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember IfcStructuralSurfaceMemberVarying
    IfcConstructionEquipmentResource IfcConstructionMaterialResource IfcConstructionProductResource IfcCrewResource
    IfcLaborResource IfcSubContractResource IfcTypeObject IfcEventType IfcProcedureType IfcTaskType IfcTypeProduct
    IfcDoorStyle IfcBeamType IfcBuildingElementProxyType IfcChimneyType IfcColumnType IfcCoveringType
    IfcCurtainWallType IfcDoorType IfcFootingType IfcMemberType IfcPileType IfcPlateType IfcRailingType
    IfcRampFlightType IfcRampType IfcRoofType IfcShadingDeviceType IfcSlabType IfcStairFlightType IfcStairType
    IfcWallType IfcWindowType IfcCivilElementType IfcDistributionElementType IfcActuatorType IfcAlarmType
    IfcControllerType IfcFlowInstrumentType IfcProtectiveDeviceTrippingUnitType IfcSensorType
    IfcUnitaryControlElementType IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType
    IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType
    IfcElectricGeneratorType IfcElectricMotorType IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType
    IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType
    IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType IfcDamperType IfcElectricDistributionBoardType
    IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType IfcValveType
    IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType
    IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType
    IfcPipeSegmentType IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType
    IfcCommunicationsApplianceType IfcElectricApplianceType IfcFireSuppressionTerminalType IfcLampType
    IfcLightFixtureType IfcMedicalDeviceType IfcOutletType IfcSanitaryTerminalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcFilterType IfcInterceptorType
    IfcElementAssemblyType IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType
    IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType IfcTendonAnchorType IfcTendonType
    IfcVibrationIsolatorType IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType
    IfcGeographicElementType IfcTransportElementType IfcSpaceType IfcSpatialZoneType IfcWindowStyle
    IfcConstructionEquipmentResourceType IfcConstructionMaterialResourceType IfcConstructionProductResourceType
    IfcCrewResourceType IfcLaborResourceType IfcSubContractResourceType
}

group! {
    /// An `IfcContext` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccontext.htm).
    AnyIfcContext "IfcContext":
    IfcProject IfcProjectLibrary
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
