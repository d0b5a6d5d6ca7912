//! The options that set the reader's limits.

use clap::Args;

use crate::Limits;

#[derive(Args, Clone)]
#[command(next_help_heading = "Limits")]
pub struct LimitOptions {
    /// Refuse more than this many bytes of input, before unzipping
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().input_bytes)]
    max_input_bytes: u64,
    /// Refuse a zipped model that is larger than this many bytes
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().unzipped_bytes)]
    max_unzipped_bytes: u64,
    /// Refuse a zipped model of more than 16 MiB that is over this many times the size of its archive
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().zip_ratio)]
    max_zip_ratio: u64,
    /// Refuse XML whose elements are nested deeper than this
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().depth)]
    max_depth: usize,
    /// Refuse a model with more instances than this
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().instances)]
    max_instances: usize,
    /// Refuse an XML tag, text or comment, or an SPF record, of more bytes than this (at most 1 GiB)
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().value_bytes)]
    max_value_bytes: usize,
    /// Show at most this many kinds of warning, and only count the rest
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().warnings)]
    max_warnings: usize,
}

impl LimitOptions {
    pub fn limits(&self) -> Limits {
        Limits {
            input_bytes: self.max_input_bytes,
            unzipped_bytes: self.max_unzipped_bytes,
            zip_ratio: self.max_zip_ratio,
            depth: self.max_depth,
            instances: self.max_instances,
            value_bytes: self.max_value_bytes,
            warnings: self.max_warnings,
        }
    }
}

/// The option for a field of [`Limits`].
pub fn flag(limit: &str) -> String {
    format!("--max-{}", limit.replace('_', "-"))
}
