// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelConnects` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnects.htm).
    AnyIfcRelConnects "IfcRelConnects":
    0 IfcRelConnectsElements 1 IfcRelConnectsPathElements 2 IfcRelConnectsWithRealizingElements
    3 IfcRelConnectsPortToElement 4 IfcRelConnectsPorts 5 IfcRelConnectsStructuralActivity
    6 IfcRelConnectsStructuralMember 7 IfcRelConnectsWithEccentricity 8 IfcRelContainedInSpatialStructure
    9 IfcRelCoversBldgElements 10 IfcRelCoversSpaces 11 IfcRelFillsElement 12 IfcRelFlowControlElements
    13 IfcRelInterferesElements 14 IfcRelPositions 15 IfcRelReferencedInSpatialStructure 16 IfcRelSequence
    17 IfcRelServicesBuildings 18 IfcRelSpaceBoundary 19 IfcRelSpaceBoundary1stLevel 20 IfcRelSpaceBoundary2ndLevel
}

group! {
    /// An `IfcRelConnectsElements` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsElements.htm).
    AnyIfcRelConnectsElements "IfcRelConnectsElements":
    0 IfcRelConnectsElements 1 IfcRelConnectsPathElements 2 IfcRelConnectsWithRealizingElements
}

/// The entity `IfcRelConnectsElements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsElements.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelConnectsElements.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.NoSelfReference`).
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.NoSelfReference`).
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
}

entity!(IfcRelConnectsElements, |this| Some(&this.global_id), this.name.as_deref(); owner_history connection_geometry relating_element related_element);

impl IfcRelConnectsElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_element: impl Into<Link<AnyIfcElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            connection_geometry: None,
            relating_element: relating_element.into(),
            related_element: related_element.into(),
        }
    }
}

/// The entity `IfcRelConnectsPathElements`, a subtype of [`IfcRelConnectsElements`](AnyIfcRelConnectsElements). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsPathElements.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelConnectsElements.NoSelfReference`, `IfcRelConnectsPathElements.NormalizedRelatedPriorities`, `IfcRelConnectsPathElements.NormalizedRelatingPriorities`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsPathElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.NoSelfReference`).
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.NoSelfReference`).
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsPathElements.RelatingPriorities`: a list of 0 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "RelatingPriorities")]
    pub relating_priorities: List<IfcInteger>,
    /// `IfcRelConnectsPathElements.RelatedPriorities`: a list of 0 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "RelatedPriorities")]
    pub related_priorities: List<IfcInteger>,
    /// `IfcRelConnectsPathElements.RelatedConnectionType`: an `IfcConnectionTypeEnum`.
    #[serde(rename = "RelatedConnectionType")]
    pub related_connection_type: IfcConnectionTypeEnum,
    /// `IfcRelConnectsPathElements.RelatingConnectionType`: an `IfcConnectionTypeEnum`.
    #[serde(rename = "RelatingConnectionType")]
    pub relating_connection_type: IfcConnectionTypeEnum,
}

entity!(IfcRelConnectsPathElements, |this| Some(&this.global_id), this.name.as_deref(); owner_history connection_geometry relating_element related_element);

impl IfcRelConnectsPathElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_element: impl Into<Link<AnyIfcElement>>,
        relating_priorities: impl Into<List<IfcInteger>>,
        related_priorities: impl Into<List<IfcInteger>>,
        related_connection_type: IfcConnectionTypeEnum,
        relating_connection_type: IfcConnectionTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            connection_geometry: None,
            relating_element: relating_element.into(),
            related_element: related_element.into(),
            relating_priorities: relating_priorities.into(),
            related_priorities: related_priorities.into(),
            related_connection_type,
            relating_connection_type,
        }
    }
}

/// The entity `IfcRelConnectsWithRealizingElements`, a subtype of [`IfcRelConnectsElements`](AnyIfcRelConnectsElements). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsWithRealizingElements.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelConnectsElements.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsWithRealizingElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.NoSelfReference`).
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.NoSelfReference`).
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsWithRealizingElements.RealizingElements`: a set of 1 or more items, each an `IfcElement`.
    #[serde(rename = "RealizingElements")]
    pub realizing_elements: Set<Link<AnyIfcElement>>,
    /// `IfcRelConnectsWithRealizingElements.ConnectionType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ConnectionType", skip_serializing_if = "Option::is_none")]
    pub connection_type: Option<IfcLabel>,
}

