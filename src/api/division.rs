//! Division, and arithmetic modulo a polynomial.

use core::fmt;

use super::{check_equal, check_holds, non_zero, product_len};
use crate::algorithms::division::divider::{DIVIDE, DIVISOR, Divider, PREPARE};
use crate::algorithms::division::{DIVREM, QUOTIENT, divrem, unblocked_dividend_len};
use crate::algorithms::list::Polynomials;
use crate::algorithms::modulo::MUL_MOD;
use crate::algorithms::modulo::compose::{compose_mod, compose_mod_footprint};
use crate::algorithms::modulo::inverse::{UNIT_INVERSE, unit_inverse};
use crate::algorithms::modulo::power::POW_MOD;
use crate::algorithms::tree::moduli;
#[cfg(doc)]
use crate::base::error::Error;
use crate::base::error::Result;
use crate::base::slices::{clip, trim, zero_past};
use crate::base::word::Word;
use crate::ring::footprint::Footprint;
use crate::ring::{Extent, Ring};

/// A fixed divisor, with its inverse and both their transforms. See [`Ring::divisor_init`].
pub struct Divisor<'a, W: Word> {
    pub(crate) divider: Divider<'a, W>,
    /// The length that it was built with.
    pub(super) f_len: usize,
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
}

/// Checks the lengths of whichever results are asked for.
fn check_results<W>(q: Option<&[W]>, r: Option<&[W]>, a_len: usize, b_len: usize) -> Result<()> {
    q.map_or(Ok(()), |q| check_holds(q, (a_len + 1).saturating_sub(b_len)))?;
    r.map_or(Ok(()), |r| check_holds(r, a_len.min(b_len - 1)))
}

fn len_of<W>(out: &Option<&mut [W]>) -> usize {
    out.as_ref().map_or(0, |out| out.len())
}

/// The sum of the degrees in a list of moduli.
fn total_degree<W: Word>(moduli: &[W], lengths: &[usize]) -> Result<usize> {
    let mut end = 0usize;
    for &len in lengths {
        let start = end;
        end = start.saturating_add(len);
        // A modulus that runs past the array is only a wrong length.
        if len == 0 || end <= moduli.len() {
            non_zero(clip(moduli, start, end))?;
        }
    }
    check_equal(end, moduli.len())?;
    Ok(moduli.len() - lengths.len())
}

