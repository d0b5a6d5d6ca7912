//! Every rule of every release is checked, and has a case that keeps it and one that breaks it.

use std::collections::HashMap;

use super::{Context, breaches, has_name, written};
use crate::id::InstanceId;
use crate::model::{Model, Value};
use crate::schema::Release;
use crate::schema::definition::{Entity, Leaf, Rule, Test};

const CASES: &str = include_str!("cases.txt");
/// Both operands are 3D whatever they are, and since IFC4 every context is geometric.
const CANNOT_BE_BROKEN: [(&str, &str); 3] =
    [("IfcBooleanResult", "WR1"), ("IfcBooleanResult", "SameDim"), ("IfcShapeRepresentation", "CorrectContext")];

/// Builds the instances of one case, in the notation that `cases.txt` describes.
struct Builder<'a> {
    model: Model,
    rest: &'a str,
    named: HashMap<&'a str, Value>,
}

impl<'a> Builder<'a> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn until(&mut self, ends: impl Fn(char) -> bool) -> &'a str {
        let (word, rest) = self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        self.rest = rest;
        word
    }

    fn word(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        self.until(|c| " ()=;".contains(c))
    }

    /// Attributes that the release lacks are passed over.
    fn attributes(&mut self, id: InstanceId) {
        while let name @ [_, ..] = self.word().as_bytes() {
            assert!(self.take("="), "{}", self.rest);
            let (name, value) = (str::from_utf8(name).unwrap(), self.value());
            if self.model.get(id).unwrap().get(name).is_some() {
                self.model.set(id, name, value).unwrap_or_else(|error| panic!("{}: {error}", self.model.release()));
            }
        }
    }

    /// The first of the entities that the release has.
    fn add(&mut self, entities: &str) -> Option<InstanceId> {
        let schema = self.model.schema();
        let entity = entities.split('/').find_map(|name| schema.entity_named(&format!("Ifc{name}")))?;
        let concrete = schema.family(entity.id).iter().find(|entity| !entity.is_abstract)?;
        self.model.add(concrete.name, []).ok()
    }

    fn value(&mut self) -> Value {
        if self.take("(") {
            return std::iter::from_fn(|| (!self.take(")")).then(|| self.value())).collect();
        }
        if self.take("'") {
            let text = self.until(|c| c == '\'');
            self.take("'");
            return text.into();
        }
        let word = self.word();
        match word {
            "$" => Value::Null,
            "true" | "false" => (word == "true").into(),
            _ if word.starts_with('.') => Value::enumeration(word.trim_matches('.')),
            _ if word.starts_with('"') => Value::Binary(word.trim_matches('"').parse().unwrap()),
            _ if word.starts_with(char::is_lowercase) => self.named(word),
            _ => word.parse::<i64>().map_or_else(|_| self.constructed(word), Value::from),
        }
    }

    fn named(&mut self, name: &'a str) -> Value {
        if !self.named.contains_key(name) {
            let definition = CASES.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(" = "));
            let definition = definition.or(name.strip_prefix("the")).expect(name);
            let outer = std::mem::replace(&mut self.rest, definition);
            let value = self.value();
            self.rest = outer;
            self.named.insert(name, value);
        }
        self.named[name].clone()
    }

    fn constructed(&mut self, name: &str) -> Value {
        let has_arguments = self.rest.starts_with('(') && self.take("(");
        let value = match self.add(name) {
            Some(id) => {
                if has_arguments {
                    self.attributes(id);
                }
                id.into()
            }
            None => Value::typed(format!("Ifc{name}"), self.value()),
        };
        assert!(!has_arguments || self.take(")"), "{name}: {}", self.rest);
        value
    }
}

