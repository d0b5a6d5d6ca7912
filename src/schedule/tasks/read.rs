//! Takes the dates, durations, lags and calendars of a network from its model.

use std::sync::Arc;

use foldhash::HashMap;
use jiff::civil::DateTime;

use super::network::{self, End, INSTANCE_STEPS, Network, Step};
use super::table::brief;
use super::timeline::{HOUR, Length, Timelines, date_time, moment};
use super::{Lag, Link, Predecessor, Row, Schedule, Task};
use crate::budget::{Budget, heap_bytes};
use crate::error::Result;
use crate::lexical;
use crate::model::{Instance, Model, ValueRef};
use crate::schedule::calendar_reader::CalendarReader;
use crate::schedule::day_hours::{Inquiry, Side};
use crate::schedule::output::written_bytes;
use crate::schedule::relations::{across, only_calendar_of, parents_of};
use crate::warning::{Place, WarningKind, Warnings};

/// A row, its two steps and its stored floats.
const ROW_BYTES: usize = size_of::<Row>() + 2 * size_of::<Step>() + size_of::<(usize, [Option<Length>; 2])>();

/// Once the budget has refused, what it reads lacks its texts.
struct Reader<'a> {
    schedule: Schedule,
    calendar_reader: CalendarReader,
    /// None for a calendar that cannot be followed.
    calendars: HashMap<Instance<'a>, Option<usize>>,
    /// The tasks whose floats are stored in working days or weeks, which take a calendar to count.
    floats: Vec<(usize, [Option<Length>; 2])>,
}

pub(super) fn schedule<'a>(model: &'a Model, network: &Network<'a>, budget: Arc<Budget>) -> Result<Schedule> {
    let link_bytes = size_of::<Link>() + heap_bytes(size_of::<Predecessor>());
    budget.spend(network.nodes.len() * ROW_BYTES + network.links.len() * link_bytes)?;
    let schedule = Schedule {
        rows: Vec::with_capacity(network.nodes.len()),
        links: Vec::with_capacity(network.links.len()),
        calendars: Vec::new(),
        steps: Vec::new(),
        obstacle: None,
        is_recalculated: false,
        warnings: Warnings::default(),
        budget: Arc::clone(&budget),
    };
    let calendar_reader = CalendarReader::new(Arc::clone(&budget));
    let mut reader = Reader { schedule, calendar_reader, calendars: HashMap::default(), floats: Vec::new() };
    match network.order() {
        Ok(steps) => reader.schedule.steps = steps,
        Err(_) => network.cycles().into_iter().for_each(|(task, message)| reader.obstacle(task.place(), message)),
    }
    let mut link_counts = vec![0; network.nodes.len()];
    network.links.iter().for_each(|link| link_counts[link.to.0] += 1);
    for (index, node) in network.nodes.iter().enumerate() {
        reader.add_row(node, node.end > index + 1);
        reader.schedule.rows[index].task.predecessors.reserve_exact(link_counts[index]);
        budget.work(INSTANCE_STEPS)?;
    }
    for link in &network.links {
        reader.add_link(link, model.at(link.sequence));
        budget.work(INSTANCE_STEPS)?;
    }
    for sequence in &network.outside {
        let message = || "one of its ends is no task of this schedule; it was left out".to_owned();
        reader.schedule.warnings.add(WarningKind::LeftOut, sequence.place(), message);
    }
    reader.count_floats()?;
    reader.span_summaries();
    Ok(reader.schedule)
}

/// Pays for the copy of a text. Everything may share it, and a table writes every copy, so its bytes are work too.
fn pay_for(text: &str, budget: &Budget) -> Result<()> {
    budget.outcome()?;
    budget.work(written_bytes(text))?;
    budget.spend(heap_bytes(text.len()))
}

fn copied(text: &str, budget: &Budget) -> Option<String> {
    pay_for(text, budget).ok().map(|()| text.to_owned())
}

