// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcGeometricRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGeometricRepresentationItem.htm).
    AnyIfcGeometricRepresentationItem "IfcGeometricRepresentationItem" from 153:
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
}

/// The entity `IfcAnnotationFillArea`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAnnotationFillArea.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAnnotationFillArea {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAnnotationFillArea.OuterBoundary`: an `IfcCurve`.
    pub outer_boundary: Link<AnyIfcCurve>,
    /// `IfcAnnotationFillArea.InnerBoundaries`: a set of 1 or more items, each an `IfcCurve`.
    pub inner_boundaries: Option<Set<Link<AnyIfcCurve>>>,
}

entity! {
    IfcAnnotationFillArea 153:
    0 id "id" 1 outer_boundary "OuterBoundary" 2 inner_boundaries "InnerBoundaries"
}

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
    /// An `IfcBooleanResult` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBooleanResult.htm).
    AnyIfcBooleanResult "IfcBooleanResult" from 154:
    0 IfcBooleanResult 1 IfcBooleanClippingResult
}

/// The entity `IfcBooleanResult`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBooleanResult.htm).
///
/// Its rules: `IfcBooleanResult.FirstOperandClosed`, `IfcBooleanResult.SameDim`, `IfcBooleanResult.SecondOperandClosed`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBooleanResult {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcBooleanResult.Operator`: an `IfcBooleanOperator`.
    pub operator: IfcBooleanOperator,
    /// `IfcBooleanResult.FirstOperand`: an `IfcBooleanOperand`.
    pub first_operand: IfcBooleanOperand,
    /// `IfcBooleanResult.SecondOperand`: an `IfcBooleanOperand`.
    pub second_operand: IfcBooleanOperand,
}

entity! {
    IfcBooleanResult 154:
    0 id "id" 1 operator "Operator" 2 first_operand "FirstOperand" 3 second_operand "SecondOperand"
}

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

/// The entity `IfcBooleanClippingResult`, a subtype of [`IfcBooleanResult`](AnyIfcBooleanResult). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBooleanClippingResult.htm).
///
/// Its rules: `IfcBooleanResult.FirstOperandClosed`, `IfcBooleanResult.SameDim`, `IfcBooleanResult.SecondOperandClosed`, `IfcBooleanClippingResult.FirstOperandType`, `IfcBooleanClippingResult.OperatorType`, `IfcBooleanClippingResult.SecondOperandType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBooleanClippingResult {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcBooleanResult.Operator`: an `IfcBooleanOperator`.
    pub operator: IfcBooleanOperator,
    /// `IfcBooleanResult.FirstOperand`: an `IfcBooleanOperand`.
    pub first_operand: IfcBooleanOperand,
    /// `IfcBooleanResult.SecondOperand`: an `IfcBooleanOperand`.
    pub second_operand: IfcBooleanOperand,
}

entity! {
    IfcBooleanClippingResult 155:
    0 id "id" 1 operator "Operator" 2 first_operand "FirstOperand" 3 second_operand "SecondOperand"
}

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

/// The entity `IfcBoundingBox`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundingBox.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBoundingBox {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcBoundingBox.Corner`: an `IfcCartesianPoint`.
    pub corner: Link<IfcCartesianPoint>,
    /// `IfcBoundingBox.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcBoundingBox.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcBoundingBox.ZDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub z_dim: IfcPositiveLengthMeasure,
}

entity! {
    IfcBoundingBox 156:
    0 id "id" 1 corner "Corner" 2 x_dim "XDim" 3 y_dim "YDim" 4 z_dim "ZDim"
}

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
    /// An `IfcCartesianPointList` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianPointList.htm).
    AnyIfcCartesianPointList "IfcCartesianPointList" from 157:
    0 IfcCartesianPointList2D 1 IfcCartesianPointList3D
}

/// The entity `IfcCartesianPointList2D`, a subtype of [`IfcCartesianPointList`](AnyIfcCartesianPointList). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianPointList2D.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianPointList2D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianPointList2D.CoordList`: a list of 1 or more items, each a list of 2 items, each an `IfcLengthMeasure`, which is an `f64`.
    pub coord_list: List<List<IfcLengthMeasure>>,
    /// `IfcCartesianPointList2D.TagList`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub tag_list: Option<List<IfcLabel>>,
}

