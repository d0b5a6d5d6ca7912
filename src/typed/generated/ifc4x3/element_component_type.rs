// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcElementComponentType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcElementComponentType.htm).
    AnyIfcElementComponentType "IfcElementComponentType" from 630:
    0 IfcBuildingElementPartType 1 IfcDiscreteAccessoryType 2 IfcFastenerType 3 IfcImpactProtectionDeviceType
    4 IfcMechanicalFastenerType 5 IfcReinforcingBarType 6 IfcReinforcingMeshType 7 IfcTendonAnchorType
    8 IfcTendonConduitType 9 IfcTendonType 10 IfcSignType 11 IfcVibrationDamperType 12 IfcVibrationIsolatorType
}

/// The entity `IfcBuildingElementPartType`, a subtype of [`IfcElementComponentType`](AnyIfcElementComponentType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBuildingElementPartType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcBuildingElementPartType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBuildingElementPartType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcBuildingElementPartType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcBuildingElementPartType.PredefinedType`: an `IfcBuildingElementPartTypeEnum`.
    pub predefined_type: IfcBuildingElementPartTypeEnum,
}

entity! {
    IfcBuildingElementPartType 630:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcBuildingElementPartType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcBuildingElementPartTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcDiscreteAccessoryType`, a subtype of [`IfcElementComponentType`](AnyIfcElementComponentType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDiscreteAccessoryType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcDiscreteAccessoryType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDiscreteAccessoryType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcDiscreteAccessoryType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcDiscreteAccessoryType.PredefinedType`: an `IfcDiscreteAccessoryTypeEnum`.
    pub predefined_type: IfcDiscreteAccessoryTypeEnum,
}

entity! {
    IfcDiscreteAccessoryType 631:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcDiscreteAccessoryType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcDiscreteAccessoryTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcFastenerType`, a subtype of [`IfcElementComponentType`](AnyIfcElementComponentType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFastenerType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcFastenerType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFastenerType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcFastenerType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcFastenerType.PredefinedType`: an `IfcFastenerTypeEnum`.
    pub predefined_type: IfcFastenerTypeEnum,
}

entity! {
    IfcFastenerType 632:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcFastenerType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcFastenerTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcImpactProtectionDeviceType`, a subtype of [`IfcElementComponentType`](AnyIfcElementComponentType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcImpactProtectionDeviceType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcImpactProtectionDeviceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcImpactProtectionDeviceType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcImpactProtectionDeviceType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcImpactProtectionDeviceType.PredefinedType`: an `IfcImpactProtectionDeviceTypeEnum`.
    pub predefined_type: IfcImpactProtectionDeviceTypeEnum,
}

entity! {
    IfcImpactProtectionDeviceType 633:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcImpactProtectionDeviceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcImpactProtectionDeviceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcMechanicalFastenerType`, a subtype of [`IfcElementComponentType`](AnyIfcElementComponentType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMechanicalFastenerType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcMechanicalFastenerType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMechanicalFastenerType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcMechanicalFastenerType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcMechanicalFastenerType.PredefinedType`: an `IfcMechanicalFastenerTypeEnum`.
    pub predefined_type: IfcMechanicalFastenerTypeEnum,
    /// `IfcMechanicalFastenerType.NominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcMechanicalFastenerType.NominalLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_length: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcMechanicalFastenerType 634:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType" 11 nominal_diameter "NominalDiameter" 12 nominal_length "NominalLength"
}

impl IfcMechanicalFastenerType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcMechanicalFastenerTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
            nominal_diameter: None,
            nominal_length: None,
        }
    }
}

group! {
    /// An `IfcReinforcingElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcReinforcingElementType.htm).
    AnyIfcReinforcingElementType "IfcReinforcingElementType" from 635:
    0 IfcReinforcingBarType 1 IfcReinforcingMeshType 2 IfcTendonAnchorType 3 IfcTendonConduitType 4 IfcTendonType
}

/// The entity `IfcReinforcingBarType`, a subtype of [`IfcReinforcingElementType`](AnyIfcReinforcingElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcReinforcingBarType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcReinforcingBarType.BendingShapeCodeProvided`, `IfcReinforcingBarType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcingBarType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcReinforcingBarType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcReinforcingBarType.PredefinedType`: an `IfcReinforcingBarTypeEnum`.
    pub predefined_type: IfcReinforcingBarTypeEnum,
    /// `IfcReinforcingBarType.NominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingBarType.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingBarType.BarLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub bar_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingBarType.BarSurface`: an `IfcReinforcingBarSurfaceEnum`.
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
    /// `IfcReinforcingBarType.BendingShapeCode`: an `IfcLabel`, which is text of at most 255 characters.
    pub bending_shape_code: Option<IfcLabel>,
    /// `IfcReinforcingBarType.BendingParameters`: a list of 1 or more items, each an `IfcBendingParameterSelect`.
    pub bending_parameters: Option<List<IfcBendingParameterSelect>>,
}

entity! {
    IfcReinforcingBarType 635:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType" 11 nominal_diameter "NominalDiameter" 12 cross_section_area "CrossSectionArea"
    13 bar_length "BarLength" 14 bar_surface "BarSurface" 15 bending_shape_code "BendingShapeCode"
    16 bending_parameters "BendingParameters"
}

impl IfcReinforcingBarType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcReinforcingBarTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
            nominal_diameter: None,
            cross_section_area: None,
            bar_length: None,
            bar_surface: None,
            bending_shape_code: None,
            bending_parameters: None,
        }
    }
}

