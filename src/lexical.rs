//! The lexical forms of dates, times and durations, which IFC takes from XML Schema.

use jiff::civil::{Date, DateTime, Time};
use jiff::tz::Offset;
use jiff::{SignedDuration, Span};

use crate::error::Error;
use crate::text::excerpt;

pub(crate) const DATE_FORM: &str = "a date (YYYY-MM-DD)";
pub(crate) const TIME_FORM: &str = "a time (hh:mm:ss)";
pub(crate) const DATE_TIME_FORM: &str = "a date and time (YYYY-MM-DDThh:mm:ss)";
pub(crate) const DURATION_FORM: &str = "a duration (PnYnMnDTnHnMnS)";

pub(crate) fn refusal(text: &str, form: &str) -> Error {
    Error::data(format!("{} is not {form}", excerpt(text)))
}

/// Takes exactly `digits` digits off the text, after `separator`.
fn number(text: &mut &str, separator: &str, digits: usize) -> Option<i16> {
    let (number, rest) = text.strip_prefix(separator)?.split_at_checked(digits)?;
    *text = rest;
    crate::id::parse_digits(number.as_bytes()).map(|number| number as i16)
}

fn leading_date(text: &mut &str) -> Option<Date> {
    let year = number(text, "", 4).filter(|&year| year > 0)?;
    Date::new(year, number(text, "-", 2)? as i8, number(text, "-", 2)? as i8).ok()
}

/// The time since midnight, which is a whole day for `24:00:00`.
fn leading_time(text: &mut &str) -> Option<SignedDuration> {
    let (hour, minute, second) = (number(text, "", 2)?, number(text, ":", 2)?, number(text, ":", 2)?);
    let mut nanoseconds = 0;
    if let Some(rest) = text.strip_prefix('.') {
        let (fraction, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
        nanoseconds = format!("{fraction:0<9.9}").parse().ok().filter(|_| !fraction.is_empty())?;
        *text = rest;
    }
    let time = SignedDuration::new(i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second), nanoseconds);
    (minute < 60 && second < 60 && time <= SignedDuration::from_hours(24)).then_some(time)
}

/// The outer None is for text that is neither empty nor a zone.
fn zone(mut text: &str) -> Option<Option<Offset>> {
    let sign = match text {
        "" => return Some(None),
        "Z" => return Some(Some(Offset::UTC)),
        _ if text.starts_with('-') => "-",
        _ => "+",
    };
    let (hours, minutes) = (i32::from(number(&mut text, sign, 2)?), i32::from(number(&mut text, ":", 2)?));
    let seconds = (hours * 60 + minutes) * if sign == "-" { -60 } else { 60 };
    (text.is_empty() && minutes < 60 && seconds.abs() <= 14 * 3600).then(|| Offset::from_seconds(seconds).ok())
}

pub(crate) fn date(mut text: &str) -> Option<Date> {
    let date = leading_date(&mut text)?;
    zone(text).map(|_| date)
}

pub(crate) fn time(mut text: &str) -> Option<SignedDuration> {
    let time = leading_time(&mut text)?;
    zone(text).map(|_| time)
}

pub(crate) fn date_time(mut text: &str) -> Option<(DateTime, Option<Offset>)> {
    let date = leading_date(&mut text)?;
    text = text.strip_prefix('T')?;
    let moment = date.to_datetime(Time::midnight()).checked_add(leading_time(&mut text)?).ok()?;
    Some((moment, zone(text)?))
}

/// It takes a fraction of any unit, and rounds one of seconds to nanoseconds.
pub(crate) fn duration(text: &str) -> Option<Span> {
    // jiff would also take its own friendly form, and lower case.
    let designated = text.strip_prefix('-').unwrap_or(text).strip_prefix('P')?;
    if !designated.bytes().all(|byte| byte.is_ascii_digit() || b"YMWDTHS.".contains(&byte)) {
        return None;
    }
    match text.split_once('.').and_then(|(whole, rest)| Some((whole, rest.strip_suffix('S')?))) {
        Some((whole, fraction)) => format!("{whole}.{fraction:.9}S").parse().ok(),
        None => text.parse().ok(),
    }
}

