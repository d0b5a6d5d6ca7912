//! The generated types. Each release's whole set is compiled here once, which is why this is a crate of its own.

mod conveniences;
#[cfg(all(feature = "ifc2x3", feature = "ifc4x3"))]
mod corpus;
mod edit_sequences;
mod editing;
mod lossy;
mod manual;
mod released;
mod serde_form;
#[path = "../support/mod.rs"]
mod support;
mod updating;

use ifcxml::ifc4::*;
use ifcxml::jiff::{SignedDuration, ToSpan, civil::date};
use ifcxml::{ErrorKind, Model, Release};
use pretty_assertions::assert_eq;
use serde::Serialize;
use serde::de::DeserializeOwned;
use support::every_entity::{self, Fill};
use support::{assert_unchanged, clean, fixture, read, records, spf, xml};

fn survives<Document: Serialize + DeserializeOwned + PartialEq>(model: &Model) -> Document {
    let document: Document = ifcxml::from_model(model).unwrap();
    assert_unchanged(model, &ifcxml::to_model(&document).unwrap());
    document
}

fn every_entity_survives<Document: Serialize + DeserializeOwned + PartialEq>(release: Release) {
    for (fill, seed) in [(Fill::All, 3), (Fill::Mandatory, 4)] {
        let document: Document = survives(&every_entity::model(release, fill, seed));
        assert!(serde_json::from_str::<Document>(&serde_json::to_string(&document).unwrap()).unwrap() == document);
    }
}

#[test]
#[cfg(feature = "ifc2x3")]
fn every_entity_of_ifc2x3() {
    every_entity_survives::<ifcxml::ifc2x3::IfcXml>(Release::Ifc2x3);
}

#[test]
fn every_entity_of_ifc4() {
    every_entity_survives::<IfcXml>(Release::Ifc4);
}

#[test]
#[cfg(feature = "ifc4x3")]
fn every_entity_of_ifc4x3() {
    every_entity_survives::<ifcxml::ifc4x3::IfcXml>(Release::Ifc4x3);
}

const ID: &str = "0Typed0000000000000001";

fn document_of(instance: impl Into<Entity>) -> IfcXml {
    let mut document = IfcXml::new();
    document.push(instance);
    document
}

#[test]
fn what_is_built_in_place_is_written_nested_and_read_back_equal() {
    let shared = IfcTimePeriod { id: Some("noon".into()), ..IfcTimePeriod::new("12:00:00", "13:00:00") };
    let pattern = IfcRecurrencePattern {
        time_periods: Some([shared.into(), Link::to("noon")].into()),
        ..IfcRecurrencePattern::new(IfcRecurrenceTypeEnum::ByDayCount)
    };
    let time = IfcWorkTime { recurrence_pattern: Some(pattern.into()), ..IfcWorkTime::new() };
    let mut document = document_of(IfcWorkCalendar { working_times: Some([time].into()), ..IfcWorkCalendar::new(ID) });
    document.header.author = vec!["One".into(), "Two".into()];
    let text = ifcxml::to_string(&document).unwrap();
    let expected = r#"  <IfcWorkCalendar GlobalId="0Typed0000000000000001">
    <WorkingTimes ifc:itemType="ifc:IfcWorkTime" ifc:cType="set" ifc:arraySize="1">
      <IfcWorkTime>
        <RecurrencePattern RecurrenceType="by_day_count">
          <TimePeriods ifc:itemType="ifc:IfcTimePeriod" ifc:cType="list" ifc:arraySize="2">
            <IfcTimePeriod id="noon" StartTime="12:00:00" EndTime="13:00:00"/>
            <IfcTimePeriod ref="noon" xsi:nil="true"/>
"#;
    assert!(text.contains(expected), "{text}");
    assert_eq!(ifcxml::from_str::<IfcXml>(&text).unwrap(), document);
    let mut bytes = Vec::new();
    ifcxml::to_writer(&mut bytes, &document).unwrap();
    assert_eq!(ifcxml::from_slice::<IfcXml>(&bytes).unwrap(), document);
}

/// Users store this form, so every later version has to read it.
#[test]
fn the_serde_form_is_stable() {
    let stored = serde_json::json!({
        "header": { "name": "stored", "author": ["Site office"] },
        "entities": [
            { "IfcSIUnit": { "id": "i1", "UnitType": "timeunit", "Name": "second" } },
            { "IfcConversionBasedUnit": {
                "Dimensions": { "ref": "none" }, "UnitType": "timeunit", "Name": "hour",
                "ConversionFactor": { "inline": {
                    "ValueComponent": { "IfcTimeMeasure": 3600.0 }, "UnitComponent": { "IfcNamedUnit": { "ref": "i1" } },
                } },
            } },
            { "IfcVertexPoint": { "VertexGeometry": { "inline": { "IfcCartesianPoint": { "Coordinates": [1.0] } } } } },
        ],
    });
    let document: IfcXml = serde_json::from_str(&stored.to_string()).unwrap();
    assert_eq!((document.header.name.as_str(), document.all::<IfcCartesianPoint>().count()), ("stored", 1));
    assert_eq!(
        serde_json::to_string(&document.entities).unwrap().parse::<serde_json::Value>().unwrap(),
        stored["entities"]
    );
}

