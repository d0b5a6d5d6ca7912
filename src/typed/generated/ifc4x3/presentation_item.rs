// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPresentationItem` or one of its subtypes.
    AnyIfcPresentationItem "IfcPresentationItem":
    IfcColourRgbList IfcColourRgb IfcCurveStyleFont IfcCurveStyleFontAndScaling IfcCurveStyleFontPattern
    IfcIndexedColourMap IfcDraughtingPreDefinedColour IfcDraughtingPreDefinedCurveFont IfcTextStyleFontModel
    IfcSurfaceStyleLighting IfcSurfaceStyleRefraction IfcSurfaceStyleShading IfcSurfaceStyleRendering
    IfcSurfaceStyleWithTextures IfcBlobTexture IfcImageTexture IfcPixelTexture IfcTextStyleForDefinedFont
    IfcTextStyleTextModel IfcIndexedPolygonalTextureMap IfcIndexedTriangleTextureMap IfcTextureCoordinateGenerator
    IfcTextureMap IfcTextureVertex IfcTextureVertexList
}

/// The entity `IfcColourRgbList`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcColourRgbList {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcColourRgbList.ColourList`: `list [1:?] of list [3:3] of IfcNormalisedRatioMeasure`.
    #[serde(rename = "ColourList")]
    pub colour_list: List<List<IfcNormalisedRatioMeasure>>,
}

entity!(IfcColourRgbList:);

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
    /// An `IfcColourSpecification` or one of its subtypes.
    AnyIfcColourSpecification "IfcColourSpecification":
    IfcColourRgb
}

/// The entity `IfcColourRgb`, a subtype of `IfcColourSpecification`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcColourRgb {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcColourSpecification.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcColourRgb.Red`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Red")]
    pub red: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Green`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Green")]
    pub green: IfcNormalisedRatioMeasure,
    /// `IfcColourRgb.Blue`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Blue")]
    pub blue: IfcNormalisedRatioMeasure,
}

entity!(IfcColourRgb:);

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

/// The entity `IfcCurveStyleFont`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFont.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFont.PatternList`: `list [1:?] of IfcCurveStyleFontPattern`.
    #[serde(rename = "PatternList")]
    pub pattern_list: List<Link<IfcCurveStyleFontPattern>>,
}

entity!(IfcCurveStyleFont: pattern_list);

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

/// The entity `IfcCurveStyleFontAndScaling`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFontAndScaling {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFontAndScaling.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCurveStyleFontAndScaling.CurveStyleFont`: `IfcCurveStyleFontSelect`.
    #[serde(rename = "CurveStyleFont")]
    pub curve_style_font: IfcCurveStyleFontSelect,
    /// `IfcCurveStyleFontAndScaling.CurveFontScaling`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "CurveFontScaling")]
    pub curve_font_scaling: IfcPositiveRatioMeasure,
}

entity!(IfcCurveStyleFontAndScaling: curve_style_font);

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

/// The entity `IfcCurveStyleFontPattern`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveStyleFontPattern {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveStyleFontPattern.VisibleSegmentLength`: `IfcLengthMeasure`.
    #[serde(rename = "VisibleSegmentLength")]
    pub visible_segment_length: IfcLengthMeasure,
    /// `IfcCurveStyleFontPattern.InvisibleSegmentLength`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "InvisibleSegmentLength")]
    pub invisible_segment_length: IfcPositiveLengthMeasure,
}

entity!(IfcCurveStyleFontPattern:);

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

