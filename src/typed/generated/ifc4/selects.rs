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
    IfcAreaDensityMeasure IfcAreaMeasure IfcContextDependentMeasure IfcCountMeasure IfcCurvatureMeasure
    IfcDoseEquivalentMeasure IfcDynamicViscosityMeasure IfcElectricCapacitanceMeasure IfcElectricChargeMeasure
    IfcElectricConductanceMeasure IfcElectricCurrentMeasure IfcElectricResistanceMeasure IfcElectricVoltageMeasure
    IfcEnergyMeasure IfcForceMeasure IfcFrequencyMeasure IfcHeatFluxDensityMeasure IfcHeatingValueMeasure
    IfcIlluminanceMeasure IfcInductanceMeasure IfcIonConcentrationMeasure IfcIsothermalMoistureCapacityMeasure
    IfcKinematicViscosityMeasure IfcLengthMeasure IfcLinearForceMeasure IfcLinearMomentMeasure
    IfcLinearStiffnessMeasure IfcLinearVelocityMeasure IfcLuminousFluxMeasure IfcLuminousIntensityDistributionMeasure
    IfcLuminousIntensityMeasure IfcMagneticFluxDensityMeasure IfcMagneticFluxMeasure IfcMassDensityMeasure
    IfcMassFlowRateMeasure IfcMassMeasure IfcMassPerLengthMeasure IfcModulusOfElasticityMeasure
    IfcModulusOfLinearSubgradeReactionMeasure IfcModulusOfRotationalSubgradeReactionMeasure
    IfcModulusOfSubgradeReactionMeasure IfcMoistureDiffusivityMeasure IfcMolecularWeightMeasure
    IfcMomentOfInertiaMeasure IfcMonetaryMeasure IfcNonNegativeLengthMeasure IfcNormalisedRatioMeasure
    IfcNumericMeasure IfcPHMeasure IfcParameterValue IfcPlanarForceMeasure IfcPlaneAngleMeasure
    IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure IfcPositiveRatioMeasure IfcPowerMeasure IfcPressureMeasure
    IfcRadioActivityMeasure IfcRatioMeasure IfcReal IfcRotationalFrequencyMeasure IfcRotationalMassMeasure
    IfcRotationalStiffnessMeasure IfcSectionModulusMeasure IfcSectionalAreaIntegralMeasure IfcShearModulusMeasure
    IfcSolidAngleMeasure IfcSoundPowerLevelMeasure IfcSoundPowerMeasure IfcSoundPressureLevelMeasure
    IfcSoundPressureMeasure IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure
    IfcTemperatureRateOfChangeMeasure IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure
    IfcThermalExpansionCoefficientMeasure IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure
    IfcThermodynamicTemperatureMeasure IfcTimeMeasure IfcTorqueMeasure IfcVaporPermeabilityMeasure IfcVolumeMeasure
    IfcVolumetricFlowRateMeasure IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcInteger IfcIntegerCountRateMeasure IfcPositiveInteger IfcTimeStamp
    ]
    texts [
    IfcDate IfcDateTime IfcDescriptiveMeasure IfcDuration IfcIdentifier IfcLabel IfcText IfcTime
    ]
    booleans [
    IfcBoolean
    ]
    logicals [
    IfcLogical
    ]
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

/// The select `IfcBendingParameterSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBendingParameterSelect {
    /// An `IfcLengthMeasure`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// An `IfcPlaneAngleMeasure`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}

select!(IfcBendingParameterSelect:);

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
    IfcCsgSolid IfcAdvancedBrep IfcAdvancedBrepWithVoids IfcFacetedBrep IfcFacetedBrepWithVoids IfcExtrudedAreaSolid
    IfcExtrudedAreaSolidTapered IfcFixedReferenceSweptAreaSolid IfcRevolvedAreaSolid IfcRevolvedAreaSolidTapered
    IfcSurfaceCurveSweptAreaSolid IfcSweptDiskSolid IfcSweptDiskSolidPolygonal
    ]
    IfcTessellatedFaceSet(AnyIfcTessellatedFaceSet) [
    IfcPolygonalFaceSet IfcTriangulatedFaceSet
    ]
}

/// The select `IfcClassificationReferenceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcClassificationReferenceSelect {
    /// An `IfcClassification`.
    IfcClassification(Link<IfcClassification>),
    /// An `IfcClassificationReference`.
    IfcClassificationReference(Link<IfcClassificationReference>),
}

select!(IfcClassificationReferenceSelect: IfcClassification IfcClassificationReference);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcClassificationSelect {
    /// An `IfcClassification`.
    IfcClassification(Link<IfcClassification>),
    /// An `IfcClassificationReference`.
    IfcClassificationReference(Link<IfcClassificationReference>),
}

select!(IfcClassificationSelect: IfcClassification IfcClassificationReference);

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

/// The select `IfcCoordinateReferenceSystemSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCoordinateReferenceSystemSelect {
    /// An `IfcCoordinateReferenceSystem`.
    IfcCoordinateReferenceSystem(Link<AnyIfcCoordinateReferenceSystem>),
    /// An `IfcGeometricRepresentationContext`.
    IfcGeometricRepresentationContext(Link<AnyIfcGeometricRepresentationContext>),
}

select!(IfcCoordinateReferenceSystemSelect: IfcCoordinateReferenceSystem IfcGeometricRepresentationContext);

select_members! {
    IfcCoordinateReferenceSystemSelect:
    IfcCoordinateReferenceSystem(AnyIfcCoordinateReferenceSystem) [
    IfcProjectedCRS
    ]
    IfcGeometricRepresentationContext(AnyIfcGeometricRepresentationContext) [
    IfcGeometricRepresentationContext IfcGeometricRepresentationSubContext
    ]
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
    IfcBSplineCurveWithKnots IfcRationalBSplineCurveWithKnots IfcCompositeCurve IfcCompositeCurveOnSurface
    IfcBoundaryCurve IfcOuterBoundaryCurve IfcIndexedPolyCurve IfcPolyline IfcTrimmedCurve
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

/// The select `IfcDefinitionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDefinitionSelect {
    /// An `IfcObjectDefinition`.
    IfcObjectDefinition(Link<AnyIfcObjectDefinition>),
    /// An `IfcPropertyDefinition`.
    IfcPropertyDefinition(Link<AnyIfcPropertyDefinition>),
}

select!(IfcDefinitionSelect: IfcObjectDefinition IfcPropertyDefinition);

select_members! {
    IfcDefinitionSelect:
    IfcObjectDefinition(AnyIfcObjectDefinition) [
    IfcProject IfcProjectLibrary IfcActor IfcOccupant IfcActionRequest IfcCostItem IfcCostSchedule
    IfcPerformanceHistory IfcPermit IfcProjectOrder IfcWorkCalendar IfcWorkPlan IfcWorkSchedule IfcGroup IfcAsset
    IfcInventory IfcStructuralLoadGroup IfcStructuralLoadCase IfcStructuralResultGroup IfcSystem IfcBuildingSystem
    IfcDistributionSystem IfcDistributionCircuit IfcStructuralAnalysisModel IfcZone IfcEvent IfcProcedure IfcTask
    IfcAnnotation IfcBeam IfcBeamStandardCase IfcBuildingElementProxy IfcChimney IfcColumn IfcColumnStandardCase
    IfcCovering IfcCurtainWall IfcDoor IfcDoorStandardCase IfcFooting IfcMember IfcMemberStandardCase IfcPile IfcPlate
    IfcPlateStandardCase IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcSlabElementedCase
    IfcSlabStandardCase IfcStair IfcStairFlight IfcWall IfcWallElementedCase IfcWallStandardCase IfcWindow
    IfcWindowStandardCase IfcCivilElement IfcDistributionElement IfcDistributionControlElement IfcActuator IfcAlarm
    IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement
    IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery
    IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator
    IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection
    IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper
    IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve
    IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting
    IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment
    IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal
    IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal
    IfcLamp IfcLightFixture IfcMedicalDevice IfcOutlet IfcSanitaryTerminal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcFilter IfcInterceptor IfcElementAssembly
    IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh
    IfcTendon IfcTendonAnchor IfcVibrationIsolator IfcProjectionElement IfcOpeningElement IfcOpeningStandardCase
    IfcVoidingFeature IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement
    IfcGeographicElement IfcTransportElement IfcVirtualElement IfcGrid IfcDistributionPort IfcProxy
    IfcExternalSpatialElement IfcBuilding IfcBuildingStorey IfcSite IfcSpace IfcSpatialZone IfcStructuralCurveAction
    IfcStructuralLinearAction IfcStructuralPointAction IfcStructuralSurfaceAction IfcStructuralPlanarAction
    IfcStructuralCurveReaction IfcStructuralPointReaction IfcStructuralSurfaceReaction IfcStructuralCurveConnection
    IfcStructuralPointConnection IfcStructuralSurfaceConnection IfcStructuralCurveMember
    IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember IfcStructuralSurfaceMemberVarying
    IfcConstructionEquipmentResource IfcConstructionMaterialResource IfcConstructionProductResource IfcCrewResource
    IfcLaborResource IfcSubContractResource IfcTypeObject IfcEventType IfcProcedureType IfcTaskType IfcTypeProduct
    IfcDoorStyle IfcBeamType IfcBuildingElementProxyType IfcChimneyType IfcColumnType IfcCoveringType
    IfcCurtainWallType IfcDoorType IfcFootingType IfcMemberType IfcPileType IfcPlateType IfcRailingType
    IfcRampFlightType IfcRampType IfcRoofType IfcShadingDeviceType IfcSlabType IfcStairFlightType IfcStairType
    IfcWallType IfcWindowType IfcCivilElementType IfcDistributionElementType IfcActuatorType IfcAlarmType
    IfcControllerType IfcFlowInstrumentType IfcProtectiveDeviceTrippingUnitType IfcSensorType
    IfcUnitaryControlElementType IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType
    IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType
    IfcElectricGeneratorType IfcElectricMotorType IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType
    IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType
    IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType IfcDamperType IfcElectricDistributionBoardType
    IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType IfcValveType
    IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType
    IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType
    IfcPipeSegmentType IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType
    IfcCommunicationsApplianceType IfcElectricApplianceType IfcFireSuppressionTerminalType IfcLampType
    IfcLightFixtureType IfcMedicalDeviceType IfcOutletType IfcSanitaryTerminalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcFilterType IfcInterceptorType
    IfcElementAssemblyType IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType
    IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType IfcTendonAnchorType IfcTendonType
    IfcVibrationIsolatorType IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType
    IfcGeographicElementType IfcTransportElementType IfcSpaceType IfcSpatialZoneType IfcWindowStyle
    IfcConstructionEquipmentResourceType IfcConstructionMaterialResourceType IfcConstructionProductResourceType
    IfcCrewResourceType IfcLaborResourceType IfcSubContractResourceType
    ]
    IfcPropertyDefinition(AnyIfcPropertyDefinition) [
    IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties IfcReinforcementDefinitionProperties
    IfcWindowLiningProperties IfcWindowPanelProperties IfcPropertySet IfcElementQuantity IfcPropertySetTemplate
    IfcComplexPropertyTemplate IfcSimplePropertyTemplate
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
    IfcBSplineCurveWithKnots IfcRationalBSplineCurveWithKnots IfcCompositeCurve IfcCompositeCurveOnSurface
    IfcBoundaryCurve IfcOuterBoundaryCurve IfcIndexedPolyCurve IfcPolyline IfcTrimmedCurve IfcCircle IfcEllipse
    IfcLine IfcOffsetCurve2D IfcOffsetCurve3D IfcPcurve IfcSurfaceCurve IfcIntersectionCurve IfcSeamCurve
    ]
    IfcPoint(AnyIfcPoint) [
    IfcCartesianPoint IfcPointOnCurve IfcPointOnSurface
    ]
    IfcSurface(AnyIfcSurface) [
    IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots IfcCurveBoundedPlane IfcCurveBoundedSurface
    IfcRectangularTrimmedSurface IfcCylindricalSurface IfcPlane IfcSphericalSurface IfcToroidalSurface
    IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution
    ]
}

/// The select `IfcGridPlacementDirectionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGridPlacementDirectionSelect {
    /// An `IfcDirection`.
    IfcDirection(Link<IfcDirection>),
    /// An `IfcVirtualGridIntersection`.
    IfcVirtualGridIntersection(Link<IfcVirtualGridIntersection>),
}

select!(IfcGridPlacementDirectionSelect: IfcDirection IfcVirtualGridIntersection);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcHatchLineDistanceSelect {
    /// An `IfcVector`.
    IfcVector(Link<IfcVector>),
    /// An `IfcPositiveLengthMeasure`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
}

select!(IfcHatchLineDistanceSelect: IfcVector);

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
    IfcShapeRepresentation IfcTopologyRepresentation IfcStyledRepresentation
    ]
    IfcRepresentationItem(AnyIfcRepresentationItem) [
    IfcAnnotationFillArea IfcBooleanResult IfcBooleanClippingResult IfcBoundingBox IfcCartesianPointList2D
    IfcCartesianPointList3D IfcCartesianTransformationOperator2D IfcCartesianTransformationOperator2DnonUniform
    IfcCartesianTransformationOperator3D IfcCartesianTransformationOperator3DnonUniform IfcCompositeCurveSegment
    IfcReparametrisedCompositeCurveSegment IfcBlock IfcRectangularPyramid IfcRightCircularCone
    IfcRightCircularCylinder IfcSphere IfcBSplineCurveWithKnots IfcRationalBSplineCurveWithKnots IfcCompositeCurve
    IfcCompositeCurveOnSurface IfcBoundaryCurve IfcOuterBoundaryCurve IfcIndexedPolyCurve IfcPolyline IfcTrimmedCurve
    IfcCircle IfcEllipse IfcLine IfcOffsetCurve2D IfcOffsetCurve3D IfcPcurve IfcSurfaceCurve IfcIntersectionCurve
    IfcSeamCurve IfcDirection IfcFaceBasedSurfaceModel IfcFillAreaStyleHatching IfcFillAreaStyleTiles IfcGeometricSet
    IfcGeometricCurveSet IfcHalfSpaceSolid IfcBoxedHalfSpace IfcPolygonalBoundedHalfSpace IfcLightSourceAmbient
    IfcLightSourceDirectional IfcLightSourceGoniometric IfcLightSourcePositional IfcLightSourceSpot IfcAxis1Placement
    IfcAxis2Placement2D IfcAxis2Placement3D IfcPlanarExtent IfcPlanarBox IfcCartesianPoint IfcPointOnCurve
    IfcPointOnSurface IfcSectionedSpine IfcShellBasedSurfaceModel IfcCsgSolid IfcAdvancedBrep IfcAdvancedBrepWithVoids
    IfcFacetedBrep IfcFacetedBrepWithVoids IfcExtrudedAreaSolid IfcExtrudedAreaSolidTapered
    IfcFixedReferenceSweptAreaSolid IfcRevolvedAreaSolid IfcRevolvedAreaSolidTapered IfcSurfaceCurveSweptAreaSolid
    IfcSweptDiskSolid IfcSweptDiskSolidPolygonal IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots
    IfcCurveBoundedPlane IfcCurveBoundedSurface IfcRectangularTrimmedSurface IfcCylindricalSurface IfcPlane
    IfcSphericalSurface IfcToroidalSurface IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution IfcIndexedPolygonalFace
    IfcIndexedPolygonalFaceWithVoids IfcPolygonalFaceSet IfcTriangulatedFaceSet IfcTextLiteral
    IfcTextLiteralWithExtent IfcVector IfcMappedItem IfcStyledItem IfcConnectedFaceSet IfcClosedShell IfcOpenShell
    IfcEdge IfcEdgeCurve IfcOrientedEdge IfcSubedge IfcFace IfcFaceSurface IfcAdvancedFace IfcFaceBound
    IfcFaceOuterBound IfcLoop IfcEdgeLoop IfcPolyLoop IfcVertexLoop IfcPath IfcVertex IfcVertexPoint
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
    IfcExternallyDefinedTextFont IfcLibraryReference
    ]
    IfcLightIntensityDistribution(IfcLightIntensityDistribution) [
    IfcLightIntensityDistribution
    ]
}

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