#[test]
fn a_relationship_has_both_ends_and_the_writer_moves_one() {
    let (whole, part) = (IfcGroup::new("0Typed0000000000000002"), IfcZone::new("0Typed0000000000000003"));
    let document = document_of(IfcRelAggregates::new(ID, Link::new(whole), [Link::new(part)]));
    let text = ifcxml::to_string(&document).unwrap();
    let tree = roxmltree::Document::parse(&text).unwrap();
    let zone = tree.descendants().find(|node| node.has_tag_name("IfcZone")).unwrap();
    let around: Vec<_> = zone.ancestors().skip(1).take(4).map(|node| node.tag_name().name()).collect();
    assert_eq!(around, ["RelatedObjects", "IfcRelAggregates", "IsDecomposedBy", "IfcGroup"]);
    let again: IfcXml = ifcxml::from_str(&text).unwrap();
    let relationship = again.all::<IfcRelAggregates>().next().unwrap();
    assert!(matches!(*again.follow(&relationship.relating_object).unwrap(), AnyIfcObjectDefinition::IfcGroup(_)));
}

#[test]
fn a_reference_is_followed_wherever_its_instance_is() {
    let mut document: IfcXml = ifcxml::from_str(&fixture("work-calendar.ifcxml")).unwrap();
    let morning = Link::<IfcTimePeriod>::to("morning");
    assert_eq!(document.follow(&morning).unwrap().end_time.as_str(), "12:00:00");
    assert_eq!(document.all::<IfcTask>().count(), 3);
    assert!(document.follow(&Link::<IfcTask>::to("morning")).unwrap_err().message().ends_with("is no IfcTask"));
    document.entities.retain(|entity| entity.downcast_ref::<IfcWorkCalendar>().is_none());
    assert!(document.follow(&morning).is_err());
}

#[test]
fn one_instance_is_read_changed_and_written_back() {
    let mut model = clean(fixture("work-calendar.ifcxml"));
    let (before, mut calendar) = (model.clone(), model.instances_as::<IfcWorkCalendar>().unwrap().remove(0));
    model.store(&calendar).unwrap();
    assert_unchanged(&before, &model);
    calendar.predefined_type = None;
    calendar.working_times.as_mut().unwrap()[1].inline_mut().unwrap().name = Some("Half day".into());
    calendar.exception_times.as_mut().unwrap().push(IfcWorkTime::new().into());
    let id = model.store(&calendar).unwrap();
    assert_eq!((model.len(), before.diff(&model).len()), (before.len() + 1, 3));
    assert_eq!(model.get(id).unwrap().follow_all("WorkingTimes").nth(1).unwrap().name(), Some("Half day"));
}

#[test]
fn a_store_that_fails_changes_nothing() {
    let mut model = clean(fixture("kiosk.ifc"));
    let placement = IfcLocalPlacement::new(IfcAxis2Placement::IfcAxis2Placement3D(Link::to("i2")));
    let wall = IfcWall { id: Some("i1".into()), object_placement: Some(Link::new(placement)), ..IfcWall::new(ID) };
    let error = model.store(&wall).unwrap_err();
    assert_eq!(
        error.to_string(),
        "IfcLocalPlacement, attribute RelativePlacement: expected IfcAxis2Placement, found #2 IfcCartesianPoint"
    );
    assert_eq!(records(&model), records(&clean(fixture("kiosk.ifc"))));
}

#[test]
fn a_value_that_does_not_fit_names_its_instance_and_attribute() {
    let reading = |records: &str| ifcxml::from_model::<IfcXml>(&read(spf(records))).unwrap_err().to_string();
    assert_eq!(
        reading("#7=IFCTIMEPERIOD('a',$);"),
        "line 3: #7 IfcTimePeriod: EndTime has no value, and its field is not an Option; from_model_lossy takes such a \
         model, with a warning for each gap"
    );
    assert!(
        reading("#7=IFCDIRECTION((1.,'x'));")
            .starts_with("line 3: #7 IfcDirection.DirectionRatios: invalid type: string")
    );
    assert!(
        reading("#7=IFCACTORROLE(.ARCHITEKT.,$,$);")
            .contains("#7 IfcActorRole.Role: \"ARCHITEKT\" is not one of the variants (did you mean architect?)")
    );
    let writing = |instance: Entity| ifcxml::to_string(&document_of(instance)).unwrap_err().to_string();
    let direction = IfcDirection { id: Some("up".into()), ..IfcDirection::new([0.0, f64::NAN]) };
    assert_eq!(
        writing(direction.into()),
        "IfcDirection with the id \"up\", attribute DirectionRatios: IFC cannot hold the number NaN"
    );
    assert!(
        writing(IfcVertexPoint::new(Link::to("lost")).into())
            .ends_with("attribute VertexGeometry: no instance has the id \"lost\"")
    );
    assert!(writing(IfcPolyline::new(List::new()).into()).contains("IfcPolyline.Points: it has too few"));
    let calendar = IfcWorkCalendar { working_times: Some(Set::new()), ..IfcWorkCalendar::new(ID) };
    assert!(writing(calendar.into()).ends_with("WorkingTimes: it has too few items: it may not be empty; use None"));
    let pattern = IfcRecurrencePattern::new(IfcRecurrenceTypeEnum::Daily);
    assert!(
        writing(IfcRecurrencePattern { day_component: Some(Set::new()), ..pattern }.into()).contains("DayComponent")
    );
}

