// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The entity `IfcActorRole`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcActorRole.htm).
///
/// Its rules: `IfcActorRole.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcActorRole {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcActorRole.Role`: an `IfcRoleEnum`.
    pub role: IfcRoleEnum,
    /// `IfcActorRole.UserDefinedRole`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_role: Option<IfcLabel>,
    /// `IfcActorRole.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
}

entity! {
    IfcActorRole 0:
    0 id "id" 1 role "Role" 2 user_defined_role "UserDefinedRole" 3 description "Description"
}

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

/// The entity `IfcApplication`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcApplication.htm).
///
/// Its rules: `IfcApplication.UR1`, `IfcApplication.UR2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcApplication {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcApplication.ApplicationDeveloper`: an `IfcOrganization`.
    pub application_developer: Link<IfcOrganization>,
    /// `IfcApplication.Version`: an `IfcLabel`, which is text of at most 255 characters.
    pub version: IfcLabel,
    /// `IfcApplication.ApplicationFullName`: an `IfcLabel`, which is text of at most 255 characters.
    pub application_full_name: IfcLabel,
    /// `IfcApplication.ApplicationIdentifier`: an `IfcIdentifier`, which is text of at most 255 characters. No two instances may have the same (`IfcApplication.UR1`).
    pub application_identifier: IfcIdentifier,
}

entity! {
    IfcApplication 6:
    0 id "id" 1 application_developer "ApplicationDeveloper" 2 version "Version"
    3 application_full_name "ApplicationFullName" 4 application_identifier "ApplicationIdentifier"
}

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
    /// An `IfcAppliedValue` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAppliedValue.htm).
    AnyIfcAppliedValue "IfcAppliedValue" from 7:
    0 IfcAppliedValue 1 IfcCostValue
}

