// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcAlignmentParameterSegment` or one of its subtypes.
    AnyIfcAlignmentParameterSegment "IfcAlignmentParameterSegment":
    IfcAlignmentCantSegment IfcAlignmentHorizontalSegment IfcAlignmentVerticalSegment
}

/// The entity `IfcAlignmentCantSegment`, a subtype of `IfcAlignmentParameterSegment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentCantSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: `IfcLabel`.
    #[serde(rename = "StartTag", skip_serializing_if = "Option::is_none")]
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: `IfcLabel`.
    #[serde(rename = "EndTag", skip_serializing_if = "Option::is_none")]
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentCantSegment.StartDistAlong`: `IfcLengthMeasure`.
    #[serde(rename = "StartDistAlong")]
    pub start_dist_along: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.HorizontalLength`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "HorizontalLength")]
    pub horizontal_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentCantSegment.StartCantLeft`: `IfcLengthMeasure`.
    #[serde(rename = "StartCantLeft")]
    pub start_cant_left: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.EndCantLeft`: `IfcLengthMeasure`.
    #[serde(rename = "EndCantLeft", skip_serializing_if = "Option::is_none")]
    pub end_cant_left: Option<IfcLengthMeasure>,
    /// `IfcAlignmentCantSegment.StartCantRight`: `IfcLengthMeasure`.
    #[serde(rename = "StartCantRight")]
    pub start_cant_right: IfcLengthMeasure,
    /// `IfcAlignmentCantSegment.EndCantRight`: `IfcLengthMeasure`.
    #[serde(rename = "EndCantRight", skip_serializing_if = "Option::is_none")]
    pub end_cant_right: Option<IfcLengthMeasure>,
    /// `IfcAlignmentCantSegment.PredefinedType`: `IfcAlignmentCantSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcAlignmentCantSegmentTypeEnum,
}

entity!(IfcAlignmentCantSegment:);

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

/// The entity `IfcAlignmentHorizontalSegment`, a subtype of `IfcAlignmentParameterSegment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentHorizontalSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: `IfcLabel`.
    #[serde(rename = "StartTag", skip_serializing_if = "Option::is_none")]
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: `IfcLabel`.
    #[serde(rename = "EndTag", skip_serializing_if = "Option::is_none")]
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentHorizontalSegment.StartPoint`: `IfcCartesianPoint`.
    #[serde(rename = "StartPoint")]
    pub start_point: Link<IfcCartesianPoint>,
    /// `IfcAlignmentHorizontalSegment.StartDirection`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "StartDirection")]
    pub start_direction: IfcPlaneAngleMeasure,
    /// `IfcAlignmentHorizontalSegment.StartRadiusOfCurvature`: `IfcLengthMeasure`.
    #[serde(rename = "StartRadiusOfCurvature")]
    pub start_radius_of_curvature: IfcLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.EndRadiusOfCurvature`: `IfcLengthMeasure`.
    #[serde(rename = "EndRadiusOfCurvature")]
    pub end_radius_of_curvature: IfcLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.SegmentLength`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "SegmentLength")]
    pub segment_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentHorizontalSegment.GravityCenterLineHeight`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "GravityCenterLineHeight", skip_serializing_if = "Option::is_none")]
    pub gravity_center_line_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcAlignmentHorizontalSegment.PredefinedType`: `IfcAlignmentHorizontalSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcAlignmentHorizontalSegmentTypeEnum,
}

entity!(IfcAlignmentHorizontalSegment: start_point);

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

/// The entity `IfcAlignmentVerticalSegment`, a subtype of `IfcAlignmentParameterSegment`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAlignmentVerticalSegment {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAlignmentParameterSegment.StartTag`: `IfcLabel`.
    #[serde(rename = "StartTag", skip_serializing_if = "Option::is_none")]
    pub start_tag: Option<IfcLabel>,
    /// `IfcAlignmentParameterSegment.EndTag`: `IfcLabel`.
    #[serde(rename = "EndTag", skip_serializing_if = "Option::is_none")]
    pub end_tag: Option<IfcLabel>,
    /// `IfcAlignmentVerticalSegment.StartDistAlong`: `IfcLengthMeasure`.
    #[serde(rename = "StartDistAlong")]
    pub start_dist_along: IfcLengthMeasure,
    /// `IfcAlignmentVerticalSegment.HorizontalLength`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "HorizontalLength")]
    pub horizontal_length: IfcNonNegativeLengthMeasure,
    /// `IfcAlignmentVerticalSegment.StartHeight`: `IfcLengthMeasure`.
    #[serde(rename = "StartHeight")]
    pub start_height: IfcLengthMeasure,
    /// `IfcAlignmentVerticalSegment.StartGradient`: `IfcRatioMeasure`.
    #[serde(rename = "StartGradient")]
    pub start_gradient: IfcRatioMeasure,
    /// `IfcAlignmentVerticalSegment.EndGradient`: `IfcRatioMeasure`.
    #[serde(rename = "EndGradient")]
    pub end_gradient: IfcRatioMeasure,
    /// `IfcAlignmentVerticalSegment.RadiusOfCurvature`: `IfcLengthMeasure`.
    #[serde(rename = "RadiusOfCurvature", skip_serializing_if = "Option::is_none")]
    pub radius_of_curvature: Option<IfcLengthMeasure>,
    /// `IfcAlignmentVerticalSegment.PredefinedType`: `IfcAlignmentVerticalSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcAlignmentVerticalSegmentTypeEnum,
}

entity!(IfcAlignmentVerticalSegment:);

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