select_values! {
    IfcMeasureValue:
    reals [
    IfcAmountOfSubstanceMeasure IfcAreaMeasure IfcContextDependentMeasure IfcCountMeasure IfcElectricCurrentMeasure
    IfcLengthMeasure IfcLuminousIntensityMeasure IfcMassMeasure IfcNonNegativeLengthMeasure IfcNormalisedRatioMeasure
    IfcNumericMeasure IfcParameterValue IfcPlaneAngleMeasure IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure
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
    IfcAreaDensityMeasure IfcAreaMeasure IfcContextDependentMeasure IfcCountMeasure IfcCurvatureMeasure
    IfcDoseEquivalentMeasure IfcDynamicViscosityMeasure IfcElectricCapacitanceMeasure IfcElectricChargeMeasure
    IfcElectricConductanceMeasure IfcElectricCurrentMeasure IfcElectricResistanceMeasure IfcElectricVoltageMeasure
    IfcEnergyMeasure IfcForceMeasure IfcFrequencyMeasure IfcHeatFluxDensityMeasure IfcHeatingValueMeasure
    IfcIlluminanceMeasure IfcInductanceMeasure IfcIonConcentrationMeasure IfcIsothermalMoistureCapacityMeasure
    IfcKinematicViscosityMeasure IfcLengthMeasure IfcLinearForceMeasure IfcLinearMomentMeasure
    IfcLinearStiffnessMeasure IfcLinearVelocityMeasure IfcLuminousFluxMeasure IfcLuminousIntensityDistributionMeasure
    IfcLuminousIntensityMeasure IfcMagneticFluxDensityMeasure IfcMagneticFluxMeasure IfcMassDensityMeasure
    IfcMassFlowRateMeasure IfcMassMeasure IfcMassPerLengthMeasure IfcModulusOfElasticityMeasure
    IfcModulusOfLinearSubgradeReactionMeasure IfcModulusOfRotationalSubgradeReactionMeasure
    IfcModulusOfSubgradeReactionMeasure IfcMoistureDiffusivityMeasure IfcMolecularWeightMeasure
    IfcMomentOfInertiaMeasure IfcMonetaryMeasure IfcNonNegativeLengthMeasure IfcNormalisedRatioMeasure
    IfcNumericMeasure IfcPHMeasure IfcParameterValue IfcPlanarForceMeasure IfcPlaneAngleMeasure
    IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure IfcPositiveRatioMeasure IfcPowerMeasure IfcPressureMeasure
    IfcRadioActivityMeasure IfcRatioMeasure IfcReal IfcRotationalFrequencyMeasure IfcRotationalMassMeasure
    IfcRotationalStiffnessMeasure IfcSectionModulusMeasure IfcSectionalAreaIntegralMeasure IfcShearModulusMeasure
    IfcSolidAngleMeasure IfcSoundPowerLevelMeasure IfcSoundPowerMeasure IfcSoundPressureLevelMeasure
    IfcSoundPressureMeasure IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure
    IfcTemperatureRateOfChangeMeasure IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure
    IfcThermalExpansionCoefficientMeasure IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure
    IfcThermodynamicTemperatureMeasure IfcTimeMeasure IfcTorqueMeasure IfcVaporPermeabilityMeasure IfcVolumeMeasure
    IfcVolumetricFlowRateMeasure IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcInteger IfcIntegerCountRateMeasure IfcPositiveInteger IfcTimeStamp
    ]
    texts [
    IfcDate IfcDateTime IfcDescriptiveMeasure IfcDuration IfcIdentifier IfcLabel IfcText IfcTime
    ]
    booleans [
    IfcBoolean
    ]
    logicals [
    IfcLogical
    ]
}

