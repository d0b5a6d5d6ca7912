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

/// The select `IfcAppliedValueSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAppliedValueSelect {
    /// An `IfcMeasureWithUnit`.
    IfcMeasureWithUnit(Link<IfcMeasureWithUnit>),
    /// An `IfcReference`.
    IfcReference(Link<IfcReference>),
    /// An `IfcAbsorbedDoseMeasure`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// An `IfcAccelerationMeasure`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// An `IfcAmountOfSubstanceMeasure`.
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    /// An `IfcAngularVelocityMeasure`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// An `IfcAreaDensityMeasure`.
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    /// An `IfcAreaMeasure`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// An `IfcBinary`.
    IfcBinary(IfcBinary),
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
    /// An `IfcDate`.
    IfcDate(IfcDate),
    /// An `IfcDateTime`.
    IfcDateTime(IfcDateTime),
    /// An `IfcDescriptiveMeasure`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure),
    /// An `IfcDoseEquivalentMeasure`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// An `IfcDuration`.
    IfcDuration(IfcDuration),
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
    /// An `IfcNonNegativeLengthMeasure`.
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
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
    /// An `IfcPositiveInteger`.
    IfcPositiveInteger(IfcPositiveInteger),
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
    /// An `IfcSoundPowerLevelMeasure`.
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    /// An `IfcSoundPowerMeasure`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// An `IfcSoundPressureLevelMeasure`.
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    /// An `IfcSoundPressureMeasure`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// An `IfcSpecificHeatCapacityMeasure`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// An `IfcTemperatureGradientMeasure`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// An `IfcTemperatureRateOfChangeMeasure`.
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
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
    /// An `IfcTime`.
    IfcTime(IfcTime),
    /// An `IfcTimeMeasure`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// An `IfcTimeStamp`.
    IfcTimeStamp(IfcTimeStamp),
    /// An `IfcTorqueMeasure`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// An `IfcURIReference`.
    IfcURIReference(IfcURIReference),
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

select!(IfcAppliedValueSelect: IfcMeasureWithUnit IfcReference);

/// The select `IfcAxis2Placement`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAxis2Placement {
    /// An `IfcAxis2Placement2D`.
    IfcAxis2Placement2D(Link<IfcAxis2Placement2D>),
    /// An `IfcAxis2Placement3D`.
    IfcAxis2Placement3D(Link<IfcAxis2Placement3D>),
}

select!(IfcAxis2Placement: IfcAxis2Placement2D IfcAxis2Placement3D);

/// The select `IfcBendingParameterSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBendingParameterSelect {
    /// An `IfcLengthMeasure`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// An `IfcPlaneAngleMeasure`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}

select!(IfcBendingParameterSelect:);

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
    /// An `IfcTessellatedFaceSet`.
    IfcTessellatedFaceSet(Link<AnyIfcTessellatedFaceSet>),
}

select!(IfcBooleanOperand: IfcBooleanResult IfcCsgPrimitive3D IfcHalfSpaceSolid IfcSolidModel IfcTessellatedFaceSet);

/// The select `IfcClassificationReferenceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcClassificationReferenceSelect {
    /// An `IfcClassification`.
    IfcClassification(Link<IfcClassification>),
    /// An `IfcClassificationReference`.
    IfcClassificationReference(Link<IfcClassificationReference>),
}

select!(IfcClassificationReferenceSelect: IfcClassification IfcClassificationReference);

/// The select `IfcClassificationSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcClassificationSelect {
    /// An `IfcClassification`.
    IfcClassification(Link<IfcClassification>),
    /// An `IfcClassificationReference`.
    IfcClassificationReference(Link<IfcClassificationReference>),
}

select!(IfcClassificationSelect: IfcClassification IfcClassificationReference);

/// The select `IfcColour`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcColour {
    /// An `IfcColourSpecification`.
    IfcColourSpecification(Link<AnyIfcColourSpecification>),
    /// An `IfcPreDefinedColour`.
    IfcPreDefinedColour(Link<AnyIfcPreDefinedColour>),
}

