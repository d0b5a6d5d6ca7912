//! Changes to every aggregate and every entity of every release.
//!
//! Two models hold all the cases of a release side by side, and each case must have a change of its own.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use ifcxml::schema::{AggregateType, AttributeInfo, EntityType, ValueType};
use ifcxml::{Binary, InstanceId, Model, Release, Value};

fn concrete(release: Release) -> impl Iterator<Item = EntityType> {
    release.entities().filter(|entity| !entity.is_abstract())
}

fn explicit(entity: EntityType) -> impl Iterator<Item = AttributeInfo> {
    entity.attributes().filter(|attribute| !attribute.is_derived())
}

fn ancestry(entity: EntityType) -> impl Iterator<Item = EntityType> {
    std::iter::successors(Some(entity), |of| of.supertype())
}

/// The entities that a value of this type can refer to, without their subtypes.
fn targets(of: &ValueType) -> Vec<EntityType> {
    match of {
        ValueType::Entity(entity) => vec![*entity],
        ValueType::Select(select) => select.entities().collect(),
        ValueType::Aggregate(aggregate) => targets(&aggregate.item()),
        _ => Vec::new(),
    }
}

/// The way into a value to one of its aggregates.
#[derive(Clone, Debug)]
enum Way {
    Here(AggregateType),
    InItem(AggregateType, Box<Way>),
    Typed(&'static str, Box<Way>),
}

impl Way {
    fn all_in(of: &ValueType) -> Vec<Self> {
        match of {
            ValueType::Aggregate(aggregate) => {
                let inner = Self::all_in(&aggregate.item()).into_iter().map(|way| Self::InItem(*aggregate, way.into()));
                let has_two = aggregate.max().is_none_or(|max| max > 1);
                inner.chain(has_two.then_some(Self::Here(*aggregate))).collect()
            }
            ValueType::Select(select) => {
                let typed = |(name, of)| Self::all_in(&of).into_iter().map(move |way| Self::Typed(name, way.into()));
                select.types().flat_map(typed).collect()
            }
            _ => Vec::new(),
        }
    }

    fn is_ordered(&self) -> bool {
        match self {
            Self::Here(aggregate) => aggregate.is_ordered(),
            Self::InItem(_, inner) | Self::Typed(_, inner) => inner.is_ordered(),
        }
    }
}

/// Builds cases from values that are all different.
struct Cases {
    model: Model,
    /// The concrete entities of each entity.
    families: HashMap<&'static str, Vec<EntityType>>,
    /// For each entity, an attribute that can refer to it.
    users: HashMap<&'static str, (EntityType, AttributeInfo)>,
    mark: i64,
    /// The name of each case, and the numbers of its instances.
    cases: Vec<(String, Range<u64>)>,
}

impl Cases {
    fn new(release: Release) -> Self {
        let (mut families, mut users) = (HashMap::<_, Vec<_>>::new(), HashMap::new());
        for entity in concrete(release) {
            ancestry(entity).for_each(|ancestor| families.entry(ancestor.name()).or_default().push(entity));
            for attribute in explicit(entity) {
                for target in targets(&attribute.value_type()) {
                    users.entry(target.name()).or_insert((entity, attribute));
                }
            }
        }
        Self { model: Model::new(release), families, users, mark: 0, cases: Vec::new() }
    }

    fn case(&mut self, name: String, build: impl FnOnce(&mut Self)) {
        let first = self.model.len() as u64 + 1;
        build(self);
        self.cases.push((name, first..self.model.len() as u64 + 1));
    }

    fn add(&mut self, entity: EntityType, attribute: AttributeInfo, value: Value) -> InstanceId {
        let id = self.model.add(entity.name(), []).unwrap();
        if entity.is_a("IfcRoot") {
            self.model.set(id, "GlobalId", format!("{:022}", id.0)).unwrap();
        }
        self.model.set(id, attribute.name(), value).unwrap();
        id
    }

    /// A value like no other, if there is one within so many references.
    fn unique_within(&mut self, of: &ValueType, depth: usize) -> Option<Value> {
        self.mark += 1;
        match of {
            ValueType::Integer => Some(Value::Integer(self.mark)),
            ValueType::Real => Some(Value::Real(self.mark as f64)),
            ValueType::Text(Some(22)) => Some(format!("1{:021}", self.mark).into()),
            ValueType::Text(_) => Some(self.mark.to_string().into()),
            ValueType::Binary => Some(format!("0{:08X}", self.mark).parse::<Binary>().unwrap().into()),
            ValueType::Entity(entity) => {
                let (family, depth) = (self.families.get(entity.name())?.clone(), depth.checked_sub(1)?);
                family.into_iter().find_map(|entity| self.unique_instance(entity, depth)).map(Value::from)
            }
            ValueType::Select(select) => {
                let typed = select.types().find_map(|(name, of)| Some(Value::typed(name, self.unique_within(&of, 0)?)));
                typed.or_else(|| select.entities().find_map(|of| self.unique_within(&ValueType::Entity(of), depth)))
            }
            ValueType::Aggregate(aggregate) => {
                (0..aggregate.min().max(1)).map(|_| self.unique_within(&aggregate.item(), depth)).collect()
            }
            _ => None,
        }
    }

    fn unique_instance(&mut self, entity: EntityType, depth: usize) -> Option<InstanceId> {
        explicit(entity).find_map(|attribute| {
            let value = self.unique_within(&attribute.value_type(), depth)?;
            Some(self.add(entity, attribute, value))
        })
    }

