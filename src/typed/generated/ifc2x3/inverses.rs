// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

//! Inverse attributes, as methods. Import them all with `use ifcxml::ifc2x3::inverses::*`.
//!
//! Each takes the [`Model`](crate::Model) or the [`IfcXml`] that the instance is from, and gives the instances there
//! that refer to it. It is an error if the instance is not there, or a member does not fit its type.

use super::*;
use crate::typed::macros::inverses;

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
    /// `ValuesReferenced`: 0 or more `IfcReferencesValueDocument` whose `ReferencingValues` has it.
    values_referenced("ValuesReferenced", "ReferencingValues") -> IfcReferencesValueDocument;
    /// `ValueOfComponents`: 0 or more `IfcAppliedValueRelationship` whose `ComponentOfTotal` has it.
    value_of_components("ValueOfComponents", "ComponentOfTotal") -> IfcAppliedValueRelationship;
    /// `IsComponentIn`: 0 or more `IfcAppliedValueRelationship` whose `Components` has it.
    is_component_in("IsComponentIn", "Components") -> IfcAppliedValueRelationship;
}

inverses! {
    /// The inverse attributes of `IfcApproval`.
    IfcApprovalInverses for [
    IfcApproval
    ]
    /// `Actors`: 0 or more `IfcApprovalActorRelationship` whose `Approval` has it.
    actors("Actors", "Approval") -> IfcApprovalActorRelationship;
    /// `IsRelatedWith`: 0 or more `IfcApprovalRelationship` whose `RelatedApproval` has it.
    is_related_with("IsRelatedWith", "RelatedApproval") -> IfcApprovalRelationship;
    /// `Relates`: 0 or more `IfcApprovalRelationship` whose `RelatingApproval` has it.
    relates("Relates", "RelatingApproval") -> IfcApprovalRelationship;
}

inverses! {
    /// The inverse attributes of `IfcClassification`.
    IfcClassificationInverses for [
    IfcClassification
    ]
    /// `Contains`: 0 or more `IfcClassificationItem` whose `ItemOf` has it.
    contains("Contains", "ItemOf") -> IfcClassificationItem;
}

inverses! {
    /// The inverse attributes of `IfcClassificationItem`.
    IfcClassificationItemInverses for [
    IfcClassificationItem
    ]
    /// `IsClassifiedItemIn`: 0 to 1 `IfcClassificationItemRelationship` whose `RelatedItems` has it.
    is_classified_item_in("IsClassifiedItemIn", "RelatedItems") -> IfcClassificationItemRelationship;
    /// `IsClassifyingItemIn`: 0 to 1 `IfcClassificationItemRelationship` whose `RelatingItem` has it.
    is_classifying_item_in("IsClassifyingItemIn", "RelatingItem") -> IfcClassificationItemRelationship;
}

inverses! {
    /// The inverse attributes of `IfcConstraint`.
    IfcConstraintInverses in AnyIfcConstraint for [
    AnyIfcConstraint
    ]
    /// `ClassifiedAs`: 0 or more `IfcConstraintClassificationRelationship` whose `ClassifiedConstraint` has it.
    classified_as("ClassifiedAs", "ClassifiedConstraint") -> IfcConstraintClassificationRelationship;
    /// `RelatesConstraints`: 0 or more `IfcConstraintRelationship` whose `RelatingConstraint` has it.
    relates_constraints("RelatesConstraints", "RelatingConstraint") -> IfcConstraintRelationship;
    /// `IsRelatedWith`: 0 or more `IfcConstraintRelationship` whose `RelatedConstraints` has it.
    is_related_with("IsRelatedWith", "RelatedConstraints") -> IfcConstraintRelationship;
    /// `PropertiesForConstraint`: 0 or more `IfcPropertyConstraintRelationship` whose `RelatingConstraint` has it.
    properties_for_constraint("PropertiesForConstraint", "RelatingConstraint") -> IfcPropertyConstraintRelationship;
    /// `Aggregates`: 0 or more `IfcConstraintAggregationRelationship` whose `RelatingConstraint` has it.
    aggregates("Aggregates", "RelatingConstraint") -> IfcConstraintAggregationRelationship;
    /// `IsAggregatedIn`: 0 or more `IfcConstraintAggregationRelationship` whose `RelatedConstraints` has it.
    is_aggregated_in("IsAggregatedIn", "RelatedConstraints") -> IfcConstraintAggregationRelationship;
}

