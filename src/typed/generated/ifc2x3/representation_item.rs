// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRepresentationItem "IfcRepresentationItem":
    0 IfcAnnotationFillArea 1 IfcAnnotationSurface 2 IfcBooleanResult 3 IfcBooleanClippingResult 4 IfcBoundingBox
    5 IfcCartesianTransformationOperator2D 6 IfcCartesianTransformationOperator2DnonUniform
    7 IfcCartesianTransformationOperator3D 8 IfcCartesianTransformationOperator3DnonUniform 9 IfcCompositeCurveSegment
    10 IfcBlock 11 IfcRectangularPyramid 12 IfcRightCircularCone 13 IfcRightCircularCylinder 14 IfcSphere
    15 IfcBezierCurve 16 IfcRationalBezierCurve 17 IfcCompositeCurve 18 Ifc2DCompositeCurve 19 IfcPolyline
    20 IfcTrimmedCurve 21 IfcCircle 22 IfcEllipse 23 IfcLine 24 IfcOffsetCurve2D 25 IfcOffsetCurve3D
    26 IfcDefinedSymbol 27 IfcDirection 28 IfcDraughtingCallout 29 IfcDimensionCurveDirectedCallout
    30 IfcAngularDimension 31 IfcDiameterDimension 32 IfcLinearDimension 33 IfcRadiusDimension
    34 IfcStructuredDimensionCallout 35 IfcFaceBasedSurfaceModel 36 IfcFillAreaStyleHatching
    37 IfcFillAreaStyleTileSymbolWithStyle 38 IfcFillAreaStyleTiles 39 IfcGeometricSet 40 IfcGeometricCurveSet
    41 IfcHalfSpaceSolid 42 IfcBoxedHalfSpace 43 IfcPolygonalBoundedHalfSpace 44 IfcLightSourceAmbient
    45 IfcLightSourceDirectional 46 IfcLightSourceGoniometric 47 IfcLightSourcePositional 48 IfcLightSourceSpot
    49 IfcOneDirectionRepeatFactor 50 IfcTwoDirectionRepeatFactor 51 IfcAxis1Placement 52 IfcAxis2Placement2D
    53 IfcAxis2Placement3D 54 IfcPlanarExtent 55 IfcPlanarBox 56 IfcCartesianPoint 57 IfcPointOnCurve
    58 IfcPointOnSurface 59 IfcSectionedSpine 60 IfcShellBasedSurfaceModel 61 IfcCsgSolid 62 IfcFacetedBrep
    63 IfcFacetedBrepWithVoids 64 IfcExtrudedAreaSolid 65 IfcRevolvedAreaSolid 66 IfcSurfaceCurveSweptAreaSolid
    67 IfcSweptDiskSolid 68 IfcBoundedSurface 69 IfcCurveBoundedPlane 70 IfcRectangularTrimmedSurface 71 IfcPlane
    72 IfcSurfaceOfLinearExtrusion 73 IfcSurfaceOfRevolution 74 IfcTextLiteral 75 IfcTextLiteralWithExtent
    76 IfcVector 77 IfcMappedItem 78 IfcStyledItem 79 IfcAnnotationCurveOccurrence 80 IfcDimensionCurve
    81 IfcProjectionCurve 82 IfcAnnotationFillAreaOccurrence 83 IfcAnnotationSurfaceOccurrence
    84 IfcAnnotationSymbolOccurrence 85 IfcTerminatorSymbol 86 IfcDimensionCurveTerminator
    87 IfcAnnotationTextOccurrence 88 IfcConnectedFaceSet 89 IfcClosedShell 90 IfcOpenShell 91 IfcEdge 92 IfcEdgeCurve
    93 IfcOrientedEdge 94 IfcSubedge 95 IfcFace 96 IfcFaceSurface 97 IfcFaceBound 98 IfcFaceOuterBound 99 IfcLoop
    100 IfcEdgeLoop 101 IfcPolyLoop 102 IfcVertexLoop 103 IfcPath 104 IfcVertex 105 IfcVertexPoint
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
