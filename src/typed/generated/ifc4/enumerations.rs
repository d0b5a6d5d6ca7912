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
    /// `DEAD_LOAD_G`.
    #[serde(rename = "dead_load_g")]
    DeadLoadG,
    /// `COMPLETION_G1`.
    #[serde(rename = "completion_g1")]
    CompletionG1,
    /// `LIVE_LOAD_Q`.
    #[serde(rename = "live_load_q")]
    LiveLoadQ,
    /// `SNOW_S`.
    #[serde(rename = "snow_s")]
    SnowS,
    /// `WIND_W`.
    #[serde(rename = "wind_w")]
    WindW,
    /// `PRESTRESSING_P`.
    #[serde(rename = "prestressing_p")]
    PrestressingP,
    /// `SETTLEMENT_U`.
    #[serde(rename = "settlement_u")]
    SettlementU,
    /// `TEMPERATURE_T`.
    #[serde(rename = "temperature_t")]
    TemperatureT,
    /// `EARTHQUAKE_E`.
    #[serde(rename = "earthquake_e")]
    EarthquakeE,
    /// `FIRE`.
    #[serde(rename = "fire")]
    Fire,
    /// `IMPULSE`.
    #[serde(rename = "impulse")]
    Impulse,
    /// `IMPACT`.
    #[serde(rename = "impact")]
    Impact,
    /// `TRANSPORT`.
    #[serde(rename = "transport")]
    Transport,
    /// `ERECTION`.
    #[serde(rename = "erection")]
    Erection,
    /// `PROPPING`.
    #[serde(rename = "propping")]
    Propping,
    /// `SYSTEM_IMPERFECTION`.
    #[serde(rename = "system_imperfection")]
    SystemImperfection,
    /// `SHRINKAGE`.
    #[serde(rename = "shrinkage")]
    Shrinkage,
    /// `CREEP`.
    #[serde(rename = "creep")]
    Creep,
    /// `LACK_OF_FIT`.
    #[serde(rename = "lack_of_fit")]
    LackOfFit,
    /// `BUOYANCY`.
    #[serde(rename = "buoyancy")]
    Buoyancy,
    /// `ICE`.
    #[serde(rename = "ice")]
    Ice,
    /// `CURRENT`.
    #[serde(rename = "current")]
    Current,
    /// `WAVE`.
    #[serde(rename = "wave")]
    Wave,
    /// `RAIN`.
    #[serde(rename = "rain")]
    Rain,
    /// `BRAKES`.
    #[serde(rename = "brakes")]
    Brakes,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcActionSourceTypeEnum:
    "DEAD_LOAD_G" "COMPLETION_G1" "LIVE_LOAD_Q" "SNOW_S" "WIND_W" "PRESTRESSING_P" "SETTLEMENT_U" "TEMPERATURE_T"
    "EARTHQUAKE_E" "FIRE" "IMPULSE" "IMPACT" "TRANSPORT" "ERECTION" "PROPPING" "SYSTEM_IMPERFECTION" "SHRINKAGE"
    "CREEP" "LACK_OF_FIT" "BUOYANCY" "ICE" "CURRENT" "WAVE" "RAIN" "BRAKES" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcActionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcActionTypeEnum {
    /// `PERMANENT_G`.
    #[serde(rename = "permanent_g")]
    PermanentG,
    /// `VARIABLE_Q`.
    #[serde(rename = "variable_q")]
    VariableQ,
    /// `EXTRAORDINARY_A`.
    #[serde(rename = "extraordinary_a")]
    ExtraordinaryA,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcActionTypeEnum:
    "PERMANENT_G" "VARIABLE_Q" "EXTRAORDINARY_A" "USERDEFINED" "NOTDEFINED"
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
    /// `OFFICE`.
    #[serde(rename = "office")]
    Office,
    /// `SITE`.
    #[serde(rename = "site")]
    Site,
    /// `HOME`.
    #[serde(rename = "home")]
    Home,
    /// `DISTRIBUTIONPOINT`.
    #[serde(rename = "distributionpoint")]
    Distributionpoint,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
}

enumeration! {
    IfcAddressTypeEnum:
    "OFFICE" "SITE" "HOME" "DISTRIBUTIONPOINT" "USERDEFINED"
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
    /// `ROTARYWHEEL`.
    #[serde(rename = "rotarywheel")]
    Rotarywheel,
    /// `RUNAROUNDCOILLOOP`.
    #[serde(rename = "runaroundcoilloop")]
    Runaroundcoilloop,
    /// `HEATPIPE`.
    #[serde(rename = "heatpipe")]
    Heatpipe,
    /// `TWINTOWERENTHALPYRECOVERYLOOPS`.
    #[serde(rename = "twintowerenthalpyrecoveryloops")]
    Twintowerenthalpyrecoveryloops,
    /// `THERMOSIPHONSEALEDTUBEHEATEXCHANGERS`.
    #[serde(rename = "thermosiphonsealedtubeheatexchangers")]
    Thermosiphonsealedtubeheatexchangers,
    /// `THERMOSIPHONCOILTYPEHEATEXCHANGERS`.
    #[serde(rename = "thermosiphoncoiltypeheatexchangers")]
    Thermosiphoncoiltypeheatexchangers,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAirToAirHeatRecoveryTypeEnum:
    "FIXEDPLATECOUNTERFLOWEXCHANGER" "FIXEDPLATECROSSFLOWEXCHANGER" "FIXEDPLATEPARALLELFLOWEXCHANGER" "ROTARYWHEEL"
    "RUNAROUNDCOILLOOP" "HEATPIPE" "TWINTOWERENTHALPYRECOVERYLOOPS" "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS"
    "THERMOSIPHONCOILTYPEHEATEXCHANGERS" "USERDEFINED" "NOTDEFINED"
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
    "BELL" "BREAKGLASSBUTTON" "LIGHT" "MANUALPULLBOX" "SIREN" "WHISTLE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAnalysisModelTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAnalysisModelTypeEnum {
    /// `IN_PLANE_LOADING_2D`.
    #[serde(rename = "in_plane_loading_2d")]
    InPlaneLoading2d,
    /// `OUT_PLANE_LOADING_2D`.
    #[serde(rename = "out_plane_loading_2d")]
    OutPlaneLoading2d,
    /// `LOADING_3D`.
    #[serde(rename = "loading_3d")]
    Loading3d,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAnalysisModelTypeEnum:
    "IN_PLANE_LOADING_2D" "OUT_PLANE_LOADING_2D" "LOADING_3D" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAnalysisTheoryTypeEnum {
    /// `FIRST_ORDER_THEORY`.
    #[serde(rename = "first_order_theory")]
    FirstOrderTheory,
    /// `SECOND_ORDER_THEORY`.
    #[serde(rename = "second_order_theory")]
    SecondOrderTheory,
    /// `THIRD_ORDER_THEORY`.
    #[serde(rename = "third_order_theory")]
    ThirdOrderTheory,
    /// `FULL_NONLINEAR_THEORY`.
    #[serde(rename = "full_nonlinear_theory")]
    FullNonlinearTheory,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAnalysisTheoryTypeEnum:
    "FIRST_ORDER_THEORY" "SECOND_ORDER_THEORY" "THIRD_ORDER_THEORY" "FULL_NONLINEAR_THEORY" "USERDEFINED" "NOTDEFINED"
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
    /// `MULTIPLY`.
    #[serde(rename = "multiply")]
    Multiply,
    /// `SUBTRACT`.
    #[serde(rename = "subtract")]
    Subtract,
}

enumeration! {
    IfcArithmeticOperatorEnum:
    "ADD" "DIVIDE" "MULTIPLY" "SUBTRACT"
}

/// The enumeration `IfcAssemblyPlaceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAssemblyPlaceEnum {
    /// `SITE`.
    #[serde(rename = "site")]
    Site,
    /// `FACTORY`.
    #[serde(rename = "factory")]
    Factory,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAssemblyPlaceEnum:
    "SITE" "FACTORY" "NOTDEFINED"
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
    "AMPLIFIER" "CAMERA" "DISPLAY" "MICROPHONE" "PLAYER" "PROJECTOR" "RECEIVER" "SPEAKER" "SWITCHER" "TELEPHONE"
    "TUNER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBSplineCurveForm`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBSplineCurveForm {
    /// `POLYLINE_FORM`.
    #[serde(rename = "polyline_form")]
    PolylineForm,
    /// `CIRCULAR_ARC`.
    #[serde(rename = "circular_arc")]
    CircularArc,
    /// `ELLIPTIC_ARC`.
    #[serde(rename = "elliptic_arc")]
    EllipticArc,
    /// `PARABOLIC_ARC`.
    #[serde(rename = "parabolic_arc")]
    ParabolicArc,
    /// `HYPERBOLIC_ARC`.
    #[serde(rename = "hyperbolic_arc")]
    HyperbolicArc,
    /// `UNSPECIFIED`.
    #[serde(rename = "unspecified")]
    Unspecified,
}

enumeration! {
    IfcBSplineCurveForm:
    "POLYLINE_FORM" "CIRCULAR_ARC" "ELLIPTIC_ARC" "PARABOLIC_ARC" "HYPERBOLIC_ARC" "UNSPECIFIED"
}

/// The enumeration `IfcBSplineSurfaceForm`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBSplineSurfaceForm {
    /// `PLANE_SURF`.
    #[serde(rename = "plane_surf")]
    PlaneSurf,
    /// `CYLINDRICAL_SURF`.
    #[serde(rename = "cylindrical_surf")]
    CylindricalSurf,
    /// `CONICAL_SURF`.
    #[serde(rename = "conical_surf")]
    ConicalSurf,
    /// `SPHERICAL_SURF`.
    #[serde(rename = "spherical_surf")]
    SphericalSurf,
    /// `TOROIDAL_SURF`.
    #[serde(rename = "toroidal_surf")]
    ToroidalSurf,
    /// `SURF_OF_REVOLUTION`.
    #[serde(rename = "surf_of_revolution")]
    SurfOfRevolution,
    /// `RULED_SURF`.
    #[serde(rename = "ruled_surf")]
    RuledSurf,
    /// `GENERALISED_CONE`.
    #[serde(rename = "generalised_cone")]
    GeneralisedCone,
    /// `QUADRIC_SURF`.
    #[serde(rename = "quadric_surf")]
    QuadricSurf,
    /// `SURF_OF_LINEAR_EXTRUSION`.
    #[serde(rename = "surf_of_linear_extrusion")]
    SurfOfLinearExtrusion,
    /// `UNSPECIFIED`.
    #[serde(rename = "unspecified")]
    Unspecified,
}

enumeration! {
    IfcBSplineSurfaceForm:
    "PLANE_SURF" "CYLINDRICAL_SURF" "CONICAL_SURF" "SPHERICAL_SURF" "TOROIDAL_SURF" "SURF_OF_REVOLUTION" "RULED_SURF"
    "GENERALISED_CONE" "QUADRIC_SURF" "SURF_OF_LINEAR_EXTRUSION" "UNSPECIFIED"
}

/// The enumeration `IfcBeamTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBeamTypeEnum {
    /// `BEAM`.
    #[serde(rename = "beam")]
    Beam,
    /// `JOIST`.
    #[serde(rename = "joist")]
    Joist,
    /// `HOLLOWCORE`.
    #[serde(rename = "hollowcore")]
    Hollowcore,
    /// `LINTEL`.
    #[serde(rename = "lintel")]
    Lintel,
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
    "BEAM" "JOIST" "HOLLOWCORE" "LINTEL" "SPANDREL" "T_BEAM" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBenchmarkEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBenchmarkEnum {
    /// `GREATERTHAN`.
    #[serde(rename = "greaterthan")]
    Greaterthan,
    /// `GREATERTHANOREQUALTO`.
    #[serde(rename = "greaterthanorequalto")]
    Greaterthanorequalto,
    /// `LESSTHAN`.
    #[serde(rename = "lessthan")]
    Lessthan,
    /// `LESSTHANOREQUALTO`.
    #[serde(rename = "lessthanorequalto")]
    Lessthanorequalto,
    /// `EQUALTO`.
    #[serde(rename = "equalto")]
    Equalto,
    /// `NOTEQUALTO`.
    #[serde(rename = "notequalto")]
    Notequalto,
    /// `INCLUDES`.
    #[serde(rename = "includes")]
    Includes,
    /// `NOTINCLUDES`.
    #[serde(rename = "notincludes")]
    Notincludes,
    /// `INCLUDEDIN`.
    #[serde(rename = "includedin")]
    Includedin,
    /// `NOTINCLUDEDIN`.
    #[serde(rename = "notincludedin")]
    Notincludedin,
}

enumeration! {
    IfcBenchmarkEnum:
    "GREATERTHAN" "GREATERTHANOREQUALTO" "LESSTHAN" "LESSTHANOREQUALTO" "EQUALTO" "NOTEQUALTO" "INCLUDES"
    "NOTINCLUDES" "INCLUDEDIN" "NOTINCLUDEDIN"
}

