// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The entity `IfcActorRole`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcactorrole.htm).
///
/// Its rules: `IfcActorRole.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcActorRole {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcActorRole.Role`: an `IfcRoleEnum`.
    #[serde(rename = "Role")]
    pub role: IfcRoleEnum,
    /// `IfcActorRole.UserDefinedRole`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedRole", skip_serializing_if = "Option::is_none")]
    pub user_defined_role: Option<IfcLabel>,
    /// `IfcActorRole.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcActorRole, |_| None, None;);

impl IfcActorRole {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        role: IfcRoleEnum,
    ) -> Self {
        Self {
            id: None,
            role,
            user_defined_role: None,
            description: None,
        }
    }
}

/// The entity `IfcApplication`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcapplication.htm).
///
/// Its rules: `IfcApplication.UR1`, `IfcApplication.UR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApplication {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApplication.ApplicationDeveloper`: an `IfcOrganization`.
    #[serde(rename = "ApplicationDeveloper")]
    pub application_developer: Link<IfcOrganization>,
    /// `IfcApplication.Version`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Version")]
    pub version: IfcLabel,
    /// `IfcApplication.ApplicationFullName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ApplicationFullName")]
    pub application_full_name: IfcLabel,
    /// `IfcApplication.ApplicationIdentifier`: an `IfcIdentifier`, which is text of at most 255 characters. No two instances may have the same (`IfcApplication.UR1`).
    #[serde(rename = "ApplicationIdentifier")]
    pub application_identifier: IfcIdentifier,
}

entity!(IfcApplication, |_| None, None; application_developer);

impl IfcApplication {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        application_developer: impl Into<Link<IfcOrganization>>,
        version: impl Into<IfcLabel>,
        application_full_name: impl Into<IfcLabel>,
        application_identifier: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            application_developer: application_developer.into(),
            version: version.into(),
            application_full_name: application_full_name.into(),
            application_identifier: application_identifier.into(),
        }
    }
}

group! {
    /// An `IfcAppliedValue` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcappliedvalue.htm).
    AnyIfcAppliedValue "IfcAppliedValue":
    0 IfcAppliedValue 1 IfcCostValue
}

/// The entity `IfcAppliedValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcappliedvalue.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAppliedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValue.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcAppliedValue.AppliedValue`: an `IfcAppliedValueSelect`.
    #[serde(rename = "AppliedValue", skip_serializing_if = "Option::is_none")]
    pub applied_value: Option<IfcAppliedValueSelect>,
    /// `IfcAppliedValue.UnitBasis`: an `IfcMeasureWithUnit`.
    #[serde(rename = "UnitBasis", skip_serializing_if = "Option::is_none")]
    pub unit_basis: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcAppliedValue.ApplicableDate`: an `IfcDate`, which is text.
    #[serde(rename = "ApplicableDate", skip_serializing_if = "Option::is_none")]
    pub applicable_date: Option<IfcDate>,
    /// `IfcAppliedValue.FixedUntilDate`: an `IfcDate`, which is text.
    #[serde(rename = "FixedUntilDate", skip_serializing_if = "Option::is_none")]
    pub fixed_until_date: Option<IfcDate>,
    /// `IfcAppliedValue.Category`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcAppliedValue.Condition`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Condition", skip_serializing_if = "Option::is_none")]
    pub condition: Option<IfcLabel>,
    /// `IfcAppliedValue.ArithmeticOperator`: an `IfcArithmeticOperatorEnum`.
    #[serde(rename = "ArithmeticOperator", skip_serializing_if = "Option::is_none")]
    pub arithmetic_operator: Option<IfcArithmeticOperatorEnum>,
    /// `IfcAppliedValue.Components`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "Components", skip_serializing_if = "Option::is_none")]
    pub components: Option<List<Link<AnyIfcAppliedValue>>>,
}

entity!(IfcAppliedValue, |this| None, this.name.as_deref(); applied_value unit_basis components);

impl IfcAppliedValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            applied_value: None,
            unit_basis: None,
            applicable_date: None,
            fixed_until_date: None,
            category: None,
            condition: None,
            arithmetic_operator: None,
            components: None,
        }
    }
}

/// The entity `IfcCostValue`, a subtype of [`IfcAppliedValue`](AnyIfcAppliedValue). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccostvalue.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCostValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValue.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcAppliedValue.AppliedValue`: an `IfcAppliedValueSelect`.
    #[serde(rename = "AppliedValue", skip_serializing_if = "Option::is_none")]
    pub applied_value: Option<IfcAppliedValueSelect>,
    /// `IfcAppliedValue.UnitBasis`: an `IfcMeasureWithUnit`.
    #[serde(rename = "UnitBasis", skip_serializing_if = "Option::is_none")]
    pub unit_basis: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcAppliedValue.ApplicableDate`: an `IfcDate`, which is text.
    #[serde(rename = "ApplicableDate", skip_serializing_if = "Option::is_none")]
    pub applicable_date: Option<IfcDate>,
    /// `IfcAppliedValue.FixedUntilDate`: an `IfcDate`, which is text.
    #[serde(rename = "FixedUntilDate", skip_serializing_if = "Option::is_none")]
    pub fixed_until_date: Option<IfcDate>,
    /// `IfcAppliedValue.Category`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcAppliedValue.Condition`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Condition", skip_serializing_if = "Option::is_none")]
    pub condition: Option<IfcLabel>,
    /// `IfcAppliedValue.ArithmeticOperator`: an `IfcArithmeticOperatorEnum`.
    #[serde(rename = "ArithmeticOperator", skip_serializing_if = "Option::is_none")]
    pub arithmetic_operator: Option<IfcArithmeticOperatorEnum>,
    /// `IfcAppliedValue.Components`: a list of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "Components", skip_serializing_if = "Option::is_none")]
    pub components: Option<List<Link<AnyIfcAppliedValue>>>,
}

