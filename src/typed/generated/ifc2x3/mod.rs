// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

//! Serde types for every entity and type of IFC2X3, whose root is [`IfcXml`].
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
    0 IfcActorRole 1 IfcPostalAddress 2 IfcTelecomAddress 3 IfcApplication 4 IfcCostValue
    5 IfcEnvironmentalImpactValue 6 IfcAppliedValueRelationship 7 IfcApproval 8 IfcApprovalActorRelationship
    9 IfcApprovalPropertyRelationship 10 IfcApprovalRelationship 11 IfcBoundaryEdgeCondition
    12 IfcBoundaryFaceCondition 13 IfcBoundaryNodeCondition 14 IfcBoundaryNodeConditionWarping 15 IfcCalendarDate
    16 IfcClassification 17 IfcClassificationItem 18 IfcClassificationItemRelationship 19 IfcClassificationNotation
    20 IfcClassificationNotationFacet 21 IfcColourRgb 22 IfcConnectionCurveGeometry 23 IfcConnectionPointGeometry
    24 IfcConnectionPointEccentricity 25 IfcConnectionPortGeometry 26 IfcConnectionSurfaceGeometry 27 IfcMetric
    28 IfcObjective 29 IfcConstraintAggregationRelationship 30 IfcConstraintClassificationRelationship
    31 IfcConstraintRelationship 32 IfcCoordinatedUniversalTimeOffset 33 IfcCurrencyRelationship 34 IfcCurveStyleFont
    35 IfcCurveStyleFontAndScaling 36 IfcCurveStyleFontPattern 37 IfcDateAndTime 38 IfcDerivedUnit
    39 IfcDerivedUnitElement 40 IfcDimensionalExponents 41 IfcDocumentElectronicFormat 42 IfcDocumentInformation
    43 IfcDocumentInformationRelationship 44 IfcDraughtingCalloutRelationship 45 IfcDimensionCalloutRelationship
    46 IfcDimensionPair 47 IfcClassificationReference 48 IfcDocumentReference 49 IfcExternallyDefinedHatchStyle
    50 IfcExternallyDefinedSurfaceStyle 51 IfcExternallyDefinedSymbol 52 IfcExternallyDefinedTextFont
    53 IfcLibraryReference 54 IfcGridAxis 55 IfcIrregularTimeSeriesValue 56 IfcLibraryInformation
    57 IfcLightDistributionData 58 IfcLightIntensityDistribution 59 IfcLocalTime 60 IfcMaterial
    61 IfcMaterialClassificationRelationship 62 IfcMaterialLayer 63 IfcMaterialLayerSet 64 IfcMaterialLayerSetUsage
    65 IfcMaterialList 66 IfcExtendedMaterialProperties 67 IfcFuelProperties 68 IfcGeneralMaterialProperties
    69 IfcHygroscopicMaterialProperties 70 IfcMechanicalMaterialProperties 71 IfcMechanicalConcreteMaterialProperties
    72 IfcMechanicalSteelMaterialProperties 73 IfcOpticalMaterialProperties 74 IfcProductsOfCombustionProperties
    75 IfcThermalMaterialProperties 76 IfcWaterProperties 77 IfcMeasureWithUnit 78 IfcMonetaryUnit
    79 IfcContextDependentUnit 80 IfcConversionBasedUnit 81 IfcSIUnit 82 IfcGridPlacement 83 IfcLocalPlacement
    84 IfcOrganization 85 IfcOrganizationRelationship 86 IfcOwnerHistory 87 IfcPerson 88 IfcPersonAndOrganization
    89 IfcPhysicalComplexQuantity 90 IfcQuantityArea 91 IfcQuantityCount 92 IfcQuantityLength 93 IfcQuantityTime
    94 IfcQuantityVolume 95 IfcQuantityWeight 96 IfcDraughtingPreDefinedColour 97 IfcDraughtingPreDefinedCurveFont
    98 IfcPreDefinedDimensionSymbol 99 IfcPreDefinedPointMarkerSymbol 100 IfcPreDefinedTerminatorSymbol
    101 IfcDraughtingPreDefinedTextFont 102 IfcTextStyleFontModel 103 IfcPresentationLayerAssignment
    104 IfcPresentationLayerWithStyle 105 IfcCurveStyle 106 IfcFillAreaStyle 107 IfcSurfaceStyle 108 IfcSymbolStyle
    109 IfcTextStyle 110 IfcPresentationStyleAssignment 111 IfcProductRepresentation
    112 IfcMaterialDefinitionRepresentation 113 IfcProductDefinitionShape 114 IfcArbitraryClosedProfileDef
    115 IfcArbitraryProfileDefWithVoids 116 IfcArbitraryOpenProfileDef 117 IfcCenterLineProfileDef
    118 IfcCompositeProfileDef 119 IfcDerivedProfileDef 120 IfcCShapeProfileDef 121 IfcCircleProfileDef
    122 IfcCircleHollowProfileDef 123 IfcCraneRailAShapeProfileDef 124 IfcCraneRailFShapeProfileDef
    125 IfcEllipseProfileDef 126 IfcIShapeProfileDef 127 IfcAsymmetricIShapeProfileDef 128 IfcLShapeProfileDef
    129 IfcRectangleProfileDef 130 IfcRectangleHollowProfileDef 131 IfcRoundedRectangleProfileDef
    132 IfcTShapeProfileDef 133 IfcTrapeziumProfileDef 134 IfcUShapeProfileDef 135 IfcZShapeProfileDef
    136 IfcGeneralProfileProperties 137 IfcStructuralProfileProperties 138 IfcStructuralSteelProfileProperties
    139 IfcRibPlateProfileProperties 140 IfcComplexProperty 141 IfcPropertyBoundedValue 142 IfcPropertyEnumeratedValue
    143 IfcPropertyListValue 144 IfcPropertyReferenceValue 145 IfcPropertySingleValue 146 IfcPropertyTableValue
    147 IfcPropertyConstraintRelationship 148 IfcPropertyDependencyRelationship 149 IfcPropertyEnumeration
    150 IfcReferencesValueDocument 151 IfcReinforcementBarProperties 152 IfcRelaxation 153 IfcRepresentation
    154 IfcShapeRepresentation 155 IfcTopologyRepresentation 156 IfcStyledRepresentation 157 IfcRepresentationContext
    158 IfcGeometricRepresentationContext 159 IfcGeometricRepresentationSubContext 160 IfcAnnotationFillArea
    161 IfcAnnotationSurface 162 IfcBooleanResult 163 IfcBooleanClippingResult 164 IfcBoundingBox
    165 IfcCartesianTransformationOperator2D 166 IfcCartesianTransformationOperator2DnonUniform
    167 IfcCartesianTransformationOperator3D 168 IfcCartesianTransformationOperator3DnonUniform
    169 IfcCompositeCurveSegment 170 IfcBlock 171 IfcRectangularPyramid 172 IfcRightCircularCone
    173 IfcRightCircularCylinder 174 IfcSphere 175 IfcBezierCurve 176 IfcRationalBezierCurve 177 IfcCompositeCurve
    178 Ifc2DCompositeCurve 179 IfcPolyline 180 IfcTrimmedCurve 181 IfcCircle 182 IfcEllipse 183 IfcLine
    184 IfcOffsetCurve2D 185 IfcOffsetCurve3D 186 IfcDefinedSymbol 187 IfcDirection 188 IfcDraughtingCallout
    189 IfcDimensionCurveDirectedCallout 190 IfcAngularDimension 191 IfcDiameterDimension 192 IfcLinearDimension
    193 IfcRadiusDimension 194 IfcStructuredDimensionCallout 195 IfcFaceBasedSurfaceModel 196 IfcFillAreaStyleHatching
    197 IfcFillAreaStyleTileSymbolWithStyle 198 IfcFillAreaStyleTiles 199 IfcGeometricSet 200 IfcGeometricCurveSet
    201 IfcHalfSpaceSolid 202 IfcBoxedHalfSpace 203 IfcPolygonalBoundedHalfSpace 204 IfcLightSourceAmbient
    205 IfcLightSourceDirectional 206 IfcLightSourceGoniometric 207 IfcLightSourcePositional 208 IfcLightSourceSpot
    209 IfcOneDirectionRepeatFactor 210 IfcTwoDirectionRepeatFactor 211 IfcAxis1Placement 212 IfcAxis2Placement2D
    213 IfcAxis2Placement3D 214 IfcPlanarExtent 215 IfcPlanarBox 216 IfcCartesianPoint 217 IfcPointOnCurve
    218 IfcPointOnSurface 219 IfcSectionedSpine 220 IfcShellBasedSurfaceModel 221 IfcCsgSolid 222 IfcFacetedBrep
    223 IfcFacetedBrepWithVoids 224 IfcExtrudedAreaSolid 225 IfcRevolvedAreaSolid 226 IfcSurfaceCurveSweptAreaSolid
    227 IfcSweptDiskSolid 228 IfcBoundedSurface 229 IfcCurveBoundedPlane 230 IfcRectangularTrimmedSurface 231 IfcPlane
    232 IfcSurfaceOfLinearExtrusion 233 IfcSurfaceOfRevolution 234 IfcTextLiteral 235 IfcTextLiteralWithExtent
    236 IfcVector 237 IfcMappedItem 238 IfcStyledItem 239 IfcAnnotationCurveOccurrence 240 IfcDimensionCurve
    241 IfcProjectionCurve 242 IfcAnnotationFillAreaOccurrence 243 IfcAnnotationSurfaceOccurrence
    244 IfcAnnotationSymbolOccurrence 245 IfcTerminatorSymbol 246 IfcDimensionCurveTerminator
    247 IfcAnnotationTextOccurrence 248 IfcConnectedFaceSet 249 IfcClosedShell 250 IfcOpenShell 251 IfcEdge
    252 IfcEdgeCurve 253 IfcOrientedEdge 254 IfcSubedge 255 IfcFace 256 IfcFaceSurface 257 IfcFaceBound
    258 IfcFaceOuterBound 259 IfcLoop 260 IfcEdgeLoop 261 IfcPolyLoop 262 IfcVertexLoop 263 IfcPath 264 IfcVertex
    265 IfcVertexPoint 266 IfcRepresentationMap 267 IfcActor 268 IfcOccupant 269 IfcActionRequest
    270 IfcConditionCriterion 271 IfcCostItem 272 IfcCostSchedule 273 IfcEquipmentStandard 274 IfcFurnitureStandard
    275 IfcPerformanceHistory 276 IfcPermit 277 IfcProjectOrder 278 IfcProjectOrderRecord 279 IfcScheduleTimeControl
    280 IfcServiceLife 281 IfcSpaceProgram 282 IfcTimeSeriesSchedule 283 IfcWorkPlan 284 IfcWorkSchedule 285 IfcGroup
    286 IfcAsset 287 IfcCondition 288 IfcInventory 289 IfcStructuralLoadGroup 290 IfcStructuralResultGroup
    291 IfcSystem 292 IfcElectricalCircuit 293 IfcStructuralAnalysisModel 294 IfcZone 295 IfcProcedure 296 IfcTask
    297 IfcMove 298 IfcOrderAction 299 IfcAnnotation 300 IfcBeam 301 IfcBuildingElementPart 302 IfcReinforcingBar
    303 IfcReinforcingMesh 304 IfcTendon 305 IfcTendonAnchor 306 IfcBuildingElementProxy 307 IfcColumn 308 IfcCovering
    309 IfcCurtainWall 310 IfcDoor 311 IfcFooting 312 IfcMember 313 IfcPile 314 IfcPlate 315 IfcRailing 316 IfcRamp
    317 IfcRampFlight 318 IfcRoof 319 IfcSlab 320 IfcStair 321 IfcStairFlight 322 IfcWall 323 IfcWallStandardCase
    324 IfcWindow 325 IfcDistributionElement 326 IfcDistributionControlElement 327 IfcDistributionFlowElement
    328 IfcDistributionChamberElement 329 IfcEnergyConversionDevice 330 IfcFlowController
    331 IfcElectricDistributionPoint 332 IfcFlowFitting 333 IfcFlowMovingDevice 334 IfcFlowSegment
    335 IfcFlowStorageDevice 336 IfcFlowTerminal 337 IfcFlowTreatmentDevice 338 IfcElectricalElement
    339 IfcElementAssembly 340 IfcDiscreteAccessory 341 IfcFastener 342 IfcMechanicalFastener 343 IfcEquipmentElement
    344 IfcProjectionElement 345 IfcChamferEdgeFeature 346 IfcRoundedEdgeFeature 347 IfcOpeningElement
    348 IfcFurnishingElement 349 IfcTransportElement 350 IfcVirtualElement 351 IfcGrid 352 IfcDistributionPort
    353 IfcProxy 354 IfcBuilding 355 IfcBuildingStorey 356 IfcSite 357 IfcSpace 358 IfcStructuralLinearAction
    359 IfcStructuralLinearActionVarying 360 IfcStructuralPlanarAction 361 IfcStructuralPlanarActionVarying
    362 IfcStructuralPointAction 363 IfcStructuralPointReaction 364 IfcStructuralCurveConnection
    365 IfcStructuralPointConnection 366 IfcStructuralSurfaceConnection 367 IfcStructuralCurveMember
    368 IfcStructuralCurveMemberVarying 369 IfcStructuralSurfaceMember 370 IfcStructuralSurfaceMemberVarying
    371 IfcProject 372 IfcConstructionEquipmentResource 373 IfcConstructionMaterialResource
    374 IfcConstructionProductResource 375 IfcCrewResource 376 IfcLaborResource 377 IfcSubContractResource
    378 IfcTypeObject 379 IfcTypeProduct 380 IfcDoorStyle 381 IfcBeamType 382 IfcBuildingElementProxyType
    383 IfcColumnType 384 IfcCoveringType 385 IfcCurtainWallType 386 IfcMemberType 387 IfcPlateType 388 IfcRailingType
    389 IfcRampFlightType 390 IfcSlabType 391 IfcStairFlightType 392 IfcWallType 393 IfcDistributionElementType
    394 IfcActuatorType 395 IfcAlarmType 396 IfcControllerType 397 IfcFlowInstrumentType 398 IfcSensorType
    399 IfcDistributionChamberElementType 400 IfcAirToAirHeatRecoveryType 401 IfcBoilerType 402 IfcChillerType
    403 IfcCoilType 404 IfcCondenserType 405 IfcCooledBeamType 406 IfcCoolingTowerType 407 IfcElectricGeneratorType
    408 IfcElectricMotorType 409 IfcEvaporativeCoolerType 410 IfcEvaporatorType 411 IfcHeatExchangerType
    412 IfcHumidifierType 413 IfcMotorConnectionType 414 IfcSpaceHeaterType 415 IfcTransformerType
    416 IfcTubeBundleType 417 IfcUnitaryEquipmentType 418 IfcAirTerminalBoxType 419 IfcDamperType
    420 IfcElectricTimeControlType 421 IfcFlowMeterType 422 IfcProtectiveDeviceType 423 IfcSwitchingDeviceType
    424 IfcValveType 425 IfcCableCarrierFittingType 426 IfcDuctFittingType 427 IfcJunctionBoxType
    428 IfcPipeFittingType 429 IfcCompressorType 430 IfcFanType 431 IfcPumpType 432 IfcCableCarrierSegmentType
    433 IfcCableSegmentType 434 IfcDuctSegmentType 435 IfcPipeSegmentType 436 IfcElectricFlowStorageDeviceType
    437 IfcTankType 438 IfcAirTerminalType 439 IfcElectricApplianceType 440 IfcElectricHeaterType
    441 IfcFireSuppressionTerminalType 442 IfcGasTerminalType 443 IfcLampType 444 IfcLightFixtureType
    445 IfcOutletType 446 IfcSanitaryTerminalType 447 IfcStackTerminalType 448 IfcWasteTerminalType
    449 IfcDuctSilencerType 450 IfcFilterType 451 IfcDiscreteAccessoryType 452 IfcVibrationIsolatorType
    453 IfcFastenerType 454 IfcMechanicalFastenerType 455 IfcFurnishingElementType 456 IfcFurnitureType
    457 IfcSystemFurnitureElementType 458 IfcSpaceType 459 IfcTransportElementType 460 IfcWindowStyle
    461 IfcDoorLiningProperties 462 IfcDoorPanelProperties 463 IfcElementQuantity 464 IfcEnergyProperties
    465 IfcElectricalBaseProperties 466 IfcFluidFlowProperties 467 IfcPermeableCoveringProperties 468 IfcPropertySet
    469 IfcReinforcementDefinitionProperties 470 IfcServiceLifeFactor 471 IfcSoundProperties 472 IfcSoundValue
    473 IfcSpaceThermalLoadProperties 474 IfcWindowLiningProperties 475 IfcWindowPanelProperties
    476 IfcRelAssignsToActor 477 IfcRelOccupiesSpaces 478 IfcRelAssignsToControl 479 IfcRelAssignsTasks
    480 IfcRelAssignsToProjectOrder 481 IfcRelSchedulesCostItems 482 IfcRelAssignsToGroup 483 IfcRelAssignsToProcess
    484 IfcRelAssignsToProduct 485 IfcRelAssignsToResource 486 IfcRelAssociates 487 IfcRelAssociatesAppliedValue
    488 IfcRelAssociatesApproval 489 IfcRelAssociatesClassification 490 IfcRelAssociatesConstraint
    491 IfcRelAssociatesDocument 492 IfcRelAssociatesLibrary 493 IfcRelAssociatesMaterial
    494 IfcRelAssociatesProfileProperties 495 IfcRelConnectsElements 496 IfcRelConnectsPathElements
    497 IfcRelConnectsWithRealizingElements 498 IfcRelConnectsPortToElement 499 IfcRelConnectsPorts
    500 IfcRelConnectsStructuralActivity 501 IfcRelConnectsStructuralElement 502 IfcRelConnectsStructuralMember
    503 IfcRelConnectsWithEccentricity 504 IfcRelContainedInSpatialStructure 505 IfcRelCoversBldgElements
    506 IfcRelCoversSpaces 507 IfcRelFillsElement 508 IfcRelFlowControlElements 509 IfcRelInteractionRequirements
    510 IfcRelProjectsElement 511 IfcRelReferencedInSpatialStructure 512 IfcRelSequence 513 IfcRelServicesBuildings
    514 IfcRelSpaceBoundary 515 IfcRelVoidsElement 516 IfcRelAggregates 517 IfcRelNests 518 IfcRelDefinesByProperties
    519 IfcRelOverridesProperties 520 IfcRelDefinesByType 521 IfcSectionProperties
    522 IfcSectionReinforcementProperties 523 IfcShapeAspect 524 IfcFailureConnectionCondition
    525 IfcSlippageConnectionCondition 526 IfcStructuralLoadLinearForce 527 IfcStructuralLoadPlanarForce
    528 IfcStructuralLoadSingleDisplacement 529 IfcStructuralLoadSingleDisplacementDistortion
    530 IfcStructuralLoadSingleForce 531 IfcStructuralLoadSingleForceWarping 532 IfcStructuralLoadTemperature
    533 IfcSurfaceStyleLighting 534 IfcSurfaceStyleRefraction 535 IfcSurfaceStyleShading 536 IfcSurfaceStyleRendering
    537 IfcSurfaceStyleWithTextures 538 IfcBlobTexture 539 IfcImageTexture 540 IfcPixelTexture 541 IfcTable
    542 IfcTableRow 543 IfcTextStyleForDefinedFont 544 IfcTextStyleTextModel 545 IfcTextStyleWithBoxCharacteristics
    546 IfcTextureCoordinateGenerator 547 IfcTextureMap 548 IfcTextureVertex 549 IfcIrregularTimeSeries
    550 IfcRegularTimeSeries 551 IfcTimeSeriesReferenceRelationship 552 IfcTimeSeriesValue 553 IfcUnitAssignment
    554 IfcVertexBasedTextureMap 555 IfcVirtualGridIntersection
}
