// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPreDefinedItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPreDefinedItem "IfcPreDefinedItem" from 96:
    0 IfcDraughtingPreDefinedColour 1 IfcDraughtingPreDefinedCurveFont 2 IfcPreDefinedDimensionSymbol
    3 IfcPreDefinedPointMarkerSymbol 4 IfcPreDefinedTerminatorSymbol 5 IfcDraughtingPreDefinedTextFont
    6 IfcTextStyleFontModel
}

group! {
    /// An `IfcPreDefinedColour` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPreDefinedColour "IfcPreDefinedColour" from 96:
    0 IfcDraughtingPreDefinedColour
}

/// The entity `IfcDraughtingPreDefinedColour`, a subtype of [`IfcPreDefinedColour`](AnyIfcPreDefinedColour). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDraughtingPreDefinedColour.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDraughtingPreDefinedColour {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcDraughtingPreDefinedColour 96:
    0 id "id" 1 name "Name"
}

impl IfcDraughtingPreDefinedColour {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
        }
    }
}

group! {
    /// An `IfcPreDefinedCurveFont` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPreDefinedCurveFont "IfcPreDefinedCurveFont" from 97:
    0 IfcDraughtingPreDefinedCurveFont
}

/// The entity `IfcDraughtingPreDefinedCurveFont`, a subtype of [`IfcPreDefinedCurveFont`](AnyIfcPreDefinedCurveFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDraughtingPreDefinedCurveFont.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDraughtingPreDefinedCurveFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcDraughtingPreDefinedCurveFont 97:
    0 id "id" 1 name "Name"
}

impl IfcDraughtingPreDefinedCurveFont {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
        }
    }
}

group! {
    /// An `IfcPreDefinedSymbol` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPreDefinedSymbol "IfcPreDefinedSymbol" from 98:
    0 IfcPreDefinedDimensionSymbol 1 IfcPreDefinedPointMarkerSymbol 2 IfcPreDefinedTerminatorSymbol
}

/// The entity `IfcPreDefinedDimensionSymbol`, a subtype of [`IfcPreDefinedSymbol`](AnyIfcPreDefinedSymbol). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPreDefinedDimensionSymbol.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPreDefinedDimensionSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcPreDefinedDimensionSymbol 98:
    0 id "id" 1 name "Name"
}

impl IfcPreDefinedDimensionSymbol {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
        }
    }
}

/// The entity `IfcPreDefinedPointMarkerSymbol`, a subtype of [`IfcPreDefinedSymbol`](AnyIfcPreDefinedSymbol). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPreDefinedPointMarkerSymbol.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPreDefinedPointMarkerSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcPreDefinedPointMarkerSymbol 99:
    0 id "id" 1 name "Name"
}

impl IfcPreDefinedPointMarkerSymbol {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
        }
    }
}

/// The entity `IfcPreDefinedTerminatorSymbol`, a subtype of [`IfcPreDefinedSymbol`](AnyIfcPreDefinedSymbol). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPreDefinedTerminatorSymbol.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPreDefinedTerminatorSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcPreDefinedTerminatorSymbol 100:
    0 id "id" 1 name "Name"
}

impl IfcPreDefinedTerminatorSymbol {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
        }
    }
}

group! {
    /// An `IfcPreDefinedTextFont` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPreDefinedTextFont "IfcPreDefinedTextFont" from 101:
    0 IfcDraughtingPreDefinedTextFont 1 IfcTextStyleFontModel
}

/// The entity `IfcDraughtingPreDefinedTextFont`, a subtype of [`IfcPreDefinedTextFont`](AnyIfcPreDefinedTextFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDraughtingPreDefinedTextFont.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDraughtingPreDefinedTextFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcDraughtingPreDefinedTextFont 101:
    0 id "id" 1 name "Name"
}

impl IfcDraughtingPreDefinedTextFont {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
        }
    }
}

/// The entity `IfcTextStyleFontModel`, a subtype of [`IfcPreDefinedTextFont`](AnyIfcPreDefinedTextFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcTextStyleFontModel.WR31`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextStyleFontModel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcTextStyleFontModel.FontFamily`: a list of 1 or more items, each an `IfcTextFontName`, which is text.
    pub font_family: Option<List<IfcTextFontName>>,
    /// `IfcTextStyleFontModel.FontStyle`: an `IfcFontStyle`, which is text, one of `normal`, `italic`, `oblique`.
    pub font_style: Option<IfcFontStyle>,
    /// `IfcTextStyleFontModel.FontVariant`: an `IfcFontVariant`, which is text, one of `normal`, `small-caps`.
    pub font_variant: Option<IfcFontVariant>,
    /// `IfcTextStyleFontModel.FontWeight`: an `IfcFontWeight`, which is text, one of `normal`, `small-caps`, `100`, `200`, `300`, `400`, `500`, `600`, `700`, `800`, `900`.
    pub font_weight: Option<IfcFontWeight>,
    /// `IfcTextStyleFontModel.FontSize`: an `IfcSizeSelect`.
    pub font_size: IfcSizeSelect,
}

entity! {
    IfcTextStyleFontModel 102:
    0 id "id" 1 name "Name" 2 font_family "FontFamily" 3 font_style "FontStyle" 4 font_variant "FontVariant"
    5 font_weight "FontWeight" 6 font_size "FontSize"
}

impl IfcTextStyleFontModel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        font_size: IfcSizeSelect,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            font_family: None,
            font_style: None,
            font_variant: None,
            font_weight: None,
            font_size,
        }
    }
}
