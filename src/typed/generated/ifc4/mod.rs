// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

//! Serde types for every entity and type of IFC4, whose root is [`IfcXml`].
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
mod flow_terminal;
pub use flow_terminal::*;
mod flow_terminal_type;
pub use flow_terminal_type::*;
mod geometric_representation_item;
pub use geometric_representation_item::*;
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

document!("ifcXML/IFC4");

group! {
    /// An instance of any entity.
    Entity "Entity":
    0 IfcActorRole 1 IfcPostalAddress 2 IfcTelecomAddress 3 IfcApplication 4 IfcAppliedValue 5 IfcCostValue
    6 IfcApproval 7 IfcBoundaryEdgeCondition 8 IfcBoundaryFaceCondition 9 IfcBoundaryNodeCondition
    10 IfcBoundaryNodeConditionWarping 11 IfcConnectionCurveGeometry 12 IfcConnectionPointGeometry
    13 IfcConnectionPointEccentricity 14 IfcConnectionSurfaceGeometry 15 IfcConnectionVolumeGeometry 16 IfcMetric
    17 IfcObjective 18 IfcMapConversion 19 IfcProjectedCRS 20 IfcDerivedUnit 21 IfcDerivedUnitElement
    22 IfcDimensionalExponents 23 IfcClassification 24 IfcDocumentInformation 25 IfcLibraryInformation
    26 IfcClassificationReference 27 IfcDocumentReference 28 IfcExternallyDefinedHatchStyle
    29 IfcExternallyDefinedSurfaceStyle 30 IfcExternallyDefinedTextFont 31 IfcLibraryReference 32 IfcGridAxis
    33 IfcIrregularTimeSeriesValue 34 IfcLightDistributionData 35 IfcLightIntensityDistribution
    36 IfcMaterialClassificationRelationship 37 IfcMaterial 38 IfcMaterialConstituent 39 IfcMaterialConstituentSet
    40 IfcMaterialLayer 41 IfcMaterialLayerWithOffsets 42 IfcMaterialLayerSet 43 IfcMaterialProfile
    44 IfcMaterialProfileWithOffsets 45 IfcMaterialProfileSet 46 IfcMaterialList 47 IfcMaterialLayerSetUsage
    48 IfcMaterialProfileSetUsage 49 IfcMaterialProfileSetUsageTapering 50 IfcMeasureWithUnit 51 IfcMonetaryUnit
    52 IfcContextDependentUnit 53 IfcConversionBasedUnit 54 IfcConversionBasedUnitWithOffset 55 IfcSIUnit
    56 IfcGridPlacement 57 IfcLocalPlacement 58 IfcOrganization 59 IfcOwnerHistory 60 IfcPerson
    61 IfcPersonAndOrganization 62 IfcPhysicalComplexQuantity 63 IfcQuantityArea 64 IfcQuantityCount
    65 IfcQuantityLength 66 IfcQuantityTime 67 IfcQuantityVolume 68 IfcQuantityWeight 69 IfcColourRgbList
    70 IfcColourRgb 71 IfcCurveStyleFont 72 IfcCurveStyleFontAndScaling 73 IfcCurveStyleFontPattern
    74 IfcIndexedColourMap 75 IfcDraughtingPreDefinedColour 76 IfcDraughtingPreDefinedCurveFont
    77 IfcTextStyleFontModel 78 IfcSurfaceStyleLighting 79 IfcSurfaceStyleRefraction 80 IfcSurfaceStyleShading
    81 IfcSurfaceStyleRendering 82 IfcSurfaceStyleWithTextures 83 IfcBlobTexture 84 IfcImageTexture 85 IfcPixelTexture
    86 IfcTextStyleForDefinedFont 87 IfcTextStyleTextModel 88 IfcIndexedTriangleTextureMap
    89 IfcTextureCoordinateGenerator 90 IfcTextureMap 91 IfcTextureVertex 92 IfcTextureVertexList
    93 IfcPresentationLayerAssignment 94 IfcPresentationLayerWithStyle 95 IfcCurveStyle 96 IfcFillAreaStyle
    97 IfcSurfaceStyle 98 IfcTextStyle 99 IfcPresentationStyleAssignment 100 IfcMaterialDefinitionRepresentation
    101 IfcProductDefinitionShape 102 IfcProfileDef 103 IfcArbitraryClosedProfileDef
    104 IfcArbitraryProfileDefWithVoids 105 IfcArbitraryOpenProfileDef 106 IfcCenterLineProfileDef
    107 IfcCompositeProfileDef 108 IfcDerivedProfileDef 109 IfcMirroredProfileDef 110 IfcAsymmetricIShapeProfileDef
    111 IfcCShapeProfileDef 112 IfcCircleProfileDef 113 IfcCircleHollowProfileDef 114 IfcEllipseProfileDef
    115 IfcIShapeProfileDef 116 IfcLShapeProfileDef 117 IfcRectangleProfileDef 118 IfcRectangleHollowProfileDef
    119 IfcRoundedRectangleProfileDef 120 IfcTShapeProfileDef 121 IfcTrapeziumProfileDef 122 IfcUShapeProfileDef
    123 IfcZShapeProfileDef 124 IfcMaterialProperties 125 IfcProfileProperties 126 IfcReinforcementBarProperties
    127 IfcSectionProperties 128 IfcSectionReinforcementProperties 129 IfcComplexProperty 130 IfcPropertyBoundedValue
    131 IfcPropertyEnumeratedValue 132 IfcPropertyListValue 133 IfcPropertyReferenceValue 134 IfcPropertySingleValue
    135 IfcPropertyTableValue 136 IfcPropertyEnumeration 137 IfcRecurrencePattern 138 IfcReference
    139 IfcShapeRepresentation 140 IfcTopologyRepresentation 141 IfcStyledRepresentation
    142 IfcGeometricRepresentationContext 143 IfcGeometricRepresentationSubContext 144 IfcAnnotationFillArea
    145 IfcBooleanResult 146 IfcBooleanClippingResult 147 IfcBoundingBox 148 IfcCartesianPointList2D
    149 IfcCartesianPointList3D 150 IfcCartesianTransformationOperator2D
    151 IfcCartesianTransformationOperator2DnonUniform 152 IfcCartesianTransformationOperator3D
    153 IfcCartesianTransformationOperator3DnonUniform 154 IfcCompositeCurveSegment
    155 IfcReparametrisedCompositeCurveSegment 156 IfcBlock 157 IfcRectangularPyramid 158 IfcRightCircularCone
    159 IfcRightCircularCylinder 160 IfcSphere 161 IfcBSplineCurveWithKnots 162 IfcRationalBSplineCurveWithKnots
    163 IfcCompositeCurve 164 IfcCompositeCurveOnSurface 165 IfcBoundaryCurve 166 IfcOuterBoundaryCurve
    167 IfcIndexedPolyCurve 168 IfcPolyline 169 IfcTrimmedCurve 170 IfcCircle 171 IfcEllipse 172 IfcLine
    173 IfcOffsetCurve2D 174 IfcOffsetCurve3D 175 IfcPcurve 176 IfcSurfaceCurve 177 IfcIntersectionCurve
    178 IfcSeamCurve 179 IfcDirection 180 IfcFaceBasedSurfaceModel 181 IfcFillAreaStyleHatching
    182 IfcFillAreaStyleTiles 183 IfcGeometricSet 184 IfcGeometricCurveSet 185 IfcHalfSpaceSolid 186 IfcBoxedHalfSpace
    187 IfcPolygonalBoundedHalfSpace 188 IfcLightSourceAmbient 189 IfcLightSourceDirectional
    190 IfcLightSourceGoniometric 191 IfcLightSourcePositional 192 IfcLightSourceSpot 193 IfcAxis1Placement
    194 IfcAxis2Placement2D 195 IfcAxis2Placement3D 196 IfcPlanarExtent 197 IfcPlanarBox 198 IfcCartesianPoint
    199 IfcPointOnCurve 200 IfcPointOnSurface 201 IfcSectionedSpine 202 IfcShellBasedSurfaceModel 203 IfcCsgSolid
    204 IfcAdvancedBrep 205 IfcAdvancedBrepWithVoids 206 IfcFacetedBrep 207 IfcFacetedBrepWithVoids
    208 IfcExtrudedAreaSolid 209 IfcExtrudedAreaSolidTapered 210 IfcFixedReferenceSweptAreaSolid
    211 IfcRevolvedAreaSolid 212 IfcRevolvedAreaSolidTapered 213 IfcSurfaceCurveSweptAreaSolid 214 IfcSweptDiskSolid
    215 IfcSweptDiskSolidPolygonal 216 IfcBSplineSurfaceWithKnots 217 IfcRationalBSplineSurfaceWithKnots
    218 IfcCurveBoundedPlane 219 IfcCurveBoundedSurface 220 IfcRectangularTrimmedSurface 221 IfcCylindricalSurface
    222 IfcPlane 223 IfcSphericalSurface 224 IfcToroidalSurface 225 IfcSurfaceOfLinearExtrusion
    226 IfcSurfaceOfRevolution 227 IfcIndexedPolygonalFace 228 IfcIndexedPolygonalFaceWithVoids
    229 IfcPolygonalFaceSet 230 IfcTriangulatedFaceSet 231 IfcTextLiteral 232 IfcTextLiteralWithExtent 233 IfcVector
    234 IfcMappedItem 235 IfcStyledItem 236 IfcConnectedFaceSet 237 IfcClosedShell 238 IfcOpenShell 239 IfcEdge
    240 IfcEdgeCurve 241 IfcOrientedEdge 242 IfcSubedge 243 IfcFace 244 IfcFaceSurface 245 IfcAdvancedFace
    246 IfcFaceBound 247 IfcFaceOuterBound 248 IfcLoop 249 IfcEdgeLoop 250 IfcPolyLoop 251 IfcVertexLoop 252 IfcPath
    253 IfcVertex 254 IfcVertexPoint 255 IfcRepresentationMap 256 IfcApprovalRelationship 257 IfcCurrencyRelationship
    258 IfcDocumentInformationRelationship 259 IfcExternalReferenceRelationship 260 IfcMaterialRelationship
    261 IfcOrganizationRelationship 262 IfcPropertyDependencyRelationship 263 IfcResourceApprovalRelationship
    264 IfcResourceConstraintRelationship 265 IfcProject 266 IfcProjectLibrary 267 IfcActor 268 IfcOccupant
    269 IfcActionRequest 270 IfcCostItem 271 IfcCostSchedule 272 IfcPerformanceHistory 273 IfcPermit
    274 IfcProjectOrder 275 IfcWorkCalendar 276 IfcWorkPlan 277 IfcWorkSchedule 278 IfcGroup 279 IfcAsset
    280 IfcInventory 281 IfcStructuralLoadGroup 282 IfcStructuralLoadCase 283 IfcStructuralResultGroup 284 IfcSystem
    285 IfcBuildingSystem 286 IfcDistributionSystem 287 IfcDistributionCircuit 288 IfcStructuralAnalysisModel
    289 IfcZone 290 IfcEvent 291 IfcProcedure 292 IfcTask 293 IfcAnnotation 294 IfcBeam 295 IfcBeamStandardCase
    296 IfcBuildingElementProxy 297 IfcChimney 298 IfcColumn 299 IfcColumnStandardCase 300 IfcCovering
    301 IfcCurtainWall 302 IfcDoor 303 IfcDoorStandardCase 304 IfcFooting 305 IfcMember 306 IfcMemberStandardCase
    307 IfcPile 308 IfcPlate 309 IfcPlateStandardCase 310 IfcRailing 311 IfcRamp 312 IfcRampFlight 313 IfcRoof
    314 IfcShadingDevice 315 IfcSlab 316 IfcSlabElementedCase 317 IfcSlabStandardCase 318 IfcStair 319 IfcStairFlight
    320 IfcWall 321 IfcWallElementedCase 322 IfcWallStandardCase 323 IfcWindow 324 IfcWindowStandardCase
    325 IfcCivilElement 326 IfcDistributionElement 327 IfcDistributionControlElement 328 IfcActuator 329 IfcAlarm
    330 IfcController 331 IfcFlowInstrument 332 IfcProtectiveDeviceTrippingUnit 333 IfcSensor
    334 IfcUnitaryControlElement 335 IfcDistributionFlowElement 336 IfcDistributionChamberElement
    337 IfcEnergyConversionDevice 338 IfcAirToAirHeatRecovery 339 IfcBoiler 340 IfcBurner 341 IfcChiller 342 IfcCoil
    343 IfcCondenser 344 IfcCooledBeam 345 IfcCoolingTower 346 IfcElectricGenerator 347 IfcElectricMotor 348 IfcEngine
    349 IfcEvaporativeCooler 350 IfcEvaporator 351 IfcHeatExchanger 352 IfcHumidifier 353 IfcMotorConnection
    354 IfcSolarDevice 355 IfcTransformer 356 IfcTubeBundle 357 IfcUnitaryEquipment 358 IfcFlowController
    359 IfcAirTerminalBox 360 IfcDamper 361 IfcElectricDistributionBoard 362 IfcElectricTimeControl 363 IfcFlowMeter
    364 IfcProtectiveDevice 365 IfcSwitchingDevice 366 IfcValve 367 IfcFlowFitting 368 IfcCableCarrierFitting
    369 IfcCableFitting 370 IfcDuctFitting 371 IfcJunctionBox 372 IfcPipeFitting 373 IfcFlowMovingDevice
    374 IfcCompressor 375 IfcFan 376 IfcPump 377 IfcFlowSegment 378 IfcCableCarrierSegment 379 IfcCableSegment
    380 IfcDuctSegment 381 IfcPipeSegment 382 IfcFlowStorageDevice 383 IfcElectricFlowStorageDevice 384 IfcTank
    385 IfcFlowTerminal 386 IfcAirTerminal 387 IfcAudioVisualAppliance 388 IfcCommunicationsAppliance
    389 IfcElectricAppliance 390 IfcFireSuppressionTerminal 391 IfcLamp 392 IfcLightFixture 393 IfcMedicalDevice
    394 IfcOutlet 395 IfcSanitaryTerminal 396 IfcSpaceHeater 397 IfcStackTerminal 398 IfcWasteTerminal
    399 IfcFlowTreatmentDevice 400 IfcDuctSilencer 401 IfcFilter 402 IfcInterceptor 403 IfcElementAssembly
    404 IfcBuildingElementPart 405 IfcDiscreteAccessory 406 IfcFastener 407 IfcMechanicalFastener
    408 IfcReinforcingBar 409 IfcReinforcingMesh 410 IfcTendon 411 IfcTendonAnchor 412 IfcVibrationIsolator
    413 IfcProjectionElement 414 IfcOpeningElement 415 IfcOpeningStandardCase 416 IfcVoidingFeature
    417 IfcSurfaceFeature 418 IfcFurnishingElement 419 IfcFurniture 420 IfcSystemFurnitureElement
    421 IfcGeographicElement 422 IfcTransportElement 423 IfcVirtualElement 424 IfcGrid 425 IfcDistributionPort
    426 IfcProxy 427 IfcExternalSpatialElement 428 IfcBuilding 429 IfcBuildingStorey 430 IfcSite 431 IfcSpace
    432 IfcSpatialZone 433 IfcStructuralCurveAction 434 IfcStructuralLinearAction 435 IfcStructuralPointAction
    436 IfcStructuralSurfaceAction 437 IfcStructuralPlanarAction 438 IfcStructuralCurveReaction
    439 IfcStructuralPointReaction 440 IfcStructuralSurfaceReaction 441 IfcStructuralCurveConnection
    442 IfcStructuralPointConnection 443 IfcStructuralSurfaceConnection 444 IfcStructuralCurveMember
    445 IfcStructuralCurveMemberVarying 446 IfcStructuralSurfaceMember 447 IfcStructuralSurfaceMemberVarying
    448 IfcConstructionEquipmentResource 449 IfcConstructionMaterialResource 450 IfcConstructionProductResource
    451 IfcCrewResource 452 IfcLaborResource 453 IfcSubContractResource 454 IfcTypeObject 455 IfcEventType
    456 IfcProcedureType 457 IfcTaskType 458 IfcTypeProduct 459 IfcDoorStyle 460 IfcBeamType
    461 IfcBuildingElementProxyType 462 IfcChimneyType 463 IfcColumnType 464 IfcCoveringType 465 IfcCurtainWallType
    466 IfcDoorType 467 IfcFootingType 468 IfcMemberType 469 IfcPileType 470 IfcPlateType 471 IfcRailingType
    472 IfcRampFlightType 473 IfcRampType 474 IfcRoofType 475 IfcShadingDeviceType 476 IfcSlabType
    477 IfcStairFlightType 478 IfcStairType 479 IfcWallType 480 IfcWindowType 481 IfcCivilElementType
    482 IfcDistributionElementType 483 IfcActuatorType 484 IfcAlarmType 485 IfcControllerType
    486 IfcFlowInstrumentType 487 IfcProtectiveDeviceTrippingUnitType 488 IfcSensorType
    489 IfcUnitaryControlElementType 490 IfcDistributionChamberElementType 491 IfcAirToAirHeatRecoveryType
    492 IfcBoilerType 493 IfcBurnerType 494 IfcChillerType 495 IfcCoilType 496 IfcCondenserType 497 IfcCooledBeamType
    498 IfcCoolingTowerType 499 IfcElectricGeneratorType 500 IfcElectricMotorType 501 IfcEngineType
    502 IfcEvaporativeCoolerType 503 IfcEvaporatorType 504 IfcHeatExchangerType 505 IfcHumidifierType
    506 IfcMotorConnectionType 507 IfcSolarDeviceType 508 IfcTransformerType 509 IfcTubeBundleType
    510 IfcUnitaryEquipmentType 511 IfcAirTerminalBoxType 512 IfcDamperType 513 IfcElectricDistributionBoardType
    514 IfcElectricTimeControlType 515 IfcFlowMeterType 516 IfcProtectiveDeviceType 517 IfcSwitchingDeviceType
    518 IfcValveType 519 IfcCableCarrierFittingType 520 IfcCableFittingType 521 IfcDuctFittingType
    522 IfcJunctionBoxType 523 IfcPipeFittingType 524 IfcCompressorType 525 IfcFanType 526 IfcPumpType
    527 IfcCableCarrierSegmentType 528 IfcCableSegmentType 529 IfcDuctSegmentType 530 IfcPipeSegmentType
    531 IfcElectricFlowStorageDeviceType 532 IfcTankType 533 IfcAirTerminalType 534 IfcAudioVisualApplianceType
    535 IfcCommunicationsApplianceType 536 IfcElectricApplianceType 537 IfcFireSuppressionTerminalType 538 IfcLampType
    539 IfcLightFixtureType 540 IfcMedicalDeviceType 541 IfcOutletType 542 IfcSanitaryTerminalType
    543 IfcSpaceHeaterType 544 IfcStackTerminalType 545 IfcWasteTerminalType 546 IfcDuctSilencerType 547 IfcFilterType
    548 IfcInterceptorType 549 IfcElementAssemblyType 550 IfcBuildingElementPartType 551 IfcDiscreteAccessoryType
    552 IfcFastenerType 553 IfcMechanicalFastenerType 554 IfcReinforcingBarType 555 IfcReinforcingMeshType
    556 IfcTendonAnchorType 557 IfcTendonType 558 IfcVibrationIsolatorType 559 IfcFurnishingElementType
    560 IfcFurnitureType 561 IfcSystemFurnitureElementType 562 IfcGeographicElementType 563 IfcTransportElementType
    564 IfcSpaceType 565 IfcSpatialZoneType 566 IfcWindowStyle 567 IfcConstructionEquipmentResourceType
    568 IfcConstructionMaterialResourceType 569 IfcConstructionProductResourceType 570 IfcCrewResourceType
    571 IfcLaborResourceType 572 IfcSubContractResourceType 573 IfcDoorLiningProperties 574 IfcDoorPanelProperties
    575 IfcPermeableCoveringProperties 576 IfcReinforcementDefinitionProperties 577 IfcWindowLiningProperties
    578 IfcWindowPanelProperties 579 IfcPropertySet 580 IfcElementQuantity 581 IfcPropertySetTemplate
    582 IfcComplexPropertyTemplate 583 IfcSimplePropertyTemplate 584 IfcRelAssignsToActor 585 IfcRelAssignsToControl
    586 IfcRelAssignsToGroup 587 IfcRelAssignsToGroupByFactor 588 IfcRelAssignsToProcess 589 IfcRelAssignsToProduct
    590 IfcRelAssignsToResource 591 IfcRelAssociatesApproval 592 IfcRelAssociatesClassification
    593 IfcRelAssociatesConstraint 594 IfcRelAssociatesDocument 595 IfcRelAssociatesLibrary
    596 IfcRelAssociatesMaterial 597 IfcRelConnectsElements 598 IfcRelConnectsPathElements
    599 IfcRelConnectsWithRealizingElements 600 IfcRelConnectsPortToElement 601 IfcRelConnectsPorts
    602 IfcRelConnectsStructuralActivity 603 IfcRelConnectsStructuralMember 604 IfcRelConnectsWithEccentricity
    605 IfcRelContainedInSpatialStructure 606 IfcRelCoversBldgElements 607 IfcRelCoversSpaces 608 IfcRelFillsElement
    609 IfcRelFlowControlElements 610 IfcRelInterferesElements 611 IfcRelReferencedInSpatialStructure
    612 IfcRelSequence 613 IfcRelServicesBuildings 614 IfcRelSpaceBoundary 615 IfcRelSpaceBoundary1stLevel
    616 IfcRelSpaceBoundary2ndLevel 617 IfcRelDeclares 618 IfcRelAggregates 619 IfcRelNests 620 IfcRelProjectsElement
    621 IfcRelVoidsElement 622 IfcRelDefinesByObject 623 IfcRelDefinesByProperties 624 IfcRelDefinesByTemplate
    625 IfcRelDefinesByType 626 IfcEventTime 627 IfcLagTime 628 IfcResourceTime 629 IfcTaskTime
    630 IfcTaskTimeRecurring 631 IfcWorkTime 632 IfcShapeAspect 633 IfcFailureConnectionCondition
    634 IfcSlippageConnectionCondition 635 IfcStructuralLoadConfiguration 636 IfcStructuralLoadLinearForce
    637 IfcStructuralLoadPlanarForce 638 IfcStructuralLoadSingleDisplacement
    639 IfcStructuralLoadSingleDisplacementDistortion 640 IfcStructuralLoadSingleForce
    641 IfcStructuralLoadSingleForceWarping 642 IfcStructuralLoadTemperature 643 IfcSurfaceReinforcementArea
    644 IfcTable 645 IfcTableColumn 646 IfcTableRow 647 IfcTimePeriod 648 IfcIrregularTimeSeries
    649 IfcRegularTimeSeries 650 IfcTimeSeriesValue 651 IfcUnitAssignment 652 IfcVirtualGridIntersection
}