select!(IfcColour: IfcColourSpecification IfcPreDefinedColour);

/// The select `IfcColourOrFactor`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcColourOrFactor {
    /// An `IfcColourRgb`.
    IfcColourRgb(Link<IfcColourRgb>),
    /// An `IfcNormalisedRatioMeasure`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}

select!(IfcColourOrFactor: IfcColourRgb);

/// The select `IfcCoordinateReferenceSystemSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCoordinateReferenceSystemSelect {
    /// An `IfcCoordinateReferenceSystem`.
    IfcCoordinateReferenceSystem(Link<AnyIfcCoordinateReferenceSystem>),
    /// An `IfcGeometricRepresentationContext`.
    IfcGeometricRepresentationContext(Link<AnyIfcGeometricRepresentationContext>),
}

select!(IfcCoordinateReferenceSystemSelect: IfcCoordinateReferenceSystem IfcGeometricRepresentationContext);

/// The select `IfcCsgSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCsgSelect {
    /// An `IfcBooleanResult`.
    IfcBooleanResult(Link<AnyIfcBooleanResult>),
    /// An `IfcCsgPrimitive3D`.
    IfcCsgPrimitive3D(Link<AnyIfcCsgPrimitive3D>),
}

select!(IfcCsgSelect: IfcBooleanResult IfcCsgPrimitive3D);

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

/// The select `IfcCurveMeasureSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurveMeasureSelect {
    /// An `IfcLengthMeasure`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// An `IfcParameterValue`.
    IfcParameterValue(IfcParameterValue),
}

select!(IfcCurveMeasureSelect:);

/// The select `IfcCurveOnSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurveOnSurface {
    /// An `IfcCompositeCurveOnSurface`.
    IfcCompositeCurveOnSurface(Link<AnyIfcCompositeCurveOnSurface>),
    /// An `IfcPcurve`.
    IfcPcurve(Link<IfcPcurve>),
    /// An `IfcSurfaceCurve`.
    IfcSurfaceCurve(Link<AnyIfcSurfaceCurve>),
}

select!(IfcCurveOnSurface: IfcCompositeCurveOnSurface IfcPcurve IfcSurfaceCurve);

/// The select `IfcCurveOrEdgeCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurveOrEdgeCurve {
    /// An `IfcBoundedCurve`.
    IfcBoundedCurve(Link<AnyIfcBoundedCurve>),
    /// An `IfcEdgeCurve`.
    IfcEdgeCurve(Link<IfcEdgeCurve>),
}

select!(IfcCurveOrEdgeCurve: IfcBoundedCurve IfcEdgeCurve);

/// The select `IfcCurveStyleFontSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurveStyleFontSelect {
    /// An `IfcCurveStyleFont`.
    IfcCurveStyleFont(Link<IfcCurveStyleFont>),
    /// An `IfcPreDefinedCurveFont`.
    IfcPreDefinedCurveFont(Link<AnyIfcPreDefinedCurveFont>),
}

select!(IfcCurveStyleFontSelect: IfcCurveStyleFont IfcPreDefinedCurveFont);

/// The select `IfcDefinitionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDefinitionSelect {
    /// An `IfcObjectDefinition`.
    IfcObjectDefinition(Link<AnyIfcObjectDefinition>),
    /// An `IfcPropertyDefinition`.
    IfcPropertyDefinition(Link<AnyIfcPropertyDefinition>),
}

select!(IfcDefinitionSelect: IfcObjectDefinition IfcPropertyDefinition);

/// The select `IfcDerivedMeasureValue`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDerivedMeasureValue {
    /// An `IfcAbsorbedDoseMeasure`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// An `IfcAccelerationMeasure`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// An `IfcAngularVelocityMeasure`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// An `IfcAreaDensityMeasure`.
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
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
    /// An `IfcSoundPowerLevelMeasure`.
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    /// An `IfcSoundPowerMeasure`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// An `IfcSoundPressureLevelMeasure`.
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    /// An `IfcSoundPressureMeasure`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// An `IfcSpecificHeatCapacityMeasure`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// An `IfcTemperatureGradientMeasure`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// An `IfcTemperatureRateOfChangeMeasure`.
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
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

