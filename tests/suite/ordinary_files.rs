//! Files as people save them give the same model as clean ones.

use std::io::{Cursor, Write};

use ifcxml::{Format, Model, Release, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::{assert_unchanged, clean, fixture, kinds, read, records, spf, spf_of, written, xml};

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

pub fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(contents).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn encodings_marks_and_line_ends_make_no_difference() {
    for text in ["work-calendar.ifcxml", "kiosk.ifc"].map(fixture) {
        let (original, marked) = (clean(&text), format!("\u{FEFF}{text}"));
        for variant in [
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
            text.replace('\n', "\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            text.replace('\n', " ").into_bytes(),
            format!("\n \r\n{text}\n\n").into_bytes(),
            zipped(&[("notes/readme.xml", b"<a/>"), ("__MACOSX/._m.ifc", b"\0"), ("sub/m.IFC", text.as_bytes())]),
        ] {
            assert_unchanged(&original, &clean(variant));
        }
        let lines = |model: &Model| model.instances().map(|instance| instance.line()).collect::<Vec<_>>();
        assert_eq!(lines(&clean(text.replace('\n', "\r"))), lines(&original));
    }
}

#[test]
fn a_declared_encoding_is_used_and_a_missing_one_is_named() {
    let text = fixture("work-calendar.ifcxml");
    let legacy = |text: &str| encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
    let declared = text.replace("UTF-8", "ISO-8859-1");
    assert_unchanged(&clean(&text), &clean(legacy(&declared)));
    assert_unchanged(&clean(&text), &declared.parse().unwrap());
    let error = Model::read(&legacy(&text)[..]).unwrap_err();
    assert!(
        error.to_string().starts_with("line 9, column 28: the bytes here are not UTF-8; declare the encoding"),
        "{error}"
    );
}

#[test]
fn letter_case_makes_no_difference() {
    let text = spf("#1=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);#2=IFCMEASUREWITHUNIT(IFCBOOLEAN(.T.),#1);");
    assert_unchanged(&clean(&text), &clean(text.to_lowercase()));
    let element = "<IFCSIUNIT id='i1' unittype='AreaUnit' NAME='SQUARE_METRE'/>";
    assert_eq!(records(&clean(xml(element))), "#1=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);");
}

#[test]
fn number_spelling_makes_no_difference() {
    for spelling in ["1500", "1500.", "+1500.000", "1.5E3", "15e+02", "001500.0", ".15E4", "150000.E-2"] {
        let expected = "#1=IFCCARTESIANPOINT((1500.));";
        assert_eq!(records(&clean(spf(&format!("#1=IFCCARTESIANPOINT(( {spelling} ));")))), expected);
        assert_eq!(records(&clean(xml(&format!("<IfcCartesianPoint Coordinates=' {spelling} '/>")))), expected);
    }
    let ambiguous = read(xml("<IfcCartesianPoint Coordinates='1,500 2'/>"));
    assert_eq!(ambiguous.warnings().iter().next().unwrap().message(), "\"1,500\" has a decimal comma; read as 1.5");
}

fn string(literal: &[u8]) -> (String, Vec<WarningKind>) {
    let file = spf("#1=IFCTABLE('@',$,$);");
    let (before, after) = file.split_once('@').unwrap();
    let model = read([before.as_bytes(), literal, after.as_bytes()].concat());
    (model.get(1).unwrap().name().unwrap().to_owned(), kinds(&model))
}

#[test]
fn every_string_escape_is_read() {
    for (literal, text) in [
        (r"it''s a \\ b", r"it's a \ b"),
        (r"\X\E4\X\0a", "ä\n"),
        (r"\X2\00e4d83dde00\X0\\X2\\X0\", "ä😀"),
        (r"\X4\0001F600\X0\S", "😀S"),
        (r"\S\d \S\' 7", "ä § 7"),
        (r"\S\'' 7", "§ 7"),
        (r"7 \S\'", "7 §"),
        (r"\PB\\S\9\PG\\S\a", "šα"),
        ("raw ä; /* no comment */", "raw ä; /* no comment */"),
    ] {
        assert_eq!(string(literal.as_bytes()), (text.to_owned(), vec![]), "{literal}");
    }
}

#[test]
fn a_broken_escape_is_kept_with_a_warning() {
    for (literal, text) in [
        (&br"C:\plans\"[..], r"C:\plans\"),
        (br"\X2\00E4 end", "ä end"),
        (br"\X2\D800\X0\", "\u{FFFD}"),
        (br"\X\G1", r"\X\G1"),
        (b"\x80 caf\xE9", "€ café"),
    ] {
        assert_eq!(string(literal), (text.to_owned(), vec![WarningKind::BadText]));
    }
}

#[test]
fn line_breaks_and_comments_may_be_anywhere() {
    let original = clean(fixture("kiosk.ifc"));
    let unbroken = written(&original, Format::Spf).replace('\n', "");
    for width in [3, 7, 80] {
        assert_unchanged(&original, &clean(unbroken.as_bytes().chunks(width).collect::<Vec<_>>().join(&b"\r\n"[..])));
    }
    let commented = spf("/*;'*/#1/**/=/* a */IFCDIRECTION /*)*/(/**/(1./*,*/,\t2.)/**/)/**/;");
    assert_eq!(records(&clean(commented)), "#1=IFCDIRECTION((1.,2.));");
}

#[test]
fn spf_may_have_an_empty_header_several_data_sections_and_records_in_parts() {
    let model = clean(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((),$);FILE_NAME($,$,$,(),$,$,$);FILE_SCHEMA(('','ifc4'));ENDSEC;\
         DATA('a',('IFC4'));#1=IFCVERTEX();ENDSEC;\
         DATA;#2=(IFCNAMEDUNIT(*,.TIMEUNIT.)IFCSIUNIT($,.SECOND.));ENDSEC;END-ISO-10303-21;\u{1A}",
    );
    assert_eq!(records(&model), "#1=IFCVERTEX();\n#2=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);");
    assert_eq!(model.header(), &ifcxml::Header::default());
    assert_eq!(clean(spf_of("IFC4X3_ADD1", "")).release(), Release::Ifc4x3);
}

#[test]
fn values_may_straddle_the_readers_batches() {
    let text = "ä€😀 <&> '".repeat(40_000);
    let mut model = Model::new(Release::Ifc4);
    for length in 0..3 {
        let text = "x".repeat(length) + &text;
        model
            .add(
                "IfcPropertySingleValue",
                [("Description", text.clone().into()), ("NominalValue", ifcxml::Value::typed("IfcText", text))],
            )
            .unwrap();
    }
    for text in [Format::Xml, Format::Spf].map(|format| written(&model, format)) {
        assert!(clean(&text).diff(&model).is_empty() && clean(utf16(&text, u16::to_le_bytes)).diff(&model).is_empty());
    }
}

#[test]
fn our_fixtures_survive_a_round_trip() {
    for name in ["kiosk.ifc", "schedule-ifc2x3.ifc", "work-calendar.ifcxml"] {
        ifcxml::assert_roundtrip(format!("fixtures/{name}"));
    }
}
