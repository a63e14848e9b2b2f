//! Whole products. An operand may end in zero limbs.

use crate::runtime::answer::Arrays;
use crate::runtime::memory::{In, Out};
use crate::runtime::policy::Operation;
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

pub const MUL: Operation = Operation::on_integers(260);
const SQUARE: Operation = Operation::on_integers(330);

entry! {
    __gmpn_mul(out: Out, a: In, a_len: usize, b: In, b_len: usize) -> u64;
    MUL at b_len, up to "r8";
    |work| product(work, out, (a, a_len), (b, b_len), |limbs| limbs[limbs.len() - 1])
}

entry! {
    __gmpn_mul_n(out: Out, a: In, b: In, len: usize);
    MUL at len, up to "rcx";
    |work| product(work, out, (a, len), (b, len), |_| ())
}

entry! {
    __gmpn_sqr(out: Out, a: In, len: usize);
    SQUARE at len, up to "rdx";
    |work| product(work, out, (a, len), (a, len), |_| ())
}

/// a·b, and what the function returns for it.
///
/// # Safety
/// That of [`Work::arrays`], where `out` holds as many limbs as both operands.
pub unsafe fn product<'a, R>(
    work: &mut Work<'a>,
    out: Out,
    (a, a_len): (In, usize),
    (b, b_len): (In, usize),
    returned: impl FnOnce(&[u64]) -> R,
) -> Result<Arrays<'a, 1, R>> {
    require(a_len > 0 && b_len > 0)?;
    let len = a_len.saturating_add(b_len);
    let (ring, scratch, stage) = work.int_ring(len)?;
    // SAFETY: the caller's promise.
    unsafe {
        stage.arrays([(out, len)], [(a, a_len), (b, b_len)], |[out], [a, b]| {
            ring.mul(out, a, b, scratch.bytes(ring.mul_scratch(a_len, b_len))?)?;
            Ok(returned(out))
        })
    }
}
