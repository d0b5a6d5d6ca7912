//! Reads SPF without a schema, for a release that has no table.

use super::header::HeaderSection;
use super::sections::{self, Data};
use crate::error::Result;
use crate::id::InstanceId;
use crate::limits::exceeded;
use crate::literal::parse::{Parser, Target};
use crate::model::builder::Log;
use crate::model::cell::{Cell, Node, Pool, View};
use crate::model::{Binary, Header, Value};
use crate::schema::Release;
use crate::schema::definition::Schema;
use crate::stream::batches::Input;
use crate::warning::{Place, Warnings};

pub(crate) struct Record {
    pub id: InstanceId,
    pub line: u32,
    /// In upper case.
    pub entity: String,
    pub values: Vec<Value>,
}

#[derive(Default)]
pub(crate) struct Records {
    pub header: Header,
    pub records: Vec<Record>,
    pub log: Log,
    max_instances: usize,
}

pub(crate) fn read(input: Input<'_>) -> Result<Records> {
    let (warnings, max_instances) = (Warnings::keeping(input.limits.warnings), input.limits.instances);
    let mut records = Records { log: Log { warnings, breaches: None }, max_instances, ..Records::default() };
    sections::read(input, Default::default(), &mut records)?;
    Ok(records)
}

/// The values of one record.
#[derive(Default)]
struct Values {
    pool: Pool,
    numbers: Vec<u64>,
}

impl Target for Values {
    /// The nearest table serves to intern names; those that it lacks are kept as text.
    fn schema(&self) -> &'static Schema {
        Release::Ifc2x3.schema()
    }

    fn pool(&mut self) -> &mut Pool {
        &mut self.pool
    }

    fn reference(&mut self, number: u64) -> Cell {
        self.numbers.push(number);
        Cell::pending(self.numbers.len() - 1)
    }
}

impl Values {
    fn value(&self, node: Node<'_>) -> Value {
        if let Some(index) = node.cells[0].as_pending() {
            return Value::Reference(InstanceId(self.numbers[index]));
        }
        match node.view() {
            View::Null | View::Derived | View::Reference(_) => Value::Null,
            View::Logical(value) => value.map_or(Value::Unknown, Value::Boolean),
            View::Integer(number) => number.into(),
            View::Real(number) => number.into(),
            View::Text(text) => text.into(),
            View::Binary(digits) => Binary::from_checked(digits).into(),
            View::Item(item) => Value::enumeration(self.schema().item(item).upper),
            View::UnknownItem(name) => Value::enumeration(name),
            View::List(items) => items.map(|item| self.value(item)).collect(),
            View::Typed(ty, inner) => Value::typed(self.schema().ty(ty).name, self.value(inner)),
            View::UnknownTyped(name, inner) => Value::typed(name, self.value(inner)),
        }
    }
}

impl Data for Records {
    fn begin(&mut self, section: HeaderSection) -> Result<()> {
        self.header = section.header;
        Ok(())
    }

    fn record(&mut self, number: u64, parser: &mut Parser<'_>, line: u32) -> Result<()> {
        if self.records.len() >= self.max_instances {
            return Err(exceeded("there are too many instances", "instances", self.max_instances));
        }
        let (id, entity) = (InstanceId(number), parser.keyword().to_ascii_uppercase());
        let (mut values, mut cells) = (Values::default(), Vec::new());
        parser.parameters(&mut values, &mut cells)?;
        parser.expect_end()?;
        for flaw in parser.flaws.drain(..) {
            self.log.warnings.add(flaw.kind, Place { instance: Some(id), ..Place::line(line) }, || flaw.message);
        }
        let values = values.pool.nodes(&cells).map(|node| values.value(node)).collect();
        self.records.push(Record { id, line, entity, values });
        Ok(())
    }

    fn log(&mut self) -> &mut Log {
        &mut self.log
    }
}
