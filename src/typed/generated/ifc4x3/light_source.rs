// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcLightSource` or one of its subtypes.
    AnyIfcLightSource "IfcLightSource":
    IfcLightSourceAmbient IfcLightSourceDirectional IfcLightSourceGoniometric IfcLightSourcePositional
    IfcLightSourceSpot
}

/// The entity `IfcLightSourceAmbient`, a subtype of `IfcLightSource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourceAmbient {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
}

entity!(IfcLightSourceAmbient: light_colour);

impl IfcLightSourceAmbient {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        light_colour: impl Into<Link<IfcColourRgb>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            light_colour: light_colour.into(),
            ambient_intensity: None,
            intensity: None,
        }
    }
}

/// The entity `IfcLightSourceDirectional`, a subtype of `IfcLightSource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourceDirectional {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSourceDirectional.Orientation`: `IfcDirection`.
    #[serde(rename = "Orientation")]
    pub orientation: Link<IfcDirection>,
}

entity!(IfcLightSourceDirectional: light_colour orientation);

impl IfcLightSourceDirectional {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        light_colour: impl Into<Link<IfcColourRgb>>,
        orientation: impl Into<Link<IfcDirection>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            light_colour: light_colour.into(),
            ambient_intensity: None,
            intensity: None,
            orientation: orientation.into(),
        }
    }
}

/// The entity `IfcLightSourceGoniometric`, a subtype of `IfcLightSource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourceGoniometric {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSourceGoniometric.Position`: `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcLightSourceGoniometric.ColourAppearance`: `IfcColourRgb`.
    #[serde(rename = "ColourAppearance", skip_serializing_if = "Option::is_none")]
    pub colour_appearance: Option<Link<IfcColourRgb>>,
    /// `IfcLightSourceGoniometric.ColourTemperature`: `IfcThermodynamicTemperatureMeasure`.
    #[serde(rename = "ColourTemperature")]
    pub colour_temperature: IfcThermodynamicTemperatureMeasure,
    /// `IfcLightSourceGoniometric.LuminousFlux`: `IfcLuminousFluxMeasure`.
    #[serde(rename = "LuminousFlux")]
    pub luminous_flux: IfcLuminousFluxMeasure,
    /// `IfcLightSourceGoniometric.LightEmissionSource`: `IfcLightEmissionSourceEnum`.
    #[serde(rename = "LightEmissionSource")]
    pub light_emission_source: IfcLightEmissionSourceEnum,
    /// `IfcLightSourceGoniometric.LightDistributionDataSource`: `IfcLightDistributionDataSourceSelect`.
    #[serde(rename = "LightDistributionDataSource")]
    pub light_distribution_data_source: IfcLightDistributionDataSourceSelect,
}

entity!(IfcLightSourceGoniometric: light_colour position colour_appearance light_distribution_data_source);

impl IfcLightSourceGoniometric {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        light_colour: impl Into<Link<IfcColourRgb>>,
        position: impl Into<Link<IfcAxis2Placement3D>>,
        colour_temperature: IfcThermodynamicTemperatureMeasure,
        luminous_flux: IfcLuminousFluxMeasure,
        light_emission_source: IfcLightEmissionSourceEnum,
        light_distribution_data_source: IfcLightDistributionDataSourceSelect,
    ) -> Self {
        Self {
            id: None,
            name: None,
            light_colour: light_colour.into(),
            ambient_intensity: None,
            intensity: None,
            position: position.into(),
            colour_appearance: None,
            colour_temperature,
            luminous_flux,
            light_emission_source,
            light_distribution_data_source,
        }
    }
}

group! {
    /// An `IfcLightSourcePositional` or one of its subtypes.
    AnyIfcLightSourcePositional "IfcLightSourcePositional":
    IfcLightSourcePositional IfcLightSourceSpot
}

