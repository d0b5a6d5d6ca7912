// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyAbstraction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyAbstraction.htm).
    AnyIfcPropertyAbstraction "IfcPropertyAbstraction" from 133:
    0 IfcMaterialProperties 1 IfcProfileProperties 2 IfcReinforcementBarProperties 3 IfcSectionProperties
    4 IfcSectionReinforcementProperties 5 IfcComplexProperty 6 IfcPropertyBoundedValue 7 IfcPropertyEnumeratedValue
    8 IfcPropertyListValue 9 IfcPropertyReferenceValue 10 IfcPropertySingleValue 11 IfcPropertyTableValue
    12 IfcPropertyEnumeration
}

group! {
    /// An `IfcExtendedProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcExtendedProperties.htm).
    AnyIfcExtendedProperties "IfcExtendedProperties" from 133:
    0 IfcMaterialProperties 1 IfcProfileProperties
}

/// The entity `IfcMaterialProperties`, a subtype of [`IfcExtendedProperties`](AnyIfcExtendedProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProperties.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExtendedProperties.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: Option<IfcIdentifier>,
    /// `IfcExtendedProperties.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcExtendedProperties.Properties`: a set of 1 or more items, each an `IfcProperty`.
    pub properties: Set<Link<AnyIfcProperty>>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterialDefinition`.
    pub material: Link<AnyIfcMaterialDefinition>,
}

entity! {
    IfcMaterialProperties 133:
    0 id "id" 1 name "Name" 2 description "Description" 3 properties "Properties" 4 material "Material"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcExtendedProperties.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: Option<IfcIdentifier>,
    /// `IfcExtendedProperties.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcExtendedProperties.Properties`: a set of 1 or more items, each an `IfcProperty`.
    pub properties: Set<Link<AnyIfcProperty>>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    pub profile_definition: Link<AnyIfcProfileDef>,
}

entity! {
    IfcProfileProperties 134:
    0 id "id" 1 name "Name" 2 description "Description" 3 properties "Properties"
    4 profile_definition "ProfileDefinition"
}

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
    AnyIfcPreDefinedProperties "IfcPreDefinedProperties" from 135:
    0 IfcReinforcementBarProperties 1 IfcSectionProperties 2 IfcSectionReinforcementProperties
}

/// The entity `IfcReinforcementBarProperties`, a subtype of [`IfcPreDefinedProperties`](AnyIfcPreDefinedProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcReinforcementBarProperties.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcementBarProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcReinforcementBarProperties.TotalCrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub total_cross_section_area: IfcAreaMeasure,
    /// `IfcReinforcementBarProperties.SteelGrade`: an `IfcLabel`, which is text of at most 255 characters.
    pub steel_grade: IfcLabel,
    /// `IfcReinforcementBarProperties.BarSurface`: an `IfcReinforcingBarSurfaceEnum`.
    pub bar_surface: Option<IfcReinforcingBarSurfaceEnum>,
    /// `IfcReinforcementBarProperties.EffectiveDepth`: an `IfcLengthMeasure`, which is an `f64`.
    pub effective_depth: Option<IfcLengthMeasure>,
    /// `IfcReinforcementBarProperties.NominalBarDiameter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub nominal_bar_diameter: Option<IfcPositiveLengthMeasure>,
    /// `IfcReinforcementBarProperties.BarCount`: an `IfcCountMeasure`, which is an `i64`.
    pub bar_count: Option<IfcCountMeasure>,
}