entity!(IfcCostValue, |this| None, this.name.as_deref(); applied_value unit_basis components);

impl IfcCostValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            applied_value: None,
            unit_basis: None,
            applicable_date: None,
            fixed_until_date: None,
            category: None,
            condition: None,
            arithmetic_operator: None,
            components: None,
        }
    }
}

/// The entity `IfcApproval`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcapproval.htm).
///
/// Its rules: `IfcApproval.HasIdentifierOrName`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApproval {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApproval.Identifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
    /// `IfcApproval.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcApproval.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcApproval.TimeOfApproval`: an `IfcDateTime`, which is text.
    #[serde(rename = "TimeOfApproval", skip_serializing_if = "Option::is_none")]
    pub time_of_approval: Option<IfcDateTime>,
    /// `IfcApproval.Status`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcApproval.Level`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Level", skip_serializing_if = "Option::is_none")]
    pub level: Option<IfcLabel>,
    /// `IfcApproval.Qualifier`: an `IfcText`, which is text.
    #[serde(rename = "Qualifier", skip_serializing_if = "Option::is_none")]
    pub qualifier: Option<IfcText>,
    /// `IfcApproval.RequestingApproval`: an `IfcActorSelect`.
    #[serde(rename = "RequestingApproval", skip_serializing_if = "Option::is_none")]
    pub requesting_approval: Option<IfcActorSelect>,
    /// `IfcApproval.GivingApproval`: an `IfcActorSelect`.
    #[serde(rename = "GivingApproval", skip_serializing_if = "Option::is_none")]
    pub giving_approval: Option<IfcActorSelect>,
}

entity!(IfcApproval, |this| None, this.name.as_deref(); requesting_approval giving_approval);

impl IfcApproval {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            identifier: None,
            name: None,
            description: None,
            time_of_approval: None,
            status: None,
            level: None,
            qualifier: None,
            requesting_approval: None,
            giving_approval: None,
        }
    }
}

group! {
    /// An `IfcCoordinateOperation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccoordinateoperation.htm).
    AnyIfcCoordinateOperation "IfcCoordinateOperation":
    0 IfcMapConversion
}

/// The entity `IfcMapConversion`, a subtype of [`IfcCoordinateOperation`](AnyIfcCoordinateOperation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcmapconversion.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMapConversion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: an `IfcCoordinateReferenceSystemSelect`.
    #[serde(rename = "SourceCRS")]
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: an `IfcCoordinateReferenceSystem`.
    #[serde(rename = "TargetCRS")]
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcMapConversion.Eastings`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Eastings")]
    pub eastings: IfcLengthMeasure,
    /// `IfcMapConversion.Northings`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Northings")]
    pub northings: IfcLengthMeasure,
    /// `IfcMapConversion.OrthogonalHeight`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "OrthogonalHeight")]
    pub orthogonal_height: IfcLengthMeasure,
    /// `IfcMapConversion.XAxisAbscissa`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "XAxisAbscissa", skip_serializing_if = "Option::is_none")]
    pub x_axis_abscissa: Option<IfcReal>,
    /// `IfcMapConversion.XAxisOrdinate`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "XAxisOrdinate", skip_serializing_if = "Option::is_none")]
    pub x_axis_ordinate: Option<IfcReal>,
    /// `IfcMapConversion.Scale`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
}

entity!(IfcMapConversion, |_| None, None; source_crs target_crs);

impl IfcMapConversion {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        source_crs: IfcCoordinateReferenceSystemSelect,
        target_crs: impl Into<Link<AnyIfcCoordinateReferenceSystem>>,
        eastings: IfcLengthMeasure,
        northings: IfcLengthMeasure,
        orthogonal_height: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            source_crs,
            target_crs: target_crs.into(),
            eastings,
            northings,
            orthogonal_height,
            x_axis_abscissa: None,
            x_axis_ordinate: None,
            scale: None,
        }
    }
}

group! {
    /// An `IfcCoordinateReferenceSystem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccoordinatereferencesystem.htm).
    AnyIfcCoordinateReferenceSystem "IfcCoordinateReferenceSystem":
    0 IfcProjectedCRS
}

