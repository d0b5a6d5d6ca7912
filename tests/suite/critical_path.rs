//! The critical path method against a computation that tries hour after hour, on random networks.
//!
//! That computation has no backward pass: it finds a float by delaying the task until something else moves.

use ifcxml::jiff::SignedDuration;
use ifcxml::jiff::civil::{DateTime, date};
use ifcxml::schedule::Schedule;

use crate::support::{Random, read, spf};

/// Hours since a Monday's midnight.
type Hour = usize;

const HORIZON: Hour = 24 * 400;
/// Late enough for a negative lag to stay after hour 0.
const START: Hour = 24 * 28 + 6;
const TASKS: usize = 9;
/// The last tasks are the parts of a summary.
const PARTS: std::ops::Range<usize> = 6..TASKS;
/// The one without a calendar.
const ALWAYS: usize = 3;

fn time(hour: Hour) -> DateTime {
    date(2027, 2, 1).at(0, 0, 0, 0) + SignedDuration::from_hours(hour as i64)
}

/// The weekdays that work, and from when to when. The last works through the night.
const SHIFTS: [(usize, &[(Hour, Hour)]); 3] = [(5, &[(8, 12), (14, 18)]), (6, &[(6, 18)]), (4, &[(22, 30)])];

#[derive(Clone, Copy)]
struct Task {
    calendar: usize,
    hours: usize,
    is_elapsed: bool,
}

#[derive(Clone, Copy)]
struct Link {
    from: usize,
    to: usize,
    from_finish: bool,
    to_finish: bool,
    lag: isize,
    is_elapsed: bool,
    is_ratio: bool,
}

struct Network {
    holidays: Vec<usize>,
    /// For each calendar and hour, how many hours were worked before it.
    worked: Vec<Vec<isize>>,
    tasks: Vec<Task>,
    links: Vec<Link>,
}

impl Network {
    fn random(random: &mut Random) -> Self {
        let holidays: Vec<_> = (0..6).map(|_| 28 + random.below(25)).collect();
        let mut worked: Vec<_> = SHIFTS.iter().map(|shift| hours_worked(shift, &holidays)).collect();
        worked.push((0..HORIZON as isize).collect());
        let mut task = || {
            let hours = random.pick(&[0, 4, 4, 8, 12, 16, 28, 40]);
            Task { calendar: random.below(4), hours, is_elapsed: hours > 0 && random.below(5) == 0 }
        };
        let tasks: Vec<_> = (0..TASKS).map(|_| task()).collect();
        let mut links = Vec::new();
        for _ in 0..11 {
            let to = 1 + random.below(TASKS - 1);
            let from = random.below(to);
            let is_ratio = random.below(6) == 0;
            links.push(Link {
                from,
                to,
                from_finish: random.below(3) > 0,
                to_finish: random.below(4) == 0,
                lag: if is_ratio { tasks[from].hours as isize / 2 } else { random.pick(&[0, 0, 0, 4, 8, 30, -2, -10]) },
                is_elapsed: if is_ratio { tasks[from].is_elapsed } else { random.below(4) == 0 },
                is_ratio,
            });
        }
        Self { holidays, worked, tasks, links }
    }

    /// Its links, with that from task 0 to the summary as one to each part.
    fn all_links(&self) -> impl Iterator<Item = Link> {
        let plain =
            Link { from: 0, to: 0, from_finish: true, to_finish: false, lag: 0, is_elapsed: false, is_ratio: false };
        self.links.iter().copied().chain(PARTS.map(move |to| Link { to, ..plain }))
    }

