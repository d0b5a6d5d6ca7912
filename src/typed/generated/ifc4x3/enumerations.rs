// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// The enumeration `IfcActionRequestTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcActionRequestTypeEnum {
    /// `EMAIL`.
    #[serde(rename = "email")]
    Email,
    /// `FAX`.
    #[serde(rename = "fax")]
    Fax,
    /// `PHONE`.
    #[serde(rename = "phone")]
    Phone,
    /// `POST`.
    #[serde(rename = "post")]
    Post,
    /// `VERBAL`.
    #[serde(rename = "verbal")]
    Verbal,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcActionRequestTypeEnum:
    "EMAIL" "FAX" "PHONE" "POST" "VERBAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcActionSourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcActionSourceTypeEnum {
    /// `BRAKES`.
    #[serde(rename = "brakes")]
    Brakes,
    /// `BUOYANCY`.
    #[serde(rename = "buoyancy")]
    Buoyancy,
    /// `COMPLETION_G1`.
    #[serde(rename = "completion_g1")]
    CompletionG1,
    /// `CREEP`.
    #[serde(rename = "creep")]
    Creep,
    /// `CURRENT`.
    #[serde(rename = "current")]
    Current,
    /// `DEAD_LOAD_G`.
    #[serde(rename = "dead_load_g")]
    DeadLoadG,
    /// `EARTHQUAKE_E`.
    #[serde(rename = "earthquake_e")]
    EarthquakeE,
    /// `ERECTION`.
    #[serde(rename = "erection")]
    Erection,
    /// `FIRE`.
    #[serde(rename = "fire")]
    Fire,
    /// `ICE`.
    #[serde(rename = "ice")]
    Ice,
    /// `IMPACT`.
    #[serde(rename = "impact")]
    Impact,
    /// `IMPULSE`.
    #[serde(rename = "impulse")]
    Impulse,
    /// `LACK_OF_FIT`.
    #[serde(rename = "lack_of_fit")]
    LackOfFit,
    /// `LIVE_LOAD_Q`.
    #[serde(rename = "live_load_q")]
    LiveLoadQ,
    /// `PRESTRESSING_P`.
    #[serde(rename = "prestressing_p")]
    PrestressingP,
    /// `PROPPING`.
    #[serde(rename = "propping")]
    Propping,
    /// `RAIN`.
    #[serde(rename = "rain")]
    Rain,
    /// `SETTLEMENT_U`.
    #[serde(rename = "settlement_u")]
    SettlementU,
    /// `SHRINKAGE`.
    #[serde(rename = "shrinkage")]
    Shrinkage,
    /// `SNOW_S`.
    #[serde(rename = "snow_s")]
    SnowS,
    /// `SYSTEM_IMPERFECTION`.
    #[serde(rename = "system_imperfection")]
    SystemImperfection,
    /// `TEMPERATURE_T`.
    #[serde(rename = "temperature_t")]
    TemperatureT,
    /// `TRANSPORT`.
    #[serde(rename = "transport")]
    Transport,
    /// `WAVE`.
    #[serde(rename = "wave")]
    Wave,
    /// `WIND_W`.
    #[serde(rename = "wind_w")]
    WindW,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcActionSourceTypeEnum:
    "BRAKES" "BUOYANCY" "COMPLETION_G1" "CREEP" "CURRENT" "DEAD_LOAD_G" "EARTHQUAKE_E" "ERECTION" "FIRE" "ICE"
    "IMPACT" "IMPULSE" "LACK_OF_FIT" "LIVE_LOAD_Q" "PRESTRESSING_P" "PROPPING" "RAIN" "SETTLEMENT_U" "SHRINKAGE"
    "SNOW_S" "SYSTEM_IMPERFECTION" "TEMPERATURE_T" "TRANSPORT" "WAVE" "WIND_W" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcActionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcActionTypeEnum {
    /// `EXTRAORDINARY_A`.
    #[serde(rename = "extraordinary_a")]
    ExtraordinaryA,
    /// `PERMANENT_G`.
    #[serde(rename = "permanent_g")]
    PermanentG,
    /// `VARIABLE_Q`.
    #[serde(rename = "variable_q")]
    VariableQ,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcActionTypeEnum:
    "EXTRAORDINARY_A" "PERMANENT_G" "VARIABLE_Q" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcActuatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcActuatorTypeEnum {
    /// `ELECTRICACTUATOR`.
    #[serde(rename = "electricactuator")]
    Electricactuator,
    /// `HANDOPERATEDACTUATOR`.
    #[serde(rename = "handoperatedactuator")]
    Handoperatedactuator,
    /// `HYDRAULICACTUATOR`.
    #[serde(rename = "hydraulicactuator")]
    Hydraulicactuator,
    /// `PNEUMATICACTUATOR`.
    #[serde(rename = "pneumaticactuator")]
    Pneumaticactuator,
    /// `THERMOSTATICACTUATOR`.
    #[serde(rename = "thermostaticactuator")]
    Thermostaticactuator,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcActuatorTypeEnum:
    "ELECTRICACTUATOR" "HANDOPERATEDACTUATOR" "HYDRAULICACTUATOR" "PNEUMATICACTUATOR" "THERMOSTATICACTUATOR"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAddressTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAddressTypeEnum {
    /// `DISTRIBUTIONPOINT`.
    #[serde(rename = "distributionpoint")]
    Distributionpoint,
    /// `HOME`.
    #[serde(rename = "home")]
    Home,
    /// `OFFICE`.
    #[serde(rename = "office")]
    Office,
    /// `SITE`.
    #[serde(rename = "site")]
    Site,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
}

enumeration! {
    IfcAddressTypeEnum:
    "DISTRIBUTIONPOINT" "HOME" "OFFICE" "SITE" "USERDEFINED"
}

/// The enumeration `IfcAirTerminalBoxTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAirTerminalBoxTypeEnum {
    /// `CONSTANTFLOW`.
    #[serde(rename = "constantflow")]
    Constantflow,
    /// `VARIABLEFLOWPRESSUREDEPENDANT`.
    #[serde(rename = "variableflowpressuredependant")]
    Variableflowpressuredependant,
    /// `VARIABLEFLOWPRESSUREINDEPENDANT`.
    #[serde(rename = "variableflowpressureindependant")]
    Variableflowpressureindependant,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAirTerminalBoxTypeEnum:
    "CONSTANTFLOW" "VARIABLEFLOWPRESSUREDEPENDANT" "VARIABLEFLOWPRESSUREINDEPENDANT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAirTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAirTerminalTypeEnum {
    /// `DIFFUSER`.
    #[serde(rename = "diffuser")]
    Diffuser,
    /// `GRILLE`.
    #[serde(rename = "grille")]
    Grille,
    /// `LOUVRE`.
    #[serde(rename = "louvre")]
    Louvre,
    /// `REGISTER`.
    #[serde(rename = "register")]
    Register,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAirTerminalTypeEnum:
    "DIFFUSER" "GRILLE" "LOUVRE" "REGISTER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAirToAirHeatRecoveryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAirToAirHeatRecoveryTypeEnum {
    /// `FIXEDPLATECOUNTERFLOWEXCHANGER`.
    #[serde(rename = "fixedplatecounterflowexchanger")]
    Fixedplatecounterflowexchanger,
    /// `FIXEDPLATECROSSFLOWEXCHANGER`.
    #[serde(rename = "fixedplatecrossflowexchanger")]
    Fixedplatecrossflowexchanger,
    /// `FIXEDPLATEPARALLELFLOWEXCHANGER`.
    #[serde(rename = "fixedplateparallelflowexchanger")]
    Fixedplateparallelflowexchanger,
    /// `HEATPIPE`.
    #[serde(rename = "heatpipe")]
    Heatpipe,
    /// `ROTARYWHEEL`.
    #[serde(rename = "rotarywheel")]
    Rotarywheel,
    /// `RUNAROUNDCOILLOOP`.
    #[serde(rename = "runaroundcoilloop")]
    Runaroundcoilloop,
    /// `THERMOSIPHONCOILTYPEHEATEXCHANGERS`.
    #[serde(rename = "thermosiphoncoiltypeheatexchangers")]
    Thermosiphoncoiltypeheatexchangers,
    /// `THERMOSIPHONSEALEDTUBEHEATEXCHANGERS`.
    #[serde(rename = "thermosiphonsealedtubeheatexchangers")]
    Thermosiphonsealedtubeheatexchangers,
    /// `TWINTOWERENTHALPYRECOVERYLOOPS`.
    #[serde(rename = "twintowerenthalpyrecoveryloops")]
    Twintowerenthalpyrecoveryloops,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAirToAirHeatRecoveryTypeEnum:
    "FIXEDPLATECOUNTERFLOWEXCHANGER" "FIXEDPLATECROSSFLOWEXCHANGER" "FIXEDPLATEPARALLELFLOWEXCHANGER" "HEATPIPE"
    "ROTARYWHEEL" "RUNAROUNDCOILLOOP" "THERMOSIPHONCOILTYPEHEATEXCHANGERS" "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS"
    "TWINTOWERENTHALPYRECOVERYLOOPS" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAlarmTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAlarmTypeEnum {
    /// `BELL`.
    #[serde(rename = "bell")]
    Bell,
    /// `BREAKGLASSBUTTON`.
    #[serde(rename = "breakglassbutton")]
    Breakglassbutton,
    /// `LIGHT`.
    #[serde(rename = "light")]
    Light,
    /// `MANUALPULLBOX`.
    #[serde(rename = "manualpullbox")]
    Manualpullbox,
    /// `RAILWAYCROCODILE`.
    #[serde(rename = "railwaycrocodile")]
    Railwaycrocodile,
    /// `RAILWAYDETONATOR`.
    #[serde(rename = "railwaydetonator")]
    Railwaydetonator,
    /// `SIREN`.
    #[serde(rename = "siren")]
    Siren,
    /// `WHISTLE`.
    #[serde(rename = "whistle")]
    Whistle,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAlarmTypeEnum:
    "BELL" "BREAKGLASSBUTTON" "LIGHT" "MANUALPULLBOX" "RAILWAYCROCODILE" "RAILWAYDETONATOR" "SIREN" "WHISTLE"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAlignmentCantSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAlignmentCantSegmentTypeEnum {
    /// `BLOSSCURVE`.
    #[serde(rename = "blosscurve")]
    Blosscurve,
    /// `CONSTANTCANT`.
    #[serde(rename = "constantcant")]
    Constantcant,
    /// `COSINECURVE`.
    #[serde(rename = "cosinecurve")]
    Cosinecurve,
    /// `HELMERTCURVE`.
    #[serde(rename = "helmertcurve")]
    Helmertcurve,
    /// `LINEARTRANSITION`.
    #[serde(rename = "lineartransition")]
    Lineartransition,
    /// `SINECURVE`.
    #[serde(rename = "sinecurve")]
    Sinecurve,
    /// `VIENNESEBEND`.
    #[serde(rename = "viennesebend")]
    Viennesebend,
}

enumeration! {
    IfcAlignmentCantSegmentTypeEnum:
    "BLOSSCURVE" "CONSTANTCANT" "COSINECURVE" "HELMERTCURVE" "LINEARTRANSITION" "SINECURVE" "VIENNESEBEND"
}

/// The enumeration `IfcAlignmentHorizontalSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAlignmentHorizontalSegmentTypeEnum {
    /// `BLOSSCURVE`.
    #[serde(rename = "blosscurve")]
    Blosscurve,
    /// `CIRCULARARC`.
    #[serde(rename = "circulararc")]
    Circulararc,
    /// `CLOTHOID`.
    #[serde(rename = "clothoid")]
    Clothoid,
    /// `COSINECURVE`.
    #[serde(rename = "cosinecurve")]
    Cosinecurve,
    /// `CUBIC`.
    #[serde(rename = "cubic")]
    Cubic,
    /// `HELMERTCURVE`.
    #[serde(rename = "helmertcurve")]
    Helmertcurve,
    /// `LINE`.
    #[serde(rename = "line")]
    Line,
    /// `SINECURVE`.
    #[serde(rename = "sinecurve")]
    Sinecurve,
    /// `VIENNESEBEND`.
    #[serde(rename = "viennesebend")]
    Viennesebend,
}

enumeration! {
    IfcAlignmentHorizontalSegmentTypeEnum:
    "BLOSSCURVE" "CIRCULARARC" "CLOTHOID" "COSINECURVE" "CUBIC" "HELMERTCURVE" "LINE" "SINECURVE" "VIENNESEBEND"
}

/// The enumeration `IfcAlignmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAlignmentTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAlignmentTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAlignmentVerticalSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAlignmentVerticalSegmentTypeEnum {
    /// `CIRCULARARC`.
    #[serde(rename = "circulararc")]
    Circulararc,
    /// `CLOTHOID`.
    #[serde(rename = "clothoid")]
    Clothoid,
    /// `CONSTANTGRADIENT`.
    #[serde(rename = "constantgradient")]
    Constantgradient,
    /// `PARABOLICARC`.
    #[serde(rename = "parabolicarc")]
    Parabolicarc,
}

enumeration! {
    IfcAlignmentVerticalSegmentTypeEnum:
    "CIRCULARARC" "CLOTHOID" "CONSTANTGRADIENT" "PARABOLICARC"
}

/// The enumeration `IfcAnalysisModelTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAnalysisModelTypeEnum {
    /// `IN_PLANE_LOADING_2D`.
    #[serde(rename = "in_plane_loading_2d")]
    InPlaneLoading2d,
    /// `LOADING_3D`.
    #[serde(rename = "loading_3d")]
    Loading3d,
    /// `OUT_PLANE_LOADING_2D`.
    #[serde(rename = "out_plane_loading_2d")]
    OutPlaneLoading2d,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAnalysisModelTypeEnum:
    "IN_PLANE_LOADING_2D" "LOADING_3D" "OUT_PLANE_LOADING_2D" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAnalysisTheoryTypeEnum {
    /// `FIRST_ORDER_THEORY`.
    #[serde(rename = "first_order_theory")]
    FirstOrderTheory,
    /// `FULL_NONLINEAR_THEORY`.
    #[serde(rename = "full_nonlinear_theory")]
    FullNonlinearTheory,
    /// `SECOND_ORDER_THEORY`.
    #[serde(rename = "second_order_theory")]
    SecondOrderTheory,
    /// `THIRD_ORDER_THEORY`.
    #[serde(rename = "third_order_theory")]
    ThirdOrderTheory,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAnalysisTheoryTypeEnum:
    "FIRST_ORDER_THEORY" "FULL_NONLINEAR_THEORY" "SECOND_ORDER_THEORY" "THIRD_ORDER_THEORY" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAnnotationTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAnnotationTypeEnum {
    /// `CONTOURLINE`.
    #[serde(rename = "contourline")]
    Contourline,
    /// `DIMENSION`.
    #[serde(rename = "dimension")]
    Dimension,
    /// `ISOBAR`.
    #[serde(rename = "isobar")]
    Isobar,
    /// `ISOLUX`.
    #[serde(rename = "isolux")]
    Isolux,
    /// `ISOTHERM`.
    #[serde(rename = "isotherm")]
    Isotherm,
    /// `LEADER`.
    #[serde(rename = "leader")]
    Leader,
    /// `SURVEY`.
    #[serde(rename = "survey")]
    Survey,
    /// `SYMBOL`.
    #[serde(rename = "symbol")]
    Symbol,
    /// `TEXT`.
    #[serde(rename = "text")]
    Text,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAnnotationTypeEnum:
    "CONTOURLINE" "DIMENSION" "ISOBAR" "ISOLUX" "ISOTHERM" "LEADER" "SURVEY" "SYMBOL" "TEXT" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcArithmeticOperatorEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcArithmeticOperatorEnum {
    /// `ADD`.
    #[serde(rename = "add")]
    Add,
    /// `DIVIDE`.
    #[serde(rename = "divide")]
    Divide,
    /// `MODULO`.
    #[serde(rename = "modulo")]
    Modulo,
    /// `MULTIPLY`.
    #[serde(rename = "multiply")]
    Multiply,
    /// `SUBTRACT`.
    #[serde(rename = "subtract")]
    Subtract,
}

enumeration! {
    IfcArithmeticOperatorEnum:
    "ADD" "DIVIDE" "MODULO" "MULTIPLY" "SUBTRACT"
}

/// The enumeration `IfcAssemblyPlaceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAssemblyPlaceEnum {
    /// `FACTORY`.
    #[serde(rename = "factory")]
    Factory,
    /// `SITE`.
    #[serde(rename = "site")]
    Site,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAssemblyPlaceEnum:
    "FACTORY" "SITE" "NOTDEFINED"
}

/// The enumeration `IfcAudioVisualApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAudioVisualApplianceTypeEnum {
    /// `AMPLIFIER`.
    #[serde(rename = "amplifier")]
    Amplifier,
    /// `CAMERA`.
    #[serde(rename = "camera")]
    Camera,
    /// `COMMUNICATIONTERMINAL`.
    #[serde(rename = "communicationterminal")]
    Communicationterminal,
    /// `DISPLAY`.
    #[serde(rename = "display")]
    Display,
    /// `MICROPHONE`.
    #[serde(rename = "microphone")]
    Microphone,
    /// `PLAYER`.
    #[serde(rename = "player")]
    Player,
    /// `PROJECTOR`.
    #[serde(rename = "projector")]
    Projector,
    /// `RECEIVER`.
    #[serde(rename = "receiver")]
    Receiver,
    /// `RECORDINGEQUIPMENT`.
    #[serde(rename = "recordingequipment")]
    Recordingequipment,
    /// `SPEAKER`.
    #[serde(rename = "speaker")]
    Speaker,
    /// `SWITCHER`.
    #[serde(rename = "switcher")]
    Switcher,
    /// `TELEPHONE`.
    #[serde(rename = "telephone")]
    Telephone,
    /// `TUNER`.
    #[serde(rename = "tuner")]
    Tuner,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAudioVisualApplianceTypeEnum:
    "AMPLIFIER" "CAMERA" "COMMUNICATIONTERMINAL" "DISPLAY" "MICROPHONE" "PLAYER" "PROJECTOR" "RECEIVER"
    "RECORDINGEQUIPMENT" "SPEAKER" "SWITCHER" "TELEPHONE" "TUNER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBSplineCurveForm`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBSplineCurveForm {
    /// `CIRCULAR_ARC`.
    #[serde(rename = "circular_arc")]
    CircularArc,
    /// `ELLIPTIC_ARC`.
    #[serde(rename = "elliptic_arc")]
    EllipticArc,
    /// `HYPERBOLIC_ARC`.
    #[serde(rename = "hyperbolic_arc")]
    HyperbolicArc,
    /// `PARABOLIC_ARC`.
    #[serde(rename = "parabolic_arc")]
    ParabolicArc,
    /// `POLYLINE_FORM`.
    #[serde(rename = "polyline_form")]
    PolylineForm,
    /// `UNSPECIFIED`.
    #[serde(rename = "unspecified")]
    Unspecified,
}

enumeration! {
    IfcBSplineCurveForm:
    "CIRCULAR_ARC" "ELLIPTIC_ARC" "HYPERBOLIC_ARC" "PARABOLIC_ARC" "POLYLINE_FORM" "UNSPECIFIED"
}

/// The enumeration `IfcBSplineSurfaceForm`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBSplineSurfaceForm {
    /// `CONICAL_SURF`.
    #[serde(rename = "conical_surf")]
    ConicalSurf,
    /// `CYLINDRICAL_SURF`.
    #[serde(rename = "cylindrical_surf")]
    CylindricalSurf,
    /// `GENERALISED_CONE`.
    #[serde(rename = "generalised_cone")]
    GeneralisedCone,
    /// `PLANE_SURF`.
    #[serde(rename = "plane_surf")]
    PlaneSurf,
    /// `QUADRIC_SURF`.
    #[serde(rename = "quadric_surf")]
    QuadricSurf,
    /// `RULED_SURF`.
    #[serde(rename = "ruled_surf")]
    RuledSurf,
    /// `SPHERICAL_SURF`.
    #[serde(rename = "spherical_surf")]
    SphericalSurf,
    /// `SURF_OF_LINEAR_EXTRUSION`.
    #[serde(rename = "surf_of_linear_extrusion")]
    SurfOfLinearExtrusion,
    /// `SURF_OF_REVOLUTION`.
    #[serde(rename = "surf_of_revolution")]
    SurfOfRevolution,
    /// `TOROIDAL_SURF`.
    #[serde(rename = "toroidal_surf")]
    ToroidalSurf,
    /// `UNSPECIFIED`.
    #[serde(rename = "unspecified")]
    Unspecified,
}

enumeration! {
    IfcBSplineSurfaceForm:
    "CONICAL_SURF" "CYLINDRICAL_SURF" "GENERALISED_CONE" "PLANE_SURF" "QUADRIC_SURF" "RULED_SURF" "SPHERICAL_SURF"
    "SURF_OF_LINEAR_EXTRUSION" "SURF_OF_REVOLUTION" "TOROIDAL_SURF" "UNSPECIFIED"
}

/// The enumeration `IfcBeamTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBeamTypeEnum {
    /// `BEAM`.
    #[serde(rename = "beam")]
    Beam,
    /// `CORNICE`.
    #[serde(rename = "cornice")]
    Cornice,
    /// `DIAPHRAGM`.
    #[serde(rename = "diaphragm")]
    Diaphragm,
    /// `EDGEBEAM`.
    #[serde(rename = "edgebeam")]
    Edgebeam,
    /// `GIRDER_SEGMENT`.
    #[serde(rename = "girder_segment")]
    GirderSegment,
    /// `HATSTONE`.
    #[serde(rename = "hatstone")]
    Hatstone,
    /// `HOLLOWCORE`.
    #[serde(rename = "hollowcore")]
    Hollowcore,
    /// `JOIST`.
    #[serde(rename = "joist")]
    Joist,
    /// `LINTEL`.
    #[serde(rename = "lintel")]
    Lintel,
    /// `PIERCAP`.
    #[serde(rename = "piercap")]
    Piercap,
    /// `SPANDREL`.
    #[serde(rename = "spandrel")]
    Spandrel,
    /// `T_BEAM`.
    #[serde(rename = "t_beam")]
    TBeam,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBeamTypeEnum:
    "BEAM" "CORNICE" "DIAPHRAGM" "EDGEBEAM" "GIRDER_SEGMENT" "HATSTONE" "HOLLOWCORE" "JOIST" "LINTEL" "PIERCAP"
    "SPANDREL" "T_BEAM" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBearingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBearingTypeEnum {
    /// `CYLINDRICAL`.
    #[serde(rename = "cylindrical")]
    Cylindrical,
    /// `DISK`.
    #[serde(rename = "disk")]
    Disk,
    /// `ELASTOMERIC`.
    #[serde(rename = "elastomeric")]
    Elastomeric,
    /// `GUIDE`.
    #[serde(rename = "guide")]
    Guide,
    /// `POT`.
    #[serde(rename = "pot")]
    Pot,
    /// `ROCKER`.
    #[serde(rename = "rocker")]
    Rocker,
    /// `ROLLER`.
    #[serde(rename = "roller")]
    Roller,
    /// `SPHERICAL`.
    #[serde(rename = "spherical")]
    Spherical,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBearingTypeEnum:
    "CYLINDRICAL" "DISK" "ELASTOMERIC" "GUIDE" "POT" "ROCKER" "ROLLER" "SPHERICAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBenchmarkEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBenchmarkEnum {
    /// `EQUALTO`.
    #[serde(rename = "equalto")]
    Equalto,
    /// `GREATERTHAN`.
    #[serde(rename = "greaterthan")]
    Greaterthan,
    /// `GREATERTHANOREQUALTO`.
    #[serde(rename = "greaterthanorequalto")]
    Greaterthanorequalto,
    /// `INCLUDEDIN`.
    #[serde(rename = "includedin")]
    Includedin,
    /// `INCLUDES`.
    #[serde(rename = "includes")]
    Includes,
    /// `LESSTHAN`.
    #[serde(rename = "lessthan")]
    Lessthan,
    /// `LESSTHANOREQUALTO`.
    #[serde(rename = "lessthanorequalto")]
    Lessthanorequalto,
    /// `NOTEQUALTO`.
    #[serde(rename = "notequalto")]
    Notequalto,
    /// `NOTINCLUDEDIN`.
    #[serde(rename = "notincludedin")]
    Notincludedin,
    /// `NOTINCLUDES`.
    #[serde(rename = "notincludes")]
    Notincludes,
}

enumeration! {
    IfcBenchmarkEnum:
    "EQUALTO" "GREATERTHAN" "GREATERTHANOREQUALTO" "INCLUDEDIN" "INCLUDES" "LESSTHAN" "LESSTHANOREQUALTO" "NOTEQUALTO"
    "NOTINCLUDEDIN" "NOTINCLUDES"
}

/// The enumeration `IfcBoilerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBoilerTypeEnum {
    /// `STEAM`.
    #[serde(rename = "steam")]
    Steam,
    /// `WATER`.
    #[serde(rename = "water")]
    Water,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBoilerTypeEnum:
    "STEAM" "WATER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBooleanOperator`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBooleanOperator {
    /// `DIFFERENCE`.
    #[serde(rename = "difference")]
    Difference,
    /// `INTERSECTION`.
    #[serde(rename = "intersection")]
    Intersection,
    /// `UNION`.
    #[serde(rename = "union")]
    Union,
}

enumeration! {
    IfcBooleanOperator:
    "DIFFERENCE" "INTERSECTION" "UNION"
}

