//! Damage stays local and is reported; what cannot be read is refused by name.

use ifcxml::WarningKind::*;
use ifcxml::{ErrorKind, Model, ReaderBuilder, Release, WarningKind};
use pretty_assertions::assert_eq;

use crate::ordinary_files::zipped;
use crate::support::{fixture, kinds, read, records, spf, spf_of, xml};

/// The text gives just this warning, still has the instance #9, and is refused by a strict reader.
#[track_caller]
fn assert_warns(text: &str, kind: WarningKind, expected: &str) -> Model {
    let model = read(text);
    assert_eq!(
        model.warnings().iter().map(|warning| (warning.kind(), warning.to_string())).collect::<Vec<_>>(),
        [(kind, expected.to_owned())]
    );
    assert!(model.get(9).is_some() && model.roundtrip().unwrap().is_empty());
    let refusal = ReaderBuilder::new().strict(true).read(text.as_bytes()).unwrap_err();
    assert_eq!((refusal.kind(), refusal.to_string()), (ErrorKind::Strict, expected.to_owned()));
    model
}

#[test]
fn damaged_spf_is_read_with_a_warning() {
    for (record, kind, message, result) in [
        (
            "#1=IFCVERTX();",
            UnknownEntity,
            "#1: IFC4 has no entity \"IFCVERTX\" (did you mean IfcVertex?); the instance was left out",
            "#9=",
        ),
        (
            "#1=IFCPATH((#5));",
            DanglingReference,
            "#1 IfcPath.EdgeList: no instance has the id #5; the reference was left out",
            "PATH(());",
        ),
        (
            "#9=IFCLOOP();",
            DuplicateId,
            "#10 IfcVertex: the id #9 is taken by the instance on line 3; this one got a new number",
            "#9=IFCLOOP",
        ),
        (
            "#1=IFCEDGE(#9);",
            AttributeCount,
            "#1 IfcEdge: it has 1 attribute where the entity has 2; the missing ones were left unset",
            "(#9,$)",
        ),
        (
            "#1=IFCVERTEXPOINT(#9);",
            WrongType,
            "#1 IfcVertexPoint.VertexGeometry: expected IfcPoint, found #9 IfcVertex; kept as it is",
            "(#9)",
        ),
        (
            "#1=IFCDIRECTION('up');",
            WrongType,
            "#1 IfcDirection.DirectionRatios: expected list of IfcReal, found the string \"up\"; kept as it is",
            "('up')",
        ),
        (
            "#1=IFCTABLE(7,$,$);",
            Repaired,
            "#1 IfcTable.Name: expected a string, found an integer; read as \"7\"",
            "('7',",
        ),
        (
            "#1=IFCTABLE(*,$,$);",
            Repaired,
            "#1 IfcTable.Name: the value is *, but the attribute is not derived; read as unset",
            "($,",
        ),
        (
            "#1=IFCVECTOR($,NAN(SNAN));",
            NotANumber,
            "#1 IfcVector.Magnitude: \"NAN(SNAN)\" is not a finite number; left unset",
            "($,$)",
        ),
        (
            "#1=IFCVECTOR($,-1.#INF);",
            NotANumber,
            "#1 IfcVector.Magnitude: \"-1.#INF\" is not a finite number; left unset",
            "($,$)",
        ),
        (
            "#1=IFCSIUNIT(#9,$,$,$);",
            LeftOut,
            "#1 IfcSIUnit.Dimensions: the attribute is derived; its value was left out",
            "(*,$",
        ),
    ] {
        let model = assert_warns(&spf(&format!("{record}#9=IFCVERTEX();")), kind, &format!("line 3: {message}"));
        assert!(records(&model).contains(result), "{}", records(&model));
    }
}

