//! Takes the dates, durations, lags and calendars of a network from its model.

use std::sync::Arc;

use foldhash::HashMap;
use jiff::civil::DateTime;

use super::constraints::Constraints;
use super::durations::Spelling;
use super::lengths::{RowSpellings, Spellings};
use super::network::{self, End, INSTANCE_STEPS, Network, Step, is_baseline};
use super::table::brief;
use super::timeline::{Length, moment, parse_date};
use super::{DurationReading, Lag, Link, Predecessor, Row, Schedule, ScheduleBuilder, Task, only_calendar};
use crate::budget::{Budget, heap_bytes};
use crate::error::Result;
use crate::lexical;
use crate::model::{Instance, Model, ValueRef};
use crate::schedule::calendar_reader::CalendarReader;
use crate::schedule::output::written_bytes;
use crate::schedule::relations::{across, only_calendar_of, parents_of};
use crate::warning::{Place, WarningKind, Warnings};

/// A row, its two steps and the spellings of its durations.
const ROW_BYTES: usize = size_of::<Row>() + 2 * size_of::<Step>() + size_of::<RowSpellings>();

/// Once the budget has refused, what it reads lacks its texts.
struct Reader<'a> {
    schedule: Schedule,
    calendar_reader: CalendarReader,
    /// None for a calendar that cannot be followed.
    calendars: HashMap<Instance<'a>, Option<usize>>,
    constraints: Constraints<'a>,
    spellings: Spellings,
}

