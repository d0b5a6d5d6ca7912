// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The entity `IfcActorRole`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcActorRole.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcActorRole {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcActorRole.Role`: an `IfcRoleEnum`.
    pub role: IfcRoleEnum,
    /// `IfcActorRole.UserDefinedRole`: an `IfcLabel`, which is text.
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

/// The entity `IfcApplication`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcApplication.UR1`, `IfcApplication.UR2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcApplication {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcApplication.ApplicationDeveloper`: an `IfcOrganization`.
    pub application_developer: Link<IfcOrganization>,
    /// `IfcApplication.Version`: an `IfcLabel`, which is text.
    pub version: IfcLabel,
    /// `IfcApplication.ApplicationFullName`: an `IfcLabel`, which is text.
    pub application_full_name: IfcLabel,
    /// `IfcApplication.ApplicationIdentifier`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcApplication.UR1`).
    pub application_identifier: IfcIdentifier,
}

entity! {
    IfcApplication 3:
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

/// The entity `IfcAppliedValueRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAppliedValueRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAppliedValueRelationship.ComponentOfTotal`: an `IfcAppliedValue`.
    pub component_of_total: Link<AnyIfcAppliedValue>,
    /// `IfcAppliedValueRelationship.Components`: a set of 1 or more items, each an `IfcAppliedValue`.
    pub components: Set<Link<AnyIfcAppliedValue>>,
    /// `IfcAppliedValueRelationship.ArithmeticOperator`: an `IfcArithmeticOperatorEnum`.
    pub arithmetic_operator: IfcArithmeticOperatorEnum,
    /// `IfcAppliedValueRelationship.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcAppliedValueRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
}

