//! What is read depends neither on where a line ends nor on where a batch does.

use std::sync::Arc;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::batches::Input;
use crate::budget::{Budget, Cancellation};
use crate::error::Result;
use crate::format::Format;
use crate::limits::Limits;
use crate::model::builder::{Reading, Report};
use crate::{spf, xml};

/// More than any input here.
const ONE_BATCH: usize = 1 << 20;

#[derive(Clone, Copy, Debug)]
struct Setup {
    format: Format,
    batch_bytes: usize,
    limits: Limits,
    reading: Reading,
}

impl Setup {
    fn of(format: Format) -> Self {
        Self { format, batch_bytes: ONE_BATCH, limits: Limits::default(), reading: Reading::default() }
    }

    fn read(self, mut text: &[u8]) -> Result<Report> {
        let budget = Arc::new(Budget::new(self.limits, Cancellation::default(), 0, None));
        let mut input = Input::new(&mut text, budget);
        input.batch_bytes = self.batch_bytes;
        let read = if self.format == Format::Xml { xml::read::read } else { spf::read::read };
        read(input, self.reading)
    }

    /// The model, the warnings and the breaches, or the error, all with their places.
    fn outcome(self, text: &[u8]) -> Vec<String> {
        let report = match self.read(text) {
            Ok(report) => report,
            Err(error) => return vec![error.to_string()],
        };
        let warnings = report.model.warnings().iter().map(ToString::to_string);
        let breaches = report.breaches.iter().map(|breach| format!("{:?} {}", breach.place, breach.message));
        written(&report).into_iter().chain(warnings).chain(breaches).collect()
    }

    /// The model and the warnings, without their lines.
    fn meaning(self, text: &[u8]) -> Vec<String> {
        let report = self.read(text).unwrap();
        let warnings = report.model.warnings().iter().map(|warning| warning.description());
        written(&report).into_iter().chain(warnings).collect()
    }
}

fn written(report: &Report) -> Vec<String> {
    let mut text = Vec::new();
    report.model.write(Format::Spf, &mut text).unwrap();
    String::from_utf8(text).unwrap().lines().map(str::to_owned).collect()
}

fn setups(format: Format) -> impl Strategy<Value = Setup> {
    let batch_bytes = prop_oneof![1..8usize, 8..300usize];
    (batch_bytes, any::<bool>(), any::<bool>(), select(&[1, 1, 1, 2][..])).prop_map(
        move |(batch_bytes, audit, salvages, threads)| Setup {
            batch_bytes,
            reading: Reading { audit, salvages, threads, ..Reading::default() },
            ..Setup::of(format)
        },
    )
}

fn joined(pieces: &'static [&'static str], most: usize) -> impl Strategy<Value = String> {
    vec(select(pieces), 0..=most).prop_map(|pieces| pieces.concat())
}

const IN_STRING: &[&str] = &[
    "a",
    " ",
    ";",
    "''",
    "/*",
    "*/",
    ",",
    ")",
    "ä",
    ";#7=IFCVERTEX();",
    ";ENDSEC;",
    r"\\",
    r"\X\E4",
    r"\S\d",
    r"\PB\",
    r"\S\' x",
    r"\S\', 5)x",
    r"\X2\00C400D6\X0\",
    r"\X2\00C400\X0\",
    r"\X4\0001F3E0\X0\",
];
const IN_COMMENT: &[&str] = &["a", " /", "* ", "**x", ";", "'", "/* ", ";#7=IFCVERTEX();", ";ENDSEC;", r"\S\"];

fn spf_gap() -> impl Strategy<Value = String> {
    let comment = joined(IN_COMMENT, 4).prop_map(|content| format!("/*{content}*/"));
    prop_oneof![3 => joined(&[" ", "\t"], 1), 1 => comment]
}

/// `@` stands for its number.
fn spf_record() -> impl Strategy<Value = String> {
    let forms = select(
        &[
            "#@=IFCMATERIAL(~'%'~,$,'%');",
            "#@~=~IFCPROPERTYSINGLEVALUE('%',$,IFCREAL(~-1.25E-3),$)~;",
            "#@=(IFCREPRESENTATIONITEM()IFCSTYLEDITEM($,(),'%')~);",
            "#@=IFCACTORROLE(.OWNER.,~$,'%');",
            "#@=IFCPOLYLINE((#1,~#12));",
            "#@=IFCDIRECTION((1.,0,~));\0",
        ][..],
    );
    (spf_gap(), forms, spf_gap(), joined(IN_STRING, 5))
        .prop_map(|(before, form, gap, text)| before + &form.replace('~', &gap).replace('%', &text))
}

/// A file on one line, in which every statement can be parsed, and its number of records.
fn spf_file() -> impl Strategy<Value = (String, usize)> {
    (spf_gap(), select(&["2;1", "4;1"][..]), vec(spf_record(), 0..8)).prop_map(|(gap, level, records)| {
        let data: String = records.iter().zip(10..).map(|(text, at)| text.replace('@', &at.to_string())).collect();
        let text = format!(
            "{gap}ISO-10303-21;HEADER{gap};FILE_DESCRIPTION(('ä;#7='),'{level}');FILE_SCHEMA(('IFC4'));ENDSEC;\
            DATA{gap};{data}{gap}ENDSEC{gap};END-ISO-10303-21;{gap}"
        );
        (text, records.len())
    })
}

fn wrapped(text: &str, width: usize, line_end: &str) -> Vec<u8> {
    text.as_bytes().chunks(width).collect::<Vec<_>>().join(line_end.as_bytes())
}

fn line_ends() -> impl Strategy<Value = &'static str> {
    select(&["\n", "\r\n", "\r"][..])
}

