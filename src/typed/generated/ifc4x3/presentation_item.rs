// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPresentationItem.htm).
    AnyIfcPresentationItem "IfcPresentationItem" from 77:
    0 IfcColourRgbList 1 IfcColourRgb 2 IfcCurveStyleFont 3 IfcCurveStyleFontAndScaling 4 IfcCurveStyleFontPattern
    5 IfcIndexedColourMap 6 IfcDraughtingPreDefinedColour 7 IfcDraughtingPreDefinedCurveFont 8 IfcTextStyleFontModel
    9 IfcSurfaceStyleLighting 10 IfcSurfaceStyleRefraction 11 IfcSurfaceStyleShading 12 IfcSurfaceStyleRendering
    13 IfcSurfaceStyleWithTextures 14 IfcBlobTexture 15 IfcImageTexture 16 IfcPixelTexture
    17 IfcTextStyleForDefinedFont 18 IfcTextStyleTextModel 19 IfcIndexedPolygonalTextureMap
    20 IfcIndexedTriangleTextureMap 21 IfcTextureCoordinateGenerator 22 IfcTextureMap 23 IfcTextureVertex
    24 IfcTextureVertexList
}

/// The entity `IfcColourRgbList`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcColourRgbList.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcColourRgbList {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcColourRgbList.ColourList`: a list of 1 or more items, each a list of 3 items, each an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub colour_list: List<List<IfcNormalisedRatioMeasure>>,
}

entity! {
    IfcColourRgbList 77:
    0 id "id" 1 colour_list "ColourList"
}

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
    AnyIfcColourSpecification "IfcColourSpecification" from 78:
    0 IfcColourRgb
}

/// The entity `IfcColourRgb`, a subtype of [`IfcColourSpecification`](AnyIfcColourSpecification). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcColourRgb.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcColourRgb {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcColourSpecification.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcColourRgb.Red`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub red: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Green`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub green: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Blue`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub blue: IfcNormalisedRatioMeasure,
}

entity! {
    IfcColourRgb 78:
    0 id "id" 1 name "Name" 2 red "Red" 3 green "Green" 4 blue "Blue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurveStyleFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCurveStyleFont.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFont.PatternList`: a list of 1 or more items, each an `IfcCurveStyleFontPattern`.
    pub pattern_list: List<Link<IfcCurveStyleFontPattern>>,
}

entity! {
    IfcCurveStyleFont 79:
    0 id "id" 1 name "Name" 2 pattern_list "PatternList"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurveStyleFontAndScaling {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCurveStyleFontAndScaling.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFontAndScaling.CurveStyleFont`: an `IfcCurveStyleFontSelect`.
    pub curve_style_font: IfcCurveStyleFontSelect,
    /// `IfcCurveStyleFontAndScaling.CurveFontScaling`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub curve_font_scaling: IfcPositiveRatioMeasure,
}

entity! {
    IfcCurveStyleFontAndScaling 80:
    0 id "id" 1 name "Name" 2 curve_style_font "CurveStyleFont" 3 curve_font_scaling "CurveFontScaling"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurveStyleFontPattern {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCurveStyleFontPattern.VisibleSegmentLength`: an `IfcLengthMeasure`, which is an `f64`.
    pub visible_segment_length: IfcLengthMeasure,
    /// `IfcCurveStyleFontPattern.InvisibleSegmentLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub invisible_segment_length: IfcPositiveLengthMeasure,
}

entity! {
    IfcCurveStyleFontPattern 81:
    0 id "id" 1 visible_segment_length "VisibleSegmentLength" 2 invisible_segment_length "InvisibleSegmentLength"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcIndexedColourMap {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcIndexedColourMap.MappedTo`: an `IfcTessellatedFaceSet`.
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedColourMap.Opacity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub opacity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcIndexedColourMap.Colours`: an `IfcColourRgbList`.
    pub colours: Link<IfcColourRgbList>,
    /// `IfcIndexedColourMap.ColourIndex`: a list of 1 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    pub colour_index: List<IfcPositiveInteger>,
}

entity! {
    IfcIndexedColourMap 82:
    0 id "id" 1 mapped_to "MappedTo" 2 opacity "Opacity" 3 colours "Colours" 4 colour_index "ColourIndex"
}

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
    AnyIfcPreDefinedItem "IfcPreDefinedItem" from 83:
    0 IfcDraughtingPreDefinedColour 1 IfcDraughtingPreDefinedCurveFont 2 IfcTextStyleFontModel
}

group! {
    /// An `IfcPreDefinedColour` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPreDefinedColour.htm).
    AnyIfcPreDefinedColour "IfcPreDefinedColour" from 83:
    0 IfcDraughtingPreDefinedColour
}

/// The entity `IfcDraughtingPreDefinedColour`, a subtype of [`IfcPreDefinedColour`](AnyIfcPreDefinedColour). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDraughtingPreDefinedColour.htm).
///
/// Its rules: `IfcDraughtingPreDefinedColour.PreDefinedColourNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDraughtingPreDefinedColour {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
}

