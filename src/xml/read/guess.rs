//! What an element inside an instance is likely to mean, when it is named for no attribute.

use super::Reader;
use super::batch::Tag;
use super::holder::Member;
use crate::schema::definition::Entity;
use crate::text::excerpt;
use crate::warning::WarningKind;

fn only<T>(mut candidates: impl Iterator<Item = T>) -> Option<T> {
    candidates.next().filter(|_| candidates.next().is_none())
}

impl Reader<'_> {
    /// `Placement` for `ObjectPlacement`, or `LayerAssignment` for `LayerAssignments`.
    #[cold]
    pub(super) fn guess_by_name(&mut self, entity: &Entity, tag: &Tag<'_>) -> Option<Member> {
        let other_number = tag.name.strip_suffix('s').map_or_else(|| format!("{}s", tag.name), str::to_owned);
        let by_ending = || {
            let (schema, stated) = (self.builder.schema(), self.stated_entity(tag)?);
            let attributes = entity.fields.iter().map(|field| field.attribute);
            only(
                attributes.filter(|found| found.name.ends_with(tag.name) && schema.admits(found.shape.leaf, stated.id)),
            )
        };
        let member =
            entity.inverse(&other_number).map(Member::Inverse).or_else(|| by_ending().map(Member::Explicit))?;
        self.warn(WarningKind::Repaired, tag.name, || {
            format!("there is no attribute {}; read as {}", excerpt(tag.name), member.name())
        });
        Some(member)
    }

    /// For an instance that stands in another without the element of an attribute around it: the one inverse
    /// element, or else the one attribute, that can hold it.
    #[cold]
    pub(super) fn guess_by_entity(&mut self, owner: &Entity, child: &Entity) -> Option<Member> {
        let schema = self.builder.schema();
        let inverses =
            || owner.inverses.iter().copied().filter(|inverse| schema.entity(inverse.source).includes(child.id));
        let attributes = owner.fields.iter().filter(|field| !field.is_derived).map(|field| field.attribute);
        let member = only(inverses().filter(|inverse| owner.has_inverse_element(inverse)))
            .map(Member::Inverse)
            .or_else(|| {
                only(attributes.filter(|found| schema.admits(found.shape.leaf, child.id))).map(Member::Explicit)
            })
            .or_else(|| only(inverses()).map(Member::Inverse))?;
        self.warn(WarningKind::Repaired, child.name, || {
            format!(
                "it contains an {} that is not inside an attribute's element; read as its {}",
                child.name,
                member.name()
            )
        });
        Some(member)
    }
}
