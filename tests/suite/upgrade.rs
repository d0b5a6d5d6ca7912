//! Old schedules become valid IFC4.

use ifcxml::{Instance, Model, ReaderBuilder, Release};
use pretty_assertions::assert_eq;

use crate::support::{fixture, records, spf_of};

/// The upgrade, which must be valid and survive both formats.
#[track_caller]
fn upgraded(text: &str) -> Model {
    let model = ReaderBuilder::new().upgrade_schedule(text.as_bytes()).unwrap();
    assert_eq!(
        (model.release(), model.validate().to_string(), model.roundtrip().unwrap().to_string()),
        (Release::Ifc4, String::new(), String::new())
    );
    model
}

fn named<'a>(model: &'a Model, name: &str) -> Instance<'a> {
    model.by_type("IfcObjectDefinition").find(|instance| instance.name() == Some(name)).unwrap()
}

fn texts<'a, const N: usize>(instance: Instance<'a>, names: [&str; N]) -> [&'a str; N] {
    names.map(|name| instance.text(name).unwrap_or("$"))
}

fn related<'a>(instance: Instance<'a>, inverse: &str) -> Vec<&'a str> {
    instance
        .inverse(inverse)
        .flat_map(|relationship| relationship.follow_all("RelatedObjects"))
        .filter_map(Instance::name)
        .collect()
}

/// `set.name=value` for each property.
fn properties(instance: Instance<'_>) -> Vec<String> {
    let sets =
        instance.inverse("IsDefinedBy").filter_map(|relationship| relationship.follow("RelatingPropertyDefinition"));
    let describe = |set: Instance<'_>, property: Instance<'_>| {
        let value = property.get("NominalValue").or_else(|| property.get("ListValues")?.as_list()?.next()).unwrap();
        let value = value.as_str().map_or_else(|| value.as_f64().unwrap().to_string(), str::to_owned);
        format!("{}.{}={value}", set.name().unwrap(), property.name().unwrap())
    };
    sets.flat_map(|set| set.follow_all("HasProperties").map(move |property| describe(set, property))).collect()
}

#[test]
fn ifc2x3_follows_the_change_tables() {
    let model = upgraded(&fixture("schedule-ifc2x3.ifc"));
    let names = ["Identification", "PredefinedType", "ObjectType", "CreationDate", "StartTime", "Duration"];
    assert_eq!(
        texts(named(&model, "Dry weather"), names),
        ["WS-1", "USERDEFINED", "Best case", "2009-04-01T00:00:00", "2009-05-04T07:30:00+02:00", "P11DT12H"]
    );
    assert_eq!(related(named(&model, "Repair"), "IsDecomposedBy"), ["Dry weather"]);
    assert_eq!(related(named(&model, "Dry weather"), "Controls"), ["Strip tiles", "Roof"]);
    assert_eq!(related(named(&model, "Roof"), "IsNestedBy"), ["Strip tiles", "Lay tiles"]);
    let strip = model.by_global_id("3Roof00000000000000041").unwrap();
    assert_eq!(
        texts(strip.follow("TaskTime").unwrap(), ["ScheduleDuration", "ScheduleFinish"]),
        ["P2D", "2009-05-15T00:00:00"]
    );
    assert_eq!(properties(strip), ["Safety.Permit=Scaffold", "UpgradedSchedule.StartFloat=P1D"]);
    assert_eq!(
        strip.inverse("IsPredecessorTo").next().unwrap().follow("TimeLag").unwrap().text("LagValue"),
        Some("-PT6H")
    );
    assert_eq!(
        strip
            .follow("OwnerHistory")
            .unwrap()
            .follow("OwningUser")
            .unwrap()
            .follow("ThePerson")
            .unwrap()
            .text("Identification"),
        Some("planner")
    );
    assert_eq!(related(named(&model, "Lay tiles"), "OperatesOn"), ["Main roof", "Roofers"]);
    assert_eq!(model.by_global_id("3Roof00000000000000060").unwrap().follow("ObjectPlacement"), None);
    let warnings: Vec<_> = model.warnings().iter().map(|warning| warning.message()).collect();
    assert_eq!(
        warnings,
        [
            "left behind 4 instances: 1 IfcAxis2Placement3D, 1 IfcCartesianPoint, 1 IfcGeometricRepresentationContext, 1 IfcLocalPlacement"
        ]
    );
}

