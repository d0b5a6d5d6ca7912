//! What a document says of a member, as roxmltree sees it.

use roxmltree::Node;

use crate::declarations::{Content, Member};
use crate::departures::REDUNDANT;

pub const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// How the ids of instances that are a member's value begin.
pub const ITEM_ID: &str = "item";

/// A member's value is a run of these, in the order of the document. An absent member has none.
#[derive(Clone, Debug, PartialEq)]
pub enum Fact {
    Text(String),
    Container,
    ArraySize(String),
    Wrapper(String),
    InPlace {
        entity: String,
        id: Option<String>,
    },
    /// It has no id here if the input gave it none, so that the writer had to make one up.
    Reference {
        entity: String,
        id: Option<String>,
    },
    /// The relationship refers to the subject, which has no element for it.
    AtOtherEnd {
        entity: String,
    },
}

pub fn children<'a>(node: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(Node::is_element)
}

/// `declared` is the entity that the element stands for unless it says otherwise.
pub fn entity_of<'a>(node: Node<'a, 'a>, declared: &'a str) -> &'a str {
    node.attribute((XSI, "type")).unwrap_or(declared)
}

pub fn array_size<'a>(node: Node<'a, 'a>) -> Option<&'a str> {
    node.attribute((node.tag_name().namespace().unwrap(), "arraySize"))
}

/// `referrers` are the elements that refer to the subject.
pub fn of_member(subject: Node, member: &Member, referrers: &[Node]) -> Vec<Fact> {
    let name = member.name.as_str();
    let mut facts = Vec::new();
    facts.extend(subject.attribute(name).map(|text| Fact::Text(text.into())));
    for element in children(subject).filter(|child| child.has_tag_name(name)) {
        match &member.content {
            Content::Instance(declared) => facts.push(of_instance(element, declared)),
            Content::Text(..) | Content::Container(_) => add_value(element, &mut facts),
        }
    }
    if name == REDUNDANT.inverse {
        facts.extend(referrers.iter().flat_map(|&referrer| at_other_end(referrer)));
    }
    facts
}

fn of_instance(element: Node, declared: &str) -> Fact {
    let entity = entity_of(element, declared).to_owned();
    match element.attribute("ref") {
        Some(id) => Fact::Reference { entity, id: id.starts_with(ITEM_ID).then(|| id.into()) },
        None => Fact::InPlace { entity, id: element.attribute("id").map(str::to_owned) },
    }
}

fn add_value(element: Node, facts: &mut Vec<Fact>) {
    let has_items = children(element).next().is_some();
    facts.extend(has_items.then_some(Fact::Container));
    facts.extend(array_size(element).map(|size| Fact::ArraySize(size.into())));
    facts.extend((!has_items).then(|| Fact::Text(element.text().unwrap_or_default().into())));
    for item in children(element) {
        let name = item.tag_name().name();
        if name.ends_with("-wrapper") {
            facts.push(Fact::Wrapper(name.into()));
            add_value(item, facts);
        } else {
            facts.push(of_instance(item, name));
        }
    }
}

fn at_other_end(referrer: Node) -> Option<Fact> {
    let container = referrer.parent_element().filter(|parent| parent.has_tag_name(REDUNDANT.attribute))?;
    let relationship = container.parent_element()?;
    Some(Fact::AtOtherEnd { entity: relationship.tag_name().name().into() })
}
