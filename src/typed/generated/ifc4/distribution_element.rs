// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionelement.htm).
    AnyIfcDistributionElement "IfcDistributionElement":
    IfcDistributionElement IfcDistributionControlElement IfcActuator IfcAlarm IfcController IfcFlowInstrument
    IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement IfcDistributionFlowElement
    IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery IfcBoiler IfcBurner IfcChiller
    IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator IfcElectricMotor IfcEngine
    IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection IfcSolarDevice IfcTransformer
    IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper IfcElectricDistributionBoard
    IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve IfcFlowFitting
    IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting IfcFlowMovingDevice
    IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment IfcDuctSegment IfcPipeSegment
    IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal IfcAirTerminal IfcAudioVisualAppliance
    IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal IfcLamp IfcLightFixture
    IfcMedicalDevice IfcOutlet IfcSanitaryTerminal IfcSpaceHeater IfcStackTerminal IfcWasteTerminal
    IfcFlowTreatmentDevice IfcDuctSilencer IfcFilter IfcInterceptor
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
