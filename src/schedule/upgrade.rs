//! Brings the schedule of an old file to IFC4, without the rest of its model.

use std::io::Read;
use std::path::Path;

use crate::error::Result;
use crate::migrate::schedule_to_ifc4;
use crate::model::Model;
use crate::model::editions::Editions;
use crate::read::{ReaderBuilder, Source};

/// Makes an IFC4 model of the schedule in an IFC2X3 model. Its warnings count what was left behind.
///
/// [`ReaderBuilder::upgrade_schedule_file`] takes IFC R2.0 as well, and [`Model::migrate`] keeps the whole model.
///
/// ```
/// let old = ifcxml::Model::open("fixtures/schedule-ifc2x3.ifc")?;
/// let new = ifcxml::schedule::upgrade(&old)?;
/// assert!(new.validate().is_valid() && new.by_type("IfcTaskTime").count() > 0);
/// # Ok::<(), ifcxml::Error>(())
/// ```
///
/// # Errors
///
/// If the model is of a later release, or has no work plan, work schedule or task. As for [`Model::migrate`], if it
/// is past its limits or cancelled.
pub fn upgrade(model: &Model) -> Result<Model> {
    schedule_to_ifc4(model, &Editions::default())
}

impl ReaderBuilder {
    /// Reads a file of IFC2X3 or earlier, down to IFC R2.0, and makes an IFC4 model of its schedule.
    ///
    /// # Errors
    ///
    /// Those of [`open`](Self::open) and of [`upgrade`].
    pub fn upgrade_schedule_file(&self, path: impl AsRef<Path>) -> Result<Model> {
        self.upgrade_source(Source::Path(path.as_ref())).map_err(|error| error.in_file(path))
    }

    /// As [`upgrade_schedule_file`](Self::upgrade_schedule_file), from a stream.
    ///
    /// # Errors
    ///
    /// Those of [`read`](Self::read) and of [`upgrade`].
    pub fn upgrade_schedule(&self, mut input: impl Read) -> Result<Model> {
        self.upgrade_source(Source::Stream(&mut input))
    }

    fn upgrade_source(&self, source: Source<'_>) -> Result<Model> {
        let read = self.unmigrated(source)?;
        self.refuse_warnings(schedule_to_ifc4(&read.model, &read.editions)?)
    }
}
