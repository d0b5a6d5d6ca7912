//! Builds, from the schema alone, a model with an instance of every concrete entity.

use std::collections::{BTreeMap, HashMap};

use ifcxml::schema::{EntityType, ValueType};
use ifcxml::{Binary, InstanceId, Model, Release, Value};

use super::tables::{Edition, rows_of};
use super::{Random, records, spf_of};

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

/// The SPF of the release's [`model`], in which each entity that the edition has otherwise has the edition's record.
pub fn of_edition(edition: Edition, fill: Fill, seed: u64) -> String {
    let release = edition.release;
    let base = model(release, fill, seed);
    let ids = base.instances().map(|instance| instance.id().0);
    let mut lines: BTreeMap<u64, String> = ids.zip(records(&base).lines().map(str::to_owned)).collect();
    let instances = base.instances().map(|instance| (instance.entity(), instance.id())).collect();
    let mut maker = Maker { instances, random: Random(seed) };
    let types = types_by_name(release);
    for rows in edition.entities() {
        let (name, nearest) = (rows[0][1], release.entity(rows[0].last().unwrap()).unwrap());
        let Some(record) = rows.iter().find(|row| row[0] == "record") else { continue };
        let namesake = maker.instances.iter().find(|(entity, _)| entity.name() == name);
        let id = namesake.map_or(lines.len() as u64 + 1, |(_, id)| id.0);
        let leading = nearest.attributes().take(record[1].parse().unwrap()).map(|attribute| attribute.name());
        let values = leading.chain(record[2..].iter().copied()).map(|attribute| {
            let own = rows.iter().find(|row| row[0] == "attribute" && row[1] == attribute);
            let known = nearest.attributes().find(|known| known.name() == attribute);
            let is_optional = own.map_or_else(|| known.unwrap().is_optional(), |row| row.contains(&"optional"));
            match own.map_or("same", |row| row[2]) {
                _ if own.is_none() && known.unwrap().is_derived() => "*".to_owned(),
                _ if is_optional && fill == Fill::Mandatory => "$".to_owned(),
                _ if attribute == "GlobalId" => format!("'{id:022}'"),
                "same" => literal(&maker.value(&known.unwrap().value_type())),
                expression => literal(&maker.value_of(expression, &types)),
            }
        });
        let values: Vec<String> = values.collect();
        lines.insert(id, format!("#{id}={}({});", name.to_uppercase(), values.join(",")));
    }
    spf_of(edition.label, &lines.into_values().collect::<Vec<_>>().join("\n"))
}

/// The entities, and the types of attributes and in selects, by what the tables call them.
fn types_by_name(release: Release) -> HashMap<String, ValueType> {
    let mut types: HashMap<String, ValueType> =
        release.entities().map(|entity| (entity.name().to_owned(), ValueType::Entity(entity))).collect();
    let mut entity = None;
    for words in rows_of(release) {
        match words[..] {
            ["entity", name, ..] => entity = release.entity(name),
            ["attribute", name, expression, ..] => {
                let mut of = entity.unwrap().attributes().find(|found| found.name() == name).unwrap().value_type();
                for _ in expression.matches('/') {
                    let ValueType::Aggregate(aggregate) = of else { panic!("{expression} is no aggregate") };
                    of = aggregate.item();
                }
                if let ValueType::Select(select) = of {
                    types.extend(select.types().map(|(name, of)| (name.to_owned(), of)));
                }
                types.insert(expression.rsplit('/').next().unwrap().to_owned(), of);
            }
            _ => {}
        }
    }
    types
}

fn literal(value: &Value) -> String {
    match value {
        Value::Null => "$".to_owned(),
        Value::Boolean(is_true) => if *is_true { ".T." } else { ".F." }.to_owned(),
        Value::Unknown => ".U.".to_owned(),
        Value::Integer(number) => number.to_string(),
        Value::Real(number) => format!("{number:.9E}"),
        Value::Text(text) => format!("'{}'", text.replace(|c: char| !c.is_ascii_alphabetic(), " ")),
        Value::Binary(_) => "\"0A\"".to_owned(),
        Value::Enumeration(item) => format!(".{item}."),
        Value::Reference(id) => id.to_string(),
        Value::List(items) => format!("({})", items.iter().map(literal).collect::<Vec<_>>().join(",")),
        Value::Typed(name, inner) => format!("{}({})", name.to_uppercase(), literal(inner)),
        other => panic!("no literal for {other:?}"),
    }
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

    /// For a type as a table states it, such as `list[1:?]/IfcLabel`. It is unset if the release has no use of the type.
    fn value_of(&mut self, expression: &str, types: &HashMap<String, ValueType>) -> Value {
        if let Some((level, item)) = expression.split_once('/') {
            let least: usize = level.split(['[', ':']).nth(1).unwrap().parse().unwrap();
            return (0..least.max(1)).map(|_| self.value_of(item, types)).collect();
        }
        match types.get(expression) {
            _ if expression.starts_with("string") => "plain".into(),
            Some(ValueType::Entity(entity)) if self.instances_of(*entity).is_empty() => Value::Null,
            Some(of) => self.value(of),
            None => Value::Null,
        }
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
