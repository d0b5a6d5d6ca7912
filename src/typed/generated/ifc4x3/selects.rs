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

select! {
    IfcAppliedValueSelect, blank IfcMeasureWithUnit:
    0 IfcMeasureWithUnit 1 IfcReference 2 IfcAbsorbedDoseMeasure 3 IfcAccelerationMeasure
    4 IfcAmountOfSubstanceMeasure 5 IfcAngularVelocityMeasure 6 IfcAreaDensityMeasure 7 IfcAreaMeasure 8 IfcBinary
    9 IfcBoolean 10 IfcComplexNumber 11 IfcCompoundPlaneAngleMeasure 12 IfcContextDependentMeasure 13 IfcCountMeasure
    14 IfcCurvatureMeasure 15 IfcDate 16 IfcDateTime 17 IfcDescriptiveMeasure 18 IfcDoseEquivalentMeasure
    19 IfcDuration 20 IfcDynamicViscosityMeasure 21 IfcElectricCapacitanceMeasure 22 IfcElectricChargeMeasure
    23 IfcElectricConductanceMeasure 24 IfcElectricCurrentMeasure 25 IfcElectricResistanceMeasure
    26 IfcElectricVoltageMeasure 27 IfcEnergyMeasure 28 IfcForceMeasure 29 IfcFrequencyMeasure
    30 IfcHeatFluxDensityMeasure 31 IfcHeatingValueMeasure 32 IfcIdentifier 33 IfcIlluminanceMeasure
    34 IfcInductanceMeasure 35 IfcInteger 36 IfcIntegerCountRateMeasure 37 IfcIonConcentrationMeasure
    38 IfcIsothermalMoistureCapacityMeasure 39 IfcKinematicViscosityMeasure 40 IfcLabel 41 IfcLengthMeasure
    42 IfcLinearForceMeasure 43 IfcLinearMomentMeasure 44 IfcLinearStiffnessMeasure 45 IfcLinearVelocityMeasure
    46 IfcLogical 47 IfcLuminousFluxMeasure 48 IfcLuminousIntensityDistributionMeasure 49 IfcLuminousIntensityMeasure
    50 IfcMagneticFluxDensityMeasure 51 IfcMagneticFluxMeasure 52 IfcMassDensityMeasure 53 IfcMassFlowRateMeasure
    54 IfcMassMeasure 55 IfcMassPerLengthMeasure 56 IfcModulusOfElasticityMeasure
    57 IfcModulusOfLinearSubgradeReactionMeasure 58 IfcModulusOfRotationalSubgradeReactionMeasure
    59 IfcModulusOfSubgradeReactionMeasure 60 IfcMoistureDiffusivityMeasure 61 IfcMolecularWeightMeasure
    62 IfcMomentOfInertiaMeasure 63 IfcMonetaryMeasure 64 IfcNonNegativeLengthMeasure 65 IfcNormalisedRatioMeasure
    66 IfcNumericMeasure 67 IfcPHMeasure 68 IfcParameterValue 69 IfcPlanarForceMeasure 70 IfcPlaneAngleMeasure
    71 IfcPositiveInteger 72 IfcPositiveLengthMeasure 73 IfcPositivePlaneAngleMeasure 74 IfcPositiveRatioMeasure
    75 IfcPowerMeasure 76 IfcPressureMeasure 77 IfcRadioActivityMeasure 78 IfcRatioMeasure 79 IfcReal
    80 IfcRotationalFrequencyMeasure 81 IfcRotationalMassMeasure 82 IfcRotationalStiffnessMeasure
    83 IfcSectionModulusMeasure 84 IfcSectionalAreaIntegralMeasure 85 IfcShearModulusMeasure 86 IfcSolidAngleMeasure
    87 IfcSoundPowerLevelMeasure 88 IfcSoundPowerMeasure 89 IfcSoundPressureLevelMeasure 90 IfcSoundPressureMeasure
    91 IfcSpecificHeatCapacityMeasure 92 IfcTemperatureGradientMeasure 93 IfcTemperatureRateOfChangeMeasure 94 IfcText
    95 IfcThermalAdmittanceMeasure 96 IfcThermalConductivityMeasure 97 IfcThermalExpansionCoefficientMeasure
    98 IfcThermalResistanceMeasure 99 IfcThermalTransmittanceMeasure 100 IfcThermodynamicTemperatureMeasure
    101 IfcTime 102 IfcTimeMeasure 103 IfcTimeStamp 104 IfcTorqueMeasure 105 IfcURIReference
    106 IfcVaporPermeabilityMeasure 107 IfcVolumeMeasure 108 IfcVolumetricFlowRateMeasure
    109 IfcWarpingConstantMeasure 110 IfcWarpingMomentMeasure
}

select_members! {
    IfcAppliedValueSelect:
    IfcMeasureWithUnit(IfcMeasureWithUnit) [
    IfcMeasureWithUnit
    ]
    IfcReference(IfcReference) [
    IfcReference
    ]
}

select_values! {
    IfcAppliedValueSelect:
    reals [
    IfcAbsorbedDoseMeasure IfcAccelerationMeasure IfcAmountOfSubstanceMeasure IfcAngularVelocityMeasure
    IfcAreaDensityMeasure IfcAreaMeasure IfcContextDependentMeasure IfcCurvatureMeasure IfcDoseEquivalentMeasure
    IfcDynamicViscosityMeasure IfcElectricCapacitanceMeasure IfcElectricChargeMeasure IfcElectricConductanceMeasure
    IfcElectricCurrentMeasure IfcElectricResistanceMeasure IfcElectricVoltageMeasure IfcEnergyMeasure IfcForceMeasure
    IfcFrequencyMeasure IfcHeatFluxDensityMeasure IfcHeatingValueMeasure IfcIlluminanceMeasure IfcInductanceMeasure
    IfcIonConcentrationMeasure IfcIsothermalMoistureCapacityMeasure IfcKinematicViscosityMeasure IfcLengthMeasure
    IfcLinearForceMeasure IfcLinearMomentMeasure IfcLinearStiffnessMeasure IfcLinearVelocityMeasure
    IfcLuminousFluxMeasure IfcLuminousIntensityDistributionMeasure IfcLuminousIntensityMeasure
    IfcMagneticFluxDensityMeasure IfcMagneticFluxMeasure IfcMassDensityMeasure IfcMassFlowRateMeasure IfcMassMeasure
    IfcMassPerLengthMeasure IfcModulusOfElasticityMeasure IfcModulusOfLinearSubgradeReactionMeasure
    IfcModulusOfRotationalSubgradeReactionMeasure IfcModulusOfSubgradeReactionMeasure IfcMoistureDiffusivityMeasure
    IfcMolecularWeightMeasure IfcMomentOfInertiaMeasure IfcMonetaryMeasure IfcNonNegativeLengthMeasure
    IfcNormalisedRatioMeasure IfcNumericMeasure IfcPHMeasure IfcParameterValue IfcPlanarForceMeasure
    IfcPlaneAngleMeasure IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure IfcPositiveRatioMeasure IfcPowerMeasure
    IfcPressureMeasure IfcRadioActivityMeasure IfcRatioMeasure IfcReal IfcRotationalFrequencyMeasure
    IfcRotationalMassMeasure IfcRotationalStiffnessMeasure IfcSectionModulusMeasure IfcSectionalAreaIntegralMeasure
    IfcShearModulusMeasure IfcSolidAngleMeasure IfcSoundPowerLevelMeasure IfcSoundPowerMeasure
    IfcSoundPressureLevelMeasure IfcSoundPressureMeasure IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure
    IfcTemperatureRateOfChangeMeasure IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure
    IfcThermalExpansionCoefficientMeasure IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure
    IfcThermodynamicTemperatureMeasure IfcTimeMeasure IfcTorqueMeasure IfcVaporPermeabilityMeasure IfcVolumeMeasure
    IfcVolumetricFlowRateMeasure IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcCountMeasure IfcInteger IfcIntegerCountRateMeasure IfcPositiveInteger IfcTimeStamp
    ]
    texts [
    IfcDate IfcDateTime IfcDescriptiveMeasure IfcDuration IfcIdentifier IfcLabel IfcText IfcTime IfcURIReference
    ]
    booleans [
    IfcBoolean
    ]
    logicals [
    IfcLogical
    ]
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

/// The select `IfcBendingParameterSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcBendingParameterSelect {
    /// An `IfcLengthMeasure`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// An `IfcPlaneAngleMeasure`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}

select! {
    IfcBendingParameterSelect, blank IfcLengthMeasure:
    0 IfcLengthMeasure 1 IfcPlaneAngleMeasure
}

select_values! {
    IfcBendingParameterSelect:
    reals [
    IfcLengthMeasure IfcPlaneAngleMeasure
    ]
    integers []
    texts []
    booleans []
    logicals []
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
    /// An `IfcTessellatedFaceSet`.
    IfcTessellatedFaceSet(Link<AnyIfcTessellatedFaceSet>),
}

select! {
    IfcBooleanOperand, blank IfcBooleanResult:
    0 IfcBooleanResult 1 IfcCsgPrimitive3D 2 IfcHalfSpaceSolid 3 IfcSolidModel 4 IfcTessellatedFaceSet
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
    IfcCsgSolid IfcAdvancedBrep IfcAdvancedBrepWithVoids IfcFacetedBrep IfcFacetedBrepWithVoids
    IfcSectionedSolidHorizontal IfcFixedReferenceSweptAreaSolid IfcDirectrixDerivedReferenceSweptAreaSolid
    IfcSurfaceCurveSweptAreaSolid IfcExtrudedAreaSolid IfcExtrudedAreaSolidTapered IfcRevolvedAreaSolid
    IfcRevolvedAreaSolidTapered IfcSweptDiskSolid IfcSweptDiskSolidPolygonal
    ]
    IfcTessellatedFaceSet(AnyIfcTessellatedFaceSet) [
    IfcPolygonalFaceSet IfcTriangulatedFaceSet IfcTriangulatedIrregularNetwork
    ]
}

