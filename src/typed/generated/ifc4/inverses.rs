// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

//! Inverse attributes, as methods. Import them all with `use ifcxml::ifc4::inverses::*`.
//!
//! Each takes the [`Model`](crate::Model) or the [`IfcXml`] that the instance is from, and gives the instances there
//! that refer to it. It is an error if the instance is not there, or a member does not fit its type.

use super::*;
use crate::typed::macros::inverses;

inverses! {
    /// The inverse attributes of `IfcActorRole`.
    IfcActorRoleInverses for [
    IfcActorRole
    ]
    /// `HasExternalReference`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_reference("HasExternalReference", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
}

inverses! {
    /// The inverse attributes of `IfcAddress`.
    IfcAddressInverses in AnyIfcAddress for [
    AnyIfcAddress
    ]
    /// `OfPerson`: 0 or more `IfcPerson` whose `Addresses` has it.
    of_person("OfPerson", "Addresses") -> IfcPerson;
    /// `OfOrganization`: 0 or more `IfcOrganization` whose `Addresses` has it.
    of_organization("OfOrganization", "Addresses") -> IfcOrganization;
}

inverses! {
    /// The inverse attributes of `IfcAppliedValue`.
    IfcAppliedValueInverses in AnyIfcAppliedValue for [
    AnyIfcAppliedValue
    ]
    /// `HasExternalReference`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_reference("HasExternalReference", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
}

inverses! {
    /// The inverse attributes of `IfcApproval`.
    IfcApprovalInverses for [
    IfcApproval
    ]
    /// `HasExternalReferences`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_references("HasExternalReferences", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
    /// `ApprovedObjects`: 0 or more `IfcRelAssociatesApproval` whose `RelatingApproval` has it.
    approved_objects("ApprovedObjects", "RelatingApproval") -> IfcRelAssociatesApproval;
    /// `ApprovedResources`: 0 or more `IfcResourceApprovalRelationship` whose `RelatingApproval` has it.
    approved_resources("ApprovedResources", "RelatingApproval") -> IfcResourceApprovalRelationship;
    /// `IsRelatedWith`: 0 or more `IfcApprovalRelationship` whose `RelatedApprovals` has it.
    is_related_with("IsRelatedWith", "RelatedApprovals") -> IfcApprovalRelationship;
    /// `Relates`: 0 or more `IfcApprovalRelationship` whose `RelatingApproval` has it.
    relates("Relates", "RelatingApproval") -> IfcApprovalRelationship;
}

inverses! {
    /// The inverse attributes of `IfcConstraint`.
    IfcConstraintInverses in AnyIfcConstraint for [
    AnyIfcConstraint
    ]
    /// `HasExternalReferences`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_references("HasExternalReferences", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
    /// `PropertiesForConstraint`: 0 or more `IfcResourceConstraintRelationship` whose `RelatingConstraint` has it.
    properties_for_constraint("PropertiesForConstraint", "RelatingConstraint") -> IfcResourceConstraintRelationship;
}

inverses! {
    /// The inverse attributes of `IfcCoordinateReferenceSystem`.
    IfcCoordinateReferenceSystemInverses in AnyIfcCoordinateReferenceSystem for [
    AnyIfcCoordinateReferenceSystem
    ]
    /// `HasCoordinateOperation`: 0 to 1 `IfcCoordinateOperation` whose `SourceCRS` has it.
    has_coordinate_operation("HasCoordinateOperation", "SourceCRS") -> AnyIfcCoordinateOperation;
}

inverses! {
    /// The inverse attributes of `IfcClassification`.
    IfcClassificationInverses for [
    IfcClassification
    ]
    /// `ClassificationForObjects`: 0 or more `IfcRelAssociatesClassification` whose `RelatingClassification` has it.
    classification_for_objects("ClassificationForObjects", "RelatingClassification") -> IfcRelAssociatesClassification;
    /// `HasReferences`: 0 or more `IfcClassificationReference` whose `ReferencedSource` has it.
    has_references("HasReferences", "ReferencedSource") -> IfcClassificationReference;
}

inverses! {
    /// The inverse attributes of `IfcDocumentInformation`.
    IfcDocumentInformationInverses for [
    IfcDocumentInformation
    ]
    /// `DocumentInfoForObjects`: 0 or more `IfcRelAssociatesDocument` whose `RelatingDocument` has it.
    document_info_for_objects("DocumentInfoForObjects", "RelatingDocument") -> IfcRelAssociatesDocument;
    /// `HasDocumentReferences`: 0 or more `IfcDocumentReference` whose `ReferencedDocument` has it.
    has_document_references("HasDocumentReferences", "ReferencedDocument") -> IfcDocumentReference;
    /// `IsPointedTo`: 0 or more `IfcDocumentInformationRelationship` whose `RelatedDocuments` has it.
    is_pointed_to("IsPointedTo", "RelatedDocuments") -> IfcDocumentInformationRelationship;
    /// `IsPointer`: 0 to 1 `IfcDocumentInformationRelationship` whose `RelatingDocument` has it.
    is_pointer("IsPointer", "RelatingDocument") -> IfcDocumentInformationRelationship;
}

inverses! {
    /// The inverse attributes of `IfcLibraryInformation`.
    IfcLibraryInformationInverses for [
    IfcLibraryInformation
    ]
    /// `LibraryInfoForObjects`: 0 or more `IfcRelAssociatesLibrary` whose `RelatingLibrary` has it.
    library_info_for_objects("LibraryInfoForObjects", "RelatingLibrary") -> IfcRelAssociatesLibrary;
    /// `HasLibraryReferences`: 0 or more `IfcLibraryReference` whose `ReferencedLibrary` has it.
    has_library_references("HasLibraryReferences", "ReferencedLibrary") -> IfcLibraryReference;
}

inverses! {
    /// The inverse attributes of `IfcExternalReference`.
    IfcExternalReferenceInverses in AnyIfcExternalReference for [
    AnyIfcExternalReference
    ]
    /// `ExternalReferenceForResources`: 0 or more `IfcExternalReferenceRelationship` whose `RelatingReference` has it.
    external_reference_for_resources("ExternalReferenceForResources", "RelatingReference") -> IfcExternalReferenceRelationship;
}

inverses! {
    /// The inverse attributes of `IfcClassificationReference`.
    IfcClassificationReferenceInverses for [
    IfcClassificationReference
    ]
    /// `ClassificationRefForObjects`: 0 or more `IfcRelAssociatesClassification` whose `RelatingClassification` has it.
    classification_ref_for_objects("ClassificationRefForObjects", "RelatingClassification") -> IfcRelAssociatesClassification;
    /// `HasReferences`: 0 or more `IfcClassificationReference` whose `ReferencedSource` has it.
    has_references("HasReferences", "ReferencedSource") -> IfcClassificationReference;
}

inverses! {
    /// The inverse attributes of `IfcDocumentReference`.
    IfcDocumentReferenceInverses for [
    IfcDocumentReference
    ]
    /// `DocumentRefForObjects`: 0 or more `IfcRelAssociatesDocument` whose `RelatingDocument` has it.
    document_ref_for_objects("DocumentRefForObjects", "RelatingDocument") -> IfcRelAssociatesDocument;
}

inverses! {
    /// The inverse attributes of `IfcLibraryReference`.
    IfcLibraryReferenceInverses for [
    IfcLibraryReference
    ]
    /// `LibraryRefForObjects`: 0 or more `IfcRelAssociatesLibrary` whose `RelatingLibrary` has it.
    library_ref_for_objects("LibraryRefForObjects", "RelatingLibrary") -> IfcRelAssociatesLibrary;
}

