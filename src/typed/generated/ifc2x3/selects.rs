// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The select `IfcActorSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcActorSelect {
    /// An `IfcOrganization`.
    IfcOrganization(Link<IfcOrganization>),
    /// An `IfcPerson`.
    IfcPerson(Link<IfcPerson>),
    /// An `IfcPersonAndOrganization`.
    IfcPersonAndOrganization(Link<IfcPersonAndOrganization>),
}

select!(IfcActorSelect: IfcOrganization IfcPerson IfcPersonAndOrganization);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAppliedValueSelect {
    /// An `IfcMeasureWithUnit`.
    IfcMeasureWithUnit(Link<IfcMeasureWithUnit>),
    /// An `IfcMonetaryMeasure`.
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    /// An `IfcRatioMeasure`.
    IfcRatioMeasure(IfcRatioMeasure),
}

select!(IfcAppliedValueSelect: IfcMeasureWithUnit);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAxis2Placement {
    /// An `IfcAxis2Placement2D`.
    IfcAxis2Placement2D(Link<IfcAxis2Placement2D>),
    /// An `IfcAxis2Placement3D`.
    IfcAxis2Placement3D(Link<IfcAxis2Placement3D>),
}

select!(IfcAxis2Placement: IfcAxis2Placement2D IfcAxis2Placement3D);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcBooleanOperand: IfcBooleanResult IfcCsgPrimitive3D IfcHalfSpaceSolid IfcSolidModel);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCharacterStyleSelect {
    /// An `IfcTextStyleForDefinedFont`.
    IfcTextStyleForDefinedFont(Link<IfcTextStyleForDefinedFont>),
}

select!(IfcCharacterStyleSelect: IfcTextStyleForDefinedFont);

select_members! {
    IfcCharacterStyleSelect:
    IfcTextStyleForDefinedFont(IfcTextStyleForDefinedFont) [
    IfcTextStyleForDefinedFont
    ]
}

/// The select `IfcClassificationNotationSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcClassificationNotationSelect {
    /// An `IfcClassificationNotation`.
    IfcClassificationNotation(Link<IfcClassificationNotation>),
    /// An `IfcClassificationReference`.
    IfcClassificationReference(Link<IfcClassificationReference>),
}

select!(IfcClassificationNotationSelect: IfcClassificationNotation IfcClassificationReference);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcColour {
    /// An `IfcColourSpecification`.
    IfcColourSpecification(Link<AnyIfcColourSpecification>),
    /// An `IfcPreDefinedColour`.
    IfcPreDefinedColour(Link<AnyIfcPreDefinedColour>),
}

