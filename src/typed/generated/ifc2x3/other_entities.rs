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

/// The entity `IfcAppliedValueRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAppliedValueRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAppliedValueRelationship.ComponentOfTotal`: `IfcAppliedValue`.
    #[serde(rename = "ComponentOfTotal")]
    pub component_of_total: Link<AnyIfcAppliedValue>,
    /// `IfcAppliedValueRelationship.Components`: `set [1:?] of IfcAppliedValue`.
    #[serde(rename = "Components")]
    pub components: Set<Link<AnyIfcAppliedValue>>,
    /// `IfcAppliedValueRelationship.ArithmeticOperator`: `IfcArithmeticOperatorEnum`.
    #[serde(rename = "ArithmeticOperator")]
    pub arithmetic_operator: IfcArithmeticOperatorEnum,
    /// `IfcAppliedValueRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValueRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcAppliedValueRelationship: component_of_total components);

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

/// The entity `IfcApproval`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApproval {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApproval.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcApproval.ApprovalDateTime`: `IfcDateTimeSelect`.
    #[serde(rename = "ApprovalDateTime")]
    pub approval_date_time: IfcDateTimeSelect,
    /// `IfcApproval.ApprovalStatus`: `IfcLabel`.
    #[serde(rename = "ApprovalStatus", skip_serializing_if = "Option::is_none")]
    pub approval_status: Option<IfcLabel>,
    /// `IfcApproval.ApprovalLevel`: `IfcLabel`.
    #[serde(rename = "ApprovalLevel", skip_serializing_if = "Option::is_none")]
    pub approval_level: Option<IfcLabel>,
    /// `IfcApproval.ApprovalQualifier`: `IfcText`.
    #[serde(rename = "ApprovalQualifier", skip_serializing_if = "Option::is_none")]
    pub approval_qualifier: Option<IfcText>,
    /// `IfcApproval.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcApproval.Identifier`: `IfcIdentifier`.
    #[serde(rename = "Identifier")]
    pub identifier: IfcIdentifier,
}

entity!(IfcApproval: approval_date_time);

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

/// The entity `IfcApprovalActorRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApprovalActorRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApprovalActorRelationship.Actor`: `IfcActorSelect`.
    #[serde(rename = "Actor")]
    pub actor: IfcActorSelect,
    /// `IfcApprovalActorRelationship.Approval`: `IfcApproval`.
    #[serde(rename = "Approval")]
    pub approval: Link<IfcApproval>,
    /// `IfcApprovalActorRelationship.Role`: `IfcActorRole`.
    #[serde(rename = "Role")]
    pub role: Link<IfcActorRole>,
}

entity!(IfcApprovalActorRelationship: actor approval role);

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

/// The entity `IfcApprovalPropertyRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApprovalPropertyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApprovalPropertyRelationship.ApprovedProperties`: `set [1:?] of IfcProperty`.
    #[serde(rename = "ApprovedProperties")]
    pub approved_properties: Set<Link<AnyIfcProperty>>,
    /// `IfcApprovalPropertyRelationship.Approval`: `IfcApproval`.
    #[serde(rename = "Approval")]
    pub approval: Link<IfcApproval>,
}

entity!(IfcApprovalPropertyRelationship: approved_properties approval);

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

/// The entity `IfcApprovalRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcApprovalRelationship.RelatedApproval`: `IfcApproval`.
    #[serde(rename = "RelatedApproval")]
    pub related_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.RelatingApproval`: `IfcApproval`.
    #[serde(rename = "RelatingApproval")]
    pub relating_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcApprovalRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcApprovalRelationship: related_approval relating_approval);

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

/// The entity `IfcCalendarDate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCalendarDate {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCalendarDate.DayComponent`: `IfcDayInMonthNumber`.
    #[serde(rename = "DayComponent")]
    pub day_component: IfcDayInMonthNumber,
    /// `IfcCalendarDate.MonthComponent`: `IfcMonthInYearNumber`.
    #[serde(rename = "MonthComponent")]
    pub month_component: IfcMonthInYearNumber,
    /// `IfcCalendarDate.YearComponent`: `IfcYearNumber`.
    #[serde(rename = "YearComponent")]
    pub year_component: IfcYearNumber,
}

entity!(IfcCalendarDate:);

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

/// The entity `IfcClassification`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassification {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassification.Source`: `IfcLabel`.
    #[serde(rename = "Source")]
    pub source: IfcLabel,
    /// `IfcClassification.Edition`: `IfcLabel`.
    #[serde(rename = "Edition")]
    pub edition: IfcLabel,
    /// `IfcClassification.EditionDate`: `IfcCalendarDate`.
    #[serde(rename = "EditionDate", skip_serializing_if = "Option::is_none")]
    pub edition_date: Option<Link<IfcCalendarDate>>,
    /// `IfcClassification.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcClassification: edition_date);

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

/// The entity `IfcClassificationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationItem {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassificationItem.Notation`: `IfcClassificationNotationFacet`.
    #[serde(rename = "Notation")]
    pub notation: Link<IfcClassificationNotationFacet>,
    /// `IfcClassificationItem.ItemOf`: `IfcClassification`.
    #[serde(rename = "ItemOf", skip_serializing_if = "Option::is_none")]
    pub item_of: Option<Link<IfcClassification>>,
    /// `IfcClassificationItem.Title`: `IfcLabel`.
    #[serde(rename = "Title")]
    pub title: IfcLabel,
}

