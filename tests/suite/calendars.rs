//! Working time from calendars.

use ifcxml::Model;
use ifcxml::jiff::civil::{Date, DateTime, date};
use ifcxml::jiff::{SignedDuration, ToSpan};
use ifcxml::schedule::{Calendar, Timetable};
use pretty_assertions::assert_eq;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::properties::seeded;
use crate::support::{clean, fixture, xml};

/// `periods` are like `08:00-12:00 13:00-17:00`.
fn work_time(bounds: &str, pattern: &str, periods: &str) -> String {
    let periods = periods
        .split_whitespace()
        .map(|period| format!("<IfcTimePeriod StartTime='{}:00' EndTime='{}:00'/>", &period[..5], &period[6..]));
    let pattern = format!(
        "<RecurrencePattern {pattern}><TimePeriods>{}</TimePeriods></RecurrencePattern>",
        periods.collect::<String>()
    );
    format!("<IfcWorkTime {bounds}>{pattern}</IfcWorkTime>")
}

fn weekly(days: &str, periods: &str) -> String {
    work_time("", &format!("RecurrenceType='weekly' WeekdayComponent='{days}'"), periods)
}

fn calendar_element(id: &str, working: &str, exceptions: &str) -> String {
    format!(
        "<IfcWorkCalendar id='{id}' Name='{id}'><WorkingTimes>{working}</WorkingTimes><ExceptionTimes>{exceptions}</ExceptionTimes></IfcWorkCalendar>"
    )
}

fn assigned(object: &str, calendar: &str) -> String {
    format!(
        "<IfcRelAssignsToControl><RelatedObjects ref='{object}'/><RelatingControl ref='{calendar}'/></IfcRelAssignsToControl>"
    )
}

fn first_calendar(model: &Model) -> ifcxml::Result<Calendar> {
    Calendar::new(model.by_type("IfcWorkCalendar").next().unwrap())
}

fn calendar(working: &str, exceptions: &str) -> Calendar {
    first_calendar(&clean(xml(&calendar_element("c", working, exceptions)))).unwrap()
}

/// A day and an hour of the week that starts on Monday, 1 March 2027.
fn at(day: i8, hour: i8) -> DateTime {
    date(2027, 3, day).at(hour, 0, 0, 0)
}

fn hours_of_week(calendar: &Calendar) -> Vec<String> {
    let day = |day| {
        calendar
            .periods_on(date(2027, 3, day))
            .iter()
            .map(|period| format!("{}-{}", period.start.hour(), period.end.hour()))
            .collect::<Vec<_>>()
    };
    (1..=7).map(|number| day(number).join(" ")).collect()
}

#[test]
fn the_specifications_week_has_260_days_and_1964_hours() {
    let year = "Start='2010-09-01' Finish='2011-08-30'";
    let working = work_time(year, "RecurrenceType='weekly' WeekdayComponent='1 2 3 4'", "08:00-12:00 13:00-17:00")
        + &work_time(year, "RecurrenceType='weekly' WeekdayComponent='5'", "08:00-14:00");
    let late = work_time(
        year,
        "RecurrenceType='monthly_by_position' WeekdayComponent='1' Position='1'",
        "09:00-12:00 13:00-17:00",
    );
    let timetable = Timetable::new([&calendar(&working, &late)], date(2010, 1, 1), date(2011, 12, 31));
    assert!(timetable.to_string().ends_with("Total: 260 working days, 1964 hours\n"));
}

#[test]
fn working_times_unite_and_exceptions_replace() {
    let working = weekly("1 2 3 4", "08:00-12:00")
        + &weekly("1", "11:00-14:00 15:00-16:00")
        + "<IfcWorkTime Start='2027-03-06' Finish='2027-03-06'/>";
    let exceptions = weekly("2 3 5", "09:00-10:00") + &weekly("3", "");
    assert_eq!(hours_of_week(&calendar(&working, &exceptions)), ["8-14 15-16", "9-10", "", "8-12", "9-10", "0-0", ""]);
}

#[test]
fn a_derived_calendar_starts_from_its_base() {
    let derived = calendar_element("derived", &weekly("2 4", "06:00-07:00"), &weekly("1", ""));
    let base = calendar_element("base", &weekly("1 2 3 4 5", "08:00-12:00"), &weekly("4 5", ""));
    let model = clean(xml(&(derived + &base + &assigned("derived", "base"))));
    assert_eq!(hours_of_week(&first_calendar(&model).unwrap()), ["", "6-7", "8-12", "6-7", "", "", ""]);
}

