//! Moves text in and out in batches, on one thread or several, whatever its format.

pub(crate) mod batches;
pub(crate) mod chunks;
pub(crate) mod deflate;
pub(crate) mod pipeline;
pub(crate) mod position;
#[cfg(test)]
mod tests;
