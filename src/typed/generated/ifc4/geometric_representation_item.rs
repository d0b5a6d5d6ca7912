// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcGeometricRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeometricrepresentationitem.htm).
    AnyIfcGeometricRepresentationItem "IfcGeometricRepresentationItem":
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
    87 IfcTextLiteral 88 IfcTextLiteralWithExtent 89 IfcVector
}

/// The entity `IfcAnnotationFillArea`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcannotationfillarea.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotationFillArea {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAnnotationFillArea.OuterBoundary`: an `IfcCurve`.
    #[serde(rename = "OuterBoundary")]
    pub outer_boundary: Link<AnyIfcCurve>,
    /// `IfcAnnotationFillArea.InnerBoundaries`: a set of 1 or more items, each an `IfcCurve`.
    #[serde(rename = "InnerBoundaries", skip_serializing_if = "Option::is_none")]
    pub inner_boundaries: Option<Set<Link<AnyIfcCurve>>>,
}

entity!(IfcAnnotationFillArea, |_| None, None; outer_boundary inner_boundaries);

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
    /// An `IfcBooleanResult` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbooleanresult.htm).
    AnyIfcBooleanResult "IfcBooleanResult":
    0 IfcBooleanResult 1 IfcBooleanClippingResult
}

/// The entity `IfcBooleanResult`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbooleanresult.htm).
///
/// Its rules: `IfcBooleanResult.SameDim`, `IfcBooleanResult.FirstOperandClosed`, `IfcBooleanResult.SecondOperandClosed`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBooleanResult {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBooleanResult.Operator`: an `IfcBooleanOperator`.
    #[serde(rename = "Operator")]
    pub operator: IfcBooleanOperator,
    /// `IfcBooleanResult.FirstOperand`: an `IfcBooleanOperand`.
    #[serde(rename = "FirstOperand")]
    pub first_operand: IfcBooleanOperand,
    /// `IfcBooleanResult.SecondOperand`: an `IfcBooleanOperand`.
    #[serde(rename = "SecondOperand")]
    pub second_operand: IfcBooleanOperand,
}

entity!(IfcBooleanResult, |_| None, None; first_operand second_operand);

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

/// The entity `IfcBooleanClippingResult`, a subtype of [`IfcBooleanResult`](AnyIfcBooleanResult). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbooleanclippingresult.htm).
///
/// Its rules: `IfcBooleanResult.SameDim`, `IfcBooleanResult.FirstOperandClosed`, `IfcBooleanResult.SecondOperandClosed`, `IfcBooleanClippingResult.FirstOperandType`, `IfcBooleanClippingResult.SecondOperandType`, `IfcBooleanClippingResult.OperatorType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBooleanClippingResult {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBooleanResult.Operator`: an `IfcBooleanOperator`.
    #[serde(rename = "Operator")]
    pub operator: IfcBooleanOperator,
    /// `IfcBooleanResult.FirstOperand`: an `IfcBooleanOperand`.
    #[serde(rename = "FirstOperand")]
    pub first_operand: IfcBooleanOperand,
    /// `IfcBooleanResult.SecondOperand`: an `IfcBooleanOperand`.
    #[serde(rename = "SecondOperand")]
    pub second_operand: IfcBooleanOperand,
}

entity!(IfcBooleanClippingResult, |_| None, None; first_operand second_operand);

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

/// The entity `IfcBoundingBox`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcboundingbox.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundingBox {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundingBox.Corner`: an `IfcCartesianPoint`.
    #[serde(rename = "Corner")]
    pub corner: Link<IfcCartesianPoint>,
    /// `IfcBoundingBox.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcBoundingBox.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcBoundingBox.ZDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ZDim")]
    pub z_dim: IfcPositiveLengthMeasure,
}

entity!(IfcBoundingBox, |_| None, None; corner);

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
    /// An `IfcCartesianPointList` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesianpointlist.htm).
    AnyIfcCartesianPointList "IfcCartesianPointList":
    0 IfcCartesianPointList2D 1 IfcCartesianPointList3D
}

/// The entity `IfcCartesianPointList2D`, a subtype of [`IfcCartesianPointList`](AnyIfcCartesianPointList). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesianpointlist2d.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianPointList2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianPointList2D.CoordList`: a list of 1 or more items, each a list of 2 items, each an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CoordList")]
    pub coord_list: List<List<IfcLengthMeasure>>,
}

