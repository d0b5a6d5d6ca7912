// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcMaterialDefinition` or one of its subtypes.
    AnyIfcMaterialDefinition "IfcMaterialDefinition":
    IfcMaterial IfcMaterialConstituent IfcMaterialConstituentSet IfcMaterialLayer IfcMaterialLayerWithOffsets
    IfcMaterialLayerSet IfcMaterialProfile IfcMaterialProfileWithOffsets IfcMaterialProfileSet
}

/// The entity `IfcMaterial`, a subtype of `IfcMaterialDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterial.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcMaterial.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterial.Category`: `IfcLabel`.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
}

entity!(IfcMaterial:);

impl IfcMaterial {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            category: None,
        }
    }
}

/// The entity `IfcMaterialConstituent`, a subtype of `IfcMaterialDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialConstituent {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialConstituent.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialConstituent.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialConstituent.Material`: `IfcMaterial`.
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcMaterialConstituent.Fraction`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "Fraction", skip_serializing_if = "Option::is_none")]
    pub fraction: Option<IfcNormalisedRatioMeasure>,
    /// `IfcMaterialConstituent.Category`: `IfcLabel`.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
}

entity!(IfcMaterialConstituent: material);

impl IfcMaterialConstituent {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            material: material.into(),
            fraction: None,
            category: None,
        }
    }
}

/// The entity `IfcMaterialConstituentSet`, a subtype of `IfcMaterialDefinition`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialConstituentSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialConstituentSet.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialConstituentSet.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialConstituentSet.MaterialConstituents`: `set [1:?] of IfcMaterialConstituent`.
    #[serde(rename = "MaterialConstituents", skip_serializing_if = "Option::is_none")]
    pub material_constituents: Option<Set<Link<IfcMaterialConstituent>>>,
}

entity!(IfcMaterialConstituentSet: material_constituents);

impl IfcMaterialConstituentSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            material_constituents: None,
        }
    }
}

group! {
    /// An `IfcMaterialLayer` or one of its subtypes.
    AnyIfcMaterialLayer "IfcMaterialLayer":
    IfcMaterialLayer IfcMaterialLayerWithOffsets
}

/// The entity `IfcMaterialLayer`, a subtype of `IfcMaterialDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayer {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "LayerThickness")]
    pub layer_thickness: IfcNonNegativeLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: `IfcLogical`.
    #[serde(rename = "IsVentilated", skip_serializing_if = "Option::is_none")]
    pub is_ventilated: Option<IfcLogical>,
    /// `IfcMaterialLayer.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialLayer.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialLayer.Category`: `IfcLabel`.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcMaterialLayer.Priority`: `IfcInteger`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
}

entity!(IfcMaterialLayer: material);

impl IfcMaterialLayer {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        layer_thickness: IfcNonNegativeLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            material: None,
            layer_thickness,
            is_ventilated: None,
            name: None,
            description: None,
            category: None,
            priority: None,
        }
    }
}

/// The entity `IfcMaterialLayerWithOffsets`, a subtype of `IfcMaterialLayer`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerWithOffsets {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "LayerThickness")]
    pub layer_thickness: IfcNonNegativeLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: `IfcLogical`.
    #[serde(rename = "IsVentilated", skip_serializing_if = "Option::is_none")]
    pub is_ventilated: Option<IfcLogical>,
    /// `IfcMaterialLayer.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialLayer.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialLayer.Category`: `IfcLabel`.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcMaterialLayer.Priority`: `IfcInteger`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialLayerWithOffsets.OffsetDirection`: `IfcLayerSetDirectionEnum`.
    #[serde(rename = "OffsetDirection")]
    pub offset_direction: IfcLayerSetDirectionEnum,
    /// `IfcMaterialLayerWithOffsets.OffsetValues`: `array [2:2] of IfcLengthMeasure`.
    #[serde(rename = "OffsetValues")]
    pub offset_values: List<IfcLengthMeasure>,
}

entity!(IfcMaterialLayerWithOffsets: material);

