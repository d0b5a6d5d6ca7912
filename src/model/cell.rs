//! Values as runs of eight-byte cells.
//!
//! A scalar is one cell. A list is a cell that gives the length of its run, then its items; a typed value
//! is a cell that names the type, then the value. Text lives in a [`Pool`].

use crate::schema::definition::{Field, ItemId, TypeId};

/// The position of an instance in its model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Slot(pub u32);

impl Slot {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A finite real as it is; anything else as a tag and 48 bits inside a NaN, which no model holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell(u64);

const NAN: u16 = 0x7FF0;
const NULL: u16 = NAN;
const DERIVED: u16 = NAN + 1;
const LOGICAL: u16 = NAN + 2;
const INTEGER: u16 = NAN + 3;
const ITEM: u16 = NAN + 4;
const LIST: u16 = NAN + 5;
const TYPED: u16 = NAN + 6;
// The payloads from here on are indexes.
const WIDE_INTEGER: u16 = NAN + 7;
const TEXT: u16 = NAN + 8;
const BINARY: u16 = NAN + 9;
const UNKNOWN_ITEM: u16 = NAN + 10;
const UNKNOWN_TYPED: u16 = NAN + 11;
const REFERENCE: u16 = NAN + 12;
const PENDING: u16 = NAN + 13;
const PAYLOAD: u64 = (1 << 48) - 1;
const IN_PLACE: u64 = 1 << 32;

impl Cell {
    pub const NULL: Cell = Cell::new(NULL, 0);
    pub const DERIVED: Cell = Cell::new(DERIVED, 0);

    #[inline]
    const fn new(tag: u16, payload: u64) -> Self {
        Self((tag as u64) << 48 | payload & PAYLOAD)
    }

    #[inline]
    fn tag(self) -> u16 {
        (self.0 >> 48) as u16
    }

    #[inline]
    fn payload(self) -> usize {
        (self.0 & PAYLOAD) as usize
    }

    /// What a field holds when it is given no value.
    #[inline]
    pub fn unset(field: &Field) -> Self {
        if field.is_derived { Self::DERIVED } else { Self::NULL }
    }

    /// None if the number is infinite or NaN.
    #[inline]
    pub fn real(number: f64) -> Option<Self> {
        number.is_finite().then(|| Self(number.to_bits()))
    }

    /// The real that is nearest to an integer.
    #[inline]
    pub fn whole_real(number: i64) -> Self {
        Self((number as f64).to_bits())
    }

    /// None if it needs a [`Pool`].
    #[inline]
    pub fn small_integer(number: i64) -> Option<Self> {
        (number << 16 >> 16 == number).then(|| Self::new(INTEGER, number as u64))
    }

    #[inline]
    pub fn logical(value: Option<bool>) -> Self {
        Self::new(LOGICAL, value.map_or(2, u64::from))
    }

    #[inline]
    pub fn item(item: ItemId) -> Self {
        Self::new(ITEM, item.0.into())
    }

    #[inline]
    pub fn reference(slot: Slot) -> Self {
        Self::new(REFERENCE, slot.0.into())
    }

    /// A reference at whose place the document or the user put the instance itself.
    #[inline]
    pub fn in_place(slot: Slot) -> Self {
        Self::new(REFERENCE, u64::from(slot.0) | IN_PLACE)
    }

    /// A reference that a reader resolves once it has seen every instance.
    #[inline]
    pub fn pending(index: usize) -> Self {
        Self::new(PENDING, index as u64)
    }

    /// The head of a list whose items take `cells` cells.
    #[inline]
    pub fn list(cells: usize) -> Self {
        Self::new(LIST, cells as u64)
    }

    #[inline]
    pub fn typed(ty: TypeId) -> Self {
        Self::new(TYPED, ty.0.into())
    }

    #[inline]
    pub fn as_reference(self) -> Option<Slot> {
        (self.tag() == REFERENCE).then_some(Slot(self.0 as u32))
    }

    #[inline]
    pub fn as_item(self) -> Option<ItemId> {
        (self.tag() == ITEM).then_some(ItemId(self.0 as u16))
    }

