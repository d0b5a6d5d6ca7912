// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

//! Serde types for every entity and type of IFC2X3, whose root is [`IfcXml`].
//!
//! Each concrete entity is a struct. Each entity with subtypes also has an enum, `Any` and its name.
//! Inverse attributes are methods of the traits in [`inverses`].
#![allow(clippy::too_many_arguments, reason = "a constructor takes every mandatory attribute")]

use serde::{Deserialize, Serialize};

use crate::typed::graph::{AnyLink, Edge, Holder, Object, Struct, Summary};
use crate::typed::groups::{self, Group};
use crate::typed::handle::MemberOf;
use crate::typed::macros::{document, entity, enumeration, group, select, select_members, select_values};
use crate::typed::population::Search;
use crate::typed::{Concrete, Population};
pub use crate::typed::{Entities, Handle, Link, Linkable, List, Logical, Set};
pub use crate::{Binary, GlobalId};

pub mod inverses;

mod address;
pub use address::*;
mod applied_value;
pub use applied_value::*;
mod boundary_condition;
pub use boundary_condition::*;
mod building_element;
pub use building_element::*;
mod building_element_type;
pub use building_element_type::*;
mod connection_geometry;
pub use connection_geometry::*;
mod constraint;
pub use constraint::*;
mod control;
pub use control::*;
mod csg_primitive3_d;
pub use csg_primitive3_d::*;
mod curve;
pub use curve::*;
mod defined_types;
pub use defined_types::*;
mod distribution_control_element_type;
pub use distribution_control_element_type::*;
mod distribution_element;
pub use distribution_element::*;
mod distribution_element_type;
pub use distribution_element_type::*;
mod distribution_flow_element_type;
pub use distribution_flow_element_type::*;
mod draughting_callout;
pub use draughting_callout::*;
mod draughting_callout_relationship;
pub use draughting_callout_relationship::*;
mod element;
pub use element::*;
mod element_type;
pub use element_type::*;
mod energy_conversion_device_type;
pub use energy_conversion_device_type::*;
mod enumerations;
pub use enumerations::*;
mod external_reference;
pub use external_reference::*;
mod feature_element;
pub use feature_element::*;
mod flow_controller_type;
pub use flow_controller_type::*;
mod flow_terminal_type;
pub use flow_terminal_type::*;
mod geometric_representation_item;
pub use geometric_representation_item::*;
mod group;
pub use group::*;
mod light_source;
pub use light_source::*;
mod material_properties;
pub use material_properties::*;
mod named_unit;
pub use named_unit::*;
mod object;
pub use object::*;
mod object_definition;
pub use object_definition::*;
mod object_placement;
pub use object_placement::*;
mod other_entities;
pub use other_entities::*;
mod physical_quantity;
pub use physical_quantity::*;
mod pre_defined_item;
pub use pre_defined_item::*;
mod presentation_style;
pub use presentation_style::*;
mod product;
pub use product::*;
mod product_representation;
pub use product_representation::*;
mod profile_def;
pub use profile_def::*;
mod profile_properties;
pub use profile_properties::*;
mod property;
pub use property::*;
mod property_definition;
pub use property_definition::*;
mod rel_assigns;
pub use rel_assigns::*;
mod rel_associates;
pub use rel_associates::*;
mod rel_connects;
pub use rel_connects::*;
mod relationship;
pub use relationship::*;
mod representation;
pub use representation::*;
mod representation_context;
pub use representation_context::*;
mod representation_item;
pub use representation_item::*;
mod resource;
pub use resource::*;
mod root;
pub use root::*;
mod selects;
pub use selects::*;
mod solid_model;
pub use solid_model::*;
mod structural_activity;
pub use structural_activity::*;
mod structural_connection_condition;
pub use structural_connection_condition::*;
mod structural_item;
pub use structural_item::*;
mod structural_load;
pub use structural_load::*;
mod styled_item;
pub use styled_item::*;
mod surface;
pub use surface::*;
mod surface_texture;
pub use surface_texture::*;
mod texture_coordinate;
pub use texture_coordinate::*;
mod time_series;
pub use time_series::*;
mod topological_representation_item;
pub use topological_representation_item::*;
mod type_object;
pub use type_object::*;
mod type_product;
pub use type_product::*;

