// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDraughtingCallout` or one of its subtypes.
    AnyIfcDraughtingCallout "IfcDraughtingCallout":
    IfcDraughtingCallout IfcDimensionCurveDirectedCallout IfcAngularDimension IfcDiameterDimension IfcLinearDimension
    IfcRadiusDimension IfcStructuredDimensionCallout
}

/// The entity `IfcDraughtingCallout`, a subtype of `IfcGeometricRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingCallout {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: `set [1:?] of IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcDraughtingCallout: contents);

impl IfcDraughtingCallout {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        contents: impl Into<Set<IfcDraughtingCalloutElement>>,
    ) -> Self {
        Self {
            id: None,
            contents: contents.into(),
        }
    }
}

group! {
    /// An `IfcDimensionCurveDirectedCallout` or one of its subtypes.
    AnyIfcDimensionCurveDirectedCallout "IfcDimensionCurveDirectedCallout":
    IfcDimensionCurveDirectedCallout IfcAngularDimension IfcDiameterDimension IfcLinearDimension IfcRadiusDimension
}

/// The entity `IfcDimensionCurveDirectedCallout`, a subtype of `IfcDraughtingCallout`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDimensionCurveDirectedCallout {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: `set [1:?] of IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcDimensionCurveDirectedCallout: contents);

impl IfcDimensionCurveDirectedCallout {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        contents: impl Into<Set<IfcDraughtingCalloutElement>>,
    ) -> Self {
        Self {
            id: None,
            contents: contents.into(),
        }
    }
}

/// The entity `IfcAngularDimension`, a subtype of `IfcDimensionCurveDirectedCallout`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAngularDimension {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: `set [1:?] of IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcAngularDimension: contents);

impl IfcAngularDimension {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        contents: impl Into<Set<IfcDraughtingCalloutElement>>,
    ) -> Self {
        Self {
            id: None,
            contents: contents.into(),
        }
    }
}

/// The entity `IfcDiameterDimension`, a subtype of `IfcDimensionCurveDirectedCallout`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDiameterDimension {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: `set [1:?] of IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcDiameterDimension: contents);

impl IfcDiameterDimension {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        contents: impl Into<Set<IfcDraughtingCalloutElement>>,
    ) -> Self {
        Self {
            id: None,
            contents: contents.into(),
        }
    }
}

/// The entity `IfcLinearDimension`, a subtype of `IfcDimensionCurveDirectedCallout`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLinearDimension {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: `set [1:?] of IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcLinearDimension: contents);

impl IfcLinearDimension {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        contents: impl Into<Set<IfcDraughtingCalloutElement>>,
    ) -> Self {
        Self {
            id: None,
            contents: contents.into(),
        }
    }
}

/// The entity `IfcRadiusDimension`, a subtype of `IfcDimensionCurveDirectedCallout`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRadiusDimension {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: `set [1:?] of IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcRadiusDimension: contents);

impl IfcRadiusDimension {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        contents: impl Into<Set<IfcDraughtingCalloutElement>>,
    ) -> Self {
        Self {
            id: None,
            contents: contents.into(),
        }
    }
}

/// The entity `IfcStructuredDimensionCallout`, a subtype of `IfcDraughtingCallout`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuredDimensionCallout {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: `set [1:?] of IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcStructuredDimensionCallout: contents);

impl IfcStructuredDimensionCallout {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        contents: impl Into<Set<IfcDraughtingCalloutElement>>,
    ) -> Self {
        Self {
            id: None,
            contents: contents.into(),
        }
    }
}
