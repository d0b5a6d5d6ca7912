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
    /// `DEAD_LOAD_G`.
    DeadLoadG,
    /// `COMPLETION_G1`.
    CompletionG1,
    /// `LIVE_LOAD_Q`.
    LiveLoadQ,
    /// `SNOW_S`.
    SnowS,
    /// `WIND_W`.
    WindW,
    /// `PRESTRESSING_P`.
    PrestressingP,
    /// `SETTLEMENT_U`.
    SettlementU,
    /// `TEMPERATURE_T`.
    TemperatureT,
    /// `EARTHQUAKE_E`.
    EarthquakeE,
    /// `FIRE`.
    Fire,
    /// `IMPULSE`.
    Impulse,
    /// `IMPACT`.
    Impact,
    /// `TRANSPORT`.
    Transport,
    /// `ERECTION`.
    Erection,
    /// `PROPPING`.
    Propping,
    /// `SYSTEM_IMPERFECTION`.
    SystemImperfection,
    /// `SHRINKAGE`.
    Shrinkage,
    /// `CREEP`.
    Creep,
    /// `LACK_OF_FIT`.
    LackOfFit,
    /// `BUOYANCY`.
    Buoyancy,
    /// `ICE`.
    Ice,
    /// `CURRENT`.
    Current,
    /// `WAVE`.
    Wave,
    /// `RAIN`.
    Rain,
    /// `BRAKES`.
    Brakes,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcActionSourceTypeEnum:
    DeadLoadG "DEAD_LOAD_G" "dead_load_g" CompletionG1 "COMPLETION_G1" "completion_g1"
    LiveLoadQ "LIVE_LOAD_Q" "live_load_q" SnowS "SNOW_S" "snow_s" WindW "WIND_W" "wind_w"
    PrestressingP "PRESTRESSING_P" "prestressing_p" SettlementU "SETTLEMENT_U" "settlement_u"
    TemperatureT "TEMPERATURE_T" "temperature_t" EarthquakeE "EARTHQUAKE_E" "earthquake_e" Fire "FIRE" "fire"
    Impulse "IMPULSE" "impulse" Impact "IMPACT" "impact" Transport "TRANSPORT" "transport"
    Erection "ERECTION" "erection" Propping "PROPPING" "propping"
    SystemImperfection "SYSTEM_IMPERFECTION" "system_imperfection" Shrinkage "SHRINKAGE" "shrinkage"
    Creep "CREEP" "creep" LackOfFit "LACK_OF_FIT" "lack_of_fit" Buoyancy "BUOYANCY" "buoyancy" Ice "ICE" "ice"
    Current "CURRENT" "current" Wave "WAVE" "wave" Rain "RAIN" "rain" Brakes "BRAKES" "brakes"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcActionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcActionTypeEnum {
    /// `PERMANENT_G`.
    PermanentG,
    /// `VARIABLE_Q`.
    VariableQ,
    /// `EXTRAORDINARY_A`.
    ExtraordinaryA,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcActionTypeEnum:
    PermanentG "PERMANENT_G" "permanent_g" VariableQ "VARIABLE_Q" "variable_q"
    ExtraordinaryA "EXTRAORDINARY_A" "extraordinary_a" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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
    /// `OFFICE`.
    Office,
    /// `SITE`.
    Site,
    /// `HOME`.
    Home,
    /// `DISTRIBUTIONPOINT`.
    Distributionpoint,
    /// `USERDEFINED`.
    Userdefined,
}

