// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStyledItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStyledItem "IfcStyledItem":
    0 IfcStyledItem 1 IfcAnnotationCurveOccurrence 2 IfcDimensionCurve 3 IfcProjectionCurve
    4 IfcAnnotationFillAreaOccurrence 5 IfcAnnotationSurfaceOccurrence 6 IfcAnnotationSymbolOccurrence
    7 IfcTerminatorSymbol 8 IfcDimensionCurveTerminator 9 IfcAnnotationTextOccurrence
}

/// The entity `IfcStyledItem`, a subtype of [`IfcRepresentationItem`](AnyIfcRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStyledItem {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcStyledItem, |this| None, this.name.as_deref(); item styles);

impl IfcStyledItem {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}

group! {
    /// An `IfcAnnotationOccurrence` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcAnnotationOccurrence "IfcAnnotationOccurrence":
    0 IfcAnnotationCurveOccurrence 1 IfcDimensionCurve 2 IfcProjectionCurve 3 IfcAnnotationFillAreaOccurrence
    4 IfcAnnotationSurfaceOccurrence 5 IfcAnnotationSymbolOccurrence 6 IfcTerminatorSymbol
    7 IfcDimensionCurveTerminator 8 IfcAnnotationTextOccurrence
}

group! {
    /// An `IfcAnnotationCurveOccurrence` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcAnnotationCurveOccurrence "IfcAnnotationCurveOccurrence":
    0 IfcAnnotationCurveOccurrence 1 IfcDimensionCurve 2 IfcProjectionCurve
}

/// The entity `IfcAnnotationCurveOccurrence`, a subtype of [`IfcAnnotationOccurrence`](AnyIfcAnnotationOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationCurveOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotationCurveOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcAnnotationCurveOccurrence, |this| None, this.name.as_deref(); item styles);

impl IfcAnnotationCurveOccurrence {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}

/// The entity `IfcDimensionCurve`, a subtype of [`IfcAnnotationCurveOccurrence`](AnyIfcAnnotationCurveOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationCurveOccurrence.WR31`, `IfcDimensionCurve.WR51`, `IfcDimensionCurve.WR52`, `IfcDimensionCurve.WR53`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDimensionCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcDimensionCurve, |this| None, this.name.as_deref(); item styles);

impl IfcDimensionCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}

/// The entity `IfcProjectionCurve`, a subtype of [`IfcAnnotationCurveOccurrence`](AnyIfcAnnotationCurveOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationCurveOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectionCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcProjectionCurve, |this| None, this.name.as_deref(); item styles);

impl IfcProjectionCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}

/// The entity `IfcAnnotationFillAreaOccurrence`, a subtype of [`IfcAnnotationOccurrence`](AnyIfcAnnotationOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationFillAreaOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotationFillAreaOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcAnnotationFillAreaOccurrence.FillStyleTarget`: an `IfcPoint`.
    #[serde(rename = "FillStyleTarget", skip_serializing_if = "Option::is_none")]
    pub fill_style_target: Option<Link<AnyIfcPoint>>,
    /// `IfcAnnotationFillAreaOccurrence.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal", skip_serializing_if = "Option::is_none")]
    pub global_or_local: Option<IfcGlobalOrLocalEnum>,
}

entity!(IfcAnnotationFillAreaOccurrence, |this| None, this.name.as_deref(); item styles fill_style_target);

impl IfcAnnotationFillAreaOccurrence {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
            fill_style_target: None,
            global_or_local: None,
        }
    }
}

/// The entity `IfcAnnotationSurfaceOccurrence`, a subtype of [`IfcAnnotationOccurrence`](AnyIfcAnnotationOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationSurfaceOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotationSurfaceOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcAnnotationSurfaceOccurrence, |this| None, this.name.as_deref(); item styles);

impl IfcAnnotationSurfaceOccurrence {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}

group! {
    /// An `IfcAnnotationSymbolOccurrence` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcAnnotationSymbolOccurrence "IfcAnnotationSymbolOccurrence":
    0 IfcAnnotationSymbolOccurrence 1 IfcTerminatorSymbol 2 IfcDimensionCurveTerminator
}

/// The entity `IfcAnnotationSymbolOccurrence`, a subtype of [`IfcAnnotationOccurrence`](AnyIfcAnnotationOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationSymbolOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotationSymbolOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcAnnotationSymbolOccurrence, |this| None, this.name.as_deref(); item styles);

impl IfcAnnotationSymbolOccurrence {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}

group! {
    /// An `IfcTerminatorSymbol` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcTerminatorSymbol "IfcTerminatorSymbol":
    0 IfcTerminatorSymbol 1 IfcDimensionCurveTerminator
}

/// The entity `IfcTerminatorSymbol`, a subtype of [`IfcAnnotationSymbolOccurrence`](AnyIfcAnnotationSymbolOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationSymbolOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTerminatorSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcTerminatorSymbol.AnnotatedCurve`: an `IfcAnnotationCurveOccurrence`.
    #[serde(rename = "AnnotatedCurve")]
    pub annotated_curve: Link<AnyIfcAnnotationCurveOccurrence>,
}

entity!(IfcTerminatorSymbol, |this| None, this.name.as_deref(); item styles annotated_curve);

impl IfcTerminatorSymbol {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
        annotated_curve: impl Into<Link<AnyIfcAnnotationCurveOccurrence>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
            annotated_curve: annotated_curve.into(),
        }
    }
}

/// The entity `IfcDimensionCurveTerminator`, a subtype of [`IfcTerminatorSymbol`](AnyIfcTerminatorSymbol). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationSymbolOccurrence.WR31`, `IfcDimensionCurveTerminator.WR61`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDimensionCurveTerminator {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcTerminatorSymbol.AnnotatedCurve`: an `IfcAnnotationCurveOccurrence`.
    #[serde(rename = "AnnotatedCurve")]
    pub annotated_curve: Link<AnyIfcAnnotationCurveOccurrence>,
    /// `IfcDimensionCurveTerminator.Role`: an `IfcDimensionExtentUsage`.
    #[serde(rename = "Role")]
    pub role: IfcDimensionExtentUsage,
}

entity!(IfcDimensionCurveTerminator, |this| None, this.name.as_deref(); item styles annotated_curve);

impl IfcDimensionCurveTerminator {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
        annotated_curve: impl Into<Link<AnyIfcAnnotationCurveOccurrence>>,
        role: IfcDimensionExtentUsage,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
            annotated_curve: annotated_curve.into(),
            role,
        }
    }
}

/// The entity `IfcAnnotationTextOccurrence`, a subtype of [`IfcAnnotationOccurrence`](AnyIfcAnnotationOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationTextOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotationTextOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    #[serde(rename = "Item", skip_serializing_if = "Option::is_none")]
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    #[serde(rename = "Styles")]
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
}

entity!(IfcAnnotationTextOccurrence, |this| None, this.name.as_deref(); item styles);

impl IfcAnnotationTextOccurrence {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        styles: impl Into<Set<Link<IfcPresentationStyleAssignment>>>,
    ) -> Self {
        Self {
            id: None,
            item: None,
            styles: styles.into(),
            name: None,
        }
    }
}
