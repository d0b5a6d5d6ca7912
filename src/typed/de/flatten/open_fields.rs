//! Fields for a type that does not name them: a map, or a struct with `#[serde(flatten)]`.

use std::mem::discriminant;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{Deserialize, DeserializeSeed, MapAccess};

use super::discovered_fields::spellings;
use super::{Buffering, Need, Pass};
use crate::error::{Error, Result};
use crate::typed::de::access::Fields;
use crate::typed::de::members::{Field, Member};
use crate::typed::de::probe;
use crate::typed::de::subject::{Deserializer, Subject};

/// No struct has a field of this name.
const NO_KEY: &str = "\0";

/// It settles what to offer when the first key is asked for, since the type of the keys tells who is asking.
pub(in crate::typed::de) struct OpenFields<'c, 'de> {
    pub fields: Fields<'c, 'de>,
    /// None once it is settled.
    members: Option<Vec<Member<'de>>>,
}

impl<'c, 'de> OpenFields<'c, 'de> {
    /// `fields` has none as yet.
    pub fn new(fields: Fields<'c, 'de>, members: Vec<Member<'de>>) -> Self {
        Self { fields, members: Some(members) }
    }

    /// For a map, and for a value that goes into serde's buffer whole.
    fn settle_as_map(&mut self) -> Result<()> {
        if self.fields.parent.buffering != Buffering::No {
            return self.settle_as_struct(&|_| false);
        }
        if let Some(members) = self.members.take() {
            let unasked = members.into_iter().filter(|member| member.is_unasked);
            self.fields.offer = Box::new(unasked.map(|member| Field::direct(member.name, member)));
        }
        Ok(())
    }

    /// `is_own` tells the keys of the struct itself from those that go to its flattened fields.
    fn settle_as_struct(&mut self, is_own: &dyn Fn(&'static str) -> bool) -> Result<()> {
        let Some(members) = self.members.take() else { return Ok(()) };
        let parent = self.fields.parent;
        if parent.context.checks_names.get() {
            return Err(Error::data("Checked cannot see the fields of a struct with #[serde(flatten)] or a tag"));
        }
        parent.context.discovered.has_buffered.set(true);
        let mut fields = Vec::new();
        for &member in &members {
            match keys_of(&member).iter().find(|key| is_own(key)) {
                Some(key) => fields.push(Field::direct(key, member)),
                None => offer_to_buffer(parent, member, &mut fields),
            }
        }
        if matches!(parent.subject, Subject::Root) {
            trim_document(parent, &mut fields);
        }
        self.fields.offer = Box::new(fields.into_iter());
        Ok(())
    }
}

fn keys_of(member: &Member<'_>) -> &'static [&'static str] {
    if member.is_id() { &["id"] } else { spellings(member.name) }
}

fn offer_to_buffer<'de>(parent: Deserializer<'_, 'de>, member: Member<'de>, fields: &mut Vec<Field<'de>>) {
    let context = parent.context;
    let is_sample = parent.buffering == Buffering::Sample;
    let is_absent = parent.with(member.subject).is_absent();
    let mut is_wanted = false;
    for &key in keys_of(&member) {
        let sample = |key| Field { key, member, buffering: Buffering::Sample };
        match context.discovered.need(key) {
            Some(Need::Optional) if is_absent => {}
            Some(_) => {
                is_wanted = true;
                fields.push(if is_sample { sample(key) } else { Field { buffering: Buffering::Whole, ..sample(key) } });
            }
            None if is_sample || is_absent => {}
            None => match context.pass {
                Pass::Probe => fields.extend([sample(key); 2]),
                Pass::Control => fields.push(sample(NO_KEY)),
                Pass::Final => {}
            },
        }
    }
    if context.pass == Pass::Final && member.is_unasked && !is_wanted {
        fields.push(Field { key: member.name, member, buffering: Buffering::Whole });
    }
}

/// A document that asks for certain entities is spared a copy of all the others in serde's buffer.
fn trim_document(parent: Deserializer<'_, '_>, fields: &mut Vec<Field<'_>>) {
    let is_all = |field: &Field<'_>| matches!(field.member.subject, Subject::Instances(None));
    let is_asked =
        |field: &Field<'_>| field.buffering == Buffering::No || parent.context.discovered.need(field.key).is_some();
    if parent.context.pass == Pass::Final && fields.iter().any(is_asked) {
        fields.retain(|field| !is_all(field) || is_asked(field));
    }
}

impl<'de> MapAccess<'de> for OpenFields<'_, 'de> {
    type Error = Error;

    /// A derived struct reads its keys into an enum, which has one variant for all the keys that it does not know.
    fn next_key<K: Deserialize<'de>>(&mut self) -> Result<Option<K>> {
        if self.members.is_some() && probe::is_identifier::<K>() {
            let variant = |key| K::deserialize(BorrowedStrDeserializer::<probe::Error>::new(key)).ok();
            let unknown = variant(NO_KEY).as_ref().map(discriminant);
            self.settle_as_struct(&|key| variant(key).is_some_and(|known| Some(discriminant(&known)) != unknown))?;
        }
        self.next_key_seed(std::marker::PhantomData)
    }

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        self.settle_as_map()?;
        self.fields.next_key_seed(seed)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        self.fields.next_value_seed(seed)
    }
}
