// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcGeometricRepresentationItem` or one of its subtypes.
    AnyIfcGeometricRepresentationItem "IfcGeometricRepresentationItem":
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
    IfcTriangulatedIrregularNetwork IfcTextLiteral IfcTextLiteralWithExtent IfcVector
}

/// The entity `IfcAnnotationFillArea`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotationFillArea {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAnnotationFillArea.OuterBoundary`: `IfcCurve`.
    #[serde(rename = "OuterBoundary")]
    pub outer_boundary: Link<AnyIfcCurve>,
    /// `IfcAnnotationFillArea.InnerBoundaries`: `set [1:?] of IfcCurve`.
    #[serde(rename = "InnerBoundaries", skip_serializing_if = "Option::is_none")]
    pub inner_boundaries: Option<Set<Link<AnyIfcCurve>>>,
}

entity!(IfcAnnotationFillArea: outer_boundary inner_boundaries);

impl IfcAnnotationFillArea {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        outer_boundary: impl Into<Link<AnyIfcCurve>>,
    ) -> Self {
        Self {
            id: None,
            outer_boundary: outer_boundary.into(),
            inner_boundaries: None,
        }
    }
}

group! {
    /// An `IfcBooleanResult` or one of its subtypes.
    AnyIfcBooleanResult "IfcBooleanResult":
    IfcBooleanResult IfcBooleanClippingResult
}

/// The entity `IfcBooleanResult`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBooleanResult {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBooleanResult.Operator`: `IfcBooleanOperator`.
    #[serde(rename = "Operator")]
    pub operator: IfcBooleanOperator,
    /// `IfcBooleanResult.FirstOperand`: `IfcBooleanOperand`.
    #[serde(rename = "FirstOperand")]
    pub first_operand: IfcBooleanOperand,
    /// `IfcBooleanResult.SecondOperand`: `IfcBooleanOperand`.
    #[serde(rename = "SecondOperand")]
    pub second_operand: IfcBooleanOperand,
}

entity!(IfcBooleanResult: first_operand second_operand);

impl IfcBooleanResult {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        operator: IfcBooleanOperator,
        first_operand: IfcBooleanOperand,
        second_operand: IfcBooleanOperand,
    ) -> Self {
        Self {
            id: None,
            operator,
            first_operand,
            second_operand,
        }
    }
}

/// The entity `IfcBooleanClippingResult`, a subtype of `IfcBooleanResult`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBooleanClippingResult {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBooleanResult.Operator`: `IfcBooleanOperator`.
    #[serde(rename = "Operator")]
    pub operator: IfcBooleanOperator,
    /// `IfcBooleanResult.FirstOperand`: `IfcBooleanOperand`.
    #[serde(rename = "FirstOperand")]
    pub first_operand: IfcBooleanOperand,
    /// `IfcBooleanResult.SecondOperand`: `IfcBooleanOperand`.
    #[serde(rename = "SecondOperand")]
    pub second_operand: IfcBooleanOperand,
}

entity!(IfcBooleanClippingResult: first_operand second_operand);

impl IfcBooleanClippingResult {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        operator: IfcBooleanOperator,
        first_operand: IfcBooleanOperand,
        second_operand: IfcBooleanOperand,
    ) -> Self {
        Self {
            id: None,
            operator,
            first_operand,
            second_operand,
        }
    }
}

/// The entity `IfcBoundingBox`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundingBox {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundingBox.Corner`: `IfcCartesianPoint`.
    #[serde(rename = "Corner")]
    pub corner: Link<IfcCartesianPoint>,
    /// `IfcBoundingBox.XDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcBoundingBox.YDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcBoundingBox.ZDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "ZDim")]
    pub z_dim: IfcPositiveLengthMeasure,
}

entity!(IfcBoundingBox: corner);

impl IfcBoundingBox {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        corner: impl Into<Link<IfcCartesianPoint>>,
        x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
        z_dim: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            corner: corner.into(),
            x_dim,
            y_dim,
            z_dim,
        }
    }
}

group! {
    /// An `IfcCartesianPointList` or one of its subtypes.
    AnyIfcCartesianPointList "IfcCartesianPointList":
    IfcCartesianPointList2D IfcCartesianPointList3D
}

/// The entity `IfcCartesianPointList2D`, a subtype of `IfcCartesianPointList`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianPointList2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianPointList2D.CoordList`: `list [1:?] of list [2:2] of IfcLengthMeasure`.
    #[serde(rename = "CoordList")]
    pub coord_list: List<List<IfcLengthMeasure>>,
    /// `IfcCartesianPointList2D.TagList`: `list [1:?] of IfcLabel`.
    #[serde(rename = "TagList", skip_serializing_if = "Option::is_none")]
    pub tag_list: Option<List<IfcLabel>>,
}

entity!(IfcCartesianPointList2D:);