inverses! {
    /// The inverse attributes of `IfcGridAxis`.
    IfcGridAxisInverses for [
    IfcGridAxis
    ]
    /// `PartOfW`: 0 to 1 `IfcGrid` whose `WAxes` has it.
    part_of_w("PartOfW", "WAxes") -> IfcGrid;
    /// `PartOfV`: 0 to 1 `IfcGrid` whose `VAxes` has it.
    part_of_v("PartOfV", "VAxes") -> IfcGrid;
    /// `PartOfU`: 0 to 1 `IfcGrid` whose `UAxes` has it.
    part_of_u("PartOfU", "UAxes") -> IfcGrid;
    /// `HasIntersections`: 0 or more `IfcVirtualGridIntersection` whose `IntersectingAxes` has it.
    has_intersections("HasIntersections", "IntersectingAxes") -> IfcVirtualGridIntersection;
}

inverses! {
    /// The inverse attributes of `IfcMaterialDefinition`.
    IfcMaterialDefinitionInverses in AnyIfcMaterialDefinition for [
    AnyIfcMaterialDefinition AnyIfcMaterialLayer AnyIfcMaterialProfile
    ]
    /// `AssociatedTo`: 0 or more `IfcRelAssociatesMaterial` whose `RelatingMaterial` has it.
    associated_to("AssociatedTo", "RelatingMaterial") -> IfcRelAssociatesMaterial;
    /// `HasExternalReferences`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_references("HasExternalReferences", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
    /// `HasProperties`: 0 or more `IfcMaterialProperties` whose `Material` has it.
    has_properties("HasProperties", "Material") -> IfcMaterialProperties;
}

inverses! {
    /// The inverse attributes of `IfcMaterial`.
    IfcMaterialInverses for [
    IfcMaterial
    ]
    /// `HasRepresentation`: 0 to 1 `IfcMaterialDefinitionRepresentation` whose `RepresentedMaterial` has it.
    has_representation("HasRepresentation", "RepresentedMaterial") -> IfcMaterialDefinitionRepresentation;
    /// `IsRelatedWith`: 0 or more `IfcMaterialRelationship` whose `RelatedMaterials` has it.
    is_related_with("IsRelatedWith", "RelatedMaterials") -> IfcMaterialRelationship;
    /// `RelatesTo`: 0 to 1 `IfcMaterialRelationship` whose `RelatingMaterial` has it.
    relates_to("RelatesTo", "RelatingMaterial") -> IfcMaterialRelationship;
}

inverses! {
    /// The inverse attributes of `IfcMaterialConstituent`.
    IfcMaterialConstituentInverses for [
    IfcMaterialConstituent
    ]
    /// `ToMaterialConstituentSet`: 1 `IfcMaterialConstituentSet` whose `MaterialConstituents` has it.
    to_material_constituent_set("ToMaterialConstituentSet", "MaterialConstituents") -> IfcMaterialConstituentSet;
}

inverses! {
    /// The inverse attributes of `IfcMaterialLayer`.
    IfcMaterialLayerInverses in AnyIfcMaterialLayer for [
    AnyIfcMaterialLayer
    ]
    /// `ToMaterialLayerSet`: 1 `IfcMaterialLayerSet` whose `MaterialLayers` has it.
    to_material_layer_set("ToMaterialLayerSet", "MaterialLayers") -> IfcMaterialLayerSet;
}

inverses! {
    /// The inverse attributes of `IfcMaterialProfile`.
    IfcMaterialProfileInverses in AnyIfcMaterialProfile for [
    AnyIfcMaterialProfile
    ]
    /// `ToMaterialProfileSet`: 1 `IfcMaterialProfileSet` whose `MaterialProfiles` has it.
    to_material_profile_set("ToMaterialProfileSet", "MaterialProfiles") -> IfcMaterialProfileSet;
}

inverses! {
    /// The inverse attributes of `IfcMaterialUsageDefinition`.
    IfcMaterialUsageDefinitionInverses in AnyIfcMaterialUsageDefinition for [
    AnyIfcMaterialUsageDefinition AnyIfcMaterialProfileSetUsage
    ]
    /// `AssociatedTo`: 1 or more `IfcRelAssociatesMaterial` whose `RelatingMaterial` has it.
    associated_to("AssociatedTo", "RelatingMaterial") -> IfcRelAssociatesMaterial;
}

inverses! {
    /// The inverse attributes of `IfcContextDependentUnit`.
    IfcContextDependentUnitInverses for [
    IfcContextDependentUnit
    ]
    /// `HasExternalReference`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_reference("HasExternalReference", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
}

inverses! {
    /// The inverse attributes of `IfcConversionBasedUnit`.
    IfcConversionBasedUnitInverses in AnyIfcConversionBasedUnit for [
    AnyIfcConversionBasedUnit
    ]
    /// `HasExternalReference`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_reference("HasExternalReference", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
}

inverses! {
    /// The inverse attributes of `IfcObjectPlacement`.
    IfcObjectPlacementInverses in AnyIfcObjectPlacement for [
    AnyIfcObjectPlacement
    ]
    /// `PlacesObject`: 0 or more `IfcProduct` whose `ObjectPlacement` has it.
    places_object("PlacesObject", "ObjectPlacement") -> AnyIfcProduct;
    /// `ReferencedByPlacements`: 0 or more `IfcLocalPlacement` whose `PlacementRelTo` has it.
    referenced_by_placements("ReferencedByPlacements", "PlacementRelTo") -> IfcLocalPlacement;
}

inverses! {
    /// The inverse attributes of `IfcOrganization`.
    IfcOrganizationInverses for [
    IfcOrganization
    ]
    /// `IsRelatedBy`: 0 or more `IfcOrganizationRelationship` whose `RelatedOrganizations` has it.
    is_related_by("IsRelatedBy", "RelatedOrganizations") -> IfcOrganizationRelationship;
    /// `Relates`: 0 or more `IfcOrganizationRelationship` whose `RelatingOrganization` has it.
    relates("Relates", "RelatingOrganization") -> IfcOrganizationRelationship;
    /// `Engages`: 0 or more `IfcPersonAndOrganization` whose `TheOrganization` has it.
    engages("Engages", "TheOrganization") -> IfcPersonAndOrganization;
}

inverses! {
    /// The inverse attributes of `IfcPerson`.
    IfcPersonInverses for [
    IfcPerson
    ]
    /// `EngagedIn`: 0 or more `IfcPersonAndOrganization` whose `ThePerson` has it.
    engaged_in("EngagedIn", "ThePerson") -> IfcPersonAndOrganization;
}

inverses! {
    /// The inverse attributes of `IfcPhysicalQuantity`.
    IfcPhysicalQuantityInverses in AnyIfcPhysicalQuantity for [
    AnyIfcPhysicalQuantity AnyIfcPhysicalSimpleQuantity
    ]
    /// `HasExternalReferences`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_references("HasExternalReferences", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
    /// `PartOfComplex`: 0 to 1 `IfcPhysicalComplexQuantity` whose `HasQuantities` has it.
    part_of_complex("PartOfComplex", "HasQuantities") -> IfcPhysicalComplexQuantity;
}

