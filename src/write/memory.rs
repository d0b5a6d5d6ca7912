//! What writing a model takes in memory, beside the model.

use crate::format::Format;
use crate::model::Model;
use crate::model::cell::Node;
use crate::schema::definition::Form;
use crate::xml::names::uses_envelope;

/// A number or a reference, with its separator.
const TOKEN_BYTES: usize = 26;
/// An element for one item, with its type and its position.
const ELEMENT_BYTES: usize = 128;
/// A control character in SPF, such as `\X2\0007\X0\`.
const ESCAPE_BYTES: usize = 12;
/// The inverse element for one reference that the XSD drops, in the writer's tables and as text.
const CARRIER_BYTES: usize = 48 + ELEMENT_BYTES;

#[derive(Default)]
pub(super) struct Needs {
    /// The writer's tables.
    pub tables: usize,
    /// The text of the header or of the largest instance, which is made in one piece.
    pub longest_text: usize,
}

impl Needs {
    pub fn of(model: &Model, format: Format) -> Self {
        let is_xml = format == Format::Xml;
        let header_texts = model.header().fields().into_iter().flat_map(|(_, texts)| texts);
        // The marks of carriers and the plans for nesting take a few bytes for each instance.
        let tables = if is_xml { 8 * model.slot_count() } else { 0 };
        let mut needs = Self { tables, longest_text: header_texts.map(|text| string_bytes(text, format)).sum() };
        for instance in model.instances() {
            let mut text = 0;
            for (field, value) in instance.fields() {
                if is_xml && field.attribute.form == Form::Dropped {
                    needs.tables += CARRIER_BYTES * value.references().count();
                }
                let has_elements =
                    is_xml && (field.attribute.form != Form::Attribute || uses_envelope(model.release()));
                text += value_bytes(value, if has_elements { ELEMENT_BYTES } else { TOKEN_BYTES }, format);
            }
            needs.longest_text = needs.longest_text.max(text);
        }
        needs
    }
}

fn value_bytes(value: Node<'_>, bytes_for_a_cell: usize, format: Format) -> usize {
    let strings: usize = value.texts().map(|text| string_bytes(text, format)).sum();
    bytes_for_a_cell * value.cells.len() + strings
}

fn string_bytes(text: &str, format: Format) -> usize {
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b" .,:;-+/=_".contains(byte);
    let escaped = text.bytes().filter(|byte| !is_plain(byte)).count();
    // XML may have it in a processing instruction too, which is made apart and then copied.
    let copies = if format == Format::Xml { 3 } else { 1 };
    copies * (text.len() + ESCAPE_BYTES * escaped)
}
