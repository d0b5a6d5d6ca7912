// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

//! Serde types for every entity and type of IFC4X3_ADD2, whose root is [`IfcXml`].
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
mod alignment_parameter_segment;
pub use alignment_parameter_segment::*;
mod boundary_condition;
pub use boundary_condition::*;
mod built_element;
pub use built_element::*;
mod built_element_type;
pub use built_element_type::*;
mod connection_geometry;
pub use connection_geometry::*;
mod constraint;
pub use constraint::*;
mod control;
pub use control::*;
mod coordinate_operation;
pub use coordinate_operation::*;
mod coordinate_reference_system;
pub use coordinate_reference_system::*;
mod csg_primitive3_d;
pub use csg_primitive3_d::*;
mod curve;
pub use curve::*;
mod defined_types;
pub use defined_types::*;
mod distribution_control_element;
pub use distribution_control_element::*;
mod distribution_control_element_type;
pub use distribution_control_element_type::*;
mod distribution_element;
pub use distribution_element::*;
mod distribution_element_type;
pub use distribution_element_type::*;
mod distribution_flow_element;
pub use distribution_flow_element::*;
mod distribution_flow_element_type;
pub use distribution_flow_element_type::*;
mod element;
pub use element::*;
mod element_component;
pub use element_component::*;
mod element_component_type;
pub use element_component_type::*;
mod element_type;
pub use element_type::*;
mod energy_conversion_device;
pub use energy_conversion_device::*;
mod energy_conversion_device_type;
pub use energy_conversion_device_type::*;
mod enumerations;
pub use enumerations::*;
mod external_information;
pub use external_information::*;
mod external_reference;
pub use external_reference::*;
mod feature_element;
pub use feature_element::*;
mod flow_controller;
pub use flow_controller::*;
mod flow_controller_type;
pub use flow_controller_type::*;
mod flow_fitting;
pub use flow_fitting::*;
mod flow_fitting_type;
pub use flow_fitting_type::*;
mod flow_segment;
pub use flow_segment::*;
mod flow_segment_type;
pub use flow_segment_type::*;
mod flow_terminal;
pub use flow_terminal::*;
mod flow_terminal_type;
pub use flow_terminal_type::*;
mod geometric_representation_item;
pub use geometric_representation_item::*;
mod geotechnical_element;
pub use geotechnical_element::*;
mod group;
pub use group::*;
mod light_source;
pub use light_source::*;
mod material_definition;
pub use material_definition::*;
mod material_usage_definition;
pub use material_usage_definition::*;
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
mod presentation_item;
pub use presentation_item::*;
mod presentation_style;
pub use presentation_style::*;
mod product;
pub use product::*;
mod product_representation;
pub use product_representation::*;
mod profile_def;
pub use profile_def::*;
mod property_abstraction;
pub use property_abstraction::*;
mod property_definition;
pub use property_definition::*;
mod rel_assigns;
pub use rel_assigns::*;
mod rel_associates;
pub use rel_associates::*;
mod rel_connects;
pub use rel_connects::*;
mod rel_decomposes;
pub use rel_decomposes::*;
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
mod resource_level_relationship;
pub use resource_level_relationship::*;
mod root;
pub use root::*;
mod scheduling_time;
pub use scheduling_time::*;
mod selects;
pub use selects::*;
mod solid_model;
pub use solid_model::*;
mod spatial_element;
pub use spatial_element::*;
mod structural_activity;
pub use structural_activity::*;
mod structural_connection_condition;
pub use structural_connection_condition::*;
mod structural_item;
pub use structural_item::*;
mod structural_load;
pub use structural_load::*;
mod surface;
pub use surface::*;
mod tessellated_item;
pub use tessellated_item::*;
mod time_series;
pub use time_series::*;
mod topological_representation_item;
pub use topological_representation_item::*;
mod type_object;
pub use type_object::*;
mod type_product;
pub use type_product::*;
mod type_resource;
pub use type_resource::*;

document!("ifcXML/IFC4X3_ADD2");

