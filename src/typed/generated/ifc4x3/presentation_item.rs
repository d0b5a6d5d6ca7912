// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPresentationItem.htm).
    AnyIfcPresentationItem "IfcPresentationItem":
    0 IfcColourRgbList 1 IfcColourRgb 2 IfcCurveStyleFont 3 IfcCurveStyleFontAndScaling 4 IfcCurveStyleFontPattern
    5 IfcIndexedColourMap 6 IfcDraughtingPreDefinedColour 7 IfcDraughtingPreDefinedCurveFont 8 IfcTextStyleFontModel
    9 IfcSurfaceStyleLighting 10 IfcSurfaceStyleRefraction 11 IfcSurfaceStyleShading 12 IfcSurfaceStyleRendering
    13 IfcSurfaceStyleWithTextures 14 IfcBlobTexture 15 IfcImageTexture 16 IfcPixelTexture
    17 IfcTextStyleForDefinedFont 18 IfcTextStyleTextModel 19 IfcIndexedPolygonalTextureMap
    20 IfcIndexedTriangleTextureMap 21 IfcTextureCoordinateGenerator 22 IfcTextureMap 23 IfcTextureVertex
    24 IfcTextureVertexList
}

/// The entity `IfcColourRgbList`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcColourRgbList.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcColourRgbList {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcColourRgbList.ColourList`: a list of 1 or more items, each a list of 3 items, each an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "ColourList")]
    pub colour_list: List<List<IfcNormalisedRatioMeasure>>,
}

entity!(IfcColourRgbList, |_| None, None;);

impl IfcColourRgbList {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        colour_list: impl Into<List<List<IfcNormalisedRatioMeasure>>>,
    ) -> Self {
        Self {
            id: None,
            colour_list: colour_list.into(),
        }
    }
}

group! {
    /// An `IfcColourSpecification` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcColourSpecification.htm).
    AnyIfcColourSpecification "IfcColourSpecification":
    0 IfcColourRgb
}

/// The entity `IfcColourRgb`, a subtype of [`IfcColourSpecification`](AnyIfcColourSpecification). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcColourRgb.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcColourRgb {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcColourSpecification.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcColourRgb.Red`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Red")]
    pub red: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Green`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Green")]
    pub green: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Blue`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Blue")]
    pub blue: IfcNormalisedRatioMeasure,
}

entity!(IfcColourRgb, |this| None, this.name.as_deref(););

impl IfcColourRgb {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        red: IfcNormalisedRatioMeasure,
        green: IfcNormalisedRatioMeasure,
        blue: IfcNormalisedRatioMeasure,
    ) -> Self {
        Self {
            id: None,
            name: None,
            red,
            green,
            blue,
        }
    }
}

/// The entity `IfcCurveStyleFont`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCurveStyleFont.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFont.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFont.PatternList`: a list of 1 or more items, each an `IfcCurveStyleFontPattern`.
    #[serde(rename = "PatternList")]
    pub pattern_list: List<Link<IfcCurveStyleFontPattern>>,
}

entity!(IfcCurveStyleFont, |this| None, this.name.as_deref(); pattern_list);

impl IfcCurveStyleFont {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        pattern_list: impl Into<List<Link<IfcCurveStyleFontPattern>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            pattern_list: pattern_list.into(),
        }
    }
}

/// The entity `IfcCurveStyleFontAndScaling`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCurveStyleFontAndScaling.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFontAndScaling {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFontAndScaling.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFontAndScaling.CurveStyleFont`: an `IfcCurveStyleFontSelect`.
    #[serde(rename = "CurveStyleFont")]
    pub curve_style_font: IfcCurveStyleFontSelect,
    /// `IfcCurveStyleFontAndScaling.CurveFontScaling`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CurveFontScaling")]
    pub curve_font_scaling: IfcPositiveRatioMeasure,
}

entity!(IfcCurveStyleFontAndScaling, |this| None, this.name.as_deref(); curve_style_font);

