//! What xBIM was seen to need of single entities and types, and what it reads from no XML at all.

use crate::model::Instance;
use crate::model::cell::Node;
use crate::schema::definition::{Attribute, Leaf};
use crate::text::any_byte;
use crate::warning::{WarningKind, Warnings};

/// Without `xsi:type`, it takes these inverse elements for containers, and drops what they say.
pub(super) const TYPED_INVERSES: [&str; 3] = ["HasOpenings", "HasFillings", "HasProjections"];
/// Without `xsi:type`, it refuses these binary values.
pub(super) const TYPED_BINARIES: [&str; 1] = ["RasterCode"];

enum Subject {
    /// An attribute, by its entity and name, that is set.
    Attribute(&'static str, &'static str),
    /// A value of this type in a select.
    Value(&'static str),
    /// A string attribute that holds this character.
    Character(u8),
}

/// What no form of XML gets across, and what xBIM does with it.
const UNREADABLE: [(Subject, &str); 6] = [
    (
        Subject::Attribute("IfcIndexedPolyCurve", "Segments"),
        "does not read these segments from XML and does not say so, so that arcs become lines",
    ),
    (Subject::Attribute("IfcBSplineSurface", "ControlPointsList"), "refuses XML with a B-spline surface"),
    (Subject::Character(b'\\'), "refuses XML with a backslash in a string attribute"),
    (Subject::Value("IfcComplexNumber"), "refuses XML with a complex number as a value"),
    (Subject::Value("IfcCompoundPlaneAngleMeasure"), "refuses XML with a compound angle as a value"),
    (Subject::Value("IfcBinary"), "refuses XML with a binary as a value"),
];

impl Subject {
    fn is_in(&self, instance: Instance<'_>, attribute: &Attribute, value: Node<'_>) -> bool {
        match (self, attribute.shape.leaf) {
            (&Self::Attribute(entity, name), _) => attribute.name == name && instance.is_a(entity),
            (&Self::Value(name), Leaf::Select(_)) => {
                let mut types = value.cells.iter().filter_map(|cell| cell.as_type());
                types.any(|ty| instance.model().schema().ty(ty).name == name)
            }
            (&Self::Character(wanted), Leaf::Text(_)) => {
                value.texts().any(|text| any_byte(text, |byte| byte == wanted))
            }
            _ => false,
        }
    }
}

/// `value` is the one that is written, and is set.
pub(super) fn warn_of_unreadable(
    instance: Instance<'_>,
    attribute: &Attribute,
    value: Node<'_>,
    warnings: &mut Warnings,
) {
    for (_, effect) in UNREADABLE.iter().filter(|(subject, _)| subject.is_in(instance, attribute, value)) {
        let place = instance.place().attribute(attribute.name);
        warnings.add_about(WarningKind::NotImportable, place, effect, || {
            format!("it was written as usual, but xBIM {effect}; give that program SPF")
        });
    }
}
