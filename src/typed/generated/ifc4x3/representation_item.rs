// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRepresentationItem.htm).
    AnyIfcRepresentationItem "IfcRepresentationItem":
    0 IfcAnnotationFillArea 1 IfcBooleanResult 2 IfcBooleanClippingResult 3 IfcBoundingBox 4 IfcCartesianPointList2D
    5 IfcCartesianPointList3D 6 IfcCartesianTransformationOperator2D 7 IfcCartesianTransformationOperator2DnonUniform
    8 IfcCartesianTransformationOperator3D 9 IfcCartesianTransformationOperator3DnonUniform 10 IfcBlock
    11 IfcRectangularPyramid 12 IfcRightCircularCone 13 IfcRightCircularCylinder 14 IfcSphere
    15 IfcBSplineCurveWithKnots 16 IfcRationalBSplineCurveWithKnots 17 IfcCompositeCurve 18 IfcCompositeCurveOnSurface
    19 IfcBoundaryCurve 20 IfcOuterBoundaryCurve 21 IfcGradientCurve 22 IfcSegmentedReferenceCurve
    23 IfcIndexedPolyCurve 24 IfcPolyline 25 IfcTrimmedCurve 26 IfcCircle 27 IfcEllipse 28 IfcLine 29 IfcOffsetCurve2D
    30 IfcOffsetCurve3D 31 IfcOffsetCurveByDistances 32 IfcPcurve 33 IfcPolynomialCurve 34 IfcClothoid
    35 IfcCosineSpiral 36 IfcSecondOrderPolynomialSpiral 37 IfcSeventhOrderPolynomialSpiral 38 IfcSineSpiral
    39 IfcThirdOrderPolynomialSpiral 40 IfcSurfaceCurve 41 IfcIntersectionCurve 42 IfcSeamCurve 43 IfcDirection
    44 IfcFaceBasedSurfaceModel 45 IfcFillAreaStyleHatching 46 IfcFillAreaStyleTiles 47 IfcGeometricSet
    48 IfcGeometricCurveSet 49 IfcHalfSpaceSolid 50 IfcBoxedHalfSpace 51 IfcPolygonalBoundedHalfSpace
    52 IfcLightSourceAmbient 53 IfcLightSourceDirectional 54 IfcLightSourceGoniometric 55 IfcLightSourcePositional
    56 IfcLightSourceSpot 57 IfcAxis1Placement 58 IfcAxis2Placement2D 59 IfcAxis2Placement3D
    60 IfcAxis2PlacementLinear 61 IfcPlanarExtent 62 IfcPlanarBox 63 IfcCartesianPoint 64 IfcPointByDistanceExpression
    65 IfcPointOnCurve 66 IfcPointOnSurface 67 IfcSectionedSpine 68 IfcCompositeCurveSegment
    69 IfcReparametrisedCompositeCurveSegment 70 IfcCurveSegment 71 IfcShellBasedSurfaceModel 72 IfcCsgSolid
    73 IfcAdvancedBrep 74 IfcAdvancedBrepWithVoids 75 IfcFacetedBrep 76 IfcFacetedBrepWithVoids
    77 IfcSectionedSolidHorizontal 78 IfcFixedReferenceSweptAreaSolid 79 IfcDirectrixDerivedReferenceSweptAreaSolid
    80 IfcSurfaceCurveSweptAreaSolid 81 IfcExtrudedAreaSolid 82 IfcExtrudedAreaSolidTapered 83 IfcRevolvedAreaSolid
    84 IfcRevolvedAreaSolidTapered 85 IfcSweptDiskSolid 86 IfcSweptDiskSolidPolygonal 87 IfcBSplineSurfaceWithKnots
    88 IfcRationalBSplineSurfaceWithKnots 89 IfcCurveBoundedPlane 90 IfcCurveBoundedSurface
    91 IfcRectangularTrimmedSurface 92 IfcCylindricalSurface 93 IfcPlane 94 IfcSphericalSurface 95 IfcToroidalSurface
    96 IfcSectionedSurface 97 IfcSurfaceOfLinearExtrusion 98 IfcSurfaceOfRevolution 99 IfcIndexedPolygonalFace
    100 IfcIndexedPolygonalFaceWithVoids 101 IfcPolygonalFaceSet 102 IfcTriangulatedFaceSet
    103 IfcTriangulatedIrregularNetwork 104 IfcTextLiteral 105 IfcTextLiteralWithExtent 106 IfcVector
    107 IfcMappedItem 108 IfcStyledItem 109 IfcConnectedFaceSet 110 IfcClosedShell 111 IfcOpenShell 112 IfcEdge
    113 IfcEdgeCurve 114 IfcOrientedEdge 115 IfcSubedge 116 IfcFace 117 IfcFaceSurface 118 IfcAdvancedFace
    119 IfcFaceBound 120 IfcFaceOuterBound 121 IfcLoop 122 IfcEdgeLoop 123 IfcPolyLoop 124 IfcVertexLoop 125 IfcPath
    126 IfcVertex 127 IfcVertexPoint
}

/// The entity `IfcMappedItem`, a subtype of [`IfcRepresentationItem`](AnyIfcRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMappedItem.htm).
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

/// The entity `IfcStyledItem`, a subtype of [`IfcRepresentationItem`](AnyIfcRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcStyledItem.htm).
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
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyle`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<AnyIfcPresentationStyle>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcStyledItem, |this| None, this.name.as_deref(); item styles);

impl IfcStyledItem {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<AnyIfcPresentationStyle>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}
