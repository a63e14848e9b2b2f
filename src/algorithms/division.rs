//! Division with remainder, a block of the quotient at a time, and arithmetic modulo a polynomial.

use crate::algorithms::product::cyclic::folded;
use crate::algorithms::product::factor::Factor;
use crate::algorithms::product::{PRODUCT, mul, sparse_window, window};
use crate::algorithms::series::inverse::{invert, small_excess};
use crate::algorithms::series::termwise::recurrence;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::{FOR_SPEED, Terms};
use crate::base::slices::{coefficient, copy_padded, copy_reversed, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::MIN_SIZE;
use crate::kernels::residues::{BINARY_TERMS, TINY_MODULUS, binary_divide};
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::Plan;

/// The longest block of long division. It is not tuned: the fixed part of `PREPARE` holds four such arrays.
const SHORT_BLOCK: usize = 32;

/// A divisor with what each block needs of it.
#[derive(Clone, Copy)]
pub(crate) struct Divider<'a, W: Word> {
    pub ring: &'a Ring<'a, W>,
    pub divisor: &'a [W],
    block: usize,
    /// The top terms of the reciprocal, ⌊x^(degree + block − 1)/divisor⌋: enough for a short block.
    reciprocal: &'a [W],
    method: Method<'a, W>,
}

#[derive(Clone, Copy)]
enum Method<'a, W> {
    Schoolbook,
    /// The whole reciprocal, and the divisor modulo x^size − 1.
    Transformed([Factor<'a, W>; 2]),
    /// The divisor has these few terms, and none within a block of its leading one, whose inverse is the reciprocal.
    Sparse(Terms),
}

/// For the divisor's length: the memory that `reusable` keeps, then its scratch and that of `divide`.
pub(crate) const REUSABLE: Footprint = Footprint::spectra(1).doubled().and(Footprint::spectra(1));
pub(crate) const PREPARE: Footprint =
    Footprint::words(2).and(Footprint::spectra(1).doubled()).and(Footprint::fixed(128));

impl<'a, W: Word> Divider<'a, W> {
    /// For many divisions. `divisor` is trimmed and not zero. `scratch` defaults to the rest of `memory`.
    pub fn reusable<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        memory: &mut Scratch<'m>,
        scratch: Option<&mut Scratch<'_>>,
    ) -> Result<Self> {
        let degree = divisor.len() - 1;
        let schoolbook = ring.prefers_schoolbook(degree, degree, 3 * degree);
        Self::new(
            ring,
            divisor,
            if schoolbook { divisor.len().clamp(8, SHORT_BLOCK) } else { degree },
            !schoolbook,
            memory,
            scratch,
        )
    }

    /// For one quotient of `len` terms.
    fn single<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        len: usize,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let degree = divisor.len() - 1;
        if ring.prefers_schoolbook(len, degree, 3 * len + degree) {
            return Self::new(ring, divisor, len.min(SHORT_BLOCK).min(len / 4 + 4), false, memory, None);
        }
        // Two blocks halve the reciprocal, as in Karp and Markstein's method. A quarter of the dividend's
        // power of two bounds the memory.
        let longest = degree.next_power_of_two().min((len + degree).next_power_of_two() / 4);
        let len = len - small_excess(len).unwrap_or(0);
        let blocks = if 3 * len <= degree { 1 } else { len.div_ceil(longest).max(2) };
        Self::new(ring, divisor, len.div_ceil(blocks), true, memory, None)
    }

    fn new<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        block: usize,
        transform: bool,
        memory: &mut Scratch<'m>,
        mut scratch: Option<&mut Scratch<'_>>,
    ) -> Result<Self> {
        let (degree, reciprocal) = (divisor.len() - 1, memory.take(block.min(SHORT_BLOCK))?);
        // Each block moves the whole running remainder, so blocks must be a fair part of it.
        if degree >= SHORT_BLOCK
            && let Some(terms) = Terms::of(divisor)
            && let block = degree - terms.iter().nth_back(1).unwrap_or(0)
            && block >= (degree / 16).max(SHORT_BLOCK / 2)
        {
            reciprocal[0] = ring.modulus.inverse(divisor[degree])?;
            return Ok(Self { ring, divisor, block, reciprocal, method: Method::Sparse(terms) });
        }
        if !transform {
            find_reciprocal(
                ring,
                reciprocal,
                divisor,
                &mut scratch.map_or(memory.nested(), Scratch::nested),
            )?;
            return Ok(Self { ring, divisor, block, reciprocal, method: Method::Schoolbook });
        }
        let quotient_plan = ring.plan(2 * block - 1, block)?;
        let whole_spectrum = quotient_plan.spectrum(memory)?;
        let work = &mut scratch.as_deref_mut().map_or(memory.nested(), Scratch::nested);
        let whole = work.take(block)?;
        find_reciprocal(ring, whole, divisor, work)?;
        quotient_plan.forward(whole_spectrum, whole);
        reciprocal.copy_from_slice(&whole[block - reciprocal.len()..]);

        let plan = ring.wrapping_plan(degree, degree + block, block)?;
        let spectrum = plan.spectrum(memory)?;
        let work = &mut scratch.map_or(memory.nested(), Scratch::nested);
        plan.forward(spectrum, folded(ring, divisor, plan.size, false, work)?);
        let transformed =
            [Factor::Transformed(quotient_plan, whole_spectrum), Factor::Transformed(plan, spectrum)];
        Ok(Self { ring, divisor, block, reciprocal, method: Method::Transformed(transformed) })
    }

    pub fn degree(&self) -> usize {
        self.divisor.len() - 1
    }

    /// The plan for a sum of two products of remainders, unless schoolbook is faster. Its lower half holds a remainder.
    pub fn product_plan(&self) -> Result<Option<Plan<'a, W>>> {
        let (ring, degree) = (self.ring, self.degree());
        let schoolbook = degree <= MIN_SIZE / 2 || ring.prefers_schoolbook(degree, degree, 3 * degree / 2);
        (!schoolbook).then(|| ring.plan(2 * degree - 1, 2 * degree)).transpose()
    }

    /// Writes whichever results are asked for. `remainder` holds `degree` terms, or all of `a` if that is shorter.
    pub fn divide(
        &self,
        quotient: Option<&mut [W]>,
        remainder: Option<&mut [W]>,
        a: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (degree, scratch) = (self.degree(), &mut scratch.nested());
        let mut position = a.len().saturating_sub(degree);
        let mut quotient = quotient.map(|quotient| zero_past(quotient, position));
        let wants_remainder = remainder.is_some();
        let running = match remainder {
            Some(remainder) => zero_past(remainder, degree),
            None => scratch.take(degree)?,
        };
        copy_padded(running, &a[position..]);
        let (top, spare) = (scratch.take(self.block.min(position))?, scratch.take(self.block.min(position))?);
        while position > 0 {
            // The terms in play are the next `count` of a, with the running remainder above them.
            let count = (position - 1) % self.block + 1;
            position -= count;
            let (incoming, top, kept) = (&a[position..][..count], &mut top[..count], count.min(degree));
            top[..count - kept].copy_from_slice(&incoming[kept..]);
            top[count - kept..].copy_from_slice(&running[degree - kept..]);
            running.copy_within(..degree - kept, kept);
            running[..kept].copy_from_slice(&incoming[..kept]);

            let digits =
                quotient.as_deref_mut().map_or(&mut spare[..count], |all| &mut all[position..][..count]);
            self.step(digits, (wants_remainder || position > 0).then_some(running), top, scratch)?;
        }
        Ok(())
    }

    /// From the `top` terms to a block of the quotient, whose multiple of the divisor then leaves `running`.
    fn step(
        &self,
        digits: &mut [W],
        running: Option<&mut [W]>,
        top: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (ring, count, degree) = (self.ring, digits.len(), self.degree());
        if FOR_SPEED && let Method::Sparse(terms) = &self.method {
            ring.kernels.add_multiple(digits, Mode::Set, top, self.reciprocal[0]);
            if let Some(running) = running {
                sparse_window(ring, running, Mode::Subtract, digits, (self.divisor, terms), 0);
            }
            return Ok(());
        }
        let short = count <= self.reciprocal.len() && ring.prefers_schoolbook(count, degree, degree);
        let (Method::Transformed([reciprocal, divisor]), false) = (&self.method, short) else {
            ring.kernels.convolve(
                digits,
                Mode::Set,
                top,
                &self.reciprocal[self.reciprocal.len() - count..],
                count - 1,
            );
            if let Some(running) = running {
                ring.kernels.convolve(running, Mode::Subtract, self.divisor, digits, 0);
            }
            return Ok(());
        };
        reciprocal.window(digits, Mode::Set, top, self.block - 1, scratch)?;
        if let (Some(running), Factor::Transformed(plan, _)) = (running, divisor) {
            divisor.window(running, Mode::Subtract, digits, 0, scratch)?;
            // The product's terms that wrapped around are the top ones that it cancels.
            let wrapped = top.get(plan.size - degree..).unwrap_or_default();
            ring.kernels.merge(&mut running[..wrapped.len()], Mode::Add, Some(wrapped));
        }
        Ok(())
    }

    /// `a` itself if it is reduced, else its remainder in `scratch`.
    pub fn reduced<'r, 's: 'r>(&self, a: &'r [W], scratch: &mut Scratch<'s>) -> Result<&'r [W]> {
        if a.len() <= self.degree() {
            return Ok(a);
        }
        let remainder = scratch.take(self.degree())?;
        self.divide(None, Some(remainder), a, scratch)?;
        Ok(trim(remainder))
    }

    /// `data` ← `data`·`factor`, or its square, modulo the divisor. Both are reduced, and `data` has `degree` terms.
    pub fn mul_assign(&self, data: &mut [W], factor: Option<&[W]>, scratch: &mut Scratch<'_>) -> Result<()> {
        debug_assert_eq!(data.len(), self.degree());
        if FOR_SPEED && (2..=TINY_MODULUS).contains(&data.len()) {
            let scale = self.ring.modulus.neg(self.reciprocal[self.reciprocal.len() - 1]);
            self.ring.kernels.tiny_mul_mod(data, factor, self.divisor, scale);
            return Ok(());
        }
        let (a, scratch) = (trim(data), &mut scratch.nested());
        let b = factor.unwrap_or(a);
        let product = scratch.take((a.len() + b.len()).saturating_sub(1))?;
        mul(self.ring, product, a, b, scratch)?;
        self.divide(None, Some(data), product, scratch)
    }

    /// By sliding windows. `out` has `degree` terms, and `exponent` its least significant limb first.
    pub fn pow(&self, out: &mut [W], base: &[W], exponent: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let (exponent, scratch) = (trim(exponent), &mut scratch.nested());
        let base = self.reduced(base, scratch)?;
        if base.len() <= 1 {
            let (modulus, base) = (self.ring.modulus, coefficient(base, 0));
            let shifted = |power: W| modulus.pow(modulus.pow(power, 1 << 32), 1 << 32);
            let powers = exponent.iter().rev().map(|&limb| modulus.pow(base, limb));
            copy_padded(out, &[powers.reduce(|high, low| modulus.mul(shifted(high), low)).unwrap_or(W::ONE)]);
            return Ok(());
        }
        copy_padded(out, &[W::ONE]);
        let mut bits =
            exponent.last().map_or(0, |top| 64 * exponent.len() as u64 - u64::from(top.leading_zeros()));
        let bit = |index: u64| (exponent[(index / 64) as usize] >> (index % 64) & 1) as usize;
        // A product with a short base is far cheaper than one with its powers.
        let width = if base.len() <= 4 || bits <= 12 { 1 } else { 3 + u64::from(bits > 120) };

        let mut odd_powers = [base; ODD_POWERS];
        if width > 1 {
            let square = scratch.padded(base, out.len())?;
            self.mul_assign(square, None, scratch)?;
            for index in 1..1 << (width - 1) {
                let power = scratch.padded(odd_powers[index - 1], out.len())?;
                self.mul_assign(power, Some(trim(square)), scratch)?;
                odd_powers[index] = trim(power);
            }
        }
        let mut is_one = true;
        while bits > 0 {
            let lowest = (bits.saturating_sub(width)..bits).find(|&index| bit(index) & bit(bits - 1) == 1);
            let mut digit = 0;
            for index in (lowest.unwrap_or(bits - 1)..bits).rev() {
                if !is_one {
                    self.mul_assign(out, None, scratch)?;
                }
                (digit, bits) = (2 * digit + bit(index), index);
            }
            if core::mem::take(&mut is_one) {
                copy_padded(out, odd_powers[digit / 2]);
            } else if digit > 0 {
                self.mul_assign(out, Some(odd_powers[digit / 2]), scratch)?;
            }
        }
        Ok(())
    }
}

