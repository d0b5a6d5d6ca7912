//! Builds, from the schema alone, a model with an instance of every concrete entity.

use ifcxml::schema::{EntityType, ValueType};
use ifcxml::{Binary, InstanceId, Model, Release, Value};

use super::Random;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fill {
    All,
    Mandatory,
}

/// References are arbitrary, so they make cycles and reach targets that have no inverse to carry them.
pub fn model(release: Release, fill: Fill, seed: u64) -> Model {
    let mut model = Model::new(release);
    let concrete = release.entities().filter(|entity| !entity.is_abstract());
    let instances = concrete.map(|entity| (entity, model.add(entity.name(), []).unwrap())).collect();
    let mut maker = Maker { instances, random: Random(seed) };
    for (entity, id) in maker.instances.clone() {
        let attributes = entity.attributes().filter(|attribute| !attribute.is_derived());
        for attribute in attributes.filter(|attribute| fill == Fill::All || !attribute.is_optional()) {
            let value = match attribute.name() {
                "GlobalId" => format!("{:022}", id.0).into(),
                _ => maker.value(&attribute.value_type()),
            };
            model.set(id, attribute.name(), value).unwrap();
        }
    }
    model
}

struct Maker {
    instances: Vec<(EntityType, InstanceId)>,
    random: Random,
}

impl Maker {
    fn instances_of(&self, entity: EntityType) -> Vec<InstanceId> {
        let is_a =
            |candidate: EntityType| std::iter::successors(Some(candidate), |of| of.supertype()).any(|of| of == entity);
        self.instances.iter().filter(|(candidate, _)| is_a(*candidate)).map(|(_, id)| *id).collect()
    }

    fn value(&mut self, of: &ValueType) -> Value {
        match of {
            ValueType::Integer => Value::Integer(self.random.pick(&[0, 1, 7, -3, i64::MAX])),
            ValueType::Real => Value::Real(self.random.pick(&[0.0, -0.0, 0.1, 2.5e-9, -1e21, 1234.5678])),
            ValueType::Boolean => Value::Boolean(self.random.below(2) == 0),
            ValueType::Logical => self.random.pick(&[Value::Boolean(true), Value::Boolean(false), Value::Unknown]),
            ValueType::Text(_) => self.random.pick(&["plain", "two words", "", "<ü&'\">", "a\\b\n"]).into(),
            ValueType::Binary => self.random.pick(&["0C0FFEE00", "31FF", "0A"]).parse::<Binary>().unwrap().into(),
            ValueType::Enumeration(items) => Value::enumeration(self.random.pick(items)),
            ValueType::Entity(entity) => self.random.pick(&self.instances_of(*entity)).into(),
            ValueType::Select(select) => {
                let entities: Vec<_> =
                    select.entities().filter(|entity| !self.instances_of(*entity).is_empty()).collect();
                let types: Vec<_> = select.types().collect();
                if types.is_empty() || !entities.is_empty() && self.random.below(2) == 0 {
                    let entity = self.random.pick(&entities);
                    return self.value(&ValueType::Entity(entity));
                }
                let (name, of) = self.random.pick(&types);
                Value::typed(name, self.value(&of))
            }
            ValueType::Aggregate(aggregate) => {
                let count = (aggregate.min() + self.random.below(3)).min(aggregate.max().unwrap_or(usize::MAX));
                (0..count).map(|_| self.value(&aggregate.item())).collect()
            }
            other => panic!("no value for {other:?}"),
        }
    }
}
