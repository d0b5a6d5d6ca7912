//! Writes the manual's list of the rules that validation takes from the tables.

use std::collections::BTreeMap;

use crate::CREDIT;
use crate::schema::definition::{Rule, Schema, Test};

/// The releases that have each rule, by what it demands and by its name.
#[derive(Default)]
pub struct RuleList(BTreeMap<&'static str, BTreeMap<String, Vec<&'static str>>>);

fn demand(rule: &Rule) -> Option<&'static str> {
    Some(match rule.test {
        Test::Range(..) => "A number is within a range",
        Test::OneOf(_) => "A string is one of a list",
        Test::Exists(_) => "An attribute has a value",
        Test::UserDefined { .. } => "`USERDEFINED` comes with a name for it",
        Test::Disjoint(..) | Test::NotSelf(_) => "An instance is not related to itself",
        Test::Unique(_) => "No two instances have the same values (UNIQUE)",
        Test::TypedBy(_) => "An object's type is of the entity that goes with it",
        Test::Other => return None,
    })
}

impl RuleList {
    pub fn add(&mut self, release: &'static str, schema: &Schema) {
        let of_types = schema.types.iter().map(|ty| (ty.name, &ty.rules));
        for (owner, rules) in of_types.chain(schema.entities.iter().map(|entity| (entity.name, &entity.rules))) {
            for (rule, demand) in rules.iter().filter_map(|rule| Some((rule, demand(rule)?))) {
                let name = format!("{owner}.{}", rule.name);
                self.0.entry(demand).or_default().entry(name).or_default().push(release);
            }
        }
    }

    pub fn page(&self) -> String {
        let mut page = format!("<!-- {CREDIT} -->\n\n# Rules that are checked from the tables\n\n");
        page += "[Validation](../validation.md) says where the others are.\n";
        for (demand, rules) in &self.0 {
            page += &format!("\n## {demand}\n\n| Rule | Releases |\n|---|---|\n");
            page.extend(rules.iter().map(|(rule, releases)| format!("| `{rule}` | {} |\n", releases.join(", "))));
        }
        page
    }
}