/// The select `IfcClassificationReferenceSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcClassificationReferenceSelect {
    /// An `IfcClassification`.
    IfcClassification(Link<IfcClassification>),
    /// An `IfcClassificationReference`.
    IfcClassificationReference(Link<IfcClassificationReference>),
}

select! {
    IfcClassificationReferenceSelect, blank IfcClassification:
    0 IfcClassification 1 IfcClassificationReference
}

select_members! {
    IfcClassificationReferenceSelect:
    IfcClassification(IfcClassification) [
    IfcClassification
    ]
    IfcClassificationReference(IfcClassificationReference) [
    IfcClassificationReference
    ]
}

/// The select `IfcClassificationSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcClassificationSelect {
    /// An `IfcClassification`.
    IfcClassification(Link<IfcClassification>),
    /// An `IfcClassificationReference`.
    IfcClassificationReference(Link<IfcClassificationReference>),
}

select! {
    IfcClassificationSelect, blank IfcClassification:
    0 IfcClassification 1 IfcClassificationReference
}

select_members! {
    IfcClassificationSelect:
    IfcClassification(IfcClassification) [
    IfcClassification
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

/// The select `IfcCoordinateReferenceSystemSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcCoordinateReferenceSystemSelect {
    /// An `IfcCoordinateReferenceSystem`.
    IfcCoordinateReferenceSystem(Link<AnyIfcCoordinateReferenceSystem>),
    /// An `IfcGeometricRepresentationContext`.
    IfcGeometricRepresentationContext(Link<AnyIfcGeometricRepresentationContext>),
}

select! {
    IfcCoordinateReferenceSystemSelect, blank IfcCoordinateReferenceSystem:
    0 IfcCoordinateReferenceSystem 1 IfcGeometricRepresentationContext
}

select_members! {
    IfcCoordinateReferenceSystemSelect:
    IfcCoordinateReferenceSystem(AnyIfcCoordinateReferenceSystem) [
    IfcGeographicCRS IfcProjectedCRS
    ]
    IfcGeometricRepresentationContext(AnyIfcGeometricRepresentationContext) [
    IfcGeometricRepresentationContext IfcGeometricRepresentationSubContext
    ]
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

/// The select `IfcCurveMeasureSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcCurveMeasureSelect {
    /// An `IfcLengthMeasure`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// An `IfcParameterValue`.
    IfcParameterValue(IfcParameterValue),
}

select! {
    IfcCurveMeasureSelect, blank IfcLengthMeasure:
    0 IfcLengthMeasure 1 IfcParameterValue
}

select_values! {
    IfcCurveMeasureSelect:
    reals [
    IfcLengthMeasure IfcParameterValue
    ]
    integers []
    texts []
    booleans []
    logicals []
}

/// The select `IfcCurveOnSurface`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcCurveOnSurface {
    /// An `IfcCompositeCurveOnSurface`.
    IfcCompositeCurveOnSurface(Link<AnyIfcCompositeCurveOnSurface>),
    /// An `IfcPcurve`.
    IfcPcurve(Link<IfcPcurve>),
    /// An `IfcSurfaceCurve`.
    IfcSurfaceCurve(Link<AnyIfcSurfaceCurve>),
}

select! {
    IfcCurveOnSurface, blank IfcCompositeCurveOnSurface:
    0 IfcCompositeCurveOnSurface 1 IfcPcurve 2 IfcSurfaceCurve
}

