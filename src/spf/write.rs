//! Writes a model as SPF, in ASCII and with a record on each line.

use super::header::push_header;
use crate::error::Result;
use crate::literal::number::push_integer;
use crate::literal::print::push_values;
use crate::model::Model;
use crate::stream::chunks::{Chunk, Output};

pub(crate) fn write(model: &Model, output: &mut Output<'_>) -> Result<()> {
    let mut start = b"ISO-10303-21;\n".to_vec();
    push_header(&mut start, model);
    start.extend_from_slice(b"DATA;\n");
    output.write_text(start, 0)?;
    output.write_runs(model, |slots, Chunk { text: out, .. }| {
        for instance in model.instances_in(slots) {
            out.push(b'#');
            push_integer(out, instance.id().0);
            out.push(b'=');
            out.extend_from_slice(instance.definition().upper_name.as_bytes());
            push_values(out, model, instance.nodes());
            out.extend_from_slice(b";\n");
        }
    })?;
    output.write_text(b"ENDSEC;\nEND-ISO-10303-21;\n".to_vec(), model.slot_count())
}
