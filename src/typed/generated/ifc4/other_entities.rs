// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The entity `IfcActorRole`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcActorRole {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcActorRole.Role`: `IfcRoleEnum`.
    #[serde(rename = "Role")]
    pub role: IfcRoleEnum,
    /// `IfcActorRole.UserDefinedRole`: `IfcLabel`.
    #[serde(rename = "UserDefinedRole", skip_serializing_if = "Option::is_none")]
    pub user_defined_role: Option<IfcLabel>,
    /// `IfcActorRole.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcActorRole:);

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

/// The entity `IfcApplication`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApplication {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApplication.ApplicationDeveloper`: `IfcOrganization`.
    #[serde(rename = "ApplicationDeveloper")]
    pub application_developer: Link<IfcOrganization>,
    /// `IfcApplication.Version`: `IfcLabel`.
    #[serde(rename = "Version")]
    pub version: IfcLabel,
    /// `IfcApplication.ApplicationFullName`: `IfcLabel`.
    #[serde(rename = "ApplicationFullName")]
    pub application_full_name: IfcLabel,
    /// `IfcApplication.ApplicationIdentifier`: `IfcIdentifier`.
    #[serde(rename = "ApplicationIdentifier")]
    pub application_identifier: IfcIdentifier,
}

entity!(IfcApplication: application_developer);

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
    /// An `IfcAppliedValue` or one of its subtypes.
    AnyIfcAppliedValue "IfcAppliedValue":
    IfcAppliedValue IfcCostValue
}

/// The entity `IfcAppliedValue`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAppliedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValue.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcAppliedValue.AppliedValue`: `IfcAppliedValueSelect`.
    #[serde(rename = "AppliedValue", skip_serializing_if = "Option::is_none")]
    pub applied_value: Option<IfcAppliedValueSelect>,
    /// `IfcAppliedValue.UnitBasis`: `IfcMeasureWithUnit`.
    #[serde(rename = "UnitBasis", skip_serializing_if = "Option::is_none")]
    pub unit_basis: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcAppliedValue.ApplicableDate`: `IfcDate`.
    #[serde(rename = "ApplicableDate", skip_serializing_if = "Option::is_none")]
    pub applicable_date: Option<IfcDate>,
    /// `IfcAppliedValue.FixedUntilDate`: `IfcDate`.
    #[serde(rename = "FixedUntilDate", skip_serializing_if = "Option::is_none")]
    pub fixed_until_date: Option<IfcDate>,
    /// `IfcAppliedValue.Category`: `IfcLabel`.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcAppliedValue.Condition`: `IfcLabel`.
    #[serde(rename = "Condition", skip_serializing_if = "Option::is_none")]
    pub condition: Option<IfcLabel>,
    /// `IfcAppliedValue.ArithmeticOperator`: `IfcArithmeticOperatorEnum`.
    #[serde(rename = "ArithmeticOperator", skip_serializing_if = "Option::is_none")]
    pub arithmetic_operator: Option<IfcArithmeticOperatorEnum>,
    /// `IfcAppliedValue.Components`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "Components", skip_serializing_if = "Option::is_none")]
    pub components: Option<List<Link<AnyIfcAppliedValue>>>,
}

entity!(IfcAppliedValue: applied_value unit_basis components);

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

/// The entity `IfcCostValue`, a subtype of `IfcAppliedValue`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCostValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValue.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcAppliedValue.AppliedValue`: `IfcAppliedValueSelect`.
    #[serde(rename = "AppliedValue", skip_serializing_if = "Option::is_none")]
    pub applied_value: Option<IfcAppliedValueSelect>,
    /// `IfcAppliedValue.UnitBasis`: `IfcMeasureWithUnit`.
    #[serde(rename = "UnitBasis", skip_serializing_if = "Option::is_none")]
    pub unit_basis: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcAppliedValue.ApplicableDate`: `IfcDate`.
    #[serde(rename = "ApplicableDate", skip_serializing_if = "Option::is_none")]
    pub applicable_date: Option<IfcDate>,
    /// `IfcAppliedValue.FixedUntilDate`: `IfcDate`.
    #[serde(rename = "FixedUntilDate", skip_serializing_if = "Option::is_none")]
    pub fixed_until_date: Option<IfcDate>,
    /// `IfcAppliedValue.Category`: `IfcLabel`.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcAppliedValue.Condition`: `IfcLabel`.
    #[serde(rename = "Condition", skip_serializing_if = "Option::is_none")]
    pub condition: Option<IfcLabel>,
    /// `IfcAppliedValue.ArithmeticOperator`: `IfcArithmeticOperatorEnum`.
    #[serde(rename = "ArithmeticOperator", skip_serializing_if = "Option::is_none")]
    pub arithmetic_operator: Option<IfcArithmeticOperatorEnum>,
    /// `IfcAppliedValue.Components`: `list [1:?] of IfcAppliedValue`.
    #[serde(rename = "Components", skip_serializing_if = "Option::is_none")]
    pub components: Option<List<Link<AnyIfcAppliedValue>>>,
}

