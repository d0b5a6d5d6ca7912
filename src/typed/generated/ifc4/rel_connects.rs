// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelConnects` or one of its subtypes.
    AnyIfcRelConnects "IfcRelConnects":
    IfcRelConnectsElements IfcRelConnectsPathElements IfcRelConnectsWithRealizingElements IfcRelConnectsPortToElement
    IfcRelConnectsPorts IfcRelConnectsStructuralActivity IfcRelConnectsStructuralMember IfcRelConnectsWithEccentricity
    IfcRelContainedInSpatialStructure IfcRelCoversBldgElements IfcRelCoversSpaces IfcRelFillsElement
    IfcRelFlowControlElements IfcRelInterferesElements IfcRelReferencedInSpatialStructure IfcRelSequence
    IfcRelServicesBuildings IfcRelSpaceBoundary IfcRelSpaceBoundary1stLevel IfcRelSpaceBoundary2ndLevel
}

group! {
    /// An `IfcRelConnectsElements` or one of its subtypes.
    AnyIfcRelConnectsElements "IfcRelConnectsElements":
    IfcRelConnectsElements IfcRelConnectsPathElements IfcRelConnectsWithRealizingElements
}

/// The entity `IfcRelConnectsElements`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: `IfcElement`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: `IfcElement`.
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
}

entity!(IfcRelConnectsElements: owner_history connection_geometry relating_element related_element);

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

/// The entity `IfcRelConnectsPathElements`, a subtype of `IfcRelConnectsElements`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsPathElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: `IfcElement`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: `IfcElement`.
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsPathElements.RelatingPriorities`: `list [0:?] of IfcInteger`.
    #[serde(rename = "RelatingPriorities")]
    pub relating_priorities: List<IfcInteger>,
    /// `IfcRelConnectsPathElements.RelatedPriorities`: `list [0:?] of IfcInteger`.
    #[serde(rename = "RelatedPriorities")]
    pub related_priorities: List<IfcInteger>,
    /// `IfcRelConnectsPathElements.RelatedConnectionType`: `IfcConnectionTypeEnum`.
    #[serde(rename = "RelatedConnectionType")]
    pub related_connection_type: IfcConnectionTypeEnum,
    /// `IfcRelConnectsPathElements.RelatingConnectionType`: `IfcConnectionTypeEnum`.
    #[serde(rename = "RelatingConnectionType")]
    pub relating_connection_type: IfcConnectionTypeEnum,
}

entity!(IfcRelConnectsPathElements: owner_history connection_geometry relating_element related_element);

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

/// The entity `IfcRelConnectsWithRealizingElements`, a subtype of `IfcRelConnectsElements`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsWithRealizingElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: `IfcElement`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: `IfcElement`.
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsWithRealizingElements.RealizingElements`: `set [1:?] of IfcElement`.
    #[serde(rename = "RealizingElements")]
    pub realizing_elements: Set<Link<AnyIfcElement>>,
    /// `IfcRelConnectsWithRealizingElements.ConnectionType`: `IfcLabel`.
    #[serde(rename = "ConnectionType", skip_serializing_if = "Option::is_none")]
    pub connection_type: Option<IfcLabel>,
}

entity!(IfcRelConnectsWithRealizingElements: owner_history connection_geometry relating_element related_element realizing_elements);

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

/// The entity `IfcRelConnectsPortToElement`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsPortToElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsPortToElement.RelatingPort`: `IfcPort`.
    #[serde(rename = "RelatingPort")]
    pub relating_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPortToElement.RelatedElement`: `IfcDistributionElement`.
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcDistributionElement>,
}

entity!(IfcRelConnectsPortToElement: owner_history relating_port related_element);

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

/// The entity `IfcRelConnectsPorts`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsPorts {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsPorts.RelatingPort`: `IfcPort`.
    #[serde(rename = "RelatingPort")]
    pub relating_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPorts.RelatedPort`: `IfcPort`.
    #[serde(rename = "RelatedPort")]
    pub related_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPorts.RealizingElement`: `IfcElement`.
    #[serde(rename = "RealizingElement", skip_serializing_if = "Option::is_none")]
    pub realizing_element: Option<Link<AnyIfcElement>>,
}

