// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCsgPrimitive3D` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccsgprimitive3d.htm).
    AnyIfcCsgPrimitive3D "IfcCsgPrimitive3D":
    0 IfcBlock 1 IfcRectangularPyramid 2 IfcRightCircularCone 3 IfcRightCircularCylinder 4 IfcSphere
}

/// The entity `IfcBlock`, a subtype of [`IfcCsgPrimitive3D`](AnyIfcCsgPrimitive3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcblock.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBlock {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcBlock.XLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "XLength")]
    pub x_length: IfcPositiveLengthMeasure,
    /// `IfcBlock.YLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "YLength")]
    pub y_length: IfcPositiveLengthMeasure,
    /// `IfcBlock.ZLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ZLength")]
    pub z_length: IfcPositiveLengthMeasure,
}

entity!(IfcBlock, |_| None, None; position);

impl IfcBlock {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
        x_length: IfcPositiveLengthMeasure,
        y_length: IfcPositiveLengthMeasure,
        z_length: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            x_length,
            y_length,
            z_length,
        }
    }
}

/// The entity `IfcRectangularPyramid`, a subtype of [`IfcCsgPrimitive3D`](AnyIfcCsgPrimitive3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrectangularpyramid.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangularPyramid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcRectangularPyramid.XLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "XLength")]
    pub x_length: IfcPositiveLengthMeasure,
    /// `IfcRectangularPyramid.YLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "YLength")]
    pub y_length: IfcPositiveLengthMeasure,
    /// `IfcRectangularPyramid.Height`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Height")]
    pub height: IfcPositiveLengthMeasure,
}

entity!(IfcRectangularPyramid, |_| None, None; position);

impl IfcRectangularPyramid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
        x_length: IfcPositiveLengthMeasure,
        y_length: IfcPositiveLengthMeasure,
        height: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            x_length,
            y_length,
            height,
        }
    }
}

/// The entity `IfcRightCircularCone`, a subtype of [`IfcCsgPrimitive3D`](AnyIfcCsgPrimitive3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrightcircularcone.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRightCircularCone {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcRightCircularCone.Height`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Height")]
    pub height: IfcPositiveLengthMeasure,
    /// `IfcRightCircularCone.BottomRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BottomRadius")]
    pub bottom_radius: IfcPositiveLengthMeasure,
}

entity!(IfcRightCircularCone, |_| None, None; position);

impl IfcRightCircularCone {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
        height: IfcPositiveLengthMeasure,
        bottom_radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            height,
            bottom_radius,
        }
    }
}

/// The entity `IfcRightCircularCylinder`, a subtype of [`IfcCsgPrimitive3D`](AnyIfcCsgPrimitive3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrightcircularcylinder.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRightCircularCylinder {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcRightCircularCylinder.Height`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Height")]
    pub height: IfcPositiveLengthMeasure,
    /// `IfcRightCircularCylinder.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcRightCircularCylinder, |_| None, None; position);

impl IfcRightCircularCylinder {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
        height: IfcPositiveLengthMeasure,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            height,
            radius,
        }
    }
}

/// The entity `IfcSphere`, a subtype of [`IfcCsgPrimitive3D`](AnyIfcCsgPrimitive3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsphere.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSphere {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSphere.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcSphere, |_| None, None; position);

impl IfcSphere {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            radius,
        }
    }
}
