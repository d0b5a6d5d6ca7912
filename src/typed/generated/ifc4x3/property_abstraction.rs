// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyAbstraction` or one of its subtypes.
    AnyIfcPropertyAbstraction "IfcPropertyAbstraction":
    IfcMaterialProperties IfcProfileProperties IfcReinforcementBarProperties IfcSectionProperties
    IfcSectionReinforcementProperties IfcComplexProperty IfcPropertyBoundedValue IfcPropertyEnumeratedValue
    IfcPropertyListValue IfcPropertyReferenceValue IfcPropertySingleValue IfcPropertyTableValue IfcPropertyEnumeration
}

group! {
    /// An `IfcExtendedProperties` or one of its subtypes.
    AnyIfcExtendedProperties "IfcExtendedProperties":
    IfcMaterialProperties IfcProfileProperties
}

/// The entity `IfcMaterialProperties`, a subtype of `IfcExtendedProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExtendedProperties.Name`: `IfcIdentifier`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcIdentifier>,
    /// `IfcExtendedProperties.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcExtendedProperties.Properties`: `set [1:?] of IfcProperty`.
    #[serde(rename = "Properties")]
    pub properties: Set<Link<AnyIfcProperty>>,
    /// `IfcMaterialProperties.Material`: `IfcMaterialDefinition`.
    #[serde(rename = "Material")]
    pub material: Link<AnyIfcMaterialDefinition>,
}

entity!(IfcMaterialProperties: properties material);

impl IfcMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        properties: impl Into<Set<Link<AnyIfcProperty>>>,
        material: impl Into<Link<AnyIfcMaterialDefinition>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            properties: properties.into(),
            material: material.into(),
        }
    }
}

/// The entity `IfcProfileProperties`, a subtype of `IfcExtendedProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExtendedProperties.Name`: `IfcIdentifier`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcIdentifier>,
    /// `IfcExtendedProperties.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcExtendedProperties.Properties`: `set [1:?] of IfcProperty`.
    #[serde(rename = "Properties")]
    pub properties: Set<Link<AnyIfcProperty>>,
    /// `IfcProfileProperties.ProfileDefinition`: `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition")]
    pub profile_definition: Link<AnyIfcProfileDef>,
}

entity!(IfcProfileProperties: properties profile_definition);

impl IfcProfileProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        properties: impl Into<Set<Link<AnyIfcProperty>>>,
        profile_definition: impl Into<Link<AnyIfcProfileDef>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            properties: properties.into(),
            profile_definition: profile_definition.into(),
        }
    }
}

group! {
    /// An `IfcPreDefinedProperties` or one of its subtypes.
    AnyIfcPreDefinedProperties "IfcPreDefinedProperties":
    IfcReinforcementBarProperties IfcSectionProperties IfcSectionReinforcementProperties
}