/// The entity `IfcProjectedCRS`, a subtype of [`IfcCoordinateReferenceSystem`](AnyIfcCoordinateReferenceSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcprojectedcrs.htm).
///
/// Its rules: `IfcProjectedCRS.IsLengthUnit`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectedCRS {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateReferenceSystem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcCoordinateReferenceSystem.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcCoordinateReferenceSystem.GeodeticDatum`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "GeodeticDatum", skip_serializing_if = "Option::is_none")]
    pub geodetic_datum: Option<IfcIdentifier>,
    /// `IfcCoordinateReferenceSystem.VerticalDatum`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "VerticalDatum", skip_serializing_if = "Option::is_none")]
    pub vertical_datum: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapProjection`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "MapProjection", skip_serializing_if = "Option::is_none")]
    pub map_projection: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapZone`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "MapZone", skip_serializing_if = "Option::is_none")]
    pub map_zone: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapUnit`: an `IfcNamedUnit`.
    #[serde(rename = "MapUnit", skip_serializing_if = "Option::is_none")]
    pub map_unit: Option<Link<AnyIfcNamedUnit>>,
}

entity!(IfcProjectedCRS, |this| None, Some(this.name.as_str()); map_unit);

impl IfcProjectedCRS {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            geodetic_datum: None,
            vertical_datum: None,
            map_projection: None,
            map_zone: None,
            map_unit: None,
        }
    }
}

/// The entity `IfcDerivedUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcderivedunit.htm).
///
/// Its rules: `IfcDerivedUnit.WR1`, `IfcDerivedUnit.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDerivedUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDerivedUnit.Elements`: a set of 1 or more items, each an `IfcDerivedUnitElement`.
    #[serde(rename = "Elements")]
    pub elements: Set<Link<IfcDerivedUnitElement>>,
    /// `IfcDerivedUnit.UnitType`: an `IfcDerivedUnitEnum`.
    #[serde(rename = "UnitType")]
    pub unit_type: IfcDerivedUnitEnum,
    /// `IfcDerivedUnit.UserDefinedType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedType", skip_serializing_if = "Option::is_none")]
    pub user_defined_type: Option<IfcLabel>,
}

entity!(IfcDerivedUnit, |_| None, None; elements);

impl IfcDerivedUnit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        elements: impl Into<Set<Link<IfcDerivedUnitElement>>>,
        unit_type: IfcDerivedUnitEnum,
    ) -> Self {
        Self {
            id: None,
            elements: elements.into(),
            unit_type,
            user_defined_type: None,
        }
    }
}

/// The entity `IfcDerivedUnitElement`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcderivedunitelement.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDerivedUnitElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDerivedUnitElement.Unit`: an `IfcNamedUnit`.
    #[serde(rename = "Unit")]
    pub unit: Link<AnyIfcNamedUnit>,
    /// `IfcDerivedUnitElement.Exponent`: an `i64`.
    #[serde(rename = "Exponent")]
    pub exponent: i64,
}

entity!(IfcDerivedUnitElement, |_| None, None; unit);

impl IfcDerivedUnitElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        unit: impl Into<Link<AnyIfcNamedUnit>>,
        exponent: i64,
    ) -> Self {
        Self {
            id: None,
            unit: unit.into(),
            exponent,
        }
    }
}

/// The entity `IfcDimensionalExponents`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdimensionalexponents.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDimensionalExponents {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDimensionalExponents.LengthExponent`: an `i64`.
    #[serde(rename = "LengthExponent")]
    pub length_exponent: i64,
    /// `IfcDimensionalExponents.MassExponent`: an `i64`.
    #[serde(rename = "MassExponent")]
    pub mass_exponent: i64,
    /// `IfcDimensionalExponents.TimeExponent`: an `i64`.
    #[serde(rename = "TimeExponent")]
    pub time_exponent: i64,
    /// `IfcDimensionalExponents.ElectricCurrentExponent`: an `i64`.
    #[serde(rename = "ElectricCurrentExponent")]
    pub electric_current_exponent: i64,
    /// `IfcDimensionalExponents.ThermodynamicTemperatureExponent`: an `i64`.
    #[serde(rename = "ThermodynamicTemperatureExponent")]
    pub thermodynamic_temperature_exponent: i64,
    /// `IfcDimensionalExponents.AmountOfSubstanceExponent`: an `i64`.
    #[serde(rename = "AmountOfSubstanceExponent")]
    pub amount_of_substance_exponent: i64,
    /// `IfcDimensionalExponents.LuminousIntensityExponent`: an `i64`.
    #[serde(rename = "LuminousIntensityExponent")]
    pub luminous_intensity_exponent: i64,
}

entity!(IfcDimensionalExponents, |_| None, None;);

impl IfcDimensionalExponents {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        length_exponent: i64,
        mass_exponent: i64,
        time_exponent: i64,
        electric_current_exponent: i64,
        thermodynamic_temperature_exponent: i64,
        amount_of_substance_exponent: i64,
        luminous_intensity_exponent: i64,
    ) -> Self {
        Self {
            id: None,
            length_exponent,
            mass_exponent,
            time_exponent,
            electric_current_exponent,
            thermodynamic_temperature_exponent,
            amount_of_substance_exponent,
            luminous_intensity_exponent,
        }
    }
}

/// The entity `IfcGridAxis`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgridaxis.htm).
///
/// Its rules: `IfcGridAxis.WR1`, `IfcGridAxis.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGridAxis {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcGridAxis.AxisTag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "AxisTag", skip_serializing_if = "Option::is_none")]
    pub axis_tag: Option<IfcLabel>,
    /// `IfcGridAxis.AxisCurve`: an `IfcCurve`.
    #[serde(rename = "AxisCurve")]
    pub axis_curve: Link<AnyIfcCurve>,
    /// `IfcGridAxis.SameSense`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
}