impl IfcCartesianPointList2D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coord_list: impl Into<List<List<IfcLengthMeasure>>>,
    ) -> Self {
        Self {
            id: None,
            coord_list: coord_list.into(),
            tag_list: None,
        }
    }
}

/// The entity `IfcCartesianPointList3D`, a subtype of `IfcCartesianPointList`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianPointList3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianPointList3D.CoordList`: `list [1:?] of list [3:3] of IfcLengthMeasure`.
    #[serde(rename = "CoordList")]
    pub coord_list: List<List<IfcLengthMeasure>>,
    /// `IfcCartesianPointList3D.TagList`: `list [1:?] of IfcLabel`.
    #[serde(rename = "TagList", skip_serializing_if = "Option::is_none")]
    pub tag_list: Option<List<IfcLabel>>,
}

entity!(IfcCartesianPointList3D:);

impl IfcCartesianPointList3D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coord_list: impl Into<List<List<IfcLengthMeasure>>>,
    ) -> Self {
        Self {
            id: None,
            coord_list: coord_list.into(),
            tag_list: None,
        }
    }
}

group! {
    /// An `IfcCartesianTransformationOperator` or one of its subtypes.
    AnyIfcCartesianTransformationOperator "IfcCartesianTransformationOperator":
    IfcCartesianTransformationOperator2D IfcCartesianTransformationOperator2DnonUniform
    IfcCartesianTransformationOperator3D IfcCartesianTransformationOperator3DnonUniform
}

group! {
    /// An `IfcCartesianTransformationOperator2D` or one of its subtypes.
    AnyIfcCartesianTransformationOperator2D "IfcCartesianTransformationOperator2D":
    IfcCartesianTransformationOperator2D IfcCartesianTransformationOperator2DnonUniform
}

/// The entity `IfcCartesianTransformationOperator2D`, a subtype of `IfcCartesianTransformationOperator`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianTransformationOperator2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: `IfcDirection`.
    #[serde(rename = "Axis1", skip_serializing_if = "Option::is_none")]
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: `IfcDirection`.
    #[serde(rename = "Axis2", skip_serializing_if = "Option::is_none")]
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: `IfcCartesianPoint`.
    #[serde(rename = "LocalOrigin")]
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: `IfcReal`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
}

entity!(IfcCartesianTransformationOperator2D: axis1 axis2 local_origin);

impl IfcCartesianTransformationOperator2D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        local_origin: impl Into<Link<IfcCartesianPoint>>,
    ) -> Self {
        Self {
            id: None,
            axis1: None,
            axis2: None,
            local_origin: local_origin.into(),
            scale: None,
        }
    }
}

/// The entity `IfcCartesianTransformationOperator2DnonUniform`, a subtype of `IfcCartesianTransformationOperator2D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianTransformationOperator2DnonUniform {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: `IfcDirection`.
    #[serde(rename = "Axis1", skip_serializing_if = "Option::is_none")]
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: `IfcDirection`.
    #[serde(rename = "Axis2", skip_serializing_if = "Option::is_none")]
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: `IfcCartesianPoint`.
    #[serde(rename = "LocalOrigin")]
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: `IfcReal`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator2DnonUniform.Scale2`: `IfcReal`.
    #[serde(rename = "Scale2", skip_serializing_if = "Option::is_none")]
    pub scale2: Option<IfcReal>,
}

entity!(IfcCartesianTransformationOperator2DnonUniform: axis1 axis2 local_origin);

impl IfcCartesianTransformationOperator2DnonUniform {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        local_origin: impl Into<Link<IfcCartesianPoint>>,
    ) -> Self {
        Self {
            id: None,
            axis1: None,
            axis2: None,
            local_origin: local_origin.into(),
            scale: None,
            scale2: None,
        }
    }
}

group! {
    /// An `IfcCartesianTransformationOperator3D` or one of its subtypes.
    AnyIfcCartesianTransformationOperator3D "IfcCartesianTransformationOperator3D":
    IfcCartesianTransformationOperator3D IfcCartesianTransformationOperator3DnonUniform
}

/// The entity `IfcCartesianTransformationOperator3D`, a subtype of `IfcCartesianTransformationOperator`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianTransformationOperator3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: `IfcDirection`.
    #[serde(rename = "Axis1", skip_serializing_if = "Option::is_none")]
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: `IfcDirection`.
    #[serde(rename = "Axis2", skip_serializing_if = "Option::is_none")]
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: `IfcCartesianPoint`.
    #[serde(rename = "LocalOrigin")]
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: `IfcReal`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3D.Axis3`: `IfcDirection`.
    #[serde(rename = "Axis3", skip_serializing_if = "Option::is_none")]
    pub axis3: Option<Link<IfcDirection>>,
}

entity!(IfcCartesianTransformationOperator3D: axis1 axis2 local_origin axis3);

