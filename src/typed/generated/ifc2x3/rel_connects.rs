// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelConnects` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelConnects "IfcRelConnects":
    0 IfcRelConnectsElements 1 IfcRelConnectsPathElements 2 IfcRelConnectsWithRealizingElements
    3 IfcRelConnectsPortToElement 4 IfcRelConnectsPorts 5 IfcRelConnectsStructuralActivity
    6 IfcRelConnectsStructuralElement 7 IfcRelConnectsStructuralMember 8 IfcRelConnectsWithEccentricity
    9 IfcRelContainedInSpatialStructure 10 IfcRelCoversBldgElements 11 IfcRelCoversSpaces 12 IfcRelFillsElement
    13 IfcRelFlowControlElements 14 IfcRelInteractionRequirements 15 IfcRelProjectsElement
    16 IfcRelReferencedInSpatialStructure 17 IfcRelSequence 18 IfcRelServicesBuildings 19 IfcRelSpaceBoundary
    20 IfcRelVoidsElement
}

group! {
    /// An `IfcRelConnectsElements` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelConnectsElements "IfcRelConnectsElements":
    0 IfcRelConnectsElements 1 IfcRelConnectsPathElements 2 IfcRelConnectsWithRealizingElements
}

/// The entity `IfcRelConnectsElements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelConnectsElements.WR31`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.WR31`).
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.WR31`).
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
}

entity!(IfcRelConnectsElements, |this| Some(&this.global_id), this.name.as_deref(); owner_history connection_geometry relating_element related_element);

impl IfcRelConnectsElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_element: impl Into<Link<AnyIfcElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            connection_geometry: None,
            relating_element: relating_element.into(),
            related_element: related_element.into(),
        }
    }
}

/// The entity `IfcRelConnectsPathElements`, a subtype of [`IfcRelConnectsElements`](AnyIfcRelConnectsElements). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelConnectsElements.WR31`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.WR31`).
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.WR31`).
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsPathElements.RelatingPriorities`: a list of 0 or more items, each an `i64`.
    #[serde(rename = "RelatingPriorities")]
    pub relating_priorities: List<i64>,
    /// `IfcRelConnectsPathElements.RelatedPriorities`: a list of 0 or more items, each an `i64`.
    #[serde(rename = "RelatedPriorities")]
    pub related_priorities: List<i64>,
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_element: impl Into<Link<AnyIfcElement>>,
        relating_priorities: impl Into<List<i64>>,
        related_priorities: impl Into<List<i64>>,
        related_connection_type: IfcConnectionTypeEnum,
        relating_connection_type: IfcConnectionTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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

/// The entity `IfcRelConnectsWithRealizingElements`, a subtype of [`IfcRelConnectsElements`](AnyIfcRelConnectsElements). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelConnectsElements.WR31`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    #[serde(rename = "ConnectionGeometry", skip_serializing_if = "Option::is_none")]
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.WR31`).
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.WR31`).
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsWithRealizingElements.RealizingElements`: a set of 1 or more items, each an `IfcElement`.
    #[serde(rename = "RealizingElements")]
    pub realizing_elements: Set<Link<AnyIfcElement>>,
    /// `IfcRelConnectsWithRealizingElements.ConnectionType`: an `IfcLabel`, which is text.
    #[serde(rename = "ConnectionType", skip_serializing_if = "Option::is_none")]
    pub connection_type: Option<IfcLabel>,
}

entity!(IfcRelConnectsWithRealizingElements, |this| Some(&this.global_id), this.name.as_deref(); owner_history connection_geometry relating_element related_element realizing_elements);

impl IfcRelConnectsWithRealizingElements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_element: impl Into<Link<AnyIfcElement>>,
        realizing_elements: impl Into<Set<Link<AnyIfcElement>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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

/// The entity `IfcRelConnectsPortToElement`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsPortToElement.RelatingPort`: an `IfcPort`.
    #[serde(rename = "RelatingPort")]
    pub relating_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPortToElement.RelatedElement`: an `IfcElement`.
    #[serde(rename = "RelatedElement")]
    pub related_element: Link<AnyIfcElement>,
}

entity!(IfcRelConnectsPortToElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_port related_element);

impl IfcRelConnectsPortToElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_port: impl Into<Link<AnyIfcPort>>,
        related_element: impl Into<Link<AnyIfcElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_port: relating_port.into(),
            related_element: related_element.into(),
        }
    }
}

/// The entity `IfcRelConnectsPorts`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsPorts.RelatingPort`: an `IfcPort`.
    #[serde(rename = "RelatingPort")]
    pub relating_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPorts.RelatedPort`: an `IfcPort`.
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_port: impl Into<Link<AnyIfcPort>>,
        related_port: impl Into<Link<AnyIfcPort>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_port: relating_port.into(),
            related_port: related_port.into(),
            realizing_element: None,
        }
    }
}

/// The entity `IfcRelConnectsStructuralActivity`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_element: IfcStructuralActivityAssignmentSelect,
        related_structural_activity: impl Into<Link<AnyIfcStructuralActivity>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_element,
            related_structural_activity: related_structural_activity.into(),
        }
    }
}

/// The entity `IfcRelConnectsStructuralElement`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelConnectsStructuralElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralElement.RelatingElement`: an `IfcElement`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsStructuralElement.RelatedStructuralMember`: an `IfcStructuralMember`.
    #[serde(rename = "RelatedStructuralMember")]
    pub related_structural_member: Link<AnyIfcStructuralMember>,
}

entity!(IfcRelConnectsStructuralElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_element related_structural_member);

impl IfcRelConnectsStructuralElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_structural_member: impl Into<Link<AnyIfcStructuralMember>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_element: relating_element.into(),
            related_structural_member: related_structural_member.into(),
        }
    }
}

group! {
    /// An `IfcRelConnectsStructuralMember` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelConnectsStructuralMember "IfcRelConnectsStructuralMember":
    0 IfcRelConnectsStructuralMember 1 IfcRelConnectsWithEccentricity
}

/// The entity `IfcRelConnectsStructuralMember`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_structural_member: impl Into<Link<AnyIfcStructuralMember>>,
        related_structural_connection: impl Into<Link<AnyIfcStructuralConnection>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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

/// The entity `IfcRelConnectsWithEccentricity`, a subtype of [`IfcRelConnectsStructuralMember`](AnyIfcRelConnectsStructuralMember). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_structural_member: impl Into<Link<AnyIfcStructuralMember>>,
        related_structural_connection: impl Into<Link<AnyIfcStructuralConnection>>,
        connection_constraint: impl Into<Link<AnyIfcConnectionGeometry>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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

/// The entity `IfcRelContainedInSpatialStructure`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelContainedInSpatialStructure.RelatedElements`: a set of 1 or more items, each an `IfcProduct`.
    #[serde(rename = "RelatedElements")]
    pub related_elements: Set<Link<AnyIfcProduct>>,
    /// `IfcRelContainedInSpatialStructure.RelatingStructure`: an `IfcSpatialStructureElement`.
    #[serde(rename = "RelatingStructure")]
    pub relating_structure: Link<AnyIfcSpatialStructureElement>,
}

