// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The entity `IfcActorRole`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcActorRole.UserDefinedRole`: an `IfcLabel`, which is text.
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

/// The entity `IfcApplication`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcApplication.Version`: an `IfcLabel`, which is text.
    #[serde(rename = "Version")]
    pub version: IfcLabel,
    /// `IfcApplication.ApplicationFullName`: an `IfcLabel`, which is text.
    #[serde(rename = "ApplicationFullName")]
    pub application_full_name: IfcLabel,
    /// `IfcApplication.ApplicationIdentifier`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcApplication.UR1`).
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

/// The entity `IfcAppliedValueRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAppliedValueRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAppliedValueRelationship.ComponentOfTotal`: an `IfcAppliedValue`.
    #[serde(rename = "ComponentOfTotal")]
    pub component_of_total: Link<AnyIfcAppliedValue>,
    /// `IfcAppliedValueRelationship.Components`: a set of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "Components")]
    pub components: Set<Link<AnyIfcAppliedValue>>,
    /// `IfcAppliedValueRelationship.ArithmeticOperator`: an `IfcArithmeticOperatorEnum`.
    #[serde(rename = "ArithmeticOperator")]
    pub arithmetic_operator: IfcArithmeticOperatorEnum,
    /// `IfcAppliedValueRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValueRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcAppliedValueRelationship, |this| None, this.name.as_deref(); component_of_total components);

impl IfcAppliedValueRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        component_of_total: impl Into<Link<AnyIfcAppliedValue>>,
        components: impl Into<Set<Link<AnyIfcAppliedValue>>>,
        arithmetic_operator: IfcArithmeticOperatorEnum,
    ) -> Self {
        Self {
            id: None,
            component_of_total: component_of_total.into(),
            components: components.into(),
            arithmetic_operator,
            name: None,
            description: None,
        }
    }
}

/// The entity `IfcApproval`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApproval {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApproval.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcApproval.ApprovalDateTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "ApprovalDateTime")]
    pub approval_date_time: IfcDateTimeSelect,
    /// `IfcApproval.ApprovalStatus`: an `IfcLabel`, which is text.
    #[serde(rename = "ApprovalStatus", skip_serializing_if = "Option::is_none")]
    pub approval_status: Option<IfcLabel>,
    /// `IfcApproval.ApprovalLevel`: an `IfcLabel`, which is text.
    #[serde(rename = "ApprovalLevel", skip_serializing_if = "Option::is_none")]
    pub approval_level: Option<IfcLabel>,
    /// `IfcApproval.ApprovalQualifier`: an `IfcText`, which is text.
    #[serde(rename = "ApprovalQualifier", skip_serializing_if = "Option::is_none")]
    pub approval_qualifier: Option<IfcText>,
    /// `IfcApproval.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcApproval.Identifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Identifier")]
    pub identifier: IfcIdentifier,
}

entity!(IfcApproval, |this| None, Some(this.name.as_str()); approval_date_time);

impl IfcApproval {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        approval_date_time: IfcDateTimeSelect,
        name: impl Into<IfcLabel>,
        identifier: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            description: None,
            approval_date_time,
            approval_status: None,
            approval_level: None,
            approval_qualifier: None,
            name: name.into(),
            identifier: identifier.into(),
        }
    }
}

/// The entity `IfcApprovalActorRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApprovalActorRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApprovalActorRelationship.Actor`: an `IfcActorSelect`.
    #[serde(rename = "Actor")]
    pub actor: IfcActorSelect,
    /// `IfcApprovalActorRelationship.Approval`: an `IfcApproval`.
    #[serde(rename = "Approval")]
    pub approval: Link<IfcApproval>,
    /// `IfcApprovalActorRelationship.Role`: an `IfcActorRole`.
    #[serde(rename = "Role")]
    pub role: Link<IfcActorRole>,
}

entity!(IfcApprovalActorRelationship, |_| None, None; actor approval role);

impl IfcApprovalActorRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        actor: IfcActorSelect,
        approval: impl Into<Link<IfcApproval>>,
        role: impl Into<Link<IfcActorRole>>,
    ) -> Self {
        Self {
            id: None,
            actor,
            approval: approval.into(),
            role: role.into(),
        }
    }
}

/// The entity `IfcApprovalPropertyRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApprovalPropertyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApprovalPropertyRelationship.ApprovedProperties`: a set of 1 or more items, each an `IfcProperty`.
    #[serde(rename = "ApprovedProperties")]
    pub approved_properties: Set<Link<AnyIfcProperty>>,
    /// `IfcApprovalPropertyRelationship.Approval`: an `IfcApproval`.
    #[serde(rename = "Approval")]
    pub approval: Link<IfcApproval>,
}

entity!(IfcApprovalPropertyRelationship, |_| None, None; approved_properties approval);

impl IfcApprovalPropertyRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        approved_properties: impl Into<Set<Link<AnyIfcProperty>>>,
        approval: impl Into<Link<IfcApproval>>,
    ) -> Self {
        Self {
            id: None,
            approved_properties: approved_properties.into(),
            approval: approval.into(),
        }
    }
}

/// The entity `IfcApprovalRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApprovalRelationship.RelatedApproval`: an `IfcApproval`.
    #[serde(rename = "RelatedApproval")]
    pub related_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.RelatingApproval`: an `IfcApproval`.
    #[serde(rename = "RelatingApproval")]
    pub relating_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcApprovalRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcApprovalRelationship, |this| None, Some(this.name.as_str()); related_approval relating_approval);

impl IfcApprovalRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        related_approval: impl Into<Link<IfcApproval>>,
        relating_approval: impl Into<Link<IfcApproval>>,
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            related_approval: related_approval.into(),
            relating_approval: relating_approval.into(),
            description: None,
            name: name.into(),
        }
    }
}

/// The entity `IfcCalendarDate`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCalendarDate.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCalendarDate {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCalendarDate.DayComponent`: an `IfcDayInMonthNumber`, which is an `i64`.
    #[serde(rename = "DayComponent")]
    pub day_component: IfcDayInMonthNumber,
    /// `IfcCalendarDate.MonthComponent`: an `IfcMonthInYearNumber`, which is an `i64`, at least 1 and at most 12.
    #[serde(rename = "MonthComponent")]
    pub month_component: IfcMonthInYearNumber,
    /// `IfcCalendarDate.YearComponent`: an `IfcYearNumber`, which is an `i64`.
    #[serde(rename = "YearComponent")]
    pub year_component: IfcYearNumber,
}

entity!(IfcCalendarDate, |_| None, None;);

impl IfcCalendarDate {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        day_component: IfcDayInMonthNumber,
        month_component: IfcMonthInYearNumber,
        year_component: IfcYearNumber,
    ) -> Self {
        Self {
            id: None,
            day_component,
            month_component,
            year_component,
        }
    }
}

/// The entity `IfcClassification`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassification {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassification.Source`: an `IfcLabel`, which is text.
    #[serde(rename = "Source")]
    pub source: IfcLabel,
    /// `IfcClassification.Edition`: an `IfcLabel`, which is text.
    #[serde(rename = "Edition")]
    pub edition: IfcLabel,
    /// `IfcClassification.EditionDate`: an `IfcCalendarDate`.
    #[serde(rename = "EditionDate", skip_serializing_if = "Option::is_none")]
    pub edition_date: Option<Link<IfcCalendarDate>>,
    /// `IfcClassification.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcClassification, |this| None, Some(this.name.as_str()); edition_date);

impl IfcClassification {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        source: impl Into<IfcLabel>,
        edition: impl Into<IfcLabel>,
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            source: source.into(),
            edition: edition.into(),
            edition_date: None,
            name: name.into(),
        }
    }
}

/// The entity `IfcClassificationItem`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationItem {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassificationItem.Notation`: an `IfcClassificationNotationFacet`.
    #[serde(rename = "Notation")]
    pub notation: Link<IfcClassificationNotationFacet>,
    /// `IfcClassificationItem.ItemOf`: an `IfcClassification`.
    #[serde(rename = "ItemOf", skip_serializing_if = "Option::is_none")]
    pub item_of: Option<Link<IfcClassification>>,
    /// `IfcClassificationItem.Title`: an `IfcLabel`, which is text.
    #[serde(rename = "Title")]
    pub title: IfcLabel,
}

