// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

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

/// The enumeration `IfcAheadOrBehind`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcAheadOrBehind {
    /// `AHEAD`.
    #[serde(rename = "ahead")]
    Ahead,
    /// `BEHIND`.
    #[serde(rename = "behind")]
    Behind,
}

enumeration! {
    IfcAheadOrBehind:
    "AHEAD" "BEHIND"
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
    /// `GRILLE`.
    #[serde(rename = "grille")]
    Grille,
    /// `REGISTER`.
    #[serde(rename = "register")]
    Register,
    /// `DIFFUSER`.
    #[serde(rename = "diffuser")]
    Diffuser,
    /// `EYEBALL`.
    #[serde(rename = "eyeball")]
    Eyeball,
    /// `IRIS`.
    #[serde(rename = "iris")]
    Iris,
    /// `LINEARGRILLE`.
    #[serde(rename = "lineargrille")]
    Lineargrille,
    /// `LINEARDIFFUSER`.
    #[serde(rename = "lineardiffuser")]
    Lineardiffuser,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcAirTerminalTypeEnum:
    "GRILLE" "REGISTER" "DIFFUSER" "EYEBALL" "IRIS" "LINEARGRILLE" "LINEARDIFFUSER" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcBeamTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBeamTypeEnum {
    /// `BEAM`.
    #[serde(rename = "beam")]
    Beam,
    /// `JOIST`.
    #[serde(rename = "joist")]
    Joist,
    /// `LINTEL`.
    #[serde(rename = "lintel")]
    Lintel,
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
    "BEAM" "JOIST" "LINTEL" "T_BEAM" "USERDEFINED" "NOTDEFINED"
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
}

enumeration! {
    IfcBenchmarkEnum:
    "GREATERTHAN" "GREATERTHANOREQUALTO" "LESSTHAN" "LESSTHANOREQUALTO" "EQUALTO" "NOTEQUALTO"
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

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcBuildingElementProxyTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcBuildingElementProxyTypeEnum:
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

/// The enumeration `IfcCableSegmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCableSegmentTypeEnum {
    /// `CABLESEGMENT`.
    #[serde(rename = "cablesegment")]
    Cablesegment,
    /// `CONDUCTORSEGMENT`.
    #[serde(rename = "conductorsegment")]
    Conductorsegment,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCableSegmentTypeEnum:
    "CABLESEGMENT" "CONDUCTORSEGMENT" "USERDEFINED" "NOTDEFINED"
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
    /// `MODIFIEDADDED`.
    #[serde(rename = "modifiedadded")]
    Modifiedadded,
    /// `MODIFIEDDELETED`.
    #[serde(rename = "modifieddeleted")]
    Modifieddeleted,
}

enumeration! {
    IfcChangeActionEnum:
    "NOCHANGE" "MODIFIED" "ADDED" "DELETED" "MODIFIEDADDED" "MODIFIEDDELETED"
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

/// The enumeration `IfcCoilTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCoilTypeEnum {
    /// `DXCOOLINGCOIL`.
    #[serde(rename = "dxcoolingcoil")]
    Dxcoolingcoil,
    /// `WATERCOOLINGCOIL`.
    #[serde(rename = "watercoolingcoil")]
    Watercoolingcoil,
    /// `STEAMHEATINGCOIL`.
    #[serde(rename = "steamheatingcoil")]
    Steamheatingcoil,
    /// `WATERHEATINGCOIL`.
    #[serde(rename = "waterheatingcoil")]
    Waterheatingcoil,
    /// `ELECTRICHEATINGCOIL`.
    #[serde(rename = "electricheatingcoil")]
    Electricheatingcoil,
    /// `GASHEATINGCOIL`.
    #[serde(rename = "gasheatingcoil")]
    Gasheatingcoil,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCoilTypeEnum:
    "DXCOOLINGCOIL" "WATERCOOLINGCOIL" "STEAMHEATINGCOIL" "WATERHEATINGCOIL" "ELECTRICHEATINGCOIL" "GASHEATINGCOIL"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcColumnTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcColumnTypeEnum {
    /// `COLUMN`.
    #[serde(rename = "column")]
    Column,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcColumnTypeEnum:
    "COLUMN" "USERDEFINED" "NOTDEFINED"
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
    /// `WATERCOOLEDSHELLTUBE`.
    #[serde(rename = "watercooledshelltube")]
    Watercooledshelltube,
    /// `WATERCOOLEDSHELLCOIL`.
    #[serde(rename = "watercooledshellcoil")]
    Watercooledshellcoil,
    /// `WATERCOOLEDTUBEINTUBE`.
    #[serde(rename = "watercooledtubeintube")]
    Watercooledtubeintube,
    /// `WATERCOOLEDBRAZEDPLATE`.
    #[serde(rename = "watercooledbrazedplate")]
    Watercooledbrazedplate,
    /// `AIRCOOLED`.
    #[serde(rename = "aircooled")]
    Aircooled,
    /// `EVAPORATIVECOOLED`.
    #[serde(rename = "evaporativecooled")]
    Evaporativecooled,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcCondenserTypeEnum:
    "WATERCOOLEDSHELLTUBE" "WATERCOOLEDSHELLCOIL" "WATERCOOLEDTUBEINTUBE" "WATERCOOLEDBRAZEDPLATE" "AIRCOOLED"
    "EVAPORATIVECOOLED" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcControllerTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcControllerTypeEnum {
    /// `FLOATING`.
    #[serde(rename = "floating")]
    Floating,
    /// `PROPORTIONAL`.
    #[serde(rename = "proportional")]
    Proportional,
    /// `PROPORTIONALINTEGRAL`.
    #[serde(rename = "proportionalintegral")]
    Proportionalintegral,
    /// `PROPORTIONALINTEGRALDERIVATIVE`.
    #[serde(rename = "proportionalintegralderivative")]
    Proportionalintegralderivative,
    /// `TIMEDTWOPOSITION`.
    #[serde(rename = "timedtwoposition")]
    Timedtwoposition,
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
    "FLOATING" "PROPORTIONAL" "PROPORTIONALINTEGRAL" "PROPORTIONALINTEGRALDERIVATIVE" "TIMEDTWOPOSITION" "TWOPOSITION"
    "USERDEFINED" "NOTDEFINED"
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
    "CEILING" "FLOORING" "CLADDING" "ROOFING" "INSULATION" "MEMBRANE" "SLEEVING" "WRAPPING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcCurrencyEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcCurrencyEnum {
    /// `AED`.
    #[serde(rename = "aed")]
    Aed,
    /// `AES`.
    #[serde(rename = "aes")]
    Aes,
    /// `ATS`.
    #[serde(rename = "ats")]
    Ats,
    /// `AUD`.
    #[serde(rename = "aud")]
    Aud,
    /// `BBD`.
    #[serde(rename = "bbd")]
    Bbd,
    /// `BEG`.
    #[serde(rename = "beg")]
    Beg,
    /// `BGL`.
    #[serde(rename = "bgl")]
    Bgl,
    /// `BHD`.
    #[serde(rename = "bhd")]
    Bhd,
    /// `BMD`.
    #[serde(rename = "bmd")]
    Bmd,
    /// `BND`.
    #[serde(rename = "bnd")]
    Bnd,
    /// `BRL`.
    #[serde(rename = "brl")]
    Brl,
    /// `BSD`.
    #[serde(rename = "bsd")]
    Bsd,
    /// `BWP`.
    #[serde(rename = "bwp")]
    Bwp,
    /// `BZD`.
    #[serde(rename = "bzd")]
    Bzd,
    /// `CAD`.
    #[serde(rename = "cad")]
    Cad,
    /// `CBD`.
    #[serde(rename = "cbd")]
    Cbd,
    /// `CHF`.
    #[serde(rename = "chf")]
    Chf,
    /// `CLP`.
    #[serde(rename = "clp")]
    Clp,
    /// `CNY`.
    #[serde(rename = "cny")]
    Cny,
    /// `CYS`.
    #[serde(rename = "cys")]
    Cys,
    /// `CZK`.
    #[serde(rename = "czk")]
    Czk,
    /// `DDP`.
    #[serde(rename = "ddp")]
    Ddp,
    /// `DEM`.
    #[serde(rename = "dem")]
    Dem,
    /// `DKK`.
    #[serde(rename = "dkk")]
    Dkk,
    /// `EGL`.
    #[serde(rename = "egl")]
    Egl,
    /// `EST`.
    #[serde(rename = "est")]
    Est,
    /// `EUR`.
    #[serde(rename = "eur")]
    Eur,
    /// `FAK`.
    #[serde(rename = "fak")]
    Fak,
    /// `FIM`.
    #[serde(rename = "fim")]
    Fim,
    /// `FJD`.
    #[serde(rename = "fjd")]
    Fjd,
    /// `FKP`.
    #[serde(rename = "fkp")]
    Fkp,
    /// `FRF`.
    #[serde(rename = "frf")]
    Frf,
    /// `GBP`.
    #[serde(rename = "gbp")]
    Gbp,
    /// `GIP`.
    #[serde(rename = "gip")]
    Gip,
    /// `GMD`.
    #[serde(rename = "gmd")]
    Gmd,
    /// `GRX`.
    #[serde(rename = "grx")]
    Grx,
    /// `HKD`.
    #[serde(rename = "hkd")]
    Hkd,
    /// `HUF`.
    #[serde(rename = "huf")]
    Huf,
    /// `ICK`.
    #[serde(rename = "ick")]
    Ick,
    /// `IDR`.
    #[serde(rename = "idr")]
    Idr,
    /// `ILS`.
    #[serde(rename = "ils")]
    Ils,
    /// `INR`.
    #[serde(rename = "inr")]
    Inr,
    /// `IRP`.
    #[serde(rename = "irp")]
    Irp,
    /// `ITL`.
    #[serde(rename = "itl")]
    Itl,
    /// `JMD`.
    #[serde(rename = "jmd")]
    Jmd,
    /// `JOD`.
    #[serde(rename = "jod")]
    Jod,
    /// `JPY`.
    #[serde(rename = "jpy")]
    Jpy,
    /// `KES`.
    #[serde(rename = "kes")]
    Kes,
    /// `KRW`.
    #[serde(rename = "krw")]
    Krw,
    /// `KWD`.
    #[serde(rename = "kwd")]
    Kwd,
    /// `KYD`.
    #[serde(rename = "kyd")]
    Kyd,
    /// `LKR`.
    #[serde(rename = "lkr")]
    Lkr,
    /// `LUF`.
    #[serde(rename = "luf")]
    Luf,
    /// `MTL`.
    #[serde(rename = "mtl")]
    Mtl,
    /// `MUR`.
    #[serde(rename = "mur")]
    Mur,
    /// `MXN`.
    #[serde(rename = "mxn")]
    Mxn,
    /// `MYR`.
    #[serde(rename = "myr")]
    Myr,
    /// `NLG`.
    #[serde(rename = "nlg")]
    Nlg,
    /// `NZD`.
    #[serde(rename = "nzd")]
    Nzd,
    /// `OMR`.
    #[serde(rename = "omr")]
    Omr,
    /// `PGK`.
    #[serde(rename = "pgk")]
    Pgk,
    /// `PHP`.
    #[serde(rename = "php")]
    Php,
    /// `PKR`.
    #[serde(rename = "pkr")]
    Pkr,
    /// `PLN`.
    #[serde(rename = "pln")]
    Pln,
    /// `PTN`.
    #[serde(rename = "ptn")]
    Ptn,
    /// `QAR`.
    #[serde(rename = "qar")]
    Qar,
    /// `RUR`.
    #[serde(rename = "rur")]
    Rur,
    /// `SAR`.
    #[serde(rename = "sar")]
    Sar,
    /// `SCR`.
    #[serde(rename = "scr")]
    Scr,
    /// `SEK`.
    #[serde(rename = "sek")]
    Sek,
    /// `SGD`.
    #[serde(rename = "sgd")]
    Sgd,
    /// `SKP`.
    #[serde(rename = "skp")]
    Skp,
    /// `THB`.
    #[serde(rename = "thb")]
    Thb,
    /// `TRL`.
    #[serde(rename = "trl")]
    Trl,
    /// `TTD`.
    #[serde(rename = "ttd")]
    Ttd,
    /// `TWD`.
    #[serde(rename = "twd")]
    Twd,
    /// `USD`.
    #[serde(rename = "usd")]
    Usd,
    /// `VEB`.
    #[serde(rename = "veb")]
    Veb,
    /// `VND`.
    #[serde(rename = "vnd")]
    Vnd,
    /// `XEU`.
    #[serde(rename = "xeu")]
    Xeu,
    /// `ZAR`.
    #[serde(rename = "zar")]
    Zar,
    /// `ZWD`.
    #[serde(rename = "zwd")]
    Zwd,
    /// `NOK`.
    #[serde(rename = "nok")]
    Nok,
}

enumeration! {
    IfcCurrencyEnum:
    "AED" "AES" "ATS" "AUD" "BBD" "BEG" "BGL" "BHD" "BMD" "BND" "BRL" "BSD" "BWP" "BZD" "CAD" "CBD" "CHF" "CLP" "CNY"
    "CYS" "CZK" "DDP" "DEM" "DKK" "EGL" "EST" "EUR" "FAK" "FIM" "FJD" "FKP" "FRF" "GBP" "GIP" "GMD" "GRX" "HKD" "HUF"
    "ICK" "IDR" "ILS" "INR" "IRP" "ITL" "JMD" "JOD" "JPY" "KES" "KRW" "KWD" "KYD" "LKR" "LUF" "MTL" "MUR" "MXN" "MYR"
    "NLG" "NZD" "OMR" "PGK" "PHP" "PKR" "PLN" "PTN" "QAR" "RUR" "SAR" "SCR" "SEK" "SGD" "SKP" "THB" "TRL" "TTD" "TWD"
    "USD" "VEB" "VND" "XEU" "ZAR" "ZWD" "NOK"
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

/// The enumeration `IfcDamperTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDamperTypeEnum {
    /// `CONTROLDAMPER`.
    #[serde(rename = "controldamper")]
    Controldamper,
    /// `FIREDAMPER`.
    #[serde(rename = "firedamper")]
    Firedamper,
    /// `SMOKEDAMPER`.
    #[serde(rename = "smokedamper")]
    Smokedamper,
    /// `FIRESMOKEDAMPER`.
    #[serde(rename = "firesmokedamper")]
    Firesmokedamper,
    /// `BACKDRAFTDAMPER`.
    #[serde(rename = "backdraftdamper")]
    Backdraftdamper,
    /// `RELIEFDAMPER`.
    #[serde(rename = "reliefdamper")]
    Reliefdamper,
    /// `BLASTDAMPER`.
    #[serde(rename = "blastdamper")]
    Blastdamper,
    /// `GRAVITYDAMPER`.
    #[serde(rename = "gravitydamper")]
    Gravitydamper,
    /// `GRAVITYRELIEFDAMPER`.
    #[serde(rename = "gravityreliefdamper")]
    Gravityreliefdamper,
    /// `BALANCINGDAMPER`.
    #[serde(rename = "balancingdamper")]
    Balancingdamper,
    /// `FUMEHOODEXHAUST`.
    #[serde(rename = "fumehoodexhaust")]
    Fumehoodexhaust,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDamperTypeEnum:
    "CONTROLDAMPER" "FIREDAMPER" "SMOKEDAMPER" "FIRESMOKEDAMPER" "BACKDRAFTDAMPER" "RELIEFDAMPER" "BLASTDAMPER"
    "GRAVITYDAMPER" "GRAVITYRELIEFDAMPER" "BALANCINGDAMPER" "FUMEHOODEXHAUST" "USERDEFINED" "NOTDEFINED"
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
    /// `SOUNDPOWERUNIT`.
    #[serde(rename = "soundpowerunit")]
    Soundpowerunit,
    /// `SOUNDPRESSUREUNIT`.
    #[serde(rename = "soundpressureunit")]
    Soundpressureunit,
    /// `TEMPERATUREGRADIENTUNIT`.
    #[serde(rename = "temperaturegradientunit")]
    Temperaturegradientunit,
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
    "ANGULARVELOCITYUNIT" "COMPOUNDPLANEANGLEUNIT" "DYNAMICVISCOSITYUNIT" "HEATFLUXDENSITYUNIT" "INTEGERCOUNTRATEUNIT"
    "ISOTHERMALMOISTURECAPACITYUNIT" "KINEMATICVISCOSITYUNIT" "LINEARVELOCITYUNIT" "MASSDENSITYUNIT"
    "MASSFLOWRATEUNIT" "MOISTUREDIFFUSIVITYUNIT" "MOLECULARWEIGHTUNIT" "SPECIFICHEATCAPACITYUNIT"
    "THERMALADMITTANCEUNIT" "THERMALCONDUCTANCEUNIT" "THERMALRESISTANCEUNIT" "THERMALTRANSMITTANCEUNIT"
    "VAPORPERMEABILITYUNIT" "VOLUMETRICFLOWRATEUNIT" "ROTATIONALFREQUENCYUNIT" "TORQUEUNIT" "MOMENTOFINERTIAUNIT"
    "LINEARMOMENTUNIT" "LINEARFORCEUNIT" "PLANARFORCEUNIT" "MODULUSOFELASTICITYUNIT" "SHEARMODULUSUNIT"
    "LINEARSTIFFNESSUNIT" "ROTATIONALSTIFFNESSUNIT" "MODULUSOFSUBGRADEREACTIONUNIT" "ACCELERATIONUNIT" "CURVATUREUNIT"
    "HEATINGVALUEUNIT" "IONCONCENTRATIONUNIT" "LUMINOUSINTENSITYDISTRIBUTIONUNIT" "MASSPERLENGTHUNIT"
    "MODULUSOFLINEARSUBGRADEREACTIONUNIT" "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT" "PHUNIT" "ROTATIONALMASSUNIT"
    "SECTIONAREAINTEGRALUNIT" "SECTIONMODULUSUNIT" "SOUNDPOWERUNIT" "SOUNDPRESSUREUNIT" "TEMPERATUREGRADIENTUNIT"
    "THERMALEXPANSIONCOEFFICIENTUNIT" "WARPINGCONSTANTUNIT" "WARPINGMOMENTUNIT" "USERDEFINED"
}

/// The enumeration `IfcDimensionExtentUsage`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcDimensionExtentUsage {
    /// `ORIGIN`.
    #[serde(rename = "origin")]
    Origin,
    /// `TARGET`.
    #[serde(rename = "target")]
    Target,
}

enumeration! {
    IfcDimensionExtentUsage:
    "ORIGIN" "TARGET"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcDoorPanelOperationEnum:
    "SWINGING" "DOUBLE_ACTING" "SLIDING" "FOLDING" "REVOLVING" "ROLLINGUP" "USERDEFINED" "NOTDEFINED"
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
    /// `COMPUTER`.
    #[serde(rename = "computer")]
    Computer,
    /// `DIRECTWATERHEATER`.
    #[serde(rename = "directwaterheater")]
    Directwaterheater,
    /// `DISHWASHER`.
    #[serde(rename = "dishwasher")]
    Dishwasher,
    /// `ELECTRICCOOKER`.
    #[serde(rename = "electriccooker")]
    Electriccooker,
    /// `ELECTRICHEATER`.
    #[serde(rename = "electricheater")]
    Electricheater,
    /// `FACSIMILE`.
    #[serde(rename = "facsimile")]
    Facsimile,
    /// `FREESTANDINGFAN`.
    #[serde(rename = "freestandingfan")]
    Freestandingfan,
    /// `FREEZER`.
    #[serde(rename = "freezer")]
    Freezer,
    /// `FRIDGE_FREEZER`.
    #[serde(rename = "fridge_freezer")]
    FridgeFreezer,
    /// `HANDDRYER`.
    #[serde(rename = "handdryer")]
    Handdryer,
    /// `INDIRECTWATERHEATER`.
    #[serde(rename = "indirectwaterheater")]
    Indirectwaterheater,
    /// `MICROWAVE`.
    #[serde(rename = "microwave")]
    Microwave,
    /// `PHOTOCOPIER`.
    #[serde(rename = "photocopier")]
    Photocopier,
    /// `PRINTER`.
    #[serde(rename = "printer")]
    Printer,
    /// `REFRIGERATOR`.
    #[serde(rename = "refrigerator")]
    Refrigerator,
    /// `RADIANTHEATER`.
    #[serde(rename = "radiantheater")]
    Radiantheater,
    /// `SCANNER`.
    #[serde(rename = "scanner")]
    Scanner,
    /// `TELEPHONE`.
    #[serde(rename = "telephone")]
    Telephone,
    /// `TUMBLEDRYER`.
    #[serde(rename = "tumbledryer")]
    Tumbledryer,
    /// `TV`.
    #[serde(rename = "tv")]
    Tv,
    /// `VENDINGMACHINE`.
    #[serde(rename = "vendingmachine")]
    Vendingmachine,
    /// `WASHINGMACHINE`.
    #[serde(rename = "washingmachine")]
    Washingmachine,
    /// `WATERHEATER`.
    #[serde(rename = "waterheater")]
    Waterheater,
    /// `WATERCOOLER`.
    #[serde(rename = "watercooler")]
    Watercooler,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricApplianceTypeEnum:
    "COMPUTER" "DIRECTWATERHEATER" "DISHWASHER" "ELECTRICCOOKER" "ELECTRICHEATER" "FACSIMILE" "FREESTANDINGFAN"
    "FREEZER" "FRIDGE_FREEZER" "HANDDRYER" "INDIRECTWATERHEATER" "MICROWAVE" "PHOTOCOPIER" "PRINTER" "REFRIGERATOR"
    "RADIANTHEATER" "SCANNER" "TELEPHONE" "TUMBLEDRYER" "TV" "VENDINGMACHINE" "WASHINGMACHINE" "WATERHEATER"
    "WATERCOOLER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElectricCurrentEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricCurrentEnum {
    /// `ALTERNATING`.
    #[serde(rename = "alternating")]
    Alternating,
    /// `DIRECT`.
    #[serde(rename = "direct")]
    Direct,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricCurrentEnum:
    "ALTERNATING" "DIRECT" "NOTDEFINED"
}

/// The enumeration `IfcElectricDistributionPointFunctionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricDistributionPointFunctionEnum {
    /// `ALARMPANEL`.
    #[serde(rename = "alarmpanel")]
    Alarmpanel,
    /// `CONSUMERUNIT`.
    #[serde(rename = "consumerunit")]
    Consumerunit,
    /// `CONTROLPANEL`.
    #[serde(rename = "controlpanel")]
    Controlpanel,
    /// `DISTRIBUTIONBOARD`.
    #[serde(rename = "distributionboard")]
    Distributionboard,
    /// `GASDETECTORPANEL`.
    #[serde(rename = "gasdetectorpanel")]
    Gasdetectorpanel,
    /// `INDICATORPANEL`.
    #[serde(rename = "indicatorpanel")]
    Indicatorpanel,
    /// `MIMICPANEL`.
    #[serde(rename = "mimicpanel")]
    Mimicpanel,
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
    IfcElectricDistributionPointFunctionEnum:
    "ALARMPANEL" "CONSUMERUNIT" "CONTROLPANEL" "DISTRIBUTIONBOARD" "GASDETECTORPANEL" "INDICATORPANEL" "MIMICPANEL"
    "MOTORCONTROLCENTRE" "SWITCHBOARD" "USERDEFINED" "NOTDEFINED"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricGeneratorTypeEnum:
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcElectricHeaterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcElectricHeaterTypeEnum {
    /// `ELECTRICPOINTHEATER`.
    #[serde(rename = "electricpointheater")]
    Electricpointheater,
    /// `ELECTRICCABLEHEATER`.
    #[serde(rename = "electriccableheater")]
    Electriccableheater,
    /// `ELECTRICMATHEATER`.
    #[serde(rename = "electricmatheater")]
    Electricmatheater,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcElectricHeaterTypeEnum:
    "ELECTRICPOINTHEATER" "ELECTRICCABLEHEATER" "ELECTRICMATHEATER" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcEnergySequenceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEnergySequenceEnum {
    /// `PRIMARY`.
    #[serde(rename = "primary")]
    Primary,
    /// `SECONDARY`.
    #[serde(rename = "secondary")]
    Secondary,
    /// `TERTIARY`.
    #[serde(rename = "tertiary")]
    Tertiary,
    /// `AUXILIARY`.
    #[serde(rename = "auxiliary")]
    Auxiliary,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEnergySequenceEnum:
    "PRIMARY" "SECONDARY" "TERTIARY" "AUXILIARY" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcEnvironmentalImpactCategoryEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcEnvironmentalImpactCategoryEnum {
    /// `COMBINEDVALUE`.
    #[serde(rename = "combinedvalue")]
    Combinedvalue,
    /// `DISPOSAL`.
    #[serde(rename = "disposal")]
    Disposal,
    /// `EXTRACTION`.
    #[serde(rename = "extraction")]
    Extraction,
    /// `INSTALLATION`.
    #[serde(rename = "installation")]
    Installation,
    /// `MANUFACTURE`.
    #[serde(rename = "manufacture")]
    Manufacture,
    /// `TRANSPORTATION`.
    #[serde(rename = "transportation")]
    Transportation,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcEnvironmentalImpactCategoryEnum:
    "COMBINEDVALUE" "DISPOSAL" "EXTRACTION" "INSTALLATION" "MANUFACTURE" "TRANSPORTATION" "USERDEFINED" "NOTDEFINED"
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
    "DIRECTEXPANSIONSHELLANDTUBE" "DIRECTEXPANSIONTUBEINTUBE" "DIRECTEXPANSIONBRAZEDPLATE" "FLOODEDSHELLANDTUBE"
    "SHELLANDCOIL" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcFilterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFilterTypeEnum {
    /// `AIRPARTICLEFILTER`.
    #[serde(rename = "airparticlefilter")]
    Airparticlefilter,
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
    "AIRPARTICLEFILTER" "ODORFILTER" "OILFILTER" "STRAINER" "WATERFILTER" "USERDEFINED" "NOTDEFINED"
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
    /// `ELECTRICMETER`.
    #[serde(rename = "electricmeter")]
    Electricmeter,
    /// `ENERGYMETER`.
    #[serde(rename = "energymeter")]
    Energymeter,
    /// `FLOWMETER`.
    #[serde(rename = "flowmeter")]
    Flowmeter,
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
    "ELECTRICMETER" "ENERGYMETER" "FLOWMETER" "GASMETER" "OILMETER" "WATERMETER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcFootingTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcFootingTypeEnum {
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
    "FOOTING_BEAM" "PAD_FOOTING" "PILE_CAP" "STRIP_FOOTING" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcGasTerminalTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcGasTerminalTypeEnum {
    /// `GASAPPLIANCE`.
    #[serde(rename = "gasappliance")]
    Gasappliance,
    /// `GASBOOSTER`.
    #[serde(rename = "gasbooster")]
    Gasbooster,
    /// `GASBURNER`.
    #[serde(rename = "gasburner")]
    Gasburner,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcGasTerminalTypeEnum:
    "GASAPPLIANCE" "GASBOOSTER" "GASBURNER" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcInternalOrExternalEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcInternalOrExternalEnum {
    /// `INTERNAL`.
    #[serde(rename = "internal")]
    Internal,
    /// `EXTERNAL`.
    #[serde(rename = "external")]
    External,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcInternalOrExternalEnum:
    "INTERNAL" "EXTERNAL" "NOTDEFINED"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcJunctionBoxTypeEnum:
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
    /// `HIGHPRESSUREMERCURY`.
    #[serde(rename = "highpressuremercury")]
    Highpressuremercury,
    /// `HIGHPRESSURESODIUM`.
    #[serde(rename = "highpressuresodium")]
    Highpressuresodium,
    /// `METALHALIDE`.
    #[serde(rename = "metalhalide")]
    Metalhalide,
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
    "COMPACTFLUORESCENT" "FLUORESCENT" "HIGHPRESSUREMERCURY" "HIGHPRESSURESODIUM" "METALHALIDE" "TUNGSTENFILAMENT"
    "USERDEFINED" "NOTDEFINED"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcLightFixtureTypeEnum:
    "POINTSOURCE" "DIRECTIONSOURCE" "USERDEFINED" "NOTDEFINED"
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
    /// `LOAD_COMBINATION_GROUP`.
    #[serde(rename = "load_combination_group")]
    LoadCombinationGroup,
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
    "LOAD_GROUP" "LOAD_CASE" "LOAD_COMBINATION_GROUP" "LOAD_COMBINATION" "USERDEFINED" "NOTDEFINED"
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
}

enumeration! {
    IfcLogicalOperatorEnum:
    "LOGICALAND" "LOGICALOR"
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
    /// `DESIGNINTENT`.
    #[serde(rename = "designintent")]
    Designintent,
    /// `HEALTHANDSAFETY`.
    #[serde(rename = "healthandsafety")]
    Healthandsafety,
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
    "CODECOMPLIANCE" "DESIGNINTENT" "HEALTHANDSAFETY" "REQUIREMENT" "SPECIFICATION" "TRIGGERCONDITION" "USERDEFINED"
    "NOTDEFINED"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcOutletTypeEnum:
    "AUDIOVISUALOUTLET" "COMMUNICATIONSOUTLET" "POWEROUTLET" "USERDEFINED" "NOTDEFINED"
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
    "COHESION" "FRICTION" "SUPPORT" "USERDEFINED" "NOTDEFINED"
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
    "FLEXIBLESEGMENT" "RIGIDSEGMENT" "GUTTER" "SPOOL" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcProjectOrderRecordTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProjectOrderRecordTypeEnum {
    /// `CHANGE`.
    #[serde(rename = "change")]
    Change,
    /// `MAINTENANCE`.
    #[serde(rename = "maintenance")]
    Maintenance,
    /// `MOVE`.
    #[serde(rename = "move")]
    Move,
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
    IfcProjectOrderRecordTypeEnum:
    "CHANGE" "MAINTENANCE" "MOVE" "PURCHASE" "WORK" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcPropertySourceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcPropertySourceEnum {
    /// `DESIGN`.
    #[serde(rename = "design")]
    Design,
    /// `DESIGNMAXIMUM`.
    #[serde(rename = "designmaximum")]
    Designmaximum,
    /// `DESIGNMINIMUM`.
    #[serde(rename = "designminimum")]
    Designminimum,
    /// `SIMULATED`.
    #[serde(rename = "simulated")]
    Simulated,
    /// `ASBUILT`.
    #[serde(rename = "asbuilt")]
    Asbuilt,
    /// `COMMISSIONING`.
    #[serde(rename = "commissioning")]
    Commissioning,
    /// `MEASURED`.
    #[serde(rename = "measured")]
    Measured,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTKNOWN`.
    #[serde(rename = "notknown")]
    Notknown,
}

enumeration! {
    IfcPropertySourceEnum:
    "DESIGN" "DESIGNMAXIMUM" "DESIGNMINIMUM" "SIMULATED" "ASBUILT" "COMMISSIONING" "MEASURED" "USERDEFINED" "NOTKNOWN"
}

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcProtectiveDeviceTypeEnum {
    /// `FUSEDISCONNECTOR`.
    #[serde(rename = "fusedisconnector")]
    Fusedisconnector,
    /// `CIRCUITBREAKER`.
    #[serde(rename = "circuitbreaker")]
    Circuitbreaker,
    /// `EARTHFAILUREDEVICE`.
    #[serde(rename = "earthfailuredevice")]
    Earthfailuredevice,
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
    "FUSEDISCONNECTOR" "CIRCUITBREAKER" "EARTHFAILUREDEVICE" "RESIDUALCURRENTCIRCUITBREAKER" "RESIDUALCURRENTSWITCH"
    "VARISTOR" "USERDEFINED" "NOTDEFINED"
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
    "CIRCULATOR" "ENDSUCTION" "SPLITCASE" "VERTICALINLINE" "VERTICALTURBINE" "USERDEFINED" "NOTDEFINED"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcReinforcingBarRoleEnum:
    "MAIN" "SHEAR" "LIGATURE" "STUD" "PUNCHING" "EDGE" "RING" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcResourceConsumptionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcResourceConsumptionEnum {
    /// `CONSUMED`.
    #[serde(rename = "consumed")]
    Consumed,
    /// `PARTIALLYCONSUMED`.
    #[serde(rename = "partiallyconsumed")]
    Partiallyconsumed,
    /// `NOTCONSUMED`.
    #[serde(rename = "notconsumed")]
    Notconsumed,
    /// `OCCUPIED`.
    #[serde(rename = "occupied")]
    Occupied,
    /// `PARTIALLYOCCUPIED`.
    #[serde(rename = "partiallyoccupied")]
    Partiallyoccupied,
    /// `NOTOCCUPIED`.
    #[serde(rename = "notoccupied")]
    Notoccupied,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcResourceConsumptionEnum:
    "CONSUMED" "PARTIALLYCONSUMED" "NOTCONSUMED" "OCCUPIED" "PARTIALLYOCCUPIED" "NOTOCCUPIED" "USERDEFINED"
    "NOTDEFINED"
}

/// The enumeration `IfcRibPlateDirectionEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcRibPlateDirectionEnum {
    /// `DIRECTION_X`.
    #[serde(rename = "direction_x")]
    DirectionX,
    /// `DIRECTION_Y`.
    #[serde(rename = "direction_y")]
    DirectionY,
}

enumeration! {
    IfcRibPlateDirectionEnum:
    "DIRECTION_X" "DIRECTION_Y"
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
    /// `COMISSIONINGENGINEER`.
    #[serde(rename = "comissioningengineer")]
    Comissioningengineer,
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
    "CIVILENGINEER" "COMISSIONINGENGINEER" "ENGINEER" "OWNER" "CONSULTANT" "CONSTRUCTIONMANAGER"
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
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcRoofTypeEnum:
    "FLAT_ROOF" "SHED_ROOF" "GABLE_ROOF" "HIP_ROOF" "HIPPED_GABLE_ROOF" "GAMBREL_ROOF" "MANSARD_ROOF" "BARREL_ROOF"
    "RAINBOW_ROOF" "BUTTERFLY_ROOF" "PAVILION_ROOF" "DOME_ROOF" "FREEFORM" "NOTDEFINED"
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
    /// `CO2SENSOR`.
    #[serde(rename = "co2sensor")]
    Co2sensor,
    /// `FIRESENSOR`.
    #[serde(rename = "firesensor")]
    Firesensor,
    /// `FLOWSENSOR`.
    #[serde(rename = "flowsensor")]
    Flowsensor,
    /// `GASSENSOR`.
    #[serde(rename = "gassensor")]
    Gassensor,
    /// `HEATSENSOR`.
    #[serde(rename = "heatsensor")]
    Heatsensor,
    /// `HUMIDITYSENSOR`.
    #[serde(rename = "humiditysensor")]
    Humiditysensor,
    /// `LIGHTSENSOR`.
    #[serde(rename = "lightsensor")]
    Lightsensor,
    /// `MOISTURESENSOR`.
    #[serde(rename = "moisturesensor")]
    Moisturesensor,
    /// `MOVEMENTSENSOR`.
    #[serde(rename = "movementsensor")]
    Movementsensor,
    /// `PRESSURESENSOR`.
    #[serde(rename = "pressuresensor")]
    Pressuresensor,
    /// `SMOKESENSOR`.
    #[serde(rename = "smokesensor")]
    Smokesensor,
    /// `SOUNDSENSOR`.
    #[serde(rename = "soundsensor")]
    Soundsensor,
    /// `TEMPERATURESENSOR`.
    #[serde(rename = "temperaturesensor")]
    Temperaturesensor,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSensorTypeEnum:
    "CO2SENSOR" "FIRESENSOR" "FLOWSENSOR" "GASSENSOR" "HEATSENSOR" "HUMIDITYSENSOR" "LIGHTSENSOR" "MOISTURESENSOR"
    "MOVEMENTSENSOR" "PRESSURESENSOR" "SMOKESENSOR" "SOUNDSENSOR" "TEMPERATURESENSOR" "USERDEFINED" "NOTDEFINED"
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
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSequenceEnum:
    "START_START" "START_FINISH" "FINISH_START" "FINISH_FINISH" "NOTDEFINED"
}

/// The enumeration `IfcServiceLifeFactorTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcServiceLifeFactorTypeEnum {
    /// `A_QUALITYOFCOMPONENTS`.
    #[serde(rename = "a_qualityofcomponents")]
    AQualityofcomponents,
    /// `B_DESIGNLEVEL`.
    #[serde(rename = "b_designlevel")]
    BDesignlevel,
    /// `C_WORKEXECUTIONLEVEL`.
    #[serde(rename = "c_workexecutionlevel")]
    CWorkexecutionlevel,
    /// `D_INDOORENVIRONMENT`.
    #[serde(rename = "d_indoorenvironment")]
    DIndoorenvironment,
    /// `E_OUTDOORENVIRONMENT`.
    #[serde(rename = "e_outdoorenvironment")]
    EOutdoorenvironment,
    /// `F_INUSECONDITIONS`.
    #[serde(rename = "f_inuseconditions")]
    FInuseconditions,
    /// `G_MAINTENANCELEVEL`.
    #[serde(rename = "g_maintenancelevel")]
    GMaintenancelevel,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcServiceLifeFactorTypeEnum:
    "A_QUALITYOFCOMPONENTS" "B_DESIGNLEVEL" "C_WORKEXECUTIONLEVEL" "D_INDOORENVIRONMENT" "E_OUTDOORENVIRONMENT"
    "F_INUSECONDITIONS" "G_MAINTENANCELEVEL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcServiceLifeTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcServiceLifeTypeEnum {
    /// `ACTUALSERVICELIFE`.
    #[serde(rename = "actualservicelife")]
    Actualservicelife,
    /// `EXPECTEDSERVICELIFE`.
    #[serde(rename = "expectedservicelife")]
    Expectedservicelife,
    /// `OPTIMISTICREFERENCESERVICELIFE`.
    #[serde(rename = "optimisticreferenceservicelife")]
    Optimisticreferenceservicelife,
    /// `PESSIMISTICREFERENCESERVICELIFE`.
    #[serde(rename = "pessimisticreferenceservicelife")]
    Pessimisticreferenceservicelife,
    /// `REFERENCESERVICELIFE`.
    #[serde(rename = "referenceservicelife")]
    Referenceservicelife,
}

enumeration! {
    IfcServiceLifeTypeEnum:
    "ACTUALSERVICELIFE" "EXPECTEDSERVICELIFE" "OPTIMISTICREFERENCESERVICELIFE" "PESSIMISTICREFERENCESERVICELIFE"
    "REFERENCESERVICELIFE"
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

/// The enumeration `IfcSoundScaleEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSoundScaleEnum {
    /// `DBA`.
    #[serde(rename = "dba")]
    Dba,
    /// `DBB`.
    #[serde(rename = "dbb")]
    Dbb,
    /// `DBC`.
    #[serde(rename = "dbc")]
    Dbc,
    /// `NC`.
    #[serde(rename = "nc")]
    Nc,
    /// `NR`.
    #[serde(rename = "nr")]
    Nr,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSoundScaleEnum:
    "DBA" "DBB" "DBC" "NC" "NR" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSpaceHeaterTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpaceHeaterTypeEnum {
    /// `SECTIONALRADIATOR`.
    #[serde(rename = "sectionalradiator")]
    Sectionalradiator,
    /// `PANELRADIATOR`.
    #[serde(rename = "panelradiator")]
    Panelradiator,
    /// `TUBULARRADIATOR`.
    #[serde(rename = "tubularradiator")]
    Tubularradiator,
    /// `CONVECTOR`.
    #[serde(rename = "convector")]
    Convector,
    /// `BASEBOARDHEATER`.
    #[serde(rename = "baseboardheater")]
    Baseboardheater,
    /// `FINNEDTUBEUNIT`.
    #[serde(rename = "finnedtubeunit")]
    Finnedtubeunit,
    /// `UNITHEATER`.
    #[serde(rename = "unitheater")]
    Unitheater,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSpaceHeaterTypeEnum:
    "SECTIONALRADIATOR" "PANELRADIATOR" "TUBULARRADIATOR" "CONVECTOR" "BASEBOARDHEATER" "FINNEDTUBEUNIT" "UNITHEATER"
    "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcSpaceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSpaceTypeEnum {
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSpaceTypeEnum:
    "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcStructuralCurveTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralCurveTypeEnum {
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
    IfcStructuralCurveTypeEnum:
    "RIGID_JOINED_MEMBER" "PIN_JOINED_MEMBER" "CABLE" "TENSION_MEMBER" "COMPRESSION_MEMBER" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcStructuralSurfaceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcStructuralSurfaceTypeEnum {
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
    IfcStructuralSurfaceTypeEnum:
    "BENDING_ELEMENT" "MEMBRANE_ELEMENT" "SHELL" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcSurfaceTextureEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSurfaceTextureEnum {
    /// `BUMP`.
    #[serde(rename = "bump")]
    Bump,
    /// `OPACITY`.
    #[serde(rename = "opacity")]
    Opacity,
    /// `REFLECTION`.
    #[serde(rename = "reflection")]
    Reflection,
    /// `SELFILLUMINATION`.
    #[serde(rename = "selfillumination")]
    Selfillumination,
    /// `SHININESS`.
    #[serde(rename = "shininess")]
    Shininess,
    /// `SPECULAR`.
    #[serde(rename = "specular")]
    Specular,
    /// `TEXTURE`.
    #[serde(rename = "texture")]
    Texture,
    /// `TRANSPARENCYMAP`.
    #[serde(rename = "transparencymap")]
    Transparencymap,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcSurfaceTextureEnum:
    "BUMP" "OPACITY" "REFLECTION" "SELFILLUMINATION" "SHININESS" "SPECULAR" "TEXTURE" "TRANSPARENCYMAP" "NOTDEFINED"
}

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcSwitchingDeviceTypeEnum {
    /// `CONTACTOR`.
    #[serde(rename = "contactor")]
    Contactor,
    /// `EMERGENCYSTOP`.
    #[serde(rename = "emergencystop")]
    Emergencystop,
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
    "CONTACTOR" "EMERGENCYSTOP" "STARTER" "SWITCHDISCONNECTOR" "TOGGLESWITCH" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTankTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTankTypeEnum {
    /// `PREFORMED`.
    #[serde(rename = "preformed")]
    Preformed,
    /// `SECTIONAL`.
    #[serde(rename = "sectional")]
    Sectional,
    /// `EXPANSION`.
    #[serde(rename = "expansion")]
    Expansion,
    /// `PRESSUREVESSEL`.
    #[serde(rename = "pressurevessel")]
    Pressurevessel,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTankTypeEnum:
    "PREFORMED" "SECTIONAL" "EXPANSION" "PRESSUREVESSEL" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcTendonTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTendonTypeEnum {
    /// `STRAND`.
    #[serde(rename = "strand")]
    Strand,
    /// `WIRE`.
    #[serde(rename = "wire")]
    Wire,
    /// `BAR`.
    #[serde(rename = "bar")]
    Bar,
    /// `COATED`.
    #[serde(rename = "coated")]
    Coated,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTendonTypeEnum:
    "STRAND" "WIRE" "BAR" "COATED" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcThermalLoadSourceEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcThermalLoadSourceEnum {
    /// `PEOPLE`.
    #[serde(rename = "people")]
    People,
    /// `LIGHTING`.
    #[serde(rename = "lighting")]
    Lighting,
    /// `EQUIPMENT`.
    #[serde(rename = "equipment")]
    Equipment,
    /// `VENTILATIONINDOORAIR`.
    #[serde(rename = "ventilationindoorair")]
    Ventilationindoorair,
    /// `VENTILATIONOUTSIDEAIR`.
    #[serde(rename = "ventilationoutsideair")]
    Ventilationoutsideair,
    /// `RECIRCULATEDAIR`.
    #[serde(rename = "recirculatedair")]
    Recirculatedair,
    /// `EXHAUSTAIR`.
    #[serde(rename = "exhaustair")]
    Exhaustair,
    /// `AIREXCHANGERATE`.
    #[serde(rename = "airexchangerate")]
    Airexchangerate,
    /// `DRYBULBTEMPERATURE`.
    #[serde(rename = "drybulbtemperature")]
    Drybulbtemperature,
    /// `RELATIVEHUMIDITY`.
    #[serde(rename = "relativehumidity")]
    Relativehumidity,
    /// `INFILTRATION`.
    #[serde(rename = "infiltration")]
    Infiltration,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcThermalLoadSourceEnum:
    "PEOPLE" "LIGHTING" "EQUIPMENT" "VENTILATIONINDOORAIR" "VENTILATIONOUTSIDEAIR" "RECIRCULATEDAIR" "EXHAUSTAIR"
    "AIREXCHANGERATE" "DRYBULBTEMPERATURE" "RELATIVEHUMIDITY" "INFILTRATION" "USERDEFINED" "NOTDEFINED"
}

/// The enumeration `IfcThermalLoadTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcThermalLoadTypeEnum {
    /// `SENSIBLE`.
    #[serde(rename = "sensible")]
    Sensible,
    /// `LATENT`.
    #[serde(rename = "latent")]
    Latent,
    /// `RADIANT`.
    #[serde(rename = "radiant")]
    Radiant,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcThermalLoadTypeEnum:
    "SENSIBLE" "LATENT" "RADIANT" "NOTDEFINED"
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

/// The enumeration `IfcTimeSeriesScheduleTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcTimeSeriesScheduleTypeEnum {
    /// `ANNUAL`.
    #[serde(rename = "annual")]
    Annual,
    /// `MONTHLY`.
    #[serde(rename = "monthly")]
    Monthly,
    /// `WEEKLY`.
    #[serde(rename = "weekly")]
    Weekly,
    /// `DAILY`.
    #[serde(rename = "daily")]
    Daily,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTimeSeriesScheduleTypeEnum:
    "ANNUAL" "MONTHLY" "WEEKLY" "DAILY" "USERDEFINED" "NOTDEFINED"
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
    "CURRENT" "FREQUENCY" "VOLTAGE" "USERDEFINED" "NOTDEFINED"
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
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcTransportElementTypeEnum:
    "ELEVATOR" "ESCALATOR" "MOVINGWALKWAY" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcUnitaryEquipmentTypeEnum {
    /// `AIRHANDLER`.
    #[serde(rename = "airhandler")]
    Airhandler,
    /// `AIRCONDITIONINGUNIT`.
    #[serde(rename = "airconditioningunit")]
    Airconditioningunit,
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
    "AIRHANDLER" "AIRCONDITIONINGUNIT" "SPLITSYSTEM" "ROOFTOPUNIT" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcWallTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWallTypeEnum {
    /// `STANDARD`.
    #[serde(rename = "standard")]
    Standard,
    /// `POLYGONAL`.
    #[serde(rename = "polygonal")]
    Polygonal,
    /// `SHEAR`.
    #[serde(rename = "shear")]
    Shear,
    /// `ELEMENTEDWALL`.
    #[serde(rename = "elementedwall")]
    Elementedwall,
    /// `PLUMBINGWALL`.
    #[serde(rename = "plumbingwall")]
    Plumbingwall,
    /// `USERDEFINED`.
    #[serde(rename = "userdefined")]
    Userdefined,
    /// `NOTDEFINED`.
    #[serde(rename = "notdefined")]
    Notdefined,
}

enumeration! {
    IfcWallTypeEnum:
    "STANDARD" "POLYGONAL" "SHEAR" "ELEMENTEDWALL" "PLUMBINGWALL" "USERDEFINED" "NOTDEFINED"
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
    /// `GREASEINTERCEPTOR`.
    #[serde(rename = "greaseinterceptor")]
    Greaseinterceptor,
    /// `OILINTERCEPTOR`.
    #[serde(rename = "oilinterceptor")]
    Oilinterceptor,
    /// `PETROLINTERCEPTOR`.
    #[serde(rename = "petrolinterceptor")]
    Petrolinterceptor,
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
    "FLOORTRAP" "FLOORWASTE" "GULLYSUMP" "GULLYTRAP" "GREASEINTERCEPTOR" "OILINTERCEPTOR" "PETROLINTERCEPTOR"
    "ROOFDRAIN" "WASTEDISPOSALUNIT" "WASTETRAP" "USERDEFINED" "NOTDEFINED"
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

/// The enumeration `IfcWorkControlTypeEnum`.
#[derive(Copy, Eq, Hash, Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfcWorkControlTypeEnum {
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
    IfcWorkControlTypeEnum:
    "ACTUAL" "BASELINE" "PLANNED" "USERDEFINED" "NOTDEFINED"
}