inverses! {
    /// The inverse attributes of `IfcSurfaceTexture`.
    IfcSurfaceTextureInverses in AnyIfcSurfaceTexture for [
    AnyIfcSurfaceTexture
    ]
    /// `IsMappedBy`: 0 or more `IfcTextureCoordinate` whose `Maps` has it.
    is_mapped_by("IsMappedBy", "Maps") -> AnyIfcTextureCoordinate;
    /// `UsedInStyles`: 0 or more `IfcSurfaceStyleWithTextures` whose `Textures` has it.
    used_in_styles("UsedInStyles", "Textures") -> IfcSurfaceStyleWithTextures;
}

inverses! {
    /// The inverse attributes of `IfcProductDefinitionShape`.
    IfcProductDefinitionShapeInverses for [
    IfcProductDefinitionShape
    ]
    /// `ShapeOfProduct`: 1 or more `IfcProduct` whose `Representation` has it.
    shape_of_product("ShapeOfProduct", "Representation") -> AnyIfcProduct;
    /// `HasShapeAspects`: 0 or more `IfcShapeAspect` whose `PartOfProductDefinitionShape` has it.
    has_shape_aspects("HasShapeAspects", "PartOfProductDefinitionShape") -> IfcShapeAspect;
}

inverses! {
    /// The inverse attributes of `IfcProfileDef`.
    IfcProfileDefInverses in AnyIfcProfileDef for [
    AnyIfcProfileDef AnyIfcArbitraryClosedProfileDef AnyIfcArbitraryOpenProfileDef AnyIfcDerivedProfileDef
    AnyIfcParameterizedProfileDef AnyIfcCircleProfileDef AnyIfcRectangleProfileDef
    ]
    /// `HasExternalReference`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_reference("HasExternalReference", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
    /// `HasProperties`: 0 or more `IfcProfileProperties` whose `ProfileDefinition` has it.
    has_properties("HasProperties", "ProfileDefinition") -> IfcProfileProperties;
}

inverses! {
    /// The inverse attributes of `IfcPropertyAbstraction`.
    IfcPropertyAbstractionInverses in AnyIfcPropertyAbstraction for [
    AnyIfcPropertyAbstraction AnyIfcExtendedProperties AnyIfcPreDefinedProperties AnyIfcProperty AnyIfcSimpleProperty
    ]
    /// `HasExternalReferences`: 0 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_references("HasExternalReferences", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
}

inverses! {
    /// The inverse attributes of `IfcProperty`.
    IfcPropertyInverses in AnyIfcProperty for [
    AnyIfcProperty AnyIfcSimpleProperty
    ]
    /// `PartOfPset`: 0 or more `IfcPropertySet` whose `HasProperties` has it.
    part_of_pset("PartOfPset", "HasProperties") -> IfcPropertySet;
    /// `PropertyForDependance`: 0 or more `IfcPropertyDependencyRelationship` whose `DependingProperty` has it.
    property_for_dependance("PropertyForDependance", "DependingProperty") -> IfcPropertyDependencyRelationship;
    /// `PropertyDependsOn`: 0 or more `IfcPropertyDependencyRelationship` whose `DependantProperty` has it.
    property_depends_on("PropertyDependsOn", "DependantProperty") -> IfcPropertyDependencyRelationship;
    /// `PartOfComplex`: 0 or more `IfcComplexProperty` whose `HasProperties` has it.
    part_of_complex("PartOfComplex", "HasProperties") -> IfcComplexProperty;
    /// `HasConstraints`: 0 or more `IfcResourceConstraintRelationship` whose `RelatedResourceObjects` has it.
    has_constraints("HasConstraints", "RelatedResourceObjects") -> IfcResourceConstraintRelationship;
    /// `HasApprovals`: 0 or more `IfcResourceApprovalRelationship` whose `RelatedResourceObjects` has it.
    has_approvals("HasApprovals", "RelatedResourceObjects") -> IfcResourceApprovalRelationship;
}

inverses! {
    /// The inverse attributes of `IfcRepresentation`.
    IfcRepresentationInverses in AnyIfcRepresentation for [
    AnyIfcRepresentation AnyIfcShapeModel AnyIfcStyleModel
    ]
    /// `RepresentationMap`: 0 to 1 `IfcRepresentationMap` whose `MappedRepresentation` has it.
    representation_map("RepresentationMap", "MappedRepresentation") -> IfcRepresentationMap;
    /// `LayerAssignments`: 0 or more `IfcPresentationLayerAssignment` whose `AssignedItems` has it.
    layer_assignments("LayerAssignments", "AssignedItems") -> AnyIfcPresentationLayerAssignment;
    /// `OfProductRepresentation`: 0 or more `IfcProductRepresentation` whose `Representations` has it.
    of_product_representation("OfProductRepresentation", "Representations") -> AnyIfcProductRepresentation;
}

inverses! {
    /// The inverse attributes of `IfcShapeModel`.
    IfcShapeModelInverses in AnyIfcShapeModel for [
    AnyIfcShapeModel
    ]
    /// `OfShapeAspect`: 0 to 1 `IfcShapeAspect` whose `ShapeRepresentations` has it.
    of_shape_aspect("OfShapeAspect", "ShapeRepresentations") -> IfcShapeAspect;
}

inverses! {
    /// The inverse attributes of `IfcRepresentationContext`.
    IfcRepresentationContextInverses in AnyIfcRepresentationContext for [
    AnyIfcRepresentationContext AnyIfcGeometricRepresentationContext
    ]
    /// `RepresentationsInContext`: 0 or more `IfcRepresentation` whose `ContextOfItems` has it.
    representations_in_context("RepresentationsInContext", "ContextOfItems") -> AnyIfcRepresentation;
}

inverses! {
    /// The inverse attributes of `IfcGeometricRepresentationContext`.
    IfcGeometricRepresentationContextInverses in AnyIfcGeometricRepresentationContext for [
    AnyIfcGeometricRepresentationContext
    ]
    /// `HasSubContexts`: 0 or more `IfcGeometricRepresentationSubContext` whose `ParentContext` has it.
    has_sub_contexts("HasSubContexts", "ParentContext") -> IfcGeometricRepresentationSubContext;
    /// `HasCoordinateOperation`: 0 to 1 `IfcCoordinateOperation` whose `SourceCRS` has it.
    has_coordinate_operation("HasCoordinateOperation", "SourceCRS") -> AnyIfcCoordinateOperation;
}

inverses! {
    /// The inverse attributes of `IfcRepresentationItem`.
    IfcRepresentationItemInverses in AnyIfcRepresentationItem for [
    AnyIfcRepresentationItem AnyIfcGeometricRepresentationItem AnyIfcBooleanResult AnyIfcCartesianPointList
    AnyIfcCartesianTransformationOperator AnyIfcCartesianTransformationOperator2D
    AnyIfcCartesianTransformationOperator3D AnyIfcCompositeCurveSegment AnyIfcCsgPrimitive3D AnyIfcCurve
    AnyIfcBoundedCurve AnyIfcBSplineCurve AnyIfcBSplineCurveWithKnots AnyIfcCompositeCurve
    AnyIfcCompositeCurveOnSurface AnyIfcBoundaryCurve AnyIfcConic AnyIfcSurfaceCurve AnyIfcGeometricSet
    AnyIfcHalfSpaceSolid AnyIfcLightSource AnyIfcLightSourcePositional AnyIfcPlacement AnyIfcPlanarExtent AnyIfcPoint
    AnyIfcSolidModel AnyIfcManifoldSolidBrep AnyIfcAdvancedBrep AnyIfcFacetedBrep AnyIfcSweptAreaSolid
    AnyIfcExtrudedAreaSolid AnyIfcRevolvedAreaSolid AnyIfcSweptDiskSolid AnyIfcSurface AnyIfcBoundedSurface
    AnyIfcBSplineSurface AnyIfcBSplineSurfaceWithKnots AnyIfcElementarySurface AnyIfcSweptSurface
    AnyIfcTessellatedItem AnyIfcIndexedPolygonalFace AnyIfcTessellatedFaceSet AnyIfcTextLiteral
    AnyIfcTopologicalRepresentationItem AnyIfcConnectedFaceSet AnyIfcEdge AnyIfcFace AnyIfcFaceSurface AnyIfcFaceBound
    AnyIfcLoop AnyIfcVertex
    ]
    /// `LayerAssignment`: 0 to 1 `IfcPresentationLayerAssignment` whose `AssignedItems` has it.
    layer_assignment("LayerAssignment", "AssignedItems") -> AnyIfcPresentationLayerAssignment;
    /// `StyledByItem`: 0 to 1 `IfcStyledItem` whose `Item` has it.
    styled_by_item("StyledByItem", "Item") -> IfcStyledItem;
}