const ODD_POWERS: usize = 8;
/// For the divisor's length.
pub(crate) const MUL_ASSIGN: Footprint = Footprint::words(2).and(PRODUCT.or(PREPARE));
pub(crate) const POW: Footprint = Footprint::words(1 + ODD_POWERS).and(MUL_ASSIGN);

fn find_reciprocal<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    divisor: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let reversed = scratch.reversed(&divisor[divisor.len().saturating_sub(out.len())..])?;
    invert(ring, out, reversed, scratch)?;
    out.reverse();
    Ok(())
}

/// For the dividend's length, or for `blocked_len` if that is less.
pub(crate) const DIVIDE: Footprint = Footprint::spectra(3);

/// A longer dividend goes block by block. The constant is the longest quotient that goes term by term.
#[inline]
pub(crate) fn blocked_len(divisor_len: usize) -> usize {
    divisor_len.saturating_mul(4).max(512)
}

/// Writes whichever results are asked for, padded with zeros. `b` is trimmed and not zero.
#[inline(never)]
pub(crate) fn divide<W: Word>(
    ring: &Ring<'_, W>,
    quotient: Option<&mut [W]>,
    remainder: Option<&mut [W]>,
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    divide_inline(ring, quotient, remainder, a, b, scratch)
}

/// [`divide`] for the public functions, where a call would be much of a tiny division's time.
#[cfg_attr(not(zpx_small), inline(always))]
pub(crate) fn divide_inline<W: Word>(
    ring: &Ring<'_, W>,
    quotient: Option<&mut [W]>,
    remainder: Option<&mut [W]>,
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = (a.len() + 1).saturating_sub(b.len());
    if FOR_SPEED && ring.is_binary() && len > 0 && (2..=BINARY_TERMS).contains(&b.len()) {
        let (quotient, remainder) = (quotient.unwrap_or_default(), remainder.unwrap_or_default());
        binary_divide(zero_past(quotient, len), zero_past(remainder, b.len() - 1), a, b);
        return Ok(());
    }
    // A quotient of two terms has short sums, so single words keep up with a divisor three times as long.
    let reach = if len <= 2 { b.len() / 3 } else { b.len() };
    if FOR_SPEED && len > 0 && len.max(reach) <= ring.kernels.tiny_len() {
        let factor = ring.modulus.neg(ring.modulus.inverse(b[b.len() - 1])?);
        let quotient =
            quotient.map_or_else(|| scratch.nested().take(len), |quotient| Ok(zero_past(quotient, len)))?;
        ring.kernels.tiny_divide(
            quotient,
            zero_past(remainder.unwrap_or_default(), b.len() - 1),
            a,
            b,
            factor,
        );
        return Ok(());
    }
    divide_long(ring, quotient, remainder, a, b, scratch)
}

