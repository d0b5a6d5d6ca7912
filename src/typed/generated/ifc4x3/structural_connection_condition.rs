// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralConnectionCondition` or one of its subtypes.
    AnyIfcStructuralConnectionCondition "IfcStructuralConnectionCondition":
    IfcFailureConnectionCondition IfcSlippageConnectionCondition
}

/// The entity `IfcFailureConnectionCondition`, a subtype of `IfcStructuralConnectionCondition`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFailureConnectionCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralConnectionCondition.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcFailureConnectionCondition.TensionFailureX`: `IfcForceMeasure`.
    #[serde(rename = "TensionFailureX", skip_serializing_if = "Option::is_none")]
    pub tension_failure_x: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.TensionFailureY`: `IfcForceMeasure`.
    #[serde(rename = "TensionFailureY", skip_serializing_if = "Option::is_none")]
    pub tension_failure_y: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.TensionFailureZ`: `IfcForceMeasure`.
    #[serde(rename = "TensionFailureZ", skip_serializing_if = "Option::is_none")]
    pub tension_failure_z: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureX`: `IfcForceMeasure`.
    #[serde(rename = "CompressionFailureX", skip_serializing_if = "Option::is_none")]
    pub compression_failure_x: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureY`: `IfcForceMeasure`.
    #[serde(rename = "CompressionFailureY", skip_serializing_if = "Option::is_none")]
    pub compression_failure_y: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureZ`: `IfcForceMeasure`.
    #[serde(rename = "CompressionFailureZ", skip_serializing_if = "Option::is_none")]
    pub compression_failure_z: Option<IfcForceMeasure>,
}

entity!(IfcFailureConnectionCondition:);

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

/// The entity `IfcSlippageConnectionCondition`, a subtype of `IfcStructuralConnectionCondition`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSlippageConnectionCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralConnectionCondition.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSlippageConnectionCondition.SlippageX`: `IfcLengthMeasure`.
    #[serde(rename = "SlippageX", skip_serializing_if = "Option::is_none")]
    pub slippage_x: Option<IfcLengthMeasure>,
    /// `IfcSlippageConnectionCondition.SlippageY`: `IfcLengthMeasure`.
    #[serde(rename = "SlippageY", skip_serializing_if = "Option::is_none")]
    pub slippage_y: Option<IfcLengthMeasure>,
    /// `IfcSlippageConnectionCondition.SlippageZ`: `IfcLengthMeasure`.
    #[serde(rename = "SlippageZ", skip_serializing_if = "Option::is_none")]
    pub slippage_z: Option<IfcLengthMeasure>,
}

entity!(IfcSlippageConnectionCondition:);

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
