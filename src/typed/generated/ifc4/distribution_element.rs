// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionelement.htm).
    AnyIfcDistributionElement "IfcDistributionElement":
    0 IfcDistributionElement 1 IfcDistributionControlElement 2 IfcActuator 3 IfcAlarm 4 IfcController
    5 IfcFlowInstrument 6 IfcProtectiveDeviceTrippingUnit 7 IfcSensor 8 IfcUnitaryControlElement
    9 IfcDistributionFlowElement 10 IfcDistributionChamberElement 11 IfcEnergyConversionDevice
    12 IfcAirToAirHeatRecovery 13 IfcBoiler 14 IfcBurner 15 IfcChiller 16 IfcCoil 17 IfcCondenser 18 IfcCooledBeam
    19 IfcCoolingTower 20 IfcElectricGenerator 21 IfcElectricMotor 22 IfcEngine 23 IfcEvaporativeCooler
    24 IfcEvaporator 25 IfcHeatExchanger 26 IfcHumidifier 27 IfcMotorConnection 28 IfcSolarDevice 29 IfcTransformer
    30 IfcTubeBundle 31 IfcUnitaryEquipment 32 IfcFlowController 33 IfcAirTerminalBox 34 IfcDamper
    35 IfcElectricDistributionBoard 36 IfcElectricTimeControl 37 IfcFlowMeter 38 IfcProtectiveDevice
    39 IfcSwitchingDevice 40 IfcValve 41 IfcFlowFitting 42 IfcCableCarrierFitting 43 IfcCableFitting 44 IfcDuctFitting
    45 IfcJunctionBox 46 IfcPipeFitting 47 IfcFlowMovingDevice 48 IfcCompressor 49 IfcFan 50 IfcPump 51 IfcFlowSegment
    52 IfcCableCarrierSegment 53 IfcCableSegment 54 IfcDuctSegment 55 IfcPipeSegment 56 IfcFlowStorageDevice
    57 IfcElectricFlowStorageDevice 58 IfcTank 59 IfcFlowTerminal 60 IfcAirTerminal 61 IfcAudioVisualAppliance
    62 IfcCommunicationsAppliance 63 IfcElectricAppliance 64 IfcFireSuppressionTerminal 65 IfcLamp 66 IfcLightFixture
    67 IfcMedicalDevice 68 IfcOutlet 69 IfcSanitaryTerminal 70 IfcSpaceHeater 71 IfcStackTerminal 72 IfcWasteTerminal
    73 IfcFlowTreatmentDevice 74 IfcDuctSilencer 75 IfcFilter 76 IfcInterceptor
}

/// The entity `IfcDistributionElement`, a subtype of [`IfcElement`](AnyIfcElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionelement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDistributionElement {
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

entity!(IfcDistributionElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcDistributionElement {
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
