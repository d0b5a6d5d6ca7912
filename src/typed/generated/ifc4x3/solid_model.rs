// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSolidModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSolidModel.htm).
    AnyIfcSolidModel "IfcSolidModel":
    0 IfcCsgSolid 1 IfcAdvancedBrep 2 IfcAdvancedBrepWithVoids 3 IfcFacetedBrep 4 IfcFacetedBrepWithVoids
    5 IfcSectionedSolidHorizontal 6 IfcFixedReferenceSweptAreaSolid 7 IfcDirectrixDerivedReferenceSweptAreaSolid
    8 IfcSurfaceCurveSweptAreaSolid 9 IfcExtrudedAreaSolid 10 IfcExtrudedAreaSolidTapered 11 IfcRevolvedAreaSolid
    12 IfcRevolvedAreaSolidTapered 13 IfcSweptDiskSolid 14 IfcSweptDiskSolidPolygonal
}

/// The entity `IfcCsgSolid`, a subtype of [`IfcSolidModel`](AnyIfcSolidModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCsgSolid.htm).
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
    /// An `IfcManifoldSolidBrep` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcManifoldSolidBrep.htm).
    AnyIfcManifoldSolidBrep "IfcManifoldSolidBrep":
    0 IfcAdvancedBrep 1 IfcAdvancedBrepWithVoids 2 IfcFacetedBrep 3 IfcFacetedBrepWithVoids
}

group! {
    /// An `IfcAdvancedBrep` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAdvancedBrep.htm).
    AnyIfcAdvancedBrep "IfcAdvancedBrep":
    0 IfcAdvancedBrep 1 IfcAdvancedBrepWithVoids
}

/// The entity `IfcAdvancedBrep`, a subtype of [`IfcManifoldSolidBrep`](AnyIfcManifoldSolidBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAdvancedBrep.htm).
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

/// The entity `IfcAdvancedBrepWithVoids`, a subtype of [`IfcAdvancedBrep`](AnyIfcAdvancedBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAdvancedBrepWithVoids.htm).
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
    /// An `IfcFacetedBrep` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFacetedBrep.htm).
    AnyIfcFacetedBrep "IfcFacetedBrep":
    0 IfcFacetedBrep 1 IfcFacetedBrepWithVoids
}

/// The entity `IfcFacetedBrep`, a subtype of [`IfcManifoldSolidBrep`](AnyIfcManifoldSolidBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFacetedBrep.htm).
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

/// The entity `IfcFacetedBrepWithVoids`, a subtype of [`IfcFacetedBrep`](AnyIfcFacetedBrep). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFacetedBrepWithVoids.htm).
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
    /// An `IfcSectionedSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSectionedSolid.htm).
    AnyIfcSectionedSolid "IfcSectionedSolid":
    0 IfcSectionedSolidHorizontal
}

/// The entity `IfcSectionedSolidHorizontal`, a subtype of [`IfcSectionedSolid`](AnyIfcSectionedSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSectionedSolidHorizontal.htm).
///
/// Its rules: `IfcSectionedSolid.ConsistentProfileTypes`, `IfcSectionedSolid.DirectrixIs3D`, `IfcSectionedSolid.SectionsSameType`, `IfcSectionedSolidHorizontal.CorrespondingSectionPositions`, `IfcSectionedSolidHorizontal.NoLongitudinalOffsets`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionedSolidHorizontal {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionedSolid.Directrix`: an `IfcCurve`.
    #[serde(rename = "Directrix")]
    pub directrix: Link<AnyIfcCurve>,
    /// `IfcSectionedSolid.CrossSections`: a list of 2 or more items, each an `IfcProfileDef`.
    #[serde(rename = "CrossSections")]
    pub cross_sections: List<Link<AnyIfcProfileDef>>,
    /// `IfcSectionedSolidHorizontal.CrossSectionPositions`: a list of 2 or more items, each an `IfcAxis2PlacementLinear`.
    #[serde(rename = "CrossSectionPositions")]
    pub cross_section_positions: List<Link<IfcAxis2PlacementLinear>>,
}

entity!(IfcSectionedSolidHorizontal, |_| None, None; directrix cross_sections cross_section_positions);

impl IfcSectionedSolidHorizontal {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        directrix: impl Into<Link<AnyIfcCurve>>,
        cross_sections: impl Into<List<Link<AnyIfcProfileDef>>>,
        cross_section_positions: impl Into<List<Link<IfcAxis2PlacementLinear>>>,
    ) -> Self {
        Self {
            id: None,
            directrix: directrix.into(),
            cross_sections: cross_sections.into(),
            cross_section_positions: cross_section_positions.into(),
        }
    }
}

