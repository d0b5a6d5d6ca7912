// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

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

/// The enumeration `IfcAheadOrBehind`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcAheadOrBehind {
    /// `AHEAD`.
    Ahead,
    /// `BEHIND`.
    Behind,
}

enumeration! {
    IfcAheadOrBehind:
    Ahead "AHEAD" "ahead" Behind "BEHIND" "behind"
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
    /// `GRILLE`.
    Grille,
    /// `REGISTER`.
    Register,
    /// `DIFFUSER`.
    Diffuser,
    /// `EYEBALL`.
    Eyeball,
    /// `IRIS`.
    Iris,
    /// `LINEARGRILLE`.
    Lineargrille,
    /// `LINEARDIFFUSER`.
    Lineardiffuser,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcAirTerminalTypeEnum:
    Grille "GRILLE" "grille" Register "REGISTER" "register" Diffuser "DIFFUSER" "diffuser" Eyeball "EYEBALL" "eyeball"
    Iris "IRIS" "iris" Lineargrille "LINEARGRILLE" "lineargrille" Lineardiffuser "LINEARDIFFUSER" "lineardiffuser"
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

/// The enumeration `IfcBeamTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBeamTypeEnum {
    /// `BEAM`.
    Beam,
    /// `JOIST`.
    Joist,
    /// `LINTEL`.
    Lintel,
    /// `T_BEAM`.
    TBeam,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBeamTypeEnum:
    Beam "BEAM" "beam" Joist "JOIST" "joist" Lintel "LINTEL" "lintel" TBeam "T_BEAM" "t_beam"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
}

enumeration! {
    IfcBenchmarkEnum:
    Greaterthan "GREATERTHAN" "greaterthan" Greaterthanorequalto "GREATERTHANOREQUALTO" "greaterthanorequalto"
    Lessthan "LESSTHAN" "lessthan" Lessthanorequalto "LESSTHANOREQUALTO" "lessthanorequalto"
    Equalto "EQUALTO" "equalto" Notequalto "NOTEQUALTO" "notequalto"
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

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcBuildingElementProxyTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcBuildingElementProxyTypeEnum:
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

/// The enumeration `IfcCableSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCableSegmentTypeEnum {
    /// `CABLESEGMENT`.
    Cablesegment,
    /// `CONDUCTORSEGMENT`.
    Conductorsegment,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCableSegmentTypeEnum:
    Cablesegment "CABLESEGMENT" "cablesegment" Conductorsegment "CONDUCTORSEGMENT" "conductorsegment"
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
    /// `MODIFIEDADDED`.
    Modifiedadded,
    /// `MODIFIEDDELETED`.
    Modifieddeleted,
}

