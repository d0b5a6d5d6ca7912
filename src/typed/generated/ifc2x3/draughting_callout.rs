// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDraughtingCallout` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcDraughtingCallout "IfcDraughtingCallout" from 188:
    0 IfcDraughtingCallout 1 IfcDimensionCurveDirectedCallout 2 IfcAngularDimension 3 IfcDiameterDimension
    4 IfcLinearDimension 5 IfcRadiusDimension 6 IfcStructuredDimensionCallout
}

/// The entity `IfcDraughtingCallout`, a subtype of [`IfcGeometricRepresentationItem`](AnyIfcGeometricRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDraughtingCallout {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity! {
    IfcDraughtingCallout 188:
    0 id "id" 1 contents "Contents"
}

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
    AnyIfcDimensionCurveDirectedCallout "IfcDimensionCurveDirectedCallout" from 189:
    0 IfcDimensionCurveDirectedCallout 1 IfcAngularDimension 2 IfcDiameterDimension 3 IfcLinearDimension
    4 IfcRadiusDimension
}

/// The entity `IfcDimensionCurveDirectedCallout`, a subtype of [`IfcDraughtingCallout`](AnyIfcDraughtingCallout). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDimensionCurveDirectedCallout.WR41`, `IfcDimensionCurveDirectedCallout.WR42`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDimensionCurveDirectedCallout {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity! {
    IfcDimensionCurveDirectedCallout 189:
    0 id "id" 1 contents "Contents"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAngularDimension {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity! {
    IfcAngularDimension 190:
    0 id "id" 1 contents "Contents"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDiameterDimension {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity! {
    IfcDiameterDimension 191:
    0 id "id" 1 contents "Contents"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLinearDimension {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity! {
    IfcLinearDimension 192:
    0 id "id" 1 contents "Contents"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRadiusDimension {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity! {
    IfcRadiusDimension 193:
    0 id "id" 1 contents "Contents"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuredDimensionCallout {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcDraughtingCallout.Contents`: a set of 1 or more items, each an `IfcDraughtingCalloutElement`.
    pub contents: Set<IfcDraughtingCalloutElement>,
}

entity! {
    IfcStructuredDimensionCallout 194:
    0 id "id" 1 contents "Contents"
}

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