/// The entity `IfcIndexedColourMap`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedColourMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIndexedColourMap.MappedTo`: `IfcTessellatedFaceSet`.
    #[serde(rename = "MappedTo")]
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedColourMap.Opacity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Opacity", skip_serializing_if = "Option::is_none")]
    pub opacity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcIndexedColourMap.Colours`: `IfcColourRgbList`.
    #[serde(rename = "Colours")]
    pub colours: Link<IfcColourRgbList>,
    /// `IfcIndexedColourMap.ColourIndex`: `list [1:?] of IfcPositiveInteger`.
    #[serde(rename = "ColourIndex")]
    pub colour_index: List<IfcPositiveInteger>,
}

entity!(IfcIndexedColourMap: mapped_to colours);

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
    /// An `IfcPreDefinedItem` or one of its subtypes.
    AnyIfcPreDefinedItem "IfcPreDefinedItem":
    IfcDraughtingPreDefinedColour IfcDraughtingPreDefinedCurveFont IfcTextStyleFontModel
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
    /// An `IfcPreDefinedTextFont` or one of its subtypes.
    AnyIfcPreDefinedTextFont "IfcPreDefinedTextFont":
    IfcTextStyleFontModel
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
    #[serde(rename = "FontFamily")]
    pub font_family: List<IfcTextFontName>,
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

/// The entity `IfcSurfaceStyleLighting`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleLighting {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleLighting.DiffuseTransmissionColour`: `IfcColourRgb`.
    #[serde(rename = "DiffuseTransmissionColour")]
    pub diffuse_transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.DiffuseReflectionColour`: `IfcColourRgb`.
    #[serde(rename = "DiffuseReflectionColour")]
    pub diffuse_reflection_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.TransmissionColour`: `IfcColourRgb`.
    #[serde(rename = "TransmissionColour")]
    pub transmission_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleLighting.ReflectanceColour`: `IfcColourRgb`.
    #[serde(rename = "ReflectanceColour")]
    pub reflectance_colour: Link<IfcColourRgb>,
}

entity!(IfcSurfaceStyleLighting: diffuse_transmission_colour diffuse_reflection_colour transmission_colour reflectance_colour);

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

/// The entity `IfcSurfaceStyleRefraction`, a subtype of `IfcPresentationItem`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleRefraction {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleRefraction.RefractionIndex`: `IfcReal`.
    #[serde(rename = "RefractionIndex", skip_serializing_if = "Option::is_none")]
    pub refraction_index: Option<IfcReal>,
    /// `IfcSurfaceStyleRefraction.DispersionFactor`: `IfcReal`.
    #[serde(rename = "DispersionFactor", skip_serializing_if = "Option::is_none")]
    pub dispersion_factor: Option<IfcReal>,
}

entity!(IfcSurfaceStyleRefraction:);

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
    /// An `IfcSurfaceStyleShading` or one of its subtypes.
    AnyIfcSurfaceStyleShading "IfcSurfaceStyleShading":
    IfcSurfaceStyleShading IfcSurfaceStyleRendering
}

/// The entity `IfcSurfaceStyleShading`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleShading {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: `IfcColourRgb`.
    #[serde(rename = "SurfaceColour")]
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleShading.Transparency`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Transparency", skip_serializing_if = "Option::is_none")]
    pub transparency: Option<IfcNormalisedRatioMeasure>,
}

entity!(IfcSurfaceStyleShading: surface_colour);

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

/// The entity `IfcSurfaceStyleRendering`, a subtype of `IfcSurfaceStyleShading`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleRendering {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleShading.SurfaceColour`: `IfcColourRgb`.
    #[serde(rename = "SurfaceColour")]
    pub surface_colour: Link<IfcColourRgb>,
    /// `IfcSurfaceStyleShading.Transparency`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Transparency", skip_serializing_if = "Option::is_none")]
    pub transparency: Option<IfcNormalisedRatioMeasure>,
    /// `IfcSurfaceStyleRendering.DiffuseColour`: `IfcColourOrFactor`.
    #[serde(rename = "DiffuseColour", skip_serializing_if = "Option::is_none")]
    pub diffuse_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.TransmissionColour`: `IfcColourOrFactor`.
    #[serde(rename = "TransmissionColour", skip_serializing_if = "Option::is_none")]
    pub transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.DiffuseTransmissionColour`: `IfcColourOrFactor`.
    #[serde(rename = "DiffuseTransmissionColour", skip_serializing_if = "Option::is_none")]
    pub diffuse_transmission_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.ReflectionColour`: `IfcColourOrFactor`.
    #[serde(rename = "ReflectionColour", skip_serializing_if = "Option::is_none")]
    pub reflection_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularColour`: `IfcColourOrFactor`.
    #[serde(rename = "SpecularColour", skip_serializing_if = "Option::is_none")]
    pub specular_colour: Option<IfcColourOrFactor>,
    /// `IfcSurfaceStyleRendering.SpecularHighlight`: `IfcSpecularHighlightSelect`.
    #[serde(rename = "SpecularHighlight", skip_serializing_if = "Option::is_none")]
    pub specular_highlight: Option<IfcSpecularHighlightSelect>,
    /// `IfcSurfaceStyleRendering.ReflectanceMethod`: `IfcReflectanceMethodEnum`.
    #[serde(rename = "ReflectanceMethod")]
    pub reflectance_method: IfcReflectanceMethodEnum,
}

