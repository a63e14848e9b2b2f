//! Building finite fields, and their elements' minimal polynomials. The modulus is prime.
//!
//! Start with `search`, which asks `parity` and `primitive`, or with `minimal`, which asks `projection`.

pub(crate) mod minimal;
mod parity;
pub(crate) mod primitive;
pub(crate) mod projection;
pub(crate) mod search;