#[test]
fn damaged_xml_is_read_with_a_warning() {
    for (element, kind, message) in [
        (
            "<IfcWal><X><IfcLoop/></X></IfcWal>",
            UnknownEntity,
            "IFC4 has no entity \"IfcWal\" (did you mean IfcWall?); the instance was left out",
        ),
        (
            "<IfcTable id='i1' Nmae='x'/>",
            UnknownAttribute,
            "#1 IfcTable: there is no attribute \"Nmae\" (did you mean Name?); its value \"x\" was left out",
        ),
        (
            "<IfcTable id='i1'><Row/></IfcTable>",
            UnknownAttribute,
            "#1 IfcTable: there is no attribute \"Row\" (did you mean Rows?); the element was left out",
        ),
        (
            "<IfcEdge id='i1'><EdgeEnd ref='x'/></IfcEdge>",
            DanglingReference,
            "#1 IfcEdge.EdgeEnd: no instance has the id \"x\"; the reference was left out",
        ),
        (
            "<IfcLoop id='i9'/>",
            DuplicateId,
            "#10 IfcVertex: the id #9 is taken by the instance on line 2; this one got a new number",
        ),
        (
            "<IfcVector id='i1' Magnitude='far'/>",
            WrongType,
            "#1 IfcVector.Magnitude: expected IfcLengthMeasure, found the string \"far\"; kept as it is",
        ),
        (
            "<IfcVector id='i1' Magnitude='NAN(SNAN)'/>",
            NotANumber,
            "#1 IfcVector.Magnitude: \"NAN(SNAN)\" is not a finite number; left unset",
        ),
        (
            "<IfcActorRole id='i1' Role='ownr'/>",
            WrongType,
            "#1 IfcActorRole.Role: expected IfcRoleEnum, found the item \"OWNR\" (did you mean OWNER?); kept as it is",
        ),
        (
            "<IfcLoop id='i1'>stray</IfcLoop>",
            LeftOut,
            "#1 IfcLoop: the text \"stray\" is not allowed here and was left out",
        ),
        (
            "<IfcTable id='i1' Name='a'><Name>b</Name></IfcTable>",
            LeftOut,
            "#1 IfcTable.Name: the attribute is given more than once; the later values were left out",
        ),
        ("<xi:include xmlns:xi='urn:i' href='more.xml'/>", LeftOut, "the xi:include of \"more.xml\" was not followed"),
        ("<x:IfcLoop/>", Repaired, "the prefix \"x\" is not declared; names were read without it"),
    ] {
        assert_warns(&xml(&format!("{element}<IfcVertex id='i9'/>")), kind, &format!("line 2: {message}"));
    }
}

#[test]
fn a_second_model_or_text_after_the_end_is_reported() {
    let text = spf("");
    assert_eq!(kinds(&read(zipped(&[("a.ifc", text.as_bytes()), ("b.ifc", text.as_bytes())]))), [LeftOut]);
    assert_eq!(kinds(&read(text.repeat(2))), [LeftOut]);
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_an_error() {
    for text in ["kiosk.ifc", "work-calendar.ifcxml"].map(fixture) {
        let archive = zipped(&[("model.ifc", text.as_bytes())]);
        for whole in [text.trim_end().as_bytes(), &archive] {
            for length in 0..whole.len() {
                assert!(Model::read(&whole[..length]).is_err(), "{}", String::from_utf8_lossy(&whole[..length]));
            }
        }
    }
}

#[track_caller]
fn assert_refused(input: impl AsRef<[u8]>, kind: ErrorKind, expected: &str) {
    let error = Model::read(input.as_ref()).unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(expected), "{error:?}");
}

