//! Changing a model through `update` and `update_all`.

use ifcxml::ifc4::*;
use ifcxml::{Model, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::{clean, fixture, read, records, spf};

fn lines(model: &Model) -> Vec<String> {
    records(model).lines().map(str::to_owned).collect()
}

fn task_time(number: u64, completion: &str) -> String {
    format!("#{number}=IFCTASKTIME($,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,{completion});")
}

fn task(number: u64, time: &str) -> String {
    format!("#{number}=IFCTASK('{number:022}',$,$,$,$,$,$,$,$,.F.,$,{time},$);")
}

#[test]
fn editing_parts_and_their_holders_in_one_pass_loses_no_edit() {
    let mut model = clean(spf("#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE((#1,#3));#3=IFCCARTESIANPOINT((5.,0.));"));
    let warnings = model.update_all(|item: &mut AnyIfcRepresentationItem| {
        if let AnyIfcRepresentationItem::IfcCartesianPoint(point) = item {
            point.coordinates[0] += 1.0;
        }
    });
    assert!(warnings.unwrap().is_empty());
    assert_eq!(
        lines(&model),
        ["#1=IFCCARTESIANPOINT((1.,0.));", "#2=IFCPOLYLINE((#1,#3));", "#3=IFCCARTESIANPOINT((6.,0.));"]
    );
}

#[test]
fn a_gap_is_read_as_its_stand_in_and_stays_unless_it_is_changed() {
    let mut model = read(spf("#1=IFCTASK($,$,.WRONG.,$,$,$,$,$,$,$,$,$,$);#2=IFCRELNESTS($,$,$,$,$,$);"));
    let nesting = lines(&model).remove(1);
    let edit = |task: &mut IfcTask| {
        assert!(task.global_id.to_uuid().is_ok() && task.name.is_none() && !task.is_milestone);
        task.status = Some("Done".into());
    };
    assert!(model.update(1, edit).unwrap().is_empty());
    model.update(2, |nesting: &mut IfcRelNests| assert!(nesting.relating_object.is_nil())).unwrap();
    assert_eq!(lines(&model), ["#1=IFCTASK($,$,.WRONG.,$,$,$,$,'Done',$,$,$,$,$);", &nesting]);

    model.update(1, |task: &mut IfcTask| task.is_milestone = true).unwrap();
    model.update(2, |nesting: &mut IfcRelNests| nesting.relating_object = Link::to("i1")).unwrap();
    assert_eq!(lines(&model), ["#1=IFCTASK($,$,.WRONG.,$,$,$,$,'Done',$,.T.,$,$,$);", "#2=IFCRELNESTS($,$,$,$,#1,$);"]);
}

#[test]
fn an_instance_that_cannot_be_read_is_an_error_or_is_passed_over_and_is_never_dropped() {
    let quantities = "#1=IFCQUANTITYAREA('Net',$,$,$,$);#2=IFCQUANTITYAREA('Gross',$,$,2.,$);
        #3=IFCELEMENTQUANTITY($,$,$,$,$,(#1,#2));";
    let mut model = read(spf(quantities));
    let double = |area: &mut IfcQuantityArea| area.area_value *= 2.0;
    assert!(model.update(1, double).unwrap_err().message().contains("AreaValue has no value"));

    let warnings = model.update_all(double).unwrap();
    let warned: Vec<_> = warnings.iter().map(|warning| warning.instance().unwrap().0).collect();
    assert_eq!(warned, [1]);
    model.update(3, |set: &mut IfcElementQuantity| set.quantities.reverse()).unwrap();
    assert_eq!(
        lines(&model),
        [
            "#1=IFCQUANTITYAREA('Net',$,$,$,$);",
            "#2=IFCQUANTITYAREA('Gross',$,$,4.,$);",
            "#3=IFCELEMENTQUANTITY($,$,$,$,$,(#2,#1));"
        ]
    );
}

#[test]
fn changing_a_list_says_that_its_item_of_the_wrong_type_is_gone() {
    let mut model = read(spf(&format!("{}#2=IFCRELNESTS($,$,$,$,#1,(#1,'stray'));", task(1, "$"))));
    assert!(model.update(2, |nesting: &mut IfcRelNests| nesting.name = Some("N".into())).unwrap().is_empty());
    assert!(records(&model).contains("(#1,'stray')"));
    let warnings = model.update(2, |nesting: &mut IfcRelNests| nesting.related_objects.truncate(1)).unwrap();
    assert_eq!(warnings.iter().map(|warning| warning.kind()).collect::<Vec<_>>(), [WarningKind::LeftOut]);
    assert!(records(&model).ends_with("#1,(#1));"));
}

#[test]
fn a_failure_changes_nothing() {
    let mut model = clean(fixture("work-calendar.ifcxml"));
    let before = records(&model);
    let last = model.by_type("IfcTask").last().unwrap().id();
    let break_the_last = |task: &mut IfcTask| {
        let is_last = task.name.replace("Renamed".into()).as_deref() == Some("Lift deck");
        task.task_time = Some(if is_last { Link::to("nothing") } else { IfcTaskTime::new().into() });
    };
    assert!(model.update_all(break_the_last).unwrap_err().message().ends_with(r#"no instance has the id "nothing""#));
    assert!(model.update(last, break_the_last).is_err());
    let renumber = |task: &mut IfcTask| task.id = Some("i999".into());
    assert!(model.update(last, renumber).unwrap_err().message().contains("cannot change the id"));
    assert!(model.update(last, |_: &mut IfcWall| {}).unwrap_err().message().contains("expected IfcWall"));
    assert_eq!(records(&model), before);
}

#[test]
fn an_update_keeps_the_entity_or_says_that_it_cannot_change_it() {
    let mut model = clean(spf("#1=IFCWALLSTANDARDCASE('0000000000000000000001',$,$,$,$,$,$,$,$);"));
    model.update_all(|wall: &mut IfcWall| *wall = IfcWall::new("0000000000000000000002")).unwrap();
    assert_eq!(lines(&model), ["#1=IFCWALLSTANDARDCASE('0000000000000000000002',$,$,$,$,$,$,$,$);"]);
    let to_plain_wall = |wall: &mut AnyIfcWall| *wall = IfcWall::new("0000000000000000000002").into();
    assert!(model.update(1, to_plain_wall).unwrap_err().message().contains("cannot change the entity"));
}

#[test]
fn a_replaced_part_goes_once_nothing_uses_it() {
    let mut model = clean(spf(&[task(1, "#3"), task(2, "#3"), task_time(3, "0.25")].concat()));
    let half = || Some(IfcTaskTime { completion: Some(0.5), ..IfcTaskTime::new() }.into());
    model.update(1, |task: &mut IfcTask| task.task_time = half()).unwrap();
    assert_eq!(lines(&model), [task(1, "#4"), task(2, "#3"), task_time(3, "0.25"), task_time(4, "0.5")]);

    let second: IfcTask = model.get(2).unwrap().deserialize().unwrap();
    model.store(&IfcTask { task_time: half(), ..second }).unwrap();
    assert_eq!(lines(&model), [task(1, "#4"), task(2, "#5"), task_time(4, "0.5"), task_time(5, "0.5")]);
}

#[test]
fn a_part_can_be_handed_on_to_a_later_instance() {
    let mut model = clean(spf(&[task(1, "#3"), task(2, "$"), task_time(3, "0.25")].concat()));
    let mut handed = None;
    let hand_on = |task: &mut IfcTask| {
        let own = task.task_time.take().map(|time| Link::to(time.id().unwrap()));
        task.task_time = std::mem::replace(&mut handed, own);
    };
    model.update_all(hand_on).unwrap();
    assert_eq!(lines(&model), [task(1, "$"), task(2, "#3"), task_time(3, "0.25")]);
}

#[test]
fn a_replaced_shape_takes_its_styles_along_and_leaves_its_layer() {
    let mut model = clean(spf("#1=IFCWALL('0000000000000000000001',$,$,$,$,$,#2,$,$);
        #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));#3=IFCSHAPEREPRESENTATION(#4,$,$,(#5));
        #4=IFCREPRESENTATIONCONTEXT($,$);#5=IFCCARTESIANPOINT((0.,0.));
        #6=IFCSTYLEDITEM(#5,(#7),$);#7=IFCCURVESTYLE($,$,$,$,$);
        #8=IFCPRESENTATIONLAYERASSIGNMENT('A',$,(#3,#9),$);#9=IFCCARTESIANPOINT((1.,0.));
        #10=IFCPRESENTATIONLAYERASSIGNMENT('B',$,(#5),$);"));
    model.update(1, |wall: &mut IfcWall| wall.representation = None).unwrap();
    assert_eq!(
        lines(&model)[1..],
        [
            "#4=IFCREPRESENTATIONCONTEXT($,$);",
            "#8=IFCPRESENTATIONLAYERASSIGNMENT('A',$,(#9),$);",
            "#9=IFCCARTESIANPOINT((1.,0.));"
        ]
    );
}

#[test]
fn editing_a_layer_removes_nothing_that_it_lists() {
    let points = "#1=IFCCARTESIANPOINT((0.,0.));\n#2=IFCCARTESIANPOINT((1.,0.));\n";
    let mut model = clean(spf(&format!("{points}#3=IFCPRESENTATIONLAYERASSIGNMENT('A',$,(#1,#2),$);")));
    model.update(3, |layer: &mut IfcPresentationLayerAssignment| layer.assigned_items.truncate(1)).unwrap();
    assert_eq!(records(&model), format!("{points}#3=IFCPRESENTATIONLAYERASSIGNMENT('A',$,(#1),$);"));
}

#[test]
fn lossy_instances_have_warnings_only_about_what_was_read() {
    let mut model = read(spf("#1=IFCELEMENTQUANTITY($,$,$,$,$,(#2,#3));#2=IFCQUANTITYAREA('Net',$,$,$,$);
        #3=IFCQUANTITYAREA($,$,$,2.,$);#4=IFCTASK($,$,$,$,$,$,$,$,$,$,$,$,$);"));
    let places = |warnings: ifcxml::Warnings| -> Vec<String> {
        let place =
            |warning: &ifcxml::Warning| format!("{} {}", warning.instance().unwrap(), warning.attribute().unwrap());
        warnings.iter().map(place).collect()
    };
    let (sets, warnings) = model.instances_as_lossy::<IfcElementQuantity>().unwrap();
    assert_eq!(sets[0].quantities.len(), 1);
    assert_eq!(places(warnings), ["#1 GlobalId", "#2 AreaValue", "#1 Quantities", "#3 Name"]);

    let (areas, warnings) = model.instances_as_lossy::<IfcQuantityArea>().unwrap();
    assert_eq!((areas.len(), places(warnings)), (1, vec!["#2 AreaValue".to_owned(), "#3 Name".to_owned()]));

    #[derive(serde::Deserialize)]
    #[serde(rename = "IfcQuantityArea")]
    struct Named {
        name: String,
    }
    model.set(3, "Name", "Gross").unwrap();
    let (named, warnings) = model.instances_as_lossy::<Named>().unwrap();
    assert_eq!(named.iter().map(|area| area.name.as_str()).collect::<Vec<_>>(), ["Net", "Gross"]);
    assert!(warnings.is_empty());
}
