// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcBuildingElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcBuildingElement "IfcBuildingElement" from 300:
    0 IfcBeam 1 IfcBuildingElementPart 2 IfcReinforcingBar 3 IfcReinforcingMesh 4 IfcTendon 5 IfcTendonAnchor
    6 IfcBuildingElementProxy 7 IfcColumn 8 IfcCovering 9 IfcCurtainWall 10 IfcDoor 11 IfcFooting 12 IfcMember
    13 IfcPile 14 IfcPlate 15 IfcRailing 16 IfcRamp 17 IfcRampFlight 18 IfcRoof 19 IfcSlab 20 IfcStair
    21 IfcStairFlight 22 IfcWall 23 IfcWallStandardCase 24 IfcWindow
}

/// The entity `IfcBeam`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBeam {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcBeam 300:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcBeam {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

group! {
    /// An `IfcBuildingElementComponent` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcBuildingElementComponent "IfcBuildingElementComponent" from 301:
    0 IfcBuildingElementPart 1 IfcReinforcingBar 2 IfcReinforcingMesh 3 IfcTendon 4 IfcTendonAnchor
}

/// The entity `IfcBuildingElementPart`, a subtype of [`IfcBuildingElementComponent`](AnyIfcBuildingElementComponent). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBuildingElementPart {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcBuildingElementPart 301:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcBuildingElementPart {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

group! {
    /// An `IfcReinforcingElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcReinforcingElement "IfcReinforcingElement" from 302:
    0 IfcReinforcingBar 1 IfcReinforcingMesh 2 IfcTendon 3 IfcTendonAnchor
}

/// The entity `IfcReinforcingBar`, a subtype of [`IfcReinforcingElement`](AnyIfcReinforcingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcReinforcingBar.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcingBar {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text. It must have a value if `BarRole` is `USERDEFINED` (`IfcReinforcingBar.WR1`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: an `IfcLabel`, which is text.
    pub steel_grade: Option<IfcLabel>,
    /// `IfcReinforcingBar.NominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_diameter: IfcPositiveLengthMeasure,
    /// `IfcReinforcingBar.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcingBar.BarLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub bar_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingBar.BarRole`: an `IfcReinforcingBarRoleEnum`.
    pub bar_role: IfcReinforcingBarRoleEnum,
    /// `IfcReinforcingBar.BarSurface`: an `IfcReinforcingBarSurfaceEnum`.
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
}

entity! {
    IfcReinforcingBar 302:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 steel_grade "SteelGrade" 10 nominal_diameter "NominalDiameter" 11 cross_section_area "CrossSectionArea"
    12 bar_length "BarLength" 13 bar_role "BarRole" 14 bar_surface "BarSurface"
}

impl IfcReinforcingBar {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        nominal_diameter: IfcPositiveLengthMeasure,
        cross_section_area: IfcAreaMeasure,
        bar_role: IfcReinforcingBarRoleEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            steel_grade: None,
            nominal_diameter,
            cross_section_area,
            bar_length: None,
            bar_role,
            bar_surface: None,
        }
    }
}

/// The entity `IfcReinforcingMesh`, a subtype of [`IfcReinforcingElement`](AnyIfcReinforcingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcingMesh {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: an `IfcLabel`, which is text.
    pub steel_grade: Option<IfcLabel>,
    /// `IfcReinforcingMesh.MeshLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub mesh_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.MeshWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub mesh_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.LongitudinalBarNominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub longitudinal_bar_nominal_diameter: IfcPositiveLengthMeasure,
    /// `IfcReinforcingMesh.TransverseBarNominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub transverse_bar_nominal_diameter: IfcPositiveLengthMeasure,
    /// `IfcReinforcingMesh.LongitudinalBarCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub longitudinal_bar_cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcingMesh.TransverseBarCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub transverse_bar_cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcingMesh.LongitudinalBarSpacing`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub longitudinal_bar_spacing: IfcPositiveLengthMeasure,
    /// `IfcReinforcingMesh.TransverseBarSpacing`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub transverse_bar_spacing: IfcPositiveLengthMeasure,
}

