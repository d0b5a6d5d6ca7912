// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCoordinateReferenceSystem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCoordinateReferenceSystem.htm).
    AnyIfcCoordinateReferenceSystem "IfcCoordinateReferenceSystem":
    0 IfcGeographicCRS 1 IfcProjectedCRS
}

/// The entity `IfcGeographicCRS`, a subtype of [`IfcCoordinateReferenceSystem`](AnyIfcCoordinateReferenceSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGeographicCRS.htm).
///
/// Its rules: `IfcCoordinateReferenceSystem.NameOrWKT`, `IfcGeographicCRS.AngleUnitIsPlaneAngle`, `IfcGeographicCRS.HeightUnitIsLength`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeographicCRS {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateReferenceSystem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCoordinateReferenceSystem.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcCoordinateReferenceSystem.GeodeticDatum`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "GeodeticDatum", skip_serializing_if = "Option::is_none")]
    pub geodetic_datum: Option<IfcIdentifier>,
    /// `IfcGeographicCRS.PrimeMeridian`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "PrimeMeridian", skip_serializing_if = "Option::is_none")]
    pub prime_meridian: Option<IfcIdentifier>,
    /// `IfcGeographicCRS.AngleUnit`: an `IfcNamedUnit`.
    #[serde(rename = "AngleUnit", skip_serializing_if = "Option::is_none")]
    pub angle_unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcGeographicCRS.HeightUnit`: an `IfcNamedUnit`.
    #[serde(rename = "HeightUnit", skip_serializing_if = "Option::is_none")]
    pub height_unit: Option<Link<AnyIfcNamedUnit>>,
}

entity!(IfcGeographicCRS, |this| None, this.name.as_deref(); angle_unit height_unit);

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
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectedCRS {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCoordinateReferenceSystem.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcCoordinateReferenceSystem.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcCoordinateReferenceSystem.GeodeticDatum`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "GeodeticDatum", skip_serializing_if = "Option::is_none")]
    pub geodetic_datum: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.VerticalDatum`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "VerticalDatum", skip_serializing_if = "Option::is_none")]
    pub vertical_datum: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapProjection`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "MapProjection", skip_serializing_if = "Option::is_none")]
    pub map_projection: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapZone`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "MapZone", skip_serializing_if = "Option::is_none")]
    pub map_zone: Option<IfcIdentifier>,
    /// `IfcProjectedCRS.MapUnit`: an `IfcNamedUnit`.
    #[serde(rename = "MapUnit", skip_serializing_if = "Option::is_none")]
    pub map_unit: Option<Link<AnyIfcNamedUnit>>,
}

entity!(IfcProjectedCRS, |this| None, this.name.as_deref(); map_unit);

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