entity!(IfcGridAxis, |_| None, None; axis_curve);

impl IfcGridAxis {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        axis_curve: impl Into<Link<AnyIfcCurve>>,
        same_sense: IfcBoolean,
    ) -> Self {
        Self {
            id: None,
            axis_tag: None,
            axis_curve: axis_curve.into(),
            same_sense,
        }
    }
}

/// The entity `IfcIrregularTimeSeriesValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcirregulartimeseriesvalue.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIrregularTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIrregularTimeSeriesValue.TimeStamp`: an `IfcDateTime`, which is text.
    #[serde(rename = "TimeStamp")]
    pub time_stamp: IfcDateTime,
    /// `IfcIrregularTimeSeriesValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "ListValues")]
    pub list_values: List<IfcValue>,
}

entity!(IfcIrregularTimeSeriesValue, |_| None, None; list_values);

impl IfcIrregularTimeSeriesValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        time_stamp: impl Into<IfcDateTime>,
        list_values: impl Into<List<IfcValue>>,
    ) -> Self {
        Self {
            id: None,
            time_stamp: time_stamp.into(),
            list_values: list_values.into(),
        }
    }
}

/// The entity `IfcLightDistributionData`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightdistributiondata.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightDistributionData {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightDistributionData.MainPlaneAngle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "MainPlaneAngle")]
    pub main_plane_angle: IfcPlaneAngleMeasure,
    /// `IfcLightDistributionData.SecondaryPlaneAngle`: a list of 1 or more items, each an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "SecondaryPlaneAngle")]
    pub secondary_plane_angle: List<IfcPlaneAngleMeasure>,
    /// `IfcLightDistributionData.LuminousIntensity`: a list of 1 or more items, each an `IfcLuminousIntensityDistributionMeasure`, which is an `f64`.
    #[serde(rename = "LuminousIntensity")]
    pub luminous_intensity: List<IfcLuminousIntensityDistributionMeasure>,
}

entity!(IfcLightDistributionData, |_| None, None;);

impl IfcLightDistributionData {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        main_plane_angle: IfcPlaneAngleMeasure,
        secondary_plane_angle: impl Into<List<IfcPlaneAngleMeasure>>,
        luminous_intensity: impl Into<List<IfcLuminousIntensityDistributionMeasure>>,
    ) -> Self {
        Self {
            id: None,
            main_plane_angle,
            secondary_plane_angle: secondary_plane_angle.into(),
            luminous_intensity: luminous_intensity.into(),
        }
    }
}

/// The entity `IfcLightIntensityDistribution`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightintensitydistribution.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightIntensityDistribution {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightIntensityDistribution.LightDistributionCurve`: an `IfcLightDistributionCurveEnum`.
    #[serde(rename = "LightDistributionCurve")]
    pub light_distribution_curve: IfcLightDistributionCurveEnum,
    /// `IfcLightIntensityDistribution.DistributionData`: a list of 1 or more items, each an `IfcLightDistributionData`.
    #[serde(rename = "DistributionData")]
    pub distribution_data: List<Link<IfcLightDistributionData>>,
}

entity!(IfcLightIntensityDistribution, |_| None, None; distribution_data);

impl IfcLightIntensityDistribution {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        light_distribution_curve: IfcLightDistributionCurveEnum,
        distribution_data: impl Into<List<Link<IfcLightDistributionData>>>,
    ) -> Self {
        Self {
            id: None,
            light_distribution_curve,
            distribution_data: distribution_data.into(),
        }
    }
}

/// The entity `IfcMaterialClassificationRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcmaterialclassificationrelationship.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialClassificationRelationship.MaterialClassifications`: a set of 1 or more items, each an `IfcClassificationSelect`.
    #[serde(rename = "MaterialClassifications")]
    pub material_classifications: Set<IfcClassificationSelect>,
    /// `IfcMaterialClassificationRelationship.ClassifiedMaterial`: an `IfcMaterial`.
    #[serde(rename = "ClassifiedMaterial")]
    pub classified_material: Link<IfcMaterial>,
}

entity!(IfcMaterialClassificationRelationship, |_| None, None; material_classifications classified_material);

impl IfcMaterialClassificationRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material_classifications: impl Into<Set<IfcClassificationSelect>>,
        classified_material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material_classifications: material_classifications.into(),
            classified_material: classified_material.into(),
        }
    }
}

/// The entity `IfcMaterialList`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcmateriallist.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialList {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialList.Materials`: a list of 1 or more items, each an `IfcMaterial`.
    #[serde(rename = "Materials")]
    pub materials: List<Link<IfcMaterial>>,
}

entity!(IfcMaterialList, |_| None, None; materials);

impl IfcMaterialList {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        materials: impl Into<List<Link<IfcMaterial>>>,
    ) -> Self {
        Self {
            id: None,
            materials: materials.into(),
        }
    }
}