entity!(IfcCostValue: applied_value unit_basis components);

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

/// The entity `IfcApproval`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApproval {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApproval.Identifier`: `IfcIdentifier`.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
    /// `IfcApproval.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcApproval.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcApproval.TimeOfApproval`: `IfcDateTime`.
    #[serde(rename = "TimeOfApproval", skip_serializing_if = "Option::is_none")]
    pub time_of_approval: Option<IfcDateTime>,
    /// `IfcApproval.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcApproval.Level`: `IfcLabel`.
    #[serde(rename = "Level", skip_serializing_if = "Option::is_none")]
    pub level: Option<IfcLabel>,
    /// `IfcApproval.Qualifier`: `IfcText`.
    #[serde(rename = "Qualifier", skip_serializing_if = "Option::is_none")]
    pub qualifier: Option<IfcText>,
    /// `IfcApproval.RequestingApproval`: `IfcActorSelect`.
    #[serde(rename = "RequestingApproval", skip_serializing_if = "Option::is_none")]
    pub requesting_approval: Option<IfcActorSelect>,
    /// `IfcApproval.GivingApproval`: `IfcActorSelect`.
    #[serde(rename = "GivingApproval", skip_serializing_if = "Option::is_none")]
    pub giving_approval: Option<IfcActorSelect>,
}

entity!(IfcApproval: requesting_approval giving_approval);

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
    /// An `IfcCoordinateOperation` or one of its subtypes.
    AnyIfcCoordinateOperation "IfcCoordinateOperation":
    IfcMapConversion
}

/// The entity `IfcMapConversion`, a subtype of `IfcCoordinateOperation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMapConversion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: `IfcCoordinateReferenceSystemSelect`.
    #[serde(rename = "SourceCRS")]
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: `IfcCoordinateReferenceSystem`.
    #[serde(rename = "TargetCRS")]
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcMapConversion.Eastings`: `IfcLengthMeasure`.
    #[serde(rename = "Eastings")]
    pub eastings: IfcLengthMeasure,
    /// `IfcMapConversion.Northings`: `IfcLengthMeasure`.
    #[serde(rename = "Northings")]
    pub northings: IfcLengthMeasure,
    /// `IfcMapConversion.OrthogonalHeight`: `IfcLengthMeasure`.
    #[serde(rename = "OrthogonalHeight")]
    pub orthogonal_height: IfcLengthMeasure,
    /// `IfcMapConversion.XAxisAbscissa`: `IfcReal`.
    #[serde(rename = "XAxisAbscissa", skip_serializing_if = "Option::is_none")]
    pub x_axis_abscissa: Option<IfcReal>,
    /// `IfcMapConversion.XAxisOrdinate`: `IfcReal`.
    #[serde(rename = "XAxisOrdinate", skip_serializing_if = "Option::is_none")]
    pub x_axis_ordinate: Option<IfcReal>,
    /// `IfcMapConversion.Scale`: `IfcReal`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
}

entity!(IfcMapConversion: source_crs target_crs);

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
    /// An `IfcCoordinateReferenceSystem` or one of its subtypes.
    AnyIfcCoordinateReferenceSystem "IfcCoordinateReferenceSystem":
    IfcProjectedCRS
}

/// The entity `IfcProjectedCRS`, a subtype of `IfcCoordinateReferenceSystem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectedCRS {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateReferenceSystem.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcCoordinateReferenceSystem.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcCoordinateReferenceSystem.GeodeticDatum`: `IfcIdentifier`.
    #[serde(rename = "GeodeticDatum", skip_serializing_if = "Option::is_none")]
    pub geodetic_datum: Option<IfcIdentifier>,
    /// `IfcCoordinateReferenceSystem.VerticalDatum`: `IfcIdentifier`.
    #[serde(rename = "VerticalDatum", skip_serializing_if = "Option::is_none")]
    pub vertical_datum: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapProjection`: `IfcIdentifier`.
    #[serde(rename = "MapProjection", skip_serializing_if = "Option::is_none")]
    pub map_projection: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapZone`: `IfcIdentifier`.
    #[serde(rename = "MapZone", skip_serializing_if = "Option::is_none")]
    pub map_zone: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapUnit`: `IfcNamedUnit`.
    #[serde(rename = "MapUnit", skip_serializing_if = "Option::is_none")]
    pub map_unit: Option<Link<AnyIfcNamedUnit>>,
}

