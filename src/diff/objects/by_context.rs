//! Pairs the objects that no GlobalId pairs, by their content and by the objects around them.
//!
//! Each stage puts the objects that are left into classes by some likeness, and splits those by their neighbours. A
//! part is split off only if both models have it. So a changed object stays in a class with its counterpart, and the
//! change does not spread to its neighbours.

use foldhash::HashMap;

use super::GlobalIds;
use crate::diff::meaning::{Graph, Item, Judge, NodeId, Partition, Refinement};

/// Of objects that are alike within a tolerance, how many are tried as the partner of one.
const CANDIDATES: usize = 32;

/// Both ways.
type Partners = HashMap<NodeId, NodeId>;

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
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Role {
    is_referrer: bool,
    attribute: &'static str,
    /// In a list. It is 0 in a set, and None if the attribute holds one instance.
    position: Option<usize>,
}

pub(super) fn pair_the_rest(
    graph: &Graph<'_>,
    objects: &[Vec<NodeId>; 2],
    ids: &GlobalIds<'_>,
    tolerance: f64,
    partners: &mut Partners,
) {
    let unpaired =
        |objects: &Vec<NodeId>| objects.iter().copied().filter(|object| !partners.contains_key(object)).collect();
    let mut left: [Vec<NodeId>; 2] = objects.each_ref().map(unpaired);
    if left.iter().any(Vec::is_empty) {
        return;
    }
    // Ties are broken in this order. Twins may differ only in the instances without identity that refer to them.
    for objects in &mut left {
        objects.sort_by_key(|&object| graph.instance(object).mention_count());
    }
    let no_keys = vec![0; graph.len()];
    let judge = Judge::new(graph, &no_keys, &left.concat(), tolerance);
    let contents = contents(&judge, left.concat());
    let mut pairing =
        Pairing { graph, ids, judge, contents, neighbours: neighbours(graph, objects, partners), partners };
    for (likeness, ties) in STAGES {
        pairing.stage(&left, likeness, ties);
    }
    pairing.part_unlike_renamed(&left[0]);
}

/// The neighbours of each object that has no partner.
fn neighbours(
    graph: &Graph<'_>,
    objects: &[Vec<NodeId>; 2],
    partners: &Partners,
) -> HashMap<NodeId, Vec<(Role, NodeId)>> {
    let mut neighbours: HashMap<NodeId, Vec<(Role, NodeId)>> = HashMap::default();
    let mut add = |object, role, neighbour| {
        if !partners.contains_key(&object) {
            neighbours.entry(object).or_default().push((role, neighbour));
        }
    };
    for &object in objects.iter().flatten() {
        for (attribute, value) in graph.values(object) {
            let targets = value.node.references().map(|slot| graph.node(value.side, slot)).enumerate();
            for (position, target) in targets.filter(|(_, target)| graph.is_object(*target)) {
                let position = match value.levels {
                    [] => None,
                    [level, ..] => Some(if level.is_ordered { position } else { 0 }),
                };
                let role = Role { is_referrer: false, attribute: attribute.name, position };
                add(object, role, target);
                add(target, Role { is_referrer: true, ..role }, object);
            }
        }
    }
    neighbours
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
    neighbours: HashMap<NodeId, Vec<(Role, NodeId)>>,
    partners: &'p mut Partners,
}

