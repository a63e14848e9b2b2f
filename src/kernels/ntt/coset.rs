//! The twiddles of a transform on a coset, with any root of unity.
//!
//! Node 1 is x^n − shift^n, and the children of node j are 2j and 2j + 1, as in the ring's own table. So the same butterflies serve,
//! and the shift costs no pass. Here a node's mirror image does not have its inverse twiddle, so those are a second table.

use super::prime::{Prime, Tables};
use super::rows::halves;
use crate::base::error::Result;
use crate::base::scratch::{Scratch, array_bytes};
use crate::base::slices::zero_past;
use crate::modular::Modulus;
use crate::simd::MAX_LANES;

#[derive(Clone, Copy)]
pub(crate) struct CosetTables<'a> {
    pub forward: Tables<'a>,
    pub inverse: Tables<'a>,
}

impl<'a> CosetTables<'a> {
    /// For n points.
    pub const fn bytes(n: usize) -> usize {
        2 * array_bytes::<u64>(n + MAX_LANES)
    }

    /// n is a power of two from 2 up, and is the order of `omega`.
    #[cold]
    pub fn new(prime: Prime<'a>, n: usize, omega: u64, shift: u64, memory: &mut Scratch<'a>) -> Result<Self> {
        let modulus = Modulus::new(prime.constants.modulus);
        let (forward, inverse) = (memory.take(n + MAX_LANES)?, memory.take(n + MAX_LANES)?);
        fill(zero_past(forward, n), modulus, omega, shift);
        fill(zero_past(inverse, n), modulus, modulus.inverse(omega)?, modulus.inverse(shift)?);
        for level in 0..n.ilog2() {
            inverse[1 << level..2 << level].reverse();
        }
        for node in 1..n {
            (forward[node], inverse[node]) =
                (prime.entry(forward[node]), prime.entry(modulus.neg(inverse[node])));
        }
        Ok(Self {
            forward: Tables { twiddles: forward, ..*prime },
            inverse: Tables { twiddles: inverse, ..*prime },
        })
    }
}

/// Plain residues. The last level's are every other point, and a node's twiddle is the square of its left child's.
fn fill(twiddles: &mut [u64], modulus: Modulus<u64>, omega: u64, shift: u64) {
    let last_level = halves(twiddles).1;
    let count = last_level.len();
    last_level[0] = shift;
    for level in 0..count.ilog2() {
        let factor = modulus.pow(omega, (count >> (level + 1)) as u64);
        let (known, new) = last_level.split_at_mut(1 << level);
        for (twiddle, &earlier) in new.iter_mut().zip(&*known) {
            *twiddle = modulus.mul(factor, earlier);
        }
    }
    for node in (1..count).rev() {
        twiddles[node] = modulus.mul(twiddles[2 * node], twiddles[2 * node]);
    }
    twiddles[0] = 0;
}