entity!(IfcClassificationItem, |_| None, None; notation item_of);

impl IfcClassificationItem {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        notation: impl Into<Link<IfcClassificationNotationFacet>>,
        title: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            notation: notation.into(),
            item_of: None,
            title: title.into(),
        }
    }
}

/// The entity `IfcClassificationItemRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationItemRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassificationItemRelationship.RelatingItem`: an `IfcClassificationItem`.
    #[serde(rename = "RelatingItem")]
    pub relating_item: Link<IfcClassificationItem>,
    /// `IfcClassificationItemRelationship.RelatedItems`: a set of 1 or more items, each an `IfcClassificationItem`.
    #[serde(rename = "RelatedItems")]
    pub related_items: Set<Link<IfcClassificationItem>>,
}

entity!(IfcClassificationItemRelationship, |_| None, None; relating_item related_items);

impl IfcClassificationItemRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_item: impl Into<Link<IfcClassificationItem>>,
        related_items: impl Into<Set<Link<IfcClassificationItem>>>,
    ) -> Self {
        Self {
            id: None,
            relating_item: relating_item.into(),
            related_items: related_items.into(),
        }
    }
}

/// The entity `IfcClassificationNotation`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationNotation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassificationNotation.NotationFacets`: a set of 1 or more items, each an `IfcClassificationNotationFacet`.
    #[serde(rename = "NotationFacets")]
    pub notation_facets: Set<Link<IfcClassificationNotationFacet>>,
}

entity!(IfcClassificationNotation, |_| None, None; notation_facets);

impl IfcClassificationNotation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        notation_facets: impl Into<Set<Link<IfcClassificationNotationFacet>>>,
    ) -> Self {
        Self {
            id: None,
            notation_facets: notation_facets.into(),
        }
    }
}

/// The entity `IfcClassificationNotationFacet`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationNotationFacet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassificationNotationFacet.NotationValue`: an `IfcLabel`, which is text.
    #[serde(rename = "NotationValue")]
    pub notation_value: IfcLabel,
}

entity!(IfcClassificationNotationFacet, |_| None, None;);

impl IfcClassificationNotationFacet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        notation_value: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            notation_value: notation_value.into(),
        }
    }
}

group! {
    /// An `IfcColourSpecification` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcColourSpecification "IfcColourSpecification":
    0 IfcColourRgb
}

/// The entity `IfcColourRgb`, a subtype of [`IfcColourSpecification`](AnyIfcColourSpecification). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcColourRgb {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcColourSpecification.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcColourRgb.Red`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Red")]
    pub red: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Green`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Green")]
    pub green: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Blue`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Blue")]
    pub blue: IfcNormalisedRatioMeasure,
}

entity!(IfcColourRgb, |this| None, this.name.as_deref(););

impl IfcColourRgb {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        red: IfcNormalisedRatioMeasure,
        green: IfcNormalisedRatioMeasure,
        blue: IfcNormalisedRatioMeasure,
    ) -> Self {
        Self {
            id: None,
            name: None,
            red,
            green,
            blue,
        }
    }
}

/// The entity `IfcConstraintAggregationRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcConstraintAggregationRelationship.WR11`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstraintAggregationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraintAggregationRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcConstraintAggregationRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraintAggregationRelationship.RelatingConstraint`: an `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintAggregationRelationship.RelatedConstraints`: a list of 1 or more different items, each an `IfcConstraint`.
    #[serde(rename = "RelatedConstraints")]
    pub related_constraints: List<Link<AnyIfcConstraint>>,
    /// `IfcConstraintAggregationRelationship.LogicalAggregator`: an `IfcLogicalOperatorEnum`.
    #[serde(rename = "LogicalAggregator")]
    pub logical_aggregator: IfcLogicalOperatorEnum,
}

entity!(IfcConstraintAggregationRelationship, |this| None, this.name.as_deref(); relating_constraint related_constraints);

impl IfcConstraintAggregationRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_constraint: impl Into<Link<AnyIfcConstraint>>,
        related_constraints: impl Into<List<Link<AnyIfcConstraint>>>,
        logical_aggregator: IfcLogicalOperatorEnum,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_constraint: relating_constraint.into(),
            related_constraints: related_constraints.into(),
            logical_aggregator,
        }
    }
}

/// The entity `IfcConstraintClassificationRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstraintClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraintClassificationRelationship.ClassifiedConstraint`: an `IfcConstraint`.
    #[serde(rename = "ClassifiedConstraint")]
    pub classified_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintClassificationRelationship.RelatedClassifications`: a set of 1 or more items, each an `IfcClassificationNotationSelect`.
    #[serde(rename = "RelatedClassifications")]
    pub related_classifications: Set<IfcClassificationNotationSelect>,
}

entity!(IfcConstraintClassificationRelationship, |_| None, None; classified_constraint related_classifications);

impl IfcConstraintClassificationRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        classified_constraint: impl Into<Link<AnyIfcConstraint>>,
        related_classifications: impl Into<Set<IfcClassificationNotationSelect>>,
    ) -> Self {
        Self {
            id: None,
            classified_constraint: classified_constraint.into(),
            related_classifications: related_classifications.into(),
        }
    }
}

/// The entity `IfcConstraintRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcConstraintRelationship.WR11`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraintRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcConstraintRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraintRelationship.RelatingConstraint`: an `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintRelationship.RelatedConstraints`: a set of 1 or more items, each an `IfcConstraint`.
    #[serde(rename = "RelatedConstraints")]
    pub related_constraints: Set<Link<AnyIfcConstraint>>,
}

entity!(IfcConstraintRelationship, |this| None, this.name.as_deref(); relating_constraint related_constraints);

impl IfcConstraintRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_constraint: impl Into<Link<AnyIfcConstraint>>,
        related_constraints: impl Into<Set<Link<AnyIfcConstraint>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_constraint: relating_constraint.into(),
            related_constraints: related_constraints.into(),
        }
    }
}

/// The entity `IfcCoordinatedUniversalTimeOffset`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCoordinatedUniversalTimeOffset {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinatedUniversalTimeOffset.HourOffset`: an `IfcHourInDay`, which is an `i64`, at least 0 and below 24.
    #[serde(rename = "HourOffset")]
    pub hour_offset: IfcHourInDay,
    /// `IfcCoordinatedUniversalTimeOffset.MinuteOffset`: an `IfcMinuteInHour`, which is an `i64`, at least 0 and at most 59.
    #[serde(rename = "MinuteOffset", skip_serializing_if = "Option::is_none")]
    pub minute_offset: Option<IfcMinuteInHour>,
    /// `IfcCoordinatedUniversalTimeOffset.Sense`: an `IfcAheadOrBehind`.
    #[serde(rename = "Sense")]
    pub sense: IfcAheadOrBehind,
}

entity!(IfcCoordinatedUniversalTimeOffset, |_| None, None;);

impl IfcCoordinatedUniversalTimeOffset {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        hour_offset: IfcHourInDay,
        sense: IfcAheadOrBehind,
    ) -> Self {
        Self {
            id: None,
            hour_offset,
            minute_offset: None,
            sense,
        }
    }
}

/// The entity `IfcCurrencyRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurrencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurrencyRelationship.RelatingMonetaryUnit`: an `IfcMonetaryUnit`.
    #[serde(rename = "RelatingMonetaryUnit")]
    pub relating_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.RelatedMonetaryUnit`: an `IfcMonetaryUnit`.
    #[serde(rename = "RelatedMonetaryUnit")]
    pub related_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.ExchangeRate`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ExchangeRate")]
    pub exchange_rate: IfcPositiveRatioMeasure,
    /// `IfcCurrencyRelationship.RateDateTime`: an `IfcDateAndTime`.
    #[serde(rename = "RateDateTime")]
    pub rate_date_time: Link<IfcDateAndTime>,
    /// `IfcCurrencyRelationship.RateSource`: an `IfcLibraryInformation`.
    #[serde(rename = "RateSource", skip_serializing_if = "Option::is_none")]
    pub rate_source: Option<Link<IfcLibraryInformation>>,
}

