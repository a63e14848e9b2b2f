//! Building finite fields, and their elements' minimal polynomials. The ring is a field.
//!
//! Start with `search`, which asks `parity` and `primitive`, or with `minimal`, which asks `projection`.

pub(crate) mod minimal;
mod parity;
pub(crate) mod primitive;
pub(crate) mod projection;
pub(crate) mod search;