group! {
    /// An `IfcSweptAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSweptAreaSolid.htm).
    AnyIfcSweptAreaSolid "IfcSweptAreaSolid":
    0 IfcFixedReferenceSweptAreaSolid 1 IfcDirectrixDerivedReferenceSweptAreaSolid 2 IfcSurfaceCurveSweptAreaSolid
    3 IfcExtrudedAreaSolid 4 IfcExtrudedAreaSolidTapered 5 IfcRevolvedAreaSolid 6 IfcRevolvedAreaSolidTapered
}

group! {
    /// An `IfcDirectrixCurveSweptAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDirectrixCurveSweptAreaSolid.htm).
    AnyIfcDirectrixCurveSweptAreaSolid "IfcDirectrixCurveSweptAreaSolid":
    0 IfcFixedReferenceSweptAreaSolid 1 IfcDirectrixDerivedReferenceSweptAreaSolid 2 IfcSurfaceCurveSweptAreaSolid
}

group! {
    /// An `IfcFixedReferenceSweptAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFixedReferenceSweptAreaSolid.htm).
    AnyIfcFixedReferenceSweptAreaSolid "IfcFixedReferenceSweptAreaSolid":
    0 IfcFixedReferenceSweptAreaSolid 1 IfcDirectrixDerivedReferenceSweptAreaSolid
}

/// The entity `IfcFixedReferenceSweptAreaSolid`, a subtype of [`IfcDirectrixCurveSweptAreaSolid`](AnyIfcDirectrixCurveSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFixedReferenceSweptAreaSolid.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcDirectrixCurveSweptAreaSolid.DirectrixBounded`.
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
    /// `IfcDirectrixCurveSweptAreaSolid.Directrix`: an `IfcCurve`.
    #[serde(rename = "Directrix")]
    pub directrix: Link<AnyIfcCurve>,
    /// `IfcDirectrixCurveSweptAreaSolid.StartParam`: an `IfcCurveMeasureSelect`.
    #[serde(rename = "StartParam", skip_serializing_if = "Option::is_none")]
    pub start_param: Option<IfcCurveMeasureSelect>,
    /// `IfcDirectrixCurveSweptAreaSolid.EndParam`: an `IfcCurveMeasureSelect`.
    #[serde(rename = "EndParam", skip_serializing_if = "Option::is_none")]
    pub end_param: Option<IfcCurveMeasureSelect>,
    /// `IfcFixedReferenceSweptAreaSolid.FixedReference`: an `IfcDirection`.
    #[serde(rename = "FixedReference")]
    pub fixed_reference: Link<IfcDirection>,
}

entity!(IfcFixedReferenceSweptAreaSolid, |_| None, None; swept_area position directrix start_param end_param fixed_reference);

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

/// The entity `IfcDirectrixDerivedReferenceSweptAreaSolid`, a subtype of [`IfcFixedReferenceSweptAreaSolid`](AnyIfcFixedReferenceSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDirectrixDerivedReferenceSweptAreaSolid.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcDirectrixCurveSweptAreaSolid.DirectrixBounded`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDirectrixDerivedReferenceSweptAreaSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptAreaSolid.SweptArea`: an `IfcProfileDef`.
    #[serde(rename = "SweptArea")]
    pub swept_area: Link<AnyIfcProfileDef>,
    /// `IfcSweptAreaSolid.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcDirectrixCurveSweptAreaSolid.Directrix`: an `IfcCurve`.
    #[serde(rename = "Directrix")]
    pub directrix: Link<AnyIfcCurve>,
    /// `IfcDirectrixCurveSweptAreaSolid.StartParam`: an `IfcCurveMeasureSelect`.
    #[serde(rename = "StartParam", skip_serializing_if = "Option::is_none")]
    pub start_param: Option<IfcCurveMeasureSelect>,
    /// `IfcDirectrixCurveSweptAreaSolid.EndParam`: an `IfcCurveMeasureSelect`.
    #[serde(rename = "EndParam", skip_serializing_if = "Option::is_none")]
    pub end_param: Option<IfcCurveMeasureSelect>,
    /// `IfcFixedReferenceSweptAreaSolid.FixedReference`: an `IfcDirection`.
    #[serde(rename = "FixedReference")]
    pub fixed_reference: Link<IfcDirection>,
}

