//! The generated types and structs of a user's own, beside `Model`.

mod models;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use ifcxml::ifc4::{AnyIfcProcess, GlobalId, IfcRelNests, IfcTask, IfcXml, Link};
use ifcxml::{Format, Model, Release};
use serde::Deserialize;

/// The model of many small instances, with the mandatory values that the types need.
fn valid_model() -> Model {
    let mut model = models::entities(Release::Ifc4);
    let context = model.add("IfcGeometricRepresentationContext", [("CoordinateSpaceDimension", 3.into())]).unwrap();
    let origin = model.by_type("IfcCartesianPoint").next().unwrap().id();
    let axes = model.add("IfcAxis2Placement3D", [("Location", origin.into())]).unwrap();
    model.set(context, "WorldCoordinateSystem", axes).unwrap();
    for (entity, attribute, value) in
        [("IfcShapeRepresentation", "ContextOfItems", context), ("IfcLocalPlacement", "RelativePlacement", axes)]
    {
        for id in model.by_type(entity).map(|instance| instance.id()).collect::<Vec<_>>() {
            model.set(id, attribute, value).unwrap();
        }
    }
    model
}

fn documents(criterion: &mut Criterion) {
    let model = valid_model();
    let xml_of = |model: &Model| {
        let mut bytes = Vec::new();
        model.write(Format::Xml, &mut bytes).unwrap();
        bytes
    };
    let bytes = xml_of(&model);
    let read = || ifcxml::from_reader::<IfcXml>(&bytes[..]).unwrap();
    let document = read();
    let mut group = criterion.benchmark_group("document");
    group.throughput(Throughput::Bytes(bytes.len() as u64));
    group.bench_function("Model::read", |bencher| bencher.iter_with_large_drop(|| Model::read(&bytes[..]).unwrap()));
    group.bench_function("from_reader", |bencher| bencher.iter_with_large_drop(read));
    group.bench_function("Model::write", |bencher| bencher.iter(|| xml_of(&model)));
    group.bench_function("to_string", |bencher| bencher.iter(|| ifcxml::to_string(&document).unwrap()));
    group
        .bench_function("to_writer", |bencher| bencher.iter(|| ifcxml::to_writer(std::io::sink(), &document).unwrap()));
}

#[derive(Deserialize)]
#[serde(rename = "IfcPolyLoop")]
struct Loop {
    polygon: Vec<Point>,
}

#[derive(Deserialize)]
struct Point {
    coordinates: [f64; 3],
}

fn own_structs(criterion: &mut Criterion) {
    let model = valid_model();
    let sum = || -> f64 {
        let loops = model.instances_as::<Loop>().unwrap();
        loops.iter().flat_map(|found| &found.polygon).map(|point| point.coordinates[0]).sum()
    };
    let instances = model.by_type("IfcPolyLoop").count() + model.by_type("IfcCartesianPoint").count();
    let mut group = criterion.benchmark_group("own-structs");
    group.throughput(Throughput::Elements(instances as u64));
    group.bench_function("instances_as", |bencher| bencher.iter(sum));
}

/// One link to the last of the tasks that a relationship has in place. The time must not grow with their number.
fn links(criterion: &mut Criterion) {
    for count in [100, 100_000] {
        let task = |number| IfcTask { id: Some(format!("task{number}")), ..IfcTask::new(GlobalId::generate(), false) };
        let parts: Vec<_> = (1..=count).map(|number| Link::new(task(number))).collect();
        let mut document = IfcXml::new();
        document.push(IfcRelNests::new(GlobalId::generate(), task(0), parts));
        let link = Link::<AnyIfcProcess>::to(format!("task{count}"));
        criterion.bench_function(&format!("follow/among-{count}"), |bencher| {
            bencher.iter(|| document.follow(&link).unwrap())
        });
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20);
    targets = documents, own_structs, links
}
criterion_main!(benches);