#[test]
fn what_ifc4_forbids_is_repaired_or_kept_as_a_property() {
    let long = "n".repeat(300);
    for (from, to, expected) in [
        ("#25=IFCCALENDARDATE(15,5,2009)", "#25=IFCLOCALTIME(16,$,$,$,$)", "'ScheduleFinish',$,IFCTIME('16:00:00')"),
        ("(15,5,2009)", "(30,2,2009)", "'FinishTime',$,IFCTEXT('2009-02-30T00:00:00')"),
        ("(1,4,2009)", "(31,4,2009)", "'WP-1','2009-05-04T07:30:00+02:00'"),
        ("'By hand'", &format!("'{long}'"), &format!("'WorkMethod',$,IFCTEXT('{long}')")),
        ("#5,'Roof',", "#5,$,", "'1',$,$,'1'"),
        ("'Best case'", "$", "'WorkControlType',$,IFCTEXT('USERDEFINED')"),
        (".ADDED.", ".MODIFIED.", ".NOTDEFINED.,$,$,$,1238576400"),
        ("00042'", "00041'", "'Lay tiles'"),
        ("#40,(#41,#42)", "#40,(#41,#40,#42)", "IFCRELNESTS"),
        ("IFCTIMEMEASURE(86400.)", "IFCTIMEMEASURE(3600.)", "'PT11H30M'"),
        (
            "#14=IFCUNITASSIGNMENT((#13))",
            "#14=IFCUNITASSIGNMENT((#8));#8=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)",
            "'PT11.5S'",
        ),
        (
            "#60=IFCROOF(",
            "#60=IFCOPENINGELEMENT(",
            "IFCBUILDINGELEMENTPROXY('3Roof00000000000000060',#5,'Main roof',$,'IfcOpeningElement'",
        ),
        ("#60=IFCROOF(", "#60=IFCBUILDINGSTOREY(", "IFCBUILDINGSTOREY('3Roof00000000000000060'"),
        (
            "#70=",
            "#69=IFCRELASSIGNSTOPRODUCT('3Roof00000000000000069',#5,$,$,(#41),$,#60);#70=",
            "IFCRELASSIGNSTOPRODUCT(",
        ),
        (
            "#70=",
            "#69=IFCPROCEDURE('3Roof00000000000000069',#5,'Check',$,$,'P',.STARTUP.,$);#70=",
            "'Check',$,$,'P',$,.STARTUP.",
        ),
    ] {
        assert!(fixture("schedule-ifc2x3.ifc").contains(from), "{from}");
        let text = records(&upgraded(&fixture("schedule-ifc2x3.ifc").replace(from, to)));
        assert!(text.contains(expected), "{expected}\n{text}");
    }
}

#[test]
fn each_class_of_r2_0_is_carried_over() {
    let model = upgraded(&fixture("schedule-r2.ifc"));
    assert_eq!(
        texts(named(&model, "Boundary"), ["Identification", "Purpose", "StartTime"]),
        ["P-1", "TASKSCHEDULING", "2000-07-03T08:00:00"]
    );
    assert_eq!(related(named(&model, "Boundary"), "IsDecomposedBy"), ["Summer"]);
    assert_eq!(related(named(&model, "Summer"), "IsNestedBy"), ["If wet"]);
    assert_eq!(related(named(&model, "Summer"), "Controls"), ["Fence", "Set posts", "Hang wire", "Fencers"]);
    let (posts, wire) = (named(&model, "Set posts"), named(&model, "Hang wire"));
    assert_eq!(related(parent(posts), "IsNestedBy"), ["Set posts", "Hang wire"]);
    assert_eq!(texts(posts, ["Identification", "Status", "WorkMethod"]), ["1.1", "COMPLETED", "Augered"]);
    assert_eq!(
        texts(posts.follow("TaskTime").unwrap(), ["ScheduleDuration", "ActualStart"]),
        ["PT8H", "2000-07-03T08:00:00"]
    );
    assert_eq!(related(posts, "OperatesOn"), ["Fencers"]);
    for property in [
        "UpgradedSchedule.WBSCode=02.8",
        "UpgradedSchedule.EstimatedQuantity=120",
        "Use of Fencers.Duration=PT4H",
        "Use of Fencers.WasteFactor=2.5",
    ] {
        assert!(properties(posts).contains(&property.to_owned()), "{property}");
    }
    assert_eq!(
        properties(wire),
        ["Times in If wet.ScheduleDuration=PT2H", "UpgradedSchedule.Milestone=FINISHMILESTONE"]
    );
    assert_eq!(wire.get("IsMilestone").unwrap().as_bool(), Some(true));
}

fn parent(task: Instance<'_>) -> Instance<'_> {
    task.inverse("Nests").next().unwrap().follow("RelatingObject").unwrap()
}

/// Users rely on getting the same GlobalId from every version.
#[test]
fn new_global_ids_are_stable() {
    let renumbered = upgraded(&fixture("schedule-r2.ifc").replace("#21", "#921"));
    assert_eq!(named(&renumbered, "Set posts").global_id(), Some("3iYlduCQPT5xmfF3_dNGyt"));
    assert!(renumbered.diff(&upgraded(&fixture("schedule-r2.ifc"))).is_empty());
}

#[test]
fn a_file_without_an_old_schedule_is_refused() {
    for (text, expected) in [
        (spf_of("IFC20_LONGFORM", "#1=IFCMATERIAL('m',$,(),());"), "no schedule found"),
        (spf_of("IFC2X3", "#1=IFCVERTEX();"), "no schedule found"),
        (fixture("work-calendar.ifcxml"), "this is IFC4 already"),
    ] {
        let error = ReaderBuilder::new().upgrade_schedule(text.as_bytes()).unwrap_err();
        assert!(error.to_string().starts_with(expected), "{error}");
    }
}

#[test]
fn a_task_keeps_the_properties_of_two_sets_of_one_name() {
    let second = "#80=IFCPROPERTYSINGLEVALUE('Anchors',$,IFCLABEL('Ridge'),$);
        #81=IFCPROPERTYSET('3Roof00000000000000081',#5,'Safety',$,(#80));
        #82=IFCRELDEFINESBYPROPERTIES('3Roof00000000000000082',#5,$,$,(#41,#42),#81);#70=";
    let model = upgraded(&fixture("schedule-ifc2x3.ifc").replace("#70=", second));
    assert_eq!(properties(named(&model, "Strip tiles"))[..2], ["Safety.Anchors=Ridge", "Safety.Permit=Scaffold"]);
    assert_eq!(properties(named(&model, "Lay tiles")), ["Safety.Anchors=Ridge"]);
}
