//! Parses values into cells.

use encoding_rs::Encoding;

use super::repeats::LONG_TEXT;
use super::{comment, mesh, number, string};
use crate::error::{Error, ErrorKind};
use crate::id::parse_digits;
use crate::limits::VALUE_DEPTH;
use crate::model::Binary;
use crate::model::cell::{Cell, Pool, close_list};
use crate::schema::definition::Schema;
use crate::text::excerpt;
use crate::warning::WarningKind;

/// Where parsed values go.
pub(crate) trait Target {
    fn schema(&self) -> &'static Schema;
    fn pool(&mut self) -> &mut Pool;
    fn reference(&mut self, number: u64) -> Cell;
}

/// For values that are read without a release, and whose references are of no account.
#[derive(Default)]
pub(crate) struct Unresolved(pub Pool);

impl Target for Unresolved {
    fn schema(&self) -> &'static Schema {
        Schema::empty()
    }

    fn pool(&mut self) -> &mut Pool {
        &mut self.0
    }

    fn reference(&mut self, _: u64) -> Cell {
        Cell::NULL
    }
}

/// Damage to one value, which does not stop the parse.
pub(crate) struct Flaw {
    pub kind: WarningKind,
    /// What sort of damage it is, among those of its kind.
    pub topic: &'static str,
    /// Which of the outermost values it is in, if in any.
    pub parameter: Option<usize>,
    pub message: String,
}

/// After an error, `at` is where the fault is. Line breaks must have been taken out.
pub(crate) struct Parser<'a> {
    bytes: &'a [u8],
    pub at: usize,
    parameter: usize,
    pub flaws: Vec<Flaw>,
    /// In which escapes spell bytes, if not as the standard has it.
    pub code_page: Option<&'static Encoding>,
}

type Parsed<T> = Result<T, Error>;