entity! {
    IfcCartesianPointList2D 157:
    0 id "id" 1 coord_list "CoordList" 2 tag_list "TagList"
}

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

/// The entity `IfcCartesianPointList3D`, a subtype of [`IfcCartesianPointList`](AnyIfcCartesianPointList). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianPointList3D.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianPointList3D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianPointList3D.CoordList`: a list of 1 or more items, each a list of 3 items, each an `IfcLengthMeasure`, which is an `f64`.
    pub coord_list: List<List<IfcLengthMeasure>>,
    /// `IfcCartesianPointList3D.TagList`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub tag_list: Option<List<IfcLabel>>,
}

entity! {
    IfcCartesianPointList3D 158:
    0 id "id" 1 coord_list "CoordList" 2 tag_list "TagList"
}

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
    /// An `IfcCartesianTransformationOperator` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianTransformationOperator.htm).
    AnyIfcCartesianTransformationOperator "IfcCartesianTransformationOperator" from 159:
    0 IfcCartesianTransformationOperator2D 1 IfcCartesianTransformationOperator2DnonUniform
    2 IfcCartesianTransformationOperator3D 3 IfcCartesianTransformationOperator3DnonUniform
}

group! {
    /// An `IfcCartesianTransformationOperator2D` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianTransformationOperator2D.htm).
    AnyIfcCartesianTransformationOperator2D "IfcCartesianTransformationOperator2D" from 159:
    0 IfcCartesianTransformationOperator2D 1 IfcCartesianTransformationOperator2DnonUniform
}

/// The entity `IfcCartesianTransformationOperator2D`, a subtype of [`IfcCartesianTransformationOperator`](AnyIfcCartesianTransformationOperator). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianTransformationOperator2D.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator2D.Axis1Is2D`, `IfcCartesianTransformationOperator2D.Axis2Is2D`, `IfcCartesianTransformationOperator2D.DimEqual2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianTransformationOperator2D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: an `IfcDirection`.
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: an `IfcDirection`.
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: an `IfcCartesianPoint`.
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: an `IfcReal`, which is an `f64`.
    pub scale: Option<IfcReal>,
}

entity! {
    IfcCartesianTransformationOperator2D 159:
    0 id "id" 1 axis1 "Axis1" 2 axis2 "Axis2" 3 local_origin "LocalOrigin" 4 scale "Scale"
}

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