    /// The start and the finish of each task, if one of them may not start before an hour.
    fn dates(&self, delayed: (usize, Hour)) -> Vec<(Hour, Hour)> {
        let mut dates: Vec<(Hour, Hour)> = Vec::new();
        for (index, task) in self.tasks.iter().enumerate() {
            let worked = &self.worked[task.calendar];
            let clock = if task.is_elapsed { &self.worked[ALWAYS] } else { worked };
            let works_in = |hour: &Hour| clock[hour + 1] > clock[*hour];
            let mut start = (START..).find(works_in).unwrap().max(if delayed.0 == index { delayed.1 } else { 0 });
            let mut finish_bound = 0;
            for link in self.all_links().filter(|link| link.to == index) {
                let from = if link.from_finish { dates[link.from].1 } else { dates[link.from].0 };
                let lag_clock = if link.is_elapsed { &self.worked[ALWAYS] } else { worked };
                let bound = if link.lag == 0 { from } else { first_with(lag_clock, lag_clock[from] + link.lag) };
                let end = if link.to_finish && task.hours > 0 { &mut finish_bound } else { &mut start };
                *end = bound.max(*end);
            }
            if task.hours == 0 {
                dates.push((start, start));
                continue;
            }
            let hours = task.hours as isize;
            let start = (start..).filter(works_in).find(|&hour| clock[hour] + hours >= clock[finish_bound]).unwrap();
            dates.push((start, first_with(clock, clock[start] + hours)));
        }
        dates
    }

    /// The working hours by which a task can finish later while `holds` is true of all dates.
    ///
    /// All hours of the network are even, so an odd float is one that ends just before the next hour.
    fn float(&self, index: usize, holds: impl Fn(&[(Hour, Hour)]) -> bool) -> f64 {
        let (start, finish) = self.dates((0, 0))[index];
        let delays = (start..).map(|hour| self.dates((index, hour)));
        let latest = delays.take_while(|dates| holds(dates)).last().unwrap()[index].1;
        let worked = &self.worked[self.tasks[index].calendar];
        worked[latest].abs_diff(worked[finish]).next_multiple_of(2) as f64
    }

    fn records(&self) -> String {
        let mut records = vec![
            format!("#1=IFCWORKSCHEDULE('s',$,$,$,$,$,'{0}',$,$,$,$,'{0}',$,$);", time(START)),
            "#2=IFCTASK('whole',$,$,$,$,$,$,$,$,.F.,$,$,$);".to_owned(),
            format!("#3=IFCRELNESTS('n',$,$,$,#2,({}));", references(PARTS.map(|part| 100 + part))),
            format!("#4=IFCRELASSIGNSTOCONTROL('a',$,$,$,({},#2),$,#1);", references(100..100 + PARTS.start)),
            "#5=IFCRELSEQUENCE('q',$,$,$,#100,#2,$,.FINISH_START.,$);".to_owned(),
        ];
        for (index, day) in self.holidays.iter().enumerate() {
            records.push(format!("#{}=IFCWORKTIME($,$,$,$,'{1}','{1}');", 10 + index, time(day * 24).date()));
        }
        for (index, (days, periods)) in SHIFTS.iter().enumerate() {
            let at = 20 + 10 * index;
            for (offset, (from, to)) in periods.iter().enumerate() {
                records.push(format!("#{}=IFCTIMEPERIOD('{from:02}:00:00','{:02}:00:00');", at + 3 + offset, to % 24));
            }
            let days = (1..=*days).map(|day| day.to_string()).collect::<Vec<_>>().join(",");
            let periods = references(at + 3..at + 3 + periods.len());
            records.push(format!("#{}=IFCRECURRENCEPATTERN(.WEEKLY.,$,({days}),$,$,$,$,({periods}));", at + 2));
            records.push(format!("#{}=IFCWORKTIME($,$,$,#{},$,$);", at + 1, at + 2));
            records.push(format!("#{at}=IFCWORKCALENDAR('c',$,'c',$,$,$,(#{}),({}),$);", at + 1, references(10..16)));
        }
        records.extend(self.tasks.iter().enumerate().map(|(index, task)| task.records(index)));
        records.extend(self.links.iter().enumerate().map(|(index, link)| link.records(index)));
        records.join("\n")
    }
}