impl<'a> Parser<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, at: 0, parameter: 0, flaws: Vec::new(), code_page: None }
    }

    /// The next byte that is neither a space nor in a comment.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.bytes.get(self.at)? {
                b' ' | b'\t' => self.at += 1,
                b'/' => match comment::length(&self.bytes[self.at..]) {
                    Some(length) => self.at += length,
                    None => return Some(b'/'),
                },
                byte => return Some(byte),
            }
        }
    }

    #[inline]
    pub fn take(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    #[inline]
    pub fn expect(&mut self, byte: u8) -> Parsed<()> {
        if self.take(byte) { Ok(()) } else { Err(self.unexpected(&format!("`{}`", char::from(byte)))) }
    }

    pub fn expect_end(&mut self) -> Parsed<()> {
        if self.peek().is_none() { Ok(()) } else { Err(self.unexpected("`;`")) }
    }

    #[cold]
    pub fn unexpected(&self, wanted: &str) -> Error {
        match &self.bytes[self.at..] {
            [] => Error::syntax(format!("expected {wanted}, found the end of the record")),
            rest => Error::syntax(format!(
                "expected {wanted}, found {}",
                excerpt(&String::from_utf8_lossy(&rest[..rest.len().min(24)]))
            )),
        }
    }

    #[inline]
    fn run(&mut self, belongs: impl Fn(u8) -> bool) -> &'a [u8] {
        let rest = &self.bytes[self.at..];
        let length = rest.iter().position(|&byte| !belongs(byte)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// A name, or nothing.
    #[inline]
    pub fn keyword(&mut self) -> &'a str {
        self.peek();
        str::from_utf8(self.run(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'!')))
            .unwrap_or_default()
    }

    /// The digits after a `#`.
    #[inline]
    pub fn instance_number(&mut self) -> Parsed<u64> {
        match self.run(|byte| byte.is_ascii_digit()) {
            [] => Err(self.unexpected("an instance number")),
            digits => parse_digits(digits).ok_or_else(|| Error::syntax("an instance number has more than 64 bits")),
        }
    }

    /// Appends the values between parentheses side by side, and counts them.
    #[inline]
    pub fn parameters(&mut self, target: &mut impl Target, out: &mut Vec<Cell>) -> Parsed<usize> {
        self.expect(b'(')?;
        self.parameter = 0;
        if self.take(b')') {
            return Ok(0);
        }
        loop {
            let start = self.at;
            if let Err(error) = self.nested_value(target, out, VALUE_DEPTH) {
                self.close_after_comma(start, error)?;
                let message = "a comma follows the last attribute; read without it".to_owned();
                self.flaws.push(Flaw { kind: WarningKind::Repaired, topic: "comma", parameter: None, message });
                return Ok(self.parameter);
            }
            self.parameter += 1;
            if !self.has_more()? {
                return Ok(self.parameter);
            }
        }
    }

    #[inline]
    fn has_more(&mut self) -> Parsed<bool> {
        match self.peek() {
            Some(byte @ (b',' | b')')) => {
                self.at += 1;
                Ok(byte == b',')
            }
            _ => Err(self.unexpected("`,` or `)`")),
        }
    }

    /// Takes a closing parenthesis at `start`, where a value has failed. If none is there, the error stands.
    ///
    /// Looking for it after each comma would add a test to every item of a sound file.
    #[cold]
    fn close_after_comma(&mut self, start: usize, error: Error) -> Parsed<()> {
        let fault = std::mem::replace(&mut self.at, start);
        if self.take(b')') {
            return Ok(());
        }
        self.at = fault;
        Err(error)
    }

    pub fn value(&mut self, target: &mut impl Target, out: &mut Vec<Cell>) -> Parsed<()> {
        self.nested_value(target, out, VALUE_DEPTH)
    }

    #[inline(always)]
    fn nested_value(&mut self, target: &mut impl Target, out: &mut Vec<Cell>, depth: usize) -> Parsed<()> {
        let cell = match self.peek() {
            Some(b'#') => {
                self.at += 1;
                target.reference(self.instance_number()?)
            }
            Some(byte @ (b'$' | b'*')) => {
                self.at += 1;
                if byte == b'$' { Cell::NULL } else { Cell::DERIVED }
            }
            Some(b'0'..=b'9' | b'-' | b'+') => self.number(target.pool())?,
            Some(b'(') => return self.list(target, out, depth),
            Some(b'\'') => self.string(target.pool())?,
            Some(b'.') if self.bytes.get(self.at + 1).is_some_and(u8::is_ascii_digit) && !self.is_item() => {
                self.number(target.pool())?
            }
            Some(b'.') => self.item(target)?,
            Some(b'"') => self.binary(target.pool())?,
            Some(byte) if byte.is_ascii_alphabetic() || byte == b'!' => return self.typed(target, out, depth),
            _ => return Err(self.unexpected("a value")),
        };
        out.push(cell);
        Ok(())
    }

    fn deeper(depth: usize) -> Parsed<usize> {
        let too_deep =
            || format!("a value has too many levels of lists: the limit `depth` is {VALUE_DEPTH} within a value");
        depth.checked_sub(1).ok_or_else(|| Error::new(ErrorKind::Limit, too_deep()))
    }

    fn list(&mut self, target: &mut impl Target, out: &mut Vec<Cell>, depth: usize) -> Parsed<()> {
        let rest = &self.bytes[self.at..];
        // Trying every list would cost a record with very many of them too much.
        let may_be_mesh = rest.len() >= LONG_TEXT && depth == VALUE_DEPTH && self.parameter < 16;
        if may_be_mesh && let Some(length) = mesh::push_list(rest, out) {
            self.at += length;
            return Ok(());
        }
        let (depth, head) = (Self::deeper(depth)?, out.len());
        self.at += 1;
        out.push(Cell::NULL);
        let mut has_more = !self.take(b')');
        while has_more {
            let start = self.at;
            if let Err(error) = self.nested_value(target, out, depth) {
                self.close_after_comma(start, error)?;
                self.flaw(WarningKind::Repaired, "comma", "a comma follows the last item; read without it".to_owned());
                break;
            }
            has_more = self.has_more()?;
        }
        close_list(out, head);
        Ok(())
    }

    fn typed(&mut self, target: &mut impl Target, out: &mut Vec<Cell>, depth: usize) -> Parsed<()> {
        let (start, head) = (self.at, out.len());
        let name = self.keyword();
        let ty = target.schema().type_named(name);
        if ty.is_none() && (number::is_non_finite(name) || self.peek() != Some(b'(')) {
            self.at = start;
            out.push(self.non_finite()?);
            return Ok(());
        }
        out.push(ty.map_or_else(|| target.pool().unknown_type(name), |ty| Cell::typed(ty.id)));
        self.expect(b'(')?;
        let is_unset = self.peek() == Some(b'$');
        self.nested_value(target, out, Self::deeper(depth)?)?;
        // A number that is not finite takes its type with it.
        if out[head + 1] == Cell::NULL && !is_unset {
            out.remove(head);
        }
        self.expect(b')')
    }

    #[inline(always)]
    fn number(&mut self, pool: &mut Pool) -> Parsed<Cell> {
        let Some((cell, length)) = number::leading_number(&self.bytes[self.at..]) else {
            return self.unusual_number(pool);
        };
        self.at += length;
        Ok(cell)
    }

    #[cold]
    fn unusual_number(&mut self, pool: &mut Pool) -> Parsed<Cell> {
        let rest = &self.bytes[self.at..];
        if let Some((integer, length)) = number::leading_integer(rest)
            && !matches!(rest.get(length), Some(b'.' | b'E' | b'e'))
        {
            self.at += length;
            return Ok(pool.integer(integer));
        }
        if let Ok((real, length)) = fast_float2::parse_partial(rest)
            && let Some(cell) = Cell::real(real)
            && rest.get(length) != Some(&b'#')
        {
            if let Some(message) = number::rounded_integer(&String::from_utf8_lossy(&rest[..length]), real) {
                self.flaw(WarningKind::LeftOut, "", message);
            }
            self.at += length;
            return Ok(cell);
        }
        self.non_finite()
    }

    #[cold]
    fn non_finite(&mut self) -> Parsed<Cell> {
        let start = self.at;
        self.run(|byte| byte.is_ascii_alphanumeric() || b"+-.#".contains(&byte));
        if self.bytes.get(self.at) == Some(&b'(') {
            self.at += 1;
            self.run(|byte| byte.is_ascii_alphanumeric());
            self.take(b')');
        }
        let word = String::from_utf8_lossy(&self.bytes[start..self.at]);
        if !number::is_non_finite(&word) {
            self.at = start;
            return Err(self.unexpected("a value"));
        }
        self.flaw(WarningKind::NotANumber, "", number::non_finite_message(&word));
        Ok(Cell::NULL)
    }

    /// Tells `.3D.` from `.3`.
    fn is_item(&self) -> bool {
        self.bytes[self.at + 1..].iter().find(|&&byte| !is_item_byte(byte)) == Some(&b'.')
    }

    fn item(&mut self, target: &mut impl Target) -> Parsed<Cell> {
        self.at += 1;
        let cell = match self.run(is_item_byte) {
            b"T" | b"t" => Cell::logical(Some(true)),
            b"F" | b"f" => Cell::logical(Some(false)),
            b"U" | b"u" => Cell::logical(None),
            [] => return Err(self.unexpected("an enumeration item")),
            name => {
                let name = str::from_utf8(name).unwrap_or_default();
                target.schema().item_named(name).map_or_else(|| target.pool().unknown_item(name), Cell::item)
            }
        };
        self.expect(b'.')?;
        Ok(cell)
    }

    fn string(&mut self, pool: &mut Pool) -> Parsed<Cell> {
        let rest = &self.bytes[self.at + 1..];
        let length = string::find_end(rest).ok_or_else(|| Error::syntax("a string is not closed"))?;
        self.at += length + 2;
        let mut repairs = string::Repairs::default();
        let cell = pool.text_with(|text| string::decode(&rest[..length], self.code_page, text, &mut repairs));
        for (topic, message) in repairs.by_topic {
            self.flaw(WarningKind::BadText, topic, message);
        }
        Ok(cell)
    }

    fn binary(&mut self, pool: &mut Pool) -> Parsed<Cell> {
        self.at += 1;
        let digits = String::from_utf8_lossy(self.run(|byte| byte != b'"'));
        self.expect(b'"')?;
        if let Ok(binary) = digits.parse::<Binary>() {
            return Ok(pool.binary(binary.digits()));
        }
        let message = format!("{} is in double quotes, but is no binary; read as a string", excerpt(&digits));
        self.flaw(WarningKind::Repaired, "quotes", message);
        Ok(pool.text(&digits))
    }

    /// One of a sort for each attribute is enough to tell, and keeps a long damaged list from costing memory.
    #[cold]
    fn flaw(&mut self, kind: WarningKind, topic: &'static str, message: String) {
        let parameter = Some(self.parameter);
        let mut of_parameter = self.flaws.iter().rev().take_while(|flaw| flaw.parameter == parameter);
        if !of_parameter.any(|flaw| (flaw.kind, flaw.topic) == (kind, topic)) {
            self.flaws.push(Flaw { kind, topic, parameter, message });
        }
    }
}

fn is_item_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')
}