inverses! {
    /// The inverse attributes of `IfcDocumentInformation`.
    IfcDocumentInformationInverses for [
    IfcDocumentInformation
    ]
    /// `IsPointedTo`: 0 or more `IfcDocumentInformationRelationship` whose `RelatedDocuments` has it.
    is_pointed_to("IsPointedTo", "RelatedDocuments") -> IfcDocumentInformationRelationship;
    /// `IsPointer`: 0 to 1 `IfcDocumentInformationRelationship` whose `RelatingDocument` has it.
    is_pointer("IsPointer", "RelatingDocument") -> IfcDocumentInformationRelationship;
}

inverses! {
    /// The inverse attributes of `IfcDocumentReference`.
    IfcDocumentReferenceInverses for [
    IfcDocumentReference
    ]
    /// `ReferenceToDocument`: 0 to 1 `IfcDocumentInformation` whose `DocumentReferences` has it.
    reference_to_document("ReferenceToDocument", "DocumentReferences") -> IfcDocumentInformation;
}

inverses! {
    /// The inverse attributes of `IfcLibraryReference`.
    IfcLibraryReferenceInverses for [
    IfcLibraryReference
    ]
    /// `ReferenceIntoLibrary`: 0 to 1 `IfcLibraryInformation` whose `LibraryReference` has it.
    reference_into_library("ReferenceIntoLibrary", "LibraryReference") -> IfcLibraryInformation;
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
    /// The inverse attributes of `IfcMaterial`.
    IfcMaterialInverses for [
    IfcMaterial
    ]
    /// `HasRepresentation`: 0 to 1 `IfcMaterialDefinitionRepresentation` whose `RepresentedMaterial` has it.
    has_representation("HasRepresentation", "RepresentedMaterial") -> IfcMaterialDefinitionRepresentation;
    /// `ClassifiedAs`: 0 to 1 `IfcMaterialClassificationRelationship` whose `ClassifiedMaterial` has it.
    classified_as("ClassifiedAs", "ClassifiedMaterial") -> IfcMaterialClassificationRelationship;
}

inverses! {
    /// The inverse attributes of `IfcMaterialLayer`.
    IfcMaterialLayerInverses for [
    IfcMaterialLayer
    ]
    /// `ToMaterialLayerSet`: 1 `IfcMaterialLayerSet` whose `MaterialLayers` has it.
    to_material_layer_set("ToMaterialLayerSet", "MaterialLayers") -> IfcMaterialLayerSet;
}

inverses! {
    /// The inverse attributes of `IfcObjectPlacement`.
    IfcObjectPlacementInverses in AnyIfcObjectPlacement for [
    AnyIfcObjectPlacement
    ]
    /// `PlacesObject`: 1 `IfcProduct` whose `ObjectPlacement` has it.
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
    /// `PartOfComplex`: 0 to 1 `IfcPhysicalComplexQuantity` whose `HasQuantities` has it.
    part_of_complex("PartOfComplex", "HasQuantities") -> IfcPhysicalComplexQuantity;
}

inverses! {
    /// The inverse attributes of `IfcProductDefinitionShape`.
    IfcProductDefinitionShapeInverses for [
    IfcProductDefinitionShape
    ]
    /// `ShapeOfProduct`: 1 `IfcProduct` whose `Representation` has it.
    shape_of_product("ShapeOfProduct", "Representation") -> AnyIfcProduct;
    /// `HasShapeAspects`: 0 or more `IfcShapeAspect` whose `PartOfProductDefinitionShape` has it.
    has_shape_aspects("HasShapeAspects", "PartOfProductDefinitionShape") -> IfcShapeAspect;
}

