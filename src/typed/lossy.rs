//! Makes a model fit the generated types: fills gaps with neutral stand-ins, and leaves out what has none.

use std::borrow::Cow;

use uuid::Uuid;

use crate::error::Result;
use crate::global_id::GlobalId;
use crate::literal::print::readable;
use crate::model::cell::{Cell, Node, View, push_list};
use crate::model::conform::misfit_at;
use crate::model::{Instance, Model};
use crate::schema::definition::{Aggregate, Attribute, Entity, Field, ItemId, Leaf, Schema, Shape};
use crate::warning::{Place, WarningKind, Warnings};

/// Enumeration items that claim nothing, the most neutral first. `ELEMENT` is the default of a composition type.
const NEUTRAL_ITEMS: [&str; 7] =
    ["NOTDEFINED", "NOTKNOWN", "UNSET", "UNSPECIFIED", "NOCHANGE", "ELEMENT", "USERDEFINED"];

/// What an object becomes if no supertype can be an instance.
const PROXIES: [(&str, &str); 2] = [("IfcProduct", "IfcBuildingElementProxy"), ("IfcObjectDefinition", "IfcGroup")];

/// The model as the types can hold it, but for missing mandatory instances, which stay unset.
pub(super) fn complete(model: &Model) -> Result<(Cow<'_, Model>, Warnings)> {
    let mut completion = Completion {
        source: model,
        completed: Cow::Borrowed(model),
        entities: vec![None; model.slot_count()],
        warnings: Warnings::keeping(usize::MAX),
    };
    for instance in model.instances() {
        completion.entities[instance.slot().index()] = completion.choose_entity(instance);
    }
    for instance in model.instances() {
        match completion.entities[instance.slot().index()] {
            Some(entity) => completion.complete_instance(instance, entity)?,
            None => completion.completed.to_mut().mark_removed(instance.slot()),
        }
    }
    Ok((completion.completed, completion.warnings))
}

#[derive(Clone, Copy)]
enum StandIn {
    EmptyList,
    EmptyText,
    EmptyBinary,
    False,
    Unknown,
    Item(ItemId),
    NilLink,
}

/// None where any value would be an invention, as a number would.
fn stand_in(schema: &Schema, shape: &Shape) -> Option<StandIn> {
    match shape.leaf {
        _ if !shape.levels.is_empty() => Some(StandIn::EmptyList),
        Leaf::Text(_) => Some(StandIn::EmptyText),
        Leaf::Binary => Some(StandIn::EmptyBinary),
        Leaf::Boolean => Some(StandIn::False),
        Leaf::Logical => Some(StandIn::Unknown),
        Leaf::Enumeration(id) => {
            let mut neutral = NEUTRAL_ITEMS.iter().filter_map(|name| schema.item_named(name));
            neutral.find(|item| schema.ty(id).items.contains(item)).map(StandIn::Item)
        }
        leaf => takes_links(schema, leaf).then_some(StandIn::NilLink),
    }
}

fn takes_links(schema: &Schema, leaf: Leaf) -> bool {
    match leaf {
        Leaf::Select(id) => !schema.ty(id).entities.is_empty(),
        _ => matches!(leaf, Leaf::Entity(_)),
    }
}

/// The first mandatory attribute of `entity` for which the instance has no value and there is no stand-in.
fn gap(instance: Instance<'_>, entity: &Entity) -> Option<&'static Attribute> {
    let model = instance.model();
    let mandatory = entity.fields.iter().filter(|field| !field.is_derived && !field.attribute.is_optional);
    mandatory.map(|field| field.attribute).find(|attribute| {
        let shape = &attribute.shape;
        stand_in(model.schema(), shape).is_none()
            && value_for(instance, attribute).is_none_or(|value| misfit_at(model, value, &[], shape.leaf).is_some())
    })
}

/// The instance's value for an attribute, which may be that of another entity.
fn value_for<'a>(instance: Instance<'a>, attribute: &Attribute) -> Option<Node<'a>> {
    let own = instance.definition().fields.get(attribute.index)?.attribute;
    let value = instance.node(own);
    (std::ptr::eq(own, attribute) && value.is_set()).then_some(value)
}

/// The same on every run, and different for each instance of each file.
fn repeatable_global_id(instance: Instance<'_>) -> GlobalId {
    let model = instance.model();
    let seed = format!("{}\n{}\n{}\n{instance}", model.header().name, model.header().time_stamp, model.len());
    Uuid::new_v5(&Uuid::NAMESPACE_OID, seed.as_bytes()).into()
}

struct Completion<'a> {
    source: &'a Model,
    /// Its slots and its pool start as the source's, so the source's cells are valid in it.
    completed: Cow<'a, Model>,
    /// The entity that each instance will be of, or none if it is left out.
    entities: Vec<Option<&'static Entity>>,
    warnings: Warnings,
}