entity!(IfcCurrencyRelationship, |_| None, None; relating_monetary_unit related_monetary_unit rate_date_time rate_source);

impl IfcCurrencyRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_monetary_unit: impl Into<Link<IfcMonetaryUnit>>,
        related_monetary_unit: impl Into<Link<IfcMonetaryUnit>>,
        exchange_rate: IfcPositiveRatioMeasure,
        rate_date_time: impl Into<Link<IfcDateAndTime>>,
    ) -> Self {
        Self {
            id: None,
            relating_monetary_unit: relating_monetary_unit.into(),
            related_monetary_unit: related_monetary_unit.into(),
            exchange_rate,
            rate_date_time: rate_date_time.into(),
            rate_source: None,
        }
    }
}

/// The entity `IfcCurveStyleFont`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFont.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFont.PatternList`: a list of 1 or more items, each an `IfcCurveStyleFontPattern`.
    #[serde(rename = "PatternList")]
    pub pattern_list: List<Link<IfcCurveStyleFontPattern>>,
}

entity!(IfcCurveStyleFont, |this| None, this.name.as_deref(); pattern_list);

impl IfcCurveStyleFont {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        pattern_list: impl Into<List<Link<IfcCurveStyleFontPattern>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            pattern_list: pattern_list.into(),
        }
    }
}

/// The entity `IfcCurveStyleFontAndScaling`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFontAndScaling {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFontAndScaling.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFontAndScaling.CurveFont`: an `IfcCurveStyleFontSelect`.
    #[serde(rename = "CurveFont")]
    pub curve_font: IfcCurveStyleFontSelect,
    /// `IfcCurveStyleFontAndScaling.CurveFontScaling`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CurveFontScaling")]
    pub curve_font_scaling: IfcPositiveRatioMeasure,
}

entity!(IfcCurveStyleFontAndScaling, |this| None, this.name.as_deref(); curve_font);

impl IfcCurveStyleFontAndScaling {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        curve_font: IfcCurveStyleFontSelect,
        curve_font_scaling: IfcPositiveRatioMeasure,
    ) -> Self {
        Self {
            id: None,
            name: None,
            curve_font,
            curve_font_scaling,
        }
    }
}

/// The entity `IfcCurveStyleFontPattern`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCurveStyleFontPattern.WR01`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFontPattern {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFontPattern.VisibleSegmentLength`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "VisibleSegmentLength")]
    pub visible_segment_length: IfcLengthMeasure,
    /// `IfcCurveStyleFontPattern.InvisibleSegmentLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "InvisibleSegmentLength")]
    pub invisible_segment_length: IfcPositiveLengthMeasure,
}

entity!(IfcCurveStyleFontPattern, |_| None, None;);

impl IfcCurveStyleFontPattern {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        visible_segment_length: IfcLengthMeasure,
        invisible_segment_length: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            visible_segment_length,
            invisible_segment_length,
        }
    }
}

/// The entity `IfcDateAndTime`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDateAndTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDateAndTime.DateComponent`: an `IfcCalendarDate`.
    #[serde(rename = "DateComponent")]
    pub date_component: Link<IfcCalendarDate>,
    /// `IfcDateAndTime.TimeComponent`: an `IfcLocalTime`.
    #[serde(rename = "TimeComponent")]
    pub time_component: Link<IfcLocalTime>,
}

entity!(IfcDateAndTime, |_| None, None; date_component time_component);

impl IfcDateAndTime {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        date_component: impl Into<Link<IfcCalendarDate>>,
        time_component: impl Into<Link<IfcLocalTime>>,
    ) -> Self {
        Self {
            id: None,
            date_component: date_component.into(),
            time_component: time_component.into(),
        }
    }
}

/// The entity `IfcDerivedUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcDerivedUnit.UserDefinedType`: an `IfcLabel`, which is text.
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

/// The entity `IfcDerivedUnitElement`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcDimensionalExponents`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcDocumentElectronicFormat`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDocumentElectronicFormat.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentElectronicFormat {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDocumentElectronicFormat.FileExtension`: an `IfcLabel`, which is text.
    #[serde(rename = "FileExtension", skip_serializing_if = "Option::is_none")]
    pub file_extension: Option<IfcLabel>,
    /// `IfcDocumentElectronicFormat.MimeContentType`: an `IfcLabel`, which is text.
    #[serde(rename = "MimeContentType", skip_serializing_if = "Option::is_none")]
    pub mime_content_type: Option<IfcLabel>,
    /// `IfcDocumentElectronicFormat.MimeSubtype`: an `IfcLabel`, which is text.
    #[serde(rename = "MimeSubtype", skip_serializing_if = "Option::is_none")]
    pub mime_subtype: Option<IfcLabel>,
}

entity!(IfcDocumentElectronicFormat, |_| None, None;);

impl IfcDocumentElectronicFormat {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            file_extension: None,
            mime_content_type: None,
            mime_subtype: None,
        }
    }
}

/// The entity `IfcDocumentInformation`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentInformation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDocumentInformation.DocumentId`: an `IfcIdentifier`, which is text.
    #[serde(rename = "DocumentId")]
    pub document_id: IfcIdentifier,
    /// `IfcDocumentInformation.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcDocumentInformation.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDocumentInformation.DocumentReferences`: a set of 1 or more items, each an `IfcDocumentReference`.
    #[serde(rename = "DocumentReferences", skip_serializing_if = "Option::is_none")]
    pub document_references: Option<Set<Link<IfcDocumentReference>>>,
    /// `IfcDocumentInformation.Purpose`: an `IfcText`, which is text.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcText>,
    /// `IfcDocumentInformation.IntendedUse`: an `IfcText`, which is text.
    #[serde(rename = "IntendedUse", skip_serializing_if = "Option::is_none")]
    pub intended_use: Option<IfcText>,
    /// `IfcDocumentInformation.Scope`: an `IfcText`, which is text.
    #[serde(rename = "Scope", skip_serializing_if = "Option::is_none")]
    pub scope: Option<IfcText>,
    /// `IfcDocumentInformation.Revision`: an `IfcLabel`, which is text.
    #[serde(rename = "Revision", skip_serializing_if = "Option::is_none")]
    pub revision: Option<IfcLabel>,
    /// `IfcDocumentInformation.DocumentOwner`: an `IfcActorSelect`.
    #[serde(rename = "DocumentOwner", skip_serializing_if = "Option::is_none")]
    pub document_owner: Option<IfcActorSelect>,
    /// `IfcDocumentInformation.Editors`: a set of 1 or more items, each an `IfcActorSelect`.
    #[serde(rename = "Editors", skip_serializing_if = "Option::is_none")]
    pub editors: Option<Set<IfcActorSelect>>,
    /// `IfcDocumentInformation.CreationTime`: an `IfcDateAndTime`.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<Link<IfcDateAndTime>>,
    /// `IfcDocumentInformation.LastRevisionTime`: an `IfcDateAndTime`.
    #[serde(rename = "LastRevisionTime", skip_serializing_if = "Option::is_none")]
    pub last_revision_time: Option<Link<IfcDateAndTime>>,
    /// `IfcDocumentInformation.ElectronicFormat`: an `IfcDocumentElectronicFormat`.
    #[serde(rename = "ElectronicFormat", skip_serializing_if = "Option::is_none")]
    pub electronic_format: Option<Link<IfcDocumentElectronicFormat>>,
    /// `IfcDocumentInformation.ValidFrom`: an `IfcCalendarDate`.
    #[serde(rename = "ValidFrom", skip_serializing_if = "Option::is_none")]
    pub valid_from: Option<Link<IfcCalendarDate>>,
    /// `IfcDocumentInformation.ValidUntil`: an `IfcCalendarDate`.
    #[serde(rename = "ValidUntil", skip_serializing_if = "Option::is_none")]
    pub valid_until: Option<Link<IfcCalendarDate>>,
    /// `IfcDocumentInformation.Confidentiality`: an `IfcDocumentConfidentialityEnum`.
    #[serde(rename = "Confidentiality", skip_serializing_if = "Option::is_none")]
    pub confidentiality: Option<IfcDocumentConfidentialityEnum>,
    /// `IfcDocumentInformation.Status`: an `IfcDocumentStatusEnum`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcDocumentStatusEnum>,
}