entity!(IfcRelConnectsWithRealizingElements, |this| Some(&this.global_id), this.name.as_deref(); owner_history connection_geometry relating_element related_element realizing_elements);

impl IfcRelConnectsWithRealizingElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_element: impl Into<Link<AnyIfcElement>>,
        realizing_elements: impl Into<Set<Link<AnyIfcElement>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            connection_geometry: None,
            relating_element: relating_element.into(),
            related_element: related_element.into(),
            realizing_elements: realizing_elements.into(),
            connection_type: None,
        }
    }
}

/// The entity `IfcRelConnectsPortToElement`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsPortToElement.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsPortToElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsPortToElement.RelatingPort`: an `IfcPort`.
    #[serde(rename = "RelatingPort")]
    pub relating_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPortToElement.RelatedElement`: an `IfcDistributionElement`.
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcDistributionElement>,
}

entity!(IfcRelConnectsPortToElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_port related_element);

impl IfcRelConnectsPortToElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_port: impl Into<Link<AnyIfcPort>>,
        related_element: impl Into<Link<AnyIfcDistributionElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_port: relating_port.into(),
            related_element: related_element.into(),
        }
    }
}

/// The entity `IfcRelConnectsPorts`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsPorts.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelConnectsPorts.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsPorts {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsPorts.RelatingPort`: an `IfcPort`. It may share no instance with `RelatedPort` (`IfcRelConnectsPorts.NoSelfReference`).
    #[serde(rename = "RelatingPort")]
    pub relating_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPorts.RelatedPort`: an `IfcPort`. It may share no instance with `RelatingPort` (`IfcRelConnectsPorts.NoSelfReference`).
    #[serde(rename = "RelatedPort")]
    pub related_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPorts.RealizingElement`: an `IfcElement`.
    #[serde(rename = "RealizingElement", skip_serializing_if = "Option::is_none")]
    pub realizing_element: Option<Link<AnyIfcElement>>,
}

entity!(IfcRelConnectsPorts, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_port related_port realizing_element);

impl IfcRelConnectsPorts {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_port: impl Into<Link<AnyIfcPort>>,
        related_port: impl Into<Link<AnyIfcPort>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_port: relating_port.into(),
            related_port: related_port.into(),
            realizing_element: None,
        }
    }
}

/// The entity `IfcRelConnectsStructuralActivity`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsStructuralActivity.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsStructuralActivity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralActivity.RelatingElement`: an `IfcStructuralActivityAssignmentSelect`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: IfcStructuralActivityAssignmentSelect,
    /// `IfcRelConnectsStructuralActivity.RelatedStructuralActivity`: an `IfcStructuralActivity`.
    #[serde(rename = "RelatedStructuralActivity")]
    pub related_structural_activity: Link<AnyIfcStructuralActivity>,
}

entity!(IfcRelConnectsStructuralActivity, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_element related_structural_activity);

impl IfcRelConnectsStructuralActivity {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_element: IfcStructuralActivityAssignmentSelect,
        related_structural_activity: impl Into<Link<AnyIfcStructuralActivity>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_element,
            related_structural_activity: related_structural_activity.into(),
        }
    }
}

group! {
    /// An `IfcRelConnectsStructuralMember` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsStructuralMember.htm).
    AnyIfcRelConnectsStructuralMember "IfcRelConnectsStructuralMember":
    0 IfcRelConnectsStructuralMember 1 IfcRelConnectsWithEccentricity
}