entity!(IfcCartesianPointList2D, |_| None, None;);

impl IfcCartesianPointList2D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coord_list: impl Into<List<List<IfcLengthMeasure>>>,
    ) -> Self {
        Self {
            id: None,
            coord_list: coord_list.into(),
        }
    }
}

/// The entity `IfcCartesianPointList3D`, a subtype of [`IfcCartesianPointList`](AnyIfcCartesianPointList). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesianpointlist3d.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianPointList3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianPointList3D.CoordList`: a list of 1 or more items, each a list of 3 items, each an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CoordList")]
    pub coord_list: List<List<IfcLengthMeasure>>,
}

entity!(IfcCartesianPointList3D, |_| None, None;);

impl IfcCartesianPointList3D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coord_list: impl Into<List<List<IfcLengthMeasure>>>,
    ) -> Self {
        Self {
            id: None,
            coord_list: coord_list.into(),
        }
    }
}

group! {
    /// An `IfcCartesianTransformationOperator` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator.htm).
    AnyIfcCartesianTransformationOperator "IfcCartesianTransformationOperator":
    0 IfcCartesianTransformationOperator2D 1 IfcCartesianTransformationOperator2DnonUniform
    2 IfcCartesianTransformationOperator3D 3 IfcCartesianTransformationOperator3DnonUniform
}

group! {
    /// An `IfcCartesianTransformationOperator2D` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator2d.htm).
    AnyIfcCartesianTransformationOperator2D "IfcCartesianTransformationOperator2D":
    0 IfcCartesianTransformationOperator2D 1 IfcCartesianTransformationOperator2DnonUniform
}

/// The entity `IfcCartesianTransformationOperator2D`, a subtype of [`IfcCartesianTransformationOperator`](AnyIfcCartesianTransformationOperator). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator2d.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator2D.DimEqual2`, `IfcCartesianTransformationOperator2D.Axis1Is2D`, `IfcCartesianTransformationOperator2D.Axis2Is2D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianTransformationOperator2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: an `IfcDirection`.
    #[serde(rename = "Axis1", skip_serializing_if = "Option::is_none")]
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: an `IfcDirection`.
    #[serde(rename = "Axis2", skip_serializing_if = "Option::is_none")]
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: an `IfcCartesianPoint`.
    #[serde(rename = "LocalOrigin")]
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
}

entity!(IfcCartesianTransformationOperator2D, |_| None, None; axis1 axis2 local_origin);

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

/// The entity `IfcCartesianTransformationOperator2DnonUniform`, a subtype of [`IfcCartesianTransformationOperator2D`](AnyIfcCartesianTransformationOperator2D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator2dnonuniform.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator2D.DimEqual2`, `IfcCartesianTransformationOperator2D.Axis1Is2D`, `IfcCartesianTransformationOperator2D.Axis2Is2D`, `IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianTransformationOperator2DnonUniform {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: an `IfcDirection`.
    #[serde(rename = "Axis1", skip_serializing_if = "Option::is_none")]
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: an `IfcDirection`.
    #[serde(rename = "Axis2", skip_serializing_if = "Option::is_none")]
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: an `IfcCartesianPoint`.
    #[serde(rename = "LocalOrigin")]
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator2DnonUniform.Scale2`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale2", skip_serializing_if = "Option::is_none")]
    pub scale2: Option<IfcReal>,
}

entity!(IfcCartesianTransformationOperator2DnonUniform, |_| None, None; axis1 axis2 local_origin);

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
    /// An `IfcCartesianTransformationOperator3D` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator3d.htm).
    AnyIfcCartesianTransformationOperator3D "IfcCartesianTransformationOperator3D":
    0 IfcCartesianTransformationOperator3D 1 IfcCartesianTransformationOperator3DnonUniform
}

/// The entity `IfcCartesianTransformationOperator3D`, a subtype of [`IfcCartesianTransformationOperator`](AnyIfcCartesianTransformationOperator). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator3d.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator3D.DimIs3D`, `IfcCartesianTransformationOperator3D.Axis1Is3D`, `IfcCartesianTransformationOperator3D.Axis2Is3D`, `IfcCartesianTransformationOperator3D.Axis3Is3D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianTransformationOperator3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: an `IfcDirection`.
    #[serde(rename = "Axis1", skip_serializing_if = "Option::is_none")]
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: an `IfcDirection`.
    #[serde(rename = "Axis2", skip_serializing_if = "Option::is_none")]
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: an `IfcCartesianPoint`.
    #[serde(rename = "LocalOrigin")]
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3D.Axis3`: an `IfcDirection`.
    #[serde(rename = "Axis3", skip_serializing_if = "Option::is_none")]
    pub axis3: Option<Link<IfcDirection>>,
}

