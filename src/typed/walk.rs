//! Walks the links of a typed instance, and the instances that it has in place.

use super::reflect::{AnyLink, FieldsMut, Reflect, Slot, Struct, Target, View};

/// Where a link is in its instance.
#[derive(Clone, Copy)]
pub(super) struct Position {
    field: u32,
    /// In each of the lists around it, the outermost first. No schema has more than these.
    items: [u32; 3],
}

/// One link of an instance.
pub(super) struct Edge<'a> {
    /// The name of its attribute.
    pub key: &'static str,
    pub position: Position,
    pub target: Target<'a>,
}

impl<'a> Edge<'a> {
    pub fn in_place(&self) -> Option<&'a dyn Struct> {
        if let Target::InPlace(_, instance) = self.target { Some(instance) } else { None }
    }
}

pub(super) fn edges_of(instance: &dyn Struct) -> Vec<Edge<'_>> {
    let mut edges = Vec::new();
    for (index, &key) in instance.layout().keys.iter().enumerate() {
        let Some(field) = instance.field(index) else { break };
        let position = Position { field: index as u32, items: [0; 3] };
        visit_targets(field, position, 0, &mut |position, target| edges.push(Edge { key, position, target }));
    }
    edges
}

/// `level` is the number of lists around the value.
fn visit_targets<'a>(
    value: &'a dyn Reflect,
    mut position: Position,
    level: usize,
    visit: &mut dyn FnMut(Position, Target<'a>),
) {
    match value.view() {
        View::Link(target) => visit(position, target),
        View::Optional(Some(content)) | View::Variant(_, _, content) => visit_targets(content, position, level, visit),
        View::Items(items) if items.may_have_links() => {
            for (index, item) in (0..).map_while(|index| items.item(index)).enumerate() {
                position.items[level] = index as u32;
                visit_targets(item, position, level + 1, visit);
            }
        }
        _ => {}
    }
}

pub(super) fn links_of(instance: &mut dyn Struct) -> Vec<&mut dyn AnyLink> {
    let mut links = Vec::new();
    FieldsMut::of(instance).0.into_iter().flatten().for_each(|field| push_links(field, &mut links));
    links
}

fn push_links<'a>(value: &'a mut dyn Reflect, links: &mut Vec<&'a mut dyn AnyLink>) {
    match value.slot() {
        Slot::Link(link) => links.push(link),
        Slot::Optional(optional) => optional.content_mut().into_iter().for_each(|content| push_links(content, links)),
        Slot::Select(_, select) => push_links(select.content_mut(), links),
        Slot::Items(items) if items.may_have_links() => items.for_each_mut(&mut |item| push_links(item, links)),
        _ => {}
    }
}

/// The instance that is in place at a position.
pub(super) fn child_at(parent: &dyn Struct, position: Position) -> Option<&dyn Struct> {
    let mut indexes = position.items.into_iter();
    let mut value = parent.field(position.field as usize)?;
    loop {
        value = match value.view() {
            View::Link(Target::InPlace(_, child)) => return Some(child),
            View::Optional(content) => content?,
            View::Variant(_, _, content) => content,
            View::Items(items) => items.item(indexes.next()? as usize)?,
            _ => return None,
        };
    }
}

/// As [`child_at`], to change it.
pub(super) fn child_at_mut(parent: &mut dyn Struct, position: Position) -> Option<&mut dyn Struct> {
    let mut indexes = position.items.into_iter();
    let mut value = FieldsMut::of(parent).take(position.field as usize)?;
    loop {
        value = match value.slot() {
            Slot::Link(link) => return link.in_place_mut(),
            Slot::Optional(optional) => optional.content_mut()?,
            Slot::Select(_, select) => select.content_mut(),
            Slot::Items(items) => items.item_mut(indexes.next()? as usize)?,
            _ => return None,
        };
    }
}

/// The instance and all that it has in place, each before its own.
pub(super) fn descendants(root: &dyn Struct) -> impl Iterator<Item = &dyn Struct> {
    let mut stack = vec![root];
    std::iter::from_fn(move || {
        let next = stack.pop()?;
        stack.extend(edges_of(next).iter().rev().filter_map(Edge::in_place));
        Some(next)
    })
}
