//! Walks counterparts side by side, and reports each difference where it is first met.
//!
//! The walk is breadth first and starts from all objects at once, so it meets a difference from the nearest of them.

use std::cell::OnceCell;
use std::collections::{BTreeMap, VecDeque};

use foldhash::{HashMap, HashSet};

use super::lists::ITEM_BYTES;
use super::pairing::Remembered;
use super::path::{Path, Paths, Step};
use super::titles::Titles;
use crate::budget::Held;
use crate::budget::{heap_bytes, table_bytes};
use crate::diff::Change;
use crate::diff::meaning::{Graph, Item, Judge, NodeId, Value};
use crate::diff::objects::{GlobalIds, Match};
use crate::error::Result;
use crate::model::Instance;
use crate::model::cell::{Cell, Node, View};
use crate::schema::definition::Attribute;

/// Counterparts that are yet to be compared, and the way to them.
struct Waiting {
    nodes: [NodeId; 2],
    subject: Option<NodeId>,
    path: Path,
}

pub(super) struct Walk<'g, 'a> {
    pub graph: &'g Graph<'a>,
    pub judge: Judge<'g, 'a>,
    pub matches: &'g [Match],
    pub titles: Titles<'g, 'a>,
    pub paths: Paths<'a>,
    /// The counterpart of each node that has been compared with one.
    pub partners: HashMap<NodeId, NodeId>,
    /// For each model, the classes of the nodes that have been compared or shown as a value.
    pub shown: [HashSet<u32>; 2],
    /// How often each of those was shown where the other model has no instance.
    pub unlinked: [HashMap<u32, u32>; 2],
    /// Each with the node that is its subject.
    pub changes: Vec<(Option<NodeId>, Change)>,
    pub remembered: Remembered,
    /// For each model, whether it has each class.
    classes: [OnceCell<Vec<bool>>; 2],
    /// The node of the first model from which the walk came to where it is.
    subject: Option<NodeId>,
    queue: VecDeque<Waiting>,
    compared: HashSet<[NodeId; 2]>,
    /// The first counterparts that are not the same.
    first_difference: Option<[NodeId; 2]>,
    held: Held<'a>,
}

impl<'g, 'a> Walk<'g, 'a> {
    pub fn new(graph: &'g Graph<'a>, judge: Judge<'g, 'a>, matches: &'g [Match]) -> Self {
        Self {
            graph,
            judge,
            matches,
            titles: Titles::new(graph),
            paths: Paths::default(),
            partners: HashMap::default(),
            shown: Default::default(),
            unlinked: Default::default(),
            changes: Vec::new(),
            classes: Default::default(),
            subject: None,
            queue: VecDeque::new(),
            compared: HashSet::default(),
            first_difference: None,
            remembered: Remembered::default(),
            held: Held::nothing(graph.budget),
        }
    }

    /// Counts work, and what the tables have grown by.
    pub fn work(&mut self, steps: usize) -> Result<()> {
        let class_count = (0..2).map(|side| self.shown[side].len() + 2 * self.unlinked[side].len()).sum();
        let pair_bytes = table_bytes::<[NodeId; 2]>(self.partners.len() + self.compared.len());
        let queue_bytes = self.queue.capacity() * size_of::<Waiting>();
        let other_bytes = self.paths.held_bytes() + self.remembered.held_bytes();
        self.held.raise_to(table_bytes::<u32>(class_count) + pair_bytes + queue_bytes + other_bytes)?;
        self.graph.budget.work(steps)
    }

    /// The walk leaves out what it takes to be told elsewhere. That must never make different models look equal.
    pub fn finish(mut self) -> Result<Vec<Change>> {
        if let Some(nodes) = self.first_difference.filter(|_| self.changes.is_empty()) {
            self.subject = Some(nodes[0]);
            self.report_items(None, nodes.map(|node| Some(Item::Node(node))))?;
        }
        Ok(self.changes.into_iter().map(|(_, change)| change).collect())
    }

    /// Whether the other model has a node of just this content.
    pub fn has_twin(&self, node: NodeId) -> bool {
        let other = 1 - self.graph.side_of(node);
        let has_class = self.classes[other].get_or_init(|| {
            let mut has_class = vec![false; self.graph.len()];
            self.graph.nodes(other).for_each(|node| has_class[self.judge.exact.class(node) as usize] = true);
            has_class
        });
        has_class[self.judge.exact.class(node) as usize]
    }

