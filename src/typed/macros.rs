//! The parts of the generated code that are the same for every type.
//!
//! All that is not generic is `#[inline]`, so that only the types that a program uses cost it machine code.

/// Gives a type its [serde form](super::form), given the functions that write and read it.
macro_rules! serde_form {
    ($name:ident, $write:ident, $read:ident) => {
        impl Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                form::$write(self, serializer)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                form::$read(deserializer)
            }
        }
    };
}

/// Makes a struct [`Concrete`](super::Concrete), given its ordinal, and each field with its index and its name in serde.
macro_rules! entity {
    ($name:ident $ordinal:literal: $($index:literal $field:ident $key:literal)*) => {
        impl Linkable for $name {}

        impl Concrete for $name {}

        impl Described for $name {
            const LAYOUT: &Layout = &Layout { name: stringify!($name), keys: &[$($key,)*], ordinal: $ordinal };
            const BLANK: Self = Self { $($field: Blank::BLANK,)* };

            #[inline]
            fn field_at(&self, index: usize) -> Option<&dyn Reflect> {
                Some(match index {
                    $($index => &self.$field,)*
                    _ => return None,
                })
            }

            #[inline]
            fn lend_all<'a>(&'a mut self, fields: &mut FieldsMut<'a>) {
                $(fields.lend($index, &mut self.$field);)*
            }
        }

        serde_form!($name, write_object, read_object);
    };
}

/// Defines the enum of a substitution group, given the ordinal of its first struct, and each struct with its index.
macro_rules! group {
    ($(#[$attribute:meta])* $name:ident $serde_name:literal from $first:literal: $($index:literal $member:ident)*) => {
        $(#[$attribute])*
        pub enum $name {
            $(
                #[doc = concat!("An `", stringify!($member), "`.")]
                $member(Box<$member>),
            )*
        }

        $(impl InGroup<$name> for $member {})*

        impl<T: InGroup<$name>> From<T> for $name {
            fn from(instance: T) -> Self {
                groups::of(instance)
            }
        }

        impl<T: Concrete> From<T> for Link<$name>
        where
            $name: From<T>,
        {
            fn from(instance: T) -> Self {
                Self::new(instance)
            }
        }

        impl $name {
            /// The name of the instance's entity, such as `IfcWall`.
            #[inline]
            pub fn entity_name(&self) -> &'static str {
                self.as_struct().layout().name
            }

            /// Its `GlobalId`, if its entity has one.
            #[inline]
            pub fn global_id(&self) -> Option<&GlobalId> {
                self.as_struct().global_id()
            }

            /// Its `Name`, if it has one.
            #[inline]
            pub fn name(&self) -> Option<&str> {
                self.as_struct().name()
            }
        }

        serde_form!($name, write_object, read_object);

        impl Clone for $name {
            #[inline]
            fn clone(&self) -> Self {
                groups::clone(self)
            }
        }

        impl PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                groups::are_equal(self, other)
            }
        }

        impl std::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                groups::debug(self, f)
            }
        }

        impl Linkable for $name {
            #[inline]
            fn from_concrete(concrete: &dyn Struct) -> Option<std::borrow::Cow<'_, Self>> {
                groups::copy_of(concrete).map(std::borrow::Cow::Owned)
            }
        }

        impl Group for $name {
            const FAMILY: &Family = {
                static CHOICE: Choice = Choice::new($serde_name, &[$(stringify!($member),)*]);
                &Family { choice: &CHOICE, first_ordinal: $first }
            };

            #[inline]
            fn wrap(variant: usize, instance: Box<dyn std::any::Any>) -> Self {
                match variant {
                    $($index => Self::$member(groups::unboxed(instance)),)*
                    _ => unreachable!("the index is that of one of the variants"),
                }
            }

            fn with_member<T: Task>(variant: usize, task: T) -> Option<T::Output> {
                Some(match variant {
                    $($index => task.run::<$member>(),)*
                    _ => return None,
                })
            }
        }

        impl Object for $name {
            const KIND: Kind = Kind::Family(Self::FAMILY);

            #[inline]
            fn blank(variant: usize) -> Self {
                groups::blank(variant)
            }

            #[inline]
            fn as_struct(&self) -> &dyn Struct {
                match self {
                    $(Self::$member(instance) => $member::as_struct(instance),)*
                }
            }

            #[inline]
            fn as_struct_mut(&mut self) -> &mut dyn Struct {
                match self {
                    $(Self::$member(instance) => $member::as_struct_mut(instance),)*
                }
            }
        }
    };
}