/// Some programs write an empty string for no value.
fn owned(holder: Instance<'_>, name: &str, budget: &Budget) -> Option<String> {
    copied(holder.text(name)?, budget).filter(|text| !text.trim().is_empty())
}

impl Schedule {
    /// Gives each task the names of its schedule and its calendar, and the GlobalId of its parent.
    pub(crate) fn with_surroundings(mut self) -> Result<Self> {
        for index in 0..self.rows.len() {
            let row = &self.rows[index];
            let around = row.parent.map(|parent| &self.rows[parent]);
            let schedule = around.and_then(|around| {
                if around.is_task { around.task.schedule.as_deref() } else { around.task.name.as_deref() }
            });
            let parent = around.filter(|around| around.is_task).and_then(|around| around.task.global_id.as_deref());
            let calendar = row.calendar.and_then(|index| self.calendars[index].name());
            let copies = [schedule, parent, calendar].map(|text| copied(text?, &self.budget));
            self.budget.outcome()?;
            let task = &mut self.rows[index].task;
            [task.schedule, task.parent, task.calendar] = copies;
        }
        Ok(self)
    }
}

fn is_elapsed(holder: Instance<'_>) -> bool {
    holder.text("DurationType") == Some("ELAPSEDTIME")
}

impl<'a> Reader<'a> {
    /// The schedule can be shown in spite of this, but not worked out.
    fn obstacle(&mut self, place: Place, message: String) {
        self.schedule.warnings.add(WarningKind::LeftOut, place, || message.clone());
        self.schedule.obstacle.get_or_insert((place, message));
    }

    /// `None` if it is unset or cannot be read. What a recalculation starts from is an obstacle then.
    fn parsed<T>(
        &mut self,
        holder: Instance<'a>,
        name: &'static str,
        form: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Option<T> {
        const INPUTS: [&str; 5] = ["StartTime", "ActualStart", "ActualFinish", "ScheduleDuration", "LagValue"];
        let value = holder.get(name).filter(ValueRef::is_set)?;
        self.schedule.budget.work(value.as_str().map_or(0, str::len)).ok()?;
        let text = value.as_str().map(str::trim);
        if text == Some("") {
            return None;
        }
        let parsed = text.and_then(parse);
        if parsed.is_none() {
            let spelling = value.to_string();
            self.schedule.budget.work(spelling.len()).ok()?;
            let (place, message) = (holder.place().attribute(name), lexical::refusal(&spelling, form).to_string());
            if INPUTS.contains(&name) {
                self.obstacle(place, message);
            } else {
                self.schedule.warnings.add(WarningKind::LeftOut, place, || format!("{message}; it was left out"));
            }
        }
        parsed
    }

    fn date(&mut self, holder: Instance<'a>, name: &'static str) -> Option<DateTime> {
        let parse =
            |text: &str| lexical::date_time(text).map(|(time, _)| time).or_else(|| Some(lexical::date(text)?.into()));
        self.parsed(holder, name, lexical::DATE_TIME_FORM, parse).map(|time| date_time(moment(time)))
    }

    fn length(&mut self, holder: Instance<'a>, name: &'static str) -> Option<Length> {
        self.parsed(holder, name, lexical::DURATION_FORM, |text| Length::parse(text, is_elapsed(holder)))
    }

    fn calendar_of(&mut self, instance: Instance<'a>) -> Option<usize> {
        let calendar =
            only_calendar_of(instance).map_err(|error| self.obstacle(Place::default(), error.to_string())).ok()??;
        if let Some(known) = self.calendars.get(&calendar) {
            return *known;
        }
        let read = self.calendar_reader.read(calendar);
        let read = read.map_err(|error| self.obstacle(Place::default(), error.to_string())).ok();
        let index = read.as_ref().map(|_| self.schedule.calendars.len());
        self.schedule.calendars.extend(read);
        self.calendars.insert(calendar, index);
        index
    }

    fn add_row(&mut self, node: &network::Node<'a>, has_parts: bool) {
        let instance = node.instance;
        let own_calendar = self.calendar_of(instance);
        let around = node.parent.map(|parent| &self.schedule.rows[parent]);
        let calendar = own_calendar.or(around.and_then(|around| around.calendar));
        let inputs = across(instance, "OperatesOn", "RelatedObjects").filter(|object| object.is_a("IfcProduct"));
        let products = across(instance, "HasAssignments", "RelatingProduct").chain(inputs);
        let budget = &*self.schedule.budget;
        let product_name = |product: Instance<'_>| {
            budget.spend(2 * size_of::<String>()).ok()?;
            owned(product, "Name", budget).or_else(|| copied(&product.to_string(), budget))
        };
        let task = Task {
            instance: instance.id().0,
            entity: instance.definition().name,
            global_id: owned(instance, "GlobalId", budget),
            identification: owned(instance, "Identification", budget),
            name: owned(instance, "Name", budget),
            depth: node.depth,
            is_summary: has_parts,
            is_milestone: instance.is_a("IfcEvent")
                || instance.get("IsMilestone").and_then(|flag| flag.as_bool()) == Some(true),
            products: products.map_while(product_name).collect(),
            ..Task::default()
        };
        let shown_in = around.map(|around| around.task.id());
        if let Some(other) = parents_of(instance).find(|whole| whole.is_a("IfcProcess") && Some(whole.id()) != shown_in)
        {
            let message = || format!("it cannot also be shown as a part of {other}; that was left out");
            self.schedule.warnings.add(WarningKind::LeftOut, instance.place(), message);
        }
        let is_task = instance.is_a("IfcProcess");
        let mut row = Row { task, is_task, place: instance.place(), parent: node.parent, calendar, length: None };
        if !is_task {
            row.task.schedule_start = self.date(instance, "StartTime");
            row.task.schedule_finish = self.date(instance, "FinishTime");
        } else if let Some(time) = instance.follow("TaskTime") {
            self.add_times(&mut row, time);
        }
        row.task.start = row.task.schedule_start.or(row.task.early_start);
        row.task.finish = row.task.schedule_finish.or(row.task.early_finish);
        self.schedule.rows.push(row);
    }

