//! Finite fields: polynomials to build them on, and their elements' minimal polynomials.

use super::{Divisor, check_equal, check_holds};
use crate::algorithms::fields::minimal::{minimal_footprint, minimal_polynomial};
use crate::algorithms::fields::primitive::{
    LONGEST, Primes, ShortOrder, Units, is_primitive, primitive_footprint, with_primes_footprint,
};
use crate::algorithms::fields::search::{self, find_irreducible_footprint, find_primitive_footprint};
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::Ring;

fn listed<'a>(limbs: &'a [u64], lengths: &'a [usize]) -> Result<Primes<'a>> {
    check_equal(lengths.iter().copied().fold(0, usize::saturating_add), limbs.len())?;
    Ok(Primes { limbs, lengths })
}

/// Finite fields. Here x⁸ + x⁴ + x³ + x + 1 defines the field of 256 elements, but x does not generate its units.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(2, 16)];
/// # let ring = zpx::Ring::<u32>::init(2, 16, &mut tables)?;
/// let mut f = [0; 9];
/// ring.find_irreducible(&mut f, &mut vec![0; ring.find_irreducible_scratch(9)])?;
/// assert_eq!(f, [1, 1, 0, 1, 1, 0, 0, 0, 1]);
/// assert!(!ring.is_primitive(&f, &mut vec![0; ring.is_primitive_scratch(9)])?);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// The scratch bytes for [`Self::find_irreducible`].
    pub fn find_irreducible_scratch(&self, out_len: usize) -> usize {
        self.query(find_irreducible_footprint(self, out_len.min(self.max_len)), &[out_len], out_len)
    }

    /// A monic irreducible polynomial of degree n = `out.len()` − 1 over a field. Of those with the fewest terms, it
    /// is the least by its coefficients from the top. Over GF(p^k) with k above 1 it is sparse and, within a release, always the
    /// same, but not the least.
    ///
    /// Cost: a few powers of words if a binomial is irreducible. Otherwise typically O(n) calls of
    /// [`Self::is_irreducible`], most of which end early.
    ///
    /// Errors: [`Error::Length`] if n is below 1; [`Error::NotPrime`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn find_irreducible(&self, out: &mut [W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[], scratch, self.find_irreducible_scratch(out.len()))?;
        check_holds(out, 2)?;
        ensure(self.is_field, Error::NotPrime)?;
        search::find_irreducible(self, out, scratch)
    }

    /// The scratch bytes for [`Self::find_primitive`].
    pub fn find_primitive_scratch(&self, out_len: usize) -> usize {
        self.query(find_primitive_footprint(self, LONGEST), &[out_len], out_len.min(LONGEST))
    }

    /// [`Self::find_irreducible`] among the polynomials for which [`Self::is_primitive`] holds.
    ///
    /// Errors: also [`Error::TooLarge`] if q^n exceeds 2^64, for a field of q elements.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn find_primitive(&self, out: &mut [W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[], scratch, self.find_primitive_scratch(out.len()))?;
        check_holds(out, 2)?;
        ensure(self.is_field, Error::NotPrime)?;
        let order = ShortOrder::new(self, out.len() - 1)?;
        search::find_primitive(self, out, &order.units(), scratch)
    }

    /// The scratch bytes for [`Self::find_primitive_factored`].
    pub fn find_primitive_factored_scratch(&self, out_len: usize) -> usize {
        let footprint = with_primes_footprint(find_primitive_footprint(self, out_len.min(self.max_len)));
        self.query(footprint, &[out_len], out_len)
    }

    /// [`Self::find_primitive`] for any degree n = `out.len()` − 1, given the primes of q^n − 1 as
    /// [`Self::is_primitive_factored`] takes them.
    ///
    /// Errors: [`Error::Length`] if n is below 1; those of [`Self::is_primitive_factored`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn find_primitive_factored(
        &self,
        out: &mut [W],
        primes: &[u64],
        lengths: &[usize],
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.find_primitive_factored_scratch(out.len());
        let scratch = &mut self.enter(&[out.len(), primes.len(), lengths.len()], &[], scratch, needed)?;
        check_holds(out, 2)?;
        let primes = listed(primes, lengths)?;
        ensure(self.is_field, Error::NotPrime)?;
        let units = Units::with_primes(self, out.len() - 1, primes, scratch)?;
        search::find_primitive(self, out, &units, scratch)
    }

    /// The scratch bytes for [`Self::is_primitive`].
    pub fn is_primitive_scratch(&self, f_len: usize) -> usize {
        self.query(primitive_footprint(self, LONGEST), &[f_len], f_len.min(LONGEST))
    }

    /// Whether `f` is irreducible over a field of q elements, and x generates the units modulo `f`. Zero and constants are not.
    ///
    /// Cost: for degree n, factoring q^n − 1, and a power modulo `f` for each of its primes.
    ///
    /// Errors: [`Error::NotPrime`]; [`Error::TooLarge`] if q^n exceeds 2^64.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn is_primitive(&self, f: &[W], scratch: &mut [u8]) -> Result<bool> {
        let scratch = &mut self.enter(&[], &[f], scratch, self.is_primitive_scratch(f.len()))?;
        ensure(self.is_field, Error::NotPrime)?;
        let f @ [_, _, ..] = trim(f) else { return Ok(false) };
        is_primitive(self, f, &ShortOrder::new(self, f.len() - 1)?.units(), scratch)
    }

    /// The scratch bytes for [`Self::is_primitive_factored`].
    pub fn is_primitive_factored_scratch(&self, f_len: usize) -> usize {
        self.query(with_primes_footprint(primitive_footprint(self, f_len.min(self.max_len))), &[f_len], f_len)
    }

    /// [`Self::is_primitive`] for any degree n, given the distinct primes of q^n − 1 in any order. Prime i is the next
    /// `lengths[i]` limbs of `primes`, the least significant first. One that fits a limb is tested, and longer ones are taken on
    /// trust. Like any array, `primes` has at most `max_len` entries. Zero and constants are not primitive, whatever the primes.
    ///
    /// Cost: [`Self::is_irreducible`], and O(n log q) products modulo `f` for each prime.
    ///
    /// Errors: [`Error::Length`] unless the lengths add up to that of `primes`; [`Error::NotPrime`] for the modulus or a tested
    /// number; [`Error::Domain`] unless the numbers are distinct and above 1, each divides q^n − 1, and together they exhaust it.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn is_primitive_factored(
        &self,
        f: &[W],
        primes: &[u64],
        lengths: &[usize],
        scratch: &mut [u8],
    ) -> Result<bool> {
        let needed = self.is_primitive_factored_scratch(f.len());
        let scratch = &mut self.enter(&[primes.len(), lengths.len()], &[f], scratch, needed)?;
        let primes = listed(primes, lengths)?;
        ensure(self.is_field, Error::NotPrime)?;
        let f @ [_, _, ..] = trim(f) else { return Ok(false) };
        let units = Units::with_primes(self, f.len() - 1, primes, scratch)?;
        is_primitive(self, f, &units, scratch)
    }

    /// The scratch bytes for [`Divisor::minimal_polynomial`].
    pub fn divisor_minimal_polynomial_scratch(&self, f_len: usize, a_len: usize) -> usize {
        self.query(minimal_footprint(self, f_len.min(self.max_len)), &[f_len, a_len], f_len)
    }
}