impl Task {
    fn records(&self, index: usize) -> String {
        let (task, time, assignment) = (100 + index, 200 + index, 300 + index);
        let (kind, hours, unset) = (duration_type(self.is_elapsed), self.hours, ",$".repeat(15));
        let mut records = format!(
            "#{task}=IFCTASK('t',$,$,$,$,$,$,$,$,.F.,$,#{time},$);#{time}=IFCTASKTIME($,$,$,{kind},'PT{hours}H'{unset});"
        );
        if self.calendar != ALWAYS {
            let calendar = 20 + 10 * self.calendar;
            records += &format!("#{assignment}=IFCRELASSIGNSTOCONTROL('a',$,$,$,(#{task}),$,#{calendar});");
        }
        records
    }
}

impl Link {
    fn records(&self, index: usize) -> String {
        let (sequence, lag) = (400 + index, 500 + index);
        let [first, second] = [self.from_finish, self.to_finish].map(|is| if is { "FINISH" } else { "START" });
        let sign = if self.lag < 0 { "-" } else { "" };
        let value = if self.is_ratio {
            "IFCRATIOMEASURE(0.5)".into()
        } else {
            format!("IFCDURATION('{sign}PT{}H')", self.lag.abs())
        };
        let (from, to, kind) = (100 + self.from, 100 + self.to, duration_type(self.is_elapsed));
        format!(
            "#{sequence}=IFCRELSEQUENCE('q',$,$,$,#{from},#{to},#{lag},.{first}_{second}.,$);\
             #{lag}=IFCLAGTIME($,$,$,{value},{kind});"
        )
    }
}

fn duration_type(is_elapsed: bool) -> &'static str {
    if is_elapsed { ".ELAPSEDTIME." } else { ".WORKTIME." }
}

fn references(numbers: impl Iterator<Item = usize>) -> String {
    numbers.map(|number| format!("#{number}")).collect::<Vec<_>>().join(",")
}

fn hours_worked(&(days, periods): &(usize, &[(Hour, Hour)]), holidays: &[usize]) -> Vec<isize> {
    let mut works = vec![false; HORIZON + 24];
    for day in (0..HORIZON / 24).filter(|day| day % 7 < days && !holidays.contains(day)) {
        periods.iter().for_each(|(from, to)| works[day * 24 + from..day * 24 + to].fill(true));
    }
    let mut worked = vec![0];
    for hour in 0..HORIZON {
        worked.push(worked[hour] + isize::from(works[hour]));
    }
    worked
}

/// The first hour before which so many were worked.
fn first_with(worked: &[isize], hours: isize) -> Hour {
    worked.partition_point(|&before| before < hours)
}

#[test]
fn dates_and_floats_are_those_found_hour_by_hour() {
    for seed in 0..400 {
        let network = Network::random(&mut Random(seed));
        let mut schedule = Schedule::of(&read(spf(&network.records()))).unwrap();
        schedule.recalculate().unwrap();
        let task = |number: usize| schedule.tasks().find(|task| task.instance == number as u64).unwrap();
        let early = network.dates((0, 0));
        let end = |dates: &[(Hour, Hour)]| dates.iter().map(|dates| dates.1).max();
        for (index, &(start, finish)) in early.iter().enumerate() {
            let (found, context) = (task(100 + index), format!("seed {seed}, task {index}\n{}", network.records()));
            assert_eq!((found.early_start, found.early_finish), (Some(time(start)), Some(time(finish))), "{context}");
            let total = network.float(index, |dates| end(dates) == end(&early));
            let others_stay = |dates: &[_]| (0..TASKS).all(|other| other == index || dates[other] == early[other]);
            let free = network.float(index, |dates| end(dates) == end(&early) && others_stay(dates));
            assert_eq!((found.total_float_hours, found.free_float_hours), (Some(total), Some(free)), "{context}");
            assert_eq!(found.is_critical, Some(total == 0.0), "{context}");

            let worked = &network.worked[network.tasks[index].calendar];
            let late_finish = found.late_finish.unwrap().duration_since(time(0)).as_hours() as usize;
            assert_eq!((worked[late_finish] - worked[finish]) as f64, total, "{context}");
        }
        assert_eq!(task(2).early_start, early[PARTS].iter().map(|dates| time(dates.0)).min());
        assert_eq!(task(2).early_finish, end(&early[PARTS]).map(time));
    }
}
