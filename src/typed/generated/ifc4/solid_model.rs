// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSolidModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsolidmodel.htm).
    AnyIfcSolidModel "IfcSolidModel":
    0 IfcCsgSolid 1 IfcAdvancedBrep 2 IfcAdvancedBrepWithVoids 3 IfcFacetedBrep 4 IfcFacetedBrepWithVoids
    5 IfcExtrudedAreaSolid 6 IfcExtrudedAreaSolidTapered 7 IfcFixedReferenceSweptAreaSolid 8 IfcRevolvedAreaSolid
    9 IfcRevolvedAreaSolidTapered 10 IfcSurfaceCurveSweptAreaSolid 11 IfcSweptDiskSolid 12 IfcSweptDiskSolidPolygonal
}

/// The entity `IfcCsgSolid`, a subtype of [`IfcSolidModel`](AnyIfcSolidModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccsgsolid.htm).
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
    /// An `IfcManifoldSolidBrep` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcmanifoldsolidbrep.htm).
    AnyIfcManifoldSolidBrep "IfcManifoldSolidBrep":
    0 IfcAdvancedBrep 1 IfcAdvancedBrepWithVoids 2 IfcFacetedBrep 3 IfcFacetedBrepWithVoids
}

group! {
    /// An `IfcAdvancedBrep` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcadvancedbrep.htm).
    AnyIfcAdvancedBrep "IfcAdvancedBrep":
    0 IfcAdvancedBrep 1 IfcAdvancedBrepWithVoids
}

/// The entity `IfcAdvancedBrep`, a subtype of [`IfcManifoldSolidBrep`](AnyIfcManifoldSolidBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcadvancedbrep.htm).
///
/// Its rules: `IfcAdvancedBrep.HasAdvancedFaces`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAdvancedBrep {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcManifoldSolidBrep.Outer`: an `IfcClosedShell`.
    #[serde(rename = "Outer")]
    pub outer: Link<IfcClosedShell>,
}

entity!(IfcAdvancedBrep, |_| None, None; outer);

impl IfcAdvancedBrep {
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

/// The entity `IfcAdvancedBrepWithVoids`, a subtype of [`IfcAdvancedBrep`](AnyIfcAdvancedBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcadvancedbrepwithvoids.htm).
///
/// Its rules: `IfcAdvancedBrep.HasAdvancedFaces`, `IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAdvancedBrepWithVoids {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcManifoldSolidBrep.Outer`: an `IfcClosedShell`.
    #[serde(rename = "Outer")]
    pub outer: Link<IfcClosedShell>,
    /// `IfcAdvancedBrepWithVoids.Voids`: a set of 1 or more items, each an `IfcClosedShell`.
    #[serde(rename = "Voids")]
    pub voids: Set<Link<IfcClosedShell>>,
}

entity!(IfcAdvancedBrepWithVoids, |_| None, None; outer voids);

impl IfcAdvancedBrepWithVoids {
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
    /// An `IfcFacetedBrep` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacetedbrep.htm).
    AnyIfcFacetedBrep "IfcFacetedBrep":
    0 IfcFacetedBrep 1 IfcFacetedBrepWithVoids
}

/// The entity `IfcFacetedBrep`, a subtype of [`IfcManifoldSolidBrep`](AnyIfcManifoldSolidBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacetedbrep.htm).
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

/// The entity `IfcFacetedBrepWithVoids`, a subtype of [`IfcFacetedBrep`](AnyIfcFacetedBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacetedbrepwithvoids.htm).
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
    /// An `IfcSweptAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsweptareasolid.htm).
    AnyIfcSweptAreaSolid "IfcSweptAreaSolid":
    0 IfcExtrudedAreaSolid 1 IfcExtrudedAreaSolidTapered 2 IfcFixedReferenceSweptAreaSolid 3 IfcRevolvedAreaSolid
    4 IfcRevolvedAreaSolidTapered 5 IfcSurfaceCurveSweptAreaSolid
}

group! {
    /// An `IfcExtrudedAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcextrudedareasolid.htm).
    AnyIfcExtrudedAreaSolid "IfcExtrudedAreaSolid":
    0 IfcExtrudedAreaSolid 1 IfcExtrudedAreaSolidTapered
}

/// The entity `IfcExtrudedAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcextrudedareasolid.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcExtrudedAreaSolid.ValidExtrusionDirection`.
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
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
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
        extruded_direction: impl Into<Link<IfcDirection>>,
        depth: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: None,
            extruded_direction: extruded_direction.into(),
            depth,
        }
    }
}