impl IfcCartesianTransformationOperator3D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        local_origin: impl Into<Link<IfcCartesianPoint>>,
    ) -> Self {
        Self {
            id: None,
            axis1: None,
            axis2: None,
            local_origin: local_origin.into(),
            scale: None,
            axis3: None,
        }
    }
}

/// The entity `IfcCartesianTransformationOperator3DnonUniform`, a subtype of `IfcCartesianTransformationOperator3D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianTransformationOperator3DnonUniform {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: `IfcDirection`.
    #[serde(rename = "Axis1", skip_serializing_if = "Option::is_none")]
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: `IfcDirection`.
    #[serde(rename = "Axis2", skip_serializing_if = "Option::is_none")]
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: `IfcCartesianPoint`.
    #[serde(rename = "LocalOrigin")]
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: `IfcReal`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3D.Axis3`: `IfcDirection`.
    #[serde(rename = "Axis3", skip_serializing_if = "Option::is_none")]
    pub axis3: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator3DnonUniform.Scale2`: `IfcReal`.
    #[serde(rename = "Scale2", skip_serializing_if = "Option::is_none")]
    pub scale2: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3DnonUniform.Scale3`: `IfcReal`.
    #[serde(rename = "Scale3", skip_serializing_if = "Option::is_none")]
    pub scale3: Option<IfcReal>,
}

entity!(IfcCartesianTransformationOperator3DnonUniform: axis1 axis2 local_origin axis3);

impl IfcCartesianTransformationOperator3DnonUniform {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        local_origin: impl Into<Link<IfcCartesianPoint>>,
    ) -> Self {
        Self {
            id: None,
            axis1: None,
            axis2: None,
            local_origin: local_origin.into(),
            scale: None,
            axis3: None,
            scale2: None,
            scale3: None,
        }
    }
}

/// The entity `IfcDirection`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDirection {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDirection.DirectionRatios`: `list [2:3] of IfcReal`.
    #[serde(rename = "DirectionRatios")]
    pub direction_ratios: List<IfcReal>,
}

entity!(IfcDirection:);

impl IfcDirection {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        direction_ratios: impl Into<List<IfcReal>>,
    ) -> Self {
        Self {
            id: None,
            direction_ratios: direction_ratios.into(),
        }
    }
}

/// The entity `IfcFaceBasedSurfaceModel`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceBasedSurfaceModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFaceBasedSurfaceModel.FbsmFaces`: `set [1:?] of IfcConnectedFaceSet`.
    #[serde(rename = "FbsmFaces")]
    pub fbsm_faces: Set<Link<AnyIfcConnectedFaceSet>>,
}

entity!(IfcFaceBasedSurfaceModel: fbsm_faces);

impl IfcFaceBasedSurfaceModel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        fbsm_faces: impl Into<Set<Link<AnyIfcConnectedFaceSet>>>,
    ) -> Self {
        Self {
            id: None,
            fbsm_faces: fbsm_faces.into(),
        }
    }
}

/// The entity `IfcFillAreaStyleHatching`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFillAreaStyleHatching {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFillAreaStyleHatching.HatchLineAppearance`: `IfcCurveStyle`.
    #[serde(rename = "HatchLineAppearance")]
    pub hatch_line_appearance: Link<IfcCurveStyle>,
    /// `IfcFillAreaStyleHatching.StartOfNextHatchLine`: `IfcHatchLineDistanceSelect`.
    #[serde(rename = "StartOfNextHatchLine")]
    pub start_of_next_hatch_line: IfcHatchLineDistanceSelect,
    /// `IfcFillAreaStyleHatching.PointOfReferenceHatchLine`: `IfcCartesianPoint`.
    #[serde(rename = "PointOfReferenceHatchLine", skip_serializing_if = "Option::is_none")]
    pub point_of_reference_hatch_line: Option<Link<IfcCartesianPoint>>,
    /// `IfcFillAreaStyleHatching.PatternStart`: `IfcCartesianPoint`.
    #[serde(rename = "PatternStart", skip_serializing_if = "Option::is_none")]
    pub pattern_start: Option<Link<IfcCartesianPoint>>,
    /// `IfcFillAreaStyleHatching.HatchLineAngle`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "HatchLineAngle")]
    pub hatch_line_angle: IfcPlaneAngleMeasure,
}

entity!(IfcFillAreaStyleHatching: hatch_line_appearance start_of_next_hatch_line point_of_reference_hatch_line pattern_start);

impl IfcFillAreaStyleHatching {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        hatch_line_appearance: impl Into<Link<IfcCurveStyle>>,
        start_of_next_hatch_line: IfcHatchLineDistanceSelect,
        hatch_line_angle: IfcPlaneAngleMeasure,
    ) -> Self {
        Self {
            id: None,
            hatch_line_appearance: hatch_line_appearance.into(),
            start_of_next_hatch_line,
            point_of_reference_hatch_line: None,
            pattern_start: None,
            hatch_line_angle,
        }
    }
}

