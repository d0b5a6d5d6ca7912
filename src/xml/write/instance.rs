//! Writes an instance as an element, in the forms that the tables give its attributes.

use super::carriers::{Carrier, Carriers};
use super::nesting::Nesting;
use super::standard::Standard;
use super::{text, validity};
use crate::literal::number::push_integer;
use crate::literal::print::push_value;
use crate::model::cell::{Cell, Node, View};
use crate::model::{Binary, Instance, Model};
use crate::schema::definition::{Aggregate, Attribute, Base, Entity, EntityId, Form, InverseForm, Leaf, Shape};
use crate::warning::{Place, WarningKind, Warnings};
use crate::xml::instruction;
use crate::xml::names::{ElementName, container_kinds, uses_envelope};

pub(super) struct Writer<'a> {
    model: &'a Model,
    carriers: &'a Carriers,
    /// None in the flat layout.
    nesting: Option<&'a mut Nesting>,
    out: &'a mut Vec<u8>,
    warnings: &'a mut Warnings,
    is_envelope: bool,
    /// Open elements.
    indent: usize,
    /// Open instances.
    depth: usize,
    /// The last start tag still lacks its `>`, so that it can become an empty one.
    is_tag_open: bool,
}

impl<'a> Writer<'a> {
    pub fn new(
        model: &'a Model,
        carriers: &'a Carriers,
        nesting: Option<&'a mut Nesting>,
        out: &'a mut Vec<u8>,
        warnings: &'a mut Warnings,
    ) -> Self {
        let is_envelope = uses_envelope(model.release());
        Self {
            model,
            carriers,
            nesting,
            out,
            warnings,
            is_envelope,
            indent: 1 + usize::from(is_envelope),
            depth: 0,
            is_tag_open: false,
        }
    }

    #[inline]
    pub fn top_level(&mut self, instance: Instance<'a>) {
        let (name, declared) = self.element_of(instance);
        self.instance(name, declared, instance);
    }

    /// The global element for an instance, and the entity that this element declares.
    #[inline]
    fn element_of(&self, instance: Instance<'_>) -> (&'static str, EntityId) {
        let mut ancestry = self.model.schema().ancestry(instance.entity_id());
        let entity = ancestry.find(|entity| entity.has_element).unwrap_or(instance.definition());
        (entity.name, entity.id)
    }

