// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentationContext` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRepresentationContext "IfcRepresentationContext":
    0 IfcRepresentationContext 1 IfcGeometricRepresentationContext 2 IfcGeometricRepresentationSubContext
}

/// The entity `IfcRepresentationContext`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRepresentationContext {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentationContext.ContextIdentifier`: an `IfcLabel`, which is text.
    #[serde(rename = "ContextIdentifier", skip_serializing_if = "Option::is_none")]
    pub context_identifier: Option<IfcLabel>,
    /// `IfcRepresentationContext.ContextType`: an `IfcLabel`, which is text.
    #[serde(rename = "ContextType", skip_serializing_if = "Option::is_none")]
    pub context_type: Option<IfcLabel>,
}

entity!(IfcRepresentationContext, |_| None, None;);

impl IfcRepresentationContext {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            context_identifier: None,
            context_type: None,
        }
    }
}

group! {
    /// An `IfcGeometricRepresentationContext` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcGeometricRepresentationContext "IfcGeometricRepresentationContext":
    0 IfcGeometricRepresentationContext 1 IfcGeometricRepresentationSubContext
}

/// The entity `IfcGeometricRepresentationContext`, a subtype of [`IfcRepresentationContext`](AnyIfcRepresentationContext). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeometricRepresentationContext {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentationContext.ContextIdentifier`: an `IfcLabel`, which is text.
    #[serde(rename = "ContextIdentifier", skip_serializing_if = "Option::is_none")]
    pub context_identifier: Option<IfcLabel>,
    /// `IfcRepresentationContext.ContextType`: an `IfcLabel`, which is text.
    #[serde(rename = "ContextType", skip_serializing_if = "Option::is_none")]
    pub context_type: Option<IfcLabel>,
    /// `IfcGeometricRepresentationContext.CoordinateSpaceDimension`: an `IfcDimensionCount`, which is an `i64`, above 0 and at most 3.
    #[serde(rename = "CoordinateSpaceDimension")]
    pub coordinate_space_dimension: IfcDimensionCount,
    /// `IfcGeometricRepresentationContext.Precision`: an `f64`.
    #[serde(rename = "Precision", skip_serializing_if = "Option::is_none")]
    pub precision: Option<f64>,
    /// `IfcGeometricRepresentationContext.WorldCoordinateSystem`: an `IfcAxis2Placement`.
    #[serde(rename = "WorldCoordinateSystem")]
    pub world_coordinate_system: IfcAxis2Placement,
    /// `IfcGeometricRepresentationContext.TrueNorth`: an `IfcDirection`.
    #[serde(rename = "TrueNorth", skip_serializing_if = "Option::is_none")]
    pub true_north: Option<Link<IfcDirection>>,
}

entity!(IfcGeometricRepresentationContext, |_| None, None; world_coordinate_system true_north);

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

/// The entity `IfcGeometricRepresentationSubContext`, a subtype of [`IfcGeometricRepresentationContext`](AnyIfcGeometricRepresentationContext). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcGeometricRepresentationSubContext.WR31`, `IfcGeometricRepresentationSubContext.WR32`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeometricRepresentationSubContext {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentationContext.ContextIdentifier`: an `IfcLabel`, which is text.
    #[serde(rename = "ContextIdentifier", skip_serializing_if = "Option::is_none")]
    pub context_identifier: Option<IfcLabel>,
    /// `IfcRepresentationContext.ContextType`: an `IfcLabel`, which is text.
    #[serde(rename = "ContextType", skip_serializing_if = "Option::is_none")]
    pub context_type: Option<IfcLabel>,
    /// `IfcGeometricRepresentationSubContext.ParentContext`: an `IfcGeometricRepresentationContext`.
    #[serde(rename = "ParentContext")]
    pub parent_context: Link<AnyIfcGeometricRepresentationContext>,
    /// `IfcGeometricRepresentationSubContext.TargetScale`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TargetScale", skip_serializing_if = "Option::is_none")]
    pub target_scale: Option<IfcPositiveRatioMeasure>,
    /// `IfcGeometricRepresentationSubContext.TargetView`: an `IfcGeometricProjectionEnum`.
    #[serde(rename = "TargetView")]
    pub target_view: IfcGeometricProjectionEnum,
    /// `IfcGeometricRepresentationSubContext.UserDefinedTargetView`: an `IfcLabel`, which is text. It must have a value if `TargetView` is `USERDEFINED` (`IfcGeometricRepresentationSubContext.WR32`).
    #[serde(rename = "UserDefinedTargetView", skip_serializing_if = "Option::is_none")]
    pub user_defined_target_view: Option<IfcLabel>,
}

entity!(IfcGeometricRepresentationSubContext, |_| None, None; parent_context);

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
