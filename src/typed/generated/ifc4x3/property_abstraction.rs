// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyAbstraction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyAbstraction.htm).
    AnyIfcPropertyAbstraction "IfcPropertyAbstraction":
    0 IfcMaterialProperties 1 IfcProfileProperties 2 IfcReinforcementBarProperties 3 IfcSectionProperties
    4 IfcSectionReinforcementProperties 5 IfcComplexProperty 6 IfcPropertyBoundedValue 7 IfcPropertyEnumeratedValue
    8 IfcPropertyListValue 9 IfcPropertyReferenceValue 10 IfcPropertySingleValue 11 IfcPropertyTableValue
    12 IfcPropertyEnumeration
}

group! {
    /// An `IfcExtendedProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExtendedProperties.htm).
    AnyIfcExtendedProperties "IfcExtendedProperties":
    0 IfcMaterialProperties 1 IfcProfileProperties
}

/// The entity `IfcMaterialProperties`, a subtype of [`IfcExtendedProperties`](AnyIfcExtendedProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProperties.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExtendedProperties.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcIdentifier>,
    /// `IfcExtendedProperties.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcExtendedProperties.Properties`: a set of 1 or more items, each an `IfcProperty`.
    #[serde(rename = "Properties")]
    pub properties: Set<Link<AnyIfcProperty>>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterialDefinition`.
    #[serde(rename = "Material")]
    pub material: Link<AnyIfcMaterialDefinition>,
}

entity!(IfcMaterialProperties, |this| None, this.name.as_deref(); properties material);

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

/// The entity `IfcProfileProperties`, a subtype of [`IfcExtendedProperties`](AnyIfcExtendedProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProfileProperties.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcExtendedProperties.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcIdentifier>,
    /// `IfcExtendedProperties.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcExtendedProperties.Properties`: a set of 1 or more items, each an `IfcProperty`.
    #[serde(rename = "Properties")]
    pub properties: Set<Link<AnyIfcProperty>>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition")]
    pub profile_definition: Link<AnyIfcProfileDef>,
}

entity!(IfcProfileProperties, |this| None, this.name.as_deref(); properties profile_definition);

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
    /// An `IfcPreDefinedProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPreDefinedProperties.htm).
    AnyIfcPreDefinedProperties "IfcPreDefinedProperties":
    0 IfcReinforcementBarProperties 1 IfcSectionProperties 2 IfcSectionReinforcementProperties
}

/// The entity `IfcReinforcementBarProperties`, a subtype of [`IfcPreDefinedProperties`](AnyIfcPreDefinedProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcReinforcementBarProperties.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReinforcementBarProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcReinforcementBarProperties.TotalCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "TotalCrossSectionArea")]
    pub total_cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcementBarProperties.SteelGrade`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "SteelGrade")]
    pub steel_grade: IfcLabel,
    /// `IfcReinforcementBarProperties.BarSurface`: an `IfcReinforcingBarSurfaceEnum`.
    #[serde(rename = "BarSurface", skip_serializing_if = "Option::is_none")]
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
    /// `IfcReinforcementBarProperties.EffectiveDepth`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "EffectiveDepth", skip_serializing_if = "Option::is_none")]
    pub effective_depth: Option<IfcLengthMeasure>,
    /// `IfcReinforcementBarProperties.NominalBarDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "NominalBarDiameter", skip_serializing_if = "Option::is_none")]
    pub nominal_bar_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcementBarProperties.BarCount`: an `IfcCountMeasure`, which is an `i64`.
    #[serde(rename = "BarCount", skip_serializing_if = "Option::is_none")]
    pub bar_count: Option<IfcCountMeasure>,
}

entity!(IfcReinforcementBarProperties, |_| None, None;);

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

/// The entity `IfcSectionProperties`, a subtype of [`IfcPreDefinedProperties`](AnyIfcPreDefinedProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSectionProperties.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionProperties.SectionType`: an `IfcSectionTypeEnum`.
    #[serde(rename = "SectionType")]
    pub section_type: IfcSectionTypeEnum,
    /// `IfcSectionProperties.StartProfile`: an `IfcProfileDef`.
    #[serde(rename = "StartProfile")]
    pub start_profile: Link<AnyIfcProfileDef>,
    /// `IfcSectionProperties.EndProfile`: an `IfcProfileDef`.
    #[serde(rename = "EndProfile", skip_serializing_if = "Option::is_none")]
    pub end_profile: Option<Link<AnyIfcProfileDef>>,
}

