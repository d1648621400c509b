//! The maintenance models, on plain numbers.
