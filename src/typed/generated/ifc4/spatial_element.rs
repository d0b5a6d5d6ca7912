// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSpatialElement` or one of its subtypes.
    AnyIfcSpatialElement "IfcSpatialElement":
    IfcExternalSpatialElement IfcBuilding IfcBuildingStorey IfcSite IfcSpace IfcSpatialZone
}

group! {
    /// An `IfcExternalSpatialStructureElement` or one of its subtypes.
    AnyIfcExternalSpatialStructureElement "IfcExternalSpatialStructureElement":
    IfcExternalSpatialElement
}

/// The entity `IfcExternalSpatialElement`, a subtype of `IfcExternalSpatialStructureElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExternalSpatialElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: `IfcLabel`.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcExternalSpatialElement.PredefinedType`: `IfcExternalSpatialElementTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcExternalSpatialElementTypeEnum>,
}

entity!(IfcExternalSpatialElement: owner_history object_placement representation);

impl IfcExternalSpatialElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            long_name: None,
            predefined_type: None,
        }
    }
}

group! {
    /// An `IfcSpatialStructureElement` or one of its subtypes.
    AnyIfcSpatialStructureElement "IfcSpatialStructureElement":
    IfcBuilding IfcBuildingStorey IfcSite IfcSpace
}

/// The entity `IfcBuilding`, a subtype of `IfcSpatialStructureElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBuilding {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: `IfcLabel`.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: `IfcElementCompositionEnum`.
    #[serde(rename = "CompositionType", skip_serializing_if = "Option::is_none")]
    pub composition_type: Option<IfcElementCompositionEnum>,
    /// `IfcBuilding.ElevationOfRefHeight`: `IfcLengthMeasure`.
    #[serde(rename = "ElevationOfRefHeight", skip_serializing_if = "Option::is_none")]
    pub elevation_of_ref_height: Option<IfcLengthMeasure>,
    /// `IfcBuilding.ElevationOfTerrain`: `IfcLengthMeasure`.
    #[serde(rename = "ElevationOfTerrain", skip_serializing_if = "Option::is_none")]
    pub elevation_of_terrain: Option<IfcLengthMeasure>,
    /// `IfcBuilding.BuildingAddress`: `IfcPostalAddress`.
    #[serde(rename = "BuildingAddress", skip_serializing_if = "Option::is_none")]
    pub building_address: Option<Link<IfcPostalAddress>>,
}

entity!(IfcBuilding: owner_history object_placement representation building_address);

impl IfcBuilding {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            long_name: None,
            composition_type: None,
            elevation_of_ref_height: None,
            elevation_of_terrain: None,
            building_address: None,
        }
    }
}

/// The entity `IfcBuildingStorey`, a subtype of `IfcSpatialStructureElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBuildingStorey {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: `IfcLabel`.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: `IfcElementCompositionEnum`.
    #[serde(rename = "CompositionType", skip_serializing_if = "Option::is_none")]
    pub composition_type: Option<IfcElementCompositionEnum>,
    /// `IfcBuildingStorey.Elevation`: `IfcLengthMeasure`.
    #[serde(rename = "Elevation", skip_serializing_if = "Option::is_none")]
    pub elevation: Option<IfcLengthMeasure>,
}

entity!(IfcBuildingStorey: owner_history object_placement representation);

impl IfcBuildingStorey {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            long_name: None,
            composition_type: None,
            elevation: None,
        }
    }
}

/// The entity `IfcSite`, a subtype of `IfcSpatialStructureElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSite {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: `IfcLabel`.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: `IfcElementCompositionEnum`.
    #[serde(rename = "CompositionType", skip_serializing_if = "Option::is_none")]
    pub composition_type: Option<IfcElementCompositionEnum>,
    /// `IfcSite.RefLatitude`: `IfcCompoundPlaneAngleMeasure`.
    #[serde(rename = "RefLatitude", skip_serializing_if = "Option::is_none")]
    pub ref_latitude: Option<IfcCompoundPlaneAngleMeasure>,
    /// `IfcSite.RefLongitude`: `IfcCompoundPlaneAngleMeasure`.
    #[serde(rename = "RefLongitude", skip_serializing_if = "Option::is_none")]
    pub ref_longitude: Option<IfcCompoundPlaneAngleMeasure>,
    /// `IfcSite.RefElevation`: `IfcLengthMeasure`.
    #[serde(rename = "RefElevation", skip_serializing_if = "Option::is_none")]
    pub ref_elevation: Option<IfcLengthMeasure>,
    /// `IfcSite.LandTitleNumber`: `IfcLabel`.
    #[serde(rename = "LandTitleNumber", skip_serializing_if = "Option::is_none")]
    pub land_title_number: Option<IfcLabel>,
    /// `IfcSite.SiteAddress`: `IfcPostalAddress`.
    #[serde(rename = "SiteAddress", skip_serializing_if = "Option::is_none")]
    pub site_address: Option<Link<IfcPostalAddress>>,
}

entity!(IfcSite: owner_history object_placement representation site_address);

impl IfcSite {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            long_name: None,
            composition_type: None,
            ref_latitude: None,
            ref_longitude: None,
            ref_elevation: None,
            land_title_number: None,
            site_address: None,
        }
    }
}

/// The entity `IfcSpace`, a subtype of `IfcSpatialStructureElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: `IfcLabel`.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: `IfcElementCompositionEnum`.
    #[serde(rename = "CompositionType", skip_serializing_if = "Option::is_none")]
    pub composition_type: Option<IfcElementCompositionEnum>,
    /// `IfcSpace.PredefinedType`: `IfcSpaceTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcSpaceTypeEnum>,
    /// `IfcSpace.ElevationWithFlooring`: `IfcLengthMeasure`.
    #[serde(rename = "ElevationWithFlooring", skip_serializing_if = "Option::is_none")]
    pub elevation_with_flooring: Option<IfcLengthMeasure>,
}

entity!(IfcSpace: owner_history object_placement representation);

impl IfcSpace {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            long_name: None,
            composition_type: None,
            predefined_type: None,
            elevation_with_flooring: None,
        }
    }
}

/// The entity `IfcSpatialZone`, a subtype of `IfcSpatialElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpatialZone {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: `IfcLabel`.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialZone.PredefinedType`: `IfcSpatialZoneTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcSpatialZoneTypeEnum>,
}

entity!(IfcSpatialZone: owner_history object_placement representation);

impl IfcSpatialZone {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            long_name: None,
            predefined_type: None,
        }
    }
}