entity!(IfcSectionProperties, |_| None, None; start_profile end_profile);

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

/// The entity `IfcSectionReinforcementProperties`, a subtype of [`IfcPreDefinedProperties`](AnyIfcPreDefinedProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSectionReinforcementProperties.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSectionReinforcementProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSectionReinforcementProperties.LongitudinalStartPosition`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LongitudinalStartPosition")]
    pub longitudinal_start_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.LongitudinalEndPosition`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LongitudinalEndPosition")]
    pub longitudinal_end_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.TransversePosition`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "TransversePosition", skip_serializing_if = "Option::is_none")]
    pub transverse_position: Option<IfcLengthMeasure>,
    /// `IfcSectionReinforcementProperties.ReinforcementRole`: an `IfcReinforcingBarRoleEnum`.
    #[serde(rename = "ReinforcementRole")]
    pub reinforcement_role: IfcReinforcingBarRoleEnum,
    /// `IfcSectionReinforcementProperties.SectionDefinition`: an `IfcSectionProperties`.
    #[serde(rename = "SectionDefinition")]
    pub section_definition: Link<IfcSectionProperties>,
    /// `IfcSectionReinforcementProperties.CrossSectionReinforcementDefinitions`: a set of 1 or more items, each an `IfcReinforcementBarProperties`.
    #[serde(rename = "CrossSectionReinforcementDefinitions")]
    pub cross_section_reinforcement_definitions: Set<Link<IfcReinforcementBarProperties>>,
}

entity!(IfcSectionReinforcementProperties, |_| None, None; section_definition cross_section_reinforcement_definitions);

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
    /// An `IfcProperty` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProperty.htm).
    AnyIfcProperty "IfcProperty":
    0 IfcComplexProperty 1 IfcPropertyBoundedValue 2 IfcPropertyEnumeratedValue 3 IfcPropertyListValue
    4 IfcPropertyReferenceValue 5 IfcPropertySingleValue 6 IfcPropertyTableValue
}

/// The entity `IfcComplexProperty`, a subtype of [`IfcProperty`](AnyIfcProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcComplexProperty.htm).
///
/// Its rules: `IfcComplexProperty.WR21`, `IfcComplexProperty.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcComplexProperty {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcComplexProperty.UsageName`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "UsageName")]
    pub usage_name: IfcIdentifier,
    /// `IfcComplexProperty.HasProperties`: a set of 1 or more items, each an `IfcProperty`. It may not hold its own instance (`IfcComplexProperty.WR21`).
    #[serde(rename = "HasProperties")]
    pub has_properties: Set<Link<AnyIfcProperty>>,
}

entity!(IfcComplexProperty, |this| None, Some(this.name.as_str()); has_properties);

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
    /// An `IfcSimpleProperty` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSimpleProperty.htm).
    AnyIfcSimpleProperty "IfcSimpleProperty":
    0 IfcPropertyBoundedValue 1 IfcPropertyEnumeratedValue 2 IfcPropertyListValue 3 IfcPropertyReferenceValue
    4 IfcPropertySingleValue 5 IfcPropertyTableValue
}

/// The entity `IfcPropertyBoundedValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyBoundedValue.htm).
///
/// Its rules: `IfcPropertyBoundedValue.SameUnitLowerSet`, `IfcPropertyBoundedValue.SameUnitUpperLower`, `IfcPropertyBoundedValue.SameUnitUpperSet`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyBoundedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyBoundedValue.UpperBoundValue`: an `IfcValue`.
    #[serde(rename = "UpperBoundValue", skip_serializing_if = "Option::is_none")]
    pub upper_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.LowerBoundValue`: an `IfcValue`.
    #[serde(rename = "LowerBoundValue", skip_serializing_if = "Option::is_none")]
    pub lower_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
    /// `IfcPropertyBoundedValue.SetPointValue`: an `IfcValue`.
    #[serde(rename = "SetPointValue", skip_serializing_if = "Option::is_none")]
    pub set_point_value: Option<IfcValue>,
}

entity!(IfcPropertyBoundedValue, |this| None, Some(this.name.as_str()); upper_bound_value lower_bound_value unit set_point_value);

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

/// The entity `IfcPropertyEnumeratedValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyEnumeratedValue.htm).
///
/// Its rules: `IfcPropertyEnumeratedValue.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyEnumeratedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyEnumeratedValue.EnumerationValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "EnumerationValues", skip_serializing_if = "Option::is_none")]
    pub enumeration_values: Option<List<IfcValue>>,
    /// `IfcPropertyEnumeratedValue.EnumerationReference`: an `IfcPropertyEnumeration`.
    #[serde(rename = "EnumerationReference", skip_serializing_if = "Option::is_none")]
    pub enumeration_reference: Option<Link<IfcPropertyEnumeration>>,
}