    /// The type that it names, if it is the head of a typed value.
    #[inline]
    pub fn as_type(self) -> Option<TypeId> {
        (self.tag() == TYPED).then_some(TypeId(self.0 as u16))
    }

    #[inline]
    pub fn as_pending(self) -> Option<usize> {
        (self.tag() == PENDING).then(|| self.payload())
    }

    /// Whether it stands for something in a pool or for an instance.
    #[inline]
    pub fn is_index(self) -> bool {
        (WIDE_INTEGER..=PENDING).contains(&self.tag())
    }

    /// The same cell, once its instances start at `first_slot` and its pool has been [appended](Pool::append) to another.
    #[inline]
    pub fn moved(self, first_slot: u32, pool: PoolOffsets) -> Self {
        let offset = match self.tag() {
            REFERENCE => first_slot.into(),
            TEXT | BINARY | UNKNOWN_ITEM | UNKNOWN_TYPED => pool.texts,
            WIDE_INTEGER => pool.wide_integers,
            _ => 0,
        };
        Self(self.0 + offset)
    }

    #[inline]
    pub fn is_in_place(self) -> bool {
        self.tag() == REFERENCE && self.0 & IN_PLACE != 0
    }

    #[inline]
    pub fn is_list(self) -> bool {
        self.tag() == LIST
    }

    #[inline]
    pub fn to_bits(self) -> u64 {
        self.0
    }

    /// Whether it is a whole value, rather than the head of one.
    #[inline]
    pub fn is_scalar(self) -> bool {
        !matches!(self.tag(), LIST | TYPED | UNKNOWN_TYPED)
    }

    #[inline]
    pub fn is_small_integer(self) -> bool {
        self.tag() == INTEGER
    }

    #[inline]
    pub fn is_real(self) -> bool {
        self.tag() & 0xFFF0 != NAN
    }
}

/// Makes the cell at `head` the head of a list of all that follows it.
#[inline]
pub(crate) fn close_list(cells: &mut [Cell], head: usize) {
    cells[head] = Cell::list(cells.len() - head - 1);
}

/// Appends a list whose items `fill` appends.
#[inline]
pub(crate) fn push_list<T>(cells: &mut Vec<Cell>, fill: impl FnOnce(&mut Vec<Cell>) -> T) -> T {
    let head = cells.len();
    cells.push(Cell::NULL);
    let result = fill(cells);
    close_list(cells, head);
    result
}

/// The number of cells in the value that `cells` starts with.
#[inline]
pub(crate) fn span(cells: &[Cell]) -> usize {
    let mut length = 0;
    loop {
        let cell = cells[length];
        length += 1;
        match cell.tag() {
            LIST => return length + cell.payload(),
            TYPED | UNKNOWN_TYPED => {}
            _ => return length,
        }
    }
}

/// What does not fit in a cell.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pool {
    text: String,
    ends: Vec<usize>,
    wide_integers: Vec<i64>,
}

/// How many entries a pool had before another was appended to it.
#[derive(Clone, Copy)]
pub(crate) struct PoolOffsets {
    texts: u64,
    wide_integers: u64,
}

impl Pool {
    /// Moves all of `other` here.
    pub fn append(&mut self, other: &mut Pool) -> PoolOffsets {
        let offsets = PoolOffsets { texts: self.ends.len() as u64, wide_integers: self.wide_integers.len() as u64 };
        let start = self.text.len();
        self.ends.extend(other.ends.drain(..).map(|end| start + end));
        self.text.push_str(&other.text);
        other.text.clear();
        self.wide_integers.append(&mut other.wide_integers);
        offsets
    }

    #[inline]
    fn add(&mut self, tag: u16, fill: impl FnOnce(&mut String)) -> Cell {
        fill(&mut self.text);
        self.ends.push(self.text.len());
        Cell::new(tag, self.ends.len() as u64 - 1)
    }

