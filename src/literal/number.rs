//! Numbers as text, for both formats.

use crate::model::cell::Cell;

/// Appends the shortest decimal that reads back as the same bits, as XML has it: `1`, `0.5`, `1e-7`.
#[inline]
pub(crate) fn push_xml_real(out: &mut Vec<u8>, number: f64) {
    match small_whole(number) {
        Some(whole) => push_integer(out, whole),
        None => out.extend_from_slice(zmij::Buffer::new().format_finite(number).as_bytes()),
    }
}

/// The same for SPF, where a real needs a point: `1.`, `0.5`, `1.E-7`.
#[inline]
pub(crate) fn push_spf_real(out: &mut Vec<u8>, number: f64) {
    if let Some(whole) = small_whole(number) {
        push_integer(out, whole);
        return out.push(b'.');
    }
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format_finite(number).as_bytes();
    let exponent = (1e-4..1e15).contains(&number.abs()).then_some(None);
    match exponent.unwrap_or_else(|| text.iter().rposition(|&byte| byte == b'e')) {
        None => out.extend_from_slice(text),
        Some(at) => {
            out.extend_from_slice(&text[..at]);
            if !text[..at].contains(&b'.') {
                out.push(b'.');
            }
            out.push(b'E');
            out.extend_from_slice(&text[at + 1..]);
        }
    }
}

/// Negative zero is not whole in this sense, because it would lose its sign.
#[inline]
fn small_whole(number: f64) -> Option<i32> {
    let whole = number as i32;
    (f64::from(whole).to_bits() == number.to_bits()).then_some(whole)
}

#[inline]
pub(crate) fn push_integer(out: &mut Vec<u8>, number: impl itoa::Integer) {
    out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}

/// Reads the integer that `bytes` start with, and says how long it is. None if there is none or it overflows.
#[inline(always)]
pub(crate) fn leading_integer(bytes: &[u8]) -> Option<(i64, usize)> {
    let is_negative = bytes.first() == Some(&b'-');
    let start = usize::from(is_negative || bytes.first() == Some(&b'+'));
    let (mut number, mut end) = (0i64, start);
    while let Some(digit @ b'0'..=b'9') = bytes.get(end) {
        number = number.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'));
        end += 1;
    }
    match end - start {
        0 => None,
        // So few digits cannot overflow.
        1..=18 => Some((if is_negative { -number } else { number }, end)),
        _ => Some((str::from_utf8(&bytes[..end]).ok()?.parse().ok()?, end)),
    }
}

/// Reads the SPF number that `bytes` start with, and says how long it is. None unless it is an ordinary one, which
/// fits a cell and needs no warning.
#[inline(always)]
pub(super) fn leading_number(bytes: &[u8]) -> Option<(Cell, usize)> {
    let (integer, length) = leading_integer(bytes)?;
    match bytes[length..] {
        // `0.` and `1.` are much of a model. A minus may be that of a zero.
        [b'.', b',' | b')', ..] if bytes[0] != b'-' => Some((Cell::whole_real(integer), length + 1)),
        [b'.' | b'E' | b'e', ..] => {
            let (real, length) = fast_float2::parse_partial(bytes).ok()?;
            Some((Cell::real(real)?, length)).filter(|_| bytes.get(length) != Some(&b'#'))
        }
        _ => Some((Cell::small_integer(integer)?, length)),
    }
}

/// Whether a word is how some C library prints an infinity or a NaN: `NAN(SNAN)`, `-1.#IND`, `inf`, `1E999`.
pub(crate) fn is_non_finite(word: &str) -> bool {
    let bare = word.trim_start_matches(['-', '+']).to_ascii_uppercase();
    ["NAN(", "1.#", "1,#"].iter().any(|start| bare.starts_with(start))
        || bare == "∞"
        || bare.parse::<f64>().is_ok_and(|number| !number.is_finite())
}

pub(crate) fn non_finite_message(word: &str) -> String {
    format!("{} is not a finite number; left unset", crate::text::excerpt(word))
}

/// What to say if the word is an integer that `real`, the nearest to it, does not equal.
#[cold]
pub(crate) fn rounded_integer(word: &str, real: f64) -> Option<String> {
    let digits = word.trim_start_matches(['-', '+']).trim_start_matches('0');
    let is_rounded =
        digits.len() > 18 && digits.bytes().all(|byte| byte.is_ascii_digit()) && digits != format!("{:.0}", real.abs());
    is_rounded
        .then(|| format!("the integer {} has more than 64 bits; it was rounded to a real", crate::text::excerpt(word)))
}
