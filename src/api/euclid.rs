//! The Euclid family, and recurrences.

use super::{check_holds, non_zero};
use crate::algorithms::arrays::make_monic;
use crate::algorithms::euclid::extended::{
    EXTENDED, FIRST_DIVISION, INVERSE_MOD, Stop, extended, inverse_mod,
};
use crate::algorithms::euclid::recurrence::{ANY_RECURRENCE, Degree, SHORT_RECURRENCE, shortest_recurrence};
use crate::algorithms::euclid::resultant::{DISCRIMINANT, discriminant, resultant};
use crate::algorithms::euclid::{self, GCD, euclid_size};
use crate::algorithms::modulo::power::{RECURRENCE_TERM, recurrence_term};
#[cfg(doc)]
use crate::base::error::Error;
use crate::base::error::Result;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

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
    /// The scratch bytes for [`Self::gcd`].
    #[inline]
    pub fn gcd_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.answer(&[a_len, b_len], euclid_size(self, GCD, Footprint::NOTHING, [a_len, b_len]))
    }

    /// The monic greatest common divisor; gcd(0, 0) = 0.
    ///
    /// Output: min(la, lb) terms, or the other's length if one is zero. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::NotInvertible`] if Euclid's algorithm meets a leading coefficient that is not a unit.
    /// It starts by dividing a by b, or b by a if b is longer.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn gcd(&self, g: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[g.len()], &[a, b], scratch, self.gcd_scratch(a.len(), b.len()))?;
        let (a, b) = (trim(a), trim(b));
        check_holds(g, gcd_len(a.len(), b.len()))?;
        if a.is_empty() || b.is_empty() {
            copy_padded(g, if a.is_empty() { b } else { a });
            return make_monic(self, &mut g[..a.len() + b.len()]);
        }
        copy_padded(g, euclid::gcd(self, a, b, scratch)?);
        Ok(())
    }

    /// The scratch bytes for [`Self::xgcd`].
    pub fn xgcd_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.answer(&[a_len, b_len], euclid_size(self, EXTENDED, FIRST_DIVISION, [a_len, b_len]))
    }

    /// [`Self::gcd`] with the cofactors of Euclid's algorithm: s·a + t·b = g. When a non-zero b divides a,
    /// s = 0; when b = 0, t = 0; and for two zeros all three are zero.
    ///
    /// Output: of `s`, lb − 1 terms, but one if b is zero and none if a is; of `t`, max(la − 1, 1) terms, but
    /// none if b is zero.
    #[cfg_attr(compiled_once, inline(never))]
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
        check_holds(g, gcd_len(a.len(), b.len()))?;
        check_holds(s, if a.is_empty() { 0 } else { b.len().checked_sub(1).unwrap_or(1) })?;
        check_holds(t, if b.is_empty() { 0 } else { a.len().max(2) - 1 })?;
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
    #[cfg_attr(compiled_once, inline(never))]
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
        [&*r, s, t].into_iter().zip(lens).try_for_each(|(out, len)| check_holds(out, len))?;
        extended(self, [r, s, t], a, b, Stop::Below(bound), scratch).map(drop)
    }

    /// The scratch bytes for [`Self::resultant`].
    pub fn resultant_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.gcd_scratch(a_len, b_len)
    }

    /// The resultant of a and b, which is 0 if either is zero. Cost and errors are those of [`Self::gcd`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn resultant(&self, a: &[W], b: &[W], scratch: &mut [u8]) -> Result<W> {
        let scratch = &mut self.enter(&[], &[a, b], scratch, self.resultant_scratch(a.len(), b.len()))?;
        resultant(self, trim(a), trim(b), scratch)
    }

    /// The scratch bytes for [`Self::discriminant`].
    pub fn discriminant_scratch(&self, f_len: usize) -> usize {
        self.query(DISCRIMINANT, &[f_len], f_len)
    }

    /// The discriminant of `f` by its formula over the integers: 1 if it is linear, and 0 for zero and constants.
    ///
    /// Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::NotInvertible`] if a leading coefficient, of `f` or in its [`Self::gcd`] with its derivative,
    /// must be inverted and is not a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn discriminant(&self, f: &[W], scratch: &mut [u8]) -> Result<W> {
        let scratch = &mut self.enter(&[], &[f], scratch, self.discriminant_scratch(f.len()))?;
        discriminant(self, trim(f), scratch)
    }

    /// The scratch bytes for [`Self::inv_mod`].
    pub fn inv_mod_scratch(&self, a_len: usize, f_len: usize) -> usize {
        self.answer(&[a_len, f_len], euclid_size(self, INVERSE_MOD, FIRST_DIVISION, [a_len, f_len]))
    }

    /// 1/a modulo f.
    ///
    /// Output: lf − 1 terms. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::DivisionByZero`]; [`Error::NotInvertible`] if a and f have a common factor, or if
    /// Euclid's algorithm, from a modulo f, meets a leading coefficient that is not a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn inv_mod(&self, out: &mut [W], a: &[W], f: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[a, f], scratch, self.inv_mod_scratch(a.len(), f.len()))?;
        let f = non_zero(f)?;
        check_holds(out, f.len() - 1)?;
        inverse_mod(self, out, trim(a), f, scratch)
    }

    /// The scratch bytes for [`Self::minimal_polynomial`].
    pub fn minimal_polynomial_scratch(&self, sequence_len: usize) -> usize {
        self.answer(&[sequence_len], self.size_with_one_more(SHORT_RECURRENCE, sequence_len))
    }

    /// The monic f of least degree with Σ `f[j]`·`sequence[i + j]` = 0 for every i that fits.
    ///
    /// Output: ⌊n/2⌋ + 1 terms for n values. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::Domain`] if that degree exceeds n/2, where f is not unique; [`Error::NotInvertible`] as
    /// for [`Self::gcd`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn minimal_polynomial(&self, out: &mut [W], sequence: &[W], scratch: &mut [u8]) -> Result<()> {
        let needed = self.minimal_polynomial_scratch(sequence.len());
        let scratch = &mut self.enter(&[out.len()], &[sequence], scratch, needed)?;
        check_holds(out, sequence.len() / 2 + 1)?;
        shortest_recurrence(self, out, sequence, Degree::UpToHalf, scratch)
    }

    /// The scratch bytes for [`Self::shortest_recurrence`].
    pub fn shortest_recurrence_scratch(&self, sequence_len: usize) -> usize {
        self.answer(&[sequence_len], self.size_with_one_more(ANY_RECURRENCE, sequence_len))
    }

    /// [`Self::minimal_polynomial`] of any degree up to n, for n values. Above n/2 it is not unique, and the one
    /// given is a monic denominator of the continued fraction of Σ `sequence[i]`/x^(i + 1).
    ///
    /// Output: n + 1 terms. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::NotInvertible`] as for [`Self::gcd`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn shortest_recurrence(&self, out: &mut [W], sequence: &[W], scratch: &mut [u8]) -> Result<()> {
        let needed = self.shortest_recurrence_scratch(sequence.len());
        let scratch = &mut self.enter(&[out.len()], &[sequence], scratch, needed)?;
        check_holds(out, sequence.len() + 1)?;
        shortest_recurrence(self, out, sequence, Degree::Any, scratch)
    }

    /// The scratch bytes for [`Self::recurrence_term`].
    pub fn recurrence_term_scratch(&self, f_len: usize) -> usize {
        self.query(RECURRENCE_TERM, &[f_len], f_len)
    }

    /// Term `index` of the sequence s with Σ `f[j]`·`s[i + j]` = 0 that starts with the first lf − 1 entries of
    /// `initial`. Any further entries are not used.
    ///
    /// Cost: O(M(lf) log `index`).
    ///
    /// Errors: [`Error::DivisionByZero`]; [`Error::Length`] if `initial` is too short; [`Error::NotInvertible`]
    /// unless f's leading coefficient is a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn recurrence_term(&self, f: &[W], initial: &[W], index: u64, scratch: &mut [u8]) -> Result<W> {
        let scratch = &mut self.enter(&[], &[f, initial], scratch, self.recurrence_term_scratch(f.len()))?;
        let f = non_zero(f)?;
        check_holds(initial, f.len() - 1)?;
        recurrence_term(self, f, initial, index, scratch)
    }
}
