//! Formats a model's instances a chunk at a time. The bytes are the same on any number of threads.

use std::ops::Range;
use std::sync::mpsc;

use crate::error::Result;
use crate::model::Model;
use crate::warning::Warnings;

const CHUNK_CELLS: usize = 16 << 10;

/// Takes formatted bytes, with the number of slots that are done.
pub(crate) type Sink<'a> = dyn FnMut(&[u8], usize) -> Result<()> + 'a;

/// Runs of slots with about the same number of values.
pub(crate) fn split(model: &Model) -> Vec<Range<usize>> {
    let (mut chunks, mut start, mut cells) = (Vec::new(), 0, 0);
    for instance in model.instances() {
        cells += instance.cells().len() + 1;
        if cells >= CHUNK_CELLS {
            let end = instance.slot().index() + 1;
            chunks.push(start..end);
            (start, cells) = (end, 0);
        }
    }
    chunks.push(start..model.slot_count());
    chunks
}

pub(crate) fn write(
    model: &Model,
    threads: usize,
    sink: &mut Sink<'_>,
    format: impl Fn(Range<usize>, &mut Vec<u8>, &mut Warnings) + Sync,
) -> Result<Warnings> {
    let chunks = split(model);
    let threads = threads.min(chunks.len());
    let mut warnings = Warnings::default();
    if threads < 2 {
        let mut bytes = Vec::new();
        for chunk in chunks {
            bytes.clear();
            format(chunk.clone(), &mut bytes, &mut warnings);
            sink(&bytes, chunk.end)?;
        }
        return Ok(warnings);
    }
    std::thread::scope(|scope| {
        let mut workers = Vec::new();
        for first in 0..threads {
            let (send_full, full) = mpsc::sync_channel(4);
            let (send_empty, empty) = mpsc::channel::<Vec<u8>>();
            let (chunks, format) = (&chunks, &format);
            std::thread::Builder::new().spawn_scoped(scope, move || {
                for chunk in chunks.iter().skip(first).step_by(threads) {
                    let (mut bytes, mut warnings) = (empty.try_recv().unwrap_or_default(), Warnings::default());
                    bytes.clear();
                    format(chunk.clone(), &mut bytes, &mut warnings);
                    if send_full.send((bytes, warnings)).is_err() {
                        return;
                    }
                }
            })?;
            workers.push((full, send_empty));
        }
        for (chunk, (full, send_empty)) in chunks.iter().zip(workers.iter().cycle()) {
            // A worker stops early only by panicking, which the scope passes on.
            let Ok((bytes, more)) = full.recv() else { break };
            warnings.append(more);
            sink(&bytes, chunk.end)?;
            let _ = send_empty.send(bytes);
        }
        Ok(warnings)
    })
}
