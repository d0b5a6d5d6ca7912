//! What inverse attributes are looked up in.

use std::borrow::Cow;

use serde::de::DeserializeOwned;

use super::Linkable;
use super::de::Reading;
use super::graph::Struct;
use crate::error::{Error, Result};
use crate::model::Model;

/// A [`Model`] or a release's `IfcXml`: what the methods in a release's `inverses` module search.
pub trait Population: Search {}

/// It cannot be named outside the crate.
pub trait Search {
    /// The instances that are a `T` and refer to `target` in `attribute`, which make up its `inverse`.
    fn members<T: Linkable + DeserializeOwned>(
        &self,
        target: &dyn Struct,
        inverse: &str,
        attribute: &str,
    ) -> Result<Vec<Cow<'_, T>>>;
}

impl Population for Model {}

impl Search for Model {
    fn members<T: Linkable + DeserializeOwned>(
        &self,
        target: &dyn Struct,
        inverse: &str,
        _: &str,
    ) -> Result<Vec<Cow<'_, T>>> {
        let target = target.summary();
        let instance = match (target.id, target.global_id) {
            (Some(id), _) => Some(self.with_xml_id(id)?),
            (None, Some(global_id)) => self.by_global_id(global_id.as_str()),
            (None, None) => None,
        };
        let instance = instance.ok_or_else(|| Error::data(format!("the {} is not in this model", target.entity)))?;
        let reading = Reading::of(self);
        instance.try_inverse(inverse)?.map(|member| reading.instance(member).map(Cow::Owned)).collect()
    }
}
