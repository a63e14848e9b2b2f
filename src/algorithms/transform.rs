//! The bare transform in place, of any length, whatever tables the ring has.
//!
//! Past the tables it takes Gentleman and Sande's step: the two halves are the residues modulo x^(n/2) ∓ 1, and the
//! second becomes a cyclic problem too when x is replaced by ω·x.

use crate::algorithms::arrays::scale_variable;
use crate::base::audit;
use crate::base::error::Result;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::complete;
use crate::ring::Ring;

/// A transform this long asks the host whether to stop before it goes by halves.
const POLLED_HALVES: usize = 1 << 13;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// A single value.
    Identity,
    Tables,
    Halves,
}

pub(crate) fn choose<W: Word>(ring: &Ring<'_, W>, len: usize) -> Route {
    match len {
        1 => Route::Identity,
        _ if len <= ring.limit.max_size / 2 && ring.own_prime().is_some() => Route::Tables,
        _ => Route::Halves,
    }
}

/// The root of unity of a transform of `len` terms, from 2 up.
pub(crate) fn transform_root<W: Word>(ring: &Ring<'_, W>, len: usize) -> W {
    ring.modulus.pow(ring.two_adic_root(), 1 << (ring.modulus.two_adicity() - len.ilog2()))
}

/// `data[k]` becomes a(ω^bitreverse(k)), or with `INVERSE` the other way. The length is a power of two that divides p − 1.
pub(crate) fn ntt<W: Word, const INVERSE: bool>(ring: &Ring<'_, W>, data: &mut [W]) -> Result<()> {
    with_root::<W, INVERSE>(ring, data, None)
}

/// `root` is ω, or its inverse, once it has been found.
fn with_root<W: Word, const INVERSE: bool>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    root: Option<W>,
) -> Result<()> {
    let modulus = ring.modulus;
    match (choose(ring, data.len()), ring.own_prime()) {
        (Route::Identity, _) => {}
        (Route::Tables, Some(prime)) => {
            audit::transform(data.len());
            if INVERSE {
                complete::inverse(prime, modulus, data)
            } else {
                complete::forward(prime, modulus, data)
            }
        }
        _ => {
            if data.len() >= POLLED_HALVES {
                ring.host.ask()?;
            }
            let exponent = if INVERSE { data.len() as u64 - 1 } else { 1 };
            let root = root.unwrap_or_else(|| modulus.pow(transform_root(ring, data.len()), exponent));
            let (low, high) = data.split_at_mut(data.len() / 2);
            if !INVERSE {
                sum_and_difference(ring, low, high, W::ONE)?;
                scale_variable(ring, high, root)?;
            }
            for half in [&mut *low, high] {
                with_root::<W, INVERSE>(ring, half, Some(modulus.mul(root, root)))?;
            }
            if INVERSE {
                scale_variable(ring, high, root)?;
                sum_and_difference(ring, low, high, modulus.halve(W::ONE))?;
            }
        }
    }
    Ok(())
}

/// From x and y to (x + y)·`factor` and (x − y)·`factor`.
fn sum_and_difference<W: Word>(ring: &Ring<'_, W>, x: &mut [W], y: &mut [W], factor: W) -> Result<()> {
    ring.rows().merge(x, Mode::Add, y)?;
    ring.rows().scale(x, factor)?;
    ring.rows().scale(y, ring.modulus.neg(ring.modulus.add(factor, factor)))?;
    ring.rows().merge(y, Mode::Add, x)
}
