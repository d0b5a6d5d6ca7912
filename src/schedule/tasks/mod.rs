//! When the work happens: a model's tasks with their dates, as stored or by the critical path method.
//!
//! `builder` finds the `network` of tasks, and `read` makes rows and links of it, with `constraints`, `durations` and
//! `lengths`. `critical_path` works out their dates on a `timeline`, and `store` puts those into the model. `table`,
//! `summary` and `gantt` show them.

mod builder;
mod constraints;
mod critical_path;
mod driving;
mod durations;
mod gantt;
mod known_days;
mod lag;
mod lengths;
mod network;
mod only_calendar;
mod read;
mod store;
mod summary;
mod table;
mod time_axis;
mod timeline;

use std::fmt;
use std::sync::Arc;

use jiff::civil::DateTime;
use serde::Serialize;

pub use self::builder::ScheduleBuilder;
pub use self::durations::DurationReading;
use self::lag::Lag;
pub(crate) use self::network::Network;
use self::network::{End, Step};
#[cfg(feature = "cli")]
pub(crate) use self::timeline::parse_date;
use self::timeline::{Length, Moment};
use super::Calendar;
use crate::budget::Budget;
use crate::error::Result;
use crate::id::InstanceId;
use crate::model::Model;
use crate::text::printable;
use crate::warning::{Place, Warnings};

/// A model's plans, schedules and tasks in their nesting order, with their dates.
///
/// It displays as a table of 80 columns, and serializes as `{"tasks": [...]}`. It keeps its model's
/// [limits](Model::limits) and [cancellation](Model::cancel_when), which every method that can fail honours.
///
/// ```
/// let model = ifcxml::Model::open("fixtures/footbridge-schedule.ifc")?;
/// let mut schedule = ifcxml::schedule::Schedule::of(&model)?;
/// schedule.recalculate()?;
/// let critical: Vec<_> = schedule.tasks().filter(|task| task.is_critical == Some(true) && !task.is_summary).collect();
/// assert_eq!(critical[0].name.as_deref(), Some("Cure concrete"));
/// # Ok::<(), ifcxml::Error>(())
/// ```
#[derive(Debug)]
pub struct Schedule {
    rows: Vec<Row>,
    links: Vec<Link>,
    calendars: Vec<Calendar>,
    /// In which the critical path method can take them.
    steps: Vec<Step>,
    /// Why the dates cannot be worked out, if they cannot.
    obstacle: Option<(Place, String)>,
    options: ScheduleBuilder,
    is_recalculated: bool,
    warnings: Warnings,
    /// They become warnings with a recalculation.
    unapplied_constraints: Warnings,
    /// What it holds has been spent. A later operation works on a clone.
    budget: Arc<Budget>,
}

/// A plan, a schedule or a task.
#[derive(Debug, Default)]
struct Row {
    task: Task,
    is_task: bool,
    place: Place,
    parent: Option<usize>,
    /// The nearest plan or schedule around it.
    control: Option<usize>,
    /// Whether it is, or is in, a baseline that was not asked for by name.
    is_in_baseline: bool,
    /// Whether its StartTime is the moment of its CreationDate.
    starts_when_created: bool,
    /// An index into the calendars.
    calendar: Option<usize>,
    reading: DurationReading,
    length: Option<Length>,
    remaining_time: Option<Length>,
    status_time: Option<Moment>,
    /// By its own constraints, and those of its wholes.
    starts_no_earlier: Option<Moment>,
    /// Its own or, for a schedule without a FinishTime, the last of its tasks'.
    stored_finish: Option<DateTime>,
    /// After a recalculation: what that took for the StartTime.
    start_of_schedule: Option<Moment>,
    /// After a recalculation: where durations are written in day fractions.
    floats_in_days: Option<ByFloat<f64>>,
}

impl Row {
    fn is_leaf(&self) -> bool {
        self.is_task && !self.task.is_summary
    }
}

#[derive(Clone, Copy, Debug)]
struct Link {
    from: (usize, End),
    to: (usize, End),
    lag: Lag,
}

/// One value for the total float, which leaves the schedule's end where it is, and one for the free float, which
/// leaves every other task where it is.
#[derive(Clone, Copy, Debug)]
struct ByFloat<T> {
    total: T,
    free: T,
}

impl<T: Copy> ByFloat<T> {
    fn both(value: T) -> Self {
        Self { total: value, free: value }
    }
}

