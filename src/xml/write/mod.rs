//! Writes a model as ifcXML that is valid against its release's XSD and loses nothing.

mod carriers;
mod header;
mod instance;
mod nesting;
mod standard;
mod tags;
mod text;
mod validity;

use self::carriers::Carriers;
use self::nesting::Nesting;
use self::tags::Writer;
use super::names::Namespace;
use crate::error::Result;
use crate::model::Model;
use crate::stream::chunks::{self, Sink};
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
    /// Repeated inverses, and no nil element for a missing instance.
    pub is_importable: bool,
}

pub(crate) fn write(model: &Model, options: Options, threads: usize, sink: &mut Sink<'_>) -> Result<Warnings> {
    let (mut out, mut warnings) = (Vec::new(), Warnings::default());
    header::push_start(&mut out, model, options.namespace, &mut warnings);
    let carriers = Carriers::of(model, options.repeats_inverses || options.is_importable);
    if options.layout == Layout::Flat {
        sink(&out, 0)?;
        out.clear();
        warnings.append(chunks::write(model, threads, sink, |slots, out, warnings| {
            let mut writer = Writer::new(model, options, &carriers, None, out, warnings);
            model.instances_in(slots).for_each(|instance| writer.top_level(instance));
        })?);
    } else {
        let mut nesting = Nesting::plan(model, &carriers, options.layout);
        while let Some((slot, done)) = nesting.next_top_level() {
            Writer::new(model, options, &carriers, Some(&mut nesting), &mut out, &mut warnings)
                .top_level(model.at(slot));
            if out.len() > 128 << 10 {
                sink(&out, done)?;
                out.clear();
            }
        }
    }
    header::push_end(&mut out, model);
    sink(&out, model.slot_count())?;
    Ok(warnings)
}