/// The entity `IfcCartesianTransformationOperator2DnonUniform`, a subtype of [`IfcCartesianTransformationOperator2D`](AnyIfcCartesianTransformationOperator2D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianTransformationOperator2DnonUniform.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator2D.Axis1Is2D`, `IfcCartesianTransformationOperator2D.Axis2Is2D`, `IfcCartesianTransformationOperator2D.DimEqual2`, `IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianTransformationOperator2DnonUniform {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: an `IfcDirection`.
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: an `IfcDirection`.
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: an `IfcCartesianPoint`.
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: an `IfcReal`, which is an `f64`.
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator2DnonUniform.Scale2`: an `IfcReal`, which is an `f64`.
    pub scale2: Option<IfcReal>,
}

entity! {
    IfcCartesianTransformationOperator2DnonUniform 160:
    0 id "id" 1 axis1 "Axis1" 2 axis2 "Axis2" 3 local_origin "LocalOrigin" 4 scale "Scale" 5 scale2 "Scale2"
}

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
    /// An `IfcCartesianTransformationOperator3D` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianTransformationOperator3D.htm).
    AnyIfcCartesianTransformationOperator3D "IfcCartesianTransformationOperator3D" from 161:
    0 IfcCartesianTransformationOperator3D 1 IfcCartesianTransformationOperator3DnonUniform
}

/// The entity `IfcCartesianTransformationOperator3D`, a subtype of [`IfcCartesianTransformationOperator`](AnyIfcCartesianTransformationOperator). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianTransformationOperator3D.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator3D.Axis1Is3D`, `IfcCartesianTransformationOperator3D.Axis2Is3D`, `IfcCartesianTransformationOperator3D.Axis3Is3D`, `IfcCartesianTransformationOperator3D.DimIs3D`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianTransformationOperator3D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: an `IfcDirection`.
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: an `IfcDirection`.
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: an `IfcCartesianPoint`.
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: an `IfcReal`, which is an `f64`.
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3D.Axis3`: an `IfcDirection`.
    pub axis3: Option<Link<IfcDirection>>,
}

entity! {
    IfcCartesianTransformationOperator3D 161:
    0 id "id" 1 axis1 "Axis1" 2 axis2 "Axis2" 3 local_origin "LocalOrigin" 4 scale "Scale" 5 axis3 "Axis3"
}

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

/// The entity `IfcCartesianTransformationOperator3DnonUniform`, a subtype of [`IfcCartesianTransformationOperator3D`](AnyIfcCartesianTransformationOperator3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianTransformationOperator3DnonUniform.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator3D.Axis1Is3D`, `IfcCartesianTransformationOperator3D.Axis2Is3D`, `IfcCartesianTransformationOperator3D.Axis3Is3D`, `IfcCartesianTransformationOperator3D.DimIs3D`, `IfcCartesianTransformationOperator3DnonUniform.Scale2GreaterZero`, `IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianTransformationOperator3DnonUniform {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianTransformationOperator.Axis1`: an `IfcDirection`.
    pub axis1: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.Axis2`: an `IfcDirection`.
    pub axis2: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator.LocalOrigin`: an `IfcCartesianPoint`.
    pub local_origin: Link<IfcCartesianPoint>,
    /// `IfcCartesianTransformationOperator.Scale`: an `IfcReal`, which is an `f64`.
    pub scale: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3D.Axis3`: an `IfcDirection`.
    pub axis3: Option<Link<IfcDirection>>,
    /// `IfcCartesianTransformationOperator3DnonUniform.Scale2`: an `IfcReal`, which is an `f64`.
    pub scale2: Option<IfcReal>,
    /// `IfcCartesianTransformationOperator3DnonUniform.Scale3`: an `IfcReal`, which is an `f64`.
    pub scale3: Option<IfcReal>,
}

entity! {
    IfcCartesianTransformationOperator3DnonUniform 162:
    0 id "id" 1 axis1 "Axis1" 2 axis2 "Axis2" 3 local_origin "LocalOrigin" 4 scale "Scale" 5 axis3 "Axis3"
    6 scale2 "Scale2" 7 scale3 "Scale3"
}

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

/// The entity `IfcDirection`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDirection.htm).
///
/// Its rules: `IfcDirection.MagnitudeGreaterZero`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDirection {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDirection.DirectionRatios`: a list of 2 to 3 items, each an `IfcReal`, which is an `f64`.
    pub direction_ratios: List<IfcReal>,
}

entity! {
    IfcDirection 196:
    0 id "id" 1 direction_ratios "DirectionRatios"
}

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

/// The entity `IfcFaceBasedSurfaceModel`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFaceBasedSurfaceModel.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFaceBasedSurfaceModel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFaceBasedSurfaceModel.FbsmFaces`: a set of 1 or more items, each an `IfcConnectedFaceSet`.
    pub fbsm_faces: Set<Link<AnyIfcConnectedFaceSet>>,
}

entity! {
    IfcFaceBasedSurfaceModel 197:
    0 id "id" 1 fbsm_faces "FbsmFaces"
}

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

/// The entity `IfcFillAreaStyleHatching`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFillAreaStyleHatching.htm).
///
/// Its rules: `IfcFillAreaStyleHatching.PatternStart2D`, `IfcFillAreaStyleHatching.RefHatchLine2D`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFillAreaStyleHatching {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFillAreaStyleHatching.HatchLineAppearance`: an `IfcCurveStyle`.
    pub hatch_line_appearance: Link<IfcCurveStyle>,
    /// `IfcFillAreaStyleHatching.StartOfNextHatchLine`: an `IfcHatchLineDistanceSelect`.
    pub start_of_next_hatch_line: IfcHatchLineDistanceSelect,
    /// `IfcFillAreaStyleHatching.PointOfReferenceHatchLine`: an `IfcCartesianPoint`.
    pub point_of_reference_hatch_line: Option<Link<IfcCartesianPoint>>,
    /// `IfcFillAreaStyleHatching.PatternStart`: an `IfcCartesianPoint`.
    pub pattern_start: Option<Link<IfcCartesianPoint>>,
    /// `IfcFillAreaStyleHatching.HatchLineAngle`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub hatch_line_angle: IfcPlaneAngleMeasure,
}

