// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The select `IfcActorSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcActorSelect {
    /// An `IfcOrganization`.
    IfcOrganization(Link<IfcOrganization>),
    /// An `IfcPerson`.
    IfcPerson(Link<IfcPerson>),
    /// An `IfcPersonAndOrganization`.
    IfcPersonAndOrganization(Link<IfcPersonAndOrganization>),
}

select! {
    IfcActorSelect, blank IfcOrganization:
    0 IfcOrganization 1 IfcPerson 2 IfcPersonAndOrganization
}

select_members! {
    IfcActorSelect:
    IfcOrganization(IfcOrganization) [
    IfcOrganization
    ]
    IfcPerson(IfcPerson) [
    IfcPerson
    ]
    IfcPersonAndOrganization(IfcPersonAndOrganization) [
    IfcPersonAndOrganization
    ]
}

/// The select `IfcAppliedValueSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcAppliedValueSelect {
    /// An `IfcMeasureWithUnit`.
    IfcMeasureWithUnit(Link<IfcMeasureWithUnit>),
    /// An `IfcMonetaryMeasure`.
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    /// An `IfcRatioMeasure`.
    IfcRatioMeasure(IfcRatioMeasure),
}

select! {
    IfcAppliedValueSelect, blank IfcMeasureWithUnit:
    0 IfcMeasureWithUnit 1 IfcMonetaryMeasure 2 IfcRatioMeasure
}

select_members! {
    IfcAppliedValueSelect:
    IfcMeasureWithUnit(IfcMeasureWithUnit) [
    IfcMeasureWithUnit
    ]
}

select_values! {
    IfcAppliedValueSelect:
    reals [
    IfcMonetaryMeasure IfcRatioMeasure
    ]
    integers []
    texts []
    booleans []
    logicals []
}

/// The select `IfcAxis2Placement`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcAxis2Placement {
    /// An `IfcAxis2Placement2D`.
    IfcAxis2Placement2D(Link<IfcAxis2Placement2D>),
    /// An `IfcAxis2Placement3D`.
    IfcAxis2Placement3D(Link<IfcAxis2Placement3D>),
}

select! {
    IfcAxis2Placement, blank IfcAxis2Placement2D:
    0 IfcAxis2Placement2D 1 IfcAxis2Placement3D
}

select_members! {
    IfcAxis2Placement:
    IfcAxis2Placement2D(IfcAxis2Placement2D) [
    IfcAxis2Placement2D
    ]
    IfcAxis2Placement3D(IfcAxis2Placement3D) [
    IfcAxis2Placement3D
    ]
}

/// The select `IfcBooleanOperand`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcBooleanOperand {
    /// An `IfcBooleanResult`.
    IfcBooleanResult(Link<AnyIfcBooleanResult>),
    /// An `IfcCsgPrimitive3D`.
    IfcCsgPrimitive3D(Link<AnyIfcCsgPrimitive3D>),
    /// An `IfcHalfSpaceSolid`.
    IfcHalfSpaceSolid(Link<AnyIfcHalfSpaceSolid>),
    /// An `IfcSolidModel`.
    IfcSolidModel(Link<AnyIfcSolidModel>),
}

select! {
    IfcBooleanOperand, blank IfcBooleanResult:
    0 IfcBooleanResult 1 IfcCsgPrimitive3D 2 IfcHalfSpaceSolid 3 IfcSolidModel
}

select_members! {
    IfcBooleanOperand:
    IfcBooleanResult(AnyIfcBooleanResult) [
    IfcBooleanResult IfcBooleanClippingResult
    ]
    IfcCsgPrimitive3D(AnyIfcCsgPrimitive3D) [
    IfcBlock IfcRectangularPyramid IfcRightCircularCone IfcRightCircularCylinder IfcSphere
    ]
    IfcHalfSpaceSolid(AnyIfcHalfSpaceSolid) [
    IfcHalfSpaceSolid IfcBoxedHalfSpace IfcPolygonalBoundedHalfSpace
    ]
    IfcSolidModel(AnyIfcSolidModel) [
    IfcCsgSolid IfcFacetedBrep IfcFacetedBrepWithVoids IfcExtrudedAreaSolid IfcRevolvedAreaSolid
    IfcSurfaceCurveSweptAreaSolid IfcSweptDiskSolid
    ]
}

/// The select `IfcCharacterStyleSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcCharacterStyleSelect {
    /// An `IfcTextStyleForDefinedFont`.
    IfcTextStyleForDefinedFont(Link<IfcTextStyleForDefinedFont>),
}

select! {
    IfcCharacterStyleSelect, blank IfcTextStyleForDefinedFont:
    0 IfcTextStyleForDefinedFont
}

select_members! {
    IfcCharacterStyleSelect:
    IfcTextStyleForDefinedFont(IfcTextStyleForDefinedFont) [
    IfcTextStyleForDefinedFont
    ]
}

/// The select `IfcClassificationNotationSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcClassificationNotationSelect {
    /// An `IfcClassificationNotation`.
    IfcClassificationNotation(Link<IfcClassificationNotation>),
    /// An `IfcClassificationReference`.
    IfcClassificationReference(Link<IfcClassificationReference>),
}

select! {
    IfcClassificationNotationSelect, blank IfcClassificationNotation:
    0 IfcClassificationNotation 1 IfcClassificationReference
}

select_members! {
    IfcClassificationNotationSelect:
    IfcClassificationNotation(IfcClassificationNotation) [
    IfcClassificationNotation
    ]
    IfcClassificationReference(IfcClassificationReference) [
    IfcClassificationReference
    ]
}

/// The select `IfcColour`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcColour {
    /// An `IfcColourSpecification`.
    IfcColourSpecification(Link<AnyIfcColourSpecification>),
    /// An `IfcPreDefinedColour`.
    IfcPreDefinedColour(Link<AnyIfcPreDefinedColour>),
}

select! {
    IfcColour, blank IfcColourSpecification:
    0 IfcColourSpecification 1 IfcPreDefinedColour
}

select_members! {
    IfcColour:
    IfcColourSpecification(AnyIfcColourSpecification) [
    IfcColourRgb
    ]
    IfcPreDefinedColour(AnyIfcPreDefinedColour) [
    IfcDraughtingPreDefinedColour
    ]
}

/// The select `IfcColourOrFactor`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcColourOrFactor {
    /// An `IfcColourRgb`.
    IfcColourRgb(Link<IfcColourRgb>),
    /// An `IfcNormalisedRatioMeasure`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}

select! {
    IfcColourOrFactor, blank IfcColourRgb:
    0 IfcColourRgb 1 IfcNormalisedRatioMeasure
}

select_members! {
    IfcColourOrFactor:
    IfcColourRgb(IfcColourRgb) [
    IfcColourRgb
    ]
}

select_values! {
    IfcColourOrFactor:
    reals [
    IfcNormalisedRatioMeasure
    ]
    integers []
    texts []
    booleans []
    logicals []
}

/// The select `IfcConditionCriterionSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcConditionCriterionSelect {
    /// An `IfcMeasureWithUnit`.
    IfcMeasureWithUnit(Link<IfcMeasureWithUnit>),
    /// An `IfcLabel`.
    IfcLabel(IfcLabel),
}

select! {
    IfcConditionCriterionSelect, blank IfcMeasureWithUnit:
    0 IfcMeasureWithUnit 1 IfcLabel
}

select_members! {
    IfcConditionCriterionSelect:
    IfcMeasureWithUnit(IfcMeasureWithUnit) [
    IfcMeasureWithUnit
    ]
}

select_values! {
    IfcConditionCriterionSelect:
    reals []
    integers []
    texts [
    IfcLabel
    ]
    booleans []
    logicals []
}

/// The select `IfcCsgSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcCsgSelect {
    /// An `IfcBooleanResult`.
    IfcBooleanResult(Link<AnyIfcBooleanResult>),
    /// An `IfcCsgPrimitive3D`.
    IfcCsgPrimitive3D(Link<AnyIfcCsgPrimitive3D>),
}

select! {
    IfcCsgSelect, blank IfcBooleanResult:
    0 IfcBooleanResult 1 IfcCsgPrimitive3D
}

select_members! {
    IfcCsgSelect:
    IfcBooleanResult(AnyIfcBooleanResult) [
    IfcBooleanResult IfcBooleanClippingResult
    ]
    IfcCsgPrimitive3D(AnyIfcCsgPrimitive3D) [
    IfcBlock IfcRectangularPyramid IfcRightCircularCone IfcRightCircularCylinder IfcSphere
    ]
}

/// The select `IfcCurveFontOrScaledCurveFontSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcCurveFontOrScaledCurveFontSelect {
    /// An `IfcCurveStyleFont`.
    IfcCurveStyleFont(Link<IfcCurveStyleFont>),
    /// An `IfcCurveStyleFontAndScaling`.
    IfcCurveStyleFontAndScaling(Link<IfcCurveStyleFontAndScaling>),
    /// An `IfcPreDefinedCurveFont`.
    IfcPreDefinedCurveFont(Link<AnyIfcPreDefinedCurveFont>),
}

select! {
    IfcCurveFontOrScaledCurveFontSelect, blank IfcCurveStyleFont:
    0 IfcCurveStyleFont 1 IfcCurveStyleFontAndScaling 2 IfcPreDefinedCurveFont
}