entity!(IfcRelContainedInSpatialStructure, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_elements relating_structure);

impl IfcRelContainedInSpatialStructure {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_elements: impl Into<Set<Link<AnyIfcProduct>>>,
        relating_structure: impl Into<Link<AnyIfcSpatialStructureElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_elements: related_elements.into(),
            relating_structure: relating_structure.into(),
        }
    }
}

/// The entity `IfcRelCoversBldgElements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_building_element: impl Into<Link<AnyIfcElement>>,
        related_coverings: impl Into<Set<Link<IfcCovering>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_building_element: relating_building_element.into(),
            related_coverings: related_coverings.into(),
        }
    }
}

/// The entity `IfcRelCoversSpaces`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelCoversSpaces.RelatedSpace`: an `IfcSpace`.
    #[serde(rename = "RelatedSpace")]
    pub related_space: Link<IfcSpace>,
    /// `IfcRelCoversSpaces.RelatedCoverings`: a set of 1 or more items, each an `IfcCovering`.
    #[serde(rename = "RelatedCoverings")]
    pub related_coverings: Set<Link<IfcCovering>>,
}

entity!(IfcRelCoversSpaces, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_space related_coverings);

impl IfcRelCoversSpaces {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_space: impl Into<Link<IfcSpace>>,
        related_coverings: impl Into<Set<Link<IfcCovering>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_space: related_space.into(),
            related_coverings: related_coverings.into(),
        }
    }
}