/// The entity `IfcFillAreaStyleTiles`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFillAreaStyleTiles {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFillAreaStyleTiles.TilingPattern`: `list [2:2] of IfcVector`.
    #[serde(rename = "TilingPattern")]
    pub tiling_pattern: List<Link<IfcVector>>,
    /// `IfcFillAreaStyleTiles.Tiles`: `set [1:?] of IfcStyledItem`.
    #[serde(rename = "Tiles")]
    pub tiles: Set<Link<IfcStyledItem>>,
    /// `IfcFillAreaStyleTiles.TilingScale`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "TilingScale")]
    pub tiling_scale: IfcPositiveRatioMeasure,
}

entity!(IfcFillAreaStyleTiles: tiling_pattern tiles);

impl IfcFillAreaStyleTiles {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        tiling_pattern: impl Into<List<Link<IfcVector>>>,
        tiles: impl Into<Set<Link<IfcStyledItem>>>,
        tiling_scale: IfcPositiveRatioMeasure,
    ) -> Self {
        Self {
            id: None,
            tiling_pattern: tiling_pattern.into(),
            tiles: tiles.into(),
            tiling_scale,
        }
    }
}

group! {
    /// An `IfcGeometricSet` or one of its subtypes.
    AnyIfcGeometricSet "IfcGeometricSet":
    IfcGeometricSet IfcGeometricCurveSet
}

/// The entity `IfcGeometricSet`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeometricSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcGeometricSet.Elements`: `set [1:?] of IfcGeometricSetSelect`.
    #[serde(rename = "Elements")]
    pub elements: Set<IfcGeometricSetSelect>,
}

entity!(IfcGeometricSet: elements);

impl IfcGeometricSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        elements: impl Into<Set<IfcGeometricSetSelect>>,
    ) -> Self {
        Self {
            id: None,
            elements: elements.into(),
        }
    }
}

/// The entity `IfcGeometricCurveSet`, a subtype of `IfcGeometricSet`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeometricCurveSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcGeometricSet.Elements`: `set [1:?] of IfcGeometricSetSelect`.
    #[serde(rename = "Elements")]
    pub elements: Set<IfcGeometricSetSelect>,
}

entity!(IfcGeometricCurveSet: elements);

impl IfcGeometricCurveSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        elements: impl Into<Set<IfcGeometricSetSelect>>,
    ) -> Self {
        Self {
            id: None,
            elements: elements.into(),
        }
    }
}

group! {
    /// An `IfcHalfSpaceSolid` or one of its subtypes.
    AnyIfcHalfSpaceSolid "IfcHalfSpaceSolid":
    IfcHalfSpaceSolid IfcBoxedHalfSpace IfcPolygonalBoundedHalfSpace
}

/// The entity `IfcHalfSpaceSolid`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcHalfSpaceSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: `IfcSurface`.
    #[serde(rename = "BaseSurface")]
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: `IfcBoolean`.
    #[serde(rename = "AgreementFlag")]
    pub agreement_flag: IfcBoolean,
}

entity!(IfcHalfSpaceSolid: base_surface);

impl IfcHalfSpaceSolid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        base_surface: impl Into<Link<AnyIfcSurface>>,
        agreement_flag: IfcBoolean,
    ) -> Self {
        Self {
            id: None,
            base_surface: base_surface.into(),
            agreement_flag,
        }
    }
}

/// The entity `IfcBoxedHalfSpace`, a subtype of `IfcHalfSpaceSolid`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoxedHalfSpace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: `IfcSurface`.
    #[serde(rename = "BaseSurface")]
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: `IfcBoolean`.
    #[serde(rename = "AgreementFlag")]
    pub agreement_flag: IfcBoolean,
    /// `IfcBoxedHalfSpace.Enclosure`: `IfcBoundingBox`.
    #[serde(rename = "Enclosure")]
    pub enclosure: Link<IfcBoundingBox>,
}

entity!(IfcBoxedHalfSpace: base_surface enclosure);

impl IfcBoxedHalfSpace {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        base_surface: impl Into<Link<AnyIfcSurface>>,
        agreement_flag: IfcBoolean,
        enclosure: impl Into<Link<IfcBoundingBox>>,
    ) -> Self {
        Self {
            id: None,
            base_surface: base_surface.into(),
            agreement_flag,
            enclosure: enclosure.into(),
        }
    }
}

/// The entity `IfcPolygonalBoundedHalfSpace`, a subtype of `IfcHalfSpaceSolid`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolygonalBoundedHalfSpace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: `IfcSurface`.
    #[serde(rename = "BaseSurface")]
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: `IfcBoolean`.
    #[serde(rename = "AgreementFlag")]
    pub agreement_flag: IfcBoolean,
    /// `IfcPolygonalBoundedHalfSpace.Position`: `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcPolygonalBoundedHalfSpace.PolygonalBoundary`: `IfcBoundedCurve`.
    #[serde(rename = "PolygonalBoundary")]
    pub polygonal_boundary: Link<AnyIfcBoundedCurve>,
}

