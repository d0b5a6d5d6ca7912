// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDraughtingCallout` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcDraughtingCallout "IfcDraughtingCallout":
    0 IfcDraughtingCallout 1 IfcDimensionCurveDirectedCallout 2 IfcAngularDimension 3 IfcDiameterDimension
    4 IfcLinearDimension 5 IfcRadiusDimension 6 IfcStructuredDimensionCallout
}

/// The entity `IfcDraughtingCallout`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingCallout {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcDraughtingCallout, |_| None, None; contents);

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
    /// An `IfcDimensionCurveDirectedCallout` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcDimensionCurveDirectedCallout "IfcDimensionCurveDirectedCallout":
    0 IfcDimensionCurveDirectedCallout 1 IfcAngularDimension 2 IfcDiameterDimension 3 IfcLinearDimension
    4 IfcRadiusDimension
}

/// The entity `IfcDimensionCurveDirectedCallout`, a subtype of [`IfcDraughtingCallout`](AnyIfcDraughtingCallout). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDimensionCurveDirectedCallout.WR41`, `IfcDimensionCurveDirectedCallout.WR42`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDimensionCurveDirectedCallout {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcDimensionCurveDirectedCallout, |_| None, None; contents);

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

/// The entity `IfcAngularDimension`, a subtype of [`IfcDimensionCurveDirectedCallout`](AnyIfcDimensionCurveDirectedCallout). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDimensionCurveDirectedCallout.WR41`, `IfcDimensionCurveDirectedCallout.WR42`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAngularDimension {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcAngularDimension, |_| None, None; contents);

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

/// The entity `IfcDiameterDimension`, a subtype of [`IfcDimensionCurveDirectedCallout`](AnyIfcDimensionCurveDirectedCallout). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDimensionCurveDirectedCallout.WR41`, `IfcDimensionCurveDirectedCallout.WR42`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDiameterDimension {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcDiameterDimension, |_| None, None; contents);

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

/// The entity `IfcLinearDimension`, a subtype of [`IfcDimensionCurveDirectedCallout`](AnyIfcDimensionCurveDirectedCallout). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDimensionCurveDirectedCallout.WR41`, `IfcDimensionCurveDirectedCallout.WR42`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLinearDimension {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcLinearDimension, |_| None, None; contents);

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

/// The entity `IfcRadiusDimension`, a subtype of [`IfcDimensionCurveDirectedCallout`](AnyIfcDimensionCurveDirectedCallout). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDimensionCurveDirectedCallout.WR41`, `IfcDimensionCurveDirectedCallout.WR42`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRadiusDimension {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcRadiusDimension, |_| None, None; contents);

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

/// The entity `IfcStructuredDimensionCallout`, a subtype of [`IfcDraughtingCallout`](AnyIfcDraughtingCallout). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStructuredDimensionCallout.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuredDimensionCallout {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    #[serde(rename = "Contents")]
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity!(IfcStructuredDimensionCallout, |_| None, None; contents);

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
