//! The cost of typed.
