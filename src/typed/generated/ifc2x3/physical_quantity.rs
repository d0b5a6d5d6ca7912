// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPhysicalQuantity` or one of its subtypes.
    AnyIfcPhysicalQuantity "IfcPhysicalQuantity":
    IfcPhysicalComplexQuantity IfcQuantityArea IfcQuantityCount IfcQuantityLength IfcQuantityTime IfcQuantityVolume
    IfcQuantityWeight
}

/// The entity `IfcPhysicalComplexQuantity`, a subtype of `IfcPhysicalQuantity`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPhysicalComplexQuantity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalComplexQuantity.HasQuantities`: `set [1:?] of IfcPhysicalQuantity`.
    #[serde(rename = "HasQuantities")]
    pub has_quantities: Set<Link<AnyIfcPhysicalQuantity>>,
    /// `IfcPhysicalComplexQuantity.Discrimination`: `IfcLabel`.
    #[serde(rename = "Discrimination")]
    pub discrimination: IfcLabel,
    /// `IfcPhysicalComplexQuantity.Quality`: `IfcLabel`.
    #[serde(rename = "Quality", skip_serializing_if = "Option::is_none")]
    pub quality: Option<IfcLabel>,
    /// `IfcPhysicalComplexQuantity.Usage`: `IfcLabel`.
    #[serde(rename = "Usage", skip_serializing_if = "Option::is_none")]
    pub usage: Option<IfcLabel>,
}

entity!(IfcPhysicalComplexQuantity: has_quantities);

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
    /// An `IfcPhysicalSimpleQuantity` or one of its subtypes.
    AnyIfcPhysicalSimpleQuantity "IfcPhysicalSimpleQuantity":
    IfcQuantityArea IfcQuantityCount IfcQuantityLength IfcQuantityTime IfcQuantityVolume IfcQuantityWeight
}

/// The entity `IfcQuantityArea`, a subtype of `IfcPhysicalSimpleQuantity`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityArea {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityArea.AreaValue`: `IfcAreaMeasure`.
    #[serde(rename = "AreaValue")]
    pub area_value: IfcAreaMeasure,
}

entity!(IfcQuantityArea: unit);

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
        }
    }
}

/// The entity `IfcQuantityCount`, a subtype of `IfcPhysicalSimpleQuantity`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityCount {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityCount.CountValue`: `IfcCountMeasure`.
    #[serde(rename = "CountValue")]
    pub count_value: IfcCountMeasure,
}

entity!(IfcQuantityCount: unit);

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
        }
    }
}

/// The entity `IfcQuantityLength`, a subtype of `IfcPhysicalSimpleQuantity`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityLength {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityLength.LengthValue`: `IfcLengthMeasure`.
    #[serde(rename = "LengthValue")]
    pub length_value: IfcLengthMeasure,
}

entity!(IfcQuantityLength: unit);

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
        }
    }
}

/// The entity `IfcQuantityTime`, a subtype of `IfcPhysicalSimpleQuantity`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityTime.TimeValue`: `IfcTimeMeasure`.
    #[serde(rename = "TimeValue")]
    pub time_value: IfcTimeMeasure,
}

entity!(IfcQuantityTime: unit);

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
        }
    }
}

/// The entity `IfcQuantityVolume`, a subtype of `IfcPhysicalSimpleQuantity`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityVolume {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityVolume.VolumeValue`: `IfcVolumeMeasure`.
    #[serde(rename = "VolumeValue")]
    pub volume_value: IfcVolumeMeasure,
}

entity!(IfcQuantityVolume: unit);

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
        }
    }
}

/// The entity `IfcQuantityWeight`, a subtype of `IfcPhysicalSimpleQuantity`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcQuantityWeight {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPhysicalQuantity.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcPhysicalQuantity.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPhysicalSimpleQuantity.Unit`: `IfcNamedUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<Link<AnyIfcNamedUnit>>,
    /// `IfcQuantityWeight.WeightValue`: `IfcMassMeasure`.
    #[serde(rename = "WeightValue")]
    pub weight_value: IfcMassMeasure,
}

entity!(IfcQuantityWeight: unit);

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
        }
    }
}
