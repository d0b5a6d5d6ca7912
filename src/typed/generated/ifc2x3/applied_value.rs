// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcAppliedValue` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcAppliedValue "IfcAppliedValue" from 4:
    0 IfcCostValue 1 IfcEnvironmentalImpactValue
}

/// The entity `IfcCostValue`, a subtype of [`IfcAppliedValue`](AnyIfcAppliedValue). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcAppliedValue.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCostValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValue.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcAppliedValue.AppliedValue`: an `IfcAppliedValueSelect`.
    pub applied_value: Option<IfcAppliedValueSelect>,
    /// `IfcAppliedValue.UnitBasis`: an `IfcMeasureWithUnit`.
    pub unit_basis: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcAppliedValue.ApplicableDate`: an `IfcDateTimeSelect`.
    pub applicable_date: Option<IfcDateTimeSelect>,
    /// `IfcAppliedValue.FixedUntilDate`: an `IfcDateTimeSelect`.
    pub fixed_until_date: Option<IfcDateTimeSelect>,
    /// `IfcCostValue.CostType`: an `IfcLabel`, which is text.
    pub cost_type: IfcLabel,
    /// `IfcCostValue.Condition`: an `IfcText`, which is text.
    pub condition: Option<IfcText>,
}

entity! {
    IfcCostValue 4:
    0 id "id" 1 name "Name" 2 description "Description" 3 applied_value "AppliedValue" 4 unit_basis "UnitBasis"
    5 applicable_date "ApplicableDate" 6 fixed_until_date "FixedUntilDate" 7 cost_type "CostType"
    8 condition "Condition"
}

impl IfcCostValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        cost_type: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            applied_value: None,
            unit_basis: None,
            applicable_date: None,
            fixed_until_date: None,
            cost_type: cost_type.into(),
            condition: None,
        }
    }
}

/// The entity `IfcEnvironmentalImpactValue`, a subtype of [`IfcAppliedValue`](AnyIfcAppliedValue). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcAppliedValue.WR1`, `IfcEnvironmentalImpactValue.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcEnvironmentalImpactValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValue.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcAppliedValue.AppliedValue`: an `IfcAppliedValueSelect`.
    pub applied_value: Option<IfcAppliedValueSelect>,
    /// `IfcAppliedValue.UnitBasis`: an `IfcMeasureWithUnit`.
    pub unit_basis: Option<Link<IfcMeasureWithUnit>>,
    /// `IfcAppliedValue.ApplicableDate`: an `IfcDateTimeSelect`.
    pub applicable_date: Option<IfcDateTimeSelect>,
    /// `IfcAppliedValue.FixedUntilDate`: an `IfcDateTimeSelect`.
    pub fixed_until_date: Option<IfcDateTimeSelect>,
    /// `IfcEnvironmentalImpactValue.ImpactType`: an `IfcLabel`, which is text.
    pub impact_type: IfcLabel,
    /// `IfcEnvironmentalImpactValue.Category`: an `IfcEnvironmentalImpactCategoryEnum`.
    pub category: IfcEnvironmentalImpactCategoryEnum,
    /// `IfcEnvironmentalImpactValue.UserDefinedCategory`: an `IfcLabel`, which is text. It must have a value if `Category` is `USERDEFINED` (`IfcEnvironmentalImpactValue.WR1`).
    pub user_defined_category: Option<IfcLabel>,
}

entity! {
    IfcEnvironmentalImpactValue 5:
    0 id "id" 1 name "Name" 2 description "Description" 3 applied_value "AppliedValue" 4 unit_basis "UnitBasis"
    5 applicable_date "ApplicableDate" 6 fixed_until_date "FixedUntilDate" 7 impact_type "ImpactType"
    8 category "Category" 9 user_defined_category "UserDefinedCategory"
}

impl IfcEnvironmentalImpactValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        impact_type: impl Into<IfcLabel>,
        category: IfcEnvironmentalImpactCategoryEnum,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            applied_value: None,
            unit_basis: None,
            applicable_date: None,
            fixed_until_date: None,
            impact_type: impact_type.into(),
            category,
            user_defined_category: None,
        }
    }
}
