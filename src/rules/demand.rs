//! What a written rule demands of its attribute.

use foldhash::HashMap;

use super::Breach;
use super::context::{Context, Sought};
use super::values::{count, either, exists, items, members, text, type_name, unless, value};
use crate::budget::table_bytes;
use crate::element::name_keys::NameKey;
use crate::model::Instance;
use crate::shapes::dimension::dimension;
use crate::text::{counted, excerpt};

type Names = &'static [&'static str];

pub(super) enum Demand {
    /// Each instance in it is of one of these entities.
    Is(Names),
    /// No instance in it is of these.
    IsNot(Names),
    /// It holds no more than so many instances of this entity.
    AtMost(usize, &'static str),
    /// Each instance in it has so many coordinates.
    Dimension(usize),
    /// All instances in it have as many coordinates as the first.
    SameDimension,
    /// All instances in it have the same text in this attribute as the first.
    Same(&'static str),
    /// All values in it are of the same type or entity.
    SameType,
    /// No two instances in it have the same name.
    UniqueNames,
    /// Each instance in it has this item in this attribute.
    Has(&'static str, &'static str),
    /// It has as many items as this attribute.
    SameCount(&'static str),
    /// It, or one of these, has a value.
    OrAnyOf(Names),
    /// If it has a value, so has this attribute.
    Needs(&'static str),
    /// It and this attribute both have a value, or neither.
    GoesWith(&'static str),
    /// Its text or item is one of these.
    OneOf(Names),
    /// Its item is none of these.
    NoneOf(Names),
    /// Each number in it is above zero.
    Positive,
    NotNegative,
    /// Each number in it is from the first to the second.
    Between(f64, f64),
    Custom(fn(Instance<'_>) -> Breach),
    /// As `Custom`, for a check that looks further into other instances than a few values.
    InContext(for<'a> fn(Instance<'a>, &Context<'a>) -> Breach),
    /// It takes the whole model, and is checked there.
    OfModel,
}

impl Demand {
    #[inline]
    pub fn breach<'a>(&self, instance: Instance<'a>, path: &'static str, context: &Context<'a>) -> Breach {
        match *self {
            Self::Is(entities) => {
                let member = context.find(instance, path, Sought::Outside(entities))?;
                Some(format!("{member} is no {}", either(entities)))
            }
            Self::IsNot(entities) => {
                let member = context.find(instance, path, Sought::Among(entities))?;
                Some(format!("{member} is not allowed here, being an {}", either(entities)))
            }
            Self::AtMost(most, entity) => {
                let mut found = 0;
                members(instance, path).find_map(|member| {
                    found += usize::from(member.is_a(entity));
                    unless(found <= most, || {
                        format!("it may have {} of {entity}, and {member} is one more", counted(most, "instance"))
                    })
                })
            }
            Self::Dimension(wanted) => members(instance, path).find_map(|member| {
                let own = dimension(member)?;
                unless(own == wanted, || format!("{member} is {own}D and must be {wanted}D"))
            }),
            Self::SameDimension => all_alike(instance, path, dimension, |own| format!("is {own}D")),
            Self::Same(name) => {
                all_alike(instance, path, |member| text(member, name), |own| format!("has the {name} {own}"))
            }
            Self::SameType => {
                let mut types = items(instance, path)?.filter_map(|item| type_name(&item));
                let first = types.next()?;
                types.find(|own| *own != first).map(|other| format!("it holds both an {first} and an {other}"))
            }
            Self::UniqueNames => unique_names(instance, path, context),
            Self::Has(name, wanted) => members(instance, path).find_map(|member| {
                let own = text(member, name)?;
                unless(own == wanted, || format!("{member} has the {name} {own} and must have {wanted}"))
            }),
            Self::SameCount(other) => {
                let (own, wanted) = (count(instance, path)?, count(instance, other)?);
                unless(own == wanted, || format!("it has {} where {other} has {wanted}", counted(own, "item")))
            }
            Self::OrAnyOf(others) => {
                unless(exists(instance, path) || others.iter().any(|other| exists(instance, other)), || {
                    let known: Vec<_> = others.iter().copied().filter(|other| instance.get(other).is_some()).collect();
                    format!("it must have a value unless {} has one", either(&known))
                })
            }
            Self::Needs(other) => needs(instance, path, other),
            Self::GoesWith(other) => needs(instance, path, other).or_else(|| needs(instance, other, path)),
            Self::OneOf(allowed) => {
                let own = text(instance, path)?;
                unless(allowed.contains(&own), || format!("it is {} and must be {}", excerpt(own), either(allowed)))
            }
            Self::NoneOf(refused) => {
                let own = text(instance, path)?;
                unless(!refused.contains(&own), || format!("it must not be {own} here"))
            }
            Self::Positive => each_number(instance, path, |number| number > 0.0, "above 0"),
            Self::NotNegative => each_number(instance, path, |number| number >= 0.0, "0 or more"),
            Self::Between(low, high) => each_number(
                instance,
                path,
                |number| (low..=high).contains(&number),
                format_args!("from {low} to {high}"),
            ),
            Self::Custom(check) => check(instance),
            Self::InContext(check) => check(instance, context),
            Self::OfModel => None,
        }
    }
}

fn needs(instance: Instance<'_>, given: &str, needed: &str) -> Breach {
    unless(!exists(instance, given) || exists(instance, needed), || {
        format!("{given} has a value, so {needed} must have one")
    })
}

fn all_alike<'a, T: PartialEq + Copy>(
    instance: Instance<'a>,
    path: &str,
    feature: impl Fn(Instance<'a>) -> Option<T>,
    describe: impl Fn(T) -> String,
) -> Breach {
    let mut first = None;
    members(instance, path).find_map(|member| {
        let own = feature(member);
        let (leader, wanted) = *first.get_or_insert((member, own));
        let (own, wanted) = (own?, wanted?);
        unless(own == wanted, || format!("{member} {} and {leader} {}", describe(own), describe(wanted)))
    })
}

fn unique_names<'a>(instance: Instance<'a>, path: &str, context: &Context<'a>) -> Breach {
    /// Up to so many are compared one with another, which is quicker than hashing them.
    const FEW: usize = 16;
    let mut few = Vec::with_capacity(FEW);
    let mut many = HashMap::default();
    members(instance, path).find_map(|member| {
        let name = context.name_keys.of(text(member, "Name")?);
        if few.len() == FEW && many.len() == many.capacity() {
            context.budget.check_room(table_bytes::<(NameKey<'_>, Instance<'_>)>(many.len())).ok()?;
        }
        let earlier = few.iter().find(|(own, _)| *own == name).map(|(_, earlier)| *earlier);
        let earlier = earlier.or_else(|| if few.len() < FEW { None } else { many.insert(name, member) });
        if few.len() < FEW {
            few.push((name, member));
        }
        // One instance that is listed twice is reported as that.
        earlier
            .filter(|earlier| *earlier != member)
            .map(|earlier| format!("{member} has the same name as {}", earlier.id()))
    })
}

fn each_number(
    instance: Instance<'_>,
    name: &str,
    holds: impl Fn(f64) -> bool,
    wanted: impl std::fmt::Display,
) -> Breach {
    value(instance, name)?;
    let scalars = instance.node(instance.definition().attribute(name)?).flattened();
    let mut numbers = scalars.filter_map(|node| crate::model::ValueRef::new(instance.model(), node).as_f64());
    numbers.find(|number| !holds(*number)).map(|number| format!("{number} must be {wanted}"))
}
