//! Writes the XML of a case, and notes what the output must then say.

use std::fmt;

use crate::cases::Case;
use crate::catalogue::Catalogue;
use crate::declarations::{AggregateAttributes, Bounds, Container, Content, Item, Member, Simple};
use crate::departures::{Dropped, REDUNDANT};
use crate::facts::{Fact, ITEM_ID, XSI};

/// How many items an aggregate under test has, if its bounds allow.
const SEVERAL: usize = 3;

/// How many items a row of a nested aggregate has. It differs from the number of rows, so that a mix-up shows.
const ROW_LENGTH: usize = 2;

#[derive(Clone, Copy)]
pub enum Form<'a> {
    Absent,
    Nil,
    Literal(&'a str),
    Sample,
    Instances(&'a str, Placement),
    Wrappers(&'a str, &'a Content),
}

#[derive(Clone, Copy, Debug)]
pub enum Placement {
    InPlace,
    ByReference,
}

impl fmt::Display for Form<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Absent => write!(f, "absent"),
            Self::Nil => write!(f, "nil"),
            Self::Literal(text) => write!(f, "'{text}'"),
            Self::Sample => write!(f, "present"),
            Self::Instances(entity, Placement::InPlace) => write!(f, "{entity} in place"),
            Self::Instances(entity, Placement::ByReference) => write!(f, "{entity} by reference"),
            Self::Wrappers(name, _) => write!(f, "{name}"),
        }
    }
}

pub fn document(namespace: &str, cases: &[&Case]) -> String {
    let instances: String = cases.iter().map(|case| case.xml.as_str()).collect();
    format!("<ifcXML xmlns='{namespace}' xmlns:ifc='{namespace}' xmlns:xsi='{XSI}'>{instances}</ifcXML>")
}

/// An element without its name.
#[derive(Default)]
struct Body {
    attributes: String,
    content: String,
    facts: Vec<Fact>,
}

impl Body {
    fn named(&self, name: &str) -> String {
        format!("<{name}{}>{}</{name}>", self.attributes, self.content)
    }

    fn reference(id: &str) -> Self {
        Self { attributes: format!(" ref='{id}' xsi:nil='true'"), ..Self::default() }
    }

    fn sized(sizes: &[usize], attributes: &AggregateAttributes) -> Self {
        if !attributes.has_array_size {
            return Self::default();
        }
        let sizes = sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
        let attributes = format!(" ifc:arraySize='{sizes}'");
        Self { attributes, content: String::new(), facts: vec![Fact::ArraySize(sizes)] }
    }
}

/// Where a value stands.
#[derive(Clone, Copy)]
struct Place<'a> {
    /// The name of the member, if that is an inverse.
    inverse: Option<&'a str>,
    /// The bounds from EXPRESS, where the member is an explicit aggregate.
    levels: &'a [Bounds],
    wanted_items: usize,
    /// The number of its first sample. Neighbours differ in it, so that values cannot change places unseen.
    first_sample: usize,
}

impl Place<'_> {
    /// How many items each level gets. Their product is within the XSD's bounds.
    fn sizes(&self, flat: Bounds) -> Vec<usize> {
        let within = |wanted: usize, bounds: &Bounds| wanted.clamp(bounds.min, bounds.max);
        let sizes = match self.levels {
            [] => vec![within(self.wanted_items, &flat)],
            [items] => vec![within(self.wanted_items, items)],
            // Always as many rows, since `WeightsData` takes its shape from `ControlPointsList`.
            [rows, row] => vec![within(SEVERAL, rows), within(ROW_LENGTH, row)],
            deeper => panic!("unknown construct: {deeper:?}"),
        };
        assert!((flat.min..=flat.max).contains(&sizes.iter().product()), "{sizes:?} is not within {flat:?}");
        sizes
    }
}

pub struct InputWriter<'a> {
    catalogue: &'a Catalogue,
    last_number: usize,
    /// The children of the root, other than the subject, that the current case needs.
    others: String,
}

impl<'a> InputWriter<'a> {
    pub fn new(catalogue: &'a Catalogue) -> Self {
        Self { catalogue, last_number: 0, others: String::new() }
    }