#[cfg_attr(not(zpx_small), inline(never))]
fn divide_long<W: Word>(
    ring: &Ring<'_, W>,
    quotient: Option<&mut [W]>,
    remainder: Option<&mut [W]>,
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = (a.len() + 1).saturating_sub(b.len());
    if len == 0 || b.len() == 1 {
        let inverse = ring.modulus.inverse(b[b.len() - 1])?;
        if let Some(quotient) = quotient {
            copy_padded(quotient, &a[..len]);
            ring.kernels.scale(&mut quotient[..len], inverse);
        }
        if let Some(remainder) = remainder {
            copy_padded(remainder, &a[len..]);
        }
        return Ok(());
    }
    if len <= ring.thresholds.long_division.min(blocked_len(0)).min(2 * (b.len() + SHORT_BLOCK)) {
        return divide_termwise(ring, quotient, remainder, a, b, &mut scratch.nested());
    }
    // The quotient depends only on as many top terms of each as it has itself.
    let skipped = if remainder.is_some() { 0 } else { b.len().saturating_sub(len) };
    let scratch = &mut scratch.nested();
    Divider::single(ring, &b[skipped..], len, scratch)?.divide(quotient, remainder, &a[skipped..], scratch)
}

/// For a short quotient, which does not pay for a reciprocal.
fn divide_termwise<W: Word>(
    ring: &Ring<'_, W>,
    quotient: Option<&mut [W]>,
    remainder: Option<&mut [W]>,
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (degree, len, modulus) = (b.len() - 1, a.len() + 1 - b.len(), ring.modulus);
    let factor = modulus.neg(modulus.inverse(b[degree])?);
    let quotient = quotient.map_or_else(|| scratch.take(len), |quotient| Ok(zero_past(quotient, len)))?;
    if FOR_SPEED && len <= ring.kernels.tiny_len() {
        ring.kernels.short_divide(quotient, &mut [], a, b, factor);
    } else {
        copy_reversed(quotient, &a[degree..]);
        recurrence(
            ring,
            quotient,
            scratch.nested().reversed(&b[b.len().saturating_sub(len)..])?,
            factor,
            &[],
        );
        quotient.reverse();
    }
    if let Some(remainder) = remainder {
        copy_padded(remainder, &a[..degree]);
        // Only a single term, or a far longer divisor, has a faster way than schoolbook.
        if len > 1 && (len <= SHORT_BLOCK || degree <= 2 * len) {
            ring.kernels.convolve(&mut remainder[..degree], Mode::Subtract, b, quotient, 0);
        } else {
            window(ring, &mut remainder[..degree], Mode::Subtract, b, quotient, 0, scratch)?;
        }
    }
    Ok(())
}
