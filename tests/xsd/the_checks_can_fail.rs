//! Each check is shown something wrong, and must say so.

use std::panic::catch_unwind;

use ifcxml::{Model, Release, ifc4};
use pretty_assertions::assert_eq;

use crate::cases::{self, Case};
use crate::routes::{Nesting, Route, as_document};
use crate::{IFC4, NO_FAULTS, completeness, judge, reading};

const TYPED: Route = as_document::<ifc4::IfcXml>();

fn case(label: &str) -> Case {
    let entity = label.split(['.', ' ']).next().unwrap();
    cases::of(&IFC4.catalogue, entity).into_iter().find(|case| case.label == label).unwrap()
}

/// The faults of a case whose output is spoilt.
fn faults_after(label: &str, spoil: impl Fn(&str) -> String) -> Vec<String> {
    let case = case(label);
    let input = IFC4.input(&[&case]);
    let good = (TYPED.take)(&input).unwrap();
    assert_eq!(IFC4.output_faults(&[&case], &input, &good, TYPED.nesting), NO_FAULTS);
    IFC4.output_faults(&[&case], &input, &spoil(&good), TYPED.nesting)
}

#[track_caller]
fn assert_found(faults: &[String], beginnings: &[&str]) {
    for beginning in beginnings {
        assert!(faults.iter().any(|fault| fault.starts_with(beginning)), "no {beginning:?} in {faults:#?}");
    }
}

fn swap(text: &str, one: &str, other: &str) -> String {
    text.replace(one, "\0").replace(other, one).replace('\0', other)
}

fn without_lines(text: &str, containing: &str) -> String {
    let kept: Vec<_> = text.lines().filter(|line| !line.contains(containing)).collect();
    kept.join("\n")
}

const CALENDAR: &str = "IfcWorkCalendar with all members";
const WORKING_TIMES: &str = "IfcWorkCalendar.WorkingTimes IfcWorkTime in place";

#[test]
fn on_the_order_of_elements() {
    let faults = faults_after(CALENDAR, |good| swap(good, "WorkingTimes", "ExceptionTimes"));
    assert_found(&faults, &["invalid", "the order in IfcWorkCalendar"]);
}

#[test]
fn on_unknown_names() {
    let faults = faults_after(WORKING_TIMES, |good| good.replace("WorkingTimes", "RestingTimes"));
    assert_found(&faults, &["invalid", "the element RestingTimes in IfcWorkCalendar", "warning"]);
    let faults = faults_after(WORKING_TIMES, |good| good.replace("IfcWorkCalendar", "IfcDiary"));
    assert_found(&faults, &["invalid", "the entity IfcDiary", "no IfcWorkCalendar is i"]);
    let faults = faults_after("IfcWorkCalendar.PredefinedType 'firstshift'", |good| good.replace("first", "fourth"));
    assert_found(&faults, &["invalid", "the value of PredefinedType"]);
}

