//! The quick tests, in one binary.
#![cfg(target_pointer_width = "64")]

mod binary;
mod bounds;
mod checks;
mod composites;
mod crossovers;
mod domains;
mod examples;
mod extensions;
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
mod long_coefficients;
mod pools;
mod primitive;
mod properties;

use crate::harness::call::{Ring, backends, least_bits};
use crate::harness::naive::Naive;

/// Each width that holds the elements, with each backend that this processor has.
fn kinds(naive: Naive) -> impl Iterator<Item = (usize, zpx::Backend)> {
    let widths = [32, 64].into_iter().filter(move |&bits| bits >= least_bits(naive));
    widths.flat_map(|bits| backends().into_iter().map(move |backend| (bits, backend)))
}

fn rings(naive: impl Into<Naive>, max_len: usize) -> impl Iterator<Item = Ring> {
    let naive = naive.into();
    kinds(naive).map(move |(bits, backend)| Ring::new(naive, bits, backend, max_len))
}

/// Those rings, and in each width some under scratch limits, the least included.
fn rings_and_limits(naive: impl Into<Naive>, max_len: usize) -> impl Iterator<Item = Ring> {
    let naive = naive.into();
    let fastest = kinds(naive).filter(|&(_, backend)| backend == zpx::Backend::Auto);
    rings(naive, max_len).chain(fastest.flat_map(move |(bits, backend)| {
        [1, 30_000, 400_000].map(|limit| Ring::limited(naive, bits, backend, max_len, limit))
    }))
}
