//! Composition and reversion by Kinoshita and Li's algorithm.
//!
//! Both work on 1/Q with Q = 1 − y·b(x). Graeffe's step, Q(x)·Q(−x), halves the precision in x and doubles
//! the degree in y, so each of the log n levels has about n terms. A level holds R = (Q − 1)/y.

use super::exp::{UNIT_POWER, unit_power};
use crate::arrays::{counts_are_units, derivative, reciprocals};
use crate::error::{Error, Result, ensure};
use crate::need::Need;
use crate::product::{PRODUCT, mul, window};
use crate::ring::Ring;
use crate::scratch::Scratch;
use crate::slices::{clip, coefficient, copy_padded, trim};
use crate::vector::Mode;
use crate::word::Word;

/// The shape of a level: a row for each power of y, each a series in x of `width` terms.
#[derive(Clone, Copy)]
struct Level {
    rows: usize,
    width: usize,
}

impl Level {
    /// The distance between rows of a half, which leaves room for the product of two.
    fn stride(self) -> usize {
        2 * self.next().width
    }

    /// The length of a half: at most the least power of two that holds the precision.
    fn len(self) -> usize {
        self.rows * self.stride()
    }

    fn next(self) -> Self {
        Self { rows: 2 * self.rows, width: self.width.div_ceil(2) }
    }

    /// Sets `halves` to the terms of even and of odd degree in x of `source`, whose rows are `stride` apart.
    fn split<W: Word>(self, halves: &mut [W], source: &[W], stride: usize) {
        halves[..2 * self.len()].fill(W::ZERO);
        for (parity, half) in halves.chunks_exact_mut(self.len()).take(2).enumerate() {
            for (row, source) in half.chunks_exact_mut(self.stride()).zip(source.chunks(stride)) {
                for (slot, &term) in row.iter_mut().zip(clip(source, parity, self.width).iter().step_by(2)) {
                    *slot = term;
                }
            }
        }
    }

    /// The even half and the odd half, without the padding of their last rows.
    fn halves<W>(self, halves: &[W]) -> [&[W]; 2] {
        let used = self.len() - self.stride() / 2;
        [&halves[..used], &halves[self.len()..][..used]]
    }

    /// The terms of the given parity in x of P(x)·Q(−x), as the next level's rows at this level's stride.
    fn multiply<W: Word>(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        (p, parity): (&[W], usize),
        r: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (p, [even, odd], out) = (self.halves(p), self.halves(r), &mut out[..2 * self.len()]);
        out[..self.stride()].fill(W::ZERO);
        mul(ring, &mut out[self.stride()..], p[parity], even, scratch)?;
        window(ring, &mut out[self.stride() + 1 - parity..], Mode::Subtract, p[1 - parity], odd, 0, scratch)?;
        ring.kernels.merge(&mut out[..even.len()], Mode::Add, Some(p[parity]));
        Ok(())
    }

    /// The next level's R, at this level's stride.
    fn graeffe<W: Word>(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        r: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        self.multiply(ring, out, (r, 0), r, scratch)?;
        let [even, _] = self.halves(r);
        ring.kernels.merge(&mut out[..even.len()], Mode::Add, Some(even));
        Ok(())
    }
}

pub(crate) const fn compose_need(len: usize) -> Need {
    Need::words(4 + 2 * crate::need::log2_ceil(len)).and(PRODUCT)
}

/// `out` is not empty.
pub(crate) fn compose<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(b, 0) == W::ZERO, Error::Domain)?;
    let (len, scratch) = (out.len(), &mut scratch.nested());
    let (a, b) = (trim(clip(a, 0, len)), trim(clip(b, 0, len)));
    // A level costs about three products, and Horner's rule one for each term.
    if a.len() <= 3 * len.ilog2() as usize + 1 {
        let work = scratch.take(len)?;
        out.fill(W::ZERO);
        for (degree, &term) in a.iter().enumerate().rev() {
            work.copy_from_slice(out);
            mul(ring, &mut out[..len - degree], trim(work), b, scratch)?;
            out[0] = term;
        }
        return Ok(());
    }
    let table = scratch.padded(b, 2 * len.next_power_of_two())?;
    ring.kernels.merge(&mut table[..len], Mode::Negate, None);
    expand(ring, table, len, Level { rows: 1, width: len }, a, scratch)?;
    out.copy_from_slice(&table[..len]);
    Ok(())
}