entity!(IfcDocumentInformation, |this| None, Some(this.name.as_str()); document_references document_owner editors creation_time last_revision_time electronic_format valid_from valid_until);

impl IfcDocumentInformation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        document_id: impl Into<IfcIdentifier>,
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            document_id: document_id.into(),
            name: name.into(),
            description: None,
            document_references: None,
            purpose: None,
            intended_use: None,
            scope: None,
            revision: None,
            document_owner: None,
            editors: None,
            creation_time: None,
            last_revision_time: None,
            electronic_format: None,
            valid_from: None,
            valid_until: None,
            confidentiality: None,
            status: None,
        }
    }
}

/// The entity `IfcDocumentInformationRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentInformationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDocumentInformationRelationship.RelatingDocument`: an `IfcDocumentInformation`.
    #[serde(rename = "RelatingDocument")]
    pub relating_document: Link<IfcDocumentInformation>,
    /// `IfcDocumentInformationRelationship.RelatedDocuments`: a set of 1 or more items, each an `IfcDocumentInformation`.
    #[serde(rename = "RelatedDocuments")]
    pub related_documents: Set<Link<IfcDocumentInformation>>,
    /// `IfcDocumentInformationRelationship.RelationshipType`: an `IfcLabel`, which is text.
    #[serde(rename = "RelationshipType", skip_serializing_if = "Option::is_none")]
    pub relationship_type: Option<IfcLabel>,
}

entity!(IfcDocumentInformationRelationship, |_| None, None; relating_document related_documents);

impl IfcDocumentInformationRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_document: impl Into<Link<IfcDocumentInformation>>,
        related_documents: impl Into<Set<Link<IfcDocumentInformation>>>,
    ) -> Self {
        Self {
            id: None,
            relating_document: relating_document.into(),
            related_documents: related_documents.into(),
            relationship_type: None,
        }
    }
}

/// The entity `IfcGridAxis`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcGridAxis.WR1`, `IfcGridAxis.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGridAxis {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcGridAxis.AxisTag`: an `IfcLabel`, which is text.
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

/// The entity `IfcIrregularTimeSeriesValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIrregularTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIrregularTimeSeriesValue.TimeStamp`: an `IfcDateTimeSelect`.
    #[serde(rename = "TimeStamp")]
    pub time_stamp: IfcDateTimeSelect,
    /// `IfcIrregularTimeSeriesValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "ListValues")]
    pub list_values: List<IfcValue>,
}

entity!(IfcIrregularTimeSeriesValue, |_| None, None; time_stamp list_values);

impl IfcIrregularTimeSeriesValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        time_stamp: IfcDateTimeSelect,
        list_values: impl Into<List<IfcValue>>,
    ) -> Self {
        Self {
            id: None,
            time_stamp,
            list_values: list_values.into(),
        }
    }
}

/// The entity `IfcLibraryInformation`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLibraryInformation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLibraryInformation.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcLibraryInformation.Version`: an `IfcLabel`, which is text.
    #[serde(rename = "Version", skip_serializing_if = "Option::is_none")]
    pub version: Option<IfcLabel>,
    /// `IfcLibraryInformation.Publisher`: an `IfcOrganization`.
    #[serde(rename = "Publisher", skip_serializing_if = "Option::is_none")]
    pub publisher: Option<Link<IfcOrganization>>,
    /// `IfcLibraryInformation.VersionDate`: an `IfcCalendarDate`.
    #[serde(rename = "VersionDate", skip_serializing_if = "Option::is_none")]
    pub version_date: Option<Link<IfcCalendarDate>>,
    /// `IfcLibraryInformation.LibraryReference`: a set of 1 or more items, each an `IfcLibraryReference`.
    #[serde(rename = "LibraryReference", skip_serializing_if = "Option::is_none")]
    pub library_reference: Option<Set<Link<IfcLibraryReference>>>,
}

entity!(IfcLibraryInformation, |this| None, Some(this.name.as_str()); publisher version_date library_reference);

impl IfcLibraryInformation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            version: None,
            publisher: None,
            version_date: None,
            library_reference: None,
        }
    }
}

/// The entity `IfcLightDistributionData`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcLightIntensityDistribution`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcLocalTime`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcLocalTime.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLocalTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLocalTime.HourComponent`: an `IfcHourInDay`, which is an `i64`, at least 0 and below 24.
    #[serde(rename = "HourComponent")]
    pub hour_component: IfcHourInDay,
    /// `IfcLocalTime.MinuteComponent`: an `IfcMinuteInHour`, which is an `i64`, at least 0 and at most 59.
    #[serde(rename = "MinuteComponent", skip_serializing_if = "Option::is_none")]
    pub minute_component: Option<IfcMinuteInHour>,
    /// `IfcLocalTime.SecondComponent`: an `IfcSecondInMinute`, which is an `f64`, at least 0 and below 60.
    #[serde(rename = "SecondComponent", skip_serializing_if = "Option::is_none")]
    pub second_component: Option<IfcSecondInMinute>,
    /// `IfcLocalTime.Zone`: an `IfcCoordinatedUniversalTimeOffset`.
    #[serde(rename = "Zone", skip_serializing_if = "Option::is_none")]
    pub zone: Option<Link<IfcCoordinatedUniversalTimeOffset>>,
    /// `IfcLocalTime.DaylightSavingOffset`: an `IfcDaylightSavingHour`, which is an `i64`, at least 0 and at most 2.
    #[serde(rename = "DaylightSavingOffset", skip_serializing_if = "Option::is_none")]
    pub daylight_saving_offset: Option<IfcDaylightSavingHour>,
}

entity!(IfcLocalTime, |_| None, None; zone);

impl IfcLocalTime {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        hour_component: IfcHourInDay,
    ) -> Self {
        Self {
            id: None,
            hour_component,
            minute_component: None,
            second_component: None,
            zone: None,
            daylight_saving_offset: None,
        }
    }
}

/// The entity `IfcMaterial`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterial.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcMaterial, |this| None, Some(this.name.as_str()););

impl IfcMaterial {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
        }
    }
}

/// The entity `IfcMaterialClassificationRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialClassificationRelationship.MaterialClassifications`: a set of 1 or more items, each an `IfcClassificationNotationSelect`.
    #[serde(rename = "MaterialClassifications")]
    pub material_classifications: Set<IfcClassificationNotationSelect>,
    /// `IfcMaterialClassificationRelationship.ClassifiedMaterial`: an `IfcMaterial`.
    #[serde(rename = "ClassifiedMaterial")]
    pub classified_material: Link<IfcMaterial>,
}

entity!(IfcMaterialClassificationRelationship, |_| None, None; material_classifications classified_material);

impl IfcMaterialClassificationRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material_classifications: impl Into<Set<IfcClassificationNotationSelect>>,
        classified_material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material_classifications: material_classifications.into(),
            classified_material: classified_material.into(),
        }
    }
}

/// The entity `IfcMaterialLayer`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayer {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: an `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LayerThickness")]
    pub layer_thickness: IfcPositiveLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "IsVentilated", skip_serializing_if = "Option::is_none")]
    pub is_ventilated: Option<IfcLogical>,
}

entity!(IfcMaterialLayer, |_| None, None; material);

impl IfcMaterialLayer {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        layer_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            material: None,
            layer_thickness,
            is_ventilated: None,
        }
    }
}