select_members! {
    IfcCurveOnSurface:
    IfcCompositeCurveOnSurface(AnyIfcCompositeCurveOnSurface) [
    IfcCompositeCurveOnSurface IfcBoundaryCurve IfcOuterBoundaryCurve
    ]
    IfcPcurve(IfcPcurve) [
    IfcPcurve
    ]
    IfcSurfaceCurve(AnyIfcSurfaceCurve) [
    IfcSurfaceCurve IfcIntersectionCurve IfcSeamCurve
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
    IfcBSplineCurveWithKnots IfcRationalBSplineCurveWithKnots IfcCompositeCurve IfcCompositeCurveOnSurface
    IfcBoundaryCurve IfcOuterBoundaryCurve IfcGradientCurve IfcSegmentedReferenceCurve IfcIndexedPolyCurve IfcPolyline
    IfcTrimmedCurve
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

/// The select `IfcDefinitionSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcDefinitionSelect {
    /// An `IfcObjectDefinition`.
    IfcObjectDefinition(Link<AnyIfcObjectDefinition>),
    /// An `IfcPropertyDefinition`.
    IfcPropertyDefinition(Link<AnyIfcPropertyDefinition>),
}

select! {
    IfcDefinitionSelect, blank IfcObjectDefinition:
    0 IfcObjectDefinition 1 IfcPropertyDefinition
}

select_members! {
    IfcDefinitionSelect:
    IfcObjectDefinition(AnyIfcObjectDefinition) [
    IfcProject IfcProjectLibrary IfcActor IfcOccupant IfcActionRequest IfcCostItem IfcCostSchedule
    IfcPerformanceHistory IfcPermit IfcProjectOrder IfcWorkCalendar IfcWorkPlan IfcWorkSchedule IfcGroup IfcAsset
    IfcInventory IfcStructuralLoadGroup IfcStructuralLoadCase IfcStructuralResultGroup IfcSystem IfcBuildingSystem
    IfcBuiltSystem IfcDistributionSystem IfcDistributionCircuit IfcStructuralAnalysisModel IfcZone IfcEvent
    IfcProcedure IfcTask IfcAnnotation IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn
    IfcCourse IfcCovering IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement
    IfcEarthworksFill IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice IfcNavigationElement IfcPavement
    IfcPlate IfcRail IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcStair IfcStairFlight
    IfcTrackElement IfcWall IfcWallStandardCase IfcWindow IfcCivilElement IfcDistributionElement
    IfcDistributionControlElement IfcActuator IfcAlarm IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit
    IfcSensor IfcUnitaryControlElement IfcDistributionFlowElement IfcDistributionChamberElement
    IfcEnergyConversionDevice IfcAirToAirHeatRecovery IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser
    IfcCooledBeam IfcCoolingTower IfcElectricGenerator IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator
    IfcHeatExchanger IfcHumidifier IfcMotorConnection IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment
    IfcFlowController IfcAirTerminalBox IfcDamper IfcDistributionBoard IfcElectricDistributionBoard
    IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve IfcFlowFitting
    IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting IfcFlowMovingDevice
    IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment IfcConveyorSegment
    IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal
    IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal
    IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice IfcMobileTelecommunicationsAppliance IfcOutlet
    IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal IfcWasteTerminal IfcFlowTreatmentDevice
    IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor IfcElementAssembly IfcBuildingElementPart
    IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice IfcMechanicalFastener IfcReinforcingBar
    IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign IfcVibrationDamper IfcVibrationIsolator
    IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature IfcSurfaceFeature IfcFurnishingElement
    IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole IfcGeomodel IfcGeoslice
    IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement IfcLinearElement IfcAlignmentCant
    IfcAlignmentHorizontal IfcAlignmentSegment IfcAlignmentVertical IfcDistributionPort IfcGrid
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
    IfcSubContractResourceType
    ]
    IfcPropertyDefinition(AnyIfcPropertyDefinition) [
    IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties IfcReinforcementDefinitionProperties
    IfcWindowLiningProperties IfcWindowPanelProperties IfcPropertySet IfcElementQuantity IfcPropertySetTemplate
    IfcComplexPropertyTemplate IfcSimplePropertyTemplate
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

select! {
    IfcDerivedMeasureValue, blank IfcAbsorbedDoseMeasure:
    0 IfcAbsorbedDoseMeasure 1 IfcAccelerationMeasure 2 IfcAngularVelocityMeasure 3 IfcAreaDensityMeasure
    4 IfcCompoundPlaneAngleMeasure 5 IfcCurvatureMeasure 6 IfcDoseEquivalentMeasure 7 IfcDynamicViscosityMeasure
    8 IfcElectricCapacitanceMeasure 9 IfcElectricChargeMeasure 10 IfcElectricConductanceMeasure
    11 IfcElectricResistanceMeasure 12 IfcElectricVoltageMeasure 13 IfcEnergyMeasure 14 IfcForceMeasure
    15 IfcFrequencyMeasure 16 IfcHeatFluxDensityMeasure 17 IfcHeatingValueMeasure 18 IfcIlluminanceMeasure
    19 IfcInductanceMeasure 20 IfcIntegerCountRateMeasure 21 IfcIonConcentrationMeasure
    22 IfcIsothermalMoistureCapacityMeasure 23 IfcKinematicViscosityMeasure 24 IfcLinearForceMeasure
    25 IfcLinearMomentMeasure 26 IfcLinearStiffnessMeasure 27 IfcLinearVelocityMeasure 28 IfcLuminousFluxMeasure
    29 IfcLuminousIntensityDistributionMeasure 30 IfcMagneticFluxDensityMeasure 31 IfcMagneticFluxMeasure
    32 IfcMassDensityMeasure 33 IfcMassFlowRateMeasure 34 IfcMassPerLengthMeasure 35 IfcModulusOfElasticityMeasure
    36 IfcModulusOfLinearSubgradeReactionMeasure 37 IfcModulusOfRotationalSubgradeReactionMeasure
    38 IfcModulusOfSubgradeReactionMeasure 39 IfcMoistureDiffusivityMeasure 40 IfcMolecularWeightMeasure
    41 IfcMomentOfInertiaMeasure 42 IfcMonetaryMeasure 43 IfcPHMeasure 44 IfcPlanarForceMeasure 45 IfcPowerMeasure
    46 IfcPressureMeasure 47 IfcRadioActivityMeasure 48 IfcRotationalFrequencyMeasure 49 IfcRotationalMassMeasure
    50 IfcRotationalStiffnessMeasure 51 IfcSectionModulusMeasure 52 IfcSectionalAreaIntegralMeasure
    53 IfcShearModulusMeasure 54 IfcSoundPowerLevelMeasure 55 IfcSoundPowerMeasure 56 IfcSoundPressureLevelMeasure
    57 IfcSoundPressureMeasure 58 IfcSpecificHeatCapacityMeasure 59 IfcTemperatureGradientMeasure
    60 IfcTemperatureRateOfChangeMeasure 61 IfcThermalAdmittanceMeasure 62 IfcThermalConductivityMeasure
    63 IfcThermalExpansionCoefficientMeasure 64 IfcThermalResistanceMeasure 65 IfcThermalTransmittanceMeasure
    66 IfcTorqueMeasure 67 IfcVaporPermeabilityMeasure 68 IfcVolumetricFlowRateMeasure 69 IfcWarpingConstantMeasure
    70 IfcWarpingMomentMeasure
}

select_values! {
    IfcDerivedMeasureValue:
    reals [
    IfcAbsorbedDoseMeasure IfcAccelerationMeasure IfcAngularVelocityMeasure IfcAreaDensityMeasure IfcCurvatureMeasure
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
    IfcSoundPowerLevelMeasure IfcSoundPowerMeasure IfcSoundPressureLevelMeasure IfcSoundPressureMeasure
    IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure IfcTemperatureRateOfChangeMeasure
    IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure IfcThermalExpansionCoefficientMeasure
    IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure IfcTorqueMeasure IfcVaporPermeabilityMeasure
    IfcVolumetricFlowRateMeasure IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcIntegerCountRateMeasure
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
    IfcBSplineCurveWithKnots IfcRationalBSplineCurveWithKnots IfcCompositeCurve IfcCompositeCurveOnSurface
    IfcBoundaryCurve IfcOuterBoundaryCurve IfcGradientCurve IfcSegmentedReferenceCurve IfcIndexedPolyCurve IfcPolyline
    IfcTrimmedCurve IfcCircle IfcEllipse IfcLine IfcOffsetCurve2D IfcOffsetCurve3D IfcOffsetCurveByDistances IfcPcurve
    IfcPolynomialCurve IfcClothoid IfcCosineSpiral IfcSecondOrderPolynomialSpiral IfcSeventhOrderPolynomialSpiral
    IfcSineSpiral IfcThirdOrderPolynomialSpiral IfcSurfaceCurve IfcIntersectionCurve IfcSeamCurve
    ]
    IfcPoint(AnyIfcPoint) [
    IfcCartesianPoint IfcPointByDistanceExpression IfcPointOnCurve IfcPointOnSurface
    ]
    IfcSurface(AnyIfcSurface) [
    IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots IfcCurveBoundedPlane IfcCurveBoundedSurface
    IfcRectangularTrimmedSurface IfcCylindricalSurface IfcPlane IfcSphericalSurface IfcToroidalSurface
    IfcSectionedSurface IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution
    ]
}

/// The select `IfcGridPlacementDirectionSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcGridPlacementDirectionSelect {
    /// An `IfcDirection`.
    IfcDirection(Link<IfcDirection>),
    /// An `IfcVirtualGridIntersection`.
    IfcVirtualGridIntersection(Link<IfcVirtualGridIntersection>),
}

select! {
    IfcGridPlacementDirectionSelect, blank IfcDirection:
    0 IfcDirection 1 IfcVirtualGridIntersection
}

select_members! {
    IfcGridPlacementDirectionSelect:
    IfcDirection(IfcDirection) [
    IfcDirection
    ]
    IfcVirtualGridIntersection(IfcVirtualGridIntersection) [
    IfcVirtualGridIntersection
    ]
}

/// The select `IfcHatchLineDistanceSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcHatchLineDistanceSelect {
    /// An `IfcVector`.
    IfcVector(Link<IfcVector>),
    /// An `IfcPositiveLengthMeasure`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
}

select! {
    IfcHatchLineDistanceSelect, blank IfcVector:
    0 IfcVector 1 IfcPositiveLengthMeasure
}

select_members! {
    IfcHatchLineDistanceSelect:
    IfcVector(IfcVector) [
    IfcVector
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

/// The select `IfcInterferenceSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcInterferenceSelect {
    /// An `IfcElement`.
    IfcElement(Link<AnyIfcElement>),
    /// An `IfcSpatialElement`.
    IfcSpatialElement(Link<AnyIfcSpatialElement>),
}

select! {
    IfcInterferenceSelect, blank IfcElement:
    0 IfcElement 1 IfcSpatialElement
}

select_members! {
    IfcInterferenceSelect:
    IfcElement(AnyIfcElement) [
    IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn IfcCourse IfcCovering
    IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement IfcEarthworksFill
    IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice IfcNavigationElement IfcPavement IfcPlate IfcRail
    IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcStair IfcStairFlight IfcTrackElement IfcWall
    IfcWallStandardCase IfcWindow IfcCivilElement IfcDistributionElement IfcDistributionControlElement IfcActuator
    IfcAlarm IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement
    IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery
    IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator
    IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection
    IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper
    IfcDistributionBoard IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice
    IfcSwitchingDevice IfcValve IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox
    IfcPipeFitting IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment
    IfcCableSegment IfcConveyorSegment IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice
    IfcTank IfcFlowTerminal IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance
    IfcFireSuppressionTerminal IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice
    IfcMobileTelecommunicationsAppliance IfcOutlet IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor
    IfcElementAssembly IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice
    IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign
    IfcVibrationDamper IfcVibrationIsolator IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature
    IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole
    IfcGeomodel IfcGeoslice IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement
    ]
    IfcSpatialElement(AnyIfcSpatialElement) [
    IfcExternalSpatialElement IfcBuildingStorey IfcFacility IfcBridge IfcBuilding IfcMarineFacility IfcRailway IfcRoad
    IfcBridgePart IfcFacilityPartCommon IfcMarinePart IfcRailwayPart IfcRoadPart IfcSite IfcSpace IfcSpatialZone
    ]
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
    IfcShapeRepresentation IfcTopologyRepresentation IfcStyledRepresentation
    ]
    IfcRepresentationItem(AnyIfcRepresentationItem) [
    IfcAnnotationFillArea IfcBooleanResult IfcBooleanClippingResult IfcBoundingBox IfcCartesianPointList2D
    IfcCartesianPointList3D IfcCartesianTransformationOperator2D IfcCartesianTransformationOperator2DnonUniform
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
    IfcExternallyDefinedTextFont IfcLibraryReference
    ]
    IfcLightIntensityDistribution(IfcLightIntensityDistribution) [
    IfcLightIntensityDistribution
    ]
}

/// The select `IfcMaterialSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcMaterialSelect {
    /// An `IfcMaterialDefinition`.
    IfcMaterialDefinition(Link<AnyIfcMaterialDefinition>),
    /// An `IfcMaterialList`.
    IfcMaterialList(Link<IfcMaterialList>),
    /// An `IfcMaterialUsageDefinition`.
    IfcMaterialUsageDefinition(Link<AnyIfcMaterialUsageDefinition>),
}

select! {
    IfcMaterialSelect, blank IfcMaterialDefinition:
    0 IfcMaterialDefinition 1 IfcMaterialList 2 IfcMaterialUsageDefinition
}