    fn add_times(&mut self, row: &mut Row, time: Instance<'a>) {
        let task = &mut row.task;
        for (date, name) in [
            (&mut task.schedule_start, "ScheduleStart"),
            (&mut task.schedule_finish, "ScheduleFinish"),
            (&mut task.early_start, "EarlyStart"),
            (&mut task.early_finish, "EarlyFinish"),
            (&mut task.late_start, "LateStart"),
            (&mut task.late_finish, "LateFinish"),
            (&mut task.actual_start, "ActualStart"),
            (&mut task.actual_finish, "ActualFinish"),
        ] {
            *date = self.date(time, name);
        }
        if task.actual_finish.is_some() && task.actual_finish < task.actual_start {
            self.obstacle(time.place().attribute("ActualFinish"), "it is before ActualStart".to_owned());
        }
        task.duration = owned(time, "ScheduleDuration", &self.schedule.budget);
        task.completion = time.get("Completion").and_then(|ratio| ratio.as_f64());
        task.is_critical = time.get("IsCritical").and_then(|flag| flag.as_bool());
        row.length = self.length(time, "ScheduleDuration");
        if row.length.is_some_and(Length::is_negative) {
            self.obstacle(
                time.place().attribute("ScheduleDuration"),
                "a task cannot take less than no time".to_owned(),
            );
        }
        if time.is_a("IfcTaskTimeRecurring") {
            let message = || "only the first occurrence of a recurring task is shown".to_owned();
            self.schedule.warnings.add(WarningKind::LeftOut, time.place().attribute("Recurrence"), message);
        }
        let floats = ["TotalFloat", "FreeFloat"].map(|name| self.length(time, name));
        self.floats.extend(floats.iter().any(Option::is_some).then_some((self.schedule.rows.len(), floats)));
    }