entity!(IfcCartesianTransformationOperator3D, |_| None, None; axis1 axis2 local_origin axis3);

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

/// The entity `IfcCartesianTransformationOperator3DnonUniform`, a subtype of [`IfcCartesianTransformationOperator3D`](AnyIfcCartesianTransformationOperator3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator3dnonuniform.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator3D.DimIs3D`, `IfcCartesianTransformationOperator3D.Axis1Is3D`, `IfcCartesianTransformationOperator3D.Axis2Is3D`, `IfcCartesianTransformationOperator3D.Axis3Is3D`, `IfcCartesianTransformationOperator3DnonUniform.Scale2GreaterZero`, `IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianTransformationOperator3DnonUniform {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: an `IfcDirection`.
    #[serde(rename = "Axis1", skip_serializing_if = "Option::is_none")]
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: an `IfcDirection`.
    #[serde(rename = "Axis2", skip_serializing_if = "Option::is_none")]
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: an `IfcCartesianPoint`.
    #[serde(rename = "LocalOrigin")]
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3D.Axis3`: an `IfcDirection`.
    #[serde(rename = "Axis3", skip_serializing_if = "Option::is_none")]
    pub axis3: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator3DnonUniform.Scale2`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale2", skip_serializing_if = "Option::is_none")]
    pub scale2: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3DnonUniform.Scale3`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale3", skip_serializing_if = "Option::is_none")]
    pub scale3: Option<IfcReal>,
}

entity!(IfcCartesianTransformationOperator3DnonUniform, |_| None, None; axis1 axis2 local_origin axis3);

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

group! {
    /// An `IfcCompositeCurveSegment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccompositecurvesegment.htm).
    AnyIfcCompositeCurveSegment "IfcCompositeCurveSegment":
    0 IfcCompositeCurveSegment 1 IfcReparametrisedCompositeCurveSegment
}

/// The entity `IfcCompositeCurveSegment`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccompositecurvesegment.htm).
///
/// Its rules: `IfcCompositeCurveSegment.ParentIsBoundedCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurveSegment.Transition`: an `IfcTransitionCode`.
    #[serde(rename = "Transition")]
    pub transition: IfcTransitionCode,
    /// `IfcCompositeCurveSegment.SameSense`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
    /// `IfcCompositeCurveSegment.ParentCurve`: an `IfcCurve`.
    #[serde(rename = "ParentCurve")]
    pub parent_curve: Link<AnyIfcCurve>,
}

entity!(IfcCompositeCurveSegment, |_| None, None; parent_curve);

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

/// The entity `IfcReparametrisedCompositeCurveSegment`, a subtype of [`IfcCompositeCurveSegment`](AnyIfcCompositeCurveSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreparametrisedcompositecurvesegment.htm).
///
/// Its rules: `IfcCompositeCurveSegment.ParentIsBoundedCurve`, `IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReparametrisedCompositeCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurveSegment.Transition`: an `IfcTransitionCode`.
    #[serde(rename = "Transition")]
    pub transition: IfcTransitionCode,
    /// `IfcCompositeCurveSegment.SameSense`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
    /// `IfcCompositeCurveSegment.ParentCurve`: an `IfcCurve`.
    #[serde(rename = "ParentCurve")]
    pub parent_curve: Link<AnyIfcCurve>,
    /// `IfcReparametrisedCompositeCurveSegment.ParamLength`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "ParamLength")]
    pub param_length: IfcParameterValue,
}

entity!(IfcReparametrisedCompositeCurveSegment, |_| None, None; parent_curve);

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

