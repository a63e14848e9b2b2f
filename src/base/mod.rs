//! Errors, words and the caller's bytes: what every other layer is made of. Start with `scratch`.

#[macro_use]
mod macros;

pub(crate) mod audit;
pub(crate) mod error;
pub(crate) mod exponent;
pub(crate) mod interrupt;
pub(crate) mod long;
pub(crate) mod plain;
pub(crate) mod pool;
pub(crate) mod scratch;
pub(crate) mod shape;
pub(crate) mod slices;
pub(crate) mod word;

/// False in a build for size, which leaves out the routes and kernels that only buy speed.
pub(crate) const FOR_SPEED: bool = !cfg!(zpx_small);

/// True in the smallest build, where every ring behaves as with a scratch limit of 1, and nothing beyond the least ever fits.
/// The compiler then drops every route that needs more.
pub(crate) const SMALLEST: bool = cfg!(zpx_smallest);

/// Opens a method that no route of a build for size takes, so that such a build drops its code.
#[inline(always)]
pub(crate) fn only_for_speed() {
    if !FOR_SPEED {
        unreachable!("a build for size does not take this route");
    }
}