    #[inline]
    fn get(&self, cell: Cell) -> &str {
        let index = cell.payload();
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    #[inline]
    pub fn text(&mut self, text: &str) -> Cell {
        self.add(TEXT, |pool| pool.push_str(text))
    }

    /// A text that `fill` appends to the string that it is given.
    #[inline]
    pub fn text_with(&mut self, fill: impl FnOnce(&mut String)) -> Cell {
        self.add(TEXT, fill)
    }

    /// `digits` are as SPF has them.
    pub fn binary(&mut self, digits: &str) -> Cell {
        self.add(BINARY, |pool| pool.push_str(digits))
    }

    pub fn unknown_item(&mut self, name: &str) -> Cell {
        self.add(UNKNOWN_ITEM, |pool| pool.push_str(&name.to_ascii_uppercase()))
    }

    pub fn unknown_type(&mut self, name: &str) -> Cell {
        self.add(UNKNOWN_TYPED, |pool| pool.push_str(&name.to_ascii_uppercase()))
    }

    #[inline]
    pub fn integer(&mut self, number: i64) -> Cell {
        if let Some(cell) = Cell::small_integer(number) {
            return cell;
        }
        self.wide_integers.push(number);
        Cell::new(WIDE_INTEGER, self.wide_integers.len() as u64 - 1)
    }

    /// The same cell, with what it needs from `other` copied here.
    pub fn adopt(&mut self, other: &Pool, cell: Cell) -> Cell {
        match cell.tag() {
            TEXT | BINARY | UNKNOWN_ITEM | UNKNOWN_TYPED => self.add(cell.tag(), |pool| pool.push_str(other.get(cell))),
            WIDE_INTEGER => self.integer(other.wide_integers[cell.payload()]),
            _ => cell,
        }
    }

    pub fn held_bytes(&self) -> usize {
        self.text.len() + size_of_val(&self.ends[..]) + size_of_val(&self.wide_integers[..])
    }

    #[inline]
    pub fn node<'a>(&'a self, cells: &'a [Cell]) -> Node<'a> {
        Node { pool: self, cells }
    }

    #[inline]
    pub fn nodes<'a>(&'a self, cells: &'a [Cell]) -> Nodes<'a> {
        Nodes { pool: self, cells }
    }
}

/// One value.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    pub pool: &'a Pool,
    pub cells: &'a [Cell],
}

