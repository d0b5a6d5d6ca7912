//! What an instance or a document has to offer to a struct.

use std::rc::Rc;

use super::context::Context;
use super::flatten::Buffering;
use super::plans::Plan;
use super::subject::Subject;
use crate::error::{Error, Result};
use crate::model::cell::Node;
use crate::model::{Instance, Model};
use crate::schema::definition::{self, Entity, Inverse, Leaf};
use crate::text::{excerpt, suggestion};
use crate::typed::lossy::stored_value;
use crate::typed::names::is_same_name;

#[derive(Clone, Copy)]
pub(super) struct Member<'de> {
    /// As the schema spells it.
    pub name: &'static str,
    pub subject: Subject<'de>,
    pub model: &'de Model,
    pub declared: Option<Leaf>,
    /// Whether it is offered to a type that does not ask for it by name. `deny_unknown_fields` can then refuse
    /// to drop it.
    pub is_unasked: bool,
}

impl<'de> Member<'de> {
    fn plain(name: &'static str, subject: Subject<'de>, model: &'de Model, is_unasked: bool) -> Self {
        Self { name, subject, model, declared: None, is_unasked }
    }

    pub fn is_id(&self) -> bool {
        matches!(self.subject, Subject::Id(_))
    }

    fn of_id(instance: Instance<'de>) -> Self {
        Self::plain("id", Subject::Id(instance), instance.model(), true)
    }

    fn of_inverse(instance: Instance<'de>, inverse: &'static Inverse) -> Self {
        let member = Self::plain(inverse.name, Subject::Inverse(instance, inverse), instance.model(), false);
        Self { declared: Some(Leaf::Entity(inverse.source)), ..member }
    }

    /// None if the attribute has nothing to offer. `named` is the entity that the struct is named for: what a subtype
    /// adds to that is only given if asked for.
    #[inline]
    fn of_attribute(
        context: &Context<'_, 'de>,
        instance: Instance<'de>,
        named: Option<&Entity>,
        field: &definition::Field,
        stored: Node<'de>,
    ) -> Option<Self> {
        let attribute = field.attribute;
        let takes_nil_link =
            || context.lossy.is_some() && !attribute.is_optional && attribute.shape.leaf.may_be_instance();
        let (value, model) = if field.is_derived {
            instance.effective(attribute).map(|derived| (derived.node, derived.model))?
        } else if stored.is_set() || takes_nil_link() {
            (stored, instance.model())
        } else {
            return None;
        };
        Some(Self {
            name: attribute.name,
            subject: Subject::Value(value),
            model,
            declared: Some(attribute.shape.leaf),
            is_unasked: stored.is_set() && named.is_none_or(|named| attribute.index < named.fields.len()),
        })
    }
}

/// A member under the key that a struct has for it.
#[derive(Clone, Copy)]
pub(super) struct Field<'de> {
    pub key: &'static str,
    pub member: Member<'de>,
    pub buffering: Buffering,
}

impl<'de> Field<'de> {
    pub fn direct(key: &'static str, member: Member<'de>) -> Self {
        Self { key, member, buffering: Buffering::No }
    }
}

pub(super) fn of_header(model: &Model) -> impl Iterator<Item = Member<'_>> {
    let fields = model.header().fields().into_iter();
    fields.map(|(name, texts)| Member::plain(name, Subject::HeaderField(texts), model, true))
}

pub(super) fn of_document(model: &Model) -> impl Iterator<Item = Member<'_>> {
    let whole = [("header", Subject::Header), ("entities", Subject::Instances(None))];
    let by_entity = model.schema().entities.iter();
    let by_entity = by_entity.map(|entity| Member::plain(entity.name, Subject::Instances(Some(entity)), model, false));
    whole.into_iter().map(|(name, subject)| Member::plain(name, subject, model, true)).chain(by_entity)
}

/// What the field of a document takes.
pub(super) fn of_document_key<'de>(model: &'de Model, key: &'static str) -> Option<Member<'de>> {
    let name = key.replace(['_', '-'], "");
    let subject = match key {
        _ if is_same_name(key, "header") => Subject::Header,
        _ if is_same_name(key, "entities") => Subject::Instances(None),
        _ if model.release().simply_lacks(&name) => Subject::NoInstances,
        _ => Subject::Instances(Some(model.schema().entity_named(&name)?)),
    };
    Some(Member::plain(key, subject, model, false))
}

/// The id, the attributes and the inverses that a plan asks for, and the attributes that are offered unasked.
pub(super) fn of_instance<'c, 'de>(
    context: &'c Context<'c, 'de>,
    instance: Instance<'de>,
    plan: Rc<Plan>,
) -> impl Iterator<Item = Field<'de>> {
    let id = (plan.takes_id && context.shows_id(instance)).then(|| Field::direct("id", Member::of_id(instance)));
    let inverses = plan.inverses.clone().into_iter();
    let inverses = inverses.map(move |(key, inverse)| Field::direct(key, Member::of_inverse(instance, inverse)));
    let mut stored = instance.nodes();
    let attributes = plan.entity.fields.iter().filter_map(move |field| {
        let key = plan.attributes[field.attribute.index];
        let value = match context.lossy {
            None => stored.next()?,
            Some(lossy) if key.is_some() => lossy.value(instance, field),
            // What the struct does not ask for gets no stand-in, and no warning.
            Some(_) => stored_value(instance, field.attribute),
        };
        let member = Member::of_attribute(context, instance, plan.named, field, value)?;
        Some(Field::direct(key.or(member.is_unasked.then_some(member.name))?, member))
    });
    id.into_iter().chain(attributes).chain(inverses)
}

/// Refuses a field that none of these entities or their subtypes has, in this release or in another.
pub(super) fn check_keys(model: &Model, entities: &[&Entity], keys: &[&str]) -> Result<()> {
    let members_in = |release: crate::Release| {
        let schema = release.schema();
        let entities = entities.iter().filter_map(move |entity| schema.entity_named(entity.name));
        entities.flat_map(|entity| schema.family(entity.id)).flat_map(Entity::member_names)
    };
    let releases = || std::iter::once(model.release()).chain(crate::Release::ALL.iter().copied());
    let is_known = |key: &str| key == "id" || releases().flat_map(members_in).any(|name| is_same_name(key, name));
    match keys.iter().find(|key| !is_known(key)) {
        Some(key) => Err(unknown_key(key, "attribute", members_in(model.release()))),
        None => Ok(()),
    }
}

/// Refuses a field of a document that is named for no entity of any release.
pub(super) fn check_document_keys(model: &Model, keys: &[&'static str]) -> Result<()> {
    let is_renamed = |key: &str| model.release().other_name_for(&key.replace(['_', '-'], "")).is_some();
    let is_known = |key| of_document_key(model, key).is_some() || is_renamed(key);
    match keys.iter().find(|key| !is_known(key)) {
        Some(key) => Err(unknown_key(key, "entity", of_document(model).map(|member| member.name))),
        None => Ok(()),
    }
}

fn unknown_key<'a>(key: &str, what: &str, names: impl Iterator<Item = &'a str>) -> Error {
    let nearest = suggestion(&key.replace(['_', '-'], ""), names);
    Error::data(format!("the field {} is named for no {what}{nearest}", excerpt(key)))
}