select_members! {
    IfcCurveFontOrScaledCurveFontSelect:
    IfcCurveStyleFont(IfcCurveStyleFont) [
    IfcCurveStyleFont
    ]
    IfcCurveStyleFontAndScaling(IfcCurveStyleFontAndScaling) [
    IfcCurveStyleFontAndScaling
    ]
    IfcPreDefinedCurveFont(AnyIfcPreDefinedCurveFont) [
    IfcDraughtingPreDefinedCurveFont
    ]
}

/// The select `IfcCurveOrEdgeCurve`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcCurveOrEdgeCurve {
    /// An `IfcBoundedCurve`.
    IfcBoundedCurve(Link<AnyIfcBoundedCurve>),
    /// An `IfcEdgeCurve`.
    IfcEdgeCurve(Link<IfcEdgeCurve>),
}

select! {
    IfcCurveOrEdgeCurve, blank IfcBoundedCurve:
    0 IfcBoundedCurve 1 IfcEdgeCurve
}

select_members! {
    IfcCurveOrEdgeCurve:
    IfcBoundedCurve(AnyIfcBoundedCurve) [
    IfcBezierCurve IfcRationalBezierCurve IfcCompositeCurve Ifc2DCompositeCurve IfcPolyline IfcTrimmedCurve
    ]
    IfcEdgeCurve(IfcEdgeCurve) [
    IfcEdgeCurve
    ]
}

/// The select `IfcCurveStyleFontSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcCurveStyleFontSelect {
    /// An `IfcCurveStyleFont`.
    IfcCurveStyleFont(Link<IfcCurveStyleFont>),
    /// An `IfcPreDefinedCurveFont`.
    IfcPreDefinedCurveFont(Link<AnyIfcPreDefinedCurveFont>),
}

select! {
    IfcCurveStyleFontSelect, blank IfcCurveStyleFont:
    0 IfcCurveStyleFont 1 IfcPreDefinedCurveFont
}

select_members! {
    IfcCurveStyleFontSelect:
    IfcCurveStyleFont(IfcCurveStyleFont) [
    IfcCurveStyleFont
    ]
    IfcPreDefinedCurveFont(AnyIfcPreDefinedCurveFont) [
    IfcDraughtingPreDefinedCurveFont
    ]
}

/// The select `IfcDateTimeSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcDateTimeSelect {
    /// An `IfcCalendarDate`.
    IfcCalendarDate(Link<IfcCalendarDate>),
    /// An `IfcDateAndTime`.
    IfcDateAndTime(Link<IfcDateAndTime>),
    /// An `IfcLocalTime`.
    IfcLocalTime(Link<IfcLocalTime>),
}

select! {
    IfcDateTimeSelect, blank IfcCalendarDate:
    0 IfcCalendarDate 1 IfcDateAndTime 2 IfcLocalTime
}

select_members! {
    IfcDateTimeSelect:
    IfcCalendarDate(IfcCalendarDate) [
    IfcCalendarDate
    ]
    IfcDateAndTime(IfcDateAndTime) [
    IfcDateAndTime
    ]
    IfcLocalTime(IfcLocalTime) [
    IfcLocalTime
    ]
}

/// The select `IfcDefinedSymbolSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcDefinedSymbolSelect {
    /// An `IfcExternallyDefinedSymbol`.
    IfcExternallyDefinedSymbol(Link<IfcExternallyDefinedSymbol>),
    /// An `IfcPreDefinedSymbol`.
    IfcPreDefinedSymbol(Link<AnyIfcPreDefinedSymbol>),
}

select! {
    IfcDefinedSymbolSelect, blank IfcExternallyDefinedSymbol:
    0 IfcExternallyDefinedSymbol 1 IfcPreDefinedSymbol
}

select_members! {
    IfcDefinedSymbolSelect:
    IfcExternallyDefinedSymbol(IfcExternallyDefinedSymbol) [
    IfcExternallyDefinedSymbol
    ]
    IfcPreDefinedSymbol(AnyIfcPreDefinedSymbol) [
    IfcPreDefinedDimensionSymbol IfcPreDefinedPointMarkerSymbol IfcPreDefinedTerminatorSymbol
    ]
}

/// The select `IfcDerivedMeasureValue`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcDerivedMeasureValue {
    /// An `IfcAbsorbedDoseMeasure`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// An `IfcAccelerationMeasure`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// An `IfcAngularVelocityMeasure`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// An `IfcCompoundPlaneAngleMeasure`.
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure),
    /// An `IfcCurvatureMeasure`.
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    /// An `IfcDoseEquivalentMeasure`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// An `IfcDynamicViscosityMeasure`.
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    /// An `IfcElectricCapacitanceMeasure`.
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    /// An `IfcElectricChargeMeasure`.
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    /// An `IfcElectricConductanceMeasure`.
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    /// An `IfcElectricResistanceMeasure`.
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    /// An `IfcElectricVoltageMeasure`.
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    /// An `IfcEnergyMeasure`.
    IfcEnergyMeasure(IfcEnergyMeasure),
    /// An `IfcForceMeasure`.
    IfcForceMeasure(IfcForceMeasure),
    /// An `IfcFrequencyMeasure`.
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    /// An `IfcHeatFluxDensityMeasure`.
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    /// An `IfcHeatingValueMeasure`.
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    /// An `IfcIlluminanceMeasure`.
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    /// An `IfcInductanceMeasure`.
    IfcInductanceMeasure(IfcInductanceMeasure),
    /// An `IfcIntegerCountRateMeasure`.
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    /// An `IfcIonConcentrationMeasure`.
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    /// An `IfcIsothermalMoistureCapacityMeasure`.
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    /// An `IfcKinematicViscosityMeasure`.
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    /// An `IfcLinearForceMeasure`.
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    /// An `IfcLinearMomentMeasure`.
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    /// An `IfcLinearStiffnessMeasure`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    /// An `IfcLinearVelocityMeasure`.
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    /// An `IfcLuminousFluxMeasure`.
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    /// An `IfcLuminousIntensityDistributionMeasure`.
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    /// An `IfcMagneticFluxDensityMeasure`.
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    /// An `IfcMagneticFluxMeasure`.
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    /// An `IfcMassDensityMeasure`.
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    /// An `IfcMassFlowRateMeasure`.
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    /// An `IfcMassPerLengthMeasure`.
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    /// An `IfcModulusOfElasticityMeasure`.
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    /// An `IfcModulusOfLinearSubgradeReactionMeasure`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    /// An `IfcModulusOfRotationalSubgradeReactionMeasure`.
    IfcModulusOfRotationalSubgradeReactionMeasure(IfcModulusOfRotationalSubgradeReactionMeasure),
    /// An `IfcModulusOfSubgradeReactionMeasure`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    /// An `IfcMoistureDiffusivityMeasure`.
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    /// An `IfcMolecularWeightMeasure`.
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    /// An `IfcMomentOfInertiaMeasure`.
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    /// An `IfcMonetaryMeasure`.
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    /// An `IfcPHMeasure`.
    IfcPHMeasure(IfcPHMeasure),
    /// An `IfcPlanarForceMeasure`.
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    /// An `IfcPowerMeasure`.
    IfcPowerMeasure(IfcPowerMeasure),
    /// An `IfcPressureMeasure`.
    IfcPressureMeasure(IfcPressureMeasure),
    /// An `IfcRadioActivityMeasure`.
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    /// An `IfcRotationalFrequencyMeasure`.
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    /// An `IfcRotationalMassMeasure`.
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    /// An `IfcRotationalStiffnessMeasure`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    /// An `IfcSectionModulusMeasure`.
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    /// An `IfcSectionalAreaIntegralMeasure`.
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    /// An `IfcShearModulusMeasure`.
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    /// An `IfcSoundPowerMeasure`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// An `IfcSoundPressureMeasure`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// An `IfcSpecificHeatCapacityMeasure`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// An `IfcTemperatureGradientMeasure`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// An `IfcThermalAdmittanceMeasure`.
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    /// An `IfcThermalConductivityMeasure`.
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    /// An `IfcThermalExpansionCoefficientMeasure`.
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    /// An `IfcThermalResistanceMeasure`.
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    /// An `IfcThermalTransmittanceMeasure`.
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    /// An `IfcTimeStamp`.
    IfcTimeStamp(IfcTimeStamp),
    /// An `IfcTorqueMeasure`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// An `IfcVaporPermeabilityMeasure`.
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    /// An `IfcVolumetricFlowRateMeasure`.
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    /// An `IfcWarpingConstantMeasure`.
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    /// An `IfcWarpingMomentMeasure`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}

