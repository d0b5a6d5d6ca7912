//! What can be settled only once every instance has been read.

use std::collections::{HashMap, HashSet};

use crate::error::Result;
use crate::model::builder::{Builder, Relocation};
use crate::model::cell::{Cell, Slot, push_list};
use crate::model::rows;
use crate::schema::definition::{Attribute, Form, Inverse};
use crate::warning::{Place, WarningKind};
use crate::xml::instruction;

/// An inverse element of `target`, which says that `source` refers to it.
pub(super) struct Edge {
    pub source: Cell,
    pub inverse: &'static Inverse,
    pub target: Slot,
}

/// An element with both a `ref` and content.
pub(super) struct FilledReference {
    pub placeholder: Cell,
    pub reference: Cell,
    pub content: Slot,
}

/// A nested list whose rows the document does not show. It has been read as one row.
pub(super) struct Unshaped {
    pub slot: Slot,
    pub attribute: &'static Attribute,
    pub line: u32,
}

#[derive(Default)]
pub(super) struct Unresolved {
    pub unshaped: Vec<Unshaped>,
    /// References that stand in no attribute.
    pub loose_references: Vec<Cell>,
    /// Whether instances have been discarded because the document ended inside them.
    pub is_cut_short: bool,
    pub edges: Vec<Edge>,
    pub filled_references: Vec<FilledReference>,
    /// With their lines.
    instructions: Vec<(String, u32)>,
    instruction_bytes: usize,
}

impl Unresolved {
    pub fn add_instruction(&mut self, content: String, line: u32) {
        // With its values once they are parsed, and its place in the lists of those that are applied.
        self.instruction_bytes += 3 * content.len() + 128;
        self.instructions.push((content, line));
    }

    pub fn held_bytes(&self) -> usize {
        // The edges are sorted, and become values.
        let edges = 3 * size_of_val(&self.edges[..]);
        let references = size_of_val(&self.loose_references[..]) + size_of_val(&self.filled_references[..]);
        edges + references + size_of_val(&self.unshaped[..]) + self.instruction_bytes
    }

    /// Adds what a fork has found. A fork never meets the end of the document.
    pub fn append(&mut self, later: Self, moved: &Relocation) {
        let Self {
            unshaped,
            loose_references,
            is_cut_short: _,
            edges,
            filled_references,
            instructions,
            instruction_bytes,
        } = later;
        self.instruction_bytes += instruction_bytes;
        self.unshaped.extend(unshaped.into_iter().map(|list| Unshaped { slot: moved.slot(list.slot), ..list }));
        self.loose_references.extend(loose_references.into_iter().map(|reference| moved.cell(reference)));
        self.edges.extend(edges.into_iter().map(|edge| Edge {
            source: moved.cell(edge.source),
            inverse: edge.inverse,
            target: moved.slot(edge.target),
        }));
        self.filled_references.extend(filled_references.into_iter().map(|filled| FilledReference {
            placeholder: moved.cell(filled.placeholder),
            reference: moved.cell(filled.reference),
            content: moved.slot(filled.content),
        }));
        self.instructions.extend(instructions);
    }

    /// Settles each element with both a `ref` and content, and discards the content that is not wanted.
    fn choose_references(&self, builder: &mut Builder) {
        let mut unwanted: Vec<_> = self.filled_references.iter().filter_map(|filled| filled.choose(builder)).collect();
        if unwanted.is_empty() {
            return;
        }
        let mut in_inverses: HashMap<Slot, Vec<Cell>> = HashMap::new();
        for edge in self.edges.iter().filter(|edge| builder.model().at(edge.target).is_anonymous()) {
            in_inverses.entry(edge.target).or_default().push(edge.source);
        }
        while let Some(slot) = unwanted.pop() {
            let sources = in_inverses.remove(&slot).unwrap_or_default();
            let nested = builder.model().at(slot).cells().iter().chain(&sources).filter(|cell| cell.is_in_place());
            let nested = nested.filter_map(|cell| cell.as_reference());
            unwanted.extend(nested.filter(|&slot| builder.model().at(slot).is_anonymous()));
            builder.discard(slot);
        }
    }

    pub fn resolve(self, builder: &mut Builder) -> Result<()> {
        self.choose_references(builder);
        builder.link()?;
        if self.is_cut_short {
            builder.unlink_discarded()?;
        }
        for &reference in &self.loose_references {
            if builder.target(reference).is_none() {
                builder.report_dangling(reference, Place::default());
            }
        }
        let mut edges: Vec<_> =
            self.edges.iter().filter_map(|edge| Some((edge.checked_source(builder)?, edge))).collect();
        let key = |(source, edge): &(Slot, &Edge)| (*source, edge.inverse.attribute.index);
        edges.sort_by_key(key);
        for group in edges.chunk_by(|a, b| key(a) == key(b)) {
            apply_edges(builder, group)?;
        }
        let mut applied = instruction::Applied::new();
        let (marks, values): (Vec<_>, Vec<_>) =
            self.instructions.iter().partition(|(content, _)| content.trim() == instruction::LARGE_NUMBERS);
        for (content, line) in values {
            instruction::apply(builder, content, *line, &mut applied)?;
        }
        for list in &self.unshaped {
            let has_exact_value = applied.get(&(list.slot, list.attribute.index)) == Some(&true);
            if !has_exact_value && !builder.is_discarded(list.slot) {
                list.make_rows(builder)?;
            }
        }
        if marks.is_empty() {
            builder.drop_unportable_numbers();
        }
        Ok(())
    }
}