entity!(IfcPolygonalBoundedHalfSpace: base_surface position polygonal_boundary);

impl IfcPolygonalBoundedHalfSpace {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        base_surface: impl Into<Link<AnyIfcSurface>>,
        agreement_flag: IfcBoolean,
        position: impl Into<Link<IfcAxis2Placement3D>>,
        polygonal_boundary: impl Into<Link<AnyIfcBoundedCurve>>,
    ) -> Self {
        Self {
            id: None,
            base_surface: base_surface.into(),
            agreement_flag,
            position: position.into(),
            polygonal_boundary: polygonal_boundary.into(),
        }
    }
}

group! {
    /// An `IfcPlacement` or one of its subtypes.
    AnyIfcPlacement "IfcPlacement":
    IfcAxis1Placement IfcAxis2Placement2D IfcAxis2Placement3D IfcAxis2PlacementLinear
}

/// The entity `IfcAxis1Placement`, a subtype of `IfcPlacement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAxis1Placement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlacement.Location`: `IfcPoint`.
    #[serde(rename = "Location")]
    pub location: Link<AnyIfcPoint>,
    /// `IfcAxis1Placement.Axis`: `IfcDirection`.
    #[serde(rename = "Axis", skip_serializing_if = "Option::is_none")]
    pub axis: Option<Link<IfcDirection>>,
}

entity!(IfcAxis1Placement: location axis);

impl IfcAxis1Placement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        location: impl Into<Link<AnyIfcPoint>>,
    ) -> Self {
        Self {
            id: None,
            location: location.into(),
            axis: None,
        }
    }
}

/// The entity `IfcAxis2Placement2D`, a subtype of `IfcPlacement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAxis2Placement2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlacement.Location`: `IfcPoint`.
    #[serde(rename = "Location")]
    pub location: Link<AnyIfcPoint>,
    /// `IfcAxis2Placement2D.RefDirection`: `IfcDirection`.
    #[serde(rename = "RefDirection", skip_serializing_if = "Option::is_none")]
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity!(IfcAxis2Placement2D: location ref_direction);

impl IfcAxis2Placement2D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        location: impl Into<Link<AnyIfcPoint>>,
    ) -> Self {
        Self {
            id: None,
            location: location.into(),
            ref_direction: None,
        }
    }
}

/// The entity `IfcAxis2Placement3D`, a subtype of `IfcPlacement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAxis2Placement3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlacement.Location`: `IfcPoint`.
    #[serde(rename = "Location")]
    pub location: Link<AnyIfcPoint>,
    /// `IfcAxis2Placement3D.Axis`: `IfcDirection`.
    #[serde(rename = "Axis", skip_serializing_if = "Option::is_none")]
    pub axis: Option<Link<IfcDirection>>,
    /// `IfcAxis2Placement3D.RefDirection`: `IfcDirection`.
    #[serde(rename = "RefDirection", skip_serializing_if = "Option::is_none")]
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity!(IfcAxis2Placement3D: location axis ref_direction);

impl IfcAxis2Placement3D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        location: impl Into<Link<AnyIfcPoint>>,
    ) -> Self {
        Self {
            id: None,
            location: location.into(),
            axis: None,
            ref_direction: None,
        }
    }
}

/// The entity `IfcAxis2PlacementLinear`, a subtype of `IfcPlacement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAxis2PlacementLinear {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlacement.Location`: `IfcPoint`.
    #[serde(rename = "Location")]
    pub location: Link<AnyIfcPoint>,
    /// `IfcAxis2PlacementLinear.Axis`: `IfcDirection`.
    #[serde(rename = "Axis", skip_serializing_if = "Option::is_none")]
    pub axis: Option<Link<IfcDirection>>,
    /// `IfcAxis2PlacementLinear.RefDirection`: `IfcDirection`.
    #[serde(rename = "RefDirection", skip_serializing_if = "Option::is_none")]
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity!(IfcAxis2PlacementLinear: location axis ref_direction);

impl IfcAxis2PlacementLinear {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        location: impl Into<Link<AnyIfcPoint>>,
    ) -> Self {
        Self {
            id: None,
            location: location.into(),
            axis: None,
            ref_direction: None,
        }
    }
}

group! {
    /// An `IfcPlanarExtent` or one of its subtypes.
    AnyIfcPlanarExtent "IfcPlanarExtent":
    IfcPlanarExtent IfcPlanarBox
}

/// The entity `IfcPlanarExtent`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPlanarExtent {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlanarExtent.SizeInX`: `IfcLengthMeasure`.
    #[serde(rename = "SizeInX")]
    pub size_in_x: IfcLengthMeasure,
    /// `IfcPlanarExtent.SizeInY`: `IfcLengthMeasure`.
    #[serde(rename = "SizeInY")]
    pub size_in_y: IfcLengthMeasure,
}

