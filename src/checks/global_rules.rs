//! The two global rules, which all releases share.

use glam::DVec3;

use super::findings::Findings;
use crate::error::Result;
use crate::model::{Instance, Model};

/// What the rule takes a precision to be if a context has none.
const DEFAULT_PRECISION: f64 = 1e-6;
/// By what factor two precisions may differ.
const LEEWAY: f64 = 1.001;

pub(super) fn check(model: &Model, findings: &mut Findings<'_>) -> Result<()> {
    let mut projects = model.by_type("IfcProject");
    if let Some(first) = projects.next() {
        for project in projects {
            findings.error(
                "IfcSingleProjectInstance.WR1",
                project.place(),
                format!("a model has one project, and that is {first}"),
            );
        }
    }
    // A subcontext has its parent's coordinate system.
    let contexts = model.by_type("IfcGeometricRepresentationContext");
    let mut contexts = contexts.filter(|context| !context.is_a("IfcGeometricRepresentationSubContext"));
    let Some(first) = contexts.next() else { return Ok(()) };
    for context in contexts {
        if let Some(what) = difference(first, context) {
            let place = context.place().attribute("WorldCoordinateSystem");
            findings.error("IfcRepresentationContextSameWCS.WR1", place, format!("its {what} is not that of {first}"));
        }
    }
    Ok(())
}

fn difference(first: Instance<'_>, other: Instance<'_>) -> Option<&'static str> {
    let (one, another) = (first.follow("WorldCoordinateSystem")?, other.follow("WorldCoordinateSystem")?);
    if one == another {
        return None;
    }
    let [own, theirs] = [first, other]
        .map(|context| context.get("Precision").and_then(|value| value.as_f64()).unwrap_or(DEFAULT_PRECISION));
    if !(0.0 < own && own <= LEEWAY * theirs && theirs <= LEEWAY * own && theirs < 1.0) {
        return Some("precision");
    }
    let mut pairs = ["origin", "x axis", "y axis"].into_iter().zip(frame(one)?.into_iter().zip(frame(another)?));
    pairs.find(|(_, (one, other))| (*one - *other).abs().max_element() >= own).map(|(what, _)| what)
}

/// The origin and the x and y axes of a placement.
fn frame(placement: Instance<'_>) -> Option<[DVec3; 3]> {
    let vector = |holder: &str, name: &str| {
        let mut components = placement.follow(holder)?.get(name)?.as_list()?.map(|component| component.as_f64());
        Some(DVec3::new(components.next()??, components.next()??, components.next().unwrap_or(Some(0.0))?))
    };
    let z = vector("Axis", "DirectionRatios").map_or(Some(DVec3::Z), DVec3::try_normalize)?;
    let x = vector("RefDirection", "DirectionRatios").unwrap_or(if z.abs() == DVec3::X { DVec3::Y } else { DVec3::X });
    let x = x.reject_from(z).try_normalize()?;
    Some([vector("Location", "Coordinates")?, x, z.cross(x)])
}
