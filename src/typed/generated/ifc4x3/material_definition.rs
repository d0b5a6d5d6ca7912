// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcMaterialDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialDefinition.htm).
    AnyIfcMaterialDefinition "IfcMaterialDefinition" from 43:
    0 IfcMaterial 1 IfcMaterialConstituent 2 IfcMaterialConstituentSet 3 IfcMaterialLayer
    4 IfcMaterialLayerWithOffsets 5 IfcMaterialLayerSet 6 IfcMaterialProfile 7 IfcMaterialProfileWithOffsets
    8 IfcMaterialProfileSet
}

/// The entity `IfcMaterial`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterial.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterial.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcMaterial.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterial.Category`: an `IfcLabel`, which is text of at most 255 characters.
    pub category: Option<IfcLabel>,
}

entity! {
    IfcMaterial 43:
    0 id "id" 1 name "Name" 2 description "Description" 3 category "Category"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialConstituent {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialConstituent.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcMaterialConstituent.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterialConstituent.Material`: an `IfcMaterial`.
    pub material: Link<IfcMaterial>,
    /// `IfcMaterialConstituent.Fraction`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub fraction: Option<IfcNormalisedRatioMeasure>,
    /// `IfcMaterialConstituent.Category`: an `IfcLabel`, which is text of at most 255 characters.
    pub category: Option<IfcLabel>,
}

entity! {
    IfcMaterialConstituent 44:
    0 id "id" 1 name "Name" 2 description "Description" 3 material "Material" 4 fraction "Fraction"
    5 category "Category"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcMaterialConstituentSet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialConstituentSet.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcMaterialConstituentSet.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterialConstituentSet.MaterialConstituents`: a set of 1 or more items, each an `IfcMaterialConstituent`.
    pub material_constituents: Option<Set<Link<IfcMaterialConstituent>>>,
}

entity! {
    IfcMaterialConstituentSet 45:
    0 id "id" 1 name "Name" 2 description "Description" 3 material_constituents "MaterialConstituents"
}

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
    AnyIfcMaterialLayer "IfcMaterialLayer" from 46:
    0 IfcMaterialLayer 1 IfcMaterialLayerWithOffsets
}

/// The entity `IfcMaterialLayer`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialLayer.htm).
///
/// Its rules: `IfcMaterialLayer.NormalizedPriority`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialLayer {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: an `IfcMaterial`.
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub layer_thickness: IfcNonNegativeLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: an `IfcLogical`, which is true, false or unknown.
    pub is_ventilated: Option<IfcLogical>,
    /// `IfcMaterialLayer.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcMaterialLayer.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterialLayer.Category`: an `IfcLabel`, which is text of at most 255 characters.
    pub category: Option<IfcLabel>,
    /// `IfcMaterialLayer.Priority`: an `IfcInteger`, which is an `i64`.
    pub priority: Option<IfcInteger>,
}

