// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcelement.htm).
    AnyIfcElement "IfcElement":
    IfcBeam IfcBeamStandardCase IfcBuildingElementProxy IfcChimney IfcColumn IfcColumnStandardCase IfcCovering
    IfcCurtainWall IfcDoor IfcDoorStandardCase IfcFooting IfcMember IfcMemberStandardCase IfcPile IfcPlate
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
    IfcGeographicElement IfcTransportElement IfcVirtualElement
}

/// The entity `IfcCivilElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccivilelement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCivilElement {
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
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
}

entity!(IfcCivilElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcCivilElement {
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
            tag: None,
        }
    }
}

/// The entity `IfcElementAssembly`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcelementassembly.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcElementAssembly.CorrectPredefinedType`, `IfcElementAssembly.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcElementAssembly {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcElementAssembly.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcElementAssembly.AssemblyPlace`: an `IfcAssemblyPlaceEnum`.
    #[serde(rename = "AssemblyPlace", skip_serializing_if = "Option::is_none")]
    pub assembly_place: Option<IfcAssemblyPlaceEnum>,
    /// `IfcElementAssembly.PredefinedType`: an `IfcElementAssemblyTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcElementAssemblyTypeEnum>,
}

entity!(IfcElementAssembly, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcElementAssembly {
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
            tag: None,
            assembly_place: None,
            predefined_type: None,
        }
    }
}

group! {
    /// An `IfcFurnishingElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfurnishingelement.htm).
    AnyIfcFurnishingElement "IfcFurnishingElement":
    IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement
}

/// The entity `IfcFurnishingElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfurnishingelement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFurnishingElement {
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
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
}

entity!(IfcFurnishingElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcFurnishingElement {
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
            tag: None,
        }
    }
}

/// The entity `IfcFurniture`, a subtype of [`IfcFurnishingElement`](AnyIfcFurnishingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfurniture.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcFurniture.CorrectPredefinedType`, `IfcFurniture.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFurniture {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcFurniture.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcFurniture.PredefinedType`: an `IfcFurnitureTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcFurnitureTypeEnum>,
}

entity!(IfcFurniture, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcFurniture {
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
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcSystemFurnitureElement`, a subtype of [`IfcFurnishingElement`](AnyIfcFurnishingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsystemfurnitureelement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcSystemFurnitureElement.CorrectPredefinedType`, `IfcSystemFurnitureElement.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSystemFurnitureElement {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSystemFurnitureElement.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcSystemFurnitureElement.PredefinedType`: an `IfcSystemFurnitureElementTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcSystemFurnitureElementTypeEnum>,
}

entity!(IfcSystemFurnitureElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcSystemFurnitureElement {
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
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcGeographicElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeographicelement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcGeographicElement.CorrectPredefinedType`, `IfcGeographicElement.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeographicElement {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcGeographicElement.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcGeographicElement.PredefinedType`: an `IfcGeographicElementTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcGeographicElementTypeEnum>,
}

entity!(IfcGeographicElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcGeographicElement {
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
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcTransportElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctransportelement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcTransportElement.CorrectPredefinedType`, `IfcTransportElement.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTransportElement {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTransportElement.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcTransportElement.PredefinedType`: an `IfcTransportElementTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcTransportElementTypeEnum>,
}

entity!(IfcTransportElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcTransportElement {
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
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcVirtualElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvirtualelement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVirtualElement {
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
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
}

entity!(IfcVirtualElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcVirtualElement {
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
            tag: None,
        }
    }
}
