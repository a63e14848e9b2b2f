//! The Euclid family, and recurrences.

use super::{holds, non_zero};
use crate::algorithms::arrays::make_monic;
use crate::algorithms::division::DIVREM;
use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::euclid::extended::{INVERSE_MOD, Stop, extended, inverse_mod};
use crate::algorithms::euclid::recurrence::{RECURRENCE, shortest_recurrence};
use crate::algorithms::euclid::resultant::{DISCRIMINANT, discriminant, resultant};
use crate::algorithms::euclid::{self, BALANCED, EUCLID};
use crate::algorithms::modulo::power::POW_MOD;
use crate::algorithms::product::unblocked_product_len;
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::limit::Least;

/// In a query, the shorter operand counts as at least this long.
const LEAST_SHORTER: usize = 1024;

fn gcd_len(a_len: usize, b_len: usize) -> usize {
    if a_len == 0 || b_len == 0 { a_len + b_len } else { a_len.min(b_len) }
}

/// Euclid's algorithm and what it gives. Here x + 1 divides (x + 1)(x + 2) and (x + 1)(x + 3), modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut gcd = [0; 3];
/// ring.gcd(&mut gcd, &[2, 3, 1], &[3, 4, 1], &mut vec![0; ring.gcd_scratch(3, 3)])?;
/// assert_eq!(gcd, [1, 1, 0]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// `footprint` for the longer input; or, if that is less, for the shorter one, with the first division, its
    /// product by a cofactor, and this many arrays of the longer length.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn euclid_scratch(&self, least: Least, footprint: Footprint, arrays: usize, lens: [usize; 2]) -> usize {
        let long = lens[0].max(lens[1]);
        let short = lens[0].min(lens[1]).saturating_add(BALANCED).max(LEAST_SHORTER);
        let mut full = self.bytes_for(footprint, long);
        if long > short {
            let first = self.bytes_for(DIVREM, long.min(unblocked_product_len(self, short)));
            let rest = self
                .bytes_for(footprint, short)
                .saturating_add(self.bytes_for(Footprint::words(arrays), long));
            full = full.min(rest.saturating_add(first));
        }
        self.answer(least, &lens, full)
    }

    /// The scratch bytes for [`Self::gcd`].
    #[inline]
    pub fn gcd_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.euclid_scratch(Least::Three, EUCLID, 0, [a_len, b_len])
    }

    /// The monic greatest common divisor; gcd(0, 0) = 0.
    ///
    /// Output: min(la, lb) terms, or the other's length if one is zero. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::NotInvertible`] if Euclid's algorithm meets a leading coefficient that is not a unit.
    /// It starts by dividing a by b, or b by a if b is longer.
    pub fn gcd(&self, g: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[g.len()], &[a, b], scratch, self.gcd_scratch(a.len(), b.len()))?;
        let (a, b) = (trim(a), trim(b));
        holds(g, gcd_len(a.len(), b.len()))?;
        if a.is_empty() || b.is_empty() {
            copy_padded(g, if a.is_empty() { b } else { a });
            return make_monic(self, &mut g[..a.len() + b.len()]);
        }
        copy_padded(g, euclid::gcd(self, a, b, scratch)?);
        Ok(())
    }

    /// The scratch bytes for [`Self::xgcd`].
    pub fn xgcd_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.euclid_scratch(Least::Eight, EUCLID, 1, [a_len, b_len])
    }

    /// [`Self::gcd`] with the cofactors of Euclid's algorithm: s·a + t·b = g. When a non-zero b divides a,
    /// s = 0; when b = 0, t = 0; and for two zeros all three are zero.
    ///
    /// Output: of `s`, lb − 1 terms, but one if b is zero and none if a is; of `t`, max(la − 1, 1) terms, but
    /// none if b is zero.
    pub fn xgcd(
        &self,
        g: &mut [W],
        s: &mut [W],
        t: &mut [W],
        a: &[W],
        b: &[W],
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.xgcd_scratch(a.len(), b.len());
        let scratch = &mut self.enter(&[g.len(), s.len(), t.len()], &[a, b], scratch, needed)?;
        let (a, b) = (trim(a), trim(b));
        holds(g, gcd_len(a.len(), b.len()))?;
        holds(s, if a.is_empty() { 0 } else { b.len().checked_sub(1).unwrap_or(1) })?;
        holds(t, if b.is_empty() { 0 } else { a.len().max(2) - 1 })?;
        extended(self, [g, s, t], a, b, Stop::AtGcd, scratch).map(drop)
    }

    /// The scratch bytes for [`Self::xgcd_partial`].
    pub fn xgcd_partial_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.xgcd_scratch(a_len, b_len)
    }

    /// The first of a, b and their remainders whose degree is below `bound`, not rescaled, with its cofactors:
    /// s·a + t·b = r. With a = x^n, r/t is a Padé approximant of b. Cost and errors are those of [`Self::gcd`].
    ///
    /// Output, of `r`, `s` and `t`: la, 1 and 0 terms if la ≤ `bound`; else lb, 0 and 1 if lb ≤ `bound`; else
    /// `bound`, lb − `bound` and la − `bound`.
    #[expect(clippy::too_many_arguments, reason = "the C function's arguments")]
    pub fn xgcd_partial(
        &self,
        r: &mut [W],
        s: &mut [W],
        t: &mut [W],
        a: &[W],
        b: &[W],
        bound: usize,
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.xgcd_partial_scratch(a.len(), b.len());
        let scratch = &mut self.enter(&[r.len(), s.len(), t.len()], &[a, b], scratch, needed)?;
        let (a, b) = (trim(a), trim(b));
        let lens = match (a.len(), b.len()) {
            (a_len, _) if a_len <= bound => [a_len, 1, 0],
            (_, b_len) if b_len <= bound => [b_len, 0, 1],
            (a_len, b_len) => [bound, b_len - bound, a_len - bound],
        };
        [&*r, s, t].into_iter().zip(lens).try_for_each(|(out, len)| holds(out, len))?;
        extended(self, [r, s, t], a, b, Stop::Below(bound), scratch).map(drop)
    }

    /// The scratch bytes for [`Self::resultant`].
    pub fn resultant_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.gcd_scratch(a_len, b_len)
    }

    /// The resultant of a and b, which is 0 if either is zero. Cost and errors are those of [`Self::gcd`].
    pub fn resultant(&self, a: &[W], b: &[W], scratch: &mut [u8]) -> Result<W> {
        let scratch = &mut self.enter(&[], &[a, b], scratch, self.resultant_scratch(a.len(), b.len()))?;
        resultant(self, trim(a), trim(b), scratch)
    }

    /// The scratch bytes for [`Self::discriminant`].
    pub fn discriminant_scratch(&self, f_len: usize) -> usize {
        self.query(Least::Eight, DISCRIMINANT, &[f_len], f_len)
    }

    /// The discriminant of `f` as an integer polynomial, reduced: 1 if it is linear, and 0 for zero and constants.
    ///
    /// Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::NotInvertible`] if a leading coefficient, of `f` or in its [`Self::gcd`] with its derivative,
    /// must be inverted and is not a unit.
    pub fn discriminant(&self, f: &[W], scratch: &mut [u8]) -> Result<W> {
        let scratch = &mut self.enter(&[], &[f], scratch, self.discriminant_scratch(f.len()))?;
        discriminant(self, trim(f), scratch)
    }

    /// The scratch bytes for [`Self::inv_mod`].
    pub fn inv_mod_scratch(&self, a_len: usize, f_len: usize) -> usize {
        self.euclid_scratch(Least::Eight, INVERSE_MOD, 1, [a_len, f_len])
    }

    /// 1/a modulo f.
    ///
    /// Output: lf − 1 terms. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::DivisionByZero`]; [`Error::NotInvertible`] if a and f have a common factor, or if
    /// Euclid's algorithm, from a modulo f, meets a leading coefficient that is not a unit.
    pub fn inv_mod(&self, out: &mut [W], a: &[W], f: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[a, f], scratch, self.inv_mod_scratch(a.len(), f.len()))?;
        let f = non_zero(f)?;
        holds(out, f.len() - 1)?;
        inverse_mod(self, out, trim(a), f, scratch)
    }

    /// The scratch bytes for [`Self::minimal_polynomial`].
    pub fn minimal_polynomial_scratch(&self, sequence_len: usize) -> usize {
        self.query(Least::Eight, RECURRENCE, &[sequence_len], sequence_len.saturating_add(1))
    }

    /// The monic f of least degree with Σ `f[j]`·`sequence[i + j]` = 0 for every i that fits.
    ///
    /// Output: ⌊n/2⌋ + 1 terms for n values. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::Domain`] if that degree exceeds n/2, where f is not unique; [`Error::NotInvertible`] as
    /// for [`Self::gcd`].
    pub fn minimal_polynomial(&self, out: &mut [W], sequence: &[W], scratch: &mut [u8]) -> Result<()> {
        let needed = self.minimal_polynomial_scratch(sequence.len());
        let scratch = &mut self.enter(&[out.len()], &[sequence], scratch, needed)?;
        holds(out, sequence.len() / 2 + 1)?;
        shortest_recurrence(self, out, sequence, false, scratch)
    }

    /// The scratch bytes for [`Self::shortest_recurrence`].
    pub fn shortest_recurrence_scratch(&self, sequence_len: usize) -> usize {
        self.query(Least::TwentyFour, RECURRENCE, &[sequence_len], sequence_len.saturating_add(1))
    }

    /// [`Self::minimal_polynomial`] of any degree up to n, for n values. Above n/2 it is not unique, and the one
    /// given is a monic denominator of the continued fraction of Σ `sequence[i]`/x^(i + 1).
    ///
    /// Output: n + 1 terms. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::NotInvertible`] as for [`Self::gcd`].
    pub fn shortest_recurrence(&self, out: &mut [W], sequence: &[W], scratch: &mut [u8]) -> Result<()> {
        let needed = self.shortest_recurrence_scratch(sequence.len());
        let scratch = &mut self.enter(&[out.len()], &[sequence], scratch, needed)?;
        holds(out, sequence.len() + 1)?;
        shortest_recurrence(self, out, sequence, true, scratch)
    }

    /// The scratch bytes for [`Self::recurrence_term`].
    pub fn recurrence_term_scratch(&self, f_len: usize) -> usize {
        self.query(Least::Eight, Footprint::words(1).and(REUSABLE).and(POW_MOD), &[f_len], f_len)
    }

    /// Term `index` of the sequence s with Σ `f[j]`·`s[i + j]` = 0 that starts with the first lf − 1 entries of
    /// `initial`. Any further entries are not used.
    ///
    /// Cost: O(M(lf) log `index`).
    ///
    /// Errors: [`Error::DivisionByZero`]; [`Error::Length`] if `initial` is too short; [`Error::NotInvertible`]
    /// unless f's leading coefficient is a unit.
    pub fn recurrence_term(&self, f: &[W], initial: &[W], index: u64, scratch: &mut [u8]) -> Result<W> {
        let scratch = &mut self.enter(&[], &[f, initial], scratch, self.recurrence_term_scratch(f.len()))?;
        let f = non_zero(f)?;
        holds(initial, f.len() - 1)?;
        if index < f.len() as u64 - 1 {
            return ensure(self.is_unit(f[f.len() - 1]), Error::NotInvertible)
                .map(|()| initial[index as usize]);
        }
        let power = scratch.take(f.len() - 1)?;
        Divider::reusable(self, f, scratch)?.pow(power, &[W::ZERO, W::ONE], &[index], scratch)?;
        power.reverse();
        Ok(self.kernels.reversed_dot(power, &initial[..power.len()]))
    }
}
