//! The bare transform in place, of any length, whatever tables the ring has.
//!
//! Past the tables it takes Gentleman and Sande's step: the two halves are the residues modulo x^(n/2) ∓ 1, and the
//! second becomes a cyclic problem too when x is replaced by ω·x.

use crate::algorithms::arrays::scale_variable;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::rows::Direction;

/// A transform this long asks the host whether to stop before it goes by halves.
const POLLED_HALVES: usize = 1 << 13;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// A single value.
    Identity,
    Tables,
    Halves,
}

fn choose<W: Word>(ring: &Ring<'_, W>, len: usize) -> Route {
    match len {
        1 => Route::Identity,
        _ if ring.rows().has_transform(len) => Route::Tables,
        _ => Route::Halves,
    }
}

/// Forward, `data[k]` becomes a(ω^bitreverse(k)). The length is a power of two that divides the field's number of units.
pub(crate) fn ntt<W: Word>(ring: &Ring<'_, W>, data: &mut [W], direction: Direction) -> Result<()> {
    with_root(ring, data, direction, None)
}

/// `root` is ω, or its inverse, once it has been found.
#[inline(always)]
fn with_root<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    direction: Direction,
    root: Option<W>,
) -> Result<()> {
    match choose(ring, data.len()).taken() {
        Route::Identity => {}
        Route::Tables => ring.rows().transform(data, direction),
        Route::Halves => by_halves(ring, data, direction, root)?,
    }
    Ok(())
}

#[inline(never)]
fn by_halves<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    direction: Direction,
    root: Option<W>,
) -> Result<()> {
    let scalars = ring.scalars();
    let len = data.len();
    if len >= POLLED_HALVES {
        ring.host.ask()?;
    }
    let exponent = if direction == Direction::Inverse { len as u64 - 1 } else { 1 };
    let root = root.unwrap_or_else(|| scalars.pow(scalars.transform_root(len), exponent));
    let (low, high) = data.split_at_mut(len / 2);
    if direction == Direction::Forward {
        sum_and_difference(ring, low, high, W::ONE)?;
        scale_variable(ring, high, root)?;
    }
    for half in [&mut *low, high] {
        with_root(ring, half, direction, Some(scalars.mul(root, root)))?;
    }
    if direction == Direction::Inverse {
        scale_variable(ring, high, root)?;
        sum_and_difference(ring, low, high, scalars.halve(W::ONE))?;
    }
    Ok(())
}

/// From x and y to (x + y)·`factor` and (x − y)·`factor`.
pub(super) fn sum_and_difference<W: Word>(
    ring: &Ring<'_, W>,
    x: &mut [W],
    y: &mut [W],
    factor: W,
) -> Result<()> {
    ring.rows().merge(x, Mode::Add, y)?;
    ring.rows().scale(x, factor)?;
    ring.rows().scale(y, ring.scalars().neg(ring.scalars().add(factor, factor)))?;
    ring.rows().merge(y, Mode::Add, x)
}
