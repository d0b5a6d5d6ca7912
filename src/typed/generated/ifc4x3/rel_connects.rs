// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelConnects` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnects.htm).
    AnyIfcRelConnects "IfcRelConnects" from 682:
    0 IfcRelConnectsElements 1 IfcRelConnectsPathElements 2 IfcRelConnectsWithRealizingElements
    3 IfcRelConnectsPortToElement 4 IfcRelConnectsPorts 5 IfcRelConnectsStructuralActivity
    6 IfcRelConnectsStructuralMember 7 IfcRelConnectsWithEccentricity 8 IfcRelContainedInSpatialStructure
    9 IfcRelCoversBldgElements 10 IfcRelCoversSpaces 11 IfcRelFillsElement 12 IfcRelFlowControlElements
    13 IfcRelInterferesElements 14 IfcRelPositions 15 IfcRelReferencedInSpatialStructure 16 IfcRelSequence
    17 IfcRelServicesBuildings 18 IfcRelSpaceBoundary 19 IfcRelSpaceBoundary1stLevel 20 IfcRelSpaceBoundary2ndLevel
}

group! {
    /// An `IfcRelConnectsElements` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsElements.htm).
    AnyIfcRelConnectsElements "IfcRelConnectsElements" from 682:
    0 IfcRelConnectsElements 1 IfcRelConnectsPathElements 2 IfcRelConnectsWithRealizingElements
}

/// The entity `IfcRelConnectsElements`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsElements.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelConnectsElements.NoSelfReference`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelConnectsElements {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.NoSelfReference`).
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.NoSelfReference`).
    pub related_element: Link<AnyIfcElement>,
}

entity! {
    IfcRelConnectsElements 682:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 connection_geometry "ConnectionGeometry" 6 relating_element "RelatingElement" 7 related_element "RelatedElement"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelConnectsPathElements {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.NoSelfReference`).
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.NoSelfReference`).
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsPathElements.RelatingPriorities`: a list of 0 or more items, each an `IfcInteger`, which is an `i64`.
    pub relating_priorities: List<IfcInteger>,
    /// `IfcRelConnectsPathElements.RelatedPriorities`: a list of 0 or more items, each an `IfcInteger`, which is an `i64`.
    pub related_priorities: List<IfcInteger>,
    /// `IfcRelConnectsPathElements.RelatedConnectionType`: an `IfcConnectionTypeEnum`.
    pub related_connection_type: IfcConnectionTypeEnum,
    /// `IfcRelConnectsPathElements.RelatingConnectionType`: an `IfcConnectionTypeEnum`.
    pub relating_connection_type: IfcConnectionTypeEnum,
}

entity! {
    IfcRelConnectsPathElements 683:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 connection_geometry "ConnectionGeometry" 6 relating_element "RelatingElement" 7 related_element "RelatedElement"
    8 relating_priorities "RelatingPriorities" 9 related_priorities "RelatedPriorities"
    10 related_connection_type "RelatedConnectionType" 11 relating_connection_type "RelatingConnectionType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelConnectsWithRealizingElements {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelConnectsElements.ConnectionGeometry`: an `IfcConnectionGeometry`.
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelConnectsElements.RelatingElement`: an `IfcElement`. It may share no instance with `RelatedElement` (`IfcRelConnectsElements.NoSelfReference`).
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsElements.RelatedElement`: an `IfcElement`. It may share no instance with `RelatingElement` (`IfcRelConnectsElements.NoSelfReference`).
    pub related_element: Link<AnyIfcElement>,
    /// `IfcRelConnectsWithRealizingElements.RealizingElements`: a set of 1 or more items, each an `IfcElement`.
    pub realizing_elements: Set<Link<AnyIfcElement>>,
    /// `IfcRelConnectsWithRealizingElements.ConnectionType`: an `IfcLabel`, which is text of at most 255 characters.
    pub connection_type: Option<IfcLabel>,
}

