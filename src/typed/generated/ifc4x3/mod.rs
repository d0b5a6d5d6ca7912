// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

//! Serde types for every entity and type of IFC4X3_ADD2, whose root is [`IfcXml`].
//!
//! Each concrete entity is a struct. Each entity with subtypes also has an enum, `Any` and its name.
//! Inverse attributes are methods of the traits in [`inverses`].
#![allow(clippy::too_many_arguments, reason = "a constructor takes every mandatory attribute")]

use serde::{Deserialize, Serialize};

use crate::typed::graph::{AsStruct, Content, ContentMut, HasLinks, Struct, Summary};
use crate::typed::groups::{self, Group, InGroup, Variants};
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
    0 IfcActorRole 1 IfcPostalAddress 2 IfcTelecomAddress 3 IfcAlignmentCantSegment 4 IfcAlignmentHorizontalSegment
    5 IfcAlignmentVerticalSegment 6 IfcApplication 7 IfcAppliedValue 8 IfcCostValue 9 IfcApproval
    10 IfcBoundaryEdgeCondition 11 IfcBoundaryFaceCondition 12 IfcBoundaryNodeCondition
    13 IfcBoundaryNodeConditionWarping 14 IfcConnectionCurveGeometry 15 IfcConnectionPointGeometry
    16 IfcConnectionPointEccentricity 17 IfcConnectionSurfaceGeometry 18 IfcConnectionVolumeGeometry 19 IfcMetric
    20 IfcObjective 21 IfcMapConversion 22 IfcMapConversionScaled 23 IfcRigidOperation 24 IfcGeographicCRS
    25 IfcProjectedCRS 26 IfcDerivedUnit 27 IfcDerivedUnitElement 28 IfcDimensionalExponents 29 IfcClassification
    30 IfcDocumentInformation 31 IfcLibraryInformation 32 IfcClassificationReference 33 IfcDocumentReference
    34 IfcExternallyDefinedHatchStyle 35 IfcExternallyDefinedSurfaceStyle 36 IfcExternallyDefinedTextFont
    37 IfcLibraryReference 38 IfcGridAxis 39 IfcIrregularTimeSeriesValue 40 IfcLightDistributionData
    41 IfcLightIntensityDistribution 42 IfcMaterialClassificationRelationship 43 IfcMaterial 44 IfcMaterialConstituent
    45 IfcMaterialConstituentSet 46 IfcMaterialLayer 47 IfcMaterialLayerWithOffsets 48 IfcMaterialLayerSet
    49 IfcMaterialProfile 50 IfcMaterialProfileWithOffsets 51 IfcMaterialProfileSet 52 IfcMaterialList
    53 IfcMaterialLayerSetUsage 54 IfcMaterialProfileSetUsage 55 IfcMaterialProfileSetUsageTapering
    56 IfcMeasureWithUnit 57 IfcMonetaryUnit 58 IfcContextDependentUnit 59 IfcConversionBasedUnit
    60 IfcConversionBasedUnitWithOffset 61 IfcSIUnit 62 IfcGridPlacement 63 IfcLinearPlacement 64 IfcLocalPlacement
    65 IfcOrganization 66 IfcOwnerHistory 67 IfcPerson 68 IfcPersonAndOrganization 69 IfcPhysicalComplexQuantity
    70 IfcQuantityArea 71 IfcQuantityCount 72 IfcQuantityLength 73 IfcQuantityNumber 74 IfcQuantityTime
    75 IfcQuantityVolume 76 IfcQuantityWeight 77 IfcColourRgbList 78 IfcColourRgb 79 IfcCurveStyleFont
    80 IfcCurveStyleFontAndScaling 81 IfcCurveStyleFontPattern 82 IfcIndexedColourMap 83 IfcDraughtingPreDefinedColour
    84 IfcDraughtingPreDefinedCurveFont 85 IfcTextStyleFontModel 86 IfcSurfaceStyleLighting
    87 IfcSurfaceStyleRefraction 88 IfcSurfaceStyleShading 89 IfcSurfaceStyleRendering 90 IfcSurfaceStyleWithTextures
    91 IfcBlobTexture 92 IfcImageTexture 93 IfcPixelTexture 94 IfcTextStyleForDefinedFont 95 IfcTextStyleTextModel
    96 IfcIndexedPolygonalTextureMap 97 IfcIndexedTriangleTextureMap 98 IfcTextureCoordinateGenerator 99 IfcTextureMap
    100 IfcTextureVertex 101 IfcTextureVertexList 102 IfcPresentationLayerAssignment 103 IfcPresentationLayerWithStyle
    104 IfcCurveStyle 105 IfcFillAreaStyle 106 IfcSurfaceStyle 107 IfcTextStyle
    108 IfcMaterialDefinitionRepresentation 109 IfcProductDefinitionShape 110 IfcProfileDef
    111 IfcArbitraryClosedProfileDef 112 IfcArbitraryProfileDefWithVoids 113 IfcArbitraryOpenProfileDef
    114 IfcCenterLineProfileDef 115 IfcCompositeProfileDef 116 IfcDerivedProfileDef 117 IfcMirroredProfileDef
    118 IfcOpenCrossProfileDef 119 IfcAsymmetricIShapeProfileDef 120 IfcCShapeProfileDef 121 IfcCircleProfileDef
    122 IfcCircleHollowProfileDef 123 IfcEllipseProfileDef 124 IfcIShapeProfileDef 125 IfcLShapeProfileDef
    126 IfcRectangleProfileDef 127 IfcRectangleHollowProfileDef 128 IfcRoundedRectangleProfileDef
    129 IfcTShapeProfileDef 130 IfcTrapeziumProfileDef 131 IfcUShapeProfileDef 132 IfcZShapeProfileDef
    133 IfcMaterialProperties 134 IfcProfileProperties 135 IfcReinforcementBarProperties 136 IfcSectionProperties
    137 IfcSectionReinforcementProperties 138 IfcComplexProperty 139 IfcPropertyBoundedValue
    140 IfcPropertyEnumeratedValue 141 IfcPropertyListValue 142 IfcPropertyReferenceValue 143 IfcPropertySingleValue
    144 IfcPropertyTableValue 145 IfcPropertyEnumeration 146 IfcRecurrencePattern 147 IfcReference
    148 IfcShapeRepresentation 149 IfcTopologyRepresentation 150 IfcStyledRepresentation
    151 IfcGeometricRepresentationContext 152 IfcGeometricRepresentationSubContext 153 IfcAnnotationFillArea
    154 IfcBooleanResult 155 IfcBooleanClippingResult 156 IfcBoundingBox 157 IfcCartesianPointList2D
    158 IfcCartesianPointList3D 159 IfcCartesianTransformationOperator2D
    160 IfcCartesianTransformationOperator2DnonUniform 161 IfcCartesianTransformationOperator3D
    162 IfcCartesianTransformationOperator3DnonUniform 163 IfcBlock 164 IfcRectangularPyramid 165 IfcRightCircularCone
    166 IfcRightCircularCylinder 167 IfcSphere 168 IfcBSplineCurveWithKnots 169 IfcRationalBSplineCurveWithKnots
    170 IfcCompositeCurve 171 IfcCompositeCurveOnSurface 172 IfcBoundaryCurve 173 IfcOuterBoundaryCurve
    174 IfcGradientCurve 175 IfcSegmentedReferenceCurve 176 IfcIndexedPolyCurve 177 IfcPolyline 178 IfcTrimmedCurve
    179 IfcCircle 180 IfcEllipse 181 IfcLine 182 IfcOffsetCurve2D 183 IfcOffsetCurve3D 184 IfcOffsetCurveByDistances
    185 IfcPcurve 186 IfcPolynomialCurve 187 IfcClothoid 188 IfcCosineSpiral 189 IfcSecondOrderPolynomialSpiral
    190 IfcSeventhOrderPolynomialSpiral 191 IfcSineSpiral 192 IfcThirdOrderPolynomialSpiral 193 IfcSurfaceCurve
    194 IfcIntersectionCurve 195 IfcSeamCurve 196 IfcDirection 197 IfcFaceBasedSurfaceModel
    198 IfcFillAreaStyleHatching 199 IfcFillAreaStyleTiles 200 IfcGeometricSet 201 IfcGeometricCurveSet
    202 IfcHalfSpaceSolid 203 IfcBoxedHalfSpace 204 IfcPolygonalBoundedHalfSpace 205 IfcLightSourceAmbient
    206 IfcLightSourceDirectional 207 IfcLightSourceGoniometric 208 IfcLightSourcePositional 209 IfcLightSourceSpot
    210 IfcAxis1Placement 211 IfcAxis2Placement2D 212 IfcAxis2Placement3D 213 IfcAxis2PlacementLinear
    214 IfcPlanarExtent 215 IfcPlanarBox 216 IfcCartesianPoint 217 IfcPointByDistanceExpression 218 IfcPointOnCurve
    219 IfcPointOnSurface 220 IfcSectionedSpine 221 IfcCompositeCurveSegment
    222 IfcReparametrisedCompositeCurveSegment 223 IfcCurveSegment 224 IfcShellBasedSurfaceModel 225 IfcCsgSolid
    226 IfcAdvancedBrep 227 IfcAdvancedBrepWithVoids 228 IfcFacetedBrep 229 IfcFacetedBrepWithVoids
    230 IfcSectionedSolidHorizontal 231 IfcFixedReferenceSweptAreaSolid 232 IfcDirectrixDerivedReferenceSweptAreaSolid
    233 IfcSurfaceCurveSweptAreaSolid 234 IfcExtrudedAreaSolid 235 IfcExtrudedAreaSolidTapered
    236 IfcRevolvedAreaSolid 237 IfcRevolvedAreaSolidTapered 238 IfcSweptDiskSolid 239 IfcSweptDiskSolidPolygonal
    240 IfcBSplineSurfaceWithKnots 241 IfcRationalBSplineSurfaceWithKnots 242 IfcCurveBoundedPlane
    243 IfcCurveBoundedSurface 244 IfcRectangularTrimmedSurface 245 IfcCylindricalSurface 246 IfcPlane
    247 IfcSphericalSurface 248 IfcToroidalSurface 249 IfcSectionedSurface 250 IfcSurfaceOfLinearExtrusion
    251 IfcSurfaceOfRevolution 252 IfcIndexedPolygonalFace 253 IfcIndexedPolygonalFaceWithVoids
    254 IfcPolygonalFaceSet 255 IfcTriangulatedFaceSet 256 IfcTriangulatedIrregularNetwork 257 IfcTextLiteral
    258 IfcTextLiteralWithExtent 259 IfcVector 260 IfcMappedItem 261 IfcStyledItem 262 IfcConnectedFaceSet
    263 IfcClosedShell 264 IfcOpenShell 265 IfcEdge 266 IfcEdgeCurve 267 IfcOrientedEdge 268 IfcSubedge 269 IfcFace
    270 IfcFaceSurface 271 IfcAdvancedFace 272 IfcFaceBound 273 IfcFaceOuterBound 274 IfcLoop 275 IfcEdgeLoop
    276 IfcPolyLoop 277 IfcVertexLoop 278 IfcPath 279 IfcVertex 280 IfcVertexPoint 281 IfcRepresentationMap
    282 IfcApprovalRelationship 283 IfcCurrencyRelationship 284 IfcDocumentInformationRelationship
    285 IfcExternalReferenceRelationship 286 IfcMaterialRelationship 287 IfcOrganizationRelationship
    288 IfcPropertyDependencyRelationship 289 IfcResourceApprovalRelationship 290 IfcResourceConstraintRelationship
    291 IfcProject 292 IfcProjectLibrary 293 IfcActor 294 IfcOccupant 295 IfcActionRequest 296 IfcCostItem
    297 IfcCostSchedule 298 IfcPerformanceHistory 299 IfcPermit 300 IfcProjectOrder 301 IfcWorkCalendar
    302 IfcWorkPlan 303 IfcWorkSchedule 304 IfcGroup 305 IfcAsset 306 IfcInventory 307 IfcStructuralLoadGroup
    308 IfcStructuralLoadCase 309 IfcStructuralResultGroup 310 IfcSystem 311 IfcBuildingSystem 312 IfcBuiltSystem
    313 IfcDistributionSystem 314 IfcDistributionCircuit 315 IfcStructuralAnalysisModel 316 IfcZone 317 IfcEvent
    318 IfcProcedure 319 IfcTask 320 IfcAnnotation 321 IfcBuiltElement 322 IfcBeam 323 IfcBearing
    324 IfcBuildingElementProxy 325 IfcChimney 326 IfcColumn 327 IfcCourse 328 IfcCovering 329 IfcCurtainWall
    330 IfcDeepFoundation 331 IfcCaissonFoundation 332 IfcPile 333 IfcDoor 334 IfcEarthworksElement
    335 IfcEarthworksFill 336 IfcReinforcedSoil 337 IfcFooting 338 IfcKerb 339 IfcMember 340 IfcMooringDevice
    341 IfcNavigationElement 342 IfcPavement 343 IfcPlate 344 IfcRail 345 IfcRailing 346 IfcRamp 347 IfcRampFlight
    348 IfcRoof 349 IfcShadingDevice 350 IfcSlab 351 IfcStair 352 IfcStairFlight 353 IfcTrackElement 354 IfcWall
    355 IfcWallStandardCase 356 IfcWindow 357 IfcCivilElement 358 IfcDistributionElement
    359 IfcDistributionControlElement 360 IfcActuator 361 IfcAlarm 362 IfcController 363 IfcFlowInstrument
    364 IfcProtectiveDeviceTrippingUnit 365 IfcSensor 366 IfcUnitaryControlElement 367 IfcDistributionFlowElement
    368 IfcDistributionChamberElement 369 IfcEnergyConversionDevice 370 IfcAirToAirHeatRecovery 371 IfcBoiler
    372 IfcBurner 373 IfcChiller 374 IfcCoil 375 IfcCondenser 376 IfcCooledBeam 377 IfcCoolingTower
    378 IfcElectricGenerator 379 IfcElectricMotor 380 IfcEngine 381 IfcEvaporativeCooler 382 IfcEvaporator
    383 IfcHeatExchanger 384 IfcHumidifier 385 IfcMotorConnection 386 IfcSolarDevice 387 IfcTransformer
    388 IfcTubeBundle 389 IfcUnitaryEquipment 390 IfcFlowController 391 IfcAirTerminalBox 392 IfcDamper
    393 IfcDistributionBoard 394 IfcElectricDistributionBoard 395 IfcElectricTimeControl 396 IfcFlowMeter
    397 IfcProtectiveDevice 398 IfcSwitchingDevice 399 IfcValve 400 IfcFlowFitting 401 IfcCableCarrierFitting
    402 IfcCableFitting 403 IfcDuctFitting 404 IfcJunctionBox 405 IfcPipeFitting 406 IfcFlowMovingDevice
    407 IfcCompressor 408 IfcFan 409 IfcPump 410 IfcFlowSegment 411 IfcCableCarrierSegment 412 IfcCableSegment
    413 IfcConveyorSegment 414 IfcDuctSegment 415 IfcPipeSegment 416 IfcFlowStorageDevice
    417 IfcElectricFlowStorageDevice 418 IfcTank 419 IfcFlowTerminal 420 IfcAirTerminal 421 IfcAudioVisualAppliance
    422 IfcCommunicationsAppliance 423 IfcElectricAppliance 424 IfcFireSuppressionTerminal 425 IfcLamp
    426 IfcLightFixture 427 IfcLiquidTerminal 428 IfcMedicalDevice 429 IfcMobileTelecommunicationsAppliance
    430 IfcOutlet 431 IfcSanitaryTerminal 432 IfcSignal 433 IfcSpaceHeater 434 IfcStackTerminal 435 IfcWasteTerminal
    436 IfcFlowTreatmentDevice 437 IfcDuctSilencer 438 IfcElectricFlowTreatmentDevice 439 IfcFilter 440 IfcInterceptor
    441 IfcElementAssembly 442 IfcBuildingElementPart 443 IfcDiscreteAccessory 444 IfcFastener
    445 IfcImpactProtectionDevice 446 IfcMechanicalFastener 447 IfcReinforcingBar 448 IfcReinforcingMesh 449 IfcTendon
    450 IfcTendonAnchor 451 IfcTendonConduit 452 IfcSign 453 IfcVibrationDamper 454 IfcVibrationIsolator
    455 IfcProjectionElement 456 IfcEarthworksCut 457 IfcOpeningElement 458 IfcVoidingFeature 459 IfcSurfaceFeature
    460 IfcFurnishingElement 461 IfcFurniture 462 IfcSystemFurnitureElement 463 IfcGeographicElement 464 IfcBorehole
    465 IfcGeomodel 466 IfcGeoslice 467 IfcGeotechnicalStratum 468 IfcTransportElement 469 IfcVehicle
    470 IfcVirtualElement 471 IfcLinearElement 472 IfcAlignmentCant 473 IfcAlignmentHorizontal 474 IfcAlignmentSegment
    475 IfcAlignmentVertical 476 IfcDistributionPort 477 IfcGrid 478 IfcLinearPositioningElement 479 IfcAlignment
    480 IfcReferent 481 IfcExternalSpatialElement 482 IfcBuildingStorey 483 IfcFacility 484 IfcBridge 485 IfcBuilding
    486 IfcMarineFacility 487 IfcRailway 488 IfcRoad 489 IfcBridgePart 490 IfcFacilityPartCommon 491 IfcMarinePart
    492 IfcRailwayPart 493 IfcRoadPart 494 IfcSite 495 IfcSpace 496 IfcSpatialZone 497 IfcStructuralCurveAction
    498 IfcStructuralLinearAction 499 IfcStructuralPointAction 500 IfcStructuralSurfaceAction
    501 IfcStructuralPlanarAction 502 IfcStructuralCurveReaction 503 IfcStructuralPointReaction
    504 IfcStructuralSurfaceReaction 505 IfcStructuralCurveConnection 506 IfcStructuralPointConnection
    507 IfcStructuralSurfaceConnection 508 IfcStructuralCurveMember 509 IfcStructuralCurveMemberVarying
    510 IfcStructuralSurfaceMember 511 IfcStructuralSurfaceMemberVarying 512 IfcConstructionEquipmentResource
    513 IfcConstructionMaterialResource 514 IfcConstructionProductResource 515 IfcCrewResource 516 IfcLaborResource
    517 IfcSubContractResource 518 IfcTypeObject 519 IfcEventType 520 IfcProcedureType 521 IfcTaskType
    522 IfcTypeProduct 523 IfcBuiltElementType 524 IfcBeamType 525 IfcBearingType 526 IfcBuildingElementProxyType
    527 IfcChimneyType 528 IfcColumnType 529 IfcCourseType 530 IfcCoveringType 531 IfcCurtainWallType
    532 IfcDeepFoundationType 533 IfcCaissonFoundationType 534 IfcPileType 535 IfcDoorType 536 IfcFootingType
    537 IfcKerbType 538 IfcMemberType 539 IfcMooringDeviceType 540 IfcNavigationElementType 541 IfcPavementType
    542 IfcPlateType 543 IfcRailType 544 IfcRailingType 545 IfcRampFlightType 546 IfcRampType 547 IfcRoofType
    548 IfcShadingDeviceType 549 IfcSlabType 550 IfcStairFlightType 551 IfcStairType 552 IfcTrackElementType
    553 IfcWallType 554 IfcWindowType 555 IfcCivilElementType 556 IfcDistributionElementType 557 IfcActuatorType
    558 IfcAlarmType 559 IfcControllerType 560 IfcFlowInstrumentType 561 IfcProtectiveDeviceTrippingUnitType
    562 IfcSensorType 563 IfcUnitaryControlElementType 564 IfcDistributionChamberElementType
    565 IfcAirToAirHeatRecoveryType 566 IfcBoilerType 567 IfcBurnerType 568 IfcChillerType 569 IfcCoilType
    570 IfcCondenserType 571 IfcCooledBeamType 572 IfcCoolingTowerType 573 IfcElectricGeneratorType
    574 IfcElectricMotorType 575 IfcEngineType 576 IfcEvaporativeCoolerType 577 IfcEvaporatorType
    578 IfcHeatExchangerType 579 IfcHumidifierType 580 IfcMotorConnectionType 581 IfcSolarDeviceType
    582 IfcTransformerType 583 IfcTubeBundleType 584 IfcUnitaryEquipmentType 585 IfcAirTerminalBoxType
    586 IfcDamperType 587 IfcDistributionBoardType 588 IfcElectricDistributionBoardType 589 IfcElectricTimeControlType
    590 IfcFlowMeterType 591 IfcProtectiveDeviceType 592 IfcSwitchingDeviceType 593 IfcValveType
    594 IfcCableCarrierFittingType 595 IfcCableFittingType 596 IfcDuctFittingType 597 IfcJunctionBoxType
    598 IfcPipeFittingType 599 IfcCompressorType 600 IfcFanType 601 IfcPumpType 602 IfcCableCarrierSegmentType
    603 IfcCableSegmentType 604 IfcConveyorSegmentType 605 IfcDuctSegmentType 606 IfcPipeSegmentType
    607 IfcElectricFlowStorageDeviceType 608 IfcTankType 609 IfcAirTerminalType 610 IfcAudioVisualApplianceType
    611 IfcCommunicationsApplianceType 612 IfcElectricApplianceType 613 IfcFireSuppressionTerminalType 614 IfcLampType
    615 IfcLightFixtureType 616 IfcLiquidTerminalType 617 IfcMedicalDeviceType
    618 IfcMobileTelecommunicationsApplianceType 619 IfcOutletType 620 IfcSanitaryTerminalType 621 IfcSignalType
    622 IfcSpaceHeaterType 623 IfcStackTerminalType 624 IfcWasteTerminalType 625 IfcDuctSilencerType
    626 IfcElectricFlowTreatmentDeviceType 627 IfcFilterType 628 IfcInterceptorType 629 IfcElementAssemblyType
    630 IfcBuildingElementPartType 631 IfcDiscreteAccessoryType 632 IfcFastenerType 633 IfcImpactProtectionDeviceType
    634 IfcMechanicalFastenerType 635 IfcReinforcingBarType 636 IfcReinforcingMeshType 637 IfcTendonAnchorType
    638 IfcTendonConduitType 639 IfcTendonType 640 IfcSignType 641 IfcVibrationDamperType 642 IfcVibrationIsolatorType
    643 IfcFurnishingElementType 644 IfcFurnitureType 645 IfcSystemFurnitureElementType 646 IfcGeographicElementType
    647 IfcTransportElementType 648 IfcVehicleType 649 IfcSpaceType 650 IfcSpatialZoneType
    651 IfcConstructionEquipmentResourceType 652 IfcConstructionMaterialResourceType
    653 IfcConstructionProductResourceType 654 IfcCrewResourceType 655 IfcLaborResourceType
    656 IfcSubContractResourceType 657 IfcDoorLiningProperties 658 IfcDoorPanelProperties
    659 IfcPermeableCoveringProperties 660 IfcReinforcementDefinitionProperties 661 IfcWindowLiningProperties
    662 IfcWindowPanelProperties 663 IfcPropertySet 664 IfcElementQuantity 665 IfcPropertySetTemplate
    666 IfcComplexPropertyTemplate 667 IfcSimplePropertyTemplate 668 IfcRelAssignsToActor 669 IfcRelAssignsToControl
    670 IfcRelAssignsToGroup 671 IfcRelAssignsToGroupByFactor 672 IfcRelAssignsToProcess 673 IfcRelAssignsToProduct
    674 IfcRelAssignsToResource 675 IfcRelAssociatesApproval 676 IfcRelAssociatesClassification
    677 IfcRelAssociatesConstraint 678 IfcRelAssociatesDocument 679 IfcRelAssociatesLibrary
    680 IfcRelAssociatesMaterial 681 IfcRelAssociatesProfileDef 682 IfcRelConnectsElements
    683 IfcRelConnectsPathElements 684 IfcRelConnectsWithRealizingElements 685 IfcRelConnectsPortToElement
    686 IfcRelConnectsPorts 687 IfcRelConnectsStructuralActivity 688 IfcRelConnectsStructuralMember
    689 IfcRelConnectsWithEccentricity 690 IfcRelContainedInSpatialStructure 691 IfcRelCoversBldgElements
    692 IfcRelCoversSpaces 693 IfcRelFillsElement 694 IfcRelFlowControlElements 695 IfcRelInterferesElements
    696 IfcRelPositions 697 IfcRelReferencedInSpatialStructure 698 IfcRelSequence 699 IfcRelServicesBuildings
    700 IfcRelSpaceBoundary 701 IfcRelSpaceBoundary1stLevel 702 IfcRelSpaceBoundary2ndLevel 703 IfcRelDeclares
    704 IfcRelAdheresToElement 705 IfcRelAggregates 706 IfcRelNests 707 IfcRelProjectsElement 708 IfcRelVoidsElement
    709 IfcRelDefinesByObject 710 IfcRelDefinesByProperties 711 IfcRelDefinesByTemplate 712 IfcRelDefinesByType
    713 IfcEventTime 714 IfcLagTime 715 IfcResourceTime 716 IfcTaskTime 717 IfcTaskTimeRecurring 718 IfcWorkTime
    719 IfcShapeAspect 720 IfcFailureConnectionCondition 721 IfcSlippageConnectionCondition
    722 IfcStructuralLoadConfiguration 723 IfcStructuralLoadLinearForce 724 IfcStructuralLoadPlanarForce
    725 IfcStructuralLoadSingleDisplacement 726 IfcStructuralLoadSingleDisplacementDistortion
    727 IfcStructuralLoadSingleForce 728 IfcStructuralLoadSingleForceWarping 729 IfcStructuralLoadTemperature
    730 IfcSurfaceReinforcementArea 731 IfcTable 732 IfcTableColumn 733 IfcTableRow 734 IfcTextureCoordinateIndices
    735 IfcTextureCoordinateIndicesWithVoids 736 IfcTimePeriod 737 IfcIrregularTimeSeries 738 IfcRegularTimeSeries
    739 IfcTimeSeriesValue 740 IfcUnitAssignment 741 IfcVirtualGridIntersection 742 IfcWellKnownText
}