select! {
    IfcDerivedMeasureValue, blank IfcAbsorbedDoseMeasure:
    0 IfcAbsorbedDoseMeasure 1 IfcAccelerationMeasure 2 IfcAngularVelocityMeasure 3 IfcCompoundPlaneAngleMeasure
    4 IfcCurvatureMeasure 5 IfcDoseEquivalentMeasure 6 IfcDynamicViscosityMeasure 7 IfcElectricCapacitanceMeasure
    8 IfcElectricChargeMeasure 9 IfcElectricConductanceMeasure 10 IfcElectricResistanceMeasure
    11 IfcElectricVoltageMeasure 12 IfcEnergyMeasure 13 IfcForceMeasure 14 IfcFrequencyMeasure
    15 IfcHeatFluxDensityMeasure 16 IfcHeatingValueMeasure 17 IfcIlluminanceMeasure 18 IfcInductanceMeasure
    19 IfcIntegerCountRateMeasure 20 IfcIonConcentrationMeasure 21 IfcIsothermalMoistureCapacityMeasure
    22 IfcKinematicViscosityMeasure 23 IfcLinearForceMeasure 24 IfcLinearMomentMeasure 25 IfcLinearStiffnessMeasure
    26 IfcLinearVelocityMeasure 27 IfcLuminousFluxMeasure 28 IfcLuminousIntensityDistributionMeasure
    29 IfcMagneticFluxDensityMeasure 30 IfcMagneticFluxMeasure 31 IfcMassDensityMeasure 32 IfcMassFlowRateMeasure
    33 IfcMassPerLengthMeasure 34 IfcModulusOfElasticityMeasure 35 IfcModulusOfLinearSubgradeReactionMeasure
    36 IfcModulusOfRotationalSubgradeReactionMeasure 37 IfcModulusOfSubgradeReactionMeasure
    38 IfcMoistureDiffusivityMeasure 39 IfcMolecularWeightMeasure 40 IfcMomentOfInertiaMeasure 41 IfcMonetaryMeasure
    42 IfcPHMeasure 43 IfcPlanarForceMeasure 44 IfcPowerMeasure 45 IfcPressureMeasure 46 IfcRadioActivityMeasure
    47 IfcRotationalFrequencyMeasure 48 IfcRotationalMassMeasure 49 IfcRotationalStiffnessMeasure
    50 IfcSectionModulusMeasure 51 IfcSectionalAreaIntegralMeasure 52 IfcShearModulusMeasure 53 IfcSoundPowerMeasure
    54 IfcSoundPressureMeasure 55 IfcSpecificHeatCapacityMeasure 56 IfcTemperatureGradientMeasure
    57 IfcThermalAdmittanceMeasure 58 IfcThermalConductivityMeasure 59 IfcThermalExpansionCoefficientMeasure
    60 IfcThermalResistanceMeasure 61 IfcThermalTransmittanceMeasure 62 IfcTimeStamp 63 IfcTorqueMeasure
    64 IfcVaporPermeabilityMeasure 65 IfcVolumetricFlowRateMeasure 66 IfcWarpingConstantMeasure
    67 IfcWarpingMomentMeasure
}

select_values! {
    IfcDerivedMeasureValue:
    reals [
    IfcAbsorbedDoseMeasure IfcAccelerationMeasure IfcAngularVelocityMeasure IfcCurvatureMeasure
    IfcDoseEquivalentMeasure IfcDynamicViscosityMeasure IfcElectricCapacitanceMeasure IfcElectricChargeMeasure
    IfcElectricConductanceMeasure IfcElectricResistanceMeasure IfcElectricVoltageMeasure IfcEnergyMeasure
    IfcForceMeasure IfcFrequencyMeasure IfcHeatFluxDensityMeasure IfcHeatingValueMeasure IfcIlluminanceMeasure
    IfcInductanceMeasure IfcIonConcentrationMeasure IfcIsothermalMoistureCapacityMeasure IfcKinematicViscosityMeasure
    IfcLinearForceMeasure IfcLinearMomentMeasure IfcLinearStiffnessMeasure IfcLinearVelocityMeasure
    IfcLuminousFluxMeasure IfcLuminousIntensityDistributionMeasure IfcMagneticFluxDensityMeasure
    IfcMagneticFluxMeasure IfcMassDensityMeasure IfcMassFlowRateMeasure IfcMassPerLengthMeasure
    IfcModulusOfElasticityMeasure IfcModulusOfLinearSubgradeReactionMeasure
    IfcModulusOfRotationalSubgradeReactionMeasure IfcModulusOfSubgradeReactionMeasure IfcMoistureDiffusivityMeasure
    IfcMolecularWeightMeasure IfcMomentOfInertiaMeasure IfcMonetaryMeasure IfcPHMeasure IfcPlanarForceMeasure
    IfcPowerMeasure IfcPressureMeasure IfcRadioActivityMeasure IfcRotationalFrequencyMeasure IfcRotationalMassMeasure
    IfcRotationalStiffnessMeasure IfcSectionModulusMeasure IfcSectionalAreaIntegralMeasure IfcShearModulusMeasure
    IfcSoundPowerMeasure IfcSoundPressureMeasure IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure
    IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure IfcThermalExpansionCoefficientMeasure
    IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure IfcTorqueMeasure IfcVaporPermeabilityMeasure
    IfcVolumetricFlowRateMeasure IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcIntegerCountRateMeasure IfcTimeStamp
    ]
    texts []
    booleans []
    logicals []
}

/// The select `IfcDocumentSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcDocumentSelect {
    /// An `IfcDocumentInformation`.
    IfcDocumentInformation(Link<IfcDocumentInformation>),
    /// An `IfcDocumentReference`.
    IfcDocumentReference(Link<IfcDocumentReference>),
}

select! {
    IfcDocumentSelect, blank IfcDocumentInformation:
    0 IfcDocumentInformation 1 IfcDocumentReference
}

select_members! {
    IfcDocumentSelect:
    IfcDocumentInformation(IfcDocumentInformation) [
    IfcDocumentInformation
    ]
    IfcDocumentReference(IfcDocumentReference) [
    IfcDocumentReference
    ]
}

/// The select `IfcDraughtingCalloutElement`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcDraughtingCalloutElement {
    /// An `IfcAnnotationCurveOccurrence`.
    IfcAnnotationCurveOccurrence(Link<AnyIfcAnnotationCurveOccurrence>),
    /// An `IfcAnnotationSymbolOccurrence`.
    IfcAnnotationSymbolOccurrence(Link<AnyIfcAnnotationSymbolOccurrence>),
    /// An `IfcAnnotationTextOccurrence`.
    IfcAnnotationTextOccurrence(Link<IfcAnnotationTextOccurrence>),
}

select! {
    IfcDraughtingCalloutElement, blank IfcAnnotationCurveOccurrence:
    0 IfcAnnotationCurveOccurrence 1 IfcAnnotationSymbolOccurrence 2 IfcAnnotationTextOccurrence
}

select_members! {
    IfcDraughtingCalloutElement:
    IfcAnnotationCurveOccurrence(AnyIfcAnnotationCurveOccurrence) [
    IfcAnnotationCurveOccurrence IfcDimensionCurve IfcProjectionCurve
    ]
    IfcAnnotationSymbolOccurrence(AnyIfcAnnotationSymbolOccurrence) [
    IfcAnnotationSymbolOccurrence IfcTerminatorSymbol IfcDimensionCurveTerminator
    ]
    IfcAnnotationTextOccurrence(IfcAnnotationTextOccurrence) [
    IfcAnnotationTextOccurrence
    ]
}

/// The select `IfcFillAreaStyleTileShapeSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcFillAreaStyleTileShapeSelect {
    /// An `IfcFillAreaStyleTileSymbolWithStyle`.
    IfcFillAreaStyleTileSymbolWithStyle(Link<IfcFillAreaStyleTileSymbolWithStyle>),
}

select! {
    IfcFillAreaStyleTileShapeSelect, blank IfcFillAreaStyleTileSymbolWithStyle:
    0 IfcFillAreaStyleTileSymbolWithStyle
}

select_members! {
    IfcFillAreaStyleTileShapeSelect:
    IfcFillAreaStyleTileSymbolWithStyle(IfcFillAreaStyleTileSymbolWithStyle) [
    IfcFillAreaStyleTileSymbolWithStyle
    ]
}

/// The select `IfcFillStyleSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcFillStyleSelect {
    /// An `IfcColourSpecification`.
    IfcColourSpecification(Link<AnyIfcColourSpecification>),
    /// An `IfcExternallyDefinedHatchStyle`.
    IfcExternallyDefinedHatchStyle(Link<IfcExternallyDefinedHatchStyle>),
    /// An `IfcFillAreaStyleHatching`.
    IfcFillAreaStyleHatching(Link<IfcFillAreaStyleHatching>),
    /// An `IfcFillAreaStyleTiles`.
    IfcFillAreaStyleTiles(Link<IfcFillAreaStyleTiles>),
    /// An `IfcPreDefinedColour`.
    IfcPreDefinedColour(Link<AnyIfcPreDefinedColour>),
}

select! {
    IfcFillStyleSelect, blank IfcColourSpecification:
    0 IfcColourSpecification 1 IfcExternallyDefinedHatchStyle 2 IfcFillAreaStyleHatching 3 IfcFillAreaStyleTiles
    4 IfcPreDefinedColour
}

select_members! {
    IfcFillStyleSelect:
    IfcColourSpecification(AnyIfcColourSpecification) [
    IfcColourRgb
    ]
    IfcExternallyDefinedHatchStyle(IfcExternallyDefinedHatchStyle) [
    IfcExternallyDefinedHatchStyle
    ]
    IfcFillAreaStyleHatching(IfcFillAreaStyleHatching) [
    IfcFillAreaStyleHatching
    ]
    IfcFillAreaStyleTiles(IfcFillAreaStyleTiles) [
    IfcFillAreaStyleTiles
    ]
    IfcPreDefinedColour(AnyIfcPreDefinedColour) [
    IfcDraughtingPreDefinedColour
    ]
}

/// The select `IfcGeometricSetSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcGeometricSetSelect {
    /// An `IfcCurve`.
    IfcCurve(Link<AnyIfcCurve>),
    /// An `IfcPoint`.
    IfcPoint(Link<AnyIfcPoint>),
    /// An `IfcSurface`.
    IfcSurface(Link<AnyIfcSurface>),
}

select! {
    IfcGeometricSetSelect, blank IfcCurve:
    0 IfcCurve 1 IfcPoint 2 IfcSurface
}

