// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProduct` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcproduct.htm).
    AnyIfcProduct "IfcProduct":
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
}

/// The entity `IfcAnnotation`, a subtype of [`IfcProduct`](AnyIfcProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcannotation.htm).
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
        }
    }
}

/// The entity `IfcGrid`, a subtype of [`IfcProduct`](AnyIfcProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgrid.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcGrid.HasPlacement`.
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
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`. It must have a value (`IfcGrid.HasPlacement`).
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
    /// An `IfcPort` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcport.htm).
    AnyIfcPort "IfcPort":
    IfcDistributionPort
}

/// The entity `IfcDistributionPort`, a subtype of [`IfcPort`](AnyIfcPort). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionport.htm).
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

/// The entity `IfcProxy`, a subtype of [`IfcProduct`](AnyIfcProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcproxy.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcProxy.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProxy {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcProxy.WR1`).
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
    /// `IfcProxy.ProxyType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "ProxyType")]
    pub proxy_type: IfcObjectTypeEnum,
    /// `IfcProxy.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
}

entity!(IfcProxy, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcProxy {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        proxy_type: IfcObjectTypeEnum,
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
            proxy_type,
            tag: None,
        }
    }
}