entity!(IfcRelConnectsPorts: owner_history relating_port related_port realizing_element);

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

/// The entity `IfcRelConnectsStructuralActivity`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsStructuralActivity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralActivity.RelatingElement`: `IfcStructuralActivityAssignmentSelect`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: IfcStructuralActivityAssignmentSelect,
    /// `IfcRelConnectsStructuralActivity.RelatedStructuralActivity`: `IfcStructuralActivity`.
    #[serde(rename = "RelatedStructuralActivity")]
    pub related_structural_activity: Link<AnyIfcStructuralActivity>,
}

entity!(IfcRelConnectsStructuralActivity: owner_history relating_element related_structural_activity);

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
    /// An `IfcRelConnectsStructuralMember` or one of its subtypes.
    AnyIfcRelConnectsStructuralMember "IfcRelConnectsStructuralMember":
    IfcRelConnectsStructuralMember IfcRelConnectsWithEccentricity
}

/// The entity `IfcRelConnectsStructuralMember`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsStructuralMember {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralMember.RelatingStructuralMember`: `IfcStructuralMember`.
    #[serde(rename = "RelatingStructuralMember")]
    pub relating_structural_member: Link<AnyIfcStructuralMember>,
    /// `IfcRelConnectsStructuralMember.RelatedStructuralConnection`: `IfcStructuralConnection`.
    #[serde(rename = "RelatedStructuralConnection")]
    pub related_structural_connection: Link<AnyIfcStructuralConnection>,
    /// `IfcRelConnectsStructuralMember.AppliedCondition`: `IfcBoundaryCondition`.
    #[serde(rename = "AppliedCondition", skip_serializing_if = "Option::is_none")]
    pub applied_condition: Option<Link<AnyIfcBoundaryCondition>>,
    /// `IfcRelConnectsStructuralMember.AdditionalConditions`: `IfcStructuralConnectionCondition`.
    #[serde(rename = "AdditionalConditions", skip_serializing_if = "Option::is_none")]
    pub additional_conditions: Option<Link<AnyIfcStructuralConnectionCondition>>,
    /// `IfcRelConnectsStructuralMember.SupportedLength`: `IfcLengthMeasure`.
    #[serde(rename = "SupportedLength", skip_serializing_if = "Option::is_none")]
    pub supported_length: Option<IfcLengthMeasure>,
    /// `IfcRelConnectsStructuralMember.ConditionCoordinateSystem`: `IfcAxis2Placement3D`.
    #[serde(rename = "ConditionCoordinateSystem", skip_serializing_if = "Option::is_none")]
    pub condition_coordinate_system: Option<Link<IfcAxis2Placement3D>>,
}

entity!(IfcRelConnectsStructuralMember: owner_history relating_structural_member related_structural_connection applied_condition additional_conditions condition_coordinate_system);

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