    fn add_link(&mut self, link: &network::Link, sequence: Instance<'a>) {
        let mut lag = Lag::Fixed(Length::ZERO);
        if let Some(time) = sequence.follow("TimeLag") {
            lag = match time.get("LagValue").and_then(|value| value.as_f64()) {
                Some(share) => Lag::Ratio { share, is_elapsed: is_elapsed(time) },
                None => Lag::Fixed(self.length(time, "LagValue").unwrap_or(Length::ZERO)),
            };
        } else if sequence.get("TimeLag").is_some_and(|lag| lag.is_set()) {
            self.obstacle(sequence.place().attribute("TimeLag"), "it is no IfcLagTime".to_owned());
        }
        let earlier = &self.schedule.rows[link.from.0].task;
        let predecessor = Predecessor {
            global_id: earlier.global_id.clone(),
            label: earlier.identification.clone().unwrap_or_else(|| earlier.title()),
            kind: match (link.from.1, link.to.1) {
                (End::Finish, End::Start) => "FS",
                (End::Start, End::Start) => "SS",
                (End::Finish, End::Finish) => "FF",
                (End::Start, End::Finish) => "SF",
            },
            lag: match lag {
                Lag::Fixed(Length::ZERO) => None,
                Lag::Fixed(length) if length.is_negative() => Some(format!("-{}", brief(length.negated()))),
                Lag::Fixed(length) => Some(format!("+{}", brief(length))),
                Lag::Ratio { share, .. } => Some(format!("{:+}%", (share * 1e4).round() / 100.0)),
            },
        };
        let texts = [Some(&predecessor.label), predecessor.global_id.as_ref(), predecessor.lag.as_ref()];
        if texts.into_iter().flatten().any(|text| pay_for(text, &self.schedule.budget).is_err()) {
            return;
        }
        self.schedule.rows[link.to.0].task.predecessors.push(predecessor);
        self.schedule.links.push(Link { from: link.from, to: link.to, lag });
    }

    /// Gives the stored floats in working hours, and a finish to a task that has only a start and a duration.
    fn count_floats(&mut self) -> Result<()> {
        let Schedule { rows, calendars, budget, .. } = &mut self.schedule;
        let inquiry = Inquiry::within(budget);
        let mut timelines = Timelines::new(calendars, &inquiry)?;
        for row in rows.iter_mut().filter(|row| row.task.finish.is_none()) {
            inquiry.budget.work(INSTANCE_STEPS)?;
            let timeline = timelines.of(row.calendar);
            let finish = row.task.start.zip(row.length).and_then(|(start, length)| match length {
                Length::ZERO => Some(moment(start)),
                _ => timeline.shifted(moment(start), length, Side::Earliest),
            });
            row.task.finish = finish.map(date_time);
        }
        for &(index, floats) in &self.floats {
            inquiry.budget.work(INSTANCE_STEPS)?;
            let row = &mut rows[index];
            let timeline = timelines.of(row.calendar);
            let from = row.task.early_finish.or(row.task.finish).map(moment);
            [row.task.total_float_hours, row.task.free_float_hours] = floats.map(|float| {
                let seconds = match float? {
                    Length::Work(seconds) => seconds,
                    length => {
                        timeline.shifted(from?, length, Side::Earliest).and_then(|to| timeline.between(from?, to))?
                    }
                };
                Some(seconds as f64 / HOUR as f64)
            });
        }
        inquiry.budget.outcome()
    }

    /// What has parts and no dates of its own spans theirs.
    fn span_summaries(&mut self) {
        let rows = &mut self.schedule.rows;
        let mut spans: Vec<(Option<DateTime>, Option<DateTime>)> = vec![(None, None); rows.len()];
        for index in (0..rows.len()).rev() {
            let Row { task, parent, .. } = &mut rows[index];
            task.start = task.start.or(spans[index].0);
            task.finish = task.finish.or(spans[index].1);
            if let Some((start, finish)) = parent.map(|parent| &mut spans[parent]) {
                *start = start.iter().copied().chain(task.start).min();
                *finish = (*finish).max(task.finish);
            }
        }
    }
}
