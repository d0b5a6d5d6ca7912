// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcNamedUnit` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcnamedunit.htm).
    AnyIfcNamedUnit "IfcNamedUnit" from 52:
    0 IfcContextDependentUnit 1 IfcConversionBasedUnit 2 IfcConversionBasedUnitWithOffset 3 IfcSIUnit
}

/// The entity `IfcContextDependentUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccontextdependentunit.htm).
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
    /// `IfcContextDependentUnit.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
}

entity! {
    IfcContextDependentUnit 52:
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

group! {
    /// An `IfcConversionBasedUnit` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconversionbasedunit.htm).
    AnyIfcConversionBasedUnit "IfcConversionBasedUnit" from 53:
    0 IfcConversionBasedUnit 1 IfcConversionBasedUnitWithOffset
}

/// The entity `IfcConversionBasedUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconversionbasedunit.htm).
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
    /// `IfcConversionBasedUnit.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcConversionBasedUnit.ConversionFactor`: an `IfcMeasureWithUnit`.
    pub conversion_factor: Link<IfcMeasureWithUnit>,
}

entity! {
    IfcConversionBasedUnit 53:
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

/// The entity `IfcConversionBasedUnitWithOffset`, a subtype of [`IfcConversionBasedUnit`](AnyIfcConversionBasedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconversionbasedunitwithoffset.htm).
///
/// Its rules: `IfcNamedUnit.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConversionBasedUnitWithOffset {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcNamedUnit.Dimensions`: an `IfcDimensionalExponents`.
    pub dimensions: Link<IfcDimensionalExponents>,
    /// `IfcNamedUnit.UnitType`: an `IfcUnitEnum`.
    pub unit_type: IfcUnitEnum,
    /// `IfcConversionBasedUnit.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcConversionBasedUnit.ConversionFactor`: an `IfcMeasureWithUnit`.
    pub conversion_factor: Link<IfcMeasureWithUnit>,
    /// `IfcConversionBasedUnitWithOffset.ConversionOffset`: an `IfcReal`, which is an `f64`.
    pub conversion_offset: IfcReal,
}

entity! {
    IfcConversionBasedUnitWithOffset 54:
    0 id "id" 1 dimensions "Dimensions" 2 unit_type "UnitType" 3 name "Name" 4 conversion_factor "ConversionFactor"
    5 conversion_offset "ConversionOffset"
}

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

/// The entity `IfcSIUnit`, a subtype of [`IfcNamedUnit`](AnyIfcNamedUnit). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsiunit.htm).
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
    IfcSIUnit 55:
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
