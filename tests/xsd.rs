//! Tests whose cases come from the XSDs in `xsd/`: every member of the scheduling entities, in every form, goes
//! through the typed structs, and the output is judged by other people's XML libraries.

#[path = "xsd/cases.rs"]
mod cases;
#[path = "xsd/declarations.rs"]
mod declarations;

use cases::{Case, Cases, Form};
use declarations::{Content, Xsd};
use ifcxml::{Format, Layout, Model, Release, WriterBuilder};
use pretty_assertions::assert_eq;
use roxmltree::Node;
use serde::Serialize;
use serde::de::DeserializeOwned;

const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";

struct Judge {
    release: Release,
    xsd: Xsd,
    validator: uppsala::XsdValidator,
}

fn subject<'a>(document: &'a roxmltree::Document<'a>) -> Node<'a, 'a> {
    document.descendants().find(|node| node.attribute("id") == Some("subject")).unwrap()
}

fn children<'a>(node: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(Node::is_element)
}

fn entity_of<'a>(node: Node<'a, 'a>) -> &'a str {
    node.attribute((XSI, "type")).unwrap_or(node.tag_name().name())
}

impl Judge {
    fn new(release: Release) -> Self {
        let text = std::fs::read_to_string(format!("xsd/{release}.xsd")).unwrap();
        Self {
            release,
            xsd: Xsd::read(&text),
            validator: uppsala::XsdValidator::from_schema(&uppsala::parse(&text).unwrap()).unwrap(),
        }
    }

    fn cases(&self) -> Cases<'_> {
        Cases { xsd: &self.xsd, release: self.release }
    }

    fn validator_faults(&self, text: &str) -> Vec<String> {
        self.validator.validate(&uppsala::parse(text).unwrap()).iter().map(ToString::to_string).collect()
    }

    /// The order of elements, and the fixed values that validators do not check.
    fn structure_faults(&self, text: &str) -> Vec<String> {
        let (document, mut faults) = (roxmltree::Document::parse(text).unwrap(), Vec::new());
        let mut instances: Vec<_> =
            children(document.root_element()).map(|node| (node, entity_of(node).to_owned())).collect();
        while let Some((instance, entity)) = instances.pop() {
            let members = self.xsd.members(&entity);
            let positions: Vec<_> = children(instance)
                .map(|child| members.iter().position(|member| child.has_tag_name(member.name.as_str())).unwrap())
                .collect();
            faults.extend((!positions.is_sorted()).then(|| format!("the order in {entity}")));
            for (child, position) in children(instance).zip(positions) {
                match &members[position].content {
                    Content::Instance(declared) => {
                        instances.push((child, child.attribute((XSI, "type")).unwrap_or(declared).to_owned()))
                    }
                    Content::Container(_, fixed) => {
                        let wrong = fixed.iter().filter(|(name, value)| {
                            child.attribute((self.xsd.namespace.as_str(), name.as_str())) != Some(value)
                        });
                        faults.extend(wrong.map(|(name, _)| format!("the {name} of {}", child.tag_name().name())));
                        instances.extend(children(child).map(|item| (item, entity_of(item).to_owned())));
                    }
                    Content::Text(_) => faults.push(format!("{} as an element", child.tag_name().name())),
                }
            }
        }
        faults
    }

    #[track_caller]
    fn assert_faultless(&self, output: &str) {
        assert_eq!([self.validator_faults(output), self.structure_faults(output)].concat(), [""; 0], "{output}");
    }

    /// Takes every case of the entity through its struct, and returns how many there were.
    fn check<T: Serialize + DeserializeOwned>(&self, entity: &str) -> usize {
        let cases = self.cases().of(entity);
        for case in &cases {
            let (model, context) = (case.document.parse::<Model>().unwrap(), &case.document);
            assert!(model.warnings().is_empty(), "{context}");
            let is_missing =
                matches!(case.form, Form::Absent | Form::Nil) && self.cases().is_mandatory(entity, &case.member);
            match through::<T>(&model) {
                Err(error) => assert!(is_missing && error.message().contains(&case.member.name), "{error}\n{context}"),
                Ok(output) => {
                    assert!(!is_missing, "{context}");
                    self.assert_faultless(&output);
                    assert_member(case, &output);
                    assert_eq!(model.diff(&output.parse().unwrap()).to_string(), "", "{context}");
                }
            }
        }
        self.assert_faultless(&through::<T>(&self.cases().full(entity).parse().unwrap()).unwrap());
        cases.len()
    }
}

