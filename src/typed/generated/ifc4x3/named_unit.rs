// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcNamedUnit` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcNamedUnit.htm).
    AnyIfcNamedUnit "IfcNamedUnit":
    0 IfcContextDependentUnit 1 IfcConversionBasedUnit 2 IfcConversionBasedUnitWithOffset 3 IfcSIUnit
}

/// The entity `IfcContextDependentUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcContextDependentUnit.htm).
///
/// Its rules: `IfcNamedUnit.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcContextDependentUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcNamedUnit.Dimensions`: an `IfcDimensionalExponents`.
    #[serde(rename = "Dimensions")]
    pub dimensions: Link<IfcDimensionalExponents>,
    /// `IfcNamedUnit.UnitType`: an `IfcUnitEnum`.
    #[serde(rename = "UnitType")]
    pub unit_type: IfcUnitEnum,
    /// `IfcContextDependentUnit.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcContextDependentUnit, |this| None, Some(this.name.as_str()); dimensions);

impl IfcContextDependentUnit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        dimensions: impl Into<Link<IfcDimensionalExponents>>,
        unit_type: IfcUnitEnum,
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            dimensions: dimensions.into(),
            unit_type,
            name: name.into(),
        }
    }
}

group! {
    /// An `IfcConversionBasedUnit` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConversionBasedUnit.htm).
    AnyIfcConversionBasedUnit "IfcConversionBasedUnit":
    0 IfcConversionBasedUnit 1 IfcConversionBasedUnitWithOffset
}

/// The entity `IfcConversionBasedUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConversionBasedUnit.htm).
///
/// Its rules: `IfcNamedUnit.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConversionBasedUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcNamedUnit.Dimensions`: an `IfcDimensionalExponents`.
    #[serde(rename = "Dimensions")]
    pub dimensions: Link<IfcDimensionalExponents>,
    /// `IfcNamedUnit.UnitType`: an `IfcUnitEnum`.
    #[serde(rename = "UnitType")]
    pub unit_type: IfcUnitEnum,
    /// `IfcConversionBasedUnit.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcConversionBasedUnit.ConversionFactor`: an `IfcMeasureWithUnit`.
    #[serde(rename = "ConversionFactor")]
    pub conversion_factor: Link<IfcMeasureWithUnit>,
}

entity!(IfcConversionBasedUnit, |this| None, Some(this.name.as_str()); dimensions conversion_factor);

impl IfcConversionBasedUnit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        dimensions: impl Into<Link<IfcDimensionalExponents>>,
        unit_type: IfcUnitEnum,
        name: impl Into<IfcLabel>,
        conversion_factor: impl Into<Link<IfcMeasureWithUnit>>,
    ) -> Self {
        Self {
            id: None,
            dimensions: dimensions.into(),
            unit_type,
            name: name.into(),
            conversion_factor: conversion_factor.into(),
        }
    }
}

/// The entity `IfcConversionBasedUnitWithOffset`, a subtype of [`IfcConversionBasedUnit`](AnyIfcConversionBasedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConversionBasedUnitWithOffset.htm).
///
/// Its rules: `IfcNamedUnit.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConversionBasedUnitWithOffset {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcNamedUnit.Dimensions`: an `IfcDimensionalExponents`.
    #[serde(rename = "Dimensions")]
    pub dimensions: Link<IfcDimensionalExponents>,
    /// `IfcNamedUnit.UnitType`: an `IfcUnitEnum`.
    #[serde(rename = "UnitType")]
    pub unit_type: IfcUnitEnum,
    /// `IfcConversionBasedUnit.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcConversionBasedUnit.ConversionFactor`: an `IfcMeasureWithUnit`.
    #[serde(rename = "ConversionFactor")]
    pub conversion_factor: Link<IfcMeasureWithUnit>,
    /// `IfcConversionBasedUnitWithOffset.ConversionOffset`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "ConversionOffset")]
    pub conversion_offset: IfcReal,
}

entity!(IfcConversionBasedUnitWithOffset, |this| None, Some(this.name.as_str()); dimensions conversion_factor);

impl IfcConversionBasedUnitWithOffset {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        dimensions: impl Into<Link<IfcDimensionalExponents>>,
        unit_type: IfcUnitEnum,
        name: impl Into<IfcLabel>,
        conversion_factor: impl Into<Link<IfcMeasureWithUnit>>,
        conversion_offset: IfcReal,
    ) -> Self {
        Self {
            id: None,
            dimensions: dimensions.into(),
            unit_type,
            name: name.into(),
            conversion_factor: conversion_factor.into(),
            conversion_offset,
        }
    }
}

/// The entity `IfcSIUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSIUnit.htm).
///
/// Its rules: `IfcNamedUnit.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSIUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcNamedUnit.UnitType`: an `IfcUnitEnum`.
    #[serde(rename = "UnitType")]
    pub unit_type: IfcUnitEnum,
    /// `IfcSIUnit.Prefix`: an `IfcSIPrefix`.
    #[serde(rename = "Prefix", skip_serializing_if = "Option::is_none")]
    pub prefix: Option<IfcSIPrefix>,
    /// `IfcSIUnit.Name`: an `IfcSIUnitName`.
    #[serde(rename = "Name")]
    pub name: IfcSIUnitName,
}

entity!(IfcSIUnit, |this| None, Some(this.name.as_str()););

impl IfcSIUnit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        unit_type: IfcUnitEnum,
        name: IfcSIUnitName,
    ) -> Self {
        Self {
            id: None,
            unit_type,
            prefix: None,
            name,
        }
    }
}
