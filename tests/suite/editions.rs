//! Old editions and drafts are read by their own attribute lists.

use ifcxml::{Model, ReaderBuilder, Release, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::{clean, kinds, read, records, spf_of};

#[track_caller]
fn assert_reads_as(label: &str, old: &str, expected: &[&str]) -> Model {
    let model = read(spf_of(label, old));
    let text = records(&model);
    expected.iter().for_each(|record| assert!(text.contains(record), "{record}\n{text}"));
    assert_eq!(
        kinds(&model).iter().filter(|kind| ![WarningKind::Migrated, WarningKind::StandIn].contains(kind)).count(),
        0,
        "{:?}",
        model.warnings()
    );
    assert!(model.roundtrip().unwrap().is_empty());
    model
}

#[test]
fn ifc2x_and_ifc2x2_become_ifc2x3() {
    let model = assert_reads_as(
        "IFC2X_FINAL",
        "#1=IFCOWNERHISTORY($,$,$,$,$,$,$,1);
        #2=IFCTASK('0000000000000000000002',#1,'Dig',$,$,$,'T1',('2.1'),$,.STARTED.,$,'Spade',$,$,$,.F.);
        #3=IFCAIRFILTER('0000000000000000000003',#1,'F',$,$,$,$,$,.NOTDEFINED.,$,$,0.8);",
        &[
            "#3=IFCFLOWTREATMENTDEVICE('0000000000000000000003',#1,'F',$,'IfcAirFilter'",
            "('Efficiency',$,IFCRATIOMEASURE(0.8),$)",
        ],
    );
    assert_eq!(model.release(), Release::Ifc2x3);
}

#[test]
fn an_old_task_keeps_each_value_in_its_place() {
    let model = read(spf_of(
        "IFC2X_FINAL",
        "#2=IFCTASK('0000000000000000000002',$,'Dig',$,$,$,'T1',('2.1'),$,.STARTED.,$,'Spade',$,$,$,.F.);",
    ));
    let task = model.get(2).unwrap();
    assert_eq!(["TaskId", "Status", "WorkMethod"].map(|name| task.text(name).unwrap()), ["T1", "STARTED", "Spade"]);
    assert!(task.property("Migrated", "WBSCode").is_some());
}

#[test]
fn the_2022_edition_keeps_its_scales_and_lengths() {
    assert_reads_as(
        "IFC4X3",
        "#1=IFCMAPCONVERSION($,$,1.,2.,3.,$,$,0.5,1.,1.5);
        #2=IFCCURVESEGMENT(.CONTINUOUS.,$,IFCNONNEGATIVELENGTHMEASURE(0.),IFCNONNEGATIVELENGTHMEASURE(9.),$);
        #3=IFCDOOR('0000000000000000000003',$,$,$,$,$,$,$,$,$,$,.DOUBLE_PANEL_SLIDING.,$);
        #4=IFCKERB('0000000000000000000004',$,$,$,$,$,$,$,.T.);",
        &[
            "#1=IFCMAPCONVERSIONSCALED($,$,1.,2.,3.,$,$,0.5,1.,2.,3.);",
            "IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(9.)",
            ".DOUBLE_DOOR_SLIDING.",
            "('Mountable',$,IFCBOOLEAN(.T.),$)",
        ],
    );
}

#[test]
fn a_file_that_names_add2_is_held_to_it() {
    let model = read(spf_of("IFC4X3_ADD2", "#1=IFCMAPCONVERSION($,$,1.,2.,3.,$,$,0.5,1.,1.5);"));
    assert_eq!(kinds(&model), [WarningKind::AttributeCount]);
}

#[test]
fn a_draft_has_its_retired_entities() {
    assert_reads_as(
        "IFC4X3_RC2",
        "#1=IFCSURFACESTYLE($,.BOTH.,(#5));#2=IFCPRESENTATIONSTYLEASSIGNMENT((#1));#3=IFCSTYLEDITEM($,(#2),$);
        #4=IFCWATERSTRATUM('0000000000000000000004',$,$,$,$,$,$,$);#5=IFCSURFACESTYLEWITHTEXTURES($);",
        &["#3=IFCSTYLEDITEM($,(#1),$);", "#4=IFCGEOTECHNICALSTRATUM('0000000000000000000004',$,$,$,$,$,$,$,.WATER.);"],
    );
}

#[test]
fn normals_by_index_become_normals_by_point_or_are_reported_as_lost() {
    let mesh = |indices: &str| {
        format!(
            "#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));
            #2=IFCTRIANGULATEDFACESET(#1,((0.,0.,1.),(0.,1.,0.)),$,((1,2,3),(3,2,1)),({indices}));"
        )
    };
    let by_point = "#2=IFCTRIANGULATEDFACESET(#1,((0.,1.,0.),(0.,0.,1.),(0.,0.,1.)),$,((1,2,3),(3,2,1)),$);";
    assert_reads_as("IFC4", &mesh("(2,1,1),(1,1,2)"), &[by_point]);
    let model = read(spf_of("IFC4", &mesh("(1,1,1),(2,2,2)")));
    assert!(model.warnings().has_loss() && records(&model).contains("(#1,$,$,((1,2,3),(3,2,1)),$);"));
}

#[test]
fn priorities_of_ifc4_final_are_scaled() {
    assert_reads_as("IFC4", "#1=IFCMATERIALLAYER($,9.,$,$,$,$,0.25);", &["#1=IFCMATERIALLAYER($,9.,$,$,$,$,25);"]);
    assert!(records(&clean(spf_of("IFC4", "#1=IFCMATERIALLAYER($,9.,$,$,$,$,1);"))).contains("$,1);"));
}

#[test]
fn xml_of_an_old_edition_is_read_by_its_names() {
    let of_2022 = read(
        "<ifcXML xmlns='https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/' xmlns:xsi='x'>
        <IfcMapConversion id='i1' ScaleY='2' Eastings='1' Northings='2' OrthogonalHeight='3'/>
        <IfcRelAggregates id='i2'><RelatedObjects><IfcPlant id='i3' Name='Oak'/></RelatedObjects></IfcRelAggregates></ifcXML>",
    );
    assert!(records(&of_2022).contains("#1=IFCMAPCONVERSIONSCALED($,$,1.,2.,3.,$,$,$,1.,2.,1.);"));
    assert_eq!(
        of_2022.get(2).unwrap().follow_all("RelatedObjects").next().unwrap().text("PredefinedType"),
        Some("VEGETATION")
    );
    let of_ifc2x2 = read(
        "<iso_10303_28><uos xmlns='http://www.iai-tech.org/ifcXML/IFC2x2/FINAL'>
        <IfcAnnotationFillArea id='i1'><Boundaries><IfcPolyline id='i2'/><IfcPolyline id='i3'/></Boundaries>
        </IfcAnnotationFillArea></uos></iso_10303_28>",
    );
    assert!(records(&of_ifc2x2).contains("#1=IFCANNOTATIONFILLAREA(#2,(#3));"));
}

#[test]
fn choosing_another_release_says_that_it_does_not_migrate() {
    let text = spf_of("IFC4", "#1=IFCSLABSTANDARDCASE('0000000000000000000001',$,$,$,$,$,$,$,$);");
    let model = ReaderBuilder::new().release(Release::Ifc4x3).read(text.as_bytes()).unwrap();
    assert!(model.warnings().iter().any(|warning| warning.message().contains("`convert --release`")));
}