impl IfcMaterialLayerWithOffsets {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        layer_thickness: IfcNonNegativeLengthMeasure,
        offset_direction: IfcLayerSetDirectionEnum,
        offset_values: impl Into<List<IfcLengthMeasure>>,
    ) -> Self {
        Self {
            id: None,
            material: None,
            layer_thickness,
            is_ventilated: None,
            name: None,
            description: None,
            category: None,
            priority: None,
            offset_direction,
            offset_values: offset_values.into(),
        }
    }
}

/// The entity `IfcMaterialLayerSet`, a subtype of `IfcMaterialDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayerSet.MaterialLayers`: `list [1:?] of IfcMaterialLayer`.
    #[serde(rename = "MaterialLayers")]
    pub material_layers: List<Link<AnyIfcMaterialLayer>>,
    /// `IfcMaterialLayerSet.LayerSetName`: `IfcLabel`.
    #[serde(rename = "LayerSetName", skip_serializing_if = "Option::is_none")]
    pub layer_set_name: Option<IfcLabel>,
    /// `IfcMaterialLayerSet.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcMaterialLayerSet: material_layers);

impl IfcMaterialLayerSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material_layers: impl Into<List<Link<AnyIfcMaterialLayer>>>,
    ) -> Self {
        Self {
            id: None,
            material_layers: material_layers.into(),
            layer_set_name: None,
            description: None,
        }
    }
}

group! {
    /// An `IfcMaterialProfile` or one of its subtypes.
    AnyIfcMaterialProfile "IfcMaterialProfile":
    IfcMaterialProfile IfcMaterialProfileWithOffsets
}

/// The entity `IfcMaterialProfile`, a subtype of `IfcMaterialDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProfile {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProfile.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfile.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialProfile.Material`: `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialProfile.Profile`: `IfcProfileDef`.
    #[serde(rename = "Profile")]
    pub profile: Link<AnyIfcProfileDef>,
    /// `IfcMaterialProfile.Priority`: `IfcInteger`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialProfile.Category`: `IfcLabel`.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
}

entity!(IfcMaterialProfile: material profile);

impl IfcMaterialProfile {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile: impl Into<Link<AnyIfcProfileDef>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            material: None,
            profile: profile.into(),
            priority: None,
            category: None,
        }
    }
}

/// The entity `IfcMaterialProfileWithOffsets`, a subtype of `IfcMaterialProfile`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProfileWithOffsets {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProfile.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfile.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialProfile.Material`: `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialProfile.Profile`: `IfcProfileDef`.
    #[serde(rename = "Profile")]
    pub profile: Link<AnyIfcProfileDef>,
    /// `IfcMaterialProfile.Priority`: `IfcInteger`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialProfile.Category`: `IfcLabel`.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcMaterialProfileWithOffsets.OffsetValues`: `array [2:2] of IfcLengthMeasure`.
    #[serde(rename = "OffsetValues")]
    pub offset_values: List<IfcLengthMeasure>,
}

entity!(IfcMaterialProfileWithOffsets: material profile);

impl IfcMaterialProfileWithOffsets {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile: impl Into<Link<AnyIfcProfileDef>>,
        offset_values: impl Into<List<IfcLengthMeasure>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            material: None,
            profile: profile.into(),
            priority: None,
            category: None,
            offset_values: offset_values.into(),
        }
    }
}

/// The entity `IfcMaterialProfileSet`, a subtype of `IfcMaterialDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProfileSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProfileSet.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfileSet.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialProfileSet.MaterialProfiles`: `list [1:?] of IfcMaterialProfile`.
    #[serde(rename = "MaterialProfiles")]
    pub material_profiles: List<Link<AnyIfcMaterialProfile>>,
    /// `IfcMaterialProfileSet.CompositeProfile`: `IfcCompositeProfileDef`.
    #[serde(rename = "CompositeProfile", skip_serializing_if = "Option::is_none")]
    pub composite_profile: Option<Link<IfcCompositeProfileDef>>,
}

entity!(IfcMaterialProfileSet: material_profiles composite_profile);

impl IfcMaterialProfileSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material_profiles: impl Into<List<Link<AnyIfcMaterialProfile>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            material_profiles: material_profiles.into(),
            composite_profile: None,
        }
    }
}
