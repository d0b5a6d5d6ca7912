//! Builds the week that the IFC specification describes under IfcWorkCalendar, and prints it as ifcXML.

use ifcxml::ifc4::IfcRecurrenceTypeEnum::{MonthlyByPosition, Weekly};
use ifcxml::ifc4::*;

fn hours(start: &str, end: &str) -> Link<IfcTimePeriod> {
    IfcTimePeriod::new(start, end).into()
}

fn work_time(name: &str, pattern: IfcRecurrencePattern) -> IfcWorkTime {
    IfcWorkTime {
        name: Some(name.into()),
        recurrence_pattern: Some(pattern.into()),
        start: Some("2010-09-01".into()),
        finish: Some("2011-08-30".into()),
        ..IfcWorkTime::new()
    }
}

fn main() -> ifcxml::Result<()> {
    // Two patterns share the afternoon, so it has an id.
    let afternoon = IfcTimePeriod { id: Some("afternoon".into()), ..IfcTimePeriod::new("13:00:00", "17:00:00") };
    let long_days = IfcRecurrencePattern {
        weekday_component: Some([1, 2, 3, 4].into()),
        time_periods: Some([hours("08:00:00", "12:00:00"), afternoon.into()].into()),
        ..IfcRecurrencePattern::new(Weekly)
    };
    let fridays = IfcRecurrencePattern {
        weekday_component: Some([5].into()),
        time_periods: Some([hours("08:00:00", "14:00:00")].into()),
        ..IfcRecurrencePattern::new(Weekly)
    };
    let first_mondays = IfcRecurrencePattern {
        weekday_component: Some([1].into()),
        position: Some(1),
        time_periods: Some([hours("09:00:00", "12:00:00"), Link::to("afternoon")].into()),
        ..IfcRecurrencePattern::new(MonthlyByPosition)
    };

    let mut document = IfcXml::new();
    document.push(IfcWorkCalendar {
        name: Some("Site week".into()),
        working_times: Some([work_time("Monday to Thursday", long_days), work_time("Friday", fridays)].into()),
        exception_times: Some([work_time("Late start", first_mondays)].into()),
        predefined_type: Some(IfcWorkCalendarTypeEnum::Firstshift),
        ..IfcWorkCalendar::new(GlobalId::generate())
    });
    ifcxml::to_writer(std::io::stdout(), &document)
}
