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
/// Fewer unknown names or damaged records than this may be slips in a small file.
const TELLING_FAULTS: usize = 3;
/// What is left out this often is no slip, under however few names.
const TELLING_COUNT: usize = 20;

/// What has been left out for damage, or for want of a place in the release.
#[derive(Default)]
pub(super) struct Unread {
    pub instances: Tally,
    pub values: Tally,
    /// Elements with data and no other sign of an instance. Beside any instance they are taken for an extension.
    foreign_elements: Tally,
}

impl Unread {
    pub fn append(&mut self, later: Self) {
        self.instances.append(later.instances);
        self.values.append(later.values);
        self.foreign_elements.append(later.foreign_elements);
    }
}

#[derive(Default)]
pub(super) struct Tally {
    pub count: usize,
    first_line: Option<u32>,
    /// The first few that differ.
    names: Vec<String>,
    /// How many could not be parsed.
    damaged: usize,
    /// What is wrong with the first of those.
    first_damage: Option<String>,
    /// How many each of [`Release::ALL`] has a place for.
    pub known_to: [usize; Release::ALL.len()],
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
        if self.names.len() < TELLING_FAULTS && !self.names.iter().any(|kept| kept.eq_ignore_ascii_case(name)) {
            self.names.push(name.to_owned());
        }
    }

    fn append(&mut self, later: Self) {
        self.count += later.count;
        self.first_line = self.first_line.or(later.first_line);
        self.damaged += later.damaged;
        self.first_damage = self.first_damage.take().or(later.first_damage);
        later.names.iter().for_each(|name| self.keep_name(name));
        self.known_to.iter_mut().zip(later.known_to).for_each(|(known, more)| *known += more);
    }

    /// How many were read, if those are next to none beside these.
    fn read_count_if_negligible(&self, read: impl Iterator) -> Option<usize> {
        let is_telling = self.names.len() + self.damaged >= TELLING_FAULTS || self.count >= TELLING_COUNT;
        if !is_telling {
            return None;
        }
        let most = self.count / LEFT_OUT_FOR_EACH_READ;
        Some(read.take(most + 1).count()).filter(|&read| read <= most)
    }

    fn examples(&self) -> String {
        self.names.iter().map(|name| excerpt(name)).collect::<Vec<_>>().join(", ")
    }

    /// Whether the names differ only in the number that ends each, as `a0` and `a1` do.
    fn are_numbered(&self) -> bool {
        fn stem(name: &str) -> Option<&str> {
            let stem = name.trim_end_matches(|last: char| last.is_ascii_digit());
            (stem != name).then_some(stem)
        }
        let [first, later @ ..] = &self.names[..] else { return false };
        stem(first).is_some() && !later.is_empty() && later.iter().all(|name| stem(name) == stem(first))
    }
}

fn says_something(value: &Node<'_>) -> bool {
    !matches!(value.view(), View::Null | View::Derived | View::Text(""))
}

impl Builder {
    /// Counts an instance that is left out. The warning is the caller's to give.
    #[cold]
    pub fn count_unknown_entity(&mut self, name: &str, line: u32) {
        let may_consult = self.may_consult_other_releases();
        self.log.unread.instances.add_named(name, line, |release| may_consult && release.entity(name).is_some());
    }

    /// Counts an element that is left out, and is an instance if the file turns out to have no other.
    #[cold]
    pub fn count_foreign_element(&mut self, name: &str, line: u32) {
        self.log.unread.foreign_elements.add_named(name, line, |_| false);
    }

    /// Counts a record that is left out because it cannot be parsed.
    #[cold]
    pub fn count_damaged_record(&mut self, cause: &str, line: u32) {
        let instances = &mut self.log.unread.instances;
        instances.add(1, line);
        instances.damaged += 1;
        instances.first_damage.get_or_insert_with(|| cause.to_owned());
    }

    /// Counts a value that is left out of an instance of `entity`, or of some part of one.
    #[cold]
    pub fn count_unknown_attribute(&mut self, entity: Option<&Entity>, name: &str, line: u32) {
        let entity = entity.filter(|_| self.may_consult_other_releases());
        let is_known_to = |release: Release| {
            let twin = entity.and_then(|entity| release.schema().entity_named(entity.name));
            twin.is_some_and(|twin| twin.attribute(name).is_some())
        };
        self.log.unread.values.add_named(name, line, is_known_to);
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
        if self.model.instances().next().is_none() {
            let Unread { instances, foreign_elements, .. } = &mut self.log.unread;
            instances.append(std::mem::take(foreign_elements));
        }
        let advice = self.release_advice();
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
        let Unread { instances, values, .. } = &self.log.unread;
        let release = self.model.release;
        let refuse = |tally: &Tally, read: usize, noun: &str, cause: String| {
            let share = format!("{} of {}", tally.count, counted(tally.count + read, noun));
            let message = format!("next to nothing can be read: {cause}, so {share} would be left out");
            Some(Error::unsupported(message).on_line(tally.first_line))
        };
        if let Some(read) = instances.read_count_if_negligible(self.model.instances()) {
            let cause = match &instances.first_damage {
                Some(damage) if instances.damaged > instances.count / 2 => {
                    format!("its records cannot be parsed (in the first, {damage})")
                }
                _ => format!("{release} lacks its entities, such as {}", instances.examples()),
            };
            return refuse(instances, read, "instance", cause);
        }
        let scalars = self.model.instances().flat_map(Instance::nodes).flat_map(Node::flattened);
        let read = values.read_count_if_negligible(scalars.filter(says_something))?;
        let examples = values.examples();
        let cause = if values.are_numbered() {
            format!("this looks like another tool's XML, with attributes named by their position, such as {examples}")
        } else if values.names.is_empty() {
            "its values stand outside the attributes of their entities".to_owned()
        } else {
            format!("{release} lacks its attributes, such as {examples}")
        };
        refuse(values, read, "value", cause)
    }
}
