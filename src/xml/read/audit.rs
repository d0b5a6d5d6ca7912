//! Notes where a document that can be read breaks its XSD. It runs only for validation.

use super::batch::{Role, Tag};
use super::dialect::Xsd;
use super::holder::{Holder, Kind, Member};
use super::instance::OpenInstance;
use super::{Frame, Reader};
use crate::schema::definition::{Attribute, Base, Entity, Form, InverseForm, Leaf, Named};
use crate::text::excerpt;
use crate::xml::names::{ElementName, container_kinds};

impl Member {
    fn rank(self) -> usize {
        match self {
            Self::Explicit(attribute) => attribute.rank,
            Self::Inverse(inverse) => inverse.rank,
        }
    }

    fn is_container(self) -> bool {
        match self {
            Self::Explicit(attribute) => {
                matches!(attribute.form, Form::Container | Form::Rows) || !attribute.shape.levels.is_empty()
            }
            Self::Inverse(inverse) => inverse.form == InverseForm::Container,
        }
    }
}

impl Reader<'_> {
    #[inline]
    fn is_auditing(&self) -> bool {
        self.builder.log.breaches.is_some()
    }

    /// Whether the tables know the form that the document's own XSD gives the member.
    fn knows_form(&self, member: Member) -> bool {
        let varies = match member {
            Member::Explicit(attribute) => attribute.form_varies,
            Member::Inverse(inverse) => inverse.form_varies,
        };
        self.dialect.xsd == Xsd::Current || self.dialect.xsd == Xsd::Earlier && !varies
    }

    pub(super) fn breach(&mut self, rule: &'static str, message: impl FnOnce() -> String) {
        if self.is_auditing() {
            let place = self.place();
            self.builder.log.breach(rule, place, message);
        }
    }

    pub(super) fn breach_of(&mut self, holder: &Holder, rule: &'static str, message: impl FnOnce() -> String) {
        if self.is_auditing() {
            let place = self.place_of(holder);
            self.builder.log.breach(rule, place, message);
        }
    }

    fn audit_spelling(&mut self, holder: &Holder, member: Member, name: &str) {
        let is_former = matches!(member, Member::Explicit(attribute) if attribute.former_name == Some(name));
        if name != member.name() && name.eq_ignore_ascii_case(member.name())
            || is_former && self.dialect.xsd == Xsd::Current
        {
            self.breach_of(holder, "XmlName", || format!("the XSD spells {} as {}", excerpt(name), member.name()));
        }
    }

    #[inline]
    pub(super) fn audit_xml_attribute(&mut self, attribute: &'static Attribute, name: &str) {
        if !self.is_auditing() {
            return;
        }
        let (member, holder) = (Member::Explicit(attribute), Holder::of_xml_attribute(attribute, 0));
        self.audit_spelling(&holder, member, name);
        if attribute.form != Form::Attribute && self.knows_form(member) {
            self.breach_of(&holder, "XmlForm", || "the XSD does not have it as an XML attribute".into());
        }
    }

    #[inline]
    pub(super) fn audit_member_element(&mut self, open: OpenInstance, member: Member, tag: &Tag<'_>) {
        if self.is_auditing() {
            self.audit_element(open, member, tag);
        }
    }

    fn audit_element(&mut self, open: OpenInstance, member: Member, tag: &Tag<'_>) {
        let holder = Holder::of_member(member, 0);
        self.audit_spelling(&holder, member, tag.name);
        let knows_form = self.knows_form(member);
        let misplaced = match member {
            Member::Explicit(Attribute { form: Form::Attribute, .. }) => {
                Some("the XSD has it as an XML attribute, not as an element")
            }
            Member::Explicit(Attribute { form: Form::Dropped, .. }) => {
                Some("the XSD carries it in an inverse element of its target")
            }
            Member::Explicit(attribute) if open.entity.fields[attribute.index].is_derived => {
                Some("the XSD has no element for it here")
            }
            Member::Inverse(inverse) if !open.entity.has_inverse_element(inverse) => {
                Some("the XSD has no element for this inverse")
            }
            _ => None,
        };
        if let Some(message) = misplaced.filter(|_| knows_form) {
            return self.breach_of(&holder, "XmlForm", || message.into());
        }
        let may_repeat =
            !knows_form || matches!(member, Member::Inverse(inverse) if inverse.form == InverseForm::Repeated);
        if member.rank() < open.last_rank {
            self.breach_of(&holder, "XmlOrder", || "the XSD has this element before the one that it follows".into());
        } else if member.rank() == open.last_rank && !may_repeat {
            self.breach_of(&holder, "XmlRepeat", || "the XSD allows this element only once".into());
        }
        if let Some(Frame::Instance(open)) = self.frames.last_mut() {
            open.last_rank = member.rank();
        }
        if knows_form {
            self.audit_container(&holder, member, tag);
        }
    }

    fn item_name(&self, member: Member) -> ElementName {
        let (release, schema) = (self.builder.model().release(), self.builder.schema());
        match member {
            Member::Explicit(attribute) => ElementName::of_items(release, schema, &attribute.shape),
            Member::Inverse(inverse) => ElementName::of(release, schema, Base::Entity(inverse.source)),
        }
    }

    fn audit_container(&mut self, holder: &Holder, member: Member, tag: &Tag<'_>) {
        let kinds = container_kinds(holder.levels).collect::<Vec<_>>().join(" ");
        if let Some(found) = tag
            .get(Role::ContainerType)
            .filter(|found| !found.split_ascii_whitespace().eq(kinds.split_ascii_whitespace()))
        {
            let wanted = if kinds.is_empty() { "none" } else { &kinds };
            self.breach_of(holder, "XmlCType", || format!("cType is {} where the XSD has {wanted}", excerpt(found)));
        }
        let item = self.item_name(member);
        if let Some(found) = tag.local(Role::ItemType).filter(|found| !item.has_local_name(found)) {
            self.breach_of(holder, "XmlItemType", || {
                format!("itemType is {} where the XSD has {}{}", excerpt(found), item.stem, item.suffix)
            });
        }
        let is_qualified = |role| matches!(role, Role::ContainerType | Role::ItemType | Role::ArraySize);
        if tag.attributes.iter().any(|attribute| is_qualified(attribute.role) && !attribute.has_prefix()) {
            self.breach_of(holder, "XmlForm", || "cType, itemType and arraySize need a namespace prefix".into());
        }
    }

    /// An attribute's element that is the instance itself. `tag` is there unless a child showed it to be.
    #[inline]
    pub(super) fn audit_direct_instance(&mut self, holder: &Holder, stated: Option<&Entity>, tag: Option<&Tag<'_>>) {
        let Some(member) = holder.member.filter(|&member| self.is_auditing() && self.knows_form(member)) else {
            return;
        };
        let declared = if let Leaf::Entity(id) = holder.leaf { Some(self.builder.schema().entity(id)) } else { None };
        if member.is_container() {
            self.breach_of(holder, "XmlForm", || "the XSD has the instance as a child of this element".into());
        } else if let (Some(tag), Some(entity)) = (tag, stated.or(declared)) {
            self.audit_identity(tag, entity);
        }
    }

    #[inline]
    pub(super) fn audit_entity_element(&mut self, tag: &Tag<'_>, entity: &Entity) {
        if !self.is_auditing() {
            return;
        }
        if let Some(named) = self.builder.schema().entity_named(tag.name).filter(|named| named.name != tag.name) {
            self.breach("XmlName", || format!("the XSD spells {} as {}", excerpt(tag.name), named.name));
        }
        self.audit_identity(tag, entity);
    }

    fn audit_identity(&mut self, tag: &Tag<'_>, entity: &Entity) {
        let is_name = |id: &str| {
            !id.starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c))
                && id.chars().all(|c| !c.is_ascii() || c.is_alphanumeric() || "_-.".contains(c))
        };
        if let Some(id) = tag.id().filter(|id| !is_name(id)) {
            self.breach("XmlValue", || format!("{} cannot be an XML id", excerpt(id)));
        }
        if tag.reference().is_none() || self.dialect.xsd == Xsd::None {
            return;
        }
        let is_required = |attribute: &Attribute| attribute.is_required_in_xml && !attribute.form_varies;
        if entity.is_abstract {
            self.breach("XmlForm", || {
                format!("{} is abstract, so a reference needs xsi:type or a concrete element", entity.name)
            });
        } else if tag.is_empty && !tag.is_nil() && entity.fields.iter().any(|field| is_required(field.attribute)) {
            self.breach("XmlForm", || format!("a reference to {} needs xsi:nil=\"true\"", entity.name));
        }
    }

    /// A holder without children, which a reader takes for no value.
    #[inline]
    pub(super) fn audit_empty(&mut self, holder: &Holder) {
        if let Some(Member::Explicit(attribute)) =
            holder.member.filter(|_| self.is_auditing() && holder.kind == Kind::Member)
            && attribute.is_unset_when_empty()
            && !holder.has_no_value
            && self.text.trim_ascii().is_empty()
        {
            self.breach_of(holder, "XmlForm", || "the XSD allows the element to be absent but not to be empty".into());
        }
    }

    /// A child of a holder.
    #[inline]
    pub(super) fn audit_item(&mut self, parent: &Holder, tag: &Tag<'_>, named: Option<Named>) {
        let Some(member) = parent.member.filter(|&member| self.is_auditing() && self.knows_form(member)) else {
            return;
        };
        if parent.kind != Kind::Member
            || matches!(member, Member::Explicit(Attribute { form: Form::Attribute | Form::Dropped | Form::Rows, .. }))
        {
            return;
        }
        let wanted = match named {
            _ if !member.is_container() => {
                return self.breach_of(parent, "XmlForm", || {
                    format!("the XSD has no {} inside this element", excerpt(tag.name))
                });
            }
            Some(Named::Entity(_)) => return,
            Some(Named::Type(id)) => {
                ElementName::of(self.builder.model().release(), self.builder.schema(), Base::Type(id))
            }
            None if parent.leaf.may_be_instance() && tag.name.starts_with("Ifc") => return,
            None => self.item_name(member),
        };
        if !wanted.has_local_name(tag.name) {
            self.breach_of(parent, "XmlName", || {
                format!("the XSD has {}{} in place of {}", wanted.stem, wanted.suffix, excerpt(tag.name))
            });
        }
    }
}
