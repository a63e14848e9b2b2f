//! What becomes of each coefficient of a product, once a method has found it.

use crate::base::error::{Error, Result, ensure};
use crate::base::long::{add_extended, sign_limb};
use crate::base::slices::copy_padded;
use crate::modular::long_divisor::LongDivisor;

#[derive(Clone, Copy)]
pub(crate) enum Form<'a> {
    /// In two's complement, which it must fit.
    Signed,
    /// Its remainder. The coefficient must not be negative.
    Residue(&'a LongDivisor<'a>),
    /// It is added to what is there, and the sum fits.
    Summand,
    /// Its remainder is added, modulo the divisor, to the remainder that is there.
    ResidueSummand(&'a LongDivisor<'a>),
}

/// How an output holds its coefficients.
#[derive(Clone, Copy)]
pub(crate) struct Format<'a> {
    pub form: Form<'a>,
    /// The limbs of each.
    pub stride: usize,
}

impl<'a> Form<'a> {
    pub(super) fn divisor(self) -> Option<&'a LongDivisor<'a>> {
        match self {
            Self::Residue(divisor) | Self::ResidueSummand(divisor) => Some(divisor),
            Self::Signed | Self::Summand => None,
        }
    }

    pub(super) fn is_summand(self) -> bool {
        matches!(self, Self::Summand | Self::ResidueSummand(_))
    }

    /// Writes one coefficient to its `slot`. `value` is in two's complement, and is overwritten. `poll` gets the work, a step at a
    /// time.
    #[inline(always)]
    pub(super) fn store(
        self,
        slot: &mut [u64],
        value: &mut [u64],
        mut poll: impl FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let sign = sign_limb(value);
        match self {
            Self::Signed => {
                for (index, limb) in slot.iter_mut().enumerate() {
                    *limb = value.get(index).copied().unwrap_or(sign);
                }
                let is_whole = value.iter().skip(slot.len()).all(|&limb| limb == sign);
                ensure(is_whole && sign_limb(slot) == sign, Error::Overflow)?;
            }
            Self::Residue(divisor) | Self::ResidueSummand(divisor) => {
                let len = divisor.limbs.len();
                divisor.divide(value, |_, _| poll(len))?;
                let remainder = &value[..len.min(value.len())];
                if self.is_summand() {
                    divisor.add(&mut slot[..len], remainder)
                } else {
                    copy_padded(slot, remainder)
                }
            }
            Self::Summand => _ = add_extended(slot, value, sign),
        }
        poll(slot.len())
    }
}
