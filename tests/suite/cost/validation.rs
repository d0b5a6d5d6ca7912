//! The cost of validation.