inverses! {
    /// The inverse attributes of `IfcProperty`.
    IfcPropertyInverses in AnyIfcProperty for [
    AnyIfcProperty AnyIfcSimpleProperty
    ]
    /// `PropertyForDependance`: 0 or more `IfcPropertyDependencyRelationship` whose `DependingProperty` has it.
    property_for_dependance("PropertyForDependance", "DependingProperty") -> IfcPropertyDependencyRelationship;
    /// `PropertyDependsOn`: 0 or more `IfcPropertyDependencyRelationship` whose `DependantProperty` has it.
    property_depends_on("PropertyDependsOn", "DependantProperty") -> IfcPropertyDependencyRelationship;
    /// `PartOfComplex`: 0 to 1 `IfcComplexProperty` whose `HasProperties` has it.
    part_of_complex("PartOfComplex", "HasProperties") -> IfcComplexProperty;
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
    /// `OfProductRepresentation`: 0 to 1 `IfcProductRepresentation` whose `Representations` has it.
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
}

inverses! {
    /// The inverse attributes of `IfcRepresentationItem`.
    IfcRepresentationItemInverses in AnyIfcRepresentationItem for [
    AnyIfcRepresentationItem AnyIfcGeometricRepresentationItem AnyIfcBooleanResult
    AnyIfcCartesianTransformationOperator AnyIfcCartesianTransformationOperator2D
    AnyIfcCartesianTransformationOperator3D AnyIfcCsgPrimitive3D AnyIfcCurve AnyIfcBoundedCurve AnyIfcBSplineCurve
    AnyIfcBezierCurve AnyIfcCompositeCurve AnyIfcConic AnyIfcDraughtingCallout AnyIfcDimensionCurveDirectedCallout
    AnyIfcGeometricSet AnyIfcHalfSpaceSolid AnyIfcLightSource AnyIfcLightSourcePositional
    AnyIfcOneDirectionRepeatFactor AnyIfcPlacement AnyIfcPlanarExtent AnyIfcPoint AnyIfcSolidModel
    AnyIfcManifoldSolidBrep AnyIfcSweptAreaSolid AnyIfcSurface AnyIfcBoundedSurface AnyIfcElementarySurface
    AnyIfcSweptSurface AnyIfcTextLiteral AnyIfcStyledItem AnyIfcAnnotationOccurrence AnyIfcAnnotationCurveOccurrence
    AnyIfcAnnotationSymbolOccurrence AnyIfcTerminatorSymbol AnyIfcTopologicalRepresentationItem AnyIfcConnectedFaceSet
    AnyIfcEdge AnyIfcFace AnyIfcFaceBound AnyIfcLoop AnyIfcVertex
    ]
    /// `LayerAssignments`: 0 or more `IfcPresentationLayerAssignment` whose `AssignedItems` has it.
    layer_assignments("LayerAssignments", "AssignedItems") -> AnyIfcPresentationLayerAssignment;
    /// `StyledByItem`: 0 to 1 `IfcStyledItem` whose `Item` has it.
    styled_by_item("StyledByItem", "Item") -> AnyIfcStyledItem;
}

inverses! {
    /// The inverse attributes of `IfcCompositeCurveSegment`.
    IfcCompositeCurveSegmentInverses for [
    IfcCompositeCurveSegment
    ]
    /// `UsingCurves`: 1 or more `IfcCompositeCurve` whose `Segments` has it.
    using_curves("UsingCurves", "Segments") -> AnyIfcCompositeCurve;
}

inverses! {
    /// The inverse attributes of `IfcDraughtingCallout`.
    IfcDraughtingCalloutInverses in AnyIfcDraughtingCallout for [
    AnyIfcDraughtingCallout AnyIfcDimensionCurveDirectedCallout
    ]
    /// `IsRelatedFromCallout`: 0 or more `IfcDraughtingCalloutRelationship` whose `RelatedDraughtingCallout` has it.
    is_related_from_callout("IsRelatedFromCallout", "RelatedDraughtingCallout") -> AnyIfcDraughtingCalloutRelationship;
    /// `IsRelatedToCallout`: 0 or more `IfcDraughtingCalloutRelationship` whose `RelatingDraughtingCallout` has it.
    is_related_to_callout("IsRelatedToCallout", "RelatingDraughtingCallout") -> AnyIfcDraughtingCalloutRelationship;
}

inverses! {
    /// The inverse attributes of `IfcDimensionCurve`.
    IfcDimensionCurveInverses for [
    IfcDimensionCurve
    ]
    /// `AnnotatedBySymbols`: 0 to 2 `IfcTerminatorSymbol` whose `AnnotatedCurve` has it.
    annotated_by_symbols("AnnotatedBySymbols", "AnnotatedCurve") -> AnyIfcTerminatorSymbol;
}

