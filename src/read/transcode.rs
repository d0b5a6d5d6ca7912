//! Turns a stream in another encoding into UTF-8.

use std::io::{self, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, WINDOWS_1252};

use crate::error::Error;
use crate::format::Format;

const CHUNK_BYTES: usize = 64 << 10;
/// One in eight characters of GBK is valid UTF-8 too, so fewer than this many prove nothing.
const TELLING_CHARACTERS: usize = 4;

/// What a file, or whoever reads it, says of its encoding.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Claim {
    Encoding(&'static Encoding),
    /// It says nothing about other bytes, should there be any.
    Ascii,
}

impl Claim {
    pub const UTF_8: Self = Self::Encoding(UTF_8);
}

/// Delivers the text up to a malformed sequence and then fails, so that the error has a place.
pub(super) struct Decoding<R> {
    stream: R,
    claim: Claim,
    format: Format,
    /// None for as long as all has been ASCII, in an encoding that has that as it is.
    decoder: Option<Decoder>,
    is_malformed: bool,
    decoded: Cursor<Vec<u8>>,
    /// Why the claim may be wrong.
    pub doubt: Option<String>,
}

impl<R: Read> Decoding<R> {
    pub fn new(stream: R, claim: Claim, format: Format) -> Self {
        let decoder = match claim {
            Claim::Encoding(encoding) if !encoding.is_ascii_compatible() => {
                Some(encoding.new_decoder_without_bom_handling())
            }
            _ => None,
        };
        Self { stream, claim, format, decoder, is_malformed: false, decoded: Cursor::default(), doubt: None }
    }

    /// None if the text so far has been ASCII.
    pub fn needed_encoding(&self) -> Option<&'static Encoding> {
        self.decoder.as_ref().map(Decoder::encoding)
    }

    /// Chooses the decoder by the first bytes that are not ASCII.
    fn choose_decoder(&mut self, raw: &mut Vec<u8>) -> io::Result<Decoder> {
        // So that the first letters are there whole, even at the end of the chunk.
        self.stream.by_ref().take(CHUNK_BYTES as u64).read_to_end(raw)?;
        let utf8_characters = utf8_characters_beyond_ascii(raw);
        let encoding = match self.claim {
            Claim::Encoding(encoding) => {
                let telling = if encoding.is_single_byte() { 1 } else { TELLING_CHARACTERS };
                self.doubt = (utf8_characters >= telling).then(|| {
                    format!("the file was read as {}, but it looks like UTF-8; letters may be garbled", encoding.name())
                });
                encoding
            }
            Claim::Ascii => {
                let encoding = if utf8_characters > 0 { UTF_8 } else { WINDOWS_1252 };
                self.doubt = Some(format!(
                    "the file is not US-ASCII, as it declares; read as {}, unless --encoding names another",
                    encoding.name()
                ));
                encoding
            }
        };
        Ok(encoding.new_decoder_without_bom_handling())
    }

    /// Says whether there was a chunk.
    fn decode_chunk(&mut self) -> io::Result<bool> {
        let mut raw = Vec::with_capacity(CHUNK_BYTES);
        if self.stream.by_ref().take(CHUNK_BYTES as u64).read_to_end(&mut raw)? == 0 {
            return Ok(false);
        }
        if self.decoder.is_none() && !raw.is_ascii() {
            self.decoder = Some(self.choose_decoder(&mut raw)?);
        }
        if let Some(decoder) = &mut self.decoder {
            let may_wrap_within_characters = self.format == Format::Spf && decoder.encoding().is_ascii_compatible();
            let mut text = Vec::new();
            let is_valid = match may_wrap_within_characters {
                true => decode_around_line_breaks(decoder, &raw, &mut text),
                false => decode(decoder, &raw, &mut text),
            };
            self.is_malformed = !is_valid;
            raw = text;
        }
        self.decoded = Cursor::new(raw);
        Ok(true)
    }
}

/// 0 unless all the bytes are UTF-8, of which the last character may be cut in two.
fn utf8_characters_beyond_ascii(bytes: &[u8]) -> usize {
    let whole = match str::from_utf8(bytes) {
        Ok(_) => bytes,
        Err(error) if error.error_len().is_none() => &bytes[..error.valid_up_to()],
        Err(_) => return 0,
    };
    whole.iter().filter(|&&byte| byte >= 0xC0).count()
}

/// Appends as much as is valid, and says whether all is.
fn decode(decoder: &mut Decoder, raw: &[u8], text: &mut Vec<u8>) -> bool {
    let start = text.len();
    text.resize(start + decoder.max_utf8_buffer_length_without_replacement(raw.len()).unwrap_or(0), 0);
    // A character that the end of the file cuts in two is left to the reader, which finds the file cut short.
    let (result, _, written) = decoder.decode_to_utf8_without_replacement(raw, &mut text[start..], false);
    text.truncate(start + written);
    result == DecoderResult::InputEmpty
}

/// A line of SPF may end anywhere, even between the two bytes of a character. That then comes after the break.
fn decode_around_line_breaks(decoder: &mut Decoder, raw: &[u8], text: &mut Vec<u8>) -> bool {
    let mut start = 0;
    for line_break in memchr::memchr2_iter(b'\r', b'\n', raw) {
        if !decode(decoder, &raw[start..line_break], text) {
            return false;
        }
        text.push(raw[line_break]);
        start = line_break + 1;
    }
    decode(decoder, &raw[start..], text)
}

impl<R: Read> Read for Decoding<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.decoded.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            if let Some(encoding) = self.needed_encoding().filter(|_| self.is_malformed) {
                let message = format!(
                    "the bytes here are not valid {}; name the file's encoding with --encoding",
                    encoding.name()
                );
                return Err(io::Error::other(Error::syntax(message)));
            }
            if !self.decode_chunk()? {
                return Ok(0);
            }
        }
    }
}