/// The entity `IfcAppliedValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAppliedValue.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcAppliedValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValue.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcAppliedValue.AppliedValue`: an `IfcAppliedValueSelect`.
    pub applied_value: Option<IfcAppliedValueSelect>,
    /// `IfcAppliedValue.UnitBasis`: an `IfcMeasureWithUnit`.
    pub unit_basis: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcAppliedValue.ApplicableDate`: an `IfcDate`, which is text.
    pub applicable_date: Option<IfcDate>,
    /// `IfcAppliedValue.FixedUntilDate`: an `IfcDate`, which is text.
    pub fixed_until_date: Option<IfcDate>,
    /// `IfcAppliedValue.Category`: an `IfcLabel`, which is text of at most 255 characters.
    pub category: Option<IfcLabel>,
    /// `IfcAppliedValue.Condition`: an `IfcLabel`, which is text of at most 255 characters.
    pub condition: Option<IfcLabel>,
    /// `IfcAppliedValue.ArithmeticOperator`: an `IfcArithmeticOperatorEnum`.
    pub arithmetic_operator: Option<IfcArithmeticOperatorEnum>,
    /// `IfcAppliedValue.Components`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub components: Option<List<Link<AnyIfcAppliedValue>>>,
}

entity! {
    IfcAppliedValue 7:
    0 id "id" 1 name "Name" 2 description "Description" 3 applied_value "AppliedValue" 4 unit_basis "UnitBasis"
    5 applicable_date "ApplicableDate" 6 fixed_until_date "FixedUntilDate" 7 category "Category"
    8 condition "Condition" 9 arithmetic_operator "ArithmeticOperator" 10 components "Components"
}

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

/// The entity `IfcCostValue`, a subtype of [`IfcAppliedValue`](AnyIfcAppliedValue). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCostValue.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcCostValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValue.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcAppliedValue.AppliedValue`: an `IfcAppliedValueSelect`.
    pub applied_value: Option<IfcAppliedValueSelect>,
    /// `IfcAppliedValue.UnitBasis`: an `IfcMeasureWithUnit`.
    pub unit_basis: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcAppliedValue.ApplicableDate`: an `IfcDate`, which is text.
    pub applicable_date: Option<IfcDate>,
    /// `IfcAppliedValue.FixedUntilDate`: an `IfcDate`, which is text.
    pub fixed_until_date: Option<IfcDate>,
    /// `IfcAppliedValue.Category`: an `IfcLabel`, which is text of at most 255 characters.
    pub category: Option<IfcLabel>,
    /// `IfcAppliedValue.Condition`: an `IfcLabel`, which is text of at most 255 characters.
    pub condition: Option<IfcLabel>,
    /// `IfcAppliedValue.ArithmeticOperator`: an `IfcArithmeticOperatorEnum`.
    pub arithmetic_operator: Option<IfcArithmeticOperatorEnum>,
    /// `IfcAppliedValue.Components`: a list of 1 or more items, each an `IfcAppliedValue`.
    pub components: Option<List<Link<AnyIfcAppliedValue>>>,
}

entity! {
    IfcCostValue 8:
    0 id "id" 1 name "Name" 2 description "Description" 3 applied_value "AppliedValue" 4 unit_basis "UnitBasis"
    5 applicable_date "ApplicableDate" 6 fixed_until_date "FixedUntilDate" 7 category "Category"
    8 condition "Condition" 9 arithmetic_operator "ArithmeticOperator" 10 components "Components"
}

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

/// The entity `IfcApproval`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcApproval.htm).
///
/// Its rules: `IfcApproval.HasIdentifierOrName`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcApproval {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcApproval.Identifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identifier: Option<IfcIdentifier>,
    /// `IfcApproval.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcApproval.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcApproval.TimeOfApproval`: an `IfcDateTime`, which is text.
    pub time_of_approval: Option<IfcDateTime>,
    /// `IfcApproval.Status`: an `IfcLabel`, which is text of at most 255 characters.
    pub status: Option<IfcLabel>,
    /// `IfcApproval.Level`: an `IfcLabel`, which is text of at most 255 characters.
    pub level: Option<IfcLabel>,
    /// `IfcApproval.Qualifier`: an `IfcText`, which is text.
    pub qualifier: Option<IfcText>,
    /// `IfcApproval.RequestingApproval`: an `IfcActorSelect`.
    pub requesting_approval: Option<IfcActorSelect>,
    /// `IfcApproval.GivingApproval`: an `IfcActorSelect`.
    pub giving_approval: Option<IfcActorSelect>,
}

entity! {
    IfcApproval 9:
    0 id "id" 1 identifier "Identifier" 2 name "Name" 3 description "Description" 4 time_of_approval "TimeOfApproval"
    5 status "Status" 6 level "Level" 7 qualifier "Qualifier" 8 requesting_approval "RequestingApproval"
    9 giving_approval "GivingApproval"
}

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

/// The entity `IfcDerivedUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDerivedUnit.htm).
///
/// Its rules: `IfcDerivedUnit.WR1`, `IfcDerivedUnit.WR2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDerivedUnit {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDerivedUnit.Elements`: a set of 1 or more items, each an `IfcDerivedUnitElement`.
    pub elements: Set<Link<IfcDerivedUnitElement>>,
    /// `IfcDerivedUnit.UnitType`: an `IfcDerivedUnitEnum`.
    pub unit_type: IfcDerivedUnitEnum,
    /// `IfcDerivedUnit.UserDefinedType`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_type: Option<IfcLabel>,
    /// `IfcDerivedUnit.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcDerivedUnit 26:
    0 id "id" 1 elements "Elements" 2 unit_type "UnitType" 3 user_defined_type "UserDefinedType" 4 name "Name"
}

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
            name: None,
        }
    }
}

/// The entity `IfcDerivedUnitElement`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDerivedUnitElement.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDerivedUnitElement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDerivedUnitElement.Unit`: an `IfcNamedUnit`.
    pub unit: Link<AnyIfcNamedUnit>,
    /// `IfcDerivedUnitElement.Exponent`: an `i64`.
    pub exponent: i64,
}

entity! {
    IfcDerivedUnitElement 27:
    0 id "id" 1 unit "Unit" 2 exponent "Exponent"
}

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

