//! The twiddles of a transform on a coset, with any root of unity.
//!
//! Node 1 is x^n − shift^n, and the children of node j are 2j and 2j + 1, as in the ring's own table. So the same butterflies serve,
//! and the shift costs no pass. Here a node's mirror image does not have its inverse twiddle, so those are a second table.

use core::fmt;

use super::prime::{Prime, Tables};
use crate::base::error::Result;
use crate::base::scratch::{Scratch, array_bytes};
use crate::base::slices::zero_past;
use crate::modular::Modulus;
use crate::simd::MAX_LANES;

const RUN: usize = 1 << 15;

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

    /// n is a power of two from 2 up, and is the order of `omega`. `ask` comes once for each `RUN` of nodes, and may stop the work.
    #[cold]
    pub fn new(
        prime: Prime<'a>,
        n: usize,
        [omega, shift]: [u64; 2],
        memory: &mut Scratch<'a>,
        ask: &dyn Fn() -> Result<()>,
    ) -> Result<Self> {
        let modulus = Modulus::new(prime.constants.modulus);
        let poll = |node: usize| if node.is_multiple_of(RUN) { ask() } else { Ok(()) };
        let (forward, inverse) = (memory.take(n + MAX_LANES)?, memory.take(n + MAX_LANES)?);
        fill(zero_past(forward, n), modulus, [omega, shift], poll)?;
        fill(zero_past(inverse, n), modulus, [modulus.inverse(omega)?, modulus.inverse(shift)?], poll)?;
        // The inverse butterflies read −1 over a node's twiddle at its mirror image.
        for level in 0..n.ilog2() {
            inverse[1 << level..2 << level].reverse();
        }
        for node in 1..n {
            poll(node)?;
            (forward[node], inverse[node]) =
                (prime.entry(forward[node]), prime.entry(modulus.neg(inverse[node])));
        }
        Ok(Self {
            forward: Tables { twiddles: forward, ..*prime },
            inverse: Tables { twiddles: inverse, ..*prime },
        })
    }
}

impl fmt::Debug for CosetTables<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("CosetTables").field("n", &self.forward.table_len()).finish_non_exhaustive()
    }
}

/// Plain residues. The last level's are every other point, and a node's twiddle is the square of its left child's.
fn fill(
    twiddles: &mut [u64],
    modulus: Modulus<u64>,
    [omega, shift]: [u64; 2],
    poll: impl Fn(usize) -> Result<()>,
) -> Result<()> {
    let last_level = twiddles.len() / 2;
    (twiddles[0], twiddles[last_level]) = (0, shift);
    for known in (0..last_level.ilog2()).map(|level| 1 << level) {
        let factor = modulus.pow(omega, (last_level / (2 * known)) as u64);
        for node in last_level + known..last_level + 2 * known {
            poll(node)?;
            twiddles[node] = modulus.mul(factor, twiddles[node - known]);
        }
    }
    for node in (1..last_level).rev() {
        poll(node)?;
        twiddles[node] = modulus.mul(twiddles[2 * node], twiddles[2 * node]);
    }
    Ok(())
}