/// The entity `IfcRelConnectsStructuralMember`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsStructuralMember.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsStructuralMember {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralMember.RelatingStructuralMember`: an `IfcStructuralMember`.
    #[serde(rename = "RelatingStructuralMember")]
    pub relating_structural_member: Link<AnyIfcStructuralMember>,
    /// `IfcRelConnectsStructuralMember.RelatedStructuralConnection`: an `IfcStructuralConnection`.
    #[serde(rename = "RelatedStructuralConnection")]
    pub related_structural_connection: Link<AnyIfcStructuralConnection>,
    /// `IfcRelConnectsStructuralMember.AppliedCondition`: an `IfcBoundaryCondition`.
    #[serde(rename = "AppliedCondition", skip_serializing_if = "Option::is_none")]
    pub applied_condition: Option<Link<AnyIfcBoundaryCondition>>,
    /// `IfcRelConnectsStructuralMember.AdditionalConditions`: an `IfcStructuralConnectionCondition`.
    #[serde(rename = "AdditionalConditions", skip_serializing_if = "Option::is_none")]
    pub additional_conditions: Option<Link<AnyIfcStructuralConnectionCondition>>,
    /// `IfcRelConnectsStructuralMember.SupportedLength`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SupportedLength", skip_serializing_if = "Option::is_none")]
    pub supported_length: Option<IfcLengthMeasure>,
    /// `IfcRelConnectsStructuralMember.ConditionCoordinateSystem`: an `IfcAxis2Placement3D`.
    #[serde(rename = "ConditionCoordinateSystem", skip_serializing_if = "Option::is_none")]
    pub condition_coordinate_system: Option<Link<IfcAxis2Placement3D>>,
}

entity!(IfcRelConnectsStructuralMember, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_structural_member related_structural_connection applied_condition additional_conditions condition_coordinate_system);

impl IfcRelConnectsStructuralMember {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_structural_member: impl Into<Link<AnyIfcStructuralMember>>,
        related_structural_connection: impl Into<Link<AnyIfcStructuralConnection>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_structural_member: relating_structural_member.into(),
            related_structural_connection: related_structural_connection.into(),
            applied_condition: None,
            additional_conditions: None,
            supported_length: None,
            condition_coordinate_system: None,
        }
    }
}

/// The entity `IfcRelConnectsWithEccentricity`, a subtype of [`IfcRelConnectsStructuralMember`](AnyIfcRelConnectsStructuralMember). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsWithEccentricity.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsWithEccentricity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralMember.RelatingStructuralMember`: an `IfcStructuralMember`.
    #[serde(rename = "RelatingStructuralMember")]
    pub relating_structural_member: Link<AnyIfcStructuralMember>,
    /// `IfcRelConnectsStructuralMember.RelatedStructuralConnection`: an `IfcStructuralConnection`.
    #[serde(rename = "RelatedStructuralConnection")]
    pub related_structural_connection: Link<AnyIfcStructuralConnection>,
    /// `IfcRelConnectsStructuralMember.AppliedCondition`: an `IfcBoundaryCondition`.
    #[serde(rename = "AppliedCondition", skip_serializing_if = "Option::is_none")]
    pub applied_condition: Option<Link<AnyIfcBoundaryCondition>>,
    /// `IfcRelConnectsStructuralMember.AdditionalConditions`: an `IfcStructuralConnectionCondition`.
    #[serde(rename = "AdditionalConditions", skip_serializing_if = "Option::is_none")]
    pub additional_conditions: Option<Link<AnyIfcStructuralConnectionCondition>>,
    /// `IfcRelConnectsStructuralMember.SupportedLength`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SupportedLength", skip_serializing_if = "Option::is_none")]
    pub supported_length: Option<IfcLengthMeasure>,
    /// `IfcRelConnectsStructuralMember.ConditionCoordinateSystem`: an `IfcAxis2Placement3D`.
    #[serde(rename = "ConditionCoordinateSystem", skip_serializing_if = "Option::is_none")]
    pub condition_coordinate_system: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcRelConnectsWithEccentricity.ConnectionConstraint`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionConstraint")]
    pub connection_constraint: Link<AnyIfcConnectionGeometry>,
}

entity!(IfcRelConnectsWithEccentricity, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_structural_member related_structural_connection applied_condition additional_conditions condition_coordinate_system connection_constraint);

impl IfcRelConnectsWithEccentricity {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_structural_member: impl Into<Link<AnyIfcStructuralMember>>,
        related_structural_connection: impl Into<Link<AnyIfcStructuralConnection>>,
        connection_constraint: impl Into<Link<AnyIfcConnectionGeometry>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_structural_member: relating_structural_member.into(),
            related_structural_connection: related_structural_connection.into(),
            applied_condition: None,
            additional_conditions: None,
            supported_length: None,
            condition_coordinate_system: None,
            connection_constraint: connection_constraint.into(),
        }
    }
}

/// The entity `IfcRelContainedInSpatialStructure`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelContainedInSpatialStructure.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelContainedInSpatialStructure.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelContainedInSpatialStructure {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelContainedInSpatialStructure.RelatedElements`: a set of 1 or more items, each an `IfcProduct`.
    #[serde(rename = "RelatedElements")]
    pub related_elements: Set<Link<AnyIfcProduct>>,
    /// `IfcRelContainedInSpatialStructure.RelatingStructure`: an `IfcSpatialElement`.
    #[serde(rename = "RelatingStructure")]
    pub relating_structure: Link<AnyIfcSpatialElement>,
}