/// The entity `IfcDimensionalExponents`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDimensionalExponents.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDimensionalExponents {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDimensionalExponents.LengthExponent`: an `i64`.
    pub length_exponent: i64,
    /// `IfcDimensionalExponents.MassExponent`: an `i64`.
    pub mass_exponent: i64,
    /// `IfcDimensionalExponents.TimeExponent`: an `i64`.
    pub time_exponent: i64,
    /// `IfcDimensionalExponents.ElectricCurrentExponent`: an `i64`.
    pub electric_current_exponent: i64,
    /// `IfcDimensionalExponents.ThermodynamicTemperatureExponent`: an `i64`.
    pub thermodynamic_temperature_exponent: i64,
    /// `IfcDimensionalExponents.AmountOfSubstanceExponent`: an `i64`.
    pub amount_of_substance_exponent: i64,
    /// `IfcDimensionalExponents.LuminousIntensityExponent`: an `i64`.
    pub luminous_intensity_exponent: i64,
}

entity! {
    IfcDimensionalExponents 28:
    0 id "id" 1 length_exponent "LengthExponent" 2 mass_exponent "MassExponent" 3 time_exponent "TimeExponent"
    4 electric_current_exponent "ElectricCurrentExponent"
    5 thermodynamic_temperature_exponent "ThermodynamicTemperatureExponent"
    6 amount_of_substance_exponent "AmountOfSubstanceExponent"
    7 luminous_intensity_exponent "LuminousIntensityExponent"
}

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

/// The entity `IfcGridAxis`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGridAxis.htm).
///
/// Its rules: `IfcGridAxis.WR1`, `IfcGridAxis.WR2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGridAxis {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcGridAxis.AxisTag`: an `IfcLabel`, which is text of at most 255 characters.
    pub axis_tag: Option<IfcLabel>,
    /// `IfcGridAxis.AxisCurve`: an `IfcCurve`.
    pub axis_curve: Link<AnyIfcCurve>,
    /// `IfcGridAxis.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
}

entity! {
    IfcGridAxis 38:
    0 id "id" 1 axis_tag "AxisTag" 2 axis_curve "AxisCurve" 3 same_sense "SameSense"
}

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

/// The entity `IfcIrregularTimeSeriesValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIrregularTimeSeriesValue.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcIrregularTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcIrregularTimeSeriesValue.TimeStamp`: an `IfcDateTime`, which is text.
    pub time_stamp: IfcDateTime,
    /// `IfcIrregularTimeSeriesValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    pub list_values: List<IfcValue>,
}

entity! {
    IfcIrregularTimeSeriesValue 39:
    0 id "id" 1 time_stamp "TimeStamp" 2 list_values "ListValues"
}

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

/// The entity `IfcLightDistributionData`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLightDistributionData.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLightDistributionData {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcLightDistributionData.MainPlaneAngle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub main_plane_angle: IfcPlaneAngleMeasure,
    /// `IfcLightDistributionData.SecondaryPlaneAngle`: a list of 1 or more items, each an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub secondary_plane_angle: List<IfcPlaneAngleMeasure>,
    /// `IfcLightDistributionData.LuminousIntensity`: a list of 1 or more items, each an `IfcLuminousIntensityDistributionMeasure`, which is an `f64`.
    pub luminous_intensity: List<IfcLuminousIntensityDistributionMeasure>,
}

entity! {
    IfcLightDistributionData 40:
    0 id "id" 1 main_plane_angle "MainPlaneAngle" 2 secondary_plane_angle "SecondaryPlaneAngle"
    3 luminous_intensity "LuminousIntensity"
}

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

/// The entity `IfcLightIntensityDistribution`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLightIntensityDistribution.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLightIntensityDistribution {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcLightIntensityDistribution.LightDistributionCurve`: an `IfcLightDistributionCurveEnum`.
    pub light_distribution_curve: IfcLightDistributionCurveEnum,
    /// `IfcLightIntensityDistribution.DistributionData`: a list of 1 or more items, each an `IfcLightDistributionData`.
    pub distribution_data: List<Link<IfcLightDistributionData>>,
}

entity! {
    IfcLightIntensityDistribution 41:
    0 id "id" 1 light_distribution_curve "LightDistributionCurve" 2 distribution_data "DistributionData"
}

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