/// Makes a select [`Reflect`](super::reflect::Reflect), given its first variant, and each with its index.
macro_rules! select {
    ($name:ident, blank $first:ident: $($index:literal $variant:ident)*) => {
        const _: () = {
            static CHOICE: Choice = Choice::new(stringify!($name), &[$(stringify!($variant),)*]);

            impl Reflect for $name {
                #[inline]
                fn view(&self) -> View<'_> {
                    match self {
                        $(Self::$variant(content) => View::Variant(&CHOICE, $index, content),)*
                    }
                }

                #[inline]
                fn slot(&mut self) -> Slot<'_> {
                    Slot::Select(&CHOICE, self)
                }
            }
        };

        impl Blank for $name {
            const BLANK: Self = Self::$first(Blank::BLANK);
            const MAY_HAVE_LINKS: bool = true;
        }

        impl Select for $name {
            #[inline]
            fn choose(&mut self, index: usize) {
                *self = match index {
                    $($index => Self::$variant(Blank::BLANK),)*
                    _ => unreachable!("the index is that of one of the variants"),
                };
            }

            #[inline]
            fn content_mut(&mut self) -> &mut dyn Reflect {
                match self {
                    $(Self::$variant(content) => content,)*
                }
            }
        }

        serde_form!($name, write_value, read_value);
    };
}

/// Lets instances and their handles go into a select, given each variant, what it links to, and its entities.
macro_rules! select_members {
    ($name:ident: $($variant:ident($linked:ident) [$($member:ident)*])*) => {
        $(
            impl From<Link<$linked>> for $name {
                #[inline]
                fn from(link: Link<$linked>) -> Self {
                    Self::$variant(link)
                }
            }

            $(
                impl MemberOf<$name> for $member {
                    type Variant = $linked;
                }
            )*
        )*

        impl<T: MemberOf<$name>> From<T> for $name
        where
            Link<T::Variant>: Into<$name>,
        {
            fn from(instance: T) -> Self {
                Link::<T::Variant>::new(instance).into()
            }
        }

        impl<T: MemberOf<$name>> From<&Handle<T>> for $name
        where
            Link<T::Variant>: Into<$name>,
        {
            fn from(handle: &Handle<T>) -> Self {
                Link::<T::Variant>::to(handle.id().unwrap_or_default()).into()
            }
        }

        impl<T: MemberOf<$name>> From<Handle<T>> for $name
        where
            Link<T::Variant>: Into<$name>,
        {
            fn from(handle: Handle<T>) -> Self {
                Link::<T::Variant>::to(handle.id().unwrap_or_default()).into()
            }
        }
    };
}

/// Gives a select the accessors of [`ValueRef`](crate::ValueRef), given its variants of each kind.
macro_rules! select_values {
    (
        $name:ident:
        reals [$($real:ident)*] integers [$($integer:ident)*] texts [$($text:ident)*]
        booleans [$($boolean:ident)*] logicals [$($logical:ident)*]
    ) => {
        #[allow(unreachable_patterns, reason = "some selects have only values of one kind")]
        impl $name {
            /// The real, or the integer as a real.
            #[inline]
            pub fn as_f64(&self) -> Option<f64> {
                match *self {
                    $(Self::$real(number) => Some(number),)*
                    _ => self.as_i64().map(|number| number as f64),
                }
            }

            /// The integer.
            #[inline]
            pub fn as_i64(&self) -> Option<i64> {
                match *self {
                    $(Self::$integer(number) => Some(number),)*
                    _ => None,
                }
            }

            /// The text, which may be a date, a time or an enumeration item.
            #[inline]
            pub fn as_str(&self) -> Option<&str> {
                match self {
                    $(Self::$text(text) => Some(text.as_str()),)*
                    _ => None,
                }
            }

            /// The boolean, or the logical if it is known.
            #[inline]
            pub fn as_bool(&self) -> Option<bool> {
                match *self {
                    $(Self::$boolean(value) => Some(value),)*
                    $(Self::$logical(value) => value.into(),)*
                    _ => None,
                }
            }
        }
    };
}