impl IfcCurveStyleFontAndScaling {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        curve_style_font: IfcCurveStyleFontSelect,
        curve_font_scaling: IfcPositiveRatioMeasure,
    ) -> Self {
        Self {
            id: None,
            name: None,
            curve_style_font,
            curve_font_scaling,
        }
    }
}

/// The entity `IfcCurveStyleFontPattern`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCurveStyleFontPattern.htm).
///
/// Its rules: `IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFontPattern {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFontPattern.VisibleSegmentLength`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "VisibleSegmentLength")]
    pub visible_segment_length: IfcLengthMeasure,
    /// `IfcCurveStyleFontPattern.InvisibleSegmentLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "InvisibleSegmentLength")]
    pub invisible_segment_length: IfcPositiveLengthMeasure,
}

entity!(IfcCurveStyleFontPattern, |_| None, None;);

impl IfcCurveStyleFontPattern {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        visible_segment_length: IfcLengthMeasure,
        invisible_segment_length: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            visible_segment_length,
            invisible_segment_length,
        }
    }
}

/// The entity `IfcIndexedColourMap`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedColourMap.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedColourMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIndexedColourMap.MappedTo`: an `IfcTessellatedFaceSet`.
    #[serde(rename = "MappedTo")]
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedColourMap.Opacity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Opacity", skip_serializing_if = "Option::is_none")]
    pub opacity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcIndexedColourMap.Colours`: an `IfcColourRgbList`.
    #[serde(rename = "Colours")]
    pub colours: Link<IfcColourRgbList>,
    /// `IfcIndexedColourMap.ColourIndex`: a list of 1 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "ColourIndex")]
    pub colour_index: List<IfcPositiveInteger>,
}

entity!(IfcIndexedColourMap, |_| None, None; mapped_to colours);

impl IfcIndexedColourMap {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        mapped_to: impl Into<Link<AnyIfcTessellatedFaceSet>>,
        colours: impl Into<Link<IfcColourRgbList>>,
        colour_index: impl Into<List<IfcPositiveInteger>>,
    ) -> Self {
        Self {
            id: None,
            mapped_to: mapped_to.into(),
            opacity: None,
            colours: colours.into(),
            colour_index: colour_index.into(),
        }
    }
}

group! {
    /// An `IfcPreDefinedItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPreDefinedItem.htm).
    AnyIfcPreDefinedItem "IfcPreDefinedItem":
    0 IfcDraughtingPreDefinedColour 1 IfcDraughtingPreDefinedCurveFont 2 IfcTextStyleFontModel
}

group! {
    /// An `IfcPreDefinedColour` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPreDefinedColour.htm).
    AnyIfcPreDefinedColour "IfcPreDefinedColour":
    0 IfcDraughtingPreDefinedColour
}

/// The entity `IfcDraughtingPreDefinedColour`, a subtype of [`IfcPreDefinedColour`](AnyIfcPreDefinedColour). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDraughtingPreDefinedColour.htm).
///
/// Its rules: `IfcDraughtingPreDefinedColour.PreDefinedColourNames`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingPreDefinedColour {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
    /// An `IfcPreDefinedCurveFont` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPreDefinedCurveFont.htm).
    AnyIfcPreDefinedCurveFont "IfcPreDefinedCurveFont":
    0 IfcDraughtingPreDefinedCurveFont
}

/// The entity `IfcDraughtingPreDefinedCurveFont`, a subtype of [`IfcPreDefinedCurveFont`](AnyIfcPreDefinedCurveFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDraughtingPreDefinedCurveFont.htm).
///
/// Its rules: `IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingPreDefinedCurveFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
    /// An `IfcPreDefinedTextFont` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPreDefinedTextFont.htm).
    AnyIfcPreDefinedTextFont "IfcPreDefinedTextFont":
    0 IfcTextStyleFontModel
}

/// The entity `IfcTextStyleFontModel`, a subtype of [`IfcPreDefinedTextFont`](AnyIfcPreDefinedTextFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextStyleFontModel.htm).
///
/// Its rules: `IfcTextStyleFontModel.MeasureOfFontSize`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleFontModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcTextStyleFontModel.FontFamily`: a list of 1 or more items, each an `IfcTextFontName`, which is text.
    #[serde(rename = "FontFamily")]
    pub font_family: List<IfcTextFontName>,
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
        font_family: impl Into<List<IfcTextFontName>>,
        font_size: IfcSizeSelect,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            font_family: font_family.into(),
            font_style: None,
            font_variant: None,
            font_weight: None,
            font_size,
        }
    }
}

