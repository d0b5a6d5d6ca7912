//! Notes which instances of a file have the form of an old edition, so that they can be migrated once all are read.
//!
//! Until then such an instance counts as its nearest entity in the release, and has the values of the
//! [widened](OldEntity::widened) entity.

use foldhash::HashMap;

use super::cell::{Cell, Node, Pool, Slot, View};
use super::{Instance, Model, conform};
use crate::error::Result;
use crate::format::Format;
use crate::schema::Release;
use crate::schema::definition::{Entity, Field, Leaf, Schema};
use crate::schema::edition::{Candidates, Edition, OldEntity};

#[derive(Default)]
pub(crate) struct Editions {
    pub candidates: Candidates,
    /// The release that the file names, if the caller has chosen another.
    pub overruled: Option<Release>,
    /// Whether the caller has chosen the release.
    pub is_chosen: bool,
    pub instances: HashMap<Slot, &'static OldEntity>,
}

impl Editions {
    /// The edition that the file names or, failing that, the one that most of its old instances are of.
    pub fn likeliest(&self) -> Option<Edition> {
        let count = |edition: &Edition| self.instances.values().filter(|old| old.edition == *edition).count();
        let shown = self.candidates.editions.iter().copied().rev().max_by_key(count);
        self.candidates.named().or(shown.filter(|_| !self.instances.is_empty()))
    }

    /// What the file is and how it was read, for a warning. It is said to be of an edition only if it fits that.
    pub fn finding(&self, model: &Model) -> Result<String> {
        const BY_FORM: &str = "each instance was read by its own form";
        Ok(match (self.candidates.named(), self.fitting(model)?) {
            (Some(named), Some(fitting)) if named == fitting => format!("the file is {named}; it was read as that"),
            (Some(_), Some(fitting)) => {
                format!("the file names another edition, but has the form of {fitting}; {BY_FORM}")
            }
            (Some(_), None) => format!("the file names an old edition, but fits none as a whole; {BY_FORM}"),
            (None, Some(fitting)) => format!("its form shows that the file is {fitting}; it was read as that"),
            (None, None) => format!("it has an old form, but the file fits no edition as a whole; {BY_FORM}"),
        })
    }

    /// The likeliest edition that every instance can be of.
    fn fitting(&self, model: &Model) -> Result<Option<Edition>> {
        let likeliest = self.likeliest();
        let others = self.candidates.editions.iter().copied().filter(|&edition| Some(edition) != likeliest);
        for edition in likeliest.into_iter().chain(others) {
            if self.fits(model, edition)? {
                return Ok(Some(edition));
            }
        }
        Ok(None)
    }

