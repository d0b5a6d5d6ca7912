//! Names the release that would suit a file better than the one it was read as.

use super::Builder;
use super::unread::Unread;
use crate::model::Instance;
use crate::schema::Release;
use crate::text::counted;

/// The schemas of all releases take 5 MiB, for which a smaller budget keeps no room.
const MEMORY_FOR_ALL_SCHEMAS: usize = 20 << 20;

impl Builder {
    /// Whether an unknown name is looked up in the other releases.
    pub(super) fn may_consult_other_releases(&self) -> bool {
        self.budget.limits().memory_bytes >= MEMORY_FOR_ALL_SCHEMAS
    }

    /// Advice to use the release that has most of what was left out, unless the caller has made a choice.
    pub(super) fn release_advice(&self) -> Option<String> {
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