/// Minimal polynomials. Here 1 + x is a root of y² − 2y + 2, modulo x² + 1 and 7.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(7, 16)];
/// # let ring = zpx::Ring::<u32>::init(7, 16, &mut tables)?;
/// let mut memory = vec![0; ring.divisor_bytes(3)];
/// let divisor = ring.divisor_init(&[1, 0, 1], &mut memory, &mut vec![0; ring.divisor_init_scratch(3)])?;
/// let mut g = [0; 3];
/// divisor.minimal_polynomial(&mut g, &[1, 1], &mut vec![0; ring.divisor_minimal_polynomial_scratch(3, 2)])?;
/// assert_eq!(g, [2, 5, 1]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Divisor<'_, W> {
    /// The monic g of least degree with g(a) = 0 modulo the prepared f, over a field. f may be any polynomial, with
    /// repeated factors too. It is deterministic.
    ///
    /// Output: lf terms. Cost: about 4√lf products modulo f, and 2·lf² products of words. A small field may take a
    /// few more rounds, which are shorter.
    ///
    /// Errors: [`Error::NotPrime`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn minimal_polynomial(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        let divider = &self.divider;
        let ring = self.divider.ring;
        let needed = ring.divisor_minimal_polynomial_scratch(self.f_len, a.len());
        let scratch = &mut ring.enter(&[out.len()], &[a], scratch, needed)?;
        check_holds(out, divider.divisor.len())?;
        ensure(ring.is_field, Error::NotPrime)?;
        minimal_polynomial(divider, out, trim(a), scratch)
    }
}
