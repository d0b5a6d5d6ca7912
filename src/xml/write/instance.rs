//! Writes an instance as an element, in the forms that the tables give its attributes.

use super::carriers::Carrier;
use super::standard::Standard;
use super::tags::{Position, Writer};
use super::validity::{self, Fault};
use super::{text, xbim};
use crate::literal::print::push_value;
use crate::model::Instance;
use crate::model::cell::{Cell, Node, View};
use crate::schema::definition::{Aggregate, Attribute, Base, EntityId, Form, InverseForm, Leaf, Shape};
use crate::warning::{Place, WarningKind};
use crate::xml::instruction;
use crate::xml::names::ElementName;

/// An element that is an instance or a reference to one.
#[derive(Clone, Copy)]
struct Element {
    name: &'static str,
    /// The entity that it stands for without `xsi:type`, if that is ever left out.
    declared: Option<EntityId>,
    position: Position,
}

impl Element {
    fn new(name: &'static str, declared: EntityId) -> Self {
        Self { name, declared: Some(declared), position: Position::None }
    }
}

impl<'a> Writer<'a> {
    #[inline]
    pub fn top_level(&mut self, instance: Instance<'a>) {
        self.instance(self.element_of(instance), instance);
    }

    /// The global element for an instance.
    #[inline]
    fn element_of(&self, instance: Instance<'_>) -> Element {
        let mut ancestry = self.model.schema().ancestry(instance.entity_id());
        let entity = ancestry.find(|entity| entity.has_element).unwrap_or(instance.definition());
        Element::new(entity.name, entity.id)
    }

    fn instance(&mut self, element: Element, instance: Instance<'a>) {
        let standards = self.standard_values(instance);
        let standard_of = |attribute| standards.iter().find(|standard| std::ptr::eq(standard.attribute, attribute));
        let values = || {
            instance
                .fields()
                .filter(|(field, _)| !field.is_derived)
                .map(|(field, exact)| (field.attribute, standard_of(field.attribute).map_or(exact, Standard::node)))
        };
        if instance.definition().is_abstract {
            self.warnings
                .add(WarningKind::InvalidXml, instance.place(), || validity::consequence("the entity is abstract"));
        }
        let name = ElementName::plain(element.name);
        self.open(name);
        if self.nesting.as_ref().is_none_or(|nesting| nesting.needs_id(instance, self.depth > 0)) {
            self.id_attribute(" id=\"", instance);
        }
        self.type_attribute(element.declared, instance.definition());
        self.position_attribute(element.position);
        let mut has_elements = false;
        for (attribute, value) in values() {
            self.check(instance, attribute, value, standard_of(attribute).is_none());
            if value.is_set() && attribute.form == Form::Attribute {
                self.out.push(b' ');
                self.push(attribute.name);
                self.push("=\"");
                text::push_simple(self.out, self.model.schema(), value);
                self.out.push(b'"');
            } else {
                has_elements |= value.is_set() || attribute.is_nil_when_unset();
            }
        }
        let mut carriers = self.carriers.on(instance.slot());
        self.depth += 1;
        if has_elements {
            for (attribute, value) in
                values().filter(|(attribute, _)| !matches!(attribute.form, Form::Attribute | Form::Dropped))
            {
                let earlier;
                (earlier, carriers) = carriers
                    .split_at(carriers.iter().take_while(|carrier| carrier.inverse.rank < attribute.rank).count());
                self.inverse_elements(earlier);
                if value.is_set() {
                    self.attribute_element(instance, attribute, value);
                } else if attribute.is_nil_when_unset() {
                    self.nil_element(instance, attribute, standard_of(attribute).is_none());
                }
            }
        }
        self.inverse_elements(carriers);
        self.depth -= 1;
        self.close(name);
    }

    /// Writes an instruction for each value that is not standard, and returns what is written in their place.
    #[inline]
    fn standard_values(&mut self, instance: Instance<'_>) -> Vec<Standard> {
        let mut standards = Vec::new();
        for (field, exact) in instance.fields() {
            let Some(standard) = Standard::of(instance, field.attribute, exact, self.carriers, self.is_importable)
            else {
                continue;
            };
            let (mut exact_text, mut standard_text) = (Vec::new(), Vec::new());
            push_value(&mut exact_text, self.model, exact);
            push_value(&mut standard_text, self.model, standard.node());
            self.start_line();
            instruction::push(
                self.out,
                &format!("i{}", instance.id().0),
                field.attribute.name,
                &exact_text,
                &standard_text,
            );
            let place = instance.place().attribute(field.attribute.name);
            let (causes, has_value) = (&standard.causes, standard.node().is_set());
            self.warnings
                .add_about(WarningKind::Instruction, place, &causes.topic(has_value), || causes.message(has_value));
            standards.push(standard);
        }
        standards
    }