entity! {
    IfcFillAreaStyleHatching 198:
    0 id "id" 1 hatch_line_appearance "HatchLineAppearance" 2 start_of_next_hatch_line "StartOfNextHatchLine"
    3 point_of_reference_hatch_line "PointOfReferenceHatchLine" 4 pattern_start "PatternStart"
    5 hatch_line_angle "HatchLineAngle"
}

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

/// The entity `IfcFillAreaStyleTiles`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFillAreaStyleTiles.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFillAreaStyleTiles {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFillAreaStyleTiles.TilingPattern`: a list of 2 items, each an `IfcVector`.
    pub tiling_pattern: List<Link<IfcVector>>,
    /// `IfcFillAreaStyleTiles.Tiles`: a set of 1 or more items, each an `IfcStyledItem`.
    pub tiles: Set<Link<IfcStyledItem>>,
    /// `IfcFillAreaStyleTiles.TilingScale`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub tiling_scale: IfcPositiveRatioMeasure,
}

entity! {
    IfcFillAreaStyleTiles 199:
    0 id "id" 1 tiling_pattern "TilingPattern" 2 tiles "Tiles" 3 tiling_scale "TilingScale"
}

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
    /// An `IfcGeometricSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGeometricSet.htm).
    AnyIfcGeometricSet "IfcGeometricSet" from 200:
    0 IfcGeometricSet 1 IfcGeometricCurveSet
}

/// The entity `IfcGeometricSet`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGeometricSet.htm).
///
/// Its rules: `IfcGeometricSet.ConsistentDim`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGeometricSet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcGeometricSet.Elements`: a set of 1 or more items, each an `IfcGeometricSetSelect`.
    pub elements: Set<IfcGeometricSetSelect>,
}

entity! {
    IfcGeometricSet 200:
    0 id "id" 1 elements "Elements"
}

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

/// The entity `IfcGeometricCurveSet`, a subtype of [`IfcGeometricSet`](AnyIfcGeometricSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGeometricCurveSet.htm).
///
/// Its rules: `IfcGeometricSet.ConsistentDim`, `IfcGeometricCurveSet.NoSurfaces`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGeometricCurveSet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcGeometricSet.Elements`: a set of 1 or more items, each an `IfcGeometricSetSelect`.
    pub elements: Set<IfcGeometricSetSelect>,
}

entity! {
    IfcGeometricCurveSet 201:
    0 id "id" 1 elements "Elements"
}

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
    /// An `IfcHalfSpaceSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcHalfSpaceSolid.htm).
    AnyIfcHalfSpaceSolid "IfcHalfSpaceSolid" from 202:
    0 IfcHalfSpaceSolid 1 IfcBoxedHalfSpace 2 IfcPolygonalBoundedHalfSpace
}

/// The entity `IfcHalfSpaceSolid`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcHalfSpaceSolid.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcHalfSpaceSolid {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: an `IfcSurface`.
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: an `IfcBoolean`, which is a `bool`.
    pub agreement_flag: IfcBoolean,
}

entity! {
    IfcHalfSpaceSolid 202:
    0 id "id" 1 base_surface "BaseSurface" 2 agreement_flag "AgreementFlag"
}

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

/// The entity `IfcBoxedHalfSpace`, a subtype of [`IfcHalfSpaceSolid`](AnyIfcHalfSpaceSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoxedHalfSpace.htm).
///
/// Its rules: `IfcBoxedHalfSpace.UnboundedSurface`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBoxedHalfSpace {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: an `IfcSurface`.
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: an `IfcBoolean`, which is a `bool`.
    pub agreement_flag: IfcBoolean,
    /// `IfcBoxedHalfSpace.Enclosure`: an `IfcBoundingBox`.
    pub enclosure: Link<IfcBoundingBox>,
}

entity! {
    IfcBoxedHalfSpace 203:
    0 id "id" 1 base_surface "BaseSurface" 2 agreement_flag "AgreementFlag" 3 enclosure "Enclosure"
}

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

