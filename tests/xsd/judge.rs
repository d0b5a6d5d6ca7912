//! Takes cases along routes, and says what is wrong with the outcome.

use std::collections::HashMap;

use ifcxml::{Model, Release};
use roxmltree::{Document, Node};

use crate::cases::Case;
use crate::catalogue::Catalogue;
use crate::declarations::Content;
use crate::facts::Fact;
use crate::routes::{Input, Nesting, Route};
use crate::{facts, input, reading, structure};

pub struct Judge {
    pub catalogue: Catalogue,
    validator: uppsala::XsdValidator,
}

pub fn xsd_text(release: Release) -> String {
    std::fs::read_to_string(format!("xsd/{release}.xsd")).unwrap()
}

/// uppsala ignores `maxOccurs` on a reference to a group, and so refuses the second item of a set of selects. A
/// sequence around the reference says the same, and is understood.
fn with_repeats_outside_groups(xsd: &str) -> String {
    let rewritten = |line: &str| {
        let attributes = line.trim().strip_prefix("<xs:group ref=")?.strip_suffix("/>")?;
        let (group, occurs) = attributes.split_once(' ')?;
        Some(format!("<xs:sequence {occurs}><xs:group ref={group}/></xs:sequence>"))
    };
    xsd.lines().map(|line| rewritten(line).unwrap_or_else(|| line.to_owned()) + "\n").collect()
}

impl Judge {
    pub fn new(release: Release) -> Self {
        let text = xsd_text(release);
        let for_validator = with_repeats_outside_groups(&text);
        let validator = uppsala::XsdValidator::from_schema(&uppsala::parse(&for_validator).unwrap()).unwrap();
        Self { catalogue: Catalogue::new(reading::read(&text), release), validator }
    }

    pub fn input(&self, cases: &[&Case]) -> Input {
        let text = input::document(&self.catalogue.xsd.namespace, cases);
        let model = text.parse().unwrap_or_else(|error| panic!("{error}\n{text}"));
        Input { text, model, subjects: cases.iter().map(|case| case.subject).collect() }
    }

    /// The faults of one case, in a document of its own.
    pub fn case_faults(&self, case: &Case, routes: &[Route]) -> Vec<String> {
        let Some(missing) = &case.missing else { return self.batch_faults(&[case], routes) };
        let input = self.input(&[case]);
        let mut faults = warnings(&input.model);
        for route in routes {
            match (route.take)(&input) {
                Err(error) if error.message().contains(missing) => {}
                Err(error) => faults.push(format!("refused, but not for {missing}: {error}")),
                Ok(_) => faults.push(format!("accepted without {missing}")),
            }
        }
        faults
    }

    /// The faults of cases of one entity that must be accepted, all in one document.
    pub fn batch_faults(&self, cases: &[&Case], routes: &[Route]) -> Vec<String> {
        let input = self.input(cases);
        let mut faults = warnings(&input.model);
        for route in routes {
            match (route.take)(&input) {
                Ok(output) => faults.extend(self.output_faults(cases, &input, &output, route.nesting)),
                Err(error) => faults.push(format!("refused: {error}")),
            }
        }
        faults
    }

    pub fn output_faults(&self, cases: &[&Case], input: &Input, output: &str, nesting: Nesting) -> Vec<String> {
        let document = Document::parse(output).unwrap();
        let invalidities = self.validator.validate(&uppsala::parse(output).unwrap());
        let mut faults: Vec<_> = invalidities.iter().map(|invalidity| format!("invalid: {invalidity}")).collect();
        faults.extend(structure::faults(&self.catalogue.xsd, &document));
        faults.extend(self.member_faults(cases, &document, nesting));
        faults.extend(changes(&input.model, output));
        faults
    }

    /// Every member of each subject is in the output as it was in the input.
    fn member_faults(&self, cases: &[&Case], document: &Document, nesting: Nesting) -> Vec<String> {
        let mut instances = HashMap::new();
        let mut referrers = HashMap::<_, Vec<_>>::new();
        for node in document.descendants() {
            instances.extend(node.attribute("id").map(|id| (id, node)));
            if let Some(id) = node.attribute("ref") {
                referrers.entry(id).or_default().push(node);
            }
        }
        let mut faults = Vec::new();
        for case in cases {
            let id = format!("i{}", case.subject);
            let is_of_entity = |node: &&Node| self.entity_at(**node) == case.entity;
            let Some(&subject) = instances.get(id.as_str()).filter(is_of_entity) else {
                faults.push(format!("no {} is {id}", case.entity));
                continue;
            };
            let referrers = referrers.get(id.as_str()).map_or(&[][..], Vec::as_slice);
            for (member, expected) in self.catalogue.xsd.members(&case.entity).iter().zip(&case.expected) {
                let found = facts::of_member(subject, member, referrers);
                let is_renested =
                    nesting == Nesting::WithoutGlobalId && !self.catalogue.is_inverse(&case.entity, member);
                let mut expected = expected.clone();
                if is_renested {
                    expected = expected.into_iter().map(|fact| self.nested_without_global_id(fact)).collect();
                }
                if found != expected {
                    faults.push(format!("the value of {}: {found:?}, not {expected:?}", member.name));
                }
            }
        }
        faults
    }

    /// A subject that was stored may stand in the inverse element of its target, which is not named for its entity.
    fn entity_at<'a>(&'a self, instance: Node<'a, 'a>) -> &'a str {
        let (name, parent) = (instance.tag_name().name(), instance.parent_element().unwrap());
        let Some(owner) = self.catalogue.xsd.entities.get(parent.tag_name().name()) else {
            return facts::entity_of(instance, name);
        };
        match owner.members.iter().find(|member| member.name == name).map(|member| &member.content) {
            Some(Content::Instance(declared)) => facts::entity_of(instance, declared),
            _ => name,
        }
    }

    fn nested_without_global_id(&self, fact: Fact) -> Fact {
        let has_global_id = |entity: &str| self.catalogue.xsd.is_a(entity, "IfcRoot");
        match fact {
            Fact::InPlace { entity, id } if has_global_id(&entity) => Fact::Reference { entity, id },
            Fact::Reference { entity, id } if !has_global_id(&entity) => Fact::InPlace { entity, id },
            unmoved => unmoved,
        }
    }
}

fn warnings(model: &Model) -> Vec<String> {
    model.warnings().iter().map(|warning| format!("warning: {warning}")).collect()
}

/// This reaches what the members' facts do not: the insides of other instances, and dropped attributes.
fn changes(input: &Model, output: &str) -> Vec<String> {
    let output: Model = match output.parse() {
        Ok(output) => output,
        Err(error) => return vec![format!("unreadable: {error}")],
    };
    let mut faults = warnings(&output);
    let difference = input.diff(&output).to_string();
    faults.extend((!difference.is_empty()).then(|| format!("changed: {difference}")));
    faults
}
