//! Lets code look into the generated types, and fill them, without knowing which they are.
//!
//! Deriving serde's traits gives each of some thousand types a visitor of its own, compiled anew for each data format.
//! That was most of a dependent crate's build. With these traits a type has only a few small accessors, and
//! [`form`](super::form) is compiled once. None of this can be named outside the crate.
#![allow(dead_code, reason = "only generated types use all of it, and there may be none")]

use std::any::Any;
use std::fmt::Debug;
use std::sync::OnceLock;

use foldhash::HashMap;

use crate::global_id::GlobalId;
use crate::model::Binary;

/// What the generated code says about the struct of an entity. [`Struct`] and [`Object`] follow from it.
pub trait Described: Any + Send + Sync + Clone + Debug + PartialEq {
    const LAYOUT: &Layout;
    /// One whose fields are [blank](Blank).
    const BLANK: Self;

    fn field_at(&self, index: usize) -> Option<&dyn Reflect>;
    fn lend_all<'a>(&'a mut self, fields: &mut FieldsMut<'a>);
}

/// The struct of an entity, through `dyn`. Its first field is the id.
pub trait Struct: Any + Send + Sync {
    fn layout(&self) -> &'static Layout;
    fn field(&self, index: usize) -> Option<&dyn Reflect>;
    /// Lends all the fields at once, since a walk needs several of them.
    fn lend_fields<'a>(&'a mut self, fields: &mut FieldsMut<'a>);
}

// A generic function is compiled once in a crate that needs it, and an inline one once in each codegen unit.
impl<T: Described> Struct for T {
    fn layout(&self) -> &'static Layout {
        T::LAYOUT
    }

    fn field(&self, index: usize) -> Option<&dyn Reflect> {
        self.field_at(index)
    }

    fn lend_fields<'a>(&'a mut self, fields: &mut FieldsMut<'a>) {
        self.lend_all(fields);
    }
}

impl dyn Struct {
    pub fn id(&self) -> Option<&str> {
        self.text_at(0)
    }

    pub fn set_id(&mut self, id: String) {
        if let Some(Slot::Optional(field)) = FieldsMut::of(self).take(0).map(Reflect::slot)
            && let Slot::Text(text) = field.insert_blank().slot()
        {
            *text = id;
        }
    }

    /// An entity that has a GlobalId has it first.
    pub fn global_id(&self) -> Option<&GlobalId> {
        if let View::GlobalId(global_id) = self.field(1)?.view() { Some(global_id) } else { None }
    }

    pub fn name(&self) -> Option<&str> {
        self.text_at(self.layout().keys.iter().position(|key| *key == "Name")?)
    }

    fn text_at(&self, index: usize) -> Option<&str> {
        let value = match self.field(index)?.view() {
            View::Optional(content) => content?.view(),
            mandatory => mandatory,
        };
        match value {
            View::Text(text) => Some(text),
            View::Item(choice, index) => choice.items.get(index).copied(),
            _ => None,
        }
    }
}

/// More than any entity has attributes.
pub const MOST_FIELDS: usize = 32;

/// The fields of a struct, to change them.
#[derive(Default)]
pub struct FieldsMut<'a>(pub [Option<&'a mut dyn Reflect>; MOST_FIELDS]);

impl<'a> FieldsMut<'a> {
    #[inline]
    pub fn of(instance: &'a mut dyn Struct) -> Self {
        let mut fields = Self::default();
        instance.lend_fields(&mut fields);
        fields
    }

    #[inline]
    pub fn lend(&mut self, index: usize, field: &'a mut dyn Reflect) {
        self.0[index] = Some(field);
    }

    /// None if it has been taken before.
    #[inline]
    pub fn take(&mut self, index: usize) -> Option<&'a mut dyn Reflect> {
        self.0.get_mut(index)?.take()
    }
}

/// What the struct of an entity is in serde.
pub struct Layout {
    pub name: &'static str,
    pub keys: &'static [&'static str],
    /// Its position among the release's structs. Those of a family lie side by side.
    pub ordinal: usize,
}

/// The struct of an entity, or the enum of a family.
pub trait Object: Send + Sync + 'static {
    const KIND: Kind;
    /// One whose fields are [blank](Blank). A struct takes no notice of `variant`.
    fn blank(variant: usize) -> Self;
    /// The struct, not an enum around it.
    fn as_struct(&self) -> &dyn Struct;
    fn as_struct_mut(&mut self) -> &mut dyn Struct;
}