/// The entity `IfcRelFillsElement`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_opening_element: impl Into<Link<IfcOpeningElement>>,
        related_building_element: impl Into<Link<AnyIfcElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_opening_element: relating_opening_element.into(),
            related_building_element: related_building_element.into(),
        }
    }
}

/// The entity `IfcRelFlowControlElements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelFlowControlElements.RelatedControlElements`: a set of 1 or more items, each an `IfcDistributionControlElement`.
    #[serde(rename = "RelatedControlElements")]
    pub related_control_elements: Set<Link<IfcDistributionControlElement>>,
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_control_elements: impl Into<Set<Link<IfcDistributionControlElement>>>,
        relating_flow_element: impl Into<Link<AnyIfcDistributionFlowElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_control_elements: related_control_elements.into(),
            relating_flow_element: relating_flow_element.into(),
        }
    }
}

/// The entity `IfcRelInteractionRequirements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelInteractionRequirements {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelInteractionRequirements.DailyInteraction`: an `IfcCountMeasure`, which is an `f64`.
    #[serde(rename = "DailyInteraction", skip_serializing_if = "Option::is_none")]
    pub daily_interaction: Option<IfcCountMeasure>,
    /// `IfcRelInteractionRequirements.ImportanceRating`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "ImportanceRating", skip_serializing_if = "Option::is_none")]
    pub importance_rating: Option<IfcNormalisedRatioMeasure>,
    /// `IfcRelInteractionRequirements.LocationOfInteraction`: an `IfcSpatialStructureElement`.
    #[serde(rename = "LocationOfInteraction", skip_serializing_if = "Option::is_none")]
    pub location_of_interaction: Option<Link<AnyIfcSpatialStructureElement>>,
    /// `IfcRelInteractionRequirements.RelatedSpaceProgram`: an `IfcSpaceProgram`.
    #[serde(rename = "RelatedSpaceProgram")]
    pub related_space_program: Link<IfcSpaceProgram>,
    /// `IfcRelInteractionRequirements.RelatingSpaceProgram`: an `IfcSpaceProgram`.
    #[serde(rename = "RelatingSpaceProgram")]
    pub relating_space_program: Link<IfcSpaceProgram>,
}

entity!(IfcRelInteractionRequirements, |this| Some(&this.global_id), this.name.as_deref(); owner_history location_of_interaction related_space_program relating_space_program);

impl IfcRelInteractionRequirements {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_space_program: impl Into<Link<IfcSpaceProgram>>,
        relating_space_program: impl Into<Link<IfcSpaceProgram>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            daily_interaction: None,
            importance_rating: None,
            location_of_interaction: None,
            related_space_program: related_space_program.into(),
            relating_space_program: relating_space_program.into(),
        }
    }
}

/// The entity `IfcRelProjectsElement`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelProjectsElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelProjectsElement.RelatingElement`: an `IfcElement`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelProjectsElement.RelatedFeatureElement`: an `IfcFeatureElementAddition`.
    #[serde(rename = "RelatedFeatureElement")]
    pub related_feature_element: Link<AnyIfcFeatureElementAddition>,
}

entity!(IfcRelProjectsElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_element related_feature_element);

impl IfcRelProjectsElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_feature_element: impl Into<Link<AnyIfcFeatureElementAddition>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_element: relating_element.into(),
            related_feature_element: related_feature_element.into(),
        }
    }
}

/// The entity `IfcRelReferencedInSpatialStructure`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelReferencedInSpatialStructure.WR31`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelReferencedInSpatialStructure.RelatedElements`: a set of 1 or more items, each an `IfcProduct`.
    #[serde(rename = "RelatedElements")]
    pub related_elements: Set<Link<AnyIfcProduct>>,
    /// `IfcRelReferencedInSpatialStructure.RelatingStructure`: an `IfcSpatialStructureElement`.
    #[serde(rename = "RelatingStructure")]
    pub relating_structure: Link<AnyIfcSpatialStructureElement>,
}

