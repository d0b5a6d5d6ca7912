// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCoordinateReferenceSystem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCoordinateReferenceSystem.htm).
    AnyIfcCoordinateReferenceSystem "IfcCoordinateReferenceSystem" from 24:
    0 IfcGeographicCRS 1 IfcProjectedCRS
}

/// The entity `IfcGeographicCRS`, a subtype of [`IfcCoordinateReferenceSystem`](AnyIfcCoordinateReferenceSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGeographicCRS.htm).
///
/// Its rules: `IfcCoordinateReferenceSystem.NameOrWKT`, `IfcGeographicCRS.AngleUnitIsPlaneAngle`, `IfcGeographicCRS.HeightUnitIsLength`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcGeographicCRS {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCoordinateReferenceSystem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcCoordinateReferenceSystem.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcCoordinateReferenceSystem.GeodeticDatum`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub geodetic_datum: Option<IfcIdentifier>,
    /// `IfcGeographicCRS.PrimeMeridian`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub prime_meridian: Option<IfcIdentifier>,
    /// `IfcGeographicCRS.AngleUnit`: an `IfcNamedUnit`.
    pub angle_unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcGeographicCRS.HeightUnit`: an `IfcNamedUnit`.
    pub height_unit: Option<Link<AnyIfcNamedUnit>>,
}

entity! {
    IfcGeographicCRS 24:
    0 id "id" 1 name "Name" 2 description "Description" 3 geodetic_datum "GeodeticDatum"
    4 prime_meridian "PrimeMeridian" 5 angle_unit "AngleUnit" 6 height_unit "HeightUnit"
}

impl IfcGeographicCRS {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            geodetic_datum: None,
            prime_meridian: None,
            angle_unit: None,
            height_unit: None,
        }
    }
}

/// The entity `IfcProjectedCRS`, a subtype of [`IfcCoordinateReferenceSystem`](AnyIfcCoordinateReferenceSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProjectedCRS.htm).
///
/// Its rules: `IfcCoordinateReferenceSystem.NameOrWKT`, `IfcProjectedCRS.MapUnitIsLength`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcProjectedCRS {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCoordinateReferenceSystem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcCoordinateReferenceSystem.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcCoordinateReferenceSystem.GeodeticDatum`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub geodetic_datum: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.VerticalDatum`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub vertical_datum: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapProjection`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub map_projection: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapZone`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub map_zone: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapUnit`: an `IfcNamedUnit`.
    pub map_unit: Option<Link<AnyIfcNamedUnit>>,
}

entity! {
    IfcProjectedCRS 25:
    0 id "id" 1 name "Name" 2 description "Description" 3 geodetic_datum "GeodeticDatum"
    4 vertical_datum "VerticalDatum" 5 map_projection "MapProjection" 6 map_zone "MapZone" 7 map_unit "MapUnit"
}

impl IfcProjectedCRS {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            geodetic_datum: None,
            vertical_datum: None,
            map_projection: None,
            map_zone: None,
            map_unit: None,
        }
    }
}
