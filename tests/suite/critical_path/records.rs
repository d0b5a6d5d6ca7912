//! A network as SPF records.

use super::clock::{ALWAYS, CALENDARS, DAY, HOUR, Moment, time};
use super::network::{Lag, Length, Link, Network, PARTS, Planned, START, SUMMARY, TASKS, Task, Unit};

/// The number of a task's instance, or the summary's.
pub fn instance(task: usize) -> usize {
    100 + task
}

pub fn records(network: &Network) -> String {
    let summary = instance(SUMMARY);
    let outermost = (0..=TASKS).filter(|task| !PARTS.contains(task));
    let mut records = vec![
        format!("#1=IFCWORKSCHEDULE('s',$,$,$,$,$,'{}',$,$,$,$,'{}',$,$);", time(0), time(START)),
        format!("#2=IFCRELASSIGNSTOCONTROL('a',$,$,$,({}),$,#1);", references(outermost.map(instance))),
        format!("#3=IFCRELNESTS('n',$,$,$,#{summary},({}));", references(PARTS.map(instance))),
        format!("#{summary}=IFCTASK('whole',$,$,$,$,$,$,$,$,.F.,$,#4,$);"),
        format!("#4=IFCTASKTIME($,$,$,$,$,{}{});", date_time(network.summary_start), ",$".repeat(14)),
        "#5=IFCREFERENCE($,'TaskTime',$,$,#6);#6=IFCREFERENCE($,'ScheduleStart',$,$,$);".to_owned(),
    ];
    for (index, &day) in network.holidays.iter().enumerate() {
        records.push(format!("#{}=IFCWORKTIME($,$,$,$,'{1}','{1}');", 10 + index, time(day as i64 * DAY).date()));
    }
    let holidays = references(10..10 + network.holidays.len());
    records.extend((0..ALWAYS).flat_map(|index| calendar(index, &holidays)));
    for (index, each) in network.tasks.iter().enumerate() {
        records.push(task(index, each));
        let inherited = if PARTS.contains(&index) { network.summary_calendar } else { ALWAYS };
        records.extend((each.calendar != inherited).then(|| assignment(index, each.calendar)));
        records.extend(each.no_earlier_than.map(|moment| constraint(index, moment)));
    }
    records.extend((network.summary_calendar != ALWAYS).then(|| assignment(SUMMARY, network.summary_calendar)));
    records.extend(network.summary_no_earlier_than.map(|moment| constraint(SUMMARY, moment)));
    records.extend(network.links.iter().enumerate().map(|(index, each)| link(index, each, network)));
    records.join("\n")
}

fn calendar_instance(calendar: usize) -> usize {
    1000 + 100 * calendar
}

fn calendar(index: usize, holidays: &str) -> Vec<String> {
    let calendar = calendar_instance(index);
    let work_time = |shift: usize| calendar + 10 * (shift + 1);
    let work_times = references((0..CALENDARS[index].len()).map(work_time));
    let mut records = vec![format!("#{calendar}=IFCWORKCALENDAR('c',$,'c',$,$,$,({work_times}),({holidays}),$);")];
    for (shift, (weekdays, periods)) in CALENDARS[index].iter().enumerate() {
        let pattern = work_time(shift) + 1;
        let numbers = pattern + 1..pattern + 1 + periods.len();
        for (number, (from, to)) in numbers.clone().zip(*periods) {
            records.push(format!("#{number}=IFCTIMEPERIOD('{from:02}:00:00','{:02}:00:00');", to % 24));
        }
        let weekdays = weekdays.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
        let periods = references(numbers);
        records.push(format!("#{pattern}=IFCRECURRENCEPATTERN(.WEEKLY.,$,({weekdays}),$,$,$,$,({periods}));"));
        records.push(format!("#{}=IFCWORKTIME($,$,$,#{pattern},$,$);", work_time(shift)));
    }
    records
}

fn task(index: usize, task: &Task) -> String {
    let (number, task_time) = (instance(index), 200 + index);
    let (start, finish) = match task.planned {
        Some(Planned::Start(start)) => (Some(start), None),
        Some(Planned::Finish(finish)) => (None, Some(finish)),
        None => (None, None),
    };
    let plan = [duration_type(task.duration).into(), duration(task.duration), date_time(start), date_time(finish)];
    let progress = [
        date_time(task.status_time),
        "$".into(),
        date_time(task.actual_start),
        date_time(task.actual_finish),
        task.remaining.map_or("$".into(), duration),
        task.percent_complete.map_or("$".into(), |percent| format!("{:.2}", percent as f64 / 100.0)),
    ];
    format!(
        "#{number}=IFCTASK('t',$,$,$,$,$,$,$,$,.F.,$,#{task_time},$);\
         #{task_time}=IFCTASKTIME($,$,$,{},$,$,$,$,$,$,$,{});",
        plan.join(","),
        progress.join(",")
    )
}

fn assignment(index: usize, calendar: usize) -> String {
    let (assignment, task, calendar) = (300 + index, instance(index), calendar_instance(calendar));
    format!("#{assignment}=IFCRELASSIGNSTOCONTROL('a',$,$,$,(#{task}),$,#{calendar});")
}

fn constraint(index: usize, no_earlier_than: Moment) -> String {
    let (task, metric, association, time) = (instance(index), 600 + index, 700 + index, time(no_earlier_than));
    format!(
        "#{metric}=IFCMETRIC('m',$,.HARD.,$,$,$,$,.GREATERTHANOREQUALTO.,$,IFCDATETIME('{time}'),#5);\
         #{association}=IFCRELASSOCIATESCONSTRAINT('r',$,$,$,(#{task}),$,#{metric});"
    )
}

fn link(index: usize, link: &Link, network: &Network) -> String {
    let (sequence, lag, from, to) = (400 + index, 500 + index, instance(link.from), instance(link.to));
    let [first, second] = [link.from_finish, link.to_finish].map(|is| if is { "FINISH" } else { "START" });
    let (value, kind) = match link.lag {
        Lag::Fixed(length) => (format!("IFCDURATION({})", duration(length)), duration_type(length)),
        Lag::HalfOfPredecessor => ("IFCRATIOMEASURE(0.5)".into(), duration_type(network.tasks[link.from].duration)),
    };
    format!(
        "#{sequence}=IFCRELSEQUENCE('q',$,$,$,#{from},#{to},#{lag},.{first}_{second}.,$);\
         #{lag}=IFCLAGTIME($,$,$,{value},{kind});"
    )
}

fn duration(length: Length) -> String {
    let sign = if length.seconds < 0 { "-" } else { "" };
    let hours = length.seconds.abs() / HOUR;
    match length.unit {
        Unit::WorkingDays if hours % 24 == 0 => format!("'{sign}P{}D'", hours / 24),
        Unit::WorkingDays => format!("'{sign}P{}DT{}H'", hours / 24, hours % 24),
        Unit::WorkingHours | Unit::Elapsed => format!("'{sign}PT{hours}H'"),
    }
}

fn duration_type(length: Length) -> &'static str {
    if length.unit == Unit::Elapsed { ".ELAPSEDTIME." } else { ".WORKTIME." }
}

fn date_time(moment: Option<Moment>) -> String {
    moment.map_or("$".into(), |moment| format!("'{}'", time(moment)))
}

fn references(numbers: impl Iterator<Item = usize>) -> String {
    numbers.map(|number| format!("#{number}")).collect::<Vec<_>>().join(",")
}
