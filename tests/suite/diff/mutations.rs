//! Seeded edits of a model: those that may change what it means, and those that must not.

use std::collections::HashMap;

use ifcxml::schema::{AttributeInfo, ValueType};
use ifcxml::{GlobalId, Instance, InstanceId, Model, Value};

use super::reference::hangs_by;
use crate::support::{Random, read, written};

/// A value with `change` applied to each scalar.
fn mapped(value: Value, change: &mut impl FnMut(Value) -> Value) -> Value {
    match value {
        Value::List(items) => items.into_iter().map(|item| mapped(item, change)).collect(),
        Value::Typed(name, value) => Value::typed(name, mapped(*value, change)),
        scalar => change(scalar),
    }
}

fn value_of(instance: Instance<'_>, attribute: AttributeInfo) -> Value {
    instance.get(attribute.name()).unwrap().to_value()
}

fn places(model: &Model) -> impl Iterator<Item = (Instance<'_>, AttributeInfo)> {
    let all = model
        .instances()
        .flat_map(|instance| instance.entity().attributes().map(move |attribute| (instance, attribute)));
    all.filter(|(instance, attribute)| instance.get(attribute.name()).unwrap().is_set())
}

/// Changes one of the scalars of a value, if `change` takes it.
fn with_one_scalar(value: Value, random: &mut Random, change: impl Fn(Value) -> Value) -> Value {
    let mut count = 0;
    mapped(value.clone(), &mut |scalar| {
        count += 1;
        scalar
    });
    let mut left = random.below(count.max(1)) + 1;
    mapped(value, &mut |scalar| {
        left = left.wrapping_sub(1);
        if left == 0 { change(scalar) } else { scalar }
    })
}

fn duplicate(model: &mut Model, original: Instance<'_>) -> Option<InstanceId> {
    model.add(original.entity().name(), original.attributes().map(|(name, value)| (name, value.to_value()))).ok()
}

/// Makes edits that may change the meaning.
pub struct Mutator<'a> {
    model: &'a Model,
    /// By entity and attribute, so that rare ones are chosen as often as points.
    places: Vec<Vec<(Instance<'a>, AttributeInfo)>>,
}

impl<'a> Mutator<'a> {
    pub const KINDS: usize = 6;

