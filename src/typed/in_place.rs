//! The box that holds an instance in place.

use std::any::Any;
use std::cell::RefCell;
use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::panic::{RefUnwindSafe, UnwindSafe};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

type Erased = Box<dyn Any + Send + Sync>;

/// A box around an instance that is in place. It dereferences to the instance.
// It hides the instance's type from the compiler, which would otherwise follow the schema's long chains of links
// to decide whether a struct is `Send`, and meet its recursion limit in users' crates.
pub struct InPlace<T> {
    /// None only while it is being taken apart.
    instance: Option<Erased>,
    of_type: PhantomData<fn() -> T>,
}

const HOLDS_ITS_TYPE: &str = "it is only ever made from a T";

impl<T: Any + Send + Sync> InPlace<T> {
    /// Boxes an instance.
    pub fn new(instance: T) -> Self {
        Self { instance: Some(Box::new(instance)), of_type: PhantomData }
    }

    /// The instance.
    pub fn into_inner(mut self) -> T {
        *self.instance.take().and_then(|instance| instance.downcast().ok()).expect(HOLDS_ITS_TYPE)
    }
}

impl<T: Any> Deref for InPlace<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.instance.as_ref().and_then(|instance| instance.downcast_ref()).expect(HOLDS_ITS_TYPE)
    }
}

impl<T: Any> DerefMut for InPlace<T> {
    fn deref_mut(&mut self) -> &mut T {
        self.instance.as_mut().and_then(|instance| instance.downcast_mut()).expect(HOLDS_ITS_TYPE)
    }
}

impl<T> Drop for InPlace<T> {
    fn drop(&mut self) {
        drop_without_recursion(self.instance.take());
    }
}

/// The outermost call drops the instances that the inner ones hand it, so a chain of any length fits the stack.
fn drop_without_recursion(mut instance: Option<Erased>) {
    thread_local! {
        static WAITING: RefCell<Option<Vec<Erased>>> = const { RefCell::new(None) };
    }
    // While the thread is ending there is no queue, and the instance is dropped in the usual way.
    let _ = WAITING.try_with(|waiting| {
        if let Some(queue) = &mut *waiting.borrow_mut() {
            return queue.extend(instance.take());
        }
        waiting.replace(Some(Vec::new()));
        while instance.take().is_some() {
            instance = waiting.borrow_mut().as_mut().and_then(Vec::pop);
        }
        waiting.take();
    });
}

// Instances are plain data, which the hidden type no longer shows.
impl<T> UnwindSafe for InPlace<T> {}
impl<T> RefUnwindSafe for InPlace<T> {}

impl<T: Any + Send + Sync + Clone> Clone for InPlace<T> {
    fn clone(&self) -> Self {
        Self::new(T::clone(self))
    }
}

impl<T: Any + PartialEq> PartialEq for InPlace<T> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: Any + fmt::Debug> fmt::Debug for InPlace<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::fmt(self, f)
    }
}

impl<T: Any + Serialize> Serialize for InPlace<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::serialize(self, serializer)
    }
}

impl<'de, T: Any + Send + Sync + Deserialize<'de>> Deserialize<'de> for InPlace<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self::new)
    }
}
