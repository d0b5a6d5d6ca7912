//! Writes the results of a recalculation into the model.

use foldhash::HashSet;
use jiff::civil::DateTime;

use super::timeline::{DAY, HOUR, date_time, moment};
use super::{ByFloat, Row, Schedule, Task};
use crate::error::{Error, Result};
use crate::id::InstanceId;
use crate::model::{Instance, Model, Value};

/// The texts of a task's dates and floats.
const RESULT_BYTES: usize = 160;
/// A new `IfcTaskTime` beside its texts, and its entries in the model's indexes.
const NEW_TIME_BYTES: usize = 320;

fn text(time: Option<DateTime>) -> Value {
    time.map(|time| time.to_string()).into()
}

/// Hours, minutes and seconds, without days, which in work time would mean working days.
fn time_part(seconds: i64) -> String {
    let parts = [(seconds / HOUR, 'H'), (seconds / 60 % 60, 'M'), (seconds % 60, 'S')]
        .into_iter()
        .filter(|(amount, _)| *amount != 0);
    let text: String = parts.map(|(amount, unit)| format!("{amount}{unit}")).collect();
    if text.is_empty() { "T0S".to_owned() } else { format!("T{text}") }
}

fn days_and_time(seconds: i64) -> String {
    format!("P{}D{}", seconds / DAY, time_part(seconds % DAY))
}

impl Row {
    /// Spelt as the durations of its schedule are, so that they are read back the same.
    fn floats(&self) -> ByFloat<Value> {
        if let Some(days) = self.floats_in_days {
            let spelt = |days: f64| days_and_time((days * DAY as f64).round() as i64).into();
            return ByFloat { total: spelt(days.total), free: spelt(days.free) };
        }
        let spelt = |hours: Option<f64>| {
            hours.map(|hours| format!("P{}", time_part((hours * HOUR as f64).round() as i64))).into()
        };
        ByFloat { total: spelt(self.task.total_float_hours), free: spelt(self.task.free_float_hours) }
    }
}

impl Schedule {
    /// Gives each task's `IfcTaskTime` the early and late dates, the floats and IsCritical, and each plan and schedule
    /// its FinishTime and its elapsed Duration. The planner's ScheduleStart and ScheduleFinish stay as they are.
    /// So does all of a baseline, unless it was [named](Self::named).
    ///
    /// # Errors
    ///
    /// If the schedule is not [recalculated](Self::recalculate), or the model is not the one that it is of. A model of
    /// IFC2X3 must be [migrated](Model::migrate) first. Also if a limit would be passed, or the work has been
    /// cancelled. The model then stays as it was.
    pub fn store(&self, model: &mut Model) -> Result<()> {
        if !self.is_recalculated {
            return Err(Error::data("the schedule has not been recalculated, so there is nothing to store"));
        }
        if model.release().entity("IfcTaskTime").is_none() {
            return Err(Error::unsupported(format!(
                "{} has no IfcTaskTime; migrate the model to IFC4",
                model.release()
            )));
        }
        let is_there =
            |row: &&Row| model.get(row.task.id()).is_some_and(|found| found.definition().name == row.task.entity);
        if let Some(row) = self.rows.iter().find(|row| !is_there(row)) {
            return Err(Error::data("the model is not the one that the schedule is of").about(row.place));
        }
        self.check_room_to_store(model)?;
        let mut used = self.times_of_other_tasks(model);
        for row in self.rows.iter().filter(|row| !row.is_in_baseline) {
            match (row.task.entity, row.task.early_finish) {
                ("IfcTask", _) => store_task(model, row, &mut used)?,
                (_, Some(finish)) if !row.is_task => {
                    let start = row.start_of_schedule.or(row.task.start.map(moment));
                    let seconds = start.map_or(0, |start| moment(finish) - start).max(0);
                    if self.options.start.is_some() {
                        model.set(row.task.id(), "StartTime", text(start.map(date_time)))?;
                    }
                    model.set(row.task.id(), "FinishTime", text(Some(finish)))?;
                    model.set(row.task.id(), "Duration", days_and_time(seconds))?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Those of baselines and of other schedules. A task that shares one must not write into it.
    fn times_of_other_tasks(&self, model: &Model) -> HashSet<InstanceId> {
        let stored: HashSet<_> = self.rows.iter().filter(|row| !row.is_in_baseline).map(|row| row.task.id()).collect();
        let others = model.by_type("IfcTask").filter(|task| !stored.contains(&task.id()));
        others.filter_map(|task| task.follow("TaskTime")).map(Instance::id).collect()
    }

    fn check_room_to_store(&self, model: &Model) -> Result<()> {
        let budget = self.budget.resumed();
        budget.poll()?;
        let mut used = self.times_of_other_tasks(model);
        for row in self.rows.iter().filter(|row| row.task.entity == "IfcTask" && !row.is_in_baseline) {
            let added_bytes = match time_of(model, &row.task) {
                Some(own) if used.insert(own.id()) => 0,
                Some(shared) if !shared.has_misfit() => {
                    let texts = shared.attributes().filter_map(|(_, value)| value.as_str());
                    NEW_TIME_BYTES + texts.map(str::len).sum::<usize>()
                }
                _ => NEW_TIME_BYTES,
            };
            // What is added will be written, so its bytes are work too.
            budget.work(RESULT_BYTES + added_bytes)?;
            budget.spend(RESULT_BYTES + added_bytes)?;
        }
        Ok(())
    }
}

fn time_of<'a>(model: &'a Model, task: &Task) -> Option<Instance<'a>> {
    model.get(task.id())?.follow("TaskTime").filter(|time| time.is_a("IfcTaskTime"))
}

/// Tasks that shared their times get a copy each.
fn store_task(model: &mut Model, row: &Row, used: &mut HashSet<InstanceId>) -> Result<()> {
    let task = &row.task;
    let own = time_of(model, task);
    let time = match own {
        Some(own) if used.insert(own.id()) => own.id(),
        _ => {
            let entity = own.map_or("IfcTaskTime", |own| own.definition().name);
            let sound = own.filter(|own| !own.has_misfit());
            let values: Vec<_> =
                sound.iter().flat_map(|own| own.attributes()).map(|(name, value)| (name, value.to_value())).collect();
            let time = model.add(entity, values)?;
            model.set(task.id(), "TaskTime", time)?;
            time
        }
    };
    let floats = row.floats();
    let values = [
        ("EarlyStart", text(task.early_start)),
        ("EarlyFinish", text(task.early_finish)),
        ("LateStart", text(task.late_start)),
        ("LateFinish", text(task.late_finish)),
        ("TotalFloat", floats.total),
        ("FreeFloat", floats.free),
        ("IsCritical", task.is_critical.into()),
    ];
    values.into_iter().try_for_each(|(name, value)| model.set(time, name, value))
}