/// The entity `IfcDirection`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdirection.htm).
///
/// Its rules: `IfcDirection.MagnitudeGreaterZero`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDirection {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDirection.DirectionRatios`: a list of 2 to 3 items, each an `IfcReal`, which is an `f64`.
    #[serde(rename = "DirectionRatios")]
    pub direction_ratios: List<IfcReal>,
}

entity!(IfcDirection, |_| None, None;);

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

/// The entity `IfcFaceBasedSurfaceModel`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacebasedsurfacemodel.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceBasedSurfaceModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFaceBasedSurfaceModel.FbsmFaces`: a set of 1 or more items, each an `IfcConnectedFaceSet`.
    #[serde(rename = "FbsmFaces")]
    pub fbsm_faces: Set<Link<AnyIfcConnectedFaceSet>>,
}

entity!(IfcFaceBasedSurfaceModel, |_| None, None; fbsm_faces);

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

/// The entity `IfcFillAreaStyleHatching`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfillareastylehatching.htm).
///
/// Its rules: `IfcFillAreaStyleHatching.PatternStart2D`, `IfcFillAreaStyleHatching.RefHatchLine2D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFillAreaStyleHatching {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFillAreaStyleHatching.HatchLineAppearance`: an `IfcCurveStyle`.
    #[serde(rename = "HatchLineAppearance")]
    pub hatch_line_appearance: Link<IfcCurveStyle>,
    /// `IfcFillAreaStyleHatching.StartOfNextHatchLine`: an `IfcHatchLineDistanceSelect`.
    #[serde(rename = "StartOfNextHatchLine")]
    pub start_of_next_hatch_line: IfcHatchLineDistanceSelect,
    /// `IfcFillAreaStyleHatching.PointOfReferenceHatchLine`: an `IfcCartesianPoint`.
    #[serde(rename = "PointOfReferenceHatchLine", skip_serializing_if = "Option::is_none")]
    pub point_of_reference_hatch_line: Option<Link<IfcCartesianPoint>>,
    /// `IfcFillAreaStyleHatching.PatternStart`: an `IfcCartesianPoint`.
    #[serde(rename = "PatternStart", skip_serializing_if = "Option::is_none")]
    pub pattern_start: Option<Link<IfcCartesianPoint>>,
    /// `IfcFillAreaStyleHatching.HatchLineAngle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "HatchLineAngle")]
    pub hatch_line_angle: IfcPlaneAngleMeasure,
}

entity!(IfcFillAreaStyleHatching, |_| None, None; hatch_line_appearance start_of_next_hatch_line point_of_reference_hatch_line pattern_start);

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

/// The entity `IfcFillAreaStyleTiles`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfillareastyletiles.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFillAreaStyleTiles {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFillAreaStyleTiles.TilingPattern`: a list of 2 items, each an `IfcVector`.
    #[serde(rename = "TilingPattern")]
    pub tiling_pattern: List<Link<IfcVector>>,
    /// `IfcFillAreaStyleTiles.Tiles`: a set of 1 or more items, each an `IfcStyledItem`.
    #[serde(rename = "Tiles")]
    pub tiles: Set<Link<IfcStyledItem>>,
    /// `IfcFillAreaStyleTiles.TilingScale`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TilingScale")]
    pub tiling_scale: IfcPositiveRatioMeasure,
}

entity!(IfcFillAreaStyleTiles, |_| None, None; tiling_pattern tiles);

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
    /// An `IfcGeometricSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeometricset.htm).
    AnyIfcGeometricSet "IfcGeometricSet":
    0 IfcGeometricSet 1 IfcGeometricCurveSet
}

/// The entity `IfcGeometricSet`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeometricset.htm).
///
/// Its rules: `IfcGeometricSet.ConsistentDim`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeometricSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcGeometricSet.Elements`: a set of 1 or more items, each an `IfcGeometricSetSelect`.
    #[serde(rename = "Elements")]
    pub elements: Set<IfcGeometricSetSelect>,
}

entity!(IfcGeometricSet, |_| None, None; elements);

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

/// The entity `IfcGeometricCurveSet`, a subtype of [`IfcGeometricSet`](AnyIfcGeometricSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeometriccurveset.htm).
///
/// Its rules: `IfcGeometricSet.ConsistentDim`, `IfcGeometricCurveSet.NoSurfaces`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeometricCurveSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcGeometricSet.Elements`: a set of 1 or more items, each an `IfcGeometricSetSelect`.
    #[serde(rename = "Elements")]
    pub elements: Set<IfcGeometricSetSelect>,
}