/// The select `IfcDocumentSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDocumentSelect {
    /// An `IfcDocumentInformation`.
    IfcDocumentInformation(Link<IfcDocumentInformation>),
    /// An `IfcDocumentReference`.
    IfcDocumentReference(Link<IfcDocumentReference>),
}

select!(IfcDocumentSelect: IfcDocumentInformation IfcDocumentReference);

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

/// The select `IfcGridPlacementDirectionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGridPlacementDirectionSelect {
    /// An `IfcDirection`.
    IfcDirection(Link<IfcDirection>),
    /// An `IfcVirtualGridIntersection`.
    IfcVirtualGridIntersection(Link<IfcVirtualGridIntersection>),
}

select!(IfcGridPlacementDirectionSelect: IfcDirection IfcVirtualGridIntersection);

/// The select `IfcHatchLineDistanceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcHatchLineDistanceSelect {
    /// An `IfcVector`.
    IfcVector(Link<IfcVector>),
    /// An `IfcPositiveLengthMeasure`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
}

select!(IfcHatchLineDistanceSelect: IfcVector);

/// The select `IfcInterferenceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcInterferenceSelect {
    /// An `IfcElement`.
    IfcElement(Link<AnyIfcElement>),
    /// An `IfcSpatialElement`.
    IfcSpatialElement(Link<AnyIfcSpatialElement>),
}

select!(IfcInterferenceSelect: IfcElement IfcSpatialElement);

/// The select `IfcLayeredItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLayeredItem {
    /// An `IfcRepresentation`.
    IfcRepresentation(Link<AnyIfcRepresentation>),
    /// An `IfcRepresentationItem`.
    IfcRepresentationItem(Link<AnyIfcRepresentationItem>),
}

select!(IfcLayeredItem: IfcRepresentation IfcRepresentationItem);

/// The select `IfcLibrarySelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLibrarySelect {
    /// An `IfcLibraryInformation`.
    IfcLibraryInformation(Link<IfcLibraryInformation>),
    /// An `IfcLibraryReference`.
    IfcLibraryReference(Link<IfcLibraryReference>),
}

select!(IfcLibrarySelect: IfcLibraryInformation IfcLibraryReference);

/// The select `IfcLightDistributionDataSourceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLightDistributionDataSourceSelect {
    /// An `IfcExternalReference`.
    IfcExternalReference(Link<AnyIfcExternalReference>),
    /// An `IfcLightIntensityDistribution`.
    IfcLightIntensityDistribution(Link<IfcLightIntensityDistribution>),
}

select!(IfcLightDistributionDataSourceSelect: IfcExternalReference IfcLightIntensityDistribution);

/// The select `IfcMaterialSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMaterialSelect {
    /// An `IfcMaterialDefinition`.
    IfcMaterialDefinition(Link<AnyIfcMaterialDefinition>),
    /// An `IfcMaterialList`.
    IfcMaterialList(Link<IfcMaterialList>),
    /// An `IfcMaterialUsageDefinition`.
    IfcMaterialUsageDefinition(Link<AnyIfcMaterialUsageDefinition>),
}

select!(IfcMaterialSelect: IfcMaterialDefinition IfcMaterialList IfcMaterialUsageDefinition);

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
    /// An `IfcNonNegativeLengthMeasure`.
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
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

