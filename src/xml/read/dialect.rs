//! Tells from the outer elements what kind of document this is, and of which release.

use super::batch::{Role, Tag};
use crate::error::{Error, Result};
use crate::model::builder::Builder;
use crate::schema::{Mention, Release};
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};
use crate::xml::names::{Namespace, uses_envelope};

/// How much a mention of a release counts, most first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Weight {
    SchemaName,
    OwnNamespace,
    DefaultNamespace,
    Configuration,
    OtherNamespace,
    Location,
    /// Some exporters put every release into the IFC2x2 namespace.
    OldNamespace,
}

/// Which XSD the document can be held to.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Xsd {
    /// The one that the tables describe.
    Current,
    /// That of IFC4 final or ADD1, in which some attributes have other forms.
    Earlier,
    /// None has this layout for this release.
    #[default]
    None,
}

#[derive(Default)]
pub(super) struct Dialect {
    pub is_envelope: bool,
    pub xsd: Xsd,
    best: Option<(Weight, Mention, String, u32)>,
    /// Prefixes and their namespaces, innermost last.
    namespaces: Vec<(String, String)>,
}

impl Dialect {
    /// What a reader of instances needs, once the release is settled.
    pub fn fork(&self) -> Self {
        Self { is_envelope: self.is_envelope, xsd: self.xsd, ..Self::default() }
    }

    /// Notes what one of the outer elements says.
    pub fn observe(&mut self, tag: &Tag<'_>, line: u32) {
        for (prefix, uri) in tag.all(Role::Namespace).take(64) {
            let prefix = if prefix == "xmlns" { "" } else { prefix };
            let weight = match prefix {
                _ if matches!(Release::mentioned_in(uri), Some(Mention::Older(_))) => Weight::OldNamespace,
                _ if prefix == tag.prefix() => Weight::OwnNamespace,
                "" => Weight::DefaultNamespace,
                _ => Weight::OtherNamespace,
            };
            self.consider(weight, uri, line);
            if self.namespaces.len() < 256 {
                self.namespaces.push((prefix.to_owned(), uri.to_owned()));
            }
        }
        for (name, weight) in [
            ("schema_name", Weight::SchemaName),
            ("configuration", Weight::Configuration),
            ("express", Weight::Configuration),
            ("schemaLocation", Weight::Location),
            ("noNamespaceSchemaLocation", Weight::Location),
        ] {
            // The file that a location names is its last word.
            tag.named(name)
                .into_iter()
                .flat_map(|value| value.split_ascii_whitespace().rev())
                .for_each(|word| self.consider(weight, word, line));
        }
    }

    fn consider(&mut self, weight: Weight, text: &str, line: u32) {
        if self.best.as_ref().is_none_or(|(best, ..)| weight < *best)
            && let Some(mention) = Release::mentioned_in(text)
        {
            self.best = Some((weight, mention, text.to_owned(), line));
        }
    }

    /// Gives the builder its release. `first` is the first instance, if there is one.
    pub fn settle(&mut self, builder: &mut Builder, first: Option<&Tag<'_>>, line: u32) -> Result<()> {
        if let Some(tag) = first {
            self.observe(tag, line);
        }
        match (builder.chosen_release(), &self.best) {
            (Some(release), None) => builder.set_release(release),
            (_, Some((_, mention, text, line))) => {
                builder.adopt_release(*mention, text, *line).map_err(|error| error.at(*line, 1))?
            }
            (None, None) => {
                let release = if self.is_envelope { Release::Ifc2x3 } else { Release::Ifc4 };
                builder.set_release(release);
                let message = || format!("the document names no release; read as {release} (--schema chooses another)");
                builder.log.warnings.add(WarningKind::ReleaseGuessed, Place::line(line), message);
            }
        }
        if let Some(tag) = first {
            self.choose_xsd(builder, tag, line);
        }
        Ok(())
    }

    fn choose_xsd(&mut self, builder: &mut Builder, first: &Tag<'_>, line: u32) {
        // No XSD of these editions is at hand.
        if builder.editions.candidates.is_named {
            return;
        }
        let release = builder.model().release();
        let uri = self.namespaces.iter().rfind(|(prefix, _)| prefix == first.prefix()).map_or("", |(_, uri)| uri);
        let is_current = Namespace::ALL.iter().any(|namespace| namespace.uri_for(release) == uri);
        let is_earlier =
            release == Release::Ifc4 && (uri.ends_with("/ifcXML/IFC4/final") || uri.ends_with("/ifcXML/IFC4/Add1"));
        self.xsd = match () {
            () if self.is_envelope != uses_envelope(release) => Xsd::None,
            () if release == Release::Ifc4 && !is_current => Xsd::Earlier,
            () => Xsd::Current,
        };
        if self.xsd == Xsd::None {
            builder.log.breach("XmlLayout", Place::line(line), || format!("no XSD has {release} in this layout"));
        } else if !is_current && !is_earlier {
            builder.log.breach("XmlNamespace", Place::line(line), || {
                format!(
                    "the instances are in the namespace {}, not in {}",
                    excerpt(uri),
                    Namespace::default().uri_for(release)
                )
            });
        }
    }
}

/// Names what a document with this root element is.
pub(super) fn foreign(root: &Tag<'_>) -> Error {
    let what = match root.name {
        "ifc" => "IfcConvert's XML, a summary of a model that lacks most of its instances".to_owned(),
        name if name.starts_with("Ifc") => {
            format!("a document with {} as its root: a program's own XML form of IFC, or a fragment", excerpt(name))
        }
        "schema" => "an XML Schema".to_owned(),
        "html" | "HTML" => "a web page".to_owned(),
        name => format!("an XML document with the root {}", excerpt(name)),
    };
    Error::unsupported(format!("this is {what}; ifcXML has the root ifcXML or iso_10303_28"))
}
