//! Reads the text of an attribute or an element as the type that is declared for it.
//!
//! Text that is not of that type is kept as a string, which the check of types then reports.

use super::Reader;
use super::holder::{Holder, Kind};
use crate::literal::number::{is_non_finite, leading_integer, non_finite_message, rounded_integer};
use crate::literal::repeats::{LONG_TEXT, Parsed};
use crate::model::Binary;
use crate::model::cell::{Cell, close_list};
use crate::schema::definition::{Leaf, TypeId};
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};

impl Reader<'_> {
    #[inline]
    pub(super) fn push_text_value(&mut self, text: &str, holder: &Holder) {
        let is_number = matches!(holder.leaf, Leaf::Real | Leaf::Integer);
        // An item may be a whole row of numbers.
        let is_row = holder.kind == Kind::Item && is_number && text.trim_ascii().bytes().any(|byte| byte <= b' ');
        if holder.levels.is_empty() && !is_row {
            let cell = self.scalar(text, holder);
            return self.cells.push(cell);
        }
        self.cells.push(Cell::NULL);
        if is_number {
            self.push_numbers(text, holder);
        } else if matches!(holder.leaf, Leaf::Text(_)) && !holder.splits_text && !text.trim_ascii().is_empty() {
            let cell = self.scalar(text, holder);
            self.cells.push(cell);
        } else {
            for word in text.split_ascii_whitespace() {
                let cell = self.scalar(word, holder);
                self.cells.push(cell);
            }
        }
        close_list(&mut self.cells, holder.start);
        if holder.levels.len() > 1 {
            self.make_rows(holder);
        }
    }

    #[inline]
    fn push_numbers(&mut self, text: &str, holder: &Holder) {
        if text.len() >= LONG_TEXT && holder.leaf == Leaf::Real {
            return self.push_many_reals(text, holder);
        }
        self.push_words(text, holder, |reader, start| reader.leading_number(&text.as_bytes()[start..], holder.leaf));
    }

    #[inline(never)]
    fn push_many_reals(&mut self, text: &str, holder: &Holder) {
        let mut parsed = Parsed::new(text.as_bytes());
        self.push_words(text, holder, |_, start| parsed.number_at(start, leading_real));
    }

    /// `number_at` reads the number that starts at an offset, and says how long it is.
    #[inline(always)]
    fn push_words(
        &mut self,
        text: &str,
        holder: &Holder,
        mut number_at: impl FnMut(&mut Self, usize) -> Option<(Cell, usize)>,
    ) {
        let mut rest = text.as_bytes().trim_ascii_start();
        while !rest.is_empty() {
            let start = text.len() - rest.len();
            let length = match number_at(self, start) {
                Some((cell, length)) if rest.get(length).is_none_or(u8::is_ascii_whitespace) => {
                    self.cells.push(cell);
                    length
                }
                _ => self.push_unusual_word(&text[start..], holder),
            };
            rest = rest[length..].trim_ascii_start();
        }
    }

    #[inline(always)]
    fn leading_number(&mut self, bytes: &[u8], leaf: Leaf) -> Option<(Cell, usize)> {
        if leaf == Leaf::Integer {
            return leading_integer(bytes).map(|(number, length)| (self.builder.pool().integer(number), length));
        }
        leading_real(bytes)
    }

    /// Returns the length of the word.
    #[cold]
    fn push_unusual_word(&mut self, rest: &str, holder: &Holder) -> usize {
        let word = rest.split_ascii_whitespace().next().unwrap_or(rest);
        let is_separated = word.contains(',')
            && !is_non_finite(word)
            && (holder.leaf == Leaf::Integer || with_decimal_point(word).is_none());
        if is_separated {
            self.warn_of(holder, WarningKind::Repaired, || {
                format!("there are commas in place of spaces in {}; read as a list", excerpt(word))
            });
        }
        // Two commas in a row have a missing item between them.
        for part in word.trim_matches(|c| is_separated && c == ',').split(|c| is_separated && c == ',') {
            let cell = self.scalar(part, holder);
            self.cells.push(cell);
        }
        word.len()
    }

    #[inline]
    fn scalar(&mut self, text: &str, holder: &Holder) -> Cell {
        let word = text.trim_ascii();
        let cell = match holder.leaf {
            Leaf::Text(_) => None,
            Leaf::Binary => binary(word, holder.extra_bits).map(|binary| self.builder.pool().binary(binary.digits())),
            Leaf::Entity(_) | Leaf::Select(_) if word.is_empty() => Some(Cell::NULL),
            Leaf::Select(_) => None,
            Leaf::Entity(id) => Some(self.reference_to(word.strip_prefix('#').unwrap_or(word), Some(id))),
            _ if word.is_empty() => {
                self.warn_of(holder, WarningKind::Repaired, || "the value is empty; read as unset".into());
                Some(Cell::NULL)
            }
            Leaf::Integer | Leaf::Real => match self.leading_number(word.as_bytes(), holder.leaf) {
                Some((cell, length)) if length == word.len() => Some(cell),
                _ => self.unusual_number(word, holder),
            },
            Leaf::Boolean | Leaf::Logical => self.logical(word, holder),
            Leaf::Enumeration(id) => self.item(word, id, holder),
        };
        cell.unwrap_or_else(|| self.builder.pool().text(text))
    }

    #[cold]
    fn unusual_number(&mut self, word: &str, holder: &Holder) -> Option<Cell> {
        // This is XML Schema's own spelling, and how an unset item of a list of reals is written.
        if word == "NaN" && holder.has_positions() {
            let place = self.place_of(holder);
            self.builder.log.warnings.add_harmless(WarningKind::NotANumber, place, || non_finite_message(word));
            return Some(Cell::NULL);
        }
        let mended = with_decimal_point(word);
        if is_non_finite(word) || mended.is_some_and(f64::is_infinite) {
            self.warn_of(holder, WarningKind::NotANumber, || non_finite_message(word));
            return Some(Cell::NULL);
        }
        if let Some(number) = mended {
            self.warn_of(holder, WarningKind::Repaired, || {
                format!("{} has a decimal comma; read as {number}", excerpt(word))
            });
            return Cell::real(number);
        }
        let number = fast_float2::parse(word).ok()?;
        if let Some(message) = rounded_integer(word, number) {
            self.warn_of(holder, WarningKind::LeftOut, || message);
        }
        Cell::real(number)
    }

    #[inline]
    fn logical(&mut self, word: &str, holder: &Holder) -> Option<Cell> {
        let value = match word {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            "unknown" => None,
            _ => {
                let value = match word.trim_matches('.').to_ascii_lowercase().as_str() {
                    "true" | "t" => Some(true),
                    "false" | "f" => Some(false),
                    "unknown" | "u" => None,
                    _ => return None,
                };
                self.breach_of(holder, "XmlValue", || {
                    format!("{} must be true or false, in lower case", excerpt(word))
                });
                value
            }
        };
        Some(Cell::logical(value))
    }

    #[inline]
    fn item(&mut self, word: &str, enumeration: TypeId, holder: &Holder) -> Option<Cell> {
        let schema = self.builder.schema();
        if let Some(&item) = schema.ty(enumeration).items.iter().find(|&&item| schema.item(item).lower == word) {
            return Some(Cell::item(item));
        }
        let name = word.trim_matches('.');
        if let Some(item) = schema.item_named(name) {
            if schema.item(item).lower != word {
                self.breach_of(holder, "XmlEnumerationCase", || {
                    format!("the XSD spells {} as {}", excerpt(word), schema.item(item).lower)
                });
            }
            return Some(Cell::item(item));
        }
        // SPF would read a single letter as a logical.
        let is_name = name.len() > 1 && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        is_name.then(|| self.builder.pool().unknown_item(name))
    }

    pub(super) fn place_of(&self, holder: &Holder) -> Place {
        Place { attribute: holder.member.map(|member| member.name()), ..self.place() }
    }

    #[cold]
    pub(super) fn warn_of(&mut self, holder: &Holder, kind: WarningKind, message: impl FnOnce() -> String) {
        let place = self.place_of(holder);
        self.builder.log.warnings.add(kind, place, message);
    }
}

#[inline(always)]
fn leading_real(bytes: &[u8]) -> Option<(Cell, usize)> {
    let (number, length) = fast_float2::parse_partial(bytes).ok()?;
    Some((Cell::real(number)?, length))
}

/// The number, if the word is one but for a comma in place of its point.
fn with_decimal_point(word: &str) -> Option<f64> {
    let (whole, fraction) = word.split_once(',').filter(|(_, fraction)| !fraction.is_empty() && !word.contains('.'))?;
    format!("{whole}.{fraction}").parse().ok()
}

fn binary(hexadecimal: &str, extra_bits: u8) -> Option<Binary> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let byte = |pair: &[u8]| Some((digit(pair[0])? << 4 | digit(*pair.get(1)?)?) as u8);
    let bytes: Vec<u8> = hexadecimal.as_bytes().chunks(2).map(byte).collect::<Option<_>>()?;
    (extra_bits < 8).then(|| Binary::from_padded(&bytes, extra_bits.into()))
}
