//! Products modulo 2^(64·len) − 1, which GMP's divisions, inverses and gcds use. They are not in its manual.
//!
//! The result is 0 only if an operand is. Any other multiple of the modulus is written as the modulus itself.

use crate::runtime::answer::Arrays;
use crate::runtime::memory::{In, Out};
use crate::runtime::policy::Operation;
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

/// zpx makes the whole product, so it begins to gain later than on others.
const WRAPPED: Operation = Operation::on_integers(1000);

entry! {
    __gmpn_mulmod_bnm1(out: Out, len: usize, a: In, a_len: usize, b: In, b_len: usize, scratch: Out);
    WRAPPED at b_len, up to "r9";
    |work| wrapped_product(work, (out, len), (a, a_len), (b, b_len))
}

entry! {
    __gmpn_sqrmod_bnm1(out: Out, len: usize, a: In, a_len: usize, scratch: Out);
    WRAPPED at a_len, up to "rcx";
    |work| wrapped_product(work, (out, len), (a, a_len), (a, a_len))
}

/// # Safety
/// That of [`Work::arrays`], except that `out` need hold no more limbs than the whole product has.
unsafe fn wrapped_product<'a>(
    work: &mut Work<'a>,
    (out, len): (Out, usize),
    (a, a_len): (In, usize),
    (b, b_len): (In, usize),
) -> Result<Arrays<'a, 1, ()>> {
    require(0 < b_len && b_len <= a_len && a_len <= len)?;
    let whole_len = a_len.saturating_add(b_len);
    let (ring, scratch, stage) = work.int_ring(whole_len)?;
    let (whole, scratch) = scratch.words_and_bytes(whole_len, ring.mul_scratch(a_len, b_len))?;
    // SAFETY: the caller's promise.
    unsafe {
        stage.arrays([(out, len.min(whole_len))], [(a, a_len), (b, b_len)], |[out], [a, b]| {
            ring.mul(whole, a, b, scratch)?;
            fold(out, whole);
            Ok(())
        })
    }
}

/// Adds the limbs of `whole` past the length of `out`, which are no more than that again, to those before them.
fn fold(out: &mut [u64], whole: &[u64]) {
    let (low, high) = whole.split_at(out.len());
    let mut carry = 0;
    for ((sum, &limb), &wrapped) in out.iter_mut().zip(low).zip(high.iter().chain(std::iter::repeat(&0))) {
        let total = u128::from(limb) + u128::from(wrapped) + carry;
        *sum = total as u64;
        carry = total >> u64::BITS;
    }
    // The carry comes round to the lowest limb. A sum that has carried is below the modulus, so this one stops.
    let mut is_carried = carry != 0;
    for limb in out {
        if !is_carried {
            break;
        }
        (*limb, is_carried) = limb.overflowing_add(1);
    }
}