entity!(IfcRelContainedInSpatialStructure, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_elements relating_structure);

impl IfcRelContainedInSpatialStructure {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_elements: impl Into<Set<Link<AnyIfcProduct>>>,
        relating_structure: impl Into<Link<AnyIfcSpatialElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_elements: related_elements.into(),
            relating_structure: relating_structure.into(),
        }
    }
}

/// The entity `IfcRelCoversBldgElements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelCoversBldgElements.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelCoversBldgElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelCoversBldgElements.RelatingBuildingElement`: an `IfcElement`.
    #[serde(rename = "RelatingBuildingElement")]
    pub relating_building_element: Link<AnyIfcElement>,
    /// `IfcRelCoversBldgElements.RelatedCoverings`: a set of 1 or more items, each an `IfcCovering`.
    #[serde(rename = "RelatedCoverings")]
    pub related_coverings: Set<Link<IfcCovering>>,
}

entity!(IfcRelCoversBldgElements, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_building_element related_coverings);

impl IfcRelCoversBldgElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_building_element: impl Into<Link<AnyIfcElement>>,
        related_coverings: impl Into<Set<Link<IfcCovering>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_building_element: relating_building_element.into(),
            related_coverings: related_coverings.into(),
        }
    }
}

/// The entity `IfcRelCoversSpaces`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelCoversSpaces.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelCoversSpaces {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelCoversSpaces.RelatingSpace`: an `IfcSpace`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: Link<IfcSpace>,
    /// `IfcRelCoversSpaces.RelatedCoverings`: a set of 1 or more items, each an `IfcCovering`.
    #[serde(rename = "RelatedCoverings")]
    pub related_coverings: Set<Link<IfcCovering>>,
}

entity!(IfcRelCoversSpaces, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_space related_coverings);

impl IfcRelCoversSpaces {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_space: impl Into<Link<IfcSpace>>,
        related_coverings: impl Into<Set<Link<IfcCovering>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_space: relating_space.into(),
            related_coverings: related_coverings.into(),
        }
    }
}

/// The entity `IfcRelFillsElement`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelFillsElement.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelFillsElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelFillsElement.RelatingOpeningElement`: an `IfcOpeningElement`.
    #[serde(rename = "RelatingOpeningElement")]
    pub relating_opening_element: Link<IfcOpeningElement>,
    /// `IfcRelFillsElement.RelatedBuildingElement`: an `IfcElement`.
    #[serde(rename = "RelatedBuildingElement")]
    pub related_building_element: Link<AnyIfcElement>,
}

entity!(IfcRelFillsElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_opening_element related_building_element);

impl IfcRelFillsElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_opening_element: impl Into<Link<IfcOpeningElement>>,
        related_building_element: impl Into<Link<AnyIfcElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_opening_element: relating_opening_element.into(),
            related_building_element: related_building_element.into(),
        }
    }
}

/// The entity `IfcRelFlowControlElements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelFlowControlElements.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelFlowControlElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelFlowControlElements.RelatedControlElements`: a set of 1 or more items, each an `IfcDistributionControlElement`.
    #[serde(rename = "RelatedControlElements")]
    pub related_control_elements: Set<Link<AnyIfcDistributionControlElement>>,
    /// `IfcRelFlowControlElements.RelatingFlowElement`: an `IfcDistributionFlowElement`.
    #[serde(rename = "RelatingFlowElement")]
    pub relating_flow_element: Link<AnyIfcDistributionFlowElement>,
}

