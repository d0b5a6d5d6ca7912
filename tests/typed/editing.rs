//! Building and changing documents, and writing single instances back.

use ifcxml::ifc4::*;
use pretty_assertions::assert_eq;

use crate::support::{clean, fixture, records, spf};

fn bridge() -> IfcXml {
    ifcxml::from_str(&fixture("work-calendar.ifcxml")).unwrap()
}

#[test]
fn all_mut_and_follow_mut_reach_instances_in_place() {
    let mut document = bridge();
    document.all_mut::<IfcTask>().for_each(|task| task.status = Some("Planned".into()));
    assert_eq!(document.all::<IfcTask>().filter(|task| task.status.is_some()).count(), 3);

    let lift = Link::<IfcTask>::to("lift");
    document.follow_mut(&lift).unwrap().id = Some("raise".into());
    assert!(document.follow(&lift).is_err());
    let raise = Link::<AnyIfcProcess>::to("raise");
    let time = IfcTaskTime { id: Some("later".into()), ..IfcTaskTime::new() };
    document.follow_mut_as::<IfcTask>(&raise).unwrap().task_time = Some(time.into());
    assert_eq!(document.follow(&Link::<IfcTaskTime>::to("later")).unwrap().completion, None);
    assert!(document.follow_mut_as::<IfcEvent>(&raise).unwrap_err().message().ends_with("is no IfcEvent"));
}

#[test]
fn all_mut_reaches_an_instance_inside_one_of_its_own_entity() {
    let property = |name: &str, inner: Option<IfcComplexProperty>| {
        IfcComplexProperty::new(name, "old", inner.into_iter().map(Link::new).collect::<Set<_>>())
    };
    let mut document = IfcXml::new();
    document.push(property("a", Some(property("b", Some(property("c", None))))));
    let before = ifcxml::to_model(&document).unwrap();
    assert_eq!(document.all_mut::<IfcComplexProperty>().map(|found| found.name.clone()).collect::<String>(), "abc");
    assert!(before.diff(&ifcxml::to_model(&document).unwrap()).is_empty());
}

#[test]
fn added_instances_give_links_that_convert() {
    let mut document = IfcXml::new();
    document.push(IfcMaterial { id: Some("i1".into()), ..IfcMaterial::new("Taken") });
    let wall = document.add(IfcWall::new(GlobalId::generate()));
    let storey = document.add(IfcBuildingStorey::new(GlobalId::generate()));
    document.add(IfcRelContainedInSpatialStructure::new(GlobalId::generate(), [&wall], &storey));
    document.add(IfcRelAssociatesMaterial::new(GlobalId::generate(), [&wall], IfcMaterial::new("Brick").into()));
    document.add(IfcRelAggregates::new(GlobalId::generate(), IfcBuilding::new(GlobalId::generate()), [storey]));
    document.follow_mut(&wall).unwrap().name = Some("North".into());

    let model = clean(ifcxml::to_string(&document).unwrap());
    let wall = model.get(2).unwrap();
    assert_eq!(
        (wall.name(), wall.container(), wall.material().unwrap().name()),
        (Some("North"), model.get(3), Some("Brick"))
    );
}

#[test]
fn adding_following_and_changing_in_turn_keeps_the_index_right() {
    let mut document = IfcXml::new();
    let mut points = Vec::new();
    for step in 0..5000_usize {
        points.push(document.add(IfcCartesianPoint::new([0.0])));
        document.follow_mut(&points[step / 2]).unwrap().coordinates[0] += 1.0;
        assert_eq!(document.follow(&points[step / 2]).unwrap().coordinates[0], (1 + step % 2) as f64);
    }
}

#[test]
fn a_task_whose_id_is_cleared_cannot_change_the_original() {
    let mut model = clean(fixture("work-calendar.ifcxml"));
    let before = records(&model);
    let mut task = model.instances_as::<IfcTask>().unwrap().remove(2);
    task.id = None;
    task.global_id = GlobalId::generate();
    let time = task.task_time.as_mut().unwrap().inline_mut().unwrap().downcast_mut::<IfcTaskTime>().unwrap();
    time.completion = Some(1.0);
    let error = model.store(&task).unwrap_err();
    assert!(error.message().contains("IfcTask \"Lift deck\" too; copy that with Model::insert_copy"), "{error}");
    assert_eq!(records(&model), before);
}

