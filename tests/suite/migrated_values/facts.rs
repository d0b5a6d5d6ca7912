//! The texts and numbers of a model, or of an SPF file that no model can show as it is.

use std::borrow::Cow;
use std::collections::HashMap;

use ifcxml::{Instance, Release, ValueRef};

use crate::support::{read, spf};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Atom<'a> {
    Text(Cow<'a, str>),
    /// The bits of an `f64`, so that 2 is 2.0.
    Number(u64),
}

impl Atom<'_> {
    pub fn of_number(number: f64) -> Self {
        Self::Number((number + 0.0).to_bits())
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub fn number(&self) -> Option<f64> {
        if let Self::Number(bits) = self { Some(f64::from_bits(*bits)) } else { None }
    }
}

/// An instance's texts and numbers, each with its attribute.
pub struct Record<'a> {
    pub id: u64,
    pub entity: &'a str,
    pub facts: Vec<(&'static str, Atom<'a>)>,
    /// Otherwise the names are those that the release has at their positions.
    pub has_sure_names: bool,
}

impl<'a> Record<'a> {
    pub fn of(instance: Instance<'a>) -> Self {
        let mut facts = Vec::new();
        for (name, value) in instance.attributes() {
            push_facts(name, value, &mut facts);
        }
        Self { id: instance.id().0, entity: instance.entity().name(), facts, has_sure_names: true }
    }

    pub fn get(&self, attribute: &str) -> Option<&Atom<'a>> {
        self.facts.iter().find(|(name, _)| *name == attribute).map(|(_, atom)| atom)
    }

    pub fn number(&self, attribute: &str) -> Option<f64> {
        self.get(attribute)?.number()
    }
}

fn push_facts<'a>(name: &'static str, value: ValueRef<'a>, facts: &mut Vec<(&'static str, Atom<'a>)>) {
    match value {
        ValueRef::Text(text) => facts.push((name, Atom::Text(text.into()))),
        ValueRef::Binary(binary) => facts.push((name, Atom::Text(binary.to_string().into()))),
        ValueRef::Integer(number) => facts.push((name, Atom::of_number(number as f64))),
        ValueRef::Real(number) => facts.push((name, Atom::of_number(number))),
        ValueRef::Typed(typed) => push_facts(name, typed.value(), facts),
        ValueRef::List(items) => items.for_each(|item| push_facts(name, item, facts)),
        _ => {}
    }
}

/// The attributes of records that differ from the release's, by their numbers.
pub type Names = HashMap<u64, Vec<&'static str>>;

pub fn records_of_spf<'a>(text: &'a str, release: Release, names: &Names) -> Vec<Record<'a>> {
    let mut tokens = tokens(text).skip_while(|token| *token != "DATA");
    let mut records = Vec::new();
    while let Some(id) = tokens.find_map(|token| token.strip_prefix('#')) {
        let id = id.parse().unwrap();
        let entity = tokens.nth(1).unwrap();
        let in_release = release.entity(entity).into_iter().flat_map(|entity| entity.attributes());
        let own_names = names.get(&id).cloned().unwrap_or_else(|| in_release.map(|found| found.name()).collect());
        let (mut facts, mut depth, mut position) = (Vec::new(), 0, 0);
        for token in tokens.by_ref().take_while(|token| *token != ";") {
            match token {
                "(" => depth += 1,
                ")" => depth -= 1,
                "," if depth == 1 => position += 1,
                _ => facts.extend(atom(token).map(|atom| (own_names.get(position).copied().unwrap_or("?"), atom))),
            }
        }
        records.push(Record { id, entity, facts, has_sure_names: names.contains_key(&id) });
    }
    records
}

fn atom(token: &str) -> Option<Atom<'_>> {
    if !token.starts_with(['\'', '"']) {
        return token.parse().ok().map(Atom::of_number);
    }
    let inner = &token[1..token.len() - 1];
    if !inner.contains(['\\', '\'']) {
        return Some(Atom::Text(inner.into()));
    }
    let holder = read(spf(&format!("#1=IFCMATERIAL('',{token},$);")));
    Some(Atom::Text(holder.get(1)?.text("Description")?.to_owned().into()))
}

/// Words, strings and marks, without comments.
fn tokens(mut rest: &str) -> impl Iterator<Item = &str> {
    let all = std::iter::from_fn(move || {
        rest = rest.trim_start();
        let length = match rest.bytes().next()? {
            b'/' => rest.find("*/")? + 2,
            b'\'' => {
                let mut end = 0;
                while rest[end..].starts_with('\'') {
                    end += rest[end + 1..].find('\'')? + 2;
                }
                end
            }
            _ => rest.find(|letter: char| "(),;=".contains(letter) || letter.is_whitespace())?.max(1),
        };
        let (token, after) = rest.split_at(length);
        rest = after;
        Some(token)
    });
    all.filter(|token| !token.starts_with('/'))
}
