//! Every-entity files of releases and old editions, in which each text and number has a value of its own.

use std::collections::BTreeMap;

use ifcxml::{Instance, Model, Release, Value};

use super::facts::Names;
use crate::support::every_entity::{self, Fill};
use crate::support::tables::{Edition, Row, rows_of};
use crate::support::{Random, spf_of};

/// An entity's name, and each attribute's with its value in SPF.
type WrittenRecord = (&'static str, Vec<(&'static str, String)>);

/// An SPF file with the entities of the release, and those of the edition in their old form. An odd seed leaves
/// some optional attributes unset.
pub fn every_entity_file(release: Release, edition: Option<Edition>, seed: u64) -> (String, Names) {
    let model = every_entity::model(release, Fill::All, seed);
    let types = rows_of(release).into_iter().filter(|words| ["type", "enumeration", "select"].contains(&words[0]));
    let types = types.map(|words| (words[1], words)).collect();
    let mut writer = Writer {
        model: &model,
        types,
        random: Random(seed),
        has_gaps: seed % 2 == 1,
        count: 1000,
        records: BTreeMap::new(),
    };
    for instance in model.instances() {
        let values = instance.attributes().map(|(name, _)| (name, writer.like(instance, name))).collect();
        writer.records.insert(instance.id().0, (instance.entity().name(), values));
    }
    if let Some(edition) = edition {
        edition.entities().for_each(|lines| writer.add_old_entity(&lines));
    }
    let (mut text, mut names) = (String::new(), Names::new());
    for (id, (entity, values)) in writer.records {
        let (own_names, values): (Vec<_>, Vec<_>) = values.into_iter().unzip();
        text += &format!("#{id}={}({});\n", entity.to_uppercase(), values.join(","));
        names.insert(id, own_names);
    }
    let label = edition.map_or(release.name(), |edition| edition.label);
    (spf_of(label, &text), names)
}

struct Writer<'a> {
    model: &'a Model,
    /// The words of each type's line in the release's table.
    types: BTreeMap<&'static str, Row>,
    random: Random,
    /// Whether half of the optional attributes are unset.
    has_gaps: bool,
    count: u64,
    records: BTreeMap<u64, WrittenRecord>,
}

impl Writer<'_> {
    /// It takes the place of the release's instance, if there is one.
    fn add_old_entity(&mut self, lines: &[Row]) {
        let (entity, nearest) = (lines[0][1], lines[0][lines[0].len() - 1]);
        let exact = self.model.by_type(nearest).find(|instance| instance.entity().name() == nearest);
        let donor = exact.or(self.model.by_type(nearest).next()).unwrap();
        let record = &lines[lines.len() - 1];
        let leading = donor.attributes().map(|(name, _)| name).take(record[1].parse().unwrap());
        let mut values = Vec::new();
        for name in leading.chain(record[2..].iter().copied()) {
            let retyped = lines.iter().find(|words| words[..2] == ["attribute", name] && words[2] != "same");
            // An enumeration that the release lacks is listed as a string with its items.
            let items =
                retyped.filter(|words| words[2] == "string").and_then(|words| words.last()?.strip_prefix("also="));
            let value = match (retyped, items.and_then(|items| items.split(',').next())) {
                (_, Some(item)) => format!(".{item}."),
                (Some(words), None) => self.of_type(words[2], name),
                (None, None) => self.like(donor, name),
            };
            values.push((name, value));
        }
        let id = exact.filter(|_| entity == nearest).map_or(self.count + 1_000_000, |own| own.id().0);
        self.count += 1;
        self.records.insert(id, (entity, values));
    }

    fn like(&mut self, donor: Instance<'_>, attribute: &str) -> String {
        let is_derived = matches!(donor.get(attribute), Some(ifcxml::ValueRef::Derived));
        let is_optional = donor.entity().attributes().any(|found| found.name() == attribute && found.is_optional());
        match () {
            () if is_derived => "*".into(),
            () if is_optional && self.has_gaps && self.random.below(2) == 0 => "$".into(),
            () => self.renewed(&donor.get(attribute).unwrap().to_value(), attribute),
        }
    }

    fn renewed(&mut self, value: &Value, attribute: &str) -> String {
        match value {
            Value::Text(_) => self.of_type("string", attribute),
            Value::Integer(_) => self.of_type("integer", attribute),
            Value::Real(_) => self.of_type("real", attribute),
            Value::Binary(_) => self.of_type("binary", attribute),
            Value::Boolean(is_true) => if *is_true { ".T." } else { ".F." }.into(),
            Value::Unknown => ".U.".into(),
            Value::Enumeration(item) => format!(".{item}."),
            Value::Reference(id) => id.to_string(),
            Value::Typed(name, inner) => format!("{}({})", name.to_uppercase(), self.renewed(inner, attribute)),
            Value::List(items) => {
                format!("({})", items.iter().map(|item| self.renewed(item, attribute)).collect::<Vec<_>>().join(","))
            }
            _ => "$".into(),
        }
    }

    /// A value for a type as the tables write it. Dates and priorities stay in range, so that they are converted.
    fn of_type(&mut self, expression: &str, attribute: &str) -> String {
        self.count += 1;
        let count = self.count;
        if let Some((aggregate, item)) = expression.split_once('/') {
            let least: usize = aggregate.split(['[', ':']).nth(1).unwrap().parse().unwrap();
            return format!(
                "({})",
                (0..least.max(1)).map(|_| self.of_type(item, attribute)).collect::<Vec<_>>().join(",")
            );
        }
        match (expression.split('[').next().unwrap(), attribute) {
            ("string", "GlobalId") => format!("'{count:022}'"),
            ("string", _) => format!("'t{count}'"),
            ("integer", "MonthComponent" | "HourOffset") => (1 + count % 12).to_string(),
            ("integer", "DayComponent" | "HourComponent" | "MinuteComponent" | "MinuteOffset") => {
                (1 + count % 23).to_string()
            }
            ("integer", "DaylightSavingOffset") => "1".into(),
            ("integer", _) => count.to_string(),
            ("real", "SecondComponent" | "Priority" | "RelatingPriorities" | "RelatedPriorities") => {
                format!("0.{count}")
            }
            ("real", _) => format!("{count}.25"),
            ("binary", _) => format!("\"0{count:08}\""),
            ("boolean" | "logical", _) => ".T.".into(),
            (name, _) => self.of_named_type(name, attribute),
        }
    }

    fn of_named_type(&mut self, name: &str, attribute: &str) -> String {
        let Some(words) = self.types.get(name).cloned() else {
            let ids: Vec<_> = self.model.by_type(name).map(Instance::id).collect();
            return if ids.is_empty() { "$".into() } else { self.random.pick(&ids).to_string() };
        };
        let choices: Vec<_> = words[2..].iter().copied().filter(|word| *word != "wrapped").collect();
        let choice = self.random.pick(&choices);
        let is_typed = self.types.get(choice).is_some_and(|words| words[0] != "select");
        match words[0] {
            "type" => self.of_type(words[2], attribute),
            "enumeration" => format!(".{}.", choice.to_uppercase()),
            _ if is_typed => format!("{}({})", choice.to_uppercase(), self.of_type(choice, attribute)),
            _ => self.of_type(choice, attribute),
        }
    }
}
