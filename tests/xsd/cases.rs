//! Makes, from an XSD, a document for every form of every member of an entity.

use ifcxml::Release;

use crate::declarations::{Content, Member, Xsd};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Present,
    Absent,
    Nil,
    InPlace,
    ByReference,
}

pub struct Case {
    pub member: Member,
    pub form: Form,
    /// An attribute's value, or the entity of an element's instance.
    pub value: String,
    /// Its instance under test has the id `subject`.
    pub document: String,
}

pub struct Cases<'a> {
    pub xsd: &'a Xsd,
    pub release: Release,
}

/// An element being made, and the children of the root that it refers to.
#[derive(Default)]
struct Parts {
    attributes: String,
    elements: String,
    others: String,
}

impl Cases<'_> {
    /// The XSD makes every XML attribute optional, so only EXPRESS can tell.
    pub fn is_mandatory(&self, entity: &str, member: &Member) -> bool {
        let mut attributes = self.release.entity(entity).unwrap().attributes();
        member.is_required || attributes.any(|attribute| attribute.name() == member.name && !attribute.is_optional())
    }

    pub fn of(&self, entity: &str) -> Vec<Case> {
        let mut cases = Vec::new();
        for member in self.xsd.members(entity) {
            let mut forms = vec![(Form::Absent, String::new())];
            forms.extend(member.is_nillable.then(|| (Form::Nil, String::new())));
            match &member.content {
                Content::Text(values) => forms.extend(values.iter().map(|value| (Form::Present, value.clone()))),
                _ => forms.extend(
                    self.targets(&member)
                        .flat_map(|target| [(Form::InPlace, target.clone()), (Form::ByReference, target)]),
                ),
            }
            for (form, value) in forms {
                let document =
                    self.document(entity, &|other| (other.name == member.name).then(|| (form, value.clone())));
                cases.push(Case { member: member.clone(), form, value, document });
            }
        }
        cases
    }

    /// A document in which the entity has every member, so that their order shows.
    pub fn full(&self, entity: &str) -> String {
        self.document(entity, &|member| Some(self.plainest(member)))
    }

    /// The first two entities that may stand for each that the element names.
    fn targets(&self, member: &Member) -> impl Iterator<Item = String> {
        let declared = match &member.content {
            Content::Instance(entity) => std::slice::from_ref(entity),
            Content::Container(items, _) => items,
            Content::Text(_) => &[],
        };
        declared.iter().flat_map(|item| match item.ends_with("-wrapper") {
            true => vec![item.clone()],
            false => self.xsd.substitutes(item).into_iter().take(2).map(str::to_owned).collect(),
        })
    }

    fn plainest(&self, member: &Member) -> (Form, String) {
        match &member.content {
            Content::Text(values) => (Form::Present, values[0].clone()),
            _ => (Form::InPlace, self.targets(member).next().unwrap()),
        }
    }

    fn document(&self, entity: &str, chosen: &dyn Fn(&Member) -> Option<(Form, String)>) -> String {
        let (Parts { attributes, elements, others }, uri) = (self.parts(entity, chosen), &self.xsd.namespace);
        let namespaces =
            format!("xmlns='{uri}' xmlns:ifc='{uri}' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'");
        format!("<ifcXML {namespaces}><{entity} id='subject'{attributes}>{elements}</{entity}>{others}</ifcXML>")
    }

    /// The chosen members in their chosen forms, and the other mandatory ones.
    fn parts(&self, entity: &str, chosen: &dyn Fn(&Member) -> Option<(Form, String)>) -> Parts {
        let mut parts = Parts::default();
        for member in self.xsd.members(entity) {
            let name = &member.name;
            match chosen(&member).or_else(|| self.is_mandatory(entity, &member).then(|| self.plainest(&member))) {
                None | Some((Form::Absent, _)) => {}
                Some((Form::Present, value)) => parts.attributes += &format!(" {name}='{value}'"),
                Some((Form::Nil, _)) => parts.elements += &format!("<{name} xsi:nil='true'/>"),
                Some((form, target)) => self.add_element(&member, form, &target, &mut parts),
            }
        }
        parts
    }

    fn add_element(&self, member: &Member, form: Form, target: &str, parts: &mut Parts) {
        let Parts { mut attributes, mut elements, .. } = match target.strip_suffix("-wrapper") {
            Some(simple) => Parts { elements: self.xsd.values_of(simple).remove(0), ..Parts::default() },
            None => self.parts(target, &|_| None),
        };
        if form == Form::ByReference {
            parts.others += &format!("<{target} id='target'{attributes}>{elements}</{target}>");
            (attributes, elements) = (" ref='target' xsi:nil='true'".into(), String::new());
        }
        let name = &member.name;
        parts.elements += &match member.content {
            Content::Instance(_) => format!("<{name} xsi:type='{target}'{attributes}>{elements}</{name}>"),
            _ => format!("<{name}><{target}{attributes}>{elements}</{target}></{name}>"),
        };
    }
}
