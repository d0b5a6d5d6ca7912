//! The tree of plans, schedules and tasks, and the sequences between the tasks. It serves any release.

use foldhash::{HashMap, HashSet};

use crate::budget::Budget;
use crate::error::Result;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};
use crate::schedule::relations::{across, parents_of, parts_of};

/// Each covers its share of the tables that are made while the network is built, and then while it is ordered.
const NODE_BYTES: usize = 224;
const LINK_BYTES: usize = 96;
/// The work of taking a task or a sequence from the model.
pub(super) const INSTANCE_STEPS: usize = 32;

/// The start or the finish of a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Start,
    Finish,
}

/// A plan, a schedule or a task. Each comes before its parts.
pub(super) struct Node<'a> {
    pub instance: Instance<'a>,
    pub parent: Option<usize>,
    pub depth: usize,
    /// Its parts, at any depth, are the nodes after it and before this one.
    pub end: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Link {
    pub from: (usize, End),
    pub to: (usize, End),
    pub sequence: Slot,
}

pub(crate) struct Network<'a> {
    pub(super) nodes: Vec<Node<'a>>,
    pub(super) links: Vec<Link>,
    /// Sequences that have only one of their ends here.
    pub(super) outside: Vec<Instance<'a>>,
}

/// A task is entered before its parts and its own work, and left after them.
#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    Enter(usize),
    Leave(usize),
}

fn is_member(instance: &Instance<'_>) -> bool {
    instance.is_a("IfcProcess") || instance.is_a("IfcWorkControl")
}

pub(super) fn is_baseline(instance: Instance<'_>) -> bool {
    instance.is_a("IfcWorkControl") && instance.text("PredefinedType") == Some("BASELINE")
}

/// Whether it is a baseline, or a schedule in a plan that is one.
fn is_in_baseline(instance: Instance<'_>) -> bool {
    instance.is_a("IfcWorkControl") && (is_baseline(instance) || parents_of(instance).any(is_baseline))
}

/// Those that are assigned to it, if it is a plan or a schedule.
fn tasks_of(control: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let is_control = control.is_a("IfcWorkControl");
    across(control, "Controls", "RelatedObjects").filter(move |object| is_control && object.is_a("IfcProcess"))
}

/// The outermost tasks of the schedules that are no baselines. Empty if the model has no baseline.
fn current_tasks<'a>(model: &'a Model, outermost: &mut Outermost<'a>, budget: &Budget) -> Result<HashSet<Slot>> {
    let mut current = HashSet::default();
    if !model.by_type("IfcWorkControl").any(is_baseline) {
        return Ok(current);
    }
    for task in model.by_type("IfcWorkSchedule").filter(|schedule| !is_in_baseline(*schedule)).flat_map(tasks_of) {
        current.insert(outermost.of(task).slot());
        budget.work(1)?;
        budget.check_room(current.len() * NODE_BYTES)?;
    }
    Ok(current)
}

/// Finds the outermost task that a task is part of.
#[derive(Default)]
struct Outermost<'a>(HashMap<Instance<'a>, Instance<'a>>);

impl<'a> Outermost<'a> {
    fn of(&mut self, task: Instance<'a>) -> Instance<'a> {
        let mut path = Vec::new();
        let mut current = task;
        // Until it is known, each stands for itself, which also ends a cycle.
        while !self.0.contains_key(&current) {
            self.0.insert(current, current);
            path.push(current);
            current = parents_of(current).find(|parent| parent.is_a("IfcProcess")).unwrap_or(current);
        }
        let outermost = self.0[&current];
        self.0.extend(path.into_iter().map(|task| (task, outermost)));
        outermost
    }
}

impl<'a> Network<'a> {
    /// Of all plans and schedules, and then of the tasks that are in none.
    /// It spends its [`held_bytes`](Self::held_bytes).
    pub fn within(model: &'a Model, budget: &Budget) -> Result<Self> {
        let members =
            || ["IfcWorkPlan", "IfcWorkSchedule", "IfcProcess"].into_iter().flat_map(|entity| model.by_type(entity));
        // The second round finds what only a cycle leads to.
        let roots = members().filter(|member| !parents_of(*member).any(|parent| is_member(&parent)));
        Self::under(model, roots.chain(members()), false, budget)
    }

    /// A task that is in several schedules stands in the first, but not in a baseline unless that `is_named`.
    pub(super) fn under(
        model: &'a Model,
        roots: impl Iterator<Item = Instance<'a>>,
        is_named: bool,
        budget: &Budget,
    ) -> Result<Self> {
        let mut nodes: Vec<Node<'a>> = Vec::new();
        let mut index_of = HashMap::default();
        let mut outermost = Outermost::default();
        let current_tasks = current_tasks(model, &mut outermost, budget)?;
        for root in roots {
            let is_named_baseline = is_named && is_in_baseline(root);
            let mut unvisited = vec![(root, None)];
            while let Some((instance, parent)) = unvisited.pop() {
                let index = nodes.len();
                if *index_of.entry(instance.slot()).or_insert(index) != index {
                    continue;
                }
                budget.work(INSTANCE_STEPS)?;
                budget.spend(NODE_BYTES)?;
                let depth = parent.map_or(0, |parent: usize| nodes[parent].depth + 1);
                nodes.push(Node { instance, parent, depth, end: index + 1 });
                let leaves_current_tasks = is_in_baseline(instance) && !is_named_baseline;
                let tasks = tasks_of(instance).map(|task| outermost.of(task));
                let tasks = tasks.filter(|task| !leaves_current_tasks || !current_tasks.contains(&task.slot()));
                let height = unvisited.len();
                for child in parts_of(instance).filter(is_member).chain(tasks) {
                    budget.work(1)?;
                    budget.check_room(size_of_val(&unvisited[..]))?;
                    unvisited.push((child, Some(index)));
                }
                unvisited[height..].reverse();
            }
        }
        for index in (0..nodes.len()).rev() {
            if let Some(parent) = nodes[index].parent {
                nodes[parent].end = nodes[parent].end.max(nodes[index].end);
            }
        }
        let mut network = Self { nodes, links: Vec::new(), outside: Vec::new() };
        for sequence in model.by_type("IfcRelSequence") {
            let held_bytes = network.held_bytes();
            network.add_link(sequence, &index_of);
            budget.work(INSTANCE_STEPS)?;
            budget.spend(network.held_bytes() - held_bytes)?;
        }
        Ok(network)
    }