inverses! {
    /// The inverse attributes of `IfcRepresentationMap`.
    IfcRepresentationMapInverses for [
    IfcRepresentationMap
    ]
    /// `MapUsage`: 0 or more `IfcMappedItem` whose `MappingSource` has it.
    map_usage("MapUsage", "MappingSource") -> IfcMappedItem;
}

inverses! {
    /// The inverse attributes of `IfcObjectDefinition`.
    IfcObjectDefinitionInverses in AnyIfcObjectDefinition for [
    AnyIfcObjectDefinition AnyIfcObject AnyIfcActor AnyIfcControl AnyIfcWorkControl AnyIfcGroup AnyIfcSystem
    AnyIfcProcess AnyIfcTask AnyIfcProduct AnyIfcElement AnyIfcBuildingElement AnyIfcBuildingElementComponent
    AnyIfcReinforcingElement AnyIfcWall AnyIfcDistributionElement AnyIfcDistributionFlowElement AnyIfcFlowController
    AnyIfcElementComponent AnyIfcFastener AnyIfcFeatureElement AnyIfcFeatureElementAddition
    AnyIfcFeatureElementSubtraction AnyIfcEdgeFeature AnyIfcPort AnyIfcSpatialStructureElement
    AnyIfcStructuralActivity AnyIfcStructuralAction AnyIfcStructuralLinearAction AnyIfcStructuralPlanarAction
    AnyIfcStructuralReaction AnyIfcStructuralItem AnyIfcStructuralConnection AnyIfcStructuralMember
    AnyIfcStructuralCurveMember AnyIfcStructuralSurfaceMember AnyIfcResource AnyIfcConstructionResource
    AnyIfcTypeObject AnyIfcTypeProduct AnyIfcElementType AnyIfcBuildingElementType AnyIfcDistributionElementType
    AnyIfcDistributionControlElementType AnyIfcDistributionFlowElementType AnyIfcEnergyConversionDeviceType
    AnyIfcFlowControllerType AnyIfcFlowFittingType AnyIfcFlowMovingDeviceType AnyIfcFlowSegmentType
    AnyIfcFlowStorageDeviceType AnyIfcFlowTerminalType AnyIfcFlowTreatmentDeviceType AnyIfcElementComponentType
    AnyIfcDiscreteAccessoryType AnyIfcFastenerType AnyIfcFurnishingElementType AnyIfcSpatialStructureElementType
    ]
    /// `HasAssignments`: 0 or more `IfcRelAssigns` whose `RelatedObjects` has it.
    has_assignments("HasAssignments", "RelatedObjects") -> AnyIfcRelAssigns;
    /// `IsDecomposedBy`: 0 or more `IfcRelDecomposes` whose `RelatingObject` has it.
    is_decomposed_by("IsDecomposedBy", "RelatingObject") -> AnyIfcRelDecomposes;
    /// `Decomposes`: 0 to 1 `IfcRelDecomposes` whose `RelatedObjects` has it.
    decomposes("Decomposes", "RelatedObjects") -> AnyIfcRelDecomposes;
    /// `HasAssociations`: 0 or more `IfcRelAssociates` whose `RelatedObjects` has it.
    has_associations("HasAssociations", "RelatedObjects") -> AnyIfcRelAssociates;
}

inverses! {
    /// The inverse attributes of `IfcObject`.
    IfcObjectInverses in AnyIfcObject for [
    AnyIfcObject AnyIfcActor AnyIfcControl AnyIfcWorkControl AnyIfcGroup AnyIfcSystem AnyIfcProcess AnyIfcTask
    AnyIfcProduct AnyIfcElement AnyIfcBuildingElement AnyIfcBuildingElementComponent AnyIfcReinforcingElement
    AnyIfcWall AnyIfcDistributionElement AnyIfcDistributionFlowElement AnyIfcFlowController AnyIfcElementComponent
    AnyIfcFastener AnyIfcFeatureElement AnyIfcFeatureElementAddition AnyIfcFeatureElementSubtraction AnyIfcEdgeFeature
    AnyIfcPort AnyIfcSpatialStructureElement AnyIfcStructuralActivity AnyIfcStructuralAction
    AnyIfcStructuralLinearAction AnyIfcStructuralPlanarAction AnyIfcStructuralReaction AnyIfcStructuralItem
    AnyIfcStructuralConnection AnyIfcStructuralMember AnyIfcStructuralCurveMember AnyIfcStructuralSurfaceMember
    AnyIfcResource AnyIfcConstructionResource
    ]
    /// `IsDefinedBy`: 0 or more `IfcRelDefines` whose `RelatedObjects` has it.
    is_defined_by("IsDefinedBy", "RelatedObjects") -> AnyIfcRelDefines;
}