/// One task of a [`Schedule`]. What is unknown is `None`. Times are those of the site's clock, to the second.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Task {
    /// Its number in the model.
    pub instance: u64,
    /// `IfcTask`, or another kind of process.
    pub entity: &'static str,
    /// Its GlobalId.
    pub global_id: Option<String>,
    /// Its Identification, such as a code in a work breakdown.
    pub identification: Option<String>,
    /// Its name.
    pub name: Option<String>,
    /// The name of the schedule or plan that it is in.
    pub schedule: Option<String>,
    /// The GlobalId of the task that it is part of.
    pub parent: Option<String>,
    /// How many plans, schedules and tasks are around it.
    pub depth: usize,
    /// Whether it has parts.
    pub is_summary: bool,
    /// Whether it is marked as a milestone.
    pub is_milestone: bool,
    /// The start that is shown: the scheduled one, or else the early one, which it always is after a recalculation.
    pub start: Option<DateTime>,
    /// The finish that is shown, chosen as the start is.
    pub finish: Option<DateTime>,
    /// When it is planned to start.
    pub schedule_start: Option<DateTime>,
    /// When it is planned to finish.
    pub schedule_finish: Option<DateTime>,
    /// When it can start at the earliest.
    pub early_start: Option<DateTime>,
    /// When it can finish at the earliest.
    pub early_finish: Option<DateTime>,
    /// When it must start at the latest.
    pub late_start: Option<DateTime>,
    /// When it must finish at the latest.
    pub late_finish: Option<DateTime>,
    /// When it did start.
    pub actual_start: Option<DateTime>,
    /// When it did finish.
    pub actual_finish: Option<DateTime>,
    /// Its ScheduleDuration, as the model spells it.
    pub duration: Option<String>,
    /// How much of it is done, from 0 to 1.
    pub completion: Option<f64>,
    /// The working hours by which it can slip without delaying its schedule.
    pub total_float_hours: Option<f64>,
    /// The working hours by which it can slip without delaying another task.
    pub free_float_hours: Option<f64>,
    /// Whether any delay of it delays its schedule.
    pub is_critical: Option<bool>,
    /// The name of its calendar.
    pub calendar: Option<String>,
    /// The tasks that it waits for.
    pub predecessors: Vec<Predecessor>,
    /// The names of the products that it makes or works on.
    pub products: Vec<String>,
    /// After a recalculation, the stored dates that are not the computed ones.
    pub differences: Vec<Difference>,
}

/// A task that another waits for. It displays as `1.2`, or as `1.2 SS+2d` if it is more than finish to start.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Predecessor {
    /// Its GlobalId.
    pub global_id: Option<String>,
    /// Its identification, or else its name.
    pub label: String,
    /// `FS`, `SS`, `FF` or `SF`: which end of it comes before which of the other.
    pub kind: &'static str,
    /// The lag, such as `+2d`, `-4h` or `+50%`.
    pub lag: Option<String>,
}

/// A stored date that working time separates from the computed one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Difference {
    /// The attribute of `IfcTaskTime`.
    pub attribute: &'static str,
    /// What the model says.
    pub stored: DateTime,
    /// What the critical path method gives.
    pub computed: DateTime,
}

impl fmt::Display for Predecessor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&printable(&self.label))?;
        if self.kind == "FS" && self.lag.is_none() {
            return Ok(());
        }
        write!(f, " {}{}", self.kind, self.lag.as_deref().unwrap_or_default())
    }
}

impl Task {
    /// Its number in the model.
    pub fn id(&self) -> InstanceId {
        InstanceId(self.instance)
    }

    /// Its completion as a ratio. The schema allows a percentage too.
    fn share_done(&self) -> Option<f64> {
        self.completion.map(|done| if done > 1.0 { done / 100.0 } else { done }.clamp(0.0, 1.0))
    }

    /// Its name or, without one, its entity and number.
    fn title(&self) -> String {
        self.name.clone().unwrap_or_else(|| format!("{} {}", self.entity, self.id()))
    }
}

impl Schedule {
    /// All plans, schedules and tasks of a model. One of IFC2X3 is [migrated](Model::migrate) for this.
    /// [`ScheduleBuilder`] has options.
    ///
    /// # Errors
    ///
    /// If the model has no plan, schedule or task, a limit is passed or the work is cancelled.
    pub fn of(model: &Model) -> Result<Self> {
        ScheduleBuilder::new().read(model)
    }

    /// Only the schedule or plan with this name or GlobalId.
    ///
    /// # Errors
    ///
    /// If the model has none of that name, a limit is passed or the work is cancelled.
    pub fn named(model: &Model, name: &str) -> Result<Self> {
        ScheduleBuilder::new().name(name).read(model)
    }

    /// The tasks, each before its parts.
    pub fn tasks(&self) -> impl Iterator<Item = &Task> {
        self.rows.iter().filter(|row| row.is_task).map(|row| &row.task)
    }

    /// What could not be read or had to be assumed.
    pub fn warnings(&self) -> &Warnings {
        &self.warnings
    }
}

impl Serialize for Schedule {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Tasks<'a> {
            tasks: Vec<&'a Task>,
        }
        Tasks { tasks: self.tasks().collect() }.serialize(serializer)
    }
}
