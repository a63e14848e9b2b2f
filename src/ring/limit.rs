//! The scratch limit: what it leaves of the tables, and of each query's answer.

use super::footprint::{LEAST_BYTES, Size};
use super::plan::Host;
use crate::base::SMALLEST;
use crate::base::error::Result;
use crate::base::scratch::{Scratch, Supply};
use crate::base::word::Word;
use crate::kernels::ntt::MIN_SIZE;

/// A ring takes at most this many bytes, beside half its limit.
pub(crate) const TABLE_ALLOWANCE: usize = 4096;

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
    ample_below: usize,
    /// The longest transform that the tables serve, or 0.
    pub max_size: usize,
}

impl Limit {
    pub fn none(max_size: usize) -> Self {
        Self { bytes: usize::MAX, ample_below: usize::MAX, max_size }
    }

    /// Shortens the tables from `full_size` until they and one spectrum fit. A `scratch_limit` of 0 is none.
    pub fn new(scratch_limit: usize, full_size: usize, weigh: impl Fn(usize) -> Weight) -> Self {
        let scratch_limit = if SMALLEST { 1 } else { scratch_limit };
        let Some(level) = scratch_limit.checked_ilog2() else {
            return Self::none(full_size);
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

    /// A scratch query's answer.
    #[inline(always)]
    pub fn answer(&self, size: Size) -> usize {
        if size.best <= self.bytes {
            return size.best;
        }
        size.best.min(self.bytes.max(size.least.saturating_add(LEAST_BYTES)))
    }

    /// That of a call whose query answered `needed`.
    #[inline(always)]
    pub fn supply(&self, needed: usize) -> Supply {
        if !SMALLEST && needed < self.ample_below { Supply::Ample } else { Supply::Scarce }
    }

    /// The scratch of such a call.
    #[inline(always)]
    pub fn scratch<'s, W: Word>(
        &self,
        memory: &'s mut [u8],
        needed: usize,
        host: &Host<'_, W>,
    ) -> Result<Scratch<'s>> {
        self.start_call(Scratch::new(memory, needed)?, needed, host)
    }

    /// Only a call that can be stopped, or whose memory is scarce, has a state.
    #[inline(always)]
    pub fn start_call<'s, W: Word>(
        &self,
        memory: Scratch<'s>,
        needed: usize,
        host: &Host<'_, W>,
    ) -> Result<Scratch<'s>> {
        let supply = self.supply(needed);
        if supply == Supply::Scarce || host.interrupt.is_some() {
            memory.start_call(supply)
        } else {
            Ok(memory)
        }
    }
}
