//! Text in a local code page, which the reader is told of.

use encoding_rs::{BIG5, Encoding, GBK, SHIFT_JIS, UTF_8, WINDOWS_1251};
use ifcxml::{ErrorKind, Format, Model, ReaderBuilder, WarningKind};
use pretty_assertions::assert_eq;

use crate::support::{kinds, read, spf, written, xml};

/// The last character of each text in a double-byte encoding has a backslash as its second byte.
const TEXTS: [(&Encoding, &str); 4] =
    [(GBK, "外墙乗"), (SHIFT_JIS, "建具表"), (BIG5, "施工許"), (WINDOWS_1251, "Колонна")];

fn reader(encoding: &'static Encoding) -> ReaderBuilder {
    ReaderBuilder::new().encoding(encoding.name()).unwrap()
}

fn material(name: &str) -> String {
    spf(&format!("#1=IFCMATERIAL('{name}',$,$);"))
}

fn name(model: &Model) -> &str {
    model.by_type("IfcMaterial").next().unwrap().name().unwrap()
}

#[test]
fn spf_is_read_in_the_named_encoding_wherever_its_lines_end() {
    for (encoding, text) in TEXTS {
        let expected = format!("{text}X2{text}\\é{text}");
        let file = material(&format!(r"{text}X2{text}\\\X2\00E9\X0\{text}"));
        let bytes = encoding.encode(&file).0;
        assert_eq!(encoding.encode(text).0.ends_with(b"\\"), !encoding.is_single_byte());
        for column in [1, 2, 3, 7, bytes.len()] {
            let wrapped = bytes.chunks(column).collect::<Vec<_>>().join(&b"\r\n"[..]);
            assert_eq!(name(&reader(encoding).strict(true).read(&wrapped[..]).unwrap()), expected, "{column}");
        }
    }
}

#[test]
fn escapes_of_bytes_are_in_the_named_encoding() {
    for (encoding, escaped, expected, warnings) in [
        (WINDOWS_1251, r"\S\O\S\n\S\k 1", "Пол 1", 0),
        (WINDOWS_1251, r"\PB\\S\h", "č", 0),
        (GBK, r"\S\G\S\=\S\#\S\' A", "墙＇ A", 0),
        (BIG5, r"\S\3\\\S\$@", "許一", 1),
        (WINDOWS_1251, r"\X\CF\X\EE\X\EB \X\E2", "Пол в", 1),
        (SHIFT_JIS, r"\X\95\X\5C\X\95\\", "表表", 2),
        (GBK, r"\S\G", "\u{FFFD}", 1),
        (WINDOWS_1251, r"5 m\X\B2 \X2\00C400D6\X0\", "5 m² ÄÖ", 0),
        (WINDOWS_1251, r"C:\Plans\S\a.pdf", r"C:\Plans\S\a.pdf", 1),
    ] {
        let model = reader(encoding).read(material(&escaped.replace('\'', "''")).as_bytes()).unwrap();
        assert_eq!((name(&model), model.warnings().len()), (expected, warnings), "{escaped}");
    }
}

#[test]
fn a_character_may_lie_across_two_chunks() {
    let long = "建具表".repeat(30_000);
    for start in ["", "a"] {
        let text = format!("{start}{long}");
        let model = reader(SHIFT_JIS).strict(true).read(&SHIFT_JIS.encode(&material(&text)).0[..]).unwrap();
        assert!(name(&model) == text);
    }
}

#[test]
fn xml_is_read_in_the_named_encoding_whatever_it_declares() {
    for (encoding, text) in TEXTS {
        for declared in [None, Some("UTF-8"), Some("ISO-8859-1"), Some("US-ASCII"), Some("ANSI"), Some(encoding.name())]
        {
            let declaration = declared.map(|label| format!("<?xml version='1.0' encoding='{label}'?>"));
            let file = declaration.unwrap_or_default() + &xml(&format!("<IfcMaterial Name='{text}'/>"));
            let bytes = encoding.encode(&file).0;
            assert_eq!(name(&reader(encoding).strict(true).read(&bytes[..]).unwrap()), text);

            let report = reader(encoding).validate(&bytes[..]).unwrap();
            let is_ill_formed = report.iter().any(|finding| finding.rule() == "XmlWellFormed");
            assert_eq!(is_ill_formed, declared != Some(encoding.name()), "{declared:?}");
        }
    }
}

#[test]
fn without_the_option_the_message_names_it() {
    let model = read(WINDOWS_1251.encode(&material("Колонна")).0);
    assert!(model.warnings().iter().any(|warning| warning.message().contains("--encoding")));
    let error = Model::read(&GBK.encode(&xml("<IfcMaterial Name='混凝土'/>")).0[..]).unwrap_err();
    assert!(error.message().contains("--encoding"), "{error}");
}

#[test]
fn a_file_that_is_not_in_the_named_encoding_is_not_garbled_in_silence() {
    let utf8 = material("Колонна");
    for encoding in [GBK, WINDOWS_1251] {
        let model = reader(encoding).read(utf8.as_bytes()).unwrap();
        assert_eq!((name(&model), kinds(&model)), ("Колонна", vec![WarningKind::BadText]));
        for says_so in [format!("\u{FEFF}{utf8}"), written(&model, Format::Xml)] {
            assert_eq!(name(&reader(encoding).strict(true).read(says_so.as_bytes()).unwrap()), "Колонна");
        }
        let falsely_marked = ["\u{FEFF}".as_bytes(), &encoding.encode(&utf8).0].concat();
        assert_eq!(name(&reader(encoding).strict(true).read(&falsely_marked[..]).unwrap()), "Колонна");
    }
    assert!(reader(UTF_8).read(&WINDOWS_1251.encode(&utf8).0[..]).is_err());
    let error = reader(GBK).read(&WINDOWS_1251.encode(&material("Пол")).0[..]).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Syntax, Some(3)));
    // These two bytes are valid UTF-8 by chance.
    assert_eq!(name(&reader(GBK).strict(true).read(&GBK.encode(&material("墙")).0[..]).unwrap()), "墙");
}

#[test]
fn salvage_replaces_a_character_that_was_cut_in_two() {
    let mut bytes = GBK.encode(&material("混凝土")).0.into_owned();
    bytes.remove(bytes.iter().rposition(|byte| !byte.is_ascii()).unwrap());
    assert!(reader(GBK).read(&bytes[..]).unwrap_err().message().contains("--salvage"));
    let model = reader(GBK).salvage(true).read(&bytes[..]).unwrap();
    let lines: Vec<_> = model.warnings().iter().map(|warning| warning.line()).collect();
    assert_eq!((name(&model), lines), ("混凝\u{FFFD}", vec![Some(3)]));
}

#[test]
fn an_unknown_label_is_refused() {
    let error = ReaderBuilder::new().encoding("cyrillic-ish").unwrap_err();
    assert!(error.message().contains("cyrillic-ish") && error.message().contains("windows-1251"), "{error}");
}

#[cfg(feature = "cli")]
#[test]
fn the_command_takes_the_label() {
    let folder = crate::command::Folder::new();
    folder.put("local.ifc", GBK.encode(&material("混凝土")).0);
    assert!(folder.run("convert local.ifc - --encoding gb2312 --strict").out.contains("混凝土"));
    assert_eq!(folder.run("convert local.ifc new.ifcxml --encoding cp936").code, 0);
    assert_eq!(folder.run("diff local.ifc new.ifcxml --encoding gbk --strict").code, 0);
    assert_eq!(folder.run("convert local.ifc - --encoding chinese-ish").code, 2);
}
