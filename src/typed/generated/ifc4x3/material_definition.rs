// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcMaterialDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialDefinition.htm).
    AnyIfcMaterialDefinition "IfcMaterialDefinition":
    0 IfcMaterial 1 IfcMaterialConstituent 2 IfcMaterialConstituentSet 3 IfcMaterialLayer
    4 IfcMaterialLayerWithOffsets 5 IfcMaterialLayerSet 6 IfcMaterialProfile 7 IfcMaterialProfileWithOffsets
    8 IfcMaterialProfileSet
}

/// The entity `IfcMaterial`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterial.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterial.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcMaterial.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterial.Category`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
}

entity!(IfcMaterial, |this| None, Some(this.name.as_str()););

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

/// The entity `IfcMaterialConstituent`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialConstituent.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialConstituent {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialConstituent.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialConstituent.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialConstituent.Material`: an `IfcMaterial`.
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcMaterialConstituent.Fraction`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Fraction", skip_serializing_if = "Option::is_none")]
    pub fraction: Option<IfcNormalisedRatioMeasure>,
    /// `IfcMaterialConstituent.Category`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
}

entity!(IfcMaterialConstituent, |this| None, this.name.as_deref(); material);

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

/// The entity `IfcMaterialConstituentSet`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialConstituentSet.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialConstituentSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialConstituentSet.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialConstituentSet.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialConstituentSet.MaterialConstituents`: a set of 1 or more items, each an `IfcMaterialConstituent`.
    #[serde(rename = "MaterialConstituents", skip_serializing_if = "Option::is_none")]
    pub material_constituents: Option<Set<Link<IfcMaterialConstituent>>>,
}

entity!(IfcMaterialConstituentSet, |this| None, this.name.as_deref(); material_constituents);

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
    /// An `IfcMaterialLayer` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialLayer.htm).
    AnyIfcMaterialLayer "IfcMaterialLayer":
    0 IfcMaterialLayer 1 IfcMaterialLayerWithOffsets
}

/// The entity `IfcMaterialLayer`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialLayer.htm).
///
/// Its rules: `IfcMaterialLayer.NormalizedPriority`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayer {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: an `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "LayerThickness")]
    pub layer_thickness: IfcNonNegativeLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "IsVentilated", skip_serializing_if = "Option::is_none")]
    pub is_ventilated: Option<IfcLogical>,
    /// `IfcMaterialLayer.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialLayer.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialLayer.Category`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcMaterialLayer.Priority`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
}

entity!(IfcMaterialLayer, |this| None, this.name.as_deref(); material);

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

/// The entity `IfcMaterialLayerWithOffsets`, a subtype of [`IfcMaterialLayer`](AnyIfcMaterialLayer). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialLayerWithOffsets.htm).
///
/// Its rules: `IfcMaterialLayer.NormalizedPriority`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerWithOffsets {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: an `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "LayerThickness")]
    pub layer_thickness: IfcNonNegativeLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "IsVentilated", skip_serializing_if = "Option::is_none")]
    pub is_ventilated: Option<IfcLogical>,
    /// `IfcMaterialLayer.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialLayer.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialLayer.Category`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcMaterialLayer.Priority`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialLayerWithOffsets.OffsetDirection`: an `IfcLayerSetDirectionEnum`.
    #[serde(rename = "OffsetDirection")]
    pub offset_direction: IfcLayerSetDirectionEnum,
    /// `IfcMaterialLayerWithOffsets.OffsetValues`: a list of 2 items, each an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "OffsetValues")]
    pub offset_values: List<IfcLengthMeasure>,
}

entity!(IfcMaterialLayerWithOffsets, |this| None, this.name.as_deref(); material);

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

/// The entity `IfcMaterialLayerSet`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialLayerSet.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayerSet.MaterialLayers`: a list of 1 or more items, each an `IfcMaterialLayer`.
    #[serde(rename = "MaterialLayers")]
    pub material_layers: List<Link<AnyIfcMaterialLayer>>,
    /// `IfcMaterialLayerSet.LayerSetName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LayerSetName", skip_serializing_if = "Option::is_none")]
    pub layer_set_name: Option<IfcLabel>,
    /// `IfcMaterialLayerSet.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
}

entity!(IfcMaterialLayerSet, |_| None, None; material_layers);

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
    /// An `IfcMaterialProfile` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProfile.htm).
    AnyIfcMaterialProfile "IfcMaterialProfile":
    0 IfcMaterialProfile 1 IfcMaterialProfileWithOffsets
}

/// The entity `IfcMaterialProfile`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProfile.htm).
///
/// Its rules: `IfcMaterialProfile.NormalizedPriority`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProfile {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProfile.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfile.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialProfile.Material`: an `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialProfile.Profile`: an `IfcProfileDef`.
    #[serde(rename = "Profile")]
    pub profile: Link<AnyIfcProfileDef>,
    /// `IfcMaterialProfile.Priority`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialProfile.Category`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
}

entity!(IfcMaterialProfile, |this| None, this.name.as_deref(); material profile);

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

/// The entity `IfcMaterialProfileWithOffsets`, a subtype of [`IfcMaterialProfile`](AnyIfcMaterialProfile). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProfileWithOffsets.htm).
///
/// Its rules: `IfcMaterialProfile.NormalizedPriority`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProfileWithOffsets {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProfile.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfile.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialProfile.Material`: an `IfcMaterial`.
    #[serde(rename = "Material", skip_serializing_if = "Option::is_none")]
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialProfile.Profile`: an `IfcProfileDef`.
    #[serde(rename = "Profile")]
    pub profile: Link<AnyIfcProfileDef>,
    /// `IfcMaterialProfile.Priority`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Priority", skip_serializing_if = "Option::is_none")]
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialProfile.Category`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Category", skip_serializing_if = "Option::is_none")]
    pub category: Option<IfcLabel>,
    /// `IfcMaterialProfileWithOffsets.OffsetValues`: a list of 2 items, each an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "OffsetValues")]
    pub offset_values: List<IfcLengthMeasure>,
}

entity!(IfcMaterialProfileWithOffsets, |this| None, this.name.as_deref(); material profile);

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

/// The entity `IfcMaterialProfileSet`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProfileSet.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProfileSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProfileSet.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfileSet.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcMaterialProfileSet.MaterialProfiles`: a list of 1 or more items, each an `IfcMaterialProfile`.
    #[serde(rename = "MaterialProfiles")]
    pub material_profiles: List<Link<AnyIfcMaterialProfile>>,
    /// `IfcMaterialProfileSet.CompositeProfile`: an `IfcCompositeProfileDef`.
    #[serde(rename = "CompositeProfile", skip_serializing_if = "Option::is_none")]
    pub composite_profile: Option<Link<IfcCompositeProfileDef>>,
}

entity!(IfcMaterialProfileSet, |this| None, this.name.as_deref(); material_profiles composite_profile);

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