entity!(IfcSurfaceStyleRendering: surface_colour diffuse_colour transmission_colour diffuse_transmission_colour reflection_colour specular_colour specular_highlight);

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

/// The entity `IfcSurfaceStyleWithTextures`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceStyleWithTextures {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceStyleWithTextures.Textures`: `list [1:?] of IfcSurfaceTexture`.
    #[serde(rename = "Textures")]
    pub textures: List<Link<AnyIfcSurfaceTexture>>,
}

entity!(IfcSurfaceStyleWithTextures: textures);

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
    /// An `IfcSurfaceTexture` or one of its subtypes.
    AnyIfcSurfaceTexture "IfcSurfaceTexture":
    IfcBlobTexture IfcImageTexture IfcPixelTexture
}

/// The entity `IfcBlobTexture`, a subtype of `IfcSurfaceTexture`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBlobTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: `IfcBoolean`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: `IfcBoolean`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: `IfcIdentifier`.
    #[serde(rename = "Mode", skip_serializing_if = "Option::is_none")]
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: `list [1:?] of IfcIdentifier`.
    #[serde(rename = "Parameter", skip_serializing_if = "Option::is_none")]
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcBlobTexture.RasterFormat`: `IfcIdentifier`.
    #[serde(rename = "RasterFormat")]
    pub raster_format: IfcIdentifier,
    /// `IfcBlobTexture.RasterCode`: `IfcBinary`.
    #[serde(rename = "RasterCode")]
    pub raster_code: IfcBinary,
}

entity!(IfcBlobTexture: texture_transform);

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

/// The entity `IfcImageTexture`, a subtype of `IfcSurfaceTexture`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcImageTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: `IfcBoolean`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: `IfcBoolean`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: `IfcIdentifier`.
    #[serde(rename = "Mode", skip_serializing_if = "Option::is_none")]
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: `list [1:?] of IfcIdentifier`.
    #[serde(rename = "Parameter", skip_serializing_if = "Option::is_none")]
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcImageTexture.URLReference`: `IfcURIReference`.
    #[serde(rename = "URLReference")]
    pub url_reference: IfcURIReference,
}

entity!(IfcImageTexture: texture_transform);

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

