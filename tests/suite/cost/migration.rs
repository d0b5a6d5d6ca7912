//! The cost of migration.

use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use ifcxml::{ErrorKind, Limits, Model, ReaderBuilder, Release, Result, schedule};

const COUNT: usize = 2000;

fn spf(schema: &str, records: &str) -> String {
    format!("ISO-10303-21;HEADER;FILE_SCHEMA(('{schema}'));ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;")
}

fn read(schema: &str, records: &str) -> Model {
    ReaderBuilder::new().read(spf(schema, records).as_bytes()).unwrap()
}

/// What `record` makes of each number from 100 on.
fn many(count: usize, record: impl Fn(usize) -> String) -> String {
    (100..100 + count).map(record).collect()
}

fn references(numbers: impl Iterator<Item = usize>) -> String {
    numbers.map(|number| format!("#{number}")).collect::<Vec<_>>().join(",")
}

/// With the least ratio, only work that is about linear gets done.
fn migrated(mut model: Model, release: Release) -> Model {
    let mut limits = Limits::default();
    limits.growth_ratio = 1;
    model.set_limits(limits);
    model.migrate(release).unwrap()
}

fn assert_refused(result: Result<Model>, limit: &str) {
    let error = result.unwrap_err();
    assert_eq!((error.kind(), error.limit()), (ErrorKind::Limit, Some(limit)));
}

/// Circles swept along arcs of 2,048 steps each, from the start for this length.
fn sweeps(solids: usize, arcs: usize, length: f64) -> Model {
    let path = format!(
        "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCAXIS2PLACEMENT2D(#1,$);#3=IFCCIRCLE(#2,1.);
        #4=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(6.),#3);
        #5=IFCCOMPOSITECURVE(({}),.F.);#6=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.1);#7=IFCDIRECTION((0.,0.,1.));",
        references(std::iter::repeat_n(4, arcs))
    );
    let ends = format!("IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE({length:?})");
    let solids = many(solids, |number| format!("#{number}=IFCFIXEDREFERENCESWEPTAREASOLID(#6,$,#5,{ends},#7);"));
    read("IFC4X3_ADD2", &(path + &solids))
}

fn tasks(count: usize) -> Model {
    read("IFC2X3", &many(count, |number| format!("#{number}=IFCTASK('{number:022}',$,'Dig',$,$,'1',$,$,.F.,$);")))
}

#[test]
fn a_mesh_that_is_too_large_is_refused() {
    assert_refused(sweeps(1, 15, 90.0).migrate(Release::Ifc4), "growth_ratio");
}

#[test]
fn meshes_share_one_budget() {
    let within_budget = |solids| {
        let mut model = sweeps(solids, 1, 0.1);
        model.set_limits(Limits::within_memory(4 << 20));
        model.migrate(Release::Ifc4)
    };
    assert_eq!(within_budget(2).unwrap().by_type("IfcPolygonalFaceSet").count(), 2);
    assert_refused(within_budget(100), "memory_bytes");
}

#[test]
fn properties_of_one_name_are_numbered() {
    let hub = "#1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$);#2=IFCCOSTVALUE('Price',$,$,$,$,$,'x',$);";
    let values = many(COUNT, |number| format!("#{number}=IFCRELASSOCIATESAPPLIEDVALUE('{number:022}',$,$,$,(#1),#2);"));
    let model = migrated(read("IFC2X3", &format!("{hub}{values}")), Release::Ifc4);
    let set = model.by_type("IfcPropertySet").next().unwrap();
    let names: Vec<_> = set.follow_all("HasProperties").filter_map(|property| property.name()).collect();
    assert_eq!((names[0], names[1], names[COUNT - 1]), ("Price", "Price (2)", "Price (2000)"));
    assert_eq!(names.iter().collect::<HashSet<_>>().len(), COUNT);
}

