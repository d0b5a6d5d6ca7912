//! The cost of schedules.
