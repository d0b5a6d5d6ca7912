//! The diff finds every change, once, and nothing else.

use std::collections::HashMap;
use std::sync::LazyLock;

use ifcxml::diff::DiffBuilder;
use ifcxml::schema::ValueType;
use ifcxml::{InstanceId, Model, Release, Value};
use pretty_assertions::assert_eq;
use proptest::prelude::*;
use proptest::sample::Index;

use crate::properties::seeded;
use crate::support::every_entity::{self, Fill};
use crate::support::{clean, fixture, spf};

fn after_edit(name: &str, from: &str, to: &str) -> String {
    assert!(fixture(name).contains(from));
    clean(fixture(name)).diff(&clean(fixture(name).replace(from, to))).to_string()
}

fn between(before: &str, after: &str) -> String {
    clean(spf(before)).diff(&clean(spf(after))).to_string()
}

#[test]
fn a_change_is_shown_once_where_a_person_would_look() {
    let (calendar, kiosk) =
        (|from, to| after_edit("work-calendar.ifcxml", from, to), |from, to| after_edit("kiosk.ifc", from, to));
    for (found, expected) in [
        (
            calendar(r#"EndTime="12:00:00""#, r#"EndTime="11:00:00""#),
            r#"~ IfcWorkCalendar "Day shift" WorkingTimes["Full days"].RecurrencePattern.TimePeriods[0].EndTime: '12:00:00' -> '11:00:00'"#,
        ),
        (
            calendar("1 2 3 4", "3 2 1"),
            r#"~ IfcWorkCalendar "Day shift" WorkingTimes["Full days"].RecurrencePattern.WeekdayComponent: (1, 2, 3, 4) -> (3, 2, 1)"#,
        ),
        (
            calendar(r#"-29"/>"#, r#"-29"/><IfcWorkTime Name="Rain"/>"#),
            r#"+ IfcWorkCalendar "Day shift" ExceptionTimes: IfcWorkTime "Rain""#,
        ),
        (calendar(r#"Name="Deck""#, r#"Name="Span""#), r#"~ IfcSlab "Deck" Name: 'Deck' -> 'Span'"#),
        (
            calendar("0000E", "0000F"),
            r#"~ IfcSlab "Deck" GlobalId: '1Footbridge0000000000E' -> '1Footbridge0000000000F'"#,
        ),
        (calendar("<IfcSlab ", r#"<IfcBeam GlobalId="x" Name="Rail"/><IfcSlab "#), r#"+ IfcBeam "Rail""#),
        (calendar("<IfcSlab ", "<IfcPlate "), r#"~ IfcSlab "Deck": IfcSlab -> IfcPlate"#),
        (
            kiosk("-0.,2.5", "-0.,2.6"),
            r#"~ IfcWall "Front" ObjectPlacement.RelativePlacement.Location.Coordinates[2]: 2.5 -> 2.6"#,
        ),
        (
            kiosk("(0.12),#34", "(0.12),$"),
            r#"~ IfcPropertySet "Joinery" HasProperties["Thickness"].Unit: IfcSIUnit "METRE" -> $"#,
        ),
        (kiosk("'333'", r"'\X\1B'"), r"~ IfcTelecomAddress #40 TelephoneNumbers[1]: '333' -> '\u{1b}'"),
    ] {
        assert_eq!(found, format!("{expected}\n"));
    }
}

#[test]
fn the_order_of_lists_counts_and_that_of_sets_does_not() {
    assert_eq!(after_edit("kiosk.ifc", "(#30,#31)", "(#31,#30)"), "");
    assert_eq!(after_edit("kiosk.ifc", "(1,3,4)", "(1,4,3)").lines().count(), 2);
    assert_eq!(after_edit("kiosk.ifc", "0.,-0.,2.5", "0,0,25.E-1"), "");
}

#[test]
fn cycles_end() {
    let ring = |first: u8, last: u8| {
        format!("#1=IFCREFERENCE('{first}',$,$,$,#2);#2=IFCREFERENCE('x',$,$,$,#3);#3=IFCREFERENCE('{last}',$,$,$,#1);")
    };
    assert_eq!(between(&ring(1, 2), &ring(1, 3)).matches("'2' -> '3'").count(), 1);
    assert_eq!(between(&ring(1, 2), &ring(1, 3)).lines().count(), 1);
    assert_ne!(between(&ring(1, 2), &ring(2, 1)), "");
}

#[test]
fn the_header_and_a_tolerance_are_options() {
    let points = |x: &str, y: &str| clean(spf(&format!("#1=IFCDIRECTION(({x},1.));#2=IFCDIRECTION(({y},1.));")));
    let (before, mut after) = (points("1.", "5."), points("5.0004", "0.9996"));
    after.header_mut().name = "new".into();
    let within = |tolerance| DiffBuilder::new().tolerance(tolerance);
    assert_eq!((within(0.001).diff(&before, &after).len(), within(0.0001).diff(&before, &after).len()), (0, 2));
    assert_eq!(within(0.001).header(true).diff(&before, &after).to_string(), "~ header name: '' -> 'new'\n");
}

#[test]
fn releases_are_compared_by_name() {
    let [old, new] = ["IFC4", "IFC4X3"]
        .map(|schema| clean(crate::support::spf_of(schema, "#1=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);")));
    assert_eq!(old.diff(&new).to_string(), "~ release: IFC4 -> IFC4X3_ADD2\n");
}

#[test]
fn the_assertions_fail_readably() {
    let folder = tempfile::tempdir().unwrap();
    let (changed, damaged) = (folder.path().join("changed.ifc"), folder.path().join("damaged.ifc"));
    std::fs::write(&changed, fixture("kiosk.ifc").replace("'Door'", "'Gate'")).unwrap();
    std::fs::write(&damaged, spf("#1=IFCNOTHING();")).unwrap();
    let message = |result: std::thread::Result<()>| *result.unwrap_err().downcast::<String>().unwrap();
    assert!(
        message(std::panic::catch_unwind(|| ifcxml::assert_same("fixtures/kiosk.ifc", &changed)))
            .ends_with("\n~ IfcOpeningElement \"Door\" Name: 'Door' -> 'Gate'")
    );
    assert!(
        message(std::panic::catch_unwind(|| ifcxml::assert_roundtrip(&damaged)))
            .contains("cannot be read whole:\nline 3: #1: ")
    );
}

static MODELS: LazyLock<[Model; 3]> = LazyLock::new(|| {
    [
        clean(fixture("kiosk.ifc")),
        clean(fixture("work-calendar.ifcxml")),
        every_entity::model(Release::Ifc4, Fill::Mandatory, 5),
    ]
});

/// Another value of the same type. It may be the same if there is no other.
fn altered(value: Value, of: &ValueType, choice: Index) -> Value {
    match (value, of) {
        (Value::Integer(number), _) => Value::Integer(number ^ 1),
        (Value::Real(number), _) => Value::Real(number.next_up()),
        (Value::Text(text), _) => Value::Text(text + "x"),
        (Value::Boolean(value), _) => Value::Boolean(!value),
        (Value::Enumeration(_), ValueType::Enumeration(items)) => Value::enumeration(*choice.get(items)),
        (Value::List(mut items), ValueType::Aggregate(aggregate)) if !items.is_empty() => {
            let at = choice.index(items.len());
            match altered(items.remove(at), &aggregate.item(), choice) {
                Value::Null => {}
                item => items.insert(at, item),
            }
            Value::List(items)
        }
        _ => Value::Null,
    }
}

fn renumbered(value: Value, numbers: &HashMap<InstanceId, InstanceId>) -> Value {
    match value {
        Value::Reference(id) => numbers[&id].into(),
        Value::List(items) => items.into_iter().map(|item| renumbered(item, numbers)).collect(),
        Value::Typed(name, value) => Value::typed(name, renumbered(*value, numbers)),
        other => other,
    }
}

/// The same model with other numbers, in another order, and with its sets reversed.
fn shuffled(model: &Model, seed: u64) -> Model {
    let (mut instances, mut copy) = (model.instances().collect::<Vec<_>>(), Model::new(model.release()));
    instances.sort_by_key(|instance| instance.id().0.wrapping_mul(seed | 1).rotate_left(29));
    let numbers =
        instances.iter().map(|instance| (instance.id(), copy.add(instance.entity().name(), []).unwrap())).collect();
    for instance in instances {
        for (attribute, (name, value)) in instance.entity().attributes().zip(instance.attributes()) {
            let mut value = renumbered(value.to_value(), &numbers);
            if let (Value::List(items), ValueType::Aggregate(aggregate)) = (&mut value, attribute.value_type())
                && !aggregate.is_ordered()
            {
                items.reverse();
            }
            copy.set(numbers[&instance.id()], name, value).unwrap();
        }
    }
    copy
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_single_change_is_found_and_shuffling_is_not(model in 0..3usize, place: Index, choice: Index, seed: u64) {
        let (model, mut changed) = (&MODELS[model], MODELS[model].clone());
        prop_assert_eq!(model.diff(&shuffled(model, seed)).to_string(), "");
        let places = model.instances().flat_map(|instance| instance.entity().attributes().map(move |attribute| (instance, attribute)));
        let places: Vec<_> = places.filter(|(instance, attribute)| instance.get(attribute.name()).unwrap().is_set()).collect();
        let (instance, attribute) = place.get(&places);
        let old = instance.get(attribute.name()).unwrap().to_value();
        let new = altered(old.clone(), &attribute.value_type(), choice);
        changed.set(instance.id(), attribute.name(), new.clone()).unwrap();
        let diff = model.diff(&shuffled(&changed, seed));
        prop_assert_eq!(diff.is_empty(), old == new, "{} {}: {}", instance, attribute.name(), diff);
    }
}
