//! The elements around the instances: the root, the envelope and the header.

use super::batch::{Role, Tag};
use super::{Frame, Reader, dialect};
use crate::error::Result;
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};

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
        self.builder.report_unknown_entity(tag.local(Role::Type).unwrap_or(tag.name), place);
        self.keep_place();
        self.skip()
    }

    /// Other instances may refer to those inside an element that was left out.
    pub(super) fn start_in_skipped(&mut self, tag: &Tag<'_>) -> Result<bool> {
        match self.entity_of(tag) {
            Some(entity) if tag.reference().is_none() => self.start_entity_element(tag, entity),
            _ => self.skip(),
        }
    }
}
