//! Walks matched instances of two models side by side, and reports each difference where it is first met.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet, VecDeque};

use super::Change;
use super::anchors::{self, Match};
use super::digest::{Digester, is_ordered};
use super::pairing::{Side, Sign, take_alike};
use super::path::{Path, Paths, Step};
use crate::literal::print::readable;
use crate::model::cell::{Cell, Node, Slot, View};
use crate::model::{Instance, Model};
use crate::schema::definition::Aggregate;

pub(super) fn changes(before: &Model, after: &Model, tolerance: f64) -> Vec<Change> {
    let (models, digester) = ([before, after], Digester::default());
    let matches = anchors::matches(models, &digester);
    let sides = [0, 1]
        .map(|side| Side::new(models[side], anchors::keys(models[side], side, &matches), &digester, tolerance > 0.0));
    let (titles, paths, queue, compared, shown, changes) = Default::default();
    let mut walk = Walk {
        sides,
        digester,
        matches: &matches,
        tolerance,
        subject: None,
        titles,
        paths,
        queue,
        compared,
        shown,
        changes,
    };
    // What an object and a relationship share is looked for on the object.
    let is_relationship = |slots: &&Match| slots[0].is_some_and(|slot| before.at(slot).is_a("IfcRelationship"));
    for slots in matches.iter().filter(|slots| !is_relationship(slots)).chain(matches.iter().filter(is_relationship)) {
        match *slots {
            [Some(ours), Some(theirs)] => walk.compare_from([ours, theirs]),
            [ours, theirs] => [ours, theirs]
                .into_iter()
                .enumerate()
                .for_each(|(side, slot)| slot.into_iter().for_each(|slot| walk.report_instance(side, slot))),
        }
    }
    walk.compare_unreferenced();
    walk.changes
}

struct Walk<'a> {
    sides: [Side<'a>; 2],
    digester: Digester,
    matches: &'a [Match],
    tolerance: f64,
    /// The instance of the first model that the current walk started from.
    subject: Option<Instance<'a>>,
    /// How many anchors of each model have each entity and name.
    titles: [OnceCell<HashMap<(&'a str, &'a str), usize>>; 2],
    paths: Paths<'a>,
    queue: VecDeque<([Slot; 2], Path)>,
    compared: HashSet<[Slot; 2]>,
    /// For each model, the digests of the instances that have been compared or shown as a value.
    shown: [HashSet<u64>; 2],
    changes: Vec<Change>,
}

impl<'a> Walk<'a> {
    fn instances(&self, slots: [Slot; 2]) -> [Instance<'a>; 2] {
        [0, 1].map(|side| self.sides[side].model.at(slots[side]))
    }

    fn has_same_content(&self, slots: [Slot; 2]) -> bool {
        self.sides[0].digests.of_content(slots[0]) == self.sides[1].digests.of_content(slots[1])
    }

    fn compare_from(&mut self, slots: [Slot; 2]) {
        if self.has_same_content(slots) || !self.begin_pair(slots) {
            return;
        }
        self.subject = Some(self.instances(slots)[0]);
        self.paths.clear();
        self.queue.push_back((slots, None));
        while let Some((slots, path)) = self.queue.pop_front() {
            self.compare_instances(self.instances(slots), path);
        }
    }

    /// Says whether the pair is new.
    fn begin_pair(&mut self, slots: [Slot; 2]) -> bool {
        for side in 0..2 {
            self.sides[side].partners.entry(slots[side]).or_insert(slots[1 - side]);
            self.shown[side].insert(self.sides[side].digests.of_content(slots[side]));
        }
        self.compared.insert(slots)
    }

    fn compare_unreferenced(&mut self) {
        let mut lists = self.sides.each_ref().map(Side::unreferenced);
        take_alike(&mut lists, |side, slot| Some(self.sides[side].digests.of_content(slot)));
        for sign in Sign::ALL {
            for (side, list) in lists.iter_mut().enumerate() {
                // An instance that lost or gained its only referrer has been reported there.
                let is_told = |slot: &Slot| {
                    !self.changes.is_empty()
                        && self.shown[1 - side].contains(&self.sides[side].digests.of_content(*slot))
                };
                list.retain(|slot| !is_told(slot) && !self.sides[side].partners.contains_key(slot));
            }
            for slots in sign.take_pairs(&self.sides, &self.digester, &mut lists) {
                // The members of a cycle are reached from the first of them.
                if !(0..2).all(|side| self.sides[side].partners.contains_key(&slots[side])) {
                    self.compare_from(slots);
                }
            }
        }
        for (side, slots) in lists.into_iter().enumerate() {
            slots.into_iter().for_each(|slot| self.report_instance(side, slot));
        }
    }

