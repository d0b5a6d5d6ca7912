//! An element's container, type and materials.

use std::collections::HashSet;

use crate::model::Instance;

/// The relationships that make one object a part of another: the entity, the part's end and the whole's end.
const PART_OF: [(&str, &str, &str); 7] = [
    ("IfcRelAggregates", "RelatedObjects", "RelatingObject"),
    ("IfcRelNests", "RelatedObjects", "RelatingObject"),
    ("IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement"),
    ("IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement"),
    ("IfcRelProjectsElement", "RelatedFeatureElement", "RelatingElement"),
    ("IfcRelAdheresToElement", "RelatedSurfaceFeatures", "RelatingElement"),
    ("IfcRelConnectsPortToElement", "RelatingPort", "RelatedElement"),
];

/// The attributes that lead from what is associated with an element towards an `IfcMaterial`.
const TOWARDS_MATERIALS: [&str; 8] = [
    "ForLayerSet",
    "ForProfileSet",
    "ForProfileEndSet",
    "MaterialLayers",
    "MaterialProfiles",
    "MaterialConstituents",
    "Materials",
    "Material",
];

impl<'a> Instance<'a> {
    /// The spatial element that contains it, such as a storey or a space.
    ///
    /// A part, a port, an opening or a filling that is not contained itself has the container of what it belongs to.
    /// Spatial elements are aggregated rather than contained, so they have none: see [`storey`](Self::storey).
    pub fn container(self) -> Option<Instance<'a>> {
        self.upwards(Self::whole).find_map(Self::own_container)
    }

    /// The storey that it is in, directly or through a space or a whole. A storey is not in itself.
    pub fn storey(self) -> Option<Instance<'a>> {
        let mut around = self.upwards(|part| part.own_container().or_else(|| part.whole())).skip(1);
        around.find(|outer| outer.is_a("IfcBuildingStorey"))
    }

    /// The type that it is an occurrence of, such as an `IfcWallType`.
    pub fn type_object(self) -> Option<Instance<'a>> {
        self.related("IfcRelDefinesByType", "RelatedObjects", "RelatingType").next()
    }

    /// What is associated with it as its material, or else with its type: a material, a list, a set or a usage.
    pub fn material(self) -> Option<Instance<'a>> {
        let own = |of: Self| of.related("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial").next();
        own(self).or_else(|| own(self.type_object()?))
    }

    /// Each `IfcMaterial` in its [`material`](Self::material), once, in the order of the layers or other parts.
    pub fn materials(self) -> Vec<Instance<'a>> {
        let mut materials = Vec::new();
        let mut seen = HashSet::new();
        let mut waiting = Vec::from_iter(self.material());
        while let Some(next) = waiting.pop() {
            if !seen.insert(next) {
                continue;
            }
            if next.is_a("IfcMaterial") {
                materials.push(next);
            }
            let parts: Vec<_> = TOWARDS_MATERIALS.iter().flat_map(|attribute| next.follow_all(attribute)).collect();
            waiting.extend(parts.into_iter().rev());
        }
        materials
    }

    fn own_container(self) -> Option<Instance<'a>> {
        self.related("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure").next()
    }

    fn whole(self) -> Option<Instance<'a>> {
        PART_OF.iter().find_map(|(relationship, part, whole)| self.related(relationship, part, whole).next())
    }

    /// Itself, then each step from there, until there is none or they come round.
    fn upwards(self, step: impl Fn(Self) -> Option<Self>) -> impl Iterator<Item = Instance<'a>> {
        let mut seen = HashSet::new();
        std::iter::successors(Some(self), move |&inner| step(inner)).take_while(move |&outer| seen.insert(outer))
    }

    /// The other ends of the relationships that have it at `own_end`. Unlike inverses, these names are the same
    /// in every release.
    pub(crate) fn related(
        self,
        relationship: &'static str,
        own_end: &'static str,
        other_end: &'static str,
    ) -> impl Iterator<Item = Instance<'a>> {
        self.referrers_by(relationship, own_end).flat_map(move |relationship| relationship.follow_all(other_end))
    }
}
