//! Turns a stream in another encoding into UTF-8.

use std::io::{self, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, WINDOWS_1252};

use crate::error::Error;

const CHUNK_BYTES: usize = 64 << 10;

/// What a file says of its encoding.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Declared {
    Encoding(&'static Encoding),
    /// It says nothing about other bytes, should there be any.
    Ascii,
}

/// Delivers the text up to a malformed sequence and then fails, so that the error has a place.
pub(super) struct Decoding<R> {
    stream: R,
    declared: Declared,
    /// None for as long as all has been ASCII, in an encoding that has that as it is.
    decoder: Option<Decoder>,
    is_malformed: bool,
    decoded: Cursor<Vec<u8>>,
    /// Why the declaration may be wrong.
    pub doubt: Option<String>,
}

impl<R: Read> Decoding<R> {
    pub fn new(stream: R, declared: Declared) -> Self {
        let decoder = match declared {
            Declared::Encoding(encoding) if !encoding.is_single_byte() => {
                Some(encoding.new_decoder_without_bom_handling())
            }
            _ => None,
        };
        Self { stream, declared, decoder, is_malformed: false, decoded: Cursor::default(), doubt: None }
    }

    /// Chooses the decoder by the first bytes that are not ASCII.
    fn choose_decoder(&mut self, raw: &mut Vec<u8>) -> io::Result<Decoder> {
        // So that a character which the chunk has cut in two is there whole.
        self.stream.by_ref().take(3).read_to_end(raw)?;
        let is_utf8 = match str::from_utf8(raw) {
            Ok(_) => true,
            Err(error) => error.error_len().is_none() && !raw[..error.valid_up_to()].is_ascii(),
        };
        let encoding = match self.declared {
            Declared::Encoding(encoding) => {
                self.doubt = is_utf8.then(|| {
                    format!(
                        "the file declares {} and was read as that, but it looks like UTF-8; letters may be garbled",
                        encoding.name()
                    )
                });
                encoding
            }
            Declared::Ascii => {
                let encoding = if is_utf8 { UTF_8 } else { WINDOWS_1252 };
                self.doubt = Some(format!(
                    "the declared encoding is wrong: the file is not US-ASCII; read as {}",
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
            let mut text =
                String::with_capacity(decoder.max_utf8_buffer_length_without_replacement(raw.len()).unwrap_or(0));
            // A character that the end of the file cuts in two is left to the reader, which finds the file cut short.
            let (result, _) = decoder.decode_to_string_without_replacement(&raw, &mut text, false);
            self.is_malformed = result != DecoderResult::InputEmpty;
            raw = text.into_bytes();
        }
        self.decoded = Cursor::new(raw);
        Ok(true)
    }
}

impl<R: Read> Read for Decoding<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.decoded.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            if let Some(decoder) = self.decoder.as_ref().filter(|_| self.is_malformed) {
                let message = format!("the bytes here are not valid {}", decoder.encoding().name());
                return Err(io::Error::other(Error::syntax(message)));
            }
            if !self.decode_chunk()? {
                return Ok(0);
            }
        }
    }
}