    fn compare_instances(&mut self, [ours, theirs]: [Instance<'a>; 2], path: Path) {
        if ours.definition().name != theirs.definition().name {
            self.report(path, [ours, theirs].map(|instance| Some(instance.definition().name.to_owned())));
        }
        let only_theirs = theirs
            .definition()
            .fields
            .iter()
            .filter(|field| ours.definition().attribute(field.attribute.name).is_none());
        for attribute in ours.definition().fields.iter().chain(only_theirs).map(|field| field.attribute) {
            let values = [ours, theirs].map(|instance| match instance.definition().attribute(attribute.name) {
                Some(own) => instance.node(own),
                None => Node { cells: &[Cell::NULL], ..instance.node(attribute) },
            });
            self.compare_step(values, attribute.shape.levels, path, Step::Attribute(attribute.name));
        }
    }

    fn is_same(&self, values: [Node<'_>; 2], levels: &[Aggregate]) -> bool {
        self.sides[0].digest(&self.digester, values[0], levels)
            == self.sides[1].digest(&self.digester, values[1], levels)
    }

    fn compare_step(&mut self, values: [Node<'a>; 2], levels: &[Aggregate], path: Path, step: Step<'a>) {
        if !self.is_same(values, levels) {
            let path = self.paths.extend(path, step);
            self.compare_values(values, levels, path);
        }
    }

    /// The values have different digests.
    fn compare_values(&mut self, values: [Node<'a>; 2], levels: &[Aggregate], path: Path) {
        let schemas = self.sides.each_ref().map(|side| side.model.schema());
        match values.map(Node::view) {
            _ if self.is_close(values) => {}
            [View::Reference(ours), View::Reference(theirs)] if self.may_enter([ours, theirs]) => {
                self.enter([ours, theirs], path)
            }
            [View::List(ours), View::List(theirs)] => {
                self.compare_lists(values, [ours.collect(), theirs.collect()], levels, path)
            }
            [View::Typed(ty, ours), View::Typed(other, theirs)]
                if schemas[0].ty(ty).name == schemas[1].ty(other).name && ours.cells.len() > 1 =>
            {
                self.compare_values([ours, theirs], schemas[0].ty(ty).shape.levels, path);
            }
            _ => self.report_values(path, values.map(Some)),
        }
    }

    fn is_close(&self, values: [Node<'_>; 2]) -> bool {
        match values.map(Node::view) {
            [View::Real(ours), View::Real(theirs)] => (ours - theirs).abs() <= self.tolerance,
            [View::Typed(ty, ours), View::Typed(other, theirs)] => {
                self.sides[0].model.schema().ty(ty).name == self.sides[1].model.schema().ty(other).name
                    && self.is_close([ours, theirs])
            }
            _ => false,
        }
    }

    /// Cycles of different lengths could pair each instance with each, so the number of pairs is bounded.
    fn may_enter(&self, slots: [Slot; 2]) -> bool {
        let [ours, theirs] = self.instances(slots);
        let has_room =
            self.compared.len() < 4 * (ours.model().len() + theirs.model().len()) || self.compared.contains(&slots);
        has_room
            && ours.definition().name == theirs.definition().name
            && (0..2).all(|side| !self.sides[side].is_anchor(slots[side]))
    }

    fn enter(&mut self, slots: [Slot; 2], path: Path) {
        if self.begin_pair(slots) {
            self.queue.push_back((slots, path));
        }
    }

    fn compare_lists(
        &mut self,
        values: [Node<'a>; 2],
        mut items: [Vec<Node<'a>>; 2],
        levels: &[Aggregate],
        path: Path,
    ) {
        let inner = levels.get(1..).unwrap_or_default();
        if is_ordered(levels) && items[0].len() == items[1].len() {
            let pairs = items[0].iter().zip(&items[1]).enumerate();
            return pairs
                .for_each(|(at, (ours, theirs))| self.compare_step([*ours, *theirs], inner, path, Step::Index(at)));
        }
        let is_short_and_plain =
            values.iter().all(|value| value.cells.len() <= 16 && value.references().next().is_none());
        if is_short_and_plain && items[0].len() != items[1].len() {
            return self.report_values(path, values.map(Some));
        }
        take_alike(&mut items, |side, item| Some(self.sides[side].digest(&self.digester, item, inner)));
        let mut members = items
            .each_ref()
            .map(|items| items.iter().filter_map(|item| item.cells[0].as_reference()).collect::<Vec<_>>());
        for sign in Sign::ALL {
            for slots in sign.take_pairs(&self.sides, &self.digester, &mut members) {
                let path = self.paths.extend(path, Step::Member(self.instances(slots)[0]));
                self.enter(slots, path);
            }
        }
        items.iter_mut().for_each(|items| items.retain(|item| item.cells[0].as_reference().is_none()));
        if let ([ours], [theirs]) = (&items[0][..], &items[1][..]) {
            match is_short_and_plain && !self.is_close([*ours, *theirs]) {
                true => self.report_values(path, values.map(Some)),
                false => self.compare_values([*ours, *theirs], inner, path),
            }
            items = Default::default();
        }
        for (side, (items, members)) in items.into_iter().zip(members).enumerate() {
            // An anchor that is new or gone has a line of its own.
            let is_told = |slot: &Slot| {
                (self.sides[side].anchors[slot.index()] as usize)
                    .checked_sub(1)
                    .is_some_and(|at| self.matches[at][1 - side].is_none())
            };
            let cells: Vec<Cell> = members.into_iter().filter(|slot| !is_told(slot)).map(Cell::reference).collect();
            for item in items.into_iter().chain(cells.chunks(1).map(|cell| values[side].pool.node(cell))) {
                self.report_values(path, [0, 1].map(|of| (of == side).then_some(item)));
            }
        }
    }

    fn report_values(&mut self, path: Path, values: [Option<Node<'_>>; 2]) {
        let shown = [0, 1].map(|side| {
            let (value, Side { model, digests, .. }) = (values[side]?, &self.sides[side]);
            self.shown[side].extend(value.references().map(|slot| digests.of_content(slot)));
            Some(match value.view() {
                View::Reference(slot) => self.title(side, model.at(slot)),
                _ => readable(model, value),
            })
        });
        self.report(path, shown);
    }

    fn report(&mut self, path: Path, [before, after]: [Option<String>; 2]) {
        let subject = self.subject.map(|subject| self.title(0, subject)).unwrap_or_default();
        self.changes.push(Change {
            subject,
            instance: self.subject.map(Instance::id),
            path: self.paths.show(path),
            before,
            after,
        });
    }

    fn report_instance(&mut self, side: usize, slot: Slot) {
        let instance = self.sides[side].model.at(slot);
        let subject = self.title(side, instance);
        let [before, after] = [0, 1].map(|of| (of == side).then(|| subject.clone()));
        self.changes.push(Change { subject, instance: Some(instance.id()), path: String::new(), before, after });
    }

    /// The entity and the name, with the GlobalId or the number if that is not enough to find the instance.
    fn title(&self, side: usize, instance: Instance<'a>) -> String {
        let key = |instance: Instance<'a>| {
            Some((instance.definition().name, instance.name().filter(|name| !name.is_empty())?))
        };
        let counts = self.titles[side].get_or_init(|| {
            let mut counts = HashMap::new();
            instance.model().by_type("IfcRoot").filter_map(key).for_each(|key| *counts.entry(key).or_default() += 1);
            counts
        });
        match (key(instance), instance.global_id().filter(|_| self.sides[side].is_anchor(instance.slot()))) {
            (Some(key), _) if counts.get(&key).is_none_or(|count| *count == 1) => instance.title(),
            (_, Some(global_id)) => format!("{} {}", instance.title(), crate::text::printable(global_id)),
            (_, None) => format!("{} {}", instance.title(), instance.id()),
        }
    }
}
