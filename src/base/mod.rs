//! Errors, words and the caller's bytes: what every other layer is made of. Start with `scratch`.

#[macro_use]
mod macros;

pub(crate) mod error;
pub(crate) mod plain;
pub(crate) mod pool;
pub(crate) mod scratch;
pub(crate) mod shape;
pub(crate) mod slices;
pub(crate) mod word;