/// The enumeration `IfcBoilerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBoilerTypeEnum {
    /// `WATER`.
    #[serde(rename = "water")]
    Water,
    /// `STEAM`.
    #[serde(rename = "steam")]
    Steam,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBoilerTypeEnum:
    "WATER" "STEAM" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcBooleanOperator`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBooleanOperator {
    /// `UNION`.
    #[serde(rename = "union")]
    Union,
    /// `INTERSECTION`.
    #[serde(rename = "intersection")]
    Intersection,
    /// `DIFFERENCE`.
    #[serde(rename = "difference")]
    Difference,
}

enumeration! {
    IfcBooleanOperator:
    "UNION" "INTERSECTION" "DIFFERENCE"
}

/// The enumeration `IfcBuildingElementPartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBuildingElementPartTypeEnum {
    /// `INSULATION`.
    #[serde(rename = "insulation")]
    Insulation,
    /// `PRECASTPANEL`.
    #[serde(rename = "precastpanel")]
    Precastpanel,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBuildingElementPartTypeEnum:
    "INSULATION" "PRECASTPANEL" "USERDEFINED" "NOTDEFINED"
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
    /// `PROVISIONFORVOID`.
    #[serde(rename = "provisionforvoid")]
    Provisionforvoid,
    /// `PROVISIONFORSPACE`.
    #[serde(rename = "provisionforspace")]
    Provisionforspace,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBuildingElementProxyTypeEnum:
    "COMPLEX" "ELEMENT" "PARTIAL" "PROVISIONFORVOID" "PROVISIONFORSPACE" "USERDEFINED" "NOTDEFINED"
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
    /// `CROSS`.
    #[serde(rename = "cross")]
    Cross,
    /// `REDUCER`.
    #[serde(rename = "reducer")]
    Reducer,
    /// `TEE`.
    #[serde(rename = "tee")]
    Tee,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCableCarrierFittingTypeEnum:
    "BEND" "CROSS" "REDUCER" "TEE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCableCarrierSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCableCarrierSegmentTypeEnum {
    /// `CABLELADDERSEGMENT`.
    #[serde(rename = "cableladdersegment")]
    Cableladdersegment,
    /// `CABLETRAYSEGMENT`.
    #[serde(rename = "cabletraysegment")]
    Cabletraysegment,
    /// `CABLETRUNKINGSEGMENT`.
    #[serde(rename = "cabletrunkingsegment")]
    Cabletrunkingsegment,
    /// `CONDUITSEGMENT`.
    #[serde(rename = "conduitsegment")]
    Conduitsegment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCableCarrierSegmentTypeEnum:
    "CABLELADDERSEGMENT" "CABLETRAYSEGMENT" "CABLETRUNKINGSEGMENT" "CONDUITSEGMENT" "USERDEFINED" "NOTDEFINED"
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
    "CONNECTOR" "ENTRY" "EXIT" "JUNCTION" "TRANSITION" "USERDEFINED" "NOTDEFINED"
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
    /// `CORESEGMENT`.
    #[serde(rename = "coresegment")]
    Coresegment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCableSegmentTypeEnum:
    "BUSBARSEGMENT" "CABLESEGMENT" "CONDUCTORSEGMENT" "CORESEGMENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcChangeActionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcChangeActionEnum {
    /// `NOCHANGE`.
    #[serde(rename = "nochange")]
    Nochange,
    /// `MODIFIED`.
    #[serde(rename = "modified")]
    Modified,
    /// `ADDED`.
    #[serde(rename = "added")]
    Added,
    /// `DELETED`.
    #[serde(rename = "deleted")]
    Deleted,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcChangeActionEnum:
    "NOCHANGE" "MODIFIED" "ADDED" "DELETED" "NOTDEFINED"
}

/// The enumeration `IfcChillerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcChillerTypeEnum {
    /// `AIRCOOLED`.
    #[serde(rename = "aircooled")]
    Aircooled,
    /// `WATERCOOLED`.
    #[serde(rename = "watercooled")]
    Watercooled,
    /// `HEATRECOVERY`.
    #[serde(rename = "heatrecovery")]
    Heatrecovery,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcChillerTypeEnum:
    "AIRCOOLED" "WATERCOOLED" "HEATRECOVERY" "USERDEFINED" "NOTDEFINED"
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
    /// `PILASTER`.
    #[serde(rename = "pilaster")]
    Pilaster,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcColumnTypeEnum:
    "COLUMN" "PILASTER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCommunicationsApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCommunicationsApplianceTypeEnum {
    /// `ANTENNA`.
    #[serde(rename = "antenna")]
    Antenna,
    /// `COMPUTER`.
    #[serde(rename = "computer")]
    Computer,
    /// `FAX`.
    #[serde(rename = "fax")]
    Fax,
    /// `GATEWAY`.
    #[serde(rename = "gateway")]
    Gateway,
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
    /// `PRINTER`.
    #[serde(rename = "printer")]
    Printer,
    /// `REPEATER`.
    #[serde(rename = "repeater")]
    Repeater,
    /// `ROUTER`.
    #[serde(rename = "router")]
    Router,
    /// `SCANNER`.
    #[serde(rename = "scanner")]
    Scanner,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCommunicationsApplianceTypeEnum:
    "ANTENNA" "COMPUTER" "FAX" "GATEWAY" "MODEM" "NETWORKAPPLIANCE" "NETWORKBRIDGE" "NETWORKHUB" "PRINTER" "REPEATER"
    "ROUTER" "SCANNER" "USERDEFINED" "NOTDEFINED"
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
    /// `DYNAMIC`.
    #[serde(rename = "dynamic")]
    Dynamic,
    /// `RECIPROCATING`.
    #[serde(rename = "reciprocating")]
    Reciprocating,
    /// `ROTARY`.
    #[serde(rename = "rotary")]
    Rotary,
    /// `SCROLL`.
    #[serde(rename = "scroll")]
    Scroll,
    /// `TROCHOIDAL`.
    #[serde(rename = "trochoidal")]
    Trochoidal,
    /// `SINGLESTAGE`.
    #[serde(rename = "singlestage")]
    Singlestage,
    /// `BOOSTER`.
    #[serde(rename = "booster")]
    Booster,
    /// `OPENTYPE`.
    #[serde(rename = "opentype")]
    Opentype,
    /// `HERMETIC`.
    #[serde(rename = "hermetic")]
    Hermetic,
    /// `SEMIHERMETIC`.
    #[serde(rename = "semihermetic")]
    Semihermetic,
    /// `WELDEDSHELLHERMETIC`.
    #[serde(rename = "weldedshellhermetic")]
    Weldedshellhermetic,
    /// `ROLLINGPISTON`.
    #[serde(rename = "rollingpiston")]
    Rollingpiston,
    /// `ROTARYVANE`.
    #[serde(rename = "rotaryvane")]
    Rotaryvane,
    /// `SINGLESCREW`.
    #[serde(rename = "singlescrew")]
    Singlescrew,
    /// `TWINSCREW`.
    #[serde(rename = "twinscrew")]
    Twinscrew,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCompressorTypeEnum:
    "DYNAMIC" "RECIPROCATING" "ROTARY" "SCROLL" "TROCHOIDAL" "SINGLESTAGE" "BOOSTER" "OPENTYPE" "HERMETIC"
    "SEMIHERMETIC" "WELDEDSHELLHERMETIC" "ROLLINGPISTON" "ROTARYVANE" "SINGLESCREW" "TWINSCREW" "USERDEFINED"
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
    /// `ATPATH`.
    #[serde(rename = "atpath")]
    Atpath,
    /// `ATSTART`.
    #[serde(rename = "atstart")]
    Atstart,
    /// `ATEND`.
    #[serde(rename = "atend")]
    Atend,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcConnectionTypeEnum:
    "ATPATH" "ATSTART" "ATEND" "NOTDEFINED"
}

/// The enumeration `IfcConstraintEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcConstraintEnum {
    /// `HARD`.
    #[serde(rename = "hard")]
    Hard,
    /// `SOFT`.
    #[serde(rename = "soft")]
    Soft,
    /// `ADVISORY`.
    #[serde(rename = "advisory")]
    Advisory,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcConstraintEnum:
    "HARD" "SOFT" "ADVISORY" "USERDEFINED" "NOTDEFINED"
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
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
}

enumeration! {
    IfcConstructionMaterialResourceTypeEnum:
    "AGGREGATES" "CONCRETE" "DRYWALL" "FUEL" "GYPSUM" "MASONRY" "METAL" "PLASTIC" "WOOD" "NOTDEFINED" "USERDEFINED"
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
    /// `PROGRAMMABLE`.
    #[serde(rename = "programmable")]
    Programmable,
    /// `PROPORTIONAL`.
    #[serde(rename = "proportional")]
    Proportional,
    /// `MULTIPOSITION`.
    #[serde(rename = "multiposition")]
    Multiposition,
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
    "FLOATING" "PROGRAMMABLE" "PROPORTIONAL" "MULTIPOSITION" "TWOPOSITION" "USERDEFINED" "NOTDEFINED"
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
    /// `NATURALDRAFT`.
    #[serde(rename = "naturaldraft")]
    Naturaldraft,
    /// `MECHANICALINDUCEDDRAFT`.
    #[serde(rename = "mechanicalinduceddraft")]
    Mechanicalinduceddraft,
    /// `MECHANICALFORCEDDRAFT`.
    #[serde(rename = "mechanicalforceddraft")]
    Mechanicalforceddraft,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCoolingTowerTypeEnum:
    "NATURALDRAFT" "MECHANICALINDUCEDDRAFT" "MECHANICALFORCEDDRAFT" "USERDEFINED" "NOTDEFINED"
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
    /// `TENDER`.
    #[serde(rename = "tender")]
    Tender,
    /// `PRICEDBILLOFQUANTITIES`.
    #[serde(rename = "pricedbillofquantities")]
    Pricedbillofquantities,
    /// `UNPRICEDBILLOFQUANTITIES`.
    #[serde(rename = "unpricedbillofquantities")]
    Unpricedbillofquantities,
    /// `SCHEDULEOFRATES`.
    #[serde(rename = "scheduleofrates")]
    Scheduleofrates,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCostScheduleTypeEnum:
    "BUDGET" "COSTPLAN" "ESTIMATE" "TENDER" "PRICEDBILLOFQUANTITIES" "UNPRICEDBILLOFQUANTITIES" "SCHEDULEOFRATES"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCoveringTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCoveringTypeEnum {
    /// `CEILING`.
    #[serde(rename = "ceiling")]
    Ceiling,
    /// `FLOORING`.
    #[serde(rename = "flooring")]
    Flooring,
    /// `CLADDING`.
    #[serde(rename = "cladding")]
    Cladding,
    /// `ROOFING`.
    #[serde(rename = "roofing")]
    Roofing,
    /// `MOLDING`.
    #[serde(rename = "molding")]
    Molding,
    /// `SKIRTINGBOARD`.
    #[serde(rename = "skirtingboard")]
    Skirtingboard,
    /// `INSULATION`.
    #[serde(rename = "insulation")]
    Insulation,
    /// `MEMBRANE`.
    #[serde(rename = "membrane")]
    Membrane,
    /// `SLEEVING`.
    #[serde(rename = "sleeving")]
    Sleeving,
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
    "CEILING" "FLOORING" "CLADDING" "ROOFING" "MOLDING" "SKIRTINGBOARD" "INSULATION" "MEMBRANE" "SLEEVING" "WRAPPING"
    "USERDEFINED" "NOTDEFINED"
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
    /// `ANGULARVELOCITYUNIT`.
    #[serde(rename = "angularvelocityunit")]
    Angularvelocityunit,
    /// `AREADENSITYUNIT`.
    #[serde(rename = "areadensityunit")]
    Areadensityunit,
    /// `COMPOUNDPLANEANGLEUNIT`.
    #[serde(rename = "compoundplaneangleunit")]
    Compoundplaneangleunit,
    /// `DYNAMICVISCOSITYUNIT`.
    #[serde(rename = "dynamicviscosityunit")]
    Dynamicviscosityunit,
    /// `HEATFLUXDENSITYUNIT`.
    #[serde(rename = "heatfluxdensityunit")]
    Heatfluxdensityunit,
    /// `INTEGERCOUNTRATEUNIT`.
    #[serde(rename = "integercountrateunit")]
    Integercountrateunit,
    /// `ISOTHERMALMOISTURECAPACITYUNIT`.
    #[serde(rename = "isothermalmoisturecapacityunit")]
    Isothermalmoisturecapacityunit,
    /// `KINEMATICVISCOSITYUNIT`.
    #[serde(rename = "kinematicviscosityunit")]
    Kinematicviscosityunit,
    /// `LINEARVELOCITYUNIT`.
    #[serde(rename = "linearvelocityunit")]
    Linearvelocityunit,
    /// `MASSDENSITYUNIT`.
    #[serde(rename = "massdensityunit")]
    Massdensityunit,
    /// `MASSFLOWRATEUNIT`.
    #[serde(rename = "massflowrateunit")]
    Massflowrateunit,
    /// `MOISTUREDIFFUSIVITYUNIT`.
    #[serde(rename = "moisturediffusivityunit")]
    Moisturediffusivityunit,
    /// `MOLECULARWEIGHTUNIT`.
    #[serde(rename = "molecularweightunit")]
    Molecularweightunit,
    /// `SPECIFICHEATCAPACITYUNIT`.
    #[serde(rename = "specificheatcapacityunit")]
    Specificheatcapacityunit,
    /// `THERMALADMITTANCEUNIT`.
    #[serde(rename = "thermaladmittanceunit")]
    Thermaladmittanceunit,
    /// `THERMALCONDUCTANCEUNIT`.
    #[serde(rename = "thermalconductanceunit")]
    Thermalconductanceunit,
    /// `THERMALRESISTANCEUNIT`.
    #[serde(rename = "thermalresistanceunit")]
    Thermalresistanceunit,
    /// `THERMALTRANSMITTANCEUNIT`.
    #[serde(rename = "thermaltransmittanceunit")]
    Thermaltransmittanceunit,
    /// `VAPORPERMEABILITYUNIT`.
    #[serde(rename = "vaporpermeabilityunit")]
    Vaporpermeabilityunit,
    /// `VOLUMETRICFLOWRATEUNIT`.
    #[serde(rename = "volumetricflowrateunit")]
    Volumetricflowrateunit,
    /// `ROTATIONALFREQUENCYUNIT`.
    #[serde(rename = "rotationalfrequencyunit")]
    Rotationalfrequencyunit,
    /// `TORQUEUNIT`.
    #[serde(rename = "torqueunit")]
    Torqueunit,
    /// `MOMENTOFINERTIAUNIT`.
    #[serde(rename = "momentofinertiaunit")]
    Momentofinertiaunit,
    /// `LINEARMOMENTUNIT`.
    #[serde(rename = "linearmomentunit")]
    Linearmomentunit,
    /// `LINEARFORCEUNIT`.
    #[serde(rename = "linearforceunit")]
    Linearforceunit,
    /// `PLANARFORCEUNIT`.
    #[serde(rename = "planarforceunit")]
    Planarforceunit,
    /// `MODULUSOFELASTICITYUNIT`.
    #[serde(rename = "modulusofelasticityunit")]
    Modulusofelasticityunit,
    /// `SHEARMODULUSUNIT`.
    #[serde(rename = "shearmodulusunit")]
    Shearmodulusunit,
    /// `LINEARSTIFFNESSUNIT`.
    #[serde(rename = "linearstiffnessunit")]
    Linearstiffnessunit,
    /// `ROTATIONALSTIFFNESSUNIT`.
    #[serde(rename = "rotationalstiffnessunit")]
    Rotationalstiffnessunit,
    /// `MODULUSOFSUBGRADEREACTIONUNIT`.
    #[serde(rename = "modulusofsubgradereactionunit")]
    Modulusofsubgradereactionunit,
    /// `ACCELERATIONUNIT`.
    #[serde(rename = "accelerationunit")]
    Accelerationunit,
    /// `CURVATUREUNIT`.
    #[serde(rename = "curvatureunit")]
    Curvatureunit,
    /// `HEATINGVALUEUNIT`.
    #[serde(rename = "heatingvalueunit")]
    Heatingvalueunit,
    /// `IONCONCENTRATIONUNIT`.
    #[serde(rename = "ionconcentrationunit")]
    Ionconcentrationunit,
    /// `LUMINOUSINTENSITYDISTRIBUTIONUNIT`.
    #[serde(rename = "luminousintensitydistributionunit")]
    Luminousintensitydistributionunit,
    /// `MASSPERLENGTHUNIT`.
    #[serde(rename = "massperlengthunit")]
    Massperlengthunit,
    /// `MODULUSOFLINEARSUBGRADEREACTIONUNIT`.
    #[serde(rename = "modulusoflinearsubgradereactionunit")]
    Modulusoflinearsubgradereactionunit,
    /// `MODULUSOFROTATIONALSUBGRADEREACTIONUNIT`.
    #[serde(rename = "modulusofrotationalsubgradereactionunit")]
    Modulusofrotationalsubgradereactionunit,
    /// `PHUNIT`.
    #[serde(rename = "phunit")]
    Phunit,
    /// `ROTATIONALMASSUNIT`.
    #[serde(rename = "rotationalmassunit")]
    Rotationalmassunit,
    /// `SECTIONAREAINTEGRALUNIT`.
    #[serde(rename = "sectionareaintegralunit")]
    Sectionareaintegralunit,
    /// `SECTIONMODULUSUNIT`.
    #[serde(rename = "sectionmodulusunit")]
    Sectionmodulusunit,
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
    /// `TEMPERATUREGRADIENTUNIT`.
    #[serde(rename = "temperaturegradientunit")]
    Temperaturegradientunit,
    /// `TEMPERATURERATEOFCHANGEUNIT`.
    #[serde(rename = "temperaturerateofchangeunit")]
    Temperaturerateofchangeunit,
    /// `THERMALEXPANSIONCOEFFICIENTUNIT`.
    #[serde(rename = "thermalexpansioncoefficientunit")]
    Thermalexpansioncoefficientunit,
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
    "ANGULARVELOCITYUNIT" "AREADENSITYUNIT" "COMPOUNDPLANEANGLEUNIT" "DYNAMICVISCOSITYUNIT" "HEATFLUXDENSITYUNIT"
    "INTEGERCOUNTRATEUNIT" "ISOTHERMALMOISTURECAPACITYUNIT" "KINEMATICVISCOSITYUNIT" "LINEARVELOCITYUNIT"
    "MASSDENSITYUNIT" "MASSFLOWRATEUNIT" "MOISTUREDIFFUSIVITYUNIT" "MOLECULARWEIGHTUNIT" "SPECIFICHEATCAPACITYUNIT"
    "THERMALADMITTANCEUNIT" "THERMALCONDUCTANCEUNIT" "THERMALRESISTANCEUNIT" "THERMALTRANSMITTANCEUNIT"
    "VAPORPERMEABILITYUNIT" "VOLUMETRICFLOWRATEUNIT" "ROTATIONALFREQUENCYUNIT" "TORQUEUNIT" "MOMENTOFINERTIAUNIT"
    "LINEARMOMENTUNIT" "LINEARFORCEUNIT" "PLANARFORCEUNIT" "MODULUSOFELASTICITYUNIT" "SHEARMODULUSUNIT"
    "LINEARSTIFFNESSUNIT" "ROTATIONALSTIFFNESSUNIT" "MODULUSOFSUBGRADEREACTIONUNIT" "ACCELERATIONUNIT" "CURVATUREUNIT"
    "HEATINGVALUEUNIT" "IONCONCENTRATIONUNIT" "LUMINOUSINTENSITYDISTRIBUTIONUNIT" "MASSPERLENGTHUNIT"
    "MODULUSOFLINEARSUBGRADEREACTIONUNIT" "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT" "PHUNIT" "ROTATIONALMASSUNIT"
    "SECTIONAREAINTEGRALUNIT" "SECTIONMODULUSUNIT" "SOUNDPOWERLEVELUNIT" "SOUNDPOWERUNIT" "SOUNDPRESSURELEVELUNIT"
    "SOUNDPRESSUREUNIT" "TEMPERATUREGRADIENTUNIT" "TEMPERATURERATEOFCHANGEUNIT" "THERMALEXPANSIONCOEFFICIENTUNIT"
    "WARPINGCONSTANTUNIT" "WARPINGMOMENTUNIT" "USERDEFINED"
}

/// The enumeration `IfcDirectionSenseEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDirectionSenseEnum {
    /// `POSITIVE`.
    #[serde(rename = "positive")]
    Positive,
    /// `NEGATIVE`.
    #[serde(rename = "negative")]
    Negative,
}

