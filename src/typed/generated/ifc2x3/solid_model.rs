// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSolidModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSolidModel "IfcSolidModel":
    0 IfcCsgSolid 1 IfcFacetedBrep 2 IfcFacetedBrepWithVoids 3 IfcExtrudedAreaSolid 4 IfcRevolvedAreaSolid
    5 IfcSurfaceCurveSweptAreaSolid 6 IfcSweptDiskSolid
}

/// The entity `IfcCsgSolid`, a subtype of [`IfcSolidModel`](AnyIfcSolidModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCsgSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCsgSolid.TreeRootExpression`: an `IfcCsgSelect`.
    #[serde(rename = "TreeRootExpression")]
    pub tree_root_expression: IfcCsgSelect,
}

entity!(IfcCsgSolid, |_| None, None; tree_root_expression);

impl IfcCsgSolid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        tree_root_expression: IfcCsgSelect,
    ) -> Self {
        Self {
            id: None,
            tree_root_expression,
        }
    }
}

group! {
    /// An `IfcManifoldSolidBrep` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcManifoldSolidBrep "IfcManifoldSolidBrep":
    0 IfcFacetedBrep 1 IfcFacetedBrepWithVoids
}

/// The entity `IfcFacetedBrep`, a subtype of [`IfcManifoldSolidBrep`](AnyIfcManifoldSolidBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFacetedBrep {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcManifoldSolidBrep.Outer`: an `IfcClosedShell`.
    #[serde(rename = "Outer")]
    pub outer: Link<IfcClosedShell>,
}

entity!(IfcFacetedBrep, |_| None, None; outer);

impl IfcFacetedBrep {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        outer: impl Into<Link<IfcClosedShell>>,
    ) -> Self {
        Self {
            id: None,
            outer: outer.into(),
        }
    }
}

/// The entity `IfcFacetedBrepWithVoids`, a subtype of [`IfcManifoldSolidBrep`](AnyIfcManifoldSolidBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFacetedBrepWithVoids {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcManifoldSolidBrep.Outer`: an `IfcClosedShell`.
    #[serde(rename = "Outer")]
    pub outer: Link<IfcClosedShell>,
    /// `IfcFacetedBrepWithVoids.Voids`: a set of 1 or more items, each an `IfcClosedShell`.
    #[serde(rename = "Voids")]
    pub voids: Set<Link<IfcClosedShell>>,
}

entity!(IfcFacetedBrepWithVoids, |_| None, None; outer voids);

impl IfcFacetedBrepWithVoids {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        outer: impl Into<Link<IfcClosedShell>>,
        voids: impl Into<Set<Link<IfcClosedShell>>>,
    ) -> Self {
        Self {
            id: None,
            outer: outer.into(),
            voids: voids.into(),
        }
    }
}

group! {
    /// An `IfcSweptAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSweptAreaSolid "IfcSweptAreaSolid":
    0 IfcExtrudedAreaSolid 1 IfcRevolvedAreaSolid 2 IfcSurfaceCurveSweptAreaSolid
}

/// The entity `IfcExtrudedAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcSweptAreaSolid.WR22`, `IfcExtrudedAreaSolid.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExtrudedAreaSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptAreaSolid.SweptArea`: an `IfcProfileDef`.
    #[serde(rename = "SweptArea")]
    pub swept_area: Link<AnyIfcProfileDef>,
    /// `IfcSweptAreaSolid.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcExtrudedAreaSolid.ExtrudedDirection`: an `IfcDirection`.
    #[serde(rename = "ExtrudedDirection")]
    pub extruded_direction: Link<IfcDirection>,
    /// `IfcExtrudedAreaSolid.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
}

entity!(IfcExtrudedAreaSolid, |_| None, None; swept_area position extruded_direction);

impl IfcExtrudedAreaSolid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        swept_area: impl Into<Link<AnyIfcProfileDef>>,
        position: impl Into<Link<IfcAxis2Placement3D>>,
        extruded_direction: impl Into<Link<IfcDirection>>,
        depth: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: position.into(),
            extruded_direction: extruded_direction.into(),
            depth,
        }
    }
}

