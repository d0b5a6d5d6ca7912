//! Values in the notation of ISO 10303-21. SPF records are made of them; our processing instructions and
//! reports borrow them.

mod code_page;
pub(crate) mod comment;
pub(crate) mod line_breaks;
mod mesh;
pub(crate) mod number;
pub(crate) mod parse;
pub(crate) mod print;
pub(crate) mod repeats;
pub(crate) mod string;
