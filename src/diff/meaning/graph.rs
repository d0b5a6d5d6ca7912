//! Two models as one graph, whose edges lead from an instance to all that belongs to its meaning.

use std::collections::HashMap;

use super::attachments::{Attachment, Attachments};
use crate::budget::Budget;
use crate::budget::Held;
use crate::error::Result;
use crate::model::cell::{Node, Slot, View};
use crate::model::{Instance, Model};
use crate::schema::definition::{Aggregate, Attribute, Schema};

/// An instance or an [`Attachment`] of either model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::diff) struct NodeId(pub u32);

impl NodeId {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A value of either model.
#[derive(Clone, Copy)]
pub(in crate::diff) struct Value<'a> {
    pub side: usize,
    pub node: Node<'a>,
    /// The aggregates that it is declared as.
    pub levels: &'static [Aggregate],
}

impl<'a> Value<'a> {
    pub fn is_ordered(self) -> bool {
        self.levels.first().is_none_or(|level| level.is_ordered)
    }

    /// The bytes of all the text in it.
    pub fn text_bytes(self) -> usize {
        self.node.texts().map(str::len).sum()
    }

    #[inline]
    pub fn items(self) -> impl Iterator<Item = Value<'a>> {
        let levels = self.levels.get(1..).unwrap_or_default();
        self.node.items().map(move |node| Value { node, levels, ..self })
    }
}

/// What can be compared: the content of a node, or a value. A reference to an object is a value.
#[derive(Clone, Copy)]
pub(in crate::diff) enum Item<'a> {
    Node(NodeId),
    Value(Value<'a>),
}

/// A number for each name of a schema, which is the same for the same name in the other model's schema.
pub(super) struct Names {
    pub entities: Vec<u16>,
    /// By entity, then by position.
    pub attributes: Vec<Vec<u16>>,
}

impl Names {
    fn of(schema: &Schema, numbers: &mut HashMap<&'static str, u16, foldhash::fast::RandomState>) -> Self {
        let mut number = |name| {
            let next = numbers.len() as u16;
            *numbers.entry(name).or_insert(next)
        };
        let entities = schema.entities.iter().map(|entity| number(entity.name)).collect();
        let attributes = schema
            .entities
            .iter()
            .map(|entity| entity.fields.iter().map(|field| number(field.attribute.name)).collect());
        Self { entities, attributes: attributes.collect() }
    }
}

struct Side<'a> {
    model: &'a Model,
    /// Its nodes are its slots, from here on, and then its attachments.
    first: u32,
    attachments: Attachments,
    names: Names,
}

impl Side<'_> {
    fn end(&self) -> u32 {
        self.first + (self.model.slot_count() + self.attachments.all.len()) as u32
    }
}

pub(in crate::diff) struct Graph<'a> {
    sides: [Side<'a>; 2],
    is_object: Vec<bool>,
    pub budget: &'a Budget,
}

impl<'a> Graph<'a> {
    pub fn new(models: [&'a Model; 2], objects: [&[Slot]; 2], budget: &'a Budget) -> Result<Self> {
        let mut numbers = HashMap::default();
        let mut count = 0;
        let mut side = |model: &'a Model| -> Result<Side<'a>> {
            let names = Names::of(model.schema(), &mut numbers);
            let side = Side { model, first: count, attachments: Attachments::of(model, budget)?, names };
            count = side.end();
            Ok(side)
        };
        let sides = [side(models[0])?, side(models[1])?];
        budget.spend(count as usize)?;
        let mut graph = Self { sides, is_object: vec![false; count as usize], budget };
        for (side, objects) in objects.into_iter().enumerate() {
            for &slot in objects {
                let node = graph.node(side, slot);
                graph.is_object[node.index()] = true;
            }
        }
        Ok(graph)
    }

    pub fn hold(&self, bytes: usize) -> Result<Held<'a>> {
        Held::new(self.budget, bytes)
    }

    pub fn len(&self) -> usize {
        self.is_object.len()
    }