entity! {
    IfcReinforcingMesh 303:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 steel_grade "SteelGrade" 10 mesh_length "MeshLength" 11 mesh_width "MeshWidth"
    12 longitudinal_bar_nominal_diameter "LongitudinalBarNominalDiameter"
    13 transverse_bar_nominal_diameter "TransverseBarNominalDiameter"
    14 longitudinal_bar_cross_section_area "LongitudinalBarCrossSectionArea"
    15 transverse_bar_cross_section_area "TransverseBarCrossSectionArea"
    16 longitudinal_bar_spacing "LongitudinalBarSpacing" 17 transverse_bar_spacing "TransverseBarSpacing"
}

impl IfcReinforcingMesh {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        longitudinal_bar_nominal_diameter: IfcPositiveLengthMeasure,
        transverse_bar_nominal_diameter: IfcPositiveLengthMeasure,
        longitudinal_bar_cross_section_area: IfcAreaMeasure,
        transverse_bar_cross_section_area: IfcAreaMeasure,
        longitudinal_bar_spacing: IfcPositiveLengthMeasure,
        transverse_bar_spacing: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            steel_grade: None,
            mesh_length: None,
            mesh_width: None,
            longitudinal_bar_nominal_diameter,
            transverse_bar_nominal_diameter,
            longitudinal_bar_cross_section_area,
            transverse_bar_cross_section_area,
            longitudinal_bar_spacing,
            transverse_bar_spacing,
        }
    }
}

/// The entity `IfcTendon`, a subtype of [`IfcReinforcingElement`](AnyIfcReinforcingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcTendon.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTendon {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTendon.WR1`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: an `IfcLabel`, which is text.
    pub steel_grade: Option<IfcLabel>,
    /// `IfcTendon.PredefinedType`: an `IfcTendonTypeEnum`.
    pub predefined_type: IfcTendonTypeEnum,
    /// `IfcTendon.NominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_diameter: IfcPositiveLengthMeasure,
    /// `IfcTendon.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: IfcAreaMeasure,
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
    IfcTendon 304:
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        predefined_type: IfcTendonTypeEnum,
        nominal_diameter: IfcPositiveLengthMeasure,
        cross_section_area: IfcAreaMeasure,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            steel_grade: None,
            predefined_type,
            nominal_diameter,
            cross_section_area,
            tension_force: None,
            pre_stress: None,
            friction_coefficient: None,
            anchorage_slip: None,
            min_curvature_radius: None,
        }
    }
}

/// The entity `IfcTendonAnchor`, a subtype of [`IfcReinforcingElement`](AnyIfcReinforcingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTendonAnchor {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: an `IfcLabel`, which is text.
    pub steel_grade: Option<IfcLabel>,
}

entity! {
    IfcTendonAnchor 305:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 steel_grade "SteelGrade"
}

impl IfcTendonAnchor {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            steel_grade: None,
        }
    }
}

/// The entity `IfcBuildingElementProxy`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcBuildingElementProxy.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBuildingElementProxy {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcBuildingElementProxy.WR1`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcBuildingElementProxy.CompositionType`: an `IfcElementCompositionEnum`.
    pub composition_type: Option<IfcElementCompositionEnum>,
}

entity! {
    IfcBuildingElementProxy 306:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 composition_type "CompositionType"
}

impl IfcBuildingElementProxy {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            composition_type: None,
        }
    }
}

/// The entity `IfcColumn`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcColumn {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcColumn 307:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcColumn {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

/// The entity `IfcCovering`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcCovering.WR61`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCovering {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcCovering.WR61`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcCovering.PredefinedType`: an `IfcCoveringTypeEnum`.
    pub predefined_type: Option<IfcCoveringTypeEnum>,
}

entity! {
    IfcCovering 308:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcCovering {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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

/// The entity `IfcCurtainWall`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCurtainWall {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcCurtainWall 309:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcCurtainWall {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

/// The entity `IfcDoor`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDoor {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcDoor.OverallHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoor.OverallWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_width: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcDoor 310:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 overall_height "OverallHeight" 10 overall_width "OverallWidth"
}

impl IfcDoor {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            overall_height: None,
            overall_width: None,
        }
    }
}

/// The entity `IfcFooting`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcFooting.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFooting {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcFooting.WR1`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcFooting.PredefinedType`: an `IfcFootingTypeEnum`.
    pub predefined_type: IfcFootingTypeEnum,
}