fn wrapped_spf() -> impl Strategy<Value = Vec<u8>> {
    (spf_file(), 1..100usize, line_ends()).prop_map(|((text, _), width, line_end)| wrapped(&text, width, line_end))
}

const IN_TEXT: &[&str] = &["a", "longer words", " ", "\n", "ä", ">", "&amp;", "&#10;", "'", "?", "!"];

fn xml_file() -> impl Strategy<Value = Vec<u8>> {
    let forms = select(
        &[
            "<IfcMaterial Name=\"%\"/>",
            "<IfcMaterial Name=\"%\">~<Description>%</Description>~</IfcMaterial>",
            "<IfcMaterial><Name>%<![CDATA[<a>%]]>~</Name></IfcMaterial>",
            "<IfcMaterial><Name>~</Name>~stray</IfcMaterial>",
            "<IfcEdge>~<EdgeStart ref=\"i1\"/>~<EdgeEnd>~<IfcVertex id=\"i1\"/>~</EdgeEnd></IfcEdge>",
            "<IfcDirection><DirectionRatios>1~ 2</DirectionRatios>~</IfcDirection>",
        ][..],
    );
    let gap = || joined(&[" ", "\n", "          ", "<!-- <a> ' -->", "<?pi <a> ?>"], 3);
    let element = (gap(), forms, gap(), joined(IN_TEXT, 8))
        .prop_map(|(before, form, gap, text)| before + &form.replace('~', &gap).replace('%', &text));
    (vec(element, 0..8), line_ends()).prop_map(|(elements, line_end)| {
        let text = format!("<?xml version=\"1.0\"?>\n<ifcXML xmlns=\"urn:IFC4\">{}</ifcXML>\n", elements.concat());
        text.replace('\n', line_end).into_bytes()
    })
}

/// A file with some bytes added or replaced, which may be cut short. Its line ends stay of one sort.
fn damaged(file: impl Strategy<Value = Vec<u8>>, slips: &'static [&'static str]) -> impl Strategy<Value = Vec<u8>> {
    let slips = vec((any::<Index>(), any::<bool>(), select(slips)), 0..3);
    (file, slips, proptest::option::weighted(0.2, any::<Index>())).prop_map(|(mut text, slips, cut)| {
        for (place, replaces, slip) in slips {
            let at = place.index(text.len());
            if !matches!(text[at], b'\r' | b'\n') {
                text.splice(at..at + usize::from(replaces), slip.bytes());
            }
        }
        text.truncate(cut.map_or(text.len(), |cut| cut.index(text.len())));
        text
    })
}

fn assert_same_in_one_batch(setup: Setup, text: &[u8]) {
    let whole = Setup { batch_bytes: ONE_BATCH, ..setup };
    assert_eq!(setup.outcome(text), whole.outcome(text), "{:?}", String::from_utf8_lossy(text));
}

