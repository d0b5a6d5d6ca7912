//! Values as keys, with no copy made.

use std::hash::{Hash, Hasher};

use crate::model::cell::{Node, View};

/// Equal if they are the [same](Node::same).
#[derive(Clone, Copy)]
pub(crate) struct Exact<'a>(pub Node<'a>);

impl PartialEq for Exact<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.0.same(other.0)
    }
}

impl Eq for Exact<'_> {}

impl Hash for Exact<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for cell in self.0.cells {
            match self.0.pool.node(std::slice::from_ref(cell)).view() {
                View::Text(text) | View::Binary(text) | View::UnknownItem(text) | View::UnknownTyped(text, _) => {
                    text.hash(state);
                }
                View::Integer(number) => number.hash(state),
                View::Reference(slot) => slot.hash(state),
                _ => cell.to_bits().hash(state),
            }
        }
    }
}