select_members! {
    IfcMaterialSelect:
    IfcMaterialDefinition(AnyIfcMaterialDefinition) [
    IfcMaterial IfcMaterialConstituent IfcMaterialConstituentSet IfcMaterialLayer IfcMaterialLayerWithOffsets
    IfcMaterialLayerSet IfcMaterialProfile IfcMaterialProfileWithOffsets IfcMaterialProfileSet
    ]
    IfcMaterialList(IfcMaterialList) [
    IfcMaterialList
    ]
    IfcMaterialUsageDefinition(AnyIfcMaterialUsageDefinition) [
    IfcMaterialLayerSetUsage IfcMaterialProfileSetUsage IfcMaterialProfileSetUsageTapering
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

select! {
    IfcMeasureValue, blank IfcAmountOfSubstanceMeasure:
    0 IfcAmountOfSubstanceMeasure 1 IfcAreaMeasure 2 IfcComplexNumber 3 IfcContextDependentMeasure 4 IfcCountMeasure
    5 IfcDescriptiveMeasure 6 IfcElectricCurrentMeasure 7 IfcLengthMeasure 8 IfcLuminousIntensityMeasure
    9 IfcMassMeasure 10 IfcNonNegativeLengthMeasure 11 IfcNormalisedRatioMeasure 12 IfcNumericMeasure
    13 IfcParameterValue 14 IfcPlaneAngleMeasure 15 IfcPositiveLengthMeasure 16 IfcPositivePlaneAngleMeasure
    17 IfcPositiveRatioMeasure 18 IfcRatioMeasure 19 IfcSolidAngleMeasure 20 IfcThermodynamicTemperatureMeasure
    21 IfcTimeMeasure 22 IfcVolumeMeasure
}

select_values! {
    IfcMeasureValue:
    reals [
    IfcAmountOfSubstanceMeasure IfcAreaMeasure IfcContextDependentMeasure IfcElectricCurrentMeasure IfcLengthMeasure
    IfcLuminousIntensityMeasure IfcMassMeasure IfcNonNegativeLengthMeasure IfcNormalisedRatioMeasure IfcNumericMeasure
    IfcParameterValue IfcPlaneAngleMeasure IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure
    IfcPositiveRatioMeasure IfcRatioMeasure IfcSolidAngleMeasure IfcThermodynamicTemperatureMeasure IfcTimeMeasure
    IfcVolumeMeasure
    ]
    integers [
    IfcCountMeasure
    ]
    texts [
    IfcDescriptiveMeasure
    ]
    booleans []
    logicals []
}

/// The select `IfcMetricValueSelect`.
#[derive(Clone, Debug, PartialEq)]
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

select! {
    IfcMetricValueSelect, blank IfcAppliedValue:
    0 IfcAppliedValue 1 IfcMeasureWithUnit 2 IfcReference 3 IfcTable 4 IfcTimeSeries 5 IfcAbsorbedDoseMeasure
    6 IfcAccelerationMeasure 7 IfcAmountOfSubstanceMeasure 8 IfcAngularVelocityMeasure 9 IfcAreaDensityMeasure
    10 IfcAreaMeasure 11 IfcBinary 12 IfcBoolean 13 IfcComplexNumber 14 IfcCompoundPlaneAngleMeasure
    15 IfcContextDependentMeasure 16 IfcCountMeasure 17 IfcCurvatureMeasure 18 IfcDate 19 IfcDateTime
    20 IfcDescriptiveMeasure 21 IfcDoseEquivalentMeasure 22 IfcDuration 23 IfcDynamicViscosityMeasure
    24 IfcElectricCapacitanceMeasure 25 IfcElectricChargeMeasure 26 IfcElectricConductanceMeasure
    27 IfcElectricCurrentMeasure 28 IfcElectricResistanceMeasure 29 IfcElectricVoltageMeasure 30 IfcEnergyMeasure
    31 IfcForceMeasure 32 IfcFrequencyMeasure 33 IfcHeatFluxDensityMeasure 34 IfcHeatingValueMeasure 35 IfcIdentifier
    36 IfcIlluminanceMeasure 37 IfcInductanceMeasure 38 IfcInteger 39 IfcIntegerCountRateMeasure
    40 IfcIonConcentrationMeasure 41 IfcIsothermalMoistureCapacityMeasure 42 IfcKinematicViscosityMeasure 43 IfcLabel
    44 IfcLengthMeasure 45 IfcLinearForceMeasure 46 IfcLinearMomentMeasure 47 IfcLinearStiffnessMeasure
    48 IfcLinearVelocityMeasure 49 IfcLogical 50 IfcLuminousFluxMeasure 51 IfcLuminousIntensityDistributionMeasure
    52 IfcLuminousIntensityMeasure 53 IfcMagneticFluxDensityMeasure 54 IfcMagneticFluxMeasure 55 IfcMassDensityMeasure
    56 IfcMassFlowRateMeasure 57 IfcMassMeasure 58 IfcMassPerLengthMeasure 59 IfcModulusOfElasticityMeasure
    60 IfcModulusOfLinearSubgradeReactionMeasure 61 IfcModulusOfRotationalSubgradeReactionMeasure
    62 IfcModulusOfSubgradeReactionMeasure 63 IfcMoistureDiffusivityMeasure 64 IfcMolecularWeightMeasure
    65 IfcMomentOfInertiaMeasure 66 IfcMonetaryMeasure 67 IfcNonNegativeLengthMeasure 68 IfcNormalisedRatioMeasure
    69 IfcNumericMeasure 70 IfcPHMeasure 71 IfcParameterValue 72 IfcPlanarForceMeasure 73 IfcPlaneAngleMeasure
    74 IfcPositiveInteger 75 IfcPositiveLengthMeasure 76 IfcPositivePlaneAngleMeasure 77 IfcPositiveRatioMeasure
    78 IfcPowerMeasure 79 IfcPressureMeasure 80 IfcRadioActivityMeasure 81 IfcRatioMeasure 82 IfcReal
    83 IfcRotationalFrequencyMeasure 84 IfcRotationalMassMeasure 85 IfcRotationalStiffnessMeasure
    86 IfcSectionModulusMeasure 87 IfcSectionalAreaIntegralMeasure 88 IfcShearModulusMeasure 89 IfcSolidAngleMeasure
    90 IfcSoundPowerLevelMeasure 91 IfcSoundPowerMeasure 92 IfcSoundPressureLevelMeasure 93 IfcSoundPressureMeasure
    94 IfcSpecificHeatCapacityMeasure 95 IfcTemperatureGradientMeasure 96 IfcTemperatureRateOfChangeMeasure 97 IfcText
    98 IfcThermalAdmittanceMeasure 99 IfcThermalConductivityMeasure 100 IfcThermalExpansionCoefficientMeasure
    101 IfcThermalResistanceMeasure 102 IfcThermalTransmittanceMeasure 103 IfcThermodynamicTemperatureMeasure
    104 IfcTime 105 IfcTimeMeasure 106 IfcTimeStamp 107 IfcTorqueMeasure 108 IfcURIReference
    109 IfcVaporPermeabilityMeasure 110 IfcVolumeMeasure 111 IfcVolumetricFlowRateMeasure
    112 IfcWarpingConstantMeasure 113 IfcWarpingMomentMeasure
}

select_members! {
    IfcMetricValueSelect:
    IfcAppliedValue(AnyIfcAppliedValue) [
    IfcAppliedValue IfcCostValue
    ]
    IfcMeasureWithUnit(IfcMeasureWithUnit) [
    IfcMeasureWithUnit
    ]
    IfcReference(IfcReference) [
    IfcReference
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
    reals [
    IfcAbsorbedDoseMeasure IfcAccelerationMeasure IfcAmountOfSubstanceMeasure IfcAngularVelocityMeasure
    IfcAreaDensityMeasure IfcAreaMeasure IfcContextDependentMeasure IfcCurvatureMeasure IfcDoseEquivalentMeasure
    IfcDynamicViscosityMeasure IfcElectricCapacitanceMeasure IfcElectricChargeMeasure IfcElectricConductanceMeasure
    IfcElectricCurrentMeasure IfcElectricResistanceMeasure IfcElectricVoltageMeasure IfcEnergyMeasure IfcForceMeasure
    IfcFrequencyMeasure IfcHeatFluxDensityMeasure IfcHeatingValueMeasure IfcIlluminanceMeasure IfcInductanceMeasure
    IfcIonConcentrationMeasure IfcIsothermalMoistureCapacityMeasure IfcKinematicViscosityMeasure IfcLengthMeasure
    IfcLinearForceMeasure IfcLinearMomentMeasure IfcLinearStiffnessMeasure IfcLinearVelocityMeasure
    IfcLuminousFluxMeasure IfcLuminousIntensityDistributionMeasure IfcLuminousIntensityMeasure
    IfcMagneticFluxDensityMeasure IfcMagneticFluxMeasure IfcMassDensityMeasure IfcMassFlowRateMeasure IfcMassMeasure
    IfcMassPerLengthMeasure IfcModulusOfElasticityMeasure IfcModulusOfLinearSubgradeReactionMeasure
    IfcModulusOfRotationalSubgradeReactionMeasure IfcModulusOfSubgradeReactionMeasure IfcMoistureDiffusivityMeasure
    IfcMolecularWeightMeasure IfcMomentOfInertiaMeasure IfcMonetaryMeasure IfcNonNegativeLengthMeasure
    IfcNormalisedRatioMeasure IfcNumericMeasure IfcPHMeasure IfcParameterValue IfcPlanarForceMeasure
    IfcPlaneAngleMeasure IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure IfcPositiveRatioMeasure IfcPowerMeasure
    IfcPressureMeasure IfcRadioActivityMeasure IfcRatioMeasure IfcReal IfcRotationalFrequencyMeasure
    IfcRotationalMassMeasure IfcRotationalStiffnessMeasure IfcSectionModulusMeasure IfcSectionalAreaIntegralMeasure
    IfcShearModulusMeasure IfcSolidAngleMeasure IfcSoundPowerLevelMeasure IfcSoundPowerMeasure
    IfcSoundPressureLevelMeasure IfcSoundPressureMeasure IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure
    IfcTemperatureRateOfChangeMeasure IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure
    IfcThermalExpansionCoefficientMeasure IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure
    IfcThermodynamicTemperatureMeasure IfcTimeMeasure IfcTorqueMeasure IfcVaporPermeabilityMeasure IfcVolumeMeasure
    IfcVolumetricFlowRateMeasure IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcCountMeasure IfcInteger IfcIntegerCountRateMeasure IfcPositiveInteger IfcTimeStamp
    ]
    texts [
    IfcDate IfcDateTime IfcDescriptiveMeasure IfcDuration IfcIdentifier IfcLabel IfcText IfcTime IfcURIReference
    ]
    booleans [
    IfcBoolean
    ]
    logicals [
    IfcLogical
    ]
}

/// The select `IfcModulusOfRotationalSubgradeReactionSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcModulusOfRotationalSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfRotationalSubgradeReactionMeasure`.
    IfcModulusOfRotationalSubgradeReactionMeasure(IfcModulusOfRotationalSubgradeReactionMeasure),
}

select! {
    IfcModulusOfRotationalSubgradeReactionSelect, blank IfcBoolean:
    0 IfcBoolean 1 IfcModulusOfRotationalSubgradeReactionMeasure
}

select_values! {
    IfcModulusOfRotationalSubgradeReactionSelect:
    reals [
    IfcModulusOfRotationalSubgradeReactionMeasure
    ]
    integers []
    texts []
    booleans [
    IfcBoolean
    ]
    logicals []
}

/// The select `IfcModulusOfSubgradeReactionSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcModulusOfSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfSubgradeReactionMeasure`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
}

select! {
    IfcModulusOfSubgradeReactionSelect, blank IfcBoolean:
    0 IfcBoolean 1 IfcModulusOfSubgradeReactionMeasure
}

select_values! {
    IfcModulusOfSubgradeReactionSelect:
    reals [
    IfcModulusOfSubgradeReactionMeasure
    ]
    integers []
    texts []
    booleans [
    IfcBoolean
    ]
    logicals []
}

/// The select `IfcModulusOfTranslationalSubgradeReactionSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcModulusOfTranslationalSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfLinearSubgradeReactionMeasure`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
}