entity!(IfcPropertyEnumeratedValue, |this| None, Some(this.name.as_str()); enumeration_values enumeration_reference);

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

/// The entity `IfcPropertyListValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyListValue.htm).
///
/// Its rules: `IfcPropertyListValue.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyListValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyListValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "ListValues", skip_serializing_if = "Option::is_none")]
    pub list_values: Option<List<IfcValue>>,
    /// `IfcPropertyListValue.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertyListValue, |this| None, Some(this.name.as_str()); list_values unit);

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

/// The entity `IfcPropertyReferenceValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyReferenceValue.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyReferenceValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyReferenceValue.UsageName`: an `IfcText`, which is text.
    #[serde(rename = "UsageName", skip_serializing_if = "Option::is_none")]
    pub usage_name: Option<IfcText>,
    /// `IfcPropertyReferenceValue.PropertyReference`: an `IfcObjectReferenceSelect`.
    #[serde(rename = "PropertyReference", skip_serializing_if = "Option::is_none")]
    pub property_reference: Option<IfcObjectReferenceSelect>,
}

entity!(IfcPropertyReferenceValue, |this| None, Some(this.name.as_str()); property_reference);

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

/// The entity `IfcPropertySingleValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertySingleValue.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertySingleValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertySingleValue.NominalValue`: an `IfcValue`.
    #[serde(rename = "NominalValue", skip_serializing_if = "Option::is_none")]
    pub nominal_value: Option<IfcValue>,
    /// `IfcPropertySingleValue.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertySingleValue, |this| None, Some(this.name.as_str()); nominal_value unit);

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

/// The entity `IfcPropertyTableValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyTableValue.htm).
///
/// Its rules: `IfcPropertyTableValue.WR21`, `IfcPropertyTableValue.WR22`, `IfcPropertyTableValue.WR23`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyTableValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    #[serde(rename = "Specification", skip_serializing_if = "Option::is_none")]
    pub specification: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningValues`: a list of 1 or more different items, each an `IfcValue`.
    #[serde(rename = "DefiningValues", skip_serializing_if = "Option::is_none")]
    pub defining_values: Option<List<IfcValue>>,
    /// `IfcPropertyTableValue.DefinedValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "DefinedValues", skip_serializing_if = "Option::is_none")]
    pub defined_values: Option<List<IfcValue>>,
    /// `IfcPropertyTableValue.Expression`: an `IfcText`, which is text.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningUnit`: an `IfcUnit`.
    #[serde(rename = "DefiningUnit", skip_serializing_if = "Option::is_none")]
    pub defining_unit: Option<IfcUnit>,
    /// `IfcPropertyTableValue.DefinedUnit`: an `IfcUnit`.
    #[serde(rename = "DefinedUnit", skip_serializing_if = "Option::is_none")]
    pub defined_unit: Option<IfcUnit>,
    /// `IfcPropertyTableValue.CurveInterpolation`: an `IfcCurveInterpolationEnum`.
    #[serde(rename = "CurveInterpolation", skip_serializing_if = "Option::is_none")]
    pub curve_interpolation: Option<IfcCurveInterpolationEnum>,
}

entity!(IfcPropertyTableValue, |this| None, Some(this.name.as_str()); defining_values defined_values defining_unit defined_unit);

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

/// The entity `IfcPropertyEnumeration`, a subtype of [`IfcPropertyAbstraction`](AnyIfcPropertyAbstraction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyEnumeration.htm).
///
/// Its rules: `IfcPropertyEnumeration.UR1`, `IfcPropertyEnumeration.WR01`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyEnumeration {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPropertyEnumeration.Name`: an `IfcLabel`, which is text of at most 255 characters. No two instances may have the same (`IfcPropertyEnumeration.UR1`).
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPropertyEnumeration.EnumerationValues`: a list of 1 or more different items, each an `IfcValue`.
    #[serde(rename = "EnumerationValues")]
    pub enumeration_values: List<IfcValue>,
    /// `IfcPropertyEnumeration.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertyEnumeration, |this| None, Some(this.name.as_str()); enumeration_values unit);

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