entity! {
    IfcRelConnectsWithRealizingElements 684:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 connection_geometry "ConnectionGeometry" 6 relating_element "RelatingElement" 7 related_element "RelatedElement"
    8 realizing_elements "RealizingElements" 9 connection_type "ConnectionType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelConnectsPortToElement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelConnectsPortToElement.RelatingPort`: an `IfcPort`.
    pub relating_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPortToElement.RelatedElement`: an `IfcDistributionElement`.
    pub related_element: Link<AnyIfcDistributionElement>,
}

entity! {
    IfcRelConnectsPortToElement 685:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_port "RelatingPort" 6 related_element "RelatedElement"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelConnectsPorts {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelConnectsPorts.RelatingPort`: an `IfcPort`. It may share no instance with `RelatedPort` (`IfcRelConnectsPorts.NoSelfReference`).
    pub relating_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPorts.RelatedPort`: an `IfcPort`. It may share no instance with `RelatingPort` (`IfcRelConnectsPorts.NoSelfReference`).
    pub related_port: Link<AnyIfcPort>,
    /// `IfcRelConnectsPorts.RealizingElement`: an `IfcElement`.
    pub realizing_element: Option<Link<AnyIfcElement>>,
}

entity! {
    IfcRelConnectsPorts 686:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_port "RelatingPort" 6 related_port "RelatedPort" 7 realizing_element "RealizingElement"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelConnectsStructuralActivity {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralActivity.RelatingElement`: an `IfcStructuralActivityAssignmentSelect`.
    pub relating_element: IfcStructuralActivityAssignmentSelect,
    /// `IfcRelConnectsStructuralActivity.RelatedStructuralActivity`: an `IfcStructuralActivity`.
    pub related_structural_activity: Link<AnyIfcStructuralActivity>,
}

entity! {
    IfcRelConnectsStructuralActivity 687:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_element "RelatingElement" 6 related_structural_activity "RelatedStructuralActivity"
}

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
    AnyIfcRelConnectsStructuralMember "IfcRelConnectsStructuralMember" from 688:
    0 IfcRelConnectsStructuralMember 1 IfcRelConnectsWithEccentricity
}

/// The entity `IfcRelConnectsStructuralMember`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelConnectsStructuralMember.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelConnectsStructuralMember {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralMember.RelatingStructuralMember`: an `IfcStructuralMember`.
    pub relating_structural_member: Link<AnyIfcStructuralMember>,
    /// `IfcRelConnectsStructuralMember.RelatedStructuralConnection`: an `IfcStructuralConnection`.
    pub related_structural_connection: Link<AnyIfcStructuralConnection>,
    /// `IfcRelConnectsStructuralMember.AppliedCondition`: an `IfcBoundaryCondition`.
    pub applied_condition: Option<Link<AnyIfcBoundaryCondition>>,
    /// `IfcRelConnectsStructuralMember.AdditionalConditions`: an `IfcStructuralConnectionCondition`.
    pub additional_conditions: Option<Link<AnyIfcStructuralConnectionCondition>>,
    /// `IfcRelConnectsStructuralMember.SupportedLength`: an `IfcLengthMeasure`, which is an `f64`.
    pub supported_length: Option<IfcLengthMeasure>,
    /// `IfcRelConnectsStructuralMember.ConditionCoordinateSystem`: an `IfcAxis2Placement3D`.
    pub condition_coordinate_system: Option<Link<IfcAxis2Placement3D>>,
}