enumeration! {
    IfcAddressTypeEnum:
    Office "OFFICE" "office" Site "SITE" "site" Home "HOME" "home"
    Distributionpoint "DISTRIBUTIONPOINT" "distributionpoint" Userdefined "USERDEFINED" "userdefined"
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
    /// `ROTARYWHEEL`.
    Rotarywheel,
    /// `RUNAROUNDCOILLOOP`.
    Runaroundcoilloop,
    /// `HEATPIPE`.
    Heatpipe,
    /// `TWINTOWERENTHALPYRECOVERYLOOPS`.
    Twintowerenthalpyrecoveryloops,
    /// `THERMOSIPHONSEALEDTUBEHEATEXCHANGERS`.
    Thermosiphonsealedtubeheatexchangers,
    /// `THERMOSIPHONCOILTYPEHEATEXCHANGERS`.
    Thermosiphoncoiltypeheatexchangers,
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
    Rotarywheel "ROTARYWHEEL" "rotarywheel" Runaroundcoilloop "RUNAROUNDCOILLOOP" "runaroundcoilloop"
    Heatpipe "HEATPIPE" "heatpipe"
    Twintowerenthalpyrecoveryloops "TWINTOWERENTHALPYRECOVERYLOOPS" "twintowerenthalpyrecoveryloops"
    Thermosiphonsealedtubeheatexchangers "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS" "thermosiphonsealedtubeheatexchangers"
    Thermosiphoncoiltypeheatexchangers "THERMOSIPHONCOILTYPEHEATEXCHANGERS" "thermosiphoncoiltypeheatexchangers"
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
    Manualpullbox "MANUALPULLBOX" "manualpullbox" Siren "SIREN" "siren" Whistle "WHISTLE" "whistle"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAnalysisModelTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAnalysisModelTypeEnum {
    /// `IN_PLANE_LOADING_2D`.
    InPlaneLoading2d,
    /// `OUT_PLANE_LOADING_2D`.
    OutPlaneLoading2d,
    /// `LOADING_3D`.
    Loading3d,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAnalysisModelTypeEnum:
    InPlaneLoading2d "IN_PLANE_LOADING_2D" "in_plane_loading_2d"
    OutPlaneLoading2d "OUT_PLANE_LOADING_2D" "out_plane_loading_2d" Loading3d "LOADING_3D" "loading_3d"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAnalysisTheoryTypeEnum {
    /// `FIRST_ORDER_THEORY`.
    FirstOrderTheory,
    /// `SECOND_ORDER_THEORY`.
    SecondOrderTheory,
    /// `THIRD_ORDER_THEORY`.
    ThirdOrderTheory,
    /// `FULL_NONLINEAR_THEORY`.
    FullNonlinearTheory,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAnalysisTheoryTypeEnum:
    FirstOrderTheory "FIRST_ORDER_THEORY" "first_order_theory"
    SecondOrderTheory "SECOND_ORDER_THEORY" "second_order_theory"
    ThirdOrderTheory "THIRD_ORDER_THEORY" "third_order_theory"
    FullNonlinearTheory "FULL_NONLINEAR_THEORY" "full_nonlinear_theory" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcArithmeticOperatorEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcArithmeticOperatorEnum {
    /// `ADD`.
    Add,
    /// `DIVIDE`.
    Divide,
    /// `MULTIPLY`.
    Multiply,
    /// `SUBTRACT`.
    Subtract,
}

enumeration! {
    IfcArithmeticOperatorEnum:
    Add "ADD" "add" Divide "DIVIDE" "divide" Multiply "MULTIPLY" "multiply" Subtract "SUBTRACT" "subtract"
}

/// The enumeration `IfcAssemblyPlaceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAssemblyPlaceEnum {
    /// `SITE`.
    Site,
    /// `FACTORY`.
    Factory,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAssemblyPlaceEnum:
    Site "SITE" "site" Factory "FACTORY" "factory" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcAudioVisualApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAudioVisualApplianceTypeEnum {
    /// `AMPLIFIER`.
    Amplifier,
    /// `CAMERA`.
    Camera,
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
    Amplifier "AMPLIFIER" "amplifier" Camera "CAMERA" "camera" Display "DISPLAY" "display"
    Microphone "MICROPHONE" "microphone" Player "PLAYER" "player" Projector "PROJECTOR" "projector"
    Receiver "RECEIVER" "receiver" Speaker "SPEAKER" "speaker" Switcher "SWITCHER" "switcher"
    Telephone "TELEPHONE" "telephone" Tuner "TUNER" "tuner" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBSplineCurveForm`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBSplineCurveForm {
    /// `POLYLINE_FORM`.
    PolylineForm,
    /// `CIRCULAR_ARC`.
    CircularArc,
    /// `ELLIPTIC_ARC`.
    EllipticArc,
    /// `PARABOLIC_ARC`.
    ParabolicArc,
    /// `HYPERBOLIC_ARC`.
    HyperbolicArc,
    /// `UNSPECIFIED`.
    Unspecified,
}

enumeration! {
    IfcBSplineCurveForm:
    PolylineForm "POLYLINE_FORM" "polyline_form" CircularArc "CIRCULAR_ARC" "circular_arc"
    EllipticArc "ELLIPTIC_ARC" "elliptic_arc" ParabolicArc "PARABOLIC_ARC" "parabolic_arc"
    HyperbolicArc "HYPERBOLIC_ARC" "hyperbolic_arc" Unspecified "UNSPECIFIED" "unspecified"
}

/// The enumeration `IfcBSplineSurfaceForm`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBSplineSurfaceForm {
    /// `PLANE_SURF`.
    PlaneSurf,
    /// `CYLINDRICAL_SURF`.
    CylindricalSurf,
    /// `CONICAL_SURF`.
    ConicalSurf,
    /// `SPHERICAL_SURF`.
    SphericalSurf,
    /// `TOROIDAL_SURF`.
    ToroidalSurf,
    /// `SURF_OF_REVOLUTION`.
    SurfOfRevolution,
    /// `RULED_SURF`.
    RuledSurf,
    /// `GENERALISED_CONE`.
    GeneralisedCone,
    /// `QUADRIC_SURF`.
    QuadricSurf,
    /// `SURF_OF_LINEAR_EXTRUSION`.
    SurfOfLinearExtrusion,
    /// `UNSPECIFIED`.
    Unspecified,
}

enumeration! {
    IfcBSplineSurfaceForm:
    PlaneSurf "PLANE_SURF" "plane_surf" CylindricalSurf "CYLINDRICAL_SURF" "cylindrical_surf"
    ConicalSurf "CONICAL_SURF" "conical_surf" SphericalSurf "SPHERICAL_SURF" "spherical_surf"
    ToroidalSurf "TOROIDAL_SURF" "toroidal_surf" SurfOfRevolution "SURF_OF_REVOLUTION" "surf_of_revolution"
    RuledSurf "RULED_SURF" "ruled_surf" GeneralisedCone "GENERALISED_CONE" "generalised_cone"
    QuadricSurf "QUADRIC_SURF" "quadric_surf"
    SurfOfLinearExtrusion "SURF_OF_LINEAR_EXTRUSION" "surf_of_linear_extrusion"
    Unspecified "UNSPECIFIED" "unspecified"
}

/// The enumeration `IfcBeamTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBeamTypeEnum {
    /// `BEAM`.
    Beam,
    /// `JOIST`.
    Joist,
    /// `HOLLOWCORE`.
    Hollowcore,
    /// `LINTEL`.
    Lintel,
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
    Beam "BEAM" "beam" Joist "JOIST" "joist" Hollowcore "HOLLOWCORE" "hollowcore" Lintel "LINTEL" "lintel"
    Spandrel "SPANDREL" "spandrel" TBeam "T_BEAM" "t_beam" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBenchmarkEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBenchmarkEnum {
    /// `GREATERTHAN`.
    Greaterthan,
    /// `GREATERTHANOREQUALTO`.
    Greaterthanorequalto,
    /// `LESSTHAN`.
    Lessthan,
    /// `LESSTHANOREQUALTO`.
    Lessthanorequalto,
    /// `EQUALTO`.
    Equalto,
    /// `NOTEQUALTO`.
    Notequalto,
    /// `INCLUDES`.
    Includes,
    /// `NOTINCLUDES`.
    Notincludes,
    /// `INCLUDEDIN`.
    Includedin,
    /// `NOTINCLUDEDIN`.
    Notincludedin,
}

enumeration! {
    IfcBenchmarkEnum:
    Greaterthan "GREATERTHAN" "greaterthan" Greaterthanorequalto "GREATERTHANOREQUALTO" "greaterthanorequalto"
    Lessthan "LESSTHAN" "lessthan" Lessthanorequalto "LESSTHANOREQUALTO" "lessthanorequalto"
    Equalto "EQUALTO" "equalto" Notequalto "NOTEQUALTO" "notequalto" Includes "INCLUDES" "includes"
    Notincludes "NOTINCLUDES" "notincludes" Includedin "INCLUDEDIN" "includedin"
    Notincludedin "NOTINCLUDEDIN" "notincludedin"
}

/// The enumeration `IfcBoilerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBoilerTypeEnum {
    /// `WATER`.
    Water,
    /// `STEAM`.
    Steam,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBoilerTypeEnum:
    Water "WATER" "water" Steam "STEAM" "steam" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcBooleanOperator`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBooleanOperator {
    /// `UNION`.
    Union,
    /// `INTERSECTION`.
    Intersection,
    /// `DIFFERENCE`.
    Difference,
}

enumeration! {
    IfcBooleanOperator:
    Union "UNION" "union" Intersection "INTERSECTION" "intersection" Difference "DIFFERENCE" "difference"
}

/// The enumeration `IfcBuildingElementPartTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBuildingElementPartTypeEnum {
    /// `INSULATION`.
    Insulation,
    /// `PRECASTPANEL`.
    Precastpanel,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBuildingElementPartTypeEnum:
    Insulation "INSULATION" "insulation" Precastpanel "PRECASTPANEL" "precastpanel"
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
    /// `PROVISIONFORVOID`.
    Provisionforvoid,
    /// `PROVISIONFORSPACE`.
    Provisionforspace,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBuildingElementProxyTypeEnum:
    Complex "COMPLEX" "complex" Element "ELEMENT" "element" Partial "PARTIAL" "partial"
    Provisionforvoid "PROVISIONFORVOID" "provisionforvoid" Provisionforspace "PROVISIONFORSPACE" "provisionforspace"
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
    /// `CROSS`.
    Cross,
    /// `REDUCER`.
    Reducer,
    /// `TEE`.
    Tee,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCableCarrierFittingTypeEnum:
    Bend "BEND" "bend" Cross "CROSS" "cross" Reducer "REDUCER" "reducer" Tee "TEE" "tee"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCableCarrierSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCableCarrierSegmentTypeEnum {
    /// `CABLELADDERSEGMENT`.
    Cableladdersegment,
    /// `CABLETRAYSEGMENT`.
    Cabletraysegment,
    /// `CABLETRUNKINGSEGMENT`.
    Cabletrunkingsegment,
    /// `CONDUITSEGMENT`.
    Conduitsegment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCableCarrierSegmentTypeEnum:
    Cableladdersegment "CABLELADDERSEGMENT" "cableladdersegment"
    Cabletraysegment "CABLETRAYSEGMENT" "cabletraysegment"
    Cabletrunkingsegment "CABLETRUNKINGSEGMENT" "cabletrunkingsegment"
    Conduitsegment "CONDUITSEGMENT" "conduitsegment" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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
    Connector "CONNECTOR" "connector" Entry "ENTRY" "entry" Exit "EXIT" "exit" Junction "JUNCTION" "junction"
    Transition "TRANSITION" "transition" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `CORESEGMENT`.
    Coresegment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCableSegmentTypeEnum:
    Busbarsegment "BUSBARSEGMENT" "busbarsegment" Cablesegment "CABLESEGMENT" "cablesegment"
    Conductorsegment "CONDUCTORSEGMENT" "conductorsegment" Coresegment "CORESEGMENT" "coresegment"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcChangeActionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcChangeActionEnum {
    /// `NOCHANGE`.
    Nochange,
    /// `MODIFIED`.
    Modified,
    /// `ADDED`.
    Added,
    /// `DELETED`.
    Deleted,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcChangeActionEnum:
    Nochange "NOCHANGE" "nochange" Modified "MODIFIED" "modified" Added "ADDED" "added" Deleted "DELETED" "deleted"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcChillerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcChillerTypeEnum {
    /// `AIRCOOLED`.
    Aircooled,
    /// `WATERCOOLED`.
    Watercooled,
    /// `HEATRECOVERY`.
    Heatrecovery,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcChillerTypeEnum:
    Aircooled "AIRCOOLED" "aircooled" Watercooled "WATERCOOLED" "watercooled"
    Heatrecovery "HEATRECOVERY" "heatrecovery" Userdefined "USERDEFINED" "userdefined"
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
    /// `PILASTER`.
    Pilaster,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcColumnTypeEnum:
    Column "COLUMN" "column" Pilaster "PILASTER" "pilaster" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCommunicationsApplianceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCommunicationsApplianceTypeEnum {
    /// `ANTENNA`.
    Antenna,
    /// `COMPUTER`.
    Computer,
    /// `FAX`.
    Fax,
    /// `GATEWAY`.
    Gateway,
    /// `MODEM`.
    Modem,
    /// `NETWORKAPPLIANCE`.
    Networkappliance,
    /// `NETWORKBRIDGE`.
    Networkbridge,
    /// `NETWORKHUB`.
    Networkhub,
    /// `PRINTER`.
    Printer,
    /// `REPEATER`.
    Repeater,
    /// `ROUTER`.
    Router,
    /// `SCANNER`.
    Scanner,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCommunicationsApplianceTypeEnum:
    Antenna "ANTENNA" "antenna" Computer "COMPUTER" "computer" Fax "FAX" "fax" Gateway "GATEWAY" "gateway"
    Modem "MODEM" "modem" Networkappliance "NETWORKAPPLIANCE" "networkappliance"
    Networkbridge "NETWORKBRIDGE" "networkbridge" Networkhub "NETWORKHUB" "networkhub" Printer "PRINTER" "printer"
    Repeater "REPEATER" "repeater" Router "ROUTER" "router" Scanner "SCANNER" "scanner"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `DYNAMIC`.
    Dynamic,
    /// `RECIPROCATING`.
    Reciprocating,
    /// `ROTARY`.
    Rotary,
    /// `SCROLL`.
    Scroll,
    /// `TROCHOIDAL`.
    Trochoidal,
    /// `SINGLESTAGE`.
    Singlestage,
    /// `BOOSTER`.
    Booster,
    /// `OPENTYPE`.
    Opentype,
    /// `HERMETIC`.
    Hermetic,
    /// `SEMIHERMETIC`.
    Semihermetic,
    /// `WELDEDSHELLHERMETIC`.
    Weldedshellhermetic,
    /// `ROLLINGPISTON`.
    Rollingpiston,
    /// `ROTARYVANE`.
    Rotaryvane,
    /// `SINGLESCREW`.
    Singlescrew,
    /// `TWINSCREW`.
    Twinscrew,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCompressorTypeEnum:
    Dynamic "DYNAMIC" "dynamic" Reciprocating "RECIPROCATING" "reciprocating" Rotary "ROTARY" "rotary"
    Scroll "SCROLL" "scroll" Trochoidal "TROCHOIDAL" "trochoidal" Singlestage "SINGLESTAGE" "singlestage"
    Booster "BOOSTER" "booster" Opentype "OPENTYPE" "opentype" Hermetic "HERMETIC" "hermetic"
    Semihermetic "SEMIHERMETIC" "semihermetic" Weldedshellhermetic "WELDEDSHELLHERMETIC" "weldedshellhermetic"
    Rollingpiston "ROLLINGPISTON" "rollingpiston" Rotaryvane "ROTARYVANE" "rotaryvane"
    Singlescrew "SINGLESCREW" "singlescrew" Twinscrew "TWINSCREW" "twinscrew" Userdefined "USERDEFINED" "userdefined"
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
    /// `ATPATH`.
    Atpath,
    /// `ATSTART`.
    Atstart,
    /// `ATEND`.
    Atend,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcConnectionTypeEnum:
    Atpath "ATPATH" "atpath" Atstart "ATSTART" "atstart" Atend "ATEND" "atend" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcConstraintEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcConstraintEnum {
    /// `HARD`.
    Hard,
    /// `SOFT`.
    Soft,
    /// `ADVISORY`.
    Advisory,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcConstraintEnum:
    Hard "HARD" "hard" Soft "SOFT" "soft" Advisory "ADVISORY" "advisory" Userdefined "USERDEFINED" "userdefined"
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
    /// `NOTDEFINED`.
    Notdefined,
    /// `USERDEFINED`.
    Userdefined,
}

enumeration! {
    IfcConstructionMaterialResourceTypeEnum:
    Aggregates "AGGREGATES" "aggregates" Concrete "CONCRETE" "concrete" Drywall "DRYWALL" "drywall" Fuel "FUEL" "fuel"
    Gypsum "GYPSUM" "gypsum" Masonry "MASONRY" "masonry" Metal "METAL" "metal" Plastic "PLASTIC" "plastic"
    Wood "WOOD" "wood" Notdefined "NOTDEFINED" "notdefined" Userdefined "USERDEFINED" "userdefined"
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
    /// `PROGRAMMABLE`.
    Programmable,
    /// `PROPORTIONAL`.
    Proportional,
    /// `MULTIPOSITION`.
    Multiposition,
    /// `TWOPOSITION`.
    Twoposition,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcControllerTypeEnum:
    Floating "FLOATING" "floating" Programmable "PROGRAMMABLE" "programmable"
    Proportional "PROPORTIONAL" "proportional" Multiposition "MULTIPOSITION" "multiposition"
    Twoposition "TWOPOSITION" "twoposition" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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
    /// `NATURALDRAFT`.
    Naturaldraft,
    /// `MECHANICALINDUCEDDRAFT`.
    Mechanicalinduceddraft,
    /// `MECHANICALFORCEDDRAFT`.
    Mechanicalforceddraft,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCoolingTowerTypeEnum:
    Naturaldraft "NATURALDRAFT" "naturaldraft"
    Mechanicalinduceddraft "MECHANICALINDUCEDDRAFT" "mechanicalinduceddraft"
    Mechanicalforceddraft "MECHANICALFORCEDDRAFT" "mechanicalforceddraft" Userdefined "USERDEFINED" "userdefined"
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
    /// `TENDER`.
    Tender,
    /// `PRICEDBILLOFQUANTITIES`.
    Pricedbillofquantities,
    /// `UNPRICEDBILLOFQUANTITIES`.
    Unpricedbillofquantities,
    /// `SCHEDULEOFRATES`.
    Scheduleofrates,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCostScheduleTypeEnum:
    Budget "BUDGET" "budget" Costplan "COSTPLAN" "costplan" Estimate "ESTIMATE" "estimate" Tender "TENDER" "tender"
    Pricedbillofquantities "PRICEDBILLOFQUANTITIES" "pricedbillofquantities"
    Unpricedbillofquantities "UNPRICEDBILLOFQUANTITIES" "unpricedbillofquantities"
    Scheduleofrates "SCHEDULEOFRATES" "scheduleofrates" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCoveringTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCoveringTypeEnum {
    /// `CEILING`.
    Ceiling,
    /// `FLOORING`.
    Flooring,
    /// `CLADDING`.
    Cladding,
    /// `ROOFING`.
    Roofing,
    /// `MOLDING`.
    Molding,
    /// `SKIRTINGBOARD`.
    Skirtingboard,
    /// `INSULATION`.
    Insulation,
    /// `MEMBRANE`.
    Membrane,
    /// `SLEEVING`.
    Sleeving,
    /// `WRAPPING`.
    Wrapping,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCoveringTypeEnum:
    Ceiling "CEILING" "ceiling" Flooring "FLOORING" "flooring" Cladding "CLADDING" "cladding"
    Roofing "ROOFING" "roofing" Molding "MOLDING" "molding" Skirtingboard "SKIRTINGBOARD" "skirtingboard"
    Insulation "INSULATION" "insulation" Membrane "MEMBRANE" "membrane" Sleeving "SLEEVING" "sleeving"
    Wrapping "WRAPPING" "wrapping" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `ANGULARVELOCITYUNIT`.
    Angularvelocityunit,
    /// `AREADENSITYUNIT`.
    Areadensityunit,
    /// `COMPOUNDPLANEANGLEUNIT`.
    Compoundplaneangleunit,
    /// `DYNAMICVISCOSITYUNIT`.
    Dynamicviscosityunit,
    /// `HEATFLUXDENSITYUNIT`.
    Heatfluxdensityunit,
    /// `INTEGERCOUNTRATEUNIT`.
    Integercountrateunit,
    /// `ISOTHERMALMOISTURECAPACITYUNIT`.
    Isothermalmoisturecapacityunit,
    /// `KINEMATICVISCOSITYUNIT`.
    Kinematicviscosityunit,
    /// `LINEARVELOCITYUNIT`.
    Linearvelocityunit,
    /// `MASSDENSITYUNIT`.
    Massdensityunit,
    /// `MASSFLOWRATEUNIT`.
    Massflowrateunit,
    /// `MOISTUREDIFFUSIVITYUNIT`.
    Moisturediffusivityunit,
    /// `MOLECULARWEIGHTUNIT`.
    Molecularweightunit,
    /// `SPECIFICHEATCAPACITYUNIT`.
    Specificheatcapacityunit,
    /// `THERMALADMITTANCEUNIT`.
    Thermaladmittanceunit,
    /// `THERMALCONDUCTANCEUNIT`.
    Thermalconductanceunit,
    /// `THERMALRESISTANCEUNIT`.
    Thermalresistanceunit,
    /// `THERMALTRANSMITTANCEUNIT`.
    Thermaltransmittanceunit,
    /// `VAPORPERMEABILITYUNIT`.
    Vaporpermeabilityunit,
    /// `VOLUMETRICFLOWRATEUNIT`.
    Volumetricflowrateunit,
    /// `ROTATIONALFREQUENCYUNIT`.
    Rotationalfrequencyunit,
    /// `TORQUEUNIT`.
    Torqueunit,
    /// `MOMENTOFINERTIAUNIT`.
    Momentofinertiaunit,
    /// `LINEARMOMENTUNIT`.
    Linearmomentunit,
    /// `LINEARFORCEUNIT`.
    Linearforceunit,
    /// `PLANARFORCEUNIT`.
    Planarforceunit,
    /// `MODULUSOFELASTICITYUNIT`.
    Modulusofelasticityunit,
    /// `SHEARMODULUSUNIT`.
    Shearmodulusunit,
    /// `LINEARSTIFFNESSUNIT`.
    Linearstiffnessunit,
    /// `ROTATIONALSTIFFNESSUNIT`.
    Rotationalstiffnessunit,
    /// `MODULUSOFSUBGRADEREACTIONUNIT`.
    Modulusofsubgradereactionunit,
    /// `ACCELERATIONUNIT`.
    Accelerationunit,
    /// `CURVATUREUNIT`.
    Curvatureunit,
    /// `HEATINGVALUEUNIT`.
    Heatingvalueunit,
    /// `IONCONCENTRATIONUNIT`.
    Ionconcentrationunit,
    /// `LUMINOUSINTENSITYDISTRIBUTIONUNIT`.
    Luminousintensitydistributionunit,
    /// `MASSPERLENGTHUNIT`.
    Massperlengthunit,
    /// `MODULUSOFLINEARSUBGRADEREACTIONUNIT`.
    Modulusoflinearsubgradereactionunit,
    /// `MODULUSOFROTATIONALSUBGRADEREACTIONUNIT`.
    Modulusofrotationalsubgradereactionunit,
    /// `PHUNIT`.
    Phunit,
    /// `ROTATIONALMASSUNIT`.
    Rotationalmassunit,
    /// `SECTIONAREAINTEGRALUNIT`.
    Sectionareaintegralunit,
    /// `SECTIONMODULUSUNIT`.
    Sectionmodulusunit,
    /// `SOUNDPOWERLEVELUNIT`.
    Soundpowerlevelunit,
    /// `SOUNDPOWERUNIT`.
    Soundpowerunit,
    /// `SOUNDPRESSURELEVELUNIT`.
    Soundpressurelevelunit,
    /// `SOUNDPRESSUREUNIT`.
    Soundpressureunit,
    /// `TEMPERATUREGRADIENTUNIT`.
    Temperaturegradientunit,
    /// `TEMPERATURERATEOFCHANGEUNIT`.
    Temperaturerateofchangeunit,
    /// `THERMALEXPANSIONCOEFFICIENTUNIT`.
    Thermalexpansioncoefficientunit,
    /// `WARPINGCONSTANTUNIT`.
    Warpingconstantunit,
    /// `WARPINGMOMENTUNIT`.
    Warpingmomentunit,
    /// `USERDEFINED`.
    Userdefined,
}

enumeration! {
    IfcDerivedUnitEnum:
    Angularvelocityunit "ANGULARVELOCITYUNIT" "angularvelocityunit"
    Areadensityunit "AREADENSITYUNIT" "areadensityunit"
    Compoundplaneangleunit "COMPOUNDPLANEANGLEUNIT" "compoundplaneangleunit"
    Dynamicviscosityunit "DYNAMICVISCOSITYUNIT" "dynamicviscosityunit"
    Heatfluxdensityunit "HEATFLUXDENSITYUNIT" "heatfluxdensityunit"
    Integercountrateunit "INTEGERCOUNTRATEUNIT" "integercountrateunit"
    Isothermalmoisturecapacityunit "ISOTHERMALMOISTURECAPACITYUNIT" "isothermalmoisturecapacityunit"
    Kinematicviscosityunit "KINEMATICVISCOSITYUNIT" "kinematicviscosityunit"
    Linearvelocityunit "LINEARVELOCITYUNIT" "linearvelocityunit" Massdensityunit "MASSDENSITYUNIT" "massdensityunit"
    Massflowrateunit "MASSFLOWRATEUNIT" "massflowrateunit"
    Moisturediffusivityunit "MOISTUREDIFFUSIVITYUNIT" "moisturediffusivityunit"
    Molecularweightunit "MOLECULARWEIGHTUNIT" "molecularweightunit"
    Specificheatcapacityunit "SPECIFICHEATCAPACITYUNIT" "specificheatcapacityunit"
    Thermaladmittanceunit "THERMALADMITTANCEUNIT" "thermaladmittanceunit"
    Thermalconductanceunit "THERMALCONDUCTANCEUNIT" "thermalconductanceunit"
    Thermalresistanceunit "THERMALRESISTANCEUNIT" "thermalresistanceunit"
    Thermaltransmittanceunit "THERMALTRANSMITTANCEUNIT" "thermaltransmittanceunit"
    Vaporpermeabilityunit "VAPORPERMEABILITYUNIT" "vaporpermeabilityunit"
    Volumetricflowrateunit "VOLUMETRICFLOWRATEUNIT" "volumetricflowrateunit"
    Rotationalfrequencyunit "ROTATIONALFREQUENCYUNIT" "rotationalfrequencyunit" Torqueunit "TORQUEUNIT" "torqueunit"
    Momentofinertiaunit "MOMENTOFINERTIAUNIT" "momentofinertiaunit"
    Linearmomentunit "LINEARMOMENTUNIT" "linearmomentunit" Linearforceunit "LINEARFORCEUNIT" "linearforceunit"
    Planarforceunit "PLANARFORCEUNIT" "planarforceunit"
    Modulusofelasticityunit "MODULUSOFELASTICITYUNIT" "modulusofelasticityunit"
    Shearmodulusunit "SHEARMODULUSUNIT" "shearmodulusunit"
    Linearstiffnessunit "LINEARSTIFFNESSUNIT" "linearstiffnessunit"
    Rotationalstiffnessunit "ROTATIONALSTIFFNESSUNIT" "rotationalstiffnessunit"
    Modulusofsubgradereactionunit "MODULUSOFSUBGRADEREACTIONUNIT" "modulusofsubgradereactionunit"
    Accelerationunit "ACCELERATIONUNIT" "accelerationunit" Curvatureunit "CURVATUREUNIT" "curvatureunit"
    Heatingvalueunit "HEATINGVALUEUNIT" "heatingvalueunit"
    Ionconcentrationunit "IONCONCENTRATIONUNIT" "ionconcentrationunit"
    Luminousintensitydistributionunit "LUMINOUSINTENSITYDISTRIBUTIONUNIT" "luminousintensitydistributionunit"
    Massperlengthunit "MASSPERLENGTHUNIT" "massperlengthunit"
    Modulusoflinearsubgradereactionunit "MODULUSOFLINEARSUBGRADEREACTIONUNIT" "modulusoflinearsubgradereactionunit"
    Modulusofrotationalsubgradereactionunit "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT" "modulusofrotationalsubgradereactionunit"
    Phunit "PHUNIT" "phunit" Rotationalmassunit "ROTATIONALMASSUNIT" "rotationalmassunit"
    Sectionareaintegralunit "SECTIONAREAINTEGRALUNIT" "sectionareaintegralunit"
    Sectionmodulusunit "SECTIONMODULUSUNIT" "sectionmodulusunit"
    Soundpowerlevelunit "SOUNDPOWERLEVELUNIT" "soundpowerlevelunit" Soundpowerunit "SOUNDPOWERUNIT" "soundpowerunit"
    Soundpressurelevelunit "SOUNDPRESSURELEVELUNIT" "soundpressurelevelunit"
    Soundpressureunit "SOUNDPRESSUREUNIT" "soundpressureunit"
    Temperaturegradientunit "TEMPERATUREGRADIENTUNIT" "temperaturegradientunit"
    Temperaturerateofchangeunit "TEMPERATURERATEOFCHANGEUNIT" "temperaturerateofchangeunit"
    Thermalexpansioncoefficientunit "THERMALEXPANSIONCOEFFICIENTUNIT" "thermalexpansioncoefficientunit"
    Warpingconstantunit "WARPINGCONSTANTUNIT" "warpingconstantunit"
    Warpingmomentunit "WARPINGMOMENTUNIT" "warpingmomentunit" Userdefined "USERDEFINED" "userdefined"
}

/// The enumeration `IfcDirectionSenseEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDirectionSenseEnum {
    /// `POSITIVE`.
    Positive,
    /// `NEGATIVE`.
    Negative,
}

enumeration! {
    IfcDirectionSenseEnum:
    Positive "POSITIVE" "positive" Negative "NEGATIVE" "negative"
}

/// The enumeration `IfcDiscreteAccessoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDiscreteAccessoryTypeEnum {
    /// `ANCHORPLATE`.
    Anchorplate,
    /// `BRACKET`.
    Bracket,
    /// `SHOE`.
    Shoe,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDiscreteAccessoryTypeEnum:
    Anchorplate "ANCHORPLATE" "anchorplate" Bracket "BRACKET" "bracket" Shoe "SHOE" "shoe"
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDistributionPortTypeEnum:
    Cable "CABLE" "cable" Cablecarrier "CABLECARRIER" "cablecarrier" Duct "DUCT" "duct" Pipe "PIPE" "pipe"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDistributionSystemEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDistributionSystemEnum {
    /// `AIRCONDITIONING`.
    Airconditioning,
    /// `AUDIOVISUAL`.
    Audiovisual,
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
    /// `MUNICIPALSOLIDWASTE`.
    Municipalsolidwaste,
    /// `OIL`.
    Oil,
    /// `OPERATIONAL`.
    Operational,
    /// `POWERGENERATION`.
    Powergeneration,
    /// `RAINWATER`.
    Rainwater,
    /// `REFRIGERATION`.
    Refrigeration,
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
    Chemical "CHEMICAL" "chemical" Chilledwater "CHILLEDWATER" "chilledwater"
    Communication "COMMUNICATION" "communication" Compressedair "COMPRESSEDAIR" "compressedair"
    Condenserwater "CONDENSERWATER" "condenserwater" Control "CONTROL" "control" Conveying "CONVEYING" "conveying"
    Data "DATA" "data" Disposal "DISPOSAL" "disposal" Domesticcoldwater "DOMESTICCOLDWATER" "domesticcoldwater"
    Domestichotwater "DOMESTICHOTWATER" "domestichotwater" Drainage "DRAINAGE" "drainage"
    Earthing "EARTHING" "earthing" Electrical "ELECTRICAL" "electrical"
    Electroacoustic "ELECTROACOUSTIC" "electroacoustic" Exhaust "EXHAUST" "exhaust"
    Fireprotection "FIREPROTECTION" "fireprotection" Fuel "FUEL" "fuel" Gas "GAS" "gas"
    Hazardous "HAZARDOUS" "hazardous" Heating "HEATING" "heating" Lighting "LIGHTING" "lighting"
    Lightningprotection "LIGHTNINGPROTECTION" "lightningprotection"
    Municipalsolidwaste "MUNICIPALSOLIDWASTE" "municipalsolidwaste" Oil "OIL" "oil"
    Operational "OPERATIONAL" "operational" Powergeneration "POWERGENERATION" "powergeneration"
    Rainwater "RAINWATER" "rainwater" Refrigeration "REFRIGERATION" "refrigeration" Security "SECURITY" "security"
    Sewage "SEWAGE" "sewage" Signal "SIGNAL" "signal" Stormwater "STORMWATER" "stormwater"
    Telephone "TELEPHONE" "telephone" Tv "TV" "tv" Vacuum "VACUUM" "vacuum" Vent "VENT" "vent"
    Ventilation "VENTILATION" "ventilation" Wastewater "WASTEWATER" "wastewater"
    Watersupply "WATERSUPPLY" "watersupply" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDocumentConfidentialityEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDocumentConfidentialityEnum {
    /// `PUBLIC`.
    Public,
    /// `RESTRICTED`.
    Restricted,
    /// `CONFIDENTIAL`.
    Confidential,
    /// `PERSONAL`.
    Personal,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDocumentConfidentialityEnum:
    Public "PUBLIC" "public" Restricted "RESTRICTED" "restricted" Confidential "CONFIDENTIAL" "confidential"
    Personal "PERSONAL" "personal" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDocumentStatusEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDocumentStatusEnum {
    /// `DRAFT`.
    Draft,
    /// `FINALDRAFT`.
    Finaldraft,
    /// `FINAL`.
    Final,
    /// `REVISION`.
    Revision,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDocumentStatusEnum:
    Draft "DRAFT" "draft" Finaldraft "FINALDRAFT" "finaldraft" Final "FINAL" "final" Revision "REVISION" "revision"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDoorPanelOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorPanelOperationEnum {
    /// `SWINGING`.
    Swinging,
    /// `DOUBLE_ACTING`.
    DoubleActing,
    /// `SLIDING`.
    Sliding,
    /// `FOLDING`.
    Folding,
    /// `REVOLVING`.
    Revolving,
    /// `ROLLINGUP`.
    Rollingup,
    /// `FIXEDPANEL`.
    Fixedpanel,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorPanelOperationEnum:
    Swinging "SWINGING" "swinging" DoubleActing "DOUBLE_ACTING" "double_acting" Sliding "SLIDING" "sliding"
    Folding "FOLDING" "folding" Revolving "REVOLVING" "revolving" Rollingup "ROLLINGUP" "rollingup"
    Fixedpanel "FIXEDPANEL" "fixedpanel" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcDoorStyleConstructionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorStyleConstructionEnum {
    /// `ALUMINIUM`.
    Aluminium,
    /// `HIGH_GRADE_STEEL`.
    HighGradeSteel,
    /// `STEEL`.
    Steel,
    /// `WOOD`.
    Wood,
    /// `ALUMINIUM_WOOD`.
    AluminiumWood,
    /// `ALUMINIUM_PLASTIC`.
    AluminiumPlastic,
    /// `PLASTIC`.
    Plastic,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorStyleConstructionEnum:
    Aluminium "ALUMINIUM" "aluminium" HighGradeSteel "HIGH_GRADE_STEEL" "high_grade_steel" Steel "STEEL" "steel"
    Wood "WOOD" "wood" AluminiumWood "ALUMINIUM_WOOD" "aluminium_wood"
    AluminiumPlastic "ALUMINIUM_PLASTIC" "aluminium_plastic" Plastic "PLASTIC" "plastic"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDoorStyleOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorStyleOperationEnum {
    /// `SINGLE_SWING_LEFT`.
    SingleSwingLeft,
    /// `SINGLE_SWING_RIGHT`.
    SingleSwingRight,
    /// `DOUBLE_DOOR_SINGLE_SWING`.
    DoubleDoorSingleSwing,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT`.
    DoubleDoorSingleSwingOppositeLeft,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT`.
    DoubleDoorSingleSwingOppositeRight,
    /// `DOUBLE_SWING_LEFT`.
    DoubleSwingLeft,
    /// `DOUBLE_SWING_RIGHT`.
    DoubleSwingRight,
    /// `DOUBLE_DOOR_DOUBLE_SWING`.
    DoubleDoorDoubleSwing,
    /// `SLIDING_TO_LEFT`.
    SlidingToLeft,
    /// `SLIDING_TO_RIGHT`.
    SlidingToRight,
    /// `DOUBLE_DOOR_SLIDING`.
    DoubleDoorSliding,
    /// `FOLDING_TO_LEFT`.
    FoldingToLeft,
    /// `FOLDING_TO_RIGHT`.
    FoldingToRight,
    /// `DOUBLE_DOOR_FOLDING`.
    DoubleDoorFolding,
    /// `REVOLVING`.
    Revolving,
    /// `ROLLINGUP`.
    Rollingup,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorStyleOperationEnum:
    SingleSwingLeft "SINGLE_SWING_LEFT" "single_swing_left" SingleSwingRight "SINGLE_SWING_RIGHT" "single_swing_right"
    DoubleDoorSingleSwing "DOUBLE_DOOR_SINGLE_SWING" "double_door_single_swing"
    DoubleDoorSingleSwingOppositeLeft "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT" "double_door_single_swing_opposite_left"
    DoubleDoorSingleSwingOppositeRight "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT" "double_door_single_swing_opposite_right"
    DoubleSwingLeft "DOUBLE_SWING_LEFT" "double_swing_left" DoubleSwingRight "DOUBLE_SWING_RIGHT" "double_swing_right"
    DoubleDoorDoubleSwing "DOUBLE_DOOR_DOUBLE_SWING" "double_door_double_swing"
    SlidingToLeft "SLIDING_TO_LEFT" "sliding_to_left" SlidingToRight "SLIDING_TO_RIGHT" "sliding_to_right"
    DoubleDoorSliding "DOUBLE_DOOR_SLIDING" "double_door_sliding" FoldingToLeft "FOLDING_TO_LEFT" "folding_to_left"
    FoldingToRight "FOLDING_TO_RIGHT" "folding_to_right" DoubleDoorFolding "DOUBLE_DOOR_FOLDING" "double_door_folding"
    Revolving "REVOLVING" "revolving" Rollingup "ROLLINGUP" "rollingup" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDoorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorTypeEnum {
    /// `DOOR`.
    Door,
    /// `GATE`.
    Gate,
    /// `TRAPDOOR`.
    Trapdoor,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorTypeEnum:
    Door "DOOR" "door" Gate "GATE" "gate" Trapdoor "TRAPDOOR" "trapdoor" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcDoorTypeOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDoorTypeOperationEnum {
    /// `SINGLE_SWING_LEFT`.
    SingleSwingLeft,
    /// `SINGLE_SWING_RIGHT`.
    SingleSwingRight,
    /// `DOUBLE_DOOR_SINGLE_SWING`.
    DoubleDoorSingleSwing,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT`.
    DoubleDoorSingleSwingOppositeLeft,
    /// `DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT`.
    DoubleDoorSingleSwingOppositeRight,
    /// `DOUBLE_SWING_LEFT`.
    DoubleSwingLeft,
    /// `DOUBLE_SWING_RIGHT`.
    DoubleSwingRight,
    /// `DOUBLE_DOOR_DOUBLE_SWING`.
    DoubleDoorDoubleSwing,
    /// `SLIDING_TO_LEFT`.
    SlidingToLeft,
    /// `SLIDING_TO_RIGHT`.
    SlidingToRight,
    /// `DOUBLE_DOOR_SLIDING`.
    DoubleDoorSliding,
    /// `FOLDING_TO_LEFT`.
    FoldingToLeft,
    /// `FOLDING_TO_RIGHT`.
    FoldingToRight,
    /// `DOUBLE_DOOR_FOLDING`.
    DoubleDoorFolding,
    /// `REVOLVING`.
    Revolving,
    /// `ROLLINGUP`.
    Rollingup,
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
    SingleSwingLeft "SINGLE_SWING_LEFT" "single_swing_left" SingleSwingRight "SINGLE_SWING_RIGHT" "single_swing_right"
    DoubleDoorSingleSwing "DOUBLE_DOOR_SINGLE_SWING" "double_door_single_swing"
    DoubleDoorSingleSwingOppositeLeft "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT" "double_door_single_swing_opposite_left"
    DoubleDoorSingleSwingOppositeRight "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT" "double_door_single_swing_opposite_right"
    DoubleSwingLeft "DOUBLE_SWING_LEFT" "double_swing_left" DoubleSwingRight "DOUBLE_SWING_RIGHT" "double_swing_right"
    DoubleDoorDoubleSwing "DOUBLE_DOOR_DOUBLE_SWING" "double_door_double_swing"
    SlidingToLeft "SLIDING_TO_LEFT" "sliding_to_left" SlidingToRight "SLIDING_TO_RIGHT" "sliding_to_right"
    DoubleDoorSliding "DOUBLE_DOOR_SLIDING" "double_door_sliding" FoldingToLeft "FOLDING_TO_LEFT" "folding_to_left"
    FoldingToRight "FOLDING_TO_RIGHT" "folding_to_right" DoubleDoorFolding "DOUBLE_DOOR_FOLDING" "double_door_folding"
    Revolving "REVOLVING" "revolving" Rollingup "ROLLINGUP" "rollingup"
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
    /// `RIGIDSEGMENT`.
    Rigidsegment,
    /// `FLEXIBLESEGMENT`.
    Flexiblesegment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDuctSegmentTypeEnum:
    Rigidsegment "RIGIDSEGMENT" "rigidsegment" Flexiblesegment "FLEXIBLESEGMENT" "flexiblesegment"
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
    /// `FREESTANDINGWATERHEATER`.
    Freestandingwaterheater,
    /// `FREESTANDINGWATERCOOLER`.
    Freestandingwatercooler,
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
    Freestandingwaterheater "FREESTANDINGWATERHEATER" "freestandingwaterheater"
    Freestandingwatercooler "FREESTANDINGWATERCOOLER" "freestandingwatercooler" Freezer "FREEZER" "freezer"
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
    /// `CAPACITORBANK`.
    Capacitorbank,
    /// `HARMONICFILTER`.
    Harmonicfilter,
    /// `INDUCTORBANK`.
    Inductorbank,
    /// `UPS`.
    Ups,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricFlowStorageDeviceTypeEnum:
    Battery "BATTERY" "battery" Capacitorbank "CAPACITORBANK" "capacitorbank"
    Harmonicfilter "HARMONICFILTER" "harmonicfilter" Inductorbank "INDUCTORBANK" "inductorbank" Ups "UPS" "ups"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `TIMECLOCK`.
    Timeclock,
    /// `TIMEDELAY`.
    Timedelay,
    /// `RELAY`.
    Relay,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricTimeControlTypeEnum:
    Timeclock "TIMECLOCK" "timeclock" Timedelay "TIMEDELAY" "timedelay" Relay "RELAY" "relay"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElementAssemblyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElementAssemblyTypeEnum {
    /// `ACCESSORY_ASSEMBLY`.
    AccessoryAssembly,
    /// `ARCH`.
    Arch,
    /// `BEAM_GRID`.
    BeamGrid,
    /// `BRACED_FRAME`.
    BracedFrame,
    /// `GIRDER`.
    Girder,
    /// `REINFORCEMENT_UNIT`.
    ReinforcementUnit,
    /// `RIGID_FRAME`.
    RigidFrame,
    /// `SLAB_FIELD`.
    SlabField,
    /// `TRUSS`.
    Truss,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElementAssemblyTypeEnum:
    AccessoryAssembly "ACCESSORY_ASSEMBLY" "accessory_assembly" Arch "ARCH" "arch" BeamGrid "BEAM_GRID" "beam_grid"
    BracedFrame "BRACED_FRAME" "braced_frame" Girder "GIRDER" "girder"
    ReinforcementUnit "REINFORCEMENT_UNIT" "reinforcement_unit" RigidFrame "RIGID_FRAME" "rigid_frame"
    SlabField "SLAB_FIELD" "slab_field" Truss "TRUSS" "truss" Userdefined "USERDEFINED" "userdefined"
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
    /// `DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER`.
    Directevaporativerandommediaaircooler,
    /// `DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER`.
    Directevaporativerigidmediaaircooler,
    /// `DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER`.
    Directevaporativeslingerspackagedaircooler,
    /// `DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER`.
    Directevaporativepackagedrotaryaircooler,
    /// `DIRECTEVAPORATIVEAIRWASHER`.
    Directevaporativeairwasher,
    /// `INDIRECTEVAPORATIVEPACKAGEAIRCOOLER`.
    Indirectevaporativepackageaircooler,
    /// `INDIRECTEVAPORATIVEWETCOIL`.
    Indirectevaporativewetcoil,
    /// `INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER`.
    Indirectevaporativecoolingtowerorcoilcooler,
    /// `INDIRECTDIRECTCOMBINATION`.
    Indirectdirectcombination,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEvaporativeCoolerTypeEnum:
    Directevaporativerandommediaaircooler "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER" "directevaporativerandommediaaircooler"
    Directevaporativerigidmediaaircooler "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER" "directevaporativerigidmediaaircooler"
    Directevaporativeslingerspackagedaircooler "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER" "directevaporativeslingerspackagedaircooler"
    Directevaporativepackagedrotaryaircooler "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER" "directevaporativepackagedrotaryaircooler"
    Directevaporativeairwasher "DIRECTEVAPORATIVEAIRWASHER" "directevaporativeairwasher"
    Indirectevaporativepackageaircooler "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER" "indirectevaporativepackageaircooler"
    Indirectevaporativewetcoil "INDIRECTEVAPORATIVEWETCOIL" "indirectevaporativewetcoil"
    Indirectevaporativecoolingtowerorcoilcooler "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER" "indirectevaporativecoolingtowerorcoilcooler"
    Indirectdirectcombination "INDIRECTDIRECTCOMBINATION" "indirectdirectcombination"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEvaporatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEvaporatorTypeEnum {
    /// `DIRECTEXPANSION`.
    Directexpansion,
    /// `DIRECTEXPANSIONSHELLANDTUBE`.
    Directexpansionshellandtube,
    /// `DIRECTEXPANSIONTUBEINTUBE`.
    Directexpansiontubeintube,
    /// `DIRECTEXPANSIONBRAZEDPLATE`.
    Directexpansionbrazedplate,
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
    Directexpansionshellandtube "DIRECTEXPANSIONSHELLANDTUBE" "directexpansionshellandtube"
    Directexpansiontubeintube "DIRECTEXPANSIONTUBEINTUBE" "directexpansiontubeintube"
    Directexpansionbrazedplate "DIRECTEXPANSIONBRAZEDPLATE" "directexpansionbrazedplate"
    Floodedshellandtube "FLOODEDSHELLANDTUBE" "floodedshellandtube" Shellandcoil "SHELLANDCOIL" "shellandcoil"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEventTriggerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEventTriggerTypeEnum {
    /// `EVENTRULE`.
    Eventrule,
    /// `EVENTMESSAGE`.
    Eventmessage,
    /// `EVENTTIME`.
    Eventtime,
    /// `EVENTCOMPLEX`.
    Eventcomplex,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEventTriggerTypeEnum:
    Eventrule "EVENTRULE" "eventrule" Eventmessage "EVENTMESSAGE" "eventmessage" Eventtime "EVENTTIME" "eventtime"
    Eventcomplex "EVENTCOMPLEX" "eventcomplex" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEventTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEventTypeEnum {
    /// `STARTEVENT`.
    Startevent,
    /// `ENDEVENT`.
    Endevent,
    /// `INTERMEDIATEEVENT`.
    Intermediateevent,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEventTypeEnum:
    Startevent "STARTEVENT" "startevent" Endevent "ENDEVENT" "endevent"
    Intermediateevent "INTERMEDIATEEVENT" "intermediateevent" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcExternalSpatialElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcExternalSpatialElementTypeEnum {
    /// `EXTERNAL`.
    External,
    /// `EXTERNAL_EARTH`.
    ExternalEarth,
    /// `EXTERNAL_WATER`.
    ExternalWater,
    /// `EXTERNAL_FIRE`.
    ExternalFire,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcExternalSpatialElementTypeEnum:
    External "EXTERNAL" "external" ExternalEarth "EXTERNAL_EARTH" "external_earth"
    ExternalWater "EXTERNAL_WATER" "external_water" ExternalFire "EXTERNAL_FIRE" "external_fire"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFanTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFanTypeEnum {
    /// `CENTRIFUGALFORWARDCURVED`.
    Centrifugalforwardcurved,
    /// `CENTRIFUGALRADIAL`.
    Centrifugalradial,
    /// `CENTRIFUGALBACKWARDINCLINEDCURVED`.
    Centrifugalbackwardinclinedcurved,
    /// `CENTRIFUGALAIRFOIL`.
    Centrifugalairfoil,
    /// `TUBEAXIAL`.
    Tubeaxial,
    /// `VANEAXIAL`.
    Vaneaxial,
    /// `PROPELLORAXIAL`.
    Propelloraxial,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFanTypeEnum:
    Centrifugalforwardcurved "CENTRIFUGALFORWARDCURVED" "centrifugalforwardcurved"
    Centrifugalradial "CENTRIFUGALRADIAL" "centrifugalradial"
    Centrifugalbackwardinclinedcurved "CENTRIFUGALBACKWARDINCLINEDCURVED" "centrifugalbackwardinclinedcurved"
    Centrifugalairfoil "CENTRIFUGALAIRFOIL" "centrifugalairfoil" Tubeaxial "TUBEAXIAL" "tubeaxial"
    Vaneaxial "VANEAXIAL" "vaneaxial" Propelloraxial "PROPELLORAXIAL" "propelloraxial"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    Hosereel "HOSEREEL" "hosereel" Sprinkler "SPRINKLER" "sprinkler"
    Sprinklerdeflector "SPRINKLERDEFLECTOR" "sprinklerdeflector" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFlowDirectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFlowDirectionEnum {
    /// `SOURCE`.
    Source,
    /// `SINK`.
    Sink,
    /// `SOURCEANDSINK`.
    Sourceandsink,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFlowDirectionEnum:
    Source "SOURCE" "source" Sink "SINK" "sink" Sourceandsink "SOURCEANDSINK" "sourceandsink"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFlowInstrumentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFlowInstrumentTypeEnum {
    /// `PRESSUREGAUGE`.
    Pressuregauge,
    /// `THERMOMETER`.
    Thermometer,
    /// `AMMETER`.
    Ammeter,
    /// `FREQUENCYMETER`.
    Frequencymeter,
    /// `POWERFACTORMETER`.
    Powerfactormeter,
    /// `PHASEANGLEMETER`.
    Phaseanglemeter,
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
    Pressuregauge "PRESSUREGAUGE" "pressuregauge" Thermometer "THERMOMETER" "thermometer" Ammeter "AMMETER" "ammeter"
    Frequencymeter "FREQUENCYMETER" "frequencymeter" Powerfactormeter "POWERFACTORMETER" "powerfactormeter"
    Phaseanglemeter "PHASEANGLEMETER" "phaseanglemeter" VoltmeterPeak "VOLTMETER_PEAK" "voltmeter_peak"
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
    /// `CHAIR`.
    Chair,
    /// `TABLE`.
    Table,
    /// `DESK`.
    Desk,
    /// `BED`.
    Bed,
    /// `FILECABINET`.
    Filecabinet,
    /// `SHELF`.
    Shelf,
    /// `SOFA`.
    Sofa,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcFurnitureTypeEnum:
    Chair "CHAIR" "chair" Table "TABLE" "table" Desk "DESK" "desk" Bed "BED" "bed"
    Filecabinet "FILECABINET" "filecabinet" Shelf "SHELF" "shelf" Sofa "SOFA" "sofa"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcGeographicElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcGeographicElementTypeEnum {
    /// `TERRAIN`.
    Terrain,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcGeographicElementTypeEnum:
    Terrain "TERRAIN" "terrain" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcGeometricProjectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcGeometricProjectionEnum {
    /// `GRAPH_VIEW`.
    GraphView,
    /// `SKETCH_VIEW`.
    SketchView,
    /// `MODEL_VIEW`.
    ModelView,
    /// `PLAN_VIEW`.
    PlanView,
    /// `REFLECTED_PLAN_VIEW`.
    ReflectedPlanView,
    /// `SECTION_VIEW`.
    SectionView,
    /// `ELEVATION_VIEW`.
    ElevationView,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcGeometricProjectionEnum:
    GraphView "GRAPH_VIEW" "graph_view" SketchView "SKETCH_VIEW" "sketch_view" ModelView "MODEL_VIEW" "model_view"
    PlanView "PLAN_VIEW" "plan_view" ReflectedPlanView "REFLECTED_PLAN_VIEW" "reflected_plan_view"
    SectionView "SECTION_VIEW" "section_view" ElevationView "ELEVATION_VIEW" "elevation_view"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `RECTANGULAR`.
    Rectangular,
    /// `RADIAL`.
    Radial,
    /// `TRIANGULAR`.
    Triangular,
    /// `IRREGULAR`.
    Irregular,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcGridTypeEnum:
    Rectangular "RECTANGULAR" "rectangular" Radial "RADIAL" "radial" Triangular "TRIANGULAR" "triangular"
    Irregular "IRREGULAR" "irregular" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcHeatExchangerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcHeatExchangerTypeEnum {
    /// `PLATE`.
    Plate,
    /// `SHELLANDTUBE`.
    Shellandtube,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcHeatExchangerTypeEnum:
    Plate "PLATE" "plate" Shellandtube "SHELLANDTUBE" "shellandtube" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcHumidifierTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcHumidifierTypeEnum {
    /// `STEAMINJECTION`.
    Steaminjection,
    /// `ADIABATICAIRWASHER`.
    Adiabaticairwasher,
    /// `ADIABATICPAN`.
    Adiabaticpan,
    /// `ADIABATICWETTEDELEMENT`.
    Adiabaticwettedelement,
    /// `ADIABATICATOMIZING`.
    Adiabaticatomizing,
    /// `ADIABATICULTRASONIC`.
    Adiabaticultrasonic,
    /// `ADIABATICRIGIDMEDIA`.
    Adiabaticrigidmedia,
    /// `ADIABATICCOMPRESSEDAIRNOZZLE`.
    Adiabaticcompressedairnozzle,
    /// `ASSISTEDELECTRIC`.
    Assistedelectric,
    /// `ASSISTEDNATURALGAS`.
    Assistednaturalgas,
    /// `ASSISTEDPROPANE`.
    Assistedpropane,
    /// `ASSISTEDBUTANE`.
    Assistedbutane,
    /// `ASSISTEDSTEAM`.
    Assistedsteam,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcHumidifierTypeEnum:
    Steaminjection "STEAMINJECTION" "steaminjection" Adiabaticairwasher "ADIABATICAIRWASHER" "adiabaticairwasher"
    Adiabaticpan "ADIABATICPAN" "adiabaticpan"
    Adiabaticwettedelement "ADIABATICWETTEDELEMENT" "adiabaticwettedelement"
    Adiabaticatomizing "ADIABATICATOMIZING" "adiabaticatomizing"
    Adiabaticultrasonic "ADIABATICULTRASONIC" "adiabaticultrasonic"
    Adiabaticrigidmedia "ADIABATICRIGIDMEDIA" "adiabaticrigidmedia"
    Adiabaticcompressedairnozzle "ADIABATICCOMPRESSEDAIRNOZZLE" "adiabaticcompressedairnozzle"
    Assistedelectric "ASSISTEDELECTRIC" "assistedelectric"
    Assistednaturalgas "ASSISTEDNATURALGAS" "assistednaturalgas" Assistedpropane "ASSISTEDPROPANE" "assistedpropane"
    Assistedbutane "ASSISTEDBUTANE" "assistedbutane" Assistedsteam "ASSISTEDSTEAM" "assistedsteam"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `INTERNAL`.
    Internal,
    /// `EXTERNAL`.
    External,
    /// `EXTERNAL_EARTH`.
    ExternalEarth,
    /// `EXTERNAL_WATER`.
    ExternalWater,
    /// `EXTERNAL_FIRE`.
    ExternalFire,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcInternalOrExternalEnum:
    Internal "INTERNAL" "internal" External "EXTERNAL" "external" ExternalEarth "EXTERNAL_EARTH" "external_earth"
    ExternalWater "EXTERNAL_WATER" "external_water" ExternalFire "EXTERNAL_FIRE" "external_fire"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcInventoryTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcInventoryTypeEnum {
    /// `ASSETINVENTORY`.
    Assetinventory,
    /// `SPACEINVENTORY`.
    Spaceinventory,
    /// `FURNITUREINVENTORY`.
    Furnitureinventory,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcInventoryTypeEnum:
    Assetinventory "ASSETINVENTORY" "assetinventory" Spaceinventory "SPACEINVENTORY" "spaceinventory"
    Furnitureinventory "FURNITUREINVENTORY" "furnitureinventory" Userdefined "USERDEFINED" "userdefined"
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

/// The enumeration `IfcKnotType`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcKnotType {
    /// `UNIFORM_KNOTS`.
    UniformKnots,
    /// `QUASI_UNIFORM_KNOTS`.
    QuasiUniformKnots,
    /// `PIECEWISE_BEZIER_KNOTS`.
    PiecewiseBezierKnots,
    /// `UNSPECIFIED`.
    Unspecified,
}

enumeration! {
    IfcKnotType:
    UniformKnots "UNIFORM_KNOTS" "uniform_knots" QuasiUniformKnots "QUASI_UNIFORM_KNOTS" "quasi_uniform_knots"
    PiecewiseBezierKnots "PIECEWISE_BEZIER_KNOTS" "piecewise_bezier_knots" Unspecified "UNSPECIFIED" "unspecified"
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
    /// `POINTSOURCE`.
    Pointsource,
    /// `DIRECTIONSOURCE`.
    Directionsource,
    /// `SECURITYLIGHTING`.
    Securitylighting,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLightFixtureTypeEnum:
    Pointsource "POINTSOURCE" "pointsource" Directionsource "DIRECTIONSOURCE" "directionsource"
    Securitylighting "SECURITYLIGHTING" "securitylighting" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLoadGroupTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLoadGroupTypeEnum {
    /// `LOAD_GROUP`.
    LoadGroup,
    /// `LOAD_CASE`.
    LoadCase,
    /// `LOAD_COMBINATION`.
    LoadCombination,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLoadGroupTypeEnum:
    LoadGroup "LOAD_GROUP" "load_group" LoadCase "LOAD_CASE" "load_case"
    LoadCombination "LOAD_COMBINATION" "load_combination" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLogicalOperatorEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLogicalOperatorEnum {
    /// `LOGICALAND`.
    Logicaland,
    /// `LOGICALOR`.
    Logicalor,
    /// `LOGICALXOR`.
    Logicalxor,
    /// `LOGICALNOTAND`.
    Logicalnotand,
    /// `LOGICALNOTOR`.
    Logicalnotor,
}

enumeration! {
    IfcLogicalOperatorEnum:
    Logicaland "LOGICALAND" "logicaland" Logicalor "LOGICALOR" "logicalor" Logicalxor "LOGICALXOR" "logicalxor"
    Logicalnotand "LOGICALNOTAND" "logicalnotand" Logicalnotor "LOGICALNOTOR" "logicalnotor"
}

/// The enumeration `IfcMechanicalFastenerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcMechanicalFastenerTypeEnum {
    /// `ANCHORBOLT`.
    Anchorbolt,
    /// `BOLT`.
    Bolt,
    /// `DOWEL`.
    Dowel,
    /// `NAIL`.
    Nail,
    /// `NAILPLATE`.
    Nailplate,
    /// `RIVET`.
    Rivet,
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
    Anchorbolt "ANCHORBOLT" "anchorbolt" Bolt "BOLT" "bolt" Dowel "DOWEL" "dowel" Nail "NAIL" "nail"
    Nailplate "NAILPLATE" "nailplate" Rivet "RIVET" "rivet" Screw "SCREW" "screw"
    Shearconnector "SHEARCONNECTOR" "shearconnector" Staple "STAPLE" "staple"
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
    /// `STRINGER`.
    Stringer,
    /// `STRUT`.
    Strut,
    /// `STUD`.
    Stud,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcMemberTypeEnum:
    Brace "BRACE" "brace" Chord "CHORD" "chord" Collar "COLLAR" "collar" Member "MEMBER" "member"
    Mullion "MULLION" "mullion" Plate "PLATE" "plate" Post "POST" "post" Purlin "PURLIN" "purlin"
    Rafter "RAFTER" "rafter" Stringer "STRINGER" "stringer" Strut "STRUT" "strut" Stud "STUD" "stud"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcNullStyle`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcNullStyle {
    /// `NULL`.
    Null,
}

enumeration! {
    IfcNullStyle:
    Null "NULL" "null"
}

/// The enumeration `IfcObjectTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcObjectTypeEnum {
    /// `PRODUCT`.
    Product,
    /// `PROCESS`.
    Process,
    /// `CONTROL`.
    Control,
    /// `RESOURCE`.
    Resource,
    /// `ACTOR`.
    Actor,
    /// `GROUP`.
    Group,
    /// `PROJECT`.
    Project,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcObjectTypeEnum:
    Product "PRODUCT" "product" Process "PROCESS" "process" Control "CONTROL" "control" Resource "RESOURCE" "resource"
    Actor "ACTOR" "actor" Group "GROUP" "group" Project "PROJECT" "project" Notdefined "NOTDEFINED" "notdefined"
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
    /// `POWEROUTLET`.
    Poweroutlet,
    /// `DATAOUTLET`.
    Dataoutlet,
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
    Communicationsoutlet "COMMUNICATIONSOUTLET" "communicationsoutlet" Poweroutlet "POWEROUTLET" "poweroutlet"
    Dataoutlet "DATAOUTLET" "dataoutlet" Telephoneoutlet "TELEPHONEOUTLET" "telephoneoutlet"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `DRIVEN`.
    Driven,
    /// `JETGROUTING`.
    Jetgrouting,
    /// `COHESION`.
    Cohesion,
    /// `FRICTION`.
    Friction,
    /// `SUPPORT`.
    Support,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPileTypeEnum:
    Bored "BORED" "bored" Driven "DRIVEN" "driven" Jetgrouting "JETGROUTING" "jetgrouting"
    Cohesion "COHESION" "cohesion" Friction "FRICTION" "friction" Support "SUPPORT" "support"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `RIGIDSEGMENT`.
    Rigidsegment,
    /// `GUTTER`.
    Gutter,
    /// `SPOOL`.
    Spool,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPipeSegmentTypeEnum:
    Culvert "CULVERT" "culvert" Flexiblesegment "FLEXIBLESEGMENT" "flexiblesegment"
    Rigidsegment "RIGIDSEGMENT" "rigidsegment" Gutter "GUTTER" "gutter" Spool "SPOOL" "spool"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPlateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPlateTypeEnum {
    /// `CURTAIN_PANEL`.
    CurtainPanel,
    /// `SHEET`.
    Sheet,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPlateTypeEnum:
    CurtainPanel "CURTAIN_PANEL" "curtain_panel" Sheet "SHEET" "sheet" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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
    /// `CURVE`.
    Curve,
    /// `AREA`.
    Area,
}

enumeration! {
    IfcProfileTypeEnum:
    Curve "CURVE" "curve" Area "AREA" "area"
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcProjectionElementTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcPropertySetTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPropertySetTemplateTypeEnum {
    /// `PSET_TYPEDRIVENONLY`.
    PsetTypedrivenonly,
    /// `PSET_TYPEDRIVENOVERRIDE`.
    PsetTypedrivenoverride,
    /// `PSET_OCCURRENCEDRIVEN`.
    PsetOccurrencedriven,
    /// `PSET_PERFORMANCEDRIVEN`.
    PsetPerformancedriven,
    /// `QTO_TYPEDRIVENONLY`.
    QtoTypedrivenonly,
    /// `QTO_TYPEDRIVENOVERRIDE`.
    QtoTypedrivenoverride,
    /// `QTO_OCCURRENCEDRIVEN`.
    QtoOccurrencedriven,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcPropertySetTemplateTypeEnum:
    PsetTypedrivenonly "PSET_TYPEDRIVENONLY" "pset_typedrivenonly"
    PsetTypedrivenoverride "PSET_TYPEDRIVENOVERRIDE" "pset_typedrivenoverride"
    PsetOccurrencedriven "PSET_OCCURRENCEDRIVEN" "pset_occurrencedriven"
    PsetPerformancedriven "PSET_PERFORMANCEDRIVEN" "pset_performancedriven"
    QtoTypedrivenonly "QTO_TYPEDRIVENONLY" "qto_typedrivenonly"
    QtoTypedrivenoverride "QTO_TYPEDRIVENOVERRIDE" "qto_typedrivenoverride"
    QtoOccurrencedriven "QTO_OCCURRENCEDRIVEN" "qto_occurrencedriven" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcProtectiveDeviceTrippingUnitTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProtectiveDeviceTrippingUnitTypeEnum {
    /// `ELECTRONIC`.
    Electronic,
    /// `ELECTROMAGNETIC`.
    Electromagnetic,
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
    Electronic "ELECTRONIC" "electronic" Electromagnetic "ELECTROMAGNETIC" "electromagnetic"
    Residualcurrent "RESIDUALCURRENT" "residualcurrent" Thermal "THERMAL" "thermal"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProtectiveDeviceTypeEnum {
    /// `CIRCUITBREAKER`.
    Circuitbreaker,
    /// `EARTHLEAKAGECIRCUITBREAKER`.
    Earthleakagecircuitbreaker,
    /// `EARTHINGSWITCH`.
    Earthingswitch,
    /// `FUSEDISCONNECTOR`.
    Fusedisconnector,
    /// `RESIDUALCURRENTCIRCUITBREAKER`.
    Residualcurrentcircuitbreaker,
    /// `RESIDUALCURRENTSWITCH`.
    Residualcurrentswitch,
    /// `VARISTOR`.
    Varistor,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcProtectiveDeviceTypeEnum:
    Circuitbreaker "CIRCUITBREAKER" "circuitbreaker"
    Earthleakagecircuitbreaker "EARTHLEAKAGECIRCUITBREAKER" "earthleakagecircuitbreaker"
    Earthingswitch "EARTHINGSWITCH" "earthingswitch" Fusedisconnector "FUSEDISCONNECTOR" "fusedisconnector"
    Residualcurrentcircuitbreaker "RESIDUALCURRENTCIRCUITBREAKER" "residualcurrentcircuitbreaker"
    Residualcurrentswitch "RESIDUALCURRENTSWITCH" "residualcurrentswitch" Varistor "VARISTOR" "varistor"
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

/// The enumeration `IfcRailingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRailingTypeEnum {
    /// `HANDRAIL`.
    Handrail,
    /// `GUARDRAIL`.
    Guardrail,
    /// `BALUSTRADE`.
    Balustrade,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRailingTypeEnum:
    Handrail "HANDRAIL" "handrail" Guardrail "GUARDRAIL" "guardrail" Balustrade "BALUSTRADE" "balustrade"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRampFlightTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRampFlightTypeEnum {
    /// `STRAIGHT`.
    Straight,
    /// `SPIRAL`.
    Spiral,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRampFlightTypeEnum:
    Straight "STRAIGHT" "straight" Spiral "SPIRAL" "spiral" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRampTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRampTypeEnum {
    /// `STRAIGHT_RUN_RAMP`.
    StraightRunRamp,
    /// `TWO_STRAIGHT_RUN_RAMP`.
    TwoStraightRunRamp,
    /// `QUARTER_TURN_RAMP`.
    QuarterTurnRamp,
    /// `TWO_QUARTER_TURN_RAMP`.
    TwoQuarterTurnRamp,
    /// `HALF_TURN_RAMP`.
    HalfTurnRamp,
    /// `SPIRAL_RAMP`.
    SpiralRamp,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRampTypeEnum:
    StraightRunRamp "STRAIGHT_RUN_RAMP" "straight_run_ramp"
    TwoStraightRunRamp "TWO_STRAIGHT_RUN_RAMP" "two_straight_run_ramp"
    QuarterTurnRamp "QUARTER_TURN_RAMP" "quarter_turn_ramp"
    TwoQuarterTurnRamp "TWO_QUARTER_TURN_RAMP" "two_quarter_turn_ramp" HalfTurnRamp "HALF_TURN_RAMP" "half_turn_ramp"
    SpiralRamp "SPIRAL_RAMP" "spiral_ramp" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRecurrenceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRecurrenceTypeEnum {
    /// `DAILY`.
    Daily,
    /// `WEEKLY`.
    Weekly,
    /// `MONTHLY_BY_DAY_OF_MONTH`.
    MonthlyByDayOfMonth,
    /// `MONTHLY_BY_POSITION`.
    MonthlyByPosition,
    /// `BY_DAY_COUNT`.
    ByDayCount,
    /// `BY_WEEKDAY_COUNT`.
    ByWeekdayCount,
    /// `YEARLY_BY_DAY_OF_MONTH`.
    YearlyByDayOfMonth,
    /// `YEARLY_BY_POSITION`.
    YearlyByPosition,
}

enumeration! {
    IfcRecurrenceTypeEnum:
    Daily "DAILY" "daily" Weekly "WEEKLY" "weekly"
    MonthlyByDayOfMonth "MONTHLY_BY_DAY_OF_MONTH" "monthly_by_day_of_month"
    MonthlyByPosition "MONTHLY_BY_POSITION" "monthly_by_position" ByDayCount "BY_DAY_COUNT" "by_day_count"
    ByWeekdayCount "BY_WEEKDAY_COUNT" "by_weekday_count"
    YearlyByDayOfMonth "YEARLY_BY_DAY_OF_MONTH" "yearly_by_day_of_month"
    YearlyByPosition "YEARLY_BY_POSITION" "yearly_by_position"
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
    Mirror "MIRROR" "mirror" Phong "PHONG" "phong" Plastic "PLASTIC" "plastic" Strauss "STRAUSS" "strauss"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcReinforcingBarRoleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcReinforcingBarRoleEnum {
    /// `MAIN`.
    Main,
    /// `SHEAR`.
    Shear,
    /// `LIGATURE`.
    Ligature,
    /// `STUD`.
    Stud,
    /// `PUNCHING`.
    Punching,
    /// `EDGE`.
    Edge,
    /// `RING`.
    Ring,
    /// `ANCHORING`.
    Anchoring,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcReinforcingBarRoleEnum:
    Main "MAIN" "main" Shear "SHEAR" "shear" Ligature "LIGATURE" "ligature" Stud "STUD" "stud"
    Punching "PUNCHING" "punching" Edge "EDGE" "edge" Ring "RING" "ring" Anchoring "ANCHORING" "anchoring"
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
    Punching "PUNCHING" "punching" Ring "RING" "ring" Shear "SHEAR" "shear" Stud "STUD" "stud"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcRoleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRoleEnum {
    /// `SUPPLIER`.
    Supplier,
    /// `MANUFACTURER`.
    Manufacturer,
    /// `CONTRACTOR`.
    Contractor,
    /// `SUBCONTRACTOR`.
    Subcontractor,
    /// `ARCHITECT`.
    Architect,
    /// `STRUCTURALENGINEER`.
    Structuralengineer,
    /// `COSTENGINEER`.
    Costengineer,
    /// `CLIENT`.
    Client,
    /// `BUILDINGOWNER`.
    Buildingowner,
    /// `BUILDINGOPERATOR`.
    Buildingoperator,
    /// `MECHANICALENGINEER`.
    Mechanicalengineer,
    /// `ELECTRICALENGINEER`.
    Electricalengineer,
    /// `PROJECTMANAGER`.
    Projectmanager,
    /// `FACILITIESMANAGER`.
    Facilitiesmanager,
    /// `CIVILENGINEER`.
    Civilengineer,
    /// `COMMISSIONINGENGINEER`.
    Commissioningengineer,
    /// `ENGINEER`.
    Engineer,
    /// `OWNER`.
    Owner,
    /// `CONSULTANT`.
    Consultant,
    /// `CONSTRUCTIONMANAGER`.
    Constructionmanager,
    /// `FIELDCONSTRUCTIONMANAGER`.
    Fieldconstructionmanager,
    /// `RESELLER`.
    Reseller,
    /// `USERDEFINED`.
    Userdefined,
}

enumeration! {
    IfcRoleEnum:
    Supplier "SUPPLIER" "supplier" Manufacturer "MANUFACTURER" "manufacturer" Contractor "CONTRACTOR" "contractor"
    Subcontractor "SUBCONTRACTOR" "subcontractor" Architect "ARCHITECT" "architect"
    Structuralengineer "STRUCTURALENGINEER" "structuralengineer" Costengineer "COSTENGINEER" "costengineer"
    Client "CLIENT" "client" Buildingowner "BUILDINGOWNER" "buildingowner"
    Buildingoperator "BUILDINGOPERATOR" "buildingoperator"
    Mechanicalengineer "MECHANICALENGINEER" "mechanicalengineer"
    Electricalengineer "ELECTRICALENGINEER" "electricalengineer" Projectmanager "PROJECTMANAGER" "projectmanager"
    Facilitiesmanager "FACILITIESMANAGER" "facilitiesmanager" Civilengineer "CIVILENGINEER" "civilengineer"
    Commissioningengineer "COMMISSIONINGENGINEER" "commissioningengineer" Engineer "ENGINEER" "engineer"
    Owner "OWNER" "owner" Consultant "CONSULTANT" "consultant"
    Constructionmanager "CONSTRUCTIONMANAGER" "constructionmanager"
    Fieldconstructionmanager "FIELDCONSTRUCTIONMANAGER" "fieldconstructionmanager" Reseller "RESELLER" "reseller"
    Userdefined "USERDEFINED" "userdefined"
}

/// The enumeration `IfcRoofTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRoofTypeEnum {
    /// `FLAT_ROOF`.
    FlatRoof,
    /// `SHED_ROOF`.
    ShedRoof,
    /// `GABLE_ROOF`.
    GableRoof,
    /// `HIP_ROOF`.
    HipRoof,
    /// `HIPPED_GABLE_ROOF`.
    HippedGableRoof,
    /// `GAMBREL_ROOF`.
    GambrelRoof,
    /// `MANSARD_ROOF`.
    MansardRoof,
    /// `BARREL_ROOF`.
    BarrelRoof,
    /// `RAINBOW_ROOF`.
    RainbowRoof,
    /// `BUTTERFLY_ROOF`.
    ButterflyRoof,
    /// `PAVILION_ROOF`.
    PavilionRoof,
    /// `DOME_ROOF`.
    DomeRoof,
    /// `FREEFORM`.
    Freeform,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcRoofTypeEnum:
    FlatRoof "FLAT_ROOF" "flat_roof" ShedRoof "SHED_ROOF" "shed_roof" GableRoof "GABLE_ROOF" "gable_roof"
    HipRoof "HIP_ROOF" "hip_roof" HippedGableRoof "HIPPED_GABLE_ROOF" "hipped_gable_roof"
    GambrelRoof "GAMBREL_ROOF" "gambrel_roof" MansardRoof "MANSARD_ROOF" "mansard_roof"
    BarrelRoof "BARREL_ROOF" "barrel_roof" RainbowRoof "RAINBOW_ROOF" "rainbow_roof"
    ButterflyRoof "BUTTERFLY_ROOF" "butterfly_roof" PavilionRoof "PAVILION_ROOF" "pavilion_roof"
    DomeRoof "DOME_ROOF" "dome_roof" Freeform "FREEFORM" "freeform" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSIPrefix`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSIPrefix {
    /// `EXA`.
    Exa,
    /// `PETA`.
    Peta,
    /// `TERA`.
    Tera,
    /// `GIGA`.
    Giga,
    /// `MEGA`.
    Mega,
    /// `KILO`.
    Kilo,
    /// `HECTO`.
    Hecto,
    /// `DECA`.
    Deca,
    /// `DECI`.
    Deci,
    /// `CENTI`.
    Centi,
    /// `MILLI`.
    Milli,
    /// `MICRO`.
    Micro,
    /// `NANO`.
    Nano,
    /// `PICO`.
    Pico,
    /// `FEMTO`.
    Femto,
    /// `ATTO`.
    Atto,
}

enumeration! {
    IfcSIPrefix:
    Exa "EXA" "exa" Peta "PETA" "peta" Tera "TERA" "tera" Giga "GIGA" "giga" Mega "MEGA" "mega" Kilo "KILO" "kilo"
    Hecto "HECTO" "hecto" Deca "DECA" "deca" Deci "DECI" "deci" Centi "CENTI" "centi" Milli "MILLI" "milli"
    Micro "MICRO" "micro" Nano "NANO" "nano" Pico "PICO" "pico" Femto "FEMTO" "femto" Atto "ATTO" "atto"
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
    /// `SHOWER`.
    Shower,
    /// `SINK`.
    Sink,
    /// `SANITARYFOUNTAIN`.
    Sanitaryfountain,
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
    Bath "BATH" "bath" Bidet "BIDET" "bidet" Cistern "CISTERN" "cistern" Shower "SHOWER" "shower" Sink "SINK" "sink"
    Sanitaryfountain "SANITARYFOUNTAIN" "sanitaryfountain" Toiletpan "TOILETPAN" "toiletpan" Urinal "URINAL" "urinal"
    Washhandbasin "WASHHANDBASIN" "washhandbasin" Wcseat "WCSEAT" "wcseat" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSectionTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSectionTypeEnum {
    /// `UNIFORM`.
    Uniform,
    /// `TAPERED`.
    Tapered,
}

enumeration! {
    IfcSectionTypeEnum:
    Uniform "UNIFORM" "uniform" Tapered "TAPERED" "tapered"
}

/// The enumeration `IfcSensorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSensorTypeEnum {
    /// `COSENSOR`.
    Cosensor,
    /// `CO2SENSOR`.
    Co2sensor,
    /// `CONDUCTANCESENSOR`.
    Conductancesensor,
    /// `CONTACTSENSOR`.
    Contactsensor,
    /// `FIRESENSOR`.
    Firesensor,
    /// `FLOWSENSOR`.
    Flowsensor,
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
    /// `PHSENSOR`.
    Phsensor,
    /// `PRESSURESENSOR`.
    Pressuresensor,
    /// `RADIATIONSENSOR`.
    Radiationsensor,
    /// `RADIOACTIVITYSENSOR`.
    Radioactivitysensor,
    /// `SMOKESENSOR`.
    Smokesensor,
    /// `SOUNDSENSOR`.
    Soundsensor,
    /// `TEMPERATURESENSOR`.
    Temperaturesensor,
    /// `WINDSENSOR`.
    Windsensor,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSensorTypeEnum:
    Cosensor "COSENSOR" "cosensor" Co2sensor "CO2SENSOR" "co2sensor"
    Conductancesensor "CONDUCTANCESENSOR" "conductancesensor" Contactsensor "CONTACTSENSOR" "contactsensor"
    Firesensor "FIRESENSOR" "firesensor" Flowsensor "FLOWSENSOR" "flowsensor" Frostsensor "FROSTSENSOR" "frostsensor"
    Gassensor "GASSENSOR" "gassensor" Heatsensor "HEATSENSOR" "heatsensor"
    Humiditysensor "HUMIDITYSENSOR" "humiditysensor" Identifiersensor "IDENTIFIERSENSOR" "identifiersensor"
    Ionconcentrationsensor "IONCONCENTRATIONSENSOR" "ionconcentrationsensor" Levelsensor "LEVELSENSOR" "levelsensor"
    Lightsensor "LIGHTSENSOR" "lightsensor" Moisturesensor "MOISTURESENSOR" "moisturesensor"
    Movementsensor "MOVEMENTSENSOR" "movementsensor" Phsensor "PHSENSOR" "phsensor"
    Pressuresensor "PRESSURESENSOR" "pressuresensor" Radiationsensor "RADIATIONSENSOR" "radiationsensor"
    Radioactivitysensor "RADIOACTIVITYSENSOR" "radioactivitysensor" Smokesensor "SMOKESENSOR" "smokesensor"
    Soundsensor "SOUNDSENSOR" "soundsensor" Temperaturesensor "TEMPERATURESENSOR" "temperaturesensor"
    Windsensor "WINDSENSOR" "windsensor" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSequenceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSequenceEnum {
    /// `START_START`.
    StartStart,
    /// `START_FINISH`.
    StartFinish,
    /// `FINISH_START`.
    FinishStart,
    /// `FINISH_FINISH`.
    FinishFinish,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSequenceEnum:
    StartStart "START_START" "start_start" StartFinish "START_FINISH" "start_finish"
    FinishStart "FINISH_START" "finish_start" FinishFinish "FINISH_FINISH" "finish_finish"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcShadingDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcShadingDeviceTypeEnum {
    /// `JALOUSIE`.
    Jalousie,
    /// `SHUTTER`.
    Shutter,
    /// `AWNING`.
    Awning,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcShadingDeviceTypeEnum:
    Jalousie "JALOUSIE" "jalousie" Shutter "SHUTTER" "shutter" Awning "AWNING" "awning"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    /// `P_SINGLEVALUE`.
    PSinglevalue,
    /// `P_ENUMERATEDVALUE`.
    PEnumeratedvalue,
    /// `P_BOUNDEDVALUE`.
    PBoundedvalue,
    /// `P_LISTVALUE`.
    PListvalue,
    /// `P_TABLEVALUE`.
    PTablevalue,
    /// `P_REFERENCEVALUE`.
    PReferencevalue,
    /// `Q_LENGTH`.
    QLength,
    /// `Q_AREA`.
    QArea,
    /// `Q_VOLUME`.
    QVolume,
    /// `Q_COUNT`.
    QCount,
    /// `Q_WEIGHT`.
    QWeight,
    /// `Q_TIME`.
    QTime,
}

enumeration! {
    IfcSimplePropertyTemplateTypeEnum:
    PSinglevalue "P_SINGLEVALUE" "p_singlevalue" PEnumeratedvalue "P_ENUMERATEDVALUE" "p_enumeratedvalue"
    PBoundedvalue "P_BOUNDEDVALUE" "p_boundedvalue" PListvalue "P_LISTVALUE" "p_listvalue"
    PTablevalue "P_TABLEVALUE" "p_tablevalue" PReferencevalue "P_REFERENCEVALUE" "p_referencevalue"
    QLength "Q_LENGTH" "q_length" QArea "Q_AREA" "q_area" QVolume "Q_VOLUME" "q_volume" QCount "Q_COUNT" "q_count"
    QWeight "Q_WEIGHT" "q_weight" QTime "Q_TIME" "q_time"
}

/// The enumeration `IfcSlabTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSlabTypeEnum {
    /// `FLOOR`.
    Floor,
    /// `ROOF`.
    Roof,
    /// `LANDING`.
    Landing,
    /// `BASESLAB`.
    Baseslab,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSlabTypeEnum:
    Floor "FLOOR" "floor" Roof "ROOF" "roof" Landing "LANDING" "landing" Baseslab "BASESLAB" "baseslab"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `SPACE`.
    Space,
    /// `PARKING`.
    Parking,
    /// `GFA`.
    Gfa,
    /// `INTERNAL`.
    Internal,
    /// `EXTERNAL`.
    External,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSpaceTypeEnum:
    Space "SPACE" "space" Parking "PARKING" "parking" Gfa "GFA" "gfa" Internal "INTERNAL" "internal"
    External "EXTERNAL" "external" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSpatialZoneTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSpatialZoneTypeEnum {
    /// `CONSTRUCTION`.
    Construction,
    /// `FIRESAFETY`.
    Firesafety,
    /// `LIGHTING`.
    Lighting,
    /// `OCCUPANCY`.
    Occupancy,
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
    Construction "CONSTRUCTION" "construction" Firesafety "FIRESAFETY" "firesafety" Lighting "LIGHTING" "lighting"
    Occupancy "OCCUPANCY" "occupancy" Security "SECURITY" "security" Thermal "THERMAL" "thermal"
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
    /// `STRAIGHT`.
    Straight,
    /// `WINDER`.
    Winder,
    /// `SPIRAL`.
    Spiral,
    /// `CURVED`.
    Curved,
    /// `FREEFORM`.
    Freeform,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStairFlightTypeEnum:
    Straight "STRAIGHT" "straight" Winder "WINDER" "winder" Spiral "SPIRAL" "spiral" Curved "CURVED" "curved"
    Freeform "FREEFORM" "freeform" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStairTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStairTypeEnum {
    /// `STRAIGHT_RUN_STAIR`.
    StraightRunStair,
    /// `TWO_STRAIGHT_RUN_STAIR`.
    TwoStraightRunStair,
    /// `QUARTER_WINDING_STAIR`.
    QuarterWindingStair,
    /// `QUARTER_TURN_STAIR`.
    QuarterTurnStair,
    /// `HALF_WINDING_STAIR`.
    HalfWindingStair,
    /// `HALF_TURN_STAIR`.
    HalfTurnStair,
    /// `TWO_QUARTER_WINDING_STAIR`.
    TwoQuarterWindingStair,
    /// `TWO_QUARTER_TURN_STAIR`.
    TwoQuarterTurnStair,
    /// `THREE_QUARTER_WINDING_STAIR`.
    ThreeQuarterWindingStair,
    /// `THREE_QUARTER_TURN_STAIR`.
    ThreeQuarterTurnStair,
    /// `SPIRAL_STAIR`.
    SpiralStair,
    /// `DOUBLE_RETURN_STAIR`.
    DoubleReturnStair,
    /// `CURVED_RUN_STAIR`.
    CurvedRunStair,
    /// `TWO_CURVED_RUN_STAIR`.
    TwoCurvedRunStair,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStairTypeEnum:
    StraightRunStair "STRAIGHT_RUN_STAIR" "straight_run_stair"
    TwoStraightRunStair "TWO_STRAIGHT_RUN_STAIR" "two_straight_run_stair"
    QuarterWindingStair "QUARTER_WINDING_STAIR" "quarter_winding_stair"
    QuarterTurnStair "QUARTER_TURN_STAIR" "quarter_turn_stair"
    HalfWindingStair "HALF_WINDING_STAIR" "half_winding_stair" HalfTurnStair "HALF_TURN_STAIR" "half_turn_stair"
    TwoQuarterWindingStair "TWO_QUARTER_WINDING_STAIR" "two_quarter_winding_stair"
    TwoQuarterTurnStair "TWO_QUARTER_TURN_STAIR" "two_quarter_turn_stair"
    ThreeQuarterWindingStair "THREE_QUARTER_WINDING_STAIR" "three_quarter_winding_stair"
    ThreeQuarterTurnStair "THREE_QUARTER_TURN_STAIR" "three_quarter_turn_stair"
    SpiralStair "SPIRAL_STAIR" "spiral_stair" DoubleReturnStair "DOUBLE_RETURN_STAIR" "double_return_stair"
    CurvedRunStair "CURVED_RUN_STAIR" "curved_run_stair"
    TwoCurvedRunStair "TWO_CURVED_RUN_STAIR" "two_curved_run_stair" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStateEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStateEnum {
    /// `READWRITE`.
    Readwrite,
    /// `READONLY`.
    Readonly,
    /// `LOCKED`.
    Locked,
    /// `READWRITELOCKED`.
    Readwritelocked,
    /// `READONLYLOCKED`.
    Readonlylocked,
}

enumeration! {
    IfcStateEnum:
    Readwrite "READWRITE" "readwrite" Readonly "READONLY" "readonly" Locked "LOCKED" "locked"
    Readwritelocked "READWRITELOCKED" "readwritelocked" Readonlylocked "READONLYLOCKED" "readonlylocked"
}

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralCurveActivityTypeEnum {
    /// `CONST`.
    Const,
    /// `LINEAR`.
    Linear,
    /// `POLYGONAL`.
    Polygonal,
    /// `EQUIDISTANT`.
    Equidistant,
    /// `SINUS`.
    Sinus,
    /// `PARABOLA`.
    Parabola,
    /// `DISCRETE`.
    Discrete,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStructuralCurveActivityTypeEnum:
    Const "CONST" "const" Linear "LINEAR" "linear" Polygonal "POLYGONAL" "polygonal"
    Equidistant "EQUIDISTANT" "equidistant" Sinus "SINUS" "sinus" Parabola "PARABOLA" "parabola"
    Discrete "DISCRETE" "discrete" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralCurveMemberTypeEnum {
    /// `RIGID_JOINED_MEMBER`.
    RigidJoinedMember,
    /// `PIN_JOINED_MEMBER`.
    PinJoinedMember,
    /// `CABLE`.
    Cable,
    /// `TENSION_MEMBER`.
    TensionMember,
    /// `COMPRESSION_MEMBER`.
    CompressionMember,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcStructuralCurveMemberTypeEnum:
    RigidJoinedMember "RIGID_JOINED_MEMBER" "rigid_joined_member"
    PinJoinedMember "PIN_JOINED_MEMBER" "pin_joined_member" Cable "CABLE" "cable"
    TensionMember "TENSION_MEMBER" "tension_member" CompressionMember "COMPRESSION_MEMBER" "compression_member"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    /// `CONST`.
    Const,
    /// `BILINEAR`.
    Bilinear,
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
    Const "CONST" "const" Bilinear "BILINEAR" "bilinear" Discrete "DISCRETE" "discrete"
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
    /// `MARK`.
    Mark,
    /// `TAG`.
    Tag,
    /// `TREATMENT`.
    Treatment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSurfaceFeatureTypeEnum:
    Mark "MARK" "mark" Tag "TAG" "tag" Treatment "TREATMENT" "treatment" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSurfaceSide`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSurfaceSide {
    /// `POSITIVE`.
    Positive,
    /// `NEGATIVE`.
    Negative,
    /// `BOTH`.
    Both,
}

enumeration! {
    IfcSurfaceSide:
    Positive "POSITIVE" "positive" Negative "NEGATIVE" "negative" Both "BOTH" "both"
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
    /// `SELECTORSWITCH`.
    Selectorswitch,
    /// `STARTER`.
    Starter,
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
    Momentaryswitch "MOMENTARYSWITCH" "momentaryswitch" Selectorswitch "SELECTORSWITCH" "selectorswitch"
    Starter "STARTER" "starter" Switchdisconnector "SWITCHDISCONNECTOR" "switchdisconnector"
    Toggleswitch "TOGGLESWITCH" "toggleswitch" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSystemFurnitureElementTypeEnum {
    /// `PANEL`.
    Panel,
    /// `WORKSURFACE`.
    Worksurface,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSystemFurnitureElementTypeEnum:
    Panel "PANEL" "panel" Worksurface "WORKSURFACE" "worksurface" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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
    Feedandexpansion "FEEDANDEXPANSION" "feedandexpansion" Pressurevessel "PRESSUREVESSEL" "pressurevessel"
    Storage "STORAGE" "storage" Vessel "VESSEL" "vessel" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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
    /// `ATTENDANCE`.
    Attendance,
    /// `CONSTRUCTION`.
    Construction,
    /// `DEMOLITION`.
    Demolition,
    /// `DISMANTLE`.
    Dismantle,
    /// `DISPOSAL`.
    Disposal,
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTaskTypeEnum:
    Attendance "ATTENDANCE" "attendance" Construction "CONSTRUCTION" "construction"
    Demolition "DEMOLITION" "demolition" Dismantle "DISMANTLE" "dismantle" Disposal "DISPOSAL" "disposal"
    Installation "INSTALLATION" "installation" Logistic "LOGISTIC" "logistic" Maintenance "MAINTENANCE" "maintenance"
    Move "MOVE" "move" Operation "OPERATION" "operation" Removal "REMOVAL" "removal"
    Renovation "RENOVATION" "renovation" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `LEFT`.
    Left,
    /// `RIGHT`.
    Right,
    /// `UP`.
    Up,
    /// `DOWN`.
    Down,
}

enumeration! {
    IfcTextPath:
    Left "LEFT" "left" Right "RIGHT" "right" Up "UP" "up" Down "DOWN" "down"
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

/// The enumeration `IfcTransformerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTransformerTypeEnum {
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
    Current "CURRENT" "current" Frequency "FREQUENCY" "frequency" Inverter "INVERTER" "inverter"
    Rectifier "RECTIFIER" "rectifier" Voltage "VOLTAGE" "voltage" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTransitionCode`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTransitionCode {
    /// `DISCONTINUOUS`.
    Discontinuous,
    /// `CONTINUOUS`.
    Continuous,
    /// `CONTSAMEGRADIENT`.
    Contsamegradient,
    /// `CONTSAMEGRADIENTSAMECURVATURE`.
    Contsamegradientsamecurvature,
}

enumeration! {
    IfcTransitionCode:
    Discontinuous "DISCONTINUOUS" "discontinuous" Continuous "CONTINUOUS" "continuous"
    Contsamegradient "CONTSAMEGRADIENT" "contsamegradient"
    Contsamegradientsamecurvature "CONTSAMEGRADIENTSAMECURVATURE" "contsamegradientsamecurvature"
}

/// The enumeration `IfcTransportElementTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTransportElementTypeEnum {
    /// `ELEVATOR`.
    Elevator,
    /// `ESCALATOR`.
    Escalator,
    /// `MOVINGWALKWAY`.
    Movingwalkway,
    /// `CRANEWAY`.
    Craneway,
    /// `LIFTINGGEAR`.
    Liftinggear,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTransportElementTypeEnum:
    Elevator "ELEVATOR" "elevator" Escalator "ESCALATOR" "escalator" Movingwalkway "MOVINGWALKWAY" "movingwalkway"
    Craneway "CRANEWAY" "craneway" Liftinggear "LIFTINGGEAR" "liftinggear" Userdefined "USERDEFINED" "userdefined"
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
    /// `CONTROLPANEL`.
    Controlpanel,
    /// `GASDETECTIONPANEL`.
    Gasdetectionpanel,
    /// `INDICATORPANEL`.
    Indicatorpanel,
    /// `MIMICPANEL`.
    Mimicpanel,
    /// `HUMIDISTAT`.
    Humidistat,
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
    Alarmpanel "ALARMPANEL" "alarmpanel" Controlpanel "CONTROLPANEL" "controlpanel"
    Gasdetectionpanel "GASDETECTIONPANEL" "gasdetectionpanel" Indicatorpanel "INDICATORPANEL" "indicatorpanel"
    Mimicpanel "MIMICPANEL" "mimicpanel" Humidistat "HUMIDISTAT" "humidistat" Thermostat "THERMOSTAT" "thermostat"
    Weatherstation "WEATHERSTATION" "weatherstation" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcUnitaryEquipmentTypeEnum {
    /// `AIRHANDLER`.
    Airhandler,
    /// `AIRCONDITIONINGUNIT`.
    Airconditioningunit,
    /// `DEHUMIDIFIER`.
    Dehumidifier,
    /// `SPLITSYSTEM`.
    Splitsystem,
    /// `ROOFTOPUNIT`.
    Rooftopunit,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcUnitaryEquipmentTypeEnum:
    Airhandler "AIRHANDLER" "airhandler" Airconditioningunit "AIRCONDITIONINGUNIT" "airconditioningunit"
    Dehumidifier "DEHUMIDIFIER" "dehumidifier" Splitsystem "SPLITSYSTEM" "splitsystem"
    Rooftopunit "ROOFTOPUNIT" "rooftopunit" Userdefined "USERDEFINED" "userdefined"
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
    /// `DRAWOFFCOCK`.
    Drawoffcock,
    /// `DOUBLECHECK`.
    Doublecheck,
    /// `DOUBLEREGULATING`.
    Doubleregulating,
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
    Drawoffcock "DRAWOFFCOCK" "drawoffcock" Doublecheck "DOUBLECHECK" "doublecheck"
    Doubleregulating "DOUBLEREGULATING" "doubleregulating" Faucet "FAUCET" "faucet" Flushing "FLUSHING" "flushing"
    Gascock "GASCOCK" "gascock" Gastap "GASTAP" "gastap" Isolating "ISOLATING" "isolating" Mixing "MIXING" "mixing"
    Pressurereducing "PRESSUREREDUCING" "pressurereducing" Pressurerelief "PRESSURERELIEF" "pressurerelief"
    Regulating "REGULATING" "regulating" Safetycutoff "SAFETYCUTOFF" "safetycutoff" Steamtrap "STEAMTRAP" "steamtrap"
    Stopcock "STOPCOCK" "stopcock" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcVibrationIsolatorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcVibrationIsolatorTypeEnum {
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
    Compression "COMPRESSION" "compression" Spring "SPRING" "spring" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcVoidingFeatureTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcVoidingFeatureTypeEnum {
    /// `CUTOUT`.
    Cutout,
    /// `NOTCH`.
    Notch,
    /// `HOLE`.
    Hole,
    /// `MITER`.
    Miter,
    /// `CHAMFER`.
    Chamfer,
    /// `EDGE`.
    Edge,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcVoidingFeatureTypeEnum:
    Cutout "CUTOUT" "cutout" Notch "NOTCH" "notch" Hole "HOLE" "hole" Miter "MITER" "miter"
    Chamfer "CHAMFER" "chamfer" Edge "EDGE" "edge" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWallTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWallTypeEnum {
    /// `MOVABLE`.
    Movable,
    /// `PARAPET`.
    Parapet,
    /// `PARTITIONING`.
    Partitioning,
    /// `PLUMBINGWALL`.
    Plumbingwall,
    /// `SHEAR`.
    Shear,
    /// `SOLIDWALL`.
    Solidwall,
    /// `STANDARD`.
    Standard,
    /// `POLYGONAL`.
    Polygonal,
    /// `ELEMENTEDWALL`.
    Elementedwall,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWallTypeEnum:
    Movable "MOVABLE" "movable" Parapet "PARAPET" "parapet" Partitioning "PARTITIONING" "partitioning"
    Plumbingwall "PLUMBINGWALL" "plumbingwall" Shear "SHEAR" "shear" Solidwall "SOLIDWALL" "solidwall"
    Standard "STANDARD" "standard" Polygonal "POLYGONAL" "polygonal" Elementedwall "ELEMENTEDWALL" "elementedwall"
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
    /// `SIDEHUNGRIGHTHAND`.
    Sidehungrighthand,
    /// `SIDEHUNGLEFTHAND`.
    Sidehunglefthand,
    /// `TILTANDTURNRIGHTHAND`.
    Tiltandturnrighthand,
    /// `TILTANDTURNLEFTHAND`.
    Tiltandturnlefthand,
    /// `TOPHUNG`.
    Tophung,
    /// `BOTTOMHUNG`.
    Bottomhung,
    /// `PIVOTHORIZONTAL`.
    Pivothorizontal,
    /// `PIVOTVERTICAL`.
    Pivotvertical,
    /// `SLIDINGHORIZONTAL`.
    Slidinghorizontal,
    /// `SLIDINGVERTICAL`.
    Slidingvertical,
    /// `REMOVABLECASEMENT`.
    Removablecasement,
    /// `FIXEDCASEMENT`.
    Fixedcasement,
    /// `OTHEROPERATION`.
    Otheroperation,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowPanelOperationEnum:
    Sidehungrighthand "SIDEHUNGRIGHTHAND" "sidehungrighthand" Sidehunglefthand "SIDEHUNGLEFTHAND" "sidehunglefthand"
    Tiltandturnrighthand "TILTANDTURNRIGHTHAND" "tiltandturnrighthand"
    Tiltandturnlefthand "TILTANDTURNLEFTHAND" "tiltandturnlefthand" Tophung "TOPHUNG" "tophung"
    Bottomhung "BOTTOMHUNG" "bottomhung" Pivothorizontal "PIVOTHORIZONTAL" "pivothorizontal"
    Pivotvertical "PIVOTVERTICAL" "pivotvertical" Slidinghorizontal "SLIDINGHORIZONTAL" "slidinghorizontal"
    Slidingvertical "SLIDINGVERTICAL" "slidingvertical" Removablecasement "REMOVABLECASEMENT" "removablecasement"
    Fixedcasement "FIXEDCASEMENT" "fixedcasement" Otheroperation "OTHEROPERATION" "otheroperation"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowPanelPositionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowPanelPositionEnum {
    /// `LEFT`.
    Left,
    /// `MIDDLE`.
    Middle,
    /// `RIGHT`.
    Right,
    /// `BOTTOM`.
    Bottom,
    /// `TOP`.
    Top,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowPanelPositionEnum:
    Left "LEFT" "left" Middle "MIDDLE" "middle" Right "RIGHT" "right" Bottom "BOTTOM" "bottom" Top "TOP" "top"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowStyleConstructionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowStyleConstructionEnum {
    /// `ALUMINIUM`.
    Aluminium,
    /// `HIGH_GRADE_STEEL`.
    HighGradeSteel,
    /// `STEEL`.
    Steel,
    /// `WOOD`.
    Wood,
    /// `ALUMINIUM_WOOD`.
    AluminiumWood,
    /// `PLASTIC`.
    Plastic,
    /// `OTHER_CONSTRUCTION`.
    OtherConstruction,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowStyleConstructionEnum:
    Aluminium "ALUMINIUM" "aluminium" HighGradeSteel "HIGH_GRADE_STEEL" "high_grade_steel" Steel "STEEL" "steel"
    Wood "WOOD" "wood" AluminiumWood "ALUMINIUM_WOOD" "aluminium_wood" Plastic "PLASTIC" "plastic"
    OtherConstruction "OTHER_CONSTRUCTION" "other_construction" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowStyleOperationEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowStyleOperationEnum {
    /// `SINGLE_PANEL`.
    SinglePanel,
    /// `DOUBLE_PANEL_VERTICAL`.
    DoublePanelVertical,
    /// `DOUBLE_PANEL_HORIZONTAL`.
    DoublePanelHorizontal,
    /// `TRIPLE_PANEL_VERTICAL`.
    TriplePanelVertical,
    /// `TRIPLE_PANEL_BOTTOM`.
    TriplePanelBottom,
    /// `TRIPLE_PANEL_TOP`.
    TriplePanelTop,
    /// `TRIPLE_PANEL_LEFT`.
    TriplePanelLeft,
    /// `TRIPLE_PANEL_RIGHT`.
    TriplePanelRight,
    /// `TRIPLE_PANEL_HORIZONTAL`.
    TriplePanelHorizontal,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowStyleOperationEnum:
    SinglePanel "SINGLE_PANEL" "single_panel" DoublePanelVertical "DOUBLE_PANEL_VERTICAL" "double_panel_vertical"
    DoublePanelHorizontal "DOUBLE_PANEL_HORIZONTAL" "double_panel_horizontal"
    TriplePanelVertical "TRIPLE_PANEL_VERTICAL" "triple_panel_vertical"
    TriplePanelBottom "TRIPLE_PANEL_BOTTOM" "triple_panel_bottom" TriplePanelTop "TRIPLE_PANEL_TOP" "triple_panel_top"
    TriplePanelLeft "TRIPLE_PANEL_LEFT" "triple_panel_left" TriplePanelRight "TRIPLE_PANEL_RIGHT" "triple_panel_right"
    TriplePanelHorizontal "TRIPLE_PANEL_HORIZONTAL" "triple_panel_horizontal" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowTypeEnum {
    /// `WINDOW`.
    Window,
    /// `SKYLIGHT`.
    Skylight,
    /// `LIGHTDOME`.
    Lightdome,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowTypeEnum:
    Window "WINDOW" "window" Skylight "SKYLIGHT" "skylight" Lightdome "LIGHTDOME" "lightdome"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcWindowTypePartitioningEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWindowTypePartitioningEnum {
    /// `SINGLE_PANEL`.
    SinglePanel,
    /// `DOUBLE_PANEL_VERTICAL`.
    DoublePanelVertical,
    /// `DOUBLE_PANEL_HORIZONTAL`.
    DoublePanelHorizontal,
    /// `TRIPLE_PANEL_VERTICAL`.
    TriplePanelVertical,
    /// `TRIPLE_PANEL_BOTTOM`.
    TriplePanelBottom,
    /// `TRIPLE_PANEL_TOP`.
    TriplePanelTop,
    /// `TRIPLE_PANEL_LEFT`.
    TriplePanelLeft,
    /// `TRIPLE_PANEL_RIGHT`.
    TriplePanelRight,
    /// `TRIPLE_PANEL_HORIZONTAL`.
    TriplePanelHorizontal,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWindowTypePartitioningEnum:
    SinglePanel "SINGLE_PANEL" "single_panel" DoublePanelVertical "DOUBLE_PANEL_VERTICAL" "double_panel_vertical"
    DoublePanelHorizontal "DOUBLE_PANEL_HORIZONTAL" "double_panel_horizontal"
    TriplePanelVertical "TRIPLE_PANEL_VERTICAL" "triple_panel_vertical"
    TriplePanelBottom "TRIPLE_PANEL_BOTTOM" "triple_panel_bottom" TriplePanelTop "TRIPLE_PANEL_TOP" "triple_panel_top"
    TriplePanelLeft "TRIPLE_PANEL_LEFT" "triple_panel_left" TriplePanelRight "TRIPLE_PANEL_RIGHT" "triple_panel_right"
    TriplePanelHorizontal "TRIPLE_PANEL_HORIZONTAL" "triple_panel_horizontal" Userdefined "USERDEFINED" "userdefined"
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