#[test]
fn derived_attributes_are_read_as_those_of_the_supertype_and_stored_unchanged() {
    let mut model = clean(spf("#1=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$);
        #2=IFCAXIS2PLACEMENT3D(#3,$,$);#3=IFCCARTESIANPOINT((0.,0.,0.));
        #4=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body',$,*,*,*,*,#1,$,.MODEL_VIEW.,$);
        #5=IFCEDGE(#6,#7);#6=IFCVERTEX();#7=IFCVERTEX();#8=IFCORIENTEDEDGE(*,*,#5,.F.);
        #9=IFCMIRROREDPROFILEDEF(.AREA.,$,#10,*,$);#10=IFCPROFILEDEF(.AREA.,$);
        #11=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);"));
    let before = records(&model);
    let mut body = model.instances_as::<IfcGeometricRepresentationContext>().unwrap().remove(1);
    assert_eq!((body.coordinate_space_dimension, body.precision), (3, Some(1e-5)));
    let edge = model.instances_as::<IfcEdge>().unwrap().remove(1);
    assert_eq!((edge.edge_start.id(), edge.edge_end.id()), (Some("i7"), Some("i6")));
    let mirrored = model.instances_as::<IfcDerivedProfileDef>().unwrap().remove(0);
    let operator = mirrored.operator.inline().unwrap().downcast_ref::<IfcCartesianTransformationOperator2D>().unwrap();
    assert_eq!(**operator.axis1.as_ref().unwrap().inline().unwrap().direction_ratios, [-1.0, 0.0]);
    #[derive(serde::Deserialize)]
    struct IfcNamedUnit {
        dimensions: IfcDimensionalExponents,
    }
    assert_eq!(model.instances_as::<IfcNamedUnit>().unwrap()[0].dimensions.length_exponent, 2);

    model.store(&body).and(model.store(&edge)).and(model.store(&mirrored)).unwrap();
    assert_eq!(records(&model), before);
    body.coordinate_space_dimension = 2;
    assert!(model.store(&body).unwrap_err().message().contains("derived"));
}

#[test]
fn add_gives_no_id_that_the_document_has_had_or_that_a_link_names() {
    let task = |id: Option<&str>| IfcTask { id: id.map(str::to_owned), ..IfcTask::new(GlobalId::generate(), false) };
    let next_id = |document: &mut IfcXml| document.add(task(None)).id().unwrap().to_owned();

    let mut document: IfcXml = ifcxml::from_str(&spf("#7=IFCCARTESIANPOINT((0.,0.));")).unwrap();
    document.entities.clear();
    assert_eq!(next_id(&mut document), "i8");
    document.entities.pop();
    assert_eq!(next_id(&mut document.clone()), "i9");
    document.push(task(Some("i20")));
    document.entities.clear();
    assert_eq!(next_id(&mut document), "i21");
    document.push(IfcRelSequence::new(GlobalId::generate(), Link::to("i21"), Link::to("i30")));
    assert_eq!(next_id(&mut document), "i31");
    assert!(ifcxml::to_string(&document).unwrap_err().message().ends_with(r#"no instance has the id "i30""#));
}

#[test]
fn objects_move_to_the_root_and_their_parts_stay_in_place() {
    let timed = IfcTask { task_time: Some(IfcTaskTime::new().into()), ..IfcTask::new(GlobalId::generate(), false) };
    let mut document = IfcXml::new();
    document.push(IfcRelNests::new(GlobalId::generate(), IfcTask::new(GlobalId::generate(), false), [timed]));
    let before = ifcxml::to_model(&document).unwrap();
    document.move_objects_to_root();
    let roots: Vec<_> = document.entities.iter().map(Entity::entity_name).collect();
    assert_eq!(roots, ["IfcRelNests", "IfcTask", "IfcTask"]);
    let nesting = document.all::<IfcRelNests>().next().unwrap();
    assert!(document.follow_as::<IfcTask>(&nesting.related_objects[0]).unwrap().task_time.is_some());
    assert!(before.diff(&ifcxml::to_model(&document).unwrap()).is_empty());
}

#[test]
fn the_builders_take_documents_with_their_options_and_give_the_warnings() {
    use ifcxml::{ErrorKind, Format, Limits, Namespace, ReaderBuilder, WarningKind, WriterBuilder};
    let mut document = IfcXml::new();
    document.add(IfcWall { name: Some("x".repeat(300)), ..IfcWall::new(GlobalId::generate()) });
    let mut xml = Vec::new();
    let warnings = WriterBuilder::new().namespace(Namespace::Tc1).threads(2).serialize(&document, &mut xml).unwrap();
    assert_eq!(warnings.iter().map(|warning| warning.kind()).collect::<Vec<_>>(), [WarningKind::Instruction]);
    assert!(String::from_utf8_lossy(&xml).contains("ADD2_TC1"));
    assert_eq!(ReaderBuilder::new().threads(2).deserialize::<IfcXml>(&xml[..]).unwrap().entities, document.entities);

    let mut limits = Limits::default();
    limits.input_bytes = 100;
    let refusal = ReaderBuilder::new().limits(limits).deserialize::<IfcXml>(&xml[..]).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);
    let mut spf = Vec::new();
    assert!(WriterBuilder::new().format(Format::Spf).serialize(&document, &mut spf).unwrap().is_empty());
    assert!(spf.starts_with(b"ISO-10303-21;"));
}