/// The entity `IfcMeasureWithUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcmeasurewithunit.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMeasureWithUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMeasureWithUnit.ValueComponent`: an `IfcValue`.
    #[serde(rename = "ValueComponent")]
    pub value_component: IfcValue,
    /// `IfcMeasureWithUnit.UnitComponent`: an `IfcUnit`.
    #[serde(rename = "UnitComponent")]
    pub unit_component: IfcUnit,
}

entity!(IfcMeasureWithUnit, |_| None, None; value_component unit_component);

impl IfcMeasureWithUnit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        value_component: IfcValue,
        unit_component: IfcUnit,
    ) -> Self {
        Self {
            id: None,
            value_component,
            unit_component,
        }
    }
}

/// The entity `IfcMonetaryUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcmonetaryunit.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMonetaryUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMonetaryUnit.Currency`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Currency")]
    pub currency: IfcLabel,
}

entity!(IfcMonetaryUnit, |_| None, None;);

impl IfcMonetaryUnit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        currency: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            currency: currency.into(),
        }
    }
}

/// The entity `IfcOrganization`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcorganization.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrganization.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcOrganization.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcOrganization.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcOrganization.Roles`: a list of 1 or more items, each an `IfcActorRole`.
    #[serde(rename = "Roles", skip_serializing_if = "Option::is_none")]
    pub roles: Option<List<Link<IfcActorRole>>>,
    /// `IfcOrganization.Addresses`: a list of 1 or more items, each an `IfcAddress`.
    #[serde(rename = "Addresses", skip_serializing_if = "Option::is_none")]
    pub addresses: Option<List<Link<AnyIfcAddress>>>,
}

entity!(IfcOrganization, |this| None, Some(this.name.as_str()); roles addresses);

impl IfcOrganization {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            identification: None,
            name: name.into(),
            description: None,
            roles: None,
            addresses: None,
        }
    }
}

/// The entity `IfcOwnerHistory`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcownerhistory.htm).
///
/// Its rules: `IfcOwnerHistory.CorrectChangeAction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOwnerHistory {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOwnerHistory.OwningUser`: an `IfcPersonAndOrganization`.
    #[serde(rename = "OwningUser")]
    pub owning_user: Link<IfcPersonAndOrganization>,
    /// `IfcOwnerHistory.OwningApplication`: an `IfcApplication`.
    #[serde(rename = "OwningApplication")]
    pub owning_application: Link<IfcApplication>,
    /// `IfcOwnerHistory.State`: an `IfcStateEnum`.
    #[serde(rename = "State", skip_serializing_if = "Option::is_none")]
    pub state: Option<IfcStateEnum>,
    /// `IfcOwnerHistory.ChangeAction`: an `IfcChangeActionEnum`.
    #[serde(rename = "ChangeAction", skip_serializing_if = "Option::is_none")]
    pub change_action: Option<IfcChangeActionEnum>,
    /// `IfcOwnerHistory.LastModifiedDate`: an `IfcTimeStamp`, which is an `i64`.
    #[serde(rename = "LastModifiedDate", skip_serializing_if = "Option::is_none")]
    pub last_modified_date: Option<IfcTimeStamp>,
    /// `IfcOwnerHistory.LastModifyingUser`: an `IfcPersonAndOrganization`.
    #[serde(rename = "LastModifyingUser", skip_serializing_if = "Option::is_none")]
    pub last_modifying_user: Option<Link<IfcPersonAndOrganization>>,
    /// `IfcOwnerHistory.LastModifyingApplication`: an `IfcApplication`.
    #[serde(rename = "LastModifyingApplication", skip_serializing_if = "Option::is_none")]
    pub last_modifying_application: Option<Link<IfcApplication>>,
    /// `IfcOwnerHistory.CreationDate`: an `IfcTimeStamp`, which is an `i64`.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcTimeStamp,
}

entity!(IfcOwnerHistory, |_| None, None; owning_user owning_application last_modifying_user last_modifying_application);

impl IfcOwnerHistory {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        owning_user: impl Into<Link<IfcPersonAndOrganization>>,
        owning_application: impl Into<Link<IfcApplication>>,
        creation_date: IfcTimeStamp,
    ) -> Self {
        Self {
            id: None,
            owning_user: owning_user.into(),
            owning_application: owning_application.into(),
            state: None,
            change_action: None,
            last_modified_date: None,
            last_modifying_user: None,
            last_modifying_application: None,
            creation_date,
        }
    }
}

/// The entity `IfcPerson`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcperson.htm).
///
/// Its rules: `IfcPerson.IdentifiablePerson`, `IfcPerson.ValidSetOfNames`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPerson {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPerson.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcPerson.FamilyName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "FamilyName", skip_serializing_if = "Option::is_none")]
    pub family_name: Option<IfcLabel>,
    /// `IfcPerson.GivenName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "GivenName", skip_serializing_if = "Option::is_none")]
    pub given_name: Option<IfcLabel>,
    /// `IfcPerson.MiddleNames`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "MiddleNames", skip_serializing_if = "Option::is_none")]
    pub middle_names: Option<List<IfcLabel>>,
    /// `IfcPerson.PrefixTitles`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "PrefixTitles", skip_serializing_if = "Option::is_none")]
    pub prefix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.SuffixTitles`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "SuffixTitles", skip_serializing_if = "Option::is_none")]
    pub suffix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.Roles`: a list of 1 or more items, each an `IfcActorRole`.
    #[serde(rename = "Roles", skip_serializing_if = "Option::is_none")]
    pub roles: Option<List<Link<IfcActorRole>>>,
    /// `IfcPerson.Addresses`: a list of 1 or more items, each an `IfcAddress`.
    #[serde(rename = "Addresses", skip_serializing_if = "Option::is_none")]
    pub addresses: Option<List<Link<AnyIfcAddress>>>,
}

