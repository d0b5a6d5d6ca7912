//! The cross-sections of structural members, which IFC4 gives together with their material.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use crate::budget::table_bytes;
use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::model::cell::Slot;

/// The association of each object that has any, or None if it has several.
type Associations<'a> = HashMap<Slot, Option<Old<'a>>>;

/// Members that have one profile, by the association that gives it.
type Sections = BTreeMap<Slot, Vec<Slot>>;

fn profile_of(association: Old<'_>) -> Option<Old<'_>> {
    association.follow("RelatingProfileProperties")?.follow("ProfileDefinition")
}

impl<'a> Migration<'a> {
    /// A usage fits a curve member that has one profile for its whole length, and no more than one plain material.
    pub(super) fn give_cross_sections(&mut self) -> Result<()> {
        let profiles = self.associations("IfcRelAssociatesProfileProperties")?;
        if profiles.is_empty() {
            return Ok(());
        }
        let materials = self.associations("IfcRelAssociatesMaterial")?;
        let is_plain = |association: Old<'_>| {
            association.follow("RelatingMaterial").is_some_and(|material| material.is_a("IfcMaterial"))
        };
        let mut by_material = BTreeMap::<Option<Slot>, Sections>::new();
        for association in self.source.all("IfcRelAssociatesProfileProperties") {
            let Some(profile) = profile_of(association) else { continue };
            let is_usable =
                self.is_now(profile.slot(), "IfcProfileDef") && association.get("ProfileSectionLocation").is_none();
            for member in association.follow_all("RelatedObjects") {
                let has_one_profile = profiles.get(&member.slot()).is_some_and(Option::is_some);
                let material = materials.get(&member.slot()).copied();
                let has_plain_material = material.is_none_or(|only| only.is_some_and(is_plain));
                let (note, message) = if is_usable
                    && member.is_a("IfcStructuralCurveMember")
                    && has_one_profile
                    && has_plain_material
                {
                    let sections = by_material.entry(material.flatten().map(Old::slot)).or_default();
                    sections.entry(association.slot()).or_default().push(member.slot());
                    (Note::Change, "the profile became part of an IfcMaterialProfileSetUsage")
                } else {
                    (
                        Note::Loss,
                        "an object has the profile's name and values as properties; its link to the profile was left out",
                    )
                };
                self.notes.add(note, association.slot(), Some("RelatingProfileProperties"), message);
            }
        }
        by_material.into_iter().try_for_each(|(association, sections)| self.use_profiles(association, sections))
    }

    fn associations(&self, entity: &str) -> Result<Associations<'a>> {
        let mut associations = Associations::default();
        for association in self.source.all(entity) {
            for object in association.follow_all("RelatedObjects") {
                associations.entry(object.slot()).and_modify(|only| *only = None).or_insert(Some(association));
                self.budget.spend(table_bytes::<(Slot, Option<Old<'_>>)>(2))?;
            }
        }
        Ok(associations)
    }

    /// Takes members out of the association with their material, if they have one, and gives them usages.
    fn use_profiles(&mut self, of_material: Option<Slot>, sections: Sections) -> Result<()> {
        let material = of_material.and_then(|association| self.members(association, "RelatingMaterial").pop());
        let mut emptied = None;
        if let Some(association) = of_material {
            let moved: HashSet<Slot> = sections.values().flatten().copied().collect();
            let mut others = self.members(association, "RelatedObjects");
            others.retain(|object| !moved.contains(object));
            emptied = of_material.filter(|_| others.is_empty());
            self.set(association, "RelatedObjects", self.references(others))?;
        }
        for (of_profile, members) in sections {
            let Some(profile) = self.source.get(of_profile).and_then(profile_of) else { continue };
            let usage = self.add_usage(profile.slot(), material)?;
            let association = match emptied.take() {
                Some(association) => association,
                None => self.add_rooted("IfcRelAssociatesMaterial", (members[0], ""), [])?,
            };
            self.set(association, "RelatedObjects", self.references(members))?;
            self.set(association, "RelatingMaterial", self.reference(usage))?;
        }
        Ok(())
    }

    fn add_usage(&mut self, profile: Slot, material: Option<Slot>) -> Result<Slot> {
        let material = material.map(|material| self.reference(material));
        let part =
            self.add("IfcMaterialProfile", [("Material", material.into()), ("Profile", self.reference(profile))])?;
        let set = self.add("IfcMaterialProfileSet", [("MaterialProfiles", self.references([part]))])?;
        self.add("IfcMaterialProfileSetUsage", [("ForProfileSet", self.reference(set))])
    }
}
