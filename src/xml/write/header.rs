//! What stands before and after the instances: the root, the envelope and the header.

use super::causes::IN_INSTRUCTION;
use super::standard::xml_characters;
use super::text::push_escaped;
use crate::lexical;
use crate::literal::print::push_texts;
use crate::model::{Header, Model};
use crate::warning::{Place, WarningKind, Warnings};
use crate::xml::instruction;
use crate::xml::names::{ENVELOPE_NAMESPACE, INSTANCE_NAMESPACE, Namespace, uses_envelope};

/// The envelope demands an id on `uos`.
pub(super) const UNIT_ID: &str = "uos_1";
/// It also demands a time stamp.
const NO_TIME: &str = "1970-01-01T00:00:00";

pub(super) fn push_start(out: &mut Vec<u8>, model: &Model, namespace: Namespace, warnings: &mut Warnings) {
    let (uri, is_envelope) = (namespace.uri_for(model.release()), uses_envelope(model.release()));
    // IfcOpenShell 0.7 tells the release by the first word of the location.
    let location = format!(r#"xsi:schemaLocation="{uri} {}""#, namespace.location_for(model.release()));
    let namespaces = format!(r#"{location} xmlns="{uri}" xmlns:ifc="{uri}" xmlns:xsi="{INSTANCE_NAMESPACE}""#);
    let (root, prefix, header) = match is_envelope {
        true => (
            format!(r#"ex:iso_10303_28 xmlns:ex="{ENVELOPE_NAMESPACE}" {namespaces} version="2.0""#),
            "ex:",
            "ex:iso_10303_28_header",
        ),
        false => (format!("ifcXML {namespaces}"), "", "header"),
    };
    out.extend_from_slice(format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<{root}>\n").as_bytes());
    if model.has_unportable_numbers() {
        out.extend_from_slice(format!("  <?{} {}?>\n", instruction::TARGET, instruction::LARGE_NUMBERS).as_bytes());
    }
    let mut fields = Vec::new();
    let has_header = *model.header() != Header::default();
    for (name, exact) in model.header().fields().into_iter().filter(|_| has_header) {
        let (standard, changes) = standard_text(name, &joined(exact), is_envelope);
        if exact.len() > 1 || exact.concat() != standard {
            let (mut exact_text, mut standard_text) = (Vec::new(), Vec::new());
            push_texts(&mut exact_text, exact);
            push_texts(&mut standard_text, std::slice::from_ref(&standard));
            out.extend_from_slice(b"  ");
            instruction::push(out, instruction::HEADER, name, &exact_text, &standard_text);
        }
        if !changes.is_empty() {
            let message = || format!("{}; {IN_INSTRUCTION}", changes.join("; "));
            warnings.add_about(WarningKind::Instruction, Place::default(), name, message);
        }
        if name != "implementation_level" && (is_envelope || !standard.is_empty()) {
            fields.extend_from_slice(format!("    <{prefix}{name}>").as_bytes());
            push_escaped(&mut fields, &standard);
            fields.extend_from_slice(format!("</{prefix}{name}>\n").as_bytes());
        }
    }
    if !fields.is_empty() {
        out.extend_from_slice(format!("  <{header}>\n").as_bytes());
        out.extend_from_slice(&fields);
        out.extend_from_slice(format!("  </{header}>\n").as_bytes());
    }
    if is_envelope {
        out.extend_from_slice(format!("  <uos id=\"{UNIT_ID}\" configuration=\"i-ifc2x3\">\n").as_bytes());
    }
}

pub(super) fn push_end(out: &mut Vec<u8>, model: &Model) {
    out.extend_from_slice(if uses_envelope(model.release()) {
        b"  </uos>\n</ex:iso_10303_28>\n"
    } else {
        b"</ifcXML>\n"
    });
}

/// Leaves out the parts that hold only white space, since xBIM refuses an element with nothing else.
fn joined(parts: &[String]) -> String {
    parts.iter().map(String::as_str).filter(|part| !part.trim_ascii().is_empty()).collect::<Vec<_>>().join(", ")
}

/// The nearest single value that the XSD's header can carry, and each change that other programs would notice.
fn standard_text(name: &str, text: &str, is_envelope: bool) -> (String, Vec<String>) {
    let mut changes = Vec::new();
    if name == "implementation_level" {
        return (Header::USUAL_LEVEL.to_owned(), changes);
    }
    if name == "time_stamp" && lexical::date_time(text).is_none() {
        let (stand_in, written) = if is_envelope { (NO_TIME, NO_TIME) } else { ("", "none") };
        let matter = if text.is_empty() { "is missing and the XSD demands one" } else { "is no xs:dateTime" };
        if stand_in != text {
            changes.push(format!("the header's time_stamp {matter}, so {written} was written"));
        }
        return (stand_in.to_owned(), changes);
    }
    let legal = xml_characters(text).into_owned();
    if legal != text {
        changes.push(format!("XML 1.0 cannot hold a character of the header's {name}, so U+FFFD was written for that"));
    }
    let standard = if name == "name" && is_envelope { as_uri(&legal) } else { legal.clone() };
    if standard != legal {
        changes.push(format!("the XSD takes the header's {name} for a URI, so it was percent-encoded"));
    }
    (standard, changes)
}

/// The envelope's name is an `xs:anyURI`. Validators allow spaces and backslashes there, but not these.
fn as_uri(name: &str) -> String {
    let has_drive = matches!(name.as_bytes(), [letter, b':', b'\\', ..] if letter.is_ascii_alphabetic());
    let is_risky = |at: usize, c: char| "%#[]@".contains(c) || c == ':' && !(has_drive && at == 1);
    name.char_indices().map(|(at, c)| if is_risky(at, c) { format!("%{:02X}", c as u32) } else { c.into() }).collect()
}