/// The entity `IfcReinforcementBarProperties`, a subtype of `IfcPreDefinedProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReinforcementBarProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcReinforcementBarProperties.TotalCrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "TotalCrossSectionArea")]
    pub total_cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcementBarProperties.SteelGrade`: `IfcLabel`.
    #[serde(rename = "SteelGrade")]
    pub steel_grade: IfcLabel,
    /// `IfcReinforcementBarProperties.BarSurface`: `IfcReinforcingBarSurfaceEnum`.
    #[serde(rename = "BarSurface", skip_serializing_if = "Option::is_none")]
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
    /// `IfcReinforcementBarProperties.EffectiveDepth`: `IfcLengthMeasure`.
    #[serde(rename = "EffectiveDepth", skip_serializing_if = "Option::is_none")]
    pub effective_depth: Option<IfcLengthMeasure>,
    /// `IfcReinforcementBarProperties.NominalBarDiameter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "NominalBarDiameter", skip_serializing_if = "Option::is_none")]
    pub nominal_bar_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcementBarProperties.BarCount`: `IfcCountMeasure`.
    #[serde(rename = "BarCount", skip_serializing_if = "Option::is_none")]
    pub bar_count: Option<IfcCountMeasure>,
}

entity!(IfcReinforcementBarProperties:);

impl IfcReinforcementBarProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        total_cross_section_area: IfcAreaMeasure,
        steel_grade: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            total_cross_section_area,
            steel_grade: steel_grade.into(),
            bar_surface: None,
            effective_depth: None,
            nominal_bar_diameter: None,
            bar_count: None,
        }
    }
}

/// The entity `IfcSectionProperties`, a subtype of `IfcPreDefinedProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionProperties.SectionType`: `IfcSectionTypeEnum`.
    #[serde(rename = "SectionType")]
    pub section_type: IfcSectionTypeEnum,
    /// `IfcSectionProperties.StartProfile`: `IfcProfileDef`.
    #[serde(rename = "StartProfile")]
    pub start_profile: Link<AnyIfcProfileDef>,
    /// `IfcSectionProperties.EndProfile`: `IfcProfileDef`.
    #[serde(rename = "EndProfile", skip_serializing_if = "Option::is_none")]
    pub end_profile: Option<Link<AnyIfcProfileDef>>,
}

entity!(IfcSectionProperties: start_profile end_profile);

impl IfcSectionProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        section_type: IfcSectionTypeEnum,
        start_profile: impl Into<Link<AnyIfcProfileDef>>,
    ) -> Self {
        Self {
            id: None,
            section_type,
            start_profile: start_profile.into(),
            end_profile: None,
        }
    }
}

/// The entity `IfcSectionReinforcementProperties`, a subtype of `IfcPreDefinedProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionReinforcementProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionReinforcementProperties.LongitudinalStartPosition`: `IfcLengthMeasure`.
    #[serde(rename = "LongitudinalStartPosition")]
    pub longitudinal_start_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.LongitudinalEndPosition`: `IfcLengthMeasure`.
    #[serde(rename = "LongitudinalEndPosition")]
    pub longitudinal_end_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.TransversePosition`: `IfcLengthMeasure`.
    #[serde(rename = "TransversePosition", skip_serializing_if = "Option::is_none")]
    pub transverse_position: Option<IfcLengthMeasure>,
    /// `IfcSectionReinforcementProperties.ReinforcementRole`: `IfcReinforcingBarRoleEnum`.
    #[serde(rename = "ReinforcementRole")]
    pub reinforcement_role: IfcReinforcingBarRoleEnum,
    /// `IfcSectionReinforcementProperties.SectionDefinition`: `IfcSectionProperties`.
    #[serde(rename = "SectionDefinition")]
    pub section_definition: Link<IfcSectionProperties>,
    /// `IfcSectionReinforcementProperties.CrossSectionReinforcementDefinitions`: `set [1:?] of IfcReinforcementBarProperties`.
    #[serde(rename = "CrossSectionReinforcementDefinitions")]
    pub cross_section_reinforcement_definitions: Set<Link<IfcReinforcementBarProperties>>,
}

entity!(IfcSectionReinforcementProperties: section_definition cross_section_reinforcement_definitions);

impl IfcSectionReinforcementProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        longitudinal_start_position: IfcLengthMeasure,
        longitudinal_end_position: IfcLengthMeasure,
        reinforcement_role: IfcReinforcingBarRoleEnum,
        section_definition: impl Into<Link<IfcSectionProperties>>,
        cross_section_reinforcement_definitions: impl Into<Set<Link<IfcReinforcementBarProperties>>>,
    ) -> Self {
        Self {
            id: None,
            longitudinal_start_position,
            longitudinal_end_position,
            transverse_position: None,
            reinforcement_role,
            section_definition: section_definition.into(),
            cross_section_reinforcement_definitions: cross_section_reinforcement_definitions.into(),
        }
    }
}

group! {
    /// An `IfcProperty` or one of its subtypes.
    AnyIfcProperty "IfcProperty":
    IfcComplexProperty IfcPropertyBoundedValue IfcPropertyEnumeratedValue IfcPropertyListValue
    IfcPropertyReferenceValue IfcPropertySingleValue IfcPropertyTableValue
}

/// The entity `IfcComplexProperty`, a subtype of `IfcProperty`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcComplexProperty {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: `IfcIdentifier`.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: `IfcText`.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcComplexProperty.UsageName`: `IfcIdentifier`.
    #[serde(rename = "UsageName")]
    pub usage_name: IfcIdentifier,
    /// `IfcComplexProperty.HasProperties`: `set [1:?] of IfcProperty`.
    #[serde(rename = "HasProperties")]
    pub has_properties: Set<Link<AnyIfcProperty>>,
}