/// The entity `IfcMaterialClassificationRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialClassificationRelationship.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialClassificationRelationship.MaterialClassifications`: a set of 1 or more items, each an `IfcClassificationSelect`.
    pub material_classifications: Set<IfcClassificationSelect>,
    /// `IfcMaterialClassificationRelationship.ClassifiedMaterial`: an `IfcMaterial`.
    pub classified_material: Link<IfcMaterial>,
}

entity! {
    IfcMaterialClassificationRelationship 42:
    0 id "id" 1 material_classifications "MaterialClassifications" 2 classified_material "ClassifiedMaterial"
}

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

/// The entity `IfcMaterialList`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialList.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialList {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialList.Materials`: a list of 1 or more items, each an `IfcMaterial`.
    pub materials: List<Link<IfcMaterial>>,
}

entity! {
    IfcMaterialList 52:
    0 id "id" 1 materials "Materials"
}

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

/// The entity `IfcMeasureWithUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMeasureWithUnit.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMeasureWithUnit {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMeasureWithUnit.ValueComponent`: an `IfcValue`.
    pub value_component: IfcValue,
    /// `IfcMeasureWithUnit.UnitComponent`: an `IfcUnit`.
    pub unit_component: IfcUnit,
}

entity! {
    IfcMeasureWithUnit 56:
    0 id "id" 1 value_component "ValueComponent" 2 unit_component "UnitComponent"
}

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

/// The entity `IfcMonetaryUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMonetaryUnit.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMonetaryUnit {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMonetaryUnit.Currency`: an `IfcLabel`, which is text of at most 255 characters.
    pub currency: IfcLabel,
}

entity! {
    IfcMonetaryUnit 57:
    0 id "id" 1 currency "Currency"
}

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

/// The entity `IfcOrganization`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOrganization.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcOrganization.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcOrganization.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcOrganization.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcOrganization.Roles`: a list of 1 or more items, each an `IfcActorRole`.
    pub roles: Option<List<Link<IfcActorRole>>>,
    /// `IfcOrganization.Addresses`: a list of 1 or more items, each an `IfcAddress`.
    pub addresses: Option<List<Link<AnyIfcAddress>>>,
}

entity! {
    IfcOrganization 65:
    0 id "id" 1 identification "Identification" 2 name "Name" 3 description "Description" 4 roles "Roles"
    5 addresses "Addresses"
}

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

/// The entity `IfcOwnerHistory`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOwnerHistory.htm).
///
/// Its rules: `IfcOwnerHistory.CorrectChangeAction`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcOwnerHistory {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcOwnerHistory.OwningUser`: an `IfcPersonAndOrganization`.
    pub owning_user: Link<IfcPersonAndOrganization>,
    /// `IfcOwnerHistory.OwningApplication`: an `IfcApplication`.
    pub owning_application: Link<IfcApplication>,
    /// `IfcOwnerHistory.State`: an `IfcStateEnum`.
    pub state: Option<IfcStateEnum>,
    /// `IfcOwnerHistory.ChangeAction`: an `IfcChangeActionEnum`.
    pub change_action: Option<IfcChangeActionEnum>,
    /// `IfcOwnerHistory.LastModifiedDate`: an `IfcTimeStamp`, which is an `i64`.
    pub last_modified_date: Option<IfcTimeStamp>,
    /// `IfcOwnerHistory.LastModifyingUser`: an `IfcPersonAndOrganization`.
    pub last_modifying_user: Option<Link<IfcPersonAndOrganization>>,
    /// `IfcOwnerHistory.LastModifyingApplication`: an `IfcApplication`.
    pub last_modifying_application: Option<Link<IfcApplication>>,
    /// `IfcOwnerHistory.CreationDate`: an `IfcTimeStamp`, which is an `i64`.
    pub creation_date: IfcTimeStamp,
}

entity! {
    IfcOwnerHistory 66:
    0 id "id" 1 owning_user "OwningUser" 2 owning_application "OwningApplication" 3 state "State"
    4 change_action "ChangeAction" 5 last_modified_date "LastModifiedDate" 6 last_modifying_user "LastModifyingUser"
    7 last_modifying_application "LastModifyingApplication" 8 creation_date "CreationDate"
}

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

