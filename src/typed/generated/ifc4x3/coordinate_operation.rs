// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCoordinateOperation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCoordinateOperation.htm).
    AnyIfcCoordinateOperation "IfcCoordinateOperation":
    0 IfcMapConversion 1 IfcMapConversionScaled 2 IfcRigidOperation
}

group! {
    /// An `IfcMapConversion` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMapConversion.htm).
    AnyIfcMapConversion "IfcMapConversion":
    0 IfcMapConversion 1 IfcMapConversionScaled
}

/// The entity `IfcMapConversion`, a subtype of [`IfcCoordinateOperation`](AnyIfcCoordinateOperation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMapConversion.htm).
///
/// Its rules: `IfcMapConversion.TargetCRSOnlyProjected`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMapConversion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: an `IfcCoordinateReferenceSystemSelect`.
    #[serde(rename = "SourceCRS")]
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: an `IfcCoordinateReferenceSystem`.
    #[serde(rename = "TargetCRS")]
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcMapConversion.Eastings`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Eastings")]
    pub eastings: IfcLengthMeasure,
    /// `IfcMapConversion.Northings`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Northings")]
    pub northings: IfcLengthMeasure,
    /// `IfcMapConversion.OrthogonalHeight`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "OrthogonalHeight")]
    pub orthogonal_height: IfcLengthMeasure,
    /// `IfcMapConversion.XAxisAbscissa`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "XAxisAbscissa", skip_serializing_if = "Option::is_none")]
    pub x_axis_abscissa: Option<IfcReal>,
    /// `IfcMapConversion.XAxisOrdinate`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "XAxisOrdinate", skip_serializing_if = "Option::is_none")]
    pub x_axis_ordinate: Option<IfcReal>,
    /// `IfcMapConversion.Scale`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
}

entity!(IfcMapConversion, |_| None, None; source_crs target_crs);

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

/// The entity `IfcMapConversionScaled`, a subtype of [`IfcMapConversion`](AnyIfcMapConversion). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMapConversionScaled.htm).
///
/// Its rules: `IfcMapConversion.TargetCRSOnlyProjected`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMapConversionScaled {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: an `IfcCoordinateReferenceSystemSelect`.
    #[serde(rename = "SourceCRS")]
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: an `IfcCoordinateReferenceSystem`.
    #[serde(rename = "TargetCRS")]
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcMapConversion.Eastings`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Eastings")]
    pub eastings: IfcLengthMeasure,
    /// `IfcMapConversion.Northings`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Northings")]
    pub northings: IfcLengthMeasure,
    /// `IfcMapConversion.OrthogonalHeight`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "OrthogonalHeight")]
    pub orthogonal_height: IfcLengthMeasure,
    /// `IfcMapConversion.XAxisAbscissa`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "XAxisAbscissa", skip_serializing_if = "Option::is_none")]
    pub x_axis_abscissa: Option<IfcReal>,
    /// `IfcMapConversion.XAxisOrdinate`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "XAxisOrdinate", skip_serializing_if = "Option::is_none")]
    pub x_axis_ordinate: Option<IfcReal>,
    /// `IfcMapConversion.Scale`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "Scale", skip_serializing_if = "Option::is_none")]
    pub scale: Option<IfcReal>,
    /// `IfcMapConversionScaled.FactorX`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "FactorX")]
    pub factor_x: IfcReal,
    /// `IfcMapConversionScaled.FactorY`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "FactorY")]
    pub factor_y: IfcReal,
    /// `IfcMapConversionScaled.FactorZ`: an `IfcReal`, which is an `f64`.
    #[serde(rename = "FactorZ")]
    pub factor_z: IfcReal,
}

entity!(IfcMapConversionScaled, |_| None, None; source_crs target_crs);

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

/// The entity `IfcRigidOperation`, a subtype of [`IfcCoordinateOperation`](AnyIfcCoordinateOperation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRigidOperation.htm).
///
/// Its rules: `IfcRigidOperation.SameCoordinateType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRigidOperation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: an `IfcCoordinateReferenceSystemSelect`.
    #[serde(rename = "SourceCRS")]
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: an `IfcCoordinateReferenceSystem`.
    #[serde(rename = "TargetCRS")]
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcRigidOperation.FirstCoordinate`: an `IfcMeasureValue`.
    #[serde(rename = "FirstCoordinate")]
    pub first_coordinate: IfcMeasureValue,
    /// `IfcRigidOperation.SecondCoordinate`: an `IfcMeasureValue`.
    #[serde(rename = "SecondCoordinate")]
    pub second_coordinate: IfcMeasureValue,
    /// `IfcRigidOperation.Height`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Height", skip_serializing_if = "Option::is_none")]
    pub height: Option<IfcLengthMeasure>,
}

entity!(IfcRigidOperation, |_| None, None; source_crs target_crs first_coordinate second_coordinate);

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
