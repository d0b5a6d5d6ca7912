//! The cost of diff.