#[test]
fn nothing_is_dropped_in_silence() {
    let unknown = ifcxml::from_str::<IfcXml>(&xml("<IfcVertex Colour='red'/>")).unwrap_err();
    assert_eq!((unknown.kind(), unknown.line()), (ErrorKind::Strict, Some(2)));
    assert_eq!(ifcxml::from_str::<IfcXml>(&fixture("schedule-ifc2x3.ifc")).unwrap_err().kind(), ErrorKind::Unsupported);
    let newer = clean(support::spf_of("IFC4X3", "#1=IFCWORKTIME($,$,$,$,'2027-01-01',$);"));
    assert!(newer.instances_as::<IfcWorkTime>().unwrap_err().message().contains("no field for StartDate"));
}

#[test]
fn long_chains_and_deep_nesting_fit_a_small_stack() {
    let work = || {
        let (open, close) = (
            "<PlacementRelTo xsi:type='IfcLocalPlacement'><RelativePlacement><IfcAxis2Placement2D ref='a'/></RelativePlacement>",
            "</PlacementRelTo>",
        );
        let axes = "<IfcAxis2Placement2D id='a'><Location Coordinates='0 0'/></IfcAxis2Placement2D>";
        let placement = "<RelativePlacement><IfcAxis2Placement2D ref='a'/></RelativePlacement>";
        let model = clean(xml(&format!(
            "{axes}<IfcLocalPlacement>{placement}{}{}</IfcLocalPlacement>",
            open.repeat(5000),
            close.repeat(5000)
        )));
        let document: IfcXml = ifcxml::from_model(&model).unwrap();
        assert!(
            serde_json::from_str::<IfcXml>(&serde_json::to_string(&document).unwrap()).unwrap() == document.clone()
        );
        assert!(clean(ifcxml::to_string(&document).unwrap()).diff(&model).is_empty());
        assert_eq!(model.instances_as::<IfcLocalPlacement>().unwrap().len(), 5001);
        let axes = || IfcAxis2Placement::IfcAxis2Placement2D(Link::to("a"));
        let nest =
            |inner| IfcLocalPlacement { placement_rel_to: Some(Link::new(inner)), ..IfcLocalPlacement::new(axes()) };
        let too_deep = (0..100_000).fold(IfcLocalPlacement::new(axes()), |inner, _| nest(inner));
        assert_eq!(ifcxml::to_string(&document_of(too_deep)).unwrap_err().kind(), ErrorKind::Limit);
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

/// This relationship reaches far enough into the schema to exhaust the compiler, were links not opaque to it.
#[test]
#[cfg(feature = "ifc2x3")]
fn any_instance_can_go_to_another_thread() {
    let relationship = ifcxml::ifc2x3::IfcRelAggregates::new(ID, Link::to("history"), Link::to("whole"), Set::new());
    assert_eq!(std::thread::spawn(move || relationship.global_id).join().unwrap().as_str(), ID);
}

#[test]
fn dates_and_global_ids_convert() {
    assert_eq!(IfcDate::from(date(2027, 3, 1)).as_str(), "2027-03-01");
    assert!(IfcDate::from("2027-02-30").to_date().is_err());
    let moment = IfcDateTime::from("2027-03-01T08:00:00+01:00");
    assert_eq!(
        (moment.to_date_time().unwrap().hour(), moment.to_timestamp().unwrap().to_string()),
        (8, "2027-03-01T07:00:00Z".into())
    );
    assert_eq!(IfcTime::from("24:00:00").since_midnight().unwrap(), SignedDuration::from_hours(24));
    assert_eq!(IfcDuration::from(-2.days().hours(3)).as_str(), "-P2DT3H");
    assert_eq!(IfcDuration::from("-P0Y0M1DT0H0M0S").to_signed_duration().unwrap(), SignedDuration::from_hours(-24));
    assert_eq!(GlobalId::from(ifcxml::uuid::Uuid::max()).as_str(), "3$$$$$$$$$$$$$$$$$$$$$");
    assert_eq!(GlobalId::from("000000000000000000001A").to_uuid().unwrap().as_u128(), 74);
    assert!(GlobalId::from("4000000000000000000000").to_uuid().is_err());
    assert_ne!(GlobalId::generate(), GlobalId::generate());
}
