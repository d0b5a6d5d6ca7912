//! The options that set the reader's limits.

use clap::Args;

use crate::Limits;

#[derive(Args, Clone)]
#[command(next_help_heading = "Limits")]
pub struct LimitOptions {
    /// Refuse what would take more memory than this; K, M and G stand for KiB, MiB and GiB
    #[arg(long, value_name = "BYTES", value_parser = byte_count)]
    max_memory: Option<usize>,
    /// Refuse a result, or work, that is past 128 MiB and over this many times the size of the model
    #[arg(long, value_name = "NUMBER", default_value_t = Limits::default().growth_ratio)]
    max_growth_ratio: usize,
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
            memory_bytes: self.max_memory.unwrap_or(Limits::default().memory_bytes),
            growth_ratio: self.max_growth_ratio,
        }
    }
}

/// Reads `65536`, `64K` or `64KiB`.
fn byte_count(text: &str) -> Result<usize, &'static str> {
    let number = text.trim_end_matches(|character: char| character.is_ascii_alphabetic());
    let unit: Option<usize> = match text[number.len()..].to_ascii_uppercase().as_str() {
        "" => Some(1),
        "K" | "KIB" => Some(1 << 10),
        "M" | "MIB" => Some(1 << 20),
        "G" | "GIB" => Some(1 << 30),
        _ => None,
    };
    let bytes = unit.and_then(|unit| unit.checked_mul(number.trim_end().parse().ok()?));
    bytes.ok_or("it must be a whole number, which K, M or G may follow")
}

/// The option for a field of [`Limits`].
pub fn flag(limit: &str) -> String {
    match limit {
        "memory_bytes" => "--max-memory".to_owned(),
        _ => format!("--max-{}", limit.replace('_', "-")),
    }
}
