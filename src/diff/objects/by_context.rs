//! Pairs the objects that no GlobalId pairs, by their content and by the objects around them.
//!
//! Each stage puts the objects that are left into classes by some likeness, and splits those by their neighbours. A
//! part is split off only if both models have it. So a changed object stays in a class with its counterpart, and the
//! change does not spread to its neighbours.

use foldhash::HashMap;

use super::GlobalIds;
use super::ties::break_ties;
use crate::budget::Held;
use crate::budget::{heap_bytes, table_bytes};
use crate::diff::meaning::{Goal, Graph, Judge, Label, NodeId, Partition, Signatures};
use crate::error::Result;

/// Both ways.
pub(super) type Partners = HashMap<NodeId, NodeId>;
type Neighbours = HashMap<NodeId, Vec<(Role, NodeId)>>;
/// What an object has in common with those of its first class.
type Key<'a> = (u32, &'a str, Option<&'a str>);

/// Whether other pairs could have been chosen.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Certainty {
    Sure,
    /// A tie was broken.
    Guessed,
}

#[derive(Clone, Copy, PartialEq)]
enum Likeness {
    ContentAndGlobalId,
    Content,
    EntityAndName,
    Entity,
    /// The entity, and only those neighbours that it holds alone in an attribute: a relationship's relating end.
    EntityAndRelatingEnd,
    Name,
}

/// What to do with several objects on each side that nothing tells apart.
#[derive(Clone, Copy, PartialEq)]
enum Ties {
    Leave,
    /// Pair any two, which may tell others apart in turn.
    Break,
}

/// Ties are broken late, since pairing a changed object may tell its neighbours apart.
const STAGES: [(Likeness, Ties); 10] = [
    (Likeness::ContentAndGlobalId, Ties::Break),
    (Likeness::Content, Ties::Leave),
    (Likeness::EntityAndName, Ties::Leave),
    (Likeness::Entity, Ties::Leave),
    (Likeness::EntityAndRelatingEnd, Ties::Leave),
    (Likeness::Content, Ties::Break),
    (Likeness::EntityAndName, Ties::Break),
    (Likeness::Entity, Ties::Leave),
    (Likeness::EntityAndRelatingEnd, Ties::Leave),
    (Likeness::Name, Ties::Leave),
];

/// How an object is related to a neighbour.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Role {
    is_referrer: bool,
    /// The number of its name.
    attribute: u16,
    /// In a list. It is 0 in a set, and None if the attribute holds one instance.
    position: Option<u32>,
}

pub(super) fn pair_the_rest(
    graph: &Graph<'_>,
    objects: &[Vec<NodeId>; 2],
    ids: &GlobalIds<'_>,
    tolerance: f64,
    partners: &mut Partners,
) -> Result<Certainty> {
    let unpaired =
        |objects: &Vec<NodeId>| objects.iter().copied().filter(|object| !partners.contains_key(object)).collect();
    let mut left: [Vec<NodeId>; 2] = objects.each_ref().map(unpaired);
    if left.iter().any(Vec::is_empty) {
        return Ok(Certainty::Sure);
    }
    // Ties are broken in this order. Twins may differ only in the instances without identity that refer to them.
    for objects in &mut left {
        objects.sort_by_key(|&object| graph.instance(object).mention_count());
    }
    // Each object that is left is in some lists, and in `contents`.
    let left_bytes = (left[0].len() + left[1].len()) * (4 * size_of::<NodeId>() + table_bytes::<(NodeId, u32)>(1));
    let mut held = graph.hold(graph.len() * size_of::<u32>() + left_bytes)?;
    let no_keys = vec![0; graph.len()];
    let judge = Judge::new(graph, &no_keys, &left.concat(), tolerance)?;
    let contents = contents(&judge, left.concat());
    let neighbours = neighbours(graph, objects, partners, &mut held)?;
    let mut pairing = Pairing { graph, ids, judge, contents, neighbours, partners, certainty: Certainty::Sure };
    for (likeness, ties) in STAGES {
        pairing.stage(&left, likeness, ties)?;
    }
    pairing.part_unlike_renamed(&left[0]);
    Ok(pairing.certainty)
}