/// The enumeration `IfcBridgePartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBridgePartTypeEnum {
    /// `ABUTMENT`.
    #[serde(rename = "abutment")]
    Abutment,
    /// `DECK`.
    #[serde(rename = "deck")]
    Deck,
    /// `DECK_SEGMENT`.
    #[serde(rename = "deck_segment")]
    DeckSegment,
    /// `FOUNDATION`.
    #[serde(rename = "foundation")]
    Foundation,
    /// `PIER`.
    #[serde(rename = "pier")]
    Pier,
    /// `PIER_SEGMENT`.
    #[serde(rename = "pier_segment")]
    PierSegment,
    /// `PYLON`.
    #[serde(rename = "pylon")]
    Pylon,
    /// `SUBSTRUCTURE`.
    #[serde(rename = "substructure")]
    Substructure,
    /// `SUPERSTRUCTURE`.
    #[serde(rename = "superstructure")]
    Superstructure,
    /// `SURFACESTRUCTURE`.
    #[serde(rename = "surfacestructure")]
    Surfacestructure,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBridgePartTypeEnum:
    "ABUTMENT" "DECK" "DECK_SEGMENT" "FOUNDATION" "PIER" "PIER_SEGMENT" "PYLON" "SUBSTRUCTURE" "SUPERSTRUCTURE"
    "SURFACESTRUCTURE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBridgeTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBridgeTypeEnum {
    /// `ARCHED`.
    #[serde(rename = "arched")]
    Arched,
    /// `CABLE_STAYED`.
    #[serde(rename = "cable_stayed")]
    CableStayed,
    /// `CANTILEVER`.
    #[serde(rename = "cantilever")]
    Cantilever,
    /// `CULVERT`.
    #[serde(rename = "culvert")]
    Culvert,
    /// `FRAMEWORK`.
    #[serde(rename = "framework")]
    Framework,
    /// `GIRDER`.
    #[serde(rename = "girder")]
    Girder,
    /// `SUSPENSION`.
    #[serde(rename = "suspension")]
    Suspension,
    /// `TRUSS`.
    #[serde(rename = "truss")]
    Truss,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBridgeTypeEnum:
    "ARCHED" "CABLE_STAYED" "CANTILEVER" "CULVERT" "FRAMEWORK" "GIRDER" "SUSPENSION" "TRUSS" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcBuildingElementPartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBuildingElementPartTypeEnum {
    /// `APRON`.
    #[serde(rename = "apron")]
    Apron,
    /// `ARMOURUNIT`.
    #[serde(rename = "armourunit")]
    Armourunit,
    /// `INSULATION`.
    #[serde(rename = "insulation")]
    Insulation,
    /// `PRECASTPANEL`.
    #[serde(rename = "precastpanel")]
    Precastpanel,
    /// `SAFETYCAGE`.
    #[serde(rename = "safetycage")]
    Safetycage,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBuildingElementPartTypeEnum:
    "APRON" "ARMOURUNIT" "INSULATION" "PRECASTPANEL" "SAFETYCAGE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBuildingElementProxyTypeEnum {
    /// `COMPLEX`.
    #[serde(rename = "complex")]
    Complex,
    /// `ELEMENT`.
    #[serde(rename = "element")]
    Element,
    /// `PARTIAL`.
    #[serde(rename = "partial")]
    Partial,
    /// `PROVISIONFORSPACE`.
    #[serde(rename = "provisionforspace")]
    Provisionforspace,
    /// `PROVISIONFORVOID`.
    #[serde(rename = "provisionforvoid")]
    Provisionforvoid,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBuildingElementProxyTypeEnum:
    "COMPLEX" "ELEMENT" "PARTIAL" "PROVISIONFORSPACE" "PROVISIONFORVOID" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBuildingSystemTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBuildingSystemTypeEnum {
    /// `FENESTRATION`.
    #[serde(rename = "fenestration")]
    Fenestration,
    /// `FOUNDATION`.
    #[serde(rename = "foundation")]
    Foundation,
    /// `LOADBEARING`.
    #[serde(rename = "loadbearing")]
    Loadbearing,
    /// `OUTERSHELL`.
    #[serde(rename = "outershell")]
    Outershell,
    /// `SHADING`.
    #[serde(rename = "shading")]
    Shading,
    /// `TRANSPORT`.
    #[serde(rename = "transport")]
    Transport,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBuildingSystemTypeEnum:
    "FENESTRATION" "FOUNDATION" "LOADBEARING" "OUTERSHELL" "SHADING" "TRANSPORT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBuiltSystemTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBuiltSystemTypeEnum {
    /// `EROSIONPREVENTION`.
    #[serde(rename = "erosionprevention")]
    Erosionprevention,
    /// `FENESTRATION`.
    #[serde(rename = "fenestration")]
    Fenestration,
    /// `FOUNDATION`.
    #[serde(rename = "foundation")]
    Foundation,
    /// `LOADBEARING`.
    #[serde(rename = "loadbearing")]
    Loadbearing,
    /// `MOORING`.
    #[serde(rename = "mooring")]
    Mooring,
    /// `OUTERSHELL`.
    #[serde(rename = "outershell")]
    Outershell,
    /// `PRESTRESSING`.
    #[serde(rename = "prestressing")]
    Prestressing,
    /// `RAILWAYLINE`.
    #[serde(rename = "railwayline")]
    Railwayline,
    /// `RAILWAYTRACK`.
    #[serde(rename = "railwaytrack")]
    Railwaytrack,
    /// `REINFORCING`.
    #[serde(rename = "reinforcing")]
    Reinforcing,
    /// `SHADING`.
    #[serde(rename = "shading")]
    Shading,
    /// `TRACKCIRCUIT`.
    #[serde(rename = "trackcircuit")]
    Trackcircuit,
    /// `TRANSPORT`.
    #[serde(rename = "transport")]
    Transport,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBuiltSystemTypeEnum:
    "EROSIONPREVENTION" "FENESTRATION" "FOUNDATION" "LOADBEARING" "MOORING" "OUTERSHELL" "PRESTRESSING" "RAILWAYLINE"
    "RAILWAYTRACK" "REINFORCING" "SHADING" "TRACKCIRCUIT" "TRANSPORT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBurnerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBurnerTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBurnerTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCableCarrierFittingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCableCarrierFittingTypeEnum {
    /// `BEND`.
    #[serde(rename = "bend")]
    Bend,
    /// `CONNECTOR`.
    #[serde(rename = "connector")]
    Connector,
    /// `CROSS`.
    #[serde(rename = "cross")]
    Cross,
    /// `JUNCTION`.
    #[serde(rename = "junction")]
    Junction,
    /// `REDUCER`.
    #[serde(rename = "reducer")]
    Reducer,
    /// `TEE`.
    #[serde(rename = "tee")]
    Tee,
    /// `TRANSITION`.
    #[serde(rename = "transition")]
    Transition,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCableCarrierFittingTypeEnum:
    "BEND" "CONNECTOR" "CROSS" "JUNCTION" "REDUCER" "TEE" "TRANSITION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCableCarrierSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCableCarrierSegmentTypeEnum {
    /// `CABLEBRACKET`.
    #[serde(rename = "cablebracket")]
    Cablebracket,
    /// `CABLELADDERSEGMENT`.
    #[serde(rename = "cableladdersegment")]
    Cableladdersegment,
    /// `CABLETRAYSEGMENT`.
    #[serde(rename = "cabletraysegment")]
    Cabletraysegment,
    /// `CABLETRUNKINGSEGMENT`.
    #[serde(rename = "cabletrunkingsegment")]
    Cabletrunkingsegment,
    /// `CATENARYWIRE`.
    #[serde(rename = "catenarywire")]
    Catenarywire,
    /// `CONDUITSEGMENT`.
    #[serde(rename = "conduitsegment")]
    Conduitsegment,
    /// `DROPPER`.
    #[serde(rename = "dropper")]
    Dropper,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCableCarrierSegmentTypeEnum:
    "CABLEBRACKET" "CABLELADDERSEGMENT" "CABLETRAYSEGMENT" "CABLETRUNKINGSEGMENT" "CATENARYWIRE" "CONDUITSEGMENT"
    "DROPPER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCableFittingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCableFittingTypeEnum {
    /// `CONNECTOR`.
    #[serde(rename = "connector")]
    Connector,
    /// `ENTRY`.
    #[serde(rename = "entry")]
    Entry,
    /// `EXIT`.
    #[serde(rename = "exit")]
    Exit,
    /// `FANOUT`.
    #[serde(rename = "fanout")]
    Fanout,
    /// `JUNCTION`.
    #[serde(rename = "junction")]
    Junction,
    /// `TRANSITION`.
    #[serde(rename = "transition")]
    Transition,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCableFittingTypeEnum:
    "CONNECTOR" "ENTRY" "EXIT" "FANOUT" "JUNCTION" "TRANSITION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCableSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCableSegmentTypeEnum {
    /// `BUSBARSEGMENT`.
    #[serde(rename = "busbarsegment")]
    Busbarsegment,
    /// `CABLESEGMENT`.
    #[serde(rename = "cablesegment")]
    Cablesegment,
    /// `CONDUCTORSEGMENT`.
    #[serde(rename = "conductorsegment")]
    Conductorsegment,
    /// `CONTACTWIRESEGMENT`.
    #[serde(rename = "contactwiresegment")]
    Contactwiresegment,
    /// `CORESEGMENT`.
    #[serde(rename = "coresegment")]
    Coresegment,
    /// `FIBERSEGMENT`.
    #[serde(rename = "fibersegment")]
    Fibersegment,
    /// `FIBERTUBE`.
    #[serde(rename = "fibertube")]
    Fibertube,
    /// `OPTICALCABLESEGMENT`.
    #[serde(rename = "opticalcablesegment")]
    Opticalcablesegment,
    /// `STITCHWIRE`.
    #[serde(rename = "stitchwire")]
    Stitchwire,
    /// `WIREPAIRSEGMENT`.
    #[serde(rename = "wirepairsegment")]
    Wirepairsegment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCableSegmentTypeEnum:
    "BUSBARSEGMENT" "CABLESEGMENT" "CONDUCTORSEGMENT" "CONTACTWIRESEGMENT" "CORESEGMENT" "FIBERSEGMENT" "FIBERTUBE"
    "OPTICALCABLESEGMENT" "STITCHWIRE" "WIREPAIRSEGMENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCaissonFoundationTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCaissonFoundationTypeEnum {
    /// `CAISSON`.
    #[serde(rename = "caisson")]
    Caisson,
    /// `WELL`.
    #[serde(rename = "well")]
    Well,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCaissonFoundationTypeEnum:
    "CAISSON" "WELL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcChangeActionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcChangeActionEnum {
    /// `ADDED`.
    #[serde(rename = "added")]
    Added,
    /// `DELETED`.
    #[serde(rename = "deleted")]
    Deleted,
    /// `MODIFIED`.
    #[serde(rename = "modified")]
    Modified,
    /// `NOCHANGE`.
    #[serde(rename = "nochange")]
    Nochange,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcChangeActionEnum:
    "ADDED" "DELETED" "MODIFIED" "NOCHANGE" "NOTDEFINED"
}

/// The enumeration `IfcChillerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcChillerTypeEnum {
    /// `AIRCOOLED`.
    #[serde(rename = "aircooled")]
    Aircooled,
    /// `HEATRECOVERY`.
    #[serde(rename = "heatrecovery")]
    Heatrecovery,
    /// `WATERCOOLED`.
    #[serde(rename = "watercooled")]
    Watercooled,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcChillerTypeEnum:
    "AIRCOOLED" "HEATRECOVERY" "WATERCOOLED" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcChimneyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcChimneyTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcChimneyTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCoilTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCoilTypeEnum {
    /// `DXCOOLINGCOIL`.
    #[serde(rename = "dxcoolingcoil")]
    Dxcoolingcoil,
    /// `ELECTRICHEATINGCOIL`.
    #[serde(rename = "electricheatingcoil")]
    Electricheatingcoil,
    /// `GASHEATINGCOIL`.
    #[serde(rename = "gasheatingcoil")]
    Gasheatingcoil,
    /// `HYDRONICCOIL`.
    #[serde(rename = "hydroniccoil")]
    Hydroniccoil,
    /// `STEAMHEATINGCOIL`.
    #[serde(rename = "steamheatingcoil")]
    Steamheatingcoil,
    /// `WATERCOOLINGCOIL`.
    #[serde(rename = "watercoolingcoil")]
    Watercoolingcoil,
    /// `WATERHEATINGCOIL`.
    #[serde(rename = "waterheatingcoil")]
    Waterheatingcoil,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCoilTypeEnum:
    "DXCOOLINGCOIL" "ELECTRICHEATINGCOIL" "GASHEATINGCOIL" "HYDRONICCOIL" "STEAMHEATINGCOIL" "WATERCOOLINGCOIL"
    "WATERHEATINGCOIL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcColumnTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcColumnTypeEnum {
    /// `COLUMN`.
    #[serde(rename = "column")]
    Column,
    /// `PIERSTEM`.
    #[serde(rename = "pierstem")]
    Pierstem,
    /// `PIERSTEM_SEGMENT`.
    #[serde(rename = "pierstem_segment")]
    PierstemSegment,
    /// `PILASTER`.
    #[serde(rename = "pilaster")]
    Pilaster,
    /// `STANDCOLUMN`.
    #[serde(rename = "standcolumn")]
    Standcolumn,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcColumnTypeEnum:
    "COLUMN" "PIERSTEM" "PIERSTEM_SEGMENT" "PILASTER" "STANDCOLUMN" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCommunicationsApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCommunicationsApplianceTypeEnum {
    /// `ANTENNA`.
    #[serde(rename = "antenna")]
    Antenna,
    /// `AUTOMATON`.
    #[serde(rename = "automaton")]
    Automaton,
    /// `COMPUTER`.
    #[serde(rename = "computer")]
    Computer,
    /// `FAX`.
    #[serde(rename = "fax")]
    Fax,
    /// `GATEWAY`.
    #[serde(rename = "gateway")]
    Gateway,
    /// `INTELLIGENTPERIPHERAL`.
    #[serde(rename = "intelligentperipheral")]
    Intelligentperipheral,
    /// `IPNETWORKEQUIPMENT`.
    #[serde(rename = "ipnetworkequipment")]
    Ipnetworkequipment,
    /// `LINESIDEELECTRONICUNIT`.
    #[serde(rename = "linesideelectronicunit")]
    Linesideelectronicunit,
    /// `MODEM`.
    #[serde(rename = "modem")]
    Modem,
    /// `NETWORKAPPLIANCE`.
    #[serde(rename = "networkappliance")]
    Networkappliance,
    /// `NETWORKBRIDGE`.
    #[serde(rename = "networkbridge")]
    Networkbridge,
    /// `NETWORKHUB`.
    #[serde(rename = "networkhub")]
    Networkhub,
    /// `OPTICALLINETERMINAL`.
    #[serde(rename = "opticallineterminal")]
    Opticallineterminal,
    /// `OPTICALNETWORKUNIT`.
    #[serde(rename = "opticalnetworkunit")]
    Opticalnetworkunit,
    /// `PRINTER`.
    #[serde(rename = "printer")]
    Printer,
    /// `RADIOBLOCKCENTER`.
    #[serde(rename = "radioblockcenter")]
    Radioblockcenter,
    /// `REPEATER`.
    #[serde(rename = "repeater")]
    Repeater,
    /// `ROUTER`.
    #[serde(rename = "router")]
    Router,
    /// `SCANNER`.
    #[serde(rename = "scanner")]
    Scanner,
    /// `TELECOMMAND`.
    #[serde(rename = "telecommand")]
    Telecommand,
    /// `TELEPHONYEXCHANGE`.
    #[serde(rename = "telephonyexchange")]
    Telephonyexchange,
    /// `TRANSITIONCOMPONENT`.
    #[serde(rename = "transitioncomponent")]
    Transitioncomponent,
    /// `TRANSPONDER`.
    #[serde(rename = "transponder")]
    Transponder,
    /// `TRANSPORTEQUIPMENT`.
    #[serde(rename = "transportequipment")]
    Transportequipment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCommunicationsApplianceTypeEnum:
    "ANTENNA" "AUTOMATON" "COMPUTER" "FAX" "GATEWAY" "INTELLIGENTPERIPHERAL" "IPNETWORKEQUIPMENT"
    "LINESIDEELECTRONICUNIT" "MODEM" "NETWORKAPPLIANCE" "NETWORKBRIDGE" "NETWORKHUB" "OPTICALLINETERMINAL"
    "OPTICALNETWORKUNIT" "PRINTER" "RADIOBLOCKCENTER" "REPEATER" "ROUTER" "SCANNER" "TELECOMMAND" "TELEPHONYEXCHANGE"
    "TRANSITIONCOMPONENT" "TRANSPONDER" "TRANSPORTEQUIPMENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcComplexPropertyTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcComplexPropertyTemplateTypeEnum {
    /// `P_COMPLEX`.
    #[serde(rename = "p_complex")]
    PComplex,
    /// `Q_COMPLEX`.
    #[serde(rename = "q_complex")]
    QComplex,
}

enumeration! {
    IfcComplexPropertyTemplateTypeEnum:
    "P_COMPLEX" "Q_COMPLEX"
}

/// The enumeration `IfcCompressorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCompressorTypeEnum {
    /// `BOOSTER`.
    #[serde(rename = "booster")]
    Booster,
    /// `DYNAMIC`.
    #[serde(rename = "dynamic")]
    Dynamic,
    /// `HERMETIC`.
    #[serde(rename = "hermetic")]
    Hermetic,
    /// `OPENTYPE`.
    #[serde(rename = "opentype")]
    Opentype,
    /// `RECIPROCATING`.
    #[serde(rename = "reciprocating")]
    Reciprocating,
    /// `ROLLINGPISTON`.
    #[serde(rename = "rollingpiston")]
    Rollingpiston,
    /// `ROTARY`.
    #[serde(rename = "rotary")]
    Rotary,
    /// `ROTARYVANE`.
    #[serde(rename = "rotaryvane")]
    Rotaryvane,
    /// `SCROLL`.
    #[serde(rename = "scroll")]
    Scroll,
    /// `SEMIHERMETIC`.
    #[serde(rename = "semihermetic")]
    Semihermetic,
    /// `SINGLESCREW`.
    #[serde(rename = "singlescrew")]
    Singlescrew,
    /// `SINGLESTAGE`.
    #[serde(rename = "singlestage")]
    Singlestage,
    /// `TROCHOIDAL`.
    #[serde(rename = "trochoidal")]
    Trochoidal,
    /// `TWINSCREW`.
    #[serde(rename = "twinscrew")]
    Twinscrew,
    /// `WELDEDSHELLHERMETIC`.
    #[serde(rename = "weldedshellhermetic")]
    Weldedshellhermetic,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCompressorTypeEnum:
    "BOOSTER" "DYNAMIC" "HERMETIC" "OPENTYPE" "RECIPROCATING" "ROLLINGPISTON" "ROTARY" "ROTARYVANE" "SCROLL"
    "SEMIHERMETIC" "SINGLESCREW" "SINGLESTAGE" "TROCHOIDAL" "TWINSCREW" "WELDEDSHELLHERMETIC" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcCondenserTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCondenserTypeEnum {
    /// `AIRCOOLED`.
    #[serde(rename = "aircooled")]
    Aircooled,
    /// `EVAPORATIVECOOLED`.
    #[serde(rename = "evaporativecooled")]
    Evaporativecooled,
    /// `WATERCOOLED`.
    #[serde(rename = "watercooled")]
    Watercooled,
    /// `WATERCOOLEDBRAZEDPLATE`.
    #[serde(rename = "watercooledbrazedplate")]
    Watercooledbrazedplate,
    /// `WATERCOOLEDSHELLCOIL`.
    #[serde(rename = "watercooledshellcoil")]
    Watercooledshellcoil,
    /// `WATERCOOLEDSHELLTUBE`.
    #[serde(rename = "watercooledshelltube")]
    Watercooledshelltube,
    /// `WATERCOOLEDTUBEINTUBE`.
    #[serde(rename = "watercooledtubeintube")]
    Watercooledtubeintube,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCondenserTypeEnum:
    "AIRCOOLED" "EVAPORATIVECOOLED" "WATERCOOLED" "WATERCOOLEDBRAZEDPLATE" "WATERCOOLEDSHELLCOIL"
    "WATERCOOLEDSHELLTUBE" "WATERCOOLEDTUBEINTUBE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcConnectionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcConnectionTypeEnum {
    /// `ATEND`.
    #[serde(rename = "atend")]
    Atend,
    /// `ATPATH`.
    #[serde(rename = "atpath")]
    Atpath,
    /// `ATSTART`.
    #[serde(rename = "atstart")]
    Atstart,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcConnectionTypeEnum:
    "ATEND" "ATPATH" "ATSTART" "NOTDEFINED"
}

/// The enumeration `IfcConstraintEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcConstraintEnum {
    /// `ADVISORY`.
    #[serde(rename = "advisory")]
    Advisory,
    /// `HARD`.
    #[serde(rename = "hard")]
    Hard,
    /// `SOFT`.
    #[serde(rename = "soft")]
    Soft,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcConstraintEnum:
    "ADVISORY" "HARD" "SOFT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcConstructionEquipmentResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcConstructionEquipmentResourceTypeEnum {
    /// `DEMOLISHING`.
    #[serde(rename = "demolishing")]
    Demolishing,
    /// `EARTHMOVING`.
    #[serde(rename = "earthmoving")]
    Earthmoving,
    /// `ERECTING`.
    #[serde(rename = "erecting")]
    Erecting,
    /// `HEATING`.
    #[serde(rename = "heating")]
    Heating,
    /// `LIGHTING`.
    #[serde(rename = "lighting")]
    Lighting,
    /// `PAVING`.
    #[serde(rename = "paving")]
    Paving,
    /// `PUMPING`.
    #[serde(rename = "pumping")]
    Pumping,
    /// `TRANSPORTING`.
    #[serde(rename = "transporting")]
    Transporting,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcConstructionEquipmentResourceTypeEnum:
    "DEMOLISHING" "EARTHMOVING" "ERECTING" "HEATING" "LIGHTING" "PAVING" "PUMPING" "TRANSPORTING" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcConstructionMaterialResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcConstructionMaterialResourceTypeEnum {
    /// `AGGREGATES`.
    #[serde(rename = "aggregates")]
    Aggregates,
    /// `CONCRETE`.
    #[serde(rename = "concrete")]
    Concrete,
    /// `DRYWALL`.
    #[serde(rename = "drywall")]
    Drywall,
    /// `FUEL`.
    #[serde(rename = "fuel")]
    Fuel,
    /// `GYPSUM`.
    #[serde(rename = "gypsum")]
    Gypsum,
    /// `MASONRY`.
    #[serde(rename = "masonry")]
    Masonry,
    /// `METAL`.
    #[serde(rename = "metal")]
    Metal,
    /// `PLASTIC`.
    #[serde(rename = "plastic")]
    Plastic,
    /// `WOOD`.
    #[serde(rename = "wood")]
    Wood,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcConstructionMaterialResourceTypeEnum:
    "AGGREGATES" "CONCRETE" "DRYWALL" "FUEL" "GYPSUM" "MASONRY" "METAL" "PLASTIC" "WOOD" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcConstructionProductResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcConstructionProductResourceTypeEnum {
    /// `ASSEMBLY`.
    #[serde(rename = "assembly")]
    Assembly,
    /// `FORMWORK`.
    #[serde(rename = "formwork")]
    Formwork,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcConstructionProductResourceTypeEnum:
    "ASSEMBLY" "FORMWORK" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcControllerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcControllerTypeEnum {
    /// `FLOATING`.
    #[serde(rename = "floating")]
    Floating,
    /// `MULTIPOSITION`.
    #[serde(rename = "multiposition")]
    Multiposition,
    /// `PROGRAMMABLE`.
    #[serde(rename = "programmable")]
    Programmable,
    /// `PROPORTIONAL`.
    #[serde(rename = "proportional")]
    Proportional,
    /// `TWOPOSITION`.
    #[serde(rename = "twoposition")]
    Twoposition,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcControllerTypeEnum:
    "FLOATING" "MULTIPOSITION" "PROGRAMMABLE" "PROPORTIONAL" "TWOPOSITION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcConveyorSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcConveyorSegmentTypeEnum {
    /// `BELTCONVEYOR`.
    #[serde(rename = "beltconveyor")]
    Beltconveyor,
    /// `BUCKETCONVEYOR`.
    #[serde(rename = "bucketconveyor")]
    Bucketconveyor,
    /// `CHUTECONVEYOR`.
    #[serde(rename = "chuteconveyor")]
    Chuteconveyor,
    /// `SCREWCONVEYOR`.
    #[serde(rename = "screwconveyor")]
    Screwconveyor,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcConveyorSegmentTypeEnum:
    "BELTCONVEYOR" "BUCKETCONVEYOR" "CHUTECONVEYOR" "SCREWCONVEYOR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCooledBeamTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCooledBeamTypeEnum {
    /// `ACTIVE`.
    #[serde(rename = "active")]
    Active,
    /// `PASSIVE`.
    #[serde(rename = "passive")]
    Passive,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCooledBeamTypeEnum:
    "ACTIVE" "PASSIVE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCoolingTowerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCoolingTowerTypeEnum {
    /// `MECHANICALFORCEDDRAFT`.
    #[serde(rename = "mechanicalforceddraft")]
    Mechanicalforceddraft,
    /// `MECHANICALINDUCEDDRAFT`.
    #[serde(rename = "mechanicalinduceddraft")]
    Mechanicalinduceddraft,
    /// `NATURALDRAFT`.
    #[serde(rename = "naturaldraft")]
    Naturaldraft,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCoolingTowerTypeEnum:
    "MECHANICALFORCEDDRAFT" "MECHANICALINDUCEDDRAFT" "NATURALDRAFT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCostItemTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCostItemTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCostItemTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCostScheduleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCostScheduleTypeEnum {
    /// `BUDGET`.
    #[serde(rename = "budget")]
    Budget,
    /// `COSTPLAN`.
    #[serde(rename = "costplan")]
    Costplan,
    /// `ESTIMATE`.
    #[serde(rename = "estimate")]
    Estimate,
    /// `PRICEDBILLOFQUANTITIES`.
    #[serde(rename = "pricedbillofquantities")]
    Pricedbillofquantities,
    /// `SCHEDULEOFRATES`.
    #[serde(rename = "scheduleofrates")]
    Scheduleofrates,
    /// `TENDER`.
    #[serde(rename = "tender")]
    Tender,
    /// `UNPRICEDBILLOFQUANTITIES`.
    #[serde(rename = "unpricedbillofquantities")]
    Unpricedbillofquantities,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCostScheduleTypeEnum:
    "BUDGET" "COSTPLAN" "ESTIMATE" "PRICEDBILLOFQUANTITIES" "SCHEDULEOFRATES" "TENDER" "UNPRICEDBILLOFQUANTITIES"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCourseTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCourseTypeEnum {
    /// `ARMOUR`.
    #[serde(rename = "armour")]
    Armour,
    /// `BALLASTBED`.
    #[serde(rename = "ballastbed")]
    Ballastbed,
    /// `CORE`.
    #[serde(rename = "core")]
    Core,
    /// `FILTER`.
    #[serde(rename = "filter")]
    Filter,
    /// `PAVEMENT`.
    #[serde(rename = "pavement")]
    Pavement,
    /// `PROTECTION`.
    #[serde(rename = "protection")]
    Protection,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCourseTypeEnum:
    "ARMOUR" "BALLASTBED" "CORE" "FILTER" "PAVEMENT" "PROTECTION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCoveringTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCoveringTypeEnum {
    /// `CEILING`.
    #[serde(rename = "ceiling")]
    Ceiling,
    /// `CLADDING`.
    #[serde(rename = "cladding")]
    Cladding,
    /// `COPING`.
    #[serde(rename = "coping")]
    Coping,
    /// `FLOORING`.
    #[serde(rename = "flooring")]
    Flooring,
    /// `INSULATION`.
    #[serde(rename = "insulation")]
    Insulation,
    /// `MEMBRANE`.
    #[serde(rename = "membrane")]
    Membrane,
    /// `MOLDING`.
    #[serde(rename = "molding")]
    Molding,
    /// `ROOFING`.
    #[serde(rename = "roofing")]
    Roofing,
    /// `SKIRTINGBOARD`.
    #[serde(rename = "skirtingboard")]
    Skirtingboard,
    /// `SLEEVING`.
    #[serde(rename = "sleeving")]
    Sleeving,
    /// `TOPPING`.
    #[serde(rename = "topping")]
    Topping,
    /// `WRAPPING`.
    #[serde(rename = "wrapping")]
    Wrapping,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCoveringTypeEnum:
    "CEILING" "CLADDING" "COPING" "FLOORING" "INSULATION" "MEMBRANE" "MOLDING" "ROOFING" "SKIRTINGBOARD" "SLEEVING"
    "TOPPING" "WRAPPING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCrewResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCrewResourceTypeEnum {
    /// `OFFICE`.
    #[serde(rename = "office")]
    Office,
    /// `SITE`.
    #[serde(rename = "site")]
    Site,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCrewResourceTypeEnum:
    "OFFICE" "SITE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCurtainWallTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurtainWallTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCurtainWallTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCurveInterpolationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurveInterpolationEnum {
    /// `LINEAR`.
    #[serde(rename = "linear")]
    Linear,
    /// `LOG_LINEAR`.
    #[serde(rename = "log_linear")]
    LogLinear,
    /// `LOG_LOG`.
    #[serde(rename = "log_log")]
    LogLog,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCurveInterpolationEnum:
    "LINEAR" "LOG_LINEAR" "LOG_LOG" "NOTDEFINED"
}

/// The enumeration `IfcDamperTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDamperTypeEnum {
    /// `BACKDRAFTDAMPER`.
    #[serde(rename = "backdraftdamper")]
    Backdraftdamper,
    /// `BALANCINGDAMPER`.
    #[serde(rename = "balancingdamper")]
    Balancingdamper,
    /// `BLASTDAMPER`.
    #[serde(rename = "blastdamper")]
    Blastdamper,
    /// `CONTROLDAMPER`.
    #[serde(rename = "controldamper")]
    Controldamper,
    /// `FIREDAMPER`.
    #[serde(rename = "firedamper")]
    Firedamper,
    /// `FIRESMOKEDAMPER`.
    #[serde(rename = "firesmokedamper")]
    Firesmokedamper,
    /// `FUMEHOODEXHAUST`.
    #[serde(rename = "fumehoodexhaust")]
    Fumehoodexhaust,
    /// `GRAVITYDAMPER`.
    #[serde(rename = "gravitydamper")]
    Gravitydamper,
    /// `GRAVITYRELIEFDAMPER`.
    #[serde(rename = "gravityreliefdamper")]
    Gravityreliefdamper,
    /// `RELIEFDAMPER`.
    #[serde(rename = "reliefdamper")]
    Reliefdamper,
    /// `SMOKEDAMPER`.
    #[serde(rename = "smokedamper")]
    Smokedamper,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDamperTypeEnum:
    "BACKDRAFTDAMPER" "BALANCINGDAMPER" "BLASTDAMPER" "CONTROLDAMPER" "FIREDAMPER" "FIRESMOKEDAMPER" "FUMEHOODEXHAUST"
    "GRAVITYDAMPER" "GRAVITYRELIEFDAMPER" "RELIEFDAMPER" "SMOKEDAMPER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDataOriginEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDataOriginEnum {
    /// `MEASURED`.
    #[serde(rename = "measured")]
    Measured,
    /// `PREDICTED`.
    #[serde(rename = "predicted")]
    Predicted,
    /// `SIMULATED`.
    #[serde(rename = "simulated")]
    Simulated,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDataOriginEnum:
    "MEASURED" "PREDICTED" "SIMULATED" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDerivedUnitEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDerivedUnitEnum {
    /// `ACCELERATIONUNIT`.
    #[serde(rename = "accelerationunit")]
    Accelerationunit,
    /// `ANGULARVELOCITYUNIT`.
    #[serde(rename = "angularvelocityunit")]
    Angularvelocityunit,
    /// `AREADENSITYUNIT`.
    #[serde(rename = "areadensityunit")]
    Areadensityunit,
    /// `COMPOUNDPLANEANGLEUNIT`.
    #[serde(rename = "compoundplaneangleunit")]
    Compoundplaneangleunit,
    /// `CURVATUREUNIT`.
    #[serde(rename = "curvatureunit")]
    Curvatureunit,
    /// `DYNAMICVISCOSITYUNIT`.
    #[serde(rename = "dynamicviscosityunit")]
    Dynamicviscosityunit,
    /// `HEATFLUXDENSITYUNIT`.
    #[serde(rename = "heatfluxdensityunit")]
    Heatfluxdensityunit,
    /// `HEATINGVALUEUNIT`.
    #[serde(rename = "heatingvalueunit")]
    Heatingvalueunit,
    /// `INTEGERCOUNTRATEUNIT`.
    #[serde(rename = "integercountrateunit")]
    Integercountrateunit,
    /// `IONCONCENTRATIONUNIT`.
    #[serde(rename = "ionconcentrationunit")]
    Ionconcentrationunit,
    /// `ISOTHERMALMOISTURECAPACITYUNIT`.
    #[serde(rename = "isothermalmoisturecapacityunit")]
    Isothermalmoisturecapacityunit,
    /// `KINEMATICVISCOSITYUNIT`.
    #[serde(rename = "kinematicviscosityunit")]
    Kinematicviscosityunit,
    /// `LINEARFORCEUNIT`.
    #[serde(rename = "linearforceunit")]
    Linearforceunit,
    /// `LINEARMOMENTUNIT`.
    #[serde(rename = "linearmomentunit")]
    Linearmomentunit,
    /// `LINEARSTIFFNESSUNIT`.
    #[serde(rename = "linearstiffnessunit")]
    Linearstiffnessunit,
    /// `LINEARVELOCITYUNIT`.
    #[serde(rename = "linearvelocityunit")]
    Linearvelocityunit,
    /// `LUMINOUSINTENSITYDISTRIBUTIONUNIT`.
    #[serde(rename = "luminousintensitydistributionunit")]
    Luminousintensitydistributionunit,
    /// `MASSDENSITYUNIT`.
    #[serde(rename = "massdensityunit")]
    Massdensityunit,
    /// `MASSFLOWRATEUNIT`.
    #[serde(rename = "massflowrateunit")]
    Massflowrateunit,
    /// `MASSPERLENGTHUNIT`.
    #[serde(rename = "massperlengthunit")]
    Massperlengthunit,
    /// `MODULUSOFELASTICITYUNIT`.
    #[serde(rename = "modulusofelasticityunit")]
    Modulusofelasticityunit,
    /// `MODULUSOFLINEARSUBGRADEREACTIONUNIT`.
    #[serde(rename = "modulusoflinearsubgradereactionunit")]
    Modulusoflinearsubgradereactionunit,
    /// `MODULUSOFROTATIONALSUBGRADEREACTIONUNIT`.
    #[serde(rename = "modulusofrotationalsubgradereactionunit")]
    Modulusofrotationalsubgradereactionunit,
    /// `MODULUSOFSUBGRADEREACTIONUNIT`.
    #[serde(rename = "modulusofsubgradereactionunit")]
    Modulusofsubgradereactionunit,
    /// `MOISTUREDIFFUSIVITYUNIT`.
    #[serde(rename = "moisturediffusivityunit")]
    Moisturediffusivityunit,
    /// `MOLECULARWEIGHTUNIT`.
    #[serde(rename = "molecularweightunit")]
    Molecularweightunit,
    /// `MOMENTOFINERTIAUNIT`.
    #[serde(rename = "momentofinertiaunit")]
    Momentofinertiaunit,
    /// `PHUNIT`.
    #[serde(rename = "phunit")]
    Phunit,
    /// `PLANARFORCEUNIT`.
    #[serde(rename = "planarforceunit")]
    Planarforceunit,
    /// `ROTATIONALFREQUENCYUNIT`.
    #[serde(rename = "rotationalfrequencyunit")]
    Rotationalfrequencyunit,
    /// `ROTATIONALMASSUNIT`.
    #[serde(rename = "rotationalmassunit")]
    Rotationalmassunit,
    /// `ROTATIONALSTIFFNESSUNIT`.
    #[serde(rename = "rotationalstiffnessunit")]
    Rotationalstiffnessunit,
    /// `SECTIONAREAINTEGRALUNIT`.
    #[serde(rename = "sectionareaintegralunit")]
    Sectionareaintegralunit,
    /// `SECTIONMODULUSUNIT`.
    #[serde(rename = "sectionmodulusunit")]
    Sectionmodulusunit,
    /// `SHEARMODULUSUNIT`.
    #[serde(rename = "shearmodulusunit")]
    Shearmodulusunit,
    /// `SOUNDPOWERLEVELUNIT`.
    #[serde(rename = "soundpowerlevelunit")]
    Soundpowerlevelunit,
    /// `SOUNDPOWERUNIT`.
    #[serde(rename = "soundpowerunit")]
    Soundpowerunit,
    /// `SOUNDPRESSURELEVELUNIT`.
    #[serde(rename = "soundpressurelevelunit")]
    Soundpressurelevelunit,
    /// `SOUNDPRESSUREUNIT`.
    #[serde(rename = "soundpressureunit")]
    Soundpressureunit,
    /// `SPECIFICHEATCAPACITYUNIT`.
    #[serde(rename = "specificheatcapacityunit")]
    Specificheatcapacityunit,
    /// `TEMPERATUREGRADIENTUNIT`.
    #[serde(rename = "temperaturegradientunit")]
    Temperaturegradientunit,
    /// `TEMPERATURERATEOFCHANGEUNIT`.
    #[serde(rename = "temperaturerateofchangeunit")]
    Temperaturerateofchangeunit,
    /// `THERMALADMITTANCEUNIT`.
    #[serde(rename = "thermaladmittanceunit")]
    Thermaladmittanceunit,
    /// `THERMALCONDUCTANCEUNIT`.
    #[serde(rename = "thermalconductanceunit")]
    Thermalconductanceunit,
    /// `THERMALEXPANSIONCOEFFICIENTUNIT`.
    #[serde(rename = "thermalexpansioncoefficientunit")]
    Thermalexpansioncoefficientunit,
    /// `THERMALRESISTANCEUNIT`.
    #[serde(rename = "thermalresistanceunit")]
    Thermalresistanceunit,
    /// `THERMALTRANSMITTANCEUNIT`.
    #[serde(rename = "thermaltransmittanceunit")]
    Thermaltransmittanceunit,
    /// `TORQUEUNIT`.
    #[serde(rename = "torqueunit")]
    Torqueunit,
    /// `VAPORPERMEABILITYUNIT`.
    #[serde(rename = "vaporpermeabilityunit")]
    Vaporpermeabilityunit,
    /// `VOLUMETRICFLOWRATEUNIT`.
    #[serde(rename = "volumetricflowrateunit")]
    Volumetricflowrateunit,
    /// `WARPINGCONSTANTUNIT`.
    #[serde(rename = "warpingconstantunit")]
    Warpingconstantunit,
    /// `WARPINGMOMENTUNIT`.
    #[serde(rename = "warpingmomentunit")]
    Warpingmomentunit,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
}

enumeration! {
    IfcDerivedUnitEnum:
    "ACCELERATIONUNIT" "ANGULARVELOCITYUNIT" "AREADENSITYUNIT" "COMPOUNDPLANEANGLEUNIT" "CURVATUREUNIT"
    "DYNAMICVISCOSITYUNIT" "HEATFLUXDENSITYUNIT" "HEATINGVALUEUNIT" "INTEGERCOUNTRATEUNIT" "IONCONCENTRATIONUNIT"
    "ISOTHERMALMOISTURECAPACITYUNIT" "KINEMATICVISCOSITYUNIT" "LINEARFORCEUNIT" "LINEARMOMENTUNIT"
    "LINEARSTIFFNESSUNIT" "LINEARVELOCITYUNIT" "LUMINOUSINTENSITYDISTRIBUTIONUNIT" "MASSDENSITYUNIT"
    "MASSFLOWRATEUNIT" "MASSPERLENGTHUNIT" "MODULUSOFELASTICITYUNIT" "MODULUSOFLINEARSUBGRADEREACTIONUNIT"
    "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT" "MODULUSOFSUBGRADEREACTIONUNIT" "MOISTUREDIFFUSIVITYUNIT"
    "MOLECULARWEIGHTUNIT" "MOMENTOFINERTIAUNIT" "PHUNIT" "PLANARFORCEUNIT" "ROTATIONALFREQUENCYUNIT"
    "ROTATIONALMASSUNIT" "ROTATIONALSTIFFNESSUNIT" "SECTIONAREAINTEGRALUNIT" "SECTIONMODULUSUNIT" "SHEARMODULUSUNIT"
    "SOUNDPOWERLEVELUNIT" "SOUNDPOWERUNIT" "SOUNDPRESSURELEVELUNIT" "SOUNDPRESSUREUNIT" "SPECIFICHEATCAPACITYUNIT"
    "TEMPERATUREGRADIENTUNIT" "TEMPERATURERATEOFCHANGEUNIT" "THERMALADMITTANCEUNIT" "THERMALCONDUCTANCEUNIT"
    "THERMALEXPANSIONCOEFFICIENTUNIT" "THERMALRESISTANCEUNIT" "THERMALTRANSMITTANCEUNIT" "TORQUEUNIT"
    "VAPORPERMEABILITYUNIT" "VOLUMETRICFLOWRATEUNIT" "WARPINGCONSTANTUNIT" "WARPINGMOMENTUNIT" "USERDEFINED"
}

/// The enumeration `IfcDirectionSenseEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDirectionSenseEnum {
    /// `NEGATIVE`.
    #[serde(rename = "negative")]
    Negative,
    /// `POSITIVE`.
    #[serde(rename = "positive")]
    Positive,
}

enumeration! {
    IfcDirectionSenseEnum:
    "NEGATIVE" "POSITIVE"
}

/// The enumeration `IfcDiscreteAccessoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDiscreteAccessoryTypeEnum {
    /// `ANCHORPLATE`.
    #[serde(rename = "anchorplate")]
    Anchorplate,
    /// `BIRDPROTECTION`.
    #[serde(rename = "birdprotection")]
    Birdprotection,
    /// `BRACKET`.
    #[serde(rename = "bracket")]
    Bracket,
    /// `CABLEARRANGER`.
    #[serde(rename = "cablearranger")]
    Cablearranger,
    /// `ELASTIC_CUSHION`.
    #[serde(rename = "elastic_cushion")]
    ElasticCushion,
    /// `EXPANSION_JOINT_DEVICE`.
    #[serde(rename = "expansion_joint_device")]
    ExpansionJointDevice,
    /// `FILLER`.
    #[serde(rename = "filler")]
    Filler,
    /// `FLASHING`.
    #[serde(rename = "flashing")]
    Flashing,
    /// `INSULATOR`.
    #[serde(rename = "insulator")]
    Insulator,
    /// `LOCK`.
    #[serde(rename = "lock")]
    Lock,
    /// `PANEL_STRENGTHENING`.
    #[serde(rename = "panel_strengthening")]
    PanelStrengthening,
    /// `POINTMACHINEMOUNTINGDEVICE`.
    #[serde(rename = "pointmachinemountingdevice")]
    Pointmachinemountingdevice,
    /// `POINT_MACHINE_LOCKING_DEVICE`.
    #[serde(rename = "point_machine_locking_device")]
    PointMachineLockingDevice,
    /// `RAILBRACE`.
    #[serde(rename = "railbrace")]
    Railbrace,
    /// `RAILPAD`.
    #[serde(rename = "railpad")]
    Railpad,
    /// `RAIL_LUBRICATION`.
    #[serde(rename = "rail_lubrication")]
    RailLubrication,
    /// `RAIL_MECHANICAL_EQUIPMENT`.
    #[serde(rename = "rail_mechanical_equipment")]
    RailMechanicalEquipment,
    /// `SHOE`.
    #[serde(rename = "shoe")]
    Shoe,
    /// `SLIDINGCHAIR`.
    #[serde(rename = "slidingchair")]
    Slidingchair,
    /// `SOUNDABSORPTION`.
    #[serde(rename = "soundabsorption")]
    Soundabsorption,
    /// `TENSIONINGEQUIPMENT`.
    #[serde(rename = "tensioningequipment")]
    Tensioningequipment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDiscreteAccessoryTypeEnum:
    "ANCHORPLATE" "BIRDPROTECTION" "BRACKET" "CABLEARRANGER" "ELASTIC_CUSHION" "EXPANSION_JOINT_DEVICE" "FILLER"
    "FLASHING" "INSULATOR" "LOCK" "PANEL_STRENGTHENING" "POINTMACHINEMOUNTINGDEVICE" "POINT_MACHINE_LOCKING_DEVICE"
    "RAILBRACE" "RAILPAD" "RAIL_LUBRICATION" "RAIL_MECHANICAL_EQUIPMENT" "SHOE" "SLIDINGCHAIR" "SOUNDABSORPTION"
    "TENSIONINGEQUIPMENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDistributionBoardTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDistributionBoardTypeEnum {
    /// `CONSUMERUNIT`.
    #[serde(rename = "consumerunit")]
    Consumerunit,
    /// `DISPATCHINGBOARD`.
    #[serde(rename = "dispatchingboard")]
    Dispatchingboard,
    /// `DISTRIBUTIONBOARD`.
    #[serde(rename = "distributionboard")]
    Distributionboard,
    /// `DISTRIBUTIONFRAME`.
    #[serde(rename = "distributionframe")]
    Distributionframe,
    /// `MOTORCONTROLCENTRE`.
    #[serde(rename = "motorcontrolcentre")]
    Motorcontrolcentre,
    /// `SWITCHBOARD`.
    #[serde(rename = "switchboard")]
    Switchboard,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDistributionBoardTypeEnum:
    "CONSUMERUNIT" "DISPATCHINGBOARD" "DISTRIBUTIONBOARD" "DISTRIBUTIONFRAME" "MOTORCONTROLCENTRE" "SWITCHBOARD"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDistributionChamberElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDistributionChamberElementTypeEnum {
    /// `FORMEDDUCT`.
    #[serde(rename = "formedduct")]
    Formedduct,
    /// `INSPECTIONCHAMBER`.
    #[serde(rename = "inspectionchamber")]
    Inspectionchamber,
    /// `INSPECTIONPIT`.
    #[serde(rename = "inspectionpit")]
    Inspectionpit,
    /// `MANHOLE`.
    #[serde(rename = "manhole")]
    Manhole,
    /// `METERCHAMBER`.
    #[serde(rename = "meterchamber")]
    Meterchamber,
    /// `SUMP`.
    #[serde(rename = "sump")]
    Sump,
    /// `TRENCH`.
    #[serde(rename = "trench")]
    Trench,
    /// `VALVECHAMBER`.
    #[serde(rename = "valvechamber")]
    Valvechamber,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDistributionChamberElementTypeEnum:
    "FORMEDDUCT" "INSPECTIONCHAMBER" "INSPECTIONPIT" "MANHOLE" "METERCHAMBER" "SUMP" "TRENCH" "VALVECHAMBER"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDistributionPortTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDistributionPortTypeEnum {
    /// `CABLE`.
    #[serde(rename = "cable")]
    Cable,
    /// `CABLECARRIER`.
    #[serde(rename = "cablecarrier")]
    Cablecarrier,
    /// `DUCT`.
    #[serde(rename = "duct")]
    Duct,
    /// `PIPE`.
    #[serde(rename = "pipe")]
    Pipe,
    /// `WIRELESS`.
    #[serde(rename = "wireless")]
    Wireless,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDistributionPortTypeEnum:
    "CABLE" "CABLECARRIER" "DUCT" "PIPE" "WIRELESS" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDistributionSystemEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDistributionSystemEnum {
    /// `AIRCONDITIONING`.
    #[serde(rename = "airconditioning")]
    Airconditioning,
    /// `AUDIOVISUAL`.
    #[serde(rename = "audiovisual")]
    Audiovisual,
    /// `CATENARY_SYSTEM`.
    #[serde(rename = "catenary_system")]
    CatenarySystem,
    /// `CHEMICAL`.
    #[serde(rename = "chemical")]
    Chemical,
    /// `CHILLEDWATER`.
    #[serde(rename = "chilledwater")]
    Chilledwater,
    /// `COMMUNICATION`.
    #[serde(rename = "communication")]
    Communication,
    /// `COMPRESSEDAIR`.
    #[serde(rename = "compressedair")]
    Compressedair,
    /// `CONDENSERWATER`.
    #[serde(rename = "condenserwater")]
    Condenserwater,
    /// `CONTROL`.
    #[serde(rename = "control")]
    Control,
    /// `CONVEYING`.
    #[serde(rename = "conveying")]
    Conveying,
    /// `DATA`.
    #[serde(rename = "data")]
    Data,
    /// `DISPOSAL`.
    #[serde(rename = "disposal")]
    Disposal,
    /// `DOMESTICCOLDWATER`.
    #[serde(rename = "domesticcoldwater")]
    Domesticcoldwater,
    /// `DOMESTICHOTWATER`.
    #[serde(rename = "domestichotwater")]
    Domestichotwater,
    /// `DRAINAGE`.
    #[serde(rename = "drainage")]
    Drainage,
    /// `EARTHING`.
    #[serde(rename = "earthing")]
    Earthing,
    /// `ELECTRICAL`.
    #[serde(rename = "electrical")]
    Electrical,
    /// `ELECTROACOUSTIC`.
    #[serde(rename = "electroacoustic")]
    Electroacoustic,
    /// `EXHAUST`.
    #[serde(rename = "exhaust")]
    Exhaust,
    /// `FIREPROTECTION`.
    #[serde(rename = "fireprotection")]
    Fireprotection,
    /// `FIXEDTRANSMISSIONNETWORK`.
    #[serde(rename = "fixedtransmissionnetwork")]
    Fixedtransmissionnetwork,
    /// `FUEL`.
    #[serde(rename = "fuel")]
    Fuel,
    /// `GAS`.
    #[serde(rename = "gas")]
    Gas,
    /// `HAZARDOUS`.
    #[serde(rename = "hazardous")]
    Hazardous,
    /// `HEATING`.
    #[serde(rename = "heating")]
    Heating,
    /// `LIGHTING`.
    #[serde(rename = "lighting")]
    Lighting,
    /// `LIGHTNINGPROTECTION`.
    #[serde(rename = "lightningprotection")]
    Lightningprotection,
    /// `MOBILENETWORK`.
    #[serde(rename = "mobilenetwork")]
    Mobilenetwork,
    /// `MONITORINGSYSTEM`.
    #[serde(rename = "monitoringsystem")]
    Monitoringsystem,
    /// `MUNICIPALSOLIDWASTE`.
    #[serde(rename = "municipalsolidwaste")]
    Municipalsolidwaste,
    /// `OIL`.
    #[serde(rename = "oil")]
    Oil,
    /// `OPERATIONAL`.
    #[serde(rename = "operational")]
    Operational,
    /// `OPERATIONALTELEPHONYSYSTEM`.
    #[serde(rename = "operationaltelephonysystem")]
    Operationaltelephonysystem,
    /// `OVERHEAD_CONTACTLINE_SYSTEM`.
    #[serde(rename = "overhead_contactline_system")]
    OverheadContactlineSystem,
    /// `POWERGENERATION`.
    #[serde(rename = "powergeneration")]
    Powergeneration,
    /// `RAINWATER`.
    #[serde(rename = "rainwater")]
    Rainwater,
    /// `REFRIGERATION`.
    #[serde(rename = "refrigeration")]
    Refrigeration,
    /// `RETURN_CIRCUIT`.
    #[serde(rename = "return_circuit")]
    ReturnCircuit,
    /// `SECURITY`.
    #[serde(rename = "security")]
    Security,
    /// `SEWAGE`.
    #[serde(rename = "sewage")]
    Sewage,
    /// `SIGNAL`.
    #[serde(rename = "signal")]
    Signal,
    /// `STORMWATER`.
    #[serde(rename = "stormwater")]
    Stormwater,
    /// `TELEPHONE`.
    #[serde(rename = "telephone")]
    Telephone,
    /// `TV`.
    #[serde(rename = "tv")]
    Tv,
    /// `VACUUM`.
    #[serde(rename = "vacuum")]
    Vacuum,
    /// `VENT`.
    #[serde(rename = "vent")]
    Vent,
    /// `VENTILATION`.
    #[serde(rename = "ventilation")]
    Ventilation,
    /// `WASTEWATER`.
    #[serde(rename = "wastewater")]
    Wastewater,
    /// `WATERSUPPLY`.
    #[serde(rename = "watersupply")]
    Watersupply,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDistributionSystemEnum:
    "AIRCONDITIONING" "AUDIOVISUAL" "CATENARY_SYSTEM" "CHEMICAL" "CHILLEDWATER" "COMMUNICATION" "COMPRESSEDAIR"
    "CONDENSERWATER" "CONTROL" "CONVEYING" "DATA" "DISPOSAL" "DOMESTICCOLDWATER" "DOMESTICHOTWATER" "DRAINAGE"
    "EARTHING" "ELECTRICAL" "ELECTROACOUSTIC" "EXHAUST" "FIREPROTECTION" "FIXEDTRANSMISSIONNETWORK" "FUEL" "GAS"
    "HAZARDOUS" "HEATING" "LIGHTING" "LIGHTNINGPROTECTION" "MOBILENETWORK" "MONITORINGSYSTEM" "MUNICIPALSOLIDWASTE"
    "OIL" "OPERATIONAL" "OPERATIONALTELEPHONYSYSTEM" "OVERHEAD_CONTACTLINE_SYSTEM" "POWERGENERATION" "RAINWATER"
    "REFRIGERATION" "RETURN_CIRCUIT" "SECURITY" "SEWAGE" "SIGNAL" "STORMWATER" "TELEPHONE" "TV" "VACUUM" "VENT"
    "VENTILATION" "WASTEWATER" "WATERSUPPLY" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDocumentConfidentialityEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDocumentConfidentialityEnum {
    /// `CONFIDENTIAL`.
    #[serde(rename = "confidential")]
    Confidential,
    /// `PERSONAL`.
    #[serde(rename = "personal")]
    Personal,
    /// `PUBLIC`.
    #[serde(rename = "public")]
    Public,
    /// `RESTRICTED`.
    #[serde(rename = "restricted")]
    Restricted,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDocumentConfidentialityEnum:
    "CONFIDENTIAL" "PERSONAL" "PUBLIC" "RESTRICTED" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDocumentStatusEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDocumentStatusEnum {
    /// `DRAFT`.
    #[serde(rename = "draft")]
    Draft,
    /// `FINAL`.
    #[serde(rename = "final")]
    Final,
    /// `FINALDRAFT`.
    #[serde(rename = "finaldraft")]
    Finaldraft,
    /// `REVISION`.
    #[serde(rename = "revision")]
    Revision,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDocumentStatusEnum:
    "DRAFT" "FINAL" "FINALDRAFT" "REVISION" "NOTDEFINED"
}

/// The enumeration `IfcDoorPanelOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorPanelOperationEnum {
    /// `DOUBLE_ACTING`.
    #[serde(rename = "double_acting")]
    DoubleActing,
    /// `FIXEDPANEL`.
    #[serde(rename = "fixedpanel")]
    Fixedpanel,
    /// `FOLDING`.
    #[serde(rename = "folding")]
    Folding,
    /// `REVOLVING`.
    #[serde(rename = "revolving")]
    Revolving,
    /// `ROLLINGUP`.
    #[serde(rename = "rollingup")]
    Rollingup,
    /// `SLIDING`.
    #[serde(rename = "sliding")]
    Sliding,
    /// `SWINGING`.
    #[serde(rename = "swinging")]
    Swinging,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorPanelOperationEnum:
    "DOUBLE_ACTING" "FIXEDPANEL" "FOLDING" "REVOLVING" "ROLLINGUP" "SLIDING" "SWINGING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDoorPanelPositionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorPanelPositionEnum {
    /// `LEFT`.
    #[serde(rename = "left")]
    Left,
    /// `MIDDLE`.
    #[serde(rename = "middle")]
    Middle,
    /// `RIGHT`.
    #[serde(rename = "right")]
    Right,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorPanelPositionEnum:
    "LEFT" "MIDDLE" "RIGHT" "NOTDEFINED"
}

/// The enumeration `IfcDoorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorTypeEnum {
    /// `BOOM_BARRIER`.
    #[serde(rename = "boom_barrier")]
    BoomBarrier,
    /// `DOOR`.
    #[serde(rename = "door")]
    Door,
    /// `GATE`.
    #[serde(rename = "gate")]
    Gate,
    /// `TRAPDOOR`.
    #[serde(rename = "trapdoor")]
    Trapdoor,
    /// `TURNSTILE`.
    #[serde(rename = "turnstile")]
    Turnstile,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorTypeEnum:
    "BOOM_BARRIER" "DOOR" "GATE" "TRAPDOOR" "TURNSTILE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDoorTypeOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorTypeOperationEnum {
    /// `DOUBLE_DOOR_DOUBLE_SWING`.
    #[serde(rename = "double_door_double_swing")]
    DoubleDoorDoubleSwing,
    /// `DOUBLE_DOOR_FOLDING`.
    #[serde(rename = "double_door_folding")]
    DoubleDoorFolding,
    /// `DOUBLE_DOOR_LIFTING_VERTICAL`.
    #[serde(rename = "double_door_lifting_vertical")]
    DoubleDoorLiftingVertical,
    /// `DOUBLE_DOOR_SINGLE_SWING`.
    #[serde(rename = "double_door_single_swing")]
    DoubleDoorSingleSwing,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT`.
    #[serde(rename = "double_door_single_swing_opposite_left")]
    DoubleDoorSingleSwingOppositeLeft,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT`.
    #[serde(rename = "double_door_single_swing_opposite_right")]
    DoubleDoorSingleSwingOppositeRight,
    /// `DOUBLE_DOOR_SLIDING`.
    #[serde(rename = "double_door_sliding")]
    DoubleDoorSliding,
    /// `DOUBLE_SWING_LEFT`.
    #[serde(rename = "double_swing_left")]
    DoubleSwingLeft,
    /// `DOUBLE_SWING_RIGHT`.
    #[serde(rename = "double_swing_right")]
    DoubleSwingRight,
    /// `FOLDING_TO_LEFT`.
    #[serde(rename = "folding_to_left")]
    FoldingToLeft,
    /// `FOLDING_TO_RIGHT`.
    #[serde(rename = "folding_to_right")]
    FoldingToRight,
    /// `LIFTING_HORIZONTAL`.
    #[serde(rename = "lifting_horizontal")]
    LiftingHorizontal,
    /// `LIFTING_VERTICAL_LEFT`.
    #[serde(rename = "lifting_vertical_left")]
    LiftingVerticalLeft,
    /// `LIFTING_VERTICAL_RIGHT`.
    #[serde(rename = "lifting_vertical_right")]
    LiftingVerticalRight,
    /// `REVOLVING`.
    #[serde(rename = "revolving")]
    Revolving,
    /// `REVOLVING_VERTICAL`.
    #[serde(rename = "revolving_vertical")]
    RevolvingVertical,
    /// `ROLLINGUP`.
    #[serde(rename = "rollingup")]
    Rollingup,
    /// `SINGLE_SWING_LEFT`.
    #[serde(rename = "single_swing_left")]
    SingleSwingLeft,
    /// `SINGLE_SWING_RIGHT`.
    #[serde(rename = "single_swing_right")]
    SingleSwingRight,
    /// `SLIDING_TO_LEFT`.
    #[serde(rename = "sliding_to_left")]
    SlidingToLeft,
    /// `SLIDING_TO_RIGHT`.
    #[serde(rename = "sliding_to_right")]
    SlidingToRight,
    /// `SWING_FIXED_LEFT`.
    #[serde(rename = "swing_fixed_left")]
    SwingFixedLeft,
    /// `SWING_FIXED_RIGHT`.
    #[serde(rename = "swing_fixed_right")]
    SwingFixedRight,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorTypeOperationEnum:
    "DOUBLE_DOOR_DOUBLE_SWING" "DOUBLE_DOOR_FOLDING" "DOUBLE_DOOR_LIFTING_VERTICAL" "DOUBLE_DOOR_SINGLE_SWING"
    "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT" "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT" "DOUBLE_DOOR_SLIDING"
    "DOUBLE_SWING_LEFT" "DOUBLE_SWING_RIGHT" "FOLDING_TO_LEFT" "FOLDING_TO_RIGHT" "LIFTING_HORIZONTAL"
    "LIFTING_VERTICAL_LEFT" "LIFTING_VERTICAL_RIGHT" "REVOLVING" "REVOLVING_VERTICAL" "ROLLINGUP" "SINGLE_SWING_LEFT"
    "SINGLE_SWING_RIGHT" "SLIDING_TO_LEFT" "SLIDING_TO_RIGHT" "SWING_FIXED_LEFT" "SWING_FIXED_RIGHT" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcDuctFittingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDuctFittingTypeEnum {
    /// `BEND`.
    #[serde(rename = "bend")]
    Bend,
    /// `CONNECTOR`.
    #[serde(rename = "connector")]
    Connector,
    /// `ENTRY`.
    #[serde(rename = "entry")]
    Entry,
    /// `EXIT`.
    #[serde(rename = "exit")]
    Exit,
    /// `JUNCTION`.
    #[serde(rename = "junction")]
    Junction,
    /// `OBSTRUCTION`.
    #[serde(rename = "obstruction")]
    Obstruction,
    /// `TRANSITION`.
    #[serde(rename = "transition")]
    Transition,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDuctFittingTypeEnum:
    "BEND" "CONNECTOR" "ENTRY" "EXIT" "JUNCTION" "OBSTRUCTION" "TRANSITION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDuctSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDuctSegmentTypeEnum {
    /// `FLEXIBLESEGMENT`.
    #[serde(rename = "flexiblesegment")]
    Flexiblesegment,
    /// `RIGIDSEGMENT`.
    #[serde(rename = "rigidsegment")]
    Rigidsegment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDuctSegmentTypeEnum:
    "FLEXIBLESEGMENT" "RIGIDSEGMENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDuctSilencerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDuctSilencerTypeEnum {
    /// `FLATOVAL`.
    #[serde(rename = "flatoval")]
    Flatoval,
    /// `RECTANGULAR`.
    #[serde(rename = "rectangular")]
    Rectangular,
    /// `ROUND`.
    #[serde(rename = "round")]
    Round,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDuctSilencerTypeEnum:
    "FLATOVAL" "RECTANGULAR" "ROUND" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEarthworksCutTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEarthworksCutTypeEnum {
    /// `BASE_EXCAVATION`.
    #[serde(rename = "base_excavation")]
    BaseExcavation,
    /// `CUT`.
    #[serde(rename = "cut")]
    Cut,
    /// `DREDGING`.
    #[serde(rename = "dredging")]
    Dredging,
    /// `EXCAVATION`.
    #[serde(rename = "excavation")]
    Excavation,
    /// `OVEREXCAVATION`.
    #[serde(rename = "overexcavation")]
    Overexcavation,
    /// `PAVEMENTMILLING`.
    #[serde(rename = "pavementmilling")]
    Pavementmilling,
    /// `STEPEXCAVATION`.
    #[serde(rename = "stepexcavation")]
    Stepexcavation,
    /// `TOPSOILREMOVAL`.
    #[serde(rename = "topsoilremoval")]
    Topsoilremoval,
    /// `TRENCH`.
    #[serde(rename = "trench")]
    Trench,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEarthworksCutTypeEnum:
    "BASE_EXCAVATION" "CUT" "DREDGING" "EXCAVATION" "OVEREXCAVATION" "PAVEMENTMILLING" "STEPEXCAVATION"
    "TOPSOILREMOVAL" "TRENCH" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEarthworksFillTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEarthworksFillTypeEnum {
    /// `BACKFILL`.
    #[serde(rename = "backfill")]
    Backfill,
    /// `COUNTERWEIGHT`.
    #[serde(rename = "counterweight")]
    Counterweight,
    /// `EMBANKMENT`.
    #[serde(rename = "embankment")]
    Embankment,
    /// `SLOPEFILL`.
    #[serde(rename = "slopefill")]
    Slopefill,
    /// `SUBGRADE`.
    #[serde(rename = "subgrade")]
    Subgrade,
    /// `SUBGRADEBED`.
    #[serde(rename = "subgradebed")]
    Subgradebed,
    /// `TRANSITIONSECTION`.
    #[serde(rename = "transitionsection")]
    Transitionsection,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEarthworksFillTypeEnum:
    "BACKFILL" "COUNTERWEIGHT" "EMBANKMENT" "SLOPEFILL" "SUBGRADE" "SUBGRADEBED" "TRANSITIONSECTION" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcElectricApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricApplianceTypeEnum {
    /// `DISHWASHER`.
    #[serde(rename = "dishwasher")]
    Dishwasher,
    /// `ELECTRICCOOKER`.
    #[serde(rename = "electriccooker")]
    Electriccooker,
    /// `FREESTANDINGELECTRICHEATER`.
    #[serde(rename = "freestandingelectricheater")]
    Freestandingelectricheater,
    /// `FREESTANDINGFAN`.
    #[serde(rename = "freestandingfan")]
    Freestandingfan,
    /// `FREESTANDINGWATERCOOLER`.
    #[serde(rename = "freestandingwatercooler")]
    Freestandingwatercooler,
    /// `FREESTANDINGWATERHEATER`.
    #[serde(rename = "freestandingwaterheater")]
    Freestandingwaterheater,
    /// `FREEZER`.
    #[serde(rename = "freezer")]
    Freezer,
    /// `FRIDGE_FREEZER`.
    #[serde(rename = "fridge_freezer")]
    FridgeFreezer,
    /// `HANDDRYER`.
    #[serde(rename = "handdryer")]
    Handdryer,
    /// `KITCHENMACHINE`.
    #[serde(rename = "kitchenmachine")]
    Kitchenmachine,
    /// `MICROWAVE`.
    #[serde(rename = "microwave")]
    Microwave,
    /// `PHOTOCOPIER`.
    #[serde(rename = "photocopier")]
    Photocopier,
    /// `REFRIGERATOR`.
    #[serde(rename = "refrigerator")]
    Refrigerator,
    /// `TUMBLEDRYER`.
    #[serde(rename = "tumbledryer")]
    Tumbledryer,
    /// `VENDINGMACHINE`.
    #[serde(rename = "vendingmachine")]
    Vendingmachine,
    /// `WASHINGMACHINE`.
    #[serde(rename = "washingmachine")]
    Washingmachine,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricApplianceTypeEnum:
    "DISHWASHER" "ELECTRICCOOKER" "FREESTANDINGELECTRICHEATER" "FREESTANDINGFAN" "FREESTANDINGWATERCOOLER"
    "FREESTANDINGWATERHEATER" "FREEZER" "FRIDGE_FREEZER" "HANDDRYER" "KITCHENMACHINE" "MICROWAVE" "PHOTOCOPIER"
    "REFRIGERATOR" "TUMBLEDRYER" "VENDINGMACHINE" "WASHINGMACHINE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElectricDistributionBoardTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricDistributionBoardTypeEnum {
    /// `CONSUMERUNIT`.
    #[serde(rename = "consumerunit")]
    Consumerunit,
    /// `DISTRIBUTIONBOARD`.
    #[serde(rename = "distributionboard")]
    Distributionboard,
    /// `MOTORCONTROLCENTRE`.
    #[serde(rename = "motorcontrolcentre")]
    Motorcontrolcentre,
    /// `SWITCHBOARD`.
    #[serde(rename = "switchboard")]
    Switchboard,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricDistributionBoardTypeEnum:
    "CONSUMERUNIT" "DISTRIBUTIONBOARD" "MOTORCONTROLCENTRE" "SWITCHBOARD" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElectricFlowStorageDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricFlowStorageDeviceTypeEnum {
    /// `BATTERY`.
    #[serde(rename = "battery")]
    Battery,
    /// `CAPACITOR`.
    #[serde(rename = "capacitor")]
    Capacitor,
    /// `CAPACITORBANK`.
    #[serde(rename = "capacitorbank")]
    Capacitorbank,
    /// `COMPENSATOR`.
    #[serde(rename = "compensator")]
    Compensator,
    /// `HARMONICFILTER`.
    #[serde(rename = "harmonicfilter")]
    Harmonicfilter,
    /// `INDUCTOR`.
    #[serde(rename = "inductor")]
    Inductor,
    /// `INDUCTORBANK`.
    #[serde(rename = "inductorbank")]
    Inductorbank,
    /// `RECHARGER`.
    #[serde(rename = "recharger")]
    Recharger,
    /// `UPS`.
    #[serde(rename = "ups")]
    Ups,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricFlowStorageDeviceTypeEnum:
    "BATTERY" "CAPACITOR" "CAPACITORBANK" "COMPENSATOR" "HARMONICFILTER" "INDUCTOR" "INDUCTORBANK" "RECHARGER" "UPS"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElectricFlowTreatmentDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricFlowTreatmentDeviceTypeEnum {
    /// `ELECTRONICFILTER`.
    #[serde(rename = "electronicfilter")]
    Electronicfilter,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricFlowTreatmentDeviceTypeEnum:
    "ELECTRONICFILTER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElectricGeneratorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricGeneratorTypeEnum {
    /// `CHP`.
    #[serde(rename = "chp")]
    Chp,
    /// `ENGINEGENERATOR`.
    #[serde(rename = "enginegenerator")]
    Enginegenerator,
    /// `STANDALONE`.
    #[serde(rename = "standalone")]
    Standalone,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricGeneratorTypeEnum:
    "CHP" "ENGINEGENERATOR" "STANDALONE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElectricMotorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricMotorTypeEnum {
    /// `DC`.
    #[serde(rename = "dc")]
    Dc,
    /// `INDUCTION`.
    #[serde(rename = "induction")]
    Induction,
    /// `POLYPHASE`.
    #[serde(rename = "polyphase")]
    Polyphase,
    /// `RELUCTANCESYNCHRONOUS`.
    #[serde(rename = "reluctancesynchronous")]
    Reluctancesynchronous,
    /// `SYNCHRONOUS`.
    #[serde(rename = "synchronous")]
    Synchronous,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricMotorTypeEnum:
    "DC" "INDUCTION" "POLYPHASE" "RELUCTANCESYNCHRONOUS" "SYNCHRONOUS" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElectricTimeControlTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricTimeControlTypeEnum {
    /// `RELAY`.
    #[serde(rename = "relay")]
    Relay,
    /// `TIMECLOCK`.
    #[serde(rename = "timeclock")]
    Timeclock,
    /// `TIMEDELAY`.
    #[serde(rename = "timedelay")]
    Timedelay,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricTimeControlTypeEnum:
    "RELAY" "TIMECLOCK" "TIMEDELAY" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElementAssemblyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElementAssemblyTypeEnum {
    /// `ABUTMENT`.
    #[serde(rename = "abutment")]
    Abutment,
    /// `ACCESSORY_ASSEMBLY`.
    #[serde(rename = "accessory_assembly")]
    AccessoryAssembly,
    /// `ARCH`.
    #[serde(rename = "arch")]
    Arch,
    /// `BEAM_GRID`.
    #[serde(rename = "beam_grid")]
    BeamGrid,
    /// `BRACED_FRAME`.
    #[serde(rename = "braced_frame")]
    BracedFrame,
    /// `CROSS_BRACING`.
    #[serde(rename = "cross_bracing")]
    CrossBracing,
    /// `DECK`.
    #[serde(rename = "deck")]
    Deck,
    /// `DILATATIONPANEL`.
    #[serde(rename = "dilatationpanel")]
    Dilatationpanel,
    /// `ENTRANCEWORKS`.
    #[serde(rename = "entranceworks")]
    Entranceworks,
    /// `GIRDER`.
    #[serde(rename = "girder")]
    Girder,
    /// `GRID`.
    #[serde(rename = "grid")]
    Grid,
    /// `MAST`.
    #[serde(rename = "mast")]
    Mast,
    /// `PIER`.
    #[serde(rename = "pier")]
    Pier,
    /// `PYLON`.
    #[serde(rename = "pylon")]
    Pylon,
    /// `RAIL_MECHANICAL_EQUIPMENT_ASSEMBLY`.
    #[serde(rename = "rail_mechanical_equipment_assembly")]
    RailMechanicalEquipmentAssembly,
    /// `REINFORCEMENT_UNIT`.
    #[serde(rename = "reinforcement_unit")]
    ReinforcementUnit,
    /// `RIGID_FRAME`.
    #[serde(rename = "rigid_frame")]
    RigidFrame,
    /// `SHELTER`.
    #[serde(rename = "shelter")]
    Shelter,
    /// `SIGNALASSEMBLY`.
    #[serde(rename = "signalassembly")]
    Signalassembly,
    /// `SLAB_FIELD`.
    #[serde(rename = "slab_field")]
    SlabField,
    /// `SUMPBUSTER`.
    #[serde(rename = "sumpbuster")]
    Sumpbuster,
    /// `SUPPORTINGASSEMBLY`.
    #[serde(rename = "supportingassembly")]
    Supportingassembly,
    /// `SUSPENSIONASSEMBLY`.
    #[serde(rename = "suspensionassembly")]
    Suspensionassembly,
    /// `TRACKPANEL`.
    #[serde(rename = "trackpanel")]
    Trackpanel,
    /// `TRACTION_SWITCHING_ASSEMBLY`.
    #[serde(rename = "traction_switching_assembly")]
    TractionSwitchingAssembly,
    /// `TRAFFIC_CALMING_DEVICE`.
    #[serde(rename = "traffic_calming_device")]
    TrafficCalmingDevice,
    /// `TRUSS`.
    #[serde(rename = "truss")]
    Truss,
    /// `TURNOUTPANEL`.
    #[serde(rename = "turnoutpanel")]
    Turnoutpanel,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElementAssemblyTypeEnum:
    "ABUTMENT" "ACCESSORY_ASSEMBLY" "ARCH" "BEAM_GRID" "BRACED_FRAME" "CROSS_BRACING" "DECK" "DILATATIONPANEL"
    "ENTRANCEWORKS" "GIRDER" "GRID" "MAST" "PIER" "PYLON" "RAIL_MECHANICAL_EQUIPMENT_ASSEMBLY" "REINFORCEMENT_UNIT"
    "RIGID_FRAME" "SHELTER" "SIGNALASSEMBLY" "SLAB_FIELD" "SUMPBUSTER" "SUPPORTINGASSEMBLY" "SUSPENSIONASSEMBLY"
    "TRACKPANEL" "TRACTION_SWITCHING_ASSEMBLY" "TRAFFIC_CALMING_DEVICE" "TRUSS" "TURNOUTPANEL" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcElementCompositionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElementCompositionEnum {
    /// `COMPLEX`.
    #[serde(rename = "complex")]
    Complex,
    /// `ELEMENT`.
    #[serde(rename = "element")]
    Element,
    /// `PARTIAL`.
    #[serde(rename = "partial")]
    Partial,
}

enumeration! {
    IfcElementCompositionEnum:
    "COMPLEX" "ELEMENT" "PARTIAL"
}

/// The enumeration `IfcEngineTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEngineTypeEnum {
    /// `EXTERNALCOMBUSTION`.
    #[serde(rename = "externalcombustion")]
    Externalcombustion,
    /// `INTERNALCOMBUSTION`.
    #[serde(rename = "internalcombustion")]
    Internalcombustion,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEngineTypeEnum:
    "EXTERNALCOMBUSTION" "INTERNALCOMBUSTION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEvaporativeCoolerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEvaporativeCoolerTypeEnum {
    /// `DIRECTEVAPORATIVEAIRWASHER`.
    #[serde(rename = "directevaporativeairwasher")]
    Directevaporativeairwasher,
    /// `DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER`.
    #[serde(rename = "directevaporativepackagedrotaryaircooler")]
    Directevaporativepackagedrotaryaircooler,
    /// `DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER`.
    #[serde(rename = "directevaporativerandommediaaircooler")]
    Directevaporativerandommediaaircooler,
    /// `DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER`.
    #[serde(rename = "directevaporativerigidmediaaircooler")]
    Directevaporativerigidmediaaircooler,
    /// `DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER`.
    #[serde(rename = "directevaporativeslingerspackagedaircooler")]
    Directevaporativeslingerspackagedaircooler,
    /// `INDIRECTDIRECTCOMBINATION`.
    #[serde(rename = "indirectdirectcombination")]
    Indirectdirectcombination,
    /// `INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER`.
    #[serde(rename = "indirectevaporativecoolingtowerorcoilcooler")]
    Indirectevaporativecoolingtowerorcoilcooler,
    /// `INDIRECTEVAPORATIVEPACKAGEAIRCOOLER`.
    #[serde(rename = "indirectevaporativepackageaircooler")]
    Indirectevaporativepackageaircooler,
    /// `INDIRECTEVAPORATIVEWETCOIL`.
    #[serde(rename = "indirectevaporativewetcoil")]
    Indirectevaporativewetcoil,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEvaporativeCoolerTypeEnum:
    "DIRECTEVAPORATIVEAIRWASHER" "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER" "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER"
    "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER" "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER" "INDIRECTDIRECTCOMBINATION"
    "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER" "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER" "INDIRECTEVAPORATIVEWETCOIL"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEvaporatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEvaporatorTypeEnum {
    /// `DIRECTEXPANSION`.
    #[serde(rename = "directexpansion")]
    Directexpansion,
    /// `DIRECTEXPANSIONBRAZEDPLATE`.
    #[serde(rename = "directexpansionbrazedplate")]
    Directexpansionbrazedplate,
    /// `DIRECTEXPANSIONSHELLANDTUBE`.
    #[serde(rename = "directexpansionshellandtube")]
    Directexpansionshellandtube,
    /// `DIRECTEXPANSIONTUBEINTUBE`.
    #[serde(rename = "directexpansiontubeintube")]
    Directexpansiontubeintube,
    /// `FLOODEDSHELLANDTUBE`.
    #[serde(rename = "floodedshellandtube")]
    Floodedshellandtube,
    /// `SHELLANDCOIL`.
    #[serde(rename = "shellandcoil")]
    Shellandcoil,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEvaporatorTypeEnum:
    "DIRECTEXPANSION" "DIRECTEXPANSIONBRAZEDPLATE" "DIRECTEXPANSIONSHELLANDTUBE" "DIRECTEXPANSIONTUBEINTUBE"
    "FLOODEDSHELLANDTUBE" "SHELLANDCOIL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEventTriggerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEventTriggerTypeEnum {
    /// `EVENTCOMPLEX`.
    #[serde(rename = "eventcomplex")]
    Eventcomplex,
    /// `EVENTMESSAGE`.
    #[serde(rename = "eventmessage")]
    Eventmessage,
    /// `EVENTRULE`.
    #[serde(rename = "eventrule")]
    Eventrule,
    /// `EVENTTIME`.
    #[serde(rename = "eventtime")]
    Eventtime,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEventTriggerTypeEnum:
    "EVENTCOMPLEX" "EVENTMESSAGE" "EVENTRULE" "EVENTTIME" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEventTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEventTypeEnum {
    /// `ENDEVENT`.
    #[serde(rename = "endevent")]
    Endevent,
    /// `INTERMEDIATEEVENT`.
    #[serde(rename = "intermediateevent")]
    Intermediateevent,
    /// `STARTEVENT`.
    #[serde(rename = "startevent")]
    Startevent,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEventTypeEnum:
    "ENDEVENT" "INTERMEDIATEEVENT" "STARTEVENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcExternalSpatialElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcExternalSpatialElementTypeEnum {
    /// `EXTERNAL`.
    #[serde(rename = "external")]
    External,
    /// `EXTERNAL_EARTH`.
    #[serde(rename = "external_earth")]
    ExternalEarth,
    /// `EXTERNAL_FIRE`.
    #[serde(rename = "external_fire")]
    ExternalFire,
    /// `EXTERNAL_WATER`.
    #[serde(rename = "external_water")]
    ExternalWater,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcExternalSpatialElementTypeEnum:
    "EXTERNAL" "EXTERNAL_EARTH" "EXTERNAL_FIRE" "EXTERNAL_WATER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFacilityPartCommonTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFacilityPartCommonTypeEnum {
    /// `ABOVEGROUND`.
    #[serde(rename = "aboveground")]
    Aboveground,
    /// `BELOWGROUND`.
    #[serde(rename = "belowground")]
    Belowground,
    /// `JUNCTION`.
    #[serde(rename = "junction")]
    Junction,
    /// `LEVELCROSSING`.
    #[serde(rename = "levelcrossing")]
    Levelcrossing,
    /// `SEGMENT`.
    #[serde(rename = "segment")]
    Segment,
    /// `SUBSTRUCTURE`.
    #[serde(rename = "substructure")]
    Substructure,
    /// `SUPERSTRUCTURE`.
    #[serde(rename = "superstructure")]
    Superstructure,
    /// `TERMINAL`.
    #[serde(rename = "terminal")]
    Terminal,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFacilityPartCommonTypeEnum:
    "ABOVEGROUND" "BELOWGROUND" "JUNCTION" "LEVELCROSSING" "SEGMENT" "SUBSTRUCTURE" "SUPERSTRUCTURE" "TERMINAL"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFacilityUsageEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFacilityUsageEnum {
    /// `LATERAL`.
    #[serde(rename = "lateral")]
    Lateral,
    /// `LONGITUDINAL`.
    #[serde(rename = "longitudinal")]
    Longitudinal,
    /// `REGION`.
    #[serde(rename = "region")]
    Region,
    /// `VERTICAL`.
    #[serde(rename = "vertical")]
    Vertical,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFacilityUsageEnum:
    "LATERAL" "LONGITUDINAL" "REGION" "VERTICAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFanTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFanTypeEnum {
    /// `CENTRIFUGALAIRFOIL`.
    #[serde(rename = "centrifugalairfoil")]
    Centrifugalairfoil,
    /// `CENTRIFUGALBACKWARDINCLINEDCURVED`.
    #[serde(rename = "centrifugalbackwardinclinedcurved")]
    Centrifugalbackwardinclinedcurved,
    /// `CENTRIFUGALFORWARDCURVED`.
    #[serde(rename = "centrifugalforwardcurved")]
    Centrifugalforwardcurved,
    /// `CENTRIFUGALRADIAL`.
    #[serde(rename = "centrifugalradial")]
    Centrifugalradial,
    /// `PROPELLORAXIAL`.
    #[serde(rename = "propelloraxial")]
    Propelloraxial,
    /// `TUBEAXIAL`.
    #[serde(rename = "tubeaxial")]
    Tubeaxial,
    /// `VANEAXIAL`.
    #[serde(rename = "vaneaxial")]
    Vaneaxial,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFanTypeEnum:
    "CENTRIFUGALAIRFOIL" "CENTRIFUGALBACKWARDINCLINEDCURVED" "CENTRIFUGALFORWARDCURVED" "CENTRIFUGALRADIAL"
    "PROPELLORAXIAL" "TUBEAXIAL" "VANEAXIAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFastenerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFastenerTypeEnum {
    /// `GLUE`.
    #[serde(rename = "glue")]
    Glue,
    /// `MORTAR`.
    #[serde(rename = "mortar")]
    Mortar,
    /// `WELD`.
    #[serde(rename = "weld")]
    Weld,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFastenerTypeEnum:
    "GLUE" "MORTAR" "WELD" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFilterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFilterTypeEnum {
    /// `AIRPARTICLEFILTER`.
    #[serde(rename = "airparticlefilter")]
    Airparticlefilter,
    /// `COMPRESSEDAIRFILTER`.
    #[serde(rename = "compressedairfilter")]
    Compressedairfilter,
    /// `ODORFILTER`.
    #[serde(rename = "odorfilter")]
    Odorfilter,
    /// `OILFILTER`.
    #[serde(rename = "oilfilter")]
    Oilfilter,
    /// `STRAINER`.
    #[serde(rename = "strainer")]
    Strainer,
    /// `WATERFILTER`.
    #[serde(rename = "waterfilter")]
    Waterfilter,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFilterTypeEnum:
    "AIRPARTICLEFILTER" "COMPRESSEDAIRFILTER" "ODORFILTER" "OILFILTER" "STRAINER" "WATERFILTER" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcFireSuppressionTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFireSuppressionTerminalTypeEnum {
    /// `BREECHINGINLET`.
    #[serde(rename = "breechinginlet")]
    Breechinginlet,
    /// `FIREHYDRANT`.
    #[serde(rename = "firehydrant")]
    Firehydrant,
    /// `FIREMONITOR`.
    #[serde(rename = "firemonitor")]
    Firemonitor,
    /// `HOSEREEL`.
    #[serde(rename = "hosereel")]
    Hosereel,
    /// `SPRINKLER`.
    #[serde(rename = "sprinkler")]
    Sprinkler,
    /// `SPRINKLERDEFLECTOR`.
    #[serde(rename = "sprinklerdeflector")]
    Sprinklerdeflector,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFireSuppressionTerminalTypeEnum:
    "BREECHINGINLET" "FIREHYDRANT" "FIREMONITOR" "HOSEREEL" "SPRINKLER" "SPRINKLERDEFLECTOR" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcFlowDirectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFlowDirectionEnum {
    /// `SINK`.
    #[serde(rename = "sink")]
    Sink,
    /// `SOURCE`.
    #[serde(rename = "source")]
    Source,
    /// `SOURCEANDSINK`.
    #[serde(rename = "sourceandsink")]
    Sourceandsink,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFlowDirectionEnum:
    "SINK" "SOURCE" "SOURCEANDSINK" "NOTDEFINED"
}

/// The enumeration `IfcFlowInstrumentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFlowInstrumentTypeEnum {
    /// `AMMETER`.
    #[serde(rename = "ammeter")]
    Ammeter,
    /// `COMBINED`.
    #[serde(rename = "combined")]
    Combined,
    /// `FREQUENCYMETER`.
    #[serde(rename = "frequencymeter")]
    Frequencymeter,
    /// `PHASEANGLEMETER`.
    #[serde(rename = "phaseanglemeter")]
    Phaseanglemeter,
    /// `POWERFACTORMETER`.
    #[serde(rename = "powerfactormeter")]
    Powerfactormeter,
    /// `PRESSUREGAUGE`.
    #[serde(rename = "pressuregauge")]
    Pressuregauge,
    /// `THERMOMETER`.
    #[serde(rename = "thermometer")]
    Thermometer,
    /// `VOLTMETER`.
    #[serde(rename = "voltmeter")]
    Voltmeter,
    /// `VOLTMETER_PEAK`.
    #[serde(rename = "voltmeter_peak")]
    VoltmeterPeak,
    /// `VOLTMETER_RMS`.
    #[serde(rename = "voltmeter_rms")]
    VoltmeterRms,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFlowInstrumentTypeEnum:
    "AMMETER" "COMBINED" "FREQUENCYMETER" "PHASEANGLEMETER" "POWERFACTORMETER" "PRESSUREGAUGE" "THERMOMETER"
    "VOLTMETER" "VOLTMETER_PEAK" "VOLTMETER_RMS" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFlowMeterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFlowMeterTypeEnum {
    /// `ENERGYMETER`.
    #[serde(rename = "energymeter")]
    Energymeter,
    /// `GASMETER`.
    #[serde(rename = "gasmeter")]
    Gasmeter,
    /// `OILMETER`.
    #[serde(rename = "oilmeter")]
    Oilmeter,
    /// `WATERMETER`.
    #[serde(rename = "watermeter")]
    Watermeter,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFlowMeterTypeEnum:
    "ENERGYMETER" "GASMETER" "OILMETER" "WATERMETER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFootingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFootingTypeEnum {
    /// `CAISSON_FOUNDATION`.
    #[serde(rename = "caisson_foundation")]
    CaissonFoundation,
    /// `FOOTING_BEAM`.
    #[serde(rename = "footing_beam")]
    FootingBeam,
    /// `PAD_FOOTING`.
    #[serde(rename = "pad_footing")]
    PadFooting,
    /// `PILE_CAP`.
    #[serde(rename = "pile_cap")]
    PileCap,
    /// `STRIP_FOOTING`.
    #[serde(rename = "strip_footing")]
    StripFooting,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFootingTypeEnum:
    "CAISSON_FOUNDATION" "FOOTING_BEAM" "PAD_FOOTING" "PILE_CAP" "STRIP_FOOTING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFurnitureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFurnitureTypeEnum {
    /// `BED`.
    #[serde(rename = "bed")]
    Bed,
    /// `CHAIR`.
    #[serde(rename = "chair")]
    Chair,
    /// `DESK`.
    #[serde(rename = "desk")]
    Desk,
    /// `FILECABINET`.
    #[serde(rename = "filecabinet")]
    Filecabinet,
    /// `SHELF`.
    #[serde(rename = "shelf")]
    Shelf,
    /// `SOFA`.
    #[serde(rename = "sofa")]
    Sofa,
    /// `TABLE`.
    #[serde(rename = "table")]
    Table,
    /// `TECHNICALCABINET`.
    #[serde(rename = "technicalcabinet")]
    Technicalcabinet,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFurnitureTypeEnum:
    "BED" "CHAIR" "DESK" "FILECABINET" "SHELF" "SOFA" "TABLE" "TECHNICALCABINET" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcGeographicElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGeographicElementTypeEnum {
    /// `SOIL_BORING_POINT`.
    #[serde(rename = "soil_boring_point")]
    SoilBoringPoint,
    /// `TERRAIN`.
    #[serde(rename = "terrain")]
    Terrain,
    /// `VEGETATION`.
    #[serde(rename = "vegetation")]
    Vegetation,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcGeographicElementTypeEnum:
    "SOIL_BORING_POINT" "TERRAIN" "VEGETATION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcGeometricProjectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGeometricProjectionEnum {
    /// `ELEVATION_VIEW`.
    #[serde(rename = "elevation_view")]
    ElevationView,
    /// `GRAPH_VIEW`.
    #[serde(rename = "graph_view")]
    GraphView,
    /// `MODEL_VIEW`.
    #[serde(rename = "model_view")]
    ModelView,
    /// `PLAN_VIEW`.
    #[serde(rename = "plan_view")]
    PlanView,
    /// `REFLECTED_PLAN_VIEW`.
    #[serde(rename = "reflected_plan_view")]
    ReflectedPlanView,
    /// `SECTION_VIEW`.
    #[serde(rename = "section_view")]
    SectionView,
    /// `SKETCH_VIEW`.
    #[serde(rename = "sketch_view")]
    SketchView,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcGeometricProjectionEnum:
    "ELEVATION_VIEW" "GRAPH_VIEW" "MODEL_VIEW" "PLAN_VIEW" "REFLECTED_PLAN_VIEW" "SECTION_VIEW" "SKETCH_VIEW"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcGeotechnicalStratumTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGeotechnicalStratumTypeEnum {
    /// `SOLID`.
    #[serde(rename = "solid")]
    Solid,
    /// `VOID`.
    #[serde(rename = "void")]
    Void,
    /// `WATER`.
    #[serde(rename = "water")]
    Water,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcGeotechnicalStratumTypeEnum:
    "SOLID" "VOID" "WATER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcGlobalOrLocalEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGlobalOrLocalEnum {
    /// `GLOBAL_COORDS`.
    #[serde(rename = "global_coords")]
    GlobalCoords,
    /// `LOCAL_COORDS`.
    #[serde(rename = "local_coords")]
    LocalCoords,
}

enumeration! {
    IfcGlobalOrLocalEnum:
    "GLOBAL_COORDS" "LOCAL_COORDS"
}

/// The enumeration `IfcGridTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGridTypeEnum {
    /// `IRREGULAR`.
    #[serde(rename = "irregular")]
    Irregular,
    /// `RADIAL`.
    #[serde(rename = "radial")]
    Radial,
    /// `RECTANGULAR`.
    #[serde(rename = "rectangular")]
    Rectangular,
    /// `TRIANGULAR`.
    #[serde(rename = "triangular")]
    Triangular,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcGridTypeEnum:
    "IRREGULAR" "RADIAL" "RECTANGULAR" "TRIANGULAR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcHeatExchangerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcHeatExchangerTypeEnum {
    /// `PLATE`.
    #[serde(rename = "plate")]
    Plate,
    /// `SHELLANDTUBE`.
    #[serde(rename = "shellandtube")]
    Shellandtube,
    /// `TURNOUTHEATING`.
    #[serde(rename = "turnoutheating")]
    Turnoutheating,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcHeatExchangerTypeEnum:
    "PLATE" "SHELLANDTUBE" "TURNOUTHEATING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcHumidifierTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcHumidifierTypeEnum {
    /// `ADIABATICAIRWASHER`.
    #[serde(rename = "adiabaticairwasher")]
    Adiabaticairwasher,
    /// `ADIABATICATOMIZING`.
    #[serde(rename = "adiabaticatomizing")]
    Adiabaticatomizing,
    /// `ADIABATICCOMPRESSEDAIRNOZZLE`.
    #[serde(rename = "adiabaticcompressedairnozzle")]
    Adiabaticcompressedairnozzle,
    /// `ADIABATICPAN`.
    #[serde(rename = "adiabaticpan")]
    Adiabaticpan,
    /// `ADIABATICRIGIDMEDIA`.
    #[serde(rename = "adiabaticrigidmedia")]
    Adiabaticrigidmedia,
    /// `ADIABATICULTRASONIC`.
    #[serde(rename = "adiabaticultrasonic")]
    Adiabaticultrasonic,
    /// `ADIABATICWETTEDELEMENT`.
    #[serde(rename = "adiabaticwettedelement")]
    Adiabaticwettedelement,
    /// `ASSISTEDBUTANE`.
    #[serde(rename = "assistedbutane")]
    Assistedbutane,
    /// `ASSISTEDELECTRIC`.
    #[serde(rename = "assistedelectric")]
    Assistedelectric,
    /// `ASSISTEDNATURALGAS`.
    #[serde(rename = "assistednaturalgas")]
    Assistednaturalgas,
    /// `ASSISTEDPROPANE`.
    #[serde(rename = "assistedpropane")]
    Assistedpropane,
    /// `ASSISTEDSTEAM`.
    #[serde(rename = "assistedsteam")]
    Assistedsteam,
    /// `STEAMINJECTION`.
    #[serde(rename = "steaminjection")]
    Steaminjection,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcHumidifierTypeEnum:
    "ADIABATICAIRWASHER" "ADIABATICATOMIZING" "ADIABATICCOMPRESSEDAIRNOZZLE" "ADIABATICPAN" "ADIABATICRIGIDMEDIA"
    "ADIABATICULTRASONIC" "ADIABATICWETTEDELEMENT" "ASSISTEDBUTANE" "ASSISTEDELECTRIC" "ASSISTEDNATURALGAS"
    "ASSISTEDPROPANE" "ASSISTEDSTEAM" "STEAMINJECTION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcImpactProtectionDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcImpactProtectionDeviceTypeEnum {
    /// `BUMPER`.
    #[serde(rename = "bumper")]
    Bumper,
    /// `CRASHCUSHION`.
    #[serde(rename = "crashcushion")]
    Crashcushion,
    /// `DAMPINGSYSTEM`.
    #[serde(rename = "dampingsystem")]
    Dampingsystem,
    /// `FENDER`.
    #[serde(rename = "fender")]
    Fender,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcImpactProtectionDeviceTypeEnum:
    "BUMPER" "CRASHCUSHION" "DAMPINGSYSTEM" "FENDER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcInterceptorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcInterceptorTypeEnum {
    /// `CYCLONIC`.
    #[serde(rename = "cyclonic")]
    Cyclonic,
    /// `GREASE`.
    #[serde(rename = "grease")]
    Grease,
    /// `OIL`.
    #[serde(rename = "oil")]
    Oil,
    /// `PETROL`.
    #[serde(rename = "petrol")]
    Petrol,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcInterceptorTypeEnum:
    "CYCLONIC" "GREASE" "OIL" "PETROL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcInternalOrExternalEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcInternalOrExternalEnum {
    /// `EXTERNAL`.
    #[serde(rename = "external")]
    External,
    /// `EXTERNAL_EARTH`.
    #[serde(rename = "external_earth")]
    ExternalEarth,
    /// `EXTERNAL_FIRE`.
    #[serde(rename = "external_fire")]
    ExternalFire,
    /// `EXTERNAL_WATER`.
    #[serde(rename = "external_water")]
    ExternalWater,
    /// `INTERNAL`.
    #[serde(rename = "internal")]
    Internal,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcInternalOrExternalEnum:
    "EXTERNAL" "EXTERNAL_EARTH" "EXTERNAL_FIRE" "EXTERNAL_WATER" "INTERNAL" "NOTDEFINED"
}

/// The enumeration `IfcInventoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcInventoryTypeEnum {
    /// `ASSETINVENTORY`.
    #[serde(rename = "assetinventory")]
    Assetinventory,
    /// `FURNITUREINVENTORY`.
    #[serde(rename = "furnitureinventory")]
    Furnitureinventory,
    /// `SPACEINVENTORY`.
    #[serde(rename = "spaceinventory")]
    Spaceinventory,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcInventoryTypeEnum:
    "ASSETINVENTORY" "FURNITUREINVENTORY" "SPACEINVENTORY" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcJunctionBoxTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcJunctionBoxTypeEnum {
    /// `DATA`.
    #[serde(rename = "data")]
    Data,
    /// `POWER`.
    #[serde(rename = "power")]
    Power,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcJunctionBoxTypeEnum:
    "DATA" "POWER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcKerbTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcKerbTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcKerbTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcKnotType`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcKnotType {
    /// `PIECEWISE_BEZIER_KNOTS`.
    #[serde(rename = "piecewise_bezier_knots")]
    PiecewiseBezierKnots,
    /// `QUASI_UNIFORM_KNOTS`.
    #[serde(rename = "quasi_uniform_knots")]
    QuasiUniformKnots,
    /// `UNIFORM_KNOTS`.
    #[serde(rename = "uniform_knots")]
    UniformKnots,
    /// `UNSPECIFIED`.
    #[serde(rename = "unspecified")]
    Unspecified,
}

enumeration! {
    IfcKnotType:
    "PIECEWISE_BEZIER_KNOTS" "QUASI_UNIFORM_KNOTS" "UNIFORM_KNOTS" "UNSPECIFIED"
}

/// The enumeration `IfcLaborResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLaborResourceTypeEnum {
    /// `ADMINISTRATION`.
    #[serde(rename = "administration")]
    Administration,
    /// `CARPENTRY`.
    #[serde(rename = "carpentry")]
    Carpentry,
    /// `CLEANING`.
    #[serde(rename = "cleaning")]
    Cleaning,
    /// `CONCRETE`.
    #[serde(rename = "concrete")]
    Concrete,
    /// `DRYWALL`.
    #[serde(rename = "drywall")]
    Drywall,
    /// `ELECTRIC`.
    #[serde(rename = "electric")]
    Electric,
    /// `FINISHING`.
    #[serde(rename = "finishing")]
    Finishing,
    /// `FLOORING`.
    #[serde(rename = "flooring")]
    Flooring,
    /// `GENERAL`.
    #[serde(rename = "general")]
    General,
    /// `HVAC`.
    #[serde(rename = "hvac")]
    Hvac,
    /// `LANDSCAPING`.
    #[serde(rename = "landscaping")]
    Landscaping,
    /// `MASONRY`.
    #[serde(rename = "masonry")]
    Masonry,
    /// `PAINTING`.
    #[serde(rename = "painting")]
    Painting,
    /// `PAVING`.
    #[serde(rename = "paving")]
    Paving,
    /// `PLUMBING`.
    #[serde(rename = "plumbing")]
    Plumbing,
    /// `ROOFING`.
    #[serde(rename = "roofing")]
    Roofing,
    /// `SITEGRADING`.
    #[serde(rename = "sitegrading")]
    Sitegrading,
    /// `STEELWORK`.
    #[serde(rename = "steelwork")]
    Steelwork,
    /// `SURVEYING`.
    #[serde(rename = "surveying")]
    Surveying,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLaborResourceTypeEnum:
    "ADMINISTRATION" "CARPENTRY" "CLEANING" "CONCRETE" "DRYWALL" "ELECTRIC" "FINISHING" "FLOORING" "GENERAL" "HVAC"
    "LANDSCAPING" "MASONRY" "PAINTING" "PAVING" "PLUMBING" "ROOFING" "SITEGRADING" "STEELWORK" "SURVEYING"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcLampTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLampTypeEnum {
    /// `COMPACTFLUORESCENT`.
    #[serde(rename = "compactfluorescent")]
    Compactfluorescent,
    /// `FLUORESCENT`.
    #[serde(rename = "fluorescent")]
    Fluorescent,
    /// `HALOGEN`.
    #[serde(rename = "halogen")]
    Halogen,
    /// `HIGHPRESSUREMERCURY`.
    #[serde(rename = "highpressuremercury")]
    Highpressuremercury,
    /// `HIGHPRESSURESODIUM`.
    #[serde(rename = "highpressuresodium")]
    Highpressuresodium,
    /// `LED`.
    #[serde(rename = "led")]
    Led,
    /// `METALHALIDE`.
    #[serde(rename = "metalhalide")]
    Metalhalide,
    /// `OLED`.
    #[serde(rename = "oled")]
    Oled,
    /// `TUNGSTENFILAMENT`.
    #[serde(rename = "tungstenfilament")]
    Tungstenfilament,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLampTypeEnum:
    "COMPACTFLUORESCENT" "FLUORESCENT" "HALOGEN" "HIGHPRESSUREMERCURY" "HIGHPRESSURESODIUM" "LED" "METALHALIDE" "OLED"
    "TUNGSTENFILAMENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcLayerSetDirectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLayerSetDirectionEnum {
    /// `AXIS1`.
    #[serde(rename = "axis1")]
    Axis1,
    /// `AXIS2`.
    #[serde(rename = "axis2")]
    Axis2,
    /// `AXIS3`.
    #[serde(rename = "axis3")]
    Axis3,
}

enumeration! {
    IfcLayerSetDirectionEnum:
    "AXIS1" "AXIS2" "AXIS3"
}

/// The enumeration `IfcLightDistributionCurveEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLightDistributionCurveEnum {
    /// `TYPE_A`.
    #[serde(rename = "type_a")]
    TypeA,
    /// `TYPE_B`.
    #[serde(rename = "type_b")]
    TypeB,
    /// `TYPE_C`.
    #[serde(rename = "type_c")]
    TypeC,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLightDistributionCurveEnum:
    "TYPE_A" "TYPE_B" "TYPE_C" "NOTDEFINED"
}

/// The enumeration `IfcLightEmissionSourceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLightEmissionSourceEnum {
    /// `COMPACTFLUORESCENT`.
    #[serde(rename = "compactfluorescent")]
    Compactfluorescent,
    /// `FLUORESCENT`.
    #[serde(rename = "fluorescent")]
    Fluorescent,
    /// `HIGHPRESSUREMERCURY`.
    #[serde(rename = "highpressuremercury")]
    Highpressuremercury,
    /// `HIGHPRESSURESODIUM`.
    #[serde(rename = "highpressuresodium")]
    Highpressuresodium,
    /// `LIGHTEMITTINGDIODE`.
    #[serde(rename = "lightemittingdiode")]
    Lightemittingdiode,
    /// `LOWPRESSURESODIUM`.
    #[serde(rename = "lowpressuresodium")]
    Lowpressuresodium,
    /// `LOWVOLTAGEHALOGEN`.
    #[serde(rename = "lowvoltagehalogen")]
    Lowvoltagehalogen,
    /// `MAINVOLTAGEHALOGEN`.
    #[serde(rename = "mainvoltagehalogen")]
    Mainvoltagehalogen,
    /// `METALHALIDE`.
    #[serde(rename = "metalhalide")]
    Metalhalide,
    /// `TUNGSTENFILAMENT`.
    #[serde(rename = "tungstenfilament")]
    Tungstenfilament,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLightEmissionSourceEnum:
    "COMPACTFLUORESCENT" "FLUORESCENT" "HIGHPRESSUREMERCURY" "HIGHPRESSURESODIUM" "LIGHTEMITTINGDIODE"
    "LOWPRESSURESODIUM" "LOWVOLTAGEHALOGEN" "MAINVOLTAGEHALOGEN" "METALHALIDE" "TUNGSTENFILAMENT" "NOTDEFINED"
}

/// The enumeration `IfcLightFixtureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLightFixtureTypeEnum {
    /// `DIRECTIONSOURCE`.
    #[serde(rename = "directionsource")]
    Directionsource,
    /// `POINTSOURCE`.
    #[serde(rename = "pointsource")]
    Pointsource,
    /// `SECURITYLIGHTING`.
    #[serde(rename = "securitylighting")]
    Securitylighting,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLightFixtureTypeEnum:
    "DIRECTIONSOURCE" "POINTSOURCE" "SECURITYLIGHTING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcLiquidTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLiquidTerminalTypeEnum {
    /// `HOSEREEL`.
    #[serde(rename = "hosereel")]
    Hosereel,
    /// `LOADINGARM`.
    #[serde(rename = "loadingarm")]
    Loadingarm,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLiquidTerminalTypeEnum:
    "HOSEREEL" "LOADINGARM" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcLoadGroupTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLoadGroupTypeEnum {
    /// `LOAD_CASE`.
    #[serde(rename = "load_case")]
    LoadCase,
    /// `LOAD_COMBINATION`.
    #[serde(rename = "load_combination")]
    LoadCombination,
    /// `LOAD_GROUP`.
    #[serde(rename = "load_group")]
    LoadGroup,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLoadGroupTypeEnum:
    "LOAD_CASE" "LOAD_COMBINATION" "LOAD_GROUP" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcLogicalOperatorEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLogicalOperatorEnum {
    /// `LOGICALAND`.
    #[serde(rename = "logicaland")]
    Logicaland,
    /// `LOGICALNOTAND`.
    #[serde(rename = "logicalnotand")]
    Logicalnotand,
    /// `LOGICALNOTOR`.
    #[serde(rename = "logicalnotor")]
    Logicalnotor,
    /// `LOGICALOR`.
    #[serde(rename = "logicalor")]
    Logicalor,
    /// `LOGICALXOR`.
    #[serde(rename = "logicalxor")]
    Logicalxor,
}

enumeration! {
    IfcLogicalOperatorEnum:
    "LOGICALAND" "LOGICALNOTAND" "LOGICALNOTOR" "LOGICALOR" "LOGICALXOR"
}

/// The enumeration `IfcMarineFacilityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMarineFacilityTypeEnum {
    /// `BARRIERBEACH`.
    #[serde(rename = "barrierbeach")]
    Barrierbeach,
    /// `BREAKWATER`.
    #[serde(rename = "breakwater")]
    Breakwater,
    /// `CANAL`.
    #[serde(rename = "canal")]
    Canal,
    /// `DRYDOCK`.
    #[serde(rename = "drydock")]
    Drydock,
    /// `FLOATINGDOCK`.
    #[serde(rename = "floatingdock")]
    Floatingdock,
    /// `HYDROLIFT`.
    #[serde(rename = "hydrolift")]
    Hydrolift,
    /// `JETTY`.
    #[serde(rename = "jetty")]
    Jetty,
    /// `LAUNCHRECOVERY`.
    #[serde(rename = "launchrecovery")]
    Launchrecovery,
    /// `MARINEDEFENCE`.
    #[serde(rename = "marinedefence")]
    Marinedefence,
    /// `NAVIGATIONALCHANNEL`.
    #[serde(rename = "navigationalchannel")]
    Navigationalchannel,
    /// `PORT`.
    #[serde(rename = "port")]
    Port,
    /// `QUAY`.
    #[serde(rename = "quay")]
    Quay,
    /// `REVETMENT`.
    #[serde(rename = "revetment")]
    Revetment,
    /// `SHIPLIFT`.
    #[serde(rename = "shiplift")]
    Shiplift,
    /// `SHIPLOCK`.
    #[serde(rename = "shiplock")]
    Shiplock,
    /// `SHIPYARD`.
    #[serde(rename = "shipyard")]
    Shipyard,
    /// `SLIPWAY`.
    #[serde(rename = "slipway")]
    Slipway,
    /// `WATERWAY`.
    #[serde(rename = "waterway")]
    Waterway,
    /// `WATERWAYSHIPLIFT`.
    #[serde(rename = "waterwayshiplift")]
    Waterwayshiplift,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcMarineFacilityTypeEnum:
    "BARRIERBEACH" "BREAKWATER" "CANAL" "DRYDOCK" "FLOATINGDOCK" "HYDROLIFT" "JETTY" "LAUNCHRECOVERY" "MARINEDEFENCE"
    "NAVIGATIONALCHANNEL" "PORT" "QUAY" "REVETMENT" "SHIPLIFT" "SHIPLOCK" "SHIPYARD" "SLIPWAY" "WATERWAY"
    "WATERWAYSHIPLIFT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcMarinePartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMarinePartTypeEnum {
    /// `ABOVEWATERLINE`.
    #[serde(rename = "abovewaterline")]
    Abovewaterline,
    /// `ANCHORAGE`.
    #[serde(rename = "anchorage")]
    Anchorage,
    /// `APPROACHCHANNEL`.
    #[serde(rename = "approachchannel")]
    Approachchannel,
    /// `BELOWWATERLINE`.
    #[serde(rename = "belowwaterline")]
    Belowwaterline,
    /// `BERTHINGSTRUCTURE`.
    #[serde(rename = "berthingstructure")]
    Berthingstructure,
    /// `CHAMBER`.
    #[serde(rename = "chamber")]
    Chamber,
    /// `CILL_LEVEL`.
    #[serde(rename = "cill_level")]
    CillLevel,
    /// `COPELEVEL`.
    #[serde(rename = "copelevel")]
    Copelevel,
    /// `CORE`.
    #[serde(rename = "core")]
    Core,
    /// `CREST`.
    #[serde(rename = "crest")]
    Crest,
    /// `GATEHEAD`.
    #[serde(rename = "gatehead")]
    Gatehead,
    /// `GUDINGSTRUCTURE`.
    #[serde(rename = "gudingstructure")]
    Gudingstructure,
    /// `HIGHWATERLINE`.
    #[serde(rename = "highwaterline")]
    Highwaterline,
    /// `LANDFIELD`.
    #[serde(rename = "landfield")]
    Landfield,
    /// `LEEWARDSIDE`.
    #[serde(rename = "leewardside")]
    Leewardside,
    /// `LOWWATERLINE`.
    #[serde(rename = "lowwaterline")]
    Lowwaterline,
    /// `MANUFACTURING`.
    #[serde(rename = "manufacturing")]
    Manufacturing,
    /// `NAVIGATIONALAREA`.
    #[serde(rename = "navigationalarea")]
    Navigationalarea,
    /// `PROTECTION`.
    #[serde(rename = "protection")]
    Protection,
    /// `SHIPTRANSFER`.
    #[serde(rename = "shiptransfer")]
    Shiptransfer,
    /// `STORAGEAREA`.
    #[serde(rename = "storagearea")]
    Storagearea,
    /// `VEHICLESERVICING`.
    #[serde(rename = "vehicleservicing")]
    Vehicleservicing,
    /// `WATERFIELD`.
    #[serde(rename = "waterfield")]
    Waterfield,
    /// `WEATHERSIDE`.
    #[serde(rename = "weatherside")]
    Weatherside,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcMarinePartTypeEnum:
    "ABOVEWATERLINE" "ANCHORAGE" "APPROACHCHANNEL" "BELOWWATERLINE" "BERTHINGSTRUCTURE" "CHAMBER" "CILL_LEVEL"
    "COPELEVEL" "CORE" "CREST" "GATEHEAD" "GUDINGSTRUCTURE" "HIGHWATERLINE" "LANDFIELD" "LEEWARDSIDE" "LOWWATERLINE"
    "MANUFACTURING" "NAVIGATIONALAREA" "PROTECTION" "SHIPTRANSFER" "STORAGEAREA" "VEHICLESERVICING" "WATERFIELD"
    "WEATHERSIDE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcMechanicalFastenerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMechanicalFastenerTypeEnum {
    /// `ANCHORBOLT`.
    #[serde(rename = "anchorbolt")]
    Anchorbolt,
    /// `BOLT`.
    #[serde(rename = "bolt")]
    Bolt,
    /// `CHAIN`.
    #[serde(rename = "chain")]
    Chain,
    /// `COUPLER`.
    #[serde(rename = "coupler")]
    Coupler,
    /// `DOWEL`.
    #[serde(rename = "dowel")]
    Dowel,
    /// `NAIL`.
    #[serde(rename = "nail")]
    Nail,
    /// `NAILPLATE`.
    #[serde(rename = "nailplate")]
    Nailplate,
    /// `RAILFASTENING`.
    #[serde(rename = "railfastening")]
    Railfastening,
    /// `RAILJOINT`.
    #[serde(rename = "railjoint")]
    Railjoint,
    /// `RIVET`.
    #[serde(rename = "rivet")]
    Rivet,
    /// `ROPE`.
    #[serde(rename = "rope")]
    Rope,
    /// `SCREW`.
    #[serde(rename = "screw")]
    Screw,
    /// `SHEARCONNECTOR`.
    #[serde(rename = "shearconnector")]
    Shearconnector,
    /// `STAPLE`.
    #[serde(rename = "staple")]
    Staple,
    /// `STUDSHEARCONNECTOR`.
    #[serde(rename = "studshearconnector")]
    Studshearconnector,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcMechanicalFastenerTypeEnum:
    "ANCHORBOLT" "BOLT" "CHAIN" "COUPLER" "DOWEL" "NAIL" "NAILPLATE" "RAILFASTENING" "RAILJOINT" "RIVET" "ROPE"
    "SCREW" "SHEARCONNECTOR" "STAPLE" "STUDSHEARCONNECTOR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcMedicalDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMedicalDeviceTypeEnum {
    /// `AIRSTATION`.
    #[serde(rename = "airstation")]
    Airstation,
    /// `FEEDAIRUNIT`.
    #[serde(rename = "feedairunit")]
    Feedairunit,
    /// `OXYGENGENERATOR`.
    #[serde(rename = "oxygengenerator")]
    Oxygengenerator,
    /// `OXYGENPLANT`.
    #[serde(rename = "oxygenplant")]
    Oxygenplant,
    /// `VACUUMSTATION`.
    #[serde(rename = "vacuumstation")]
    Vacuumstation,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcMedicalDeviceTypeEnum:
    "AIRSTATION" "FEEDAIRUNIT" "OXYGENGENERATOR" "OXYGENPLANT" "VACUUMSTATION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcMemberTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMemberTypeEnum {
    /// `ARCH_SEGMENT`.
    #[serde(rename = "arch_segment")]
    ArchSegment,
    /// `BRACE`.
    #[serde(rename = "brace")]
    Brace,
    /// `CHORD`.
    #[serde(rename = "chord")]
    Chord,
    /// `COLLAR`.
    #[serde(rename = "collar")]
    Collar,
    /// `MEMBER`.
    #[serde(rename = "member")]
    Member,
    /// `MULLION`.
    #[serde(rename = "mullion")]
    Mullion,
    /// `PLATE`.
    #[serde(rename = "plate")]
    Plate,
    /// `POST`.
    #[serde(rename = "post")]
    Post,
    /// `PURLIN`.
    #[serde(rename = "purlin")]
    Purlin,
    /// `RAFTER`.
    #[serde(rename = "rafter")]
    Rafter,
    /// `STAY_CABLE`.
    #[serde(rename = "stay_cable")]
    StayCable,
    /// `STIFFENING_RIB`.
    #[serde(rename = "stiffening_rib")]
    StiffeningRib,
    /// `STRINGER`.
    #[serde(rename = "stringer")]
    Stringer,
    /// `STRUCTURALCABLE`.
    #[serde(rename = "structuralcable")]
    Structuralcable,
    /// `STRUT`.
    #[serde(rename = "strut")]
    Strut,
    /// `STUD`.
    #[serde(rename = "stud")]
    Stud,
    /// `SUSPENDER`.
    #[serde(rename = "suspender")]
    Suspender,
    /// `SUSPENSION_CABLE`.
    #[serde(rename = "suspension_cable")]
    SuspensionCable,
    /// `TIEBAR`.
    #[serde(rename = "tiebar")]
    Tiebar,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcMemberTypeEnum:
    "ARCH_SEGMENT" "BRACE" "CHORD" "COLLAR" "MEMBER" "MULLION" "PLATE" "POST" "PURLIN" "RAFTER" "STAY_CABLE"
    "STIFFENING_RIB" "STRINGER" "STRUCTURALCABLE" "STRUT" "STUD" "SUSPENDER" "SUSPENSION_CABLE" "TIEBAR" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcMobileTelecommunicationsApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMobileTelecommunicationsApplianceTypeEnum {
    /// `ACCESSPOINT`.
    #[serde(rename = "accesspoint")]
    Accesspoint,
    /// `BASEBANDUNIT`.
    #[serde(rename = "basebandunit")]
    Basebandunit,
    /// `BASETRANSCEIVERSTATION`.
    #[serde(rename = "basetransceiverstation")]
    Basetransceiverstation,
    /// `E_UTRAN_NODE_B`.
    #[serde(rename = "e_utran_node_b")]
    EUtranNodeB,
    /// `GATEWAY_GPRS_SUPPORT_NODE`.
    #[serde(rename = "gateway_gprs_support_node")]
    GatewayGprsSupportNode,
    /// `MASTERUNIT`.
    #[serde(rename = "masterunit")]
    Masterunit,
    /// `MOBILESWITCHINGCENTER`.
    #[serde(rename = "mobileswitchingcenter")]
    Mobileswitchingcenter,
    /// `MSCSERVER`.
    #[serde(rename = "mscserver")]
    Mscserver,
    /// `PACKETCONTROLUNIT`.
    #[serde(rename = "packetcontrolunit")]
    Packetcontrolunit,
    /// `REMOTERADIOUNIT`.
    #[serde(rename = "remoteradiounit")]
    Remoteradiounit,
    /// `REMOTEUNIT`.
    #[serde(rename = "remoteunit")]
    Remoteunit,
    /// `SERVICE_GPRS_SUPPORT_NODE`.
    #[serde(rename = "service_gprs_support_node")]
    ServiceGprsSupportNode,
    /// `SUBSCRIBERSERVER`.
    #[serde(rename = "subscriberserver")]
    Subscriberserver,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcMobileTelecommunicationsApplianceTypeEnum:
    "ACCESSPOINT" "BASEBANDUNIT" "BASETRANSCEIVERSTATION" "E_UTRAN_NODE_B" "GATEWAY_GPRS_SUPPORT_NODE" "MASTERUNIT"
    "MOBILESWITCHINGCENTER" "MSCSERVER" "PACKETCONTROLUNIT" "REMOTERADIOUNIT" "REMOTEUNIT" "SERVICE_GPRS_SUPPORT_NODE"
    "SUBSCRIBERSERVER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcMooringDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMooringDeviceTypeEnum {
    /// `BOLLARD`.
    #[serde(rename = "bollard")]
    Bollard,
    /// `LINETENSIONER`.
    #[serde(rename = "linetensioner")]
    Linetensioner,
    /// `MAGNETICDEVICE`.
    #[serde(rename = "magneticdevice")]
    Magneticdevice,
    /// `MOORINGHOOKS`.
    #[serde(rename = "mooringhooks")]
    Mooringhooks,
    /// `VACUUMDEVICE`.
    #[serde(rename = "vacuumdevice")]
    Vacuumdevice,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcMooringDeviceTypeEnum:
    "BOLLARD" "LINETENSIONER" "MAGNETICDEVICE" "MOORINGHOOKS" "VACUUMDEVICE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcMotorConnectionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcMotorConnectionTypeEnum {
    /// `BELTDRIVE`.
    #[serde(rename = "beltdrive")]
    Beltdrive,
    /// `COUPLING`.
    #[serde(rename = "coupling")]
    Coupling,
    /// `DIRECTDRIVE`.
    #[serde(rename = "directdrive")]
    Directdrive,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcMotorConnectionTypeEnum:
    "BELTDRIVE" "COUPLING" "DIRECTDRIVE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcNavigationElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcNavigationElementTypeEnum {
    /// `BEACON`.
    #[serde(rename = "beacon")]
    Beacon,
    /// `BUOY`.
    #[serde(rename = "buoy")]
    Buoy,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcNavigationElementTypeEnum:
    "BEACON" "BUOY" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcObjectiveEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcObjectiveEnum {
    /// `CODECOMPLIANCE`.
    #[serde(rename = "codecompliance")]
    Codecompliance,
    /// `CODEWAIVER`.
    #[serde(rename = "codewaiver")]
    Codewaiver,
    /// `DESIGNINTENT`.
    #[serde(rename = "designintent")]
    Designintent,
    /// `EXTERNAL`.
    #[serde(rename = "external")]
    External,
    /// `HEALTHANDSAFETY`.
    #[serde(rename = "healthandsafety")]
    Healthandsafety,
    /// `MERGECONFLICT`.
    #[serde(rename = "mergeconflict")]
    Mergeconflict,
    /// `MODELVIEW`.
    #[serde(rename = "modelview")]
    Modelview,
    /// `PARAMETER`.
    #[serde(rename = "parameter")]
    Parameter,
    /// `REQUIREMENT`.
    #[serde(rename = "requirement")]
    Requirement,
    /// `SPECIFICATION`.
    #[serde(rename = "specification")]
    Specification,
    /// `TRIGGERCONDITION`.
    #[serde(rename = "triggercondition")]
    Triggercondition,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcObjectiveEnum:
    "CODECOMPLIANCE" "CODEWAIVER" "DESIGNINTENT" "EXTERNAL" "HEALTHANDSAFETY" "MERGECONFLICT" "MODELVIEW" "PARAMETER"
    "REQUIREMENT" "SPECIFICATION" "TRIGGERCONDITION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcOccupantTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcOccupantTypeEnum {
    /// `ASSIGNEE`.
    #[serde(rename = "assignee")]
    Assignee,
    /// `ASSIGNOR`.
    #[serde(rename = "assignor")]
    Assignor,
    /// `LESSEE`.
    #[serde(rename = "lessee")]
    Lessee,
    /// `LESSOR`.
    #[serde(rename = "lessor")]
    Lessor,
    /// `LETTINGAGENT`.
    #[serde(rename = "lettingagent")]
    Lettingagent,
    /// `OWNER`.
    #[serde(rename = "owner")]
    Owner,
    /// `TENANT`.
    #[serde(rename = "tenant")]
    Tenant,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcOccupantTypeEnum:
    "ASSIGNEE" "ASSIGNOR" "LESSEE" "LESSOR" "LETTINGAGENT" "OWNER" "TENANT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcOpeningElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcOpeningElementTypeEnum {
    /// `OPENING`.
    #[serde(rename = "opening")]
    Opening,
    /// `RECESS`.
    #[serde(rename = "recess")]
    Recess,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcOpeningElementTypeEnum:
    "OPENING" "RECESS" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcOutletTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcOutletTypeEnum {
    /// `AUDIOVISUALOUTLET`.
    #[serde(rename = "audiovisualoutlet")]
    Audiovisualoutlet,
    /// `COMMUNICATIONSOUTLET`.
    #[serde(rename = "communicationsoutlet")]
    Communicationsoutlet,
    /// `DATAOUTLET`.
    #[serde(rename = "dataoutlet")]
    Dataoutlet,
    /// `POWEROUTLET`.
    #[serde(rename = "poweroutlet")]
    Poweroutlet,
    /// `TELEPHONEOUTLET`.
    #[serde(rename = "telephoneoutlet")]
    Telephoneoutlet,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcOutletTypeEnum:
    "AUDIOVISUALOUTLET" "COMMUNICATIONSOUTLET" "DATAOUTLET" "POWEROUTLET" "TELEPHONEOUTLET" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPavementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPavementTypeEnum {
    /// `FLEXIBLE`.
    #[serde(rename = "flexible")]
    Flexible,
    /// `RIGID`.
    #[serde(rename = "rigid")]
    Rigid,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPavementTypeEnum:
    "FLEXIBLE" "RIGID" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPerformanceHistoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPerformanceHistoryTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPerformanceHistoryTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPermeableCoveringOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPermeableCoveringOperationEnum {
    /// `GRILL`.
    #[serde(rename = "grill")]
    Grill,
    /// `LOUVER`.
    #[serde(rename = "louver")]
    Louver,
    /// `SCREEN`.
    #[serde(rename = "screen")]
    Screen,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPermeableCoveringOperationEnum:
    "GRILL" "LOUVER" "SCREEN" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPermitTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPermitTypeEnum {
    /// `ACCESS`.
    #[serde(rename = "access")]
    Access,
    /// `BUILDING`.
    #[serde(rename = "building")]
    Building,
    /// `WORK`.
    #[serde(rename = "work")]
    Work,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPermitTypeEnum:
    "ACCESS" "BUILDING" "WORK" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPhysicalOrVirtualEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPhysicalOrVirtualEnum {
    /// `PHYSICAL`.
    #[serde(rename = "physical")]
    Physical,
    /// `VIRTUAL`.
    #[serde(rename = "virtual")]
    Virtual,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPhysicalOrVirtualEnum:
    "PHYSICAL" "VIRTUAL" "NOTDEFINED"
}

/// The enumeration `IfcPileConstructionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPileConstructionEnum {
    /// `CAST_IN_PLACE`.
    #[serde(rename = "cast_in_place")]
    CastInPlace,
    /// `COMPOSITE`.
    #[serde(rename = "composite")]
    Composite,
    /// `PRECAST_CONCRETE`.
    #[serde(rename = "precast_concrete")]
    PrecastConcrete,
    /// `PREFAB_STEEL`.
    #[serde(rename = "prefab_steel")]
    PrefabSteel,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPileConstructionEnum:
    "CAST_IN_PLACE" "COMPOSITE" "PRECAST_CONCRETE" "PREFAB_STEEL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPileTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPileTypeEnum {
    /// `BORED`.
    #[serde(rename = "bored")]
    Bored,
    /// `COHESION`.
    #[serde(rename = "cohesion")]
    Cohesion,
    /// `DRIVEN`.
    #[serde(rename = "driven")]
    Driven,
    /// `FRICTION`.
    #[serde(rename = "friction")]
    Friction,
    /// `JETGROUTING`.
    #[serde(rename = "jetgrouting")]
    Jetgrouting,
    /// `SUPPORT`.
    #[serde(rename = "support")]
    Support,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPileTypeEnum:
    "BORED" "COHESION" "DRIVEN" "FRICTION" "JETGROUTING" "SUPPORT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPipeFittingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPipeFittingTypeEnum {
    /// `BEND`.
    #[serde(rename = "bend")]
    Bend,
    /// `CONNECTOR`.
    #[serde(rename = "connector")]
    Connector,
    /// `ENTRY`.
    #[serde(rename = "entry")]
    Entry,
    /// `EXIT`.
    #[serde(rename = "exit")]
    Exit,
    /// `JUNCTION`.
    #[serde(rename = "junction")]
    Junction,
    /// `OBSTRUCTION`.
    #[serde(rename = "obstruction")]
    Obstruction,
    /// `TRANSITION`.
    #[serde(rename = "transition")]
    Transition,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPipeFittingTypeEnum:
    "BEND" "CONNECTOR" "ENTRY" "EXIT" "JUNCTION" "OBSTRUCTION" "TRANSITION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPipeSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPipeSegmentTypeEnum {
    /// `CULVERT`.
    #[serde(rename = "culvert")]
    Culvert,
    /// `FLEXIBLESEGMENT`.
    #[serde(rename = "flexiblesegment")]
    Flexiblesegment,
    /// `GUTTER`.
    #[serde(rename = "gutter")]
    Gutter,
    /// `RIGIDSEGMENT`.
    #[serde(rename = "rigidsegment")]
    Rigidsegment,
    /// `SPOOL`.
    #[serde(rename = "spool")]
    Spool,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPipeSegmentTypeEnum:
    "CULVERT" "FLEXIBLESEGMENT" "GUTTER" "RIGIDSEGMENT" "SPOOL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPlateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPlateTypeEnum {
    /// `BASE_PLATE`.
    #[serde(rename = "base_plate")]
    BasePlate,
    /// `COVER_PLATE`.
    #[serde(rename = "cover_plate")]
    CoverPlate,
    /// `CURTAIN_PANEL`.
    #[serde(rename = "curtain_panel")]
    CurtainPanel,
    /// `FLANGE_PLATE`.
    #[serde(rename = "flange_plate")]
    FlangePlate,
    /// `GUSSET_PLATE`.
    #[serde(rename = "gusset_plate")]
    GussetPlate,
    /// `SHEET`.
    #[serde(rename = "sheet")]
    Sheet,
    /// `SPLICE_PLATE`.
    #[serde(rename = "splice_plate")]
    SplicePlate,
    /// `STIFFENER_PLATE`.
    #[serde(rename = "stiffener_plate")]
    StiffenerPlate,
    /// `WEB_PLATE`.
    #[serde(rename = "web_plate")]
    WebPlate,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPlateTypeEnum:
    "BASE_PLATE" "COVER_PLATE" "CURTAIN_PANEL" "FLANGE_PLATE" "GUSSET_PLATE" "SHEET" "SPLICE_PLATE" "STIFFENER_PLATE"
    "WEB_PLATE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPreferredSurfaceCurveRepresentation`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPreferredSurfaceCurveRepresentation {
    /// `CURVE3D`.
    #[serde(rename = "curve3d")]
    Curve3d,
    /// `PCURVE_S1`.
    #[serde(rename = "pcurve_s1")]
    PcurveS1,
    /// `PCURVE_S2`.
    #[serde(rename = "pcurve_s2")]
    PcurveS2,
}

enumeration! {
    IfcPreferredSurfaceCurveRepresentation:
    "CURVE3D" "PCURVE_S1" "PCURVE_S2"
}

/// The enumeration `IfcProcedureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProcedureTypeEnum {
    /// `ADVICE_CAUTION`.
    #[serde(rename = "advice_caution")]
    AdviceCaution,
    /// `ADVICE_NOTE`.
    #[serde(rename = "advice_note")]
    AdviceNote,
    /// `ADVICE_WARNING`.
    #[serde(rename = "advice_warning")]
    AdviceWarning,
    /// `CALIBRATION`.
    #[serde(rename = "calibration")]
    Calibration,
    /// `DIAGNOSTIC`.
    #[serde(rename = "diagnostic")]
    Diagnostic,
    /// `SHUTDOWN`.
    #[serde(rename = "shutdown")]
    Shutdown,
    /// `STARTUP`.
    #[serde(rename = "startup")]
    Startup,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcProcedureTypeEnum:
    "ADVICE_CAUTION" "ADVICE_NOTE" "ADVICE_WARNING" "CALIBRATION" "DIAGNOSTIC" "SHUTDOWN" "STARTUP" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcProfileTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProfileTypeEnum {
    /// `AREA`.
    #[serde(rename = "area")]
    Area,
    /// `CURVE`.
    #[serde(rename = "curve")]
    Curve,
}

enumeration! {
    IfcProfileTypeEnum:
    "AREA" "CURVE"
}

/// The enumeration `IfcProjectOrderTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProjectOrderTypeEnum {
    /// `CHANGEORDER`.
    #[serde(rename = "changeorder")]
    Changeorder,
    /// `MAINTENANCEWORKORDER`.
    #[serde(rename = "maintenanceworkorder")]
    Maintenanceworkorder,
    /// `MOVEORDER`.
    #[serde(rename = "moveorder")]
    Moveorder,
    /// `PURCHASEORDER`.
    #[serde(rename = "purchaseorder")]
    Purchaseorder,
    /// `WORKORDER`.
    #[serde(rename = "workorder")]
    Workorder,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcProjectOrderTypeEnum:
    "CHANGEORDER" "MAINTENANCEWORKORDER" "MOVEORDER" "PURCHASEORDER" "WORKORDER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcProjectedOrTrueLengthEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProjectedOrTrueLengthEnum {
    /// `PROJECTED_LENGTH`.
    #[serde(rename = "projected_length")]
    ProjectedLength,
    /// `TRUE_LENGTH`.
    #[serde(rename = "true_length")]
    TrueLength,
}

enumeration! {
    IfcProjectedOrTrueLengthEnum:
    "PROJECTED_LENGTH" "TRUE_LENGTH"
}

/// The enumeration `IfcProjectionElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProjectionElementTypeEnum {
    /// `BLISTER`.
    #[serde(rename = "blister")]
    Blister,
    /// `DEVIATOR`.
    #[serde(rename = "deviator")]
    Deviator,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcProjectionElementTypeEnum:
    "BLISTER" "DEVIATOR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPropertySetTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPropertySetTemplateTypeEnum {
    /// `PSET_MATERIALDRIVEN`.
    #[serde(rename = "pset_materialdriven")]
    PsetMaterialdriven,
    /// `PSET_OCCURRENCEDRIVEN`.
    #[serde(rename = "pset_occurrencedriven")]
    PsetOccurrencedriven,
    /// `PSET_PERFORMANCEDRIVEN`.
    #[serde(rename = "pset_performancedriven")]
    PsetPerformancedriven,
    /// `PSET_PROFILEDRIVEN`.
    #[serde(rename = "pset_profiledriven")]
    PsetProfiledriven,
    /// `PSET_TYPEDRIVENONLY`.
    #[serde(rename = "pset_typedrivenonly")]
    PsetTypedrivenonly,
    /// `PSET_TYPEDRIVENOVERRIDE`.
    #[serde(rename = "pset_typedrivenoverride")]
    PsetTypedrivenoverride,
    /// `QTO_OCCURRENCEDRIVEN`.
    #[serde(rename = "qto_occurrencedriven")]
    QtoOccurrencedriven,
    /// `QTO_TYPEDRIVENONLY`.
    #[serde(rename = "qto_typedrivenonly")]
    QtoTypedrivenonly,
    /// `QTO_TYPEDRIVENOVERRIDE`.
    #[serde(rename = "qto_typedrivenoverride")]
    QtoTypedrivenoverride,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPropertySetTemplateTypeEnum:
    "PSET_MATERIALDRIVEN" "PSET_OCCURRENCEDRIVEN" "PSET_PERFORMANCEDRIVEN" "PSET_PROFILEDRIVEN" "PSET_TYPEDRIVENONLY"
    "PSET_TYPEDRIVENOVERRIDE" "QTO_OCCURRENCEDRIVEN" "QTO_TYPEDRIVENONLY" "QTO_TYPEDRIVENOVERRIDE" "NOTDEFINED"
}

/// The enumeration `IfcProtectiveDeviceTrippingUnitTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProtectiveDeviceTrippingUnitTypeEnum {
    /// `ELECTROMAGNETIC`.
    #[serde(rename = "electromagnetic")]
    Electromagnetic,
    /// `ELECTRONIC`.
    #[serde(rename = "electronic")]
    Electronic,
    /// `RESIDUALCURRENT`.
    #[serde(rename = "residualcurrent")]
    Residualcurrent,
    /// `THERMAL`.
    #[serde(rename = "thermal")]
    Thermal,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcProtectiveDeviceTrippingUnitTypeEnum:
    "ELECTROMAGNETIC" "ELECTRONIC" "RESIDUALCURRENT" "THERMAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProtectiveDeviceTypeEnum {
    /// `ANTI_ARCING_DEVICE`.
    #[serde(rename = "anti_arcing_device")]
    AntiArcingDevice,
    /// `CIRCUITBREAKER`.
    #[serde(rename = "circuitbreaker")]
    Circuitbreaker,
    /// `EARTHINGSWITCH`.
    #[serde(rename = "earthingswitch")]
    Earthingswitch,
    /// `EARTHLEAKAGECIRCUITBREAKER`.
    #[serde(rename = "earthleakagecircuitbreaker")]
    Earthleakagecircuitbreaker,
    /// `FUSEDISCONNECTOR`.
    #[serde(rename = "fusedisconnector")]
    Fusedisconnector,
    /// `RESIDUALCURRENTCIRCUITBREAKER`.
    #[serde(rename = "residualcurrentcircuitbreaker")]
    Residualcurrentcircuitbreaker,
    /// `RESIDUALCURRENTSWITCH`.
    #[serde(rename = "residualcurrentswitch")]
    Residualcurrentswitch,
    /// `SPARKGAP`.
    #[serde(rename = "sparkgap")]
    Sparkgap,
    /// `VARISTOR`.
    #[serde(rename = "varistor")]
    Varistor,
    /// `VOLTAGELIMITER`.
    #[serde(rename = "voltagelimiter")]
    Voltagelimiter,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcProtectiveDeviceTypeEnum:
    "ANTI_ARCING_DEVICE" "CIRCUITBREAKER" "EARTHINGSWITCH" "EARTHLEAKAGECIRCUITBREAKER" "FUSEDISCONNECTOR"
    "RESIDUALCURRENTCIRCUITBREAKER" "RESIDUALCURRENTSWITCH" "SPARKGAP" "VARISTOR" "VOLTAGELIMITER" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcPumpTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPumpTypeEnum {
    /// `CIRCULATOR`.
    #[serde(rename = "circulator")]
    Circulator,
    /// `ENDSUCTION`.
    #[serde(rename = "endsuction")]
    Endsuction,
    /// `SPLITCASE`.
    #[serde(rename = "splitcase")]
    Splitcase,
    /// `SUBMERSIBLEPUMP`.
    #[serde(rename = "submersiblepump")]
    Submersiblepump,
    /// `SUMPPUMP`.
    #[serde(rename = "sumppump")]
    Sumppump,
    /// `VERTICALINLINE`.
    #[serde(rename = "verticalinline")]
    Verticalinline,
    /// `VERTICALTURBINE`.
    #[serde(rename = "verticalturbine")]
    Verticalturbine,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPumpTypeEnum:
    "CIRCULATOR" "ENDSUCTION" "SPLITCASE" "SUBMERSIBLEPUMP" "SUMPPUMP" "VERTICALINLINE" "VERTICALTURBINE"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRailTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRailTypeEnum {
    /// `BLADE`.
    #[serde(rename = "blade")]
    Blade,
    /// `CHECKRAIL`.
    #[serde(rename = "checkrail")]
    Checkrail,
    /// `GUARDRAIL`.
    #[serde(rename = "guardrail")]
    Guardrail,
    /// `RACKRAIL`.
    #[serde(rename = "rackrail")]
    Rackrail,
    /// `RAIL`.
    #[serde(rename = "rail")]
    Rail,
    /// `STOCKRAIL`.
    #[serde(rename = "stockrail")]
    Stockrail,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRailTypeEnum:
    "BLADE" "CHECKRAIL" "GUARDRAIL" "RACKRAIL" "RAIL" "STOCKRAIL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRailingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRailingTypeEnum {
    /// `BALUSTRADE`.
    #[serde(rename = "balustrade")]
    Balustrade,
    /// `FENCE`.
    #[serde(rename = "fence")]
    Fence,
    /// `GUARDRAIL`.
    #[serde(rename = "guardrail")]
    Guardrail,
    /// `HANDRAIL`.
    #[serde(rename = "handrail")]
    Handrail,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRailingTypeEnum:
    "BALUSTRADE" "FENCE" "GUARDRAIL" "HANDRAIL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRailwayPartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRailwayPartTypeEnum {
    /// `ABOVETRACK`.
    #[serde(rename = "abovetrack")]
    Abovetrack,
    /// `DILATIONTRACK`.
    #[serde(rename = "dilationtrack")]
    Dilationtrack,
    /// `LINESIDE`.
    #[serde(rename = "lineside")]
    Lineside,
    /// `LINESIDEPART`.
    #[serde(rename = "linesidepart")]
    Linesidepart,
    /// `PLAINTRACK`.
    #[serde(rename = "plaintrack")]
    Plaintrack,
    /// `SUBSTRUCTURE`.
    #[serde(rename = "substructure")]
    Substructure,
    /// `TRACK`.
    #[serde(rename = "track")]
    Track,
    /// `TRACKPART`.
    #[serde(rename = "trackpart")]
    Trackpart,
    /// `TURNOUTTRACK`.
    #[serde(rename = "turnouttrack")]
    Turnouttrack,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRailwayPartTypeEnum:
    "ABOVETRACK" "DILATIONTRACK" "LINESIDE" "LINESIDEPART" "PLAINTRACK" "SUBSTRUCTURE" "TRACK" "TRACKPART"
    "TURNOUTTRACK" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRailwayTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRailwayTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRailwayTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRampFlightTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRampFlightTypeEnum {
    /// `SPIRAL`.
    #[serde(rename = "spiral")]
    Spiral,
    /// `STRAIGHT`.
    #[serde(rename = "straight")]
    Straight,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRampFlightTypeEnum:
    "SPIRAL" "STRAIGHT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRampTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRampTypeEnum {
    /// `HALF_TURN_RAMP`.
    #[serde(rename = "half_turn_ramp")]
    HalfTurnRamp,
    /// `QUARTER_TURN_RAMP`.
    #[serde(rename = "quarter_turn_ramp")]
    QuarterTurnRamp,
    /// `SPIRAL_RAMP`.
    #[serde(rename = "spiral_ramp")]
    SpiralRamp,
    /// `STRAIGHT_RUN_RAMP`.
    #[serde(rename = "straight_run_ramp")]
    StraightRunRamp,
    /// `TWO_QUARTER_TURN_RAMP`.
    #[serde(rename = "two_quarter_turn_ramp")]
    TwoQuarterTurnRamp,
    /// `TWO_STRAIGHT_RUN_RAMP`.
    #[serde(rename = "two_straight_run_ramp")]
    TwoStraightRunRamp,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRampTypeEnum:
    "HALF_TURN_RAMP" "QUARTER_TURN_RAMP" "SPIRAL_RAMP" "STRAIGHT_RUN_RAMP" "TWO_QUARTER_TURN_RAMP"
    "TWO_STRAIGHT_RUN_RAMP" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRecurrenceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRecurrenceTypeEnum {
    /// `BY_DAY_COUNT`.
    #[serde(rename = "by_day_count")]
    ByDayCount,
    /// `BY_WEEKDAY_COUNT`.
    #[serde(rename = "by_weekday_count")]
    ByWeekdayCount,
    /// `DAILY`.
    #[serde(rename = "daily")]
    Daily,
    /// `MONTHLY_BY_DAY_OF_MONTH`.
    #[serde(rename = "monthly_by_day_of_month")]
    MonthlyByDayOfMonth,
    /// `MONTHLY_BY_POSITION`.
    #[serde(rename = "monthly_by_position")]
    MonthlyByPosition,
    /// `WEEKLY`.
    #[serde(rename = "weekly")]
    Weekly,
    /// `YEARLY_BY_DAY_OF_MONTH`.
    #[serde(rename = "yearly_by_day_of_month")]
    YearlyByDayOfMonth,
    /// `YEARLY_BY_POSITION`.
    #[serde(rename = "yearly_by_position")]
    YearlyByPosition,
}

enumeration! {
    IfcRecurrenceTypeEnum:
    "BY_DAY_COUNT" "BY_WEEKDAY_COUNT" "DAILY" "MONTHLY_BY_DAY_OF_MONTH" "MONTHLY_BY_POSITION" "WEEKLY"
    "YEARLY_BY_DAY_OF_MONTH" "YEARLY_BY_POSITION"
}

/// The enumeration `IfcReferentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcReferentTypeEnum {
    /// `BOUNDARY`.
    #[serde(rename = "boundary")]
    Boundary,
    /// `INTERSECTION`.
    #[serde(rename = "intersection")]
    Intersection,
    /// `KILOPOINT`.
    #[serde(rename = "kilopoint")]
    Kilopoint,
    /// `LANDMARK`.
    #[serde(rename = "landmark")]
    Landmark,
    /// `MILEPOINT`.
    #[serde(rename = "milepoint")]
    Milepoint,
    /// `POSITION`.
    #[serde(rename = "position")]
    Position,
    /// `REFERENCEMARKER`.
    #[serde(rename = "referencemarker")]
    Referencemarker,
    /// `STATION`.
    #[serde(rename = "station")]
    Station,
    /// `SUPERELEVATIONEVENT`.
    #[serde(rename = "superelevationevent")]
    Superelevationevent,
    /// `WIDTHEVENT`.
    #[serde(rename = "widthevent")]
    Widthevent,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcReferentTypeEnum:
    "BOUNDARY" "INTERSECTION" "KILOPOINT" "LANDMARK" "MILEPOINT" "POSITION" "REFERENCEMARKER" "STATION"
    "SUPERELEVATIONEVENT" "WIDTHEVENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcReflectanceMethodEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcReflectanceMethodEnum {
    /// `BLINN`.
    #[serde(rename = "blinn")]
    Blinn,
    /// `FLAT`.
    #[serde(rename = "flat")]
    Flat,
    /// `GLASS`.
    #[serde(rename = "glass")]
    Glass,
    /// `MATT`.
    #[serde(rename = "matt")]
    Matt,
    /// `METAL`.
    #[serde(rename = "metal")]
    Metal,
    /// `MIRROR`.
    #[serde(rename = "mirror")]
    Mirror,
    /// `PHONG`.
    #[serde(rename = "phong")]
    Phong,
    /// `PHYSICAL`.
    #[serde(rename = "physical")]
    Physical,
    /// `PLASTIC`.
    #[serde(rename = "plastic")]
    Plastic,
    /// `STRAUSS`.
    #[serde(rename = "strauss")]
    Strauss,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcReflectanceMethodEnum:
    "BLINN" "FLAT" "GLASS" "MATT" "METAL" "MIRROR" "PHONG" "PHYSICAL" "PLASTIC" "STRAUSS" "NOTDEFINED"
}

/// The enumeration `IfcReinforcedSoilTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcReinforcedSoilTypeEnum {
    /// `DYNAMICALLYCOMPACTED`.
    #[serde(rename = "dynamicallycompacted")]
    Dynamicallycompacted,
    /// `GROUTED`.
    #[serde(rename = "grouted")]
    Grouted,
    /// `REPLACED`.
    #[serde(rename = "replaced")]
    Replaced,
    /// `ROLLERCOMPACTED`.
    #[serde(rename = "rollercompacted")]
    Rollercompacted,
    /// `SURCHARGEPRELOADED`.
    #[serde(rename = "surchargepreloaded")]
    Surchargepreloaded,
    /// `VERTICALLYDRAINED`.
    #[serde(rename = "verticallydrained")]
    Verticallydrained,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcReinforcedSoilTypeEnum:
    "DYNAMICALLYCOMPACTED" "GROUTED" "REPLACED" "ROLLERCOMPACTED" "SURCHARGEPRELOADED" "VERTICALLYDRAINED"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcReinforcingBarRoleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcReinforcingBarRoleEnum {
    /// `ANCHORING`.
    #[serde(rename = "anchoring")]
    Anchoring,
    /// `EDGE`.
    #[serde(rename = "edge")]
    Edge,
    /// `LIGATURE`.
    #[serde(rename = "ligature")]
    Ligature,
    /// `MAIN`.
    #[serde(rename = "main")]
    Main,
    /// `PUNCHING`.
    #[serde(rename = "punching")]
    Punching,
    /// `RING`.
    #[serde(rename = "ring")]
    Ring,
    /// `SHEAR`.
    #[serde(rename = "shear")]
    Shear,
    /// `STUD`.
    #[serde(rename = "stud")]
    Stud,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcReinforcingBarRoleEnum:
    "ANCHORING" "EDGE" "LIGATURE" "MAIN" "PUNCHING" "RING" "SHEAR" "STUD" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcReinforcingBarSurfaceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcReinforcingBarSurfaceEnum {
    /// `PLAIN`.
    #[serde(rename = "plain")]
    Plain,
    /// `TEXTURED`.
    #[serde(rename = "textured")]
    Textured,
}

enumeration! {
    IfcReinforcingBarSurfaceEnum:
    "PLAIN" "TEXTURED"
}

/// The enumeration `IfcReinforcingBarTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcReinforcingBarTypeEnum {
    /// `ANCHORING`.
    #[serde(rename = "anchoring")]
    Anchoring,
    /// `EDGE`.
    #[serde(rename = "edge")]
    Edge,
    /// `LIGATURE`.
    #[serde(rename = "ligature")]
    Ligature,
    /// `MAIN`.
    #[serde(rename = "main")]
    Main,
    /// `PUNCHING`.
    #[serde(rename = "punching")]
    Punching,
    /// `RING`.
    #[serde(rename = "ring")]
    Ring,
    /// `SHEAR`.
    #[serde(rename = "shear")]
    Shear,
    /// `SPACEBAR`.
    #[serde(rename = "spacebar")]
    Spacebar,
    /// `STUD`.
    #[serde(rename = "stud")]
    Stud,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcReinforcingBarTypeEnum:
    "ANCHORING" "EDGE" "LIGATURE" "MAIN" "PUNCHING" "RING" "SHEAR" "SPACEBAR" "STUD" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcReinforcingMeshTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcReinforcingMeshTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcReinforcingMeshTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRoadPartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRoadPartTypeEnum {
    /// `BICYCLECROSSING`.
    #[serde(rename = "bicyclecrossing")]
    Bicyclecrossing,
    /// `BUS_STOP`.
    #[serde(rename = "bus_stop")]
    BusStop,
    /// `CARRIAGEWAY`.
    #[serde(rename = "carriageway")]
    Carriageway,
    /// `CENTRALISLAND`.
    #[serde(rename = "centralisland")]
    Centralisland,
    /// `CENTRALRESERVE`.
    #[serde(rename = "centralreserve")]
    Centralreserve,
    /// `HARDSHOULDER`.
    #[serde(rename = "hardshoulder")]
    Hardshoulder,
    /// `INTERSECTION`.
    #[serde(rename = "intersection")]
    Intersection,
    /// `LAYBY`.
    #[serde(rename = "layby")]
    Layby,
    /// `PARKINGBAY`.
    #[serde(rename = "parkingbay")]
    Parkingbay,
    /// `PASSINGBAY`.
    #[serde(rename = "passingbay")]
    Passingbay,
    /// `PEDESTRIAN_CROSSING`.
    #[serde(rename = "pedestrian_crossing")]
    PedestrianCrossing,
    /// `RAILWAYCROSSING`.
    #[serde(rename = "railwaycrossing")]
    Railwaycrossing,
    /// `REFUGEISLAND`.
    #[serde(rename = "refugeisland")]
    Refugeisland,
    /// `ROADSEGMENT`.
    #[serde(rename = "roadsegment")]
    Roadsegment,
    /// `ROADSIDE`.
    #[serde(rename = "roadside")]
    Roadside,
    /// `ROADSIDEPART`.
    #[serde(rename = "roadsidepart")]
    Roadsidepart,
    /// `ROADWAYPLATEAU`.
    #[serde(rename = "roadwayplateau")]
    Roadwayplateau,
    /// `ROUNDABOUT`.
    #[serde(rename = "roundabout")]
    Roundabout,
    /// `SHOULDER`.
    #[serde(rename = "shoulder")]
    Shoulder,
    /// `SIDEWALK`.
    #[serde(rename = "sidewalk")]
    Sidewalk,
    /// `SOFTSHOULDER`.
    #[serde(rename = "softshoulder")]
    Softshoulder,
    /// `TOLLPLAZA`.
    #[serde(rename = "tollplaza")]
    Tollplaza,
    /// `TRAFFICISLAND`.
    #[serde(rename = "trafficisland")]
    Trafficisland,
    /// `TRAFFICLANE`.
    #[serde(rename = "trafficlane")]
    Trafficlane,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRoadPartTypeEnum:
    "BICYCLECROSSING" "BUS_STOP" "CARRIAGEWAY" "CENTRALISLAND" "CENTRALRESERVE" "HARDSHOULDER" "INTERSECTION" "LAYBY"
    "PARKINGBAY" "PASSINGBAY" "PEDESTRIAN_CROSSING" "RAILWAYCROSSING" "REFUGEISLAND" "ROADSEGMENT" "ROADSIDE"
    "ROADSIDEPART" "ROADWAYPLATEAU" "ROUNDABOUT" "SHOULDER" "SIDEWALK" "SOFTSHOULDER" "TOLLPLAZA" "TRAFFICISLAND"
    "TRAFFICLANE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRoadTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRoadTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRoadTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRoleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRoleEnum {
    /// `ARCHITECT`.
    #[serde(rename = "architect")]
    Architect,
    /// `BUILDINGOPERATOR`.
    #[serde(rename = "buildingoperator")]
    Buildingoperator,
    /// `BUILDINGOWNER`.
    #[serde(rename = "buildingowner")]
    Buildingowner,
    /// `CIVILENGINEER`.
    #[serde(rename = "civilengineer")]
    Civilengineer,
    /// `CLIENT`.
    #[serde(rename = "client")]
    Client,
    /// `COMMISSIONINGENGINEER`.
    #[serde(rename = "commissioningengineer")]
    Commissioningengineer,
    /// `CONSTRUCTIONMANAGER`.
    #[serde(rename = "constructionmanager")]
    Constructionmanager,
    /// `CONSULTANT`.
    #[serde(rename = "consultant")]
    Consultant,
    /// `CONTRACTOR`.
    #[serde(rename = "contractor")]
    Contractor,
    /// `COSTENGINEER`.
    #[serde(rename = "costengineer")]
    Costengineer,
    /// `ELECTRICALENGINEER`.
    #[serde(rename = "electricalengineer")]
    Electricalengineer,
    /// `ENGINEER`.
    #[serde(rename = "engineer")]
    Engineer,
    /// `FACILITIESMANAGER`.
    #[serde(rename = "facilitiesmanager")]
    Facilitiesmanager,
    /// `FIELDCONSTRUCTIONMANAGER`.
    #[serde(rename = "fieldconstructionmanager")]
    Fieldconstructionmanager,
    /// `MANUFACTURER`.
    #[serde(rename = "manufacturer")]
    Manufacturer,
    /// `MECHANICALENGINEER`.
    #[serde(rename = "mechanicalengineer")]
    Mechanicalengineer,
    /// `OWNER`.
    #[serde(rename = "owner")]
    Owner,
    /// `PROJECTMANAGER`.
    #[serde(rename = "projectmanager")]
    Projectmanager,
    /// `RESELLER`.
    #[serde(rename = "reseller")]
    Reseller,
    /// `STRUCTURALENGINEER`.
    #[serde(rename = "structuralengineer")]
    Structuralengineer,
    /// `SUBCONTRACTOR`.
    #[serde(rename = "subcontractor")]
    Subcontractor,
    /// `SUPPLIER`.
    #[serde(rename = "supplier")]
    Supplier,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
}

enumeration! {
    IfcRoleEnum:
    "ARCHITECT" "BUILDINGOPERATOR" "BUILDINGOWNER" "CIVILENGINEER" "CLIENT" "COMMISSIONINGENGINEER"
    "CONSTRUCTIONMANAGER" "CONSULTANT" "CONTRACTOR" "COSTENGINEER" "ELECTRICALENGINEER" "ENGINEER" "FACILITIESMANAGER"
    "FIELDCONSTRUCTIONMANAGER" "MANUFACTURER" "MECHANICALENGINEER" "OWNER" "PROJECTMANAGER" "RESELLER"
    "STRUCTURALENGINEER" "SUBCONTRACTOR" "SUPPLIER" "USERDEFINED"
}

/// The enumeration `IfcRoofTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRoofTypeEnum {
    /// `BARREL_ROOF`.
    #[serde(rename = "barrel_roof")]
    BarrelRoof,
    /// `BUTTERFLY_ROOF`.
    #[serde(rename = "butterfly_roof")]
    ButterflyRoof,
    /// `DOME_ROOF`.
    #[serde(rename = "dome_roof")]
    DomeRoof,
    /// `FLAT_ROOF`.
    #[serde(rename = "flat_roof")]
    FlatRoof,
    /// `FREEFORM`.
    #[serde(rename = "freeform")]
    Freeform,
    /// `GABLE_ROOF`.
    #[serde(rename = "gable_roof")]
    GableRoof,
    /// `GAMBREL_ROOF`.
    #[serde(rename = "gambrel_roof")]
    GambrelRoof,
    /// `HIPPED_GABLE_ROOF`.
    #[serde(rename = "hipped_gable_roof")]
    HippedGableRoof,
    /// `HIP_ROOF`.
    #[serde(rename = "hip_roof")]
    HipRoof,
    /// `MANSARD_ROOF`.
    #[serde(rename = "mansard_roof")]
    MansardRoof,
    /// `PAVILION_ROOF`.
    #[serde(rename = "pavilion_roof")]
    PavilionRoof,
    /// `RAINBOW_ROOF`.
    #[serde(rename = "rainbow_roof")]
    RainbowRoof,
    /// `SHED_ROOF`.
    #[serde(rename = "shed_roof")]
    ShedRoof,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRoofTypeEnum:
    "BARREL_ROOF" "BUTTERFLY_ROOF" "DOME_ROOF" "FLAT_ROOF" "FREEFORM" "GABLE_ROOF" "GAMBREL_ROOF" "HIPPED_GABLE_ROOF"
    "HIP_ROOF" "MANSARD_ROOF" "PAVILION_ROOF" "RAINBOW_ROOF" "SHED_ROOF" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSIPrefix`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSIPrefix {
    /// `ATTO`.
    #[serde(rename = "atto")]
    Atto,
    /// `CENTI`.
    #[serde(rename = "centi")]
    Centi,
    /// `DECA`.
    #[serde(rename = "deca")]
    Deca,
    /// `DECI`.
    #[serde(rename = "deci")]
    Deci,
    /// `EXA`.
    #[serde(rename = "exa")]
    Exa,
    /// `FEMTO`.
    #[serde(rename = "femto")]
    Femto,
    /// `GIGA`.
    #[serde(rename = "giga")]
    Giga,
    /// `HECTO`.
    #[serde(rename = "hecto")]
    Hecto,
    /// `KILO`.
    #[serde(rename = "kilo")]
    Kilo,
    /// `MEGA`.
    #[serde(rename = "mega")]
    Mega,
    /// `MICRO`.
    #[serde(rename = "micro")]
    Micro,
    /// `MILLI`.
    #[serde(rename = "milli")]
    Milli,
    /// `NANO`.
    #[serde(rename = "nano")]
    Nano,
    /// `PETA`.
    #[serde(rename = "peta")]
    Peta,
    /// `PICO`.
    #[serde(rename = "pico")]
    Pico,
    /// `TERA`.
    #[serde(rename = "tera")]
    Tera,
}

enumeration! {
    IfcSIPrefix:
    "ATTO" "CENTI" "DECA" "DECI" "EXA" "FEMTO" "GIGA" "HECTO" "KILO" "MEGA" "MICRO" "MILLI" "NANO" "PETA" "PICO"
    "TERA"
}

/// The enumeration `IfcSIUnitName`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSIUnitName {
    /// `AMPERE`.
    #[serde(rename = "ampere")]
    Ampere,
    /// `BECQUEREL`.
    #[serde(rename = "becquerel")]
    Becquerel,
    /// `CANDELA`.
    #[serde(rename = "candela")]
    Candela,
    /// `COULOMB`.
    #[serde(rename = "coulomb")]
    Coulomb,
    /// `CUBIC_METRE`.
    #[serde(rename = "cubic_metre")]
    CubicMetre,
    /// `DEGREE_CELSIUS`.
    #[serde(rename = "degree_celsius")]
    DegreeCelsius,
    /// `FARAD`.
    #[serde(rename = "farad")]
    Farad,
    /// `GRAM`.
    #[serde(rename = "gram")]
    Gram,
    /// `GRAY`.
    #[serde(rename = "gray")]
    Gray,
    /// `HENRY`.
    #[serde(rename = "henry")]
    Henry,
    /// `HERTZ`.
    #[serde(rename = "hertz")]
    Hertz,
    /// `JOULE`.
    #[serde(rename = "joule")]
    Joule,
    /// `KELVIN`.
    #[serde(rename = "kelvin")]
    Kelvin,
    /// `LUMEN`.
    #[serde(rename = "lumen")]
    Lumen,
    /// `LUX`.
    #[serde(rename = "lux")]
    Lux,
    /// `METRE`.
    #[serde(rename = "metre")]
    Metre,
    /// `MOLE`.
    #[serde(rename = "mole")]
    Mole,
    /// `NEWTON`.
    #[serde(rename = "newton")]
    Newton,
    /// `OHM`.
    #[serde(rename = "ohm")]
    Ohm,
    /// `PASCAL`.
    #[serde(rename = "pascal")]
    Pascal,
    /// `RADIAN`.
    #[serde(rename = "radian")]
    Radian,
    /// `SECOND`.
    #[serde(rename = "second")]
    Second,
    /// `SIEMENS`.
    #[serde(rename = "siemens")]
    Siemens,
    /// `SIEVERT`.
    #[serde(rename = "sievert")]
    Sievert,
    /// `SQUARE_METRE`.
    #[serde(rename = "square_metre")]
    SquareMetre,
    /// `STERADIAN`.
    #[serde(rename = "steradian")]
    Steradian,
    /// `TESLA`.
    #[serde(rename = "tesla")]
    Tesla,
    /// `VOLT`.
    #[serde(rename = "volt")]
    Volt,
    /// `WATT`.
    #[serde(rename = "watt")]
    Watt,
    /// `WEBER`.
    #[serde(rename = "weber")]
    Weber,
}

enumeration! {
    IfcSIUnitName:
    "AMPERE" "BECQUEREL" "CANDELA" "COULOMB" "CUBIC_METRE" "DEGREE_CELSIUS" "FARAD" "GRAM" "GRAY" "HENRY" "HERTZ"
    "JOULE" "KELVIN" "LUMEN" "LUX" "METRE" "MOLE" "NEWTON" "OHM" "PASCAL" "RADIAN" "SECOND" "SIEMENS" "SIEVERT"
    "SQUARE_METRE" "STERADIAN" "TESLA" "VOLT" "WATT" "WEBER"
}

/// The enumeration `IfcSanitaryTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSanitaryTerminalTypeEnum {
    /// `BATH`.
    #[serde(rename = "bath")]
    Bath,
    /// `BIDET`.
    #[serde(rename = "bidet")]
    Bidet,
    /// `CISTERN`.
    #[serde(rename = "cistern")]
    Cistern,
    /// `SANITARYFOUNTAIN`.
    #[serde(rename = "sanitaryfountain")]
    Sanitaryfountain,
    /// `SHOWER`.
    #[serde(rename = "shower")]
    Shower,
    /// `SINK`.
    #[serde(rename = "sink")]
    Sink,
    /// `TOILETPAN`.
    #[serde(rename = "toiletpan")]
    Toiletpan,
    /// `URINAL`.
    #[serde(rename = "urinal")]
    Urinal,
    /// `WASHHANDBASIN`.
    #[serde(rename = "washhandbasin")]
    Washhandbasin,
    /// `WCSEAT`.
    #[serde(rename = "wcseat")]
    Wcseat,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSanitaryTerminalTypeEnum:
    "BATH" "BIDET" "CISTERN" "SANITARYFOUNTAIN" "SHOWER" "SINK" "TOILETPAN" "URINAL" "WASHHANDBASIN" "WCSEAT"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSectionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSectionTypeEnum {
    /// `TAPERED`.
    #[serde(rename = "tapered")]
    Tapered,
    /// `UNIFORM`.
    #[serde(rename = "uniform")]
    Uniform,
}

enumeration! {
    IfcSectionTypeEnum:
    "TAPERED" "UNIFORM"
}

/// The enumeration `IfcSensorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSensorTypeEnum {
    /// `CO2SENSOR`.
    #[serde(rename = "co2sensor")]
    Co2sensor,
    /// `CONDUCTANCESENSOR`.
    #[serde(rename = "conductancesensor")]
    Conductancesensor,
    /// `CONTACTSENSOR`.
    #[serde(rename = "contactsensor")]
    Contactsensor,
    /// `COSENSOR`.
    #[serde(rename = "cosensor")]
    Cosensor,
    /// `EARTHQUAKESENSOR`.
    #[serde(rename = "earthquakesensor")]
    Earthquakesensor,
    /// `FIRESENSOR`.
    #[serde(rename = "firesensor")]
    Firesensor,
    /// `FLOWSENSOR`.
    #[serde(rename = "flowsensor")]
    Flowsensor,
    /// `FOREIGNOBJECTDETECTIONSENSOR`.
    #[serde(rename = "foreignobjectdetectionsensor")]
    Foreignobjectdetectionsensor,
    /// `FROSTSENSOR`.
    #[serde(rename = "frostsensor")]
    Frostsensor,
    /// `GASSENSOR`.
    #[serde(rename = "gassensor")]
    Gassensor,
    /// `HEATSENSOR`.
    #[serde(rename = "heatsensor")]
    Heatsensor,
    /// `HUMIDITYSENSOR`.
    #[serde(rename = "humiditysensor")]
    Humiditysensor,
    /// `IDENTIFIERSENSOR`.
    #[serde(rename = "identifiersensor")]
    Identifiersensor,
    /// `IONCONCENTRATIONSENSOR`.
    #[serde(rename = "ionconcentrationsensor")]
    Ionconcentrationsensor,
    /// `LEVELSENSOR`.
    #[serde(rename = "levelsensor")]
    Levelsensor,
    /// `LIGHTSENSOR`.
    #[serde(rename = "lightsensor")]
    Lightsensor,
    /// `MOISTURESENSOR`.
    #[serde(rename = "moisturesensor")]
    Moisturesensor,
    /// `MOVEMENTSENSOR`.
    #[serde(rename = "movementsensor")]
    Movementsensor,
    /// `OBSTACLESENSOR`.
    #[serde(rename = "obstaclesensor")]
    Obstaclesensor,
    /// `PHSENSOR`.
    #[serde(rename = "phsensor")]
    Phsensor,
    /// `PRESSURESENSOR`.
    #[serde(rename = "pressuresensor")]
    Pressuresensor,
    /// `RADIATIONSENSOR`.
    #[serde(rename = "radiationsensor")]
    Radiationsensor,
    /// `RADIOACTIVITYSENSOR`.
    #[serde(rename = "radioactivitysensor")]
    Radioactivitysensor,
    /// `RAINSENSOR`.
    #[serde(rename = "rainsensor")]
    Rainsensor,
    /// `SMOKESENSOR`.
    #[serde(rename = "smokesensor")]
    Smokesensor,
    /// `SNOWDEPTHSENSOR`.
    #[serde(rename = "snowdepthsensor")]
    Snowdepthsensor,
    /// `SOUNDSENSOR`.
    #[serde(rename = "soundsensor")]
    Soundsensor,
    /// `TEMPERATURESENSOR`.
    #[serde(rename = "temperaturesensor")]
    Temperaturesensor,
    /// `TRAINSENSOR`.
    #[serde(rename = "trainsensor")]
    Trainsensor,
    /// `TURNOUTCLOSURESENSOR`.
    #[serde(rename = "turnoutclosuresensor")]
    Turnoutclosuresensor,
    /// `WHEELSENSOR`.
    #[serde(rename = "wheelsensor")]
    Wheelsensor,
    /// `WINDSENSOR`.
    #[serde(rename = "windsensor")]
    Windsensor,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSensorTypeEnum:
    "CO2SENSOR" "CONDUCTANCESENSOR" "CONTACTSENSOR" "COSENSOR" "EARTHQUAKESENSOR" "FIRESENSOR" "FLOWSENSOR"
    "FOREIGNOBJECTDETECTIONSENSOR" "FROSTSENSOR" "GASSENSOR" "HEATSENSOR" "HUMIDITYSENSOR" "IDENTIFIERSENSOR"
    "IONCONCENTRATIONSENSOR" "LEVELSENSOR" "LIGHTSENSOR" "MOISTURESENSOR" "MOVEMENTSENSOR" "OBSTACLESENSOR" "PHSENSOR"
    "PRESSURESENSOR" "RADIATIONSENSOR" "RADIOACTIVITYSENSOR" "RAINSENSOR" "SMOKESENSOR" "SNOWDEPTHSENSOR"
    "SOUNDSENSOR" "TEMPERATURESENSOR" "TRAINSENSOR" "TURNOUTCLOSURESENSOR" "WHEELSENSOR" "WINDSENSOR" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcSequenceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSequenceEnum {
    /// `FINISH_FINISH`.
    #[serde(rename = "finish_finish")]
    FinishFinish,
    /// `FINISH_START`.
    #[serde(rename = "finish_start")]
    FinishStart,
    /// `START_FINISH`.
    #[serde(rename = "start_finish")]
    StartFinish,
    /// `START_START`.
    #[serde(rename = "start_start")]
    StartStart,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSequenceEnum:
    "FINISH_FINISH" "FINISH_START" "START_FINISH" "START_START" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcShadingDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcShadingDeviceTypeEnum {
    /// `AWNING`.
    #[serde(rename = "awning")]
    Awning,
    /// `JALOUSIE`.
    #[serde(rename = "jalousie")]
    Jalousie,
    /// `SHUTTER`.
    #[serde(rename = "shutter")]
    Shutter,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcShadingDeviceTypeEnum:
    "AWNING" "JALOUSIE" "SHUTTER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSignTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSignTypeEnum {
    /// `MARKER`.
    #[serde(rename = "marker")]
    Marker,
    /// `MIRROR`.
    #[serde(rename = "mirror")]
    Mirror,
    /// `PICTORAL`.
    #[serde(rename = "pictoral")]
    Pictoral,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSignTypeEnum:
    "MARKER" "MIRROR" "PICTORAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSignalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSignalTypeEnum {
    /// `AUDIO`.
    #[serde(rename = "audio")]
    Audio,
    /// `MIXED`.
    #[serde(rename = "mixed")]
    Mixed,
    /// `VISUAL`.
    #[serde(rename = "visual")]
    Visual,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSignalTypeEnum:
    "AUDIO" "MIXED" "VISUAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    /// `P_BOUNDEDVALUE`.
    #[serde(rename = "p_boundedvalue")]
    PBoundedvalue,
    /// `P_ENUMERATEDVALUE`.
    #[serde(rename = "p_enumeratedvalue")]
    PEnumeratedvalue,
    /// `P_LISTVALUE`.
    #[serde(rename = "p_listvalue")]
    PListvalue,
    /// `P_REFERENCEVALUE`.
    #[serde(rename = "p_referencevalue")]
    PReferencevalue,
    /// `P_SINGLEVALUE`.
    #[serde(rename = "p_singlevalue")]
    PSinglevalue,
    /// `P_TABLEVALUE`.
    #[serde(rename = "p_tablevalue")]
    PTablevalue,
    /// `Q_AREA`.
    #[serde(rename = "q_area")]
    QArea,
    /// `Q_COUNT`.
    #[serde(rename = "q_count")]
    QCount,
    /// `Q_LENGTH`.
    #[serde(rename = "q_length")]
    QLength,
    /// `Q_NUMBER`.
    #[serde(rename = "q_number")]
    QNumber,
    /// `Q_TIME`.
    #[serde(rename = "q_time")]
    QTime,
    /// `Q_VOLUME`.
    #[serde(rename = "q_volume")]
    QVolume,
    /// `Q_WEIGHT`.
    #[serde(rename = "q_weight")]
    QWeight,
}

enumeration! {
    IfcSimplePropertyTemplateTypeEnum:
    "P_BOUNDEDVALUE" "P_ENUMERATEDVALUE" "P_LISTVALUE" "P_REFERENCEVALUE" "P_SINGLEVALUE" "P_TABLEVALUE" "Q_AREA"
    "Q_COUNT" "Q_LENGTH" "Q_NUMBER" "Q_TIME" "Q_VOLUME" "Q_WEIGHT"
}

/// The enumeration `IfcSlabTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSlabTypeEnum {
    /// `APPROACH_SLAB`.
    #[serde(rename = "approach_slab")]
    ApproachSlab,
    /// `BASESLAB`.
    #[serde(rename = "baseslab")]
    Baseslab,
    /// `FLOOR`.
    #[serde(rename = "floor")]
    Floor,
    /// `LANDING`.
    #[serde(rename = "landing")]
    Landing,
    /// `PAVING`.
    #[serde(rename = "paving")]
    Paving,
    /// `ROOF`.
    #[serde(rename = "roof")]
    Roof,
    /// `SIDEWALK`.
    #[serde(rename = "sidewalk")]
    Sidewalk,
    /// `TRACKSLAB`.
    #[serde(rename = "trackslab")]
    Trackslab,
    /// `WEARING`.
    #[serde(rename = "wearing")]
    Wearing,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSlabTypeEnum:
    "APPROACH_SLAB" "BASESLAB" "FLOOR" "LANDING" "PAVING" "ROOF" "SIDEWALK" "TRACKSLAB" "WEARING" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcSolarDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSolarDeviceTypeEnum {
    /// `SOLARCOLLECTOR`.
    #[serde(rename = "solarcollector")]
    Solarcollector,
    /// `SOLARPANEL`.
    #[serde(rename = "solarpanel")]
    Solarpanel,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSolarDeviceTypeEnum:
    "SOLARCOLLECTOR" "SOLARPANEL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSpaceHeaterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpaceHeaterTypeEnum {
    /// `CONVECTOR`.
    #[serde(rename = "convector")]
    Convector,
    /// `RADIATOR`.
    #[serde(rename = "radiator")]
    Radiator,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSpaceHeaterTypeEnum:
    "CONVECTOR" "RADIATOR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSpaceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpaceTypeEnum {
    /// `BERTH`.
    #[serde(rename = "berth")]
    Berth,
    /// `EXTERNAL`.
    #[serde(rename = "external")]
    External,
    /// `GFA`.
    #[serde(rename = "gfa")]
    Gfa,
    /// `INTERNAL`.
    #[serde(rename = "internal")]
    Internal,
    /// `PARKING`.
    #[serde(rename = "parking")]
    Parking,
    /// `SPACE`.
    #[serde(rename = "space")]
    Space,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSpaceTypeEnum:
    "BERTH" "EXTERNAL" "GFA" "INTERNAL" "PARKING" "SPACE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSpatialZoneTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpatialZoneTypeEnum {
    /// `CONSTRUCTION`.
    #[serde(rename = "construction")]
    Construction,
    /// `FIRESAFETY`.
    #[serde(rename = "firesafety")]
    Firesafety,
    /// `INTERFERENCE`.
    #[serde(rename = "interference")]
    Interference,
    /// `LIGHTING`.
    #[serde(rename = "lighting")]
    Lighting,
    /// `OCCUPANCY`.
    #[serde(rename = "occupancy")]
    Occupancy,
    /// `RESERVATION`.
    #[serde(rename = "reservation")]
    Reservation,
    /// `SECURITY`.
    #[serde(rename = "security")]
    Security,
    /// `THERMAL`.
    #[serde(rename = "thermal")]
    Thermal,
    /// `TRANSPORT`.
    #[serde(rename = "transport")]
    Transport,
    /// `VENTILATION`.
    #[serde(rename = "ventilation")]
    Ventilation,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSpatialZoneTypeEnum:
    "CONSTRUCTION" "FIRESAFETY" "INTERFERENCE" "LIGHTING" "OCCUPANCY" "RESERVATION" "SECURITY" "THERMAL" "TRANSPORT"
    "VENTILATION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStackTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStackTerminalTypeEnum {
    /// `BIRDCAGE`.
    #[serde(rename = "birdcage")]
    Birdcage,
    /// `COWL`.
    #[serde(rename = "cowl")]
    Cowl,
    /// `RAINWATERHOPPER`.
    #[serde(rename = "rainwaterhopper")]
    Rainwaterhopper,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStackTerminalTypeEnum:
    "BIRDCAGE" "COWL" "RAINWATERHOPPER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStairFlightTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStairFlightTypeEnum {
    /// `CURVED`.
    #[serde(rename = "curved")]
    Curved,
    /// `FREEFORM`.
    #[serde(rename = "freeform")]
    Freeform,
    /// `SPIRAL`.
    #[serde(rename = "spiral")]
    Spiral,
    /// `STRAIGHT`.
    #[serde(rename = "straight")]
    Straight,
    /// `WINDER`.
    #[serde(rename = "winder")]
    Winder,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStairFlightTypeEnum:
    "CURVED" "FREEFORM" "SPIRAL" "STRAIGHT" "WINDER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStairTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStairTypeEnum {
    /// `CURVED_RUN_STAIR`.
    #[serde(rename = "curved_run_stair")]
    CurvedRunStair,
    /// `DOUBLE_RETURN_STAIR`.
    #[serde(rename = "double_return_stair")]
    DoubleReturnStair,
    /// `HALF_TURN_STAIR`.
    #[serde(rename = "half_turn_stair")]
    HalfTurnStair,
    /// `HALF_WINDING_STAIR`.
    #[serde(rename = "half_winding_stair")]
    HalfWindingStair,
    /// `LADDER`.
    #[serde(rename = "ladder")]
    Ladder,
    /// `QUARTER_TURN_STAIR`.
    #[serde(rename = "quarter_turn_stair")]
    QuarterTurnStair,
    /// `QUARTER_WINDING_STAIR`.
    #[serde(rename = "quarter_winding_stair")]
    QuarterWindingStair,
    /// `SPIRAL_STAIR`.
    #[serde(rename = "spiral_stair")]
    SpiralStair,
    /// `STRAIGHT_RUN_STAIR`.
    #[serde(rename = "straight_run_stair")]
    StraightRunStair,
    /// `THREE_QUARTER_TURN_STAIR`.
    #[serde(rename = "three_quarter_turn_stair")]
    ThreeQuarterTurnStair,
    /// `THREE_QUARTER_WINDING_STAIR`.
    #[serde(rename = "three_quarter_winding_stair")]
    ThreeQuarterWindingStair,
    /// `TWO_CURVED_RUN_STAIR`.
    #[serde(rename = "two_curved_run_stair")]
    TwoCurvedRunStair,
    /// `TWO_QUARTER_TURN_STAIR`.
    #[serde(rename = "two_quarter_turn_stair")]
    TwoQuarterTurnStair,
    /// `TWO_QUARTER_WINDING_STAIR`.
    #[serde(rename = "two_quarter_winding_stair")]
    TwoQuarterWindingStair,
    /// `TWO_STRAIGHT_RUN_STAIR`.
    #[serde(rename = "two_straight_run_stair")]
    TwoStraightRunStair,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStairTypeEnum:
    "CURVED_RUN_STAIR" "DOUBLE_RETURN_STAIR" "HALF_TURN_STAIR" "HALF_WINDING_STAIR" "LADDER" "QUARTER_TURN_STAIR"
    "QUARTER_WINDING_STAIR" "SPIRAL_STAIR" "STRAIGHT_RUN_STAIR" "THREE_QUARTER_TURN_STAIR"
    "THREE_QUARTER_WINDING_STAIR" "TWO_CURVED_RUN_STAIR" "TWO_QUARTER_TURN_STAIR" "TWO_QUARTER_WINDING_STAIR"
    "TWO_STRAIGHT_RUN_STAIR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStateEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStateEnum {
    /// `LOCKED`.
    #[serde(rename = "locked")]
    Locked,
    /// `READONLY`.
    #[serde(rename = "readonly")]
    Readonly,
    /// `READONLYLOCKED`.
    #[serde(rename = "readonlylocked")]
    Readonlylocked,
    /// `READWRITE`.
    #[serde(rename = "readwrite")]
    Readwrite,
    /// `READWRITELOCKED`.
    #[serde(rename = "readwritelocked")]
    Readwritelocked,
}

enumeration! {
    IfcStateEnum:
    "LOCKED" "READONLY" "READONLYLOCKED" "READWRITE" "READWRITELOCKED"
}

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralCurveActivityTypeEnum {
    /// `CONST`.
    #[serde(rename = "const")]
    Const,
    /// `DISCRETE`.
    #[serde(rename = "discrete")]
    Discrete,
    /// `EQUIDISTANT`.
    #[serde(rename = "equidistant")]
    Equidistant,
    /// `LINEAR`.
    #[serde(rename = "linear")]
    Linear,
    /// `PARABOLA`.
    #[serde(rename = "parabola")]
    Parabola,
    /// `POLYGONAL`.
    #[serde(rename = "polygonal")]
    Polygonal,
    /// `SINUS`.
    #[serde(rename = "sinus")]
    Sinus,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStructuralCurveActivityTypeEnum:
    "CONST" "DISCRETE" "EQUIDISTANT" "LINEAR" "PARABOLA" "POLYGONAL" "SINUS" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralCurveMemberTypeEnum {
    /// `CABLE`.
    #[serde(rename = "cable")]
    Cable,
    /// `COMPRESSION_MEMBER`.
    #[serde(rename = "compression_member")]
    CompressionMember,
    /// `PIN_JOINED_MEMBER`.
    #[serde(rename = "pin_joined_member")]
    PinJoinedMember,
    /// `RIGID_JOINED_MEMBER`.
    #[serde(rename = "rigid_joined_member")]
    RigidJoinedMember,
    /// `TENSION_MEMBER`.
    #[serde(rename = "tension_member")]
    TensionMember,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStructuralCurveMemberTypeEnum:
    "CABLE" "COMPRESSION_MEMBER" "PIN_JOINED_MEMBER" "RIGID_JOINED_MEMBER" "TENSION_MEMBER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    /// `BILINEAR`.
    #[serde(rename = "bilinear")]
    Bilinear,
    /// `CONST`.
    #[serde(rename = "const")]
    Const,
    /// `DISCRETE`.
    #[serde(rename = "discrete")]
    Discrete,
    /// `ISOCONTOUR`.
    #[serde(rename = "isocontour")]
    Isocontour,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStructuralSurfaceActivityTypeEnum:
    "BILINEAR" "CONST" "DISCRETE" "ISOCONTOUR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStructuralSurfaceMemberTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralSurfaceMemberTypeEnum {
    /// `BENDING_ELEMENT`.
    #[serde(rename = "bending_element")]
    BendingElement,
    /// `MEMBRANE_ELEMENT`.
    #[serde(rename = "membrane_element")]
    MembraneElement,
    /// `SHELL`.
    #[serde(rename = "shell")]
    Shell,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStructuralSurfaceMemberTypeEnum:
    "BENDING_ELEMENT" "MEMBRANE_ELEMENT" "SHELL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSubContractResourceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSubContractResourceTypeEnum {
    /// `PURCHASE`.
    #[serde(rename = "purchase")]
    Purchase,
    /// `WORK`.
    #[serde(rename = "work")]
    Work,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSubContractResourceTypeEnum:
    "PURCHASE" "WORK" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSurfaceFeatureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSurfaceFeatureTypeEnum {
    /// `DEFECT`.
    #[serde(rename = "defect")]
    Defect,
    /// `HATCHMARKING`.
    #[serde(rename = "hatchmarking")]
    Hatchmarking,
    /// `LINEMARKING`.
    #[serde(rename = "linemarking")]
    Linemarking,
    /// `MARK`.
    #[serde(rename = "mark")]
    Mark,
    /// `NONSKIDSURFACING`.
    #[serde(rename = "nonskidsurfacing")]
    Nonskidsurfacing,
    /// `PAVEMENTSURFACEMARKING`.
    #[serde(rename = "pavementsurfacemarking")]
    Pavementsurfacemarking,
    /// `RUMBLESTRIP`.
    #[serde(rename = "rumblestrip")]
    Rumblestrip,
    /// `SYMBOLMARKING`.
    #[serde(rename = "symbolmarking")]
    Symbolmarking,
    /// `TAG`.
    #[serde(rename = "tag")]
    Tag,
    /// `TRANSVERSERUMBLESTRIP`.
    #[serde(rename = "transverserumblestrip")]
    Transverserumblestrip,
    /// `TREATMENT`.
    #[serde(rename = "treatment")]
    Treatment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSurfaceFeatureTypeEnum:
    "DEFECT" "HATCHMARKING" "LINEMARKING" "MARK" "NONSKIDSURFACING" "PAVEMENTSURFACEMARKING" "RUMBLESTRIP"
    "SYMBOLMARKING" "TAG" "TRANSVERSERUMBLESTRIP" "TREATMENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSurfaceSide`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSurfaceSide {
    /// `BOTH`.
    #[serde(rename = "both")]
    Both,
    /// `NEGATIVE`.
    #[serde(rename = "negative")]
    Negative,
    /// `POSITIVE`.
    #[serde(rename = "positive")]
    Positive,
}

enumeration! {
    IfcSurfaceSide:
    "BOTH" "NEGATIVE" "POSITIVE"
}

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSwitchingDeviceTypeEnum {
    /// `CONTACTOR`.
    #[serde(rename = "contactor")]
    Contactor,
    /// `DIMMERSWITCH`.
    #[serde(rename = "dimmerswitch")]
    Dimmerswitch,
    /// `EMERGENCYSTOP`.
    #[serde(rename = "emergencystop")]
    Emergencystop,
    /// `KEYPAD`.
    #[serde(rename = "keypad")]
    Keypad,
    /// `MOMENTARYSWITCH`.
    #[serde(rename = "momentaryswitch")]
    Momentaryswitch,
    /// `RELAY`.
    #[serde(rename = "relay")]
    Relay,
    /// `SELECTORSWITCH`.
    #[serde(rename = "selectorswitch")]
    Selectorswitch,
    /// `STARTER`.
    #[serde(rename = "starter")]
    Starter,
    /// `START_AND_STOP_EQUIPMENT`.
    #[serde(rename = "start_and_stop_equipment")]
    StartAndStopEquipment,
    /// `SWITCHDISCONNECTOR`.
    #[serde(rename = "switchdisconnector")]
    Switchdisconnector,
    /// `TOGGLESWITCH`.
    #[serde(rename = "toggleswitch")]
    Toggleswitch,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSwitchingDeviceTypeEnum:
    "CONTACTOR" "DIMMERSWITCH" "EMERGENCYSTOP" "KEYPAD" "MOMENTARYSWITCH" "RELAY" "SELECTORSWITCH" "STARTER"
    "START_AND_STOP_EQUIPMENT" "SWITCHDISCONNECTOR" "TOGGLESWITCH" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSystemFurnitureElementTypeEnum {
    /// `PANEL`.
    #[serde(rename = "panel")]
    Panel,
    /// `SUBRACK`.
    #[serde(rename = "subrack")]
    Subrack,
    /// `WORKSURFACE`.
    #[serde(rename = "worksurface")]
    Worksurface,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSystemFurnitureElementTypeEnum:
    "PANEL" "SUBRACK" "WORKSURFACE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTankTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTankTypeEnum {
    /// `BASIN`.
    #[serde(rename = "basin")]
    Basin,
    /// `BREAKPRESSURE`.
    #[serde(rename = "breakpressure")]
    Breakpressure,
    /// `EXPANSION`.
    #[serde(rename = "expansion")]
    Expansion,
    /// `FEEDANDEXPANSION`.
    #[serde(rename = "feedandexpansion")]
    Feedandexpansion,
    /// `OILRETENTIONTRAY`.
    #[serde(rename = "oilretentiontray")]
    Oilretentiontray,
    /// `PRESSUREVESSEL`.
    #[serde(rename = "pressurevessel")]
    Pressurevessel,
    /// `STORAGE`.
    #[serde(rename = "storage")]
    Storage,
    /// `VESSEL`.
    #[serde(rename = "vessel")]
    Vessel,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTankTypeEnum:
    "BASIN" "BREAKPRESSURE" "EXPANSION" "FEEDANDEXPANSION" "OILRETENTIONTRAY" "PRESSUREVESSEL" "STORAGE" "VESSEL"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTaskDurationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTaskDurationEnum {
    /// `ELAPSEDTIME`.
    #[serde(rename = "elapsedtime")]
    Elapsedtime,
    /// `WORKTIME`.
    #[serde(rename = "worktime")]
    Worktime,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTaskDurationEnum:
    "ELAPSEDTIME" "WORKTIME" "NOTDEFINED"
}

/// The enumeration `IfcTaskTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTaskTypeEnum {
    /// `ADJUSTMENT`.
    #[serde(rename = "adjustment")]
    Adjustment,
    /// `ATTENDANCE`.
    #[serde(rename = "attendance")]
    Attendance,
    /// `CALIBRATION`.
    #[serde(rename = "calibration")]
    Calibration,
    /// `CONSTRUCTION`.
    #[serde(rename = "construction")]
    Construction,
    /// `DEMOLITION`.
    #[serde(rename = "demolition")]
    Demolition,
    /// `DISMANTLE`.
    #[serde(rename = "dismantle")]
    Dismantle,
    /// `DISPOSAL`.
    #[serde(rename = "disposal")]
    Disposal,
    /// `EMERGENCY`.
    #[serde(rename = "emergency")]
    Emergency,
    /// `INSPECTION`.
    #[serde(rename = "inspection")]
    Inspection,
    /// `INSTALLATION`.
    #[serde(rename = "installation")]
    Installation,
    /// `LOGISTIC`.
    #[serde(rename = "logistic")]
    Logistic,
    /// `MAINTENANCE`.
    #[serde(rename = "maintenance")]
    Maintenance,
    /// `MOVE`.
    #[serde(rename = "move")]
    Move,
    /// `OPERATION`.
    #[serde(rename = "operation")]
    Operation,
    /// `REMOVAL`.
    #[serde(rename = "removal")]
    Removal,
    /// `RENOVATION`.
    #[serde(rename = "renovation")]
    Renovation,
    /// `SAFETY`.
    #[serde(rename = "safety")]
    Safety,
    /// `SHUTDOWN`.
    #[serde(rename = "shutdown")]
    Shutdown,
    /// `STARTUP`.
    #[serde(rename = "startup")]
    Startup,
    /// `TESTING`.
    #[serde(rename = "testing")]
    Testing,
    /// `TROUBLESHOOTING`.
    #[serde(rename = "troubleshooting")]
    Troubleshooting,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTaskTypeEnum:
    "ADJUSTMENT" "ATTENDANCE" "CALIBRATION" "CONSTRUCTION" "DEMOLITION" "DISMANTLE" "DISPOSAL" "EMERGENCY"
    "INSPECTION" "INSTALLATION" "LOGISTIC" "MAINTENANCE" "MOVE" "OPERATION" "REMOVAL" "RENOVATION" "SAFETY" "SHUTDOWN"
    "STARTUP" "TESTING" "TROUBLESHOOTING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTendonAnchorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTendonAnchorTypeEnum {
    /// `COUPLER`.
    #[serde(rename = "coupler")]
    Coupler,
    /// `FIXED_END`.
    #[serde(rename = "fixed_end")]
    FixedEnd,
    /// `TENSIONING_END`.
    #[serde(rename = "tensioning_end")]
    TensioningEnd,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTendonAnchorTypeEnum:
    "COUPLER" "FIXED_END" "TENSIONING_END" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTendonConduitTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTendonConduitTypeEnum {
    /// `COUPLER`.
    #[serde(rename = "coupler")]
    Coupler,
    /// `DIABOLO`.
    #[serde(rename = "diabolo")]
    Diabolo,
    /// `DUCT`.
    #[serde(rename = "duct")]
    Duct,
    /// `GROUTING_DUCT`.
    #[serde(rename = "grouting_duct")]
    GroutingDuct,
    /// `TRUMPET`.
    #[serde(rename = "trumpet")]
    Trumpet,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTendonConduitTypeEnum:
    "COUPLER" "DIABOLO" "DUCT" "GROUTING_DUCT" "TRUMPET" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTendonTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTendonTypeEnum {
    /// `BAR`.
    #[serde(rename = "bar")]
    Bar,
    /// `COATED`.
    #[serde(rename = "coated")]
    Coated,
    /// `STRAND`.
    #[serde(rename = "strand")]
    Strand,
    /// `WIRE`.
    #[serde(rename = "wire")]
    Wire,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTendonTypeEnum:
    "BAR" "COATED" "STRAND" "WIRE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTextPath`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTextPath {
    /// `DOWN`.
    #[serde(rename = "down")]
    Down,
    /// `LEFT`.
    #[serde(rename = "left")]
    Left,
    /// `RIGHT`.
    #[serde(rename = "right")]
    Right,
    /// `UP`.
    #[serde(rename = "up")]
    Up,
}

enumeration! {
    IfcTextPath:
    "DOWN" "LEFT" "RIGHT" "UP"
}

/// The enumeration `IfcTimeSeriesDataTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTimeSeriesDataTypeEnum {
    /// `CONTINUOUS`.
    #[serde(rename = "continuous")]
    Continuous,
    /// `DISCRETE`.
    #[serde(rename = "discrete")]
    Discrete,
    /// `DISCRETEBINARY`.
    #[serde(rename = "discretebinary")]
    Discretebinary,
    /// `PIECEWISEBINARY`.
    #[serde(rename = "piecewisebinary")]
    Piecewisebinary,
    /// `PIECEWISECONSTANT`.
    #[serde(rename = "piecewiseconstant")]
    Piecewiseconstant,
    /// `PIECEWISECONTINUOUS`.
    #[serde(rename = "piecewisecontinuous")]
    Piecewisecontinuous,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTimeSeriesDataTypeEnum:
    "CONTINUOUS" "DISCRETE" "DISCRETEBINARY" "PIECEWISEBINARY" "PIECEWISECONSTANT" "PIECEWISECONTINUOUS" "NOTDEFINED"
}

/// The enumeration `IfcTrackElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTrackElementTypeEnum {
    /// `BLOCKINGDEVICE`.
    #[serde(rename = "blockingdevice")]
    Blockingdevice,
    /// `DERAILER`.
    #[serde(rename = "derailer")]
    Derailer,
    /// `FROG`.
    #[serde(rename = "frog")]
    Frog,
    /// `HALF_SET_OF_BLADES`.
    #[serde(rename = "half_set_of_blades")]
    HalfSetOfBlades,
    /// `SLEEPER`.
    #[serde(rename = "sleeper")]
    Sleeper,
    /// `SPEEDREGULATOR`.
    #[serde(rename = "speedregulator")]
    Speedregulator,
    /// `TRACKENDOFALIGNMENT`.
    #[serde(rename = "trackendofalignment")]
    Trackendofalignment,
    /// `VEHICLESTOP`.
    #[serde(rename = "vehiclestop")]
    Vehiclestop,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTrackElementTypeEnum:
    "BLOCKINGDEVICE" "DERAILER" "FROG" "HALF_SET_OF_BLADES" "SLEEPER" "SPEEDREGULATOR" "TRACKENDOFALIGNMENT"
    "VEHICLESTOP" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTransformerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTransformerTypeEnum {
    /// `CHOPPER`.
    #[serde(rename = "chopper")]
    Chopper,
    /// `COMBINED`.
    #[serde(rename = "combined")]
    Combined,
    /// `CURRENT`.
    #[serde(rename = "current")]
    Current,
    /// `FREQUENCY`.
    #[serde(rename = "frequency")]
    Frequency,
    /// `INVERTER`.
    #[serde(rename = "inverter")]
    Inverter,
    /// `RECTIFIER`.
    #[serde(rename = "rectifier")]
    Rectifier,
    /// `VOLTAGE`.
    #[serde(rename = "voltage")]
    Voltage,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTransformerTypeEnum:
    "CHOPPER" "COMBINED" "CURRENT" "FREQUENCY" "INVERTER" "RECTIFIER" "VOLTAGE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTransitionCode`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTransitionCode {
    /// `CONTINUOUS`.
    #[serde(rename = "continuous")]
    Continuous,
    /// `CONTSAMEGRADIENT`.
    #[serde(rename = "contsamegradient")]
    Contsamegradient,
    /// `CONTSAMEGRADIENTSAMECURVATURE`.
    #[serde(rename = "contsamegradientsamecurvature")]
    Contsamegradientsamecurvature,
    /// `DISCONTINUOUS`.
    #[serde(rename = "discontinuous")]
    Discontinuous,
}

enumeration! {
    IfcTransitionCode:
    "CONTINUOUS" "CONTSAMEGRADIENT" "CONTSAMEGRADIENTSAMECURVATURE" "DISCONTINUOUS"
}

/// The enumeration `IfcTransportElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTransportElementTypeEnum {
    /// `CRANEWAY`.
    #[serde(rename = "craneway")]
    Craneway,
    /// `ELEVATOR`.
    #[serde(rename = "elevator")]
    Elevator,
    /// `ESCALATOR`.
    #[serde(rename = "escalator")]
    Escalator,
    /// `HAULINGGEAR`.
    #[serde(rename = "haulinggear")]
    Haulinggear,
    /// `LIFTINGGEAR`.
    #[serde(rename = "liftinggear")]
    Liftinggear,
    /// `MOVINGWALKWAY`.
    #[serde(rename = "movingwalkway")]
    Movingwalkway,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTransportElementTypeEnum:
    "CRANEWAY" "ELEVATOR" "ESCALATOR" "HAULINGGEAR" "LIFTINGGEAR" "MOVINGWALKWAY" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTrimmingPreference`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTrimmingPreference {
    /// `CARTESIAN`.
    #[serde(rename = "cartesian")]
    Cartesian,
    /// `PARAMETER`.
    #[serde(rename = "parameter")]
    Parameter,
    /// `UNSPECIFIED`.
    #[serde(rename = "unspecified")]
    Unspecified,
}

enumeration! {
    IfcTrimmingPreference:
    "CARTESIAN" "PARAMETER" "UNSPECIFIED"
}

/// The enumeration `IfcTubeBundleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTubeBundleTypeEnum {
    /// `FINNED`.
    #[serde(rename = "finned")]
    Finned,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTubeBundleTypeEnum:
    "FINNED" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcUnitEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcUnitEnum {
    /// `ABSORBEDDOSEUNIT`.
    #[serde(rename = "absorbeddoseunit")]
    Absorbeddoseunit,
    /// `AMOUNTOFSUBSTANCEUNIT`.
    #[serde(rename = "amountofsubstanceunit")]
    Amountofsubstanceunit,
    /// `AREAUNIT`.
    #[serde(rename = "areaunit")]
    Areaunit,
    /// `DOSEEQUIVALENTUNIT`.
    #[serde(rename = "doseequivalentunit")]
    Doseequivalentunit,
    /// `ELECTRICCAPACITANCEUNIT`.
    #[serde(rename = "electriccapacitanceunit")]
    Electriccapacitanceunit,
    /// `ELECTRICCHARGEUNIT`.
    #[serde(rename = "electricchargeunit")]
    Electricchargeunit,
    /// `ELECTRICCONDUCTANCEUNIT`.
    #[serde(rename = "electricconductanceunit")]
    Electricconductanceunit,
    /// `ELECTRICCURRENTUNIT`.
    #[serde(rename = "electriccurrentunit")]
    Electriccurrentunit,
    /// `ELECTRICRESISTANCEUNIT`.
    #[serde(rename = "electricresistanceunit")]
    Electricresistanceunit,
    /// `ELECTRICVOLTAGEUNIT`.
    #[serde(rename = "electricvoltageunit")]
    Electricvoltageunit,
    /// `ENERGYUNIT`.
    #[serde(rename = "energyunit")]
    Energyunit,
    /// `FORCEUNIT`.
    #[serde(rename = "forceunit")]
    Forceunit,
    /// `FREQUENCYUNIT`.
    #[serde(rename = "frequencyunit")]
    Frequencyunit,
    /// `ILLUMINANCEUNIT`.
    #[serde(rename = "illuminanceunit")]
    Illuminanceunit,
    /// `INDUCTANCEUNIT`.
    #[serde(rename = "inductanceunit")]
    Inductanceunit,
    /// `LENGTHUNIT`.
    #[serde(rename = "lengthunit")]
    Lengthunit,
    /// `LUMINOUSFLUXUNIT`.
    #[serde(rename = "luminousfluxunit")]
    Luminousfluxunit,
    /// `LUMINOUSINTENSITYUNIT`.
    #[serde(rename = "luminousintensityunit")]
    Luminousintensityunit,
    /// `MAGNETICFLUXDENSITYUNIT`.
    #[serde(rename = "magneticfluxdensityunit")]
    Magneticfluxdensityunit,
    /// `MAGNETICFLUXUNIT`.
    #[serde(rename = "magneticfluxunit")]
    Magneticfluxunit,
    /// `MASSUNIT`.
    #[serde(rename = "massunit")]
    Massunit,
    /// `PLANEANGLEUNIT`.
    #[serde(rename = "planeangleunit")]
    Planeangleunit,
    /// `POWERUNIT`.
    #[serde(rename = "powerunit")]
    Powerunit,
    /// `PRESSUREUNIT`.
    #[serde(rename = "pressureunit")]
    Pressureunit,
    /// `RADIOACTIVITYUNIT`.
    #[serde(rename = "radioactivityunit")]
    Radioactivityunit,
    /// `SOLIDANGLEUNIT`.
    #[serde(rename = "solidangleunit")]
    Solidangleunit,
    /// `THERMODYNAMICTEMPERATUREUNIT`.
    #[serde(rename = "thermodynamictemperatureunit")]
    Thermodynamictemperatureunit,
    /// `TIMEUNIT`.
    #[serde(rename = "timeunit")]
    Timeunit,
    /// `VOLUMEUNIT`.
    #[serde(rename = "volumeunit")]
    Volumeunit,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
}

enumeration! {
    IfcUnitEnum:
    "ABSORBEDDOSEUNIT" "AMOUNTOFSUBSTANCEUNIT" "AREAUNIT" "DOSEEQUIVALENTUNIT" "ELECTRICCAPACITANCEUNIT"
    "ELECTRICCHARGEUNIT" "ELECTRICCONDUCTANCEUNIT" "ELECTRICCURRENTUNIT" "ELECTRICRESISTANCEUNIT"
    "ELECTRICVOLTAGEUNIT" "ENERGYUNIT" "FORCEUNIT" "FREQUENCYUNIT" "ILLUMINANCEUNIT" "INDUCTANCEUNIT" "LENGTHUNIT"
    "LUMINOUSFLUXUNIT" "LUMINOUSINTENSITYUNIT" "MAGNETICFLUXDENSITYUNIT" "MAGNETICFLUXUNIT" "MASSUNIT"
    "PLANEANGLEUNIT" "POWERUNIT" "PRESSUREUNIT" "RADIOACTIVITYUNIT" "SOLIDANGLEUNIT" "THERMODYNAMICTEMPERATUREUNIT"
    "TIMEUNIT" "VOLUMEUNIT" "USERDEFINED"
}

/// The enumeration `IfcUnitaryControlElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcUnitaryControlElementTypeEnum {
    /// `ALARMPANEL`.
    #[serde(rename = "alarmpanel")]
    Alarmpanel,
    /// `BASESTATIONCONTROLLER`.
    #[serde(rename = "basestationcontroller")]
    Basestationcontroller,
    /// `COMBINED`.
    #[serde(rename = "combined")]
    Combined,
    /// `CONTROLPANEL`.
    #[serde(rename = "controlpanel")]
    Controlpanel,
    /// `GASDETECTIONPANEL`.
    #[serde(rename = "gasdetectionpanel")]
    Gasdetectionpanel,
    /// `HUMIDISTAT`.
    #[serde(rename = "humidistat")]
    Humidistat,
    /// `INDICATORPANEL`.
    #[serde(rename = "indicatorpanel")]
    Indicatorpanel,
    /// `MIMICPANEL`.
    #[serde(rename = "mimicpanel")]
    Mimicpanel,
    /// `THERMOSTAT`.
    #[serde(rename = "thermostat")]
    Thermostat,
    /// `WEATHERSTATION`.
    #[serde(rename = "weatherstation")]
    Weatherstation,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcUnitaryControlElementTypeEnum:
    "ALARMPANEL" "BASESTATIONCONTROLLER" "COMBINED" "CONTROLPANEL" "GASDETECTIONPANEL" "HUMIDISTAT" "INDICATORPANEL"
    "MIMICPANEL" "THERMOSTAT" "WEATHERSTATION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcUnitaryEquipmentTypeEnum {
    /// `AIRCONDITIONINGUNIT`.
    #[serde(rename = "airconditioningunit")]
    Airconditioningunit,
    /// `AIRHANDLER`.
    #[serde(rename = "airhandler")]
    Airhandler,
    /// `DEHUMIDIFIER`.
    #[serde(rename = "dehumidifier")]
    Dehumidifier,
    /// `ROOFTOPUNIT`.
    #[serde(rename = "rooftopunit")]
    Rooftopunit,
    /// `SPLITSYSTEM`.
    #[serde(rename = "splitsystem")]
    Splitsystem,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcUnitaryEquipmentTypeEnum:
    "AIRCONDITIONINGUNIT" "AIRHANDLER" "DEHUMIDIFIER" "ROOFTOPUNIT" "SPLITSYSTEM" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcValveTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcValveTypeEnum {
    /// `AIRRELEASE`.
    #[serde(rename = "airrelease")]
    Airrelease,
    /// `ANTIVACUUM`.
    #[serde(rename = "antivacuum")]
    Antivacuum,
    /// `CHANGEOVER`.
    #[serde(rename = "changeover")]
    Changeover,
    /// `CHECK`.
    #[serde(rename = "check")]
    Check,
    /// `COMMISSIONING`.
    #[serde(rename = "commissioning")]
    Commissioning,
    /// `DIVERTING`.
    #[serde(rename = "diverting")]
    Diverting,
    /// `DOUBLECHECK`.
    #[serde(rename = "doublecheck")]
    Doublecheck,
    /// `DOUBLEREGULATING`.
    #[serde(rename = "doubleregulating")]
    Doubleregulating,
    /// `DRAWOFFCOCK`.
    #[serde(rename = "drawoffcock")]
    Drawoffcock,
    /// `FAUCET`.
    #[serde(rename = "faucet")]
    Faucet,
    /// `FLUSHING`.
    #[serde(rename = "flushing")]
    Flushing,
    /// `GASCOCK`.
    #[serde(rename = "gascock")]
    Gascock,
    /// `GASTAP`.
    #[serde(rename = "gastap")]
    Gastap,
    /// `ISOLATING`.
    #[serde(rename = "isolating")]
    Isolating,
    /// `MIXING`.
    #[serde(rename = "mixing")]
    Mixing,
    /// `PRESSUREREDUCING`.
    #[serde(rename = "pressurereducing")]
    Pressurereducing,
    /// `PRESSURERELIEF`.
    #[serde(rename = "pressurerelief")]
    Pressurerelief,
    /// `REGULATING`.
    #[serde(rename = "regulating")]
    Regulating,
    /// `SAFETYCUTOFF`.
    #[serde(rename = "safetycutoff")]
    Safetycutoff,
    /// `STEAMTRAP`.
    #[serde(rename = "steamtrap")]
    Steamtrap,
    /// `STOPCOCK`.
    #[serde(rename = "stopcock")]
    Stopcock,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcValveTypeEnum:
    "AIRRELEASE" "ANTIVACUUM" "CHANGEOVER" "CHECK" "COMMISSIONING" "DIVERTING" "DOUBLECHECK" "DOUBLEREGULATING"
    "DRAWOFFCOCK" "FAUCET" "FLUSHING" "GASCOCK" "GASTAP" "ISOLATING" "MIXING" "PRESSUREREDUCING" "PRESSURERELIEF"
    "REGULATING" "SAFETYCUTOFF" "STEAMTRAP" "STOPCOCK" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcVehicleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVehicleTypeEnum {
    /// `CARGO`.
    #[serde(rename = "cargo")]
    Cargo,
    /// `ROLLINGSTOCK`.
    #[serde(rename = "rollingstock")]
    Rollingstock,
    /// `VEHICLE`.
    #[serde(rename = "vehicle")]
    Vehicle,
    /// `VEHICLEAIR`.
    #[serde(rename = "vehicleair")]
    Vehicleair,
    /// `VEHICLEMARINE`.
    #[serde(rename = "vehiclemarine")]
    Vehiclemarine,
    /// `VEHICLETRACKED`.
    #[serde(rename = "vehicletracked")]
    Vehicletracked,
    /// `VEHICLEWHEELED`.
    #[serde(rename = "vehiclewheeled")]
    Vehiclewheeled,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcVehicleTypeEnum:
    "CARGO" "ROLLINGSTOCK" "VEHICLE" "VEHICLEAIR" "VEHICLEMARINE" "VEHICLETRACKED" "VEHICLEWHEELED" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcVibrationDamperTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVibrationDamperTypeEnum {
    /// `AXIAL_YIELD`.
    #[serde(rename = "axial_yield")]
    AxialYield,
    /// `BENDING_YIELD`.
    #[serde(rename = "bending_yield")]
    BendingYield,
    /// `FRICTION`.
    #[serde(rename = "friction")]
    Friction,
    /// `RUBBER`.
    #[serde(rename = "rubber")]
    Rubber,
    /// `SHEAR_YIELD`.
    #[serde(rename = "shear_yield")]
    ShearYield,
    /// `VISCOUS`.
    #[serde(rename = "viscous")]
    Viscous,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcVibrationDamperTypeEnum:
    "AXIAL_YIELD" "BENDING_YIELD" "FRICTION" "RUBBER" "SHEAR_YIELD" "VISCOUS" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcVibrationIsolatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVibrationIsolatorTypeEnum {
    /// `BASE`.
    #[serde(rename = "base")]
    Base,
    /// `COMPRESSION`.
    #[serde(rename = "compression")]
    Compression,
    /// `SPRING`.
    #[serde(rename = "spring")]
    Spring,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcVibrationIsolatorTypeEnum:
    "BASE" "COMPRESSION" "SPRING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcVirtualElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVirtualElementTypeEnum {
    /// `BOUNDARY`.
    #[serde(rename = "boundary")]
    Boundary,
    /// `CLEARANCE`.
    #[serde(rename = "clearance")]
    Clearance,
    /// `PROVISIONFORVOID`.
    #[serde(rename = "provisionforvoid")]
    Provisionforvoid,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcVirtualElementTypeEnum:
    "BOUNDARY" "CLEARANCE" "PROVISIONFORVOID" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcVoidingFeatureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVoidingFeatureTypeEnum {
    /// `CHAMFER`.
    #[serde(rename = "chamfer")]
    Chamfer,
    /// `CUTOUT`.
    #[serde(rename = "cutout")]
    Cutout,
    /// `EDGE`.
    #[serde(rename = "edge")]
    Edge,
    /// `HOLE`.
    #[serde(rename = "hole")]
    Hole,
    /// `MITER`.
    #[serde(rename = "miter")]
    Miter,
    /// `NOTCH`.
    #[serde(rename = "notch")]
    Notch,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcVoidingFeatureTypeEnum:
    "CHAMFER" "CUTOUT" "EDGE" "HOLE" "MITER" "NOTCH" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWallTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWallTypeEnum {
    /// `ELEMENTEDWALL`.
    #[serde(rename = "elementedwall")]
    Elementedwall,
    /// `MOVABLE`.
    #[serde(rename = "movable")]
    Movable,
    /// `PARAPET`.
    #[serde(rename = "parapet")]
    Parapet,
    /// `PARTITIONING`.
    #[serde(rename = "partitioning")]
    Partitioning,
    /// `PLUMBINGWALL`.
    #[serde(rename = "plumbingwall")]
    Plumbingwall,
    /// `POLYGONAL`.
    #[serde(rename = "polygonal")]
    Polygonal,
    /// `RETAININGWALL`.
    #[serde(rename = "retainingwall")]
    Retainingwall,
    /// `SHEAR`.
    #[serde(rename = "shear")]
    Shear,
    /// `SOLIDWALL`.
    #[serde(rename = "solidwall")]
    Solidwall,
    /// `STANDARD`.
    #[serde(rename = "standard")]
    Standard,
    /// `WAVEWALL`.
    #[serde(rename = "wavewall")]
    Wavewall,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWallTypeEnum:
    "ELEMENTEDWALL" "MOVABLE" "PARAPET" "PARTITIONING" "PLUMBINGWALL" "POLYGONAL" "RETAININGWALL" "SHEAR" "SOLIDWALL"
    "STANDARD" "WAVEWALL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWasteTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWasteTerminalTypeEnum {
    /// `FLOORTRAP`.
    #[serde(rename = "floortrap")]
    Floortrap,
    /// `FLOORWASTE`.
    #[serde(rename = "floorwaste")]
    Floorwaste,
    /// `GULLYSUMP`.
    #[serde(rename = "gullysump")]
    Gullysump,
    /// `GULLYTRAP`.
    #[serde(rename = "gullytrap")]
    Gullytrap,
    /// `ROOFDRAIN`.
    #[serde(rename = "roofdrain")]
    Roofdrain,
    /// `WASTEDISPOSALUNIT`.
    #[serde(rename = "wastedisposalunit")]
    Wastedisposalunit,
    /// `WASTETRAP`.
    #[serde(rename = "wastetrap")]
    Wastetrap,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWasteTerminalTypeEnum:
    "FLOORTRAP" "FLOORWASTE" "GULLYSUMP" "GULLYTRAP" "ROOFDRAIN" "WASTEDISPOSALUNIT" "WASTETRAP" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcWindowPanelOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowPanelOperationEnum {
    /// `BOTTOMHUNG`.
    #[serde(rename = "bottomhung")]
    Bottomhung,
    /// `FIXEDCASEMENT`.
    #[serde(rename = "fixedcasement")]
    Fixedcasement,
    /// `OTHEROPERATION`.
    #[serde(rename = "otheroperation")]
    Otheroperation,
    /// `PIVOTHORIZONTAL`.
    #[serde(rename = "pivothorizontal")]
    Pivothorizontal,
    /// `PIVOTVERTICAL`.
    #[serde(rename = "pivotvertical")]
    Pivotvertical,
    /// `REMOVABLECASEMENT`.
    #[serde(rename = "removablecasement")]
    Removablecasement,
    /// `SIDEHUNGLEFTHAND`.
    #[serde(rename = "sidehunglefthand")]
    Sidehunglefthand,
    /// `SIDEHUNGRIGHTHAND`.
    #[serde(rename = "sidehungrighthand")]
    Sidehungrighthand,
    /// `SLIDINGHORIZONTAL`.
    #[serde(rename = "slidinghorizontal")]
    Slidinghorizontal,
    /// `SLIDINGVERTICAL`.
    #[serde(rename = "slidingvertical")]
    Slidingvertical,
    /// `TILTANDTURNLEFTHAND`.
    #[serde(rename = "tiltandturnlefthand")]
    Tiltandturnlefthand,
    /// `TILTANDTURNRIGHTHAND`.
    #[serde(rename = "tiltandturnrighthand")]
    Tiltandturnrighthand,
    /// `TOPHUNG`.
    #[serde(rename = "tophung")]
    Tophung,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowPanelOperationEnum:
    "BOTTOMHUNG" "FIXEDCASEMENT" "OTHEROPERATION" "PIVOTHORIZONTAL" "PIVOTVERTICAL" "REMOVABLECASEMENT"
    "SIDEHUNGLEFTHAND" "SIDEHUNGRIGHTHAND" "SLIDINGHORIZONTAL" "SLIDINGVERTICAL" "TILTANDTURNLEFTHAND"
    "TILTANDTURNRIGHTHAND" "TOPHUNG" "NOTDEFINED"
}

/// The enumeration `IfcWindowPanelPositionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowPanelPositionEnum {
    /// `BOTTOM`.
    #[serde(rename = "bottom")]
    Bottom,
    /// `LEFT`.
    #[serde(rename = "left")]
    Left,
    /// `MIDDLE`.
    #[serde(rename = "middle")]
    Middle,
    /// `RIGHT`.
    #[serde(rename = "right")]
    Right,
    /// `TOP`.
    #[serde(rename = "top")]
    Top,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowPanelPositionEnum:
    "BOTTOM" "LEFT" "MIDDLE" "RIGHT" "TOP" "NOTDEFINED"
}

/// The enumeration `IfcWindowTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowTypeEnum {
    /// `LIGHTDOME`.
    #[serde(rename = "lightdome")]
    Lightdome,
    /// `SKYLIGHT`.
    #[serde(rename = "skylight")]
    Skylight,
    /// `WINDOW`.
    #[serde(rename = "window")]
    Window,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowTypeEnum:
    "LIGHTDOME" "SKYLIGHT" "WINDOW" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWindowTypePartitioningEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowTypePartitioningEnum {
    /// `DOUBLE_PANEL_HORIZONTAL`.
    #[serde(rename = "double_panel_horizontal")]
    DoublePanelHorizontal,
    /// `DOUBLE_PANEL_VERTICAL`.
    #[serde(rename = "double_panel_vertical")]
    DoublePanelVertical,
    /// `SINGLE_PANEL`.
    #[serde(rename = "single_panel")]
    SinglePanel,
    /// `TRIPLE_PANEL_BOTTOM`.
    #[serde(rename = "triple_panel_bottom")]
    TriplePanelBottom,
    /// `TRIPLE_PANEL_HORIZONTAL`.
    #[serde(rename = "triple_panel_horizontal")]
    TriplePanelHorizontal,
    /// `TRIPLE_PANEL_LEFT`.
    #[serde(rename = "triple_panel_left")]
    TriplePanelLeft,
    /// `TRIPLE_PANEL_RIGHT`.
    #[serde(rename = "triple_panel_right")]
    TriplePanelRight,
    /// `TRIPLE_PANEL_TOP`.
    #[serde(rename = "triple_panel_top")]
    TriplePanelTop,
    /// `TRIPLE_PANEL_VERTICAL`.
    #[serde(rename = "triple_panel_vertical")]
    TriplePanelVertical,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowTypePartitioningEnum:
    "DOUBLE_PANEL_HORIZONTAL" "DOUBLE_PANEL_VERTICAL" "SINGLE_PANEL" "TRIPLE_PANEL_BOTTOM" "TRIPLE_PANEL_HORIZONTAL"
    "TRIPLE_PANEL_LEFT" "TRIPLE_PANEL_RIGHT" "TRIPLE_PANEL_TOP" "TRIPLE_PANEL_VERTICAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWorkCalendarTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWorkCalendarTypeEnum {
    /// `FIRSTSHIFT`.
    #[serde(rename = "firstshift")]
    Firstshift,
    /// `SECONDSHIFT`.
    #[serde(rename = "secondshift")]
    Secondshift,
    /// `THIRDSHIFT`.
    #[serde(rename = "thirdshift")]
    Thirdshift,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWorkCalendarTypeEnum:
    "FIRSTSHIFT" "SECONDSHIFT" "THIRDSHIFT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWorkPlanTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWorkPlanTypeEnum {
    /// `ACTUAL`.
    #[serde(rename = "actual")]
    Actual,
    /// `BASELINE`.
    #[serde(rename = "baseline")]
    Baseline,
    /// `PLANNED`.
    #[serde(rename = "planned")]
    Planned,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWorkPlanTypeEnum:
    "ACTUAL" "BASELINE" "PLANNED" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWorkScheduleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWorkScheduleTypeEnum {
    /// `ACTUAL`.
    #[serde(rename = "actual")]
    Actual,
    /// `BASELINE`.
    #[serde(rename = "baseline")]
    Baseline,
    /// `PLANNED`.
    #[serde(rename = "planned")]
    Planned,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWorkScheduleTypeEnum:
    "ACTUAL" "BASELINE" "PLANNED" "USERDEFINED" "NOTDEFINED"
}