entity!(IfcComplexProperty: has_properties);

impl IfcComplexProperty {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
        usage_name: impl Into<IfcIdentifier>,
        has_properties: impl Into<Set<Link<AnyIfcProperty>>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            specification: None,
            usage_name: usage_name.into(),
            has_properties: has_properties.into(),
        }
    }
}

group! {
    /// An `IfcSimpleProperty` or one of its subtypes.
    AnyIfcSimpleProperty "IfcSimpleProperty":
    IfcPropertyBoundedValue IfcPropertyEnumeratedValue IfcPropertyListValue IfcPropertyReferenceValue
    IfcPropertySingleValue IfcPropertyTableValue
}

/// The entity `IfcPropertyBoundedValue`, a subtype of `IfcSimpleProperty`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyBoundedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: `IfcIdentifier`.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: `IfcText`.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyBoundedValue.UpperBoundValue`: `IfcValue`.
    #[serde(rename = "UpperBoundValue", skip_serializing_if = "Option::is_none")]
    pub upper_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.LowerBoundValue`: `IfcValue`.
    #[serde(rename = "LowerBoundValue", skip_serializing_if = "Option::is_none")]
    pub lower_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.Unit`: `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
    /// `IfcPropertyBoundedValue.SetPointValue`: `IfcValue`.
    #[serde(rename = "SetPointValue", skip_serializing_if = "Option::is_none")]
    pub set_point_value: Option<IfcValue>,
}

entity!(IfcPropertyBoundedValue: upper_bound_value lower_bound_value unit set_point_value);

impl IfcPropertyBoundedValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            specification: None,
            upper_bound_value: None,
            lower_bound_value: None,
            unit: None,
            set_point_value: None,
        }
    }
}

/// The entity `IfcPropertyEnumeratedValue`, a subtype of `IfcSimpleProperty`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyEnumeratedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: `IfcIdentifier`.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: `IfcText`.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyEnumeratedValue.EnumerationValues`: `list [1:?] of IfcValue`.
    #[serde(rename = "EnumerationValues", skip_serializing_if = "Option::is_none")]
    pub enumeration_values: Option<List<IfcValue>>,
    /// `IfcPropertyEnumeratedValue.EnumerationReference`: `IfcPropertyEnumeration`.
    #[serde(rename = "EnumerationReference", skip_serializing_if = "Option::is_none")]
    pub enumeration_reference: Option<Link<IfcPropertyEnumeration>>,
}

entity!(IfcPropertyEnumeratedValue: enumeration_values enumeration_reference);

impl IfcPropertyEnumeratedValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            specification: None,
            enumeration_values: None,
            enumeration_reference: None,
        }
    }
}

/// The entity `IfcPropertyListValue`, a subtype of `IfcSimpleProperty`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyListValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: `IfcIdentifier`.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: `IfcText`.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyListValue.ListValues`: `list [1:?] of IfcValue`.
    #[serde(rename = "ListValues", skip_serializing_if = "Option::is_none")]
    pub list_values: Option<List<IfcValue>>,
    /// `IfcPropertyListValue.Unit`: `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertyListValue: list_values unit);

