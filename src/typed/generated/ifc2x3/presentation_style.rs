// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPresentationStyle` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPresentationStyle "IfcPresentationStyle":
    0 IfcCurveStyle 1 IfcFillAreaStyle 2 IfcSurfaceStyle 3 IfcSymbolStyle 4 IfcTextStyle
}

/// The entity `IfcCurveStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCurveStyle.WR11`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyle.CurveFont`: an `IfcCurveFontOrScaledCurveFontSelect`.
    #[serde(rename = "CurveFont", skip_serializing_if = "Option::is_none")]
    pub curve_font: Option<IfcCurveFontOrScaledCurveFontSelect>,
    /// `IfcCurveStyle.CurveWidth`: an `IfcSizeSelect`.
    #[serde(rename = "CurveWidth", skip_serializing_if = "Option::is_none")]
    pub curve_width: Option<IfcSizeSelect>,
    /// `IfcCurveStyle.CurveColour`: an `IfcColour`.
    #[serde(rename = "CurveColour", skip_serializing_if = "Option::is_none")]
    pub curve_colour: Option<IfcColour>,
}

entity!(IfcCurveStyle, |this| None, this.name.as_deref(); curve_font curve_width curve_colour);

impl IfcCurveStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            curve_font: None,
            curve_width: None,
            curve_colour: None,
        }
    }
}

/// The entity `IfcFillAreaStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcFillAreaStyle.WR11`, `IfcFillAreaStyle.WR12`, `IfcFillAreaStyle.WR13`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFillAreaStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcFillAreaStyle.FillStyles`: a set of 1 or more items, each an `IfcFillStyleSelect`.
    #[serde(rename = "FillStyles")]
    pub fill_styles: Set<IfcFillStyleSelect>,
}

entity!(IfcFillAreaStyle, |this| None, this.name.as_deref(); fill_styles);

impl IfcFillAreaStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        fill_styles: impl Into<Set<IfcFillStyleSelect>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            fill_styles: fill_styles.into(),
        }
    }
}

/// The entity `IfcSurfaceStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcSurfaceStyle.WR11`, `IfcSurfaceStyle.WR12`, `IfcSurfaceStyle.WR13`, `IfcSurfaceStyle.WR14`, `IfcSurfaceStyle.WR15`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSurfaceStyle.Side`: an `IfcSurfaceSide`.
    #[serde(rename = "Side")]
    pub side: IfcSurfaceSide,
    /// `IfcSurfaceStyle.Styles`: a set of 1 to 5 items, each an `IfcSurfaceStyleElementSelect`.
    #[serde(rename = "Styles")]
    pub styles: Set<IfcSurfaceStyleElementSelect>,
}

entity!(IfcSurfaceStyle, |this| None, this.name.as_deref(); styles);

impl IfcSurfaceStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        side: IfcSurfaceSide,
        styles: impl Into<Set<IfcSurfaceStyleElementSelect>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            side,
            styles: styles.into(),
        }
    }
}

/// The entity `IfcSymbolStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSymbolStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSymbolStyle.StyleOfSymbol`: an `IfcSymbolStyleSelect`.
    #[serde(rename = "StyleOfSymbol")]
    pub style_of_symbol: IfcSymbolStyleSelect,
}

entity!(IfcSymbolStyle, |this| None, this.name.as_deref(); style_of_symbol);

impl IfcSymbolStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        style_of_symbol: IfcSymbolStyleSelect,
    ) -> Self {
        Self {
            id: None,
            name: None,
            style_of_symbol,
        }
    }
}

/// The entity `IfcTextStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcTextStyle.TextCharacterAppearance`: an `IfcCharacterStyleSelect`.
    #[serde(rename = "TextCharacterAppearance", skip_serializing_if = "Option::is_none")]
    pub text_character_appearance: Option<IfcCharacterStyleSelect>,
    /// `IfcTextStyle.TextStyle`: an `IfcTextStyleSelect`.
    #[serde(rename = "TextStyle", skip_serializing_if = "Option::is_none")]
    pub text_style: Option<IfcTextStyleSelect>,
    /// `IfcTextStyle.TextFontStyle`: an `IfcTextFontSelect`.
    #[serde(rename = "TextFontStyle")]
    pub text_font_style: IfcTextFontSelect,
}

entity!(IfcTextStyle, |this| None, this.name.as_deref(); text_character_appearance text_style text_font_style);

impl IfcTextStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        text_font_style: IfcTextFontSelect,
    ) -> Self {
        Self {
            id: None,
            name: None,
            text_character_appearance: None,
            text_style: None,
            text_font_style,
        }
    }
}
