//! The serde form of the generated types. That of the `Any…` enums is the one that deriving would give.

use ifcxml::ifc4::{self, Link};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "PascalCase")]
struct IfcLagTime {
    #[serde(rename = "id", skip_serializing_if = "Option::is_none")]
    id: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    data_origin: Option<IfcDataOriginEnum>,
    #[serde(skip_serializing_if = "Option::is_none")]
    user_defined_data_origin: Option<String>,
    lag_value: IfcTimeOrRatioSelect,
    duration_type: IfcTaskDurationEnum,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum IfcDataOriginEnum {
    Measured,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum IfcTaskDurationEnum {
    Worktime,
}

#[derive(Debug, Serialize, Deserialize)]
enum IfcTimeOrRatioSelect {
    IfcDuration(ifc4::IfcDuration),
    IfcRatioMeasure(f64),
}

#[derive(Debug, Serialize, Deserialize)]
enum AnyIfcSchedulingTime {
    IfcLagTime(Box<IfcLagTime>),
}

/// What a type makes of JSON: the value and its JSON, or the error.
fn outcome<T: std::fmt::Debug + Serialize + DeserializeOwned>(json: &str) -> String {
    match serde_json::from_str::<T>(json) {
        Ok(value) => format!("{value:#?} {}", serde_json::to_string(&value).unwrap()),
        Err(error) => error.to_string(),
    }
}

#[test]
fn good_and_bad_json_fare_as_with_a_derived_twin() {
    let mandatory = r#""LagValue": {"IfcRatioMeasure": 0.5}, "DurationType": "worktime""#;
    for fields in [
        format!("{{{mandatory}}}"),
        format!(r#"{{{mandatory}, "DataOrigin": "measured", "Name": null, "id": "lag"}}"#),
        format!(r#"{{{mandatory}, "Name": "a", "Name": "b"}}"#),
        format!(r#"{{{mandatory}, "Nome": "a"}}"#),
        format!(r#"{{{mandatory}, "Name": 1}}"#),
        r#"{"LagValue": {"IfcDuration": "P1D"}}"#.to_owned(),
        r#"["lag", null, "measured", "own", {"IfcDuration": "P1D"}, "worktime"]"#.to_owned(),
        r#"["lag", null]"#.to_owned(),
        "true".to_owned(),
    ] {
        assert_eq!(outcome::<ifc4::IfcLagTime>(&fields), outcome::<IfcLagTime>(&fields));
        let variant = format!(r#"{{"IfcLagTime": {fields}}}"#);
        assert_eq!(outcome::<ifc4::AnyIfcSchedulingTime>(&variant), outcome::<AnyIfcSchedulingTime>(&variant));
    }
}

#[test]
fn the_enum_of_a_family_is_cloned_and_compared_by_its_instance() {
    let point = |x| ifc4::Entity::from(ifc4::IfcCartesianPoint::new([x, 0.0]));
    let direction = ifc4::Entity::from(ifc4::IfcDirection::new([1.0, 0.0]));
    assert!(matches!(point(1.0).clone(), ifc4::Entity::IfcCartesianPoint(copy) if copy.coordinates[0] == 1.0));
    assert!(point(1.0) == point(1.0) && point(1.0) != point(2.0) && point(1.0) != direction);
}

#[test]
fn a_link_is_followed_into_a_list_while_that_changes() {
    let task = |id: &str| ifc4::IfcTask { id: Some(id.into()), ..ifc4::IfcTask::new(id, false) };
    let mut document = ifc4::IfcXml::new();
    let nesting = document.add(ifc4::IfcRelNests::new("nesting", task("whole"), ["a", "b", "c"].map(task)));
    let global_id_at = |document: &ifc4::IfcXml, id| {
        let link = Link::<ifc4::AnyIfcProcess>::to(id);
        document
            .follow_as::<ifc4::IfcTask>(&link)
            .map(|task| task.global_id.to_string())
            .map_err(|error| error.to_string())
    };
    assert_eq!(global_id_at(&document, "c").unwrap(), "c");
    let parts = &mut document.follow_mut(&nesting).unwrap().related_objects;
    parts.remove(0);
    parts.push(task("d").into());
    assert_eq!(["b", "c", "d"].map(|id| global_id_at(&document, id).unwrap()), ["b", "c", "d"]);
    assert_eq!(global_id_at(&document, "a").unwrap_err(), r#"no instance has the id "a""#);
    let wall = document.follow_as::<ifc4::IfcWall>(&Link::<ifc4::Entity>::to("b")).map(drop).unwrap_err();
    assert_eq!(wall.message(), r#"the instance with the id "b" is no IfcWall"#);
}

#[test]
fn a_stream_gets_the_text_in_pieces_and_nothing_of_a_document_that_is_refused() {
    #[derive(Default)]
    struct Pieces(Vec<Vec<u8>>);
    impl std::io::Write for Pieces {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            self.0.push(bytes.to_vec());
            Ok(bytes.len())
        }

        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }
    let mut document = ifc4::IfcXml::new();
    (0..20_000).for_each(|x| document.push(ifc4::IfcCartesianPoint::new([f64::from(x), 0.5])));
    let mut pieces = Pieces::default();
    ifcxml::to_writer(&mut pieces, &document).unwrap();
    let text = ifcxml::to_string(&document).unwrap();
    assert!(pieces.0.concat() == text.as_bytes() && pieces.0.iter().all(|piece| piece.len() < text.len() / 2));

    document.push(ifc4::IfcCartesianPoint::new([1.0; 4]));
    let mut pieces = Pieces::default();
    let error = ifcxml::to_writer(&mut pieces, &document).unwrap_err();
    assert!(
        pieces.0.is_empty() && error.message().contains("Coordinates: it has too few or too many items"),
        "{error}"
    );
}