/// The entity `IfcPerson`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPerson.htm).
///
/// Its rules: `IfcPerson.IdentifiablePerson`, `IfcPerson.ValidSetOfNames`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcPerson {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPerson.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcPerson.FamilyName`: an `IfcLabel`, which is text of at most 255 characters.
    pub family_name: Option<IfcLabel>,
    /// `IfcPerson.GivenName`: an `IfcLabel`, which is text of at most 255 characters.
    pub given_name: Option<IfcLabel>,
    /// `IfcPerson.MiddleNames`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub middle_names: Option<List<IfcLabel>>,
    /// `IfcPerson.PrefixTitles`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub prefix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.SuffixTitles`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub suffix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.Roles`: a list of 1 or more items, each an `IfcActorRole`.
    pub roles: Option<List<Link<IfcActorRole>>>,
    /// `IfcPerson.Addresses`: a list of 1 or more items, each an `IfcAddress`.
    pub addresses: Option<List<Link<AnyIfcAddress>>>,
}

entity! {
    IfcPerson 67:
    0 id "id" 1 identification "Identification" 2 family_name "FamilyName" 3 given_name "GivenName"
    4 middle_names "MiddleNames" 5 prefix_titles "PrefixTitles" 6 suffix_titles "SuffixTitles" 7 roles "Roles"
    8 addresses "Addresses"
}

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

/// The entity `IfcPersonAndOrganization`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPersonAndOrganization.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPersonAndOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPersonAndOrganization.ThePerson`: an `IfcPerson`.
    pub the_person: Link<IfcPerson>,
    /// `IfcPersonAndOrganization.TheOrganization`: an `IfcOrganization`.
    pub the_organization: Link<IfcOrganization>,
    /// `IfcPersonAndOrganization.Roles`: a list of 1 or more items, each an `IfcActorRole`.
    pub roles: Option<List<Link<IfcActorRole>>>,
}

entity! {
    IfcPersonAndOrganization 68:
    0 id "id" 1 the_person "ThePerson" 2 the_organization "TheOrganization" 3 roles "Roles"
}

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
    /// An `IfcPresentationLayerAssignment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPresentationLayerAssignment.htm).
    AnyIfcPresentationLayerAssignment "IfcPresentationLayerAssignment" from 102:
    0 IfcPresentationLayerAssignment 1 IfcPresentationLayerWithStyle
}

/// The entity `IfcPresentationLayerAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPresentationLayerAssignment.htm).
///
/// Its rules: `IfcPresentationLayerAssignment.ApplicableItems`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPresentationLayerAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: a set of 1 or more items, each an `IfcLayeredItem`.
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identifier: Option<IfcIdentifier>,
}

entity! {
    IfcPresentationLayerAssignment 102:
    0 id "id" 1 name "Name" 2 description "Description" 3 assigned_items "AssignedItems" 4 identifier "Identifier"
}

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

/// The entity `IfcPresentationLayerWithStyle`, a subtype of [`IfcPresentationLayerAssignment`](AnyIfcPresentationLayerAssignment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPresentationLayerWithStyle.htm).
///
/// Its rules: `IfcPresentationLayerAssignment.ApplicableItems`, `IfcPresentationLayerWithStyle.ApplicableOnlyToItems`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPresentationLayerWithStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: a set of 1 or more items, each an `IfcLayeredItem`.
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identifier: Option<IfcIdentifier>,
    /// `IfcPresentationLayerWithStyle.LayerOn`: an `IfcLogical`, which is true, false or unknown.
    pub layer_on: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerFrozen`: an `IfcLogical`, which is true, false or unknown.
    pub layer_frozen: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerBlocked`: an `IfcLogical`, which is true, false or unknown.
    pub layer_blocked: IfcLogical,
    /// `IfcPresentationLayerWithStyle.LayerStyles`: a set of 0 or more items, each an `IfcPresentationStyle`.
    pub layer_styles: Set<Link<AnyIfcPresentationStyle>>,
}

