// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStyledItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStyledItem "IfcStyledItem" from 238:
    0 IfcStyledItem 1 IfcAnnotationCurveOccurrence 2 IfcDimensionCurve 3 IfcProjectionCurve
    4 IfcAnnotationFillAreaOccurrence 5 IfcAnnotationSurfaceOccurrence 6 IfcAnnotationSymbolOccurrence
    7 IfcTerminatorSymbol 8 IfcDimensionCurveTerminator 9 IfcAnnotationTextOccurrence
}

/// The entity `IfcStyledItem`, a subtype of [`IfcRepresentationItem`](AnyIfcRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStyledItem {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcStyledItem 238:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name"
}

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
    AnyIfcAnnotationOccurrence "IfcAnnotationOccurrence" from 239:
    0 IfcAnnotationCurveOccurrence 1 IfcDimensionCurve 2 IfcProjectionCurve 3 IfcAnnotationFillAreaOccurrence
    4 IfcAnnotationSurfaceOccurrence 5 IfcAnnotationSymbolOccurrence 6 IfcTerminatorSymbol
    7 IfcDimensionCurveTerminator 8 IfcAnnotationTextOccurrence
}

group! {
    /// An `IfcAnnotationCurveOccurrence` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcAnnotationCurveOccurrence "IfcAnnotationCurveOccurrence" from 239:
    0 IfcAnnotationCurveOccurrence 1 IfcDimensionCurve 2 IfcProjectionCurve
}

/// The entity `IfcAnnotationCurveOccurrence`, a subtype of [`IfcAnnotationOccurrence`](AnyIfcAnnotationOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationCurveOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAnnotationCurveOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcAnnotationCurveOccurrence 239:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDimensionCurve {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcDimensionCurve 240:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcProjectionCurve {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcProjectionCurve 241:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAnnotationFillAreaOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcAnnotationFillAreaOccurrence.FillStyleTarget`: an `IfcPoint`.
    pub fill_style_target: Option<Link<AnyIfcPoint>>,
    /// `IfcAnnotationFillAreaOccurrence.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: Option<IfcGlobalOrLocalEnum>,
}

entity! {
    IfcAnnotationFillAreaOccurrence 242:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name" 4 fill_style_target "FillStyleTarget"
    5 global_or_local "GlobalOrLocal"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAnnotationSurfaceOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcAnnotationSurfaceOccurrence 243:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name"
}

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
    AnyIfcAnnotationSymbolOccurrence "IfcAnnotationSymbolOccurrence" from 244:
    0 IfcAnnotationSymbolOccurrence 1 IfcTerminatorSymbol 2 IfcDimensionCurveTerminator
}

/// The entity `IfcAnnotationSymbolOccurrence`, a subtype of [`IfcAnnotationOccurrence`](AnyIfcAnnotationOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationSymbolOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAnnotationSymbolOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcAnnotationSymbolOccurrence 244:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name"
}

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
    AnyIfcTerminatorSymbol "IfcTerminatorSymbol" from 245:
    0 IfcTerminatorSymbol 1 IfcDimensionCurveTerminator
}

/// The entity `IfcTerminatorSymbol`, a subtype of [`IfcAnnotationSymbolOccurrence`](AnyIfcAnnotationSymbolOccurrence). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledItem.WR11`, `IfcStyledItem.WR12`, `IfcAnnotationSymbolOccurrence.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTerminatorSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcTerminatorSymbol.AnnotatedCurve`: an `IfcAnnotationCurveOccurrence`.
    pub annotated_curve: Link<AnyIfcAnnotationCurveOccurrence>,
}

entity! {
    IfcTerminatorSymbol 245:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name" 4 annotated_curve "AnnotatedCurve"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDimensionCurveTerminator {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcTerminatorSymbol.AnnotatedCurve`: an `IfcAnnotationCurveOccurrence`.
    pub annotated_curve: Link<AnyIfcAnnotationCurveOccurrence>,
    /// `IfcDimensionCurveTerminator.Role`: an `IfcDimensionExtentUsage`.
    pub role: IfcDimensionExtentUsage,
}

entity! {
    IfcDimensionCurveTerminator 246:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name" 4 annotated_curve "AnnotatedCurve" 5 role "Role"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAnnotationTextOccurrence {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStyledItem.Item`: an `IfcRepresentationItem`.
    pub item: Option<Link<AnyIfcRepresentationItem>>,
    /// `IfcStyledItem.Styles`: a set of 1 or more items, each an `IfcPresentationStyleAssignment`.
    pub styles: Set<Link<IfcPresentationStyleAssignment>>,
    /// `IfcStyledItem.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
}

entity! {
    IfcAnnotationTextOccurrence 247:
    0 id "id" 1 item "Item" 2 styles "Styles" 3 name "Name"
}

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
