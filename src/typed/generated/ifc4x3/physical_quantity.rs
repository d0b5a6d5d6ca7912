// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPhysicalQuantity` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPhysicalQuantity.htm).
    AnyIfcPhysicalQuantity "IfcPhysicalQuantity":
    0 IfcPhysicalComplexQuantity 1 IfcQuantityArea 2 IfcQuantityCount 3 IfcQuantityLength 4 IfcQuantityNumber
    5 IfcQuantityTime 6 IfcQuantityVolume 7 IfcQuantityWeight
}

/// The entity `IfcPhysicalComplexQuantity`, a subtype of [`IfcPhysicalQuantity`](AnyIfcPhysicalQuantity). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPhysicalComplexQuantity.htm).
///
/// Its rules: `IfcPhysicalComplexQuantity.NoSelfReference`, `IfcPhysicalComplexQuantity.UniqueQuantityNames`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPhysicalComplexQuantity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalComplexQuantity.HasQuantities`: a set of 1 or more items, each an `IfcPhysicalQuantity`. It may not hold its own instance (`IfcPhysicalComplexQuantity.NoSelfReference`).
    #[serde(rename = "HasQuantities")]
    pub has_quantities: Set<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcPhysicalComplexQuantity.Discrimination`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Discrimination")]
    pub discrimination: IfcLabel,
    /// `IfcPhysicalComplexQuantity.Quality`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Quality", skip_serializing_if = "Option::is_none")]
    pub quality: Option<IfcLabel>,
    /// `IfcPhysicalComplexQuantity.Usage`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<IfcLabel>,
}

entity!(IfcPhysicalComplexQuantity, |this| None, Some(this.name.as_str()); has_quantities);

impl IfcPhysicalComplexQuantity {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        has_quantities: impl Into<Set<Link<AnyIfcPhysicalQuantity>>>,
        discrimination: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            has_quantities: has_quantities.into(),
            discrimination: discrimination.into(),
            quality: None,
            usage: None,
        }
    }
}

group! {
    /// An `IfcPhysicalSimpleQuantity` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPhysicalSimpleQuantity.htm).
    AnyIfcPhysicalSimpleQuantity "IfcPhysicalSimpleQuantity":
    0 IfcQuantityArea 1 IfcQuantityCount 2 IfcQuantityLength 3 IfcQuantityNumber 4 IfcQuantityTime 5 IfcQuantityVolume
    6 IfcQuantityWeight
}

/// The entity `IfcQuantityArea`, a subtype of [`IfcPhysicalSimpleQuantity`](AnyIfcPhysicalSimpleQuantity). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcQuantityArea.htm).
///
/// Its rules: `IfcQuantityArea.WR21`, `IfcQuantityArea.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityArea {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: an `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityArea.AreaValue`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "AreaValue")]
    pub area_value: IfcAreaMeasure,
    /// `IfcQuantityArea.Formula`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Formula", skip_serializing_if = "Option::is_none")]
    pub formula: Option<IfcLabel>,
}

entity!(IfcQuantityArea, |this| None, Some(this.name.as_str()); unit);

impl IfcQuantityArea {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        area_value: IfcAreaMeasure,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            unit: None,
            area_value,
            formula: None,
        }
    }
}

/// The entity `IfcQuantityCount`, a subtype of [`IfcPhysicalSimpleQuantity`](AnyIfcPhysicalSimpleQuantity). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcQuantityCount.htm).
///
/// Its rules: `IfcQuantityCount.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityCount {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: an `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityCount.CountValue`: an `IfcCountMeasure`, which is an `i64`.
    #[serde(rename = "CountValue")]
    pub count_value: IfcCountMeasure,
    /// `IfcQuantityCount.Formula`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Formula", skip_serializing_if = "Option::is_none")]
    pub formula: Option<IfcLabel>,
}

entity!(IfcQuantityCount, |this| None, Some(this.name.as_str()); unit);

impl IfcQuantityCount {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        count_value: IfcCountMeasure,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            unit: None,
            count_value,
            formula: None,
        }
    }
}

