//! Which of FLINT's calls are worth taking over.

use super::thresholds;
use crate::runtime::memory::{In, array};
use crate::runtime::policy::Operation;

pub const MUL: Operation = Operation::new(thresholds::MUL, 1);
pub const MUL_LOW: Operation = Operation::new(thresholds::MUL_LOW, 1);
pub const MUL_MIDDLE: Operation = Operation::new(thresholds::MUL_MIDDLE, 1);
pub const POW: Operation = Operation::new(thresholds::POW, 1);
pub const COMPOSE: Operation = Operation::new(thresholds::COMPOSE, 2);
pub const DIVREM: Operation = Operation::new(thresholds::DIVREM, 4);
pub const DIV: Operation = Operation::new(thresholds::DIV, 2);
pub const DIV_EXACT: Operation = Operation::new(thresholds::DIV_EXACT, 2);
pub const INV_SERIES: Operation = Operation::new(thresholds::INV_SERIES, 2);
pub const DIV_SERIES: Operation = Operation::new(thresholds::DIV_SERIES, 2);
pub const LOG_SERIES: Operation = Operation::new(thresholds::LOG_SERIES, 4);
pub const EXP_SERIES: Operation = Operation::new(thresholds::EXP_SERIES, 4);
pub const SQRT_SERIES: Operation = Operation::new(thresholds::SQRT_SERIES, 4);
pub const POW_SERIES: Operation = Operation::new(thresholds::POW_SERIES, 8);
pub const COMPOSE_SERIES: Operation = Operation::new(thresholds::COMPOSE_SERIES, 32);
pub const REVERT_SERIES: Operation = Operation::new(thresholds::REVERT_SERIES, 32);
pub const TAYLOR_SHIFT: Operation = Operation::new(thresholds::TAYLOR_SHIFT, 4);
pub const GCD: Operation = Operation::new(thresholds::GCD, 16);
pub const XGCD: Operation = Operation::new(thresholds::XGCD, 32);
pub const EVALUATE: Operation = Operation::new(thresholds::EVALUATE, 16);
pub const INTERPOLATE: Operation = Operation::new(thresholds::INTERPOLATE, 32);
pub const FROM_ROOTS: Operation = Operation::new(thresholds::FROM_ROOTS, 8);
pub const POW_MOD: Operation = Operation::new(thresholds::POW_MOD, 32);
pub const POW_PREPARED: Operation = Operation::new(thresholds::POW_PREPARED, 32);
pub const COMPOSE_MOD: Operation = Operation::new(thresholds::COMPOSE_MOD, 64);
pub const FACTOR: Operation = Operation::new(thresholds::FACTOR, 256);
pub const IS_IRREDUCIBLE: Operation = Operation::new(thresholds::IS_IRREDUCIBLE, 128);

/// Below this exponent, FLINT's few products, themselves taken over, beat the setting up of a power in zpx.
pub const LEAST_EXPONENT: u64 = 64;
/// The same for a prepared modulus of up to `TINY_MODULUS_LEN` terms, where FLINT's products are all passed on.
pub const LEAST_TINY_EXPONENT: u64 = 16;
/// zpx multiplies modulo so many terms in one kernel.
pub const TINY_MODULUS_LEN: usize = 9;

/// An operand is taken for sparse if two runs of so many terms hold at most so many that are not zero. A dense one
/// modulo 2 then passes for sparse once in 500 times, which only loses that call's gain.
const SAMPLE_RUN_LEN: usize = 8;
const SPARSE_SAMPLE_TERMS: usize = 2;

/// Whether there are operands, and all are sparse. It samples, since a scan would cost as much as FLINT needs for such
/// a call.
///
/// # Safety
/// Each array holds its length, unless that is past the limit.
#[inline(always)]
pub unsafe fn all_sparse<const N: usize>(operands: [(In, usize); N]) -> bool {
    for (start, len) in operands {
        if !(2 * SAMPLE_RUN_LEN..=zpx::MAX_LEN).contains(&len) {
            return false;
        }
        // SAFETY: the caller's promise, and each run starts at least its length before the end.
        let (low, high) = unsafe {
            (array(start.add(len / 16), SAMPLE_RUN_LEN), array(start.add(len / 2), SAMPLE_RUN_LEN))
        };
        // Such a call is short and crosses several entry points, so runs of zeros are not counted.
        if low.iter().chain(high).fold(0, |any, term| any | term) != 0 && is_crowded(low, high) {
            return false;
        }
    }
    N > 0
}

/// Inlined, it would make its caller spill every sampled term, even where all are zero.
#[inline(never)]
fn is_crowded(low: &[u64], high: &[u64]) -> bool {
    low.iter().chain(high).filter(|&&term| term != 0).count() > SPARSE_SAMPLE_TERMS
}

/// FLINT 3.4 and later reduce in linear time modulo a polynomial of up to this many non-zero terms.
const SPARSE_MODULUS_TERMS: usize = 6;

/// A tiny modulus gains nothing from that.
pub fn is_sparse_modulus(f: &[u64]) -> bool {
    f.len() > TINY_MODULUS_LEN && f.iter().filter(|&&term| term != 0).nth(SPARSE_MODULUS_TERMS).is_none()
}