impl<T: Described> Object for T {
    const KIND: Kind = Kind::Struct;

    fn blank(_: usize) -> Self {
        T::BLANK
    }

    // One copy of the table of methods serves each family that the struct is in.
    #[inline(never)]
    fn as_struct(&self) -> &dyn Struct {
        self
    }

    #[inline(never)]
    fn as_struct_mut(&mut self) -> &mut dyn Struct {
        self
    }
}

#[derive(Clone, Copy)]
pub enum Kind {
    Struct,
    Family(&'static Family),
}

/// The enum of a family.
pub struct Family {
    pub choice: &'static Choice,
    pub first_ordinal: usize,
}

impl Family {
    /// The variant for an instance of it.
    pub fn variant_of(&self, instance: &dyn Struct) -> usize {
        instance.layout().ordinal - self.first_ordinal
    }
}

/// What an enum is in serde.
pub struct Choice {
    pub name: &'static str,
    pub variants: &'static [&'static str],
    /// For an enumeration, its variants as EXPRESS spells them.
    pub items: &'static [&'static str],
    indexes: OnceLock<HashMap<&'static str, usize>>,
}

impl Choice {
    pub const fn new(name: &'static str, variants: &'static [&'static str]) -> Self {
        Self::of_enumeration(name, variants, &[])
    }

    pub const fn of_enumeration(
        name: &'static str,
        variants: &'static [&'static str],
        items: &'static [&'static str],
    ) -> Self {
        Self { name, variants, items, indexes: OnceLock::new() }
    }

    #[inline]
    pub fn index_of(&self, variant: &str) -> Option<usize> {
        if self.variants.len() <= 4 {
            return self.variants.iter().position(|known| is_same_text(known, variant));
        }
        self.indexes.get_or_init(|| self.variants.iter().copied().zip(0..).collect()).get(variant).copied()
    }
}

/// Our own deserializer hands a type its own names, whose addresses then spare a comparison.
#[inline]
pub fn is_same_text(one: &str, other: &str) -> bool {
    std::ptr::eq(one, other) || one == other
}

/// The type of a field, or of a part of one.
pub trait Reflect {
    fn view(&self) -> View<'_>;
    fn slot(&mut self) -> Slot<'_>;
}

/// A value that costs nothing, and stands in until the real one has been read into its place.
pub trait Blank: Reflect + Sized {
    const BLANK: Self;
    const MAY_HAVE_LINKS: bool = false;
}