/// The entity `IfcSurfaceStyleLighting`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceStyleLighting.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleLighting {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleLighting.DiffuseTransmissionColour`: an `IfcColourRgb`.
    #[serde(rename = "DiffuseTransmissionColour")]
    pub diffuse_transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.DiffuseReflectionColour`: an `IfcColourRgb`.
    #[serde(rename = "DiffuseReflectionColour")]
    pub diffuse_reflection_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.TransmissionColour`: an `IfcColourRgb`.
    #[serde(rename = "TransmissionColour")]
    pub transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.ReflectanceColour`: an `IfcColourRgb`.
    #[serde(rename = "ReflectanceColour")]
    pub reflectance_colour: Link<IfcColourRgb>,
}

entity!(IfcSurfaceStyleLighting, |_| None, None; diffuse_transmission_colour diffuse_reflection_colour transmission_colour reflectance_colour);

impl IfcSurfaceStyleLighting {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        diffuse_transmission_colour: impl Into<Link<IfcColourRgb>>,
        diffuse_reflection_colour: impl Into<Link<IfcColourRgb>>,
        transmission_colour: impl Into<Link<IfcColourRgb>>,
        reflectance_colour: impl Into<Link<IfcColourRgb>>,
    ) -> Self {
        Self {
            id: None,
            diffuse_transmission_colour: diffuse_transmission_colour.into(),
            diffuse_reflection_colour: diffuse_reflection_colour.into(),
            transmission_colour: transmission_colour.into(),
            reflectance_colour: reflectance_colour.into(),
        }
    }
}

/// The entity `IfcSurfaceStyleRefraction`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceStyleRefraction.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleRefraction {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleRefraction.RefractionIndex`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "RefractionIndex", skip_serializing_if = "Option::is_none")]
    pub refraction_index: Option<IfcReal>,
    /// `IfcSurfaceStyleRefraction.DispersionFactor`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "DispersionFactor", skip_serializing_if = "Option::is_none")]
    pub dispersion_factor: Option<IfcReal>,
}

entity!(IfcSurfaceStyleRefraction, |_| None, None;);

impl IfcSurfaceStyleRefraction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            refraction_index: None,
            dispersion_factor: None,
        }
    }
}

group! {
    /// An `IfcSurfaceStyleShading` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceStyleShading.htm).
    AnyIfcSurfaceStyleShading "IfcSurfaceStyleShading":
    0 IfcSurfaceStyleShading 1 IfcSurfaceStyleRendering
}