entity!(IfcGeometricCurveSet, |_| None, None; elements);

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
    /// An `IfcHalfSpaceSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifchalfspacesolid.htm).
    AnyIfcHalfSpaceSolid "IfcHalfSpaceSolid":
    0 IfcHalfSpaceSolid 1 IfcBoxedHalfSpace 2 IfcPolygonalBoundedHalfSpace
}

/// The entity `IfcHalfSpaceSolid`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifchalfspacesolid.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcHalfSpaceSolid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: an `IfcSurface`.
    #[serde(rename = "BaseSurface")]
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "AgreementFlag")]
    pub agreement_flag: IfcBoolean,
}

entity!(IfcHalfSpaceSolid, |_| None, None; base_surface);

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

/// The entity `IfcBoxedHalfSpace`, a subtype of [`IfcHalfSpaceSolid`](AnyIfcHalfSpaceSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcboxedhalfspace.htm).
///
/// Its rules: `IfcBoxedHalfSpace.UnboundedSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoxedHalfSpace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: an `IfcSurface`.
    #[serde(rename = "BaseSurface")]
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "AgreementFlag")]
    pub agreement_flag: IfcBoolean,
    /// `IfcBoxedHalfSpace.Enclosure`: an `IfcBoundingBox`.
    #[serde(rename = "Enclosure")]
    pub enclosure: Link<IfcBoundingBox>,
}

entity!(IfcBoxedHalfSpace, |_| None, None; base_surface enclosure);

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

/// The entity `IfcPolygonalBoundedHalfSpace`, a subtype of [`IfcHalfSpaceSolid`](AnyIfcHalfSpaceSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpolygonalboundedhalfspace.htm).
///
/// Its rules: `IfcPolygonalBoundedHalfSpace.BoundaryDim`, `IfcPolygonalBoundedHalfSpace.BoundaryType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolygonalBoundedHalfSpace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: an `IfcSurface`.
    #[serde(rename = "BaseSurface")]
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "AgreementFlag")]
    pub agreement_flag: IfcBoolean,
    /// `IfcPolygonalBoundedHalfSpace.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcPolygonalBoundedHalfSpace.PolygonalBoundary`: an `IfcBoundedCurve`.
    #[serde(rename = "PolygonalBoundary")]
    pub polygonal_boundary: Link<AnyIfcBoundedCurve>,
}

entity!(IfcPolygonalBoundedHalfSpace, |_| None, None; base_surface position polygonal_boundary);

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
    /// An `IfcPlacement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcplacement.htm).
    AnyIfcPlacement "IfcPlacement":
    0 IfcAxis1Placement 1 IfcAxis2Placement2D 2 IfcAxis2Placement3D
}

/// The entity `IfcAxis1Placement`, a subtype of [`IfcPlacement`](AnyIfcPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcaxis1placement.htm).
///
/// Its rules: `IfcAxis1Placement.AxisIs3D`, `IfcAxis1Placement.LocationIs3D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAxis1Placement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcCartesianPoint`.
    #[serde(rename = "Location")]
    pub location: Link<IfcCartesianPoint>,
    /// `IfcAxis1Placement.Axis`: an `IfcDirection`.
    #[serde(rename = "Axis", skip_serializing_if = "Option::is_none")]
    pub axis: Option<Link<IfcDirection>>,
}

entity!(IfcAxis1Placement, |_| None, None; location axis);

impl IfcAxis1Placement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        location: impl Into<Link<IfcCartesianPoint>>,
    ) -> Self {
        Self {
            id: None,
            location: location.into(),
            axis: None,
        }
    }
}

/// The entity `IfcAxis2Placement2D`, a subtype of [`IfcPlacement`](AnyIfcPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcaxis2placement2d.htm).
///
/// Its rules: `IfcAxis2Placement2D.RefDirIs2D`, `IfcAxis2Placement2D.LocationIs2D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAxis2Placement2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcCartesianPoint`.
    #[serde(rename = "Location")]
    pub location: Link<IfcCartesianPoint>,
    /// `IfcAxis2Placement2D.RefDirection`: an `IfcDirection`.
    #[serde(rename = "RefDirection", skip_serializing_if = "Option::is_none")]
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity!(IfcAxis2Placement2D, |_| None, None; location ref_direction);