/// The entity `IfcLightSourcePositional`, a subtype of `IfcLightSource`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourcePositional {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSourcePositional.Position`: `IfcCartesianPoint`.
    #[serde(rename = "Position")]
    pub position: Link<IfcCartesianPoint>,
    /// `IfcLightSourcePositional.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
    /// `IfcLightSourcePositional.ConstantAttenuation`: `IfcReal`.
    #[serde(rename = "ConstantAttenuation")]
    pub constant_attenuation: IfcReal,
    /// `IfcLightSourcePositional.DistanceAttenuation`: `IfcReal`.
    #[serde(rename = "DistanceAttenuation")]
    pub distance_attenuation: IfcReal,
    /// `IfcLightSourcePositional.QuadricAttenuation`: `IfcReal`.
    #[serde(rename = "QuadricAttenuation")]
    pub quadric_attenuation: IfcReal,
}

entity!(IfcLightSourcePositional: light_colour position);

impl IfcLightSourcePositional {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        light_colour: impl Into<Link<IfcColourRgb>>,
        position: impl Into<Link<IfcCartesianPoint>>,
        radius: IfcPositiveLengthMeasure,
        constant_attenuation: IfcReal,
        distance_attenuation: IfcReal,
        quadric_attenuation: IfcReal,
    ) -> Self {
        Self {
            id: None,
            name: None,
            light_colour: light_colour.into(),
            ambient_intensity: None,
            intensity: None,
            position: position.into(),
            radius,
            constant_attenuation,
            distance_attenuation,
            quadric_attenuation,
        }
    }
}

/// The entity `IfcLightSourceSpot`, a subtype of `IfcLightSourcePositional`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourceSpot {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSourcePositional.Position`: `IfcCartesianPoint`.
    #[serde(rename = "Position")]
    pub position: Link<IfcCartesianPoint>,
    /// `IfcLightSourcePositional.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
    /// `IfcLightSourcePositional.ConstantAttenuation`: `IfcReal`.
    #[serde(rename = "ConstantAttenuation")]
    pub constant_attenuation: IfcReal,
    /// `IfcLightSourcePositional.DistanceAttenuation`: `IfcReal`.
    #[serde(rename = "DistanceAttenuation")]
    pub distance_attenuation: IfcReal,
    /// `IfcLightSourcePositional.QuadricAttenuation`: `IfcReal`.
    #[serde(rename = "QuadricAttenuation")]
    pub quadric_attenuation: IfcReal,
    /// `IfcLightSourceSpot.Orientation`: `IfcDirection`.
    #[serde(rename = "Orientation")]
    pub orientation: Link<IfcDirection>,
    /// `IfcLightSourceSpot.ConcentrationExponent`: `IfcReal`.
    #[serde(rename = "ConcentrationExponent", skip_serializing_if = "Option::is_none")]
    pub concentration_exponent: Option<IfcReal>,
    /// `IfcLightSourceSpot.SpreadAngle`: `IfcPositivePlaneAngleMeasure`.
    #[serde(rename = "SpreadAngle")]
    pub spread_angle: IfcPositivePlaneAngleMeasure,
    /// `IfcLightSourceSpot.BeamWidthAngle`: `IfcPositivePlaneAngleMeasure`.
    #[serde(rename = "BeamWidthAngle")]
    pub beam_width_angle: IfcPositivePlaneAngleMeasure,
}

entity!(IfcLightSourceSpot: light_colour position orientation);

impl IfcLightSourceSpot {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        light_colour: impl Into<Link<IfcColourRgb>>,
        position: impl Into<Link<IfcCartesianPoint>>,
        radius: IfcPositiveLengthMeasure,
        constant_attenuation: IfcReal,
        distance_attenuation: IfcReal,
        quadric_attenuation: IfcReal,
        orientation: impl Into<Link<IfcDirection>>,
        spread_angle: IfcPositivePlaneAngleMeasure,
        beam_width_angle: IfcPositivePlaneAngleMeasure,
    ) -> Self {
        Self {
            id: None,
            name: None,
            light_colour: light_colour.into(),
            ambient_intensity: None,
            intensity: None,
            position: position.into(),
            radius,
            constant_attenuation,
            distance_attenuation,
            quadric_attenuation,
            orientation: orientation.into(),
            concentration_exponent: None,
            spread_angle,
            beam_width_angle,
        }
    }
}