select! {
    IfcModulusOfTranslationalSubgradeReactionSelect, blank IfcBoolean:
    0 IfcBoolean 1 IfcModulusOfLinearSubgradeReactionMeasure
}

select_values! {
    IfcModulusOfTranslationalSubgradeReactionSelect:
    reals [
    IfcModulusOfLinearSubgradeReactionMeasure
    ]
    integers []
    texts []
    booleans [
    IfcBoolean
    ]
    logicals []
}

/// The select `IfcObjectReferenceSelect`.
#[derive(Clone, Debug, PartialEq)]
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

select! {
    IfcObjectReferenceSelect, blank IfcAddress:
    0 IfcAddress 1 IfcAppliedValue 2 IfcExternalReference 3 IfcMaterialDefinition 4 IfcOrganization 5 IfcPerson
    6 IfcPersonAndOrganization 7 IfcTable 8 IfcTimeSeries
}

select_members! {
    IfcObjectReferenceSelect:
    IfcAddress(AnyIfcAddress) [
    IfcPostalAddress IfcTelecomAddress
    ]
    IfcAppliedValue(AnyIfcAppliedValue) [
    IfcAppliedValue IfcCostValue
    ]
    IfcExternalReference(AnyIfcExternalReference) [
    IfcClassificationReference IfcDocumentReference IfcExternallyDefinedHatchStyle IfcExternallyDefinedSurfaceStyle
    IfcExternallyDefinedTextFont IfcLibraryReference
    ]
    IfcMaterialDefinition(AnyIfcMaterialDefinition) [
    IfcMaterial IfcMaterialConstituent IfcMaterialConstituentSet IfcMaterialLayer IfcMaterialLayerWithOffsets
    IfcMaterialLayerSet IfcMaterialProfile IfcMaterialProfileWithOffsets IfcMaterialProfileSet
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
    IfcTable(IfcTable) [
    IfcTable
    ]
    IfcTimeSeries(AnyIfcTimeSeries) [
    IfcIrregularTimeSeries IfcRegularTimeSeries
    ]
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
    IfcCartesianPoint IfcPointByDistanceExpression IfcPointOnCurve IfcPointOnSurface
    ]
    IfcVertexPoint(IfcVertexPoint) [
    IfcVertexPoint
    ]
}

/// The select `IfcProcessSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcProcessSelect {
    /// An `IfcProcess`.
    IfcProcess(Link<AnyIfcProcess>),
    /// An `IfcTypeProcess`.
    IfcTypeProcess(Link<AnyIfcTypeProcess>),
}

select! {
    IfcProcessSelect, blank IfcProcess:
    0 IfcProcess 1 IfcTypeProcess
}

select_members! {
    IfcProcessSelect:
    IfcProcess(AnyIfcProcess) [
    IfcEvent IfcProcedure IfcTask
    ]
    IfcTypeProcess(AnyIfcTypeProcess) [
    IfcEventType IfcProcedureType IfcTaskType
    ]
}

/// The select `IfcProductRepresentationSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcProductRepresentationSelect {
    /// An `IfcProductDefinitionShape`.
    IfcProductDefinitionShape(Link<IfcProductDefinitionShape>),
    /// An `IfcRepresentationMap`.
    IfcRepresentationMap(Link<IfcRepresentationMap>),
}

select! {
    IfcProductRepresentationSelect, blank IfcProductDefinitionShape:
    0 IfcProductDefinitionShape 1 IfcRepresentationMap
}

select_members! {
    IfcProductRepresentationSelect:
    IfcProductDefinitionShape(IfcProductDefinitionShape) [
    IfcProductDefinitionShape
    ]
    IfcRepresentationMap(IfcRepresentationMap) [
    IfcRepresentationMap
    ]
}

/// The select `IfcProductSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcProductSelect {
    /// An `IfcProduct`.
    IfcProduct(Link<AnyIfcProduct>),
    /// An `IfcTypeProduct`.
    IfcTypeProduct(Link<AnyIfcTypeProduct>),
}

select! {
    IfcProductSelect, blank IfcProduct:
    0 IfcProduct 1 IfcTypeProduct
}