impl IfcAxis2Placement2D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        location: impl Into<Link<IfcCartesianPoint>>,
    ) -> Self {
        Self {
            id: None,
            location: location.into(),
            ref_direction: None,
        }
    }
}

/// The entity `IfcAxis2Placement3D`, a subtype of [`IfcPlacement`](AnyIfcPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcaxis2placement3d.htm).
///
/// Its rules: `IfcAxis2Placement3D.LocationIs3D`, `IfcAxis2Placement3D.AxisIs3D`, `IfcAxis2Placement3D.RefDirIs3D`, `IfcAxis2Placement3D.AxisToRefDirPosition`, `IfcAxis2Placement3D.AxisAndRefDirProvision`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAxis2Placement3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcCartesianPoint`.
    #[serde(rename = "Location")]
    pub location: Link<IfcCartesianPoint>,
    /// `IfcAxis2Placement3D.Axis`: an `IfcDirection`.
    #[serde(rename = "Axis", skip_serializing_if = "Option::is_none")]
    pub axis: Option<Link<IfcDirection>>,
    /// `IfcAxis2Placement3D.RefDirection`: an `IfcDirection`.
    #[serde(rename = "RefDirection", skip_serializing_if = "Option::is_none")]
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity!(IfcAxis2Placement3D, |_| None, None; location axis ref_direction);

impl IfcAxis2Placement3D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        location: impl Into<Link<IfcCartesianPoint>>,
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
    /// An `IfcPlanarExtent` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcplanarextent.htm).
    AnyIfcPlanarExtent "IfcPlanarExtent":
    0 IfcPlanarExtent 1 IfcPlanarBox
}

/// The entity `IfcPlanarExtent`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcplanarextent.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPlanarExtent {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlanarExtent.SizeInX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SizeInX")]
    pub size_in_x: IfcLengthMeasure,
    /// `IfcPlanarExtent.SizeInY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SizeInY")]
    pub size_in_y: IfcLengthMeasure,
}

entity!(IfcPlanarExtent, |_| None, None;);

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

/// The entity `IfcPlanarBox`, a subtype of [`IfcPlanarExtent`](AnyIfcPlanarExtent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcplanarbox.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPlanarBox {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPlanarExtent.SizeInX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SizeInX")]
    pub size_in_x: IfcLengthMeasure,
    /// `IfcPlanarExtent.SizeInY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SizeInY")]
    pub size_in_y: IfcLengthMeasure,
    /// `IfcPlanarBox.Placement`: an `IfcAxis2Placement`.
    #[serde(rename = "Placement")]
    pub placement: IfcAxis2Placement,
}

entity!(IfcPlanarBox, |_| None, None; placement);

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
    /// An `IfcPoint` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpoint.htm).
    AnyIfcPoint "IfcPoint":
    0 IfcCartesianPoint 1 IfcPointOnCurve 2 IfcPointOnSurface
}

/// The entity `IfcCartesianPoint`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesianpoint.htm).
///
/// Its rules: `IfcCartesianPoint.CP2Dor3D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCartesianPoint {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCartesianPoint.Coordinates`: a list of 1 to 3 items, each an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Coordinates")]
    pub coordinates: List<IfcLengthMeasure>,
}

entity!(IfcCartesianPoint, |_| None, None;);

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

/// The entity `IfcPointOnCurve`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpointoncurve.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPointOnCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPointOnCurve.BasisCurve`: an `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcPointOnCurve.PointParameter`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "PointParameter")]
    pub point_parameter: IfcParameterValue,
}

entity!(IfcPointOnCurve, |_| None, None; basis_curve);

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

/// The entity `IfcPointOnSurface`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpointonsurface.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPointOnSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPointOnSurface.BasisSurface`: an `IfcSurface`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<AnyIfcSurface>,
    /// `IfcPointOnSurface.PointParameterU`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "PointParameterU")]
    pub point_parameter_u: IfcParameterValue,
    /// `IfcPointOnSurface.PointParameterV`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "PointParameterV")]
    pub point_parameter_v: IfcParameterValue,
}

entity!(IfcPointOnSurface, |_| None, None; basis_surface);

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

