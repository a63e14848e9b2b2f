//! Short polynomials modulo 2, as the bits of one word.

use core::hint::select_unpredictable;

use crate::base::word::Word;

/// The most terms that fit.
pub(crate) const BINARY_TERMS: usize = u64::BITS as usize;

#[inline(always)]
fn pack<W: Word>(poly: &[W]) -> u64 {
    poly.iter().rfold(0, |bits, term| 2 * bits + term.widen())
}

#[inline(always)]
fn unpack<W: Word>(out: &mut [W], mut bits: u64) {
    for slot in out {
        (*slot, bits) = (W::truncate(bits & 1), bits >> 1);
        // Keeps it a plain loop: setting up an unrolled one costs more than these few turns.
        core::hint::black_box(());
    }
}

/// The quotient and the remainder, either of which may be left empty. `b` ends in 1, and `a` is no shorter.
#[inline(never)]
pub(crate) fn binary_divrem<W: Word>(quotient: &mut [W], remainder: &mut [W], a: &[W], b: &[W]) {
    let (incoming, top) = a.split_at(a.len() + 1 - b.len());
    // Both are shifted up as far as they go, so that each digit is the top bit.
    let shift = BINARY_TERMS - b.len();
    let (mut rest, divisor) = (pack(top) << shift, pack(b) << shift);
    for (degree, term) in incoming.iter().enumerate().rev() {
        rest = 2 * rest + (term.widen() << shift);
        if let Some(slot) = quotient.get_mut(degree) {
            *slot = W::truncate(rest >> 63);
        }
        rest = select_unpredictable(rest >> 63 == 1, rest ^ divisor, rest);
    }
    unpack(remainder, rest >> shift);
}

/// Writes the gcd, and returns its length. `out` is as long as `b`, which is not zero.
#[inline(never)]
pub(crate) fn binary_gcd<W: Word>(out: &mut [W], a: &[W], b: &[W]) -> usize {
    let (mut gcd, mut next) = (pack(a), pack(b));
    while next != 0 {
        while let Some(shift) = next.leading_zeros().checked_sub(gcd.leading_zeros()) {
            gcd ^= next << shift;
        }
        (gcd, next) = (next, gcd);
    }
    let len = BINARY_TERMS - gcd.leading_zeros() as usize;
    unpack(&mut out[..len], gcd);
    len
}
