//! Models go to IFC4 and IFC4X3 with their meaning kept.

use std::collections::HashSet;

use ifcxml::{ErrorKind, Model, Release, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::every_entity::{self, Fill};
use crate::support::migration::{assert_has, spf_with_ids};
use crate::support::{clean, fixture, read};

/// `G7` stands for a GlobalId.
fn model_of(release: &str, records: &str) -> Model {
    clean(spf_with_ids(release, records))
}

#[track_caller]
fn assert_migrates(from: &str, to: Release, old: &str, expected: &[&str]) -> Model {
    let model = model_of(from, old).migrate(to).unwrap();
    assert_has(&model, expected);
    assert!(model.roundtrip().unwrap().is_empty());
    model
}

#[track_caller]
fn assert_upgrades(old: &str, expected: &[&str]) {
    let model = assert_migrates("IFC2X3", Release::Ifc4, old, expected);
    assert!(!model.warnings().has_loss(), "{:?}", model.warnings());
}

#[test]
fn valid_fixtures_stay_valid_and_keep_their_objects() {
    for name in ["kiosk.ifc", "schedule-ifc2x3.ifc", "work-calendar.ifcxml"] {
        let old = clean(fixture(name));
        for release in [Release::Ifc4, Release::Ifc4x3] {
            let new = old.migrate(release).unwrap();
            assert_eq!((new.release(), new.validate().to_string()), (release, String::new()), "{name}");
            assert!(!new.warnings().has_loss(), "{name}: {:?}", new.warnings());
            for object in old.by_type("IfcObjectDefinition").filter(|object| !object.is_a("IfcScheduleTimeControl")) {
                let kept = new.get(object.id()).unwrap();
                assert_eq!((kept.global_id(), kept.name()), (object.global_id(), object.name()));
                assert_eq!(kept.container().map(|found| found.id()), object.container().map(|found| found.id()));
            }
        }
    }
}

#[test]
fn ifc4_comes_back_from_ifc4x3_as_it_was() {
    let old = clean(fixture("kiosk.ifc"));
    assert_eq!(old.migrate(Release::Ifc4x3).unwrap().migrate(Release::Ifc4).unwrap().diff(&old).to_string(), "");
}

#[test]
fn every_entity_migrates_to_values_of_the_right_type_or_is_reported() {
    for (&from, fill) in Release::ALL.iter().flat_map(|from| [(from, Fill::All), (from, Fill::Mandatory)]) {
        let old = every_entity::model(from, fill, 3);
        for to in [Release::Ifc4, Release::Ifc4x3].into_iter().filter(|&to| to != from) {
            let new = old.migrate(to).unwrap();
            let report = new.validate();
            let wrong: Vec<_> =
                report.iter().filter(|finding| finding.rule() == "Type").map(ToString::to_string).collect();
            assert_eq!(wrong, [""; 0], "{from} to {to}");
            assert!(read(crate::support::written(&new, ifcxml::Format::Spf)).warnings().is_empty(), "{from} to {to}");
            let reported: HashSet<_> = new.warnings().iter().filter_map(|warning| warning.instance()).collect();
            let is_complete = new.warnings().iter().len() == new.warnings().len();
            for instance in old.instances().filter(|instance| new.get(instance.id()).is_none()) {
                assert!(!instance.is_a("IfcObjectDefinition") || instance.is_a("IfcScheduleTimeControl"), "{instance}");
                assert!(!is_complete || reported.contains(&instance.id()), "{from} to {to}: {instance}");
            }
        }
    }
}

#[test]
fn styles_become_types_and_style_assignments_their_styles() {
    assert_upgrades(
        "#1=IFCWINDOWSTYLE(G1,$,'W',$,$,$,$,$,.WOOD.,.SINGLE_PANEL.,.T.,.F.);
        #2=IFCCURVESTYLE($,$,IFCPOSITIVELENGTHMEASURE(1.),$);#3=IFCPRESENTATIONSTYLEASSIGNMENT((#2));#4=IFCSTYLEDITEM($,(#3),$);",
        &[".NOTDEFINED.,.SINGLE_PANEL.,.T.,$);", "('ConstructionType',$,IFCTEXT('WOOD'),$)", "#4=IFCSTYLEDITEM($,(#2),$);"],
    );
}

#[test]
fn values_of_materials_and_profiles_become_properties() {
    assert_upgrades(
        "#1=IFCMATERIAL('Oak');#2=IFCTHERMALMATERIALPROPERTIES(#1,$,$,$,0.2);
        #3=IFCUSHAPEPROFILEDEF(.AREA.,$,$,9.,4.,1.,1.,$,$,$,1.5);",
        &[
            "#2=IFCMATERIALPROPERTIES('IfcThermalMaterialProperties',$,(#4),#1);",
            "#4=IFCPROPERTYSINGLEVALUE('ThermalConductivity',$,IFCTHERMALCONDUCTIVITYMEASURE(0.2),$);",
            "=IFCPROFILEPROPERTIES('Migrated',$,(#5),#3);",
        ],
    );
}

#[test]
fn dates_notations_and_documents_take_their_new_form() {
    assert_upgrades(
        "#1=IFCCALENDARDATE(2,3,2004);#2=IFCCLASSIFICATION('Us','1',#1,'Codes');#3=IFCCLASSIFICATIONNOTATIONFACET('23.1');
        #4=IFCCLASSIFICATIONITEM(#3,#2,'Walls');#5=IFCCLASSIFICATIONNOTATION((#3));#6=IFCPROPERTYREFERENCEVALUE('Due',$,$,#1);
        #7=IFCDOCUMENTREFERENCE($,'p. 3',$);#8=IFCDOCUMENTELECTRONICFORMAT('pdf','application','pdf');
        #9=IFCDOCUMENTINFORMATION('D','Plan',$,(#7),$,$,$,$,$,$,$,$,#8,$,$,$,$);",
        &[
            "#2=IFCCLASSIFICATION('Us','1','2004-03-02','Codes'",
            "#5=IFCCLASSIFICATIONREFERENCE($,'23.1','Walls',#2,",
            "#6=IFCPROPERTYSINGLEVALUE('Due',$,IFCDATETIME('2004-03-02T00:00:00'),$);",
            "#7=IFCDOCUMENTREFERENCE($,'p. 3',$,$,#9);",
            "'application/pdf'",
        ],
    );
}

#[test]
fn a_retired_entity_or_item_leaves_its_name() {
    assert_upgrades(
        "#1=IFCEQUIPMENTELEMENT(G1,$,'Oven',$,'Gas',$,$,$);#2=IFCTANKTYPE(G2,$,'T',$,$,$,$,$,$,.PREFORMED.);
        #3=IFCFURNITURESTANDARD(G3,$,'S',$,$);#4=IFCRELASSIGNSTOCONTROL(G4,$,$,$,(#1),$,#3);",
        &[
            "#1=IFCBUILDINGELEMENTPROXY('G1',$,'Oven',$,'IfcEquipmentElement',$,$,$,.USERDEFINED.);",
            "('ObjectType',$,IFCLABEL('Gas'),$)",
            "'PREFORMED',.USERDEFINED.);",
            "#4=IFCRELASSIGNSTOGROUP('G4',$,$,$,(#1),$,#3);",
        ],
    );
}

#[test]
fn a_bezier_curve_gets_its_knots_and_a_rail_its_outline() {
    assert_upgrades(
        "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCBEZIERCURVE(1,(#1,#1,#1),.UNSPECIFIED.,.F.,.F.);
        #3=IFCCRANERAILFSHAPEPROFILEDEF(.AREA.,$,$,10.,8.,$,2.,3.,4.,1.,2.,$);",
        &["(2,1,2),(0.,1.,2.),.PIECEWISE_BEZIER_KNOTS.);", "=IFCCARTESIANPOINT((-2.,2.));"],
    );
}

#[test]
fn what_ifc4_forbids_is_mended() {
    let long = "n".repeat(300);
    assert_upgrades(
        &format!(
            "#1=IFCDIRECTION((0.,1.,0.));#2=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,$,$,#1);
            #3=IFCFACETEDBREP($);#4=IFCSHAPEREPRESENTATION(#2,$,'SurfaceModel',(#3));
            #5=IFCBUILDINGELEMENTPROXY(G5,$,'Desk',$,$,$,$,$,$);#6=IFCFURNITURETYPE(G6,$,'D',$,$,$,$,$,$,.SITE.);
            #7=IFCRELDEFINESBYTYPE(G7,$,$,$,(#5),#6);#8=IFCPROPERTYSINGLEVALUE('p',$,IFCLABEL('{long}'),$);
            #9=IFCRELSPACEBOUNDARY(G9,$,$,$,$,$,$,.VIRTUAL.,.INTERNAL.);
            #10=IFCQUANTITYAREA('A',$,$,1.);#11=IFCQUANTITYAREA('A',$,$,2.);#12=IFCELEMENTQUANTITY(G1,$,$,$,$,(#10,#11));"
        ),
        &["=IFCDIRECTION((0.,1.));", "'Brep'", "#5=IFCFURNITURE(", "IFCTEXT('nnn", "=IFCVIRTUALELEMENT(", "('A (2)',$,$,1.,$)"],
    );
}

#[test]
fn a_gap_that_the_target_forbids_is_reported() {
    let model =
        assert_migrates("IFC2X3", Release::Ifc4, "#1=IFCTEXTSTYLEFONTMODEL('f',$,$,$,$,IFCLENGTHMEASURE(1.));", &[]);
    let warning = model.warnings().iter().next().unwrap();
    assert_eq!((warning.kind(), warning.attribute()), (WarningKind::StandIn, Some("FontFamily")));
}

#[test]
fn standard_cases_and_counts_go_to_ifc4x3() {
    assert_migrates(
        "IFC4",
        Release::Ifc4x3,
        "#1=IFCSLABSTANDARDCASE(G1,$,'S',$,$,$,$,$,$);#2=IFCQUANTITYCOUNT('a',$,$,2.,$);#3=IFCQUANTITYCOUNT('b',$,$,2.5,$);
        #4=IFCPROPERTYSINGLEVALUE('c','Why',IFCCOUNTMEASURE(0.5),$);",
        &["#1=IFCSLAB('G1',$,'S',$,$,", "COUNT('a',$,$,2,$)", "#3=IFCQUANTITYNUMBER('b',$,$,2.5,$)", "('c','Why',IFCREAL(0.5),$)"],
    );
}

#[test]
fn infrastructure_goes_down_to_ifc4() {
    assert_migrates(
        "IFC4X3_ADD2",
        Release::Ifc4,
        "#1=IFCBRIDGE(G1,$,'B',$,$,$,$,$,$,.ARCHED.);#2=IFCBEARING(G2,$,'P',$,$,$,$,$,$);
        #3=IFCRELCONTAINEDINSPATIALSTRUCTURE(G3,$,$,$,(#2),#1);#4=IFCMAPCONVERSIONSCALED($,$,0.,0.,0.,$,$,2.,3.,3.,3.);",
        &["#1=IFCBUILDING('G1',$,'B',$,'IfcBridge'", "IFCTEXT('ARCHED')", "(#2),#1);", "#4=IFCMAPCONVERSION($,$,0.,0.,0.,$,$,6.);"],
    );
}

#[test]
fn what_is_placed_along_an_alignment_stays_where_it_is() {
    // A quarter of a circle of radius 100, which turns left from the x axis.
    let model = assert_migrates(
        "IFC4X3_ADD2",
        Release::Ifc4,
        "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCAXIS2PLACEMENT2D(#1,$);#3=IFCCIRCLE(#2,100.);
        #4=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(200.),#3);#5=IFCCOMPOSITECURVE((#4),.F.);
        #6=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(157.07963267949),2.,3.,$,#5);#7=IFCAXIS2PLACEMENTLINEAR(#6,$,$);
        #8=IFCLINEARPLACEMENT($,#7,$);#9=IFCSIGNAL(G9,$,'S',$,$,#8,$,$,$);",
        &["#8=IFCLOCALPLACEMENT("],
    );
    let location = model.get(8).unwrap().follow("RelativePlacement").unwrap().follow("Location").unwrap();
    let coordinates = location.get("Coordinates").unwrap().as_list().unwrap();
    assert_eq!(
        coordinates.map(|value| format!("{:.5}", value.as_f64().unwrap())).collect::<Vec<_>>(),
        ["98.00000", "100.00000", "3.00000"]
    );
}

#[test]
fn a_shape_whose_placement_is_lost_is_reported_and_not_misplaced() {
    let model = assert_migrates(
        "IFC4X3_ADD2",
        Release::Ifc4,
        "#1=IFCLINEARPLACEMENT($,$,$);#2=IFCBLOCK($,1.,1.,1.);#3=IFCSHAPEREPRESENTATION($,$,$,(#2));
        #4=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));#5=IFCWALL(G5,$,'W',$,$,#1,#4,$,$);",
        &["#5=IFCWALL('G5',$,'W',$,$,$,$,$,$);"],
    );
    assert_eq!(model.len(), 1);
    assert!(model.warnings().iter().any(|warning| warning.is_loss() && warning.attribute() == Some("Representation")));
}

#[test]
fn going_down_to_ifc2x3_is_refused() {
    let error = Model::new(Release::Ifc4).migrate(Release::Ifc2x3).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unsupported);
    assert!(error.to_string().contains("down to IFC2X3"));
}
