//! What it takes to make an instance: the XSD's members, with what only EXPRESS can tell of them.

use std::collections::HashMap;

use ifcxml::Release;
use ifcxml::schema::{AttributeInfo, ValueType};

use crate::declarations::{Bounds, Content, Item, Member, Xsd};
use crate::departures::{DROPPED, Dropped};

pub struct Catalogue {
    pub xsd: Xsd,
    pub release: Release,
    attributes: HashMap<&'static str, HashMap<&'static str, AttributeInfo>>,
    /// The fewest elements that an instance needs. Choosing by it keeps documents small, and ends the recursion of
    /// entities that may hold themselves.
    sizes: HashMap<String, usize>,
    /// The concrete entities that may stand for each, the smallest first.
    substitutes: HashMap<String, Vec<String>>,
}

/// The size of an entity for which no finite instance is known yet.
const UNKNOWN_SIZE: usize = 1_000_000;

impl Catalogue {
    pub fn new(xsd: Xsd, release: Release) -> Self {
        let mut attributes = HashMap::new();
        for entity in release.entities() {
            let by_name = entity.attributes().map(|attribute| (attribute.name(), attribute));
            attributes.insert(entity.name(), by_name.collect());
        }
        let (mut sizes, mut substitutes) = (HashMap::new(), HashMap::<_, Vec<_>>::new());
        for entity in xsd.concrete_entities() {
            sizes.insert(entity.to_owned(), UNKNOWN_SIZE);
            let supertypes = xsd.entities[entity].supertypes.iter().cloned();
            for declared in supertypes.chain([entity.to_owned()]) {
                substitutes.entry(declared).or_default().push(entity.to_owned());
            }
        }
        let mut catalogue = Self { xsd, release, attributes, sizes, substitutes };
        catalogue.settle_sizes();
        catalogue
    }

    fn settle_sizes(&mut self) {
        loop {
            let sized = |entity: &str| (entity.to_owned(), self.entity_size(entity).min(UNKNOWN_SIZE));
            let sizes: HashMap<_, _> = self.xsd.concrete_entities().map(sized).collect();
            if sizes == self.sizes {
                return;
            }
            for entities in self.substitutes.values_mut() {
                entities.sort_by_key(|entity| sizes[entity]);
            }
            self.sizes = sizes;
        }
    }

    fn entity_size(&self, entity: &str) -> usize {
        let members = self.xsd.members(entity).iter().filter(|member| self.is_mandatory(entity, member));
        let held: usize = members.map(|member| self.content_size(&member.content)).sum();
        let targets = self.mandatory_dropped(entity).map(|dropped| self.smallest(dropped.targets[0]));
        let referred_to: usize = targets.map(|target| self.sizes[target]).sum();
        1 + held + referred_to
    }

    fn content_size(&self, content: &Content) -> usize {
        match content {
            Content::Text(..) => 0,
            Content::Instance(declared) => self.sizes[self.smallest(declared)],
            Content::Container(container) => self.item_size(self.smallest_item(&container.choices)),
        }
    }

    fn item_size(&self, item: &Item) -> usize {
        match item {
            Item::Entity(declared) => self.sizes[self.smallest(declared)],
            Item::Wrapper(_, content) => 1 + self.content_size(content),
        }
    }

    pub fn smallest(&self, declared: &str) -> &str {
        &self.substitutes[declared][0]
    }

    pub fn smallest_item<'a>(&self, choices: &'a [Item]) -> &'a Item {
        choices.iter().min_by_key(|item| self.item_size(item)).unwrap()
    }

    /// Two entities that may stand for the declared one, if there are two: itself if it is concrete, and the smallest.
    pub fn representatives(&self, declared: &str) -> Vec<&str> {
        let mut entities: Vec<_> = self.substitutes[declared].iter().map(String::as_str).collect();
        entities.sort_by_key(|entity| *entity != declared);
        entities.truncate(2);
        entities
    }

    /// The explicit attribute of this name. An inverse has none.
    fn attribute(&self, entity: &str, name: &str) -> Option<AttributeInfo> {
        self.attributes[entity].get(name).copied()
    }

    pub fn is_inverse(&self, entity: &str, member: &Member) -> bool {
        self.attribute(entity, &member.name).is_none()
    }

    fn needs_value(&self, entity: &str, name: &str) -> bool {
        self.attribute(entity, name).is_some_and(|attribute| !attribute.is_optional() && !attribute.is_derived())
    }

    /// The XSD makes every XML attribute optional, so only EXPRESS can tell.
    pub fn is_mandatory(&self, entity: &str, member: &Member) -> bool {
        member.occurs.min > 0 || self.needs_value(entity, &member.name)
    }

    pub fn mandatory_dropped(&self, entity: &str) -> impl Iterator<Item = &'static Dropped> {
        let is_needed = move |dropped: &&Dropped| {
            self.needs_value(entity, dropped.attribute) && self.xsd.is_a(entity, dropped.entity)
        };
        DROPPED.iter().filter(is_needed)
    }

    /// The bounds of each level of an aggregate, the outermost first. The XSD flattens the levels.
    pub fn levels(&self, entity: &str, member: &Member) -> Vec<Bounds> {
        let mut levels = Vec::new();
        let mut value_type = self.attribute(entity, &member.name).map(AttributeInfo::value_type);
        while let Some(ValueType::Aggregate(aggregate)) = value_type {
            levels.push(Bounds { min: aggregate.min(), max: aggregate.max().unwrap_or(usize::MAX) });
            value_type = Some(aggregate.item());
        }
        levels
    }
}