/// The entity `IfcMaterialLayerSet`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayerSet.MaterialLayers`: a list of 1 or more items, each an `IfcMaterialLayer`.
    #[serde(rename = "MaterialLayers")]
    pub material_layers: List<Link<IfcMaterialLayer>>,
    /// `IfcMaterialLayerSet.LayerSetName`: an `IfcLabel`, which is text.
    #[serde(rename = "LayerSetName", skip_serializing_if = "Option::is_none")]
    pub layer_set_name: Option<IfcLabel>,
}

entity!(IfcMaterialLayerSet, |_| None, None; material_layers);

impl IfcMaterialLayerSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material_layers: impl Into<List<Link<IfcMaterialLayer>>>,
    ) -> Self {
        Self {
            id: None,
            material_layers: material_layers.into(),
            layer_set_name: None,
        }
    }
}

/// The entity `IfcMaterialLayerSetUsage`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerSetUsage {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayerSetUsage.ForLayerSet`: an `IfcMaterialLayerSet`.
    #[serde(rename = "ForLayerSet")]
    pub for_layer_set: Link<IfcMaterialLayerSet>,
    /// `IfcMaterialLayerSetUsage.LayerSetDirection`: an `IfcLayerSetDirectionEnum`.
    #[serde(rename = "LayerSetDirection")]
    pub layer_set_direction: IfcLayerSetDirectionEnum,
    /// `IfcMaterialLayerSetUsage.DirectionSense`: an `IfcDirectionSenseEnum`.
    #[serde(rename = "DirectionSense")]
    pub direction_sense: IfcDirectionSenseEnum,
    /// `IfcMaterialLayerSetUsage.OffsetFromReferenceLine`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "OffsetFromReferenceLine")]
    pub offset_from_reference_line: IfcLengthMeasure,
}

entity!(IfcMaterialLayerSetUsage, |_| None, None; for_layer_set);

impl IfcMaterialLayerSetUsage {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        for_layer_set: impl Into<Link<IfcMaterialLayerSet>>,
        layer_set_direction: IfcLayerSetDirectionEnum,
        direction_sense: IfcDirectionSenseEnum,
        offset_from_reference_line: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            for_layer_set: for_layer_set.into(),
            layer_set_direction,
            direction_sense,
            offset_from_reference_line,
        }
    }
}

/// The entity `IfcMaterialList`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcMeasureWithUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcMonetaryUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMonetaryUnit {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMonetaryUnit.Currency`: an `IfcCurrencyEnum`.
    #[serde(rename = "Currency")]
    pub currency: IfcCurrencyEnum,
}

entity!(IfcMonetaryUnit, |_| None, None;);

impl IfcMonetaryUnit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        currency: IfcCurrencyEnum,
    ) -> Self {
        Self {
            id: None,
            currency,
        }
    }
}

/// The entity `IfcOrganization`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrganization.Id`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Id", skip_serializing_if = "Option::is_none")]
    pub id_: Option<IfcIdentifier>,
    /// `IfcOrganization.Name`: an `IfcLabel`, which is text.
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
            id_: None,
            name: name.into(),
            description: None,
            roles: None,
            addresses: None,
        }
    }
}

/// The entity `IfcOrganizationRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrganizationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrganizationRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcOrganizationRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcOrganizationRelationship.RelatingOrganization`: an `IfcOrganization`.
    #[serde(rename = "RelatingOrganization")]
    pub relating_organization: Link<IfcOrganization>,
    /// `IfcOrganizationRelationship.RelatedOrganizations`: a set of 1 or more items, each an `IfcOrganization`.
    #[serde(rename = "RelatedOrganizations")]
    pub related_organizations: Set<Link<IfcOrganization>>,
}

entity!(IfcOrganizationRelationship, |this| None, Some(this.name.as_str()); relating_organization related_organizations);

impl IfcOrganizationRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        relating_organization: impl Into<Link<IfcOrganization>>,
        related_organizations: impl Into<Set<Link<IfcOrganization>>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            relating_organization: relating_organization.into(),
            related_organizations: related_organizations.into(),
        }
    }
}

/// The entity `IfcOwnerHistory`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "ChangeAction")]
    pub change_action: IfcChangeActionEnum,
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
        change_action: IfcChangeActionEnum,
        creation_date: IfcTimeStamp,
    ) -> Self {
        Self {
            id: None,
            owning_user: owning_user.into(),
            owning_application: owning_application.into(),
            state: None,
            change_action,
            last_modified_date: None,
            last_modifying_user: None,
            last_modifying_application: None,
            creation_date,
        }
    }
}

/// The entity `IfcPerson`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPerson.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPerson {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPerson.Id`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Id", skip_serializing_if = "Option::is_none")]
    pub id_: Option<IfcIdentifier>,
    /// `IfcPerson.FamilyName`: an `IfcLabel`, which is text.
    #[serde(rename = "FamilyName", skip_serializing_if = "Option::is_none")]
    pub family_name: Option<IfcLabel>,
    /// `IfcPerson.GivenName`: an `IfcLabel`, which is text.
    #[serde(rename = "GivenName", skip_serializing_if = "Option::is_none")]
    pub given_name: Option<IfcLabel>,
    /// `IfcPerson.MiddleNames`: a list of 1 or more items, each an `IfcLabel`, which is text.
    #[serde(rename = "MiddleNames", skip_serializing_if = "Option::is_none")]
    pub middle_names: Option<List<IfcLabel>>,
    /// `IfcPerson.PrefixTitles`: a list of 1 or more items, each an `IfcLabel`, which is text.
    #[serde(rename = "PrefixTitles", skip_serializing_if = "Option::is_none")]
    pub prefix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.SuffixTitles`: a list of 1 or more items, each an `IfcLabel`, which is text.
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
            id_: None,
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

/// The entity `IfcPersonAndOrganization`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// An `IfcPresentationLayerAssignment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPresentationLayerAssignment "IfcPresentationLayerAssignment":
    0 IfcPresentationLayerAssignment 1 IfcPresentationLayerWithStyle
}

/// The entity `IfcPresentationLayerAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPresentationLayerAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: a set of 1 or more items, each an `IfcLayeredItem`.
    #[serde(rename = "AssignedItems")]
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: an `IfcIdentifier`, which is text.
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

/// The entity `IfcPresentationLayerWithStyle`, a subtype of [`IfcPresentationLayerAssignment`](AnyIfcPresentationLayerAssignment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPresentationLayerWithStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: a set of 1 or more items, each an `IfcLayeredItem`.
    #[serde(rename = "AssignedItems")]
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Identifier", skip_serializing_if = "Option::is_none")]
    pub identifier: Option<IfcIdentifier>,
    /// `IfcPresentationLayerWithStyle.LayerOn`: true, false or unknown.
    #[serde(rename = "LayerOn")]
    pub layer_on: Logical,
    /// `IfcPresentationLayerWithStyle.LayerFrozen`: true, false or unknown.
    #[serde(rename = "LayerFrozen")]
    pub layer_frozen: Logical,
    /// `IfcPresentationLayerWithStyle.LayerBlocked`: true, false or unknown.
    #[serde(rename = "LayerBlocked")]
    pub layer_blocked: Logical,
    /// `IfcPresentationLayerWithStyle.LayerStyles`: a set of 0 or more items, each an `IfcPresentationStyleSelect`.
    #[serde(rename = "LayerStyles")]
    pub layer_styles: Set<IfcPresentationStyleSelect>,
}

entity!(IfcPresentationLayerWithStyle, |this| None, Some(this.name.as_str()); assigned_items layer_styles);

impl IfcPresentationLayerWithStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        assigned_items: impl Into<Set<IfcLayeredItem>>,
        layer_on: impl Into<Logical>,
        layer_frozen: impl Into<Logical>,
        layer_blocked: impl Into<Logical>,
        layer_styles: impl Into<Set<IfcPresentationStyleSelect>>,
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