entity!(IfcPlanarExtent:);

impl IfcPlanarExtent {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        size_in_x: IfcLengthMeasure,
        size_in_y: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            size_in_x,
            size_in_y,
        }
    }
}

/// The entity `IfcPlanarBox`, a subtype of `IfcPlanarExtent`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPlanarBox {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlanarExtent.SizeInX`: `IfcLengthMeasure`.
    #[serde(rename = "SizeInX")]
    pub size_in_x: IfcLengthMeasure,
    /// `IfcPlanarExtent.SizeInY`: `IfcLengthMeasure`.
    #[serde(rename = "SizeInY")]
    pub size_in_y: IfcLengthMeasure,
    /// `IfcPlanarBox.Placement`: `IfcAxis2Placement`.
    #[serde(rename = "Placement")]
    pub placement: IfcAxis2Placement,
}

entity!(IfcPlanarBox: placement);

impl IfcPlanarBox {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        size_in_x: IfcLengthMeasure,
        size_in_y: IfcLengthMeasure,
        placement: IfcAxis2Placement,
    ) -> Self {
        Self {
            id: None,
            size_in_x,
            size_in_y,
            placement,
        }
    }
}

group! {
    /// An `IfcPoint` or one of its subtypes.
    AnyIfcPoint "IfcPoint":
    IfcCartesianPoint IfcPointByDistanceExpression IfcPointOnCurve IfcPointOnSurface
}

/// The entity `IfcCartesianPoint`, a subtype of `IfcPoint`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianPoint {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianPoint.Coordinates`: `list [1:3] of IfcLengthMeasure`.
    #[serde(rename = "Coordinates")]
    pub coordinates: List<IfcLengthMeasure>,
}

entity!(IfcCartesianPoint:);

impl IfcCartesianPoint {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coordinates: impl Into<List<IfcLengthMeasure>>,
    ) -> Self {
        Self {
            id: None,
            coordinates: coordinates.into(),
        }
    }
}

/// The entity `IfcPointByDistanceExpression`, a subtype of `IfcPoint`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPointByDistanceExpression {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPointByDistanceExpression.DistanceAlong`: `IfcCurveMeasureSelect`.
    #[serde(rename = "DistanceAlong")]
    pub distance_along: IfcCurveMeasureSelect,
    /// `IfcPointByDistanceExpression.OffsetLateral`: `IfcLengthMeasure`.
    #[serde(rename = "OffsetLateral", skip_serializing_if = "Option::is_none")]
    pub offset_lateral: Option<IfcLengthMeasure>,
    /// `IfcPointByDistanceExpression.OffsetVertical`: `IfcLengthMeasure`.
    #[serde(rename = "OffsetVertical", skip_serializing_if = "Option::is_none")]
    pub offset_vertical: Option<IfcLengthMeasure>,
    /// `IfcPointByDistanceExpression.OffsetLongitudinal`: `IfcLengthMeasure`.
    #[serde(rename = "OffsetLongitudinal", skip_serializing_if = "Option::is_none")]
    pub offset_longitudinal: Option<IfcLengthMeasure>,
    /// `IfcPointByDistanceExpression.BasisCurve`: `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
}

entity!(IfcPointByDistanceExpression: distance_along basis_curve);

impl IfcPointByDistanceExpression {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        distance_along: IfcCurveMeasureSelect,
        basis_curve: impl Into<Link<AnyIfcCurve>>,
    ) -> Self {
        Self {
            id: None,
            distance_along,
            offset_lateral: None,
            offset_vertical: None,
            offset_longitudinal: None,
            basis_curve: basis_curve.into(),
        }
    }
}

/// The entity `IfcPointOnCurve`, a subtype of `IfcPoint`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPointOnCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPointOnCurve.BasisCurve`: `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcPointOnCurve.PointParameter`: `IfcParameterValue`.
    #[serde(rename = "PointParameter")]
    pub point_parameter: IfcParameterValue,
}

entity!(IfcPointOnCurve: basis_curve);

impl IfcPointOnCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_curve: impl Into<Link<AnyIfcCurve>>,
        point_parameter: IfcParameterValue,
    ) -> Self {
        Self {
            id: None,
            basis_curve: basis_curve.into(),
            point_parameter,
        }
    }
}

/// The entity `IfcPointOnSurface`, a subtype of `IfcPoint`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPointOnSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPointOnSurface.BasisSurface`: `IfcSurface`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<AnyIfcSurface>,
    /// `IfcPointOnSurface.PointParameterU`: `IfcParameterValue`.
    #[serde(rename = "PointParameterU")]
    pub point_parameter_u: IfcParameterValue,
    /// `IfcPointOnSurface.PointParameterV`: `IfcParameterValue`.
    #[serde(rename = "PointParameterV")]
    pub point_parameter_v: IfcParameterValue,
}