/// The entity `IfcSurfaceStyleShading`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceStyleShading.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleShading {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: an `IfcColourRgb`.
    #[serde(rename = "SurfaceColour")]
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleShading.Transparency`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Transparency", skip_serializing_if = "Option::is_none")]
    pub transparency: Option<IfcNormalisedRatioMeasure>,
}

entity!(IfcSurfaceStyleShading, |_| None, None; surface_colour);

impl IfcSurfaceStyleShading {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        surface_colour: impl Into<Link<IfcColourRgb>>,
    ) -> Self {
        Self {
            id: None,
            surface_colour: surface_colour.into(),
            transparency: None,
        }
    }
}

/// The entity `IfcSurfaceStyleRendering`, a subtype of [`IfcSurfaceStyleShading`](AnyIfcSurfaceStyleShading). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceStyleRendering.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleRendering {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: an `IfcColourRgb`.
    #[serde(rename = "SurfaceColour")]
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleShading.Transparency`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Transparency", skip_serializing_if = "Option::is_none")]
    pub transparency: Option<IfcNormalisedRatioMeasure>,
    /// `IfcSurfaceStyleRendering.DiffuseColour`: an `IfcColourOrFactor`.
    #[serde(rename = "DiffuseColour", skip_serializing_if = "Option::is_none")]
    pub diffuse_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.TransmissionColour`: an `IfcColourOrFactor`.
    #[serde(rename = "TransmissionColour", skip_serializing_if = "Option::is_none")]
    pub transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.DiffuseTransmissionColour`: an `IfcColourOrFactor`.
    #[serde(rename = "DiffuseTransmissionColour", skip_serializing_if = "Option::is_none")]
    pub diffuse_transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.ReflectionColour`: an `IfcColourOrFactor`.
    #[serde(rename = "ReflectionColour", skip_serializing_if = "Option::is_none")]
    pub reflection_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularColour`: an `IfcColourOrFactor`.
    #[serde(rename = "SpecularColour", skip_serializing_if = "Option::is_none")]
    pub specular_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularHighlight`: an `IfcSpecularHighlightSelect`.
    #[serde(rename = "SpecularHighlight", skip_serializing_if = "Option::is_none")]
    pub specular_highlight: Option<IfcSpecularHighlightSelect>,
    /// `IfcSurfaceStyleRendering.ReflectanceMethod`: an `IfcReflectanceMethodEnum`.
    #[serde(rename = "ReflectanceMethod")]
    pub reflectance_method: IfcReflectanceMethodEnum,
}

entity!(IfcSurfaceStyleRendering, |_| None, None; surface_colour diffuse_colour transmission_colour diffuse_transmission_colour reflection_colour specular_colour specular_highlight);

impl IfcSurfaceStyleRendering {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        surface_colour: impl Into<Link<IfcColourRgb>>,
        reflectance_method: IfcReflectanceMethodEnum,
    ) -> Self {
        Self {
            id: None,
            surface_colour: surface_colour.into(),
            transparency: None,
            diffuse_colour: None,
            transmission_colour: None,
            diffuse_transmission_colour: None,
            reflection_colour: None,
            specular_colour: None,
            specular_highlight: None,
            reflectance_method,
        }
    }
}

/// The entity `IfcSurfaceStyleWithTextures`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceStyleWithTextures.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleWithTextures {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleWithTextures.Textures`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    #[serde(rename = "Textures")]
    pub textures: List<Link<AnyIfcSurfaceTexture>>,
}

entity!(IfcSurfaceStyleWithTextures, |_| None, None; textures);

impl IfcSurfaceStyleWithTextures {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        textures: impl Into<List<Link<AnyIfcSurfaceTexture>>>,
    ) -> Self {
        Self {
            id: None,
            textures: textures.into(),
        }
    }
}

group! {
    /// An `IfcSurfaceTexture` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceTexture.htm).
    AnyIfcSurfaceTexture "IfcSurfaceTexture":
    0 IfcBlobTexture 1 IfcImageTexture 2 IfcPixelTexture
}

/// The entity `IfcBlobTexture`, a subtype of [`IfcSurfaceTexture`](AnyIfcSurfaceTexture). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBlobTexture.htm).
///
/// Its rules: `IfcBlobTexture.RasterCodeByteStream`, `IfcBlobTexture.SupportedRasterFormat`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBlobTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Mode", skip_serializing_if = "Option::is_none")]
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: a list of 1 or more items, each an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Parameter", skip_serializing_if = "Option::is_none")]
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcBlobTexture.RasterFormat`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "RasterFormat")]
    pub raster_format: IfcIdentifier,
    /// `IfcBlobTexture.RasterCode`: an `IfcBinary`, which is a string of bits.
    #[serde(rename = "RasterCode")]
    pub raster_code: IfcBinary,
}

entity!(IfcBlobTexture, |_| None, None; texture_transform);

impl IfcBlobTexture {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        repeat_s: IfcBoolean,
        repeat_t: IfcBoolean,
        raster_format: impl Into<IfcIdentifier>,
        raster_code: IfcBinary,
    ) -> Self {
        Self {
            id: None,
            repeat_s,
            repeat_t,
            mode: None,
            texture_transform: None,
            parameter: None,
            raster_format: raster_format.into(),
            raster_code,
        }
    }
}

/// The entity `IfcImageTexture`, a subtype of [`IfcSurfaceTexture`](AnyIfcSurfaceTexture). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcImageTexture.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcImageTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Mode", skip_serializing_if = "Option::is_none")]
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: a list of 1 or more items, each an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Parameter", skip_serializing_if = "Option::is_none")]
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcImageTexture.URLReference`: an `IfcURIReference`, which is text.
    #[serde(rename = "URLReference")]
    pub url_reference: IfcURIReference,
}