entity!(IfcPerson, |_| None, None; roles addresses);

impl IfcPerson {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            identification: None,
            family_name: None,
            given_name: None,
            middle_names: None,
            prefix_titles: None,
            suffix_titles: None,
            roles: None,
            addresses: None,
        }
    }
}

/// The entity `IfcPersonAndOrganization`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpersonandorganization.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPersonAndOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPersonAndOrganization.ThePerson`: an `IfcPerson`.
    #[serde(rename = "ThePerson")]
    pub the_person: Link<IfcPerson>,
    /// `IfcPersonAndOrganization.TheOrganization`: an `IfcOrganization`.
    #[serde(rename = "TheOrganization")]
    pub the_organization: Link<IfcOrganization>,
    /// `IfcPersonAndOrganization.Roles`: a list of 1 or more items, each an `IfcActorRole`.
    #[serde(rename = "Roles", skip_serializing_if = "Option::is_none")]
    pub roles: Option<List<Link<IfcActorRole>>>,
}

entity!(IfcPersonAndOrganization, |_| None, None; the_person the_organization roles);

impl IfcPersonAndOrganization {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        the_person: impl Into<Link<IfcPerson>>,
        the_organization: impl Into<Link<IfcOrganization>>,
    ) -> Self {
        Self {
            id: None,
            the_person: the_person.into(),
            the_organization: the_organization.into(),
            roles: None,
        }
    }
}

group! {
    /// An `IfcPresentationLayerAssignment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpresentationlayerassignment.htm).
    AnyIfcPresentationLayerAssignment "IfcPresentationLayerAssignment":
    0 IfcPresentationLayerAssignment 1 IfcPresentationLayerWithStyle
}

/// The entity `IfcPresentationLayerAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpresentationlayerassignment.htm).
///
/// Its rules: `IfcPresentationLayerAssignment.ApplicableItems`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPresentationLayerAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: a set of 1 or more items, each an `IfcLayeredItem`.
    #[serde(rename = "AssignedItems")]
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
}

entity!(IfcPresentationLayerAssignment, |this| None, Some(this.name.as_str()); assigned_items);

impl IfcPresentationLayerAssignment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        assigned_items: impl Into<Set<IfcLayeredItem>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            assigned_items: assigned_items.into(),
            identifier: None,
        }
    }
}

/// The entity `IfcPresentationLayerWithStyle`, a subtype of [`IfcPresentationLayerAssignment`](AnyIfcPresentationLayerAssignment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpresentationlayerwithstyle.htm).
///
/// Its rules: `IfcPresentationLayerAssignment.ApplicableItems`, `IfcPresentationLayerWithStyle.ApplicableOnlyToItems`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPresentationLayerWithStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: a set of 1 or more items, each an `IfcLayeredItem`.
    #[serde(rename = "AssignedItems")]
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
    /// `IfcPresentationLayerWithStyle.LayerOn`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "LayerOn")]
    pub layer_on: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerFrozen`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "LayerFrozen")]
    pub layer_frozen: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerBlocked`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "LayerBlocked")]
    pub layer_blocked: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerStyles`: a set of 0 or more items, each an `IfcPresentationStyle`.
    #[serde(rename = "LayerStyles")]
    pub layer_styles: Set<Link<AnyIfcPresentationStyle>>,
}

entity!(IfcPresentationLayerWithStyle, |this| None, Some(this.name.as_str()); assigned_items layer_styles);

impl IfcPresentationLayerWithStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        assigned_items: impl Into<Set<IfcLayeredItem>>,
        layer_on: impl Into<IfcLogical>,
        layer_frozen: impl Into<IfcLogical>,
        layer_blocked: impl Into<IfcLogical>,
        layer_styles: impl Into<Set<Link<AnyIfcPresentationStyle>>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            assigned_items: assigned_items.into(),
            identifier: None,
            layer_on: layer_on.into(),
            layer_frozen: layer_frozen.into(),
            layer_blocked: layer_blocked.into(),
            layer_styles: layer_styles.into(),
        }
    }
}

/// The entity `IfcPresentationStyleAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpresentationstyleassignment.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPresentationStyleAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyleAssignment.Styles`: a set of 1 or more items, each an `IfcPresentationStyleSelect`.
    #[serde(rename = "Styles")]
    pub styles: Set<IfcPresentationStyleSelect>,
}

entity!(IfcPresentationStyleAssignment, |_| None, None; styles);

impl IfcPresentationStyleAssignment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<IfcPresentationStyleSelect>>,
    ) -> Self {
        Self {
            id: None,
            styles: styles.into(),
        }
    }
}

/// The entity `IfcRecurrencePattern`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrecurrencepattern.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRecurrencePattern {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRecurrencePattern.RecurrenceType`: an `IfcRecurrenceTypeEnum`.
    #[serde(rename = "RecurrenceType")]
    pub recurrence_type: IfcRecurrenceTypeEnum,
    /// `IfcRecurrencePattern.DayComponent`: a set of 1 or more items, each an `IfcDayInMonthNumber`, which is an `i64`, at least 1 and at most 31.
    #[serde(rename = "DayComponent", skip_serializing_if = "Option::is_none")]
    pub day_component: Option<Set<IfcDayInMonthNumber>>,
    /// `IfcRecurrencePattern.WeekdayComponent`: a set of 1 or more items, each an `IfcDayInWeekNumber`, which is an `i64`, at least 1 and at most 7.
    #[serde(rename = "WeekdayComponent", skip_serializing_if = "Option::is_none")]
    pub weekday_component: Option<Set<IfcDayInWeekNumber>>,
    /// `IfcRecurrencePattern.MonthComponent`: a set of 1 or more items, each an `IfcMonthInYearNumber`, which is an `i64`, at least 1 and at most 12.
    #[serde(rename = "MonthComponent", skip_serializing_if = "Option::is_none")]
    pub month_component: Option<Set<IfcMonthInYearNumber>>,
    /// `IfcRecurrencePattern.Position`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<IfcInteger>,
    /// `IfcRecurrencePattern.Interval`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Interval", skip_serializing_if = "Option::is_none")]
    pub interval: Option<IfcInteger>,
    /// `IfcRecurrencePattern.Occurrences`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Occurrences", skip_serializing_if = "Option::is_none")]
    pub occurrences: Option<IfcInteger>,
    /// `IfcRecurrencePattern.TimePeriods`: a list of 1 or more items, each an `IfcTimePeriod`.
    #[serde(rename = "TimePeriods", skip_serializing_if = "Option::is_none")]
    pub time_periods: Option<List<Link<IfcTimePeriod>>>,
}