/// The entity `IfcRelConnectsWithEccentricity`, a subtype of `IfcRelConnectsStructuralMember`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsWithEccentricity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralMember.RelatingStructuralMember`: `IfcStructuralMember`.
    #[serde(rename = "RelatingStructuralMember")]
    pub relating_structural_member: Link<AnyIfcStructuralMember>,
    /// `IfcRelConnectsStructuralMember.RelatedStructuralConnection`: `IfcStructuralConnection`.
    #[serde(rename = "RelatedStructuralConnection")]
    pub related_structural_connection: Link<AnyIfcStructuralConnection>,
    /// `IfcRelConnectsStructuralMember.AppliedCondition`: `IfcBoundaryCondition`.
    #[serde(rename = "AppliedCondition", skip_serializing_if = "Option::is_none")]
    pub applied_condition: Option<Link<AnyIfcBoundaryCondition>>,
    /// `IfcRelConnectsStructuralMember.AdditionalConditions`: `IfcStructuralConnectionCondition`.
    #[serde(rename = "AdditionalConditions", skip_serializing_if = "Option::is_none")]
    pub additional_conditions: Option<Link<AnyIfcStructuralConnectionCondition>>,
    /// `IfcRelConnectsStructuralMember.SupportedLength`: `IfcLengthMeasure`.
    #[serde(rename = "SupportedLength", skip_serializing_if = "Option::is_none")]
    pub supported_length: Option<IfcLengthMeasure>,
    /// `IfcRelConnectsStructuralMember.ConditionCoordinateSystem`: `IfcAxis2Placement3D`.
    #[serde(rename = "ConditionCoordinateSystem", skip_serializing_if = "Option::is_none")]
    pub condition_coordinate_system: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcRelConnectsWithEccentricity.ConnectionConstraint`: `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionConstraint")]
    pub connection_constraint: Link<AnyIfcConnectionGeometry>,
}

entity!(IfcRelConnectsWithEccentricity: owner_history relating_structural_member related_structural_connection applied_condition additional_conditions condition_coordinate_system connection_constraint);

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

/// The entity `IfcRelContainedInSpatialStructure`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelContainedInSpatialStructure {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelContainedInSpatialStructure.RelatedElements`: `set [1:?] of IfcProduct`.
    #[serde(rename = "RelatedElements")]
    pub related_elements: Set<Link<AnyIfcProduct>>,
    /// `IfcRelContainedInSpatialStructure.RelatingStructure`: `IfcSpatialElement`.
    #[serde(rename = "RelatingStructure")]
    pub relating_structure: Link<AnyIfcSpatialElement>,
}

entity!(IfcRelContainedInSpatialStructure: owner_history related_elements relating_structure);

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

/// The entity `IfcRelCoversBldgElements`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelCoversBldgElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelCoversBldgElements.RelatingBuildingElement`: `IfcElement`.
    #[serde(rename = "RelatingBuildingElement")]
    pub relating_building_element: Link<AnyIfcElement>,
    /// `IfcRelCoversBldgElements.RelatedCoverings`: `set [1:?] of IfcCovering`.
    #[serde(rename = "RelatedCoverings")]
    pub related_coverings: Set<Link<IfcCovering>>,
}

entity!(IfcRelCoversBldgElements: owner_history relating_building_element related_coverings);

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

/// The entity `IfcRelCoversSpaces`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelCoversSpaces {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelCoversSpaces.RelatingSpace`: `IfcSpace`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: Link<IfcSpace>,
    /// `IfcRelCoversSpaces.RelatedCoverings`: `set [1:?] of IfcCovering`.
    #[serde(rename = "RelatedCoverings")]
    pub related_coverings: Set<Link<IfcCovering>>,
}

entity!(IfcRelCoversSpaces: owner_history relating_space related_coverings);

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

/// The entity `IfcRelFillsElement`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelFillsElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelFillsElement.RelatingOpeningElement`: `IfcOpeningElement`.
    #[serde(rename = "RelatingOpeningElement")]
    pub relating_opening_element: Link<AnyIfcOpeningElement>,
    /// `IfcRelFillsElement.RelatedBuildingElement`: `IfcElement`.
    #[serde(rename = "RelatedBuildingElement")]
    pub related_building_element: Link<AnyIfcElement>,
}

entity!(IfcRelFillsElement: owner_history relating_opening_element related_building_element);

impl IfcRelFillsElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_opening_element: impl Into<Link<AnyIfcOpeningElement>>,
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