/// The entity `IfcSectionedSpine`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsectionedspine.htm).
///
/// Its rules: `IfcSectionedSpine.CorrespondingSectionPositions`, `IfcSectionedSpine.ConsistentProfileTypes`, `IfcSectionedSpine.SpineCurveDim`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionedSpine {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionedSpine.SpineCurve`: an `IfcCompositeCurve`.
    #[serde(rename = "SpineCurve")]
    pub spine_curve: Link<AnyIfcCompositeCurve>,
    /// `IfcSectionedSpine.CrossSections`: a list of 2 or more items, each an `IfcProfileDef`.
    #[serde(rename = "CrossSections")]
    pub cross_sections: List<Link<AnyIfcProfileDef>>,
    /// `IfcSectionedSpine.CrossSectionPositions`: a list of 2 or more items, each an `IfcAxis2Placement3D`.
    #[serde(rename = "CrossSectionPositions")]
    pub cross_section_positions: List<Link<IfcAxis2Placement3D>>,
}

entity!(IfcSectionedSpine, |_| None, None; spine_curve cross_sections cross_section_positions);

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

/// The entity `IfcShellBasedSurfaceModel`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcshellbasedsurfacemodel.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcShellBasedSurfaceModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcShellBasedSurfaceModel.SbsmBoundary`: a set of 1 or more items, each an `IfcShell`.
    #[serde(rename = "SbsmBoundary")]
    pub sbsm_boundary: Set<IfcShell>,
}

entity!(IfcShellBasedSurfaceModel, |_| None, None; sbsm_boundary);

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
    /// An `IfcTextLiteral` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctextliteral.htm).
    AnyIfcTextLiteral "IfcTextLiteral":
    0 IfcTextLiteral 1 IfcTextLiteralWithExtent
}

/// The entity `IfcTextLiteral`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctextliteral.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextLiteral {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextLiteral.Literal`: an `IfcPresentableText`, which is text.
    #[serde(rename = "Literal")]
    pub literal: IfcPresentableText,
    /// `IfcTextLiteral.Placement`: an `IfcAxis2Placement`.
    #[serde(rename = "Placement")]
    pub placement: IfcAxis2Placement,
    /// `IfcTextLiteral.Path`: an `IfcTextPath`.
    #[serde(rename = "Path")]
    pub path: IfcTextPath,
}

entity!(IfcTextLiteral, |_| None, None; placement);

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

/// The entity `IfcTextLiteralWithExtent`, a subtype of [`IfcTextLiteral`](AnyIfcTextLiteral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctextliteralwithextent.htm).
///
/// Its rules: `IfcTextLiteralWithExtent.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextLiteralWithExtent {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextLiteral.Literal`: an `IfcPresentableText`, which is text.
    #[serde(rename = "Literal")]
    pub literal: IfcPresentableText,
    /// `IfcTextLiteral.Placement`: an `IfcAxis2Placement`.
    #[serde(rename = "Placement")]
    pub placement: IfcAxis2Placement,
    /// `IfcTextLiteral.Path`: an `IfcTextPath`.
    #[serde(rename = "Path")]
    pub path: IfcTextPath,
    /// `IfcTextLiteralWithExtent.Extent`: an `IfcPlanarExtent`.
    #[serde(rename = "Extent")]
    pub extent: Link<AnyIfcPlanarExtent>,
    /// `IfcTextLiteralWithExtent.BoxAlignment`: an `IfcBoxAlignment`, which is text of at most 255 characters, one of `top-left`, `top-middle`, `top-right`, `middle-left`, `center`, `middle-right`, `bottom-left`, `bottom-middle`, `bottom-right`.
    #[serde(rename = "BoxAlignment")]
    pub box_alignment: IfcBoxAlignment,
}

entity!(IfcTextLiteralWithExtent, |_| None, None; placement extent);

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

/// The entity `IfcVector`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvector.htm).
///
/// Its rules: `IfcVector.MagGreaterOrEqualZero`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVector {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVector.Orientation`: an `IfcDirection`.
    #[serde(rename = "Orientation")]
    pub orientation: Link<IfcDirection>,
    /// `IfcVector.Magnitude`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Magnitude")]
    pub magnitude: IfcLengthMeasure,
}

entity!(IfcVector, |_| None, None; orientation);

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