select_members! {
    IfcProductSelect:
    IfcProduct(AnyIfcProduct) [
    IfcAnnotation IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn IfcCourse
    IfcCovering IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement
    IfcEarthworksFill IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice IfcNavigationElement IfcPavement
    IfcPlate IfcRail IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcStair IfcStairFlight
    IfcTrackElement IfcWall IfcWallStandardCase IfcWindow IfcCivilElement IfcDistributionElement
    IfcDistributionControlElement IfcActuator IfcAlarm IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit
    IfcSensor IfcUnitaryControlElement IfcDistributionFlowElement IfcDistributionChamberElement
    IfcEnergyConversionDevice IfcAirToAirHeatRecovery IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser
    IfcCooledBeam IfcCoolingTower IfcElectricGenerator IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator
    IfcHeatExchanger IfcHumidifier IfcMotorConnection IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment
    IfcFlowController IfcAirTerminalBox IfcDamper IfcDistributionBoard IfcElectricDistributionBoard
    IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve IfcFlowFitting
    IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting IfcFlowMovingDevice
    IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment IfcConveyorSegment
    IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal
    IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal
    IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice IfcMobileTelecommunicationsAppliance IfcOutlet
    IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal IfcWasteTerminal IfcFlowTreatmentDevice
    IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor IfcElementAssembly IfcBuildingElementPart
    IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice IfcMechanicalFastener IfcReinforcingBar
    IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign IfcVibrationDamper IfcVibrationIsolator
    IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature IfcSurfaceFeature IfcFurnishingElement
    IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole IfcGeomodel IfcGeoslice
    IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement IfcLinearElement IfcAlignmentCant
    IfcAlignmentHorizontal IfcAlignmentSegment IfcAlignmentVertical IfcDistributionPort IfcGrid
    IfcLinearPositioningElement IfcAlignment IfcReferent IfcExternalSpatialElement IfcBuildingStorey IfcFacility
    IfcBridge IfcBuilding IfcMarineFacility IfcRailway IfcRoad IfcBridgePart IfcFacilityPartCommon IfcMarinePart
    IfcRailwayPart IfcRoadPart IfcSite IfcSpace IfcSpatialZone IfcStructuralCurveAction IfcStructuralLinearAction
    IfcStructuralPointAction IfcStructuralSurfaceAction IfcStructuralPlanarAction IfcStructuralCurveReaction
    IfcStructuralPointReaction IfcStructuralSurfaceReaction IfcStructuralCurveConnection IfcStructuralPointConnection
    IfcStructuralSurfaceConnection IfcStructuralCurveMember IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember
    IfcStructuralSurfaceMemberVarying
    ]
    IfcTypeProduct(AnyIfcTypeProduct) [
    IfcTypeProduct IfcBuiltElementType IfcBeamType IfcBearingType IfcBuildingElementProxyType IfcChimneyType
    IfcColumnType IfcCourseType IfcCoveringType IfcCurtainWallType IfcDeepFoundationType IfcCaissonFoundationType
    IfcPileType IfcDoorType IfcFootingType IfcKerbType IfcMemberType IfcMooringDeviceType IfcNavigationElementType
    IfcPavementType IfcPlateType IfcRailType IfcRailingType IfcRampFlightType IfcRampType IfcRoofType
    IfcShadingDeviceType IfcSlabType IfcStairFlightType IfcStairType IfcTrackElementType IfcWallType IfcWindowType
    IfcCivilElementType IfcDistributionElementType IfcActuatorType IfcAlarmType IfcControllerType
    IfcFlowInstrumentType IfcProtectiveDeviceTrippingUnitType IfcSensorType IfcUnitaryControlElementType
    IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType IfcBurnerType IfcChillerType
    IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType IfcElectricGeneratorType IfcElectricMotorType
    IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType IfcHeatExchangerType IfcHumidifierType
    IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType IfcTubeBundleType IfcUnitaryEquipmentType
    IfcAirTerminalBoxType IfcDamperType IfcDistributionBoardType IfcElectricDistributionBoardType
    IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType IfcValveType
    IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType
    IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcConveyorSegmentType
    IfcDuctSegmentType IfcPipeSegmentType IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType
    IfcAudioVisualApplianceType IfcCommunicationsApplianceType IfcElectricApplianceType IfcFireSuppressionTerminalType
    IfcLampType IfcLightFixtureType IfcLiquidTerminalType IfcMedicalDeviceType
    IfcMobileTelecommunicationsApplianceType IfcOutletType IfcSanitaryTerminalType IfcSignalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcElectricFlowTreatmentDeviceType IfcFilterType
    IfcInterceptorType IfcElementAssemblyType IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType
    IfcImpactProtectionDeviceType IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType
    IfcTendonAnchorType IfcTendonConduitType IfcTendonType IfcSignType IfcVibrationDamperType IfcVibrationIsolatorType
    IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType IfcGeographicElementType
    IfcTransportElementType IfcVehicleType IfcSpaceType IfcSpatialZoneType
    ]
}

/// The select `IfcPropertySetDefinitionSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcPropertySetDefinitionSelect {
    /// An `IfcPropertySetDefinition`.
    IfcPropertySetDefinition(Link<AnyIfcPropertySetDefinition>),
    /// An `IfcPropertySetDefinitionSet`.
    IfcPropertySetDefinitionSet(IfcPropertySetDefinitionSet),
}

select! {
    IfcPropertySetDefinitionSelect, blank IfcPropertySetDefinition:
    0 IfcPropertySetDefinition 1 IfcPropertySetDefinitionSet
}

select_members! {
    IfcPropertySetDefinitionSelect:
    IfcPropertySetDefinition(AnyIfcPropertySetDefinition) [
    IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties IfcReinforcementDefinitionProperties
    IfcWindowLiningProperties IfcWindowPanelProperties IfcPropertySet IfcElementQuantity
    ]
}

/// The select `IfcResourceObjectSelect`.
#[derive(Clone, Debug, PartialEq)]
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

select! {
    IfcResourceObjectSelect, blank IfcActorRole:
    0 IfcActorRole 1 IfcAppliedValue 2 IfcApproval 3 IfcConstraint 4 IfcContextDependentUnit 5 IfcConversionBasedUnit
    6 IfcExternalInformation 7 IfcExternalReference 8 IfcMaterialDefinition 9 IfcOrganization 10 IfcPerson
    11 IfcPersonAndOrganization 12 IfcPhysicalQuantity 13 IfcProfileDef 14 IfcPropertyAbstraction 15 IfcShapeAspect
    16 IfcTimeSeries
}

select_members! {
    IfcResourceObjectSelect:
    IfcActorRole(IfcActorRole) [
    IfcActorRole
    ]
    IfcAppliedValue(AnyIfcAppliedValue) [
    IfcAppliedValue IfcCostValue
    ]
    IfcApproval(IfcApproval) [
    IfcApproval
    ]
    IfcConstraint(AnyIfcConstraint) [
    IfcMetric IfcObjective
    ]
    IfcContextDependentUnit(IfcContextDependentUnit) [
    IfcContextDependentUnit
    ]
    IfcConversionBasedUnit(AnyIfcConversionBasedUnit) [
    IfcConversionBasedUnit IfcConversionBasedUnitWithOffset
    ]
    IfcExternalInformation(AnyIfcExternalInformation) [
    IfcClassification IfcDocumentInformation IfcLibraryInformation
    ]
    IfcExternalReference(AnyIfcExternalReference) [
    IfcClassificationReference IfcDocumentReference IfcExternallyDefinedHatchStyle IfcExternallyDefinedSurfaceStyle
    IfcExternallyDefinedTextFont IfcLibraryReference
    ]
    IfcMaterialDefinition(AnyIfcMaterialDefinition) [
    IfcMaterial IfcMaterialConstituent IfcMaterialConstituentSet IfcMaterialLayer IfcMaterialLayerWithOffsets
    IfcMaterialLayerSet IfcMaterialProfile IfcMaterialProfileWithOffsets IfcMaterialProfileSet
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
    IfcPhysicalQuantity(AnyIfcPhysicalQuantity) [
    IfcPhysicalComplexQuantity IfcQuantityArea IfcQuantityCount IfcQuantityLength IfcQuantityNumber IfcQuantityTime
    IfcQuantityVolume IfcQuantityWeight
    ]
    IfcProfileDef(AnyIfcProfileDef) [
    IfcProfileDef IfcArbitraryClosedProfileDef IfcArbitraryProfileDefWithVoids IfcArbitraryOpenProfileDef
    IfcCenterLineProfileDef IfcCompositeProfileDef IfcDerivedProfileDef IfcMirroredProfileDef IfcOpenCrossProfileDef
    IfcAsymmetricIShapeProfileDef IfcCShapeProfileDef IfcCircleProfileDef IfcCircleHollowProfileDef
    IfcEllipseProfileDef IfcIShapeProfileDef IfcLShapeProfileDef IfcRectangleProfileDef IfcRectangleHollowProfileDef
    IfcRoundedRectangleProfileDef IfcTShapeProfileDef IfcTrapeziumProfileDef IfcUShapeProfileDef IfcZShapeProfileDef
    ]
    IfcPropertyAbstraction(AnyIfcPropertyAbstraction) [
    IfcMaterialProperties IfcProfileProperties IfcReinforcementBarProperties IfcSectionProperties
    IfcSectionReinforcementProperties IfcComplexProperty IfcPropertyBoundedValue IfcPropertyEnumeratedValue
    IfcPropertyListValue IfcPropertyReferenceValue IfcPropertySingleValue IfcPropertyTableValue IfcPropertyEnumeration
    ]
    IfcShapeAspect(IfcShapeAspect) [
    IfcShapeAspect
    ]
    IfcTimeSeries(AnyIfcTimeSeries) [
    IfcIrregularTimeSeries IfcRegularTimeSeries
    ]
}

/// The select `IfcResourceSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcResourceSelect {
    /// An `IfcResource`.
    IfcResource(Link<AnyIfcResource>),
    /// An `IfcTypeResource`.
    IfcTypeResource(Link<AnyIfcTypeResource>),
}

select! {
    IfcResourceSelect, blank IfcResource:
    0 IfcResource 1 IfcTypeResource
}

select_members! {
    IfcResourceSelect:
    IfcResource(AnyIfcResource) [
    IfcConstructionEquipmentResource IfcConstructionMaterialResource IfcConstructionProductResource IfcCrewResource
    IfcLaborResource IfcSubContractResource
    ]
    IfcTypeResource(AnyIfcTypeResource) [
    IfcConstructionEquipmentResourceType IfcConstructionMaterialResourceType IfcConstructionProductResourceType
    IfcCrewResourceType IfcLaborResourceType IfcSubContractResourceType
    ]
}

/// The select `IfcRotationalStiffnessSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcRotationalStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcRotationalStiffnessMeasure`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
}

select! {
    IfcRotationalStiffnessSelect, blank IfcBoolean:
    0 IfcBoolean 1 IfcRotationalStiffnessMeasure
}

select_values! {
    IfcRotationalStiffnessSelect:
    reals [
    IfcRotationalStiffnessMeasure
    ]
    integers []
    texts []
    booleans [
    IfcBoolean
    ]
    logicals []
}