inverses! {
    /// The inverse attributes of `IfcCompositeCurveSegment`.
    IfcCompositeCurveSegmentInverses in AnyIfcCompositeCurveSegment for [
    AnyIfcCompositeCurveSegment
    ]
    /// `UsingCurves`: 1 or more `IfcCompositeCurve` whose `Segments` has it.
    using_curves("UsingCurves", "Segments") -> AnyIfcCompositeCurve;
}

inverses! {
    /// The inverse attributes of `IfcIndexedPolygonalFace`.
    IfcIndexedPolygonalFaceInverses in AnyIfcIndexedPolygonalFace for [
    AnyIfcIndexedPolygonalFace
    ]
    /// `ToFaceSet`: 1 or more `IfcPolygonalFaceSet` whose `Faces` has it.
    to_face_set("ToFaceSet", "Faces") -> IfcPolygonalFaceSet;
}

inverses! {
    /// The inverse attributes of `IfcTessellatedFaceSet`.
    IfcTessellatedFaceSetInverses in AnyIfcTessellatedFaceSet for [
    AnyIfcTessellatedFaceSet
    ]
    /// `HasColours`: 0 to 1 `IfcIndexedColourMap` whose `MappedTo` has it.
    has_colours("HasColours", "MappedTo") -> IfcIndexedColourMap;
    /// `HasTextures`: 0 or more `IfcIndexedTextureMap` whose `MappedTo` has it.
    has_textures("HasTextures", "MappedTo") -> AnyIfcIndexedTextureMap;
}

inverses! {
    /// The inverse attributes of `IfcFace`.
    IfcFaceInverses in AnyIfcFace for [
    AnyIfcFace AnyIfcFaceSurface
    ]
    /// `HasTextureMaps`: 0 or more `IfcTextureMap` whose `MappedTo` has it.
    has_texture_maps("HasTextureMaps", "MappedTo") -> IfcTextureMap;
}

inverses! {
    /// The inverse attributes of `IfcRepresentationMap`.
    IfcRepresentationMapInverses for [
    IfcRepresentationMap
    ]
    /// `HasShapeAspects`: 0 or more `IfcShapeAspect` whose `PartOfProductDefinitionShape` has it.
    has_shape_aspects("HasShapeAspects", "PartOfProductDefinitionShape") -> IfcShapeAspect;
    /// `MapUsage`: 0 or more `IfcMappedItem` whose `MappingSource` has it.
    map_usage("MapUsage", "MappingSource") -> IfcMappedItem;
}

inverses! {
    /// The inverse attributes of `IfcObjectDefinition`.
    IfcObjectDefinitionInverses in AnyIfcObjectDefinition for [
    AnyIfcObjectDefinition AnyIfcContext AnyIfcObject AnyIfcActor AnyIfcControl AnyIfcWorkControl AnyIfcGroup
    AnyIfcStructuralLoadGroup AnyIfcSystem AnyIfcDistributionSystem AnyIfcProcess AnyIfcProduct AnyIfcElement
    AnyIfcBuildingElement AnyIfcBeam AnyIfcColumn AnyIfcDoor AnyIfcMember AnyIfcPlate AnyIfcSlab AnyIfcWall
    AnyIfcWindow AnyIfcDistributionElement AnyIfcDistributionControlElement AnyIfcDistributionFlowElement
    AnyIfcEnergyConversionDevice AnyIfcFlowController AnyIfcFlowFitting AnyIfcFlowMovingDevice AnyIfcFlowSegment
    AnyIfcFlowStorageDevice AnyIfcFlowTerminal AnyIfcFlowTreatmentDevice AnyIfcElementComponent
    AnyIfcReinforcingElement AnyIfcFeatureElement AnyIfcFeatureElementAddition AnyIfcFeatureElementSubtraction
    AnyIfcOpeningElement AnyIfcFurnishingElement AnyIfcPort AnyIfcSpatialElement AnyIfcExternalSpatialStructureElement
    AnyIfcSpatialStructureElement AnyIfcStructuralActivity AnyIfcStructuralAction AnyIfcStructuralCurveAction
    AnyIfcStructuralSurfaceAction AnyIfcStructuralReaction AnyIfcStructuralItem AnyIfcStructuralConnection
    AnyIfcStructuralMember AnyIfcStructuralCurveMember AnyIfcStructuralSurfaceMember AnyIfcResource
    AnyIfcConstructionResource AnyIfcTypeObject AnyIfcTypeProcess AnyIfcTypeProduct AnyIfcElementType
    AnyIfcBuildingElementType AnyIfcDistributionElementType AnyIfcDistributionControlElementType
    AnyIfcDistributionFlowElementType AnyIfcEnergyConversionDeviceType AnyIfcFlowControllerType AnyIfcFlowFittingType
    AnyIfcFlowMovingDeviceType AnyIfcFlowSegmentType AnyIfcFlowStorageDeviceType AnyIfcFlowTerminalType
    AnyIfcFlowTreatmentDeviceType AnyIfcElementComponentType AnyIfcReinforcingElementType AnyIfcFurnishingElementType
    AnyIfcSpatialElementType AnyIfcSpatialStructureElementType AnyIfcTypeResource AnyIfcConstructionResourceType
    ]
    /// `HasAssignments`: 0 or more `IfcRelAssigns` whose `RelatedObjects` has it.
    has_assignments("HasAssignments", "RelatedObjects") -> AnyIfcRelAssigns;
    /// `Nests`: 0 to 1 `IfcRelNests` whose `RelatedObjects` has it.
    nests("Nests", "RelatedObjects") -> IfcRelNests;
    /// `IsNestedBy`: 0 or more `IfcRelNests` whose `RelatingObject` has it.
    is_nested_by("IsNestedBy", "RelatingObject") -> IfcRelNests;
    /// `HasContext`: 0 to 1 `IfcRelDeclares` whose `RelatedDefinitions` has it.
    has_context("HasContext", "RelatedDefinitions") -> IfcRelDeclares;
    /// `IsDecomposedBy`: 0 or more `IfcRelAggregates` whose `RelatingObject` has it.
    is_decomposed_by("IsDecomposedBy", "RelatingObject") -> IfcRelAggregates;
    /// `Decomposes`: 0 to 1 `IfcRelAggregates` whose `RelatedObjects` has it.
    decomposes("Decomposes", "RelatedObjects") -> IfcRelAggregates;
    /// `HasAssociations`: 0 or more `IfcRelAssociates` whose `RelatedObjects` has it.
    has_associations("HasAssociations", "RelatedObjects") -> AnyIfcRelAssociates;
}