    /// One that differs from those at other positions of its aggregate.
    fn item(&mut self, of: &ValueType, position: usize) -> Value {
        match of {
            ValueType::Enumeration(items) => Value::enumeration(items[position % items.len()]),
            ValueType::Boolean | ValueType::Logical => Value::Boolean(position == 0),
            _ => (0..6).find_map(|depth| self.unique_within(of, depth)).unwrap_or_else(|| panic!("no {of:?}")),
        }
    }

    fn value_along(&mut self, way: &Way, is_swapped: bool) -> Value {
        match way {
            Way::Here(aggregate) => {
                let mut items: Vec<_> =
                    (0..aggregate.min().max(2)).map(|at| self.item(&aggregate.item(), at)).collect();
                items.swap(0, usize::from(is_swapped));
                Value::List(items)
            }
            Way::InItem(outer, inner) => (0..outer.min().max(1)).map(|_| self.value_along(inner, is_swapped)).collect(),
            Way::Typed(name, inner) => Value::typed(*name, self.value_along(inner, is_swapped)),
        }
    }

    /// Adds an instance that refers to this one, if any can.
    fn add_user(&mut self, entity: EntityType, id: InstanceId) {
        fn holding(of: &ValueType, id: InstanceId) -> Value {
            let ValueType::Aggregate(aggregate) = of else { return id.into() };
            Value::List(vec![holding(&aggregate.item(), id); aggregate.min().max(1)])
        }
        if let Some(&(user, attribute)) = ancestry(entity).find_map(|ancestor| self.users.get(ancestor.name())) {
            self.add(user, attribute, holding(&attribute.value_type(), id));
        }
    }

    /// Each aggregate of the one kind, once in an instance that nothing refers to and once in one that has a user.
    fn of_aggregates(release: Release, are_ordered: bool, is_swapped: bool) -> Self {
        let mut cases = Self::new(release);
        let mut seen = BTreeSet::new();
        for (entity, attribute) in concrete(release).flat_map(|of| explicit(of).map(move |attribute| (of, attribute))) {
            let ways = Way::all_in(&attribute.value_type());
            for (index, way) in ways.iter().enumerate().filter(|(_, way)| way.is_ordered() == are_ordered) {
                // The hundreds of objects all take their aggregates from a few supertypes.
                let has_it = |of: &EntityType| of.attributes().any(|own| own.name() == attribute.name());
                let owner = ancestry(entity).filter(has_it).last().filter(|_| entity.is_a("IfcRoot")).unwrap_or(entity);
                if !seen.insert((owner.name(), attribute.name(), index)) {
                    continue;
                }
                for is_used in [false, true] {
                    cases.case(format!("{entity:?}.{} {index} {is_used}", attribute.name()), |cases| {
                        let value = cases.value_along(way, is_swapped);
                        let id = cases.add(entity, attribute, value);
                        if is_used {
                            cases.add_user(entity, id);
                        }
                    });
                }
            }
        }
        cases
    }

    /// An instance of each entity that can be told from another, which nothing refers to.
    fn of_orphans(release: Release, first_mark: i64) -> Self {
        let mut cases = Self { mark: first_mark, ..Self::new(release) };
        for entity in concrete(release) {
            cases.case(entity.name().into(), |cases| {
                (0..3).find_map(|depth| cases.unique_instance(entity, depth));
            });
        }
        cases.cases.retain(|(_, numbers)| !numbers.is_empty());
        cases
    }

    fn assert_each_differs_from(&self, other: &Model) {
        assert!(self.cases.len() > 100, "{}", self.cases.len());
        for diff in [self.model.diff(other), other.diff(&self.model)] {
            let changed: BTreeSet<_> = diff.iter().filter_map(|change| change.instance()).map(|id| id.0).collect();
            let missed = self.cases.iter().filter(|(_, numbers)| changed.range(numbers.clone()).next().is_none());
            let missed: Vec<_> = missed.map(|(name, _)| name).collect();
            assert!(missed.is_empty(), "{}: {missed:?}", other.release());
        }
    }
}

#[test]
fn a_swap_in_any_list_is_a_change() {
    for &release in Release::ALL {
        let [before, after] = [false, true].map(|is_swapped| Cases::of_aggregates(release, true, is_swapped));
        before.assert_each_differs_from(&after.model);
    }
}

#[test]
fn a_swap_in_any_set_is_none() {
    for &release in Release::ALL {
        let [before, after] = [false, true].map(|is_swapped| Cases::of_aggregates(release, false, is_swapped));
        assert!(before.cases.len() > 100);
        assert_eq!(before.model.diff(&after.model).to_string(), "", "{release}");
    }
}

#[test]
fn an_orphan_of_any_entity_shows_when_it_comes_goes_or_changes() {
    for &release in Release::ALL {
        let orphans = Cases::of_orphans(release, 0);
        orphans.assert_each_differs_from(&Model::new(release));
        orphans.assert_each_differs_from(&Cases::of_orphans(release, 500_000).model);
    }
}

#[test]
fn a_second_equal_orphan_of_any_entity_shows() {
    for &release in Release::ALL {
        let with_each = |times: usize| {
            let mut model = Model::new(release);
            for entity in (0..times).flat_map(|_| concrete(release)) {
                model.add(entity.name(), []).unwrap();
            }
            model
        };
        let diff = with_each(1).diff(&with_each(2));
        let added: BTreeSet<_> = diff.iter().filter_map(|change| change.after()?.split(' ').next()).collect();
        assert_eq!(added, concrete(release).map(EntityType::name).collect(), "{release}");
        assert_eq!(diff.len(), added.len(), "{release}");
    }
}
