// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPresentationStyle` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpresentationstyle.htm).
    AnyIfcPresentationStyle "IfcPresentationStyle" from 95:
    0 IfcCurveStyle 1 IfcFillAreaStyle 2 IfcSurfaceStyle 3 IfcTextStyle
}

/// The entity `IfcCurveStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccurvestyle.htm).
///
/// Its rules: `IfcCurveStyle.MeasureOfWidth`, `IfcCurveStyle.IdentifiableCurveStyle`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcCurveStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyle.CurveFont`: an `IfcCurveFontOrScaledCurveFontSelect`.
    pub curve_font: Option<IfcCurveFontOrScaledCurveFontSelect>,
    /// `IfcCurveStyle.CurveWidth`: an `IfcSizeSelect`.
    pub curve_width: Option<IfcSizeSelect>,
    /// `IfcCurveStyle.CurveColour`: an `IfcColour`.
    pub curve_colour: Option<IfcColour>,
    /// `IfcCurveStyle.ModelOrDraughting`: an `IfcBoolean`, which is a `bool`.
    pub model_or_draughting: Option<IfcBoolean>,
}

entity! {
    IfcCurveStyle 95:
    0 id "id" 1 name "Name" 2 curve_font "CurveFont" 3 curve_width "CurveWidth" 4 curve_colour "CurveColour"
    5 model_or_draughting "ModelOrDraughting"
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
            model_or_draughting: None,
        }
    }
}

/// The entity `IfcFillAreaStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfillareastyle.htm).
///
/// Its rules: `IfcFillAreaStyle.MaxOneColour`, `IfcFillAreaStyle.MaxOneExtHatchStyle`, `IfcFillAreaStyle.ConsistentHatchStyleDef`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFillAreaStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcFillAreaStyle.FillStyles`: a set of 1 or more items, each an `IfcFillStyleSelect`.
    pub fill_styles: Set<IfcFillStyleSelect>,
    /// `IfcFillAreaStyle.ModelorDraughting`: an `IfcBoolean`, which is a `bool`.
    pub modelor_draughting: Option<IfcBoolean>,
}

entity! {
    IfcFillAreaStyle 96:
    0 id "id" 1 name "Name" 2 fill_styles "FillStyles" 3 modelor_draughting "ModelorDraughting"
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
            modelor_draughting: None,
        }
    }
}

/// The entity `IfcSurfaceStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsurfacestyle.htm).
///
/// Its rules: `IfcSurfaceStyle.MaxOneShading`, `IfcSurfaceStyle.MaxOneLighting`, `IfcSurfaceStyle.MaxOneRefraction`, `IfcSurfaceStyle.MaxOneTextures`, `IfcSurfaceStyle.MaxOneExtDefined`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcSurfaceStyle.Side`: an `IfcSurfaceSide`.
    pub side: IfcSurfaceSide,
    /// `IfcSurfaceStyle.Styles`: a set of 1 to 5 items, each an `IfcSurfaceStyleElementSelect`.
    pub styles: Set<IfcSurfaceStyleElementSelect>,
}

entity! {
    IfcSurfaceStyle 97:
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

/// The entity `IfcTextStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctextstyle.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextStyle {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcTextStyle.TextCharacterAppearance`: an `IfcTextStyleForDefinedFont`.
    pub text_character_appearance: Option<Link<IfcTextStyleForDefinedFont>>,
    /// `IfcTextStyle.TextStyle`: an `IfcTextStyleTextModel`.
    pub text_style: Option<Link<IfcTextStyleTextModel>>,
    /// `IfcTextStyle.TextFontStyle`: an `IfcTextFontSelect`.
    pub text_font_style: IfcTextFontSelect,
    /// `IfcTextStyle.ModelOrDraughting`: an `IfcBoolean`, which is a `bool`.
    pub model_or_draughting: Option<IfcBoolean>,
}

entity! {
    IfcTextStyle 98:
    0 id "id" 1 name "Name" 2 text_character_appearance "TextCharacterAppearance" 3 text_style "TextStyle"
    4 text_font_style "TextFontStyle" 5 model_or_draughting "ModelOrDraughting"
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
            model_or_draughting: None,
        }
    }
}
