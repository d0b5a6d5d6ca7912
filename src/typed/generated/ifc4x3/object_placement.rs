// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcObjectPlacement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcObjectPlacement.htm).
    AnyIfcObjectPlacement "IfcObjectPlacement":
    0 IfcGridPlacement 1 IfcLinearPlacement 2 IfcLocalPlacement
}

/// The entity `IfcGridPlacement`, a subtype of [`IfcObjectPlacement`](AnyIfcObjectPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGridPlacement.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGridPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcObjectPlacement.PlacementRelTo`: an `IfcObjectPlacement`.
    #[serde(rename = "PlacementRelTo", skip_serializing_if = "Option::is_none")]
    pub placement_rel_to: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcGridPlacement.PlacementLocation`: an `IfcVirtualGridIntersection`.
    #[serde(rename = "PlacementLocation")]
    pub placement_location: Link<IfcVirtualGridIntersection>,
    /// `IfcGridPlacement.PlacementRefDirection`: an `IfcGridPlacementDirectionSelect`.
    #[serde(rename = "PlacementRefDirection", skip_serializing_if = "Option::is_none")]
    pub placement_ref_direction: Option<IfcGridPlacementDirectionSelect>,
}

entity!(IfcGridPlacement, |_| None, None; placement_rel_to placement_location placement_ref_direction);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLinearPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcObjectPlacement.PlacementRelTo`: an `IfcObjectPlacement`.
    #[serde(rename = "PlacementRelTo", skip_serializing_if = "Option::is_none")]
    pub placement_rel_to: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcLinearPlacement.RelativePlacement`: an `IfcAxis2PlacementLinear`.
    #[serde(rename = "RelativePlacement")]
    pub relative_placement: Link<IfcAxis2PlacementLinear>,
    /// `IfcLinearPlacement.CartesianPosition`: an `IfcAxis2Placement3D`.
    #[serde(rename = "CartesianPosition", skip_serializing_if = "Option::is_none")]
    pub cartesian_position: Option<Link<IfcAxis2Placement3D>>,
}

entity!(IfcLinearPlacement, |_| None, None; placement_rel_to relative_placement cartesian_position);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLocalPlacement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcObjectPlacement.PlacementRelTo`: an `IfcObjectPlacement`.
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