/// The entity `IfcPresentationStyleAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcPropertyConstraintRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPropertyConstraintRelationship.RelatingConstraint`: an `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcPropertyConstraintRelationship.RelatedProperties`: a set of 1 or more items, each an `IfcProperty`.
    #[serde(rename = "RelatedProperties")]
    pub related_properties: Set<Link<AnyIfcProperty>>,
    /// `IfcPropertyConstraintRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcPropertyConstraintRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcPropertyConstraintRelationship, |this| None, this.name.as_deref(); relating_constraint related_properties);

impl IfcPropertyConstraintRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_constraint: impl Into<Link<AnyIfcConstraint>>,
        related_properties: impl Into<Set<Link<AnyIfcProperty>>>,
    ) -> Self {
        Self {
            id: None,
            relating_constraint: relating_constraint.into(),
            related_properties: related_properties.into(),
            name: None,
            description: None,
        }
    }
}

/// The entity `IfcPropertyDependencyRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPropertyDependencyRelationship.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyDependencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPropertyDependencyRelationship.DependingProperty`: an `IfcProperty`. It may share no instance with `DependantProperty` (`IfcPropertyDependencyRelationship.WR1`).
    #[serde(rename = "DependingProperty")]
    pub depending_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.DependantProperty`: an `IfcProperty`. It may share no instance with `DependingProperty` (`IfcPropertyDependencyRelationship.WR1`).
    #[serde(rename = "DependantProperty")]
    pub dependant_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcPropertyDependencyRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyDependencyRelationship.Expression`: an `IfcText`, which is text.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcText>,
}

entity!(IfcPropertyDependencyRelationship, |this| None, this.name.as_deref(); depending_property dependant_property);

impl IfcPropertyDependencyRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        depending_property: impl Into<Link<AnyIfcProperty>>,
        dependant_property: impl Into<Link<AnyIfcProperty>>,
    ) -> Self {
        Self {
            id: None,
            depending_property: depending_property.into(),
            dependant_property: dependant_property.into(),
            name: None,
            description: None,
            expression: None,
        }
    }
}

/// The entity `IfcPropertyEnumeration`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPropertyEnumeration.UR1`, `IfcPropertyEnumeration.WR01`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyEnumeration {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPropertyEnumeration.Name`: an `IfcLabel`, which is text. No two instances may have the same (`IfcPropertyEnumeration.UR1`).
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPropertyEnumeration.EnumerationValues`: a list of 1 or more different items, each an `IfcValue`.
    #[serde(rename = "EnumerationValues")]
    pub enumeration_values: List<IfcValue>,
    /// `IfcPropertyEnumeration.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertyEnumeration, |this| None, Some(this.name.as_str()); enumeration_values unit);

impl IfcPropertyEnumeration {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        enumeration_values: impl Into<List<IfcValue>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            enumeration_values: enumeration_values.into(),
            unit: None,
        }
    }
}

/// The entity `IfcReferencesValueDocument`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReferencesValueDocument {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcReferencesValueDocument.ReferencedDocument`: an `IfcDocumentSelect`.
    #[serde(rename = "ReferencedDocument")]
    pub referenced_document: IfcDocumentSelect,
    /// `IfcReferencesValueDocument.ReferencingValues`: a set of 1 or more items, each an `IfcAppliedValue`.
    #[serde(rename = "ReferencingValues")]
    pub referencing_values: Set<Link<AnyIfcAppliedValue>>,
    /// `IfcReferencesValueDocument.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcReferencesValueDocument.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcReferencesValueDocument, |this| None, this.name.as_deref(); referenced_document referencing_values);

impl IfcReferencesValueDocument {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        referenced_document: IfcDocumentSelect,
        referencing_values: impl Into<Set<Link<AnyIfcAppliedValue>>>,
    ) -> Self {
        Self {
            id: None,
            referenced_document,
            referencing_values: referencing_values.into(),
            name: None,
            description: None,
        }
    }
}

/// The entity `IfcReinforcementBarProperties`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReinforcementBarProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcReinforcementBarProperties.TotalCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "TotalCrossSectionArea")]
    pub total_cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcementBarProperties.SteelGrade`: an `IfcLabel`, which is text.
    #[serde(rename = "SteelGrade")]
    pub steel_grade: IfcLabel,
    /// `IfcReinforcementBarProperties.BarSurface`: an `IfcReinforcingBarSurfaceEnum`.
    #[serde(rename = "BarSurface", skip_serializing_if = "Option::is_none")]
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
    /// `IfcReinforcementBarProperties.EffectiveDepth`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "EffectiveDepth", skip_serializing_if = "Option::is_none")]
    pub effective_depth: Option<IfcLengthMeasure>,
    /// `IfcReinforcementBarProperties.NominalBarDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "NominalBarDiameter", skip_serializing_if = "Option::is_none")]
    pub nominal_bar_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcementBarProperties.BarCount`: an `IfcCountMeasure`, which is an `f64`.
    #[serde(rename = "BarCount", skip_serializing_if = "Option::is_none")]
    pub bar_count: Option<IfcCountMeasure>,
}

entity!(IfcReinforcementBarProperties, |_| None, None;);

impl IfcReinforcementBarProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        total_cross_section_area: IfcAreaMeasure,
        steel_grade: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            total_cross_section_area,
            steel_grade: steel_grade.into(),
            bar_surface: None,
            effective_depth: None,
            nominal_bar_diameter: None,
            bar_count: None,
        }
    }
}

/// The entity `IfcRelaxation`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelaxation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRelaxation.RelaxationValue`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "RelaxationValue")]
    pub relaxation_value: IfcNormalisedRatioMeasure,
    /// `IfcRelaxation.InitialStress`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "InitialStress")]
    pub initial_stress: IfcNormalisedRatioMeasure,
}

entity!(IfcRelaxation, |_| None, None;);

impl IfcRelaxation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relaxation_value: IfcNormalisedRatioMeasure,
        initial_stress: IfcNormalisedRatioMeasure,
    ) -> Self {
        Self {
            id: None,
            relaxation_value,
            initial_stress,
        }
    }
}

/// The entity `IfcRepresentationMap`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcSectionProperties`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionProperties.SectionType`: an `IfcSectionTypeEnum`.
    #[serde(rename = "SectionType")]
    pub section_type: IfcSectionTypeEnum,
    /// `IfcSectionProperties.StartProfile`: an `IfcProfileDef`.
    #[serde(rename = "StartProfile")]
    pub start_profile: Link<AnyIfcProfileDef>,
    /// `IfcSectionProperties.EndProfile`: an `IfcProfileDef`.
    #[serde(rename = "EndProfile", skip_serializing_if = "Option::is_none")]
    pub end_profile: Option<Link<AnyIfcProfileDef>>,
}

entity!(IfcSectionProperties, |_| None, None; start_profile end_profile);

impl IfcSectionProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        section_type: IfcSectionTypeEnum,
        start_profile: impl Into<Link<AnyIfcProfileDef>>,
    ) -> Self {
        Self {
            id: None,
            section_type,
            start_profile: start_profile.into(),
            end_profile: None,
        }
    }
}

/// The entity `IfcSectionReinforcementProperties`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionReinforcementProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionReinforcementProperties.LongitudinalStartPosition`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LongitudinalStartPosition")]
    pub longitudinal_start_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.LongitudinalEndPosition`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LongitudinalEndPosition")]
    pub longitudinal_end_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.TransversePosition`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "TransversePosition", skip_serializing_if = "Option::is_none")]
    pub transverse_position: Option<IfcLengthMeasure>,
    /// `IfcSectionReinforcementProperties.ReinforcementRole`: an `IfcReinforcingBarRoleEnum`.
    #[serde(rename = "ReinforcementRole")]
    pub reinforcement_role: IfcReinforcingBarRoleEnum,
    /// `IfcSectionReinforcementProperties.SectionDefinition`: an `IfcSectionProperties`.
    #[serde(rename = "SectionDefinition")]
    pub section_definition: Link<IfcSectionProperties>,
    /// `IfcSectionReinforcementProperties.CrossSectionReinforcementDefinitions`: a set of 1 or more items, each an `IfcReinforcementBarProperties`.
    #[serde(rename = "CrossSectionReinforcementDefinitions")]
    pub cross_section_reinforcement_definitions: Set<Link<IfcReinforcementBarProperties>>,
}