enumeration! {
    IfcChangeActionEnum:
    Nochange "NOCHANGE" "nochange" Modified "MODIFIED" "modified" Added "ADDED" "added" Deleted "DELETED" "deleted"
    Modifiedadded "MODIFIEDADDED" "modifiedadded" Modifieddeleted "MODIFIEDDELETED" "modifieddeleted"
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

/// The enumeration `IfcCoilTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCoilTypeEnum {
    /// `DXCOOLINGCOIL`.
    Dxcoolingcoil,
    /// `WATERCOOLINGCOIL`.
    Watercoolingcoil,
    /// `STEAMHEATINGCOIL`.
    Steamheatingcoil,
    /// `WATERHEATINGCOIL`.
    Waterheatingcoil,
    /// `ELECTRICHEATINGCOIL`.
    Electricheatingcoil,
    /// `GASHEATINGCOIL`.
    Gasheatingcoil,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCoilTypeEnum:
    Dxcoolingcoil "DXCOOLINGCOIL" "dxcoolingcoil" Watercoolingcoil "WATERCOOLINGCOIL" "watercoolingcoil"
    Steamheatingcoil "STEAMHEATINGCOIL" "steamheatingcoil" Waterheatingcoil "WATERHEATINGCOIL" "waterheatingcoil"
    Electricheatingcoil "ELECTRICHEATINGCOIL" "electricheatingcoil" Gasheatingcoil "GASHEATINGCOIL" "gasheatingcoil"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcColumnTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcColumnTypeEnum {
    /// `COLUMN`.
    Column,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcColumnTypeEnum:
    Column "COLUMN" "column" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `WATERCOOLEDSHELLTUBE`.
    Watercooledshelltube,
    /// `WATERCOOLEDSHELLCOIL`.
    Watercooledshellcoil,
    /// `WATERCOOLEDTUBEINTUBE`.
    Watercooledtubeintube,
    /// `WATERCOOLEDBRAZEDPLATE`.
    Watercooledbrazedplate,
    /// `AIRCOOLED`.
    Aircooled,
    /// `EVAPORATIVECOOLED`.
    Evaporativecooled,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcCondenserTypeEnum:
    Watercooledshelltube "WATERCOOLEDSHELLTUBE" "watercooledshelltube"
    Watercooledshellcoil "WATERCOOLEDSHELLCOIL" "watercooledshellcoil"
    Watercooledtubeintube "WATERCOOLEDTUBEINTUBE" "watercooledtubeintube"
    Watercooledbrazedplate "WATERCOOLEDBRAZEDPLATE" "watercooledbrazedplate" Aircooled "AIRCOOLED" "aircooled"
    Evaporativecooled "EVAPORATIVECOOLED" "evaporativecooled" Userdefined "USERDEFINED" "userdefined"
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

/// The enumeration `IfcControllerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcControllerTypeEnum {
    /// `FLOATING`.
    Floating,
    /// `PROPORTIONAL`.
    Proportional,
    /// `PROPORTIONALINTEGRAL`.
    Proportionalintegral,
    /// `PROPORTIONALINTEGRALDERIVATIVE`.
    Proportionalintegralderivative,
    /// `TIMEDTWOPOSITION`.
    Timedtwoposition,
    /// `TWOPOSITION`.
    Twoposition,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcControllerTypeEnum:
    Floating "FLOATING" "floating" Proportional "PROPORTIONAL" "proportional"
    Proportionalintegral "PROPORTIONALINTEGRAL" "proportionalintegral"
    Proportionalintegralderivative "PROPORTIONALINTEGRALDERIVATIVE" "proportionalintegralderivative"
    Timedtwoposition "TIMEDTWOPOSITION" "timedtwoposition" Twoposition "TWOPOSITION" "twoposition"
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
    Roofing "ROOFING" "roofing" Insulation "INSULATION" "insulation" Membrane "MEMBRANE" "membrane"
    Sleeving "SLEEVING" "sleeving" Wrapping "WRAPPING" "wrapping" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcCurrencyEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcCurrencyEnum {
    /// `AED`.
    Aed,
    /// `AES`.
    Aes,
    /// `ATS`.
    Ats,
    /// `AUD`.
    Aud,
    /// `BBD`.
    Bbd,
    /// `BEG`.
    Beg,
    /// `BGL`.
    Bgl,
    /// `BHD`.
    Bhd,
    /// `BMD`.
    Bmd,
    /// `BND`.
    Bnd,
    /// `BRL`.
    Brl,
    /// `BSD`.
    Bsd,
    /// `BWP`.
    Bwp,
    /// `BZD`.
    Bzd,
    /// `CAD`.
    Cad,
    /// `CBD`.
    Cbd,
    /// `CHF`.
    Chf,
    /// `CLP`.
    Clp,
    /// `CNY`.
    Cny,
    /// `CYS`.
    Cys,
    /// `CZK`.
    Czk,
    /// `DDP`.
    Ddp,
    /// `DEM`.
    Dem,
    /// `DKK`.
    Dkk,
    /// `EGL`.
    Egl,
    /// `EST`.
    Est,
    /// `EUR`.
    Eur,
    /// `FAK`.
    Fak,
    /// `FIM`.
    Fim,
    /// `FJD`.
    Fjd,
    /// `FKP`.
    Fkp,
    /// `FRF`.
    Frf,
    /// `GBP`.
    Gbp,
    /// `GIP`.
    Gip,
    /// `GMD`.
    Gmd,
    /// `GRX`.
    Grx,
    /// `HKD`.
    Hkd,
    /// `HUF`.
    Huf,
    /// `ICK`.
    Ick,
    /// `IDR`.
    Idr,
    /// `ILS`.
    Ils,
    /// `INR`.
    Inr,
    /// `IRP`.
    Irp,
    /// `ITL`.
    Itl,
    /// `JMD`.
    Jmd,
    /// `JOD`.
    Jod,
    /// `JPY`.
    Jpy,
    /// `KES`.
    Kes,
    /// `KRW`.
    Krw,
    /// `KWD`.
    Kwd,
    /// `KYD`.
    Kyd,
    /// `LKR`.
    Lkr,
    /// `LUF`.
    Luf,
    /// `MTL`.
    Mtl,
    /// `MUR`.
    Mur,
    /// `MXN`.
    Mxn,
    /// `MYR`.
    Myr,
    /// `NLG`.
    Nlg,
    /// `NZD`.
    Nzd,
    /// `OMR`.
    Omr,
    /// `PGK`.
    Pgk,
    /// `PHP`.
    Php,
    /// `PKR`.
    Pkr,
    /// `PLN`.
    Pln,
    /// `PTN`.
    Ptn,
    /// `QAR`.
    Qar,
    /// `RUR`.
    Rur,
    /// `SAR`.
    Sar,
    /// `SCR`.
    Scr,
    /// `SEK`.
    Sek,
    /// `SGD`.
    Sgd,
    /// `SKP`.
    Skp,
    /// `THB`.
    Thb,
    /// `TRL`.
    Trl,
    /// `TTD`.
    Ttd,
    /// `TWD`.
    Twd,
    /// `USD`.
    Usd,
    /// `VEB`.
    Veb,
    /// `VND`.
    Vnd,
    /// `XEU`.
    Xeu,
    /// `ZAR`.
    Zar,
    /// `ZWD`.
    Zwd,
    /// `NOK`.
    Nok,
}

enumeration! {
    IfcCurrencyEnum:
    Aed "AED" "aed" Aes "AES" "aes" Ats "ATS" "ats" Aud "AUD" "aud" Bbd "BBD" "bbd" Beg "BEG" "beg" Bgl "BGL" "bgl"
    Bhd "BHD" "bhd" Bmd "BMD" "bmd" Bnd "BND" "bnd" Brl "BRL" "brl" Bsd "BSD" "bsd" Bwp "BWP" "bwp" Bzd "BZD" "bzd"
    Cad "CAD" "cad" Cbd "CBD" "cbd" Chf "CHF" "chf" Clp "CLP" "clp" Cny "CNY" "cny" Cys "CYS" "cys" Czk "CZK" "czk"
    Ddp "DDP" "ddp" Dem "DEM" "dem" Dkk "DKK" "dkk" Egl "EGL" "egl" Est "EST" "est" Eur "EUR" "eur" Fak "FAK" "fak"
    Fim "FIM" "fim" Fjd "FJD" "fjd" Fkp "FKP" "fkp" Frf "FRF" "frf" Gbp "GBP" "gbp" Gip "GIP" "gip" Gmd "GMD" "gmd"
    Grx "GRX" "grx" Hkd "HKD" "hkd" Huf "HUF" "huf" Ick "ICK" "ick" Idr "IDR" "idr" Ils "ILS" "ils" Inr "INR" "inr"
    Irp "IRP" "irp" Itl "ITL" "itl" Jmd "JMD" "jmd" Jod "JOD" "jod" Jpy "JPY" "jpy" Kes "KES" "kes" Krw "KRW" "krw"
    Kwd "KWD" "kwd" Kyd "KYD" "kyd" Lkr "LKR" "lkr" Luf "LUF" "luf" Mtl "MTL" "mtl" Mur "MUR" "mur" Mxn "MXN" "mxn"
    Myr "MYR" "myr" Nlg "NLG" "nlg" Nzd "NZD" "nzd" Omr "OMR" "omr" Pgk "PGK" "pgk" Php "PHP" "php" Pkr "PKR" "pkr"
    Pln "PLN" "pln" Ptn "PTN" "ptn" Qar "QAR" "qar" Rur "RUR" "rur" Sar "SAR" "sar" Scr "SCR" "scr" Sek "SEK" "sek"
    Sgd "SGD" "sgd" Skp "SKP" "skp" Thb "THB" "thb" Trl "TRL" "trl" Ttd "TTD" "ttd" Twd "TWD" "twd" Usd "USD" "usd"
    Veb "VEB" "veb" Vnd "VND" "vnd" Xeu "XEU" "xeu" Zar "ZAR" "zar" Zwd "ZWD" "zwd" Nok "NOK" "nok"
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

/// The enumeration `IfcDamperTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDamperTypeEnum {
    /// `CONTROLDAMPER`.
    Controldamper,
    /// `FIREDAMPER`.
    Firedamper,
    /// `SMOKEDAMPER`.
    Smokedamper,
    /// `FIRESMOKEDAMPER`.
    Firesmokedamper,
    /// `BACKDRAFTDAMPER`.
    Backdraftdamper,
    /// `RELIEFDAMPER`.
    Reliefdamper,
    /// `BLASTDAMPER`.
    Blastdamper,
    /// `GRAVITYDAMPER`.
    Gravitydamper,
    /// `GRAVITYRELIEFDAMPER`.
    Gravityreliefdamper,
    /// `BALANCINGDAMPER`.
    Balancingdamper,
    /// `FUMEHOODEXHAUST`.
    Fumehoodexhaust,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDamperTypeEnum:
    Controldamper "CONTROLDAMPER" "controldamper" Firedamper "FIREDAMPER" "firedamper"
    Smokedamper "SMOKEDAMPER" "smokedamper" Firesmokedamper "FIRESMOKEDAMPER" "firesmokedamper"
    Backdraftdamper "BACKDRAFTDAMPER" "backdraftdamper" Reliefdamper "RELIEFDAMPER" "reliefdamper"
    Blastdamper "BLASTDAMPER" "blastdamper" Gravitydamper "GRAVITYDAMPER" "gravitydamper"
    Gravityreliefdamper "GRAVITYRELIEFDAMPER" "gravityreliefdamper"
    Balancingdamper "BALANCINGDAMPER" "balancingdamper" Fumehoodexhaust "FUMEHOODEXHAUST" "fumehoodexhaust"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `SOUNDPOWERUNIT`.
    Soundpowerunit,
    /// `SOUNDPRESSUREUNIT`.
    Soundpressureunit,
    /// `TEMPERATUREGRADIENTUNIT`.
    Temperaturegradientunit,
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
    Sectionmodulusunit "SECTIONMODULUSUNIT" "sectionmodulusunit" Soundpowerunit "SOUNDPOWERUNIT" "soundpowerunit"
    Soundpressureunit "SOUNDPRESSUREUNIT" "soundpressureunit"
    Temperaturegradientunit "TEMPERATUREGRADIENTUNIT" "temperaturegradientunit"
    Thermalexpansioncoefficientunit "THERMALEXPANSIONCOEFFICIENTUNIT" "thermalexpansioncoefficientunit"
    Warpingconstantunit "WARPINGCONSTANTUNIT" "warpingconstantunit"
    Warpingmomentunit "WARPINGMOMENTUNIT" "warpingmomentunit" Userdefined "USERDEFINED" "userdefined"
}

/// The enumeration `IfcDimensionExtentUsage`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcDimensionExtentUsage {
    /// `ORIGIN`.
    Origin,
    /// `TARGET`.
    Target,
}

enumeration! {
    IfcDimensionExtentUsage:
    Origin "ORIGIN" "origin" Target "TARGET" "target"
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcDoorPanelOperationEnum:
    Swinging "SWINGING" "swinging" DoubleActing "DOUBLE_ACTING" "double_acting" Sliding "SLIDING" "sliding"
    Folding "FOLDING" "folding" Revolving "REVOLVING" "revolving" Rollingup "ROLLINGUP" "rollingup"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `COMPUTER`.
    Computer,
    /// `DIRECTWATERHEATER`.
    Directwaterheater,
    /// `DISHWASHER`.
    Dishwasher,
    /// `ELECTRICCOOKER`.
    Electriccooker,
    /// `ELECTRICHEATER`.
    Electricheater,
    /// `FACSIMILE`.
    Facsimile,
    /// `FREESTANDINGFAN`.
    Freestandingfan,
    /// `FREEZER`.
    Freezer,
    /// `FRIDGE_FREEZER`.
    FridgeFreezer,
    /// `HANDDRYER`.
    Handdryer,
    /// `INDIRECTWATERHEATER`.
    Indirectwaterheater,
    /// `MICROWAVE`.
    Microwave,
    /// `PHOTOCOPIER`.
    Photocopier,
    /// `PRINTER`.
    Printer,
    /// `REFRIGERATOR`.
    Refrigerator,
    /// `RADIANTHEATER`.
    Radiantheater,
    /// `SCANNER`.
    Scanner,
    /// `TELEPHONE`.
    Telephone,
    /// `TUMBLEDRYER`.
    Tumbledryer,
    /// `TV`.
    Tv,
    /// `VENDINGMACHINE`.
    Vendingmachine,
    /// `WASHINGMACHINE`.
    Washingmachine,
    /// `WATERHEATER`.
    Waterheater,
    /// `WATERCOOLER`.
    Watercooler,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricApplianceTypeEnum:
    Computer "COMPUTER" "computer" Directwaterheater "DIRECTWATERHEATER" "directwaterheater"
    Dishwasher "DISHWASHER" "dishwasher" Electriccooker "ELECTRICCOOKER" "electriccooker"
    Electricheater "ELECTRICHEATER" "electricheater" Facsimile "FACSIMILE" "facsimile"
    Freestandingfan "FREESTANDINGFAN" "freestandingfan" Freezer "FREEZER" "freezer"
    FridgeFreezer "FRIDGE_FREEZER" "fridge_freezer" Handdryer "HANDDRYER" "handdryer"
    Indirectwaterheater "INDIRECTWATERHEATER" "indirectwaterheater" Microwave "MICROWAVE" "microwave"
    Photocopier "PHOTOCOPIER" "photocopier" Printer "PRINTER" "printer" Refrigerator "REFRIGERATOR" "refrigerator"
    Radiantheater "RADIANTHEATER" "radiantheater" Scanner "SCANNER" "scanner" Telephone "TELEPHONE" "telephone"
    Tumbledryer "TUMBLEDRYER" "tumbledryer" Tv "TV" "tv" Vendingmachine "VENDINGMACHINE" "vendingmachine"
    Washingmachine "WASHINGMACHINE" "washingmachine" Waterheater "WATERHEATER" "waterheater"
    Watercooler "WATERCOOLER" "watercooler" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricCurrentEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricCurrentEnum {
    /// `ALTERNATING`.
    Alternating,
    /// `DIRECT`.
    Direct,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricCurrentEnum:
    Alternating "ALTERNATING" "alternating" Direct "DIRECT" "direct" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricDistributionPointFunctionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricDistributionPointFunctionEnum {
    /// `ALARMPANEL`.
    Alarmpanel,
    /// `CONSUMERUNIT`.
    Consumerunit,
    /// `CONTROLPANEL`.
    Controlpanel,
    /// `DISTRIBUTIONBOARD`.
    Distributionboard,
    /// `GASDETECTORPANEL`.
    Gasdetectorpanel,
    /// `INDICATORPANEL`.
    Indicatorpanel,
    /// `MIMICPANEL`.
    Mimicpanel,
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
    IfcElectricDistributionPointFunctionEnum:
    Alarmpanel "ALARMPANEL" "alarmpanel" Consumerunit "CONSUMERUNIT" "consumerunit"
    Controlpanel "CONTROLPANEL" "controlpanel" Distributionboard "DISTRIBUTIONBOARD" "distributionboard"
    Gasdetectorpanel "GASDETECTORPANEL" "gasdetectorpanel" Indicatorpanel "INDICATORPANEL" "indicatorpanel"
    Mimicpanel "MIMICPANEL" "mimicpanel" Motorcontrolcentre "MOTORCONTROLCENTRE" "motorcontrolcentre"
    Switchboard "SWITCHBOARD" "switchboard" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricGeneratorTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcElectricHeaterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcElectricHeaterTypeEnum {
    /// `ELECTRICPOINTHEATER`.
    Electricpointheater,
    /// `ELECTRICCABLEHEATER`.
    Electriccableheater,
    /// `ELECTRICMATHEATER`.
    Electricmatheater,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcElectricHeaterTypeEnum:
    Electricpointheater "ELECTRICPOINTHEATER" "electricpointheater"
    Electriccableheater "ELECTRICCABLEHEATER" "electriccableheater"
    Electricmatheater "ELECTRICMATHEATER" "electricmatheater" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcEnergySequenceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEnergySequenceEnum {
    /// `PRIMARY`.
    Primary,
    /// `SECONDARY`.
    Secondary,
    /// `TERTIARY`.
    Tertiary,
    /// `AUXILIARY`.
    Auxiliary,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEnergySequenceEnum:
    Primary "PRIMARY" "primary" Secondary "SECONDARY" "secondary" Tertiary "TERTIARY" "tertiary"
    Auxiliary "AUXILIARY" "auxiliary" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcEnvironmentalImpactCategoryEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcEnvironmentalImpactCategoryEnum {
    /// `COMBINEDVALUE`.
    Combinedvalue,
    /// `DISPOSAL`.
    Disposal,
    /// `EXTRACTION`.
    Extraction,
    /// `INSTALLATION`.
    Installation,
    /// `MANUFACTURE`.
    Manufacture,
    /// `TRANSPORTATION`.
    Transportation,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcEnvironmentalImpactCategoryEnum:
    Combinedvalue "COMBINEDVALUE" "combinedvalue" Disposal "DISPOSAL" "disposal" Extraction "EXTRACTION" "extraction"
    Installation "INSTALLATION" "installation" Manufacture "MANUFACTURE" "manufacture"
    Transportation "TRANSPORTATION" "transportation" Userdefined "USERDEFINED" "userdefined"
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
    Directexpansionshellandtube "DIRECTEXPANSIONSHELLANDTUBE" "directexpansionshellandtube"
    Directexpansiontubeintube "DIRECTEXPANSIONTUBEINTUBE" "directexpansiontubeintube"
    Directexpansionbrazedplate "DIRECTEXPANSIONBRAZEDPLATE" "directexpansionbrazedplate"
    Floodedshellandtube "FLOODEDSHELLANDTUBE" "floodedshellandtube" Shellandcoil "SHELLANDCOIL" "shellandcoil"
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

/// The enumeration `IfcFilterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFilterTypeEnum {
    /// `AIRPARTICLEFILTER`.
    Airparticlefilter,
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
    Airparticlefilter "AIRPARTICLEFILTER" "airparticlefilter" Odorfilter "ODORFILTER" "odorfilter"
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
    /// `ELECTRICMETER`.
    Electricmeter,
    /// `ENERGYMETER`.
    Energymeter,
    /// `FLOWMETER`.
    Flowmeter,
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
    Electricmeter "ELECTRICMETER" "electricmeter" Energymeter "ENERGYMETER" "energymeter"
    Flowmeter "FLOWMETER" "flowmeter" Gasmeter "GASMETER" "gasmeter" Oilmeter "OILMETER" "oilmeter"
    Watermeter "WATERMETER" "watermeter" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcFootingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcFootingTypeEnum {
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
    FootingBeam "FOOTING_BEAM" "footing_beam" PadFooting "PAD_FOOTING" "pad_footing" PileCap "PILE_CAP" "pile_cap"
    StripFooting "STRIP_FOOTING" "strip_footing" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcGasTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcGasTerminalTypeEnum {
    /// `GASAPPLIANCE`.
    Gasappliance,
    /// `GASBOOSTER`.
    Gasbooster,
    /// `GASBURNER`.
    Gasburner,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcGasTerminalTypeEnum:
    Gasappliance "GASAPPLIANCE" "gasappliance" Gasbooster "GASBOOSTER" "gasbooster" Gasburner "GASBURNER" "gasburner"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcInternalOrExternalEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcInternalOrExternalEnum {
    /// `INTERNAL`.
    Internal,
    /// `EXTERNAL`.
    External,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcInternalOrExternalEnum:
    Internal "INTERNAL" "internal" External "EXTERNAL" "external" Notdefined "NOTDEFINED" "notdefined"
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcJunctionBoxTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLampTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLampTypeEnum {
    /// `COMPACTFLUORESCENT`.
    Compactfluorescent,
    /// `FLUORESCENT`.
    Fluorescent,
    /// `HIGHPRESSUREMERCURY`.
    Highpressuremercury,
    /// `HIGHPRESSURESODIUM`.
    Highpressuresodium,
    /// `METALHALIDE`.
    Metalhalide,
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
    Highpressuremercury "HIGHPRESSUREMERCURY" "highpressuremercury"
    Highpressuresodium "HIGHPRESSURESODIUM" "highpressuresodium" Metalhalide "METALHALIDE" "metalhalide"
    Tungstenfilament "TUNGSTENFILAMENT" "tungstenfilament" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcLightFixtureTypeEnum:
    Pointsource "POINTSOURCE" "pointsource" Directionsource "DIRECTIONSOURCE" "directionsource"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcLoadGroupTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcLoadGroupTypeEnum {
    /// `LOAD_GROUP`.
    LoadGroup,
    /// `LOAD_CASE`.
    LoadCase,
    /// `LOAD_COMBINATION_GROUP`.
    LoadCombinationGroup,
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
    LoadCombinationGroup "LOAD_COMBINATION_GROUP" "load_combination_group"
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
}

enumeration! {
    IfcLogicalOperatorEnum:
    Logicaland "LOGICALAND" "logicaland" Logicalor "LOGICALOR" "logicalor"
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
    /// `DESIGNINTENT`.
    Designintent,
    /// `HEALTHANDSAFETY`.
    Healthandsafety,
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
    Codecompliance "CODECOMPLIANCE" "codecompliance" Designintent "DESIGNINTENT" "designintent"
    Healthandsafety "HEALTHANDSAFETY" "healthandsafety" Requirement "REQUIREMENT" "requirement"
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

/// The enumeration `IfcOutletTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcOutletTypeEnum {
    /// `AUDIOVISUALOUTLET`.
    Audiovisualoutlet,
    /// `COMMUNICATIONSOUTLET`.
    Communicationsoutlet,
    /// `POWEROUTLET`.
    Poweroutlet,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcOutletTypeEnum:
    Audiovisualoutlet "AUDIOVISUALOUTLET" "audiovisualoutlet"
    Communicationsoutlet "COMMUNICATIONSOUTLET" "communicationsoutlet" Poweroutlet "POWEROUTLET" "poweroutlet"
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
    Flexiblesegment "FLEXIBLESEGMENT" "flexiblesegment" Rigidsegment "RIGIDSEGMENT" "rigidsegment"
    Gutter "GUTTER" "gutter" Spool "SPOOL" "spool" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcProjectOrderRecordTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProjectOrderRecordTypeEnum {
    /// `CHANGE`.
    Change,
    /// `MAINTENANCE`.
    Maintenance,
    /// `MOVE`.
    Move,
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
    IfcProjectOrderRecordTypeEnum:
    Change "CHANGE" "change" Maintenance "MAINTENANCE" "maintenance" Move "MOVE" "move" Purchase "PURCHASE" "purchase"
    Work "WORK" "work" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcPropertySourceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcPropertySourceEnum {
    /// `DESIGN`.
    Design,
    /// `DESIGNMAXIMUM`.
    Designmaximum,
    /// `DESIGNMINIMUM`.
    Designminimum,
    /// `SIMULATED`.
    Simulated,
    /// `ASBUILT`.
    Asbuilt,
    /// `COMMISSIONING`.
    Commissioning,
    /// `MEASURED`.
    Measured,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTKNOWN`.
    Notknown,
}

enumeration! {
    IfcPropertySourceEnum:
    Design "DESIGN" "design" Designmaximum "DESIGNMAXIMUM" "designmaximum"
    Designminimum "DESIGNMINIMUM" "designminimum" Simulated "SIMULATED" "simulated" Asbuilt "ASBUILT" "asbuilt"
    Commissioning "COMMISSIONING" "commissioning" Measured "MEASURED" "measured"
    Userdefined "USERDEFINED" "userdefined" Notknown "NOTKNOWN" "notknown"
}

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcProtectiveDeviceTypeEnum {
    /// `FUSEDISCONNECTOR`.
    Fusedisconnector,
    /// `CIRCUITBREAKER`.
    Circuitbreaker,
    /// `EARTHFAILUREDEVICE`.
    Earthfailuredevice,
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
    Fusedisconnector "FUSEDISCONNECTOR" "fusedisconnector" Circuitbreaker "CIRCUITBREAKER" "circuitbreaker"
    Earthfailuredevice "EARTHFAILUREDEVICE" "earthfailuredevice"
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcReinforcingBarRoleEnum:
    Main "MAIN" "main" Shear "SHEAR" "shear" Ligature "LIGATURE" "ligature" Stud "STUD" "stud"
    Punching "PUNCHING" "punching" Edge "EDGE" "edge" Ring "RING" "ring" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcResourceConsumptionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcResourceConsumptionEnum {
    /// `CONSUMED`.
    Consumed,
    /// `PARTIALLYCONSUMED`.
    Partiallyconsumed,
    /// `NOTCONSUMED`.
    Notconsumed,
    /// `OCCUPIED`.
    Occupied,
    /// `PARTIALLYOCCUPIED`.
    Partiallyoccupied,
    /// `NOTOCCUPIED`.
    Notoccupied,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcResourceConsumptionEnum:
    Consumed "CONSUMED" "consumed" Partiallyconsumed "PARTIALLYCONSUMED" "partiallyconsumed"
    Notconsumed "NOTCONSUMED" "notconsumed" Occupied "OCCUPIED" "occupied"
    Partiallyoccupied "PARTIALLYOCCUPIED" "partiallyoccupied" Notoccupied "NOTOCCUPIED" "notoccupied"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcRibPlateDirectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcRibPlateDirectionEnum {
    /// `DIRECTION_X`.
    DirectionX,
    /// `DIRECTION_Y`.
    DirectionY,
}

enumeration! {
    IfcRibPlateDirectionEnum:
    DirectionX "DIRECTION_X" "direction_x" DirectionY "DIRECTION_Y" "direction_y"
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
    /// `COMISSIONINGENGINEER`.
    Comissioningengineer,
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
    Comissioningengineer "COMISSIONINGENGINEER" "comissioningengineer" Engineer "ENGINEER" "engineer"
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
    DomeRoof "DOME_ROOF" "dome_roof" Freeform "FREEFORM" "freeform" Notdefined "NOTDEFINED" "notdefined"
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
    /// `CO2SENSOR`.
    Co2sensor,
    /// `FIRESENSOR`.
    Firesensor,
    /// `FLOWSENSOR`.
    Flowsensor,
    /// `GASSENSOR`.
    Gassensor,
    /// `HEATSENSOR`.
    Heatsensor,
    /// `HUMIDITYSENSOR`.
    Humiditysensor,
    /// `LIGHTSENSOR`.
    Lightsensor,
    /// `MOISTURESENSOR`.
    Moisturesensor,
    /// `MOVEMENTSENSOR`.
    Movementsensor,
    /// `PRESSURESENSOR`.
    Pressuresensor,
    /// `SMOKESENSOR`.
    Smokesensor,
    /// `SOUNDSENSOR`.
    Soundsensor,
    /// `TEMPERATURESENSOR`.
    Temperaturesensor,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSensorTypeEnum:
    Co2sensor "CO2SENSOR" "co2sensor" Firesensor "FIRESENSOR" "firesensor" Flowsensor "FLOWSENSOR" "flowsensor"
    Gassensor "GASSENSOR" "gassensor" Heatsensor "HEATSENSOR" "heatsensor"
    Humiditysensor "HUMIDITYSENSOR" "humiditysensor" Lightsensor "LIGHTSENSOR" "lightsensor"
    Moisturesensor "MOISTURESENSOR" "moisturesensor" Movementsensor "MOVEMENTSENSOR" "movementsensor"
    Pressuresensor "PRESSURESENSOR" "pressuresensor" Smokesensor "SMOKESENSOR" "smokesensor"
    Soundsensor "SOUNDSENSOR" "soundsensor" Temperaturesensor "TEMPERATURESENSOR" "temperaturesensor"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSequenceEnum:
    StartStart "START_START" "start_start" StartFinish "START_FINISH" "start_finish"
    FinishStart "FINISH_START" "finish_start" FinishFinish "FINISH_FINISH" "finish_finish"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcServiceLifeFactorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcServiceLifeFactorTypeEnum {
    /// `A_QUALITYOFCOMPONENTS`.
    AQualityofcomponents,
    /// `B_DESIGNLEVEL`.
    BDesignlevel,
    /// `C_WORKEXECUTIONLEVEL`.
    CWorkexecutionlevel,
    /// `D_INDOORENVIRONMENT`.
    DIndoorenvironment,
    /// `E_OUTDOORENVIRONMENT`.
    EOutdoorenvironment,
    /// `F_INUSECONDITIONS`.
    FInuseconditions,
    /// `G_MAINTENANCELEVEL`.
    GMaintenancelevel,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcServiceLifeFactorTypeEnum:
    AQualityofcomponents "A_QUALITYOFCOMPONENTS" "a_qualityofcomponents" BDesignlevel "B_DESIGNLEVEL" "b_designlevel"
    CWorkexecutionlevel "C_WORKEXECUTIONLEVEL" "c_workexecutionlevel"
    DIndoorenvironment "D_INDOORENVIRONMENT" "d_indoorenvironment"
    EOutdoorenvironment "E_OUTDOORENVIRONMENT" "e_outdoorenvironment"
    FInuseconditions "F_INUSECONDITIONS" "f_inuseconditions"
    GMaintenancelevel "G_MAINTENANCELEVEL" "g_maintenancelevel" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcServiceLifeTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcServiceLifeTypeEnum {
    /// `ACTUALSERVICELIFE`.
    Actualservicelife,
    /// `EXPECTEDSERVICELIFE`.
    Expectedservicelife,
    /// `OPTIMISTICREFERENCESERVICELIFE`.
    Optimisticreferenceservicelife,
    /// `PESSIMISTICREFERENCESERVICELIFE`.
    Pessimisticreferenceservicelife,
    /// `REFERENCESERVICELIFE`.
    Referenceservicelife,
}

enumeration! {
    IfcServiceLifeTypeEnum:
    Actualservicelife "ACTUALSERVICELIFE" "actualservicelife"
    Expectedservicelife "EXPECTEDSERVICELIFE" "expectedservicelife"
    Optimisticreferenceservicelife "OPTIMISTICREFERENCESERVICELIFE" "optimisticreferenceservicelife"
    Pessimisticreferenceservicelife "PESSIMISTICREFERENCESERVICELIFE" "pessimisticreferenceservicelife"
    Referenceservicelife "REFERENCESERVICELIFE" "referenceservicelife"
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

/// The enumeration `IfcSoundScaleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSoundScaleEnum {
    /// `DBA`.
    Dba,
    /// `DBB`.
    Dbb,
    /// `DBC`.
    Dbc,
    /// `NC`.
    Nc,
    /// `NR`.
    Nr,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSoundScaleEnum:
    Dba "DBA" "dba" Dbb "DBB" "dbb" Dbc "DBC" "dbc" Nc "NC" "nc" Nr "NR" "nr" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSpaceHeaterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSpaceHeaterTypeEnum {
    /// `SECTIONALRADIATOR`.
    Sectionalradiator,
    /// `PANELRADIATOR`.
    Panelradiator,
    /// `TUBULARRADIATOR`.
    Tubularradiator,
    /// `CONVECTOR`.
    Convector,
    /// `BASEBOARDHEATER`.
    Baseboardheater,
    /// `FINNEDTUBEUNIT`.
    Finnedtubeunit,
    /// `UNITHEATER`.
    Unitheater,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSpaceHeaterTypeEnum:
    Sectionalradiator "SECTIONALRADIATOR" "sectionalradiator" Panelradiator "PANELRADIATOR" "panelradiator"
    Tubularradiator "TUBULARRADIATOR" "tubularradiator" Convector "CONVECTOR" "convector"
    Baseboardheater "BASEBOARDHEATER" "baseboardheater" Finnedtubeunit "FINNEDTUBEUNIT" "finnedtubeunit"
    Unitheater "UNITHEATER" "unitheater" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSpaceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSpaceTypeEnum {
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSpaceTypeEnum:
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcStructuralCurveTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralCurveTypeEnum {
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
    IfcStructuralCurveTypeEnum:
    RigidJoinedMember "RIGID_JOINED_MEMBER" "rigid_joined_member"
    PinJoinedMember "PIN_JOINED_MEMBER" "pin_joined_member" Cable "CABLE" "cable"
    TensionMember "TENSION_MEMBER" "tension_member" CompressionMember "COMPRESSION_MEMBER" "compression_member"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcStructuralSurfaceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcStructuralSurfaceTypeEnum {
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
    IfcStructuralSurfaceTypeEnum:
    BendingElement "BENDING_ELEMENT" "bending_element" MembraneElement "MEMBRANE_ELEMENT" "membrane_element"
    Shell "SHELL" "shell" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcSurfaceTextureEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSurfaceTextureEnum {
    /// `BUMP`.
    Bump,
    /// `OPACITY`.
    Opacity,
    /// `REFLECTION`.
    Reflection,
    /// `SELFILLUMINATION`.
    Selfillumination,
    /// `SHININESS`.
    Shininess,
    /// `SPECULAR`.
    Specular,
    /// `TEXTURE`.
    Texture,
    /// `TRANSPARENCYMAP`.
    Transparencymap,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcSurfaceTextureEnum:
    Bump "BUMP" "bump" Opacity "OPACITY" "opacity" Reflection "REFLECTION" "reflection"
    Selfillumination "SELFILLUMINATION" "selfillumination" Shininess "SHININESS" "shininess"
    Specular "SPECULAR" "specular" Texture "TEXTURE" "texture" Transparencymap "TRANSPARENCYMAP" "transparencymap"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcSwitchingDeviceTypeEnum {
    /// `CONTACTOR`.
    Contactor,
    /// `EMERGENCYSTOP`.
    Emergencystop,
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
    Contactor "CONTACTOR" "contactor" Emergencystop "EMERGENCYSTOP" "emergencystop" Starter "STARTER" "starter"
    Switchdisconnector "SWITCHDISCONNECTOR" "switchdisconnector" Toggleswitch "TOGGLESWITCH" "toggleswitch"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTankTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTankTypeEnum {
    /// `PREFORMED`.
    Preformed,
    /// `SECTIONAL`.
    Sectional,
    /// `EXPANSION`.
    Expansion,
    /// `PRESSUREVESSEL`.
    Pressurevessel,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTankTypeEnum:
    Preformed "PREFORMED" "preformed" Sectional "SECTIONAL" "sectional" Expansion "EXPANSION" "expansion"
    Pressurevessel "PRESSUREVESSEL" "pressurevessel" Userdefined "USERDEFINED" "userdefined"
    Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTendonTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTendonTypeEnum {
    /// `STRAND`.
    Strand,
    /// `WIRE`.
    Wire,
    /// `BAR`.
    Bar,
    /// `COATED`.
    Coated,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTendonTypeEnum:
    Strand "STRAND" "strand" Wire "WIRE" "wire" Bar "BAR" "bar" Coated "COATED" "coated"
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

/// The enumeration `IfcThermalLoadSourceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcThermalLoadSourceEnum {
    /// `PEOPLE`.
    People,
    /// `LIGHTING`.
    Lighting,
    /// `EQUIPMENT`.
    Equipment,
    /// `VENTILATIONINDOORAIR`.
    Ventilationindoorair,
    /// `VENTILATIONOUTSIDEAIR`.
    Ventilationoutsideair,
    /// `RECIRCULATEDAIR`.
    Recirculatedair,
    /// `EXHAUSTAIR`.
    Exhaustair,
    /// `AIREXCHANGERATE`.
    Airexchangerate,
    /// `DRYBULBTEMPERATURE`.
    Drybulbtemperature,
    /// `RELATIVEHUMIDITY`.
    Relativehumidity,
    /// `INFILTRATION`.
    Infiltration,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcThermalLoadSourceEnum:
    People "PEOPLE" "people" Lighting "LIGHTING" "lighting" Equipment "EQUIPMENT" "equipment"
    Ventilationindoorair "VENTILATIONINDOORAIR" "ventilationindoorair"
    Ventilationoutsideair "VENTILATIONOUTSIDEAIR" "ventilationoutsideair"
    Recirculatedair "RECIRCULATEDAIR" "recirculatedair" Exhaustair "EXHAUSTAIR" "exhaustair"
    Airexchangerate "AIREXCHANGERATE" "airexchangerate" Drybulbtemperature "DRYBULBTEMPERATURE" "drybulbtemperature"
    Relativehumidity "RELATIVEHUMIDITY" "relativehumidity" Infiltration "INFILTRATION" "infiltration"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcThermalLoadTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcThermalLoadTypeEnum {
    /// `SENSIBLE`.
    Sensible,
    /// `LATENT`.
    Latent,
    /// `RADIANT`.
    Radiant,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcThermalLoadTypeEnum:
    Sensible "SENSIBLE" "sensible" Latent "LATENT" "latent" Radiant "RADIANT" "radiant"
    Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcTimeSeriesScheduleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTimeSeriesScheduleTypeEnum {
    /// `ANNUAL`.
    Annual,
    /// `MONTHLY`.
    Monthly,
    /// `WEEKLY`.
    Weekly,
    /// `DAILY`.
    Daily,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTimeSeriesScheduleTypeEnum:
    Annual "ANNUAL" "annual" Monthly "MONTHLY" "monthly" Weekly "WEEKLY" "weekly" Daily "DAILY" "daily"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}

/// The enumeration `IfcTransformerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcTransformerTypeEnum {
    /// `CURRENT`.
    Current,
    /// `FREQUENCY`.
    Frequency,
    /// `VOLTAGE`.
    Voltage,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTransformerTypeEnum:
    Current "CURRENT" "current" Frequency "FREQUENCY" "frequency" Voltage "VOLTAGE" "voltage"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcTransportElementTypeEnum:
    Elevator "ELEVATOR" "elevator" Escalator "ESCALATOR" "escalator" Movingwalkway "MOVINGWALKWAY" "movingwalkway"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcUnitaryEquipmentTypeEnum {
    /// `AIRHANDLER`.
    Airhandler,
    /// `AIRCONDITIONINGUNIT`.
    Airconditioningunit,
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
    Splitsystem "SPLITSYSTEM" "splitsystem" Rooftopunit "ROOFTOPUNIT" "rooftopunit"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcWallTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWallTypeEnum {
    /// `STANDARD`.
    Standard,
    /// `POLYGONAL`.
    Polygonal,
    /// `SHEAR`.
    Shear,
    /// `ELEMENTEDWALL`.
    Elementedwall,
    /// `PLUMBINGWALL`.
    Plumbingwall,
    /// `USERDEFINED`.
    Userdefined,
    /// `NOTDEFINED`.
    Notdefined,
}

enumeration! {
    IfcWallTypeEnum:
    Standard "STANDARD" "standard" Polygonal "POLYGONAL" "polygonal" Shear "SHEAR" "shear"
    Elementedwall "ELEMENTEDWALL" "elementedwall" Plumbingwall "PLUMBINGWALL" "plumbingwall"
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
    /// `GREASEINTERCEPTOR`.
    Greaseinterceptor,
    /// `OILINTERCEPTOR`.
    Oilinterceptor,
    /// `PETROLINTERCEPTOR`.
    Petrolinterceptor,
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
    Gullytrap "GULLYTRAP" "gullytrap" Greaseinterceptor "GREASEINTERCEPTOR" "greaseinterceptor"
    Oilinterceptor "OILINTERCEPTOR" "oilinterceptor" Petrolinterceptor "PETROLINTERCEPTOR" "petrolinterceptor"
    Roofdrain "ROOFDRAIN" "roofdrain" Wastedisposalunit "WASTEDISPOSALUNIT" "wastedisposalunit"
    Wastetrap "WASTETRAP" "wastetrap" Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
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

/// The enumeration `IfcWorkControlTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq)]
pub enum IfcWorkControlTypeEnum {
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
    IfcWorkControlTypeEnum:
    Actual "ACTUAL" "actual" Baseline "BASELINE" "baseline" Planned "PLANNED" "planned"
    Userdefined "USERDEFINED" "userdefined" Notdefined "NOTDEFINED" "notdefined"
}