    pub fn model(&self, side: usize) -> &'a Model {
        self.sides[side].model
    }

    pub(super) fn names(&self, side: usize) -> &Names {
        &self.sides[side].names
    }

    /// The number of the name of a node's attribute, which is the same in both models.
    pub fn name_number(&self, node: NodeId, attribute: &Attribute) -> u16 {
        self.names(self.side_of(node)).attributes[usize::from(self.instance(node).entity_id().0)][attribute.index]
    }

    #[inline]
    pub fn node(&self, side: usize, slot: Slot) -> NodeId {
        NodeId(self.sides[side].first + slot.0)
    }

    #[inline]
    pub fn side_of(&self, node: NodeId) -> usize {
        usize::from(node.0 >= self.sides[1].first)
    }

    #[inline]
    pub fn is_object(&self, node: NodeId) -> bool {
        self.is_object[node.index()]
    }

    #[inline]
    fn attachment(&self, node: NodeId) -> Option<Attachment> {
        let side = &self.sides[self.side_of(node)];
        let index = ((node.0 - side.first) as usize).checked_sub(side.model.slot_count())?;
        Some(side.attachments.all[index])
    }

    /// The attribute that an attachment is seen from.
    #[inline]
    pub fn subject(&self, node: NodeId) -> Option<&'static Attribute> {
        self.attachment(node).map(|attachment| attachment.subject)
    }

    /// Whether it is an attachment that may have been copied for its own users, so that copies count once.
    pub fn is_used_attachment(&self, node: NodeId) -> bool {
        self.attachment(node).is_some_and(|attachment| attachment.is_used)
    }

    #[inline]
    pub fn instance(&self, node: NodeId) -> Instance<'a> {
        let side = &self.sides[self.side_of(node)];
        side.model.at(self.attachment(node).map_or(Slot(node.0 - side.first), |attachment| attachment.slot))
    }

    /// Every node of one model, but for instances that count only as attachments.
    pub fn nodes(&self, side: usize) -> impl Iterator<Item = NodeId> {
        let Side { model, first, attachments, .. } = &self.sides[side];
        let slots = model.instances().map(Instance::slot).filter(|slot| !attachments.is_absorbed[slot.index()]);
        let attachments = first + model.slot_count() as u32..self.sides[side].end();
        slots.map(move |slot| first + slot.0).chain(attachments).map(NodeId)
    }

    /// Whether an attribute belongs to a node's content. An object's GlobalId names it, and is compared apart.
    #[inline]
    pub fn counts(&self, node: NodeId, attribute: &Attribute) -> bool {
        if self.is_object(node) {
            return attribute.index != 0;
        }
        self.attachment(node).is_none_or(|found| found.orders_subjects || found.subject.index != attribute.index)
    }

    /// The attributes that count and have a value.
    #[inline]
    pub fn values(&self, node: NodeId) -> impl Iterator<Item = (&'static Attribute, Value<'a>)> {
        let side = self.side_of(node);
        let fields = self.instance(node).fields();
        let fields = fields.filter(move |(field, value)| value.is_set() && self.counts(node, field.attribute));
        fields.map(move |(field, node)| (field.attribute, Value { side, node, levels: field.attribute.shape.levels }))
    }

    #[inline]
    pub fn attachments(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let side = &self.sides[self.side_of(node)];
        let first = side.first + side.model.slot_count() as u32;
        side.attachments.on(self.instance(node).slot()).map(move |index| NodeId(first + index))
    }

    /// The instance that a value refers to, object or not.
    #[inline]
    pub fn target(&self, value: Value<'_>) -> Option<NodeId> {
        value.node.cells[0].as_reference().map(|slot| self.node(value.side, slot))
    }

    pub fn item(&self, value: Value<'a>) -> Item<'a> {
        self.target(value).filter(|&target| !self.is_object(target)).map_or(Item::Value(value), Item::Node)
    }

    /// What a typed value holds.
    pub fn untyped(&self, value: Value<'a>) -> Option<(&'a str, Value<'a>)> {
        match value.node.view() {
            View::Typed(ty, node) => {
                let ty = self.model(value.side).schema().ty(ty);
                Some((ty.upper_name, Value { node, levels: ty.shape.levels, ..value }))
            }
            View::UnknownTyped(name, node) => Some((name, Value { node, levels: &[], ..value })),
            _ => None,
        }
    }

    /// Calls `visit` with each node that belongs to the content of this one.
    #[inline]
    pub fn for_children(&self, node: NodeId, mut visit: impl FnMut(NodeId)) {
        let side = self.side_of(node);
        let mut reference = |slot| {
            let target = self.node(side, slot);
            if !self.is_object(target) {
                visit(target);
            }
        };
        match self.subject(node) {
            None => self.instance(node).referenced_slots().for_each(&mut reference),
            Some(_) => self.values(node).flat_map(|(_, value)| value.node.references()).for_each(&mut reference),
        }
        self.attachments(node).for_each(visit);
    }
}