#[test]
fn a_type_keeps_one_of_many_sets_of_one_name() {
    let sets = many(COUNT, |number| format!("#{number}=IFCPROPERTYSET('{number:022}',$,'Same',$,(#2));"));
    let records = format!(
        "#1=IFCWALLTYPE('0000000000000000000001',$,'T',$,$,({}),$,$,$,.STANDARD.);
        #2=IFCPROPERTYSINGLEVALUE('P',$,$,$);{sets}",
        references(100..100 + COUNT)
    );
    let model = migrated(read("IFC2X3", &records), Release::Ifc4);
    assert_eq!(model.by_type("IfcWallType").next().unwrap().follow_all("HasPropertySets").count(), 1);
}

#[test]
fn a_long_list_loses_a_long_chain() {
    let count = 5 * COUNT;
    let chain = many(count, |number| format!("#{number}=IFCOFFSETCURVE2D(#{},1.,.F.);", number - 1));
    let records = format!(
        "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE((#1,#1));#3=IFCPRESENTATIONLAYERASSIGNMENT('L',$,(#2,{}),$);
        #99=IFCCLOTHOID($,1.);{chain}",
        references(100..100 + count)
    );
    let model = migrated(read("IFC4X3_ADD2", &records), Release::Ifc4);
    assert_eq!(model.len(), 3);
    assert_eq!(model.get(3).unwrap().follow_all("AssignedItems").count(), 1);
}

#[test]
fn substitutes_in_a_cycle_are_followed_once() {
    let all = references(100..150);
    let assignments = many(50, |number| format!("#{number}=IFCPRESENTATIONSTYLEASSIGNMENT((#2,{all}));"));
    let records = format!("#1=IFCSTYLEDITEM($,({all}),$);#2=IFCCURVESTYLE('C',$,$,$,$);{assignments}");
    let model = migrated(read("IFC4", &records), Release::Ifc4x3);
    assert_eq!(model.get(1).unwrap().follow_all("Styles").count(), 1);
}

#[test]
fn a_text_that_is_copied_for_each_mention_is_refused() {
    let records = format!(
        "#1=IFCCLASSIFICATIONNOTATIONFACET('{}');#2=IFCCLASSIFICATIONNOTATION(({}));",
        "x".repeat(100_000),
        references(std::iter::repeat_n(1, COUNT))
    );
    let reader = ReaderBuilder::new().limits(Limits::within_memory(16 << 20)).migrate_to(Release::Ifc4);
    assert_refused(reader.read(spf("IFC2X3", &records).as_bytes()), "memory_bytes");
}

#[test]
fn every_kind_of_migration_draws_on_the_budget() {
    let mut model = tasks(COUNT);
    model.set_limits(Limits::within_memory(256 << 10));
    for release in [Release::Ifc2x3, Release::Ifc4, Release::Ifc4x3] {
        assert_refused(model.migrate(release), "memory_bytes");
    }
    assert_refused(schedule::upgrade(&model), "memory_bytes");

    let limits = Limits::within_memory(8 << 20);
    model.set_limits(limits);
    assert_eq!(model.migrate(Release::Ifc4x3).unwrap().limits(), limits);
}

#[test]
fn a_migration_is_cancelled_wherever_it_is() {
    let to_ifc4x3: fn(&Model) -> Result<Model> = |model| model.migrate(Release::Ifc4x3);
    let to_ifc4: fn(&Model) -> Result<Model> = |model| model.migrate(Release::Ifc4);
    for (mut model, migrate) in [(tasks(600), to_ifc4x3), (tasks(300), schedule::upgrade), (sweeps(2, 1, 0.1), to_ifc4)]
    {
        for allowed_polls in 0.. {
            let polls = Arc::new(AtomicUsize::new(0));
            let counted = Arc::clone(&polls);
            model.cancel_when(move || counted.fetch_add(1, Ordering::Relaxed) >= allowed_polls);
            let Err(error) = migrate(&model) else {
                assert!(allowed_polls > 2 && polls.load(Ordering::Relaxed) == allowed_polls);
                break;
            };
            assert_eq!(error.kind(), ErrorKind::Cancelled);
        }
    }
}