/// The entity `IfcQuantityLength`, a subtype of [`IfcPhysicalSimpleQuantity`](AnyIfcPhysicalSimpleQuantity). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcQuantityLength.htm).
///
/// Its rules: `IfcQuantityLength.WR21`, `IfcQuantityLength.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityLength {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: an `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityLength.LengthValue`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LengthValue")]
    pub length_value: IfcLengthMeasure,
    /// `IfcQuantityLength.Formula`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Formula", skip_serializing_if = "Option::is_none")]
    pub formula: Option<IfcLabel>,
}

entity!(IfcQuantityLength, |this| None, Some(this.name.as_str()); unit);

impl IfcQuantityLength {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        length_value: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            unit: None,
            length_value,
            formula: None,
        }
    }
}

/// The entity `IfcQuantityNumber`, a subtype of [`IfcPhysicalSimpleQuantity`](AnyIfcPhysicalSimpleQuantity). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcQuantityNumber.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityNumber {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: an `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityNumber.NumberValue`: an `IfcNumericMeasure`, which is an `f64`.
    #[serde(rename = "NumberValue")]
    pub number_value: IfcNumericMeasure,
    /// `IfcQuantityNumber.Formula`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Formula", skip_serializing_if = "Option::is_none")]
    pub formula: Option<IfcLabel>,
}

entity!(IfcQuantityNumber, |this| None, Some(this.name.as_str()); unit);

impl IfcQuantityNumber {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        number_value: IfcNumericMeasure,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            unit: None,
            number_value,
            formula: None,
        }
    }
}

/// The entity `IfcQuantityTime`, a subtype of [`IfcPhysicalSimpleQuantity`](AnyIfcPhysicalSimpleQuantity). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcQuantityTime.htm).
///
/// Its rules: `IfcQuantityTime.WR21`, `IfcQuantityTime.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: an `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityTime.TimeValue`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "TimeValue")]
    pub time_value: IfcTimeMeasure,
    /// `IfcQuantityTime.Formula`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Formula", skip_serializing_if = "Option::is_none")]
    pub formula: Option<IfcLabel>,
}

entity!(IfcQuantityTime, |this| None, Some(this.name.as_str()); unit);

impl IfcQuantityTime {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        time_value: IfcTimeMeasure,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            unit: None,
            time_value,
            formula: None,
        }
    }
}

/// The entity `IfcQuantityVolume`, a subtype of [`IfcPhysicalSimpleQuantity`](AnyIfcPhysicalSimpleQuantity). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcQuantityVolume.htm).
///
/// Its rules: `IfcQuantityVolume.WR21`, `IfcQuantityVolume.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityVolume {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: an `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityVolume.VolumeValue`: an `IfcVolumeMeasure`, which is an `f64`.
    #[serde(rename = "VolumeValue")]
    pub volume_value: IfcVolumeMeasure,
    /// `IfcQuantityVolume.Formula`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Formula", skip_serializing_if = "Option::is_none")]
    pub formula: Option<IfcLabel>,
}

entity!(IfcQuantityVolume, |this| None, Some(this.name.as_str()); unit);

impl IfcQuantityVolume {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        volume_value: IfcVolumeMeasure,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            unit: None,
            volume_value,
            formula: None,
        }
    }
}

/// The entity `IfcQuantityWeight`, a subtype of [`IfcPhysicalSimpleQuantity`](AnyIfcPhysicalSimpleQuantity). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcQuantityWeight.htm).
///
/// Its rules: `IfcQuantityWeight.WR21`, `IfcQuantityWeight.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityWeight {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: an `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityWeight.WeightValue`: an `IfcMassMeasure`, which is an `f64`.
    #[serde(rename = "WeightValue")]
    pub weight_value: IfcMassMeasure,
    /// `IfcQuantityWeight.Formula`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Formula", skip_serializing_if = "Option::is_none")]
    pub formula: Option<IfcLabel>,
}

entity!(IfcQuantityWeight, |this| None, Some(this.name.as_str()); unit);

impl IfcQuantityWeight {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        weight_value: IfcMassMeasure,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            unit: None,
            weight_value,
            formula: None,
        }
    }
}
