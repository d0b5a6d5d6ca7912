//! Turns a stream in another encoding into UTF-8.

use std::io::{self, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding};

use super::claim::Claim;
use crate::error::Error;
use crate::format::Format;
use crate::warning::{Place, WarningKind, Warnings};

const CHUNK_BYTES: usize = 64 << 10;

/// Delivers the text up to a malformed sequence and then fails, so that the error has a place.
pub(super) struct Decoding<R> {
    stream: R,
    claim: Claim,
    format: Format,
    /// Whether a malformed sequence becomes U+FFFD instead.
    salvages: bool,
    /// None for as long as all has been ASCII, in an encoding that has that as it is.
    decoder: Option<Decoder>,
    is_malformed: bool,
    decoded: Cursor<Vec<u8>>,
    /// On which what has been decoded ends.
    line: u32,
    pub warnings: Warnings,
}

impl<R: Read> Decoding<R> {
    pub fn new(stream: R, claim: Claim, format: Format, salvages: bool) -> Self {
        let encoding = claim.encoding();
        Self {
            stream,
            claim,
            format,
            salvages,
            decoder: (!encoding.is_ascii_compatible()).then(|| encoding.new_decoder_without_bom_handling()),
            is_malformed: false,
            decoded: Cursor::default(),
            line: 1,
            warnings: Warnings::default(),
        }
    }

    /// None if the text so far has been ASCII.
    pub fn needed_encoding(&self) -> Option<&'static Encoding> {
        self.decoder.as_ref().map(Decoder::encoding)
    }

    fn choose_decoder(&mut self, raw: &mut Vec<u8>) -> io::Result<()> {
        // So that the first letters are there whole, even at the end of the chunk.
        self.stream.by_ref().take(CHUNK_BYTES as u64).read_to_end(raw)?;
        let (encoding, doubt) = self.claim.weigh(raw);
        if let Some(message) = doubt {
            self.warnings.add_about(WarningKind::BadText, Place::line(1), "encoding", || message);
        }
        self.decoder = Some(encoding.new_decoder_without_bom_handling());
        Ok(())
    }

    /// Says whether there was a chunk.
    fn decode_chunk(&mut self) -> io::Result<bool> {
        let mut raw = Vec::with_capacity(CHUNK_BYTES);
        if self.stream.by_ref().take(CHUNK_BYTES as u64).read_to_end(&mut raw)? == 0 {
            return Ok(false);
        }
        if self.decoder.is_none() && !raw.is_ascii() {
            self.choose_decoder(&mut raw)?;
        }
        let mut text = Vec::with_capacity(raw.len());
        let mut start = 0;
        if self.format == Format::Spf && self.claim.encoding().is_ascii_compatible() {
            // A line of SPF may end anywhere, even between the two bytes of a character. That then comes after the break.
            for line_break in memchr::memchr2_iter(b'\r', b'\n', &raw) {
                self.decode(&raw[start..line_break], &mut text);
                if self.is_malformed {
                    break;
                }
                text.push(raw[line_break]);
                self.count_lines(&raw[line_break..=line_break]);
                start = line_break + 1;
            }
        }
        if !self.is_malformed {
            self.decode(&raw[start..], &mut text);
        }
        self.decoded = Cursor::new(text);
        Ok(true)
    }

    fn decode(&mut self, mut raw: &[u8], text: &mut Vec<u8>) {
        while let Some(length) = self.decode_to_malformed(raw, text) {
            if !self.salvages {
                self.is_malformed = true;
                return;
            }
            let message = format!("{}; read as U+FFFD", self.malformed());
            self.warnings.add_about(WarningKind::BadText, Place::line(self.line), "malformed", || message);
            text.extend_from_slice("\u{FFFD}".as_bytes());
            raw = &raw[length..];
        }
    }

    /// Appends as much as is valid. If that is not all, returns where the malformed sequence ends.
    fn decode_to_malformed(&mut self, raw: &[u8], text: &mut Vec<u8>) -> Option<usize> {
        // Room for one piece at a time, or a chunk full of malformed sequences would take quadratic time.
        let mut piece = [0; 1024];
        let mut done = 0;
        loop {
            let Some(decoder) = &mut self.decoder else {
                text.extend_from_slice(raw);
                self.count_lines(raw);
                return None;
            };
            // A character that the end of the file cuts in two is left to the reader, which finds the file cut short.
            let (result, read, written) = decoder.decode_to_utf8_without_replacement(&raw[done..], &mut piece, false);
            text.extend_from_slice(&piece[..written]);
            self.count_lines(&piece[..written]);
            done += read;
            match result {
                DecoderResult::InputEmpty => return None,
                DecoderResult::Malformed(..) => return Some(done),
                DecoderResult::OutputFull => {}
            }
        }
    }

    fn count_lines(&mut self, text: &[u8]) {
        self.line = self.line.saturating_add(memchr::memchr_iter(b'\n', text).count() as u32);
    }

    fn malformed(&self) -> String {
        format!("the bytes here are not valid {}", self.needed_encoding().unwrap_or(self.claim.encoding()).name())
    }
}

impl<R: Read> Read for Decoding<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.decoded.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            if self.is_malformed {
                let advice = "name another encoding with --encoding, or use --salvage to replace them";
                return Err(io::Error::other(Error::syntax(format!("{}; {advice}", self.malformed()))));
            }
            if !self.decode_chunk()? {
                return Ok(0);
            }
        }
    }
}