select_members! {
    IfcGeometricSetSelect:
    IfcCurve(AnyIfcCurve) [
    IfcBezierCurve IfcRationalBezierCurve IfcCompositeCurve Ifc2DCompositeCurve IfcPolyline IfcTrimmedCurve IfcCircle
    IfcEllipse IfcLine IfcOffsetCurve2D IfcOffsetCurve3D
    ]
    IfcPoint(AnyIfcPoint) [
    IfcCartesianPoint IfcPointOnCurve IfcPointOnSurface
    ]
    IfcSurface(AnyIfcSurface) [
    IfcBoundedSurface IfcCurveBoundedPlane IfcRectangularTrimmedSurface IfcPlane IfcSurfaceOfLinearExtrusion
    IfcSurfaceOfRevolution
    ]
}

/// The select `IfcHatchLineDistanceSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcHatchLineDistanceSelect {
    /// An `IfcOneDirectionRepeatFactor`.
    IfcOneDirectionRepeatFactor(Link<AnyIfcOneDirectionRepeatFactor>),
    /// An `IfcPositiveLengthMeasure`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
}

select! {
    IfcHatchLineDistanceSelect, blank IfcOneDirectionRepeatFactor:
    0 IfcOneDirectionRepeatFactor 1 IfcPositiveLengthMeasure
}

select_members! {
    IfcHatchLineDistanceSelect:
    IfcOneDirectionRepeatFactor(AnyIfcOneDirectionRepeatFactor) [
    IfcOneDirectionRepeatFactor IfcTwoDirectionRepeatFactor
    ]
}

select_values! {
    IfcHatchLineDistanceSelect:
    reals [
    IfcPositiveLengthMeasure
    ]
    integers []
    texts []
    booleans []
    logicals []
}

/// The select `IfcLayeredItem`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcLayeredItem {
    /// An `IfcRepresentation`.
    IfcRepresentation(Link<AnyIfcRepresentation>),
    /// An `IfcRepresentationItem`.
    IfcRepresentationItem(Link<AnyIfcRepresentationItem>),
}

select! {
    IfcLayeredItem, blank IfcRepresentation:
    0 IfcRepresentation 1 IfcRepresentationItem
}

select_members! {
    IfcLayeredItem:
    IfcRepresentation(AnyIfcRepresentation) [
    IfcRepresentation IfcShapeRepresentation IfcTopologyRepresentation IfcStyledRepresentation
    ]
    IfcRepresentationItem(AnyIfcRepresentationItem) [
    IfcAnnotationFillArea IfcAnnotationSurface IfcBooleanResult IfcBooleanClippingResult IfcBoundingBox
    IfcCartesianTransformationOperator2D IfcCartesianTransformationOperator2DnonUniform
    IfcCartesianTransformationOperator3D IfcCartesianTransformationOperator3DnonUniform IfcCompositeCurveSegment
    IfcBlock IfcRectangularPyramid IfcRightCircularCone IfcRightCircularCylinder IfcSphere IfcBezierCurve
    IfcRationalBezierCurve IfcCompositeCurve Ifc2DCompositeCurve IfcPolyline IfcTrimmedCurve IfcCircle IfcEllipse
    IfcLine IfcOffsetCurve2D IfcOffsetCurve3D IfcDefinedSymbol IfcDirection IfcDraughtingCallout
    IfcDimensionCurveDirectedCallout IfcAngularDimension IfcDiameterDimension IfcLinearDimension IfcRadiusDimension
    IfcStructuredDimensionCallout IfcFaceBasedSurfaceModel IfcFillAreaStyleHatching
    IfcFillAreaStyleTileSymbolWithStyle IfcFillAreaStyleTiles IfcGeometricSet IfcGeometricCurveSet IfcHalfSpaceSolid
    IfcBoxedHalfSpace IfcPolygonalBoundedHalfSpace IfcLightSourceAmbient IfcLightSourceDirectional
    IfcLightSourceGoniometric IfcLightSourcePositional IfcLightSourceSpot IfcOneDirectionRepeatFactor
    IfcTwoDirectionRepeatFactor IfcAxis1Placement IfcAxis2Placement2D IfcAxis2Placement3D IfcPlanarExtent IfcPlanarBox
    IfcCartesianPoint IfcPointOnCurve IfcPointOnSurface IfcSectionedSpine IfcShellBasedSurfaceModel IfcCsgSolid
    IfcFacetedBrep IfcFacetedBrepWithVoids IfcExtrudedAreaSolid IfcRevolvedAreaSolid IfcSurfaceCurveSweptAreaSolid
    IfcSweptDiskSolid IfcBoundedSurface IfcCurveBoundedPlane IfcRectangularTrimmedSurface IfcPlane
    IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution IfcTextLiteral IfcTextLiteralWithExtent IfcVector IfcMappedItem
    IfcStyledItem IfcAnnotationCurveOccurrence IfcDimensionCurve IfcProjectionCurve IfcAnnotationFillAreaOccurrence
    IfcAnnotationSurfaceOccurrence IfcAnnotationSymbolOccurrence IfcTerminatorSymbol IfcDimensionCurveTerminator
    IfcAnnotationTextOccurrence IfcConnectedFaceSet IfcClosedShell IfcOpenShell IfcEdge IfcEdgeCurve IfcOrientedEdge
    IfcSubedge IfcFace IfcFaceSurface IfcFaceBound IfcFaceOuterBound IfcLoop IfcEdgeLoop IfcPolyLoop IfcVertexLoop
    IfcPath IfcVertex IfcVertexPoint
    ]
}

/// The select `IfcLibrarySelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcLibrarySelect {
    /// An `IfcLibraryInformation`.
    IfcLibraryInformation(Link<IfcLibraryInformation>),
    /// An `IfcLibraryReference`.
    IfcLibraryReference(Link<IfcLibraryReference>),
}

select! {
    IfcLibrarySelect, blank IfcLibraryInformation:
    0 IfcLibraryInformation 1 IfcLibraryReference
}

select_members! {
    IfcLibrarySelect:
    IfcLibraryInformation(IfcLibraryInformation) [
    IfcLibraryInformation
    ]
    IfcLibraryReference(IfcLibraryReference) [
    IfcLibraryReference
    ]
}

/// The select `IfcLightDistributionDataSourceSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcLightDistributionDataSourceSelect {
    /// An `IfcExternalReference`.
    IfcExternalReference(Link<AnyIfcExternalReference>),
    /// An `IfcLightIntensityDistribution`.
    IfcLightIntensityDistribution(Link<IfcLightIntensityDistribution>),
}

select! {
    IfcLightDistributionDataSourceSelect, blank IfcExternalReference:
    0 IfcExternalReference 1 IfcLightIntensityDistribution
}

select_members! {
    IfcLightDistributionDataSourceSelect:
    IfcExternalReference(AnyIfcExternalReference) [
    IfcClassificationReference IfcDocumentReference IfcExternallyDefinedHatchStyle IfcExternallyDefinedSurfaceStyle
    IfcExternallyDefinedSymbol IfcExternallyDefinedTextFont IfcLibraryReference
    ]
    IfcLightIntensityDistribution(IfcLightIntensityDistribution) [
    IfcLightIntensityDistribution
    ]
}

/// The select `IfcMaterialSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcMaterialSelect {
    /// An `IfcMaterial`.
    IfcMaterial(Link<IfcMaterial>),
    /// An `IfcMaterialLayer`.
    IfcMaterialLayer(Link<IfcMaterialLayer>),
    /// An `IfcMaterialLayerSet`.
    IfcMaterialLayerSet(Link<IfcMaterialLayerSet>),
    /// An `IfcMaterialLayerSetUsage`.
    IfcMaterialLayerSetUsage(Link<IfcMaterialLayerSetUsage>),
    /// An `IfcMaterialList`.
    IfcMaterialList(Link<IfcMaterialList>),
}

select! {
    IfcMaterialSelect, blank IfcMaterial:
    0 IfcMaterial 1 IfcMaterialLayer 2 IfcMaterialLayerSet 3 IfcMaterialLayerSetUsage 4 IfcMaterialList
}

select_members! {
    IfcMaterialSelect:
    IfcMaterial(IfcMaterial) [
    IfcMaterial
    ]
    IfcMaterialLayer(IfcMaterialLayer) [
    IfcMaterialLayer
    ]
    IfcMaterialLayerSet(IfcMaterialLayerSet) [
    IfcMaterialLayerSet
    ]
    IfcMaterialLayerSetUsage(IfcMaterialLayerSetUsage) [
    IfcMaterialLayerSetUsage
    ]
    IfcMaterialList(IfcMaterialList) [
    IfcMaterialList
    ]
}

/// The select `IfcMeasureValue`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcMeasureValue {
    /// An `IfcAmountOfSubstanceMeasure`.
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    /// An `IfcAreaMeasure`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// An `IfcComplexNumber`.
    IfcComplexNumber(IfcComplexNumber),
    /// An `IfcContextDependentMeasure`.
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    /// An `IfcCountMeasure`.
    IfcCountMeasure(IfcCountMeasure),
    /// An `IfcDescriptiveMeasure`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure),
    /// An `IfcElectricCurrentMeasure`.
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    /// An `IfcLengthMeasure`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// An `IfcLuminousIntensityMeasure`.
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    /// An `IfcMassMeasure`.
    IfcMassMeasure(IfcMassMeasure),
    /// An `IfcNormalisedRatioMeasure`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    /// An `IfcNumericMeasure`.
    IfcNumericMeasure(IfcNumericMeasure),
    /// An `IfcParameterValue`.
    IfcParameterValue(IfcParameterValue),
    /// An `IfcPlaneAngleMeasure`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    /// An `IfcPositiveLengthMeasure`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// An `IfcPositivePlaneAngleMeasure`.
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    /// An `IfcPositiveRatioMeasure`.
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    /// An `IfcRatioMeasure`.
    IfcRatioMeasure(IfcRatioMeasure),
    /// An `IfcSolidAngleMeasure`.
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    /// An `IfcThermodynamicTemperatureMeasure`.
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    /// An `IfcTimeMeasure`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// An `IfcVolumeMeasure`.
    IfcVolumeMeasure(IfcVolumeMeasure),
}

