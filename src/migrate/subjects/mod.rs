//! What takes more than a new name, by subject.
//!
//! Each part does nothing where the target has the old form too, so all but georeferencing run in every migration.

mod alignment;
mod geometry;
mod georeferencing;
mod member_profiles;
mod properties;
mod r2_schedules;
mod relationships;
mod resources;
mod schedules;
mod structural;
mod varying_loads;
mod vectors;

pub(super) use self::schedules::is_scheduled;
use super::Migration;
use crate::error::Result;

impl Migration<'_> {
    pub(super) fn migrate_subjects(&mut self) -> Result<()> {
        self.migrate_geometry()?;
        self.migrate_alignments()?;
        self.migrate_properties()?;
        self.migrate_resources()?;
        self.migrate_structural_analysis()?;
        self.migrate_varying_loads()?;
        self.migrate_r2_schedules()?;
        self.migrate_schedules()?;
        self.migrate_relationships()
    }
}
