//! Checks what validators do not: fixed values and `arraySize`. The order of elements is checked here as well.

use roxmltree::{Document, Node};

use crate::declarations::{AggregateAttributes, Content, Item, Xsd};
use crate::facts::{array_size, children, entity_of};

pub fn faults(xsd: &Xsd, document: &Document) -> Vec<String> {
    let mut walk = Walk { xsd, faults: Vec::new() };
    // The header is no instance; the validator judges it.
    for instance in children(document.root_element()).filter(|child| !child.has_tag_name("header")) {
        walk.instance(instance, instance.tag_name().name());
    }
    walk.faults
}

struct Walk<'a> {
    xsd: &'a Xsd,
    faults: Vec<String>,
}

impl Walk<'_> {
    fn instance(&mut self, instance: Node, declared: &str) {
        let entity = entity_of(instance, declared);
        let Some(declaration) = self.xsd.entities.get(entity) else {
            return self.faults.push(format!("the entity {entity}"));
        };
        let mut positions = Vec::new();
        for child in children(instance) {
            let name = child.tag_name().name();
            let position = declaration.members.iter().position(|member| member.is_element && member.name == name);
            match position {
                Some(position) => self.value(child, &declaration.members[position].content),
                None => self.faults.push(format!("the element {name} in {entity}")),
            }
            positions.extend(position);
        }
        if !positions.is_sorted() {
            self.faults.push(format!("the order in {entity}"));
        }
    }

    fn value(&mut self, element: Node, content: &Content) {
        match content {
            Content::Instance(declared) => self.instance(element, declared),
            // A list in a wrapper may have the attributes of an aggregate, but the writer gives it none.
            Content::Text(..) => {
                let namespace = Some(self.xsd.namespace.as_str());
                let unexpected = element.attributes().filter(|attribute| attribute.namespace() == namespace);
                let owner = element.tag_name().name();
                self.faults.extend(unexpected.map(|attribute| format!("the {} of {owner}", attribute.name())));
            }
            Content::Container(container) => {
                self.aggregate_attributes(element, &container.attributes, children(element).count());
                children(element).for_each(|item| self.item(item, &container.choices));
            }
        }
    }

    fn item(&mut self, item: Node, choices: &[Item]) {
        let name = item.tag_name().name();
        match choices.iter().find(|choice| matches!(choice, Item::Wrapper(wrapper, _) if wrapper == name)) {
            Some(Item::Wrapper(_, content)) => self.value(item, content),
            Some(Item::Entity(_)) | None => self.instance(item, name),
        }
    }

    fn aggregate_attributes(&mut self, element: Node, attributes: &AggregateAttributes, count: usize) {
        let owner = element.tag_name().name();
        for (name, value) in &attributes.fixed {
            if element.attribute((self.xsd.namespace.as_str(), name.as_str())) != Some(value) {
                self.faults.push(format!("the {name} of {owner}"));
            }
        }
        let product = |sizes: &str| sizes.split(' ').map(|size| size.parse::<usize>().unwrap()).product();
        if array_size(element).map(product) != attributes.has_array_size.then_some(count) {
            self.faults.push(format!("the arraySize of {owner}"));
        }
    }
}