inverses! {
    /// The inverse attributes of `IfcActor`.
    IfcActorInverses in AnyIfcActor for [
    AnyIfcActor
    ]
    /// `IsActingUpon`: 0 or more `IfcRelAssignsToActor` whose `RelatingActor` has it.
    is_acting_upon("IsActingUpon", "RelatingActor") -> AnyIfcRelAssignsToActor;
}

inverses! {
    /// The inverse attributes of `IfcControl`.
    IfcControlInverses in AnyIfcControl for [
    AnyIfcControl AnyIfcWorkControl
    ]
    /// `Controls`: 0 or more `IfcRelAssignsToControl` whose `RelatingControl` has it.
    controls("Controls", "RelatingControl") -> AnyIfcRelAssignsToControl;
}

inverses! {
    /// The inverse attributes of `IfcScheduleTimeControl`.
    IfcScheduleTimeControlInverses for [
    IfcScheduleTimeControl
    ]
    /// `ScheduleTimeControlAssigned`: 1 `IfcRelAssignsTasks` whose `TimeForTask` has it.
    schedule_time_control_assigned("ScheduleTimeControlAssigned", "TimeForTask") -> IfcRelAssignsTasks;
}

inverses! {
    /// The inverse attributes of `IfcSpaceProgram`.
    IfcSpaceProgramInverses for [
    IfcSpaceProgram
    ]
    /// `HasInteractionReqsFrom`: 0 or more `IfcRelInteractionRequirements` whose `RelatedSpaceProgram` has it.
    has_interaction_reqs_from("HasInteractionReqsFrom", "RelatedSpaceProgram") -> IfcRelInteractionRequirements;
    /// `HasInteractionReqsTo`: 0 or more `IfcRelInteractionRequirements` whose `RelatingSpaceProgram` has it.
    has_interaction_reqs_to("HasInteractionReqsTo", "RelatingSpaceProgram") -> IfcRelInteractionRequirements;
}

inverses! {
    /// The inverse attributes of `IfcGroup`.
    IfcGroupInverses in AnyIfcGroup for [
    AnyIfcGroup AnyIfcSystem
    ]
    /// `IsGroupedBy`: 1 `IfcRelAssignsToGroup` whose `RelatingGroup` has it.
    is_grouped_by("IsGroupedBy", "RelatingGroup") -> IfcRelAssignsToGroup;
}

inverses! {
    /// The inverse attributes of `IfcStructuralLoadGroup`.
    IfcStructuralLoadGroupInverses for [
    IfcStructuralLoadGroup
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
    AnyIfcSystem
    ]
    /// `ServicesBuildings`: 0 to 1 `IfcRelServicesBuildings` whose `RelatingSystem` has it.
    services_buildings("ServicesBuildings", "RelatingSystem") -> IfcRelServicesBuildings;
}

inverses! {
    /// The inverse attributes of `IfcProcess`.
    IfcProcessInverses in AnyIfcProcess for [
    AnyIfcProcess AnyIfcTask
    ]
    /// `OperatesOn`: 0 or more `IfcRelAssignsToProcess` whose `RelatingProcess` has it.
    operates_on("OperatesOn", "RelatingProcess") -> IfcRelAssignsToProcess;
    /// `IsSuccessorFrom`: 0 or more `IfcRelSequence` whose `RelatedProcess` has it.
    is_successor_from("IsSuccessorFrom", "RelatedProcess") -> IfcRelSequence;
    /// `IsPredecessorTo`: 0 or more `IfcRelSequence` whose `RelatingProcess` has it.
    is_predecessor_to("IsPredecessorTo", "RelatingProcess") -> IfcRelSequence;
}