entity!(IfcSectionReinforcementProperties, |_| None, None; section_definition cross_section_reinforcement_definitions);

impl IfcSectionReinforcementProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        longitudinal_start_position: IfcLengthMeasure,
        longitudinal_end_position: IfcLengthMeasure,
        reinforcement_role: IfcReinforcingBarRoleEnum,
        section_definition: impl Into<Link<IfcSectionProperties>>,
        cross_section_reinforcement_definitions: impl Into<Set<Link<IfcReinforcementBarProperties>>>,
    ) -> Self {
        Self {
            id: None,
            longitudinal_start_position,
            longitudinal_end_position,
            transverse_position: None,
            reinforcement_role,
            section_definition: section_definition.into(),
            cross_section_reinforcement_definitions: cross_section_reinforcement_definitions.into(),
        }
    }
}

/// The entity `IfcShapeAspect`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcShapeAspect {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcShapeAspect.ShapeRepresentations`: a list of 1 or more items, each an `IfcShapeModel`.
    #[serde(rename = "ShapeRepresentations")]
    pub shape_representations: List<Link<AnyIfcShapeModel>>,
    /// `IfcShapeAspect.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcShapeAspect.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcShapeAspect.ProductDefinitional`: true, false or unknown.
    #[serde(rename = "ProductDefinitional")]
    pub product_definitional: Logical,
    /// `IfcShapeAspect.PartOfProductDefinitionShape`: an `IfcProductDefinitionShape`.
    #[serde(rename = "PartOfProductDefinitionShape")]
    pub part_of_product_definition_shape: Link<IfcProductDefinitionShape>,
}

entity!(IfcShapeAspect, |this| None, this.name.as_deref(); shape_representations part_of_product_definition_shape);

impl IfcShapeAspect {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        shape_representations: impl Into<List<Link<AnyIfcShapeModel>>>,
        product_definitional: impl Into<Logical>,
        part_of_product_definition_shape: impl Into<Link<IfcProductDefinitionShape>>,
    ) -> Self {
        Self {
            id: None,
            shape_representations: shape_representations.into(),
            name: None,
            description: None,
            product_definitional: product_definitional.into(),
            part_of_product_definition_shape: part_of_product_definition_shape.into(),
        }
    }
}

/// The entity `IfcSurfaceStyleLighting`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleLighting {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleLighting.DiffuseTransmissionColour`: an `IfcColourRgb`.
    #[serde(rename = "DiffuseTransmissionColour")]
    pub diffuse_transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.DiffuseReflectionColour`: an `IfcColourRgb`.
    #[serde(rename = "DiffuseReflectionColour")]
    pub diffuse_reflection_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.TransmissionColour`: an `IfcColourRgb`.
    #[serde(rename = "TransmissionColour")]
    pub transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.ReflectanceColour`: an `IfcColourRgb`.
    #[serde(rename = "ReflectanceColour")]
    pub reflectance_colour: Link<IfcColourRgb>,
}

entity!(IfcSurfaceStyleLighting, |_| None, None; diffuse_transmission_colour diffuse_reflection_colour transmission_colour reflectance_colour);

impl IfcSurfaceStyleLighting {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        diffuse_transmission_colour: impl Into<Link<IfcColourRgb>>,
        diffuse_reflection_colour: impl Into<Link<IfcColourRgb>>,
        transmission_colour: impl Into<Link<IfcColourRgb>>,
        reflectance_colour: impl Into<Link<IfcColourRgb>>,
    ) -> Self {
        Self {
            id: None,
            diffuse_transmission_colour: diffuse_transmission_colour.into(),
            diffuse_reflection_colour: diffuse_reflection_colour.into(),
            transmission_colour: transmission_colour.into(),
            reflectance_colour: reflectance_colour.into(),
        }
    }
}

/// The entity `IfcSurfaceStyleRefraction`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleRefraction {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleRefraction.RefractionIndex`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "RefractionIndex", skip_serializing_if = "Option::is_none")]
    pub refraction_index: Option<IfcReal>,
    /// `IfcSurfaceStyleRefraction.DispersionFactor`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "DispersionFactor", skip_serializing_if = "Option::is_none")]
    pub dispersion_factor: Option<IfcReal>,
}

entity!(IfcSurfaceStyleRefraction, |_| None, None;);

impl IfcSurfaceStyleRefraction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            refraction_index: None,
            dispersion_factor: None,
        }
    }
}

group! {
    /// An `IfcSurfaceStyleShading` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSurfaceStyleShading "IfcSurfaceStyleShading":
    0 IfcSurfaceStyleShading 1 IfcSurfaceStyleRendering
}

/// The entity `IfcSurfaceStyleShading`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleShading {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: an `IfcColourRgb`.
    #[serde(rename = "SurfaceColour")]
    pub surface_colour: Link<IfcColourRgb>,
}

entity!(IfcSurfaceStyleShading, |_| None, None; surface_colour);

impl IfcSurfaceStyleShading {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        surface_colour: impl Into<Link<IfcColourRgb>>,
    ) -> Self {
        Self {
            id: None,
            surface_colour: surface_colour.into(),
        }
    }
}

/// The entity `IfcSurfaceStyleRendering`, a subtype of [`IfcSurfaceStyleShading`](AnyIfcSurfaceStyleShading). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleRendering {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: an `IfcColourRgb`.
    #[serde(rename = "SurfaceColour")]
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleRendering.Transparency`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Transparency", skip_serializing_if = "Option::is_none")]
    pub transparency: Option<IfcNormalisedRatioMeasure>,
    /// `IfcSurfaceStyleRendering.DiffuseColour`: an `IfcColourOrFactor`.
    #[serde(rename = "DiffuseColour", skip_serializing_if = "Option::is_none")]
    pub diffuse_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.TransmissionColour`: an `IfcColourOrFactor`.
    #[serde(rename = "TransmissionColour", skip_serializing_if = "Option::is_none")]
    pub transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.DiffuseTransmissionColour`: an `IfcColourOrFactor`.
    #[serde(rename = "DiffuseTransmissionColour", skip_serializing_if = "Option::is_none")]
    pub diffuse_transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.ReflectionColour`: an `IfcColourOrFactor`.
    #[serde(rename = "ReflectionColour", skip_serializing_if = "Option::is_none")]
    pub reflection_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularColour`: an `IfcColourOrFactor`.
    #[serde(rename = "SpecularColour", skip_serializing_if = "Option::is_none")]
    pub specular_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularHighlight`: an `IfcSpecularHighlightSelect`.
    #[serde(rename = "SpecularHighlight", skip_serializing_if = "Option::is_none")]
    pub specular_highlight: Option<IfcSpecularHighlightSelect>,
    /// `IfcSurfaceStyleRendering.ReflectanceMethod`: an `IfcReflectanceMethodEnum`.
    #[serde(rename = "ReflectanceMethod")]
    pub reflectance_method: IfcReflectanceMethodEnum,
}

entity!(IfcSurfaceStyleRendering, |_| None, None; surface_colour diffuse_colour transmission_colour diffuse_transmission_colour reflection_colour specular_colour specular_highlight);

impl IfcSurfaceStyleRendering {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        surface_colour: impl Into<Link<IfcColourRgb>>,
        reflectance_method: IfcReflectanceMethodEnum,
    ) -> Self {
        Self {
            id: None,
            surface_colour: surface_colour.into(),
            transparency: None,
            diffuse_colour: None,
            transmission_colour: None,
            diffuse_transmission_colour: None,
            reflection_colour: None,
            specular_colour: None,
            specular_highlight: None,
            reflectance_method,
        }
    }
}

/// The entity `IfcSurfaceStyleWithTextures`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleWithTextures {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleWithTextures.Textures`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    #[serde(rename = "Textures")]
    pub textures: List<Link<AnyIfcSurfaceTexture>>,
}