/// Division. Here x² + 3x + 5 is (x + 2)(x + 1) + 3, modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let (mut quotient, mut remainder) = ([0; 2], [0; 1]);
/// ring.divrem(&mut quotient, &mut remainder, &[5, 3, 1], &[1, 1], &mut vec![0; ring.divrem_scratch(3, 2)])?;
/// assert_eq!((quotient, remainder), ([2, 1], [3]));
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    #[cfg_attr(not(zpx_small), inline(always))]
    fn checked_divrem(
        &self,
        q: Option<&mut [W]>,
        r: Option<&mut [W]>,
        a: &[W],
        b: &[W],
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = if r.is_some() {
            self.divrem_scratch(a.len(), b.len())
        } else {
            self.div_scratch(a.len(), b.len())
        };
        let scratch = &mut self.enter(&[len_of(&q), len_of(&r)], &[a, b], scratch, needed)?;
        let a = trim(a);
        let b = non_zero(b)?;
        check_results(q.as_deref(), r.as_deref(), a.len(), b.len())?;
        divrem(self, q, r, a, b, scratch)
    }

    #[cfg_attr(not(zpx_small), inline(always))]
    fn division_scratch(&self, footprint: Footprint, a_len: usize, b_len: usize) -> usize {
        self.query(footprint, &[a_len, b_len], a_len.min(unblocked_dividend_len(b_len)))
    }

    /// The scratch bytes for [`Self::divrem`].
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn divrem_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.division_scratch(DIVREM, a_len, b_len)
    }

    /// The quotient and remainder: a = q·b + r, with r shorter than b.
    ///
    /// Output: la − lb + 1 terms of `q`, and min(la, lb − 1) of `r`. Cost: 2.5·M(n) for 2n terms by n, and
    /// O(la log lb) in general.
    ///
    /// Errors: [`Error::DivisionByZero`]; [`Error::NotInvertible`] unless b's leading coefficient is a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn divrem(&self, q: &mut [W], r: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        self.checked_divrem(Some(q), Some(r), a, b, scratch)
    }

    /// The scratch bytes for [`Self::div`].
    pub fn div_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.division_scratch(QUOTIENT, a_len, b_len)
    }

    /// The quotient of [`Self::divrem`] alone, for less work.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn div(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        self.checked_divrem(Some(out), None, a, b, scratch)
    }

    /// The scratch bytes for [`Self::rem`].
    pub fn rem_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.divrem_scratch(a_len, b_len)
    }

    /// The remainder of [`Self::divrem`] alone.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn rem(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        self.checked_divrem(None, Some(out), a, b, scratch)
    }

    /// The scratch bytes for [`Self::rem_many`].
    pub fn rem_many_scratch(&self, f_len: usize, moduli_len: usize) -> usize {
        self.answer(&[f_len, moduli_len], moduli::remainders_size(self, f_len, moduli_len))
    }

    /// The remainders of `f` modulo several polynomials. Modulus i is the next `lengths[i]` terms of `moduli`,
    /// the last of them a unit, and its residue is the next `lengths[i]` − 1 terms of `residues`.
    ///
    /// Output: `moduli.len()` − `lengths.len()` terms. Cost: O(M(n) log n) for n terms of moduli, and one division.
    ///
    /// Errors: [`Error::Length`] unless the lengths add up to `moduli.len()`; [`Error::DivisionByZero`];
    /// [`Error::NotInvertible`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn rem_many(
        &self,
        residues: &mut [W],
        f: &[W],
        moduli: &[W],
        lengths: &[usize],
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.rem_many_scratch(f.len(), moduli.len());
        let scratch = &mut self.enter(&[residues.len(), lengths.len()], &[f, moduli], scratch, needed)?;
        check_holds(residues, total_degree(moduli, lengths)?)?;
        moduli::remainders(self, residues, trim(f), Polynomials { terms: moduli, lengths }, scratch)
    }

    /// The scratch bytes for [`Self::crt`].
    pub fn crt_scratch(&self, moduli_len: usize) -> usize {
        self.answer(&[moduli_len], moduli::combine_size(self, moduli_len))
    }

    /// Undoes [`Self::rem_many`]: the shortest polynomial with these residues.
    ///
    /// Output: `moduli.len()` − `lengths.len()` terms, which is exactly the length of `residues`.
    /// Cost: O(M(n) log n).
    ///
    /// Errors: those of [`Self::rem_many`]; [`Error::NotInvertible`] also if the moduli are not coprime, or if
    /// [`Self::inv_mod`] meets a non-unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn crt(
        &self,
        out: &mut [W],
        residues: &[W],
        moduli: &[W],
        lengths: &[usize],
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.crt_scratch(moduli.len());
        let scratch = &mut self.enter(&[out.len(), lengths.len()], &[residues, moduli], scratch, needed)?;
        check_equal(residues.len(), total_degree(moduli, lengths)?)?;
        check_holds(out, residues.len())?;
        moduli::combine(self, out, residues, Polynomials { terms: moduli, lengths }, scratch)
    }

    /// The bytes of memory for [`Self::divisor_init`].
    pub fn divisor_bytes(&self, f_len: usize) -> usize {
        self.object_bytes(&DIVISOR, &[f_len], f_len)
    }

    /// The scratch bytes for [`Self::divisor_init`].
    pub fn divisor_init_scratch(&self, f_len: usize) -> usize {
        self.query(PREPARE, &[f_len], f_len)
    }

    /// Prepares the divisor `f` in `memory`.
    ///
    /// Cost: 2.2·M(lf).
    ///
    /// Errors: [`Error::DivisionByZero`]; [`Error::NotInvertible`] unless the leading coefficient is a unit.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn divisor_init<'m>(
        &'m self,
        f: &[W],
        memory: &'m mut [u8],
        scratch: &mut [u8],
    ) -> Result<Divisor<'m, W>> {
        let f_len = f.len();
        let bytes = self.divisor_bytes(f.len());
        let scratch = &mut self.enter_init(f, memory, bytes, scratch, self.divisor_init_scratch(f_len))?;
        let f = non_zero(f)?;
        let (extent, mut memory) = self.claim(&DIVISOR, f_len, memory, bytes)?;
        let divider = Divider::in_object(self, memory.copy(f)?, &mut memory, scratch)?;
        Ok(Divisor { divider, f_len, extent })
    }

    /// The scratch bytes for [`Divisor::divrem`].
    pub fn divisor_divrem_scratch(&self, f_len: usize, a_len: usize) -> usize {
        self.query(DIVIDE, &[f_len, a_len], f_len)
    }

    /// The scratch bytes for [`Divisor::rem`].
    pub fn divisor_rem_scratch(&self, f_len: usize, a_len: usize) -> usize {
        self.divisor_divrem_scratch(f_len, a_len)
    }

    /// The scratch bytes for [`Divisor::mul_mod`].
    pub fn divisor_mul_mod_scratch(&self, f_len: usize, a_len: usize, b_len: usize) -> usize {
        self.query(MUL_MOD, &[f_len, a_len, b_len], f_len)
    }

    /// The scratch bytes for [`Divisor::pow_mod`].
    pub fn divisor_pow_mod_scratch(&self, f_len: usize, a_len: usize, exponent_len: usize) -> usize {
        self.query(POW_MOD, &[f_len, a_len, exponent_len], f_len)
    }

    /// The scratch bytes for [`Divisor::compose_mod`].
    pub fn divisor_compose_mod_scratch(&self, f_len: usize, a_len: usize, b_len: usize) -> usize {
        self.query(
            compose_mod_footprint(self, f_len.min(self.max_len), a_len.min(self.max_len)),
            &[f_len, a_len, b_len],
            f_len,
        )
    }

    /// The scratch bytes for [`Divisor::inv_mod`].
    pub fn divisor_inv_mod_scratch(&self, f_len: usize, a_len: usize) -> usize {
        self.query(UNIT_INVERSE, &[f_len, a_len], f_len)
    }
}