    fn fits(&self, model: &Model, edition: Edition) -> Result<bool> {
        let budget = model.budget();
        let is_by_position = model.source_format == Some(Format::Spf);
        let mut forms = HashMap::default();
        for instance in model.instances() {
            budget.work(1)?;
            let old = self.instances.get(&instance.slot()).copied();
            let read_as = old.map_or(instance.definition(), |old| &old.record);
            let (own, is_lacking) = *forms
                .entry(std::ptr::from_ref(read_as))
                .or_insert_with(|| (edition.entity(read_as.name), edition.lacks(read_as.name)));
            let fits = match own {
                Some(own) if is_by_position && !has_same_attributes(&own.record, read_as) => false,
                Some(own) => has_place_for_values(own, instance, old),
                None => old.is_none() && !is_lacking,
            };
            if !fits {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The old entity that an SPF record is of, going by the number and the kinds of its values.
    pub fn of_record(
        &self,
        schema: &Schema,
        name: &str,
        in_release: Option<&Entity>,
        values: &[Node<'_>],
    ) -> Option<&'static OldEntity> {
        let fits = |old: &&OldEntity| {
            let fits_field = |(field, &value): (&Field, &Node<'_>)| {
                conform::is_of_kind(schema, field, value) || old.also(field.attribute.name).is_some()
            };
            old.record.fields.len() == values.len() && old.record.fields.iter().zip(values).all(fits_field)
        };
        let named = self.candidates.named().and_then(|edition| edition.entity(name));
        if named.is_some_and(|old| fits(&old)) {
            return named;
        }
        let is_of_release = |entity: &Entity| {
            let mut pairs = entity.fields.iter().zip(values);
            entity.fields.len() == values.len()
                && (named.is_none() || pairs.all(|(field, &value)| conform::is_of_kind(schema, field, value)))
        };
        if in_release.is_some_and(is_of_release) {
            return None;
        }
        let fitting = self.candidates.entities(name).find(fits).or(named);
        fitting.or_else(|| self.candidates.entities(name).next().filter(|_| in_release.is_none()))
    }

    /// The old entity whose types explain an instance that does not fit the release.
    ///
    /// Values that came by position are in the order of the old record, and those that came by name in the release's.
    pub fn explaining(&self, instance: Instance<'_>, is_by_position: bool) -> Option<&'static OldEntity> {
        let entity = instance.definition();
        self.candidates.entities(entity.name).find(|old| {
            let fields = if is_by_position { &old.record.fields } else { &old.widened.fields[..entity.fields.len()] };
            let explains = |(field, (own, value)): (&Field, (&Field, Node<'_>))| {
                conform::misfit(instance.model(), value, &own.attribute.shape).is_some()
                    && takes(old, field, instance, value)
            };
            fields.len() == entity.fields.len() && fields.iter().zip(instance.fields()).any(explains)
        })
    }
}

fn has_same_attributes(one: &Entity, other: &Entity) -> bool {
    one.fields.iter().map(|field| field.attribute.name).eq(other.fields.iter().map(|field| field.attribute.name))
}

/// Whether `own` has an attribute for each value of the instance, and takes those for which it was read as `old`.
fn has_place_for_values(own: &OldEntity, instance: Instance<'_>, old: Option<&OldEntity>) -> bool {
    if old.is_some_and(|old| old.edition == own.edition) {
        return true;
    }
    let fields = &old.map_or(instance.definition(), |old| &old.widened).fields;
    let mut values = fields.iter().zip(instance.nodes()).filter(|(_, value)| value.is_set());
    values.all(|(field, value)| {
        let Some(own_field) = own.record.fields.iter().find(|own| own.attribute.name == field.attribute.name) else {
            return false;
        };
        let is_old_value = old.is_some_and(|old| takes(old, field, instance, value));
        !is_old_value
            || conform::misfit(instance.model(), value, &own_field.attribute.shape).is_none()
            || takes(own, own_field, instance, value)
    })
}

/// Whether an attribute that the edition types otherwise than the release takes the value.
fn takes(old: &OldEntity, field: &Field, instance: Instance<'_>, value: Node<'_>) -> bool {
    let model = instance.model();
    let Some(also) = old.also(field.attribute.name) else { return false };
    let Some(misfit) = conform::misfit(model, value, &field.attribute.shape) else { return true };
    let name = match misfit.value.view() {
        View::Item(item) => model.schema().item(item).upper,
        View::Typed(ty, _) => model.schema().ty(ty).name,
        View::UnknownItem(name) | View::UnknownTyped(name, _) => name,
        View::Reference(slot) => model.at(slot).definition().name,
        View::Integer(_) => return misfit.leaf == Some(Leaf::Real),
        _ => return false,
    };
    also.iter().any(|taken| taken.eq_ignore_ascii_case(name))
}

/// Puts the values of an old SPF record in the order of the widened entity.
pub(crate) fn widened(old: &OldEntity, pool: &Pool, record: &[Cell]) -> Vec<Cell> {
    let mut values: Vec<&[Cell]> = vec![&[Cell::NULL]; old.widened.fields.len()];
    for (field, value) in old.record.fields.iter().zip(pool.nodes(record)) {
        values[field.attribute.index] = value.cells;
    }
    values.concat()
}
