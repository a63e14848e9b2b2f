//! The scratch limit: what it leaves of the tables, and of each query's answer.

use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::kernels::ntt::MIN_SIZE;

/// Any operation runs in this many bytes, beside its [`Least`].
const LEAST_BYTES: usize = 1024;
/// A ring takes at most this many bytes, beside half its limit.
pub(crate) const TABLE_ALLOWANCE: usize = 4096;

/// The words that an operation cannot do without, for each term of its longest length.
#[derive(Clone, Copy)]
pub(crate) enum Least {
    Nothing = 0,
    Three = 3,
    Eight = 8,
    TwentyFour = 24,
}

/// What the tables for transforms up to some size come to.
pub(crate) struct Weight {
    pub ring_bytes: usize,
    /// Of one term of the longest spectrum.
    pub term_bytes: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Limit {
    /// `usize::MAX` for none.
    bytes: usize,
    /// A footprint of fewer bytes is under the limit, and the tables serve all its transforms.
    pub ample_below: usize,
    /// The longest transform that the tables serve, or 0.
    pub max_size: usize,
}

impl Limit {
    /// Shortens the tables from `full_size` until they and one spectrum fit. A `scratch_limit` of 0 is none.
    pub fn new(scratch_limit: usize, full_size: usize, weigh: impl Fn(usize) -> Weight) -> Self {
        let Some(level) = scratch_limit.checked_ilog2() else {
            return Self { bytes: usize::MAX, ample_below: usize::MAX, max_size: full_size };
        };
        let mut size = full_size.min(1 << level);
        while size >= MIN_SIZE {
            let Weight { ring_bytes, term_bytes } = weigh(size);
            let spectrum_bytes = size.saturating_mul(term_bytes);
            if ring_bytes <= TABLE_ALLOWANCE + scratch_limit / 2 && spectrum_bytes <= scratch_limit {
                let unserved = if size == full_size { usize::MAX } else { spectrum_bytes.saturating_mul(2) };
                return Self {
                    bytes: scratch_limit,
                    ample_below: scratch_limit.min(unserved),
                    max_size: size,
                };
            }
            size /= 2;
        }
        Self { bytes: scratch_limit, ample_below: 0, max_size: 0 }
    }

    /// A query's answer, for an operation that is fastest in `full` bytes.
    #[inline(always)]
    pub fn answer<W>(&self, full: usize, least: Least, longest: usize) -> usize {
        if full <= self.bytes {
            return full;
        }
        let least = longest.saturating_mul(least as usize * size_of::<W>()).saturating_add(LEAST_BYTES);
        full.min(self.bytes.max(least))
    }

    /// The scratch of a call whose query answered `needed`.
    #[inline(always)]
    pub fn scratch<'s>(&self, memory: &'s mut [u8], needed: usize, may_stop: bool) -> Result<Scratch<'s>> {
        let scratch = Scratch::new(memory, needed)?;
        let is_tight = needed >= self.ample_below;
        if is_tight || may_stop { scratch.with_options(is_tight) } else { Ok(scratch) }
    }
}