entity! {
    IfcAppliedValueRelationship 6:
    0 id "id" 1 component_of_total "ComponentOfTotal" 2 components "Components"
    3 arithmetic_operator "ArithmeticOperator" 4 name "Name" 5 description "Description"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcApproval {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcApproval.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcApproval.ApprovalDateTime`: an `IfcDateTimeSelect`.
    pub approval_date_time: IfcDateTimeSelect,
    /// `IfcApproval.ApprovalStatus`: an `IfcLabel`, which is text.
    pub approval_status: Option<IfcLabel>,
    /// `IfcApproval.ApprovalLevel`: an `IfcLabel`, which is text.
    pub approval_level: Option<IfcLabel>,
    /// `IfcApproval.ApprovalQualifier`: an `IfcText`, which is text.
    pub approval_qualifier: Option<IfcText>,
    /// `IfcApproval.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcApproval.Identifier`: an `IfcIdentifier`, which is text.
    pub identifier: IfcIdentifier,
}

entity! {
    IfcApproval 7:
    0 id "id" 1 description "Description" 2 approval_date_time "ApprovalDateTime" 3 approval_status "ApprovalStatus"
    4 approval_level "ApprovalLevel" 5 approval_qualifier "ApprovalQualifier" 6 name "Name" 7 identifier "Identifier"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcApprovalActorRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcApprovalActorRelationship.Actor`: an `IfcActorSelect`.
    pub actor: IfcActorSelect,
    /// `IfcApprovalActorRelationship.Approval`: an `IfcApproval`.
    pub approval: Link<IfcApproval>,
    /// `IfcApprovalActorRelationship.Role`: an `IfcActorRole`.
    pub role: Link<IfcActorRole>,
}

entity! {
    IfcApprovalActorRelationship 8:
    0 id "id" 1 actor "Actor" 2 approval "Approval" 3 role "Role"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcApprovalPropertyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcApprovalPropertyRelationship.ApprovedProperties`: a set of 1 or more items, each an `IfcProperty`.
    pub approved_properties: Set<Link<AnyIfcProperty>>,
    /// `IfcApprovalPropertyRelationship.Approval`: an `IfcApproval`.
    pub approval: Link<IfcApproval>,
}

entity! {
    IfcApprovalPropertyRelationship 9:
    0 id "id" 1 approved_properties "ApprovedProperties" 2 approval "Approval"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcApprovalRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcApprovalRelationship.RelatedApproval`: an `IfcApproval`.
    pub related_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.RelatingApproval`: an `IfcApproval`.
    pub relating_approval: Link<IfcApproval>,
    /// `IfcApprovalRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcApprovalRelationship.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcApprovalRelationship 10:
    0 id "id" 1 related_approval "RelatedApproval" 2 relating_approval "RelatingApproval" 3 description "Description"
    4 name "Name"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCalendarDate {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCalendarDate.DayComponent`: an `IfcDayInMonthNumber`, which is an `i64`.
    pub day_component: IfcDayInMonthNumber,
    /// `IfcCalendarDate.MonthComponent`: an `IfcMonthInYearNumber`, which is an `i64`, at least 1 and at most 12.
    pub month_component: IfcMonthInYearNumber,
    /// `IfcCalendarDate.YearComponent`: an `IfcYearNumber`, which is an `i64`.
    pub year_component: IfcYearNumber,
}

entity! {
    IfcCalendarDate 15:
    0 id "id" 1 day_component "DayComponent" 2 month_component "MonthComponent" 3 year_component "YearComponent"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcClassification {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcClassification.Source`: an `IfcLabel`, which is text.
    pub source: IfcLabel,
    /// `IfcClassification.Edition`: an `IfcLabel`, which is text.
    pub edition: IfcLabel,
    /// `IfcClassification.EditionDate`: an `IfcCalendarDate`.
    pub edition_date: Option<Link<IfcCalendarDate>>,
    /// `IfcClassification.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcClassification 16:
    0 id "id" 1 source "Source" 2 edition "Edition" 3 edition_date "EditionDate" 4 name "Name"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcClassificationItem {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcClassificationItem.Notation`: an `IfcClassificationNotationFacet`.
    pub notation: Link<IfcClassificationNotationFacet>,
    /// `IfcClassificationItem.ItemOf`: an `IfcClassification`.
    pub item_of: Option<Link<IfcClassification>>,
    /// `IfcClassificationItem.Title`: an `IfcLabel`, which is text.
    pub title: IfcLabel,
}

entity! {
    IfcClassificationItem 17:
    0 id "id" 1 notation "Notation" 2 item_of "ItemOf" 3 title "Title"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcClassificationItemRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcClassificationItemRelationship.RelatingItem`: an `IfcClassificationItem`.
    pub relating_item: Link<IfcClassificationItem>,
    /// `IfcClassificationItemRelationship.RelatedItems`: a set of 1 or more items, each an `IfcClassificationItem`.
    pub related_items: Set<Link<IfcClassificationItem>>,
}

entity! {
    IfcClassificationItemRelationship 18:
    0 id "id" 1 relating_item "RelatingItem" 2 related_items "RelatedItems"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcClassificationNotation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcClassificationNotation.NotationFacets`: a set of 1 or more items, each an `IfcClassificationNotationFacet`.
    pub notation_facets: Set<Link<IfcClassificationNotationFacet>>,
}

entity! {
    IfcClassificationNotation 19:
    0 id "id" 1 notation_facets "NotationFacets"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcClassificationNotationFacet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcClassificationNotationFacet.NotationValue`: an `IfcLabel`, which is text.
    pub notation_value: IfcLabel,
}

entity! {
    IfcClassificationNotationFacet 20:
    0 id "id" 1 notation_value "NotationValue"
}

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
    AnyIfcColourSpecification "IfcColourSpecification" from 21:
    0 IfcColourRgb
}

/// The entity `IfcColourRgb`, a subtype of [`IfcColourSpecification`](AnyIfcColourSpecification). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcColourRgb {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcColourSpecification.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcColourRgb.Red`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub red: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Green`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub green: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Blue`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub blue: IfcNormalisedRatioMeasure,
}

entity! {
    IfcColourRgb 21:
    0 id "id" 1 name "Name" 2 red "Red" 3 green "Green" 4 blue "Blue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstraintAggregationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConstraintAggregationRelationship.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcConstraintAggregationRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcConstraintAggregationRelationship.RelatingConstraint`: an `IfcConstraint`.
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintAggregationRelationship.RelatedConstraints`: a list of 1 or more different items, each an `IfcConstraint`.
    pub related_constraints: List<Link<AnyIfcConstraint>>,
    /// `IfcConstraintAggregationRelationship.LogicalAggregator`: an `IfcLogicalOperatorEnum`.
    pub logical_aggregator: IfcLogicalOperatorEnum,
}

entity! {
    IfcConstraintAggregationRelationship 29:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_constraint "RelatingConstraint"
    4 related_constraints "RelatedConstraints" 5 logical_aggregator "LogicalAggregator"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstraintClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConstraintClassificationRelationship.ClassifiedConstraint`: an `IfcConstraint`.
    pub classified_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintClassificationRelationship.RelatedClassifications`: a set of 1 or more items, each an `IfcClassificationNotationSelect`.
    pub related_classifications: Set<IfcClassificationNotationSelect>,
}

entity! {
    IfcConstraintClassificationRelationship 30:
    0 id "id" 1 classified_constraint "ClassifiedConstraint" 2 related_classifications "RelatedClassifications"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConstraintRelationship.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcConstraintRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcConstraintRelationship.RelatingConstraint`: an `IfcConstraint`.
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcConstraintRelationship.RelatedConstraints`: a set of 1 or more items, each an `IfcConstraint`.
    pub related_constraints: Set<Link<AnyIfcConstraint>>,
}

entity! {
    IfcConstraintRelationship 31:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_constraint "RelatingConstraint"
    4 related_constraints "RelatedConstraints"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCoordinatedUniversalTimeOffset {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCoordinatedUniversalTimeOffset.HourOffset`: an `IfcHourInDay`, which is an `i64`, at least 0 and below 24.
    pub hour_offset: IfcHourInDay,
    /// `IfcCoordinatedUniversalTimeOffset.MinuteOffset`: an `IfcMinuteInHour`, which is an `i64`, at least 0 and at most 59.
    pub minute_offset: Option<IfcMinuteInHour>,
    /// `IfcCoordinatedUniversalTimeOffset.Sense`: an `IfcAheadOrBehind`.
    pub sense: IfcAheadOrBehind,
}

entity! {
    IfcCoordinatedUniversalTimeOffset 32:
    0 id "id" 1 hour_offset "HourOffset" 2 minute_offset "MinuteOffset" 3 sense "Sense"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurrencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCurrencyRelationship.RelatingMonetaryUnit`: an `IfcMonetaryUnit`.
    pub relating_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.RelatedMonetaryUnit`: an `IfcMonetaryUnit`.
    pub related_monetary_unit: Link<IfcMonetaryUnit>,
    /// `IfcCurrencyRelationship.ExchangeRate`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub exchange_rate: IfcPositiveRatioMeasure,
    /// `IfcCurrencyRelationship.RateDateTime`: an `IfcDateAndTime`.
    pub rate_date_time: Link<IfcDateAndTime>,
    /// `IfcCurrencyRelationship.RateSource`: an `IfcLibraryInformation`.
    pub rate_source: Option<Link<IfcLibraryInformation>>,
}

entity! {
    IfcCurrencyRelationship 33:
    0 id "id" 1 relating_monetary_unit "RelatingMonetaryUnit" 2 related_monetary_unit "RelatedMonetaryUnit"
    3 exchange_rate "ExchangeRate" 4 rate_date_time "RateDateTime" 5 rate_source "RateSource"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurveStyleFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCurveStyleFont.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFont.PatternList`: a list of 1 or more items, each an `IfcCurveStyleFontPattern`.
    pub pattern_list: List<Link<IfcCurveStyleFontPattern>>,
}

entity! {
    IfcCurveStyleFont 34:
    0 id "id" 1 name "Name" 2 pattern_list "PatternList"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurveStyleFontAndScaling {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCurveStyleFontAndScaling.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFontAndScaling.CurveFont`: an `IfcCurveStyleFontSelect`.
    pub curve_font: IfcCurveStyleFontSelect,
    /// `IfcCurveStyleFontAndScaling.CurveFontScaling`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub curve_font_scaling: IfcPositiveRatioMeasure,
}

entity! {
    IfcCurveStyleFontAndScaling 35:
    0 id "id" 1 name "Name" 2 curve_font "CurveFont" 3 curve_font_scaling "CurveFontScaling"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurveStyleFontPattern {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCurveStyleFontPattern.VisibleSegmentLength`: an `IfcLengthMeasure`, which is an `f64`.
    pub visible_segment_length: IfcLengthMeasure,
    /// `IfcCurveStyleFontPattern.InvisibleSegmentLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub invisible_segment_length: IfcPositiveLengthMeasure,
}

entity! {
    IfcCurveStyleFontPattern 36:
    0 id "id" 1 visible_segment_length "VisibleSegmentLength" 2 invisible_segment_length "InvisibleSegmentLength"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDateAndTime {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDateAndTime.DateComponent`: an `IfcCalendarDate`.
    pub date_component: Link<IfcCalendarDate>,
    /// `IfcDateAndTime.TimeComponent`: an `IfcLocalTime`.
    pub time_component: Link<IfcLocalTime>,
}

entity! {
    IfcDateAndTime 37:
    0 id "id" 1 date_component "DateComponent" 2 time_component "TimeComponent"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDerivedUnit {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDerivedUnit.Elements`: a set of 1 or more items, each an `IfcDerivedUnitElement`.
    pub elements: Set<Link<IfcDerivedUnitElement>>,
    /// `IfcDerivedUnit.UnitType`: an `IfcDerivedUnitEnum`.
    pub unit_type: IfcDerivedUnitEnum,
    /// `IfcDerivedUnit.UserDefinedType`: an `IfcLabel`, which is text.
    pub user_defined_type: Option<IfcLabel>,
}

entity! {
    IfcDerivedUnit 38:
    0 id "id" 1 elements "Elements" 2 unit_type "UnitType" 3 user_defined_type "UserDefinedType"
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
        }
    }
}

/// The entity `IfcDerivedUnitElement`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcDerivedUnitElement 39:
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

/// The entity `IfcDimensionalExponents`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcDimensionalExponents 40:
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

/// The entity `IfcDocumentElectronicFormat`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDocumentElectronicFormat.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcDocumentElectronicFormat {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDocumentElectronicFormat.FileExtension`: an `IfcLabel`, which is text.
    pub file_extension: Option<IfcLabel>,
    /// `IfcDocumentElectronicFormat.MimeContentType`: an `IfcLabel`, which is text.
    pub mime_content_type: Option<IfcLabel>,
    /// `IfcDocumentElectronicFormat.MimeSubtype`: an `IfcLabel`, which is text.
    pub mime_subtype: Option<IfcLabel>,
}

