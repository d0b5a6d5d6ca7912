// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectPlacement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcObjectPlacement.htm).
    AnyIfcObjectPlacement "IfcObjectPlacement" from 62:
    0 IfcGridPlacement 1 IfcLinearPlacement 2 IfcLocalPlacement
}

/// The entity `IfcGridPlacement`, a subtype of [`IfcObjectPlacement`](AnyIfcObjectPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGridPlacement.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGridPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcObjectPlacement.PlacementRelTo`: an `IfcObjectPlacement`.
    pub placement_rel_to: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcGridPlacement.PlacementLocation`: an `IfcVirtualGridIntersection`.
    pub placement_location: Link<IfcVirtualGridIntersection>,
    /// `IfcGridPlacement.PlacementRefDirection`: an `IfcGridPlacementDirectionSelect`.
    pub placement_ref_direction: Option<IfcGridPlacementDirectionSelect>,
}

entity! {
    IfcGridPlacement 62:
    0 id "id" 1 placement_rel_to "PlacementRelTo" 2 placement_location "PlacementLocation"
    3 placement_ref_direction "PlacementRefDirection"
}

impl IfcGridPlacement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        placement_location: impl Into<Link<IfcVirtualGridIntersection>>,
    ) -> Self {
        Self {
            id: None,
            placement_rel_to: None,
            placement_location: placement_location.into(),
            placement_ref_direction: None,
        }
    }
}

/// The entity `IfcLinearPlacement`, a subtype of [`IfcObjectPlacement`](AnyIfcObjectPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLinearPlacement.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLinearPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcObjectPlacement.PlacementRelTo`: an `IfcObjectPlacement`.
    pub placement_rel_to: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcLinearPlacement.RelativePlacement`: an `IfcAxis2PlacementLinear`.
    pub relative_placement: Link<IfcAxis2PlacementLinear>,
    /// `IfcLinearPlacement.CartesianPosition`: an `IfcAxis2Placement3D`.
    pub cartesian_position: Option<Link<IfcAxis2Placement3D>>,
}

entity! {
    IfcLinearPlacement 63:
    0 id "id" 1 placement_rel_to "PlacementRelTo" 2 relative_placement "RelativePlacement"
    3 cartesian_position "CartesianPosition"
}

impl IfcLinearPlacement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relative_placement: impl Into<Link<IfcAxis2PlacementLinear>>,
    ) -> Self {
        Self {
            id: None,
            placement_rel_to: None,
            relative_placement: relative_placement.into(),
            cartesian_position: None,
        }
    }
}

/// The entity `IfcLocalPlacement`, a subtype of [`IfcObjectPlacement`](AnyIfcObjectPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLocalPlacement.htm).
///
/// Its rules: `IfcLocalPlacement.WR21`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLocalPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcObjectPlacement.PlacementRelTo`: an `IfcObjectPlacement`.
    pub placement_rel_to: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcLocalPlacement.RelativePlacement`: an `IfcAxis2Placement`.
    pub relative_placement: IfcAxis2Placement,
}

entity! {
    IfcLocalPlacement 64:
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
