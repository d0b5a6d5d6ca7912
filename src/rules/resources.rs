//! People, documents, dates, tables, materials and constraints.

use super::context::Context;
use super::demand::Demand::{Between, Custom, InContext, Needs, NotNegative, OrAnyOf};
use super::values::{boolean, exists, follow, members, number, text, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcActorRole", "WR1", "UserDefinedRole", Custom(|role| names_its_kind(role, &["Role"], "UserDefinedRole"))),
    rule("IfcAddress", "WR1", "UserDefinedPurpose", Custom(|address| names_its_kind(address, &["Purpose"], "UserDefinedPurpose"))),
    rule("IfcPostalAddress", "WR1", "AddressLines", OrAnyOf(&["InternalLocation", "PostalBox", "PostalCode", "Town", "Region", "Country"])),
    rule("IfcTelecomAddress", "WR1 MinimumDataProvided", "TelephoneNumbers", OrAnyOf(&["FacsimileNumbers", "PagerNumber", "ElectronicMailAddresses", "WWWHomePageURL", "MessagingIDs"])),
    rule("IfcPerson", "WR1 IdentifiablePerson", "FamilyName", OrAnyOf(&["GivenName", "Identification"])),
    rule("IfcPerson", "ValidSetOfNames", "MiddleNames", Custom(has_another_name)),
    rule("IfcOwnerHistory", "CorrectChangeAction", "ChangeAction", Custom(dates_its_change)),
    rule("IfcApproval", "HasIdentifierOrName", "Identifier", OrAnyOf(&["Name"])),
    rule("IfcAppliedValue", "WR1", "AppliedValue", Custom(has_a_value_or_components)),
    rule("IfcExternalReference", "WR1", "Location", OrAnyOf(&["Identification", "ItemReference", "Name"])),
    rule("IfcDocumentReference", "WR1", "Name", Custom(has_a_name_or_a_document)),
    rule("IfcDocumentElectronicFormat", "WR1", "FileExtension", OrAnyOf(&["MimeContentType"])),
    rule("IfcConstraintAggregationRelationship", "WR11", "RelatedConstraints", Custom(is_not_its_own_part)),
    rule("IfcConstraintRelationship", "WR11", "RelatedConstraints", Custom(is_not_its_own_part)),
    rule("IfcCalendarDate", "WR21", "DayComponent", Custom(is_a_real_day)),
    rule("IfcLocalTime", "WR21", "SecondComponent", Needs("MinuteComponent")),
    rule("IfcTable", "WR1 WR2@2X3", "Rows", InContext(has_even_rows)),
    rule("IfcTable", "WR2 WR3", "Rows", Custom(has_one_heading)),
    rule("IfcMaterialLayer", "NormalizedPriority", "Priority", Between(0.0, 100.0)),
    rule("IfcMaterialProfile", "NormalizedPriority", "Priority", Between(0.0, 100.0)),
    rule("IfcMechanicalMaterialProperties", "WR21", "YoungModulus", NotNegative),
    rule("IfcMechanicalMaterialProperties", "WR22", "ShearModulus", NotNegative),
    rule("IfcMechanicalSteelMaterialProperties", "WR31", "YieldStress", NotNegative),
    rule("IfcMechanicalSteelMaterialProperties", "WR32", "UltimateStress", NotNegative),
    rule("IfcMechanicalSteelMaterialProperties", "WR33", "HardeningModule", NotNegative),
    rule("IfcMechanicalSteelMaterialProperties", "WR34", "ProportionalStress", NotNegative),
];

/// If one of the `selectors` is USERDEFINED, `name` must say what that is.
pub(super) fn names_its_kind(instance: Instance<'_>, selectors: &[&str], name: &str) -> Breach {
    let selector = selectors.iter().find(|selector| text(instance, selector) == Some("USERDEFINED"))?;
    unless(exists(instance, name), || format!("it must have a value, because {selector} is USERDEFINED"))
}

fn has_another_name(person: Instance<'_>) -> Breach {
    let holds = !exists(person, "MiddleNames") || exists(person, "FamilyName") || exists(person, "GivenName");
    unless(holds, || "middle names need a FamilyName or a GivenName".to_owned())
}

fn dates_its_change(history: Instance<'_>) -> Breach {
    let action = text(history, "ChangeAction")?;
    let holds = matches!(action, "NOCHANGE" | "NOTDEFINED") || exists(history, "LastModifiedDate");
    unless(holds, || format!("it is {action}, so LastModifiedDate must have a value"))
}

/// The published rule asks whether the set of components exists, which an empty one does too.
fn has_a_value_or_components(value: Instance<'_>) -> Breach {
    let holds = exists(value, "AppliedValue") || value.inverse("ValueOfComponents").next().is_some();
    unless(holds, || "it must have a value unless other values are its components".to_owned())
}

fn has_a_name_or_a_document(reference: Instance<'_>) -> Breach {
    let has_document =
        exists(reference, "ReferencedDocument") || reference.inverse("ReferenceToDocument").next().is_some();
    unless(exists(reference, "Name") != has_document, || {
        "a reference has either a name or a document, and not both".to_owned()
    })
}

fn is_not_its_own_part(relationship: Instance<'_>) -> Breach {
    let whole = follow(relationship, "RelatingConstraint")?;
    let holds = members(relationship, "RelatedConstraints").all(|part| part != whole);
    unless(holds, || format!("it must not refer to {whole}, which is the RelatingConstraint"))
}

fn is_a_real_day(date: Instance<'_>) -> Breach {
    let day = number(date, "DayComponent")?;
    // The calendar repeats every 400 years. A month that is out of range breaks a rule of its own.
    let year = number(date, "YearComponent").map_or(0.0, |year| year.rem_euclid(400.0));
    let first =
        number(date, "MonthComponent").and_then(|month| jiff::civil::Date::new(year as i16, month as i8, 1).ok());
    let days = first.map_or(31, |first| first.days_in_month());
    unless((1.0..=days.into()).contains(&day), || format!("the month has no day {day}"))
}

fn has_even_rows<'a>(table: Instance<'a>, context: &Context<'a>) -> Breach {
    let mut first = None;
    members(table, "Rows").find_map(|row| {
        let own = context.count(row, "RowCells");
        let (wanted, own) = ((*first.get_or_insert(own))?, own?);
        unless(own == wanted, || format!("{row} has {own} cells, and the first row has {wanted}"))
    })
}

fn has_one_heading(table: Instance<'_>) -> Breach {
    let headings = members(table, "Rows").filter(|row| boolean(*row, "IsHeading") == Some(true)).count();
    unless(headings <= 1, || format!("it has {headings} headings and may have 1"))
}