enumeration! {
    IfcDirectionSenseEnum:
    "POSITIVE" "NEGATIVE"
}

/// The enumeration `IfcDiscreteAccessoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDiscreteAccessoryTypeEnum {
    /// `ANCHORPLATE`.
    #[serde(rename = "anchorplate")]
    Anchorplate,
    /// `BRACKET`.
    #[serde(rename = "bracket")]
    Bracket,
    /// `SHOE`.
    #[serde(rename = "shoe")]
    Shoe,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDiscreteAccessoryTypeEnum:
    "ANCHORPLATE" "BRACKET" "SHOE" "USERDEFINED" "NOTDEFINED"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDistributionPortTypeEnum:
    "CABLE" "CABLECARRIER" "DUCT" "PIPE" "USERDEFINED" "NOTDEFINED"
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
    /// `MUNICIPALSOLIDWASTE`.
    #[serde(rename = "municipalsolidwaste")]
    Municipalsolidwaste,
    /// `OIL`.
    #[serde(rename = "oil")]
    Oil,
    /// `OPERATIONAL`.
    #[serde(rename = "operational")]
    Operational,
    /// `POWERGENERATION`.
    #[serde(rename = "powergeneration")]
    Powergeneration,
    /// `RAINWATER`.
    #[serde(rename = "rainwater")]
    Rainwater,
    /// `REFRIGERATION`.
    #[serde(rename = "refrigeration")]
    Refrigeration,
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
    "AIRCONDITIONING" "AUDIOVISUAL" "CHEMICAL" "CHILLEDWATER" "COMMUNICATION" "COMPRESSEDAIR" "CONDENSERWATER"
    "CONTROL" "CONVEYING" "DATA" "DISPOSAL" "DOMESTICCOLDWATER" "DOMESTICHOTWATER" "DRAINAGE" "EARTHING" "ELECTRICAL"
    "ELECTROACOUSTIC" "EXHAUST" "FIREPROTECTION" "FUEL" "GAS" "HAZARDOUS" "HEATING" "LIGHTING" "LIGHTNINGPROTECTION"
    "MUNICIPALSOLIDWASTE" "OIL" "OPERATIONAL" "POWERGENERATION" "RAINWATER" "REFRIGERATION" "SECURITY" "SEWAGE"
    "SIGNAL" "STORMWATER" "TELEPHONE" "TV" "VACUUM" "VENT" "VENTILATION" "WASTEWATER" "WATERSUPPLY" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcDocumentConfidentialityEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDocumentConfidentialityEnum {
    /// `PUBLIC`.
    #[serde(rename = "public")]
    Public,
    /// `RESTRICTED`.
    #[serde(rename = "restricted")]
    Restricted,
    /// `CONFIDENTIAL`.
    #[serde(rename = "confidential")]
    Confidential,
    /// `PERSONAL`.
    #[serde(rename = "personal")]
    Personal,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDocumentConfidentialityEnum:
    "PUBLIC" "RESTRICTED" "CONFIDENTIAL" "PERSONAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDocumentStatusEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDocumentStatusEnum {
    /// `DRAFT`.
    #[serde(rename = "draft")]
    Draft,
    /// `FINALDRAFT`.
    #[serde(rename = "finaldraft")]
    Finaldraft,
    /// `FINAL`.
    #[serde(rename = "final")]
    Final,
    /// `REVISION`.
    #[serde(rename = "revision")]
    Revision,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDocumentStatusEnum:
    "DRAFT" "FINALDRAFT" "FINAL" "REVISION" "NOTDEFINED"
}

