//! The parts of the generated code that are the same for every type.
//!
//! All that is not generic is `#[inline]`, so that only the types that a program uses cost it machine code.

/// Makes a struct [`Linkable`](super::Linkable), given its fields that may hold instances.
macro_rules! entity {
    ($name:ident: $($field:ident)*) => {
        impl Linkable for $name {}

        impl Object for $name {
            #[inline]
            fn object_id(&self) -> Option<&str> {
                self.id.as_deref()
            }

            #[inline]
            fn concrete(&self) -> &dyn std::any::Any {
                self
            }

            #[inline]
            fn push_children<'a>(&'a self, _children: &mut Vec<&'a dyn Object>) {
                $(self.$field.push_held(_children);)*
            }
        }
    };
}

/// Defines the enum of a substitution group, with a variant for each concrete entity in it.
///
/// Its serde form is that of a derived enum. Deriving it for the thousands of variants would add half to the
/// time that a release takes to compile.
macro_rules! group {
    ($(#[$attribute:meta])* $name:ident $serde_name:literal: $($member:ident)*) => {
        #[derive(Clone, Debug, PartialEq)]
        $(#[$attribute])*
        pub enum $name {
            $(
                #[doc = concat!("An `", stringify!($member), "`.")]
                $member(Box<$member>),
            )*
        }

        $(
            impl From<$member> for $name {
                #[inline]
                fn from(instance: $member) -> Self {
                    Self::$member(Box::new(instance))
                }
            }
        )*

        impl $name {
            #[inline]
            fn object(&self) -> &dyn Object {
                match *self {
                    $(Self::$member(ref instance) => &**instance,)*
                }
            }
        }

        impl Group for $name {
            const NAME: &str = $serde_name;
            const VARIANTS: &[&str] = &[$(stringify!($member),)*];

            fn deserialize_variant<'de, A: serde::de::VariantAccess<'de>>(index: usize, access: A) -> Result<Self, A::Error> {
                let readers: &[fn(A) -> Result<Self, A::Error>] = &[$(groups::read::<$member, Self, A>,)*];
                readers[index](access)
            }
        }

        impl Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, _serializer: S) -> Result<S::Ok, S::Error> {
                match *self {
                    $(Self::$member(ref instance) => groups::write::<$member, Self, S>(stringify!($member), instance, _serializer),)*
                }
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                groups::deserialize(deserializer)
            }
        }

        impl Linkable for $name {
            #[inline]
            fn from_concrete(_concrete: &dyn std::any::Any) -> Option<std::borrow::Cow<'_, Self>> {
                let attempts: &[fn(&dyn std::any::Any) -> Option<Self>] = &[$(groups::cloned::<$member, Self>,)*];
                attempts.iter().find_map(|attempt| attempt(_concrete)).map(std::borrow::Cow::Owned)
            }
        }

        impl Object for $name {
            #[inline]
            fn object_id(&self) -> Option<&str> {
                self.object().object_id()
            }

            #[inline]
            fn concrete(&self) -> &dyn std::any::Any {
                self.object().concrete()
            }

            #[inline]
            fn push_children<'a>(&'a self, children: &mut Vec<&'a dyn Object>) {
                self.object().push_children(children);
            }
        }
    };
}

/// Lets a select be walked, given its variants that may hold instances.
macro_rules! select {
    ($name:ident: $($variant:ident)*) => {
        impl Holder for $name {
            #[inline]
            fn push_held<'a>(&'a self, _held: &mut Vec<&'a dyn Object>) {
                #[allow(unreachable_patterns, reason = "some selects have only instances")]
                match self {
                    $(Self::$variant(holder) => holder.push_held(_held),)*
                    _ => {}
                }
            }
        }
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

            /// The instance that a link holds or names.
            pub fn follow<'a, T: Linkable>(&'a self, link: &'a Link<T>) -> crate::Result<std::borrow::Cow<'a, T>> {
                self.entities.follow(link)
            }

            /// Every instance that is a `T`, also those that are in place inside others.
            pub fn all<T: Linkable>(&self) -> impl Iterator<Item = std::borrow::Cow<'_, T>> {
                self.entities.all()
            }
        }
    };
}

pub(super) use {document, entity, group, select};
