//! Working hours from calendars, tasks with their dates and their critical path, and old schedules brought to IFC4.
//!
//! ```
//! use ifcxml::jiff::{SignedDuration, civil::date};
//! use ifcxml::schedule::Calendar;
//!
//! let model = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?;
//! let task = model.by_type("IfcTask").last().unwrap();
//! let calendar = Calendar::of_task(task)?.unwrap();
//! // Thursday afternoon, before the Easter break.
//! let start = date(2027, 3, 25).at(15, 0, 0, 0);
//! assert_eq!(calendar.add(start, SignedDuration::from_hours(3))?, date(2027, 3, 30).at(9, 0, 0, 0));
//! # Ok::<(), ifcxml::Error>(())
//! ```

mod calendar;
pub(crate) mod calendar_reader;
mod day_hours;
mod export;
mod layer;
mod outline;
mod output;
mod recurrence;
pub(crate) mod relations;
pub(crate) mod tasks;
mod timetable;
mod upgrade;
mod work_time;

pub use calendar::{Calendar, Period};
pub use outline::Outline;
pub use tasks::{Difference, DurationReading, Predecessor, Schedule, ScheduleBuilder, Task};
pub use timetable::Timetable;
pub use upgrade::upgrade;
