//! Round trips, and assertions for users' tests.

use std::path::Path;

use super::{Diff, DiffBuilder};
use crate::error::Result;
use crate::format::Format;
use crate::model::Model;

impl Model {
    /// Takes the model through the other format and then its own, and says what changed, in the header too.
    pub fn roundtrip(&self) -> Result<Diff> {
        let through = |model: &Model, format: Format| {
            let mut bytes = Vec::new();
            model.write(format, &mut bytes)?;
            Model::read(&bytes[..])
                .map_err(|error| error.context(format!("the {format} that was written cannot be read")))
        };
        let own = self.source_format().unwrap_or(Format::Spf);
        let back = through(&through(self, own.other())?, own)?;
        Ok(DiffBuilder::new().header(true).diff(self, &back))
    }
}

/// Asserts that a file is read with nothing left out, and comes back the same from the other format.
///
/// ```
/// ifcxml::assert_roundtrip("fixtures/kiosk.ifc");
/// ```
///
/// # Panics
///
/// If that is not so, with what was left out or a line for each change.
#[track_caller]
pub fn assert_roundtrip(path: impl AsRef<Path>) {
    let path = path.as_ref();
    match open_whole(path).roundtrip() {
        Ok(diff) => assert_empty(&diff, &format!("{} changed in a round trip", path.display())),
        Err(error) => panic!("{}: {error}", path.display()),
    }
}

/// Asserts that two files, in any formats, are read with nothing left out and mean the same.
///
/// # Panics
///
/// If that is not so, with what was left out or a line for each change.
#[track_caller]
pub fn assert_same(expected: impl AsRef<Path>, actual: impl AsRef<Path>) {
    let (expected, actual) = (expected.as_ref(), actual.as_ref());
    assert_empty(
        &open_whole(expected).diff(&open_whole(actual)),
        &format!("{} differs from {}", actual.display(), expected.display()),
    );
}

#[track_caller]
fn open_whole(path: &Path) -> Model {
    let model = match Model::open(path) {
        Ok(model) => model,
        Err(error) => panic!("{error}"),
    };
    let losses = model.warnings().grouped().filter(|(warning, _)| warning.kind().is_loss());
    let losses: String = losses.map(|(warning, _)| format!("\n{warning}")).collect();
    assert!(!model.warnings().has_loss(), "{} cannot be read whole:{losses}", path.display());
    model
}

#[track_caller]
fn assert_empty(diff: &Diff, heading: &str) {
    const SHOWN: usize = 40;
    let lines: String = diff.iter().take(SHOWN).map(|change| format!("\n{change}")).collect();
    let more = diff.len().checked_sub(SHOWN + 1).map(|more| format!("\nand {} more", more + 1)).unwrap_or_default();
    assert!(diff.is_empty(), "{heading}:{lines}{more}");
}