entity!(IfcClassificationItem: notation item_of);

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

/// The entity `IfcClassificationItemRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationItemRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassificationItemRelationship.RelatingItem`: `IfcClassificationItem`.
    #[serde(rename = "RelatingItem")]
    pub relating_item: Link<IfcClassificationItem>,
    /// `IfcClassificationItemRelationship.RelatedItems`: `set [1:?] of IfcClassificationItem`.
    #[serde(rename = "RelatedItems")]
    pub related_items: Set<Link<IfcClassificationItem>>,
}

entity!(IfcClassificationItemRelationship: relating_item related_items);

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

/// The entity `IfcClassificationNotation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationNotation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassificationNotation.NotationFacets`: `set [1:?] of IfcClassificationNotationFacet`.
    #[serde(rename = "NotationFacets")]
    pub notation_facets: Set<Link<IfcClassificationNotationFacet>>,
}

entity!(IfcClassificationNotation: notation_facets);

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

/// The entity `IfcClassificationNotationFacet`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClassificationNotationFacet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcClassificationNotationFacet.NotationValue`: `IfcLabel`.
    #[serde(rename = "NotationValue")]
    pub notation_value: IfcLabel,
}

entity!(IfcClassificationNotationFacet:);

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
    /// An `IfcColourSpecification` or one of its subtypes.
    AnyIfcColourSpecification "IfcColourSpecification":
    IfcColourRgb
}

/// The entity `IfcColourRgb`, a subtype of `IfcColourSpecification`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcColourRgb {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcColourSpecification.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcColourRgb.Red`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Red")]
    pub red: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Green`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Green")]
    pub green: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Blue`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Blue")]
    pub blue: IfcNormalisedRatioMeasure,
}

entity!(IfcColourRgb:);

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

/// The entity `IfcConstraintAggregationRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstraintAggregationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraintAggregationRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcConstraintAggregationRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraintAggregationRelationship.RelatingConstraint`: `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintAggregationRelationship.RelatedConstraints`: `list-unique [1:?] of IfcConstraint`.
    #[serde(rename = "RelatedConstraints")]
    pub related_constraints: List<Link<AnyIfcConstraint>>,
    /// `IfcConstraintAggregationRelationship.LogicalAggregator`: `IfcLogicalOperatorEnum`.
    #[serde(rename = "LogicalAggregator")]
    pub logical_aggregator: IfcLogicalOperatorEnum,
}

entity!(IfcConstraintAggregationRelationship: relating_constraint related_constraints);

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

/// The entity `IfcConstraintClassificationRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstraintClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraintClassificationRelationship.ClassifiedConstraint`: `IfcConstraint`.
    #[serde(rename = "ClassifiedConstraint")]
    pub classified_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintClassificationRelationship.RelatedClassifications`: `set [1:?] of IfcClassificationNotationSelect`.
    #[serde(rename = "RelatedClassifications")]
    pub related_classifications: Set<IfcClassificationNotationSelect>,
}

entity!(IfcConstraintClassificationRelationship: classified_constraint related_classifications);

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

/// The entity `IfcConstraintRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraintRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcConstraintRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraintRelationship.RelatingConstraint`: `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintRelationship.RelatedConstraints`: `set [1:?] of IfcConstraint`.
    #[serde(rename = "RelatedConstraints")]
    pub related_constraints: Set<Link<AnyIfcConstraint>>,
}

entity!(IfcConstraintRelationship: relating_constraint related_constraints);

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

/// The entity `IfcCoordinatedUniversalTimeOffset`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCoordinatedUniversalTimeOffset {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinatedUniversalTimeOffset.HourOffset`: `IfcHourInDay`.
    #[serde(rename = "HourOffset")]
    pub hour_offset: IfcHourInDay,
    /// `IfcCoordinatedUniversalTimeOffset.MinuteOffset`: `IfcMinuteInHour`.
    #[serde(rename = "MinuteOffset", skip_serializing_if = "Option::is_none")]
    pub minute_offset: Option<IfcMinuteInHour>,
    /// `IfcCoordinatedUniversalTimeOffset.Sense`: `IfcAheadOrBehind`.
    #[serde(rename = "Sense")]
    pub sense: IfcAheadOrBehind,
}

entity!(IfcCoordinatedUniversalTimeOffset:);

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

/// The entity `IfcCurrencyRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurrencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurrencyRelationship.RelatingMonetaryUnit`: `IfcMonetaryUnit`.
    #[serde(rename = "RelatingMonetaryUnit")]
    pub relating_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.RelatedMonetaryUnit`: `IfcMonetaryUnit`.
    #[serde(rename = "RelatedMonetaryUnit")]
    pub related_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.ExchangeRate`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "ExchangeRate")]
    pub exchange_rate: IfcPositiveRatioMeasure,
    /// `IfcCurrencyRelationship.RateDateTime`: `IfcDateAndTime`.
    #[serde(rename = "RateDateTime")]
    pub rate_date_time: Link<IfcDateAndTime>,
    /// `IfcCurrencyRelationship.RateSource`: `IfcLibraryInformation`.
    #[serde(rename = "RateSource", skip_serializing_if = "Option::is_none")]
    pub rate_source: Option<Link<IfcLibraryInformation>>,
}