    /// Warns of what is amiss with a value that is written. `is_exact` says whether it is the model's own.
    #[inline]
    fn check(&mut self, instance: Instance<'_>, attribute: &Attribute, value: Node<'_>, is_exact: bool) {
        let place = || instance.place().attribute(attribute.name);
        if let Some(fault) = validity::fault(self.model.schema(), attribute, value) {
            self.warn_invalid(place(), fault.words(is_exact));
        }
        if !value.is_set() {
            return;
        }
        // NaN reads back as an unset item, so it needs no instruction.
        if instance.has_misfit() && is_exact && value.cells.contains(&Cell::NULL) {
            let message = || "an item is unset, so NaN was written in its place".into();
            self.warnings.add(WarningKind::StandIn, place(), message);
        }
        if self.is_importable {
            xbim::warn_of_unreadable(instance, attribute, value, self.warnings);
        }
    }

    #[cold]
    fn warn_invalid(&mut self, place: Place, fault: &str) {
        self.warnings.add_about(WarningKind::InvalidXml, place, fault, || validity::consequence(fault));
    }

    #[inline]
    fn attribute_element(&mut self, owner: Instance<'_>, attribute: &Attribute, value: Node<'_>) {
        let (name, shape) = (ElementName::plain(attribute.name), &attribute.shape);
        match (attribute.form, shape.leaf) {
            (Form::Element, Leaf::Entity(declared)) => {
                self.mention(Element::new(attribute.name, declared), value.cells[0])
            }
            (Form::Element, Leaf::Binary) if xbim::TYPED_BINARIES.contains(&attribute.name) => {
                self.typed_text_element(name, self.model.schema().base_name(shape.base), value)
            }
            (Form::Rows, _) if self.is_importable => self.numbered_rows(owner, attribute, value),
            (Form::Rows, _) => {
                self.open(name);
                let row = ElementName { prefix: "Seq-", ..self.item_name(shape) };
                value.items().for_each(|items| self.text_element(row, Position::None, items));
                self.close(name);
            }
            _ => self.value_element(name, shape, value),
        }
    }

    /// An element for each item in place of one for each row, which xBIM refuses.
    fn numbered_rows(&mut self, owner: Instance<'_>, attribute: &Attribute, rows: Node<'_>) {
        let fault = "each item was written as an element, as xBIM needs, where the XSD has one for each row";
        self.warn_invalid(owner.place().attribute(attribute.name), fault);
        let (name, item_name) = (ElementName::plain(attribute.name), self.item_name(&attribute.shape));
        self.open(name);
        for (index, row) in rows.items().enumerate() {
            for (column, item) in row.items().enumerate() {
                self.text_element(item_name, Position::RowAndColumn(index, column), item);
            }
        }
        self.close(name);
    }

    /// Keeps the document valid where a mandatory instance is missing.
    #[cold]
    fn nil_element(&mut self, owner: Instance<'_>, attribute: &Attribute, is_exact: bool) {
        let (place, fault) = (owner.place().attribute(attribute.name), Fault::Missing.words(is_exact));
        if self.is_importable {
            return self.warn_invalid(place, &format!("{fault}, and its element was left out"));
        }
        let name = ElementName::plain(attribute.name);
        self.open(name);
        let mut invented = "instance";
        if let Leaf::Entity(declared) = attribute.shape.leaf
            && let Some(concrete) = self.model.schema().family(declared).iter().find(|entity| !entity.is_abstract)
        {
            self.type_attribute(Some(declared), concrete);
            invented = concrete.name;
        }
        self.push(" xsi:nil=\"true\"");
        self.close(name);
        self.warnings.add_about(WarningKind::Repaired, place, &format!("{invented} {fault}"), || {
            format!(
                "{fault}; a nil element was written, since the XSD demands one, but other programs may invent an \
                 {invented} for it. --importable leaves the element out"
            )
        });
    }

    fn item_name(&self, shape: &Shape) -> ElementName {
        ElementName::of_items(self.model.release(), self.model.schema(), shape)
    }

    fn value_element(&mut self, name: ElementName, shape: &Shape, value: Node<'_>) {
        if shape.levels.is_empty() && !shape.leaf.may_be_instance() {
            return self.text_element(name, Position::None, value);
        }
        self.open(name);
        match shape.levels {
            [] => self.single_member(value),
            levels => self.items(self.item_name(shape), levels, shape.leaf, value),
        }
        self.close(name);
    }

