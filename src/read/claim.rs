//! Weighs what is said of a file's encoding against its bytes.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

/// One in eight characters of GBK is valid UTF-8 too, so fewer than this many prove nothing.
const TELLING_CHARACTERS: usize = 4;

/// What is said of a file's encoding.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Claim {
    /// By the file.
    Declared(&'static Encoding),
    /// By the file, which says nothing about other bytes, should there be any.
    Ascii,
    /// By the caller, who may say it of several files at once. So one that is plainly UTF-8 is read as that.
    Named { encoding: &'static Encoding, declares_utf8: bool },
}

/// How much some bytes beyond ASCII look like UTF-8.
#[derive(Clone, Copy, PartialEq)]
enum Utf8 {
    Not,
    /// They are valid, which in a double-byte encoding may be chance.
    Possibly,
    Plainly,
}

impl Utf8 {
    /// The last character may be cut in two.
    fn of(bytes: &[u8], rival: &'static Encoding) -> Self {
        let whole = match str::from_utf8(bytes) {
            Ok(_) => bytes,
            Err(error) if error.error_len().is_none() => &bytes[..error.valid_up_to()],
            Err(_) => return Self::Not,
        };
        let characters = whole.iter().filter(|&&byte| byte >= 0xC0).count();
        let has_three_byte_character = whole.iter().any(|&byte| byte >= 0xE0);
        if characters == 0 {
            Self::Not
        } else if rival.is_single_byte() || characters >= TELLING_CHARACTERS || has_three_byte_character {
            Self::Plainly
        } else {
            Self::Possibly
        }
    }
}

impl Claim {
    pub const UTF_8: Self = Self::Declared(UTF_8);

    pub fn encoding(self) -> &'static Encoding {
        match self {
            Self::Declared(encoding) | Self::Named { encoding, .. } => encoding,
            Self::Ascii => WINDOWS_1252,
        }
    }

    /// The encoding to read in, by the first bytes that are not ASCII, and any doubt about it.
    pub fn weigh(self, bytes: &[u8]) -> (&'static Encoding, Option<String>) {
        let claimed = self.encoding();
        let name = claimed.name();
        match (self, Utf8::of(bytes, claimed)) {
            _ if claimed == UTF_8 => (UTF_8, None),
            (Self::Ascii, utf8) => {
                let encoding = if utf8 == Utf8::Not { claimed } else { UTF_8 };
                let doubt =
                    format!("the declared encoding is wrong: the file is not US-ASCII; read as {}", encoding.name());
                (encoding, Some(doubt))
            }
            (Self::Named { declares_utf8: true, .. }, Utf8::Plainly) => (UTF_8, None),
            (Self::Named { .. }, Utf8::Plainly) => {
                (UTF_8, Some(format!("the file looks like UTF-8, and was read as that and not as {name}")))
            }
            (Self::Declared(_), Utf8::Plainly) | (Self::Named { declares_utf8: true, .. }, Utf8::Possibly) => {
                (claimed, Some(format!("the file was read as {name}, but it looks like UTF-8; letters may be garbled")))
            }
            _ => (claimed, None),
        }
    }
}
