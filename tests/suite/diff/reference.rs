//! A slow and simple comparison, which shares nothing with the product's.
//!
//! Every instance is given a colour: that of its values, with each reference replaced by its target's colour, and
//! of what hangs on it. This is repeated until the number of colours stays the same.

use std::collections::{BTreeSet, HashMap};

use ifcxml::schema::ValueType;
use ifcxml::{Instance, Model, ValueRef};

/// What hangs on an instance, and the attribute by which it does.
pub const HANGING: [(&str, &str); 8] = [
    ("IfcStyledItem", "Item"),
    ("IfcPresentationLayerAssignment", "AssignedItems"),
    ("IfcMaterialProperties", "Material"),
    ("IfcProfileProperties", "ProfileDefinition"),
    ("IfcMaterialDefinitionRepresentation", "RepresentedMaterial"),
    ("IfcExternalReferenceRelationship", "RelatedResourceObjects"),
    ("IfcShapeAspect", "PartOfProductDefinitionShape"),
    ("IfcIndexedColourMap", "MappedTo"),
];

pub fn hangs_by(instance: Instance<'_>) -> Option<&'static str> {
    let (_, attribute) = HANGING.iter().find(|(entity, _)| instance.is_a(entity))?;
    instance.follow_all(attribute).next().map(|_| *attribute)
}

type Colours<'a> = HashMap<Instance<'a>, usize>;

fn show(value: ValueRef<'_>, is_set: bool, colours: &Colours<'_>) -> String {
    match value {
        ValueRef::Instance(target) => {
            target.global_id().map_or_else(|| format!("#{}", colours[&target]), str::to_owned)
        }
        ValueRef::List(items) => {
            let mut items: Vec<_> = items.map(|item| show(item, false, colours)).collect();
            if is_set {
                items.sort();
            }
            format!("{items:?}")
        }
        ValueRef::Typed(typed) => {
            let is_set = typed.type_name().ends_with("Set");
            format!("{}({})", typed.type_name(), show(typed.value(), is_set, colours))
        }
        ValueRef::Real(number) => format!("{:?}", number + 0.0),
        other => format!("{other:?}"),
    }
}

fn content(instance: Instance<'_>, without: Option<&str>, colours: &Colours<'_>) -> String {
    let values =
        instance.entity().attributes().filter(|attribute| Some(attribute.name()) != without).map(|attribute| {
            let is_set = matches!(attribute.value_type(), ValueType::Aggregate(aggregate) if !aggregate.is_ordered());
            show(instance.get(attribute.name()).unwrap(), is_set, colours)
        });
    format!("{} {:?}", instance.entity().name(), values.collect::<Vec<_>>())
}

fn description(instance: Instance<'_>, colours: &Colours<'_>) -> String {
    let hanging = instance.referrers().filter_map(|referrer| {
        let attribute = hangs_by(referrer).filter(|_| referrer.referrers().next().is_none())?;
        referrer
            .follow_all(attribute)
            .any(|subject| subject == instance)
            .then(|| content(referrer, Some(attribute), colours))
    });
    format!("{} {} {:?}", colours[&instance], content(instance, None, colours), hanging.collect::<BTreeSet<_>>())
}

pub fn mean_the_same(one: &Model, other: &Model) -> bool {
    let all = || one.instances().chain(other.instances());
    let mut colours: Colours<'_> = all().map(|instance| (instance, 0)).collect();
    let mut count = 1;
    loop {
        let mut numbers = HashMap::new();
        let recoloured = all().map(|instance| {
            let next = numbers.len();
            (instance, *numbers.entry(description(instance, &colours)).or_insert(next))
        });
        colours = recoloured.collect();
        if std::mem::replace(&mut count, numbers.len()) == numbers.len() {
            break;
        }
    }
    let of_model = |model: &Model| -> BTreeSet<usize> {
        let counted =
            model.instances().filter(|&instance| hangs_by(instance).is_none() || instance.referrers().next().is_some());
        counted.map(|instance| colours[&instance]).collect()
    };
    of_model(one) == of_model(other)
}
