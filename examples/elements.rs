//! Prints a line of JSON for each object and type, with what it is related to and its properties with their units:
//! `cargo run --example elements [FILE]`.

use std::collections::BTreeMap;

use ifcxml::{Instance, Model};
use serde_json::json;

fn main() -> ifcxml::Result<()> {
    let model = Model::open(std::env::args().nth(1).unwrap_or("fixtures/kiosk.ifc".into()))?;
    for object in model.by_type("IfcObjectDefinition") {
        let sets = object.property_sets();
        let sets: BTreeMap<_, Vec<_>> = sets.iter().map(|set| (set.name(), set.iter().collect())).collect();
        let line = json!({
            "id": object.id(),
            "container": object.container().map(Instance::id),
            "type": object.type_object().map(Instance::id),
            "material": object.material().map(Instance::id),
            "sets": sets,
        });
        println!("{line}");
    }
    Ok(())
}
