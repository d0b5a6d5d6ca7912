// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPreDefinedItem` or one of its subtypes.
    AnyIfcPreDefinedItem "IfcPreDefinedItem":
    IfcDraughtingPreDefinedColour IfcDraughtingPreDefinedCurveFont IfcPreDefinedDimensionSymbol
    IfcPreDefinedPointMarkerSymbol IfcPreDefinedTerminatorSymbol IfcDraughtingPreDefinedTextFont IfcTextStyleFontModel
}

group! {
    /// An `IfcPreDefinedColour` or one of its subtypes.
    AnyIfcPreDefinedColour "IfcPreDefinedColour":
    IfcDraughtingPreDefinedColour
}

/// The entity `IfcDraughtingPreDefinedColour`, a subtype of `IfcPreDefinedColour`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingPreDefinedColour {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcDraughtingPreDefinedColour:);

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
    /// An `IfcPreDefinedCurveFont` or one of its subtypes.
    AnyIfcPreDefinedCurveFont "IfcPreDefinedCurveFont":
    IfcDraughtingPreDefinedCurveFont
}

/// The entity `IfcDraughtingPreDefinedCurveFont`, a subtype of `IfcPreDefinedCurveFont`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingPreDefinedCurveFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcDraughtingPreDefinedCurveFont:);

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
    /// An `IfcPreDefinedSymbol` or one of its subtypes.
    AnyIfcPreDefinedSymbol "IfcPreDefinedSymbol":
    IfcPreDefinedDimensionSymbol IfcPreDefinedPointMarkerSymbol IfcPreDefinedTerminatorSymbol
}

/// The entity `IfcPreDefinedDimensionSymbol`, a subtype of `IfcPreDefinedSymbol`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPreDefinedDimensionSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcPreDefinedDimensionSymbol:);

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

/// The entity `IfcPreDefinedPointMarkerSymbol`, a subtype of `IfcPreDefinedSymbol`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPreDefinedPointMarkerSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcPreDefinedPointMarkerSymbol:);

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

/// The entity `IfcPreDefinedTerminatorSymbol`, a subtype of `IfcPreDefinedSymbol`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPreDefinedTerminatorSymbol {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcPreDefinedTerminatorSymbol:);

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
    /// An `IfcPreDefinedTextFont` or one of its subtypes.
    AnyIfcPreDefinedTextFont "IfcPreDefinedTextFont":
    IfcDraughtingPreDefinedTextFont IfcTextStyleFontModel
}

/// The entity `IfcDraughtingPreDefinedTextFont`, a subtype of `IfcPreDefinedTextFont`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingPreDefinedTextFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcDraughtingPreDefinedTextFont:);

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

/// The entity `IfcTextStyleFontModel`, a subtype of `IfcPreDefinedTextFont`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleFontModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcTextStyleFontModel.FontFamily`: `list [1:?] of IfcTextFontName`.
    #[serde(rename = "FontFamily", skip_serializing_if = "Option::is_none")]
    pub font_family: Option<List<IfcTextFontName>>,
    /// `IfcTextStyleFontModel.FontStyle`: `IfcFontStyle`.
    #[serde(rename = "FontStyle", skip_serializing_if = "Option::is_none")]
    pub font_style: Option<IfcFontStyle>,
    /// `IfcTextStyleFontModel.FontVariant`: `IfcFontVariant`.
    #[serde(rename = "FontVariant", skip_serializing_if = "Option::is_none")]
    pub font_variant: Option<IfcFontVariant>,
    /// `IfcTextStyleFontModel.FontWeight`: `IfcFontWeight`.
    #[serde(rename = "FontWeight", skip_serializing_if = "Option::is_none")]
    pub font_weight: Option<IfcFontWeight>,
    /// `IfcTextStyleFontModel.FontSize`: `IfcSizeSelect`.
    #[serde(rename = "FontSize")]
    pub font_size: IfcSizeSelect,
}

entity!(IfcTextStyleFontModel: font_size);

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
