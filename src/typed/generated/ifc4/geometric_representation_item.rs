// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcGeometricRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeometricrepresentationitem.htm).
    AnyIfcGeometricRepresentationItem "IfcGeometricRepresentationItem" from 144:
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
    IfcAnnotationFillArea 144:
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
    /// An `IfcBooleanResult` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbooleanresult.htm).
    AnyIfcBooleanResult "IfcBooleanResult" from 145:
    0 IfcBooleanResult 1 IfcBooleanClippingResult
}

/// The entity `IfcBooleanResult`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbooleanresult.htm).
///
/// Its rules: `IfcBooleanResult.SameDim`, `IfcBooleanResult.FirstOperandClosed`, `IfcBooleanResult.SecondOperandClosed`.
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
    IfcBooleanResult 145:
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

/// The entity `IfcBooleanClippingResult`, a subtype of [`IfcBooleanResult`](AnyIfcBooleanResult). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbooleanclippingresult.htm).
///
/// Its rules: `IfcBooleanResult.SameDim`, `IfcBooleanResult.FirstOperandClosed`, `IfcBooleanResult.SecondOperandClosed`, `IfcBooleanClippingResult.FirstOperandType`, `IfcBooleanClippingResult.SecondOperandType`, `IfcBooleanClippingResult.OperatorType`.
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
    IfcBooleanClippingResult 146:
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

/// The entity `IfcBoundingBox`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcboundingbox.htm).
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
    IfcBoundingBox 147:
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
    /// An `IfcCartesianPointList` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesianpointlist.htm).
    AnyIfcCartesianPointList "IfcCartesianPointList" from 148:
    0 IfcCartesianPointList2D 1 IfcCartesianPointList3D
}

/// The entity `IfcCartesianPointList2D`, a subtype of [`IfcCartesianPointList`](AnyIfcCartesianPointList). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesianpointlist2d.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianPointList2D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianPointList2D.CoordList`: a list of 1 or more items, each a list of 2 items, each an `IfcLengthMeasure`, which is an `f64`.
    pub coord_list: List<List<IfcLengthMeasure>>,
}

entity! {
    IfcCartesianPointList2D 148:
    0 id "id" 1 coord_list "CoordList"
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
        }
    }
}

/// The entity `IfcCartesianPointList3D`, a subtype of [`IfcCartesianPointList`](AnyIfcCartesianPointList). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesianpointlist3d.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCartesianPointList3D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCartesianPointList3D.CoordList`: a list of 1 or more items, each a list of 3 items, each an `IfcLengthMeasure`, which is an `f64`.
    pub coord_list: List<List<IfcLengthMeasure>>,
}

entity! {
    IfcCartesianPointList3D 149:
    0 id "id" 1 coord_list "CoordList"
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
        }
    }
}

group! {
    /// An `IfcCartesianTransformationOperator` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator.htm).
    AnyIfcCartesianTransformationOperator "IfcCartesianTransformationOperator" from 150:
    0 IfcCartesianTransformationOperator2D 1 IfcCartesianTransformationOperator2DnonUniform
    2 IfcCartesianTransformationOperator3D 3 IfcCartesianTransformationOperator3DnonUniform
}

group! {
    /// An `IfcCartesianTransformationOperator2D` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator2d.htm).
    AnyIfcCartesianTransformationOperator2D "IfcCartesianTransformationOperator2D" from 150:
    0 IfcCartesianTransformationOperator2D 1 IfcCartesianTransformationOperator2DnonUniform
}

/// The entity `IfcCartesianTransformationOperator2D`, a subtype of [`IfcCartesianTransformationOperator`](AnyIfcCartesianTransformationOperator). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator2d.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator2D.DimEqual2`, `IfcCartesianTransformationOperator2D.Axis1Is2D`, `IfcCartesianTransformationOperator2D.Axis2Is2D`.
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
    IfcCartesianTransformationOperator2D 150:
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

/// The entity `IfcCartesianTransformationOperator2DnonUniform`, a subtype of [`IfcCartesianTransformationOperator2D`](AnyIfcCartesianTransformationOperator2D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator2dnonuniform.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator2D.DimEqual2`, `IfcCartesianTransformationOperator2D.Axis1Is2D`, `IfcCartesianTransformationOperator2D.Axis2Is2D`, `IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero`.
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
    IfcCartesianTransformationOperator2DnonUniform 151:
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
    /// An `IfcCartesianTransformationOperator3D` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator3d.htm).
    AnyIfcCartesianTransformationOperator3D "IfcCartesianTransformationOperator3D" from 152:
    0 IfcCartesianTransformationOperator3D 1 IfcCartesianTransformationOperator3DnonUniform
}