select! {
    IfcMeasureValue, blank IfcAmountOfSubstanceMeasure:
    0 IfcAmountOfSubstanceMeasure 1 IfcAreaMeasure 2 IfcComplexNumber 3 IfcContextDependentMeasure 4 IfcCountMeasure
    5 IfcDescriptiveMeasure 6 IfcElectricCurrentMeasure 7 IfcLengthMeasure 8 IfcLuminousIntensityMeasure
    9 IfcMassMeasure 10 IfcNormalisedRatioMeasure 11 IfcNumericMeasure 12 IfcParameterValue 13 IfcPlaneAngleMeasure
    14 IfcPositiveLengthMeasure 15 IfcPositivePlaneAngleMeasure 16 IfcPositiveRatioMeasure 17 IfcRatioMeasure
    18 IfcSolidAngleMeasure 19 IfcThermodynamicTemperatureMeasure 20 IfcTimeMeasure 21 IfcVolumeMeasure
}

select_values! {
    IfcMeasureValue:
    reals [
    IfcAmountOfSubstanceMeasure IfcAreaMeasure IfcContextDependentMeasure IfcCountMeasure IfcElectricCurrentMeasure
    IfcLengthMeasure IfcLuminousIntensityMeasure IfcMassMeasure IfcNormalisedRatioMeasure IfcNumericMeasure
    IfcParameterValue IfcPlaneAngleMeasure IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure
    IfcPositiveRatioMeasure IfcRatioMeasure IfcSolidAngleMeasure IfcThermodynamicTemperatureMeasure IfcTimeMeasure
    IfcVolumeMeasure
    ]
    integers []
    texts [
    IfcDescriptiveMeasure
    ]
    booleans []
    logicals []
}

/// The select `IfcMetricValueSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcMetricValueSelect {
    /// An `IfcCalendarDate`.
    IfcCalendarDate(Link<IfcCalendarDate>),
    /// An `IfcCostValue`.
    IfcCostValue(Link<IfcCostValue>),
    /// An `IfcDateAndTime`.
    IfcDateAndTime(Link<IfcDateAndTime>),
    /// An `IfcLocalTime`.
    IfcLocalTime(Link<IfcLocalTime>),
    /// An `IfcMeasureWithUnit`.
    IfcMeasureWithUnit(Link<IfcMeasureWithUnit>),
    /// An `IfcTable`.
    IfcTable(Link<IfcTable>),
    /// An `IfcTimeSeries`.
    IfcTimeSeries(Link<AnyIfcTimeSeries>),
    /// An `IfcText`.
    IfcText(IfcText),
}

select! {
    IfcMetricValueSelect, blank IfcCalendarDate:
    0 IfcCalendarDate 1 IfcCostValue 2 IfcDateAndTime 3 IfcLocalTime 4 IfcMeasureWithUnit 5 IfcTable 6 IfcTimeSeries
    7 IfcText
}

select_members! {
    IfcMetricValueSelect:
    IfcCalendarDate(IfcCalendarDate) [
    IfcCalendarDate
    ]
    IfcCostValue(IfcCostValue) [
    IfcCostValue
    ]
    IfcDateAndTime(IfcDateAndTime) [
    IfcDateAndTime
    ]
    IfcLocalTime(IfcLocalTime) [
    IfcLocalTime
    ]
    IfcMeasureWithUnit(IfcMeasureWithUnit) [
    IfcMeasureWithUnit
    ]
    IfcTable(IfcTable) [
    IfcTable
    ]
    IfcTimeSeries(AnyIfcTimeSeries) [
    IfcIrregularTimeSeries IfcRegularTimeSeries
    ]
}

select_values! {
    IfcMetricValueSelect:
    reals []
    integers []
    texts [
    IfcText
    ]
    booleans []
    logicals []
}

/// The select `IfcObjectReferenceSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcObjectReferenceSelect {
    /// An `IfcAddress`.
    IfcAddress(Link<AnyIfcAddress>),
    /// An `IfcAppliedValue`.
    IfcAppliedValue(Link<AnyIfcAppliedValue>),
    /// An `IfcCalendarDate`.
    IfcCalendarDate(Link<IfcCalendarDate>),
    /// An `IfcDateAndTime`.
    IfcDateAndTime(Link<IfcDateAndTime>),
    /// An `IfcExternalReference`.
    IfcExternalReference(Link<AnyIfcExternalReference>),
    /// An `IfcLocalTime`.
    IfcLocalTime(Link<IfcLocalTime>),
    /// An `IfcMaterial`.
    IfcMaterial(Link<IfcMaterial>),
    /// An `IfcMaterialLayer`.
    IfcMaterialLayer(Link<IfcMaterialLayer>),
    /// An `IfcMaterialList`.
    IfcMaterialList(Link<IfcMaterialList>),
    /// An `IfcOrganization`.
    IfcOrganization(Link<IfcOrganization>),
    /// An `IfcPerson`.
    IfcPerson(Link<IfcPerson>),
    /// An `IfcPersonAndOrganization`.
    IfcPersonAndOrganization(Link<IfcPersonAndOrganization>),
    /// An `IfcTimeSeries`.
    IfcTimeSeries(Link<AnyIfcTimeSeries>),
}

select! {
    IfcObjectReferenceSelect, blank IfcAddress:
    0 IfcAddress 1 IfcAppliedValue 2 IfcCalendarDate 3 IfcDateAndTime 4 IfcExternalReference 5 IfcLocalTime
    6 IfcMaterial 7 IfcMaterialLayer 8 IfcMaterialList 9 IfcOrganization 10 IfcPerson 11 IfcPersonAndOrganization
    12 IfcTimeSeries
}

select_members! {
    IfcObjectReferenceSelect:
    IfcAddress(AnyIfcAddress) [
    IfcPostalAddress IfcTelecomAddress
    ]
    IfcAppliedValue(AnyIfcAppliedValue) [
    IfcCostValue IfcEnvironmentalImpactValue
    ]
    IfcCalendarDate(IfcCalendarDate) [
    IfcCalendarDate
    ]
    IfcDateAndTime(IfcDateAndTime) [
    IfcDateAndTime
    ]
    IfcExternalReference(AnyIfcExternalReference) [
    IfcClassificationReference IfcDocumentReference IfcExternallyDefinedHatchStyle IfcExternallyDefinedSurfaceStyle
    IfcExternallyDefinedSymbol IfcExternallyDefinedTextFont IfcLibraryReference
    ]
    IfcLocalTime(IfcLocalTime) [
    IfcLocalTime
    ]
    IfcMaterial(IfcMaterial) [
    IfcMaterial
    ]
    IfcMaterialLayer(IfcMaterialLayer) [
    IfcMaterialLayer
    ]
    IfcMaterialList(IfcMaterialList) [
    IfcMaterialList
    ]
    IfcOrganization(IfcOrganization) [
    IfcOrganization
    ]
    IfcPerson(IfcPerson) [
    IfcPerson
    ]
    IfcPersonAndOrganization(IfcPersonAndOrganization) [
    IfcPersonAndOrganization
    ]
    IfcTimeSeries(AnyIfcTimeSeries) [
    IfcIrregularTimeSeries IfcRegularTimeSeries
    ]
}

/// The select `IfcOrientationSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcOrientationSelect {
    /// An `IfcDirection`.
    IfcDirection(Link<IfcDirection>),
    /// An `IfcPlaneAngleMeasure`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}

select! {
    IfcOrientationSelect, blank IfcDirection:
    0 IfcDirection 1 IfcPlaneAngleMeasure
}

select_members! {
    IfcOrientationSelect:
    IfcDirection(IfcDirection) [
    IfcDirection
    ]
}

select_values! {
    IfcOrientationSelect:
    reals [
    IfcPlaneAngleMeasure
    ]
    integers []
    texts []
    booleans []
    logicals []
}

/// The select `IfcPointOrVertexPoint`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcPointOrVertexPoint {
    /// An `IfcPoint`.
    IfcPoint(Link<AnyIfcPoint>),
    /// An `IfcVertexPoint`.
    IfcVertexPoint(Link<IfcVertexPoint>),
}

select! {
    IfcPointOrVertexPoint, blank IfcPoint:
    0 IfcPoint 1 IfcVertexPoint
}

select_members! {
    IfcPointOrVertexPoint:
    IfcPoint(AnyIfcPoint) [
    IfcCartesianPoint IfcPointOnCurve IfcPointOnSurface
    ]
    IfcVertexPoint(IfcVertexPoint) [
    IfcVertexPoint
    ]
}