    /// The attributes and the content of an aggregate's container.
    fn items(&mut self, item: ElementName, levels: &[Aggregate], leaf: Leaf, value: Node<'_>) {
        let width = value.items().next().filter(|_| levels.len() > 1).map(|row| row.items().count());
        self.container_attributes(item, levels, value.items().count(), width);
        // Without `pos`, xBIM scrambles long lists of IFC2X3 instances and refuses nested lists.
        let is_numbered = self.is_envelope && levels[0].is_ordered;
        let mut write = |position, value| match leaf.may_be_instance() {
            true => self.member(position, value),
            false => self.text_element(item, position, value),
        };
        for (index, row) in value.items().enumerate() {
            if width.is_some() {
                row.items().enumerate().for_each(|(column, value)| write(Position::RowAndColumn(index, column), value));
            } else if is_numbered && row.cells[0].as_reference().is_some() {
                write(Position::Index(index), row);
            } else {
                write(Position::None, row);
            }
        }
    }

    /// The one value of a select, or the instance that an IFC2X3 attribute holds.
    fn single_member(&mut self, value: Node<'_>) {
        match value.view() {
            // Here xBIM reads an element with an end tag as unset, while in an aggregate it needs one.
            View::Typed(ty, inner) if self.is_envelope && matches!(inner.view(), View::Text("")) => {
                let name = ElementName::of(self.model.release(), self.model.schema(), Base::Type(ty));
                self.open(name);
                self.close(name);
            }
            _ => self.member(Position::None, value),
        }
    }

    /// An instance or a typed value in a container.
    #[inline]
    fn member(&mut self, position: Position, value: Node<'_>) {
        let schema = self.model.schema();
        match value.view() {
            View::Reference(slot) => {
                self.mention(Element { position, ..self.element_of(self.model.at(slot)) }, value.cells[0])
            }
            View::Typed(ty, inner) => {
                let (name, shape) =
                    (ElementName::of(self.model.release(), schema, Base::Type(ty)), &schema.ty(ty).shape);
                if self.is_envelope || shape.leaf.may_be_instance() {
                    self.value_element(name, shape, inner)
                } else {
                    self.text_element(name, position, inner)
                }
            }
            _ => debug_assert!(false, "a standard value has nothing else in a container"),
        }
    }

    /// Writes the instance here, or a reference to it.
    #[inline]
    fn mention(&mut self, element: Element, reference: Cell) {
        let Some(instance) = reference.as_reference().map(|slot| self.model.at(slot)) else { return };
        if self
            .nesting
            .as_mut()
            .is_some_and(|nesting| nesting.takes(instance.slot(), reference.is_in_place(), self.depth))
        {
            return self.instance(element, instance);
        }
        self.start_line();
        self.out.push(b'<');
        self.push(element.name);
        self.type_attribute(element.declared, instance.definition());
        self.id_attribute(" ref=\"", instance);
        self.position_attribute(element.position);
        self.push(" xsi:nil=\"true\"/>\n");
    }

    #[inline]
    fn inverse_elements(&mut self, carriers: &[Carrier]) {
        let source = |carrier: &Carrier| {
            if carrier.was_in_place { Cell::in_place(carrier.source) } else { Cell::reference(carrier.source) }
        };
        for group in carriers.chunk_by(|a, b| a.inverse.rank == b.inverse.rank) {
            let inverse = group[0].inverse;
            if inverse.form != InverseForm::Container {
                if inverse.form == InverseForm::Single && group.len() > 1 {
                    self.warn_invalid(
                        self.model.at(group[0].target).place().attribute(inverse.name),
                        "the element was repeated, where the XSD allows only one",
                    );
                }
                let declared = Some(inverse.source).filter(|_| !xbim::TYPED_INVERSES.contains(&inverse.name));
                let element = Element { name: inverse.name, declared, position: Position::None };
                group.iter().for_each(|carrier| self.mention(element, source(carrier)));
                continue;
            }
            self.open(ElementName::plain(inverse.name));
            self.container_attributes(
                ElementName::plain(self.model.schema().entity(inverse.source).name),
                Aggregate::ANY_SET,
                group.len(),
                None,
            );
            for carrier in group {
                self.mention(self.element_of(self.model.at(carrier.source)), source(carrier));
            }
            self.close(ElementName::plain(inverse.name));
        }
    }
}
