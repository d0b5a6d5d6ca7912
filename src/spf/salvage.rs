//! Finds where the next record starts, when a stray apostrophe or a missing semicolon hides the end of this one.

use crate::literal::parse::{Parser, Unresolved};

/// How far a record may go on past what looks like the start of the next, as it may inside a string or a comment.
pub(super) const LOOK_AHEAD: usize = 16 << 10;

/// The first `#12=` or `ENDSEC;` after `from` that follows a semicolon or starts a line.
pub(super) fn next_start(bytes: &[u8], from: usize) -> Option<usize> {
    let rest = bytes.get(from + 1..)?;
    memchr::memchr2_iter(b'#', b'E', rest).map(|at| from + 1 + at).find(|&at| {
        let before = bytes[from..at].iter().rfind(|byte| !matches!(byte, b' ' | b'\t'));
        if !matches!(before, Some(b';' | b'\n' | b'\r')) {
            return false;
        }
        let digits = bytes[at + 1..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        let is_record =
            bytes[at] == b'#' && digits > 0 && bytes[at + 1 + digits..].trim_ascii_start().starts_with(b"=");
        is_record || bytes[at..].starts_with(b"ENDSEC;")
    })
}

/// Whether a statement has the form of a record or of a header entry.
pub(super) fn is_well_formed(statement: &[u8]) -> bool {
    let unbroken: Vec<u8> = statement.iter().copied().filter(|byte| !matches!(byte, b'\r' | b'\n')).collect();
    let mut parser = Parser::new(&unbroken);
    let has_start = !parser.take(b'#') || parser.instance_number().is_ok() && parser.take(b'=');
    has_start
        && !parser.keyword().is_empty()
        && parser.parameters(&mut Unresolved::default(), &mut Vec::new()).is_ok()
        && parser.expect_end().is_ok()
}