select!(IfcColour: IfcColourSpecification IfcPreDefinedColour);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcColourOrFactor {
    /// An `IfcColourRgb`.
    IfcColourRgb(Link<IfcColourRgb>),
    /// An `IfcNormalisedRatioMeasure`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}

select!(IfcColourOrFactor: IfcColourRgb);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcConditionCriterionSelect {
    /// An `IfcMeasureWithUnit`.
    IfcMeasureWithUnit(Link<IfcMeasureWithUnit>),
    /// An `IfcLabel`.
    IfcLabel(IfcLabel),
}

select!(IfcConditionCriterionSelect: IfcMeasureWithUnit);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCsgSelect {
    /// An `IfcBooleanResult`.
    IfcBooleanResult(Link<AnyIfcBooleanResult>),
    /// An `IfcCsgPrimitive3D`.
    IfcCsgPrimitive3D(Link<AnyIfcCsgPrimitive3D>),
}

select!(IfcCsgSelect: IfcBooleanResult IfcCsgPrimitive3D);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurveFontOrScaledCurveFontSelect {
    /// An `IfcCurveStyleFont`.
    IfcCurveStyleFont(Link<IfcCurveStyleFont>),
    /// An `IfcCurveStyleFontAndScaling`.
    IfcCurveStyleFontAndScaling(Link<IfcCurveStyleFontAndScaling>),
    /// An `IfcPreDefinedCurveFont`.
    IfcPreDefinedCurveFont(Link<AnyIfcPreDefinedCurveFont>),
}

select!(IfcCurveFontOrScaledCurveFontSelect: IfcCurveStyleFont IfcCurveStyleFontAndScaling IfcPreDefinedCurveFont);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurveOrEdgeCurve {
    /// An `IfcBoundedCurve`.
    IfcBoundedCurve(Link<AnyIfcBoundedCurve>),
    /// An `IfcEdgeCurve`.
    IfcEdgeCurve(Link<IfcEdgeCurve>),
}

select!(IfcCurveOrEdgeCurve: IfcBoundedCurve IfcEdgeCurve);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurveStyleFontSelect {
    /// An `IfcCurveStyleFont`.
    IfcCurveStyleFont(Link<IfcCurveStyleFont>),
    /// An `IfcPreDefinedCurveFont`.
    IfcPreDefinedCurveFont(Link<AnyIfcPreDefinedCurveFont>),
}

select!(IfcCurveStyleFontSelect: IfcCurveStyleFont IfcPreDefinedCurveFont);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDateTimeSelect {
    /// An `IfcCalendarDate`.
    IfcCalendarDate(Link<IfcCalendarDate>),
    /// An `IfcDateAndTime`.
    IfcDateAndTime(Link<IfcDateAndTime>),
    /// An `IfcLocalTime`.
    IfcLocalTime(Link<IfcLocalTime>),
}

select!(IfcDateTimeSelect: IfcCalendarDate IfcDateAndTime IfcLocalTime);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDefinedSymbolSelect {
    /// An `IfcExternallyDefinedSymbol`.
    IfcExternallyDefinedSymbol(Link<IfcExternallyDefinedSymbol>),
    /// An `IfcPreDefinedSymbol`.
    IfcPreDefinedSymbol(Link<AnyIfcPreDefinedSymbol>),
}

select!(IfcDefinedSymbolSelect: IfcExternallyDefinedSymbol IfcPreDefinedSymbol);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcDerivedMeasureValue:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDocumentSelect {
    /// An `IfcDocumentInformation`.
    IfcDocumentInformation(Link<IfcDocumentInformation>),
    /// An `IfcDocumentReference`.
    IfcDocumentReference(Link<IfcDocumentReference>),
}

select!(IfcDocumentSelect: IfcDocumentInformation IfcDocumentReference);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDraughtingCalloutElement {
    /// An `IfcAnnotationCurveOccurrence`.
    IfcAnnotationCurveOccurrence(Link<AnyIfcAnnotationCurveOccurrence>),
    /// An `IfcAnnotationSymbolOccurrence`.
    IfcAnnotationSymbolOccurrence(Link<AnyIfcAnnotationSymbolOccurrence>),
    /// An `IfcAnnotationTextOccurrence`.
    IfcAnnotationTextOccurrence(Link<IfcAnnotationTextOccurrence>),
}

select!(IfcDraughtingCalloutElement: IfcAnnotationCurveOccurrence IfcAnnotationSymbolOccurrence IfcAnnotationTextOccurrence);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFillAreaStyleTileShapeSelect {
    /// An `IfcFillAreaStyleTileSymbolWithStyle`.
    IfcFillAreaStyleTileSymbolWithStyle(Link<IfcFillAreaStyleTileSymbolWithStyle>),
}

select!(IfcFillAreaStyleTileShapeSelect: IfcFillAreaStyleTileSymbolWithStyle);

select_members! {
    IfcFillAreaStyleTileShapeSelect:
    IfcFillAreaStyleTileSymbolWithStyle(IfcFillAreaStyleTileSymbolWithStyle) [
    IfcFillAreaStyleTileSymbolWithStyle
    ]
}

/// The select `IfcFillStyleSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcFillStyleSelect: IfcColourSpecification IfcExternallyDefinedHatchStyle IfcFillAreaStyleHatching IfcFillAreaStyleTiles IfcPreDefinedColour);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGeometricSetSelect {
    /// An `IfcCurve`.
    IfcCurve(Link<AnyIfcCurve>),
    /// An `IfcPoint`.
    IfcPoint(Link<AnyIfcPoint>),
    /// An `IfcSurface`.
    IfcSurface(Link<AnyIfcSurface>),
}

