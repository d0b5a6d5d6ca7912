// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProduct` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcproduct.htm).
    AnyIfcProduct "IfcProduct":
    0 IfcAnnotation 1 IfcBeam 2 IfcBeamStandardCase 3 IfcBuildingElementProxy 4 IfcChimney 5 IfcColumn
    6 IfcColumnStandardCase 7 IfcCovering 8 IfcCurtainWall 9 IfcDoor 10 IfcDoorStandardCase 11 IfcFooting 12 IfcMember
    13 IfcMemberStandardCase 14 IfcPile 15 IfcPlate 16 IfcPlateStandardCase 17 IfcRailing 18 IfcRamp 19 IfcRampFlight
    20 IfcRoof 21 IfcShadingDevice 22 IfcSlab 23 IfcSlabElementedCase 24 IfcSlabStandardCase 25 IfcStair
    26 IfcStairFlight 27 IfcWall 28 IfcWallElementedCase 29 IfcWallStandardCase 30 IfcWindow 31 IfcWindowStandardCase
    32 IfcCivilElement 33 IfcDistributionElement 34 IfcDistributionControlElement 35 IfcActuator 36 IfcAlarm
    37 IfcController 38 IfcFlowInstrument 39 IfcProtectiveDeviceTrippingUnit 40 IfcSensor 41 IfcUnitaryControlElement
    42 IfcDistributionFlowElement 43 IfcDistributionChamberElement 44 IfcEnergyConversionDevice
    45 IfcAirToAirHeatRecovery 46 IfcBoiler 47 IfcBurner 48 IfcChiller 49 IfcCoil 50 IfcCondenser 51 IfcCooledBeam
    52 IfcCoolingTower 53 IfcElectricGenerator 54 IfcElectricMotor 55 IfcEngine 56 IfcEvaporativeCooler
    57 IfcEvaporator 58 IfcHeatExchanger 59 IfcHumidifier 60 IfcMotorConnection 61 IfcSolarDevice 62 IfcTransformer
    63 IfcTubeBundle 64 IfcUnitaryEquipment 65 IfcFlowController 66 IfcAirTerminalBox 67 IfcDamper
    68 IfcElectricDistributionBoard 69 IfcElectricTimeControl 70 IfcFlowMeter 71 IfcProtectiveDevice
    72 IfcSwitchingDevice 73 IfcValve 74 IfcFlowFitting 75 IfcCableCarrierFitting 76 IfcCableFitting 77 IfcDuctFitting
    78 IfcJunctionBox 79 IfcPipeFitting 80 IfcFlowMovingDevice 81 IfcCompressor 82 IfcFan 83 IfcPump 84 IfcFlowSegment
    85 IfcCableCarrierSegment 86 IfcCableSegment 87 IfcDuctSegment 88 IfcPipeSegment 89 IfcFlowStorageDevice
    90 IfcElectricFlowStorageDevice 91 IfcTank 92 IfcFlowTerminal 93 IfcAirTerminal 94 IfcAudioVisualAppliance
    95 IfcCommunicationsAppliance 96 IfcElectricAppliance 97 IfcFireSuppressionTerminal 98 IfcLamp 99 IfcLightFixture
    100 IfcMedicalDevice 101 IfcOutlet 102 IfcSanitaryTerminal 103 IfcSpaceHeater 104 IfcStackTerminal
    105 IfcWasteTerminal 106 IfcFlowTreatmentDevice 107 IfcDuctSilencer 108 IfcFilter 109 IfcInterceptor
    110 IfcElementAssembly 111 IfcBuildingElementPart 112 IfcDiscreteAccessory 113 IfcFastener
    114 IfcMechanicalFastener 115 IfcReinforcingBar 116 IfcReinforcingMesh 117 IfcTendon 118 IfcTendonAnchor
    119 IfcVibrationIsolator 120 IfcProjectionElement 121 IfcOpeningElement 122 IfcOpeningStandardCase
    123 IfcVoidingFeature 124 IfcSurfaceFeature 125 IfcFurnishingElement 126 IfcFurniture
    127 IfcSystemFurnitureElement 128 IfcGeographicElement 129 IfcTransportElement 130 IfcVirtualElement 131 IfcGrid
    132 IfcDistributionPort 133 IfcProxy 134 IfcExternalSpatialElement 135 IfcBuilding 136 IfcBuildingStorey
    137 IfcSite 138 IfcSpace 139 IfcSpatialZone 140 IfcStructuralCurveAction 141 IfcStructuralLinearAction
    142 IfcStructuralPointAction 143 IfcStructuralSurfaceAction 144 IfcStructuralPlanarAction
    145 IfcStructuralCurveReaction 146 IfcStructuralPointReaction 147 IfcStructuralSurfaceReaction
    148 IfcStructuralCurveConnection 149 IfcStructuralPointConnection 150 IfcStructuralSurfaceConnection
    151 IfcStructuralCurveMember 152 IfcStructuralCurveMemberVarying 153 IfcStructuralSurfaceMember
    154 IfcStructuralSurfaceMemberVarying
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
    0 IfcDistributionPort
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