entity! {
    IfcDraughtingPreDefinedColour 83:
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
    /// An `IfcPreDefinedCurveFont` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPreDefinedCurveFont.htm).
    AnyIfcPreDefinedCurveFont "IfcPreDefinedCurveFont" from 84:
    0 IfcDraughtingPreDefinedCurveFont
}

/// The entity `IfcDraughtingPreDefinedCurveFont`, a subtype of [`IfcPreDefinedCurveFont`](AnyIfcPreDefinedCurveFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDraughtingPreDefinedCurveFont.htm).
///
/// Its rules: `IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDraughtingPreDefinedCurveFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
}

entity! {
    IfcDraughtingPreDefinedCurveFont 84:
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
    /// An `IfcPreDefinedTextFont` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPreDefinedTextFont.htm).
    AnyIfcPreDefinedTextFont "IfcPreDefinedTextFont" from 85:
    0 IfcTextStyleFontModel
}

/// The entity `IfcTextStyleFontModel`, a subtype of [`IfcPreDefinedTextFont`](AnyIfcPreDefinedTextFont). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTextStyleFontModel.htm).
///
/// Its rules: `IfcTextStyleFontModel.MeasureOfFontSize`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextStyleFontModel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPreDefinedItem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcTextStyleFontModel.FontFamily`: a list of 1 or more items, each an `IfcTextFontName`, which is text.
    pub font_family: List<IfcTextFontName>,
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
    IfcTextStyleFontModel 85:
    0 id "id" 1 name "Name" 2 font_family "FontFamily" 3 font_style "FontStyle" 4 font_variant "FontVariant"
    5 font_weight "FontWeight" 6 font_size "FontSize"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleLighting {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleLighting.DiffuseTransmissionColour`: an `IfcColourRgb`.
    pub diffuse_transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.DiffuseReflectionColour`: an `IfcColourRgb`.
    pub diffuse_reflection_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.TransmissionColour`: an `IfcColourRgb`.
    pub transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.ReflectanceColour`: an `IfcColourRgb`.
    pub reflectance_colour: Link<IfcColourRgb>,
}