/// The entity `IfcRelFlowControlElements`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelFlowControlElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelFlowControlElements.RelatedControlElements`: `set [1:?] of IfcDistributionControlElement`.
    #[serde(rename = "RelatedControlElements")]
    pub related_control_elements: Set<Link<AnyIfcDistributionControlElement>>,
    /// `IfcRelFlowControlElements.RelatingFlowElement`: `IfcDistributionFlowElement`.
    #[serde(rename = "RelatingFlowElement")]
    pub relating_flow_element: Link<AnyIfcDistributionFlowElement>,
}

entity!(IfcRelFlowControlElements: owner_history related_control_elements relating_flow_element);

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

/// The entity `IfcRelInterferesElements`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelInterferesElements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelInterferesElements.RelatingElement`: `IfcElement`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelInterferesElements.RelatedElement`: `IfcElement`.
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelInterferesElements.InterferenceGeometry`: `IfcConnectionGeometry`.
    #[serde(rename = "InterferenceGeometry", skip_serializing_if = "Option::is_none")]
    pub interference_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelInterferesElements.InterferenceType`: `IfcIdentifier`.
    #[serde(rename = "InterferenceType", skip_serializing_if = "Option::is_none")]
    pub interference_type: Option<IfcIdentifier>,
    /// `IfcRelInterferesElements.ImpliedOrder`: `LOGICAL`.
    #[serde(rename = "ImpliedOrder")]
    pub implied_order: Logical,
}

entity!(IfcRelInterferesElements: owner_history relating_element related_element interference_geometry);

impl IfcRelInterferesElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_element: impl Into<Link<AnyIfcElement>>,
        implied_order: impl Into<Logical>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_element: relating_element.into(),
            related_element: related_element.into(),
            interference_geometry: None,
            interference_type: None,
            implied_order: implied_order.into(),
        }
    }
}

/// The entity `IfcRelReferencedInSpatialStructure`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelReferencedInSpatialStructure {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelReferencedInSpatialStructure.RelatedElements`: `set [1:?] of IfcProduct`.
    #[serde(rename = "RelatedElements")]
    pub related_elements: Set<Link<AnyIfcProduct>>,
    /// `IfcRelReferencedInSpatialStructure.RelatingStructure`: `IfcSpatialElement`.
    #[serde(rename = "RelatingStructure")]
    pub relating_structure: Link<AnyIfcSpatialElement>,
}

entity!(IfcRelReferencedInSpatialStructure: owner_history related_elements relating_structure);

impl IfcRelReferencedInSpatialStructure {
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

/// The entity `IfcRelSequence`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSequence {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSequence.RelatingProcess`: `IfcProcess`.
    #[serde(rename = "RelatingProcess")]
    pub relating_process: Link<AnyIfcProcess>,
    /// `IfcRelSequence.RelatedProcess`: `IfcProcess`.
    #[serde(rename = "RelatedProcess")]
    pub related_process: Link<AnyIfcProcess>,
    /// `IfcRelSequence.TimeLag`: `IfcLagTime`.
    #[serde(rename = "TimeLag", skip_serializing_if = "Option::is_none")]
    pub time_lag: Option<Link<IfcLagTime>>,
    /// `IfcRelSequence.SequenceType`: `IfcSequenceEnum`.
    #[serde(rename = "SequenceType", skip_serializing_if = "Option::is_none")]
    pub sequence_type: Option<IfcSequenceEnum>,
    /// `IfcRelSequence.UserDefinedSequenceType`: `IfcLabel`.
    #[serde(rename = "UserDefinedSequenceType", skip_serializing_if = "Option::is_none")]
    pub user_defined_sequence_type: Option<IfcLabel>,
}

entity!(IfcRelSequence: owner_history relating_process related_process time_lag);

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

/// The entity `IfcRelServicesBuildings`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelServicesBuildings {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelServicesBuildings.RelatingSystem`: `IfcSystem`.
    #[serde(rename = "RelatingSystem")]
    pub relating_system: Link<AnyIfcSystem>,
    /// `IfcRelServicesBuildings.RelatedBuildings`: `set [1:?] of IfcSpatialElement`.
    #[serde(rename = "RelatedBuildings")]
    pub related_buildings: Set<Link<AnyIfcSpatialElement>>,
}

