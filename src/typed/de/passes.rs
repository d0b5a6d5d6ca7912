//! Runs a deserialization, and again for as long as the type shows more of [what it wants](super::lessons).

use serde::Deserialize;

use super::context::Context;
use super::lessons::{Lessons, Pass};
use super::plans::Plans;
use super::subject::{Deserializer, Subject};
use crate::error::{Error, Result};
use crate::model::Model;

/// Reads values of one type from a model. A plain struct takes one pass.
pub(super) struct Reading<'de> {
    model: &'de Model,
    has_nil_links: bool,
    lessons: Lessons,
    plans: Plans,
}

struct Outcome {
    result: Result<()>,
    has_buffered: bool,
    has_learned: bool,
}

type Attempt<'a, 'de> = dyn FnMut(Deserializer<'_, 'de>) -> Result<()> + 'a;

impl<'de> Reading<'de> {
    pub fn of(model: &'de Model) -> Self {
        Self { model, has_nil_links: false, lessons: Lessons::default(), plans: Plans::new(model.schema()) }
    }

    /// Lets a nil link stand for a missing instance.
    pub fn with_nil_links(self) -> Self {
        Self { has_nil_links: true, ..self }
    }

    pub fn read<T: Deserialize<'de>>(&self, subject: Subject<'de>) -> Result<T> {
        let mut value = None;
        self.settle(subject, &mut |deserializer| {
            value = None;
            value = Some(T::deserialize(deserializer)?);
            Ok(())
        })?;
        value.ok_or_else(|| Error::data("the last pass gave no value"))
    }

    fn settle(&self, subject: Subject<'de>, attempt: &mut Attempt<'_, 'de>) -> Result<()> {
        loop {
            let probe = self.pass(Pass::Probe, subject, attempt);
            if probe.has_learned {
                continue;
            }
            if !probe.has_buffered {
                return probe.result;
            }
            if let Err(error) = probe.result {
                let control = self.pass(Pass::Control, subject, attempt);
                if control.has_learned {
                    continue;
                }
                if control.result.is_ok() {
                    return Err(explain(error));
                }
            }
            let last = self.pass(Pass::Final, subject, attempt);
            if !last.has_learned {
                return last.result.map_err(explain);
            }
        }
    }

    fn pass(&self, pass: Pass, subject: Subject<'de>, attempt: &mut Attempt<'_, 'de>) -> Outcome {
        let absent_before = self.lessons.absent_count();
        let context = Context::new(self.model, &self.lessons, &self.plans, pass, self.has_nil_links);
        let result = attempt(Deserializer::new(&context, subject));
        let has_buffered = context.has_buffered.get();
        let has_new_field = self.lessons.learn_from_complaints() && has_buffered;
        Outcome { result, has_buffered, has_learned: has_new_field || self.lessons.absent_count() > absent_before }
    }
}

fn explain(error: Error) -> Error {
    if !error.message().contains("invalid ") && !error.message().contains("variants") {
        return error;
    }
    error.advise("within #[serde(flatten)] or a tagged enum, a shared instance or an inverse is only its id")
}
