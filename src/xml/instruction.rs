//! Our processing instruction, both ways: `<?ifcxml v1 SUBJECT.NAME exact=VALUE standard=VALUE?>`.
//!
//! Users store this format. `docs/xml.md` specifies it.

use std::collections::HashMap;

use crate::error::{Error, Result};
use crate::id::Label;
use crate::literal::parse::{Parser, Target};
use crate::model::builder::Builder;
use crate::model::cell::{Cell, Node, Pool, Slot, View};
use crate::schema::definition::{Attribute, Schema};
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};

pub(super) const TARGET: &str = "ifcxml";
pub(super) const HEADER: &str = "header";
const VERSION: &str = "v1";
/// The content of the instruction which says that an id such as `i4000000000` is meant as a number.
pub(super) const LARGE_NUMBERS: &str = "v1 large-numbers";

/// `exact` and `standard` are in SPF notation.
pub(super) fn push(out: &mut Vec<u8>, subject: &str, name: &str, exact: &[u8], standard: &[u8]) {
    out.extend_from_slice(format!("<?{TARGET} {VERSION} {subject}.{name}").as_bytes());
    for (label, value) in [(" exact=", exact), (" standard=", standard)] {
        out.extend_from_slice(label.as_bytes());
        for &byte in value {
            // Only a string can hold `?>`, which would end the instruction.
            if byte == b'>' && out.last() == Some(&b'?') { out.extend_from_slice(br"\X\3E") } else { out.push(byte) }
        }
    }
    out.extend_from_slice(b"?>\n");
}

/// Gives a linked model the exact value, unless the document has changed since the instruction was written.
pub(super) fn apply(builder: &mut Builder, content: &str, line: u32, applied: &mut Applied) -> Result<()> {
    let mut place = Place::line(line);
    let (kind, reason) = match try_apply(builder, content, &mut place, applied) {
        Ok(()) => return Ok(()),
        Err(Refusal::Stale(reason)) => (WarningKind::StaleInstruction, reason.to_owned()),
        Err(Refusal::Unreadable(reason)) => (WarningKind::LeftOut, reason),
        Err(Refusal::Failed(error)) => return Err(error),
    };
    builder.log.warnings.add(kind, place, || format!("a processing instruction was not applied: {reason}"));
    Ok(())
}

/// The attributes, by instance and index, that an instruction has been about, and whether it was applied.
pub(super) type Applied = HashMap<(Slot, usize), bool>;

enum Refusal {
    Stale(&'static str),
    Unreadable(String),
    Failed(Error),
}

const EDITED: Refusal = Refusal::Stale("the value has been edited since it was written");

fn try_apply(builder: &mut Builder, content: &str, place: &mut Place, applied: &mut Applied) -> Result<(), Refusal> {
    let unreadable = |what: &str, text: &str| Refusal::Unreadable(format!("{what} {} is not known", excerpt(text)));
    let content = content.replace(['\r', '\n'], " ");
    let (version, rest) = content.trim().split_once(' ').unwrap_or((&content, ""));
    if version != VERSION {
        return Err(unreadable("the version", version));
    }
    let (path, values) = rest.trim_start().split_once(' ').unwrap_or((rest, ""));
    let (subject, name) = path.rsplit_once('.').ok_or_else(|| unreadable("the subject", path))?;
    let mut target = Resolving { builder, has_lost_reference: false };
    let [exact, standard] = target.values(values).map_err(|error| Refusal::Unreadable(error.message().to_owned()))?;
    if target.has_lost_reference {
        return Err(Refusal::Stale("an instance that it mentions is gone"));
    }
    if subject == HEADER {
        let (exact, standard) = (texts(builder.pool().node(&exact)), texts(builder.pool().node(&standard)));
        let (field, read) = builder.header().field(name).ok_or_else(|| unreadable("the header field", name))?;
        if read.concat() != standard.concat() {
            return Err(EDITED);
        }
        builder.header().set_field(field, exact);
        return Ok(());
    }
    let instance =
        builder.model().labelled(Label::from_xml_id(subject)).ok_or(Refusal::Stale("its instance is gone"))?;
    let attribute = instance.definition().attribute(name).ok_or_else(|| unreadable("the attribute", name))?;
    *place = Place { line: place.line, ..builder.place(instance.slot()).attribute(attribute.name) };
    let value = (instance.slot(), attribute.index);
    if applied.contains_key(&value) {
        return Err(Refusal::Stale("another one is about the same value"));
    }
    let read = instance.node(attribute);
    let applies = is_unchanged(attribute, read, read.pool.node(&standard));
    applied.insert(value, applies);
    if !applies {
        return Err(EDITED);
    }
    builder.replace(instance.slot(), attribute, exact).map_err(Refusal::Failed)
}

fn texts(value: Node<'_>) -> Vec<String> {
    value
        .flattened()
        .filter_map(|item| if let View::Text(text) = item.view() { Some(text.to_owned()) } else { None })
        .collect()
}

/// Members that came through inverse elements are in the order of the document, not of the set.
fn is_unchanged(attribute: &Attribute, read: Node<'_>, standard: Node<'_>) -> bool {
    // The first release wrote such a list as it is, and it now reads as unset.
    if standard.cells == [Cell::list(0)] && attribute.is_unset_when_empty() {
        return !read.is_set();
    }
    if read.cells.len() != standard.cells.len() {
        return false;
    }
    let members = |value: Node<'_>| {
        let mut members = value.cells[1..].iter().map(|cell| cell.as_reference()).collect::<Option<Vec<_>>>()?;
        members.sort_unstable();
        value.cells[0].is_list().then_some(members)
    };
    let is_set = attribute.shape.levels.first().is_some_and(|level| !level.is_ordered);
    read.same(standard) || is_set && members(read).is_some_and(|read| Some(read) == members(standard))
}

struct Resolving<'a> {
    builder: &'a mut Builder,
    has_lost_reference: bool,
}

impl Resolving<'_> {
    fn values(&mut self, text: &str) -> Result<[Vec<Cell>; 2]> {
        let (mut parser, mut values) = (Parser::new(text.as_bytes()), [Vec::new(), Vec::new()]);
        for (label, cells) in ["exact", "standard"].into_iter().zip(&mut values) {
            if parser.keyword() != label {
                return Err(parser.unexpected(label));
            }
            parser.expect(b'=')?;
            parser.value(self, cells)?;
        }
        parser.expect_end()?;
        parser.flaws.pop().map_or(Ok(values), |flaw| Err(Error::syntax(flaw.message)))
    }
}

impl Target for Resolving<'_> {
    fn schema(&self) -> &'static Schema {
        self.builder.schema()
    }

    fn pool(&mut self) -> &mut Pool {
        self.builder.pool()
    }

    fn reference(&mut self, number: u64) -> Cell {
        let target = self.builder.model().get(number);
        self.has_lost_reference |= target.is_none();
        target.map_or(Cell::NULL, |target| Cell::reference(target.slot()))
    }
}
