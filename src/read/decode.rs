//! Tells the encoding and the format of a stream by its first bytes.

use std::io::{Cursor, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::events::Event;

use super::claim::Claim;
use super::transcode::Decoding;
use crate::error::{Error, Result};
use crate::format::Format;
use crate::model::builder::{Breach, Reading};
use crate::text::excerpt;
use crate::warning::{Place, Warnings};

const HEAD_BYTES: usize = 64 << 10;
/// What Windows and Python call the code pages that the Encoding Standard has no such label for.
const CODE_PAGES: [(&str, &str); 4] =
    [("cp932", "shift_jis"), ("cp936", "gbk"), ("cp949", "euc-kr"), ("cp950", "big5")];

/// A document in UTF-8.
pub(super) struct Text<'a> {
    pub format: Format,
    pub stream: &'a mut dyn Read,
}

/// What unpacking and decoding have to say of a file.
#[derive(Default)]
pub(super) struct Remarks {
    pub warnings: Warnings,
    pub breach: Option<Breach>,
}

/// The encoding that a label of the Encoding Standard stands for.
pub(super) fn encoding_of(label: &str) -> Option<&'static Encoding> {
    let code_page = CODE_PAGES.iter().find(|(number, _)| number.eq_ignore_ascii_case(label));
    let label = code_page.map_or(label, |(_, standard)| standard);
    // UTF-16 shows in the first bytes. A file in which it does not is not in UTF-16, whatever is said of it.
    Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding::output_encoding)
}

/// SPF of which no encoding is known is passed on as it is, since each of its strings is decoded on its own.
///
/// `is_utf8` is for the bytes of a Rust string, whatever encoding they declare.
pub(super) fn with_text<T>(
    stream: &mut dyn Read,
    reading: &Reading,
    is_utf8: bool,
    remarks: &mut Remarks,
    read: impl FnOnce(Text<'_>) -> Result<T>,
) -> Result<T> {
    let mut head = Vec::with_capacity(HEAD_BYTES);
    stream.take(HEAD_BYTES as u64).read_to_end(&mut head)?;
    let at_start = |error: Error| error.at(1, 1);
    let marked = marked_encoding(&mut head).map_err(at_start)?;
    let preview = marked.unwrap_or(UTF_8).decode_without_bom_handling(&head).0;
    let format = format_of(preview.trim_start(), &head).map_err(at_start)?;
    let declared = match marked {
        Some(encoding) => Ok(Some(Claim::Declared(encoding))),
        None if is_utf8 => Ok(Some(Claim::UTF_8)),
        None if format == Format::Xml => declared_encoding(preview.trim_start()),
        None => Ok(None),
    };
    let is_beyond_doubt = is_utf8 || marked.is_some_and(|encoding| encoding != UTF_8);
    let own_encoding = declared.as_ref().ok().copied().flatten().map(Claim::encoding);
    let claim = match reading.encoding.filter(|_| !is_beyond_doubt) {
        Some(encoding) => Claim::Named { encoding, declares_utf8: own_encoding == Some(UTF_8) },
        None => declared.map_err(at_start)?.unwrap_or(Claim::UTF_8),
    };
    let breach = |rule, message| Some(Breach { rule, place: Place::line(1), message });
    if marked.is_some() && format == Format::Spf {
        remarks.breach = breach("SpfCharacter", "SPF has no byte-order mark, and is not in UTF-16".to_owned());
    }

    let mut whole = Cursor::new(head).chain(stream);
    if claim == Claim::UTF_8 {
        return read(Text { format, stream: &mut whole });
    }
    let mut decoding = Decoding::new(whole, claim, format, reading.salvages);
    let value = read(Text { format, stream: &mut decoding })?;
    let is_named = matches!(claim, Claim::Named { .. });
    let is_overruled = |encoding: &&Encoding| is_named && *encoding != own_encoding.unwrap_or(UTF_8);
    if let Some(encoding) = decoding.needed_encoding().filter(is_overruled) {
        let name = encoding.name();
        remarks.breach = match format {
            Format::Xml => breach("XmlWellFormed", format!("the file is in {name}, and does not declare that")),
            _ => breach("SpfCharacter", format!("the file is in {name}, which SPF does not allow")),
        };
    }
    remarks.warnings.append(decoding.warnings);
    Ok(value)
}

/// Whether the first bytes of a file are those of ifcXML, or of SPF that mentions IFC.
pub(super) fn starts_as_model(mut head: Vec<u8>) -> bool {
    let Ok(marked) = marked_encoding(&mut head) else { return false };
    let text = marked.unwrap_or(UTF_8).decode_without_bom_handling(&head).0;
    match format_of(text.trim_start(), &head) {
        Ok(Format::Spf) => text
            .to_ascii_uppercase()
            .split_once("FILE_SCHEMA")
            .is_some_and(|(_, rest)| rest.split(';').next().is_some_and(|schemas| schemas.contains("IFC"))),
        Ok(_) => {
            let mut reader = quick_xml::Reader::from_str(&text);
            loop {
                match reader.read_event() {
                    Ok(Event::Start(root) | Event::Empty(root)) => {
                        let name = root.local_name().into_inner().to_ascii_lowercase();
                        return matches!(name.as_str(), "ifcxml" | "iso_10303_28" | "uos");
                    }
                    Ok(Event::Eof) | Err(_) => return false,
                    Ok(_) => {}
                }
            }
        }
        Err(_) => false,
    }
}

/// Takes a byte-order mark off the head. UTF-16 without one shows by its zero bytes.
fn marked_encoding(head: &mut Vec<u8>) -> Result<Option<&'static Encoding>> {
    Ok(match (&head[..], Encoding::for_bom(head)) {
        (
            [0xFF, 0xFE, 0, 0, ..]
            | [0, 0, 0xFE, 0xFF, ..]
            | [1..=255, 0, 0, 0, 1..=255, ..]
            | [0, 0, 0, 1..=255, 0, ..],
            _,
        ) => {
            return Err(Error::unsupported("the file is in UTF-32; save it as UTF-8 or UTF-16"));
        }
        (_, Some((encoding, length))) => {
            head.drain(..length);
            Some(encoding)
        }
        ([1..=255, 0, 1..=255, 0, ..], _) => Some(UTF_16LE),
        ([0, 1..=255, 0, 1..=255, ..], _) => Some(UTF_16BE),
        _ => None,
    })
}

