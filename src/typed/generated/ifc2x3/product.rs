// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProduct` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProduct "IfcProduct":
    0 IfcAnnotation 1 IfcBeam 2 IfcBuildingElementPart 3 IfcReinforcingBar 4 IfcReinforcingMesh 5 IfcTendon
    6 IfcTendonAnchor 7 IfcBuildingElementProxy 8 IfcColumn 9 IfcCovering 10 IfcCurtainWall 11 IfcDoor 12 IfcFooting
    13 IfcMember 14 IfcPile 15 IfcPlate 16 IfcRailing 17 IfcRamp 18 IfcRampFlight 19 IfcRoof 20 IfcSlab 21 IfcStair
    22 IfcStairFlight 23 IfcWall 24 IfcWallStandardCase 25 IfcWindow 26 IfcDistributionElement
    27 IfcDistributionControlElement 28 IfcDistributionFlowElement 29 IfcDistributionChamberElement
    30 IfcEnergyConversionDevice 31 IfcFlowController 32 IfcElectricDistributionPoint 33 IfcFlowFitting
    34 IfcFlowMovingDevice 35 IfcFlowSegment 36 IfcFlowStorageDevice 37 IfcFlowTerminal 38 IfcFlowTreatmentDevice
    39 IfcElectricalElement 40 IfcElementAssembly 41 IfcDiscreteAccessory 42 IfcFastener 43 IfcMechanicalFastener
    44 IfcEquipmentElement 45 IfcProjectionElement 46 IfcChamferEdgeFeature 47 IfcRoundedEdgeFeature
    48 IfcOpeningElement 49 IfcFurnishingElement 50 IfcTransportElement 51 IfcVirtualElement 52 IfcGrid
    53 IfcDistributionPort 54 IfcProxy 55 IfcBuilding 56 IfcBuildingStorey 57 IfcSite 58 IfcSpace
    59 IfcStructuralLinearAction 60 IfcStructuralLinearActionVarying 61 IfcStructuralPlanarAction
    62 IfcStructuralPlanarActionVarying 63 IfcStructuralPointAction 64 IfcStructuralPointReaction
    65 IfcStructuralCurveConnection 66 IfcStructuralPointConnection 67 IfcStructuralSurfaceConnection
    68 IfcStructuralCurveMember 69 IfcStructuralCurveMemberVarying 70 IfcStructuralSurfaceMember
    71 IfcStructuralSurfaceMemberVarying
}

/// The entity `IfcAnnotation`, a subtype of [`IfcProduct`](AnyIfcProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAnnotation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
}

entity!(IfcAnnotation, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcAnnotation {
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
        }
    }
}

/// The entity `IfcGrid`, a subtype of [`IfcProduct`](AnyIfcProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcGrid.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGrid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`. It must have a value (`IfcGrid.WR41`).
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcGrid.UAxes`: a list of 1 or more different items, each an `IfcGridAxis`.
    #[serde(rename = "UAxes")]
    pub u_axes: List<Link<IfcGridAxis>>,
    /// `IfcGrid.VAxes`: a list of 1 or more different items, each an `IfcGridAxis`.
    #[serde(rename = "VAxes")]
    pub v_axes: List<Link<IfcGridAxis>>,
    /// `IfcGrid.WAxes`: a list of 1 or more different items, each an `IfcGridAxis`.
    #[serde(rename = "WAxes", skip_serializing_if = "Option::is_none")]
    pub w_axes: Option<List<Link<IfcGridAxis>>>,
}

entity!(IfcGrid, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation u_axes v_axes w_axes);

impl IfcGrid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        u_axes: impl Into<List<Link<IfcGridAxis>>>,
        v_axes: impl Into<List<Link<IfcGridAxis>>>,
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
            u_axes: u_axes.into(),
            v_axes: v_axes.into(),
            w_axes: None,
        }
    }
}

group! {
    /// An `IfcPort` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPort "IfcPort":
    0 IfcDistributionPort
}

/// The entity `IfcDistributionPort`, a subtype of [`IfcPort`](AnyIfcPort). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDistributionPort {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcDistributionPort.FlowDirection`: an `IfcFlowDirectionEnum`.
    #[serde(rename = "FlowDirection", skip_serializing_if = "Option::is_none")]
    pub flow_direction: Option<IfcFlowDirectionEnum>,
}

entity!(IfcDistributionPort, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcDistributionPort {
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
            flow_direction: None,
        }
    }
}

/// The entity `IfcProxy`, a subtype of [`IfcProduct`](AnyIfcProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcProxy.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProxy {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcProxy.WR1`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcProxy.ProxyType`: an `IfcObjectTypeEnum`.
    #[serde(rename = "ProxyType")]
    pub proxy_type: IfcObjectTypeEnum,
    /// `IfcProxy.Tag`: an `IfcLabel`, which is text.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
}

entity!(IfcProxy, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcProxy {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        proxy_type: IfcObjectTypeEnum,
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
            proxy_type,
            tag: None,
        }
    }
}

group! {
    /// An `IfcSpatialStructureElement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSpatialStructureElement "IfcSpatialStructureElement":
    0 IfcBuilding 1 IfcBuildingStorey 2 IfcSite 3 IfcSpace
}