entity!(IfcRelFlowControlElements, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_control_elements relating_flow_element);

impl IfcRelFlowControlElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_control_elements: impl Into<Set<Link<AnyIfcDistributionControlElement>>>,
        relating_flow_element: impl Into<Link<AnyIfcDistributionFlowElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_control_elements: related_control_elements.into(),
            relating_flow_element: relating_flow_element.into(),
        }
    }
}

/// The entity `IfcRelInterferesElements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelInterferesElements.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelInterferesElements.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelInterferesElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelInterferesElements.RelatingElement`: an `IfcInterferenceSelect`. It may share no instance with `RelatedElement` (`IfcRelInterferesElements.NoSelfReference`).
    #[serde(rename = "RelatingElement")]
    pub relating_element: IfcInterferenceSelect,
    /// `IfcRelInterferesElements.RelatedElement`: an `IfcInterferenceSelect`. It may share no instance with `RelatingElement` (`IfcRelInterferesElements.NoSelfReference`).
    #[serde(rename = "RelatedElement")]
    pub related_element: IfcInterferenceSelect,
    /// `IfcRelInterferesElements.InterferenceGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "InterferenceGeometry", skip_serializing_if = "Option::is_none")]
    pub interference_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelInterferesElements.InterferenceType`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "InterferenceType", skip_serializing_if = "Option::is_none")]
    pub interference_type: Option<IfcIdentifier>,
    /// `IfcRelInterferesElements.ImpliedOrder`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "ImpliedOrder")]
    pub implied_order: IfcLogical,
    /// `IfcRelInterferesElements.InterferenceSpace`: an `IfcSpatialZone`.
    #[serde(rename = "InterferenceSpace", skip_serializing_if = "Option::is_none")]
    pub interference_space: Option<Link<IfcSpatialZone>>,
}

entity!(IfcRelInterferesElements, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_element related_element interference_geometry interference_space);

impl IfcRelInterferesElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_element: IfcInterferenceSelect,
        related_element: IfcInterferenceSelect,
        implied_order: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_element,
            related_element,
            interference_geometry: None,
            interference_type: None,
            implied_order: implied_order.into(),
            interference_space: None,
        }
    }
}

/// The entity `IfcRelPositions`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelPositions.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelPositions.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelPositions {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelPositions.RelatingPositioningElement`: an `IfcPositioningElement`. It may share no instance with `RelatedProducts` (`IfcRelPositions.NoSelfReference`).
    #[serde(rename = "RelatingPositioningElement")]
    pub relating_positioning_element: Link<AnyIfcPositioningElement>,
    /// `IfcRelPositions.RelatedProducts`: a set of 1 or more items, each an `IfcProduct`. It may share no instance with `RelatingPositioningElement` (`IfcRelPositions.NoSelfReference`).
    #[serde(rename = "RelatedProducts")]
    pub related_products: Set<Link<AnyIfcProduct>>,
}

entity!(IfcRelPositions, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_positioning_element related_products);

impl IfcRelPositions {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_positioning_element: impl Into<Link<AnyIfcPositioningElement>>,
        related_products: impl Into<Set<Link<AnyIfcProduct>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_positioning_element: relating_positioning_element.into(),
            related_products: related_products.into(),
        }
    }
}

/// The entity `IfcRelReferencedInSpatialStructure`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelReferencedInSpatialStructure.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelReferencedInSpatialStructure.AllowedRelatedElements`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelReferencedInSpatialStructure {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelReferencedInSpatialStructure.RelatedElements`: a set of 1 or more items, each an `IfcSpatialReferenceSelect`.
    #[serde(rename = "RelatedElements")]
    pub related_elements: Set<IfcSpatialReferenceSelect>,
    /// `IfcRelReferencedInSpatialStructure.RelatingStructure`: an `IfcSpatialElement`.
    #[serde(rename = "RelatingStructure")]
    pub relating_structure: Link<AnyIfcSpatialElement>,
}

entity!(IfcRelReferencedInSpatialStructure, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_elements relating_structure);

