// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcElementComponent` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcelementcomponent.htm).
    AnyIfcElementComponent "IfcElementComponent" from 404:
    0 IfcBuildingElementPart 1 IfcDiscreteAccessory 2 IfcFastener 3 IfcMechanicalFastener 4 IfcReinforcingBar
    5 IfcReinforcingMesh 6 IfcTendon 7 IfcTendonAnchor 8 IfcVibrationIsolator
}

/// The entity `IfcBuildingElementPart`, a subtype of [`IfcElementComponent`](AnyIfcElementComponent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbuildingelementpart.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcBuildingElementPart.CorrectPredefinedType`, `IfcBuildingElementPart.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBuildingElementPart {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcBuildingElementPart.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcBuildingElementPart.PredefinedType`: an `IfcBuildingElementPartTypeEnum`.
    pub predefined_type: Option<IfcBuildingElementPartTypeEnum>,
}

entity! {
    IfcBuildingElementPart 404:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcBuildingElementPart {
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
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcDiscreteAccessory`, a subtype of [`IfcElementComponent`](AnyIfcElementComponent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdiscreteaccessory.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcDiscreteAccessory.CorrectPredefinedType`, `IfcDiscreteAccessory.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDiscreteAccessory {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcDiscreteAccessory.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcDiscreteAccessory.PredefinedType`: an `IfcDiscreteAccessoryTypeEnum`.
    pub predefined_type: Option<IfcDiscreteAccessoryTypeEnum>,
}

entity! {
    IfcDiscreteAccessory 405:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcDiscreteAccessory {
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
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcFastener`, a subtype of [`IfcElementComponent`](AnyIfcElementComponent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfastener.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcFastener.CorrectPredefinedType`, `IfcFastener.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFastener {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcFastener.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcFastener.PredefinedType`: an `IfcFastenerTypeEnum`.
    pub predefined_type: Option<IfcFastenerTypeEnum>,
}

entity! {
    IfcFastener 406:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcFastener {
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
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcMechanicalFastener`, a subtype of [`IfcElementComponent`](AnyIfcElementComponent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcmechanicalfastener.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcMechanicalFastener.CorrectPredefinedType`, `IfcMechanicalFastener.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMechanicalFastener {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcMechanicalFastener.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcMechanicalFastener.NominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcMechanicalFastener.NominalLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcMechanicalFastener.PredefinedType`: an `IfcMechanicalFastenerTypeEnum`.
    pub predefined_type: Option<IfcMechanicalFastenerTypeEnum>,
}

entity! {
    IfcMechanicalFastener 407:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 nominal_diameter "NominalDiameter" 10 nominal_length "NominalLength" 11 predefined_type "PredefinedType"
}

impl IfcMechanicalFastener {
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
            tag: None,
            nominal_diameter: None,
            nominal_length: None,
            predefined_type: None,
        }
    }
}

group! {
    /// An `IfcReinforcingElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreinforcingelement.htm).
    AnyIfcReinforcingElement "IfcReinforcingElement" from 408:
    0 IfcReinforcingBar 1 IfcReinforcingMesh 2 IfcTendon 3 IfcTendonAnchor
}

/// The entity `IfcReinforcingBar`, a subtype of [`IfcReinforcingElement`](AnyIfcReinforcingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreinforcingbar.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcReinforcingBar.CorrectPredefinedType`, `IfcReinforcingBar.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcingBar {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcReinforcingBar.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: an `IfcLabel`, which is text of at most 255 characters.
    pub steel_grade: Option<IfcLabel>,
    /// `IfcReinforcingBar.NominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingBar.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingBar.BarLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub bar_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingBar.PredefinedType`: an `IfcReinforcingBarTypeEnum`.
    pub predefined_type: Option<IfcReinforcingBarTypeEnum>,
    /// `IfcReinforcingBar.BarSurface`: an `IfcReinforcingBarSurfaceEnum`.
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
}

entity! {
    IfcReinforcingBar 408:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 steel_grade "SteelGrade" 10 nominal_diameter "NominalDiameter" 11 cross_section_area "CrossSectionArea"
    12 bar_length "BarLength" 13 predefined_type "PredefinedType" 14 bar_surface "BarSurface"
}

impl IfcReinforcingBar {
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
            tag: None,
            steel_grade: None,
            nominal_diameter: None,
            cross_section_area: None,
            bar_length: None,
            predefined_type: None,
            bar_surface: None,
        }
    }
}

/// The entity `IfcReinforcingMesh`, a subtype of [`IfcReinforcingElement`](AnyIfcReinforcingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreinforcingmesh.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcReinforcingMesh.CorrectPredefinedType`, `IfcReinforcingMesh.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcingMesh {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcReinforcingMesh.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: an `IfcLabel`, which is text of at most 255 characters.
    pub steel_grade: Option<IfcLabel>,
    /// `IfcReinforcingMesh.MeshLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub mesh_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.MeshWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub mesh_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.LongitudinalBarNominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub longitudinal_bar_nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.TransverseBarNominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub transverse_bar_nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.LongitudinalBarCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub longitudinal_bar_cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingMesh.TransverseBarCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub transverse_bar_cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingMesh.LongitudinalBarSpacing`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub longitudinal_bar_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.TransverseBarSpacing`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub transverse_bar_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.PredefinedType`: an `IfcReinforcingMeshTypeEnum`.
    pub predefined_type: Option<IfcReinforcingMeshTypeEnum>,
}