/// Replaces R in `table`, whose rows are `stride` apart, by as many rows of a(1/y)/Q, ending with y^0.
fn expand<W: Word>(
    ring: &Ring<'_, W>,
    table: &mut [W],
    stride: usize,
    level: Level,
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if level.width == 1 {
        for (row, degree) in table.chunks_exact_mut(stride).zip((0..level.rows).rev()) {
            copy_padded(row, &[coefficient(a, degree)]);
        }
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    let r = scratch.take(2 * level.len())?;
    level.split(r, table, stride);
    level.graeffe(ring, table, r, scratch)?;
    expand(ring, table, level.stride(), level.next(), a, scratch)?;

    // 1/Q(x) is Q(−x) over the next level's Q(x²).
    let (deeper, [r_even, r_odd]) = (&table[..2 * level.len()], level.halves(r));
    let (even, odd) = (scratch.copy(&deeper[level.len()..])?, scratch.take(level.len())?);
    let (start, deeper) = (level.len() - level.stride(), &deeper[..2 * level.len() - level.stride()]);
    window(ring, even, Mode::Add, deeper, r_even, start, scratch)?;
    window(ring, odd, Mode::Negate, deeper, r_odd, start, scratch)?;
    let halves = even.chunks_exact(level.stride()).zip(odd.chunks_exact(level.stride()));
    for (row, (even, odd)) in table.chunks_exact_mut(stride).zip(halves) {
        for (degree, slot) in row.iter_mut().enumerate() {
            *slot = if degree >= level.width { W::ZERO } else { [even, odd][degree % 2][degree / 2] };
        }
    }
    Ok(())
}

/// out[j] is the coefficient of x^(n − 1) in a^j, where n ≥ 2 is the length of `out` and a(0) = 0.
fn project_powers<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (room, scratch) = (2 * out.len().next_power_of_two(), &mut scratch.nested());
    let (table, p, r) = (scratch.padded(a, room)?, scratch.take(room)?, scratch.take(room)?);
    let mut level = Level { rows: 1, width: out.len() };
    ring.kernels.merge(&mut table[..level.width], Mode::Negate, None);
    level.split(r, table, level.width);
    level.split(p, &[W::ONE], 1);
    loop {
        level.multiply(ring, table, (p, (level.width - 1) % 2), r, scratch)?;
        if level.next().width == 1 {
            break;
        }
        level.next().split(p, table, level.stride());
        level.graeffe(ring, table, r, scratch)?;
        level.next().split(r, table, level.stride());
        level = level.next();
    }
    for (slot, &term) in out.iter_mut().zip(table.iter().step_by(level.stride())) {
        *slot = term;
    }
    Ok(())
}

pub(crate) const fn revert_need(len: usize) -> Need {
    Need::words(2).and(compose_need(len).or(Need::words(6).and(PRODUCT)).or(UNIT_POWER))
}

/// `out` is not empty.
pub(crate) fn revert<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(a, 0) == W::ZERO, Error::Domain)?;
    let (len, modulus) = (out.len(), ring.modulus);
    let linear_inverse = modulus.inverse(coefficient(a, 1))?;
    if len <= 2 {
        copy_padded(out, &[W::ZERO, linear_inverse]);
        return Ok(());
    }
    let a = clip(a, 0, len);
    if counts_are_units(ring, len - 1) {
        // Lagrange: with t = len − 1, the coefficient of x^(t − j) in (x/out)^t is t/j times that of x^t in a^j.
        let (last, scratch) = (modulus.reduce(len as u64 - 1), &mut scratch.nested());
        project_powers(ring, out, a, scratch)?;
        let power = scratch.take(len - 1)?;
        reciprocals(ring, power, scratch)?;
        let exponent = modulus.neg(power[len - 2]);
        ring.kernels.mul(power, &out[1..]);
        ring.kernels.scale(power, modulus.mul(last, modulus.pow(linear_inverse, len as u64 - 1)));
        power.reverse();
        unit_power(ring, &mut out[1..], power, exponent, scratch)?;
        ring.kernels.scale(&mut out[1..], linear_inverse);
        out[0] = W::ZERO;
        return Ok(());
    }
    // Newton: g′ stands for 1/a′(g), which it equals to one term less than g's precision.
    let (known, new) = out.split_at_mut(len / 2 + 1);
    revert(ring, known, a, scratch)?;
    let scratch = &mut scratch.nested();
    let (image, slope) = (scratch.take(len)?, scratch.take(new.len())?);
    compose(ring, image, a, known, scratch)?;
    derivative(ring, slope, known);
    window(ring, new, Mode::Negate, &image[known.len()..], slope, 0, scratch)
}