impl IfcRelReferencedInSpatialStructure {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_elements: impl Into<Set<IfcSpatialReferenceSelect>>,
        relating_structure: impl Into<Link<AnyIfcSpatialElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_elements: related_elements.into(),
            relating_structure: relating_structure.into(),
        }
    }
}

/// The entity `IfcRelSequence`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelSequence.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelSequence.AvoidInconsistentSequence`, `IfcRelSequence.CorrectSequenceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSequence {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSequence.RelatingProcess`: an `IfcProcess`. It may share no instance with `RelatedProcess` (`IfcRelSequence.AvoidInconsistentSequence`).
    #[serde(rename = "RelatingProcess")]
    pub relating_process: Link<AnyIfcProcess>,
    /// `IfcRelSequence.RelatedProcess`: an `IfcProcess`. It may share no instance with `RelatingProcess` (`IfcRelSequence.AvoidInconsistentSequence`).
    #[serde(rename = "RelatedProcess")]
    pub related_process: Link<AnyIfcProcess>,
    /// `IfcRelSequence.TimeLag`: an `IfcLagTime`.
    #[serde(rename = "TimeLag", skip_serializing_if = "Option::is_none")]
    pub time_lag: Option<Link<IfcLagTime>>,
    /// `IfcRelSequence.SequenceType`: an `IfcSequenceEnum`.
    #[serde(rename = "SequenceType", skip_serializing_if = "Option::is_none")]
    pub sequence_type: Option<IfcSequenceEnum>,
    /// `IfcRelSequence.UserDefinedSequenceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `SequenceType` is `USERDEFINED` (`IfcRelSequence.CorrectSequenceType`).
    #[serde(rename = "UserDefinedSequenceType", skip_serializing_if = "Option::is_none")]
    pub user_defined_sequence_type: Option<IfcLabel>,
}

entity!(IfcRelSequence, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_process related_process time_lag);

impl IfcRelSequence {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_process: impl Into<Link<AnyIfcProcess>>,
        related_process: impl Into<Link<AnyIfcProcess>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_process: relating_process.into(),
            related_process: related_process.into(),
            time_lag: None,
            sequence_type: None,
            user_defined_sequence_type: None,
        }
    }
}

/// The entity `IfcRelServicesBuildings`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelServicesBuildings.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelServicesBuildings {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelServicesBuildings.RelatingSystem`: an `IfcSystem`.
    #[serde(rename = "RelatingSystem")]
    pub relating_system: Link<AnyIfcSystem>,
    /// `IfcRelServicesBuildings.RelatedBuildings`: a set of 1 or more items, each an `IfcSpatialElement`.
    #[serde(rename = "RelatedBuildings")]
    pub related_buildings: Set<Link<AnyIfcSpatialElement>>,
}

entity!(IfcRelServicesBuildings, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_system related_buildings);

impl IfcRelServicesBuildings {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_system: impl Into<Link<AnyIfcSystem>>,
        related_buildings: impl Into<Set<Link<AnyIfcSpatialElement>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_system: relating_system.into(),
            related_buildings: related_buildings.into(),
        }
    }
}

group! {
    /// An `IfcRelSpaceBoundary` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelSpaceBoundary.htm).
    AnyIfcRelSpaceBoundary "IfcRelSpaceBoundary":
    0 IfcRelSpaceBoundary 1 IfcRelSpaceBoundary1stLevel 2 IfcRelSpaceBoundary2ndLevel
}

/// The entity `IfcRelSpaceBoundary`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelSpaceBoundary.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelSpaceBoundary.CorrectPhysOrVirt`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSpaceBoundary {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: an `IfcSpaceBoundarySelect`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: an `IfcElement`.
    #[serde(rename = "RelatedBuildingElement")]
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: an `IfcPhysicalOrVirtualEnum`.
    #[serde(rename = "PhysicalOrVirtualBoundary")]
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: an `IfcInternalOrExternalEnum`.
    #[serde(rename = "InternalOrExternalBoundary")]
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
}

entity!(IfcRelSpaceBoundary, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_space related_building_element connection_geometry);

