// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcElement.htm).
    AnyIfcElement "IfcElement":
    IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn IfcCourse IfcCovering
    IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement IfcEarthworksFill
    IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice IfcNavigationElement IfcPavement IfcPlate IfcRail
    IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcStair IfcStairFlight IfcTrackElement IfcWall
    IfcWallStandardCase IfcWindow IfcCivilElement IfcDistributionElement IfcDistributionControlElement IfcActuator
    IfcAlarm IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement
    IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery
    IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator
    IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection
    IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper
    IfcDistributionBoard IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice
    IfcSwitchingDevice IfcValve IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox
    IfcPipeFitting IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment
    IfcCableSegment IfcConveyorSegment IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice
    IfcTank IfcFlowTerminal IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance
    IfcFireSuppressionTerminal IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice
    IfcMobileTelecommunicationsAppliance IfcOutlet IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor
    IfcElementAssembly IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice
    IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign
    IfcVibrationDamper IfcVibrationIsolator IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature
    IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole
    IfcGeomodel IfcGeoslice IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement
}

/// The entity `IfcCivilElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCivilElement.htm).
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

/// The entity `IfcElementAssembly`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcElementAssembly.htm).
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
    /// An `IfcFurnishingElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFurnishingElement.htm).
    AnyIfcFurnishingElement "IfcFurnishingElement":
    IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement
}

/// The entity `IfcFurnishingElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFurnishingElement.htm).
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

/// The entity `IfcFurniture`, a subtype of [`IfcFurnishingElement`](AnyIfcFurnishingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFurniture.htm).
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

/// The entity `IfcSystemFurnitureElement`, a subtype of [`IfcFurnishingElement`](AnyIfcFurnishingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSystemFurnitureElement.htm).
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

/// The entity `IfcGeographicElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGeographicElement.htm).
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

group! {
    /// An `IfcTransportationDevice` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTransportationDevice.htm).
    AnyIfcTransportationDevice "IfcTransportationDevice":
    IfcTransportElement IfcVehicle
}

/// The entity `IfcTransportElement`, a subtype of [`IfcTransportationDevice`](AnyIfcTransportationDevice). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTransportElement.htm).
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

/// The entity `IfcVehicle`, a subtype of [`IfcTransportationDevice`](AnyIfcTransportationDevice). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcVehicle.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcVehicle.CorrectPredefinedType`, `IfcVehicle.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVehicle {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcVehicle.CorrectPredefinedType`).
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
    /// `IfcVehicle.PredefinedType`: an `IfcVehicleTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcVehicleTypeEnum>,
}

entity!(IfcVehicle, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcVehicle {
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

/// The entity `IfcVirtualElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcVirtualElement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcVirtualElement.CorrectPredefinedType`.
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcVirtualElement.CorrectPredefinedType`).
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
    /// `IfcVirtualElement.PredefinedType`: an `IfcVirtualElementTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcVirtualElementTypeEnum>,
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
            predefined_type: None,
        }
    }
}