/// The select `IfcMetricValueSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMetricValueSelect {
    /// An `IfcAppliedValue`.
    IfcAppliedValue(Link<AnyIfcAppliedValue>),
    /// An `IfcMeasureWithUnit`.
    IfcMeasureWithUnit(Link<IfcMeasureWithUnit>),
    /// An `IfcReference`.
    IfcReference(Link<IfcReference>),
    /// An `IfcTable`.
    IfcTable(Link<IfcTable>),
    /// An `IfcTimeSeries`.
    IfcTimeSeries(Link<AnyIfcTimeSeries>),
    /// An `IfcAbsorbedDoseMeasure`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// An `IfcAccelerationMeasure`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// An `IfcAmountOfSubstanceMeasure`.
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    /// An `IfcAngularVelocityMeasure`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// An `IfcAreaDensityMeasure`.
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    /// An `IfcAreaMeasure`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// An `IfcBinary`.
    IfcBinary(IfcBinary),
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
    /// An `IfcDate`.
    IfcDate(IfcDate),
    /// An `IfcDateTime`.
    IfcDateTime(IfcDateTime),
    /// An `IfcDescriptiveMeasure`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure),
    /// An `IfcDoseEquivalentMeasure`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// An `IfcDuration`.
    IfcDuration(IfcDuration),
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
    /// An `IfcNonNegativeLengthMeasure`.
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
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
    /// An `IfcPositiveInteger`.
    IfcPositiveInteger(IfcPositiveInteger),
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
    /// An `IfcSoundPowerLevelMeasure`.
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    /// An `IfcSoundPowerMeasure`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// An `IfcSoundPressureLevelMeasure`.
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    /// An `IfcSoundPressureMeasure`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// An `IfcSpecificHeatCapacityMeasure`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// An `IfcTemperatureGradientMeasure`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// An `IfcTemperatureRateOfChangeMeasure`.
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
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
    /// An `IfcTime`.
    IfcTime(IfcTime),
    /// An `IfcTimeMeasure`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// An `IfcTimeStamp`.
    IfcTimeStamp(IfcTimeStamp),
    /// An `IfcTorqueMeasure`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// An `IfcURIReference`.
    IfcURIReference(IfcURIReference),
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

select!(IfcMetricValueSelect: IfcAppliedValue IfcMeasureWithUnit IfcReference IfcTable IfcTimeSeries);

/// The select `IfcModulusOfRotationalSubgradeReactionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcModulusOfRotationalSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfRotationalSubgradeReactionMeasure`.
    IfcModulusOfRotationalSubgradeReactionMeasure(IfcModulusOfRotationalSubgradeReactionMeasure),
}

select!(IfcModulusOfRotationalSubgradeReactionSelect:);

/// The select `IfcModulusOfSubgradeReactionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcModulusOfSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfSubgradeReactionMeasure`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
}

select!(IfcModulusOfSubgradeReactionSelect:);

/// The select `IfcModulusOfTranslationalSubgradeReactionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcModulusOfTranslationalSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfLinearSubgradeReactionMeasure`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
}

select!(IfcModulusOfTranslationalSubgradeReactionSelect:);

/// The select `IfcObjectReferenceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcObjectReferenceSelect {
    /// An `IfcAddress`.
    IfcAddress(Link<AnyIfcAddress>),
    /// An `IfcAppliedValue`.
    IfcAppliedValue(Link<AnyIfcAppliedValue>),
    /// An `IfcExternalReference`.
    IfcExternalReference(Link<AnyIfcExternalReference>),
    /// An `IfcMaterialDefinition`.
    IfcMaterialDefinition(Link<AnyIfcMaterialDefinition>),
    /// An `IfcOrganization`.
    IfcOrganization(Link<IfcOrganization>),
    /// An `IfcPerson`.
    IfcPerson(Link<IfcPerson>),
    /// An `IfcPersonAndOrganization`.
    IfcPersonAndOrganization(Link<IfcPersonAndOrganization>),
    /// An `IfcTable`.
    IfcTable(Link<IfcTable>),
    /// An `IfcTimeSeries`.
    IfcTimeSeries(Link<AnyIfcTimeSeries>),
}

select!(IfcObjectReferenceSelect: IfcAddress IfcAppliedValue IfcExternalReference IfcMaterialDefinition IfcOrganization IfcPerson IfcPersonAndOrganization IfcTable IfcTimeSeries);

/// The select `IfcPointOrVertexPoint`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPointOrVertexPoint {
    /// An `IfcPoint`.
    IfcPoint(Link<AnyIfcPoint>),
    /// An `IfcVertexPoint`.
    IfcVertexPoint(Link<IfcVertexPoint>),
}