entity!(IfcImageTexture, |_| None, None; texture_transform);

impl IfcImageTexture {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        repeat_s: IfcBoolean,
        repeat_t: IfcBoolean,
        url_reference: impl Into<IfcURIReference>,
    ) -> Self {
        Self {
            id: None,
            repeat_s,
            repeat_t,
            mode: None,
            texture_transform: None,
            parameter: None,
            url_reference: url_reference.into(),
        }
    }
}

/// The entity `IfcPixelTexture`, a subtype of [`IfcSurfaceTexture`](AnyIfcSurfaceTexture). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPixelTexture.htm).
///
/// Its rules: `IfcPixelTexture.MinPixelInS`, `IfcPixelTexture.MinPixelInT`, `IfcPixelTexture.NumberOfColours`, `IfcPixelTexture.PixelAsByteAndSameLength`, `IfcPixelTexture.SizeOfPixelList`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPixelTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Mode", skip_serializing_if = "Option::is_none")]
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: a list of 1 or more items, each an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Parameter", skip_serializing_if = "Option::is_none")]
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcPixelTexture.Width`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Width")]
    pub width: IfcInteger,
    /// `IfcPixelTexture.Height`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Height")]
    pub height: IfcInteger,
    /// `IfcPixelTexture.ColourComponents`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "ColourComponents")]
    pub colour_components: IfcInteger,
    /// `IfcPixelTexture.Pixel`: a list of 1 or more items, each an `IfcBinary`, which is a string of bits.
    #[serde(rename = "Pixel")]
    pub pixel: List<IfcBinary>,
}

entity!(IfcPixelTexture, |_| None, None; texture_transform);

impl IfcPixelTexture {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        repeat_s: IfcBoolean,
        repeat_t: IfcBoolean,
        width: IfcInteger,
        height: IfcInteger,
        colour_components: IfcInteger,
        pixel: impl Into<List<IfcBinary>>,
    ) -> Self {
        Self {
            id: None,
            repeat_s,
            repeat_t,
            mode: None,
            texture_transform: None,
            parameter: None,
            width,
            height,
            colour_components,
            pixel: pixel.into(),
        }
    }
}

/// The entity `IfcTextStyleForDefinedFont`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextStyleForDefinedFont.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleForDefinedFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleForDefinedFont.Colour`: an `IfcColour`.
    #[serde(rename = "Colour")]
    pub colour: IfcColour,
    /// `IfcTextStyleForDefinedFont.BackgroundColour`: an `IfcColour`.
    #[serde(rename = "BackgroundColour", skip_serializing_if = "Option::is_none")]
    pub background_colour: Option<IfcColour>,
}

entity!(IfcTextStyleForDefinedFont, |_| None, None; colour background_colour);

impl IfcTextStyleForDefinedFont {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        colour: IfcColour,
    ) -> Self {
        Self {
            id: None,
            colour,
            background_colour: None,
        }
    }
}

