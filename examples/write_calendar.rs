//! Builds the week that the IFC specification describes under IfcWorkCalendar, and prints it as ifcXML.

use ifcxml::ifc4::IfcRecurrenceTypeEnum::{MonthlyByPosition, Weekly};
use ifcxml::ifc4::*;

fn work_time(name: &str, weekdays: &[i64], periods: &[&Handle<IfcTimePeriod>], position: Option<i64>) -> IfcWorkTime {
    let pattern = IfcRecurrencePattern {
        weekday_component: Some(weekdays.to_vec().into()),
        time_periods: Some(periods.iter().copied().map(Link::from).collect()),
        position,
        ..IfcRecurrencePattern::new(if position.is_some() { MonthlyByPosition } else { Weekly })
    };
    IfcWorkTime {
        name: Some(name.into()),
        recurrence_pattern: Some(pattern.into()),
        start: Some("2010-09-01".into()),
        finish: Some("2011-08-30".into()),
        ..IfcWorkTime::new()
    }
}

fn main() -> ifcxml::Result<()> {
    let mut document = IfcXml::new();
    let morning = document.add(IfcTimePeriod::new("08:00:00", "12:00:00"));
    let late_morning = document.add(IfcTimePeriod::new("09:00:00", "12:00:00"));
    let afternoon = document.add(IfcTimePeriod::new("13:00:00", "17:00:00"));
    let short_day = document.add(IfcTimePeriod::new("08:00:00", "14:00:00"));
    let long_days = work_time("Monday to Thursday", &[1, 2, 3, 4], &[&morning, &afternoon], None);
    let first_of_month = Some(1);
    document.push(IfcWorkCalendar {
        name: Some("Site week".into()),
        working_times: Some([long_days, work_time("Friday", &[5], &[&short_day], None)].into()),
        exception_times: Some([work_time("Late start", &[1], &[&late_morning, &afternoon], first_of_month)].into()),
        predefined_type: Some(IfcWorkCalendarTypeEnum::Firstshift),
        ..IfcWorkCalendar::new(GlobalId::generate())
    });
    ifcxml::to_writer(std::io::stdout(), &document)
}