/// The neighbours of each object that has no partner.
fn neighbours(
    graph: &Graph<'_>,
    objects: &[Vec<NodeId>; 2],
    partners: &Partners,
    held: &mut Held<'_>,
) -> Result<Neighbours> {
    let mut neighbours = Neighbours::default();
    let mut add = |object, role, neighbour| {
        if partners.contains_key(&object) {
            return Ok(());
        }
        let list = neighbours.entry(object).or_default();
        if list.len() == list.capacity() {
            let entry_bytes = if list.is_empty() { table_bytes::<(NodeId, Vec<()>)>(1) } else { 0 };
            let more = list.len().max(2);
            held.add(entry_bytes + heap_bytes(more * size_of::<(Role, NodeId)>()))?;
            list.reserve_exact(more);
        }
        list.push((role, neighbour));
        graph.budget.work(2)
    };
    for &object in objects.iter().flatten() {
        for (attribute, value) in graph.values(object) {
            let targets = value.node.references().map(|slot| graph.node(value.side, slot)).zip(0..);
            for (target, position) in targets.filter(|(target, _)| graph.is_object(*target)) {
                let position = match value.levels {
                    [] => None,
                    [level, ..] => Some(if level.is_ordered { position } else { 0 }),
                };
                let role = Role { is_referrer: false, attribute: graph.name_number(object, attribute), position };
                add(object, role, target)?;
                add(target, Role { is_referrer: true, ..role }, object)?;
            }
        }
    }
    Ok(neighbours)
}

/// A number that objects share if they are alike but for the objects that they refer to.
fn contents(judge: &Judge<'_, '_>, mut objects: Vec<NodeId>) -> HashMap<NodeId, u32> {
    let Some(closeness) = &judge.closeness else {
        return objects.into_iter().map(|object| (object, judge.exact.class(object))).collect();
    };
    let shape = |object| closeness.shapes.class(object);
    objects.sort_by(|&a, &b| shape(a).cmp(&shape(b)).then(closeness.mean(a).value.total_cmp(&closeness.mean(b).value)));
    let runs = objects.chunk_by(|&a, &b| {
        shape(a) == shape(b) && closeness.mean(b).value - closeness.mean(a).value <= closeness.reach(closeness.mean(a))
    });
    runs.zip(0..).flat_map(|(run, number)| run.iter().map(move |&object| (object, number))).collect()
}

struct Pairing<'p, 'g, 'a> {
    graph: &'g Graph<'a>,
    ids: &'p GlobalIds<'p>,
    /// To it, all references to objects are the same.
    judge: Judge<'g, 'a>,
    contents: HashMap<NodeId, u32>,
    neighbours: Neighbours,
    partners: &'p mut Partners,
    certainty: Certainty,
}

