//! The quick tests, in one binary.
#![cfg(target_pointer_width = "64")]

mod binary;
mod bounds;
mod checks;
mod composites;
mod crossovers;
mod examples;
mod factoring;
mod faults;
mod fields;
mod harness;
mod integers;
mod interruption;
mod large;
mod lifting;
mod limits;
mod long_calls;
mod pools;
mod primitive;
mod properties;

use crate::harness::call::{Ring, backends};

/// Each width that holds the modulus, with each backend that this processor has.
fn kinds(modulus: u64) -> impl Iterator<Item = (usize, zpx::Backend)> {
    let widths = [32, 64].into_iter().filter(move |&bits| bits == 64 || modulus >> 32 == 0);
    widths.flat_map(|bits| backends().into_iter().map(move |backend| (bits, backend)))
}

fn rings(modulus: u64, max_len: usize) -> impl Iterator<Item = Ring> {
    kinds(modulus).map(move |(bits, backend)| Ring::new(modulus, bits, backend, max_len))
}

/// Those rings, and in each width some under scratch limits, the least included.
fn rings_and_limits(modulus: u64, max_len: usize) -> impl Iterator<Item = Ring> {
    let fastest = kinds(modulus).filter(|&(_, backend)| backend == zpx::Backend::Auto);
    rings(modulus, max_len).chain(fastest.flat_map(move |(bits, backend)| {
        [1, 30_000, 400_000].map(|limit| Ring::limited(modulus, bits, backend, max_len, limit))
    }))
}