entity! {
    IfcReinforcementBarProperties 135:
    0 id "id" 1 total_cross_section_area "TotalCrossSectionArea" 2 steel_grade "SteelGrade" 3 bar_surface "BarSurface"
    4 effective_depth "EffectiveDepth" 5 nominal_bar_diameter "NominalBarDiameter" 6 bar_count "BarCount"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSectionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSectionProperties.SectionType`: an `IfcSectionTypeEnum`.
    pub section_type: IfcSectionTypeEnum,
    /// `IfcSectionProperties.StartProfile`: an `IfcProfileDef`.
    pub start_profile: Link<AnyIfcProfileDef>,
    /// `IfcSectionProperties.EndProfile`: an `IfcProfileDef`.
    pub end_profile: Option<Link<AnyIfcProfileDef>>,
}

entity! {
    IfcSectionProperties 136:
    0 id "id" 1 section_type "SectionType" 2 start_profile "StartProfile" 3 end_profile "EndProfile"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSectionReinforcementProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSectionReinforcementProperties.LongitudinalStartPosition`: an `IfcLengthMeasure`, which is an `f64`.
    pub longitudinal_start_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.LongitudinalEndPosition`: an `IfcLengthMeasure`, which is an `f64`.
    pub longitudinal_end_position: IfcLengthMeasure,
    /// `IfcSectionReinforcementProperties.TransversePosition`: an `IfcLengthMeasure`, which is an `f64`.
    pub transverse_position: Option<IfcLengthMeasure>,
    /// `IfcSectionReinforcementProperties.ReinforcementRole`: an `IfcReinforcingBarRoleEnum`.
    pub reinforcement_role: IfcReinforcingBarRoleEnum,
    /// `IfcSectionReinforcementProperties.SectionDefinition`: an `IfcSectionProperties`.
    pub section_definition: Link<IfcSectionProperties>,
    /// `IfcSectionReinforcementProperties.CrossSectionReinforcementDefinitions`: a set of 1 or more items, each an `IfcReinforcementBarProperties`.
    pub cross_section_reinforcement_definitions: Set<Link<IfcReinforcementBarProperties>>,
}

entity! {
    IfcSectionReinforcementProperties 137:
    0 id "id" 1 longitudinal_start_position "LongitudinalStartPosition"
    2 longitudinal_end_position "LongitudinalEndPosition" 3 transverse_position "TransversePosition"
    4 reinforcement_role "ReinforcementRole" 5 section_definition "SectionDefinition"
    6 cross_section_reinforcement_definitions "CrossSectionReinforcementDefinitions"
}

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
    AnyIfcProperty "IfcProperty" from 138:
    0 IfcComplexProperty 1 IfcPropertyBoundedValue 2 IfcPropertyEnumeratedValue 3 IfcPropertyListValue
    4 IfcPropertyReferenceValue 5 IfcPropertySingleValue 6 IfcPropertyTableValue
}

/// The entity `IfcComplexProperty`, a subtype of [`IfcProperty`](AnyIfcProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcComplexProperty.htm).
///
/// Its rules: `IfcComplexProperty.WR21`, `IfcComplexProperty.WR22`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcComplexProperty {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    pub specification: Option<IfcText>,
    /// `IfcComplexProperty.UsageName`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub usage_name: IfcIdentifier,
    /// `IfcComplexProperty.HasProperties`: a set of 1 or more items, each an `IfcProperty`. It may not hold its own instance (`IfcComplexProperty.WR21`).
    pub has_properties: Set<Link<AnyIfcProperty>>,
}

entity! {
    IfcComplexProperty 138:
    0 id "id" 1 name "Name" 2 specification "Specification" 3 usage_name "UsageName" 4 has_properties "HasProperties"
}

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
    AnyIfcSimpleProperty "IfcSimpleProperty" from 139:
    0 IfcPropertyBoundedValue 1 IfcPropertyEnumeratedValue 2 IfcPropertyListValue 3 IfcPropertyReferenceValue
    4 IfcPropertySingleValue 5 IfcPropertyTableValue
}

/// The entity `IfcPropertyBoundedValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPropertyBoundedValue.htm).
///
/// Its rules: `IfcPropertyBoundedValue.SameUnitLowerSet`, `IfcPropertyBoundedValue.SameUnitUpperLower`, `IfcPropertyBoundedValue.SameUnitUpperSet`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyBoundedValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    pub specification: Option<IfcText>,
    /// `IfcPropertyBoundedValue.UpperBoundValue`: an `IfcValue`.
    pub upper_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.LowerBoundValue`: an `IfcValue`.
    pub lower_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
    /// `IfcPropertyBoundedValue.SetPointValue`: an `IfcValue`.
    pub set_point_value: Option<IfcValue>,
}

entity! {
    IfcPropertyBoundedValue 139:
    0 id "id" 1 name "Name" 2 specification "Specification" 3 upper_bound_value "UpperBoundValue"
    4 lower_bound_value "LowerBoundValue" 5 unit "Unit" 6 set_point_value "SetPointValue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyEnumeratedValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    pub specification: Option<IfcText>,
    /// `IfcPropertyEnumeratedValue.EnumerationValues`: a list of 1 or more items, each an `IfcValue`.
    pub enumeration_values: Option<List<IfcValue>>,
    /// `IfcPropertyEnumeratedValue.EnumerationReference`: an `IfcPropertyEnumeration`.
    pub enumeration_reference: Option<Link<IfcPropertyEnumeration>>,
}

entity! {
    IfcPropertyEnumeratedValue 140:
    0 id "id" 1 name "Name" 2 specification "Specification" 3 enumeration_values "EnumerationValues"
    4 enumeration_reference "EnumerationReference"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyListValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    pub specification: Option<IfcText>,
    /// `IfcPropertyListValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    pub list_values: Option<List<IfcValue>>,
    /// `IfcPropertyListValue.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
}

