//! Dates, times and durations. Each keeps its exact text, valid or not, and converts to and from jiff's types.

use std::fmt;

use jiff::civil::{Date, DateTime, Time};
use jiff::{SignedDuration, Span, Timestamp};
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::lexical;
use crate::text::excerpt;

macro_rules! text_type {
    ($(#[$doc:meta])* $name:ident from $($source:ty),*) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(String);

        impl $name {
            /// Its exact text.
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        $(
            impl From<$source> for $name {
                fn from(value: $source) -> Self {
                    Self(value.to_string())
                }
            }
        )*

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&self.0)
            }
        }
    };
}

text_type! {
    /// A date, such as `2027-03-01`.
    IfcDate from &str, String, Date
}

text_type! {
    /// A time of day, such as `07:30:00`.
    IfcTime from &str, String, Time
}

text_type! {
    /// A date and a time, such as `2027-03-01T07:30:00`, with or without an offset from UTC.
    IfcDateTime from &str, String, DateTime, Timestamp
}

text_type! {
    /// A duration, such as `P2DT4H` or `-PT30M`.
    ///
    /// ```
    /// use ifcxml::typed::IfcDuration;
    ///
    /// let lead = IfcDuration::from("-P0DT90M");
    /// assert_eq!((lead.as_str(), lead.to_span()?.get_minutes()), ("-P0DT90M", -90));
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    IfcDuration from &str, String, Span, SignedDuration
}

impl IfcDate {
    /// The date, without its offset if it has one.
    pub fn to_date(&self) -> Result<Date> {
        lexical::date(&self.0).ok_or_else(|| lexical::refusal(&self.0, lexical::DATE_FORM))
    }
}

impl IfcTime {
    /// The time on the clock, without its offset if it has one. `24:00:00` gives midnight.
    pub fn to_time(&self) -> Result<Time> {
        Ok(Time::midnight().wrapping_add(self.since_midnight()?))
    }

    /// How long after the start of the day it is, which for `24:00:00` is 24 hours.
    pub fn since_midnight(&self) -> Result<SignedDuration> {
        lexical::time(&self.0).ok_or_else(|| lexical::refusal(&self.0, lexical::TIME_FORM))
    }
}

impl IfcDateTime {
    fn parts(&self) -> Result<(DateTime, Option<jiff::tz::Offset>)> {
        lexical::date_time(&self.0).ok_or_else(|| lexical::refusal(&self.0, lexical::DATE_TIME_FORM))
    }

    /// The date and the time on the clock, without the offset if it has one.
    pub fn to_date_time(&self) -> Result<DateTime> {
        Ok(self.parts()?.0)
    }

    /// The instant. It is an error if there is no offset to tell which that is.
    pub fn to_timestamp(&self) -> Result<Timestamp> {
        let (local, offset) = self.parts()?;
        let offset = offset.ok_or_else(|| Error::data(format!("{} has no offset from UTC", excerpt(&self.0))))?;
        offset.to_timestamp(local).map_err(Error::data)
    }
}

impl IfcDuration {
    /// The duration in the units that it is written in.
    pub fn to_span(&self) -> Result<Span> {
        lexical::duration(&self.0).ok_or_else(|| lexical::refusal(&self.0, lexical::DURATION_FORM))
    }

    /// The duration with days of 24 hours. It is an error if it has months or years, whose lengths vary.
    pub fn to_signed_duration(&self) -> Result<SignedDuration> {
        self.to_span()?.to_duration(jiff::SpanRelativeTo::days_are_24_hours()).map_err(Error::data)
    }
}