/// The entity `IfcPolygonalBoundedHalfSpace`, a subtype of [`IfcHalfSpaceSolid`](AnyIfcHalfSpaceSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPolygonalBoundedHalfSpace.htm).
///
/// Its rules: `IfcPolygonalBoundedHalfSpace.BoundaryDim`, `IfcPolygonalBoundedHalfSpace.BoundaryType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPolygonalBoundedHalfSpace {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcHalfSpaceSolid.BaseSurface`: an `IfcSurface`.
    pub base_surface: Link<AnyIfcSurface>,
    /// `IfcHalfSpaceSolid.AgreementFlag`: an `IfcBoolean`, which is a `bool`.
    pub agreement_flag: IfcBoolean,
    /// `IfcPolygonalBoundedHalfSpace.Position`: an `IfcAxis2Placement3D`.
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcPolygonalBoundedHalfSpace.PolygonalBoundary`: an `IfcBoundedCurve`.
    pub polygonal_boundary: Link<AnyIfcBoundedCurve>,
}

entity! {
    IfcPolygonalBoundedHalfSpace 204:
    0 id "id" 1 base_surface "BaseSurface" 2 agreement_flag "AgreementFlag" 3 position "Position"
    4 polygonal_boundary "PolygonalBoundary"
}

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
    /// An `IfcPlacement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPlacement.htm).
    AnyIfcPlacement "IfcPlacement" from 210:
    0 IfcAxis1Placement 1 IfcAxis2Placement2D 2 IfcAxis2Placement3D 3 IfcAxis2PlacementLinear
}

/// The entity `IfcAxis1Placement`, a subtype of [`IfcPlacement`](AnyIfcPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAxis1Placement.htm).
///
/// Its rules: `IfcAxis1Placement.AxisIs3D`, `IfcAxis1Placement.LocationIs3D`, `IfcAxis1Placement.LocationIsCP`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAxis1Placement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcPoint`.
    pub location: Link<AnyIfcPoint>,
    /// `IfcAxis1Placement.Axis`: an `IfcDirection`.
    pub axis: Option<Link<IfcDirection>>,
}

entity! {
    IfcAxis1Placement 210:
    0 id "id" 1 location "Location" 2 axis "Axis"
}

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

/// The entity `IfcAxis2Placement2D`, a subtype of [`IfcPlacement`](AnyIfcPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAxis2Placement2D.htm).
///
/// Its rules: `IfcAxis2Placement2D.LocationIs2D`, `IfcAxis2Placement2D.LocationIsCP`, `IfcAxis2Placement2D.RefDirIs2D`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAxis2Placement2D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcPoint`.
    pub location: Link<AnyIfcPoint>,
    /// `IfcAxis2Placement2D.RefDirection`: an `IfcDirection`.
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity! {
    IfcAxis2Placement2D 211:
    0 id "id" 1 location "Location" 2 ref_direction "RefDirection"
}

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

/// The entity `IfcAxis2Placement3D`, a subtype of [`IfcPlacement`](AnyIfcPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAxis2Placement3D.htm).
///
/// Its rules: `IfcAxis2Placement3D.AxisAndRefDirProvision`, `IfcAxis2Placement3D.AxisIs3D`, `IfcAxis2Placement3D.AxisToRefDirPosition`, `IfcAxis2Placement3D.LocationIs3D`, `IfcAxis2Placement3D.LocationIsCP`, `IfcAxis2Placement3D.RefDirIs3D`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAxis2Placement3D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcPoint`.
    pub location: Link<AnyIfcPoint>,
    /// `IfcAxis2Placement3D.Axis`: an `IfcDirection`.
    pub axis: Option<Link<IfcDirection>>,
    /// `IfcAxis2Placement3D.RefDirection`: an `IfcDirection`.
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity! {
    IfcAxis2Placement3D 212:
    0 id "id" 1 location "Location" 2 axis "Axis" 3 ref_direction "RefDirection"
}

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

