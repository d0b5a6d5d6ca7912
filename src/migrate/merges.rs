//! Instances whose values go into others.
//!
//! A merge names the attributes that it has found a place for. The rest are leftovers, so none can be forgotten.

use foldhash::HashSet;

use super::Migration;
use super::changes::{AttributeChange, CHANGES};
use super::source::Old;
use crate::model::cell::{Node, Slot, View};
use crate::schema::definition::Attribute;

/// These tell of the instance itself, and have no meaning without it.
const IDENTITY: [&str; 2] = ["GlobalId", "OwnerHistory"];

/// The attributes that have a value which says something of the model.
pub(super) fn telling_attributes(old: Old<'_>) -> impl Iterator<Item = &'static Attribute> {
    old.attributes().filter(|attribute| !IDENTITY.contains(&attribute.name))
}

pub(super) fn has_text_or_number(value: Node<'_>) -> bool {
    let mut scalars = value.cells.chunks_exact(1).filter(|cell| cell[0].is_scalar());
    scalars.any(|cell| matches!(value.pool.node(cell).view(), View::Text(_) | View::Integer(_) | View::Real(_)))
}

fn is_implied(old: Old<'_>, attribute: &Attribute) -> bool {
    let mut changes = CHANGES.of_attribute(&old.group.entity.lineage, attribute.name);
    changes.any(|change| matches!(change, AttributeChange::Implied))
}

impl<'a> Migration<'a> {
    /// Takes an instance out of the target. All its values are leftovers.
    pub(super) fn merge(&mut self, old: Old<'a>) {
        self.merge_taking(old, &[]);
    }

    /// As [`merge`](Self::merge), where the caller gives the `taken` attributes a place.
    pub(super) fn merge_taking(&mut self, old: Old<'a>, taken: &[&str]) {
        self.is_merged[old.slot().index()] = true;
        self.target.mark_removed(old.slot());
        for attribute in telling_attributes(old) {
            if !taken.contains(&attribute.name) && !is_implied(old, attribute) {
                self.leftovers.add(old.slot(), attribute);
            }
        }
    }

    /// Merges an instance that gives way to those in one attribute, where a text or a number has no place.
    pub(super) fn merge_replaced(&mut self, old: Old<'a>, by: &str) {
        let has_plain_value = old.attribute(by).is_some_and(|by| has_text_or_number(old.instance.node(by)));
        if has_plain_value { self.merge(old) } else { self.merge_taking(old, &[by]) }
    }

    /// For a point whose coordinates, which are all that it has, the caller has given a place.
    ///
    /// It stays in the target, since shapes may use it too. If none does, it goes without being a loss.
    pub(super) fn merge_shared_point(&mut self, point: Old<'a>) {
        self.is_merged[point.slot().index()] = true;
    }

    /// Merges a date or a format, and its parts, into the text that `host` has for it.
    pub(super) fn merge_as_text(&mut self, whole: Old<'a>, host: Slot) {
        let time = whole.follow("TimeComponent");
        let zone = time.unwrap_or(whole).follow("Zone");
        for part in [Some(whole), whole.follow("DateComponent"), time, zone].into_iter().flatten() {
            self.hosts.push((part.slot(), host));
            if !self.is_merged[part.slot().index()] {
                self.merge_taking(part, in_text(part));
            }
        }
    }

    /// The dates and formats whose text went only into instances that were then left out.
    pub(super) fn lost_with_hosts(&self) -> HashSet<Slot> {
        let is_kept = |host: Slot| !self.target.is_removed(host) || self.is_merged[host.index()];
        let mut lost: HashSet<Slot> = self.hosts.iter().filter(|pair| !is_kept(pair.1)).map(|pair| pair.0).collect();
        for (part, _) in self.hosts.iter().filter(|pair| is_kept(pair.1)) {
            lost.remove(part);
        }
        lost
    }
}

/// The attributes that the text for a date or a format tells.
fn in_text(part: Old<'_>) -> &'static [&'static str] {
    // Daylight saving is told as a part of the zone.
    let tells_saving = || part.get("Zone").is_some() || part.number("DaylightSavingOffset") == Some(0.0);
    let extension_is_subtype = || {
        let both = part.text("FileExtension").zip(part.text("MimeSubtype"));
        both.is_some_and(|(extension, subtype)| extension.trim_start_matches('.').eq_ignore_ascii_case(subtype))
    };
    match part.entity_name() {
        "IfcCalendarDate" => &["DayComponent", "MonthComponent", "YearComponent"],
        "IfcDateAndTime" => &["DateComponent", "TimeComponent"],
        "IfcCoordinatedUniversalTimeOffset" => &["HourOffset", "MinuteOffset", "Sense"],
        "IfcLocalTime" if tells_saving() => {
            &["HourComponent", "MinuteComponent", "SecondComponent", "Zone", "DaylightSavingOffset"]
        }
        "IfcLocalTime" => &["HourComponent", "MinuteComponent", "SecondComponent"],
        _ if extension_is_subtype() => &["FileExtension", "MimeContentType", "MimeSubtype"],
        _ if part.get("MimeContentType").is_some() => &["MimeContentType", "MimeSubtype"],
        _ => &["FileExtension"],
    }
}
