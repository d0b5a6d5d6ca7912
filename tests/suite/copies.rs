//! Deep copies, within a model and from another.

use ifcxml::{ErrorKind, Model, Release};
use pretty_assertions::assert_eq;

use crate::support::{clean, fixture, records, spf};

#[test]
fn a_copy_has_its_own_geometry_and_shares_the_context() {
    let mut model = clean(fixture("kiosk.ifc"));
    model.add("IfcStyledItem", [("Item", ifcxml::InstanceId(7).into())]).unwrap();
    let before = records(&model);
    let copy = model.insert_copy(1).unwrap();
    assert!(records(&model).starts_with(&before));
    let (original, copy) = (model.get(1).unwrap(), model.get(copy).unwrap());
    assert_eq!(copy.name(), Some("Front"));
    assert_ne!(copy.global_id(), original.global_id());
    assert_eq!(model.by_global_id(copy.global_id().unwrap()), Some(copy));
    let body = copy.follow("Representation").unwrap().follow_all("Representations").next().unwrap();
    let mesh = body.follow_all("Items").next().unwrap();
    assert_eq!(body.follow("ContextOfItems"), model.get(5));
    assert_ne!(mesh.follow("Coordinates"), model.get(6));
    assert_eq!(mesh.inverse("StyledByItem").count(), 1);
}

#[test]
fn a_copy_from_another_model_brings_all_that_it_refers_to() {
    let source = clean(fixture("kiosk.ifc"));
    let mut model = Model::new(Release::Ifc4);
    let wall = model.insert_copy_from(source.get(1).unwrap()).unwrap();
    assert_eq!((model.len(), model.get(wall).unwrap().global_id()), (9, source.get(1).unwrap().global_id()));
    let voids = model.insert_copy_from(source.get(22).unwrap()).unwrap();
    assert_eq!((model.len(), model.get(voids).unwrap().follow("RelatingBuildingElement")), (11, model.get(wall)));
    let again = model.insert_copy_from(source.get(1).unwrap()).unwrap();
    assert_ne!(model.get(again).unwrap().global_id(), model.get(wall).unwrap().global_id());
    let refusal = Model::new(Release::Ifc2x3).insert_copy_from(source.get(1).unwrap()).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Unsupported);
}

#[test]
fn a_cycle_is_copied_as_a_cycle() {
    let mut model = clean(spf("#1=IFCCOMPLEXPROPERTY('a',$,'b',(#1));"));
    model.insert_copy(1).unwrap();
    assert!(records(&model).ends_with("#2=IFCCOMPLEXPROPERTY('a',$,'b',(#2));"));
}