/// The select `IfcPresentationStyleSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcPresentationStyleSelect {
    /// An `IfcCurveStyle`.
    IfcCurveStyle(Link<IfcCurveStyle>),
    /// An `IfcFillAreaStyle`.
    IfcFillAreaStyle(Link<IfcFillAreaStyle>),
    /// An `IfcSurfaceStyle`.
    IfcSurfaceStyle(Link<IfcSurfaceStyle>),
    /// An `IfcSymbolStyle`.
    IfcSymbolStyle(Link<IfcSymbolStyle>),
    /// An `IfcTextStyle`.
    IfcTextStyle(Link<IfcTextStyle>),
    /// An `IfcNullStyle`.
    IfcNullStyle(IfcNullStyle),
}

select! {
    IfcPresentationStyleSelect, blank IfcCurveStyle:
    0 IfcCurveStyle 1 IfcFillAreaStyle 2 IfcSurfaceStyle 3 IfcSymbolStyle 4 IfcTextStyle 5 IfcNullStyle
}

select_members! {
    IfcPresentationStyleSelect:
    IfcCurveStyle(IfcCurveStyle) [
    IfcCurveStyle
    ]
    IfcFillAreaStyle(IfcFillAreaStyle) [
    IfcFillAreaStyle
    ]
    IfcSurfaceStyle(IfcSurfaceStyle) [
    IfcSurfaceStyle
    ]
    IfcSymbolStyle(IfcSymbolStyle) [
    IfcSymbolStyle
    ]
    IfcTextStyle(IfcTextStyle) [
    IfcTextStyle
    ]
}

select_values! {
    IfcPresentationStyleSelect:
    reals []
    integers []
    texts [
    IfcNullStyle
    ]
    booleans []
    logicals []
}

/// The select `IfcShell`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcShell {
    /// An `IfcClosedShell`.
    IfcClosedShell(Link<IfcClosedShell>),
    /// An `IfcOpenShell`.
    IfcOpenShell(Link<IfcOpenShell>),
}

select! {
    IfcShell, blank IfcClosedShell:
    0 IfcClosedShell 1 IfcOpenShell
}

select_members! {
    IfcShell:
    IfcClosedShell(IfcClosedShell) [
    IfcClosedShell
    ]
    IfcOpenShell(IfcOpenShell) [
    IfcOpenShell
    ]
}

/// The select `IfcSimpleValue`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSimpleValue {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcIdentifier`.
    IfcIdentifier(IfcIdentifier),
    /// An `IfcInteger`.
    IfcInteger(IfcInteger),
    /// An `IfcLabel`.
    IfcLabel(IfcLabel),
    /// An `IfcLogical`.
    IfcLogical(IfcLogical),
    /// An `IfcReal`.
    IfcReal(IfcReal),
    /// An `IfcText`.
    IfcText(IfcText),
}

select! {
    IfcSimpleValue, blank IfcBoolean:
    0 IfcBoolean 1 IfcIdentifier 2 IfcInteger 3 IfcLabel 4 IfcLogical 5 IfcReal 6 IfcText
}

select_values! {
    IfcSimpleValue:
    reals [
    IfcReal
    ]
    integers [
    IfcInteger
    ]
    texts [
    IfcIdentifier IfcLabel IfcText
    ]
    booleans [
    IfcBoolean
    ]
    logicals [
    IfcLogical
    ]
}

/// The select `IfcSizeSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSizeSelect {
    /// An `IfcDescriptiveMeasure`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure),
    /// An `IfcLengthMeasure`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// An `IfcNormalisedRatioMeasure`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    /// An `IfcPositiveLengthMeasure`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// An `IfcPositiveRatioMeasure`.
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    /// An `IfcRatioMeasure`.
    IfcRatioMeasure(IfcRatioMeasure),
}

select! {
    IfcSizeSelect, blank IfcDescriptiveMeasure:
    0 IfcDescriptiveMeasure 1 IfcLengthMeasure 2 IfcNormalisedRatioMeasure 3 IfcPositiveLengthMeasure
    4 IfcPositiveRatioMeasure 5 IfcRatioMeasure
}

select_values! {
    IfcSizeSelect:
    reals [
    IfcLengthMeasure IfcNormalisedRatioMeasure IfcPositiveLengthMeasure IfcPositiveRatioMeasure IfcRatioMeasure
    ]
    integers []
    texts [
    IfcDescriptiveMeasure
    ]
    booleans []
    logicals []
}

/// The select `IfcSpecularHighlightSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSpecularHighlightSelect {
    /// An `IfcSpecularExponent`.
    IfcSpecularExponent(IfcSpecularExponent),
    /// An `IfcSpecularRoughness`.
    IfcSpecularRoughness(IfcSpecularRoughness),
}

select! {
    IfcSpecularHighlightSelect, blank IfcSpecularExponent:
    0 IfcSpecularExponent 1 IfcSpecularRoughness
}

select_values! {
    IfcSpecularHighlightSelect:
    reals [
    IfcSpecularExponent IfcSpecularRoughness
    ]
    integers []
    texts []
    booleans []
    logicals []
}

/// The select `IfcStructuralActivityAssignmentSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcStructuralActivityAssignmentSelect {
    /// An `IfcElement`.
    IfcElement(Link<AnyIfcElement>),
    /// An `IfcStructuralItem`.
    IfcStructuralItem(Link<AnyIfcStructuralItem>),
}

select! {
    IfcStructuralActivityAssignmentSelect, blank IfcElement:
    0 IfcElement 1 IfcStructuralItem
}

select_members! {
    IfcStructuralActivityAssignmentSelect:
    IfcElement(AnyIfcElement) [
    IfcBeam IfcBuildingElementPart IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor
    IfcBuildingElementProxy IfcColumn IfcCovering IfcCurtainWall IfcDoor IfcFooting IfcMember IfcPile IfcPlate
    IfcRailing IfcRamp IfcRampFlight IfcRoof IfcSlab IfcStair IfcStairFlight IfcWall IfcWallStandardCase IfcWindow
    IfcDistributionElement IfcDistributionControlElement IfcDistributionFlowElement IfcDistributionChamberElement
    IfcEnergyConversionDevice IfcFlowController IfcElectricDistributionPoint IfcFlowFitting IfcFlowMovingDevice
    IfcFlowSegment IfcFlowStorageDevice IfcFlowTerminal IfcFlowTreatmentDevice IfcElectricalElement IfcElementAssembly
    IfcDiscreteAccessory IfcFastener IfcMechanicalFastener IfcEquipmentElement IfcProjectionElement
    IfcChamferEdgeFeature IfcRoundedEdgeFeature IfcOpeningElement IfcFurnishingElement IfcTransportElement
    IfcVirtualElement
    ]
    IfcStructuralItem(AnyIfcStructuralItem) [
    IfcStructuralCurveConnection IfcStructuralPointConnection IfcStructuralSurfaceConnection IfcStructuralCurveMember
    IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember IfcStructuralSurfaceMemberVarying
    ]
}

/// The select `IfcSurfaceOrFaceSurface`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSurfaceOrFaceSurface {
    /// An `IfcFaceBasedSurfaceModel`.
    IfcFaceBasedSurfaceModel(Link<IfcFaceBasedSurfaceModel>),
    /// An `IfcFaceSurface`.
    IfcFaceSurface(Link<IfcFaceSurface>),
    /// An `IfcSurface`.
    IfcSurface(Link<AnyIfcSurface>),
}

select! {
    IfcSurfaceOrFaceSurface, blank IfcFaceBasedSurfaceModel:
    0 IfcFaceBasedSurfaceModel 1 IfcFaceSurface 2 IfcSurface
}

select_members! {
    IfcSurfaceOrFaceSurface:
    IfcFaceBasedSurfaceModel(IfcFaceBasedSurfaceModel) [
    IfcFaceBasedSurfaceModel
    ]
    IfcFaceSurface(IfcFaceSurface) [
    IfcFaceSurface
    ]
    IfcSurface(AnyIfcSurface) [
    IfcBoundedSurface IfcCurveBoundedPlane IfcRectangularTrimmedSurface IfcPlane IfcSurfaceOfLinearExtrusion
    IfcSurfaceOfRevolution
    ]
}

/// The select `IfcSurfaceStyleElementSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSurfaceStyleElementSelect {
    /// An `IfcExternallyDefinedSurfaceStyle`.
    IfcExternallyDefinedSurfaceStyle(Link<IfcExternallyDefinedSurfaceStyle>),
    /// An `IfcSurfaceStyleLighting`.
    IfcSurfaceStyleLighting(Link<IfcSurfaceStyleLighting>),
    /// An `IfcSurfaceStyleRefraction`.
    IfcSurfaceStyleRefraction(Link<IfcSurfaceStyleRefraction>),
    /// An `IfcSurfaceStyleShading`.
    IfcSurfaceStyleShading(Link<AnyIfcSurfaceStyleShading>),
    /// An `IfcSurfaceStyleWithTextures`.
    IfcSurfaceStyleWithTextures(Link<IfcSurfaceStyleWithTextures>),
}

select! {
    IfcSurfaceStyleElementSelect, blank IfcExternallyDefinedSurfaceStyle:
    0 IfcExternallyDefinedSurfaceStyle 1 IfcSurfaceStyleLighting 2 IfcSurfaceStyleRefraction 3 IfcSurfaceStyleShading
    4 IfcSurfaceStyleWithTextures
}