/// The entity `IfcTextStyleTextModel`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextStyleTextModel.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleTextModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleTextModel.TextIndent`: an `IfcSizeSelect`.
    #[serde(rename = "TextIndent", skip_serializing_if = "Option::is_none")]
    pub text_indent: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextAlign`: an `IfcTextAlignment`, which is text, one of `left`, `right`, `center`, `justify`.
    #[serde(rename = "TextAlign", skip_serializing_if = "Option::is_none")]
    pub text_align: Option<IfcTextAlignment>,
    /// `IfcTextStyleTextModel.TextDecoration`: an `IfcTextDecoration`, which is text, one of `none`, `underline`, `overline`, `line-through`, `blink`.
    #[serde(rename = "TextDecoration", skip_serializing_if = "Option::is_none")]
    pub text_decoration: Option<IfcTextDecoration>,
    /// `IfcTextStyleTextModel.LetterSpacing`: an `IfcSizeSelect`.
    #[serde(rename = "LetterSpacing", skip_serializing_if = "Option::is_none")]
    pub letter_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.WordSpacing`: an `IfcSizeSelect`.
    #[serde(rename = "WordSpacing", skip_serializing_if = "Option::is_none")]
    pub word_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextTransform`: an `IfcTextTransformation`, which is text, one of `capitalize`, `uppercase`, `lowercase`, `none`.
    #[serde(rename = "TextTransform", skip_serializing_if = "Option::is_none")]
    pub text_transform: Option<IfcTextTransformation>,
    /// `IfcTextStyleTextModel.LineHeight`: an `IfcSizeSelect`.
    #[serde(rename = "LineHeight", skip_serializing_if = "Option::is_none")]
    pub line_height: Option<IfcSizeSelect>,
}

entity!(IfcTextStyleTextModel, |_| None, None; text_indent letter_spacing word_spacing line_height);

impl IfcTextStyleTextModel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            text_indent: None,
            text_align: None,
            text_decoration: None,
            letter_spacing: None,
            word_spacing: None,
            text_transform: None,
            line_height: None,
        }
    }
}

group! {
    /// An `IfcTextureCoordinate` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextureCoordinate.htm).
    AnyIfcTextureCoordinate "IfcTextureCoordinate":
    0 IfcIndexedPolygonalTextureMap 1 IfcIndexedTriangleTextureMap 2 IfcTextureCoordinateGenerator 3 IfcTextureMap
}

group! {
    /// An `IfcIndexedTextureMap` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedTextureMap.htm).
    AnyIfcIndexedTextureMap "IfcIndexedTextureMap":
    0 IfcIndexedPolygonalTextureMap 1 IfcIndexedTriangleTextureMap
}

/// The entity `IfcIndexedPolygonalTextureMap`, a subtype of [`IfcIndexedTextureMap`](AnyIfcIndexedTextureMap). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedPolygonalTextureMap.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedPolygonalTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    #[serde(rename = "Maps")]
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcIndexedTextureMap.MappedTo`: an `IfcTessellatedFaceSet`.
    #[serde(rename = "MappedTo")]
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedTextureMap.TexCoords`: an `IfcTextureVertexList`.
    #[serde(rename = "TexCoords")]
    pub tex_coords: Link<IfcTextureVertexList>,
    /// `IfcIndexedPolygonalTextureMap.TexCoordIndices`: a set of 1 or more items, each an `IfcTextureCoordinateIndices`.
    #[serde(rename = "TexCoordIndices")]
    pub tex_coord_indices: Set<Link<AnyIfcTextureCoordinateIndices>>,
}

entity!(IfcIndexedPolygonalTextureMap, |_| None, None; maps mapped_to tex_coords tex_coord_indices);

impl IfcIndexedPolygonalTextureMap {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        maps: impl Into<List<Link<AnyIfcSurfaceTexture>>>,
        mapped_to: impl Into<Link<AnyIfcTessellatedFaceSet>>,
        tex_coords: impl Into<Link<IfcTextureVertexList>>,
        tex_coord_indices: impl Into<Set<Link<AnyIfcTextureCoordinateIndices>>>,
    ) -> Self {
        Self {
            id: None,
            maps: maps.into(),
            mapped_to: mapped_to.into(),
            tex_coords: tex_coords.into(),
            tex_coord_indices: tex_coord_indices.into(),
        }
    }
}

/// The entity `IfcIndexedTriangleTextureMap`, a subtype of [`IfcIndexedTextureMap`](AnyIfcIndexedTextureMap). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedTriangleTextureMap.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedTriangleTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    #[serde(rename = "Maps")]
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcIndexedTextureMap.MappedTo`: an `IfcTessellatedFaceSet`.
    #[serde(rename = "MappedTo")]
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedTextureMap.TexCoords`: an `IfcTextureVertexList`.
    #[serde(rename = "TexCoords")]
    pub tex_coords: Link<IfcTextureVertexList>,
    /// `IfcIndexedTriangleTextureMap.TexCoordIndex`: a list of 1 or more items, each a list of 3 items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "TexCoordIndex", skip_serializing_if = "Option::is_none")]
    pub tex_coord_index: Option<List<List<IfcPositiveInteger>>>,
}

entity!(IfcIndexedTriangleTextureMap, |_| None, None; maps mapped_to tex_coords);

impl IfcIndexedTriangleTextureMap {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        maps: impl Into<List<Link<AnyIfcSurfaceTexture>>>,
        mapped_to: impl Into<Link<AnyIfcTessellatedFaceSet>>,
        tex_coords: impl Into<Link<IfcTextureVertexList>>,
    ) -> Self {
        Self {
            id: None,
            maps: maps.into(),
            mapped_to: mapped_to.into(),
            tex_coords: tex_coords.into(),
            tex_coord_index: None,
        }
    }
}

/// The entity `IfcTextureCoordinateGenerator`, a subtype of [`IfcTextureCoordinate`](AnyIfcTextureCoordinate). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextureCoordinateGenerator.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureCoordinateGenerator {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    #[serde(rename = "Maps")]
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcTextureCoordinateGenerator.Mode`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Mode")]
    pub mode: IfcLabel,
    /// `IfcTextureCoordinateGenerator.Parameter`: a list of 1 or more items, each an `IfcReal`, which is an `f64`.
    #[serde(rename = "Parameter", skip_serializing_if = "Option::is_none")]
    pub parameter: Option<List<IfcReal>>,
}

