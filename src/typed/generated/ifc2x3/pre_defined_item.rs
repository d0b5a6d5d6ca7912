// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPreDefinedItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPreDefinedItem "IfcPreDefinedItem":
    0 IfcDraughtingPreDefinedColour 1 IfcDraughtingPreDefinedCurveFont 2 IfcPreDefinedDimensionSymbol
    3 IfcPreDefinedPointMarkerSymbol 4 IfcPreDefinedTerminatorSymbol 5 IfcDraughtingPreDefinedTextFont
    6 IfcTextStyleFontModel
}

group! {
    /// An `IfcPreDefinedColour` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPreDefinedColour "IfcPreDefinedColour":
    0 IfcDraughtingPreDefinedColour
}

/// The entity `IfcDraughtingPreDefinedColour`, a subtype of [`IfcPreDefinedColour`](AnyIfcPreDefinedColour). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDraughtingPreDefinedColour.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingPreDefinedColour {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcDraughtingPreDefinedColour, |this| None, Some(this.name.as_str()););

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
    AnyIfcPreDefinedCurveFont "IfcPreDefinedCurveFont":
    0 IfcDraughtingPreDefinedCurveFont
}

/// The entity `IfcDraughtingPreDefinedCurveFont`, a subtype of [`IfcPreDefinedCurveFont`](AnyIfcPreDefinedCurveFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDraughtingPreDefinedCurveFont.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingPreDefinedCurveFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcDraughtingPreDefinedCurveFont, |this| None, Some(this.name.as_str()););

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
    AnyIfcPreDefinedSymbol "IfcPreDefinedSymbol":
    0 IfcPreDefinedDimensionSymbol 1 IfcPreDefinedPointMarkerSymbol 2 IfcPreDefinedTerminatorSymbol
}

/// The entity `IfcPreDefinedDimensionSymbol`, a subtype of [`IfcPreDefinedSymbol`](AnyIfcPreDefinedSymbol). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPreDefinedDimensionSymbol.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPreDefinedDimensionSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcPreDefinedDimensionSymbol, |this| None, Some(this.name.as_str()););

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPreDefinedPointMarkerSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcPreDefinedPointMarkerSymbol, |this| None, Some(this.name.as_str()););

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPreDefinedTerminatorSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcPreDefinedTerminatorSymbol, |this| None, Some(this.name.as_str()););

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
    AnyIfcPreDefinedTextFont "IfcPreDefinedTextFont":
    0 IfcDraughtingPreDefinedTextFont 1 IfcTextStyleFontModel
}

/// The entity `IfcDraughtingPreDefinedTextFont`, a subtype of [`IfcPreDefinedTextFont`](AnyIfcPreDefinedTextFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDraughtingPreDefinedTextFont.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingPreDefinedTextFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcDraughtingPreDefinedTextFont, |this| None, Some(this.name.as_str()););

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleFontModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcTextStyleFontModel.FontFamily`: a list of 1 or more items, each an `IfcTextFontName`, which is text.
    #[serde(rename = "FontFamily", skip_serializing_if = "Option::is_none")]
    pub font_family: Option<List<IfcTextFontName>>,
    /// `IfcTextStyleFontModel.FontStyle`: an `IfcFontStyle`, which is text, one of `normal`, `italic`, `oblique`.
    #[serde(rename = "FontStyle", skip_serializing_if = "Option::is_none")]
    pub font_style: Option<IfcFontStyle>,
    /// `IfcTextStyleFontModel.FontVariant`: an `IfcFontVariant`, which is text, one of `normal`, `small-caps`.
    #[serde(rename = "FontVariant", skip_serializing_if = "Option::is_none")]
    pub font_variant: Option<IfcFontVariant>,
    /// `IfcTextStyleFontModel.FontWeight`: an `IfcFontWeight`, which is text, one of `normal`, `small-caps`, `100`, `200`, `300`, `400`, `500`, `600`, `700`, `800`, `900`.
    #[serde(rename = "FontWeight", skip_serializing_if = "Option::is_none")]
    pub font_weight: Option<IfcFontWeight>,
    /// `IfcTextStyleFontModel.FontSize`: an `IfcSizeSelect`.
    #[serde(rename = "FontSize")]
    pub font_size: IfcSizeSelect,
}

entity!(IfcTextStyleFontModel, |this| None, Some(this.name.as_str()); font_size);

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
