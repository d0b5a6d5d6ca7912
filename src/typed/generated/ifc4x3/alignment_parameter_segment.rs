// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcAlignmentParameterSegment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentParameterSegment.htm).
    AnyIfcAlignmentParameterSegment "IfcAlignmentParameterSegment" from 3:
    0 IfcAlignmentCantSegment 1 IfcAlignmentHorizontalSegment 2 IfcAlignmentVerticalSegment
}

/// The entity `IfcAlignmentCantSegment`, a subtype of [`IfcAlignmentParameterSegment`](AnyIfcAlignmentParameterSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentCantSegment.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAlignmentCantSegment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: an `IfcLabel`, which is text of at most 255 characters.
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: an `IfcLabel`, which is text of at most 255 characters.
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentCantSegment.StartDistAlong`: an `IfcLengthMeasure`, which is an `f64`.
    pub start_dist_along: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.HorizontalLength`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub horizontal_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentCantSegment.StartCantLeft`: an `IfcLengthMeasure`, which is an `f64`.
    pub start_cant_left: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.EndCantLeft`: an `IfcLengthMeasure`, which is an `f64`.
    pub end_cant_left: Option<IfcLengthMeasure>,
    /// `IfcAlignmentCantSegment.StartCantRight`: an `IfcLengthMeasure`, which is an `f64`.
    pub start_cant_right: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.EndCantRight`: an `IfcLengthMeasure`, which is an `f64`.
    pub end_cant_right: Option<IfcLengthMeasure>,
    /// `IfcAlignmentCantSegment.PredefinedType`: an `IfcAlignmentCantSegmentTypeEnum`.
    pub predefined_type: IfcAlignmentCantSegmentTypeEnum,
}

entity! {
    IfcAlignmentCantSegment 3:
    0 id "id" 1 start_tag "StartTag" 2 end_tag "EndTag" 3 start_dist_along "StartDistAlong"
    4 horizontal_length "HorizontalLength" 5 start_cant_left "StartCantLeft" 6 end_cant_left "EndCantLeft"
    7 start_cant_right "StartCantRight" 8 end_cant_right "EndCantRight" 9 predefined_type "PredefinedType"
}

impl IfcAlignmentCantSegment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        start_dist_along: IfcLengthMeasure,
        horizontal_length: IfcNonNegativeLengthMeasure,
        start_cant_left: IfcLengthMeasure,
        start_cant_right: IfcLengthMeasure,
        predefined_type: IfcAlignmentCantSegmentTypeEnum,
    ) -> Self {
        Self {
            id: None,
            start_tag: None,
            end_tag: None,
            start_dist_along,
            horizontal_length,
            start_cant_left,
            end_cant_left: None,
            start_cant_right,
            end_cant_right: None,
            predefined_type,
        }
    }
}

/// The entity `IfcAlignmentHorizontalSegment`, a subtype of [`IfcAlignmentParameterSegment`](AnyIfcAlignmentParameterSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentHorizontalSegment.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAlignmentHorizontalSegment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: an `IfcLabel`, which is text of at most 255 characters.
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: an `IfcLabel`, which is text of at most 255 characters.
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentHorizontalSegment.StartPoint`: an `IfcCartesianPoint`.
    pub start_point: Link<IfcCartesianPoint>,
    /// `IfcAlignmentHorizontalSegment.StartDirection`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub start_direction: IfcPlaneAngleMeasure,
    /// `IfcAlignmentHorizontalSegment.StartRadiusOfCurvature`: an `IfcLengthMeasure`, which is an `f64`.
    pub start_radius_of_curvature: IfcLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.EndRadiusOfCurvature`: an `IfcLengthMeasure`, which is an `f64`.
    pub end_radius_of_curvature: IfcLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.SegmentLength`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub segment_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.GravityCenterLineHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub gravity_center_line_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcAlignmentHorizontalSegment.PredefinedType`: an `IfcAlignmentHorizontalSegmentTypeEnum`.
    pub predefined_type: IfcAlignmentHorizontalSegmentTypeEnum,
}

entity! {
    IfcAlignmentHorizontalSegment 4:
    0 id "id" 1 start_tag "StartTag" 2 end_tag "EndTag" 3 start_point "StartPoint" 4 start_direction "StartDirection"
    5 start_radius_of_curvature "StartRadiusOfCurvature" 6 end_radius_of_curvature "EndRadiusOfCurvature"
    7 segment_length "SegmentLength" 8 gravity_center_line_height "GravityCenterLineHeight"
    9 predefined_type "PredefinedType"
}

impl IfcAlignmentHorizontalSegment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        start_point: impl Into<Link<IfcCartesianPoint>>,
        start_direction: IfcPlaneAngleMeasure,
        start_radius_of_curvature: IfcLengthMeasure,
        end_radius_of_curvature: IfcLengthMeasure,
        segment_length: IfcNonNegativeLengthMeasure,
        predefined_type: IfcAlignmentHorizontalSegmentTypeEnum,
    ) -> Self {
        Self {
            id: None,
            start_tag: None,
            end_tag: None,
            start_point: start_point.into(),
            start_direction,
            start_radius_of_curvature,
            end_radius_of_curvature,
            segment_length,
            gravity_center_line_height: None,
            predefined_type,
        }
    }
}

/// The entity `IfcAlignmentVerticalSegment`, a subtype of [`IfcAlignmentParameterSegment`](AnyIfcAlignmentParameterSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentVerticalSegment.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAlignmentVerticalSegment {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: an `IfcLabel`, which is text of at most 255 characters.
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: an `IfcLabel`, which is text of at most 255 characters.
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentVerticalSegment.StartDistAlong`: an `IfcLengthMeasure`, which is an `f64`.
    pub start_dist_along: IfcLengthMeasure,
    /// `IfcAlignmentVerticalSegment.HorizontalLength`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub horizontal_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentVerticalSegment.StartHeight`: an `IfcLengthMeasure`, which is an `f64`.
    pub start_height: IfcLengthMeasure,
    /// `IfcAlignmentVerticalSegment.StartGradient`: an `IfcRatioMeasure`, which is an `f64`.
    pub start_gradient: IfcRatioMeasure,
    /// `IfcAlignmentVerticalSegment.EndGradient`: an `IfcRatioMeasure`, which is an `f64`.
    pub end_gradient: IfcRatioMeasure,
    /// `IfcAlignmentVerticalSegment.RadiusOfCurvature`: an `IfcLengthMeasure`, which is an `f64`.
    pub radius_of_curvature: Option<IfcLengthMeasure>,
    /// `IfcAlignmentVerticalSegment.PredefinedType`: an `IfcAlignmentVerticalSegmentTypeEnum`.
    pub predefined_type: IfcAlignmentVerticalSegmentTypeEnum,
}

entity! {
    IfcAlignmentVerticalSegment 5:
    0 id "id" 1 start_tag "StartTag" 2 end_tag "EndTag" 3 start_dist_along "StartDistAlong"
    4 horizontal_length "HorizontalLength" 5 start_height "StartHeight" 6 start_gradient "StartGradient"
    7 end_gradient "EndGradient" 8 radius_of_curvature "RadiusOfCurvature" 9 predefined_type "PredefinedType"
}

impl IfcAlignmentVerticalSegment {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        start_dist_along: IfcLengthMeasure,
        horizontal_length: IfcNonNegativeLengthMeasure,
        start_height: IfcLengthMeasure,
        start_gradient: IfcRatioMeasure,
        end_gradient: IfcRatioMeasure,
        predefined_type: IfcAlignmentVerticalSegmentTypeEnum,
    ) -> Self {
        Self {
            id: None,
            start_tag: None,
            end_tag: None,
            start_dist_along,
            horizontal_length,
            start_height,
            start_gradient,
            end_gradient,
            radius_of_curvature: None,
            predefined_type,
        }
    }
}