impl IfcPropertyListValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            specification: None,
            list_values: None,
            unit: None,
        }
    }
}

/// The entity `IfcPropertyReferenceValue`, a subtype of `IfcSimpleProperty`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyReferenceValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: `IfcIdentifier`.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: `IfcText`.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyReferenceValue.UsageName`: `IfcText`.
    #[serde(rename = "UsageName", skip_serializing_if = "Option::is_none")]
    pub usage_name: Option<IfcText>,
    /// `IfcPropertyReferenceValue.PropertyReference`: `IfcObjectReferenceSelect`.
    #[serde(rename = "PropertyReference", skip_serializing_if = "Option::is_none")]
    pub property_reference: Option<IfcObjectReferenceSelect>,
}

entity!(IfcPropertyReferenceValue: property_reference);

impl IfcPropertyReferenceValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            specification: None,
            usage_name: None,
            property_reference: None,
        }
    }
}

/// The entity `IfcPropertySingleValue`, a subtype of `IfcSimpleProperty`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertySingleValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: `IfcIdentifier`.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: `IfcText`.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertySingleValue.NominalValue`: `IfcValue`.
    #[serde(rename = "NominalValue", skip_serializing_if = "Option::is_none")]
    pub nominal_value: Option<IfcValue>,
    /// `IfcPropertySingleValue.Unit`: `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertySingleValue: nominal_value unit);

impl IfcPropertySingleValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            specification: None,
            nominal_value: None,
            unit: None,
        }
    }
}

/// The entity `IfcPropertyTableValue`, a subtype of `IfcSimpleProperty`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyTableValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: `IfcIdentifier`.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: `IfcText`.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningValues`: `list-unique [1:?] of IfcValue`.
    #[serde(rename = "DefiningValues", skip_serializing_if = "Option::is_none")]
    pub defining_values: Option<List<IfcValue>>,
    /// `IfcPropertyTableValue.DefinedValues`: `list [1:?] of IfcValue`.
    #[serde(rename = "DefinedValues", skip_serializing_if = "Option::is_none")]
    pub defined_values: Option<List<IfcValue>>,
    /// `IfcPropertyTableValue.Expression`: `IfcText`.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningUnit`: `IfcUnit`.
    #[serde(rename = "DefiningUnit", skip_serializing_if = "Option::is_none")]
    pub defining_unit: Option<IfcUnit>,
    /// `IfcPropertyTableValue.DefinedUnit`: `IfcUnit`.
    #[serde(rename = "DefinedUnit", skip_serializing_if = "Option::is_none")]
    pub defined_unit: Option<IfcUnit>,
    /// `IfcPropertyTableValue.CurveInterpolation`: `IfcCurveInterpolationEnum`.
    #[serde(rename = "CurveInterpolation", skip_serializing_if = "Option::is_none")]
    pub curve_interpolation: Option<IfcCurveInterpolationEnum>,
}

entity!(IfcPropertyTableValue: defining_values defined_values defining_unit defined_unit);

impl IfcPropertyTableValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            specification: None,
            defining_values: None,
            defined_values: None,
            expression: None,
            defining_unit: None,
            defined_unit: None,
            curve_interpolation: None,
        }
    }
}

/// The entity `IfcPropertyEnumeration`, a subtype of `IfcPropertyAbstraction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyEnumeration {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPropertyEnumeration.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPropertyEnumeration.EnumerationValues`: `list-unique [1:?] of IfcValue`.
    #[serde(rename = "EnumerationValues")]
    pub enumeration_values: List<IfcValue>,
    /// `IfcPropertyEnumeration.Unit`: `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertyEnumeration: enumeration_values unit);

impl IfcPropertyEnumeration {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        enumeration_values: impl Into<List<IfcValue>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            enumeration_values: enumeration_values.into(),
            unit: None,
        }
    }
}