entity!(IfcProjectedCRS: map_unit);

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

/// The entity `IfcDerivedUnit`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDerivedUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDerivedUnit.Elements`: `set [1:?] of IfcDerivedUnitElement`.
    #[serde(rename = "Elements")]
    pub elements: Set<Link<IfcDerivedUnitElement>>,
    /// `IfcDerivedUnit.UnitType`: `IfcDerivedUnitEnum`.
    #[serde(rename = "UnitType")]
    pub unit_type: IfcDerivedUnitEnum,
    /// `IfcDerivedUnit.UserDefinedType`: `IfcLabel`.
    #[serde(rename = "UserDefinedType", skip_serializing_if = "Option::is_none")]
    pub user_defined_type: Option<IfcLabel>,
}

entity!(IfcDerivedUnit: elements);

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

/// The entity `IfcDerivedUnitElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDerivedUnitElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDerivedUnitElement.Unit`: `IfcNamedUnit`.
    #[serde(rename = "Unit")]
    pub unit: Link<AnyIfcNamedUnit>,
    /// `IfcDerivedUnitElement.Exponent`: `INTEGER`.
    #[serde(rename = "Exponent")]
    pub exponent: i64,
}

entity!(IfcDerivedUnitElement: unit);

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

/// The entity `IfcDimensionalExponents`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDimensionalExponents {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDimensionalExponents.LengthExponent`: `INTEGER`.
    #[serde(rename = "LengthExponent")]
    pub length_exponent: i64,
    /// `IfcDimensionalExponents.MassExponent`: `INTEGER`.
    #[serde(rename = "MassExponent")]
    pub mass_exponent: i64,
    /// `IfcDimensionalExponents.TimeExponent`: `INTEGER`.
    #[serde(rename = "TimeExponent")]
    pub time_exponent: i64,
    /// `IfcDimensionalExponents.ElectricCurrentExponent`: `INTEGER`.
    #[serde(rename = "ElectricCurrentExponent")]
    pub electric_current_exponent: i64,
    /// `IfcDimensionalExponents.ThermodynamicTemperatureExponent`: `INTEGER`.
    #[serde(rename = "ThermodynamicTemperatureExponent")]
    pub thermodynamic_temperature_exponent: i64,
    /// `IfcDimensionalExponents.AmountOfSubstanceExponent`: `INTEGER`.
    #[serde(rename = "AmountOfSubstanceExponent")]
    pub amount_of_substance_exponent: i64,
    /// `IfcDimensionalExponents.LuminousIntensityExponent`: `INTEGER`.
    #[serde(rename = "LuminousIntensityExponent")]
    pub luminous_intensity_exponent: i64,
}

entity!(IfcDimensionalExponents:);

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

/// The entity `IfcGridAxis`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGridAxis {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcGridAxis.AxisTag`: `IfcLabel`.
    #[serde(rename = "AxisTag", skip_serializing_if = "Option::is_none")]
    pub axis_tag: Option<IfcLabel>,
    /// `IfcGridAxis.AxisCurve`: `IfcCurve`.
    #[serde(rename = "AxisCurve")]
    pub axis_curve: Link<AnyIfcCurve>,
    /// `IfcGridAxis.SameSense`: `IfcBoolean`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
}

entity!(IfcGridAxis: axis_curve);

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

/// The entity `IfcIrregularTimeSeriesValue`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIrregularTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIrregularTimeSeriesValue.TimeStamp`: `IfcDateTime`.
    #[serde(rename = "TimeStamp")]
    pub time_stamp: IfcDateTime,
    /// `IfcIrregularTimeSeriesValue.ListValues`: `list [1:?] of IfcValue`.
    #[serde(rename = "ListValues")]
    pub list_values: List<IfcValue>,
}