    /// An instance with the chosen members in their chosen forms, and the other mandatory ones.
    pub fn case(&mut self, label: String, entity: &str, chosen: &[(&Member, Form)]) -> Case {
        let subject = self.next_number();
        let (body, expected) = self.instance(entity, Some(&format!("i{subject}")), None, chosen);
        let xml = body.named(entity) + &std::mem::take(&mut self.others);
        Case { label, entity: entity.into(), subject: subject as u64, xml, expected, missing: None }
    }

    fn next_number(&mut self) -> usize {
        self.last_number += 1;
        self.last_number
    }

    /// Also returns the facts of each member. `inverse` is the inverse element in which the instance stands.
    fn instance(
        &mut self,
        entity: &str,
        id: Option<&str>,
        inverse: Option<&str>,
        chosen: &[(&Member, Form)],
    ) -> (Body, Vec<Vec<Fact>>) {
        let catalogue = self.catalogue;
        let mut body = Body::default();
        body.attributes.extend(id.map(|id| format!(" id='{id}'")));
        let mut facts = Vec::new();
        for (position, member) in catalogue.xsd.members(entity).iter().enumerate() {
            let is_given_by_inverse = inverse == Some(REDUNDANT.inverse) && member.name == REDUNDANT.attribute;
            let is_needed = catalogue.is_mandatory(entity, member) && !is_given_by_inverse;
            let (form, wanted_items) = match chosen.iter().find(|(other, _)| other.name == member.name) {
                Some((_, form)) => (*form, SEVERAL),
                None if is_needed => (self.smallest_form(&member.content), 1),
                None => {
                    facts.push(Vec::new());
                    continue;
                }
            };
            let inverse = catalogue.is_inverse(entity, member).then_some(member.name.as_str());
            let levels = &catalogue.levels(entity, member);
            let place = Place { inverse, levels, wanted_items, first_sample: position };
            facts.push(self.add_member(member, form, place, &mut body));
        }
        for dropped in self.unsupplied(entity, inverse) {
            self.add_target(dropped, entity, id.unwrap());
        }
        (body, facts)
    }

