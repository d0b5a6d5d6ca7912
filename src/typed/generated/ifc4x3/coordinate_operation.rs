// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCoordinateOperation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCoordinateOperation.htm).
    AnyIfcCoordinateOperation "IfcCoordinateOperation" from 21:
    0 IfcMapConversion 1 IfcMapConversionScaled 2 IfcRigidOperation
}

group! {
    /// An `IfcMapConversion` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMapConversion.htm).
    AnyIfcMapConversion "IfcMapConversion" from 21:
    0 IfcMapConversion 1 IfcMapConversionScaled
}

/// The entity `IfcMapConversion`, a subtype of [`IfcCoordinateOperation`](AnyIfcCoordinateOperation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMapConversion.htm).
///
/// Its rules: `IfcMapConversion.TargetCRSOnlyProjected`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMapConversion {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: an `IfcCoordinateReferenceSystemSelect`.
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: an `IfcCoordinateReferenceSystem`.
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcMapConversion.Eastings`: an `IfcLengthMeasure`, which is an `f64`.
    pub eastings: IfcLengthMeasure,
    /// `IfcMapConversion.Northings`: an `IfcLengthMeasure`, which is an `f64`.
    pub northings: IfcLengthMeasure,
    /// `IfcMapConversion.OrthogonalHeight`: an `IfcLengthMeasure`, which is an `f64`.
    pub orthogonal_height: IfcLengthMeasure,
    /// `IfcMapConversion.XAxisAbscissa`: an `IfcReal`, which is an `f64`.
    pub x_axis_abscissa: Option<IfcReal>,
    /// `IfcMapConversion.XAxisOrdinate`: an `IfcReal`, which is an `f64`.
    pub x_axis_ordinate: Option<IfcReal>,
    /// `IfcMapConversion.Scale`: an `IfcReal`, which is an `f64`.
    pub scale: Option<IfcReal>,
}

entity! {
    IfcMapConversion 21:
    0 id "id" 1 source_crs "SourceCRS" 2 target_crs "TargetCRS" 3 eastings "Eastings" 4 northings "Northings"
    5 orthogonal_height "OrthogonalHeight" 6 x_axis_abscissa "XAxisAbscissa" 7 x_axis_ordinate "XAxisOrdinate"
    8 scale "Scale"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMapConversionScaled {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: an `IfcCoordinateReferenceSystemSelect`.
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: an `IfcCoordinateReferenceSystem`.
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcMapConversion.Eastings`: an `IfcLengthMeasure`, which is an `f64`.
    pub eastings: IfcLengthMeasure,
    /// `IfcMapConversion.Northings`: an `IfcLengthMeasure`, which is an `f64`.
    pub northings: IfcLengthMeasure,
    /// `IfcMapConversion.OrthogonalHeight`: an `IfcLengthMeasure`, which is an `f64`.
    pub orthogonal_height: IfcLengthMeasure,
    /// `IfcMapConversion.XAxisAbscissa`: an `IfcReal`, which is an `f64`.
    pub x_axis_abscissa: Option<IfcReal>,
    /// `IfcMapConversion.XAxisOrdinate`: an `IfcReal`, which is an `f64`.
    pub x_axis_ordinate: Option<IfcReal>,
    /// `IfcMapConversion.Scale`: an `IfcReal`, which is an `f64`.
    pub scale: Option<IfcReal>,
    /// `IfcMapConversionScaled.FactorX`: an `IfcReal`, which is an `f64`.
    pub factor_x: IfcReal,
    /// `IfcMapConversionScaled.FactorY`: an `IfcReal`, which is an `f64`.
    pub factor_y: IfcReal,
    /// `IfcMapConversionScaled.FactorZ`: an `IfcReal`, which is an `f64`.
    pub factor_z: IfcReal,
}

entity! {
    IfcMapConversionScaled 22:
    0 id "id" 1 source_crs "SourceCRS" 2 target_crs "TargetCRS" 3 eastings "Eastings" 4 northings "Northings"
    5 orthogonal_height "OrthogonalHeight" 6 x_axis_abscissa "XAxisAbscissa" 7 x_axis_ordinate "XAxisOrdinate"
    8 scale "Scale" 9 factor_x "FactorX" 10 factor_y "FactorY" 11 factor_z "FactorZ"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRigidOperation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCoordinateOperation.SourceCRS`: an `IfcCoordinateReferenceSystemSelect`.
    pub source_crs: IfcCoordinateReferenceSystemSelect,
    /// `IfcCoordinateOperation.TargetCRS`: an `IfcCoordinateReferenceSystem`.
    pub target_crs: Link<AnyIfcCoordinateReferenceSystem>,
    /// `IfcRigidOperation.FirstCoordinate`: an `IfcMeasureValue`.
    pub first_coordinate: IfcMeasureValue,
    /// `IfcRigidOperation.SecondCoordinate`: an `IfcMeasureValue`.
    pub second_coordinate: IfcMeasureValue,
    /// `IfcRigidOperation.Height`: an `IfcLengthMeasure`, which is an `f64`.
    pub height: Option<IfcLengthMeasure>,
}

entity! {
    IfcRigidOperation 23:
    0 id "id" 1 source_crs "SourceCRS" 2 target_crs "TargetCRS" 3 first_coordinate "FirstCoordinate"
    4 second_coordinate "SecondCoordinate" 5 height "Height"
}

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
