//! Lets a fork read the instances that are whole in a batch, on the guess that they stand at the top level.

use super::batch::Batch;
use super::{Frame, State};
use crate::error::Result;
use crate::model::builder::Builder;
use crate::stream::pipeline::BatchReader;

impl BatchReader for State {
    type Batch = Batch;

    fn read(&mut self, batch: &Batch) -> Result<()> {
        self.read_tokens(batch, 0..batch.tokens.len())
    }

    fn builder(&mut self) -> &mut Builder {
        &mut self.builder
    }

    fn held_bytes(&self) -> usize {
        // The values of open instances are put in order, and then into the model.
        let values = 3 * size_of_val(&self.cells[..]) + 2 * size_of_val(&self.positions[..]);
        let open = size_of_val(&self.frames[..]) + size_of_val(&self.entries[..]) + self.ids.len();
        // Each two bytes of a text may be an item of a list.
        let text = 12 * self.text.len();
        self.builder.held_bytes() + self.structure.held_bytes() + self.unresolved.held_bytes() + values + open + text
    }

    fn fork(&self) -> Option<Self> {
        // The instances are children of the root, or of a child of the envelope.
        let outside = self.frames.iter().take(2).position(|frame| matches!(frame, Frame::Instances))?;
        if !self.has_release {
            return None;
        }
        Some(Self {
            dialect: self.dialect.fork(),
            has_release: true,
            frames: vec![Frame::Instances],
            ..Self::new(self.builder.fork(), self.limits, self.structure.fork(outside + 1)?)
        })
    }

    fn read_ahead(&mut self, batch: &Batch) -> bool {
        self.tokens_read_ahead = batch.outermost_elements();
        let prefix_count = self.structure.prefix_count();
        !self.tokens_read_ahead.is_empty()
            && self.read_tokens(batch, self.tokens_read_ahead.clone()).is_ok()
            && self.structure.prefix_count() == prefix_count
    }

    fn join(&mut self, batch: &Batch, fork: &mut Self) -> Result<bool> {
        let ahead = fork.tokens_read_ahead.clone();
        self.read_tokens(batch, 0..ahead.start)?;
        let is_joined = self.stands_like(fork) && self.append(fork);
        let next = if is_joined { ahead.end } else { ahead.start };
        self.read_tokens(batch, next..batch.tokens.len())?;
        Ok(is_joined)
    }
}

impl State {
    fn stands_like(&self, fork: &Self) -> bool {
        let is_between_instances = |state: &Self| {
            matches!(state.frames.last(), Some(Frame::Instances)) && state.text.is_empty() && state.ids.is_empty()
        };
        is_between_instances(self)
            && is_between_instances(fork)
            && self.dialect.is_envelope == fork.dialect.is_envelope
            && self.structure.is_like(&fork.structure)
    }

    fn append(&mut self, fork: &mut Self) -> bool {
        let Some(relocation) = self.builder.append(&mut fork.builder) else { return false };
        self.unresolved.append(std::mem::take(&mut fork.unresolved), &relocation);
        self.structure.skip_elements();
        true
    }
}
