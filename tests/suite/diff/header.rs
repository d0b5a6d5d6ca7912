//! Every field of the header counts, if it is asked for.

use ifcxml::diff::DiffBuilder;
use ifcxml::{Header, Model, Release};
use serde_json::{Value, json};

fn with_field(name: &str, value: &Value) -> Model {
    let mut model = Model::new(Release::Ifc4);
    *model.header_mut() = serde_json::from_value(json!({ name: value })).unwrap();
    model
}

#[test]
fn any_two_values_of_any_field_differ() {
    let texts = json!(["", "a", "\u{1b}", r"\u{1b}"]);
    let lists = json!([[], ["", ""], ["a", "b"], ["b", "a"], ["a','b"], ["a,b"], ["ab"], ["a", "b", ""]]);
    let Value::Object(fields) = serde_json::to_value(Header::default()).unwrap() else { panic!("it is a struct") };
    assert!(fields.len() >= 9);
    for (name, default) in &fields {
        let values = if default.is_array() { &lists } else { &texts }.as_array().unwrap();
        let models: Vec<_> = values.iter().map(|value| with_field(name, value)).collect();
        for (position, before) in models.iter().enumerate() {
            for after in &models[position + 1..] {
                let diff = DiffBuilder::new().header(true).diff(before, after);
                let paths: Vec<_> = diff.iter().map(|change| change.path()).collect();
                assert_eq!(paths, [name], "{:?} {:?}", before.header(), after.header());
            }
        }
        assert!(models[0].diff(&models[1]).is_empty());
    }
}

#[test]
fn the_line_shows_where_a_list_is_split() {
    let [before, after] = [json!(["x", "y"]), json!(["x','y"])].map(|authors| with_field("author", &authors));
    let diff = DiffBuilder::new().header(true).diff(&before, &after);
    assert_eq!(diff.to_string(), "~ header author: 'x','y' -> 'x'',''y'\n");
}