/// The entity `IfcAxis2PlacementLinear`, a subtype of [`IfcPlacement`](AnyIfcPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAxis2PlacementLinear.htm).
///
/// Its rules: `IfcAxis2PlacementLinear.WR1`, `IfcAxis2PlacementLinear.WR2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAxis2PlacementLinear {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcPoint`.
    pub location: Link<AnyIfcPoint>,
    /// `IfcAxis2PlacementLinear.Axis`: an `IfcDirection`.
    pub axis: Option<Link<IfcDirection>>,
    /// `IfcAxis2PlacementLinear.RefDirection`: an `IfcDirection`.
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity! {
    IfcAxis2PlacementLinear 213:
    0 id "id" 1 location "Location" 2 axis "Axis" 3 ref_direction "RefDirection"
}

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
    /// An `IfcPlanarExtent` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPlanarExtent.htm).
    AnyIfcPlanarExtent "IfcPlanarExtent" from 214:
    0 IfcPlanarExtent 1 IfcPlanarBox
}

/// The entity `IfcPlanarExtent`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPlanarExtent.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPlanarExtent {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlanarExtent.SizeInX`: an `IfcLengthMeasure`, which is an `f64`.
    pub size_in_x: IfcLengthMeasure,
    /// `IfcPlanarExtent.SizeInY`: an `IfcLengthMeasure`, which is an `f64`.
    pub size_in_y: IfcLengthMeasure,
}

entity! {
    IfcPlanarExtent 214:
    0 id "id" 1 size_in_x "SizeInX" 2 size_in_y "SizeInY"
}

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

/// The entity `IfcPlanarBox`, a subtype of [`IfcPlanarExtent`](AnyIfcPlanarExtent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPlanarBox.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPlanarBox {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlanarExtent.SizeInX`: an `IfcLengthMeasure`, which is an `f64`.
    pub size_in_x: IfcLengthMeasure,
    /// `IfcPlanarExtent.SizeInY`: an `IfcLengthMeasure`, which is an `f64`.
    pub size_in_y: IfcLengthMeasure,
    /// `IfcPlanarBox.Placement`: an `IfcAxis2Placement`.
    pub placement: IfcAxis2Placement,
}

entity! {
    IfcPlanarBox 215:
    0 id "id" 1 size_in_x "SizeInX" 2 size_in_y "SizeInY" 3 placement "Placement"
}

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
    /// An `IfcPoint` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPoint.htm).
    AnyIfcPoint "IfcPoint" from 216:
    0 IfcCartesianPoint 1 IfcPointByDistanceExpression 2 IfcPointOnCurve 3 IfcPointOnSurface
}

/// The entity `IfcCartesianPoint`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCartesianPoint.htm).
///
/// Its rules: `IfcCartesianPoint.CP2Dor3D`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianPoint {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianPoint.Coordinates`: a list of 1 to 3 items, each an `IfcLengthMeasure`, which is an `f64`.
    pub coordinates: List<IfcLengthMeasure>,
}

entity! {
    IfcCartesianPoint 216:
    0 id "id" 1 coordinates "Coordinates"
}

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

/// The entity `IfcPointByDistanceExpression`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPointByDistanceExpression.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPointByDistanceExpression {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPointByDistanceExpression.DistanceAlong`: an `IfcCurveMeasureSelect`.
    pub distance_along: IfcCurveMeasureSelect,
    /// `IfcPointByDistanceExpression.OffsetLateral`: an `IfcLengthMeasure`, which is an `f64`.
    pub offset_lateral: Option<IfcLengthMeasure>,
    /// `IfcPointByDistanceExpression.OffsetVertical`: an `IfcLengthMeasure`, which is an `f64`.
    pub offset_vertical: Option<IfcLengthMeasure>,
    /// `IfcPointByDistanceExpression.OffsetLongitudinal`: an `IfcLengthMeasure`, which is an `f64`.
    pub offset_longitudinal: Option<IfcLengthMeasure>,
    /// `IfcPointByDistanceExpression.BasisCurve`: an `IfcCurve`.
    pub basis_curve: Link<AnyIfcCurve>,
}

entity! {
    IfcPointByDistanceExpression 217:
    0 id "id" 1 distance_along "DistanceAlong" 2 offset_lateral "OffsetLateral" 3 offset_vertical "OffsetVertical"
    4 offset_longitudinal "OffsetLongitudinal" 5 basis_curve "BasisCurve"
}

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

