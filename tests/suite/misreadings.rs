//! Input that is easy to read as something that it does not say.

use std::io::{Cursor, Write};

use ifcxml::{ErrorKind, Format, Model, WarningKind};
use pretty_assertions::assert_eq;

use crate::ordinary_files::zipped;
use crate::support::{assert_unchanged, clean, fixture, kinds, read, records, spf, written, xml};

fn shown(model: &Model, number: u64, attribute: &str) -> String {
    model.get(number).unwrap().get(attribute).unwrap().to_string()
}

#[test]
fn rows_come_from_the_attributes_that_imply_them() {
    let weights: String = (1..=6).map(|weight| format!("<IfcReal-wrapper>{weight}</IfcReal-wrapper>")).collect();
    let surface = clean(xml(&format!(
        "<IfcRationalBSplineSurfaceWithKnots id='i1' VDegree='1' VMultiplicities='2 1 2'>
        <ControlPointsList>{}</ControlPointsList><WeightsData>{weights}</WeightsData></IfcRationalBSplineSurfaceWithKnots>",
        "<IfcCartesianPoint/>".repeat(6)
    )));
    assert_eq!(shown(&surface, 1, "WeightsData"), "((1, 2, 3), (4, 5, 6))");
    assert_eq!(surface.get(1).unwrap().get("ControlPointsList").unwrap().as_list().unwrap().count(), 2);

    let loads = clean(xml("<IfcStructuralLoadConfiguration id='i1'><Locations>5 7</Locations>
        <Values><IfcStructuralLoadTemperature/><IfcStructuralLoadTemperature/></Values></IfcStructuralLoadConfiguration>"));
    assert_eq!(shown(&loads, 1, "Locations"), "((5), (7))");

    let face = "#2=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3),((4,5,6),(7,8,9)));";
    let texture = |rows| {
        clean(crate::support::spf_of(
            "IFC4X3",
            &format!("#1=IFCTEXTURECOORDINATEINDICESWITHVOIDS((1,2,3),#2,{rows});{face}"),
        ))
    };
    let text = written(&texture("((1,2,3),(4,5,6))"), Format::Xml);
    let foreign: String = text.lines().filter(|line| !line.contains("<?ifcxml")).collect();
    assert_eq!(shown(&clean(foreign), 1, "InnerTexCoordIndices"), "((1, 2, 3), (4, 5, 6))");
    assert_unchanged(&texture("((1,2,3,4,5,6))"), &clean(written(&texture("((1,2,3,4,5,6))"), Format::Xml)));
}

#[test]
fn no_item_takes_the_place_of_one_that_is_missing() {
    for lost in ["<IfcCartesianPoint ref='gone'/>", "<IfcCartesianPoint xsi:nil='true'/>", "<IfcCartesianPint/>"] {
        let model = read(xml(&format!(
            "<IfcPolyline id='i1'><Points>{lost}<IfcCartesianPoint id='i2'/></Points></IfcPolyline>"
        )));
        assert!(records(&model).starts_with("#1=IFCPOLYLINE(($,#2));") && !model.warnings().is_empty(), "{lost}");
    }
    let length = |position, value| format!("<IfcLengthMeasure pos='{position}'>{value}</IfcLengthMeasure>");
    for coordinates in ["1 NaN 3".to_owned(), "1,,3".to_owned(), length(0, 1) + &length(2, 3)] {
        let model =
            read(xml(&format!("<IfcCartesianPoint><Coordinates>{coordinates}</Coordinates></IfcCartesianPoint>")));
        assert_eq!(records(&model), "#1=IFCCARTESIANPOINT((1.,$,3.));", "{coordinates}");
    }
    assert!(
        records(&read(spf("#1=IFCPOLYLINE((#9,#2));#2=IFCCARTESIANPOINT($);"))).starts_with("#1=IFCPOLYLINE(($,#2));")
    );
}

#[test]
fn no_item_changes_its_place_for_other_programs() {
    for (record, standard) in [
        ("IFCCARTESIANPOINT((1.,NAN,3.))", r#"Coordinates="1 NaN 3""#),
        ("IFCCARTESIANPOINTLIST2D(((1.,'x'),(3.,4.)))", r#"CoordList="1 NaN 3 4""#),
        ("IFCTRIANGULATEDFACESET($,$,$,((1,2,3),(4,$,6),(7,8,9)),$)", r#"CoordIndex="1 2 3""#),
        ("IFCPROPERTYLISTVALUE('a',$,(IFCREAL(1.),2,IFCREAL(3.)),$)", r#"arraySize="1""#),
    ] {
        let model = read(spf(&format!("#1={record};")));
        let text = written(&model, Format::Xml);
        assert!(text.contains(standard) && !read(&text).warnings().has_loss(), "{text}");
        assert_unchanged(&model, &read(text));
    }
}

#[test]
fn an_empty_optional_list_is_unset_unless_an_instruction_says_otherwise() {
    let model = clean(xml("<IfcRecurrencePattern DayComponent=''><TimePeriods/></IfcRecurrencePattern>"));
    assert_eq!(records(&model), "#1=IFCRECURRENCEPATTERN($,$,$,$,$,$,$,$);");
    let empty = clean(spf("#1=IFCRECURRENCEPATTERN(.DAILY.,(),$,$,$,$,$,());"));
    assert_unchanged(&empty, &clean(written(&empty, Format::Xml)));
    let of_first_release = "<?ifcxml v1 i1.MiddleNames exact=('') standard=()?><IfcPerson id='i1' MiddleNames=''/>";
    assert_eq!(records(&clean(xml(of_first_release))), "#1=IFCPERSON($,$,$,(''),$,$,$,$);");
}

#[test]
fn a_nil_element_is_the_same_with_an_end_tag() {
    for nil in ["<IfcVertex xsi:nil='true'/>", "<IfcVertex xsi:nil='true'></IfcVertex>"] {
        assert_eq!(
            records(&clean(xml(&format!("{nil}<IfcEdge><EdgeStart>{nil}</EdgeStart></IfcEdge>")))),
            "#1=IFCEDGE($,$);"
        );
    }
}

#[test]
fn an_instance_without_its_attribute_element_and_an_inverse_in_the_other_number_are_read() {
    let model = read(xml(
        "<IfcSite id='i1'><IfcRelAggregates id='i2'/><IfcLocalPlacement id='i3'/></IfcSite>
        <IfcVertex id='i4'><LayerAssignments><IfcPresentationLayerAssignment id='i5'/></LayerAssignments></IfcVertex>",
    ));
    assert_eq!(kinds(&model), [WarningKind::Repaired; 3]);
    let targets = [(2, "RelatingObject"), (1, "ObjectPlacement"), (5, "AssignedItems")];
    assert_eq!(
        targets.map(|(number, name)| model.get(number).unwrap().follow_all(name).next().unwrap().id().0),
        [1, 3, 4]
    );
}

#[test]
fn the_header_may_have_attributes_and_a_padded_time_stamp() {
    let model = read(xml(
        "<header name='n' colour='red'><time_stamp>\n2027-03-01T08:00:00 </time_stamp></header><IfcWall ref='gone'/>",
    ));
    assert_eq!((model.header().name.as_str(), model.header().time_stamp.as_str()), ("n", "2027-03-01T08:00:00"));
    assert_eq!(kinds(&model), [WarningKind::LeftOut, WarningKind::DanglingReference]);
}

#[test]
fn a_wrong_declaration_of_the_encoding_is_reported() {
    let document = |encoding: &str, name: &[u8]| {
        let text = format!(
            "<?xml version='1.0' encoding='{encoding}'?>{}",
            xml(&format!("<!--{}--><IfcMaterial Name='@'/>", " ".repeat(200_000)))
        );
        let (before, after) = text.split_once('@').unwrap();
        let model = read([before.as_bytes(), name, after.as_bytes()].concat());
        (shown(&model, 1, "Name"), model.warnings().len())
    };
    assert_eq!(document("US-ASCII", b"Oak"), ("Oak".into(), 0));
    assert_eq!(document("US-ASCII", "Föhre".as_bytes()), ("Föhre".into(), 1));
    assert_eq!(document("us-ascii", b"F\xF6hre"), ("Föhre".into(), 1));
    assert_eq!(document("ISO-8859-1", b"F\xF6hre"), ("Föhre".into(), 0));
    assert_eq!(document("ISO-8859-1", "Föhre".as_bytes()), ("FÃ¶hre".into(), 1));
}

#[test]
fn a_string_with_a_lone_backslash_was_not_escaped_at_all() {
    for (literal, text, warnings) in [
        (r"E:\Site\PB\S\N\plan", r"E:\Site\PB\S\N\plan", 1),
        (r"E:\PB\\plan", r"E:\PB\\plan", 1),
        (r"\\server\share", r"\\server\share", 1),
        (r"E:\Gr\X2\00FC\X0\n\it''s", r"E:\Grün\it's", 1),
        (r"E:\SITE\S\", r"E:\SITE\S\", 1),
        (r"see \S\', \S\') and \S\'", "see §, §) and §", 0),
        (r"one\N\two\F\three", "onetwothree", 0),
    ] {
        let model = read(spf(&format!("#1=IFCMATERIAL('{literal}',$,$);\n#2=IFCMATERIAL('next','{literal}',$);")));
        assert_eq!((shown(&model, 1, "Name"), model.len(), model.warnings().len()), (text.to_owned(), 2, 2 * warnings));
    }
}

#[test]
fn an_integer_that_is_rounded_is_a_loss() {
    for input in [
        spf("#1=IFCTASK($,$,$,$,$,$,$,$,$,$,36893488147419103233,$,$);"),
        xml("<IfcTask Priority='36893488147419103233'/>"),
    ] {
        let model = read(input);
        assert!(
            model.warnings().has_loss()
                && model.warnings().iter().all(|warning| !warning.message().contains("as it is"))
        );
    }
}

#[test]
fn a_record_that_is_off_in_its_middle_is_realigned_by_its_types() {
    let model = read(spf("#1=IFCWALL('g',$,'Name',$,$,$,$,.SHEAR.);#2=IFCWALL('h',$,$,$,$,$,$,$,'Tag',.SHEAR.);"));
    assert_eq!(
        records(&model),
        "#1=IFCWALL('g',$,'Name',$,$,$,$,$,.SHEAR.);\n#2=IFCWALL('h',$,$,$,$,$,$,'Tag',.SHEAR.);"
    );
    assert_eq!(kinds(&model), [WarningKind::AttributeCount; 2]);
}

#[test]
fn the_model_in_an_archive_is_found_by_its_content() {
    let model = fixture("work-calendar.ifcxml");
    let drawing = "ISO-10303-21;HEADER;FILE_SCHEMA(('CONFIG_CONTROL_DESIGN'));";
    let archive = zipped(&[("about.xml", b"<about/>"), ("part.stp", drawing.as_bytes()), ("data", model.as_bytes())]);
    assert_unchanged(&clean(&model), &clean(&archive));
    assert_unchanged(&clean(&model), &clean([b"PK\x07\x08", &archive[..]].concat()));
}

#[test]
fn a_second_model_of_the_same_name_is_reported() {
    let mut archive = zipped(&[("one.ifc", spf("").as_bytes()), ("two.ifc", spf("").as_bytes())]);
    while let Some(at) = archive.windows(7).position(|name| name == b"two.ifc") {
        archive[at..at + 3].copy_from_slice(b"one");
    }
    assert!(read(archive).warnings().has_loss());
}

#[test]
fn a_compression_method_that_is_not_read_is_named() {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    writer.start_file("m.ifc", zip::write::SimpleFileOptions::DEFAULT).unwrap();
    writer.write_all(spf("").as_bytes()).unwrap();
    let mut archive = writer.finish().unwrap().into_inner();
    let directory = archive.windows(4).position(|signature| signature == b"PK\x01\x02").unwrap();
    archive[8] = 12;
    archive[directory + 10] = 12;
    let error = Model::read(&archive[..]).unwrap_err();
    assert!(error.kind() == ErrorKind::Unsupported && error.message().contains("bzip2"), "{error}");
}