proptest! {
    #![proptest_config(ProptestConfig {
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(21),
        ..ProptestConfig::default()
    })]

    #[test]
    fn spf_means_the_same_wrapped_at_any_column(
        (text, record_count) in spf_file(),
        width in 3..100usize,
        line_end in line_ends(),
    ) {
        let setup = Setup::of(Format::Spf);
        prop_assert_eq!(setup.read(text.as_bytes()).unwrap().model.len(), record_count);
        let expected = setup.meaning(text.as_bytes());
        for width in [1, 2, width] {
            prop_assert_eq!(&setup.meaning(&wrapped(&text, width, line_end)), &expected);
        }
    }

    #[test]
    fn spf_reads_the_same_in_batches_of_any_size(
        text in damaged(wrapped_spf(), &["", "'", ";", "/*", "*/", ")", "#3=", "\u{1A}", r"\S\"]),
        setup in setups(Format::Spf),
    ) {
        assert_same_in_one_batch(setup, &text);
    }

    #[test]
    fn xml_reads_the_same_in_batches_of_any_size(
        text in damaged(xml_file(), &["", "\"", "'", "<", ">", "&", "<!--", "<?", "/", "\u{1}", "\u{FFFF}"]),
        setup in setups(Format::Xml),
    ) {
        assert_same_in_one_batch(setup, &text);
    }

    #[test]
    fn the_limit_on_a_value_is_the_same_in_batches_of_any_size(
        (text, setup) in prop_oneof![(wrapped_spf(), setups(Format::Spf)), (xml_file(), setups(Format::Xml))],
        value_bytes in 25..150usize,
    ) {
        assert_same_in_one_batch(Setup { limits: Limits { value_bytes, ..setup.limits }, ..setup }, &text);
    }

    #[test]
    fn salvage_meets_the_limit_on_a_value_alike_in_batches_of_any_size(
        text in damaged(wrapped_spf(), &["'", "/*", ")", "@"]),
        setup in setups(Format::Spf),
        value_bytes in 40..200usize,
    ) {
        let reading = Reading { salvages: true, ..setup.reading };
        assert_same_in_one_batch(Setup { limits: Limits { value_bytes, ..setup.limits }, reading, ..setup }, &text);
    }

    #[test]
    fn salvage_changes_nothing_in_a_sound_file(
        (text, setup) in prop_oneof![3 => (wrapped_spf(), setups(Format::Spf)), 1 => (xml_file(), setups(Format::Xml))],
    ) {
        let with = |salvages| Setup { reading: Reading { salvages, ..setup.reading }, ..setup };
        prop_assert!(with(false).read(&text).is_ok());
        prop_assert_eq!(with(true).outcome(&text), with(false).outcome(&text));
    }
}

#[test]
fn salvage_takes_no_record_from_a_long_comment_or_string() {
    let records: String = (100..1300).map(|number| format!("#{number}=IFCVERTEX();\n")).collect();
    for long in ["/*\n@*/#2=IFCLOOP();", "#2=IFCLOOP(/*\n@*/);", "#2=IFCMATERIAL('\n@',$,$);"] {
        let data = long.replace('@', &records);
        let text = format!(
            "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;#1=IFCLOOP();\n{data}ENDSEC;END-ISO-10303-21;"
        );
        let expected = Setup::of(Format::Spf).outcome(text.as_bytes());
        for batch_bytes in [1, 100, 17_000, ONE_BATCH] {
            let reading = Reading { salvages: true, ..Reading::default() };
            let setup = Setup { batch_bytes, reading, ..Setup::of(Format::Spf) };
            assert_eq!(setup.read(text.as_bytes()).unwrap().model.len(), 2);
            assert_eq!(setup.outcome(text.as_bytes()), expected, "{long} {batch_bytes}");
        }
    }
}

/// The lines of the breaches that have these words, which must be the same in batches of any size.
fn lines_of_breaches(format: Format, text: &str, words: &str) -> Vec<u32> {
    let setup = Setup { reading: Reading { audit: true, ..Reading::default() }, ..Setup::of(format) };
    for batch_bytes in 1..60 {
        assert_same_in_one_batch(Setup { batch_bytes, ..setup }, text.as_bytes());
    }
    let breaches = setup.read(text.as_bytes()).unwrap().breaches;
    breaches.iter().filter(|breach| breach.message.contains(words)).map(|breach| breach.place.line).collect()
}

#[test]
fn non_characters_are_reported_in_their_place_among_the_breaches() {
    let text = "<ifcXML xmlns='urn:IFC4'>\n<IfcTable Name='\u{FFFF}'/>\n<!-- -- -->\n\
        <IfcTable><Name>\u{FFFE}<!-- -- --></Name></IfcTable>\n<!-- -- --></ifcXML>";
    assert_eq!(lines_of_breaches(Format::Xml, text, "U+FFFE"), [2, 4]);
}

#[test]
fn padding_is_reported_once_for_its_line() {
    let text = "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n#1=IFCLOOP();\0\0 \0\n\n\
        \u{1A}#2=IFCLOOP();\0\nENDSEC;END-ISO-10303-21;\n\u{1A}";
    assert_eq!(lines_of_breaches(Format::Spf, text, "control character"), [2, 4]);
}
