//! Any sequence of typed edits gives the model that the same edits give through `Model::set`, whatever the source.

use ifcxml::ifc4::*;
use ifcxml::{Format, Instance, InstanceId, Layout, Model, Value, WriterBuilder};
use pretty_assertions::assert_eq;

use crate::support::{Random, read, spf};

const TASKS: usize = 6;

fn global_id(task: usize) -> String {
    format!("{task:022}")
}

/// Tasks with a time of their own, a shared one or none, some with a gap. The first nests the others.
fn source(random: &mut Random) -> Model {
    let mut records = String::new();
    for task in 1..=TASKS {
        let time = random.pick(&["$".to_owned(), "#20".to_owned(), format!("#{}", 20 + task)]);
        let is_milestone = random.pick(&["$", ".F.", ".T."]);
        records += &format!("#{task}=IFCTASK('{}',$,$,$,$,$,$,$,$,{is_milestone},$,{time},$);", global_id(task));
    }
    for time in 20..=20 + TASKS {
        if records.contains(&format!("#{time},")) {
            records += &format!("#{time}=IFCTASKTIME('Time {time}',$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$);");
        }
    }
    read(spf(&format!("{records}#10=IFCRELNESTS('{}',$,$,$,#1,(#2,#3,#4));", global_id(10))))
}

fn as_spf_flat_and_nested(model: &Model) -> [Model; 3] {
    [(Format::Spf, Layout::Flat), (Format::Xml, Layout::Flat), (Format::Xml, Layout::Nested)].map(|(format, layout)| {
        let mut bytes = Vec::new();
        WriterBuilder::new().format(format).layout(layout).write(model, &mut bytes).unwrap();
        read(bytes)
    })
}

/// The number is that of a task.
#[derive(Clone, Debug)]
enum Edit {
    Rename(usize, Option<String>),
    MakeMilestone(usize),
    /// Through the task if that has its time in place.
    Complete(usize, f64),
    CompleteAll(f64),
    NewTime(usize, f64),
    DropTime(usize),
    ShareTime {
        from: usize,
        to: usize,
    },
    Nest(Vec<usize>),
}

fn random_edit(random: &mut Random) -> Edit {
    let [task, other] = [(); 2].map(|()| 1 + random.below(TASKS));
    let share = random.below(100) as f64 / 100.0;
    match random.below(8) {
        0 => Edit::Rename(task, random.pick(&[None, Some(format!("Task {other}"))])),
        1 => Edit::MakeMilestone(task),
        2 => Edit::Complete(task, share),
        3 => Edit::CompleteAll(share),
        4 => Edit::NewTime(task, share),
        5 => Edit::DropTime(task),
        6 => Edit::ShareTime { from: task, to: other },
        _ => Edit::Nest((2..=TASKS).filter(|&part| part == task.max(2) || random.below(2) == 0).collect()),
    }
}

fn id_of(model: &Model, object: usize) -> InstanceId {
    model.by_global_id(&global_id(object)).unwrap().id()
}

fn time_of(model: &Model, task: usize) -> Option<InstanceId> {
    model.get(id_of(model, task)).unwrap().follow("TaskTime").map(Instance::id)
}

fn link_to<T: Linkable>(id: InstanceId) -> Link<T> {
    Link::to(format!("i{}", id.0))
}

fn apply_by_name(model: &mut Model, edit: &Edit) -> ifcxml::Result<()> {
    match edit.clone() {
        Edit::Rename(task, name) => model.set(id_of(model, task), "Name", name)?,
        Edit::MakeMilestone(task) => model.set(id_of(model, task), "IsMilestone", true)?,
        Edit::Complete(task, share) => {
            time_of(model, task).into_iter().try_for_each(|time| model.set(time, "Completion", share))?;
        }
        Edit::CompleteAll(share) => {
            let times: Vec<_> = model.by_type("IfcTaskTime").map(Instance::id).collect();
            times.into_iter().try_for_each(|time| model.set(time, "Completion", share))?;
        }
        Edit::NewTime(task, share) => {
            let time = model.add("IfcTaskTime", [("Completion", share.into())])?;
            model.set(id_of(model, task), "TaskTime", time)?;
        }
        Edit::DropTime(task) => model.set(id_of(model, task), "TaskTime", Value::Null)?,
        Edit::ShareTime { from, to } => model.set(id_of(model, to), "TaskTime", time_of(model, from))?,
        Edit::Nest(parts) => {
            let parts: Value = parts.iter().map(|&part| id_of(model, part)).collect();
            model.set(id_of(model, 10), "RelatedObjects", parts)?;
        }
    }
    // Found without the index of referrers, which is under test.
    let used: Vec<_> = (1..=TASKS).filter_map(|task| time_of(model, task)).collect();
    let times: Vec<_> = model.by_type("IfcTaskTime").map(Instance::id).collect();
    model.remove_all(times.into_iter().filter(|time| !used.contains(time)))
}

