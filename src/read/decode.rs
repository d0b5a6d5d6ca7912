//! Tells the encoding and the format of a stream by its first bytes, and turns it into UTF-8.

use std::io::{self, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Error, Result};
use crate::format::Format;
use crate::text::excerpt;

const HEAD_BYTES: usize = 64 << 10;

/// SPF that is not UTF-16 is passed on as it is, since each of its strings is decoded on its own.
pub(super) fn with_text<T>(
    stream: &mut dyn Read,
    is_utf8: bool,
    read: impl FnOnce(Format, &mut dyn Read) -> Result<T>,
) -> Result<T> {
    let mut head = Vec::with_capacity(HEAD_BYTES);
    stream.take(HEAD_BYTES as u64).read_to_end(&mut head)?;
    let at_start = |error: Error| error.at(1, 1);
    let marked = marked_encoding(&mut head).map_err(at_start)?;
    let preview = marked.unwrap_or(UTF_8).decode_without_bom_handling(&head).0;
    let format = format_of(preview.trim_start(), &head).map_err(at_start)?;
    let encoding = match marked {
        None if format == Format::Xml && !is_utf8 => declared_encoding(preview.trim_start()).map_err(at_start)?,
        _ => marked.unwrap_or(UTF_8),
    };
    let mut whole = Cursor::new(head).chain(stream);
    if encoding == UTF_8 {
        return read(format, &mut whole);
    }
    let decoder = Some(encoding.new_decoder_without_bom_handling());
    read(format, &mut Decoding { stream: whole, encoding, decoder, is_malformed: false, decoded: Cursor::default() })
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
    let is_spf = text.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("ISO")) || text.starts_with("/*");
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

fn declared_encoding(text: &str) -> Result<&'static Encoding> {
    let Ok(quick_xml::events::Event::Decl(declaration)) = quick_xml::Reader::from_str(text).read_event() else {
        return Ok(UTF_8);
    };
    let Some(Ok(label)) = declaration.encoding() else { return Ok(UTF_8) };
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says: `output_encoding` allows for that.
    let encoding = Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding::output_encoding);
    encoding.ok_or_else(|| {
        Error::unsupported(format!("the encoding {} is not known; save the file as UTF-8", excerpt(&label)))
    })
}

/// Delivers the text up to a malformed sequence and then fails, so that the error has a place.
struct Decoding<R> {
    stream: R,
    encoding: &'static Encoding,
    /// None after the end.
    decoder: Option<Decoder>,
    is_malformed: bool,
    decoded: Cursor<Vec<u8>>,
}

impl<R: Read> Read for Decoding<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.decoded.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            if self.is_malformed {
                return Err(io::Error::other(Error::syntax(format!(
                    "the bytes here are not valid {}",
                    self.encoding.name()
                ))));
            }
            let Some(decoder) = &mut self.decoder else { return Ok(0) };
            let mut raw = Vec::with_capacity(HEAD_BYTES);
            let is_last = self.stream.by_ref().take(HEAD_BYTES as u64).read_to_end(&mut raw)? < HEAD_BYTES;
            let mut text =
                String::with_capacity(decoder.max_utf8_buffer_length_without_replacement(raw.len()).unwrap_or(0));
            let (result, _) = decoder.decode_to_string_without_replacement(&raw, &mut text, is_last);
            self.is_malformed = result != DecoderResult::InputEmpty;
            self.decoded = Cursor::new(text.into_bytes());
            if is_last {
                self.decoder = None;
            }
        }
    }
}