/// The entity `IfcCartesianTransformationOperator3D`, a subtype of [`IfcCartesianTransformationOperator`](AnyIfcCartesianTransformationOperator). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator3d.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator3D.DimIs3D`, `IfcCartesianTransformationOperator3D.Axis1Is3D`, `IfcCartesianTransformationOperator3D.Axis2Is3D`, `IfcCartesianTransformationOperator3D.Axis3Is3D`.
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
    IfcCartesianTransformationOperator3D 152:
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

/// The entity `IfcCartesianTransformationOperator3DnonUniform`, a subtype of [`IfcCartesianTransformationOperator3D`](AnyIfcCartesianTransformationOperator3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesiantransformationoperator3dnonuniform.htm).
///
/// Its rules: `IfcCartesianTransformationOperator.ScaleGreaterZero`, `IfcCartesianTransformationOperator3D.DimIs3D`, `IfcCartesianTransformationOperator3D.Axis1Is3D`, `IfcCartesianTransformationOperator3D.Axis2Is3D`, `IfcCartesianTransformationOperator3D.Axis3Is3D`, `IfcCartesianTransformationOperator3DnonUniform.Scale2GreaterZero`, `IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero`.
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
    IfcCartesianTransformationOperator3DnonUniform 153:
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

group! {
    /// An `IfcCompositeCurveSegment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccompositecurvesegment.htm).
    AnyIfcCompositeCurveSegment "IfcCompositeCurveSegment" from 154:
    0 IfcCompositeCurveSegment 1 IfcReparametrisedCompositeCurveSegment
}

/// The entity `IfcCompositeCurveSegment`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccompositecurvesegment.htm).
///
/// Its rules: `IfcCompositeCurveSegment.ParentIsBoundedCurve`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCompositeCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCompositeCurveSegment.Transition`: an `IfcTransitionCode`.
    pub transition: IfcTransitionCode,
    /// `IfcCompositeCurveSegment.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
    /// `IfcCompositeCurveSegment.ParentCurve`: an `IfcCurve`.
    pub parent_curve: Link<AnyIfcCurve>,
}

entity! {
    IfcCompositeCurveSegment 154:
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

/// The entity `IfcReparametrisedCompositeCurveSegment`, a subtype of [`IfcCompositeCurveSegment`](AnyIfcCompositeCurveSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreparametrisedcompositecurvesegment.htm).
///
/// Its rules: `IfcCompositeCurveSegment.ParentIsBoundedCurve`, `IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReparametrisedCompositeCurveSegment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCompositeCurveSegment.Transition`: an `IfcTransitionCode`.
    pub transition: IfcTransitionCode,
    /// `IfcCompositeCurveSegment.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
    /// `IfcCompositeCurveSegment.ParentCurve`: an `IfcCurve`.
    pub parent_curve: Link<AnyIfcCurve>,
    /// `IfcReparametrisedCompositeCurveSegment.ParamLength`: an `IfcParameterValue`, which is an `f64`.
    pub param_length: IfcParameterValue,
}

entity! {
    IfcReparametrisedCompositeCurveSegment 155:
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

/// The entity `IfcDirection`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdirection.htm).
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
    IfcDirection 179:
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

/// The entity `IfcFaceBasedSurfaceModel`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacebasedsurfacemodel.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFaceBasedSurfaceModel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFaceBasedSurfaceModel.FbsmFaces`: a set of 1 or more items, each an `IfcConnectedFaceSet`.
    pub fbsm_faces: Set<Link<AnyIfcConnectedFaceSet>>,
}

entity! {
    IfcFaceBasedSurfaceModel 180:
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

/// The entity `IfcFillAreaStyleHatching`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfillareastylehatching.htm).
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
    IfcFillAreaStyleHatching 181:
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

/// The entity `IfcFillAreaStyleTiles`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfillareastyletiles.htm).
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
    IfcFillAreaStyleTiles 182:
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
    /// An `IfcGeometricSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeometricset.htm).
    AnyIfcGeometricSet "IfcGeometricSet" from 183:
    0 IfcGeometricSet 1 IfcGeometricCurveSet
}

/// The entity `IfcGeometricSet`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeometricset.htm).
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
    IfcGeometricSet 183:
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

/// The entity `IfcGeometricCurveSet`, a subtype of [`IfcGeometricSet`](AnyIfcGeometricSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgeometriccurveset.htm).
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
    IfcGeometricCurveSet 184:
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
    /// An `IfcHalfSpaceSolid` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifchalfspacesolid.htm).
    AnyIfcHalfSpaceSolid "IfcHalfSpaceSolid" from 185:
    0 IfcHalfSpaceSolid 1 IfcBoxedHalfSpace 2 IfcPolygonalBoundedHalfSpace
}

/// The entity `IfcHalfSpaceSolid`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifchalfspacesolid.htm).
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
    IfcHalfSpaceSolid 185:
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