entity! {
    IfcMaterialLayer 46:
    0 id "id" 1 material "Material" 2 layer_thickness "LayerThickness" 3 is_ventilated "IsVentilated" 4 name "Name"
    5 description "Description" 6 category "Category" 7 priority "Priority"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialLayerWithOffsets {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialLayer.Material`: an `IfcMaterial`.
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialLayer.LayerThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub layer_thickness: IfcNonNegativeLengthMeasure,
    /// `IfcMaterialLayer.IsVentilated`: an `IfcLogical`, which is true, false or unknown.
    pub is_ventilated: Option<IfcLogical>,
    /// `IfcMaterialLayer.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcMaterialLayer.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterialLayer.Category`: an `IfcLabel`, which is text of at most 255 characters.
    pub category: Option<IfcLabel>,
    /// `IfcMaterialLayer.Priority`: an `IfcInteger`, which is an `i64`.
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialLayerWithOffsets.OffsetDirection`: an `IfcLayerSetDirectionEnum`.
    pub offset_direction: IfcLayerSetDirectionEnum,
    /// `IfcMaterialLayerWithOffsets.OffsetValues`: a list of 2 items, each an `IfcLengthMeasure`, which is an `f64`.
    pub offset_values: List<IfcLengthMeasure>,
}

entity! {
    IfcMaterialLayerWithOffsets 47:
    0 id "id" 1 material "Material" 2 layer_thickness "LayerThickness" 3 is_ventilated "IsVentilated" 4 name "Name"
    5 description "Description" 6 category "Category" 7 priority "Priority" 8 offset_direction "OffsetDirection"
    9 offset_values "OffsetValues"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialLayerSet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialLayerSet.MaterialLayers`: a list of 1 or more items, each an `IfcMaterialLayer`.
    pub material_layers: List<Link<AnyIfcMaterialLayer>>,
    /// `IfcMaterialLayerSet.LayerSetName`: an `IfcLabel`, which is text of at most 255 characters.
    pub layer_set_name: Option<IfcLabel>,
    /// `IfcMaterialLayerSet.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
}

entity! {
    IfcMaterialLayerSet 48:
    0 id "id" 1 material_layers "MaterialLayers" 2 layer_set_name "LayerSetName" 3 description "Description"
}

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
    AnyIfcMaterialProfile "IfcMaterialProfile" from 49:
    0 IfcMaterialProfile 1 IfcMaterialProfileWithOffsets
}

/// The entity `IfcMaterialProfile`, a subtype of [`IfcMaterialDefinition`](AnyIfcMaterialDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProfile.htm).
///
/// Its rules: `IfcMaterialProfile.NormalizedPriority`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialProfile {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProfile.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfile.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterialProfile.Material`: an `IfcMaterial`.
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialProfile.Profile`: an `IfcProfileDef`.
    pub profile: Link<AnyIfcProfileDef>,
    /// `IfcMaterialProfile.Priority`: an `IfcInteger`, which is an `i64`.
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialProfile.Category`: an `IfcLabel`, which is text of at most 255 characters.
    pub category: Option<IfcLabel>,
}

entity! {
    IfcMaterialProfile 49:
    0 id "id" 1 name "Name" 2 description "Description" 3 material "Material" 4 profile "Profile"
    5 priority "Priority" 6 category "Category"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialProfileWithOffsets {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProfile.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfile.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterialProfile.Material`: an `IfcMaterial`.
    pub material: Option<Link<IfcMaterial>>,
    /// `IfcMaterialProfile.Profile`: an `IfcProfileDef`.
    pub profile: Link<AnyIfcProfileDef>,
    /// `IfcMaterialProfile.Priority`: an `IfcInteger`, which is an `i64`.
    pub priority: Option<IfcInteger>,
    /// `IfcMaterialProfile.Category`: an `IfcLabel`, which is text of at most 255 characters.
    pub category: Option<IfcLabel>,
    /// `IfcMaterialProfileWithOffsets.OffsetValues`: a list of 2 items, each an `IfcLengthMeasure`, which is an `f64`.
    pub offset_values: List<IfcLengthMeasure>,
}

entity! {
    IfcMaterialProfileWithOffsets 50:
    0 id "id" 1 name "Name" 2 description "Description" 3 material "Material" 4 profile "Profile"
    5 priority "Priority" 6 category "Category" 7 offset_values "OffsetValues"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialProfileSet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProfileSet.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcMaterialProfileSet.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcMaterialProfileSet.MaterialProfiles`: a list of 1 or more items, each an `IfcMaterialProfile`.
    pub material_profiles: List<Link<AnyIfcMaterialProfile>>,
    /// `IfcMaterialProfileSet.CompositeProfile`: an `IfcCompositeProfileDef`.
    pub composite_profile: Option<Link<IfcCompositeProfileDef>>,
}

entity! {
    IfcMaterialProfileSet 51:
    0 id "id" 1 name "Name" 2 description "Description" 3 material_profiles "MaterialProfiles"
    4 composite_profile "CompositeProfile"
}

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
