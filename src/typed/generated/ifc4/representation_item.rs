// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrepresentationitem.htm).
    AnyIfcRepresentationItem "IfcRepresentationItem":
    0 IfcAnnotationFillArea 1 IfcBooleanResult 2 IfcBooleanClippingResult 3 IfcBoundingBox 4 IfcCartesianPointList2D
    5 IfcCartesianPointList3D 6 IfcCartesianTransformationOperator2D 7 IfcCartesianTransformationOperator2DnonUniform
    8 IfcCartesianTransformationOperator3D 9 IfcCartesianTransformationOperator3DnonUniform
    10 IfcCompositeCurveSegment 11 IfcReparametrisedCompositeCurveSegment 12 IfcBlock 13 IfcRectangularPyramid
    14 IfcRightCircularCone 15 IfcRightCircularCylinder 16 IfcSphere 17 IfcBSplineCurveWithKnots
    18 IfcRationalBSplineCurveWithKnots 19 IfcCompositeCurve 20 IfcCompositeCurveOnSurface 21 IfcBoundaryCurve
    22 IfcOuterBoundaryCurve 23 IfcIndexedPolyCurve 24 IfcPolyline 25 IfcTrimmedCurve 26 IfcCircle 27 IfcEllipse
    28 IfcLine 29 IfcOffsetCurve2D 30 IfcOffsetCurve3D 31 IfcPcurve 32 IfcSurfaceCurve 33 IfcIntersectionCurve
    34 IfcSeamCurve 35 IfcDirection 36 IfcFaceBasedSurfaceModel 37 IfcFillAreaStyleHatching 38 IfcFillAreaStyleTiles
    39 IfcGeometricSet 40 IfcGeometricCurveSet 41 IfcHalfSpaceSolid 42 IfcBoxedHalfSpace
    43 IfcPolygonalBoundedHalfSpace 44 IfcLightSourceAmbient 45 IfcLightSourceDirectional 46 IfcLightSourceGoniometric
    47 IfcLightSourcePositional 48 IfcLightSourceSpot 49 IfcAxis1Placement 50 IfcAxis2Placement2D
    51 IfcAxis2Placement3D 52 IfcPlanarExtent 53 IfcPlanarBox 54 IfcCartesianPoint 55 IfcPointOnCurve
    56 IfcPointOnSurface 57 IfcSectionedSpine 58 IfcShellBasedSurfaceModel 59 IfcCsgSolid 60 IfcAdvancedBrep
    61 IfcAdvancedBrepWithVoids 62 IfcFacetedBrep 63 IfcFacetedBrepWithVoids 64 IfcExtrudedAreaSolid
    65 IfcExtrudedAreaSolidTapered 66 IfcFixedReferenceSweptAreaSolid 67 IfcRevolvedAreaSolid
    68 IfcRevolvedAreaSolidTapered 69 IfcSurfaceCurveSweptAreaSolid 70 IfcSweptDiskSolid 71 IfcSweptDiskSolidPolygonal
    72 IfcBSplineSurfaceWithKnots 73 IfcRationalBSplineSurfaceWithKnots 74 IfcCurveBoundedPlane
    75 IfcCurveBoundedSurface 76 IfcRectangularTrimmedSurface 77 IfcCylindricalSurface 78 IfcPlane
    79 IfcSphericalSurface 80 IfcToroidalSurface 81 IfcSurfaceOfLinearExtrusion 82 IfcSurfaceOfRevolution
    83 IfcIndexedPolygonalFace 84 IfcIndexedPolygonalFaceWithVoids 85 IfcPolygonalFaceSet 86 IfcTriangulatedFaceSet
    87 IfcTextLiteral 88 IfcTextLiteralWithExtent 89 IfcVector 90 IfcMappedItem 91 IfcStyledItem
    92 IfcConnectedFaceSet 93 IfcClosedShell 94 IfcOpenShell 95 IfcEdge 96 IfcEdgeCurve 97 IfcOrientedEdge
    98 IfcSubedge 99 IfcFace 100 IfcFaceSurface 101 IfcAdvancedFace 102 IfcFaceBound 103 IfcFaceOuterBound 104 IfcLoop
    105 IfcEdgeLoop 106 IfcPolyLoop 107 IfcVertexLoop 108 IfcPath 109 IfcVertex 110 IfcVertexPoint
}

/// The entity `IfcMappedItem`, a subtype of [`IfcRepresentationItem`](AnyIfcRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcmappeditem.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMappedItem {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMappedItem.MappingSource`: an `IfcRepresentationMap`.
    #[serde(rename = "MappingSource")]
    pub mapping_source: Link<IfcRepresentationMap>,
    /// `IfcMappedItem.MappingTarget`: an `IfcCartesianTransformationOperator`.
    #[serde(rename = "MappingTarget")]
    pub mapping_target: Link<AnyIfcCartesianTransformationOperator>,
}

entity!(IfcMappedItem, |_| None, None; mapping_source mapping_target);

impl IfcMappedItem {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        mapping_source: impl Into<Link<IfcRepresentationMap>>,
        mapping_target: impl Into<Link<AnyIfcCartesianTransformationOperator>>,
    ) -> Self {
        Self {
            id: None,
            mapping_source: mapping_source.into(),
            mapping_target: mapping_target.into(),
        }
    }
}

/// The entity `IfcStyledItem`, a subtype of [`IfcRepresentationItem`](AnyIfcRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstyleditem.htm).
///
/// Its rules: `IfcStyledItem.ApplicableItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStyledItem {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcStyleAssignmentSelect`.
    #[serde(rename = "Styles")]
    pub styles: Set<IfcStyleAssignmentSelect>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcStyledItem, |this| None, this.name.as_deref(); item styles);

impl IfcStyledItem {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<IfcStyleAssignmentSelect>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}
