// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralConnectionCondition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralconnectioncondition.htm).
    AnyIfcStructuralConnectionCondition "IfcStructuralConnectionCondition":
    0 IfcFailureConnectionCondition 1 IfcSlippageConnectionCondition
}

/// The entity `IfcFailureConnectionCondition`, a subtype of [`IfcStructuralConnectionCondition`](AnyIfcStructuralConnectionCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfailureconnectioncondition.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFailureConnectionCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralConnectionCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcFailureConnectionCondition.TensionFailureX`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "TensionFailureX", skip_serializing_if = "Option::is_none")]
    pub tension_failure_x: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.TensionFailureY`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "TensionFailureY", skip_serializing_if = "Option::is_none")]
    pub tension_failure_y: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.TensionFailureZ`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "TensionFailureZ", skip_serializing_if = "Option::is_none")]
    pub tension_failure_z: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureX`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "CompressionFailureX", skip_serializing_if = "Option::is_none")]
    pub compression_failure_x: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureY`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "CompressionFailureY", skip_serializing_if = "Option::is_none")]
    pub compression_failure_y: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureZ`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "CompressionFailureZ", skip_serializing_if = "Option::is_none")]
    pub compression_failure_z: Option<IfcForceMeasure>,
}

entity!(IfcFailureConnectionCondition, |this| None, this.name.as_deref(););

impl IfcFailureConnectionCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            tension_failure_x: None,
            tension_failure_y: None,
            tension_failure_z: None,
            compression_failure_x: None,
            compression_failure_y: None,
            compression_failure_z: None,
        }
    }
}

/// The entity `IfcSlippageConnectionCondition`, a subtype of [`IfcStructuralConnectionCondition`](AnyIfcStructuralConnectionCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcslippageconnectioncondition.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSlippageConnectionCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralConnectionCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSlippageConnectionCondition.SlippageX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SlippageX", skip_serializing_if = "Option::is_none")]
    pub slippage_x: Option<IfcLengthMeasure>,
    /// `IfcSlippageConnectionCondition.SlippageY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SlippageY", skip_serializing_if = "Option::is_none")]
    pub slippage_y: Option<IfcLengthMeasure>,
    /// `IfcSlippageConnectionCondition.SlippageZ`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SlippageZ", skip_serializing_if = "Option::is_none")]
    pub slippage_z: Option<IfcLengthMeasure>,
}

entity!(IfcSlippageConnectionCondition, |this| None, this.name.as_deref(););

impl IfcSlippageConnectionCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            slippage_x: None,
            slippage_y: None,
            slippage_z: None,
        }
    }
}