/// The entity `IfcBuilding`, a subtype of [`IfcSpatialStructureElement`](AnyIfcSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcSpatialStructureElement.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBuilding {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialStructureElement.LongName`: an `IfcLabel`, which is text.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: an `IfcElementCompositionEnum`.
    #[serde(rename = "CompositionType")]
    pub composition_type: IfcElementCompositionEnum,
    /// `IfcBuilding.ElevationOfRefHeight`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ElevationOfRefHeight", skip_serializing_if = "Option::is_none")]
    pub elevation_of_ref_height: Option<IfcLengthMeasure>,
    /// `IfcBuilding.ElevationOfTerrain`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ElevationOfTerrain", skip_serializing_if = "Option::is_none")]
    pub elevation_of_terrain: Option<IfcLengthMeasure>,
    /// `IfcBuilding.BuildingAddress`: an `IfcPostalAddress`.
    #[serde(rename = "BuildingAddress", skip_serializing_if = "Option::is_none")]
    pub building_address: Option<Link<IfcPostalAddress>>,
}

entity!(IfcBuilding, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation building_address);

impl IfcBuilding {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        composition_type: IfcElementCompositionEnum,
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
            long_name: None,
            composition_type,
            elevation_of_ref_height: None,
            elevation_of_terrain: None,
            building_address: None,
        }
    }
}

/// The entity `IfcBuildingStorey`, a subtype of [`IfcSpatialStructureElement`](AnyIfcSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcSpatialStructureElement.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBuildingStorey {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialStructureElement.LongName`: an `IfcLabel`, which is text.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: an `IfcElementCompositionEnum`.
    #[serde(rename = "CompositionType")]
    pub composition_type: IfcElementCompositionEnum,
    /// `IfcBuildingStorey.Elevation`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Elevation", skip_serializing_if = "Option::is_none")]
    pub elevation: Option<IfcLengthMeasure>,
}

entity!(IfcBuildingStorey, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcBuildingStorey {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        composition_type: IfcElementCompositionEnum,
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
            long_name: None,
            composition_type,
            elevation: None,
        }
    }
}

/// The entity `IfcSite`, a subtype of [`IfcSpatialStructureElement`](AnyIfcSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcSpatialStructureElement.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSite {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialStructureElement.LongName`: an `IfcLabel`, which is text.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: an `IfcElementCompositionEnum`.
    #[serde(rename = "CompositionType")]
    pub composition_type: IfcElementCompositionEnum,
    /// `IfcSite.RefLatitude`: an `IfcCompoundPlaneAngleMeasure`, which is a list of 3 to 4 items, each an `i64`.
    #[serde(rename = "RefLatitude", skip_serializing_if = "Option::is_none")]
    pub ref_latitude: Option<IfcCompoundPlaneAngleMeasure>,
    /// `IfcSite.RefLongitude`: an `IfcCompoundPlaneAngleMeasure`, which is a list of 3 to 4 items, each an `i64`.
    #[serde(rename = "RefLongitude", skip_serializing_if = "Option::is_none")]
    pub ref_longitude: Option<IfcCompoundPlaneAngleMeasure>,
    /// `IfcSite.RefElevation`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "RefElevation", skip_serializing_if = "Option::is_none")]
    pub ref_elevation: Option<IfcLengthMeasure>,
    /// `IfcSite.LandTitleNumber`: an `IfcLabel`, which is text.
    #[serde(rename = "LandTitleNumber", skip_serializing_if = "Option::is_none")]
    pub land_title_number: Option<IfcLabel>,
    /// `IfcSite.SiteAddress`: an `IfcPostalAddress`.
    #[serde(rename = "SiteAddress", skip_serializing_if = "Option::is_none")]
    pub site_address: Option<Link<IfcPostalAddress>>,
}

entity!(IfcSite, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation site_address);

impl IfcSite {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        composition_type: IfcElementCompositionEnum,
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
            long_name: None,
            composition_type,
            ref_latitude: None,
            ref_longitude: None,
            ref_elevation: None,
            land_title_number: None,
            site_address: None,
        }
    }
}

/// The entity `IfcSpace`, a subtype of [`IfcSpatialStructureElement`](AnyIfcSpatialStructureElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcSpatialStructureElement.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcSpatialStructureElement.LongName`: an `IfcLabel`, which is text.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcSpatialStructureElement.CompositionType`: an `IfcElementCompositionEnum`.
    #[serde(rename = "CompositionType")]
    pub composition_type: IfcElementCompositionEnum,
    /// `IfcSpace.InteriorOrExteriorSpace`: an `IfcInternalOrExternalEnum`.
    #[serde(rename = "InteriorOrExteriorSpace")]
    pub interior_or_exterior_space: IfcInternalOrExternalEnum,
    /// `IfcSpace.ElevationWithFlooring`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ElevationWithFlooring", skip_serializing_if = "Option::is_none")]
    pub elevation_with_flooring: Option<IfcLengthMeasure>,
}

entity!(IfcSpace, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation);

impl IfcSpace {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        composition_type: IfcElementCompositionEnum,
        interior_or_exterior_space: IfcInternalOrExternalEnum,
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
            long_name: None,
            composition_type,
            interior_or_exterior_space,
            elevation_with_flooring: None,
        }
    }
}
