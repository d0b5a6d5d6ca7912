//! A tree of elements in the XML Schema namespace. Names from the tables need no escaping.

use std::fmt::Display;

use crate::CREDIT;

#[derive(Clone, PartialEq)]
pub struct Element {
    name: &'static str,
    attributes: Vec<(String, String)>,
    children: Vec<Element>,
}

pub fn xs(name: &'static str) -> Element {
    Element { name, attributes: Vec::new(), children: Vec::new() }
}

impl Element {
    pub fn attribute(mut self, name: &str, value: impl Display) -> Self {
        self.attributes.push((name.to_owned(), value.to_string()));
        self
    }

    pub fn attribute_if(self, is_wanted: bool, name: &str, value: impl Display) -> Self {
        if is_wanted { self.attribute(name, value) } else { self }
    }

    pub fn child(self, child: Element) -> Self {
        self.children([child])
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Element>) -> Self {
        self.children.extend(children);
        self
    }

    /// A new element around this one.
    pub fn within(self, parent: &'static str) -> Self {
        xs(parent).child(self)
    }

    pub fn document(&self) -> String {
        let mut out = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- {CREDIT} It is not their file. -->\n");
        self.write(&mut out, 0);
        out
    }

    fn write(&self, out: &mut String, depth: usize) {
        let indent = "  ".repeat(depth);
        let attributes: String = self.attributes.iter().map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
        if self.children.is_empty() {
            return out.push_str(&format!("{indent}<xs:{}{attributes}/>\n", self.name));
        }
        out.push_str(&format!("{indent}<xs:{}{attributes}>\n", self.name));
        self.children.iter().for_each(|child| child.write(out, depth + 1));
        out.push_str(&format!("{indent}</xs:{}>\n", self.name));
    }
}
