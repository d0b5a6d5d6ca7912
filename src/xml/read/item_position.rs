//! The `pos` of an item in its container.

/// `pos="i"`, or `pos="i j"` in a nested list.
#[derive(Clone, Copy)]
pub(super) struct ItemPosition {
    pub index: (i64, Option<i64>),
    /// Where the item starts among the cells.
    pub start: usize,
}

impl ItemPosition {
    #[inline]
    pub fn parse(text: &str, start: usize) -> Option<Self> {
        let mut numbers = text.split_ascii_whitespace().map(|number| number.parse().ok());
        Some(Self { index: (numbers.next()??, numbers.next().flatten()), start })
    }
}