impl<'a> Pairing<'_, '_, 'a> {
    /// None if the stage is not for the object.
    fn key(&self, object: NodeId, likeness: Likeness) -> Option<Key<'a>> {
        let instance = self.graph.instance(object);
        let entity = instance.definition().name;
        match likeness {
            Likeness::Content => Some((self.contents[&object], "", None)),
            // An object that its GlobalId names is another one's counterpart only if nothing else has changed.
            _ if self.ids.holders(instance).is_some() => None,
            Likeness::ContentAndGlobalId if self.ids.are_ignored() => None,
            Likeness::ContentAndGlobalId => Some((self.contents[&object], "", Some(instance.global_id()?))),
            Likeness::EntityAndName => Some((0, entity, Some(instance.name()?))),
            Likeness::Entity | Likeness::EntityAndRelatingEnd => Some((0, entity, None)),
            Likeness::Name => Some((0, "", Some(instance.name()?))),
        }
    }

    /// The objects without a partner whose key both models have, and a number for the key of each.
    fn first_classes(&self, left: &[Vec<NodeId>; 2], likeness: Likeness) -> Result<(Vec<NodeId>, Vec<u32>)> {
        let mut held = Held::nothing(self.graph.budget);
        let mut classes: HashMap<Key<'a>, u32> = HashMap::default();
        let mut is_on_side = Vec::new();
        let mut members = Vec::new();
        for &object in left.iter().flatten().filter(|object| !self.partners.contains_key(object)) {
            self.graph.budget.work(8)?;
            let Some(key) = self.key(object, likeness) else { continue };
            held.raise_to(table_bytes::<(Key<'_>, u32)>(classes.len()) + size_of_val(&members[..]))?;
            let class = *classes.entry(key).or_insert(is_on_side.len() as u32);
            is_on_side.resize(classes.len(), [false; 2]);
            is_on_side[class as usize][self.graph.side_of(object)] = true;
            members.push((object, class));
        }
        Ok(members.into_iter().filter(|&(_, class)| is_on_side[class as usize] == [true; 2]).unzip())
    }

    /// The members are positions in `objects`.
    fn signatures(&self, objects: &[NodeId], likeness: Likeness) -> Result<Signatures<'a>> {
        let _held = self.graph.hold(table_bytes::<(NodeId, u32)>(objects.len()))?;
        let members: HashMap<NodeId, u32> = objects.iter().copied().zip(0..).collect();
        let is_seen =
            |role: &Role| likeness != Likeness::EntityAndRelatingEnd || !role.is_referrer && role.position.is_none();
        let mut signatures = Signatures::new(objects.len(), self.graph.budget)?;
        for (member, object) in (0..).zip(objects) {
            let neighbours = self.neighbours.get(object).map_or(&[][..], Vec::as_slice);
            self.graph.budget.work(2 * neighbours.len())?;
            for &(role, neighbour) in neighbours.iter().filter(|(role, _)| is_seen(role)) {
                match members.get(&neighbour) {
                    Some(&other) => signatures.link(member, Label::of(role), other)?,
                    None => signatures.add_fixed(member, (role, pair_key(self.partners, neighbour))),
                }
            }
        }
        Ok(signatures)
    }

    fn stage(&mut self, left: &[Vec<NodeId>; 2], likeness: Likeness, ties: Ties) -> Result<()> {
        let (objects, classes) = self.first_classes(left, likeness)?;
        let boundary = objects.partition_point(|&object| self.graph.side_of(object) == 0) as u32;
        let signatures = self.signatures(&objects, likeness)?;
        let mut partition = Partition::new(classes, Goal::Pairs { boundary }, signatures, self.graph.budget)?;
        // The second time sets apart those that stayed in a class while it was uneven.
        for _ in 0..2 {
            partition.refine_all()?;
        }
        if ties == Ties::Break && (0..boundary).any(|member| !partition.is_settled(member)) {
            self.certainty = Certainty::Guessed;
            break_ties(self.graph, &mut self.judge, &objects, &mut partition)?;
        }
        for member in 0..boundary {
            if let [[_], &[other]] = partition.fellows(member).each_ref().map(Vec::as_slice) {
                let (ours, theirs) = (objects[member as usize], objects[other as usize]);
                self.partners.extend([(ours, theirs), (theirs, ours)]);
            }
        }
        Ok(())
    }

    /// A relationship that is gone and one that is new are not the same one if they relate other objects.
    fn part_unlike_renamed(&mut self, objects: &[NodeId]) {
        for &ours in objects {
            let Some(&theirs) = self.partners.get(&ours) else { continue };
            let are_named =
                [ours, theirs].iter().all(|&object| self.ids.holders(self.graph.instance(object)).is_some());
            let targets = |object: NodeId| {
                let neighbours = self.neighbours.get(&object).into_iter().flatten();
                let targets = neighbours.filter(|(role, _)| !role.is_referrer);
                let mut targets: Vec<_> =
                    targets.map(|&(role, target)| (role, pair_key(self.partners, target).unwrap_or(target))).collect();
                targets.sort_unstable();
                targets
            };
            if are_named && targets(ours) != targets(theirs) {
                self.partners.remove(&ours);
                self.partners.remove(&theirs);
            }
        }
    }
}

/// The same for an object and its partner.
fn pair_key(partners: &Partners, object: NodeId) -> Option<NodeId> {
    partners.get(&object).map(|&partner| partner.min(object))
}