document!("ifcXML/IFC2X3");

group! {
    /// An instance of any entity.
    Entity "Entity":
    IfcActorRole IfcPostalAddress IfcTelecomAddress IfcApplication IfcCostValue IfcEnvironmentalImpactValue
    IfcAppliedValueRelationship IfcApproval IfcApprovalActorRelationship IfcApprovalPropertyRelationship
    IfcApprovalRelationship IfcBoundaryEdgeCondition IfcBoundaryFaceCondition IfcBoundaryNodeCondition
    IfcBoundaryNodeConditionWarping IfcCalendarDate IfcClassification IfcClassificationItem
    IfcClassificationItemRelationship IfcClassificationNotation IfcClassificationNotationFacet IfcColourRgb
    IfcConnectionCurveGeometry IfcConnectionPointGeometry IfcConnectionPointEccentricity IfcConnectionPortGeometry
    IfcConnectionSurfaceGeometry IfcMetric IfcObjective IfcConstraintAggregationRelationship
    IfcConstraintClassificationRelationship IfcConstraintRelationship IfcCoordinatedUniversalTimeOffset
    IfcCurrencyRelationship IfcCurveStyleFont IfcCurveStyleFontAndScaling IfcCurveStyleFontPattern IfcDateAndTime
    IfcDerivedUnit IfcDerivedUnitElement IfcDimensionalExponents IfcDocumentElectronicFormat IfcDocumentInformation
    IfcDocumentInformationRelationship IfcDraughtingCalloutRelationship IfcDimensionCalloutRelationship
    IfcDimensionPair IfcClassificationReference IfcDocumentReference IfcExternallyDefinedHatchStyle
    IfcExternallyDefinedSurfaceStyle IfcExternallyDefinedSymbol IfcExternallyDefinedTextFont IfcLibraryReference
    IfcGridAxis IfcIrregularTimeSeriesValue IfcLibraryInformation IfcLightDistributionData
    IfcLightIntensityDistribution IfcLocalTime IfcMaterial IfcMaterialClassificationRelationship IfcMaterialLayer
    IfcMaterialLayerSet IfcMaterialLayerSetUsage IfcMaterialList IfcExtendedMaterialProperties IfcFuelProperties
    IfcGeneralMaterialProperties IfcHygroscopicMaterialProperties IfcMechanicalMaterialProperties
    IfcMechanicalConcreteMaterialProperties IfcMechanicalSteelMaterialProperties IfcOpticalMaterialProperties
    IfcProductsOfCombustionProperties IfcThermalMaterialProperties IfcWaterProperties IfcMeasureWithUnit
    IfcMonetaryUnit IfcContextDependentUnit IfcConversionBasedUnit IfcSIUnit IfcGridPlacement IfcLocalPlacement
    IfcOrganization IfcOrganizationRelationship IfcOwnerHistory IfcPerson IfcPersonAndOrganization
    IfcPhysicalComplexQuantity IfcQuantityArea IfcQuantityCount IfcQuantityLength IfcQuantityTime IfcQuantityVolume
    IfcQuantityWeight IfcDraughtingPreDefinedColour IfcDraughtingPreDefinedCurveFont IfcPreDefinedDimensionSymbol
    IfcPreDefinedPointMarkerSymbol IfcPreDefinedTerminatorSymbol IfcDraughtingPreDefinedTextFont IfcTextStyleFontModel
    IfcPresentationLayerAssignment IfcPresentationLayerWithStyle IfcCurveStyle IfcFillAreaStyle IfcSurfaceStyle
    IfcSymbolStyle IfcTextStyle IfcPresentationStyleAssignment IfcProductRepresentation
    IfcMaterialDefinitionRepresentation IfcProductDefinitionShape IfcArbitraryClosedProfileDef
    IfcArbitraryProfileDefWithVoids IfcArbitraryOpenProfileDef IfcCenterLineProfileDef IfcCompositeProfileDef
    IfcDerivedProfileDef IfcCShapeProfileDef IfcCircleProfileDef IfcCircleHollowProfileDef
    IfcCraneRailAShapeProfileDef IfcCraneRailFShapeProfileDef IfcEllipseProfileDef IfcIShapeProfileDef
    IfcAsymmetricIShapeProfileDef IfcLShapeProfileDef IfcRectangleProfileDef IfcRectangleHollowProfileDef
    IfcRoundedRectangleProfileDef IfcTShapeProfileDef IfcTrapeziumProfileDef IfcUShapeProfileDef IfcZShapeProfileDef
    IfcGeneralProfileProperties IfcStructuralProfileProperties IfcStructuralSteelProfileProperties
    IfcRibPlateProfileProperties IfcComplexProperty IfcPropertyBoundedValue IfcPropertyEnumeratedValue
    IfcPropertyListValue IfcPropertyReferenceValue IfcPropertySingleValue IfcPropertyTableValue
    IfcPropertyConstraintRelationship IfcPropertyDependencyRelationship IfcPropertyEnumeration
    IfcReferencesValueDocument IfcReinforcementBarProperties IfcRelaxation IfcRepresentation IfcShapeRepresentation
    IfcTopologyRepresentation IfcStyledRepresentation IfcRepresentationContext IfcGeometricRepresentationContext
    IfcGeometricRepresentationSubContext IfcAnnotationFillArea IfcAnnotationSurface IfcBooleanResult
    IfcBooleanClippingResult IfcBoundingBox IfcCartesianTransformationOperator2D
    IfcCartesianTransformationOperator2DnonUniform IfcCartesianTransformationOperator3D
    IfcCartesianTransformationOperator3DnonUniform IfcCompositeCurveSegment IfcBlock IfcRectangularPyramid
    IfcRightCircularCone IfcRightCircularCylinder IfcSphere IfcBezierCurve IfcRationalBezierCurve IfcCompositeCurve
    Ifc2DCompositeCurve IfcPolyline IfcTrimmedCurve IfcCircle IfcEllipse IfcLine IfcOffsetCurve2D IfcOffsetCurve3D
    IfcDefinedSymbol IfcDirection IfcDraughtingCallout IfcDimensionCurveDirectedCallout IfcAngularDimension
    IfcDiameterDimension IfcLinearDimension IfcRadiusDimension IfcStructuredDimensionCallout IfcFaceBasedSurfaceModel
    IfcFillAreaStyleHatching IfcFillAreaStyleTileSymbolWithStyle IfcFillAreaStyleTiles IfcGeometricSet
    IfcGeometricCurveSet IfcHalfSpaceSolid IfcBoxedHalfSpace IfcPolygonalBoundedHalfSpace IfcLightSourceAmbient
    IfcLightSourceDirectional IfcLightSourceGoniometric IfcLightSourcePositional IfcLightSourceSpot
    IfcOneDirectionRepeatFactor IfcTwoDirectionRepeatFactor IfcAxis1Placement IfcAxis2Placement2D IfcAxis2Placement3D
    IfcPlanarExtent IfcPlanarBox IfcCartesianPoint IfcPointOnCurve IfcPointOnSurface IfcSectionedSpine
    IfcShellBasedSurfaceModel IfcCsgSolid IfcFacetedBrep IfcFacetedBrepWithVoids IfcExtrudedAreaSolid
    IfcRevolvedAreaSolid IfcSurfaceCurveSweptAreaSolid IfcSweptDiskSolid IfcBoundedSurface IfcCurveBoundedPlane
    IfcRectangularTrimmedSurface IfcPlane IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution IfcTextLiteral
    IfcTextLiteralWithExtent IfcVector IfcMappedItem IfcStyledItem IfcAnnotationCurveOccurrence IfcDimensionCurve
    IfcProjectionCurve IfcAnnotationFillAreaOccurrence IfcAnnotationSurfaceOccurrence IfcAnnotationSymbolOccurrence
    IfcTerminatorSymbol IfcDimensionCurveTerminator IfcAnnotationTextOccurrence IfcConnectedFaceSet IfcClosedShell
    IfcOpenShell IfcEdge IfcEdgeCurve IfcOrientedEdge IfcSubedge IfcFace IfcFaceSurface IfcFaceBound IfcFaceOuterBound
    IfcLoop IfcEdgeLoop IfcPolyLoop IfcVertexLoop IfcPath IfcVertex IfcVertexPoint IfcRepresentationMap IfcActor
    IfcOccupant IfcActionRequest IfcConditionCriterion IfcCostItem IfcCostSchedule IfcEquipmentStandard
    IfcFurnitureStandard IfcPerformanceHistory IfcPermit IfcProjectOrder IfcProjectOrderRecord IfcScheduleTimeControl
    IfcServiceLife IfcSpaceProgram IfcTimeSeriesSchedule IfcWorkPlan IfcWorkSchedule IfcGroup IfcAsset IfcCondition
    IfcInventory IfcStructuralLoadGroup IfcStructuralResultGroup IfcSystem IfcElectricalCircuit
    IfcStructuralAnalysisModel IfcZone IfcProcedure IfcTask IfcMove IfcOrderAction IfcAnnotation IfcBeam
    IfcBuildingElementPart IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcBuildingElementProxy
    IfcColumn IfcCovering IfcCurtainWall IfcDoor IfcFooting IfcMember IfcPile IfcPlate IfcRailing IfcRamp
    IfcRampFlight IfcRoof IfcSlab IfcStair IfcStairFlight IfcWall IfcWallStandardCase IfcWindow IfcDistributionElement
    IfcDistributionControlElement IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice
    IfcFlowController IfcElectricDistributionPoint IfcFlowFitting IfcFlowMovingDevice IfcFlowSegment
    IfcFlowStorageDevice IfcFlowTerminal IfcFlowTreatmentDevice IfcElectricalElement IfcElementAssembly
    IfcDiscreteAccessory IfcFastener IfcMechanicalFastener IfcEquipmentElement IfcProjectionElement
    IfcChamferEdgeFeature IfcRoundedEdgeFeature IfcOpeningElement IfcFurnishingElement IfcTransportElement
    IfcVirtualElement IfcGrid IfcDistributionPort IfcProxy IfcBuilding IfcBuildingStorey IfcSite IfcSpace
    IfcStructuralLinearAction IfcStructuralLinearActionVarying IfcStructuralPlanarAction
    IfcStructuralPlanarActionVarying IfcStructuralPointAction IfcStructuralPointReaction IfcStructuralCurveConnection
    IfcStructuralPointConnection IfcStructuralSurfaceConnection IfcStructuralCurveMember
    IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember IfcStructuralSurfaceMemberVarying IfcProject
    IfcConstructionEquipmentResource IfcConstructionMaterialResource IfcConstructionProductResource IfcCrewResource
    IfcLaborResource IfcSubContractResource IfcTypeObject IfcTypeProduct IfcDoorStyle IfcBeamType
    IfcBuildingElementProxyType IfcColumnType IfcCoveringType IfcCurtainWallType IfcMemberType IfcPlateType
    IfcRailingType IfcRampFlightType IfcSlabType IfcStairFlightType IfcWallType IfcDistributionElementType
    IfcActuatorType IfcAlarmType IfcControllerType IfcFlowInstrumentType IfcSensorType
    IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType IfcChillerType IfcCoilType
    IfcCondenserType IfcCooledBeamType IfcCoolingTowerType IfcElectricGeneratorType IfcElectricMotorType
    IfcEvaporativeCoolerType IfcEvaporatorType IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType
    IfcSpaceHeaterType IfcTransformerType IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType
    IfcDamperType IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType
    IfcValveType IfcCableCarrierFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType IfcCompressorType
    IfcFanType IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType IfcPipeSegmentType
    IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcElectricApplianceType IfcElectricHeaterType
    IfcFireSuppressionTerminalType IfcGasTerminalType IfcLampType IfcLightFixtureType IfcOutletType
    IfcSanitaryTerminalType IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcFilterType
    IfcDiscreteAccessoryType IfcVibrationIsolatorType IfcFastenerType IfcMechanicalFastenerType
    IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType IfcSpaceType IfcTransportElementType
    IfcWindowStyle IfcDoorLiningProperties IfcDoorPanelProperties IfcElementQuantity IfcEnergyProperties
    IfcElectricalBaseProperties IfcFluidFlowProperties IfcPermeableCoveringProperties IfcPropertySet
    IfcReinforcementDefinitionProperties IfcServiceLifeFactor IfcSoundProperties IfcSoundValue
    IfcSpaceThermalLoadProperties IfcWindowLiningProperties IfcWindowPanelProperties IfcRelAssignsToActor
    IfcRelOccupiesSpaces IfcRelAssignsToControl IfcRelAssignsTasks IfcRelAssignsToProjectOrder
    IfcRelSchedulesCostItems IfcRelAssignsToGroup IfcRelAssignsToProcess IfcRelAssignsToProduct
    IfcRelAssignsToResource IfcRelAssociates IfcRelAssociatesAppliedValue IfcRelAssociatesApproval
    IfcRelAssociatesClassification IfcRelAssociatesConstraint IfcRelAssociatesDocument IfcRelAssociatesLibrary
    IfcRelAssociatesMaterial IfcRelAssociatesProfileProperties IfcRelConnectsElements IfcRelConnectsPathElements
    IfcRelConnectsWithRealizingElements IfcRelConnectsPortToElement IfcRelConnectsPorts
    IfcRelConnectsStructuralActivity IfcRelConnectsStructuralElement IfcRelConnectsStructuralMember
    IfcRelConnectsWithEccentricity IfcRelContainedInSpatialStructure IfcRelCoversBldgElements IfcRelCoversSpaces
    IfcRelFillsElement IfcRelFlowControlElements IfcRelInteractionRequirements IfcRelProjectsElement
    IfcRelReferencedInSpatialStructure IfcRelSequence IfcRelServicesBuildings IfcRelSpaceBoundary IfcRelVoidsElement
    IfcRelAggregates IfcRelNests IfcRelDefinesByProperties IfcRelOverridesProperties IfcRelDefinesByType
    IfcSectionProperties IfcSectionReinforcementProperties IfcShapeAspect IfcFailureConnectionCondition
    IfcSlippageConnectionCondition IfcStructuralLoadLinearForce IfcStructuralLoadPlanarForce
    IfcStructuralLoadSingleDisplacement IfcStructuralLoadSingleDisplacementDistortion IfcStructuralLoadSingleForce
    IfcStructuralLoadSingleForceWarping IfcStructuralLoadTemperature IfcSurfaceStyleLighting IfcSurfaceStyleRefraction
    IfcSurfaceStyleShading IfcSurfaceStyleRendering IfcSurfaceStyleWithTextures IfcBlobTexture IfcImageTexture
    IfcPixelTexture IfcTable IfcTableRow IfcTextStyleForDefinedFont IfcTextStyleTextModel
    IfcTextStyleWithBoxCharacteristics IfcTextureCoordinateGenerator IfcTextureMap IfcTextureVertex
    IfcIrregularTimeSeries IfcRegularTimeSeries IfcTimeSeriesReferenceRelationship IfcTimeSeriesValue
    IfcUnitAssignment IfcVertexBasedTextureMap IfcVirtualGridIntersection
}