entity!(IfcCurrencyRelationship: relating_monetary_unit related_monetary_unit rate_date_time rate_source);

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

/// The entity `IfcCurveStyleFont`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFont.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFont.PatternList`: `list [1:?] of IfcCurveStyleFontPattern`.
    #[serde(rename = "PatternList")]
    pub pattern_list: List<Link<IfcCurveStyleFontPattern>>,
}

entity!(IfcCurveStyleFont: pattern_list);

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

/// The entity `IfcCurveStyleFontAndScaling`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFontAndScaling {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFontAndScaling.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFontAndScaling.CurveFont`: `IfcCurveStyleFontSelect`.
    #[serde(rename = "CurveFont")]
    pub curve_font: IfcCurveStyleFontSelect,
    /// `IfcCurveStyleFontAndScaling.CurveFontScaling`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "CurveFontScaling")]
    pub curve_font_scaling: IfcPositiveRatioMeasure,
}

entity!(IfcCurveStyleFontAndScaling: curve_font);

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

/// The entity `IfcCurveStyleFontPattern`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFontPattern {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFontPattern.VisibleSegmentLength`: `IfcLengthMeasure`.
    #[serde(rename = "VisibleSegmentLength")]
    pub visible_segment_length: IfcLengthMeasure,
    /// `IfcCurveStyleFontPattern.InvisibleSegmentLength`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "InvisibleSegmentLength")]
    pub invisible_segment_length: IfcPositiveLengthMeasure,
}

entity!(IfcCurveStyleFontPattern:);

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

/// The entity `IfcDateAndTime`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDateAndTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDateAndTime.DateComponent`: `IfcCalendarDate`.
    #[serde(rename = "DateComponent")]
    pub date_component: Link<IfcCalendarDate>,
    /// `IfcDateAndTime.TimeComponent`: `IfcLocalTime`.
    #[serde(rename = "TimeComponent")]
    pub time_component: Link<IfcLocalTime>,
}

entity!(IfcDateAndTime: date_component time_component);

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

/// The entity `IfcDocumentElectronicFormat`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentElectronicFormat {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDocumentElectronicFormat.FileExtension`: `IfcLabel`.
    #[serde(rename = "FileExtension", skip_serializing_if = "Option::is_none")]
    pub file_extension: Option<IfcLabel>,
    /// `IfcDocumentElectronicFormat.MimeContentType`: `IfcLabel`.
    #[serde(rename = "MimeContentType", skip_serializing_if = "Option::is_none")]
    pub mime_content_type: Option<IfcLabel>,
    /// `IfcDocumentElectronicFormat.MimeSubtype`: `IfcLabel`.
    #[serde(rename = "MimeSubtype", skip_serializing_if = "Option::is_none")]
    pub mime_subtype: Option<IfcLabel>,
}

entity!(IfcDocumentElectronicFormat:);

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

/// The entity `IfcDocumentInformation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentInformation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDocumentInformation.DocumentId`: `IfcIdentifier`.
    #[serde(rename = "DocumentId")]
    pub document_id: IfcIdentifier,
    /// `IfcDocumentInformation.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcDocumentInformation.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDocumentInformation.DocumentReferences`: `set [1:?] of IfcDocumentReference`.
    #[serde(rename = "DocumentReferences", skip_serializing_if = "Option::is_none")]
    pub document_references: Option<Set<Link<IfcDocumentReference>>>,
    /// `IfcDocumentInformation.Purpose`: `IfcText`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcText>,
    /// `IfcDocumentInformation.IntendedUse`: `IfcText`.
    #[serde(rename = "IntendedUse", skip_serializing_if = "Option::is_none")]
    pub intended_use: Option<IfcText>,
    /// `IfcDocumentInformation.Scope`: `IfcText`.
    #[serde(rename = "Scope", skip_serializing_if = "Option::is_none")]
    pub scope: Option<IfcText>,
    /// `IfcDocumentInformation.Revision`: `IfcLabel`.
    #[serde(rename = "Revision", skip_serializing_if = "Option::is_none")]
    pub revision: Option<IfcLabel>,
    /// `IfcDocumentInformation.DocumentOwner`: `IfcActorSelect`.
    #[serde(rename = "DocumentOwner", skip_serializing_if = "Option::is_none")]
    pub document_owner: Option<IfcActorSelect>,
    /// `IfcDocumentInformation.Editors`: `set [1:?] of IfcActorSelect`.
    #[serde(rename = "Editors", skip_serializing_if = "Option::is_none")]
    pub editors: Option<Set<IfcActorSelect>>,
    /// `IfcDocumentInformation.CreationTime`: `IfcDateAndTime`.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<Link<IfcDateAndTime>>,
    /// `IfcDocumentInformation.LastRevisionTime`: `IfcDateAndTime`.
    #[serde(rename = "LastRevisionTime", skip_serializing_if = "Option::is_none")]
    pub last_revision_time: Option<Link<IfcDateAndTime>>,
    /// `IfcDocumentInformation.ElectronicFormat`: `IfcDocumentElectronicFormat`.
    #[serde(rename = "ElectronicFormat", skip_serializing_if = "Option::is_none")]
    pub electronic_format: Option<Link<IfcDocumentElectronicFormat>>,
    /// `IfcDocumentInformation.ValidFrom`: `IfcCalendarDate`.
    #[serde(rename = "ValidFrom", skip_serializing_if = "Option::is_none")]
    pub valid_from: Option<Link<IfcCalendarDate>>,
    /// `IfcDocumentInformation.ValidUntil`: `IfcCalendarDate`.
    #[serde(rename = "ValidUntil", skip_serializing_if = "Option::is_none")]
    pub valid_until: Option<Link<IfcCalendarDate>>,
    /// `IfcDocumentInformation.Confidentiality`: `IfcDocumentConfidentialityEnum`.
    #[serde(rename = "Confidentiality", skip_serializing_if = "Option::is_none")]
    pub confidentiality: Option<IfcDocumentConfidentialityEnum>,
    /// `IfcDocumentInformation.Status`: `IfcDocumentStatusEnum`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcDocumentStatusEnum>,
}

