//! Throughput of reading, writing, validating, comparing, migrating and scheduling, on models that are made here.

mod models;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use ifcxml::schedule::Schedule;
use ifcxml::{Format, InstanceId, Layout, Model, ReaderBuilder, Release, Value, WriterBuilder};

use self::models::{entities, meshes};

fn codecs(criterion: &mut Criterion) {
    let (ifc4, ifc2x3, meshes) = (entities(Release::Ifc4), entities(Release::Ifc2x3), meshes());
    for (name, model, format, layout) in [
        ("flat", &ifc4, Format::Xml, Layout::Flat),
        ("nested", &ifc4, Format::Xml, Layout::Nested),
        ("envelope", &ifc2x3, Format::Xml, Layout::Flat),
        ("spf", &ifc4, Format::Spf, Layout::Flat),
        ("meshes-xml", &meshes, Format::Xml, Layout::Flat),
        ("meshes-spf", &meshes, Format::Spf, Layout::Flat),
    ] {
        let (writer, mut bytes) = (WriterBuilder::new().format(format).layout(layout), Vec::new());
        writer.write(model, &mut bytes).unwrap();
        let mut group = criterion.benchmark_group(name);
        group.throughput(Throughput::Bytes(bytes.len() as u64));
        group.bench_function("read", |bencher| bencher.iter(|| Model::read(&bytes[..]).unwrap()));
        let on_every_core = ReaderBuilder::new().threads(std::thread::available_parallelism().map_or(1, usize::from));
        group.bench_function("read-on-every-core", |bencher| bencher.iter(|| on_every_core.read(&bytes[..]).unwrap()));
        group.bench_function("write", |bencher| bencher.iter(|| writer.write(model, std::io::sink()).unwrap()));
    }
}

fn checks(criterion: &mut Criterion) {
    let model = entities(Release::Ifc4);
    let mut group = criterion.benchmark_group("checks");
    group.throughput(Throughput::Elements(model.len() as u64));
    group.bench_function("validate", |bencher| bencher.iter(|| model.validate()));
    group.bench_function("diff", |bencher| bencher.iter(|| model.diff(&model)));
}

/// A conversion from SPF to XML, plain and with a migration between.
fn migrations(criterion: &mut Criterion) {
    let mut bytes = Vec::new();
    WriterBuilder::new().format(Format::Spf).write(&entities(Release::Ifc2x3), &mut bytes).unwrap();
    let mut group = criterion.benchmark_group("convert-ifc2x3-to");
    for release in [Release::Ifc2x3, Release::Ifc4, Release::Ifc4x3] {
        let (reader, writer) = (ReaderBuilder::new().migrate_to(release), WriterBuilder::new().format(Format::Xml));
        let convert = || writer.write(&reader.read(&bytes[..]).unwrap(), std::io::sink()).unwrap();
        group.bench_function(release.name(), |bencher| bencher.iter(convert));
    }
}

/// Groups of a hundred tasks on the footbridge's calendar. Each task follows two, and ten groups follow one another.
fn tasks(count: usize) -> Model {
    let mut model = Model::read(&include_bytes!("../fixtures/footbridge-schedule.ifc")[..]).unwrap();
    let controls: Vec<_> = model.by_type("IfcControl").map(|control| control.id()).collect();
    let mut add = |entity: &str, values: Vec<(&str, Value)>| model.add(entity, values).unwrap();
    let mut tasks = Vec::new();
    for index in 0..count {
        let time = add("IfcTaskTime", vec![("ScheduleDuration", format!("P{}D", 1 + index % 7).into())]);
        let task = add("IfcTask", vec![("Name", format!("Task {index}").into()), ("TaskTime", time.into())]);
        for back in [3, 10].into_iter().filter(|back| index % 1000 >= *back) {
            let earlier: InstanceId = tasks[index - back];
            add("IfcRelSequence", vec![("RelatingProcess", earlier.into()), ("RelatedProcess", task.into())]);
        }
        tasks.push(task);
    }
    for parts in tasks.chunks(100) {
        let whole = add("IfcTask", vec![("Name", "Group".into())]);
        add("IfcRelNests", vec![("RelatingObject", whole.into()), ("RelatedObjects", parts.iter().copied().collect())]);
        for &control in &controls {
            add(
                "IfcRelAssignsToControl",
                vec![("RelatingControl", control.into()), ("RelatedObjects", [whole].into())],
            );
        }
    }
    model
}

/// From the bytes of SPF to the critical path.
fn schedules(criterion: &mut Criterion) {
    let mut bytes = Vec::new();
    WriterBuilder::new().format(Format::Spf).write(&tasks(100_000), &mut bytes).unwrap();
    let recalculate = || Schedule::of(&Model::read(&bytes[..]).unwrap()).unwrap().recalculate().unwrap();
    criterion.bench_function("schedule/100000-tasks", |bencher| bencher.iter(recalculate));
}

/// The schema is loaded during the warm-up, so this is what every read but the first costs.
fn small_file(criterion: &mut Criterion) {
    let text = include_bytes!("../fixtures/work-calendar.ifcxml");
    criterion.bench_function("calendar/read", |bencher| bencher.iter(|| Model::read(&text[..]).unwrap()));
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20);
    targets = codecs, checks, migrations, schedules, small_file
}
criterion_main!(benches);
