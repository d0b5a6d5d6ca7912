//! The cost of reading.
