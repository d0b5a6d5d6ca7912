//! What both fuzz targets check.

use ifcxml::diff::DiffBuilder;
use ifcxml::jiff::civil::date;
use ifcxml::schedule::{Calendar, Outline, Timetable};
use ifcxml::{Format, Layout, Model, ReaderBuilder, Release, WriterBuilder};

/// Whatever reads must also write and read back the same, and nothing that takes a model may panic on it.
pub fn check(input: &[u8]) {
    let _ = ReaderBuilder::new().upgrade_schedule(input).map(|upgraded| survives(&upgraded));
    let salvaged = ReaderBuilder::new().salvage(true).read(input);
    if let Ok(salvaged) = &salvaged {
        survives(salvaged);
    }
    let Ok(model) = Model::read(input) else { return };
    salvaged.expect("what reads can be salvaged");
    survives(&model);
    for release in [Release::Ifc4, Release::Ifc4x3] {
        survives(&model.migrate(release).expect("every model can be migrated"));
    }
    ReaderBuilder::new().validate(input).expect("what reads can be validated");
    let calendars: Vec<_> =
        model.by_type("IfcWorkCalendar").filter_map(|calendar| Calendar::new(calendar).ok()).collect();
    let _ =
        (Outline::of(&model).to_string(), Timetable::new(&calendars, date(2027, 3, 20), date(2027, 4, 2)).to_string());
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