fn update_task(model: &mut Model, task: usize, edit: impl FnOnce(&mut IfcTask)) -> ifcxml::Result<ifcxml::Warnings> {
    model.update(id_of(model, task), edit)
}

fn apply_typed(model: &mut Model, edit: &Edit) -> ifcxml::Result<ifcxml::Warnings> {
    match edit.clone() {
        Edit::Rename(task, name) => update_task(model, task, |task| task.name = name),
        Edit::MakeMilestone(task) => update_task(model, task, |task| task.is_milestone = true),
        Edit::Complete(number, share) => {
            let mut is_shared = false;
            let warnings = update_task(model, number, |task| match task.task_time.as_mut().map(Link::inline_mut) {
                Some(Some(time)) => time.downcast_mut::<IfcTaskTime>().unwrap().completion = Some(share),
                time => is_shared = time.is_some(),
            })?;
            match time_of(model, number).filter(|_| is_shared) {
                Some(time) => model.update(time, |time: &mut IfcTaskTime| time.completion = Some(share)),
                None => Ok(warnings),
            }
        }
        // The tasks get their turns too, and must not put back the times that they hold.
        Edit::CompleteAll(share) => model.update_all(|instance: &mut Entity| {
            if let Entity::IfcTaskTime(time) = instance {
                time.completion = Some(share);
            }
        }),
        Edit::NewTime(task, share) => {
            let time = IfcTaskTime { completion: Some(share), ..IfcTaskTime::new() };
            update_task(model, task, |task| task.task_time = Some(time.into()))
        }
        Edit::DropTime(task) => update_task(model, task, |task| task.task_time = None),
        Edit::ShareTime { from, to } => {
            let time = time_of(model, from).map(link_to);
            update_task(model, to, |task| task.task_time = time)
        }
        Edit::Nest(parts) => {
            let parts = parts.iter().map(|&part| link_to(id_of(model, part))).collect();
            model.update(id_of(model, 10), |nesting: &mut IfcRelNests| nesting.related_objects = parts)
        }
    }
}

/// What `diff` takes no notice of: who shares a time, and the index of referrers.
fn sharing(model: &Model) -> Vec<Vec<Option<&str>>> {
    let referrers = |id| {
        let mut global_ids: Vec<_> = model.get(id).unwrap().referrers().map(Instance::global_id).collect();
        global_ids.sort();
        global_ids
    };
    let tasks_and_times = (1..=TASKS).flat_map(|task| [Some(id_of(model, task)), time_of(model, task)]);
    tasks_and_times.map(|id| id.map(referrers).unwrap_or_default()).collect()
}

#[test]
fn typed_edits_give_the_model_that_edits_by_name_give() {
    for seed in 0..80 {
        let random = &mut Random(seed);
        let mut expected = source(random);
        let mut models = as_spf_flat_and_nested(&expected);
        let mut edits = Vec::new();
        for _ in 0..12 {
            let edit = random_edit(random);
            edits.push(edit.clone());
            apply_by_name(&mut expected, &edit).unwrap();
            for model in &mut models {
                assert!(apply_typed(model, &edit).unwrap().is_empty());
                assert_eq!(expected.diff(model).to_string(), "", "seed {seed}: {edits:?}");
                assert_eq!(
                    (model.len(), sharing(model)),
                    (expected.len(), sharing(&expected)),
                    "seed {seed}: {edits:?}"
                );
            }
        }
    }
}

#[test]
fn nesting_other_tasks_in_a_document_deletes_none_once_the_objects_are_at_the_root() {
    for seed in 0..50 {
        let random = &mut Random(seed);
        let mut expected = source(random);
        (1..=TASKS).for_each(|task| apply_by_name(&mut expected, &Edit::MakeMilestone(task)).unwrap());
        let models = as_spf_flat_and_nested(&expected);
        let kept = 1 + random.below(2);
        apply_by_name(&mut expected, &Edit::Nest((2..2 + kept).collect())).unwrap();
        for model in models {
            let mut document: IfcXml = ifcxml::from_model(&model).unwrap();
            document.move_objects_to_root();
            document.all_mut::<IfcRelNests>().for_each(|nesting| nesting.related_objects.truncate(kept));
            assert_eq!(expected.diff(&ifcxml::to_model(&document).unwrap()).to_string(), "", "seed {seed}");
        }
    }
}
