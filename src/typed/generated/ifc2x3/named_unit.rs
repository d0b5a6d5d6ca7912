// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcNamedUnit` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcNamedUnit "IfcNamedUnit" from 79:
    0 IfcContextDependentUnit 1 IfcConversionBasedUnit 2 IfcSIUnit
}

/// The entity `IfcContextDependentUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcNamedUnit.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcContextDependentUnit {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcNamedUnit.Dimensions`: an `IfcDimensionalExponents`.
    pub dimensions: Link<IfcDimensionalExponents>,
    /// `IfcNamedUnit.UnitType`: an `IfcUnitEnum`.
    pub unit_type: IfcUnitEnum,
    /// `IfcContextDependentUnit.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcContextDependentUnit 79:
    0 id "id" 1 dimensions "Dimensions" 2 unit_type "UnitType" 3 name "Name"
}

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

/// The entity `IfcConversionBasedUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcNamedUnit.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConversionBasedUnit {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcNamedUnit.Dimensions`: an `IfcDimensionalExponents`.
    pub dimensions: Link<IfcDimensionalExponents>,
    /// `IfcNamedUnit.UnitType`: an `IfcUnitEnum`.
    pub unit_type: IfcUnitEnum,
    /// `IfcConversionBasedUnit.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcConversionBasedUnit.ConversionFactor`: an `IfcMeasureWithUnit`.
    pub conversion_factor: Link<IfcMeasureWithUnit>,
}

entity! {
    IfcConversionBasedUnit 80:
    0 id "id" 1 dimensions "Dimensions" 2 unit_type "UnitType" 3 name "Name" 4 conversion_factor "ConversionFactor"
}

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

/// The entity `IfcSIUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcNamedUnit.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSIUnit {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcNamedUnit.UnitType`: an `IfcUnitEnum`.
    pub unit_type: IfcUnitEnum,
    /// `IfcSIUnit.Prefix`: an `IfcSIPrefix`.
    pub prefix: Option<IfcSIPrefix>,
    /// `IfcSIUnit.Name`: an `IfcSIUnitName`.
    pub name: IfcSIUnitName,
}

entity! {
    IfcSIUnit 81:
    0 id "id" 1 unit_type "UnitType" 2 prefix "Prefix" 3 name "Name"
}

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