entity!(IfcRelServicesBuildings: owner_history relating_system related_buildings);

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
    /// An `IfcRelSpaceBoundary` or one of its subtypes.
    AnyIfcRelSpaceBoundary "IfcRelSpaceBoundary":
    IfcRelSpaceBoundary IfcRelSpaceBoundary1stLevel IfcRelSpaceBoundary2ndLevel
}

/// The entity `IfcRelSpaceBoundary`, a subtype of `IfcRelConnects`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSpaceBoundary {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: `IfcSpaceBoundarySelect`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: `IfcElement`.
    #[serde(rename = "RelatedBuildingElement")]
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: `IfcPhysicalOrVirtualEnum`.
    #[serde(rename = "PhysicalOrVirtualBoundary")]
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: `IfcInternalOrExternalEnum`.
    #[serde(rename = "InternalOrExternalBoundary")]
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
}

entity!(IfcRelSpaceBoundary: owner_history relating_space related_building_element connection_geometry);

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
    /// An `IfcRelSpaceBoundary1stLevel` or one of its subtypes.
    AnyIfcRelSpaceBoundary1stLevel "IfcRelSpaceBoundary1stLevel":
    IfcRelSpaceBoundary1stLevel IfcRelSpaceBoundary2ndLevel
}

/// The entity `IfcRelSpaceBoundary1stLevel`, a subtype of `IfcRelSpaceBoundary`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSpaceBoundary1stLevel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: `IfcSpaceBoundarySelect`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: `IfcElement`.
    #[serde(rename = "RelatedBuildingElement")]
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: `IfcPhysicalOrVirtualEnum`.
    #[serde(rename = "PhysicalOrVirtualBoundary")]
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: `IfcInternalOrExternalEnum`.
    #[serde(rename = "InternalOrExternalBoundary")]
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
    /// `IfcRelSpaceBoundary1stLevel.ParentBoundary`: `IfcRelSpaceBoundary1stLevel`.
    #[serde(rename = "ParentBoundary", skip_serializing_if = "Option::is_none")]
    pub parent_boundary: Option<Link<AnyIfcRelSpaceBoundary1stLevel>>,
}

entity!(IfcRelSpaceBoundary1stLevel: owner_history relating_space related_building_element connection_geometry parent_boundary);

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

/// The entity `IfcRelSpaceBoundary2ndLevel`, a subtype of `IfcRelSpaceBoundary1stLevel`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelSpaceBoundary2ndLevel {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: `IfcSpaceBoundarySelect`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: `IfcElement`.
    #[serde(rename = "RelatedBuildingElement")]
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: `IfcPhysicalOrVirtualEnum`.
    #[serde(rename = "PhysicalOrVirtualBoundary")]
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: `IfcInternalOrExternalEnum`.
    #[serde(rename = "InternalOrExternalBoundary")]
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
    /// `IfcRelSpaceBoundary1stLevel.ParentBoundary`: `IfcRelSpaceBoundary1stLevel`.
    #[serde(rename = "ParentBoundary", skip_serializing_if = "Option::is_none")]
    pub parent_boundary: Option<Link<AnyIfcRelSpaceBoundary1stLevel>>,
    /// `IfcRelSpaceBoundary2ndLevel.CorrespondingBoundary`: `IfcRelSpaceBoundary2ndLevel`.
    #[serde(rename = "CorrespondingBoundary", skip_serializing_if = "Option::is_none")]
    pub corresponding_boundary: Option<Link<IfcRelSpaceBoundary2ndLevel>>,
}

entity!(IfcRelSpaceBoundary2ndLevel: owner_history relating_space related_building_element connection_geometry parent_boundary corresponding_boundary);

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