entity!(IfcSurfaceStyleWithTextures, |_| None, None; textures);

impl IfcSurfaceStyleWithTextures {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        textures: impl Into<List<Link<AnyIfcSurfaceTexture>>>,
    ) -> Self {
        Self {
            id: None,
            textures: textures.into(),
        }
    }
}

/// The entity `IfcTable`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcTable.WR1`, `IfcTable.WR2`, `IfcTable.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTable {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTable.Name`: text.
    #[serde(rename = "Name")]
    pub name: String,
    /// `IfcTable.Rows`: a list of 1 or more items, each an `IfcTableRow`.
    #[serde(rename = "Rows")]
    pub rows: List<Link<IfcTableRow>>,
}

entity!(IfcTable, |this| None, Some(this.name.as_str()); rows);

impl IfcTable {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<String>,
        rows: impl Into<List<Link<IfcTableRow>>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            rows: rows.into(),
        }
    }
}

/// The entity `IfcTableRow`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTableRow {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTableRow.RowCells`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "RowCells")]
    pub row_cells: List<IfcValue>,
    /// `IfcTableRow.IsHeading`: a `bool`.
    #[serde(rename = "IsHeading")]
    pub is_heading: bool,
}

entity!(IfcTableRow, |_| None, None; row_cells);

impl IfcTableRow {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        row_cells: impl Into<List<IfcValue>>,
        is_heading: bool,
    ) -> Self {
        Self {
            id: None,
            row_cells: row_cells.into(),
            is_heading,
        }
    }
}

/// The entity `IfcTextStyleForDefinedFont`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleForDefinedFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleForDefinedFont.Colour`: an `IfcColour`.
    #[serde(rename = "Colour")]
    pub colour: IfcColour,
    /// `IfcTextStyleForDefinedFont.BackgroundColour`: an `IfcColour`.
    #[serde(rename = "BackgroundColour", skip_serializing_if = "Option::is_none")]
    pub background_colour: Option<IfcColour>,
}

entity!(IfcTextStyleForDefinedFont, |_| None, None; colour background_colour);

impl IfcTextStyleForDefinedFont {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        colour: IfcColour,
    ) -> Self {
        Self {
            id: None,
            colour,
            background_colour: None,
        }
    }
}

/// The entity `IfcTextStyleTextModel`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleTextModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleTextModel.TextIndent`: an `IfcSizeSelect`.
    #[serde(rename = "TextIndent", skip_serializing_if = "Option::is_none")]
    pub text_indent: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextAlign`: an `IfcTextAlignment`, which is text, one of `left`, `right`, `center`, `justify`.
    #[serde(rename = "TextAlign", skip_serializing_if = "Option::is_none")]
    pub text_align: Option<IfcTextAlignment>,
    /// `IfcTextStyleTextModel.TextDecoration`: an `IfcTextDecoration`, which is text, one of `none`, `underline`, `overline`, `line-through`, `blink`.
    #[serde(rename = "TextDecoration", skip_serializing_if = "Option::is_none")]
    pub text_decoration: Option<IfcTextDecoration>,
    /// `IfcTextStyleTextModel.LetterSpacing`: an `IfcSizeSelect`.
    #[serde(rename = "LetterSpacing", skip_serializing_if = "Option::is_none")]
    pub letter_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.WordSpacing`: an `IfcSizeSelect`.
    #[serde(rename = "WordSpacing", skip_serializing_if = "Option::is_none")]
    pub word_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextTransform`: an `IfcTextTransformation`, which is text, one of `capitalize`, `uppercase`, `lowercase`, `none`.
    #[serde(rename = "TextTransform", skip_serializing_if = "Option::is_none")]
    pub text_transform: Option<IfcTextTransformation>,
    /// `IfcTextStyleTextModel.LineHeight`: an `IfcSizeSelect`.
    #[serde(rename = "LineHeight", skip_serializing_if = "Option::is_none")]
    pub line_height: Option<IfcSizeSelect>,
}

entity!(IfcTextStyleTextModel, |_| None, None; text_indent letter_spacing word_spacing line_height);

impl IfcTextStyleTextModel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            text_indent: None,
            text_align: None,
            text_decoration: None,
            letter_spacing: None,
            word_spacing: None,
            text_transform: None,
            line_height: None,
        }
    }
}

/// The entity `IfcTextStyleWithBoxCharacteristics`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleWithBoxCharacteristics {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BoxHeight", skip_serializing_if = "Option::is_none")]
    pub box_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BoxWidth", skip_serializing_if = "Option::is_none")]
    pub box_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxSlantAngle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "BoxSlantAngle", skip_serializing_if = "Option::is_none")]
    pub box_slant_angle: Option<IfcPlaneAngleMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxRotateAngle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "BoxRotateAngle", skip_serializing_if = "Option::is_none")]
    pub box_rotate_angle: Option<IfcPlaneAngleMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.CharacterSpacing`: an `IfcSizeSelect`.
    #[serde(rename = "CharacterSpacing", skip_serializing_if = "Option::is_none")]
    pub character_spacing: Option<IfcSizeSelect>,
}

entity!(IfcTextStyleWithBoxCharacteristics, |_| None, None; character_spacing);

impl IfcTextStyleWithBoxCharacteristics {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            box_height: None,
            box_width: None,
            box_slant_angle: None,
            box_rotate_angle: None,
            character_spacing: None,
        }
    }
}

/// The entity `IfcTextureVertex`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureVertex {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureVertex.Coordinates`: a list of 2 items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "Coordinates")]
    pub coordinates: List<IfcParameterValue>,
}

entity!(IfcTextureVertex, |_| None, None;);

impl IfcTextureVertex {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coordinates: impl Into<List<IfcParameterValue>>,
    ) -> Self {
        Self {
            id: None,
            coordinates: coordinates.into(),
        }
    }
}

/// The entity `IfcTimeSeriesReferenceRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTimeSeriesReferenceRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimeSeriesReferenceRelationship.ReferencedTimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "ReferencedTimeSeries")]
    pub referenced_time_series: Link<AnyIfcTimeSeries>,
    /// `IfcTimeSeriesReferenceRelationship.TimeSeriesReferences`: a set of 1 or more items, each an `IfcDocumentSelect`.
    #[serde(rename = "TimeSeriesReferences")]
    pub time_series_references: Set<IfcDocumentSelect>,
}

entity!(IfcTimeSeriesReferenceRelationship, |_| None, None; referenced_time_series time_series_references);

impl IfcTimeSeriesReferenceRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        referenced_time_series: impl Into<Link<AnyIfcTimeSeries>>,
        time_series_references: impl Into<Set<IfcDocumentSelect>>,
    ) -> Self {
        Self {
            id: None,
            referenced_time_series: referenced_time_series.into(),
            time_series_references: time_series_references.into(),
        }
    }
}

/// The entity `IfcTimeSeriesValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcUnitAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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

/// The entity `IfcVertexBasedTextureMap`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVertexBasedTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVertexBasedTextureMap.TextureVertices`: a list of 3 or more items, each an `IfcTextureVertex`.
    #[serde(rename = "TextureVertices")]
    pub texture_vertices: List<Link<IfcTextureVertex>>,
    /// `IfcVertexBasedTextureMap.TexturePoints`: a list of 3 or more items, each an `IfcCartesianPoint`.
    #[serde(rename = "TexturePoints")]
    pub texture_points: List<Link<IfcCartesianPoint>>,
}

entity!(IfcVertexBasedTextureMap, |_| None, None; texture_vertices texture_points);

impl IfcVertexBasedTextureMap {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        texture_vertices: impl Into<List<Link<IfcTextureVertex>>>,
        texture_points: impl Into<List<Link<IfcCartesianPoint>>>,
    ) -> Self {
        Self {
            id: None,
            texture_vertices: texture_vertices.into(),
            texture_points: texture_points.into(),
        }
    }
}

/// The entity `IfcVirtualGridIntersection`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