entity!(IfcDirectrixDerivedReferenceSweptAreaSolid, |_| None, None; swept_area position directrix start_param end_param fixed_reference);

impl IfcDirectrixDerivedReferenceSweptAreaSolid {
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

/// The entity `IfcSurfaceCurveSweptAreaSolid`, a subtype of [`IfcDirectrixCurveSweptAreaSolid`](AnyIfcDirectrixCurveSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceCurveSweptAreaSolid.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcDirectrixCurveSweptAreaSolid.DirectrixBounded`.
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
    /// `IfcDirectrixCurveSweptAreaSolid.Directrix`: an `IfcCurve`.
    #[serde(rename = "Directrix")]
    pub directrix: Link<AnyIfcCurve>,
    /// `IfcDirectrixCurveSweptAreaSolid.StartParam`: an `IfcCurveMeasureSelect`.
    #[serde(rename = "StartParam", skip_serializing_if = "Option::is_none")]
    pub start_param: Option<IfcCurveMeasureSelect>,
    /// `IfcDirectrixCurveSweptAreaSolid.EndParam`: an `IfcCurveMeasureSelect`.
    #[serde(rename = "EndParam", skip_serializing_if = "Option::is_none")]
    pub end_param: Option<IfcCurveMeasureSelect>,
    /// `IfcSurfaceCurveSweptAreaSolid.ReferenceSurface`: an `IfcSurface`.
    #[serde(rename = "ReferenceSurface")]
    pub reference_surface: Link<AnyIfcSurface>,
}

entity!(IfcSurfaceCurveSweptAreaSolid, |_| None, None; swept_area position directrix start_param end_param reference_surface);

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
    /// An `IfcExtrudedAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExtrudedAreaSolid.htm).
    AnyIfcExtrudedAreaSolid "IfcExtrudedAreaSolid":
    0 IfcExtrudedAreaSolid 1 IfcExtrudedAreaSolidTapered
}

/// The entity `IfcExtrudedAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExtrudedAreaSolid.htm).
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

/// The entity `IfcExtrudedAreaSolidTapered`, a subtype of [`IfcExtrudedAreaSolid`](AnyIfcExtrudedAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExtrudedAreaSolidTapered.htm).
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

group! {
    /// An `IfcRevolvedAreaSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRevolvedAreaSolid.htm).
    AnyIfcRevolvedAreaSolid "IfcRevolvedAreaSolid":
    0 IfcRevolvedAreaSolid 1 IfcRevolvedAreaSolidTapered
}

/// The entity `IfcRevolvedAreaSolid`, a subtype of [`IfcSweptAreaSolid`](AnyIfcSweptAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRevolvedAreaSolid.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcRevolvedAreaSolid.AxisDirectionInXY`, `IfcRevolvedAreaSolid.AxisStartInXY`.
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

/// The entity `IfcRevolvedAreaSolidTapered`, a subtype of [`IfcRevolvedAreaSolid`](AnyIfcRevolvedAreaSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRevolvedAreaSolidTapered.htm).
///
/// Its rules: `IfcSweptAreaSolid.SweptAreaType`, `IfcRevolvedAreaSolid.AxisDirectionInXY`, `IfcRevolvedAreaSolid.AxisStartInXY`, `IfcRevolvedAreaSolidTapered.CorrectProfileAssignment`.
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

group! {
    /// An `IfcSweptDiskSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSweptDiskSolid.htm).
    AnyIfcSweptDiskSolid "IfcSweptDiskSolid":
    0 IfcSweptDiskSolid 1 IfcSweptDiskSolidPolygonal
}

/// The entity `IfcSweptDiskSolid`, a subtype of [`IfcSolidModel`](AnyIfcSolidModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSweptDiskSolid.htm).
///
/// Its rules: `IfcSweptDiskSolid.DirectrixBounded`, `IfcSweptDiskSolid.DirectrixDim`, `IfcSweptDiskSolid.InnerRadiusSize`.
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

/// The entity `IfcSweptDiskSolidPolygonal`, a subtype of [`IfcSweptDiskSolid`](AnyIfcSweptDiskSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSweptDiskSolidPolygonal.htm).
///
/// Its rules: `IfcSweptDiskSolid.DirectrixBounded`, `IfcSweptDiskSolid.DirectrixDim`, `IfcSweptDiskSolid.InnerRadiusSize`, `IfcSweptDiskSolidPolygonal.CorrectRadii`, `IfcSweptDiskSolidPolygonal.DirectrixIsPolyline`.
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
    /// `IfcSweptDiskSolidPolygonal.FilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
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
