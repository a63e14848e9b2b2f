//! The minimal polynomial of an element a modulo any f, as in Shoup's "Efficient computation of minimal polynomials in
//! algebraic extensions of finite fields" (1999). Start with [`minimal_polynomial`].
//!
//! If g divides it, so does g times the recurrence of any linear form's values at g(a)·a^i. Most forms give all that is
//! left. Each one here is non-zero at g(a), so every round gains a factor, and the last is proved by g(a) = 0 or by the degree.

use super::projection::{project_powers, projection_footprint};
use crate::algorithms::division::divider::Divider;
use crate::algorithms::euclid::recurrence::{Degree, SHORT_RECURRENCE, shortest_recurrence};
use crate::algorithms::modulo::MUL_ASSIGN;
use crate::algorithms::modulo::compose::{compose_mod, compose_mod_footprint};
use crate::algorithms::product::mul;
use crate::algorithms::roots::draw;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the divisor's length.
pub(crate) fn minimal_footprint<W: Word>(ring: &Ring<'_, W>, len: usize) -> Footprint {
    let finding = projection_footprint(len).or(SHORT_RECURRENCE.doubled());
    Footprint::words(6).and(finding.or(compose_mod_footprint(ring, len, len)).or(MUL_ASSIGN))
}

/// `out` is at least as long as f, and `a` is trimmed.
pub(crate) fn minimal_polynomial<W: Word>(
    divider: &Divider<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let degree = divider.degree();
    let a = divider.reduced(a, scratch)?;
    copy_padded(out, &[W::ONE]);
    // g is in `out`, with the degree `found`, and this is g(a).
    let residual = scratch.padded(&[W::ONE], degree)?;
    let mut found = 0;
    let mut state = 0;
    while !trim(residual).is_empty() {
        let scratch = &mut scratch.nested();
        let factor = scratch.take(degree - found + 1)?;
        next_factor(divider, factor, a, trim(residual), &mut state, &mut scratch.nested())?;
        let factor = trim(factor);
        let known = scratch.copy(&out[..=found])?;
        found += factor.len() - 1;
        mul(divider.ring, &mut out[..=found], known, factor, scratch)?;
        if found == degree {
            break;
        }
        let value = scratch.take(degree)?;
        compose_mod(divider, value, factor, a, &mut scratch.nested())?;
        divider.mul_assign(residual, Some(trim(value)), scratch)?;
    }
    Ok(())
}

/// A factor, not constant, of the least h with h(a)·`residual` = 0. `out` is long enough for all of h.
fn next_factor<W: Word>(
    divider: &Divider<'_, W>,
    out: &mut [W],
    a: &[W],
    residual: &[W],
    state: &mut u64,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let ring = divider.ring;
    let degree = divider.degree();
    let values = scratch.take(2 * (out.len() - 1))?;
    let work = &mut scratch.nested();
    let weight = work.take(degree)?;
    weight.fill_with(|| draw(ring, state));
    divider.mul_assign(weight, Some(residual), work)?;
    // The first value is a multiple of the top term.
    if weight[degree - 1] == W::ZERO {
        ring.rows().merge(&mut weight[degree - residual.len()..], Mode::Add, residual)?;
    }
    project_powers(divider, values, weight, a, work)?;
    shortest_recurrence(ring, out, values, Degree::UpToHalf, scratch)
}
