// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcAppliedValue` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcAppliedValue "IfcAppliedValue":
    0 IfcCostValue 1 IfcEnvironmentalImpactValue
}

/// The entity `IfcCostValue`, a subtype of [`IfcAppliedValue`](AnyIfcAppliedValue). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcAppliedValue.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCostValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: an `IfcLabel`, which is text.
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
    /// `IfcAppliedValue.ApplicableDate`: an `IfcDateTimeSelect`.
    #[serde(rename = "ApplicableDate", skip_serializing_if = "Option::is_none")]
    pub applicable_date: Option<IfcDateTimeSelect>,
    /// `IfcAppliedValue.FixedUntilDate`: an `IfcDateTimeSelect`.
    #[serde(rename = "FixedUntilDate", skip_serializing_if = "Option::is_none")]
    pub fixed_until_date: Option<IfcDateTimeSelect>,
    /// `IfcCostValue.CostType`: an `IfcLabel`, which is text.
    #[serde(rename = "CostType")]
    pub cost_type: IfcLabel,
    /// `IfcCostValue.Condition`: an `IfcText`, which is text.
    #[serde(rename = "Condition", skip_serializing_if = "Option::is_none")]
    pub condition: Option<IfcText>,
}

entity!(IfcCostValue, |this| None, this.name.as_deref(); applied_value unit_basis applicable_date fixed_until_date);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEnvironmentalImpactValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAppliedValue.Name`: an `IfcLabel`, which is text.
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
    /// `IfcAppliedValue.ApplicableDate`: an `IfcDateTimeSelect`.
    #[serde(rename = "ApplicableDate", skip_serializing_if = "Option::is_none")]
    pub applicable_date: Option<IfcDateTimeSelect>,
    /// `IfcAppliedValue.FixedUntilDate`: an `IfcDateTimeSelect`.
    #[serde(rename = "FixedUntilDate", skip_serializing_if = "Option::is_none")]
    pub fixed_until_date: Option<IfcDateTimeSelect>,
    /// `IfcEnvironmentalImpactValue.ImpactType`: an `IfcLabel`, which is text.
    #[serde(rename = "ImpactType")]
    pub impact_type: IfcLabel,
    /// `IfcEnvironmentalImpactValue.Category`: an `IfcEnvironmentalImpactCategoryEnum`.
    #[serde(rename = "Category")]
    pub category: IfcEnvironmentalImpactCategoryEnum,
    /// `IfcEnvironmentalImpactValue.UserDefinedCategory`: an `IfcLabel`, which is text. It must have a value if `Category` is `USERDEFINED` (`IfcEnvironmentalImpactValue.WR1`).
    #[serde(rename = "UserDefinedCategory", skip_serializing_if = "Option::is_none")]
    pub user_defined_category: Option<IfcLabel>,
}

entity!(IfcEnvironmentalImpactValue, |this| None, this.name.as_deref(); applied_value unit_basis applicable_date fixed_until_date);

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
