// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRepresentationItem.htm).
    AnyIfcRepresentationItem "IfcRepresentationItem":
    IfcAnnotationFillArea IfcBooleanResult IfcBooleanClippingResult IfcBoundingBox IfcCartesianPointList2D
    IfcCartesianPointList3D IfcCartesianTransformationOperator2D IfcCartesianTransformationOperator2DnonUniform
    IfcCartesianTransformationOperator3D IfcCartesianTransformationOperator3DnonUniform IfcBlock IfcRectangularPyramid
    IfcRightCircularCone IfcRightCircularCylinder IfcSphere IfcBSplineCurveWithKnots IfcRationalBSplineCurveWithKnots
    IfcCompositeCurve IfcCompositeCurveOnSurface IfcBoundaryCurve IfcOuterBoundaryCurve IfcGradientCurve
    IfcSegmentedReferenceCurve IfcIndexedPolyCurve IfcPolyline IfcTrimmedCurve IfcCircle IfcEllipse IfcLine
    IfcOffsetCurve2D IfcOffsetCurve3D IfcOffsetCurveByDistances IfcPcurve IfcPolynomialCurve IfcClothoid
    IfcCosineSpiral IfcSecondOrderPolynomialSpiral IfcSeventhOrderPolynomialSpiral IfcSineSpiral
    IfcThirdOrderPolynomialSpiral IfcSurfaceCurve IfcIntersectionCurve IfcSeamCurve IfcDirection
    IfcFaceBasedSurfaceModel IfcFillAreaStyleHatching IfcFillAreaStyleTiles IfcGeometricSet IfcGeometricCurveSet
    IfcHalfSpaceSolid IfcBoxedHalfSpace IfcPolygonalBoundedHalfSpace IfcLightSourceAmbient IfcLightSourceDirectional
    IfcLightSourceGoniometric IfcLightSourcePositional IfcLightSourceSpot IfcAxis1Placement IfcAxis2Placement2D
    IfcAxis2Placement3D IfcAxis2PlacementLinear IfcPlanarExtent IfcPlanarBox IfcCartesianPoint
    IfcPointByDistanceExpression IfcPointOnCurve IfcPointOnSurface IfcSectionedSpine IfcCompositeCurveSegment
    IfcReparametrisedCompositeCurveSegment IfcCurveSegment IfcShellBasedSurfaceModel IfcCsgSolid IfcAdvancedBrep
    IfcAdvancedBrepWithVoids IfcFacetedBrep IfcFacetedBrepWithVoids IfcSectionedSolidHorizontal
    IfcFixedReferenceSweptAreaSolid IfcDirectrixDerivedReferenceSweptAreaSolid IfcSurfaceCurveSweptAreaSolid
    IfcExtrudedAreaSolid IfcExtrudedAreaSolidTapered IfcRevolvedAreaSolid IfcRevolvedAreaSolidTapered
    IfcSweptDiskSolid IfcSweptDiskSolidPolygonal IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots
    IfcCurveBoundedPlane IfcCurveBoundedSurface IfcRectangularTrimmedSurface IfcCylindricalSurface IfcPlane
    IfcSphericalSurface IfcToroidalSurface IfcSectionedSurface IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution
    IfcIndexedPolygonalFace IfcIndexedPolygonalFaceWithVoids IfcPolygonalFaceSet IfcTriangulatedFaceSet
    IfcTriangulatedIrregularNetwork IfcTextLiteral IfcTextLiteralWithExtent IfcVector IfcMappedItem IfcStyledItem
    IfcConnectedFaceSet IfcClosedShell IfcOpenShell IfcEdge IfcEdgeCurve IfcOrientedEdge IfcSubedge IfcFace
    IfcFaceSurface IfcAdvancedFace IfcFaceBound IfcFaceOuterBound IfcLoop IfcEdgeLoop IfcPolyLoop IfcVertexLoop
    IfcPath IfcVertex IfcVertexPoint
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
