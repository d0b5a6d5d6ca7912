//! What both fuzz targets check.

use ifcxml::diff::DiffBuilder;
use ifcxml::jiff::civil::date;
use ifcxml::schedule::{Calendar, Outline, Timetable};
use ifcxml::{Error, ErrorKind, Format, Layout, Limits, Model, ReaderBuilder, Release, Warnings, WriterBuilder};

/// Whatever reads must also write and read back the same, and nothing that takes a model may panic on it.
pub fn check(input: &[u8]) {
    let _ = ReaderBuilder::new().upgrade_schedule(input).map(|upgraded| survives(&upgraded));
    let salvaged = read_on_one_thread_and_two(ReaderBuilder::new().salvage(true), input);
    if let Ok(salvaged) = &salvaged {
        survives(salvaged);
    }
    let read = read_on_one_thread_and_two(ReaderBuilder::new(), input);
    // The length chooses the budget, so that an input alone repeats a failure.
    if input.len().is_multiple_of(4) {
        agrees_within_memory(input, 1 << (10 + input.len() / 4 % 15), &read);
    }
    let Ok(model) = read else { return };
    salvaged.expect("what reads can be salvaged");
    survives(&model);
    for release in [Release::Ifc4, Release::Ifc4x3] {
        match model.migrate(release) {
            Ok(migrated) => survives(&migrated),
            Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{error}"),
        }
    }
    let findings = |threads| {
        let report = ReaderBuilder::new().threads(threads).validate(input).expect("what reads can be validated");
        report.iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    assert_eq!(findings(1), findings(2));
    let calendars: Vec<_> =
        model.by_type("IfcWorkCalendar").filter_map(|calendar| Calendar::new(calendar).ok()).collect();
    let _ =
        (Outline::of(&model).to_string(), Timetable::new(&calendars, date(2027, 3, 20), date(2027, 4, 2)).to_string());
}

fn read_on_one_thread_and_two(reader: ReaderBuilder, input: &[u8]) -> Result<Model, Error> {
    let on_one = reader.clone().threads(1).read(input);
    let on_two = reader.threads(2).read(input);
    assert_eq!(outcome(&on_one), outcome(&on_two));
    on_one
}

/// A budget may refuse, but it changes no outcome, and nothing panics when it runs out part of the way.
fn agrees_within_memory(input: &[u8], bytes: usize, unbounded: &Result<Model, Error>) {
    let reader = ReaderBuilder::new().limits(Limits::within_memory(bytes));
    let _ = reader.validate(input);
    let _ = reader.upgrade_schedule(input);
    let bounded = reader.read(input);
    if bounded.as_ref().is_err_and(|error| error.kind() == ErrorKind::Limit) {
        return;
    }
    // Writing draws on the model's budget too.
    let (found, expected) = (outcome(&bounded), outcome(unbounded));
    assert_eq!(found.messages, expected.messages);
    assert!(found.spf.is_none() || found.spf == expected.spf, "{found:?}\n{expected:?}");
    let Ok(model) = bounded else { return };
    let _ = model.migrate(Release::Ifc4x3);
    let _ = WriterBuilder::new().format(Format::Xml).layout(Layout::Nested).write(&model, std::io::sink());
}

/// What a caller sees of a read.
#[derive(Debug, PartialEq)]
struct Outcome {
    /// None if there is no model, or no memory to write it.
    spf: Option<String>,
    /// The error and the warnings, with their places.
    messages: String,
}

fn outcome(read: &Result<Model, Error>) -> Outcome {
    let listed = |warnings: &Warnings| {
        let groups: Vec<_> = warnings.grouped().collect();
        format!("{} {:?} {groups:?}", warnings.len(), warnings.iter().as_slice())
    };
    match read {
        Ok(model) => {
            let mut bytes = Vec::new();
            let written = WriterBuilder::new().format(Format::Spf).write(model, &mut bytes);
            let spf = written.ok().map(|_| String::from_utf8(bytes).expect("output is UTF-8"));
            Outcome { spf, messages: listed(model.warnings()) }
        }
        Err(error) => {
            Outcome { spf: None, messages: format!("{:?} {error} {:?}", error.kind(), error.warnings().map(listed)) }
        }
    }
}

fn survives(model: &Model) {
    for (format, layout) in [(Format::Spf, Layout::Flat), (Format::Xml, Layout::Flat), (Format::Xml, Layout::AsBuilt)] {
        let mut bytes = Vec::new();
        WriterBuilder::new().format(format).layout(layout).write(model, &mut bytes).expect("a model can be written");
        let text = String::from_utf8(bytes).expect("output is UTF-8");
        let again: Model = text.parse().unwrap_or_else(|error| panic!("{error}\n{text}"));
        let diff = DiffBuilder::new().header(true).diff(model, &again);
        assert!(diff.is_empty() && again.len() == model.len(), "{diff}\n{text}");
        assert!(
            layout != Layout::Flat
                || model.instances().map(|found| found.id()).eq(again.instances().map(|found| found.id()))
        );
    }
}
