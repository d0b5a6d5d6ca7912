//! Real files through the generated types.

use ifcxml::{Instance, Model, Release};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::support::{assert_unchanged, corpus, records};

/// Says whether the strict function takes the model too.
fn check<Document: Serialize + DeserializeOwned, Entity: Serialize + DeserializeOwned>(
    name: &str,
    model: &Model,
) -> bool {
    let (document, warnings) =
        ifcxml::from_model_lossy::<Document>(model).unwrap_or_else(|error| panic!("{name}: {error}"));
    let back = ifcxml::to_model(&document).unwrap_or_else(|error| panic!("{name}: {error}"));
    let objects = |model: &Model| model.by_type("IfcObjectDefinition").count();
    assert_eq!(objects(&back), objects(model), "{name}");
    assert!(warnings.iter().all(|warning| warning.instance().is_some() && warning.line().is_some()), "{name}");
    let left_out = warnings.iter().filter(|warning| warning.message().ends_with("the instance was left out"));
    assert_eq!(back.len() + left_out.count(), model.len(), "{name}");
    if warnings.is_empty() && model.source_format() == Some(ifcxml::Format::Spf) {
        assert_unchanged(model, &back);
    }
    let is_whole = ifcxml::from_model::<Document>(model).is_ok();
    assert!(is_whole || !warnings.is_empty(), "{name}");

    let mut stored = model.clone();
    for instance in model.instances().step_by(model.len() / 3000 + 1).flat_map(Instance::deserialize::<Entity>) {
        stored.store(&instance).unwrap_or_else(|error| panic!("{name}: {error}"));
    }
    assert!(records(&stored) == records(model), "{name}: {}", model.diff(&stored));
    is_whole
}

#[test]
#[ignore = "needs IFCXML_CORPUS"]
fn every_real_file_gives_a_document_and_storing_what_was_read_changes_nothing() {
    use ifcxml::{ifc2x3, ifc4, ifc4x3};
    let results = corpus().filter_map(|(name, model)| match model.release() {
        Release::Ifc2x3 => Some(check::<ifc2x3::IfcXml, ifc2x3::Entity>(&name, &model)),
        Release::Ifc4 => Some(check::<ifc4::IfcXml, ifc4::Entity>(&name, &model)),
        Release::Ifc4x3 => Some(check::<ifc4x3::IfcXml, ifc4x3::Entity>(&name, &model)),
        _ => None,
    });
    let results: Vec<bool> = results.collect();
    println!(
        "{} files gave a document, {} of them without a gap",
        results.len(),
        results.iter().filter(|whole| **whole).count()
    );
    assert!(results.contains(&true) && results.contains(&false));
}