entity! {
    IfcSurfaceStyleLighting 86:
    0 id "id" 1 diffuse_transmission_colour "DiffuseTransmissionColour"
    2 diffuse_reflection_colour "DiffuseReflectionColour" 3 transmission_colour "TransmissionColour"
    4 reflectance_colour "ReflectanceColour"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleRefraction {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleRefraction.RefractionIndex`: an `IfcReal`, which is an `f64`.
    pub refraction_index: Option<IfcReal>,
    /// `IfcSurfaceStyleRefraction.DispersionFactor`: an `IfcReal`, which is an `f64`.
    pub dispersion_factor: Option<IfcReal>,
}

entity! {
    IfcSurfaceStyleRefraction 87:
    0 id "id" 1 refraction_index "RefractionIndex" 2 dispersion_factor "DispersionFactor"
}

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
    AnyIfcSurfaceStyleShading "IfcSurfaceStyleShading" from 88:
    0 IfcSurfaceStyleShading 1 IfcSurfaceStyleRendering
}

/// The entity `IfcSurfaceStyleShading`, a subtype of [`IfcPresentationItem`](AnyIfcPresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceStyleShading.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleShading {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: an `IfcColourRgb`.
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleShading.Transparency`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub transparency: Option<IfcNormalisedRatioMeasure>,
}

entity! {
    IfcSurfaceStyleShading 88:
    0 id "id" 1 surface_colour "SurfaceColour" 2 transparency "Transparency"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleRendering {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: an `IfcColourRgb`.
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleShading.Transparency`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub transparency: Option<IfcNormalisedRatioMeasure>,
    /// `IfcSurfaceStyleRendering.DiffuseColour`: an `IfcColourOrFactor`.
    pub diffuse_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.TransmissionColour`: an `IfcColourOrFactor`.
    pub transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.DiffuseTransmissionColour`: an `IfcColourOrFactor`.
    pub diffuse_transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.ReflectionColour`: an `IfcColourOrFactor`.
    pub reflection_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularColour`: an `IfcColourOrFactor`.
    pub specular_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularHighlight`: an `IfcSpecularHighlightSelect`.
    pub specular_highlight: Option<IfcSpecularHighlightSelect>,
    /// `IfcSurfaceStyleRendering.ReflectanceMethod`: an `IfcReflectanceMethodEnum`.
    pub reflectance_method: IfcReflectanceMethodEnum,
}

entity! {
    IfcSurfaceStyleRendering 89:
    0 id "id" 1 surface_colour "SurfaceColour" 2 transparency "Transparency" 3 diffuse_colour "DiffuseColour"
    4 transmission_colour "TransmissionColour" 5 diffuse_transmission_colour "DiffuseTransmissionColour"
    6 reflection_colour "ReflectionColour" 7 specular_colour "SpecularColour" 8 specular_highlight "SpecularHighlight"
    9 reflectance_method "ReflectanceMethod"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSurfaceStyleWithTextures {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceStyleWithTextures.Textures`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    pub textures: List<Link<AnyIfcSurfaceTexture>>,
}

entity! {
    IfcSurfaceStyleWithTextures 90:
    0 id "id" 1 textures "Textures"
}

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
    AnyIfcSurfaceTexture "IfcSurfaceTexture" from 91:
    0 IfcBlobTexture 1 IfcImageTexture 2 IfcPixelTexture
}

/// The entity `IfcBlobTexture`, a subtype of [`IfcSurfaceTexture`](AnyIfcSurfaceTexture). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBlobTexture.htm).
///
/// Its rules: `IfcBlobTexture.RasterCodeByteStream`, `IfcBlobTexture.SupportedRasterFormat`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBlobTexture {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: an `IfcBoolean`, which is a `bool`.
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: an `IfcBoolean`, which is a `bool`.
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: a list of 1 or more items, each an `IfcIdentifier`, which is text of at most 255 characters.
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcBlobTexture.RasterFormat`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub raster_format: IfcIdentifier,
    /// `IfcBlobTexture.RasterCode`: an `IfcBinary`, which is a string of bits.
    pub raster_code: IfcBinary,
}

entity! {
    IfcBlobTexture 91:
    0 id "id" 1 repeat_s "RepeatS" 2 repeat_t "RepeatT" 3 mode "Mode" 4 texture_transform "TextureTransform"
    5 parameter "Parameter" 6 raster_format "RasterFormat" 7 raster_code "RasterCode"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcImageTexture {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: an `IfcBoolean`, which is a `bool`.
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: an `IfcBoolean`, which is a `bool`.
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: a list of 1 or more items, each an `IfcIdentifier`, which is text of at most 255 characters.
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcImageTexture.URLReference`: an `IfcURIReference`, which is text.
    pub url_reference: IfcURIReference,
}

entity! {
    IfcImageTexture 92:
    0 id "id" 1 repeat_s "RepeatS" 2 repeat_t "RepeatT" 3 mode "Mode" 4 texture_transform "TextureTransform"
    5 parameter "Parameter" 6 url_reference "URLReference"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPixelTexture {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: an `IfcBoolean`, which is a `bool`.
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: an `IfcBoolean`, which is a `bool`.
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: a list of 1 or more items, each an `IfcIdentifier`, which is text of at most 255 characters.
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcPixelTexture.Width`: an `IfcInteger`, which is an `i64`.
    pub width: IfcInteger,
    /// `IfcPixelTexture.Height`: an `IfcInteger`, which is an `i64`.
    pub height: IfcInteger,
    /// `IfcPixelTexture.ColourComponents`: an `IfcInteger`, which is an `i64`.
    pub colour_components: IfcInteger,
    /// `IfcPixelTexture.Pixel`: a list of 1 or more items, each an `IfcBinary`, which is a string of bits.
    pub pixel: List<IfcBinary>,
}

entity! {
    IfcPixelTexture 93:
    0 id "id" 1 repeat_s "RepeatS" 2 repeat_t "RepeatT" 3 mode "Mode" 4 texture_transform "TextureTransform"
    5 parameter "Parameter" 6 width "Width" 7 height "Height" 8 colour_components "ColourComponents" 9 pixel "Pixel"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextStyleForDefinedFont {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextStyleForDefinedFont.Colour`: an `IfcColour`.
    pub colour: IfcColour,
    /// `IfcTextStyleForDefinedFont.BackgroundColour`: an `IfcColour`.
    pub background_colour: Option<IfcColour>,
}

entity! {
    IfcTextStyleForDefinedFont 94:
    0 id "id" 1 colour "Colour" 2 background_colour "BackgroundColour"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcTextStyleTextModel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextStyleTextModel.TextIndent`: an `IfcSizeSelect`.
    pub text_indent: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextAlign`: an `IfcTextAlignment`, which is text, one of `left`, `right`, `center`, `justify`.
    pub text_align: Option<IfcTextAlignment>,
    /// `IfcTextStyleTextModel.TextDecoration`: an `IfcTextDecoration`, which is text, one of `none`, `underline`, `overline`, `line-through`, `blink`.
    pub text_decoration: Option<IfcTextDecoration>,
    /// `IfcTextStyleTextModel.LetterSpacing`: an `IfcSizeSelect`.
    pub letter_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.WordSpacing`: an `IfcSizeSelect`.
    pub word_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextTransform`: an `IfcTextTransformation`, which is text, one of `capitalize`, `uppercase`, `lowercase`, `none`.
    pub text_transform: Option<IfcTextTransformation>,
    /// `IfcTextStyleTextModel.LineHeight`: an `IfcSizeSelect`.
    pub line_height: Option<IfcSizeSelect>,
}

entity! {
    IfcTextStyleTextModel 95:
    0 id "id" 1 text_indent "TextIndent" 2 text_align "TextAlign" 3 text_decoration "TextDecoration"
    4 letter_spacing "LetterSpacing" 5 word_spacing "WordSpacing" 6 text_transform "TextTransform"
    7 line_height "LineHeight"
}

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
    AnyIfcTextureCoordinate "IfcTextureCoordinate" from 96:
    0 IfcIndexedPolygonalTextureMap 1 IfcIndexedTriangleTextureMap 2 IfcTextureCoordinateGenerator 3 IfcTextureMap
}

group! {
    /// An `IfcIndexedTextureMap` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedTextureMap.htm).
    AnyIfcIndexedTextureMap "IfcIndexedTextureMap" from 96:
    0 IfcIndexedPolygonalTextureMap 1 IfcIndexedTriangleTextureMap
}

/// The entity `IfcIndexedPolygonalTextureMap`, a subtype of [`IfcIndexedTextureMap`](AnyIfcIndexedTextureMap). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedPolygonalTextureMap.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcIndexedPolygonalTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcIndexedTextureMap.MappedTo`: an `IfcTessellatedFaceSet`.
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedTextureMap.TexCoords`: an `IfcTextureVertexList`.
    pub tex_coords: Link<IfcTextureVertexList>,
    /// `IfcIndexedPolygonalTextureMap.TexCoordIndices`: a set of 1 or more items, each an `IfcTextureCoordinateIndices`.
    pub tex_coord_indices: Set<Link<AnyIfcTextureCoordinateIndices>>,
}

entity! {
    IfcIndexedPolygonalTextureMap 96:
    0 id "id" 1 maps "Maps" 2 mapped_to "MappedTo" 3 tex_coords "TexCoords" 4 tex_coord_indices "TexCoordIndices"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcIndexedTriangleTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcIndexedTextureMap.MappedTo`: an `IfcTessellatedFaceSet`.
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedTextureMap.TexCoords`: an `IfcTextureVertexList`.
    pub tex_coords: Link<IfcTextureVertexList>,
    /// `IfcIndexedTriangleTextureMap.TexCoordIndex`: a list of 1 or more items, each a list of 3 items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    pub tex_coord_index: Option<List<List<IfcPositiveInteger>>>,
}

entity! {
    IfcIndexedTriangleTextureMap 97:
    0 id "id" 1 maps "Maps" 2 mapped_to "MappedTo" 3 tex_coords "TexCoords" 4 tex_coord_index "TexCoordIndex"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureCoordinateGenerator {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcTextureCoordinateGenerator.Mode`: an `IfcLabel`, which is text of at most 255 characters.
    pub mode: IfcLabel,
    /// `IfcTextureCoordinateGenerator.Parameter`: a list of 1 or more items, each an `IfcReal`, which is an `f64`.
    pub parameter: Option<List<IfcReal>>,
}

entity! {
    IfcTextureCoordinateGenerator 98:
    0 id "id" 1 maps "Maps" 2 mode "Mode" 3 parameter "Parameter"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: a list of 1 or more items, each an `IfcSurfaceTexture`.
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcTextureMap.Vertices`: a list of 3 or more items, each an `IfcTextureVertex`.
    pub vertices: List<Link<IfcTextureVertex>>,
    /// `IfcTextureMap.MappedTo`: an `IfcFace`.
    pub mapped_to: Link<AnyIfcFace>,
}

entity! {
    IfcTextureMap 99:
    0 id "id" 1 maps "Maps" 2 vertices "Vertices" 3 mapped_to "MappedTo"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureVertex {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureVertex.Coordinates`: a list of 2 items, each an `IfcParameterValue`, which is an `f64`.
    pub coordinates: List<IfcParameterValue>,
}

entity! {
    IfcTextureVertex 100:
    0 id "id" 1 coordinates "Coordinates"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureVertexList {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureVertexList.TexCoordsList`: a list of 1 or more items, each a list of 2 items, each an `IfcParameterValue`, which is an `f64`.
    pub tex_coords_list: List<List<IfcParameterValue>>,
}

entity! {
    IfcTextureVertexList 101:
    0 id "id" 1 tex_coords_list "TexCoordsList"
}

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