entity!(IfcTextureCoordinateGenerator, |_| None, None; maps);

impl IfcTextureCoordinateGenerator {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        maps: impl Into<List<Link<AnyIfcSurfaceTexture>>>,
        mode: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            maps: maps.into(),
            mode: mode.into(),
            parameter: None,
        }
    }
}

/// The entity `IfcTextureMap`, a subtype of [`IfcTextureCoordinate`](AnyIfcTextureCoordinate). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextureMap.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    #[serde(rename = "Maps")]
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcTextureMap.Vertices`: a list of 3 or more items, each an `IfcTextureVertex`.
    #[serde(rename = "Vertices")]
    pub vertices: List<Link<IfcTextureVertex>>,
    /// `IfcTextureMap.MappedTo`: an `IfcFace`.
    #[serde(rename = "MappedTo")]
    pub mapped_to: Link<AnyIfcFace>,
}

entity!(IfcTextureMap, |_| None, None; maps vertices mapped_to);

impl IfcTextureMap {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        maps: impl Into<List<Link<AnyIfcSurfaceTexture>>>,
        vertices: impl Into<List<Link<IfcTextureVertex>>>,
        mapped_to: impl Into<Link<AnyIfcFace>>,
    ) -> Self {
        Self {
            id: None,
            maps: maps.into(),
            vertices: vertices.into(),
            mapped_to: mapped_to.into(),
        }
    }
}

/// The entity `IfcTextureVertex`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextureVertex.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureVertex {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureVertex.Coordinates`: a list of 2 items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "Coordinates")]
    pub coordinates: List<IfcParameterValue>,
}

entity!(IfcTextureVertex, |_| None, None;);

impl IfcTextureVertex {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coordinates: impl Into<List<IfcParameterValue>>,
    ) -> Self {
        Self {
            id: None,
            coordinates: coordinates.into(),
        }
    }
}

/// The entity `IfcTextureVertexList`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextureVertexList.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureVertexList {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureVertexList.TexCoordsList`: a list of 1 or more items, each a list of 2 items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "TexCoordsList")]
    pub tex_coords_list: List<List<IfcParameterValue>>,
}

entity!(IfcTextureVertexList, |_| None, None;);

impl IfcTextureVertexList {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        tex_coords_list: impl Into<List<List<IfcParameterValue>>>,
    ) -> Self {
        Self {
            id: None,
            tex_coords_list: tex_coords_list.into(),
        }
    }
}