entity! {
    IfcRelConnectsStructuralMember 688:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_structural_member "RelatingStructuralMember"
    6 related_structural_connection "RelatedStructuralConnection" 7 applied_condition "AppliedCondition"
    8 additional_conditions "AdditionalConditions" 9 supported_length "SupportedLength"
    10 condition_coordinate_system "ConditionCoordinateSystem"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelConnectsWithEccentricity {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelConnectsStructuralMember.RelatingStructuralMember`: an `IfcStructuralMember`.
    pub relating_structural_member: Link<AnyIfcStructuralMember>,
    /// `IfcRelConnectsStructuralMember.RelatedStructuralConnection`: an `IfcStructuralConnection`.
    pub related_structural_connection: Link<AnyIfcStructuralConnection>,
    /// `IfcRelConnectsStructuralMember.AppliedCondition`: an `IfcBoundaryCondition`.
    pub applied_condition: Option<Link<AnyIfcBoundaryCondition>>,
    /// `IfcRelConnectsStructuralMember.AdditionalConditions`: an `IfcStructuralConnectionCondition`.
    pub additional_conditions: Option<Link<AnyIfcStructuralConnectionCondition>>,
    /// `IfcRelConnectsStructuralMember.SupportedLength`: an `IfcLengthMeasure`, which is an `f64`.
    pub supported_length: Option<IfcLengthMeasure>,
    /// `IfcRelConnectsStructuralMember.ConditionCoordinateSystem`: an `IfcAxis2Placement3D`.
    pub condition_coordinate_system: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcRelConnectsWithEccentricity.ConnectionConstraint`: an `IfcConnectionGeometry`.
    pub connection_constraint: Link<AnyIfcConnectionGeometry>,
}

entity! {
    IfcRelConnectsWithEccentricity 689:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_structural_member "RelatingStructuralMember"
    6 related_structural_connection "RelatedStructuralConnection" 7 applied_condition "AppliedCondition"
    8 additional_conditions "AdditionalConditions" 9 supported_length "SupportedLength"
    10 condition_coordinate_system "ConditionCoordinateSystem" 11 connection_constraint "ConnectionConstraint"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelContainedInSpatialStructure {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelContainedInSpatialStructure.RelatedElements`: a set of 1 or more items, each an `IfcProduct`.
    pub related_elements: Set<Link<AnyIfcProduct>>,
    /// `IfcRelContainedInSpatialStructure.RelatingStructure`: an `IfcSpatialElement`.
    pub relating_structure: Link<AnyIfcSpatialElement>,
}

entity! {
    IfcRelContainedInSpatialStructure 690:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_elements "RelatedElements" 6 relating_structure "RelatingStructure"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelCoversBldgElements {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelCoversBldgElements.RelatingBuildingElement`: an `IfcElement`.
    pub relating_building_element: Link<AnyIfcElement>,
    /// `IfcRelCoversBldgElements.RelatedCoverings`: a set of 1 or more items, each an `IfcCovering`.
    pub related_coverings: Set<Link<IfcCovering>>,
}

entity! {
    IfcRelCoversBldgElements 691:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_building_element "RelatingBuildingElement" 6 related_coverings "RelatedCoverings"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelCoversSpaces {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelCoversSpaces.RelatingSpace`: an `IfcSpace`.
    pub relating_space: Link<IfcSpace>,
    /// `IfcRelCoversSpaces.RelatedCoverings`: a set of 1 or more items, each an `IfcCovering`.
    pub related_coverings: Set<Link<IfcCovering>>,
}

entity! {
    IfcRelCoversSpaces 692:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_space "RelatingSpace" 6 related_coverings "RelatedCoverings"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelFillsElement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelFillsElement.RelatingOpeningElement`: an `IfcOpeningElement`.
    pub relating_opening_element: Link<IfcOpeningElement>,
    /// `IfcRelFillsElement.RelatedBuildingElement`: an `IfcElement`.
    pub related_building_element: Link<AnyIfcElement>,
}

entity! {
    IfcRelFillsElement 693:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_opening_element "RelatingOpeningElement" 6 related_building_element "RelatedBuildingElement"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelFlowControlElements {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelFlowControlElements.RelatedControlElements`: a set of 1 or more items, each an `IfcDistributionControlElement`.
    pub related_control_elements: Set<Link<AnyIfcDistributionControlElement>>,
    /// `IfcRelFlowControlElements.RelatingFlowElement`: an `IfcDistributionFlowElement`.
    pub relating_flow_element: Link<AnyIfcDistributionFlowElement>,
}

entity! {
    IfcRelFlowControlElements 694:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_control_elements "RelatedControlElements" 6 relating_flow_element "RelatingFlowElement"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelInterferesElements {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelInterferesElements.RelatingElement`: an `IfcInterferenceSelect`. It may share no instance with `RelatedElement` (`IfcRelInterferesElements.NoSelfReference`).
    pub relating_element: IfcInterferenceSelect,
    /// `IfcRelInterferesElements.RelatedElement`: an `IfcInterferenceSelect`. It may share no instance with `RelatingElement` (`IfcRelInterferesElements.NoSelfReference`).
    pub related_element: IfcInterferenceSelect,
    /// `IfcRelInterferesElements.InterferenceGeometry`: an `IfcConnectionGeometry`.
    pub interference_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelInterferesElements.InterferenceType`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub interference_type: Option<IfcIdentifier>,
    /// `IfcRelInterferesElements.ImpliedOrder`: an `IfcLogical`, which is true, false or unknown.
    pub implied_order: IfcLogical,
    /// `IfcRelInterferesElements.InterferenceSpace`: an `IfcSpatialZone`.
    pub interference_space: Option<Link<IfcSpatialZone>>,
}

entity! {
    IfcRelInterferesElements 695:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_element "RelatingElement" 6 related_element "RelatedElement"
    7 interference_geometry "InterferenceGeometry" 8 interference_type "InterferenceType"
    9 implied_order "ImpliedOrder" 10 interference_space "InterferenceSpace"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelPositions {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelPositions.RelatingPositioningElement`: an `IfcPositioningElement`. It may share no instance with `RelatedProducts` (`IfcRelPositions.NoSelfReference`).
    pub relating_positioning_element: Link<AnyIfcPositioningElement>,
    /// `IfcRelPositions.RelatedProducts`: a set of 1 or more items, each an `IfcProduct`. It may share no instance with `RelatingPositioningElement` (`IfcRelPositions.NoSelfReference`).
    pub related_products: Set<Link<AnyIfcProduct>>,
}

entity! {
    IfcRelPositions 696:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_positioning_element "RelatingPositioningElement" 6 related_products "RelatedProducts"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelReferencedInSpatialStructure {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelReferencedInSpatialStructure.RelatedElements`: a set of 1 or more items, each an `IfcSpatialReferenceSelect`.
    pub related_elements: Set<IfcSpatialReferenceSelect>,
    /// `IfcRelReferencedInSpatialStructure.RelatingStructure`: an `IfcSpatialElement`.
    pub relating_structure: Link<AnyIfcSpatialElement>,
}

entity! {
    IfcRelReferencedInSpatialStructure 697:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_elements "RelatedElements" 6 relating_structure "RelatingStructure"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelSequence {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelSequence.RelatingProcess`: an `IfcProcess`. It may share no instance with `RelatedProcess` (`IfcRelSequence.AvoidInconsistentSequence`).
    pub relating_process: Link<AnyIfcProcess>,
    /// `IfcRelSequence.RelatedProcess`: an `IfcProcess`. It may share no instance with `RelatingProcess` (`IfcRelSequence.AvoidInconsistentSequence`).
    pub related_process: Link<AnyIfcProcess>,
    /// `IfcRelSequence.TimeLag`: an `IfcLagTime`.
    pub time_lag: Option<Link<IfcLagTime>>,
    /// `IfcRelSequence.SequenceType`: an `IfcSequenceEnum`.
    pub sequence_type: Option<IfcSequenceEnum>,
    /// `IfcRelSequence.UserDefinedSequenceType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `SequenceType` is `USERDEFINED` (`IfcRelSequence.CorrectSequenceType`).
    pub user_defined_sequence_type: Option<IfcLabel>,
}

entity! {
    IfcRelSequence 698:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_process "RelatingProcess" 6 related_process "RelatedProcess" 7 time_lag "TimeLag"
    8 sequence_type "SequenceType" 9 user_defined_sequence_type "UserDefinedSequenceType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelServicesBuildings {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelServicesBuildings.RelatingSystem`: an `IfcSystem`.
    pub relating_system: Link<AnyIfcSystem>,
    /// `IfcRelServicesBuildings.RelatedBuildings`: a set of 1 or more items, each an `IfcSpatialElement`.
    pub related_buildings: Set<Link<AnyIfcSpatialElement>>,
}

entity! {
    IfcRelServicesBuildings 699:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_system "RelatingSystem" 6 related_buildings "RelatedBuildings"
}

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
    AnyIfcRelSpaceBoundary "IfcRelSpaceBoundary" from 700:
    0 IfcRelSpaceBoundary 1 IfcRelSpaceBoundary1stLevel 2 IfcRelSpaceBoundary2ndLevel
}

/// The entity `IfcRelSpaceBoundary`, a subtype of [`IfcRelConnects`](AnyIfcRelConnects). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelSpaceBoundary.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelSpaceBoundary.CorrectPhysOrVirt`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelSpaceBoundary {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: an `IfcSpaceBoundarySelect`.
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: an `IfcElement`.
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: an `IfcConnectionGeometry`.
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: an `IfcPhysicalOrVirtualEnum`.
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: an `IfcInternalOrExternalEnum`.
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
}

entity! {
    IfcRelSpaceBoundary 700:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_space "RelatingSpace" 6 related_building_element "RelatedBuildingElement"
    7 connection_geometry "ConnectionGeometry" 8 physical_or_virtual_boundary "PhysicalOrVirtualBoundary"
    9 internal_or_external_boundary "InternalOrExternalBoundary"
}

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
    AnyIfcRelSpaceBoundary1stLevel "IfcRelSpaceBoundary1stLevel" from 701:
    0 IfcRelSpaceBoundary1stLevel 1 IfcRelSpaceBoundary2ndLevel
}

/// The entity `IfcRelSpaceBoundary1stLevel`, a subtype of [`IfcRelSpaceBoundary`](AnyIfcRelSpaceBoundary). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelSpaceBoundary1stLevel.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelSpaceBoundary.CorrectPhysOrVirt`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelSpaceBoundary1stLevel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: an `IfcSpaceBoundarySelect`.
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: an `IfcElement`.
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: an `IfcConnectionGeometry`.
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: an `IfcPhysicalOrVirtualEnum`.
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: an `IfcInternalOrExternalEnum`.
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
    /// `IfcRelSpaceBoundary1stLevel.ParentBoundary`: an `IfcRelSpaceBoundary1stLevel`.
    pub parent_boundary: Option<Link<AnyIfcRelSpaceBoundary1stLevel>>,
}

entity! {
    IfcRelSpaceBoundary1stLevel 701:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_space "RelatingSpace" 6 related_building_element "RelatedBuildingElement"
    7 connection_geometry "ConnectionGeometry" 8 physical_or_virtual_boundary "PhysicalOrVirtualBoundary"
    9 internal_or_external_boundary "InternalOrExternalBoundary" 10 parent_boundary "ParentBoundary"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelSpaceBoundary2ndLevel {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelSpaceBoundary.RelatingSpace`: an `IfcSpaceBoundarySelect`.
    pub relating_space: IfcSpaceBoundarySelect,
    /// `IfcRelSpaceBoundary.RelatedBuildingElement`: an `IfcElement`.
    pub related_building_element: Link<AnyIfcElement>,
    /// `IfcRelSpaceBoundary.ConnectionGeometry`: an `IfcConnectionGeometry`.
    pub connection_geometry: Option<Link<AnyIfcConnectionGeometry>>,
    /// `IfcRelSpaceBoundary.PhysicalOrVirtualBoundary`: an `IfcPhysicalOrVirtualEnum`.
    pub physical_or_virtual_boundary: IfcPhysicalOrVirtualEnum,
    /// `IfcRelSpaceBoundary.InternalOrExternalBoundary`: an `IfcInternalOrExternalEnum`.
    pub internal_or_external_boundary: IfcInternalOrExternalEnum,
    /// `IfcRelSpaceBoundary1stLevel.ParentBoundary`: an `IfcRelSpaceBoundary1stLevel`.
    pub parent_boundary: Option<Link<AnyIfcRelSpaceBoundary1stLevel>>,
    /// `IfcRelSpaceBoundary2ndLevel.CorrespondingBoundary`: an `IfcRelSpaceBoundary2ndLevel`.
    pub corresponding_boundary: Option<Link<IfcRelSpaceBoundary2ndLevel>>,
}

entity! {
    IfcRelSpaceBoundary2ndLevel 702:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_space "RelatingSpace" 6 related_building_element "RelatedBuildingElement"
    7 connection_geometry "ConnectionGeometry" 8 physical_or_virtual_boundary "PhysicalOrVirtualBoundary"
    9 internal_or_external_boundary "InternalOrExternalBoundary" 10 parent_boundary "ParentBoundary"
    11 corresponding_boundary "CorrespondingBoundary"
}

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
