//! The header section, both ways.

use crate::error::Result;
use crate::literal::parse::{Parser, Unresolved};
use crate::literal::print::push_texts;
use crate::literal::string::push_encoded;
use crate::model::builder::{HEADER_FORM, Log};
use crate::model::cell::{Node, View};
use crate::model::{Header, Model};
use crate::text::{counted, excerpt};
use crate::warning::{Place, WarningKind};

/// The rule that a header breaks with entries or fields that are missing, spare or of the wrong type.
const HEADER_FIELDS: &str = "HeaderFields";
const ENTRIES: [&str; 3] = ["FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA"];
/// The fields that hold a list of strings. The others hold one.
const LISTS: [&str; 4] = ["documentation", "author", "organization", "schema_identifiers"];
const DESCRIPTION_FIELDS: &[&str] = &["documentation", "implementation_level"];
const NAME_FIELDS: &[&str] =
    &["name", "time_stamp", "author", "organization", "preprocessor_version", "originating_system", "authorization"];

/// What the header section says.
#[derive(Default)]
pub(super) struct HeaderSection {
    pub header: Header,
    /// The first name in `FILE_SCHEMA` that is not empty, and its line.
    pub schema: Option<(String, u32)>,
    /// The mandatory entries that it has, in its order, with their lines.
    entries: Vec<(&'static str, u32)>,
}

impl HeaderSection {
    pub fn read_entry(&mut self, keyword: &str, parser: &mut Parser<'_>, line: u32, log: &mut Log) -> Result<()> {
        let (mut strings, mut cells, place) = (Unresolved::default(), Vec::new(), Place::line(line));
        parser.parameters(&mut strings, &mut cells)?;
        parser.expect_end()?;
        let mut values = strings.0.nodes(&cells).map(texts);
        self.entries
            .extend(ENTRIES.into_iter().find(|entry| entry.eq_ignore_ascii_case(keyword)).map(|entry| (entry, line)));
        let nodes: Vec<_> = strings.0.nodes(&cells).collect();
        let fields = match keyword.to_ascii_uppercase().as_str() {
            "FILE_DESCRIPTION" => DESCRIPTION_FIELDS,
            "FILE_NAME" => NAME_FIELDS,
            "FILE_SCHEMA" => {
                report_flaws(keyword, 1, parser, place, log);
                check_fields(keyword, &["schema_identifiers"], &nodes, place, log);
                self.schema = values.flatten().find(|name| !name.trim().is_empty()).map(|name| (name, line));
                return Ok(());
            }
            _ => {
                let message = || format!("the header entry {} was left out", excerpt(keyword));
                log.warnings.add_about(WarningKind::LeftOut, place, keyword, message);
                return Ok(());
            }
        };
        report_flaws(keyword, fields.len(), parser, place, log);
        check_fields(keyword, fields, &nodes, place, log);
        fields.iter().zip(&mut values).for_each(|(field, texts)| self.header.set_field(field, texts));
        if values.flatten().any(|text| !text.is_empty()) {
            let message = || format!("{keyword} has more than {} fields; the rest were left out", fields.len());
            log.warnings.add_about(WarningKind::AttributeCount, place, keyword, message);
        }
        Ok(())
    }

    pub fn report_missing_entries(&self, log: &mut Log) {
        if !self.entries.iter().map(|(entry, _)| *entry).eq(ENTRIES) {
            let place = Place::line(self.entries.first().map_or(1, |(_, line)| *line));
            log.breach(HEADER_FIELDS, place, || {
                format!("the header must have {}, once each and in that order", ENTRIES.join(", "))
            });
        }
    }
}

/// Nothing is said of a repair in a field that is left out.
fn report_flaws(entry: &str, field_count: usize, parser: &mut Parser<'_>, place: Place, log: &mut Log) {
    for flaw in parser.flaws.drain(..).filter(|flaw| flaw.parameter.is_none_or(|field| field < field_count)) {
        let topic = format!("{entry} {}", flaw.topic);
        log.warnings.add_about(flaw.kind, place, &topic, || format!("{entry}: {}", flaw.message));
    }
}

fn check_fields(entry: &str, fields: &[&str], values: &[Node<'_>], place: Place, log: &mut Log) {
    // Spare fields that hold something are reported as left out.
    let has_spare_text =
        values.iter().skip(fields.len()).any(|value| !texts(*value).concat().is_empty()) && fields.len() > 1;
    if values.len() != fields.len() && !has_spare_text {
        log.breach(HEADER_FIELDS, place, || {
            format!("{entry} has {} and must have {}", counted(values.len(), "field"), fields.len())
        });
    }
    let is_text = |value: Node<'_>| matches!(value.view(), View::Text(_));
    for (field, &value) in fields.iter().zip(values) {
        let is_list = LISTS.contains(field);
        if texts(value).is_empty() && (!value.is_set() || value.cells[0].is_list()) {
            log.breach(HEADER_FORM, place, || {
                format!("{entry} has $ or () as its {field}, where SPF wants a string, if only an empty one")
            });
        } else if is_list != value.cells[0].is_list() || !(is_text(value) || is_list && value.items().all(is_text)) {
            let wanted = if is_list { "a list of strings" } else { "a string" };
            log.breach(HEADER_FIELDS, place, || format!("the {field} of {entry} must be {wanted}"));
        }
    }
}

fn texts(value: Node<'_>) -> Vec<String> {
    match value.view() {
        View::Text(text) | View::UnknownItem(text) | View::Binary(text) => vec![text.to_owned()],
        View::Integer(number) => vec![number.to_string()],
        View::Real(number) => vec![number.to_string()],
        View::List(items) => items.flat_map(texts).collect(),
        View::UnknownTyped(_, inner) => texts(inner),
        _ => Vec::new(),
    }
}

pub(super) fn push_header(out: &mut Vec<u8>, model: &Model) {
    out.extend_from_slice(b"HEADER;\n");
    for (keyword, fields) in [("FILE_DESCRIPTION", DESCRIPTION_FIELDS), ("FILE_NAME", NAME_FIELDS)] {
        out.extend_from_slice(keyword.as_bytes());
        for (index, (name, texts)) in fields.iter().filter_map(|name| model.header().field(name)).enumerate() {
            out.push(if index == 0 { b'(' } else { b',' });
            match name {
                _ if LISTS.contains(&name) => push_texts(out, texts),
                _ => push_encoded(out, &texts.concat()),
            }
        }
        out.extend_from_slice(b");\n");
    }
    out.extend_from_slice(format!("FILE_SCHEMA(('{}'));\nENDSEC;\n", model.release()).as_bytes());
}