/// The enumeration `IfcDoorPanelOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorPanelOperationEnum {
    /// `SWINGING`.
    #[serde(rename = "swinging")]
    Swinging,
    /// `DOUBLE_ACTING`.
    #[serde(rename = "double_acting")]
    DoubleActing,
    /// `SLIDING`.
    #[serde(rename = "sliding")]
    Sliding,
    /// `FOLDING`.
    #[serde(rename = "folding")]
    Folding,
    /// `REVOLVING`.
    #[serde(rename = "revolving")]
    Revolving,
    /// `ROLLINGUP`.
    #[serde(rename = "rollingup")]
    Rollingup,
    /// `FIXEDPANEL`.
    #[serde(rename = "fixedpanel")]
    Fixedpanel,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorPanelOperationEnum:
    "SWINGING" "DOUBLE_ACTING" "SLIDING" "FOLDING" "REVOLVING" "ROLLINGUP" "FIXEDPANEL" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcDoorStyleConstructionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorStyleConstructionEnum {
    /// `ALUMINIUM`.
    #[serde(rename = "aluminium")]
    Aluminium,
    /// `HIGH_GRADE_STEEL`.
    #[serde(rename = "high_grade_steel")]
    HighGradeSteel,
    /// `STEEL`.
    #[serde(rename = "steel")]
    Steel,
    /// `WOOD`.
    #[serde(rename = "wood")]
    Wood,
    /// `ALUMINIUM_WOOD`.
    #[serde(rename = "aluminium_wood")]
    AluminiumWood,
    /// `ALUMINIUM_PLASTIC`.
    #[serde(rename = "aluminium_plastic")]
    AluminiumPlastic,
    /// `PLASTIC`.
    #[serde(rename = "plastic")]
    Plastic,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorStyleConstructionEnum:
    "ALUMINIUM" "HIGH_GRADE_STEEL" "STEEL" "WOOD" "ALUMINIUM_WOOD" "ALUMINIUM_PLASTIC" "PLASTIC" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcDoorStyleOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorStyleOperationEnum {
    /// `SINGLE_SWING_LEFT`.
    #[serde(rename = "single_swing_left")]
    SingleSwingLeft,
    /// `SINGLE_SWING_RIGHT`.
    #[serde(rename = "single_swing_right")]
    SingleSwingRight,
    /// `DOUBLE_DOOR_SINGLE_SWING`.
    #[serde(rename = "double_door_single_swing")]
    DoubleDoorSingleSwing,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT`.
    #[serde(rename = "double_door_single_swing_opposite_left")]
    DoubleDoorSingleSwingOppositeLeft,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT`.
    #[serde(rename = "double_door_single_swing_opposite_right")]
    DoubleDoorSingleSwingOppositeRight,
    /// `DOUBLE_SWING_LEFT`.
    #[serde(rename = "double_swing_left")]
    DoubleSwingLeft,
    /// `DOUBLE_SWING_RIGHT`.
    #[serde(rename = "double_swing_right")]
    DoubleSwingRight,
    /// `DOUBLE_DOOR_DOUBLE_SWING`.
    #[serde(rename = "double_door_double_swing")]
    DoubleDoorDoubleSwing,
    /// `SLIDING_TO_LEFT`.
    #[serde(rename = "sliding_to_left")]
    SlidingToLeft,
    /// `SLIDING_TO_RIGHT`.
    #[serde(rename = "sliding_to_right")]
    SlidingToRight,
    /// `DOUBLE_DOOR_SLIDING`.
    #[serde(rename = "double_door_sliding")]
    DoubleDoorSliding,
    /// `FOLDING_TO_LEFT`.
    #[serde(rename = "folding_to_left")]
    FoldingToLeft,
    /// `FOLDING_TO_RIGHT`.
    #[serde(rename = "folding_to_right")]
    FoldingToRight,
    /// `DOUBLE_DOOR_FOLDING`.
    #[serde(rename = "double_door_folding")]
    DoubleDoorFolding,
    /// `REVOLVING`.
    #[serde(rename = "revolving")]
    Revolving,
    /// `ROLLINGUP`.
    #[serde(rename = "rollingup")]
    Rollingup,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorStyleOperationEnum:
    "SINGLE_SWING_LEFT" "SINGLE_SWING_RIGHT" "DOUBLE_DOOR_SINGLE_SWING" "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT"
    "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT" "DOUBLE_SWING_LEFT" "DOUBLE_SWING_RIGHT" "DOUBLE_DOOR_DOUBLE_SWING"
    "SLIDING_TO_LEFT" "SLIDING_TO_RIGHT" "DOUBLE_DOOR_SLIDING" "FOLDING_TO_LEFT" "FOLDING_TO_RIGHT"
    "DOUBLE_DOOR_FOLDING" "REVOLVING" "ROLLINGUP" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDoorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorTypeEnum {
    /// `DOOR`.
    #[serde(rename = "door")]
    Door,
    /// `GATE`.
    #[serde(rename = "gate")]
    Gate,
    /// `TRAPDOOR`.
    #[serde(rename = "trapdoor")]
    Trapdoor,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorTypeEnum:
    "DOOR" "GATE" "TRAPDOOR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcDoorTypeOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDoorTypeOperationEnum {
    /// `SINGLE_SWING_LEFT`.
    #[serde(rename = "single_swing_left")]
    SingleSwingLeft,
    /// `SINGLE_SWING_RIGHT`.
    #[serde(rename = "single_swing_right")]
    SingleSwingRight,
    /// `DOUBLE_DOOR_SINGLE_SWING`.
    #[serde(rename = "double_door_single_swing")]
    DoubleDoorSingleSwing,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT`.
    #[serde(rename = "double_door_single_swing_opposite_left")]
    DoubleDoorSingleSwingOppositeLeft,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT`.
    #[serde(rename = "double_door_single_swing_opposite_right")]
    DoubleDoorSingleSwingOppositeRight,
    /// `DOUBLE_SWING_LEFT`.
    #[serde(rename = "double_swing_left")]
    DoubleSwingLeft,
    /// `DOUBLE_SWING_RIGHT`.
    #[serde(rename = "double_swing_right")]
    DoubleSwingRight,
    /// `DOUBLE_DOOR_DOUBLE_SWING`.
    #[serde(rename = "double_door_double_swing")]
    DoubleDoorDoubleSwing,
    /// `SLIDING_TO_LEFT`.
    #[serde(rename = "sliding_to_left")]
    SlidingToLeft,
    /// `SLIDING_TO_RIGHT`.
    #[serde(rename = "sliding_to_right")]
    SlidingToRight,
    /// `DOUBLE_DOOR_SLIDING`.
    #[serde(rename = "double_door_sliding")]
    DoubleDoorSliding,
    /// `FOLDING_TO_LEFT`.
    #[serde(rename = "folding_to_left")]
    FoldingToLeft,
    /// `FOLDING_TO_RIGHT`.
    #[serde(rename = "folding_to_right")]
    FoldingToRight,
    /// `DOUBLE_DOOR_FOLDING`.
    #[serde(rename = "double_door_folding")]
    DoubleDoorFolding,
    /// `REVOLVING`.
    #[serde(rename = "revolving")]
    Revolving,
    /// `ROLLINGUP`.
    #[serde(rename = "rollingup")]
    Rollingup,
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
    "SINGLE_SWING_LEFT" "SINGLE_SWING_RIGHT" "DOUBLE_DOOR_SINGLE_SWING" "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT"
    "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT" "DOUBLE_SWING_LEFT" "DOUBLE_SWING_RIGHT" "DOUBLE_DOOR_DOUBLE_SWING"
    "SLIDING_TO_LEFT" "SLIDING_TO_RIGHT" "DOUBLE_DOOR_SLIDING" "FOLDING_TO_LEFT" "FOLDING_TO_RIGHT"
    "DOUBLE_DOOR_FOLDING" "REVOLVING" "ROLLINGUP" "SWING_FIXED_LEFT" "SWING_FIXED_RIGHT" "USERDEFINED" "NOTDEFINED"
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
    /// `RIGIDSEGMENT`.
    #[serde(rename = "rigidsegment")]
    Rigidsegment,
    /// `FLEXIBLESEGMENT`.
    #[serde(rename = "flexiblesegment")]
    Flexiblesegment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDuctSegmentTypeEnum:
    "RIGIDSEGMENT" "FLEXIBLESEGMENT" "USERDEFINED" "NOTDEFINED"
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
    /// `FREESTANDINGWATERHEATER`.
    #[serde(rename = "freestandingwaterheater")]
    Freestandingwaterheater,
    /// `FREESTANDINGWATERCOOLER`.
    #[serde(rename = "freestandingwatercooler")]
    Freestandingwatercooler,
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
    "DISHWASHER" "ELECTRICCOOKER" "FREESTANDINGELECTRICHEATER" "FREESTANDINGFAN" "FREESTANDINGWATERHEATER"
    "FREESTANDINGWATERCOOLER" "FREEZER" "FRIDGE_FREEZER" "HANDDRYER" "KITCHENMACHINE" "MICROWAVE" "PHOTOCOPIER"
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
    /// `CAPACITORBANK`.
    #[serde(rename = "capacitorbank")]
    Capacitorbank,
    /// `HARMONICFILTER`.
    #[serde(rename = "harmonicfilter")]
    Harmonicfilter,
    /// `INDUCTORBANK`.
    #[serde(rename = "inductorbank")]
    Inductorbank,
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
    "BATTERY" "CAPACITORBANK" "HARMONICFILTER" "INDUCTORBANK" "UPS" "USERDEFINED" "NOTDEFINED"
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
    /// `TIMECLOCK`.
    #[serde(rename = "timeclock")]
    Timeclock,
    /// `TIMEDELAY`.
    #[serde(rename = "timedelay")]
    Timedelay,
    /// `RELAY`.
    #[serde(rename = "relay")]
    Relay,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricTimeControlTypeEnum:
    "TIMECLOCK" "TIMEDELAY" "RELAY" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElementAssemblyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElementAssemblyTypeEnum {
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
    /// `GIRDER`.
    #[serde(rename = "girder")]
    Girder,
    /// `REINFORCEMENT_UNIT`.
    #[serde(rename = "reinforcement_unit")]
    ReinforcementUnit,
    /// `RIGID_FRAME`.
    #[serde(rename = "rigid_frame")]
    RigidFrame,
    /// `SLAB_FIELD`.
    #[serde(rename = "slab_field")]
    SlabField,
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
    IfcElementAssemblyTypeEnum:
    "ACCESSORY_ASSEMBLY" "ARCH" "BEAM_GRID" "BRACED_FRAME" "GIRDER" "REINFORCEMENT_UNIT" "RIGID_FRAME" "SLAB_FIELD"
    "TRUSS" "USERDEFINED" "NOTDEFINED"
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
    /// `DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER`.
    #[serde(rename = "directevaporativerandommediaaircooler")]
    Directevaporativerandommediaaircooler,
    /// `DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER`.
    #[serde(rename = "directevaporativerigidmediaaircooler")]
    Directevaporativerigidmediaaircooler,
    /// `DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER`.
    #[serde(rename = "directevaporativeslingerspackagedaircooler")]
    Directevaporativeslingerspackagedaircooler,
    /// `DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER`.
    #[serde(rename = "directevaporativepackagedrotaryaircooler")]
    Directevaporativepackagedrotaryaircooler,
    /// `DIRECTEVAPORATIVEAIRWASHER`.
    #[serde(rename = "directevaporativeairwasher")]
    Directevaporativeairwasher,
    /// `INDIRECTEVAPORATIVEPACKAGEAIRCOOLER`.
    #[serde(rename = "indirectevaporativepackageaircooler")]
    Indirectevaporativepackageaircooler,
    /// `INDIRECTEVAPORATIVEWETCOIL`.
    #[serde(rename = "indirectevaporativewetcoil")]
    Indirectevaporativewetcoil,
    /// `INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER`.
    #[serde(rename = "indirectevaporativecoolingtowerorcoilcooler")]
    Indirectevaporativecoolingtowerorcoilcooler,
    /// `INDIRECTDIRECTCOMBINATION`.
    #[serde(rename = "indirectdirectcombination")]
    Indirectdirectcombination,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEvaporativeCoolerTypeEnum:
    "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER" "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER"
    "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER" "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER"
    "DIRECTEVAPORATIVEAIRWASHER" "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER" "INDIRECTEVAPORATIVEWETCOIL"
    "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER" "INDIRECTDIRECTCOMBINATION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEvaporatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEvaporatorTypeEnum {
    /// `DIRECTEXPANSION`.
    #[serde(rename = "directexpansion")]
    Directexpansion,
    /// `DIRECTEXPANSIONSHELLANDTUBE`.
    #[serde(rename = "directexpansionshellandtube")]
    Directexpansionshellandtube,
    /// `DIRECTEXPANSIONTUBEINTUBE`.
    #[serde(rename = "directexpansiontubeintube")]
    Directexpansiontubeintube,
    /// `DIRECTEXPANSIONBRAZEDPLATE`.
    #[serde(rename = "directexpansionbrazedplate")]
    Directexpansionbrazedplate,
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
    "DIRECTEXPANSION" "DIRECTEXPANSIONSHELLANDTUBE" "DIRECTEXPANSIONTUBEINTUBE" "DIRECTEXPANSIONBRAZEDPLATE"
    "FLOODEDSHELLANDTUBE" "SHELLANDCOIL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEventTriggerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEventTriggerTypeEnum {
    /// `EVENTRULE`.
    #[serde(rename = "eventrule")]
    Eventrule,
    /// `EVENTMESSAGE`.
    #[serde(rename = "eventmessage")]
    Eventmessage,
    /// `EVENTTIME`.
    #[serde(rename = "eventtime")]
    Eventtime,
    /// `EVENTCOMPLEX`.
    #[serde(rename = "eventcomplex")]
    Eventcomplex,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEventTriggerTypeEnum:
    "EVENTRULE" "EVENTMESSAGE" "EVENTTIME" "EVENTCOMPLEX" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEventTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEventTypeEnum {
    /// `STARTEVENT`.
    #[serde(rename = "startevent")]
    Startevent,
    /// `ENDEVENT`.
    #[serde(rename = "endevent")]
    Endevent,
    /// `INTERMEDIATEEVENT`.
    #[serde(rename = "intermediateevent")]
    Intermediateevent,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEventTypeEnum:
    "STARTEVENT" "ENDEVENT" "INTERMEDIATEEVENT" "USERDEFINED" "NOTDEFINED"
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
    /// `EXTERNAL_WATER`.
    #[serde(rename = "external_water")]
    ExternalWater,
    /// `EXTERNAL_FIRE`.
    #[serde(rename = "external_fire")]
    ExternalFire,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcExternalSpatialElementTypeEnum:
    "EXTERNAL" "EXTERNAL_EARTH" "EXTERNAL_WATER" "EXTERNAL_FIRE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFanTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFanTypeEnum {
    /// `CENTRIFUGALFORWARDCURVED`.
    #[serde(rename = "centrifugalforwardcurved")]
    Centrifugalforwardcurved,
    /// `CENTRIFUGALRADIAL`.
    #[serde(rename = "centrifugalradial")]
    Centrifugalradial,
    /// `CENTRIFUGALBACKWARDINCLINEDCURVED`.
    #[serde(rename = "centrifugalbackwardinclinedcurved")]
    Centrifugalbackwardinclinedcurved,
    /// `CENTRIFUGALAIRFOIL`.
    #[serde(rename = "centrifugalairfoil")]
    Centrifugalairfoil,
    /// `TUBEAXIAL`.
    #[serde(rename = "tubeaxial")]
    Tubeaxial,
    /// `VANEAXIAL`.
    #[serde(rename = "vaneaxial")]
    Vaneaxial,
    /// `PROPELLORAXIAL`.
    #[serde(rename = "propelloraxial")]
    Propelloraxial,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFanTypeEnum:
    "CENTRIFUGALFORWARDCURVED" "CENTRIFUGALRADIAL" "CENTRIFUGALBACKWARDINCLINEDCURVED" "CENTRIFUGALAIRFOIL"
    "TUBEAXIAL" "VANEAXIAL" "PROPELLORAXIAL" "USERDEFINED" "NOTDEFINED"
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
    "BREECHINGINLET" "FIREHYDRANT" "HOSEREEL" "SPRINKLER" "SPRINKLERDEFLECTOR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFlowDirectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFlowDirectionEnum {
    /// `SOURCE`.
    #[serde(rename = "source")]
    Source,
    /// `SINK`.
    #[serde(rename = "sink")]
    Sink,
    /// `SOURCEANDSINK`.
    #[serde(rename = "sourceandsink")]
    Sourceandsink,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFlowDirectionEnum:
    "SOURCE" "SINK" "SOURCEANDSINK" "NOTDEFINED"
}

/// The enumeration `IfcFlowInstrumentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFlowInstrumentTypeEnum {
    /// `PRESSUREGAUGE`.
    #[serde(rename = "pressuregauge")]
    Pressuregauge,
    /// `THERMOMETER`.
    #[serde(rename = "thermometer")]
    Thermometer,
    /// `AMMETER`.
    #[serde(rename = "ammeter")]
    Ammeter,
    /// `FREQUENCYMETER`.
    #[serde(rename = "frequencymeter")]
    Frequencymeter,
    /// `POWERFACTORMETER`.
    #[serde(rename = "powerfactormeter")]
    Powerfactormeter,
    /// `PHASEANGLEMETER`.
    #[serde(rename = "phaseanglemeter")]
    Phaseanglemeter,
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
    "PRESSUREGAUGE" "THERMOMETER" "AMMETER" "FREQUENCYMETER" "POWERFACTORMETER" "PHASEANGLEMETER" "VOLTMETER_PEAK"
    "VOLTMETER_RMS" "USERDEFINED" "NOTDEFINED"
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
    /// `CHAIR`.
    #[serde(rename = "chair")]
    Chair,
    /// `TABLE`.
    #[serde(rename = "table")]
    Table,
    /// `DESK`.
    #[serde(rename = "desk")]
    Desk,
    /// `BED`.
    #[serde(rename = "bed")]
    Bed,
    /// `FILECABINET`.
    #[serde(rename = "filecabinet")]
    Filecabinet,
    /// `SHELF`.
    #[serde(rename = "shelf")]
    Shelf,
    /// `SOFA`.
    #[serde(rename = "sofa")]
    Sofa,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcFurnitureTypeEnum:
    "CHAIR" "TABLE" "DESK" "BED" "FILECABINET" "SHELF" "SOFA" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcGeographicElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGeographicElementTypeEnum {
    /// `TERRAIN`.
    #[serde(rename = "terrain")]
    Terrain,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcGeographicElementTypeEnum:
    "TERRAIN" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcGeometricProjectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGeometricProjectionEnum {
    /// `GRAPH_VIEW`.
    #[serde(rename = "graph_view")]
    GraphView,
    /// `SKETCH_VIEW`.
    #[serde(rename = "sketch_view")]
    SketchView,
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
    /// `ELEVATION_VIEW`.
    #[serde(rename = "elevation_view")]
    ElevationView,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcGeometricProjectionEnum:
    "GRAPH_VIEW" "SKETCH_VIEW" "MODEL_VIEW" "PLAN_VIEW" "REFLECTED_PLAN_VIEW" "SECTION_VIEW" "ELEVATION_VIEW"
    "USERDEFINED" "NOTDEFINED"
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
    /// `RECTANGULAR`.
    #[serde(rename = "rectangular")]
    Rectangular,
    /// `RADIAL`.
    #[serde(rename = "radial")]
    Radial,
    /// `TRIANGULAR`.
    #[serde(rename = "triangular")]
    Triangular,
    /// `IRREGULAR`.
    #[serde(rename = "irregular")]
    Irregular,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcGridTypeEnum:
    "RECTANGULAR" "RADIAL" "TRIANGULAR" "IRREGULAR" "USERDEFINED" "NOTDEFINED"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcHeatExchangerTypeEnum:
    "PLATE" "SHELLANDTUBE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcHumidifierTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcHumidifierTypeEnum {
    /// `STEAMINJECTION`.
    #[serde(rename = "steaminjection")]
    Steaminjection,
    /// `ADIABATICAIRWASHER`.
    #[serde(rename = "adiabaticairwasher")]
    Adiabaticairwasher,
    /// `ADIABATICPAN`.
    #[serde(rename = "adiabaticpan")]
    Adiabaticpan,
    /// `ADIABATICWETTEDELEMENT`.
    #[serde(rename = "adiabaticwettedelement")]
    Adiabaticwettedelement,
    /// `ADIABATICATOMIZING`.
    #[serde(rename = "adiabaticatomizing")]
    Adiabaticatomizing,
    /// `ADIABATICULTRASONIC`.
    #[serde(rename = "adiabaticultrasonic")]
    Adiabaticultrasonic,
    /// `ADIABATICRIGIDMEDIA`.
    #[serde(rename = "adiabaticrigidmedia")]
    Adiabaticrigidmedia,
    /// `ADIABATICCOMPRESSEDAIRNOZZLE`.
    #[serde(rename = "adiabaticcompressedairnozzle")]
    Adiabaticcompressedairnozzle,
    /// `ASSISTEDELECTRIC`.
    #[serde(rename = "assistedelectric")]
    Assistedelectric,
    /// `ASSISTEDNATURALGAS`.
    #[serde(rename = "assistednaturalgas")]
    Assistednaturalgas,
    /// `ASSISTEDPROPANE`.
    #[serde(rename = "assistedpropane")]
    Assistedpropane,
    /// `ASSISTEDBUTANE`.
    #[serde(rename = "assistedbutane")]
    Assistedbutane,
    /// `ASSISTEDSTEAM`.
    #[serde(rename = "assistedsteam")]
    Assistedsteam,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcHumidifierTypeEnum:
    "STEAMINJECTION" "ADIABATICAIRWASHER" "ADIABATICPAN" "ADIABATICWETTEDELEMENT" "ADIABATICATOMIZING"
    "ADIABATICULTRASONIC" "ADIABATICRIGIDMEDIA" "ADIABATICCOMPRESSEDAIRNOZZLE" "ASSISTEDELECTRIC" "ASSISTEDNATURALGAS"
    "ASSISTEDPROPANE" "ASSISTEDBUTANE" "ASSISTEDSTEAM" "USERDEFINED" "NOTDEFINED"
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
    /// `INTERNAL`.
    #[serde(rename = "internal")]
    Internal,
    /// `EXTERNAL`.
    #[serde(rename = "external")]
    External,
    /// `EXTERNAL_EARTH`.
    #[serde(rename = "external_earth")]
    ExternalEarth,
    /// `EXTERNAL_WATER`.
    #[serde(rename = "external_water")]
    ExternalWater,
    /// `EXTERNAL_FIRE`.
    #[serde(rename = "external_fire")]
    ExternalFire,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcInternalOrExternalEnum:
    "INTERNAL" "EXTERNAL" "EXTERNAL_EARTH" "EXTERNAL_WATER" "EXTERNAL_FIRE" "NOTDEFINED"
}

/// The enumeration `IfcInventoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcInventoryTypeEnum {
    /// `ASSETINVENTORY`.
    #[serde(rename = "assetinventory")]
    Assetinventory,
    /// `SPACEINVENTORY`.
    #[serde(rename = "spaceinventory")]
    Spaceinventory,
    /// `FURNITUREINVENTORY`.
    #[serde(rename = "furnitureinventory")]
    Furnitureinventory,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcInventoryTypeEnum:
    "ASSETINVENTORY" "SPACEINVENTORY" "FURNITUREINVENTORY" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcKnotType`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcKnotType {
    /// `UNIFORM_KNOTS`.
    #[serde(rename = "uniform_knots")]
    UniformKnots,
    /// `QUASI_UNIFORM_KNOTS`.
    #[serde(rename = "quasi_uniform_knots")]
    QuasiUniformKnots,
    /// `PIECEWISE_BEZIER_KNOTS`.
    #[serde(rename = "piecewise_bezier_knots")]
    PiecewiseBezierKnots,
    /// `UNSPECIFIED`.
    #[serde(rename = "unspecified")]
    Unspecified,
}

enumeration! {
    IfcKnotType:
    "UNIFORM_KNOTS" "QUASI_UNIFORM_KNOTS" "PIECEWISE_BEZIER_KNOTS" "UNSPECIFIED"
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
    /// `POINTSOURCE`.
    #[serde(rename = "pointsource")]
    Pointsource,
    /// `DIRECTIONSOURCE`.
    #[serde(rename = "directionsource")]
    Directionsource,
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
    "POINTSOURCE" "DIRECTIONSOURCE" "SECURITYLIGHTING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcLoadGroupTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLoadGroupTypeEnum {
    /// `LOAD_GROUP`.
    #[serde(rename = "load_group")]
    LoadGroup,
    /// `LOAD_CASE`.
    #[serde(rename = "load_case")]
    LoadCase,
    /// `LOAD_COMBINATION`.
    #[serde(rename = "load_combination")]
    LoadCombination,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLoadGroupTypeEnum:
    "LOAD_GROUP" "LOAD_CASE" "LOAD_COMBINATION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcLogicalOperatorEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcLogicalOperatorEnum {
    /// `LOGICALAND`.
    #[serde(rename = "logicaland")]
    Logicaland,
    /// `LOGICALOR`.
    #[serde(rename = "logicalor")]
    Logicalor,
    /// `LOGICALXOR`.
    #[serde(rename = "logicalxor")]
    Logicalxor,
    /// `LOGICALNOTAND`.
    #[serde(rename = "logicalnotand")]
    Logicalnotand,
    /// `LOGICALNOTOR`.
    #[serde(rename = "logicalnotor")]
    Logicalnotor,
}

enumeration! {
    IfcLogicalOperatorEnum:
    "LOGICALAND" "LOGICALOR" "LOGICALXOR" "LOGICALNOTAND" "LOGICALNOTOR"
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
    /// `DOWEL`.
    #[serde(rename = "dowel")]
    Dowel,
    /// `NAIL`.
    #[serde(rename = "nail")]
    Nail,
    /// `NAILPLATE`.
    #[serde(rename = "nailplate")]
    Nailplate,
    /// `RIVET`.
    #[serde(rename = "rivet")]
    Rivet,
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
    "ANCHORBOLT" "BOLT" "DOWEL" "NAIL" "NAILPLATE" "RIVET" "SCREW" "SHEARCONNECTOR" "STAPLE" "STUDSHEARCONNECTOR"
    "USERDEFINED" "NOTDEFINED"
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
    /// `STRINGER`.
    #[serde(rename = "stringer")]
    Stringer,
    /// `STRUT`.
    #[serde(rename = "strut")]
    Strut,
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
    IfcMemberTypeEnum:
    "BRACE" "CHORD" "COLLAR" "MEMBER" "MULLION" "PLATE" "POST" "PURLIN" "RAFTER" "STRINGER" "STRUT" "STUD"
    "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcNullStyle`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcNullStyle {
    /// `NULL`.
    #[serde(rename = "null")]
    Null,
}

enumeration! {
    IfcNullStyle:
    "NULL"
}

/// The enumeration `IfcObjectTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcObjectTypeEnum {
    /// `PRODUCT`.
    #[serde(rename = "product")]
    Product,
    /// `PROCESS`.
    #[serde(rename = "process")]
    Process,
    /// `CONTROL`.
    #[serde(rename = "control")]
    Control,
    /// `RESOURCE`.
    #[serde(rename = "resource")]
    Resource,
    /// `ACTOR`.
    #[serde(rename = "actor")]
    Actor,
    /// `GROUP`.
    #[serde(rename = "group")]
    Group,
    /// `PROJECT`.
    #[serde(rename = "project")]
    Project,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcObjectTypeEnum:
    "PRODUCT" "PROCESS" "CONTROL" "RESOURCE" "ACTOR" "GROUP" "PROJECT" "NOTDEFINED"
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
    /// `POWEROUTLET`.
    #[serde(rename = "poweroutlet")]
    Poweroutlet,
    /// `DATAOUTLET`.
    #[serde(rename = "dataoutlet")]
    Dataoutlet,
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
    "AUDIOVISUALOUTLET" "COMMUNICATIONSOUTLET" "POWEROUTLET" "DATAOUTLET" "TELEPHONEOUTLET" "USERDEFINED" "NOTDEFINED"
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
    /// `DRIVEN`.
    #[serde(rename = "driven")]
    Driven,
    /// `JETGROUTING`.
    #[serde(rename = "jetgrouting")]
    Jetgrouting,
    /// `COHESION`.
    #[serde(rename = "cohesion")]
    Cohesion,
    /// `FRICTION`.
    #[serde(rename = "friction")]
    Friction,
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
    "BORED" "DRIVEN" "JETGROUTING" "COHESION" "FRICTION" "SUPPORT" "USERDEFINED" "NOTDEFINED"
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
    /// `RIGIDSEGMENT`.
    #[serde(rename = "rigidsegment")]
    Rigidsegment,
    /// `GUTTER`.
    #[serde(rename = "gutter")]
    Gutter,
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
    "CULVERT" "FLEXIBLESEGMENT" "RIGIDSEGMENT" "GUTTER" "SPOOL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPlateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPlateTypeEnum {
    /// `CURTAIN_PANEL`.
    #[serde(rename = "curtain_panel")]
    CurtainPanel,
    /// `SHEET`.
    #[serde(rename = "sheet")]
    Sheet,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPlateTypeEnum:
    "CURTAIN_PANEL" "SHEET" "USERDEFINED" "NOTDEFINED"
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
    /// `CURVE`.
    #[serde(rename = "curve")]
    Curve,
    /// `AREA`.
    #[serde(rename = "area")]
    Area,
}

enumeration! {
    IfcProfileTypeEnum:
    "CURVE" "AREA"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcProjectionElementTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcPropertySetTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPropertySetTemplateTypeEnum {
    /// `PSET_TYPEDRIVENONLY`.
    #[serde(rename = "pset_typedrivenonly")]
    PsetTypedrivenonly,
    /// `PSET_TYPEDRIVENOVERRIDE`.
    #[serde(rename = "pset_typedrivenoverride")]
    PsetTypedrivenoverride,
    /// `PSET_OCCURRENCEDRIVEN`.
    #[serde(rename = "pset_occurrencedriven")]
    PsetOccurrencedriven,
    /// `PSET_PERFORMANCEDRIVEN`.
    #[serde(rename = "pset_performancedriven")]
    PsetPerformancedriven,
    /// `QTO_TYPEDRIVENONLY`.
    #[serde(rename = "qto_typedrivenonly")]
    QtoTypedrivenonly,
    /// `QTO_TYPEDRIVENOVERRIDE`.
    #[serde(rename = "qto_typedrivenoverride")]
    QtoTypedrivenoverride,
    /// `QTO_OCCURRENCEDRIVEN`.
    #[serde(rename = "qto_occurrencedriven")]
    QtoOccurrencedriven,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcPropertySetTemplateTypeEnum:
    "PSET_TYPEDRIVENONLY" "PSET_TYPEDRIVENOVERRIDE" "PSET_OCCURRENCEDRIVEN" "PSET_PERFORMANCEDRIVEN"
    "QTO_TYPEDRIVENONLY" "QTO_TYPEDRIVENOVERRIDE" "QTO_OCCURRENCEDRIVEN" "NOTDEFINED"
}

/// The enumeration `IfcProtectiveDeviceTrippingUnitTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProtectiveDeviceTrippingUnitTypeEnum {
    /// `ELECTRONIC`.
    #[serde(rename = "electronic")]
    Electronic,
    /// `ELECTROMAGNETIC`.
    #[serde(rename = "electromagnetic")]
    Electromagnetic,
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
    "ELECTRONIC" "ELECTROMAGNETIC" "RESIDUALCURRENT" "THERMAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProtectiveDeviceTypeEnum {
    /// `CIRCUITBREAKER`.
    #[serde(rename = "circuitbreaker")]
    Circuitbreaker,
    /// `EARTHLEAKAGECIRCUITBREAKER`.
    #[serde(rename = "earthleakagecircuitbreaker")]
    Earthleakagecircuitbreaker,
    /// `EARTHINGSWITCH`.
    #[serde(rename = "earthingswitch")]
    Earthingswitch,
    /// `FUSEDISCONNECTOR`.
    #[serde(rename = "fusedisconnector")]
    Fusedisconnector,
    /// `RESIDUALCURRENTCIRCUITBREAKER`.
    #[serde(rename = "residualcurrentcircuitbreaker")]
    Residualcurrentcircuitbreaker,
    /// `RESIDUALCURRENTSWITCH`.
    #[serde(rename = "residualcurrentswitch")]
    Residualcurrentswitch,
    /// `VARISTOR`.
    #[serde(rename = "varistor")]
    Varistor,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcProtectiveDeviceTypeEnum:
    "CIRCUITBREAKER" "EARTHLEAKAGECIRCUITBREAKER" "EARTHINGSWITCH" "FUSEDISCONNECTOR" "RESIDUALCURRENTCIRCUITBREAKER"
    "RESIDUALCURRENTSWITCH" "VARISTOR" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcRailingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRailingTypeEnum {
    /// `HANDRAIL`.
    #[serde(rename = "handrail")]
    Handrail,
    /// `GUARDRAIL`.
    #[serde(rename = "guardrail")]
    Guardrail,
    /// `BALUSTRADE`.
    #[serde(rename = "balustrade")]
    Balustrade,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRailingTypeEnum:
    "HANDRAIL" "GUARDRAIL" "BALUSTRADE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRampFlightTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRampFlightTypeEnum {
    /// `STRAIGHT`.
    #[serde(rename = "straight")]
    Straight,
    /// `SPIRAL`.
    #[serde(rename = "spiral")]
    Spiral,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRampFlightTypeEnum:
    "STRAIGHT" "SPIRAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRampTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRampTypeEnum {
    /// `STRAIGHT_RUN_RAMP`.
    #[serde(rename = "straight_run_ramp")]
    StraightRunRamp,
    /// `TWO_STRAIGHT_RUN_RAMP`.
    #[serde(rename = "two_straight_run_ramp")]
    TwoStraightRunRamp,
    /// `QUARTER_TURN_RAMP`.
    #[serde(rename = "quarter_turn_ramp")]
    QuarterTurnRamp,
    /// `TWO_QUARTER_TURN_RAMP`.
    #[serde(rename = "two_quarter_turn_ramp")]
    TwoQuarterTurnRamp,
    /// `HALF_TURN_RAMP`.
    #[serde(rename = "half_turn_ramp")]
    HalfTurnRamp,
    /// `SPIRAL_RAMP`.
    #[serde(rename = "spiral_ramp")]
    SpiralRamp,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRampTypeEnum:
    "STRAIGHT_RUN_RAMP" "TWO_STRAIGHT_RUN_RAMP" "QUARTER_TURN_RAMP" "TWO_QUARTER_TURN_RAMP" "HALF_TURN_RAMP"
    "SPIRAL_RAMP" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcRecurrenceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRecurrenceTypeEnum {
    /// `DAILY`.
    #[serde(rename = "daily")]
    Daily,
    /// `WEEKLY`.
    #[serde(rename = "weekly")]
    Weekly,
    /// `MONTHLY_BY_DAY_OF_MONTH`.
    #[serde(rename = "monthly_by_day_of_month")]
    MonthlyByDayOfMonth,
    /// `MONTHLY_BY_POSITION`.
    #[serde(rename = "monthly_by_position")]
    MonthlyByPosition,
    /// `BY_DAY_COUNT`.
    #[serde(rename = "by_day_count")]
    ByDayCount,
    /// `BY_WEEKDAY_COUNT`.
    #[serde(rename = "by_weekday_count")]
    ByWeekdayCount,
    /// `YEARLY_BY_DAY_OF_MONTH`.
    #[serde(rename = "yearly_by_day_of_month")]
    YearlyByDayOfMonth,
    /// `YEARLY_BY_POSITION`.
    #[serde(rename = "yearly_by_position")]
    YearlyByPosition,
}

enumeration! {
    IfcRecurrenceTypeEnum:
    "DAILY" "WEEKLY" "MONTHLY_BY_DAY_OF_MONTH" "MONTHLY_BY_POSITION" "BY_DAY_COUNT" "BY_WEEKDAY_COUNT"
    "YEARLY_BY_DAY_OF_MONTH" "YEARLY_BY_POSITION"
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
    "BLINN" "FLAT" "GLASS" "MATT" "METAL" "MIRROR" "PHONG" "PLASTIC" "STRAUSS" "NOTDEFINED"
}

/// The enumeration `IfcReinforcingBarRoleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcReinforcingBarRoleEnum {
    /// `MAIN`.
    #[serde(rename = "main")]
    Main,
    /// `SHEAR`.
    #[serde(rename = "shear")]
    Shear,
    /// `LIGATURE`.
    #[serde(rename = "ligature")]
    Ligature,
    /// `STUD`.
    #[serde(rename = "stud")]
    Stud,
    /// `PUNCHING`.
    #[serde(rename = "punching")]
    Punching,
    /// `EDGE`.
    #[serde(rename = "edge")]
    Edge,
    /// `RING`.
    #[serde(rename = "ring")]
    Ring,
    /// `ANCHORING`.
    #[serde(rename = "anchoring")]
    Anchoring,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcReinforcingBarRoleEnum:
    "MAIN" "SHEAR" "LIGATURE" "STUD" "PUNCHING" "EDGE" "RING" "ANCHORING" "USERDEFINED" "NOTDEFINED"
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
    "ANCHORING" "EDGE" "LIGATURE" "MAIN" "PUNCHING" "RING" "SHEAR" "STUD" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcRoleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRoleEnum {
    /// `SUPPLIER`.
    #[serde(rename = "supplier")]
    Supplier,
    /// `MANUFACTURER`.
    #[serde(rename = "manufacturer")]
    Manufacturer,
    /// `CONTRACTOR`.
    #[serde(rename = "contractor")]
    Contractor,
    /// `SUBCONTRACTOR`.
    #[serde(rename = "subcontractor")]
    Subcontractor,
    /// `ARCHITECT`.
    #[serde(rename = "architect")]
    Architect,
    /// `STRUCTURALENGINEER`.
    #[serde(rename = "structuralengineer")]
    Structuralengineer,
    /// `COSTENGINEER`.
    #[serde(rename = "costengineer")]
    Costengineer,
    /// `CLIENT`.
    #[serde(rename = "client")]
    Client,
    /// `BUILDINGOWNER`.
    #[serde(rename = "buildingowner")]
    Buildingowner,
    /// `BUILDINGOPERATOR`.
    #[serde(rename = "buildingoperator")]
    Buildingoperator,
    /// `MECHANICALENGINEER`.
    #[serde(rename = "mechanicalengineer")]
    Mechanicalengineer,
    /// `ELECTRICALENGINEER`.
    #[serde(rename = "electricalengineer")]
    Electricalengineer,
    /// `PROJECTMANAGER`.
    #[serde(rename = "projectmanager")]
    Projectmanager,
    /// `FACILITIESMANAGER`.
    #[serde(rename = "facilitiesmanager")]
    Facilitiesmanager,
    /// `CIVILENGINEER`.
    #[serde(rename = "civilengineer")]
    Civilengineer,
    /// `COMMISSIONINGENGINEER`.
    #[serde(rename = "commissioningengineer")]
    Commissioningengineer,
    /// `ENGINEER`.
    #[serde(rename = "engineer")]
    Engineer,
    /// `OWNER`.
    #[serde(rename = "owner")]
    Owner,
    /// `CONSULTANT`.
    #[serde(rename = "consultant")]
    Consultant,
    /// `CONSTRUCTIONMANAGER`.
    #[serde(rename = "constructionmanager")]
    Constructionmanager,
    /// `FIELDCONSTRUCTIONMANAGER`.
    #[serde(rename = "fieldconstructionmanager")]
    Fieldconstructionmanager,
    /// `RESELLER`.
    #[serde(rename = "reseller")]
    Reseller,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
}

enumeration! {
    IfcRoleEnum:
    "SUPPLIER" "MANUFACTURER" "CONTRACTOR" "SUBCONTRACTOR" "ARCHITECT" "STRUCTURALENGINEER" "COSTENGINEER" "CLIENT"
    "BUILDINGOWNER" "BUILDINGOPERATOR" "MECHANICALENGINEER" "ELECTRICALENGINEER" "PROJECTMANAGER" "FACILITIESMANAGER"
    "CIVILENGINEER" "COMMISSIONINGENGINEER" "ENGINEER" "OWNER" "CONSULTANT" "CONSTRUCTIONMANAGER"
    "FIELDCONSTRUCTIONMANAGER" "RESELLER" "USERDEFINED"
}

/// The enumeration `IfcRoofTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRoofTypeEnum {
    /// `FLAT_ROOF`.
    #[serde(rename = "flat_roof")]
    FlatRoof,
    /// `SHED_ROOF`.
    #[serde(rename = "shed_roof")]
    ShedRoof,
    /// `GABLE_ROOF`.
    #[serde(rename = "gable_roof")]
    GableRoof,
    /// `HIP_ROOF`.
    #[serde(rename = "hip_roof")]
    HipRoof,
    /// `HIPPED_GABLE_ROOF`.
    #[serde(rename = "hipped_gable_roof")]
    HippedGableRoof,
    /// `GAMBREL_ROOF`.
    #[serde(rename = "gambrel_roof")]
    GambrelRoof,
    /// `MANSARD_ROOF`.
    #[serde(rename = "mansard_roof")]
    MansardRoof,
    /// `BARREL_ROOF`.
    #[serde(rename = "barrel_roof")]
    BarrelRoof,
    /// `RAINBOW_ROOF`.
    #[serde(rename = "rainbow_roof")]
    RainbowRoof,
    /// `BUTTERFLY_ROOF`.
    #[serde(rename = "butterfly_roof")]
    ButterflyRoof,
    /// `PAVILION_ROOF`.
    #[serde(rename = "pavilion_roof")]
    PavilionRoof,
    /// `DOME_ROOF`.
    #[serde(rename = "dome_roof")]
    DomeRoof,
    /// `FREEFORM`.
    #[serde(rename = "freeform")]
    Freeform,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRoofTypeEnum:
    "FLAT_ROOF" "SHED_ROOF" "GABLE_ROOF" "HIP_ROOF" "HIPPED_GABLE_ROOF" "GAMBREL_ROOF" "MANSARD_ROOF" "BARREL_ROOF"
    "RAINBOW_ROOF" "BUTTERFLY_ROOF" "PAVILION_ROOF" "DOME_ROOF" "FREEFORM" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSIPrefix`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSIPrefix {
    /// `EXA`.
    #[serde(rename = "exa")]
    Exa,
    /// `PETA`.
    #[serde(rename = "peta")]
    Peta,
    /// `TERA`.
    #[serde(rename = "tera")]
    Tera,
    /// `GIGA`.
    #[serde(rename = "giga")]
    Giga,
    /// `MEGA`.
    #[serde(rename = "mega")]
    Mega,
    /// `KILO`.
    #[serde(rename = "kilo")]
    Kilo,
    /// `HECTO`.
    #[serde(rename = "hecto")]
    Hecto,
    /// `DECA`.
    #[serde(rename = "deca")]
    Deca,
    /// `DECI`.
    #[serde(rename = "deci")]
    Deci,
    /// `CENTI`.
    #[serde(rename = "centi")]
    Centi,
    /// `MILLI`.
    #[serde(rename = "milli")]
    Milli,
    /// `MICRO`.
    #[serde(rename = "micro")]
    Micro,
    /// `NANO`.
    #[serde(rename = "nano")]
    Nano,
    /// `PICO`.
    #[serde(rename = "pico")]
    Pico,
    /// `FEMTO`.
    #[serde(rename = "femto")]
    Femto,
    /// `ATTO`.
    #[serde(rename = "atto")]
    Atto,
}

enumeration! {
    IfcSIPrefix:
    "EXA" "PETA" "TERA" "GIGA" "MEGA" "KILO" "HECTO" "DECA" "DECI" "CENTI" "MILLI" "MICRO" "NANO" "PICO" "FEMTO"
    "ATTO"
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
    /// `SHOWER`.
    #[serde(rename = "shower")]
    Shower,
    /// `SINK`.
    #[serde(rename = "sink")]
    Sink,
    /// `SANITARYFOUNTAIN`.
    #[serde(rename = "sanitaryfountain")]
    Sanitaryfountain,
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
    "BATH" "BIDET" "CISTERN" "SHOWER" "SINK" "SANITARYFOUNTAIN" "TOILETPAN" "URINAL" "WASHHANDBASIN" "WCSEAT"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSectionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSectionTypeEnum {
    /// `UNIFORM`.
    #[serde(rename = "uniform")]
    Uniform,
    /// `TAPERED`.
    #[serde(rename = "tapered")]
    Tapered,
}

enumeration! {
    IfcSectionTypeEnum:
    "UNIFORM" "TAPERED"
}

/// The enumeration `IfcSensorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSensorTypeEnum {
    /// `COSENSOR`.
    #[serde(rename = "cosensor")]
    Cosensor,
    /// `CO2SENSOR`.
    #[serde(rename = "co2sensor")]
    Co2sensor,
    /// `CONDUCTANCESENSOR`.
    #[serde(rename = "conductancesensor")]
    Conductancesensor,
    /// `CONTACTSENSOR`.
    #[serde(rename = "contactsensor")]
    Contactsensor,
    /// `FIRESENSOR`.
    #[serde(rename = "firesensor")]
    Firesensor,
    /// `FLOWSENSOR`.
    #[serde(rename = "flowsensor")]
    Flowsensor,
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
    /// `SMOKESENSOR`.
    #[serde(rename = "smokesensor")]
    Smokesensor,
    /// `SOUNDSENSOR`.
    #[serde(rename = "soundsensor")]
    Soundsensor,
    /// `TEMPERATURESENSOR`.
    #[serde(rename = "temperaturesensor")]
    Temperaturesensor,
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
    "COSENSOR" "CO2SENSOR" "CONDUCTANCESENSOR" "CONTACTSENSOR" "FIRESENSOR" "FLOWSENSOR" "FROSTSENSOR" "GASSENSOR"
    "HEATSENSOR" "HUMIDITYSENSOR" "IDENTIFIERSENSOR" "IONCONCENTRATIONSENSOR" "LEVELSENSOR" "LIGHTSENSOR"
    "MOISTURESENSOR" "MOVEMENTSENSOR" "PHSENSOR" "PRESSURESENSOR" "RADIATIONSENSOR" "RADIOACTIVITYSENSOR"
    "SMOKESENSOR" "SOUNDSENSOR" "TEMPERATURESENSOR" "WINDSENSOR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSequenceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSequenceEnum {
    /// `START_START`.
    #[serde(rename = "start_start")]
    StartStart,
    /// `START_FINISH`.
    #[serde(rename = "start_finish")]
    StartFinish,
    /// `FINISH_START`.
    #[serde(rename = "finish_start")]
    FinishStart,
    /// `FINISH_FINISH`.
    #[serde(rename = "finish_finish")]
    FinishFinish,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSequenceEnum:
    "START_START" "START_FINISH" "FINISH_START" "FINISH_FINISH" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcShadingDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcShadingDeviceTypeEnum {
    /// `JALOUSIE`.
    #[serde(rename = "jalousie")]
    Jalousie,
    /// `SHUTTER`.
    #[serde(rename = "shutter")]
    Shutter,
    /// `AWNING`.
    #[serde(rename = "awning")]
    Awning,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcShadingDeviceTypeEnum:
    "JALOUSIE" "SHUTTER" "AWNING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    /// `P_SINGLEVALUE`.
    #[serde(rename = "p_singlevalue")]
    PSinglevalue,
    /// `P_ENUMERATEDVALUE`.
    #[serde(rename = "p_enumeratedvalue")]
    PEnumeratedvalue,
    /// `P_BOUNDEDVALUE`.
    #[serde(rename = "p_boundedvalue")]
    PBoundedvalue,
    /// `P_LISTVALUE`.
    #[serde(rename = "p_listvalue")]
    PListvalue,
    /// `P_TABLEVALUE`.
    #[serde(rename = "p_tablevalue")]
    PTablevalue,
    /// `P_REFERENCEVALUE`.
    #[serde(rename = "p_referencevalue")]
    PReferencevalue,
    /// `Q_LENGTH`.
    #[serde(rename = "q_length")]
    QLength,
    /// `Q_AREA`.
    #[serde(rename = "q_area")]
    QArea,
    /// `Q_VOLUME`.
    #[serde(rename = "q_volume")]
    QVolume,
    /// `Q_COUNT`.
    #[serde(rename = "q_count")]
    QCount,
    /// `Q_WEIGHT`.
    #[serde(rename = "q_weight")]
    QWeight,
    /// `Q_TIME`.
    #[serde(rename = "q_time")]
    QTime,
}

enumeration! {
    IfcSimplePropertyTemplateTypeEnum:
    "P_SINGLEVALUE" "P_ENUMERATEDVALUE" "P_BOUNDEDVALUE" "P_LISTVALUE" "P_TABLEVALUE" "P_REFERENCEVALUE" "Q_LENGTH"
    "Q_AREA" "Q_VOLUME" "Q_COUNT" "Q_WEIGHT" "Q_TIME"
}

/// The enumeration `IfcSlabTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSlabTypeEnum {
    /// `FLOOR`.
    #[serde(rename = "floor")]
    Floor,
    /// `ROOF`.
    #[serde(rename = "roof")]
    Roof,
    /// `LANDING`.
    #[serde(rename = "landing")]
    Landing,
    /// `BASESLAB`.
    #[serde(rename = "baseslab")]
    Baseslab,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSlabTypeEnum:
    "FLOOR" "ROOF" "LANDING" "BASESLAB" "USERDEFINED" "NOTDEFINED"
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
    /// `SPACE`.
    #[serde(rename = "space")]
    Space,
    /// `PARKING`.
    #[serde(rename = "parking")]
    Parking,
    /// `GFA`.
    #[serde(rename = "gfa")]
    Gfa,
    /// `INTERNAL`.
    #[serde(rename = "internal")]
    Internal,
    /// `EXTERNAL`.
    #[serde(rename = "external")]
    External,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSpaceTypeEnum:
    "SPACE" "PARKING" "GFA" "INTERNAL" "EXTERNAL" "USERDEFINED" "NOTDEFINED"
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
    /// `LIGHTING`.
    #[serde(rename = "lighting")]
    Lighting,
    /// `OCCUPANCY`.
    #[serde(rename = "occupancy")]
    Occupancy,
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
    "CONSTRUCTION" "FIRESAFETY" "LIGHTING" "OCCUPANCY" "SECURITY" "THERMAL" "TRANSPORT" "VENTILATION" "USERDEFINED"
    "NOTDEFINED"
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
    /// `STRAIGHT`.
    #[serde(rename = "straight")]
    Straight,
    /// `WINDER`.
    #[serde(rename = "winder")]
    Winder,
    /// `SPIRAL`.
    #[serde(rename = "spiral")]
    Spiral,
    /// `CURVED`.
    #[serde(rename = "curved")]
    Curved,
    /// `FREEFORM`.
    #[serde(rename = "freeform")]
    Freeform,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStairFlightTypeEnum:
    "STRAIGHT" "WINDER" "SPIRAL" "CURVED" "FREEFORM" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStairTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStairTypeEnum {
    /// `STRAIGHT_RUN_STAIR`.
    #[serde(rename = "straight_run_stair")]
    StraightRunStair,
    /// `TWO_STRAIGHT_RUN_STAIR`.
    #[serde(rename = "two_straight_run_stair")]
    TwoStraightRunStair,
    /// `QUARTER_WINDING_STAIR`.
    #[serde(rename = "quarter_winding_stair")]
    QuarterWindingStair,
    /// `QUARTER_TURN_STAIR`.
    #[serde(rename = "quarter_turn_stair")]
    QuarterTurnStair,
    /// `HALF_WINDING_STAIR`.
    #[serde(rename = "half_winding_stair")]
    HalfWindingStair,
    /// `HALF_TURN_STAIR`.
    #[serde(rename = "half_turn_stair")]
    HalfTurnStair,
    /// `TWO_QUARTER_WINDING_STAIR`.
    #[serde(rename = "two_quarter_winding_stair")]
    TwoQuarterWindingStair,
    /// `TWO_QUARTER_TURN_STAIR`.
    #[serde(rename = "two_quarter_turn_stair")]
    TwoQuarterTurnStair,
    /// `THREE_QUARTER_WINDING_STAIR`.
    #[serde(rename = "three_quarter_winding_stair")]
    ThreeQuarterWindingStair,
    /// `THREE_QUARTER_TURN_STAIR`.
    #[serde(rename = "three_quarter_turn_stair")]
    ThreeQuarterTurnStair,
    /// `SPIRAL_STAIR`.
    #[serde(rename = "spiral_stair")]
    SpiralStair,
    /// `DOUBLE_RETURN_STAIR`.
    #[serde(rename = "double_return_stair")]
    DoubleReturnStair,
    /// `CURVED_RUN_STAIR`.
    #[serde(rename = "curved_run_stair")]
    CurvedRunStair,
    /// `TWO_CURVED_RUN_STAIR`.
    #[serde(rename = "two_curved_run_stair")]
    TwoCurvedRunStair,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStairTypeEnum:
    "STRAIGHT_RUN_STAIR" "TWO_STRAIGHT_RUN_STAIR" "QUARTER_WINDING_STAIR" "QUARTER_TURN_STAIR" "HALF_WINDING_STAIR"
    "HALF_TURN_STAIR" "TWO_QUARTER_WINDING_STAIR" "TWO_QUARTER_TURN_STAIR" "THREE_QUARTER_WINDING_STAIR"
    "THREE_QUARTER_TURN_STAIR" "SPIRAL_STAIR" "DOUBLE_RETURN_STAIR" "CURVED_RUN_STAIR" "TWO_CURVED_RUN_STAIR"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStateEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStateEnum {
    /// `READWRITE`.
    #[serde(rename = "readwrite")]
    Readwrite,
    /// `READONLY`.
    #[serde(rename = "readonly")]
    Readonly,
    /// `LOCKED`.
    #[serde(rename = "locked")]
    Locked,
    /// `READWRITELOCKED`.
    #[serde(rename = "readwritelocked")]
    Readwritelocked,
    /// `READONLYLOCKED`.
    #[serde(rename = "readonlylocked")]
    Readonlylocked,
}

enumeration! {
    IfcStateEnum:
    "READWRITE" "READONLY" "LOCKED" "READWRITELOCKED" "READONLYLOCKED"
}

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralCurveActivityTypeEnum {
    /// `CONST`.
    #[serde(rename = "const")]
    Const,
    /// `LINEAR`.
    #[serde(rename = "linear")]
    Linear,
    /// `POLYGONAL`.
    #[serde(rename = "polygonal")]
    Polygonal,
    /// `EQUIDISTANT`.
    #[serde(rename = "equidistant")]
    Equidistant,
    /// `SINUS`.
    #[serde(rename = "sinus")]
    Sinus,
    /// `PARABOLA`.
    #[serde(rename = "parabola")]
    Parabola,
    /// `DISCRETE`.
    #[serde(rename = "discrete")]
    Discrete,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStructuralCurveActivityTypeEnum:
    "CONST" "LINEAR" "POLYGONAL" "EQUIDISTANT" "SINUS" "PARABOLA" "DISCRETE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralCurveMemberTypeEnum {
    /// `RIGID_JOINED_MEMBER`.
    #[serde(rename = "rigid_joined_member")]
    RigidJoinedMember,
    /// `PIN_JOINED_MEMBER`.
    #[serde(rename = "pin_joined_member")]
    PinJoinedMember,
    /// `CABLE`.
    #[serde(rename = "cable")]
    Cable,
    /// `TENSION_MEMBER`.
    #[serde(rename = "tension_member")]
    TensionMember,
    /// `COMPRESSION_MEMBER`.
    #[serde(rename = "compression_member")]
    CompressionMember,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcStructuralCurveMemberTypeEnum:
    "RIGID_JOINED_MEMBER" "PIN_JOINED_MEMBER" "CABLE" "TENSION_MEMBER" "COMPRESSION_MEMBER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    /// `CONST`.
    #[serde(rename = "const")]
    Const,
    /// `BILINEAR`.
    #[serde(rename = "bilinear")]
    Bilinear,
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
    "CONST" "BILINEAR" "DISCRETE" "ISOCONTOUR" "USERDEFINED" "NOTDEFINED"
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
    /// `MARK`.
    #[serde(rename = "mark")]
    Mark,
    /// `TAG`.
    #[serde(rename = "tag")]
    Tag,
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
    "MARK" "TAG" "TREATMENT" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSurfaceSide`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSurfaceSide {
    /// `POSITIVE`.
    #[serde(rename = "positive")]
    Positive,
    /// `NEGATIVE`.
    #[serde(rename = "negative")]
    Negative,
    /// `BOTH`.
    #[serde(rename = "both")]
    Both,
}

enumeration! {
    IfcSurfaceSide:
    "POSITIVE" "NEGATIVE" "BOTH"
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
    /// `SELECTORSWITCH`.
    #[serde(rename = "selectorswitch")]
    Selectorswitch,
    /// `STARTER`.
    #[serde(rename = "starter")]
    Starter,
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
    "CONTACTOR" "DIMMERSWITCH" "EMERGENCYSTOP" "KEYPAD" "MOMENTARYSWITCH" "SELECTORSWITCH" "STARTER"
    "SWITCHDISCONNECTOR" "TOGGLESWITCH" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSystemFurnitureElementTypeEnum {
    /// `PANEL`.
    #[serde(rename = "panel")]
    Panel,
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
    "PANEL" "WORKSURFACE" "USERDEFINED" "NOTDEFINED"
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
    "BASIN" "BREAKPRESSURE" "EXPANSION" "FEEDANDEXPANSION" "PRESSUREVESSEL" "STORAGE" "VESSEL" "USERDEFINED"
    "NOTDEFINED"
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
    /// `ATTENDANCE`.
    #[serde(rename = "attendance")]
    Attendance,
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTaskTypeEnum:
    "ATTENDANCE" "CONSTRUCTION" "DEMOLITION" "DISMANTLE" "DISPOSAL" "INSTALLATION" "LOGISTIC" "MAINTENANCE" "MOVE"
    "OPERATION" "REMOVAL" "RENOVATION" "USERDEFINED" "NOTDEFINED"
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
    /// `LEFT`.
    #[serde(rename = "left")]
    Left,
    /// `RIGHT`.
    #[serde(rename = "right")]
    Right,
    /// `UP`.
    #[serde(rename = "up")]
    Up,
    /// `DOWN`.
    #[serde(rename = "down")]
    Down,
}

enumeration! {
    IfcTextPath:
    "LEFT" "RIGHT" "UP" "DOWN"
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

/// The enumeration `IfcTransformerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTransformerTypeEnum {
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
    "CURRENT" "FREQUENCY" "INVERTER" "RECTIFIER" "VOLTAGE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTransitionCode`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTransitionCode {
    /// `DISCONTINUOUS`.
    #[serde(rename = "discontinuous")]
    Discontinuous,
    /// `CONTINUOUS`.
    #[serde(rename = "continuous")]
    Continuous,
    /// `CONTSAMEGRADIENT`.
    #[serde(rename = "contsamegradient")]
    Contsamegradient,
    /// `CONTSAMEGRADIENTSAMECURVATURE`.
    #[serde(rename = "contsamegradientsamecurvature")]
    Contsamegradientsamecurvature,
}

enumeration! {
    IfcTransitionCode:
    "DISCONTINUOUS" "CONTINUOUS" "CONTSAMEGRADIENT" "CONTSAMEGRADIENTSAMECURVATURE"
}

/// The enumeration `IfcTransportElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTransportElementTypeEnum {
    /// `ELEVATOR`.
    #[serde(rename = "elevator")]
    Elevator,
    /// `ESCALATOR`.
    #[serde(rename = "escalator")]
    Escalator,
    /// `MOVINGWALKWAY`.
    #[serde(rename = "movingwalkway")]
    Movingwalkway,
    /// `CRANEWAY`.
    #[serde(rename = "craneway")]
    Craneway,
    /// `LIFTINGGEAR`.
    #[serde(rename = "liftinggear")]
    Liftinggear,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTransportElementTypeEnum:
    "ELEVATOR" "ESCALATOR" "MOVINGWALKWAY" "CRANEWAY" "LIFTINGGEAR" "USERDEFINED" "NOTDEFINED"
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
    /// `CONTROLPANEL`.
    #[serde(rename = "controlpanel")]
    Controlpanel,
    /// `GASDETECTIONPANEL`.
    #[serde(rename = "gasdetectionpanel")]
    Gasdetectionpanel,
    /// `INDICATORPANEL`.
    #[serde(rename = "indicatorpanel")]
    Indicatorpanel,
    /// `MIMICPANEL`.
    #[serde(rename = "mimicpanel")]
    Mimicpanel,
    /// `HUMIDISTAT`.
    #[serde(rename = "humidistat")]
    Humidistat,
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
    "ALARMPANEL" "CONTROLPANEL" "GASDETECTIONPANEL" "INDICATORPANEL" "MIMICPANEL" "HUMIDISTAT" "THERMOSTAT"
    "WEATHERSTATION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcUnitaryEquipmentTypeEnum {
    /// `AIRHANDLER`.
    #[serde(rename = "airhandler")]
    Airhandler,
    /// `AIRCONDITIONINGUNIT`.
    #[serde(rename = "airconditioningunit")]
    Airconditioningunit,
    /// `DEHUMIDIFIER`.
    #[serde(rename = "dehumidifier")]
    Dehumidifier,
    /// `SPLITSYSTEM`.
    #[serde(rename = "splitsystem")]
    Splitsystem,
    /// `ROOFTOPUNIT`.
    #[serde(rename = "rooftopunit")]
    Rooftopunit,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcUnitaryEquipmentTypeEnum:
    "AIRHANDLER" "AIRCONDITIONINGUNIT" "DEHUMIDIFIER" "SPLITSYSTEM" "ROOFTOPUNIT" "USERDEFINED" "NOTDEFINED"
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
    /// `DRAWOFFCOCK`.
    #[serde(rename = "drawoffcock")]
    Drawoffcock,
    /// `DOUBLECHECK`.
    #[serde(rename = "doublecheck")]
    Doublecheck,
    /// `DOUBLEREGULATING`.
    #[serde(rename = "doubleregulating")]
    Doubleregulating,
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
    "AIRRELEASE" "ANTIVACUUM" "CHANGEOVER" "CHECK" "COMMISSIONING" "DIVERTING" "DRAWOFFCOCK" "DOUBLECHECK"
    "DOUBLEREGULATING" "FAUCET" "FLUSHING" "GASCOCK" "GASTAP" "ISOLATING" "MIXING" "PRESSUREREDUCING" "PRESSURERELIEF"
    "REGULATING" "SAFETYCUTOFF" "STEAMTRAP" "STOPCOCK" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcVibrationIsolatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVibrationIsolatorTypeEnum {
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
    "COMPRESSION" "SPRING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcVoidingFeatureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcVoidingFeatureTypeEnum {
    /// `CUTOUT`.
    #[serde(rename = "cutout")]
    Cutout,
    /// `NOTCH`.
    #[serde(rename = "notch")]
    Notch,
    /// `HOLE`.
    #[serde(rename = "hole")]
    Hole,
    /// `MITER`.
    #[serde(rename = "miter")]
    Miter,
    /// `CHAMFER`.
    #[serde(rename = "chamfer")]
    Chamfer,
    /// `EDGE`.
    #[serde(rename = "edge")]
    Edge,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcVoidingFeatureTypeEnum:
    "CUTOUT" "NOTCH" "HOLE" "MITER" "CHAMFER" "EDGE" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWallTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWallTypeEnum {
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
    /// `SHEAR`.
    #[serde(rename = "shear")]
    Shear,
    /// `SOLIDWALL`.
    #[serde(rename = "solidwall")]
    Solidwall,
    /// `STANDARD`.
    #[serde(rename = "standard")]
    Standard,
    /// `POLYGONAL`.
    #[serde(rename = "polygonal")]
    Polygonal,
    /// `ELEMENTEDWALL`.
    #[serde(rename = "elementedwall")]
    Elementedwall,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWallTypeEnum:
    "MOVABLE" "PARAPET" "PARTITIONING" "PLUMBINGWALL" "SHEAR" "SOLIDWALL" "STANDARD" "POLYGONAL" "ELEMENTEDWALL"
    "USERDEFINED" "NOTDEFINED"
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
    /// `SIDEHUNGRIGHTHAND`.
    #[serde(rename = "sidehungrighthand")]
    Sidehungrighthand,
    /// `SIDEHUNGLEFTHAND`.
    #[serde(rename = "sidehunglefthand")]
    Sidehunglefthand,
    /// `TILTANDTURNRIGHTHAND`.
    #[serde(rename = "tiltandturnrighthand")]
    Tiltandturnrighthand,
    /// `TILTANDTURNLEFTHAND`.
    #[serde(rename = "tiltandturnlefthand")]
    Tiltandturnlefthand,
    /// `TOPHUNG`.
    #[serde(rename = "tophung")]
    Tophung,
    /// `BOTTOMHUNG`.
    #[serde(rename = "bottomhung")]
    Bottomhung,
    /// `PIVOTHORIZONTAL`.
    #[serde(rename = "pivothorizontal")]
    Pivothorizontal,
    /// `PIVOTVERTICAL`.
    #[serde(rename = "pivotvertical")]
    Pivotvertical,
    /// `SLIDINGHORIZONTAL`.
    #[serde(rename = "slidinghorizontal")]
    Slidinghorizontal,
    /// `SLIDINGVERTICAL`.
    #[serde(rename = "slidingvertical")]
    Slidingvertical,
    /// `REMOVABLECASEMENT`.
    #[serde(rename = "removablecasement")]
    Removablecasement,
    /// `FIXEDCASEMENT`.
    #[serde(rename = "fixedcasement")]
    Fixedcasement,
    /// `OTHEROPERATION`.
    #[serde(rename = "otheroperation")]
    Otheroperation,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowPanelOperationEnum:
    "SIDEHUNGRIGHTHAND" "SIDEHUNGLEFTHAND" "TILTANDTURNRIGHTHAND" "TILTANDTURNLEFTHAND" "TOPHUNG" "BOTTOMHUNG"
    "PIVOTHORIZONTAL" "PIVOTVERTICAL" "SLIDINGHORIZONTAL" "SLIDINGVERTICAL" "REMOVABLECASEMENT" "FIXEDCASEMENT"
    "OTHEROPERATION" "NOTDEFINED"
}

/// The enumeration `IfcWindowPanelPositionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowPanelPositionEnum {
    /// `LEFT`.
    #[serde(rename = "left")]
    Left,
    /// `MIDDLE`.
    #[serde(rename = "middle")]
    Middle,
    /// `RIGHT`.
    #[serde(rename = "right")]
    Right,
    /// `BOTTOM`.
    #[serde(rename = "bottom")]
    Bottom,
    /// `TOP`.
    #[serde(rename = "top")]
    Top,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowPanelPositionEnum:
    "LEFT" "MIDDLE" "RIGHT" "BOTTOM" "TOP" "NOTDEFINED"
}

/// The enumeration `IfcWindowStyleConstructionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowStyleConstructionEnum {
    /// `ALUMINIUM`.
    #[serde(rename = "aluminium")]
    Aluminium,
    /// `HIGH_GRADE_STEEL`.
    #[serde(rename = "high_grade_steel")]
    HighGradeSteel,
    /// `STEEL`.
    #[serde(rename = "steel")]
    Steel,
    /// `WOOD`.
    #[serde(rename = "wood")]
    Wood,
    /// `ALUMINIUM_WOOD`.
    #[serde(rename = "aluminium_wood")]
    AluminiumWood,
    /// `PLASTIC`.
    #[serde(rename = "plastic")]
    Plastic,
    /// `OTHER_CONSTRUCTION`.
    #[serde(rename = "other_construction")]
    OtherConstruction,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowStyleConstructionEnum:
    "ALUMINIUM" "HIGH_GRADE_STEEL" "STEEL" "WOOD" "ALUMINIUM_WOOD" "PLASTIC" "OTHER_CONSTRUCTION" "NOTDEFINED"
}

/// The enumeration `IfcWindowStyleOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowStyleOperationEnum {
    /// `SINGLE_PANEL`.
    #[serde(rename = "single_panel")]
    SinglePanel,
    /// `DOUBLE_PANEL_VERTICAL`.
    #[serde(rename = "double_panel_vertical")]
    DoublePanelVertical,
    /// `DOUBLE_PANEL_HORIZONTAL`.
    #[serde(rename = "double_panel_horizontal")]
    DoublePanelHorizontal,
    /// `TRIPLE_PANEL_VERTICAL`.
    #[serde(rename = "triple_panel_vertical")]
    TriplePanelVertical,
    /// `TRIPLE_PANEL_BOTTOM`.
    #[serde(rename = "triple_panel_bottom")]
    TriplePanelBottom,
    /// `TRIPLE_PANEL_TOP`.
    #[serde(rename = "triple_panel_top")]
    TriplePanelTop,
    /// `TRIPLE_PANEL_LEFT`.
    #[serde(rename = "triple_panel_left")]
    TriplePanelLeft,
    /// `TRIPLE_PANEL_RIGHT`.
    #[serde(rename = "triple_panel_right")]
    TriplePanelRight,
    /// `TRIPLE_PANEL_HORIZONTAL`.
    #[serde(rename = "triple_panel_horizontal")]
    TriplePanelHorizontal,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowStyleOperationEnum:
    "SINGLE_PANEL" "DOUBLE_PANEL_VERTICAL" "DOUBLE_PANEL_HORIZONTAL" "TRIPLE_PANEL_VERTICAL" "TRIPLE_PANEL_BOTTOM"
    "TRIPLE_PANEL_TOP" "TRIPLE_PANEL_LEFT" "TRIPLE_PANEL_RIGHT" "TRIPLE_PANEL_HORIZONTAL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWindowTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowTypeEnum {
    /// `WINDOW`.
    #[serde(rename = "window")]
    Window,
    /// `SKYLIGHT`.
    #[serde(rename = "skylight")]
    Skylight,
    /// `LIGHTDOME`.
    #[serde(rename = "lightdome")]
    Lightdome,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowTypeEnum:
    "WINDOW" "SKYLIGHT" "LIGHTDOME" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcWindowTypePartitioningEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWindowTypePartitioningEnum {
    /// `SINGLE_PANEL`.
    #[serde(rename = "single_panel")]
    SinglePanel,
    /// `DOUBLE_PANEL_VERTICAL`.
    #[serde(rename = "double_panel_vertical")]
    DoublePanelVertical,
    /// `DOUBLE_PANEL_HORIZONTAL`.
    #[serde(rename = "double_panel_horizontal")]
    DoublePanelHorizontal,
    /// `TRIPLE_PANEL_VERTICAL`.
    #[serde(rename = "triple_panel_vertical")]
    TriplePanelVertical,
    /// `TRIPLE_PANEL_BOTTOM`.
    #[serde(rename = "triple_panel_bottom")]
    TriplePanelBottom,
    /// `TRIPLE_PANEL_TOP`.
    #[serde(rename = "triple_panel_top")]
    TriplePanelTop,
    /// `TRIPLE_PANEL_LEFT`.
    #[serde(rename = "triple_panel_left")]
    TriplePanelLeft,
    /// `TRIPLE_PANEL_RIGHT`.
    #[serde(rename = "triple_panel_right")]
    TriplePanelRight,
    /// `TRIPLE_PANEL_HORIZONTAL`.
    #[serde(rename = "triple_panel_horizontal")]
    TriplePanelHorizontal,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWindowTypePartitioningEnum:
    "SINGLE_PANEL" "DOUBLE_PANEL_VERTICAL" "DOUBLE_PANEL_HORIZONTAL" "TRIPLE_PANEL_VERTICAL" "TRIPLE_PANEL_BOTTOM"
    "TRIPLE_PANEL_TOP" "TRIPLE_PANEL_LEFT" "TRIPLE_PANEL_RIGHT" "TRIPLE_PANEL_HORIZONTAL" "USERDEFINED" "NOTDEFINED"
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