/// The text with a year that [`date`] can hold, and that has the same calendar. XML Schema's years have no bounds.
fn with_near_year(text: &str) -> Option<String> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (year, rest) = unsigned.split_at(unsigned.bytes().take_while(u8::is_ascii_digit).count());
    let is_well_formed = year.len() == 4 && year != "0000" || year.len() > 4 && !year.starts_with('0');
    let last_digits: i32 = year.get(year.len().checked_sub(4)?..)?.parse().ok().filter(|_| is_well_formed)?;
    Some(format!("{}{rest}", 2000 + last_digits % 400))
}

pub(crate) fn is_date(text: &str) -> bool {
    with_near_year(text).is_some_and(|text| date(&text).is_some())
}

pub(crate) fn is_date_time(text: &str) -> bool {
    with_near_year(text).is_some_and(|text| date_time(&text).is_some())
}

/// As XML Schema has it, where only seconds have a fraction; or with ISO 8601's weeks.
pub(crate) fn is_duration(text: &str) -> bool {
    let has_parts = |mut rest: &str, units: &str| {
        for unit in units.chars() {
            let Some((amount, after)) = rest.split_once(unit) else { continue };
            let digits = if unit == 'S' { amount.replacen('.', "", 1) } else { amount.to_owned() };
            if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                return false;
            }
            rest = after;
        }
        rest.is_empty()
    };
    let Some(parts) = text.strip_prefix('-').unwrap_or(text).strip_prefix('P') else { return false };
    let (days, time) = parts.split_once('T').unwrap_or((parts, ""));
    !parts.is_empty() && !parts.ends_with('T') && has_parts(days, "YMWD") && has_parts(time, "HMS")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_real_dates_and_times_are_read() {
        assert!(date("2024-02-29").is_some() && date("2024-02-29+01:00").is_some());
        for wrong in ["2023-02-29", "2023-2-1", "20230201", "2023-02-01T00:00:00", "0000-01-01", ""] {
            assert_eq!(date(wrong), None, "{wrong}");
        }
        assert_eq!(time("24:00:00"), Some(SignedDuration::from_hours(24)));
        assert_eq!(time("00:00:01.5Z"), Some(SignedDuration::from_millis(1500)));
        for wrong in ["24:00:01", "08:60:00", "08:00", "8:00:00", "08:00:00.", "08:00:00+15:00"] {
            assert_eq!(time(wrong), None, "{wrong}");
        }
        assert_eq!(date_time("2023-12-31T24:00:00").unwrap().0, jiff::civil::date(2024, 1, 1).at(0, 0, 0, 0));
    }

    #[test]
    fn what_xml_schema_allows_is_valid_even_if_it_cannot_be_computed_with() {
        assert!(is_date("-0044-03-15") && is_date("12000-02-29") && is_date_time("-0044-03-15T00:00:00Z"));
        assert!(!is_date("12100-02-29") && !is_date("0000-01-01") && !is_date("02000-01-01"));
        assert!(["PT0.30000000000000004S", "-P1Y2M3DT4H5M6S", "P2W", "P99999999999Y"].into_iter().all(is_duration));
        assert!(!["PT1.5H", "P", "P1DT", "P1M1Y", "PT1S1M", "P1H", "PT.S"].into_iter().any(is_duration));
        assert_eq!(duration("PT0.30000000000000004S").unwrap().get_milliseconds(), 300);
    }

    #[test]
    fn durations_are_iso_alone() {
        assert_eq!(duration("-P1DT2H").unwrap().get_hours(), -2);
        for wrong in ["P", "PT", "1d", "p1d", "P1H", "P-1D", "+P1D"] {
            assert!(duration(wrong).is_none(), "{wrong}");
        }
    }
}
