//! Sees that tags nest, that there is one root, and that prefixes are declared.

use std::collections::BTreeSet;

use super::batch::{Prefixes, Role, Tag};
use crate::budget::heap_bytes;
use crate::error::{Error, Result};
use crate::limits::exceeded;
use crate::text::excerpt;

/// Each fork has a copy of the prefixes, so a document with more has no forks.
const MOST_FORKED_PREFIXES: usize = 64;

#[derive(Default)]
pub(super) struct Structure {
    /// The names of the open elements, end to end, and where each starts.
    open_names: String,
    open: Vec<usize>,
    most_open: usize,
    pub has_root: bool,
    /// White space after a child element is indentation; in an element without children it may be the value.
    follows_child: bool,
    /// Declared or reported, in any scope.
    prefixes: BTreeSet<Box<str>>,
    prefix_bytes: usize,
    has_xsi: bool,
    /// When auditing, the prefixes that open elements have declared, with the depth of each.
    scoped_prefixes: Option<Vec<(usize, Box<str>)>>,
}

impl Structure {
    pub fn new(most_open: usize, is_auditing: bool) -> Self {
        Self { most_open, scoped_prefixes: is_auditing.then(Vec::new), ..Self::default() }
    }

    /// One for elements that stand inside `depth` others.
    pub fn fork(&self, depth: usize) -> Option<Self> {
        if self.prefixes.len() > MOST_FORKED_PREFIXES {
            return None;
        }
        Some(Self {
            open: vec![0; depth],
            has_root: true,
            prefixes: self.prefixes.clone(),
            has_xsi: self.has_xsi,
            ..Self::new(self.most_open, self.scoped_prefixes.is_some())
        })
    }

    pub fn held_bytes(&self) -> usize {
        self.open_names.len() + size_of_val(&self.open[..]) + self.prefix_bytes
    }

    pub fn prefix_count(&self) -> usize {
        self.prefixes.len()
    }

    /// Whether the next element would fare the same in both.
    pub fn is_like(&self, other: &Self) -> bool {
        self.open.len() == other.open.len() && self.prefixes == other.prefixes
    }

    /// Notes that a fork has read the next elements.
    pub fn skip_elements(&mut self) {
        self.follows_child = true;
    }

    /// `report` gets a message for each prefix that is not declared.
    #[inline]
    pub fn start(&mut self, tag: &Tag<'_>, prefixes: Prefixes, report: impl FnMut(String)) -> Result<()> {
        if self.open.is_empty() && std::mem::replace(&mut self.has_root, true) {
            return Err(Error::syntax("there is a second root element"));
        }
        if self.open.len() >= self.most_open {
            return Err(exceeded("elements are nested too deeply", "depth", self.most_open));
        }
        if prefixes == Prefixes::Any || prefixes == Prefixes::Xsi && !self.has_xsi {
            self.declare_prefixes(tag);
            self.check_prefixes(tag, report);
        }
        self.follows_child = tag.is_empty;
        if !tag.is_empty {
            self.open.push(self.open_names.len());
            self.open_names.push_str(tag.qualified_name());
        }
        self.end_scopes();
        Ok(())
    }

    fn declare_prefixes(&mut self, tag: &Tag<'_>) {
        for (prefix, _) in tag.all(Role::Namespace) {
            if self.add_prefix(prefix)
                && let Some(scoped) = &mut self.scoped_prefixes
            {
                scoped.push((self.open.len(), prefix.into()));
            }
        }
    }

    fn check_prefixes(&mut self, tag: &Tag<'_>, mut report: impl FnMut(String)) {
        for prefix in tag.prefixes() {
            if !matches!(prefix, "xml" | "xmlns") && self.add_prefix(prefix) {
                report(format!("the prefix {} is not declared; names were read without it", excerpt(prefix)));
            }
        }
    }

    /// Says whether it is new.
    fn add_prefix(&mut self, prefix: &str) -> bool {
        self.has_xsi |= prefix == "xsi";
        let is_new = !self.prefixes.contains(prefix) && self.prefixes.insert(prefix.into());
        if is_new {
            self.prefix_bytes += bytes_of_prefix(prefix);
        }
        is_new
    }

    /// Forgets the prefixes that were declared by elements which are closed.
    #[inline]
    fn end_scopes(&mut self) {
        let Some(scoped) = &mut self.scoped_prefixes else { return };
        while let Some((_, prefix)) = scoped.pop_if(|(depth, _)| *depth >= self.open.len()) {
            self.has_xsi &= &*prefix != "xsi";
            self.prefixes.remove(&prefix);
            self.prefix_bytes -= bytes_of_prefix(&prefix);
        }
    }

    #[inline]
    pub fn end(&mut self, name: &str) -> Result<()> {
        let Some(start) = self.open.pop() else {
            return Err(Error::syntax(format!("the end tag {} closes nothing", excerpt(name))));
        };
        if &self.open_names[start..] != name {
            let open = excerpt(&self.open_names[start..]);
            return Err(Error::syntax(format!("expected the end tag of {open}, found that of {}", excerpt(name))));
        }
        self.open_names.truncate(start);
        self.follows_child = true;
        self.end_scopes();
        Ok(())
    }

    #[inline]
    pub fn check_text(&self, text: &str) -> Result<()> {
        if self.open.is_empty() { Err(outside_the_root(text)) } else { Ok(()) }
    }

    /// Whether white space here may be a value.
    pub fn takes_blank(&self) -> bool {
        !self.follows_child && !self.open.is_empty()
    }

    pub fn has_open_elements(&self) -> bool {
        !self.open.is_empty()
    }

    /// `rest` is what follows the last complete markup.
    pub fn check_end(&self, rest: &str) -> Result<()> {
        match self.open.last() {
            _ if rest.contains('<') => {
                Err(Error::syntax("the file is cut short in this markup, or a quote or comment in it is not closed"))
            }
            Some(&start) => Err(Error::syntax(format!(
                "the file is cut short: {} is not closed",
                excerpt(&self.open_names[start..])
            ))),
            None if !rest.is_empty() => Err(outside_the_root(rest)),
            None if !self.has_root => Err(Error::syntax("the file is cut short: it has no root element")),
            None => Ok(()),
        }
    }
}

/// In the set, and in the list of scoped ones.
fn bytes_of_prefix(prefix: &str) -> usize {
    2 * (32 + heap_bytes(prefix.len()))
}

#[cold]
fn outside_the_root(text: &str) -> Error {
    Error::syntax(format!("there is text outside the root element: {}", excerpt(text.trim())))
}