select!(IfcPointOrVertexPoint: IfcPoint IfcVertexPoint);

/// The select `IfcProcessSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProcessSelect {
    /// An `IfcProcess`.
    IfcProcess(Link<AnyIfcProcess>),
    /// An `IfcTypeProcess`.
    IfcTypeProcess(Link<AnyIfcTypeProcess>),
}

select!(IfcProcessSelect: IfcProcess IfcTypeProcess);

/// The select `IfcProductRepresentationSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProductRepresentationSelect {
    /// An `IfcProductDefinitionShape`.
    IfcProductDefinitionShape(Link<IfcProductDefinitionShape>),
    /// An `IfcRepresentationMap`.
    IfcRepresentationMap(Link<IfcRepresentationMap>),
}

select!(IfcProductRepresentationSelect: IfcProductDefinitionShape IfcRepresentationMap);

/// The select `IfcProductSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProductSelect {
    /// An `IfcProduct`.
    IfcProduct(Link<AnyIfcProduct>),
    /// An `IfcTypeProduct`.
    IfcTypeProduct(Link<AnyIfcTypeProduct>),
}

select!(IfcProductSelect: IfcProduct IfcTypeProduct);

/// The select `IfcPropertySetDefinitionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPropertySetDefinitionSelect {
    /// An `IfcPropertySetDefinition`.
    IfcPropertySetDefinition(Link<AnyIfcPropertySetDefinition>),
    /// An `IfcPropertySetDefinitionSet`.
    IfcPropertySetDefinitionSet(IfcPropertySetDefinitionSet),
}

select!(IfcPropertySetDefinitionSelect: IfcPropertySetDefinition IfcPropertySetDefinitionSet);

/// The select `IfcResourceObjectSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcResourceObjectSelect {
    /// An `IfcActorRole`.
    IfcActorRole(Link<IfcActorRole>),
    /// An `IfcAppliedValue`.
    IfcAppliedValue(Link<AnyIfcAppliedValue>),
    /// An `IfcApproval`.
    IfcApproval(Link<IfcApproval>),
    /// An `IfcConstraint`.
    IfcConstraint(Link<AnyIfcConstraint>),
    /// An `IfcContextDependentUnit`.
    IfcContextDependentUnit(Link<IfcContextDependentUnit>),
    /// An `IfcConversionBasedUnit`.
    IfcConversionBasedUnit(Link<AnyIfcConversionBasedUnit>),
    /// An `IfcExternalInformation`.
    IfcExternalInformation(Link<AnyIfcExternalInformation>),
    /// An `IfcExternalReference`.
    IfcExternalReference(Link<AnyIfcExternalReference>),
    /// An `IfcMaterialDefinition`.
    IfcMaterialDefinition(Link<AnyIfcMaterialDefinition>),
    /// An `IfcOrganization`.
    IfcOrganization(Link<IfcOrganization>),
    /// An `IfcPerson`.
    IfcPerson(Link<IfcPerson>),
    /// An `IfcPersonAndOrganization`.
    IfcPersonAndOrganization(Link<IfcPersonAndOrganization>),
    /// An `IfcPhysicalQuantity`.
    IfcPhysicalQuantity(Link<AnyIfcPhysicalQuantity>),
    /// An `IfcProfileDef`.
    IfcProfileDef(Link<AnyIfcProfileDef>),
    /// An `IfcPropertyAbstraction`.
    IfcPropertyAbstraction(Link<AnyIfcPropertyAbstraction>),
    /// An `IfcShapeAspect`.
    IfcShapeAspect(Link<IfcShapeAspect>),
    /// An `IfcTimeSeries`.
    IfcTimeSeries(Link<AnyIfcTimeSeries>),
}

select!(IfcResourceObjectSelect: IfcActorRole IfcAppliedValue IfcApproval IfcConstraint IfcContextDependentUnit IfcConversionBasedUnit IfcExternalInformation IfcExternalReference IfcMaterialDefinition IfcOrganization IfcPerson IfcPersonAndOrganization IfcPhysicalQuantity IfcProfileDef IfcPropertyAbstraction IfcShapeAspect IfcTimeSeries);