    /// Reports the changes of each object together, in the order of the matches.
    pub fn compare_objects(&mut self, matches: &[&Match], ids: &GlobalIds<'_>) -> Result<()> {
        let earlier = self.changes.len();
        for &&nodes in matches {
            let [Some(ours), Some(theirs)] = nodes else {
                nodes.into_iter().flatten().try_for_each(|node| self.report_instance(node))?;
                continue;
            };
            if !ids.are_ignored() {
                self.compare_global_ids([ours, theirs])?;
            }
            self.start_from([ours, theirs])?;
        }
        self.compare_waiting()?;
        let position = |object| self.judge.exact.number(object);
        let _held = self.graph.hold((self.changes.len() - earlier) * 3 * size_of::<u32>())?;
        self.changes[earlier..].sort_by_cached_key(|(subject, _)| subject.map(position));
        Ok(())
    }

    fn compare_global_ids(&mut self, objects: [NodeId; 2]) -> Result<()> {
        let global_id = self.graph.instance(objects[0]).definition().fields[0].attribute;
        let values = objects.map(|object| self.value(object, global_id));
        if !values[0].node.same(values[1].node) {
            self.subject = Some(objects[0]);
            let path = self.paths.extend(None, Step::Attribute(global_id.name));
            self.report_values(path, values)?;
        }
        Ok(())
    }

    pub fn compare_from(&mut self, nodes: [NodeId; 2]) -> Result<()> {
        self.start_from(nodes)?;
        self.compare_waiting()
    }

    fn start_from(&mut self, nodes: [NodeId; 2]) -> Result<()> {
        if self.judge.is_same(nodes.map(Item::Node))? {
            return Ok(());
        }
        self.first_difference.get_or_insert(nodes);
        self.subject = Some(nodes[0]);
        self.enter(nodes, None)
    }

    fn compare_waiting(&mut self) -> Result<()> {
        while let Some(Waiting { nodes, subject, path }) = self.queue.pop_front() {
            self.subject = subject;
            self.compare_attributes(nodes, path)?;
            self.compare_attachments(nodes, path)?;
        }
        self.paths.clear();
        Ok(())
    }

    /// Has a pair compared, unless it has been.
    pub fn enter(&mut self, nodes: [NodeId; 2], path: Path) -> Result<()> {
        for side in 0..2 {
            self.partners.entry(nodes[side]).or_insert(nodes[1 - side]);
            self.shown[side].insert(self.judge.exact.class(nodes[side]));
        }
        if self.compared.insert(nodes) {
            self.queue.push_back(Waiting { nodes, subject: self.subject, path });
        }
        self.work(16)
    }

    /// Cycles of different lengths could pair each instance with each, so the number of pairs is bounded.
    pub fn may_enter(&self, nodes: [NodeId; 2]) -> bool {
        let [ours, theirs] = nodes.map(|node| self.graph.instance(node).definition().name);
        ours == theirs && (self.compared.len() < 4 * self.graph.len() || self.compared.contains(&nodes))
    }

