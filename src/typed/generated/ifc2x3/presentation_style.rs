// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPresentationStyle` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPresentationStyle "IfcPresentationStyle" from 105:
    0 IfcCurveStyle 1 IfcFillAreaStyle 2 IfcSurfaceStyle 3 IfcSymbolStyle 4 IfcTextStyle
}

/// The entity `IfcCurveStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCurveStyle.WR11`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcCurveStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyle.CurveFont`: an `IfcCurveFontOrScaledCurveFontSelect`.
    pub curve_font: Option<IfcCurveFontOrScaledCurveFontSelect>,
    /// `IfcCurveStyle.CurveWidth`: an `IfcSizeSelect`.
    pub curve_width: Option<IfcSizeSelect>,
    /// `IfcCurveStyle.CurveColour`: an `IfcColour`.
    pub curve_colour: Option<IfcColour>,
}

entity! {
    IfcCurveStyle 105:
    0 id "id" 1 name "Name" 2 curve_font "CurveFont" 3 curve_width "CurveWidth" 4 curve_colour "CurveColour"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFillAreaStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcFillAreaStyle.FillStyles`: a set of 1 or more items, each an `IfcFillStyleSelect`.
    pub fill_styles: Set<IfcFillStyleSelect>,
}

entity! {
    IfcFillAreaStyle 106:
    0 id "id" 1 name "Name" 2 fill_styles "FillStyles"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcSurfaceStyle.Side`: an `IfcSurfaceSide`.
    pub side: IfcSurfaceSide,
    /// `IfcSurfaceStyle.Styles`: a set of 1 to 5 items, each an `IfcSurfaceStyleElementSelect`.
    pub styles: Set<IfcSurfaceStyleElementSelect>,
}

entity! {
    IfcSurfaceStyle 107:
    0 id "id" 1 name "Name" 2 side "Side" 3 styles "Styles"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSymbolStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcSymbolStyle.StyleOfSymbol`: an `IfcSymbolStyleSelect`.
    pub style_of_symbol: IfcSymbolStyleSelect,
}

entity! {
    IfcSymbolStyle 108:
    0 id "id" 1 name "Name" 2 style_of_symbol "StyleOfSymbol"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcTextStyle.TextCharacterAppearance`: an `IfcCharacterStyleSelect`.
    pub text_character_appearance: Option<IfcCharacterStyleSelect>,
    /// `IfcTextStyle.TextStyle`: an `IfcTextStyleSelect`.
    pub text_style: Option<IfcTextStyleSelect>,
    /// `IfcTextStyle.TextFontStyle`: an `IfcTextFontSelect`.
    pub text_font_style: IfcTextFontSelect,
}

entity! {
    IfcTextStyle 109:
    0 id "id" 1 name "Name" 2 text_character_appearance "TextCharacterAppearance" 3 text_style "TextStyle"
    4 text_font_style "TextFontStyle"
}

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