entity! {
    IfcPresentationLayerWithStyle 103:
    0 id "id" 1 name "Name" 2 description "Description" 3 assigned_items "AssignedItems" 4 identifier "Identifier"
    5 layer_on "LayerOn" 6 layer_frozen "LayerFrozen" 7 layer_blocked "LayerBlocked" 8 layer_styles "LayerStyles"
}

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

/// The entity `IfcRecurrencePattern`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRecurrencePattern.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRecurrencePattern {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRecurrencePattern.RecurrenceType`: an `IfcRecurrenceTypeEnum`.
    pub recurrence_type: IfcRecurrenceTypeEnum,
    /// `IfcRecurrencePattern.DayComponent`: a set of 1 or more items, each an `IfcDayInMonthNumber`, which is an `i64`, at least 1 and at most 31.
    pub day_component: Option<Set<IfcDayInMonthNumber>>,
    /// `IfcRecurrencePattern.WeekdayComponent`: a set of 1 or more items, each an `IfcDayInWeekNumber`, which is an `i64`, at least 1 and at most 7.
    pub weekday_component: Option<Set<IfcDayInWeekNumber>>,
    /// `IfcRecurrencePattern.MonthComponent`: a set of 1 or more items, each an `IfcMonthInYearNumber`, which is an `i64`, at least 1 and at most 12.
    pub month_component: Option<Set<IfcMonthInYearNumber>>,
    /// `IfcRecurrencePattern.Position`: an `IfcInteger`, which is an `i64`.
    pub position: Option<IfcInteger>,
    /// `IfcRecurrencePattern.Interval`: an `IfcInteger`, which is an `i64`.
    pub interval: Option<IfcInteger>,
    /// `IfcRecurrencePattern.Occurrences`: an `IfcInteger`, which is an `i64`.
    pub occurrences: Option<IfcInteger>,
    /// `IfcRecurrencePattern.TimePeriods`: a list of 1 or more items, each an `IfcTimePeriod`.
    pub time_periods: Option<List<Link<IfcTimePeriod>>>,
}

entity! {
    IfcRecurrencePattern 146:
    0 id "id" 1 recurrence_type "RecurrenceType" 2 day_component "DayComponent" 3 weekday_component "WeekdayComponent"
    4 month_component "MonthComponent" 5 position "Position" 6 interval "Interval" 7 occurrences "Occurrences"
    8 time_periods "TimePeriods"
}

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

/// The entity `IfcReference`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcReference.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcReference {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcReference.TypeIdentifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub type_identifier: Option<IfcIdentifier>,
    /// `IfcReference.AttributeIdentifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub attribute_identifier: Option<IfcIdentifier>,
    /// `IfcReference.InstanceName`: an `IfcLabel`, which is text of at most 255 characters.
    pub instance_name: Option<IfcLabel>,
    /// `IfcReference.ListPositions`: a list of 1 or more items, each an `IfcInteger`, which is an `i64`.
    pub list_positions: Option<List<IfcInteger>>,
    /// `IfcReference.InnerReference`: an `IfcReference`.
    pub inner_reference: Option<Link<IfcReference>>,
}

entity! {
    IfcReference 147:
    0 id "id" 1 type_identifier "TypeIdentifier" 2 attribute_identifier "AttributeIdentifier"
    3 instance_name "InstanceName" 4 list_positions "ListPositions" 5 inner_reference "InnerReference"
}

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

/// The entity `IfcRepresentationMap`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRepresentationMap.htm).
///
/// Its rules: `IfcRepresentationMap.ApplicableMappedRepr`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRepresentationMap {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRepresentationMap.MappingOrigin`: an `IfcAxis2Placement`.
    pub mapping_origin: IfcAxis2Placement,
    /// `IfcRepresentationMap.MappedRepresentation`: an `IfcRepresentation`.
    pub mapped_representation: Link<AnyIfcRepresentation>,
}

entity! {
    IfcRepresentationMap 281:
    0 id "id" 1 mapping_origin "MappingOrigin" 2 mapped_representation "MappedRepresentation"
}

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