entity!(IfcDocumentInformation: document_references document_owner editors creation_time last_revision_time electronic_format valid_from valid_until);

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

/// The entity `IfcDocumentInformationRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDocumentInformationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDocumentInformationRelationship.RelatingDocument`: `IfcDocumentInformation`.
    #[serde(rename = "RelatingDocument")]
    pub relating_document: Link<IfcDocumentInformation>,
    /// `IfcDocumentInformationRelationship.RelatedDocuments`: `set [1:?] of IfcDocumentInformation`.
    #[serde(rename = "RelatedDocuments")]
    pub related_documents: Set<Link<IfcDocumentInformation>>,
    /// `IfcDocumentInformationRelationship.RelationshipType`: `IfcLabel`.
    #[serde(rename = "RelationshipType", skip_serializing_if = "Option::is_none")]
    pub relationship_type: Option<IfcLabel>,
}

entity!(IfcDocumentInformationRelationship: relating_document related_documents);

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
    /// `IfcIrregularTimeSeriesValue.TimeStamp`: `IfcDateTimeSelect`.
    #[serde(rename = "TimeStamp")]
    pub time_stamp: IfcDateTimeSelect,
    /// `IfcIrregularTimeSeriesValue.ListValues`: `list [1:?] of IfcValue`.
    #[serde(rename = "ListValues")]
    pub list_values: List<IfcValue>,
}

entity!(IfcIrregularTimeSeriesValue: time_stamp list_values);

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

/// The entity `IfcLibraryInformation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLibraryInformation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLibraryInformation.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcLibraryInformation.Version`: `IfcLabel`.
    #[serde(rename = "Version", skip_serializing_if = "Option::is_none")]
    pub version: Option<IfcLabel>,
    /// `IfcLibraryInformation.Publisher`: `IfcOrganization`.
    #[serde(rename = "Publisher", skip_serializing_if = "Option::is_none")]
    pub publisher: Option<Link<IfcOrganization>>,
    /// `IfcLibraryInformation.VersionDate`: `IfcCalendarDate`.
    #[serde(rename = "VersionDate", skip_serializing_if = "Option::is_none")]
    pub version_date: Option<Link<IfcCalendarDate>>,
    /// `IfcLibraryInformation.LibraryReference`: `set [1:?] of IfcLibraryReference`.
    #[serde(rename = "LibraryReference", skip_serializing_if = "Option::is_none")]
    pub library_reference: Option<Set<Link<IfcLibraryReference>>>,
}

entity!(IfcLibraryInformation: publisher version_date library_reference);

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

/// The entity `IfcLocalTime`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLocalTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLocalTime.HourComponent`: `IfcHourInDay`.
    #[serde(rename = "HourComponent")]
    pub hour_component: IfcHourInDay,
    /// `IfcLocalTime.MinuteComponent`: `IfcMinuteInHour`.
    #[serde(rename = "MinuteComponent", skip_serializing_if = "Option::is_none")]
    pub minute_component: Option<IfcMinuteInHour>,
    /// `IfcLocalTime.SecondComponent`: `IfcSecondInMinute`.
    #[serde(rename = "SecondComponent", skip_serializing_if = "Option::is_none")]
    pub second_component: Option<IfcSecondInMinute>,
    /// `IfcLocalTime.Zone`: `IfcCoordinatedUniversalTimeOffset`.
    #[serde(rename = "Zone", skip_serializing_if = "Option::is_none")]
    pub zone: Option<Link<IfcCoordinatedUniversalTimeOffset>>,
    /// `IfcLocalTime.DaylightSavingOffset`: `IfcDaylightSavingHour`.
    #[serde(rename = "DaylightSavingOffset", skip_serializing_if = "Option::is_none")]
    pub daylight_saving_offset: Option<IfcDaylightSavingHour>,
}

entity!(IfcLocalTime: zone);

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

/// The entity `IfcMaterial`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterial.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcMaterial:);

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

