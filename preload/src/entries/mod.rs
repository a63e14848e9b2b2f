//! The exported functions, by area. Each states only FLINT's conventions for it.
//!
//! Most are FLINT's underscore functions on arrays. FLINT's own functions call those through the dynamic linker, so
//! the rest of FLINT gains too, and keeps its own handling of memory, special cases and errors.

mod anchors;
mod division;
mod euclid;
mod factoring;
mod points;
mod products;
mod quotient_ring;
mod series;

/// Whether the top term is not zero. Where a result's length follows from an operand's, FLINT assumes that.
fn is_normalised(terms: &[u64]) -> bool {
    terms.last().is_some_and(|&top| top != 0)
}