entity!(IfcPointOnSurface: basis_surface);

impl IfcPointOnSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_surface: impl Into<Link<AnyIfcSurface>>,
        point_parameter_u: IfcParameterValue,
        point_parameter_v: IfcParameterValue,
    ) -> Self {
        Self {
            id: None,
            basis_surface: basis_surface.into(),
            point_parameter_u,
            point_parameter_v,
        }
    }
}

/// The entity `IfcSectionedSpine`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionedSpine {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionedSpine.SpineCurve`: `IfcCompositeCurve`.
    #[serde(rename = "SpineCurve")]
    pub spine_curve: Link<AnyIfcCompositeCurve>,
    /// `IfcSectionedSpine.CrossSections`: `list [2:?] of IfcProfileDef`.
    #[serde(rename = "CrossSections")]
    pub cross_sections: List<Link<AnyIfcProfileDef>>,
    /// `IfcSectionedSpine.CrossSectionPositions`: `list [2:?] of IfcAxis2Placement3D`.
    #[serde(rename = "CrossSectionPositions")]
    pub cross_section_positions: List<Link<IfcAxis2Placement3D>>,
}

entity!(IfcSectionedSpine: spine_curve cross_sections cross_section_positions);

impl IfcSectionedSpine {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        spine_curve: impl Into<Link<AnyIfcCompositeCurve>>,
        cross_sections: impl Into<List<Link<AnyIfcProfileDef>>>,
        cross_section_positions: impl Into<List<Link<IfcAxis2Placement3D>>>,
    ) -> Self {
        Self {
            id: None,
            spine_curve: spine_curve.into(),
            cross_sections: cross_sections.into(),
            cross_section_positions: cross_section_positions.into(),
        }
    }
}

group! {
    /// An `IfcSegment` or one of its subtypes.
    AnyIfcSegment "IfcSegment":
    IfcCompositeCurveSegment IfcReparametrisedCompositeCurveSegment IfcCurveSegment
}

group! {
    /// An `IfcCompositeCurveSegment` or one of its subtypes.
    AnyIfcCompositeCurveSegment "IfcCompositeCurveSegment":
    IfcCompositeCurveSegment IfcReparametrisedCompositeCurveSegment
}

/// The entity `IfcCompositeCurveSegment`, a subtype of `IfcSegment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSegment.Transition`: `IfcTransitionCode`.
    #[serde(rename = "Transition")]
    pub transition: IfcTransitionCode,
    /// `IfcCompositeCurveSegment.SameSense`: `IfcBoolean`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
    /// `IfcCompositeCurveSegment.ParentCurve`: `IfcCurve`.
    #[serde(rename = "ParentCurve")]
    pub parent_curve: Link<AnyIfcCurve>,
}

entity!(IfcCompositeCurveSegment: parent_curve);

impl IfcCompositeCurveSegment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        transition: IfcTransitionCode,
        same_sense: IfcBoolean,
        parent_curve: impl Into<Link<AnyIfcCurve>>,
    ) -> Self {
        Self {
            id: None,
            transition,
            same_sense,
            parent_curve: parent_curve.into(),
        }
    }
}

/// The entity `IfcReparametrisedCompositeCurveSegment`, a subtype of `IfcCompositeCurveSegment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReparametrisedCompositeCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSegment.Transition`: `IfcTransitionCode`.
    #[serde(rename = "Transition")]
    pub transition: IfcTransitionCode,
    /// `IfcCompositeCurveSegment.SameSense`: `IfcBoolean`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
    /// `IfcCompositeCurveSegment.ParentCurve`: `IfcCurve`.
    #[serde(rename = "ParentCurve")]
    pub parent_curve: Link<AnyIfcCurve>,
    /// `IfcReparametrisedCompositeCurveSegment.ParamLength`: `IfcParameterValue`.
    #[serde(rename = "ParamLength")]
    pub param_length: IfcParameterValue,
}

entity!(IfcReparametrisedCompositeCurveSegment: parent_curve);

impl IfcReparametrisedCompositeCurveSegment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        transition: IfcTransitionCode,
        same_sense: IfcBoolean,
        parent_curve: impl Into<Link<AnyIfcCurve>>,
        param_length: IfcParameterValue,
    ) -> Self {
        Self {
            id: None,
            transition,
            same_sense,
            parent_curve: parent_curve.into(),
            param_length,
        }
    }
}