/// The select `IfcSegmentIndexSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSegmentIndexSelect {
    /// An `IfcArcIndex`.
    IfcArcIndex(IfcArcIndex),
    /// An `IfcLineIndex`.
    IfcLineIndex(IfcLineIndex),
}

select! {
    IfcSegmentIndexSelect, blank IfcArcIndex:
    0 IfcArcIndex 1 IfcLineIndex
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

select! {
    IfcSimpleValue, blank IfcBinary:
    0 IfcBinary 1 IfcBoolean 2 IfcDate 3 IfcDateTime 4 IfcDuration 5 IfcIdentifier 6 IfcInteger 7 IfcLabel
    8 IfcLogical 9 IfcPositiveInteger 10 IfcReal 11 IfcText 12 IfcTime 13 IfcTimeStamp 14 IfcURIReference
}

select_values! {
    IfcSimpleValue:
    reals [
    IfcReal
    ]
    integers [
    IfcInteger IfcPositiveInteger IfcTimeStamp
    ]
    texts [
    IfcDate IfcDateTime IfcDuration IfcIdentifier IfcLabel IfcText IfcTime IfcURIReference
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

/// The select `IfcSolidOrShell`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSolidOrShell {
    /// An `IfcClosedShell`.
    IfcClosedShell(Link<IfcClosedShell>),
    /// An `IfcSolidModel`.
    IfcSolidModel(Link<AnyIfcSolidModel>),
}

select! {
    IfcSolidOrShell, blank IfcClosedShell:
    0 IfcClosedShell 1 IfcSolidModel
}

select_members! {
    IfcSolidOrShell:
    IfcClosedShell(IfcClosedShell) [
    IfcClosedShell
    ]
    IfcSolidModel(AnyIfcSolidModel) [
    IfcCsgSolid IfcAdvancedBrep IfcAdvancedBrepWithVoids IfcFacetedBrep IfcFacetedBrepWithVoids
    IfcSectionedSolidHorizontal IfcFixedReferenceSweptAreaSolid IfcDirectrixDerivedReferenceSweptAreaSolid
    IfcSurfaceCurveSweptAreaSolid IfcExtrudedAreaSolid IfcExtrudedAreaSolidTapered IfcRevolvedAreaSolid
    IfcRevolvedAreaSolidTapered IfcSweptDiskSolid IfcSweptDiskSolidPolygonal
    ]
}

/// The select `IfcSpaceBoundarySelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSpaceBoundarySelect {
    /// An `IfcExternalSpatialElement`.
    IfcExternalSpatialElement(Link<IfcExternalSpatialElement>),
    /// An `IfcSpace`.
    IfcSpace(Link<IfcSpace>),
}

select! {
    IfcSpaceBoundarySelect, blank IfcExternalSpatialElement:
    0 IfcExternalSpatialElement 1 IfcSpace
}

select_members! {
    IfcSpaceBoundarySelect:
    IfcExternalSpatialElement(IfcExternalSpatialElement) [
    IfcExternalSpatialElement
    ]
    IfcSpace(IfcSpace) [
    IfcSpace
    ]
}

/// The select `IfcSpatialReferenceSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcSpatialReferenceSelect {
    /// An `IfcGroup`.
    IfcGroup(Link<AnyIfcGroup>),
    /// An `IfcProduct`.
    IfcProduct(Link<AnyIfcProduct>),
}

select! {
    IfcSpatialReferenceSelect, blank IfcGroup:
    0 IfcGroup 1 IfcProduct
}

select_members! {
    IfcSpatialReferenceSelect:
    IfcGroup(AnyIfcGroup) [
    IfcGroup IfcAsset IfcInventory IfcStructuralLoadGroup IfcStructuralLoadCase IfcStructuralResultGroup IfcSystem
    IfcBuildingSystem IfcBuiltSystem IfcDistributionSystem IfcDistributionCircuit IfcStructuralAnalysisModel IfcZone
    ]
    IfcProduct(AnyIfcProduct) [
    IfcAnnotation IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn IfcCourse
    IfcCovering IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement
    IfcEarthworksFill IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice IfcNavigationElement IfcPavement
    IfcPlate IfcRail IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcStair IfcStairFlight
    IfcTrackElement IfcWall IfcWallStandardCase IfcWindow IfcCivilElement IfcDistributionElement
    IfcDistributionControlElement IfcActuator IfcAlarm IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit
    IfcSensor IfcUnitaryControlElement IfcDistributionFlowElement IfcDistributionChamberElement
    IfcEnergyConversionDevice IfcAirToAirHeatRecovery IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser
    IfcCooledBeam IfcCoolingTower IfcElectricGenerator IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator
    IfcHeatExchanger IfcHumidifier IfcMotorConnection IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment
    IfcFlowController IfcAirTerminalBox IfcDamper IfcDistributionBoard IfcElectricDistributionBoard
    IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve IfcFlowFitting
    IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting IfcFlowMovingDevice
    IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment IfcConveyorSegment
    IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal
    IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal
    IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice IfcMobileTelecommunicationsAppliance IfcOutlet
    IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal IfcWasteTerminal IfcFlowTreatmentDevice
    IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor IfcElementAssembly IfcBuildingElementPart
    IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice IfcMechanicalFastener IfcReinforcingBar
    IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign IfcVibrationDamper IfcVibrationIsolator
    IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature IfcSurfaceFeature IfcFurnishingElement
    IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole IfcGeomodel IfcGeoslice
    IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement IfcLinearElement IfcAlignmentCant
    IfcAlignmentHorizontal IfcAlignmentSegment IfcAlignmentVertical IfcDistributionPort IfcGrid
    IfcLinearPositioningElement IfcAlignment IfcReferent IfcExternalSpatialElement IfcBuildingStorey IfcFacility
    IfcBridge IfcBuilding IfcMarineFacility IfcRailway IfcRoad IfcBridgePart IfcFacilityPartCommon IfcMarinePart
    IfcRailwayPart IfcRoadPart IfcSite IfcSpace IfcSpatialZone IfcStructuralCurveAction IfcStructuralLinearAction
    IfcStructuralPointAction IfcStructuralSurfaceAction IfcStructuralPlanarAction IfcStructuralCurveReaction
    IfcStructuralPointReaction IfcStructuralSurfaceReaction IfcStructuralCurveConnection IfcStructuralPointConnection
    IfcStructuralSurfaceConnection IfcStructuralCurveMember IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember
    IfcStructuralSurfaceMemberVarying
    ]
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
    IfcBuiltElement IfcBeam IfcBearing IfcBuildingElementProxy IfcChimney IfcColumn IfcCourse IfcCovering
    IfcCurtainWall IfcDeepFoundation IfcCaissonFoundation IfcPile IfcDoor IfcEarthworksElement IfcEarthworksFill
    IfcReinforcedSoil IfcFooting IfcKerb IfcMember IfcMooringDevice IfcNavigationElement IfcPavement IfcPlate IfcRail
    IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcStair IfcStairFlight IfcTrackElement IfcWall
    IfcWallStandardCase IfcWindow IfcCivilElement IfcDistributionElement IfcDistributionControlElement IfcActuator
    IfcAlarm IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement
    IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery
    IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator
    IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection
    IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper
    IfcDistributionBoard IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice
    IfcSwitchingDevice IfcValve IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox
    IfcPipeFitting IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment
    IfcCableSegment IfcConveyorSegment IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice
    IfcTank IfcFlowTerminal IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance
    IfcFireSuppressionTerminal IfcLamp IfcLightFixture IfcLiquidTerminal IfcMedicalDevice
    IfcMobileTelecommunicationsAppliance IfcOutlet IfcSanitaryTerminal IfcSignal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcElectricFlowTreatmentDevice IfcFilter IfcInterceptor
    IfcElementAssembly IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcImpactProtectionDevice
    IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh IfcTendon IfcTendonAnchor IfcTendonConduit IfcSign
    IfcVibrationDamper IfcVibrationIsolator IfcProjectionElement IfcEarthworksCut IfcOpeningElement IfcVoidingFeature
    IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement IfcGeographicElement IfcBorehole
    IfcGeomodel IfcGeoslice IfcGeotechnicalStratum IfcTransportElement IfcVehicle IfcVirtualElement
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
    IfcFaceSurface(Link<AnyIfcFaceSurface>),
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
    IfcFaceSurface(AnyIfcFaceSurface) [
    IfcFaceSurface IfcAdvancedFace
    ]
    IfcSurface(AnyIfcSurface) [
    IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots IfcCurveBoundedPlane IfcCurveBoundedSurface
    IfcRectangularTrimmedSurface IfcCylindricalSurface IfcPlane IfcSphericalSurface IfcToroidalSurface
    IfcSectionedSurface IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution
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
    IfcTextStyleFontModel
    ]
}

/// The select `IfcTimeOrRatioSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcTimeOrRatioSelect {
    /// An `IfcDuration`.
    IfcDuration(IfcDuration),
    /// An `IfcRatioMeasure`.
    IfcRatioMeasure(IfcRatioMeasure),
}

select! {
    IfcTimeOrRatioSelect, blank IfcDuration:
    0 IfcDuration 1 IfcRatioMeasure
}