inverses! {
    /// The inverse attributes of `IfcProduct`.
    IfcProductInverses in AnyIfcProduct for [
    AnyIfcProduct AnyIfcElement AnyIfcBuildingElement AnyIfcBuildingElementComponent AnyIfcReinforcingElement
    AnyIfcWall AnyIfcDistributionElement AnyIfcDistributionFlowElement AnyIfcFlowController AnyIfcElementComponent
    AnyIfcFastener AnyIfcFeatureElement AnyIfcFeatureElementAddition AnyIfcFeatureElementSubtraction AnyIfcEdgeFeature
    AnyIfcPort AnyIfcSpatialStructureElement AnyIfcStructuralActivity AnyIfcStructuralAction
    AnyIfcStructuralLinearAction AnyIfcStructuralPlanarAction AnyIfcStructuralReaction AnyIfcStructuralItem
    AnyIfcStructuralConnection AnyIfcStructuralMember AnyIfcStructuralCurveMember AnyIfcStructuralSurfaceMember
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
    AnyIfcElement AnyIfcBuildingElement AnyIfcBuildingElementComponent AnyIfcReinforcingElement AnyIfcWall
    AnyIfcDistributionElement AnyIfcDistributionFlowElement AnyIfcFlowController AnyIfcElementComponent AnyIfcFastener
    AnyIfcFeatureElement AnyIfcFeatureElementAddition AnyIfcFeatureElementSubtraction AnyIfcEdgeFeature
    ]
    /// `HasStructuralMember`: 0 or more `IfcRelConnectsStructuralElement` whose `RelatingElement` has it.
    has_structural_member("HasStructuralMember", "RelatingElement") -> IfcRelConnectsStructuralElement;
    /// `FillsVoids`: 0 to 1 `IfcRelFillsElement` whose `RelatedBuildingElement` has it.
    fills_voids("FillsVoids", "RelatedBuildingElement") -> IfcRelFillsElement;
    /// `ConnectedTo`: 0 or more `IfcRelConnectsElements` whose `RelatingElement` has it.
    connected_to("ConnectedTo", "RelatingElement") -> AnyIfcRelConnectsElements;
    /// `HasCoverings`: 0 or more `IfcRelCoversBldgElements` whose `RelatingBuildingElement` has it.
    has_coverings("HasCoverings", "RelatingBuildingElement") -> IfcRelCoversBldgElements;
    /// `HasProjections`: 0 or more `IfcRelProjectsElement` whose `RelatingElement` has it.
    has_projections("HasProjections", "RelatingElement") -> IfcRelProjectsElement;
    /// `ReferencedInStructures`: 0 or more `IfcRelReferencedInSpatialStructure` whose `RelatedElements` has it.
    referenced_in_structures("ReferencedInStructures", "RelatedElements") -> IfcRelReferencedInSpatialStructure;
    /// `HasPorts`: 0 or more `IfcRelConnectsPortToElement` whose `RelatedElement` has it.
    has_ports("HasPorts", "RelatedElement") -> IfcRelConnectsPortToElement;
    /// `HasOpenings`: 0 or more `IfcRelVoidsElement` whose `RelatingBuildingElement` has it.
    has_openings("HasOpenings", "RelatingBuildingElement") -> IfcRelVoidsElement;
    /// `IsConnectionRealization`: 0 or more `IfcRelConnectsWithRealizingElements` whose `RealizingElements` has it.
    is_connection_realization("IsConnectionRealization", "RealizingElements") -> IfcRelConnectsWithRealizingElements;
    /// `ProvidesBoundaries`: 0 or more `IfcRelSpaceBoundary` whose `RelatedBuildingElement` has it.
    provides_boundaries("ProvidesBoundaries", "RelatedBuildingElement") -> IfcRelSpaceBoundary;
    /// `ConnectedFrom`: 0 or more `IfcRelConnectsElements` whose `RelatedElement` has it.
    connected_from("ConnectedFrom", "RelatedElement") -> AnyIfcRelConnectsElements;
    /// `ContainedInStructure`: 0 to 1 `IfcRelContainedInSpatialStructure` whose `RelatedElements` has it.
    contained_in_structure("ContainedInStructure", "RelatedElements") -> IfcRelContainedInSpatialStructure;
}