entity! {
    IfcDocumentElectronicFormat 41:
    0 id "id" 1 file_extension "FileExtension" 2 mime_content_type "MimeContentType" 3 mime_subtype "MimeSubtype"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDocumentInformation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDocumentInformation.DocumentId`: an `IfcIdentifier`, which is text.
    pub document_id: IfcIdentifier,
    /// `IfcDocumentInformation.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcDocumentInformation.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcDocumentInformation.DocumentReferences`: a set of 1 or more items, each an `IfcDocumentReference`.
    pub document_references: Option<Set<Link<IfcDocumentReference>>>,
    /// `IfcDocumentInformation.Purpose`: an `IfcText`, which is text.
    pub purpose: Option<IfcText>,
    /// `IfcDocumentInformation.IntendedUse`: an `IfcText`, which is text.
    pub intended_use: Option<IfcText>,
    /// `IfcDocumentInformation.Scope`: an `IfcText`, which is text.
    pub scope: Option<IfcText>,
    /// `IfcDocumentInformation.Revision`: an `IfcLabel`, which is text.
    pub revision: Option<IfcLabel>,
    /// `IfcDocumentInformation.DocumentOwner`: an `IfcActorSelect`.
    pub document_owner: Option<IfcActorSelect>,
    /// `IfcDocumentInformation.Editors`: a set of 1 or more items, each an `IfcActorSelect`.
    pub editors: Option<Set<IfcActorSelect>>,
    /// `IfcDocumentInformation.CreationTime`: an `IfcDateAndTime`.
    pub creation_time: Option<Link<IfcDateAndTime>>,
    /// `IfcDocumentInformation.LastRevisionTime`: an `IfcDateAndTime`.
    pub last_revision_time: Option<Link<IfcDateAndTime>>,
    /// `IfcDocumentInformation.ElectronicFormat`: an `IfcDocumentElectronicFormat`.
    pub electronic_format: Option<Link<IfcDocumentElectronicFormat>>,
    /// `IfcDocumentInformation.ValidFrom`: an `IfcCalendarDate`.
    pub valid_from: Option<Link<IfcCalendarDate>>,
    /// `IfcDocumentInformation.ValidUntil`: an `IfcCalendarDate`.
    pub valid_until: Option<Link<IfcCalendarDate>>,
    /// `IfcDocumentInformation.Confidentiality`: an `IfcDocumentConfidentialityEnum`.
    pub confidentiality: Option<IfcDocumentConfidentialityEnum>,
    /// `IfcDocumentInformation.Status`: an `IfcDocumentStatusEnum`.
    pub status: Option<IfcDocumentStatusEnum>,
}

entity! {
    IfcDocumentInformation 42:
    0 id "id" 1 document_id "DocumentId" 2 name "Name" 3 description "Description"
    4 document_references "DocumentReferences" 5 purpose "Purpose" 6 intended_use "IntendedUse" 7 scope "Scope"
    8 revision "Revision" 9 document_owner "DocumentOwner" 10 editors "Editors" 11 creation_time "CreationTime"
    12 last_revision_time "LastRevisionTime" 13 electronic_format "ElectronicFormat" 14 valid_from "ValidFrom"
    15 valid_until "ValidUntil" 16 confidentiality "Confidentiality" 17 status "Status"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDocumentInformationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDocumentInformationRelationship.RelatingDocument`: an `IfcDocumentInformation`.
    pub relating_document: Link<IfcDocumentInformation>,
    /// `IfcDocumentInformationRelationship.RelatedDocuments`: a set of 1 or more items, each an `IfcDocumentInformation`.
    pub related_documents: Set<Link<IfcDocumentInformation>>,
    /// `IfcDocumentInformationRelationship.RelationshipType`: an `IfcLabel`, which is text.
    pub relationship_type: Option<IfcLabel>,
}

