// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectPlacement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcobjectplacement.htm).
    AnyIfcObjectPlacement "IfcObjectPlacement" from 56:
    0 IfcGridPlacement 1 IfcLocalPlacement
}

/// The entity `IfcGridPlacement`, a subtype of [`IfcObjectPlacement`](AnyIfcObjectPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgridplacement.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGridPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcGridPlacement.PlacementLocation`: an `IfcVirtualGridIntersection`.
    pub placement_location: Link<IfcVirtualGridIntersection>,
    /// `IfcGridPlacement.PlacementRefDirection`: an `IfcGridPlacementDirectionSelect`.
    pub placement_ref_direction: Option<IfcGridPlacementDirectionSelect>,
}

entity! {
    IfcGridPlacement 56:
    0 id "id" 1 placement_location "PlacementLocation" 2 placement_ref_direction "PlacementRefDirection"
}

impl IfcGridPlacement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        placement_location: impl Into<Link<IfcVirtualGridIntersection>>,
    ) -> Self {
        Self {
            id: None,
            placement_location: placement_location.into(),
            placement_ref_direction: None,
        }
    }
}

/// The entity `IfcLocalPlacement`, a subtype of [`IfcObjectPlacement`](AnyIfcObjectPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclocalplacement.htm).
///
/// Its rules: `IfcLocalPlacement.WR21`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLocalPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcLocalPlacement.PlacementRelTo`: an `IfcObjectPlacement`.
    pub placement_rel_to: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcLocalPlacement.RelativePlacement`: an `IfcAxis2Placement`.
    pub relative_placement: IfcAxis2Placement,
}

entity! {
    IfcLocalPlacement 57:
    0 id "id" 1 placement_rel_to "PlacementRelTo" 2 relative_placement "RelativePlacement"
}

impl IfcLocalPlacement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relative_placement: IfcAxis2Placement,
    ) -> Self {
        Self {
            id: None,
            placement_rel_to: None,
            relative_placement,
        }
    }
}
