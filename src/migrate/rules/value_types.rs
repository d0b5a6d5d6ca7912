//! The values of a property that must be of one type.

use foldhash::{HashMap, HashSet};

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::costs::pay_for_values;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::model::Value;
use crate::model::cell::{Node, Slot};
use crate::schema::definition::Schema;

/// The attributes whose values must all be of one type.
const OF_ONE_TYPE: [(&str, &[&str]); 5] = [
    ("IfcPropertyListValue", &["ListValues"]),
    ("IfcPropertyBoundedValue", &["UpperBoundValue", "LowerBoundValue", "SetPointValue"]),
    ("IfcPropertyTableValue", &["DefiningValues"]),
    ("IfcPropertyTableValue", &["DefinedValues"]),
    ("IfcPropertyEnumeration", &["EnumerationValues"]),
];
/// What a count with a fraction and a label that is too long become.
const WIDER_TYPES: [&str; 2] = ["IfcReal", "IfcText"];

impl<'a> Migration<'a> {
    pub(super) fn unify_value_types(&mut self) -> Result<()> {
        let mut widened = HashMap::default();
        for (entity, attributes) in OF_ONE_TYPE {
            for old in self.source.all(entity) {
                if let Some(wider) = self.wider_type(old, attributes) {
                    attributes.iter().try_for_each(|attribute| self.widen(old.slot(), attribute, wider))?;
                    widened.insert(old.slot(), wider);
                }
            }
        }
        for old in self.source.all("IfcPropertyEnumeratedValue") {
            if let Some(wider) = old.follow("EnumerationReference").and_then(|choices| widened.get(&choices.slot())) {
                self.widen(old.slot(), "EnumerationValues", wider)?;
            }
        }
        Ok(())
    }

    /// The type that some of these values had to take, if they were of one type and no longer are.
    fn wider_type(&self, old: Old<'a>, attributes: &[&str]) -> Option<&'static str> {
        if self.target.is_removed(old.slot()) {
            return None;
        }
        let new = self.target.at(old.slot());
        self.budget.work(new.cells().len()).ok()?;
        let values = attributes.iter().filter_map(|name| Some(new.node(new.definition().attribute(name)?)));
        let types = types_in(self.target.schema(), values);
        let wider = WIDER_TYPES.into_iter().find(|wider| types.len() == 2 && types.contains(wider))?;
        let old_values = attributes.iter().filter_map(|name| Some(old.instance.node(old.attribute(name)?)));
        (types_in(self.source.model.schema(), old_values).len() == 1).then_some(wider)
    }

    fn widen(&mut self, slot: Slot, attribute: &'static str, wider: &str) -> Result<()> {
        let instance = (!self.target.is_removed(slot)).then(|| self.target.at(slot));
        let Some(value) = instance.and_then(|instance| instance.get(attribute)) else { return Ok(()) };
        pay_for_values(self.budget, self.target.at(slot))?;
        let value = value.to_value();
        let widened = with_type(&value, wider);
        if widened == value {
            return Ok(());
        }
        let message = format!("it became {wider} throughout, since a value that it goes with fits no other type");
        self.notes.add(Note::Change, slot, Some(attribute), message);
        self.set(slot, attribute, widened)
    }
}

fn types_in<'v>(schema: &Schema, values: impl Iterator<Item = Node<'v>>) -> HashSet<&'static str> {
    let types = values.flat_map(|value| value.cells).filter_map(|cell| cell.as_type());
    types.map(|ty| schema.ty(ty).name).collect()
}

/// What is of another kind than the type stays as it is.
fn with_type(value: &Value, wider: &str) -> Value {
    match value {
        Value::List(items) => items.iter().map(|item| with_type(item, wider)).collect(),
        Value::Typed(_, inner) => match (&**inner, wider) {
            (&Value::Integer(number), "IfcReal") => Value::typed(wider, number as f64),
            (Value::Real(_), "IfcReal") | (Value::Text(_), "IfcText") => Value::typed(wider, (**inner).clone()),
            _ => value.clone(),
        },
        _ => value.clone(),
    }
}