/// Arithmetic modulo a prepared polynomial. Here (1 + x)² is 2x modulo x² + 1 and 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut memory = vec![0; ring.divisor_bytes(3)];
/// let divisor = ring.divisor_init(&[1, 0, 1], &mut memory, &mut vec![0; ring.divisor_init_scratch(3)])?;
/// let mut square = [0; 2];
/// divisor.pow_mod(&mut square, &[1, 1], &[2], &mut vec![0; ring.divisor_pow_mod_scratch(3, 2, 1)])?;
/// assert_eq!(square, [0, 2]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Divisor<'_, W> {
    fn checked_divrem(&self, q: Option<&mut [W]>, r: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        let ring = self.divider.ring;
        let needed = ring.divisor_divrem_scratch(self.f_len, a.len());
        let scratch = &mut ring.enter(&[len_of(&q), r.len()], &[a], scratch, needed)?;
        let a = trim(a);
        check_results(q.as_deref(), Some(r), a.len(), self.divider.divisor.len())?;
        self.divider.divrem(q, Some(r), a, scratch)
    }

    /// The quotient and remainder of `a` by the prepared f.
    ///
    /// Output: la − lf + 1 terms of `q`, and min(la, lf − 1) of `r`. Cost: M(lf) for each lf terms of `q`.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn divrem(&self, q: &mut [W], r: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        self.checked_divrem(Some(q), r, a, scratch)
    }

    /// The remainder of [`Self::divrem`] alone.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn rem(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        self.checked_divrem(None, out, a, scratch)
    }

    /// a·b modulo the prepared f, for operands of any length.
    ///
    /// Output: min(la + lb − 1, lf − 1) terms. Cost: at most 2.5·M(lf) for operands shorter than f.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn mul_mod(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let divider = &self.divider;
        let ring = self.divider.ring;
        let needed = ring.divisor_mul_mod_scratch(self.f_len, a.len(), b.len());
        let scratch = &mut ring.enter(&[out.len()], &[a, b], scratch, needed)?;
        let (a, b) = (trim(a), trim(b));
        check_holds(out, product_len(a.len(), b.len()).min(divider.degree()))?;
        divider.mul(out, [divider.reduced(a, scratch)?, divider.reduced(b, scratch)?], scratch)
    }

    /// a^`exponent` modulo the prepared f. The exponent's least significant limb comes first. 0^0 = 1.
    ///
    /// Output: lf − 1 terms. Cost: about one product modulo f for each bit of the exponent.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn pow_mod(&self, out: &mut [W], a: &[W], exponent: &[u64], scratch: &mut [u8]) -> Result<()> {
        let divider = &self.divider;
        let ring = self.divider.ring;
        let needed = ring.divisor_pow_mod_scratch(self.f_len, a.len(), exponent.len());
        let scratch = &mut ring.enter(&[out.len()], &[a], scratch, needed)?;
        check_holds(out, divider.degree())?;
        divider.pow(zero_past(out, divider.degree()), trim(a), exponent, scratch)
    }

    /// a(b) modulo the prepared f, for operands of any length.
    ///
    /// Output: lf − 1 terms. Cost: about √la products modulo f, and la·lf products of words.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn compose_mod(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let divider = &self.divider;
        let ring = self.divider.ring;
        let needed = ring.divisor_compose_mod_scratch(self.f_len, a.len(), b.len());
        let scratch = &mut ring.enter(&[out.len()], &[a, b], scratch, needed)?;
        check_holds(out, divider.degree())?;
        compose_mod(divider, zero_past(out, divider.degree()), trim(a), trim(b), scratch)
    }

    /// 1/a modulo the prepared f, whenever it exists: a composite modulus is no obstacle.
    ///
    /// Output: lf − 1 terms. Cost: O(M(lf) log lf); where Euclid's algorithm meets a non-unit, that for each prime of
    /// the modulus, and factoring the modulus.
    ///
    /// Errors: [`Error::NotInvertible`] exactly when there is no inverse.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn inv_mod(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        let divider = &self.divider;
        let ring = self.divider.ring;
        let scratch = &mut ring.enter(
            &[out.len()],
            &[a],
            scratch,
            ring.divisor_inv_mod_scratch(self.f_len, a.len()),
        )?;
        check_holds(out, divider.degree())?;
        unit_inverse(divider, zero_past(out, divider.degree()), trim(a), scratch)
    }
}

impl<W: Word> fmt::Debug for Divisor<'_, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Divisor").field("degree", &self.divider.degree()).finish()
    }
}
