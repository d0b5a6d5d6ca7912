//! The rules whose meaning is in the tables.

use super::context::{Context, Sought};
use super::values::{exists, follow, text, unless};
use crate::model::Instance;
use crate::schema::definition::Test;

/// The attribute at fault and what is wrong with it.
pub(super) fn breach<'a>(instance: Instance<'a>, test: &Test, context: &Context<'a>) -> Option<(&'static str, String)> {
    match *test {
        Test::Exists(name) => Some((name, unless(exists(instance, name), || "it must have a value".to_owned())?)),
        Test::UserDefined { selector, needed } => {
            let is_named = text(instance, selector)? != "USERDEFINED" || exists(instance, needed);
            Some((needed, unless(is_named, || format!("it must have a value, because {selector} is USERDEFINED"))?))
        }
        Test::Disjoint(several, single) => {
            let other = follow(instance, single)?;
            let is_apart = instance.follow_all(several).all(|member| member != other);
            Some((several, unless(is_apart, || format!("it must not refer to {other}, which is the {single}"))?))
        }
        Test::NotSelf(name) => {
            let is_apart = instance.follow_all(name).all(|member| member != instance);
            Some((name, unless(is_apart, || "it must not hold its own instance".to_owned())?))
        }
        Test::TypedBy(entity) => {
            let ty = context.find(instance, "IsTypedBy.RelatingType", Sought::Any)?;
            let wanted = instance.model().schema().entity_named(entity)?;
            Some((
                "IsTypedBy",
                unless(wanted.includes(ty.entity_id()), || format!("its type {ty} must be an {}", wanted.name))?,
            ))
        }
        // These are of types, or take the whole model.
        Test::Range(..) | Test::OneOf(_) | Test::Unique(_) | Test::Other => None,
    }
}