entity!(IfcIrregularTimeSeriesValue: list_values);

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

/// The entity `IfcLightDistributionData`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightDistributionData {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightDistributionData.MainPlaneAngle`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "MainPlaneAngle")]
    pub main_plane_angle: IfcPlaneAngleMeasure,
    /// `IfcLightDistributionData.SecondaryPlaneAngle`: `list [1:?] of IfcPlaneAngleMeasure`.
    #[serde(rename = "SecondaryPlaneAngle")]
    pub secondary_plane_angle: List<IfcPlaneAngleMeasure>,
    /// `IfcLightDistributionData.LuminousIntensity`: `list [1:?] of IfcLuminousIntensityDistributionMeasure`.
    #[serde(rename = "LuminousIntensity")]
    pub luminous_intensity: List<IfcLuminousIntensityDistributionMeasure>,
}

entity!(IfcLightDistributionData:);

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

/// The entity `IfcLightIntensityDistribution`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightIntensityDistribution {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightIntensityDistribution.LightDistributionCurve`: `IfcLightDistributionCurveEnum`.
    #[serde(rename = "LightDistributionCurve")]
    pub light_distribution_curve: IfcLightDistributionCurveEnum,
    /// `IfcLightIntensityDistribution.DistributionData`: `list [1:?] of IfcLightDistributionData`.
    #[serde(rename = "DistributionData")]
    pub distribution_data: List<Link<IfcLightDistributionData>>,
}

entity!(IfcLightIntensityDistribution: distribution_data);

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

/// The entity `IfcMaterialClassificationRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialClassificationRelationship.MaterialClassifications`: `set [1:?] of IfcClassificationSelect`.
    #[serde(rename = "MaterialClassifications")]
    pub material_classifications: Set<IfcClassificationSelect>,
    /// `IfcMaterialClassificationRelationship.ClassifiedMaterial`: `IfcMaterial`.
    #[serde(rename = "ClassifiedMaterial")]
    pub classified_material: Link<IfcMaterial>,
}

entity!(IfcMaterialClassificationRelationship: material_classifications classified_material);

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

/// The entity `IfcMaterialList`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialList {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialList.Materials`: `list [1:?] of IfcMaterial`.
    #[serde(rename = "Materials")]
    pub materials: List<Link<IfcMaterial>>,
}

entity!(IfcMaterialList: materials);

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

/// The entity `IfcMeasureWithUnit`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMeasureWithUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMeasureWithUnit.ValueComponent`: `IfcValue`.
    #[serde(rename = "ValueComponent")]
    pub value_component: IfcValue,
    /// `IfcMeasureWithUnit.UnitComponent`: `IfcUnit`.
    #[serde(rename = "UnitComponent")]
    pub unit_component: IfcUnit,
}

entity!(IfcMeasureWithUnit: value_component unit_component);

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

/// The entity `IfcMonetaryUnit`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMonetaryUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMonetaryUnit.Currency`: `IfcLabel`.
    #[serde(rename = "Currency")]
    pub currency: IfcLabel,
}

entity!(IfcMonetaryUnit:);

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

/// The entity `IfcOrganization`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrganization.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcOrganization.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcOrganization.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcOrganization.Roles`: `list [1:?] of IfcActorRole`.
    #[serde(rename = "Roles", skip_serializing_if = "Option::is_none")]
    pub roles: Option<List<Link<IfcActorRole>>>,
    /// `IfcOrganization.Addresses`: `list [1:?] of IfcAddress`.
    #[serde(rename = "Addresses", skip_serializing_if = "Option::is_none")]
    pub addresses: Option<List<Link<AnyIfcAddress>>>,
}

entity!(IfcOrganization: roles addresses);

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

