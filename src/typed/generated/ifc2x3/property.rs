// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProperty` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProperty "IfcProperty" from 140:
    0 IfcComplexProperty 1 IfcPropertyBoundedValue 2 IfcPropertyEnumeratedValue 3 IfcPropertyListValue
    4 IfcPropertyReferenceValue 5 IfcPropertySingleValue 6 IfcPropertyTableValue
}

/// The entity `IfcComplexProperty`, a subtype of [`IfcProperty`](AnyIfcProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcComplexProperty.WR21`, `IfcComplexProperty.WR22`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcComplexProperty {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcComplexProperty.UsageName`: an `IfcIdentifier`, which is text.
    pub usage_name: IfcIdentifier,
    /// `IfcComplexProperty.HasProperties`: a set of 1 or more items, each an `IfcProperty`. It may not hold its own instance (`IfcComplexProperty.WR21`).
    pub has_properties: Set<Link<AnyIfcProperty>>,
}

entity! {
    IfcComplexProperty 140:
    0 id "id" 1 name "Name" 2 description "Description" 3 usage_name "UsageName" 4 has_properties "HasProperties"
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
            description: None,
            usage_name: usage_name.into(),
            has_properties: has_properties.into(),
        }
    }
}

group! {
    /// An `IfcSimpleProperty` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSimpleProperty "IfcSimpleProperty" from 141:
    0 IfcPropertyBoundedValue 1 IfcPropertyEnumeratedValue 2 IfcPropertyListValue 3 IfcPropertyReferenceValue
    4 IfcPropertySingleValue 5 IfcPropertyTableValue
}

/// The entity `IfcPropertyBoundedValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPropertyBoundedValue.WR21`, `IfcPropertyBoundedValue.WR22`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyBoundedValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertyBoundedValue.UpperBoundValue`: an `IfcValue`.
    pub upper_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.LowerBoundValue`: an `IfcValue`.
    pub lower_bound_value: Option<IfcValue>,
    /// `IfcPropertyBoundedValue.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
}

entity! {
    IfcPropertyBoundedValue 141:
    0 id "id" 1 name "Name" 2 description "Description" 3 upper_bound_value "UpperBoundValue"
    4 lower_bound_value "LowerBoundValue" 5 unit "Unit"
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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyEnumeratedValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertyEnumeratedValue.EnumerationValues`: a list of 1 or more items, each an `IfcValue`.
    pub enumeration_values: List<IfcValue>,
    /// `IfcPropertyEnumeratedValue.EnumerationReference`: an `IfcPropertyEnumeration`.
    pub enumeration_reference: Option<Link<IfcPropertyEnumeration>>,
}

entity! {
    IfcPropertyEnumeratedValue 142:
    0 id "id" 1 name "Name" 2 description "Description" 3 enumeration_values "EnumerationValues"
    4 enumeration_reference "EnumerationReference"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyListValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertyListValue.ListValues`: a list of 1 or more items, each an `IfcValue`.
    pub list_values: List<IfcValue>,
    /// `IfcPropertyListValue.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
}

entity! {
    IfcPropertyListValue 143:
    0 id "id" 1 name "Name" 2 description "Description" 3 list_values "ListValues" 4 unit "Unit"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyReferenceValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertyReferenceValue.UsageName`: an `IfcLabel`, which is text.
    pub usage_name: Option<IfcLabel>,
    /// `IfcPropertyReferenceValue.PropertyReference`: an `IfcObjectReferenceSelect`.
    pub property_reference: IfcObjectReferenceSelect,
}

entity! {
    IfcPropertyReferenceValue 144:
    0 id "id" 1 name "Name" 2 description "Description" 3 usage_name "UsageName"
    4 property_reference "PropertyReference"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertySingleValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertySingleValue.NominalValue`: an `IfcValue`.
    pub nominal_value: Option<IfcValue>,
    /// `IfcPropertySingleValue.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
}

entity! {
    IfcPropertySingleValue 145:
    0 id "id" 1 name "Name" 2 description "Description" 3 nominal_value "NominalValue" 4 unit "Unit"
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
            description: None,
            nominal_value: None,
            unit: None,
        }
    }
}

/// The entity `IfcPropertyTableValue`, a subtype of [`IfcSimpleProperty`](AnyIfcSimpleProperty). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPropertyTableValue.WR1`, `IfcPropertyTableValue.WR2`, `IfcPropertyTableValue.WR3`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertyTableValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProperty.Name`: an `IfcIdentifier`, which is text.
    pub name: IfcIdentifier,
    /// `IfcProperty.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningValues`: a list of 1 or more different items, each an `IfcValue`.
    pub defining_values: List<IfcValue>,
    /// `IfcPropertyTableValue.DefinedValues`: a list of 1 or more items, each an `IfcValue`.
    pub defined_values: List<IfcValue>,
    /// `IfcPropertyTableValue.Expression`: an `IfcText`, which is text.
    pub expression: Option<IfcText>,
    /// `IfcPropertyTableValue.DefiningUnit`: an `IfcUnit`.
    pub defining_unit: Option<IfcUnit>,
    /// `IfcPropertyTableValue.DefinedUnit`: an `IfcUnit`.
    pub defined_unit: Option<IfcUnit>,
}

entity! {
    IfcPropertyTableValue 146:
    0 id "id" 1 name "Name" 2 description "Description" 3 defining_values "DefiningValues"
    4 defined_values "DefinedValues" 5 expression "Expression" 6 defining_unit "DefiningUnit"
    7 defined_unit "DefinedUnit"
}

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