/// Gives an enumeration its text, given each variant in order with its spelling in EXPRESS and in the XSD.
macro_rules! enumeration {
    ($name:ident: $($variant:ident $item:literal $key:literal)*) => {
        impl Enumerated for $name {
            const CHOICE: &Choice = {
                static CHOICE: Choice = Choice::of_enumeration(stringify!($name), &[$($key,)*], &[$($item,)*]);
                &CHOICE
            };
            const ALL: &[Self] = &[$(Self::$variant,)*];

            #[inline]
            fn index(self) -> usize {
                self as usize
            }
        }

        serde_form!($name, write_value, read_value);

        impl $name {
            /// The item as the schema spells it, in upper case.
            #[inline]
            pub const fn as_str(self) -> &'static str {
                const ITEMS: &[&str] = &[$($item,)*];
                ITEMS[self as usize]
            }
        }

        impl std::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

/// Defines the trait for the inverse attributes that one entity declares, given the enum of its family if it has
/// one, the other types that are of it, and each inverse with the attribute and the type of its members.
macro_rules! inverses {
    (
        $(#[$doc:meta])* $name:ident $(in $family:ident)? for [$($other:ident)*]
        $($(#[$method_doc:meta])* $method:ident($inverse:literal, $attribute:literal) -> $member:ident;)*
    ) => {
        $(#[$doc])*
        pub trait $name: Linkable {
            $(
                $(#[$method_doc])*
                fn $method<'a>(&self, among: &'a impl Population) -> crate::Result<Vec<std::borrow::Cow<'a, $member>>> {
                    Search::members(among, self.as_struct(), $inverse, $attribute)
                }
            )*
        }

        $(impl<T: Concrete> $name for T where $family: From<T> {})?
        $(impl $name for $other {})*
    };
}

/// Defines a release's root. Its serde name tells the serializer the release.
macro_rules! document {
    ($serde_name:literal) => {
        /// A whole document.
        #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
        #[serde(rename = $serde_name, deny_unknown_fields)]
        pub struct IfcXml {
            /// Who made it, when and with what.
            #[serde(default)]
            pub header: crate::Header,
            /// The instances that are not in place inside another.
            pub entities: Entities<Entity>,
        }

        impl IfcXml {
            /// A document without instances.
            #[inline]
            pub fn new() -> Self {
                Self::default()
            }

            /// Adds an instance as a child of the root.
            pub fn push(&mut self, instance: impl Into<Entity>) {
                self.entities.push(instance.into());
            }

            /// Adds an instance as a child of the root, gives it an id if it has none, and returns a link to it.
            pub fn add<T: Concrete + Into<Entity>>(&mut self, instance: T) -> Handle<T> {
                self.entities.add(instance)
            }

            /// The instance that a link holds or names, as by [`Entities::follow`].
            pub fn follow<'a, T: Linkable>(&'a self, link: &'a Link<T>) -> crate::Result<std::borrow::Cow<'a, T>> {
                self.entities.follow(link)
            }

            /// As [`follow`](Self::follow) for a link to an enum, whose instance must be a `T`. It is never copied.
            pub fn follow_as<'a, T: Concrete>(&'a self, link: &'a Link<impl Linkable>) -> crate::Result<&'a T> {
                self.entities.follow_as(link)
            }

            /// The instance with a link's id, to change it, as by [`Entities::follow_mut`].
            pub fn follow_mut<T: Concrete>(&mut self, link: &Link<T>) -> crate::Result<&mut T> {
                self.entities.follow_mut(link)
            }

            /// As [`follow_mut`](Self::follow_mut) for a link to an enum, whose instance must be a `T`.
            pub fn follow_mut_as<T: Concrete>(&mut self, link: &Link<impl Linkable>) -> crate::Result<&mut T> {
                self.entities.follow_mut(link)
            }

            /// Every instance that is a `T`, also those that are in place inside others.
            ///
            /// A struct gives its own entity alone, unlike [`Model::instances_as`](crate::Model::instances_as).
            /// For the subtypes too, ask for the enum: `all::<AnyIfcWall>()`.
            pub fn all<T: Linkable>(&self) -> impl Iterator<Item = std::borrow::Cow<'_, T>> {
                self.entities.all()
            }

            /// Every instance that is a `T`, to change it, as by [`Entities::all_mut`].
            pub fn all_mut<T: Concrete + Into<Entity>>(&mut self) -> impl Iterator<Item = &mut T> {
                self.entities.all_mut()
            }
        }

        impl Population for IfcXml {}

        impl Search for IfcXml {
            fn members<T: Linkable>(
                &self,
                target: &dyn Struct,
                _: &str,
                attribute: &str,
            ) -> crate::Result<Vec<std::borrow::Cow<'_, T>>> {
                self.entities.referring(target, attribute)
            }
        }
    };
}

pub(super) use {document, entity, enumeration, group, inverses, select, select_members, select_values, serde_form};
