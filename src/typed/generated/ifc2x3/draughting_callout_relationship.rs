// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDraughtingCalloutRelationship` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcDraughtingCalloutRelationship "IfcDraughtingCalloutRelationship":
    0 IfcDraughtingCalloutRelationship 1 IfcDimensionCalloutRelationship 2 IfcDimensionPair
}

/// The entity `IfcDraughtingCalloutRelationship`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDraughtingCalloutRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCalloutRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcDraughtingCalloutRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDraughtingCalloutRelationship.RelatingDraughtingCallout`: an `IfcDraughtingCallout`.
    #[serde(rename = "RelatingDraughtingCallout")]
    pub relating_draughting_callout: Link<AnyIfcDraughtingCallout>,
    /// `IfcDraughtingCalloutRelationship.RelatedDraughtingCallout`: an `IfcDraughtingCallout`.
    #[serde(rename = "RelatedDraughtingCallout")]
    pub related_draughting_callout: Link<AnyIfcDraughtingCallout>,
}

entity!(IfcDraughtingCalloutRelationship, |this| None, this.name.as_deref(); relating_draughting_callout related_draughting_callout);

impl IfcDraughtingCalloutRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_draughting_callout: impl Into<Link<AnyIfcDraughtingCallout>>,
        related_draughting_callout: impl Into<Link<AnyIfcDraughtingCallout>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_draughting_callout: relating_draughting_callout.into(),
            related_draughting_callout: related_draughting_callout.into(),
        }
    }
}

/// The entity `IfcDimensionCalloutRelationship`, a subtype of [`IfcDraughtingCalloutRelationship`](AnyIfcDraughtingCalloutRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDimensionCalloutRelationship.WR11`, `IfcDimensionCalloutRelationship.WR12`, `IfcDimensionCalloutRelationship.WR13`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDimensionCalloutRelationship {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCalloutRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcDraughtingCalloutRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDraughtingCalloutRelationship.RelatingDraughtingCallout`: an `IfcDraughtingCallout`.
    #[serde(rename = "RelatingDraughtingCallout")]
    pub relating_draughting_callout: Link<AnyIfcDraughtingCallout>,
    /// `IfcDraughtingCalloutRelationship.RelatedDraughtingCallout`: an `IfcDraughtingCallout`.
    #[serde(rename = "RelatedDraughtingCallout")]
    pub related_draughting_callout: Link<AnyIfcDraughtingCallout>,
}

entity!(IfcDimensionCalloutRelationship, |this| None, this.name.as_deref(); relating_draughting_callout related_draughting_callout);

impl IfcDimensionCalloutRelationship {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_draughting_callout: impl Into<Link<AnyIfcDraughtingCallout>>,
        related_draughting_callout: impl Into<Link<AnyIfcDraughtingCallout>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_draughting_callout: relating_draughting_callout.into(),
            related_draughting_callout: related_draughting_callout.into(),
        }
    }
}

/// The entity `IfcDimensionPair`, a subtype of [`IfcDraughtingCalloutRelationship`](AnyIfcDraughtingCalloutRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDimensionPair.WR11`, `IfcDimensionPair.WR12`, `IfcDimensionPair.WR13`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDimensionPair {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcDraughtingCalloutRelationship.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcDraughtingCalloutRelationship.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDraughtingCalloutRelationship.RelatingDraughtingCallout`: an `IfcDraughtingCallout`.
    #[serde(rename = "RelatingDraughtingCallout")]
    pub relating_draughting_callout: Link<AnyIfcDraughtingCallout>,
    /// `IfcDraughtingCalloutRelationship.RelatedDraughtingCallout`: an `IfcDraughtingCallout`.
    #[serde(rename = "RelatedDraughtingCallout")]
    pub related_draughting_callout: Link<AnyIfcDraughtingCallout>,
}

entity!(IfcDimensionPair, |this| None, this.name.as_deref(); relating_draughting_callout related_draughting_callout);

impl IfcDimensionPair {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        relating_draughting_callout: impl Into<Link<AnyIfcDraughtingCallout>>,
        related_draughting_callout: impl Into<Link<AnyIfcDraughtingCallout>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            relating_draughting_callout: relating_draughting_callout.into(),
            related_draughting_callout: related_draughting_callout.into(),
        }
    }
}
