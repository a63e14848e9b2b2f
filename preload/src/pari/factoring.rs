//! The test of irreducibility modulo an odd prime, which draws no random numbers.

use std::ffi::c_int;

use super::abi::Gen;
use crate::runtime::answer::{Arrays, is_normalised};
use crate::runtime::policy::NO_MODULUS;
use crate::runtime::refusal::{Refusal, require};

/// PARI has formulas of its own up to this length.
const QUADRATIC_LEN: usize = 3;

// It takes a `t_POL` of integers, and does not call the function for an `Flx`.
entry! {
    FpX_is_irred(f: Gen, modulus: Gen) -> c_int;
    IS_IRREDUCIBLE at if modulus.word() > Some(2) { f.coefficients().len() } else { 0 },
        modulo modulus.word().unwrap_or(NO_MODULUS);
    |work| {
        // Modulo 2 PARI draws random numbers, so that is left to it even in the mode `all`. It is faster there too.
        require(modulus.word() > Some(2))?;
        let coefficients = f.coefficients();
        let (ring, scratch, stage) = work.ring(coefficients.len())?;
        let f = stage.take(coefficients.len())?;
        for (term, coefficient) in f.iter_mut().zip(coefficients) {
            *term = coefficient.word().ok_or(Refusal)?;
        }
        require(f.len() > QUADRATIC_LEN && is_normalised(f))?;
        let is_irreducible = ring.is_irreducible(f, scratch.bytes(ring.is_irreducible_scratch(f.len()))?)?;
        Ok(Arrays { outputs: [], returned: c_int::from(is_irreducible) })
    }
}