/// The entity `IfcMaterialClassificationRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialClassificationRelationship.MaterialClassifications`: `set [1:?] of IfcClassificationNotationSelect`.
    #[serde(rename = "MaterialClassifications")]
    pub material_classifications: Set<IfcClassificationNotationSelect>,
    /// `IfcMaterialClassificationRelationship.ClassifiedMaterial`: `IfcMaterial`.
    #[serde(rename = "ClassifiedMaterial")]
    pub classified_material: Link<IfcMaterial>,
}

entity!(IfcMaterialClassificationRelationship: material_classifications classified_material);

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

/// The entity `IfcMaterialLayer`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayer {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LayerThickness")]
    pub layer_thickness: IfcPositiveLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: `IfcLogical`.
    #[serde(rename = "IsVentilated", skip_serializing_if = "Option::is_none")]
    pub is_ventilated: Option<IfcLogical>,
}

entity!(IfcMaterialLayer: material);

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

/// The entity `IfcMaterialLayerSet`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayerSet.MaterialLayers`: `list [1:?] of IfcMaterialLayer`.
    #[serde(rename = "MaterialLayers")]
    pub material_layers: List<Link<IfcMaterialLayer>>,
    /// `IfcMaterialLayerSet.LayerSetName`: `IfcLabel`.
    #[serde(rename = "LayerSetName", skip_serializing_if = "Option::is_none")]
    pub layer_set_name: Option<IfcLabel>,
}

entity!(IfcMaterialLayerSet: material_layers);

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

/// The entity `IfcMaterialLayerSetUsage`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerSetUsage {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayerSetUsage.ForLayerSet`: `IfcMaterialLayerSet`.
    #[serde(rename = "ForLayerSet")]
    pub for_layer_set: Link<IfcMaterialLayerSet>,
    /// `IfcMaterialLayerSetUsage.LayerSetDirection`: `IfcLayerSetDirectionEnum`.
    #[serde(rename = "LayerSetDirection")]
    pub layer_set_direction: IfcLayerSetDirectionEnum,
    /// `IfcMaterialLayerSetUsage.DirectionSense`: `IfcDirectionSenseEnum`.
    #[serde(rename = "DirectionSense")]
    pub direction_sense: IfcDirectionSenseEnum,
    /// `IfcMaterialLayerSetUsage.OffsetFromReferenceLine`: `IfcLengthMeasure`.
    #[serde(rename = "OffsetFromReferenceLine")]
    pub offset_from_reference_line: IfcLengthMeasure,
}

entity!(IfcMaterialLayerSetUsage: for_layer_set);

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
    /// `IfcMonetaryUnit.Currency`: `IfcCurrencyEnum`.
    #[serde(rename = "Currency")]
    pub currency: IfcCurrencyEnum,
}

entity!(IfcMonetaryUnit:);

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

/// The entity `IfcOrganization`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrganization.Id`: `IfcIdentifier`.
    #[serde(rename = "Id", skip_serializing_if = "Option::is_none")]
    pub id_: Option<IfcIdentifier>,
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
            id_: None,
            name: name.into(),
            description: None,
            roles: None,
            addresses: None,
        }
    }
}

/// The entity `IfcOrganizationRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrganizationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrganizationRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcOrganizationRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcOrganizationRelationship.RelatingOrganization`: `IfcOrganization`.
    #[serde(rename = "RelatingOrganization")]
    pub relating_organization: Link<IfcOrganization>,
    /// `IfcOrganizationRelationship.RelatedOrganizations`: `set [1:?] of IfcOrganization`.
    #[serde(rename = "RelatedOrganizations")]
    pub related_organizations: Set<Link<IfcOrganization>>,
}

entity!(IfcOrganizationRelationship: relating_organization related_organizations);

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
    #[serde(rename = "ChangeAction")]
    pub change_action: IfcChangeActionEnum,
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

/// The entity `IfcPerson`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPerson {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPerson.Id`: `IfcIdentifier`.
    #[serde(rename = "Id", skip_serializing_if = "Option::is_none")]
    pub id_: Option<IfcIdentifier>,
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
    /// `IfcPresentationLayerWithStyle.LayerOn`: `LOGICAL`.
    #[serde(rename = "LayerOn")]
    pub layer_on: Logical,
    /// `IfcPresentationLayerWithStyle.LayerFrozen`: `LOGICAL`.
    #[serde(rename = "LayerFrozen")]
    pub layer_frozen: Logical,
    /// `IfcPresentationLayerWithStyle.LayerBlocked`: `LOGICAL`.
    #[serde(rename = "LayerBlocked")]
    pub layer_blocked: Logical,
    /// `IfcPresentationLayerWithStyle.LayerStyles`: `set [0:?] of IfcPresentationStyleSelect`.
    #[serde(rename = "LayerStyles")]
    pub layer_styles: Set<IfcPresentationStyleSelect>,
}

entity!(IfcPresentationLayerWithStyle: assigned_items layer_styles);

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

/// The entity `IfcPropertyConstraintRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPropertyConstraintRelationship.RelatingConstraint`: `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcPropertyConstraintRelationship.RelatedProperties`: `set [1:?] of IfcProperty`.
    #[serde(rename = "RelatedProperties")]
    pub related_properties: Set<Link<AnyIfcProperty>>,
    /// `IfcPropertyConstraintRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcPropertyConstraintRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcPropertyConstraintRelationship: relating_constraint related_properties);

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

