//! The file header, as both formats have it.

use serde::{Deserialize, Serialize};

/// Who made a file, when and with what. An empty string or list means that the file does not say.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Header {
    /// The name of the file or the model.
    pub name: String,
    /// When it was written, as the file spells it.
    pub time_stamp: String,
    /// The people who wrote it.
    pub author: Vec<String>,
    /// Their organizations.
    pub organization: Vec<String>,
    /// The library that wrote it.
    pub preprocessor_version: String,
    /// The application that it comes from.
    pub originating_system: String,
    /// Who approved it.
    pub authorization: String,
    /// What it contains, usually the view definition. SPF calls this the description.
    pub documentation: Vec<String>,
    /// The edition and conformance class of SPF, which is `2;1` for IFC.
    pub implementation_level: String,
}

impl Default for Header {
    fn default() -> Self {
        Self {
            name: String::new(),
            time_stamp: String::new(),
            author: Vec::new(),
            organization: Vec::new(),
            preprocessor_version: String::new(),
            originating_system: String::new(),
            authorization: String::new(),
            documentation: Vec::new(),
            implementation_level: Self::USUAL_LEVEL.to_owned(),
        }
    }
}

impl Header {
    pub(crate) const USUAL_LEVEL: &str = "2;1";

    /// Every field as a list of strings, by name, in the order of the XML header.
    pub(crate) fn fields(&self) -> [(&'static str, &[String]); 9] {
        fn single(text: &String) -> &[String] {
            if text.is_empty() { &[] } else { std::slice::from_ref(text) }
        }
        fn several(texts: &[String]) -> &[String] {
            if let [only] = texts { single(only) } else { texts }
        }
        [
            ("name", single(&self.name)),
            ("time_stamp", single(&self.time_stamp)),
            ("author", several(&self.author)),
            ("organization", several(&self.organization)),
            ("preprocessor_version", single(&self.preprocessor_version)),
            ("originating_system", single(&self.originating_system)),
            ("authorization", single(&self.authorization)),
            ("documentation", several(&self.documentation)),
            ("implementation_level", single(&self.implementation_level)),
        ]
    }

    pub(crate) fn field(&self, name: &str) -> Option<(&'static str, &[String])> {
        self.fields().into_iter().find(|(field, _)| field.eq_ignore_ascii_case(name))
    }

    /// Adds to a field. `name` is one that [`fields`](Self::fields) gives.
    pub(crate) fn extend_field(&mut self, name: &str, text: String) {
        let is_first = name == "implementation_level" || self.field(name).is_none_or(|(_, texts)| texts.is_empty());
        match self.field_mut(name) {
            _ if is_first => self.set_field(name, vec![text]),
            _ if text.trim().is_empty() => {}
            Field::Single(field) => field.extend([", ", &text]),
            Field::Several(field) => field.push(text),
        }
    }

    /// `name` is one that [`fields`](Self::fields) gives.
    pub(crate) fn set_field(&mut self, name: &str, mut texts: Vec<String>) {
        if texts == [""] {
            texts.clear();
        }
        if texts.is_empty() && name == "implementation_level" {
            texts.push(Self::USUAL_LEVEL.to_owned());
        }
        match self.field_mut(name) {
            Field::Single(field) => *field = texts.join(", "),
            Field::Several(field) => *field = texts,
        }
    }

    fn field_mut(&mut self, name: &str) -> Field<'_> {
        match name {
            "name" => Field::Single(&mut self.name),
            "time_stamp" => Field::Single(&mut self.time_stamp),
            "author" => Field::Several(&mut self.author),
            "organization" => Field::Several(&mut self.organization),
            "preprocessor_version" => Field::Single(&mut self.preprocessor_version),
            "originating_system" => Field::Single(&mut self.originating_system),
            "authorization" => Field::Single(&mut self.authorization),
            "documentation" => Field::Several(&mut self.documentation),
            _ => Field::Single(&mut self.implementation_level),
        }
    }
}

enum Field<'a> {
    Single(&'a mut String),
    Several(&'a mut Vec<String>),
}
