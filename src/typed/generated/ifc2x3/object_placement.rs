// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectPlacement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcObjectPlacement "IfcObjectPlacement":
    0 IfcGridPlacement 1 IfcLocalPlacement
}

/// The entity `IfcGridPlacement`, a subtype of [`IfcObjectPlacement`](AnyIfcObjectPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGridPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcGridPlacement.PlacementLocation`: an `IfcVirtualGridIntersection`.
    #[serde(rename = "PlacementLocation")]
    pub placement_location: Link<IfcVirtualGridIntersection>,
    /// `IfcGridPlacement.PlacementRefDirection`: an `IfcVirtualGridIntersection`.
    #[serde(rename = "PlacementRefDirection", skip_serializing_if = "Option::is_none")]
    pub placement_ref_direction: Option<Link<IfcVirtualGridIntersection>>,
}

entity!(IfcGridPlacement, |_| None, None; placement_location placement_ref_direction);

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

/// The entity `IfcLocalPlacement`, a subtype of [`IfcObjectPlacement`](AnyIfcObjectPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcLocalPlacement.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLocalPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLocalPlacement.PlacementRelTo`: an `IfcObjectPlacement`.
    #[serde(rename = "PlacementRelTo", skip_serializing_if = "Option::is_none")]
    pub placement_rel_to: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcLocalPlacement.RelativePlacement`: an `IfcAxis2Placement`.
    #[serde(rename = "RelativePlacement")]
    pub relative_placement: IfcAxis2Placement,
}

entity!(IfcLocalPlacement, |_| None, None; placement_rel_to relative_placement);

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