/// The entity `IfcPixelTexture`, a subtype of `IfcSurfaceTexture`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPixelTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: `IfcBoolean`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: IfcBoolean,
    /// `IfcSurfaceTexture.RepeatT`: `IfcBoolean`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: IfcBoolean,
    /// `IfcSurfaceTexture.Mode`: `IfcIdentifier`.
    #[serde(rename = "Mode", skip_serializing_if = "Option::is_none")]
    pub mode: Option<IfcIdentifier>,
    /// `IfcSurfaceTexture.TextureTransform`: `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcSurfaceTexture.Parameter`: `list [1:?] of IfcIdentifier`.
    #[serde(rename = "Parameter", skip_serializing_if = "Option::is_none")]
    pub parameter: Option<List<IfcIdentifier>>,
    /// `IfcPixelTexture.Width`: `IfcInteger`.
    #[serde(rename = "Width")]
    pub width: IfcInteger,
    /// `IfcPixelTexture.Height`: `IfcInteger`.
    #[serde(rename = "Height")]
    pub height: IfcInteger,
    /// `IfcPixelTexture.ColourComponents`: `IfcInteger`.
    #[serde(rename = "ColourComponents")]
    pub colour_components: IfcInteger,
    /// `IfcPixelTexture.Pixel`: `list [1:?] of IfcBinary`.
    #[serde(rename = "Pixel")]
    pub pixel: List<IfcBinary>,
}

entity!(IfcPixelTexture: texture_transform);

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

/// The entity `IfcTextStyleForDefinedFont`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleForDefinedFont {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleForDefinedFont.Colour`: `IfcColour`.
    #[serde(rename = "Colour")]
    pub colour: IfcColour,
    /// `IfcTextStyleForDefinedFont.BackgroundColour`: `IfcColour`.
    #[serde(rename = "BackgroundColour", skip_serializing_if = "Option::is_none")]
    pub background_colour: Option<IfcColour>,
}

entity!(IfcTextStyleForDefinedFont: colour background_colour);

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

/// The entity `IfcTextStyleTextModel`, a subtype of `IfcPresentationItem`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextStyleTextModel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextStyleTextModel.TextIndent`: `IfcSizeSelect`.
    #[serde(rename = "TextIndent", skip_serializing_if = "Option::is_none")]
    pub text_indent: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextAlign`: `IfcTextAlignment`.
    #[serde(rename = "TextAlign", skip_serializing_if = "Option::is_none")]
    pub text_align: Option<IfcTextAlignment>,
    /// `IfcTextStyleTextModel.TextDecoration`: `IfcTextDecoration`.
    #[serde(rename = "TextDecoration", skip_serializing_if = "Option::is_none")]
    pub text_decoration: Option<IfcTextDecoration>,
    /// `IfcTextStyleTextModel.LetterSpacing`: `IfcSizeSelect`.
    #[serde(rename = "LetterSpacing", skip_serializing_if = "Option::is_none")]
    pub letter_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.WordSpacing`: `IfcSizeSelect`.
    #[serde(rename = "WordSpacing", skip_serializing_if = "Option::is_none")]
    pub word_spacing: Option<IfcSizeSelect>,
    /// `IfcTextStyleTextModel.TextTransform`: `IfcTextTransformation`.
    #[serde(rename = "TextTransform", skip_serializing_if = "Option::is_none")]
    pub text_transform: Option<IfcTextTransformation>,
    /// `IfcTextStyleTextModel.LineHeight`: `IfcSizeSelect`.
    #[serde(rename = "LineHeight", skip_serializing_if = "Option::is_none")]
    pub line_height: Option<IfcSizeSelect>,
}

entity!(IfcTextStyleTextModel: text_indent letter_spacing word_spacing line_height);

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
    /// An `IfcTextureCoordinate` or one of its subtypes.
    AnyIfcTextureCoordinate "IfcTextureCoordinate":
    IfcIndexedPolygonalTextureMap IfcIndexedTriangleTextureMap IfcTextureCoordinateGenerator IfcTextureMap
}

group! {
    /// An `IfcIndexedTextureMap` or one of its subtypes.
    AnyIfcIndexedTextureMap "IfcIndexedTextureMap":
    IfcIndexedPolygonalTextureMap IfcIndexedTriangleTextureMap
}

