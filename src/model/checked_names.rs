//! Lookups that report a name which the release lacks, where the plain ones find nothing.

use super::{Instance, Model, ValueRef};
use crate::error::{Error, Result};
use crate::schema::no_such_attribute;
use crate::text::{excerpt, suggestion};

impl Model {
    /// As [`by_type`](Self::by_type), but a misspelt name is reported.
    ///
    /// ```
    /// let model = ifcxml::Model::open("fixtures/kiosk.ifc")?;
    /// let error = model.try_by_type("IfcWal").err().unwrap();
    /// assert_eq!(error.message(), r#"IFC4 has no entity "IfcWal" (did you mean IfcWall?)"#);
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the release has no such entity. The message has the nearest name.
    pub fn try_by_type<'a>(&'a self, entity: &str) -> Result<impl Iterator<Item = Instance<'a>> + use<'a>> {
        match self.schema.entity_named(entity) {
            Some(entity) => Ok(self.by_type(entity.name)),
            None => Err(Error::data(self.release.no_such_entity(entity, true))),
        }
    }
}

impl<'a> Instance<'a> {
    /// As [`get`](Self::get), but a misspelt name is reported.
    ///
    /// # Errors
    ///
    /// If the entity has no such explicit attribute. The message has the nearest name.
    pub fn try_get(self, attribute: &str) -> Result<ValueRef<'a>> {
        self.get(attribute).ok_or_else(|| {
            let message = match self.definition().inverse(attribute) {
                Some(inverse) => format!("{} is an inverse attribute; use `inverse`", inverse.name),
                None => no_such_attribute(self.definition(), attribute),
            };
            Error::data(message).about(self.place())
        })
    }

    /// As [`inverse`](Self::inverse), but a name that is misspelt, or of another release, is reported.
    ///
    /// # Errors
    ///
    /// If the entity has no such inverse attribute in this release. The message has the nearest name.
    pub fn try_inverse(self, name: &str) -> Result<impl Iterator<Item = Instance<'a>> + use<'a>> {
        let entity = self.definition();
        if let Some(inverse) = entity.inverse(name) {
            return Ok(self.members_of(inverse));
        }
        let hint = match entity.attribute(name) {
            Some(attribute) => format!("; {} is an explicit attribute", attribute.name),
            None => suggestion(name, entity.inverses.iter().map(|inverse| inverse.name)),
        };
        let message = format!("it has no inverse attribute {} in {}{hint}", excerpt(name), self.model().release());
        Err(Error::data(message).about(self.place()))
    }
}