entity! {
    IfcFooting 311:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcFooting {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        predefined_type: IfcFootingTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            predefined_type,
        }
    }
}

/// The entity `IfcMember`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMember {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcMember 312:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcMember {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

/// The entity `IfcPile`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcPile.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPile {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcPile.WR1`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcPile.PredefinedType`: an `IfcPileTypeEnum`.
    pub predefined_type: IfcPileTypeEnum,
    /// `IfcPile.ConstructionType`: an `IfcPileConstructionEnum`.
    pub construction_type: Option<IfcPileConstructionEnum>,
}

entity! {
    IfcPile 313:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType" 10 construction_type "ConstructionType"
}

impl IfcPile {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        predefined_type: IfcPileTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            predefined_type,
            construction_type: None,
        }
    }
}

/// The entity `IfcPlate`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPlate {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcPlate 314:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcPlate {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

/// The entity `IfcRailing`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcRailing.WR61`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRailing {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcRailing.WR61`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcRailing.PredefinedType`: an `IfcRailingTypeEnum`.
    pub predefined_type: Option<IfcRailingTypeEnum>,
}

entity! {
    IfcRailing 315:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcRailing {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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

/// The entity `IfcRamp`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcRamp.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRamp {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcRamp.ShapeType`: an `IfcRampTypeEnum`.
    pub shape_type: IfcRampTypeEnum,
}

entity! {
    IfcRamp 316:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 shape_type "ShapeType"
}

impl IfcRamp {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        shape_type: IfcRampTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            shape_type,
        }
    }
}

/// The entity `IfcRampFlight`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRampFlight {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcRampFlight 317:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcRampFlight {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

/// The entity `IfcRoof`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcRoof.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRoof {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcRoof.ShapeType`: an `IfcRoofTypeEnum`.
    pub shape_type: IfcRoofTypeEnum,
}

entity! {
    IfcRoof 318:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 shape_type "ShapeType"
}

impl IfcRoof {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        shape_type: IfcRoofTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            shape_type,
        }
    }
}

/// The entity `IfcSlab`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcSlab.WR61`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSlab {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSlab.WR61`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcSlab.PredefinedType`: an `IfcSlabTypeEnum`.
    pub predefined_type: Option<IfcSlabTypeEnum>,
}

entity! {
    IfcSlab 319:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcSlab {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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

/// The entity `IfcStair`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStair.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStair {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcStair.ShapeType`: an `IfcStairTypeEnum`.
    pub shape_type: IfcStairTypeEnum,
}

entity! {
    IfcStair 320:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 shape_type "ShapeType"
}

impl IfcStair {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        shape_type: IfcStairTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            shape_type,
        }
    }
}

/// The entity `IfcStairFlight`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStairFlight {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcStairFlight.NumberOfRiser`: an `i64`.
    pub number_of_riser: Option<i64>,
    /// `IfcStairFlight.NumberOfTreads`: an `i64`.
    pub number_of_treads: Option<i64>,
    /// `IfcStairFlight.RiserHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub riser_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcStairFlight.TreadLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub tread_length: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcStairFlight 321:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 number_of_riser "NumberOfRiser" 10 number_of_treads "NumberOfTreads" 11 riser_height "RiserHeight"
    12 tread_length "TreadLength"
}

impl IfcStairFlight {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            number_of_riser: None,
            number_of_treads: None,
            riser_height: None,
            tread_length: None,
        }
    }
}

group! {
    /// An `IfcWall` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcWall "IfcWall" from 322:
    0 IfcWall 1 IfcWallStandardCase
}

/// The entity `IfcWall`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcWall.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWall {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcWall 322:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcWall {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

/// The entity `IfcWallStandardCase`, a subtype of [`IfcWall`](AnyIfcWall). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcWall.WR1`, `IfcWallStandardCase.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWallStandardCase {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcWallStandardCase 323:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcWallStandardCase {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

/// The entity `IfcWindow`, a subtype of [`IfcBuildingElement`](AnyIfcBuildingElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWindow {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text.
    pub tag: Option<IfcIdentifier>,
    /// `IfcWindow.OverallHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindow.OverallWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_width: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcWindow 324:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 overall_height "OverallHeight" 10 overall_width "OverallWidth"
}

impl IfcWindow {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            overall_height: None,
            overall_width: None,
        }
    }
}