    /// A node's value for an attribute, which may be one of the other model's entity.
    fn value(&self, node: NodeId, attribute: &'static Attribute) -> Value<'a> {
        let instance = self.graph.instance(node);
        let own = instance.definition().attribute(attribute.name);
        let unset = Node { cells: &[Cell::NULL], ..instance.node(attribute) };
        let levels = own.unwrap_or(attribute).shape.levels;
        Value { side: self.graph.side_of(node), node: own.map_or(unset, |own| instance.node(own)), levels }
    }

    fn compare_attributes(&mut self, nodes: [NodeId; 2], path: Path) -> Result<()> {
        let [ours, theirs] = nodes.map(|node| self.graph.instance(node).definition());
        if ours.name != theirs.name {
            self.report(path, [ours, theirs].map(|entity| Some(entity.name.to_owned())))?;
        }
        let only_theirs = theirs.fields.iter().filter(|field| ours.attribute(field.attribute.name).is_none());
        for attribute in ours.fields.iter().chain(only_theirs).map(|field| field.attribute) {
            if nodes.iter().any(|&node| self.graph.counts(node, attribute)) {
                self.compare_step(
                    nodes.map(|node| self.value(node, attribute)),
                    path,
                    Step::Attribute(attribute.name),
                )?;
            }
        }
        self.work(4 * ours.fields.len())
    }

    fn compare_attachments(&mut self, nodes: [NodeId; 2], path: Path) -> Result<()> {
        let mut held = Held::nothing(self.graph.budget);
        let mut by_name: BTreeMap<&str, [Vec<Item<'a>>; 2]> = BTreeMap::new();
        for (side, node) in nodes.into_iter().enumerate() {
            for attachment in self.judge.exact.attachments(node)? {
                held.add(ITEM_BYTES)?;
                by_name.entry(self.attachment_name(node, attachment)).or_default()[side].push(Item::Node(attachment));
            }
        }
        for (name, attachments) in by_name {
            let path = self.paths.extend(path, Step::Attribute(name));
            self.compare_members(attachments.each_ref().map(Vec::as_slice), path)?;
        }
        Ok(())
    }

    /// The inverse attribute that holds the attachment or, where the release has none, its entity.
    fn attachment_name(&self, subject: NodeId, attachment: NodeId) -> &'static str {
        let attribute = self.graph.subject(attachment).map(std::ptr::from_ref);
        let mut inverses = self.graph.instance(subject).definition().inverses.iter();
        let inverse = inverses.find(|inverse| Some(std::ptr::from_ref(inverse.attribute)) == attribute);
        inverse.map_or(self.graph.instance(attachment).definition().name, |inverse| inverse.name)
    }

    pub fn compare_step(&mut self, values: [Value<'a>; 2], path: Path, step: Step<'a>) -> Result<()> {
        if !self.judge.is_same(values.map(|value| self.graph.item(value)))? {
            let path = self.paths.extend(path, step);
            self.compare_values(values, path)?;
        }
        Ok(())
    }

    /// The values are not the same.
    pub fn compare_values(&mut self, values: [Value<'a>; 2], path: Path) -> Result<()> {
        if let [Item::Node(ours), Item::Node(theirs)] = values.map(|value| self.graph.item(value))
            && self.may_enter([ours, theirs])
        {
            return self.enter([ours, theirs], path);
        }
        if let [Some((our_type, ours)), Some((their_type, theirs))] = values.map(|value| self.graph.untyped(value))
            && our_type == their_type
            && ours.node.cells.len() > 1
        {
            return self.compare_values([ours, theirs], path);
        }
        match values.map(|value| value.node.view()) {
            [View::List(_), View::List(_)] => self.compare_lists(values, path),
            _ => self.report_values(path, values),
        }
    }

    pub fn report_values(&mut self, path: Path, values: [Value<'a>; 2]) -> Result<()> {
        self.report_items(path, values.map(|value| Some(Item::Value(value))))
    }

    pub fn report_items(&mut self, path: Path, items: [Option<Item<'a>>; 2]) -> Result<()> {
        let classes = items.map(|item| item.map(|item| self.classes_in(item)).unwrap_or_default());
        for side in 0..2 {
            self.shown[side].extend(&classes[side]);
            if classes[1 - side].is_empty() {
                classes[side].iter().for_each(|&class| *self.unlinked[side].entry(class).or_default() += 1);
            }
        }
        self.work(classes[0].len() + classes[1].len())?;
        let [before, after] = items.map(|item| item.map(|item| self.titles.of_item(item)).transpose());
        self.report(path, [before?, after?])
    }

    /// The classes of the instances that an item is or refers to.
    fn classes_in(&self, item: Item<'a>) -> Vec<u32> {
        let class = |node| self.judge.exact.class(node);
        match item {
            Item::Node(node) => vec![class(node)],
            Item::Value(value) => {
                value.node.references().map(|slot| class(self.graph.node(value.side, slot))).collect()
            }
        }
    }

    pub fn report(&mut self, path: Path, [before, after]: [Option<String>; 2]) -> Result<()> {
        let change = Change {
            subject: self.subject.map(|subject| self.titles.of_node(subject)).transpose()?.unwrap_or_default(),
            instance: self.subject.map(|subject| self.graph.instance(subject)).map(Instance::id),
            path: self.paths.show(path),
            before,
            after,
        };
        self.add(self.subject, change)
    }

    /// One that only its own model has.
    pub fn report_instance(&mut self, node: NodeId) -> Result<()> {
        let subject = self.titles.of_node(node)?;
        let [before, after] = [0, 1].map(|side| (side == self.graph.side_of(node)).then(|| subject.clone()));
        let instance = Some(self.graph.instance(node).id());
        self.add(Some(node), Change { subject, instance, path: String::new(), before, after })
    }

    fn add(&mut self, subject: Option<NodeId>, change: Change) -> Result<()> {
        let texts = [&change.subject, &change.path].into_iter().chain(&change.before).chain(&change.after);
        let bytes =
            size_of::<(Option<NodeId>, Change)>() + texts.map(|text| heap_bytes(text.capacity())).sum::<usize>();
        self.graph.budget.spend(bytes)?;
        self.changes.push((subject, change));
        self.work(bytes / 4)
    }
}