    fn smallest_form<'c>(&self, content: &'c Content) -> Form<'c>
    where
        'a: 'c,
    {
        let smallest = |declared| Form::Instances(self.catalogue.smallest(declared), Placement::InPlace);
        match content {
            Content::Text(..) => Form::Sample,
            Content::Instance(declared) => smallest(declared),
            Content::Container(container) => match self.catalogue.smallest_item(&container.choices) {
                Item::Entity(declared) => smallest(declared),
                Item::Wrapper(name, content) => Form::Wrappers(name, content),
            },
        }
    }

    fn add_member(&mut self, member: &Member, form: Form, place: Place, owner: &mut Body) -> Vec<Fact> {
        let name = &member.name;
        let values = match form {
            Form::Absent => return Vec::new(),
            Form::Nil => vec![Body { attributes: " xsi:nil='true'".into(), ..Body::default() }],
            _ => {
                let occurrences = 0..place.wanted_items.min(member.occurs.max);
                occurrences.map(|index| self.value(&member.content, form, place, index)).collect()
            }
        };
        for value in &values {
            match member.is_element {
                true => owner.content += &value.named(name),
                false => owner.attributes += &format!(" {name}='{}'", value.content),
            }
        }
        values.into_iter().flat_map(|value| value.facts).collect()
    }

    fn value(&mut self, content: &Content, form: Form, place: Place, index: usize) -> Body {
        match (content, form) {
            (Content::Text(..), Form::Literal(text)) => {
                Body { content: text.into(), facts: vec![Fact::Text(text.into())], ..Body::default() }
            }
            (Content::Text(simple, attributes), Form::Sample) => self.sample(simple, attributes, place),
            (Content::Instance(_), Form::Instances(entity, placement)) => {
                let mut body = self.link(entity, placement, place, index);
                body.attributes += &format!(" xsi:type='{entity}'");
                body
            }
            (Content::Container(container), _) => self.container(container, form, place),
            _ => panic!("{content:?} cannot be {form}"),
        }
    }

    fn sample(&mut self, simple: &Simple, attributes: &AggregateAttributes, place: Place) -> Body {
        let sizes = if let Simple::List(_, bounds) = simple { place.sizes(*bounds) } else { vec![1] };
        let first = if let Simple::GlobalId = simple { self.next_number() } else { place.first_sample };
        let numbers = first..first + sizes.iter().product::<usize>();
        let mut body = Body::sized(&sizes, attributes);
        body.content = numbers.map(|number| simple.sample(number)).collect::<Vec<_>>().join(" ");
        // A list in a wrapper may be given an `arraySize`, but the writer gives one to containers alone.
        body.facts = vec![Fact::Text(body.content.clone())];
        body
    }

    fn container(&mut self, container: &Container, form: Form, mut place: Place) -> Body {
        let mut row_levels: &[Bounds] = &[];
        if let Form::Wrappers(_, Content::Text(simple, _)) = form {
            // A set cannot hold more items than its type has values.
            place.wanted_items = place.wanted_items.min(simple.variety().unwrap_or(usize::MAX));
            // Where a wrapper holds a row, the aggregate is not flattened.
            if let (Simple::List(..), [_, _]) = (simple, place.levels) {
                (place.levels, row_levels) = place.levels.split_at(1);
            }
        }
        let sizes = place.sizes(container.bounds);
        let mut body = Body::sized(&sizes, &container.attributes);
        body.facts.insert(0, Fact::Container);
        for index in 0..sizes.iter().product() {
            let (name, item) = match form {
                Form::Instances(entity, placement) => (entity, self.link(entity, placement, place, index)),
                Form::Wrappers(name, content) => {
                    let inner = Place { levels: row_levels, first_sample: place.first_sample + index, ..place };
                    body.facts.push(Fact::Wrapper(name.into()));
                    (name, self.value(content, self.smallest_form(content), inner, index))
                }
                _ => panic!("a container cannot be {form}"),
            };
            body.content += &item.named(name);
            body.facts.extend(item.facts);
        }
        body
    }

    /// An instance as a value. Ids tell items apart; the first in place goes without, as most do in real files.
    fn link(&mut self, entity: &str, placement: Placement, place: Place, index: usize) -> Body {
        let is_referred_to = matches!(placement, Placement::ByReference);
        let needs_id = is_referred_to || index > 0 || !self.unsupplied(entity, place.inverse).is_empty();
        let id = needs_id.then(|| format!("{ITEM_ID}{}", self.next_number()));
        let (mut body, _) = self.instance(entity, id.as_deref(), place.inverse, &[]);
        if let Some(id) = id.as_deref().filter(|_| is_referred_to) {
            self.others += &body.named(entity);
            body = Body::reference(id);
        }
        let entity = entity.to_owned();
        let fact = match id {
            _ if place.inverse == Some(REDUNDANT.inverse) => Fact::AtOtherEnd { entity },
            // The writer keeps a relationship inside an inverse element only if it has no id.
            Some(_) if is_referred_to || place.inverse.is_some() => Fact::Reference { entity, id },
            _ => Fact::InPlace { entity, id },
        };
        Body { facts: vec![fact], ..body }
    }

    /// The mandatory attributes that the XSD drops, except one that the enclosing inverse element carries.
    fn unsupplied(&self, entity: &str, inverse: Option<&str>) -> Vec<&'static Dropped> {
        let is_supplied = |dropped: &Dropped| inverse.is_some() && dropped.inverse == inverse;
        self.catalogue.mandatory_dropped(entity).filter(|dropped| !is_supplied(dropped)).collect()
    }

    /// Gives the dropped attribute of the instance with this id a value: a new child of the root.
    fn add_target(&mut self, dropped: &Dropped, entity: &str, id: &str) {
        let target = self.catalogue.smallest(dropped.targets[0]);
        let number = self.next_number();
        let (mut body, _) = self.instance(target, Some(&format!("i{number}")), None, &[]);
        let reference = Body::reference(id);
        let members = self.catalogue.xsd.members(target);
        match dropped.inverse.map(|name| members.iter().find(|member| member.name == name).unwrap()) {
            Some(Member { name, content: Content::Container(_), .. }) => {
                body.content += &format!("<{name}>{}</{name}>", reference.named(entity))
            }
            Some(Member { name, .. }) => {
                body.content += &format!("<{name} xsi:type='{entity}'{}/>", reference.attributes)
            }
            None => self.others += &format!("<?ifcxml v1 {id}.{} exact=#{number} standard=$?>", dropped.attribute),
        }
        self.others += &body.named(target);
    }
}