/// The entity `IfcPointOnCurve`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPointOnCurve.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPointOnCurve {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPointOnCurve.BasisCurve`: an `IfcCurve`.
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcPointOnCurve.PointParameter`: an `IfcParameterValue`, which is an `f64`.
    pub point_parameter: IfcParameterValue,
}

entity! {
    IfcPointOnCurve 218:
    0 id "id" 1 basis_curve "BasisCurve" 2 point_parameter "PointParameter"
}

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

/// The entity `IfcPointOnSurface`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPointOnSurface.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPointOnSurface {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPointOnSurface.BasisSurface`: an `IfcSurface`.
    pub basis_surface: Link<AnyIfcSurface>,
    /// `IfcPointOnSurface.PointParameterU`: an `IfcParameterValue`, which is an `f64`.
    pub point_parameter_u: IfcParameterValue,
    /// `IfcPointOnSurface.PointParameterV`: an `IfcParameterValue`, which is an `f64`.
    pub point_parameter_v: IfcParameterValue,
}

entity! {
    IfcPointOnSurface 219:
    0 id "id" 1 basis_surface "BasisSurface" 2 point_parameter_u "PointParameterU"
    3 point_parameter_v "PointParameterV"
}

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

/// The entity `IfcSectionedSpine`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSectionedSpine.htm).
///
/// Its rules: `IfcSectionedSpine.ConsistentProfileTypes`, `IfcSectionedSpine.CorrespondingSectionPositions`, `IfcSectionedSpine.SpineCurveDim`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSectionedSpine {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSectionedSpine.SpineCurve`: an `IfcCompositeCurve`.
    pub spine_curve: Link<AnyIfcCompositeCurve>,
    /// `IfcSectionedSpine.CrossSections`: a list of 2 or more items, each an `IfcProfileDef`.
    pub cross_sections: List<Link<AnyIfcProfileDef>>,
    /// `IfcSectionedSpine.CrossSectionPositions`: a list of 2 or more items, each an `IfcAxis2Placement3D`.
    pub cross_section_positions: List<Link<IfcAxis2Placement3D>>,
}

entity! {
    IfcSectionedSpine 220:
    0 id "id" 1 spine_curve "SpineCurve" 2 cross_sections "CrossSections"
    3 cross_section_positions "CrossSectionPositions"
}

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
    /// An `IfcSegment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSegment.htm).
    AnyIfcSegment "IfcSegment" from 221:
    0 IfcCompositeCurveSegment 1 IfcReparametrisedCompositeCurveSegment 2 IfcCurveSegment
}

group! {
    /// An `IfcCompositeCurveSegment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCompositeCurveSegment.htm).
    AnyIfcCompositeCurveSegment "IfcCompositeCurveSegment" from 221:
    0 IfcCompositeCurveSegment 1 IfcReparametrisedCompositeCurveSegment
}

/// The entity `IfcCompositeCurveSegment`, a subtype of [`IfcSegment`](AnyIfcSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCompositeCurveSegment.htm).
///
/// Its rules: `IfcCompositeCurveSegment.ParentIsBoundedCurve`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCompositeCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSegment.Transition`: an `IfcTransitionCode`.
    pub transition: IfcTransitionCode,
    /// `IfcCompositeCurveSegment.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
    /// `IfcCompositeCurveSegment.ParentCurve`: an `IfcCurve`.
    pub parent_curve: Link<AnyIfcCurve>,
}

entity! {
    IfcCompositeCurveSegment 221:
    0 id "id" 1 transition "Transition" 2 same_sense "SameSense" 3 parent_curve "ParentCurve"
}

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

/// The entity `IfcReparametrisedCompositeCurveSegment`, a subtype of [`IfcCompositeCurveSegment`](AnyIfcCompositeCurveSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcReparametrisedCompositeCurveSegment.htm).
///
/// Its rules: `IfcCompositeCurveSegment.ParentIsBoundedCurve`, `IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReparametrisedCompositeCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSegment.Transition`: an `IfcTransitionCode`.
    pub transition: IfcTransitionCode,
    /// `IfcCompositeCurveSegment.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
    /// `IfcCompositeCurveSegment.ParentCurve`: an `IfcCurve`.
    pub parent_curve: Link<AnyIfcCurve>,
    /// `IfcReparametrisedCompositeCurveSegment.ParamLength`: an `IfcParameterValue`, which is an `f64`.
    pub param_length: IfcParameterValue,
}

entity! {
    IfcReparametrisedCompositeCurveSegment 222:
    0 id "id" 1 transition "Transition" 2 same_sense "SameSense" 3 parent_curve "ParentCurve"
    4 param_length "ParamLength"
}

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

