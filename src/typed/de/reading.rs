//! Starts a deserialization, and keeps what it has found out about the type for the next.

use serde::Deserialize;

use super::context::Context;
use super::flatten::{DiscoveredFields, run_passes};
use super::plans::Plans;
use super::subject::{Deserializer, Subject};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::model::{Instance, Model};
use crate::typed::lossy::Lossy;

/// Reads values of one type from a model. They are all taken to be kept, and share one budget.
pub(in crate::typed) struct Reading<'de> {
    pub(super) model: &'de Model,
    pub(super) lossy: Option<&'de Lossy>,
    pub(in crate::typed) budget: Budget,
    pub(super) discovered: DiscoveredFields,
    pub(super) plans: Plans,
}

impl<'de> Reading<'de> {
    pub fn of(model: &'de Model) -> Self {
        Self {
            model,
            lossy: None,
            budget: Self::budget_for(model),
            discovered: DiscoveredFields::default(),
            plans: Plans::new(model.schema()),
        }
    }

    /// It takes gaps, and a nil link stands for a missing instance.
    pub fn lossy(model: &'de Model, lossy: &'de Lossy) -> Self {
        Self { lossy: Some(lossy), ..Self::of(model) }
    }

    /// Many types need no index, so that is paid for only when one does.
    pub fn budget_for(model: &Model) -> Budget {
        Model::budget_of(&[model], Model::held_bytes)
    }

    pub fn document<T: Deserialize<'de>>(&self) -> Result<T> {
        self.read(Subject::Root)
    }

    pub fn instance<T: Deserialize<'de>>(&self, instance: Instance<'de>) -> Result<T> {
        self.read(Subject::Instance(instance)).map_err(|error| error.about(instance.place()))
    }

    fn read<T: Deserialize<'de>>(&self, subject: Subject<'de>) -> Result<T> {
        let mut value = None;
        let mut bytes = 0;
        let passes = run_passes(&self.discovered, &mut |pass| {
            // The value of an earlier pass would double the memory.
            value = None;
            let context = Context::new(self, pass);
            value = Some(T::deserialize(Deserializer::new(&context, subject))?);
            bytes = context.check_budget()?;
            Ok(())
        });
        // A type may have swallowed the budget's refusal, or given an error of its own for it.
        self.budget.spend(bytes).and(passes)?;
        value.ok_or_else(|| Error::data("the last pass gave no value"))
    }
}