select_members! {
    IfcSurfaceStyleElementSelect:
    IfcExternallyDefinedSurfaceStyle(IfcExternallyDefinedSurfaceStyle) [
    IfcExternallyDefinedSurfaceStyle
    ]
    IfcSurfaceStyleLighting(IfcSurfaceStyleLighting) [
    IfcSurfaceStyleLighting
    ]
    IfcSurfaceStyleRefraction(IfcSurfaceStyleRefraction) [
    IfcSurfaceStyleRefraction
    ]
    IfcSurfaceStyleShading(AnyIfcSurfaceStyleShading) [
    IfcSurfaceStyleShading IfcSurfaceStyleRendering
    ]
    IfcSurfaceStyleWithTextures(IfcSurfaceStyleWithTextures) [
    IfcSurfaceStyleWithTextures
    ]
}

/// The select `IfcSymbolStyleSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSymbolStyleSelect {
    /// An `IfcColourSpecification`.
    IfcColourSpecification(Link<AnyIfcColourSpecification>),
    /// An `IfcPreDefinedColour`.
    IfcPreDefinedColour(Link<AnyIfcPreDefinedColour>),
}

select! {
    IfcSymbolStyleSelect, blank IfcColourSpecification:
    0 IfcColourSpecification 1 IfcPreDefinedColour
}

select_members! {
    IfcSymbolStyleSelect:
    IfcColourSpecification(AnyIfcColourSpecification) [
    IfcColourRgb
    ]
    IfcPreDefinedColour(AnyIfcPreDefinedColour) [
    IfcDraughtingPreDefinedColour
    ]
}

/// The select `IfcTextFontSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcTextFontSelect {
    /// An `IfcExternallyDefinedTextFont`.
    IfcExternallyDefinedTextFont(Link<IfcExternallyDefinedTextFont>),
    /// An `IfcPreDefinedTextFont`.
    IfcPreDefinedTextFont(Link<AnyIfcPreDefinedTextFont>),
}

select! {
    IfcTextFontSelect, blank IfcExternallyDefinedTextFont:
    0 IfcExternallyDefinedTextFont 1 IfcPreDefinedTextFont
}

select_members! {
    IfcTextFontSelect:
    IfcExternallyDefinedTextFont(IfcExternallyDefinedTextFont) [
    IfcExternallyDefinedTextFont
    ]
    IfcPreDefinedTextFont(AnyIfcPreDefinedTextFont) [
    IfcDraughtingPreDefinedTextFont IfcTextStyleFontModel
    ]
}

/// The select `IfcTextStyleSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcTextStyleSelect {
    /// An `IfcTextStyleTextModel`.
    IfcTextStyleTextModel(Link<IfcTextStyleTextModel>),
    /// An `IfcTextStyleWithBoxCharacteristics`.
    IfcTextStyleWithBoxCharacteristics(Link<IfcTextStyleWithBoxCharacteristics>),
}

select! {
    IfcTextStyleSelect, blank IfcTextStyleTextModel:
    0 IfcTextStyleTextModel 1 IfcTextStyleWithBoxCharacteristics
}

select_members! {
    IfcTextStyleSelect:
    IfcTextStyleTextModel(IfcTextStyleTextModel) [
    IfcTextStyleTextModel
    ]
    IfcTextStyleWithBoxCharacteristics(IfcTextStyleWithBoxCharacteristics) [
    IfcTextStyleWithBoxCharacteristics
    ]
}

/// The select `IfcTrimmingSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcTrimmingSelect {
    /// An `IfcCartesianPoint`.
    IfcCartesianPoint(Link<IfcCartesianPoint>),
    /// An `IfcParameterValue`.
    IfcParameterValue(IfcParameterValue),
}

select! {
    IfcTrimmingSelect, blank IfcCartesianPoint:
    0 IfcCartesianPoint 1 IfcParameterValue
}

select_members! {
    IfcTrimmingSelect:
    IfcCartesianPoint(IfcCartesianPoint) [
    IfcCartesianPoint
    ]
}

select_values! {
    IfcTrimmingSelect:
    reals [
    IfcParameterValue
    ]
    integers []
    texts []
    booleans []
    logicals []
}

/// The select `IfcUnit`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcUnit {
    /// An `IfcDerivedUnit`.
    IfcDerivedUnit(Link<IfcDerivedUnit>),
    /// An `IfcMonetaryUnit`.
    IfcMonetaryUnit(Link<IfcMonetaryUnit>),
    /// An `IfcNamedUnit`.
    IfcNamedUnit(Link<AnyIfcNamedUnit>),
}

select! {
    IfcUnit, blank IfcDerivedUnit:
    0 IfcDerivedUnit 1 IfcMonetaryUnit 2 IfcNamedUnit
}

select_members! {
    IfcUnit:
    IfcDerivedUnit(IfcDerivedUnit) [
    IfcDerivedUnit
    ]
    IfcMonetaryUnit(IfcMonetaryUnit) [
    IfcMonetaryUnit
    ]
    IfcNamedUnit(AnyIfcNamedUnit) [
    IfcContextDependentUnit IfcConversionBasedUnit IfcSIUnit
    ]
}

/// The select `IfcValue`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcValue {
    /// An `IfcAbsorbedDoseMeasure`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// An `IfcAccelerationMeasure`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// An `IfcAmountOfSubstanceMeasure`.
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    /// An `IfcAngularVelocityMeasure`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// An `IfcAreaMeasure`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcComplexNumber`.
    IfcComplexNumber(IfcComplexNumber),
    /// An `IfcCompoundPlaneAngleMeasure`.
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure),
    /// An `IfcContextDependentMeasure`.
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    /// An `IfcCountMeasure`.
    IfcCountMeasure(IfcCountMeasure),
    /// An `IfcCurvatureMeasure`.
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    /// An `IfcDescriptiveMeasure`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure),
    /// An `IfcDoseEquivalentMeasure`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// An `IfcDynamicViscosityMeasure`.
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    /// An `IfcElectricCapacitanceMeasure`.
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    /// An `IfcElectricChargeMeasure`.
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    /// An `IfcElectricConductanceMeasure`.
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    /// An `IfcElectricCurrentMeasure`.
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    /// An `IfcElectricResistanceMeasure`.
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    /// An `IfcElectricVoltageMeasure`.
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    /// An `IfcEnergyMeasure`.
    IfcEnergyMeasure(IfcEnergyMeasure),
    /// An `IfcForceMeasure`.
    IfcForceMeasure(IfcForceMeasure),
    /// An `IfcFrequencyMeasure`.
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    /// An `IfcHeatFluxDensityMeasure`.
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    /// An `IfcHeatingValueMeasure`.
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    /// An `IfcIdentifier`.
    IfcIdentifier(IfcIdentifier),
    /// An `IfcIlluminanceMeasure`.
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    /// An `IfcInductanceMeasure`.
    IfcInductanceMeasure(IfcInductanceMeasure),
    /// An `IfcInteger`.
    IfcInteger(IfcInteger),
    /// An `IfcIntegerCountRateMeasure`.
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    /// An `IfcIonConcentrationMeasure`.
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    /// An `IfcIsothermalMoistureCapacityMeasure`.
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    /// An `IfcKinematicViscosityMeasure`.
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    /// An `IfcLabel`.
    IfcLabel(IfcLabel),
    /// An `IfcLengthMeasure`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// An `IfcLinearForceMeasure`.
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    /// An `IfcLinearMomentMeasure`.
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    /// An `IfcLinearStiffnessMeasure`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    /// An `IfcLinearVelocityMeasure`.
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    /// An `IfcLogical`.
    IfcLogical(IfcLogical),
    /// An `IfcLuminousFluxMeasure`.
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    /// An `IfcLuminousIntensityDistributionMeasure`.
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    /// An `IfcLuminousIntensityMeasure`.
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    /// An `IfcMagneticFluxDensityMeasure`.
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    /// An `IfcMagneticFluxMeasure`.
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    /// An `IfcMassDensityMeasure`.
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    /// An `IfcMassFlowRateMeasure`.
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    /// An `IfcMassMeasure`.
    IfcMassMeasure(IfcMassMeasure),
    /// An `IfcMassPerLengthMeasure`.
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    /// An `IfcModulusOfElasticityMeasure`.
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    /// An `IfcModulusOfLinearSubgradeReactionMeasure`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    /// An `IfcModulusOfRotationalSubgradeReactionMeasure`.
    IfcModulusOfRotationalSubgradeReactionMeasure(IfcModulusOfRotationalSubgradeReactionMeasure),
    /// An `IfcModulusOfSubgradeReactionMeasure`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    /// An `IfcMoistureDiffusivityMeasure`.
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    /// An `IfcMolecularWeightMeasure`.
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    /// An `IfcMomentOfInertiaMeasure`.
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    /// An `IfcMonetaryMeasure`.
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    /// An `IfcNormalisedRatioMeasure`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    /// An `IfcNumericMeasure`.
    IfcNumericMeasure(IfcNumericMeasure),
    /// An `IfcPHMeasure`.
    IfcPHMeasure(IfcPHMeasure),
    /// An `IfcParameterValue`.
    IfcParameterValue(IfcParameterValue),
    /// An `IfcPlanarForceMeasure`.
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    /// An `IfcPlaneAngleMeasure`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    /// An `IfcPositiveLengthMeasure`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// An `IfcPositivePlaneAngleMeasure`.
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    /// An `IfcPositiveRatioMeasure`.
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    /// An `IfcPowerMeasure`.
    IfcPowerMeasure(IfcPowerMeasure),
    /// An `IfcPressureMeasure`.
    IfcPressureMeasure(IfcPressureMeasure),
    /// An `IfcRadioActivityMeasure`.
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    /// An `IfcRatioMeasure`.
    IfcRatioMeasure(IfcRatioMeasure),
    /// An `IfcReal`.
    IfcReal(IfcReal),
    /// An `IfcRotationalFrequencyMeasure`.
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    /// An `IfcRotationalMassMeasure`.
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    /// An `IfcRotationalStiffnessMeasure`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    /// An `IfcSectionModulusMeasure`.
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    /// An `IfcSectionalAreaIntegralMeasure`.
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    /// An `IfcShearModulusMeasure`.
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    /// An `IfcSolidAngleMeasure`.
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    /// An `IfcSoundPowerMeasure`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// An `IfcSoundPressureMeasure`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// An `IfcSpecificHeatCapacityMeasure`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// An `IfcTemperatureGradientMeasure`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// An `IfcText`.
    IfcText(IfcText),
    /// An `IfcThermalAdmittanceMeasure`.
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    /// An `IfcThermalConductivityMeasure`.
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    /// An `IfcThermalExpansionCoefficientMeasure`.
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    /// An `IfcThermalResistanceMeasure`.
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    /// An `IfcThermalTransmittanceMeasure`.
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    /// An `IfcThermodynamicTemperatureMeasure`.
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    /// An `IfcTimeMeasure`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// An `IfcTimeStamp`.
    IfcTimeStamp(IfcTimeStamp),
    /// An `IfcTorqueMeasure`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// An `IfcVaporPermeabilityMeasure`.
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    /// An `IfcVolumeMeasure`.
    IfcVolumeMeasure(IfcVolumeMeasure),
    /// An `IfcVolumetricFlowRateMeasure`.
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    /// An `IfcWarpingConstantMeasure`.
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    /// An `IfcWarpingMomentMeasure`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}