/// The entity `IfcOwnerHistory`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOwnerHistory {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOwnerHistory.OwningUser`: `IfcPersonAndOrganization`.
    #[serde(rename = "OwningUser")]
    pub owning_user: Link<IfcPersonAndOrganization>,
    /// `IfcOwnerHistory.OwningApplication`: `IfcApplication`.
    #[serde(rename = "OwningApplication")]
    pub owning_application: Link<IfcApplication>,
    /// `IfcOwnerHistory.State`: `IfcStateEnum`.
    #[serde(rename = "State", skip_serializing_if = "Option::is_none")]
    pub state: Option<IfcStateEnum>,
    /// `IfcOwnerHistory.ChangeAction`: `IfcChangeActionEnum`.
    #[serde(rename = "ChangeAction", skip_serializing_if = "Option::is_none")]
    pub change_action: Option<IfcChangeActionEnum>,
    /// `IfcOwnerHistory.LastModifiedDate`: `IfcTimeStamp`.
    #[serde(rename = "LastModifiedDate", skip_serializing_if = "Option::is_none")]
    pub last_modified_date: Option<IfcTimeStamp>,
    /// `IfcOwnerHistory.LastModifyingUser`: `IfcPersonAndOrganization`.
    #[serde(rename = "LastModifyingUser", skip_serializing_if = "Option::is_none")]
    pub last_modifying_user: Option<Link<IfcPersonAndOrganization>>,
    /// `IfcOwnerHistory.LastModifyingApplication`: `IfcApplication`.
    #[serde(rename = "LastModifyingApplication", skip_serializing_if = "Option::is_none")]
    pub last_modifying_application: Option<Link<IfcApplication>>,
    /// `IfcOwnerHistory.CreationDate`: `IfcTimeStamp`.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcTimeStamp,
}

entity!(IfcOwnerHistory: owning_user owning_application last_modifying_user last_modifying_application);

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

/// The entity `IfcPerson`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPerson {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPerson.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcPerson.FamilyName`: `IfcLabel`.
    #[serde(rename = "FamilyName", skip_serializing_if = "Option::is_none")]
    pub family_name: Option<IfcLabel>,
    /// `IfcPerson.GivenName`: `IfcLabel`.
    #[serde(rename = "GivenName", skip_serializing_if = "Option::is_none")]
    pub given_name: Option<IfcLabel>,
    /// `IfcPerson.MiddleNames`: `list [1:?] of IfcLabel`.
    #[serde(rename = "MiddleNames", skip_serializing_if = "Option::is_none")]
    pub middle_names: Option<List<IfcLabel>>,
    /// `IfcPerson.PrefixTitles`: `list [1:?] of IfcLabel`.
    #[serde(rename = "PrefixTitles", skip_serializing_if = "Option::is_none")]
    pub prefix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.SuffixTitles`: `list [1:?] of IfcLabel`.
    #[serde(rename = "SuffixTitles", skip_serializing_if = "Option::is_none")]
    pub suffix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.Roles`: `list [1:?] of IfcActorRole`.
    #[serde(rename = "Roles", skip_serializing_if = "Option::is_none")]
    pub roles: Option<List<Link<IfcActorRole>>>,
    /// `IfcPerson.Addresses`: `list [1:?] of IfcAddress`.
    #[serde(rename = "Addresses", skip_serializing_if = "Option::is_none")]
    pub addresses: Option<List<Link<AnyIfcAddress>>>,
}

entity!(IfcPerson: roles addresses);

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

/// The entity `IfcPersonAndOrganization`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPersonAndOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPersonAndOrganization.ThePerson`: `IfcPerson`.
    #[serde(rename = "ThePerson")]
    pub the_person: Link<IfcPerson>,
    /// `IfcPersonAndOrganization.TheOrganization`: `IfcOrganization`.
    #[serde(rename = "TheOrganization")]
    pub the_organization: Link<IfcOrganization>,
    /// `IfcPersonAndOrganization.Roles`: `list [1:?] of IfcActorRole`.
    #[serde(rename = "Roles", skip_serializing_if = "Option::is_none")]
    pub roles: Option<List<Link<IfcActorRole>>>,
}

entity!(IfcPersonAndOrganization: the_person the_organization roles);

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
    /// An `IfcPresentationLayerAssignment` or one of its subtypes.
    AnyIfcPresentationLayerAssignment "IfcPresentationLayerAssignment":
    IfcPresentationLayerAssignment IfcPresentationLayerWithStyle
}

/// The entity `IfcPresentationLayerAssignment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPresentationLayerAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: `set [1:?] of IfcLayeredItem`.
    #[serde(rename = "AssignedItems")]
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: `IfcIdentifier`.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
}

entity!(IfcPresentationLayerAssignment: assigned_items);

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