entity!(IfcRecurrencePattern, |_| None, None; time_periods);

impl IfcRecurrencePattern {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        recurrence_type: IfcRecurrenceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            recurrence_type,
            day_component: None,
            weekday_component: None,
            month_component: None,
            position: None,
            interval: None,
            occurrences: None,
            time_periods: None,
        }
    }
}

/// The entity `IfcReference`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreference.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcReference.TypeIdentifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "TypeIdentifier", skip_serializing_if = "Option::is_none")]
    pub type_identifier: Option<IfcIdentifier>,
    /// `IfcReference.AttributeIdentifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "AttributeIdentifier", skip_serializing_if = "Option::is_none")]
    pub attribute_identifier: Option<IfcIdentifier>,
    /// `IfcReference.InstanceName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "InstanceName", skip_serializing_if = "Option::is_none")]
    pub instance_name: Option<IfcLabel>,
    /// `IfcReference.ListPositions`: a list of 1 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "ListPositions", skip_serializing_if = "Option::is_none")]
    pub list_positions: Option<List<IfcInteger>>,
    /// `IfcReference.InnerReference`: an `IfcReference`.
    #[serde(rename = "InnerReference", skip_serializing_if = "Option::is_none")]
    pub inner_reference: Option<Link<IfcReference>>,
}

entity!(IfcReference, |_| None, None; inner_reference);

impl IfcReference {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            type_identifier: None,
            attribute_identifier: None,
            instance_name: None,
            list_positions: None,
            inner_reference: None,
        }
    }
}

/// The entity `IfcRepresentationMap`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrepresentationmap.htm).
///
/// Its rules: `IfcRepresentationMap.ApplicableMappedRepr`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRepresentationMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentationMap.MappingOrigin`: an `IfcAxis2Placement`.
    #[serde(rename = "MappingOrigin")]
    pub mapping_origin: IfcAxis2Placement,
    /// `IfcRepresentationMap.MappedRepresentation`: an `IfcRepresentation`.
    #[serde(rename = "MappedRepresentation")]
    pub mapped_representation: Link<AnyIfcRepresentation>,
}

entity!(IfcRepresentationMap, |_| None, None; mapping_origin mapped_representation);

impl IfcRepresentationMap {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        mapping_origin: IfcAxis2Placement,
        mapped_representation: impl Into<Link<AnyIfcRepresentation>>,
    ) -> Self {
        Self {
            id: None,
            mapping_origin,
            mapped_representation: mapped_representation.into(),
        }
    }
}

/// The entity `IfcShapeAspect`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcshapeaspect.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcShapeAspect {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcShapeAspect.ShapeRepresentations`: a list of 1 or more items, each an `IfcShapeModel`.
    #[serde(rename = "ShapeRepresentations")]
    pub shape_representations: List<Link<AnyIfcShapeModel>>,
    /// `IfcShapeAspect.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcShapeAspect.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcShapeAspect.ProductDefinitional`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "ProductDefinitional")]
    pub product_definitional: IfcLogical,
    /// `IfcShapeAspect.PartOfProductDefinitionShape`: an `IfcProductRepresentationSelect`.
    #[serde(rename = "PartOfProductDefinitionShape", skip_serializing_if = "Option::is_none")]
    pub part_of_product_definition_shape: Option<IfcProductRepresentationSelect>,
}