group! {
    /// An instance of any entity.
    Entity "Entity":
    IfcActorRole IfcPostalAddress IfcTelecomAddress IfcAlignmentCantSegment IfcAlignmentHorizontalSegment
    IfcAlignmentVerticalSegment IfcApplication IfcAppliedValue IfcCostValue IfcApproval IfcBoundaryEdgeCondition
    IfcBoundaryFaceCondition IfcBoundaryNodeCondition IfcBoundaryNodeConditionWarping IfcConnectionCurveGeometry
    IfcConnectionPointGeometry IfcConnectionPointEccentricity IfcConnectionSurfaceGeometry IfcConnectionVolumeGeometry
    IfcMetric IfcObjective IfcMapConversion IfcMapConversionScaled IfcRigidOperation IfcGeographicCRS IfcProjectedCRS
    IfcDerivedUnit IfcDerivedUnitElement IfcDimensionalExponents IfcClassification IfcDocumentInformation
    IfcLibraryInformation IfcClassificationReference IfcDocumentReference IfcExternallyDefinedHatchStyle
    IfcExternallyDefinedSurfaceStyle IfcExternallyDefinedTextFont IfcLibraryReference IfcGridAxis
    IfcIrregularTimeSeriesValue IfcLightDistributionData IfcLightIntensityDistribution
    IfcMaterialClassificationRelationship IfcMaterial IfcMaterialConstituent IfcMaterialConstituentSet
    IfcMaterialLayer IfcMaterialLayerWithOffsets IfcMaterialLayerSet IfcMaterialProfile IfcMaterialProfileWithOffsets
    IfcMaterialProfileSet IfcMaterialList IfcMaterialLayerSetUsage IfcMaterialProfileSetUsage
    IfcMaterialProfileSetUsageTapering IfcMeasureWithUnit IfcMonetaryUnit IfcContextDependentUnit
    IfcConversionBasedUnit IfcConversionBasedUnitWithOffset IfcSIUnit IfcGridPlacement IfcLinearPlacement
    IfcLocalPlacement IfcOrganization IfcOwnerHistory IfcPerson IfcPersonAndOrganization IfcPhysicalComplexQuantity
    IfcQuantityArea IfcQuantityCount IfcQuantityLength IfcQuantityNumber IfcQuantityTime IfcQuantityVolume
    IfcQuantityWeight IfcColourRgbList IfcColourRgb IfcCurveStyleFont IfcCurveStyleFontAndScaling
    IfcCurveStyleFontPattern IfcIndexedColourMap IfcDraughtingPreDefinedColour IfcDraughtingPreDefinedCurveFont
    IfcTextStyleFontModel IfcSurfaceStyleLighting IfcSurfaceStyleRefraction IfcSurfaceStyleShading
    IfcSurfaceStyleRendering IfcSurfaceStyleWithTextures IfcBlobTexture IfcImageTexture IfcPixelTexture
    IfcTextStyleForDefinedFont IfcTextStyleTextModel IfcIndexedPolygonalTextureMap IfcIndexedTriangleTextureMap
    IfcTextureCoordinateGenerator IfcTextureMap IfcTextureVertex IfcTextureVertexList IfcPresentationLayerAssignment
    IfcPresentationLayerWithStyle IfcCurveStyle IfcFillAreaStyle IfcSurfaceStyle IfcTextStyle
    IfcMaterialDefinitionRepresentation IfcProductDefinitionShape IfcProfileDef IfcArbitraryClosedProfileDef
    IfcArbitraryProfileDefWithVoids IfcArbitraryOpenProfileDef IfcCenterLineProfileDef IfcCompositeProfileDef
    IfcDerivedProfileDef IfcMirroredProfileDef IfcOpenCrossProfileDef IfcAsymmetricIShapeProfileDef
    IfcCShapeProfileDef IfcCircleProfileDef IfcCircleHollowProfileDef IfcEllipseProfileDef IfcIShapeProfileDef
    IfcLShapeProfileDef IfcRectangleProfileDef IfcRectangleHollowProfileDef IfcRoundedRectangleProfileDef
    IfcTShapeProfileDef IfcTrapeziumProfileDef IfcUShapeProfileDef IfcZShapeProfileDef IfcMaterialProperties
    IfcProfileProperties IfcReinforcementBarProperties IfcSectionProperties IfcSectionReinforcementProperties
    IfcComplexProperty IfcPropertyBoundedValue IfcPropertyEnumeratedValue IfcPropertyListValue
    IfcPropertyReferenceValue IfcPropertySingleValue IfcPropertyTableValue IfcPropertyEnumeration IfcRecurrencePattern
    IfcReference IfcShapeRepresentation IfcTopologyRepresentation IfcStyledRepresentation
    IfcGeometricRepresentationContext IfcGeometricRepresentationSubContext IfcAnnotationFillArea IfcBooleanResult
    IfcBooleanClippingResult IfcBoundingBox IfcCartesianPointList2D IfcCartesianPointList3D
    IfcCartesianTransformationOperator2D IfcCartesianTransformationOperator2DnonUniform
    IfcCartesianTransformationOperator3D IfcCartesianTransformationOperator3DnonUniform IfcBlock IfcRectangularPyramid
    IfcRightCircularCone IfcRightCircularCylinder IfcSphere IfcBSplineCurveWithKnots IfcRationalBSplineCurveWithKnots
    IfcCompositeCurve IfcCompositeCurveOnSurface IfcBoundaryCurve IfcOuterBoundaryCurve IfcGradientCurve
    IfcSegmentedReferenceCurve IfcIndexedPolyCurve IfcPolyline IfcTrimmedCurve IfcCircle IfcEllipse IfcLine
    IfcOffsetCurve2D IfcOffsetCurve3D IfcOffsetCurveByDistances IfcPcurve IfcPolynomialCurve IfcClothoid
    IfcCosineSpiral IfcSecondOrderPolynomialSpiral IfcSeventhOrderPolynomialSpiral IfcSineSpiral
    IfcThirdOrderPolynomialSpiral IfcSurfaceCurve IfcIntersectionCurve IfcSeamCurve IfcDirection
    IfcFaceBasedSurfaceModel IfcFillAreaStyleHatching IfcFillAreaStyleTiles IfcGeometricSet IfcGeometricCurveSet
    IfcHalfSpaceSolid IfcBoxedHalfSpace IfcPolygonalBoundedHalfSpace IfcLightSourceAmbient IfcLightSourceDirectional
    IfcLightSourceGoniometric IfcLightSourcePositional IfcLightSourceSpot IfcAxis1Placement IfcAxis2Placement2D
    IfcAxis2Placement3D IfcAxis2PlacementLinear IfcPlanarExtent IfcPlanarBox IfcCartesianPoint
    IfcPointByDistanceExpression IfcPointOnCurve IfcPointOnSurface IfcSectionedSpine IfcCompositeCurveSegment
    IfcReparametrisedCompositeCurveSegment IfcCurveSegment IfcShellBasedSurfaceModel IfcCsgSolid IfcAdvancedBrep
    IfcAdvancedBrepWithVoids IfcFacetedBrep IfcFacetedBrepWithVoids IfcSectionedSolidHorizontal
    IfcFixedReferenceSweptAreaSolid IfcDirectrixDerivedReferenceSweptAreaSolid IfcSurfaceCurveSweptAreaSolid
    IfcExtrudedAreaSolid IfcExtrudedAreaSolidTapered IfcRevolvedAreaSolid IfcRevolvedAreaSolidTapered
    IfcSweptDiskSolid IfcSweptDiskSolidPolygonal IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots
    IfcCurveBoundedPlane IfcCurveBoundedSurface IfcRectangularTrimmedSurface IfcCylindricalSurface IfcPlane
    IfcSphericalSurface IfcToroidalSurface IfcSectionedSurface IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution
    IfcIndexedPolygonalFace IfcIndexedPolygonalFaceWithVoids IfcPolygonalFaceSet IfcTriangulatedFaceSet
    IfcTriangulatedIrregularNetwork IfcTextLiteral IfcTextLiteralWithExtent IfcVector IfcMappedItem IfcStyledItem
    IfcConnectedFaceSet IfcClosedShell IfcOpenShell IfcEdge IfcEdgeCurve IfcOrientedEdge IfcSubedge IfcFace
    IfcFaceSurface IfcAdvancedFace IfcFaceBound IfcFaceOuterBound IfcLoop IfcEdgeLoop IfcPolyLoop IfcVertexLoop
    IfcPath IfcVertex IfcVertexPoint IfcRepresentationMap IfcApprovalRelationship IfcCurrencyRelationship
    IfcDocumentInformationRelationship IfcExternalReferenceRelationship IfcMaterialRelationship
    IfcOrganizationRelationship IfcPropertyDependencyRelationship IfcResourceApprovalRelationship
    IfcResourceConstraintRelationship IfcProject IfcProjectLibrary IfcActor IfcOccupant IfcActionRequest IfcCostItem
    IfcCostSchedule IfcPerformanceHistory IfcPermit IfcProjectOrder IfcWorkCalendar IfcWorkPlan IfcWorkSchedule
    IfcGroup IfcAsset IfcInventory IfcStructuralLoadGroup IfcStructuralLoadCase IfcStructuralResultGroup IfcSystem
    IfcBuildingSystem IfcBuiltSystem IfcDistributionSystem IfcDistributionCircuit IfcStructuralAnalysisModel IfcZone
    IfcEvent IfcProcedure IfcTask IfcAnnotation IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney
    IfcColumn IfcCourse IfcCovering IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor
    IfcEarthworksElement IfcEarthworksFill IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice
    IfcNavigationElement IfcPavement IfcPlate IfcRail IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice
    IfcSlab IfcStair IfcStairFlight IfcTrackElement IfcWall IfcWallStandardCase IfcWindow IfcCivilElement
    IfcDistributionElement IfcDistributionControlElement IfcActuator IfcAlarm IfcController IfcFlowInstrument
    IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement IfcDistributionFlowElement
    IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery IfcBoiler IfcBurner IfcChiller
    IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator IfcElectricMotor IfcEngine
    IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection IfcSolarDevice IfcTransformer
    IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper IfcDistributionBoard
    IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve
    IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting
    IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment
    IfcConveyorSegment IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank
    IfcFlowTerminal IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance
    IfcFireSuppressionTerminal IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice
    IfcMobileTelecommunicationsAppliance IfcOutlet IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor
    IfcElementAssembly IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice
    IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign
    IfcVibrationDamper IfcVibrationIsolator IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature
    IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole
    IfcGeomodel IfcGeoslice IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement IfcLinearElement
    IfcAlignmentCant IfcAlignmentHorizontal IfcAlignmentSegment IfcAlignmentVertical IfcDistributionPort IfcGrid
    IfcLinearPositioningElement IfcAlignment IfcReferent IfcExternalSpatialElement IfcBuildingStorey IfcFacility
    IfcBridge IfcBuilding IfcMarineFacility IfcRailway IfcRoad IfcBridgePart IfcFacilityPartCommon IfcMarinePart
    IfcRailwayPart IfcRoadPart IfcSite IfcSpace IfcSpatialZone IfcStructuralCurveAction IfcStructuralLinearAction
    IfcStructuralPointAction IfcStructuralSurfaceAction IfcStructuralPlanarAction IfcStructuralCurveReaction
    IfcStructuralPointReaction IfcStructuralSurfaceReaction IfcStructuralCurveConnection IfcStructuralPointConnection
    IfcStructuralSurfaceConnection IfcStructuralCurveMember IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember
    IfcStructuralSurfaceMemberVarying IfcConstructionEquipmentResource IfcConstructionMaterialResource
    IfcConstructionProductResource IfcCrewResource IfcLaborResource IfcSubContractResource IfcTypeObject IfcEventType
    IfcProcedureType IfcTaskType IfcTypeProduct IfcBuiltElementType IfcBeamType IfcBearingType
    IfcBuildingElementProxyType IfcChimneyType IfcColumnType IfcCourseType IfcCoveringType IfcCurtainWallType
    IfcDeepFoundationType IfcCaissonFoundationType IfcPileType IfcDoorType IfcFootingType IfcKerbType IfcMemberType
    IfcMooringDeviceType IfcNavigationElementType IfcPavementType IfcPlateType IfcRailType IfcRailingType
    IfcRampFlightType IfcRampType IfcRoofType IfcShadingDeviceType IfcSlabType IfcStairFlightType IfcStairType
    IfcTrackElementType IfcWallType IfcWindowType IfcCivilElementType IfcDistributionElementType IfcActuatorType
    IfcAlarmType IfcControllerType IfcFlowInstrumentType IfcProtectiveDeviceTrippingUnitType IfcSensorType
    IfcUnitaryControlElementType IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType
    IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType
    IfcElectricGeneratorType IfcElectricMotorType IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType
    IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType
    IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType IfcDamperType IfcDistributionBoardType
    IfcElectricDistributionBoardType IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType
    IfcSwitchingDeviceType IfcValveType IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType
    IfcJunctionBoxType IfcPipeFittingType IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType
    IfcCableSegmentType IfcConveyorSegmentType IfcDuctSegmentType IfcPipeSegmentType IfcElectricFlowStorageDeviceType
    IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType IfcCommunicationsApplianceType IfcElectricApplianceType
    IfcFireSuppressionTerminalType IfcLampType IfcLightFixtureType IfcLiquidTerminalType IfcMedicalDeviceType
    IfcMobileTelecommunicationsApplianceType IfcOutletType IfcSanitaryTerminalType IfcSignalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcElectricFlowTreatmentDeviceType IfcFilterType
    IfcInterceptorType IfcElementAssemblyType IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType
    IfcImpactProtectionDeviceType IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType
    IfcTendonAnchorType IfcTendonConduitType IfcTendonType IfcSignType IfcVibrationDamperType IfcVibrationIsolatorType
    IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType IfcGeographicElementType
    IfcTransportElementType IfcVehicleType IfcSpaceType IfcSpatialZoneType IfcConstructionEquipmentResourceType
    IfcConstructionMaterialResourceType IfcConstructionProductResourceType IfcCrewResourceType IfcLaborResourceType
    IfcSubContractResourceType IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties
    IfcReinforcementDefinitionProperties IfcWindowLiningProperties IfcWindowPanelProperties IfcPropertySet
    IfcElementQuantity IfcPropertySetTemplate IfcComplexPropertyTemplate IfcSimplePropertyTemplate
    IfcRelAssignsToActor IfcRelAssignsToControl IfcRelAssignsToGroup IfcRelAssignsToGroupByFactor
    IfcRelAssignsToProcess IfcRelAssignsToProduct IfcRelAssignsToResource IfcRelAssociatesApproval
    IfcRelAssociatesClassification IfcRelAssociatesConstraint IfcRelAssociatesDocument IfcRelAssociatesLibrary
    IfcRelAssociatesMaterial IfcRelAssociatesProfileDef IfcRelConnectsElements IfcRelConnectsPathElements
    IfcRelConnectsWithRealizingElements IfcRelConnectsPortToElement IfcRelConnectsPorts
    IfcRelConnectsStructuralActivity IfcRelConnectsStructuralMember IfcRelConnectsWithEccentricity
    IfcRelContainedInSpatialStructure IfcRelCoversBldgElements IfcRelCoversSpaces IfcRelFillsElement
    IfcRelFlowControlElements IfcRelInterferesElements IfcRelPositions IfcRelReferencedInSpatialStructure
    IfcRelSequence IfcRelServicesBuildings IfcRelSpaceBoundary IfcRelSpaceBoundary1stLevel IfcRelSpaceBoundary2ndLevel
    IfcRelDeclares IfcRelAdheresToElement IfcRelAggregates IfcRelNests IfcRelProjectsElement IfcRelVoidsElement
    IfcRelDefinesByObject IfcRelDefinesByProperties IfcRelDefinesByTemplate IfcRelDefinesByType IfcEventTime
    IfcLagTime IfcResourceTime IfcTaskTime IfcTaskTimeRecurring IfcWorkTime IfcShapeAspect
    IfcFailureConnectionCondition IfcSlippageConnectionCondition IfcStructuralLoadConfiguration
    IfcStructuralLoadLinearForce IfcStructuralLoadPlanarForce IfcStructuralLoadSingleDisplacement
    IfcStructuralLoadSingleDisplacementDistortion IfcStructuralLoadSingleForce IfcStructuralLoadSingleForceWarping
    IfcStructuralLoadTemperature IfcSurfaceReinforcementArea IfcTable IfcTableColumn IfcTableRow
    IfcTextureCoordinateIndices IfcTextureCoordinateIndicesWithVoids IfcTimePeriod IfcIrregularTimeSeries
    IfcRegularTimeSeries IfcTimeSeriesValue IfcUnitAssignment IfcVirtualGridIntersection IfcWellKnownText
}