/// The entity `IfcRevolvedAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcSweptAreaSolid.WR22`, `IfcRevolvedAreaSolid.WR31`, `IfcRevolvedAreaSolid.WR32`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRevolvedAreaSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptAreaSolid.SweptArea`: an `IfcProfileDef`.
    #[serde(rename = "SweptArea")]
    pub swept_area: Link<AnyIfcProfileDef>,
    /// `IfcSweptAreaSolid.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcRevolvedAreaSolid.Axis`: an `IfcAxis1Placement`.
    #[serde(rename = "Axis")]
    pub axis: Link<IfcAxis1Placement>,
    /// `IfcRevolvedAreaSolid.Angle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "Angle")]
    pub angle: IfcPlaneAngleMeasure,
}

entity!(IfcRevolvedAreaSolid, |_| None, None; swept_area position axis);

impl IfcRevolvedAreaSolid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        swept_area: impl Into<Link<AnyIfcProfileDef>>,
        position: impl Into<Link<IfcAxis2Placement3D>>,
        axis: impl Into<Link<IfcAxis1Placement>>,
        angle: IfcPlaneAngleMeasure,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: position.into(),
            axis: axis.into(),
            angle,
        }
    }
}

/// The entity `IfcSurfaceCurveSweptAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcSweptAreaSolid.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceCurveSweptAreaSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptAreaSolid.SweptArea`: an `IfcProfileDef`.
    #[serde(rename = "SweptArea")]
    pub swept_area: Link<AnyIfcProfileDef>,
    /// `IfcSweptAreaSolid.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSurfaceCurveSweptAreaSolid.Directrix`: an `IfcCurve`.
    #[serde(rename = "Directrix")]
    pub directrix: Link<AnyIfcCurve>,
    /// `IfcSurfaceCurveSweptAreaSolid.StartParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "StartParam")]
    pub start_param: IfcParameterValue,
    /// `IfcSurfaceCurveSweptAreaSolid.EndParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "EndParam")]
    pub end_param: IfcParameterValue,
    /// `IfcSurfaceCurveSweptAreaSolid.ReferenceSurface`: an `IfcSurface`.
    #[serde(rename = "ReferenceSurface")]
    pub reference_surface: Link<AnyIfcSurface>,
}

entity!(IfcSurfaceCurveSweptAreaSolid, |_| None, None; swept_area position directrix reference_surface);

impl IfcSurfaceCurveSweptAreaSolid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        swept_area: impl Into<Link<AnyIfcProfileDef>>,
        position: impl Into<Link<IfcAxis2Placement3D>>,
        directrix: impl Into<Link<AnyIfcCurve>>,
        start_param: IfcParameterValue,
        end_param: IfcParameterValue,
        reference_surface: impl Into<Link<AnyIfcSurface>>,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: position.into(),
            directrix: directrix.into(),
            start_param,
            end_param,
            reference_surface: reference_surface.into(),
        }
    }
}

/// The entity `IfcSweptDiskSolid`, a subtype of [`IfcSolidModel`](AnyIfcSolidModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcSweptDiskSolid.WR1`, `IfcSweptDiskSolid.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSweptDiskSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptDiskSolid.Directrix`: an `IfcCurve`.
    #[serde(rename = "Directrix")]
    pub directrix: Link<AnyIfcCurve>,
    /// `IfcSweptDiskSolid.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
    /// `IfcSweptDiskSolid.InnerRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "InnerRadius", skip_serializing_if = "Option::is_none")]
    pub inner_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcSweptDiskSolid.StartParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "StartParam")]
    pub start_param: IfcParameterValue,
    /// `IfcSweptDiskSolid.EndParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "EndParam")]
    pub end_param: IfcParameterValue,
}

entity!(IfcSweptDiskSolid, |_| None, None; directrix);

impl IfcSweptDiskSolid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        directrix: impl Into<Link<AnyIfcCurve>>,
        radius: IfcPositiveLengthMeasure,
        start_param: IfcParameterValue,
        end_param: IfcParameterValue,
    ) -> Self {
        Self {
            id: None,
            directrix: directrix.into(),
            radius,
            inner_radius: None,
            start_param,
            end_param,
        }
    }
}
