//! The map that splits a field's elements into two halves, applied to a polynomial modulo f.
//!
//! In odd characteristic it is the quadratic character a^((q − 1)/2), and in characteristic 2 it is the trace a + a² + a⁴ + ...
//! Each root of f has one of its two values, so a gcd separates the roots with one from those with the other.

use crate::algorithms::division::divider::Divider;
use crate::algorithms::modulo::power::POW_MOD;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::copy_padded;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the divisor's length. A trace takes less than a power.
pub(crate) const CHARACTER: Footprint = POW_MOD;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Quadratic,
    Trace,
}

fn choose<W: Word>(ring: &Ring<'_, W>) -> Route {
    if ring.characteristic() == 2 { Route::Trace } else { Route::Quadratic }
}

/// The two values that it takes on the units.
pub(crate) fn character_values<W: Word>(ring: &Ring<'_, W>) -> [W; 2] {
    match choose(ring) {
        Route::Quadratic => [W::ONE, ring.scalars().neg(W::ONE)],
        Route::Trace => [W::ZERO, W::ONE],
    }
}

/// Sets the constant term of `a` to `element`, or in characteristic 2 multiplies `a` by it. Values of `a` that differ at two roots
/// still differ, and about half of all elements give them different characters.
pub(crate) fn scramble<W: Word>(ring: &Ring<'_, W>, a: &mut [W], element: W) -> Result<()> {
    match choose(ring) {
        Route::Quadratic => a[0] = element,
        Route::Trace => ring.rows().scale(a, element.max(W::ONE))?,
    }
    Ok(())
}

/// The map of `a`, which is trimmed and reduced, modulo the divisor.
pub(crate) fn character<W: Word>(
    divider: &Divider<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let ring = divider.ring;
    match choose(ring).taken() {
        Route::Quadratic => divider.pow(out, a, &[ring.units() / 2], scratch),
        Route::Trace => {
            copy_padded(out, a);
            for _ in 1..ring.extension_degree() {
                divider.mul_assign(out, None, scratch)?;
                ring.rows().merge(&mut out[..a.len()], Mode::Add, a)?;
            }
            Ok(())
        }
    }
}
