// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProperty` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProperty "IfcProperty":
    0 IfcComplexProperty 1 IfcPropertyBoundedValue 2 IfcPropertyEnumeratedValue 3 IfcPropertyListValue
    4 IfcPropertyReferenceValue 5 IfcPropertySingleValue 6 IfcPropertyTableValue
}

/// The entity `IfcComplexProperty`, a subtype of [`IfcProperty`](AnyIfcProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcComplexProperty.WR21`, `IfcComplexProperty.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcComplexProperty {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcComplexProperty.UsageName`: an `IfcIdentifier`, which is text.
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
            description: None,
            usage_name: usage_name.into(),
            has_properties: has_properties.into(),
        }
    }
}

group! {
    /// An `IfcSimpleProperty` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSimpleProperty "IfcSimpleProperty":
    0 IfcPropertyBoundedValue 1 IfcPropertyEnumeratedValue 2 IfcPropertyListValue 3 IfcPropertyReferenceValue
    4 IfcPropertySingleValue 5 IfcPropertyTableValue
}

/// The entity `IfcPropertyBoundedValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPropertyBoundedValue.WR21`, `IfcPropertyBoundedValue.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyBoundedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyBoundedValue.UpperBoundValue`: an `IfcValue`.
    #[serde(rename = "UpperBoundValue", skip_serializing_if = "Option::is_none")]
    pub upper_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.LowerBoundValue`: an `IfcValue`.
    #[serde(rename = "LowerBoundValue", skip_serializing_if = "Option::is_none")]
    pub lower_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
}

entity!(IfcPropertyBoundedValue, |this| None, Some(this.name.as_str()); upper_bound_value lower_bound_value unit);

impl IfcPropertyBoundedValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            upper_bound_value: None,
            lower_bound_value: None,
            unit: None,
        }
    }
}

/// The entity `IfcPropertyEnumeratedValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPropertyEnumeratedValue.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyEnumeratedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyEnumeratedValue.EnumerationValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "EnumerationValues")]
    pub enumeration_values: List<IfcValue>,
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
        enumeration_values: impl Into<List<IfcValue>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            enumeration_values: enumeration_values.into(),
            enumeration_reference: None,
        }
    }
}

/// The entity `IfcPropertyListValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPropertyListValue.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyListValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyListValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "ListValues")]
    pub list_values: List<IfcValue>,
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
        list_values: impl Into<List<IfcValue>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            list_values: list_values.into(),
            unit: None,
        }
    }
}

/// The entity `IfcPropertyReferenceValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyReferenceValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyReferenceValue.UsageName`: an `IfcLabel`, which is text.
    #[serde(rename = "UsageName", skip_serializing_if = "Option::is_none")]
    pub usage_name: Option<IfcLabel>,
    /// `IfcPropertyReferenceValue.PropertyReference`: an `IfcObjectReferenceSelect`.
    #[serde(rename = "PropertyReference")]
    pub property_reference: IfcObjectReferenceSelect,
}

entity!(IfcPropertyReferenceValue, |this| None, Some(this.name.as_str()); property_reference);

impl IfcPropertyReferenceValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
        property_reference: IfcObjectReferenceSelect,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            usage_name: None,
            property_reference,
        }
    }
}

/// The entity `IfcPropertySingleValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertySingleValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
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
            description: None,
            nominal_value: None,
            unit: None,
        }
    }
}

/// The entity `IfcPropertyTableValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPropertyTableValue.WR1`, `IfcPropertyTableValue.WR2`, `IfcPropertyTableValue.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertyTableValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningValues`: a list of 1 or more different items, each an `IfcValue`.
    #[serde(rename = "DefiningValues")]
    pub defining_values: List<IfcValue>,
    /// `IfcPropertyTableValue.DefinedValues`: a list of 1 or more items, each an `IfcValue`.
    #[serde(rename = "DefinedValues")]
    pub defined_values: List<IfcValue>,
    /// `IfcPropertyTableValue.Expression`: an `IfcText`, which is text.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningUnit`: an `IfcUnit`.
    #[serde(rename = "DefiningUnit", skip_serializing_if = "Option::is_none")]
    pub defining_unit: Option<IfcUnit>,
    /// `IfcPropertyTableValue.DefinedUnit`: an `IfcUnit`.
    #[serde(rename = "DefinedUnit", skip_serializing_if = "Option::is_none")]
    pub defined_unit: Option<IfcUnit>,
}

entity!(IfcPropertyTableValue, |this| None, Some(this.name.as_str()); defining_values defined_values defining_unit defined_unit);

impl IfcPropertyTableValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcIdentifier>,
        defining_values: impl Into<List<IfcValue>>,
        defined_values: impl Into<List<IfcValue>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            defining_values: defining_values.into(),
            defined_values: defined_values.into(),
            expression: None,
            defining_unit: None,
            defined_unit: None,
        }
    }
}