fn format_of(text: &str, head: &[u8]) -> Result<Format> {
    // A line of SPF may end anywhere.
    let start: String = text.chars().filter(|character| !matches!(character, '\r' | '\n')).take(3).collect();
    let is_spf = start.eq_ignore_ascii_case("ISO") || start.starts_with("/*");
    let what = match head {
        _ if text.starts_with('<') => return Ok(Format::Xml),
        _ if is_spf => return Ok(Format::Spf),
        _ if text.is_empty() && head.len() < HEAD_BYTES => return Err(Error::syntax("the file is empty")),
        [0x1F, 0x8B, ..] => "this is a gzip file; unpack it first".to_owned(),
        _ if text.starts_with("%PDF") => "this is a PDF document, not IFC".to_owned(),
        _ if text.starts_with(['{', '[']) => "this looks like JSON, not ifcXML or SPF".to_owned(),
        _ if text.starts_with("version https://git-lfs") => {
            "this is a Git LFS pointer; fetch the file that it stands for".to_owned()
        }
        _ => format!(
            "this is neither ifcXML, SPF nor a zip archive: it starts with {}",
            excerpt(text.lines().next().unwrap_or_default())
        ),
    };
    Err(Error::unsupported(what))
}

fn declared_encoding(text: &str) -> Result<Option<Claim>> {
    let Ok(Event::Decl(declaration)) = quick_xml::Reader::from_str(text).read_event() else { return Ok(None) };
    let Some(Ok(label)) = declaration.encoding() else { return Ok(None) };
    if ["us-ascii", "ascii", "ansi_x3.4-1968"].iter().any(|ascii| label.trim().eq_ignore_ascii_case(ascii)) {
        return Ok(Some(Claim::Ascii));
    }
    encoding_of(&label).map(|encoding| Some(Claim::Declared(encoding))).ok_or_else(|| {
        Error::unsupported(format!("the encoding {} is not known; name the file's with --encoding", excerpt(&label)))
    })
}
