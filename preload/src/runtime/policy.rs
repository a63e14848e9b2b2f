//! Which calls are worth taking over.

/// Where each class of moduli ends and the next begins.
const MODULUS_LIMITS: [u64; 4] = [1 << 3, 1 << 8, 1 << 21, 1 << 32];

/// The least size that is taken over, for each class of moduli.
pub type SizeByModulus = [usize; MODULUS_LIMITS.len() + 1];
/// Those for a host without FLINT's `fft_small`, and for one with it.
pub type Sizes = [SizeByModulus; 2];

pub const NEVER: usize = usize::MAX;

/// It stands for the modulus in a call on integers.
pub const NO_MODULUS: u64 = 0;

/// Entry points whose speed against the host follows the same curve.
#[derive(Clone, Copy)]
pub struct Operation {
    sizes: Sizes,
    /// The host's time for each term of the longest array, at the least, in units of FLINT's for a product.
    weight: usize,
}

/// A ring is built, or enlarged, once the calls that wanted it have taken the host about ten times as long as building
/// it will. A caller that then moves on to another modulus has lost little. This is that time for a short ring, in
/// weighted terms.
const RING_PRICE: usize = 8192;

/// Below this modulus `fft_small` needs a single prime, and one product gains less than a ring's tables cost.
const ONE_PRIME_LIMIT: u64 = 1 << 21;
/// What each term then adds to the price.
const TABLE_PRICE: usize = 3;

impl Operation {
    pub const fn new(sizes: Sizes, weight: usize) -> Self {
        Self { sizes, weight }
    }

    /// An operation on integers, whose one ring serves every later call.
    pub const fn on_integers(least_limbs: usize) -> Self {
        Self::new([[least_limbs; _]; _], RING_PRICE)
    }

    /// The least size that is taken over for this modulus.
    #[inline]
    pub fn threshold(&self, has_fft_small: bool, modulus: u64) -> usize {
        let class = MODULUS_LIMITS.iter().filter(|&&limit| modulus >= limit).count();
        self.sizes[usize::from(has_fft_small)][class]
    }

    #[inline]
    pub fn conditions(&self, has_fft_small: bool, modulus: u64) -> Conditions {
        let table_price = if has_fft_small && modulus < ONE_PRIME_LIMIT { TABLE_PRICE } else { 0 };
        Conditions { weight: self.weight, table_price }
    }
}

/// What is asked of a call that is long enough.
#[derive(Clone, Copy)]
pub struct Conditions {
    weight: usize,
    table_price: usize,
}

impl Conditions {
    /// Any call is taken, and pays for its ring in full.
    pub const NONE: Self = Self { weight: RING_PRICE, table_price: 0 };

    /// The shares of a whole ring.
    pub const FULL: usize = RING_PRICE;

    /// The shares that are paid by a call whose longest array has `len` ≤ 2^30 terms.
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