impl Unshaped {
    fn make_rows(&self, builder: &mut Builder) -> Result<()> {
        let instance = builder.model().at(self.slot);
        let [_, _, items @ ..] = instance.node(self.attribute).cells else { return Ok(()) };
        if items.len() < 2 || items.iter().any(|item| !item.is_scalar()) {
            return Ok(());
        }
        if let Some(lengths) = rows::implied_lengths(instance, self.attribute, items.len()) {
            return builder.replace(self.slot, self.attribute, rows::in_rows(items, &lengths));
        }
        // An XML attribute has no way to show rows, so there one row is all that it can mean.
        if self.attribute.form == Form::Attribute {
            return Ok(());
        }
        let bounds = self.attribute.shape.levels[1].bounds;
        let width = if bounds.admit(items.len()) { items.len() } else { bounds.min.max(1) as usize };
        let cells = rows::in_rows(items, &items.chunks(width).map(<[Cell]>::len).collect::<Vec<_>>());
        let message = format!("no arraySize fits the {} items; read as rows of {width}", items.len());
        let place = Place { line: self.line, ..builder.place(self.slot).attribute(self.attribute.name) };
        builder.log.warnings.add(WarningKind::Repaired, place, || message);
        builder.replace(self.slot, self.attribute, cells)
    }
}

impl FilledReference {
    /// The reference wins if it names an instance of the same entity. Otherwise the content is what was meant.
    /// Returns the content if it is to be left out.
    fn choose(&self, builder: &mut Builder) -> Option<Slot> {
        let content = builder.model().at(self.content);
        let (entity, is_anonymous, place) = (content.entity_id(), content.is_anonymous(), builder.place(self.content));
        let target = builder.target(self.reference).filter(|&target| builder.is_a(target, entity));
        builder.redirect(self.placeholder, target.unwrap_or(self.content));
        let (kind, done) = match target {
            None => (WarningKind::Repaired, "the ref names no instance of this entity, so the content was read"),
            Some(target) if target == self.content => return None,
            Some(_) if is_anonymous => (
                WarningKind::LeftOut,
                "the ref was followed and the content left out, apart from any instance with an id",
            ),
            Some(_) => (WarningKind::Repaired, "the ref was followed and the content kept as an instance of its own"),
        };
        let place = if kind == WarningKind::LeftOut {
            target.map_or(place, |target| Place { line: place.line, ..builder.place(target) })
        } else {
            place
        };
        builder.log.warnings.add_about(kind, place, done, || format!("an element has both a ref and content; {done}"));
        (kind == WarningKind::LeftOut).then_some(self.content)
    }
}

impl Edge {
    fn checked_source(&self, builder: &mut Builder) -> Option<Slot> {
        let place = builder.place(self.target).attribute(self.inverse.name);
        let Some(source) = builder.target(self.source) else {
            builder.report_dangling(self.source, place);
            return None;
        };
        if !builder.is_a(source, self.inverse.source) {
            let (wanted, found) =
                (builder.schema().entity(self.inverse.source).name, builder.model().at(source).definition().name);
            builder.log.warnings.add(WarningKind::LeftOut, place, || {
                format!("expected {wanted}, found {found}; the link was left out")
            });
            return None;
        }
        (!builder.is_discarded(source) && !builder.is_discarded(self.target)).then_some(source)
    }
}

/// Makes one attribute of one instance refer to the owners of these inverse elements, as far as it does not yet.
fn apply_edges(builder: &mut Builder, group: &[(Slot, &Edge)]) -> Result<()> {
    let (source, attribute) = (group[0].0, group[0].1.inverse.attribute);
    let old = builder.model().at(source).node(attribute);
    let mut targets: Vec<Slot> = group.iter().map(|(_, edge)| edge.target).collect();
    if old.is_set() || targets.len() > 1 {
        let mut present: HashSet<Slot> = old.references().collect();
        targets.retain(|&target| present.insert(target));
    }
    let mut added = targets.into_iter().map(Cell::reference);
    let mut cells = Vec::new();
    if !attribute.shape.levels.is_empty() && (old.cells[0].is_list() || !old.is_set()) && added.len() > 0 {
        push_list(&mut cells, |cells| cells.extend(old.cells[1..].iter().copied().chain(&mut added)));
    } else if !old.is_set() {
        cells.extend(added.next());
    }
    if added.len() > 0 {
        builder.log.warnings.add(WarningKind::LeftOut, builder.place(source).attribute(attribute.name), || {
            format!("{} of another instance contradicts this value; that link was left out", group[0].1.inverse.name)
        });
    }
    if cells.is_empty() { Ok(()) } else { builder.replace(source, attribute, cells) }
}