entity!(IfcShapeAspect, |this| None, this.name.as_deref(); shape_representations part_of_product_definition_shape);

impl IfcShapeAspect {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        shape_representations: impl Into<List<Link<AnyIfcShapeModel>>>,
        product_definitional: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            shape_representations: shape_representations.into(),
            name: None,
            description: None,
            product_definitional: product_definitional.into(),
            part_of_product_definition_shape: None,
        }
    }
}

/// The entity `IfcTable`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctable.htm).
///
/// Its rules: `IfcTable.WR1`, `IfcTable.WR2`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTable {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTable.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcTable.Rows`: a list of 1 or more items, each an `IfcTableRow`.
    #[serde(rename = "Rows", skip_serializing_if = "Option::is_none")]
    pub rows: Option<List<Link<IfcTableRow>>>,
    /// `IfcTable.Columns`: a list of 1 or more items, each an `IfcTableColumn`.
    #[serde(rename = "Columns", skip_serializing_if = "Option::is_none")]
    pub columns: Option<List<Link<IfcTableColumn>>>,
}

entity!(IfcTable, |this| None, this.name.as_deref(); rows columns);

impl IfcTable {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            rows: None,
            columns: None,
        }
    }
}

/// The entity `IfcTableColumn`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctablecolumn.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTableColumn {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTableColumn.Identifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
    /// `IfcTableColumn.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcTableColumn.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTableColumn.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
    /// `IfcTableColumn.ReferencePath`: an `IfcReference`.
    #[serde(rename = "ReferencePath", skip_serializing_if = "Option::is_none")]
    pub reference_path: Option<Link<IfcReference>>,
}

entity!(IfcTableColumn, |this| None, this.name.as_deref(); unit reference_path);

impl IfcTableColumn {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            identifier: None,
            name: None,
            description: None,
            unit: None,
            reference_path: None,
        }
    }
}

/// The entity `IfcTableRow`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctablerow.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTableRow {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTableRow.RowCells`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "RowCells", skip_serializing_if = "Option::is_none")]
    pub row_cells: Option<List<IfcValue>>,
    /// `IfcTableRow.IsHeading`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "IsHeading", skip_serializing_if = "Option::is_none")]
    pub is_heading: Option<IfcBoolean>,
}

entity!(IfcTableRow, |_| None, None; row_cells);

impl IfcTableRow {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            row_cells: None,
            is_heading: None,
        }
    }
}

/// The entity `IfcTimePeriod`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctimeperiod.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTimePeriod {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimePeriod.StartTime`: an `IfcTime`, which is text.
    #[serde(rename = "StartTime")]
    pub start_time: IfcTime,
    /// `IfcTimePeriod.EndTime`: an `IfcTime`, which is text.
    #[serde(rename = "EndTime")]
    pub end_time: IfcTime,
}

entity!(IfcTimePeriod, |_| None, None;);

impl IfcTimePeriod {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        start_time: impl Into<IfcTime>,
        end_time: impl Into<IfcTime>,
    ) -> Self {
        Self {
            id: None,
            start_time: start_time.into(),
            end_time: end_time.into(),
        }
    }
}

/// The entity `IfcTimeSeriesValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctimeseriesvalue.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimeSeriesValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "ListValues")]
    pub list_values: List<IfcValue>,
}

entity!(IfcTimeSeriesValue, |_| None, None; list_values);

impl IfcTimeSeriesValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        list_values: impl Into<List<IfcValue>>,
    ) -> Self {
        Self {
            id: None,
            list_values: list_values.into(),
        }
    }
}

/// The entity `IfcUnitAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcunitassignment.htm).
///
/// Its rules: `IfcUnitAssignment.WR01`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcUnitAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcUnitAssignment.Units`: a set of 1 or more items, each an `IfcUnit`.
    #[serde(rename = "Units")]
    pub units: Set<IfcUnit>,
}

entity!(IfcUnitAssignment, |_| None, None; units);

impl IfcUnitAssignment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        units: impl Into<Set<IfcUnit>>,
    ) -> Self {
        Self {
            id: None,
            units: units.into(),
        }
    }
}

/// The entity `IfcVirtualGridIntersection`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvirtualgridintersection.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVirtualGridIntersection {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVirtualGridIntersection.IntersectingAxes`: a list of 2 different items, each an `IfcGridAxis`.
    #[serde(rename = "IntersectingAxes")]
    pub intersecting_axes: List<Link<IfcGridAxis>>,
    /// `IfcVirtualGridIntersection.OffsetDistances`: a list of 2 to 3 items, each an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "OffsetDistances")]
    pub offset_distances: List<IfcLengthMeasure>,
}

entity!(IfcVirtualGridIntersection, |_| None, None; intersecting_axes);

impl IfcVirtualGridIntersection {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        intersecting_axes: impl Into<List<Link<IfcGridAxis>>>,
        offset_distances: impl Into<List<IfcLengthMeasure>>,
    ) -> Self {
        Self {
            id: None,
            intersecting_axes: intersecting_axes.into(),
            offset_distances: offset_distances.into(),
        }
    }
}
