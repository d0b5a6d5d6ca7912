//! What the test crates share.
#![allow(dead_code, reason = "each test crate uses a part")]

pub mod every_entity;
pub mod migration;
pub mod tables;
pub mod warnings;

use std::collections::BTreeMap;

use ifcxml::schema::ValueType;
use ifcxml::{Format, Model, ReaderBuilder, Value, WarningKind};

pub const IFC4: &str = "http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2";

/// An SPF file whose first record is on line 3.
pub fn spf_of(schema: &str, records: &str) -> String {
    format!(
        "ISO-10303-21;\nHEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('{schema}'));ENDSEC;DATA;\n{records}\nENDSEC;END-ISO-10303-21;\n"
    )
}

pub fn spf(records: &str) -> String {
    spf_of("IFC4", records)
}

/// An IFC4 document whose first instance is on line 2.
pub fn xml(instances: &str) -> String {
    let xsi = "http://www.w3.org/2001/XMLSchema-instance";
    format!("<ifcXML xmlns='{IFC4}' xmlns:ifc='{IFC4}' xmlns:xsi='{xsi}'>\n{instances}\n</ifcXML>\n")
}

pub fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("fixtures/{name}")).unwrap()
}

#[track_caller]
pub fn read(text: impl AsRef<[u8]>) -> Model {
    Model::read(text.as_ref()).unwrap()
}

pub fn salvaged(text: impl AsRef<[u8]>) -> ifcxml::Result<Model> {
    ReaderBuilder::new().salvage(true).read(text.as_ref())
}

/// Reads text that must give no warning.
#[track_caller]
pub fn clean(text: impl AsRef<[u8]>) -> Model {
    let model = read(text);
    assert!(model.warnings().is_empty(), "{:#?}", model.warnings().iter().collect::<Vec<_>>());
    model
}

pub fn written(model: &Model, format: Format) -> String {
    let mut bytes = Vec::new();
    model.write(format, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// The model's SPF records, a line each.
pub fn records(model: &Model) -> String {
    written(model, Format::Spf).lines().filter(|line| line.starts_with('#')).collect::<Vec<_>>().join("\n")
}

pub fn kinds(model: &Model) -> Vec<WarningKind> {
    model.warnings().iter().map(|warning| warning.kind()).collect()
}

/// Every instance by number, with its sets sorted. Reals are compared as text, so the sign of zero counts.
pub fn contents(model: &Model) -> BTreeMap<u64, String> {
    let describe = |instance: ifcxml::Instance<'_>| {
        let values = instance.entity().attributes().zip(instance.attributes()).map(|(attribute, (name, value))| {
            let mut value = value.to_value();
            if let (Value::List(items), ValueType::Aggregate(aggregate)) = (&mut value, attribute.value_type())
                && !aggregate.is_ordered()
            {
                items.sort_by_key(|item| format!("{item:?}"));
            }
            (name, value)
        });
        format!("{} {:?}", instance.entity().name(), values.collect::<Vec<_>>())
    };
    model.instances().map(|instance| (instance.id().0, describe(instance))).collect()
}

#[track_caller]
pub fn assert_unchanged(before: &Model, after: &Model) {
    let (ours, theirs) = (contents(before), contents(after));
    for (number, instance) in &ours {
        pretty_assertions::assert_eq!(Some(instance), theirs.get(number), "#{number}");
    }
    assert_eq!((ours.len(), before.release(), before.header()), (theirs.len(), after.release(), after.header()));
}

/// A file that a release wrote, by its path in `tests/released`.
pub fn released(path: &str) -> Model {
    Model::open(format!("tests/released/{path}")).unwrap()
}

/// The real files in the folders under `IFCXML_CORPUS`, for the tests that are ignored without that.
pub fn corpus() -> impl Iterator<Item = (String, Model)> {
    let paths = corpus_paths(&["xml", "spf", "schedules"]);
    paths.into_iter().map(|path| (path.file_name().unwrap().display().to_string(), Model::open(path).unwrap()))
}

/// The files in some of those folders.
pub fn corpus_paths(folders: &[&str]) -> Vec<std::path::PathBuf> {
    let root = std::path::PathBuf::from(std::env::var("IFCXML_CORPUS").expect("IFCXML_CORPUS names a folder"));
    let folders = folders.iter().map(|folder| std::fs::read_dir(root.join(folder)).unwrap());
    let mut paths: Vec<_> = folders.flatten().map(|entry| entry.unwrap().path()).collect();
    assert!(!paths.is_empty());
    paths.sort();
    paths
}

/// Repeatable pseudo-random choices.
#[derive(Clone)]
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|last| items.swap(last, self.below(last + 1)));
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }
}