/// The entity `IfcExtrudedAreaSolidTapered`, a subtype of [`IfcExtrudedAreaSolid`](AnyIfcExtrudedAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcextrudedareasolidtapered.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcExtrudedAreaSolid.ValidExtrusionDirection`, `IfcExtrudedAreaSolidTapered.CorrectProfileAssignment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExtrudedAreaSolidTapered {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptAreaSolid.SweptArea`: an `IfcProfileDef`.
    #[serde(rename = "SweptArea")]
    pub swept_area: Link<AnyIfcProfileDef>,
    /// `IfcSweptAreaSolid.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcExtrudedAreaSolid.ExtrudedDirection`: an `IfcDirection`.
    #[serde(rename = "ExtrudedDirection")]
    pub extruded_direction: Link<IfcDirection>,
    /// `IfcExtrudedAreaSolid.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcExtrudedAreaSolidTapered.EndSweptArea`: an `IfcProfileDef`.
    #[serde(rename = "EndSweptArea")]
    pub end_swept_area: Link<AnyIfcProfileDef>,
}

entity!(IfcExtrudedAreaSolidTapered, |_| None, None; swept_area position extruded_direction end_swept_area);

impl IfcExtrudedAreaSolidTapered {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        swept_area: impl Into<Link<AnyIfcProfileDef>>,
        extruded_direction: impl Into<Link<IfcDirection>>,
        depth: IfcPositiveLengthMeasure,
        end_swept_area: impl Into<Link<AnyIfcProfileDef>>,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: None,
            extruded_direction: extruded_direction.into(),
            depth,
            end_swept_area: end_swept_area.into(),
        }
    }
}

/// The entity `IfcFixedReferenceSweptAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfixedreferencesweptareasolid.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcFixedReferenceSweptAreaSolid.DirectrixBounded`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFixedReferenceSweptAreaSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptAreaSolid.SweptArea`: an `IfcProfileDef`.
    #[serde(rename = "SweptArea")]
    pub swept_area: Link<AnyIfcProfileDef>,
    /// `IfcSweptAreaSolid.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcFixedReferenceSweptAreaSolid.Directrix`: an `IfcCurve`.
    #[serde(rename = "Directrix")]
    pub directrix: Link<AnyIfcCurve>,
    /// `IfcFixedReferenceSweptAreaSolid.StartParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "StartParam", skip_serializing_if = "Option::is_none")]
    pub start_param: Option<IfcParameterValue>,
    /// `IfcFixedReferenceSweptAreaSolid.EndParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "EndParam", skip_serializing_if = "Option::is_none")]
    pub end_param: Option<IfcParameterValue>,
    /// `IfcFixedReferenceSweptAreaSolid.FixedReference`: an `IfcDirection`.
    #[serde(rename = "FixedReference")]
    pub fixed_reference: Link<IfcDirection>,
}

entity!(IfcFixedReferenceSweptAreaSolid, |_| None, None; swept_area position directrix fixed_reference);

impl IfcFixedReferenceSweptAreaSolid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        swept_area: impl Into<Link<AnyIfcProfileDef>>,
        directrix: impl Into<Link<AnyIfcCurve>>,
        fixed_reference: impl Into<Link<IfcDirection>>,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: None,
            directrix: directrix.into(),
            start_param: None,
            end_param: None,
            fixed_reference: fixed_reference.into(),
        }
    }
}

group! {
    /// An `IfcRevolvedAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrevolvedareasolid.htm).
    AnyIfcRevolvedAreaSolid "IfcRevolvedAreaSolid":
    0 IfcRevolvedAreaSolid 1 IfcRevolvedAreaSolidTapered
}

/// The entity `IfcRevolvedAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrevolvedareasolid.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcRevolvedAreaSolid.AxisStartInXY`, `IfcRevolvedAreaSolid.AxisDirectionInXY`.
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
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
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
        axis: impl Into<Link<IfcAxis1Placement>>,
        angle: IfcPlaneAngleMeasure,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: None,
            axis: axis.into(),
            angle,
        }
    }
}

/// The entity `IfcRevolvedAreaSolidTapered`, a subtype of [`IfcRevolvedAreaSolid`](AnyIfcRevolvedAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrevolvedareasolidtapered.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcRevolvedAreaSolid.AxisStartInXY`, `IfcRevolvedAreaSolid.AxisDirectionInXY`, `IfcRevolvedAreaSolidTapered.CorrectProfileAssignment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRevolvedAreaSolidTapered {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptAreaSolid.SweptArea`: an `IfcProfileDef`.
    #[serde(rename = "SweptArea")]
    pub swept_area: Link<AnyIfcProfileDef>,
    /// `IfcSweptAreaSolid.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcRevolvedAreaSolid.Axis`: an `IfcAxis1Placement`.
    #[serde(rename = "Axis")]
    pub axis: Link<IfcAxis1Placement>,
    /// `IfcRevolvedAreaSolid.Angle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "Angle")]
    pub angle: IfcPlaneAngleMeasure,
    /// `IfcRevolvedAreaSolidTapered.EndSweptArea`: an `IfcProfileDef`.
    #[serde(rename = "EndSweptArea")]
    pub end_swept_area: Link<AnyIfcProfileDef>,
}