select!(IfcGeometricSetSelect: IfcCurve IfcPoint IfcSurface);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcHatchLineDistanceSelect {
    /// An `IfcOneDirectionRepeatFactor`.
    IfcOneDirectionRepeatFactor(Link<AnyIfcOneDirectionRepeatFactor>),
    /// An `IfcPositiveLengthMeasure`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
}

select!(IfcHatchLineDistanceSelect: IfcOneDirectionRepeatFactor);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLayeredItem {
    /// An `IfcRepresentation`.
    IfcRepresentation(Link<AnyIfcRepresentation>),
    /// An `IfcRepresentationItem`.
    IfcRepresentationItem(Link<AnyIfcRepresentationItem>),
}

select!(IfcLayeredItem: IfcRepresentation IfcRepresentationItem);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLibrarySelect {
    /// An `IfcLibraryInformation`.
    IfcLibraryInformation(Link<IfcLibraryInformation>),
    /// An `IfcLibraryReference`.
    IfcLibraryReference(Link<IfcLibraryReference>),
}

select!(IfcLibrarySelect: IfcLibraryInformation IfcLibraryReference);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLightDistributionDataSourceSelect {
    /// An `IfcExternalReference`.
    IfcExternalReference(Link<AnyIfcExternalReference>),
    /// An `IfcLightIntensityDistribution`.
    IfcLightIntensityDistribution(Link<IfcLightIntensityDistribution>),
}

select!(IfcLightDistributionDataSourceSelect: IfcExternalReference IfcLightIntensityDistribution);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcMaterialSelect: IfcMaterial IfcMaterialLayer IfcMaterialLayerSet IfcMaterialLayerSetUsage IfcMaterialList);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcMeasureValue:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcMetricValueSelect: IfcCalendarDate IfcCostValue IfcDateAndTime IfcLocalTime IfcMeasureWithUnit IfcTable IfcTimeSeries);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcObjectReferenceSelect: IfcAddress IfcAppliedValue IfcCalendarDate IfcDateAndTime IfcExternalReference IfcLocalTime IfcMaterial IfcMaterialLayer IfcMaterialList IfcOrganization IfcPerson IfcPersonAndOrganization IfcTimeSeries);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcOrientationSelect {
    /// An `IfcDirection`.
    IfcDirection(Link<IfcDirection>),
    /// An `IfcPlaneAngleMeasure`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}

select!(IfcOrientationSelect: IfcDirection);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPointOrVertexPoint {
    /// An `IfcPoint`.
    IfcPoint(Link<AnyIfcPoint>),
    /// An `IfcVertexPoint`.
    IfcVertexPoint(Link<IfcVertexPoint>),
}

select!(IfcPointOrVertexPoint: IfcPoint IfcVertexPoint);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcPresentationStyleSelect: IfcCurveStyle IfcFillAreaStyle IfcSurfaceStyle IfcSymbolStyle IfcTextStyle);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcShell {
    /// An `IfcClosedShell`.
    IfcClosedShell(Link<IfcClosedShell>),
    /// An `IfcOpenShell`.
    IfcOpenShell(Link<IfcOpenShell>),
}

select!(IfcShell: IfcClosedShell IfcOpenShell);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcSimpleValue:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcSizeSelect:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpecularHighlightSelect {
    /// An `IfcSpecularExponent`.
    IfcSpecularExponent(IfcSpecularExponent),
    /// An `IfcSpecularRoughness`.
    IfcSpecularRoughness(IfcSpecularRoughness),
}