/// The entity `IfcCurveSegment`, a subtype of [`IfcSegment`](AnyIfcSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCurveSegment.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSegment.Transition`: an `IfcTransitionCode`.
    pub transition: IfcTransitionCode,
    /// `IfcCurveSegment.Placement`: an `IfcPlacement`.
    pub placement: Link<AnyIfcPlacement>,
    /// `IfcCurveSegment.SegmentStart`: an `IfcCurveMeasureSelect`.
    pub segment_start: IfcCurveMeasureSelect,
    /// `IfcCurveSegment.SegmentLength`: an `IfcCurveMeasureSelect`.
    pub segment_length: IfcCurveMeasureSelect,
    /// `IfcCurveSegment.ParentCurve`: an `IfcCurve`.
    pub parent_curve: Link<AnyIfcCurve>,
}

entity! {
    IfcCurveSegment 223:
    0 id "id" 1 transition "Transition" 2 placement "Placement" 3 segment_start "SegmentStart"
    4 segment_length "SegmentLength" 5 parent_curve "ParentCurve"
}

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

/// The entity `IfcShellBasedSurfaceModel`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcShellBasedSurfaceModel.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcShellBasedSurfaceModel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcShellBasedSurfaceModel.SbsmBoundary`: a set of 1 or more items, each an `IfcShell`.
    pub sbsm_boundary: Set<IfcShell>,
}

entity! {
    IfcShellBasedSurfaceModel 224:
    0 id "id" 1 sbsm_boundary "SbsmBoundary"
}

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
    /// An `IfcTextLiteral` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextLiteral.htm).
    AnyIfcTextLiteral "IfcTextLiteral" from 257:
    0 IfcTextLiteral 1 IfcTextLiteralWithExtent
}

/// The entity `IfcTextLiteral`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextLiteral.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextLiteral {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextLiteral.Literal`: an `IfcPresentableText`, which is text.
    pub literal: IfcPresentableText,
    /// `IfcTextLiteral.Placement`: an `IfcAxis2Placement`.
    pub placement: IfcAxis2Placement,
    /// `IfcTextLiteral.Path`: an `IfcTextPath`.
    pub path: IfcTextPath,
}

entity! {
    IfcTextLiteral 257:
    0 id "id" 1 literal "Literal" 2 placement "Placement" 3 path "Path"
}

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

/// The entity `IfcTextLiteralWithExtent`, a subtype of [`IfcTextLiteral`](AnyIfcTextLiteral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextLiteralWithExtent.htm).
///
/// Its rules: `IfcTextLiteralWithExtent.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextLiteralWithExtent {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextLiteral.Literal`: an `IfcPresentableText`, which is text.
    pub literal: IfcPresentableText,
    /// `IfcTextLiteral.Placement`: an `IfcAxis2Placement`.
    pub placement: IfcAxis2Placement,
    /// `IfcTextLiteral.Path`: an `IfcTextPath`.
    pub path: IfcTextPath,
    /// `IfcTextLiteralWithExtent.Extent`: an `IfcPlanarExtent`.
    pub extent: Link<AnyIfcPlanarExtent>,
    /// `IfcTextLiteralWithExtent.BoxAlignment`: an `IfcBoxAlignment`, which is text of at most 255 characters, one of `top-left`, `top-middle`, `top-right`, `middle-left`, `center`, `middle-right`, `bottom-left`, `bottom-middle`, `bottom-right`.
    pub box_alignment: IfcBoxAlignment,
}

entity! {
    IfcTextLiteralWithExtent 258:
    0 id "id" 1 literal "Literal" 2 placement "Placement" 3 path "Path" 4 extent "Extent"
    5 box_alignment "BoxAlignment"
}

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

/// The entity `IfcVector`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcVector.htm).
///
/// Its rules: `IfcVector.MagGreaterOrEqualZero`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcVector {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcVector.Orientation`: an `IfcDirection`.
    pub orientation: Link<IfcDirection>,
    /// `IfcVector.Magnitude`: an `IfcLengthMeasure`, which is an `f64`.
    pub magnitude: IfcLengthMeasure,
}

entity! {
    IfcVector 259:
    0 id "id" 1 orientation "Orientation" 2 magnitude "Magnitude"
}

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
