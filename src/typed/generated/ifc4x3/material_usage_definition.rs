// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcMaterialUsageDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialUsageDefinition.htm).
    AnyIfcMaterialUsageDefinition "IfcMaterialUsageDefinition":
    0 IfcMaterialLayerSetUsage 1 IfcMaterialProfileSetUsage 2 IfcMaterialProfileSetUsageTapering
}

/// The entity `IfcMaterialLayerSetUsage`, a subtype of [`IfcMaterialUsageDefinition`](AnyIfcMaterialUsageDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialLayerSetUsage.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialLayerSetUsage {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialLayerSetUsage.ForLayerSet`: an `IfcMaterialLayerSet`.
    #[serde(rename = "ForLayerSet")]
    pub for_layer_set: Link<IfcMaterialLayerSet>,
    /// `IfcMaterialLayerSetUsage.LayerSetDirection`: an `IfcLayerSetDirectionEnum`.
    #[serde(rename = "LayerSetDirection")]
    pub layer_set_direction: IfcLayerSetDirectionEnum,
    /// `IfcMaterialLayerSetUsage.DirectionSense`: an `IfcDirectionSenseEnum`.
    #[serde(rename = "DirectionSense")]
    pub direction_sense: IfcDirectionSenseEnum,
    /// `IfcMaterialLayerSetUsage.OffsetFromReferenceLine`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "OffsetFromReferenceLine")]
    pub offset_from_reference_line: IfcLengthMeasure,
    /// `IfcMaterialLayerSetUsage.ReferenceExtent`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ReferenceExtent", skip_serializing_if = "Option::is_none")]
    pub reference_extent: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcMaterialLayerSetUsage, |_| None, None; for_layer_set);

impl IfcMaterialLayerSetUsage {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        for_layer_set: impl Into<Link<IfcMaterialLayerSet>>,
        layer_set_direction: IfcLayerSetDirectionEnum,
        direction_sense: IfcDirectionSenseEnum,
        offset_from_reference_line: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            for_layer_set: for_layer_set.into(),
            layer_set_direction,
            direction_sense,
            offset_from_reference_line,
            reference_extent: None,
        }
    }
}

group! {
    /// An `IfcMaterialProfileSetUsage` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProfileSetUsage.htm).
    AnyIfcMaterialProfileSetUsage "IfcMaterialProfileSetUsage":
    0 IfcMaterialProfileSetUsage 1 IfcMaterialProfileSetUsageTapering
}

/// The entity `IfcMaterialProfileSetUsage`, a subtype of [`IfcMaterialUsageDefinition`](AnyIfcMaterialUsageDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProfileSetUsage.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProfileSetUsage {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProfileSetUsage.ForProfileSet`: an `IfcMaterialProfileSet`.
    #[serde(rename = "ForProfileSet")]
    pub for_profile_set: Link<IfcMaterialProfileSet>,
    /// `IfcMaterialProfileSetUsage.CardinalPoint`: an `IfcCardinalPointReference`, which is an `i64`, above 0.
    #[serde(rename = "CardinalPoint", skip_serializing_if = "Option::is_none")]
    pub cardinal_point: Option<IfcCardinalPointReference>,
    /// `IfcMaterialProfileSetUsage.ReferenceExtent`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ReferenceExtent", skip_serializing_if = "Option::is_none")]
    pub reference_extent: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcMaterialProfileSetUsage, |_| None, None; for_profile_set);

impl IfcMaterialProfileSetUsage {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        for_profile_set: impl Into<Link<IfcMaterialProfileSet>>,
    ) -> Self {
        Self {
            id: None,
            for_profile_set: for_profile_set.into(),
            cardinal_point: None,
            reference_extent: None,
        }
    }
}

/// The entity `IfcMaterialProfileSetUsageTapering`, a subtype of [`IfcMaterialProfileSetUsage`](AnyIfcMaterialProfileSetUsage). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialProfileSetUsageTapering.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialProfileSetUsageTapering {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProfileSetUsage.ForProfileSet`: an `IfcMaterialProfileSet`.
    #[serde(rename = "ForProfileSet")]
    pub for_profile_set: Link<IfcMaterialProfileSet>,
    /// `IfcMaterialProfileSetUsage.CardinalPoint`: an `IfcCardinalPointReference`, which is an `i64`, above 0.
    #[serde(rename = "CardinalPoint", skip_serializing_if = "Option::is_none")]
    pub cardinal_point: Option<IfcCardinalPointReference>,
    /// `IfcMaterialProfileSetUsage.ReferenceExtent`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ReferenceExtent", skip_serializing_if = "Option::is_none")]
    pub reference_extent: Option<IfcPositiveLengthMeasure>,
    /// `IfcMaterialProfileSetUsageTapering.ForProfileEndSet`: an `IfcMaterialProfileSet`.
    #[serde(rename = "ForProfileEndSet")]
    pub for_profile_end_set: Link<IfcMaterialProfileSet>,
    /// `IfcMaterialProfileSetUsageTapering.CardinalEndPoint`: an `IfcCardinalPointReference`, which is an `i64`, above 0.
    #[serde(rename = "CardinalEndPoint", skip_serializing_if = "Option::is_none")]
    pub cardinal_end_point: Option<IfcCardinalPointReference>,
}

entity!(IfcMaterialProfileSetUsageTapering, |_| None, None; for_profile_set for_profile_end_set);

impl IfcMaterialProfileSetUsageTapering {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        for_profile_set: impl Into<Link<IfcMaterialProfileSet>>,
        for_profile_end_set: impl Into<Link<IfcMaterialProfileSet>>,
    ) -> Self {
        Self {
            id: None,
            for_profile_set: for_profile_set.into(),
            cardinal_point: None,
            reference_extent: None,
            for_profile_end_set: for_profile_end_set.into(),
            cardinal_end_point: None,
        }
    }
}
