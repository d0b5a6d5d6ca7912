// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSurfaceTexture` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSurfaceTexture "IfcSurfaceTexture":
    0 IfcBlobTexture 1 IfcImageTexture 2 IfcPixelTexture
}

/// The entity `IfcBlobTexture`, a subtype of [`IfcSurfaceTexture`](AnyIfcSurfaceTexture). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcBlobTexture.WR11`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBlobTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: a `bool`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: bool,
    /// `IfcSurfaceTexture.RepeatT`: a `bool`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: bool,
    /// `IfcSurfaceTexture.TextureType`: an `IfcSurfaceTextureEnum`.
    #[serde(rename = "TextureType")]
    pub texture_type: IfcSurfaceTextureEnum,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcBlobTexture.RasterFormat`: an `IfcIdentifier`, which is text.
    #[serde(rename = "RasterFormat")]
    pub raster_format: IfcIdentifier,
    /// `IfcBlobTexture.RasterCode`: a `bool`.
    #[serde(rename = "RasterCode")]
    pub raster_code: bool,
}

entity!(IfcBlobTexture, |_| None, None; texture_transform);

impl IfcBlobTexture {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        repeat_s: bool,
        repeat_t: bool,
        texture_type: IfcSurfaceTextureEnum,
        raster_format: impl Into<IfcIdentifier>,
        raster_code: bool,
    ) -> Self {
        Self {
            id: None,
            repeat_s,
            repeat_t,
            texture_type,
            texture_transform: None,
            raster_format: raster_format.into(),
            raster_code,
        }
    }
}

/// The entity `IfcImageTexture`, a subtype of [`IfcSurfaceTexture`](AnyIfcSurfaceTexture). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcImageTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: a `bool`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: bool,
    /// `IfcSurfaceTexture.RepeatT`: a `bool`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: bool,
    /// `IfcSurfaceTexture.TextureType`: an `IfcSurfaceTextureEnum`.
    #[serde(rename = "TextureType")]
    pub texture_type: IfcSurfaceTextureEnum,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcImageTexture.UrlReference`: an `IfcIdentifier`, which is text.
    #[serde(rename = "UrlReference")]
    pub url_reference: IfcIdentifier,
}

entity!(IfcImageTexture, |_| None, None; texture_transform);

impl IfcImageTexture {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        repeat_s: bool,
        repeat_t: bool,
        texture_type: IfcSurfaceTextureEnum,
        url_reference: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            repeat_s,
            repeat_t,
            texture_type,
            texture_transform: None,
            url_reference: url_reference.into(),
        }
    }
}

/// The entity `IfcPixelTexture`, a subtype of [`IfcSurfaceTexture`](AnyIfcSurfaceTexture). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPixelTexture.WR21`, `IfcPixelTexture.WR22`, `IfcPixelTexture.WR23`, `IfcPixelTexture.WR24`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPixelTexture {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceTexture.RepeatS`: a `bool`.
    #[serde(rename = "RepeatS")]
    pub repeat_s: bool,
    /// `IfcSurfaceTexture.RepeatT`: a `bool`.
    #[serde(rename = "RepeatT")]
    pub repeat_t: bool,
    /// `IfcSurfaceTexture.TextureType`: an `IfcSurfaceTextureEnum`.
    #[serde(rename = "TextureType")]
    pub texture_type: IfcSurfaceTextureEnum,
    /// `IfcSurfaceTexture.TextureTransform`: an `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "TextureTransform", skip_serializing_if = "Option::is_none")]
    pub texture_transform: Option<Link<AnyIfcCartesianTransformationOperator2D>>,
    /// `IfcPixelTexture.Width`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Width")]
    pub width: IfcInteger,
    /// `IfcPixelTexture.Height`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Height")]
    pub height: IfcInteger,
    /// `IfcPixelTexture.ColourComponents`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "ColourComponents")]
    pub colour_components: IfcInteger,
    /// `IfcPixelTexture.Pixel`: a list of 1 or more items, each a string of bits.
    #[serde(rename = "Pixel")]
    pub pixel: List<Binary>,
}

entity!(IfcPixelTexture, |_| None, None; texture_transform);

impl IfcPixelTexture {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        repeat_s: bool,
        repeat_t: bool,
        texture_type: IfcSurfaceTextureEnum,
        width: IfcInteger,
        height: IfcInteger,
        colour_components: IfcInteger,
        pixel: impl Into<List<Binary>>,
    ) -> Self {
        Self {
            id: None,
            repeat_s,
            repeat_t,
            texture_type,
            texture_transform: None,
            width,
            height,
            colour_components,
            pixel: pixel.into(),
        }
    }
}