entity! {
    IfcReinforcingMesh 409:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 steel_grade "SteelGrade" 10 mesh_length "MeshLength" 11 mesh_width "MeshWidth"
    12 longitudinal_bar_nominal_diameter "LongitudinalBarNominalDiameter"
    13 transverse_bar_nominal_diameter "TransverseBarNominalDiameter"
    14 longitudinal_bar_cross_section_area "LongitudinalBarCrossSectionArea"
    15 transverse_bar_cross_section_area "TransverseBarCrossSectionArea"
    16 longitudinal_bar_spacing "LongitudinalBarSpacing" 17 transverse_bar_spacing "TransverseBarSpacing"
    18 predefined_type "PredefinedType"
}

impl IfcReinforcingMesh {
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
            tag: None,
            steel_grade: None,
            mesh_length: None,
            mesh_width: None,
            longitudinal_bar_nominal_diameter: None,
            transverse_bar_nominal_diameter: None,
            longitudinal_bar_cross_section_area: None,
            transverse_bar_cross_section_area: None,
            longitudinal_bar_spacing: None,
            transverse_bar_spacing: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcTendon`, a subtype of [`IfcReinforcingElement`](AnyIfcReinforcingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctendon.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcTendon.CorrectPredefinedType`, `IfcTendon.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTendon {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTendon.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: an `IfcLabel`, which is text of at most 255 characters.
    pub steel_grade: Option<IfcLabel>,
    /// `IfcTendon.PredefinedType`: an `IfcTendonTypeEnum`.
    pub predefined_type: Option<IfcTendonTypeEnum>,
    /// `IfcTendon.NominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcTendon.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcTendon.TensionForce`: an `IfcForceMeasure`, which is an `f64`.
    pub tension_force: Option<IfcForceMeasure>,
    /// `IfcTendon.PreStress`: an `IfcPressureMeasure`, which is an `f64`.
    pub pre_stress: Option<IfcPressureMeasure>,
    /// `IfcTendon.FrictionCoefficient`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub friction_coefficient: Option<IfcNormalisedRatioMeasure>,
    /// `IfcTendon.AnchorageSlip`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub anchorage_slip: Option<IfcPositiveLengthMeasure>,
    /// `IfcTendon.MinCurvatureRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub min_curvature_radius: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcTendon 410:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 steel_grade "SteelGrade" 10 predefined_type "PredefinedType" 11 nominal_diameter "NominalDiameter"
    12 cross_section_area "CrossSectionArea" 13 tension_force "TensionForce" 14 pre_stress "PreStress"
    15 friction_coefficient "FrictionCoefficient" 16 anchorage_slip "AnchorageSlip"
    17 min_curvature_radius "MinCurvatureRadius"
}

impl IfcTendon {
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
            tag: None,
            steel_grade: None,
            predefined_type: None,
            nominal_diameter: None,
            cross_section_area: None,
            tension_force: None,
            pre_stress: None,
            friction_coefficient: None,
            anchorage_slip: None,
            min_curvature_radius: None,
        }
    }
}

/// The entity `IfcTendonAnchor`, a subtype of [`IfcReinforcingElement`](AnyIfcReinforcingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctendonanchor.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcTendonAnchor.CorrectPredefinedType`, `IfcTendonAnchor.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTendonAnchor {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTendonAnchor.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: an `IfcLabel`, which is text of at most 255 characters.
    pub steel_grade: Option<IfcLabel>,
    /// `IfcTendonAnchor.PredefinedType`: an `IfcTendonAnchorTypeEnum`.
    pub predefined_type: Option<IfcTendonAnchorTypeEnum>,
}

entity! {
    IfcTendonAnchor 411:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 steel_grade "SteelGrade" 10 predefined_type "PredefinedType"
}

impl IfcTendonAnchor {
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
            tag: None,
            steel_grade: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcVibrationIsolator`, a subtype of [`IfcElementComponent`](AnyIfcElementComponent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvibrationisolator.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcVibrationIsolator.CorrectPredefinedType`, `IfcVibrationIsolator.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcVibrationIsolator {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcVibrationIsolator.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcVibrationIsolator.PredefinedType`: an `IfcVibrationIsolatorTypeEnum`.
    pub predefined_type: Option<IfcVibrationIsolatorTypeEnum>,
}

entity! {
    IfcVibrationIsolator 412:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcVibrationIsolator {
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
            tag: None,
            predefined_type: None,
        }
    }
}
