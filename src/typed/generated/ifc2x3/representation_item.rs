// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRepresentationItem "IfcRepresentationItem":
    IfcAnnotationFillArea IfcAnnotationSurface IfcBooleanResult IfcBooleanClippingResult IfcBoundingBox
    IfcCartesianTransformationOperator2D IfcCartesianTransformationOperator2DnonUniform
    IfcCartesianTransformationOperator3D IfcCartesianTransformationOperator3DnonUniform IfcCompositeCurveSegment
    IfcBlock IfcRectangularPyramid IfcRightCircularCone IfcRightCircularCylinder IfcSphere IfcBezierCurve
    IfcRationalBezierCurve IfcCompositeCurve Ifc2DCompositeCurve IfcPolyline IfcTrimmedCurve IfcCircle IfcEllipse
    IfcLine IfcOffsetCurve2D IfcOffsetCurve3D IfcDefinedSymbol IfcDirection IfcDraughtingCallout
    IfcDimensionCurveDirectedCallout IfcAngularDimension IfcDiameterDimension IfcLinearDimension IfcRadiusDimension
    IfcStructuredDimensionCallout IfcFaceBasedSurfaceModel IfcFillAreaStyleHatching
    IfcFillAreaStyleTileSymbolWithStyle IfcFillAreaStyleTiles IfcGeometricSet IfcGeometricCurveSet IfcHalfSpaceSolid
    IfcBoxedHalfSpace IfcPolygonalBoundedHalfSpace IfcLightSourceAmbient IfcLightSourceDirectional
    IfcLightSourceGoniometric IfcLightSourcePositional IfcLightSourceSpot IfcOneDirectionRepeatFactor
    IfcTwoDirectionRepeatFactor IfcAxis1Placement IfcAxis2Placement2D IfcAxis2Placement3D IfcPlanarExtent IfcPlanarBox
    IfcCartesianPoint IfcPointOnCurve IfcPointOnSurface IfcSectionedSpine IfcShellBasedSurfaceModel IfcCsgSolid
    IfcFacetedBrep IfcFacetedBrepWithVoids IfcExtrudedAreaSolid IfcRevolvedAreaSolid IfcSurfaceCurveSweptAreaSolid
    IfcSweptDiskSolid IfcBoundedSurface IfcCurveBoundedPlane IfcRectangularTrimmedSurface IfcPlane
    IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution IfcTextLiteral IfcTextLiteralWithExtent IfcVector IfcMappedItem
    IfcStyledItem IfcAnnotationCurveOccurrence IfcDimensionCurve IfcProjectionCurve IfcAnnotationFillAreaOccurrence
    IfcAnnotationSurfaceOccurrence IfcAnnotationSymbolOccurrence IfcTerminatorSymbol IfcDimensionCurveTerminator
    IfcAnnotationTextOccurrence IfcConnectedFaceSet IfcClosedShell IfcOpenShell IfcEdge IfcEdgeCurve IfcOrientedEdge
    IfcSubedge IfcFace IfcFaceSurface IfcFaceBound IfcFaceOuterBound IfcLoop IfcEdgeLoop IfcPolyLoop IfcVertexLoop
    IfcPath IfcVertex IfcVertexPoint
}

/// The entity `IfcMappedItem`, a subtype of [`IfcRepresentationItem`](AnyIfcRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
