// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcAlignmentParameterSegment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentParameterSegment.htm).
    AnyIfcAlignmentParameterSegment "IfcAlignmentParameterSegment":
    0 IfcAlignmentCantSegment 1 IfcAlignmentHorizontalSegment 2 IfcAlignmentVerticalSegment
}

/// The entity `IfcAlignmentCantSegment`, a subtype of [`IfcAlignmentParameterSegment`](AnyIfcAlignmentParameterSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAlignmentCantSegment.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentCantSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "StartTag", skip_serializing_if = "Option::is_none")]
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "EndTag", skip_serializing_if = "Option::is_none")]
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentCantSegment.StartDistAlong`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "StartDistAlong")]
    pub start_dist_along: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.HorizontalLength`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "HorizontalLength")]
    pub horizontal_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentCantSegment.StartCantLeft`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "StartCantLeft")]
    pub start_cant_left: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.EndCantLeft`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "EndCantLeft", skip_serializing_if = "Option::is_none")]
    pub end_cant_left: Option<IfcLengthMeasure>,
    /// `IfcAlignmentCantSegment.StartCantRight`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "StartCantRight")]
    pub start_cant_right: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.EndCantRight`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "EndCantRight", skip_serializing_if = "Option::is_none")]
    pub end_cant_right: Option<IfcLengthMeasure>,
    /// `IfcAlignmentCantSegment.PredefinedType`: an `IfcAlignmentCantSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcAlignmentCantSegmentTypeEnum,
}

entity!(IfcAlignmentCantSegment, |_| None, None;);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentHorizontalSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "StartTag", skip_serializing_if = "Option::is_none")]
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "EndTag", skip_serializing_if = "Option::is_none")]
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentHorizontalSegment.StartPoint`: an `IfcCartesianPoint`.
    #[serde(rename = "StartPoint")]
    pub start_point: Link<IfcCartesianPoint>,
    /// `IfcAlignmentHorizontalSegment.StartDirection`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "StartDirection")]
    pub start_direction: IfcPlaneAngleMeasure,
    /// `IfcAlignmentHorizontalSegment.StartRadiusOfCurvature`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "StartRadiusOfCurvature")]
    pub start_radius_of_curvature: IfcLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.EndRadiusOfCurvature`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "EndRadiusOfCurvature")]
    pub end_radius_of_curvature: IfcLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.SegmentLength`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "SegmentLength")]
    pub segment_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.GravityCenterLineHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "GravityCenterLineHeight", skip_serializing_if = "Option::is_none")]
    pub gravity_center_line_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcAlignmentHorizontalSegment.PredefinedType`: an `IfcAlignmentHorizontalSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcAlignmentHorizontalSegmentTypeEnum,
}

entity!(IfcAlignmentHorizontalSegment, |_| None, None; start_point);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentVerticalSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "StartTag", skip_serializing_if = "Option::is_none")]
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "EndTag", skip_serializing_if = "Option::is_none")]
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentVerticalSegment.StartDistAlong`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "StartDistAlong")]
    pub start_dist_along: IfcLengthMeasure,
    /// `IfcAlignmentVerticalSegment.HorizontalLength`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "HorizontalLength")]
    pub horizontal_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentVerticalSegment.StartHeight`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "StartHeight")]
    pub start_height: IfcLengthMeasure,
    /// `IfcAlignmentVerticalSegment.StartGradient`: an `IfcRatioMeasure`, which is an `f64`.
    #[serde(rename = "StartGradient")]
    pub start_gradient: IfcRatioMeasure,
    /// `IfcAlignmentVerticalSegment.EndGradient`: an `IfcRatioMeasure`, which is an `f64`.
    #[serde(rename = "EndGradient")]
    pub end_gradient: IfcRatioMeasure,
    /// `IfcAlignmentVerticalSegment.RadiusOfCurvature`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "RadiusOfCurvature", skip_serializing_if = "Option::is_none")]
    pub radius_of_curvature: Option<IfcLengthMeasure>,
    /// `IfcAlignmentVerticalSegment.PredefinedType`: an `IfcAlignmentVerticalSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcAlignmentVerticalSegmentTypeEnum,
}

entity!(IfcAlignmentVerticalSegment, |_| None, None;);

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
