//! Which calls are worth taking over.

use crate::thresholds::{self, MODULUS_LIMITS, Sizes};

/// Entry points whose speed against FLINT follows the same curve.
#[derive(Clone, Copy)]
pub struct Operation {
    sizes: &'static Sizes,
    /// FLINT's time for each term of the longest array, at the least, in units of a product's.
    weight: usize,
}

pub const MUL: Operation = Operation { sizes: &thresholds::MUL, weight: 1 };
pub const MUL_LOW: Operation = Operation { sizes: &thresholds::MUL_LOW, weight: 1 };
pub const MUL_MIDDLE: Operation = Operation { sizes: &thresholds::MUL_MIDDLE, weight: 1 };
pub const POW: Operation = Operation { sizes: &thresholds::POW, weight: 1 };
pub const COMPOSE: Operation = Operation { sizes: &thresholds::COMPOSE, weight: 4 };
pub const DIVREM: Operation = Operation { sizes: &thresholds::DIVREM, weight: 4 };
pub const DIV: Operation = Operation { sizes: &thresholds::DIV, weight: 2 };
pub const INV_SERIES: Operation = Operation { sizes: &thresholds::INV_SERIES, weight: 2 };
pub const DIV_SERIES: Operation = Operation { sizes: &thresholds::DIV_SERIES, weight: 2 };
pub const LOG_SERIES: Operation = Operation { sizes: &thresholds::LOG_SERIES, weight: 4 };
pub const EXP_SERIES: Operation = Operation { sizes: &thresholds::EXP_SERIES, weight: 4 };
pub const SQRT_SERIES: Operation = Operation { sizes: &thresholds::SQRT_SERIES, weight: 4 };
pub const POW_SERIES: Operation = Operation { sizes: &thresholds::POW_SERIES, weight: 8 };
pub const COMPOSE_SERIES: Operation = Operation { sizes: &thresholds::COMPOSE_SERIES, weight: 32 };
pub const REVERT_SERIES: Operation = Operation { sizes: &thresholds::REVERT_SERIES, weight: 32 };
pub const TAYLOR_SHIFT: Operation = Operation { sizes: &thresholds::TAYLOR_SHIFT, weight: 4 };
pub const GCD: Operation = Operation { sizes: &thresholds::GCD, weight: 16 };
pub const XGCD: Operation = Operation { sizes: &thresholds::XGCD, weight: 32 };
pub const EVALUATE: Operation = Operation { sizes: &thresholds::EVALUATE, weight: 16 };
pub const INTERPOLATE: Operation = Operation { sizes: &thresholds::INTERPOLATE, weight: 32 };
pub const FROM_ROOTS: Operation = Operation { sizes: &thresholds::FROM_ROOTS, weight: 8 };
pub const POW_MOD: Operation = Operation { sizes: &thresholds::POW_MOD, weight: 32 };
pub const COMPOSE_MOD: Operation = Operation { sizes: &thresholds::COMPOSE_MOD, weight: 64 };
pub const FACTOR: Operation = Operation { sizes: &thresholds::FACTOR, weight: 256 };
pub const IS_IRREDUCIBLE: Operation = Operation { sizes: &thresholds::IS_IRREDUCIBLE, weight: 128 };

/// A ring is built, or enlarged, once the calls that wanted it have taken FLINT about ten times as long as building
/// it will. A caller that then moves on to another modulus has lost little. This is that time for a short ring, in
/// weighted terms.
const RING_PRICE: usize = 8192;

/// Below this modulus `fft_small` needs a single prime, and one product gains less than a ring's tables cost.
const ONE_PRIME_LIMIT: u64 = 1 << 21;
/// What each term then adds to the price.
const TABLE_PRICE: usize = 3;

/// Below this exponent, FLINT's few products, themselves taken over, beat the setting up of a power in zpx.
pub const LEAST_EXPONENT: u64 = 64;

/// FLINT 3.4 and later reduce in linear time modulo a polynomial of at most this many non-zero terms.
pub const SPARSE_TERMS: usize = 6;

impl Operation {
    /// The least size that is taken over for this modulus.
    #[inline]
    pub fn threshold(self, has_fft_small: bool, modulus: u64) -> usize {
        let class = MODULUS_LIMITS.iter().filter(|&&limit| modulus >= limit).count();
        self.sizes[usize::from(has_fft_small)][class]
    }

    #[inline]
    pub fn tariff(self, has_fft_small: bool, modulus: u64) -> Tariff {
        let table_price = if has_fft_small && modulus < ONE_PRIME_LIMIT { TABLE_PRICE } else { 0 };
        Tariff { weight: self.weight, table_price }
    }

    /// The least size that is taken over for any modulus.
    pub fn least_threshold(self, has_fft_small: bool) -> usize {
        self.sizes[usize::from(has_fft_small)].into_iter().fold(usize::MAX, usize::min)
    }
}

/// What a call pays towards the ring that it wants.
#[derive(Clone, Copy)]
pub struct Tariff {
    weight: usize,
    table_price: usize,
}

impl Tariff {
    /// Any call pays in full.
    pub const AT_ONCE: Self = Self { weight: RING_PRICE, table_price: 0 };

    /// The shares of a whole ring.
    pub const FULL: usize = RING_PRICE;

    /// Those of a call whose longest array has `len` ≤ 2^30 terms.
    pub fn shares(self, len: usize) -> usize {
        Self::FULL * len.max(1) * self.weight / (RING_PRICE + len * self.table_price)
    }
}

/// The thresholds are for the vector kernels.
pub fn is_processor_fast() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && is_x86_feature_detected!("bmi2");
    #[cfg(target_arch = "aarch64")]
    return true;
}
