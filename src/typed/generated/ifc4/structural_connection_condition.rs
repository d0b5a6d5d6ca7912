// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralConnectionCondition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralconnectioncondition.htm).
    AnyIfcStructuralConnectionCondition "IfcStructuralConnectionCondition" from 633:
    0 IfcFailureConnectionCondition 1 IfcSlippageConnectionCondition
}

/// The entity `IfcFailureConnectionCondition`, a subtype of [`IfcStructuralConnectionCondition`](AnyIfcStructuralConnectionCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfailureconnectioncondition.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcFailureConnectionCondition {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralConnectionCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcFailureConnectionCondition.TensionFailureX`: an `IfcForceMeasure`, which is an `f64`.
    pub tension_failure_x: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.TensionFailureY`: an `IfcForceMeasure`, which is an `f64`.
    pub tension_failure_y: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.TensionFailureZ`: an `IfcForceMeasure`, which is an `f64`.
    pub tension_failure_z: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureX`: an `IfcForceMeasure`, which is an `f64`.
    pub compression_failure_x: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureY`: an `IfcForceMeasure`, which is an `f64`.
    pub compression_failure_y: Option<IfcForceMeasure>,
    /// `IfcFailureConnectionCondition.CompressionFailureZ`: an `IfcForceMeasure`, which is an `f64`.
    pub compression_failure_z: Option<IfcForceMeasure>,
}

entity! {
    IfcFailureConnectionCondition 633:
    0 id "id" 1 name "Name" 2 tension_failure_x "TensionFailureX" 3 tension_failure_y "TensionFailureY"
    4 tension_failure_z "TensionFailureZ" 5 compression_failure_x "CompressionFailureX"
    6 compression_failure_y "CompressionFailureY" 7 compression_failure_z "CompressionFailureZ"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcSlippageConnectionCondition {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralConnectionCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcSlippageConnectionCondition.SlippageX`: an `IfcLengthMeasure`, which is an `f64`.
    pub slippage_x: Option<IfcLengthMeasure>,
    /// `IfcSlippageConnectionCondition.SlippageY`: an `IfcLengthMeasure`, which is an `f64`.
    pub slippage_y: Option<IfcLengthMeasure>,
    /// `IfcSlippageConnectionCondition.SlippageZ`: an `IfcLengthMeasure`, which is an `f64`.
    pub slippage_z: Option<IfcLengthMeasure>,
}

entity! {
    IfcSlippageConnectionCondition 634:
    0 id "id" 1 name "Name" 2 slippage_x "SlippageX" 3 slippage_y "SlippageY" 4 slippage_z "SlippageZ"
}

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
