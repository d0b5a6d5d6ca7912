// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProduct` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProduct.htm).
    AnyIfcProduct "IfcProduct":
    IfcAnnotation IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn IfcCourse
    IfcCovering IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement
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
    IfcStructuralSurfaceMemberVarying
}

/// The entity `IfcAnnotation`, a subtype of [`IfcProduct`](AnyIfcProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAnnotation.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotation {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcAnnotation.PredefinedType`: an `IfcAnnotationTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcAnnotationTypeEnum>,
}

entity!(IfcAnnotation, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcAnnotation {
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
            object_placement: None,
            representation: None,
            predefined_type: None,
        }
    }
}

group! {
    /// An `IfcLinearElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLinearElement.htm).
    AnyIfcLinearElement "IfcLinearElement":
    IfcLinearElement IfcAlignmentCant IfcAlignmentHorizontal IfcAlignmentSegment IfcAlignmentVertical
}

/// The entity `IfcLinearElement`, a subtype of [`IfcProduct`](AnyIfcProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLinearElement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLinearElement {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
}

entity!(IfcLinearElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcLinearElement {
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
            object_placement: None,
            representation: None,
        }
    }
}

/// The entity `IfcAlignmentCant`, a subtype of [`IfcLinearElement`](AnyIfcLinearElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentCant.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentCant {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcAlignmentCant.RailHeadDistance`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "RailHeadDistance")]
    pub rail_head_distance: IfcPositiveLengthMeasure,
}

entity!(IfcAlignmentCant, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcAlignmentCant {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        rail_head_distance: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            rail_head_distance,
        }
    }
}

/// The entity `IfcAlignmentHorizontal`, a subtype of [`IfcLinearElement`](AnyIfcLinearElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentHorizontal.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentHorizontal {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
}

entity!(IfcAlignmentHorizontal, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcAlignmentHorizontal {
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
            object_placement: None,
            representation: None,
        }
    }
}

/// The entity `IfcAlignmentSegment`, a subtype of [`IfcLinearElement`](AnyIfcLinearElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentSegment.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentSegment {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcAlignmentSegment.DesignParameters`: an `IfcAlignmentParameterSegment`.
    #[serde(rename = "DesignParameters")]
    pub design_parameters: Link<AnyIfcAlignmentParameterSegment>,
}

entity!(IfcAlignmentSegment, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation design_parameters);

impl IfcAlignmentSegment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        design_parameters: impl Into<Link<AnyIfcAlignmentParameterSegment>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            design_parameters: design_parameters.into(),
        }
    }
}

/// The entity `IfcAlignmentVertical`, a subtype of [`IfcLinearElement`](AnyIfcLinearElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentVertical.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentVertical {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
}

entity!(IfcAlignmentVertical, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcAlignmentVertical {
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
            object_placement: None,
            representation: None,
        }
    }
}

group! {
    /// An `IfcPort` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPort.htm).
    AnyIfcPort "IfcPort":
    IfcDistributionPort
}

/// The entity `IfcDistributionPort`, a subtype of [`IfcPort`](AnyIfcPort). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDistributionPort.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDistributionPort {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcDistributionPort.FlowDirection`: an `IfcFlowDirectionEnum`.
    #[serde(rename = "FlowDirection", skip_serializing_if = "Option::is_none")]
    pub flow_direction: Option<IfcFlowDirectionEnum>,
    /// `IfcDistributionPort.PredefinedType`: an `IfcDistributionPortTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcDistributionPortTypeEnum>,
    /// `IfcDistributionPort.SystemType`: an `IfcDistributionSystemEnum`.
    #[serde(rename = "SystemType", skip_serializing_if = "Option::is_none")]
    pub system_type: Option<IfcDistributionSystemEnum>,
}

entity!(IfcDistributionPort, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcDistributionPort {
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
            object_placement: None,
            representation: None,
            flow_direction: None,
            predefined_type: None,
            system_type: None,
        }
    }
}

group! {
    /// An `IfcPositioningElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPositioningElement.htm).
    AnyIfcPositioningElement "IfcPositioningElement":
    IfcGrid IfcLinearPositioningElement IfcAlignment IfcReferent
}

/// The entity `IfcGrid`, a subtype of [`IfcPositioningElement`](AnyIfcPositioningElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGrid.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcPositioningElement.HasPlacement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGrid {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`. It must have a value (`IfcPositioningElement.HasPlacement`).
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcGrid.UAxes`: a list of 1 or more different items, each an `IfcGridAxis`.
    #[serde(rename = "UAxes")]
    pub u_axes: List<Link<IfcGridAxis>>,
    /// `IfcGrid.VAxes`: a list of 1 or more different items, each an `IfcGridAxis`.
    #[serde(rename = "VAxes")]
    pub v_axes: List<Link<IfcGridAxis>>,
    /// `IfcGrid.WAxes`: a list of 1 or more different items, each an `IfcGridAxis`.
    #[serde(rename = "WAxes", skip_serializing_if = "Option::is_none")]
    pub w_axes: Option<List<Link<IfcGridAxis>>>,
    /// `IfcGrid.PredefinedType`: an `IfcGridTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcGridTypeEnum>,
}

entity!(IfcGrid, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation u_axes v_axes w_axes);

impl IfcGrid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        u_axes: impl Into<List<Link<IfcGridAxis>>>,
        v_axes: impl Into<List<Link<IfcGridAxis>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            u_axes: u_axes.into(),
            v_axes: v_axes.into(),
            w_axes: None,
            predefined_type: None,
        }
    }
}

group! {
    /// An `IfcLinearPositioningElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLinearPositioningElement.htm).
    AnyIfcLinearPositioningElement "IfcLinearPositioningElement":
    IfcLinearPositioningElement IfcAlignment
}

/// The entity `IfcLinearPositioningElement`, a subtype of [`IfcPositioningElement`](AnyIfcPositioningElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLinearPositioningElement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcPositioningElement.HasPlacement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLinearPositioningElement {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`. It must have a value (`IfcPositioningElement.HasPlacement`).
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
}

entity!(IfcLinearPositioningElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcLinearPositioningElement {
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
            object_placement: None,
            representation: None,
        }
    }
}

/// The entity `IfcAlignment`, a subtype of [`IfcLinearPositioningElement`](AnyIfcLinearPositioningElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignment.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcPositioningElement.HasPlacement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignment {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`. It must have a value (`IfcPositioningElement.HasPlacement`).
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcAlignment.PredefinedType`: an `IfcAlignmentTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcAlignmentTypeEnum>,
}

entity!(IfcAlignment, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcAlignment {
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
            object_placement: None,
            representation: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcReferent`, a subtype of [`IfcPositioningElement`](AnyIfcPositioningElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcReferent.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcPositioningElement.HasPlacement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReferent {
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`. It must have a value (`IfcPositioningElement.HasPlacement`).
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcReferent.PredefinedType`: an `IfcReferentTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcReferentTypeEnum>,
}

entity!(IfcReferent, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcReferent {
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
            object_placement: None,
            representation: None,
            predefined_type: None,
        }
    }
}