/// The entity `IfcCurveSegment`, a subtype of `IfcSegment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSegment.Transition`: `IfcTransitionCode`.
    #[serde(rename = "Transition")]
    pub transition: IfcTransitionCode,
    /// `IfcCurveSegment.Placement`: `IfcPlacement`.
    #[serde(rename = "Placement")]
    pub placement: Link<AnyIfcPlacement>,
    /// `IfcCurveSegment.SegmentStart`: `IfcCurveMeasureSelect`.
    #[serde(rename = "SegmentStart")]
    pub segment_start: IfcCurveMeasureSelect,
    /// `IfcCurveSegment.SegmentLength`: `IfcCurveMeasureSelect`.
    #[serde(rename = "SegmentLength")]
    pub segment_length: IfcCurveMeasureSelect,
    /// `IfcCurveSegment.ParentCurve`: `IfcCurve`.
    #[serde(rename = "ParentCurve")]
    pub parent_curve: Link<AnyIfcCurve>,
}

entity!(IfcCurveSegment: placement segment_start segment_length parent_curve);

impl IfcCurveSegment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        transition: IfcTransitionCode,
        placement: impl Into<Link<AnyIfcPlacement>>,
        segment_start: IfcCurveMeasureSelect,
        segment_length: IfcCurveMeasureSelect,
        parent_curve: impl Into<Link<AnyIfcCurve>>,
    ) -> Self {
        Self {
            id: None,
            transition,
            placement: placement.into(),
            segment_start,
            segment_length,
            parent_curve: parent_curve.into(),
        }
    }
}

/// The entity `IfcShellBasedSurfaceModel`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcShellBasedSurfaceModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcShellBasedSurfaceModel.SbsmBoundary`: `set [1:?] of IfcShell`.
    #[serde(rename = "SbsmBoundary")]
    pub sbsm_boundary: Set<IfcShell>,
}

entity!(IfcShellBasedSurfaceModel: sbsm_boundary);

impl IfcShellBasedSurfaceModel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        sbsm_boundary: impl Into<Set<IfcShell>>,
    ) -> Self {
        Self {
            id: None,
            sbsm_boundary: sbsm_boundary.into(),
        }
    }
}

group! {
    /// An `IfcTextLiteral` or one of its subtypes.
    AnyIfcTextLiteral "IfcTextLiteral":
    IfcTextLiteral IfcTextLiteralWithExtent
}

/// The entity `IfcTextLiteral`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextLiteral {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextLiteral.Literal`: `IfcPresentableText`.
    #[serde(rename = "Literal")]
    pub literal: IfcPresentableText,
    /// `IfcTextLiteral.Placement`: `IfcAxis2Placement`.
    #[serde(rename = "Placement")]
    pub placement: IfcAxis2Placement,
    /// `IfcTextLiteral.Path`: `IfcTextPath`.
    #[serde(rename = "Path")]
    pub path: IfcTextPath,
}

entity!(IfcTextLiteral: placement);

impl IfcTextLiteral {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        literal: impl Into<IfcPresentableText>,
        placement: IfcAxis2Placement,
        path: IfcTextPath,
    ) -> Self {
        Self {
            id: None,
            literal: literal.into(),
            placement,
            path,
        }
    }
}

/// The entity `IfcTextLiteralWithExtent`, a subtype of `IfcTextLiteral`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextLiteralWithExtent {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextLiteral.Literal`: `IfcPresentableText`.
    #[serde(rename = "Literal")]
    pub literal: IfcPresentableText,
    /// `IfcTextLiteral.Placement`: `IfcAxis2Placement`.
    #[serde(rename = "Placement")]
    pub placement: IfcAxis2Placement,
    /// `IfcTextLiteral.Path`: `IfcTextPath`.
    #[serde(rename = "Path")]
    pub path: IfcTextPath,
    /// `IfcTextLiteralWithExtent.Extent`: `IfcPlanarExtent`.
    #[serde(rename = "Extent")]
    pub extent: Link<AnyIfcPlanarExtent>,
    /// `IfcTextLiteralWithExtent.BoxAlignment`: `IfcBoxAlignment`.
    #[serde(rename = "BoxAlignment")]
    pub box_alignment: IfcBoxAlignment,
}

entity!(IfcTextLiteralWithExtent: placement extent);

impl IfcTextLiteralWithExtent {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        literal: impl Into<IfcPresentableText>,
        placement: IfcAxis2Placement,
        path: IfcTextPath,
        extent: impl Into<Link<AnyIfcPlanarExtent>>,
        box_alignment: impl Into<IfcBoxAlignment>,
    ) -> Self {
        Self {
            id: None,
            literal: literal.into(),
            placement,
            path,
            extent: extent.into(),
            box_alignment: box_alignment.into(),
        }
    }
}

/// The entity `IfcVector`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVector {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVector.Orientation`: `IfcDirection`.
    #[serde(rename = "Orientation")]
    pub orientation: Link<IfcDirection>,
    /// `IfcVector.Magnitude`: `IfcLengthMeasure`.
    #[serde(rename = "Magnitude")]
    pub magnitude: IfcLengthMeasure,
}

entity!(IfcVector: orientation);

impl IfcVector {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        orientation: impl Into<Link<IfcDirection>>,
        magnitude: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            orientation: orientation.into(),
            magnitude,
        }
    }
}