/// The entity `IfcPropertyDependencyRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyDependencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPropertyDependencyRelationship.DependingProperty`: `IfcProperty`.
    #[serde(rename = "DependingProperty")]
    pub depending_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.DependantProperty`: `IfcProperty`.
    #[serde(rename = "DependantProperty")]
    pub dependant_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcPropertyDependencyRelationship.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyDependencyRelationship.Expression`: `IfcText`.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcText>,
}

entity!(IfcPropertyDependencyRelationship: depending_property dependant_property);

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

/// The entity `IfcPropertyEnumeration`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyEnumeration {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPropertyEnumeration.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPropertyEnumeration.EnumerationValues`: `list-unique [1:?] of IfcValue`.
    #[serde(rename = "EnumerationValues")]
    pub enumeration_values: List<IfcValue>,
    /// `IfcPropertyEnumeration.Unit`: `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertyEnumeration: enumeration_values unit);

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

/// The entity `IfcReferencesValueDocument`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReferencesValueDocument {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcReferencesValueDocument.ReferencedDocument`: `IfcDocumentSelect`.
    #[serde(rename = "ReferencedDocument")]
    pub referenced_document: IfcDocumentSelect,
    /// `IfcReferencesValueDocument.ReferencingValues`: `set [1:?] of IfcAppliedValue`.
    #[serde(rename = "ReferencingValues")]
    pub referencing_values: Set<Link<AnyIfcAppliedValue>>,
    /// `IfcReferencesValueDocument.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcReferencesValueDocument.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcReferencesValueDocument: referenced_document referencing_values);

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

/// The entity `IfcReinforcementBarProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReinforcementBarProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcReinforcementBarProperties.TotalCrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "TotalCrossSectionArea")]
    pub total_cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcementBarProperties.SteelGrade`: `IfcLabel`.
    #[serde(rename = "SteelGrade")]
    pub steel_grade: IfcLabel,
    /// `IfcReinforcementBarProperties.BarSurface`: `IfcReinforcingBarSurfaceEnum`.
    #[serde(rename = "BarSurface", skip_serializing_if = "Option::is_none")]
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
    /// `IfcReinforcementBarProperties.EffectiveDepth`: `IfcLengthMeasure`.
    #[serde(rename = "EffectiveDepth", skip_serializing_if = "Option::is_none")]
    pub effective_depth: Option<IfcLengthMeasure>,
    /// `IfcReinforcementBarProperties.NominalBarDiameter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "NominalBarDiameter", skip_serializing_if = "Option::is_none")]
    pub nominal_bar_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcementBarProperties.BarCount`: `IfcCountMeasure`.
    #[serde(rename = "BarCount", skip_serializing_if = "Option::is_none")]
    pub bar_count: Option<IfcCountMeasure>,
}

entity!(IfcReinforcementBarProperties:);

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

/// The entity `IfcRelaxation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelaxation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRelaxation.RelaxationValue`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "RelaxationValue")]
    pub relaxation_value: IfcNormalisedRatioMeasure,
    /// `IfcRelaxation.InitialStress`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "InitialStress")]
    pub initial_stress: IfcNormalisedRatioMeasure,
}

entity!(IfcRelaxation:);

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

/// The entity `IfcSectionProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionProperties.SectionType`: `IfcSectionTypeEnum`.
    #[serde(rename = "SectionType")]
    pub section_type: IfcSectionTypeEnum,
    /// `IfcSectionProperties.StartProfile`: `IfcProfileDef`.
    #[serde(rename = "StartProfile")]
    pub start_profile: Link<AnyIfcProfileDef>,
    /// `IfcSectionProperties.EndProfile`: `IfcProfileDef`.
    #[serde(rename = "EndProfile", skip_serializing_if = "Option::is_none")]
    pub end_profile: Option<Link<AnyIfcProfileDef>>,
}

entity!(IfcSectionProperties: start_profile end_profile);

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

/// The entity `IfcSectionReinforcementProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionReinforcementProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionReinforcementProperties.LongitudinalStartPosition`: `IfcLengthMeasure`.
    #[serde(rename = "LongitudinalStartPosition")]
    pub longitudinal_start_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.LongitudinalEndPosition`: `IfcLengthMeasure`.
    #[serde(rename = "LongitudinalEndPosition")]
    pub longitudinal_end_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.TransversePosition`: `IfcLengthMeasure`.
    #[serde(rename = "TransversePosition", skip_serializing_if = "Option::is_none")]
    pub transverse_position: Option<IfcLengthMeasure>,
    /// `IfcSectionReinforcementProperties.ReinforcementRole`: `IfcReinforcingBarRoleEnum`.
    #[serde(rename = "ReinforcementRole")]
    pub reinforcement_role: IfcReinforcingBarRoleEnum,
    /// `IfcSectionReinforcementProperties.SectionDefinition`: `IfcSectionProperties`.
    #[serde(rename = "SectionDefinition")]
    pub section_definition: Link<IfcSectionProperties>,
    /// `IfcSectionReinforcementProperties.CrossSectionReinforcementDefinitions`: `set [1:?] of IfcReinforcementBarProperties`.
    #[serde(rename = "CrossSectionReinforcementDefinitions")]
    pub cross_section_reinforcement_definitions: Set<Link<IfcReinforcementBarProperties>>,
}

entity!(IfcSectionReinforcementProperties: section_definition cross_section_reinforcement_definitions);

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
    /// `IfcShapeAspect.ProductDefinitional`: `LOGICAL`.
    #[serde(rename = "ProductDefinitional")]
    pub product_definitional: Logical,
    /// `IfcShapeAspect.PartOfProductDefinitionShape`: `IfcProductDefinitionShape`.
    #[serde(rename = "PartOfProductDefinitionShape")]
    pub part_of_product_definition_shape: Link<IfcProductDefinitionShape>,
}

entity!(IfcShapeAspect: shape_representations part_of_product_definition_shape);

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

/// The entity `IfcSurfaceStyleLighting`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleLighting {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleLighting.DiffuseTransmissionColour`: `IfcColourRgb`.
    #[serde(rename = "DiffuseTransmissionColour")]
    pub diffuse_transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.DiffuseReflectionColour`: `IfcColourRgb`.
    #[serde(rename = "DiffuseReflectionColour")]
    pub diffuse_reflection_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.TransmissionColour`: `IfcColourRgb`.
    #[serde(rename = "TransmissionColour")]
    pub transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.ReflectanceColour`: `IfcColourRgb`.
    #[serde(rename = "ReflectanceColour")]
    pub reflectance_colour: Link<IfcColourRgb>,
}

entity!(IfcSurfaceStyleLighting: diffuse_transmission_colour diffuse_reflection_colour transmission_colour reflectance_colour);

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

/// The entity `IfcSurfaceStyleRefraction`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleRefraction {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleRefraction.RefractionIndex`: `IfcReal`.
    #[serde(rename = "RefractionIndex", skip_serializing_if = "Option::is_none")]
    pub refraction_index: Option<IfcReal>,
    /// `IfcSurfaceStyleRefraction.DispersionFactor`: `IfcReal`.
    #[serde(rename = "DispersionFactor", skip_serializing_if = "Option::is_none")]
    pub dispersion_factor: Option<IfcReal>,
}