    pub fn held_bytes(&self) -> usize {
        self.nodes.len() * NODE_BYTES + self.links.len() * LINK_BYTES + size_of_val(&self.outside[..])
    }

    fn add_link(&mut self, sequence: Instance<'a>, index_of: &HashMap<Slot, usize>) {
        let node = |name| index_of.get(&sequence.follow(name).filter(|end| end.is_a("IfcProcess"))?.slot()).copied();
        let (from, to) = match (node("RelatingProcess"), node("RelatedProcess")) {
            (Some(from), Some(to)) => (from, to),
            (None, None) => return,
            _ => return self.outside.push(sequence),
        };
        let ends = match sequence.text("SequenceType") {
            Some("START_START") => (End::Start, End::Start),
            Some("START_FINISH") => (End::Start, End::Finish),
            Some("FINISH_FINISH") => (End::Finish, End::Finish),
            _ => (End::Finish, End::Start),
        };
        // A part starts no earlier than its whole and finishes no later, whether or not a sequence says so.
        let holds = |whole: usize, part: usize| whole < part && part < self.nodes[whole].end;
        let is_implied = ends == (End::Start, End::Start) && holds(from, to)
            || ends == (End::Finish, End::Finish) && holds(to, from);
        let has_lag = sequence.get("TimeLag").is_some_and(|lag| lag.is_set() && lag.as_f64() != Some(0.0));
        if !is_implied || has_lag {
            self.links.push(Link { from: (from, ends.0), to: (to, ends.1), sequence: sequence.slot() });
        }
    }

    /// Every step after all that it depends on; or else the tasks of each cycle, in its order.
    pub(super) fn order(&self) -> Result<Vec<Step>, Vec<Vec<Instance<'a>>>> {
        let (enter, leave) = (|node: usize| 2 * node, |node: usize| 2 * node + 1);
        let mut edges: Vec<(usize, usize)> =
            self.links.iter().map(|link| (leave(link.from.0), enter(link.to.0))).collect();
        for (index, node) in self.nodes.iter().enumerate() {
            edges.push((enter(index), leave(index)));
            edges.extend(
                node.parent
                    .into_iter()
                    .flat_map(|parent| [(enter(parent), enter(index)), (leave(index), leave(parent))]),
            );
        }
        edges.sort_unstable();
        let mut waiting = vec![0_usize; 2 * self.nodes.len()];
        edges.iter().for_each(|&(_, to)| waiting[to] += 1);
        let mut order: Vec<usize> = (0..waiting.len()).filter(|&step| waiting[step] == 0).collect();
        let mut done = 0;
        while let Some(&step) = order.get(done) {
            for &(_, to) in
                edges[edges.partition_point(|&(from, _)| from < step)..].iter().take_while(|(from, _)| *from == step)
            {
                waiting[to] -= 1;
                order.extend((waiting[to] == 0).then_some(to));
            }
            done += 1;
        }
        if order.len() < waiting.len() {
            edges.retain(|&(from, _)| waiting[from] > 0);
            return Err(self.cycles_among(&edges));
        }
        Ok(order
            .into_iter()
            .map(|step| if step % 2 == 0 { Step::Enter(step / 2) } else { Step::Leave(step / 2) })
            .collect())
    }

    /// Each step that still waits does so for another that waits, so going backwards leads into a cycle.
    fn cycles_among(&self, edges: &[(usize, usize)]) -> Vec<Vec<Instance<'a>>> {
        let earlier: HashMap<usize, usize> = edges.iter().map(|&(from, to)| (to, from)).collect();
        let mut seen = HashSet::default();
        let mut cycles = Vec::new();
        for &(start, _) in edges {
            let path: Vec<usize> = std::iter::successors(Some(start), |step| earlier.get(step).copied())
                .take_while(|step| seen.insert(*step))
                .collect();
            let closes_at = path.last().and_then(|last| path.iter().position(|step| Some(step) == earlier.get(last)));
            let Some(closes_at) = closes_at else { continue };
            let mut nodes: Vec<usize> = path[closes_at..].iter().rev().map(|step| step / 2).collect();
            let mut named = HashSet::default();
            nodes.retain(|node| named.insert(*node));
            let first = (0..nodes.len()).min_by_key(|&at| nodes[at]).unwrap_or(0);
            nodes.rotate_left(first);
            cycles.push(nodes.into_iter().map(|node| self.nodes[node].instance).collect());
        }
        cycles
    }

    /// The first task of each cycle of sequences, and a message that names the others.
    pub fn cycles(&self) -> Vec<(Instance<'a>, String)> {
        const NAMED: usize = 20;
        let describe = |cycle: Vec<Instance<'a>>| {
            let mut names: Vec<String> = cycle.iter().take(NAMED).map(Instance::to_string).collect();
            names.extend((cycle.len() > NAMED).then(|| format!("{} more", cycle.len() - NAMED)));
            (cycle[0], format!("these tasks wait for one another in a cycle: {}", names.join(", ")))
        };
        self.order().err().into_iter().flatten().map(describe).collect()
    }
}