impl Completion<'_> {
    fn choose_entity(&mut self, instance: Instance<'_>) -> Option<&'static Entity> {
        let (schema, own) = (self.source.schema(), instance.definition());
        let (place, cause) = match gap(instance, own) {
            Some(attribute) => {
                (instance.place().attribute(attribute.name), "it has no usable value, and none is neutral")
            }
            None if own.is_abstract => (instance.place(), "the entity is abstract"),
            None => return Some(own),
        };
        let supertypes = schema.ancestry(own.id).filter(|_| instance.is_a("IfcRoot"));
        let proxies = PROXIES.iter().filter(|(kind, _)| instance.is_a(kind));
        let mut candidates = supertypes.chain(proxies.filter_map(|(_, proxy)| schema.entity_named(proxy)));
        let chosen = candidates.find(|entity| !entity.is_abstract && gap(instance, entity).is_none());
        self.warnings.add(WarningKind::LeftOut, place, || match chosen {
            Some(entity) => {
                format!("{cause}; the instance became an {}, without the attributes that this lacks", entity.name)
            }
            None => format!("{cause}; the instance was left out"),
        });
        chosen
    }

    fn complete_instance(&mut self, instance: Instance<'_>, entity: &'static Entity) -> Result<()> {
        let is_retyped = entity.id != instance.entity_id();
        let mut cells = Vec::with_capacity(instance.cells().len());
        for field in &entity.fields {
            let start = cells.len();
            let place = instance.place().attribute(field.attribute.name);
            if let Some(value) = value_for(instance, field.attribute) {
                self.push_usable(value, field.attribute, place, &mut cells);
            }
            if cells.len() > start {
                continue;
            }
            cells.push(match field.attribute.name {
                "ObjectType" if is_retyped => self.completed.to_mut().pool_mut().text(instance.definition().name),
                _ => self.fill(instance, field, place),
            });
        }
        if is_retyped || cells != instance.cells() {
            self.completed.to_mut().rewrite(instance.slot(), entity, &cells)?;
        }
        Ok(())
    }

    /// Appends what can be used of a value, which may be nothing.
    fn push_usable(&mut self, value: Node<'_>, attribute: &Attribute, place: Place, out: &mut Vec<Cell>) {
        let start = out.len();
        let mut dropped = Vec::new();
        if !self.push_fitting(value, attribute.shape.levels, attribute.shape.leaf, out, &mut dropped) {
            out.truncate(start);
            dropped = vec![(value, "it was left out")];
        } else if attribute.is_optional && !dropped.is_empty() && out[start..] == [Cell::list(0)] {
            out.truncate(start);
        }
        for (value, done) in dropped {
            self.warnings.add(WarningKind::LeftOut, place, || {
                let cause = match value.cells[0].as_reference() {
                    Some(target) if self.entities[target.index()].is_none() => "is not in the document".to_owned(),
                    _ => format!("does not fit {}", self.source.schema().describe(&attribute.shape)),
                };
                format!("{} {cause}; {done}", readable(self.source, value))
            });
        }
    }

    /// Says whether the value can be used. Items that are not go into `dropped`, with what was done.
    fn push_fitting<'v>(
        &self,
        value: Node<'v>,
        levels: &[Aggregate],
        leaf: Leaf,
        out: &mut Vec<Cell>,
        dropped: &mut Vec<(Node<'v>, &'static str)>,
    ) -> bool {
        let schema = self.source.schema();
        let fits = match (value.view(), levels, leaf) {
            (View::List(mut items), [level, inner @ ..], _) => {
                return push_list(out, |out| {
                    items.all(|item| {
                        let start = out.len();
                        if self.push_fitting(item, inner, leaf, out, dropped) {
                            return true;
                        }
                        out.truncate(start);
                        if !level.is_ordered {
                            dropped.push((item, "the item was left out"));
                        } else if inner.is_empty() && takes_links(schema, leaf) {
                            dropped.push((item, "a nil link keeps its place"));
                            out.push(Cell::NULL);
                        } else {
                            // Closing up would move the later items, whose positions have meaning.
                            return false;
                        }
                        true
                    })
                });
            }
            (View::Typed(ty, inner), [], Leaf::Select(select)) if schema.ty(select).types.contains(&ty) => {
                out.push(value.cells[0]);
                return self.push_fitting(inner, schema.ty(ty).shape.levels, schema.ty(ty).shape.leaf, out, dropped);
            }
            (View::Reference(slot), [], _) => {
                self.entities[slot.index()].is_some_and(|entity| schema.admits(leaf, entity.id))
            }
            _ => misfit_at(self.source, value, levels, leaf).is_none(),
        };
        out.extend_from_slice(value.cells);
        fits
    }

    /// The cell for an attribute that has no value.
    fn fill(&mut self, instance: Instance<'_>, field: &Field, place: Place) -> Cell {
        let schema = self.source.schema();
        let is_mandatory = !field.is_derived && !field.attribute.is_optional;
        let Some(stand_in) = stand_in(schema, &field.attribute.shape).filter(|_| is_mandatory) else {
            return Cell::unset(field);
        };
        let global_id;
        let (cell, shown) = match stand_in {
            StandIn::EmptyText if field.attribute.name == "GlobalId" => {
                global_id = repeatable_global_id(instance);
                (self.completed.to_mut().pool_mut().text(global_id.as_str()), global_id.as_str())
            }
            StandIn::EmptyText => (self.completed.to_mut().pool_mut().text(""), "empty text"),
            StandIn::EmptyBinary => (self.completed.to_mut().pool_mut().binary("0"), "an empty binary"),
            StandIn::EmptyList => (Cell::list(0), "an empty list"),
            StandIn::False => (Cell::logical(Some(false)), "false"),
            StandIn::Unknown => (Cell::logical(None), "unknown"),
            StandIn::Item(item) => (Cell::item(item), schema.item(item).upper),
            StandIn::NilLink => (Cell::NULL, "a nil link"),
        };
        self.warnings
            .add(WarningKind::StandIn, place, || format!("it is mandatory and has no value; {shown} was used instead"));
        cell
    }
}
