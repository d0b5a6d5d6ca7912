//! What stands in for a missing value, and for an object that its struct cannot hold.

use uuid::Uuid;

use crate::global_id::GlobalId;
use crate::model::Instance;
use crate::model::cell::{Cell, Node, Pool};
use crate::model::conform::misfit_at;
use crate::schema::definition::{Attribute, Entity, Leaf, Schema, Shape};

/// Enumeration items that claim nothing, the most neutral first. `ELEMENT` is the default of a composition type.
const NEUTRAL_ITEMS: [&str; 7] =
    ["NOTDEFINED", "NOTKNOWN", "UNSET", "UNSPECIFIED", "NOCHANGE", "ELEMENT", "USERDEFINED"];

/// What an object becomes if no supertype can be an instance.
const PROXIES: [(&str, &str); 2] = [("IfcProduct", "IfcBuildingElementProxy"), ("IfcObjectDefinition", "IfcGroup")];

/// The cell for a missing value, and what a warning calls it. None where any value would be an invention, as a number
/// would.
pub(super) fn stand_in(schema: &Schema, shape: &Shape, pool: &mut Pool) -> Option<(Cell, &'static str)> {
    match shape.leaf {
        _ if !shape.levels.is_empty() => Some((Cell::list(0), "an empty list")),
        Leaf::Text(_) => Some((pool.text(""), "empty text")),
        Leaf::Binary => Some((pool.binary("0"), "an empty binary")),
        Leaf::Boolean => Some((Cell::logical(Some(false)), "false")),
        Leaf::Logical => Some((Cell::logical(None), "unknown")),
        Leaf::Enumeration(id) => {
            let mut neutral = NEUTRAL_ITEMS.iter().filter_map(|name| schema.item_named(name));
            let item = neutral.find(|item| schema.ty(id).items.contains(item))?;
            Some((Cell::item(item), schema.item(item).upper))
        }
        leaf => takes_links(schema, leaf).then_some((Cell::NULL, "a nil link")),
    }
}

pub(super) fn takes_links(schema: &Schema, leaf: Leaf) -> bool {
    match leaf {
        Leaf::Select(id) => !schema.ty(id).entities.is_empty(),
        _ => matches!(leaf, Leaf::Entity(_)),
    }
}

/// The first mandatory attribute of `entity` for which the instance has no usable value and there is no stand-in.
pub(super) fn unfillable_gap(instance: Instance<'_>, entity: &Entity) -> Option<&'static Attribute> {
    let model = instance.model();
    let mandatory = entity.fields.iter().filter(|field| !field.is_derived && !field.attribute.is_optional);
    mandatory.map(|field| field.attribute).find(|attribute| {
        let shape = &attribute.shape;
        let value = stored_value(instance, attribute);
        let is_usable = || value.is_set() && misfit_at(model, value, &[], shape.leaf).is_none();
        shape.levels.is_empty() && !is_usable() && stand_in(model.schema(), shape, &mut Pool::default()).is_none()
    })
}

fn can_be(instance: Instance<'_>, entity: &Entity) -> bool {
    !entity.is_abstract && unfillable_gap(instance, entity).is_none()
}

/// Whether the struct of its own entity can hold it, given stand-ins.
pub(in crate::typed) fn fits_its_struct(instance: Instance<'_>) -> bool {
    can_be(instance, instance.definition())
}

/// What an object becomes that does not fit its struct. Any other instance becomes nothing.
pub(super) fn substitute_entity(instance: Instance<'_>) -> Option<&'static Entity> {
    let schema = instance.model().schema();
    let supertypes = schema.ancestry(instance.entity_id()).filter(|_| instance.is_a("IfcRoot"));
    let proxies = PROXIES.iter().filter(|(kind, _)| instance.is_a(kind));
    let mut candidates = supertypes.chain(proxies.filter_map(|(_, proxy)| schema.entity_named(proxy)));
    candidates.find(|entity| can_be(instance, entity))
}

/// The instance's value for an attribute. It is unset if the attribute is that of another entity.
pub(in crate::typed) fn stored_value<'a>(instance: Instance<'a>, attribute: &Attribute) -> Node<'a> {
    let own = instance.definition().fields.get(attribute.index);
    let is_own = own.is_some_and(|own| std::ptr::eq(own.attribute, attribute));
    if is_own { instance.node(attribute) } else { instance.model().pool().node(&[Cell::NULL]) }
}

/// The same on every run, and different for each instance of each file.
pub(super) fn repeatable_global_id(instance: Instance<'_>) -> GlobalId {
    let model = instance.model();
    let seed = format!("{}\n{}\n{}\n{instance}", model.header().name, model.header().time_stamp, model.len());
    Uuid::new_v5(&Uuid::NAMESPACE_OID, seed.as_bytes()).into()
}