/// The select `IfcModulusOfRotationalSubgradeReactionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcModulusOfRotationalSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfRotationalSubgradeReactionMeasure`.
    IfcModulusOfRotationalSubgradeReactionMeasure(IfcModulusOfRotationalSubgradeReactionMeasure),
}

select!(IfcModulusOfRotationalSubgradeReactionSelect:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcModulusOfSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfSubgradeReactionMeasure`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
}

select!(IfcModulusOfSubgradeReactionSelect:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcModulusOfTranslationalSubgradeReactionSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcModulusOfLinearSubgradeReactionMeasure`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
}

select!(IfcModulusOfTranslationalSubgradeReactionSelect:);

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
    /// An `IfcTextStyle`.
    IfcTextStyle(Link<IfcTextStyle>),
    /// An `IfcNullStyle`.
    IfcNullStyle(IfcNullStyle),
}

select!(IfcPresentationStyleSelect: IfcCurveStyle IfcFillAreaStyle IfcSurfaceStyle IfcTextStyle);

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

/// The select `IfcProcessSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProcessSelect {
    /// An `IfcProcess`.
    IfcProcess(Link<AnyIfcProcess>),
    /// An `IfcTypeProcess`.
    IfcTypeProcess(Link<AnyIfcTypeProcess>),
}

select!(IfcProcessSelect: IfcProcess IfcTypeProcess);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProductRepresentationSelect {
    /// An `IfcProductDefinitionShape`.
    IfcProductDefinitionShape(Link<IfcProductDefinitionShape>),
    /// An `IfcRepresentationMap`.
    IfcRepresentationMap(Link<IfcRepresentationMap>),
}

select!(IfcProductRepresentationSelect: IfcProductDefinitionShape IfcRepresentationMap);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProductSelect {
    /// An `IfcProduct`.
    IfcProduct(Link<AnyIfcProduct>),
    /// An `IfcTypeProduct`.
    IfcTypeProduct(Link<AnyIfcTypeProduct>),
}

select!(IfcProductSelect: IfcProduct IfcTypeProduct);

select_members! {
    IfcProductSelect:
    IfcProduct(AnyIfcProduct) [
    IfcAnnotation IfcBeam IfcBeamStandardCase IfcBuildingElementProxy IfcChimney IfcColumn IfcColumnStandardCase
    IfcCovering IfcCurtainWall IfcDoor IfcDoorStandardCase IfcFooting IfcMember IfcMemberStandardCase IfcPile IfcPlate
    IfcPlateStandardCase IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcSlabElementedCase
    IfcSlabStandardCase IfcStair IfcStairFlight IfcWall IfcWallElementedCase IfcWallStandardCase IfcWindow
    IfcWindowStandardCase IfcCivilElement IfcDistributionElement IfcDistributionControlElement IfcActuator IfcAlarm
    IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement
    IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery
    IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator
    IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection
    IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper
    IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve
    IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting
    IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment
    IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal
    IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal
    IfcLamp IfcLightFixture IfcMedicalDevice IfcOutlet IfcSanitaryTerminal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcFilter IfcInterceptor IfcElementAssembly
    IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh
    IfcTendon IfcTendonAnchor IfcVibrationIsolator IfcProjectionElement IfcOpeningElement IfcOpeningStandardCase
    IfcVoidingFeature IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement
    IfcGeographicElement IfcTransportElement IfcVirtualElement IfcGrid IfcDistributionPort IfcProxy
    IfcExternalSpatialElement IfcBuilding IfcBuildingStorey IfcSite IfcSpace IfcSpatialZone IfcStructuralCurveAction
    IfcStructuralLinearAction IfcStructuralPointAction IfcStructuralSurfaceAction IfcStructuralPlanarAction
    IfcStructuralCurveReaction IfcStructuralPointReaction IfcStructuralSurfaceReaction IfcStructuralCurveConnection
    IfcStructuralPointConnection IfcStructuralSurfaceConnection IfcStructuralCurveMember
    IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember IfcStructuralSurfaceMemberVarying
    ]
    IfcTypeProduct(AnyIfcTypeProduct) [
    IfcTypeProduct IfcDoorStyle IfcBeamType IfcBuildingElementProxyType IfcChimneyType IfcColumnType IfcCoveringType
    IfcCurtainWallType IfcDoorType IfcFootingType IfcMemberType IfcPileType IfcPlateType IfcRailingType
    IfcRampFlightType IfcRampType IfcRoofType IfcShadingDeviceType IfcSlabType IfcStairFlightType IfcStairType
    IfcWallType IfcWindowType IfcCivilElementType IfcDistributionElementType IfcActuatorType IfcAlarmType
    IfcControllerType IfcFlowInstrumentType IfcProtectiveDeviceTrippingUnitType IfcSensorType
    IfcUnitaryControlElementType IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType
    IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType
    IfcElectricGeneratorType IfcElectricMotorType IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType
    IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType
    IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType IfcDamperType IfcElectricDistributionBoardType
    IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType IfcValveType
    IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType
    IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType
    IfcPipeSegmentType IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType
    IfcCommunicationsApplianceType IfcElectricApplianceType IfcFireSuppressionTerminalType IfcLampType
    IfcLightFixtureType IfcMedicalDeviceType IfcOutletType IfcSanitaryTerminalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcFilterType IfcInterceptorType
    IfcElementAssemblyType IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType
    IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType IfcTendonAnchorType IfcTendonType
    IfcVibrationIsolatorType IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType
    IfcGeographicElementType IfcTransportElementType IfcSpaceType IfcSpatialZoneType IfcWindowStyle
    ]
}

/// The select `IfcPropertySetDefinitionSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPropertySetDefinitionSelect {
    /// An `IfcPropertySetDefinition`.
    IfcPropertySetDefinition(Link<AnyIfcPropertySetDefinition>),
    /// An `IfcPropertySetDefinitionSet`.
    IfcPropertySetDefinitionSet(IfcPropertySetDefinitionSet),
}

select!(IfcPropertySetDefinitionSelect: IfcPropertySetDefinition IfcPropertySetDefinitionSet);

select_members! {
    IfcPropertySetDefinitionSelect:
    IfcPropertySetDefinition(AnyIfcPropertySetDefinition) [
    IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties IfcReinforcementDefinitionProperties
    IfcWindowLiningProperties IfcWindowPanelProperties IfcPropertySet IfcElementQuantity
    ]
}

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
    /// An `IfcTimeSeries`.
    IfcTimeSeries(Link<AnyIfcTimeSeries>),
}

select!(IfcResourceObjectSelect: IfcActorRole IfcAppliedValue IfcApproval IfcConstraint IfcContextDependentUnit IfcConversionBasedUnit IfcExternalInformation IfcExternalReference IfcMaterialDefinition IfcOrganization IfcPerson IfcPersonAndOrganization IfcPhysicalQuantity IfcProfileDef IfcPropertyAbstraction IfcTimeSeries);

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
    IfcPhysicalComplexQuantity IfcQuantityArea IfcQuantityCount IfcQuantityLength IfcQuantityTime IfcQuantityVolume
    IfcQuantityWeight
    ]
    IfcProfileDef(AnyIfcProfileDef) [
    IfcProfileDef IfcArbitraryClosedProfileDef IfcArbitraryProfileDefWithVoids IfcArbitraryOpenProfileDef
    IfcCenterLineProfileDef IfcCompositeProfileDef IfcDerivedProfileDef IfcMirroredProfileDef
    IfcAsymmetricIShapeProfileDef IfcCShapeProfileDef IfcCircleProfileDef IfcCircleHollowProfileDef
    IfcEllipseProfileDef IfcIShapeProfileDef IfcLShapeProfileDef IfcRectangleProfileDef IfcRectangleHollowProfileDef
    IfcRoundedRectangleProfileDef IfcTShapeProfileDef IfcTrapeziumProfileDef IfcUShapeProfileDef IfcZShapeProfileDef
    ]
    IfcPropertyAbstraction(AnyIfcPropertyAbstraction) [
    IfcMaterialProperties IfcProfileProperties IfcReinforcementBarProperties IfcSectionProperties
    IfcSectionReinforcementProperties IfcComplexProperty IfcPropertyBoundedValue IfcPropertyEnumeratedValue
    IfcPropertyListValue IfcPropertyReferenceValue IfcPropertySingleValue IfcPropertyTableValue IfcPropertyEnumeration
    ]
    IfcTimeSeries(AnyIfcTimeSeries) [
    IfcIrregularTimeSeries IfcRegularTimeSeries
    ]
}

/// The select `IfcResourceSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcResourceSelect {
    /// An `IfcResource`.
    IfcResource(Link<AnyIfcResource>),
    /// An `IfcTypeResource`.
    IfcTypeResource(Link<AnyIfcTypeResource>),
}

