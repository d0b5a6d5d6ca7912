//! The cost of migration.