impl<'a> Pairing<'_, '_, 'a> {
    /// What an object has in common with those of its first class. None if the stage is not for it.
    fn key(&self, object: NodeId, likeness: Likeness) -> Option<(u32, &'a str, Option<&'a str>)> {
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

    fn stage(&mut self, left: &[Vec<NodeId>; 2], likeness: Likeness, ties: Ties) {
        let mut sides_by_key: HashMap<_, (u32, [bool; 2])> = HashMap::default();
        let mut members = Vec::new();
        for &object in left.iter().flatten().filter(|object| !self.partners.contains_key(object)) {
            let Some(key) = self.key(object, likeness) else { continue };
            let next = sides_by_key.len() as u32;
            sides_by_key.entry(key).or_insert((next, [false; 2])).1[self.graph.side_of(object)] = true;
            members.push((object, key));
        }
        members.retain(|(_, key)| sides_by_key[key].1 == [true; 2]);
        let (objects, classes): (Vec<_>, _) =
            members.iter().map(|(object, key)| (*object, sides_by_key[key].0)).unzip();
        let boundary = objects.partition_point(|&object| self.graph.side_of(object) == 0) as u32;
        let context = Context {
            members: objects.iter().copied().zip(0..).collect(),
            objects: &objects,
            neighbours: &self.neighbours,
            partners: self.partners,
            sees_all_roles: likeness != Likeness::EntityAndRelatingEnd,
        };
        let mut partition = Partition::new(classes, boundary);
        // The second time sets apart those that stayed in a class while it was uneven.
        for _ in 0..2 {
            partition.refine((0..objects.len() as u32).collect(), &context);
        }
        for member in (0..boundary).rev().filter(|_| ties == Ties::Break) {
            if context.is_settled(partition.fellows(member).each_ref().map(Vec::len)) {
                continue;
            }
            let candidates = &partition.fellows(member)[1];
            let mut is_close =
                |other: u32| self.judge.is_same([member, other].map(|at| Item::Node(objects[at as usize])));
            let close = candidates.iter().rev().take(CANDIDATES).find(|&&other| is_close(other));
            let mut dirty = Vec::new();
            partition.set_apart(&[member, *close.unwrap_or(&candidates[candidates.len() - 1])], &context, &mut dirty);
            partition.refine(dirty, &context);
        }
        for member in 0..boundary {
            if let [[_], &[other]] = partition.fellows(member).each_ref().map(Vec::as_slice) {
                let (ours, theirs) = (objects[member as usize], objects[other as usize]);
                self.partners.extend([(ours, theirs), (theirs, ours)]);
            }
        }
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

/// What a neighbour is known as.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Known {
    Paired(NodeId),
    InClass(u32),
    NotAtAll,
}

struct Context<'c> {
    objects: &'c [NodeId],
    members: HashMap<NodeId, u32>,
    neighbours: &'c HashMap<NodeId, Vec<(Role, NodeId)>>,
    partners: &'c Partners,
    sees_all_roles: bool,
}

impl Context<'_> {
    fn neighbours_of(&self, member: u32) -> impl Iterator<Item = (Role, NodeId)> {
        self.neighbours.get(&self.objects[member as usize]).into_iter().flatten().copied()
    }
}

impl Refinement for Context<'_> {
    type Signature = Vec<(Role, Known)>;
    const SEEKS_PAIRS: bool = true;

    fn signature(&self, partition: &Partition, member: u32) -> Self::Signature {
        let known = |neighbour| match (pair_key(self.partners, neighbour), self.members.get(&neighbour)) {
            (Some(pair), _) => Known::Paired(pair),
            (None, Some(&member)) => Known::InClass(partition.class_of(member)),
            (None, None) => Known::NotAtAll,
        };
        let is_seen = |role: &Role| self.sees_all_roles || !role.is_referrer && role.position.is_none();
        let seen = self.neighbours_of(member).filter(|(role, _)| is_seen(role));
        let mut signature: Vec<_> = seen.map(|(role, neighbour)| (role, known(neighbour))).collect();
        signature.sort_unstable();
        signature
    }

    fn dependents(&self, member: u32) -> impl Iterator<Item = u32> {
        let is_seen_by = |role: &Role| self.sees_all_roles || role.is_referrer && role.position.is_none();
        let seeing = self.neighbours_of(member).filter(move |(role, _)| is_seen_by(role));
        seeing.filter_map(|(_, neighbour)| self.members.get(&neighbour).copied())
    }

    fn is_settled(&self, sizes: [usize; 2]) -> bool {
        sizes == [1, 1] || sizes.contains(&0)
    }
}
