//! Writes a model as SPF, in ASCII and with a record on each line.

use super::header::push_header;
use crate::error::Result;
use crate::literal::number::push_integer;
use crate::literal::print::push_values;
use crate::model::Model;
use crate::stream::chunks::{self, Sink};

pub(crate) fn write(model: &Model, threads: usize, sink: &mut Sink<'_>) -> Result<()> {
    let mut start = b"ISO-10303-21;\n".to_vec();
    push_header(&mut start, model);
    start.extend_from_slice(b"DATA;\n");
    sink(&start, 0)?;
    chunks::write(model, threads, sink, |slots, out, _| {
        for instance in model.instances_in(slots) {
            out.push(b'#');
            push_integer(out, instance.id().0);
            out.push(b'=');
            out.extend_from_slice(instance.definition().upper_name.as_bytes());
            push_values(out, model, instance.nodes());
            out.extend_from_slice(b";\n");
        }
    })?;
    sink(b"ENDSEC;\nEND-ISO-10303-21;\n", model.slot_count())
}