pub(super) fn schedule<'a>(
    model: &'a Model,
    network: &Network<'a>,
    options: &ScheduleBuilder,
    budget: Arc<Budget>,
) -> Result<Schedule> {
    let link_bytes = size_of::<Link>() + size_of::<Option<Spelling>>() + heap_bytes(size_of::<Predecessor>());
    budget.spend(network.nodes.len() * ROW_BYTES + network.links.len() * link_bytes)?;
    let schedule = Schedule {
        rows: Vec::with_capacity(network.nodes.len()),
        links: Vec::with_capacity(network.links.len()),
        calendars: Vec::new(),
        steps: Vec::new(),
        obstacle: None,
        options: options.clone(),
        is_recalculated: false,
        warnings: Warnings::default(),
        unapplied_constraints: Warnings::default(),
        budget: Arc::clone(&budget),
    };
    let calendar_reader = CalendarReader::new(Arc::clone(&budget));
    let spellings =
        Spellings { rows: Vec::with_capacity(network.nodes.len()), lags: Vec::with_capacity(network.links.len()) };
    let (calendars, constraints) = Default::default();
    let mut reader = Reader { schedule, calendar_reader, calendars, constraints, spellings };
    match network.order() {
        Ok(steps) => reader.schedule.steps = steps,
        Err(_) => network.cycles().into_iter().for_each(|(task, message)| reader.obstacle(task.place(), message)),
    }
    let mut link_counts = vec![0; network.nodes.len()];
    network.links.iter().for_each(|link| link_counts[link.to.0] += 1);
    for (index, node) in network.nodes.iter().enumerate() {
        reader.add_row(node, node.end > index + 1)?;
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
    if !options.assigned_calendars_only {
        reader.lend_only_calendar(model);
    }
    let Reader { mut schedule, constraints, spellings, .. } = reader;
    schedule.unapplied_constraints = constraints.unapplied;
    schedule.set_lengths(&spellings)?;
    schedule.name_predecessors()?;
    schedule.span_summaries();
    Ok(schedule)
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
        const INPUTS: [&str; 7] =
            ["StartTime", "ActualStart", "ActualFinish", "StatusTime", "ScheduleDuration", "RemainingTime", "LagValue"];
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
        self.parsed(holder, name, lexical::DATE_TIME_FORM, parse_date)
    }

    fn spelling(&mut self, holder: Instance<'a>, name: &'static str) -> Option<Spelling> {
        self.parsed(holder, name, lexical::DURATION_FORM, |text| Spelling::parse(text, is_elapsed(holder)))
    }

    /// Of work that a task has to do.
    fn duration(&mut self, time: Instance<'a>, name: &'static str) -> Option<Spelling> {
        let spelling = self.spelling(time, name)?;
        if spelling.read_as(DurationReading::Hours).is_negative() {
            self.obstacle(time.place().attribute(name), "a task cannot take less than no time".to_owned());
        }
        Some(spelling)
    }

    /// Some programs write one calendar for the project, and assign it to nothing.
    fn lend_only_calendar(&mut self, model: &'a Model) {
        if !only_calendar::is_wanted(&self.schedule.rows, &self.spellings.rows) {
            return;
        }
        let with_hours = model.by_type("IfcWorkCalendar").filter(|&one| !self.calendar_reader.only_lends_days_off(one));
        let [only] = with_hours.take(2).collect::<Vec<_>>()[..] else { return };
        // Its faults are no obstacle, since no task asked for it.
        let Ok(index) = self.index_of(only) else { return };
        self.schedule.rows.iter_mut().for_each(|row| row.calendar = row.calendar.or(index));
        if index.is_some() {
            self.schedule.warnings.add_about(WarningKind::StandIn, only.place(), "only calendar", || {
                "it is the only calendar, and was used for the tasks that have none; --assigned-calendars-only prevents that"
                    .to_owned()
            });
        }
    }

    fn calendar_of(&mut self, instance: Instance<'a>) -> Option<usize> {
        let calendar =
            only_calendar_of(instance).map_err(|error| self.obstacle(Place::default(), error.to_string())).ok()??;
        self.index_of(calendar).map_err(|error| self.obstacle(Place::default(), error.to_string())).ok()?
    }

    /// A calendar that cannot be followed is an error the first time, and then None.
    fn index_of(&mut self, calendar: Instance<'a>) -> Result<Option<usize>> {
        if let Some(known) = self.calendars.get(&calendar) {
            return Ok(*known);
        }
        self.calendars.insert(calendar, None);
        self.schedule.calendars.push(self.calendar_reader.read(calendar)?);
        let index = Some(self.schedule.calendars.len() - 1);
        self.calendars.insert(calendar, index);
        Ok(index)
    }

    fn add_row(&mut self, node: &network::Node<'a>, has_parts: bool) -> Result<()> {
        let instance = node.instance;
        let mut own_earliest_start = self.constraints.earliest_start(instance, &self.schedule.budget)?;
        // A schedule that was asked for by name is still in its plan.
        if let Some(plan) = parents_of(instance).next().filter(|_| node.parent.is_none()) {
            own_earliest_start = own_earliest_start.max(self.constraints.earliest_start(plan, &self.schedule.budget)?);
        }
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
        let is_named = self.schedule.options.name.is_some() && node.parent.is_none();
        let mut row = Row {
            task,
            is_task: instance.is_a("IfcProcess"),
            place: instance.place(),
            parent: node.parent,
            control: around.and_then(|around| if around.is_task { around.control } else { node.parent }),
            is_in_baseline: is_baseline(instance) && !is_named || around.is_some_and(|around| around.is_in_baseline),
            calendar,
            starts_no_earlier: own_earliest_start.max(around.and_then(|around| around.starts_no_earlier)),
            ..Row::default()
        };
        let mut spellings = RowSpellings::default();
        if !row.is_task {
            self.add_dates_of_control(&mut row, instance);
        } else if let Some(time) = instance.follow("TaskTime") {
            spellings = self.add_times(&mut row, time);
        }
        row.task.start = row.task.schedule_start.or(row.task.early_start);
        row.task.finish = row.task.schedule_finish.or(row.task.early_finish);
        self.schedule.rows.push(row);
        self.spellings.rows.push(spellings);
        Ok(())
    }

    fn add_dates_of_control(&mut self, row: &mut Row, control: Instance<'a>) {
        row.task.schedule_start = self.date(control, "StartTime");
        row.task.schedule_finish = self.date(control, "FinishTime");
        let exact = |name| Some(lexical::date_time(control.text(name)?.trim())?.0);
        let is_same_moment = |(start, created): (DateTime, DateTime)| {
            start.duration_since(created).abs() <= jiff::SignedDuration::from_secs(1)
        };
        row.starts_when_created = exact("StartTime").zip(exact("CreationDate")).is_some_and(is_same_moment);
    }

    fn add_times(&mut self, row: &mut Row, time: Instance<'a>) -> RowSpellings {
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
        row.status_time = self.date(time, "StatusTime").map(moment);
        if time.is_a("IfcTaskTimeRecurring") {
            let message = || "only the first occurrence of a recurring task is shown".to_owned();
            self.schedule.warnings.add(WarningKind::LeftOut, time.place().attribute("Recurrence"), message);
        }
        RowSpellings {
            duration: self.duration(time, "ScheduleDuration"),
            remaining_time: self.duration(time, "RemainingTime"),
            total_float: self.spelling(time, "TotalFloat"),
            free_float: self.spelling(time, "FreeFloat"),
        }
    }

    fn add_link(&mut self, link: &network::Link, sequence: Instance<'a>) {
        let (mut lag, mut spelling) = (Lag::Fixed(Length::ZERO), None);
        if let Some(time) = sequence.follow("TimeLag") {
            match time.get("LagValue").and_then(|value| value.as_f64()) {
                Some(share) => lag = Lag::Ratio { share, is_elapsed: is_elapsed(time) },
                None => spelling = self.spelling(time, "LagValue"),
            }
        } else if sequence.get("TimeLag").is_some_and(|lag| lag.is_set()) {
            self.obstacle(sequence.place().attribute("TimeLag"), "it is no IfcLagTime".to_owned());
        }
        self.schedule.links.push(Link { from: link.from, to: link.to, lag });
        self.spellings.lags.push(spelling);
    }
}

