//! Lists of a shape that may hold an instance twice in the source, and not in the target.

use foldhash::HashSet;

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::model::cell::Slot;
use crate::schema::definition::Schema;

/// An entity and its attribute.
type List = (&'static str, &'static str);

const FACES: List = ("IfcPolygonalFaceSet", "Faces");
const CORNERS: List = ("IfcPolyLoop", "Polygon");

impl Migration<'_> {
    pub(super) fn mend_repeats(&mut self) -> Result<()> {
        let source = self.source.model.schema();
        // No edition forbids repeated faces, although their tables do not show that.
        if self.source.edition.is_some() || !forbids_repeats(source, FACES) {
            self.mend_repeats_in(FACES)?;
        }
        if !forbids_repeats(source, CORNERS) {
            self.mend_repeats_in(CORNERS)?;
        }
        Ok(())
    }

    fn mend_repeats_in(&mut self, (entity, list): List) -> Result<()> {
        if !forbids_repeats(self.target.schema(), (entity, list)) {
            return Ok(());
        }
        self.slots_of(entity).into_iter().try_for_each(|holder| self.copy_repeats(holder, list))
    }

    /// A repeat is not dropped, because colours and textures go by the position in the list.
    fn copy_repeats(&mut self, holder: Slot, list: &'static str) -> Result<()> {
        let mut members = self.members(holder, list);
        let mut seen = HashSet::default();
        for member in members.iter_mut().filter(|member| !seen.insert(**member)) {
            *member = self.add_copy(*member, (holder, list))?;
        }
        if seen.len() == members.len() {
            return Ok(());
        }
        let message = format!("{} allows each instance in it once; a repeat became a copy", self.target.release());
        self.notes.add(Note::Change, holder, Some(list), message);
        self.set(holder, list, self.references(members))
    }
}

fn forbids_repeats(schema: &Schema, (entity, list): List) -> bool {
    let attribute = schema.entity_named(entity).and_then(|entity| entity.attribute(list));
    attribute.and_then(|attribute| attribute.shape.levels.first()).is_some_and(|level| level.is_unique)
}