select! {
    IfcValue, blank IfcAbsorbedDoseMeasure:
    0 IfcAbsorbedDoseMeasure 1 IfcAccelerationMeasure 2 IfcAmountOfSubstanceMeasure 3 IfcAngularVelocityMeasure
    4 IfcAreaMeasure 5 IfcBoolean 6 IfcComplexNumber 7 IfcCompoundPlaneAngleMeasure 8 IfcContextDependentMeasure
    9 IfcCountMeasure 10 IfcCurvatureMeasure 11 IfcDescriptiveMeasure 12 IfcDoseEquivalentMeasure
    13 IfcDynamicViscosityMeasure 14 IfcElectricCapacitanceMeasure 15 IfcElectricChargeMeasure
    16 IfcElectricConductanceMeasure 17 IfcElectricCurrentMeasure 18 IfcElectricResistanceMeasure
    19 IfcElectricVoltageMeasure 20 IfcEnergyMeasure 21 IfcForceMeasure 22 IfcFrequencyMeasure
    23 IfcHeatFluxDensityMeasure 24 IfcHeatingValueMeasure 25 IfcIdentifier 26 IfcIlluminanceMeasure
    27 IfcInductanceMeasure 28 IfcInteger 29 IfcIntegerCountRateMeasure 30 IfcIonConcentrationMeasure
    31 IfcIsothermalMoistureCapacityMeasure 32 IfcKinematicViscosityMeasure 33 IfcLabel 34 IfcLengthMeasure
    35 IfcLinearForceMeasure 36 IfcLinearMomentMeasure 37 IfcLinearStiffnessMeasure 38 IfcLinearVelocityMeasure
    39 IfcLogical 40 IfcLuminousFluxMeasure 41 IfcLuminousIntensityDistributionMeasure 42 IfcLuminousIntensityMeasure
    43 IfcMagneticFluxDensityMeasure 44 IfcMagneticFluxMeasure 45 IfcMassDensityMeasure 46 IfcMassFlowRateMeasure
    47 IfcMassMeasure 48 IfcMassPerLengthMeasure 49 IfcModulusOfElasticityMeasure
    50 IfcModulusOfLinearSubgradeReactionMeasure 51 IfcModulusOfRotationalSubgradeReactionMeasure
    52 IfcModulusOfSubgradeReactionMeasure 53 IfcMoistureDiffusivityMeasure 54 IfcMolecularWeightMeasure
    55 IfcMomentOfInertiaMeasure 56 IfcMonetaryMeasure 57 IfcNormalisedRatioMeasure 58 IfcNumericMeasure
    59 IfcPHMeasure 60 IfcParameterValue 61 IfcPlanarForceMeasure 62 IfcPlaneAngleMeasure 63 IfcPositiveLengthMeasure
    64 IfcPositivePlaneAngleMeasure 65 IfcPositiveRatioMeasure 66 IfcPowerMeasure 67 IfcPressureMeasure
    68 IfcRadioActivityMeasure 69 IfcRatioMeasure 70 IfcReal 71 IfcRotationalFrequencyMeasure
    72 IfcRotationalMassMeasure 73 IfcRotationalStiffnessMeasure 74 IfcSectionModulusMeasure
    75 IfcSectionalAreaIntegralMeasure 76 IfcShearModulusMeasure 77 IfcSolidAngleMeasure 78 IfcSoundPowerMeasure
    79 IfcSoundPressureMeasure 80 IfcSpecificHeatCapacityMeasure 81 IfcTemperatureGradientMeasure 82 IfcText
    83 IfcThermalAdmittanceMeasure 84 IfcThermalConductivityMeasure 85 IfcThermalExpansionCoefficientMeasure
    86 IfcThermalResistanceMeasure 87 IfcThermalTransmittanceMeasure 88 IfcThermodynamicTemperatureMeasure
    89 IfcTimeMeasure 90 IfcTimeStamp 91 IfcTorqueMeasure 92 IfcVaporPermeabilityMeasure 93 IfcVolumeMeasure
    94 IfcVolumetricFlowRateMeasure 95 IfcWarpingConstantMeasure 96 IfcWarpingMomentMeasure
}

select_values! {
    IfcValue:
    reals [
    IfcAbsorbedDoseMeasure IfcAccelerationMeasure IfcAmountOfSubstanceMeasure IfcAngularVelocityMeasure IfcAreaMeasure
    IfcContextDependentMeasure IfcCountMeasure IfcCurvatureMeasure IfcDoseEquivalentMeasure IfcDynamicViscosityMeasure
    IfcElectricCapacitanceMeasure IfcElectricChargeMeasure IfcElectricConductanceMeasure IfcElectricCurrentMeasure
    IfcElectricResistanceMeasure IfcElectricVoltageMeasure IfcEnergyMeasure IfcForceMeasure IfcFrequencyMeasure
    IfcHeatFluxDensityMeasure IfcHeatingValueMeasure IfcIlluminanceMeasure IfcInductanceMeasure
    IfcIonConcentrationMeasure IfcIsothermalMoistureCapacityMeasure IfcKinematicViscosityMeasure IfcLengthMeasure
    IfcLinearForceMeasure IfcLinearMomentMeasure IfcLinearStiffnessMeasure IfcLinearVelocityMeasure
    IfcLuminousFluxMeasure IfcLuminousIntensityDistributionMeasure IfcLuminousIntensityMeasure
    IfcMagneticFluxDensityMeasure IfcMagneticFluxMeasure IfcMassDensityMeasure IfcMassFlowRateMeasure IfcMassMeasure
    IfcMassPerLengthMeasure IfcModulusOfElasticityMeasure IfcModulusOfLinearSubgradeReactionMeasure
    IfcModulusOfRotationalSubgradeReactionMeasure IfcModulusOfSubgradeReactionMeasure IfcMoistureDiffusivityMeasure
    IfcMolecularWeightMeasure IfcMomentOfInertiaMeasure IfcMonetaryMeasure IfcNormalisedRatioMeasure IfcNumericMeasure
    IfcPHMeasure IfcParameterValue IfcPlanarForceMeasure IfcPlaneAngleMeasure IfcPositiveLengthMeasure
    IfcPositivePlaneAngleMeasure IfcPositiveRatioMeasure IfcPowerMeasure IfcPressureMeasure IfcRadioActivityMeasure
    IfcRatioMeasure IfcReal IfcRotationalFrequencyMeasure IfcRotationalMassMeasure IfcRotationalStiffnessMeasure
    IfcSectionModulusMeasure IfcSectionalAreaIntegralMeasure IfcShearModulusMeasure IfcSolidAngleMeasure
    IfcSoundPowerMeasure IfcSoundPressureMeasure IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure
    IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure IfcThermalExpansionCoefficientMeasure
    IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure IfcThermodynamicTemperatureMeasure IfcTimeMeasure
    IfcTorqueMeasure IfcVaporPermeabilityMeasure IfcVolumeMeasure IfcVolumetricFlowRateMeasure
    IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcInteger IfcIntegerCountRateMeasure IfcTimeStamp
    ]
    texts [
    IfcDescriptiveMeasure IfcIdentifier IfcLabel IfcText
    ]
    booleans [
    IfcBoolean
    ]
    logicals [
    IfcLogical
    ]
}

/// The select `IfcVectorOrDirection`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcVectorOrDirection {
    /// An `IfcDirection`.
    IfcDirection(Link<IfcDirection>),
    /// An `IfcVector`.
    IfcVector(Link<IfcVector>),
}

select! {
    IfcVectorOrDirection, blank IfcDirection:
    0 IfcDirection 1 IfcVector
}

select_members! {
    IfcVectorOrDirection:
    IfcDirection(IfcDirection) [
    IfcDirection
    ]
    IfcVector(IfcVector) [
    IfcVector
    ]
}