/// The entity `IfcBoxedHalfSpace`, a subtype of [`IfcHalfSpaceSolid`](AnyIfcHalfSpaceSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcboxedhalfspace.htm).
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
    IfcBoxedHalfSpace 186:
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

/// The entity `IfcPolygonalBoundedHalfSpace`, a subtype of [`IfcHalfSpaceSolid`](AnyIfcHalfSpaceSolid). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpolygonalboundedhalfspace.htm).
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
    IfcPolygonalBoundedHalfSpace 187:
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
    /// An `IfcPlacement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcplacement.htm).
    AnyIfcPlacement "IfcPlacement" from 193:
    0 IfcAxis1Placement 1 IfcAxis2Placement2D 2 IfcAxis2Placement3D
}

/// The entity `IfcAxis1Placement`, a subtype of [`IfcPlacement`](AnyIfcPlacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcaxis1placement.htm).
///
/// Its rules: `IfcAxis1Placement.AxisIs3D`, `IfcAxis1Placement.LocationIs3D`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAxis1Placement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcCartesianPoint`.
    pub location: Link<IfcCartesianPoint>,
    /// `IfcAxis1Placement.Axis`: an `IfcDirection`.
    pub axis: Option<Link<IfcDirection>>,
}

entity! {
    IfcAxis1Placement 193:
    0 id "id" 1 location "Location" 2 axis "Axis"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAxis2Placement2D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcCartesianPoint`.
    pub location: Link<IfcCartesianPoint>,
    /// `IfcAxis2Placement2D.RefDirection`: an `IfcDirection`.
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity! {
    IfcAxis2Placement2D 194:
    0 id "id" 1 location "Location" 2 ref_direction "RefDirection"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAxis2Placement3D {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPlacement.Location`: an `IfcCartesianPoint`.
    pub location: Link<IfcCartesianPoint>,
    /// `IfcAxis2Placement3D.Axis`: an `IfcDirection`.
    pub axis: Option<Link<IfcDirection>>,
    /// `IfcAxis2Placement3D.RefDirection`: an `IfcDirection`.
    pub ref_direction: Option<Link<IfcDirection>>,
}

entity! {
    IfcAxis2Placement3D 195:
    0 id "id" 1 location "Location" 2 axis "Axis" 3 ref_direction "RefDirection"
}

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
    AnyIfcPlanarExtent "IfcPlanarExtent" from 196:
    0 IfcPlanarExtent 1 IfcPlanarBox
}

/// The entity `IfcPlanarExtent`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcplanarextent.htm).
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
    IfcPlanarExtent 196:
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

/// The entity `IfcPlanarBox`, a subtype of [`IfcPlanarExtent`](AnyIfcPlanarExtent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcplanarbox.htm).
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
    IfcPlanarBox 197:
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
    /// An `IfcPoint` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpoint.htm).
    AnyIfcPoint "IfcPoint" from 198:
    0 IfcCartesianPoint 1 IfcPointOnCurve 2 IfcPointOnSurface
}

/// The entity `IfcCartesianPoint`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccartesianpoint.htm).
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
    IfcCartesianPoint 198:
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

/// The entity `IfcPointOnCurve`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpointoncurve.htm).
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
    IfcPointOnCurve 199:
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

/// The entity `IfcPointOnSurface`, a subtype of [`IfcPoint`](AnyIfcPoint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpointonsurface.htm).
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
    IfcPointOnSurface 200:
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

/// The entity `IfcSectionedSpine`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsectionedspine.htm).
///
/// Its rules: `IfcSectionedSpine.CorrespondingSectionPositions`, `IfcSectionedSpine.ConsistentProfileTypes`, `IfcSectionedSpine.SpineCurveDim`.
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
    IfcSectionedSpine 201:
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

/// The entity `IfcShellBasedSurfaceModel`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcshellbasedsurfacemodel.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcShellBasedSurfaceModel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcShellBasedSurfaceModel.SbsmBoundary`: a set of 1 or more items, each an `IfcShell`.
    pub sbsm_boundary: Set<IfcShell>,
}

entity! {
    IfcShellBasedSurfaceModel 202:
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
    /// An `IfcTextLiteral` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctextliteral.htm).
    AnyIfcTextLiteral "IfcTextLiteral" from 231:
    0 IfcTextLiteral 1 IfcTextLiteralWithExtent
}

/// The entity `IfcTextLiteral`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctextliteral.htm).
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
    IfcTextLiteral 231:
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

/// The entity `IfcTextLiteralWithExtent`, a subtype of [`IfcTextLiteral`](AnyIfcTextLiteral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctextliteralwithextent.htm).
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
    IfcTextLiteralWithExtent 232:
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

/// The entity `IfcVector`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvector.htm).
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
    IfcVector 233:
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
