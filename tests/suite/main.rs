//! The quick tests, in one binary.
#![cfg(target_pointer_width = "64")]

mod bounds;
mod checks;
mod composites;
mod crossovers;
mod examples;
mod factoring;
mod faults;
mod harness;
mod integers;
mod large;
mod pools;
mod properties;

use crate::harness::call::{Ring, backends};

/// The modulus in each width that holds it, on each backend that this processor has.
fn rings(modulus: u64, max_len: usize) -> impl Iterator<Item = Ring> {
    let widths = [32, 64].into_iter().filter(move |&bits| bits == 64 || modulus >> 32 == 0);
    widths.flat_map(move |bits| {
        backends().into_iter().map(move |backend| Ring::new(modulus, bits, backend, max_len))
    })
}