entity!(IfcSurfaceStyleRefraction:);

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
    /// An `IfcSurfaceStyleShading` or one of its subtypes.
    AnyIfcSurfaceStyleShading "IfcSurfaceStyleShading":
    IfcSurfaceStyleShading IfcSurfaceStyleRendering
}

/// The entity `IfcSurfaceStyleShading`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleShading {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: `IfcColourRgb`.
    #[serde(rename = "SurfaceColour")]
    pub surface_colour: Link<IfcColourRgb>,
}

entity!(IfcSurfaceStyleShading: surface_colour);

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

/// The entity `IfcSurfaceStyleRendering`, a subtype of `IfcSurfaceStyleShading`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleRendering {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: `IfcColourRgb`.
    #[serde(rename = "SurfaceColour")]
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleRendering.Transparency`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Transparency", skip_serializing_if = "Option::is_none")]
    pub transparency: Option<IfcNormalisedRatioMeasure>,
    /// `IfcSurfaceStyleRendering.DiffuseColour`: `IfcColourOrFactor`.
    #[serde(rename = "DiffuseColour", skip_serializing_if = "Option::is_none")]
    pub diffuse_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.TransmissionColour`: `IfcColourOrFactor`.
    #[serde(rename = "TransmissionColour", skip_serializing_if = "Option::is_none")]
    pub transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.DiffuseTransmissionColour`: `IfcColourOrFactor`.
    #[serde(rename = "DiffuseTransmissionColour", skip_serializing_if = "Option::is_none")]
    pub diffuse_transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.ReflectionColour`: `IfcColourOrFactor`.
    #[serde(rename = "ReflectionColour", skip_serializing_if = "Option::is_none")]
    pub reflection_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularColour`: `IfcColourOrFactor`.
    #[serde(rename = "SpecularColour", skip_serializing_if = "Option::is_none")]
    pub specular_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularHighlight`: `IfcSpecularHighlightSelect`.
    #[serde(rename = "SpecularHighlight", skip_serializing_if = "Option::is_none")]
    pub specular_highlight: Option<IfcSpecularHighlightSelect>,
    /// `IfcSurfaceStyleRendering.ReflectanceMethod`: `IfcReflectanceMethodEnum`.
    #[serde(rename = "ReflectanceMethod")]
    pub reflectance_method: IfcReflectanceMethodEnum,
}

entity!(IfcSurfaceStyleRendering: surface_colour diffuse_colour transmission_colour diffuse_transmission_colour reflection_colour specular_colour specular_highlight);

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

/// The entity `IfcSurfaceStyleWithTextures`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleWithTextures {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleWithTextures.Textures`: `list [1:?] of IfcSurfaceTexture`.
    #[serde(rename = "Textures")]
    pub textures: List<Link<AnyIfcSurfaceTexture>>,
}

entity!(IfcSurfaceStyleWithTextures: textures);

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

