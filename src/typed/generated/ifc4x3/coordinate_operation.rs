// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCoordinateOperation` or one of its subtypes.
    AnyIfcCoordinateOperation "IfcCoordinateOperation":
    IfcMapConversion IfcMapConversionScaled IfcRigidOperation
}

group! {
    /// An `IfcMapConversion` or one of its subtypes.
    AnyIfcMapConversion "IfcMapConversion":
    IfcMapConversion IfcMapConversionScaled
}

/// The entity `IfcMapConversion`, a subtype of `IfcCoordinateOperation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMapConversion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: `IfcCoordinateReferenceSystemSelect`.
    #[serde(rename = "SourceCRS")]
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: `IfcCoordinateReferenceSystem`.
    #[serde(rename = "TargetCRS")]
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcMapConversion.Eastings`: `IfcLengthMeasure`.
    #[serde(rename = "Eastings")]
    pub eastings: IfcLengthMeasure,
    /// `IfcMapConversion.Northings`: `IfcLengthMeasure`.
    #[serde(rename = "Northings")]
    pub northings: IfcLengthMeasure,
    /// `IfcMapConversion.OrthogonalHeight`: `IfcLengthMeasure`.
    #[serde(rename = "OrthogonalHeight")]
    pub orthogonal_height: IfcLengthMeasure,
    /// `IfcMapConversion.XAxisAbscissa`: `IfcReal`.
    #[serde(rename = "XAxisAbscissa", skip_serializing_if = "Option::is_none")]
    pub x_axis_abscissa: Option<IfcReal>,
    /// `IfcMapConversion.XAxisOrdinate`: `IfcReal`.
    #[serde(rename = "XAxisOrdinate", skip_serializing_if = "Option::is_none")]
    pub x_axis_ordinate: Option<IfcReal>,
    /// `IfcMapConversion.Scale`: `IfcReal`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
}

entity!(IfcMapConversion: source_crs target_crs);

impl IfcMapConversion {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        source_crs: IfcCoordinateReferenceSystemSelect,
        target_crs: impl Into<Link<AnyIfcCoordinateReferenceSystem>>,
        eastings: IfcLengthMeasure,
        northings: IfcLengthMeasure,
        orthogonal_height: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            source_crs,
            target_crs: target_crs.into(),
            eastings,
            northings,
            orthogonal_height,
            x_axis_abscissa: None,
            x_axis_ordinate: None,
            scale: None,
        }
    }
}

/// The entity `IfcMapConversionScaled`, a subtype of `IfcMapConversion`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMapConversionScaled {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: `IfcCoordinateReferenceSystemSelect`.
    #[serde(rename = "SourceCRS")]
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: `IfcCoordinateReferenceSystem`.
    #[serde(rename = "TargetCRS")]
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcMapConversion.Eastings`: `IfcLengthMeasure`.
    #[serde(rename = "Eastings")]
    pub eastings: IfcLengthMeasure,
    /// `IfcMapConversion.Northings`: `IfcLengthMeasure`.
    #[serde(rename = "Northings")]
    pub northings: IfcLengthMeasure,
    /// `IfcMapConversion.OrthogonalHeight`: `IfcLengthMeasure`.
    #[serde(rename = "OrthogonalHeight")]
    pub orthogonal_height: IfcLengthMeasure,
    /// `IfcMapConversion.XAxisAbscissa`: `IfcReal`.
    #[serde(rename = "XAxisAbscissa", skip_serializing_if = "Option::is_none")]
    pub x_axis_abscissa: Option<IfcReal>,
    /// `IfcMapConversion.XAxisOrdinate`: `IfcReal`.
    #[serde(rename = "XAxisOrdinate", skip_serializing_if = "Option::is_none")]
    pub x_axis_ordinate: Option<IfcReal>,
    /// `IfcMapConversion.Scale`: `IfcReal`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
    /// `IfcMapConversionScaled.FactorX`: `IfcReal`.
    #[serde(rename = "FactorX")]
    pub factor_x: IfcReal,
    /// `IfcMapConversionScaled.FactorY`: `IfcReal`.
    #[serde(rename = "FactorY")]
    pub factor_y: IfcReal,
    /// `IfcMapConversionScaled.FactorZ`: `IfcReal`.
    #[serde(rename = "FactorZ")]
    pub factor_z: IfcReal,
}

entity!(IfcMapConversionScaled: source_crs target_crs);

impl IfcMapConversionScaled {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        source_crs: IfcCoordinateReferenceSystemSelect,
        target_crs: impl Into<Link<AnyIfcCoordinateReferenceSystem>>,
        eastings: IfcLengthMeasure,
        northings: IfcLengthMeasure,
        orthogonal_height: IfcLengthMeasure,
        factor_x: IfcReal,
        factor_y: IfcReal,
        factor_z: IfcReal,
    ) -> Self {
        Self {
            id: None,
            source_crs,
            target_crs: target_crs.into(),
            eastings,
            northings,
            orthogonal_height,
            x_axis_abscissa: None,
            x_axis_ordinate: None,
            scale: None,
            factor_x,
            factor_y,
            factor_z,
        }
    }
}

/// The entity `IfcRigidOperation`, a subtype of `IfcCoordinateOperation`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRigidOperation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: `IfcCoordinateReferenceSystemSelect`.
    #[serde(rename = "SourceCRS")]
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: `IfcCoordinateReferenceSystem`.
    #[serde(rename = "TargetCRS")]
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcRigidOperation.FirstCoordinate`: `IfcMeasureValue`.
    #[serde(rename = "FirstCoordinate")]
    pub first_coordinate: IfcMeasureValue,
    /// `IfcRigidOperation.SecondCoordinate`: `IfcMeasureValue`.
    #[serde(rename = "SecondCoordinate")]
    pub second_coordinate: IfcMeasureValue,
    /// `IfcRigidOperation.Height`: `IfcLengthMeasure`.
    #[serde(rename = "Height", skip_serializing_if = "Option::is_none")]
    pub height: Option<IfcLengthMeasure>,
}

entity!(IfcRigidOperation: source_crs target_crs first_coordinate second_coordinate);

impl IfcRigidOperation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        source_crs: IfcCoordinateReferenceSystemSelect,
        target_crs: impl Into<Link<AnyIfcCoordinateReferenceSystem>>,
        first_coordinate: IfcMeasureValue,
        second_coordinate: IfcMeasureValue,
    ) -> Self {
        Self {
            id: None,
            source_crs,
            target_crs: target_crs.into(),
            first_coordinate,
            second_coordinate,
            height: None,
        }
    }
}