entity!(IfcRelReferencedInSpatialStructure, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_elements relating_structure);

impl IfcRelReferencedInSpatialStructure {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_elements: impl Into<Set<Link<AnyIfcProduct>>>,
        relating_structure: impl Into<Link<AnyIfcSpatialStructureElement>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_elements: related_elements.into(),
            relating_structure: relating_structure.into(),
        }
    }
}

/// The entity `IfcRelSequence`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelSequence.WR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSequence.RelatingProcess`: an `IfcProcess`. It may share no instance with `RelatedProcess` (`IfcRelSequence.WR1`).
    #[serde(rename = "RelatingProcess")]
    pub relating_process: Link<AnyIfcProcess>,
    /// `IfcRelSequence.RelatedProcess`: an `IfcProcess`. It may share no instance with `RelatingProcess` (`IfcRelSequence.WR1`).
    #[serde(rename = "RelatedProcess")]
    pub related_process: Link<AnyIfcProcess>,
    /// `IfcRelSequence.TimeLag`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "TimeLag")]
    pub time_lag: IfcTimeMeasure,
    /// `IfcRelSequence.SequenceType`: an `IfcSequenceEnum`.
    #[serde(rename = "SequenceType")]
    pub sequence_type: IfcSequenceEnum,
}

entity!(IfcRelSequence, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_process related_process);

impl IfcRelSequence {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_process: impl Into<Link<AnyIfcProcess>>,
        related_process: impl Into<Link<AnyIfcProcess>>,
        time_lag: IfcTimeMeasure,
        sequence_type: IfcSequenceEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_process: relating_process.into(),
            related_process: related_process.into(),
            time_lag,
            sequence_type,
        }
    }
}

/// The entity `IfcRelServicesBuildings`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelServicesBuildings.RelatingSystem`: an `IfcSystem`.
    #[serde(rename = "RelatingSystem")]
    pub relating_system: Link<AnyIfcSystem>,
    /// `IfcRelServicesBuildings.RelatedBuildings`: a set of 1 or more items, each an `IfcSpatialStructureElement`.
    #[serde(rename = "RelatedBuildings")]
    pub related_buildings: Set<Link<AnyIfcSpatialStructureElement>>,
}

entity!(IfcRelServicesBuildings, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_system related_buildings);

impl IfcRelServicesBuildings {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_system: impl Into<Link<AnyIfcSystem>>,
        related_buildings: impl Into<Set<Link<AnyIfcSpatialStructureElement>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_system: relating_system.into(),
            related_buildings: related_buildings.into(),
        }
    }
}

/// The entity `IfcRelSpaceBoundary`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelSpaceBoundary.WR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: an `IfcSpace`.
    #[serde(rename = "RelatingSpace")]
    pub relating_space: Link<IfcSpace>,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: an `IfcElement`.
    #[serde(rename = "RelatedBuildingElement", skip_serializing_if = "Option::is_none")]
    pub related_building_element: Option<Link<AnyIfcElement>>,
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_space: impl Into<Link<IfcSpace>>,
        physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
        internal_or_external_boundary: IfcInternalOrExternalEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_space: relating_space.into(),
            related_building_element: None,
            connection_geometry: None,
            physical_or_virtual_boundary,
            internal_or_external_boundary,
        }
    }
}

/// The entity `IfcRelVoidsElement`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelVoidsElement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelVoidsElement.RelatingBuildingElement`: an `IfcElement`.
    #[serde(rename = "RelatingBuildingElement")]
    pub relating_building_element: Link<AnyIfcElement>,
    /// `IfcRelVoidsElement.RelatedOpeningElement`: an `IfcFeatureElementSubtraction`.
    #[serde(rename = "RelatedOpeningElement")]
    pub related_opening_element: Link<AnyIfcFeatureElementSubtraction>,
}

entity!(IfcRelVoidsElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_building_element related_opening_element);

impl IfcRelVoidsElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_building_element: impl Into<Link<AnyIfcElement>>,
        related_opening_element: impl Into<Link<AnyIfcFeatureElementSubtraction>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_building_element: relating_building_element.into(),
            related_opening_element: related_opening_element.into(),
        }
    }
}
