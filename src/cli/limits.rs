//! The options that set the reader's limits.

use crate::Limits;
use clap::Args;

#[derive(Args, Clone)]
#[command(next_help_heading = "Limits")]
pub struct LimitOptions {
    /// Bytes of input, before unzipping
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().input_bytes)]
    max_input_bytes: u64,
    /// Bytes of the model inside a zip archive
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().unzipped_bytes)]
    max_unzipped_bytes: u64,
    /// How many times its zipped size a model of more than 16 MiB may be
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().zip_ratio)]
    max_zip_ratio: u64,
    /// XML elements that are open at once
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().depth)]
    max_depth: usize,
    /// Instances in the model
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().instances)]
    max_instances: usize,
    /// Bytes of one XML tag, text or comment, or of one SPF record; at most 1 GiB
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().value_bytes)]
    max_value_bytes: usize,
    /// Sorts of warning that are shown; the rest are counted
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().warnings)]
    max_warnings: usize,
}

impl LimitOptions {
    pub fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.input_bytes = self.max_input_bytes;
        limits.unzipped_bytes = self.max_unzipped_bytes;
        limits.zip_ratio = self.max_zip_ratio;
        limits.depth = self.max_depth;
        limits.instances = self.max_instances;
        limits.value_bytes = self.max_value_bytes;
        limits.warnings = self.max_warnings;
        limits
    }
}

/// The option for a field of [`Limits`].
pub fn flag(limit: &str) -> String {
    format!("--max-{}", limit.replace('_', "-"))
}