inverses! {
    /// The inverse attributes of `IfcContext`.
    IfcContextInverses in AnyIfcContext for [
    AnyIfcContext
    ]
    /// `IsDefinedBy`: 0 or more `IfcRelDefinesByProperties` whose `RelatedObjects` has it.
    is_defined_by("IsDefinedBy", "RelatedObjects") -> IfcRelDefinesByProperties;
    /// `Declares`: 0 or more `IfcRelDeclares` whose `RelatingContext` has it.
    declares("Declares", "RelatingContext") -> IfcRelDeclares;
}

inverses! {
    /// The inverse attributes of `IfcObject`.
    IfcObjectInverses in AnyIfcObject for [
    AnyIfcObject AnyIfcActor AnyIfcControl AnyIfcWorkControl AnyIfcGroup AnyIfcStructuralLoadGroup AnyIfcSystem
    AnyIfcDistributionSystem AnyIfcProcess AnyIfcProduct AnyIfcElement AnyIfcBuildingElement AnyIfcBeam AnyIfcColumn
    AnyIfcDoor AnyIfcMember AnyIfcPlate AnyIfcSlab AnyIfcWall AnyIfcWindow AnyIfcDistributionElement
    AnyIfcDistributionControlElement AnyIfcDistributionFlowElement AnyIfcEnergyConversionDevice AnyIfcFlowController
    AnyIfcFlowFitting AnyIfcFlowMovingDevice AnyIfcFlowSegment AnyIfcFlowStorageDevice AnyIfcFlowTerminal
    AnyIfcFlowTreatmentDevice AnyIfcElementComponent AnyIfcReinforcingElement AnyIfcFeatureElement
    AnyIfcFeatureElementAddition AnyIfcFeatureElementSubtraction AnyIfcOpeningElement AnyIfcFurnishingElement
    AnyIfcPort AnyIfcSpatialElement AnyIfcExternalSpatialStructureElement AnyIfcSpatialStructureElement
    AnyIfcStructuralActivity AnyIfcStructuralAction AnyIfcStructuralCurveAction AnyIfcStructuralSurfaceAction
    AnyIfcStructuralReaction AnyIfcStructuralItem AnyIfcStructuralConnection AnyIfcStructuralMember
    AnyIfcStructuralCurveMember AnyIfcStructuralSurfaceMember AnyIfcResource AnyIfcConstructionResource
    ]
    /// `IsDeclaredBy`: 0 to 1 `IfcRelDefinesByObject` whose `RelatedObjects` has it.
    is_declared_by("IsDeclaredBy", "RelatedObjects") -> IfcRelDefinesByObject;
    /// `Declares`: 0 or more `IfcRelDefinesByObject` whose `RelatingObject` has it.
    declares("Declares", "RelatingObject") -> IfcRelDefinesByObject;
    /// `IsTypedBy`: 0 to 1 `IfcRelDefinesByType` whose `RelatedObjects` has it.
    is_typed_by("IsTypedBy", "RelatedObjects") -> IfcRelDefinesByType;
    /// `IsDefinedBy`: 0 or more `IfcRelDefinesByProperties` whose `RelatedObjects` has it.
    is_defined_by("IsDefinedBy", "RelatedObjects") -> IfcRelDefinesByProperties;
}

inverses! {
    /// The inverse attributes of `IfcActor`.
    IfcActorInverses in AnyIfcActor for [
    AnyIfcActor
    ]
    /// `IsActingUpon`: 0 or more `IfcRelAssignsToActor` whose `RelatingActor` has it.
    is_acting_upon("IsActingUpon", "RelatingActor") -> IfcRelAssignsToActor;
}

inverses! {
    /// The inverse attributes of `IfcControl`.
    IfcControlInverses in AnyIfcControl for [
    AnyIfcControl AnyIfcWorkControl
    ]
    /// `Controls`: 0 or more `IfcRelAssignsToControl` whose `RelatingControl` has it.
    controls("Controls", "RelatingControl") -> IfcRelAssignsToControl;
}

inverses! {
    /// The inverse attributes of `IfcGroup`.
    IfcGroupInverses in AnyIfcGroup for [
    AnyIfcGroup AnyIfcStructuralLoadGroup AnyIfcSystem AnyIfcDistributionSystem
    ]
    /// `IsGroupedBy`: 0 or more `IfcRelAssignsToGroup` whose `RelatingGroup` has it.
    is_grouped_by("IsGroupedBy", "RelatingGroup") -> AnyIfcRelAssignsToGroup;
}

inverses! {
    /// The inverse attributes of `IfcStructuralLoadGroup`.
    IfcStructuralLoadGroupInverses in AnyIfcStructuralLoadGroup for [
    AnyIfcStructuralLoadGroup
    ]
    /// `SourceOfResultGroup`: 0 to 1 `IfcStructuralResultGroup` whose `ResultForLoadGroup` has it.
    source_of_result_group("SourceOfResultGroup", "ResultForLoadGroup") -> IfcStructuralResultGroup;
    /// `LoadGroupFor`: 0 or more `IfcStructuralAnalysisModel` whose `LoadedBy` has it.
    load_group_for("LoadGroupFor", "LoadedBy") -> IfcStructuralAnalysisModel;
}

inverses! {
    /// The inverse attributes of `IfcStructuralResultGroup`.
    IfcStructuralResultGroupInverses for [
    IfcStructuralResultGroup
    ]
    /// `ResultGroupFor`: 0 to 1 `IfcStructuralAnalysisModel` whose `HasResults` has it.
    result_group_for("ResultGroupFor", "HasResults") -> IfcStructuralAnalysisModel;
}

inverses! {
    /// The inverse attributes of `IfcSystem`.
    IfcSystemInverses in AnyIfcSystem for [
    AnyIfcSystem AnyIfcDistributionSystem
    ]
    /// `ServicesBuildings`: 0 to 1 `IfcRelServicesBuildings` whose `RelatingSystem` has it.
    services_buildings("ServicesBuildings", "RelatingSystem") -> IfcRelServicesBuildings;
}

inverses! {
    /// The inverse attributes of `IfcProcess`.
    IfcProcessInverses in AnyIfcProcess for [
    AnyIfcProcess
    ]
    /// `IsPredecessorTo`: 0 or more `IfcRelSequence` whose `RelatingProcess` has it.
    is_predecessor_to("IsPredecessorTo", "RelatingProcess") -> IfcRelSequence;
    /// `IsSuccessorFrom`: 0 or more `IfcRelSequence` whose `RelatedProcess` has it.
    is_successor_from("IsSuccessorFrom", "RelatedProcess") -> IfcRelSequence;
    /// `OperatesOn`: 0 or more `IfcRelAssignsToProcess` whose `RelatingProcess` has it.
    operates_on("OperatesOn", "RelatingProcess") -> IfcRelAssignsToProcess;
}