/// The select `IfcResourceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcResourceSelect {
    /// An `IfcResource`.
    IfcResource(Link<AnyIfcResource>),
    /// An `IfcTypeResource`.
    IfcTypeResource(Link<AnyIfcTypeResource>),
}

select!(IfcResourceSelect: IfcResource IfcTypeResource);

/// The select `IfcRotationalStiffnessSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRotationalStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcRotationalStiffnessMeasure`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
}

select!(IfcRotationalStiffnessSelect:);

/// The select `IfcSegmentIndexSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSegmentIndexSelect {
    /// An `IfcArcIndex`.
    IfcArcIndex(IfcArcIndex),
    /// An `IfcLineIndex`.
    IfcLineIndex(IfcLineIndex),
}

select!(IfcSegmentIndexSelect:);

/// The select `IfcShell`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcShell {
    /// An `IfcClosedShell`.
    IfcClosedShell(Link<IfcClosedShell>),
    /// An `IfcOpenShell`.
    IfcOpenShell(Link<IfcOpenShell>),
}

select!(IfcShell: IfcClosedShell IfcOpenShell);

/// The select `IfcSimpleValue`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSimpleValue {
    /// An `IfcBinary`.
    IfcBinary(IfcBinary),
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcDate`.
    IfcDate(IfcDate),
    /// An `IfcDateTime`.
    IfcDateTime(IfcDateTime),
    /// An `IfcDuration`.
    IfcDuration(IfcDuration),
    /// An `IfcIdentifier`.
    IfcIdentifier(IfcIdentifier),
    /// An `IfcInteger`.
    IfcInteger(IfcInteger),
    /// An `IfcLabel`.
    IfcLabel(IfcLabel),
    /// An `IfcLogical`.
    IfcLogical(IfcLogical),
    /// An `IfcPositiveInteger`.
    IfcPositiveInteger(IfcPositiveInteger),
    /// An `IfcReal`.
    IfcReal(IfcReal),
    /// An `IfcText`.
    IfcText(IfcText),
    /// An `IfcTime`.
    IfcTime(IfcTime),
    /// An `IfcTimeStamp`.
    IfcTimeStamp(IfcTimeStamp),
    /// An `IfcURIReference`.
    IfcURIReference(IfcURIReference),
}

select!(IfcSimpleValue:);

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

/// The select `IfcSolidOrShell`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSolidOrShell {
    /// An `IfcClosedShell`.
    IfcClosedShell(Link<IfcClosedShell>),
    /// An `IfcSolidModel`.
    IfcSolidModel(Link<AnyIfcSolidModel>),
}

select!(IfcSolidOrShell: IfcClosedShell IfcSolidModel);

/// The select `IfcSpaceBoundarySelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpaceBoundarySelect {
    /// An `IfcExternalSpatialElement`.
    IfcExternalSpatialElement(Link<IfcExternalSpatialElement>),
    /// An `IfcSpace`.
    IfcSpace(Link<IfcSpace>),
}

select!(IfcSpaceBoundarySelect: IfcExternalSpatialElement IfcSpace);

/// The select `IfcSpatialReferenceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpatialReferenceSelect {
    /// An `IfcGroup`.
    IfcGroup(Link<AnyIfcGroup>),
    /// An `IfcProduct`.
    IfcProduct(Link<AnyIfcProduct>),
}

select!(IfcSpatialReferenceSelect: IfcGroup IfcProduct);

/// The select `IfcSpecularHighlightSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpecularHighlightSelect {
    /// An `IfcSpecularExponent`.
    IfcSpecularExponent(IfcSpecularExponent),
    /// An `IfcSpecularRoughness`.
    IfcSpecularRoughness(IfcSpecularRoughness),
}

select!(IfcSpecularHighlightSelect:);

/// The select `IfcStructuralActivityAssignmentSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralActivityAssignmentSelect {
    /// An `IfcElement`.
    IfcElement(Link<AnyIfcElement>),
    /// An `IfcStructuralItem`.
    IfcStructuralItem(Link<AnyIfcStructuralItem>),
}

