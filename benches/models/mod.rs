//! Models that the benchmarks make for themselves.
#![allow(dead_code, reason = "each benchmark uses a part")]

use ifcxml::{InstanceId, Model, Release, Value};

/// Coordinates with as many digits as real exports have.
fn coordinates(seed: usize) -> Value {
    [1, 2, 3].map(|axis| ((seed * 3 + axis) as f64).sqrt() * 137.0).into()
}

/// Many small instances: proxies of faceted solids, each at the end of a chain of placements.
pub fn entities(release: Release) -> Model {
    let mut model = Model::new(release);
    let mut add = |entity: &str, values: Vec<(&str, Value)>| model.add(entity, values).unwrap();
    for solid in 0..200 {
        let mut faces = Vec::new();
        for face in 0..40 {
            let points: Value = (0..4)
                .map(|at| add("IfcCartesianPoint", vec![("Coordinates", coordinates(solid * 999 + face * 4 + at))]))
                .collect();
            let polygon = add("IfcPolyLoop", vec![("Polygon", points)]);
            let bound = add("IfcFaceOuterBound", vec![("Bound", polygon.into()), ("Orientation", true.into())]);
            faces.push(add("IfcFace", vec![("Bounds", [bound].into())]));
        }
        let shell = add("IfcClosedShell", vec![("CfsFaces", faces.into())]);
        let brep = add("IfcFacetedBrep", vec![("Outer", shell.into())]);
        let body = add("IfcShapeRepresentation", vec![("Items", [brep].into())]);
        let shape = add("IfcProductDefinitionShape", vec![("Representations", [body].into())]);
        let placement = (0..30).fold(None::<InstanceId>, |parent, _| {
            Some(add("IfcLocalPlacement", vec![("PlacementRelTo", parent.into())]))
        });
        let identity = [("GlobalId", format!("{solid:022}").into()), ("Name", format!("Solid {solid}").into())];
        add(
            "IfcBuildingElementProxy",
            [identity, [("Representation", shape.into()), ("ObjectPlacement", placement.into())]].concat(),
        );
    }
    model
}

/// A few instances with long lists of numbers.
pub fn meshes() -> Model {
    let mut model = Model::new(Release::Ifc4);
    for mesh in 0..40 {
        let points = model
            .add(
                "IfcCartesianPointList3D",
                [("CoordList", (0..2000).map(|at| coordinates(mesh * 2000 + at)).collect())],
            )
            .unwrap();
        let triangles = (1..1999).map(|first| [first, first + 1, first + 2]).collect();
        model.add("IfcTriangulatedFaceSet", [("Coordinates", points.into()), ("CoordIndex", triangles)]).unwrap();
    }
    model
}
