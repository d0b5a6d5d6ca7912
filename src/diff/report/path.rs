//! The way from an instance to one of the values that it reaches.

use std::fmt::Write;

use crate::model::Instance;
use crate::text::excerpt;

/// Showing every step of a long chain for each change along it would be quadratic.
const SHOWN_STEPS: usize = 24;

#[derive(Clone, Copy)]
pub(super) enum Step<'a> {
    Attribute(&'static str),
    Index(usize),
    /// An item of a set.
    Member(Instance<'a>),
}

/// An index into [`Paths`], or None for the instance that the walk started from.
pub(super) type Path = Option<usize>;

/// Paths that share their beginnings.
#[derive(Default)]
pub(super) struct Paths<'a>(Vec<(Path, Step<'a>)>);

impl<'a> Paths<'a> {
    pub fn extend(&mut self, path: Path, step: Step<'a>) -> Path {
        self.0.push((path, step));
        Some(self.0.len() - 1)
    }

    pub fn held_bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn show(&self, path: Path) -> String {
        let steps: Vec<_> = std::iter::successors(path, |&at| self.0[at].0).take(SHOWN_STEPS + 1).collect();
        let mut text = String::from(if steps.len() > SHOWN_STEPS { ".." } else { "" });
        for &at in steps.iter().take(SHOWN_STEPS).rev() {
            // Writing to a string cannot fail.
            let _ = match self.0[at].1 {
                Step::Attribute(name) => write!(text, "{}{name}", if text.is_empty() { "" } else { "." }),
                Step::Index(index) => write!(text, "[{index}]"),
                Step::Member(member) => match member.name().filter(|name| !name.is_empty()) {
                    Some(name) => write!(text, "[{}]", excerpt(name)),
                    None => write!(text, "[{} {}]", member.definition().name, member.id()),
                },
            };
        }
        text
    }
}
