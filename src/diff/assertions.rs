//! Assertions for users' tests.

use std::path::Path;

use super::{Diff, DiffBuilder};
use crate::error::Result;
use crate::input::{Input, first_lines};
use crate::model::Model;

/// If this is set to `1`, [`assert_approved`] writes its file.
const APPROVE: &str = "IFCXML_APPROVE";

/// Asserts that a model is read with nothing left out, and comes back the same from the other format.
///
/// A wrong value survives that too, so guard an exporter with [`assert_valid`](crate::assert_valid) as well.
///
/// ```
/// ifcxml::assert_roundtrip("fixtures/kiosk.ifc");
/// ifcxml::assert_roundtrip(std::fs::read("fixtures/kiosk.ifc")?);
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Panics
///
/// If that is not so, with what was left out or a line for each change.
#[track_caller]
pub fn assert_roundtrip<Kind>(input: impl Input<Kind>) {
    DiffBuilder::new().header(true).assert_roundtrip(input);
}

/// Asserts that two models, in any formats, are read with nothing left out and mean the same.
/// [`DiffBuilder::assert_same`] has options.
///
/// # Panics
///
/// If that is not so, with what was left out or a line for each change.
#[track_caller]
pub fn assert_same<Expected, Actual>(expected: impl Input<Expected>, actual: impl Input<Actual>) {
    DiffBuilder::new().assert_same(expected, actual);
}

/// Asserts that a model means the same as the file that was approved for it.
///
/// With `IFCXML_APPROVE=1` in the environment, a file that is missing or differs is written instead, in the format
/// of its extension. [`DiffBuilder::assert_approved`] has options.
///
/// # Panics
///
/// As [`assert_same`] does, and if the file is missing.
#[track_caller]
pub fn assert_approved<Kind>(approved: impl AsRef<Path>, actual: impl Input<Kind>) {
    DiffBuilder::new().assert_approved(approved, actual);
}

impl DiffBuilder {
    /// As [`assert_roundtrip`], with these options.
    #[track_caller]
    pub fn assert_roundtrip<Kind>(&self, input: impl Input<Kind>) {
        let (name, model) = (input.content().name("the model"), input.content().whole("the model"));
        match self.roundtrip(&model) {
            Ok(diff) => assert_empty(&diff, &format!("{name} changed in a round trip")),
            Err(error) => panic!("{name}: {error}"),
        }
    }

    /// As [`assert_same`], with these options.
    #[track_caller]
    pub fn assert_same<Expected, Actual>(&self, expected: impl Input<Expected>, actual: impl Input<Actual>) {
        const EXPECTED: &str = "the expected model";
        const ACTUAL: &str = "the actual model";
        let (expected, actual) = (expected.content(), actual.content());
        let diff = self.diff(&expected.whole(EXPECTED), &actual.whole(ACTUAL));
        assert_empty(&diff, &format!("{} differs from {}", actual.name(ACTUAL), expected.name(EXPECTED)));
    }

    /// As [`assert_approved`], with these options.
    #[track_caller]
    pub fn assert_approved<Kind>(&self, approved: impl AsRef<Path>, actual: impl Input<Kind>) {
        let path = approved.as_ref();
        let model = actual.content().whole("the model");
        if std::env::var_os(APPROVE).is_some_and(|value| value == "1") {
            let is_current =
                Model::open(path).is_ok_and(|old| !old.warnings().has_loss() && self.diff(&old, &model).is_empty());
            if !is_current && let Err(error) = save_with_folders(&model, path) {
                panic!("{error}");
            }
            return;
        }
        assert!(path.exists(), "{} does not exist; run the test with {APPROVE}=1 to write it", path.display());
        let diff = self.diff(&path.content().whole("the approved model"), &model);
        let name = actual.content().name("the model");
        assert_empty(&diff, &format!("{name} differs from {} (run with {APPROVE}=1 to approve it)", path.display()));
    }
}

fn save_with_folders(model: &Model, path: &Path) -> Result<()> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder).map_err(|error| crate::Error::from(error).in_file(folder))?;
    }
    model.save(path).map(drop)
}

#[track_caller]
fn assert_empty(diff: &Diff, heading: &str) {
    assert!(diff.is_empty(), "{heading}:{}", first_lines(diff.iter()));
}
