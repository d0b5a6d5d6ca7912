// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcLightSource` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightsource.htm).
    AnyIfcLightSource "IfcLightSource":
    0 IfcLightSourceAmbient 1 IfcLightSourceDirectional 2 IfcLightSourceGoniometric 3 IfcLightSourcePositional
    4 IfcLightSourceSpot
}

/// The entity `IfcLightSourceAmbient`, a subtype of [`IfcLightSource`](AnyIfcLightSource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightsourceambient.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourceAmbient {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: an `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
}

entity!(IfcLightSourceAmbient, |this| None, this.name.as_deref(); light_colour);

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

/// The entity `IfcLightSourceDirectional`, a subtype of [`IfcLightSource`](AnyIfcLightSource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightsourcedirectional.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourceDirectional {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: an `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSourceDirectional.Orientation`: an `IfcDirection`.
    #[serde(rename = "Orientation")]
    pub orientation: Link<IfcDirection>,
}

entity!(IfcLightSourceDirectional, |this| None, this.name.as_deref(); light_colour orientation);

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

/// The entity `IfcLightSourceGoniometric`, a subtype of [`IfcLightSource`](AnyIfcLightSource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightsourcegoniometric.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourceGoniometric {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: an `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSourceGoniometric.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcLightSourceGoniometric.ColourAppearance`: an `IfcColourRgb`.
    #[serde(rename = "ColourAppearance", skip_serializing_if = "Option::is_none")]
    pub colour_appearance: Option<Link<IfcColourRgb>>,
    /// `IfcLightSourceGoniometric.ColourTemperature`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "ColourTemperature")]
    pub colour_temperature: IfcThermodynamicTemperatureMeasure,
    /// `IfcLightSourceGoniometric.LuminousFlux`: an `IfcLuminousFluxMeasure`, which is an `f64`.
    #[serde(rename = "LuminousFlux")]
    pub luminous_flux: IfcLuminousFluxMeasure,
    /// `IfcLightSourceGoniometric.LightEmissionSource`: an `IfcLightEmissionSourceEnum`.
    #[serde(rename = "LightEmissionSource")]
    pub light_emission_source: IfcLightEmissionSourceEnum,
    /// `IfcLightSourceGoniometric.LightDistributionDataSource`: an `IfcLightDistributionDataSourceSelect`.
    #[serde(rename = "LightDistributionDataSource")]
    pub light_distribution_data_source: IfcLightDistributionDataSourceSelect,
}

entity!(IfcLightSourceGoniometric, |this| None, this.name.as_deref(); light_colour position colour_appearance light_distribution_data_source);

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
    /// An `IfcLightSourcePositional` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightsourcepositional.htm).
    AnyIfcLightSourcePositional "IfcLightSourcePositional":
    0 IfcLightSourcePositional 1 IfcLightSourceSpot
}

/// The entity `IfcLightSourcePositional`, a subtype of [`IfcLightSource`](AnyIfcLightSource). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightsourcepositional.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourcePositional {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: an `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSourcePositional.Position`: an `IfcCartesianPoint`.
    #[serde(rename = "Position")]
    pub position: Link<IfcCartesianPoint>,
    /// `IfcLightSourcePositional.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
    /// `IfcLightSourcePositional.ConstantAttenuation`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "ConstantAttenuation")]
    pub constant_attenuation: IfcReal,
    /// `IfcLightSourcePositional.DistanceAttenuation`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "DistanceAttenuation")]
    pub distance_attenuation: IfcReal,
    /// `IfcLightSourcePositional.QuadricAttenuation`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "QuadricAttenuation")]
    pub quadric_attenuation: IfcReal,
}

entity!(IfcLightSourcePositional, |this| None, this.name.as_deref(); light_colour position);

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

/// The entity `IfcLightSourceSpot`, a subtype of [`IfcLightSourcePositional`](AnyIfcLightSourcePositional). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclightsourcespot.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLightSourceSpot {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLightSource.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcLightSource.LightColour`: an `IfcColourRgb`.
    #[serde(rename = "LightColour")]
    pub light_colour: Link<IfcColourRgb>,
    /// `IfcLightSource.AmbientIntensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "AmbientIntensity", skip_serializing_if = "Option::is_none")]
    pub ambient_intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSource.Intensity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Intensity", skip_serializing_if = "Option::is_none")]
    pub intensity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcLightSourcePositional.Position`: an `IfcCartesianPoint`.
    #[serde(rename = "Position")]
    pub position: Link<IfcCartesianPoint>,
    /// `IfcLightSourcePositional.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
    /// `IfcLightSourcePositional.ConstantAttenuation`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "ConstantAttenuation")]
    pub constant_attenuation: IfcReal,
    /// `IfcLightSourcePositional.DistanceAttenuation`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "DistanceAttenuation")]
    pub distance_attenuation: IfcReal,
    /// `IfcLightSourcePositional.QuadricAttenuation`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "QuadricAttenuation")]
    pub quadric_attenuation: IfcReal,
    /// `IfcLightSourceSpot.Orientation`: an `IfcDirection`.
    #[serde(rename = "Orientation")]
    pub orientation: Link<IfcDirection>,
    /// `IfcLightSourceSpot.ConcentrationExponent`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "ConcentrationExponent", skip_serializing_if = "Option::is_none")]
    pub concentration_exponent: Option<IfcReal>,
    /// `IfcLightSourceSpot.SpreadAngle`: an `IfcPositivePlaneAngleMeasure`, which is an `f64`, above 0.
    #[serde(rename = "SpreadAngle")]
    pub spread_angle: IfcPositivePlaneAngleMeasure,
    /// `IfcLightSourceSpot.BeamWidthAngle`: an `IfcPositivePlaneAngleMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BeamWidthAngle")]
    pub beam_width_angle: IfcPositivePlaneAngleMeasure,
}

entity!(IfcLightSourceSpot, |this| None, this.name.as_deref(); light_colour position orientation);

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
