// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPresentationStyle` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpresentationstyle.htm).
    AnyIfcPresentationStyle "IfcPresentationStyle":
    0 IfcCurveStyle 1 IfcFillAreaStyle 2 IfcSurfaceStyle 3 IfcTextStyle
}

/// The entity `IfcCurveStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccurvestyle.htm).
///
/// Its rules: `IfcCurveStyle.MeasureOfWidth`, `IfcCurveStyle.IdentifiableCurveStyle`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
    /// `IfcCurveStyle.ModelOrDraughting`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "ModelOrDraughting", skip_serializing_if = "Option::is_none")]
    pub model_or_draughting: Option<IfcBoolean>,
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
            model_or_draughting: None,
        }
    }
}

/// The entity `IfcFillAreaStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfillareastyle.htm).
///
/// Its rules: `IfcFillAreaStyle.MaxOneColour`, `IfcFillAreaStyle.MaxOneExtHatchStyle`, `IfcFillAreaStyle.ConsistentHatchStyleDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFillAreaStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcFillAreaStyle.FillStyles`: a set of 1 or more items, each an `IfcFillStyleSelect`.
    #[serde(rename = "FillStyles")]
    pub fill_styles: Set<IfcFillStyleSelect>,
    /// `IfcFillAreaStyle.ModelorDraughting`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "ModelorDraughting", skip_serializing_if = "Option::is_none")]
    pub modelor_draughting: Option<IfcBoolean>,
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
            modelor_draughting: None,
        }
    }
}

/// The entity `IfcSurfaceStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsurfacestyle.htm).
///
/// Its rules: `IfcSurfaceStyle.MaxOneShading`, `IfcSurfaceStyle.MaxOneLighting`, `IfcSurfaceStyle.MaxOneRefraction`, `IfcSurfaceStyle.MaxOneTextures`, `IfcSurfaceStyle.MaxOneExtDefined`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text of at most 255 characters.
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

/// The entity `IfcTextStyle`, a subtype of [`IfcPresentationStyle`](AnyIfcPresentationStyle). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctextstyle.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPresentationStyle.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcTextStyle.TextCharacterAppearance`: an `IfcTextStyleForDefinedFont`.
    #[serde(rename = "TextCharacterAppearance", skip_serializing_if = "Option::is_none")]
    pub text_character_appearance: Option<Link<IfcTextStyleForDefinedFont>>,
    /// `IfcTextStyle.TextStyle`: an `IfcTextStyleTextModel`.
    #[serde(rename = "TextStyle", skip_serializing_if = "Option::is_none")]
    pub text_style: Option<Link<IfcTextStyleTextModel>>,
    /// `IfcTextStyle.TextFontStyle`: an `IfcTextFontSelect`.
    #[serde(rename = "TextFontStyle")]
    pub text_font_style: IfcTextFontSelect,
    /// `IfcTextStyle.ModelOrDraughting`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "ModelOrDraughting", skip_serializing_if = "Option::is_none")]
    pub model_or_draughting: Option<IfcBoolean>,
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
            model_or_draughting: None,
        }
    }
}
