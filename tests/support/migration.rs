//! What the tests of migration share.

use ifcxml::{Limits, Model, ReaderBuilder};

use super::{records, spf_of};

/// An SPF file of records in which `G1` to `G9` stand for GlobalIds.
pub fn spf_with_ids(schema: &str, records: &str) -> String {
    let with_id = |text: String, id| text.replace(&format!("(G{id},"), &format!("('{id:022}',"));
    spf_of(schema, &(1..10).fold(records.to_owned(), with_id))
}

pub fn keeping_all_warnings() -> ReaderBuilder {
    let mut limits = Limits::default();
    limits.warnings = usize::MAX;
    ReaderBuilder::new().limits(limits)
}

/// Each is a part of the model's records, where the GlobalId for `G7` reads `'G7'`.
#[track_caller]
pub fn assert_has(model: &Model, expected: &[&str]) {
    let text = records(model).replace("'000000000000000000000", "'G");
    for part in expected {
        assert!(text.contains(part), "{part}\n{text}");
    }
}
