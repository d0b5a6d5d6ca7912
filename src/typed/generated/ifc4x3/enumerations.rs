// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The enumeration `IfcActionRequestTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcActionRequestTypeEnum {
    /// `EMAIL`.
    Email,
    /// `FAX`.
    Fax,
    /// `PHONE`.
    Phone,
    /// `POST`.
    Post,
    /// `VERBAL`.
    Verbal,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcActionRequestTypeEnum:
    Email "EMAIL" "email" Fax "FAX" "fax" Phone "PHONE" "phone" Post "POST" "post" Verbal "VERBAL" "verbal"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcActionSourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcActionSourceTypeEnum {
    /// `BRAKES`.
    Brakes,
    /// `BUOYANCY`.
    Buoyancy,
    /// `COMPLETION_G1`.
    CompletionG1,
    /// `CREEP`.
    Creep,
    /// `CURRENT`.
    Current,
    /// `DEAD_LOAD_G`.
    DeadLoadG,
    /// `EARTHQUAKE_E`.
    EarthquakeE,
    /// `ERECTION`.
    Erection,
    /// `FIRE`.
    Fire,
    /// `ICE`.
    Ice,
    /// `IMPACT`.
    Impact,
    /// `IMPULSE`.
    Impulse,
    /// `LACK_OF_FIT`.
    LackOfFit,
    /// `LIVE_LOAD_Q`.
    LiveLoadQ,
    /// `PRESTRESSING_P`.
    PrestressingP,
    /// `PROPPING`.
    Propping,
    /// `RAIN`.
    Rain,
    /// `SETTLEMENT_U`.
    SettlementU,
    /// `SHRINKAGE`.
    Shrinkage,
    /// `SNOW_S`.
    SnowS,
    /// `SYSTEM_IMPERFECTION`.
    SystemImperfection,
    /// `TEMPERATURE_T`.
    TemperatureT,
    /// `TRANSPORT`.
    Transport,
    /// `WAVE`.
    Wave,
    /// `WIND_W`.
    WindW,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcActionSourceTypeEnum:
    Brakes "BRAKES" "brakes" Buoyancy "BUOYANCY" "buoyancy" CompletionG1 "COMPLETION_G1" "completion_g1"
    Creep "CREEP" "creep" Current "CURRENT" "current" DeadLoadG "DEAD_LOAD_G" "dead_load_g"
    EarthquakeE "EARTHQUAKE_E" "earthquake_e" Erection "ERECTION" "erection" Fire "FIRE" "fire" Ice "ICE" "ice"
    Impact "IMPACT" "impact" Impulse "IMPULSE" "impulse" LackOfFit "LACK_OF_FIT" "lack_of_fit"
    LiveLoadQ "LIVE_LOAD_Q" "live_load_q" PrestressingP "PRESTRESSING_P" "prestressing_p"
    Propping "PROPPING" "propping" Rain "RAIN" "rain" SettlementU "SETTLEMENT_U" "settlement_u"
    Shrinkage "SHRINKAGE" "shrinkage" SnowS "SNOW_S" "snow_s"
    SystemImperfection "SYSTEM_IMPERFECTION" "system_imperfection" TemperatureT "TEMPERATURE_T" "temperature_t"
    Transport "TRANSPORT" "transport" Wave "WAVE" "wave" WindW "WIND_W" "wind_w"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcActionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcActionTypeEnum {
    /// `EXTRAORDINARY_A`.
    ExtraordinaryA,
    /// `PERMANENT_G`.
    PermanentG,
    /// `VARIABLE_Q`.
    VariableQ,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcActionTypeEnum:
    ExtraordinaryA "EXTRAORDINARY_A" "extraordinary_a" PermanentG "PERMANENT_G" "permanent_g"
    VariableQ "VARIABLE_Q" "variable_q" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcActuatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcActuatorTypeEnum {
    /// `ELECTRICACTUATOR`.
    Electricactuator,
    /// `HANDOPERATEDACTUATOR`.
    Handoperatedactuator,
    /// `HYDRAULICACTUATOR`.
    Hydraulicactuator,
    /// `PNEUMATICACTUATOR`.
    Pneumaticactuator,
    /// `THERMOSTATICACTUATOR`.
    Thermostaticactuator,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcActuatorTypeEnum:
    Electricactuator "ELECTRICACTUATOR" "electricactuator"
    Handoperatedactuator "HANDOPERATEDACTUATOR" "handoperatedactuator"
    Hydraulicactuator "HYDRAULICACTUATOR" "hydraulicactuator"
    Pneumaticactuator "PNEUMATICACTUATOR" "pneumaticactuator"
    Thermostaticactuator "THERMOSTATICACTUATOR" "thermostaticactuator" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAddressTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAddressTypeEnum {
    /// `DISTRIBUTIONPOINT`.
    Distributionpoint,
    /// `HOME`.
    Home,
    /// `OFFICE`.
    Office,
    /// `SITE`.
    Site,
    /// `USERDEFINED`.
    Userdefined,
}

enumeration! {
    IfcAddressTypeEnum:
    Distributionpoint "DISTRIBUTIONPOINT" "distributionpoint" Home "HOME" "home" Office "OFFICE" "office"
    Site "SITE" "site" Userdefined "USERDEFINED" "userdefined"
}

/// The enumeration `IfcAirTerminalBoxTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAirTerminalBoxTypeEnum {
    /// `CONSTANTFLOW`.
    Constantflow,
    /// `VARIABLEFLOWPRESSUREDEPENDANT`.
    Variableflowpressuredependant,
    /// `VARIABLEFLOWPRESSUREINDEPENDANT`.
    Variableflowpressureindependant,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAirTerminalBoxTypeEnum:
    Constantflow "CONSTANTFLOW" "constantflow"
    Variableflowpressuredependant "VARIABLEFLOWPRESSUREDEPENDANT" "variableflowpressuredependant"
    Variableflowpressureindependant "VARIABLEFLOWPRESSUREINDEPENDANT" "variableflowpressureindependant"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAirTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAirTerminalTypeEnum {
    /// `DIFFUSER`.
    Diffuser,
    /// `GRILLE`.
    Grille,
    /// `LOUVRE`.
    Louvre,
    /// `REGISTER`.
    Register,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAirTerminalTypeEnum:
    Diffuser "DIFFUSER" "diffuser" Grille "GRILLE" "grille" Louvre "LOUVRE" "louvre" Register "REGISTER" "register"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAirToAirHeatRecoveryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAirToAirHeatRecoveryTypeEnum {
    /// `FIXEDPLATECOUNTERFLOWEXCHANGER`.
    Fixedplatecounterflowexchanger,
    /// `FIXEDPLATECROSSFLOWEXCHANGER`.
    Fixedplatecrossflowexchanger,
    /// `FIXEDPLATEPARALLELFLOWEXCHANGER`.
    Fixedplateparallelflowexchanger,
    /// `HEATPIPE`.
    Heatpipe,
    /// `ROTARYWHEEL`.
    Rotarywheel,
    /// `RUNAROUNDCOILLOOP`.
    Runaroundcoilloop,
    /// `THERMOSIPHONCOILTYPEHEATEXCHANGERS`.
    Thermosiphoncoiltypeheatexchangers,
    /// `THERMOSIPHONSEALEDTUBEHEATEXCHANGERS`.
    Thermosiphonsealedtubeheatexchangers,
    /// `TWINTOWERENTHALPYRECOVERYLOOPS`.
    Twintowerenthalpyrecoveryloops,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAirToAirHeatRecoveryTypeEnum:
    Fixedplatecounterflowexchanger "FIXEDPLATECOUNTERFLOWEXCHANGER" "fixedplatecounterflowexchanger"
    Fixedplatecrossflowexchanger "FIXEDPLATECROSSFLOWEXCHANGER" "fixedplatecrossflowexchanger"
    Fixedplateparallelflowexchanger "FIXEDPLATEPARALLELFLOWEXCHANGER" "fixedplateparallelflowexchanger"
    Heatpipe "HEATPIPE" "heatpipe" Rotarywheel "ROTARYWHEEL" "rotarywheel"
    Runaroundcoilloop "RUNAROUNDCOILLOOP" "runaroundcoilloop"
    Thermosiphoncoiltypeheatexchangers "THERMOSIPHONCOILTYPEHEATEXCHANGERS" "thermosiphoncoiltypeheatexchangers"
    Thermosiphonsealedtubeheatexchangers "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS" "thermosiphonsealedtubeheatexchangers"
    Twintowerenthalpyrecoveryloops "TWINTOWERENTHALPYRECOVERYLOOPS" "twintowerenthalpyrecoveryloops"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAlarmTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAlarmTypeEnum {
    /// `BELL`.
    Bell,
    /// `BREAKGLASSBUTTON`.
    Breakglassbutton,
    /// `LIGHT`.
    Light,
    /// `MANUALPULLBOX`.
    Manualpullbox,
    /// `RAILWAYCROCODILE`.
    Railwaycrocodile,
    /// `RAILWAYDETONATOR`.
    Railwaydetonator,
    /// `SIREN`.
    Siren,
    /// `WHISTLE`.
    Whistle,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAlarmTypeEnum:
    Bell "BELL" "bell" Breakglassbutton "BREAKGLASSBUTTON" "breakglassbutton" Light "LIGHT" "light"
    Manualpullbox "MANUALPULLBOX" "manualpullbox" Railwaycrocodile "RAILWAYCROCODILE" "railwaycrocodile"
    Railwaydetonator "RAILWAYDETONATOR" "railwaydetonator" Siren "SIREN" "siren" Whistle "WHISTLE" "whistle"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAlignmentCantSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAlignmentCantSegmentTypeEnum {
    /// `BLOSSCURVE`.
    Blosscurve,
    /// `CONSTANTCANT`.
    Constantcant,
    /// `COSINECURVE`.
    Cosinecurve,
    /// `HELMERTCURVE`.
    Helmertcurve,
    /// `LINEARTRANSITION`.
    Lineartransition,
    /// `SINECURVE`.
    Sinecurve,
    /// `VIENNESEBEND`.
    Viennesebend,
}

enumeration! {
    IfcAlignmentCantSegmentTypeEnum:
    Blosscurve "BLOSSCURVE" "blosscurve" Constantcant "CONSTANTCANT" "constantcant"
    Cosinecurve "COSINECURVE" "cosinecurve" Helmertcurve "HELMERTCURVE" "helmertcurve"
    Lineartransition "LINEARTRANSITION" "lineartransition" Sinecurve "SINECURVE" "sinecurve"
    Viennesebend "VIENNESEBEND" "viennesebend"
}

/// The enumeration `IfcAlignmentHorizontalSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAlignmentHorizontalSegmentTypeEnum {
    /// `BLOSSCURVE`.
    Blosscurve,
    /// `CIRCULARARC`.
    Circulararc,
    /// `CLOTHOID`.
    Clothoid,
    /// `COSINECURVE`.
    Cosinecurve,
    /// `CUBIC`.
    Cubic,
    /// `HELMERTCURVE`.
    Helmertcurve,
    /// `LINE`.
    Line,
    /// `SINECURVE`.
    Sinecurve,
    /// `VIENNESEBEND`.
    Viennesebend,
}

enumeration! {
    IfcAlignmentHorizontalSegmentTypeEnum:
    Blosscurve "BLOSSCURVE" "blosscurve" Circulararc "CIRCULARARC" "circulararc" Clothoid "CLOTHOID" "clothoid"
    Cosinecurve "COSINECURVE" "cosinecurve" Cubic "CUBIC" "cubic" Helmertcurve "HELMERTCURVE" "helmertcurve"
    Line "LINE" "line" Sinecurve "SINECURVE" "sinecurve" Viennesebend "VIENNESEBEND" "viennesebend"
}

/// The enumeration `IfcAlignmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAlignmentTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAlignmentTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAlignmentVerticalSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAlignmentVerticalSegmentTypeEnum {
    /// `CIRCULARARC`.
    Circulararc,
    /// `CLOTHOID`.
    Clothoid,
    /// `CONSTANTGRADIENT`.
    Constantgradient,
    /// `PARABOLICARC`.
    Parabolicarc,
}

enumeration! {
    IfcAlignmentVerticalSegmentTypeEnum:
    Circulararc "CIRCULARARC" "circulararc" Clothoid "CLOTHOID" "clothoid"
    Constantgradient "CONSTANTGRADIENT" "constantgradient" Parabolicarc "PARABOLICARC" "parabolicarc"
}

/// The enumeration `IfcAnalysisModelTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAnalysisModelTypeEnum {
    /// `IN_PLANE_LOADING_2D`.
    InPlaneLoading2d,
    /// `LOADING_3D`.
    Loading3d,
    /// `OUT_PLANE_LOADING_2D`.
    OutPlaneLoading2d,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAnalysisModelTypeEnum:
    InPlaneLoading2d "IN_PLANE_LOADING_2D" "in_plane_loading_2d" Loading3d "LOADING_3D" "loading_3d"
    OutPlaneLoading2d "OUT_PLANE_LOADING_2D" "out_plane_loading_2d" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAnalysisTheoryTypeEnum {
    /// `FIRST_ORDER_THEORY`.
    FirstOrderTheory,
    /// `FULL_NONLINEAR_THEORY`.
    FullNonlinearTheory,
    /// `SECOND_ORDER_THEORY`.
    SecondOrderTheory,
    /// `THIRD_ORDER_THEORY`.
    ThirdOrderTheory,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAnalysisTheoryTypeEnum:
    FirstOrderTheory "FIRST_ORDER_THEORY" "first_order_theory"
    FullNonlinearTheory "FULL_NONLINEAR_THEORY" "full_nonlinear_theory"
    SecondOrderTheory "SECOND_ORDER_THEORY" "second_order_theory"
    ThirdOrderTheory "THIRD_ORDER_THEORY" "third_order_theory" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAnnotationTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAnnotationTypeEnum {
    /// `CONTOURLINE`.
    Contourline,
    /// `DIMENSION`.
    Dimension,
    /// `ISOBAR`.
    Isobar,
    /// `ISOLUX`.
    Isolux,
    /// `ISOTHERM`.
    Isotherm,
    /// `LEADER`.
    Leader,
    /// `SURVEY`.
    Survey,
    /// `SYMBOL`.
    Symbol,
    /// `TEXT`.
    Text,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAnnotationTypeEnum:
    Contourline "CONTOURLINE" "contourline" Dimension "DIMENSION" "dimension" Isobar "ISOBAR" "isobar"
    Isolux "ISOLUX" "isolux" Isotherm "ISOTHERM" "isotherm" Leader "LEADER" "leader" Survey "SURVEY" "survey"
    Symbol "SYMBOL" "symbol" Text "TEXT" "text" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcArithmeticOperatorEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcArithmeticOperatorEnum {
    /// `ADD`.
    Add,
    /// `DIVIDE`.
    Divide,
    /// `MODULO`.
    Modulo,
    /// `MULTIPLY`.
    Multiply,
    /// `SUBTRACT`.
    Subtract,
}

enumeration! {
    IfcArithmeticOperatorEnum:
    Add "ADD" "add" Divide "DIVIDE" "divide" Modulo "MODULO" "modulo" Multiply "MULTIPLY" "multiply"
    Subtract "SUBTRACT" "subtract"
}

/// The enumeration `IfcAssemblyPlaceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAssemblyPlaceEnum {
    /// `FACTORY`.
    Factory,
    /// `SITE`.
    Site,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAssemblyPlaceEnum:
    Factory "FACTORY" "factory" Site "SITE" "site" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAudioVisualApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAudioVisualApplianceTypeEnum {
    /// `AMPLIFIER`.
    Amplifier,
    /// `CAMERA`.
    Camera,
    /// `COMMUNICATIONTERMINAL`.
    Communicationterminal,
    /// `DISPLAY`.
    Display,
    /// `MICROPHONE`.
    Microphone,
    /// `PLAYER`.
    Player,
    /// `PROJECTOR`.
    Projector,
    /// `RECEIVER`.
    Receiver,
    /// `RECORDINGEQUIPMENT`.
    Recordingequipment,
    /// `SPEAKER`.
    Speaker,
    /// `SWITCHER`.
    Switcher,
    /// `TELEPHONE`.
    Telephone,
    /// `TUNER`.
    Tuner,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAudioVisualApplianceTypeEnum:
    Amplifier "AMPLIFIER" "amplifier" Camera "CAMERA" "camera"
    Communicationterminal "COMMUNICATIONTERMINAL" "communicationterminal" Display "DISPLAY" "display"
    Microphone "MICROPHONE" "microphone" Player "PLAYER" "player" Projector "PROJECTOR" "projector"
    Receiver "RECEIVER" "receiver" Recordingequipment "RECORDINGEQUIPMENT" "recordingequipment"
    Speaker "SPEAKER" "speaker" Switcher "SWITCHER" "switcher" Telephone "TELEPHONE" "telephone" Tuner "TUNER" "tuner"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBSplineCurveForm`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBSplineCurveForm {
    /// `CIRCULAR_ARC`.
    CircularArc,
    /// `ELLIPTIC_ARC`.
    EllipticArc,
    /// `HYPERBOLIC_ARC`.
    HyperbolicArc,
    /// `PARABOLIC_ARC`.
    ParabolicArc,
    /// `POLYLINE_FORM`.
    PolylineForm,
    /// `UNSPECIFIED`.
    Unspecified,
}

enumeration! {
    IfcBSplineCurveForm:
    CircularArc "CIRCULAR_ARC" "circular_arc" EllipticArc "ELLIPTIC_ARC" "elliptic_arc"
    HyperbolicArc "HYPERBOLIC_ARC" "hyperbolic_arc" ParabolicArc "PARABOLIC_ARC" "parabolic_arc"
    PolylineForm "POLYLINE_FORM" "polyline_form" Unspecified "UNSPECIFIED" "unspecified"
}

/// The enumeration `IfcBSplineSurfaceForm`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBSplineSurfaceForm {
    /// `CONICAL_SURF`.
    ConicalSurf,
    /// `CYLINDRICAL_SURF`.
    CylindricalSurf,
    /// `GENERALISED_CONE`.
    GeneralisedCone,
    /// `PLANE_SURF`.
    PlaneSurf,
    /// `QUADRIC_SURF`.
    QuadricSurf,
    /// `RULED_SURF`.
    RuledSurf,
    /// `SPHERICAL_SURF`.
    SphericalSurf,
    /// `SURF_OF_LINEAR_EXTRUSION`.
    SurfOfLinearExtrusion,
    /// `SURF_OF_REVOLUTION`.
    SurfOfRevolution,
    /// `TOROIDAL_SURF`.
    ToroidalSurf,
    /// `UNSPECIFIED`.
    Unspecified,
}

enumeration! {
    IfcBSplineSurfaceForm:
    ConicalSurf "CONICAL_SURF" "conical_surf" CylindricalSurf "CYLINDRICAL_SURF" "cylindrical_surf"
    GeneralisedCone "GENERALISED_CONE" "generalised_cone" PlaneSurf "PLANE_SURF" "plane_surf"
    QuadricSurf "QUADRIC_SURF" "quadric_surf" RuledSurf "RULED_SURF" "ruled_surf"
    SphericalSurf "SPHERICAL_SURF" "spherical_surf"
    SurfOfLinearExtrusion "SURF_OF_LINEAR_EXTRUSION" "surf_of_linear_extrusion"
    SurfOfRevolution "SURF_OF_REVOLUTION" "surf_of_revolution" ToroidalSurf "TOROIDAL_SURF" "toroidal_surf"
    Unspecified "UNSPECIFIED" "unspecified"
}

/// The enumeration `IfcBeamTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBeamTypeEnum {
    /// `BEAM`.
    Beam,
    /// `CORNICE`.
    Cornice,
    /// `DIAPHRAGM`.
    Diaphragm,
    /// `EDGEBEAM`.
    Edgebeam,
    /// `GIRDER_SEGMENT`.
    GirderSegment,
    /// `HATSTONE`.
    Hatstone,
    /// `HOLLOWCORE`.
    Hollowcore,
    /// `JOIST`.
    Joist,
    /// `LINTEL`.
    Lintel,
    /// `PIERCAP`.
    Piercap,
    /// `SPANDREL`.
    Spandrel,
    /// `T_BEAM`.
    TBeam,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBeamTypeEnum:
    Beam "BEAM" "beam" Cornice "CORNICE" "cornice" Diaphragm "DIAPHRAGM" "diaphragm" Edgebeam "EDGEBEAM" "edgebeam"
    GirderSegment "GIRDER_SEGMENT" "girder_segment" Hatstone "HATSTONE" "hatstone"
    Hollowcore "HOLLOWCORE" "hollowcore" Joist "JOIST" "joist" Lintel "LINTEL" "lintel" Piercap "PIERCAP" "piercap"
    Spandrel "SPANDREL" "spandrel" TBeam "T_BEAM" "t_beam" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBearingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBearingTypeEnum {
    /// `CYLINDRICAL`.
    Cylindrical,
    /// `DISK`.
    Disk,
    /// `ELASTOMERIC`.
    Elastomeric,
    /// `GUIDE`.
    Guide,
    /// `POT`.
    Pot,
    /// `ROCKER`.
    Rocker,
    /// `ROLLER`.
    Roller,
    /// `SPHERICAL`.
    Spherical,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBearingTypeEnum:
    Cylindrical "CYLINDRICAL" "cylindrical" Disk "DISK" "disk" Elastomeric "ELASTOMERIC" "elastomeric"
    Guide "GUIDE" "guide" Pot "POT" "pot" Rocker "ROCKER" "rocker" Roller "ROLLER" "roller"
    Spherical "SPHERICAL" "spherical" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBenchmarkEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBenchmarkEnum {
    /// `EQUALTO`.
    Equalto,
    /// `GREATERTHAN`.
    Greaterthan,
    /// `GREATERTHANOREQUALTO`.
    Greaterthanorequalto,
    /// `INCLUDEDIN`.
    Includedin,
    /// `INCLUDES`.
    Includes,
    /// `LESSTHAN`.
    Lessthan,
    /// `LESSTHANOREQUALTO`.
    Lessthanorequalto,
    /// `NOTEQUALTO`.
    Notequalto,
    /// `NOTINCLUDEDIN`.
    Notincludedin,
    /// `NOTINCLUDES`.
    Notincludes,
}

enumeration! {
    IfcBenchmarkEnum:
    Equalto "EQUALTO" "equalto" Greaterthan "GREATERTHAN" "greaterthan"
    Greaterthanorequalto "GREATERTHANOREQUALTO" "greaterthanorequalto" Includedin "INCLUDEDIN" "includedin"
    Includes "INCLUDES" "includes" Lessthan "LESSTHAN" "lessthan"
    Lessthanorequalto "LESSTHANOREQUALTO" "lessthanorequalto" Notequalto "NOTEQUALTO" "notequalto"
    Notincludedin "NOTINCLUDEDIN" "notincludedin" Notincludes "NOTINCLUDES" "notincludes"
}

/// The enumeration `IfcBoilerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBoilerTypeEnum {
    /// `STEAM`.
    Steam,
    /// `WATER`.
    Water,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBoilerTypeEnum:
    Steam "STEAM" "steam" Water "WATER" "water" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBooleanOperator`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBooleanOperator {
    /// `DIFFERENCE`.
    Difference,
    /// `INTERSECTION`.
    Intersection,
    /// `UNION`.
    Union,
}

enumeration! {
    IfcBooleanOperator:
    Difference "DIFFERENCE" "difference" Intersection "INTERSECTION" "intersection" Union "UNION" "union"
}

/// The enumeration `IfcBridgePartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBridgePartTypeEnum {
    /// `ABUTMENT`.
    Abutment,
    /// `DECK`.
    Deck,
    /// `DECK_SEGMENT`.
    DeckSegment,
    /// `FOUNDATION`.
    Foundation,
    /// `PIER`.
    Pier,
    /// `PIER_SEGMENT`.
    PierSegment,
    /// `PYLON`.
    Pylon,
    /// `SUBSTRUCTURE`.
    Substructure,
    /// `SUPERSTRUCTURE`.
    Superstructure,
    /// `SURFACESTRUCTURE`.
    Surfacestructure,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBridgePartTypeEnum:
    Abutment "ABUTMENT" "abutment" Deck "DECK" "deck" DeckSegment "DECK_SEGMENT" "deck_segment"
    Foundation "FOUNDATION" "foundation" Pier "PIER" "pier" PierSegment "PIER_SEGMENT" "pier_segment"
    Pylon "PYLON" "pylon" Substructure "SUBSTRUCTURE" "substructure" Superstructure "SUPERSTRUCTURE" "superstructure"
    Surfacestructure "SURFACESTRUCTURE" "surfacestructure" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBridgeTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBridgeTypeEnum {
    /// `ARCHED`.
    Arched,
    /// `CABLE_STAYED`.
    CableStayed,
    /// `CANTILEVER`.
    Cantilever,
    /// `CULVERT`.
    Culvert,
    /// `FRAMEWORK`.
    Framework,
    /// `GIRDER`.
    Girder,
    /// `SUSPENSION`.
    Suspension,
    /// `TRUSS`.
    Truss,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBridgeTypeEnum:
    Arched "ARCHED" "arched" CableStayed "CABLE_STAYED" "cable_stayed" Cantilever "CANTILEVER" "cantilever"
    Culvert "CULVERT" "culvert" Framework "FRAMEWORK" "framework" Girder "GIRDER" "girder"
    Suspension "SUSPENSION" "suspension" Truss "TRUSS" "truss" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBuildingElementPartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBuildingElementPartTypeEnum {
    /// `APRON`.
    Apron,
    /// `ARMOURUNIT`.
    Armourunit,
    /// `INSULATION`.
    Insulation,
    /// `PRECASTPANEL`.
    Precastpanel,
    /// `SAFETYCAGE`.
    Safetycage,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBuildingElementPartTypeEnum:
    Apron "APRON" "apron" Armourunit "ARMOURUNIT" "armourunit" Insulation "INSULATION" "insulation"
    Precastpanel "PRECASTPANEL" "precastpanel" Safetycage "SAFETYCAGE" "safetycage"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBuildingElementProxyTypeEnum {
    /// `COMPLEX`.
    Complex,
    /// `ELEMENT`.
    Element,
    /// `PARTIAL`.
    Partial,
    /// `PROVISIONFORSPACE`.
    Provisionforspace,
    /// `PROVISIONFORVOID`.
    Provisionforvoid,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBuildingElementProxyTypeEnum:
    Complex "COMPLEX" "complex" Element "ELEMENT" "element" Partial "PARTIAL" "partial"
    Provisionforspace "PROVISIONFORSPACE" "provisionforspace" Provisionforvoid "PROVISIONFORVOID" "provisionforvoid"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBuildingSystemTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBuildingSystemTypeEnum {
    /// `FENESTRATION`.
    Fenestration,
    /// `FOUNDATION`.
    Foundation,
    /// `LOADBEARING`.
    Loadbearing,
    /// `OUTERSHELL`.
    Outershell,
    /// `SHADING`.
    Shading,
    /// `TRANSPORT`.
    Transport,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBuildingSystemTypeEnum:
    Fenestration "FENESTRATION" "fenestration" Foundation "FOUNDATION" "foundation"
    Loadbearing "LOADBEARING" "loadbearing" Outershell "OUTERSHELL" "outershell" Shading "SHADING" "shading"
    Transport "TRANSPORT" "transport" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBuiltSystemTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBuiltSystemTypeEnum {
    /// `EROSIONPREVENTION`.
    Erosionprevention,
    /// `FENESTRATION`.
    Fenestration,
    /// `FOUNDATION`.
    Foundation,
    /// `LOADBEARING`.
    Loadbearing,
    /// `MOORING`.
    Mooring,
    /// `OUTERSHELL`.
    Outershell,
    /// `PRESTRESSING`.
    Prestressing,
    /// `RAILWAYLINE`.
    Railwayline,
    /// `RAILWAYTRACK`.
    Railwaytrack,
    /// `REINFORCING`.
    Reinforcing,
    /// `SHADING`.
    Shading,
    /// `TRACKCIRCUIT`.
    Trackcircuit,
    /// `TRANSPORT`.
    Transport,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBuiltSystemTypeEnum:
    Erosionprevention "EROSIONPREVENTION" "erosionprevention" Fenestration "FENESTRATION" "fenestration"
    Foundation "FOUNDATION" "foundation" Loadbearing "LOADBEARING" "loadbearing" Mooring "MOORING" "mooring"
    Outershell "OUTERSHELL" "outershell" Prestressing "PRESTRESSING" "prestressing"
    Railwayline "RAILWAYLINE" "railwayline" Railwaytrack "RAILWAYTRACK" "railwaytrack"
    Reinforcing "REINFORCING" "reinforcing" Shading "SHADING" "shading" Trackcircuit "TRACKCIRCUIT" "trackcircuit"
    Transport "TRANSPORT" "transport" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBurnerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBurnerTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBurnerTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCableCarrierFittingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCableCarrierFittingTypeEnum {
    /// `BEND`.
    Bend,
    /// `CONNECTOR`.
    Connector,
    /// `CROSS`.
    Cross,
    /// `JUNCTION`.
    Junction,
    /// `REDUCER`.
    Reducer,
    /// `TEE`.
    Tee,
    /// `TRANSITION`.
    Transition,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCableCarrierFittingTypeEnum:
    Bend "BEND" "bend" Connector "CONNECTOR" "connector" Cross "CROSS" "cross" Junction "JUNCTION" "junction"
    Reducer "REDUCER" "reducer" Tee "TEE" "tee" Transition "TRANSITION" "transition"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCableCarrierSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCableCarrierSegmentTypeEnum {
    /// `CABLEBRACKET`.
    Cablebracket,
    /// `CABLELADDERSEGMENT`.
    Cableladdersegment,
    /// `CABLETRAYSEGMENT`.
    Cabletraysegment,
    /// `CABLETRUNKINGSEGMENT`.
    Cabletrunkingsegment,
    /// `CATENARYWIRE`.
    Catenarywire,
    /// `CONDUITSEGMENT`.
    Conduitsegment,
    /// `DROPPER`.
    Dropper,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCableCarrierSegmentTypeEnum:
    Cablebracket "CABLEBRACKET" "cablebracket" Cableladdersegment "CABLELADDERSEGMENT" "cableladdersegment"
    Cabletraysegment "CABLETRAYSEGMENT" "cabletraysegment"
    Cabletrunkingsegment "CABLETRUNKINGSEGMENT" "cabletrunkingsegment" Catenarywire "CATENARYWIRE" "catenarywire"
    Conduitsegment "CONDUITSEGMENT" "conduitsegment" Dropper "DROPPER" "dropper"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCableFittingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCableFittingTypeEnum {
    /// `CONNECTOR`.
    Connector,
    /// `ENTRY`.
    Entry,
    /// `EXIT`.
    Exit,
    /// `FANOUT`.
    Fanout,
    /// `JUNCTION`.
    Junction,
    /// `TRANSITION`.
    Transition,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCableFittingTypeEnum:
    Connector "CONNECTOR" "connector" Entry "ENTRY" "entry" Exit "EXIT" "exit" Fanout "FANOUT" "fanout"
    Junction "JUNCTION" "junction" Transition "TRANSITION" "transition" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCableSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCableSegmentTypeEnum {
    /// `BUSBARSEGMENT`.
    Busbarsegment,
    /// `CABLESEGMENT`.
    Cablesegment,
    /// `CONDUCTORSEGMENT`.
    Conductorsegment,
    /// `CONTACTWIRESEGMENT`.
    Contactwiresegment,
    /// `CORESEGMENT`.
    Coresegment,
    /// `FIBERSEGMENT`.
    Fibersegment,
    /// `FIBERTUBE`.
    Fibertube,
    /// `OPTICALCABLESEGMENT`.
    Opticalcablesegment,
    /// `STITCHWIRE`.
    Stitchwire,
    /// `WIREPAIRSEGMENT`.
    Wirepairsegment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCableSegmentTypeEnum:
    Busbarsegment "BUSBARSEGMENT" "busbarsegment" Cablesegment "CABLESEGMENT" "cablesegment"
    Conductorsegment "CONDUCTORSEGMENT" "conductorsegment"
    Contactwiresegment "CONTACTWIRESEGMENT" "contactwiresegment" Coresegment "CORESEGMENT" "coresegment"
    Fibersegment "FIBERSEGMENT" "fibersegment" Fibertube "FIBERTUBE" "fibertube"
    Opticalcablesegment "OPTICALCABLESEGMENT" "opticalcablesegment" Stitchwire "STITCHWIRE" "stitchwire"
    Wirepairsegment "WIREPAIRSEGMENT" "wirepairsegment" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCaissonFoundationTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCaissonFoundationTypeEnum {
    /// `CAISSON`.
    Caisson,
    /// `WELL`.
    Well,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCaissonFoundationTypeEnum:
    Caisson "CAISSON" "caisson" Well "WELL" "well" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcChangeActionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcChangeActionEnum {
    /// `ADDED`.
    Added,
    /// `DELETED`.
    Deleted,
    /// `MODIFIED`.
    Modified,
    /// `NOCHANGE`.
    Nochange,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcChangeActionEnum:
    Added "ADDED" "added" Deleted "DELETED" "deleted" Modified "MODIFIED" "modified" Nochange "NOCHANGE" "nochange"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcChillerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcChillerTypeEnum {
    /// `AIRCOOLED`.
    Aircooled,
    /// `HEATRECOVERY`.
    Heatrecovery,
    /// `WATERCOOLED`.
    Watercooled,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcChillerTypeEnum:
    Aircooled "AIRCOOLED" "aircooled" Heatrecovery "HEATRECOVERY" "heatrecovery"
    Watercooled "WATERCOOLED" "watercooled" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcChimneyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcChimneyTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcChimneyTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCoilTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCoilTypeEnum {
    /// `DXCOOLINGCOIL`.
    Dxcoolingcoil,
    /// `ELECTRICHEATINGCOIL`.
    Electricheatingcoil,
    /// `GASHEATINGCOIL`.
    Gasheatingcoil,
    /// `HYDRONICCOIL`.
    Hydroniccoil,
    /// `STEAMHEATINGCOIL`.
    Steamheatingcoil,
    /// `WATERCOOLINGCOIL`.
    Watercoolingcoil,
    /// `WATERHEATINGCOIL`.
    Waterheatingcoil,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCoilTypeEnum:
    Dxcoolingcoil "DXCOOLINGCOIL" "dxcoolingcoil" Electricheatingcoil "ELECTRICHEATINGCOIL" "electricheatingcoil"
    Gasheatingcoil "GASHEATINGCOIL" "gasheatingcoil" Hydroniccoil "HYDRONICCOIL" "hydroniccoil"
    Steamheatingcoil "STEAMHEATINGCOIL" "steamheatingcoil" Watercoolingcoil "WATERCOOLINGCOIL" "watercoolingcoil"
    Waterheatingcoil "WATERHEATINGCOIL" "waterheatingcoil" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcColumnTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcColumnTypeEnum {
    /// `COLUMN`.
    Column,
    /// `PIERSTEM`.
    Pierstem,
    /// `PIERSTEM_SEGMENT`.
    PierstemSegment,
    /// `PILASTER`.
    Pilaster,
    /// `STANDCOLUMN`.
    Standcolumn,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcColumnTypeEnum:
    Column "COLUMN" "column" Pierstem "PIERSTEM" "pierstem" PierstemSegment "PIERSTEM_SEGMENT" "pierstem_segment"
    Pilaster "PILASTER" "pilaster" Standcolumn "STANDCOLUMN" "standcolumn" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCommunicationsApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCommunicationsApplianceTypeEnum {
    /// `ANTENNA`.
    Antenna,
    /// `AUTOMATON`.
    Automaton,
    /// `COMPUTER`.
    Computer,
    /// `FAX`.
    Fax,
    /// `GATEWAY`.
    Gateway,
    /// `INTELLIGENTPERIPHERAL`.
    Intelligentperipheral,
    /// `IPNETWORKEQUIPMENT`.
    Ipnetworkequipment,
    /// `LINESIDEELECTRONICUNIT`.
    Linesideelectronicunit,
    /// `MODEM`.
    Modem,
    /// `NETWORKAPPLIANCE`.
    Networkappliance,
    /// `NETWORKBRIDGE`.
    Networkbridge,
    /// `NETWORKHUB`.
    Networkhub,
    /// `OPTICALLINETERMINAL`.
    Opticallineterminal,
    /// `OPTICALNETWORKUNIT`.
    Opticalnetworkunit,
    /// `PRINTER`.
    Printer,
    /// `RADIOBLOCKCENTER`.
    Radioblockcenter,
    /// `REPEATER`.
    Repeater,
    /// `ROUTER`.
    Router,
    /// `SCANNER`.
    Scanner,
    /// `TELECOMMAND`.
    Telecommand,
    /// `TELEPHONYEXCHANGE`.
    Telephonyexchange,
    /// `TRANSITIONCOMPONENT`.
    Transitioncomponent,
    /// `TRANSPONDER`.
    Transponder,
    /// `TRANSPORTEQUIPMENT`.
    Transportequipment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCommunicationsApplianceTypeEnum:
    Antenna "ANTENNA" "antenna" Automaton "AUTOMATON" "automaton" Computer "COMPUTER" "computer" Fax "FAX" "fax"
    Gateway "GATEWAY" "gateway" Intelligentperipheral "INTELLIGENTPERIPHERAL" "intelligentperipheral"
    Ipnetworkequipment "IPNETWORKEQUIPMENT" "ipnetworkequipment"
    Linesideelectronicunit "LINESIDEELECTRONICUNIT" "linesideelectronicunit" Modem "MODEM" "modem"
    Networkappliance "NETWORKAPPLIANCE" "networkappliance" Networkbridge "NETWORKBRIDGE" "networkbridge"
    Networkhub "NETWORKHUB" "networkhub" Opticallineterminal "OPTICALLINETERMINAL" "opticallineterminal"
    Opticalnetworkunit "OPTICALNETWORKUNIT" "opticalnetworkunit" Printer "PRINTER" "printer"
    Radioblockcenter "RADIOBLOCKCENTER" "radioblockcenter" Repeater "REPEATER" "repeater" Router "ROUTER" "router"
    Scanner "SCANNER" "scanner" Telecommand "TELECOMMAND" "telecommand"
    Telephonyexchange "TELEPHONYEXCHANGE" "telephonyexchange"
    Transitioncomponent "TRANSITIONCOMPONENT" "transitioncomponent" Transponder "TRANSPONDER" "transponder"
    Transportequipment "TRANSPORTEQUIPMENT" "transportequipment" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcComplexPropertyTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcComplexPropertyTemplateTypeEnum {
    /// `P_COMPLEX`.
    PComplex,
    /// `Q_COMPLEX`.
    QComplex,
}

enumeration! {
    IfcComplexPropertyTemplateTypeEnum:
    PComplex "P_COMPLEX" "p_complex" QComplex "Q_COMPLEX" "q_complex"
}

/// The enumeration `IfcCompressorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCompressorTypeEnum {
    /// `BOOSTER`.
    Booster,
    /// `DYNAMIC`.
    Dynamic,
    /// `HERMETIC`.
    Hermetic,
    /// `OPENTYPE`.
    Opentype,
    /// `RECIPROCATING`.
    Reciprocating,
    /// `ROLLINGPISTON`.
    Rollingpiston,
    /// `ROTARY`.
    Rotary,
    /// `ROTARYVANE`.
    Rotaryvane,
    /// `SCROLL`.
    Scroll,
    /// `SEMIHERMETIC`.
    Semihermetic,
    /// `SINGLESCREW`.
    Singlescrew,
    /// `SINGLESTAGE`.
    Singlestage,
    /// `TROCHOIDAL`.
    Trochoidal,
    /// `TWINSCREW`.
    Twinscrew,
    /// `WELDEDSHELLHERMETIC`.
    Weldedshellhermetic,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCompressorTypeEnum:
    Booster "BOOSTER" "booster" Dynamic "DYNAMIC" "dynamic" Hermetic "HERMETIC" "hermetic"
    Opentype "OPENTYPE" "opentype" Reciprocating "RECIPROCATING" "reciprocating"
    Rollingpiston "ROLLINGPISTON" "rollingpiston" Rotary "ROTARY" "rotary" Rotaryvane "ROTARYVANE" "rotaryvane"
    Scroll "SCROLL" "scroll" Semihermetic "SEMIHERMETIC" "semihermetic" Singlescrew "SINGLESCREW" "singlescrew"
    Singlestage "SINGLESTAGE" "singlestage" Trochoidal "TROCHOIDAL" "trochoidal" Twinscrew "TWINSCREW" "twinscrew"
    Weldedshellhermetic "WELDEDSHELLHERMETIC" "weldedshellhermetic" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCondenserTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCondenserTypeEnum {
    /// `AIRCOOLED`.
    Aircooled,
    /// `EVAPORATIVECOOLED`.
    Evaporativecooled,
    /// `WATERCOOLED`.
    Watercooled,
    /// `WATERCOOLEDBRAZEDPLATE`.
    Watercooledbrazedplate,
    /// `WATERCOOLEDSHELLCOIL`.
    Watercooledshellcoil,
    /// `WATERCOOLEDSHELLTUBE`.
    Watercooledshelltube,
    /// `WATERCOOLEDTUBEINTUBE`.
    Watercooledtubeintube,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCondenserTypeEnum:
    Aircooled "AIRCOOLED" "aircooled" Evaporativecooled "EVAPORATIVECOOLED" "evaporativecooled"
    Watercooled "WATERCOOLED" "watercooled" Watercooledbrazedplate "WATERCOOLEDBRAZEDPLATE" "watercooledbrazedplate"
    Watercooledshellcoil "WATERCOOLEDSHELLCOIL" "watercooledshellcoil"
    Watercooledshelltube "WATERCOOLEDSHELLTUBE" "watercooledshelltube"
    Watercooledtubeintube "WATERCOOLEDTUBEINTUBE" "watercooledtubeintube" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcConnectionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcConnectionTypeEnum {
    /// `ATEND`.
    Atend,
    /// `ATPATH`.
    Atpath,
    /// `ATSTART`.
    Atstart,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcConnectionTypeEnum:
    Atend "ATEND" "atend" Atpath "ATPATH" "atpath" Atstart "ATSTART" "atstart" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcConstraintEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcConstraintEnum {
    /// `ADVISORY`.
    Advisory,
    /// `HARD`.
    Hard,
    /// `SOFT`.
    Soft,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcConstraintEnum:
    Advisory "ADVISORY" "advisory" Hard "HARD" "hard" Soft "SOFT" "soft" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcConstructionEquipmentResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcConstructionEquipmentResourceTypeEnum {
    /// `DEMOLISHING`.
    Demolishing,
    /// `EARTHMOVING`.
    Earthmoving,
    /// `ERECTING`.
    Erecting,
    /// `HEATING`.
    Heating,
    /// `LIGHTING`.
    Lighting,
    /// `PAVING`.
    Paving,
    /// `PUMPING`.
    Pumping,
    /// `TRANSPORTING`.
    Transporting,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcConstructionEquipmentResourceTypeEnum:
    Demolishing "DEMOLISHING" "demolishing" Earthmoving "EARTHMOVING" "earthmoving" Erecting "ERECTING" "erecting"
    Heating "HEATING" "heating" Lighting "LIGHTING" "lighting" Paving "PAVING" "paving" Pumping "PUMPING" "pumping"
    Transporting "TRANSPORTING" "transporting" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcConstructionMaterialResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcConstructionMaterialResourceTypeEnum {
    /// `AGGREGATES`.
    Aggregates,
    /// `CONCRETE`.
    Concrete,
    /// `DRYWALL`.
    Drywall,
    /// `FUEL`.
    Fuel,
    /// `GYPSUM`.
    Gypsum,
    /// `MASONRY`.
    Masonry,
    /// `METAL`.
    Metal,
    /// `PLASTIC`.
    Plastic,
    /// `WOOD`.
    Wood,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcConstructionMaterialResourceTypeEnum:
    Aggregates "AGGREGATES" "aggregates" Concrete "CONCRETE" "concrete" Drywall "DRYWALL" "drywall" Fuel "FUEL" "fuel"
    Gypsum "GYPSUM" "gypsum" Masonry "MASONRY" "masonry" Metal "METAL" "metal" Plastic "PLASTIC" "plastic"
    Wood "WOOD" "wood" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcConstructionProductResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcConstructionProductResourceTypeEnum {
    /// `ASSEMBLY`.
    Assembly,
    /// `FORMWORK`.
    Formwork,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcConstructionProductResourceTypeEnum:
    Assembly "ASSEMBLY" "assembly" Formwork "FORMWORK" "formwork" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcControllerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcControllerTypeEnum {
    /// `FLOATING`.
    Floating,
    /// `MULTIPOSITION`.
    Multiposition,
    /// `PROGRAMMABLE`.
    Programmable,
    /// `PROPORTIONAL`.
    Proportional,
    /// `TWOPOSITION`.
    Twoposition,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcControllerTypeEnum:
    Floating "FLOATING" "floating" Multiposition "MULTIPOSITION" "multiposition"
    Programmable "PROGRAMMABLE" "programmable" Proportional "PROPORTIONAL" "proportional"
    Twoposition "TWOPOSITION" "twoposition" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcConveyorSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcConveyorSegmentTypeEnum {
    /// `BELTCONVEYOR`.
    Beltconveyor,
    /// `BUCKETCONVEYOR`.
    Bucketconveyor,
    /// `CHUTECONVEYOR`.
    Chuteconveyor,
    /// `SCREWCONVEYOR`.
    Screwconveyor,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcConveyorSegmentTypeEnum:
    Beltconveyor "BELTCONVEYOR" "beltconveyor" Bucketconveyor "BUCKETCONVEYOR" "bucketconveyor"
    Chuteconveyor "CHUTECONVEYOR" "chuteconveyor" Screwconveyor "SCREWCONVEYOR" "screwconveyor"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCooledBeamTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCooledBeamTypeEnum {
    /// `ACTIVE`.
    Active,
    /// `PASSIVE`.
    Passive,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCooledBeamTypeEnum:
    Active "ACTIVE" "active" Passive "PASSIVE" "passive" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCoolingTowerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCoolingTowerTypeEnum {
    /// `MECHANICALFORCEDDRAFT`.
    Mechanicalforceddraft,
    /// `MECHANICALINDUCEDDRAFT`.
    Mechanicalinduceddraft,
    /// `NATURALDRAFT`.
    Naturaldraft,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCoolingTowerTypeEnum:
    Mechanicalforceddraft "MECHANICALFORCEDDRAFT" "mechanicalforceddraft"
    Mechanicalinduceddraft "MECHANICALINDUCEDDRAFT" "mechanicalinduceddraft"
    Naturaldraft "NATURALDRAFT" "naturaldraft" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCostItemTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCostItemTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCostItemTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCostScheduleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCostScheduleTypeEnum {
    /// `BUDGET`.
    Budget,
    /// `COSTPLAN`.
    Costplan,
    /// `ESTIMATE`.
    Estimate,
    /// `PRICEDBILLOFQUANTITIES`.
    Pricedbillofquantities,
    /// `SCHEDULEOFRATES`.
    Scheduleofrates,
    /// `TENDER`.
    Tender,
    /// `UNPRICEDBILLOFQUANTITIES`.
    Unpricedbillofquantities,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCostScheduleTypeEnum:
    Budget "BUDGET" "budget" Costplan "COSTPLAN" "costplan" Estimate "ESTIMATE" "estimate"
    Pricedbillofquantities "PRICEDBILLOFQUANTITIES" "pricedbillofquantities"
    Scheduleofrates "SCHEDULEOFRATES" "scheduleofrates" Tender "TENDER" "tender"
    Unpricedbillofquantities "UNPRICEDBILLOFQUANTITIES" "unpricedbillofquantities"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCourseTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCourseTypeEnum {
    /// `ARMOUR`.
    Armour,
    /// `BALLASTBED`.
    Ballastbed,
    /// `CORE`.
    Core,
    /// `FILTER`.
    Filter,
    /// `PAVEMENT`.
    Pavement,
    /// `PROTECTION`.
    Protection,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCourseTypeEnum:
    Armour "ARMOUR" "armour" Ballastbed "BALLASTBED" "ballastbed" Core "CORE" "core" Filter "FILTER" "filter"
    Pavement "PAVEMENT" "pavement" Protection "PROTECTION" "protection" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCoveringTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCoveringTypeEnum {
    /// `CEILING`.
    Ceiling,
    /// `CLADDING`.
    Cladding,
    /// `COPING`.
    Coping,
    /// `FLOORING`.
    Flooring,
    /// `INSULATION`.
    Insulation,
    /// `MEMBRANE`.
    Membrane,
    /// `MOLDING`.
    Molding,
    /// `ROOFING`.
    Roofing,
    /// `SKIRTINGBOARD`.
    Skirtingboard,
    /// `SLEEVING`.
    Sleeving,
    /// `TOPPING`.
    Topping,
    /// `WRAPPING`.
    Wrapping,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCoveringTypeEnum:
    Ceiling "CEILING" "ceiling" Cladding "CLADDING" "cladding" Coping "COPING" "coping" Flooring "FLOORING" "flooring"
    Insulation "INSULATION" "insulation" Membrane "MEMBRANE" "membrane" Molding "MOLDING" "molding"
    Roofing "ROOFING" "roofing" Skirtingboard "SKIRTINGBOARD" "skirtingboard" Sleeving "SLEEVING" "sleeving"
    Topping "TOPPING" "topping" Wrapping "WRAPPING" "wrapping" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCrewResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCrewResourceTypeEnum {
    /// `OFFICE`.
    Office,
    /// `SITE`.
    Site,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCrewResourceTypeEnum:
    Office "OFFICE" "office" Site "SITE" "site" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCurtainWallTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCurtainWallTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCurtainWallTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCurveInterpolationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCurveInterpolationEnum {
    /// `LINEAR`.
    Linear,
    /// `LOG_LINEAR`.
    LogLinear,
    /// `LOG_LOG`.
    LogLog,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCurveInterpolationEnum:
    Linear "LINEAR" "linear" LogLinear "LOG_LINEAR" "log_linear" LogLog "LOG_LOG" "log_log"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDamperTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDamperTypeEnum {
    /// `BACKDRAFTDAMPER`.
    Backdraftdamper,
    /// `BALANCINGDAMPER`.
    Balancingdamper,
    /// `BLASTDAMPER`.
    Blastdamper,
    /// `CONTROLDAMPER`.
    Controldamper,
    /// `FIREDAMPER`.
    Firedamper,
    /// `FIRESMOKEDAMPER`.
    Firesmokedamper,
    /// `FUMEHOODEXHAUST`.
    Fumehoodexhaust,
    /// `GRAVITYDAMPER`.
    Gravitydamper,
    /// `GRAVITYRELIEFDAMPER`.
    Gravityreliefdamper,
    /// `RELIEFDAMPER`.
    Reliefdamper,
    /// `SMOKEDAMPER`.
    Smokedamper,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDamperTypeEnum:
    Backdraftdamper "BACKDRAFTDAMPER" "backdraftdamper" Balancingdamper "BALANCINGDAMPER" "balancingdamper"
    Blastdamper "BLASTDAMPER" "blastdamper" Controldamper "CONTROLDAMPER" "controldamper"
    Firedamper "FIREDAMPER" "firedamper" Firesmokedamper "FIRESMOKEDAMPER" "firesmokedamper"
    Fumehoodexhaust "FUMEHOODEXHAUST" "fumehoodexhaust" Gravitydamper "GRAVITYDAMPER" "gravitydamper"
    Gravityreliefdamper "GRAVITYRELIEFDAMPER" "gravityreliefdamper" Reliefdamper "RELIEFDAMPER" "reliefdamper"
    Smokedamper "SMOKEDAMPER" "smokedamper" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDataOriginEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDataOriginEnum {
    /// `MEASURED`.
    Measured,
    /// `PREDICTED`.
    Predicted,
    /// `SIMULATED`.
    Simulated,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDataOriginEnum:
    Measured "MEASURED" "measured" Predicted "PREDICTED" "predicted" Simulated "SIMULATED" "simulated"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDerivedUnitEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDerivedUnitEnum {
    /// `ACCELERATIONUNIT`.
    Accelerationunit,
    /// `ANGULARVELOCITYUNIT`.
    Angularvelocityunit,
    /// `AREADENSITYUNIT`.
    Areadensityunit,
    /// `COMPOUNDPLANEANGLEUNIT`.
    Compoundplaneangleunit,
    /// `CURVATUREUNIT`.
    Curvatureunit,
    /// `DYNAMICVISCOSITYUNIT`.
    Dynamicviscosityunit,
    /// `HEATFLUXDENSITYUNIT`.
    Heatfluxdensityunit,
    /// `HEATINGVALUEUNIT`.
    Heatingvalueunit,
    /// `INTEGERCOUNTRATEUNIT`.
    Integercountrateunit,
    /// `IONCONCENTRATIONUNIT`.
    Ionconcentrationunit,
    /// `ISOTHERMALMOISTURECAPACITYUNIT`.
    Isothermalmoisturecapacityunit,
    /// `KINEMATICVISCOSITYUNIT`.
    Kinematicviscosityunit,
    /// `LINEARFORCEUNIT`.
    Linearforceunit,
    /// `LINEARMOMENTUNIT`.
    Linearmomentunit,
    /// `LINEARSTIFFNESSUNIT`.
    Linearstiffnessunit,
    /// `LINEARVELOCITYUNIT`.
    Linearvelocityunit,
    /// `LUMINOUSINTENSITYDISTRIBUTIONUNIT`.
    Luminousintensitydistributionunit,
    /// `MASSDENSITYUNIT`.
    Massdensityunit,
    /// `MASSFLOWRATEUNIT`.
    Massflowrateunit,
    /// `MASSPERLENGTHUNIT`.
    Massperlengthunit,
    /// `MODULUSOFELASTICITYUNIT`.
    Modulusofelasticityunit,
    /// `MODULUSOFLINEARSUBGRADEREACTIONUNIT`.
    Modulusoflinearsubgradereactionunit,
    /// `MODULUSOFROTATIONALSUBGRADEREACTIONUNIT`.
    Modulusofrotationalsubgradereactionunit,
    /// `MODULUSOFSUBGRADEREACTIONUNIT`.
    Modulusofsubgradereactionunit,
    /// `MOISTUREDIFFUSIVITYUNIT`.
    Moisturediffusivityunit,
    /// `MOLECULARWEIGHTUNIT`.
    Molecularweightunit,
    /// `MOMENTOFINERTIAUNIT`.
    Momentofinertiaunit,
    /// `PHUNIT`.
    Phunit,
    /// `PLANARFORCEUNIT`.
    Planarforceunit,
    /// `ROTATIONALFREQUENCYUNIT`.
    Rotationalfrequencyunit,
    /// `ROTATIONALMASSUNIT`.
    Rotationalmassunit,
    /// `ROTATIONALSTIFFNESSUNIT`.
    Rotationalstiffnessunit,
    /// `SECTIONAREAINTEGRALUNIT`.
    Sectionareaintegralunit,
    /// `SECTIONMODULUSUNIT`.
    Sectionmodulusunit,
    /// `SHEARMODULUSUNIT`.
    Shearmodulusunit,
    /// `SOUNDPOWERLEVELUNIT`.
    Soundpowerlevelunit,
    /// `SOUNDPOWERUNIT`.
    Soundpowerunit,
    /// `SOUNDPRESSURELEVELUNIT`.
    Soundpressurelevelunit,
    /// `SOUNDPRESSUREUNIT`.
    Soundpressureunit,
    /// `SPECIFICHEATCAPACITYUNIT`.
    Specificheatcapacityunit,
    /// `TEMPERATUREGRADIENTUNIT`.
    Temperaturegradientunit,
    /// `TEMPERATURERATEOFCHANGEUNIT`.
    Temperaturerateofchangeunit,
    /// `THERMALADMITTANCEUNIT`.
    Thermaladmittanceunit,
    /// `THERMALCONDUCTANCEUNIT`.
    Thermalconductanceunit,
    /// `THERMALEXPANSIONCOEFFICIENTUNIT`.
    Thermalexpansioncoefficientunit,
    /// `THERMALRESISTANCEUNIT`.
    Thermalresistanceunit,
    /// `THERMALTRANSMITTANCEUNIT`.
    Thermaltransmittanceunit,
    /// `TORQUEUNIT`.
    Torqueunit,
    /// `VAPORPERMEABILITYUNIT`.
    Vaporpermeabilityunit,
    /// `VOLUMETRICFLOWRATEUNIT`.
    Volumetricflowrateunit,
    /// `WARPINGCONSTANTUNIT`.
    Warpingconstantunit,
    /// `WARPINGMOMENTUNIT`.
    Warpingmomentunit,
    /// `USERDEFINED`.
    Userdefined,
}

enumeration! {
    IfcDerivedUnitEnum:
    Accelerationunit "ACCELERATIONUNIT" "accelerationunit"
    Angularvelocityunit "ANGULARVELOCITYUNIT" "angularvelocityunit"
    Areadensityunit "AREADENSITYUNIT" "areadensityunit"
    Compoundplaneangleunit "COMPOUNDPLANEANGLEUNIT" "compoundplaneangleunit"
    Curvatureunit "CURVATUREUNIT" "curvatureunit" Dynamicviscosityunit "DYNAMICVISCOSITYUNIT" "dynamicviscosityunit"
    Heatfluxdensityunit "HEATFLUXDENSITYUNIT" "heatfluxdensityunit"
    Heatingvalueunit "HEATINGVALUEUNIT" "heatingvalueunit"
    Integercountrateunit "INTEGERCOUNTRATEUNIT" "integercountrateunit"
    Ionconcentrationunit "IONCONCENTRATIONUNIT" "ionconcentrationunit"
    Isothermalmoisturecapacityunit "ISOTHERMALMOISTURECAPACITYUNIT" "isothermalmoisturecapacityunit"
    Kinematicviscosityunit "KINEMATICVISCOSITYUNIT" "kinematicviscosityunit"
    Linearforceunit "LINEARFORCEUNIT" "linearforceunit" Linearmomentunit "LINEARMOMENTUNIT" "linearmomentunit"
    Linearstiffnessunit "LINEARSTIFFNESSUNIT" "linearstiffnessunit"
    Linearvelocityunit "LINEARVELOCITYUNIT" "linearvelocityunit"
    Luminousintensitydistributionunit "LUMINOUSINTENSITYDISTRIBUTIONUNIT" "luminousintensitydistributionunit"
    Massdensityunit "MASSDENSITYUNIT" "massdensityunit" Massflowrateunit "MASSFLOWRATEUNIT" "massflowrateunit"
    Massperlengthunit "MASSPERLENGTHUNIT" "massperlengthunit"
    Modulusofelasticityunit "MODULUSOFELASTICITYUNIT" "modulusofelasticityunit"
    Modulusoflinearsubgradereactionunit "MODULUSOFLINEARSUBGRADEREACTIONUNIT" "modulusoflinearsubgradereactionunit"
    Modulusofrotationalsubgradereactionunit "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT" "modulusofrotationalsubgradereactionunit"
    Modulusofsubgradereactionunit "MODULUSOFSUBGRADEREACTIONUNIT" "modulusofsubgradereactionunit"
    Moisturediffusivityunit "MOISTUREDIFFUSIVITYUNIT" "moisturediffusivityunit"
    Molecularweightunit "MOLECULARWEIGHTUNIT" "molecularweightunit"
    Momentofinertiaunit "MOMENTOFINERTIAUNIT" "momentofinertiaunit" Phunit "PHUNIT" "phunit"
    Planarforceunit "PLANARFORCEUNIT" "planarforceunit"
    Rotationalfrequencyunit "ROTATIONALFREQUENCYUNIT" "rotationalfrequencyunit"
    Rotationalmassunit "ROTATIONALMASSUNIT" "rotationalmassunit"
    Rotationalstiffnessunit "ROTATIONALSTIFFNESSUNIT" "rotationalstiffnessunit"
    Sectionareaintegralunit "SECTIONAREAINTEGRALUNIT" "sectionareaintegralunit"
    Sectionmodulusunit "SECTIONMODULUSUNIT" "sectionmodulusunit"
    Shearmodulusunit "SHEARMODULUSUNIT" "shearmodulusunit"
    Soundpowerlevelunit "SOUNDPOWERLEVELUNIT" "soundpowerlevelunit" Soundpowerunit "SOUNDPOWERUNIT" "soundpowerunit"
    Soundpressurelevelunit "SOUNDPRESSURELEVELUNIT" "soundpressurelevelunit"
    Soundpressureunit "SOUNDPRESSUREUNIT" "soundpressureunit"
    Specificheatcapacityunit "SPECIFICHEATCAPACITYUNIT" "specificheatcapacityunit"
    Temperaturegradientunit "TEMPERATUREGRADIENTUNIT" "temperaturegradientunit"
    Temperaturerateofchangeunit "TEMPERATURERATEOFCHANGEUNIT" "temperaturerateofchangeunit"
    Thermaladmittanceunit "THERMALADMITTANCEUNIT" "thermaladmittanceunit"
    Thermalconductanceunit "THERMALCONDUCTANCEUNIT" "thermalconductanceunit"
    Thermalexpansioncoefficientunit "THERMALEXPANSIONCOEFFICIENTUNIT" "thermalexpansioncoefficientunit"
    Thermalresistanceunit "THERMALRESISTANCEUNIT" "thermalresistanceunit"
    Thermaltransmittanceunit "THERMALTRANSMITTANCEUNIT" "thermaltransmittanceunit"
    Torqueunit "TORQUEUNIT" "torqueunit" Vaporpermeabilityunit "VAPORPERMEABILITYUNIT" "vaporpermeabilityunit"
    Volumetricflowrateunit "VOLUMETRICFLOWRATEUNIT" "volumetricflowrateunit"
    Warpingconstantunit "WARPINGCONSTANTUNIT" "warpingconstantunit"
    Warpingmomentunit "WARPINGMOMENTUNIT" "warpingmomentunit" Userdefined "USERDEFINED" "userdefined"
}

/// The enumeration `IfcDirectionSenseEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDirectionSenseEnum {
    /// `NEGATIVE`.
    Negative,
    /// `POSITIVE`.
    Positive,
}

enumeration! {
    IfcDirectionSenseEnum:
    Negative "NEGATIVE" "negative" Positive "POSITIVE" "positive"
}

/// The enumeration `IfcDiscreteAccessoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDiscreteAccessoryTypeEnum {
    /// `ANCHORPLATE`.
    Anchorplate,
    /// `BIRDPROTECTION`.
    Birdprotection,
    /// `BRACKET`.
    Bracket,
    /// `CABLEARRANGER`.
    Cablearranger,
    /// `ELASTIC_CUSHION`.
    ElasticCushion,
    /// `EXPANSION_JOINT_DEVICE`.
    ExpansionJointDevice,
    /// `FILLER`.
    Filler,
    /// `FLASHING`.
    Flashing,
    /// `INSULATOR`.
    Insulator,
    /// `LOCK`.
    Lock,
    /// `PANEL_STRENGTHENING`.
    PanelStrengthening,
    /// `POINTMACHINEMOUNTINGDEVICE`.
    Pointmachinemountingdevice,
    /// `POINT_MACHINE_LOCKING_DEVICE`.
    PointMachineLockingDevice,
    /// `RAILBRACE`.
    Railbrace,
    /// `RAILPAD`.
    Railpad,
    /// `RAIL_LUBRICATION`.
    RailLubrication,
    /// `RAIL_MECHANICAL_EQUIPMENT`.
    RailMechanicalEquipment,
    /// `SHOE`.
    Shoe,
    /// `SLIDINGCHAIR`.
    Slidingchair,
    /// `SOUNDABSORPTION`.
    Soundabsorption,
    /// `TENSIONINGEQUIPMENT`.
    Tensioningequipment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDiscreteAccessoryTypeEnum:
    Anchorplate "ANCHORPLATE" "anchorplate" Birdprotection "BIRDPROTECTION" "birdprotection"
    Bracket "BRACKET" "bracket" Cablearranger "CABLEARRANGER" "cablearranger"
    ElasticCushion "ELASTIC_CUSHION" "elastic_cushion"
    ExpansionJointDevice "EXPANSION_JOINT_DEVICE" "expansion_joint_device" Filler "FILLER" "filler"
    Flashing "FLASHING" "flashing" Insulator "INSULATOR" "insulator" Lock "LOCK" "lock"
    PanelStrengthening "PANEL_STRENGTHENING" "panel_strengthening"
    Pointmachinemountingdevice "POINTMACHINEMOUNTINGDEVICE" "pointmachinemountingdevice"
    PointMachineLockingDevice "POINT_MACHINE_LOCKING_DEVICE" "point_machine_locking_device"
    Railbrace "RAILBRACE" "railbrace" Railpad "RAILPAD" "railpad"
    RailLubrication "RAIL_LUBRICATION" "rail_lubrication"
    RailMechanicalEquipment "RAIL_MECHANICAL_EQUIPMENT" "rail_mechanical_equipment" Shoe "SHOE" "shoe"
    Slidingchair "SLIDINGCHAIR" "slidingchair" Soundabsorption "SOUNDABSORPTION" "soundabsorption"
    Tensioningequipment "TENSIONINGEQUIPMENT" "tensioningequipment" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDistributionBoardTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDistributionBoardTypeEnum {
    /// `CONSUMERUNIT`.
    Consumerunit,
    /// `DISPATCHINGBOARD`.
    Dispatchingboard,
    /// `DISTRIBUTIONBOARD`.
    Distributionboard,
    /// `DISTRIBUTIONFRAME`.
    Distributionframe,
    /// `MOTORCONTROLCENTRE`.
    Motorcontrolcentre,
    /// `SWITCHBOARD`.
    Switchboard,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDistributionBoardTypeEnum:
    Consumerunit "CONSUMERUNIT" "consumerunit" Dispatchingboard "DISPATCHINGBOARD" "dispatchingboard"
    Distributionboard "DISTRIBUTIONBOARD" "distributionboard"
    Distributionframe "DISTRIBUTIONFRAME" "distributionframe"
    Motorcontrolcentre "MOTORCONTROLCENTRE" "motorcontrolcentre" Switchboard "SWITCHBOARD" "switchboard"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDistributionChamberElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDistributionChamberElementTypeEnum {
    /// `FORMEDDUCT`.
    Formedduct,
    /// `INSPECTIONCHAMBER`.
    Inspectionchamber,
    /// `INSPECTIONPIT`.
    Inspectionpit,
    /// `MANHOLE`.
    Manhole,
    /// `METERCHAMBER`.
    Meterchamber,
    /// `SUMP`.
    Sump,
    /// `TRENCH`.
    Trench,
    /// `VALVECHAMBER`.
    Valvechamber,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDistributionChamberElementTypeEnum:
    Formedduct "FORMEDDUCT" "formedduct" Inspectionchamber "INSPECTIONCHAMBER" "inspectionchamber"
    Inspectionpit "INSPECTIONPIT" "inspectionpit" Manhole "MANHOLE" "manhole"
    Meterchamber "METERCHAMBER" "meterchamber" Sump "SUMP" "sump" Trench "TRENCH" "trench"
    Valvechamber "VALVECHAMBER" "valvechamber" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDistributionPortTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDistributionPortTypeEnum {
    /// `CABLE`.
    Cable,
    /// `CABLECARRIER`.
    Cablecarrier,
    /// `DUCT`.
    Duct,
    /// `PIPE`.
    Pipe,
    /// `WIRELESS`.
    Wireless,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDistributionPortTypeEnum:
    Cable "CABLE" "cable" Cablecarrier "CABLECARRIER" "cablecarrier" Duct "DUCT" "duct" Pipe "PIPE" "pipe"
    Wireless "WIRELESS" "wireless" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDistributionSystemEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDistributionSystemEnum {
    /// `AIRCONDITIONING`.
    Airconditioning,
    /// `AUDIOVISUAL`.
    Audiovisual,
    /// `CATENARY_SYSTEM`.
    CatenarySystem,
    /// `CHEMICAL`.
    Chemical,
    /// `CHILLEDWATER`.
    Chilledwater,
    /// `COMMUNICATION`.
    Communication,
    /// `COMPRESSEDAIR`.
    Compressedair,
    /// `CONDENSERWATER`.
    Condenserwater,
    /// `CONTROL`.
    Control,
    /// `CONVEYING`.
    Conveying,
    /// `DATA`.
    Data,
    /// `DISPOSAL`.
    Disposal,
    /// `DOMESTICCOLDWATER`.
    Domesticcoldwater,
    /// `DOMESTICHOTWATER`.
    Domestichotwater,
    /// `DRAINAGE`.
    Drainage,
    /// `EARTHING`.
    Earthing,
    /// `ELECTRICAL`.
    Electrical,
    /// `ELECTROACOUSTIC`.
    Electroacoustic,
    /// `EXHAUST`.
    Exhaust,
    /// `FIREPROTECTION`.
    Fireprotection,
    /// `FIXEDTRANSMISSIONNETWORK`.
    Fixedtransmissionnetwork,
    /// `FUEL`.
    Fuel,
    /// `GAS`.
    Gas,
    /// `HAZARDOUS`.
    Hazardous,
    /// `HEATING`.
    Heating,
    /// `LIGHTING`.
    Lighting,
    /// `LIGHTNINGPROTECTION`.
    Lightningprotection,
    /// `MOBILENETWORK`.
    Mobilenetwork,
    /// `MONITORINGSYSTEM`.
    Monitoringsystem,
    /// `MUNICIPALSOLIDWASTE`.
    Municipalsolidwaste,
    /// `OIL`.
    Oil,
    /// `OPERATIONAL`.
    Operational,
    /// `OPERATIONALTELEPHONYSYSTEM`.
    Operationaltelephonysystem,
    /// `OVERHEAD_CONTACTLINE_SYSTEM`.
    OverheadContactlineSystem,
    /// `POWERGENERATION`.
    Powergeneration,
    /// `RAINWATER`.
    Rainwater,
    /// `REFRIGERATION`.
    Refrigeration,
    /// `RETURN_CIRCUIT`.
    ReturnCircuit,
    /// `SECURITY`.
    Security,
    /// `SEWAGE`.
    Sewage,
    /// `SIGNAL`.
    Signal,
    /// `STORMWATER`.
    Stormwater,
    /// `TELEPHONE`.
    Telephone,
    /// `TV`.
    Tv,
    /// `VACUUM`.
    Vacuum,
    /// `VENT`.
    Vent,
    /// `VENTILATION`.
    Ventilation,
    /// `WASTEWATER`.
    Wastewater,
    /// `WATERSUPPLY`.
    Watersupply,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDistributionSystemEnum:
    Airconditioning "AIRCONDITIONING" "airconditioning" Audiovisual "AUDIOVISUAL" "audiovisual"
    CatenarySystem "CATENARY_SYSTEM" "catenary_system" Chemical "CHEMICAL" "chemical"
    Chilledwater "CHILLEDWATER" "chilledwater" Communication "COMMUNICATION" "communication"
    Compressedair "COMPRESSEDAIR" "compressedair" Condenserwater "CONDENSERWATER" "condenserwater"
    Control "CONTROL" "control" Conveying "CONVEYING" "conveying" Data "DATA" "data" Disposal "DISPOSAL" "disposal"
    Domesticcoldwater "DOMESTICCOLDWATER" "domesticcoldwater" Domestichotwater "DOMESTICHOTWATER" "domestichotwater"
    Drainage "DRAINAGE" "drainage" Earthing "EARTHING" "earthing" Electrical "ELECTRICAL" "electrical"
    Electroacoustic "ELECTROACOUSTIC" "electroacoustic" Exhaust "EXHAUST" "exhaust"
    Fireprotection "FIREPROTECTION" "fireprotection"
    Fixedtransmissionnetwork "FIXEDTRANSMISSIONNETWORK" "fixedtransmissionnetwork" Fuel "FUEL" "fuel" Gas "GAS" "gas"
    Hazardous "HAZARDOUS" "hazardous" Heating "HEATING" "heating" Lighting "LIGHTING" "lighting"
    Lightningprotection "LIGHTNINGPROTECTION" "lightningprotection" Mobilenetwork "MOBILENETWORK" "mobilenetwork"
    Monitoringsystem "MONITORINGSYSTEM" "monitoringsystem"
    Municipalsolidwaste "MUNICIPALSOLIDWASTE" "municipalsolidwaste" Oil "OIL" "oil"
    Operational "OPERATIONAL" "operational"
    Operationaltelephonysystem "OPERATIONALTELEPHONYSYSTEM" "operationaltelephonysystem"
    OverheadContactlineSystem "OVERHEAD_CONTACTLINE_SYSTEM" "overhead_contactline_system"
    Powergeneration "POWERGENERATION" "powergeneration" Rainwater "RAINWATER" "rainwater"
    Refrigeration "REFRIGERATION" "refrigeration" ReturnCircuit "RETURN_CIRCUIT" "return_circuit"
    Security "SECURITY" "security" Sewage "SEWAGE" "sewage" Signal "SIGNAL" "signal"
    Stormwater "STORMWATER" "stormwater" Telephone "TELEPHONE" "telephone" Tv "TV" "tv" Vacuum "VACUUM" "vacuum"
    Vent "VENT" "vent" Ventilation "VENTILATION" "ventilation" Wastewater "WASTEWATER" "wastewater"
    Watersupply "WATERSUPPLY" "watersupply" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDocumentConfidentialityEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDocumentConfidentialityEnum {
    /// `CONFIDENTIAL`.
    Confidential,
    /// `PERSONAL`.
    Personal,
    /// `PUBLIC`.
    Public,
    /// `RESTRICTED`.
    Restricted,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDocumentConfidentialityEnum:
    Confidential "CONFIDENTIAL" "confidential" Personal "PERSONAL" "personal" Public "PUBLIC" "public"
    Restricted "RESTRICTED" "restricted" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDocumentStatusEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDocumentStatusEnum {
    /// `DRAFT`.
    Draft,
    /// `FINAL`.
    Final,
    /// `FINALDRAFT`.
    Finaldraft,
    /// `REVISION`.
    Revision,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDocumentStatusEnum:
    Draft "DRAFT" "draft" Final "FINAL" "final" Finaldraft "FINALDRAFT" "finaldraft" Revision "REVISION" "revision"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDoorPanelOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorPanelOperationEnum {
    /// `DOUBLE_ACTING`.
    DoubleActing,
    /// `FIXEDPANEL`.
    Fixedpanel,
    /// `FOLDING`.
    Folding,
    /// `REVOLVING`.
    Revolving,
    /// `ROLLINGUP`.
    Rollingup,
    /// `SLIDING`.
    Sliding,
    /// `SWINGING`.
    Swinging,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorPanelOperationEnum:
    DoubleActing "DOUBLE_ACTING" "double_acting" Fixedpanel "FIXEDPANEL" "fixedpanel" Folding "FOLDING" "folding"
    Revolving "REVOLVING" "revolving" Rollingup "ROLLINGUP" "rollingup" Sliding "SLIDING" "sliding"
    Swinging "SWINGING" "swinging" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDoorPanelPositionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorPanelPositionEnum {
    /// `LEFT`.
    Left,
    /// `MIDDLE`.
    Middle,
    /// `RIGHT`.
    Right,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorPanelPositionEnum:
    Left "LEFT" "left" Middle "MIDDLE" "middle" Right "RIGHT" "right" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDoorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorTypeEnum {
    /// `BOOM_BARRIER`.
    BoomBarrier,
    /// `DOOR`.
    Door,
    /// `GATE`.
    Gate,
    /// `TRAPDOOR`.
    Trapdoor,
    /// `TURNSTILE`.
    Turnstile,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorTypeEnum:
    BoomBarrier "BOOM_BARRIER" "boom_barrier" Door "DOOR" "door" Gate "GATE" "gate" Trapdoor "TRAPDOOR" "trapdoor"
    Turnstile "TURNSTILE" "turnstile" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDoorTypeOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorTypeOperationEnum {
    /// `DOUBLE_DOOR_DOUBLE_SWING`.
    DoubleDoorDoubleSwing,
    /// `DOUBLE_DOOR_FOLDING`.
    DoubleDoorFolding,
    /// `DOUBLE_DOOR_LIFTING_VERTICAL`.
    DoubleDoorLiftingVertical,
    /// `DOUBLE_DOOR_SINGLE_SWING`.
    DoubleDoorSingleSwing,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT`.
    DoubleDoorSingleSwingOppositeLeft,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT`.
    DoubleDoorSingleSwingOppositeRight,
    /// `DOUBLE_DOOR_SLIDING`.
    DoubleDoorSliding,
    /// `DOUBLE_SWING_LEFT`.
    DoubleSwingLeft,
    /// `DOUBLE_SWING_RIGHT`.
    DoubleSwingRight,
    /// `FOLDING_TO_LEFT`.
    FoldingToLeft,
    /// `FOLDING_TO_RIGHT`.
    FoldingToRight,
    /// `LIFTING_HORIZONTAL`.
    LiftingHorizontal,
    /// `LIFTING_VERTICAL_LEFT`.
    LiftingVerticalLeft,
    /// `LIFTING_VERTICAL_RIGHT`.
    LiftingVerticalRight,
    /// `REVOLVING`.
    Revolving,
    /// `REVOLVING_VERTICAL`.
    RevolvingVertical,
    /// `ROLLINGUP`.
    Rollingup,
    /// `SINGLE_SWING_LEFT`.
    SingleSwingLeft,
    /// `SINGLE_SWING_RIGHT`.
    SingleSwingRight,
    /// `SLIDING_TO_LEFT`.
    SlidingToLeft,
    /// `SLIDING_TO_RIGHT`.
    SlidingToRight,
    /// `SWING_FIXED_LEFT`.
    SwingFixedLeft,
    /// `SWING_FIXED_RIGHT`.
    SwingFixedRight,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorTypeOperationEnum:
    DoubleDoorDoubleSwing "DOUBLE_DOOR_DOUBLE_SWING" "double_door_double_swing"
    DoubleDoorFolding "DOUBLE_DOOR_FOLDING" "double_door_folding"
    DoubleDoorLiftingVertical "DOUBLE_DOOR_LIFTING_VERTICAL" "double_door_lifting_vertical"
    DoubleDoorSingleSwing "DOUBLE_DOOR_SINGLE_SWING" "double_door_single_swing"
    DoubleDoorSingleSwingOppositeLeft "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT" "double_door_single_swing_opposite_left"
    DoubleDoorSingleSwingOppositeRight "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT" "double_door_single_swing_opposite_right"
    DoubleDoorSliding "DOUBLE_DOOR_SLIDING" "double_door_sliding"
    DoubleSwingLeft "DOUBLE_SWING_LEFT" "double_swing_left" DoubleSwingRight "DOUBLE_SWING_RIGHT" "double_swing_right"
    FoldingToLeft "FOLDING_TO_LEFT" "folding_to_left" FoldingToRight "FOLDING_TO_RIGHT" "folding_to_right"
    LiftingHorizontal "LIFTING_HORIZONTAL" "lifting_horizontal"
    LiftingVerticalLeft "LIFTING_VERTICAL_LEFT" "lifting_vertical_left"
    LiftingVerticalRight "LIFTING_VERTICAL_RIGHT" "lifting_vertical_right" Revolving "REVOLVING" "revolving"
    RevolvingVertical "REVOLVING_VERTICAL" "revolving_vertical" Rollingup "ROLLINGUP" "rollingup"
    SingleSwingLeft "SINGLE_SWING_LEFT" "single_swing_left" SingleSwingRight "SINGLE_SWING_RIGHT" "single_swing_right"
    SlidingToLeft "SLIDING_TO_LEFT" "sliding_to_left" SlidingToRight "SLIDING_TO_RIGHT" "sliding_to_right"
    SwingFixedLeft "SWING_FIXED_LEFT" "swing_fixed_left" SwingFixedRight "SWING_FIXED_RIGHT" "swing_fixed_right"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDuctFittingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDuctFittingTypeEnum {
    /// `BEND`.
    Bend,
    /// `CONNECTOR`.
    Connector,
    /// `ENTRY`.
    Entry,
    /// `EXIT`.
    Exit,
    /// `JUNCTION`.
    Junction,
    /// `OBSTRUCTION`.
    Obstruction,
    /// `TRANSITION`.
    Transition,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDuctFittingTypeEnum:
    Bend "BEND" "bend" Connector "CONNECTOR" "connector" Entry "ENTRY" "entry" Exit "EXIT" "exit"
    Junction "JUNCTION" "junction" Obstruction "OBSTRUCTION" "obstruction" Transition "TRANSITION" "transition"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDuctSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDuctSegmentTypeEnum {
    /// `FLEXIBLESEGMENT`.
    Flexiblesegment,
    /// `RIGIDSEGMENT`.
    Rigidsegment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDuctSegmentTypeEnum:
    Flexiblesegment "FLEXIBLESEGMENT" "flexiblesegment" Rigidsegment "RIGIDSEGMENT" "rigidsegment"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDuctSilencerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDuctSilencerTypeEnum {
    /// `FLATOVAL`.
    Flatoval,
    /// `RECTANGULAR`.
    Rectangular,
    /// `ROUND`.
    Round,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDuctSilencerTypeEnum:
    Flatoval "FLATOVAL" "flatoval" Rectangular "RECTANGULAR" "rectangular" Round "ROUND" "round"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEarthworksCutTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEarthworksCutTypeEnum {
    /// `BASE_EXCAVATION`.
    BaseExcavation,
    /// `CUT`.
    Cut,
    /// `DREDGING`.
    Dredging,
    /// `EXCAVATION`.
    Excavation,
    /// `OVEREXCAVATION`.
    Overexcavation,
    /// `PAVEMENTMILLING`.
    Pavementmilling,
    /// `STEPEXCAVATION`.
    Stepexcavation,
    /// `TOPSOILREMOVAL`.
    Topsoilremoval,
    /// `TRENCH`.
    Trench,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEarthworksCutTypeEnum:
    BaseExcavation "BASE_EXCAVATION" "base_excavation" Cut "CUT" "cut" Dredging "DREDGING" "dredging"
    Excavation "EXCAVATION" "excavation" Overexcavation "OVEREXCAVATION" "overexcavation"
    Pavementmilling "PAVEMENTMILLING" "pavementmilling" Stepexcavation "STEPEXCAVATION" "stepexcavation"
    Topsoilremoval "TOPSOILREMOVAL" "topsoilremoval" Trench "TRENCH" "trench" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEarthworksFillTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEarthworksFillTypeEnum {
    /// `BACKFILL`.
    Backfill,
    /// `COUNTERWEIGHT`.
    Counterweight,
    /// `EMBANKMENT`.
    Embankment,
    /// `SLOPEFILL`.
    Slopefill,
    /// `SUBGRADE`.
    Subgrade,
    /// `SUBGRADEBED`.
    Subgradebed,
    /// `TRANSITIONSECTION`.
    Transitionsection,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEarthworksFillTypeEnum:
    Backfill "BACKFILL" "backfill" Counterweight "COUNTERWEIGHT" "counterweight" Embankment "EMBANKMENT" "embankment"
    Slopefill "SLOPEFILL" "slopefill" Subgrade "SUBGRADE" "subgrade" Subgradebed "SUBGRADEBED" "subgradebed"
    Transitionsection "TRANSITIONSECTION" "transitionsection" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricApplianceTypeEnum {
    /// `DISHWASHER`.
    Dishwasher,
    /// `ELECTRICCOOKER`.
    Electriccooker,
    /// `FREESTANDINGELECTRICHEATER`.
    Freestandingelectricheater,
    /// `FREESTANDINGFAN`.
    Freestandingfan,
    /// `FREESTANDINGWATERCOOLER`.
    Freestandingwatercooler,
    /// `FREESTANDINGWATERHEATER`.
    Freestandingwaterheater,
    /// `FREEZER`.
    Freezer,
    /// `FRIDGE_FREEZER`.
    FridgeFreezer,
    /// `HANDDRYER`.
    Handdryer,
    /// `KITCHENMACHINE`.
    Kitchenmachine,
    /// `MICROWAVE`.
    Microwave,
    /// `PHOTOCOPIER`.
    Photocopier,
    /// `REFRIGERATOR`.
    Refrigerator,
    /// `TUMBLEDRYER`.
    Tumbledryer,
    /// `VENDINGMACHINE`.
    Vendingmachine,
    /// `WASHINGMACHINE`.
    Washingmachine,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricApplianceTypeEnum:
    Dishwasher "DISHWASHER" "dishwasher" Electriccooker "ELECTRICCOOKER" "electriccooker"
    Freestandingelectricheater "FREESTANDINGELECTRICHEATER" "freestandingelectricheater"
    Freestandingfan "FREESTANDINGFAN" "freestandingfan"
    Freestandingwatercooler "FREESTANDINGWATERCOOLER" "freestandingwatercooler"
    Freestandingwaterheater "FREESTANDINGWATERHEATER" "freestandingwaterheater" Freezer "FREEZER" "freezer"
    FridgeFreezer "FRIDGE_FREEZER" "fridge_freezer" Handdryer "HANDDRYER" "handdryer"
    Kitchenmachine "KITCHENMACHINE" "kitchenmachine" Microwave "MICROWAVE" "microwave"
    Photocopier "PHOTOCOPIER" "photocopier" Refrigerator "REFRIGERATOR" "refrigerator"
    Tumbledryer "TUMBLEDRYER" "tumbledryer" Vendingmachine "VENDINGMACHINE" "vendingmachine"
    Washingmachine "WASHINGMACHINE" "washingmachine" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricDistributionBoardTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricDistributionBoardTypeEnum {
    /// `CONSUMERUNIT`.
    Consumerunit,
    /// `DISTRIBUTIONBOARD`.
    Distributionboard,
    /// `MOTORCONTROLCENTRE`.
    Motorcontrolcentre,
    /// `SWITCHBOARD`.
    Switchboard,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricDistributionBoardTypeEnum:
    Consumerunit "CONSUMERUNIT" "consumerunit" Distributionboard "DISTRIBUTIONBOARD" "distributionboard"
    Motorcontrolcentre "MOTORCONTROLCENTRE" "motorcontrolcentre" Switchboard "SWITCHBOARD" "switchboard"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricFlowStorageDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricFlowStorageDeviceTypeEnum {
    /// `BATTERY`.
    Battery,
    /// `CAPACITOR`.
    Capacitor,
    /// `CAPACITORBANK`.
    Capacitorbank,
    /// `COMPENSATOR`.
    Compensator,
    /// `HARMONICFILTER`.
    Harmonicfilter,
    /// `INDUCTOR`.
    Inductor,
    /// `INDUCTORBANK`.
    Inductorbank,
    /// `RECHARGER`.
    Recharger,
    /// `UPS`.
    Ups,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricFlowStorageDeviceTypeEnum:
    Battery "BATTERY" "battery" Capacitor "CAPACITOR" "capacitor" Capacitorbank "CAPACITORBANK" "capacitorbank"
    Compensator "COMPENSATOR" "compensator" Harmonicfilter "HARMONICFILTER" "harmonicfilter"
    Inductor "INDUCTOR" "inductor" Inductorbank "INDUCTORBANK" "inductorbank" Recharger "RECHARGER" "recharger"
    Ups "UPS" "ups" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricFlowTreatmentDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricFlowTreatmentDeviceTypeEnum {
    /// `ELECTRONICFILTER`.
    Electronicfilter,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricFlowTreatmentDeviceTypeEnum:
    Electronicfilter "ELECTRONICFILTER" "electronicfilter" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricGeneratorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricGeneratorTypeEnum {
    /// `CHP`.
    Chp,
    /// `ENGINEGENERATOR`.
    Enginegenerator,
    /// `STANDALONE`.
    Standalone,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricGeneratorTypeEnum:
    Chp "CHP" "chp" Enginegenerator "ENGINEGENERATOR" "enginegenerator" Standalone "STANDALONE" "standalone"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricMotorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricMotorTypeEnum {
    /// `DC`.
    Dc,
    /// `INDUCTION`.
    Induction,
    /// `POLYPHASE`.
    Polyphase,
    /// `RELUCTANCESYNCHRONOUS`.
    Reluctancesynchronous,
    /// `SYNCHRONOUS`.
    Synchronous,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricMotorTypeEnum:
    Dc "DC" "dc" Induction "INDUCTION" "induction" Polyphase "POLYPHASE" "polyphase"
    Reluctancesynchronous "RELUCTANCESYNCHRONOUS" "reluctancesynchronous" Synchronous "SYNCHRONOUS" "synchronous"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricTimeControlTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricTimeControlTypeEnum {
    /// `RELAY`.
    Relay,
    /// `TIMECLOCK`.
    Timeclock,
    /// `TIMEDELAY`.
    Timedelay,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricTimeControlTypeEnum:
    Relay "RELAY" "relay" Timeclock "TIMECLOCK" "timeclock" Timedelay "TIMEDELAY" "timedelay"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElementAssemblyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElementAssemblyTypeEnum {
    /// `ABUTMENT`.
    Abutment,
    /// `ACCESSORY_ASSEMBLY`.
    AccessoryAssembly,
    /// `ARCH`.
    Arch,
    /// `BEAM_GRID`.
    BeamGrid,
    /// `BRACED_FRAME`.
    BracedFrame,
    /// `CROSS_BRACING`.
    CrossBracing,
    /// `DECK`.
    Deck,
    /// `DILATATIONPANEL`.
    Dilatationpanel,
    /// `ENTRANCEWORKS`.
    Entranceworks,
    /// `GIRDER`.
    Girder,
    /// `GRID`.
    Grid,
    /// `MAST`.
    Mast,
    /// `PIER`.
    Pier,
    /// `PYLON`.
    Pylon,
    /// `RAIL_MECHANICAL_EQUIPMENT_ASSEMBLY`.
    RailMechanicalEquipmentAssembly,
    /// `REINFORCEMENT_UNIT`.
    ReinforcementUnit,
    /// `RIGID_FRAME`.
    RigidFrame,
    /// `SHELTER`.
    Shelter,
    /// `SIGNALASSEMBLY`.
    Signalassembly,
    /// `SLAB_FIELD`.
    SlabField,
    /// `SUMPBUSTER`.
    Sumpbuster,
    /// `SUPPORTINGASSEMBLY`.
    Supportingassembly,
    /// `SUSPENSIONASSEMBLY`.
    Suspensionassembly,
    /// `TRACKPANEL`.
    Trackpanel,
    /// `TRACTION_SWITCHING_ASSEMBLY`.
    TractionSwitchingAssembly,
    /// `TRAFFIC_CALMING_DEVICE`.
    TrafficCalmingDevice,
    /// `TRUSS`.
    Truss,
    /// `TURNOUTPANEL`.
    Turnoutpanel,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElementAssemblyTypeEnum:
    Abutment "ABUTMENT" "abutment" AccessoryAssembly "ACCESSORY_ASSEMBLY" "accessory_assembly" Arch "ARCH" "arch"
    BeamGrid "BEAM_GRID" "beam_grid" BracedFrame "BRACED_FRAME" "braced_frame"
    CrossBracing "CROSS_BRACING" "cross_bracing" Deck "DECK" "deck"
    Dilatationpanel "DILATATIONPANEL" "dilatationpanel" Entranceworks "ENTRANCEWORKS" "entranceworks"
    Girder "GIRDER" "girder" Grid "GRID" "grid" Mast "MAST" "mast" Pier "PIER" "pier" Pylon "PYLON" "pylon"
    RailMechanicalEquipmentAssembly "RAIL_MECHANICAL_EQUIPMENT_ASSEMBLY" "rail_mechanical_equipment_assembly"
    ReinforcementUnit "REINFORCEMENT_UNIT" "reinforcement_unit" RigidFrame "RIGID_FRAME" "rigid_frame"
    Shelter "SHELTER" "shelter" Signalassembly "SIGNALASSEMBLY" "signalassembly" SlabField "SLAB_FIELD" "slab_field"
    Sumpbuster "SUMPBUSTER" "sumpbuster" Supportingassembly "SUPPORTINGASSEMBLY" "supportingassembly"
    Suspensionassembly "SUSPENSIONASSEMBLY" "suspensionassembly" Trackpanel "TRACKPANEL" "trackpanel"
    TractionSwitchingAssembly "TRACTION_SWITCHING_ASSEMBLY" "traction_switching_assembly"
    TrafficCalmingDevice "TRAFFIC_CALMING_DEVICE" "traffic_calming_device" Truss "TRUSS" "truss"
    Turnoutpanel "TURNOUTPANEL" "turnoutpanel" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElementCompositionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElementCompositionEnum {
    /// `COMPLEX`.
    Complex,
    /// `ELEMENT`.
    Element,
    /// `PARTIAL`.
    Partial,
}

enumeration! {
    IfcElementCompositionEnum:
    Complex "COMPLEX" "complex" Element "ELEMENT" "element" Partial "PARTIAL" "partial"
}

/// The enumeration `IfcEngineTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEngineTypeEnum {
    /// `EXTERNALCOMBUSTION`.
    Externalcombustion,
    /// `INTERNALCOMBUSTION`.
    Internalcombustion,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEngineTypeEnum:
    Externalcombustion "EXTERNALCOMBUSTION" "externalcombustion"
    Internalcombustion "INTERNALCOMBUSTION" "internalcombustion" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEvaporativeCoolerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEvaporativeCoolerTypeEnum {
    /// `DIRECTEVAPORATIVEAIRWASHER`.
    Directevaporativeairwasher,
    /// `DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER`.
    Directevaporativepackagedrotaryaircooler,
    /// `DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER`.
    Directevaporativerandommediaaircooler,
    /// `DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER`.
    Directevaporativerigidmediaaircooler,
    /// `DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER`.
    Directevaporativeslingerspackagedaircooler,
    /// `INDIRECTDIRECTCOMBINATION`.
    Indirectdirectcombination,
    /// `INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER`.
    Indirectevaporativecoolingtowerorcoilcooler,
    /// `INDIRECTEVAPORATIVEPACKAGEAIRCOOLER`.
    Indirectevaporativepackageaircooler,
    /// `INDIRECTEVAPORATIVEWETCOIL`.
    Indirectevaporativewetcoil,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEvaporativeCoolerTypeEnum:
    Directevaporativeairwasher "DIRECTEVAPORATIVEAIRWASHER" "directevaporativeairwasher"
    Directevaporativepackagedrotaryaircooler "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER" "directevaporativepackagedrotaryaircooler"
    Directevaporativerandommediaaircooler "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER" "directevaporativerandommediaaircooler"
    Directevaporativerigidmediaaircooler "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER" "directevaporativerigidmediaaircooler"
    Directevaporativeslingerspackagedaircooler "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER" "directevaporativeslingerspackagedaircooler"
    Indirectdirectcombination "INDIRECTDIRECTCOMBINATION" "indirectdirectcombination"
    Indirectevaporativecoolingtowerorcoilcooler "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER" "indirectevaporativecoolingtowerorcoilcooler"
    Indirectevaporativepackageaircooler "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER" "indirectevaporativepackageaircooler"
    Indirectevaporativewetcoil "INDIRECTEVAPORATIVEWETCOIL" "indirectevaporativewetcoil"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEvaporatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEvaporatorTypeEnum {
    /// `DIRECTEXPANSION`.
    Directexpansion,
    /// `DIRECTEXPANSIONBRAZEDPLATE`.
    Directexpansionbrazedplate,
    /// `DIRECTEXPANSIONSHELLANDTUBE`.
    Directexpansionshellandtube,
    /// `DIRECTEXPANSIONTUBEINTUBE`.
    Directexpansiontubeintube,
    /// `FLOODEDSHELLANDTUBE`.
    Floodedshellandtube,
    /// `SHELLANDCOIL`.
    Shellandcoil,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEvaporatorTypeEnum:
    Directexpansion "DIRECTEXPANSION" "directexpansion"
    Directexpansionbrazedplate "DIRECTEXPANSIONBRAZEDPLATE" "directexpansionbrazedplate"
    Directexpansionshellandtube "DIRECTEXPANSIONSHELLANDTUBE" "directexpansionshellandtube"
    Directexpansiontubeintube "DIRECTEXPANSIONTUBEINTUBE" "directexpansiontubeintube"
    Floodedshellandtube "FLOODEDSHELLANDTUBE" "floodedshellandtube" Shellandcoil "SHELLANDCOIL" "shellandcoil"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEventTriggerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEventTriggerTypeEnum {
    /// `EVENTCOMPLEX`.
    Eventcomplex,
    /// `EVENTMESSAGE`.
    Eventmessage,
    /// `EVENTRULE`.
    Eventrule,
    /// `EVENTTIME`.
    Eventtime,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEventTriggerTypeEnum:
    Eventcomplex "EVENTCOMPLEX" "eventcomplex" Eventmessage "EVENTMESSAGE" "eventmessage"
    Eventrule "EVENTRULE" "eventrule" Eventtime "EVENTTIME" "eventtime" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEventTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEventTypeEnum {
    /// `ENDEVENT`.
    Endevent,
    /// `INTERMEDIATEEVENT`.
    Intermediateevent,
    /// `STARTEVENT`.
    Startevent,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEventTypeEnum:
    Endevent "ENDEVENT" "endevent" Intermediateevent "INTERMEDIATEEVENT" "intermediateevent"
    Startevent "STARTEVENT" "startevent" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcExternalSpatialElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcExternalSpatialElementTypeEnum {
    /// `EXTERNAL`.
    External,
    /// `EXTERNAL_EARTH`.
    ExternalEarth,
    /// `EXTERNAL_FIRE`.
    ExternalFire,
    /// `EXTERNAL_WATER`.
    ExternalWater,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcExternalSpatialElementTypeEnum:
    External "EXTERNAL" "external" ExternalEarth "EXTERNAL_EARTH" "external_earth"
    ExternalFire "EXTERNAL_FIRE" "external_fire" ExternalWater "EXTERNAL_WATER" "external_water"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFacilityPartCommonTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFacilityPartCommonTypeEnum {
    /// `ABOVEGROUND`.
    Aboveground,
    /// `BELOWGROUND`.
    Belowground,
    /// `JUNCTION`.
    Junction,
    /// `LEVELCROSSING`.
    Levelcrossing,
    /// `SEGMENT`.
    Segment,
    /// `SUBSTRUCTURE`.
    Substructure,
    /// `SUPERSTRUCTURE`.
    Superstructure,
    /// `TERMINAL`.
    Terminal,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFacilityPartCommonTypeEnum:
    Aboveground "ABOVEGROUND" "aboveground" Belowground "BELOWGROUND" "belowground" Junction "JUNCTION" "junction"
    Levelcrossing "LEVELCROSSING" "levelcrossing" Segment "SEGMENT" "segment"
    Substructure "SUBSTRUCTURE" "substructure" Superstructure "SUPERSTRUCTURE" "superstructure"
    Terminal "TERMINAL" "terminal" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFacilityUsageEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFacilityUsageEnum {
    /// `LATERAL`.
    Lateral,
    /// `LONGITUDINAL`.
    Longitudinal,
    /// `REGION`.
    Region,
    /// `VERTICAL`.
    Vertical,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFacilityUsageEnum:
    Lateral "LATERAL" "lateral" Longitudinal "LONGITUDINAL" "longitudinal" Region "REGION" "region"
    Vertical "VERTICAL" "vertical" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFanTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFanTypeEnum {
    /// `CENTRIFUGALAIRFOIL`.
    Centrifugalairfoil,
    /// `CENTRIFUGALBACKWARDINCLINEDCURVED`.
    Centrifugalbackwardinclinedcurved,
    /// `CENTRIFUGALFORWARDCURVED`.
    Centrifugalforwardcurved,
    /// `CENTRIFUGALRADIAL`.
    Centrifugalradial,
    /// `PROPELLORAXIAL`.
    Propelloraxial,
    /// `TUBEAXIAL`.
    Tubeaxial,
    /// `VANEAXIAL`.
    Vaneaxial,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFanTypeEnum:
    Centrifugalairfoil "CENTRIFUGALAIRFOIL" "centrifugalairfoil"
    Centrifugalbackwardinclinedcurved "CENTRIFUGALBACKWARDINCLINEDCURVED" "centrifugalbackwardinclinedcurved"
    Centrifugalforwardcurved "CENTRIFUGALFORWARDCURVED" "centrifugalforwardcurved"
    Centrifugalradial "CENTRIFUGALRADIAL" "centrifugalradial" Propelloraxial "PROPELLORAXIAL" "propelloraxial"
    Tubeaxial "TUBEAXIAL" "tubeaxial" Vaneaxial "VANEAXIAL" "vaneaxial" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFastenerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFastenerTypeEnum {
    /// `GLUE`.
    Glue,
    /// `MORTAR`.
    Mortar,
    /// `WELD`.
    Weld,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFastenerTypeEnum:
    Glue "GLUE" "glue" Mortar "MORTAR" "mortar" Weld "WELD" "weld" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFilterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFilterTypeEnum {
    /// `AIRPARTICLEFILTER`.
    Airparticlefilter,
    /// `COMPRESSEDAIRFILTER`.
    Compressedairfilter,
    /// `ODORFILTER`.
    Odorfilter,
    /// `OILFILTER`.
    Oilfilter,
    /// `STRAINER`.
    Strainer,
    /// `WATERFILTER`.
    Waterfilter,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFilterTypeEnum:
    Airparticlefilter "AIRPARTICLEFILTER" "airparticlefilter"
    Compressedairfilter "COMPRESSEDAIRFILTER" "compressedairfilter" Odorfilter "ODORFILTER" "odorfilter"
    Oilfilter "OILFILTER" "oilfilter" Strainer "STRAINER" "strainer" Waterfilter "WATERFILTER" "waterfilter"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFireSuppressionTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFireSuppressionTerminalTypeEnum {
    /// `BREECHINGINLET`.
    Breechinginlet,
    /// `FIREHYDRANT`.
    Firehydrant,
    /// `FIREMONITOR`.
    Firemonitor,
    /// `HOSEREEL`.
    Hosereel,
    /// `SPRINKLER`.
    Sprinkler,
    /// `SPRINKLERDEFLECTOR`.
    Sprinklerdeflector,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFireSuppressionTerminalTypeEnum:
    Breechinginlet "BREECHINGINLET" "breechinginlet" Firehydrant "FIREHYDRANT" "firehydrant"
    Firemonitor "FIREMONITOR" "firemonitor" Hosereel "HOSEREEL" "hosereel" Sprinkler "SPRINKLER" "sprinkler"
    Sprinklerdeflector "SPRINKLERDEFLECTOR" "sprinklerdeflector" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFlowDirectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFlowDirectionEnum {
    /// `SINK`.
    Sink,
    /// `SOURCE`.
    Source,
    /// `SOURCEANDSINK`.
    Sourceandsink,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFlowDirectionEnum:
    Sink "SINK" "sink" Source "SOURCE" "source" Sourceandsink "SOURCEANDSINK" "sourceandsink"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFlowInstrumentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFlowInstrumentTypeEnum {
    /// `AMMETER`.
    Ammeter,
    /// `COMBINED`.
    Combined,
    /// `FREQUENCYMETER`.
    Frequencymeter,
    /// `PHASEANGLEMETER`.
    Phaseanglemeter,
    /// `POWERFACTORMETER`.
    Powerfactormeter,
    /// `PRESSUREGAUGE`.
    Pressuregauge,
    /// `THERMOMETER`.
    Thermometer,
    /// `VOLTMETER`.
    Voltmeter,
    /// `VOLTMETER_PEAK`.
    VoltmeterPeak,
    /// `VOLTMETER_RMS`.
    VoltmeterRms,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFlowInstrumentTypeEnum:
    Ammeter "AMMETER" "ammeter" Combined "COMBINED" "combined" Frequencymeter "FREQUENCYMETER" "frequencymeter"
    Phaseanglemeter "PHASEANGLEMETER" "phaseanglemeter" Powerfactormeter "POWERFACTORMETER" "powerfactormeter"
    Pressuregauge "PRESSUREGAUGE" "pressuregauge" Thermometer "THERMOMETER" "thermometer"
    Voltmeter "VOLTMETER" "voltmeter" VoltmeterPeak "VOLTMETER_PEAK" "voltmeter_peak"
    VoltmeterRms "VOLTMETER_RMS" "voltmeter_rms" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFlowMeterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFlowMeterTypeEnum {
    /// `ENERGYMETER`.
    Energymeter,
    /// `GASMETER`.
    Gasmeter,
    /// `OILMETER`.
    Oilmeter,
    /// `WATERMETER`.
    Watermeter,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFlowMeterTypeEnum:
    Energymeter "ENERGYMETER" "energymeter" Gasmeter "GASMETER" "gasmeter" Oilmeter "OILMETER" "oilmeter"
    Watermeter "WATERMETER" "watermeter" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFootingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFootingTypeEnum {
    /// `CAISSON_FOUNDATION`.
    CaissonFoundation,
    /// `FOOTING_BEAM`.
    FootingBeam,
    /// `PAD_FOOTING`.
    PadFooting,
    /// `PILE_CAP`.
    PileCap,
    /// `STRIP_FOOTING`.
    StripFooting,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFootingTypeEnum:
    CaissonFoundation "CAISSON_FOUNDATION" "caisson_foundation" FootingBeam "FOOTING_BEAM" "footing_beam"
    PadFooting "PAD_FOOTING" "pad_footing" PileCap "PILE_CAP" "pile_cap" StripFooting "STRIP_FOOTING" "strip_footing"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFurnitureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFurnitureTypeEnum {
    /// `BED`.
    Bed,
    /// `CHAIR`.
    Chair,
    /// `DESK`.
    Desk,
    /// `FILECABINET`.
    Filecabinet,
    /// `SHELF`.
    Shelf,
    /// `SOFA`.
    Sofa,
    /// `TABLE`.
    Table,
    /// `TECHNICALCABINET`.
    Technicalcabinet,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFurnitureTypeEnum:
    Bed "BED" "bed" Chair "CHAIR" "chair" Desk "DESK" "desk" Filecabinet "FILECABINET" "filecabinet"
    Shelf "SHELF" "shelf" Sofa "SOFA" "sofa" Table "TABLE" "table"
    Technicalcabinet "TECHNICALCABINET" "technicalcabinet" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcGeographicElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcGeographicElementTypeEnum {
    /// `SOIL_BORING_POINT`.
    SoilBoringPoint,
    /// `TERRAIN`.
    Terrain,
    /// `VEGETATION`.
    Vegetation,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcGeographicElementTypeEnum:
    SoilBoringPoint "SOIL_BORING_POINT" "soil_boring_point" Terrain "TERRAIN" "terrain"
    Vegetation "VEGETATION" "vegetation" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcGeometricProjectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcGeometricProjectionEnum {
    /// `ELEVATION_VIEW`.
    ElevationView,
    /// `GRAPH_VIEW`.
    GraphView,
    /// `MODEL_VIEW`.
    ModelView,
    /// `PLAN_VIEW`.
    PlanView,
    /// `REFLECTED_PLAN_VIEW`.
    ReflectedPlanView,
    /// `SECTION_VIEW`.
    SectionView,
    /// `SKETCH_VIEW`.
    SketchView,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcGeometricProjectionEnum:
    ElevationView "ELEVATION_VIEW" "elevation_view" GraphView "GRAPH_VIEW" "graph_view"
    ModelView "MODEL_VIEW" "model_view" PlanView "PLAN_VIEW" "plan_view"
    ReflectedPlanView "REFLECTED_PLAN_VIEW" "reflected_plan_view" SectionView "SECTION_VIEW" "section_view"
    SketchView "SKETCH_VIEW" "sketch_view" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcGeotechnicalStratumTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcGeotechnicalStratumTypeEnum {
    /// `SOLID`.
    Solid,
    /// `VOID`.
    Void,
    /// `WATER`.
    Water,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcGeotechnicalStratumTypeEnum:
    Solid "SOLID" "solid" Void "VOID" "void" Water "WATER" "water" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcGlobalOrLocalEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcGlobalOrLocalEnum {
    /// `GLOBAL_COORDS`.
    GlobalCoords,
    /// `LOCAL_COORDS`.
    LocalCoords,
}

enumeration! {
    IfcGlobalOrLocalEnum:
    GlobalCoords "GLOBAL_COORDS" "global_coords" LocalCoords "LOCAL_COORDS" "local_coords"
}

/// The enumeration `IfcGridTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcGridTypeEnum {
    /// `IRREGULAR`.
    Irregular,
    /// `RADIAL`.
    Radial,
    /// `RECTANGULAR`.
    Rectangular,
    /// `TRIANGULAR`.
    Triangular,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcGridTypeEnum:
    Irregular "IRREGULAR" "irregular" Radial "RADIAL" "radial" Rectangular "RECTANGULAR" "rectangular"
    Triangular "TRIANGULAR" "triangular" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcHeatExchangerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcHeatExchangerTypeEnum {
    /// `PLATE`.
    Plate,
    /// `SHELLANDTUBE`.
    Shellandtube,
    /// `TURNOUTHEATING`.
    Turnoutheating,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcHeatExchangerTypeEnum:
    Plate "PLATE" "plate" Shellandtube "SHELLANDTUBE" "shellandtube" Turnoutheating "TURNOUTHEATING" "turnoutheating"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcHumidifierTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcHumidifierTypeEnum {
    /// `ADIABATICAIRWASHER`.
    Adiabaticairwasher,
    /// `ADIABATICATOMIZING`.
    Adiabaticatomizing,
    /// `ADIABATICCOMPRESSEDAIRNOZZLE`.
    Adiabaticcompressedairnozzle,
    /// `ADIABATICPAN`.
    Adiabaticpan,
    /// `ADIABATICRIGIDMEDIA`.
    Adiabaticrigidmedia,
    /// `ADIABATICULTRASONIC`.
    Adiabaticultrasonic,
    /// `ADIABATICWETTEDELEMENT`.
    Adiabaticwettedelement,
    /// `ASSISTEDBUTANE`.
    Assistedbutane,
    /// `ASSISTEDELECTRIC`.
    Assistedelectric,
    /// `ASSISTEDNATURALGAS`.
    Assistednaturalgas,
    /// `ASSISTEDPROPANE`.
    Assistedpropane,
    /// `ASSISTEDSTEAM`.
    Assistedsteam,
    /// `STEAMINJECTION`.
    Steaminjection,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcHumidifierTypeEnum:
    Adiabaticairwasher "ADIABATICAIRWASHER" "adiabaticairwasher"
    Adiabaticatomizing "ADIABATICATOMIZING" "adiabaticatomizing"
    Adiabaticcompressedairnozzle "ADIABATICCOMPRESSEDAIRNOZZLE" "adiabaticcompressedairnozzle"
    Adiabaticpan "ADIABATICPAN" "adiabaticpan" Adiabaticrigidmedia "ADIABATICRIGIDMEDIA" "adiabaticrigidmedia"
    Adiabaticultrasonic "ADIABATICULTRASONIC" "adiabaticultrasonic"
    Adiabaticwettedelement "ADIABATICWETTEDELEMENT" "adiabaticwettedelement"
    Assistedbutane "ASSISTEDBUTANE" "assistedbutane" Assistedelectric "ASSISTEDELECTRIC" "assistedelectric"
    Assistednaturalgas "ASSISTEDNATURALGAS" "assistednaturalgas" Assistedpropane "ASSISTEDPROPANE" "assistedpropane"
    Assistedsteam "ASSISTEDSTEAM" "assistedsteam" Steaminjection "STEAMINJECTION" "steaminjection"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcImpactProtectionDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcImpactProtectionDeviceTypeEnum {
    /// `BUMPER`.
    Bumper,
    /// `CRASHCUSHION`.
    Crashcushion,
    /// `DAMPINGSYSTEM`.
    Dampingsystem,
    /// `FENDER`.
    Fender,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcImpactProtectionDeviceTypeEnum:
    Bumper "BUMPER" "bumper" Crashcushion "CRASHCUSHION" "crashcushion" Dampingsystem "DAMPINGSYSTEM" "dampingsystem"
    Fender "FENDER" "fender" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcInterceptorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcInterceptorTypeEnum {
    /// `CYCLONIC`.
    Cyclonic,
    /// `GREASE`.
    Grease,
    /// `OIL`.
    Oil,
    /// `PETROL`.
    Petrol,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcInterceptorTypeEnum:
    Cyclonic "CYCLONIC" "cyclonic" Grease "GREASE" "grease" Oil "OIL" "oil" Petrol "PETROL" "petrol"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcInternalOrExternalEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcInternalOrExternalEnum {
    /// `EXTERNAL`.
    External,
    /// `EXTERNAL_EARTH`.
    ExternalEarth,
    /// `EXTERNAL_FIRE`.
    ExternalFire,
    /// `EXTERNAL_WATER`.
    ExternalWater,
    /// `INTERNAL`.
    Internal,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcInternalOrExternalEnum:
    External "EXTERNAL" "external" ExternalEarth "EXTERNAL_EARTH" "external_earth"
    ExternalFire "EXTERNAL_FIRE" "external_fire" ExternalWater "EXTERNAL_WATER" "external_water"
    Internal "INTERNAL" "internal" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcInventoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcInventoryTypeEnum {
    /// `ASSETINVENTORY`.
    Assetinventory,
    /// `FURNITUREINVENTORY`.
    Furnitureinventory,
    /// `SPACEINVENTORY`.
    Spaceinventory,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcInventoryTypeEnum:
    Assetinventory "ASSETINVENTORY" "assetinventory" Furnitureinventory "FURNITUREINVENTORY" "furnitureinventory"
    Spaceinventory "SPACEINVENTORY" "spaceinventory" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcJunctionBoxTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcJunctionBoxTypeEnum {
    /// `DATA`.
    Data,
    /// `POWER`.
    Power,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcJunctionBoxTypeEnum:
    Data "DATA" "data" Power "POWER" "power" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcKerbTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcKerbTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcKerbTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcKnotType`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcKnotType {
    /// `PIECEWISE_BEZIER_KNOTS`.
    PiecewiseBezierKnots,
    /// `QUASI_UNIFORM_KNOTS`.
    QuasiUniformKnots,
    /// `UNIFORM_KNOTS`.
    UniformKnots,
    /// `UNSPECIFIED`.
    Unspecified,
}

enumeration! {
    IfcKnotType:
    PiecewiseBezierKnots "PIECEWISE_BEZIER_KNOTS" "piecewise_bezier_knots"
    QuasiUniformKnots "QUASI_UNIFORM_KNOTS" "quasi_uniform_knots" UniformKnots "UNIFORM_KNOTS" "uniform_knots"
    Unspecified "UNSPECIFIED" "unspecified"
}

/// The enumeration `IfcLaborResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLaborResourceTypeEnum {
    /// `ADMINISTRATION`.
    Administration,
    /// `CARPENTRY`.
    Carpentry,
    /// `CLEANING`.
    Cleaning,
    /// `CONCRETE`.
    Concrete,
    /// `DRYWALL`.
    Drywall,
    /// `ELECTRIC`.
    Electric,
    /// `FINISHING`.
    Finishing,
    /// `FLOORING`.
    Flooring,
    /// `GENERAL`.
    General,
    /// `HVAC`.
    Hvac,
    /// `LANDSCAPING`.
    Landscaping,
    /// `MASONRY`.
    Masonry,
    /// `PAINTING`.
    Painting,
    /// `PAVING`.
    Paving,
    /// `PLUMBING`.
    Plumbing,
    /// `ROOFING`.
    Roofing,
    /// `SITEGRADING`.
    Sitegrading,
    /// `STEELWORK`.
    Steelwork,
    /// `SURVEYING`.
    Surveying,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLaborResourceTypeEnum:
    Administration "ADMINISTRATION" "administration" Carpentry "CARPENTRY" "carpentry" Cleaning "CLEANING" "cleaning"
    Concrete "CONCRETE" "concrete" Drywall "DRYWALL" "drywall" Electric "ELECTRIC" "electric"
    Finishing "FINISHING" "finishing" Flooring "FLOORING" "flooring" General "GENERAL" "general" Hvac "HVAC" "hvac"
    Landscaping "LANDSCAPING" "landscaping" Masonry "MASONRY" "masonry" Painting "PAINTING" "painting"
    Paving "PAVING" "paving" Plumbing "PLUMBING" "plumbing" Roofing "ROOFING" "roofing"
    Sitegrading "SITEGRADING" "sitegrading" Steelwork "STEELWORK" "steelwork" Surveying "SURVEYING" "surveying"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLampTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLampTypeEnum {
    /// `COMPACTFLUORESCENT`.
    Compactfluorescent,
    /// `FLUORESCENT`.
    Fluorescent,
    /// `HALOGEN`.
    Halogen,
    /// `HIGHPRESSUREMERCURY`.
    Highpressuremercury,
    /// `HIGHPRESSURESODIUM`.
    Highpressuresodium,
    /// `LED`.
    Led,
    /// `METALHALIDE`.
    Metalhalide,
    /// `OLED`.
    Oled,
    /// `TUNGSTENFILAMENT`.
    Tungstenfilament,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLampTypeEnum:
    Compactfluorescent "COMPACTFLUORESCENT" "compactfluorescent" Fluorescent "FLUORESCENT" "fluorescent"
    Halogen "HALOGEN" "halogen" Highpressuremercury "HIGHPRESSUREMERCURY" "highpressuremercury"
    Highpressuresodium "HIGHPRESSURESODIUM" "highpressuresodium" Led "LED" "led"
    Metalhalide "METALHALIDE" "metalhalide" Oled "OLED" "oled" Tungstenfilament "TUNGSTENFILAMENT" "tungstenfilament"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLayerSetDirectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLayerSetDirectionEnum {
    /// `AXIS1`.
    Axis1,
    /// `AXIS2`.
    Axis2,
    /// `AXIS3`.
    Axis3,
}

enumeration! {
    IfcLayerSetDirectionEnum:
    Axis1 "AXIS1" "axis1" Axis2 "AXIS2" "axis2" Axis3 "AXIS3" "axis3"
}

/// The enumeration `IfcLightDistributionCurveEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLightDistributionCurveEnum {
    /// `TYPE_A`.
    TypeA,
    /// `TYPE_B`.
    TypeB,
    /// `TYPE_C`.
    TypeC,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLightDistributionCurveEnum:
    TypeA "TYPE_A" "type_a" TypeB "TYPE_B" "type_b" TypeC "TYPE_C" "type_c" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLightEmissionSourceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLightEmissionSourceEnum {
    /// `COMPACTFLUORESCENT`.
    Compactfluorescent,
    /// `FLUORESCENT`.
    Fluorescent,
    /// `HIGHPRESSUREMERCURY`.
    Highpressuremercury,
    /// `HIGHPRESSURESODIUM`.
    Highpressuresodium,
    /// `LIGHTEMITTINGDIODE`.
    Lightemittingdiode,
    /// `LOWPRESSURESODIUM`.
    Lowpressuresodium,
    /// `LOWVOLTAGEHALOGEN`.
    Lowvoltagehalogen,
    /// `MAINVOLTAGEHALOGEN`.
    Mainvoltagehalogen,
    /// `METALHALIDE`.
    Metalhalide,
    /// `TUNGSTENFILAMENT`.
    Tungstenfilament,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLightEmissionSourceEnum:
    Compactfluorescent "COMPACTFLUORESCENT" "compactfluorescent" Fluorescent "FLUORESCENT" "fluorescent"
    Highpressuremercury "HIGHPRESSUREMERCURY" "highpressuremercury"
    Highpressuresodium "HIGHPRESSURESODIUM" "highpressuresodium"
    Lightemittingdiode "LIGHTEMITTINGDIODE" "lightemittingdiode"
    Lowpressuresodium "LOWPRESSURESODIUM" "lowpressuresodium"
    Lowvoltagehalogen "LOWVOLTAGEHALOGEN" "lowvoltagehalogen"
    Mainvoltagehalogen "MAINVOLTAGEHALOGEN" "mainvoltagehalogen" Metalhalide "METALHALIDE" "metalhalide"
    Tungstenfilament "TUNGSTENFILAMENT" "tungstenfilament" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLightFixtureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLightFixtureTypeEnum {
    /// `DIRECTIONSOURCE`.
    Directionsource,
    /// `POINTSOURCE`.
    Pointsource,
    /// `SECURITYLIGHTING`.
    Securitylighting,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLightFixtureTypeEnum:
    Directionsource "DIRECTIONSOURCE" "directionsource" Pointsource "POINTSOURCE" "pointsource"
    Securitylighting "SECURITYLIGHTING" "securitylighting" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLiquidTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLiquidTerminalTypeEnum {
    /// `HOSEREEL`.
    Hosereel,
    /// `LOADINGARM`.
    Loadingarm,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLiquidTerminalTypeEnum:
    Hosereel "HOSEREEL" "hosereel" Loadingarm "LOADINGARM" "loadingarm" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLoadGroupTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLoadGroupTypeEnum {
    /// `LOAD_CASE`.
    LoadCase,
    /// `LOAD_COMBINATION`.
    LoadCombination,
    /// `LOAD_GROUP`.
    LoadGroup,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLoadGroupTypeEnum:
    LoadCase "LOAD_CASE" "load_case" LoadCombination "LOAD_COMBINATION" "load_combination"
    LoadGroup "LOAD_GROUP" "load_group" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLogicalOperatorEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLogicalOperatorEnum {
    /// `LOGICALAND`.
    Logicaland,
    /// `LOGICALNOTAND`.
    Logicalnotand,
    /// `LOGICALNOTOR`.
    Logicalnotor,
    /// `LOGICALOR`.
    Logicalor,
    /// `LOGICALXOR`.
    Logicalxor,
}

enumeration! {
    IfcLogicalOperatorEnum:
    Logicaland "LOGICALAND" "logicaland" Logicalnotand "LOGICALNOTAND" "logicalnotand"
    Logicalnotor "LOGICALNOTOR" "logicalnotor" Logicalor "LOGICALOR" "logicalor" Logicalxor "LOGICALXOR" "logicalxor"
}

/// The enumeration `IfcMarineFacilityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMarineFacilityTypeEnum {
    /// `BARRIERBEACH`.
    Barrierbeach,
    /// `BREAKWATER`.
    Breakwater,
    /// `CANAL`.
    Canal,
    /// `DRYDOCK`.
    Drydock,
    /// `FLOATINGDOCK`.
    Floatingdock,
    /// `HYDROLIFT`.
    Hydrolift,
    /// `JETTY`.
    Jetty,
    /// `LAUNCHRECOVERY`.
    Launchrecovery,
    /// `MARINEDEFENCE`.
    Marinedefence,
    /// `NAVIGATIONALCHANNEL`.
    Navigationalchannel,
    /// `PORT`.
    Port,
    /// `QUAY`.
    Quay,
    /// `REVETMENT`.
    Revetment,
    /// `SHIPLIFT`.
    Shiplift,
    /// `SHIPLOCK`.
    Shiplock,
    /// `SHIPYARD`.
    Shipyard,
    /// `SLIPWAY`.
    Slipway,
    /// `WATERWAY`.
    Waterway,
    /// `WATERWAYSHIPLIFT`.
    Waterwayshiplift,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMarineFacilityTypeEnum:
    Barrierbeach "BARRIERBEACH" "barrierbeach" Breakwater "BREAKWATER" "breakwater" Canal "CANAL" "canal"
    Drydock "DRYDOCK" "drydock" Floatingdock "FLOATINGDOCK" "floatingdock" Hydrolift "HYDROLIFT" "hydrolift"
    Jetty "JETTY" "jetty" Launchrecovery "LAUNCHRECOVERY" "launchrecovery"
    Marinedefence "MARINEDEFENCE" "marinedefence" Navigationalchannel "NAVIGATIONALCHANNEL" "navigationalchannel"
    Port "PORT" "port" Quay "QUAY" "quay" Revetment "REVETMENT" "revetment" Shiplift "SHIPLIFT" "shiplift"
    Shiplock "SHIPLOCK" "shiplock" Shipyard "SHIPYARD" "shipyard" Slipway "SLIPWAY" "slipway"
    Waterway "WATERWAY" "waterway" Waterwayshiplift "WATERWAYSHIPLIFT" "waterwayshiplift"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcMarinePartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMarinePartTypeEnum {
    /// `ABOVEWATERLINE`.
    Abovewaterline,
    /// `ANCHORAGE`.
    Anchorage,
    /// `APPROACHCHANNEL`.
    Approachchannel,
    /// `BELOWWATERLINE`.
    Belowwaterline,
    /// `BERTHINGSTRUCTURE`.
    Berthingstructure,
    /// `CHAMBER`.
    Chamber,
    /// `CILL_LEVEL`.
    CillLevel,
    /// `COPELEVEL`.
    Copelevel,
    /// `CORE`.
    Core,
    /// `CREST`.
    Crest,
    /// `GATEHEAD`.
    Gatehead,
    /// `GUDINGSTRUCTURE`.
    Gudingstructure,
    /// `HIGHWATERLINE`.
    Highwaterline,
    /// `LANDFIELD`.
    Landfield,
    /// `LEEWARDSIDE`.
    Leewardside,
    /// `LOWWATERLINE`.
    Lowwaterline,
    /// `MANUFACTURING`.
    Manufacturing,
    /// `NAVIGATIONALAREA`.
    Navigationalarea,
    /// `PROTECTION`.
    Protection,
    /// `SHIPTRANSFER`.
    Shiptransfer,
    /// `STORAGEAREA`.
    Storagearea,
    /// `VEHICLESERVICING`.
    Vehicleservicing,
    /// `WATERFIELD`.
    Waterfield,
    /// `WEATHERSIDE`.
    Weatherside,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMarinePartTypeEnum:
    Abovewaterline "ABOVEWATERLINE" "abovewaterline" Anchorage "ANCHORAGE" "anchorage"
    Approachchannel "APPROACHCHANNEL" "approachchannel" Belowwaterline "BELOWWATERLINE" "belowwaterline"
    Berthingstructure "BERTHINGSTRUCTURE" "berthingstructure" Chamber "CHAMBER" "chamber"
    CillLevel "CILL_LEVEL" "cill_level" Copelevel "COPELEVEL" "copelevel" Core "CORE" "core" Crest "CREST" "crest"
    Gatehead "GATEHEAD" "gatehead" Gudingstructure "GUDINGSTRUCTURE" "gudingstructure"
    Highwaterline "HIGHWATERLINE" "highwaterline" Landfield "LANDFIELD" "landfield"
    Leewardside "LEEWARDSIDE" "leewardside" Lowwaterline "LOWWATERLINE" "lowwaterline"
    Manufacturing "MANUFACTURING" "manufacturing" Navigationalarea "NAVIGATIONALAREA" "navigationalarea"
    Protection "PROTECTION" "protection" Shiptransfer "SHIPTRANSFER" "shiptransfer"
    Storagearea "STORAGEAREA" "storagearea" Vehicleservicing "VEHICLESERVICING" "vehicleservicing"
    Waterfield "WATERFIELD" "waterfield" Weatherside "WEATHERSIDE" "weatherside"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcMechanicalFastenerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMechanicalFastenerTypeEnum {
    /// `ANCHORBOLT`.
    Anchorbolt,
    /// `BOLT`.
    Bolt,
    /// `CHAIN`.
    Chain,
    /// `COUPLER`.
    Coupler,
    /// `DOWEL`.
    Dowel,
    /// `NAIL`.
    Nail,
    /// `NAILPLATE`.
    Nailplate,
    /// `RAILFASTENING`.
    Railfastening,
    /// `RAILJOINT`.
    Railjoint,
    /// `RIVET`.
    Rivet,
    /// `ROPE`.
    Rope,
    /// `SCREW`.
    Screw,
    /// `SHEARCONNECTOR`.
    Shearconnector,
    /// `STAPLE`.
    Staple,
    /// `STUDSHEARCONNECTOR`.
    Studshearconnector,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMechanicalFastenerTypeEnum:
    Anchorbolt "ANCHORBOLT" "anchorbolt" Bolt "BOLT" "bolt" Chain "CHAIN" "chain" Coupler "COUPLER" "coupler"
    Dowel "DOWEL" "dowel" Nail "NAIL" "nail" Nailplate "NAILPLATE" "nailplate"
    Railfastening "RAILFASTENING" "railfastening" Railjoint "RAILJOINT" "railjoint" Rivet "RIVET" "rivet"
    Rope "ROPE" "rope" Screw "SCREW" "screw" Shearconnector "SHEARCONNECTOR" "shearconnector" Staple "STAPLE" "staple"
    Studshearconnector "STUDSHEARCONNECTOR" "studshearconnector" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcMedicalDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMedicalDeviceTypeEnum {
    /// `AIRSTATION`.
    Airstation,
    /// `FEEDAIRUNIT`.
    Feedairunit,
    /// `OXYGENGENERATOR`.
    Oxygengenerator,
    /// `OXYGENPLANT`.
    Oxygenplant,
    /// `VACUUMSTATION`.
    Vacuumstation,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMedicalDeviceTypeEnum:
    Airstation "AIRSTATION" "airstation" Feedairunit "FEEDAIRUNIT" "feedairunit"
    Oxygengenerator "OXYGENGENERATOR" "oxygengenerator" Oxygenplant "OXYGENPLANT" "oxygenplant"
    Vacuumstation "VACUUMSTATION" "vacuumstation" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcMemberTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMemberTypeEnum {
    /// `ARCH_SEGMENT`.
    ArchSegment,
    /// `BRACE`.
    Brace,
    /// `CHORD`.
    Chord,
    /// `COLLAR`.
    Collar,
    /// `MEMBER`.
    Member,
    /// `MULLION`.
    Mullion,
    /// `PLATE`.
    Plate,
    /// `POST`.
    Post,
    /// `PURLIN`.
    Purlin,
    /// `RAFTER`.
    Rafter,
    /// `STAY_CABLE`.
    StayCable,
    /// `STIFFENING_RIB`.
    StiffeningRib,
    /// `STRINGER`.
    Stringer,
    /// `STRUCTURALCABLE`.
    Structuralcable,
    /// `STRUT`.
    Strut,
    /// `STUD`.
    Stud,
    /// `SUSPENDER`.
    Suspender,
    /// `SUSPENSION_CABLE`.
    SuspensionCable,
    /// `TIEBAR`.
    Tiebar,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMemberTypeEnum:
    ArchSegment "ARCH_SEGMENT" "arch_segment" Brace "BRACE" "brace" Chord "CHORD" "chord" Collar "COLLAR" "collar"
    Member "MEMBER" "member" Mullion "MULLION" "mullion" Plate "PLATE" "plate" Post "POST" "post"
    Purlin "PURLIN" "purlin" Rafter "RAFTER" "rafter" StayCable "STAY_CABLE" "stay_cable"
    StiffeningRib "STIFFENING_RIB" "stiffening_rib" Stringer "STRINGER" "stringer"
    Structuralcable "STRUCTURALCABLE" "structuralcable" Strut "STRUT" "strut" Stud "STUD" "stud"
    Suspender "SUSPENDER" "suspender" SuspensionCable "SUSPENSION_CABLE" "suspension_cable" Tiebar "TIEBAR" "tiebar"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcMobileTelecommunicationsApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMobileTelecommunicationsApplianceTypeEnum {
    /// `ACCESSPOINT`.
    Accesspoint,
    /// `BASEBANDUNIT`.
    Basebandunit,
    /// `BASETRANSCEIVERSTATION`.
    Basetransceiverstation,
    /// `E_UTRAN_NODE_B`.
    EUtranNodeB,
    /// `GATEWAY_GPRS_SUPPORT_NODE`.
    GatewayGprsSupportNode,
    /// `MASTERUNIT`.
    Masterunit,
    /// `MOBILESWITCHINGCENTER`.
    Mobileswitchingcenter,
    /// `MSCSERVER`.
    Mscserver,
    /// `PACKETCONTROLUNIT`.
    Packetcontrolunit,
    /// `REMOTERADIOUNIT`.
    Remoteradiounit,
    /// `REMOTEUNIT`.
    Remoteunit,
    /// `SERVICE_GPRS_SUPPORT_NODE`.
    ServiceGprsSupportNode,
    /// `SUBSCRIBERSERVER`.
    Subscriberserver,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMobileTelecommunicationsApplianceTypeEnum:
    Accesspoint "ACCESSPOINT" "accesspoint" Basebandunit "BASEBANDUNIT" "basebandunit"
    Basetransceiverstation "BASETRANSCEIVERSTATION" "basetransceiverstation"
    EUtranNodeB "E_UTRAN_NODE_B" "e_utran_node_b"
    GatewayGprsSupportNode "GATEWAY_GPRS_SUPPORT_NODE" "gateway_gprs_support_node"
    Masterunit "MASTERUNIT" "masterunit" Mobileswitchingcenter "MOBILESWITCHINGCENTER" "mobileswitchingcenter"
    Mscserver "MSCSERVER" "mscserver" Packetcontrolunit "PACKETCONTROLUNIT" "packetcontrolunit"
    Remoteradiounit "REMOTERADIOUNIT" "remoteradiounit" Remoteunit "REMOTEUNIT" "remoteunit"
    ServiceGprsSupportNode "SERVICE_GPRS_SUPPORT_NODE" "service_gprs_support_node"
    Subscriberserver "SUBSCRIBERSERVER" "subscriberserver" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcMooringDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMooringDeviceTypeEnum {
    /// `BOLLARD`.
    Bollard,
    /// `LINETENSIONER`.
    Linetensioner,
    /// `MAGNETICDEVICE`.
    Magneticdevice,
    /// `MOORINGHOOKS`.
    Mooringhooks,
    /// `VACUUMDEVICE`.
    Vacuumdevice,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMooringDeviceTypeEnum:
    Bollard "BOLLARD" "bollard" Linetensioner "LINETENSIONER" "linetensioner"
    Magneticdevice "MAGNETICDEVICE" "magneticdevice" Mooringhooks "MOORINGHOOKS" "mooringhooks"
    Vacuumdevice "VACUUMDEVICE" "vacuumdevice" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcMotorConnectionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMotorConnectionTypeEnum {
    /// `BELTDRIVE`.
    Beltdrive,
    /// `COUPLING`.
    Coupling,
    /// `DIRECTDRIVE`.
    Directdrive,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMotorConnectionTypeEnum:
    Beltdrive "BELTDRIVE" "beltdrive" Coupling "COUPLING" "coupling" Directdrive "DIRECTDRIVE" "directdrive"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcNavigationElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcNavigationElementTypeEnum {
    /// `BEACON`.
    Beacon,
    /// `BUOY`.
    Buoy,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcNavigationElementTypeEnum:
    Beacon "BEACON" "beacon" Buoy "BUOY" "buoy" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcObjectiveEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcObjectiveEnum {
    /// `CODECOMPLIANCE`.
    Codecompliance,
    /// `CODEWAIVER`.
    Codewaiver,
    /// `DESIGNINTENT`.
    Designintent,
    /// `EXTERNAL`.
    External,
    /// `HEALTHANDSAFETY`.
    Healthandsafety,
    /// `MERGECONFLICT`.
    Mergeconflict,
    /// `MODELVIEW`.
    Modelview,
    /// `PARAMETER`.
    Parameter,
    /// `REQUIREMENT`.
    Requirement,
    /// `SPECIFICATION`.
    Specification,
    /// `TRIGGERCONDITION`.
    Triggercondition,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcObjectiveEnum:
    Codecompliance "CODECOMPLIANCE" "codecompliance" Codewaiver "CODEWAIVER" "codewaiver"
    Designintent "DESIGNINTENT" "designintent" External "EXTERNAL" "external"
    Healthandsafety "HEALTHANDSAFETY" "healthandsafety" Mergeconflict "MERGECONFLICT" "mergeconflict"
    Modelview "MODELVIEW" "modelview" Parameter "PARAMETER" "parameter" Requirement "REQUIREMENT" "requirement"
    Specification "SPECIFICATION" "specification" Triggercondition "TRIGGERCONDITION" "triggercondition"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcOccupantTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcOccupantTypeEnum {
    /// `ASSIGNEE`.
    Assignee,
    /// `ASSIGNOR`.
    Assignor,
    /// `LESSEE`.
    Lessee,
    /// `LESSOR`.
    Lessor,
    /// `LETTINGAGENT`.
    Lettingagent,
    /// `OWNER`.
    Owner,
    /// `TENANT`.
    Tenant,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcOccupantTypeEnum:
    Assignee "ASSIGNEE" "assignee" Assignor "ASSIGNOR" "assignor" Lessee "LESSEE" "lessee" Lessor "LESSOR" "lessor"
    Lettingagent "LETTINGAGENT" "lettingagent" Owner "OWNER" "owner" Tenant "TENANT" "tenant"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcOpeningElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcOpeningElementTypeEnum {
    /// `OPENING`.
    Opening,
    /// `RECESS`.
    Recess,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcOpeningElementTypeEnum:
    Opening "OPENING" "opening" Recess "RECESS" "recess" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcOutletTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcOutletTypeEnum {
    /// `AUDIOVISUALOUTLET`.
    Audiovisualoutlet,
    /// `COMMUNICATIONSOUTLET`.
    Communicationsoutlet,
    /// `DATAOUTLET`.
    Dataoutlet,
    /// `POWEROUTLET`.
    Poweroutlet,
    /// `TELEPHONEOUTLET`.
    Telephoneoutlet,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcOutletTypeEnum:
    Audiovisualoutlet "AUDIOVISUALOUTLET" "audiovisualoutlet"
    Communicationsoutlet "COMMUNICATIONSOUTLET" "communicationsoutlet" Dataoutlet "DATAOUTLET" "dataoutlet"
    Poweroutlet "POWEROUTLET" "poweroutlet" Telephoneoutlet "TELEPHONEOUTLET" "telephoneoutlet"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPavementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPavementTypeEnum {
    /// `FLEXIBLE`.
    Flexible,
    /// `RIGID`.
    Rigid,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPavementTypeEnum:
    Flexible "FLEXIBLE" "flexible" Rigid "RIGID" "rigid" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPerformanceHistoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPerformanceHistoryTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPerformanceHistoryTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPermeableCoveringOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPermeableCoveringOperationEnum {
    /// `GRILL`.
    Grill,
    /// `LOUVER`.
    Louver,
    /// `SCREEN`.
    Screen,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPermeableCoveringOperationEnum:
    Grill "GRILL" "grill" Louver "LOUVER" "louver" Screen "SCREEN" "screen" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPermitTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPermitTypeEnum {
    /// `ACCESS`.
    Access,
    /// `BUILDING`.
    Building,
    /// `WORK`.
    Work,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPermitTypeEnum:
    Access "ACCESS" "access" Building "BUILDING" "building" Work "WORK" "work" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPhysicalOrVirtualEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPhysicalOrVirtualEnum {
    /// `PHYSICAL`.
    Physical,
    /// `VIRTUAL`.
    Virtual,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPhysicalOrVirtualEnum:
    Physical "PHYSICAL" "physical" Virtual "VIRTUAL" "virtual" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPileConstructionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPileConstructionEnum {
    /// `CAST_IN_PLACE`.
    CastInPlace,
    /// `COMPOSITE`.
    Composite,
    /// `PRECAST_CONCRETE`.
    PrecastConcrete,
    /// `PREFAB_STEEL`.
    PrefabSteel,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPileConstructionEnum:
    CastInPlace "CAST_IN_PLACE" "cast_in_place" Composite "COMPOSITE" "composite"
    PrecastConcrete "PRECAST_CONCRETE" "precast_concrete" PrefabSteel "PREFAB_STEEL" "prefab_steel"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPileTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPileTypeEnum {
    /// `BORED`.
    Bored,
    /// `COHESION`.
    Cohesion,
    /// `DRIVEN`.
    Driven,
    /// `FRICTION`.
    Friction,
    /// `JETGROUTING`.
    Jetgrouting,
    /// `SUPPORT`.
    Support,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPileTypeEnum:
    Bored "BORED" "bored" Cohesion "COHESION" "cohesion" Driven "DRIVEN" "driven" Friction "FRICTION" "friction"
    Jetgrouting "JETGROUTING" "jetgrouting" Support "SUPPORT" "support" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPipeFittingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPipeFittingTypeEnum {
    /// `BEND`.
    Bend,
    /// `CONNECTOR`.
    Connector,
    /// `ENTRY`.
    Entry,
    /// `EXIT`.
    Exit,
    /// `JUNCTION`.
    Junction,
    /// `OBSTRUCTION`.
    Obstruction,
    /// `TRANSITION`.
    Transition,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPipeFittingTypeEnum:
    Bend "BEND" "bend" Connector "CONNECTOR" "connector" Entry "ENTRY" "entry" Exit "EXIT" "exit"
    Junction "JUNCTION" "junction" Obstruction "OBSTRUCTION" "obstruction" Transition "TRANSITION" "transition"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPipeSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPipeSegmentTypeEnum {
    /// `CULVERT`.
    Culvert,
    /// `FLEXIBLESEGMENT`.
    Flexiblesegment,
    /// `GUTTER`.
    Gutter,
    /// `RIGIDSEGMENT`.
    Rigidsegment,
    /// `SPOOL`.
    Spool,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPipeSegmentTypeEnum:
    Culvert "CULVERT" "culvert" Flexiblesegment "FLEXIBLESEGMENT" "flexiblesegment" Gutter "GUTTER" "gutter"
    Rigidsegment "RIGIDSEGMENT" "rigidsegment" Spool "SPOOL" "spool" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPlateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPlateTypeEnum {
    /// `BASE_PLATE`.
    BasePlate,
    /// `COVER_PLATE`.
    CoverPlate,
    /// `CURTAIN_PANEL`.
    CurtainPanel,
    /// `FLANGE_PLATE`.
    FlangePlate,
    /// `GUSSET_PLATE`.
    GussetPlate,
    /// `SHEET`.
    Sheet,
    /// `SPLICE_PLATE`.
    SplicePlate,
    /// `STIFFENER_PLATE`.
    StiffenerPlate,
    /// `WEB_PLATE`.
    WebPlate,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPlateTypeEnum:
    BasePlate "BASE_PLATE" "base_plate" CoverPlate "COVER_PLATE" "cover_plate"
    CurtainPanel "CURTAIN_PANEL" "curtain_panel" FlangePlate "FLANGE_PLATE" "flange_plate"
    GussetPlate "GUSSET_PLATE" "gusset_plate" Sheet "SHEET" "sheet" SplicePlate "SPLICE_PLATE" "splice_plate"
    StiffenerPlate "STIFFENER_PLATE" "stiffener_plate" WebPlate "WEB_PLATE" "web_plate"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPreferredSurfaceCurveRepresentation`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPreferredSurfaceCurveRepresentation {
    /// `CURVE3D`.
    Curve3d,
    /// `PCURVE_S1`.
    PcurveS1,
    /// `PCURVE_S2`.
    PcurveS2,
}

enumeration! {
    IfcPreferredSurfaceCurveRepresentation:
    Curve3d "CURVE3D" "curve3d" PcurveS1 "PCURVE_S1" "pcurve_s1" PcurveS2 "PCURVE_S2" "pcurve_s2"
}

/// The enumeration `IfcProcedureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProcedureTypeEnum {
    /// `ADVICE_CAUTION`.
    AdviceCaution,
    /// `ADVICE_NOTE`.
    AdviceNote,
    /// `ADVICE_WARNING`.
    AdviceWarning,
    /// `CALIBRATION`.
    Calibration,
    /// `DIAGNOSTIC`.
    Diagnostic,
    /// `SHUTDOWN`.
    Shutdown,
    /// `STARTUP`.
    Startup,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcProcedureTypeEnum:
    AdviceCaution "ADVICE_CAUTION" "advice_caution" AdviceNote "ADVICE_NOTE" "advice_note"
    AdviceWarning "ADVICE_WARNING" "advice_warning" Calibration "CALIBRATION" "calibration"
    Diagnostic "DIAGNOSTIC" "diagnostic" Shutdown "SHUTDOWN" "shutdown" Startup "STARTUP" "startup"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcProfileTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProfileTypeEnum {
    /// `AREA`.
    Area,
    /// `CURVE`.
    Curve,
}

enumeration! {
    IfcProfileTypeEnum:
    Area "AREA" "area" Curve "CURVE" "curve"
}

/// The enumeration `IfcProjectOrderTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProjectOrderTypeEnum {
    /// `CHANGEORDER`.
    Changeorder,
    /// `MAINTENANCEWORKORDER`.
    Maintenanceworkorder,
    /// `MOVEORDER`.
    Moveorder,
    /// `PURCHASEORDER`.
    Purchaseorder,
    /// `WORKORDER`.
    Workorder,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcProjectOrderTypeEnum:
    Changeorder "CHANGEORDER" "changeorder" Maintenanceworkorder "MAINTENANCEWORKORDER" "maintenanceworkorder"
    Moveorder "MOVEORDER" "moveorder" Purchaseorder "PURCHASEORDER" "purchaseorder" Workorder "WORKORDER" "workorder"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcProjectedOrTrueLengthEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProjectedOrTrueLengthEnum {
    /// `PROJECTED_LENGTH`.
    ProjectedLength,
    /// `TRUE_LENGTH`.
    TrueLength,
}

enumeration! {
    IfcProjectedOrTrueLengthEnum:
    ProjectedLength "PROJECTED_LENGTH" "projected_length" TrueLength "TRUE_LENGTH" "true_length"
}

/// The enumeration `IfcProjectionElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProjectionElementTypeEnum {
    /// `BLISTER`.
    Blister,
    /// `DEVIATOR`.
    Deviator,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcProjectionElementTypeEnum:
    Blister "BLISTER" "blister" Deviator "DEVIATOR" "deviator" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPropertySetTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPropertySetTemplateTypeEnum {
    /// `PSET_MATERIALDRIVEN`.
    PsetMaterialdriven,
    /// `PSET_OCCURRENCEDRIVEN`.
    PsetOccurrencedriven,
    /// `PSET_PERFORMANCEDRIVEN`.
    PsetPerformancedriven,
    /// `PSET_PROFILEDRIVEN`.
    PsetProfiledriven,
    /// `PSET_TYPEDRIVENONLY`.
    PsetTypedrivenonly,
    /// `PSET_TYPEDRIVENOVERRIDE`.
    PsetTypedrivenoverride,
    /// `QTO_OCCURRENCEDRIVEN`.
    QtoOccurrencedriven,
    /// `QTO_TYPEDRIVENONLY`.
    QtoTypedrivenonly,
    /// `QTO_TYPEDRIVENOVERRIDE`.
    QtoTypedrivenoverride,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPropertySetTemplateTypeEnum:
    PsetMaterialdriven "PSET_MATERIALDRIVEN" "pset_materialdriven"
    PsetOccurrencedriven "PSET_OCCURRENCEDRIVEN" "pset_occurrencedriven"
    PsetPerformancedriven "PSET_PERFORMANCEDRIVEN" "pset_performancedriven"
    PsetProfiledriven "PSET_PROFILEDRIVEN" "pset_profiledriven"
    PsetTypedrivenonly "PSET_TYPEDRIVENONLY" "pset_typedrivenonly"
    PsetTypedrivenoverride "PSET_TYPEDRIVENOVERRIDE" "pset_typedrivenoverride"
    QtoOccurrencedriven "QTO_OCCURRENCEDRIVEN" "qto_occurrencedriven"
    QtoTypedrivenonly "QTO_TYPEDRIVENONLY" "qto_typedrivenonly"
    QtoTypedrivenoverride "QTO_TYPEDRIVENOVERRIDE" "qto_typedrivenoverride" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcProtectiveDeviceTrippingUnitTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProtectiveDeviceTrippingUnitTypeEnum {
    /// `ELECTROMAGNETIC`.
    Electromagnetic,
    /// `ELECTRONIC`.
    Electronic,
    /// `RESIDUALCURRENT`.
    Residualcurrent,
    /// `THERMAL`.
    Thermal,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcProtectiveDeviceTrippingUnitTypeEnum:
    Electromagnetic "ELECTROMAGNETIC" "electromagnetic" Electronic "ELECTRONIC" "electronic"
    Residualcurrent "RESIDUALCURRENT" "residualcurrent" Thermal "THERMAL" "thermal"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProtectiveDeviceTypeEnum {
    /// `ANTI_ARCING_DEVICE`.
    AntiArcingDevice,
    /// `CIRCUITBREAKER`.
    Circuitbreaker,
    /// `EARTHINGSWITCH`.
    Earthingswitch,
    /// `EARTHLEAKAGECIRCUITBREAKER`.
    Earthleakagecircuitbreaker,
    /// `FUSEDISCONNECTOR`.
    Fusedisconnector,
    /// `RESIDUALCURRENTCIRCUITBREAKER`.
    Residualcurrentcircuitbreaker,
    /// `RESIDUALCURRENTSWITCH`.
    Residualcurrentswitch,
    /// `SPARKGAP`.
    Sparkgap,
    /// `VARISTOR`.
    Varistor,
    /// `VOLTAGELIMITER`.
    Voltagelimiter,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcProtectiveDeviceTypeEnum:
    AntiArcingDevice "ANTI_ARCING_DEVICE" "anti_arcing_device" Circuitbreaker "CIRCUITBREAKER" "circuitbreaker"
    Earthingswitch "EARTHINGSWITCH" "earthingswitch"
    Earthleakagecircuitbreaker "EARTHLEAKAGECIRCUITBREAKER" "earthleakagecircuitbreaker"
    Fusedisconnector "FUSEDISCONNECTOR" "fusedisconnector"
    Residualcurrentcircuitbreaker "RESIDUALCURRENTCIRCUITBREAKER" "residualcurrentcircuitbreaker"
    Residualcurrentswitch "RESIDUALCURRENTSWITCH" "residualcurrentswitch" Sparkgap "SPARKGAP" "sparkgap"
    Varistor "VARISTOR" "varistor" Voltagelimiter "VOLTAGELIMITER" "voltagelimiter"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPumpTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPumpTypeEnum {
    /// `CIRCULATOR`.
    Circulator,
    /// `ENDSUCTION`.
    Endsuction,
    /// `SPLITCASE`.
    Splitcase,
    /// `SUBMERSIBLEPUMP`.
    Submersiblepump,
    /// `SUMPPUMP`.
    Sumppump,
    /// `VERTICALINLINE`.
    Verticalinline,
    /// `VERTICALTURBINE`.
    Verticalturbine,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPumpTypeEnum:
    Circulator "CIRCULATOR" "circulator" Endsuction "ENDSUCTION" "endsuction" Splitcase "SPLITCASE" "splitcase"
    Submersiblepump "SUBMERSIBLEPUMP" "submersiblepump" Sumppump "SUMPPUMP" "sumppump"
    Verticalinline "VERTICALINLINE" "verticalinline" Verticalturbine "VERTICALTURBINE" "verticalturbine"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRailTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRailTypeEnum {
    /// `BLADE`.
    Blade,
    /// `CHECKRAIL`.
    Checkrail,
    /// `GUARDRAIL`.
    Guardrail,
    /// `RACKRAIL`.
    Rackrail,
    /// `RAIL`.
    Rail,
    /// `STOCKRAIL`.
    Stockrail,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRailTypeEnum:
    Blade "BLADE" "blade" Checkrail "CHECKRAIL" "checkrail" Guardrail "GUARDRAIL" "guardrail"
    Rackrail "RACKRAIL" "rackrail" Rail "RAIL" "rail" Stockrail "STOCKRAIL" "stockrail"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRailingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRailingTypeEnum {
    /// `BALUSTRADE`.
    Balustrade,
    /// `FENCE`.
    Fence,
    /// `GUARDRAIL`.
    Guardrail,
    /// `HANDRAIL`.
    Handrail,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRailingTypeEnum:
    Balustrade "BALUSTRADE" "balustrade" Fence "FENCE" "fence" Guardrail "GUARDRAIL" "guardrail"
    Handrail "HANDRAIL" "handrail" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRailwayPartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRailwayPartTypeEnum {
    /// `ABOVETRACK`.
    Abovetrack,
    /// `DILATIONTRACK`.
    Dilationtrack,
    /// `LINESIDE`.
    Lineside,
    /// `LINESIDEPART`.
    Linesidepart,
    /// `PLAINTRACK`.
    Plaintrack,
    /// `SUBSTRUCTURE`.
    Substructure,
    /// `TRACK`.
    Track,
    /// `TRACKPART`.
    Trackpart,
    /// `TURNOUTTRACK`.
    Turnouttrack,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRailwayPartTypeEnum:
    Abovetrack "ABOVETRACK" "abovetrack" Dilationtrack "DILATIONTRACK" "dilationtrack" Lineside "LINESIDE" "lineside"
    Linesidepart "LINESIDEPART" "linesidepart" Plaintrack "PLAINTRACK" "plaintrack"
    Substructure "SUBSTRUCTURE" "substructure" Track "TRACK" "track" Trackpart "TRACKPART" "trackpart"
    Turnouttrack "TURNOUTTRACK" "turnouttrack" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRailwayTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRailwayTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRailwayTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRampFlightTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRampFlightTypeEnum {
    /// `SPIRAL`.
    Spiral,
    /// `STRAIGHT`.
    Straight,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRampFlightTypeEnum:
    Spiral "SPIRAL" "spiral" Straight "STRAIGHT" "straight" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRampTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRampTypeEnum {
    /// `HALF_TURN_RAMP`.
    HalfTurnRamp,
    /// `QUARTER_TURN_RAMP`.
    QuarterTurnRamp,
    /// `SPIRAL_RAMP`.
    SpiralRamp,
    /// `STRAIGHT_RUN_RAMP`.
    StraightRunRamp,
    /// `TWO_QUARTER_TURN_RAMP`.
    TwoQuarterTurnRamp,
    /// `TWO_STRAIGHT_RUN_RAMP`.
    TwoStraightRunRamp,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRampTypeEnum:
    HalfTurnRamp "HALF_TURN_RAMP" "half_turn_ramp" QuarterTurnRamp "QUARTER_TURN_RAMP" "quarter_turn_ramp"
    SpiralRamp "SPIRAL_RAMP" "spiral_ramp" StraightRunRamp "STRAIGHT_RUN_RAMP" "straight_run_ramp"
    TwoQuarterTurnRamp "TWO_QUARTER_TURN_RAMP" "two_quarter_turn_ramp"
    TwoStraightRunRamp "TWO_STRAIGHT_RUN_RAMP" "two_straight_run_ramp" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRecurrenceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRecurrenceTypeEnum {
    /// `BY_DAY_COUNT`.
    ByDayCount,
    /// `BY_WEEKDAY_COUNT`.
    ByWeekdayCount,
    /// `DAILY`.
    Daily,
    /// `MONTHLY_BY_DAY_OF_MONTH`.
    MonthlyByDayOfMonth,
    /// `MONTHLY_BY_POSITION`.
    MonthlyByPosition,
    /// `WEEKLY`.
    Weekly,
    /// `YEARLY_BY_DAY_OF_MONTH`.
    YearlyByDayOfMonth,
    /// `YEARLY_BY_POSITION`.
    YearlyByPosition,
}

enumeration! {
    IfcRecurrenceTypeEnum:
    ByDayCount "BY_DAY_COUNT" "by_day_count" ByWeekdayCount "BY_WEEKDAY_COUNT" "by_weekday_count"
    Daily "DAILY" "daily" MonthlyByDayOfMonth "MONTHLY_BY_DAY_OF_MONTH" "monthly_by_day_of_month"
    MonthlyByPosition "MONTHLY_BY_POSITION" "monthly_by_position" Weekly "WEEKLY" "weekly"
    YearlyByDayOfMonth "YEARLY_BY_DAY_OF_MONTH" "yearly_by_day_of_month"
    YearlyByPosition "YEARLY_BY_POSITION" "yearly_by_position"
}

/// The enumeration `IfcReferentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcReferentTypeEnum {
    /// `BOUNDARY`.
    Boundary,
    /// `INTERSECTION`.
    Intersection,
    /// `KILOPOINT`.
    Kilopoint,
    /// `LANDMARK`.
    Landmark,
    /// `MILEPOINT`.
    Milepoint,
    /// `POSITION`.
    Position,
    /// `REFERENCEMARKER`.
    Referencemarker,
    /// `STATION`.
    Station,
    /// `SUPERELEVATIONEVENT`.
    Superelevationevent,
    /// `WIDTHEVENT`.
    Widthevent,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcReferentTypeEnum:
    Boundary "BOUNDARY" "boundary" Intersection "INTERSECTION" "intersection" Kilopoint "KILOPOINT" "kilopoint"
    Landmark "LANDMARK" "landmark" Milepoint "MILEPOINT" "milepoint" Position "POSITION" "position"
    Referencemarker "REFERENCEMARKER" "referencemarker" Station "STATION" "station"
    Superelevationevent "SUPERELEVATIONEVENT" "superelevationevent" Widthevent "WIDTHEVENT" "widthevent"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcReflectanceMethodEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcReflectanceMethodEnum {
    /// `BLINN`.
    Blinn,
    /// `FLAT`.
    Flat,
    /// `GLASS`.
    Glass,
    /// `MATT`.
    Matt,
    /// `METAL`.
    Metal,
    /// `MIRROR`.
    Mirror,
    /// `PHONG`.
    Phong,
    /// `PHYSICAL`.
    Physical,
    /// `PLASTIC`.
    Plastic,
    /// `STRAUSS`.
    Strauss,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcReflectanceMethodEnum:
    Blinn "BLINN" "blinn" Flat "FLAT" "flat" Glass "GLASS" "glass" Matt "MATT" "matt" Metal "METAL" "metal"
    Mirror "MIRROR" "mirror" Phong "PHONG" "phong" Physical "PHYSICAL" "physical" Plastic "PLASTIC" "plastic"
    Strauss "STRAUSS" "strauss" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcReinforcedSoilTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcReinforcedSoilTypeEnum {
    /// `DYNAMICALLYCOMPACTED`.
    Dynamicallycompacted,
    /// `GROUTED`.
    Grouted,
    /// `REPLACED`.
    Replaced,
    /// `ROLLERCOMPACTED`.
    Rollercompacted,
    /// `SURCHARGEPRELOADED`.
    Surchargepreloaded,
    /// `VERTICALLYDRAINED`.
    Verticallydrained,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcReinforcedSoilTypeEnum:
    Dynamicallycompacted "DYNAMICALLYCOMPACTED" "dynamicallycompacted" Grouted "GROUTED" "grouted"
    Replaced "REPLACED" "replaced" Rollercompacted "ROLLERCOMPACTED" "rollercompacted"
    Surchargepreloaded "SURCHARGEPRELOADED" "surchargepreloaded"
    Verticallydrained "VERTICALLYDRAINED" "verticallydrained" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcReinforcingBarRoleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcReinforcingBarRoleEnum {
    /// `ANCHORING`.
    Anchoring,
    /// `EDGE`.
    Edge,
    /// `LIGATURE`.
    Ligature,
    /// `MAIN`.
    Main,
    /// `PUNCHING`.
    Punching,
    /// `RING`.
    Ring,
    /// `SHEAR`.
    Shear,
    /// `STUD`.
    Stud,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcReinforcingBarRoleEnum:
    Anchoring "ANCHORING" "anchoring" Edge "EDGE" "edge" Ligature "LIGATURE" "ligature" Main "MAIN" "main"
    Punching "PUNCHING" "punching" Ring "RING" "ring" Shear "SHEAR" "shear" Stud "STUD" "stud"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcReinforcingBarSurfaceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcReinforcingBarSurfaceEnum {
    /// `PLAIN`.
    Plain,
    /// `TEXTURED`.
    Textured,
}

enumeration! {
    IfcReinforcingBarSurfaceEnum:
    Plain "PLAIN" "plain" Textured "TEXTURED" "textured"
}

/// The enumeration `IfcReinforcingBarTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcReinforcingBarTypeEnum {
    /// `ANCHORING`.
    Anchoring,
    /// `EDGE`.
    Edge,
    /// `LIGATURE`.
    Ligature,
    /// `MAIN`.
    Main,
    /// `PUNCHING`.
    Punching,
    /// `RING`.
    Ring,
    /// `SHEAR`.
    Shear,
    /// `SPACEBAR`.
    Spacebar,
    /// `STUD`.
    Stud,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcReinforcingBarTypeEnum:
    Anchoring "ANCHORING" "anchoring" Edge "EDGE" "edge" Ligature "LIGATURE" "ligature" Main "MAIN" "main"
    Punching "PUNCHING" "punching" Ring "RING" "ring" Shear "SHEAR" "shear" Spacebar "SPACEBAR" "spacebar"
    Stud "STUD" "stud" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcReinforcingMeshTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcReinforcingMeshTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcReinforcingMeshTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRoadPartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRoadPartTypeEnum {
    /// `BICYCLECROSSING`.
    Bicyclecrossing,
    /// `BUS_STOP`.
    BusStop,
    /// `CARRIAGEWAY`.
    Carriageway,
    /// `CENTRALISLAND`.
    Centralisland,
    /// `CENTRALRESERVE`.
    Centralreserve,
    /// `HARDSHOULDER`.
    Hardshoulder,
    /// `INTERSECTION`.
    Intersection,
    /// `LAYBY`.
    Layby,
    /// `PARKINGBAY`.
    Parkingbay,
    /// `PASSINGBAY`.
    Passingbay,
    /// `PEDESTRIAN_CROSSING`.
    PedestrianCrossing,
    /// `RAILWAYCROSSING`.
    Railwaycrossing,
    /// `REFUGEISLAND`.
    Refugeisland,
    /// `ROADSEGMENT`.
    Roadsegment,
    /// `ROADSIDE`.
    Roadside,
    /// `ROADSIDEPART`.
    Roadsidepart,
    /// `ROADWAYPLATEAU`.
    Roadwayplateau,
    /// `ROUNDABOUT`.
    Roundabout,
    /// `SHOULDER`.
    Shoulder,
    /// `SIDEWALK`.
    Sidewalk,
    /// `SOFTSHOULDER`.
    Softshoulder,
    /// `TOLLPLAZA`.
    Tollplaza,
    /// `TRAFFICISLAND`.
    Trafficisland,
    /// `TRAFFICLANE`.
    Trafficlane,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRoadPartTypeEnum:
    Bicyclecrossing "BICYCLECROSSING" "bicyclecrossing" BusStop "BUS_STOP" "bus_stop"
    Carriageway "CARRIAGEWAY" "carriageway" Centralisland "CENTRALISLAND" "centralisland"
    Centralreserve "CENTRALRESERVE" "centralreserve" Hardshoulder "HARDSHOULDER" "hardshoulder"
    Intersection "INTERSECTION" "intersection" Layby "LAYBY" "layby" Parkingbay "PARKINGBAY" "parkingbay"
    Passingbay "PASSINGBAY" "passingbay" PedestrianCrossing "PEDESTRIAN_CROSSING" "pedestrian_crossing"
    Railwaycrossing "RAILWAYCROSSING" "railwaycrossing" Refugeisland "REFUGEISLAND" "refugeisland"
    Roadsegment "ROADSEGMENT" "roadsegment" Roadside "ROADSIDE" "roadside" Roadsidepart "ROADSIDEPART" "roadsidepart"
    Roadwayplateau "ROADWAYPLATEAU" "roadwayplateau" Roundabout "ROUNDABOUT" "roundabout"
    Shoulder "SHOULDER" "shoulder" Sidewalk "SIDEWALK" "sidewalk" Softshoulder "SOFTSHOULDER" "softshoulder"
    Tollplaza "TOLLPLAZA" "tollplaza" Trafficisland "TRAFFICISLAND" "trafficisland"
    Trafficlane "TRAFFICLANE" "trafficlane" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRoadTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRoadTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRoadTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRoleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRoleEnum {
    /// `ARCHITECT`.
    Architect,
    /// `BUILDINGOPERATOR`.
    Buildingoperator,
    /// `BUILDINGOWNER`.
    Buildingowner,
    /// `CIVILENGINEER`.
    Civilengineer,
    /// `CLIENT`.
    Client,
    /// `COMMISSIONINGENGINEER`.
    Commissioningengineer,
    /// `CONSTRUCTIONMANAGER`.
    Constructionmanager,
    /// `CONSULTANT`.
    Consultant,
    /// `CONTRACTOR`.
    Contractor,
    /// `COSTENGINEER`.
    Costengineer,
    /// `ELECTRICALENGINEER`.
    Electricalengineer,
    /// `ENGINEER`.
    Engineer,
    /// `FACILITIESMANAGER`.
    Facilitiesmanager,
    /// `FIELDCONSTRUCTIONMANAGER`.
    Fieldconstructionmanager,
    /// `MANUFACTURER`.
    Manufacturer,
    /// `MECHANICALENGINEER`.
    Mechanicalengineer,
    /// `OWNER`.
    Owner,
    /// `PROJECTMANAGER`.
    Projectmanager,
    /// `RESELLER`.
    Reseller,
    /// `STRUCTURALENGINEER`.
    Structuralengineer,
    /// `SUBCONTRACTOR`.
    Subcontractor,
    /// `SUPPLIER`.
    Supplier,
    /// `USERDEFINED`.
    Userdefined,
}

enumeration! {
    IfcRoleEnum:
    Architect "ARCHITECT" "architect" Buildingoperator "BUILDINGOPERATOR" "buildingoperator"
    Buildingowner "BUILDINGOWNER" "buildingowner" Civilengineer "CIVILENGINEER" "civilengineer"
    Client "CLIENT" "client" Commissioningengineer "COMMISSIONINGENGINEER" "commissioningengineer"
    Constructionmanager "CONSTRUCTIONMANAGER" "constructionmanager" Consultant "CONSULTANT" "consultant"
    Contractor "CONTRACTOR" "contractor" Costengineer "COSTENGINEER" "costengineer"
    Electricalengineer "ELECTRICALENGINEER" "electricalengineer" Engineer "ENGINEER" "engineer"
    Facilitiesmanager "FACILITIESMANAGER" "facilitiesmanager"
    Fieldconstructionmanager "FIELDCONSTRUCTIONMANAGER" "fieldconstructionmanager"
    Manufacturer "MANUFACTURER" "manufacturer" Mechanicalengineer "MECHANICALENGINEER" "mechanicalengineer"
    Owner "OWNER" "owner" Projectmanager "PROJECTMANAGER" "projectmanager" Reseller "RESELLER" "reseller"
    Structuralengineer "STRUCTURALENGINEER" "structuralengineer" Subcontractor "SUBCONTRACTOR" "subcontractor"
    Supplier "SUPPLIER" "supplier" Userdefined "USERDEFINED" "userdefined"
}

/// The enumeration `IfcRoofTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRoofTypeEnum {
    /// `BARREL_ROOF`.
    BarrelRoof,
    /// `BUTTERFLY_ROOF`.
    ButterflyRoof,
    /// `DOME_ROOF`.
    DomeRoof,
    /// `FLAT_ROOF`.
    FlatRoof,
    /// `FREEFORM`.
    Freeform,
    /// `GABLE_ROOF`.
    GableRoof,
    /// `GAMBREL_ROOF`.
    GambrelRoof,
    /// `HIPPED_GABLE_ROOF`.
    HippedGableRoof,
    /// `HIP_ROOF`.
    HipRoof,
    /// `MANSARD_ROOF`.
    MansardRoof,
    /// `PAVILION_ROOF`.
    PavilionRoof,
    /// `RAINBOW_ROOF`.
    RainbowRoof,
    /// `SHED_ROOF`.
    ShedRoof,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRoofTypeEnum:
    BarrelRoof "BARREL_ROOF" "barrel_roof" ButterflyRoof "BUTTERFLY_ROOF" "butterfly_roof"
    DomeRoof "DOME_ROOF" "dome_roof" FlatRoof "FLAT_ROOF" "flat_roof" Freeform "FREEFORM" "freeform"
    GableRoof "GABLE_ROOF" "gable_roof" GambrelRoof "GAMBREL_ROOF" "gambrel_roof"
    HippedGableRoof "HIPPED_GABLE_ROOF" "hipped_gable_roof" HipRoof "HIP_ROOF" "hip_roof"
    MansardRoof "MANSARD_ROOF" "mansard_roof" PavilionRoof "PAVILION_ROOF" "pavilion_roof"
    RainbowRoof "RAINBOW_ROOF" "rainbow_roof" ShedRoof "SHED_ROOF" "shed_roof" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSIPrefix`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSIPrefix {
    /// `ATTO`.
    Atto,
    /// `CENTI`.
    Centi,
    /// `DECA`.
    Deca,
    /// `DECI`.
    Deci,
    /// `EXA`.
    Exa,
    /// `FEMTO`.
    Femto,
    /// `GIGA`.
    Giga,
    /// `HECTO`.
    Hecto,
    /// `KILO`.
    Kilo,
    /// `MEGA`.
    Mega,
    /// `MICRO`.
    Micro,
    /// `MILLI`.
    Milli,
    /// `NANO`.
    Nano,
    /// `PETA`.
    Peta,
    /// `PICO`.
    Pico,
    /// `TERA`.
    Tera,
}

enumeration! {
    IfcSIPrefix:
    Atto "ATTO" "atto" Centi "CENTI" "centi" Deca "DECA" "deca" Deci "DECI" "deci" Exa "EXA" "exa"
    Femto "FEMTO" "femto" Giga "GIGA" "giga" Hecto "HECTO" "hecto" Kilo "KILO" "kilo" Mega "MEGA" "mega"
    Micro "MICRO" "micro" Milli "MILLI" "milli" Nano "NANO" "nano" Peta "PETA" "peta" Pico "PICO" "pico"
    Tera "TERA" "tera"
}

/// The enumeration `IfcSIUnitName`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSIUnitName {
    /// `AMPERE`.
    Ampere,
    /// `BECQUEREL`.
    Becquerel,
    /// `CANDELA`.
    Candela,
    /// `COULOMB`.
    Coulomb,
    /// `CUBIC_METRE`.
    CubicMetre,
    /// `DEGREE_CELSIUS`.
    DegreeCelsius,
    /// `FARAD`.
    Farad,
    /// `GRAM`.
    Gram,
    /// `GRAY`.
    Gray,
    /// `HENRY`.
    Henry,
    /// `HERTZ`.
    Hertz,
    /// `JOULE`.
    Joule,
    /// `KELVIN`.
    Kelvin,
    /// `LUMEN`.
    Lumen,
    /// `LUX`.
    Lux,
    /// `METRE`.
    Metre,
    /// `MOLE`.
    Mole,
    /// `NEWTON`.
    Newton,
    /// `OHM`.
    Ohm,
    /// `PASCAL`.
    Pascal,
    /// `RADIAN`.
    Radian,
    /// `SECOND`.
    Second,
    /// `SIEMENS`.
    Siemens,
    /// `SIEVERT`.
    Sievert,
    /// `SQUARE_METRE`.
    SquareMetre,
    /// `STERADIAN`.
    Steradian,
    /// `TESLA`.
    Tesla,
    /// `VOLT`.
    Volt,
    /// `WATT`.
    Watt,
    /// `WEBER`.
    Weber,
}

enumeration! {
    IfcSIUnitName:
    Ampere "AMPERE" "ampere" Becquerel "BECQUEREL" "becquerel" Candela "CANDELA" "candela" Coulomb "COULOMB" "coulomb"
    CubicMetre "CUBIC_METRE" "cubic_metre" DegreeCelsius "DEGREE_CELSIUS" "degree_celsius" Farad "FARAD" "farad"
    Gram "GRAM" "gram" Gray "GRAY" "gray" Henry "HENRY" "henry" Hertz "HERTZ" "hertz" Joule "JOULE" "joule"
    Kelvin "KELVIN" "kelvin" Lumen "LUMEN" "lumen" Lux "LUX" "lux" Metre "METRE" "metre" Mole "MOLE" "mole"
    Newton "NEWTON" "newton" Ohm "OHM" "ohm" Pascal "PASCAL" "pascal" Radian "RADIAN" "radian"
    Second "SECOND" "second" Siemens "SIEMENS" "siemens" Sievert "SIEVERT" "sievert"
    SquareMetre "SQUARE_METRE" "square_metre" Steradian "STERADIAN" "steradian" Tesla "TESLA" "tesla"
    Volt "VOLT" "volt" Watt "WATT" "watt" Weber "WEBER" "weber"
}

/// The enumeration `IfcSanitaryTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSanitaryTerminalTypeEnum {
    /// `BATH`.
    Bath,
    /// `BIDET`.
    Bidet,
    /// `CISTERN`.
    Cistern,
    /// `SANITARYFOUNTAIN`.
    Sanitaryfountain,
    /// `SHOWER`.
    Shower,
    /// `SINK`.
    Sink,
    /// `TOILETPAN`.
    Toiletpan,
    /// `URINAL`.
    Urinal,
    /// `WASHHANDBASIN`.
    Washhandbasin,
    /// `WCSEAT`.
    Wcseat,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSanitaryTerminalTypeEnum:
    Bath "BATH" "bath" Bidet "BIDET" "bidet" Cistern "CISTERN" "cistern"
    Sanitaryfountain "SANITARYFOUNTAIN" "sanitaryfountain" Shower "SHOWER" "shower" Sink "SINK" "sink"
    Toiletpan "TOILETPAN" "toiletpan" Urinal "URINAL" "urinal" Washhandbasin "WASHHANDBASIN" "washhandbasin"
    Wcseat "WCSEAT" "wcseat" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSectionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSectionTypeEnum {
    /// `TAPERED`.
    Tapered,
    /// `UNIFORM`.
    Uniform,
}

enumeration! {
    IfcSectionTypeEnum:
    Tapered "TAPERED" "tapered" Uniform "UNIFORM" "uniform"
}

/// The enumeration `IfcSensorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSensorTypeEnum {
    /// `CO2SENSOR`.
    Co2sensor,
    /// `CONDUCTANCESENSOR`.
    Conductancesensor,
    /// `CONTACTSENSOR`.
    Contactsensor,
    /// `COSENSOR`.
    Cosensor,
    /// `EARTHQUAKESENSOR`.
    Earthquakesensor,
    /// `FIRESENSOR`.
    Firesensor,
    /// `FLOWSENSOR`.
    Flowsensor,
    /// `FOREIGNOBJECTDETECTIONSENSOR`.
    Foreignobjectdetectionsensor,
    /// `FROSTSENSOR`.
    Frostsensor,
    /// `GASSENSOR`.
    Gassensor,
    /// `HEATSENSOR`.
    Heatsensor,
    /// `HUMIDITYSENSOR`.
    Humiditysensor,
    /// `IDENTIFIERSENSOR`.
    Identifiersensor,
    /// `IONCONCENTRATIONSENSOR`.
    Ionconcentrationsensor,
    /// `LEVELSENSOR`.
    Levelsensor,
    /// `LIGHTSENSOR`.
    Lightsensor,
    /// `MOISTURESENSOR`.
    Moisturesensor,
    /// `MOVEMENTSENSOR`.
    Movementsensor,
    /// `OBSTACLESENSOR`.
    Obstaclesensor,
    /// `PHSENSOR`.
    Phsensor,
    /// `PRESSURESENSOR`.
    Pressuresensor,
    /// `RADIATIONSENSOR`.
    Radiationsensor,
    /// `RADIOACTIVITYSENSOR`.
    Radioactivitysensor,
    /// `RAINSENSOR`.
    Rainsensor,
    /// `SMOKESENSOR`.
    Smokesensor,
    /// `SNOWDEPTHSENSOR`.
    Snowdepthsensor,
    /// `SOUNDSENSOR`.
    Soundsensor,
    /// `TEMPERATURESENSOR`.
    Temperaturesensor,
    /// `TRAINSENSOR`.
    Trainsensor,
    /// `TURNOUTCLOSURESENSOR`.
    Turnoutclosuresensor,
    /// `WHEELSENSOR`.
    Wheelsensor,
    /// `WINDSENSOR`.
    Windsensor,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSensorTypeEnum:
    Co2sensor "CO2SENSOR" "co2sensor" Conductancesensor "CONDUCTANCESENSOR" "conductancesensor"
    Contactsensor "CONTACTSENSOR" "contactsensor" Cosensor "COSENSOR" "cosensor"
    Earthquakesensor "EARTHQUAKESENSOR" "earthquakesensor" Firesensor "FIRESENSOR" "firesensor"
    Flowsensor "FLOWSENSOR" "flowsensor"
    Foreignobjectdetectionsensor "FOREIGNOBJECTDETECTIONSENSOR" "foreignobjectdetectionsensor"
    Frostsensor "FROSTSENSOR" "frostsensor" Gassensor "GASSENSOR" "gassensor" Heatsensor "HEATSENSOR" "heatsensor"
    Humiditysensor "HUMIDITYSENSOR" "humiditysensor" Identifiersensor "IDENTIFIERSENSOR" "identifiersensor"
    Ionconcentrationsensor "IONCONCENTRATIONSENSOR" "ionconcentrationsensor" Levelsensor "LEVELSENSOR" "levelsensor"
    Lightsensor "LIGHTSENSOR" "lightsensor" Moisturesensor "MOISTURESENSOR" "moisturesensor"
    Movementsensor "MOVEMENTSENSOR" "movementsensor" Obstaclesensor "OBSTACLESENSOR" "obstaclesensor"
    Phsensor "PHSENSOR" "phsensor" Pressuresensor "PRESSURESENSOR" "pressuresensor"
    Radiationsensor "RADIATIONSENSOR" "radiationsensor"
    Radioactivitysensor "RADIOACTIVITYSENSOR" "radioactivitysensor" Rainsensor "RAINSENSOR" "rainsensor"
    Smokesensor "SMOKESENSOR" "smokesensor" Snowdepthsensor "SNOWDEPTHSENSOR" "snowdepthsensor"
    Soundsensor "SOUNDSENSOR" "soundsensor" Temperaturesensor "TEMPERATURESENSOR" "temperaturesensor"
    Trainsensor "TRAINSENSOR" "trainsensor" Turnoutclosuresensor "TURNOUTCLOSURESENSOR" "turnoutclosuresensor"
    Wheelsensor "WHEELSENSOR" "wheelsensor" Windsensor "WINDSENSOR" "windsensor"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSequenceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSequenceEnum {
    /// `FINISH_FINISH`.
    FinishFinish,
    /// `FINISH_START`.
    FinishStart,
    /// `START_FINISH`.
    StartFinish,
    /// `START_START`.
    StartStart,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSequenceEnum:
    FinishFinish "FINISH_FINISH" "finish_finish" FinishStart "FINISH_START" "finish_start"
    StartFinish "START_FINISH" "start_finish" StartStart "START_START" "start_start"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcShadingDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcShadingDeviceTypeEnum {
    /// `AWNING`.
    Awning,
    /// `JALOUSIE`.
    Jalousie,
    /// `SHUTTER`.
    Shutter,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcShadingDeviceTypeEnum:
    Awning "AWNING" "awning" Jalousie "JALOUSIE" "jalousie" Shutter "SHUTTER" "shutter"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSignTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSignTypeEnum {
    /// `MARKER`.
    Marker,
    /// `MIRROR`.
    Mirror,
    /// `PICTORAL`.
    Pictoral,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSignTypeEnum:
    Marker "MARKER" "marker" Mirror "MIRROR" "mirror" Pictoral "PICTORAL" "pictoral"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSignalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSignalTypeEnum {
    /// `AUDIO`.
    Audio,
    /// `MIXED`.
    Mixed,
    /// `VISUAL`.
    Visual,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSignalTypeEnum:
    Audio "AUDIO" "audio" Mixed "MIXED" "mixed" Visual "VISUAL" "visual" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    /// `P_BOUNDEDVALUE`.
    PBoundedvalue,
    /// `P_ENUMERATEDVALUE`.
    PEnumeratedvalue,
    /// `P_LISTVALUE`.
    PListvalue,
    /// `P_REFERENCEVALUE`.
    PReferencevalue,
    /// `P_SINGLEVALUE`.
    PSinglevalue,
    /// `P_TABLEVALUE`.
    PTablevalue,
    /// `Q_AREA`.
    QArea,
    /// `Q_COUNT`.
    QCount,
    /// `Q_LENGTH`.
    QLength,
    /// `Q_NUMBER`.
    QNumber,
    /// `Q_TIME`.
    QTime,
    /// `Q_VOLUME`.
    QVolume,
    /// `Q_WEIGHT`.
    QWeight,
}

enumeration! {
    IfcSimplePropertyTemplateTypeEnum:
    PBoundedvalue "P_BOUNDEDVALUE" "p_boundedvalue" PEnumeratedvalue "P_ENUMERATEDVALUE" "p_enumeratedvalue"
    PListvalue "P_LISTVALUE" "p_listvalue" PReferencevalue "P_REFERENCEVALUE" "p_referencevalue"
    PSinglevalue "P_SINGLEVALUE" "p_singlevalue" PTablevalue "P_TABLEVALUE" "p_tablevalue" QArea "Q_AREA" "q_area"
    QCount "Q_COUNT" "q_count" QLength "Q_LENGTH" "q_length" QNumber "Q_NUMBER" "q_number" QTime "Q_TIME" "q_time"
    QVolume "Q_VOLUME" "q_volume" QWeight "Q_WEIGHT" "q_weight"
}

/// The enumeration `IfcSlabTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSlabTypeEnum {
    /// `APPROACH_SLAB`.
    ApproachSlab,
    /// `BASESLAB`.
    Baseslab,
    /// `FLOOR`.
    Floor,
    /// `LANDING`.
    Landing,
    /// `PAVING`.
    Paving,
    /// `ROOF`.
    Roof,
    /// `SIDEWALK`.
    Sidewalk,
    /// `TRACKSLAB`.
    Trackslab,
    /// `WEARING`.
    Wearing,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSlabTypeEnum:
    ApproachSlab "APPROACH_SLAB" "approach_slab" Baseslab "BASESLAB" "baseslab" Floor "FLOOR" "floor"
    Landing "LANDING" "landing" Paving "PAVING" "paving" Roof "ROOF" "roof" Sidewalk "SIDEWALK" "sidewalk"
    Trackslab "TRACKSLAB" "trackslab" Wearing "WEARING" "wearing" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSolarDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSolarDeviceTypeEnum {
    /// `SOLARCOLLECTOR`.
    Solarcollector,
    /// `SOLARPANEL`.
    Solarpanel,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSolarDeviceTypeEnum:
    Solarcollector "SOLARCOLLECTOR" "solarcollector" Solarpanel "SOLARPANEL" "solarpanel"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSpaceHeaterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSpaceHeaterTypeEnum {
    /// `CONVECTOR`.
    Convector,
    /// `RADIATOR`.
    Radiator,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSpaceHeaterTypeEnum:
    Convector "CONVECTOR" "convector" Radiator "RADIATOR" "radiator" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSpaceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSpaceTypeEnum {
    /// `BERTH`.
    Berth,
    /// `EXTERNAL`.
    External,
    /// `GFA`.
    Gfa,
    /// `INTERNAL`.
    Internal,
    /// `PARKING`.
    Parking,
    /// `SPACE`.
    Space,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSpaceTypeEnum:
    Berth "BERTH" "berth" External "EXTERNAL" "external" Gfa "GFA" "gfa" Internal "INTERNAL" "internal"
    Parking "PARKING" "parking" Space "SPACE" "space" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSpatialZoneTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSpatialZoneTypeEnum {
    /// `CONSTRUCTION`.
    Construction,
    /// `FIRESAFETY`.
    Firesafety,
    /// `INTERFERENCE`.
    Interference,
    /// `LIGHTING`.
    Lighting,
    /// `OCCUPANCY`.
    Occupancy,
    /// `RESERVATION`.
    Reservation,
    /// `SECURITY`.
    Security,
    /// `THERMAL`.
    Thermal,
    /// `TRANSPORT`.
    Transport,
    /// `VENTILATION`.
    Ventilation,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSpatialZoneTypeEnum:
    Construction "CONSTRUCTION" "construction" Firesafety "FIRESAFETY" "firesafety"
    Interference "INTERFERENCE" "interference" Lighting "LIGHTING" "lighting" Occupancy "OCCUPANCY" "occupancy"
    Reservation "RESERVATION" "reservation" Security "SECURITY" "security" Thermal "THERMAL" "thermal"
    Transport "TRANSPORT" "transport" Ventilation "VENTILATION" "ventilation" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStackTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStackTerminalTypeEnum {
    /// `BIRDCAGE`.
    Birdcage,
    /// `COWL`.
    Cowl,
    /// `RAINWATERHOPPER`.
    Rainwaterhopper,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStackTerminalTypeEnum:
    Birdcage "BIRDCAGE" "birdcage" Cowl "COWL" "cowl" Rainwaterhopper "RAINWATERHOPPER" "rainwaterhopper"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStairFlightTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStairFlightTypeEnum {
    /// `CURVED`.
    Curved,
    /// `FREEFORM`.
    Freeform,
    /// `SPIRAL`.
    Spiral,
    /// `STRAIGHT`.
    Straight,
    /// `WINDER`.
    Winder,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStairFlightTypeEnum:
    Curved "CURVED" "curved" Freeform "FREEFORM" "freeform" Spiral "SPIRAL" "spiral" Straight "STRAIGHT" "straight"
    Winder "WINDER" "winder" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStairTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStairTypeEnum {
    /// `CURVED_RUN_STAIR`.
    CurvedRunStair,
    /// `DOUBLE_RETURN_STAIR`.
    DoubleReturnStair,
    /// `HALF_TURN_STAIR`.
    HalfTurnStair,
    /// `HALF_WINDING_STAIR`.
    HalfWindingStair,
    /// `LADDER`.
    Ladder,
    /// `QUARTER_TURN_STAIR`.
    QuarterTurnStair,
    /// `QUARTER_WINDING_STAIR`.
    QuarterWindingStair,
    /// `SPIRAL_STAIR`.
    SpiralStair,
    /// `STRAIGHT_RUN_STAIR`.
    StraightRunStair,
    /// `THREE_QUARTER_TURN_STAIR`.
    ThreeQuarterTurnStair,
    /// `THREE_QUARTER_WINDING_STAIR`.
    ThreeQuarterWindingStair,
    /// `TWO_CURVED_RUN_STAIR`.
    TwoCurvedRunStair,
    /// `TWO_QUARTER_TURN_STAIR`.
    TwoQuarterTurnStair,
    /// `TWO_QUARTER_WINDING_STAIR`.
    TwoQuarterWindingStair,
    /// `TWO_STRAIGHT_RUN_STAIR`.
    TwoStraightRunStair,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStairTypeEnum:
    CurvedRunStair "CURVED_RUN_STAIR" "curved_run_stair" DoubleReturnStair "DOUBLE_RETURN_STAIR" "double_return_stair"
    HalfTurnStair "HALF_TURN_STAIR" "half_turn_stair" HalfWindingStair "HALF_WINDING_STAIR" "half_winding_stair"
    Ladder "LADDER" "ladder" QuarterTurnStair "QUARTER_TURN_STAIR" "quarter_turn_stair"
    QuarterWindingStair "QUARTER_WINDING_STAIR" "quarter_winding_stair" SpiralStair "SPIRAL_STAIR" "spiral_stair"
    StraightRunStair "STRAIGHT_RUN_STAIR" "straight_run_stair"
    ThreeQuarterTurnStair "THREE_QUARTER_TURN_STAIR" "three_quarter_turn_stair"
    ThreeQuarterWindingStair "THREE_QUARTER_WINDING_STAIR" "three_quarter_winding_stair"
    TwoCurvedRunStair "TWO_CURVED_RUN_STAIR" "two_curved_run_stair"
    TwoQuarterTurnStair "TWO_QUARTER_TURN_STAIR" "two_quarter_turn_stair"
    TwoQuarterWindingStair "TWO_QUARTER_WINDING_STAIR" "two_quarter_winding_stair"
    TwoStraightRunStair "TWO_STRAIGHT_RUN_STAIR" "two_straight_run_stair" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStateEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStateEnum {
    /// `LOCKED`.
    Locked,
    /// `READONLY`.
    Readonly,
    /// `READONLYLOCKED`.
    Readonlylocked,
    /// `READWRITE`.
    Readwrite,
    /// `READWRITELOCKED`.
    Readwritelocked,
}

enumeration! {
    IfcStateEnum:
    Locked "LOCKED" "locked" Readonly "READONLY" "readonly" Readonlylocked "READONLYLOCKED" "readonlylocked"
    Readwrite "READWRITE" "readwrite" Readwritelocked "READWRITELOCKED" "readwritelocked"
}

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralCurveActivityTypeEnum {
    /// `CONST`.
    Const,
    /// `DISCRETE`.
    Discrete,
    /// `EQUIDISTANT`.
    Equidistant,
    /// `LINEAR`.
    Linear,
    /// `PARABOLA`.
    Parabola,
    /// `POLYGONAL`.
    Polygonal,
    /// `SINUS`.
    Sinus,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStructuralCurveActivityTypeEnum:
    Const "CONST" "const" Discrete "DISCRETE" "discrete" Equidistant "EQUIDISTANT" "equidistant"
    Linear "LINEAR" "linear" Parabola "PARABOLA" "parabola" Polygonal "POLYGONAL" "polygonal" Sinus "SINUS" "sinus"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralCurveMemberTypeEnum {
    /// `CABLE`.
    Cable,
    /// `COMPRESSION_MEMBER`.
    CompressionMember,
    /// `PIN_JOINED_MEMBER`.
    PinJoinedMember,
    /// `RIGID_JOINED_MEMBER`.
    RigidJoinedMember,
    /// `TENSION_MEMBER`.
    TensionMember,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStructuralCurveMemberTypeEnum:
    Cable "CABLE" "cable" CompressionMember "COMPRESSION_MEMBER" "compression_member"
    PinJoinedMember "PIN_JOINED_MEMBER" "pin_joined_member"
    RigidJoinedMember "RIGID_JOINED_MEMBER" "rigid_joined_member" TensionMember "TENSION_MEMBER" "tension_member"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    /// `BILINEAR`.
    Bilinear,
    /// `CONST`.
    Const,
    /// `DISCRETE`.
    Discrete,
    /// `ISOCONTOUR`.
    Isocontour,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStructuralSurfaceActivityTypeEnum:
    Bilinear "BILINEAR" "bilinear" Const "CONST" "const" Discrete "DISCRETE" "discrete"
    Isocontour "ISOCONTOUR" "isocontour" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStructuralSurfaceMemberTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralSurfaceMemberTypeEnum {
    /// `BENDING_ELEMENT`.
    BendingElement,
    /// `MEMBRANE_ELEMENT`.
    MembraneElement,
    /// `SHELL`.
    Shell,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStructuralSurfaceMemberTypeEnum:
    BendingElement "BENDING_ELEMENT" "bending_element" MembraneElement "MEMBRANE_ELEMENT" "membrane_element"
    Shell "SHELL" "shell" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSubContractResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSubContractResourceTypeEnum {
    /// `PURCHASE`.
    Purchase,
    /// `WORK`.
    Work,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSubContractResourceTypeEnum:
    Purchase "PURCHASE" "purchase" Work "WORK" "work" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSurfaceFeatureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSurfaceFeatureTypeEnum {
    /// `DEFECT`.
    Defect,
    /// `HATCHMARKING`.
    Hatchmarking,
    /// `LINEMARKING`.
    Linemarking,
    /// `MARK`.
    Mark,
    /// `NONSKIDSURFACING`.
    Nonskidsurfacing,
    /// `PAVEMENTSURFACEMARKING`.
    Pavementsurfacemarking,
    /// `RUMBLESTRIP`.
    Rumblestrip,
    /// `SYMBOLMARKING`.
    Symbolmarking,
    /// `TAG`.
    Tag,
    /// `TRANSVERSERUMBLESTRIP`.
    Transverserumblestrip,
    /// `TREATMENT`.
    Treatment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSurfaceFeatureTypeEnum:
    Defect "DEFECT" "defect" Hatchmarking "HATCHMARKING" "hatchmarking" Linemarking "LINEMARKING" "linemarking"
    Mark "MARK" "mark" Nonskidsurfacing "NONSKIDSURFACING" "nonskidsurfacing"
    Pavementsurfacemarking "PAVEMENTSURFACEMARKING" "pavementsurfacemarking" Rumblestrip "RUMBLESTRIP" "rumblestrip"
    Symbolmarking "SYMBOLMARKING" "symbolmarking" Tag "TAG" "tag"
    Transverserumblestrip "TRANSVERSERUMBLESTRIP" "transverserumblestrip" Treatment "TREATMENT" "treatment"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSurfaceSide`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSurfaceSide {
    /// `BOTH`.
    Both,
    /// `NEGATIVE`.
    Negative,
    /// `POSITIVE`.
    Positive,
}

enumeration! {
    IfcSurfaceSide:
    Both "BOTH" "both" Negative "NEGATIVE" "negative" Positive "POSITIVE" "positive"
}

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSwitchingDeviceTypeEnum {
    /// `CONTACTOR`.
    Contactor,
    /// `DIMMERSWITCH`.
    Dimmerswitch,
    /// `EMERGENCYSTOP`.
    Emergencystop,
    /// `KEYPAD`.
    Keypad,
    /// `MOMENTARYSWITCH`.
    Momentaryswitch,
    /// `RELAY`.
    Relay,
    /// `SELECTORSWITCH`.
    Selectorswitch,
    /// `STARTER`.
    Starter,
    /// `START_AND_STOP_EQUIPMENT`.
    StartAndStopEquipment,
    /// `SWITCHDISCONNECTOR`.
    Switchdisconnector,
    /// `TOGGLESWITCH`.
    Toggleswitch,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSwitchingDeviceTypeEnum:
    Contactor "CONTACTOR" "contactor" Dimmerswitch "DIMMERSWITCH" "dimmerswitch"
    Emergencystop "EMERGENCYSTOP" "emergencystop" Keypad "KEYPAD" "keypad"
    Momentaryswitch "MOMENTARYSWITCH" "momentaryswitch" Relay "RELAY" "relay"
    Selectorswitch "SELECTORSWITCH" "selectorswitch" Starter "STARTER" "starter"
    StartAndStopEquipment "START_AND_STOP_EQUIPMENT" "start_and_stop_equipment"
    Switchdisconnector "SWITCHDISCONNECTOR" "switchdisconnector" Toggleswitch "TOGGLESWITCH" "toggleswitch"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSystemFurnitureElementTypeEnum {
    /// `PANEL`.
    Panel,
    /// `SUBRACK`.
    Subrack,
    /// `WORKSURFACE`.
    Worksurface,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSystemFurnitureElementTypeEnum:
    Panel "PANEL" "panel" Subrack "SUBRACK" "subrack" Worksurface "WORKSURFACE" "worksurface"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTankTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTankTypeEnum {
    /// `BASIN`.
    Basin,
    /// `BREAKPRESSURE`.
    Breakpressure,
    /// `EXPANSION`.
    Expansion,
    /// `FEEDANDEXPANSION`.
    Feedandexpansion,
    /// `OILRETENTIONTRAY`.
    Oilretentiontray,
    /// `PRESSUREVESSEL`.
    Pressurevessel,
    /// `STORAGE`.
    Storage,
    /// `VESSEL`.
    Vessel,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTankTypeEnum:
    Basin "BASIN" "basin" Breakpressure "BREAKPRESSURE" "breakpressure" Expansion "EXPANSION" "expansion"
    Feedandexpansion "FEEDANDEXPANSION" "feedandexpansion" Oilretentiontray "OILRETENTIONTRAY" "oilretentiontray"
    Pressurevessel "PRESSUREVESSEL" "pressurevessel" Storage "STORAGE" "storage" Vessel "VESSEL" "vessel"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTaskDurationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTaskDurationEnum {
    /// `ELAPSEDTIME`.
    Elapsedtime,
    /// `WORKTIME`.
    Worktime,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTaskDurationEnum:
    Elapsedtime "ELAPSEDTIME" "elapsedtime" Worktime "WORKTIME" "worktime" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTaskTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTaskTypeEnum {
    /// `ADJUSTMENT`.
    Adjustment,
    /// `ATTENDANCE`.
    Attendance,
    /// `CALIBRATION`.
    Calibration,
    /// `CONSTRUCTION`.
    Construction,
    /// `DEMOLITION`.
    Demolition,
    /// `DISMANTLE`.
    Dismantle,
    /// `DISPOSAL`.
    Disposal,
    /// `EMERGENCY`.
    Emergency,
    /// `INSPECTION`.
    Inspection,
    /// `INSTALLATION`.
    Installation,
    /// `LOGISTIC`.
    Logistic,
    /// `MAINTENANCE`.
    Maintenance,
    /// `MOVE`.
    Move,
    /// `OPERATION`.
    Operation,
    /// `REMOVAL`.
    Removal,
    /// `RENOVATION`.
    Renovation,
    /// `SAFETY`.
    Safety,
    /// `SHUTDOWN`.
    Shutdown,
    /// `STARTUP`.
    Startup,
    /// `TESTING`.
    Testing,
    /// `TROUBLESHOOTING`.
    Troubleshooting,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTaskTypeEnum:
    Adjustment "ADJUSTMENT" "adjustment" Attendance "ATTENDANCE" "attendance" Calibration "CALIBRATION" "calibration"
    Construction "CONSTRUCTION" "construction" Demolition "DEMOLITION" "demolition" Dismantle "DISMANTLE" "dismantle"
    Disposal "DISPOSAL" "disposal" Emergency "EMERGENCY" "emergency" Inspection "INSPECTION" "inspection"
    Installation "INSTALLATION" "installation" Logistic "LOGISTIC" "logistic" Maintenance "MAINTENANCE" "maintenance"
    Move "MOVE" "move" Operation "OPERATION" "operation" Removal "REMOVAL" "removal"
    Renovation "RENOVATION" "renovation" Safety "SAFETY" "safety" Shutdown "SHUTDOWN" "shutdown"
    Startup "STARTUP" "startup" Testing "TESTING" "testing" Troubleshooting "TROUBLESHOOTING" "troubleshooting"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTendonAnchorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTendonAnchorTypeEnum {
    /// `COUPLER`.
    Coupler,
    /// `FIXED_END`.
    FixedEnd,
    /// `TENSIONING_END`.
    TensioningEnd,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTendonAnchorTypeEnum:
    Coupler "COUPLER" "coupler" FixedEnd "FIXED_END" "fixed_end" TensioningEnd "TENSIONING_END" "tensioning_end"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTendonConduitTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTendonConduitTypeEnum {
    /// `COUPLER`.
    Coupler,
    /// `DIABOLO`.
    Diabolo,
    /// `DUCT`.
    Duct,
    /// `GROUTING_DUCT`.
    GroutingDuct,
    /// `TRUMPET`.
    Trumpet,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTendonConduitTypeEnum:
    Coupler "COUPLER" "coupler" Diabolo "DIABOLO" "diabolo" Duct "DUCT" "duct"
    GroutingDuct "GROUTING_DUCT" "grouting_duct" Trumpet "TRUMPET" "trumpet" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTendonTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTendonTypeEnum {
    /// `BAR`.
    Bar,
    /// `COATED`.
    Coated,
    /// `STRAND`.
    Strand,
    /// `WIRE`.
    Wire,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTendonTypeEnum:
    Bar "BAR" "bar" Coated "COATED" "coated" Strand "STRAND" "strand" Wire "WIRE" "wire"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTextPath`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTextPath {
    /// `DOWN`.
    Down,
    /// `LEFT`.
    Left,
    /// `RIGHT`.
    Right,
    /// `UP`.
    Up,
}

enumeration! {
    IfcTextPath:
    Down "DOWN" "down" Left "LEFT" "left" Right "RIGHT" "right" Up "UP" "up"
}

/// The enumeration `IfcTimeSeriesDataTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTimeSeriesDataTypeEnum {
    /// `CONTINUOUS`.
    Continuous,
    /// `DISCRETE`.
    Discrete,
    /// `DISCRETEBINARY`.
    Discretebinary,
    /// `PIECEWISEBINARY`.
    Piecewisebinary,
    /// `PIECEWISECONSTANT`.
    Piecewiseconstant,
    /// `PIECEWISECONTINUOUS`.
    Piecewisecontinuous,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTimeSeriesDataTypeEnum:
    Continuous "CONTINUOUS" "continuous" Discrete "DISCRETE" "discrete"
    Discretebinary "DISCRETEBINARY" "discretebinary" Piecewisebinary "PIECEWISEBINARY" "piecewisebinary"
    Piecewiseconstant "PIECEWISECONSTANT" "piecewiseconstant"
    Piecewisecontinuous "PIECEWISECONTINUOUS" "piecewisecontinuous" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTrackElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTrackElementTypeEnum {
    /// `BLOCKINGDEVICE`.
    Blockingdevice,
    /// `DERAILER`.
    Derailer,
    /// `FROG`.
    Frog,
    /// `HALF_SET_OF_BLADES`.
    HalfSetOfBlades,
    /// `SLEEPER`.
    Sleeper,
    /// `SPEEDREGULATOR`.
    Speedregulator,
    /// `TRACKENDOFALIGNMENT`.
    Trackendofalignment,
    /// `VEHICLESTOP`.
    Vehiclestop,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTrackElementTypeEnum:
    Blockingdevice "BLOCKINGDEVICE" "blockingdevice" Derailer "DERAILER" "derailer" Frog "FROG" "frog"
    HalfSetOfBlades "HALF_SET_OF_BLADES" "half_set_of_blades" Sleeper "SLEEPER" "sleeper"
    Speedregulator "SPEEDREGULATOR" "speedregulator" Trackendofalignment "TRACKENDOFALIGNMENT" "trackendofalignment"
    Vehiclestop "VEHICLESTOP" "vehiclestop" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTransformerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTransformerTypeEnum {
    /// `CHOPPER`.
    Chopper,
    /// `COMBINED`.
    Combined,
    /// `CURRENT`.
    Current,
    /// `FREQUENCY`.
    Frequency,
    /// `INVERTER`.
    Inverter,
    /// `RECTIFIER`.
    Rectifier,
    /// `VOLTAGE`.
    Voltage,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTransformerTypeEnum:
    Chopper "CHOPPER" "chopper" Combined "COMBINED" "combined" Current "CURRENT" "current"
    Frequency "FREQUENCY" "frequency" Inverter "INVERTER" "inverter" Rectifier "RECTIFIER" "rectifier"
    Voltage "VOLTAGE" "voltage" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTransitionCode`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTransitionCode {
    /// `CONTINUOUS`.
    Continuous,
    /// `CONTSAMEGRADIENT`.
    Contsamegradient,
    /// `CONTSAMEGRADIENTSAMECURVATURE`.
    Contsamegradientsamecurvature,
    /// `DISCONTINUOUS`.
    Discontinuous,
}

enumeration! {
    IfcTransitionCode:
    Continuous "CONTINUOUS" "continuous" Contsamegradient "CONTSAMEGRADIENT" "contsamegradient"
    Contsamegradientsamecurvature "CONTSAMEGRADIENTSAMECURVATURE" "contsamegradientsamecurvature"
    Discontinuous "DISCONTINUOUS" "discontinuous"
}

/// The enumeration `IfcTransportElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTransportElementTypeEnum {
    /// `CRANEWAY`.
    Craneway,
    /// `ELEVATOR`.
    Elevator,
    /// `ESCALATOR`.
    Escalator,
    /// `HAULINGGEAR`.
    Haulinggear,
    /// `LIFTINGGEAR`.
    Liftinggear,
    /// `MOVINGWALKWAY`.
    Movingwalkway,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTransportElementTypeEnum:
    Craneway "CRANEWAY" "craneway" Elevator "ELEVATOR" "elevator" Escalator "ESCALATOR" "escalator"
    Haulinggear "HAULINGGEAR" "haulinggear" Liftinggear "LIFTINGGEAR" "liftinggear"
    Movingwalkway "MOVINGWALKWAY" "movingwalkway" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTrimmingPreference`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTrimmingPreference {
    /// `CARTESIAN`.
    Cartesian,
    /// `PARAMETER`.
    Parameter,
    /// `UNSPECIFIED`.
    Unspecified,
}

enumeration! {
    IfcTrimmingPreference:
    Cartesian "CARTESIAN" "cartesian" Parameter "PARAMETER" "parameter" Unspecified "UNSPECIFIED" "unspecified"
}

/// The enumeration `IfcTubeBundleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTubeBundleTypeEnum {
    /// `FINNED`.
    Finned,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTubeBundleTypeEnum:
    Finned "FINNED" "finned" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcUnitEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcUnitEnum {
    /// `ABSORBEDDOSEUNIT`.
    Absorbeddoseunit,
    /// `AMOUNTOFSUBSTANCEUNIT`.
    Amountofsubstanceunit,
    /// `AREAUNIT`.
    Areaunit,
    /// `DOSEEQUIVALENTUNIT`.
    Doseequivalentunit,
    /// `ELECTRICCAPACITANCEUNIT`.
    Electriccapacitanceunit,
    /// `ELECTRICCHARGEUNIT`.
    Electricchargeunit,
    /// `ELECTRICCONDUCTANCEUNIT`.
    Electricconductanceunit,
    /// `ELECTRICCURRENTUNIT`.
    Electriccurrentunit,
    /// `ELECTRICRESISTANCEUNIT`.
    Electricresistanceunit,
    /// `ELECTRICVOLTAGEUNIT`.
    Electricvoltageunit,
    /// `ENERGYUNIT`.
    Energyunit,
    /// `FORCEUNIT`.
    Forceunit,
    /// `FREQUENCYUNIT`.
    Frequencyunit,
    /// `ILLUMINANCEUNIT`.
    Illuminanceunit,
    /// `INDUCTANCEUNIT`.
    Inductanceunit,
    /// `LENGTHUNIT`.
    Lengthunit,
    /// `LUMINOUSFLUXUNIT`.
    Luminousfluxunit,
    /// `LUMINOUSINTENSITYUNIT`.
    Luminousintensityunit,
    /// `MAGNETICFLUXDENSITYUNIT`.
    Magneticfluxdensityunit,
    /// `MAGNETICFLUXUNIT`.
    Magneticfluxunit,
    /// `MASSUNIT`.
    Massunit,
    /// `PLANEANGLEUNIT`.
    Planeangleunit,
    /// `POWERUNIT`.
    Powerunit,
    /// `PRESSUREUNIT`.
    Pressureunit,
    /// `RADIOACTIVITYUNIT`.
    Radioactivityunit,
    /// `SOLIDANGLEUNIT`.
    Solidangleunit,
    /// `THERMODYNAMICTEMPERATUREUNIT`.
    Thermodynamictemperatureunit,
    /// `TIMEUNIT`.
    Timeunit,
    /// `VOLUMEUNIT`.
    Volumeunit,
    /// `USERDEFINED`.
    Userdefined,
}

enumeration! {
    IfcUnitEnum:
    Absorbeddoseunit "ABSORBEDDOSEUNIT" "absorbeddoseunit"
    Amountofsubstanceunit "AMOUNTOFSUBSTANCEUNIT" "amountofsubstanceunit" Areaunit "AREAUNIT" "areaunit"
    Doseequivalentunit "DOSEEQUIVALENTUNIT" "doseequivalentunit"
    Electriccapacitanceunit "ELECTRICCAPACITANCEUNIT" "electriccapacitanceunit"
    Electricchargeunit "ELECTRICCHARGEUNIT" "electricchargeunit"
    Electricconductanceunit "ELECTRICCONDUCTANCEUNIT" "electricconductanceunit"
    Electriccurrentunit "ELECTRICCURRENTUNIT" "electriccurrentunit"
    Electricresistanceunit "ELECTRICRESISTANCEUNIT" "electricresistanceunit"
    Electricvoltageunit "ELECTRICVOLTAGEUNIT" "electricvoltageunit" Energyunit "ENERGYUNIT" "energyunit"
    Forceunit "FORCEUNIT" "forceunit" Frequencyunit "FREQUENCYUNIT" "frequencyunit"
    Illuminanceunit "ILLUMINANCEUNIT" "illuminanceunit" Inductanceunit "INDUCTANCEUNIT" "inductanceunit"
    Lengthunit "LENGTHUNIT" "lengthunit" Luminousfluxunit "LUMINOUSFLUXUNIT" "luminousfluxunit"
    Luminousintensityunit "LUMINOUSINTENSITYUNIT" "luminousintensityunit"
    Magneticfluxdensityunit "MAGNETICFLUXDENSITYUNIT" "magneticfluxdensityunit"
    Magneticfluxunit "MAGNETICFLUXUNIT" "magneticfluxunit" Massunit "MASSUNIT" "massunit"
    Planeangleunit "PLANEANGLEUNIT" "planeangleunit" Powerunit "POWERUNIT" "powerunit"
    Pressureunit "PRESSUREUNIT" "pressureunit" Radioactivityunit "RADIOACTIVITYUNIT" "radioactivityunit"
    Solidangleunit "SOLIDANGLEUNIT" "solidangleunit"
    Thermodynamictemperatureunit "THERMODYNAMICTEMPERATUREUNIT" "thermodynamictemperatureunit"
    Timeunit "TIMEUNIT" "timeunit" Volumeunit "VOLUMEUNIT" "volumeunit" Userdefined "USERDEFINED" "userdefined"
}

/// The enumeration `IfcUnitaryControlElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcUnitaryControlElementTypeEnum {
    /// `ALARMPANEL`.
    Alarmpanel,
    /// `BASESTATIONCONTROLLER`.
    Basestationcontroller,
    /// `COMBINED`.
    Combined,
    /// `CONTROLPANEL`.
    Controlpanel,
    /// `GASDETECTIONPANEL`.
    Gasdetectionpanel,
    /// `HUMIDISTAT`.
    Humidistat,
    /// `INDICATORPANEL`.
    Indicatorpanel,
    /// `MIMICPANEL`.
    Mimicpanel,
    /// `THERMOSTAT`.
    Thermostat,
    /// `WEATHERSTATION`.
    Weatherstation,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcUnitaryControlElementTypeEnum:
    Alarmpanel "ALARMPANEL" "alarmpanel" Basestationcontroller "BASESTATIONCONTROLLER" "basestationcontroller"
    Combined "COMBINED" "combined" Controlpanel "CONTROLPANEL" "controlpanel"
    Gasdetectionpanel "GASDETECTIONPANEL" "gasdetectionpanel" Humidistat "HUMIDISTAT" "humidistat"
    Indicatorpanel "INDICATORPANEL" "indicatorpanel" Mimicpanel "MIMICPANEL" "mimicpanel"
    Thermostat "THERMOSTAT" "thermostat" Weatherstation "WEATHERSTATION" "weatherstation"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcUnitaryEquipmentTypeEnum {
    /// `AIRCONDITIONINGUNIT`.
    Airconditioningunit,
    /// `AIRHANDLER`.
    Airhandler,
    /// `DEHUMIDIFIER`.
    Dehumidifier,
    /// `ROOFTOPUNIT`.
    Rooftopunit,
    /// `SPLITSYSTEM`.
    Splitsystem,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcUnitaryEquipmentTypeEnum:
    Airconditioningunit "AIRCONDITIONINGUNIT" "airconditioningunit" Airhandler "AIRHANDLER" "airhandler"
    Dehumidifier "DEHUMIDIFIER" "dehumidifier" Rooftopunit "ROOFTOPUNIT" "rooftopunit"
    Splitsystem "SPLITSYSTEM" "splitsystem" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcValveTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcValveTypeEnum {
    /// `AIRRELEASE`.
    Airrelease,
    /// `ANTIVACUUM`.
    Antivacuum,
    /// `CHANGEOVER`.
    Changeover,
    /// `CHECK`.
    Check,
    /// `COMMISSIONING`.
    Commissioning,
    /// `DIVERTING`.
    Diverting,
    /// `DOUBLECHECK`.
    Doublecheck,
    /// `DOUBLEREGULATING`.
    Doubleregulating,
    /// `DRAWOFFCOCK`.
    Drawoffcock,
    /// `FAUCET`.
    Faucet,
    /// `FLUSHING`.
    Flushing,
    /// `GASCOCK`.
    Gascock,
    /// `GASTAP`.
    Gastap,
    /// `ISOLATING`.
    Isolating,
    /// `MIXING`.
    Mixing,
    /// `PRESSUREREDUCING`.
    Pressurereducing,
    /// `PRESSURERELIEF`.
    Pressurerelief,
    /// `REGULATING`.
    Regulating,
    /// `SAFETYCUTOFF`.
    Safetycutoff,
    /// `STEAMTRAP`.
    Steamtrap,
    /// `STOPCOCK`.
    Stopcock,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcValveTypeEnum:
    Airrelease "AIRRELEASE" "airrelease" Antivacuum "ANTIVACUUM" "antivacuum" Changeover "CHANGEOVER" "changeover"
    Check "CHECK" "check" Commissioning "COMMISSIONING" "commissioning" Diverting "DIVERTING" "diverting"
    Doublecheck "DOUBLECHECK" "doublecheck" Doubleregulating "DOUBLEREGULATING" "doubleregulating"
    Drawoffcock "DRAWOFFCOCK" "drawoffcock" Faucet "FAUCET" "faucet" Flushing "FLUSHING" "flushing"
    Gascock "GASCOCK" "gascock" Gastap "GASTAP" "gastap" Isolating "ISOLATING" "isolating" Mixing "MIXING" "mixing"
    Pressurereducing "PRESSUREREDUCING" "pressurereducing" Pressurerelief "PRESSURERELIEF" "pressurerelief"
    Regulating "REGULATING" "regulating" Safetycutoff "SAFETYCUTOFF" "safetycutoff" Steamtrap "STEAMTRAP" "steamtrap"
    Stopcock "STOPCOCK" "stopcock" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcVehicleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcVehicleTypeEnum {
    /// `CARGO`.
    Cargo,
    /// `ROLLINGSTOCK`.
    Rollingstock,
    /// `VEHICLE`.
    Vehicle,
    /// `VEHICLEAIR`.
    Vehicleair,
    /// `VEHICLEMARINE`.
    Vehiclemarine,
    /// `VEHICLETRACKED`.
    Vehicletracked,
    /// `VEHICLEWHEELED`.
    Vehiclewheeled,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcVehicleTypeEnum:
    Cargo "CARGO" "cargo" Rollingstock "ROLLINGSTOCK" "rollingstock" Vehicle "VEHICLE" "vehicle"
    Vehicleair "VEHICLEAIR" "vehicleair" Vehiclemarine "VEHICLEMARINE" "vehiclemarine"
    Vehicletracked "VEHICLETRACKED" "vehicletracked" Vehiclewheeled "VEHICLEWHEELED" "vehiclewheeled"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcVibrationDamperTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcVibrationDamperTypeEnum {
    /// `AXIAL_YIELD`.
    AxialYield,
    /// `BENDING_YIELD`.
    BendingYield,
    /// `FRICTION`.
    Friction,
    /// `RUBBER`.
    Rubber,
    /// `SHEAR_YIELD`.
    ShearYield,
    /// `VISCOUS`.
    Viscous,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcVibrationDamperTypeEnum:
    AxialYield "AXIAL_YIELD" "axial_yield" BendingYield "BENDING_YIELD" "bending_yield" Friction "FRICTION" "friction"
    Rubber "RUBBER" "rubber" ShearYield "SHEAR_YIELD" "shear_yield" Viscous "VISCOUS" "viscous"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcVibrationIsolatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcVibrationIsolatorTypeEnum {
    /// `BASE`.
    Base,
    /// `COMPRESSION`.
    Compression,
    /// `SPRING`.
    Spring,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcVibrationIsolatorTypeEnum:
    Base "BASE" "base" Compression "COMPRESSION" "compression" Spring "SPRING" "spring"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcVirtualElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcVirtualElementTypeEnum {
    /// `BOUNDARY`.
    Boundary,
    /// `CLEARANCE`.
    Clearance,
    /// `PROVISIONFORVOID`.
    Provisionforvoid,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcVirtualElementTypeEnum:
    Boundary "BOUNDARY" "boundary" Clearance "CLEARANCE" "clearance"
    Provisionforvoid "PROVISIONFORVOID" "provisionforvoid" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcVoidingFeatureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcVoidingFeatureTypeEnum {
    /// `CHAMFER`.
    Chamfer,
    /// `CUTOUT`.
    Cutout,
    /// `EDGE`.
    Edge,
    /// `HOLE`.
    Hole,
    /// `MITER`.
    Miter,
    /// `NOTCH`.
    Notch,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcVoidingFeatureTypeEnum:
    Chamfer "CHAMFER" "chamfer" Cutout "CUTOUT" "cutout" Edge "EDGE" "edge" Hole "HOLE" "hole" Miter "MITER" "miter"
    Notch "NOTCH" "notch" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWallTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWallTypeEnum {
    /// `ELEMENTEDWALL`.
    Elementedwall,
    /// `MOVABLE`.
    Movable,
    /// `PARAPET`.
    Parapet,
    /// `PARTITIONING`.
    Partitioning,
    /// `PLUMBINGWALL`.
    Plumbingwall,
    /// `POLYGONAL`.
    Polygonal,
    /// `RETAININGWALL`.
    Retainingwall,
    /// `SHEAR`.
    Shear,
    /// `SOLIDWALL`.
    Solidwall,
    /// `STANDARD`.
    Standard,
    /// `WAVEWALL`.
    Wavewall,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWallTypeEnum:
    Elementedwall "ELEMENTEDWALL" "elementedwall" Movable "MOVABLE" "movable" Parapet "PARAPET" "parapet"
    Partitioning "PARTITIONING" "partitioning" Plumbingwall "PLUMBINGWALL" "plumbingwall"
    Polygonal "POLYGONAL" "polygonal" Retainingwall "RETAININGWALL" "retainingwall" Shear "SHEAR" "shear"
    Solidwall "SOLIDWALL" "solidwall" Standard "STANDARD" "standard" Wavewall "WAVEWALL" "wavewall"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWasteTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWasteTerminalTypeEnum {
    /// `FLOORTRAP`.
    Floortrap,
    /// `FLOORWASTE`.
    Floorwaste,
    /// `GULLYSUMP`.
    Gullysump,
    /// `GULLYTRAP`.
    Gullytrap,
    /// `ROOFDRAIN`.
    Roofdrain,
    /// `WASTEDISPOSALUNIT`.
    Wastedisposalunit,
    /// `WASTETRAP`.
    Wastetrap,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWasteTerminalTypeEnum:
    Floortrap "FLOORTRAP" "floortrap" Floorwaste "FLOORWASTE" "floorwaste" Gullysump "GULLYSUMP" "gullysump"
    Gullytrap "GULLYTRAP" "gullytrap" Roofdrain "ROOFDRAIN" "roofdrain"
    Wastedisposalunit "WASTEDISPOSALUNIT" "wastedisposalunit" Wastetrap "WASTETRAP" "wastetrap"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowPanelOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowPanelOperationEnum {
    /// `BOTTOMHUNG`.
    Bottomhung,
    /// `FIXEDCASEMENT`.
    Fixedcasement,
    /// `OTHEROPERATION`.
    Otheroperation,
    /// `PIVOTHORIZONTAL`.
    Pivothorizontal,
    /// `PIVOTVERTICAL`.
    Pivotvertical,
    /// `REMOVABLECASEMENT`.
    Removablecasement,
    /// `SIDEHUNGLEFTHAND`.
    Sidehunglefthand,
    /// `SIDEHUNGRIGHTHAND`.
    Sidehungrighthand,
    /// `SLIDINGHORIZONTAL`.
    Slidinghorizontal,
    /// `SLIDINGVERTICAL`.
    Slidingvertical,
    /// `TILTANDTURNLEFTHAND`.
    Tiltandturnlefthand,
    /// `TILTANDTURNRIGHTHAND`.
    Tiltandturnrighthand,
    /// `TOPHUNG`.
    Tophung,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowPanelOperationEnum:
    Bottomhung "BOTTOMHUNG" "bottomhung" Fixedcasement "FIXEDCASEMENT" "fixedcasement"
    Otheroperation "OTHEROPERATION" "otheroperation" Pivothorizontal "PIVOTHORIZONTAL" "pivothorizontal"
    Pivotvertical "PIVOTVERTICAL" "pivotvertical" Removablecasement "REMOVABLECASEMENT" "removablecasement"
    Sidehunglefthand "SIDEHUNGLEFTHAND" "sidehunglefthand" Sidehungrighthand "SIDEHUNGRIGHTHAND" "sidehungrighthand"
    Slidinghorizontal "SLIDINGHORIZONTAL" "slidinghorizontal" Slidingvertical "SLIDINGVERTICAL" "slidingvertical"
    Tiltandturnlefthand "TILTANDTURNLEFTHAND" "tiltandturnlefthand"
    Tiltandturnrighthand "TILTANDTURNRIGHTHAND" "tiltandturnrighthand" Tophung "TOPHUNG" "tophung"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowPanelPositionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowPanelPositionEnum {
    /// `BOTTOM`.
    Bottom,
    /// `LEFT`.
    Left,
    /// `MIDDLE`.
    Middle,
    /// `RIGHT`.
    Right,
    /// `TOP`.
    Top,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowPanelPositionEnum:
    Bottom "BOTTOM" "bottom" Left "LEFT" "left" Middle "MIDDLE" "middle" Right "RIGHT" "right" Top "TOP" "top"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowTypeEnum {
    /// `LIGHTDOME`.
    Lightdome,
    /// `SKYLIGHT`.
    Skylight,
    /// `WINDOW`.
    Window,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowTypeEnum:
    Lightdome "LIGHTDOME" "lightdome" Skylight "SKYLIGHT" "skylight" Window "WINDOW" "window"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowTypePartitioningEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowTypePartitioningEnum {
    /// `DOUBLE_PANEL_HORIZONTAL`.
    DoublePanelHorizontal,
    /// `DOUBLE_PANEL_VERTICAL`.
    DoublePanelVertical,
    /// `SINGLE_PANEL`.
    SinglePanel,
    /// `TRIPLE_PANEL_BOTTOM`.
    TriplePanelBottom,
    /// `TRIPLE_PANEL_HORIZONTAL`.
    TriplePanelHorizontal,
    /// `TRIPLE_PANEL_LEFT`.
    TriplePanelLeft,
    /// `TRIPLE_PANEL_RIGHT`.
    TriplePanelRight,
    /// `TRIPLE_PANEL_TOP`.
    TriplePanelTop,
    /// `TRIPLE_PANEL_VERTICAL`.
    TriplePanelVertical,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowTypePartitioningEnum:
    DoublePanelHorizontal "DOUBLE_PANEL_HORIZONTAL" "double_panel_horizontal"
    DoublePanelVertical "DOUBLE_PANEL_VERTICAL" "double_panel_vertical" SinglePanel "SINGLE_PANEL" "single_panel"
    TriplePanelBottom "TRIPLE_PANEL_BOTTOM" "triple_panel_bottom"
    TriplePanelHorizontal "TRIPLE_PANEL_HORIZONTAL" "triple_panel_horizontal"
    TriplePanelLeft "TRIPLE_PANEL_LEFT" "triple_panel_left" TriplePanelRight "TRIPLE_PANEL_RIGHT" "triple_panel_right"
    TriplePanelTop "TRIPLE_PANEL_TOP" "triple_panel_top"
    TriplePanelVertical "TRIPLE_PANEL_VERTICAL" "triple_panel_vertical" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWorkCalendarTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWorkCalendarTypeEnum {
    /// `FIRSTSHIFT`.
    Firstshift,
    /// `SECONDSHIFT`.
    Secondshift,
    /// `THIRDSHIFT`.
    Thirdshift,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWorkCalendarTypeEnum:
    Firstshift "FIRSTSHIFT" "firstshift" Secondshift "SECONDSHIFT" "secondshift" Thirdshift "THIRDSHIFT" "thirdshift"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWorkPlanTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWorkPlanTypeEnum {
    /// `ACTUAL`.
    Actual,
    /// `BASELINE`.
    Baseline,
    /// `PLANNED`.
    Planned,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWorkPlanTypeEnum:
    Actual "ACTUAL" "actual" Baseline "BASELINE" "baseline" Planned "PLANNED" "planned"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWorkScheduleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWorkScheduleTypeEnum {
    /// `ACTUAL`.
    Actual,
    /// `BASELINE`.
    Baseline,
    /// `PLANNED`.
    Planned,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWorkScheduleTypeEnum:
    Actual "ACTUAL" "actual" Baseline "BASELINE" "baseline" Planned "PLANNED" "planned"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}
