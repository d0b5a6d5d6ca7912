//! IFC2X3's dates and times, which are instances, as the text that IFC4 has for them.

use std::fmt::Write;

use crate::model::Instance;

fn integer(instance: Instance<'_>, attribute: &str) -> Option<i64> {
    instance.get(attribute)?.as_i64()
}

/// An `IfcDateAndTime`, or an `IfcCalendarDate` at midnight. An `IfcLocalTime` gives a time alone.
///
/// The text is not checked: 30 February stays what it is.
pub(crate) fn text(select: Instance<'_>) -> Option<String> {
    match select.entity().name() {
        "IfcDateAndTime" => {
            Some(format!("{}T{}", date(select.follow("DateComponent")?)?, time(select.follow("TimeComponent")?)?))
        }
        "IfcCalendarDate" => Some(format!("{}T00:00:00", date(select)?)),
        _ => time(select),
    }
}

fn date(date: Instance<'_>) -> Option<String> {
    Some(format!(
        "{:04}-{:02}-{:02}",
        integer(date, "YearComponent")?,
        integer(date, "MonthComponent")?,
        integer(date, "DayComponent")?
    ))
}

fn time(time: Instance<'_>) -> Option<String> {
    let second = time.get("SecondComponent")?.as_f64().unwrap_or(0.0);
    let (hour, minute) = (integer(time, "HourComponent")?, integer(time, "MinuteComponent").unwrap_or(0));
    let mut text = format!("{hour:02}:{minute:02}:{}{second}", if second < 10.0 { "0" } else { "" });
    if let Some(zone) = time.follow("Zone") {
        let minutes = |hours: i64| hours.clamp(-99, 99) * 60;
        let basis = minutes(integer(zone, "HourOffset")?) + integer(zone, "MinuteOffset").unwrap_or(0).clamp(-99, 99);
        let offset = if zone.text("Sense") == Some("BEHIND") { -basis } else { basis }
            + minutes(integer(time, "DaylightSavingOffset").unwrap_or(0));
        write!(text, "{}{:02}:{:02}", if offset < 0 { '-' } else { '+' }, offset.abs() / 60, offset.abs() % 60).ok()?;
    }
    Some(text)
}
