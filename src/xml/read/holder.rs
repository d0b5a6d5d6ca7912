//! Elements that hold a value: an attribute's element, a wrapper, or a row.
//!
//! An attribute's element may be the instance itself (`<Location Coordinates="0 0"/>`) or may contain it
//! (`<Location><IfcCartesianPoint>`). Where the start tag does not tell which, the first child does.

use super::batch::{Role, Tag};
use super::item_position::ItemPosition;
use super::{Frame, Reader};
use crate::error::Result;
use crate::model::cell::Cell;
use crate::schema::definition::{
    Aggregate, Attribute, Entity, Form, Inverse, InverseForm, Leaf, Named, Shape, Type, Width,
};
use crate::text::excerpt;
use crate::warning::WarningKind;

#[derive(Clone, Copy)]
pub(super) enum Member {
    Explicit(&'static Attribute),
    Inverse(&'static Inverse),
}

impl Member {
    #[inline]
    pub fn of(entity: &Entity, name: &str) -> Option<Self> {
        entity.attribute(name).map(Self::Explicit).or_else(|| entity.inverse(name).map(Self::Inverse))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Explicit(attribute) => attribute.name,
            Self::Inverse(inverse) => inverse.name,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// The whole value of an attribute.
    Member,
    /// A value that names its type. The cell before `start` has the name.
    Typed,
    /// One item, or a level that says nothing.
    Item,
    /// An element in a select that names no type or entity. It may be a level that says nothing, but text in it has
    /// no known meaning.
    Unknown,
    /// One row of a nested list.
    Row,
}

#[derive(Clone, Copy)]
pub(super) struct Holder {
    pub kind: Kind,
    /// The attribute that it is, or is part of.
    pub member: Option<Member>,
    pub levels: &'static [Aggregate],
    pub leaf: Leaf,
    /// Where its value starts among the cells.
    pub start: usize,
    pub first_position: usize,
    pub has_children: bool,
    /// Whether its text is a list of strings separated by spaces.
    pub splits_text: bool,
    pub has_no_value: bool,
    /// Whether its element is also that of the holder around it.
    closes_holder: bool,
    pub extra_bits: u8,
    /// The two numbers of `arraySize`.
    pub size: Option<(u32, u32)>,
    undecided: Option<Undecided>,
}

/// What is needed should the element turn out to be an instance.
#[derive(Clone, Copy)]
struct Undecided {
    stated: Option<&'static Entity>,
    id_start: usize,
    line: u32,
}

impl Holder {
    #[inline]
    fn new(kind: Kind, member: Option<Member>, levels: &'static [Aggregate], leaf: Leaf, start: usize) -> Self {
        let (has_children, splits_text, has_no_value, closes_holder) = (false, false, false, false);
        Self {
            kind,
            member,
            levels,
            leaf,
            start,
            first_position: 0,
            has_children,
            splits_text,
            has_no_value,
            closes_holder,
            extra_bits: 0,
            size: None,
            undecided: None,
        }
    }

    #[inline]
    pub fn of_member(member: Member, start: usize) -> Self {
        match member {
            Member::Explicit(Attribute { shape: Shape { levels, leaf, .. }, form, .. }) => Self {
                splits_text: *form == Form::Attribute,
                ..Self::new(Kind::Member, Some(member), levels, *leaf, start)
            },
            Member::Inverse(inverse) => {
                let is_instance = matches!(inverse.form, InverseForm::Single | InverseForm::Repeated);
                Self::new(
                    Kind::Member,
                    Some(member),
                    if is_instance { &[] } else { Aggregate::ANY_SET },
                    Leaf::Entity(inverse.source),
                    start,
                )
            }
        }
    }

    pub fn has_positions(&self) -> bool {
        matches!(self.member, Some(Member::Explicit(attribute)) if attribute.has_positions())
    }

    #[inline]
    pub fn of_xml_attribute(attribute: &'static Attribute, start: usize) -> Self {
        Self { splits_text: true, ..Self::of_member(Member::Explicit(attribute), start) }
    }
}

/// Drops `-wrapper`, in any letter case.
#[inline]
pub(super) fn without_wrapper(name: &str) -> &str {
    match name.split_at_checked(name.len().saturating_sub("-wrapper".len())) {
        Some((stem, suffix)) if suffix.eq_ignore_ascii_case("-wrapper") => stem,
        _ => name,
    }
}

pub(super) fn starts_with_any_case(name: &str, start: &str) -> bool {
    name.get(..start.len()).is_some_and(|found| found.eq_ignore_ascii_case(start))
}

impl Reader<'_> {
    #[inline]
    pub(super) fn start_holder(&mut self, tag: &Tag<'_>, mut holder: Holder) -> Result<bool> {
        holder.first_position = self.positions.len();
        // The head of the list of its items.
        self.cells.push(Cell::NULL);
        if !tag.attributes.is_empty() {
            // An empty element that points elsewhere does not stand for an empty value.
            holder.has_no_value = tag.is_nil() || tag.reference().is_some();
            holder.size = tag.get(Role::ArraySize).and_then(two_numbers);
            holder.extra_bits = tag.get(Role::ExtraBits).and_then(|bits| bits.trim().parse().ok()).unwrap_or(0);
        }
        if holder.leaf.may_be_instance() && holder.kind != Kind::Typed {
            return self.start_instance_holder(tag, holder);
        }
        self.frames.push(Frame::Holder(holder));
        for (name, value) in tag.all(Role::Data).chain(tag.all(Role::Reference)) {
            self.warn_of_unknown_attribute(None, name, || format!("{name}={} on a value was left out", excerpt(value)));
        }
        Ok(true)
    }

    /// Opens the holder of a member whose element the document lacks. It closes with its one instance.
    pub(super) fn start_implied_holder(&mut self, member: Member) {
        let holder = Holder::of_member(member, self.cells.len());
        let first_position = self.positions.len();
        self.cells.push(Cell::NULL);
        self.frames.push(Frame::Holder(Holder { has_children: true, first_position, ..holder }));
    }

    /// Stands in for an item of the innermost holder that is nil or left out, where the later ones must not move.
    pub(super) fn keep_place(&mut self) {
        if let Some(Frame::Holder(holder)) = self.frames.last()
            && holder.has_positions()
        {
            self.cells.push(Cell::NULL);
        }
    }

    #[inline]
    fn start_instance_holder(&mut self, tag: &Tag<'_>, mut holder: Holder) -> Result<bool> {
        let (schema, type_name) = (self.builder.schema(), tag.local(Role::Type));
        let stated = match type_name.map(|name| schema.named(without_wrapper(name))) {
            Some(Some(Named::Entity(id))) => Some(schema.entity(id)),
            Some(Some(Named::Type(id))) if schema.ty(id).shape.leaf != Leaf::Select(id) => {
                self.frames.push(Frame::Holder(Holder { has_children: true, ..holder }));
                return self.start_typed(tag, Ok(schema.ty(id)), true);
            }
            Some(None) if self.stated_entity(tag).is_some() => self.stated_entity(tag),
            Some(None) if tag.reference().is_none() => {
                self.frames.push(Frame::Holder(Holder { has_children: true, has_no_value: true, ..holder }));
                self.end()?;
                return self.skip_unknown_entity(tag);
            }
            _ => None,
        };
        let is_reference = tag.reference().is_some();
        if !is_reference && tag.all(Role::Data).next().is_none() {
            holder.undecided = Some(Undecided { stated, id_start: self.ids.len(), line: self.line() });
            self.ids.push_str(tag.id().unwrap_or_default());
            self.frames.push(Frame::Holder(holder));
            return Ok(true);
        }
        self.frames.push(Frame::Holder(Holder { has_children: true, ..holder }));
        let entity = match (stated, holder.leaf) {
            (Some(entity), _) => Some(entity),
            (None, Leaf::Entity(id)) if is_reference => Some(schema.entity(id)),
            (None, _) if is_reference && !tag.has_data() => None,
            (None, leaf) => {
                self.infer_entity(leaf, &tag.all(Role::Data).map(|(name, _)| name).take(8).collect::<Vec<_>>())
            }
        };
        self.audit_direct_instance(&holder, stated, Some(tag));
        if entity.is_none() && (!is_reference || tag.has_data()) {
            let done = if is_reference {
                "the ref was followed and its XML attributes left out"
            } else {
                self.describe_skipping(tag)
            };
            self.warn(WarningKind::LeftOut, done, || format!("xsi:type is missing and no entity fits; {done}"));
        }
        if entity.is_none() && !is_reference {
            self.end()?;
            self.keep_place();
        }
        self.start_instance(tag, entity, true)
    }

    /// The entity of an element without `xsi:type`: the declared one if that is concrete, and else the most
    /// general one that has the named members.
    #[inline]
    fn infer_entity(&mut self, leaf: Leaf, names: &[&str]) -> Option<&'static Entity> {
        let schema = self.builder.schema();
        let roots = match &leaf {
            Leaf::Entity(id) if !schema.entity(*id).is_abstract => return Some(schema.entity(*id)),
            Leaf::Entity(id) => std::slice::from_ref(id),
            Leaf::Select(id) => &schema.ty(*id).entities,
            _ => &[],
        };
        let family = roots.iter().flat_map(|&root| schema.family(root));
        let mut fitting =
            family.filter(|entity| !entity.is_abstract && names.iter().all(|name| Member::of(entity, name).is_some()));
        let first = fitting.next();
        let entity = match (first, leaf) {
            (Some(first), _) if fitting.all(|other| first.includes(other.id)) => Some(first),
            (_, Leaf::Entity(id)) => Some(schema.entity(id)),
            _ => first,
        }?;
        self.warn(WarningKind::Repaired, "type", || format!("xsi:type is missing; read as {}", entity.name));
        Some(entity)
    }

    /// A child of a holder.
    #[inline]
    pub(super) fn start_item(&mut self, tag: &Tag<'_>) -> Result<bool> {
        let Some(Frame::Holder(holder)) = self.state.frames.last_mut() else { return self.skip() };
        let (undecided, parent) = (holder.undecided.take(), *holder);
        holder.has_children = true;
        let (schema, is_row) =
            (self.builder.schema(), parent.levels.len() > 1 && starts_with_any_case(tag.name, "Seq-"));
        let named = parent.leaf.may_be_instance().then(|| schema.named(without_wrapper(tag.name))).flatten();
        if let Some(undecided) = undecided {
            let is_member = named.is_none()
                && !is_row
                && !starts_with_any_case(tag.name, "Ifc")
                && self.may_be_member(&parent, undecided, tag.name);
            if is_member && let Some(entity) = undecided.stated.or_else(|| self.infer_entity(parent.leaf, &[tag.name]))
            {
                self.audit_direct_instance(&parent, undecided.stated, None);
                let open = self.start_late_instance(entity, (undecided.id_start, undecided.line), None, true)?;
                return self.start_member(open, tag);
            }
            self.ids.truncate(undecided.id_start);
        }
        if !tag.attributes.is_empty()
            && let Some(position) = tag.get(Role::Position).and_then(|text| ItemPosition::parse(text, self.cells.len()))
        {
            self.positions.push(position);
        }
        self.audit_item(&parent, tag, named);
        match named {
            Some(Named::Entity(id)) => {
                match tag.local(Role::Type).map_or(Some(schema.entity(id)), |name| self.builder.entity_named(name)) {
                    Some(entity) => self.start_entity_element(tag, entity),
                    None => self.skip_unknown_entity(tag),
                }
            }
            Some(Named::Type(id)) if schema.ty(id).shape.leaf != Leaf::Select(id) => {
                self.start_typed(tag, Ok(schema.ty(id)), false)
            }
            None if tag.name == "include" => self.skip_include(tag),
            None if parent.leaf.may_be_instance() && starts_with_any_case(tag.name, "Ifc") => {
                match without_wrapper(tag.name) {
                    name if name != tag.name && name.bytes().all(|byte| byte.is_ascii_alphanumeric()) => {
                        self.start_typed(tag, Err(name), false)
                    }
                    _ => match self.entity_of(tag) {
                        Some(retired) => self.start_entity_element(tag, retired),
                        None => self.skip_unknown_entity(tag),
                    },
                }
            }
            _ => {
                let is_in_select = matches!(parent.leaf, Leaf::Select(_)) && parent.levels.is_empty();
                let repeats_holder = parent.member.is_some_and(|member| member.name() == tag.name);
                let is_unknown =
                    is_in_select && named.is_none() && !repeats_holder && tag.name.starts_with(char::is_uppercase);
                let (kind, levels) = match (is_row, is_unknown) {
                    (true, _) => (Kind::Row, &parent.levels[1..]),
                    (false, true) => (Kind::Unknown, &[][..]),
                    (false, false) => (Kind::Item, &[][..]),
                };
                self.start_holder(tag, Holder::new(kind, parent.member, levels, parent.leaf, self.cells.len()))
            }
        }
    }

    /// Tells an attribute of the element's own instance from an extra level of wrapping.
    fn may_be_member(&self, holder: &Holder, undecided: Undecided, name: &str) -> bool {
        let schema = self.builder.schema();
        let declared = if let Leaf::Entity(id) = holder.leaf { Some(schema.entity(id)) } else { None };
        let is_known = undecided.stated.or(declared).is_some_and(|entity| Member::of(entity, name).is_some());
        let repeats_holder = holder.member.is_some_and(|member| member.name() == name);
        is_known
            || !repeats_holder
                && name.starts_with(char::is_uppercase)
                && (holder.levels.is_empty() || undecided.stated.is_some())
    }

    /// `ty` is the type, or a name that the release lacks.
    fn start_typed(&mut self, tag: &Tag<'_>, ty: Result<&'static Type, &str>, closes_holder: bool) -> Result<bool> {
        let (cell, levels, leaf) = match ty {
            Ok(ty) => (Cell::typed(ty.id), ty.shape.levels, ty.shape.leaf),
            Err(name) => (self.builder.pool().unknown_type(name), &[][..], Leaf::Text(Width::Any)),
        };
        self.cells.push(cell);
        let member = if let Some(Frame::Holder(parent)) = self.frames.last() { parent.member } else { None };
        self.start_holder(
            tag,
            Holder { closes_holder, ..Holder::new(Kind::Typed, member, levels, leaf, self.cells.len()) },
        )
    }

    #[inline]
    pub(super) fn end_holder(&mut self, holder: Holder) -> Result<()> {
        if let Some(undecided) = holder.undecided {
            let has_id = self.ids.len() > undecided.id_start;
            let is_single =
                holder.levels.is_empty() && matches!(holder.leaf, Leaf::Entity(_)) && holder.kind == Kind::Member;
            let is_instance = is_single && (has_id || !self.dialect.is_envelope)
                || undecided.stated.is_some() && (has_id || holder.levels.is_empty());
            if is_instance && !holder.has_no_value && self.text.trim_ascii().is_empty() {
                self.text.clear();
                self.frames.push(Frame::Holder(Holder { has_children: true, undecided: None, ..holder }));
                if let Some(entity) = undecided.stated.or_else(|| self.infer_entity(holder.leaf, &[])) {
                    self.start_late_instance(entity, (undecided.id_start, undecided.line), None, true)?;
                }
                return self.end();
            }
            self.ids.truncate(undecided.id_start);
        }
        if holder.has_children {
            self.shape_items(&holder);
        } else if holder.kind == Kind::Unknown {
            self.leave_out_unknown(&holder);
        } else {
            self.audit_empty(&holder);
            self.cells.pop();
            let mut text = std::mem::take(&mut self.text);
            if holder.has_no_value && text.trim_ascii().is_empty() {
                self.cells.push(Cell::NULL)
            } else {
                self.push_text_value(&text, &holder)
            }
            text.clear();
            self.text = text;
        }
        match (holder.kind, holder.member, self.frames.last()) {
            (Kind::Member, Some(member), Some(&Frame::Instance(open))) => {
                self.end_member(open.slot, member, holder.start)
            }
            (Kind::Typed, ..) if self.cells[holder.start] == Cell::NULL => {
                self.cells.remove(holder.start - 1);
            }
            _ => {}
        }
        if holder.closes_holder { self.end() } else { Ok(()) }
    }

    #[cold]
    fn leave_out_unknown(&mut self, holder: &Holder) {
        self.cells.pop();
        self.keep_place();
        let text = std::mem::take(&mut self.text);
        let text = text.trim_ascii();
        if holder.has_no_value && text.is_empty() {
            return;
        }
        let line = self.line();
        self.builder.count_stray_values(1, line);
        self.warn_of(holder, WarningKind::LeftOut, || {
            format!("the element around the text {} names no type or entity; it was left out", excerpt(text))
        });
    }
}

fn two_numbers(text: &str) -> Option<(u32, u32)> {
    let (first, second) = text.trim_ascii().split_once(' ')?;
    Some((first.parse().ok()?, second.trim_ascii().parse().ok()?))
}