/// The entity `IfcShapeAspect`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcShapeAspect.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcShapeAspect {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcShapeAspect.ShapeRepresentations`: a list of 1 or more items, each an `IfcShapeModel`.
    pub shape_representations: List<Link<AnyIfcShapeModel>>,
    /// `IfcShapeAspect.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcShapeAspect.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcShapeAspect.ProductDefinitional`: an `IfcLogical`, which is true, false or unknown.
    pub product_definitional: IfcLogical,
    /// `IfcShapeAspect.PartOfProductDefinitionShape`: an `IfcProductRepresentationSelect`.
    pub part_of_product_definition_shape: Option<IfcProductRepresentationSelect>,
}

entity! {
    IfcShapeAspect 719:
    0 id "id" 1 shape_representations "ShapeRepresentations" 2 name "Name" 3 description "Description"
    4 product_definitional "ProductDefinitional" 5 part_of_product_definition_shape "PartOfProductDefinitionShape"
}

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

/// The entity `IfcTable`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTable.htm).
///
/// Its rules: `IfcTable.WR1`, `IfcTable.WR2`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcTable {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTable.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcTable.Rows`: a list of 1 or more items, each an `IfcTableRow`.
    pub rows: Option<List<Link<IfcTableRow>>>,
    /// `IfcTable.Columns`: a list of 1 or more items, each an `IfcTableColumn`.
    pub columns: Option<List<Link<IfcTableColumn>>>,
}

entity! {
    IfcTable 731:
    0 id "id" 1 name "Name" 2 rows "Rows" 3 columns "Columns"
}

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

/// The entity `IfcTableColumn`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTableColumn.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcTableColumn {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTableColumn.Identifier`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identifier: Option<IfcIdentifier>,
    /// `IfcTableColumn.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcTableColumn.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTableColumn.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
    /// `IfcTableColumn.ReferencePath`: an `IfcReference`.
    pub reference_path: Option<Link<IfcReference>>,
}

entity! {
    IfcTableColumn 732:
    0 id "id" 1 identifier "Identifier" 2 name "Name" 3 description "Description" 4 unit "Unit"
    5 reference_path "ReferencePath"
}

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

/// The entity `IfcTableRow`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTableRow.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcTableRow {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTableRow.RowCells`: a list of 1 or more items, each an `IfcValue`.
    pub row_cells: Option<List<IfcValue>>,
    /// `IfcTableRow.IsHeading`: an `IfcBoolean`, which is a `bool`.
    pub is_heading: Option<IfcBoolean>,
}

entity! {
    IfcTableRow 733:
    0 id "id" 1 row_cells "RowCells" 2 is_heading "IsHeading"
}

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

group! {
    /// An `IfcTextureCoordinateIndices` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextureCoordinateIndices.htm).
    AnyIfcTextureCoordinateIndices "IfcTextureCoordinateIndices" from 734:
    0 IfcTextureCoordinateIndices 1 IfcTextureCoordinateIndicesWithVoids
}

/// The entity `IfcTextureCoordinateIndices`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextureCoordinateIndices.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureCoordinateIndices {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureCoordinateIndices.TexCoordIndex`: a list of 3 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    pub tex_coord_index: List<IfcPositiveInteger>,
    /// `IfcTextureCoordinateIndices.TexCoordsOf`: an `IfcIndexedPolygonalFace`.
    pub tex_coords_of: Link<AnyIfcIndexedPolygonalFace>,
}

entity! {
    IfcTextureCoordinateIndices 734:
    0 id "id" 1 tex_coord_index "TexCoordIndex" 2 tex_coords_of "TexCoordsOf"
}

impl IfcTextureCoordinateIndices {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        tex_coord_index: impl Into<List<IfcPositiveInteger>>,
        tex_coords_of: impl Into<Link<AnyIfcIndexedPolygonalFace>>,
    ) -> Self {
        Self {
            id: None,
            tex_coord_index: tex_coord_index.into(),
            tex_coords_of: tex_coords_of.into(),
        }
    }
}

