//! Models with gaps, as real files have them.

use ifcxml::ifc4::*;
use ifcxml::{Model, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::{read, records, spf, xml};

/// The records that come back, and each warning.
fn through_the_types(model: &Model) -> (String, Vec<String>) {
    let (document, warnings): (IfcXml, _) = ifcxml::from_model_lossy(model).unwrap();
    (records(&ifcxml::to_model(&document).unwrap()), warnings.iter().map(ToString::to_string).collect())
}

#[test]
fn missing_mandatory_values_get_neutral_stand_ins() {
    let model = read(xml(
        "<IfcTask/><IfcTask/>\n<IfcRelSpaceBoundary GlobalId='0Lossy0000000000000001'/>\n<IfcMaterial/><IfcPolyline/>",
    ));
    let (document, warnings): (IfcXml, _) = ifcxml::from_model_lossy(&model).unwrap();
    let tasks: Vec<_> = document.all::<IfcTask>().collect();
    assert!(tasks[0].global_id.to_uuid().is_ok() && tasks[0].global_id != tasks[1].global_id && !tasks[0].is_milestone);
    let boundary = document.all::<IfcRelSpaceBoundary>().next().unwrap();
    assert!(boundary.related_building_element.is_nil() && document.follow(&boundary.related_building_element).is_err());
    assert!(
        matches!(&boundary.relating_space, IfcSpaceBoundarySelect::IfcExternalSpatialElement(link) if link.is_nil())
    );
    assert!(warnings.iter().all(|warning| warning.kind() == WarningKind::StandIn) && !warnings.has_loss());

    let (back, messages) = through_the_types(&model);
    assert!(
        back.ends_with("$,$,$,$,$,$,.NOTDEFINED.,.NOTDEFINED.);\n#4=IFCMATERIAL('',$,$);\n#5=IFCPOLYLINE(());"),
        "{back}"
    );
    assert_eq!(messages.len(), 10);
    assert_eq!(messages[1], "line 2: #1 IfcTask.IsMilestone: it is mandatory and has no value; false was used instead");
    assert_eq!(through_the_types(&model).0, back);
}

#[test]
fn a_quantity_without_its_value_is_left_out_alone() {
    let (back, messages) =
        through_the_types(&read(spf("#1=IFCELEMENTQUANTITY('0Lossy0000000000000001',$,$,$,$,(#2,#3));
#2=IFCQUANTITYAREA('Net',$,$,$,$);
#3=IFCQUANTITYAREA('Gross',$,$,2.,$);")));
    assert_eq!(
        back,
        "#1=IFCELEMENTQUANTITY('0Lossy0000000000000001',$,$,$,$,(#3));\n#3=IFCQUANTITYAREA('Gross',$,$,2.,$);"
    );
    assert_eq!(
        messages,
        [
            "line 4: #2 IfcQuantityArea.AreaValue: it has no usable value, and none is neutral; the instance was left out",
            "line 3: #1 IfcElementQuantity.Quantities: #2 IfcQuantityArea \"Net\" is not in the document; the item was left out",
        ]
    );
}

#[test]
fn a_value_of_the_wrong_type_moves_no_other() {
    let (back, messages) = through_the_types(&read(spf("#1=IFCCARTESIANPOINT((1.,'y',3.));
#2=IFCPOLYLINE((#1,#3,#1));
#3=IFCACTORROLE(.ARCHITECT.,.RED.,$);")));
    assert_eq!(back, "#1=IFCCARTESIANPOINT(());\n#2=IFCPOLYLINE((#1,$,#1));\n#3=IFCACTORROLE(.ARCHITECT.,$,$);");
    assert_eq!(messages.len(), 4, "{messages:#?}");
}

#[test]
fn an_object_that_cannot_be_what_it_says_is_kept_as_a_proxy() {
    let model = read(xml("<IfcStructuralPointAction GlobalId='0Lossy0000000000000001' Name='Crane'/>
        <IfcBuildingElement GlobalId='0Lossy0000000000000002' Tag='7'/>"));
    let expected =
        "#1=IFCBUILDINGELEMENTPROXY('0Lossy0000000000000001',$,'Crane',$,'IfcStructuralPointAction',$,$,$,$);
#2=IFCBUILDINGELEMENTPROXY('0Lossy0000000000000002',$,$,$,'IfcBuildingElement',$,$,'7',$);";
    assert_eq!(through_the_types(&model).0, expected);
}

#[test]
fn one_bad_instance_does_not_cost_the_others() {
    let model = read(spf("#1=IFCTIMEPERIOD('a','b');#2=IFCTIMEPERIOD('a',$);#3=IFCTIMEPERIOD('c','d');"));
    let results: Vec<_> = model.iter_as::<IfcTimePeriod>().unwrap().map(|period| period.is_ok()).collect();
    assert_eq!(results, [true, false, true]);
    assert!(model.instances_as::<IfcTimePeriod>().unwrap_err().message().contains("iter_as"));
}