select!(IfcSpecularHighlightSelect:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralActivityAssignmentSelect {
    /// An `IfcElement`.
    IfcElement(Link<AnyIfcElement>),
    /// An `IfcStructuralItem`.
    IfcStructuralItem(Link<AnyIfcStructuralItem>),
}

select!(IfcStructuralActivityAssignmentSelect: IfcElement IfcStructuralItem);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSurfaceOrFaceSurface {
    /// An `IfcFaceBasedSurfaceModel`.
    IfcFaceBasedSurfaceModel(Link<IfcFaceBasedSurfaceModel>),
    /// An `IfcFaceSurface`.
    IfcFaceSurface(Link<IfcFaceSurface>),
    /// An `IfcSurface`.
    IfcSurface(Link<AnyIfcSurface>),
}

select!(IfcSurfaceOrFaceSurface: IfcFaceBasedSurfaceModel IfcFaceSurface IfcSurface);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcSurfaceStyleElementSelect: IfcExternallyDefinedSurfaceStyle IfcSurfaceStyleLighting IfcSurfaceStyleRefraction IfcSurfaceStyleShading IfcSurfaceStyleWithTextures);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSymbolStyleSelect {
    /// An `IfcColourSpecification`.
    IfcColourSpecification(Link<AnyIfcColourSpecification>),
    /// An `IfcPreDefinedColour`.
    IfcPreDefinedColour(Link<AnyIfcPreDefinedColour>),
}

select!(IfcSymbolStyleSelect: IfcColourSpecification IfcPreDefinedColour);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTextFontSelect {
    /// An `IfcExternallyDefinedTextFont`.
    IfcExternallyDefinedTextFont(Link<IfcExternallyDefinedTextFont>),
    /// An `IfcPreDefinedTextFont`.
    IfcPreDefinedTextFont(Link<AnyIfcPreDefinedTextFont>),
}

select!(IfcTextFontSelect: IfcExternallyDefinedTextFont IfcPreDefinedTextFont);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTextStyleSelect {
    /// An `IfcTextStyleTextModel`.
    IfcTextStyleTextModel(Link<IfcTextStyleTextModel>),
    /// An `IfcTextStyleWithBoxCharacteristics`.
    IfcTextStyleWithBoxCharacteristics(Link<IfcTextStyleWithBoxCharacteristics>),
}

select!(IfcTextStyleSelect: IfcTextStyleTextModel IfcTextStyleWithBoxCharacteristics);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTrimmingSelect {
    /// An `IfcCartesianPoint`.
    IfcCartesianPoint(Link<IfcCartesianPoint>),
    /// An `IfcParameterValue`.
    IfcParameterValue(IfcParameterValue),
}

select!(IfcTrimmingSelect: IfcCartesianPoint);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcUnit {
    /// An `IfcDerivedUnit`.
    IfcDerivedUnit(Link<IfcDerivedUnit>),
    /// An `IfcMonetaryUnit`.
    IfcMonetaryUnit(Link<IfcMonetaryUnit>),
    /// An `IfcNamedUnit`.
    IfcNamedUnit(Link<AnyIfcNamedUnit>),
}

select!(IfcUnit: IfcDerivedUnit IfcMonetaryUnit IfcNamedUnit);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

select!(IfcValue:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVectorOrDirection {
    /// An `IfcDirection`.
    IfcDirection(Link<IfcDirection>),
    /// An `IfcVector`.
    IfcVector(Link<IfcVector>),
}

select!(IfcVectorOrDirection: IfcDirection IfcVector);

select_members! {
    IfcVectorOrDirection:
    IfcDirection(IfcDirection) [
    IfcDirection
    ]
    IfcVector(IfcVector) [
    IfcVector
    ]
}