/// The entity `IfcTextureCoordinateIndicesWithVoids`, a subtype of [`IfcTextureCoordinateIndices`](AnyIfcTextureCoordinateIndices). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextureCoordinateIndicesWithVoids.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureCoordinateIndicesWithVoids {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureCoordinateIndices.TexCoordIndex`: a list of 3 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    pub tex_coord_index: List<IfcPositiveInteger>,
    /// `IfcTextureCoordinateIndices.TexCoordsOf`: an `IfcIndexedPolygonalFace`.
    pub tex_coords_of: Link<AnyIfcIndexedPolygonalFace>,
    /// `IfcTextureCoordinateIndicesWithVoids.InnerTexCoordIndices`: a list of 1 or more items, each a list of 3 or more different items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    pub inner_tex_coord_indices: List<List<IfcPositiveInteger>>,
}

entity! {
    IfcTextureCoordinateIndicesWithVoids 735:
    0 id "id" 1 tex_coord_index "TexCoordIndex" 2 tex_coords_of "TexCoordsOf"
    3 inner_tex_coord_indices "InnerTexCoordIndices"
}

impl IfcTextureCoordinateIndicesWithVoids {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        tex_coord_index: impl Into<List<IfcPositiveInteger>>,
        tex_coords_of: impl Into<Link<AnyIfcIndexedPolygonalFace>>,
        inner_tex_coord_indices: impl Into<List<List<IfcPositiveInteger>>>,
    ) -> Self {
        Self {
            id: None,
            tex_coord_index: tex_coord_index.into(),
            tex_coords_of: tex_coords_of.into(),
            inner_tex_coord_indices: inner_tex_coord_indices.into(),
        }
    }
}

/// The entity `IfcTimePeriod`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTimePeriod.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTimePeriod {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTimePeriod.StartTime`: an `IfcTime`, which is text.
    pub start_time: IfcTime,
    /// `IfcTimePeriod.EndTime`: an `IfcTime`, which is text.
    pub end_time: IfcTime,
}

entity! {
    IfcTimePeriod 736:
    0 id "id" 1 start_time "StartTime" 2 end_time "EndTime"
}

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

/// The entity `IfcTimeSeriesValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTimeSeriesValue.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTimeSeriesValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    pub list_values: List<IfcValue>,
}

entity! {
    IfcTimeSeriesValue 739:
    0 id "id" 1 list_values "ListValues"
}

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

/// The entity `IfcUnitAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcUnitAssignment.htm).
///
/// Its rules: `IfcUnitAssignment.WR01`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcUnitAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcUnitAssignment.Units`: a set of 1 or more items, each an `IfcUnit`.
    pub units: Set<IfcUnit>,
}

entity! {
    IfcUnitAssignment 740:
    0 id "id" 1 units "Units"
}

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

/// The entity `IfcVirtualGridIntersection`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcVirtualGridIntersection.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcVirtualGridIntersection {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcVirtualGridIntersection.IntersectingAxes`: a list of 2 different items, each an `IfcGridAxis`.
    pub intersecting_axes: List<Link<IfcGridAxis>>,
    /// `IfcVirtualGridIntersection.OffsetDistances`: a list of 2 to 3 items, each an `IfcLengthMeasure`, which is an `f64`.
    pub offset_distances: List<IfcLengthMeasure>,
}

entity! {
    IfcVirtualGridIntersection 741:
    0 id "id" 1 intersecting_axes "IntersectingAxes" 2 offset_distances "OffsetDistances"
}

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

/// The entity `IfcWellKnownText`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcWellKnownText.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWellKnownText {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcWellKnownText.WellKnownText`: an `IfcWellKnownTextLiteral`, which is text.
    pub well_known_text: IfcWellKnownTextLiteral,
    /// `IfcWellKnownText.CoordinateReferenceSystem`: an `IfcCoordinateReferenceSystem`.
    pub coordinate_reference_system: Link<AnyIfcCoordinateReferenceSystem>,
}

entity! {
    IfcWellKnownText 742:
    0 id "id" 1 well_known_text "WellKnownText" 2 coordinate_reference_system "CoordinateReferenceSystem"
}

impl IfcWellKnownText {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        well_known_text: impl Into<IfcWellKnownTextLiteral>,
        coordinate_reference_system: impl Into<Link<AnyIfcCoordinateReferenceSystem>>,
    ) -> Self {
        Self {
            id: None,
            well_known_text: well_known_text.into(),
            coordinate_reference_system: coordinate_reference_system.into(),
        }
    }
}
