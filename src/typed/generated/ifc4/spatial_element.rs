// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSpatialElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialelement.htm).
    AnyIfcSpatialElement "IfcSpatialElement" from 427:
    0 IfcExternalSpatialElement 1 IfcBuilding 2 IfcBuildingStorey 3 IfcSite 4 IfcSpace 5 IfcSpatialZone
}

group! {
    /// An `IfcExternalSpatialStructureElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcexternalspatialstructureelement.htm).
    AnyIfcExternalSpatialStructureElement "IfcExternalSpatialStructureElement" from 427:
    0 IfcExternalSpatialElement
}

/// The entity `IfcExternalSpatialElement`, a subtype of [`IfcExternalSpatialStructureElement`](AnyIfcExternalSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcexternalspatialelement.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcExternalSpatialElement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
    /// `IfcExternalSpatialElement.PredefinedType`: an `IfcExternalSpatialElementTypeEnum`.
    pub predefined_type: Option<IfcExternalSpatialElementTypeEnum>,
}

entity! {
    IfcExternalSpatialElement 427:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 long_name "LongName" 9 predefined_type "PredefinedType"
}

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
    /// An `IfcSpatialStructureElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialstructureelement.htm).
    AnyIfcSpatialStructureElement "IfcSpatialStructureElement" from 428:
    0 IfcBuilding 1 IfcBuildingStorey 2 IfcSite 3 IfcSpace
}

/// The entity `IfcBuilding`, a subtype of [`IfcSpatialStructureElement`](AnyIfcSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbuilding.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcSpatialStructureElement.WR41`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBuilding {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: an `IfcElementCompositionEnum`.
    pub composition_type: Option<IfcElementCompositionEnum>,
    /// `IfcBuilding.ElevationOfRefHeight`: an `IfcLengthMeasure`, which is an `f64`.
    pub elevation_of_ref_height: Option<IfcLengthMeasure>,
    /// `IfcBuilding.ElevationOfTerrain`: an `IfcLengthMeasure`, which is an `f64`.
    pub elevation_of_terrain: Option<IfcLengthMeasure>,
    /// `IfcBuilding.BuildingAddress`: an `IfcPostalAddress`.
    pub building_address: Option<Link<IfcPostalAddress>>,
}

entity! {
    IfcBuilding 428:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 long_name "LongName" 9 composition_type "CompositionType" 10 elevation_of_ref_height "ElevationOfRefHeight"
    11 elevation_of_terrain "ElevationOfTerrain" 12 building_address "BuildingAddress"
}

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

/// The entity `IfcBuildingStorey`, a subtype of [`IfcSpatialStructureElement`](AnyIfcSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbuildingstorey.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcSpatialStructureElement.WR41`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBuildingStorey {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: an `IfcElementCompositionEnum`.
    pub composition_type: Option<IfcElementCompositionEnum>,
    /// `IfcBuildingStorey.Elevation`: an `IfcLengthMeasure`, which is an `f64`.
    pub elevation: Option<IfcLengthMeasure>,
}

entity! {
    IfcBuildingStorey 429:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 long_name "LongName" 9 composition_type "CompositionType" 10 elevation "Elevation"
}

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

/// The entity `IfcSite`, a subtype of [`IfcSpatialStructureElement`](AnyIfcSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsite.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcSpatialStructureElement.WR41`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSite {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: an `IfcElementCompositionEnum`.
    pub composition_type: Option<IfcElementCompositionEnum>,
    /// `IfcSite.RefLatitude`: an `IfcCompoundPlaneAngleMeasure`, which is a list of 3 to 4 items, each an `i64`.
    pub ref_latitude: Option<IfcCompoundPlaneAngleMeasure>,
    /// `IfcSite.RefLongitude`: an `IfcCompoundPlaneAngleMeasure`, which is a list of 3 to 4 items, each an `i64`.
    pub ref_longitude: Option<IfcCompoundPlaneAngleMeasure>,
    /// `IfcSite.RefElevation`: an `IfcLengthMeasure`, which is an `f64`.
    pub ref_elevation: Option<IfcLengthMeasure>,
    /// `IfcSite.LandTitleNumber`: an `IfcLabel`, which is text of at most 255 characters.
    pub land_title_number: Option<IfcLabel>,
    /// `IfcSite.SiteAddress`: an `IfcPostalAddress`.
    pub site_address: Option<Link<IfcPostalAddress>>,
}

entity! {
    IfcSite 430:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 long_name "LongName" 9 composition_type "CompositionType" 10 ref_latitude "RefLatitude"
    11 ref_longitude "RefLongitude" 12 ref_elevation "RefElevation" 13 land_title_number "LandTitleNumber"
    14 site_address "SiteAddress"
}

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

/// The entity `IfcSpace`, a subtype of [`IfcSpatialStructureElement`](AnyIfcSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspace.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcSpatialStructureElement.WR41`, `IfcSpace.CorrectPredefinedType`, `IfcSpace.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSpace {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSpace.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: an `IfcElementCompositionEnum`.
    pub composition_type: Option<IfcElementCompositionEnum>,
    /// `IfcSpace.PredefinedType`: an `IfcSpaceTypeEnum`.
    pub predefined_type: Option<IfcSpaceTypeEnum>,
    /// `IfcSpace.ElevationWithFlooring`: an `IfcLengthMeasure`, which is an `f64`.
    pub elevation_with_flooring: Option<IfcLengthMeasure>,
}

entity! {
    IfcSpace 431:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 long_name "LongName" 9 composition_type "CompositionType" 10 predefined_type "PredefinedType"
    11 elevation_with_flooring "ElevationWithFlooring"
}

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

/// The entity `IfcSpatialZone`, a subtype of [`IfcSpatialElement`](AnyIfcSpatialElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialzone.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcSpatialZone.CorrectPredefinedType`, `IfcSpatialZone.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSpatialZone {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSpatialZone.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialElement.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialZone.PredefinedType`: an `IfcSpatialZoneTypeEnum`.
    pub predefined_type: Option<IfcSpatialZoneTypeEnum>,
}

entity! {
    IfcSpatialZone 432:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 long_name "LongName" 9 predefined_type "PredefinedType"
}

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