entity!(IfcRevolvedAreaSolidTapered, |_| None, None; swept_area position axis end_swept_area);

impl IfcRevolvedAreaSolidTapered {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        swept_area: impl Into<Link<AnyIfcProfileDef>>,
        axis: impl Into<Link<IfcAxis1Placement>>,
        angle: IfcPlaneAngleMeasure,
        end_swept_area: impl Into<Link<AnyIfcProfileDef>>,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: None,
            axis: axis.into(),
            angle,
            end_swept_area: end_swept_area.into(),
        }
    }
}

/// The entity `IfcSurfaceCurveSweptAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsurfacecurvesweptareasolid.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcSurfaceCurveSweptAreaSolid.DirectrixBounded`.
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
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcSurfaceCurveSweptAreaSolid.Directrix`: an `IfcCurve`.
    #[serde(rename = "Directrix")]
    pub directrix: Link<AnyIfcCurve>,
    /// `IfcSurfaceCurveSweptAreaSolid.StartParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "StartParam", skip_serializing_if = "Option::is_none")]
    pub start_param: Option<IfcParameterValue>,
    /// `IfcSurfaceCurveSweptAreaSolid.EndParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "EndParam", skip_serializing_if = "Option::is_none")]
    pub end_param: Option<IfcParameterValue>,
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
        directrix: impl Into<Link<AnyIfcCurve>>,
        reference_surface: impl Into<Link<AnyIfcSurface>>,
    ) -> Self {
        Self {
            id: None,
            swept_area: swept_area.into(),
            position: None,
            directrix: directrix.into(),
            start_param: None,
            end_param: None,
            reference_surface: reference_surface.into(),
        }
    }
}

group! {
    /// An `IfcSweptDiskSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsweptdisksolid.htm).
    AnyIfcSweptDiskSolid "IfcSweptDiskSolid":
    0 IfcSweptDiskSolid 1 IfcSweptDiskSolidPolygonal
}

/// The entity `IfcSweptDiskSolid`, a subtype of [`IfcSolidModel`](AnyIfcSolidModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsweptdisksolid.htm).
///
/// Its rules: `IfcSweptDiskSolid.DirectrixDim`, `IfcSweptDiskSolid.InnerRadiusSize`, `IfcSweptDiskSolid.DirectrixBounded`.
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
    #[serde(rename = "StartParam", skip_serializing_if = "Option::is_none")]
    pub start_param: Option<IfcParameterValue>,
    /// `IfcSweptDiskSolid.EndParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "EndParam", skip_serializing_if = "Option::is_none")]
    pub end_param: Option<IfcParameterValue>,
}

entity!(IfcSweptDiskSolid, |_| None, None; directrix);

impl IfcSweptDiskSolid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        directrix: impl Into<Link<AnyIfcCurve>>,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            directrix: directrix.into(),
            radius,
            inner_radius: None,
            start_param: None,
            end_param: None,
        }
    }
}

/// The entity `IfcSweptDiskSolidPolygonal`, a subtype of [`IfcSweptDiskSolid`](AnyIfcSweptDiskSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsweptdisksolidpolygonal.htm).
///
/// Its rules: `IfcSweptDiskSolid.DirectrixDim`, `IfcSweptDiskSolid.InnerRadiusSize`, `IfcSweptDiskSolid.DirectrixBounded`, `IfcSweptDiskSolidPolygonal.CorrectRadii`, `IfcSweptDiskSolidPolygonal.DirectrixIsPolyline`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSweptDiskSolidPolygonal {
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
    #[serde(rename = "StartParam", skip_serializing_if = "Option::is_none")]
    pub start_param: Option<IfcParameterValue>,
    /// `IfcSweptDiskSolid.EndParam`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "EndParam", skip_serializing_if = "Option::is_none")]
    pub end_param: Option<IfcParameterValue>,
    /// `IfcSweptDiskSolidPolygonal.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcSweptDiskSolidPolygonal, |_| None, None; directrix);

impl IfcSweptDiskSolidPolygonal {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        directrix: impl Into<Link<AnyIfcCurve>>,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            directrix: directrix.into(),
            radius,
            inner_radius: None,
            start_param: None,
            end_param: None,
            fillet_radius: None,
        }
    }
}
