//! Walks the links of a typed instance, and the instances that it has in place.

use crate::typed::graph::{AnyLink, Content, ContentMut, Struct, Target};

/// Where a link is in its instance.
#[derive(Clone, Copy)]
pub(super) struct Position {
    /// An index into [`Struct::link_fields`].
    field: u32,
    /// In each of the lists around it, the outermost first. No schema has more than these.
    items: [u32; 3],
}

/// One link of an instance.
pub(super) struct Edge<'a> {
    /// The name of its field.
    pub field: &'static str,
    pub position: Position,
    pub target: Target<'a>,
}

impl<'a> Edge<'a> {
    pub fn in_place(&self) -> Option<&'a dyn Struct> {
        if let Target::InPlace(instance) = self.target { Some(instance) } else { None }
    }
}

pub(super) fn edges_of(instance: &dyn Struct) -> Vec<Edge<'_>> {
    let names = instance.summary().link_fields;
    let mut edges = Vec::new();
    for (index, value) in instance.link_fields().into_iter().enumerate() {
        let position = Position { field: index as u32, items: [0; 3] };
        let mut add_edge = |position, target| edges.push(Edge { field: names[index], position, target });
        visit_targets(value.content(), position, 0, &mut add_edge);
    }
    edges
}

/// `level` is the number of lists around the content.
fn visit_targets<'a>(
    content: Content<'a>,
    mut position: Position,
    level: usize,
    visit: &mut dyn FnMut(Position, Target<'a>),
) {
    match content {
        Content::NoLink => {}
        Content::Link(target) => visit(position, target),
        Content::Items(items) => {
            while let Some(item) = items.item(position.items[level] as usize) {
                visit_targets(item, position, level + 1, visit);
                position.items[level] += 1;
            }
        }
    }
}

pub(super) fn links_of(instance: &mut dyn Struct) -> Vec<&mut dyn AnyLink> {
    let mut links = Vec::new();
    for field in instance.link_fields_mut() {
        field.content_mut().push_links(&mut links);
    }
    links
}

/// The instance that is in place at a position.
pub(super) fn child_at(parent: &dyn Struct, position: Position) -> Option<&dyn Struct> {
    let field = parent.link_fields().into_iter().nth(position.field as usize)?;
    let mut content = field.content();
    let mut indexes = position.items.into_iter();
    while let Content::Items(items) = content {
        content = items.item(indexes.next()? as usize)?;
    }
    if let Content::Link(Target::InPlace(child)) = content { Some(child) } else { None }
}

/// As [`child_at`], to change it.
pub(super) fn child_at_mut(parent: &mut dyn Struct, position: Position) -> Option<&mut dyn Struct> {
    let field = parent.link_fields_mut().into_iter().nth(position.field as usize)?;
    let mut content = field.content_mut();
    let mut indexes = position.items.into_iter();
    while let ContentMut::Items(items) = content {
        content = items.item_mut(indexes.next()? as usize)?;
    }
    if let ContentMut::Link(link) = content { link.in_place_mut() } else { None }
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