impl IfcRelSpaceBoundary {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_space: IfcSpaceBoundarySelect,
        related_building_element: impl Into<Link<AnyIfcElement>>,
        physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
        internal_or_external_boundary: IfcInternalOrExternalEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_space,
            related_building_element: related_building_element.into(),
            connection_geometry: None,
            physical_or_virtual_boundary,
            internal_or_external_boundary,
        }
    }
}

group! {
    /// An `IfcRelSpaceBoundary1stLevel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelSpaceBoundary1stLevel.htm).
    AnyIfcRelSpaceBoundary1stLevel "IfcRelSpaceBoundary1stLevel":
    0 IfcRelSpaceBoundary1stLevel 1 IfcRelSpaceBoundary2ndLevel
}

/// The entity `IfcRelSpaceBoundary1stLevel`, a subtype of [`IfcRelSpaceBoundary`](AnyIfcRelSpaceBoundary). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelSpaceBoundary1stLevel.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelSpaceBoundary.CorrectPhysOrVirt`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSpaceBoundary1stLevel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: an `IfcSpaceBoundarySelect`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: an `IfcElement`.
    #[serde(rename = "RelatedBuildingElement")]
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: an `IfcPhysicalOrVirtualEnum`.
    #[serde(rename = "PhysicalOrVirtualBoundary")]
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: an `IfcInternalOrExternalEnum`.
    #[serde(rename = "InternalOrExternalBoundary")]
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
    /// `IfcRelSpaceBoundary1stLevel.ParentBoundary`: an `IfcRelSpaceBoundary1stLevel`.
    #[serde(rename = "ParentBoundary", skip_serializing_if = "Option::is_none")]
    pub parent_boundary: Option<Link<AnyIfcRelSpaceBoundary1stLevel>>,
}

entity!(IfcRelSpaceBoundary1stLevel, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_space related_building_element connection_geometry parent_boundary);

impl IfcRelSpaceBoundary1stLevel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_space: IfcSpaceBoundarySelect,
        related_building_element: impl Into<Link<AnyIfcElement>>,
        physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
        internal_or_external_boundary: IfcInternalOrExternalEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_space,
            related_building_element: related_building_element.into(),
            connection_geometry: None,
            physical_or_virtual_boundary,
            internal_or_external_boundary,
            parent_boundary: None,
        }
    }
}

/// The entity `IfcRelSpaceBoundary2ndLevel`, a subtype of [`IfcRelSpaceBoundary1stLevel`](AnyIfcRelSpaceBoundary1stLevel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelSpaceBoundary2ndLevel.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelSpaceBoundary.CorrectPhysOrVirt`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSpaceBoundary2ndLevel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: an `IfcSpaceBoundarySelect`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: an `IfcElement`.
    #[serde(rename = "RelatedBuildingElement")]
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: an `IfcPhysicalOrVirtualEnum`.
    #[serde(rename = "PhysicalOrVirtualBoundary")]
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: an `IfcInternalOrExternalEnum`.
    #[serde(rename = "InternalOrExternalBoundary")]
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
    /// `IfcRelSpaceBoundary1stLevel.ParentBoundary`: an `IfcRelSpaceBoundary1stLevel`.
    #[serde(rename = "ParentBoundary", skip_serializing_if = "Option::is_none")]
    pub parent_boundary: Option<Link<AnyIfcRelSpaceBoundary1stLevel>>,
    /// `IfcRelSpaceBoundary2ndLevel.CorrespondingBoundary`: an `IfcRelSpaceBoundary2ndLevel`.
    #[serde(rename = "CorrespondingBoundary", skip_serializing_if = "Option::is_none")]
    pub corresponding_boundary: Option<Link<IfcRelSpaceBoundary2ndLevel>>,
}

entity!(IfcRelSpaceBoundary2ndLevel, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_space related_building_element connection_geometry parent_boundary corresponding_boundary);

impl IfcRelSpaceBoundary2ndLevel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_space: IfcSpaceBoundarySelect,
        related_building_element: impl Into<Link<AnyIfcElement>>,
        physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
        internal_or_external_boundary: IfcInternalOrExternalEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_space,
            related_building_element: related_building_element.into(),
            connection_geometry: None,
            physical_or_virtual_boundary,
            internal_or_external_boundary,
            parent_boundary: None,
            corresponding_boundary: None,
        }
    }
}
