//! The tests that need none of the generated types.

mod calendars;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "cli")]
mod convert_command;
mod copies;
mod cost;
mod critical_path;
mod damage;
mod diff;
mod editions;
mod elements;
mod encodings;
mod every_entity;
mod hostile;
mod instructions;
mod migrated_alignments;
mod migrated_classes;
mod migrated_georeferencing;
mod migrated_meanings;
mod migrated_validity;
mod migrated_values;
mod migration;
mod misreadings;
mod model;
mod ordinary_files;
#[cfg(feature = "cli")]
mod other_commands;
mod other_readers;
#[cfg(all(feature = "cli", target_os = "linux"))]
mod output_files;
mod own_structs;
mod planned_dates;
mod properties;
mod released;
mod salvage;
#[cfg(feature = "cli")]
mod schedule_command;
mod schedules;
mod serde_attributes;
mod spf_warnings;
mod storing;
#[path = "../support/mod.rs"]
mod support;
mod threads;
mod unread;
mod upgrade;
mod validation;
mod writer_warnings;
mod xml_forms;
mod xml_output;
mod xml_warnings;
