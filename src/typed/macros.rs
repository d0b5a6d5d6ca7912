//! The parts of the generated code that are the same for every type.
//!
//! All that is not generic is `#[inline]`, so that only the types that a program uses cost it machine code.

/// Makes a struct [`Concrete`](super::Concrete), given how to get its GlobalId and its name from `$this`, and the
/// fields whose types allow links.
macro_rules! entity {
    ($name:ident, |$this:pat_param| $global_id:expr, $own_name:expr; $($field:ident)*) => {
        impl Linkable for $name {}

        impl Concrete for $name {}

        impl Struct for $name {
            #[inline]
            fn summary(&self) -> Summary<'_> {
                let $this = self;
                Summary {
                    entity: stringify!($name),
                    id: self.id.as_deref(),
                    global_id: $global_id,
                    name: $own_name,
                    link_fields: &[$(stringify!($field),)*],
                }
            }

            #[inline]
            fn id_mut(&mut self) -> &mut Option<String> {
                &mut self.id
            }

            #[inline]
            fn link_fields(&self) -> Vec<&dyn HasLinks> {
                Vec::from([$(&self.$field as &dyn HasLinks,)*])
            }

            #[inline]
            fn link_fields_mut(&mut self) -> Vec<&mut dyn HasLinks> {
                Vec::from([$(&mut self.$field as &mut dyn HasLinks,)*])
            }
        }
    };
}

/// Defines the enum of a substitution group, given each concrete entity in it with its index.
macro_rules! group {
    ($(#[$attribute:meta])* $name:ident $serde_name:literal: $($index:literal $member:ident)*) => {
        #[derive(Clone, Debug, PartialEq)]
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
                groups::from_struct(Box::new(instance))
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
                self.as_struct().summary().entity
            }

            /// Its `GlobalId`, if its entity has one.
            #[inline]
            pub fn global_id(&self) -> Option<&GlobalId> {
                self.as_struct().summary().global_id
            }

            /// Its `Name`, if it has one.
            #[inline]
            pub fn name(&self) -> Option<&str> {
                self.as_struct().summary().name
            }
        }

        impl Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                match self {
                    $(Self::$member(instance) => {
                        S::serialize_newtype_variant::<$member>(serializer, $serde_name, $index, stringify!($member), instance)
                    })*
                }
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                groups::deserialize(deserializer)
            }
        }

        impl Group for $name {
            #[inline]
            fn variants() -> &'static Variants {
                static VARIANTS: Variants = Variants::new($serde_name, &[$(stringify!($member),)*]);
                &VARIANTS
            }

            #[inline]
            fn wrap(variant: usize, instance: Box<dyn std::any::Any>) -> Self {
                match variant {
                    $($index => Self::$member(groups::downcast(instance)),)*
                    _ => unreachable!("the index is that of one of the variants"),
                }
            }

            fn read_variant<'de, A: serde::de::VariantAccess<'de>>(
                variant: usize,
                access: A,
            ) -> Result<Box<dyn std::any::Any>, A::Error> {
                let readers: &[fn(A) -> _] = &[$(groups::read_struct::<$member, A>,)*];
                readers[variant](access)
            }
        }

        impl Linkable for $name {
            #[inline]
            fn from_concrete(concrete: &dyn Struct) -> Option<std::borrow::Cow<'_, Self>> {
                let cloners: &[groups::CloneStruct] = &[$(groups::clone_struct::<$member>,)*];
                let variant = Self::variants().index_of(concrete.summary().entity)?;
                Some(std::borrow::Cow::Owned(Self::wrap(variant, cloners[variant](concrete)?)))
            }
        }

        impl AsStruct for $name {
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

/// Lets the links in a select be found, given the variants whose types allow links.
macro_rules! select {
    ($name:ident: $($variant:ident)*) => {
        #[allow(unreachable_patterns, reason = "some selects have only instances")]
        impl HasLinks for $name {
            #[inline]
            fn content(&self) -> Content<'_> {
                match self {
                    $(Self::$variant(value) => value.content(),)*
                    _ => Content::NoLink,
                }
            }

            #[inline]
            fn content_mut(&mut self) -> ContentMut<'_> {
                match self {
                    $(Self::$variant(value) => value.content_mut(),)*
                    _ => ContentMut::NoLink,
                }
            }
        }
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

/// Gives an enumeration its text, given its items in the order of its variants.
macro_rules! enumeration {
    ($name:ident: $($item:literal)*) => {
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
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(rename = $serde_name, deny_unknown_fields)]
        pub struct IfcXml {
            /// Who made it, when and with what.
            #[serde(default)]
            pub header: crate::Header,
            /// The instances that are not in place inside another.
            #[serde(deserialize_with = "Entities::deserialize_of_document")]
            pub entities: Entities<Entity>,
        }

        impl Default for IfcXml {
            #[inline]
            fn default() -> Self {
                Self { header: crate::Header::default(), entities: Entities::of_document(Vec::new()) }
            }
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

            /// Adds an instance as a child of the root and returns a link to it, as by [`Entities::add`].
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

            /// Makes each object a child of the root, as by [`Entities::move_objects_to_root`]. Call it before you take
            /// an object out of a relationship in a document that was read.
            #[inline]
            pub fn move_objects_to_root(&mut self) {
                self.entities.move_objects_to_root();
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

pub(super) use {document, entity, enumeration, group, inverses, select, select_members, select_values};