/// A value, unpacked for matching.
pub(crate) enum View<'a> {
    Null,
    Derived,
    Logical(Option<bool>),
    Integer(i64),
    Real(f64),
    Text(&'a str),
    Binary(&'a str),
    Item(ItemId),
    UnknownItem(&'a str),
    Reference(Slot),
    List(Nodes<'a>),
    Typed(TypeId, Node<'a>),
    UnknownTyped(&'a str, Node<'a>),
}

impl<'a> Node<'a> {
    #[inline(always)]
    pub fn view(self) -> View<'a> {
        let (cell, pool) = (self.cells[0], self.pool);
        match cell.tag() {
            NULL | PENDING => View::Null,
            DERIVED => View::Derived,
            LOGICAL => View::Logical((cell.payload() < 2).then_some(cell.payload() == 1)),
            INTEGER => View::Integer((cell.0 as i64) << 16 >> 16),
            WIDE_INTEGER => View::Integer(pool.wide_integers[cell.payload()]),
            TEXT => View::Text(pool.get(cell)),
            BINARY => View::Binary(pool.get(cell)),
            ITEM => View::Item(ItemId(cell.0 as u16)),
            UNKNOWN_ITEM => View::UnknownItem(pool.get(cell)),
            REFERENCE => View::Reference(Slot(cell.0 as u32)),
            LIST => View::List(pool.nodes(&self.cells[1..])),
            TYPED => View::Typed(TypeId(cell.0 as u16), pool.node(&self.cells[1..])),
            UNKNOWN_TYPED => View::UnknownTyped(pool.get(cell), pool.node(&self.cells[1..])),
            _ => View::Real(f64::from_bits(cell.0)),
        }
    }

    /// Neither `$` nor `*`.
    #[inline]
    pub fn is_set(self) -> bool {
        self.cells[0] != Cell::NULL && self.cells[0] != Cell::DERIVED
    }

    /// The items of a list; none for any other value.
    #[inline]
    pub fn items(self) -> Nodes<'a> {
        self.pool.nodes(if self.cells[0].is_list() { &self.cells[1..] } else { &[] })
    }

    /// The instances that it mentions at any depth, repeats included.
    #[inline]
    pub fn references(self) -> impl Iterator<Item = Slot> + use<'a> {
        self.cells.iter().filter_map(|cell| cell.as_reference())
    }

    /// Its strings, binaries and unknown names, at any depth.
    pub fn texts(self) -> impl Iterator<Item = &'a str> {
        let is_text = |cell: &&Cell| matches!(cell.tag(), TEXT | BINARY | UNKNOWN_ITEM | UNKNOWN_TYPED);
        self.cells.iter().filter(is_text).map(move |&cell| self.pool.get(cell))
    }

    /// The scalars in nested lists, in order. Not for lists of typed values.
    #[inline]
    pub fn flattened(self) -> impl Iterator<Item = Node<'a>> {
        self.cells.chunks_exact(1).filter(|cell| !cell[0].is_list()).map(move |cell| self.pool.node(cell))
    }

    /// Whether it is a list of lists that each take `width` cells.
    #[inline]
    pub fn has_rows_of(self, width: usize) -> bool {
        let rows = self.cells[1..].chunks_exact(width + 1);
        self.cells[0].is_list()
            && rows.remainder().is_empty()
            && rows.into_iter().all(|row| row[0] == Cell::list(width))
    }

    /// Whether the two are the same to the bit and in order. They may be of different pools.
    pub fn same(self, other: Node<'_>) -> bool {
        self.cells.len() == other.cells.len()
            && self.cells.iter().zip(other.cells).all(|(&ours, &theirs)| match ours.tag() {
                tag if tag != theirs.tag() => false,
                TEXT | BINARY | UNKNOWN_ITEM | UNKNOWN_TYPED => self.pool.get(ours) == other.pool.get(theirs),
                WIDE_INTEGER => self.pool.wide_integers[ours.payload()] == other.pool.wide_integers[theirs.payload()],
                REFERENCE => ours.as_reference() == theirs.as_reference(),
                _ => ours == theirs,
            })
    }

    /// Appends a copy to cells of another pool.
    pub fn copy_to(self, pool: &mut Pool, cells: &mut Vec<Cell>) {
        cells.extend(self.cells.iter().map(|&cell| pool.adopt(self.pool, cell)));
    }
}

/// Values side by side: the items of a list, or the attributes of an instance.
#[derive(Clone)]
pub(crate) struct Nodes<'a> {
    pool: &'a Pool,
    cells: &'a [Cell],
}

impl<'a> Iterator for Nodes<'a> {
    type Item = Node<'a>;

    #[inline]
    fn next(&mut self) -> Option<Node<'a>> {
        if self.cells.is_empty() {
            return None;
        }
        let (first, rest) = self.cells.split_at(span(self.cells));
        self.cells = rest;
        Some(self.pool.node(first))
    }
}

/// Copies a value without the references that are `gone`: a list closes up, anything else becomes `$`.
pub(crate) fn copy_without(value: &[Cell], gone: &impl Fn(Cell) -> bool, out: &mut Vec<Cell>) {
    match value[0].tag() {
        LIST => push_list(out, |out| {
            let mut rest = &value[1..];
            while !rest.is_empty() {
                let item;
                (item, rest) = rest.split_at(span(rest));
                if !gone(item[0]) {
                    copy_without(item, gone, out);
                }
            }
        }),
        TYPED | UNKNOWN_TYPED if gone(value[1]) => out.push(Cell::NULL),
        TYPED | UNKNOWN_TYPED => {
            out.push(value[0]);
            copy_without(&value[1..], gone, out);
        }
        _ => out.push(if gone(value[0]) { Cell::NULL } else { value[0] }),
    }
}