inverses! {
    /// The inverse attributes of `IfcCovering`.
    IfcCoveringInverses for [
    IfcCovering
    ]
    /// `CoversSpaces`: 0 to 1 `IfcRelCoversSpaces` whose `RelatedCoverings` has it.
    covers_spaces("CoversSpaces", "RelatedCoverings") -> IfcRelCoversSpaces;
    /// `Covers`: 0 to 1 `IfcRelCoversBldgElements` whose `RelatedCoverings` has it.
    covers("Covers", "RelatedCoverings") -> IfcRelCoversBldgElements;
}

inverses! {
    /// The inverse attributes of `IfcDistributionControlElement`.
    IfcDistributionControlElementInverses for [
    IfcDistributionControlElement
    ]
    /// `AssignedToFlowElement`: 0 to 1 `IfcRelFlowControlElements` whose `RelatedControlElements` has it.
    assigned_to_flow_element("AssignedToFlowElement", "RelatedControlElements") -> IfcRelFlowControlElements;
}

inverses! {
    /// The inverse attributes of `IfcDistributionFlowElement`.
    IfcDistributionFlowElementInverses in AnyIfcDistributionFlowElement for [
    AnyIfcDistributionFlowElement AnyIfcFlowController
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
    AnyIfcFeatureElementSubtraction AnyIfcEdgeFeature
    ]
    /// `VoidsElements`: 1 `IfcRelVoidsElement` whose `RelatedOpeningElement` has it.
    voids_elements("VoidsElements", "RelatedOpeningElement") -> IfcRelVoidsElement;
}

inverses! {
    /// The inverse attributes of `IfcOpeningElement`.
    IfcOpeningElementInverses for [
    IfcOpeningElement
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
    /// `ContainedIn`: 1 `IfcRelConnectsPortToElement` whose `RelatingPort` has it.
    contained_in("ContainedIn", "RelatingPort") -> IfcRelConnectsPortToElement;
    /// `ConnectedFrom`: 0 to 1 `IfcRelConnectsPorts` whose `RelatedPort` has it.
    connected_from("ConnectedFrom", "RelatedPort") -> IfcRelConnectsPorts;
    /// `ConnectedTo`: 0 to 1 `IfcRelConnectsPorts` whose `RelatingPort` has it.
    connected_to("ConnectedTo", "RelatingPort") -> IfcRelConnectsPorts;
}

inverses! {
    /// The inverse attributes of `IfcSpatialStructureElement`.
    IfcSpatialStructureElementInverses in AnyIfcSpatialStructureElement for [
    AnyIfcSpatialStructureElement
    ]
    /// `ReferencesElements`: 0 or more `IfcRelReferencedInSpatialStructure` whose `RelatingStructure` has it.
    references_elements("ReferencesElements", "RelatingStructure") -> IfcRelReferencedInSpatialStructure;
    /// `ServicedBySystems`: 0 or more `IfcRelServicesBuildings` whose `RelatedBuildings` has it.
    serviced_by_systems("ServicedBySystems", "RelatedBuildings") -> IfcRelServicesBuildings;
    /// `ContainsElements`: 0 or more `IfcRelContainedInSpatialStructure` whose `RelatingStructure` has it.
    contains_elements("ContainsElements", "RelatingStructure") -> IfcRelContainedInSpatialStructure;
}

inverses! {
    /// The inverse attributes of `IfcSpace`.
    IfcSpaceInverses for [
    IfcSpace
    ]
    /// `HasCoverings`: 0 or more `IfcRelCoversSpaces` whose `RelatedSpace` has it.
    has_coverings("HasCoverings", "RelatedSpace") -> IfcRelCoversSpaces;
    /// `BoundedBy`: 0 or more `IfcRelSpaceBoundary` whose `RelatingSpace` has it.
    bounded_by("BoundedBy", "RelatingSpace") -> IfcRelSpaceBoundary;
}

inverses! {
    /// The inverse attributes of `IfcStructuralActivity`.
    IfcStructuralActivityInverses in AnyIfcStructuralActivity for [
    AnyIfcStructuralActivity AnyIfcStructuralAction AnyIfcStructuralLinearAction AnyIfcStructuralPlanarAction
    AnyIfcStructuralReaction
    ]
    /// `AssignedToStructuralItem`: 1 `IfcRelConnectsStructuralActivity` whose `RelatedStructuralActivity` has it.
    assigned_to_structural_item("AssignedToStructuralItem", "RelatedStructuralActivity") -> IfcRelConnectsStructuralActivity;
}

inverses! {
    /// The inverse attributes of `IfcStructuralReaction`.
    IfcStructuralReactionInverses in AnyIfcStructuralReaction for [
    AnyIfcStructuralReaction
    ]
    /// `Causes`: 0 or more `IfcStructuralAction` whose `CausedBy` has it.
    causes("Causes", "CausedBy") -> AnyIfcStructuralAction;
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
    /// `ReferencesElement`: 0 or more `IfcRelConnectsStructuralElement` whose `RelatedStructuralMember` has it.
    references_element("ReferencesElement", "RelatedStructuralMember") -> IfcRelConnectsStructuralElement;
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
    AnyIfcTypeObject AnyIfcTypeProduct AnyIfcElementType AnyIfcBuildingElementType AnyIfcDistributionElementType
    AnyIfcDistributionControlElementType AnyIfcDistributionFlowElementType AnyIfcEnergyConversionDeviceType
    AnyIfcFlowControllerType AnyIfcFlowFittingType AnyIfcFlowMovingDeviceType AnyIfcFlowSegmentType
    AnyIfcFlowStorageDeviceType AnyIfcFlowTerminalType AnyIfcFlowTreatmentDeviceType AnyIfcElementComponentType
    AnyIfcDiscreteAccessoryType AnyIfcFastenerType AnyIfcFurnishingElementType AnyIfcSpatialStructureElementType
    ]
    /// `ObjectTypeOf`: 0 to 1 `IfcRelDefinesByType` whose `RelatingType` has it.
    object_type_of("ObjectTypeOf", "RelatingType") -> IfcRelDefinesByType;
}