    pub fn new(model: &'a Model) -> Self {
        let mut places: Vec<_> = places(model).collect();
        let key = |(instance, attribute): &(Instance<'_>, AttributeInfo)| (instance.entity().name(), attribute.name());
        places.sort_by_key(key);
        Self { model, places: places.chunk_by(|a, b| key(a) == key(b)).map(<[_]>::to_vec).collect() }
    }

    /// None if the choices fell on nothing that this kind of edit can change.
    pub fn mutate(&self, kind: usize, random: &mut Random) -> Option<(Model, String)> {
        let alike = self.places.get(random.below(self.places.len().max(1)))?;
        let ((instance, attribute), (other, _)) = (random.pick(alike), random.pick(alike));
        let old = value_of(instance, attribute);
        let refers = instance.follow_all(attribute.name()).next();
        let new = match (kind, old.clone()) {
            (0, _) => with_one_scalar(old.clone(), random, |scalar| match scalar {
                Value::Integer(number) => Value::Integer(number ^ 1),
                Value::Real(number) => Value::Real(number.next_up()),
                Value::Text(text) => Value::Text(text + "x"),
                Value::Boolean(value) => Value::Boolean(!value),
                _ => Value::Null,
            }),
            (1, _) => {
                let target = random.pick(&self.model.by_type(refers?.entity().name()).collect::<Vec<_>>());
                with_one_scalar(old.clone(), random, |_| target.id().into())
            }
            (2, _) => refers.map(|_| value_of(other, attribute))?,
            (3, Value::List(mut items)) if items.len() > 1 => {
                let (one, another) = (random.below(items.len()), random.below(items.len()));
                items.swap(one, another);
                if random.below(2) == 0 {
                    items.push(items[0].clone());
                }
                Value::List(items)
            }
            (4 | 5, _) => Value::Null,
            _ => return None,
        };
        if new == old {
            return None;
        }
        let mut changed = self.model.clone();
        match kind {
            4 => drop(duplicate(&mut changed, instance)?),
            5 => changed.remove(instance.id()).ok()?,
            _ => changed.set(instance.id(), attribute.name(), new).ok()?,
        }
        if kind == 2 {
            changed.set(other.id(), attribute.name(), old).ok()?;
        }
        Some((changed, format!("edit {kind} of {instance} {}", attribute.name())))
    }
}

/// Applies `change` to each value. One of the wrong type stays as it is.
fn with_values(model: &Model, mut change: impl FnMut(Value, AttributeInfo) -> Value) -> Model {
    let mut changed = model.clone();
    for (instance, attribute) in places(model) {
        let old = value_of(instance, attribute);
        let new = change(old.clone(), attribute);
        if new != old {
            let _ = changed.set(instance.id(), attribute.name(), new);
        }
    }
    changed
}

pub fn with_sets_shuffled(model: &Model, random: &mut Random) -> Model {
    with_values(model, |mut value, attribute| {
        if let (Value::List(items), ValueType::Aggregate(aggregate)) = (&mut value, attribute.value_type())
            && !aggregate.is_ordered()
        {
            random.shuffle(items);
        }
        value
    })
}

/// To six decimals.
pub fn rounded(model: &Model) -> Model {
    let mut round = |scalar| match scalar {
        Value::Real(number) => Value::Real(format!("{number:.6}").parse().unwrap()),
        other => other,
    };
    with_values(model, |value, _| mapped(value, &mut round))
}

pub fn with_new_global_ids(model: &Model, random: &mut Random) -> Model {
    with_values(model, |value, attribute| match attribute.name() {
        "GlobalId" => GlobalId::from(ifcxml::uuid::Uuid::from_u64_pair(random.below(1 << 30) as u64, random.0)).into(),
        _ => value,
    })
}

/// With other numbers, in another order.
pub fn renumbered(model: &Model, random: &mut Random) -> Model {
    let mut numbers: Vec<_> = (1..=model.len()).collect();
    random.shuffle(&mut numbers);
    let numbers: HashMap<_, _> = model.instances().map(|instance| instance.id().0.to_string()).zip(numbers).collect();
    let renumber_outside_strings = |(position, part): (usize, &str)| {
        let mut pieces = part.split('#');
        let first = pieces.next().unwrap().to_owned();
        pieces.fold(first, |text, piece| {
            let (number, rest) = piece.split_at(piece.bytes().take_while(u8::is_ascii_digit).count());
            if position % 2 == 1 { format!("{text}#{piece}") } else { format!("{text}#{}{rest}", numbers[number]) }
        })
    };
    let text = written(model, ifcxml::Format::Spf);
    let renumber =
        |line: &str| line.split('\'').enumerate().map(renumber_outside_strings).collect::<Vec<_>>().join("'");
    let mut records: Vec<_> = text.lines().filter(|line| line.starts_with('#')).map(renumber).collect();
    random.shuffle(&mut records);
    read(crate::support::spf_of(model.release().name(), &records.join("\n")))
}

/// Whether it may say something about what it refers to, rather than use that.
fn may_describe(instance: Instance<'_>) -> bool {
    let endings = ["Relationship", "Properties", "Map", "Generator", "Document", "WellKnownText"];
    instance.global_id().is_none() && endings.iter().any(|ending| instance.entity().name().ends_with(ending))
        || instance.is_a("IfcCoordinateOperation")
        || hangs_by(instance).is_some()
}

fn redirect(changed: &mut Model, holder: InstanceId, from: InstanceId, to: InstanceId) -> Option<()> {
    let values: Vec<_> = changed.get(holder)?.attributes().map(|(name, value)| (name, value.to_value())).collect();
    for (name, old) in values {
        let new = mapped(old.clone(), &mut |scalar| if scalar == from.into() { to.into() } else { scalar });
        if new != old {
            changed.set(holder, name, new).ok()?;
        }
    }
    Some(())
}

/// Gives one user of some shared instances a copy, with the styled items and layers of the original.
pub fn with_copies(model: &Model, random: &mut Random) -> Model {
    let is_presentation = |referrer: &Instance<'_>| {
        let is_unused = referrer.referrers().next().is_none();
        is_unused && matches!(hangs_by(*referrer), Some("Item" | "AssignedItems"))
    };
    let mut changed = model.clone();
    for _ in 0..4 {
        let source = changed.clone();
        let candidates = source.instances().filter(|instance| !instance.is_a("IfcRoot") && !may_describe(*instance));
        let mut candidates: Vec<_> = candidates.filter(|instance| instance.referrers().count() > 1).collect();
        random.shuffle(&mut candidates);
        candidates.sort_by_key(|instance| instance.referrers().all(|referrer| !is_presentation(&referrer)));
        let usable = candidates.into_iter().find_map(|original| {
            let hangs_on_it = |referrer: &Instance<'_>| {
                is_presentation(referrer)
                    && referrer.follow_all(hangs_by(*referrer).unwrap()).any(|subject| subject == original)
            };
            let (hanging, users): (Vec<_>, Vec<_>) = original.referrers().partition(hangs_on_it);
            let is_plain = users.len() > 1 && users.iter().all(|user| !may_describe(*user) && *user != original);
            is_plain.then_some((original, hanging, users))
        });
        let Some((original, hanging, users)) = usable else { break };
        let mut attempt = source.clone();
        let copied = duplicate(&mut attempt, original).and_then(|copy| {
            for hanger in hanging {
                let (twin, attribute) = (duplicate(&mut attempt, hanger)?, hangs_by(hanger)?);
                let times = hanger.follow_all(attribute).filter(|subject| *subject == original).count();
                let subject = if attribute == "Item" { copy.into() } else { Value::from(vec![copy; times]) };
                attempt.set(twin, attribute, subject).ok()?;
            }
            redirect(&mut attempt, random.pick(&users).id(), original.id(), copy)
        });
        if copied.is_some() {
            changed = attempt;
        }
    }
    changed
}

/// Has all users of equal points and directions share one.
pub fn with_points_shared(model: &Model) -> Model {
    let mut changed = model.clone();
    let mut firsts = HashMap::new();
    let mut merged = Vec::new();
    for point in model.by_type("IfcCartesianPoint").chain(model.by_type("IfcDirection")) {
        let is_sound =
            |user: Instance<'_>| model.warnings().iter().all(|warning| warning.instance() != Some(user.id()));
        if point.referrers().next().is_none() || point.referrers().any(|user| may_describe(user) || !is_sound(user)) {
            continue;
        }
        let first = *firsts.entry(format!("{:?}", point.attributes().collect::<Vec<_>>())).or_insert(point.id());
        if first != point.id() {
            point.referrers().for_each(|user| redirect(&mut changed, user.id(), point.id(), first).unwrap());
            merged.push(point.id());
        }
    }
    changed.remove_all(merged).unwrap();
    changed
}