inverses! {
    /// The inverse attributes of `IfcProduct`.
    IfcProductInverses in AnyIfcProduct for [
    AnyIfcProduct AnyIfcElement AnyIfcBuildingElement AnyIfcBeam AnyIfcColumn AnyIfcDoor AnyIfcMember AnyIfcPlate
    AnyIfcSlab AnyIfcWall AnyIfcWindow AnyIfcDistributionElement AnyIfcDistributionControlElement
    AnyIfcDistributionFlowElement AnyIfcEnergyConversionDevice AnyIfcFlowController AnyIfcFlowFitting
    AnyIfcFlowMovingDevice AnyIfcFlowSegment AnyIfcFlowStorageDevice AnyIfcFlowTerminal AnyIfcFlowTreatmentDevice
    AnyIfcElementComponent AnyIfcReinforcingElement AnyIfcFeatureElement AnyIfcFeatureElementAddition
    AnyIfcFeatureElementSubtraction AnyIfcOpeningElement AnyIfcFurnishingElement AnyIfcPort AnyIfcSpatialElement
    AnyIfcExternalSpatialStructureElement AnyIfcSpatialStructureElement AnyIfcStructuralActivity
    AnyIfcStructuralAction AnyIfcStructuralCurveAction AnyIfcStructuralSurfaceAction AnyIfcStructuralReaction
    AnyIfcStructuralItem AnyIfcStructuralConnection AnyIfcStructuralMember AnyIfcStructuralCurveMember
    AnyIfcStructuralSurfaceMember
    ]
    /// `ReferencedBy`: 0 or more `IfcRelAssignsToProduct` whose `RelatingProduct` has it.
    referenced_by("ReferencedBy", "RelatingProduct") -> IfcRelAssignsToProduct;
}

inverses! {
    /// The inverse attributes of `IfcAnnotation`.
    IfcAnnotationInverses for [
    IfcAnnotation
    ]
    /// `ContainedInStructure`: 0 to 1 `IfcRelContainedInSpatialStructure` whose `RelatedElements` has it.
    contained_in_structure("ContainedInStructure", "RelatedElements") -> IfcRelContainedInSpatialStructure;
}

inverses! {
    /// The inverse attributes of `IfcElement`.
    IfcElementInverses in AnyIfcElement for [
    AnyIfcElement AnyIfcBuildingElement AnyIfcBeam AnyIfcColumn AnyIfcDoor AnyIfcMember AnyIfcPlate AnyIfcSlab
    AnyIfcWall AnyIfcWindow AnyIfcDistributionElement AnyIfcDistributionControlElement AnyIfcDistributionFlowElement
    AnyIfcEnergyConversionDevice AnyIfcFlowController AnyIfcFlowFitting AnyIfcFlowMovingDevice AnyIfcFlowSegment
    AnyIfcFlowStorageDevice AnyIfcFlowTerminal AnyIfcFlowTreatmentDevice AnyIfcElementComponent
    AnyIfcReinforcingElement AnyIfcFeatureElement AnyIfcFeatureElementAddition AnyIfcFeatureElementSubtraction
    AnyIfcOpeningElement AnyIfcFurnishingElement
    ]
    /// `FillsVoids`: 0 to 1 `IfcRelFillsElement` whose `RelatedBuildingElement` has it.
    fills_voids("FillsVoids", "RelatedBuildingElement") -> IfcRelFillsElement;
    /// `ConnectedTo`: 0 or more `IfcRelConnectsElements` whose `RelatingElement` has it.
    connected_to("ConnectedTo", "RelatingElement") -> AnyIfcRelConnectsElements;
    /// `IsInterferedByElements`: 0 or more `IfcRelInterferesElements` whose `RelatedElement` has it.
    is_interfered_by_elements("IsInterferedByElements", "RelatedElement") -> IfcRelInterferesElements;
    /// `InterferesElements`: 0 or more `IfcRelInterferesElements` whose `RelatingElement` has it.
    interferes_elements("InterferesElements", "RelatingElement") -> IfcRelInterferesElements;
    /// `HasProjections`: 0 or more `IfcRelProjectsElement` whose `RelatingElement` has it.
    has_projections("HasProjections", "RelatingElement") -> IfcRelProjectsElement;
    /// `ReferencedInStructures`: 0 or more `IfcRelReferencedInSpatialStructure` whose `RelatedElements` has it.
    referenced_in_structures("ReferencedInStructures", "RelatedElements") -> IfcRelReferencedInSpatialStructure;
    /// `HasOpenings`: 0 or more `IfcRelVoidsElement` whose `RelatingBuildingElement` has it.
    has_openings("HasOpenings", "RelatingBuildingElement") -> IfcRelVoidsElement;
    /// `IsConnectionRealization`: 0 or more `IfcRelConnectsWithRealizingElements` whose `RealizingElements` has it.
    is_connection_realization("IsConnectionRealization", "RealizingElements") -> IfcRelConnectsWithRealizingElements;
    /// `ProvidesBoundaries`: 0 or more `IfcRelSpaceBoundary` whose `RelatedBuildingElement` has it.
    provides_boundaries("ProvidesBoundaries", "RelatedBuildingElement") -> AnyIfcRelSpaceBoundary;
    /// `ConnectedFrom`: 0 or more `IfcRelConnectsElements` whose `RelatedElement` has it.
    connected_from("ConnectedFrom", "RelatedElement") -> AnyIfcRelConnectsElements;
    /// `ContainedInStructure`: 0 to 1 `IfcRelContainedInSpatialStructure` whose `RelatedElements` has it.
    contained_in_structure("ContainedInStructure", "RelatedElements") -> IfcRelContainedInSpatialStructure;
    /// `HasCoverings`: 0 or more `IfcRelCoversBldgElements` whose `RelatingBuildingElement` has it.
    has_coverings("HasCoverings", "RelatingBuildingElement") -> IfcRelCoversBldgElements;
}

inverses! {
    /// The inverse attributes of `IfcCovering`.
    IfcCoveringInverses for [
    IfcCovering
    ]
    /// `CoversSpaces`: 0 to 1 `IfcRelCoversSpaces` whose `RelatedCoverings` has it.
    covers_spaces("CoversSpaces", "RelatedCoverings") -> IfcRelCoversSpaces;
    /// `CoversElements`: 0 to 1 `IfcRelCoversBldgElements` whose `RelatedCoverings` has it.
    covers_elements("CoversElements", "RelatedCoverings") -> IfcRelCoversBldgElements;
}

inverses! {
    /// The inverse attributes of `IfcDistributionElement`.
    IfcDistributionElementInverses in AnyIfcDistributionElement for [
    AnyIfcDistributionElement AnyIfcDistributionControlElement AnyIfcDistributionFlowElement
    AnyIfcEnergyConversionDevice AnyIfcFlowController AnyIfcFlowFitting AnyIfcFlowMovingDevice AnyIfcFlowSegment
    AnyIfcFlowStorageDevice AnyIfcFlowTerminal AnyIfcFlowTreatmentDevice
    ]
    /// `HasPorts`: 0 or more `IfcRelConnectsPortToElement` whose `RelatedElement` has it.
    has_ports("HasPorts", "RelatedElement") -> IfcRelConnectsPortToElement;
}

inverses! {
    /// The inverse attributes of `IfcDistributionControlElement`.
    IfcDistributionControlElementInverses in AnyIfcDistributionControlElement for [
    AnyIfcDistributionControlElement
    ]
    /// `AssignedToFlowElement`: 0 to 1 `IfcRelFlowControlElements` whose `RelatedControlElements` has it.
    assigned_to_flow_element("AssignedToFlowElement", "RelatedControlElements") -> IfcRelFlowControlElements;
}

inverses! {
    /// The inverse attributes of `IfcDistributionFlowElement`.
    IfcDistributionFlowElementInverses in AnyIfcDistributionFlowElement for [
    AnyIfcDistributionFlowElement AnyIfcEnergyConversionDevice AnyIfcFlowController AnyIfcFlowFitting
    AnyIfcFlowMovingDevice AnyIfcFlowSegment AnyIfcFlowStorageDevice AnyIfcFlowTerminal AnyIfcFlowTreatmentDevice
    ]
    /// `HasControlElements`: 0 to 1 `IfcRelFlowControlElements` whose `RelatingFlowElement` has it.
    has_control_elements("HasControlElements", "RelatingFlowElement") -> IfcRelFlowControlElements;
}