/// The entity `IfcReinforcingMeshType`, a subtype of [`IfcReinforcingElementType`](AnyIfcReinforcingElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcReinforcingMeshType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcReinforcingMeshType.BendingShapeCodeProvided`, `IfcReinforcingMeshType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcingMeshType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcReinforcingMeshType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcReinforcingMeshType.PredefinedType`: an `IfcReinforcingMeshTypeEnum`.
    pub predefined_type: IfcReinforcingMeshTypeEnum,
    /// `IfcReinforcingMeshType.MeshLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub mesh_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMeshType.MeshWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub mesh_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMeshType.LongitudinalBarNominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub longitudinal_bar_nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMeshType.TransverseBarNominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub transverse_bar_nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMeshType.LongitudinalBarCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub longitudinal_bar_cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingMeshType.TransverseBarCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub transverse_bar_cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcReinforcingMeshType.LongitudinalBarSpacing`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub longitudinal_bar_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMeshType.TransverseBarSpacing`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub transverse_bar_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcingMeshType.BendingShapeCode`: an `IfcLabel`, which is text of at most 255 characters.
    pub bending_shape_code: Option<IfcLabel>,
    /// `IfcReinforcingMeshType.BendingParameters`: a list of 1 or more items, each an `IfcBendingParameterSelect`.
    pub bending_parameters: Option<List<IfcBendingParameterSelect>>,
}

entity! {
    IfcReinforcingMeshType 636:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType" 11 mesh_length "MeshLength" 12 mesh_width "MeshWidth"
    13 longitudinal_bar_nominal_diameter "LongitudinalBarNominalDiameter"
    14 transverse_bar_nominal_diameter "TransverseBarNominalDiameter"
    15 longitudinal_bar_cross_section_area "LongitudinalBarCrossSectionArea"
    16 transverse_bar_cross_section_area "TransverseBarCrossSectionArea"
    17 longitudinal_bar_spacing "LongitudinalBarSpacing" 18 transverse_bar_spacing "TransverseBarSpacing"
    19 bending_shape_code "BendingShapeCode" 20 bending_parameters "BendingParameters"
}

impl IfcReinforcingMeshType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcReinforcingMeshTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
            mesh_length: None,
            mesh_width: None,
            longitudinal_bar_nominal_diameter: None,
            transverse_bar_nominal_diameter: None,
            longitudinal_bar_cross_section_area: None,
            transverse_bar_cross_section_area: None,
            longitudinal_bar_spacing: None,
            transverse_bar_spacing: None,
            bending_shape_code: None,
            bending_parameters: None,
        }
    }
}

/// The entity `IfcTendonAnchorType`, a subtype of [`IfcReinforcingElementType`](AnyIfcReinforcingElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTendonAnchorType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcTendonAnchorType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTendonAnchorType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTendonAnchorType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcTendonAnchorType.PredefinedType`: an `IfcTendonAnchorTypeEnum`.
    pub predefined_type: IfcTendonAnchorTypeEnum,
}

entity! {
    IfcTendonAnchorType 637:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcTendonAnchorType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcTendonAnchorTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcTendonConduitType`, a subtype of [`IfcReinforcingElementType`](AnyIfcReinforcingElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTendonConduitType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcTendonConduitType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTendonConduitType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTendonConduitType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcTendonConduitType.PredefinedType`: an `IfcTendonConduitTypeEnum`.
    pub predefined_type: IfcTendonConduitTypeEnum,
}

entity! {
    IfcTendonConduitType 638:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcTendonConduitType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcTendonConduitTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcTendonType`, a subtype of [`IfcReinforcingElementType`](AnyIfcReinforcingElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTendonType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcTendonType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTendonType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTendonType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcTendonType.PredefinedType`: an `IfcTendonTypeEnum`.
    pub predefined_type: IfcTendonTypeEnum,
    /// `IfcTendonType.NominalDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcTendonType.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcTendonType.SheathDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub sheath_diameter: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcTendonType 639:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType" 11 nominal_diameter "NominalDiameter" 12 cross_section_area "CrossSectionArea"
    13 sheath_diameter "SheathDiameter"
}

impl IfcTendonType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcTendonTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
            nominal_diameter: None,
            cross_section_area: None,
            sheath_diameter: None,
        }
    }
}

/// The entity `IfcSignType`, a subtype of [`IfcElementComponentType`](AnyIfcElementComponentType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSignType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcSignType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSignType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSignType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcSignType.PredefinedType`: an `IfcSignTypeEnum`.
    pub predefined_type: IfcSignTypeEnum,
}

entity! {
    IfcSignType 640:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcSignType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcSignTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcVibrationDamperType`, a subtype of [`IfcElementComponentType`](AnyIfcElementComponentType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcVibrationDamperType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcVibrationDamperType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcVibrationDamperType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcVibrationDamperType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcVibrationDamperType.PredefinedType`: an `IfcVibrationDamperTypeEnum`.
    pub predefined_type: IfcVibrationDamperTypeEnum,
}

entity! {
    IfcVibrationDamperType 641:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcVibrationDamperType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcVibrationDamperTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcVibrationIsolatorType`, a subtype of [`IfcElementComponentType`](AnyIfcElementComponentType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcVibrationIsolatorType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcVibrationIsolatorType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcVibrationIsolatorType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcVibrationIsolatorType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcVibrationIsolatorType.PredefinedType`: an `IfcVibrationIsolatorTypeEnum`.
    pub predefined_type: IfcVibrationIsolatorTypeEnum,
}

entity! {
    IfcVibrationIsolatorType 642:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcVibrationIsolatorType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcVibrationIsolatorTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}