#[test]
fn on_fixed_values() {
    let faults = faults_after(WORKING_TIMES, |good| good.replace(r#"cType="set""#, r#"cType="list""#));
    assert_found(&faults, &["the cType of WorkingTimes"]);
    let faults = faults_after(WORKING_TIMES, |good| good.replace("ifc:IfcWorkTime", "ifc:IfcTask"));
    assert_found(&faults, &["the itemType of WorkingTimes"]);
}

#[test]
fn on_array_size() {
    for wrong in [r#" ifc:arraySize="2""#, ""] {
        let faults = faults_after(WORKING_TIMES, |good| good.replace(r#" ifc:arraySize="3""#, wrong));
        assert_found(&faults, &["the arraySize of WorkingTimes", "the value of WorkingTimes"]);
    }
    let surface = "IfcBSplineSurfaceWithKnots.ControlPointsList IfcCartesianPoint in place";
    let faults = faults_after(surface, |good| good.replace(r#"arraySize="3 2""#, r#"arraySize="2 3""#));
    assert_found(&faults, &["the value of ControlPointsList"]);
    let wrapped = "IfcPropertySingleValue.NominalValue IfcComplexNumber-wrapper";
    let faults = faults_after(wrapped, |good| {
        good.replace("<IfcComplexNumber-wrapper", "<IfcComplexNumber-wrapper ifc:arraySize='9'")
    });
    assert_found(&faults, &["the arraySize of IfcComplexNumber-wrapper"]);
}

#[test]
fn on_the_items_of_a_set() {
    let faults = faults_after(WORKING_TIMES, |good| without_lines(good, "<IfcWorkTime"));
    assert_found(&faults, &["invalid", "the value of WorkingTimes"]);

    let ids = |good: &str| -> Vec<String> {
        let document = roxmltree::Document::parse(good).unwrap();
        let items = document.descendants().filter(|node| node.has_tag_name("IfcWorkTime"));
        items.flat_map(|item| item.attribute("id")).map(|id| format!("\"{id}\"")).collect()
    };
    let without_last = |good: &str| without_lines(good, &ids(good)[1]).replace(r#"Size="3""#, r#"Size="2""#);
    assert_found(&faults_after(WORKING_TIMES, without_last), &["the value of WorkingTimes"]);
    let reordered = |good: &str| swap(good, &ids(good)[0], &ids(good)[1]);
    assert_found(&faults_after(WORKING_TIMES, reordered), &["the value of WorkingTimes"]);
}

#[test]
fn on_the_bounds_of_a_set_of_selects() {
    let trims = "IfcTrimmedCurve.Trim1 IfcParameterValue-wrapper";
    let with_a_third =
        |good: &str| good.replace("</Trim1>", "<IfcParameterValue-wrapper>9</IfcParameterValue-wrapper></Trim1>");
    assert_found(&faults_after(trims, with_a_third), &["invalid", "the arraySize of Trim1"]);
}

#[test]
fn on_where_an_instance_stands() {
    let case = case("IfcWorkTime.RecurrencePattern IfcRecurrencePattern by reference");
    let mislabelled = Route { nesting: Nesting::WithoutGlobalId, ..TYPED };
    assert_found(&IFC4.case_faults(&case, &[mislabelled]), &["the value of RecurrencePattern"]);
}

#[test]
fn on_values() {
    let faults = faults_after("IfcWorkTime.Start present", |good| good.replace("2024-02-", "2024-03-"));
    assert_found(&faults, &["the value of Start", "changed"]);
    let faults = faults_after("IfcWorkTime with all members", |good| swap(good, " Start=", " Finish="));
    assert_found(&faults, &["the value of Start", "the value of Finish"]);
    let faults = faults_after("IfcWorkTime.Name absent", |good| good.replace("<IfcWorkTime", "<IfcWorkTime Name=''"));
    assert_found(&faults, &["the value of Name"]);
    let lines = "IfcPostalAddress.AddressLines IfcLabel-wrapper";
    let faults = faults_after(lines, |good| good.replace("some text", "other text"));
    assert_found(&faults, &["the value of AddressLines"]);
}

#[test]
fn on_the_inside_of_another_instance() {
    let periods = "IfcRecurrencePattern.TimePeriods IfcTimePeriod by reference";
    assert_found(&faults_after(periods, |good| good.replace(":30:15", ":30:16")), &["changed"]);
}

#[test]
fn on_an_inverse_that_is_written_at_its_other_end() {
    let declared = "IfcTask.IsDeclaredBy IfcRelDefinesByObject by reference";
    let faults = faults_after(declared, |good| without_lines(good, "<IfcTask ref="));
    assert_found(&faults, &["the value of IsDeclaredBy"]);
}

#[test]
fn on_what_is_accepted_and_refused() {
    let untyped = Route { take: |input| Ok(input.text.clone()), ..TYPED };
    let refusing = Route { take: |_| "no IFC".parse::<Model>().map(|_| String::new()), ..TYPED };
    let incomplete = case("IfcTimePeriod.EndTime absent");
    assert_found(&IFC4.case_faults(&incomplete, &[TYPED, untyped]), &["accepted without EndTime"]);
    assert_found(&IFC4.case_faults(&incomplete, &[TYPED, refusing]), &["refused, but not for EndTime"]);

    let complete = case("IfcTimePeriod.EndTime present");
    assert_found(&IFC4.case_faults(&complete, &[TYPED, refusing]), &["refused: "]);
    let misspelt = Case { xml: complete.xml.replace(" EndTime=", " Ending='' EndTime="), ..complete };
    assert_found(&IFC4.case_faults(&misspelt, &[]), &["warning"]);
}

#[test]
fn on_members_and_entities_that_are_not_the_schemas() {
    let text = judge::xsd_text(Release::Ifc4)
        .replace(r#"name="ExceptionTimes""#, r#"name="Holidays""#)
        .replace(r#"complexType name="IfcTimePeriod""#, r#"complexType name="IfcTimePeriod" abstract="true""#);
    let expected = [
        "the XSD lacks IfcTimePeriod",
        "IfcWorkCalendar lacks ExceptionTimes",
        "IfcWorkCalendar should not have Holidays",
    ];
    assert_eq!(completeness::faults(&reading::read(&text), Release::Ifc4), expected);
}

const SMALL_XSD: &str = r#"
<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:ifc="urn:ifc" targetNamespace="urn:ifc">
  <simpleType name="Label"><restriction base="string"><maxLength value="255"/></restriction></simpleType>
  <element name="Task" type="ifc:Task"/>
  <group name="Select"><choice><element ref="ifc:Task"/></choice></group>
  <complexType name="Task"><complexContent><extension base="ifc:Entity">
    <sequence><!--members-->
      <element name="Parts"><complexType>
        <sequence><element ref="ifc:Task" maxOccurs="unbounded"/><!--items--></sequence>
        <attribute ref="ifc:arraySize"/>
      </complexType></element>
      <element name="Owner"><complexType><group ref="ifc:Select"/></complexType></element>
    </sequence>
    <attribute name="Name" type="ifc:Label"/>
  </extension></complexContent></complexType>
  <!--globals-->
</schema>"#;

#[test]
fn on_unknown_constructs() {
    assert_eq!(reading::read(SMALL_XSD).members("Task").len(), 3);
    for (known, unknown) in [
        ("<!--globals-->", r#"<notation name="png" public="png"/>"#),
        ("<!--globals-->", r#"<attribute name="unit" type="string"/>"#),
        ("<!--globals-->", r#"<complexType name="Bag"><all/></complexType>"#),
        ("<!--members-->", "<any/>"),
        ("<!--members-->", "<choice/>"),
        ("<!--members-->", r#"<element ref="ifc:Task"/>"#),
        ("<!--items-->", r#"<element ref="ifc:Task"/>"#),
        ("<sequence><!--members-->", r#"<sequence maxOccurs="2">"#),
        ("</extension>", "<anyAttribute/></extension>"),
        ("</choice>", "<sequence/></choice>"),
        ("<complexContent>", r#"<complexContent mixed="true">"#),
        (r#"name="Owner""#, r#"name="Owner" default="me""#),
        (r#"name="Name""#, r#"name="Name" use="required""#),
        (r#"name="Name""#, r#"name="Name" fixed="Pour""#),
        ("ifc:arraySize", "ifc:pos"),
        (r#"<maxLength value="255"/>"#, r#"<pattern value="a*"/>"#),
        (r#"base="string""#, r#"base="decimal""#),
    ] {
        let Err(panic) = catch_unwind(|| reading::read(&SMALL_XSD.replace(known, unknown))) else {
            panic!("{unknown} was passed over")
        };
        let message = panic.downcast_ref::<String>().unwrap();
        assert!(message.starts_with("unknown construct"), "{unknown}: {message}");
    }
}