/// Whether the subject of a case breaks the rule. `side` chooses between what is kept and what is broken.
fn breaks(release: Release, entity: &Entity, rule: &Rule, case: &str, side: usize) -> bool {
    let parts = case.split(['{', '}']).enumerate();
    let text: String =
        parts.map(|(at, part)| if at % 2 == 0 { part } else { part.split('|').nth(side).unwrap() }).collect();
    let mut builder = Builder { model: Model::new(release), rest: &text, named: HashMap::new() };
    let subject = builder.add(&entity.name[3..]).unwrap();
    builder.named.insert("it", subject.into());
    builder.attributes(subject);
    while builder.take(";") {
        builder.value();
    }
    assert_eq!(builder.rest.trim(), "", "{}.{}", entity.name, rule.name);
    let name = format!("{}.{}", entity.name, rule.name);
    let budget = builder.model.budget();
    let is_of_instance = breaches(builder.model.get(subject).unwrap(), &Context::new(&budget))
        .any(|(_, broken, ..)| std::ptr::eq(broken, rule));
    is_of_instance
        || builder.model.validate().iter().any(|finding| finding.rule() == name && finding.instance() == Some(subject))
}

fn listed_case(release: Release, entity: &Entity, rule: &Rule) -> Option<String> {
    let lines = || {
        CASES
            .lines()
            .filter_map(|line| line.split_once(": "))
            .filter_map(|(head, case)| Some((head.split_once(' ')?, case)))
    };
    let find = |alone| {
        lines().find(|((owners, names), _)| {
            owners.split('/').any(|owner| owner == &entity.name[3..]) && has_name(names, rule.name, alone)
        })
    };
    find(Some(release)).or_else(|| find(None)).map(|(_, case)| case.to_owned())
}

/// The rules that follow a pattern have cases that do too.
fn case_of_pattern(release: Release, entity: &Entity, rule: &Rule) -> Option<String> {
    let schema = release.schema();
    let any = |name: &str| match entity.attribute(name).unwrap().shape.leaf {
        Leaf::Entity(id) => schema.entity(id).name[3..].to_owned(),
        Leaf::Select(id) => schema.entity(schema.ty(id).entities[0]).name[3..].to_owned(),
        Leaf::Text(_) => "'x'".to_owned(),
        _ => "1".to_owned(),
    };
    let held = |name: &str, value: &str| match entity.attribute(name).unwrap().shape.levels {
        [] => value.to_owned(),
        _ => format!("({value})"),
    };
    Some(match rule.test {
        Test::Exists(name) => format!("{name}={{{}|$}}", held(name, &any(name))),
        Test::UserDefined { selector, needed } => format!("{selector}=.USERDEFINED. {needed}={{'x'|$}}"),
        Test::NotSelf(name) => format!("{name}={}", held(name, &format!("{{{}|it}}", &entity.name[3..]))),
        Test::Disjoint(several, single) => {
            let shared = format!("the{}", any(single));
            format!("{single}={shared} {several}={}", held(several, &format!("{{{}|{shared}}}", any(single))))
        }
        Test::TypedBy(ty) => {
            format!("; RelDefinesByType(RelatedObjects=(it) RelatingType={{{}|TypeObject}})", &ty[3..])
        }
        _ => return None,
    })
}

#[test]
fn every_rule_is_kept_by_one_case_and_broken_by_another() {
    let mut faults = Vec::new();
    for &release in Release::ALL {
        let rules =
            release.schema().entities.iter().flat_map(|entity| entity.rules.iter().map(move |rule| (entity, rule)));
        for (entity, rule) in rules.filter(|(_, rule)| !matches!(rule.test, Test::Unique(_))) {
            let is_checked = !matches!(rule.test, Test::Other) || written(release, entity, rule).is_some();
            let case = listed_case(release, entity, rule).or_else(|| case_of_pattern(release, entity, rule));
            let can_break = !CANNOT_BE_BROKEN.contains(&(entity.name, rule.name));
            let fault = match case {
                _ if !is_checked => "has no check",
                None => "has no case",
                Some(case) if breaks(release, entity, rule, &case, 0) => "is broken by what should keep it",
                Some(case) if can_break && !breaks(release, entity, rule, &case, 1) => {
                    "is kept by what should break it"
                }
                Some(_) => continue,
            };
            faults.push(format!("{release} {}.{} {fault}", entity.name, rule.name));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
