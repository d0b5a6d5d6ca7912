//! Properties, quantities and priorities whose form has changed.

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::distinct_names::stem;
use crate::migrate::leftovers::Owner;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::migrate::values::is_date;
use crate::model::Value;

const LABELS: [&str; 2] = ["Name", "Description"];

impl<'a> Migration<'a> {
    pub(super) fn migrate_properties(&mut self) -> Result<()> {
        let source = self.source;
        source.all("IfcPropertyReferenceValue").try_for_each(|property| self.spell_out_date(property))?;
        source.all("IfcQuantityCount").try_for_each(|quantity| self.keep_fraction(quantity))?;
        source.all("IfcRelOverridesProperties").try_for_each(|relationship| self.apply_overrides(relationship))?;
        source.all("IfcRelAssociatesAppliedValue").try_for_each(|relationship| self.apply_value(relationship))?;
        for holder in ["IfcMaterialLayer", "IfcMaterialProfile", "IfcRelConnectsPathElements"] {
            source.all(holder).try_for_each(|holder| self.scale_priorities(holder))?;
        }
        // A lining or a panel belongs to a type, which can own properties.
        for ty in source.all("IfcTypeObject") {
            for set in
                ty.follow_all("HasPropertySets").filter(|set| !self.can_own_properties(set.slot())).collect::<Vec<_>>()
            {
                self.give_leftovers(set.slot(), Owner::new(ty.slot()))?;
            }
        }
        Ok(())
    }

    /// A date is no instance that a property could refer to any more.
    fn spell_out_date(&mut self, property: Old<'a>) -> Result<()> {
        match property.follow("PropertyReference") {
            Some(date) if is_date(date) && self.target.is_removed(date.slot()) => {
                self.convert_to(property, "IfcPropertySingleValue")
            }
            _ => Ok(()),
        }
    }

    /// IFC4X3 counts in whole numbers, and has another quantity for the rest.
    fn keep_fraction(&mut self, quantity: Old<'a>) -> Result<()> {
        if self.is_left_over(quantity, "CountValue") { self.convert_to(quantity, "IfcQuantityNumber") } else { Ok(()) }
    }

    /// The object gets a set of its own, with the overriding values in place of the others.
    fn apply_overrides(&mut self, relationship: Old<'a>) -> Result<()> {
        let Some(set) = relationship.follow("RelatingPropertyDefinition") else { return Ok(()) };
        if !set.is_a("IfcPropertySet") || self.take(relationship, "OverridingProperties").is_none() {
            return Ok(());
        }
        let overriding: Vec<_> = relationship.follow_all("OverridingProperties").collect();
        let names: std::collections::HashSet<_> = overriding.iter().map(|property| property.text("Name")).collect();
        let others = set.follow_all("HasProperties").filter(|property| !names.contains(&property.text("Name")));
        let copy = self.add_copy(set.slot(), (relationship.slot(), ""))?;
        self.set(copy, "HasProperties", self.references(others.chain(overriding.iter().copied()).map(Old::slot)))?;
        self.set(relationship.slot(), "RelatingPropertyDefinition", self.reference(copy))
    }

    /// A cost item lists its values itself. Other objects get the value as a property.
    fn apply_value(&mut self, relationship: Old<'a>) -> Result<()> {
        let value = relationship.follow("RelatingAppliedValue").filter(|value| !self.target.is_removed(value.slot()));
        let Some(value) = value.filter(|_| self.target.is_removed(relationship.slot())) else { return Ok(()) };
        let title = self.title(value);
        let name = stem(title.as_deref().unwrap_or("AppliedValue"));
        let mut is_whole = relationship.follow("RelatedObjects").is_some();
        for object in relationship.follow_all("RelatedObjects").map(Old::slot) {
            if self.is_now(object, "IfcCostItem") && value.is_a("IfcCostValue") {
                self.append(object, "CostValues", value.slot())?;
            } else if self.can_own_properties(object) {
                let values = [("Name", name.into()), ("PropertyReference", self.reference(value.slot()))];
                let property = self.add("IfcPropertyReferenceValue", values)?;
                self.attach(object, None, vec![property])?;
            } else {
                is_whole = false;
                continue;
            }
            // What the relationship says of the value goes to each object.
            self.give_leftovers(relationship.slot(), Owner { prefix: "AppliedValue", ..Owner::new(object) })?;
            let labels = relationship.attributes().filter(|attribute| LABELS.contains(&attribute.name));
            labels.for_each(|label| self.leftovers.add(relationship.slot(), label));
            self.store_leftovers_of(relationship)?;
        }
        if is_whole {
            self.merge_taking(relationship, &[["RelatedObjects", "RelatingAppliedValue"], LABELS].concat());
        }
        Ok(())
    }

    /// IFC4 final has priorities from 0 to 1, and later editions from 0 to 100.
    fn scale_priorities(&mut self, holder: Old<'a>) -> Result<()> {
        if !holder.group.is_of_edition || self.target.release() != crate::schema::Release::Ifc4 {
            return Ok(());
        }
        for name in ["Priority", "RelatingPriorities", "RelatedPriorities"] {
            let Some(value) = holder.get(name) else { continue };
            let Some(old) = super::geometry::numbers(&value).or_else(|| Some(vec![value.as_f64()?])) else { continue };
            if old.is_empty() || !old.iter().all(|priority| (0.0..=1.0).contains(priority)) {
                continue;
            }
            let mut new = old.iter().map(|priority| Value::from((priority * 100.0).round() as i64));
            self.take(holder, name);
            self.set(
                holder.slot(),
                name,
                if value.as_list().is_some() { new.collect() } else { Value::from(new.next()) },
            )?;
            self.notes.add(
                Note::Change,
                holder.slot(),
                Some(name),
                "priorities from 0 to 1 became whole ones from 0 to 100",
            );
        }
        Ok(())
    }
}