/// The entity `IfcPresentationLayerWithStyle`, a subtype of `IfcPresentationLayerAssignment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPresentationLayerWithStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: `set [1:?] of IfcLayeredItem`.
    #[serde(rename = "AssignedItems")]
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: `IfcIdentifier`.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
    /// `IfcPresentationLayerWithStyle.LayerOn`: `IfcLogical`.
    #[serde(rename = "LayerOn")]
    pub layer_on: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerFrozen`: `IfcLogical`.
    #[serde(rename = "LayerFrozen")]
    pub layer_frozen: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerBlocked`: `IfcLogical`.
    #[serde(rename = "LayerBlocked")]
    pub layer_blocked: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerStyles`: `set [0:?] of IfcPresentationStyle`.
    #[serde(rename = "LayerStyles")]
    pub layer_styles: Set<Link<AnyIfcPresentationStyle>>,
}

entity!(IfcPresentationLayerWithStyle: assigned_items layer_styles);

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

/// The entity `IfcPresentationStyleAssignment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPresentationStyleAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyleAssignment.Styles`: `set [1:?] of IfcPresentationStyleSelect`.
    #[serde(rename = "Styles")]
    pub styles: Set<IfcPresentationStyleSelect>,
}

entity!(IfcPresentationStyleAssignment: styles);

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

/// The entity `IfcRecurrencePattern`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRecurrencePattern {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRecurrencePattern.RecurrenceType`: `IfcRecurrenceTypeEnum`.
    #[serde(rename = "RecurrenceType")]
    pub recurrence_type: IfcRecurrenceTypeEnum,
    /// `IfcRecurrencePattern.DayComponent`: `set [1:?] of IfcDayInMonthNumber`.
    #[serde(rename = "DayComponent", skip_serializing_if = "Option::is_none")]
    pub day_component: Option<Set<IfcDayInMonthNumber>>,
    /// `IfcRecurrencePattern.WeekdayComponent`: `set [1:?] of IfcDayInWeekNumber`.
    #[serde(rename = "WeekdayComponent", skip_serializing_if = "Option::is_none")]
    pub weekday_component: Option<Set<IfcDayInWeekNumber>>,
    /// `IfcRecurrencePattern.MonthComponent`: `set [1:?] of IfcMonthInYearNumber`.
    #[serde(rename = "MonthComponent", skip_serializing_if = "Option::is_none")]
    pub month_component: Option<Set<IfcMonthInYearNumber>>,
    /// `IfcRecurrencePattern.Position`: `IfcInteger`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<IfcInteger>,
    /// `IfcRecurrencePattern.Interval`: `IfcInteger`.
    #[serde(rename = "Interval", skip_serializing_if = "Option::is_none")]
    pub interval: Option<IfcInteger>,
    /// `IfcRecurrencePattern.Occurrences`: `IfcInteger`.
    #[serde(rename = "Occurrences", skip_serializing_if = "Option::is_none")]
    pub occurrences: Option<IfcInteger>,
    /// `IfcRecurrencePattern.TimePeriods`: `list [1:?] of IfcTimePeriod`.
    #[serde(rename = "TimePeriods", skip_serializing_if = "Option::is_none")]
    pub time_periods: Option<List<Link<IfcTimePeriod>>>,
}

entity!(IfcRecurrencePattern: time_periods);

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

/// The entity `IfcReference`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReference {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcReference.TypeIdentifier`: `IfcIdentifier`.
    #[serde(rename = "TypeIdentifier", skip_serializing_if = "Option::is_none")]
    pub type_identifier: Option<IfcIdentifier>,
    /// `IfcReference.AttributeIdentifier`: `IfcIdentifier`.
    #[serde(rename = "AttributeIdentifier", skip_serializing_if = "Option::is_none")]
    pub attribute_identifier: Option<IfcIdentifier>,
    /// `IfcReference.InstanceName`: `IfcLabel`.
    #[serde(rename = "InstanceName", skip_serializing_if = "Option::is_none")]
    pub instance_name: Option<IfcLabel>,
    /// `IfcReference.ListPositions`: `list [1:?] of IfcInteger`.
    #[serde(rename = "ListPositions", skip_serializing_if = "Option::is_none")]
    pub list_positions: Option<List<IfcInteger>>,
    /// `IfcReference.InnerReference`: `IfcReference`.
    #[serde(rename = "InnerReference", skip_serializing_if = "Option::is_none")]
    pub inner_reference: Option<Link<IfcReference>>,
}

entity!(IfcReference: inner_reference);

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