inverses! {
    /// The inverse attributes of `IfcFeatureElementAddition`.
    IfcFeatureElementAdditionInverses in AnyIfcFeatureElementAddition for [
    AnyIfcFeatureElementAddition
    ]
    /// `ProjectsElements`: 1 `IfcRelProjectsElement` whose `RelatedFeatureElement` has it.
    projects_elements("ProjectsElements", "RelatedFeatureElement") -> IfcRelProjectsElement;
}

inverses! {
    /// The inverse attributes of `IfcFeatureElementSubtraction`.
    IfcFeatureElementSubtractionInverses in AnyIfcFeatureElementSubtraction for [
    AnyIfcFeatureElementSubtraction AnyIfcOpeningElement
    ]
    /// `VoidsElements`: 1 `IfcRelVoidsElement` whose `RelatedOpeningElement` has it.
    voids_elements("VoidsElements", "RelatedOpeningElement") -> IfcRelVoidsElement;
}

inverses! {
    /// The inverse attributes of `IfcOpeningElement`.
    IfcOpeningElementInverses in AnyIfcOpeningElement for [
    AnyIfcOpeningElement
    ]
    /// `HasFillings`: 0 or more `IfcRelFillsElement` whose `RelatingOpeningElement` has it.
    has_fillings("HasFillings", "RelatingOpeningElement") -> IfcRelFillsElement;
}

inverses! {
    /// The inverse attributes of `IfcGrid`.
    IfcGridInverses for [
    IfcGrid
    ]
    /// `ContainedInStructure`: 0 to 1 `IfcRelContainedInSpatialStructure` whose `RelatedElements` has it.
    contained_in_structure("ContainedInStructure", "RelatedElements") -> IfcRelContainedInSpatialStructure;
}

inverses! {
    /// The inverse attributes of `IfcPort`.
    IfcPortInverses in AnyIfcPort for [
    AnyIfcPort
    ]
    /// `ContainedIn`: 0 to 1 `IfcRelConnectsPortToElement` whose `RelatingPort` has it.
    contained_in("ContainedIn", "RelatingPort") -> IfcRelConnectsPortToElement;
    /// `ConnectedFrom`: 0 to 1 `IfcRelConnectsPorts` whose `RelatedPort` has it.
    connected_from("ConnectedFrom", "RelatedPort") -> IfcRelConnectsPorts;
    /// `ConnectedTo`: 0 to 1 `IfcRelConnectsPorts` whose `RelatingPort` has it.
    connected_to("ConnectedTo", "RelatingPort") -> IfcRelConnectsPorts;
}

inverses! {
    /// The inverse attributes of `IfcSpatialElement`.
    IfcSpatialElementInverses in AnyIfcSpatialElement for [
    AnyIfcSpatialElement AnyIfcExternalSpatialStructureElement AnyIfcSpatialStructureElement
    ]
    /// `ContainsElements`: 0 or more `IfcRelContainedInSpatialStructure` whose `RelatingStructure` has it.
    contains_elements("ContainsElements", "RelatingStructure") -> IfcRelContainedInSpatialStructure;
    /// `ServicedBySystems`: 0 or more `IfcRelServicesBuildings` whose `RelatedBuildings` has it.
    serviced_by_systems("ServicedBySystems", "RelatedBuildings") -> IfcRelServicesBuildings;
    /// `ReferencesElements`: 0 or more `IfcRelReferencedInSpatialStructure` whose `RelatingStructure` has it.
    references_elements("ReferencesElements", "RelatingStructure") -> IfcRelReferencedInSpatialStructure;
}

inverses! {
    /// The inverse attributes of `IfcExternalSpatialElement`.
    IfcExternalSpatialElementInverses for [
    IfcExternalSpatialElement
    ]
    /// `BoundedBy`: 0 or more `IfcRelSpaceBoundary` whose `RelatingSpace` has it.
    bounded_by("BoundedBy", "RelatingSpace") -> AnyIfcRelSpaceBoundary;
}

inverses! {
    /// The inverse attributes of `IfcSpace`.
    IfcSpaceInverses for [
    IfcSpace
    ]
    /// `HasCoverings`: 0 or more `IfcRelCoversSpaces` whose `RelatingSpace` has it.
    has_coverings("HasCoverings", "RelatingSpace") -> IfcRelCoversSpaces;
    /// `BoundedBy`: 0 or more `IfcRelSpaceBoundary` whose `RelatingSpace` has it.
    bounded_by("BoundedBy", "RelatingSpace") -> AnyIfcRelSpaceBoundary;
}

inverses! {
    /// The inverse attributes of `IfcStructuralActivity`.
    IfcStructuralActivityInverses in AnyIfcStructuralActivity for [
    AnyIfcStructuralActivity AnyIfcStructuralAction AnyIfcStructuralCurveAction AnyIfcStructuralSurfaceAction
    AnyIfcStructuralReaction
    ]
    /// `AssignedToStructuralItem`: 0 to 1 `IfcRelConnectsStructuralActivity` whose `RelatedStructuralActivity` has it.
    assigned_to_structural_item("AssignedToStructuralItem", "RelatedStructuralActivity") -> IfcRelConnectsStructuralActivity;
}

inverses! {
    /// The inverse attributes of `IfcStructuralItem`.
    IfcStructuralItemInverses in AnyIfcStructuralItem for [
    AnyIfcStructuralItem AnyIfcStructuralConnection AnyIfcStructuralMember AnyIfcStructuralCurveMember
    AnyIfcStructuralSurfaceMember
    ]
    /// `AssignedStructuralActivity`: 0 or more `IfcRelConnectsStructuralActivity` whose `RelatingElement` has it.
    assigned_structural_activity("AssignedStructuralActivity", "RelatingElement") -> IfcRelConnectsStructuralActivity;
}

inverses! {
    /// The inverse attributes of `IfcStructuralConnection`.
    IfcStructuralConnectionInverses in AnyIfcStructuralConnection for [
    AnyIfcStructuralConnection
    ]
    /// `ConnectsStructuralMembers`: 1 or more `IfcRelConnectsStructuralMember` whose `RelatedStructuralConnection` has it.
    connects_structural_members("ConnectsStructuralMembers", "RelatedStructuralConnection") -> AnyIfcRelConnectsStructuralMember;
}

inverses! {
    /// The inverse attributes of `IfcStructuralMember`.
    IfcStructuralMemberInverses in AnyIfcStructuralMember for [
    AnyIfcStructuralMember AnyIfcStructuralCurveMember AnyIfcStructuralSurfaceMember
    ]
    /// `ConnectedBy`: 0 or more `IfcRelConnectsStructuralMember` whose `RelatingStructuralMember` has it.
    connected_by("ConnectedBy", "RelatingStructuralMember") -> AnyIfcRelConnectsStructuralMember;
}

inverses! {
    /// The inverse attributes of `IfcResource`.
    IfcResourceInverses in AnyIfcResource for [
    AnyIfcResource AnyIfcConstructionResource
    ]
    /// `ResourceOf`: 0 or more `IfcRelAssignsToResource` whose `RelatingResource` has it.
    resource_of("ResourceOf", "RelatingResource") -> IfcRelAssignsToResource;
}