entity! {
    IfcPropertyListValue 141:
    0 id "id" 1 name "Name" 2 specification "Specification" 3 list_values "ListValues" 4 unit "Unit"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyReferenceValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    pub specification: Option<IfcText>,
    /// `IfcPropertyReferenceValue.UsageName`: an `IfcText`, which is text.
    pub usage_name: Option<IfcText>,
    /// `IfcPropertyReferenceValue.PropertyReference`: an `IfcObjectReferenceSelect`.
    pub property_reference: Option<IfcObjectReferenceSelect>,
}

entity! {
    IfcPropertyReferenceValue 142:
    0 id "id" 1 name "Name" 2 specification "Specification" 3 usage_name "UsageName"
    4 property_reference "PropertyReference"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertySingleValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    pub specification: Option<IfcText>,
    /// `IfcPropertySingleValue.NominalValue`: an `IfcValue`.
    pub nominal_value: Option<IfcValue>,
    /// `IfcPropertySingleValue.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
}

entity! {
    IfcPropertySingleValue 143:
    0 id "id" 1 name "Name" 2 specification "Specification" 3 nominal_value "NominalValue" 4 unit "Unit"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyTableValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub name: IfcIdentifier,
    /// `IfcProperty.Specification`: an `IfcText`, which is text.
    pub specification: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningValues`: a list of 1 or more different items, each an `IfcValue`.
    pub defining_values: Option<List<IfcValue>>,
    /// `IfcPropertyTableValue.DefinedValues`: a list of 1 or more items, each an `IfcValue`.
    pub defined_values: Option<List<IfcValue>>,
    /// `IfcPropertyTableValue.Expression`: an `IfcText`, which is text.
    pub expression: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningUnit`: an `IfcUnit`.
    pub defining_unit: Option<IfcUnit>,
    /// `IfcPropertyTableValue.DefinedUnit`: an `IfcUnit`.
    pub defined_unit: Option<IfcUnit>,
    /// `IfcPropertyTableValue.CurveInterpolation`: an `IfcCurveInterpolationEnum`.
    pub curve_interpolation: Option<IfcCurveInterpolationEnum>,
}

entity! {
    IfcPropertyTableValue 144:
    0 id "id" 1 name "Name" 2 specification "Specification" 3 defining_values "DefiningValues"
    4 defined_values "DefinedValues" 5 expression "Expression" 6 defining_unit "DefiningUnit"
    7 defined_unit "DefinedUnit" 8 curve_interpolation "CurveInterpolation"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyEnumeration {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPropertyEnumeration.Name`: an `IfcLabel`, which is text of at most 255 characters. No two instances may have the same (`IfcPropertyEnumeration.UR1`).
    pub name: IfcLabel,
    /// `IfcPropertyEnumeration.EnumerationValues`: a list of 1 or more different items, each an `IfcValue`.
    pub enumeration_values: List<IfcValue>,
    /// `IfcPropertyEnumeration.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
}

entity! {
    IfcPropertyEnumeration 145:
    0 id "id" 1 name "Name" 2 enumeration_values "EnumerationValues" 3 unit "Unit"
}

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