#[test]
fn a_period_may_run_into_the_next_day() {
    let nights = calendar(&(weekly("1", "22:00-06:00") + &weekly("2", "04:00-08:00 20:00-24:00")), "");
    assert_eq!(hours_of_week(&nights)[..2], ["22-6", "6-8 20-0"]);
    assert_eq!(
        [at(1, 22), at(2, 3), at(2, 8), at(3, 0)].map(|instant| nights.is_working(instant)),
        [true, true, false, false]
    );
    assert_eq!(nights.working_time(at(2, 1), at(3, 12)), SignedDuration::from_hours(11));
    let mut csv = Vec::new();
    Timetable::new([&nights], date(2027, 3, 1), date(2027, 3, 2)).write_csv(&mut csv).unwrap();
    let expected = "calendar,date,start,end\nc,2027-03-01,22:00:00,06:00:00\nc,2027-03-02,06:00:00,08:00:00\nc,2027-03-02,20:00:00,24:00:00\n";
    assert_eq!(String::from_utf8(csv).unwrap(), expected);
}

#[test]
fn working_time_is_added_and_measured_both_ways() {
    let (week, hours) = (calendar(&weekly("1 2 3 4 5", "08:00-12:00 13:00-17:00"), ""), SignedDuration::from_hours);
    for (start, duration, end) in
        [(at(5, 16), 1, at(5, 17)), (at(5, 16), 2, at(8, 9)), (at(6, 0), 0, at(6, 0)), (at(8, 9), -6, at(5, 11))]
    {
        assert_eq!(week.add(start, hours(duration)).unwrap(), end);
        assert_eq!(week.working_time(start, end), hours(duration));
    }
}

#[test]
fn a_task_has_its_own_calendar_or_its_nearest_parents() {
    let nests = |whole: &str, part: &str| {
        format!("<IfcRelNests><RelatingObject ref='{whole}'/><RelatedObjects ref='{part}'/></IfcRelNests>")
    };
    let tasks = ["top", "middle", "leaf", "alone"].map(|id| format!("<IfcTask id='{id}'/>")).concat()
        + &nests("top", "middle")
        + &nests("middle", "leaf");
    let calendars = ["far", "near"].map(|id| calendar_element(id, "<IfcWorkTime/>", "")).concat();
    let model = clean(xml(&(tasks + &calendars + &assigned("top", "far") + &assigned("middle", "near"))));
    let names = model
        .by_type("IfcTask")
        .map(|task| Calendar::of_task(task).unwrap().map(|calendar| calendar.name().unwrap().to_owned()));
    assert_eq!(names.map(Option::unwrap_or_default).collect::<Vec<_>>(), ["far", "near", "near", ""]);
}

#[test]
fn what_cannot_be_answered_is_an_error_and_never_a_hang() {
    let single = |pattern: &str| calendar_element("c", &work_time("", pattern, ""), "");
    let cycle = ["a", "b"].map(|id| calendar_element(id, "<IfcWorkTime/>", "")).concat()
        + &assigned("a", "b")
        + &assigned("b", "a");
    for (elements, expected) in [
        (calendar_element("c", "", ""), "it has no working time"),
        (cycle, "among its own base calendars"),
        (single("RecurrenceType='daily' Interval='2'"), "Interval: this needs the Start"),
        (single("RecurrenceType='daily' Occurrences='2'"), "Occurrences: this needs the Start"),
        (single("RecurrenceType='weekly'"), "WeekdayComponent: this needs the Start"),
        (single("RecurrenceType='weekly' WeekdayComponent='0'"), "each must be from 1 to 7"),
        (calendar_element("c", "<IfcWorkTime Start='2027-02-30'/>", ""), "is not a date"),
    ] {
        let error = first_calendar(&clean(xml(&elements))).unwrap_err();
        assert!(error.message().contains(expected) && error.line() == Some(2), "{error}");
    }
    let never = calendar(
        &work_time("", "RecurrenceType='yearly_by_day_of_month' DayComponent='30' MonthComponent='2'", ""),
        "",
    );
    assert!(
        never.add(at(1, 8), SignedDuration::from_hours(1)).unwrap_err().message().contains("too little working time")
    );
}

#[test]
fn ifc4x3_has_other_names_for_the_bounds() {
    let text = fixture("work-calendar.ifcxml").replace(" Start=", " StartDate=").replace(" Finish=", " FinishDate=");
    let model =
        ifcxml::ReaderBuilder::new().release(ifcxml::Release::Ifc4x3).strict(true).read(text.as_bytes()).unwrap();
    assert_eq!(
        first_calendar(&model).unwrap().periods(Date::MIN, Date::MAX).last().unwrap().end,
        date(2027, 12, 17).at(12, 0, 0, 0)
    );
}

