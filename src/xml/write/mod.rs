//! Writes a model as ifcXML that is valid against its release's XSD and loses nothing.

mod carriers;
mod causes;
mod header;
mod instance;
mod nesting;
mod standard;
mod tags;
mod text;
mod validity;
mod xbim;

use self::carriers::Carriers;
use self::nesting::Nesting;
use self::tags::Writer;
pub(crate) use self::validity::refuse_invalid;
use super::names::Namespace;
use crate::error::Result;
use crate::model::Model;
use crate::stream::chunks::Output;
use crate::warning::Warnings;

/// Which instances a document has inside others. The rest are children of the root, and are referred to by id.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// None. Each instance has the id `i` and its number.
    #[default]
    Flat,
    /// Those that are referred to only once.
    Nested,
    /// Those that were in place in the document that was read, or in the typed value that was stored.
    AsBuilt,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Options {
    pub namespace: Namespace,
    pub layout: Layout,
    pub repeats_inverses: bool,
    /// The forms that xBIM needs and the XSD forbids, and warnings of what it reads in no form.
    pub is_importable: bool,
}

/// In the layouts that nest, a chunk ends with the instance that takes it past this size.
const CHUNK_BYTES: usize = 256 << 10;

pub(crate) fn write(model: &Model, options: Options, output: &mut Output<'_>) -> Result<Warnings> {
    let mut start = Vec::new();
    let mut warnings = Warnings::default();
    header::push_start(&mut start, model, options.namespace, &mut warnings);
    output.write_text(start, 0)?;
    let carriers = Carriers::of(model, options.repeats_inverses || options.is_importable);
    warnings.append(match options.layout {
        Layout::Flat => output.write_runs(model, |slots, chunk| {
            let mut writer = Writer::new(model, options, &carriers, None, &mut chunk.text, &mut chunk.warnings);
            model.instances_in(slots).for_each(|instance| writer.top_level(instance));
        })?,
        Layout::Nested | Layout::AsBuilt => write_nested(model, options, &carriers, output)?,
    });
    let mut end = Vec::new();
    header::push_end(&mut end, model);
    output.write_text(end, model.slot_count())?;
    Ok(warnings)
}

fn write_nested(model: &Model, options: Options, carriers: &Carriers, output: &mut Output<'_>) -> Result<Warnings> {
    let mut nesting = Nesting::plan(model, carriers, options);
    let text_room = output.text_room;
    output.write_in_turn(|chunk| {
        while chunk.text.len() < CHUNK_BYTES
            && let Some((slot, slots_done)) = nesting.next_top_level()
        {
            let mut writer =
                Writer::new(model, options, carriers, Some(&mut nesting), &mut chunk.text, &mut chunk.warnings);
            writer.text_room = text_room;
            writer.top_level(model.at(slot));
            chunk.slots_done = slots_done;
        }
        !chunk.text.is_empty()
    })
}