/// The entity `IfcTable`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTable {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTable.Name`: `STRING`.
    #[serde(rename = "Name")]
    pub name: String,
    /// `IfcTable.Rows`: `list [1:?] of IfcTableRow`.
    #[serde(rename = "Rows")]
    pub rows: List<Link<IfcTableRow>>,
}

entity!(IfcTable: rows);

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

/// The entity `IfcTableRow`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTableRow {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTableRow.RowCells`: `list [1:?] of IfcValue`.
    #[serde(rename = "RowCells")]
    pub row_cells: List<IfcValue>,
    /// `IfcTableRow.IsHeading`: `BOOLEAN`.
    #[serde(rename = "IsHeading")]
    pub is_heading: bool,
}

entity!(IfcTableRow: row_cells);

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

/// The entity `IfcTextStyleForDefinedFont`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleForDefinedFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleForDefinedFont.Colour`: `IfcColour`.
    #[serde(rename = "Colour")]
    pub colour: IfcColour,
    /// `IfcTextStyleForDefinedFont.BackgroundColour`: `IfcColour`.
    #[serde(rename = "BackgroundColour", skip_serializing_if = "Option::is_none")]
    pub background_colour: Option<IfcColour>,
}

entity!(IfcTextStyleForDefinedFont: colour background_colour);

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

/// The entity `IfcTextStyleTextModel`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleTextModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleTextModel.TextIndent`: `IfcSizeSelect`.
    #[serde(rename = "TextIndent", skip_serializing_if = "Option::is_none")]
    pub text_indent: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextAlign`: `IfcTextAlignment`.
    #[serde(rename = "TextAlign", skip_serializing_if = "Option::is_none")]
    pub text_align: Option<IfcTextAlignment>,
    /// `IfcTextStyleTextModel.TextDecoration`: `IfcTextDecoration`.
    #[serde(rename = "TextDecoration", skip_serializing_if = "Option::is_none")]
    pub text_decoration: Option<IfcTextDecoration>,
    /// `IfcTextStyleTextModel.LetterSpacing`: `IfcSizeSelect`.
    #[serde(rename = "LetterSpacing", skip_serializing_if = "Option::is_none")]
    pub letter_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.WordSpacing`: `IfcSizeSelect`.
    #[serde(rename = "WordSpacing", skip_serializing_if = "Option::is_none")]
    pub word_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextTransform`: `IfcTextTransformation`.
    #[serde(rename = "TextTransform", skip_serializing_if = "Option::is_none")]
    pub text_transform: Option<IfcTextTransformation>,
    /// `IfcTextStyleTextModel.LineHeight`: `IfcSizeSelect`.
    #[serde(rename = "LineHeight", skip_serializing_if = "Option::is_none")]
    pub line_height: Option<IfcSizeSelect>,
}

entity!(IfcTextStyleTextModel: text_indent letter_spacing word_spacing line_height);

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

/// The entity `IfcTextStyleWithBoxCharacteristics`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleWithBoxCharacteristics {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxHeight`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BoxHeight", skip_serializing_if = "Option::is_none")]
    pub box_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BoxWidth", skip_serializing_if = "Option::is_none")]
    pub box_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxSlantAngle`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "BoxSlantAngle", skip_serializing_if = "Option::is_none")]
    pub box_slant_angle: Option<IfcPlaneAngleMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxRotateAngle`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "BoxRotateAngle", skip_serializing_if = "Option::is_none")]
    pub box_rotate_angle: Option<IfcPlaneAngleMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.CharacterSpacing`: `IfcSizeSelect`.
    #[serde(rename = "CharacterSpacing", skip_serializing_if = "Option::is_none")]
    pub character_spacing: Option<IfcSizeSelect>,
}

entity!(IfcTextStyleWithBoxCharacteristics: character_spacing);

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

/// The entity `IfcTextureVertex`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureVertex {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureVertex.Coordinates`: `list [2:2] of IfcParameterValue`.
    #[serde(rename = "Coordinates")]
    pub coordinates: List<IfcParameterValue>,
}

entity!(IfcTextureVertex:);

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

/// The entity `IfcTimeSeriesReferenceRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTimeSeriesReferenceRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimeSeriesReferenceRelationship.ReferencedTimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "ReferencedTimeSeries")]
    pub referenced_time_series: Link<AnyIfcTimeSeries>,
    /// `IfcTimeSeriesReferenceRelationship.TimeSeriesReferences`: `set [1:?] of IfcDocumentSelect`.
    #[serde(rename = "TimeSeriesReferences")]
    pub time_series_references: Set<IfcDocumentSelect>,
}

entity!(IfcTimeSeriesReferenceRelationship: referenced_time_series time_series_references);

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

/// The entity `IfcVertexBasedTextureMap`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVertexBasedTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVertexBasedTextureMap.TextureVertices`: `list [3:?] of IfcTextureVertex`.
    #[serde(rename = "TextureVertices")]
    pub texture_vertices: List<Link<IfcTextureVertex>>,
    /// `IfcVertexBasedTextureMap.TexturePoints`: `list [3:?] of IfcCartesianPoint`.
    #[serde(rename = "TexturePoints")]
    pub texture_points: List<Link<IfcCartesianPoint>>,
}

entity!(IfcVertexBasedTextureMap: texture_vertices texture_points);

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