#[test]
fn a_name_stays_text_in_csv_and_icalendar() {
    let name = format!("=1+1, \"a\"; b\\\nEND:VEVENT {}", "ü".repeat(60));
    let mut model = clean(fixture("work-calendar.ifcxml"));
    model.set(model.by_global_id("1Footbridge00000000003").unwrap().id(), "Name", name.as_str()).unwrap();
    let timetable = Timetable::new([&first_calendar(&model).unwrap()], date(2027, 3, 4), date(2027, 3, 7));
    let (mut csv, mut ics) = (Vec::new(), Vec::new());
    timetable.write_csv(&mut csv).and_then(|()| timetable.write_ics(&mut ics)).unwrap();
    let rows: Vec<_> = csv::Reader::from_reader(&csv[..]).into_records().map(Result::unwrap).collect();
    assert_eq!((rows.len(), &rows[0][0]), (3, format!("'{name}").as_str()));

    assert!(ics.split(|byte| *byte == b'\n').all(|line| line.len() <= 76));
    let events = ical::IcalParser::new(&ics[..]).next().unwrap().unwrap().events;
    let value = |event: usize, name: &str| {
        events[event].properties.iter().find(|property| property.name == name).unwrap().value.clone().unwrap()
    };
    assert_eq!(
        (events.len(), value(2, "DTSTART"), value(2, "DTEND")),
        (3, "20270305T070000".into(), "20270305T120000".into())
    );
    assert_eq!(value(0, "SUMMARY"), format!(r#"=1+1\, "a"\; b\\\nEND:VEVENT {}"#, "ü".repeat(60)));
    assert_ne!(value(0, "UID"), value(1, "UID"));
}

const TYPES: [(&str, &str); 8] = [
    ("daily", "DAILY"),
    ("by_day_count", "DAILY"),
    ("weekly", "WEEKLY"),
    ("by_weekday_count", "WEEKLY"),
    ("monthly_by_day_of_month", "MONTHLY"),
    ("monthly_by_position", "MONTHLY"),
    ("yearly_by_day_of_month", "YEARLY"),
    ("yearly_by_position", "YEARLY"),
];

fn joined(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

proptest! {
    #![proptest_config(seeded())]

    /// An empty component is left out of the pattern, and so is to be taken from Start.
    #[test]
    fn patterns_agree_with_the_rrule_crate(
        (kind, frequency) in select(&TYPES[..]),
        offset in 0..800i64,
        interval in 1..4u8,
        occurrences in prop::option::of(1..40u8),
        days in subsequence(vec![1, 15, 29, 30, 31], 0..3),
        weekdays in subsequence(vec![1, 2, 3, 4, 5, 6, 7], 0..3),
        months in subsequence(vec![1, 2, 6, 12], 0..3),
        position in prop::option::of(select(&[1, 2, 5, -1, -2, -4][..])),
    ) {
        let start = date(2023, 1, 1) + offset.days();
        let finish = start + 7.years();
        let or_start = |given: &[i8], own: i8| if given.is_empty() { vec![own] } else { given.to_vec() };
        let mut rule = format!("DTSTART:{}T000000Z\nRRULE:FREQ={frequency};INTERVAL={interval};WKST=MO", start.strftime("%Y%m%d"));
        let nth = if kind.ends_with("position") { position.unwrap_or((start.day() - 1) / 7 + 1).to_string() } else { String::new() };
        if kind.contains("week") || kind.ends_with("position") {
            let names = or_start(&weekdays, start.weekday().to_monday_one_offset()).into_iter().map(|day| format!("{nth}{}", &"  MOTUWETHFRSASU"[2 * day as usize..][..2]));
            rule += &format!(";BYDAY={}", joined(names, ","));
        }
        if kind.ends_with("day_of_month") {
            rule += &format!(";BYMONTHDAY={}", joined(or_start(&days, start.day()), ","));
        }
        if frequency == "YEARLY" {
            rule += &format!(";BYMONTH={}", joined(or_start(&months, start.month()), ","));
        }
        rule += &format!(";UNTIL={}T000000Z", finish.strftime("%Y%m%d"));
        let expected = rule.parse::<rrule::RRuleSet>().unwrap().all(occurrences.map_or(9999, u16::from)).dates;

        let components = [("DayComponent", joined(days, " ")), ("WeekdayComponent", joined(weekdays, " ")), ("MonthComponent", joined(months, " "))];
        let given = components.into_iter().chain([("Position", joined(position, "")), ("Occurrences", joined(occurrences, ""))]);
        let given: String = given.filter(|(_, value)| !value.is_empty()).map(|(name, value)| format!(" {name}='{value}'")).collect();
        let time = work_time(&format!("Start='{start}' Finish='{finish}'"), &format!("RecurrenceType='{kind}' Interval='{interval}'{given}"), "");
        let found = joined(calendar(&time, "").periods(Date::MIN, Date::MAX).map(|period| period.start.date()), " ");
        prop_assert_eq!(found, joined(expected.iter().map(|day| day.date_naive()), " "), "{}", rule);
    }
}

const WEEK: &str = "#2=IFCWORKTIME($,$,$,#3,$,$);#3=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,2,3,4,5),$,$,$,$,(#4));
    #5=IFCWORKTIME('Holiday',$,$,$,'2027-03-02','2027-03-02');";
const OFFICE_HOURS: &str = "#4=IFCTIMEPERIOD('08:00:00','16:00:00');";

fn hours_of_first_week_in_march(records: &str) -> ifcxml::Result<i64> {
    let model = crate::support::read(crate::support::spf(records));
    let calendar = Calendar::new(model.get(1).unwrap())?;
    Ok(calendar.working_time(date(2027, 3, 1).into(), date(2027, 3, 8).into()).as_hours())
}

#[test]
fn midnight_to_midnight_is_the_whole_day() {
    let records = format!("#1=IFCWORKCALENDAR($,$,$,$,$,$,(#2),$,$);{WEEK}#4=IFCTIMEPERIOD('00:00:00','00:00:00');");
    assert_eq!(hours_of_first_week_in_march(&records).unwrap(), 120);
}

#[test]
fn hours_never_come_from_values_in_the_wrong_place() {
    let hours = |values| hours_of_first_week_in_march(&format!("#1=IFCWORKCALENDAR({values});{WEEK}{OFFICE_HOURS}"));
    assert_eq!(hours("$,$,'Site',$,$,(#2),(#5),.FIRSTSHIFT.").unwrap(), 32);
    for wrong in ["$,$,$,$,$,(#2),(#5),$,$", "$,$,$,$,$,$,(#2),'Holiday',$", "$,$,$,$,$,$,(#2),(#4),$"] {
        assert!(hours(wrong).unwrap_err().message().ends_with("no hours can be worked out"), "{wrong}");
    }
}

#[test]
fn a_base_is_passed_over_only_if_it_has_no_hours_at_all() {
    let chain = |top: &str| {
        let calendars = format!(
            "#1=IFCWORKCALENDAR($,$,$,$,$,$,{top},$,$);#6=IFCWORKCALENDAR($,$,$,$,$,$,$,(#5),$);#7=IFCWORKCALENDAR($,$,$,$,$,$,(#2),$,$);"
        );
        let bases = "#8=IFCRELASSIGNSTOCONTROL($,$,$,$,(#6),$,#1);#9=IFCRELASSIGNSTOCONTROL($,$,$,$,(#7),$,#6);";
        crate::support::clean(crate::support::spf(&format!("{calendars}{bases}{WEEK}{OFFICE_HOURS}")))
    };
    let is_passed_over = |top| Calendar::only_lends_days_off(chain(top).get(6).unwrap());
    assert_eq!((is_passed_over("(#2)"), is_passed_over("$")), (false, true));
}

#[test]
fn icalendar_without_periods_still_has_a_component() {
    let mut bytes = Vec::new();
    ifcxml::schedule::Timetable::new([], date(2027, 3, 1), date(2027, 3, 2)).write_ics(&mut bytes).unwrap();
    let calendar = ical::IcalParser::new(&bytes[..]).next().unwrap().unwrap();
    let names: Vec<_> = calendar.free_busys[0].properties.iter().map(|property| property.name.as_str()).collect();
    assert_eq!(names, ["UID", "DTSTAMP", "DTSTART", "DTEND"]);
}

#[test]
fn the_outline_marks_early_dates_that_stand_in_for_scheduled_ones() {
    let model = crate::support::clean(crate::support::spf(
        "#1=IFCTASKTIME($,$,$,$,$,'',$,'2027-03-01T08:00:00','2027-03-02T16:00:00',$,$,$,$,$,$,$,$,$,$,$);
        #2=IFCTASK($,$,'Dig',$,$,$,$,$,$,.F.,$,#1,$);",
    ));
    let expected = "IfcTask \"Dig\" from 2027-03-01T08:00:00 (early) to 2027-03-02T16:00:00 (early)\n";
    assert_eq!(ifcxml::schedule::Outline::of(&model).to_string(), expected);
}
