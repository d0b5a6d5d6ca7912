//! The values of attributes that a subtype derives, which SPF writes as `*`.

use std::sync::OnceLock;

use super::cell::Node;
use super::{Instance, Model, Value};
use crate::error::Result;
use crate::schema::definition::Attribute;
use crate::schema::{Release, si_units};

/// Subcontexts of subcontexts and edges of oriented edges are not valid, and may form a cycle.
const LONGEST_CHAIN: usize = 16;

/// A value with the model that its references point into.
#[derive(Clone, Copy)]
pub(crate) struct Located<'a> {
    pub model: &'a Model,
    pub node: Node<'a>,
}

impl<'a> Instance<'a> {
    /// The value of an attribute, be it stored or derived. What the schema itself defines, such as the dimensions
    /// of a metre, lies in a model of its own.
    pub(crate) fn effective(self, attribute: &'static Attribute) -> Option<Located<'a>> {
        let mut holder = self;
        let mut attribute = attribute;
        for _ in 0..LONGEST_CHAIN {
            if !holder.definition().fields.get(attribute.index)?.is_derived {
                let node = holder.node(attribute);
                return node.is_set().then_some(Located { model: holder.model(), node });
            }
            let (source, name) = holder.derives_from(attribute.name)?;
            holder = source;
            attribute = source.definition().attribute(name)?;
        }
        None
    }

    /// The instance and the attribute that a derived attribute takes its value from.
    fn derives_from(self, name: &'static str) -> Option<(Instance<'a>, &'static str)> {
        let constant = |entity| constants(self.model().release()).by_type(entity);
        match name {
            "Dimensions" => Some((constant("IfcContextDependentUnit").find(|unit| unit.name() == self.name())?, name)),
            "Operator" => Some((constant("IfcDerivedProfileDef").next()?, name)),
            "EdgeStart" | "EdgeEnd" => {
                let starts = (name == "EdgeStart") == self.get_unless_binary("Orientation")?.as_bool()?;
                Some((self.follow("EdgeElement")?, if starts { "EdgeStart" } else { "EdgeEnd" }))
            }
            _ => {
                let parent = self.follow("ParentContext")?;
                if name == "Precision" && matches!(parent.get_unless_binary(name)?, super::ValueRef::Null) {
                    return Some((constant("IfcGeometricRepresentationContext").next()?, name));
                }
                Some((parent, name))
            }
        }
    }
}

/// Instances that store, in the same attributes, what the schema derives from nothing in the file.
fn constants(release: Release) -> &'static Model {
    static MODELS: [OnceLock<Model>; Release::ALL.len()] = [const { OnceLock::new() }; Release::ALL.len()];
    MODELS[release as usize].get_or_init(|| build_constants(release).expect("every release has these entities"))
}

fn build_constants(release: Release) -> Result<Model> {
    let mut model = Model::new(release);
    let exponents = model.concrete_entity("IfcDimensionalExponents")?.fields.iter().map(|field| field.attribute.name);
    for unit in &si_units::UNITS {
        let dimensions =
            model.add("IfcDimensionalExponents", exponents.clone().zip(unit.dimensions.map(Value::from)))?;
        model.add("IfcContextDependentUnit", [("Dimensions", dimensions.into()), ("Name", unit.name.into())])?;
    }
    let left = model.add("IfcDirection", [("DirectionRatios", [-1.0, 0.0].into())])?;
    let up = model.add("IfcDirection", [("DirectionRatios", [0.0, 1.0].into())])?;
    let origin = model.add("IfcCartesianPoint", [("Coordinates", [0.0, 0.0].into())])?;
    let mirror = model.add(
        "IfcCartesianTransformationOperator2D",
        [("Axis1", left.into()), ("Axis2", up.into()), ("LocalOrigin", origin.into()), ("Scale", 1.0.into())],
    )?;
    model.add("IfcDerivedProfileDef", [("Operator", mirror.into())])?;
    model.add("IfcGeometricRepresentationContext", [("Precision", 1e-5.into())])?;
    Ok(model)
}