#[test]
fn ill_formed_input_is_refused_with_its_place() {
    for (input, expected) in [
        (xml("<IfcLoop></IfcPath>"), "line 2, column 10: expected the end tag of \"IfcLoop\""),
        (xml("<IfcTable Name=x/>"), "line 2, column 1: an attribute is not of the form"),
        (xml("<IfcTable Name='a' Name='b'/>"), "appears twice"),
        (xml("<IfcTable Name='ä & b'/>"), "line 2, column 19: a lone `&`"),
        (xml("<IfcTable Name='a < b'/>"), "holds `<`"),
        (xml("<IfcTable Name='&nbsp;'/>"), "the entity \"nbsp\""),
        (xml("<IfcTable Name='&#xD800;'/>"), "names no character"),
        (xml("<IfcTable Name='\u{1}'/>"), "control character U+0001"),
        (xml("<!-- open"), "line 2, column 1: the file is cut short"),
        (xml("< IfcLoop/>"), "is not an XML name"),
        (xml("") + "<ifcXML/>", "second root"),
        (xml("") + "more", "text outside the root"),
        (spf("#1=IFCLOOP()\n#2=IFCLOOP();"), "line 4, column 1: expected `;`"),
        (spf("#1=IFCPATH((#2,,));"), "line 3, column 16: expected a value"),
        (spf("#1=IFCTABLE('open,$,$);"), "line 3, column 1: the file is cut short in this record, or a string"),
        (spf("#99999999999999999999=IFCLOOP();"), "more than 64 bits"),
        (spf("IFCLOOP();"), "expected a record or ENDSEC"),
        (String::new(), "the file is empty"),
    ] {
        assert_refused(input, ErrorKind::Syntax, expected);
    }
    assert_refused(
        b"\xFF\xFE<\0a\0>\0\x00\xD8x\0",
        ErrorKind::Syntax,
        "line 1, column 4: the bytes here are not valid UTF-16LE",
    );
    let mut archive = zipped(&[("m.ifc", fixture("kiosk.ifc").as_bytes())]);
    archive[300] ^= 0x55;
    assert_eq!(Model::read(&archive[..]).unwrap_err().kind(), ErrorKind::Syntax);
}

#[test]
fn a_foreign_file_is_named_for_what_it_is() {
    let old_envelope =
        "<iso_10303_28><uos xmlns='http://www.iai-tech.org/ifcXML/IFC2x2/FINAL'><IfcVertex/></uos></iso_10303_28>";
    for (input, expected) in [
        ("<ifc><header/></ifc>", "IfcConvert's XML"),
        ("<IfcProject globalId='x'/>", "a program's own XML form of IFC"),
        ("<!DOCTYPE html><html/>", "a web page"),
        (&fixture("schedule-r2.ifc"), "IFC R2.0"),
        (&spf_of("IFC151", ""), "IFC R1"),
        (&spf_of("IFC4X4_DEV", ""), "a draft of IFC4X4 (\"IFC4X4_DEV\"), which is not released; --schema IFC4X3"),
        (&spf_of("AUTOMOTIVE_DESIGN", ""), "a STEP file of the schema \"AUTOMOTIVE_DESIGN\""),
        (&spf_of("", ""), "names no schema"),
        ("{\"type\": \"ifcJSON\"}", "JSON"),
        ("<?xml version='1.0' encoding='ebcdic'?><ifcXML/>", "the encoding \"ebcdic\""),
        ("<\0\0\0a\0\0\0", "UTF-32"),
        ("Dear all", "neither ifcXML, SPF nor a zip archive"),
    ] {
        assert_refused(input, ErrorKind::Unsupported, expected);
    }
    assert_refused(b"\x1F\x8B\x08", ErrorKind::Unsupported, "gzip");
    assert_refused(zipped(&[("a.pdf", b""), ("b.pdf", b"")]), ErrorKind::Unsupported, "holds no .ifc");
    for input in [old_envelope, &spf_of("IFC2X2_FINAL", "#1=IFCVERTEX();")] {
        assert_eq!(ReaderBuilder::new().release(Release::Ifc2x3).strict(true).read(input.as_bytes()).unwrap().len(), 1);
    }
    assert_eq!(kinds(&read(spf_of("IFC2X4_RC2", ""))), [ReleaseGuessed]);
}

#[test]
fn the_limit_on_a_value_counts_each_by_itself() {
    let mut limits = ifcxml::Limits::default();
    limits.value_bytes = 1000;
    let reader = ReaderBuilder::new().limits(limits);
    let material =
        |length| format!("<IfcMaterial>{}<Name>{}</Name></IfcMaterial>", " ".repeat(900), "x".repeat(length));
    assert_eq!(reader.read(xml(&material(1000).repeat(300)).as_bytes()).unwrap().len(), 300);
    assert_eq!(reader.read(xml(&material(1001)).as_bytes()).unwrap_err().limit(), Some("value_bytes"));
}