/// The entity `IfcRepresentationMap`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRepresentationMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentationMap.MappingOrigin`: `IfcAxis2Placement`.
    #[serde(rename = "MappingOrigin")]
    pub mapping_origin: IfcAxis2Placement,
    /// `IfcRepresentationMap.MappedRepresentation`: `IfcRepresentation`.
    #[serde(rename = "MappedRepresentation")]
    pub mapped_representation: Link<AnyIfcRepresentation>,
}

entity!(IfcRepresentationMap: mapping_origin mapped_representation);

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

/// The entity `IfcShapeAspect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcShapeAspect {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcShapeAspect.ShapeRepresentations`: `list [1:?] of IfcShapeModel`.
    #[serde(rename = "ShapeRepresentations")]
    pub shape_representations: List<Link<AnyIfcShapeModel>>,
    /// `IfcShapeAspect.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcShapeAspect.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcShapeAspect.ProductDefinitional`: `IfcLogical`.
    #[serde(rename = "ProductDefinitional")]
    pub product_definitional: IfcLogical,
    /// `IfcShapeAspect.PartOfProductDefinitionShape`: `IfcProductRepresentationSelect`.
    #[serde(rename = "PartOfProductDefinitionShape", skip_serializing_if = "Option::is_none")]
    pub part_of_product_definition_shape: Option<IfcProductRepresentationSelect>,
}

entity!(IfcShapeAspect: shape_representations part_of_product_definition_shape);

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

/// The entity `IfcTable`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTable {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTable.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcTable.Rows`: `list [1:?] of IfcTableRow`.
    #[serde(rename = "Rows", skip_serializing_if = "Option::is_none")]
    pub rows: Option<List<Link<IfcTableRow>>>,
    /// `IfcTable.Columns`: `list [1:?] of IfcTableColumn`.
    #[serde(rename = "Columns", skip_serializing_if = "Option::is_none")]
    pub columns: Option<List<Link<IfcTableColumn>>>,
}

entity!(IfcTable: rows columns);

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

/// The entity `IfcTableColumn`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTableColumn {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTableColumn.Identifier`: `IfcIdentifier`.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
    /// `IfcTableColumn.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcTableColumn.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTableColumn.Unit`: `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
    /// `IfcTableColumn.ReferencePath`: `IfcReference`.
    #[serde(rename = "ReferencePath", skip_serializing_if = "Option::is_none")]
    pub reference_path: Option<Link<IfcReference>>,
}

entity!(IfcTableColumn: unit reference_path);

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

/// The entity `IfcTableRow`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTableRow {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTableRow.RowCells`: `list [1:?] of IfcValue`.
    #[serde(rename = "RowCells", skip_serializing_if = "Option::is_none")]
    pub row_cells: Option<List<IfcValue>>,
    /// `IfcTableRow.IsHeading`: `IfcBoolean`.
    #[serde(rename = "IsHeading", skip_serializing_if = "Option::is_none")]
    pub is_heading: Option<IfcBoolean>,
}

entity!(IfcTableRow: row_cells);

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

/// The entity `IfcTimePeriod`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTimePeriod {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimePeriod.StartTime`: `IfcTime`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcTime,
    /// `IfcTimePeriod.EndTime`: `IfcTime`.
    #[serde(rename = "EndTime")]
    pub end_time: IfcTime,
}

entity!(IfcTimePeriod:);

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

/// The entity `IfcTimeSeriesValue`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimeSeriesValue.ListValues`: `list [1:?] of IfcValue`.
    #[serde(rename = "ListValues")]
    pub list_values: List<IfcValue>,
}

entity!(IfcTimeSeriesValue: list_values);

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

/// The entity `IfcUnitAssignment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcUnitAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcUnitAssignment.Units`: `set [1:?] of IfcUnit`.
    #[serde(rename = "Units")]
    pub units: Set<IfcUnit>,
}

entity!(IfcUnitAssignment: units);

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

/// The entity `IfcVirtualGridIntersection`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVirtualGridIntersection {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVirtualGridIntersection.IntersectingAxes`: `list-unique [2:2] of IfcGridAxis`.
    #[serde(rename = "IntersectingAxes")]
    pub intersecting_axes: List<Link<IfcGridAxis>>,
    /// `IfcVirtualGridIntersection.OffsetDistances`: `list [2:3] of IfcLengthMeasure`.
    #[serde(rename = "OffsetDistances")]
    pub offset_distances: List<IfcLengthMeasure>,
}

entity!(IfcVirtualGridIntersection: intersecting_axes);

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