/// The entity `IfcIndexedPolygonalTextureMap`, a subtype of `IfcIndexedTextureMap`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedPolygonalTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: `list [1:?] of IfcSurfaceTexture`.
    #[serde(rename = "Maps")]
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcIndexedTextureMap.MappedTo`: `IfcTessellatedFaceSet`.
    #[serde(rename = "MappedTo")]
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedTextureMap.TexCoords`: `IfcTextureVertexList`.
    #[serde(rename = "TexCoords")]
    pub tex_coords: Link<IfcTextureVertexList>,
    /// `IfcIndexedPolygonalTextureMap.TexCoordIndices`: `set [1:?] of IfcTextureCoordinateIndices`.
    #[serde(rename = "TexCoordIndices")]
    pub tex_coord_indices: Set<Link<AnyIfcTextureCoordinateIndices>>,
}

entity!(IfcIndexedPolygonalTextureMap: maps mapped_to tex_coords tex_coord_indices);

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

/// The entity `IfcIndexedTriangleTextureMap`, a subtype of `IfcIndexedTextureMap`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedTriangleTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: `list [1:?] of IfcSurfaceTexture`.
    #[serde(rename = "Maps")]
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcIndexedTextureMap.MappedTo`: `IfcTessellatedFaceSet`.
    #[serde(rename = "MappedTo")]
    pub mapped_to: Link<AnyIfcTessellatedFaceSet>,
    /// `IfcIndexedTextureMap.TexCoords`: `IfcTextureVertexList`.
    #[serde(rename = "TexCoords")]
    pub tex_coords: Link<IfcTextureVertexList>,
    /// `IfcIndexedTriangleTextureMap.TexCoordIndex`: `list [1:?] of list [3:3] of IfcPositiveInteger`.
    #[serde(rename = "TexCoordIndex", skip_serializing_if = "Option::is_none")]
    pub tex_coord_index: Option<List<List<IfcPositiveInteger>>>,
}

entity!(IfcIndexedTriangleTextureMap: maps mapped_to tex_coords);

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

/// The entity `IfcTextureCoordinateGenerator`, a subtype of `IfcTextureCoordinate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureCoordinateGenerator {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: `list [1:?] of IfcSurfaceTexture`.
    #[serde(rename = "Maps")]
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcTextureCoordinateGenerator.Mode`: `IfcLabel`.
    #[serde(rename = "Mode")]
    pub mode: IfcLabel,
    /// `IfcTextureCoordinateGenerator.Parameter`: `list [1:?] of IfcReal`.
    #[serde(rename = "Parameter", skip_serializing_if = "Option::is_none")]
    pub parameter: Option<List<IfcReal>>,
}

entity!(IfcTextureCoordinateGenerator: maps);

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

/// The entity `IfcTextureMap`, a subtype of `IfcTextureCoordinate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinate.Maps`: `list [1:?] of IfcSurfaceTexture`.
    #[serde(rename = "Maps")]
    pub maps: List<Link<AnyIfcSurfaceTexture>>,
    /// `IfcTextureMap.Vertices`: `list [3:?] of IfcTextureVertex`.
    #[serde(rename = "Vertices")]
    pub vertices: List<Link<IfcTextureVertex>>,
    /// `IfcTextureMap.MappedTo`: `IfcFace`.
    #[serde(rename = "MappedTo")]
    pub mapped_to: Link<AnyIfcFace>,
}

entity!(IfcTextureMap: maps vertices mapped_to);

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

/// The entity `IfcTextureVertex`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureVertex {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureVertex.Coordinates`: `list [2:2] of IfcParameterValue`.
    #[serde(rename = "Coordinates")]
    pub coordinates: List<IfcParameterValue>,
}

entity!(IfcTextureVertex:);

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

/// The entity `IfcTextureVertexList`, a subtype of `IfcPresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureVertexList {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureVertexList.TexCoordsList`: `list [1:?] of list [2:2] of IfcParameterValue`.
    #[serde(rename = "TexCoordsList")]
    pub tex_coords_list: List<List<IfcParameterValue>>,
}

entity!(IfcTextureVertexList:);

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