    fn instance(&mut self, element: &'static str, declared: EntityId, instance: Instance<'a>) {
        let standards = self.standard_values(instance);
        let values = || {
            instance.fields().filter(|(field, _)| !field.is_derived).map(|(field, exact)| {
                let standard = standards.iter().find(|standard| std::ptr::eq(standard.attribute, field.attribute));
                (field.attribute, standard.map_or(exact, Standard::node))
            })
        };
        if instance.definition().is_abstract {
            self.warn_invalid(instance.place(), "the entity is abstract");
        }
        let element = ElementName::plain(element);
        self.open(element);
        if self.nesting.as_ref().is_none_or(|nesting| nesting.needs_id(instance, self.depth > 0)) {
            self.id_attribute(" id=\"", instance);
        }
        self.type_attribute(declared, instance.definition());
        let mut has_elements = false;
        for (attribute, value) in values() {
            if let Some(fault) = validity::fault(self.model.schema(), attribute, value) {
                self.warn_invalid(instance.place().attribute(attribute.name), fault);
            }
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
                    self.attribute_element(attribute, value);
                } else if attribute.is_nil_when_unset() {
                    self.nil_element(instance, attribute);
                }
            }
        }
        self.inverse_elements(carriers);
        self.depth -= 1;
        self.close(element);
    }

    /// Writes an instruction for each value that is not standard, and returns what is written in their place.
    #[inline]
    fn standard_values(&mut self, instance: Instance<'_>) -> Vec<Standard> {
        let mut standards = Vec::new();
        for (field, exact) in instance.fields() {
            let Some(standard) = Standard::of(instance, field.attribute, exact, self.carriers) else { continue };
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
            self.warnings.add_about(
                WarningKind::Instruction,
                instance.place().attribute(field.attribute.name),
                standard.reason,
                || {
                    format!(
                        "{}; the exact value is in a processing instruction, which other programs skip",
                        standard.reason
                    )
                },
            );
            standards.push(standard);
        }
        standards
    }

    #[cold]
    fn warn_invalid(&mut self, place: Place, fault: &str) {
        self.warnings.add(WarningKind::InvalidXml, place, || format!("{fault}, so the XML will not validate"));
    }

    #[inline]
    fn attribute_element(&mut self, attribute: &Attribute, value: Node<'_>) {
        let (name, shape) = (ElementName::plain(attribute.name), &attribute.shape);
        match (attribute.form, shape.leaf) {
            (Form::Element, Leaf::Entity(declared)) => self.mention(attribute.name, declared, value.cells[0]),
            (Form::Rows, _) => {
                self.open(name);
                let row = ElementName { prefix: "Seq-", ..self.item_name(shape) };
                value.items().for_each(|items| self.text_element(row, items));
                self.close(name);
            }
            _ => self.value_element(name, shape, value),
        }
    }

    /// Keeps the document valid where a mandatory instance is missing.
    #[cold]
    fn nil_element(&mut self, owner: Instance<'_>, attribute: &Attribute) {
        let name = ElementName::plain(attribute.name);
        self.open(name);
        if let Leaf::Entity(declared) = attribute.shape.leaf
            && let Some(concrete) = self.model.schema().family(declared).iter().find(|entity| !entity.is_abstract)
        {
            self.type_attribute(declared, concrete);
        }
        self.push(" xsi:nil=\"true\"");
        self.close(name);
        let message = || "it is mandatory and unset; written as nil".into();
        self.warnings.add(WarningKind::Repaired, owner.place().attribute(attribute.name), message);
    }

    fn item_name(&self, shape: &Shape) -> ElementName {
        ElementName::of_items(self.model.release(), self.model.schema(), shape)
    }

    fn value_element(&mut self, name: ElementName, shape: &Shape, value: Node<'_>) {
        if shape.levels.is_empty() && !shape.leaf.may_be_instance() {
            return self.text_element(name, value);
        }
        self.open(name);
        if shape.levels.is_empty() {
            self.member(value);
            return self.close(name);
        }
        let (item, rows) = (self.item_name(shape), value.items().count());
        let width = value.items().next().filter(|_| shape.levels.len() > 1).map(|row| row.items().count());
        self.container_attributes(item, shape.levels, rows, width);
        let mut write =
            |value| if shape.leaf.may_be_instance() { self.member(value) } else { self.text_element(item, value) };
        if width.is_some() {
            value.flattened().for_each(&mut write)
        } else {
            value.items().for_each(&mut write)
        }
        self.close(name);
    }

    /// An instance or a typed value in a container.
    #[inline]
    fn member(&mut self, value: Node<'_>) {
        let schema = self.model.schema();
        match value.view() {
            View::Reference(slot) => {
                let (element, declared) = self.element_of(self.model.at(slot));
                self.mention(element, declared, value.cells[0]);
            }
            View::Typed(ty, inner) => {
                let (name, shape) =
                    (ElementName::of(self.model.release(), schema, Base::Type(ty)), &schema.ty(ty).shape);
                if self.is_envelope || shape.leaf.may_be_instance() {
                    self.value_element(name, shape, inner)
                } else {
                    self.text_element(name, inner)
                }
            }
            _ => debug_assert!(false, "a standard value has nothing else in a container"),
        }
    }

    /// Writes the instance here, or a reference to it.
    #[inline]
    fn mention(&mut self, element: &'static str, declared: EntityId, reference: Cell) {
        let Some(instance) = reference.as_reference().map(|slot| self.model.at(slot)) else { return };
        if self
            .nesting
            .as_mut()
            .is_some_and(|nesting| nesting.takes(instance.slot(), reference.is_in_place(), self.depth))
        {
            return self.instance(element, declared, instance);
        }
        self.start_line();
        self.out.push(b'<');
        self.push(element);
        self.type_attribute(declared, instance.definition());
        self.id_attribute(" ref=\"", instance);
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
                        "the XSD allows the element only once",
                    );
                }
                group.iter().for_each(|carrier| self.mention(inverse.name, inverse.source, source(carrier)));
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
                let (element, declared) = self.element_of(self.model.at(carrier.source));
                self.mention(element, declared, source(carrier));
            }
            self.close(ElementName::plain(inverse.name));
        }
    }

    fn text_element(&mut self, name: ElementName, value: Node<'_>) {
        self.start_line();
        self.out.push(b'<');
        self.push_name(name);
        if let View::Binary(digits) = value.view() {
            let bits = Binary::from_checked(digits).bit_len();
            if !bits.is_multiple_of(8) {
                self.push(&format!(" extraBits=\"{}\"", 8 - bits % 8));
            }
        }
        self.out.push(b'>');
        text::push_simple(self.out, self.model.schema(), value);
        self.push("</");
        self.push_name(name);
        self.push(">\n");
    }

    fn container_attributes(&mut self, item: ElementName, levels: &[Aggregate], rows: usize, width: Option<usize>) {
        self.push(if self.is_envelope { " ex:itemType=\"" } else { " ifc:itemType=\"" });
        self.push_name(if item.prefix.is_empty() { ElementName { prefix: "ifc:", ..item } } else { item });
        self.push(if self.is_envelope { "\" ex:cType=\"" } else { "\" ifc:cType=\"" });
        for (index, kind) in container_kinds(levels).enumerate() {
            self.push(if index > 0 { " " } else { "" });
            self.push(kind);
        }
        self.push(if self.is_envelope { "\" ex:arraySize=\"" } else { "\" ifc:arraySize=\"" });
        push_integer(self.out, rows);
        if let Some(width) = width {
            self.out.push(b' ');
            push_integer(self.out, width);
        }
        self.out.push(b'"');
    }

    #[inline(always)]
    fn id_attribute(&mut self, start: &str, instance: Instance<'_>) {
        self.push(start);
        match self.nesting.as_ref().and_then(|nesting| nesting.name(instance)) {
            Some(name) => self.push(name),
            None => {
                self.out.push(b'i');
                push_integer(self.out, instance.id().0);
            }
        }
        self.out.push(b'"');
    }

    #[inline]
    fn type_attribute(&mut self, declared: EntityId, entity: &Entity) {
        // Without a type, an element of an abstract entity would be read as one of its subtypes.
        if entity.id != declared || entity.is_abstract {
            self.push(" xsi:type=\"");
            self.push(entity.name);
            self.out.push(b'"');
        }
    }

    #[inline]
    fn open(&mut self, name: ElementName) {
        self.start_line();
        self.out.push(b'<');
        self.push_name(name);
        (self.indent, self.is_tag_open) = (self.indent + 1, true);
    }

    #[inline]
    fn close(&mut self, name: ElementName) {
        self.indent -= 1;
        if std::mem::take(&mut self.is_tag_open) {
            return self.push("/>\n");
        }
        self.start_line();
        self.push("</");
        self.push_name(name);
        self.push(">\n");
    }

    #[inline]
    fn start_line(&mut self) {
        if std::mem::take(&mut self.is_tag_open) {
            self.push(">\n");
        }
        (0..self.indent).for_each(|_| self.push("  "));
    }

    #[inline(always)]
    fn push_name(&mut self, name: ElementName) {
        [name.prefix, name.stem, name.suffix]
            .into_iter()
            .filter(|part| !part.is_empty())
            .for_each(|part| self.push(part));
    }

    #[inline(always)]
    fn push(&mut self, text: &str) {
        self.out.extend_from_slice(text.as_bytes());
    }
}