select!(IfcResourceSelect: IfcResource IfcTypeResource);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRotationalStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcRotationalStiffnessMeasure`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
}

select!(IfcRotationalStiffnessSelect:);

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
}

select!(IfcSimpleValue:);

select_values! {
    IfcSimpleValue:
    reals [
    IfcReal
    ]
    integers [
    IfcInteger IfcPositiveInteger IfcTimeStamp
    ]
    texts [
    IfcDate IfcDateTime IfcDuration IfcIdentifier IfcLabel IfcText IfcTime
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

/// The select `IfcSolidOrShell`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSolidOrShell {
    /// An `IfcClosedShell`.
    IfcClosedShell(Link<IfcClosedShell>),
    /// An `IfcSolidModel`.
    IfcSolidModel(Link<AnyIfcSolidModel>),
}

select!(IfcSolidOrShell: IfcClosedShell IfcSolidModel);

select_members! {
    IfcSolidOrShell:
    IfcClosedShell(IfcClosedShell) [
    IfcClosedShell
    ]
    IfcSolidModel(AnyIfcSolidModel) [
    IfcCsgSolid IfcAdvancedBrep IfcAdvancedBrepWithVoids IfcFacetedBrep IfcFacetedBrepWithVoids IfcExtrudedAreaSolid
    IfcExtrudedAreaSolidTapered IfcFixedReferenceSweptAreaSolid IfcRevolvedAreaSolid IfcRevolvedAreaSolidTapered
    IfcSurfaceCurveSweptAreaSolid IfcSweptDiskSolid IfcSweptDiskSolidPolygonal
    ]
}

/// The select `IfcSpaceBoundarySelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpaceBoundarySelect {
    /// An `IfcExternalSpatialElement`.
    IfcExternalSpatialElement(Link<IfcExternalSpatialElement>),
    /// An `IfcSpace`.
    IfcSpace(Link<IfcSpace>),
}

select!(IfcSpaceBoundarySelect: IfcExternalSpatialElement IfcSpace);

select_members! {
    IfcSpaceBoundarySelect:
    IfcExternalSpatialElement(IfcExternalSpatialElement) [
    IfcExternalSpatialElement
    ]
    IfcSpace(IfcSpace) [
    IfcSpace
    ]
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
    IfcBeam IfcBeamStandardCase IfcBuildingElementProxy IfcChimney IfcColumn IfcColumnStandardCase IfcCovering
    IfcCurtainWall IfcDoor IfcDoorStandardCase IfcFooting IfcMember IfcMemberStandardCase IfcPile IfcPlate
    IfcPlateStandardCase IfcRailing IfcRamp IfcRampFlight IfcRoof IfcShadingDevice IfcSlab IfcSlabElementedCase
    IfcSlabStandardCase IfcStair IfcStairFlight IfcWall IfcWallElementedCase IfcWallStandardCase IfcWindow
    IfcWindowStandardCase IfcCivilElement IfcDistributionElement IfcDistributionControlElement IfcActuator IfcAlarm
    IfcController IfcFlowInstrument IfcProtectiveDeviceTrippingUnit IfcSensor IfcUnitaryControlElement
    IfcDistributionFlowElement IfcDistributionChamberElement IfcEnergyConversionDevice IfcAirToAirHeatRecovery
    IfcBoiler IfcBurner IfcChiller IfcCoil IfcCondenser IfcCooledBeam IfcCoolingTower IfcElectricGenerator
    IfcElectricMotor IfcEngine IfcEvaporativeCooler IfcEvaporator IfcHeatExchanger IfcHumidifier IfcMotorConnection
    IfcSolarDevice IfcTransformer IfcTubeBundle IfcUnitaryEquipment IfcFlowController IfcAirTerminalBox IfcDamper
    IfcElectricDistributionBoard IfcElectricTimeControl IfcFlowMeter IfcProtectiveDevice IfcSwitchingDevice IfcValve
    IfcFlowFitting IfcCableCarrierFitting IfcCableFitting IfcDuctFitting IfcJunctionBox IfcPipeFitting
    IfcFlowMovingDevice IfcCompressor IfcFan IfcPump IfcFlowSegment IfcCableCarrierSegment IfcCableSegment
    IfcDuctSegment IfcPipeSegment IfcFlowStorageDevice IfcElectricFlowStorageDevice IfcTank IfcFlowTerminal
    IfcAirTerminal IfcAudioVisualAppliance IfcCommunicationsAppliance IfcElectricAppliance IfcFireSuppressionTerminal
    IfcLamp IfcLightFixture IfcMedicalDevice IfcOutlet IfcSanitaryTerminal IfcSpaceHeater IfcStackTerminal
    IfcWasteTerminal IfcFlowTreatmentDevice IfcDuctSilencer IfcFilter IfcInterceptor IfcElementAssembly
    IfcBuildingElementPart IfcDiscreteAccessory IfcFastener IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh
    IfcTendon IfcTendonAnchor IfcVibrationIsolator IfcProjectionElement IfcOpeningElement IfcOpeningStandardCase
    IfcVoidingFeature IfcSurfaceFeature IfcFurnishingElement IfcFurniture IfcSystemFurnitureElement
    IfcGeographicElement IfcTransportElement IfcVirtualElement
    ]
    IfcStructuralItem(AnyIfcStructuralItem) [
    IfcStructuralCurveConnection IfcStructuralPointConnection IfcStructuralSurfaceConnection IfcStructuralCurveMember
    IfcStructuralCurveMemberVarying IfcStructuralSurfaceMember IfcStructuralSurfaceMemberVarying
    ]
}

/// The select `IfcStyleAssignmentSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStyleAssignmentSelect {
    /// An `IfcPresentationStyle`.
    IfcPresentationStyle(Link<AnyIfcPresentationStyle>),
    /// An `IfcPresentationStyleAssignment`.
    IfcPresentationStyleAssignment(Link<IfcPresentationStyleAssignment>),
}