select!(IfcStructuralActivityAssignmentSelect: IfcElement IfcStructuralItem);

/// The select `IfcSurfaceOrFaceSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSurfaceOrFaceSurface {
    /// An `IfcFaceBasedSurfaceModel`.
    IfcFaceBasedSurfaceModel(Link<IfcFaceBasedSurfaceModel>),
    /// An `IfcFaceSurface`.
    IfcFaceSurface(Link<AnyIfcFaceSurface>),
    /// An `IfcSurface`.
    IfcSurface(Link<AnyIfcSurface>),
}

select!(IfcSurfaceOrFaceSurface: IfcFaceBasedSurfaceModel IfcFaceSurface IfcSurface);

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

/// The select `IfcTextFontSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTextFontSelect {
    /// An `IfcExternallyDefinedTextFont`.
    IfcExternallyDefinedTextFont(Link<IfcExternallyDefinedTextFont>),
    /// An `IfcPreDefinedTextFont`.
    IfcPreDefinedTextFont(Link<AnyIfcPreDefinedTextFont>),
}

select!(IfcTextFontSelect: IfcExternallyDefinedTextFont IfcPreDefinedTextFont);

/// The select `IfcTimeOrRatioSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTimeOrRatioSelect {
    /// An `IfcDuration`.
    IfcDuration(IfcDuration),
    /// An `IfcRatioMeasure`.
    IfcRatioMeasure(IfcRatioMeasure),
}

select!(IfcTimeOrRatioSelect:);

/// The select `IfcTranslationalStiffnessSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTranslationalStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcLinearStiffnessMeasure`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
}

select!(IfcTranslationalStiffnessSelect:);

/// The select `IfcTrimmingSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTrimmingSelect {
    /// An `IfcCartesianPoint`.
    IfcCartesianPoint(Link<IfcCartesianPoint>),
    /// An `IfcParameterValue`.
    IfcParameterValue(IfcParameterValue),
}

select!(IfcTrimmingSelect: IfcCartesianPoint);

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
    /// An `IfcAreaDensityMeasure`.
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    /// An `IfcAreaMeasure`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// An `IfcBinary`.
    IfcBinary(IfcBinary),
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
    /// An `IfcDate`.
    IfcDate(IfcDate),
    /// An `IfcDateTime`.
    IfcDateTime(IfcDateTime),
    /// An `IfcDescriptiveMeasure`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure),
    /// An `IfcDoseEquivalentMeasure`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// An `IfcDuration`.
    IfcDuration(IfcDuration),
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
    /// An `IfcNonNegativeLengthMeasure`.
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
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
    /// An `IfcPositiveInteger`.
    IfcPositiveInteger(IfcPositiveInteger),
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
    /// An `IfcSoundPowerLevelMeasure`.
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    /// An `IfcSoundPowerMeasure`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// An `IfcSoundPressureLevelMeasure`.
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    /// An `IfcSoundPressureMeasure`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// An `IfcSpecificHeatCapacityMeasure`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// An `IfcTemperatureGradientMeasure`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// An `IfcTemperatureRateOfChangeMeasure`.
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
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
    /// An `IfcTime`.
    IfcTime(IfcTime),
    /// An `IfcTimeMeasure`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// An `IfcTimeStamp`.
    IfcTimeStamp(IfcTimeStamp),
    /// An `IfcTorqueMeasure`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// An `IfcURIReference`.
    IfcURIReference(IfcURIReference),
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

/// The select `IfcVectorOrDirection`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVectorOrDirection {
    /// An `IfcDirection`.
    IfcDirection(Link<IfcDirection>),
    /// An `IfcVector`.
    IfcVector(Link<IfcVector>),
}

select!(IfcVectorOrDirection: IfcDirection IfcVector);

/// The select `IfcWarpingStiffnessSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWarpingStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcWarpingMomentMeasure`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}

select!(IfcWarpingStiffnessSelect:);
