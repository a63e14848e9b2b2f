//! Power series.

use super::{check_holds, non_zero};
use crate::algorithms::series::compose::{compose_series, compose_series_footprint};
use crate::algorithms::series::exp::{self, EXP_SERIES, LOG_SERIES};
use crate::algorithms::series::inverse::{self, INV_SERIES};
use crate::algorithms::series::power::{POW_SERIES, pow_series};
use crate::algorithms::series::quotient::{DIV_SERIES, div_series};
use crate::algorithms::series::revert;
use crate::algorithms::series::sqrt::{self, SQRT_SERIES};
use crate::algorithms::substitution;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{trim, zero_past};
use crate::base::word::Word;
use crate::ring::Ring;

/// Power series, to as many terms as the output has. Here is √(1 + 2x + x²) modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut root = [0; 4];
/// ring.sqrt_series(&mut root, &[1, 2, 1], &mut vec![0; ring.sqrt_series_scratch(4)])?;
/// assert_eq!(root, [1, 1, 0, 0]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// Checks the arguments of a function of one series, and runs it unless the precision is 0.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn series(
        &self,
        out: &mut [W],
        a: &[W],
        scratch: &mut [u8],
        needed: usize,
        function: impl FnOnce(&Self, &mut [W], &[W], &mut Scratch<'_>) -> Result<()>,
    ) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a], scratch, needed)?;
        if out.is_empty() { Ok(()) } else { function(self, out, trim(a), scratch) }
    }

    /// The scratch bytes for [`Self::inv_series`].
    pub fn inv_series_scratch(&self, out_len: usize) -> usize {
        self.query(INV_SERIES, &[out_len], out_len)
    }

    /// 1/a modulo x^n, where n = `out.len()`.
    ///
    /// Cost: 1.7·M(n).
    ///
    /// Errors: [`NotInvertible`](crate::Error::NotInvertible) unless a(0) is a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn inv_series(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        self.series(out, a, scratch, self.inv_series_scratch(out.len()), inverse::inv_series)
    }

    /// The scratch bytes for [`Self::div_series`].
    pub fn div_series_scratch(&self, out_len: usize) -> usize {
        self.query(DIV_SERIES, &[out_len], out_len)
    }

    /// a/b modulo x^n, where n = `out.len()`.
    ///
    /// Cost: 2.2·M(n).
    ///
    /// Errors: [`DivisionByZero`](crate::Error::DivisionByZero);
    /// [`NotInvertible`](crate::Error::NotInvertible) unless b(0) is a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn div_series(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a, b], scratch, self.div_series_scratch(out.len()))?;
        let b = non_zero(b)?;
        if out.is_empty() { Ok(()) } else { div_series(self, out, trim(a), b, scratch) }
    }

    /// The scratch bytes for [`Self::log_series`].
    pub fn log_series_scratch(&self, out_len: usize) -> usize {
        self.query(LOG_SERIES, &[out_len], out_len)
    }

    /// log a modulo x^n, where n = `out.len()`.
    ///
    /// Cost: under 3·M(n).
    ///
    /// Errors: [`Domain`](crate::Error::Domain) unless a(0) = 1; else
    /// [`NotInvertible`](crate::Error::NotInvertible) if n exceeds the modulus's least prime factor, or a field's p.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn log_series(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        self.series(out, a, scratch, self.log_series_scratch(out.len()), exp::log_series)
    }

    /// The scratch bytes for [`Self::exp_series`].
    pub fn exp_series_scratch(&self, out_len: usize) -> usize {
        self.query(EXP_SERIES, &[out_len], out_len)
    }

    /// exp a modulo x^n, where n = `out.len()`.
    ///
    /// Cost: under 3·M(n).
    ///
    /// Errors: [`Domain`](crate::Error::Domain) unless a(0) = 0; else
    /// [`NotInvertible`](crate::Error::NotInvertible) if n exceeds the modulus's least prime factor, or a field's p.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn exp_series(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        self.series(out, a, scratch, self.exp_series_scratch(out.len()), exp::exp_series)
    }

    /// The scratch bytes for [`Self::sqrt_series`].
    pub fn sqrt_series_scratch(&self, out_len: usize) -> usize {
        self.query(SQRT_SERIES, &[out_len], out_len)
    }

    /// The square root of `a` modulo x^n, where n = `out.len()`, whose lowest non-zero coefficient is the
    /// smaller of the two. Over a field of odd characteristic `a` is any square, of any even valuation; modulo an odd
    /// composite a(0) = 1, and so is the root's constant term. The condition is on all of `a`, an exact
    /// polynomial: x is no square, even at precision 1.
    ///
    /// Cost: under 3·M(n).
    ///
    /// Errors: [`NotInvertible`](crate::Error::NotInvertible) for an even modulus or characteristic;
    /// [`Domain`](crate::Error::Domain) for any other `a`.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn sqrt_series(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        self.series(out, a, scratch, self.sqrt_series_scratch(out.len()), sqrt::sqrt_series)
    }

    /// The scratch bytes for [`Self::inv_sqrt_series`].
    pub fn inv_sqrt_series_scratch(&self, out_len: usize) -> usize {
        self.sqrt_series_scratch(out_len)
    }

    /// The inverse of what [`Self::sqrt_series`] gives, with the same cost and errors.
    ///
    /// Errors: also [`NotInvertible`](crate::Error::NotInvertible) unless a(0) is a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn inv_sqrt_series(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        self.series(out, a, scratch, self.inv_sqrt_series_scratch(out.len()), sqrt::inv_sqrt_series)
    }

    /// The scratch bytes for [`Self::pow_series`].
    pub fn pow_series_scratch(&self, out_len: usize) -> usize {
        self.query(POW_SERIES, &[out_len], out_len)
    }

    /// a^`exponent` modulo x^n, where n = `out.len()`, for any series and modulus. 0^0 = 1.
    ///
    /// Cost: about 5·M(n) where log and exp exist and the lowest non-zero coefficient is a unit, else
    /// O(M(n) log `exponent`).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn pow_series(&self, out: &mut [W], a: &[W], exponent: u64, scratch: &mut [u8]) -> Result<()> {
        let needed = self.pow_series_scratch(out.len());
        self.series(out, a, scratch, needed, |ring, out, a, scratch| {
            pow_series(ring, out, a, exponent, scratch)
        })
    }

    /// The scratch bytes for [`Self::compose_series`].
    pub fn compose_series_scratch(&self, out_len: usize) -> usize {
        self.query(compose_series_footprint(out_len), &[out_len], out_len)
    }

    /// a(b) modulo x^n, where n = `out.len()`.
    ///
    /// Cost: O(M(n) log n).
    ///
    /// Errors: [`Domain`](crate::Error::Domain) unless b(0) = 0.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn compose_series(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[a, b], scratch, self.compose_series_scratch(out.len()))?;
        if out.is_empty() { Ok(()) } else { compose_series(self, out, a, b, scratch) }
    }

    /// The scratch bytes for [`Self::revert_series`].
    pub fn revert_series_scratch(&self, out_len: usize) -> usize {
        self.query(revert::revert_footprint(out_len), &[out_len], out_len)
    }

    /// The series g with a(g) = x modulo x^n, where n = `out.len()`, for any modulus.
    ///
    /// Cost: O(M(n) log n).
    ///
    /// Errors: [`Domain`](crate::Error::Domain) unless a(0) = 0; [`NotInvertible`](crate::Error::NotInvertible)
    /// unless the coefficient of x is a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn revert_series(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        self.series(out, a, scratch, self.revert_series_scratch(out.len()), revert::revert_series)
    }

    /// The scratch bytes for [`Self::taylor_shift`].
    pub fn taylor_shift_scratch(&self, f_len: usize) -> usize {
        self.query(substitution::SHIFT, &[f_len], f_len)
    }

    /// f(x + c).
    ///
    /// Output: lf terms. Cost: M(lf) where 1 to lf − 1 are units, else O(M(lf) log lf).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn taylor_shift(&self, out: &mut [W], f: &[W], c: W, scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[f], scratch, self.taylor_shift_scratch(f.len()))?;
        self.check_scalars(&[c])?;
        let f = trim(f);
        check_holds(out, f.len())?;
        substitution::taylor_shift(self, zero_past(out, f.len()), f, c, scratch)
    }
}