select!(IfcStyleAssignmentSelect: IfcPresentationStyle IfcPresentationStyleAssignment);

select_members! {
    IfcStyleAssignmentSelect:
    IfcPresentationStyle(AnyIfcPresentationStyle) [
    IfcCurveStyle IfcFillAreaStyle IfcSurfaceStyle IfcTextStyle
    ]
    IfcPresentationStyleAssignment(IfcPresentationStyleAssignment) [
    IfcPresentationStyleAssignment
    ]
}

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
    IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution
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
    IfcTextStyleFontModel
    ]
}

/// The select `IfcTimeOrRatioSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTimeOrRatioSelect {
    /// An `IfcDuration`.
    IfcDuration(IfcDuration),
    /// An `IfcRatioMeasure`.
    IfcRatioMeasure(IfcRatioMeasure),
}

select!(IfcTimeOrRatioSelect:);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTranslationalStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcLinearStiffnessMeasure`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
}

select!(IfcTranslationalStiffnessSelect:);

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
    IfcContextDependentUnit IfcConversionBasedUnit IfcConversionBasedUnitWithOffset IfcSIUnit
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
    IfcAbsorbedDoseMeasure IfcAccelerationMeasure IfcAmountOfSubstanceMeasure IfcAngularVelocityMeasure
    IfcAreaDensityMeasure IfcAreaMeasure IfcContextDependentMeasure IfcCountMeasure IfcCurvatureMeasure
    IfcDoseEquivalentMeasure IfcDynamicViscosityMeasure IfcElectricCapacitanceMeasure IfcElectricChargeMeasure
    IfcElectricConductanceMeasure IfcElectricCurrentMeasure IfcElectricResistanceMeasure IfcElectricVoltageMeasure
    IfcEnergyMeasure IfcForceMeasure IfcFrequencyMeasure IfcHeatFluxDensityMeasure IfcHeatingValueMeasure
    IfcIlluminanceMeasure IfcInductanceMeasure IfcIonConcentrationMeasure IfcIsothermalMoistureCapacityMeasure
    IfcKinematicViscosityMeasure IfcLengthMeasure IfcLinearForceMeasure IfcLinearMomentMeasure
    IfcLinearStiffnessMeasure IfcLinearVelocityMeasure IfcLuminousFluxMeasure IfcLuminousIntensityDistributionMeasure
    IfcLuminousIntensityMeasure IfcMagneticFluxDensityMeasure IfcMagneticFluxMeasure IfcMassDensityMeasure
    IfcMassFlowRateMeasure IfcMassMeasure IfcMassPerLengthMeasure IfcModulusOfElasticityMeasure
    IfcModulusOfLinearSubgradeReactionMeasure IfcModulusOfRotationalSubgradeReactionMeasure
    IfcModulusOfSubgradeReactionMeasure IfcMoistureDiffusivityMeasure IfcMolecularWeightMeasure
    IfcMomentOfInertiaMeasure IfcMonetaryMeasure IfcNonNegativeLengthMeasure IfcNormalisedRatioMeasure
    IfcNumericMeasure IfcPHMeasure IfcParameterValue IfcPlanarForceMeasure IfcPlaneAngleMeasure
    IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure IfcPositiveRatioMeasure IfcPowerMeasure IfcPressureMeasure
    IfcRadioActivityMeasure IfcRatioMeasure IfcReal IfcRotationalFrequencyMeasure IfcRotationalMassMeasure
    IfcRotationalStiffnessMeasure IfcSectionModulusMeasure IfcSectionalAreaIntegralMeasure IfcShearModulusMeasure
    IfcSolidAngleMeasure IfcSoundPowerLevelMeasure IfcSoundPowerMeasure IfcSoundPressureLevelMeasure
    IfcSoundPressureMeasure IfcSpecificHeatCapacityMeasure IfcTemperatureGradientMeasure
    IfcTemperatureRateOfChangeMeasure IfcThermalAdmittanceMeasure IfcThermalConductivityMeasure
    IfcThermalExpansionCoefficientMeasure IfcThermalResistanceMeasure IfcThermalTransmittanceMeasure
    IfcThermodynamicTemperatureMeasure IfcTimeMeasure IfcTorqueMeasure IfcVaporPermeabilityMeasure IfcVolumeMeasure
    IfcVolumetricFlowRateMeasure IfcWarpingConstantMeasure IfcWarpingMomentMeasure
    ]
    integers [
    IfcInteger IfcIntegerCountRateMeasure IfcPositiveInteger IfcTimeStamp
    ]
    texts [
    IfcDate IfcDateTime IfcDescriptiveMeasure IfcDuration IfcIdentifier IfcLabel IfcText IfcTime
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

/// The select `IfcWarpingStiffnessSelect`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWarpingStiffnessSelect {
    /// An `IfcBoolean`.
    IfcBoolean(IfcBoolean),
    /// An `IfcWarpingMomentMeasure`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}

select!(IfcWarpingStiffnessSelect:);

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
