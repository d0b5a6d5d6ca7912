//! Inputs that are made to cost too much get their result or a limit, and long work can be stopped.

mod diff;
mod migration;
mod reading;
mod schedules;
mod typed;
mod validation;
