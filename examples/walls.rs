//! Prints each wall with its storey, type and properties as JSON: `cargo run --example walls [FILE]`.

use ifcxml::{Instance, Model};
use serde_json::json;

fn main() -> ifcxml::Result<()> {
    let model = Model::open(std::env::args().nth(1).unwrap_or("fixtures/kiosk.ifc".into()))?;
    let walls = model.by_type("IfcWall").map(|wall| {
        json!({
            "global_id": wall.global_id(),
            "name": wall.name(),
            "storey": wall.storey().and_then(Instance::name),
            "type": wall.type_object().and_then(Instance::name),
            "properties": wall.property_sets(),
        })
    });
    println!("{:#}", walls.collect::<serde_json::Value>());
    Ok(())
}
