//! The serde form of the generated types. It is the one that `#[derive]` would give them, with `deny_unknown_fields`,
//! and with `skip_serializing_if` on each `Option`.

mod read;
mod write;

pub(super) use self::read::{read_object, read_value};
pub(super) use self::write::{write_object, write_value};
use super::link;
use super::reflect::Choice;

static LINK: Choice = Choice::new(link::NAME, &[link::INLINE, link::REF]);
const INLINE: usize = 0;
const REF: usize = 1;
