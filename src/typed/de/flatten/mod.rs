//! Every workaround for serde's buffering, which `#[serde(flatten)]` and tagged enums use. No generated type needs any.
//!
//! serde names the fields of a plain struct, but not those of a flattened one: it fills a buffer with all that is offered,
//! and the struct takes what has its exact spelling. So a first pass offers each spelling twice. The struct then complains
//! of a duplicate field, which names the field, and the last pass offers just that.
//!
//! `passes` runs the passes, `open_fields` makes each one's offer, `discovered_fields` keeps what the complaints have told,
//! and `buffer` recognises serde's buffer.

mod buffer;
mod discovered_fields;
mod open_fields;
mod passes;

pub(super) use self::buffer::{Buffer, Buffering, flattened_name};
pub(super) use self::discovered_fields::{DiscoveredFields, Need, note_complaint};
pub(super) use self::open_fields::OpenFields;
pub(super) use self::passes::{Pass, run_passes};
