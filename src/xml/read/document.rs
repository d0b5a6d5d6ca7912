//! The elements around the instances: the root, the envelope and the header.

use super::batch::{Role, Tag};
use super::holder::{starts_with_any_case, without_wrapper};
use super::{Frame, Reader, dialect};
use crate::error::Result;
use crate::schema::definition::Entity;
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};

/// What an element is taken for where it has no place.
enum Misplaced {
    Instance(&'static Entity),
    /// It is an instance only if content follows.
    Nil(&'static Entity),
    Reference,
    Unknown,
}

impl Reader<'_> {
    pub(super) fn start_outer(&mut self, tag: &Tag<'_>) -> Result<()> {
        let (line, parent) = (self.line(), self.frames.last().copied());
        let frame = match (parent, tag.name.to_ascii_lowercase().as_str()) {
            (None, "iso_10303_28") => Frame::Envelope,
            (None, "ifcxml" | "uos") | (Some(Frame::Envelope), "uos" | "ifcxml") => Frame::Instances,
            (None, _) => return Err(dialect::foreign(tag)),
            (Some(Frame::Envelope), "iso_10303_28_header" | "header") => self.start_header(tag),
            (Some(Frame::Envelope), "express" | "schema_population" | "configuration") => Frame::Skipped,
            (Some(Frame::Header(previous)), name) => self.start_header_field(name, previous),
            // Part 28 lets an author be a name and an address.
            (Some(Frame::HeaderField(field)), _) => {
                self.end_header_field(field);
                Frame::HeaderField(field)
            }
            _ => {
                return self
                    .start_top_level(tag)
                    .and_then(|is_open| if is_open { Ok(()) } else { self.skip().map(drop) });
            }
        };
        if matches!(parent, None | Some(Frame::Envelope)) {
            self.dialect.is_envelope |= matches!(frame, Frame::Envelope) || tag.name == "uos";
            self.dialect.observe(tag, line);
        }
        self.frames.push(frame);
        Ok(())
    }

    /// Some programs write the fields as XML attributes.
    fn start_header(&mut self, tag: &Tag<'_>) -> Frame {
        for (name, value) in tag.all(Role::Data) {
            match self.builder.header().field(name).map(|(field, _)| field) {
                Some(field) => {
                    self.breach("XmlForm", || format!("the XSD has the header's {field} as an element"));
                    self.add_to_header(field, value.to_owned());
                }
                None => self.leave_out_header_field(name),
            }
        }
        Frame::Header(None)
    }

    fn leave_out_header_field(&mut self, name: &str) {
        self.warn(WarningKind::LeftOut, name, || format!("the header field {} was left out", excerpt(name)));
    }

    fn start_header_field(&mut self, name: &str, previous: Option<usize>) -> Frame {
        let names = self.builder.header().fields().map(|(field, _)| field);
        let Some(position) = names.iter().position(|field| *field == name) else {
            self.leave_out_header_field(name);
            return Frame::Skipped;
        };
        if previous.is_some_and(|previous| position <= previous) {
            self.breach("XmlOrder", || format!("the header field {name} is out of order"));
        }
        if let Some(Frame::Header(previous)) = self.frames.last_mut() {
            *previous = Some(position);
        }
        Frame::HeaderField(names[position])
    }

    /// A field that stands twice, or has parts, adds to what it had.
    pub(super) fn end_header_field(&mut self, name: &'static str) {
        let text = std::mem::take(&mut self.text);
        self.add_to_header(name, text);
    }

    fn add_to_header(&mut self, name: &'static str, mut text: String) {
        // It is the one field that is no string, so white space around it means nothing.
        if name == "time_stamp" {
            text = text.trim_ascii().to_owned();
            if crate::lexical::date_time(&text).is_none() {
                self.breach("XmlValue", || format!("the header's time_stamp {} is not an xs:dateTime", excerpt(&text)));
            }
        }
        self.builder.header().extend_field(name, text);
    }

    #[inline]
    pub(super) fn start_top_level(&mut self, tag: &Tag<'_>) -> Result<bool> {
        if !tag.name.starts_with("Ifc") {
            if tag.name.eq_ignore_ascii_case("header") {
                let header = self.start_header(tag);
                self.frames.push(header);
                return Ok(true);
            }
            if tag.name == "include" {
                return self.skip_include(tag);
            }
        }
        self.settle_release(Some(tag))?;
        match self.entity_of(tag) {
            Some(entity) => self.start_entity_element(tag, entity),
            None => self.skip_unknown_entity(tag),
        }
    }

    #[inline]
    pub(super) fn settle_release(&mut self, first: Option<&Tag<'_>>) -> Result<()> {
        if std::mem::replace(&mut self.has_release, true) {
            return Ok(());
        }
        let line = self.line();
        let state = &mut *self.state;
        state.dialect.settle(&mut state.builder, first, line)
    }

    /// `rest` is what follows the last complete markup.
    pub(super) fn end_input(&mut self, rest: &str) -> Result<()> {
        match self.structure.check_end(rest) {
            Err(error) if self.structure.has_open_elements() => match self.builder.salvages() {
                true => self.cut_short(error.message()),
                false => Err(error.salvageable()),
            },
            checked => checked,
        }
    }

    /// Leaves out the instances that are still open, since there is no telling what they lack.
    fn cut_short(&mut self, cause: &str) -> Result<()> {
        let place = Place::line(self.line());
        let message = || format!("{cause}; the complete instances were kept");
        self.builder.log.warnings.add_about(WarningKind::LeftOut, place, "end", message);
        for frame in std::mem::take(&mut self.frames) {
            let Frame::Instance(open) = frame else { continue };
            let place = self.builder.place(open.slot);
            self.builder
                .log
                .warnings
                .add(WarningKind::LeftOut, place, || "the file ends inside it; it was left out".into());
            self.builder.discard(open.slot);
            self.unresolved.is_cut_short = true;
        }
        self.settle_release(None)
    }

    pub(super) fn skip_include(&mut self, tag: &Tag<'_>) -> Result<bool> {
        let target = tag.get(Role::Reference).unwrap_or_default();
        self.warn(WarningKind::LeftOut, "include", || {
            format!("the xi:include of {} was not followed", excerpt(target))
        });
        self.keep_place();
        self.skip()
    }

    pub(super) fn skip_unknown_entity(&mut self, tag: &Tag<'_>) -> Result<bool> {
        let place = self.place();
        let name = tag.local(Role::Type).unwrap_or(tag.name);
        match tag.reference() {
            // Its instance is read or reported where that stands.
            Some(id) if Some(id) != tag.id() => self.builder.report_unknown_name(name, place, "reference"),
            _ => self.builder.report_unknown_entity(name, place),
        }
        self.keep_place();
        self.skip()
    }

    /// Other instances may refer to those inside an element that was left out.
    pub(super) fn start_in_skipped(&mut self, tag: &Tag<'_>) -> Result<bool> {
        match self.skipped_as(tag) {
            Misplaced::Instance(entity) | Misplaced::Nil(entity) => self.start_entity_element(tag, entity),
            Misplaced::Reference => self.skip(),
            Misplaced::Unknown => {
                self.count_unknown_element(tag);
                self.skip()
            }
        }
    }

    /// What [`start_in_skipped`](Self::start_in_skipped) does with an element, in the words of a warning.
    pub(super) fn describe_skipping(&self, tag: &Tag<'_>) -> &'static str {
        match self.skipped_as(tag) {
            Misplaced::Instance(_) => "the element was kept as an instance of its own, and the link to it was left out",
            _ if tag.is_empty => "the element was left out",
            Misplaced::Nil(_) => "the element was left out, and any content kept as an instance of its own",
            Misplaced::Reference | Misplaced::Unknown => "the element was left out, apart from any instance in it",
        }
    }

    fn skipped_as(&self, tag: &Tag<'_>) -> Misplaced {
        if tag.reference().is_some() {
            return Misplaced::Reference;
        }
        match self.entity_of(tag) {
            Some(entity) if tag.is_only_nil() => Misplaced::Nil(entity),
            Some(entity) => Misplaced::Instance(entity),
            None => Misplaced::Unknown,
        }
    }

    /// For an element that names no entity of the release, inside one that was left out.
    fn count_unknown_element(&mut self, tag: &Tag<'_>) {
        let name = tag.local(Role::Type).unwrap_or(tag.name);
        let is_value = without_wrapper(name) != name || self.builder.schema().type_named(name).is_some();
        if !self.has_release || is_value {
            return;
        }
        let line = self.line();
        if starts_with_any_case(name, "Ifc") || tag.id().is_some() {
            self.builder.count_unknown_entity(name, line);
        } else if tag.has_data() {
            self.builder.count_foreign_element(name, line);
        }
    }
}
