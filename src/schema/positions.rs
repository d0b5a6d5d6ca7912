//! Which lists give each position a meaning, so that no item may move when another is missing.

use super::definition::{Attribute, Leaf};

/// Lists of instances that are counted through, lie parallel to another list, or join up end to end. In the other
/// lists of instances, only the order counts.
const OF_INSTANCES: [&str; 18] = [
    "AssociatedGeometry",
    "Columns",
    "Components",
    "ControlPointsList",
    "CrossSectionPositions",
    "CrossSections",
    "Faces",
    "IntersectingAxes",
    "Points",
    "Polygon",
    "Rows",
    "Segments",
    "SubsequentAppliedLoads",
    "TexturePoints",
    "TextureVertices",
    "TilingPattern",
    "Values",
    "Vertices",
];

impl Attribute {
    /// Whether it is a list in which an item that is missing must keep its place.
    pub(crate) fn has_positions(&self) -> bool {
        let is_list = self.shape.levels.first().is_some_and(|level| level.is_ordered);
        match self.shape.leaf {
            Leaf::Entity(_) => is_list && OF_INSTANCES.contains(&self.name),
            // Names, addresses and telephone numbers.
            Leaf::Text(_) => false,
            _ => is_list,
        }
    }
}