entity! {
    IfcDocumentInformationRelationship 43:
    0 id "id" 1 relating_document "RelatingDocument" 2 related_documents "RelatedDocuments"
    3 relationship_type "RelationshipType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGridAxis {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcGridAxis.AxisTag`: an `IfcLabel`, which is text.
    pub axis_tag: Option<IfcLabel>,
    /// `IfcGridAxis.AxisCurve`: an `IfcCurve`.
    pub axis_curve: Link<AnyIfcCurve>,
    /// `IfcGridAxis.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
}

entity! {
    IfcGridAxis 54:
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

/// The entity `IfcIrregularTimeSeriesValue`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcIrregularTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcIrregularTimeSeriesValue.TimeStamp`: an `IfcDateTimeSelect`.
    pub time_stamp: IfcDateTimeSelect,
    /// `IfcIrregularTimeSeriesValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    pub list_values: List<IfcValue>,
}

entity! {
    IfcIrregularTimeSeriesValue 55:
    0 id "id" 1 time_stamp "TimeStamp" 2 list_values "ListValues"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLibraryInformation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcLibraryInformation.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcLibraryInformation.Version`: an `IfcLabel`, which is text.
    pub version: Option<IfcLabel>,
    /// `IfcLibraryInformation.Publisher`: an `IfcOrganization`.
    pub publisher: Option<Link<IfcOrganization>>,
    /// `IfcLibraryInformation.VersionDate`: an `IfcCalendarDate`.
    pub version_date: Option<Link<IfcCalendarDate>>,
    /// `IfcLibraryInformation.LibraryReference`: a set of 1 or more items, each an `IfcLibraryReference`.
    pub library_reference: Option<Set<Link<IfcLibraryReference>>>,
}

entity! {
    IfcLibraryInformation 56:
    0 id "id" 1 name "Name" 2 version "Version" 3 publisher "Publisher" 4 version_date "VersionDate"
    5 library_reference "LibraryReference"
}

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
    IfcLightDistributionData 57:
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

/// The entity `IfcLightIntensityDistribution`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcLightIntensityDistribution 58:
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

/// The entity `IfcLocalTime`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcLocalTime.WR21`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLocalTime {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcLocalTime.HourComponent`: an `IfcHourInDay`, which is an `i64`, at least 0 and below 24.
    pub hour_component: IfcHourInDay,
    /// `IfcLocalTime.MinuteComponent`: an `IfcMinuteInHour`, which is an `i64`, at least 0 and at most 59.
    pub minute_component: Option<IfcMinuteInHour>,
    /// `IfcLocalTime.SecondComponent`: an `IfcSecondInMinute`, which is an `f64`, at least 0 and below 60.
    pub second_component: Option<IfcSecondInMinute>,
    /// `IfcLocalTime.Zone`: an `IfcCoordinatedUniversalTimeOffset`.
    pub zone: Option<Link<IfcCoordinatedUniversalTimeOffset>>,
    /// `IfcLocalTime.DaylightSavingOffset`: an `IfcDaylightSavingHour`, which is an `i64`, at least 0 and at most 2.
    pub daylight_saving_offset: Option<IfcDaylightSavingHour>,
}

entity! {
    IfcLocalTime 59:
    0 id "id" 1 hour_component "HourComponent" 2 minute_component "MinuteComponent"
    3 second_component "SecondComponent" 4 zone "Zone" 5 daylight_saving_offset "DaylightSavingOffset"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterial.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcMaterial 60:
    0 id "id" 1 name "Name"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialClassificationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialClassificationRelationship.MaterialClassifications`: a set of 1 or more items, each an `IfcClassificationNotationSelect`.
    pub material_classifications: Set<IfcClassificationNotationSelect>,
    /// `IfcMaterialClassificationRelationship.ClassifiedMaterial`: an `IfcMaterial`.
    pub classified_material: Link<IfcMaterial>,
}

entity! {
    IfcMaterialClassificationRelationship 61:
    0 id "id" 1 material_classifications "MaterialClassifications" 2 classified_material "ClassifiedMaterial"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialLayer {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: an `IfcMaterial`.
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub layer_thickness: IfcPositiveLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: an `IfcLogical`, which is true, false or unknown.
    pub is_ventilated: Option<IfcLogical>,
}

entity! {
    IfcMaterialLayer 62:
    0 id "id" 1 material "Material" 2 layer_thickness "LayerThickness" 3 is_ventilated "IsVentilated"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialLayerSet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialLayerSet.MaterialLayers`: a list of 1 or more items, each an `IfcMaterialLayer`.
    pub material_layers: List<Link<IfcMaterialLayer>>,
    /// `IfcMaterialLayerSet.LayerSetName`: an `IfcLabel`, which is text.
    pub layer_set_name: Option<IfcLabel>,
}

entity! {
    IfcMaterialLayerSet 63:
    0 id "id" 1 material_layers "MaterialLayers" 2 layer_set_name "LayerSetName"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialLayerSetUsage {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialLayerSetUsage.ForLayerSet`: an `IfcMaterialLayerSet`.
    pub for_layer_set: Link<IfcMaterialLayerSet>,
    /// `IfcMaterialLayerSetUsage.LayerSetDirection`: an `IfcLayerSetDirectionEnum`.
    pub layer_set_direction: IfcLayerSetDirectionEnum,
    /// `IfcMaterialLayerSetUsage.DirectionSense`: an `IfcDirectionSenseEnum`.
    pub direction_sense: IfcDirectionSenseEnum,
    /// `IfcMaterialLayerSetUsage.OffsetFromReferenceLine`: an `IfcLengthMeasure`, which is an `f64`.
    pub offset_from_reference_line: IfcLengthMeasure,
}

entity! {
    IfcMaterialLayerSetUsage 64:
    0 id "id" 1 for_layer_set "ForLayerSet" 2 layer_set_direction "LayerSetDirection"
    3 direction_sense "DirectionSense" 4 offset_from_reference_line "OffsetFromReferenceLine"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialList {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialList.Materials`: a list of 1 or more items, each an `IfcMaterial`.
    pub materials: List<Link<IfcMaterial>>,
}

entity! {
    IfcMaterialList 65:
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

/// The entity `IfcMeasureWithUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcMeasureWithUnit 77:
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

/// The entity `IfcMonetaryUnit`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMonetaryUnit {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMonetaryUnit.Currency`: an `IfcCurrencyEnum`.
    pub currency: IfcCurrencyEnum,
}

entity! {
    IfcMonetaryUnit 78:
    0 id "id" 1 currency "Currency"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcOrganization {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcOrganization.Id`: an `IfcIdentifier`, which is text.
    pub id_: Option<IfcIdentifier>,
    /// `IfcOrganization.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcOrganization.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcOrganization.Roles`: a list of 1 or more items, each an `IfcActorRole`.
    pub roles: Option<List<Link<IfcActorRole>>>,
    /// `IfcOrganization.Addresses`: a list of 1 or more items, each an `IfcAddress`.
    pub addresses: Option<List<Link<AnyIfcAddress>>>,
}

entity! {
    IfcOrganization 84:
    0 id "id" 1 id_ "Id" 2 name "Name" 3 description "Description" 4 roles "Roles" 5 addresses "Addresses"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcOrganizationRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcOrganizationRelationship.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcOrganizationRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcOrganizationRelationship.RelatingOrganization`: an `IfcOrganization`.
    pub relating_organization: Link<IfcOrganization>,
    /// `IfcOrganizationRelationship.RelatedOrganizations`: a set of 1 or more items, each an `IfcOrganization`.
    pub related_organizations: Set<Link<IfcOrganization>>,
}

entity! {
    IfcOrganizationRelationship 85:
    0 id "id" 1 name "Name" 2 description "Description" 3 relating_organization "RelatingOrganization"
    4 related_organizations "RelatedOrganizations"
}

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
    pub change_action: IfcChangeActionEnum,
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
    IfcOwnerHistory 86:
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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcPerson {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPerson.Id`: an `IfcIdentifier`, which is text.
    pub id_: Option<IfcIdentifier>,
    /// `IfcPerson.FamilyName`: an `IfcLabel`, which is text.
    pub family_name: Option<IfcLabel>,
    /// `IfcPerson.GivenName`: an `IfcLabel`, which is text.
    pub given_name: Option<IfcLabel>,
    /// `IfcPerson.MiddleNames`: a list of 1 or more items, each an `IfcLabel`, which is text.
    pub middle_names: Option<List<IfcLabel>>,
    /// `IfcPerson.PrefixTitles`: a list of 1 or more items, each an `IfcLabel`, which is text.
    pub prefix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.SuffixTitles`: a list of 1 or more items, each an `IfcLabel`, which is text.
    pub suffix_titles: Option<List<IfcLabel>>,
    /// `IfcPerson.Roles`: a list of 1 or more items, each an `IfcActorRole`.
    pub roles: Option<List<Link<IfcActorRole>>>,
    /// `IfcPerson.Addresses`: a list of 1 or more items, each an `IfcAddress`.
    pub addresses: Option<List<Link<AnyIfcAddress>>>,
}

entity! {
    IfcPerson 87:
    0 id "id" 1 id_ "Id" 2 family_name "FamilyName" 3 given_name "GivenName" 4 middle_names "MiddleNames"
    5 prefix_titles "PrefixTitles" 6 suffix_titles "SuffixTitles" 7 roles "Roles" 8 addresses "Addresses"
}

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
    IfcPersonAndOrganization 88:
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
    /// An `IfcPresentationLayerAssignment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPresentationLayerAssignment "IfcPresentationLayerAssignment" from 103:
    0 IfcPresentationLayerAssignment 1 IfcPresentationLayerWithStyle
}

/// The entity `IfcPresentationLayerAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPresentationLayerAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: a set of 1 or more items, each an `IfcLayeredItem`.
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: an `IfcIdentifier`, which is text.
    pub identifier: Option<IfcIdentifier>,
}

entity! {
    IfcPresentationLayerAssignment 103:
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

/// The entity `IfcPresentationLayerWithStyle`, a subtype of [`IfcPresentationLayerAssignment`](AnyIfcPresentationLayerAssignment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPresentationLayerWithStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationLayerAssignment.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcPresentationLayerAssignment.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPresentationLayerAssignment.AssignedItems`: a set of 1 or more items, each an `IfcLayeredItem`.
    pub assigned_items: Set<IfcLayeredItem>,
    /// `IfcPresentationLayerAssignment.Identifier`: an `IfcIdentifier`, which is text.
    pub identifier: Option<IfcIdentifier>,
    /// `IfcPresentationLayerWithStyle.LayerOn`: true, false or unknown.
    pub layer_on: Logical,
    /// `IfcPresentationLayerWithStyle.LayerFrozen`: true, false or unknown.
    pub layer_frozen: Logical,
    /// `IfcPresentationLayerWithStyle.LayerBlocked`: true, false or unknown.
    pub layer_blocked: Logical,
    /// `IfcPresentationLayerWithStyle.LayerStyles`: a set of 0 or more items, each an `IfcPresentationStyleSelect`.
    pub layer_styles: Set<IfcPresentationStyleSelect>,
}

entity! {
    IfcPresentationLayerWithStyle 104:
    0 id "id" 1 name "Name" 2 description "Description" 3 assigned_items "AssignedItems" 4 identifier "Identifier"
    5 layer_on "LayerOn" 6 layer_frozen "LayerFrozen" 7 layer_blocked "LayerBlocked" 8 layer_styles "LayerStyles"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPresentationStyleAssignment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyleAssignment.Styles`: a set of 1 or more items, each an `IfcPresentationStyleSelect`.
    pub styles: Set<IfcPresentationStyleSelect>,
}

entity! {
    IfcPresentationStyleAssignment 110:
    0 id "id" 1 styles "Styles"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyConstraintRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPropertyConstraintRelationship.RelatingConstraint`: an `IfcConstraint`.
    pub relating_constraint: Link<AnyIfcConstraint>,
    /// `IfcPropertyConstraintRelationship.RelatedProperties`: a set of 1 or more items, each an `IfcProperty`.
    pub related_properties: Set<Link<AnyIfcProperty>>,
    /// `IfcPropertyConstraintRelationship.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcPropertyConstraintRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
}

entity! {
    IfcPropertyConstraintRelationship 147:
    0 id "id" 1 relating_constraint "RelatingConstraint" 2 related_properties "RelatedProperties" 3 name "Name"
    4 description "Description"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyDependencyRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPropertyDependencyRelationship.DependingProperty`: an `IfcProperty`. It may share no instance with `DependantProperty` (`IfcPropertyDependencyRelationship.WR1`).
    pub depending_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.DependantProperty`: an `IfcProperty`. It may share no instance with `DependingProperty` (`IfcPropertyDependencyRelationship.WR1`).
    pub dependant_property: Link<AnyIfcProperty>,
    /// `IfcPropertyDependencyRelationship.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcPropertyDependencyRelationship.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertyDependencyRelationship.Expression`: an `IfcText`, which is text.
    pub expression: Option<IfcText>,
}

entity! {
    IfcPropertyDependencyRelationship 148:
    0 id "id" 1 depending_property "DependingProperty" 2 dependant_property "DependantProperty" 3 name "Name"
    4 description "Description" 5 expression "Expression"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyEnumeration {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPropertyEnumeration.Name`: an `IfcLabel`, which is text. No two instances may have the same (`IfcPropertyEnumeration.UR1`).
    pub name: IfcLabel,
    /// `IfcPropertyEnumeration.EnumerationValues`: a list of 1 or more different items, each an `IfcValue`.
    pub enumeration_values: List<IfcValue>,
    /// `IfcPropertyEnumeration.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
}

entity! {
    IfcPropertyEnumeration 149:
    0 id "id" 1 name "Name" 2 enumeration_values "EnumerationValues" 3 unit "Unit"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReferencesValueDocument {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcReferencesValueDocument.ReferencedDocument`: an `IfcDocumentSelect`.
    pub referenced_document: IfcDocumentSelect,
    /// `IfcReferencesValueDocument.ReferencingValues`: a set of 1 or more items, each an `IfcAppliedValue`.
    pub referencing_values: Set<Link<AnyIfcAppliedValue>>,
    /// `IfcReferencesValueDocument.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcReferencesValueDocument.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
}

entity! {
    IfcReferencesValueDocument 150:
    0 id "id" 1 referenced_document "ReferencedDocument" 2 referencing_values "ReferencingValues" 3 name "Name"
    4 description "Description"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcementBarProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcReinforcementBarProperties.TotalCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub total_cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcementBarProperties.SteelGrade`: an `IfcLabel`, which is text.
    pub steel_grade: IfcLabel,
    /// `IfcReinforcementBarProperties.BarSurface`: an `IfcReinforcingBarSurfaceEnum`.
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
    /// `IfcReinforcementBarProperties.EffectiveDepth`: an `IfcLengthMeasure`, which is an `f64`.
    pub effective_depth: Option<IfcLengthMeasure>,
    /// `IfcReinforcementBarProperties.NominalBarDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_bar_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcementBarProperties.BarCount`: an `IfcCountMeasure`, which is an `f64`.
    pub bar_count: Option<IfcCountMeasure>,
}

entity! {
    IfcReinforcementBarProperties 151:
    0 id "id" 1 total_cross_section_area "TotalCrossSectionArea" 2 steel_grade "SteelGrade" 3 bar_surface "BarSurface"
    4 effective_depth "EffectiveDepth" 5 nominal_bar_diameter "NominalBarDiameter" 6 bar_count "BarCount"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelaxation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRelaxation.RelaxationValue`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub relaxation_value: IfcNormalisedRatioMeasure,
    /// `IfcRelaxation.InitialStress`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub initial_stress: IfcNormalisedRatioMeasure,
}

entity! {
    IfcRelaxation 152:
    0 id "id" 1 relaxation_value "RelaxationValue" 2 initial_stress "InitialStress"
}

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
    IfcRepresentationMap 266:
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

/// The entity `IfcSectionProperties`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSectionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSectionProperties.SectionType`: an `IfcSectionTypeEnum`.
    pub section_type: IfcSectionTypeEnum,
    /// `IfcSectionProperties.StartProfile`: an `IfcProfileDef`.
    pub start_profile: Link<AnyIfcProfileDef>,
    /// `IfcSectionProperties.EndProfile`: an `IfcProfileDef`.
    pub end_profile: Option<Link<AnyIfcProfileDef>>,
}

entity! {
    IfcSectionProperties 521:
    0 id "id" 1 section_type "SectionType" 2 start_profile "StartProfile" 3 end_profile "EndProfile"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSectionReinforcementProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSectionReinforcementProperties.LongitudinalStartPosition`: an `IfcLengthMeasure`, which is an `f64`.
    pub longitudinal_start_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.LongitudinalEndPosition`: an `IfcLengthMeasure`, which is an `f64`.
    pub longitudinal_end_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.TransversePosition`: an `IfcLengthMeasure`, which is an `f64`.
    pub transverse_position: Option<IfcLengthMeasure>,
    /// `IfcSectionReinforcementProperties.ReinforcementRole`: an `IfcReinforcingBarRoleEnum`.
    pub reinforcement_role: IfcReinforcingBarRoleEnum,
    /// `IfcSectionReinforcementProperties.SectionDefinition`: an `IfcSectionProperties`.
    pub section_definition: Link<IfcSectionProperties>,
    /// `IfcSectionReinforcementProperties.CrossSectionReinforcementDefinitions`: a set of 1 or more items, each an `IfcReinforcementBarProperties`.
    pub cross_section_reinforcement_definitions: Set<Link<IfcReinforcementBarProperties>>,
}

entity! {
    IfcSectionReinforcementProperties 522:
    0 id "id" 1 longitudinal_start_position "LongitudinalStartPosition"
    2 longitudinal_end_position "LongitudinalEndPosition" 3 transverse_position "TransversePosition"
    4 reinforcement_role "ReinforcementRole" 5 section_definition "SectionDefinition"
    6 cross_section_reinforcement_definitions "CrossSectionReinforcementDefinitions"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcShapeAspect {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcShapeAspect.ShapeRepresentations`: a list of 1 or more items, each an `IfcShapeModel`.
    pub shape_representations: List<Link<AnyIfcShapeModel>>,
    /// `IfcShapeAspect.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcShapeAspect.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcShapeAspect.ProductDefinitional`: true, false or unknown.
    pub product_definitional: Logical,
    /// `IfcShapeAspect.PartOfProductDefinitionShape`: an `IfcProductDefinitionShape`.
    pub part_of_product_definition_shape: Link<IfcProductDefinitionShape>,
}

entity! {
    IfcShapeAspect 523:
    0 id "id" 1 shape_representations "ShapeRepresentations" 2 name "Name" 3 description "Description"
    4 product_definitional "ProductDefinitional" 5 part_of_product_definition_shape "PartOfProductDefinitionShape"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleLighting {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleLighting.DiffuseTransmissionColour`: an `IfcColourRgb`.
    pub diffuse_transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.DiffuseReflectionColour`: an `IfcColourRgb`.
    pub diffuse_reflection_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.TransmissionColour`: an `IfcColourRgb`.
    pub transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.ReflectanceColour`: an `IfcColourRgb`.
    pub reflectance_colour: Link<IfcColourRgb>,
}

entity! {
    IfcSurfaceStyleLighting 533:
    0 id "id" 1 diffuse_transmission_colour "DiffuseTransmissionColour"
    2 diffuse_reflection_colour "DiffuseReflectionColour" 3 transmission_colour "TransmissionColour"
    4 reflectance_colour "ReflectanceColour"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleRefraction {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleRefraction.RefractionIndex`: an `IfcReal`, which is an `f64`.
    pub refraction_index: Option<IfcReal>,
    /// `IfcSurfaceStyleRefraction.DispersionFactor`: an `IfcReal`, which is an `f64`.
    pub dispersion_factor: Option<IfcReal>,
}

entity! {
    IfcSurfaceStyleRefraction 534:
    0 id "id" 1 refraction_index "RefractionIndex" 2 dispersion_factor "DispersionFactor"
}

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
    AnyIfcSurfaceStyleShading "IfcSurfaceStyleShading" from 535:
    0 IfcSurfaceStyleShading 1 IfcSurfaceStyleRendering
}

/// The entity `IfcSurfaceStyleShading`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleShading {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: an `IfcColourRgb`.
    pub surface_colour: Link<IfcColourRgb>,
}

entity! {
    IfcSurfaceStyleShading 535:
    0 id "id" 1 surface_colour "SurfaceColour"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleRendering {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: an `IfcColourRgb`.
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleRendering.Transparency`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub transparency: Option<IfcNormalisedRatioMeasure>,
    /// `IfcSurfaceStyleRendering.DiffuseColour`: an `IfcColourOrFactor`.
    pub diffuse_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.TransmissionColour`: an `IfcColourOrFactor`.
    pub transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.DiffuseTransmissionColour`: an `IfcColourOrFactor`.
    pub diffuse_transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.ReflectionColour`: an `IfcColourOrFactor`.
    pub reflection_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularColour`: an `IfcColourOrFactor`.
    pub specular_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularHighlight`: an `IfcSpecularHighlightSelect`.
    pub specular_highlight: Option<IfcSpecularHighlightSelect>,
    /// `IfcSurfaceStyleRendering.ReflectanceMethod`: an `IfcReflectanceMethodEnum`.
    pub reflectance_method: IfcReflectanceMethodEnum,
}

entity! {
    IfcSurfaceStyleRendering 536:
    0 id "id" 1 surface_colour "SurfaceColour" 2 transparency "Transparency" 3 diffuse_colour "DiffuseColour"
    4 transmission_colour "TransmissionColour" 5 diffuse_transmission_colour "DiffuseTransmissionColour"
    6 reflection_colour "ReflectionColour" 7 specular_colour "SpecularColour" 8 specular_highlight "SpecularHighlight"
    9 reflectance_method "ReflectanceMethod"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleWithTextures {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleWithTextures.Textures`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    pub textures: List<Link<AnyIfcSurfaceTexture>>,
}

entity! {
    IfcSurfaceStyleWithTextures 537:
    0 id "id" 1 textures "Textures"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTable {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTable.Name`: text.
    pub name: String,
    /// `IfcTable.Rows`: a list of 1 or more items, each an `IfcTableRow`.
    pub rows: List<Link<IfcTableRow>>,
}

entity! {
    IfcTable 541:
    0 id "id" 1 name "Name" 2 rows "Rows"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTableRow {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTableRow.RowCells`: a list of 1 or more items, each an `IfcValue`.
    pub row_cells: List<IfcValue>,
    /// `IfcTableRow.IsHeading`: a `bool`.
    pub is_heading: bool,
}

entity! {
    IfcTableRow 542:
    0 id "id" 1 row_cells "RowCells" 2 is_heading "IsHeading"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextStyleForDefinedFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextStyleForDefinedFont.Colour`: an `IfcColour`.
    pub colour: IfcColour,
    /// `IfcTextStyleForDefinedFont.BackgroundColour`: an `IfcColour`.
    pub background_colour: Option<IfcColour>,
}

entity! {
    IfcTextStyleForDefinedFont 543:
    0 id "id" 1 colour "Colour" 2 background_colour "BackgroundColour"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcTextStyleTextModel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextStyleTextModel.TextIndent`: an `IfcSizeSelect`.
    pub text_indent: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextAlign`: an `IfcTextAlignment`, which is text, one of `left`, `right`, `center`, `justify`.
    pub text_align: Option<IfcTextAlignment>,
    /// `IfcTextStyleTextModel.TextDecoration`: an `IfcTextDecoration`, which is text, one of `none`, `underline`, `overline`, `line-through`, `blink`.
    pub text_decoration: Option<IfcTextDecoration>,
    /// `IfcTextStyleTextModel.LetterSpacing`: an `IfcSizeSelect`.
    pub letter_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.WordSpacing`: an `IfcSizeSelect`.
    pub word_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextTransform`: an `IfcTextTransformation`, which is text, one of `capitalize`, `uppercase`, `lowercase`, `none`.
    pub text_transform: Option<IfcTextTransformation>,
    /// `IfcTextStyleTextModel.LineHeight`: an `IfcSizeSelect`.
    pub line_height: Option<IfcSizeSelect>,
}

entity! {
    IfcTextStyleTextModel 544:
    0 id "id" 1 text_indent "TextIndent" 2 text_align "TextAlign" 3 text_decoration "TextDecoration"
    4 letter_spacing "LetterSpacing" 5 word_spacing "WordSpacing" 6 text_transform "TextTransform"
    7 line_height "LineHeight"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcTextStyleWithBoxCharacteristics {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub box_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub box_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxSlantAngle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub box_slant_angle: Option<IfcPlaneAngleMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.BoxRotateAngle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub box_rotate_angle: Option<IfcPlaneAngleMeasure>,
    /// `IfcTextStyleWithBoxCharacteristics.CharacterSpacing`: an `IfcSizeSelect`.
    pub character_spacing: Option<IfcSizeSelect>,
}

entity! {
    IfcTextStyleWithBoxCharacteristics 545:
    0 id "id" 1 box_height "BoxHeight" 2 box_width "BoxWidth" 3 box_slant_angle "BoxSlantAngle"
    4 box_rotate_angle "BoxRotateAngle" 5 character_spacing "CharacterSpacing"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureVertex {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureVertex.Coordinates`: a list of 2 items, each an `IfcParameterValue`, which is an `f64`.
    pub coordinates: List<IfcParameterValue>,
}

entity! {
    IfcTextureVertex 548:
    0 id "id" 1 coordinates "Coordinates"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTimeSeriesReferenceRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTimeSeriesReferenceRelationship.ReferencedTimeSeries`: an `IfcTimeSeries`.
    pub referenced_time_series: Link<AnyIfcTimeSeries>,
    /// `IfcTimeSeriesReferenceRelationship.TimeSeriesReferences`: a set of 1 or more items, each an `IfcDocumentSelect`.
    pub time_series_references: Set<IfcDocumentSelect>,
}

entity! {
    IfcTimeSeriesReferenceRelationship 551:
    0 id "id" 1 referenced_time_series "ReferencedTimeSeries" 2 time_series_references "TimeSeriesReferences"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTimeSeriesValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTimeSeriesValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    pub list_values: List<IfcValue>,
}

entity! {
    IfcTimeSeriesValue 552:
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

/// The entity `IfcUnitAssignment`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcUnitAssignment 553:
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

/// The entity `IfcVertexBasedTextureMap`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcVertexBasedTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcVertexBasedTextureMap.TextureVertices`: a list of 3 or more items, each an `IfcTextureVertex`.
    pub texture_vertices: List<Link<IfcTextureVertex>>,
    /// `IfcVertexBasedTextureMap.TexturePoints`: a list of 3 or more items, each an `IfcCartesianPoint`.
    pub texture_points: List<Link<IfcCartesianPoint>>,
}

entity! {
    IfcVertexBasedTextureMap 554:
    0 id "id" 1 texture_vertices "TextureVertices" 2 texture_points "TexturePoints"
}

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
    IfcVirtualGridIntersection 555:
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
