// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCsgPrimitive3D` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccsgprimitive3d.htm).
    AnyIfcCsgPrimitive3D "IfcCsgPrimitive3D" from 156:
    0 IfcBlock 1 IfcRectangularPyramid 2 IfcRightCircularCone 3 IfcRightCircularCylinder 4 IfcSphere
}

/// The entity `IfcBlock`, a subtype of [`IfcCsgPrimitive3D`](AnyIfcCsgPrimitive3D). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcblock.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBlock {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcBlock.XLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub x_length: IfcPositiveLengthMeasure,
    /// `IfcBlock.YLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub y_length: IfcPositiveLengthMeasure,
    /// `IfcBlock.ZLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub z_length: IfcPositiveLengthMeasure,
}

entity! {
    IfcBlock 156:
    0 id "id" 1 position "Position" 2 x_length "XLength" 3 y_length "YLength" 4 z_length "ZLength"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRectangularPyramid {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcRectangularPyramid.XLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub x_length: IfcPositiveLengthMeasure,
    /// `IfcRectangularPyramid.YLength`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub y_length: IfcPositiveLengthMeasure,
    /// `IfcRectangularPyramid.Height`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub height: IfcPositiveLengthMeasure,
}

entity! {
    IfcRectangularPyramid 157:
    0 id "id" 1 position "Position" 2 x_length "XLength" 3 y_length "YLength" 4 height "Height"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRightCircularCone {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcRightCircularCone.Height`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub height: IfcPositiveLengthMeasure,
    /// `IfcRightCircularCone.BottomRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub bottom_radius: IfcPositiveLengthMeasure,
}

entity! {
    IfcRightCircularCone 158:
    0 id "id" 1 position "Position" 2 height "Height" 3 bottom_radius "BottomRadius"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRightCircularCylinder {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcRightCircularCylinder.Height`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub height: IfcPositiveLengthMeasure,
    /// `IfcRightCircularCylinder.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub radius: IfcPositiveLengthMeasure,
}

entity! {
    IfcRightCircularCylinder 159:
    0 id "id" 1 position "Position" 2 height "Height" 3 radius "Radius"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSphere {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcCsgPrimitive3D.Position`: an `IfcAxis2Placement3D`.
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSphere.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub radius: IfcPositiveLengthMeasure,
}

entity! {
    IfcSphere 160:
    0 id "id" 1 position "Position" 2 radius "Radius"
}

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