/// Reads the instance under test as `T`, empties it, stores `T` again, and writes the model.
fn through<T: Serialize + DeserializeOwned>(model: &Model) -> ifcxml::Result<String> {
    let (instance, mut emptied) = (model.instances().next().unwrap(), model.clone());
    let typed: T = instance.deserialize()?;
    instance.attributes().try_for_each(|(name, _)| emptied.set(instance.id(), name, ifcxml::Value::Null))?;
    emptied.store(&typed)?;
    let mut bytes = Vec::new();
    WriterBuilder::new().format(Format::Xml).layout(Layout::AsBuilt).write(&emptied, &mut bytes)?;
    Ok(String::from_utf8(bytes).unwrap())
}

/// The member is in the output as it was in the input.
fn assert_member(case: &Case, output: &str) {
    let (document, name) = (roxmltree::Document::parse(output).unwrap(), case.member.name.as_str());
    let subject = subject(&document);
    let element = children(subject).find(|child| child.has_tag_name(name));
    let found = match &case.member.content {
        Content::Text(_) => subject.attribute(name),
        Content::Instance(declared) => element.map(|element| element.attribute((XSI, "type")).unwrap_or(declared)),
        Content::Container(..) => element.and_then(|element| children(element).next()).map(entity_of),
    };
    // An inverse for an attribute that the XSD keeps is written at that attribute's end.
    let is_at_other_end =
        found.is_none() && document.descendants().any(|node| node.attribute("ref") == Some("subject"));
    let expected =
        Some(case.value.as_str()).filter(|_| !matches!(case.form, Form::Absent | Form::Nil) && !is_at_other_end);
    assert_eq!(found, expected, "{name} {:?}\n{output}", case.form);
}

macro_rules! scheduling_entities {
    ($module:ident, $release:expr) => {
        scheduling_entities!($module, $release; IfcWorkCalendar IfcWorkTime IfcRecurrencePattern IfcTimePeriod);
        scheduling_entities!($module, $release; IfcWorkPlan IfcWorkSchedule IfcTask IfcRelAssignsToProcess);
    };
    ($module:ident, $release:expr; $($entity:ident)*) => {
        let judge = Judge::new($release);
        $(
            let count = judge.check::<ifcxml::$module::$entity>(stringify!($entity));
            println!("{}: {count} cases", stringify!($entity));
            assert!(count >= 6);
        )*
    };
}

#[test]
fn every_form_in_ifc4() {
    scheduling_entities!(ifc4, Release::Ifc4);
}

#[test]
#[cfg(feature = "ifc4x3")]
fn every_form_in_ifc4x3() {
    scheduling_entities!(ifc4x3, Release::Ifc4x3);
}

#[test]
fn the_checks_can_fail() {
    let judge = Judge::new(Release::Ifc4);
    let good =
        through::<ifcxml::ifc4::IfcWorkCalendar>(&judge.cases().full("IfcWorkCalendar").parse().unwrap()).unwrap();
    judge.assert_faultless(&good);
    let caught_by = |bad: String| (!judge.validator_faults(&bad).is_empty(), judge.structure_faults(&bad));

    let swapped = good
        .replace("WorkingTimes", "Swap")
        .replace("ExceptionTimes", "WorkingTimes")
        .replace("Swap", "ExceptionTimes");
    assert_eq!(caught_by(swapped), (true, vec!["the order in IfcWorkCalendar".to_owned()]));
    let listed = good.replace(r#"ifc:IfcWorkTime" ifc:cType="set""#, r#"ifc:IfcWorkTime" ifc:cType="list""#);
    assert_eq!(caught_by(listed).1, ["the cType of WorkingTimes", "the cType of ExceptionTimes"]);
    assert!(caught_by(good.replace("firstshift", "fourthshift")).0);
    let emptied: Vec<_> = good.lines().filter(|line| !line.trim_start().starts_with("<IfcWorkTime")).collect();
    assert!(caught_by(emptied.join("\n")).0);
}
