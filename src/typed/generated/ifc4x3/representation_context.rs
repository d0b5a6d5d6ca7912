// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentationContext` or one of its subtypes.
    AnyIfcRepresentationContext "IfcRepresentationContext":
    IfcGeometricRepresentationContext IfcGeometricRepresentationSubContext
}

group! {
    /// An `IfcGeometricRepresentationContext` or one of its subtypes.
    AnyIfcGeometricRepresentationContext "IfcGeometricRepresentationContext":
    IfcGeometricRepresentationContext IfcGeometricRepresentationSubContext
}

/// The entity `IfcGeometricRepresentationContext`, a subtype of `IfcRepresentationContext`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeometricRepresentationContext {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentationContext.ContextIdentifier`: `IfcLabel`.
    #[serde(rename = "ContextIdentifier", skip_serializing_if = "Option::is_none")]
    pub context_identifier: Option<IfcLabel>,
    /// `IfcRepresentationContext.ContextType`: `IfcLabel`.
    #[serde(rename = "ContextType", skip_serializing_if = "Option::is_none")]
    pub context_type: Option<IfcLabel>,
    /// `IfcGeometricRepresentationContext.CoordinateSpaceDimension`: `IfcDimensionCount`.
    #[serde(rename = "CoordinateSpaceDimension")]
    pub coordinate_space_dimension: IfcDimensionCount,
    /// `IfcGeometricRepresentationContext.Precision`: `IfcReal`.
    #[serde(rename = "Precision", skip_serializing_if = "Option::is_none")]
    pub precision: Option<IfcReal>,
    /// `IfcGeometricRepresentationContext.WorldCoordinateSystem`: `IfcAxis2Placement`.
    #[serde(rename = "WorldCoordinateSystem")]
    pub world_coordinate_system: IfcAxis2Placement,
    /// `IfcGeometricRepresentationContext.TrueNorth`: `IfcDirection`.
    #[serde(rename = "TrueNorth", skip_serializing_if = "Option::is_none")]
    pub true_north: Option<Link<IfcDirection>>,
}

entity!(IfcGeometricRepresentationContext: world_coordinate_system true_north);

impl IfcGeometricRepresentationContext {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coordinate_space_dimension: IfcDimensionCount,
        world_coordinate_system: IfcAxis2Placement,
    ) -> Self {
        Self {
            id: None,
            context_identifier: None,
            context_type: None,
            coordinate_space_dimension,
            precision: None,
            world_coordinate_system,
            true_north: None,
        }
    }
}

/// The entity `IfcGeometricRepresentationSubContext`, a subtype of `IfcGeometricRepresentationContext`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeometricRepresentationSubContext {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentationContext.ContextIdentifier`: `IfcLabel`.
    #[serde(rename = "ContextIdentifier", skip_serializing_if = "Option::is_none")]
    pub context_identifier: Option<IfcLabel>,
    /// `IfcRepresentationContext.ContextType`: `IfcLabel`.
    #[serde(rename = "ContextType", skip_serializing_if = "Option::is_none")]
    pub context_type: Option<IfcLabel>,
    /// `IfcGeometricRepresentationSubContext.ParentContext`: `IfcGeometricRepresentationContext`.
    #[serde(rename = "ParentContext")]
    pub parent_context: Link<AnyIfcGeometricRepresentationContext>,
    /// `IfcGeometricRepresentationSubContext.TargetScale`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "TargetScale", skip_serializing_if = "Option::is_none")]
    pub target_scale: Option<IfcPositiveRatioMeasure>,
    /// `IfcGeometricRepresentationSubContext.TargetView`: `IfcGeometricProjectionEnum`.
    #[serde(rename = "TargetView")]
    pub target_view: IfcGeometricProjectionEnum,
    /// `IfcGeometricRepresentationSubContext.UserDefinedTargetView`: `IfcLabel`.
    #[serde(rename = "UserDefinedTargetView", skip_serializing_if = "Option::is_none")]
    pub user_defined_target_view: Option<IfcLabel>,
}

entity!(IfcGeometricRepresentationSubContext: parent_context);

impl IfcGeometricRepresentationSubContext {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        parent_context: impl Into<Link<AnyIfcGeometricRepresentationContext>>,
        target_view: IfcGeometricProjectionEnum,
    ) -> Self {
        Self {
            id: None,
            context_identifier: None,
            context_type: None,
            parent_context: parent_context.into(),
            target_scale: None,
            target_view,
            user_defined_target_view: None,
        }
    }
}
