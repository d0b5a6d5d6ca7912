//! Lists the cases of an entity: every form of every member, and one with all members.

use crate::catalogue::Catalogue;
use crate::declarations::{Content, Item, Member, Simple};
use crate::departures::DERIVED;
use crate::facts::Fact;
use crate::input::{Form, InputWriter, Placement};

pub struct Case {
    pub label: String,
    pub entity: String,
    /// The number of the instance under test.
    pub subject: u64,
    /// Children of the root: the subject, and what it needs. The cases of one entity share no id.
    pub xml: String,
    /// What the output must say of each of the entity's members.
    pub expected: Vec<Vec<Fact>>,
    /// The mandatory member that it lacks, for which it must be refused.
    pub missing: Option<String>,
}

pub fn of(catalogue: &Catalogue, entity: &str) -> Vec<Case> {
    let mut writer = InputWriter::new(catalogue);
    let members = catalogue.xsd.members(entity);
    let mut cases = Vec::new();
    for member in members {
        for form in forms(catalogue, entity, member) {
            let has_value = !matches!(form, Form::Absent | Form::Nil);
            let is_missing = !has_value && catalogue.is_mandatory(entity, member);
            let label = format!("{entity}.{} {form}", member.name);
            let case = writer.case(label, entity, &[(member, form)]);
            cases.push(Case { missing: is_missing.then(|| member.name.clone()), ..case });
        }
    }
    // Only with all members together does their order show.
    let with_value = |member| (member, forms(catalogue, entity, member).pop().unwrap());
    let all: Vec<_> = members.iter().map(with_value).collect();
    cases.push(writer.case(format!("{entity} with all members"), entity, &all));
    cases
}

/// The forms without a value come first.
fn forms<'a>(catalogue: &'a Catalogue, entity: &str, member: &'a Member) -> Vec<Form<'a>> {
    let mut forms = vec![Form::Absent];
    if DERIVED.contains(&(entity, &member.name)) {
        return forms;
    }
    forms.extend(member.is_nillable.then_some(Form::Nil));
    let instances = |declared| {
        let entities = catalogue.representatives(declared).into_iter();
        entities.flat_map(|entity| [Placement::ByReference, Placement::InPlace].map(|at| Form::Instances(entity, at)))
    };
    match &member.content {
        Content::Text(Simple::Enumeration(items), _) => forms.extend(items.iter().map(|item| Form::Literal(item))),
        Content::Text(Simple::String, _) => forms.extend([Form::Literal(""), Form::Sample]),
        Content::Text(..) => forms.push(Form::Sample),
        Content::Instance(declared) => forms.extend(instances(declared)),
        Content::Container(container) => {
            for item in &container.choices {
                match item {
                    Item::Entity(declared) => forms.extend(instances(declared)),
                    // The root holds entities alone, so there is no wrapper to refer to.
                    Item::Wrapper(name, content) => forms.push(Form::Wrappers(name, content)),
                }
            }
        }
    }
    forms
}