select_values! {
    IfcTimeOrRatioSelect:
    reals [
    IfcRatioMeasure
    ]
    integers []
    texts [
    IfcDuration
    ]
    booleans []
    logicals []
}

/// The select `IfcTranslationalStiffnessSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcTranslationalStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcLinearStiffnessMeasure`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
}

select! {
    IfcTranslationalStiffnessSelect, blank IfcBoolean:
    0 IfcBoolean 1 IfcLinearStiffnessMeasure
}

select_values! {
    IfcTranslationalStiffnessSelect:
    reals [
    IfcLinearStiffnessMeasure
    ]
    integers []
    texts []
    booleans [
    IfcBoolean
    ]
    logicals []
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
    IfcContextDependentUnit IfcConversionBasedUnit IfcConversionBasedUnitWithOffset IfcSIUnit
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

select! {
    IfcValue, blank IfcAbsorbedDoseMeasure:
    0 IfcAbsorbedDoseMeasure 1 IfcAccelerationMeasure 2 IfcAmountOfSubstanceMeasure 3 IfcAngularVelocityMeasure
    4 IfcAreaDensityMeasure 5 IfcAreaMeasure 6 IfcBinary 7 IfcBoolean 8 IfcComplexNumber
    9 IfcCompoundPlaneAngleMeasure 10 IfcContextDependentMeasure 11 IfcCountMeasure 12 IfcCurvatureMeasure 13 IfcDate
    14 IfcDateTime 15 IfcDescriptiveMeasure 16 IfcDoseEquivalentMeasure 17 IfcDuration 18 IfcDynamicViscosityMeasure
    19 IfcElectricCapacitanceMeasure 20 IfcElectricChargeMeasure 21 IfcElectricConductanceMeasure
    22 IfcElectricCurrentMeasure 23 IfcElectricResistanceMeasure 24 IfcElectricVoltageMeasure 25 IfcEnergyMeasure
    26 IfcForceMeasure 27 IfcFrequencyMeasure 28 IfcHeatFluxDensityMeasure 29 IfcHeatingValueMeasure 30 IfcIdentifier
    31 IfcIlluminanceMeasure 32 IfcInductanceMeasure 33 IfcInteger 34 IfcIntegerCountRateMeasure
    35 IfcIonConcentrationMeasure 36 IfcIsothermalMoistureCapacityMeasure 37 IfcKinematicViscosityMeasure 38 IfcLabel
    39 IfcLengthMeasure 40 IfcLinearForceMeasure 41 IfcLinearMomentMeasure 42 IfcLinearStiffnessMeasure
    43 IfcLinearVelocityMeasure 44 IfcLogical 45 IfcLuminousFluxMeasure 46 IfcLuminousIntensityDistributionMeasure
    47 IfcLuminousIntensityMeasure 48 IfcMagneticFluxDensityMeasure 49 IfcMagneticFluxMeasure 50 IfcMassDensityMeasure
    51 IfcMassFlowRateMeasure 52 IfcMassMeasure 53 IfcMassPerLengthMeasure 54 IfcModulusOfElasticityMeasure
    55 IfcModulusOfLinearSubgradeReactionMeasure 56 IfcModulusOfRotationalSubgradeReactionMeasure
    57 IfcModulusOfSubgradeReactionMeasure 58 IfcMoistureDiffusivityMeasure 59 IfcMolecularWeightMeasure
    60 IfcMomentOfInertiaMeasure 61 IfcMonetaryMeasure 62 IfcNonNegativeLengthMeasure 63 IfcNormalisedRatioMeasure
    64 IfcNumericMeasure 65 IfcPHMeasure 66 IfcParameterValue 67 IfcPlanarForceMeasure 68 IfcPlaneAngleMeasure
    69 IfcPositiveInteger 70 IfcPositiveLengthMeasure 71 IfcPositivePlaneAngleMeasure 72 IfcPositiveRatioMeasure
    73 IfcPowerMeasure 74 IfcPressureMeasure 75 IfcRadioActivityMeasure 76 IfcRatioMeasure 77 IfcReal
    78 IfcRotationalFrequencyMeasure 79 IfcRotationalMassMeasure 80 IfcRotationalStiffnessMeasure
    81 IfcSectionModulusMeasure 82 IfcSectionalAreaIntegralMeasure 83 IfcShearModulusMeasure 84 IfcSolidAngleMeasure
    85 IfcSoundPowerLevelMeasure 86 IfcSoundPowerMeasure 87 IfcSoundPressureLevelMeasure 88 IfcSoundPressureMeasure
    89 IfcSpecificHeatCapacityMeasure 90 IfcTemperatureGradientMeasure 91 IfcTemperatureRateOfChangeMeasure 92 IfcText
    93 IfcThermalAdmittanceMeasure 94 IfcThermalConductivityMeasure 95 IfcThermalExpansionCoefficientMeasure
    96 IfcThermalResistanceMeasure 97 IfcThermalTransmittanceMeasure 98 IfcThermodynamicTemperatureMeasure 99 IfcTime
    100 IfcTimeMeasure 101 IfcTimeStamp 102 IfcTorqueMeasure 103 IfcURIReference 104 IfcVaporPermeabilityMeasure
    105 IfcVolumeMeasure 106 IfcVolumetricFlowRateMeasure 107 IfcWarpingConstantMeasure 108 IfcWarpingMomentMeasure
}

select_values! {
    IfcValue:
    reals [
    IfcAbsorbedDoseMeasure IfcAccelerationMeasure IfcAmountOfSubstanceMeasure IfcAngularVelocityMeasure
    IfcAreaDensityMeasure IfcAreaMeasure IfcContextDependentMeasure IfcCurvatureMeasure IfcDoseEquivalentMeasure
    IfcDynamicViscosityMeasure IfcElectricCapacitanceMeasure IfcElectricChargeMeasure IfcElectricConductanceMeasure
    IfcElectricCurrentMeasure IfcElectricResistanceMeasure IfcElectricVoltageMeasure IfcEnergyMeasure IfcForceMeasure
    IfcFrequencyMeasure IfcHeatFluxDensityMeasure IfcHeatingValueMeasure IfcIlluminanceMeasure IfcInductanceMeasure
    IfcIonConcentrationMeasure IfcIsothermalMoistureCapacityMeasure IfcKinematicViscosityMeasure IfcLengthMeasure
    IfcLinearForceMeasure IfcLinearMomentMeasure IfcLinearStiffnessMeasure IfcLinearVelocityMeasure
    IfcLuminousFluxMeasure IfcLuminousIntensityDistributionMeasure IfcLuminousIntensityMeasure
    IfcMagneticFluxDensityMeasure IfcMagneticFluxMeasure IfcMassDensityMeasure IfcMassFlowRateMeasure IfcMassMeasure
    IfcMassPerLengthMeasure IfcModulusOfElasticityMeasure IfcModulusOfLinearSubgradeReactionMeasure
    IfcModulusOfRotationalSubgradeReactionMeasure IfcModulusOfSubgradeReactionMeasure IfcMoistureDiffusivityMeasure
    IfcMolecularWeightMeasure IfcMomentOfInertiaMeasure IfcMonetaryMeasure IfcNonNegativeLengthMeasure
    IfcNormalisedRatioMeasure IfcNumericMeasure IfcPHMeasure IfcParameterValue IfcPlanarForceMeasure
    IfcPlaneAngleMeasure IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure IfcPositiveRatioMeasure IfcPowerMeasure
    IfcPressureMeasure IfcRadioActivityMeasure IfcRatioMeasure IfcReal IfcRotationalFrequencyMeasure
    IfcRotationalMassMeasure IfcRotationalStiffnessMeasure IfcSectionModulusMeasure IfcSectionalAreaIntegralMeasure
    IfcShearModulusMeasure IfcSolidAngleMeasure IfcSoundPowerLevelMeasure IfcSoundPowerMeasure
    IfcSoundPressureLevelMeasure IfcSoundPressureMeasure IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure
    IfcTemperatureRateOfChangeMeasure IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure
    IfcThermalExpansionCoefficientMeasure IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure
    IfcThermodynamicTemperatureMeasure IfcTimeMeasure IfcTorqueMeasure IfcVaporPermeabilityMeasure IfcVolumeMeasure
    IfcVolumetricFlowRateMeasure IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcCountMeasure IfcInteger IfcIntegerCountRateMeasure IfcPositiveInteger IfcTimeStamp
    ]
    texts [
    IfcDate IfcDateTime IfcDescriptiveMeasure IfcDuration IfcIdentifier IfcLabel IfcText IfcTime IfcURIReference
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

/// The select `IfcWarpingStiffnessSelect`.
#[derive(Clone, Debug, PartialEq)]
pub enum IfcWarpingStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcWarpingMomentMeasure`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}

select! {
    IfcWarpingStiffnessSelect, blank IfcBoolean:
    0 IfcBoolean 1 IfcWarpingMomentMeasure
}

select_values! {
    IfcWarpingStiffnessSelect:
    reals [
    IfcWarpingMomentMeasure
    ]
    integers []
    texts []
    booleans [
    IfcBoolean
    ]
    logicals []
}
