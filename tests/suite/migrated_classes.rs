//! An object gets the entity that its type or its item tells, and a warning names only an edition that fits.

use ifcxml::{Model, Release, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::migration::spf_with_ids;
use crate::support::{clean, read};

fn class_of(model: &Model, id: u64) -> (&str, Option<&str>) {
    let instance = model.get(id).unwrap();
    (instance.entity().name(), instance.text("PredefinedType"))
}

fn messages(model: &Model) -> String {
    model.warnings().iter().map(|warning| format!("{}\n", warning.message())).collect()
}

fn typed(label: &str, occurrence: &str, ty: &str) -> Model {
    clean(spf_with_ids(
        label,
        &format!(
            "#1={occurrence}(G1,$,'Thing',$,'Kind',$,$,'T1'{});#2={ty}(G2,$,'Type',$,$,$,$,$,$,.NOTDEFINED.);
            #3=IFCRELDEFINESBYTYPE(G3,$,$,$,(#1),#2);",
            if occurrence == "IfcDistributionControlElement" { ",'C7'" } else { "" }
        ),
    ))
}

#[test]
fn a_generic_occurrence_becomes_what_its_type_says() {
    for (generic, ty, specific) in [
        ("IfcFlowTerminal", "IfcLampType", "IfcLamp"),
        ("IfcFlowSegment", "IfcPipeSegmentType", "IfcPipeSegment"),
        ("IfcDistributionElement", "IfcValveType", "IfcValve"),
        ("IfcDistributionControlElement", "IfcSensorType", "IfcSensor"),
        ("IfcFurnishingElement", "IfcFurnitureType", "IfcFurniture"),
        ("IfcEnergyConversionDevice", "IfcSpaceHeaterType", "IfcSpaceHeater"),
        ("IfcDiscreteAccessory", "IfcVibrationIsolatorType", "IfcVibrationIsolator"),
    ] {
        for release in [Release::Ifc4, Release::Ifc4x3] {
            let model = typed("IFC2X3", generic, ty).migrate(release).unwrap();
            assert_eq!([1, 2].map(|id| class_of(&model, id).0), [specific, ty]);
            let object = model.get(1).unwrap();
            assert_eq!(["Name", "ObjectType", "Tag"].map(|name| object.text(name).unwrap()), ["Thing", "Kind", "T1"]);
            assert_eq!(object.property("Migrated", "ControlElementId").is_some(), specific == "IfcSensor");
            assert!(messages(&model).contains(&format!("it became an {specific}\n")));
            assert!(!model.warnings().has_loss());
            assert_eq!(model.validate().to_string(), "");
        }
    }
}

#[test]
fn a_generic_occurrence_of_a_later_release_becomes_specific_too() {
    for (label, release) in [("IFC4", Release::Ifc4x3), ("IFC4X3_ADD2", Release::Ifc4)] {
        let model = typed(label, "IfcFlowTerminal", "IfcLampType").migrate(release).unwrap();
        assert_eq!(class_of(&model, 1), ("IfcLamp", None));
    }
}

#[test]
fn a_type_that_contradicts_or_says_less_changes_nothing() {
    let contradicted = typed("IFC2X3", "IfcFlowTerminal", "IfcValveType").migrate(Release::Ifc4).unwrap();
    assert_eq!(class_of(&contradicted, 1).0, "IfcFlowTerminal");
    let vague = typed("IFC4X3_ADD2", "IfcFlowSegment", "IfcConveyorSegmentType").migrate(Release::Ifc4).unwrap();
    assert_eq!(class_of(&vague, 1).0, "IfcFlowSegment");
    let twice = clean(spf_with_ids(
        "IFC2X3",
        "#1=IFCFLOWTERMINAL(G1,$,$,$,$,$,$,$);#2=IFCLAMPTYPE(G2,$,'L',$,$,$,$,$,$,.NOTDEFINED.);
        #3=IFCOUTLETTYPE(G3,$,'O',$,$,$,$,$,$,.NOTDEFINED.);
        #4=IFCRELDEFINESBYTYPE(G4,$,$,$,(#1),#2);#5=IFCRELDEFINESBYTYPE(G5,$,$,$,(#1),#3);",
    ));
    let twice = twice.migrate(Release::Ifc4).unwrap();
    assert_eq!([1, 2, 3].map(|id| class_of(&twice, id).0), ["IfcFlowTerminal", "IfcLampType", "IfcOutletType"]);
}

#[test]
fn a_facility_part_of_a_draft_keeps_its_class_and_item() {
    for (value, entity, item) in [
        ("IFCROADPARTTYPEENUM(.SIDEWALK.)", "IfcRoadPart", "SIDEWALK"),
        ("IFCROADPARTTYPEENUM(.NOTDEFINED.)", "IfcRoadPart", "NOTDEFINED"),
        ("IFCBRIDGEPARTTYPEENUM(.SUPERSTRUCTURE.)", "IfcBridgePart", "SUPERSTRUCTURE"),
        ("IFCRAILWAYPARTTYPEENUM(.PLAINTRACKSUPESTRUCTURE.)", "IfcRailwayPart", "PLAINTRACK"),
        ("IFCRAILWAYPARTTYPEENUM(.SUPERSTRUCTURE.)", "IfcRailwayPart", "USERDEFINED"),
        ("IFCMARINEPARTTYPEENUM(.STORAGE.)", "IfcMarinePart", "STORAGEAREA"),
        ("IFCFACILITYPARTCOMMONTYPEENUM(.JUNCTION.)", "IfcFacilityPartCommon", "JUNCTION"),
        (".PYLON.", "IfcBridgePart", "PYLON"),
    ] {
        for label in ["IFC4X3_RC1", "IFC4X3_RC4", "IFC4X3"] {
            let model =
                read(spf_with_ids(label, &format!("#1=IFCFACILITYPART(G1,$,$,$,$,$,$,$,$,{value},.LATERAL.);")));
            assert_eq!(class_of(&model, 1), (entity, Some(item)), "{label} {value}");
            assert_eq!(model.get(1).unwrap().text("UsageType"), Some("LATERAL"));
            assert_eq!(messages(&model).contains("cannot be"), item == "USERDEFINED");
            // The part belongs to no whole, which that rule demands.
            let mut others = model.warnings().iter().filter(|warning| warning.kind() != WarningKind::Migrated);
            assert!(others.all(|warning| warning.message().contains("WR41")), "{}", messages(&model));
        }
    }
}

#[test]
fn a_facility_part_in_xml_keeps_its_class_and_item() {
    let model = read(
        "<ifcXML xmlns='https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/RC3'>
        <IfcFacilityPart id='i1' GlobalId='0000000000000000000001' UsageType='lateral'><PredefinedType>
        <IfcRoadPartTypeEnum-wrapper>sidewalk</IfcRoadPartTypeEnum-wrapper></PredefinedType></IfcFacilityPart></ifcXML>",
    );
    assert_eq!(class_of(&model, 1), ("IfcRoadPart", Some("SIDEWALK")), "{}", messages(&model));
}

#[test]
fn vehicles_and_dampers_of_a_draft_keep_their_class() {
    for label in ["IFC4X3_RC2", "IFC4X3"] {
        let model = read(spf_with_ids(
            label,
            "#1=IFCTRANSPORTELEMENT(G1,$,$,$,$,$,$,$,IFCTRANSPORTELEMENTNONFIXEDTYPEENUM(.CARGO.));
            #2=IFCTRANSPORTELEMENT(G2,$,$,$,$,$,$,$,IFCTRANSPORTELEMENTFIXEDTYPEENUM(.ESCALATOR.));
            #3=IFCIMPACTPROTECTIONDEVICE(G3,$,$,$,$,$,$,$,IFCVIBRATIONDAMPERTYPEENUM(.VISCOUS.));
            #4=IFCTRANSPORTELEMENTTYPE(G4,$,'Tram',$,$,$,$,$,$,IFCTRANSPORTELEMENTNONFIXEDTYPEENUM(.ROLLINGSTOCK.));
            #5=IFCTRANSPORTELEMENT(G5,$,$,$,$,$,$,$,$);#6=IFCRELDEFINESBYTYPE(G6,$,$,$,(#5),#4);",
        ));
        let expected = [
            ("IfcVehicle", Some("CARGO")),
            ("IfcTransportElement", Some("ESCALATOR")),
            ("IfcVibrationDamper", Some("VISCOUS")),
            ("IfcVehicleType", Some("ROLLINGSTOCK")),
            ("IfcVehicle", None),
        ];
        assert_eq!([1, 2, 3, 4, 5].map(|id| class_of(&model, id)), expected, "{label}");
    }
}

#[test]
fn a_building_system_becomes_a_built_system_only_for_its_item() {
    let systems = "#1=IFCBUILDINGSYSTEM(G1,$,$,$,$,.PRESTRESSING.,$);#2=IFCBUILDINGSYSTEM(G2,$,$,$,$,.SHADING.,$);";
    for label in ["IFC4X2", "IFC4X3_RC3"] {
        let model = read(spf_with_ids(label, systems)).migrate(Release::Ifc4x3).unwrap();
        let expected = [("IfcBuiltSystem", Some("PRESTRESSING")), ("IfcBuildingSystem", Some("SHADING"))];
        assert_eq!([1, 2].map(|id| class_of(&model, id)), expected);
    }
}

#[test]
fn a_warning_names_an_edition_only_if_the_file_fits_it() {
    // Only RC1 and RC2 give an alignment an axis. RC1 has no such cant segment, and that of RC2 has ten attributes.
    let alignment = "#1=IFCALIGNMENT(G1,$,$,$,$,$,$,$,$);";
    let cant = |smoothing| format!("#2=IFCALIGNMENTCANTSEGMENT($,$,0.,5.,0.,$,0.,$,{smoothing}.LINEARTRANSITION.);");
    for (label, other, named) in [
        ("IFC4X3", cant("$,"), Some("RC2")),
        ("IFC4X3", cant(""), None),
        ("IFC4X3", "#2=IFCROADPART(G2,$,$,$,$,$,$,$,$,.LATERAL.,$);".to_owned(), None),
        ("IFC4X3_RC1", String::new(), Some("RC1")),
        ("IFC4X3_RC1", cant("$,"), Some("RC2")),
        ("IFC4X3_RC2", cant(""), None),
    ] {
        let said = messages(&read(spf_with_ids(label, &format!("{alignment}{other}"))));
        let editions: Vec<_> =
            ["RC1", "RC2", "RC3", "RC4", "2022"].into_iter().filter(|name| said.contains(name)).collect();
        assert_eq!(editions, Vec::from_iter(named), "{label} {other}: {said}");
        assert!(said.contains("migrated to IFC4X3"));
    }
}
