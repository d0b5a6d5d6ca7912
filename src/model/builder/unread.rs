//! Counts what a reader could not place, to tell a file with some damage from one that was not understood.

use super::Builder;
use crate::error::{Error, Result};
use crate::model::Instance;
use crate::model::cell::{Node, View};
use crate::schema::Release;
use crate::schema::definition::Entity;
use crate::text::{counted, excerpt, shortened};
use crate::warning::WarningKind;

/// A file is refused if it has this many left out for each that was read.
const LEFT_OUT_FOR_EACH_READ: usize = 9;
/// Fewer unknown names may be slips in a small file,
const TELLING_NAMES: usize = 3;
/// unless they stand this often.
const TELLING_COUNT: usize = 20;

/// What has been left out for want of a place in the release.
#[derive(Default)]
pub(super) struct Unread {
    instances: Tally,
    values: Tally,
    /// The values whose name is a position, such as `a0`.
    positional_values: usize,
}

impl Unread {
    pub fn append(&mut self, later: Self) {
        self.instances.append(later.instances);
        self.values.append(later.values);
        self.positional_values += later.positional_values;
    }
}

#[derive(Default)]
struct Tally {
    count: usize,
    first_line: Option<u32>,
    /// The first few that differ.
    names: Vec<String>,
    /// How many each of [`Release::ALL`] has a place for.
    known_to: [usize; Release::ALL.len()],
}

impl Tally {
    fn add(&mut self, count: usize, line: u32) {
        self.count += count;
        self.first_line.get_or_insert(line);
    }

    fn add_named(&mut self, name: &str, line: u32, is_known_to: impl Fn(Release) -> bool) {
        self.add(1, line);
        self.keep_name(&shortened(name, 80));
        for (known, &release) in self.known_to.iter_mut().zip(Release::ALL) {
            *known += usize::from(is_known_to(release));
        }
    }

    fn keep_name(&mut self, name: &str) {
        if self.names.len() < TELLING_NAMES && !self.names.iter().any(|kept| kept.eq_ignore_ascii_case(name)) {
            self.names.push(name.to_owned());
        }
    }

    fn append(&mut self, later: Self) {
        self.count += later.count;
        self.first_line = self.first_line.or(later.first_line);
        later.names.iter().for_each(|name| self.keep_name(name));
        self.known_to.iter_mut().zip(later.known_to).for_each(|(known, more)| *known += more);
    }

    /// How many were read, if those are next to none beside these.
    fn outnumbers(&self, read: impl Iterator) -> Option<usize> {
        let is_telling = self.names.len() >= TELLING_NAMES || self.count >= TELLING_COUNT;
        if !is_telling {
            return None;
        }
        let most = self.count / LEFT_OUT_FOR_EACH_READ;
        Some(read.take(most + 1).count()).filter(|&read| read <= most)
    }

    fn examples(&self) -> String {
        self.names.iter().map(|name| excerpt(name)).collect::<Vec<_>>().join(", ")
    }
}

/// `a0`, `arg_1`, `Attribute12`.
fn is_position(name: &str) -> bool {
    name.ends_with(|last: char| last.is_ascii_digit())
}

fn says_something(value: &Node<'_>) -> bool {
    !matches!(value.view(), View::Null | View::Derived | View::Text(""))
}

impl Builder {
    /// Counts an instance that is left out. The warning is the caller's to give.
    #[cold]
    pub fn count_unknown_entity(&mut self, name: &str, line: u32) {
        self.log.unread.instances.add_named(name, line, |release| release.entity(name).is_some());
    }

    /// Counts a value that is left out of an instance of `entity`, or of some part of one.
    #[cold]
    pub fn count_unknown_attribute(&mut self, entity: Option<&Entity>, name: &str, line: u32) {
        let is_known_to = |release: Release| {
            let twin = entity.and_then(|entity| release.schema().entity_named(entity.name));
            twin.is_some_and(|twin| twin.attribute(name).is_some())
        };
        self.log.unread.values.add_named(name, line, is_known_to);
        self.log.unread.positional_values += usize::from(is_position(name));
    }

    /// Counts values that are left out and have no name: stray text, or those past the end of a record.
    #[cold]
    pub fn count_stray_values(&mut self, count: usize, line: u32) {
        if count > 0 {
            self.log.unread.values.add(count, line);
        }
    }

    /// Refuses a file of which next to nothing was understood, and else says if another release would suit it better.
    pub(super) fn judge_unread(&mut self) -> Result<()> {
        let advice = self.better_release();
        if let Some(refusal) = self.refusal() {
            let own = self.editions.overruled.map(|own| format!("the file says that it is {own}"));
            return Err(advice.or(own).iter().fold(refusal, |refusal, advice| refusal.advise(advice)));
        }
        if let Some(advice) = advice {
            self.log.warnings.add_first(WarningKind::ReleaseGuessed, "other release", advice);
        }
        Ok(())
    }

    fn refusal(&self) -> Option<Error> {
        let Unread { instances, values, positional_values } = &self.log.unread;
        let release = self.model.release;
        let refuse = |tally: &Tally, read: usize, noun: &str, cause: String| {
            let share = format!("{} of {}", tally.count, counted(tally.count + read, noun));
            let message = format!("next to nothing can be read: {cause}, so {share} would be left out");
            Some(Error::unsupported(message).on_line(tally.first_line))
        };
        if let Some(read) = instances.outnumbers(self.model.instances()) {
            let cause = format!("{release} lacks its entities, such as {}", instances.examples());
            return refuse(instances, read, "instance", cause);
        }
        let scalars = self.model.instances().flat_map(Instance::nodes).flat_map(Node::flattened);
        let read = values.outnumbers(scalars.filter(says_something))?;
        let examples = values.examples();
        let cause = if *positional_values > values.count / 2 {
            format!("this is another tool's XML, with attributes named by their position, such as {examples}")
        } else if values.names.is_empty() {
            "its values stand outside the attributes of their entities".to_owned()
        } else {
            format!("{release} lacks its attributes, such as {examples}")
        };
        refuse(values, read, "value", cause)
    }

    /// Advice to use the release that has most of what was left out, unless the caller has made a choice.
    fn better_release(&self) -> Option<String> {
        if self.chosen_release().is_some() {
            return None;
        }
        let Unread { instances, values, .. } = &self.log.unread;
        let own = self.model.release;
        let gain = |release: Release| (instances.known_to[release as usize], values.known_to[release as usize]);
        let nearness = |release: Release| std::cmp::Reverse((release as usize).abs_diff(own as usize));
        let others = Release::ALL.iter().copied().filter(|&release| release != own && gain(release) != (0, 0));
        let best = others.max_by_key(|&release| (gain(release), nearness(release)))?;
        let has = match gain(best) {
            (0, known) => format!("the attributes for {known} of {}", counted(values.count, "value")),
            (known, _) => format!("the entities for {known} of {}", counted(instances.count, "instance")),
        };
        let is_lacking = |instance: &Instance<'_>| best.entity(instance.definition().name).is_none();
        let lacks = match self.model.instances().filter(is_lacking).count() {
            0 => String::new(),
            count => format!(", but lacks the entities for {}", counted(count, "other instance")),
        };
        Some(format!(
            "{best} has {has} that {own} has no place for{lacks}; if the file is of that release, use --schema {best}"
        ))
    }
}
