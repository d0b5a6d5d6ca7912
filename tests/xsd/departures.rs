//! Where the XSDs of IFC4 and IFC4X3 depart from EXPRESS. `completeness` fails on a departure that is not named
//! here, and on one that is named but not there.

use ifcxml::Release;

/// An explicit attribute that is no member in the XSD, and so has no cases of its own.
pub struct Dropped {
    pub entity: &'static str,
    pub attribute: &'static str,
    /// The entities that it refers to, as far as they have the inverse element.
    pub targets: &'static [&'static str],
    /// The element of the target that carries it. Without one, it travels in a processing instruction.
    pub inverse: Option<&'static str>,
}

const fn carried(
    entity: &'static str,
    attribute: &'static str,
    targets: &'static [&'static str],
    inverse: &'static str,
) -> Dropped {
    Dropped { entity, attribute, targets, inverse: Some(inverse) }
}

#[rustfmt::skip]
pub const DROPPED: [Dropped; 21] = [
    carried("IfcClassificationReference", "ReferencedSource", &["IfcClassification", "IfcClassificationReference"], "HasReferences"),
    carried("IfcCoordinateOperation", "SourceCRS", &["IfcGeometricRepresentationContext"], "HasCoordinateOperation"),
    carried("IfcGeometricRepresentationSubContext", "ParentContext", &["IfcGeometricRepresentationContext"], "HasSubContexts"),
    carried("IfcIndexedColourMap", "MappedTo", &["IfcTessellatedFaceSet"], "HasColours"),
    carried("IfcIndexedTextureMap", "MappedTo", &["IfcTessellatedFaceSet"], "HasTextures"),
    carried("IfcMaterialDefinitionRepresentation", "RepresentedMaterial", &["IfcMaterial"], "HasRepresentation"),
    carried("IfcMaterialProperties", "Material", &["IfcMaterialDefinition"], "HasProperties"),
    carried("IfcProfileProperties", "ProfileDefinition", &["IfcProfileDef"], "HasProperties"),
    carried("IfcRelAggregates", "RelatingObject", &["IfcObjectDefinition"], "IsDecomposedBy"),
    carried("IfcRelContainedInSpatialStructure", "RelatingStructure", &["IfcSpatialElement"], "ContainsElements"),
    carried("IfcRelDeclares", "RelatingContext", &["IfcContext"], "Declares"),
    Dropped { entity: "IfcRelDefinesByObject", attribute: "RelatingObject", targets: &["IfcObject"], inverse: None },
    carried("IfcRelDefinesByProperties", "RelatedObjects", &["IfcObject", "IfcContext"], "IsDefinedBy"),
    carried("IfcRelDefinesByType", "RelatedObjects", &["IfcObject"], "IsTypedBy"),
    carried("IfcRelFillsElement", "RelatingOpeningElement", &["IfcOpeningElement"], "HasFillings"),
    carried("IfcRelNests", "RelatingObject", &["IfcObjectDefinition"], "IsNestedBy"),
    carried("IfcRelProjectsElement", "RelatingElement", &["IfcElement"], "HasProjections"),
    carried("IfcRelReferencedInSpatialStructure", "RelatingStructure", &["IfcSpatialElement"], "ReferencesElements"),
    carried("IfcRelVoidsElement", "RelatingBuildingElement", &["IfcElement"], "HasOpenings"),
    carried("IfcShapeAspect", "PartOfProductDefinitionShape", &["IfcProductDefinitionShape"], "HasShapeAspects"),
    carried("IfcStyledItem", "Item", &["IfcRepresentationItem"], "StyledByItem"),
];

/// An inverse element for an attribute that the XSD keeps as well. It is read, and written as that attribute.
pub struct Redundant {
    pub entity: &'static str,
    pub inverse: &'static str,
    pub attribute: &'static str,
}

pub const REDUNDANT: Redundant =
    Redundant { entity: "IfcObject", inverse: "IsDeclaredBy", attribute: "RelatedObjects" };

/// Entities whose types are restrictions, to be rid of the elements that they derive, and the inverse elements that
/// go with those. Each has the releases in which it is so.
pub const LOST_INVERSES: [(&str, &str, &[Release]); 4] = [
    ("IfcGeometricRepresentationSubContext", "HasCoordinateOperation", &[Release::Ifc4]),
    ("IfcGeometricRepresentationSubContext", "HasSubContexts", &[Release::Ifc4, Release::Ifc4x3]),
    ("IfcMirroredProfileDef", "HasProperties", &[Release::Ifc4, Release::Ifc4x3]),
    ("IfcOrientedEdge", "StyledByItem", &[Release::Ifc4]),
];

/// Derived attributes that stay members, since a restriction keeps XML attributes. They hold no value, so their one
/// case is to be absent.
pub const DERIVED: [(&str, &str); 2] = [
    ("IfcGeometricRepresentationSubContext", "CoordinateSpaceDimension"),
    ("IfcGeometricRepresentationSubContext", "Precision"),
];
