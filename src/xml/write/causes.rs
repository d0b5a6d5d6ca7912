//! Why a standard value differs from the exact one, and what the warning says of that.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cause {
    AbsentList,
    EmptyList,
    WrongType,
    ItemLeftOut,
    ItemAsNan,
    ListCut,
    IllegalCharacter,
    SpaceInItem,
    LongString,
    InexactBinary,
    EmptyBinary,
    HiddenRows,
    ShortLastRow,
    EmptyRow,
    NoCarrier,
    NoMembers,
    RepeatedMember,
    /// The target has this inverse element already.
    SecondOfOne(&'static str),
}

impl Cause {
    /// What is the matter, and what was done about it.
    fn words(self) -> (String, &'static str) {
        const BAD_ITEM: &str = "an item is unset or of the wrong type";
        let (matter, done) = match self {
            Self::AbsentList => {
                ("the XSD allows the list to be empty but not to be absent", "an empty one was written")
            }
            Self::EmptyList => ("the list is empty and needs an item", NO_VALUE),
            Self::WrongType => ("the value is not of the attribute's type", NO_VALUE),
            Self::ItemLeftOut => (BAD_ITEM, "it was left out"),
            Self::ItemAsNan => (BAD_ITEM, "NaN was written in its place"),
            Self::ListCut => (BAD_ITEM, "the list was cut before it"),
            Self::IllegalCharacter => ("XML 1.0 cannot hold one of its characters", "U+FFFD was written for that"),
            Self::SpaceInItem => (
                "the XSD separates the items by spaces, and one is empty or holds white space",
                "each word was written as an item",
            ),
            Self::LongString => ("a string is longer than the XSD allows", "its end was cut off"),
            Self::InexactBinary => ("hexBinary cannot hold exactly these digits", "the nearest were written"),
            Self::EmptyBinary => ("a list of hexBinary cannot hold an empty item", "the list was cut before it"),
            Self::HiddenRows => {
                ("the XSD flattens the list and cannot say where these rows end", "other programs may see other rows")
            }
            Self::ShortLastRow => ("the last items fill no whole row", "they were left out"),
            Self::EmptyRow => ("the form that --importable writes cannot hold an empty row", "it was left out"),
            Self::NoCarrier => (
                "the XSD has no element for it, and a target has no inverse element to carry it",
                "that target was left out",
            ),
            Self::NoMembers => {
                ("the XSD has the set only in inverse elements of its members, and it is empty", NO_VALUE)
            }
            Self::RepeatedMember => ("the set holds an instance more than once", "that was written once"),
            Self::SecondOfOne(inverse) => {
                let matter = format!("the XSD allows a target only one {inverse} element");
                return (matter, "other programs will miss this further one");
            }
        };
        (matter.to_owned(), done)
    }
}

pub(super) const IN_INSTRUCTION: &str = "the exact value is in a processing instruction, which other programs skip";
const NO_VALUE: &str = "no value was written";

/// Each cause once, in the order in which they were met.
#[derive(Clone, Debug, Default)]
pub(super) struct Causes(Vec<Cause>);

impl From<Cause> for Causes {
    fn from(cause: Cause) -> Self {
        Self(vec![cause])
    }
}

impl Causes {
    pub fn add(&mut self, cause: Cause) {
        if !self.0.contains(&cause) {
            self.0.push(cause);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Warnings are counted together only if they say the same.
    pub fn topic(&self, has_value: bool) -> String {
        format!("{has_value}{:?}", self.0)
    }

    /// `has_value` says whether the standard value is set.
    pub fn message(&self, has_value: bool) -> String {
        let is_repeat = self.0.iter().any(|cause| matches!(cause, Cause::SecondOfOne(_)));
        let words = self.0.iter().map(|cause| cause.words());
        let account = if has_value || is_repeat {
            words.map(|(matter, done)| format!("{matter}, so {done}")).collect::<Vec<_>>().join("; ")
        } else {
            let mut matters: Vec<_> = words.map(|(matter, _)| matter).collect();
            matters.dedup();
            format!("{}, so {NO_VALUE}", matters.join(", and "))
        };
        let advice = if is_repeat { ". --importable repeats the element" } else { "" };
        format!("{account}; {IN_INSTRUCTION}{advice}")
    }
}