#[derive(Clone, Copy)]
pub enum View<'a> {
    Text(&'a str),
    GlobalId(&'a GlobalId),
    Binary(&'a Binary),
    Real(f64),
    Integer(i64),
    Boolean(bool),
    Optional(Option<&'a dyn Reflect>),
    Items(&'a dyn Items),
    /// An item of an enumeration, by its index.
    Item(&'static Choice, usize),
    /// A variant of a select, by its index.
    Variant(&'static Choice, usize, &'a dyn Reflect),
    Link(Target<'a>),
}

#[derive(Clone, Copy)]
pub enum Target<'a> {
    InPlace(Kind, &'a dyn Struct),
    Id(&'a str),
}

/// A value, to change it.
pub enum Slot<'a> {
    Text(&'a mut String),
    Binary(&'a mut Binary),
    Real(&'a mut f64),
    Integer(&'a mut i64),
    Boolean(&'a mut bool),
    Optional(&'a mut dyn Optional),
    Items(&'a mut dyn Items),
    Enumeration(&'static Choice, &'a mut dyn Enumeration),
    Select(&'static Choice, &'a mut dyn Select),
    Link(&'a mut dyn AnyLink),
}

pub trait Optional {
    fn content_mut(&mut self) -> Option<&mut dyn Reflect>;
    fn insert_blank(&mut self) -> &mut dyn Reflect;
}

/// A list or a set.
pub trait Items {
    fn count(&self) -> usize;
    fn may_have_links(&self) -> bool;
    fn item(&self, index: usize) -> Option<&dyn Reflect>;
    fn item_mut(&mut self, index: usize) -> Option<&mut dyn Reflect>;
    fn for_each_mut<'a>(&'a mut self, visit: &mut dyn FnMut(&'a mut dyn Reflect));
    /// If it has to grow, it makes room for `expected` items.
    fn push_blank(&mut self, expected: usize) -> &mut dyn Reflect;
}

/// What the generated code says about an enumeration.
pub trait Enumerated: Copy + 'static {
    const CHOICE: &Choice;
    /// In the order of the variants.
    const ALL: &[Self];

    fn index(self) -> usize;
}

pub trait Enumeration {
    fn choose(&mut self, index: usize);
}

impl<T: Enumerated> Enumeration for T {
    fn choose(&mut self, index: usize) {
        *self = T::ALL[index];
    }
}

impl<T: Enumerated> Blank for T {
    const BLANK: Self = T::ALL[0];
}

impl<T: Enumerated> Reflect for T {
    fn view(&self) -> View<'_> {
        View::Item(T::CHOICE, self.index())
    }

    fn slot(&mut self) -> Slot<'_> {
        Slot::Enumeration(T::CHOICE, self)
    }
}

pub trait Select {
    /// Makes it this variant, with a blank content.
    fn choose(&mut self, index: usize);
    fn content_mut(&mut self) -> &mut dyn Reflect;
}

/// Where an instance is about to be read into.
pub trait Place {
    fn kind(&self) -> Kind;
    fn insert_blank(&mut self, variant: usize) -> &mut dyn Struct;
}

/// A link of any type.
pub trait AnyLink: Place {
    fn in_place_mut(&mut self) -> Option<&mut dyn Struct>;
    fn refer_to(&mut self, id: String);
}

impl<T: Object> Place for Option<T> {
    fn kind(&self) -> Kind {
        T::KIND
    }

    fn insert_blank(&mut self, variant: usize) -> &mut dyn Struct {
        self.insert(T::blank(variant)).as_struct_mut()
    }
}

/// Implements [`Reflect`] for a value without parts, given its blank, and its view and slot from `$this`.
macro_rules! scalar {
    ($name:ty = $blank:expr, |$this:ident| $view:expr, $slot:expr) => {
        impl $crate::typed::reflect::Blank for $name {
            const BLANK: Self = $blank;
        }

        impl $crate::typed::reflect::Reflect for $name {
            fn view(&self) -> View<'_> {
                let $this = self;
                $view
            }

            fn slot(&mut self) -> Slot<'_> {
                let $this = self;
                $slot
            }
        }
    };
}

pub(super) use scalar;

scalar!(String = String::new(), |this| View::Text(this), Slot::Text(this));
scalar!(GlobalId = GlobalId::EMPTY, |this| View::GlobalId(this), Slot::Text(this.text_mut()));
scalar!(Binary = Binary::UNREAD, |this| View::Binary(this), Slot::Binary(this));
scalar!(f64 = 0.0, |this| View::Real(*this), Slot::Real(this));
scalar!(i64 = 0, |this| View::Integer(*this), Slot::Integer(this));
scalar!(bool = false, |this| View::Boolean(*this), Slot::Boolean(this));

impl<T: Blank> Blank for Option<T> {
    const BLANK: Self = None;
    const MAY_HAVE_LINKS: bool = T::MAY_HAVE_LINKS;
}

impl<T: Blank> Reflect for Option<T> {
    fn view(&self) -> View<'_> {
        View::Optional(match self {
            Some(content) => Some(content),
            None => None,
        })
    }

    fn slot(&mut self) -> Slot<'_> {
        Slot::Optional(self)
    }
}

impl<T: Blank> Optional for Option<T> {
    fn content_mut(&mut self) -> Option<&mut dyn Reflect> {
        match self {
            Some(content) => Some(content),
            None => None,
        }
    }

    fn insert_blank(&mut self) -> &mut dyn Reflect {
        self.insert(T::BLANK)
    }
}

impl<T: Blank> Items for Vec<T> {
    fn count(&self) -> usize {
        self.len()
    }

    fn may_have_links(&self) -> bool {
        T::MAY_HAVE_LINKS
    }

    fn item(&self, index: usize) -> Option<&dyn Reflect> {
        Some(self.get(index)?)
    }

    fn item_mut(&mut self, index: usize) -> Option<&mut dyn Reflect> {
        Some(self.get_mut(index)?)
    }

    fn for_each_mut<'a>(&'a mut self, visit: &mut dyn FnMut(&'a mut dyn Reflect)) {
        for item in self {
            visit(item);
        }
    }

    fn push_blank(&mut self, expected: usize) -> &mut dyn Reflect {
        let index = self.len();
        self.reserve_exact(expected.saturating_sub(index));
        self.push(T::BLANK);
        &mut self[index]
    }
}
