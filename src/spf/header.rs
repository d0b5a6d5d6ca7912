//! The header section, both ways.

use crate::error::Result;
use crate::literal::parse::{Parser, Unresolved};
use crate::literal::print::push_texts;
use crate::literal::string::push_encoded;
use crate::model::builder::{HEADER_FORM, Log};
use crate::model::cell::{Node, View};
use crate::model::{Header, Model};
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};

const DESCRIPTION_FIELDS: &[&str] = &["documentation", "implementation_level"];
const NAME_FIELDS: &[&str] =
    &["name", "time_stamp", "author", "organization", "preprocessor_version", "originating_system", "authorization"];

/// What the header section says.
#[derive(Default)]
pub(super) struct HeaderSection {
    pub header: Header,
    /// The first name in `FILE_SCHEMA` that is not empty, and its line.
    pub schema: Option<(String, u32)>,
}

impl HeaderSection {
    pub fn read_entry(&mut self, keyword: &str, parser: &mut Parser<'_>, line: u32, log: &mut Log) -> Result<()> {
        let (mut strings, mut cells, place) = (Unresolved::default(), Vec::new(), Place::line(line));
        parser.parameters(&mut strings, &mut cells)?;
        parser.expect_end()?;
        for flaw in parser.flaws.drain(..) {
            log.warnings.add_about(flaw.kind, place, keyword, || format!("{keyword}: {}", flaw.message));
        }
        let mut values = strings.0.nodes(&cells).map(texts);
        let fields = match keyword.to_ascii_uppercase().as_str() {
            "FILE_DESCRIPTION" => DESCRIPTION_FIELDS,
            "FILE_NAME" => NAME_FIELDS,
            "FILE_SCHEMA" => {
                self.schema = values.flatten().find(|name| !name.trim().is_empty()).map(|name| (name, line));
                return Ok(());
            }
            _ => {
                let message = || format!("the header entry {} was left out", excerpt(keyword));
                log.warnings.add_about(WarningKind::LeftOut, place, keyword, message);
                return Ok(());
            }
        };
        if strings.0.nodes(&cells).filter(|value| !texts(*value).is_empty()).count() < fields.len() {
            log.breach(HEADER_FORM, place, || {
                format!("{keyword} has $ or () where SPF wants a string, if only an empty one")
            });
        }
        fields.iter().zip(&mut values).for_each(|(field, texts)| self.header.set_field(field, texts));
        if values.flatten().any(|text| !text.is_empty()) {
            let message = || format!("{keyword} has more than {} fields; the rest were left out", fields.len());
            log.warnings.add_about(WarningKind::AttributeCount, place, keyword, message);
        }
        Ok(())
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
                "documentation" | "author" | "organization" => push_texts(out, texts),
                _ => push_encoded(out, &texts.concat()),
            }
        }
        out.extend_from_slice(b");\n");
    }
    out.extend_from_slice(format!("FILE_SCHEMA(('{}'));\nENDSEC;\n", model.release()).as_bytes());
}