impl Schedule {
    fn name_predecessors(&mut self) -> Result<()> {
        for link in &self.links {
            let earlier = &self.rows[link.from.0].task;
            let predecessor = Predecessor {
                global_id: earlier.global_id.clone(),
                label: earlier.identification.clone().unwrap_or_else(|| earlier.title()),
                kind: match (link.from.1, link.to.1) {
                    (End::Finish, End::Start) => "FS",
                    (End::Start, End::Start) => "SS",
                    (End::Finish, End::Finish) => "FF",
                    (End::Start, End::Finish) => "SF",
                },
                lag: match link.lag {
                    Lag::Fixed(Length::ZERO) => None,
                    Lag::Fixed(length) if length.is_negative() => Some(format!("-{}", brief(length.negated()))),
                    Lag::Fixed(length) => Some(format!("+{}", brief(length))),
                    Lag::Ratio { share, .. } => Some(format!("{:+}%", (share * 1e4).round() / 100.0)),
                },
            };
            let texts = [Some(&predecessor.label), predecessor.global_id.as_ref(), predecessor.lag.as_ref()];
            texts.into_iter().flatten().try_for_each(|text| pay_for(text, &self.budget))?;
            self.rows[link.to.0].task.predecessors.push(predecessor);
        }
        Ok(())
    }

    /// What has parts and no dates of its own spans theirs.
    fn span_summaries(&mut self) {
        let rows = &mut self.rows;
        let mut spans: Vec<(Option<DateTime>, Option<DateTime>)> = vec![(None, None); rows.len()];
        let mut last_stored_finishes = vec![None; rows.len()];
        for index in (0..rows.len()).rev() {
            let row = &mut rows[index];
            row.stored_finish = row.task.finish;
            row.task.start = row.task.start.or(spans[index].0);
            row.task.finish = row.task.finish.or(spans[index].1);
            if let Some((start, finish)) = row.parent.map(|parent| &mut spans[parent]) {
                *start = start.iter().copied().chain(row.task.start).min();
                *finish = (*finish).max(row.task.finish);
            }
            match row.control.filter(|_| row.is_task) {
                Some(control) => last_stored_finishes[control] = row.stored_finish.max(last_stored_finishes[control]),
                None => row.stored_finish = row.stored_finish.or(last_stored_finishes[index]),
            }
        }
    }
}