inverses! {
    /// The inverse attributes of `IfcPropertyDefinition`.
    IfcPropertyDefinitionInverses in AnyIfcPropertyDefinition for [
    AnyIfcPropertyDefinition AnyIfcPropertySetDefinition AnyIfcEnergyProperties
    ]
    /// `HasAssociations`: 0 or more `IfcRelAssociates` whose `RelatedObjects` has it.
    has_associations("HasAssociations", "RelatedObjects") -> AnyIfcRelAssociates;
}

inverses! {
    /// The inverse attributes of `IfcPropertySetDefinition`.
    IfcPropertySetDefinitionInverses in AnyIfcPropertySetDefinition for [
    AnyIfcPropertySetDefinition AnyIfcEnergyProperties
    ]
    /// `PropertyDefinitionOf`: 0 to 1 `IfcRelDefinesByProperties` whose `RelatingPropertyDefinition` has it.
    property_definition_of("PropertyDefinitionOf", "RelatingPropertyDefinition") -> AnyIfcRelDefinesByProperties;
    /// `DefinesType`: 0 to 1 `IfcTypeObject` whose `HasPropertySets` has it.
    defines_type("DefinesType", "HasPropertySets") -> AnyIfcTypeObject;
}

inverses! {
    /// The inverse attributes of `IfcTableRow`.
    IfcTableRowInverses for [
    IfcTableRow
    ]
    /// `OfTable`: 1 `IfcTable` whose `Rows` has it.
    of_table("OfTable", "Rows") -> IfcTable;
}

inverses! {
    /// The inverse attributes of `IfcTextureCoordinate`.
    IfcTextureCoordinateInverses in AnyIfcTextureCoordinate for [
    AnyIfcTextureCoordinate
    ]
    /// `AnnotatedSurface`: 1 `IfcAnnotationSurface` whose `TextureCoordinates` has it.
    annotated_surface("AnnotatedSurface", "TextureCoordinates") -> IfcAnnotationSurface;
}

inverses! {
    /// The inverse attributes of `IfcTimeSeries`.
    IfcTimeSeriesInverses in AnyIfcTimeSeries for [
    AnyIfcTimeSeries
    ]
    /// `DocumentedBy`: 0 to 1 `IfcTimeSeriesReferenceRelationship` whose `ReferencedTimeSeries` has it.
    documented_by("DocumentedBy", "ReferencedTimeSeries") -> IfcTimeSeriesReferenceRelationship;
}