inverses! {
    /// The inverse attributes of `IfcTypeObject`.
    IfcTypeObjectInverses in AnyIfcTypeObject for [
    AnyIfcTypeObject AnyIfcTypeProcess AnyIfcTypeProduct AnyIfcElementType AnyIfcBuildingElementType
    AnyIfcDistributionElementType AnyIfcDistributionControlElementType AnyIfcDistributionFlowElementType
    AnyIfcEnergyConversionDeviceType AnyIfcFlowControllerType AnyIfcFlowFittingType AnyIfcFlowMovingDeviceType
    AnyIfcFlowSegmentType AnyIfcFlowStorageDeviceType AnyIfcFlowTerminalType AnyIfcFlowTreatmentDeviceType
    AnyIfcElementComponentType AnyIfcReinforcingElementType AnyIfcFurnishingElementType AnyIfcSpatialElementType
    AnyIfcSpatialStructureElementType AnyIfcTypeResource AnyIfcConstructionResourceType
    ]
    /// `Types`: 0 to 1 `IfcRelDefinesByType` whose `RelatingType` has it.
    types("Types", "RelatingType") -> IfcRelDefinesByType;
}

inverses! {
    /// The inverse attributes of `IfcTypeProcess`.
    IfcTypeProcessInverses in AnyIfcTypeProcess for [
    AnyIfcTypeProcess
    ]
    /// `OperatesOn`: 0 or more `IfcRelAssignsToProcess` whose `RelatingProcess` has it.
    operates_on("OperatesOn", "RelatingProcess") -> IfcRelAssignsToProcess;
}

inverses! {
    /// The inverse attributes of `IfcTypeProduct`.
    IfcTypeProductInverses in AnyIfcTypeProduct for [
    AnyIfcTypeProduct AnyIfcElementType AnyIfcBuildingElementType AnyIfcDistributionElementType
    AnyIfcDistributionControlElementType AnyIfcDistributionFlowElementType AnyIfcEnergyConversionDeviceType
    AnyIfcFlowControllerType AnyIfcFlowFittingType AnyIfcFlowMovingDeviceType AnyIfcFlowSegmentType
    AnyIfcFlowStorageDeviceType AnyIfcFlowTerminalType AnyIfcFlowTreatmentDeviceType AnyIfcElementComponentType
    AnyIfcReinforcingElementType AnyIfcFurnishingElementType AnyIfcSpatialElementType
    AnyIfcSpatialStructureElementType
    ]
    /// `ReferencedBy`: 0 or more `IfcRelAssignsToProduct` whose `RelatingProduct` has it.
    referenced_by("ReferencedBy", "RelatingProduct") -> IfcRelAssignsToProduct;
}

inverses! {
    /// The inverse attributes of `IfcTypeResource`.
    IfcTypeResourceInverses in AnyIfcTypeResource for [
    AnyIfcTypeResource AnyIfcConstructionResourceType
    ]
    /// `ResourceOf`: 0 or more `IfcRelAssignsToResource` whose `RelatingResource` has it.
    resource_of("ResourceOf", "RelatingResource") -> IfcRelAssignsToResource;
}

inverses! {
    /// The inverse attributes of `IfcPropertyDefinition`.
    IfcPropertyDefinitionInverses in AnyIfcPropertyDefinition for [
    AnyIfcPropertyDefinition AnyIfcPropertySetDefinition AnyIfcPreDefinedPropertySet AnyIfcQuantitySet
    AnyIfcPropertyTemplateDefinition AnyIfcPropertyTemplate
    ]
    /// `HasContext`: 0 to 1 `IfcRelDeclares` whose `RelatedDefinitions` has it.
    has_context("HasContext", "RelatedDefinitions") -> IfcRelDeclares;
    /// `HasAssociations`: 0 or more `IfcRelAssociates` whose `RelatedObjects` has it.
    has_associations("HasAssociations", "RelatedObjects") -> AnyIfcRelAssociates;
}

inverses! {
    /// The inverse attributes of `IfcPropertySetDefinition`.
    IfcPropertySetDefinitionInverses in AnyIfcPropertySetDefinition for [
    AnyIfcPropertySetDefinition AnyIfcPreDefinedPropertySet AnyIfcQuantitySet
    ]
    /// `DefinesType`: 0 or more `IfcTypeObject` whose `HasPropertySets` has it.
    defines_type("DefinesType", "HasPropertySets") -> AnyIfcTypeObject;
    /// `IsDefinedBy`: 0 or more `IfcRelDefinesByTemplate` whose `RelatedPropertySets` has it.
    is_defined_by("IsDefinedBy", "RelatedPropertySets") -> IfcRelDefinesByTemplate;
    /// `DefinesOccurrence`: 0 or more `IfcRelDefinesByProperties` whose `RelatingPropertyDefinition` has it.
    defines_occurrence("DefinesOccurrence", "RelatingPropertyDefinition") -> IfcRelDefinesByProperties;
}

inverses! {
    /// The inverse attributes of `IfcPropertySetTemplate`.
    IfcPropertySetTemplateInverses for [
    IfcPropertySetTemplate
    ]
    /// `Defines`: 0 or more `IfcRelDefinesByTemplate` whose `RelatingTemplate` has it.
    defines("Defines", "RelatingTemplate") -> IfcRelDefinesByTemplate;
}

inverses! {
    /// The inverse attributes of `IfcPropertyTemplate`.
    IfcPropertyTemplateInverses in AnyIfcPropertyTemplate for [
    AnyIfcPropertyTemplate
    ]
    /// `PartOfComplexTemplate`: 0 or more `IfcComplexPropertyTemplate` whose `HasPropertyTemplates` has it.
    part_of_complex_template("PartOfComplexTemplate", "HasPropertyTemplates") -> IfcComplexPropertyTemplate;
    /// `PartOfPsetTemplate`: 0 or more `IfcPropertySetTemplate` whose `HasPropertyTemplates` has it.
    part_of_pset_template("PartOfPsetTemplate", "HasPropertyTemplates") -> IfcPropertySetTemplate;
}

inverses! {
    /// The inverse attributes of `IfcRelSpaceBoundary1stLevel`.
    IfcRelSpaceBoundary1stLevelInverses in AnyIfcRelSpaceBoundary1stLevel for [
    AnyIfcRelSpaceBoundary1stLevel
    ]
    /// `InnerBoundaries`: 0 or more `IfcRelSpaceBoundary1stLevel` whose `ParentBoundary` has it.
    inner_boundaries("InnerBoundaries", "ParentBoundary") -> AnyIfcRelSpaceBoundary1stLevel;
}

inverses! {
    /// The inverse attributes of `IfcRelSpaceBoundary2ndLevel`.
    IfcRelSpaceBoundary2ndLevelInverses for [
    IfcRelSpaceBoundary2ndLevel
    ]
    /// `Corresponds`: 0 to 1 `IfcRelSpaceBoundary2ndLevel` whose `CorrespondingBoundary` has it.
    corresponds("Corresponds", "CorrespondingBoundary") -> IfcRelSpaceBoundary2ndLevel;
}

inverses! {
    /// The inverse attributes of `IfcTimeSeries`.
    IfcTimeSeriesInverses in AnyIfcTimeSeries for [
    AnyIfcTimeSeries
    ]
    /// `HasExternalReference`: 1 or more `IfcExternalReferenceRelationship` whose `RelatedResourceObjects` has it.
    has_external_reference("HasExternalReference", "RelatedResourceObjects") -> IfcExternalReferenceRelationship;
}
