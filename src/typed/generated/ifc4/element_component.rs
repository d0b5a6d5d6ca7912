// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcElementComponent` or one of its subtypes.
    AnyIfcElementComponent "IfcElementComponent":
    IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh
    IfcTendon IfcTendonAnchor IfcVibrationIsolator
}

/// The entity `IfcBuildingElementPart`, a subtype of `IfcElementComponent`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBuildingElementPart {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcBuildingElementPart.PredefinedType`: `IfcBuildingElementPartTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcBuildingElementPartTypeEnum>,
}

entity!(IfcBuildingElementPart: owner_history object_placement representation);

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

/// The entity `IfcDiscreteAccessory`, a subtype of `IfcElementComponent`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDiscreteAccessory {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcDiscreteAccessory.PredefinedType`: `IfcDiscreteAccessoryTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcDiscreteAccessoryTypeEnum>,
}

entity!(IfcDiscreteAccessory: owner_history object_placement representation);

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

/// The entity `IfcFastener`, a subtype of `IfcElementComponent`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFastener {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcFastener.PredefinedType`: `IfcFastenerTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcFastenerTypeEnum>,
}

entity!(IfcFastener: owner_history object_placement representation);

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

/// The entity `IfcMechanicalFastener`, a subtype of `IfcElementComponent`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMechanicalFastener {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcMechanicalFastener.NominalDiameter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "NominalDiameter", skip_serializing_if = "Option::is_none")]
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcMechanicalFastener.NominalLength`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "NominalLength", skip_serializing_if = "Option::is_none")]
    pub nominal_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcMechanicalFastener.PredefinedType`: `IfcMechanicalFastenerTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcMechanicalFastenerTypeEnum>,
}

entity!(IfcMechanicalFastener: owner_history object_placement representation);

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
    /// An `IfcReinforcingElement` or one of its subtypes.
    AnyIfcReinforcingElement "IfcReinforcingElement":
    IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor
}

/// The entity `IfcReinforcingBar`, a subtype of `IfcReinforcingElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReinforcingBar {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: `IfcLabel`.
    #[serde(rename = "SteelGrade", skip_serializing_if = "Option::is_none")]
    pub steel_grade: Option<IfcLabel>,
    /// `IfcReinforcingBar.NominalDiameter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "NominalDiameter", skip_serializing_if = "Option::is_none")]
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingBar.CrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "CrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingBar.BarLength`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BarLength", skip_serializing_if = "Option::is_none")]
    pub bar_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingBar.PredefinedType`: `IfcReinforcingBarTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcReinforcingBarTypeEnum>,
    /// `IfcReinforcingBar.BarSurface`: `IfcReinforcingBarSurfaceEnum`.
    #[serde(rename = "BarSurface", skip_serializing_if = "Option::is_none")]
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
}

entity!(IfcReinforcingBar: owner_history object_placement representation);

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

/// The entity `IfcReinforcingMesh`, a subtype of `IfcReinforcingElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReinforcingMesh {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: `IfcLabel`.
    #[serde(rename = "SteelGrade", skip_serializing_if = "Option::is_none")]
    pub steel_grade: Option<IfcLabel>,
    /// `IfcReinforcingMesh.MeshLength`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MeshLength", skip_serializing_if = "Option::is_none")]
    pub mesh_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.MeshWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MeshWidth", skip_serializing_if = "Option::is_none")]
    pub mesh_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.LongitudinalBarNominalDiameter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LongitudinalBarNominalDiameter", skip_serializing_if = "Option::is_none")]
    pub longitudinal_bar_nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.TransverseBarNominalDiameter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TransverseBarNominalDiameter", skip_serializing_if = "Option::is_none")]
    pub transverse_bar_nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.LongitudinalBarCrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "LongitudinalBarCrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub longitudinal_bar_cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingMesh.TransverseBarCrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "TransverseBarCrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub transverse_bar_cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingMesh.LongitudinalBarSpacing`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LongitudinalBarSpacing", skip_serializing_if = "Option::is_none")]
    pub longitudinal_bar_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.TransverseBarSpacing`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TransverseBarSpacing", skip_serializing_if = "Option::is_none")]
    pub transverse_bar_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMesh.PredefinedType`: `IfcReinforcingMeshTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcReinforcingMeshTypeEnum>,
}

entity!(IfcReinforcingMesh: owner_history object_placement representation);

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

/// The entity `IfcTendon`, a subtype of `IfcReinforcingElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTendon {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: `IfcLabel`.
    #[serde(rename = "SteelGrade", skip_serializing_if = "Option::is_none")]
    pub steel_grade: Option<IfcLabel>,
    /// `IfcTendon.PredefinedType`: `IfcTendonTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcTendonTypeEnum>,
    /// `IfcTendon.NominalDiameter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "NominalDiameter", skip_serializing_if = "Option::is_none")]
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcTendon.CrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "CrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcTendon.TensionForce`: `IfcForceMeasure`.
    #[serde(rename = "TensionForce", skip_serializing_if = "Option::is_none")]
    pub tension_force: Option<IfcForceMeasure>,
    /// `IfcTendon.PreStress`: `IfcPressureMeasure`.
    #[serde(rename = "PreStress", skip_serializing_if = "Option::is_none")]
    pub pre_stress: Option<IfcPressureMeasure>,
    /// `IfcTendon.FrictionCoefficient`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "FrictionCoefficient", skip_serializing_if = "Option::is_none")]
    pub friction_coefficient: Option<IfcNormalisedRatioMeasure>,
    /// `IfcTendon.AnchorageSlip`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "AnchorageSlip", skip_serializing_if = "Option::is_none")]
    pub anchorage_slip: Option<IfcPositiveLengthMeasure>,
    /// `IfcTendon.MinCurvatureRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MinCurvatureRadius", skip_serializing_if = "Option::is_none")]
    pub min_curvature_radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcTendon: owner_history object_placement representation);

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

/// The entity `IfcTendonAnchor`, a subtype of `IfcReinforcingElement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTendonAnchor {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcReinforcingElement.SteelGrade`: `IfcLabel`.
    #[serde(rename = "SteelGrade", skip_serializing_if = "Option::is_none")]
    pub steel_grade: Option<IfcLabel>,
    /// `IfcTendonAnchor.PredefinedType`: `IfcTendonAnchorTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcTendonAnchorTypeEnum>,
}

entity!(IfcTendonAnchor: owner_history object_placement representation);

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

/// The entity `IfcVibrationIsolator`, a subtype of `IfcElementComponent`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVibrationIsolator {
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
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcVibrationIsolator.PredefinedType`: `IfcVibrationIsolatorTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcVibrationIsolatorTypeEnum>,
}

entity!(IfcVibrationIsolator: owner_history object_placement representation);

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
