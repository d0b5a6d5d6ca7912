//! Members that join lists of the target. They are gathered, so that a list is rewritten once for all of them.

use super::Migration;
use super::distinct_names::DistinctNames;
use crate::error::Result;
use crate::model::cell::Slot;

pub(super) struct Addition {
    holder: Slot,
    list: &'static str,
    member: Slot,
}

impl Migration<'_> {
    /// The list stays as it is until [`store_additions`](Self::store_additions).
    pub(super) fn append(&mut self, holder: Slot, list: &'static str, member: Slot) -> Result<()> {
        self.additions.push(Addition { holder, list, member });
        self.pay_for_growth()
    }

    pub(super) fn store_additions(&mut self) -> Result<()> {
        let mut additions = std::mem::take(&mut self.additions);
        let held_bytes = size_of_val(&additions[..]);
        self.budget.spend(held_bytes)?;
        additions.sort_by_key(|addition| (addition.holder, addition.list));
        for additions in additions.chunk_by(|a, b| (a.holder, a.list) == (b.holder, b.list)) {
            let Addition { holder, list, .. } = additions[0];
            let old = self.members(holder, list);
            let new = additions.iter().map(|addition| addition.member);
            if self.property_list(holder) == Some(list) {
                self.name_apart(&old, new.clone())?;
            }
            self.set(holder, list, self.references(old.into_iter().chain(new)))?;
        }
        self.budget.refund(held_bytes);
        Ok(())
    }

    /// Numbers each new property whose name is taken.
    fn name_apart(&mut self, old: &[Slot], new: impl Iterator<Item = Slot>) -> Result<()> {
        let mut names = DistinctNames::new(self.budget);
        for &property in old {
            names.reserve(self.target.at(property).name().unwrap_or_default())?;
        }
        for property in new {
            let own = self.target.at(property).name().unwrap_or_default();
            let name = names.claim(own)?;
            if name != own {
                self.set(property, "Name", name)?;
            }
        }
        Ok(())
    }
}
